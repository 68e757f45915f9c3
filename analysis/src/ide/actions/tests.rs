//! Each action on source text, with the cursor at `$0`.

use line_index::{TextRange, TextSize};

use super::{Effect, actions};
use crate::ide::diagnostics::diagnostics;
use crate::source::Severity;
use crate::testing::with_file;

/// The title and the outcome of the first action whose title starts with `title`.
fn apply(before: &str, title: &str) -> Option<(String, String)> {
    let source = before.rsplit_once(".lhs\n").map_or(before, |(_, source)| source);
    let cursor = TextRange::empty(TextSize::new(source.find("$0").unwrap() as u32));
    let offered = with_file(&before.replace("$0", ""), |db, file| actions(db, file, cursor));
    let action = offered.into_iter().find(|action| action.title.starts_with(title))?;
    let mut text = source.replace("$0", "");
    for edit in action.edits.iter().rev() {
        text.replace_range(std::ops::Range::<usize>::from(edit.place.range), &edit.text);
    }
    Some((action.title, text))
}

#[track_caller]
fn check(before: &str, title: &str, after: &str) {
    assert_eq!(apply(before, title), Some((title.to_owned(), after.to_owned())));
}

#[track_caller]
fn check_not_offered(before: &str, title: &str) {
    assert_eq!(apply(before, title), None);
}

/// The code and the text of each diagnostic.
#[track_caller]
fn check_reported(text: &str, expected: &[(&str, &str)]) {
    let found = with_file(text, |db, file| diagnostics(db, file));
    assert!(found.iter().all(|each| each.severity != Severity::Error), "{found:?}");
    assert_eq!(found.iter().map(|each| (each.code.as_str(), &text[each.range])).collect::<Vec<_>>(), expected);
}

#[test]
fn inserts_a_signature_in_the_form_that_the_file_uses() {
    let title = "Add the strictness signature `f : S -> L`";
    check("$0f c x = c && x\n", title, "{- STRICTNESS f : S -> L -}\nf c x = c && x\n");
    check("g : S\ng x = x\n$0f c x = c && x\n", title, "g : S\ng x = x\nf : S -> L\nf c x = c && x\n");
    check(
        "-- file: Main.lhs\n> g = let $0f c x = c && x in f\n",
        title,
        "> g = let {- STRICTNESS f : S -> L -}\n>         f c x = c && x in f\n",
    );
}

#[test]
fn corrects_a_wrong_signature() {
    check("f : S -> $0S\nf c x = c && x\n", "Change `S` to `L`", "f : S -> L\nf c x = c && x\n");
    check("f : $0L -> L\nf c x = c && x\n", "Change `L` to `S`", "f : S -> L\nf c x = c && x\n");
    check("f : $0S\nf c x = c && x\n", "Change `S` to `S -> L`", "f : S -> L\nf c x = c && x\n");
}

#[test]
fn repairs_an_unbound_name() {
    check(
        "-- Sorted.\nf xs = $0sort xs\n",
        "Import `sort` from `Data.List`",
        "import Data.List (sort)\n-- Sorted.\nf xs = sort xs\n",
    );
    check("f xs = $0lenght xs\n", "Change `lenght` to `length`", "f xs = length xs\n");
}

#[test]
fn inlines_a_binding_that_is_used_once() {
    check("f :: Int -> Int\nf n = let $0x = n + 1 in 2 * x\n", "Inline `x`", "f :: Int -> Int\nf n = 2 * (n + 1)\n");
    check("f n = not $0x\n  where\n    x = odd n\n", "Inline `x`", "f n = not (odd n)\n");
    check(
        "f n = x && y\n  where $0x = odd n\n        y = even n\n",
        "Inline `x`",
        "f n = odd n && y\n  where y = even n\n",
    );
    check("f n = x\n  where\n    $0x = not n -- why\n", "Inline `x`", "f n = not n\n   -- why\n");
    check(
        "f n = case $0x of True -> 1\n                False -> 2\n  where x = not n\n",
        "Inline `x`",
        "f n = case not n of True -> 1\n                    False -> 2\n",
    );
    check(
        "f :: Bool -> String\nf c = if c then show x else show (x + length [c])\n  where $0x = 2 ^ 63\n",
        "Inline `x`",
        "f :: Bool -> String\nf c = if c then show (2 ^ 63 :: Int) else show ((2 ^ 63 :: Int) + length [c])\n",
    );
}

