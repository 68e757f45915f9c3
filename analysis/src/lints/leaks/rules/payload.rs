//! What a chain stands for. A chain of sums stands for one number, and a chain of appends for as much as it holds.

use super::blame::Blame;
use crate::core::ir::{Expr, ExprId};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::Place;
use crate::lints::leaks::places::{subtree, type_at};
use crate::lints::leaks::rehearsal::program::{Program, stream_tail};
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::sizes::{Size, is_collection, size};
use crate::names::ids::Symbol;
use crate::types::ty::{Ty, TyKind};
use crate::{names, types};

const ARITHMETIC_CLASSES: [&str; 5] = ["Num", "Integral", "Fractional", "Enum", "Bits"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Payload {
    /// A number, or a record of such.
    Total,
    /// Each link adds to it, so forcing the links would free little.
    Appended(Ty),
    Collection(Ty),
    /// A large record, a function, or a value of unknown type.
    Other,
}

pub(super) fn payload(program: &Program<'_>, blame: &Blame<'_>) -> Payload {
    let ty = value_type(program, blame).unwrap_or_else(Ty::unknown);
    match *size(program.db, ty) {
        Size::Small => Payload::Total,
        _ if appends(program, blame, ty) => Payload::Appended(ty),
        Size::Unknown if calculates(program, blame) => Payload::Total,
        _ if is_collection(program.db, ty) => Payload::Collection(ty),
        _ => Payload::Other,
    }
}

/// The blamed call does arithmetic, and does not only copy or restore a value.
pub(super) fn calculates(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let (calls, parts) = blamed_call(program, blame);
    let is_arithmetic = |class: Symbol| class.file.is_bundled() && ARITHMETIC_CLASSES.contains(&class.name.as_str());
    let has_arithmetic = |part: ExprId| match calls.core.exprs[part] {
        Expr::Method(method, _) => {
            method.is_base("max")
                || method.is_base("min")
                || names::method_class(calls.db, method).is_some_and(is_arithmetic)
        }
        Expr::Global(function, _) => types::scheme(calls.db, function).context.iter().any(|it| is_arithmetic(it.class)),
        _ => false,
    };
    parts.into_iter().any(has_arithmetic)
}

fn appends(program: &Program<'_>, blame: &Blame<'_>, ty: Ty) -> bool {
    if let Expr::Construct { constructor, .. } = program.expr(blame.site) {
        return stream_tail(program.db, *constructor).is_some();
    }
    let (calls, parts) = blamed_call(program, blame);
    let makes_value = |operator| calls.type_of(operator).is_some_and(|it| it.split_arrows().1 == ty);
    let appends = |function| is_append(&calls.core.exprs[function]);
    // What is appended and then cut, as in `take n (old ++ new)`, does not grow.
    let is_cut = |operator| {
        let stages = calls.receiver(calls.whole_call(operator)).map(|(_, stages)| stages).unwrap_or_default();
        stages.iter().any(|it| calls.is_bundled(it.function) && makes_value(it.function) && !appends(it.function))
    };
    parts.into_iter().any(|part| appends(part) && makes_value(part) && !is_cut(part))
}

pub(super) fn is_append(function: &Expr) -> bool {
    match function {
        Expr::Global(binding, _) => {
            binding.symbol().is_base("++") || binding.file().is_bundled() && binding.symbol().name == "append"
        }
        Expr::Method(method, _) => method.is_base("<>") || method.is_base("mappend"),
        _ => false,
    }
}

fn blamed_call<'db>(program: &Program<'db>, blame: &Blame<'_>) -> (Calls<'db>, Vec<ExprId>) {
    let call = program.call(blame.site.call);
    let calls = Calls::new(program.db, call.binding, call.core);
    let parts = subtree(call.core, calls.whole_call(blame.site.expr)).collect();
    (calls, parts)
}

/// The type of what piles up. Where a helper makes the thunks, that is what the function given to it returns.
pub(super) fn value_type(program: &Program<'_>, blame: &Blame<'_>) -> Option<Ty> {
    let (db, binding) = (program.db, program.call(blame.site.call).binding);
    let ty = type_at(db, Place { binding, node: program.origin(blame.site)? })?;
    if blame.is_direct() {
        return Some(ty);
    }
    let (parameters, result) = ty.split_arrows();
    let mut functions = parameters.into_iter().filter(|ty| matches!(ty.kind(), TyKind::Fun(..)));
    match functions.next_back() {
        Some(function) => Some(function.split_arrows().1),
        None => Some(result).filter(|_| monad(db, binding.file(), result).is_none()),
    }
}
