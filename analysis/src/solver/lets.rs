//! Solves each let-binding, local or top-level, to a summary. Recursion iterates from the bottom to a fixed point.

use rustc_hash::FxHashMap;

use super::context::{Context, Purpose};
use super::{MAX_ROUNDS, Outcome};
use crate::core::ir::{Binding, LocalId};
use crate::types::result::Instantiation;

/// How many variants of one local binding are told apart. Later uses share the generic one.
const MAX_LOCAL_VARIANTS: usize = 12;

/// One of the three analyses, walking one binding.
pub(crate) trait Walker<'db>: Sized {
    type Summary: Clone + PartialEq;

    /// Whether a local's facts come from all of its variants, or from the generic one alone.
    const FACTS_FROM_EVERY_VARIANT: bool = false;

    fn context(&mut self) -> &mut Context<'db>;
    fn lets(&mut self) -> &mut Lets<'db, Self::Summary>;
    /// The summary of a binding that never returns, from which iteration starts.
    fn bottom(&mut self, binding: &'db Binding) -> Self::Summary;
    /// Generates the binding's clauses and projects them onto its type and its free variables.
    fn summarise(&mut self, binding: &'db Binding) -> Self::Summary;
    /// A summary that is safe wherever either one is.
    fn join(old: &Self::Summary, new: &Self::Summary) -> Self::Summary;
    /// A summary that is always safe, if the analysis has one for a local binding.
    fn top() -> Option<Self::Summary>;
}

struct Entry<'db, S> {
    binding: &'db Binding,
    /// The first local of its recursive group.
    group: Option<LocalId>,
    purpose: Purpose,
    variants: Vec<(Instantiation, S)>,
}

/// A local and the position of one of its variants.
type Member = (LocalId, usize);

/// The summaries of the bindings in scope.
pub(crate) struct Lets<'db, S> {
    entries: FxHashMap<LocalId, Entry<'db, S>>,
    /// The recursive groups being iterated, with the variants that they have needed so far.
    solving: Vec<(LocalId, Vec<Member>)>,
    /// The current guess at the top-level binding's own summary, once a recursive use has asked for it.
    own: Option<S>,
}

impl<S> Default for Lets<'_, S> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), solving: Vec::new(), own: None }
    }
}

/// Brings bindings into scope. Each variant is solved when it is first used.
pub(crate) fn declare<'db, W: Walker<'db>>(walker: &mut W, bindings: &[&'db Binding], recursive: bool) {
    let purpose = walker.context().purpose;
    let group = bindings.first().filter(|_| recursive).map(|first| first.local);
    for &binding in bindings {
        walker.lets().entries.insert(binding.local, Entry { binding, group, purpose, variants: Vec::new() });
    }
}

pub(crate) fn summary_at<'db, W: Walker<'db>>(walker: &mut W, local: LocalId, used: &Instantiation) -> W::Summary {
    let entry = &walker.lets().entries[&local];
    let (binding, group, count) = (entry.binding, entry.group, entry.variants.len());
    let context = walker.context();
    let specialised = context.core.is_function(binding) && *used != Instantiation::default();
    let mut arguments = if specialised { context.arguments(used) } else { Instantiation::default() };
    let variants = &walker.lets().entries[&local].variants;
    let find = |arguments: &Instantiation| variants.iter().find(|(known, _)| known == arguments);
    if count >= MAX_LOCAL_VARIANTS && find(&arguments).is_none() {
        arguments = Instantiation::default();
    }
    if let Some((_, summary)) = find(&arguments) {
        return summary.clone();
    }
    let scope = walker.context().enter(binding, &arguments);
    let bottom = walker.bottom(binding);
    walker.context().leave(scope);
    let lets = walker.lets();
    lets.entries.get_mut(&local).expect("the local is declared").variants.push((arguments, bottom));
    let member = (local, count);
    match group {
        None => *slot(walker, member) = summarise_member(walker, member),
        Some(group) => match lets.solving.iter_mut().find(|(solving, _)| *solving == group) {
            Some((_, members)) => members.push(member),
            None => solve_group(walker, group, member),
        },
    }
    slot(walker, member).clone()
}

fn slot<'a, 'db: 'a, W: Walker<'db>>(walker: &'a mut W, (local, index): Member) -> &'a mut W::Summary {
    &mut walker.lets().entries.get_mut(&local).expect("the local is declared").variants[index].1
}

fn summarise_member<'db, W: Walker<'db>>(walker: &mut W, (local, index): Member) -> W::Summary {
    let entry = &walker.lets().entries[&local];
    let (binding, arguments) = (entry.binding, entry.variants[index].0.clone());
    let reports = W::FACTS_FROM_EVERY_VARIANT || arguments == Instantiation::default();
    let purpose = if reports { entry.purpose } else { Purpose::Summary };
    let context = walker.context();
    let (outer_purpose, scope) = (std::mem::replace(&mut context.purpose, purpose), context.enter(binding, &arguments));
    let summary = walker.summarise(binding);
    let context = walker.context();
    context.purpose = outer_purpose;
    context.leave(scope);
    summary
}

/// The last round changes nothing, so the facts that it records rest on the final summaries.
fn solve_group<'db, W: Walker<'db>>(walker: &mut W, group: LocalId, first: Member) {
    let depth = walker.lets().solving.len();
    walker.lets().solving.push((group, vec![first]));
    for round in 0.. {
        let (mut changed, mut next) = (false, 0);
        while let Some(&member) = walker.lets().solving[depth].1.get(next) {
            let new = summarise_member(walker, member);
            let joined = W::join(slot(walker, member), &new);
            if joined != *slot(walker, member) {
                changed = true;
                *slot(walker, member) = widened(walker, joined, round);
            }
            next += 1;
        }
        if !changed || walker.context().outcome == Outcome::Abandoned {
            break;
        }
    }
    walker.lets().solving.pop();
}

fn widened<'db, W: Walker<'db>>(walker: &mut W, summary: W::Summary, round: u32) -> W::Summary {
    if round < MAX_ROUNDS {
        return summary;
    }
    let (context, top) = (walker.context(), W::top());
    context.outcome = context.outcome.max(if top.is_some() { Outcome::Widened } else { Outcome::Abandoned });
    top.unwrap_or(summary)
}

/// For a use of the very variant that is being walked.
pub(crate) fn own_summary<'db, W: Walker<'db>>(walker: &mut W) -> W::Summary {
    if let Some(own) = &walker.lets().own {
        return own.clone();
    }
    let core = walker.context().core;
    let bottom = walker.bottom(&core.root);
    walker.lets().own.insert(bottom).clone()
}

/// `None` if the work ran out.
pub(crate) fn solve_root<'db, W: Walker<'db>>(walker: &mut W) -> Option<W::Summary> {
    let root = &walker.context().core.root;
    for round in 0.. {
        let new = walker.summarise(root);
        if walker.context().outcome == Outcome::Abandoned {
            break;
        }
        let Some(old) = walker.lets().own.take() else { return Some(new) };
        match W::join(&old, &new) {
            joined if joined == old => return Some(old),
            joined => walker.lets().own = Some(widened(walker, joined, round)),
        }
    }
    None
}
