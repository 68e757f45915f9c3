//! Notices chains while a rehearsal runs.
//!
//! When several thunks of one site are unevaluated at once, the newest is forced on trial. It heads a chain if that
//! enters the older ones, each inside the last. A thunk that only builds constructors around them enters none.

use rustc_hash::{FxHashMap, FxHashSet};

use super::heap::{Cell, CellId, Heap, Thunk};
use super::machine::{Machine, Run, Stop};
use super::program::Site;
use crate::core::ir::{Expr, Literal, LocalId};

/// How many nested thunks of one site make a chain.
pub(super) const LINKS: usize = 4;

const STEPS_PER_TRIAL: u32 = 600;

/// A loop whose bounds are literals up to this size is too short for a chain to matter.
const SMALL_LITERAL: u32 = 100;

/// How many evaluations are under way whose values something waits for.
#[derive(Clone, Copy, Default)]
pub(super) struct Waiting {
    pub(super) inspections: u32,
    /// Those of the inspections that are by arithmetic or the like.
    pub(super) computations: u32,
}

/// One pass through a recursive mention.
struct Round {
    time: CellId,
    mention: Site,
    inspections: u32,
}

/// A thunk on the way from one link to the next.
#[derive(Clone)]
pub(super) struct Link {
    pub(super) thunk: Thunk,
    /// It was on the heap before the trial.
    pub(super) piled_up: bool,
    /// It needs the next thunk's value to go on, and does not just return it.
    pub(super) inspects: bool,
    pub(super) computes: bool,
    /// The variables by which its expression reaches the rest of the chain.
    pub(super) variables: Vec<LocalId>,
    cell: CellId,
    waiting: Waiting,
}

/// What becomes of a chain in one run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    Unforced,
    /// Forced with nothing in between that hides this from a strictness analyser.
    ForcedInSight,
    ForcedLater,
}

#[derive(Clone)]
pub(super) struct Chain {
    /// The thunks of one round, from the outermost.
    pub(super) round: Vec<Link>,
    /// The recursive mention that goes with each round.
    pub(super) recursion: Option<Site>,
    pub(super) fate: Fate,
    oldest: CellId,
    /// The last link that was passed on, whose forcing decides the fate.
    newest: CellId,
}

#[derive(Default)]
struct Tally {
    made: usize,
    unevaluated: usize,
    trials: usize,
}

struct Trial {
    site: Site,
    start: CellId,
    entered: Vec<Link>,
    links: usize,
}

pub(super) struct Lookout<'a> {
    /// Sites whose chains are known.
    settled: &'a FxHashSet<Site>,
    pub(super) found: Vec<Chain>,
    pub(super) waiting: Waiting,
    /// The last time that there was I/O, or that a lazy part of a result was asked for.
    pub(super) barrier: Option<CellId>,
    /// The last time that the binding handed its caller a constructor.
    pub(super) yielded: Option<CellId>,
    tallies: FxHashMap<Site, Tally>,
    trial: Option<Trial>,
    rounds: Vec<Round>,
    /// The thunks of recursive `let`s. An action that refers to itself loops without any call: `forever`.
    knots: FxHashMap<CellId, Site>,
    small_literals: FxHashSet<CellId>,
    /// Cells of lists that are short by their text, with the time that the list was made.
    short_lists: FxHashMap<CellId, CellId>,
    /// When each such cell was first matched, and when its list was made.
    short_steps: Vec<(CellId, CellId)>,
}

pub(super) fn is_small(literal: &Literal) -> bool {
    match literal {
        Literal::Int(number) => number.unsigned_abs() <= SMALL_LITERAL.into(),
        Literal::Integer(number) => *number.magnitude() <= SMALL_LITERAL.into(),
        Literal::Char(_) => true,
        Literal::Double(_) | Literal::String(_) => false,
    }
}

