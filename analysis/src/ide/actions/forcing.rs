//! Adds the strictness that stops a leak, and removes strictness that does nothing.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{Extension, SyntaxKind as K, SyntaxNode};

use super::editing::{File, has_comment, insert, replace};
use super::{Effect, Offer, order, writer};
use crate::ide::binding_view::{BindingView, views_in};
use crate::ide::reindent::Edit;
use crate::ide::wording::{self, prefix_name};
use crate::lints::leaks::{self, Remedy};
use crate::lints::redundant_force::{Reason, redundant_forces};
use crate::names::hir::{self, BinderId, Node};
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, Namespace};
use crate::source::{self, Diagnostic, Name};

pub(super) fn stop_leak(file: File<'_>, diagnostic: &Diagnostic) -> Vec<Offer> {
    let here = leaks::leaks(file.db, file.id).into_iter().filter(|leak| leak.range == diagnostic.range);
    let offers = here.flat_map(|leak| leak.remedies).filter_map(|remedy| match remedy {
        Remedy::BangVariable { binding, binders } => bang_variables(file, binding, &binders),
        Remedy::StrictField { constructor, fields } => strict_fields(file, constructor, &fields),
        Remedy::StrictVariant { binding, function, variant, module } => {
            strict_variant(file, binding, function, variant, module)
        }
        Remedy::OtherMonad { monad, module } => writer::swap_import(file, monad, module),
    });
    offers.collect()
}

