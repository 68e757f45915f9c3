//! Cabal's conditions, as they stand for this machine, a current GHC and the default flags.

use std::env::consts::{ARCH, OS};

use rustc_hash::FxHashMap;

/// Each flag's default, by its name in lower case.
pub(super) type Flags = FxHashMap<String, bool>;

const GHC_VERSION: &[u32] = &[9, 10, 1];
const MAX_LENGTH: usize = 2_000;

pub(super) fn holds(condition: &str, flags: &Flags) -> bool {
    let condition = condition.to_lowercase();
    condition.len() <= MAX_LENGTH && evaluate(&condition, &|test| test_holds(test, flags))
}

/// `||`, `&&`, `!` and parentheses, which join both tests and version ranges.
fn evaluate(text: &str, atom: &dyn Fn(&str) -> bool) -> bool {
    let text = text.trim();
    if let Some((left, right)) = split_outside_parentheses(text, "||") {
        evaluate(left, atom) || evaluate(right, atom)
    } else if let Some((left, right)) = split_outside_parentheses(text, "&&") {
        evaluate(left, atom) && evaluate(right, atom)
    } else if let Some(negated) = text.strip_prefix('!') {
        !evaluate(negated, atom)
    } else if let Some(inner) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        evaluate(inner, atom)
    } else {
        atom(text)
    }
}

fn split_outside_parentheses<'a>(text: &'a str, operator: &str) -> Option<(&'a str, &'a str)> {
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '(') - i32::from(c == ')');
        if let Some(right) = text[at..].strip_prefix(operator).filter(|_| depth == 0) {
            return Some((&text[..at], right));
        }
    }
    None
}

fn test_holds(test: &str, flags: &Flags) -> bool {
    let Some((name, argument)) = test.strip_suffix(')').and_then(|test| test.split_once('(')) else {
        return test == "true";
    };
    match (name.trim(), argument.trim()) {
        ("flag", flag) => flags.get(flag).copied().unwrap_or(false),
        ("os", "osx" | "darwin") => OS == "macos",
        ("os", "mingw32" | "win32") => OS == "windows",
        ("os", os) => os == OS,
        ("arch", arch) => arch == ARCH,
        ("impl", compiler) => compiler.strip_prefix("ghc").is_some_and(|range| evaluate(range, &version_fits)),
        _ => false,
    }
}

fn version_fits(bound: &str) -> bool {
    let (operator, version) = bound.split_at(bound.find(|c: char| c.is_ascii_digit()).unwrap_or(bound.len()));
    let numbers: Vec<u32> = version.split('.').map_while(|number| number.trim().parse().ok()).collect();
    let numbers = numbers.as_slice();
    match operator.trim() {
        "" => true,
        ">=" => GHC_VERSION >= numbers,
        ">" => GHC_VERSION > numbers,
        "<=" => GHC_VERSION <= numbers,
        "<" => GHC_VERSION < numbers,
        "==" => GHC_VERSION == numbers || version.ends_with('*') && GHC_VERSION.starts_with(numbers),
        "^>=" => GHC_VERSION >= numbers && GHC_VERSION.starts_with(&numbers[..numbers.len().min(2)]),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions() {
        let flags = Flags::from_iter([("on".to_owned(), true), ("off".to_owned(), false)]);
        for yes in
            ["True", "flag(On) && !flag(off)", "impl(ghc)", "impl(ghc >= 8 && < 10)", "(false) || impl(ghc==9.*)"]
        {
            assert!(holds(yes, &flags), "{yes}");
        }
        for no in ["", "impl(ghcjs)", "impl(ghc < 8.0)", "!(flag(on) || flag(off))", "os(plan9)", "flag(", ")("] {
            assert!(!holds(no, &flags), "{no}");
        }
    }
}
