//! Lowers the blocks of statements that are more than a plain `do`: recursive, qualified and applicative ones, and
//! monad and parallel comprehensions.

use line_index::{TextRange, TextSize};
use rustc_hash::FxHashSet;
use thunkscope_syntax::ast::{self, AstNode, ExprForm};
use thunkscope_syntax::{Extension, SyntaxKind};

use super::Lowerer;
use super::build::{Stretch, arm};
use crate::names::hir::{BinderId, Expr, ExprId, Literal, Pat, PatId, Stmt};
use crate::names::ids::Namespace;
use crate::names::items::grouping::{Block, Definition};
use crate::names::modules::ScopedName;
use crate::names::resolver::text_of;
use crate::source::{Code, Name};

/// The module that a qualified `do` takes its operations from.
pub(super) type Qualifier = Option<Name>;

/// A statement that is lowered, but not yet put in its place.
pub(super) struct Step {
    pub(super) action: Action,
    pub(super) bound: Vec<BinderId>,
    pub(super) exprs: Stretch,
    pub(super) at: TextSize,
}

pub(super) enum Action {
    Plain(Stmt),
    /// The steps of a `rec`, and the variables through which they see what comes later.
    Knot(Vec<Step>, Vec<BinderId>),
}

fn rec_block(stmt: &ast::Stmt) -> Option<Vec<ast::Stmt>> {
    let ast::Stmt::Expr(stmt) = stmt else { return None };
    let ast::Expr::Unsupported(block) = stmt.expr()? else { return None };
    if let ExprForm::Rec(stmts) = block.form()? { Some(stmts) } else { None }
}

fn bound_names(stmt: &ast::Stmt) -> Vec<Name> {
    let of_pat = |pat: Option<ast::Pat>| pat.iter().flat_map(ast::Pat::bound_names).map(|it| text_of(&it)).collect();
    match stmt {
        ast::Stmt::Bind(bind) => of_pat(bind.pat()),
        ast::Stmt::Let(it) => {
            let of_definition = |definition| match definition {
                Definition::Function(function) => vec![function.name],
                Definition::Pattern(binding) => of_pat(binding.pat()),
            };
            let block = Block::new(it.decls().into_iter().flat_map(|decls| decls.decls()));
            block.definitions.into_iter().flat_map(of_definition).collect()
        }
        ast::Stmt::Expr(_) => rec_block(stmt).iter().flatten().flat_map(bound_names).collect(),
    }
}

