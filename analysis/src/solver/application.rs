//! Reads `f x $ y` as `f x y`, and `coerce x` or `runIdentity x` as `x`. That spares a summary for every type that they
//! are used at, and loses nothing however deep the type is.

use smallvec::SmallVec;

use super::specialisation::{Plumbing, outline};
use crate::core::ir::{Core, Expr, ExprId};
use crate::names::hir;
use crate::names::ids::BindingId;
use crate::source::Db;

/// With no arguments, it is just the head.
pub(crate) struct Application {
    pub(crate) head: ExprId,
    pub(crate) args: SmallVec<[ExprId; 4]>,
    pub(crate) call: Option<hir::ExprId>,
}

/// Whether `head args` is `args[0] args[1..]`. A function of the user's own module stays, for its own calls' sake.
pub(crate) fn is_transparent(db: &dyn Db, user: BindingId, head: &Expr, args: &[ExprId]) -> bool {
    let Expr::Global(callee, _) = head else { return false };
    match outline(db, *callee).plumbing {
        Plumbing::None => false,
        Plumbing::Identity => !args.is_empty(),
        Plumbing::Application => args.len() >= 2 && callee.file() != user.file(),
    }
}

impl Application {
    pub(crate) fn new(
        db: &dyn Db,
        user: BindingId,
        core: &Core,
        head: ExprId,
        args: &[ExprId],
        call: Option<hir::ExprId>,
    ) -> Self {
        let mut flat = Self { head, args: args.into(), call };
        while flat.call.is_none() && is_transparent(db, user, &core.exprs[flat.head], &flat.args) {
            match &core.exprs[flat.args[0]] {
                Expr::Local(..) | Expr::Global(..) | Expr::Method(..) | Expr::Unknown(_) => {
                    flat.head = flat.args.remove(0)
                }
                Expr::Apply { head, args, call } => {
                    flat =
                        Self { head: *head, args: args.iter().chain(&flat.args[1..]).copied().collect(), call: *call };
                }
                _ if flat.args.len() == 1 => flat.head = flat.args.remove(0),
                _ => break,
            }
        }
        flat
    }
}
