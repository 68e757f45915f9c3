//! The chains of thunks that a run has seen, and what becomes of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::heap::{Cell, CellId, Heap, Thunk};
use super::limits::LINKS;
use super::program::Site;
use super::timeline::{Growth, Round, Timeline, Waiting};
use crate::core::ir::LocalId;

/// A thunk on the way from one link to the next.
#[derive(Clone)]
pub(crate) struct Link {
    pub(crate) thunk: Thunk,
    /// It was on the heap before the trial.
    pub(crate) piled_up: bool,
    /// It needs the next thunk's value to go on, and does not just return it.
    pub(crate) inspects: bool,
    pub(crate) computes: bool,
    /// The variables by which its expression reaches the rest of the chain.
    pub(crate) variables: Vec<LocalId>,
    pub(crate) cell: CellId,
    pub(crate) waiting: Waiting,
}

/// Whether one run forced a chain, and where.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Forcing {
    Never,
    /// With nothing in between that hides this from a strictness analyser.
    InSight,
    Later,
}

/// How each link depends on the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nesting {
    Values,
    /// Each is one more stage, such as a `filter`, that the cells of one list must pass.
    Stages,
}

#[derive(Clone)]
pub(crate) struct Chain {
    /// The thunks of one round, from the outermost.
    pub(crate) round: Vec<Link>,
    pub(crate) nesting: Nesting,
    /// The recursive mention that goes with each round.
    pub(crate) recursion: Option<Site>,
    pub(crate) growth: Growth,
    pub(crate) walks_tree: bool,
    /// Its rounds write to a mutable cell that is older than the call.
    pub(crate) writes_outer_cell: bool,
    pub(crate) writes_array: bool,
    /// The write that keeps it in a mutable cell.
    pub(crate) written_at: Option<Site>,
    pub(crate) forcing: Forcing,
    /// How many rounds the run had made when the chain was first forced.
    forced_in: Option<usize>,
    pub(crate) oldest: CellId,
    /// The last link that was passed on. The chain is forced when this is.
    newest: CellId,
}

impl Chain {
    /// `None` if it cannot grow long.
    pub(crate) fn new(timeline: &Timeline, round: Vec<Link>, nesting: Nesting, oldest: CellId) -> Option<Self> {
        let recursion = timeline.recursion(oldest);
        let growth = if recursion.is_some() { timeline.growth(oldest) } else { timeline.growth_on_return(oldest) };
        // The rounds of a lazily produced result run only as far as a caller asks, whom we do not know.
        let is_streamed = timeline.yielded > Some(oldest) && growth != Growth::Calls;
        // Links that come out only as the state is read at last were inside a thunk that had been written.
        let unpacked = timeline.lazy_outer_write.filter(|_| timeline.calls_ended.is_some_and(|end| end < oldest));
        let written_at = round.iter().find_map(|link| link.thunk.written_at).or(unpacked);
        (!is_streamed && growth != Growth::Fixed).then(|| Self {
            round,
            nesting,
            recursion: recursion.filter(|_| growth != Growth::Calls),
            growth,
            walks_tree: timeline.has_walked_tree(oldest),
            writes_outer_cell: timeline.last_outer_write > Some(oldest),
            writes_array: timeline.last_array_write > Some(oldest),
            written_at,
            forcing: Forcing::Never,
            forced_in: None,
            oldest,
            newest: oldest,
        })
    }

    /// Where its links are made.
    pub(crate) fn site(&self) -> Site {
        self.round[0].thunk.site
    }

    pub(crate) fn is_in_mutable_cell(&self) -> bool {
        self.written_at.is_some()
    }
}

/// The thunks that one expression has made in a run.
#[derive(Default)]
pub(crate) struct Pile {
    pub(crate) made: usize,
    pub(crate) unevaluated: usize,
    pub(crate) trials: usize,
    pub(crate) oldest: Option<CellId>,
    pub(crate) newest: Option<CellId>,
    pub(crate) in_mutable_cell: bool,
}

pub(crate) struct Chains<'a> {
    /// Sites whose chains an earlier run has found.
    known: &'a FxHashSet<Site>,
    pub(crate) found: Vec<Chain>,
    /// Chains that so far are no longer than the stack.
    pub(crate) handed_down: Vec<Chain>,
    pub(crate) piles: FxHashMap<Site, Pile>,
}

impl<'a> Chains<'a> {
    pub(crate) fn new(known: &'a FxHashSet<Site>) -> Self {
        Self { known, found: Vec::new(), handed_down: Vec::new(), piles: FxHashMap::default() }
    }

    /// Whether the site is part of a chain that has been found, in this run or an earlier one.
    pub(crate) fn includes(&self, site: Site) -> bool {
        let mut links = self.found.iter().chain(&self.handed_down).flat_map(|chain| &chain.round);
        self.known.contains(&site) || links.any(|link| link.thunk.site == site)
    }

    pub(crate) fn note_forced(&mut self, cell: CellId, timeline: &Timeline) {
        for chain in self.found.iter_mut().filter(|chain| chain.newest == cell) {
            chain.forced_in.get_or_insert(timeline.rounds.len());
            chain.forcing = if timeline.barrier > Some(chain.oldest) { Forcing::Later } else { Forcing::InSight };
        }
    }

    pub(crate) fn note_passed(&mut self, cell: CellId, heap: &Heap<'_>) {
        for chain in self.found.iter_mut().filter(|chain| cell > chain.newest) {
            if matches!(heap.get(cell), Cell::Thunk(thunk) if thunk.site == chain.site()) {
                if chain.forcing != Forcing::Never {
                    chain.oldest = cell;
                }
                (chain.newest, chain.forcing) = (cell, Forcing::Never);
            }
        }
    }

    /// Whether the site made thunks round after round, and they were forced before they could pile up.
    pub(crate) fn kept_in_check(&self, site: Site) -> bool {
        self.piles.get(&site).is_some_and(|pile| pile.made > LINKS && pile.trials == 0)
    }

    /// Whether the chain was forced in the round of its loop that was under way at this time, and the loop went on.
    pub(crate) fn forced_in_round(&self, site: Site, time: CellId, timeline: &Timeline) -> bool {
        self.found.iter().filter(|chain| chain.site() == site).any(|chain| {
            let is_next =
                |round: &Round| round.time >= time && chain.recursion.is_some_and(|it| it.call == round.mention.call);
            timeline.rounds.iter().position(is_next).zip(chain.forced_in).is_some_and(|(next, forced)| forced <= next)
        })
    }
}
