//! A store of Horn clauses, in nested regions that are solved one at a time.

use super::formula::{Atom, Formula, Widening};
use super::projection::Closed;
use super::sorted_map::SortedMap;

/// An annotation variable. The top bits tell the kinds that are not the graph's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Var(u32);

/// Stands for a part of a condition. These are numbered apart, so that the cells of a binding keep their numbers from
/// one round of a fixed point to the next.
const TEMPORARY: u32 = 1 << 29;
const PORT: u32 = 1 << 30;
const NAMED: u32 = 2 << 30;

impl Atom for Var {
    const WIDENING: Widening = Widening::DropAtoms;

    fn family(self) -> u32 {
        self.0
    }
}

impl Var {
    /// What code that we cannot see supplies. So is the variable after it, as usage takes them in pairs.
    pub(crate) const UNSEEN: Self = Self(0);
    pub(crate) const NEVER: Self = Self(2);
    pub(super) const CERTAIN: Self = Self(3);
    const FIRST_FREE: u32 = 4;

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

    /// This variable in an instance of a summary whose shape starts at `base`.
    pub(crate) fn instantiated(self, base: Var) -> Self {
        self.as_port().map_or(self, |offset| base.plus(offset))
    }
}

/// A single premise stands twice.
pub(super) struct Clause {
    pub(super) body: [Var; 2],
    pub(super) head: Var,
}

/// The variables and clauses made since some moment: those of one binding.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    first_clause: usize,
    enclosing_starts: [u32; 2],
}

/// The variables of a closed region, numbered from zero: its cells, and then its temporaries.
#[derive(Clone, Copy)]
pub(super) struct Numbering {
    starts: [u32; 2],
    counts: [u32; 2],
}

impl Numbering {
    #[inline]
    pub(super) fn of(self, var: Var) -> Option<u32> {
        let (cell, temporary) = (var.0.wrapping_sub(self.starts[0]), var.0.wrapping_sub(TEMPORARY | self.starts[1]));
        (cell < self.counts[0])
            .then_some(cell)
            .or_else(|| (temporary < self.counts[1]).then(|| self.counts[0] + temporary))
    }
}

pub(crate) struct Graph {
    clauses: Vec<Clause>,
    /// Facts about cells are applied as they are found, so that most conditions fold away before they become clauses.
    known: Vec<bool>,
    temporaries: u32,
    /// The first cell and the first temporary of the innermost region.
    starts: [u32; 2],
    /// Clauses ever made, as a measure of work.
    pub(crate) made: u32,
}

/// Clauses over a binding's ports and over variables outside it, in order of their heads.
pub(crate) type Clauses = SortedMap<Var, Formula<Var>>;

impl Graph {
    /// `unseen` says whether `Var::UNSEEN` is simply true, or an input that is worth tracing.
    pub(crate) fn new(unseen: bool) -> Self {
        let known = vec![unseen, unseen, false, true];
        Self { clauses: Vec::new(), known, temporaries: 0, starts: [Var::FIRST_FREE, 0], made: 0 }
    }

    /// The cell that `fresh` gives next.
    pub(crate) fn next_cell(&self) -> Var {
        Var(self.known.len() as u32)
    }

    pub(crate) fn fresh(&mut self, count: u32) -> Var {
        let first = self.next_cell();
        self.known.resize(self.known.len() + count as usize, false);
        first
    }

    fn temporary(&mut self) -> Var {
        self.temporaries += 1;
        Var(TEMPORARY | (self.temporaries - 1))
    }

    pub(crate) fn is_known(&self, var: Var) -> bool {
        self.known.get(var.0 as usize).is_some_and(|known| *known)
    }

    #[inline]
    pub(crate) fn imply(&mut self, premise: Var, head: Var) {
        if premise != Var::NEVER && premise != head && head.0 >= Var::FIRST_FREE && !self.is_known(head) {
            self.add([if self.is_known(premise) { Var::CERTAIN } else { premise }; 2], head);
        }
    }

