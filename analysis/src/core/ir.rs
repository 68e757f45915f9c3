//! The core language. Newtypes are erased, patterns are flat, and classes are explicit evidence.
//!
//! A *thunk* is made by a `Let`, and for each argument or field that is not a plain `Local`; a plain `Local` passes
//! its thunk on. Evaluating a `Local` is one *demand* on its thunk.

use la_arena::{Arena, ArenaMap, Idx};

use super::primitive::Primitive;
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
    /// An `Alias` whose own pattern has already forced the thunk, as in `!x` or `x@(_ : _)`.
    pub(crate) forced: bool,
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

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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
    Lambda {
        label: Label,
        params: Vec<LocalId>,
        body: ExprId,
    },
    /// `call` is set where the user applied something that is not simply a known named function.
    Apply {
        head: ExprId,
        args: Vec<ExprId>,
        call: Option<hir::ExprId>,
    },
    /// A group that is not recursive has one binding.
    Let {
        bindings: Vec<Binding>,
        recursive: bool,
        body: ExprId,
    },
    /// A pattern variable: another name for the target's thunk, whose demands are also counted by themselves.
    Alias {
        local: LocalId,
        target: LocalId,
        body: ExprId,
    },
    Case(Case),
    /// A strict field is demanded once, here, and only its value is stored.
    Construct {
        constructor: ConstructorId,
        instantiation: Instantiation,
        fields: Vec<ExprId>,
    },
    /// Evaluates `body`, and `fallback` instead if that reaches a `Fail`.
    Try {
        body: ExprId,
        fallback: ExprId,
    },
    /// Stands only in tail position within the body of a `Try`, never under a lambda or in a thunk.
    Fail,
    Raise(Failure),
    /// Demands each strict argument once, from left to right. It may do anything with a lazy one.
    Primitive {
        primitive: Primitive,
        args: Vec<(LocalId, Strictness)>,
    },
    /// Code we cannot see. It may do anything with these expressions, which it gets as thunks.
    Unknown(Vec<ExprId>),
    /// A value of higher rank that takes dictionaries: each use supplies them and evaluates `body` afresh.
    Overloaded {
        types: Box<[TyVar]>,
        dicts: Vec<DictVar>,
        body: ExprId,
    },
}

/// Forces the scrutinee, even with no alternatives. Without a default, the alternatives cover every case.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Case {
    pub(crate) scrutinee: ExprId,
    pub(crate) ty: Ty,
    pub(crate) alternatives: Vec<Alternative>,
    pub(crate) default: Option<ExprId>,
    /// The scrutinee is a constant, such as `True` or `otherwise`, so only this branch can run.
    pub(crate) only_branch: Option<ExprId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alternative {
    pub(crate) pattern: Pattern,
    pub(crate) body: ExprId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Pattern {
    /// The locals name the fields' own thunks. `dicts` names the stored dictionaries, over again for each equation.
    Constructor { constructor: ConstructorId, dicts: Vec<DictVar>, fields: Vec<LocalId> },
    /// An `Int`, an `Integer` or a `Char`.
    Literal(Literal),
}

impl Core {
    /// Whether each use of the binding runs its code afresh, so that each can take its own copy of the summary.
    pub(crate) fn is_function(&self, binding: &Binding) -> bool {
        !binding.dict_params.is_empty() || matches!(self.exprs[binding.value], Expr::Lambda { .. })
    }

    /// The local whose thunk this argument passes on, if it makes none of its own.
    pub(crate) fn plain_local(&self, expr: ExprId) -> Option<LocalId> {
        match &self.exprs[expr] {
            Expr::Local(local, instantiation) if instantiation.evidence.is_empty() => Some(*local),
            _ => None,
        }
    }
}

impl Case {
    pub(crate) fn branches(&self) -> impl Iterator<Item = ExprId> {
        self.alternatives.iter().map(|alternative| alternative.body).chain(self.default)
    }

    pub(crate) fn can_take(&self, branch: ExprId) -> bool {
        self.only_branch.is_none_or(|only| only == branch)
    }
}

impl Expr {
    pub(crate) fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            Self::Local(..) | Self::Global(..) | Self::Method(..) | Self::Literal(_) => {}
            Self::Fail | Self::Raise(_) | Self::Primitive { .. } => {}
            Self::Lambda { body, .. } | Self::Alias { body, .. } | Self::Overloaded { body, .. } => visit(*body),
            Self::Apply { head, args, .. } => std::iter::once(head).chain(args).copied().for_each(visit),
            Self::Let { bindings, body, .. } => bindings.iter().map(|each| each.value).chain([*body]).for_each(visit),
            Self::Case(case) => std::iter::once(case.scrutinee).chain(case.branches()).for_each(visit),
            Self::Construct { fields: children, .. } | Self::Unknown(children) => {
                children.iter().copied().for_each(visit)
            }
            Self::Try { body, fallback } => [*body, *fallback].into_iter().for_each(visit),
        }
    }
}
