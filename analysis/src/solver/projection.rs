//! Solves the clauses of one binding: resolution removes every inner variable, and leaves formulas over the inputs.
//!
//! This is the inner loop of usage and closure analysis, so a body is a bit set of inputs.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::formula::{Body, Formula};
use super::graph::{Clause, Clauses, Graph, Var};

type Bits = u128;
const BATCH: usize = Bits::BITS as usize;

/// The most bodies of several inputs that one variable keeps. Past that it depends on fewer, which is safe.
const MAX_JOINT: usize = 8;

/// When a variable holds: always, or if any of `single` does, or all of one of `joint`.
#[derive(Clone, Default, PartialEq)]
struct When {
    always: bool,
    single: Bits,
    joint: SmallVec<[Bits; 1]>,
}

fn each_bit(mut bits: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

impl When {
    const ALWAYS: Self = Self { always: true, single: 0, joint: SmallVec::new_const() };

    fn is_never(&self) -> bool {
        !self.always && self.single == 0 && self.joint.is_empty()
    }

    fn bodies(&self) -> impl Iterator<Item = Bits> {
        each_bit(self.single).map(|bit| 1 << bit).chain(self.joint.iter().copied())
    }

    fn follows_from(&self, body: Bits) -> bool {
        self.single & body != 0 || self.joint.iter().any(|known| known & !body == 0)
    }

    fn add_singles(&mut self, bits: Bits) {
        self.single |= bits;
        self.joint.retain(|body| *body & bits == 0);
    }

    fn add(&mut self, body: Bits) -> bool {
        if self.follows_from(body) {
            return false;
        }
        self.joint.retain(|known| body & !*known != 0);
        if body.is_power_of_two() || self.joint.len() == MAX_JOINT {
            self.add_singles(1 << body.trailing_zeros());
        } else {
            self.joint.push(body);
        }
        true
    }

    /// Returns whether this holds more often than before.
    fn include(&mut self, other: &Self) -> bool {
        if self.always || other.always {
            return !std::mem::replace(self, Self::ALWAYS).always;
        }
        let grows = other.single & !self.single != 0;
        self.add_singles(other.single);
        other.joint.iter().fold(grows, |grows, body| self.add(*body) || grows)
    }

    fn and(&self, other: &Self) -> Self {
        if self.always || other.is_never() {
            return other.clone();
        }
        if other.always || self.is_never() {
            return self.clone();
        }
        let shared = self.single & other.single;
        if self.joint.is_empty() && shared == self.single {
            return self.clone();
        }
        if other.joint.is_empty() && shared == other.single {
            return other.clone();
        }
        let mut both = Self { single: shared, ..Self::default() };
        let mut remaining = |own: &Self, others: &Self| -> SmallVec<[Bits; 8]> {
            let mut rest = SmallVec::new();
            for body in own.bodies() {
                if others.follows_from(body) { _ = both.add(body) } else { rest.push(body) }
            }
            rest
        };
        let (left, right) = (remaining(self, other), remaining(other, self));
        if left.len() * right.len() > MAX_JOINT {
            (if left.len() <= right.len() { left } else { right }).into_iter().for_each(|body| _ = both.add(body));
        } else {
            left.iter().for_each(|first| right.iter().for_each(|second| _ = both.add(first | second)));
        }
        both
    }
}

/// The clauses of one binding, with the variables outside it numbered after its own.
pub(crate) struct Closed {
    first_var: Var,
    known: Vec<bool>,
    outer: Vec<Var>,
    /// Each clause's body and head. An outer variable has one node as an input, and another as a head.
    clauses: Vec<(SmallVec<[u32; 4]>, u32)>,
    outer_inputs: Vec<u32>,
    outer_heads: Vec<u32>,
    /// The clauses that have node `n` in their bodies are `readers[starts[n]..starts[n + 1]]`.
    starts: Vec<u32>,
    readers: Vec<u32>,
}

/// What each variable of a binding comes to, over its inputs.
pub(crate) struct Solution<'a> {
    closed: &'a Closed,
    /// The inputs of one pass, and its value for each node.
    passes: Vec<(Vec<Var>, Vec<When>)>,
}

