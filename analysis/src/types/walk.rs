//! The parts of each node of a body.

use rustc_hash::FxHashSet;

use crate::names::hir::{BinderId, Body, Decl, DeclId, Equation, Expr, ExprId, Group, Guarded, Pat, PatId, Rhs, Stmt};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Expr(ExprId),
    Pat(PatId),
    Decl(DeclId),
}

struct Parts(Vec<Part>);

/// The nodes directly inside `part`.
pub(super) fn children(body: &Body, part: Part) -> Vec<Part> {
    let mut parts = Parts(Vec::new());
    match part {
        Part::Expr(expr) => parts.inside_expr(&body.exprs[expr]),
        Part::Pat(pat) => parts.inside_pat(&body.pats[pat]),
        Part::Decl(decl) => match &body.decls[decl] {
            Decl::Function { equations, .. } => parts.equations(equations),
            Decl::Pattern { pat, rhs, .. } => {
                parts.pats([pat]);
                parts.rhs(rhs);
            }
            Decl::Declared { .. } => {}
        },
    }
    parts.0
}

/// The local variables that are mentioned anywhere inside `part`.
pub(super) fn mentioned(body: &Body, part: Part) -> Vec<BinderId> {
    let (mut found, mut pending) = (Vec::new(), vec![part]);
    while let Some(part) = pending.pop() {
        if let Part::Expr(expr) = part {
            match &body.exprs[expr] {
                Expr::Local(binder) => found.push(*binder),
                Expr::Unsupported(binders) => found.extend(binders),
                _ => {}
            }
        }
        pending.extend(children(body, part));
    }
    found
}

/// Those of them that are bound outside `part`.
pub(super) fn free_variables(body: &Body, part: Part) -> Vec<BinderId> {
    let (mut bound, mut pending) = (FxHashSet::default(), vec![part]);
    while let Some(part) = pending.pop() {
        match part {
            Part::Decl(decl) => bound.extend(declared_binders(body, decl)),
            Part::Pat(pat) => {
                if let Pat::Var(binder) | Pat::As(binder, _) | Pat::NPlusK(binder, _) = body.pats[pat] {
                    bound.insert(binder);
                }
            }
            Part::Expr(_) => {}
        }
        pending.extend(children(body, part));
    }
    mentioned(body, part).into_iter().filter(|binder| bound.insert(*binder)).collect()
}

/// The variables that a declaration binds.
pub(super) fn declared_binders(body: &Body, decl: DeclId) -> Vec<BinderId> {
    let mut pending = match &body.decls[decl] {
        Decl::Function { binder, .. } | Decl::Declared { binder, .. } => return vec![*binder],
        Decl::Pattern { pat, .. } => vec![Part::Pat(*pat)],
    };
    let mut found = Vec::new();
    while let Some(part) = pending.pop() {
        let Part::Pat(pat) = part else { continue };
        if let Pat::Var(binder) | Pat::As(binder, _) | Pat::NPlusK(binder, _) = body.pats[pat] {
            found.push(binder);
        }
        pending.extend(children(body, part).into_iter().rev());
    }
    found
}

impl Parts {
    fn inside_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Local(_) | Expr::Global(_) | Expr::Constructor(_) | Expr::Literal(_) => {}
            Expr::Unknown(_) | Expr::Unsupported(_) => {}
            Expr::Apply { head, args, .. } => self.exprs([head].into_iter().chain(args)),
            Expr::TypeApply(inner, _) | Expr::Negate(inner) | Expr::Annotated(inner, _) => self.exprs([inner]),
            Expr::RightSection { operator, operand } => self.exprs([operator, operand]),
            Expr::Lambda(equations) => self.equations(equations),
            Expr::Let(groups, inner) => {
                self.groups(groups);
                self.exprs([inner]);
            }
            Expr::If { condition, then, otherwise } => self.exprs([condition, then, otherwise]),
            Expr::MultiWayIf(branches) => self.branches(branches),
            Expr::Case(scrutinee, alternatives) => {
                self.exprs([scrutinee]);
                self.equations(alternatives);
            }
            Expr::Do(statements, last) | Expr::Comprehension(last, statements) => {
                self.statements(statements);
                self.exprs([last]);
            }
            Expr::Tuple(parts) => self.exprs(parts.iter().flatten()),
            Expr::List(elements) => self.exprs(elements),
            Expr::Range { from, then, to } => self.exprs([from].into_iter().chain(then).chain(to)),
            Expr::Record(head, fields) => self.exprs([head].into_iter().chain(fields.iter().flatten())),
            Expr::Update(record, fields, _) => self.exprs([record].into_iter().chain(fields.iter().map(|(_, it)| it))),
        }
    }

    fn inside_pat(&mut self, pat: &Pat) {
        match pat {
            Pat::Wildcard | Pat::Var(_) | Pat::Literal(_) | Pat::NPlusK(..) => {}
            Pat::As(_, inner) | Pat::Lazy(inner) | Pat::Bang(inner) | Pat::Annotated(inner, _) => self.pats([inner]),
            Pat::Constructor(_, parts) | Pat::List(parts) | Pat::Unknown(parts) => self.pats(parts),
            Pat::View(function, inner) => {
                self.exprs([function]);
                self.pats([inner]);
            }
        }
    }

    fn exprs<'a>(&mut self, exprs: impl IntoIterator<Item = &'a ExprId>) {
        self.0.extend(exprs.into_iter().copied().map(Part::Expr));
    }

    fn pats<'a>(&mut self, pats: impl IntoIterator<Item = &'a PatId>) {
        self.0.extend(pats.into_iter().copied().map(Part::Pat));
    }

    fn groups(&mut self, groups: &[Group]) {
        self.0.extend(groups.iter().flat_map(|group| &group.decls).copied().map(Part::Decl));
    }

    fn equations(&mut self, equations: &[Equation]) {
        for equation in equations {
            self.pats(&equation.pats);
            self.rhs(&equation.rhs);
        }
    }

    fn rhs(&mut self, rhs: &Rhs) {
        self.groups(&rhs.wheres);
        self.branches(&rhs.branches);
    }

    fn branches(&mut self, branches: &[Guarded]) {
        for branch in branches {
            self.statements(&branch.guards);
            self.exprs([&branch.body]);
        }
    }

    fn statements(&mut self, statements: &[Stmt]) {
        for statement in statements {
            match statement {
                Stmt::Bind(pat, expr) => {
                    self.exprs([expr]);
                    self.pats([pat]);
                }
                Stmt::Let(groups) => self.groups(groups),
                Stmt::Expr(expr) => self.exprs([expr]),
            }
        }
    }
}
