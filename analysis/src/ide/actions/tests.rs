//! Each action on source text, with the cursor at `$0`.

use line_index::{TextRange, TextSize};

use super::actions;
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
    check_reported("f :: Int -> Int -> Int\nf x y = x `seq` x `seq` y\n", &[("redundant-force", "x `seq` x `seq` y")]);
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
