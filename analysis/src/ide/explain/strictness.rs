//! Why a variable is strict (where each path forces it) or lazy (one path that does not).
//!
//! Each expression's clauses say whether it forces the variable, so the reason is found by following them down.

use la_arena::ArenaMap;

use super::Reason;
use super::tree::{Definition, Tree};
use crate::core::ir::{Case, Expr, ExprId, Literal, LocalId, Pattern};
use crate::ide::wording::{self, ordinal};
use crate::names::hir::Node;
use crate::solver::formula::Atom as _;
use crate::strictness::property::{Atom, Owner};
use crate::strictness::value::{Condition, Value};
use crate::types::ty::TyKind;

/// Enough to show the paths of any function that a person would read through.
const MAX_STEPS: u32 = 2_000;

pub(super) struct Search<'a> {
    tree: &'a Tree<'a>,
    trace: &'a ArenaMap<ExprId, Value>,
    variable: LocalId,
    /// The functions and thunks already looked into.
    visited: Vec<LocalId>,
    steps: u32,
}

impl<'a> Search<'a> {
    pub(super) fn new(tree: &'a Tree<'a>, trace: &'a ArenaMap<ExprId, Value>, variable: LocalId) -> Self {
        Self { tree, trace, variable, visited: Vec::new(), steps: 0 }
    }

    fn value(&self, expr: ExprId) -> Value {
        self.trace.get(expr).cloned().unwrap_or(Value::ANY)
    }

    fn is_bottom_given(&self, value: &Value, local: LocalId) -> bool {
        let known = Atom::bottom(Owner::Local(local));
        value.bottom.holds(|atom| known.implies(atom) || atom.owner() == Owner::Assumption)
    }

    /// Whether the expression, applied to `extra` more arguments, is ⊥ when the variable is.
    fn forces(&self, expr: ExprId, extra: usize) -> bool {
        self.is_bottom_given(&self.value(expr).result(extra), self.variable)
    }

    fn diverges(&self, expr: ExprId, extra: usize) -> bool {
        self.value(expr).result(extra).bottom == Condition::Always
    }

    fn has_steps_left(&mut self) -> bool {
        self.steps += 1;
        self.steps < MAX_STEPS
    }

    fn fallback_of(&self, fail: ExprId) -> Option<ExprId> {
        let path: Vec<ExprId> = std::iter::once(fail).chain(self.tree.ancestors(fail)).collect();
        path.windows(2).find_map(|pair| match self.tree.core.exprs[pair[1]] {
            Expr::Try { body, fallback } if body == pair[0] => Some(fallback),
            _ => None,
        })
    }

    /// Whether the call is ⊥ when this argument is, given the others as they are.
    fn is_strict_in(&self, head: ExprId, args: &[ExprId], index: usize, extra: usize) -> bool {
        let given = |(at, arg): (usize, &ExprId)| if at == index { Value::BOTTOM } else { self.value(*arg) };
        let result = self.value(head).applied(&args.iter().enumerate().map(given).collect::<Vec<_>>()).result(extra);
        result.bottom.holds(|atom| atom.owner() == Owner::Assumption)
    }

    /// One reason for each path.
    pub(super) fn why_strict(&mut self, scope: ExprId, extra: usize) -> Vec<Reason> {
        if self.diverges(scope, extra) {
            return self.tree.reason(scope, "this never returns, whatever it is").into_iter().collect();
        }
        let mut reasons = Vec::new();
        self.forced_in(scope, extra, &mut reasons);
        let mut seen = rustc_hash::FxHashSet::default();
        reasons.retain(|reason| seen.insert(reason.place));
        reasons
    }

    fn forced_in(&mut self, id: ExprId, extra: usize, reasons: &mut Vec<Reason>) {
        if !self.has_steps_left() || self.diverges(id, extra) {
            return;
        }
        let tree = self.tree;
        match &tree.core.exprs[id] {
            _ if tree.is_mention(id, self.variable) => {
                reasons.extend(tree.reason(id, if extra > 0 { "it is called" } else { "it is the result" }));
            }
            Expr::Local(local, _) => self.forced_through(id, *local, extra, reasons),
            Expr::Let { body, .. } | Expr::Alias { body, .. } | Expr::Try { body, .. } => {
                self.forced_in(*body, extra, reasons)
            }
            Expr::Fail => {
                self.fallback_of(id).into_iter().for_each(|fallback| self.forced_in(fallback, extra, reasons))
            }
            Expr::Lambda { params, body, .. } => self.forced_in(*body, extra.saturating_sub(params.len()), reasons),
            Expr::Case(case) if self.forces(case.scrutinee, 0) => {
                if tree.is_mention(tree.through_temporaries(case.scrutinee), self.variable) {
                    let how = match tree.core.origins.get(id) {
                        _ if case.alternatives.is_empty() => "a bang forces it",
                        Some(Node::Pat(_)) => "it is matched against a pattern",
                        _ => "it is tested",
                    };
                    reasons.extend(tree.reason(case.scrutinee, how));
                } else {
                    self.forced_in(case.scrutinee, 0, reasons);
                }
            }
            Expr::Case(case) => {
                case.branches()
                    .filter(|branch| case.can_take(*branch))
                    .for_each(|branch| self.forced_in(branch, extra, reasons));
            }
            Expr::Apply { head, args, .. } => self.forced_by_call(id, *head, args, extra, reasons),
            Expr::Construct { constructor, fields, .. } => match fields.iter().find(|field| self.forces(**field, 0)) {
                Some(field) if !tree.is_mention(*field, self.variable) => self.forced_in(*field, 0, reasons),
                _ => reasons.extend(
                    tree.reason(id, format!("it goes into a strict field of {}", tree.constructor_name(*constructor))),
                ),
            },
            _ => reasons.extend(tree.reason(id, "it is needed here")),
        }
    }

