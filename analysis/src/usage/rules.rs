//! The usage rules (Gedell, ch. 2 and 3), one for each construct of core.
//!
//! `e ⇒ τ ; U` checks the expression against the annotated type `τ` that its context expects, and gives its demands `U`
//! on the free variables. `U + V` is both, `U ⊔ V` is one or the other, and `n·U` is `U` as often as `n` says. They take
//! the place of Gedell's `occur`, which counts mentions in the text: here branches do not add up, and each part of a
//! value is counted by itself. `live` holds if the expression is evaluated at all, which is what proves a thunk absent.

use smallvec::SmallVec;

use super::heads::Head;
use super::probes::Probe;
use super::uses::{ALWAYS, Demand, Uses};
use super::walk::{Rules, Slot};
use crate::core::constructor_info;
use crate::core::ir::{Binding, Case, Expr, ExprId, LocalId, Pattern};
use crate::names::hir::Strictness;
use crate::solver::context::Purpose;
use crate::solver::graph::{Graph, Var};
use crate::solver::lets;
use crate::solver::shape::{Role, Shape, Thunk};
use crate::solver::variant::Detail;
use crate::types::info::ConstructorId;
use crate::types::result::Instantiation;

impl<'db> Rules<'db> {
    pub(super) fn rule(&mut self, id: ExprId, expected: Shape<'db>, live: Var) -> Uses {
        let core = self.context.core;
        match &core.exprs[id] {
            Expr::Local(..) | Expr::Global(..) | Expr::Method(..) => {
                self.application(id, &[], expected, Demand::once(live))
            }
            Expr::Literal(_) | Expr::Raise(_) => Uses::default(),
            Expr::Lambda { params, body, .. } => self.lambda(id, params, *body, expected, live),
            Expr::Apply { head, args, .. } => {
                let flat = self.context.application(*head, args, None);
                if flat.args.is_empty() {
                    return self.demand(flat.head, expected, live);
                }
                self.application(flat.head, &flat.args, expected, Demand::once(live))
            }
            Expr::Let { bindings, recursive, body } => self.let_group(bindings, *recursive, *body, expected, live),
            Expr::Alias { local, target, body } => {
                self.slots.insert(*local, Slot::Alias(*target));
                let mut uses = self.demand(*body, expected, live);
                self.end_scope(&mut uses, *local, Demand::ONCE);
                uses
            }
            Expr::Case(case) => self.case(case, expected, live),
            Expr::Construct { constructor, fields, .. } => self.construction(*constructor, fields, expected, live),
            Expr::Try { body, fallback } => {
                let fallback = self.demand(*fallback, expected, live);
                self.fallbacks.push(fallback);
                let uses = self.demand(*body, expected, live);
                self.fallbacks.pop();
                uses
            }
            Expr::Fail => {
                let uses = self.fallbacks.last().cloned().unwrap_or_default();
                self.context.spend(uses.entries().len() as u32 / 8);
                uses
            }
            Expr::Primitive { args, .. } => self.primitive(args, expected, live),
            Expr::Unknown(parts) => {
                self.subtype(Shape::UNSEEN, expected);
                self.arguments(parts.iter().map(|part| (*part, Thunk::UNSEEN)), live)
            }
            Expr::Overloaded { body, .. } => {
                let scope = self.context.enter_overloaded(id);
                let uses = self.demand(*body, expected, live);
                scope.into_iter().for_each(|scope| self.context.leave(scope));
                uses.times(Demand::MANY, &mut self.graph)
            }
        }
    }

    /// ```text
    /// each cell of τ allows the demand on its counterpart in τ', and the reverse in an argument
    /// ─────────────────────────────────────────────────────────────────────────────────────────
    /// τ ≤ τ'
    /// ```
    /// Gedell 2.5 and 3.4. Demands flow from the consumer of a value to its producer.
    fn subtype(&mut self, produced: Shape<'db>, expected: Shape<'db>) {
        self.subtype_sharing(produced, expected, &mut |cell, demand, graph| demand.flow_to(cell, graph));
    }

    fn subtype_sharing(
        &mut self,
        produced: Shape<'db>,
        expected: Shape<'db>,
        owned: &mut dyn FnMut(Var, Demand, &mut Graph),
    ) {
        let graph = &mut self.graph;
        produced.zip(expected, Role::Owned, Detail::Thunks, &mut |producer, consumer, role| match role {
            Role::Owned => owned(producer, Demand::of(consumer), graph),
            Role::Returned => Demand::of(consumer).flow_to(producer, graph),
            Role::Received => Demand::of(producer).flow_to(consumer, graph),
        });
    }

