//! Errors in kinds, classes and instances.

use expect_test::expect;

use super::check_messages;

#[test]
fn kinds() {
    check_messages(
        "data Fix f = In (f (Fix f))
data Bare = Bare Maybe
data Omega a = Omega (a a)
type Pair a = (a, a)
applied :: Bool Int
applied = True
partial :: Fix Pair
partial = undefined
lower :: Fix Int
lower = undefined
asType :: Eq -> Int
asType _ = 1
asClass :: Maybe a => a
asClass = undefined
local = (Nothing :: Maybe)
instance Functor Bool
",
        expect![[r#"
            2: «Bare» kind-error: `Maybe` needs 1 more argument here.
            3: «Omega» kind-error: `a` is applied to itself, so it would have an infinite kind.
            5: «Bool Int» kind-error: `Bool` takes no arguments, but it is given 1 in `Bool Int`.
            7: «Fix Pair» kind-error: The synonym `Pair` needs 1 argument wherever it is used, but it is given 0.
            9: «Fix Int» kind-error: `Int` has kind `*`, but a type of kind `* -> *` is expected here.
            11: «Eq -> Int» kind-error: `Eq` is a class, not a type. A constraint stands before `=>`.
            13: «Maybe a => a» kind-error: `Maybe` is a type, not a class, so it cannot be a constraint.
            15: «Nothing :: Maybe» kind-error: `Maybe` needs 1 more argument here.
            16: «Functor Bool» kind-error: `Bool` has kind `*`, but a type of kind `* -> *` is expected here.
        "#]],
    );
}

#[test]
fn cycles() {
    check_messages(
        "type Stream = (Int, Rest)
type Rest = Maybe Stream
class Back a => Forth a
class Forth a => Back a
use :: Forth a => a -> Stream
use x = use x
",
        expect![[r#"
            1: «Stream» invalid-declaration: `Stream`, through `Rest`, is defined in terms of itself. Use `data` or `newtype` for a recursive type.
            3: «Forth» invalid-declaration: `Forth`, through `Back`, is its own superclass.
        "#]],
    );
}

#[test]
fn instances() {
    check_messages(
        "data Action = Action (IO ()) deriving Show
data Plain = Plain deriving Ord
newtype Box a = Box a
instance Eq a => Eq (Box a)
instance Ord (Box a)
instance Show (Box a)
instance Show (Box b)
class Named a where name :: String
default (Bool)
",
        expect![[r#"
            1: «Show» type-error: `Show Action` cannot be derived: it needs an instance `Show (IO ())`, and there is none.
            2: «Ord» type-error: The superclasses of `Ord Plain` need an instance `Eq Plain`, and there is none.
            5: «Ord (Box a)» type-error: The superclasses of `Ord (Box a)` need `Eq a`. Add it to the instance's context.
            7: «Show (Box b)» duplicate-definition: There is another instance `Show (Box b)`. Remove one of them.
            8: «String» type-error: `a` is constrained but does not occur in the type, so no use could say what it is.
            9: «default (Bool)» type-error: A default type must be a number, and there is no instance `Num Bool`.
        "#]],
    );
}
