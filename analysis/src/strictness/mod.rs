//! Strictness analysis by Horn constraints, generated bottom-up and solved at each binding.

mod claims;
pub(crate) mod constants;
mod data;
mod input;
mod print;
pub(crate) mod property;
mod rules;
mod running;
#[cfg(test)]
mod tests;
pub(crate) mod value;
mod walk;

use la_arena::ArenaMap;

pub use self::claims::{Depth, WhenRun};
pub(crate) use self::claims::{Facts, Parameter, Strict, StrictIn};
pub(crate) use self::print::print;
use self::value::Value;
use self::walk::Rules;
use crate::core::ir::ExprId;
use crate::names::ids::BindingId;
use crate::solver::Outcome;
use crate::solver::context::{Context, Purpose};
use crate::solver::instances::Instances;
use crate::solver::variant::{Detail, Variant};
use crate::solver::walker::{solve_root, summary_query};
use crate::source::Db;

summary_query!(fn strictness_summary -> Value, from summarising: Rules = summarise);

query! {
    /// What inference finds of a binding and its variables, before its own signature is believed.
    pub(crate) fn strictness_facts(BindingId) -> Option<Facts> = |db, binding| walk(db, binding, None, None).map(|rules| rules.facts)
}

/// The same at some instances.
pub(crate) fn facts_at(db: &dyn Db, binding: BindingId, instances: &Instances) -> Option<Facts> {
    walk(db, binding, Some(instances), None).map(|rules| rules.facts)
}

fn start(mut context: Context<'_>) -> Rules<'_> {
    if context.core.locals.len() > property::MAX_LOCALS {
        context.outcome = Outcome::Abandoned;
    }
    Rules::new(context)
}

fn summarising(db: &dyn Db, variant: Variant) -> Option<Rules<'_>> {
    Context::new(db, variant, Detail::Properties, Purpose::Summary).map(start)
}

/// Callers rely on the signature as well as on what is inferred (Spee 5.4).
fn summarise(rules: &mut Rules<'_>) -> Option<Value> {
    // The bundled library's signatures are checked against the real library, so they are no assumption.
    let trusted = rules.context.variant.binding.file().is_bundled();
    let inferred = solve_root(rules).unwrap_or(Value::ANY);
    Some(match &rules.context.core.root.signature {
        Some(entries) => inferred.both(&rules::promised(entries, trusted)),
        None => inferred,
    })
}

pub(crate) fn summary(db: &dyn Db, variant: Variant) -> Value {
    strictness_summary(db, variant).clone().unwrap_or(Value::ANY)
}

fn walk<'db>(
    db: &'db dyn Db,
    binding: BindingId,
    instances: Option<&'db Instances>,
    trace: Option<ArenaMap<ExprId, Value>>,
) -> Option<Rules<'db>> {
    let mut rules = start(Context::for_facts(db, binding, Detail::Properties, instances)?);
    rules.trace = trace;
    match solve_root(&mut rules) {
        Some(value) => rules.record_parameters(&rules.context.core.root, &value),
        None => rules.facts = Facts::default(),
    }
    rules.facts.locals.shrink_to_fit();
    rules.facts.outcome = rules.context.outcome;
    Some(rules)
}

/// The clauses of every expression of a binding, with a variable for each of the user's variables in scope there.
/// Not memoised: only explanations and lints that have found something ask for it.
pub(crate) fn trace(db: &dyn Db, binding: BindingId) -> Option<ArenaMap<ExprId, Value>> {
    walk(db, binding, None, Some(ArenaMap::default())).filter(|rules| rules.facts.outcome != Outcome::Abandoned)?.trace
}

/// What callers learn of each parameter that the binding's own type has.
pub(crate) fn parameters(db: &dyn Db, variant: Variant) -> Vec<Parameter> {
    let Some(mut context) = Context::new(db, variant.clone(), Detail::Properties, Purpose::Summary) else {
        return Vec::new();
    };
    let root = context.core.root.local;
    claims::parameters(&mut context, root, &summary(db, variant))
}
