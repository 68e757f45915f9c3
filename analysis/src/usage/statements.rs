//! Which `ω`s of a parser's variables may be ours.
//!
//! A parser with several continuations mostly calls one of them, once. Cells are counted one by one and cannot say so,
//! and so the rest of a `do` block counts as run many times. A walk that supposes otherwise shows what that costs. It
//! proves nothing: over a monad such as the list, the rest does run many times.

use rustc_hash::FxHashSet;

use super::uses::{Demand, Uses};
use super::walk::{Rules, Slot};
use crate::core::ir::{Core, Expr, ExprId};
use crate::solver::actions::declared_stack;
use crate::solver::families::any_part;
use crate::solver::graph::Var;
use crate::solver::shape::Shape;
use crate::source::Db;
use crate::types;
use crate::types::ty::{EvidenceKind, Ty, TyKind};

/// The statements of parsers that follow a `<-`, and so are run once for each value that it binds.
pub(super) fn later_statements(db: &dyn Db, core: &Core) -> FxHashSet<ExprId> {
    let rests = core.exprs.iter().filter_map(|(id, _)| rest_of_statement(db, core, id));
    let mut pending: Vec<ExprId> = rests.filter(|rest| matches!(core.exprs[*rest], Expr::Lambda { .. })).collect();
    let mut found = FxHashSet::default();
    while let Some(id) = pending.pop() {
        match &core.exprs[id] {
            Expr::Lambda { body, .. } | Expr::Let { body, .. } | Expr::Alias { body, .. } => pending.push(*body),
            Expr::Try { body, fallback } => pending.extend([body, fallback]),
            Expr::Case(case) => pending.extend(case.branches()),
            _ => pending.extend(rest_of_statement(db, core, id).filter(|_| found.insert(id))),
        }
    }
    found
}

/// The second operand of a `>>=` or a `>>` in a monad with several continuations.
fn rest_of_statement(db: &dyn Db, core: &Core, id: ExprId) -> Option<ExprId> {
    let Expr::Apply { head, args, .. } = &core.exprs[id] else { return None };
    let (Expr::Method(method, used), [_, rest]) = (&core.exprs[*head], &args[..]) else { return None };
    let monad = used.evidence.first().filter(|_| method.is_base(">>=") || method.is_base(">>"))?;
    let EvidenceKind::Instance { id, types, .. } = monad.kind() else { return None };
    let mut monads = types::instance_info(db, *id)?.head.types.iter().chain(types);
    let has_continuations = |ty: &Ty| {
        any_part(
            *ty,
            &mut |part| matches!(part.kind(), TyKind::Con(it, _) if declared_stack(db, *it).has_continuations),
        )
    };
    monads.any(has_continuations).then_some(*rest)
}

impl Rules<'_> {
    /// The demands of `action >>= rest` if `rest` is called once.
    pub(super) fn statement_run_once(&mut self, action: ExprId, rest: ExprId, live: Var) -> Uses {
        let later = match &self.context.core.exprs[rest] {
            Expr::Lambda { params, body, .. } if params.len() == 1 => {
                self.slots.insert(params[0], Slot::Thunk(Shape::UNSEEN));
                let mut uses = self.demand(*body, Shape::UNSEEN, live);
                self.end_scope(&mut uses, params[0], Demand::ONCE);
                uses
            }
            _ => self.demand(rest, Shape::UNSEEN, live),
        };
        later.plus(self.demand(action, Shape::UNSEEN, live), &mut self.graph)
    }
}
