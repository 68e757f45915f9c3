//! The body of one top-level binding, close to what the user wrote, with names and fixities resolved.

use la_arena::{Arena, Idx};
use num_bigint::BigInt;

use super::declarations::TypeExpr;
use super::ids::Symbol;
use crate::source::{Code, Name, Severity};

pub(crate) type ExprId = Idx<Expr>;
pub(crate) type PatId = Idx<Pat>;
pub(crate) type BinderId = Idx<Binder>;
pub(crate) type DeclId = Idx<Decl>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Body {
    pub(crate) exprs: Arena<Expr>,
    pub(crate) pats: Arena<Pat>,
    pub(crate) binders: Arena<Binder>,
    pub(crate) decls: Arena<Decl>,
    /// The top-level binding itself. Its own recursive uses are `Expr::Global`.
    pub(crate) root: DeclId,
    pub(crate) problems: Vec<Problem>,
    /// The parser gave up on it, so its right-hand side is `Expr::Unsupported`.
    pub(crate) unparsed: bool,
}

impl Body {
    /// Whether nothing of it can be analysed. Any other error costs only the expression in which it stands.
    pub(crate) fn is_lost(&self) -> bool {
        self.unparsed || self.problems.iter().any(|problem| problem.code == Code::LimitExceeded)
    }

    /// Whether it has a syntax error, a static error, or is past a limit.
    pub(crate) fn is_broken(&self) -> bool {
        let breaks = |code: Code| code.severity() == Severity::Error || code == Code::LimitExceeded;
        self.unparsed || self.problems.iter().any(|problem| breaks(problem.code))
    }
}

/// A place in a body. The source map turns it into a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    Expr(ExprId),
    Pat(PatId),
    /// The name alone; for a function, in its first equation.
    Binder(BinderId),
    /// The type signature of a declaration.
    Signature(DeclId),
    /// A declaration's strictness signature, or one entry of it.
    Strictness(DeclId, Option<u32>),
    /// Any other stretch of syntax that a problem points at.
    Other(u32),
}

/// A diagnostic that holds no offsets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub(crate) code: Code,
    pub(crate) at: Node,
    pub(crate) message: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Binder {
    pub(crate) name: Name,
    /// False for a variable that `{..}` binds or that derived code uses: it has no name in the source to annotate.
    pub(crate) written: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Strictness {
    Strict,
    Lazy,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Decl {
    /// `f p q = …`, and `x = …` as one equation without patterns. All equations have as many patterns.
    Function {
        binder: BinderId,
        equations: Vec<Equation>,
        signature: Option<TypeExpr>,
        strictness: Option<Vec<Strictness>>,
    },
    /// `(a, b) = …`, and `!x = …`. The signatures are those of the pattern's variables.
    Pattern { pat: PatId, rhs: Rhs, signatures: Vec<(BinderId, TypeExpr)> },
    /// A foreign import, or a signature in an interface module: of a value, or of an instance's method.
    Declared { binder: BinderId, strictness: Option<Vec<Strictness>>, foreign: Option<Foreign> },
}

/// What is known of the code behind a foreign import.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Foreign {
    Primitive(Name),
    /// A C function, which is given the values of its arguments.
    Marshalled,
}

/// Local declarations that refer to each other. Groups are listed in dependency order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Group {
    pub(crate) decls: Vec<DeclId>,
    pub(crate) recursive: bool,
}

/// An equation, a case alternative or a lambda.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Equation {
    pub(crate) pats: Vec<PatId>,
    pub(crate) rhs: Rhs,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rhs {
    pub(crate) wheres: Vec<Group>,
    /// An unguarded right-hand side is one branch without guards.
    pub(crate) branches: Vec<Guarded>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guarded {
    pub(crate) guards: Vec<Stmt>,
    pub(crate) body: ExprId,
}

/// A statement of a `do`, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Stmt {
    Bind(PatId, ExprId),
    Let(Vec<Group>),
    Expr(ExprId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Literal {
    Integer(BigInt),
    /// `digits × 10^exponent`.
    Decimal {
        digits: BigInt,
        exponent: i64,
    },
    /// Code points, because Haskell allows lone surrogates.
    Char(u32),
    String(Box<[u32]>),
}

/// What a top-level variable is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Global {
    Value(Symbol),
    Method(Symbol),
    Field(Symbol),
}

/// Whether the names of an update's fields show which type it is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    Sure,
    /// Under `DuplicateRecordFields`, a type that we cannot see may have them too. The code around it must tell.
    Doubtful,
}

/// How an application was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Prefix,
    /// `a + b`, and the left section `(a +)`.
    Infix,
}

/// Parentheses leave no node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expr {
    Local(BinderId),
    Global(Global),
    Constructor(Symbol),
    /// A name that is unbound, or that an unknown import may provide. It has any type and nothing is known of it.
    Unknown(Name),
    /// A construct we do not analyse, or a broken one. It may use each of these variables in any way.
    Unsupported(Vec<BinderId>),
    Literal(Literal),
    Apply {
        head: ExprId,
        args: Vec<ExprId>,
        notation: Notation,
    },
    /// `f @Int`; `None` is `@_`.
    TypeApply(ExprId, Vec<Option<TypeExpr>>),
    RightSection {
        operator: ExprId,
        operand: ExprId,
    },
    Negate(ExprId),
    /// A lambda has one equation; `\case` has any number, each with one pattern.
    Lambda(Vec<Equation>),
    Let(Vec<Group>, ExprId),
    If {
        condition: ExprId,
        then: ExprId,
        otherwise: ExprId,
    },
    MultiWayIf(Vec<Guarded>),
    Case(ExprId, Vec<Equation>),
    /// The statements before the last, and the last.
    Do(Vec<Stmt>, ExprId),
    Comprehension(ExprId, Vec<Stmt>),
    /// Two or more parts; a missing one makes a tuple section.
    Tuple(Vec<Option<ExprId>>),
    List(Vec<ExprId>),
    Range {
        from: ExprId,
        then: Option<ExprId>,
        to: Option<ExprId>,
    },
    /// The head is an `Expr::Constructor`, and the fields are in its order. One left out is `None`.
    Record(ExprId, Vec<Option<ExprId>>),
    Update(ExprId, Vec<(Symbol, ExprId)>, Owner),
    Annotated(ExprId, TypeExpr),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Pat {
    Wildcard,
    Var(BinderId),
    As(BinderId, PatId),
    Lazy(PatId),
    /// Also stands wherever the `Strict` extension implies one.
    Bang(PatId),
    /// A negative literal has negative digits.
    Literal(Literal),
    NPlusK(BinderId, BigInt),
    /// One pattern for each field, in order. Tuples and record patterns take this form too.
    Constructor(Symbol, Vec<PatId>),
    List(Vec<PatId>),
    View(ExprId, PatId),
    Annotated(PatId, TypeExpr),
    /// An unknown constructor or an unsupported pattern: it may or may not force, and binds these in an unknown way.
    Unknown(Vec<PatId>),
}
