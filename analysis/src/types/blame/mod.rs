//! Where a type error comes from, and which single edit repairs it.
//!
//! The solver reports an error where it happens to meet it. In `(ord x, not x, x && y)` that is at the last two uses
//! of `x`. So the group is solved again with parts left out, and the blame goes to the smallest part without which
//! the fewest conflicts remain: the first use. Edits around that part are tried in the same way.

mod repair;
mod search;
mod siblings;
mod splice;

use self::repair::Proposal;
use self::search::{Session, Suspect};
use self::splice::Repair;
use super::groups::{group_types, job};
use super::infer::{Origin, Stage, TypeError};
use crate::names::hir::{Node, Problem};
use crate::names::ids::BindingId;
use crate::source::{Code, Db};

/// How many errors of one group are traced. The rest stay where the solver met them.
const MAX_TRACED: usize = 8;
const MAX_UNTRACED: usize = 12;
const MAX_REPAIRS: usize = 3;
const MAX_RELATED: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Explanation {
    pub(super) binding: BindingId,
    pub(super) problem: Problem,
    pub(super) related: Vec<Remark>,
    pub(super) repairs: Vec<Repair>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Remark {
    pub(super) binding: BindingId,
    pub(super) at: Node,
    pub(super) message: String,
}

impl Explanation {
    fn plain(binding: BindingId, problem: Problem) -> Self {
        Self { binding, problem, related: Vec::new(), repairs: Vec::new() }
    }
}

query!(
    /// The errors of the group with this leader.
    pub(super) fn explanations(BindingId) -> Vec<Explanation> = explain
);

fn explain(db: &dyn Db, leader: BindingId) -> Vec<Explanation> {
    let Some(job) = job(db, leader, Stage::Final) else { return Vec::new() };
    let types = group_types(db, leader);
    let problems = job.members.iter().flat_map(|member| {
        let own = types.inferences.get(&member.binding).into_iter().flat_map(|inference| &inference.problems);
        own.map(|problem| Explanation::plain(member.binding, problem.clone()))
    });
    let as_met: Vec<_> = problems.collect();
    if as_met.iter().any(|explanation| explanation.problem.code != Code::TypeError) {
        return as_met;
    }
    let mut session = Session::new(db, &job, types);
    let mut explanations = Vec::new();
    while explanations.len() < MAX_TRACED
        && let Some(explanation) = explain_next(&mut session)
    {
        explanations.push(explanation);
    }
    if explanations.is_empty() {
        return as_met;
    }
    let job = session.job(&[], None);
    let mut solver = job.solve(db);
    // Leaving parts out makes types ambiguous that the user's own are not.
    for error in solver.errors.clone().iter().filter(|error| !error.is_ambiguity()).take(MAX_UNTRACED) {
        explanations.push(Explanation::plain(session.binding(error.origin), solver.problem(&job, error)));
    }
    explanations
}

/// Explains one error, and takes it out of the session.
fn explain_next(session: &mut Session<'_>) -> Option<Explanation> {
    let errors = session.conflicts(&[]).filter(|errors| !errors.is_empty())?;
    let suspects = session.suspects(&errors);
    let mut proposals = repair::verified(session, &suspects, suspects.first()?.remaining.len());
    proposals.truncate(MAX_REPAIRS);
    let is_repaired = |suspect: &&Suspect| proposals.first().is_some_and(|proposal| suspect.is_inside(proposal.site));
    let suspect = suspects.iter().find(is_repaired).unwrap_or(&suspects[0]);
    let mut explanation = describe(session, suspect)?;
    explanation.repairs = proposals.iter().map(|proposal| proposal.repair.clone()).collect();
    let advice: Vec<_> = explanation.repairs.iter().take(2).map(|repair| repair.advice.as_str()).collect();
    if !advice.is_empty() {
        explanation.problem.message += &format!(" Probable fix: {}.", advice.join(", or "));
    }
    match proposals.first() {
        Some(Proposal { site, change, .. }) => change(session.body_mut(site.member)),
        None => session.erase(suspect.origin),
    }
    Some(explanation)
}

fn describe(session: &Session<'_>, suspect: &Suspect) -> Option<Explanation> {
    let job = session.job(&[], None);
    let mut solver = job.solve(session.db);
    let is_cured = |error: &&TypeError| error.is_conflict() && !suspect.remaining.contains(&error.origin);
    let cured: Vec<_> = solver.errors.iter().filter(is_cured).cloned().collect();
    let first = cured.first().or(solver.errors.first())?.clone();
    let own = cured.iter().find(|error| suspect.is_at(error.origin)).cloned();
    // No other part of a `do` block explains this better.
    let own = own.or_else(|| first.is_pattern_that_can_fail().then(|| first.clone()));
    let (origin, problem) = match own.or_else(|| solver.unfit(suspect.with_arguments(), &first)) {
        Some(error) => (error.origin, solver.problem(&job, &error)),
        None => detached(session, suspect.origin).unwrap_or_else(|| (first.origin, solver.problem(&job, &first))),
    };
    let others = cured.iter().filter(|error| error.origin != origin).take(MAX_RELATED);
    let related = others.map(|error| Remark {
        binding: session.binding(error.origin),
        at: error.origin.node,
        message: "This disagrees with it.".to_owned(),
    });
    Some(Explanation { related: related.collect(), ..Explanation::plain(session.binding(origin), problem) })
}

/// What the rest of the program expects at `origin`, against what stands there.
fn detached(session: &Session<'_>, origin: Origin) -> Option<(Origin, Problem)> {
    let job = session.job(&[], Some(origin));
    let mut solver = job.solve(session.db);
    let error = solver.detached_mismatch(origin)?;
    Some((origin, solver.problem(&job, &error)))
}