    fn forced_through(&mut self, mention: ExprId, local: LocalId, extra: usize, reasons: &mut Vec<Reason>) {
        let tree = self.tree;
        let local = tree.aliases(local).last().unwrap_or(local);
        if self.visited.contains(&local) {
            return;
        }
        self.visited.push(local);
        match tree.definitions.get(local) {
            Some(Definition::Let(binding, _)) => {
                let before = reasons.len();
                self.forced_in(binding.value, extra, reasons);
                let Some(name) = tree.local_name(local) else { return };
                for reason in &mut reasons[before..] {
                    if !reason.text.contains(", in `") {
                        reason.text += &format!(", in {name}, which is needed");
                    }
                }
            }
            _ => reasons.extend(tree.reason(mention, format!("{} is needed, and comes from it", tree.name(mention)))),
        }
    }

    fn forced_by_call(&mut self, call: ExprId, head: ExprId, args: &[ExprId], extra: usize, reasons: &mut Vec<Reason>) {
        let tree = self.tree;
        if self.forces(head, args.len() + extra) {
            return self.forced_in(head, args.len() + extra, reasons);
        }
        let forcing =
            (0..args.len()).find(|index| self.forces(args[*index], 0) && self.is_strict_in(head, args, *index, extra));
        match forcing {
            Some(index) if tree.is_mention(args[index], self.variable) => {
                let text = format!("it is passed to {}, which forces it", tree.name(head));
                reasons.extend(tree.reason_in_call(args[index], head, index, text));
            }
            Some(index) => self.forced_in(args[index], 0, reasons),
            None => reasons.extend(tree.reason(call, format!("the call of {} needs it", tree.name(head)))),
        }
    }

    /// A mention of the variable inside the expression, or inside something local that the expression uses.
    fn mention_in(&self, expr: ExprId) -> Option<ExprId> {
        let (mut pending, mut seen) = (vec![expr], rustc_hash::FxHashSet::default());
        while let Some(id) = pending.pop() {
            match &self.tree.core.exprs[id] {
                _ if self.tree.is_mention(id, self.variable) => return Some(id),
                Expr::Local(local, _) => match self.tree.definitions.get(*local) {
                    Some(Definition::Let(binding, _)) if seen.insert(binding.value) => pending.push(binding.value),
                    Some(Definition::Field { scrutinee, .. }) if seen.insert(*scrutinee) => pending.push(*scrutinee),
                    _ => {}
                },
                Expr::Let { body, .. } => pending.push(*body),
                other => other.for_each_child(|child| pending.push(child)),
            }
        }
        None
    }

    /// "`c` is False", "`xs` is `[]`"
    fn condition(&self, case: &Case, branch: ExprId) -> Option<String> {
        let name = self.tree.name(case.scrutinee);
        let describe = |pattern: &Pattern| match pattern {
            Pattern::Constructor { constructor, .. } => match self.tree.constructor_name(*constructor).as_str() {
                "`[]`" => "empty".to_owned(),
                "a list" => "not empty".to_owned(),
                name if constructor.data.is_base("Bool") => name.replace('`', ""),
                name => name.to_owned(),
            },
            Pattern::Literal(Literal::Int(value)) => value.to_string(),
            Pattern::Literal(Literal::Integer(value)) => value.to_string(),
            Pattern::Literal(Literal::Char(code)) => {
                format!("{:?}", char::from_u32(*code).unwrap_or('?')).replace('`', "ˋ")
            }
            Pattern::Literal(_) => "that literal".to_owned(),
        };
        match (case.alternatives.iter().find(|alternative| alternative.body == branch), &case.alternatives[..]) {
            _ if case.branches().count() == 1 || case.only_branch.is_some() => None,
            (Some(taken), _) => Some(format!("{name} is {}", describe(&taken.pattern))),
            (None, [only]) => Some(format!("{name} is not {}", describe(&only.pattern)).replace(" not not ", " ")),
            (None, _) => Some(format!("{name} is something else")),
        }
    }

