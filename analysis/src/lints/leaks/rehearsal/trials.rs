//! Puts a pile of thunks on trial, to see whether it is a chain.
//!
//! When several thunks of one site are unevaluated at once, the newest is forced. It heads a chain if that enters the
//! older ones, each inside the last. A thunk that only builds constructors around them enters none. If it gives a list,
//! the list is walked too: it has stages if ever older thunks are entered, each deeper than the last.

use super::chains::{Chain, Link, Nesting};
use super::heap::{Cell, CellId, Thunk};
use super::limits::{LINKS, PILES, ROUNDS, STEPS_PER_TRIAL};
use super::machine::{Machine, Run, Stop};
use super::program::{Site, stream_tail};
use super::timeline::Waiting;
use crate::core::ir::Expr;

pub(crate) struct Trial {
    site: Site,
    start: CellId,
    /// Unknown code is taken to force its arguments. The thunks are stored, and each holds the last whether it does or not.
    pub(crate) is_stored: bool,
    /// The thunks that are being evaluated, from the outermost.
    entered: Vec<Link>,
    links: usize,
    /// Each thunk of the pile that was entered deeper than the one before, and that depth.
    stages: Vec<(Link, usize)>,
}

impl Trial {
    pub(crate) fn enter(&mut self, cell: CellId, thunk: Thunk, waiting: Waiting) -> Run<()> {
        if let Some(outer) = self.entered.last_mut() {
            outer.inspects = waiting.inspections > outer.waiting.inspections;
            outer.computes = waiting.computations > outer.waiting.computations;
        }
        let (piled_up, variables) = (cell < self.start, Vec::new());
        let link = Link { thunk, piled_up, inspects: false, computes: false, variables, cell, waiting };
        if piled_up && thunk.site == self.site {
            self.links += 1;
            if self.stages.last().is_none_or(|(_, depth)| self.entered.len() > *depth) {
                self.stages.push((Link { inspects: true, ..link.clone() }, self.entered.len()));
            }
        }
        self.entered.push(link);
        if self.links == LINKS { Err(Stop::Confirmed) } else { Ok(()) }
    }

    pub(crate) fn leave(&mut self) {
        if let Some(link) = self.entered.pop() {
            self.links -= usize::from(link.piled_up && link.thunk.site == self.site);
        }
    }
}

/// How the links of a chain lie on the stack. A recursion whose rounds wait for one another may hand a value down, such
/// as the depth in a walk of a tree, or wrap a stream on its way back. That is one link for each frame, so forcing them
/// would not make the memory flat.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Down,
    Up,
    Level,
}

impl Machine<'_, '_> {
    /// Called for each new thunk outside a trial.
    pub(crate) fn look_for_chain(&mut self, cell: CellId, site: Site) {
        let pile = self.chains.piles.entry(site).or_default();
        if let Cell::Thunk(thunk) = self.heap.get_mut(cell) {
            thunk.serial = pile.made as u32;
        }
        pile.made += 1;
        pile.unevaluated += 1;
        (pile.oldest, pile.newest) = (pile.oldest.or(Some(cell)), Some(cell));
        if PILES.get(pile.trials) != Some(&pile.unevaluated) {
            return;
        }
        pile.trials += 1;
        // Stages that every round runs are a pipeline at work.
        let (is_stored, is_idle) = (pile.in_mutable_cell, pile.made <= pile.unevaluated + 1);
        if self.chains.includes(site) {
            return;
        }
        match self.try_forcing(cell, site, is_stored, is_idle) {
            Some((chain, Direction::Down)) => self.chains.handed_down.push(chain),
            Some((chain, Direction::Level)) => self.chains.found.push(chain),
            Some((_, Direction::Up)) | None => {}
        }
    }

