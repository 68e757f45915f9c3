//! Watches for summaries that are forced long after they were made.
//!
//! A *summary* is a small expression about a large variable: its length, a count, one of its fields. The heap of a run
//! is never collected, so the future stands in for reachability: a thunk that is forced late was alive until then, and
//! a value that nothing else touches late was needed by nothing else.

use super::heap::{Cell, CellId, Thunk};
use super::limits::LINKS;
use super::machine::Machine;
use super::timeline::Growth;

use crate::lints::leaks::rules::summary::Summary;

/// What kept a thunk until it was forced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keeper {
    /// Something that gathers one from each round of a loop.
    Collection,
    /// What is left when the calls of an updater have ended.
    State,
    /// The result of the binding.
    Result,
}

#[derive(Clone, Copy)]
pub(crate) struct LateSummary {
    pub(crate) thunk: Thunk,
    pub(crate) summary: Summary,
    pub(crate) keeper: Keeper,
    pub(crate) growth: Growth,
    /// There was input or output while it waited.
    pub(crate) outlasts_io: bool,
    /// Other thunks of its site keep other values.
    pub(crate) is_one_of_many: bool,
    /// The run has worked the large value out.
    pub(crate) is_made: bool,
    large: CellId,
    /// A use of the large value after this time shows that it is needed anyway.
    since: CellId,
}

#[derive(Default)]
pub(crate) struct Summaries {
    late: Vec<LateSummary>,
    /// How many are being evaluated. What they touch does not count.
    pub(crate) running: u32,
    /// When each cell was last used.
    used: Vec<Option<CellId>>,
    /// The values that have been put into a collection or a mutable cell.
    kept: Vec<CellId>,
}

impl Summaries {
    pub(crate) fn note_kept(&mut self, value: CellId) {
        if self.running == 0 {
            self.kept.push(value);
        }
    }
}

impl Machine<'_, '_> {
    pub(crate) fn note_use(&mut self, value: CellId) {
        if self.summaries.running == 0 && self.trial.is_none() {
            let used = &mut self.summaries.used;
            if used.len() <= value.index() {
                used.resize(2 * value.index() + 1, None);
            }
            used[value.index()] = Some(self.heap.now());
        }
    }

    /// Called as a thunk is forced outside a trial. True if it is a summary, and late.
    pub(crate) fn note_forced(&mut self, cell: CellId, thunk: Thunk) -> bool {
        self.chains.note_forced(cell, &self.timeline);
        let Some(pile) = self.chains.piles.get_mut(&thunk.site) else { return false };
        pile.unevaluated = pile.unevaluated.saturating_sub(1);
        // A run takes all keys to be equal and an array to be one cell, so only the last element is left to be forced.
        let is_last_of_many = thunk.is_gathered && pile.unevaluated >= LINKS && pile.newest == Some(cell);
        let first_made = pile.oldest;
        let after = |time: Option<CellId>| time.filter(|time| *time > cell);
        let (keeper, since) = match (after(self.timeline.calls_ended), after(self.timeline.yielded), pile.newest) {
            (Some(time), ..) => (Keeper::State, time),
            (_, _, Some(time)) if pile.made >= thunk.serial as usize + LINKS => (Keeper::Collection, time),
            _ if is_last_of_many => (Keeper::Collection, self.heap.now()),
            (_, Some(time), _) if self.returned == Some(cell) => (Keeper::Result, time),
            _ => return false,
        };
        let Some(summary) = self.program.summary(thunk.site) else { return false };
        let Some(variable) = self.heap.lookup(thunk.env, summary.large) else { return false };
        let large = self.heap.follow(variable.cell);
        // What is still a thunk takes no room yet, unless it holds what an action has read.
        if keeper != Keeper::Result && !matches!(self.heap.get(large), Cell::Unknown(_) | Cell::Data { .. }) {
            return false;
        }
        let start = first_made.filter(|_| is_last_of_many).unwrap_or(cell);
        let (growth, outlasts_io) = (self.timeline.growth(start), self.timeline.last_io > Some(start));
        self.summaries.late.push(LateSummary {
            thunk,
            summary,
            keeper,
            growth,
            outlasts_io,
            is_one_of_many: is_last_of_many && Some(large) > first_made,
            is_made: variable.cell != large,
            large,
            since,
        });
        true
    }

    /// One for each site whose thunks alone kept their values. In a collection, each must have a value of its own.
    pub(crate) fn late_summaries(&self) -> Vec<LateSummary> {
        let Summaries { late, used, .. } = &self.summaries;
        let mut kept: Vec<LateSummary> = Vec::new();
        for first in late {
            if kept.iter().any(|other| other.thunk.site == first.thunk.site) || self.chains.includes(first.thunk.site) {
                continue;
            }
            let alike = || late.iter().filter(|other| other.thunk.site == first.thunk.site);
            let holds = |cell: &CellId, value| matches!(self.heap.get(*cell), Cell::Mutable(it) if self.heap.follow(it) == value);
            let is_needed = |it: &LateSummary| {
                used.get(it.large.index()).is_some_and(|time| *time > Some(it.since))
                    || it.is_one_of_many && self.summaries.kept.iter().any(|cell| self.heap.follow(*cell) == it.large)
                    || self.outer_cells.iter().any(|cell| holds(cell, it.large))
            };
            let is_one_of_many = alike().any(|other| other.is_one_of_many || other.large != first.large);
            if (is_one_of_many || first.keeper != Keeper::Collection) && !alike().any(is_needed) {
                kept.push(LateSummary { is_one_of_many, ..*first });
            }
        }
        kept
    }
}
