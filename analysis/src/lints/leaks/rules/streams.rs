//! What the text shows to be of any length: a list that is made lazily from numbers or from input, and so need never be
//! whole, or a loop with nothing to walk over.

use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::lints::leaks::calls::{Calls, Stage, callers, calls_itself};
use crate::lints::leaks::places::{definition, is_program};
use crate::lints::leaks::rehearsal::numbers;
use crate::lints::leaks::sizes::{Size, data_type, is_list, is_text, last_argument, size};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;

/// How many variables and stages back a list is followed to its producer.
const MAX_STEPS_TO_PRODUCER: u32 = 12;

pub(super) fn is_long(calls: &Calls<'_>, list: ExprId) -> bool {
    is_made_lazily(calls, list, MAX_STEPS_TO_PRODUCER)
}

pub(super) fn is_long_variable(calls: &Calls<'_>, local: LocalId) -> bool {
    holds_long(calls, local, MAX_STEPS_TO_PRODUCER)
}

/// Whether its own file calls the function with such a list.
fn is_given_long_list(db: &dyn Db, function: BindingId) -> bool {
    callers(db, function).into_iter().any(|call| passes_long_list(db, call))
}

/// The calls in its own file show what a function is for.
pub(super) fn may_be_given_stream(db: &dyn Db, function: BindingId) -> bool {
    let all = callers(db, function);
    all.is_empty() || all.into_iter().any(|call| passes_long_list(db, call))
}

fn passes_long_list(db: &dyn Db, (user, mention): (BindingId, ExprId)) -> bool {
    let calls = core(db, user).as_ref().map(|core| Calls::new(db, user, core));
    calls.is_some_and(|calls| calls.arguments(mention).into_iter().any(|argument| is_long(&calls, argument)))
}

/// A library function from lists to a list, such as `map`.
pub(super) fn passes_on(calls: &Calls<'_>, stage: &Stage<'_>) -> bool {
    calls.is_bundled(stage.function) && calls.type_of(stage.function).is_some_and(|ty| is_list(ty.split_arrows().1))
}

/// As by `take 10`, or in `[1 .. 10]`.
pub(super) fn is_cut_short(calls: &Calls<'_>, arguments: &[ExprId]) -> bool {
    matches!(arguments, [count] | [count, _] if is_small_literal(calls, *count))
}

pub(super) fn is_small_literal(calls: &Calls<'_>, expr: ExprId) -> bool {
    numbers::is_small_literal(&calls.core.exprs[expr])
}

/// The list that a comprehension draws from.
pub(super) fn generator(calls: &Calls<'_>, expr: ExprId) -> Option<ExprId> {
    let Expr::Let { bindings, recursive: true, body } = &calls.core.exprs[expr] else { return None };
    let Expr::Apply { args, .. } = &calls.core.exprs[*body] else { return None };
    args.first().copied().filter(|_| calls.core.locals[bindings[0].local].binder.is_none())
}

fn holds_long(calls: &Calls<'_>, local: LocalId, steps: u32) -> bool {
    definition(calls.core, local)
        .or_else(|| calls.action_of(local))
        .is_some_and(|value| is_made_lazily(calls, value, steps))
}

/// Whether a list, or the list that an action gives, is made lazily from numbers or from input.
fn is_made_lazily(calls: &Calls<'_>, list: ExprId, steps: u32) -> bool {
    let Some(steps) = steps.checked_sub(1) else { return false };
    if let Some(source) = generator(calls, list) {
        return is_made_lazily(calls, source, steps);
    }
    if let Some([function, source]) = calls.operands(list, "$").or_else(|| calls.operands(list, "<$>")) {
        let is_lazy = |stage: &Stage<'_>| passes_on(calls, stage) && !is_cut_short(calls, stage.arguments);
        return calls.stages(function).iter().all(is_lazy) && is_made_lazily(calls, source, steps);
    }
    let (function, arguments) = match &calls.core.exprs[list] {
        Expr::Local(local, _) => return holds_long(calls, *local, steps),
        Expr::Let { body, .. } | Expr::Alias { body, .. } | Expr::Lambda { body, .. } => {
            return is_made_lazily(calls, *body, steps);
        }
        Expr::Apply { head, args, .. } => (*head, &args[..]),
        _ => (list, &[][..]),
    };
    let Some((parameters, result)) = calls.declared_type(function).map(|ty| ty.split_arrows()) else { return false };
    if parameters.len() != arguments.len() {
        return false;
    }
    if let (Expr::Method(method, _), [value]) = (&calls.core.exprs[function], arguments)
        && (method.is_base("return") || method.is_base("pure"))
    {
        return is_made_lazily(calls, *value, steps);
    }
    if !calls.is_bundled(function) {
        let Expr::Global(producer, _) = calls.core.exprs[function] else { return false };
        let is_open = (is_list(result) || last_argument(result).is_some_and(is_list))
            && !arguments.iter().all(|bound| is_small_literal(calls, *bound));
        let own = core(calls.db, producer).as_ref().filter(|_| is_open && producer.file() == calls.binding.file());
        return own.is_some_and(|own| is_made_lazily(&Calls::new(calls.db, producer, own), own.root.value, steps));
    }
    if !is_list(result) {
        let is_io = data_type(result).is_some_and(|it| it.is_base("IO"));
        return is_io && last_argument(result).is_some_and(|ty| is_list(ty) && is_text(calls.db, ty));
    }
    let mut sources =
        arguments.iter().zip(&parameters).filter(|(_, ty)| *size(calls.db, **ty) == Size::Large).peekable();
    match (sources.peek(), arguments) {
        (Some(_), _) => {
            !is_cut_short(calls, arguments) && sources.all(|(source, _)| is_made_lazily(calls, *source, steps))
        }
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

/// The binding is itself a loop of any length: a program's that counts or waits, or one that is given a long list.
pub(super) fn is_long_recursion(db: &dyn Db, binding: BindingId) -> bool {
    calls_itself(db, binding)
        && (is_program(db, binding.file()) && loops_openly(db, binding) || is_given_long_list(db, binding))
}

/// A function that calls itself, and has no structure to walk over: `forever`, or a loop that counts or waits.
pub(super) fn is_open_loop(db: &dyn Db, user: &Core, mention: ExprId) -> bool {
    matches!(user.exprs[mention], Expr::Global(callee, _) if loops_openly(db, callee))
}

fn loops_openly(db: &dyn Db, callee: BindingId) -> bool {
    let Some(core) = core(db, callee) else { return false };
    let loops = |expr: &Expr| match expr {
        Expr::Global(other, _) => *other == callee,
        _ => matches!(expr, Expr::Let { recursive: true, .. }),
    };
    let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
    let is_structure = |ty| *size(db, ty) == Size::Large;
    // A tuple of traversals takes its structures later.
    let is_tuple = data_type(result).and_then(Symbol::tuple_size).is_some();
    core.exprs.values().any(loops) && !is_tuple && !parameters.into_iter().any(is_structure)
}
