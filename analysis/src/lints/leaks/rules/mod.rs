//! One rule for each kind of leak. Each says what it looks for, why that leaks, and when it is worth a warning.

pub(super) mod accesses;
mod blame;
mod chain;
mod cost;
mod gathered;
mod lookups;
mod loop_cost;
mod optimiser;
mod payload;
mod pending_log;
mod readers;
mod second_walk;
mod stack;
mod state_cost;
mod stored_thunk;
mod streams;
pub(super) mod summary;

use super::calls::Calls;
use super::finding::{Finding, Place};
use super::places::{is_written, nearest_in_file, place_of_call};
use super::rehearsal::program::{CallId, Patch, Program};
use super::rehearsal::search::{Observations, search};
use crate::names::ids::BindingId;
use crate::source::Db;

query!(pub(super) fn findings(BindingId) -> Vec<Finding> = find);

fn find(db: &dyn Db, binding: BindingId) -> Vec<Finding> {
    if !is_written(db, binding) {
        return Vec::new();
    }
    let Some(mut program) = Program::new(db, binding, Patch::None) else { return Vec::new() };
    let (core, seen) = (program.call(CallId::ROOT).core, search(&mut program));
    let places = piles(&program, &seen);
    let mut all = chain::findings(&mut program, &seen.chains, &places);
    all.extend(stored_thunk::findings(&program, &seen.summaries, &places));
    all.extend(seen.descents.iter().filter_map(|descent| stack::finding(&program, *descent)));
    let calls = Calls::new(db, binding, core);
    all.extend(gathered::findings(&calls));
    all.extend(second_walk::findings(&calls));
    all.extend(pending_log::finding(&calls));
    all.shrink_to_fit();
    all
}

/// The places whose thunks pile up, whether or not that matters.
pub(super) fn piles(program: &Program<'_>, seen: &Observations) -> Vec<Place> {
    let chains = seen.chains.iter().filter_map(|witness| blame::blame(program, &witness.chain)).map(|it| it.site);
    let summaries = seen.summaries.iter().filter_map(|summary| nearest_in_file(program, summary.thunk.site));
    chains.chain(summaries).filter_map(|site| place_of_call(program, site)).collect()
}
