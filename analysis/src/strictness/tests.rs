//! Source text in, summaries out.

use expect_test::{Expect, expect};

fn check(text: &str, expect: Expect) {
    expect.assert_eq(&crate::testing::summaries(text, super::print));
}

#[test]
fn a_conditional_needs_its_condition_or_both_branches() {
    check(
        r"pick c x y = if c then x else y",
        expect![[r#"
        pick:
          not#1(c) ∧ not#2(c) ⊃ ⊥(result)
          not#1(c) ∧ ⊥(x) ⊃ ⊥(result)
          not#2(c) ∧ ⊥(y) ⊃ ⊥(result)
          ⊥(x) ∧ ⊥(y) ⊃ ⊥(result)
    "#]],
    );
}

#[test]
fn recursion_iterates_from_bottom() {
    check(
        r"sumTo :: Int -> Int -> Int
sumTo n acc = if n == 0 then acc else sumTo (n - 1) (acc + n)",
        expect![[r#"
            sumTo:
              ⊥(n) ⊃ ⊥(result)
              ⊥(acc) ⊃ ⊥(result)
        "#]],
    );
}

#[test]
fn a_function_parameter_has_properties_of_its_own() {
    check(
        r"twice :: (Int -> Int) -> Int -> Int
twice f x = f (f x)",
        expect![[r#"
            twice:
              ⊥(f _) ⊃ ⊥(result)
              ⊥(f ⊥) ∧ ⊥(x) ⊃ ⊥(result)
        "#]],
    );
}

#[test]
fn a_list_has_a_spine_and_elements() {
    check(
        r"size, total :: [Int] -> Int
size = foldr (\_ n -> n + 1) 0
total = foldr (+) 0",
        expect![[r#"
            size:
              spine⊥(argument1) ⊃ ⊥(result)
            total:
              element⊥(argument1) ⊃ ⊥(result)
        "#]],
    );
}

#[test]
fn only_a_strict_field_forces() {
    check(
        r"data Pair = Pair !Int Int
pair :: Int -> Int -> Pair
pair a b = Pair a b",
        expect![[r#"
            pair:
              ⊥(a) ⊃ ⊥(result)
              ⊥(b) ⊃ ⊥(result.2)
        "#]],
    );
}
