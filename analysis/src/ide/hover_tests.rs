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
    let lines = hover.blocks.iter().map(|block| match block {
        Block::Paragraph(spans) => format!("{}\n", plain(spans)),
        Block::Bullets(items) => items.iter().map(|item| format!("- {}\n", plain(item))).collect(),
        Block::Haskell(code) => format!("> {code}\n"),
    });
    expect.assert_eq(&lines.collect::<String>());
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
        expect![[""]],
    );
}

#[test]
fn a_fact_from_a_signature_is_marked_as_assumed() {
    check_hints("f, g :: Bool -> Int -> Int\nf : S -> S\nf c n = if c then n else 0\ng c n = f c n\n", expect![[""]]);
}

#[test]
fn a_function_says_where_it_forces_and_which_path_does_not() {
    check_hover("$0pick :: Bool -> a -> a -> a\npick c yes no =\n  if c\n    then yes\n    else no\n", expect![[""]]);
}

#[test]
fn a_parameter_that_depends_on_another_gives_the_condition() {
    check_hover("apply :: (a -> b) -> a -> b\napply f $0x = f x\n", expect![[""]]);
}

#[test]
fn every_path_of_a_strict_parameter_is_named() {
    check_hover(
        "f :: Int -> Int -> Int\nf n $0acc\n  | n == 0 = acc\n  | otherwise = f (n - 1) (acc + n)\n",
        expect![[""]],
    );
}

#[test]
fn two_uses_are_both_shown() {
    check_hover("f :: Int -> Int\nf $0n\n  | n > 0 = 1\n  | otherwise = n + 1\n", expect![[""]]);
}

#[test]
fn a_closure_is_followed_to_where_it_is_reused() {
    check_hover("f :: Int -> Int\nf $0k = g 1 + g 2\n  where\n    g x = x + k\n", expect![[""]]);
    check_hover("f :: Int -> [Int] -> [Int]\nf $0k xs = map (+ k) xs\n", expect![[""]]);
}

#[test]
fn what_stops_a_proof_is_named() {
    check_hover("import Far.Away\nf :: Int -> Int\nf $0n = 1 + far n\n", expect![[""]]);
    check_hover("f :: Num a => a -> a\nf $0n = negate n\n", expect![[""]]);
    check_hover("f :: Int -> IO ()\nf $0n = print n\n", expect![[""]]);
}

#[test]
fn a_use_gets_the_facts_of_its_instance() {
    check_hover("double :: Num a => a -> a\ndouble x = x + x\nf :: Int -> Int\nf n = $0double n\n", expect![[""]]);
}

#[test]
fn callees_come_with_their_routes() {
    check_hover(
        "module M (run, at) where\ninc :: Int -> Int\ninc n = n + 1\nat :: (Int -> Int) -> Int\nat z = $0z 3\n\
         run :: Int\nrun = at inc + at (\\n -> n)\n",
        expect![[""]],
    );
}

#[test]
fn a_lambda_says_whether_it_is_called_once() {
    check_hover("f :: Maybe Int -> Maybe Int\nf m = fmap ($0\\x -> x + 1) m\n", expect![[""]]);
    check_hover("f :: [Int] -> [Int]\nf xs = map ($0\\x -> x + 1) xs\n", expect![[""]]);
}

#[test]
fn a_broken_definition_says_why_it_has_no_facts() {
    check_hover("f :: Int -> Int\nf $0n = not n\n", expect![[""]]);
}

#[test]
fn signature_warnings_point_at_the_entry_and_give_the_reason() {
    check_diagnostics("f :: Bool -> Int -> Int\nf : L -> S\nf c n = if c then n else 0\n", expect![[""]]);
    check_diagnostics("f :: Int -> Int\nf : S -> S -> L\nf n = n\n", expect![[""]]);
    check_diagnostics("f :: Int -> Int -> Int\nf : S\nf m n = m + n\n", expect![[""]]);
}
