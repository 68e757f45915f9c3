//! Translates record construction and update.

use super::constructor_info;
use super::expressions::Translator;
use super::ir::{Alternative, Expr, ExprId, Failure, LocalId, Pattern};
use crate::names::hir;
use crate::names::ids::Symbol;
use crate::types::info::{ConstructorId, ConstructorInfo};
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Evidence, EvidenceKind, Ty, TyKind};
use crate::{names, types};

/// Names for the dictionaries that a constructor stores, apart from any that inference gives out.
pub(super) fn stored_dicts(constructor: &ConstructorInfo) -> Vec<DictVar> {
    (0..constructor.context.len() as u32).map(|index| DictVar(u32::MAX - index)).collect()
}

pub(super) fn passing(dicts: &[DictVar]) -> Instantiation {
    let evidence = dicts.iter().map(|dict| Evidence::new(EvidenceKind::Given(*dict))).collect();
    Instantiation { types: Box::default(), evidence }
}

impl Translator<'_> {
    pub(super) fn record(&mut self, head: hir::ExprId, fields: &[Option<hir::ExprId>], given: Vec<ExprId>) -> ExprId {
        let hir::Expr::Constructor(symbol) = self.body.exprs[head] else {
            return self.core.add(Expr::Unknown(given));
        };
        let mut given = given.into_iter();
        let info = types::constructor_id(self.db, symbol).and_then(|id| constructor_info(self.db, id));
        let values = fields.iter().enumerate().map(|(index, field)| match field.and_then(|_| given.next()) {
            Some(value) => value,
            None => {
                let name = info.and_then(|info| info.fields.get(index)?.name);
                self.core.add(Expr::Raise(Failure::MissingField(name)))
            }
        });
        let values = values.collect();
        self.constructor(head, symbol, values)
    }

    pub(super) fn has_type_of_fields(&self, update: hir::ExprId, fields: &[(Symbol, hir::ExprId)]) -> bool {
        let owner = fields.first().and_then(|(field, _)| names::field_owner(self.db, *field));
        matches!(self.type_of(update).kind(), TyKind::Con(symbol, _) if Some(*symbol) == owner)
    }

    /// `r {x = e}` rebuilds whichever constructor `r` has, among those with every updated field.
    pub(super) fn update(
        &mut self,
        record: hir::ExprId,
        updates: &[(Symbol, hir::ExprId)],
        values: Vec<ExprId>,
    ) -> ExprId {
        let scrutinee = self.expr(record);
        let owner = updates.first().and_then(|(field, _)| names::field_owner(self.db, *field));
        let Some((owner, data)) = owner.and_then(|owner| Some((owner, types::data_info(self.db, owner)?))) else {
            return self.core.add(Expr::Unknown([vec![scrutinee], values].concat()));
        };
        if data.is_newtype {
            return values[0];
        }
        let mut bindings = Vec::new();
        let named = updates.iter().zip(values);
        let named = named.map(|((_, source), value)| self.core.name(value, self.type_of(*source), &mut bindings));
        let new: Vec<LocalId> = named.collect();
        let ty = self.type_of(record);
        let args: &[Ty] = match ty.kind() {
            TyKind::Con(symbol, args) if *symbol == owner => args,
            _ => &[],
        };
        let field_type = |declared: Ty| {
            declared.substitute(&|var| Some(args.get(var.0 as usize).copied().unwrap_or_else(Ty::unknown)))
        };

        let mut alternatives = Vec::new();
        for (index, info) in data.constructors.iter().enumerate() {
            let update_of = |name| updates.iter().position(|(field, _)| Some(field.name) == name);
            if info.fields.iter().filter(|field| update_of(field.name).is_some()).count() < updates.len() {
                continue;
            }
            let old: Vec<LocalId> = info.fields.iter().map(|field| self.core.fresh(field_type(field.ty))).collect();
            let chosen =
                info.fields.iter().zip(&old).map(|(field, old)| update_of(field.name).map_or(*old, |at| new[at]));
            let fields = self.core.vars(&chosen.collect::<Vec<_>>());
            let (constructor, dicts) = (ConstructorId { data: owner, index: index as u32 }, stored_dicts(info));
            let body = self.core.add(Expr::Construct { constructor, instantiation: passing(&dicts), fields });
            alternatives.push(Alternative { pattern: Pattern::Constructor { constructor, dicts, fields: old }, body });
        }
        let missing = Expr::Raise(Failure::MissingField(Some(updates[0].0.name)));
        let default = (alternatives.len() < data.constructors.len()).then(|| self.core.add(missing));
        let body = self.core.case(scrutinee, ty, alternatives, default, None);
        self.core.bind_all(bindings, body)
    }
}