impl Closed {
    pub(super) fn new(first_var: Var, clauses: Vec<Clause>, known: Vec<bool>) -> Self {
        let (mut outer, mut nodes, mut ends) = (Vec::new(), FxHashMap::default(), [Vec::new(), Vec::new()]);
        let mut node = |var: Var, is_head: bool| {
            var.offset_from(first_var).filter(|at| (*at as usize) < known.len()).unwrap_or_else(|| {
                *nodes.entry((var, is_head)).or_insert_with(|| {
                    let node = (known.len() + outer.len()) as u32;
                    outer.push(var);
                    ends[usize::from(is_head)].push(node);
                    node
                })
            })
        };
        let numbered = clauses
            .into_iter()
            .map(|Clause { body, head }| (body.into_iter().map(|var| node(var, false)).collect(), node(head, true)));
        let clauses: Vec<(SmallVec<[u32; 4]>, u32)> = numbered.collect();
        let mut starts = vec![0; known.len() + outer.len() + 2];
        clauses.iter().flat_map(|(body, _)| body).for_each(|node| starts[*node as usize + 2] += 1);
        (2..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        let mut readers = vec![0; starts[starts.len() - 1] as usize];
        for (index, (body, _)) in clauses.iter().enumerate() {
            for node in body {
                readers[starts[*node as usize + 1] as usize] = index as u32;
                starts[*node as usize + 1] += 1;
            }
        }
        let [outer_inputs, outer_heads] = ends;
        Self { first_var, known, outer, clauses, outer_inputs, outer_heads, starts, readers }
    }

    fn var(&self, node: u32) -> Var {
        (node as usize).checked_sub(self.known.len()).map_or(Var::port(node), |at| self.outer[at])
    }

    /// The least solution in which each traced input is a bit of its own, and the assumed ones hold.
    fn propagate(&self, clauses: &[u32], traced: &[u32], assumed: &[u32]) -> Vec<When> {
        let constant = |known: &bool| When { always: *known, ..When::default() };
        let mut values: Vec<When> = self.known.iter().map(constant).collect();
        values.resize(self.known.len() + self.outer.len(), When::default());
        traced.iter().enumerate().for_each(|(bit, node)| values[*node as usize].single = 1 << bit);
        assumed.iter().for_each(|node| values[*node as usize] = When::ALWAYS);

        // A clause that is left out counts as queued for ever.
        let (mut queue, mut queued) = (VecDeque::from(clauses.to_vec()), vec![true; self.clauses.len()]);
        while let Some(index) = queue.pop_front() {
            queued[index as usize] = false;
            let (body, head) = &self.clauses[index as usize];
            if values[*head as usize].always || body.iter().any(|node| values[*node as usize].is_never()) {
                continue;
            }
            let premise = match body[..] {
                [first, second] => values[first as usize].and(&values[second as usize]),
                _ => body.iter().fold(When::ALWAYS, |premise, node| premise.and(&values[*node as usize])),
            };
            if values[*head as usize].include(&premise) {
                let readers =
                    &self.readers[self.starts[*head as usize] as usize..self.starts[*head as usize + 1] as usize];
                queue.extend(readers.iter().filter(|reader| !std::mem::replace(&mut queued[**reader as usize], true)));
            }
        }
        values
    }

    fn node(&self, var: Var) -> Option<u32> {
        var.offset_from(self.first_var).filter(|at| (*at as usize) < self.known.len())
    }

    /// The clauses on which the wanted nodes depend, in order. Most of a binding has no bearing on its summary.
    fn clauses_behind(&self, wanted: impl Iterator<Item = u32>) -> Vec<u32> {
        // For each node, a chain of the clauses that have it as their head.
        let (mut last, mut earlier) = (vec![None; self.starts.len()], Vec::with_capacity(self.clauses.len()));
        for (index, (_, head)) in self.clauses.iter().enumerate() {
            earlier.push(last[*head as usize].replace(index as u32));
        }
        let (mut pending, mut is_needed): (Vec<u32>, _) = (wanted.collect(), vec![false; self.clauses.len()]);
        while let Some(node) = pending.pop() {
            for clause in std::iter::successors(last[node as usize].take(), |clause| earlier[*clause as usize]) {
                is_needed[clause as usize] = true;
                pending.extend_from_slice(&self.clauses[clause as usize].0);
            }
        }
        (0..self.clauses.len() as u32).filter(|clause| is_needed[*clause as usize]).collect()
    }

    fn inputs(&self, ports: impl Iterator<Item = u32>) -> Vec<u32> {
        ports
            .filter(|port| self.starts[*port as usize] != self.starts[*port as usize + 1])
            .chain(self.outer_inputs.iter().copied())
            .collect()
    }

    /// The solution in which every input port and every outer variable holds.
    pub(crate) fn at_worst(&self, ports: impl Iterator<Item = u32>) -> Solution<'_> {
        let assumed: Vec<u32> = ports.chain(self.outer_inputs.iter().copied()).collect();
        let all: Vec<u32> = (0..self.clauses.len() as u32).collect();
        Solution { closed: self, passes: vec![(Vec::new(), self.propagate(&all, &[], &assumed))] }
    }

