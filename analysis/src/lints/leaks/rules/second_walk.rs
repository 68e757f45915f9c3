//! `retention`: a list is walked twice, and for nothing else.
//!
//! ```haskell
//! mean xs = sum xs / fromIntegral (length xs)
//! ```
//!
//! One walk lets each cell go as it passes. With a second still to come, or with a top-level name on the list, all of
//! it stays. That matters where the list is seen to be made lazily, and long: it need never have been in memory.

use la_arena::ArenaMap;

use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::lints::leaks::calls::{Calls, Stage};
use crate::lints::leaks::finding::{Finding, Place, Problem, warning_if};
use crate::lints::leaks::places::{definition, name_of_variable, place, place_of_variable, type_at};
use crate::lints::leaks::rehearsal::numbers::Number;
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, data_type, is_list, is_syntax, is_text, last_argument, size};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::strictness::Depth;
use crate::types::ty::TyKind;
use crate::{facts, names, types};

/// How many variables and stages back a list is followed to its producer.
const MAX_STEPS_TO_PRODUCER: u32 = 12;

/// What one mention does with a list.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    /// This call goes through all of it, and keeps none.
    Walk(ExprId),
    /// It looks at the first cells.
    Peek,
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct WalkedTwice {
    local: LocalId,
    parameter: Option<usize>,
    walks: [Place; 2],
}

