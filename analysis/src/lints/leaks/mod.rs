//! `thunk-buildup`: expressions that wrap a loop's previous value in a new thunk on every round.
//!
//! The three analyses say what is surely forced. A leak is the opposite claim, that something is *not* forced in time,
//! and that depends on order. So each binding is *rehearsed*: run by call-by-need on unknown input for a few rounds of
//! each loop, through the bodies of what it calls, with strictness summaries standing in for calls that need no
//! running. A warning rests on a run in which a chain was on the heap.

mod blame;
mod chains;
mod choices;
mod findings;
mod heap;
mod machine;
mod message;
mod numbers;
mod program;
mod remedies;
mod search;
#[cfg(test)]
mod tests;
mod trials;
mod unknowns;

use line_index::TextRange;
use rustc_hash::{FxHashMap, FxHashSet};

use self::findings::{Finding, findings};
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, hir};
use crate::source::{Code, Db, Diagnostic, FileId, Name, Related, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Leak {
    /// The binding that `range` lies in.
    pub(crate) binding: BindingId,
    pub(crate) range: TextRange,
    /// `Hint` where an optimiser removes the chain, and `Warning` otherwise.
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) related: Vec<Related>,
    /// Each is enough by itself. The best comes first.
    pub(crate) remedies: Vec<Remedy>,
}

/// One edit of the leak's own file that stops the chain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    /// Put a bang on each of these. They are written `Pat::Var`s of a parameter, a case alternative or a `<-`.
    BangVariable { binding: BindingId, binders: Vec<hir::BinderId> },
    /// Make each of these fields strict. They count from 0.
    StrictField { constructor: Symbol, fields: Vec<usize> },
    /// Replace the variable `function` by `variant`, which `module` exports.
    StrictVariant { binding: BindingId, function: hir::ExprId, variant: Symbol, module: Name },
}

impl Leak {
    pub(crate) fn into_diagnostic(self) -> Diagnostic {
        let Self { range, severity, message, related, .. } = self;
        Diagnostic { severity, related, ..Diagnostic::new(Code::ThunkBuildup, range, message) }
    }
}

pub(crate) fn prime(db: &dyn Db, binding: BindingId) {
    findings(db, binding);
}

pub(crate) fn leaks(db: &dyn Db, file: FileId) -> Vec<Leak> {
    let mut all: Vec<&Finding> = names::bindings(db, file).iter().flat_map(|binding| findings(db, *binding)).collect();
    // A chain is seen again from each caller. What its own binding shows holds for all of them.
    all.sort_by_key(|finding| (!finding.seen_from_within, finding.severity));
    let mut places = FxHashSet::default();
    all.retain(|finding| places.insert(finding.place));
    let warned = all.iter().filter(|finding| finding.severity == Severity::Warning);
    let warned: FxHashSet<_> = warned.filter_map(|finding| Some(finding.looping?.place)).collect();
    all.retain(|finding| {
        finding.severity == Severity::Warning || finding.looping.is_none_or(|looping| !warned.contains(&looping.place))
    });

    // The fields of one tuple, or the arguments of one call, make one message.
    let mut groups = FxHashMap::<_, Vec<&Finding>>::default();
    for finding in all {
        groups.entry((finding.parent, finding.severity)).or_default().push(finding);
    }
    let mut leaks: Vec<Leak> = groups.into_values().filter_map(|group| message::leak(db, group)).collect();
    leaks.sort_by_key(|leak| (leak.range.start(), leak.range.end()));
    leaks
}
