//! Solves the clauses of one binding: resolution removes every inner variable, and leaves formulas over the inputs.

use rustc_hash::FxHashMap;

use super::body::Body;
use super::formula::{Bodies, Formula};
use super::graph::{Clause, Clauses, Graph, Numbering, Var};
use super::when::{Bits, Conditions, When, each_bit};

const BATCH: usize = Bits::BITS as usize;

/// Ends a list of rules.
const END: u32 = u32::MAX;

/// A clause over nodes, in the list of those with the same head.
#[derive(Clone, Copy)]
struct Rule {
    body: [u32; 2],
    next: u32,
}

/// The clauses of one binding. Its nodes are its own variables, and then those outside it.
pub(crate) struct Closed {
    numbering: Numbering,
    own_count: usize,
    known: Vec<bool>,
    /// An outer variable has one node as an input, and another as a head.
    outer: Vec<Var>,
    outer_inputs: Vec<u32>,
    outer_heads: Vec<u32>,
    first_rule: Vec<u32>,
    rules: Vec<Rule>,
}

/// The nodes on which the wanted ones depend, each after its premises. Most of a binding has no bearing on its summary.
struct Schedule {
    nodes: Vec<u32>,
    /// The stretches of `nodes` that depend on themselves, in order.
    cycles: Vec<std::ops::Range<usize>>,
    /// Zero for a node that is not needed.
    rank: Vec<u32>,
}

/// The value of each node, over some of the inputs.
struct Pass {
    inputs: Vec<Var>,
    conditions: Conditions,
    values: Vec<When>,
}

/// What the wanted variables of a binding come to, over its inputs.
pub(crate) struct Solution<'a> {
    closed: &'a Closed,
    passes: Vec<Pass>,
}

impl Closed {
    pub(super) fn new(numbering: Numbering, clauses: &[Clause], known: Vec<bool>) -> Self {
        let own_count = known.len();
        let mut closed = Self {
            numbering,
            own_count,
            known,
            outer: Vec::new(),
            outer_inputs: Vec::new(),
            outer_heads: Vec::new(),
            first_rule: vec![END; own_count],
            rules: Vec::with_capacity(clauses.len()),
        };
        let mut outer_nodes = FxHashMap::default();
        for Clause { body, head } in clauses.iter().rev() {
            let mut node = |var: Var, is_head: bool| match numbering.of(var) {
                Some(node) => node,
                None => closed.outer_node(var, is_head, &mut outer_nodes),
            };
            let (first, head) = (node(body[0], false), node(*head, true) as usize);
            let body = [first, if body[1] == body[0] { first } else { node(body[1], false) }];
            if !closed.known[head] {
                let next = std::mem::replace(&mut closed.first_rule[head], closed.rules.len() as u32);
                closed.rules.push(Rule { body, next });
            }
        }
        closed.outer_inputs.sort_unstable_by_key(|node| closed.outer[*node as usize - own_count]);
        closed
    }

    #[inline(never)]
    fn outer_node(&mut self, var: Var, is_head: bool, known: &mut FxHashMap<(Var, bool), u32>) -> u32 {
        *known.entry((var, is_head)).or_insert_with(|| self.add_outer(var, is_head))
    }

    fn add_outer(&mut self, var: Var, is_head: bool) -> u32 {
        let node = self.known.len() as u32;
        self.outer.push(var);
        self.known.push(var == Var::CERTAIN);
        self.first_rule.push(END);
        if var != Var::CERTAIN {
            (if is_head { &mut self.outer_heads } else { &mut self.outer_inputs }).push(node);
        }
        node
    }

    fn var(&self, node: u32) -> Var {
        (node as usize).checked_sub(self.own_count).map_or(Var::port(node), |at| self.outer[at])
    }

    fn node(&self, var: Var) -> Option<u32> {
        self.numbering.of(var)
    }

