//! `retention`: a list is walked twice, and for nothing else.
//!
//! ```haskell
//! mean xs = sum xs / fromIntegral (length xs)
//! ```
//!
//! One walk lets each cell go as it passes. With a second still to come, or with a top-level name on the list, all of
//! it stays. That matters where the list is seen to be made lazily, and long: it need never have been in memory.

use la_arena::ArenaMap;

use super::cost::may_be_long;
use super::streams::{generator, is_cut_short, is_long, is_long_variable, is_small_literal, passes_on};
use crate::core::core;
use crate::core::ir::{Expr, ExprId, LocalId};
use crate::lints::leaks::calls::{Calls, Stage};
use crate::lints::leaks::finding::{Finding, Place, Problem, warning_if};
use crate::lints::leaks::places::{aliased, is_program, name_of_variable, place, place_of_variable, type_at};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, data_type, is_list, is_syntax, last_argument, size};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::strictness::Depth;
use crate::types::ty::TyKind;
use crate::{facts, names, types};

/// What one mention does with a list.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    /// This call goes through all of it, and keeps none.
    Walk(ExprId),
    /// This call goes on until it finds something, which may be at the end.
    Search(ExprId),
    /// It looks at the first cells.
    Peek,
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct WalkedTwice {
    local: LocalId,
    parameter: Option<usize>,
    walks: [Place; 2],
    /// One of the two is a search.
    may_stop: bool,
}

pub(super) fn findings(calls: &Calls<'_>) -> Vec<Finding> {
    let Calls { db, binding, core, .. } = *calls;
    let own = walked_twice(db, binding).iter().filter_map(|walked| {
        let is_long = is_long_variable(calls, walked.local);
        (is_long || !walked.may_stop && !is_syntax(db, core.locals[walked.local].ty))
            .then(|| finding(db, binding, walked, is_long, None))?
    });
    own.chain(long_arguments(calls)).chain(top_level_lists(calls)).collect()
}

fn finding(
    db: &dyn Db,
    binding: BindingId,
    walked: &WalkedTwice,
    is_long: bool,
    producer: Option<Place>,
) -> Option<Finding> {
    let core = core(db, binding).as_ref()?;
    let (list, is_top_level) = (name_of_variable(db, binding, core, walked.local)?, walked.local == core.root.local);
    let is_from_program = is_program(db, binding.file()) && producer.is_some();
    let matters = is_from_program
        || !walked.walks.iter().all(|walk| is_action(db, *walk)) && (is_top_level || may_be_long(db, binding, None));
    Some(Finding {
        place: if is_top_level { place_of_variable(binding, core, walked.local)? } else { walked.walks[1] },
        problem: Problem::SecondWalk { list, is_top_level, walks: walked.walks, producer },
        growth: if is_long { Growth::Stream } else { Growth::Input },
        severity: warning_if(is_long && matters),
        remedies: Vec::new(),
        seen_from_within: producer.is_none(),
    })
}

/// Two loops of actions mostly set things up and take them down, and each of those outweighs its cell.
fn is_action(db: &dyn Db, walk: Place) -> bool {
    type_at(db, walk).is_some_and(|ty| monad(db, walk.binding.file(), ty).is_some())
}

query!(fn walked_twice(BindingId) -> Vec<WalkedTwice> = find_walked_twice);

fn find_walked_twice(db: &dyn Db, binding: BindingId) -> Vec<WalkedTwice> {
    let Some(core) = core(db, binding) else { return Vec::new() };
    let mut mentions = ArenaMap::<LocalId, Vec<ExprId>>::default();
    for expr in core.exprs.iter().map(|(id, _)| id) {
        if let Some(local) = core.plain_local(expr).filter(|it| is_list(core.locals[*it].ty)) {
            mentions.entry(local).or_default().push(expr);
        }
    }
    let calls = Calls::new(db, binding, core);
    let shared = mentions.iter().filter(|(local, all)| all.len() > 1 && core.locals[*local].binder.is_some());
    let walked = shared.filter_map(|(local, all)| {
        let parameter = match &core.exprs[core.root.value] {
            Expr::Lambda { params, .. } => params.iter().position(|param| *param == aliased(core, local)),
            _ => None,
        };
        let full = walks(&calls, all)?;
        let with_search = |mention: &ExprId| match classify(&calls, *mention) {
            Use::Search(call) => two_walks(&calls, &[*full.first()?, call]),
            _ => None,
        };
        let found = two_walks(&calls, &full);
        let walks = found.or_else(|| all.iter().find_map(with_search))?;
        Some(WalkedTwice { local, parameter, walks, may_stop: found.is_none() })
    });
    walked.collect()
}

/// `None` if some mention may need the list itself.
fn walks(calls: &Calls<'_>, mentions: &[ExprId]) -> Option<Vec<ExprId>> {
    let uses = mentions.iter().filter_map(|mention| match classify(calls, *mention) {
        Use::Walk(call) => Some(Some(call)),
        Use::Search(_) | Use::Peek => None,
        Use::Other => Some(None),
    });
    uses.collect()
}

