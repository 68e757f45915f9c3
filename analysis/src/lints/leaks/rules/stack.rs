//! `stack-growth`: a recursion along a list keeps a frame for each element, where a constant stack would do.

use super::cost::may_be_long;
use crate::core::ir::{Expr, ExprId};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::{Finding, Problem, warning_if};
use crate::lints::leaks::places::{is_in_file, is_program, name_at, nearest_in_file, place, place_of_call};
use crate::lints::leaks::rehearsal::outline::{Body, outline};
use crate::lints::leaks::rehearsal::program::{Program, Site};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::{Descent, Growth};
use crate::lints::leaks::remedies::discarding_variant;
use crate::lints::leaks::sizes::{
    Size, data_type, has_several_fields, is_list, is_number, is_syntax, last_argument, size,
};
use crate::names;
use crate::names::hir::{self, Node};
use crate::solver::families::any_part;
use crate::types::ty::{Ty, TyKind};

pub(super) fn finding(program: &Program<'_>, descent: Descent) -> Option<Finding> {
    let growth = descent.growth.unwrap_or(Growth::Input);
    let mention = nearest_in_file(program, descent.mention).filter(|_| growth != Growth::Fixed)?;
    let (problem, matters, remedies) = match deep_recursion(program, descent, mention) {
        Some((problem, matters)) => (problem, matters, Vec::new()),
        None => {
            let (problem, is_direct) = dropped_results(program, mention)?;
            let remedy = discarding_variant(program, mention).filter(|_| is_direct);
            // A loop in a pure monad mostly goes over a few things that are at hand.
            let is_io = result_type(program, mention).and_then(data_type).is_some_and(|it| it.is_base("IO"));
            // A helper gathers its results for the callers that want them.
            let outgrows_input = is_io
                && is_direct
                && calls(program, mention).is_bundled(mention.expr)
                && growth != Growth::Structure
                && !is_in_memory(program, mention)
                && !gathers_units(program, mention);
            (problem, growth == Growth::Stream || outgrows_input, remedy.into_iter().collect())
        }
    };
    let place = place_of_call(program, mention)?;
    let seen_from_within = place.binding == program.root();
    Some(Finding { place, problem, growth, severity: warning_if(matters), remedies, seen_from_within })
}

fn calls<'db>(program: &Program<'db>, site: Site) -> Calls<'db> {
    Calls::new(program.db, program.call(site.call).binding, program.call(site.call).core)
}

fn result_type(program: &Program<'_>, mention: Site) -> Option<Ty> {
    Some(calls(program, mention).type_of(mention.expr)?.split_arrows().1)
}

/// Arithmetic waits for the rest of the list, and the result is one small value: `foldr (+) 0`, `1 + count xs`.
///
/// A frame is no larger than a cell of a list that is alive anyway, so this matters for a stream. It also matters where
/// a library function hides the recursion, since nothing in the user's text shows it.
fn deep_recursion(program: &Program<'_>, descent: Descent, mention: Site) -> Option<(Problem, bool)> {
    let looping = program.call(descent.mention.call);
    let is_hidden = descent.computes
        && outline(program.db, looping.binding).is_some_and(|it| it.body == Body::Counting)
        && looping.mention == Some(mention);
    let ty = calls(program, mention).type_of(mention.expr)?;
    let takes_step = ty.split_arrows().0.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)));
    let is_users = descent.growth.is_some() && (mention == descent.mention || takes_step);
    let result = ty.split_arrows().1;
    let may_fail = data_type(result).is_some_and(|it| it.is_base("Maybe") || it.is_base("Either"));
    let is_action = may_fail || monad(program.db, program.root().file(), result).is_some();
    let value = last_argument(result).filter(|_| is_action).unwrap_or(result);
    // A match that waits, and no arithmetic, is mostly that of a search or of a monad's `>>=`.
    let is_total = match is_action {
        true => mention == descent.mention && is_number(program.db, value),
        false => descent.computes || has_several_fields(program.db, value),
    };
    let is_small = is_total && *size(program.db, value) == Size::Small;
    let problem = Problem::DeepRecursion { function: name_at(program, mention) };
    let is_stream = descent.growth == Some(Growth::Stream);
    let walks_syntax = ty.split_arrows().0.into_iter().any(|list| *is_syntax(program.db, list));
    let matters = if is_hidden {
        !is_specialised(ty.split_arrows().1) && (is_stream || !walks_syntax && !is_in_memory(program, mention))
    } else {
        is_stream && may_be_long(program.db, program.root(), Some(value))
            || descent.growth == Some(Growth::Time) && is_program(program.db, program.root().file())
    };
    (is_hidden || is_small && is_users).then_some((problem, matters))
}

