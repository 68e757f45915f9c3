//! Calls of C functions, which are given the values of their arguments.

use super::expressions::Translator;
use super::ir::{Expr, ExprId, Label, LocalId};
use crate::source::Db;
use crate::types;
use crate::types::ty::{Ty, TyKind};

/// Newtypes may be recursive.
const MAX_NEWTYPES: u32 = 12;

impl Translator<'_> {
    /// Forces each argument, once the action is run if it is one. `None` if we cannot tell whether it is.
    pub(super) fn marshalled_call(&mut self, params: &[LocalId], types: &[Ty], result: Ty) -> Option<ExprId> {
        let is_action = is_io(self.db, result, MAX_NEWTYPES).filter(|_| !params.is_empty())?;
        let call = self.core.add(Expr::Unknown(Vec::new()));
        let call = params.iter().zip(types).rfold(call, |rest, (param, ty)| {
            let argument = self.core.var(*param);
            self.core.force(argument, *ty, rest)
        });
        let world = is_action.then(|| self.core.fresh(Ty::base("World")));
        Some(self.core.lambda(Label::Root, world.into_iter().collect(), call))
    }
}

fn is_io(db: &dyn Db, ty: Ty, newtypes: u32) -> Option<bool> {
    let TyKind::Con(symbol, args) = ty.kind() else { return None };
    match types::data_info(db, *symbol)? {
        _ if symbol.is_base("IO") => Some(true),
        data if data.is_newtype => {
            is_io(db, data.constructors.first()?.fields.first()?.ty.instantiate(args), newtypes.checked_sub(1)?)
        }
        // What an interface module leaves abstract may be a newtype.
        data if data.constructors.is_empty() && !symbol.file.is_bundled() => None,
        _ => Some(false),
    }
}