impl<'a> Lookout<'a> {
    pub(super) fn new(settled: &'a FxHashSet<Site>) -> Self {
        let (found, tallies, rounds, small_literals, short_lists, short_steps) = Default::default();
        let (waiting, barrier, yielded, trial, knots) = Default::default();
        Self {
            settled,
            found,
            waiting,
            barrier,
            yielded,
            tallies,
            trial,
            rounds,
            knots,
            small_literals,
            short_lists,
            short_steps,
        }
    }

    pub(super) fn is_on_trial(&self) -> bool {
        self.trial.is_some()
    }

    pub(super) fn enter(&mut self, cell: CellId, thunk: Thunk) -> Run<()> {
        let Some(trial) = &mut self.trial else {
            if let Some(tally) = self.tallies.get_mut(&thunk.site) {
                tally.unevaluated = tally.unevaluated.saturating_sub(1);
            }
            for chain in self.found.iter_mut().filter(|chain| chain.newest == cell) {
                let is_hidden = self.barrier.is_some_and(|barrier| barrier > chain.oldest);
                chain.fate = if is_hidden { Fate::ForcedLater } else { Fate::ForcedInSight };
            }
            return Ok(());
        };
        let (piled_up, waiting) = (cell < trial.start, self.waiting);
        if let Some(outer) = trial.entered.last_mut() {
            outer.inspects = waiting.inspections > outer.waiting.inspections;
            outer.computes = waiting.computations > outer.waiting.computations;
        }
        let (inspects, computes, variables) = Default::default();
        trial.entered.push(Link { thunk, piled_up, inspects, computes, variables, cell, waiting });
        trial.links += usize::from(piled_up && thunk.site == trial.site);
        if trial.links == LINKS { Err(Stop::Confirmed) } else { Ok(()) }
    }

    pub(super) fn leave(&mut self) {
        if let Some(trial) = &mut self.trial
            && let Some(link) = trial.entered.pop()
        {
            trial.links -= usize::from(link.piled_up && link.thunk.site == trial.site);
        }
    }

    pub(super) fn note_passed(&mut self, cell: CellId, heap: &Heap<'_>) {
        for chain in self.found.iter_mut().filter(|chain| self.trial.is_none() && cell > chain.newest) {
            if matches!(heap.get(cell), Cell::Thunk(thunk) if thunk.site == chain.round[0].thunk.site) {
                if chain.fate != Fate::Unforced {
                    chain.oldest = cell;
                }
                (chain.newest, chain.fate) = (cell, Fate::Unforced);
            }
        }
    }

    /// Whether the site made thunks round after round, and they were forced before they could pile up.
    pub(super) fn kept_in_check(&self, site: Site) -> bool {
        self.tallies.get(&site).is_some_and(|tally| tally.made > LINKS && tally.trials == 0)
    }

    pub(super) fn has_gone_round(&self) -> bool {
        !self.rounds.is_empty()
    }

    pub(super) fn note_knot(&mut self, cell: CellId, site: Site) {
        if !self.is_on_trial() {
            self.knots.insert(cell, site);
        }
    }

    pub(super) fn knot(&self, cell: CellId) -> Option<Site> {
        self.knots.get(&cell).copied()
    }

    pub(super) fn go_round(&mut self, now: CellId, mention: Site) {
        if !self.is_on_trial() {
            self.rounds.push(Round { time: now, mention, inspections: self.waiting.inspections });
        }
    }

    /// Of the recursive mentions that were passed in each round, the outermost and rarest. The others belong to
    /// inner loops, or produce the input.
    fn recursion(&self, since: CellId) -> Option<Site> {
        let recent = || self.rounds.iter().filter(|round| round.time > since);
        let mut counts = FxHashMap::<Site, usize>::default();
        recent().for_each(|round| *counts.entry(round.mention).or_default() += 1);
        let repeated = recent().filter(|round| counts[&round.mention] >= LINKS - 2);
        repeated.min_by_key(|round| (round.inspections, counts[&round.mention])).map(|round| round.mention)
    }

