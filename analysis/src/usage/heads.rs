//! The annotated type of a name, and where the demands on it go.
//!
//! The cells that a variable's value owns are shared by all its mentions, so demands on them are summed as those on a
//! thunk are. Each mention of a function has fresh cells, and an instance of its summary.

use std::sync::Arc;

use super::probes::Probe;
use super::summary::Summary;
use super::uses::{Demand, Position, Uses};
use super::walk::{Rules, Slot};
use crate::core::ir::{Expr, ExprId, LocalId};
use crate::solver::graph::{Graph, Var};
use crate::solver::shape::{Shape, layout};
use crate::solver::variant::Detail;
use crate::solver::{lets, walker};
use crate::types::result::Instantiation;

/// A value at the start of an application, or standing alone.
pub(super) struct Head<'db> {
    pub(super) shape: Shape<'db>,
    /// How often the code that gives it runs.
    pub(super) evaluations: Demand,
    source: Source,
    /// The demands on thunks and on shared cells so far.
    demands: Vec<(Position, Demand)>,
}

enum Source {
    Variable(LocalId),
    /// With the first of its cells.
    Instance(Arc<Summary>, Var),
    Unseen,
}

impl<'db> Head<'db> {
    fn unseen(evaluations: Demand) -> Self {
        Self { shape: Shape::UNSEEN, evaluations, source: Source::Unseen, demands: Vec::new() }
    }

    /// Records a demand on a cell that the value owns.
    pub(super) fn demand_owned(&mut self, cell: Var, demand: Demand, graph: &mut Graph) {
        match self.source {
            Source::Variable(local) => {
                self.demands.push((Position { local, cell: Some(cell) }, demand.times(self.evaluations, graph)));
            }
            Source::Instance(..) | Source::Unseen => demand.flow_to(cell, graph),
        }
    }

    /// Its demands on the free variables. Adds the clauses of its summary, best once its arguments' cells are known.
    pub(super) fn uses(self, graph: &mut Graph) -> Uses {
        let uses = Uses::new(self.demands, graph);
        let Source::Instance(summary, base) = self.source else { return uses };
        graph.instantiate(&summary.clauses, base);
        let captures = summary.captures.iter().map(|(position, [used, many])| {
            (*position, Demand { used: graph.define(used, base), many: graph.define(many, base) })
        });
        uses.plus(Uses::new(captures.collect(), graph).times(self.evaluations, graph), graph)
    }
}

impl<'db> Rules<'db> {
    /// `demand` is on the thunk, if the expression is a variable.
    pub(super) fn head(&mut self, id: ExprId, demand: Demand) -> Head<'db> {
        match &self.context.core.exprs[id] {
            Expr::Local(local, used) => {
                self.probe(Probe::Mention(id), demand);
                self.variable(*local, used, demand)
            }
            global @ (Expr::Global(..) | Expr::Method(..)) => {
                let summary = match self.context.callee(global) {
                    Some(variant) if variant == self.context.variant && !self.context.has_own_summary => {
                        Some(walker::own_summary(self))
                    }
                    Some(variant) => super::usage_summary(self.context.db, variant).clone(),
                    None => None,
                };
                self.instance(summary, Head::unseen(demand))
            }
            _ => {
                Head { demands: self.demand(id, Shape::UNSEEN, demand.used).entries().to_vec(), ..Head::unseen(demand) }
            }
        }
    }

    /// A demand on an alias is also one on the variable that it names.
    pub(super) fn variable(&mut self, mut local: LocalId, used: &Instantiation, demand: Demand) -> Head<'db> {
        let mut head = Head::unseen(demand);
        loop {
            head.demands.push((Position { local, cell: None }, demand));
            match self.slots.get(local).copied() {
                Some(Slot::Alias(target)) => local = target,
                Some(Slot::Thunk(shape)) => {
                    return Head {
                        shape,
                        source: Source::Variable(local),
                        evaluations: Demand::once(demand.used),
                        ..head
                    };
                }
                Some(Slot::Function(binding)) => {
                    // Only a binding that takes dictionaries runs again on each demand.
                    if binding.dict_params.is_empty() {
                        head.evaluations = Demand::once(demand.used);
                    }
                    let summary = lets::summary_at(self, local, used);
                    return self.instance(Some(summary), head);
                }
                None => return head,
            }
        }
    }

    fn instance(&mut self, summary: Option<Arc<Summary>>, head: Head<'db>) -> Head<'db> {
        let Some(summary) = summary else { return head };
        let (base, shape) = layout(self.context.db, summary.ty, Detail::Thunks).fresh(&mut self.graph);
        Head { shape, source: Source::Instance(summary, base), ..head }
    }
}
