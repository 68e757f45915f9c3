//! The strictness rules (Spee 5.2), one for each construct of core.
//!
//! `e : v` says that the expression has the [`Value`] `v`: for each way to be undefined, the condition under which it
//! surely is, over the variables of what is bound outside it. `⊥(v)` is the condition for being ⊥ itself, `v ⊓ w` is
//! what holds of both, and `v ⊔ c` adds the reason `c` to every part of `v`.

use smallvec::SmallVec;

use super::constants;
use super::data::{self, Description, Ways};
use super::input::input;
use super::property::{Atom, Deep, MAX_ARGUMENTS, Owner};
use super::value::{Condition, Kind, Value};
use super::walk::{Rules, Slot, undefined};
use crate::core::constructor_info;
use crate::core::ir::{Alternative, Binding, Case, Expr, ExprId, LocalId, Pattern};
use crate::core::primitive::Primitive;
use crate::names::hir::Strictness;
use crate::solver::application::is_transparent;
use crate::solver::context::{Context, Purpose};
use crate::solver::formula::Atom as _;
use crate::solver::{lets, walker};
use crate::types::info::ConstructorId;
use crate::types::result::Instantiation;

/// The most parts that a constructed value keeps apart.
const MAX_CONSTRUCTED_PARTS: usize = 48;

/// What a strictness signature says (Spee 5.4). Unless it is `trusted`, each clause rests on the assumption.
pub(super) fn promised(entries: &[Strictness], trusted: bool) -> Value {
    let strict = entries.iter().take(MAX_ARGUMENTS).enumerate().filter(|(_, entry)| **entry == Strictness::Strict);
    let forced = strict.map(|(index, _)| Condition::atom(Atom::bottom(Owner::Argument(index))));
    let bottom = forced.fold(Condition::Never, |any, one| any.or(&one));
    let belief = if trusted { Condition::Always } else { Condition::atom(Atom::bottom(Owner::Assumption)) };
    Value::leaf(bottom.and(&belief)).under_arrows(entries.len())
}

impl<'db> Rules<'db> {
    pub(super) fn rule(&mut self, id: ExprId) -> Value {
        if !self.context.spend(0) {
            return Value::ANY;
        }
        let core = self.context.core;
        match &core.exprs[id] {
            Expr::Local(local, used) => self.local(*local, used),
            global @ (Expr::Global(..) | Expr::Method(..)) => self.global(global),
            Expr::Literal(_) => Value::ANY,
            Expr::Lambda { params, body, .. } => self.lambda(params, *body),
            Expr::Apply { head, args, .. } => self.application(*head, args),
            Expr::Let { bindings, recursive, body } => self.let_group(bindings, *recursive, *body),
            Expr::Alias { local, target, body } => {
                let value = self.local(*target, &Instantiation::default());
                self.bind(*local, value);
                self.scope(&[*local], *body)
            }
            Expr::Case(case) => self.case(case),
            Expr::Construct { constructor, fields, .. } => self.construction(*constructor, fields),
            Expr::Try { body, fallback } => {
                let fallback = self.value(*fallback);
                self.fallbacks.push(fallback);
                let value = self.value(*body);
                self.fallbacks.pop();
                value
            }
            Expr::Fail => self.fallbacks.last().cloned().unwrap_or(Value::ANY),
            Expr::Raise(_) => Value::BOTTOM,
            Expr::Primitive { primitive, args } => self.primitive(*primitive, args),
            Expr::Unknown(parts) => self.opaque(parts),
            Expr::Overloaded { body, .. } => match self.context.enter_overloaded(id) {
                Some(scope) => {
                    let value = self.value(*body);
                    self.context.leave(scope);
                    value
                }
                None => self.opaque(&[*body]),
            },
        }
    }

