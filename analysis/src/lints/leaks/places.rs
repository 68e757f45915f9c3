//! From the sites of a rehearsal back to what the user wrote.

use super::finding::Place;
use super::rehearsal::program::{Program, Site};
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::source::{Db, FileId, Name};
use crate::types::ty::Ty;
use crate::{names, types};

/// Whether the site is written in the file that is being looked at.
pub(super) fn is_in_file(program: &Program<'_>, site: Site) -> bool {
    let binding = program.call(site.call).binding;
    binding.file() == program.root().file() && program.origin(site).is_some() && *is_written(program.db, binding)
}

query! {
    /// False for derived code. A query, because the source map changes with every edit above the binding.
    pub(super) fn is_written(BindingId) -> bool = |db, binding| names::source_map(db, binding).is_some()
}

pub(super) fn nearest_in_file(program: &Program<'_>, site: Site) -> Option<Site> {
    program.outwards(site).find(|site| is_in_file(program, *site))
}

/// A match stands for its pattern, but the first match of a written `case` is that whole expression.
pub(super) fn place(db: &dyn Db, binding: BindingId, core: &Core, expr: ExprId) -> Option<Place> {
    let origin = *core.origins.get(expr)?;
    let whole_case = |pat: hir::PatId| {
        let starts =
            |it: &hir::Expr| matches!(it, hir::Expr::Case(_, all) if all.first().is_some_and(|it| it.pats == [pat]));
        names::body(db, binding)?.exprs.iter().find(|(_, it)| starts(it)).map(|(id, _)| Node::Expr(id))
    };
    let node = if let Node::Pat(pat) = origin { whole_case(pat).unwrap_or(origin) } else { origin };
    Some(Place { binding, node })
}

pub(super) fn place_of_variable(binding: BindingId, core: &Core, local: LocalId) -> Option<Place> {
    Some(Place { binding, node: Node::Binder(core.locals[local].binder?) })
}

/// The whole call, if the site is the function of one.
pub(super) fn place_of_call(program: &Program<'_>, site: Site) -> Option<Place> {
    let call = program.call(site.call);
    place(program.db, call.binding, call.core, application_of(call.core, site.expr))
}

pub(super) fn type_at(db: &dyn Db, place: Place) -> Option<Ty> {
    let Node::Expr(expr) = place.node else { return None };
    types::inference(db, place.binding)?.expr_types.get(expr).copied()
}

pub(super) fn name_of_variable(db: &dyn Db, binding: BindingId, core: &Core, local: LocalId) -> Option<Name> {
    Some(names::body(db, binding)?.binders[core.locals[local].binder?].name)
}

/// The variable that the user wrote at a site.
pub(super) fn name_at(program: &Program<'_>, site: Site) -> Option<Name> {
    let call = program.call(site.call);
    let (body, Node::Expr(expr)) = (names::body(program.db, call.binding)?, program.origin(site)?) else { return None };
    match (&body.exprs[expr], program.expr(site)) {
        (hir::Expr::Local(binder), Expr::Local(local, _)) if call.core.locals[*local].binder == Some(*binder) => {
            Some(body.binders[*binder].name)
        }
        (hir::Expr::Global(_), Expr::Global(binding, _)) => Some(binding.symbol().name),
        (hir::Expr::Global(_), Expr::Method(method, _)) => Some(method.name),
        _ => None,
    }
}

/// The application that has this expression as its head, or else the expression.
pub(super) fn application_of(core: &Core, expr: ExprId) -> ExprId {
    let found = core.exprs.iter().find(|(_, each)| matches!(each, Expr::Apply { head, .. } if *head == expr));
    found.map_or(expr, |(application, _)| application)
}

/// The value that a `let` gives to the local.
pub(super) fn definition(core: &Core, local: LocalId) -> Option<ExprId> {
    core.exprs.values().find_map(|expr| match expr {
        Expr::Let { bindings, .. } => bindings.iter().find(|each| each.local == local).map(|each| each.value),
        _ => None,
    })
}

/// What a pattern variable is another name for.
pub(super) fn aliased(core: &Core, variable: LocalId) -> LocalId {
    let target = |expr: &Expr| match expr {
        Expr::Alias { local, target, .. } if *local == variable => Some(*target),
        _ => None,
    };
    core.exprs.values().find_map(target).unwrap_or(variable)
}

/// The expression and all that lies inside it.
pub(super) fn subtree(core: &Core, expr: ExprId) -> impl Iterator<Item = ExprId> {
    let mut pending = vec![expr];
    std::iter::from_fn(move || pending.pop().inspect(|next| core.exprs[*next].for_each_child(|it| pending.push(it))))
}

/// A program shows where its data comes from. A library's callers mostly give it little.
pub(super) fn is_program(db: &dyn Db, file: FileId) -> bool {
    names::module_info(db, file).name == "Main"
}
