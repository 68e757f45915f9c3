//! Who calls whom: by name, and through variables as closure analysis finds it.

use line_index::{TextRange, TextSize};
use rustc_hash::{FxHashMap, FxHashSet};
use thunkscope_syntax::SyntaxKind as K;
use thunkscope_syntax::ast::{self, AstNode};

use super::occurrences::{self, Role, Target, tokens_at};
use super::references::files_to_search;
use crate::ide::annotations;
use crate::ide::binding_view::{BindingView, views_in};
use crate::names::hir::{Decl, Expr, Global, Node};
use crate::names::ids::BindingId;
use crate::names::{self, Namespace};
use crate::source::{Db, FileId, FileRange};

/// A named function, a constructor, a lambda or a section.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Callable {
    pub name: String,
    pub module: String,
    /// Its name where it is defined, or the whole of a lambda. It is found again at the start of this.
    pub place: FileRange,
    /// The whole definition.
    pub range: TextRange,
}

/// The calls between one function and another. They stand in the caller's file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallEdge {
    pub other: Callable,
    pub sites: Vec<TextRange>,
}

pub(super) fn callable_at(db: &dyn Db, file: FileId, offset: TextSize) -> Option<Callable> {
    let token = tokens_at(db, file, offset).into_iter().next();
    if let Some(anonymous) = token.and_then(|it| it.parent()).filter(|node| is_anonymous_function(node.kind())) {
        return Some(callable(db, FileRange { file, range: anonymous.text_range() }));
    }
    let found = occurrences::at(db, file, offset).into_iter().next()?;
    let is_in_instance = || found.parent.ancestors().nth(3).is_some_and(|owner| owner.kind() == K::InstanceDecl);
    let place = match found.target {
        Target::TopLevel(Namespace::Type, _) => return None,
        Target::TopLevel(..) if found.role == Role::Declaration && is_in_instance() => {
            let method = bindings_at(db, file).into_iter().find(|(range, _)| range.contains_inclusive(offset))?.1;
            FileRange { file, range: name_range(db, method)? }
        }
        target => target.place(db)?,
    };
    Some(callable(db, place))
}

fn is_anonymous_function(kind: K) -> bool {
    matches!(kind, K::LambdaExpr | K::LambdaCaseExpr | K::LeftSection | K::RightSection | K::TupleSection)
}

fn callable(db: &dyn Db, place: FileRange) -> Callable {
    let module = names::module_info(db, place.file).name.to_string();
    let token = tokens_at(db, place.file, place.range.start()).into_iter().next();
    let name = token.and_then(|token| ast::Name::cast(token.parent()?)).filter(|name| name.range() == place.range);
    let Some(name) = name else {
        let text = &db.source(place.file).text(db)[place.range];
        return Callable { name: abbreviated(text), module, place, range: place.range };
    };
    let is_definition = |kind| matches!(kind, K::Constructor | K::FieldDecl) || ast::Decl::can_cast(kind);
    let is_same_function = |other: &ast::Equation| other.name().is_some_and(|other| other.text() == name.text());
    let first = name.syntax().ancestors().find(|node| is_definition(node.kind()));
    let later = first.iter().flat_map(|first| first.siblings(rowan::Direction::Next).skip(1));
    let later =
        later.map_while(|node| ast::Equation::cast(node).filter(is_same_function)).map(|it| it.syntax().clone());
    let range = first.iter().cloned().chain(later).map(|node| node.text_range()).fold(place.range, TextRange::cover);
    Callable { name: name.text(), module, place, range }
}

/// A function without a name goes by its first words.
fn abbreviated(text: &str) -> String {
    const LENGTH: usize = 30;
    let line = text.split_whitespace().take(LENGTH).collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(LENGTH) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None if line.is_empty() => "(built in)".to_owned(),
        None => line,
    }
}

/// The name in the first equation of a binding, or the first variable of a pattern binding.
pub(super) fn name_range(db: &dyn Db, binding: BindingId) -> Option<TextRange> {
    let body = names::body(db, binding)?;
    match body.decls[body.root] {
        Decl::Function { binder, .. } | Decl::Declared { binder, .. } => {
            names::range_of(db, binding, Node::Binder(binder))
        }
        Decl::Pattern { .. } => names::definition_range(db, binding.symbol(), Namespace::Value),
    }
}

fn bindings_at(db: &dyn Db, file: FileId) -> Vec<(TextRange, BindingId)> {
    names::bindings(db, file)
        .iter()
        .filter_map(|&binding| Some((names::binding_range(db, binding)?, binding)))
        .collect()
}

