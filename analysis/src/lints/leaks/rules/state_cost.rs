//! Whether a chain that grows with the calls of an updater is worth a warning.
//!
//! It lasts until other code reads the state, so it counts where the state lives long and is likely to be read seldom.

use super::blame::Blame;
use super::cost::{is_left_to_helper, is_own_monads_state};
use super::payload::{Payload, calculates};
use crate::core::ir::Expr;
use crate::lints::leaks::rehearsal::chains::{Chain, Nesting};
use crate::lints::leaks::rehearsal::program::{CallId, Program};
use crate::lints::leaks::rehearsal::scenario::{Scenario, Updater};
use crate::lints::leaks::rehearsal::search::Witness;
use crate::lints::leaks::sizes::{data_type, is_text};
use crate::names::ids::Symbol;
use crate::solver::families::{any_part, held_types};
use crate::types;
use crate::types::ty::Ty;

pub(super) fn matters(program: &Program<'_>, witness: &Witness, blame: &Blame<'_>, payload: Payload) -> bool {
    let chain = &witness.chain;
    let is_staged = chain.nesting == Nesting::Stages;
    // A part of a tuple is mostly a position, which is looked at after each move.
    let in_tuple = program.field(blame.link.thunk.holder).is_some_and(|(id, _)| id.data.tuple_size().is_some())
        && !blame.link.thunk.is_gathered;
    let is_running_total = || payload == Payload::Total && !in_tuple && calculates(program, blame);
    match (witness.scenario, payload) {
        _ if is_left_to_helper(program, blame) => false,
        (scenario, _) if chain.is_in_mutable_cell() => match payload {
            Payload::Total => true,
            // The rehearsal takes an array to be one cell, and the calls may as well write to many.
            _ if chain.writes_array => false,
            // That unknown code calls back again and again is a guess. Mostly it gives the pieces of one answer.
            _ if scenario == Scenario::Once => false,
            // Output that is only ever added to is read once, at the end. Any other list is as large as its chain.
            Payload::Appended(ty) => is_text(program.db, ty),
            Payload::Collection(_) => true,
            // A read of any field forces a record that holds the whole state, but not a counter in it.
            Payload::Other => is_buried(program, chain) || calculates(program, blame),
        },
        (_, Payload::Appended(_)) => false,
        (Scenario::Repeated(Updater { monad: None, .. }), _) => {
            tells_events_apart(program) && (is_staged || blame.site.call == CallId::ROOT && is_running_total())
        }
        (Scenario::Repeated(Updater { state: Some(_), .. }), _) if is_staged => tells_events_apart(program),
        _ if is_own_monads_state(program, blame) => true,
        _ if runs_in_io(program) => is_staged || is_running_total() || !in_tuple && is_buried(program, chain),
        _ => is_running_total(),
    }
}

/// A handler has a case for each event. A function that only maps a record to another is no updater.
fn tells_events_apart(program: &Program<'_>) -> bool {
    let core = program.call(CallId::ROOT).core;
    let is_matched = |ty: Ty| {
        core.exprs.values().any(|expr| {
            matches!(expr, Expr::Case(case) if core.plain_local(case.scrutinee).is_some_and(|it| core.locals[it].ty == ty))
        })
    };
    let is_event = |ty: Ty| match data_type(ty) {
        Some(symbol) => {
            !symbol.file.is_bundled()
                && types::data_info(program.db, symbol).is_some_and(|it| it.constructors.len() > 1)
                && is_matched(ty)
        }
        None => ty == Ty::unknown(),
    };
    core.locals[core.root.local].ty.split_arrows().0.into_iter().any(is_event)
}

/// It lies in a `Maybe` or a container inside the state. Other actions force the state, but hardly that far.
fn is_buried(program: &Program<'_>, chain: &Chain) -> bool {
    let holders = chain.round.iter().filter_map(|link| program.field(link.thunk.holder));
    holders.filter_map(|(id, _)| types::data_info(program.db, id.data)).any(|data| data.constructors.len() > 1)
}

/// The state of such a monad can last as long as the program. That of a pure one ends with one computation.
fn runs_in_io(program: &Program<'_>) -> bool {
    let is_io = |symbol: &Symbol| symbol.is_base("IO");
    let has_io = |symbol: Symbol| is_io(&symbol) || held_types(program.db, symbol).iter().any(is_io);
    any_part(action(program), &mut |part| data_type(part).is_some_and(has_io))
}

fn action(program: &Program<'_>) -> Ty {
    let core = program.call(CallId::ROOT).core;
    core.locals[core.root.local].ty.split_arrows().1
}
