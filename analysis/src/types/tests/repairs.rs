//! Suggested edits. Each is applied to the text, which must then have one error less.

use std::fmt::Write;

use expect_test::{Expect, expect};

use crate::testing::with_file;
use crate::types::{diagnostics, fixes};

fn check(text: &str, expect: Expect) {
    let count_errors = |text: &str| with_file(text, |db, file| super::messages(db, file).lines().count());
    let (diagnostics, fixes) = with_file(text, |db, file| (diagnostics(db, file), fixes(db, file)));
    let mut out = String::new();
    for diagnostic in &diagnostics {
        writeln!(out, "{}", diagnostic.message).unwrap();
        for fix in fixes.iter().filter(|fix| fix.range == diagnostic.range) {
            let mut fixed = text.to_owned();
            for (range, replacement) in fix.edits.iter().rev() {
                fixed.replace_range(std::ops::Range::<usize>::from(*range), replacement);
            }
            assert_eq!(count_errors(&fixed), diagnostics.len() - 1, "{}:\n{fixed}", fix.title);
            let changed = fixed.lines().zip(text.lines()).filter(|(new, old)| new != old).map(|(new, _)| new);
            writeln!(out, "  {}: {}", fix.title, changed.collect::<Vec<_>>().join("; ")).unwrap();
        }
    }
    expect.assert_eq(&out);
}

