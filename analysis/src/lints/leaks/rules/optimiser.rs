//! Which chains `ghc -O` removes. Its strictness analyser must see that the value is forced in the end.

use super::blame::{Blame, hands_on_function, is_on_behalf};
use super::payload::calculates;
use crate::core::constructor_info;
use crate::core::ir::{Expr, ExprId};
use crate::facts;
use crate::lints::leaks::places::{definition, subtree};
use crate::lints::leaks::rehearsal::chains::{Chain, Nesting};
use crate::lints::leaks::rehearsal::heap::Holder;
use crate::lints::leaks::rehearsal::outline::is_library;
use crate::lints::leaks::rehearsal::program::{Program, Site};
use crate::lints::leaks::rehearsal::search::{Witness, is_always_forced};
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::data_type;
use crate::solver::families::any_part;

pub(super) fn is_removed(program: &mut Program<'_>, witness: &Witness, blame: &Blame<'_>) -> bool {
    let chain = &witness.chain;
    let is_hidden = chain.growth == Growth::Calls
        || chain.nesting == Nesting::Stages
        || chain.round.iter().any(|link| link.thunk.boxed)
        || leaves_lazy_totals(program, blame)
        || is_in_own_state_loop(program, chain)
        || is_in_opaque_helper(program, blame.link.thunk.site);
    !is_hidden && (is_strict_argument(program, blame.link.thunk.site) || is_always_forced(program, witness))
}

/// Forcing the update of a record leaves chains in its lazy fields, if the binding returns it as it is.
fn leaves_lazy_totals(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let (db, call) = (program.db, program.call(blame.site.call));
    let (_, result) = call.core.locals[call.core.root.local].ty.split_arrows();
    let sets_lazy_field = |expr: ExprId| {
        let Expr::Construct { constructor, fields, .. } = &call.core.exprs[expr] else { return false };
        let declared = constructor_info(db, *constructor).map_or(&[][..], |info| &info.fields[..]);
        let is_new = |field: ExprId| call.core.plain_local(field).is_none_or(|it| definition(call.core, it).is_some());
        any_part(result, &mut |part| data_type(part) == Some(constructor.data))
            && declared.iter().zip(fields).any(|(info, field)| !info.strict && info.name.is_some() && is_new(*field))
    };
    blame.is_direct() && subtree(call.core, blame.site.expr).any(sets_lazy_field) && calculates(program, blame)
}

/// An argument that its own function is strict in is evaluated before the call.
fn is_strict_argument(program: &Program<'_>, site: Site) -> bool {
    let call = program.call(site.call);
    call.core.exprs.values().any(|expr| {
        let Expr::Apply { head, args, .. } = expr else { return false };
        let Some(position) = args.iter().position(|arg| *arg == site.expr) else { return false };
        let function = match call.core.exprs[*head] {
            Expr::Local(local, _) => local,
            Expr::Global(callee, _) if callee == call.binding => call.core.root.local,
            _ => return false,
        };
        !is_library(call.binding)
            && facts::facts(program.db, call.binding).locals.get(function).is_some_and(|facts| {
                facts.parameters.len() == args.len() && facts.parameters[position].strict.is_some()
            })
    })
}

/// GHC fuses `mapM_` with the pairs that one of the library's monads hands along, but not a loop of the user's own.
fn is_in_own_state_loop(program: &Program<'_>, chain: &Chain) -> bool {
    let is_state = |holder: Option<Holder>| {
        matches!(holder, Some(Holder::Field(site, _)) if program.is_in_library(site))
            && program.field(holder).is_some_and(|(constructor, _)| constructor.data.tuple_size().is_some())
    };
    chain.recursion.is_some_and(|mention| !program.is_in_library(mention))
        && chain.round.iter().any(|link| is_state(link.thunk.holder))
}

/// GHC makes no copy of a recursive function for each function that it is given, so it cannot see that one is strict.
fn is_in_opaque_helper(program: &Program<'_>, site: Site) -> bool {
    let call = program.call(site.call);
    call.is_recursive && !is_library(call.binding) && (is_on_behalf(program, site) || hands_on_function(program, site))
}
