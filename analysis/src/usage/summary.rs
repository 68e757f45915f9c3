//! A usage-polymorphic type with its bounds: Gedell's constraint abstraction, solved.

use super::uses::Position;
use crate::solver::formula::Formula;
use crate::solver::graph::{Clauses, Var};
use crate::solver::sorted_map::SortedMap;
use crate::types::ty::Ty;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Summary {
    /// The type whose cells the ports are.
    pub(super) ty: Ty,
    pub(super) clauses: Clauses,
    /// When a local function uses each free variable, and when it uses it again.
    pub(super) captures: SortedMap<Position, [Formula<Var>; 2]>,
}

impl Summary {
    /// Demands nothing.
    pub(super) fn bottom(ty: Ty) -> Self {
        Self { ty, clauses: Clauses::default(), captures: SortedMap::default() }
    }

    pub(super) fn join(&self, other: &Self) -> Self {
        let captures = self.captures.union(&other.captures, |old, new| [old[0].or(&new[0]), old[1].or(&new[1])]);
        Self { ty: other.ty, clauses: self.clauses.union(&other.clauses, Formula::or), captures }
    }
}
