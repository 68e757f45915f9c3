//! What surrounds the rules: the state of a walk, and the solving of a function's clauses to its summary.

use std::sync::Arc;

use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

use super::claims::Facts;
use super::probes::{Probe, Trace};
use super::summary::Summary;
use super::uses::{ALWAYS, Demand, Uses};
use crate::core::ir::{Binding, Expr, ExprId, LocalId};
use crate::solver::context::{Context, Purpose};
use crate::solver::formula::Formula;
use crate::solver::graph::{Graph, Var};
use crate::solver::lets::Lets;
use crate::solver::print::{Printed, print};
use crate::solver::shape::{Shape, layout};
use crate::solver::variant::Detail;
use crate::solver::walker::Walker;
use crate::source::with_stack;
use crate::types::ty::Ty;

#[derive(Clone, Copy)]
pub(super) enum Slot<'db> {
    Thunk(Shape<'db>),
    Alias(LocalId),
    /// Each use takes its own instance of the summary, free variables included.
    Function(&'db Binding),
}

pub(super) struct Rules<'db> {
    pub(super) context: Context<'db>,
    lets: Lets<'db, Arc<Summary>>,
    pub(super) graph: Graph,
    pub(super) slots: ArenaMap<LocalId, Slot<'db>>,
    /// What a `Fail` goes on to demand: a guard that fails adds to what follows it.
    pub(super) fallbacks: Vec<Uses>,
    /// Demands to be read once the enclosing function is solved.
    pub(super) probes: Vec<(Probe, Demand)>,
    pub(super) facts: Facts,
    pub(super) trace: Option<Trace>,
    /// Empty in every walk whose facts are guarantees.
    pub(super) supposed_run_once: FxHashSet<ExprId>,
    /// The root's clauses as text, if they are wanted.
    pub(super) printed: Option<Printed>,
}

impl<'db> Walker<'db> for Rules<'db> {
    type Summary = Arc<Summary>;

    fn context(&mut self) -> &mut Context<'db> {
        &mut self.context
    }

    fn lets(&mut self) -> &mut Lets<'db, Arc<Summary>> {
        &mut self.lets
    }

    fn next_cell(&self) -> Option<Var> {
        Some(self.graph.next_cell())
    }

    fn bottom(&mut self, binding: &'db Binding) -> Arc<Summary> {
        Arc::new(Summary::bottom(self.context.type_of(binding.local)))
    }

    fn summarise(&mut self, binding: &'db Binding) -> Arc<Summary> {
        let ty = self.context.type_of(binding.local);
        let layout = layout(self.context.db, ty, Detail::Thunks);
        // A top-level value that takes nothing in has nothing to tell its users.
        let is_root = std::ptr::eq(binding, &self.context.core.root);
        if is_root && layout.offsets(true).next().is_none() && !self.has_questions(binding) {
            return Arc::new(Summary::bottom(ty));
        }
        let (region, first_probe) = (self.graph.open(), self.probes.len());
        let (_, shape) = layout.fresh(&mut self.graph);
        let uses = self.demand(binding.value, shape, ALWAYS);
        let closed = self.graph.close(region);

        self.read_probes(first_probe, &closed, layout);
        let captured = uses.entries().iter().flat_map(|(_, demand)| [demand.used, demand.many]);
        let solution = closed.project(layout.offsets(false), layout.offsets(true), captured);
        let captures = uses
            .entries()
            .iter()
            .map(|(position, demand)| (*position, [demand.used, demand.many].map(|var| solution.of(var, &self.graph))));
        let captures = captures.filter(|(_, [used, _])| *used != Formula::Never).collect();
        let clauses = solution.clauses(layout.offsets(true));
        if let (Some(printed), true) = (&mut self.printed, is_root) {
            *printed = print(&self.context, layout, &closed, &clauses, &|_| "unseen".to_owned());
        }
        Arc::new(Summary { ty, captures, clauses })
    }

    fn join(old: &Arc<Summary>, new: &Arc<Summary>) -> Arc<Summary> {
        Arc::new(old.join(new))
    }

    fn top() -> Option<Arc<Summary>> {
        None
    }
}

impl<'db> Rules<'db> {
    pub(super) fn new(context: Context<'db>) -> Self {
        let (lets, graph, slots) = (Lets::default(), Graph::new(true), ArenaMap::default());
        Self {
            context,
            lets,
            graph,
            slots,
            fallbacks: Vec::new(),
            probes: Vec::new(),
            facts: Facts::default(),
            trace: None,
            supposed_run_once: FxHashSet::default(),
            printed: None,
        }
    }

    pub(super) fn fresh(&mut self, ty: Ty) -> Shape<'db> {
        layout(self.context.db, self.context.close(ty), Detail::Thunks).fresh(&mut self.graph).1
    }

    pub(super) fn demand(&mut self, id: ExprId, expected: Shape<'db>, live: Var) -> Uses {
        let made = std::mem::take(&mut self.graph.made);
        if !self.context.spend(1 + made) {
            return Uses::default();
        }
        with_stack(|| match &self.context.core.exprs[id] {
            Expr::Apply { args, .. } if self.supposed_run_once.contains(&id) => {
                self.statement_run_once(args[0], args[1], live)
            }
            // A variable's facts are about each time it is bound, whether or not that ever happens.
            Expr::Let { .. } | Expr::Alias { .. } | Expr::Case(_) | Expr::Try { .. }
                if self.context.purpose == Purpose::Facts && live != ALWAYS =>
            {
                self.rule(id, expected, ALWAYS).times(Demand::once(live), &mut self.graph)
            }
            _ => self.rule(id, expected, live),
        })
    }
}