    /// ```text
    /// f : σ -n→ τ' ; U      n ≥ 1      a ⇒ σ ; V      τ' ≤ τ
    /// ──────────────────────────────────────────────────────
    /// f a ⇒ τ ; U + V
    /// ```
    /// Gedell's App (2.6.2). `demand` is on the thunk of the head. There may be no arguments.
    fn application(&mut self, head: ExprId, args: &[ExprId], expected: Shape<'db>, demand: Demand) -> Uses {
        let mut head = self.head(head, demand);
        let Some(first) = args.first().map(|_| head.shape.arrow()) else { return self.mention(head, expected) };
        head.demand_owned(first.call, Demand::ONCE, &mut self.graph);
        let (mut parameters, mut result) = (SmallVec::<[Thunk<'db>; 4]>::from_slice(&[first.argument]), first.result);
        for _ in 1..args.len() {
            let arrow = result.arrow();
            Demand::ONCE.flow_to(arrow.call, &mut self.graph);
            parameters.push(arrow.argument);
            result = arrow.result;
        }
        self.subtype(result, expected);
        let (live, uses) = (head.evaluations.used, head.uses(&mut self.graph));
        let uses = uses.plus(self.arguments(args.iter().copied().zip(parameters), live), &mut self.graph);
        self.context.spend(uses.entries().len() as u32 / 32);
        uses
    }

    /// ```text
    /// x : τ'      τ' ≤ τ
    /// ────────────────────────────────────────────────────
    /// x ⇒ τ ; x once, and each part of its value as τ says
    /// ```
    /// Gedell's Var (2.6.2).
    fn mention(&mut self, mut head: Head<'db>, expected: Shape<'db>) -> Uses {
        self.subtype_sharing(head.shape, expected, &mut |cell, demand, graph| head.demand_owned(cell, demand, graph));
        head.uses(&mut self.graph)
    }

    fn arguments(&mut self, arguments: impl Iterator<Item = (ExprId, Thunk<'db>)>, live: Var) -> Uses {
        arguments.fold(Uses::default(), |uses, (argument, thunk)| {
            let more = self.argument(argument, Demand::of(thunk.cell), thunk.value, live);
            uses.plus(more, &mut self.graph)
        })
    }

    /// ```text
    /// x ⇒ τ ; U  with x demanded n times            e ⇒ τ ; U
    /// ────────────────────────────────────────────────────────────────────────────
    /// x ⇒ thunk n of τ ; U                          e ⇒ thunk n of τ ; min(n, 1)·U
    /// ```
    /// A variable passes on every demand. Anything else is a new thunk, which Gedell's language makes with a `let`.
    /// That is why `x` is used once in `let y = id x in y + y`.
    fn argument(&mut self, argument: ExprId, demand: Demand, expected: Shape<'db>, live: Var) -> Uses {
        if matches!(self.context.core.exprs[argument], Expr::Literal(_)) {
            return Uses::default();
        }
        if self.context.core.plain_local(argument).is_some() {
            let demand = demand.times(Demand::once(live), &mut self.graph);
            return self.application(argument, &[], expected, demand);
        }
        let live = self.graph.and(live, demand.used);
        self.demand(argument, expected, live)
    }

    /// ```text
    /// x : σ  ⊢  e ⇒ τ ; U      σ allows U(x)
    /// ──────────────────────────────────────
    /// \x -> e ⇒ σ -n→ τ ; n·(U without x)
    /// ```
    /// Gedell's Abs and Value (2.6.1, 2.6.2): what a closure captures is used as often as the closure is called. That
    /// includes the earlier parameters, because a partial application is a closure too.
    fn lambda(&mut self, id: ExprId, params: &[LocalId], body: ExprId, mut expected: Shape<'db>, live: Var) -> Uses {
        let mut cells = SmallVec::<[(Var, Var); 4]>::new();
        for &param in params {
            let arrow = expected.arrow();
            self.slots.insert(param, Slot::Thunk(arrow.argument.value));
            cells.push((arrow.call, arrow.argument.cell));
            expected = arrow.result;
        }
        let (mut uses, mut calls) = (self.demand(body, expected, ALWAYS), Demand::ONCE);
        for (&param, (call, thunk)) in params.iter().zip(cells).rev() {
            let demand = self.end_scope(&mut uses, param, calls);
            demand.times(calls, &mut self.graph).flow_to(thunk, &mut self.graph);
            calls = calls.times(Demand::of(call), &mut self.graph);
        }
        self.probe(Probe::Lambda(id), calls);
        let calls = calls.times(Demand::once(live), &mut self.graph);
        uses.times(calls, &mut self.graph)
    }

    /// ```text
    /// x : τ'  ⊢  b ⇒ τ ; U      e ⇒ τ' ; V
    /// ───────────────────────────────────────────────────
    /// let x = e in b ⇒ τ ; (U without x) + min(U(x), 1)·V
    /// ```
    /// Gedell's Let (2.6.3), for a thunk. He generalises these too; we do so only for a function, in `solver/lets.rs`.
    fn let_group(
        &mut self,
        bindings: &'db [Binding],
        recursive: bool,
        body: ExprId,
        expected: Shape<'db>,
        live: Var,
    ) -> Uses {
        let core = self.context.core;
        let (mut functions, mut thunks) = (Vec::new(), Vec::new());
        for binding in bindings {
            if core.is_function(binding) {
                self.slots.insert(binding.local, Slot::Function(binding));
                functions.push(binding);
            } else {
                let shape = self.fresh(core.locals[binding.local].ty);
                self.slots.insert(binding.local, Slot::Thunk(shape));
                thunks.push((binding, shape));
            }
        }
        lets::declare(self, &functions, recursive);
        for binding in bindings {
            if self.context.purpose == Purpose::Facts {
                self.record_local_function(binding);
            }
        }
        let mut uses = self.demand(body, expected, live);
        if let ([(only, shape)], false) = (&thunks[..], recursive) {
            let demand = self.end_scope(&mut uses, only.local, Demand::ONCE);
            return uses.plus(self.demand(only.value, *shape, demand.used), &mut self.graph);
        }
        let evaluated = self.graph.fresh(thunks.len() as u32);
        for (index, (binding, shape)) in thunks.iter().enumerate() {
            uses = uses.plus(self.demand(binding.value, *shape, evaluated.plus(index as u32)), &mut self.graph);
        }
        for (index, (binding, _)) in thunks.iter().enumerate() {
            let demand = self.end_scope(&mut uses, binding.local, Demand::ONCE);
            self.graph.imply(demand.used, evaluated.plus(index as u32));
        }
        for binding in functions {
            self.end_scope(&mut uses, binding.local, Demand::ONCE);
        }
        uses
    }

    /// ```text
    /// s ⇒ τ' ; U      each branch, with its fields from τ' ⇒ τ ; Vᵢ      each field of τ' allows Vᵢ
    /// ─────────────────────────────────────────────────────────────────────────────────────────────
    /// case s of … ⇒ τ ; U + (V₁ ⊔ … ⊔ Vₙ)
    /// ```
    /// Gedell's Case and Alt-con (3.5.2, 3.5.3). A field's demands go back to whoever built the value.
    fn case(&mut self, case: &'db Case, expected: Shape<'db>, live: Var) -> Uses {
        let scrutinee = self.fresh(case.ty);
        let mut branches = Uses::default();
        let alternatives = case.alternatives.iter().map(|alternative| (Some(&alternative.pattern), alternative.body));
        for (pattern, body) in alternatives.chain(case.default.map(|body| (None, body))) {
            let fields: SmallVec<[(LocalId, Thunk<'db>); 4]> = match pattern {
                Some(Pattern::Constructor { constructor, fields, .. }) => {
                    fields.iter().enumerate().map(|(at, field)| (*field, scrutinee.field(*constructor, at))).collect()
                }
                _ => SmallVec::new(),
            };
            self.slots.extend(fields.iter().map(|(local, field)| (*local, Slot::Thunk(field.value))));
            let mut uses = self.demand(body, expected, live);
            for (local, field) in fields {
                self.end_scope(&mut uses, local, Demand::ONCE).flow_to(field.cell, &mut self.graph);
            }
            if case.can_take(body) {
                branches = branches.max(uses, &mut self.graph);
            }
        }
        branches.plus(self.demand(case.scrutinee, scrutinee, live), &mut self.graph)
    }

    /// ```text
    /// each field ⇒ its thunk in τ ; Uᵢ
    /// ────────────────────────────────
    /// C e₁ … eₙ ⇒ τ ; U₁ + … + Uₙ
    /// ```
    /// Gedell 3.5.1. He has no strict fields: such a one is demanded once, here.
    fn construction(&mut self, constructor: ConstructorId, fields: &[ExprId], expected: Shape<'db>, live: Var) -> Uses {
        let declared = if fields.is_empty() { None } else { constructor_info(self.context.db, constructor) };
        fields.iter().enumerate().fold(Uses::default(), |uses, (index, field)| {
            let thunk = expected.field(constructor, index);
            let is_strict = declared.is_some_and(|declared| declared.fields[index].strict);
            let demand = if is_strict { Demand::ONCE } else { Demand::of(thunk.cell) };
            uses.plus(self.argument(*field, demand, thunk.value, live), &mut self.graph)
        })
    }

    /// ```text
    /// each argument goes to code that we cannot see, and the result comes from there
    /// ──────────────────────────────────────────────────────────────────────────────
    /// p x₁ … xₙ ⇒ τ ; each strict xᵢ once, each lazy one many times
    /// ```
    /// Gedell's language has no primitive that takes a thunk.
    fn primitive(&mut self, args: &[(LocalId, Strictness)], expected: Shape<'db>, live: Var) -> Uses {
        self.subtype(Shape::UNSEEN, expected);
        args.iter().fold(Uses::default(), |uses, (arg, strictness)| {
            let demand = if *strictness == Strictness::Strict { Demand::ONCE } else { Demand::MANY };
            let demand = demand.times(Demand::once(live), &mut self.graph);
            let head = self.variable(*arg, &Instantiation::default(), demand);
            uses.plus(self.mention(head, Shape::UNSEEN), &mut self.graph)
        })
    }
}
