//! Hovers, hints and signature warnings as a reader sees them.

use expect_test::{Expect, expect};
use line_index::TextSize;

use super::answers::{Block, Span};
use super::{diagnostics, hints, hover};
use crate::testing::with_file;

fn plain(spans: &[Span]) -> String {
    spans
        .iter()
        .map(|span| if let Span::Code(code) = span { format!("`{code}`") } else { span.text().to_owned() })
        .collect()
}

/// Hovers at `$0`.
fn check_hover(text: &str, expect: Expect) {
    let offset = TextSize::new(text.find("$0").unwrap() as u32);
    let hover = with_file(&text.replace("$0", ""), |db, file| hover::hover(db, file, offset)).unwrap();
    expect.assert_eq(&shown(&hover.blocks));
}

fn shown(blocks: &[Block]) -> String {
    let lines = blocks.iter().map(|block| match block {
        Block::Paragraph(spans) => format!("{}\n", plain(spans)),
        Block::Bullets(items) => items.iter().map(|item| format!("- {}\n", plain(item))).collect(),
        Block::Haskell(code) => format!("> {code}\n"),
    });
    lines.collect()
}

fn check_hints(text: &str, expect: Expect) {
    let mut shown = text.to_owned();
    for hint in with_file(text, |db, file| hints::hints(db, file, None)).iter().rev() {
        shown.insert_str(hint.offset.into(), &format!("‹{}›", plain(&hint.label)));
    }
    expect.assert_eq(&shown);
}

fn check_diagnostics(text: &str, expect: Expect) {
    let mut shown = String::new();
    for found in with_file(text, |db, file| diagnostics::diagnostics(db, file)) {
        shown += &format!("{} at `{}`: {}\n", found.code.as_str(), &text[found.range], found.message);
        shown.extend(
            found.related.iter().map(|related| format!("  `{}`: {}\n", &text[related.place.range], related.message)),
        );
    }
    expect.assert_eq(&shown);
}

