//! Which data types are recursive, and with which others.

use rustc_hash::FxHashSet;

use crate::names::ids::Symbol;
use crate::source::Db;
use crate::types;
use crate::types::info::DataInfo;
use crate::types::ty::{Ty, TyKind};

/// The most fields, over all its constructors, of a type in which strictness tells them apart.
pub(crate) const MAX_STRICTNESS_FIELDS: usize = 22;

query! {
    /// The data types that a value of this one can hold, itself included only if it is recursive.
    pub(crate) fn held_types(Symbol) -> FxHashSet<Symbol> = |db, start| {
        let (mut held, mut pending) = (FxHashSet::default(), vec![start]);
        while let Some(symbol) = pending.pop() {
            for declared in types::data_info(db, symbol).into_iter().flat_map(declared_types) {
                any_part(declared, &mut |part| {
                    if let TyKind::Con(symbol, _) = part.kind() {
                        pending.extend(held.insert(*symbol).then_some(*symbol));
                    }
                    false
                });
            }
        }
        held
    }
}

/// The types of all fields, over all constructors.
pub(crate) fn declared_types(data: &DataInfo) -> impl Iterator<Item = Ty> {
    data.constructors.iter().flat_map(|constructor| &constructor.fields).map(|field| field.ty)
}

pub(crate) fn any_part(ty: Ty, test: &mut dyn FnMut(Ty) -> bool) -> bool {
    test(ty)
        || match ty.kind() {
            TyKind::Con(_, args) | TyKind::Var(_, args) => args.iter().any(|arg| any_part(*arg, test)),
            TyKind::Fun(from, to) => any_part(*from, test) || any_part(*to, test),
            TyKind::Forall(scheme) => any_part(scheme.ty, test),
            TyKind::Unknown => false,
        }
}

pub(crate) fn is_recursive(db: &dyn Db, symbol: Symbol) -> bool {
    held_types(db, symbol).contains(&symbol)
}

/// Whether each of the two can hold the other.
pub(crate) fn are_family(db: &dyn Db, first: Symbol, second: Symbol) -> bool {
    held_types(db, first).contains(&second) && held_types(db, second).contains(&first)
}

query! {
    /// Whether the fields of this type get cells of their own. Those of a large syntax tree would multiply the
    /// variables of every function on it, which is what made Gedell's solver slow, and would tell little.
    pub(crate) fn is_unfolded(Symbol) -> bool = |db, symbol| {
        let Some(fields) = types::data_info(db, symbol).map(|data| declared_types(data).count()) else { return false };
        match is_recursive(db, symbol) {
            true => fields <= 6 && held_types(db, symbol).iter().all(|other| *other == symbol || !are_family(db, symbol, *other)),
            false => fields <= 16,
        }
    }
}
