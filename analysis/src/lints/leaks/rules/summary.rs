//! Which expressions are summaries, such as a length or a field, and how much the value that they are about weighs.

use crate::core::ir::{Core, Expr, ExprId, Local, LocalId};
use crate::core::pattern_binders;
use crate::lints::leaks::finding::Place;
use crate::lints::leaks::places::{is_in_file, place, subtree, type_at};
use crate::lints::leaks::rehearsal::program::{Program, Site};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::sizes::{
    Size, data_type, is_array, is_collection, is_list, is_record, is_text, last_argument, size,
};
use crate::names::hir::{self, Stmt};
use crate::names::ids::BindingId;
use crate::solver::families::declared_types;
use crate::source::Db;
use crate::types::ty::{Ty, TyKind};
use crate::{names, types};

/// An expression whose value is smaller than a variable that it mentions.
#[derive(Clone, Copy)]
pub(crate) struct Summary {
    pub(crate) large: LocalId,
    pub(super) form: Form,
    /// An action gave the large value, so it is not the caller's.
    pub(super) is_fetched: bool,
    pub(super) is_text: bool,
    pub(super) is_prose: bool,
    pub(super) bulk: Bulk,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// One field, of a record with another that is large.
    Field,
    /// A record of numbers, which is made to be kept.
    Statistics,
    Value,
}

/// How much the type of the large value says that it weighs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bulk {
    /// A `String` takes no room until it is read.
    Lazy,
    /// Settings or the like, whose fields mostly live on.
    Record,
    /// A record with a heavy field.
    Laden,
    /// Names or a few numbers, as likely as not.
    Doubtful,
    /// A buffer, or a collection whose elements hold more.
    Heavy,
}

fn is_prose(ty: Ty) -> bool {
    data_type(ty).is_some_and(|it| it.file.is_bundled() && it.name == "Text")
}

fn bulk(db: &dyn Db, ty: Ty) -> Bulk {
    let is_heavy = |element: Ty| *size(db, element) != Size::Small && !is_text(db, element);
    match is_text(db, ty) {
        true if is_list(ty) => Bulk::Lazy,
        true => Bulk::Heavy,
        false if is_array(db, ty) => Bulk::Heavy,
        false if is_collection(db, ty) && last_argument(ty).is_some_and(is_heavy) => Bulk::Heavy,
        false if is_record(db, ty) => {
            let fields = data_type(ty).and_then(|it| types::data_info(db, it)).into_iter().flat_map(declared_types);
            let is_laden = fields.filter(|field| !is_record(db, *field)).any(|field| bulk(db, field) == Bulk::Heavy);
            if is_laden { Bulk::Laden } else { Bulk::Record }
        }
        false => Bulk::Doubtful,
    }
}

pub(crate) fn summary(program: &Program<'_>, site: Site) -> Option<Summary> {
    let (db, call) = (program.db, program.call(site.call));
    if is_in_file(program, site) { written(db, call.binding, call.core, site.expr) } else { mapped(program, site) }
}

fn form_of_value(db: &dyn Db, ty: Ty) -> Option<Form> {
    if is_statistics(db, ty) { Some(Form::Statistics) } else { (*size(db, ty) == Size::Small).then_some(Form::Value) }
}

/// The thunk that the library makes for `count <$> load path`, or for the same in a `Maybe`.
fn mapped(program: &Program<'_>, site: Site) -> Option<Summary> {
    let (db, call) = (program.db, program.call(site.call));
    let Expr::Apply { head, args, .. } = program.expr(site) else { return None };
    let (&[argument], Some(_)) = (&args[..], call.core.plain_local(*head)) else { return None };
    let mention =
        program.outwards(site).find(|it| !program.is_in_library(*it)).filter(|it| is_in_file(program, *it))?;
    let ty = type_at(db, Place { binding: program.call(mention.call).binding, node: program.origin(mention)? })?;
    let TyKind::Fun(function, mapping) = *ty.kind() else { return None };
    let (TyKind::Fun(from, to), TyKind::Fun(action, _)) = (function.kind(), mapping.kind()) else { return None };
    let is_text = is_text(db, *from);
    let is_fetched = monad(db, program.root().file(), *action).is_some();
    let is_mapped = last_argument(*action) == Some(*from) && !is_collection(db, *action);
    let (large, form, bulk) = (call.core.plain_local(argument)?, form_of_value(db, *to)?, bulk(db, *from));
    let summary = Summary { large, form, is_fetched, is_text, is_prose: is_prose(*from), bulk };
    (is_mapped && *size(db, *from) == Size::Large && bulk != Bulk::Lazy).then_some(summary)
}

