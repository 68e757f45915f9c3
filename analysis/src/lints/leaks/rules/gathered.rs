//! `retention`, where the text alone shows that a summary is gathered. A rehearsal can run out of steps in a long loop.
//!
//! ```haskell
//! forM urls $ \url -> do { page <- fetch url; …; return (url, title page) }
//! loop seen = do { page <- next; …; loop (title page : seen) }
//! ```

use super::summary::{Summary, written};
use crate::core::constructor_info;
use crate::core::ir::{Expr, ExprId, Label, LocalId};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::{Finding, Problem, warning_if};
use crate::lints::leaks::places::{name_of_variable, place, place_of_variable, subtree};
use crate::lints::leaks::rehearsal::summaries::Keeper;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{data_type, is_list, last_argument};
use crate::names;
use crate::names::hir::Node;
use crate::names::ids::BindingId;
use crate::types::ty::Ty;

pub(super) fn findings(calls: &Calls<'_>) -> Vec<Finding> {
    let Calls { db, binding, core, .. } = *calls;
    let candidates = core.exprs.iter().filter(|(_, expr)| matches!(expr, Expr::Apply { .. })).map(|(id, _)| id);
    let found = candidates.filter_map(|expr| {
        let holders: Vec<ExprId> = std::iter::successors(holder(calls, expr), |inner| holder(calls, *inner)).collect();
        let whole = *holders.last()?;
        let is_returned = is_result_of_round(calls, whole);
        if !(is_returned || holders.iter().any(|it| is_push(calls, *it)) && goes_round(calls, whole)) {
            return None;
        }
        let summary = written(db, binding, core, expr).filter(|it| !is_kept_too(calls, &holders, *it))?;
        let large =
            name_of_variable(db, binding, core, summary.large).zip(place_of_variable(binding, core, summary.large));
        (summary.is_fetched || is_returned && is_element(calls, whole, summary)).then_some(Finding {
            place: place(db, binding, core, expr)?,
            problem: Problem::StoredThunk { large, keeper: Keeper::Collection },
            growth: Growth::Input,
            severity: warning_if(summary.is_fetched && !summary.is_text),
            remedies: Vec::new(),
            seen_from_within: true,
        })
    });
    found.collect()
}

/// The construction that has this expression in a lazy field.
fn holder(calls: &Calls<'_>, expr: ExprId) -> Option<ExprId> {
    let parent = calls.parent(expr)?;
    if let Some([function, _]) = calls.operands(parent, "$").filter(|[_, argument]| *argument == expr) {
        let Expr::Global(BindingId::Constructor(symbol), _) = calls.core.exprs[function] else { return None };
        let info = constructor_info(calls.db, crate::types::constructor_id(calls.db, symbol)?)?;
        return info.fields.iter().all(|field| !field.strict).then_some(parent);
    }
    let is_lazy = |constructor, index: usize| {
        constructor_info(calls.db, constructor).is_some_and(|info| !info.fields[index].strict)
    };
    match &calls.core.exprs[parent] {
        // A strict field forces a construction no further than it is already.
        Expr::Construct { constructor, fields, .. } => {
            let is_value = matches!(calls.core.exprs[expr], Expr::Construct { .. });
            (is_value || is_lazy(*constructor, fields.iter().position(|it| *it == expr)?)).then_some(parent)
        }
        // A record update names its new fields first.
        Expr::Let { bindings, .. } if matches!(calls.core.exprs[expr], Expr::Construct { .. }) => {
            let is_named = bindings.iter().any(|it| it.value == expr && calls.core.locals[it.local].binder.is_none());
            let is_same = |outer: &ExprId| calls.core.origins.get(*outer) == calls.core.origins.get(parent);
            let update = std::iter::successors(Some(parent), |inner| calls.parent(*inner).filter(is_same));
            update.take_while(|it| matches!(calls.core.exprs[*it], Expr::Let { .. })).last().filter(|_| is_named)
        }
        _ => None,
    }
}

/// Whether the large value itself goes along.
fn is_kept_too(calls: &Calls<'_>, holders: &[ExprId], summary: Summary) -> bool {
    let mut mentions = holders.last().into_iter().flat_map(|whole| subtree(calls.core, *whole));
    mentions.any(|expr| {
        calls.core.plain_local(expr) == Some(summary.large)
            && calls.parent(expr).is_none_or(|call| written(calls.db, calls.binding, calls.core, call).is_none())
    })
}

fn is_io(ty: Ty) -> bool {
    data_type(ty).is_some_and(|symbol| symbol.is_base("IO"))
}

/// The function that the user wrote around an expression. Those of a `do` block do not count.
fn enclosing_function(calls: &Calls<'_>, expr: ExprId) -> Option<ExprId> {
    std::iter::successors(Some(expr), |inner| calls.parent(*inner)).find(|outer| {
        matches!(calls.core.exprs[*outer], Expr::Lambda { label, .. } if !matches!(label, Label::Anonymous(Node::Pat(_))))
    })
}

/// It is what a round returns, in a loop of `IO` actions that gives the list of its rounds' results.
fn is_result_of_round(calls: &Calls<'_>, value: ExprId) -> bool {
    let is_return = |function| matches!(calls.core.exprs[function], Expr::Method(it, _) if it.is_base("return") || it.is_base("pure"));
    let Some((call, _)) = calls.receiver(value).filter(|(_, stages)| is_return(stages[0].function)) else {
        return false;
    };
    let Some(round) = enclosing_function(calls, call) else { return false };
    let result = |expr| calls.type_of(expr).map(|ty| ty.split_arrows().1).filter(|ty| is_io(*ty));
    let gathered = calls.receiver(round).and_then(|(looping, _)| result(looping));
    gathered.is_some_and(|ty| last_argument(ty).is_some_and(is_list) && result(round).is_some_and(|own| own != ty))
}

/// The variable is what the round is given, or a part of that.
fn is_element(calls: &Calls<'_>, value: ExprId, summary: Summary) -> bool {
    let mut inside = enclosing_function(calls, value).into_iter().flat_map(|round| subtree(calls.core, round));
    inside.any(|expr| matches!(calls.core.exprs[expr], Expr::Alias { local, .. } if local == summary.large))
}

/// `x : rest`, where the rest is not written out.
fn is_push(calls: &Calls<'_>, expr: ExprId) -> bool {
    matches!(&calls.core.exprs[expr], Expr::Construct { constructor, fields, .. }
        if constructor.data.is_base("[]") && !matches!(calls.core.exprs[fields[1]], Expr::Construct { .. }))
}

/// It is an argument of an `IO` action that leads back here.
fn goes_round(calls: &Calls<'_>, value: ExprId) -> bool {
    let Some((call, stages)) = calls.receiver(value) else { return false };
    let is_own = |lambda: ExprId, local: LocalId| {
        let binder = calls.core.locals[local].binder;
        matches!(calls.core.exprs[lambda], Expr::Lambda { label: Label::Named(name), .. } if Some(name) == binder)
    };
    calls.type_of(call).is_some_and(is_io)
        && match calls.core.exprs[stages[0].function] {
            Expr::Local(local, _) => enclosing_function(calls, call).is_some_and(|lambda| is_own(lambda, local)),
            Expr::Global(callee @ BindingId::Value(symbol), _) if symbol.file == calls.binding.file() => {
                names::references(calls.db, callee).contains(&calls.binding.symbol())
            }
            _ => false,
        }
}