#[test]
fn inlining_neither_repeats_work_nor_captures_a_name() {
    check_not_offered("f :: Int -> Int\nf n = let $0x = n + 1 in x * x\n", "Inline");
    check_not_offered("f :: Int -> [Int]\nf n = let $0x = n + 1 in map (+ x) [1, 2]\n", "Inline");
    check_not_offered("f :: Int -> Int\nf n = let $0x = n + 1 in case 5 of n -> n * x\n", "Inline");
    check_not_offered("f :: Int -> Int\nf n = let $0x = abs n in case 5 of abs -> abs * x\n", "Inline");
}

#[test]
fn reports_and_removes_a_force_that_does_nothing() {
    check("f :: Int -> Int\nf $0!x = x + 1\n", "Remove the bang", "f :: Int -> Int\nf x = x + 1\n");
    check("f :: Int -> Int\nf x = $0x `seq` (x + 1)\n", "Remove the `seq`", "f :: Int -> Int\nf x = (x + 1)\n");
    check_reported("f :: (a, a) -> [a]\nf !(a, b) = [a, b]\n", &[("redundant-force", "!(a, b)")]);
    check_reported("data P = P !Int\nf :: P -> [Int]\nf (P x) = seq x [x]\n", &[("redundant-force", "seq x [x]")]);
}

#[test]
fn a_force_that_matters_is_left_alone() {
    check_reported("f :: Int -> [Int]\nf !x = [x]\n", &[]);
    check_reported("f :: Int -> [Int] -> Int\nf !acc [] = acc\nf !acc (x : xs) = f (acc + x) xs\n", &[]);
    check_reported("f :: Int -> Int -> Int\nf !x 0 = x\nf _ _ = 1\n", &[]);
    check_reported("f :: Int -> Int -> Int\nf x y = x `seq` x `seq` y\n", &[("redundant-force", "x `seq` y")]);
}

/// The effect of the first action at the cursor.
fn effect(source: &str) -> Option<Effect> {
    let cursor = TextRange::empty(TextSize::new(source.find("$0").unwrap() as u32));
    with_file(&source.replace("$0", ""), |db, file| actions(db, file, cursor)).first().map(|action| action.effect)
}

#[test]
fn a_force_that_comes_before_other_work_is_not_redundant() {
    check_reported("f :: [Int] -> Int\nf xs = let !h = head xs in length xs - h\n", &[]);
    check_reported("f :: Bool -> Int -> Int\nf ok !x = if ok then x else error \"no\"\n", &[]);
    check_reported("f :: Int -> Int -> Int\nf y !x = y + x\n", &[]);
    check_reported("f :: Int -> Int -> Int\nf !x !y = x + y\n", &[("redundant-force", "!y")]);
    check_reported("f :: Int -> Int\nf x = x `seq` x `div` 0\n", &[]);
    check_reported("f :: Int -> Int -> Int\nf !x = (+) x\n", &[]);
    check_reported("f :: Num a => a -> a\nf !x = x + 1\n", &[]);
    check_reported("f :: Int -> Int\nf !x = case x > 0 of { True -> 1; False -> 2 }\n", &[("redundant-force", "!x")]);
}

#[test]
fn only_a_force_of_an_evaluated_value_goes_unasked() {
    assert_eq!(effect("f :: Int -> Int\nf $0!x = x + 1\n"), Some(Effect::Judgement));
    assert_eq!(effect("data P = P !Int\nf :: P -> [Int]\nf (P $0!x) = [x]\n"), Some(Effect::None));
    assert_eq!(effect("f :: Int -> [Int]\nf !x = x `$0seq` [x]\n"), Some(Effect::None));
    check_reported("f :: Int -> [Int]\nf !x = x `seq` [x]\n", &[("redundant-force", "x `seq` [x]")]);
}