    /// ```text
    /// x : v is in scope
    /// ─────────────────
    /// x : v
    /// ```
    /// Spee's Var. A local function takes an instance of its summary.
    fn local(&mut self, local: LocalId, used: &Instantiation) -> Value {
        match self.slots.get(local) {
            Some(Slot::Known(value)) => value.clone(),
            Some(Slot::Summarised(extra)) => match extra.clone() {
                Some(extra) => lets::summary_at(self, local, used).both(&extra),
                None => lets::summary_at(self, local, used),
            },
            None => Value::ANY,
        }
    }

    /// ```text
    /// the variant that serves this use has the summary v
    /// ──────────────────────────────────────────────────
    /// f : v
    /// ```
    /// Spee's Prel, with inferred summaries. Nothing is known of a method whose instance is not.
    fn global(&mut self, expr: &Expr) -> Value {
        match self.context.callee(expr) {
            // A signature is checked against inference, so the recursive calls must not rely on it.
            Some(variant)
                if variant == self.context.variant
                    && (!self.context.has_own_summary || self.context.core.root.signature.is_some()) =>
            {
                walker::own_summary(self)
            }
            Some(variant) => super::summary(self.context.db, variant),
            None => Value::ANY,
        }
    }

    /// ```text
    /// x : a variable for each property of its type   ⊢   e : v
    /// ────────────────────────────────────────────────────────
    /// \x -> e  :  x → v,  never ⊥
    /// ```
    /// Spee's Abs. His functions cannot be ⊥, as he has no `seq`.
    fn lambda(&mut self, params: &[LocalId], body: ExprId) -> Value {
        for &param in params {
            let Context { db, core, .. } = self.context;
            let value =
                constants::flag(db, core, param).unwrap_or_else(|| input(db, param, self.context.type_of(param)));
            self.slots.insert(param, Slot::Known(value));
        }
        let value = self.value(body);
        self.record(params, body, &value);
        value.abstracted(params)
    }

    /// ```text
    /// f : x → v      a : w
    /// ─────────────────────────────────────────────────────────────────
    /// f a  :  v, with each variable of x replaced by its condition in w
    /// ```
    /// Spee's App. Replacing does at once what his subtyping constraint leaves to the solver, and does it for this call
    /// alone.
    fn application(&mut self, head: ExprId, args: &[ExprId]) -> Value {
        let Context { db, core, .. } = self.context;
        if is_transparent(db, self.context.variant.binding, &core.exprs[head], args) {
            if self.trace.is_some() {
                self.value(head);
            }
            return if let [only] = args { self.value(*only) } else { self.application(args[0], &args[1..]) };
        }
        let function = self.value(head);
        function.applied(&self.arguments(&function, args))
    }

    /// ```text
    /// e : v      x : v  ⊢  b : w
    /// ──────────────────────────
    /// let x = e in b  :  w
    /// ```
    /// Spee's Let. Nothing is forced, so `e` counts only where `b` uses it. For a recursive or polymorphic function,
    /// see `solver/lets.rs`. A strictness signature adds to `v` (Spee 5.4).
    fn let_group(&mut self, bindings: &'db [Binding], recursive: bool, body: ExprId) -> Value {
        let signature = |binding: &Binding| binding.signature.as_deref().map(|entries| promised(entries, false));
        let is_polymorphic = |binding: &Binding| !(binding.type_params.is_empty() && binding.dict_params.is_empty());
        match bindings {
            [only] if !(recursive || is_polymorphic(only) && self.context.core.is_function(only)) => {
                let value = self.value(only.value);
                self.record_parameters(only, &value);
                self.bind(only.local, signature(only).map_or_else(|| value.clone(), |promise| value.both(&promise)));
            }
            _ => {
                lets::declare(self, &bindings.iter().collect::<Vec<_>>(), recursive);
                let asked = |this: &Self, local| this.context.reports(local).then(|| Value::leaf(undefined(local)));
                // A group is checked against inference first, and only its scope relies on its signatures.
                for binding in bindings {
                    self.slots.insert(binding.local, Slot::Summarised(asked(self, binding.local)));
                }
                for binding in bindings {
                    if self.context.purpose == Purpose::Facts {
                        lets::report(self, binding, |this, value| this.record_parameters(binding, &value));
                    }
                }
                for binding in bindings {
                    let extra = asked(self, binding.local).into_iter().chain(signature(binding));
                    self.slots.insert(binding.local, Slot::Summarised(extra.reduce(|left, right| left.both(&right))));
                }
            }
        }
        self.scope(&bindings.iter().map(|binding| binding.local).collect::<SmallVec<[_; 2]>>(), body)
    }