pub(crate) fn has_summary(db: &dyn Db, binding: BindingId, core: &Core) -> bool {
    core.exprs.iter().any(|(id, expr)| matches!(expr, Expr::Apply { .. }) && written(db, binding, core, id).is_some())
}

pub(super) fn written(db: &dyn Db, binding: BindingId, core: &Core, expr: ExprId) -> Option<Summary> {
    let type_of = |part| type_at(db, place(db, binding, core, part)?);
    // The guard of a comprehension or a branch stands for the match on it, whose type is another.
    let is_guard =
        matches!(&core.exprs[expr], Expr::Case(case) if core.origins.get(case.scrutinee) == core.origins.get(expr));
    let ty = type_of(expr).filter(|_| !is_guard)?;
    let form = form_of_value(db, ty).or_else(|| is_projection(db, core, expr).then_some(Form::Field));
    // A message is small too, if all that it says of the large value is a number.
    let is_quoted = |large: LocalId| {
        let mut pending = vec![expr];
        while let Some(part) = pending.pop() {
            if core.plain_local(part) == Some(large) {
                return true;
            }
            if type_of(part).is_none_or(|ty| *size(db, ty) != Size::Small) {
                core.exprs[part].for_each_child(|child| pending.push(child));
            }
        }
        false
    };
    if form.is_none() && !is_text(db, ty) {
        return None;
    }
    let variables = subtree(core, expr).filter_map(|part| core.plain_local(part));
    let large = variables.filter(|it| {
        let Local { ty: own, binder, .. } = core.locals[*it];
        binder.is_some() && own != ty && *size(db, own) == Size::Large && (form.is_some() || !is_quoted(*it))
    });
    let summaries = large.filter_map(|large| {
        let action = core.locals[large].binder.and_then(|binder| fetching_action(db, binding, binder));
        let (ty, form) = (core.locals[large].ty, form.unwrap_or(Form::Value));
        let summary = Summary {
            large,
            form,
            is_fetched: action.is_some(),
            is_text: is_text(db, ty),
            is_prose: is_prose(ty),
            bulk: bulk(db, ty),
        };
        (!action.is_some_and(|action| asks_environment(db, binding, action))).then_some(summary)
    });
    summaries.max_by_key(|summary| (summary.is_fetched, summary.bulk == Bulk::Heavy, !summary.is_text))
}

/// Most of its fields are small, and the rest at most a name.
fn is_statistics(db: &dyn Db, ty: Ty) -> bool {
    let Some(data) = data_type(ty).filter(|_| is_record(db, ty)).and_then(|it| types::data_info(db, it)) else {
        return false;
    };
    let (small, others): (Vec<Ty>, Vec<Ty>) = declared_types(data).partition(|field| *size(db, *field) == Size::Small);
    let is_name = |ty: &Ty| is_text(db, *ty) || !is_list(*ty) && last_argument(*ty).is_some_and(|it| is_text(db, it));
    small.len() > others.len() && others.iter().all(is_name)
}

/// A record that the binding itself rebuilds is its state, whose other fields live on in the next.
fn is_projection(db: &dyn Db, core: &Core, expr: ExprId) -> bool {
    let Expr::Apply { head, args, .. } = &core.exprs[expr] else { return false };
    let (Expr::Global(BindingId::Field(field), _), [record]) = (&core.exprs[*head], &args[..]) else { return false };
    let Some(owner) = names::field_owner(db, *field).filter(|_| core.plain_local(*record).is_some()) else {
        return false;
    };
    let rebuilds = |expr: &Expr| matches!(expr, Expr::Construct { constructor, .. } if constructor.data == owner);
    let fields = types::data_info(db, owner).into_iter().flat_map(declared_types);
    fields.filter(|ty| *size(db, *ty) == Size::Large).count() > 1 && !core.exprs.values().any(rebuilds)
}

fn fetching_action(db: &dyn Db, binding: BindingId, binder: hir::BinderId) -> Option<hir::ExprId> {
    let body = names::body(db, binding)?;
    let blocks = body.exprs.values().flat_map(|expr| if let hir::Expr::Do(all, _) = expr { &all[..] } else { &[] });
    blocks.into_iter().find_map(|statement| match statement {
        Stmt::Bind(pat, action) if pattern_binders(body, *pat).contains(&binder) => Some(*action),
        _ => None,
    })
}

/// A reader's environment lives as long as its monad runs.
fn asks_environment(db: &dyn Db, binding: BindingId, action: hir::ExprId) -> bool {
    let Some(body) = names::body(db, binding) else { return false };
    let function = if let hir::Expr::Apply { head, .. } = body.exprs[action] { head } else { action };
    matches!(body.exprs[function], hir::Expr::Global(hir::Global::Value(it) | hir::Global::Method(it))
        if it.file.is_bundled() && (it.name == "ask" || it.name == "asks"))
}