#[test]
fn a_removal_takes_nothing_else_along() {
    check_reported("f !x = (x :: Int) `seq` [x]\n", &[]);
    check_not_offered("f :: Int -> [Int]\nf !x = $0x {- why -} `seq` [x]\n", "Remove");
    check("f :: Int -> Int\nf !x = abs$$0x `seq` -1\n", "Remove the `seq`", "f :: Int -> Int\nf !x = abs$ -1\n");
    check_reported("{-# LANGUAGE OverloadedLists #-}\nf :: [Int] -> [Int]\nf ![x] = x : mempty\n", &[]);
}

#[test]
fn another_branch_of_the_preprocessor_may_need_a_force() {
    let reported = |code: &str, expected: &[(&str, &str)]| {
        check_reported(&format!("{{-# LANGUAGE CPP #-}}\n#define FAST\n{code}"), expected);
    };
    let (data, user) = ("#ifdef FAST\ndata P = P !Int\n#else\nnewtype P = P Int\n#endif\n", "f :: P -> [Int]\n");
    reported(&format!("{data}{user}f (P !x) = [x]\n"), &[]);
    reported(&format!("{data}{user}f !(P x) = [x]\n"), &[]);
    reported(&format!("{data}g :: (a, a) -> [a]\ng !(x, y) = [x, y]\n"), &[("redundant-force", "!(x, y)")]);
    reported("f :: Int -> Int\nf !x\n#ifdef FAST\n  = x\n#else\n  = 0\n#endif\n", &[]);
}

#[test]
fn a_bang_is_added_unasked_only_where_nothing_can_tell_the_order() {
    let total = "f :: Int -> [Int] -> Int\nf acc [] = acc\nf acc (x : xs) = f ($0acc + x) xs\n";
    assert_eq!(effect(&format!("{total}n = f 0 [1 .. 9]\n")), Some(Effect::None));
    assert_eq!(effect(&format!("{total}n = f (error \"a\") (1 : error \"b\")\n")), Some(Effect::Order));
    assert_eq!(effect(&total.replace("+ x", "+ 1 `div` x")), Some(Effect::Order));
}

#[test]
fn inlining_loses_nothing() {
    let qualified = "import qualified Data.Int as I\nf c y = if c then x + (y :: I.Int8) else x\n  where $0x = 2 ^ 7\n";
    check_not_offered(qualified, "Inline");
    check_not_offered("f n = x\n  where\n    $0x = -- why\n      not n\n", "Inline");
    check_not_offered("f n = x\n  where\n    {-# NOINLINE x #-}\n    $0x = not n\n", "Inline");
    check_not_offered("{-# LANGUAGE CPP #-}\nf n = x\n#if 0\n  && x\n#endif\n  where $0x = not n\n", "Inline");
    check(
        "f n = x\n  where\n    x :: Int\n    $0x = if n then 1 else 2\n",
        "Inline `x`",
        "f n = ((if n then 1 else 2) :: Int)\n",
    );
}

#[test]
fn an_import_is_added_for_every_branch_of_the_preprocessor() {
    let conditional = "#if 1\nimport Data.Char\n#endif\nf xs = $0sort xs\n";
    for above in ["module M where\n", "import Data.Maybe\n"] {
        let above = format!("{{-# LANGUAGE CPP #-}}\n{above}");
        let after = format!("{above}import Data.List (sort)\n{}", conditional.replace("$0", ""));
        check(&format!("{above}{conditional}"), "Import `sort` from `Data.List`", &after);
    }
}

#[test]
fn a_signature_keeps_its_comments() {
    check_not_offered("f : $0S {- why -} -> L -> L\nf x = not x\n", "Change");
}

#[test]
fn reports_an_argument_that_is_only_passed_along() {
    let text = "f :: Int -> Int -> Int -> Int\nf n junk _kept = if n == 0 then 0 else f (n - 1) junk _kept\n";
    check_reported(text, &[("unused-argument", "junk")]);
}

