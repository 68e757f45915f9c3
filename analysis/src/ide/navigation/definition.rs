//! Go to definition, and go to implementation.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::SyntaxKind;
use thunkscope_syntax::ast::{self, AstNode};

use super::occurrences::{self, Role, Target, tokens_at};
use super::references::files_to_search;
use super::scopes::Scopes;
use crate::ide::annotations::annotations;
use crate::names::declarations::DeclarationPlace;
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, Namespace};
use crate::source::{self, Db, FileId, FileRange};

pub(super) fn definition(db: &dyn Db, file: FileId, offset: TextSize) -> Vec<FileRange> {
    let mut places: Vec<_> = occurrences::at(db, file, offset).iter().filter_map(|it| it.target.place(db)).collect();
    // A pun in a pattern defines its variable on the spot, so only the field leads anywhere.
    if places.len() > 1 {
        places.retain(|place| place.file != file || !place.range.contains_inclusive(offset));
    }
    places.extend(module_at(db, file, offset).into_iter().map(|module| {
        let name = source::parse(db, module).file().header().and_then(|header| header.name());
        FileRange { file: module, range: name.map_or_else(TextRange::default, |name| name.syntax().text_range()) }
    }));
    places
}

/// After `module` in an export list, an alias may stand for several.
fn module_at(db: &dyn Db, file: FileId, offset: TextSize) -> Vec<FileId> {
    let Some(name) = tokens_at(db, file, offset).iter().find_map(|token| ast::ModuleName::cast(token.parent()?)) else {
        return Vec::new();
    };
    let is_meant = |import: &ast::Import| match name.syntax().parent() {
        Some(parent) if parent.kind() == SyntaxKind::ModuleItem => {
            import.alias().or_else(|| import.module()).is_some_and(|it| it.text() == name.text())
        }
        parent => parent.as_ref() == Some(import.syntax()),
    };
    source::parse(db, file)
        .file()
        .imports()
        .filter(is_meant)
        .filter_map(|it| Scopes::new(db, file).imported(&it))
        .collect()
}

pub(super) fn implementations(db: &dyn Db, files: &[FileId], file: FileId, offset: TextSize) -> Vec<FileRange> {
    let Some(occurrence) = occurrences::at(db, file, offset).into_iter().next() else { return Vec::new() };
    if let Target::TopLevel(namespace, symbol) = occurrence.target
        && (namespace == Namespace::Type || names::method_class(db, symbol).is_some())
    {
        let files = files_to_search(files, file, occurrence.target);
        return files.into_iter().flat_map(|file| instances(db, file, namespace, symbol)).collect();
    }
    let callees_at = |head: TextRange| {
        let calls = annotations(db, file, Some(head)).calls.into_iter();
        // A head may have a qualifier or backticks around the name.
        let is_it = move |range: TextRange| range.contains_range(head) && range.end() <= head.end() + TextSize::new(1);
        calls.filter(move |call| is_it(call.head)).min_by_key(|call| call.head.len()).map(|call| call.callees)
    };
    let at_every_use = || {
        let uses = occurrences::named(db, file, occurrence.target.name()).into_iter();
        let uses = uses.filter(|it| it.target == occurrence.target && it.role != Role::Declaration);
        uses.filter_map(|it| callees_at(it.range)).flatten().collect()
    };
    let mut places = Vec::new();
    for callee in callees_at(occurrence.range).unwrap_or_else(at_every_use) {
        if !places.contains(&callee.place) {
            places.push(callee.place);
        }
    }
    places
}

/// The instances in `file` of a class, or their definitions of a method.
fn instances(db: &dyn Db, file: FileId, namespace: Namespace, symbol: Symbol) -> impl Iterator<Item = FileRange> {
    let class = if namespace == Namespace::Type { Some(symbol) } else { names::method_class(db, symbol) };
    names::instances(db, file).iter().filter(move |instance| instance.class == class).filter_map(move |instance| {
        let method = (namespace == Namespace::Value).then_some(BindingId::InstanceMethod(instance.id, symbol.name));
        let written = method.and_then(|method| super::call_hierarchy::name_range(db, method));
        let range = written.or_else(|| names::declaration_range(db, file, DeclarationPlace::Instance(instance.id)))?;
        Some(FileRange { file, range })
    })
}

