//! Whether a chain in a loop that is in view is worth a warning.
//!
//! A loop over time or over a stream may be of any length. One over a list that the caller gives is mostly short, so it
//! counts only where it is meant to run in constant space: it boils the list down to a few numbers.

use super::blame::Blame;
use super::cost::{is_left_to_helper, is_own_monads_state};
use super::payload::{Payload, calculates, is_append, value_type};
use super::streams::may_be_given_stream;
use crate::core::ir::{Expr, ExprId};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::{Cause, Place};
use crate::lints::leaks::places::{definition, is_program, nearest_in_file, subtree, type_at};
use crate::lints::leaks::rehearsal::chains::Chain;
use crate::lints::leaks::rehearsal::heap::Holder;
use crate::lints::leaks::rehearsal::program::{CallId, Program, Site};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{
    Size, data_type, is_array, is_collection, is_list, is_syntax, is_text, last_argument, size,
};
use crate::names::ids::Symbol;
use crate::solver::families::{any_part, held_types};
use crate::source::Db;
use crate::types::ty::{Ty, TyKind};

pub(super) fn matters(program: &Program<'_>, chain: &Chain, blame: &Blame<'_>, payload: Payload, cause: Cause) -> bool {
    let (is_total, looping) = (payload == Payload::Total, loop_type(program, chain));
    let is_program = is_program(program.db, program.root().file());
    let is_reduction = || {
        let is_put_off = blame.is_direct() && cause == Cause::LazyPattern;
        !is_put_off
            && !has_growing_sibling(program, blame)
            && !feeds_producer(program, blame)
            && looping.is_none_or(|ty| reduces(program, ty))
    };
    let is_its_job = || is_result(program, blame, looping) && may_be_given_stream(program.db, program.root());
    match growth(program, chain, blame, looping) {
        _ if matches!(payload, Payload::Appended(_)) => false,
        // A loop that hands back what it has gathered comes to an end, and needs that memory in any case.
        Growth::Time => {
            chain.is_in_mutable_cell()
                || looping.is_none_or(|ty| !returns_collection(program, ty))
                    && (is_program || !is_compared(program, blame) && !feeds_producer(program, blame))
        }
        // A helper's `[0 ..]` or `repeat` mostly runs beside a short list.
        Growth::Stream => {
            is_program
                || chain.is_in_mutable_cell()
                || is_total && blame.link.thunk.boxed
                || is_reduction() && is_its_job()
        }
        Growth::Fixed | Growth::Calls => false,
        // A monad's state goes on through the whole computation, and not through one node.
        Growth::Structure => is_own_monads_state(program, blame),
        _ if chain.is_in_mutable_cell() => {
            let is_table = chain.writes_array || matches!(payload, Payload::Collection(_));
            (is_total || is_table && outlives_call(program, chain)) && !is_left_to_helper(program, blame)
        }
        // A count that a library's helper is given is mostly small. A program's own may be any size.
        Growth::Count => is_program && is_total,
        Growth::Input => {
            let is_sum = is_total
                && (chain.round.iter().any(|link| link.computes) || calculates(program, blame))
                && !is_position(program, blame);
            is_sum && !is_element(program, blame) && is_reduction() && (is_program || is_its_job())
        }
    }
}

/// A loop that is given a collection ends with it, whatever it waits for on the way.
fn growth(program: &Program<'_>, chain: &Chain, blame: &Blame<'_>, looping: Option<Ty>) -> Growth {
    let (db, core) = (program.db, program.call(blame.site.call).core);
    let parameters = looping.map(|ty| ty.split_arrows().0).unwrap_or_default();
    let is_fold = parameters.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)));
    let is_matched = |ty: Ty| {
        core.exprs
            .values()
            .any(|expr| matches!(expr, Expr::Case(case) if case.ty == ty && !case.alternatives.is_empty()))
    };
    let is_walked =
        |ty: &Ty| (is_collection(db, *ty) && !is_text(db, *ty) || is_array(db, *ty)) && (is_fold || is_matched(*ty));
    if chain.growth == Growth::Time && parameters.iter().any(is_walked) { Growth::Input } else { chain.growth }
}

