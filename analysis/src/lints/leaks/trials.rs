//! Puts a pile of thunks on trial, to see whether it is a chain.
//!
//! When several thunks of one site are unevaluated at once, the newest is forced. It heads a chain if that enters the
//! older ones, each inside the last. A thunk that only builds constructors around them enters none.

use super::chains::{Chain, LINKS, Link};
use super::heap::{Cell, CellId, Thunk};
use super::machine::{Machine, Stop};
use super::program::{Site, stream_tail};
use crate::core::ir::Expr;

const STEPS_PER_TRIAL: u32 = 1_200;

/// How many unevaluated thunks of one site bring it to trial. Its first thunks may not be links, and a round may make
/// one for each element of a list.
const PILES: [usize; 4] = [LINKS, LINKS + 2, 3 * LINKS + 1, 6 * LINKS + 2];

/// What one site has made in a run.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) made: usize,
    pub(super) unevaluated: usize,
    pub(super) trials: usize,
}

/// How the links of a chain lie on the stack. A recursion whose rounds wait for one another may hand a value down, such
/// as the depth in a walk of a tree, or wrap a stream on its way back. That is one link for each frame, so forcing them
/// would not make the memory flat.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Course {
    Down,
    Up,
    Other,
}

impl Machine<'_, '_> {
    /// Called for each new thunk.
    pub(super) fn look_for_chain(&mut self, cell: CellId, site: Site) {
        if self.lookout.is_on_trial() {
            return;
        }
        let tally = self.lookout.tallies.entry(site).or_default();
        tally.made += 1;
        tally.unevaluated += 1;
        if PILES.get(tally.trials) != Some(&tally.unevaluated) {
            return;
        }
        tally.trials += 1;
        if self.lookout.knows_of(site) {
            return;
        }
        match self.try_forcing(cell, site) {
            Some((chain, Course::Down)) => self.lookout.handed_down.push(chain),
            Some((chain, Course::Other)) => self.lookout.found.push(chain),
            Some((_, Course::Up)) | None => {}
        }
    }

    /// Called for each application. A value that comes back from a deeper call and goes into the recursion again is
    /// threaded through all the calls, so its chain outgrows the stack.
    pub(super) fn look_for_return(&mut self, head: Site, arguments: &[CellId]) {
        if self.lookout.handed_down.is_empty() || self.lookout.is_on_trial() {
            return;
        }
        let depth = self.lookout.waiting.inspections;
        let returns = |chain: &Chain| {
            let is_again =
                |mention: Site| mention.call == head.call && self.program.expr(mention) == self.program.expr(head);
            let is_deeper_link = |cell: &CellId| matches!(self.heap.get(*cell), Cell::Thunk(thunk) if thunk.site == chain.site() && thunk.stack_depth > depth);
            chain.recursion.is_some_and(is_again) && arguments.iter().any(is_deeper_link)
        };
        if let Some(position) = self.lookout.handed_down.iter().position(returns) {
            let chain = self.lookout.handed_down.remove(position);
            self.lookout.found.push(chain);
            arguments.iter().for_each(|cell| self.lookout.note_passed(*cell, &self.heap));
        }
    }

    fn try_forcing(&mut self, cell: CellId, site: Site) -> Option<(Chain, Course)> {
        let (snapshot, steps) = (self.heap.snapshot(), self.steps_left.min(STEPS_PER_TRIAL));
        let spare_steps = std::mem::replace(&mut self.steps_left, steps) - steps;
        self.choices.start_trial();
        self.lookout.start_trial(site, self.heap.now());
        let barrier = self.lookout.barrier;
        let outcome = self.force(cell);
        self.lookout.barrier = barrier;
        let entered = Some(self.lookout.end_trial()).filter(|_| outcome == Err(Stop::Confirmed));
        let found = entered.and_then(|entered| Some((self.chain(&entered, site)?, self.course(&entered, site))));
        self.steps_left += spare_steps;
        self.heap.restore(&snapshot);
        found
    }

    fn course(&self, entered: &[Link], site: Site) -> Course {
        let piled_up = || entered.iter().filter(|link| link.piled_up).map(|link| link.thunk);
        let is_handed_on = |thunk: Thunk| {
            let field = self.program.field(thunk.holder);
            thunk.holder.is_none() || field.is_some_and(|(id, _)| stream_tail(self.program.db, id).is_some())
        };
        let depths = || piled_up().filter(|thunk| thunk.site == site).map(|thunk| thunk.stack_depth);
        match piled_up().all(is_handed_on) {
            true if depths().is_sorted_by(|new, old| new > old) => Course::Down,
            true if depths().is_sorted_by(|new, old| new < old) => Course::Up,
            _ => Course::Other,
        }
    }

    /// The newest link has not been put anywhere yet, so the round that is described starts at the second.
    fn chain(&self, entered: &[Link], site: Site) -> Option<Chain> {
        let mut starts = (0..entered.len()).filter(|at| entered[*at].piled_up && entered[*at].thunk.site == site);
        let mut round = entered[starts.nth(1)?..starts.next()?].to_vec();
        for link in &mut round {
            let core = self.program.call(link.thunk.site.call).core;
            let mut pending = vec![link.thunk.site.expr];
            while let Some(expr) = pending.pop() {
                core.exprs[expr].for_each_child(|child| pending.push(child));
                let Expr::Local(local, _) = core.exprs[expr] else { continue };
                let is_entered = |cell| entered.iter().any(|other| other.cell == cell);
                if self.heap.lookup(link.thunk.env, local).is_some_and(|variable| is_entered(variable.cell))
                    && !link.variables.contains(&local)
                {
                    link.variables.push(local);
                }
            }
        }
        self.lookout.chain(round, entered.last()?.cell)
    }
}
