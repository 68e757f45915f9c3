//! Inputs built to hurt. Each is answered or refused with `limit-exceeded`, and costs its neighbours nothing.

use serde_json::Value;

use crate::sandbox::{Sandbox, each, items};

const BYSTANDER: &str = "\nbystander :: Int -> Int\nbystander n = n + 1\n";

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

fn binder<'a>(report: &'a Value, name: &str) -> &'a Value {
    items(&report["binders"]).iter().find(|binder| binder["name"] == name).unwrap_or_else(|| panic!("no `{name}`"))
}

/// The report, after checking that the definition beside the hard one has its answer.
fn report(hard: &str) -> Value {
    let report = Sandbox::new(&[("Hard.hs", &format!("{hard}\n{BYSTANDER}"))]).report("Hard.hs");
    assert_eq!(binder(&report, "bystander")["parameters"][0]["strictness"], "S");
    report
}

fn complaints(report: &Value) -> Vec<&str> {
    let mut codes = each(&report["diagnostics"], "code");
    codes.retain(|code| *code != "unused-argument");
    codes.dedup();
    codes
}

/// `hard` is analysed, and its first parameter has this strictness and usage.
#[track_caller]
fn check_answered(hard: &str, expected: &str) {
    let report = report(hard);
    assert_eq!(complaints(&report), [""; 0]);
    let parameter = &binder(&report, "hard")["parameters"][0];
    assert_eq!([&parameter["strictness"], &parameter["usage"]].map(|part| part.as_str().unwrap()).concat(), expected);
}

#[track_caller]
fn check_refused(hard: &str, code: &str) {
    assert_eq!(complaints(&report(hard)), [code]);
}

#[test]
fn deeply_nested_parentheses() {
    check_refused(&format!("hard x = {}x{}", "(".repeat(100_000), ")".repeat(100_000)), "limit-exceeded");
    check_answered(&format!("hard x = {}x{}", "(".repeat(900), ")".repeat(900)), "S1");
}

#[test]
fn a_long_list() {
    check_answered(&format!("hard :: Int -> Int\nhard x = sum [x{}]", repeated(50_000, |n| format!(", {n}"))), "S1");
}

#[test]
fn a_long_sum() {
    check_answered(&format!("hard :: Int -> Int\nhard x = x{}", repeated(20_000, |n| format!(" + {n}"))), "S1");
}

#[test]
fn a_long_do_block() {
    let statements = repeated(1_500, |n| format!("  v{} <- return (v{n} + 1)\n  print v{n}\n", n + 1));
    check_answered(&format!("hard :: Int -> IO ()\nhard v0 = do\n{statements}"), "Lω");
}

#[test]
fn lets_nested_in_bodies() {
    let lets = repeated(400, |n| format!("let v{} = v{n} + 1 in ", n + 1));
    check_answered(&format!("hard :: Int -> Int\nhard v0 = {lets}v400"), "S1");
}

#[test]
fn lets_nested_in_definitions() {
    let (open, close) =
        (repeated(200, |n| format!("let f{n} v{} = ", n + 1)), repeated(200, |n| format!(" in f{0} v{0}", 199 - n)));
    check_answered(&format!("hard :: Int -> Int\nhard v0 = {open}v200 + 1{close}"), "S1");
}

#[test]
fn loops_nested_in_loops() {
    let open = repeated(40, |n| format!("let f{n} v{0} = if v{0} > (0 :: Int) then f{n} (v{0} - 1) else ", n + 1));
    let close = repeated(40, |n| format!(" in f{0} v{0}", 39 - n));
    check_answered(&format!("hard :: Int -> Int\nhard v0 = {open}0{close}"), "Sω");
}

#[test]
fn a_recursion_that_needs_too_many_rounds() {
    let names = |from: usize| repeated(40, |n| format!(" v{}", (from + n) % 40));
    let rotate = format!("go n{} = if n == (0 :: Int) then v0 + (0 :: Int) else go (n - 1){}", names(0), names(1));
    check_refused(&format!("hard x = go x{} where {rotate}", " x".repeat(40)), "limit-exceeded");
}