#[cfg(test)]
mod tests {
    use expect_test::{Expect, expect};

    use super::super::fixture::with_cursor;

    fn check(text: &str, expected: Expect) {
        let show =
            with_cursor(text, |it| super::definition(it.db, it.file, it.offset).iter().map(|p| it.show(*p)).collect());
        expected.assert_eq(show.trim_end());
    }

    fn check_implementations(text: &str, expected: Expect) {
        expected.assert_eq(&with_cursor(text, |it| {
            super::implementations(it.db, it.files, it.file, it.offset).iter().map(|place| it.show(*place)).collect()
        }));
    }

    #[test]
    fn the_innermost_variable_wins() {
        check("x = 1\nf x = [x$0 | x <- [x]]", expect!["Main: f x = [x | «x» <- [x]]"]);
        check("x = 1\nf x = [x | x <- [x$0]]", expect!["Main: f «x» = [x | x <- [x]]"]);
        check("f x = do { x <- x; let { y = x$0 }; y }", expect!["Main: f x = do { «x» <- x; let { y = x }; y }"]);
        check("f x | Just y <- x = g$0 y\n  where g 0 = 1\n        g n = n", expect!["Main:   where «g» 0 = 1"]);
    }

    #[test]
    fn a_broken_declaration_still_has_its_parameters() {
        check("f count = (count$0 + ", expect!["Main: f «count» = (count +"]);
    }

    #[test]
    fn types_and_constructors_are_apart() {
        check("data T = T\nf :: T$0\nf = T", expect!["Main: data «T» = T"]);
        check("data T = T\nf :: T\nf = T$0", expect!["Main: data T = «T»"]);
    }

    #[test]
    fn across_modules() {
        let other = "-- file: A.hs\nmodule A where\n(<+>) :: a\na <+> b = a\n-- file: B.hs\n";
        check(&format!("{other}import qualified A as Q\nx = 1 Q.<$0+> 2"), expect!["A: a «<+>» b = a"]);
        check(&format!("{other}import A ((<+$0>))"), expect!["A: a «<+>» b = a"]);
        check(&format!("{other}import A$0"), expect!["A: module «A» where"]);
    }

    #[test]
    fn into_the_library() {
        let shown = with_cursor("x = no$0t True", |it| it.show(super::definition(it.db, it.file, it.offset)[0]));
        assert!(shown.starts_with("Thunkscope.") && shown.contains(": «not» "), "{shown}");
    }

    #[test]
    fn records() {
        let data = "{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}\ndata R = R { size :: Int }\n";
        check(&format!("{data}f R {{..}} = size$0"), expect!["Main: f R {«..»} = size"]);
        check(&format!("{data}f R {{size$0}} = size"), expect!["Main: data R = R { «size» :: Int }"]);
    }

    #[test]
    fn a_variable_leads_to_its_callees() {
        let program = "module M (r) where\ninc x = x + 1 :: Int\nr = twice inc + twice (\\y -> y)\n";
        check_implementations(
            &format!("{program}twice f$0 = f (f 1)"),
            expect![[r#"
            M: «inc» x = x + 1 :: Int
            M: r = twice inc + twice («\y -> y»)
        "#]],
        );
    }

    #[test]
    fn a_method_leads_to_its_instances() {
        let program = "class C a where { m$0 :: a }\ninstance C Int where { m = 1 }\ninstance C Bool\n";
        check_implementations(
            program,
            expect![[r#"
            Main: instance C Int where { «m» = 1 }
            Main: instance «C Bool»
        "#]],
        );
    }
}
