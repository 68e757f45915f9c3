//! How often an expression demands each thunk that it can reach: Gedell's `occur`, kept as Horn variables.

use crate::core::ir::LocalId;
use crate::solver::graph::{Graph, Var};

/// An upper bound on the demands on one position. `many` counts only if `used` holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Demand {
    pub(crate) used: Var,
    pub(crate) many: Var,
}

/// In usage analysis the unseen variable is simply true.
pub(super) const ALWAYS: Var = Var::UNSEEN;

impl Demand {
    pub(super) const NONE: Self = Self { used: Var::NEVER, many: Var::NEVER };
    pub(super) const ONCE: Self = Self::once(ALWAYS);
    pub(super) const MANY: Self = Self { used: ALWAYS, many: ALWAYS };

    pub(super) const fn once(used: Var) -> Self {
        Self { used, many: Var::NEVER }
    }

    pub(super) fn of(cell: Var) -> Self {
        Self { used: cell, many: cell.plus(1) }
    }

    /// Records that a cell allows at least this demand.
    pub(super) fn flow_to(self, cell: Var, graph: &mut Graph) {
        graph.imply(self.used, cell);
        graph.imply(self.many, cell.plus(1));
    }

    /// Both happen.
    fn plus(self, other: Self, graph: &mut Graph) -> Self {
        let (larger, twice) = (self.max(other, graph), graph.and(self.used, other.used));
        Self { used: larger.used, many: graph.or(larger.many, twice) }
    }

    /// One or the other happens.
    fn max(self, other: Self, graph: &mut Graph) -> Self {
        Self { used: graph.or(self.used, other.used), many: graph.or(self.many, other.many) }
    }

    /// It happens once for each of `times`.
    pub(super) fn times(self, times: Self, graph: &mut Graph) -> Self {
        let used = graph.and(self.used, times.used);
        let (own, repeated) = (graph.and(self.many, times.used), graph.and(self.used, times.many));
        Self { used, many: graph.or(own, repeated) }
    }
}

/// A variable's own thunk, or an owned cell of its value (the two levels of Gedell 2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    pub(super) local: LocalId,
    pub(super) cell: Option<Var>,
}

/// Sorted by position.
#[derive(Clone, Default)]
pub(super) struct Uses(Vec<(Position, Demand)>);

impl Uses {
    /// Several demands on one cell are on different thunks that share it, so the largest counts.
    pub(super) fn new(mut demands: Vec<(Position, Demand)>, graph: &mut Graph) -> Self {
        demands.sort_by_key(|(position, _)| *position);
        demands.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 = kept.1.max(later.1, graph);
            }
            same
        });
        Self(demands)
    }

    pub(super) fn entries(&self) -> &[(Position, Demand)] {
        &self.0
    }

    fn merge(self, other: Self, mut combine: impl FnMut(Demand, Demand) -> Demand) -> Self {
        let (mut larger, smaller) = if self.0.len() >= other.0.len() { (self.0, other.0) } else { (other.0, self.0) };
        for (position, demand) in smaller {
            match larger.binary_search_by_key(&position, |(known, _)| *known) {
                Ok(at) => larger[at].1 = combine(larger[at].1, demand),
                Err(at) => larger.insert(at, (position, demand)),
            }
        }
        Self(larger)
    }

    pub(super) fn plus(self, other: Self, graph: &mut Graph) -> Self {
        self.merge(other, |left, right| left.plus(right, graph))
    }

    pub(super) fn max(self, other: Self, graph: &mut Graph) -> Self {
        self.merge(other, |left, right| left.max(right, graph))
    }

    pub(super) fn times(mut self, times: Demand, graph: &mut Graph) -> Self {
        if times != Demand::ONCE {
            self.0.iter_mut().for_each(|(_, demand)| *demand = demand.times(times, graph));
        }
        self
    }

    /// Ends a local's scope. The demands on its value, repeated `times`, flow to its cells; those on its thunk are
    /// returned as they are.
    pub(super) fn take(&mut self, local: LocalId, times: Demand, graph: &mut Graph) -> Demand {
        let start = self.0.partition_point(|(position, _)| position.local < local);
        let end = self.0.partition_point(|(position, _)| position.local <= local);
        let mut own = Demand::NONE;
        for (position, demand) in self.0.drain(start..end) {
            match position.cell {
                Some(cell) => demand.times(times, graph).flow_to(cell, graph),
                None => own = demand,
            }
        }
        own
    }
}
