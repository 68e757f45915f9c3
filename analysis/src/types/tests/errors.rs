//! The place and the words of each type error.

use expect_test::expect;

use super::check_messages;

#[test]
fn the_odd_one_out_is_blamed() {
    check_messages(
        r#"import Data.Char
uses x = (ord x, not x, x && True)
elements = ['a', True, False, True]
branches n = case n of { 'a' -> (); 'b' -> "b"; _ -> "c" }
numbers x = (x + 1, not x, x || x)
patterns True = ()
patterns (Just _) = ()
patterns Nothing = ()
stated :: Char -> Int
stated 'a' = True
stated _ = False
"#,
        expect![[r#"
            2: «x» type-error: `x` has type `Bool`, but `Char` is expected here.
            3: «'a'» type-error: This literal has type `Char`, but `Bool` is expected here.
            4: «()» type-error: `()` has type `()`, but `String` is expected here.
            5: «+» type-error: `+` needs an instance `Num Bool`, and there is none.
            6: «True» type-error: This pattern has type `Bool`, but `Maybe a` is expected here.
            9: «Char -> Int» type-error: The signature says `Char -> Int`, but the definition has type `Char -> Bool`.
        "#]],
    );
}

#[test]
fn types_are_shown_in_the_users_names() {
    check_messages(
        "type Table v = [(String, v)]
size :: Table v -> Int
size table = table
same :: key -> other -> key
same _ y = y
",
        expect![[r#"
            3: «table» type-error: `table` has type `Table v`, but `Int` is expected here.
            5: «y» type-error: `y` has type `other`, but `key` is expected here. The code must work for every type `key`.
        "#]],
    );
}

#[test]
fn functions_and_their_arguments() {
    check_messages(
        r#"text = not True `not` False
constant :: Int
constant x = x
lambda :: Bool
lambda = \x -> x
omega x = x x
"#,
        expect![[r#"
            1: «not True `not` False» type-error: `not` is given 2 arguments, but its type `Bool -> Bool` takes only 1.
            3: «constant» type-error: `constant` is defined with 1 parameter, but its type `Int` is not a function.
            5: «\x -> x» type-error: This lambda has 1 parameter, but `Bool` is expected here.
            6: «x» type-error: `x` has type `a -> b`, but `a` is expected here. A type cannot contain itself.
        "#]],
    );
}

#[test]
fn instances_that_are_missing() {
    check_messages(
        r#"data Colour = Red
shown = show Red
equal :: a -> Bool
equal x = x == x
function = print not
number = not 1
part = length "a" + 0.5
failing :: Monad m => m [a] -> m a
failing m = do { [x] <- m; return x }
"#,
        expect![[r#"
            2: «show» type-error: `show` needs an instance `Show Colour`, and there is none.
            4: «==» type-error: `==` needs `Eq a`, which nothing here gives. Add it to the signature's context.
            5: «print» type-error: `print` needs an instance `Show (Bool -> Bool)`, and there is none. Is an argument missing?
            6: «1» type-error: `1` is a number, but `Bool` is expected here, and there is no instance `Num Bool`.
            7: «length "a"» type-error: The result of `length` has type `Int`. Its use here needs an instance `Fractional Int`, and there is none. Probable fix: apply `fromIntegral` to the result of `length`.
            9: «[x]» type-error: This pattern can fail, which in a `do` block needs `MonadFail m`. Match with `case` instead.
        "#]],
    );
}

#[test]
fn ambiguity() {
    check_messages(
        "roundTrip s = show (read s)
render = show
odd' :: Eq a => Int
odd' = 1
",
        expect![[r#"
            1: «show» type-error: `show` needs an instance `Show a`, but nothing says which type is meant. Add a type signature.
            2: «show» type-error: `show` needs an instance `Show a`, but nothing says which type is meant. Add a type signature.
            3: «Eq a => Int» type-error: `a` is constrained but does not occur in the type, so no use could say what it is.
        "#]],
    );
}

#[test]
fn variables_stay_in_scope() {
    check_messages(
        "{-# LANGUAGE ExistentialQuantification #-}
import Control.Monad.ST
import Data.STRef
data Box = forall a. Box a
open (Box x) = x
leak = runST (newSTRef 'a')
outer x = let { inner :: a -> a; inner _ = x } in inner
",
        expect![[r#"
            5: «x» type-error: `x` has type `a`, but `b` is expected here. The type variable `a` would be used outside its scope.
            6: «newSTRef 'a'» type-error: The result of `newSTRef` has type `ST b (STRef b Char)`, but `ST s a` is expected here. The type variable `s` would be used outside its scope.
            7: «x» type-error: `x` has type `b`, but `a` is expected here. The type variable `a` would be used outside its scope.
        "#]],
    );
}

#[test]
fn a_restricted_variable_has_one_type() {
    check_messages(
        r#"limit = 3
whole = take limit "abc"
part :: Double
part = limit
same :: Eq a => a -> a -> Bool
(same, _) = ((==), ())
"#,
        expect![[r#"
            4: «limit» type-error: `limit` has type `Int`, but `Double` is expected here. Probable fix: apply `fromIntegral` to `limit`.
            6: «same» type-error: `same` is bound by a pattern, so its signature cannot have a context. Define it on its own, or give it a type without one.
        "#]],
    );
}

#[test]
fn too_many_type_arguments() {
    check_messages(
        "{-# LANGUAGE TypeApplications #-}
extra = not @Int
",
        expect![[r#"
            2: «not @Int» unsupported: The types here could not be checked, perhaps because of a type application. The safe answers are given.
        "#]],
    );
}

#[test]
fn methods_have_the_types_of_their_class() {
    check_messages(
        r#"class Sized a where
  size :: a -> Int
  size _ = "none"
instance Sized [a] where
  size = head
"#,
        expect![[r#"
            3: «"none"» type-error: This literal has type `String`, but `Int` is expected here.
            5: «head» type-error: `head` has type `[b] -> b`, but `[a] -> Int` is expected here. The code must work for every type `a`.
        "#]],
    );
}

#[test]
fn an_annotation_does_not_lend_its_variable_to_the_binding_around_it() {
    check_messages(
        "f = f :: [a]\nk = let g = g :: [a] in g\n",
        expect![[r#"
            1: «f» type-error: `f` has type `[b]`, but `[a]` is expected here. The type variable `a` would be used outside its scope.
            2: «g» type-error: `g` has type `[b]`, but `[a]` is expected here. The type variable `a` would be used outside its scope.
        "#]],
    );
}

#[test]
fn a_pattern_that_can_fail_is_blamed_and_not_its_block() {
    check_messages(
        "f :: Either Char Int\nf = do { Just _ <- undefined; return 1 }\n",
        expect![[r#"
            2: «Just _» type-error: This pattern can fail, which in a `do` block needs `MonadFail (Either Char)`. Match with `case` instead.
        "#]],
    );
}