/// A `!` is a bang only after a space or an opening bracket.
fn bang(file: File<'_>, offset: TextSize) -> &'static str {
    if file.text[..offset.into()].ends_with([' ', '\t', '\n', '(', '[', ',', '{']) { "!" } else { " !" }
}

fn bang_variables(file: File<'_>, binding: BindingId, binders: &[BinderId]) -> Option<Offer> {
    let view = BindingView::new(file.db, binding)?;
    let (mut edits, mut names) = (Vec::new(), Vec::new());
    for &binder in binders {
        let (range, name) = (view.range(Node::Binder(binder))?, view.name(binder));
        let pattern =
            file.nodes_around(range).find(|node| matches!(node.kind(), K::VarPat | K::AsPat | K::FieldPat))?;
        let start = pattern.text_range().start();
        edits.push(match pattern.kind() {
            K::FieldPat => insert(range.end(), format!(" = !{name}")),
            _ => insert(start, bang(file, start)),
        });
        names.extend(Some(format!("`{name}`")).filter(|name| !names.contains(name)));
    }
    let mut edits = file.keeping_layout(edits)?;
    let pragma = file.enable(Extension::BangPatterns);
    // Before GHC 9, the pragma turns a definition `a ! i = …` into one of `a`.
    let breaks_operator = pragma.is_some()
        && names::meaning(file.db, file.id, Namespace::Value, None, Name::from("!"))
            .is_some_and(|it| it.file == file.id);
    edits.extend(pragma);
    let is_strict = |binder: &BinderId| view.own(*binder).strict.is_some() && !view.own(*binder).assumed;
    // A strict parameter may still be returned lazily by a partial application, unless the equations take them all.
    let is_saturated = |binder: &BinderId| match view.role(*binder) {
        crate::ide::binding_view::Role::Parameter { function, .. } => {
            let last = view.parameter_count(function) - 1;
            view.parameter_patterns.iter().any(|pattern| pattern.function == function && pattern.index == last)
        }
        _ => true,
    };
    let effect = if !binders.iter().all(|binder| is_strict(binder) && is_saturated(binder)) {
        Effect::Termination
    } else if !order::is_unobservable(file.db, binding) {
        Effect::Order
    } else if breaks_operator {
        Effect::Judgement
    } else {
        Effect::None
    };
    Some(Offer { title: format!("Add a bang to {}", wording::list(&names)), effect, edits })
}

fn strict_fields(file: File<'_>, constructor: Symbol, fields: &[usize]) -> Option<Offer> {
    let name =
        names::definition_range(file.db, constructor, Namespace::Value).filter(|_| constructor.file == file.id)?;
    let declaration = file.nodes_around(name).find(|node| node.kind() == K::Constructor)?;
    let types: Vec<ast::Type> = match declaration.children().find(|child| child.kind() == K::RecordFields) {
        Some(record) => {
            let each_name = |field: SyntaxNode| {
                let ty = field.children().find_map(ast::Type::cast);
                field.children().filter(|child| child.kind() == K::Name).filter_map(move |_| ty.clone())
            };
            record.children().flat_map(each_name).collect()
        }
        None => declaration.children().filter_map(ast::Type::cast).collect(),
    };
    let mut edits: Vec<Edit> = Vec::new();
    // In `a, b :: Int` one bang serves both.
    let mut chosen = fields.iter().map(|field| types.get(*field).map(AstNode::syntax)).collect::<Option<Vec<_>>>()?;
    chosen.dedup();
    let count = types.iter().filter(|ty| chosen.contains(&ty.syntax())).count();
    for ty in chosen {
        let range = ty.text_range();
        match ty.kind() {
            K::VarType | K::ConType | K::ListType | K::TupleType | K::ParenType => {
                edits.push(insert(range.start(), bang(file, range.start())))
            }
            K::LazyType => edits.push(replace(TextRange::at(range.start(), 1.into()), "!")),
            _ => edits
                .extend([insert(range.start(), format!("{}(", bang(file, range.start()))), insert(range.end(), ")")]),
        }
    }
    let title = format!("Make the {} of `{}` strict", if count == 1 { "field" } else { "fields" }, constructor.name);
    Some(Offer { title, effect: Effect::Termination, edits: file.keeping_layout(edits)? })
}

fn strict_variant(
    file: File<'_>,
    binding: BindingId,
    function: hir::ExprId,
    variant: Symbol,
    module: Name,
) -> Option<Offer> {
    let range = names::range_of(file.db, binding, Node::Expr(function))?;
    let name = file
        .nodes_around(range)
        .flat_map(|node| node.descendants())
        .filter_map(ast::Name::cast)
        .find(|name| name.range().intersect(range).is_some())?;
    let written = name.with_parts(|qualifier, _| qualifier.map(Name::from));
    let imports = source::parse(file.db, file.id)
        .file()
        .imports()
        .filter_map(|import| import.alias().or_else(|| import.module()));
    let qualifiers: Vec<Option<Name>> = imports.map(|name| Some(Name::from(&name.text()))).collect();
    let reaches = |qualifier: &Option<Name>| {
        names::meaning(file.db, file.id, Namespace::Value, *qualifier, variant.name) == Some(variant)
    };
    let (qualifier, import) = match [written, None].into_iter().chain(qualifiers.iter().copied()).find(reaches) {
        Some(qualifier) => (qualifier, None),
        None if written.is_none() && !names::has_meaning(file.db, file.id, Namespace::Value, None, variant.name) => {
            (None, Some(format!("import {module} ({})", prefix_name(&variant.name))))
        }
        None => match Name::from(module.rsplit('.').next()?) {
            alias if qualifiers.contains(&Some(alias)) => (Some(module), Some(format!("import qualified {module}"))),
            alias => (Some(alias), Some(format!("import qualified {module} as {alias}"))),
        },
    };
    let spelling =
        qualifier.map_or_else(|| variant.name.to_string(), |qualifier| format!("{qualifier}.{}", variant.name));
    let mut edits = file.keeping_layout(vec![replace(name.token()?.text_range(), &spelling)])?;
    if let Some(import) = import {
        edits.push(file.import(&import)?);
    }
    Some(Offer { title: format!("Use `{}` from `{module}`", variant.name), effect: Effect::Termination, edits })
}

pub(super) fn remove_force(file: File<'_>, diagnostic: &Diagnostic) -> Option<Offer> {
    let (view, force) = views_in(file.db, file.id, Some(diagnostic.range)).find_map(|view| {
        let mut forces = redundant_forces(file.db, view.id).iter();
        let force = forces.find(|force| view.range(force.at) == Some(diagnostic.range))?;
        Some((view, force))
    })?;
    let (title, removed) = match force.at {
        Node::Expr(call) => ("Remove the `seq`", seq_prefix(file, &view, call)?),
        _ => ("Remove the bang", TextRange::at(diagnostic.range.start(), 1.into())),
    };
    if file.text[removed].contains('\n') || has_comment(&file.root(), removed) {
        return None;
    }
    // What stood on either side must not become one token, as in `f$x `seq` -1`.
    let is_apart = file.text[..removed.start().into()].ends_with(|it: char| it.is_whitespace() || "([,".contains(it));
    let edits = file.keeping_layout(vec![replace(removed, if is_apart { "" } else { " " })])?;
    // A force that is not redundant yet keeps its meaning when the code after it is edited, and may be there for that.
    let effect = if force.reason == Reason::EvaluatedNext { Effect::Judgement } else { Effect::None };
    Some(Offer { title: title.to_owned(), effect, edits })
}

/// The ``x `seq` `` or `seq x ` before the result, without the result's own parentheses.
fn seq_prefix(file: File<'_>, view: &BindingView<'_>, call: hir::ExprId) -> Option<TextRange> {
    let hir::Expr::Apply { head, args, .. } = &view.body.exprs[call] else { return None };
    let whole = view.range(Node::Expr(call))?;
    let last_removed = view.range(Node::Expr(*head))?.end().max(view.range(Node::Expr(*args.first()?))?.end());
    let rest = file.text[last_removed.into()..].trim_start_matches([' ', '\t', '`', ')']);
    let removed = TextRange::new(whole.start(), TextSize::of(file.text) - TextSize::of(rest));
    (file.text[removed].matches('(').count() == file.text[removed].matches(')').count()).then_some(removed)
}