fn two_walks(calls: &Calls<'_>, walks: &[ExprId]) -> Option<[Place; 2]> {
    let mut pairs = walks.iter().enumerate().flat_map(|(at, first)| walks[at + 1..].iter().map(|it| (*first, *it)));
    // Two mentions in one call, as in `zip xs (tail xs)`, go along together.
    let (first, second) = pairs.find(|(first, second)| first != second && !calls.are_alternatives(*first, *second))?;
    let mut places =
        [place(calls.db, calls.binding, calls.core, first)?, place(calls.db, calls.binding, calls.core, second)?];
    places.sort_by_key(|place| if let names::hir::Node::Expr(expr) = place.node { Some(expr) } else { None });
    Some(places)
}

fn classify(calls: &Calls<'_>, mut list: ExprId) -> Use {
    loop {
        let Some((call, stages)) = calls.receiver(list) else { return Use::Other };
        if let Some(comprehension) = calls.parent(call).filter(|outer| generator(calls, *outer) == Some(list)) {
            list = comprehension;
            continue;
        }
        match stages.iter().find(|stage| !passes_on(calls, stage)) {
            Some(consumer) => return consumption(calls, consumer, call),
            None if stages.iter().any(|stage| is_cut_short(calls, stage.arguments)) => return Use::Peek,
            None => list = call,
        }
    }
}

fn consumption(calls: &Calls<'_>, consumer: &Stage<'_>, call: ExprId) -> Use {
    let Some((_, result)) = calls.type_of(consumer.function).map(|ty| ty.split_arrows()) else { return Use::Other };
    let returns_unit = last_argument(result).and_then(data_type).and_then(Symbol::tuple_size) == Some(0);
    if returns_unit && calls.is_bundled(consumer.function) {
        return Use::Walk(call);
    }
    if *size(calls.db, result) == Size::Large
        || matches!(result.kind(), TyKind::Con(..)) && *size(calls.db, result) == Size::Unknown
    {
        return Use::Other;
    }
    let Some(target) = facts::target(calls.db, calls.binding, &calls.core.exprs[consumer.function]) else {
        return Use::Other;
    };
    match crate::strictness::parameters(calls.db, target).get(consumer.position).and_then(|it| it.strict) {
        Some(strict) if strict.depth >= Depth::Spine => Use::Walk(call),
        _ if is_search(calls, consumer) => Use::Search(call),
        _ => Use::Peek,
    }
}

/// A library function that is told what to look for, as `all`, `find` and `elem` are.
fn is_search(calls: &Calls<'_>, consumer: &Stage<'_>) -> bool {
    calls.is_bundled(consumer.function) && consumer.position == 1 && !is_small_literal(calls, consumer.arguments[0])
}

/// The binding gives a long list to a function of its file that walks it twice.
fn long_arguments(calls: &Calls<'_>) -> Vec<Finding> {
    let mut all = Vec::new();
    for (function, expr) in calls.core.exprs.iter() {
        let Expr::Global(callee @ BindingId::Value(symbol), _) = expr else { continue };
        for walked in if symbol.file == calls.binding.file() { &walked_twice(calls.db, *callee)[..] } else { &[] } {
            if let Some(list) = walked.parameter.and_then(|position| calls.arguments(function).get(position).copied())
                && is_long(calls, list)
            {
                all.extend(finding(calls.db, *callee, walked, true, place(calls.db, calls.binding, calls.core, list)));
            }
        }
    }
    all
}

/// The binding walks a long top-level list of its file, which it or another binding walks again. A list that is defined
/// by itself is a table, and is meant to be kept.
fn top_level_lists(calls: &Calls<'_>) -> Vec<Finding> {
    let db = calls.db;
    let is_list = |symbol: &&Symbol| {
        let scheme = types::scheme(db, BindingId::Value(**symbol));
        is_list(scheme.ty) && scheme.context.is_empty()
    };
    let found = names::references(db, calls.binding).iter().filter(is_list).filter_map(|symbol| {
        let (list, mentions) = (BindingId::Value(*symbol), |user| names::references(db, user).contains(symbol));
        let own = core(db, list).as_ref().filter(|_| !mentions(list))?;
        if !is_long(&Calls::new(db, list, own), own.root.value) {
            return None;
        }
        let here = walks_of_global(calls, list)?;
        let walks = two_walks(calls, &here).or_else(|| {
            let mut users =
                names::bindings(db, symbol.file).iter().filter(|it| **it != calls.binding && mentions(**it));
            let elsewhere = users.find_map(|user| {
                let calls = Calls::new(db, *user, core(db, *user).as_ref()?);
                place(db, *user, calls.core, *walks_of_global(&calls, list)?.first()?)
            });
            Some([place(calls.db, calls.binding, calls.core, *here.first()?)?, elsewhere?])
        })?;
        finding(db, list, &WalkedTwice { local: own.root.local, parameter: None, walks, may_stop: false }, true, None)
    });
    found.collect()
}

fn walks_of_global(calls: &Calls<'_>, list: BindingId) -> Option<Vec<ExprId>> {
    let mentions = calls.core.exprs.iter().filter(|(_, expr)| matches!(expr, Expr::Global(it, _) if *it == list));
    walks(calls, &mentions.map(|(id, _)| id).collect::<Vec<_>>())
}