/// The function tests the value somewhere, as against a limit that a caller may leave out.
fn is_compared(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let call = program.call(blame.site.call);
    let calls = Calls::new(program.db, call.binding, call.core);
    let is_it = |local| blame.link.variables.contains(&local) || definition(call.core, local) == Some(blame.site.expr);
    let mut mentions =
        call.core.exprs.iter().map(|(id, _)| id).filter(|id| call.core.plain_local(*id).is_some_and(is_it));
    blame.is_direct() && mentions.any(|mention| calls.is_tested(mention))
}

/// It is handed along by a function that makes a list, as an offset is.
fn feeds_producer(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let core = program.call(blame.site.call).core;
    let is_it =
        |arg: &ExprId| core.plain_local(*arg).and_then(|it| definition(core, it)).unwrap_or(*arg) == blame.site.expr;
    let is_call = |expr: &Expr| matches!(expr, Expr::Apply { args, .. } if args.iter().any(is_it));
    let mut calls = core.exprs.iter().filter(|(_, expr)| blame.is_direct() && is_call(expr));
    calls.any(|(expr, _)| type_of(program, Site { expr, ..blame.site }).is_some_and(is_list))
}

/// A list that a walk of a tree hands down is the rest of its result. Forcing that would keep all of it at once.
pub(super) fn is_streaming(program: &Program<'_>, chain: &Chain, blame: &Blame<'_>) -> bool {
    let is_kept = chain.is_in_mutable_cell() || chain.growth == Growth::Calls;
    !is_kept && (chain.walks_tree || chain.growth <= Growth::Input) && value_type(program, blame).is_some_and(is_list)
}

fn type_of(program: &Program<'_>, site: Site) -> Option<Ty> {
    type_at(program.db, Place { binding: program.call(site.call).binding, node: program.origin(site)? })
}

/// The type of the function that loops, where the user mentions it.
fn loop_type(program: &Program<'_>, chain: &Chain) -> Option<Ty> {
    type_of(program, nearest_in_file(program, chain.recursion?)?)
}

/// The next call adds to the same chain. The cells of `ST` end with its `runST`.
fn outlives_call(program: &Program<'_>, chain: &Chain) -> bool {
    let core = program.call(CallId::ROOT).core;
    let (_, result) = core.locals[core.root.local].ty.split_arrows();
    chain.writes_outer_cell && monad(program.db, program.root().file(), result).is_some()
}

/// The loop walks more than a name or the children of a node, and builds nothing as long as what it walks.
fn reduces(program: &Program<'_>, function: Ty) -> bool {
    let (db, (parameters, result)) = (program.db, function.split_arrows());
    let value = value_of(program, result);
    let builds = is_list(value) || holds_list(db, value) || is_collection(db, value) && !parameters.contains(&value);
    !builds && !parameters.iter().any(|ty| is_list(*ty) && *is_syntax(db, *ty))
}

/// The binding is there to sum up its caller's list, whatever that is. A fold within a larger job goes over that job's
/// data, which is alive anyway.
fn is_result(program: &Program<'_>, blame: &Blame<'_>, looping: Option<Ty>) -> bool {
    let (db, core) = (program.db, program.call(CallId::ROOT).core);
    let (_, result) = core.locals[core.root.local].ty.split_arrows();
    let state = match (looping, blame.link.thunk.holder) {
        (Some(function), _) => Some(function.split_arrows().1),
        (None, Some(Holder::Field(site, _))) => type_of(program, site),
        (None, _) => None,
    };
    let value = value_of(program, result);
    let is_plain = |part: Ty| match part.kind() {
        TyKind::Con(symbol, _) => *size(db, Ty::con(*symbol, &[])) == Size::Small || is_text(db, part),
        other => matches!(other, TyKind::Var(..)),
    };
    let is_summary = value != Ty::tuple(&[]) && !is_text(db, value) && !any_part(value, &mut |part| !is_plain(part));
    let own_state = state.and_then(data_type).filter(|it| it.file.is_workspace());
    let holds_state = |whole| own_state.is_some_and(|it| held_types(db, whole).contains(&it));
    is_summary || data_type(value).is_some_and(holds_state) || any_part(result, &mut |part| Some(part) == state)
}

