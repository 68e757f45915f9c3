use expect_test::expect;

use super::check_diagnostics;

#[test]
fn unbound_names_get_advice() {
    check_diagnostics(
        r"
import qualified Data.Char as C
f :: Ink -> Just
f counter = (countr, lenght, fromMaybe, isDigit, Map.size, C.isDigt, Bool, _, nothingLikeIt)
",
        expect![[r#"
            unbound-name «Ink»: The type or class `Ink` is not in scope. Did you mean `Int`?
            unbound-name «Just»: The type or class `Just` is not in scope. `Just` is a constructor; write the name of its type here.
            unbound-name «countr»: `countr` is not in scope. Did you mean `counter`?
            unbound-name «lenght»: `lenght` is not in scope. Did you mean `length`?
            unbound-name «fromMaybe»: `fromMaybe` is not in scope. Import it from `Data.Maybe`.
            unbound-name «isDigit»: `isDigit` is not in scope. Did you mean `C.isDigit`?
            unbound-name «Map.size»: `Map.size` is not in scope. No module is imported as `Map`.
            unbound-name «C.isDigt»: `C.isDigt` is not in scope. Did you mean `C.isDigit`?
            unbound-name «Bool»: `Bool` is not in scope. `Bool` is a type or a class; write one of its constructors or methods here.
            unbound-name «_»: `_` is a hole. Put an expression in its place.
            unbound-name «nothingLikeIt»: `nothingLikeIt` is not in scope. Define it or import it.
        "#]],
    );
}

#[test]
fn definitions() {
    check_diagnostics(
        r"
f 0 = 1
g = 1
f n = n
g = 2
lone :: Int
infixl 3 <+>
h x = 1
h x y = 2
map = map
k a a = let { b = 1; b = 2; c :: Int } in b
import Data.List
",
        expect![[r#"
            duplicate-definition «f»: `f` is defined more than once. Rename or remove one definition, or put the equations of one function next to each other.
            duplicate-definition «g»: `g` is defined more than once. Rename or remove one definition, or put the equations of one function next to each other.
            invalid-declaration «lone»: `lone` has a type signature but no definition beside it. Define it here.
            invalid-declaration «<+>»: `<+>` is not defined here. A fixity declaration belongs beside the definition.
            invalid-declaration «h x y»: This equation of `h` has 2 parameters, but the first has 1. Give each as many.
            ambiguous-name «map»: `map` could mean `Main.map` or `Data.List.map`. Qualify it, or hide it in an import.
            duplicate-definition «a»: `a` is bound twice here. Rename one, and compare them with `==` if they must agree.
            duplicate-definition «b»: `b` is defined more than once. Rename or remove one definition, or put the equations of one function next to each other.
            invalid-declaration «c»: `c` has a type signature but no definition beside it. Define it here.
            syntax-error «import»: An import cannot follow a declaration. Move it to the top of the module.
        "#]],
    );
}

#[test]
fn operators() {
    check_diagnostics(
        r"
a x = x == x == x
b x = x * - x
c x = (x + x *)
",
        expect![[r#"
            syntax-error «==»: `==` (infix 4) cannot be followed by `==` (infix 4). Add parentheses to say which applies first.
            syntax-error «-»: `*` (infixl 7) cannot be followed by `-` (infixl 6). Add parentheses to say which applies first.
            syntax-error «*»: A section of `*` (infixl 7) cannot hold `+` (infixl 6). Put its operand in parentheses.
        "#]],
    );
}

#[test]
fn patterns_and_statements() {
    check_diagnostics(
        r"
f Just = 1
g (Nothing x) = x
h = do { x <- h }
",
        expect![[r#"
            type-error «Just»: `Just` has 1 field, but this pattern gives it 0. Put it in parentheses with a pattern for each.
            type-error «Nothing x»: `Nothing` has 0 fields, but this pattern gives it 1. Write one for each.
            syntax-error «x <- h»: A `do` block must end with an expression. Add one, such as `pure ()`.
        "#]],
    );
}

#[test]
fn records() {
    check_diagnostics(
        r"
data T = A { left :: !Int, both :: Int } | B { right :: Int, both :: Int }
a = A { lefd = 1 }
b = A { both = 1 }
c r = r { left = 1, right = 2 }
d r = r { a = 1 }
e B { both = x, both = y } = x
",
        expect![[r#"
            unbound-name «lefd»: `A` has no field `lefd`. Did you mean `left`?
            invalid-declaration «A»: `A` is built without the strict field `left`. Give it a value.
            type-error «r { left = 1, right = 2 }»: No constructor has all of the fields `left`, `right`.
            type-error «a»: `a` is not a record field, so it cannot be set.
            duplicate-definition «both»: The field `both` is given twice. Remove one of them.
        "#]],
    );
}

#[test]
fn types_and_classes() {
    check_diagnostics(
        r"
{-# LANGUAGE RankNTypes #-}
data T a a = T b
newtype N = N Int Int
newtype M = M1 Int | M2 Int
f :: forall a. a -> c
f = f
class C a where { method :: a; other = 1 }
instance C Int where { methd = 1 }
instance Int C
data D = D Int | E deriving (Enum, Bounded, Num, Functor)
",
        expect![[r#"
            duplicate-definition «a»: The type variable `a` is bound twice. Rename one of them.
            unbound-name «b»: The type variable `b` is not in scope. Add it to the parameters, or to the `forall`.
            invalid-declaration «N»: The newtype `N` must have exactly one field. Declare it with `data` instead.
            invalid-declaration «M»: The newtype `M` must have exactly one constructor. Declare it with `data` instead.
            unbound-name «c»: The type variable `c` is not in scope. Add it to the parameters, or to the `forall`.
            invalid-declaration «other»: `other` is not a method of `C`. Give it a type signature in the class.
            invalid-declaration «methd»: `methd` is not a method of `C`. Did you mean `method`?
            invalid-declaration «Int C»: `Int` is not a class, so it has no instances. Write the class first, then the type.
            invalid-declaration «Enum»: To derive `Enum`, `D` must have one or more constructors, all without fields. Write the instance out.
            invalid-declaration «Bounded»: To derive `Bounded`, `D` must have exactly one constructor, or only constructors without fields. Write the instance out.
            invalid-declaration «Num»: `Num` cannot be derived for `D`. Write the instance out.
            invalid-declaration «Functor»: To derive `Functor`, `D` must have a type parameter. Write the instance out.
        "#]],
    );
}

#[test]
fn strictness_signatures() {
    check_diagnostics(
        r"
nowhere : S
{- STRICTNESS f : S -> Q -}
f x = y where
  y = x
  {- STRICTNESS g : L -}
",
        expect![[r#"
            strictness-orphan «nowhere»: No function `nowhere` is defined beside this strictness signature. Correct the name or remove it.
            strictness-malformed «Q»: Expected `S` or `L` in this strictness signature, so it is ignored. Write it like `{- STRICTNESS f : S -> L -}`.
            strictness-orphan «g»: No function `g` is defined beside this strictness signature. Correct the name or remove it.
        "#]],
    );
}
