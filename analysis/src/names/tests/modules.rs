use expect_test::expect;

use super::check_diagnostics;
use crate::names::{diagnostics, imported_files};
use crate::source::library;
use crate::testing;

#[test]
fn import_and_export_lists() {
    check_diagnostics(
        r"
-- file: A.hs
module A (T(X), C(..), f, missing, module A.Inner, module Nowhere, U(X)) where
import A.Inner hiding (secret)
data T = X | Y
data U = U
class C a where m :: a
f = 1
-- file: A/Inner.hs
module A.Inner where
inner = 1
secret = 2
-- file: Main.hs
import A (T(..), C(m, n), inner, secret, missing)
import qualified A as Q hiding (f)
import A.Inner (iner)
ok = (X, m, inner, Q.inner, Q.X, Main.ok, missing)
bad = (Y, f, Q.f)
",
        expect![[r#"
            unbound-name «missing»: `missing` is not in scope. Define it or import it.
            unbound-name «Nowhere»: `Nowhere` is exported but not imported. Import it, or remove it here.
            unbound-name «X»: `X` is not a constructor, field or method of `U` that is in scope.
            unbound-name «n»: `A` does not export `n` as a part of `C`.
            unbound-name «secret»: `A` does not export `secret`.
            unbound-name «iner»: `A.Inner` does not export `iner`. Did you mean `inner`?
            unbound-name «Y»: `Y` is not in scope. Define it or import it.
            unbound-name «f»: `f` is not in scope. Define it or import it.
            unbound-name «Q.f»: `Q.f` is not in scope. Define it or import it.
        "#]],
    );
}

#[test]
fn one_thing_through_two_imports_is_not_ambiguous() {
    check_diagnostics(
        r"
-- file: A.hs
module A where
x = 1
y = 1
-- file: B.hs
module B (A.x, B.y) where
import A
y = 2
-- file: C.hs
module C (module A, module B) where
import A
import B
z = (x, y)
",
        expect![[r#"
            ambiguous-name «B»: Both `A.y` and `B.y` are exported. Keep one of them.
            ambiguous-name «y»: `y` could mean `A.y` or `B.y`. Qualify it, or hide it in an import.
        "#]],
    );
}

#[test]
fn a_name_that_base_gained_lately_may_be_defined() {
    check_diagnostics(
        r"
import Data.List hiding (foldl')
unsnoc xs = foldl' xs
foldl' = unsnoc
",
        expect![[""]],
    );
}

#[test]
fn import_cycles() {
    check_diagnostics(
        r"
-- file: A.hs
module A where
import B
a = b
-- file: B.hs
module B where
import A
b = a
-- file: Self.hs
module Self where
import Self
-- file: Main.hs
import A
main = a
",
        expect![[r#"
            import-cycle «B»: The imports form a cycle: `A` imports `B`, which imports `A`. Move what they share into a module of its own.
            import-cycle «A»: The imports form a cycle: `B` imports `A`, which imports `B`. Move what they share into a module of its own.
            import-cycle «Self»: `Self` imports itself. Remove this import.
        "#]],
    );
}

#[test]
fn a_boot_file_breaks_a_cycle() {
    check_diagnostics(
        r"
-- file: A.hs
module A where
import B
a = b
-- file: B.hs
module B where
import {-# SOURCE #-} A
b = a
",
        expect![[r#"
            unknown-import «A»: The boot file of `A` is not read. Whatever uses its names gets safe answers.
        "#]],
    );
}

/// The search for cycles leaves the library out, so one there would make this panic.
#[test]
fn the_library_has_no_diagnostics_and_no_cycles() {
    testing::with_file("", |db, _| {
        for file in library::files() {
            assert_eq!(diagnostics(db, file), [], "{:?}", file.library_module());
            assert!(!imported_files(db, file).contains(&file));
        }
    });
}

#[test]
fn an_export_that_only_some_versions_have_gives_way() {
    check_diagnostics(
        "-- file: Compat.hs\nmodule Compat (module Imports) where\nimport Data.Functor as Imports\nimport Prelude as Imports\n",
        expect![""],
    );
}

#[test]
fn a_shared_field_goes_with_each_of_its_types() {
    check_diagnostics(
        r"
-- file: Types.hs
{-# LANGUAGE DuplicateRecordFields #-}
module Types (A (..), B (..), C (..)) where
data A = A { name :: Int }
data B = B { name :: Bool }
data C = C { size :: Int }
-- file: Other.hs
module Other where
data D = D { name :: Char }
-- file: Both.hs
{-# LANGUAGE DuplicateRecordFields #-}
module Both (module Other, module Types) where
import Other
import Types
-- file: Use.hs
{-# LANGUAGE RecordWildCards #-}
module Use where
import Types (A (..))
import qualified Both as Q (A (..), B (name))
f A {..} = name
g Q.A {..} = name
h = Q.name
",
        expect![""],
    );
}

#[test]
fn a_name_that_base_has_lost_may_come_from_out_of_sight() {
    let meaning = |text: &str| {
        testing::with_file(text, |db, file| {
            crate::names::meaning(db, file, crate::names::Namespace::Value, None, "option".into()).is_some()
        })
    };
    assert!(meaning("import Data.Semigroup\n"));
    assert!(!meaning("import Data.Semigroup\nimport Options.Applicative\n"));
}
