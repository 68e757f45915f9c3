//! Type errors in words.

use super::constraint::{Arrow, Failure, Origin, System, TypeError};
use super::export::Exporter;
use super::finish::root_node;
use super::solve::Solver;
use super::store::{Goal, Term, Type};
use super::unify::Clash;
use super::{Job, Member};
use crate::names::hir::{BinderId, Body, Decl, Expr, ExprId, Global, Literal, Node, Pat, Problem};
use crate::source::{Code, Name};
use crate::types::display::{Printer, counted};
use crate::types::leniency;
use crate::types::synonyms::Synonyms;
use crate::types::ty::Ty;
use crate::types::wired::WIRED;

impl Solver<'_> {
    /// An error with an excuse is a note.
    pub(in crate::types) fn problem(&mut self, job: &Job<'_>, error: &TypeError) -> Problem {
        let member = job.members[error.origin.member];
        let at = if error.origin.node == Origin::NOWHERE.node { root_node(member) } else { error.origin.node };
        let excuse = error
            .excuse
            .map(str::to_owned)
            .or_else(|| job.members.iter().find_map(|member| leniency::excuse(self.db, member.binding, member.body)))
            .or_else(|| {
                let misses_instance = matches!(error.failure, Failure::MissingInstance(_) | Failure::Unfit { .. });
                let member = job.members.get(error.origin.member).filter(|_| misses_instance)?;
                leniency::version_excuse(self.db, member.binding, member.body)
            });
        match excuse.filter(|_| error.code() != Code::LimitExceeded) {
            Some(excuse) => Problem { code: Code::Unsupported, at, message: leniency::note(&excuse) },
            None => Problem { code: error.code(), at, message: Wording::new(self, member, at).message(&error.failure) },
        }
    }

    /// The error between the detached node and its place, if their types are what disagrees.
    pub(in crate::types) fn detached_mismatch(&mut self, origin: Origin) -> Option<TypeError> {
        let (expected, found) = self.system.detached?;
        let clash = self.store().unify(expected, found).err()?;
        Some(TypeError { origin, failure: Failure::Mismatch { expected, found, clash }, excuse: None })
    }

    /// A missing instance, told from the expression whose type causes it.
    pub(in crate::types) fn unfit(&self, origin: Origin, error: &TypeError) -> Option<TypeError> {
        let (Node::Expr(expr), Failure::MissingInstance(goal)) = (origin.node, &error.failure) else { return None };
        let found = *self.system.tables[origin.member].expr_types.get(expr)?;
        Some(TypeError { origin, failure: Failure::Unfit { found, goal: goal.clone() }, excuse: None })
    }
}

struct Wording<'a> {
    system: &'a mut System,
    synonyms: Synonyms,
    body: &'a Body,
    at: Node,
}

impl<'a> Wording<'a> {
    fn new(solver: &'a mut Solver<'_>, member: Member<'a>, at: Node) -> Self {
        Self { synonyms: Synonyms::near(solver.db, member.binding), system: &mut solver.system, body: member.body, at }
    }

    fn message(&mut self, failure: &Failure) -> String {
        let (body, at) = (self.body, self.at);
        match failure {
            Failure::Mismatch { expected, found, clash } => self.mismatch([*expected, *found], *clash),
            Failure::NotAFunction(arrow) => self.not_a_function(*arrow),
            Failure::MissingInstance(goal) => self.missing_instance(goal),
            Failure::Unfit { found, goal } => {
                let constraint = self.system.store.applied(goal.class, &goal.args);
                let (subject, [found, constraint]) = (subject(body, at), self.show([*found, constraint]));
                format!(
                    "{subject} has type `{found}`. Its use here needs an instance `{constraint}`, and there is none."
                )
            }
            Failure::Ambiguous(goal) => {
                let (subject, constraint) = (subject(body, at), self.show_goal(goal));
                format!(
                    "{subject} needs an instance `{constraint}`, but nothing says which type is meant. Add a type signature."
                )
            }
            Failure::Other(_, message) => message.clone(),
        }
    }

    /// One variable has one name in all of them.
    fn show<const N: usize>(&mut self, types: [Type; N]) -> [String; N] {
        let mut exporter = Exporter::new(self.system);
        let types: [Ty; N] = types.map(|ty| self.synonyms.restore(exporter.ty(ty)));
        let names = |var| exporter.names.get(&var).copied();
        let mut printer = Printer::new(&names, &types);
        types.map(|ty| printer.ty(ty))
    }

    fn show_goal(&mut self, goal: &Goal) -> String {
        let constraint = self.system.store.applied(goal.class, &goal.args);
        let [shown] = self.show([constraint]);
        shown
    }

    fn is_stated_variable(&mut self, ty: Type) -> bool {
        matches!(self.system.store.resolve(ty).1, Term::Rigid(Some(_)))
    }

    fn mismatch(&mut self, [expected, found]: [Type; 2], clash: Clash) -> String {
        let (body, at) = (self.body, self.at);
        let culprit = match clash {
            Clash::Different(left, right) => [left, right].into_iter().find(|ty| self.is_stated_variable(*ty)),
            Clash::Escape(var) => Some(var),
            _ => None,
        };
        let [expected, found, var] = self.show([expected, found, culprit.unwrap_or(Type::UNKNOWN)]);
        let first = match at {
            Node::Signature(_) => format!("The signature says `{expected}`, but the definition has type `{found}`."),
            _ => format!("{} has type `{found}`, but `{expected}` is expected here.", subject(body, at)),
        };
        match clash {
            Clash::Infinite => format!("{first} A type cannot contain itself."),
            Clash::Escape(_) => format!("{first} The type variable `{var}` would be used outside its scope."),
            _ if culprit.is_some() => format!("{first} The code must work for every type `{var}`."),
            _ => first,
        }
    }