pub(super) fn findings(calls: &Calls<'_>) -> Vec<Finding> {
    let Calls { db, binding, core, .. } = *calls;
    let own = walked_twice(db, binding).iter().filter_map(|walked| {
        let is_long = is_long_variable(calls, walked.local, MAX_STEPS_TO_PRODUCER);
        (is_long || !is_syntax(db, core.locals[walked.local].ty))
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
    Some(Finding {
        place: if is_top_level { place_of_variable(binding, core, walked.local)? } else { walked.walks[1] },
        problem: Problem::SecondWalk { list, is_top_level, walks: walked.walks, producer },
        growth: if is_long { Growth::Stream } else { Growth::Input },
        severity: warning_if(is_long && !walked.walks.iter().all(|walk| is_action(db, *walk))),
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
        Some(WalkedTwice { local, parameter, walks: two_walks(&calls, &walks(&calls, all)?)? })
    });
    walked.collect()
}

/// `None` if some mention may need the list itself.
fn walks(calls: &Calls<'_>, mentions: &[ExprId]) -> Option<Vec<ExprId>> {
    let uses = mentions.iter().filter_map(|mention| match classify(calls, *mention) {
        Use::Walk(call) => Some(Some(call)),
        Use::Peek => None,
        Use::Other => Some(None),
    });
    uses.collect()
}

fn two_walks(calls: &Calls<'_>, walks: &[ExprId]) -> Option<[Place; 2]> {
    let mut pairs = walks.iter().enumerate().flat_map(|(at, first)| walks[at + 1..].iter().map(|it| (*first, *it)));
    // Two mentions in one call, as in `zip xs (tail xs)`, go along together.
    let (first, second) = pairs.find(|(first, second)| first != second && !calls.are_alternatives(*first, *second))?;
    let mut places = [place(calls.binding, calls.core, first)?, place(calls.binding, calls.core, second)?];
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

/// A library function from lists to a list, such as `map`.
fn passes_on(calls: &Calls<'_>, stage: &Stage<'_>) -> bool {
    calls.is_bundled(stage.function) && calls.type_of(stage.function).is_some_and(|ty| is_list(ty.split_arrows().1))
}

/// As by `take 10`, or in `[1 .. 10]`.
fn is_cut_short(calls: &Calls<'_>, arguments: &[ExprId]) -> bool {
    matches!(arguments, [count] | [count, _] if is_small_literal(calls, *count))
}

fn is_small_literal(calls: &Calls<'_>, expr: ExprId) -> bool {
    matches!(&calls.core.exprs[expr], Expr::Literal(it) if Number::written(it).is_some_and(Number::is_small_literal))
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
        _ => Use::Peek,
    }
}

/// The list that a comprehension draws from.
fn generator(calls: &Calls<'_>, expr: ExprId) -> Option<ExprId> {
    let Expr::Let { bindings, recursive: true, body } = &calls.core.exprs[expr] else { return None };
    let Expr::Apply { args, .. } = &calls.core.exprs[*body] else { return None };
    args.first().copied().filter(|_| calls.core.locals[bindings[0].local].binder.is_none())
}

fn aliased(core: &Core, variable: LocalId) -> LocalId {
    let target = |expr: &Expr| match expr {
        Expr::Alias { local, target, .. } if *local == variable => Some(*target),
        _ => None,
    };
    core.exprs.values().find_map(target).unwrap_or(variable)
}

fn is_long_variable(calls: &Calls<'_>, local: LocalId, steps: u32) -> bool {
    let parameter = aliased(calls.core, local);
    let action = calls.core.exprs.iter().find_map(|(id, _)| {
        let [action, rest] = calls.operands(id, ">>=")?;
        matches!(&calls.core.exprs[rest], Expr::Lambda { params, .. } if params[..] == [parameter]).then_some(action)
    });
    definition(calls.core, local).or(action).is_some_and(|value| is_long(calls, value, steps))
}

/// Whether a list, or the list that an action gives, is made lazily from numbers or from input.
fn is_long(calls: &Calls<'_>, list: ExprId, steps: u32) -> bool {
    let Some(steps) = steps.checked_sub(1) else { return false };
    if let Some(source) = generator(calls, list) {
        return is_long(calls, source, steps);
    }
    if let Some([function, source]) = calls.operands(list, "$").or_else(|| calls.operands(list, "<$>")) {
        let is_lazy = |stage: &Stage<'_>| passes_on(calls, stage) && !is_cut_short(calls, stage.arguments);
        return calls.stages(function).iter().all(is_lazy) && is_long(calls, source, steps);
    }
    let (function, arguments) = match &calls.core.exprs[list] {
        Expr::Local(local, _) => return is_long_variable(calls, *local, steps),
        Expr::Apply { head, args, .. } => (*head, &args[..]),
        _ => (list, &[][..]),
    };
    let Some((parameters, result)) = calls.declared_type(function).map(|ty| ty.split_arrows()) else { return false };
    if !calls.is_bundled(function) || parameters.len() != arguments.len() {
        return false;
    }
    if !is_list(result) {
        let is_io = data_type(result).is_some_and(|it| it.is_base("IO"));
        return is_io && last_argument(result).is_some_and(|ty| is_list(ty) && is_text(calls.db, ty));
    }
    let mut sources =
        arguments.iter().zip(&parameters).filter(|(_, ty)| *size(calls.db, **ty) == Size::Large).peekable();
    match (sources.peek(), arguments) {
        (Some(_), _) => !is_cut_short(calls, arguments) && sources.all(|(source, _)| is_long(calls, *source, steps)),
        // A range or a repetition, unless all its bounds are small.
        (None, [_]) => {
            matches!(calls.core.exprs[function], Expr::Method(..))
                && !is_text(calls.db, result)
                && last_argument(parameters[0]).is_none()
        }
        (None, [count, _]) if data_type(parameters[0]).is_some() => !is_small_literal(calls, *count),
        (None, _) => {
            !arguments.iter().all(|bound| is_small_literal(calls, *bound))
                && parameters.iter().all(|ty| last_argument(*ty).is_none())
        }
    }
}

/// The binding gives a long list to a function of its file that walks it twice.
fn long_arguments(calls: &Calls<'_>) -> Vec<Finding> {
    let mut all = Vec::new();
    for (function, expr) in calls.core.exprs.iter() {
        let Expr::Global(callee @ BindingId::Value(symbol), _) = expr else { continue };
        for walked in if symbol.file == calls.binding.file() { &walked_twice(calls.db, *callee)[..] } else { &[] } {
            let call = calls.whole_call(function);
            let (direct, last) = calls.operands(call, "$").map_or((call, None), |[direct, last]| (direct, Some(last)));
            let mut arguments = calls.stages(direct)[0].arguments.iter().copied().chain(last);
            if let Some(list) = walked.parameter.and_then(|position| arguments.nth(position))
                && is_long(calls, list, MAX_STEPS_TO_PRODUCER)
            {
                all.extend(finding(calls.db, *callee, walked, true, place(calls.binding, calls.core, list)));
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
        if !is_long(&Calls::new(db, list, own), own.root.value, MAX_STEPS_TO_PRODUCER) {
            return None;
        }
        let here = walks_of_global(calls, list)?;
        let walks = two_walks(calls, &here).or_else(|| {
            let mut users =
                names::bindings(db, symbol.file).iter().filter(|it| **it != calls.binding && mentions(**it));
            let elsewhere = users.find_map(|user| {
                let calls = Calls::new(db, *user, core(db, *user).as_ref()?);
                place(*user, calls.core, *walks_of_global(&calls, list)?.first()?)
            });
            Some([place(calls.binding, calls.core, *here.first()?)?, elsewhere?])
        })?;
        finding(db, list, &WalkedTwice { local: own.root.local, parameter: None, walks }, true, None)
    });
    found.collect()
}

fn walks_of_global(calls: &Calls<'_>, list: BindingId) -> Option<Vec<ExprId>> {
    let mentions = calls.core.exprs.iter().filter(|(_, expr)| matches!(expr, Expr::Global(it, _) if *it == list));
    walks(calls, &mentions.map(|(id, _)| id).collect::<Vec<_>>())
}