    pub(super) fn imply_both(&mut self, first: Var, second: Var, head: Var) {
        match [first, second] {
            [known, other] | [other, known] if self.is_known(known) => self.imply(other, head),
            body if body.contains(&Var::NEVER) || body.contains(&head) || head.0 < Var::FIRST_FREE => {}
            body => self.add(body, head),
        }
    }

    #[inline]
    fn add(&mut self, body: [Var; 2], head: Var) {
        self.made += 1;
        // A fact about an outer variable holds only where the summary is used.
        match self.known.get_mut(head.0 as usize) {
            Some(known) if body[0] == Var::CERTAIN && head.0 >= self.starts[0] => *known = true,
            _ => self.clauses.push(Clause { body, head }),
        }
    }

    #[inline]
    pub(crate) fn and(&mut self, left: Var, right: Var) -> Var {
        if left == right || left == Var::NEVER || self.is_known(right) {
            return left;
        }
        if right == Var::NEVER || self.is_known(left) {
            return right;
        }
        let both = self.temporary();
        self.add([left, right], both);
        both
    }

    #[inline]
    pub(crate) fn or(&mut self, left: Var, right: Var) -> Var {
        if left == right || right == Var::NEVER || self.is_known(left) {
            return left;
        }
        if left == Var::NEVER || self.is_known(right) {
            return right;
        }
        let either = self.temporary();
        self.add([left; 2], either);
        self.add([right; 2], either);
        either
    }

    /// Adds one head's clauses from a summary, for an instance whose shape starts at `base`.
    pub(crate) fn imply_formula(&mut self, formula: &Formula<Var>, base: Var, head: Var) {
        if *formula == Formula::Always {
            self.imply(Var::CERTAIN, head);
        }
        for body in formula.bodies() {
            match &body[..] {
                _ if self.is_known(head) => break,
                [] => {}
                [only] => self.imply(only.instantiated(base), head),
                [first, middle @ .., last] => {
                    let and = |all, var: &Var| self.and(all, var.instantiated(base));
                    let others = middle.iter().fold(first.instantiated(base), and);
                    self.imply_both(others, last.instantiated(base), head);
                }
            }
        }
    }

    pub(crate) fn instantiate(&mut self, clauses: &Clauses, base: Var) {
        for (head, formula) in clauses.iter() {
            self.imply_formula(formula, base, head.instantiated(base));
        }
    }

    /// A variable that holds when the formula does.
    pub(crate) fn define(&mut self, formula: &Formula<Var>, base: Var) -> Var {
        match formula.bodies() {
            _ if *formula == Formula::Never => Var::NEVER,
            [only] if only.len() == 1 => only[0].instantiated(base),
            _ if formula.holds(|var| self.is_known(var.instantiated(base))) => Var::CERTAIN,
            _ => {
                let head = self.temporary();
                self.imply_formula(formula, base, head);
                head
            }
        }
    }

    /// The first variables made in a region are the ports of its summary.
    pub(crate) fn open(&mut self) -> Region {
        let enclosing_starts = std::mem::replace(&mut self.starts, [self.known.len() as u32, self.temporaries]);
        Region { first_clause: self.clauses.len(), enclosing_starts }
    }

    /// Takes the region's clauses out of the graph, ready to be projected.
    pub(crate) fn close(&mut self, region: Region) -> Closed {
        let starts = std::mem::replace(&mut self.starts, region.enclosing_starts);
        let mut known = self.known.split_off(starts[0] as usize);
        let counts = [known.len() as u32, std::mem::replace(&mut self.temporaries, starts[1]) - starts[1]];
        known.resize(known.len() + counts[1] as usize, false);
        let closed = Closed::new(Numbering { starts, counts }, &self.clauses[region.first_clause..], known);
        self.clauses.truncate(region.first_clause);
        closed
    }
}
