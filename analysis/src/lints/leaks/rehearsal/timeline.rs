//! When things happened in a run: the rounds of its loops, what they walked over, and its effects.

use rustc_hash::FxHashMap;

use super::heap::{CellId, Source};
use super::limits::{LINKS, ROUNDS_WITHIN_CHAIN};
use super::program::Site;

/// What the number of a loop's rounds grows with, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Growth {
    /// Nothing: a list literal, or a short range.
    Fixed,
    /// A tree, a container, a name, or the children of a node. All of that is alive anyway.
    Structure,
    /// A list that the caller gives.
    Input,
    /// A number.
    Count,
    /// Data that is made or read while the loop uses it up.
    Stream,
    /// The time that the program runs: the loop waits for input or output in each round.
    Time,
    /// The calls that unknown code makes.
    Calls,
}

/// How many evaluations are under way whose values something waits for.
#[derive(Clone, Copy, Default)]
pub(crate) struct Waiting {
    pub(crate) inspections: u32,
    /// Those of the inspections that are by arithmetic or the like.
    pub(crate) computations: u32,
}

/// One pass through a recursive mention.
pub(crate) struct Round {
    pub(crate) time: CellId,
    pub(crate) mention: Site,
    waiting: Waiting,
    effects: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    List,
    Tree,
}

/// A match on one more cell of a structure that the run did not build.
struct Step {
    time: CellId,
    source: Source,
    shape: Shape,
}

impl Step {
    fn growth(&self) -> Growth {
        match (self.source.growth, self.shape) {
            (Growth::Input, Shape::Tree) => Growth::Structure,
            (growth, _) => growth,
        }
    }
}

/// A recursion each of whose rounds waited for the next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Descent {
    pub(crate) mention: Site,
    /// It is arithmetic or the like that waits.
    pub(crate) computes: bool,
    /// `None` if it walked nothing but what the run has built.
    pub(crate) growth: Option<Growth>,
}

#[derive(Default)]
pub(crate) struct Timeline {
    pub(crate) waiting: Waiting,
    /// The last time that there was I/O, or that a lazy part of a result was asked for.
    pub(crate) barrier: Option<CellId>,
    /// The last time that the binding handed its caller a constructor.
    pub(crate) yielded: Option<CellId>,
    /// The last time that an action ran which we cannot see into.
    pub(crate) last_io: Option<CellId>,
    /// How many such actions have run.
    pub(crate) effects: u32,
    /// The last time that a mutable cell was written which the run did not make.
    pub(crate) last_outer_write: Option<CellId>,
    /// The last write of a thunk to such a cell.
    pub(crate) lazy_outer_write: Option<Site>,
    pub(crate) last_array_write: Option<CellId>,
    /// The last time that unknown code called again, and when it stopped doing so.
    pub(crate) last_call: Option<CellId>,
    pub(crate) calls_ended: Option<CellId>,
    pub(crate) rounds: Vec<Round>,
    /// The thunks of recursive `let`s. An action that refers to itself loops without any call: `forever`.
    pub(crate) knots: FxHashMap<CellId, Site>,
    /// The cells of list literals that have not been matched yet.
    pub(crate) literal_cells: FxHashMap<CellId, Source>,
    steps: Vec<Step>,
}

impl Timeline {
    pub(crate) fn go_round(&mut self, time: CellId, mention: Site) {
        self.rounds.push(Round { time, mention, waiting: self.waiting, effects: self.effects });
    }

    pub(crate) fn step(&mut self, time: CellId, source: Source, shape: Shape) {
        self.steps.push(Step { time, source, shape });
    }

    /// Of the recursive mentions that were passed in each round, the outermost and rarest. The others belong to
    /// inner loops, or produce the input.
    pub(crate) fn recursion(&self, since: CellId) -> Option<Site> {
        let recent = || self.rounds.iter().filter(|round| round.time > since);
        let mut counts = FxHashMap::<Site, usize>::default();
        recent().for_each(|round| *counts.entry(round.mention).or_default() += 1);
        let repeated = recent().filter(|round| counts[&round.mention] >= ROUNDS_WITHIN_CHAIN);
        repeated.min_by_key(|round| (round.waiting.inspections, counts[&round.mention])).map(|round| round.mention)
    }

    /// What the loop that has run since then grows with. A loop along two lists is as long as the shorter.
    pub(crate) fn growth(&self, since: CellId) -> Growth {
        if self.last_call > Some(since) || self.calls_ended.is_some() {
            return Growth::Calls;
        }
        match self.walked(since, since..CellId::LAST) {
            Some((growth, _)) => growth,
            None if self.last_io > Some(since) => Growth::Time,
            None if self.steps.last().is_some_and(|step| step.time > since) => Growth::Structure,
            None => Growth::Count,
        }
    }

    /// The same for a recursion that had reached its end by then, and has been returning since.
    pub(crate) fn growth_on_return(&self, since: CellId) -> Growth {
        let length = |step: &Step| self.steps.iter().filter(|it| it.source == step.source).count();
        let outermost = self
            .steps
            .iter()
            .filter(|step| step.time <= since && length(step) >= LINKS)
            .min_by_key(|it| it.source.root);
        match self.growth(since) {
            growth @ (Growth::Count | Growth::Structure) => outermost.map_or(growth, Step::growth),
            growth => growth,
        }
    }

    pub(crate) fn has_walked_tree(&self, since: CellId) -> bool {
        self.steps.iter().any(|step| step.time > since && step.shape == Shape::Tree)
    }

    /// What was walked in this period, of the structures that are older than `made`. Younger ones are inner loops'.
    fn walked(&self, made: CellId, period: std::ops::Range<CellId>) -> Option<(Growth, Shape)> {
        let steps = || self.steps.iter().filter(|step| period.contains(&step.time) && step.source.root < made);
        let is_repeated = |step: &&Step| steps().filter(|it| it.source == step.source).count() >= ROUNDS_WITHIN_CHAIN;
        steps().filter(is_repeated).map(|step| (step.growth(), step.shape)).min_by_key(|(growth, _)| *growth)
    }

    /// The recursions that went deeper round after round, other than down a tree.
    pub(crate) fn descents(&self) -> Vec<Descent> {
        let (mut streaks, mut descents) = (FxHashMap::<Site, (&Round, &Round, usize)>::default(), Vec::new());
        for round in &self.rounds {
            let (first, last, length) = streaks.entry(round.mention).or_insert((round, round, 0));
            if round.waiting.inspections <= last.waiting.inspections {
                (*first, *length) = (round, 0);
            }
            (*last, *length) = (round, *length + 1);
            if *length == LINKS {
                let growth = match self.walked(first.time, first.time..round.time) {
                    Some((_, Shape::Tree)) => continue,
                    Some((growth, _)) => Some(growth),
                    None => (round.effects >= first.effects + LINKS as u32 - 1).then_some(Growth::Time),
                };
                let computes = round.waiting.computations >= first.waiting.computations + LINKS as u32 - 1;
                descents.push(Descent { mention: round.mention, computes, growth });
            }
        }
        descents
    }
}
