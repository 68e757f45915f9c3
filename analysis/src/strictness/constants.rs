//! Follows the constructors of a small enumeration such as `Bool`, to rule out the branches that cannot be taken.
//!
//! "Is not this constructor" holds of ⊥, so it is a property like the others. It makes `check True x` strict in what
//! only that flag's branch forces, and `if a && b then r else error …` strict in `b`.

use super::data::{self, Description};
use super::property::{Atom, Owner, Property};
use super::value::{Condition, Kind, Value};
use crate::core::ir::{Case, Core, ExprId, LocalId, Pattern};
use crate::source::Db;
use crate::types::ty::TyKind;

/// In a larger binding, a clause for each flag and each variable would crowd out the others.
const MAX_EXPRESSIONS: usize = 40;

pub(super) fn constant(index: usize, count: usize) -> Value {
    let is_not = |other: usize| Value::leaf(Condition::constant(other != index));
    Value::node(Condition::Never, Kind::Constructors, (0..count).map(is_not).collect())
}

/// The value of a parameter whose constructors are followed.
pub(super) fn flag(db: &dyn Db, core: &Core, local: LocalId) -> Option<Value> {
    let symbol = match core.locals[local].ty.kind() {
        TyKind::Con(symbol, args) if args.is_empty() && core.exprs.len() <= MAX_EXPRESSIONS => *symbol,
        _ => return None,
    };
    let Description::Enumeration(count) = *data::description(db, symbol) else { return None };
    let has = |property: Property| Condition::atom(Atom::new(Owner::Local(local), property));
    let children = (0..count).map(|index| Value::leaf(has(Property::is_not(index))));
    Some(Value::node(has(Property::BOTTOM), Kind::Constructors, children.collect()))
}

/// When the scrutinee has none of the constructors that lead to this branch.
pub(crate) fn is_ruled_out(scrutinee: &Value, case: &Case, branch: ExprId) -> Condition {
    let branch_of = |index: usize| {
        let listed = case.alternatives.iter().find(|alternative| {
            matches!(alternative.pattern, Pattern::Constructor { constructor, .. } if constructor.index as usize == index)
        });
        listed.map(|alternative| alternative.body).or(case.default)
    };
    let leading_here =
        scrutinee.parts().filter(|(kind, index, _)| *kind == Kind::Constructors && branch_of(*index) == Some(branch));
    leading_here.map(|(.., is_not)| is_not.bottom.clone()).reduce(|all, one| all.and(&one)).unwrap_or_default()
}