/// What an action returns, or else the value itself.
fn value_of(program: &Program<'_>, result: Ty) -> Ty {
    last_argument(result).filter(|_| monad(program.db, program.root().file(), result).is_some()).unwrap_or(result)
}

fn returns_collection(program: &Program<'_>, function: Ty) -> bool {
    let value = value_of(program, function.split_arrows().1);
    let is_tuple = data_type(value).and_then(Symbol::tuple_size).is_some();
    is_tuple && any_part(value, &mut |part| is_collection(program.db, part) && !is_text(program.db, part))
}

/// In a tuple or a `Maybe`. A string there is a name or a message.
fn holds_list(db: &dyn Db, ty: Ty) -> bool {
    let TyKind::Con(_, parts) = ty.kind() else { return false };
    !is_collection(db, ty) && parts.iter().any(|part| is_list(*part) && !is_text(db, *part) || holds_list(db, *part))
}

/// Something grows beside it, among the arguments of the next round or the fields of its state.
fn has_growing_sibling(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let grows = |site: Site, is_field: bool| {
        let core = program.call(site.call).core;
        let expr = core.plain_local(site.expr).and_then(|local| definition(core, local)).unwrap_or(site.expr);
        let ty = type_of(program, Site { expr, ..site });
        match &core.exprs[expr] {
            Expr::Construct { constructor, fields, .. } => constructor.data.is_base("[]") && !fields.is_empty(),
            Expr::Apply { head, .. } if is_append(&core.exprs[*head]) => {
                ty.is_none_or(|ty| *size(program.db, ty) != Size::Small)
            }
            // An argument may be the rest of the input, and one argument more or less makes a field no larger.
            Expr::Apply { args, .. } => {
                is_field && args.len() > 1 && ty.is_some_and(|ty| is_collection(program.db, ty))
            }
            // Another branch may add to it.
            _ => is_field && ty.is_some_and(|ty| is_list(ty) && !is_text(program.db, ty)),
        }
    };
    let own = blame.link.thunk.site;
    let any = |whole: Site, parts: &[ExprId], is_field| {
        let siblings = parts.iter().map(|expr| Site { expr: *expr, ..whole });
        siblings.filter(|site| *site != own).any(|site| grows(site, is_field))
    };
    match blame.link.thunk.holder {
        Some(Holder::Field(site, _)) if !program.is_in_library(site) => {
            matches!(program.expr(site), Expr::Construct { fields, .. } if any(site, fields, true))
        }
        _ if blame.is_direct() => {
            program.call(own.call).core.exprs.values().any(
                |expr| matches!(expr, Expr::Apply { args, .. } if args.contains(&own.expr) && any(own, args, false)),
            )
        }
        _ => false,
    }
}

/// An index, such as `i + 1` in a search: it is passed on beside the list, and holds nothing of it.
fn is_position(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let core = program.call(blame.site.call).core;
    let mut variables = subtree(core, blame.site.expr).filter_map(|expr| core.plain_local(expr));
    blame.is_direct() && blame.link.thunk.holder.is_none() && variables.all(|it| blame.link.variables.contains(&it))
}

/// Each link has a cell of a list to itself, as in a `scanl`.
fn is_element(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    program.field(blame.link.thunk.holder).is_some_and(|(constructor, _)| constructor.data.is_base("[]"))
}