    pub(super) fn note_literal(&mut self, cell: CellId, literal: &Literal) {
        if is_small(literal) && !self.is_on_trial() {
            self.small_literals.insert(cell);
        }
    }

    /// `[1 .. 10]` is short, and `[1 ..]` is not.
    pub(super) fn note_list_from(&mut self, arguments: &[CellId], list: CellId) {
        if arguments.len() > 1 && arguments.iter().all(|argument| self.small_literals.contains(argument)) {
            self.note_short(list, list);
        }
    }

    pub(super) fn note_short(&mut self, cell: CellId, made: CellId) {
        if !self.is_on_trial() {
            self.short_lists.insert(cell, made);
        }
    }

    pub(super) fn note_match(&mut self, value: CellId, heap: &Heap<'_>) {
        if self.is_on_trial() {
            return;
        }
        let Some(made) = self.short_lists.remove(&value) else { return };
        self.short_steps.push((heap.now(), made));
        if let Cell::Data { fields, guessed: true, .. } = heap.get(value)
            && let Some(last) = fields.len().checked_sub(1)
        {
            self.short_lists.insert(heap.field(fields, last), made);
        }
    }

    /// Whether the rounds since then were steps along one short list.
    fn is_bounded(&self, since: CellId) -> bool {
        self.short_steps.iter().filter(|(time, made)| *time > since && *made < since).count() >= LINKS - 2
    }
}

impl Machine<'_, '_> {
    /// Called for each new thunk. A site gets two trials in a run, as its first thunks may not be links.
    pub(super) fn look_for_chain(&mut self, cell: CellId, site: Site) {
        if self.lookout.is_on_trial() {
            return;
        }
        let tally = self.lookout.tallies.entry(site).or_default();
        tally.made += 1;
        tally.unevaluated += 1;
        if tally.trials > 1 || tally.unevaluated != LINKS + 2 * tally.trials {
            return;
        }
        tally.trials += 1;
        let is_part_of = |chain: &Chain| chain.round.iter().any(|link| link.thunk.site == site);
        if !self.lookout.settled.contains(&site) && !self.lookout.found.iter().any(is_part_of) {
            let chain = self.try_forcing(cell, site);
            self.lookout.found.extend(chain);
        }
    }

    fn try_forcing(&mut self, cell: CellId, site: Site) -> Option<Chain> {
        let (snapshot, steps) = (self.heap.snapshot(), self.steps_left.min(STEPS_PER_TRIAL));
        let spare_steps = std::mem::replace(&mut self.steps_left, steps) - steps;
        self.choices.start_trial();
        self.lookout.trial = Some(Trial { site, start: self.heap.now(), entered: Vec::new(), links: 0 });
        let barrier = self.lookout.barrier;
        let outcome = self.force(cell);
        self.lookout.barrier = barrier;
        let trial = self.lookout.trial.take().filter(|_| outcome == Err(Stop::Confirmed));
        let chain = trial.and_then(|trial| self.chain(trial));
        self.steps_left += spare_steps;
        self.heap.restore(&snapshot);
        chain
    }

    /// The newest link has not been put anywhere yet, so the round that is described starts at the second.
    fn chain(&self, trial: Trial) -> Option<Chain> {
        let Trial { entered, site, .. } = trial;
        let mut starts = (0..entered.len()).filter(|at| entered[*at].piled_up && entered[*at].thunk.site == site);
        let (mut round, oldest) = (entered[starts.nth(1)?..starts.next()?].to_vec(), entered.last()?.cell);
        // The rounds of a lazily produced result run only as far as a caller asks, whom we do not know.
        let is_streamed = self.lookout.yielded.is_some_and(|time| time > oldest);
        if is_streamed || self.lookout.is_bounded(oldest) {
            return None;
        }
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
        Some(Chain { round, recursion: self.lookout.recursion(oldest), fate: Fate::Unforced, oldest, newest: oldest })
    }
}
