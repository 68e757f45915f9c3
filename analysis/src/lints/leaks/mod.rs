//! Space leaks: `thunk-buildup`, `retention` and `stack-growth`.
//!
//! The three analyses say what is surely forced. A leak is the opposite claim, that something is *not* forced in time,
//! and that depends on order. So `rehearsal` runs each binding for a few rounds, `rules` judge what the run showed and
//! what the code says, `remedies` tries edits out, and `message` puts the findings into words.

mod calls;
mod finding;
mod message;
mod places;
mod rehearsal;
mod remedies;
mod rules;
mod sizes;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use line_index::TextRange;
use rustc_hash::{FxHashMap, FxHashSet};

use self::finding::{Cause, ChainProblem, Finding, Loop, Place, Problem};
use self::rehearsal::timeline::Growth;
use self::rules::findings;
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, hir};
use crate::source::{Code, Db, Diagnostic, FileId, Name, Related, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Leak {
    pub(crate) code: Code,
    /// The binding that `range` lies in.
    pub(crate) binding: BindingId,
    pub(crate) range: TextRange,
    /// `Hint` where an optimiser removes the leak or its cost is unlikely to matter, and `Warning` otherwise.
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) related: Vec<Related>,
    /// Each is enough by itself. The best comes first.
    pub(crate) remedies: Vec<Remedy>,
}

/// One edit of the leak's own file that stops it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Remedy {
    /// Put a bang on each of these. They are written `Pat::Var`s of a parameter, a case alternative or a `<-`.
    BangVariable { binding: BindingId, binders: Vec<hir::BinderId> },
    /// Make each of these fields strict. They count from 0.
    StrictField { constructor: Symbol, fields: Vec<usize> },
    /// Replace the variable `function` by `variant`, which `module` exports.
    StrictVariant { binding: BindingId, function: hir::ExprId, variant: Symbol, module: Name },
    /// Import the monad of this name from `module`. Whether the rest of the file allows that is not checked yet.
    OtherMonad { monad: Symbol, module: Name },
}

impl Leak {
    pub(crate) fn into_diagnostic(self) -> Diagnostic {
        let Self { code, range, severity, message, related, .. } = self;
        Diagnostic { severity, related, ..Diagnostic::new(code, range, message) }
    }
}

pub(crate) fn prime(db: &dyn Db, binding: BindingId) {
    findings(db, binding);
}

pub(crate) fn leaks(db: &dyn Db, file: FileId) -> Vec<Leak> {
    let mut all: Vec<&Finding> = names::bindings(db, file).iter().flat_map(|binding| findings(db, *binding)).collect();
    // A loop in view explains more than the calls that we suppose.
    all.sort_by_key(|it| (authority(it), it.chain().is_none(), it.growth == Growth::Calls, Reverse(it.growth)));
    let mut places = FxHashSet::default();
    all.retain(|finding| places.insert(finding.place));
    let mut all: Vec<Finding> = all.into_iter().cloned().collect();
    warn_of_each_total(&mut all);
    drop_repetitions(&mut all);
    warn_once_for_each_state(&mut all);

    // The fields of one tuple, or the arguments of one call, make one message.
    let mut groups = FxHashMap::<_, Vec<&Finding>>::default();
    for finding in &all {
        let whole = finding.chain().map_or(finding.place, |chain| chain.parent);
        groups.entry((whole, finding.severity, finding.chain().is_some())).or_default().push(finding);
    }
    let mut leaks: Vec<Leak> = groups.into_values().filter_map(|group| message::leak(db, group)).collect();
    leaks.sort_by_key(|leak| (leak.range.start(), leak.range.end(), leak.code, leak.severity));
    leaks
}

/// A leak is seen again from each caller, and the lowest of these counts. What the optimiser does in a binding holds
/// for all its callers. Only a caller that shows the loop to be long knows more than the binding itself.
fn authority(finding: &Finding) -> u8 {
    match (finding.seen_from_within, finding.severity) {
        (true, Severity::Warning) => 0,
        (true, _) if finding.chain().is_some_and(|chain| chain.is_optimised) => 1,
        (false, Severity::Warning) if finding.growth >= Growth::Count => 2,
        (true, _) => 3,
        (false, Severity::Warning) => 4,
        (false, _) => 5,
    }
}

fn looping(finding: &Finding) -> Option<Place> {
    Some(finding.chain()?.looping?.place)
}

fn warned_loops(all: &[Finding]) -> FxHashSet<Place> {
    all.iter().filter(|finding| finding.severity == Severity::Warning).filter_map(looping).collect()
}

/// The totals of one loop have chains of one length, and its memory is flat only when all are mended.
fn warn_of_each_total(all: &mut [Finding]) {
    let warned = warned_loops(all);
    for finding in all.iter_mut().filter(|it| it.growth != Growth::Calls) {
        let is_sibling = |it: &ChainProblem| it.is_total && !it.is_optimised && it.state.is_none();
        if finding.chain().is_some_and(is_sibling) && looping(finding).is_some_and(|it| warned.contains(&it)) {
            finding.severity = Severity::Warning;
        }
    }
}

/// One strict update forces what the others have left, so those are hints.
fn warn_once_for_each_state(all: &mut [Finding]) {
    let mut warned = FxHashMap::default();
    for finding in all.iter_mut().filter(|it| it.severity == Severity::Warning) {
        if let Some(&ChainProblem { state: Some(state), parent, .. }) = finding.chain()
            && *warned.entry(state).or_insert(parent) != parent
        {
            finding.severity = Severity::Hint;
        }
    }
}

/// A helper with a warning is mended for all its callers. A loop with a warning needs no hints. A monad is one choice,
/// however many actions are written in it. Branches that one bang mends need one warning.
fn drop_repetitions(all: &mut Vec<Finding>) {
    let warnings = || all.iter().filter(|finding| finding.severity == Severity::Warning);
    let warned_loops = warned_loops(all);
    let with_chains: FxHashSet<_> = warnings().filter(|it| it.chain().is_some()).map(|it| it.place.binding).collect();
    let warned: FxHashSet<_> = warnings().map(|finding| finding.place).collect();
    let (mut monads, mut accumulators) = (FxHashSet::default(), FxHashSet::default());
    all.retain(|finding| match finding.problem {
        Problem::Chain(ChainProblem { helper: Some(helper), .. }) if warned.contains(&helper) => false,
        Problem::Chain(ChainProblem {
            looping: Some(Loop { definition: Some(function), .. }),
            cause: Cause::Passed,
            ref variables,
            ..
        }) if finding.severity == Severity::Warning && !variables.is_empty() && !finding.remedies.is_empty() => {
            accumulators.insert((function, variables.clone(), finding.remedies.clone()))
        }
        Problem::PendingLog { monad } => monads.insert(monad),
        Problem::DeepRecursion { .. } if finding.severity == Severity::Hint => {
            !with_chains.contains(&finding.place.binding)
        }
        _ => finding.severity == Severity::Warning || looping(finding).is_none_or(|it| !warned_loops.contains(&it)),
    });
}