    /// The clauses that bear on the first `ports` variables or on outer ones, each after those for its premises.
    pub(super) fn written(&self, ports: usize) -> Vec<(Vec<Var>, Var)> {
        let mut clauses = Vec::new();
        for node in self.schedule((0..ports as u32).chain(self.outer_heads.iter().copied())).nodes {
            clauses
                .extend((self.known[node as usize] && (node as usize) < ports).then(|| (Vec::new(), self.var(node))));
            let rules = std::iter::successors(self.rules.get(self.first_rule[node as usize] as usize), |rule| {
                self.rules.get(rule.next as usize)
            });
            for Rule { body, .. } in rules {
                let open = body.iter().filter(|premise| !self.known[**premise as usize]);
                clauses.push((open.map(|premise| self.var(*premise)).collect(), self.var(node)));
            }
        }
        clauses
    }

    /// Tarjan's strongly connected components, with a stack of our own, as a chain of clauses can be very long.
    fn schedule(&self, wanted: impl Iterator<Item = u32>) -> Schedule {
        const PLACED: u32 = u32::MAX;
        struct Visit {
            node: u32,
            rule: u32,
            lowest: u32,
        }
        let mut plan = Schedule { nodes: Vec::new(), cycles: Vec::new(), rank: vec![0; self.known.len()] };
        let (mut path, mut unplaced, mut count) = (Vec::<Visit>::new(), Vec::new(), 0);
        for start in wanted {
            let mut entering = (plan.rank[start as usize] == 0).then_some(start);
            loop {
                if let Some(node) = entering.take() {
                    count += 1;
                    plan.rank[node as usize] = count;
                    path.push(Visit { node, rule: self.first_rule[node as usize], lowest: count });
                }
                let Some(visit) = path.last_mut() else { break };
                while let Some(Rule { body, next }) = self.rules.get(visit.rule as usize) {
                    let ranks = body.map(|premise| plan.rank[premise as usize]);
                    if ranks[0] == 0 || ranks[1] == 0 {
                        entering = Some(body[usize::from(ranks[0] != 0)]);
                        break;
                    }
                    (visit.lowest, visit.rule) = (visit.lowest.min(ranks[0]).min(ranks[1]), *next);
                }
                if entering.is_some() {
                    continue;
                }
                let Visit { node, lowest, .. } = *visit;
                path.pop();
                // A node that is left unplaced keeps the lowest rank that it reaches, where its reader finds it.
                if std::mem::replace(&mut plan.rank[node as usize], lowest) != lowest {
                    unplaced.push(node);
                    continue;
                }
                let first = plan.nodes.len();
                let others = unplaced.iter().rev().take_while(|other| plan.rank[**other as usize] >= lowest).count();
                if others > 0 {
                    plan.nodes.extend(unplaced.drain(unplaced.len() - others..));
                    plan.cycles.push(first..first + others + 1);
                }
                plan.nodes.push(node);
                plan.nodes[first..].iter().for_each(|placed| plan.rank[*placed as usize] = PLACED);
            }
        }
        plan
    }

    /// The least solution in which each traced input is a bit of its own, and the assumed ones hold.
    fn solve(&self, plan: &Schedule, traced: &[u32], assumed: &[u32]) -> Pass {
        let constant = |known: &bool| if *known { When::ALWAYS } else { When::NEVER };
        let inputs = traced.iter().map(|node| self.var(*node)).collect();
        let mut pass =
            Pass { inputs, conditions: Conditions::new(), values: self.known.iter().map(constant).collect() };
        for (bit, node) in traced.iter().enumerate() {
            pass.values[*node as usize] = pass.conditions.input(bit);
        }
        assumed.iter().for_each(|node| pass.values[*node as usize] = When::ALWAYS);
        let mut done = 0;
        for cycle in &plan.cycles {
            self.update(&mut pass, &plan.nodes[done..cycle.start]);
            while self.update(&mut pass, &plan.nodes[cycle.clone()]) {}
            done = cycle.end;
        }
        self.update(&mut pass, &plan.nodes[done..]);
        pass
    }

