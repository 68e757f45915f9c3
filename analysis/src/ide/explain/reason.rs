//! Reasons as data. `words` puts them into English.

use crate::core::ir::LocalId;
use crate::names::ids::{BindingId, InstanceId};
use crate::source::{FileRange, Name};

/// One step of an explanation, and the code that it is about.
#[derive(Clone, PartialEq, Eq)]
pub(in crate::ide) struct Reason {
    pub(in crate::ide) place: FileRange,
    pub(in crate::ide) cause: Cause,
    /// The local binding in whose definition this happens.
    pub(super) within: Option<Name>,
    pub(in crate::ide) onward: Option<Onward>,
}

/// The parameter whose own reasons go on from here.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) struct Onward {
    pub(in crate::ide) binding: BindingId,
    pub(super) function: LocalId,
    pub(super) index: usize,
}

#[derive(Clone, PartialEq, Eq)]
pub(in crate::ide) enum Cause {
    // Why it is strict.
    NeverReturns,
    OwnPattern,
    Bang,
    Called,
    Result,
    Run,
    Matched,
    Tested,
    Updated,
    StrictField(Term),
    ForcedBy(Term),
    NeededFor(Term),
    Needed,

    // Why it is lazy.
    NotNeeded(Vec<Condition>),
    OnlyInFunction(Term),
    Stored(Holder, Term),
    Returned(Holder),
    NotForcedBy {
        holder: Holder,
        callee: Term,
        index: usize,
    },
    /// A statement needs it, but running the block may not get there.
    InStatement(Option<Obstacle>),
    EvaluatedWithout(Term),
    NotProven,

    // Why it may be used again.
    Used {
        subject: Subject,
        site: Site,
    },
    UsedAgain(Site),
    Captured(Term),
    Recursive,
    ForEachElement,
    InAction(Subject, Option<Obstacle>),
    SharedBy(Subject, Term),
    SharedIn(Subject, Term),
    SharedResult(Subject),
    InRepeatedCode,

    // Why it is both.
    Obstructed {
        subject: Subject,
        holder: Holder,
        callee: Term,
        obstacle: Obstacle,
    },
    Unseen(Subject, Unseen),
}

/// Something in the user's code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Term {
    Name(Name),
    /// A top-level name as it is written here, with its qualifier.
    Function(FileRange),
    Source(FileRange),
    /// A call of this function that only a composition writes.
    CallOf(FileRange),
    Argument(usize),
    Tuple,
    List,
    Lambda,
    Section(FileRange),
    Comprehension,
    Statements,
    Value,
}

/// How an argument or a field holds the variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Holder {
    Itself,
    /// As a part of this.
    Expression(Term),
    /// Through the definition of this local.
    Local(Name),
}

/// What a reason is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Subject {
    Variable,
    /// The function that the reason before it names.
    Closure,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Site {
    In(Term),
    Bang,
    Pattern,
    Test,
    Update,
    Here,
}

#[derive(Clone, PartialEq, Eq)]
pub(in crate::ide) enum Condition {
    Is(Term, bool),
    Empty(Term),
    Matches(Term, FileRange),
    DoesNotMatch(Term, FileRange),
    NoEarlierMatch,
}

/// Why nothing is known of a function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Obstacle {
    AnyFunction,
    AnyInstance,
    Unseen(Unseen),
}

/// Code that we cannot see.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum Unseen {
    /// A name that no module which we can see defines.
    Name(FileRange, Name),
    /// The instance of the method or the `do` block here.
    Instance(FileRange),
    InstanceWithoutCode(FileRange, InstanceId),
    /// A pattern with a constructor that we cannot see.
    Pattern(FileRange),
    Error(FileRange),
    /// A construct that we do not analyse.
    Code(FileRange),
    NoBody(BindingId),
    /// It has no body, but a strictness signature.
    Interface(BindingId),
    /// How often a parser goes on.
    Continuations,
    Broken(BindingId),
    Limit(BindingId),
}

impl Obstacle {
    pub(super) fn unseen(self) -> Option<Unseen> {
        if let Self::Unseen(unseen) = self { Some(unseen) } else { None }
    }
}

impl Cause {
    pub(super) fn unseen(&self) -> Option<Unseen> {
        match self {
            Self::Unseen(_, unseen) => Some(*unseen),
            Self::Obstructed { obstacle, .. }
            | Self::InStatement(Some(obstacle))
            | Self::InAction(_, Some(obstacle)) => obstacle.unseen(),
            _ => None,
        }
    }

    /// Whether it goes on with the sentence of the reason before it.
    pub(in crate::ide) fn continues(&self) -> bool {
        match self {
            Self::UsedAgain(_) | Self::Recursive | Self::ForEachElement => true,
            Self::Used { subject, .. }
            | Self::InAction(subject, _)
            | Self::SharedBy(subject, _)
            | Self::SharedIn(subject, _)
            | Self::SharedResult(subject)
            | Self::Obstructed { subject, .. }
            | Self::Unseen(subject, _) => *subject == Subject::Closure,
            _ => false,
        }
    }
}
