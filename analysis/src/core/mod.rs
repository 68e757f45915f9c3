//! The small typed language that the three analyses and the evaluator read, and the translation to it.

mod bindings;
mod builder;
mod expressions;
mod foreign;
mod generated;
mod holes;
pub(crate) mod ir;
mod literals;
mod matching;
pub(crate) mod methods;
pub(crate) mod primitive;
mod print;
mod records;
mod statements;
#[cfg(test)]
mod tests;
mod unlifted;

use self::expressions::Translator;
use self::ir::Core;
pub(crate) use self::print::print;
use crate::names::hir::{self, Decl};
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types::info::{ConstructorId, ConstructorInfo};
use crate::{names, types};

evicting_query! {
    /// `None` where an error leaves nothing to trust: the binding does not parse, or is at fault as a whole.
    pub(crate) fn core(BindingId) -> Option<Core> = translate, in core_cache
}

fn translate(db: &dyn Db, binding: BindingId) -> Option<Core> {
    match binding {
        BindingId::Constructor(symbol) => return generated::constructor(db, symbol),
        BindingId::Field(symbol) => return generated::field(db, symbol),
        BindingId::Value(symbol) => {
            if let Some(pattern) = names::pattern_of(db, symbol) {
                return generated::pattern_variable(db, symbol, pattern);
            }
        }
        BindingId::Pattern(_) | BindingId::InstanceMethod(..) | BindingId::DefaultMethod(_) => {}
    }
    let body = names::body(db, binding).filter(|body| !body.is_lost())?;
    let inference = types::inference(db, binding)?;
    if !inference.is_broken() {
        return Translator::new(db, binding, body, inference, body.is_broken()).finish();
    }
    let recovered = types::recovered(db, binding)?;
    // Even what is only a note may be a mistake.
    let core = Translator::new(db, binding, &recovered.body, &recovered.inference, true).finish()?;
    Some(holes::pointing_at_source(core, &recovered))
}

query! {
    /// The constructor that a binding such as `debug = False` is defined to be.
    fn constant(BindingId) -> Option<ConstructorId> = |db, binding| {
        let body = names::body(db, binding).filter(|body| !body.is_broken())?;
        declared_constant(db, body, &body.decls[body.root])
    }
}

fn declared_constant(db: &dyn Db, body: &hir::Body, decl: &Decl) -> Option<ConstructorId> {
    let Decl::Function { equations, .. } = decl else { return None };
    match body.exprs[plain_value(equations)?] {
        hir::Expr::Constructor(symbol) => types::constructor_id(db, symbol)
            .filter(|id| constructor_info(db, *id).is_some_and(|c| c.fields.is_empty())),
        _ => None,
    }
}

/// The `e` of `x = e`, with no parameter, guard or `where`.
pub(crate) fn plain_value(equations: &[hir::Equation]) -> Option<hir::ExprId> {
    let [hir::Equation { pats, rhs }] = equations else { return None };
    let [branch] = &rhs.branches[..] else { return None };
    (pats.is_empty() && rhs.wheres.is_empty() && branch.guards.is_empty()).then_some(branch.body)
}

pub(crate) fn constructor_info(db: &dyn Db, id: ConstructorId) -> Option<&ConstructorInfo> {
    types::data_info(db, id.data)?.constructors.get(id.index as usize)
}

fn is_newtype(db: &dyn Db, id: ConstructorId) -> bool {
    types::data_info(db, id.data).is_some_and(|data| data.is_newtype)
}

/// The variables of a pattern, from left to right.
pub(crate) fn pattern_binders(body: &hir::Body, pat: hir::PatId) -> Vec<hir::BinderId> {
    let (mut binders, mut pending) = (Vec::new(), vec![pat]);
    while let Some(pat) = pending.pop() {
        match &body.pats[pat] {
            hir::Pat::Wildcard | hir::Pat::Literal(_) => {}
            hir::Pat::Var(binder) | hir::Pat::NPlusK(binder, _) => binders.push(*binder),
            hir::Pat::As(binder, inner) => {
                binders.push(*binder);
                pending.push(*inner);
            }
            hir::Pat::Lazy(inner)
            | hir::Pat::Bang(inner)
            | hir::Pat::View(_, inner)
            | hir::Pat::Annotated(inner, _) => {
                pending.push(*inner);
            }
            hir::Pat::Constructor(_, parts) | hir::Pat::List(parts) | hir::Pat::Unknown(parts) => {
                pending.extend(parts.iter().rev());
            }
        }
    }
    binders
}
