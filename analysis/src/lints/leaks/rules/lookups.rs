//! Which collections a file looks keys up in. A cache or a table of names is read about as often as it is written, and
//! each lookup forces the updates before it.

use crate::core::core;
use crate::core::ir::Expr;
use crate::lints::leaks::places::{place, type_at};
use crate::lints::leaks::sizes::{data_type, is_collection, is_list, is_text};
use crate::names;
use crate::names::ids::BindingId;
use crate::source::{Db, FileId};
use crate::types::ty::{Ty, TyKind};

pub(super) fn is_consulted(db: &dyn Db, file: FileId, collection: Ty) -> bool {
    let collection = without_variables(collection);
    names::bindings(db, file).iter().any(|binding| consulted(db, *binding).contains(&collection))
}

query! {
    fn consulted(BindingId) -> Vec<Ty> = |db, binding: BindingId| {
        let Some(core) = core(db, binding) else { return Vec::new() };
        let functions = core.exprs.iter().filter(|(_, expr)| matches!(expr, Expr::Global(..) | Expr::Method(..)));
        let types = functions.filter_map(|(id, _)| type_at(db, place(db, binding, core, id)?));
        types.filter_map(|ty| searched_collection(db, ty)).map(without_variables).collect()
    }
}

/// A lookup takes a collection and one of its keys, and gives no such collection back.
fn searched_collection(db: &dyn Db, function: Ty) -> Option<Ty> {
    let (parameters, result) = function.split_arrows();
    let is_key = |key: Ty, collection: Ty| match collection.kind() {
        TyKind::Con(_, args) => args.first() == Some(&key) || key == Ty::base("Int") && !is_list(collection),
        _ => false,
    };
    parameters.iter().copied().find(|collection| {
        is_collection(db, *collection)
            && !is_text(db, *collection)
            && data_type(result) != data_type(*collection)
            && parameters.iter().any(|key| is_key(*key, *collection))
            && !parameters.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)))
    })
}

/// Each binding numbers its type variables in its own way.
fn without_variables(ty: Ty) -> Ty {
    ty.substitute(&|_| Some(Ty::unknown()))
}