    /// ```text
    /// s : v      each branch that can be taken, with its fields from v : wᵢ
    /// ─────────────────────────────────────────────────────────────────────
    /// case s of …  :  (w₁ ⊓ … ⊓ wₙ) ⊔ ⊥(v)
    /// ```
    /// Spee's If, for any data type: it is ⊥ if the scrutinee is, or if every branch is.
    fn case(&mut self, case: &'db Case) -> Value {
        let scrutinee = self.value(case.scrutinee);
        let mut result = Value::BOTTOM;
        for alternative in &case.alternatives {
            let value = self.alternative(&scrutinee, alternative);
            if case.can_take(alternative.body) {
                result = result.either(&value.or_bottom(&constants::is_ruled_out(&scrutinee, case, alternative.body)));
            }
        }
        if let Some(default) = case.default {
            let value = self.value(default);
            if case.can_take(default) {
                let is_impossible = self.default_is_impossible(&scrutinee, case);
                let is_impossible = is_impossible.or(&constants::is_ruled_out(&scrutinee, case, default));
                result = result.either(&value.or_bottom(&is_impossible));
            }
        }
        result.or_bottom(&scrutinee.bottom)
    }

    fn alternative(&mut self, scrutinee: &Value, alternative: &'db Alternative) -> Value {
        let Pattern::Constructor { constructor, fields, .. } = &alternative.pattern else {
            return self.value(alternative.body);
        };
        match data::description(self.context.db, constructor.data) {
            Description::Recursive(constructors) if scrutinee.deep_conditions().next().is_some() => self
                .recursive_alternative(scrutinee, &constructors[constructor.index as usize], fields, alternative.body),
            description => {
                for (index, field) in fields.iter().enumerate() {
                    let value = match description {
                        Description::Fields(starts) => {
                            scrutinee.child(Kind::Fields, starts[constructor.index as usize] + index)
                        }
                        _ => Value::ANY,
                    };
                    self.bind(*field, value);
                }
                self.scope(fields, alternative.body)
            }
        }
    }

    /// A list with a ⊥ element has it in its head or in its tail, and we do not know which. So the branch is ⊥ for
    /// such a list if it is ⊥ both ways (Spee 3.3). A constructor with no way at all, such as `[]`, cannot occur.
    fn recursive_alternative(&mut self, scrutinee: &Value, ways: &[Ways], fields: &[LocalId], body: ExprId) -> Value {
        for &field in fields {
            self.slots.insert(field, Slot::Known(input(self.context.db, field, self.context.type_of(field))));
        }
        let value = self.value(body);
        self.record(fields, body, &value);
        let is_field = |atom: Atom| matches!(atom.owner(), Owner::Local(local) if fields.contains(&local));
        value.map(&mut |condition| {
            let given = |known: Option<Atom>| {
                let decide = |atom: Atom| Condition::constant(known.is_some_and(|known| known.implies(atom)));
                condition.substitute(|atom| is_field(atom).then(|| decide(atom)))
            };
            let followed = scrutinee.deep_conditions().filter(|(deep, _)| ways[deep.index()].complete);
            followed.fold(given(None), |result, (deep, premise)| {
                let ways = ways[deep.index()].known.iter();
                let each = ways.map(|way| given(Some(Atom::new(Owner::Local(fields[way.field]), way.property))));
                result.or(&each.fold(Condition::Always, |all, one| all.and(&one)).and(premise))
            })
        })
    }

