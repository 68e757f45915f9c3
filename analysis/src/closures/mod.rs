//! Closure analysis with subeffecting and polyvariance.

mod callers;
mod labels;
mod rules;

use std::sync::Arc;

pub(crate) use self::callers::{Callees, Route, callees, routes};
use self::rules::{Rules, Summary};
use crate::names::ids::BindingId;
use crate::solver::context::{Context, Purpose};
use crate::solver::lets;
use crate::solver::variant::{Detail, Variant, VariantSlot};
use crate::source::Db;

query! {
    /// All that callers learn of a binding; `None` where it may do anything. Mutual recursion iterates here.
    fn closure_summary(Variant) -> Option<Arc<Summary>> = |db, variant| lets::solve_root(&mut start(db, variant, Purpose::Summary)?),
    cycle_initial = |db, _, _, slot: VariantSlot<'_>| Some(lets::own_summary(&mut start(db, slot.key(db), Purpose::Summary)?)),
    cycle_fn = |_, cycle, old, new, _| lets::next_in_cycle::<Rules<'_>>(cycle, old, new)
}

query! {
    /// The generic summary, with clauses for the binding's calls and for what it gives to its neighbours as well.
    fn closure_facts(BindingId) -> Option<Arc<Summary>> =
        |db, binding| lets::solve_root(&mut start(db, Variant::generic(binding), Purpose::Facts)?)
}

fn start(db: &dyn Db, variant: Variant, purpose: Purpose) -> Option<Rules<'_>> {
    Context::new(db, variant, Detail::Functions, purpose).map(Rules::new)
}
