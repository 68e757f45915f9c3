//! A usage-polymorphic type with its bounds: Gedell's constraint abstraction, solved.

use std::collections::BTreeMap;

use super::uses::Position;
use crate::solver::formula::Formula;
use crate::solver::graph::{Clauses, Var, join_clauses};
use crate::types::ty::Ty;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Summary {
    /// The type whose cells the ports are.
    pub(super) ty: Ty,
    pub(super) clauses: Clauses,
    /// When a local function uses each free variable, and when it uses it again.
    pub(super) captures: BTreeMap<Position, [Formula<Var>; 2]>,
}

impl Summary {
    /// Demands nothing.
    pub(super) fn bottom(ty: Ty) -> Self {
        Self { ty, clauses: Clauses::new(), captures: BTreeMap::new() }
    }

    pub(super) fn join(&self, other: &Self) -> Self {
        let mut captures = self.captures.clone();
        for (position, [used, many]) in &other.captures {
            let known = captures.entry(*position).or_default();
            *known = [known[0].or(used), known[1].or(many)];
        }
        Self { ty: other.ty, clauses: join_clauses(&self.clauses, &other.clauses), captures }
    }
}
