//! Whether a chain is worth a warning: it must outgrow the data that is alive anyway, or grow with time.

use super::blame::Blame;
use super::payload::Payload;
use super::streams::may_be_given_stream;
use super::{loop_cost, state_cost};
use crate::core::core;
use crate::core::ir::Expr;
use crate::lints::leaks::finding::Cause;
use crate::lints::leaks::places::is_program;
use crate::lints::leaks::rehearsal::program::Program;
use crate::lints::leaks::rehearsal::scenario::monad;
use crate::lints::leaks::rehearsal::search::Witness;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, data_type, last_argument, size};
use crate::names::ids::BindingId;
use crate::solver::families::{any_part, declared_types};
use crate::source::Db;
use crate::types;
use crate::types::ty::{Ty, TyKind};

pub(super) fn matters(
    program: &Program<'_>,
    witness: &Witness,
    blame: &Blame<'_>,
    payload: Payload,
    cause: Cause,
) -> bool {
    match witness.chain.growth {
        Growth::Calls => state_cost::matters(program, witness, blame, payload),
        _ => loop_cost::matters(program, &witness.chain, blame, payload, cause),
    }
}

/// The update is all in a function of another module, which is judged there and mended there.
pub(super) fn is_left_to_helper(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let Expr::Global(helper, _) = program.expr(blame.site) else { return false };
    let (parameters, _) = types::scheme(program.db, *helper).ty.split_arrows();
    !blame.is_direct()
        && helper.file().is_workspace()
        && helper.file() != program.root().file()
        && !parameters.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)))
}

/// The monad is written out as a function in this file, so it has no strict twin to turn to.
pub(super) fn is_own_monads_state(program: &Program<'_>, blame: &Blame<'_>) -> bool {
    let call = program.call(blame.site.call);
    let (_, result) = call.core.locals[call.core.root.local].ty.split_arrows();
    let own =
        data_type(result).filter(|it| it.file == call.binding.file()).and_then(|it| types::data_info(program.db, it));
    let is_own = own.is_some_and(|data| declared_types(data).all(|ty| matches!(ty.kind(), TyKind::Fun(..))));
    let in_tuple = program.field(blame.link.thunk.holder).is_some_and(|(id, _)| id.data.tuple_size().is_some());
    blame.is_direct() && is_own && in_tuple && monad(program.db, call.binding.file(), result).is_some()
}

/// A program's loops may be of any length. One in a library is taken to be long only where its function is there to
/// return what it works out, and the file does not show that function to be used on something short.
pub(super) fn may_be_long(db: &dyn Db, binding: BindingId, value: Option<Ty>) -> bool {
    let Some(core) = core(db, binding) else { return false };
    let (_, result) = core.locals[core.root.local].ty.split_arrows();
    let is_returned = match value {
        Some(value) => any_part(result, &mut |part| part == value),
        None if monad(db, binding.file(), result).is_some() => {
            last_argument(result).is_some_and(|it| it != Ty::tuple(&[]) && *size(db, it) == Size::Small)
        }
        None => *size(db, result) != Size::Large,
    };
    is_program(db, binding.file()) || is_returned && may_be_given_stream(db, binding)
}