#[test]
fn hints_stand_on_every_kind_of_binder() {
    check_hints(
        "module M (run) where\nsize :: [a] -> Int\nsize [] = 0\nsize (_ : rest) = 1 + size rest\n\
         inc :: Int -> Int\ninc = (+ 1)\nrun :: Int -> Int\nrun n = let f = inc; k = size [n] in f k\n",
        expect![[r#"
            module M (run) where
            size :: [a] -> Int
            size []‹S1› = 0
            size (_ : rest‹S1›) = 1 + size rest
            inc :: Int -> Int
            inc‹_ S1› = (+ 1)
            run :: Int -> Int
            run n‹L0› = let f‹S1›‹_ S1› = inc; k‹S1› = size [n] in f‹{λ:6}› k
        "#]],
    );
}

#[test]
fn a_fact_from_a_signature_is_marked_as_assumed() {
    check_hints(
        "f, g :: Bool -> Int -> Int\nf : S -> S\nf c n = if c then n else 0\ng c n = f c n\n",
        expect![[r#"
        f, g :: Bool -> Int -> Int
        f : S -> S
        f c‹S1› n‹L1› = if c then n else 0
        g c‹S1› n‹S1 (assumed)› = f c n
    "#]],
    );
}

#[test]
fn a_function_says_where_it_forces_and_which_path_does_not() {
    check_hover(
        "$0pick :: Bool -> a -> a -> a\npick c yes no =\n  if c\n    then yes\n    else no\n",
        expect![[r#"
            > pick :: Bool -> a -> a -> a
            Strict in `c`; lazy in `yes` and `no`.
            - `c` is S1, strict: it is tested (line 3).
            - `yes` is L1, lazy: it is not needed when `c` is False (line 5).
            - `no` is L1, lazy: it is not needed when `c` is True (line 4).
            > pick :: Bool{S1} -> a{L1} -> a{L1} -> a
        "#]],
    );
}

#[test]
fn a_parameter_that_depends_on_another_gives_the_condition() {
    check_hover(
        "apply :: (a -> b) -> a -> b\napply f $0x = f x\n",
        expect![[r#"
            > x :: a
            `x` is Lω
            - Lazy, and may be used more than once. It is passed to `f`, which could be any function (line 2).
            - It depends on the caller: strict if `f` is strict; used once if `f` uses its argument once.
        "#]],
    );
}

#[test]
fn every_path_of_a_strict_parameter_is_named() {
    check_hover(
        "f :: Int -> Int -> Int\nf n $0acc\n  | n == 0 = acc\n  | otherwise = f (n - 1) (acc + n)\n",
        expect![[r#"
            > acc :: Int
            `acc` is S1
            - Strict: every call that returns evaluates it. It is the result (line 3); it is passed to `+`, which forces it (line 4).
            - Used at most once.
        "#]],
    );
}

#[test]
fn two_uses_are_both_shown() {
    check_hover(
        "f :: Int -> Int\nf $0n\n  | n > 0 = 1\n  | otherwise = n + 1\n",
        expect![[r#"
        > n :: Int
        `n` is Sω
        - Strict: every call that returns evaluates it. It is passed to `>`, which forces it (line 3).
        - May be used more than once. It is used in `n > 0` (line 3), and again in `n + 1` (line 4).
    "#]],
    );
}

#[test]
fn a_closure_is_followed_to_where_it_is_reused() {
    check_hover(
        "f :: Int -> Int\nf $0k = g 1 + g 2\n  where\n    g x = x + k\n",
        expect![[r#"
            > k :: Int
            `k` is Sω
            - Strict: every call that returns evaluates it. In the definition of `g`, it is passed to `+`, which forces it (line 4).
            - May be used more than once. It is captured by `g` (line 4), which is used in `g 1` (line 2), and again in `g 2` (line 2).
        "#]],
    );
    check_hover(
        "f :: Int -> [Int] -> [Int]\nf $0k xs = map (+ k) xs\n",
        expect![[r#"
            > k :: Int
            `k` is Lω
            - Lazy: a call may return without evaluating it. It is part of the section `(+ k)`, and that is passed to `map`, which does not always force its first argument (line 2).
            - May be used more than once. It is captured by the section `(+ k)` (line 2), which is passed to `map`, which may use it again or share it (line 2).
        "#]],
    );
}

#[test]
fn what_stops_a_proof_is_named() {
    check_hover(
        "import Far.Away\nf :: Int -> Int\nf $0n = 1 + far n\n",
        expect![[r#"
            > n :: Int
            Not known: this rests on `far` from `Far.Away`, which we cannot see (line 3). To make it known, run `thunkscope deps --fetch` or add its source to `package-dirs`.
            `n` is Lω?
            - Not proven strict, and may be used more than once. It is passed to `far`, whose code we cannot see (line 3).
        "#]],
    );
    check_hover(
        "f :: Num a => a -> a\nf $0n = negate n\n",
        expect![[r#"
            > n :: a
            `n` is S1 (Integer)
            - At `Integer`: strict, and used at most once.
            - At an unknown instance, lazy, and may be used more than once. It is passed to `negate`, whose instance is not known here (line 2).
        "#]],
    );
    check_hover(
        "f :: Int -> IO ()\nf $0n = print n\n",
        expect![[r#"
            > n :: Int
            `n` is S1 (run)
            - Strict when run: running the action evaluates it, though making the action may not. It is passed to `print`, which forces it (line 2).
            - Used at most once.
            - A bang would evaluate it earlier than running does, which can move a failure ahead of an effect.
        "#]],
    );
}

#[test]
fn a_use_gets_the_facts_of_its_instance() {
    check_hover(
        "double :: Num a => a -> a\ndouble x = x + x\nf :: Int -> Int\nf n = $0double n\n",
        expect![[r#"
            > double :: Num a => a -> a
            For the instance that is used here:
            - `x` is Sω, strict.
            > double :: Num a => a{Sω} -> a
        "#]],
    );
}

#[test]
fn callees_come_with_their_routes() {
    check_hover(
        "module M (run, at) where\ninc :: Int -> Int\ninc n = n + 1\nat :: (Int -> Int) -> Int\nat z = $0z 3\n\
         run :: Int\nrun = at inc + at (\\n -> n)\n",
        expect![[r#"
            > z :: Int -> Int
            `z` is S1
            - Strict: every call that returns evaluates it. It is called (line 5).
            - Used at most once.
            This call may apply:
            - inc, which `run` passes to `at` (line 7)
            - the lambda on line 7, which `run` passes to `at` (line 7)
            - a function from code that we cannot see, as `at` is exported (line 5)
        "#]],
    );
}

#[test]
fn a_lambda_says_whether_it_is_called_once() {
    check_hover(
        "f :: Maybe Int -> Maybe Int\nf m = fmap ($0\\x -> x + 1) m\n",
        expect![[r#"
        This function is called at most once, so moving a binding into it or out of it does not change the work done.
    "#]],
    );
    check_hover(
        "f :: [Int] -> [Int]\nf xs = map ($0\\x -> x + 1) xs\n",
        expect![[r#"
        This function may be called more than once. A binding moved into it is computed again on each call; one moved out of it is computed once and shared, but stays in memory.
    "#]],
    );
}

#[test]
fn a_broken_definition_says_why_it_has_no_facts() {
    check_hover(
        "f :: Int -> Int\nf $0n = not n\n",
        expect![[r#"
            > n :: Int
            Not known: this rests on `not`, which has an error (line 2).
            `n` is Lω?
            - Not proven strict: it may be left unevaluated. It is passed to `not`, where there is an error (line 2).
            - May be used more than once. It is in reach of an error, whose correction may use it in any way (line 2).
        "#]],
    );
}

#[test]
fn signature_warnings_point_at_the_entry_and_give_the_reason() {
    check_diagnostics(
        "f :: Bool -> Int -> Int\nf : L -> S\nf c n = if c then n else 0\n",
        expect![[r#"
        strictness-weaker at `L`: `f` is strict in its first parameter, `c`, but the signature says `L`. Write `S`.
          `c`: It is tested
        strictness-unproven at `S`: `f` is not proven strict in its second parameter, `n`. Its callers now assume that it is. Write `L`, or force the argument with a bang or `seq`.
          `0`: It is not needed when `c` is False
    "#]],
    );
    check_diagnostics(
        "f :: Int -> Int\nf : S -> S -> L\nf n = n\n",
        expect![[r#"
        strictness-arity at `S -> L`: `f` has 1 parameter, but its strictness signature has 3 entries. Write one `S` or `L` for each arrow of its type, and none for the result.
    "#]],
    );
    check_diagnostics(
        "f :: Int -> Int -> Int\nf : S\nf m n = m + n\n",
        expect![[r#"
        strictness-arity at `f : S`: `f` has 2 parameters, but its strictness signature has 1 entry. Write one `S` or `L` for each arrow of its type, and none for the result.
    "#]],
    );
}

/// The lines after the heading of each hover, one hover for each `$0`.
fn check_reasons(text: &str, expect: Expect) {
    let offsets =
        text.match_indices("$0").enumerate().map(|(earlier, (at, _))| TextSize::new((at - 2 * earlier) as u32));
    let offsets: Vec<TextSize> = offsets.collect();
    let hovers: Vec<_> = with_file(&text.replace("$0", ""), |db, file| {
        offsets.iter().map(|offset| hover::hover(db, file, *offset).unwrap()).collect()
    });
    expect.assert_eq(&hovers.iter().map(|hover| shown(&hover.blocks[1..])).collect::<String>());
}

#[test]
fn dollars_and_compositions_are_looked_through() {
    check_reasons(
        "f, g :: Int -> Maybe Int\nf $0a = Just $ a + 1\ng $0b = Just . negate $ b\n\
         h :: Int -> Int\n$0h = abs . negate\n",
        expect![[r#"
            `a` is L1
            - Lazy: a call may return without evaluating it. It is part of `a + 1`, and that is stored unevaluated in `Just` (line 2).
            - Used at most once.
            `b` is L1
            - Lazy: a call may return without evaluating it. It is part of a call of `negate`, and that is stored unevaluated in `Just` (line 3).
            - Used at most once.
            - The first argument is S1, strict: it is passed to `negate`, which forces it (line 5).
            > h :: Int{S1} -> Int
        "#]],
    );
}

#[test]
fn a_do_block_is_explained_by_its_statements() {
    check_reasons(
        "f :: Int -> Maybe Int -> IO ()\nf $0n $0m = do\n  line <- getLine\n  print (n + 1)\n  if null line then print m else return ()\n\
         g :: Monad m => m Int -> Int -> m Int\ng act $0k = do\n  x <- act\n  return $! x + k\n",
        expect![[r#"
            `n` is Sω (run)
            - Strict when run: running the action evaluates it, though making the action may not. It is passed to `+`, which forces it (line 4).
            - May be used more than once. It is used by an action that may be run more than once (line 4).
            - It depends on the caller: used once if the result is used once.
            - A bang would evaluate it earlier than running does, which can move a failure ahead of an effect.
            `m` is Lω
            - Lazy: even running the action may leave it unevaluated. It is not needed when `null line` is False (line 5).
            - May be used more than once. It is used by an action that may be run more than once (line 5).
            - It depends on the caller: used once if the result is used once.
            `k` is Sω (IO, run)
            - At `IO`: strict when run, and may be used more than once.
            - At an unknown instance, lazy, and may be used more than once. It is used by a statement in a monad that is not known here, which may skip or repeat it (line 9).
            - A bang would evaluate it earlier than running does, which can move a failure ahead of an effect.
        "#]],
    );
}

#[test]
fn conditions_quote_the_patterns_that_were_written() {
    check_reasons(
        "f :: String -> Int -> Int\nf mode $0n = case mode of\n  \"on\" -> n\n  _ -> 0\n\
         g :: [Int] -> Int -> Int\ng [e] _ = e\ng es $0k = k\n",
        expect![[r#"
            `n` is L1
            - Lazy: a call may return without evaluating it. It is not needed when `mode` does not match `"on"` (line 4).
            - Used at most once.
            `k` is L1
            - Lazy: a call may return without evaluating it. It is not needed when `es` matches `[e]` (line 6).
            - Used at most once.
        "#]],
    );
}

#[test]
fn unknown_code_is_named_through_a_wrapper() {
    check_reasons(
        "import Vendor (mystery)\nimport Other\ndirect, wrapped :: Int -> Int\ndirect $0a = mystery $ a + 1\nwrapped $0c = direct c\n",
        expect![[r#"
            Not known: this rests on `mystery` from `Vendor`, which we cannot see (line 4). To make it known, run `thunkscope deps --fetch` or add its source to `package-dirs`.
            `a` is L1?
            - Not proven strict: it may be left unevaluated. It is part of `a + 1`, and that is passed to `mystery`, whose code we cannot see (line 4).
            - Used at most once.
            Not known: this rests on `mystery` from `Vendor`, which we cannot see (line 4). To make it known, run `thunkscope deps --fetch` or add its source to `package-dirs`.
            `c` is L1?
            - Not proven strict: it may be left unevaluated. It is passed to `direct`, which does not always force its first argument (line 5).
            - Used at most once.
        "#]],
    );
}

#[test]
fn an_overloaded_function_is_shown_at_an_instance() {
    check_reasons(
        "$0double $0x = x + x\n",
        expect![[r#"
            - `x` is Sω (Integer), and Lω at an unknown instance: it is passed to `+`, whose instance is not known here (line 1).
            > double :: Num a => a{Sω (Integer)} -> a
            It is overloaded, so each call gets the facts of its own instance.
            `x` is Sω (Integer)
            - At `Integer`: strict, and may be used more than once.
            - At an unknown instance, lazy: a call may return without evaluating it. It is passed to `+`, whose instance is not known here (line 1).
            - At an unknown instance, may be used more than once. It is used in `x + x` (line 1), and again in `x + x` (line 1).
        "#]],
    );
    check_diagnostics(
        "double : S\ndouble x = x + x\n",
        expect![[r#"
        strictness-unproven at `S`: `double` is not proven strict in its first parameter, `x`: the signature holds at `Integer`, but maybe not at every type. Its callers now assume that it does. Give `double` a type signature at that type, write `L`, or force the argument with a bang or `seq`.
          `x`: It is passed to `+`, whose instance is not known here
    "#]],
    );
}

#[test]
fn a_bang_that_leaves_a_parameter_lazy_is_explained() {
    check_reasons(
        "{-# LANGUAGE BangPatterns #-}\ngo :: [Int] -> Int -> [Int]\ngo [] acc = [acc]\ngo (x : xs) !$0acc = go xs (acc + x)\n",
        expect![[r#"
            `acc` is Lω
            - Lazy: a call may return without evaluating it. It is stored unevaluated in a list (line 3).
            - May be used more than once. It is used by its bang (line 4), and again in `acc + x` (line 4).
            - The bang evaluates it whenever matching gets that far, so that equation passes no thunk on. It does not make the function strict, since a call can return without reaching it. It counts as one use.
        "#]],
    );
}

#[test]
fn an_unknown_type_is_shown_as_it_was_written() {
    let text = "import Far\ndata Box = Box Doc\nf :: [Inline] -> Box -> Int\nf all@(first : _) (Box doc) = far doc (\\other -> 1)\n";
    let found = with_file(text, |db, file| super::annotations::annotations(db, file, None)).binders;
    let types: Vec<String> = found[1..].iter().map(|binder| format!("{} :: {}", binder.name, binder.ty)).collect();
    assert_eq!(types, ["all :: [Inline]", "first :: Inline", "doc :: Doc", "other :: _"]);
}

#[test]
fn a_point_free_local_gets_no_callee_hint() {
    check_hints(
        "f :: Int -> Int\nf n = g n where g = negate . abs\n",
        expect![[r#"
        f :: Int -> Int
        f n‹S1› = g n where g‹S1›‹_ S1› = negate . abs
    "#]],
    );
}

#[test]
fn a_use_after_a_parser_with_several_continuations_is_not_known() {
    let text = r"{-# LANGUAGE RankNTypes #-}
import Control.Monad (ap, liftM)
newtype Parser a = Parser {run :: forall r. String -> (a -> String -> r) -> (String -> r) -> r}
instance Functor Parser where fmap = liftM
instance Applicative Parser where
  pure a = Parser (\input ok _ -> ok a input)
  (<*>) = ap
instance Monad Parser where
  p >>= k = Parser (\input ok failed -> run p input (\a rest -> run (k a) rest ok failed) failed)
item :: Parser Char
item = Parser (\input ok failed -> case input of { c : rest -> ok c rest; [] -> failed input })
line :: Char -> Parser (Bool, Bool)
line given = do
  early <- item
  twice <- item
  _ <- item
  pure (early == given, twice == twice)
";
    let found = with_file(text, |db, file| super::annotations::annotations(db, file, None)).binders;
    let is_unknown = |name: &str| found.iter().find(|binder| binder.name == name).unwrap().own.unknown;
    assert_eq!(["early", "twice", "given"].map(is_unknown), [true, false, false]);
    let offset = TextSize::new(text.find("early <-").unwrap() as u32);
    let hover = shown(&with_file(text, |db, file| hover::hover(db, file, offset)).unwrap().blocks);
    assert!(hover.contains("how often the parser goes on"), "{hover}");
}