/// A mention of a function counts as a call, since passing it on leads to one.
fn calls_in(view: &BindingView<'_>) -> Vec<(FileRange, TextRange)> {
    let named = view.body.exprs.iter().filter_map(|(id, expr)| {
        let callee = match *expr {
            Expr::Global(Global::Value(symbol) | Global::Method(symbol) | Global::Field(symbol)) => {
                Target::TopLevel(Namespace::Value, symbol).place(view.db)?
            }
            _ => return None,
        };
        Some((callee, view.range(Node::Expr(id))?))
    });
    let through_variables = annotations::calls(view)
        .flat_map(|(_, call)| call.callees.into_iter().map(move |callee| (callee.place, call.head)));
    named.chain(through_variables).collect()
}

pub(super) fn outgoing(db: &dyn Db, caller: &Callable) -> Vec<CallEdge> {
    let calls = views_in(db, caller.place.file, Some(caller.range)).flat_map(|view| calls_in(&view));
    edges(db, calls.filter(|(_, site)| caller.range.contains_range(*site)).collect())
}

/// The caller is the top-level binding in which the call stands.
pub(super) fn incoming(db: &dyn Db, files: &[FileId], callee: &Callable) -> Vec<CallEdge> {
    let FileRange { file: home, range } = callee.place;
    let target =
        occurrences::at(db, home, range.start()).into_iter().next().filter(|it| it.range == range).map(|it| it.target);
    let everywhere = Target::TopLevel(Namespace::Value, names::ids::Symbol { file: home, name: Default::default() });
    let mut all = Vec::new();
    for file in files_to_search(files, home, everywhere).into_iter().filter(|&file| can_reach(db, file, home)) {
        let by_name = target.iter().flat_map(|target| occurrences::named(db, file, target.name()));
        let by_name = by_name.filter(|it| Some(it.target) == target && it.role != Role::Declaration);
        let by_name: Vec<_> = by_name.map(|it| it.range).collect();
        for view in views_in(db, file, None) {
            let Some((whole, name)) = names::binding_range(db, view.id).zip(name_range(db, view.id)) else { continue };
            let calls =
                annotations::calls(&view).filter(|(_, call)| call.callees.iter().any(|it| it.place == callee.place));
            let sites = by_name
                .iter()
                .copied()
                .filter(|site| whole.contains_range(*site))
                .chain(calls.map(|(_, call)| call.head));
            all.extend(edges(db, sites.map(|site| (FileRange { file, range: name }, site)).collect()));
        }
    }
    all
}

/// A function reaches only the modules that import its own, however indirectly.
fn can_reach(db: &dyn Db, file: FileId, home: FileId) -> bool {
    let mut seen = FxHashSet::from_iter([file]);
    let mut pending = vec![file];
    while let Some(file) = pending.pop().filter(|_| !seen.contains(&home)) {
        pending.extend(names::imported_files(db, file).iter().filter(|&&imported| seen.insert(imported)));
    }
    seen.contains(&home)
}

/// Groups the sites by the function at their other end, in the order of their first site.
fn edges(db: &dyn Db, mut calls: Vec<(FileRange, TextRange)>) -> Vec<CallEdge> {
    calls.sort_by_key(|(other, site)| (site.start(), other.file, other.range.start()));
    calls.dedup();
    let mut edges: Vec<CallEdge> = Vec::new();
    let mut positions = FxHashMap::default();
    for (other, site) in calls {
        let position = *positions.entry(other).or_insert_with(|| {
            edges.push(CallEdge { other: callable(db, other), sites: Vec::new() });
            edges.len() - 1
        });
        edges[position].sites.push(site);
    }
    edges
}

#[cfg(test)]
mod tests {
    use expect_test::{Expect, expect};

    use super::super::fixture::with_cursor;
    use super::*;

    const PROGRAM: &str = "\
module M (r) where
flipped b = not b
twice f = f (f True)
r = (twice flipped, twice (\\y -> flipped y))
";

    fn check(cursor_before: &str, expected: Expect) {
        expected.assert_eq(&with_cursor(&PROGRAM.replacen(cursor_before, &format!("$0{cursor_before}"), 1), |it| {
            let subject = callable_at(it.db, it.file, it.offset).unwrap();
            let show = |edges: Vec<CallEdge>| {
                edges.iter().map(|it| format!(" [{} ×{}]", it.other.name, it.sites.len())).collect::<String>()
            };
            format!(
                "{} from{} to{}",
                subject.name,
                show(incoming(it.db, it.files, &subject)),
                show(outgoing(it.db, &subject))
            )
        }));
    }

    #[test]
    fn calls_through_a_variable_count() {
        check("flipped b", expect!["flipped from [twice ×2] [r ×2] to [not ×1]"]);
        check("twice f ", expect![[r#"twice from [r ×2] to [flipped ×2] [\y -> flipped y ×2]"#]]);
        check("\\y", expect![[r#"\y -> flipped y from [twice ×2] to [flipped ×1]"#]]);
    }
}