impl Lowerer<'_> {
    pub(super) fn do_block(
        &mut self,
        stmts: &[ast::Stmt],
        module: Qualifier,
        is_recursive: bool,
        range: TextRange,
    ) -> Expr {
        let (scope, at) = (self.locals.enter(), range.start());
        let (written_last, stmts) = match stmts.split_last() {
            Some((last @ ast::Stmt::Expr(it), earlier)) if rec_block(last).is_none() => (it.expr(), earlier),
            _ => (None, stmts),
        };
        let ahead = if is_recursive { self.bind_ahead(stmts, at) } else { Vec::new() };
        let mut steps = self.steps(stmts);
        let last_start = self.exprs.len();
        let last = written_last.map(|last| self.expr(&last)).unwrap_or_else(|| {
            let range = stmts.last().map_or(range, |last| last.syntax().text_range());
            self.report(
                Code::SyntaxError,
                range,
                "A `do` block must end with an expression. Add one, such as `pure ()`.",
            );
            self.missing_expr(range)
        });
        self.locals.leave(scope);
        if is_recursive {
            steps = self.segments(steps, &ahead);
        }
        if self.names.has(Extension::ApplicativeDo) {
            return self.applicative_do(steps, last, last_start..self.exprs.len(), module, at);
        }
        let stmts = self.tie(steps, module);
        self.sequence(stmts, last, module, at)
    }

    fn steps(&mut self, stmts: &[ast::Stmt]) -> Vec<Step> {
        let step = |stmt: &ast::Stmt| {
            let (start, at) = (self.exprs.len(), stmt.syntax().text_range().start());
            let (action, bound) = match rec_block(stmt) {
                Some(inner) => {
                    let ahead = self.bind_ahead(&inner, at);
                    let steps = self.steps(&inner);
                    let bound = steps.iter().flat_map(|step| &step.bound).copied().collect();
                    (Action::Knot(steps, ahead), bound)
                }
                None => {
                    let before = self.locals.enter();
                    let stmt = self.stmt(stmt);
                    (Action::Plain(stmt), self.locals.bound_since(before).into_iter().map(|it| it.1).collect())
                }
            };
            Step { action, bound, exprs: start..self.exprs.len(), at }
        };
        stmts.iter().map(step).collect()
    }

    /// GHC rearranges a block before `Strict` adds its bangs, and around its `rec` blocks. We follow neither.
    pub(super) fn is_beyond_applicative_do(&self, stmts: &[ast::Stmt], is_recursive: bool) -> bool {
        self.names.has(Extension::ApplicativeDo)
            && (is_recursive || self.names.has(Extension::Strict) || stmts.iter().any(|it| rec_block(it).is_some()))
    }

    /// Brings a stand-in into scope for each variable that the statements will bind.
    fn bind_ahead(&mut self, stmts: &[ast::Stmt], at: TextSize) -> Vec<BinderId> {
        let has_wildcard = |stmt: &ast::Stmt| {
            let has_own_scope = |record: &ast::RecordPat| {
                let mut around = record.syntax().ancestors().take_while(|node| node != stmt.syntax());
                around
                    .any(|node| matches!(node.kind(), SyntaxKind::Alt | SyntaxKind::LambdaExpr | SyntaxKind::Equation))
            };
            stmt.syntax()
                .descendants()
                .filter_map(ast::RecordPat::cast)
                .any(|it| it.has_wildcard() && !has_own_scope(&it))
        };
        if stmts.iter().any(has_wildcard) {
            self.locals.veil(self.locals.enter());
        }
        let bind = |name| {
            let binder = self.made_binder(name, at);
            self.locals.bind(name, binder);
            binder
        };
        stmts.iter().flat_map(bound_names).map(bind).collect()
    }

    /// Cuts an `mdo` into the shortest `rec` blocks, each from a use of a later variable to its binding.
    fn segments(&self, steps: Vec<Step>, ahead: &[BinderId]) -> Vec<Step> {
        let binds = |step: &Step, stand_in: BinderId| {
            step.bound.iter().any(|&it| self.binders[it].name == self.binders[stand_in].name)
        };
        let reach = |step: &Step| {
            let used = self.mentions(step.exprs.clone()).filter(|binder| ahead.contains(binder));
            used.filter_map(|stand_in| steps.iter().rposition(|step| binds(step, stand_in))).max()
        };
        let reaches: Vec<Option<usize>> = steps.iter().map(reach).collect();
        let (mut segments, mut open, mut end) = (Vec::new(), Vec::<Step>::new(), None);
        for (index, step) in steps.into_iter().enumerate() {
            end = end.max(reaches[index]);
            if end.is_none() {
                segments.push(step);
                continue;
            }
            let exprs = open.first().unwrap_or(&step).exprs.start..step.exprs.end;
            open.push(step);
            if end <= Some(index) {
                let (bound, at) = (open.iter().flat_map(|step| &step.bound).copied().collect(), open[0].at);
                segments.push(Step {
                    action: Action::Knot(std::mem::take(&mut open), ahead.to_vec()),
                    bound,
                    exprs,
                    at,
                });
                end = None;
            }
        }
        segments
    }

    /// `rec ss` is `vs <- mfix (\ ~vs -> do { ss; return vs })`, where `vs` are the variables that are needed.
    fn tie(&mut self, steps: Vec<Step>, module: Qualifier) -> Vec<Stmt> {
        let tie = |Step { action, bound, exprs, at }| {
            let (inner, ahead) = match action {
                Action::Plain(stmt) => return stmt,
                Action::Knot(inner, ahead) => (inner, ahead),
            };
            let later = exprs.end..self.exprs.len();
            let used_early: FxHashSet<BinderId> = self.mentions(exprs).filter(|it| ahead.contains(it)).collect();
            let used_later: FxHashSet<BinderId> = self.mentions(later.clone()).collect();
            let (mut needed, mut stand_ins) = (Vec::new(), Vec::new());
            for binder in bound {
                let is_for_it =
                    |it: &&BinderId| used_early.contains(it) && self.binders[**it].name == self.binders[binder].name;
                let stand_in = ahead.iter().find(is_for_it).map(|&it| Pat::Var(it));
                if stand_in.is_some() || used_later.contains(&binder) {
                    needed.push(binder);
                    stand_ins.push(self.made_pat(stand_in.unwrap_or(Pat::Wildcard), at));
                }
            }
            let outcome = self.unpack(&needed, &[later], at);
            let result = self.pack(&needed, at);
            let last = self.operation(module, "return", vec![result], at);
            let inner = self.tie(inner, module);
            let body = self.sequence(inner, last, module, at);
            let (param, body) = (self.made_tuple_pat(stand_ins, at), self.made(body, at));
            let param = self.made_pat(Pat::Lazy(param), at);
            let function = self.made(Expr::Lambda(vec![arm(vec![param], body)]), at);
            Stmt::Bind(outcome, self.operation(module, "mfix", vec![function], at))
        };
        steps.into_iter().map(tie).collect()
    }

    /// One of the functions that statements stand for.
    pub(super) fn operation(&mut self, module: Qualifier, name: &str, args: Vec<ExprId>, at: TextSize) -> ExprId {
        if module.is_none() {
            let home = match name {
                "mfix" => "Control.Monad.Fix",
                "join" | "guard" => "Control.Monad",
                _ => "Prelude",
            };
            return self.library_call(home, name, args, at);
        }
        let written = ScopedName {
            file: self.names.file,
            namespace: Namespace::Value,
            qualifier: module,
            name: Name::from(name),
        };
        let (head, _) = self.value(written, TextRange::empty(at));
        let head = self.made(head, at);
        self.call(head, args, at)
    }

    pub(super) fn sequence(&mut self, stmts: Vec<Stmt>, last: ExprId, module: Qualifier, at: TextSize) -> Expr {
        if module.is_none() {
            return Expr::Do(stmts, last);
        }
        let before = |rest, stmt| match stmt {
            Stmt::Let(groups) => self.made(Expr::Let(groups, rest), at),
            Stmt::Expr(action) => self.operation(module, ">>", vec![action, rest], at),
            Stmt::Bind(pat, action) => {
                let mut arms = vec![arm(vec![pat], rest)];
                arms.extend(
                    self.failure(pat, module, at).map(|fail| arm(vec![self.made_pat(Pat::Wildcard, at)], fail)),
                );
                let continuation = self.made(Expr::Lambda(arms), at);
                self.operation(module, ">>=", vec![action, continuation], at)
            }
        };
        Expr::Do(Vec::new(), stmts.into_iter().rev().fold(last, before))
    }

    /// What runs if the pattern does not match. `None` if it always does.
    pub(super) fn failure(&mut self, pat: PatId, module: Qualifier, at: TextSize) -> Option<ExprId> {
        let Some(can_fail) = self.can_fail(pat) else { return Some(self.made(Expr::Unknown(Name::from("fail")), at)) };
        let message = "Pattern match failure in `do' block".chars().map(u32::from).collect();
        let message = can_fail.then(|| self.made(Expr::Literal(Literal::String(message)), at))?;
        Some(self.operation(module, "fail", vec![message], at))
    }

    /// `[e | qs]` is `do { qs; return e }`, with `guard` before each condition.
    pub(super) fn comprehension(&mut self, mut qualifiers: Vec<Stmt>, element: ExprId, at: TextSize) -> Expr {
        if !self.names.has(Extension::MonadComprehensions) {
            return Expr::Comprehension(element, qualifiers);
        }
        for qualifier in &mut qualifiers {
            if let Stmt::Expr(condition) = qualifier {
                *condition = self.operation(None, "guard", vec![*condition], at);
            }
        }
        Expr::Do(qualifiers, self.operation(None, "return", vec![element], at))
    }

    /// `[e | qs | rs]` is `[e | (vs, ws) <- zip [vs | qs] [ws | rs]]`.
    pub(super) fn parallel(&mut self, body: &ast::Expr, branches: Vec<Vec<ast::Stmt>>, at: TextSize) -> Expr {
        let scope = self.locals.enter();
        let branch = |stmts: Vec<ast::Stmt>| {
            let lowered =
                (self.stmts(stmts.into_iter()), self.locals.bound_since(scope), self.locals.has_veil_in(scope));
            self.locals.leave(scope);
            lowered
        };
        let branches: Vec<_> = branches.into_iter().map(branch).collect();
        if branches.iter().any(|(.., has_veil)| *has_veil) {
            self.locals.veil(scope);
        }
        branches.iter().flat_map(|(_, bound, _)| bound).for_each(|&(name, binder)| self.locals.bind(name, binder));
        let start = self.exprs.len();
        let element = self.expr(body);
        self.locals.leave(scope);
        let later = start..self.exprs.len();
        let used: FxHashSet<BinderId> = self.mentions(later.clone()).collect();
        let is_monadic = self.names.has(Extension::MonadComprehensions);
        let (module, zip) = if is_monadic { ("Control.Monad.Zip", "mzip") } else { ("Prelude", "zip") };
        let mut zipped = None;
        for (qualifiers, bound, _) in branches.into_iter().rev() {
            let needed: Vec<BinderId> = bound.into_iter().map(|it| it.1).filter(|it| used.contains(it)).collect();
            let (pat, packed) = (self.unpack(&needed, std::slice::from_ref(&later), at), self.pack(&needed, at));
            let source = self.comprehension(qualifiers, packed, at);
            let source = self.made(source, at);
            zipped = Some(match zipped {
                Some((pats, sources)) => (
                    self.made_tuple_pat(vec![pat, pats], at),
                    self.library_call(module, zip, vec![source, sources], at),
                ),
                None => (pat, source),
            });
        }
        self.comprehension(zipped.map(|(pat, source)| Stmt::Bind(pat, source)).into_iter().collect(), element, at)
    }
}
