//! The closure rules (Holdermans and Hage), one for each construct of core.
//!
//! `e ⇒ τ` lets the functions of the expression flow into the annotated type `τ` that its context expects. An arrow
//! carries a set `φ` of functions, and `τ ≤ τ'` makes each set flow to its counterpart, backwards in an argument.

use super::labels::{Meaning, Sink};
use super::walk::{Rules, Slot};
use crate::core::ir::{Binding, Case, Expr, ExprId, FunctionId, Label, LocalId, Pattern};
use crate::names::hir;
use crate::solver::context::Purpose;
use crate::solver::lets;
use crate::solver::shape::{Role, Shape};
use crate::solver::variant::Detail;
use crate::types::result::Instantiation;
use crate::types::ty::Ty;

impl<'db> Rules<'db> {
    pub(super) fn rule(&mut self, id: ExprId, expected: Shape<'db>) {
        let made = std::mem::take(&mut self.graph.made);
        if !self.context.spend(1 + made) {
            return;
        }
        let core = self.context.core;
        match &core.exprs[id] {
            Expr::Local(..) | Expr::Global(..) | Expr::Method(..) => self.application(id, &[], None, expected),
            Expr::Literal(_) | Expr::Raise(_) | Expr::Fail => {}
            Expr::Lambda { label, params, body } => self.lambda(*label, params, *body, expected),
            Expr::Apply { head, args, call } => {
                let flat = self.context.application(*head, args, *call);
                if flat.args.is_empty() {
                    return self.supply(flat.head, expected);
                }
                self.application(flat.head, &flat.args, flat.call, expected);
            }
            Expr::Let { bindings, recursive, body } => self.let_group(bindings, *recursive, *body, expected),
            Expr::Alias { local, target, body } => {
                let shape = self.local(*target, &Instantiation::default());
                self.slots.insert(*local, Slot::Thunk(shape));
                self.supply(*body, expected);
            }
            Expr::Case(case) => self.case(case, expected),
            Expr::Construct { constructor, fields, .. } => {
                for (index, field) in fields.iter().enumerate() {
                    self.supply(*field, expected.field(*constructor, index).value);
                }
            }
            Expr::Try { body, fallback } => [body, fallback].into_iter().for_each(|part| self.supply(*part, expected)),
            Expr::Primitive { args, .. } => {
                self.subtype(Shape::UNSEEN, expected);
                for (arg, _) in args {
                    let shape = self.local(*arg, &Instantiation::default());
                    self.subtype(shape, Shape::UNSEEN);
                }
            }
            Expr::Unknown(parts) => {
                self.subtype(Shape::UNSEEN, expected);
                parts.iter().for_each(|part| self.supply(*part, Shape::UNSEEN));
            }
            Expr::Overloaded { body, .. } => self.supply(*body, expected),
        }
    }

    /// ```text
    /// τ₁' ≤ τ₁      φ ⊆ φ'      τ₂ ≤ τ₂'
    /// ──────────────────────────────────
    /// τ₁ -φ→ τ₂  ≤  τ₁' -φ'→ τ₂'
    /// ```
    /// [cfa-sub], at every depth of the type. Each use of a variable is such a step, so one use never poisons another.
    fn subtype(&mut self, produced: Shape<'db>, expected: Shape<'db>) {
        produced.zip(expected, Role::Owned, Detail::Functions, &mut |producer, consumer, role| match role {
            Role::Owned | Role::Returned => self.graph.imply(producer, consumer),
            Role::Received => self.graph.imply(consumer, producer),
        });
    }