#[test]
fn a_comment_silences_one_code_on_one_binding() {
    let text =
        "-- thunkscope: ignore unused-argument\nf :: a -> ()\nf x = ()\ng y = ()\nh z = () -- thunkscope: ignore\n";
    check_reported(text, &[("unused-argument", "y")]);
    check_reported("-- thunkscope: ignore thunk-buildup\nf x = ()\n", &[("unused-argument", "x")]);
}

const LAZY_SUM: &str = "f :: Int -> [Int] -> Maybe Int\nf acc [] = Just acc\nf acc (x : xs) = f ($0acc + x) xs\n";

#[test]
fn a_leak_is_stopped_by_a_bang_with_its_pragma() {
    let (title, after) = apply(LAZY_SUM, "Add a bang").unwrap();
    assert_eq!(title, "Add a bang to `acc` (can change termination)");
    assert!(after.starts_with("{-# LANGUAGE BangPatterns #-}\n") && after.contains("f !acc (x : xs)"), "{after}");
    check_reported(&after, &[]);
    check_reported(&apply(LAZY_SUM, "Silence").unwrap().1, &[]);
}

#[test]
fn a_leak_is_stopped_by_a_strict_field_or_a_strict_variant() {
    let fields = "data T = T Int\nf :: [Int] -> T\nf = foldl' (\\(T s) x -> T ($0s + x)) (T 0)\n";
    assert_eq!(apply(fields, "Make the field").unwrap().1, fields.replace("$0", "").replace("T Int", "T !Int"));
    let lazy = "import qualified Data.Map as M\nf :: [Int] -> M.Map Int Int\nf = foldl' (\\m x -> $0M.insertWith (+) x 1 m) M.empty\n";
    let expected =
        lazy.replace("$0M.", "Strict.").replace("as M\n", "as M\nimport qualified Data.Map.Strict as Strict\n");
    assert_eq!(apply(lazy, "Use `insertWith`").unwrap().1, expected);
}

#[test]
fn repairs_a_call_whose_argument_holds_a_block() {
    let (title, after) = apply("n :: Int\nn = length ($0take \"ab\" (let k = length \"a\" in k))\n", "Swap").unwrap();
    assert_eq!(after, "n :: Int\nn = length (take (let k = length \"a\" in k) \"ab\")\n", "{title}");
}

const LOGGING: &str = "\
import Control.Monad.Trans.Class
import Control.Monad.Trans.Writer.Lazy
import Data.Monoid
visit :: Monoid w => (Int -> w) -> Int -> WriterT w IO ()
visit _ 0 = $0return ()
visit f k = lift (print k) >> tell (f k) >> visit f (k - 1)
main :: IO ()
main = execWriterT (visit Sum 1000000) >>= print
";

const SWAP: &str = "Use the `WriterT` of `Control.Monad.Trans.Writer.CPS` (can change termination)";

#[test]
fn swaps_a_lazy_writer_for_the_one_that_appends_at_once() {
    check(LOGGING, SWAP, &LOGGING.replace("$0", "").replace("Writer.Lazy", "Writer.CPS"));
}

#[test]
fn keeps_a_lazy_writer_where_the_swap_could_do_harm() {
    for (old, new) in [
        ("visit Sum", "visit (: [])"),
        ("import Control.Monad.Trans.Class", "module Visit (visit) where\nimport Control.Monad.Trans.Class"),
        ("Trans.Writer.Lazy", "Writer.Lazy"),
        ("main ::", "none :: WriterT Any IO ()\nnone = WriterT (return ((), mempty))\nmain ::"),
        ("main ::", "streamed :: Any\nstreamed = execWriter (tell (Any True))\nmain ::"),
        ("main ::", "note :: w -> WriterT w IO ()\nnote = tell\nmain ::"),
        ("main ::", "newtype App a = App (WriterT Any IO a)\nmain ::"),
        ("main ::", "writerT = ()\nmain ::"),
    ] {
        let text = LOGGING.replace(old, new);
        assert!(apply(&text, "Silence").is_some(), "{text}");
        check_not_offered(&text, SWAP);
    }
}
