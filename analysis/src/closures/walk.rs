//! What surrounds the rules: the state of a walk, summaries, and the calls that need none.

use std::sync::Arc;

use la_arena::ArenaMap;

use super::labels::{Labels, Meaning, Sink, labels};
use super::opacity::{Traffic, traffic};
use crate::core::ir::{Binding, Expr, ExprId, LocalId};
use crate::names::ids::BindingId;
use crate::solver::context::{Context, Purpose};
use crate::solver::formula::Formula;
use crate::solver::graph::{Clauses, Graph, Var};
use crate::solver::lets::Lets;
use crate::solver::print::{Printed, print};
use crate::solver::shape::{Role, Shape, layout};
use crate::solver::variant::{Detail, close_type};
use crate::solver::walker::{self, Walker};
use crate::source::with_stack;
use crate::types::ty::Ty;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Summary {
    /// The type whose cells the ports are.
    ty: Ty,
    pub(super) clauses: Clauses,
}

impl Summary {
    pub(super) fn join(&self, other: &Self) -> Self {
        Self { ty: other.ty, clauses: self.clauses.union(&other.clauses, Formula::or) }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Slot<'db> {
    Thunk(Shape<'db>),
    /// Each use takes its own instance of the summary.
    Function,
}

pub(super) struct Rules<'db> {
    pub(super) context: Context<'db>,
    lets: Lets<'db, Arc<Summary>>,
    pub(super) graph: Graph,
    pub(super) labels: &'db Labels,
    pub(super) slots: ArenaMap<LocalId, Slot<'db>>,
    /// The root's clauses as text, if they are wanted.
    pub(super) printed: Option<Printed>,
}

impl<'db> Walker<'db> for Rules<'db> {
    type Summary = Arc<Summary>;

    /// A local function's calls apply whatever its actual callers pass.
    const FACTS_FROM_EVERY_VARIANT: bool = true;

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
        Arc::new(Summary { ty: self.context.type_of(binding.local), clauses: Clauses::default() })
    }

    fn summarise(&mut self, binding: &'db Binding) -> Arc<Summary> {
        let ty = self.context.type_of(binding.local);
        let layout = layout(self.context.db, ty, Detail::Functions);
        let region = self.graph.open();
        let (_, shape) = layout.fresh(&mut self.graph);
        self.supply(binding.value, shape);
        let closed = self.graph.close(region);
        let solution = closed.project(layout.offsets(true), layout.offsets(false), std::iter::empty());
        let clauses = solution.clauses(layout.offsets(false));
        if self.printed.is_some() && std::ptr::eq(binding, &self.context.core.root) {
            self.printed =
                Some(print(&self.context, layout, &closed, &clauses, &|var| self.labels.name(self.context.db, var)));
        }
        Arc::new(Summary { ty, clauses })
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
        Self {
            labels: labels(context.db),
            context,
            lets: Lets::default(),
            graph: Graph::new(false),
            slots: ArenaMap::default(),
            printed: None,
        }
    }

    pub(super) fn fresh(&mut self, ty: Ty) -> Shape<'db> {
        layout(self.context.db, self.context.close(ty), Detail::Functions).fresh(&mut self.graph).1
    }

    pub(super) fn supply(&mut self, id: ExprId, expected: Shape<'db>) {
        with_stack(|| self.rule(id, expected));
    }

    pub(super) fn instance(&mut self, summary: &Summary) -> Shape<'db> {
        let (base, shape) = layout(self.context.db, summary.ty, Detail::Functions).fresh(&mut self.graph);
        self.graph.instantiate(&summary.clauses, base);
        shape
    }

    /// `None` if, given this many arguments, no function goes in or comes out. Most calls are like that.
    pub(super) fn global(&mut self, expr: &Expr, argument_count: usize) -> Option<Shape<'db>> {
        let Some(variant) = self.context.callee(expr) else { return Some(Shape::UNSEEN) };
        let binding = variant.binding;
        let summary = match traffic(self.context.db, &variant, argument_count) {
            Traffic::NoFunctions => return None,
            Traffic::Hidden => None,
            Traffic::Functions if variant == self.context.variant && !self.context.has_own_summary => {
                Some(walker::own_summary(self))
            }
            Traffic::Functions => super::closure_summary(self.context.db, variant).clone(),
        };
        let shape = summary.map_or(Shape::UNSEEN, |summary| self.instance(&summary));
        if self.context.purpose == Purpose::Facts && binding.file() == self.context.variant.binding.file() {
            self.note_inputs(binding, shape);
        }
        Some(shape)
    }

    /// Asks what this use gives to each input of the callee, which its own calls may then apply.
    fn note_inputs(&mut self, callee: BindingId, instance: Shape<'db>) {
        let BindingId::Value(_) = callee else { return };
        let Some(generic) = *generic_type(self.context.db, callee) else { return };
        let ports = layout(self.context.db, generic, Detail::Functions).at(Var::port(0));
        ports.zip(instance, Role::Owned, Detail::Functions, &mut |port, given, role| {
            if let (Some(port), Role::Received) = (port.as_port(), role) {
                self.graph.imply(given, self.labels.var(Meaning::Sink(Sink::Input(callee, port))));
            }
        });
    }
}

query! {
    /// The type whose cells are the ports of a binding's own facts.
    fn generic_type(BindingId) -> Option<Ty> = |db, binding| {
        crate::core::core(db, binding).as_ref().map(|core| close_type(core.locals[core.root.local].ty, &|_| None))
    }
}