    /// The solution over the input ports and the outer variables, for the output ports, the outer heads and `others`.
    ///
    /// Without conjunctions, inputs do not interact, so any number can be traced a batch at a time. With them, the
    /// inputs past the first batch are taken to hold.
    pub(crate) fn project(
        &self,
        ports: impl Iterator<Item = u32>,
        outputs: impl Iterator<Item = u32>,
        others: impl Iterator<Item = Var>,
    ) -> Solution<'_> {
        let wanted = outputs.chain(self.outer_heads.iter().copied()).chain(others.filter_map(|var| self.node(var)));
        let clauses = self.clauses_behind(wanted);
        let inputs = self.inputs(ports);
        let pass = |traced: &[u32], assumed: &[u32]| {
            (traced.iter().map(|node| self.var(*node)).collect(), self.propagate(&clauses, traced, assumed))
        };
        let passes = if inputs.len() > BATCH && self.clauses.iter().all(|(body, _)| body.len() < 2) {
            inputs.chunks(BATCH).map(|batch| pass(batch, &[])).collect()
        } else {
            let (traced, assumed) = inputs.split_at(inputs.len().min(BATCH));
            vec![pass(traced, assumed)]
        };
        Solution { closed: self, passes }
    }
}

impl Solution<'_> {
    fn formula(&self, node: u32) -> Formula<Var> {
        if self.passes.iter().any(|(_, values)| values[node as usize].always) {
            return Formula::Always;
        }
        let bodies = self.passes.iter().flat_map(|(inputs, values)| {
            values[node as usize].bodies().map(|body| each_bit(body).map(|bit| inputs[bit]).collect::<Body<Var>>())
        });
        Formula::from_bodies(bodies.collect())
    }

    /// An input port that no clause reads is not traced, so `is_input` says which those are.
    pub(crate) fn of(&self, var: Var, graph: &Graph, is_input: impl Fn(u32) -> bool) -> Formula<Var> {
        match self.closed.node(var) {
            Some(node) if is_input(node) => Formula::atom(Var::port(node)).or(&self.formula(node)),
            Some(node) => self.formula(node),
            None if var == Var::NEVER => Formula::Never,
            None if graph.is_known(var) => Formula::Always,
            None => Formula::atom(var),
        }
    }

    /// The summary's clauses: those of the output ports, and those of outer variables.
    pub(crate) fn clauses(&self, outputs: impl Iterator<Item = u32>) -> Clauses {
        let heads = outputs.chain(self.closed.outer_heads.iter().copied());
        let all = heads.map(|node| (self.closed.var(node), self.formula(node)));
        all.filter(|(_, formula)| *formula != Formula::Never).collect()
    }
}
