//! A store of Horn clauses, in nested regions that are solved one at a time.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::formula::{Atom, Formula, Widening};
use super::projection::Closed;

/// An annotation variable. The top bits tell the kinds that are not the graph's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Var(u32);

const PORT: u32 = 1 << 30;
const NAMED: u32 = 2 << 30;

impl Atom for Var {
    const WIDENING: Widening = Widening::DropAtoms;
}

impl Var {
    /// What code that we cannot see supplies. So is the variable after it, as usage takes them in pairs.
    pub(crate) const UNSEEN: Self = Self(0);
    pub(crate) const NEVER: Self = Self(2);
    const FIRST_FREE: u32 = 3;

    /// In a summary, the variable at this offset in the binding's own shape.
    pub(crate) const fn port(offset: u32) -> Self {
        Self(PORT | offset)
    }

    pub(crate) fn as_port(self) -> Option<u32> {
        (self.0 & (PORT | NAMED) == PORT).then_some(self.0 & !PORT)
    }

    /// A variable that is outside every binding. The analysis that makes it says what the number means.
    pub(crate) fn named(number: u32) -> Self {
        Self(NAMED | number)
    }

    pub(crate) fn as_named(self) -> Option<u32> {
        (self.0 & NAMED != 0).then_some(self.0 & !NAMED)
    }

    pub(crate) fn plus(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }

    pub(super) fn offset_from(self, base: Var) -> Option<u32> {
        self.0.checked_sub(base.0)
    }

    /// This variable in an instance of a summary whose shape starts at `base`.
    pub(crate) fn instantiated(self, base: Var) -> Self {
        self.as_port().map_or(self, |offset| base.plus(offset))
    }
}

pub(super) struct Clause {
    pub(super) body: SmallVec<[Var; 4]>,
    pub(super) head: Var,
}

/// The variables and clauses made since some moment: those of one binding.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    first_var: u32,
    first_clause: usize,
    enclosing_first_var: u32,
}

pub(crate) struct Graph {
    clauses: Vec<Clause>,
    /// Facts are applied as they are found, so that most conditions fold away before they become clauses.
    known: Vec<bool>,
    region_start: u32,
    /// Clauses ever made, as a measure of work.
    pub(crate) made: u32,
}

/// Clauses over a binding's ports and over variables outside it, by head.
pub(crate) type Clauses = BTreeMap<Var, Formula<Var>>;

pub(crate) fn join_clauses(old: &Clauses, new: &Clauses) -> Clauses {
    let mut joined = old.clone();
    for (head, formula) in new {
        let entry = joined.entry(*head).or_default();
        *entry = entry.or(formula);
    }
    joined
}

impl Graph {
    /// `unseen` says whether `Var::UNSEEN` is simply true, or an input that is worth tracing.
    pub(crate) fn new(unseen: bool) -> Self {
        Self { clauses: Vec::new(), known: vec![unseen, unseen, false], region_start: Var::FIRST_FREE, made: 0 }
    }

    pub(crate) fn fresh(&mut self, count: u32) -> Var {
        let first = Var(self.known.len() as u32);
        self.known.resize(self.known.len() + count as usize, false);
        first
    }

    pub(crate) fn is_known(&self, var: Var) -> bool {
        self.known.get(var.0 as usize).is_some_and(|known| *known)
    }

    pub(crate) fn imply(&mut self, body: impl IntoIterator<Item = Var>, head: Var) {
        if head.0 < Var::FIRST_FREE || self.is_known(head) {
            return;
        }
        let body: SmallVec<[Var; 4]> = body.into_iter().filter(|var| !self.is_known(*var)).collect();
        if body.iter().any(|var| *var == Var::NEVER || *var == head) {
            return;
        }
        self.made += 1;
        // A fact about an outer variable holds only where the summary is used.
        match self.known.get_mut(head.0 as usize) {
            Some(known) if body.is_empty() && head.0 >= self.region_start => *known = true,
            _ => self.clauses.push(Clause { body, head }),
        }
    }

    pub(crate) fn and(&mut self, left: Var, right: Var) -> Var {
        if left == right || left == Var::NEVER || self.is_known(right) {
            return left;
        }
        if right == Var::NEVER || self.is_known(left) {
            return right;
        }
        let both = self.fresh(1);
        self.imply([left, right], both);
        both
    }

    pub(crate) fn or(&mut self, left: Var, right: Var) -> Var {
        if left == right || right == Var::NEVER || self.is_known(left) {
            return left;
        }
        if left == Var::NEVER || self.is_known(right) {
            return right;
        }
        let either = self.fresh(1);
        self.imply([left], either);
        self.imply([right], either);
        either
    }

    /// Adds one head's clauses from a summary, for an instance whose shape starts at `base`.
    pub(crate) fn imply_formula(&mut self, formula: &Formula<Var>, base: Var, head: Var) {
        if *formula == Formula::Always {
            self.imply([], head);
        }
        for body in formula.bodies() {
            self.imply(body.iter().map(|var| var.instantiated(base)), head);
        }
    }

    pub(crate) fn instantiate(&mut self, clauses: &Clauses, base: Var) {
        for (head, formula) in clauses {
            self.imply_formula(formula, base, head.instantiated(base));
        }
    }

    /// A variable that holds when the formula does.
    pub(crate) fn define(&mut self, formula: &Formula<Var>, base: Var) -> Var {
        match formula.bodies() {
            _ if *formula == Formula::Never => Var::NEVER,
            [only] if only.len() == 1 => only[0].instantiated(base),
            _ => {
                let head = self.fresh(1);
                self.imply_formula(formula, base, head);
                head
            }
        }
    }

    /// The first variables made in a region are the ports of its summary.
    pub(crate) fn open(&mut self) -> Region {
        let first_var = self.known.len() as u32;
        let enclosing_first_var = std::mem::replace(&mut self.region_start, first_var);
        Region { first_var, first_clause: self.clauses.len(), enclosing_first_var }
    }

    /// Takes the region's clauses out of the graph, ready to be projected.
    pub(crate) fn close(&mut self, region: Region) -> Closed {
        self.region_start = region.enclosing_first_var;
        let (clauses, known) =
            (self.clauses.split_off(region.first_clause), self.known.split_off(region.first_var as usize));
        Closed::new(Var(region.first_var), clauses, known)
    }
}