    pub(super) fn why_lazy(&mut self, scope: ExprId, extra: usize) -> Option<Reason> {
        let mut conditions = Vec::new();
        let mut reason = self.spared_in(scope, extra, &mut conditions)?;
        if !conditions.is_empty() {
            reason.text += &format!(" when {}", wording::list(&conditions[conditions.len().saturating_sub(3)..]));
        }
        Some(reason)
    }

    fn spared_in(&mut self, id: ExprId, extra: usize, conditions: &mut Vec<String>) -> Option<Reason> {
        let tree = self.tree;
        if !self.has_steps_left() {
            return None;
        }
        match &tree.core.exprs[id] {
            Expr::Let { body, .. } | Expr::Alias { body, .. } | Expr::Try { body, .. } => {
                self.spared_in(*body, extra, conditions)
            }
            Expr::Fail => self.spared_in(self.fallback_of(id)?, extra, conditions),
            Expr::Lambda { params, body, .. } if extra >= params.len() => {
                self.spared_in(*body, extra - params.len(), conditions)
            }
            Expr::Case(case) => {
                let sparing: Vec<ExprId> =
                    case.branches().filter(|each| case.can_take(*each) && !self.forces(*each, extra)).collect();
                let is_plain = |branch: &ExprId| {
                    self.mention_in(*branch).is_none() && !matches!(tree.core.exprs[*branch], Expr::Fail)
                };
                let branch = sparing.iter().copied().find(is_plain).or(sparing.first().copied())?;
                if self.mention_in(branch).is_none() && self.mention_in(case.scrutinee).is_some() {
                    return self.spared_in(case.scrutinee, 0, conditions);
                }
                conditions.extend(self.condition(case, branch));
                self.spared_in(branch, extra, conditions)
            }
            _ if self.mention_in(id).is_none() => tree.reason(id, "it is not needed"),
            _ if extra == 0 && self.is_io_action(id) => {
                conditions.clear();
                tree.reason(self.mention_in(id)?, "only an `IO` action uses it, and making an action runs nothing")
            }
            Expr::Lambda { .. } => {
                conditions.clear();
                tree.reason(id, format!("it is used only inside {}, which may never be called", tree.lambda_name(id)))
            }
            Expr::Construct { constructor, .. } => tree.reason(
                self.mention_in(id)?,
                format!("it is only stored, unevaluated, in {}", tree.constructor_name(*constructor)),
            ),
            Expr::Local(local, _) => match tree.definitions.get(*local) {
                Some(Definition::Let(binding, _)) if !self.visited.contains(local) => {
                    self.visited.push(*local);
                    self.spared_in(binding.value, extra, conditions)
                }
                _ => tree.reason(id, format!("{} may be evaluated without it", tree.name(id))),
            },
            Expr::Apply { head, args, .. } => self.spared_by_call(*head, args, extra, conditions),
            _ => tree.reason(id, "it is used by code that we cannot see"),
        }
    }

    fn is_io_action(&self, expr: ExprId) -> bool {
        let Some(Node::Expr(source)) = self.tree.core.origins.get(expr) else { return false };
        let ty = crate::types::inference(self.tree.view.db, self.tree.view.id)
            .and_then(|types| types.expr_types.get(*source));
        ty.is_some_and(|ty| matches!(ty.kind(), TyKind::Con(symbol, _) if symbol.is_base("IO")))
    }

    fn spared_by_call(
        &mut self,
        head: ExprId,
        args: &[ExprId],
        extra: usize,
        conditions: &mut Vec<String>,
    ) -> Option<Reason> {
        let tree = self.tree;
        let holding: Vec<usize> = (0..args.len()).filter(|index| self.mention_in(args[*index]).is_some()).collect();
        let Some(&first) = holding.first() else { return self.spared_in(head, args.len() + extra, conditions) };
        let lazy = holding.iter().copied().find(|index| !self.is_strict_in(head, args, *index, extra));
        let Some(index) = lazy else { return self.spared_in(args[first], 0, conditions) };
        conditions.clear();
        let how =
            if tree.is_mention(args[index], self.variable) { "is passed to" } else { "is part of an argument of" };
        let unforced = format!("which does not always force its {} argument", ordinal(index));
        let text = format!("it {how} {}, {}", tree.name(head), tree.obstacle(head).unwrap_or(&unforced));
        tree.reason_in_call(args[index], head, index, text)
    }
}