/// The list is a part of something that was matched, or an action has given it.
fn is_in_memory(program: &Program<'_>, mention: Site) -> bool {
    let calls = calls(program, mention);
    let Some(body) = names::body(program.db, calls.binding) else { return false };
    let variables = calls.arguments(mention.expr).into_iter().filter_map(|arg| calls.core.plain_local(arg));
    variables.filter(|it| is_list(calls.core.locals[*it].ty)).any(|list| {
        let is_field = |field: &hir::PatId| {
            calls.core.locals[list].binder.is_some_and(|it| body.pats[*field] == hir::Pat::Var(it))
        };
        calls.action_of(list).is_some()
            || body
                .pats
                .values()
                .any(|pat| matches!(pat, hir::Pat::Constructor(_, fields) if fields.iter().any(is_field)))
    })
}

/// The library has rewrite rules that count in constant space at `Int` and `Integer`, which a variable may be.
fn is_specialised(count: Ty) -> bool {
    matches!(count.kind(), TyKind::Var(..)) || count == Ty::base("Int") || count == Ty::base("Integer")
}

/// Such a loop keeps no more than a frame for each cell of its list.
fn gathers_units(program: &Program<'_>, mention: Site) -> bool {
    let element = result_type(program, mention).and_then(last_argument).and_then(last_argument);
    element.and_then(data_type).is_some_and(|it| it.tuple_size() == Some(0))
}

/// A loop of actions gathers its results on the stack, and the statement that runs it drops them: `_ <- mapM f xs`.
/// Also says whether the loop is that statement itself.
fn dropped_results(program: &Program<'_>, mention: Site) -> Option<(Problem, bool)> {
    let action = result_type(program, mention).filter(|ty| last_argument(*ty).is_some_and(is_list))?;
    let mut callers = program.outwards(mention).filter(|site| is_in_file(program, *site));
    let (site, call) = callers.find_map(|site| {
        let calls = calls(program, site);
        let call = calls.whole_call(site.expr);
        let gives_results = last_argument(calls.type_of(call)?) == last_argument(action);
        (gives_results && is_dropped(&calls, call)).then_some((site, call))
    })?;
    let dropped_at = place(program.db, program.call(site.call).binding, program.call(site.call).core, call)?;
    Some((Problem::DroppedResults { function: name_at(program, mention), dropped_at }, site == mention))
}

fn is_dropped(calls: &Calls<'_>, action: ExprId) -> bool {
    let Some((call, stages)) = calls.receiver(action) else { return false };
    if let Some([_, rest]) = calls.operands(call, ">>=").filter(|[first, _]| *first == action) {
        let pattern = calls.core.origins.get(rest).filter(|_| matches!(calls.core.exprs[rest], Expr::Lambda { .. }));
        let (Some(Node::Pat(pat)), Some(body)) = (pattern, names::body(calls.db, calls.binding)) else { return false };
        return body.pats[*pat] == hir::Pat::Wildcard;
    }
    // A function cannot look at a result whose type it mentions nowhere else, as with `>>` and `void`.
    let ignores = |ty: Ty| {
        let result = last_argument(*ty.split_arrows().0.get(stages[0].position)?)?;
        let mut mentions = 0;
        any_part(ty, &mut |part| {
            mentions += usize::from(part == result);
            false
        });
        Some(matches!(result.kind(), TyKind::Var(..)) && mentions == 1)
    };
    calls.is_bundled(stages[0].function) && calls.declared_type(stages[0].function).and_then(ignores) == Some(true)
}
