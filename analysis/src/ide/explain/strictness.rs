//! Why a variable is strict (where each path forces it) or lazy (one path that does not).
//!
//! Each expression's clauses say whether it forces the variable, so the reason is found by following them down.

use la_arena::ArenaMap;

use super::calls::{Call, Code, Statement};
use super::reason::{Cause, Holder, Reason, Subject};
use super::tree::{Definition, Tree, Variable};
use crate::core::ir::{Case, Expr, ExprId, LocalId};
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::solver::formula::Atom as _;
use crate::source::with_stack;
use crate::strictness::constants::is_ruled_out;
use crate::strictness::property::{Atom, Owner};
use crate::strictness::value::{Condition, Value};

/// Enough to show the paths of any function that a person would read through.
const MAX_STEPS: u32 = 2_000;

/// An action is a function of this many hidden arguments at most: its environments, states and continuations.
const MAX_HIDDEN_ARGUMENTS: usize = 8;

/// What is done with the result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Demand {
    Evaluate,
    Run,
}

pub(super) struct Search<'a> {
    tree: &'a Tree<'a>,
    trace: &'a ArenaMap<ExprId, Value>,
    variable: Variable,
    demand: Demand,
    /// The functions and thunks already looked into.
    visited: Vec<LocalId>,
    /// The expressions passed so far.
    path: Vec<ExprId>,
    steps: u32,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        tree: &'a Tree<'a>,
        trace: &'a ArenaMap<ExprId, Value>,
        variable: Variable,
        demand: Demand,
    ) -> Self {
        Self { tree, trace, variable, demand, visited: Vec::new(), path: Vec::new(), steps: 0 }
    }

    fn value(&self, code: &Code) -> Value {
        match code {
            Code::Expr(expr) => self.trace.get(*expr).cloned().unwrap_or(Value::ANY),
            Code::Call(call) => with_stack(|| self.value(&Code::Expr(call.head)).applied(&self.values(&call.args))),
            Code::Unnamed => Value::leaf(Condition::atom(self.atom())),
            Code::Later => Value::ANY,
        }
    }

    fn values(&self, args: &[Code]) -> Vec<Value> {
        args.iter().map(|arg| self.value(arg)).collect()
    }

    /// "The variable is ⊥". No clause of a binding has the template's atom, so it can stand for an unnamed one.
    fn atom(&self) -> Atom {
        Atom::bottom(if let Variable::Local(local) = self.variable { Owner::Local(local) } else { Owner::Template })
    }

    fn fails(&self, value: &Value, is_known: impl Fn(Atom) -> bool) -> bool {
        let hidden = if self.demand == Demand::Run { MAX_HIDDEN_ARGUMENTS } else { 0 };
        value.result(hidden).bottom.holds(|atom| is_known(atom) || atom.owner() == Owner::Assumption)
    }

    /// Whether the code, applied to the later arguments, is ⊥ when the variable is.
    fn forces(&self, code: &Code, later: &[Code]) -> bool {
        self.fails(&self.value(code).applied(&self.values(later)), |atom| self.atom().implies(atom))
    }

    /// The same where only its outermost constructor is looked at, even in an action that is run.
    fn evaluating_forces(&self, expr: ExprId) -> bool {
        let is_known = |atom: Atom| self.atom().implies(atom) || atom.owner() == Owner::Assumption;
        self.value(&Code::Expr(expr)).bottom.holds(is_known)
    }

    fn running_forces(&self, code: &Code) -> bool {
        let is_known = |atom: Atom| self.atom().implies(atom) || atom.owner() == Owner::Assumption;
        self.value(code).result(MAX_HIDDEN_ARGUMENTS).bottom.holds(is_known)
    }

    fn diverges(&self, code: &Code, later: &[Code]) -> bool {
        self.value(code).applied(&self.values(later)).bottom == Condition::Always
    }

    /// Whether the call is ⊥ when this argument is, given the others as they are.
    fn is_strict_in(&self, call: &Call, index: usize) -> bool {
        let mut args = self.values(&call.args);
        args[index] = Value::BOTTOM;
        self.fails(&self.value(&Code::Expr(call.head)).applied(&args), |_| false)
    }

    fn has_steps_left(&mut self) -> bool {
        self.steps += 1;
        self.steps < MAX_STEPS
    }

    /// The definition of a local, the first time that it is asked for.
    fn unfold(&mut self, local: LocalId) -> Option<(LocalId, Code)> {
        let local = self.tree.aliases(local).last()?;
        let Definition::Let(binding, _) = self.tree.definitions.get(local)? else { return None };
        let is_new = !self.visited.contains(&local);
        self.visited.push(local);
        is_new.then_some((local, Code::Expr(binding.value)))
    }

    /// Goes into a lambda. An unnamed variable that it takes has a name from there on.
    fn entering<T>(&mut self, params: &[LocalId], later: &[Code], search: impl FnOnce(&mut Self, &[Code]) -> T) -> T {
        let named = params.iter().zip(later).find(|(_, arg)| matches!(arg, Code::Unnamed));
        let inner = named.map_or(self.variable, |(param, _)| Variable::Local(*param));
        let outer = std::mem::replace(&mut self.variable, inner);
        let found = search(self, &later[params.len().min(later.len())..]);
        self.variable = outer;
        found
    }

    /// One reason for each path.
    pub(super) fn why_strict(&mut self, scope: ExprId, later: &[Code]) -> Vec<Reason> {
        let (tree, code) = (self.tree, Code::Expr(scope));
        if self.diverges(&code, later) {
            return tree.reason(scope, Cause::NeverReturns).into_iter().collect();
        }
        let mut reasons = Vec::new();
        self.forced_in(&code, later, &mut reasons);
        let mut seen = rustc_hash::FxHashSet::default();
        reasons.retain(|reason| seen.insert(reason.place));
        reasons
    }

    fn forced_in(&mut self, code: &Code, later: &[Code], reasons: &mut Vec<Reason>) {
        if !self.has_steps_left() || self.diverges(code, later) {
            return;
        }
        with_stack(|| match self.tree.applied(code, later) {
            Code::Call(call) => self.forced_by_call(&call, reasons),
            Code::Expr(expr) => self.forced_in_expr(expr, &[], reasons),
            Code::Unnamed | Code::Later => {}
        })
    }

    fn forced_in_expr(&mut self, id: ExprId, later: &[Code], reasons: &mut Vec<Reason>) {
        let tree = self.tree;
        match &tree.core.exprs[id] {
            _ if tree.is(&Code::Expr(id), self.variable) => {
                let as_result = if self.demand == Demand::Run { Cause::Run } else { Cause::Result };
                reasons.extend(tree.reason(id, if later.is_empty() { as_result } else { Cause::Called }));
            }
            Expr::Local(local, _) => match self.unfold(*local) {
                Some((local, definition)) => {
                    let before = reasons.len();
                    self.forced_in(&definition, later, reasons);
                    reasons[before..].iter_mut().for_each(|it| it.within = it.within.or(tree.local_name(local)));
                }
                None if tree.is_defined(*local) => {}
                None if tree.local_name(*local).is_none() => reasons.extend(tree.reason(id, Cause::Needed)),
                None => reasons.extend(tree.reason(id, Cause::NeededFor(tree.term(id)))),
            },
            Expr::Let { body, .. }
            | Expr::Alias { body, .. }
            | Expr::Try { body, .. }
            | Expr::Overloaded { body, .. } => self.forced_in(&Code::Expr(*body), later, reasons),
            Expr::Fail => {
                tree.fallback_of(id).into_iter().for_each(|it| self.forced_in(&Code::Expr(it), later, reasons))
            }
            Expr::Lambda { params, body, .. } => {
                self.entering(params, later, |this, later| this.forced_in(&Code::Expr(*body), later, reasons))
            }
            Expr::Case(case) if self.evaluating_forces(case.scrutinee) => self.forced_by_case(id, case, reasons),
            Expr::Case(case) => {
                for branch in self.open_branches(case) {
                    if self.forces(&Code::Expr(branch), later) {
                        self.forced_in(&Code::Expr(branch), later, reasons);
                    } else if let Some((mention, _)) = tree.mention_in(&Code::Expr(case.scrutinee), self.variable) {
                        // The test cannot lead here without it, as in `a && x`.
                        reasons.extend(tree.reason(mention, Cause::Needed));
                    }
                }
            }
            Expr::Construct { constructor, fields, .. } => {
                match fields.iter().find(|it| self.evaluating_forces(**it)) {
                    Some(field) if !tree.is(&Code::Expr(*field), self.variable) => {
                        self.forced_in(&Code::Expr(*field), &[], reasons)
                    }
                    _ => reasons.extend(tree.reason(id, Cause::StrictField(tree.constructor(*constructor)))),
                }
            }
            _ => reasons.extend(tree.reason(id, Cause::Needed)),
        }
    }

    /// The branches that no constant rules out.
    fn open_branches(&self, case: &Case) -> Vec<ExprId> {
        let scrutinee = self.value(&Code::Expr(case.scrutinee));
        let is_open =
            |branch: &ExprId| case.can_take(*branch) && is_ruled_out(&scrutinee, case, *branch) != Condition::Always;
        case.branches().filter(is_open).collect()
    }

    fn forced_by_case(&mut self, id: ExprId, case: &Case, reasons: &mut Vec<Reason>) {
        let tree = self.tree;
        if !tree.is(&Code::Expr(tree.through_temporaries(case.scrutinee)), self.variable) {
            return self.forced_in(&Code::Expr(case.scrutinee), &[], reasons);
        }
        let cause = match tree.core.origins.get(id) {
            _ if case.alternatives.is_empty() => Cause::Bang,
            Some(Node::Pat(_)) => Cause::Matched,
            Some(Node::Expr(expr)) if matches!(tree.view.body.exprs[*expr], hir::Expr::Update(..)) => Cause::Updated,
            _ => Cause::Tested,
        };
        reasons.extend(tree.reason(case.scrutinee, cause));
    }

    fn forced_by_call(&mut self, call: &Call, reasons: &mut Vec<Reason>) {
        let tree = self.tree;
        if let Some(Statement { action, rest }) = tree.statement(call) {
            let is_first = self.forces(&action, &[]) || tree.mention_in(&rest, self.variable).is_none();
            return self.forced_in(if is_first { &action } else { &rest }, &[], reasons);
        }
        let (head, holding) = (Code::Expr(call.head), self.holding(call));
        let is_unnamed = |arg: &Code| matches!(arg, Code::Unnamed);
        if self.forces(&head, &vec![Code::Later; call.args.len()])
            || tree.is_inline(call.head) && (holding.is_empty() || call.args.iter().any(is_unnamed))
        {
            return self.forced_in_expr(call.head, &call.args, reasons);
        }
        let strict: Vec<usize> = holding.iter().copied().filter(|index| self.is_strict_in(call, *index)).collect();
        let forcing = strict.iter().find(|index| self.forces(&call.args[**index], &[]));
        match (forcing, strict.first().or(holding.first())) {
            (Some(&index), _) if tree.is(&call.args[index], self.variable) => {
                reasons.extend(tree.reason_in_call(call, index, Cause::ForcedBy(tree.term(call.head))));
            }
            (Some(&index), _) => self.forced_in(&call.args[index], &[], reasons),
            // The callee runs it, as `runST` and `evalState` do.
            (None, Some(&index)) if self.demand == Demand::Evaluate && self.running_forces(&call.args[index]) => {
                self.demand = Demand::Run;
                self.forced_in(&call.args[index], &[], reasons);
                self.demand = Demand::Evaluate;
            }
            (None, Some(&index)) => {
                let mention = tree.mention_in(&call.args[index], self.variable).map(|(mention, _)| mention);
                let cause = Cause::NeededFor(tree.term(call.head));
                reasons.extend(tree.reason(mention.unwrap_or(call.head), cause));
            }
            (None, None) => self.forced_in_expr(call.head, &call.args, reasons),
        }
    }

    /// The positions of the arguments that mention the variable.
    fn holding(&self, call: &Call) -> Vec<usize> {
        (0..call.args.len()).filter(|index| self.tree.holds(&call.args[*index], self.variable)).collect()
    }

    pub(super) fn why_lazy(&mut self, code: &Code, later: &[Code]) -> Option<Reason> {
        if !self.has_steps_left() {
            return None;
        }
        self.path.extend(code.expr());
        with_stack(|| match self.tree.applied(code, later) {
            Code::Call(call) => self.spared_by_call(&call),
            Code::Expr(expr) => self.spared_in_expr(expr, &[]),
            Code::Unnamed | Code::Later => None,
        })
    }

    fn spared_in_expr(&mut self, id: ExprId, later: &[Code]) -> Option<Reason> {
        let (tree, code, variable) = (self.tree, Code::Expr(id), self.variable);
        let is_held_later = later.iter().any(|arg| tree.holds(arg, variable));
        match &tree.core.exprs[id] {
            Expr::Let { body, .. }
            | Expr::Alias { body, .. }
            | Expr::Try { body, .. }
            | Expr::Overloaded { body, .. } => self.why_lazy(&Code::Expr(*body), later),
            Expr::Fail => self.why_lazy(&Code::Expr(tree.fallback_of(id)?), later),
            Expr::Lambda { params, body, .. } if later.len() >= params.len() => {
                self.entering(params, later, |this, later| this.why_lazy(&Code::Expr(*body), later))
            }
            Expr::Case(case) => self.spared_by_case(case, later),
            _ if !is_held_later && !tree.holds(&code, variable) => {
                tree.reason(id, Cause::NotNeeded(tree.conditions(&self.path)))
            }
            _ if tree.is(&code, variable) => tree.reason(id, Cause::NotProven),
            Expr::Lambda { .. } => tree.reason(id, Cause::OnlyInFunction(tree.lambda(id))),
            Expr::Construct { constructor, fields, .. } => {
                let (field, holder) =
                    fields.iter().find_map(|it| Some((*it, tree.holder(&Code::Expr(*it), variable)?)))?;
                let at =
                    if matches!(holder, Holder::Expression(_)) { tree.mention_in(&code, variable)?.0 } else { field };
                tree.reason(at, Cause::Stored(holder, tree.constructor(*constructor)))
            }
            Expr::Local(local, _) => match self.unfold(*local) {
                Some((_, definition)) => self.why_lazy(&definition, later),
                None => tree.reason(id, Cause::EvaluatedWithout(tree.term(id))),
            },
            Expr::Unknown(_) => tree.reason(id, Cause::Unseen(Subject::Variable, tree.unseen_code(id)?)),
            _ => tree.reason(id, Cause::NotProven),
        }
    }

    fn spared_by_case(&mut self, case: &Case, later: &[Code]) -> Option<Reason> {
        let (tree, variable) = (self.tree, self.variable);
        let holds = |expr: ExprId| tree.holds(&Code::Expr(expr), variable);
        let mut sparing = self.open_branches(case);
        sparing.retain(|each| !self.forces(&Code::Expr(*each), later));
        let is_plain = |branch: &ExprId| !holds(*branch) && !matches!(tree.core.exprs[*branch], Expr::Fail);
        let branch = sparing.iter().copied().find(is_plain).or(sparing.first().copied())?;
        if !holds(branch) && holds(case.scrutinee) {
            return self.why_lazy(&Code::Expr(case.scrutinee), &[]);
        }
        // That a recursive call spares it too is true, but explains nothing.
        let (passed, mut circular) = (self.path.len(), None);
        for branch in std::iter::once(branch).chain(sparing.into_iter().filter(|other| *other != branch)) {
            self.path.truncate(passed);
            match self.why_lazy(&Code::Expr(branch), later) {
                Some(reason) if !self.is_recursive_call(&reason) => return Some(reason),
                reason => circular = circular.or(reason),
            }
        }
        circular
    }

    fn is_recursive_call(&self, reason: &Reason) -> bool {
        let tree = self.tree;
        let onward = reason.onward.filter(|onward| onward.binding == tree.view.id);
        let Some(Definition::Let(function, _)) = onward.and_then(|it| tree.definitions.get(it.function)) else {
            return false;
        };
        self.path.first().is_some_and(|start| tree.ancestors(*start).any(|outer| outer == function.value))
    }

    fn spared_by_call(&mut self, call: &Call) -> Option<Reason> {
        let (tree, variable) = (self.tree, self.variable);
        let holding = self.holding(call);
        let is_unnamed = |arg: &Code| matches!(arg, Code::Unnamed);
        if holding.is_empty() || tree.is_inline(call.head) && call.args.iter().any(is_unnamed) {
            return self.spared_in_expr(call.head, &call.args);
        }
        if let Some(statement) = tree.statement(call) {
            return self.spared_by_statement(call, &statement);
        }
        // An argument that the callee does force must be sparing the variable by itself.
        let Some(index) = holding.iter().copied().find(|index| !self.is_strict_in(call, *index)) else {
            return self.why_lazy(&call.args[holding[0]], &[]);
        };
        let (holder, callee) = (tree.holder(&call.args[index], variable)?, tree.term(call.head));
        if tree.is_plumbing(call.head) {
            return self.why_lazy(&Code::Expr(call.head), &[&call.args[..], &[Code::Later]].concat());
        }
        let cause = match tree.obstacle(call.head) {
            Some(obstacle) => Cause::Obstructed { subject: Subject::Variable, holder, callee, obstacle },
            None if matches!(tree.core.exprs[call.head], Expr::Global(BindingId::Constructor(_), _)) => {
                Cause::Stored(holder, callee)
            }
            None if tree.is_return(call.head) => Cause::Returned(holder),
            None => Cause::NotForcedBy { holder, callee, index },
        };
        tree.reason_in_call(call, index, cause)
    }

    fn spared_by_statement(&mut self, call: &Call, Statement { action, rest }: &Statement) -> Option<Reason> {
        let (tree, variable) = (self.tree, self.variable);
        let obstacle = tree.obstacle(call.head);
        let mut holding = [action, rest].into_iter().filter(|part| tree.holds(part, variable));
        let first = holding.clone().next()?;
        match holding.find(|part| self.forces(part, &[])).or(obstacle.map(|_| first)) {
            Some(part) => tree.reason(tree.mention_in(part, variable)?.0, Cause::InStatement(obstacle)),
            None => self.why_lazy(first, &[]),
        }
    }
}