    /// Applies the rules of each node. Returns whether any now holds more often.
    fn update(&self, Pass { conditions, values, .. }: &mut Pass, nodes: &[u32]) -> bool {
        let mut changed = false;
        for &node in nodes {
            let (mut value, mut rule) = (values[node as usize], self.first_rule[node as usize]);
            while let Some(Rule { body, next }) = self.rules.get(rule as usize).filter(|_| value != When::ALWAYS) {
                let premise = conditions.and(values[body[0] as usize], values[body[1] as usize]);
                (value, rule) = (conditions.or(value, premise), *next);
            }
            changed |= std::mem::replace(&mut values[node as usize], value) != value;
        }
        changed
    }

    fn inputs(&self, ports: impl Iterator<Item = u32>, plan: &Schedule) -> Vec<u32> {
        ports.chain(self.outer_inputs.iter().copied()).filter(|node| plan.rank[*node as usize] != 0).collect()
    }

    /// The solution for `wanted` in which every input port and every outer variable holds.
    pub(crate) fn at_worst(&self, ports: impl Iterator<Item = u32>, wanted: impl Iterator<Item = Var>) -> Solution<'_> {
        let plan = self.schedule(wanted.filter_map(|var| self.node(var)));
        Solution { closed: self, passes: vec![self.solve(&plan, &[], &self.inputs(ports, &plan))] }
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
        let plan = self.schedule(wanted);
        let mut inputs = self.inputs(ports, &plan);
        inputs.retain(|node| !self.known[*node as usize]);
        let passes = if inputs.len() > BATCH && self.rules.iter().all(|rule| rule.body[0] == rule.body[1]) {
            inputs.chunks(BATCH).map(|batch| self.solve(&plan, batch, &[])).collect()
        } else {
            let (traced, assumed) = inputs.split_at(inputs.len().min(BATCH));
            vec![self.solve(&plan, traced, assumed)]
        };
        Solution { closed: self, passes }
    }
}

impl Solution<'_> {
    fn formula(&self, node: u32) -> Formula<Var> {
        let mut bodies = Bodies::new();
        for Pass { inputs, conditions, values } in &self.passes {
            match values[node as usize] {
                When::ALWAYS => return Formula::Always,
                When::NEVER => {}
                when => {
                    for body in conditions.bodies(when) {
                        bodies.push(Body::of(each_bit(body).map(|bit| inputs[bit])));
                    }
                }
            }
        }
        Formula::minimal(&mut bodies)
    }

    /// The variable must be one of those that were wanted.
    pub(crate) fn of(&self, var: Var, graph: &Graph) -> Formula<Var> {
        match self.closed.node(var) {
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

#[cfg(test)]
mod tests {
    use super::*;

    const INPUTS: u32 = 3;
    const VARIABLES: u32 = 14;

    /// What follows from the inputs in `row`, by applying every clause until nothing changes.
    fn closure(clauses: &[[u32; 3]], row: u32) -> u32 {
        let step = |holds: u32| {
            clauses
                .iter()
                .fold(holds, |holds, [first, second, head]| holds | (holds >> first & holds >> second & 1) << head)
        };
        (0..VARIABLES).fold(row, |holds, _| step(holds))
    }

    #[test]
    fn random_clauses_with_cycles_are_solved_exactly() {
        for seed in 0..2_000 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let clause = |_| {
                let first = rng.u32(..VARIABLES);
                [first, if rng.bool() { first } else { rng.u32(..VARIABLES) }, rng.u32(INPUTS..VARIABLES)]
            };
            let clauses: Vec<[u32; 3]> = (0..20 + seed % 30).map(clause).collect();
            let mut graph = Graph::new(false);
            let (region, base) = (graph.open(), graph.fresh(VARIABLES));
            for [first, second, head] in &clauses {
                graph.imply_both(base.plus(*first), base.plus(*second), base.plus(*head));
            }
            let closed = graph.close(region);
            let outputs = VARIABLES - 4..VARIABLES;
            let solution = closed.project(0..INPUTS, outputs.clone(), std::iter::empty());
            for (row, output) in (0..1 << INPUTS).flat_map(|row| outputs.clone().map(move |output| (row, output))) {
                let holds = solution.formula(output).holds(|input| row >> input.as_port().unwrap() & 1 == 1);
                assert_eq!(holds, closure(&clauses, row) >> output & 1 == 1, "seed {seed}");
            }
        }
    }
}
