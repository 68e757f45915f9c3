//! What the rules find in one binding, described without offsets so that an edit elsewhere keeps it.

use super::Remedy;
use super::rehearsal::chains::Nesting;
use super::rehearsal::summaries::Keeper;
use super::rehearsal::timeline::Growth;
use super::rules::accesses::State;
use crate::names::hir::Node;
use crate::names::ids::{BindingId, Symbol};
use crate::source::{Code, Name, Severity};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub(super) binding: BindingId,
    pub(super) node: Node,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Finding {
    pub(super) place: Place,
    pub(super) problem: Problem,
    pub(super) growth: Growth,
    pub(super) severity: Severity,
    pub(super) remedies: Vec<Remedy>,
    /// The binding that was searched is the one that holds `place`.
    pub(super) seen_from_within: bool,
}

/// One variant for each rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    Chain(ChainProblem),
    StoredThunk {
        /// The variable that is kept, and where it is bound. `None` for the result of an action.
        large: Option<(Name, Place)>,
        keeper: Keeper,
    },
    SecondWalk {
        list: Name,
        is_top_level: bool,
        walks: [Place; 2],
        /// The argument of a caller, where that is what shows the list to be long.
        producer: Option<Place>,
    },
    DeepRecursion {
        function: Option<Name>,
    },
    DroppedResults {
        function: Option<Name>,
        dropped_at: Place,
    },
    PendingLog {
        monad: Symbol,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct ChainProblem {
    /// The tuple, record or call that the expression is a part of, or else the expression.
    pub(super) parent: Place,
    /// The function that makes the thunk, if the expression only calls that.
    pub(super) maker: Option<Name>,
    /// The place in a helper of the same file that makes the thunk on its behalf.
    pub(super) helper: Option<Place>,
    /// The user's names for the previous value.
    pub(super) variables: Vec<Name>,
    pub(super) looping: Option<Loop>,
    pub(super) nesting: Nesting,
    /// It stands for a number or a small record.
    pub(super) is_total: bool,
    pub(super) cause: Cause,
    /// `ghc -O` should remove it.
    pub(super) is_optimised: bool,
    /// The long-lived state that it lies in, and the few places in view that read that.
    pub(super) state: Option<State>,
    pub(super) readers: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Loop {
    pub(super) name: Option<Name>,
    /// The user's recursive call, their mention of the function that loops, or the updater that others call.
    pub(super) place: Place,
    /// Where the function that is called again is defined, if the user wrote it.
    pub(super) definition: Option<Place>,
}

/// Why nothing forces the new thunk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    /// It is handed from round to round as it is.
    Passed,
    Field {
        constructor: Symbol,
        field: Option<Name>,
    },
    /// A function that the user calls keeps it in its data.
    Stored {
        function: Name,
    },
    Mutable,
    /// Each round is itself put off by a lazy pattern.
    LazyPattern,
    /// Nothing ever uses it.
    Unused,
}

impl Finding {
    pub(super) fn code(&self) -> Code {
        match self.problem {
            Problem::Chain(_) | Problem::PendingLog { .. } => Code::ThunkBuildup,
            Problem::StoredThunk { .. } | Problem::SecondWalk { .. } => Code::Retention,
            Problem::DeepRecursion { .. } | Problem::DroppedResults { .. } => Code::StackGrowth,
        }
    }

    pub(super) fn chain(&self) -> Option<&ChainProblem> {
        if let Problem::Chain(chain) = &self.problem { Some(chain) } else { None }
    }
}

pub(super) fn warning_if(matters: bool) -> Severity {
    if matters { Severity::Warning } else { Severity::Hint }
}
