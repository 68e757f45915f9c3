//! Prints a body. A local has its number, an unknown name a `?`, and unsupported code lists the locals it may use.

use crate::names::hir::*;

pub(super) fn body(body: &Body) -> String {
    format!("{}{}", Printer(body).decl(body.root), if body.is_broken() { "  -- broken" } else { "" })
}

struct Printer<'a>(&'a Body);

fn list<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

fn literal(literal: &Literal) -> String {
    match literal {
        Literal::Integer(value) => value.to_string(),
        Literal::Decimal { digits, exponent } => format!("{digits}e{exponent}"),
        Literal::Char(code) => format!("'\\{code}'"),
        Literal::String(codes) => format!("{:?}", codes.iter().copied().filter_map(char::from_u32).collect::<String>()),
    }
}

impl Printer<'_> {
    fn binder(&self, binder: BinderId) -> String {
        format!("{}#{}", self.0.binders[binder].name, binder.into_raw())
    }

    fn decl(&self, decl: DeclId) -> String {
        match &self.0.decls[decl] {
            Decl::Function { binder, equations, strictness, .. } => {
                let strictness = strictness.as_ref().map(|entries| format!(" {entries:?}")).unwrap_or_default();
                format!("{}{strictness}{}", self.binder(*binder), self.equations(equations))
            }
            Decl::Pattern { pat, rhs, .. } => self.pat(*pat) + &self.rhs(rhs),
            Decl::Declared { binder, strictness, foreign } => {
                let primitive =
                    if let Some(crate::names::hir::Foreign::Primitive(name)) = foreign { Some(name) } else { None };
                format!("declared {} {strictness:?} {:?}", self.binder(*binder), primitive.map(|name| name.as_str()))
            }
        }
    }

    fn groups(&self, groups: &[Group]) -> String {
        let show = |it: &Group| {
            format!("{}{{{}}}", if it.recursive { "rec" } else { "" }, list(&it.decls, "; ", |&d| self.decl(d)))
        };
        list(groups, " ", show)
    }

    fn equations(&self, equations: &[Equation]) -> String {
        list(equations, ";", |it| list(&it.pats, "", |&pat| format!(" {}", self.pat(pat))) + &self.rhs(&it.rhs))
    }

    fn rhs(&self, rhs: &Rhs) -> String {
        let wheres = if rhs.wheres.is_empty() { String::new() } else { format!(" where {}", self.groups(&rhs.wheres)) };
        self.branches(&rhs.branches) + &wheres
    }

    fn branches(&self, branches: &[Guarded]) -> String {
        list(branches, "", |it| match it.guards[..] {
            [] => format!(" = {}", self.expr(it.body)),
            _ => format!(" | {} = {}", self.stmts(&it.guards), self.expr(it.body)),
        })
    }

    fn stmts(&self, stmts: &[Stmt]) -> String {
        list(stmts, ", ", |stmt| match stmt {
            Stmt::Bind(pat, source) => format!("{} <- {}", self.pat(*pat), self.expr(*source)),
            Stmt::Let(groups) => format!("let {}", self.groups(groups)),
            Stmt::Expr(expr) => self.expr(*expr),
        })
    }

    fn slots(&self, slots: &[Option<ExprId>]) -> String {
        list(slots, ", ", |slot| slot.map_or("_".into(), |expr| self.expr(expr)))
    }

    fn expr(&self, expr: ExprId) -> String {
        let show = |expr: &ExprId| self.expr(*expr);
        match &self.0.exprs[expr] {
            Expr::Local(binder) => self.binder(*binder),
            Expr::Global(Global::Value(it) | Global::Method(it) | Global::Field(it)) | Expr::Constructor(it) => {
                it.name.to_string()
            }
            Expr::Unknown(name) => format!("?{name}"),
            Expr::Unsupported(binders) => format!("<{}>", list(binders, " ", |&binder| self.binder(binder))),
            Expr::Literal(value) => literal(value),
            Expr::Apply { head, args, .. } => format!("({} {})", show(head), list(args, " ", show)),
            Expr::TypeApply(head, types) => format!("({}{})", show(head), " @".repeat(types.len())),
            Expr::RightSection { operator, operand } => format!("({} _ {})", show(operator), show(operand)),
            Expr::Negate(operand) => format!("(negate {})", show(operand)),
            Expr::Lambda(equations) => format!("(\\{})", self.equations(equations)),
            Expr::Let(groups, body) => format!("(let {} in {})", self.groups(groups), show(body)),
            Expr::If { condition, then, otherwise } => {
                format!("(if {})", list(&[*condition, *then, *otherwise], " ", show))
            }
            Expr::MultiWayIf(branches) => format!("(if{})", self.branches(branches)),
            Expr::Case(subject, equations) => format!("(case {} of{})", show(subject), self.equations(equations)),
            Expr::Do(stmts, last) => format!("(do {}, {})", self.stmts(stmts), show(last)),
            Expr::Comprehension(element, stmts) => format!("[{} | {}]", show(element), self.stmts(stmts)),
            Expr::Tuple(parts) => format!("({})", self.slots(parts)),
            Expr::List(elements) => format!("[{}]", list(elements, ", ", show)),
            Expr::Range { from, then, to } => format!("[range {}]", self.slots(&[Some(*from), *then, *to])),
            Expr::Record(head, fields) => format!("{}{{{}}}", show(head), self.slots(fields)),
            Expr::Update(target, fields, _) => {
                format!(
                    "{}{{{}}}",
                    show(target),
                    list(fields, ", ", |(field, it)| format!("{} = {}", field.name, show(it)))
                )
            }
            Expr::Annotated(inner, _) => format!("({} :: _)", show(inner)),
        }
    }

    fn pat(&self, pat: PatId) -> String {
        let show = |pat: &PatId| self.pat(*pat);
        match &self.0.pats[pat] {
            Pat::Wildcard => "_".into(),
            Pat::Var(binder) => self.binder(*binder),
            Pat::As(binder, inner) => format!("{}@{}", self.binder(*binder), show(inner)),
            Pat::Lazy(inner) => format!("~{}", show(inner)),
            Pat::Bang(inner) => format!("!{}", show(inner)),
            Pat::Literal(value) => literal(value),
            Pat::NPlusK(binder, k) => format!("({}+{k})", self.binder(*binder)),
            Pat::Constructor(it, fields) => {
                format!("({}{})", it.name, list(fields, "", |pat| format!(" {}", show(pat))))
            }
            Pat::List(elements) => format!("[{}]", list(elements, ", ", show)),
            Pat::View(view, inner) => format!("({} -> {})", self.expr(*view), show(inner)),
            Pat::Annotated(inner, _) => format!("({} :: _)", show(inner)),
            Pat::Unknown(parts) => format!("?({})", list(parts, " ", show)),
        }
    }
}
