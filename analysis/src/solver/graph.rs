//! A store of Horn clauses, and their projection onto the variables that leave a binding.

use std::collections::{BTreeMap, VecDeque};

use smallvec::SmallVec;

use super::formula::{Atom, Formula, Widening};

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

    /// This variable in an instance of a summary whose shape starts at `base`.
    pub(crate) fn instantiated(self, base: Var) -> Self {
        self.as_port().map_or(self, |offset| base.plus(offset))
    }
}

struct Clause {
    body: SmallVec<[Var; 4]>,
    head: Var,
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
        Closed::new(region.first_var, clauses, known)
    }
}

/// The clauses of one binding.
pub(crate) struct Closed {
    first_var: u32,
    clauses: Vec<Clause>,
    known: Vec<bool>,
    /// For each inner variable, the clauses that mention it in their bodies: `readers[starts[v]..starts[v + 1]]`.
    starts: Vec<u32>,
    readers: Vec<u32>,
}

/// What each variable of a closed region comes to, over its inputs.
pub(crate) struct Solution {
    first_var: u32,
    inner: Vec<Formula<Var>>,
    /// What the region says of variables outside it.
    pub(crate) outer: Clauses,
}

impl Closed {
    fn new(first_var: u32, clauses: Vec<Clause>, known: Vec<bool>) -> Self {
        let inner = |var: &Var| var.0.checked_sub(first_var).map(|at| at as usize).filter(|at| *at < known.len());
        let mut starts = vec![0; known.len() + 2];
        for at in clauses.iter().flat_map(|clause| &clause.body).filter_map(inner) {
            starts[at + 2] += 1;
        }
        for at in 2..starts.len() {
            starts[at] += starts[at - 1];
        }
        let mut readers = vec![0; starts[starts.len() - 1] as usize];
        for (index, clause) in clauses.iter().enumerate() {
            for at in clause.body.iter().filter_map(inner) {
                readers[starts[at + 1] as usize] = index as u32;
                starts[at + 1] += 1;
            }
        }
        Self { first_var, clauses, known, starts, readers }
    }

    /// The least solution, given a formula for each port that is an input and for each outer variable.
    ///
    /// With each input standing for itself this is projection: resolution removes every inner variable. With constant
    /// inputs it is plain propagation.
    pub(crate) fn solve(
        &self,
        ports: impl IntoIterator<Item = (u32, Formula<Var>)>,
        outer_input: impl Fn(Var) -> Formula<Var>,
    ) -> Solution {
        let inner = self.known.iter().map(|known| Formula::constant(*known)).collect();
        let mut solution = Solution { first_var: self.first_var, inner, outer: Clauses::new() };
        for (offset, input) in ports {
            let port = &mut solution.inner[offset as usize];
            *port = port.or(&input);
        }
        let mut queue: VecDeque<u32> = (0..self.clauses.len() as u32).collect();
        let mut queued = vec![true; self.clauses.len()];
        while let Some(index) = queue.pop_front() {
            queued[index as usize] = false;
            let Clause { body, head } = &self.clauses[index as usize];
            let position = solution.position(*head);
            if position.is_some_and(|at| solution.inner[at] == Formula::Always) {
                continue;
            }
            let premise = body.iter().fold(Formula::Always, |premise, var| match solution.position(*var) {
                Some(at) => premise.and(&solution.inner[at]),
                None => premise.and(&outer_input(*var)),
            });
            if premise == Formula::Never {
                continue;
            }
            let current = match position {
                Some(at) => &mut solution.inner[at],
                None => solution.outer.entry(*head).or_default(),
            };
            let grown = current.or(&premise);
            if grown == *current {
                continue;
            }
            *current = grown;
            let Some(at) = position else { continue };
            for &reader in &self.readers[self.starts[at] as usize..self.starts[at + 1] as usize] {
                if !std::mem::replace(&mut queued[reader as usize], true) {
                    queue.push_back(reader);
                }
            }
        }
        solution
    }

    /// The solution over the input ports and the outer variables.
    pub(crate) fn project(&self, inputs: impl IntoIterator<Item = u32>) -> Solution {
        self.solve(inputs.into_iter().map(|offset| (offset, Formula::atom(Var::port(offset)))), Formula::atom)
    }
}

impl Solution {
    fn position(&self, var: Var) -> Option<usize> {
        var.0.checked_sub(self.first_var).map(|at| at as usize).filter(|at| *at < self.inner.len())
    }

    pub(crate) fn of(&self, var: Var, graph: &Graph) -> Formula<Var> {
        match self.position(var) {
            Some(at) => self.inner[at].clone(),
            None if var == Var::NEVER => Formula::Never,
            None if graph.is_known(var) => Formula::Always,
            None => Formula::atom(var),
        }
    }

    /// The summary's clauses: those of the output ports, and those of outer variables.
    pub(crate) fn into_clauses(self, outputs: impl IntoIterator<Item = u32>) -> Clauses {
        let mut clauses = self.outer;
        let ports = outputs.into_iter().map(|offset| (Var::port(offset), self.inner[offset as usize].clone()));
        clauses.extend(ports.filter(|(_, formula)| *formula != Formula::Never));
        clauses
    }
}