#[test]
fn calls_that_double_at_each_level() {
    let levels = repeated(60, |n| format!("f{0} :: (a -> a) -> a -> a\nf{0} g = f{n} (f{n} g)\n", n + 1));
    check_answered(&format!("f0 :: (a -> a) -> a -> a\nf0 g = g\n{levels}hard :: Int -> Int\nhard = f60 (+ 1)"), "S1");
}

#[test]
fn types_that_double_at_each_level() {
    let levels = repeated(12, |n| format!("    f{} y = f{n} (f{n} y)\n", n + 1));
    check_refused(&format!("hard x = f12 x `seq` ()\n  where\n    f0 y = (y, y)\n{levels}"), "limit-exceeded");
    let synonyms = repeated(40, |n| format!("type T{} = (T{n}, T{n})\n", n + 1));
    check_refused(&format!("type T0 = Int\n{synonyms}hard :: T40 -> T40\nhard x = x"), "limit-exceeded");
}

#[test]
fn mutually_and_contravariantly_recursive_types() {
    let types = repeated(60, |n| {
        let (next, far) = ((n + 1) % 60, (n + 7) % 60);
        format!("data T{n} = A{n} T{next} T{far} | B{n} (T{next} -> T{far}) | C{n} Int\n")
            + &format!(
                "f{n} :: T{n} -> Int\nf{n} (A{n} a b) = f{next} a + f{far} b\nf{n} (B{n} g) = f{far} (g (C{next} 1))\nf{n} (C{n} k) = k\n"
            )
    });
    check_answered(&format!("{types}hard :: T0 -> Int\nhard t = f0 t"), "S1");
}

#[test]
fn a_large_recursive_group() {
    let ring = repeated(120, |n| {
        format!("f{n} :: Int -> Int\nf{n} x = if x == 0 then 0 else f{} (x - 1) + f{} 1\n", (n + 1) % 120, n / 2)
    });
    check_answered(&format!("{ring}hard :: Int -> Int\nhard x = f0 x"), "Sω");
}

#[test]
fn polymorphic_recursion() {
    check_answered(
        "hard :: Show a => Int -> a -> String\nhard 0 x = show x\nhard n x = hard (n - 1) (x, [x])\nuse = hard 3 'x'",
        "Sω",
    );
}

#[test]
fn looping_instances_synonyms_and_macros() {
    let class = "{-# LANGUAGE UndecidableInstances #-}\nclass C a where m :: a -> Int\ninstance C [[a]] => C [a] where m _ = 0\n";
    check_refused(&format!("{class}hard = m \"x\""), "limit-exceeded");
    check_refused("type A = [B]\ntype B = [A]\nhard :: A -> A\nhard x = x", "invalid-declaration");
    let macros = repeated(40, |n| format!("#define M{} (M{n} + M{n})\n", n + 1));
    check_refused(&format!("{{-# LANGUAGE CPP #-}}\n#define M0 1\n{macros}hard = M40"), "limit-exceeded");
}

#[test]
fn a_huge_file() {
    let sandbox = Sandbox::new(&[("Huge.hs", &"x = 1 -- ten bytes..\n".repeat(5_000_000)), ("Small.hs", BYSTANDER)]);
    let report = sandbox.run(&["annotate", "--json", "."]).json();
    assert_eq!(complaints(&report["files"][0]), ["limit-exceeded"]);
    assert_eq!(binder(&report["files"][1], "bystander")["analysed"], true);
}

#[test]
fn equations_at_different_types_in_an_instance_of_an_unknown_class() {
    let instance = "instance Size a where\n  size [] = 0\n  size (_ : _) = 1\n  size Nothing = 2\n  size (Just _) = 3";
    assert_eq!(complaints(&report(&format!("import Elsewhere\n{instance}"))), ["unknown-import"]);
}
