//! Reads core as calls of named functions, through `$` and `.`, for the rules that need no rehearsal.

use la_arena::ArenaMap;

use super::places::{aliased, place, type_at};
use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::names::ids::BindingId;
use crate::source::{Db, with_stack};
use crate::types::ty::Ty;
use crate::{names, types};

pub(super) struct Calls<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) binding: BindingId,
    pub(super) core: &'db Core,
    parents: ArenaMap<ExprId, ExprId>,
}

/// A function that is given a value: `map f` in `map f xs`, in `map f $ xs`, and in `sum . map f $ xs`.
#[derive(Clone, Copy)]
pub(super) struct Stage<'db> {
    pub(super) function: ExprId,
    /// Its arguments as they are written. The value is among them, or comes next.
    pub(super) arguments: &'db [ExprId],
    pub(super) position: usize,
}

impl<'db> Calls<'db> {
    pub(super) fn new(db: &'db dyn Db, binding: BindingId, core: &'db Core) -> Self {
        let mut parents = ArenaMap::default();
        for (id, expr) in core.exprs.iter() {
            expr.for_each_child(|child| _ = parents.insert(child, id));
        }
        Self { db, binding, core, parents }
    }

    pub(super) fn parent(&self, expr: ExprId) -> Option<ExprId> {
        self.parents.get(expr).copied()
    }

    pub(super) fn type_of(&self, expr: ExprId) -> Option<Ty> {
        type_at(self.db, place(self.db, self.binding, self.core, expr)?)
    }

    /// The type of a top-level function or a method, with its own variables.
    pub(super) fn declared_type(&self, function: ExprId) -> Option<Ty> {
        match self.core.exprs[function] {
            Expr::Global(binding, _) => Some(types::scheme(self.db, binding).ty),
            Expr::Method(method, _) => Some(types::method_info(self.db, method)?.scheme.ty),
            _ => None,
        }
    }

    pub(super) fn is_bundled(&self, function: ExprId) -> bool {
        match self.core.exprs[function] {
            Expr::Global(binding, _) => binding.file().is_bundled(),
            Expr::Method(method, _) => method.file.is_bundled(),
            _ => false,
        }
    }

    pub(super) fn operands(&self, expr: ExprId, operator: &str) -> Option<[ExprId; 2]> {
        let Expr::Apply { head, args, .. } = &self.core.exprs[expr] else { return None };
        let symbol = match self.core.exprs[*head] {
            Expr::Global(binding, _) => binding.symbol(),
            Expr::Method(method, _) => method,
            _ => return None,
        };
        args[..].try_into().ok().filter(|_| symbol.file.is_bundled() && symbol.name == operator)
    }

    /// The call that has this expression as an argument, and the functions that the value passes in it, in order.
    pub(super) fn receiver(&self, value: ExprId) -> Option<(ExprId, Vec<Stage<'db>>)> {
        let call = self.parent(value)?;
        let Expr::Apply { head, args, .. } = &self.core.exprs[call] else { return None };
        let position = args.iter().position(|arg| *arg == value)?;
        Some(match self.operands(call, "$") {
            Some([function, _]) if position == 1 => (call, self.stages(function)),
            _ => (call, vec![Stage { function: *head, arguments: args, position }]),
        })
    }

    pub(super) fn stages(&self, function: ExprId) -> Vec<Stage<'db>> {
        match (self.operands(function, "."), &self.core.exprs[function]) {
            (Some([outer, inner]), _) => with_stack(|| [self.stages(inner), self.stages(outer)].concat()),
            (None, Expr::Apply { head, args, .. }) => {
                vec![Stage { function: *head, arguments: args, position: args.len() }]
            }
            (None, _) => vec![Stage { function, arguments: &[], position: 0 }],
        }
    }

    /// The whole call of a function, with what `$` gives it.
    pub(super) fn whole_call(&self, function: ExprId) -> ExprId {
        let calls = |inner: &ExprId| {
            self.parent(*inner).filter(|outer| {
                matches!(self.core.exprs[*outer], Expr::Apply { head, .. } if head == *inner)
                    || self.operands(*outer, "$").is_some_and(|[left, _]| left == *inner)
            })
        };
        std::iter::successors(Some(function), calls).last().unwrap_or(function)
    }

    /// What a function is given where it is mentioned. An action stands for the result that `>>=` passes on.
    pub(super) fn arguments(&self, function: ExprId) -> Vec<ExprId> {
        let call = self.whole_call(function);
        let (direct, last) = self.operands(call, "$").map_or((call, None), |[direct, last]| (direct, Some(last)));
        let fed = self.parent(call).and_then(|bind| {
            let flipped = self.operands(bind, "=<<").map(|[rest, action]| [action, rest]);
            self.operands(bind, ">>=").or(flipped).filter(|[_, rest]| *rest == call).map(|[action, _]| action)
        });
        self.stages(direct)[0].arguments.iter().copied().chain(last).chain(fed).collect()
    }

    /// The action whose result the variable names, as in `x <- action`.
    pub(super) fn action_of(&self, variable: LocalId) -> Option<ExprId> {
        let parameter = aliased(self.core, variable);
        let is_rest = |expr: &Expr| matches!(expr, Expr::Lambda { params, .. } if params[..] == [parameter]);
        let (rest, _) = self.core.exprs.iter().find(|(_, expr)| is_rest(expr))?;
        self.operands(self.parent(rest)?, ">>=").filter(|[_, second]| *second == rest).map(|[action, _]| action)
    }

    /// It is a part of a condition of a branch or of an action, as in `when (count > limit)`.
    pub(super) fn is_tested(&self, value: ExprId) -> bool {
        let is_call = |outer: &ExprId| matches!(self.core.exprs[*outer], Expr::Apply { .. });
        let mut outwards = std::iter::successors(Some(value), |inner| self.parent(*inner).filter(is_call));
        outwards.any(|part| {
            self.type_of(part) == Some(Ty::base("Bool"))
                && self.parent(part).is_some_and(|whole| {
                    !matches!(self.core.exprs[whole], Expr::Construct { .. } | Expr::Lambda { .. })
                })
        })
    }

    /// Whether no evaluation reaches both expressions.
    pub(super) fn are_alternatives(&self, first: ExprId, second: ExprId) -> bool {
        let path = |expr| std::iter::successors(Some(expr), |inner| self.parent(*inner)).collect::<Vec<_>>();
        let (first, second) = (path(first), path(second));
        let Some((left, right)) = first.iter().rev().zip(second.iter().rev()).find(|(left, right)| left != right)
        else {
            return false;
        };
        match self.parent(*left).map(|fork| &self.core.exprs[fork]) {
            Some(Expr::Case(case)) => ![*left, *right].contains(&case.scrutinee),
            other => matches!(other, Some(Expr::Try { .. })),
        }
    }
}

/// The mentions of a function in the rest of its file.
pub(super) fn callers(db: &dyn Db, function: BindingId) -> Vec<(BindingId, ExprId)> {
    let users = names::bindings(db, function.file()).iter().copied();
    let users = users.filter(|user| *user != function && names::references(db, *user).contains(&function.symbol()));
    let mentions = |user: BindingId| {
        let exprs = core(db, user).iter().flat_map(|core| core.exprs.iter());
        exprs.filter(|(_, expr)| matches!(expr, Expr::Global(it, _) if *it == function)).map(move |(id, _)| (user, id))
    };
    users.flat_map(mentions).collect()
}

pub(super) fn calls_itself(db: &dyn Db, function: BindingId) -> bool {
    names::references(db, function).contains(&function.symbol())
}