#[test]
fn arguments() {
    check(
        r#"swapped = map "abc" (const True)
infixed = "abc" ++ "d" `elem` 'a'
rotated = zipWith "a" [True] (,)
extra = not 'x' True
missing :: [Bool] -> Bool
missing flags = foldr (&&) True
gap :: String
gap = filter "abc"
grouped = putStrLn show 'a'
tupled :: String
tupled = replicate (3, 'a')
"#,
        expect![[r#"
            `map` has type `(c -> d) -> [c] -> [d]`, but `String -> (a -> Bool) -> b` is expected here. Probable fix: swap the two arguments of `map`.
              Swap the two arguments of `map`: swapped = map (const True) "abc"
            This literal has type `Char`, but `f String` is expected here. Probable fix: swap the two arguments of `elem`.
              Swap the two arguments of `elem`: infixed = 'a' `elem` ("abc" ++ "d")
            `zipWith` has type `(d -> e -> f) -> [d] -> [e] -> [f]`, but `String -> [Bool] -> (a -> b -> (a, b)) -> c` is expected here. Probable fix: swap the first and third arguments of `zipWith`, or reorder the arguments of `zipWith`.
              Swap the first and third arguments of `zipWith`: rotated = zipWith (,) [True] "a"
              Reorder the arguments of `zipWith`: rotated = zipWith (,) "a" [True]
            `not` is given 2 arguments, but its type `Bool -> Bool` takes only 1. Probable fix: remove the first argument of `not`.
              Remove the first argument of `not`: extra = not True
            The result of `foldr` has type `f Bool -> Bool`, but `Bool` is expected here. Probable fix: insert `flags` as the third argument of `foldr`, or remove the first parameter of `missing`.
              Insert `flags` as the third argument of `foldr`: missing flags = foldr (&&) True flags
              Remove the first parameter of `missing`: missing = foldr (&&) True
            The result of `filter` has type `[a] -> [a]`, but `String` is expected here. Probable fix: give `filter` a first argument.
              Give `filter` a first argument: gap = filter undefined "abc"
            `putStrLn` is given 2 arguments, but its type `String -> IO ()` takes only 1. Probable fix: put parentheses around `show` and its argument.
              Put parentheses around `show` and its argument: grouped = putStrLn (show 'a')
            This tuple has type `(Integer, Char)`, but `Int` is expected here. Probable fix: pass the elements of the tuple as separate arguments.
              Pass the elements of the tuple as separate arguments: tupled = replicate 3 'a'
        "#]],
    );
}

#[test]
fn tuples() {
    check(
        "pick :: (Bool, Char) -> Char
pick (_, c) = c
reordered = pick ('a', True)
long = pick ((), True, 'a')
short :: (Char, (), Bool)
short = ('a', True)
flipped :: (Char, Bool) -> Bool
flipped ('a', True) = True
flipped (False, 'b') = False
",
        expect![[r#"
            `True` has type `Bool`, but `Char` is expected here. Probable fix: swap the two elements of the tuple.
              Swap the two elements of the tuple: reordered = pick (True, 'a')
            This tuple has type `((), Bool, Char)`, but `(Bool, Char)` is expected here. Probable fix: remove the first element of the tuple.
              Remove the first element of the tuple: long = pick (True, 'a')
            This tuple has type `(Char, Bool)`, but `(Char, (), Bool)` is expected here. Probable fix: give the tuple a second element.
              Give the tuple a second element: short = ('a', undefined, True)
            This literal has type `Char`, but `Bool` is expected here. Probable fix: swap the two elements of the pattern.
              Swap the two elements of the pattern: flipped ('b', False) = False
        "#]],
    );
}

#[test]
fn siblings() {
    check(
        r#"joined :: String
joined = "ab" : "cd"
half :: Int -> Int
half n = n / 2
composed :: String
composed = reverse . tail . show 'a'
letter = 'a' : 'b'
whole = take 2.0 "abc"
vowel :: Char -> Bool
vowel "a" = True
first :: String -> Char
first [x:_] = x
"#,
        expect![[r#"
            This literal has type `String`, but `Char` is expected here. Probable fix: use `++` instead of `:`.
              Use `++` instead of `:`: joined = "ab" ++ "cd"
            `/` needs an instance `Fractional Int`, and there is none. Probable fix: use `div` instead of `/`.
              Use `div` instead of `/`: half n = n `div` 2
            The result of `show` has type `String`, but `a -> [b]` is expected here. Probable fix: use `$` instead of the last `.`.
              Use `$` instead of the last `.`: composed = reverse . tail $ show 'a'
            This literal has type `Char`, but `String` is expected here. Probable fix: write the string `"b"`.
              Write the string `"b"`: letter = 'a' : "b"
            This literal is a fractional number, but `Int` is expected here, and there is no instance `Fractional Int`. Probable fix: write the integer `2`.
              Write the integer `2`: whole = take 2 "abc"
            This literal has type `String`, but `Char` is expected here. Probable fix: write the character `'a'`.
              Write the character `'a'`: vowel 'a' = True
            This pattern has type `String`, but `Char` is expected here. Probable fix: use parentheses instead of brackets.
              Use parentheses instead of brackets: first (x:_) = x
        "#]],
    );
}

#[test]
fn conversions() {
    check(
        "mean :: [Double] -> Double
mean xs = sum xs / length xs
ask :: IO Bool
ask = do { line <- getLine; null line }
",
        expect![[r#"
            The result of `length` has type `Int`, but `Double` is expected here. Probable fix: apply `fromIntegral` to the result of `length`.
              Apply `fromIntegral` to the result of `length`: mean xs = sum xs / fromIntegral (length xs)
            The result of `null` has type `Bool`, but `IO Bool` is expected here. Probable fix: apply `return` to the result of `null`.
              Apply `return` to the result of `null`: ask = do { line <- getLine; return (null line) }
        "#]],
    );
}

#[test]
fn parameters() {
    check(
        "surplus :: Bool -> Bool
surplus x y = not x
lacking :: Char -> Bool -> Bool
lacking True = False
lacking False = True
",
        expect![[r#"
            `surplus` is defined with 2 parameters, but its type `Bool -> Bool` takes only 1. Probable fix: remove the second parameter of `surplus`.
              Remove the second parameter of `surplus`: surplus x = not x
            The signature says `Char -> Bool -> Bool`, but the definition has type `Bool -> Bool`. Probable fix: give `lacking` a first parameter.
              Give `lacking` a first parameter: lacking _ True = False; lacking _ False = True
        "#]],
    );
}