    /// Called for each application. A value that comes back from a deeper call and goes into the recursion again is
    /// threaded through all the calls, so its chain outgrows the stack.
    pub(crate) fn look_for_return(&mut self, head: Site, arguments: &[CellId]) {
        if self.chains.handed_down.is_empty() || self.trial.is_some() {
            return;
        }
        let depth = self.timeline.waiting.inspections;
        let returns = |chain: &Chain| {
            let is_again =
                |mention: Site| mention.call == head.call && self.program.expr(mention) == self.program.expr(head);
            let is_deeper_link = |cell: &CellId| matches!(self.heap.get(*cell), Cell::Thunk(thunk) if thunk.site == chain.site() && thunk.stack_depth > depth);
            chain.recursion.is_some_and(is_again) && arguments.iter().any(is_deeper_link)
        };
        if let Some(position) = self.chains.handed_down.iter().position(returns) {
            let chain = self.chains.handed_down.remove(position);
            self.chains.found.push(chain);
            arguments.iter().for_each(|cell| self.chains.note_passed(*cell, &self.heap));
        }
    }

    fn try_forcing(&mut self, cell: CellId, site: Site, is_stored: bool, is_idle: bool) -> Option<(Chain, Direction)> {
        let (snapshot, steps) = (self.heap.snapshot(), self.steps_left.min(STEPS_PER_TRIAL));
        let spare_steps = std::mem::replace(&mut self.steps_left, steps) - steps;
        self.choices.start_trial();
        self.trial = Some(Trial { site, start: self.heap.now(), is_stored, entered: vec![], links: 0, stages: vec![] });
        let (barrier, last_io, waiting) = (self.timeline.barrier, self.timeline.last_io, self.timeline.waiting);
        let outcome = self.force(cell);
        if let (Ok(value), true) = (outcome, is_idle) {
            self.choices.walks_on = true;
            _ = self.walk_spine(value);
            self.choices.walks_on = false;
        }
        (self.timeline.barrier, self.timeline.last_io, self.timeline.waiting) = (barrier, last_io, waiting);
        let found = self.trial.take().and_then(|trial| match outcome {
            Err(Stop::Confirmed) => Some((self.nested_values(&trial, is_idle)?, self.direction(&trial.entered, site))),
            Ok(_) if is_idle && trial.stages.len() >= LINKS => {
                let stages: Vec<Link> = trial.stages.into_iter().map(|(link, _)| link).collect();
                let chain =
                    Chain::new(&self.timeline, vec![stages[1].clone()], Nesting::Stages, stages[LINKS - 1].cell);
                Some((chain?, self.direction(&stages, site)))
            }
            _ => None,
        });
        self.steps_left += spare_steps;
        self.heap.restore(&snapshot);
        found
    }

    fn walk_spine(&mut self, mut list: CellId) -> Run<()> {
        for _ in 0..ROUNDS {
            match self.heap.get(list) {
                _ if self.trial.as_ref().is_some_and(|trial| trial.stages.len() >= LINKS) => break,
                Cell::Data { constructor, fields, guessed: None }
                    if constructor.data == self.program.list && fields.len() == 2 =>
                {
                    list = self.inspect(self.heap.field(fields, 1))?;
                }
                _ => break,
            }
        }
        Ok(())
    }

    fn is_stream_tail(&self, thunk: Thunk) -> bool {
        self.program.field(thunk.holder).is_some_and(|(id, index)| stream_tail(self.program.db, id) == Some(index))
    }

    fn direction(&self, entered: &[Link], site: Site) -> Direction {
        let piled_up = || entered.iter().filter(|link| link.piled_up).map(|link| link.thunk);
        let is_handed_on = |thunk: Thunk| {
            let field = self.program.field(thunk.holder);
            thunk.holder.is_none() || field.is_some_and(|(id, _)| stream_tail(self.program.db, id).is_some())
        };
        let depths = || piled_up().filter(|thunk| thunk.site == site).map(|thunk| thunk.stack_depth);
        match piled_up().all(is_handed_on) {
            true if depths().is_sorted_by(|new, old| new > old) => Direction::Down,
            true if depths().is_sorted_by(|new, old| new < old) => Direction::Up,
            _ => Direction::Level,
        }
    }

    /// The newest link has not been put anywhere yet, so the round that is described starts at the second.
    fn nested_values(&self, trial: &Trial, is_idle: bool) -> Option<Chain> {
        let entered = &trial.entered;
        let mut starts = (0..entered.len()).filter(|at| entered[*at].piled_up && entered[*at].thunk.site == trial.site);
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
        let nesting = if is_idle && self.is_stream_tail(round[0].thunk) { Nesting::Stages } else { Nesting::Values };
        Chain::new(&self.timeline, round, nesting, entered.last()?.cell)
    }
}
