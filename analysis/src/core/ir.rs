//! The core language. Newtypes are erased, patterns are flat, and classes are explicit evidence.
//!
//! A *thunk* is made by a `Let`, and for each argument or field that is not a plain `Local`; a plain `Local` passes
//! its thunk on. Evaluating a `Local` is one *demand* on its thunk.

use la_arena::{Arena, ArenaMap, Idx};

use crate::names::hir::{self, Strictness};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Name;
use crate::types::info::ConstructorId;
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Ty, TyVar};

pub(crate) type ExprId = Idx<Expr>;
pub(crate) type LocalId = Idx<Local>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Core {
    pub(crate) exprs: Arena<Expr>,
    pub(crate) locals: Arena<Local>,
    /// The syntax that each expression stands for, or is part of the translation of.
    pub(crate) origins: ArenaMap<ExprId, hir::Node>,
    pub(crate) root: Binding,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Local {
    pub(crate) ty: Ty,
    /// The user's variable, if this is one.
    pub(crate) binder: Option<hir::BinderId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Binding {
    pub(crate) local: LocalId,
    pub(crate) type_params: Vec<TyVar>,
    /// A binding that takes dictionaries is no thunk: each use evaluates it afresh.
    pub(crate) dict_params: Vec<DictVar>,
    pub(crate) value: ExprId,
    /// The user's strictness signature, if it has one entry for each parameter.
    pub(crate) signature: Option<Vec<Strictness>>,
}

/// Which of a binding's functions a `Lambda` is, for naming callees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    /// The top-level binding itself.
    Root,
    Named(hir::BinderId),
    /// A lambda or a section, or a function that this syntax is translated to.
    Anonymous(hir::Node),
}

/// A function anywhere in the program. A partial application keeps the identity of its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FunctionId {
    pub(crate) binding: BindingId,
    pub(crate) label: Label,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Literal {
    /// Of type `Int`, already wrapped to 64 bits.
    Int(i64),
    Integer(num_bigint::BigInt),
    /// The bits of a `Double`.
    Double(u64),
    Char(u32),
    /// A whole list of characters.
    String(Box<[u32]>),
}

/// Why an expression is ⊥.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    NoMatch,
    /// A record was built without this field, or the field was read from or updated in the wrong constructor.
    MissingField(Option<Name>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expr {
    /// The instantiation has evidence only if the local takes dictionaries or holds an `Overloaded`.
    Local(LocalId, Instantiation),
    Global(BindingId, Instantiation),
    /// The first evidence is the class's; `types` are those of the method's own variables.
    Method(Symbol, Instantiation),
    Literal(Literal),
    Lambda { label: Label, params: Vec<LocalId>, body: ExprId },
    /// `call` is set where the user applied something that is not simply a known named function.
    Apply { head: ExprId, args: Vec<ExprId>, call: Option<hir::ExprId> },
    /// A group that is not recursive has one binding.
    Let { bindings: Vec<Binding>, recursive: bool, body: ExprId },
    /// A pattern variable: another name for the target's thunk, whose demands are also counted by themselves.
    Alias { local: LocalId, target: LocalId, body: ExprId },
    /// Forces the scrutinee, even with no alternatives. Without a default, the alternatives cover every case.
    Case { scrutinee: ExprId, ty: Ty, alternatives: Vec<Alternative>, default: Option<ExprId> },
    /// A strict field is demanded once, here, and only its value is stored.
    Construct { constructor: ConstructorId, instantiation: Instantiation, fields: Vec<ExprId> },
    /// Evaluates `body`, and `fallback` instead if that reaches a `Fail`.
    Try { body: ExprId, fallback: ExprId },
    /// Stands only in tail position within the body of a `Try`, never under a lambda or in a thunk.
    Fail,
    Raise(Failure),
    /// Demands each strict argument once, from left to right. It may do anything with a lazy one.
    Primitive { name: Name, args: Vec<(LocalId, Strictness)> },
    /// Code we cannot see. It may do anything with these expressions, which it gets as thunks.
    Unknown(Vec<ExprId>),
    /// A value of higher rank that takes dictionaries: each use supplies them and evaluates `body` afresh.
    Overloaded { dicts: Vec<DictVar>, body: ExprId },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alternative {
    pub(crate) pattern: Pattern,
    pub(crate) body: ExprId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Pattern {
    /// The locals name the fields' own thunks.
    Constructor { constructor: ConstructorId, dicts: Vec<DictVar>, fields: Vec<LocalId> },
    /// An `Int`, an `Integer` or a `Char`.
    Literal(Literal),
}
