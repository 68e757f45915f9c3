//! What a rehearsal keeps track of while it runs: the rounds of its loops, its chains, and what becomes of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::heap::{Cell, CellId, Heap, Holder, Thunk};
use super::machine::{Run, Stop};
use super::program::Site;
use super::trials::Tally;
use crate::core::ir::LocalId;

/// How many nested thunks of one site make a chain.
pub(super) const LINKS: usize = 4;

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
    pub(super) cell: CellId,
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
    /// How many rounds the run had made when the chain was first forced.
    forced_in: Option<usize>,
    pub(super) oldest: CellId,
    /// The last link that was passed on, whose forcing decides the fate.
    newest: CellId,
}

impl Chain {
    /// Where its links are made.
    pub(super) fn site(&self) -> Site {
        self.round[0].thunk.site
    }

    pub(super) fn is_in_mutable_cell(&self) -> bool {
        self.round.iter().any(|link| matches!(link.thunk.holder, Some(Holder::Mutable(_))))
    }
}

struct Trial {
    site: Site,
    start: CellId,
    entered: Vec<Link>,
    links: usize,
}

#[derive(Default)]
pub(super) struct Lookout<'a> {
    /// Sites whose chains are known.
    settled: Option<&'a FxHashSet<Site>>,
    pub(super) found: Vec<Chain>,
    /// Chains that so far are no longer than the stack.
    pub(super) handed_down: Vec<Chain>,
    pub(super) waiting: Waiting,
    /// The last time that there was I/O, or that a lazy part of a result was asked for.
    pub(super) barrier: Option<CellId>,
    /// The last time that the binding handed its caller a constructor.
    pub(super) yielded: Option<CellId>,
    pub(super) tallies: FxHashMap<Site, Tally>,
    trial: Option<Trial>,
    rounds: Vec<Round>,
    /// The thunks of recursive `let`s. An action that refers to itself loops without any call: `forever`.
    knots: FxHashMap<CellId, Site>,
    /// Cells of lists that are short by their text, with the time that the list was made.
    short_lists: FxHashMap<CellId, CellId>,
    /// When each such cell was first matched, and when its list was made.
    short_steps: Vec<(CellId, CellId)>,
}

impl<'a> Lookout<'a> {
    pub(super) fn new(settled: &'a FxHashSet<Site>) -> Self {
        Self { settled: Some(settled), ..Self::default() }
    }

    pub(super) fn is_on_trial(&self) -> bool {
        self.trial.is_some()
    }

    pub(super) fn start_trial(&mut self, site: Site, start: CellId) {
        self.trial = Some(Trial { site, start, entered: Vec::new(), links: 0 });
    }

    /// The thunks that were being evaluated when it stopped, from the outermost.
    pub(super) fn end_trial(&mut self) -> Vec<Link> {
        self.trial.take().map(|trial| trial.entered).unwrap_or_default()
    }

    /// Whether the site is part of a chain that has been found, in this run or an earlier one.
    pub(super) fn knows_of(&self, site: Site) -> bool {
        let mut links = self.found.iter().chain(&self.handed_down).flat_map(|chain| &chain.round);
        self.settled.is_some_and(|settled| settled.contains(&site)) || links.any(|link| link.thunk.site == site)
    }

    /// `None` if it cannot grow long.
    pub(super) fn chain(&self, round: Vec<Link>, oldest: CellId) -> Option<Chain> {
        // The rounds of a lazily produced result run only as far as a caller asks, whom we do not know.
        let is_streamed = self.yielded.is_some_and(|time| time > oldest);
        let chain = || Chain {
            round,
            recursion: self.recursion(oldest),
            fate: Fate::Unforced,
            forced_in: None,
            oldest,
            newest: oldest,
        };
        (!is_streamed && !self.is_bounded(oldest)).then(chain)
    }

    pub(super) fn enter(&mut self, cell: CellId, thunk: Thunk) -> Run<()> {
        let Some(trial) = &mut self.trial else {
            if let Some(tally) = self.tallies.get_mut(&thunk.site) {
                tally.unevaluated = tally.unevaluated.saturating_sub(1);
            }
            for chain in self.found.iter_mut().filter(|chain| chain.newest == cell) {
                let is_hidden = self.barrier.is_some_and(|barrier| barrier > chain.oldest);
                chain.forced_in.get_or_insert(self.rounds.len());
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
            if matches!(heap.get(cell), Cell::Thunk(thunk) if thunk.site == chain.site()) {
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

    /// Whether the chain was forced in the round of its loop that was under way at this time, and the loop went on.
    pub(super) fn forced_in_round(&self, site: Site, time: CellId) -> bool {
        self.found.iter().filter(|chain| chain.site() == site).any(|chain| {
            let is_next =
                |round: &Round| round.time >= time && chain.recursion.is_some_and(|it| it.call == round.mention.call);
            self.rounds.iter().position(is_next).zip(chain.forced_in).is_some_and(|(next, forced)| forced <= next)
        })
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
