//! Usage analysis with subtyping and bounded usage polymorphism.

mod claims;
mod heads;
mod probes;
mod rules;
mod statements;
mod summary;
#[cfg(test)]
mod tests;
mod uses;
mod walk;

use std::sync::Arc;

pub use self::claims::Usage;
pub(crate) use self::claims::{Facts, OnceIf, Parameter};
pub(crate) use self::probes::Trace;
use self::summary::Summary;
use self::walk::Rules;
use crate::core::core;
use crate::core::ir::LocalId;
use crate::names::ids::BindingId;
use crate::solver::Outcome;
use crate::solver::context::{Context, Purpose};
use crate::solver::instances::Instances;
use crate::solver::print::Printed;
use crate::solver::variant::{Detail, Variant};
use crate::solver::walker::{solve_root, summary_query};
use crate::source::Db;

summary_query!(fn usage_summary -> Arc<Summary>, from summarising: Rules = solve_root);

query!(pub(crate) fn usage_facts(BindingId) -> Option<Facts> = |db, binding| walk(db, binding, None, None).map(|rules| rules.facts));

/// The same at some instances.
pub(crate) fn facts_at(db: &dyn Db, binding: BindingId, instances: &Instances) -> Option<Facts> {
    walk(db, binding, Some(instances), None).map(|rules| rules.facts)
}

query! {
    /// The variables that are `ω` only because we cannot tell that a parser goes on at most once.
    pub(crate) fn repeated_by_parsers(BindingId) -> Vec<LocalId> = |db, binding| {
        hoped_for(db, binding).unwrap_or_default()
    }
}

fn hoped_for(db: &dyn Db, binding: BindingId) -> Option<Vec<LocalId>> {
    let run_once = Some(statements::later_statements(db, core(db, binding).as_ref()?)).filter(|it| !it.is_empty())?;
    let mut rules = Rules::new(Context::for_facts(db, binding, Detail::Thunks, None)?);
    rules.supposed_run_once = run_once;
    solve_root(&mut rules)?;
    let proven = &usage_facts(db, binding).as_ref()?.locals;
    let is_better =
        |(local, hoped): &(LocalId, &claims::LocalFacts)| proven.get(*local).is_some_and(|it| hoped.own < it.own);
    Some(rules.facts.locals.iter().filter(is_better).map(|(local, _)| local).collect())
}

fn summarising(db: &dyn Db, variant: Variant) -> Option<Rules<'_>> {
    Context::new(db, variant, Detail::Thunks, Purpose::Summary).map(Rules::new)
}

fn walk<'db>(
    db: &'db dyn Db,
    binding: BindingId,
    instances: Option<&'db Instances>,
    trace: Option<Trace>,
) -> Option<Rules<'db>> {
    let mut rules = Rules::new(Context::for_facts(db, binding, Detail::Thunks, instances)?);
    rules.trace = trace;
    match solve_root(&mut rules) {
        Some(summary) => rules.record_parameters(rules.context.core.root.local, &summary),
        None => rules.facts = Facts::default(),
    }
    rules.facts.locals.shrink_to_fit();
    rules.facts.outcome = rules.context.outcome;
    Some(rules)
}

/// Not memoised: only explanations ask for it.
pub(crate) fn trace(db: &dyn Db, binding: BindingId) -> Option<Trace> {
    walk(db, binding, None, Some(Trace::default())).filter(|rules| rules.facts.outcome != Outcome::Abandoned)?.trace
}

/// What callers learn of each parameter that the binding's own type has.
pub(crate) fn parameters(db: &dyn Db, variant: Variant) -> Vec<Parameter> {
    let count =
        core(db, variant.binding).as_ref().map_or(0, |core| core.locals[core.root.local].ty.split_arrows().0.len());
    usage_summary(db, variant).as_ref().map_or_else(Vec::new, |summary| claims::parameters(db, summary, count))
}

pub(crate) fn print(db: &dyn Db, binding: BindingId) -> Option<Printed> {
    let mut rules = summarising(db, Variant::generic(binding))?;
    rules.printed = Some(Printed::default());
    solve_root(&mut rules).and(rules.printed)
}
