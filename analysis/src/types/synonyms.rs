//! Putting the user's synonyms back into a type, for a message.

use super::lower::{Lowering, variables};
use super::ty::{Ty, TyKind, TyVar};
use super::wired::WIRED;
use crate::names::declarations::{TypeDecl, TypeExpr};
use crate::names::ids::{BindingId, Symbol};
use crate::names::{references, signature, type_decl};
use crate::source::Db;

/// A message is not worth a longer search.
const MAX_SYNONYMS: usize = 32;

struct Synonym {
    symbol: Symbol,
    arity: usize,
    expansion: Ty,
}

pub(super) struct Synonyms(Vec<Synonym>);

impl Synonyms {
    /// Those in the signatures of a binding and of what it uses. One that only renames a type, such as
    /// `type Age = Int`, is left out: most uses of that type are not meant by it.
    pub(super) fn near(db: &dyn Db, binding: BindingId) -> Self {
        let own = matches!(binding, BindingId::Value(_)).then(|| binding.symbol());
        let signed = references(db, binding).iter().rev().copied().chain(own).filter(|it| !it.is_in_library());
        let mut pending: Vec<_> = signed.filter_map(|symbol| signature(db, symbol)).collect();
        let mut found: Vec<Synonym> = Vec::new();
        while let Some(written) = pending.pop().filter(|_| found.len() < MAX_SYNONYMS) {
            match written {
                TypeExpr::Con(symbol) if found.iter().all(|it| it.symbol != *symbol) => {
                    found.extend(synonym(db, *symbol))
                }
                TypeExpr::Apply(head, args) => pending.extend(args.iter().rev().chain([&**head])),
                TypeExpr::Qualified { body, .. } => pending.push(body),
                _ => {}
            }
        }
        Self(found)
    }

    pub(super) fn restore(&self, ty: Ty) -> Ty {
        let all = |types: &[Ty]| types.iter().map(|ty| self.restore(*ty)).collect::<Vec<_>>();
        for synonym in &self.0 {
            let mut args = vec![None; synonym.arity];
            if is_instance(synonym.expansion, ty, &mut args) {
                return Ty::con(synonym.symbol, &all(&Vec::from_iter(args.into_iter().flatten())));
            }
        }
        match ty.kind() {
            TyKind::Con(symbol, args) => Ty::con(*symbol, &all(args)),
            TyKind::Var(var, args) => Ty::var(*var).apply(&all(args)),
            TyKind::Fun(from, to) => Ty::fun(self.restore(*from), self.restore(*to)),
            TyKind::Forall(_) | TyKind::Unknown => ty,
        }
    }
}

fn synonym(db: &dyn Db, symbol: Symbol) -> Option<Synonym> {
    let TypeDecl::Synonym { params, body } = type_decl(db, symbol) else { return None };
    let expansion = Lowering::new(db, params.iter().copied()).ty(body);
    let has_structure = match expansion.kind() {
        TyKind::Con(_, args) => **args != variables(args.len()) && expansion != Ty::list(Ty::con(WIRED.char, &[])),
        other => matches!(other, TyKind::Fun(..)),
    };
    let uses_all = (0..params.len() as u32).all(|index| expansion.mentions(TyVar(index)));
    (has_structure && uses_all).then_some(Synonym { symbol, arity: params.len(), expansion })
}

fn is_instance(pattern: Ty, ty: Ty, args: &mut [Option<Ty>]) -> bool {
    match (pattern.kind(), ty.kind()) {
        (TyKind::Var(var, applied), _) if applied.is_empty() => *args[var.0 as usize].get_or_insert(ty) == ty,
        (TyKind::Fun(a, b), TyKind::Fun(c, d)) => is_instance(*a, *c, args) && is_instance(*b, *d, args),
        (TyKind::Con(left, patterns), TyKind::Con(right, types)) => {
            (left, patterns.len()) == (right, types.len())
                && patterns.iter().zip(types).all(|(pattern, ty)| is_instance(*pattern, *ty, args))
        }
        _ => false,
    }
}