    /// When none of the constructors that a default stands for can be the scrutinee's.
    fn default_is_impossible(&self, scrutinee: &Value, case: &Case) -> Condition {
        let listed = case.alternatives.iter().filter_map(|alternative| match alternative.pattern {
            Pattern::Constructor { constructor, .. } => Some(constructor),
            Pattern::Literal(_) => None,
        });
        let Some(data) = listed.clone().next().map(|first| first.data) else { return Condition::Never };
        let Description::Recursive(constructors) = data::description(self.context.db, data) else {
            return Condition::Never;
        };
        let excludes = |deep: Deep| {
            constructors.iter().enumerate().all(|(index, ways)| {
                let ways = &ways[deep.index()];
                ways.complete && ways.known.is_empty() || listed.clone().any(|listed| listed.index as usize == index)
            })
        };
        let premises = scrutinee.deep_conditions().filter(|(deep, _)| excludes(*deep));
        premises.fold(Condition::Never, |any, (_, premise)| any.or(premise))
    }

    /// ```text
    /// each field : vᵢ
    /// ───────────────────────────────────────────────────────
    /// C e₁ … eₙ  :  (v₁, …, vₙ) ⊔ ⊥(vᵢ) for each strict field
    /// ```
    /// Spee's rules have no constructors. The properties of a recursive type are those of his section 3.3.
    fn construction(&mut self, constructor: ConstructorId, fields: &[ExprId]) -> Value {
        let values: Vec<Value> = fields.iter().map(|field| self.value(*field)).collect();
        let declared = constructor_info(self.context.db, constructor).into_iter().flat_map(|info| &info.fields);
        let strict = declared.zip(&values).filter(|(field, _)| field.strict);
        let bottom = strict.fold(Condition::Never, |any, (_, value)| any.or(&value.bottom));
        let index = constructor.index as usize;
        let defined = match data::description(self.context.db, constructor.data) {
            Description::Plain => Value::ANY,
            Description::Enumeration(count) => constants::constant(index, *count),
            Description::Fields(starts) => {
                // The other constructors' fields have every property, as this value has none of them.
                let mut children = vec![Value::BOTTOM; starts[starts.len() - 1]];
                let room = MAX_CONSTRUCTED_PARTS / values.len().max(1);
                let fits = values.iter().map(Value::size).sum::<usize>() <= MAX_CONSTRUCTED_PARTS;
                for (child, value) in children[starts[index]..].iter_mut().zip(values) {
                    *child = if fits || value.size() <= room { value } else { Value::leaf(value.bottom) };
                }
                Value::node(Condition::Never, Kind::Fields, children)
            }
            Description::Recursive(constructors) => {
                let children = constructors[index].iter().map(|ways| {
                    let each = ways.known.iter().map(|way| values[way.field].has(way.property));
                    Value::leaf(each.fold(Condition::Never, |any, one| any.or(&one)))
                });
                Value::node(Condition::Never, Kind::Recursive, children.collect())
            }
        };
        defined.or_bottom(&bottom)
    }

    /// ```text
    /// each strict argument : vᵢ
    /// ────────────────────────────────────────────────────────────
    /// p x₁ … xₙ  :  ⊥ when some ⊥(vᵢ) holds, or always if p raises
    /// ```
    /// As Spee's assumption for `==` in Prel.
    fn primitive(&mut self, primitive: Primitive, args: &[(LocalId, Strictness)]) -> Value {
        let strict = args.iter().filter(|(_, strictness)| *strictness == Strictness::Strict);
        let diverges = Condition::constant(primitive.never_returns());
        Value::leaf(strict.fold(diverges, |any, (arg, _)| any.or(&self.local(*arg, &Instantiation::default()).bottom)))
    }
}