    /// ```text
    /// x : τ is in scope, or τ is a fresh instance of its summary
    /// ──────────────────────────────────────────────────────────
    /// x : τ
    /// ```
    /// [cfa-var] and [cfa-ann-inst].
    fn local(&mut self, local: LocalId, used: &Instantiation) -> Shape<'db> {
        match self.slots.get(local).copied() {
            Some(Slot::Thunk(shape)) => shape,
            Some(Slot::Function) => {
                let summary = lets::summary_at(self, local, used);
                self.instance(&summary)
            }
            None => Shape::UNSEEN,
        }
    }

    /// ```text
    /// f : τ₁ -φ→ τ₂      a ⇒ τ₁      τ₂ ≤ τ
    /// ─────────────────────────────────────
    /// f a ⇒ τ,  and this call applies φ
    /// ```
    /// [cfa-app].
    fn application(&mut self, head: ExprId, args: &[ExprId], call: Option<hir::ExprId>, expected: Shape<'db>) {
        let shape = match &self.context.core.exprs[head] {
            Expr::Local(local, used) => Some(self.local(*local, used)),
            global @ (Expr::Global(..) | Expr::Method(..)) => {
                self.global(global, if call.is_some() { 0 } else { args.len() })
            }
            _ => {
                let shape = self.fresh(Ty::unknown());
                self.supply(head, shape);
                Some(shape)
            }
        };
        let Some(mut shape) = shape else { return args.iter().for_each(|arg| self.supply(*arg, Shape::Flat)) };
        if let (Some(call), Purpose::Facts) = (call, self.context.purpose) {
            self.graph.imply(shape.arrow().call, self.labels.var(Meaning::Sink(Sink::Call(call))));
        }
        for arg in args {
            let arrow = shape.arrow();
            self.supply(*arg, arrow.argument.value);
            shape = arrow.result;
        }
        self.subtype(shape, expected);
    }

    /// ```text
    /// π ∈ φ      x : τ₁  ⊢  e ⇒ τ₂
    /// ───────────────────────────────────────
    /// \x -> e, with the label π  ⇒  τ₁ -φ→ τ₂
    /// ```
    /// [cfa-lam]. The label stands on each of its arrows, as its partial applications are still that function.
    fn lambda(&mut self, label: Label, params: &[LocalId], body: ExprId, mut expected: Shape<'db>) {
        let label = self.labels.var(Meaning::Function(FunctionId { binding: self.context.variant.binding, label }));
        for &param in params {
            let arrow = expected.arrow();
            self.graph.imply(label, arrow.call);
            self.slots.insert(param, Slot::Thunk(arrow.argument.value));
            expected = arrow.result;
        }
        self.supply(body, expected);
    }

    /// ```text
    /// e ⇒ τ'      x : τ'  ⊢  b ⇒ τ
    /// ────────────────────────────
    /// let x = e in b ⇒ τ
    /// ```
    /// For a thunk. A function is generalised, as by [cfa-ann-gen]: see `solver/lets.rs`.
    fn let_group(&mut self, bindings: &'db [Binding], recursive: bool, body: ExprId, expected: Shape<'db>) {
        let core = self.context.core;
        let (functions, thunks): (Vec<&Binding>, Vec<&Binding>) =
            bindings.iter().partition(|each| core.is_function(each));
        let shapes: Vec<Shape<'db>> = thunks.iter().map(|thunk| self.fresh(core.locals[thunk.local].ty)).collect();
        self.slots.extend(functions.iter().map(|function| (function.local, Slot::Function)));
        self.slots.extend(thunks.iter().zip(&shapes).map(|(thunk, shape)| (thunk.local, Slot::Thunk(*shape))));
        lets::declare(self, &functions, recursive);
        for (thunk, shape) in thunks.into_iter().zip(shapes) {
            self.supply(thunk.value, shape);
        }
        self.supply(body, expected);
    }

    /// ```text
    /// s ⇒ τ'      each branch, with its fields from τ' ⇒ τ
    /// ────────────────────────────────────────────────────
    /// case s of … ⇒ τ
    /// ```
    /// The slides have only `if`. Here the functions in a value's fields have sets too.
    fn case(&mut self, case: &'db Case, expected: Shape<'db>) {
        let scrutinee = self.fresh(case.ty);
        self.supply(case.scrutinee, scrutinee);
        for alternative in &case.alternatives {
            if let Pattern::Constructor { constructor, fields, .. } = &alternative.pattern {
                let shapes =
                    fields.iter().enumerate().map(|(at, field)| (*field, scrutinee.field(*constructor, at).value));
                self.slots.extend(shapes.map(|(field, shape)| (field, Slot::Thunk(shape))));
            }
        }
        case.branches().for_each(|branch| self.supply(branch, expected));
    }
}
