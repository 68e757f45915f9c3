//! Closure analysis with subeffecting and polyvariance.

mod callers;
mod labels;
mod rules;

use std::sync::Arc;

pub(crate) use self::callers::{Callees, Route, callees, routes};
use self::rules::{Rules, Summary};
use crate::names::ids::BindingId;
use crate::solver::context::{Context, Purpose};
use crate::solver::variant::{Detail, Variant};
use crate::solver::{MAX_ROUNDS, lets};
use crate::source::Db;

query! {
    /// All that callers learn of a binding; `None` where it may do anything. Mutual recursion iterates here.
    fn closure_summary(Variant) -> Option<Arc<Summary>> = |db, variant| lets::solve_root(&mut start(db, variant, Purpose::Summary)?),
    cycle_initial = |db, _, _, variant, _| {
        let mut rules = start(db, variant, Purpose::Summary)?;
        Some(lets::own_summary(&mut rules))
    },
    cycle_fn = |_, cycle: &salsa::Cycle<'_>, old: &Option<Arc<Summary>>, new: Option<Arc<Summary>>, _, _| {
        let joined = Some(Arc::new(old.as_ref()?.join(&*new?)));
        if joined != *old && cycle.iteration() > MAX_ROUNDS { None } else { joined }
    }
}

query! {
    /// The generic summary, with clauses for the binding's calls and for what it gives to its neighbours as well.
    fn closure_facts(BindingId) -> Option<Arc<Summary>> =
        |db, binding| lets::solve_root(&mut start(db, Variant::generic(binding), Purpose::Facts)?)
}

fn start(db: &dyn Db, variant: Variant, purpose: Purpose) -> Option<Rules<'_>> {
    Context::new(db, variant, Detail::Functions, purpose).map(Rules::new)
}