    fn not_a_function(&mut self, Arrow { whole, position, count }: Arrow) -> String {
        let (body, at) = (self.body, self.at);
        let [ty] = self.show([whole]);
        let takes = if position == 0 { "is not a function".to_owned() } else { format!("takes only {position}") };
        let (parameters, arguments) = (counted(count as usize, "parameter"), counted(count as usize, "argument"));
        let head = match at {
            Node::Expr(expr) => match body.exprs[expr] {
                Expr::Apply { head, .. } | Expr::RightSection { operator: head, .. } => head,
                _ => return format!("This lambda has {parameters}, but `{ty}` is expected here."),
            },
            _ => return format!("{} is defined with {parameters}, but its type `{ty}` {takes}.", subject(body, at)),
        };
        format!("{} is given {arguments}, but its type `{ty}` {takes}.", subject(body, Node::Expr(head)))
    }

    fn missing_instance(&mut self, goal: &Goal) -> String {
        let (body, at) = (self.body, self.at);
        let (subject, constraint) = (subject(body, at), self.show_goal(goal));
        let head = goal.args.last().map(|arg| self.system.store.head(*arg).1);
        match (head, &goal.args[..]) {
            _ if matches!(at, Node::Pat(_)) && goal.class == WIRED.monad_fail => {
                format!("This pattern can fail, which in a `do` block needs `{constraint}`. Match with `case` instead.")
            }
            (Some(Term::Rigid(Some(_))), _) => {
                format!("{subject} needs `{constraint}`, which nothing here gives. Add it to the signature's context.")
            }
            (_, [ty]) if is_number(body, at) && [WIRED.num, WIRED.fractional].contains(&goal.class) => {
                let [ty] = self.show([*ty]);
                let kind = if goal.class == WIRED.num { "number" } else { "fractional number" };
                format!("{subject} is a {kind}, but `{ty}` is expected here, and there is no instance `{constraint}`.")
            }
            (Some(Term::Con(symbol)), _) if symbol == WIRED.arrow => {
                format!("{subject} needs an instance `{constraint}`, and there is none. Is an argument missing?")
            }
            _ => format!("{subject} needs an instance `{constraint}`, and there is none."),
        }
    }
}

fn is_number(body: &Body, at: Node) -> bool {
    match at {
        Node::Expr(expr) => matches!(body.exprs[expr], Expr::Literal(_)),
        Node::Pat(pat) => matches!(body.pats[pat], Pat::Literal(_)),
        _ => false,
    }
}

/// The name of a variable or constructor.
pub(in crate::types) fn name_of(body: &Body, expr: ExprId) -> Option<Name> {
    match body.exprs[expr] {
        Expr::Local(binder) => Some(body.binders[binder].name),
        Expr::Global(Global::Value(symbol) | Global::Method(symbol) | Global::Field(symbol))
        | Expr::Constructor(symbol) => Some(symbol.name),
        Expr::Unknown(name) => Some(name),
        Expr::TypeApply(head, _) => name_of(body, head),
        _ => None,
    }
}

/// What to call a node at the start of a sentence.
fn subject(body: &Body, at: Node) -> String {
    let binder_name = |binder: BinderId| format!("`{}`", body.binders[binder].name);
    match at {
        Node::Binder(binder) => binder_name(binder),
        Node::Signature(decl) => match body.decls[decl] {
            Decl::Function { binder, .. } | Decl::Declared { binder, .. } => binder_name(binder),
            Decl::Pattern { .. } => "This binding".to_owned(),
        },
        Node::Pat(pat) => match &body.pats[pat] {
            Pat::Var(binder) | Pat::As(binder, _) => binder_name(*binder),
            Pat::Literal(literal) => literal_subject(literal),
            _ => "This pattern".to_owned(),
        },
        Node::Expr(expr) => {
            name_of(body, expr).map_or_else(|| expression_subject(body, expr), |name| format!("`{name}`"))
        }
        Node::Strictness(..) | Node::Other(_) => "This".to_owned(),
    }
}

fn expression_subject(body: &Body, expr: ExprId) -> String {
    let what = match &body.exprs[expr] {
        Expr::Literal(literal) => return literal_subject(literal),
        Expr::Apply { head, .. } => match name_of(body, *head) {
            Some(name) => return format!("The result of `{name}`"),
            None => "application",
        },
        Expr::List(_) | Expr::Range { .. } | Expr::Comprehension(..) => "list",
        Expr::Tuple(_) => "tuple",
        Expr::Lambda(_) => "lambda",
        Expr::RightSection { .. } => "section",
        Expr::Do(..) => "`do` block",
        Expr::Record(..) | Expr::Update(..) => "record",
        Expr::Negate(_) => "negation",
        _ => "expression",
    };
    format!("This {what}")
}

fn literal_subject(literal: &Literal) -> String {
    match literal {
        Literal::Integer(value) if value.bits() <= 64 => format!("`{value}`"),
        Literal::Integer(_) | Literal::Decimal { .. } | Literal::Char(_) | Literal::String(_) => {
            "This literal".to_owned()
        }
    }
}
