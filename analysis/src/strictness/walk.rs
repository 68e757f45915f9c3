//! What surrounds the rules: the state of a walk, the recording of facts, and the work that a summary can spare.

use la_arena::ArenaMap;
use smallvec::SmallVec;

use super::claims::{self, Facts};
use super::property::{Atom, Owner};
use super::running;
use super::value::{Condition, Value};
use crate::core::ir::{Binding, Expr, ExprId, LocalId};
use crate::solver::context::{Context, Purpose};
use crate::solver::lets::Lets;
use crate::solver::walker::Walker;
use crate::source::with_stack;

pub(super) enum Slot {
    Known(Value),
    /// Recursive or polymorphic, so it is solved by `lets`.
    Summarised(Option<Value>),
}

pub(super) struct Rules<'db> {
    pub(super) context: Context<'db>,
    lets: Lets<'db, Value>,
    pub(super) slots: ArenaMap<LocalId, Slot>,
    /// What a `Fail` continues with.
    pub(super) fallbacks: Vec<Value>,
    pub(super) facts: Facts,
    /// The value of each expression, kept only when an explanation is wanted.
    pub(super) trace: Option<ArenaMap<ExprId, Value>>,
}

impl<'db> Walker<'db> for Rules<'db> {
    type Summary = Value;

    fn context(&mut self) -> &mut Context<'db> {
        &mut self.context
    }

    fn lets(&mut self) -> &mut Lets<'db, Value> {
        &mut self.lets
    }

    fn bottom(&mut self, _: &'db Binding) -> Value {
        Value::BOTTOM
    }

    fn summarise(&mut self, binding: &'db Binding) -> Value {
        self.value(binding.value)
    }

    fn join(old: &Value, new: &Value) -> Value {
        old.either(new)
    }

    fn top() -> Option<Value> {
        Some(Value::ANY)
    }
}

pub(super) fn undefined(local: LocalId) -> Condition {
    Condition::atom(Atom::bottom(Owner::Local(local)))
}

impl<'db> Rules<'db> {
    pub(super) fn new(context: Context<'db>) -> Self {
        let (slots, facts) = (ArenaMap::default(), Facts::default());
        Self { context, lets: Lets::default(), slots, fallbacks: Vec::new(), facts, trace: None }
    }

    pub(super) fn value(&mut self, id: ExprId) -> Value {
        let value = with_stack(|| self.rule(id));
        if !self.context.spend(1 + value.bottom.bodies().len() as u32 / 4) {
            return Value::ANY;
        }
        if let (Some(trace), Purpose::Facts) = (&mut self.trace, self.context.purpose) {
            trace.insert(id, value.clone());
        }
        value
    }

    /// Walks code whose value we cannot use, for the sake of the variables in it.
    pub(super) fn opaque(&mut self, parts: &[ExprId]) -> Value {
        if self.context.purpose == Purpose::Facts {
            parts.iter().for_each(|part| self.skim(*part));
        }
        Value::ANY
    }

    /// Only the scope of a variable needs a value, so the calls around it need no summary.
    fn skim(&mut self, id: ExprId) {
        let expr = &self.context.core.exprs[id];
        let binds = !matches!(expr, Expr::Apply { .. } | Expr::Construct { .. } | Expr::Unknown(_));
        match expr {
            _ if self.trace.is_some() => drop(self.value(id)),
            Expr::Local(..) | Expr::Global(..) | Expr::Method(..) | Expr::Literal(_) => {}
            _ if binds => drop(self.value(id)),
            _ => with_stack(|| expr.for_each_child(|child| self.skim(child))),
        }
    }

    /// To ask whether a scope forces a variable, the variable gets one more reason to be ⊥: because we say so.
    pub(super) fn bind(&mut self, local: LocalId, value: Value) {
        let value = if self.context.reports(local) { value.or_bottom(&undefined(local)) } else { value };
        self.slots.insert(local, Slot::Known(value));
    }

    /// The locals are strict if saying that one is ⊥ makes the body ⊥ (Spee 6.1).
    pub(super) fn scope(&mut self, locals: &[LocalId], body: ExprId) -> Value {
        let value = self.value(body);
        if self.record(locals, body, &value) { value.forgetting(|local| locals.contains(&local)) } else { value }
    }

    /// Returns whether any of the locals is reported on.
    pub(super) fn record(&mut self, locals: &[LocalId], body: ExprId, scope: &Value) -> bool {
        let context = &self.context;
        let mut reported = locals.iter().copied().filter(|local| context.reports(*local)).peekable();
        if reported.peek().is_none() {
            return false;
        }
        let ty = running::result_type(context.db, context.variant.binding, context.core, body);
        let run = claims::run_condition(context, scope, ty);
        for local in reported {
            let facts = self.facts.locals.entry(local).or_default();
            facts.own = claims::claim(context.db, &scope.bottom, Owner::Local(local), context.type_of(local));
            facts.when_run = claims::claim_when_run(run.as_ref(), Owner::Local(local));
        }
        true
    }

    pub(super) fn record_parameters(&mut self, binding: &Binding, value: &Value) {
        if self.context.reports(binding.local) || std::ptr::eq(binding, &self.context.core.root) {
            let parameters = claims::parameters(&mut self.context, binding.local, value);
            self.facts.locals.entry(binding.local).or_default().parameters = parameters;
        }
    }

    /// The clauses of an argument are needed only if the function's own mention it.
    pub(super) fn arguments(&mut self, function: &Value, args: &[ExprId]) -> SmallVec<[Value; 4]> {
        let mut needed = SmallVec::<[bool; 8]>::from_elem(false, args.len());
        function.result(args.len()).conditions(&mut |condition| {
            for atom in condition.atoms() {
                if let Owner::Argument(index) = atom.owner()
                    && index < args.len()
                {
                    needed[index] = true;
                }
            }
        });
        let value = |(arg, needed): (&ExprId, bool)| if needed { self.value(*arg) } else { self.opaque(&[*arg]) };
        args.iter().zip(needed).map(value).collect()
    }
}
