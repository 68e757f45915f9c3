use thunkscope_syntax::{ErrorKind, IncludedFile, MAX_NESTING};

use super::*;

/// The kinds of the errors, found on a stack of the size that the parser promises to fit.
fn error_kinds(text: String) -> Vec<ErrorKind> {
    let run = move || {
        let parsed = parse_with(&format!("{text}\nlast = 1"), &ParseOptions::default());
        assert!(!parsed.file().decls().last().unwrap().is_broken());
        parsed.errors.iter().map(|error| error.kind).collect()
    };
    std::thread::Builder::new().stack_size(8 << 20).spawn(run).unwrap().join().unwrap()
}

/// A declaration's start, what opens a level, the core, what closes a level, and the end.
const NESTINGS: [[&str; 5]; 14] = [
    ["f x = ", "(", "1", ")", ""],
    ["f x = ", "[", "1", "]", ""],
    ["f x = ", "\\x -> ", "1", "", ""],
    ["f x = ", "let a = ", "1", " in a", ""],
    ["f x = ", "do ", "1", "", ""],
    ["f x = ", "case a of b | c <- ", "1", " -> d", ""],
    ["f x = ", "if a then b else ", "1", "", ""],
    ["f x = ", "a where g = ", "1", "", ""],
    ["f x = ", "", "r", " {a = 1}", ""],
    ["f ", "(", "x", ")", " = 1"],
    ["f ", "a@", "x", "", " = 1"],
    ["", "(", "f x", ") y", " = 1"],
    ["f :: ", "a -> ", "a", "", ""],
    ["data T = T ", "[", "a", "]", ""],
];

#[test]
fn nesting_has_a_limit() {
    for [start, open, core, close, end] in NESTINGS {
        let nest = |depth| [start, &open.repeat(depth), core, &close.repeat(depth), end].concat();
        assert_eq!(error_kinds(nest(MAX_NESTING as usize - 5)), [], "{open}{core}{close}");
        assert_eq!(error_kinds(nest(5_000)), [ErrorKind::Limit], "{open}{core}{close}");
    }
}

#[test]
fn a_declaration_past_the_limit_is_flat_and_keeps_its_name() {
    let run = || {
        let parsed = parse(&format!("deep x = {}1", "(".repeat(100_000)), &ParseOptions::default());
        let Some(ast::Decl::Equation(equation)) = parsed.file().decls().next() else { panic!("not an equation") };
        assert_eq!(equation.name().unwrap().text(), "deep");
        assert_eq!(equation.syntax().descendants().count(), 6);
    };
    std::thread::Builder::new().stack_size(8 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn sequences_are_flat() {
    for [start, element, end] in
        [["a = [", "1,", "1]"], ["a = ", "1+", "1"], ["a = f", " x", ""], ["a = do", "\n x <- y", "\n z"]]
    {
        assert_eq!(error_kinds([start, &element.repeat(20_000), end].concat()), []);
    }
}

#[test]
fn many_open_braces_give_one_error_each() {
    assert_eq!(error_kinds("a = let {\n".repeat(3_000)), [ErrorKind::Syntax; 3_000]);
}

#[test]
fn macros_and_includes_are_bounded() {
    let doubling: String = (0..40).map(|level| format!("#define M{level} M{0} M{0}\n", level + 1)).collect();
    assert_eq!(error_kinds(doubling + "a = M0"), [ErrorKind::Limit]);

    let text = "#include \"self.h\"\n#include \"self.h\"\n";
    let file = IncludedFile { name: "self.h".into(), text: text.into() };
    let parsed = parse_with(text, &ParseOptions { includes: vec![file], ..ParseOptions::default() });
    assert_eq!(parsed.errors.iter().map(|error| error.kind).collect::<Vec<_>>(), [ErrorKind::Limit; 2]);
}
