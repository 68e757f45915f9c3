//! The rule for local functions, which the three analyses share (Gedell 2.6.3; Spee 5.3 and 6.3).
//!
//! ```text
//! e : S, over the type of f and the free variables of e      each use of f in b takes its own instance of S
//! ─────────────────────────────────────────────────────────────────────────────────────────────────────────
//!                                              let f = e in b
//! ```
//! Both papers keep the constraints of `e` and solve them at the end. Here `S` is solved first, so no use copies them,
//! and a polymorphic `f` has one `S` for each variant that is used. `iteration.rs` finds `S` if `f` is recursive.

use rustc_hash::FxHashMap;

use super::context::{Purpose, Sketch};
use super::iteration::{self, Iterations};
use super::walker::Walker;
use crate::core::ir::{Binding, LocalId};
use crate::types::result::Instantiation;

/// How many variants of one local binding are told apart. Later uses share the generic one.
const MAX_LOCAL_VARIANTS: usize = 12;

pub(super) struct Entry<'db, S> {
    pub(super) binding: &'db Binding,
    /// The first local of its recursive group.
    pub(super) group: Option<LocalId>,
    pub(super) purpose: Purpose,
    pub(super) variants: Vec<(Instantiation, S)>,
}

/// A local and the position of one of its variants.
pub(super) type Member = (LocalId, usize);

/// The summaries of the bindings in scope.
pub(crate) struct Lets<'db, S> {
    pub(super) entries: FxHashMap<LocalId, Entry<'db, S>>,
    pub(super) iterations: Iterations<S>,
    /// The current guess at the top-level binding's own summary, once a recursive use has asked for it.
    pub(super) own: Option<S>,
}

impl<S> Default for Lets<'_, S> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), iterations: Iterations::default(), own: None }
    }
}

impl<S> Lets<'_, S> {
    pub(super) fn summary(&mut self, (local, index): Member) -> &mut S {
        &mut self.entries.get_mut(&local).expect("the local is declared").variants[index].1
    }

    pub(super) fn add(&mut self, local: LocalId, arguments: Instantiation, summary: S) {
        self.entries.get_mut(&local).expect("the local is declared").variants.push((arguments, summary));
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

/// The summary that serves one use.
pub(crate) fn summary_at<'db, W: Walker<'db>>(walker: &mut W, local: LocalId, used: &Instantiation) -> W::Summary {
    let entry = &walker.lets().entries[&local];
    let (binding, count) = (entry.binding, entry.variants.len());
    let context = walker.context();
    let specialised = context.core.is_function(binding) && *used != Instantiation::default();
    let arguments = if specialised { context.arguments(binding, used) } else { Instantiation::default() };
    let fits = count < MAX_LOCAL_VARIANTS || walker.lets().entries[&local].variants.iter().any(|it| it.0 == arguments);
    summary_of(walker, local, if fits { arguments } else { Instantiation::default() })
}

/// Solves the variant that the local's facts are about, and reads them with its arguments in scope.
pub(crate) fn report<'db, W: Walker<'db>>(
    walker: &mut W,
    binding: &'db Binding,
    read: impl FnOnce(&mut W, W::Summary),
) {
    let arguments = walker.context().reported_arguments(binding);
    let summary = summary_of(walker, binding.local, arguments.clone());
    let scope = walker.context().enter(binding, &arguments);
    read(walker, summary);
    walker.context().leave(scope);
}

fn summary_of<'db, W: Walker<'db>>(walker: &mut W, local: LocalId, arguments: Instantiation) -> W::Summary {
    let Entry { binding, group, purpose, ref variants } = walker.lets().entries[&local];
    let known = variants.iter().position(|(known, _)| *known == arguments);
    let member = (local, known.unwrap_or(variants.len()));
    match (known, group) {
        (Some(_), _) => {}
        (None, Some(group)) => iteration::solve(walker, group, member, arguments),
        (None, None) => {
            let summary = summarise_at(walker, binding, purpose, &arguments);
            walker.lets().add(local, arguments, summary);
        }
    }
    walker.lets().iterations.note_reading(group, member);
    walker.lets().summary(member).clone()
}

/// Walks one variant of a local that was declared in a walk with this purpose.
pub(super) fn summarise_at<'db, W: Walker<'db>>(
    walker: &mut W,
    binding: &'db Binding,
    declared_for: Purpose,
    arguments: &Instantiation,
) -> W::Summary {
    let context = walker.context();
    let reports = W::FACTS_FROM_EVERY_VARIANT || *arguments == context.reported_arguments(binding);
    let purpose = if reports { declared_for } else { Purpose::Summary };
    let (outer_purpose, scope) = (std::mem::replace(&mut context.purpose, purpose), context.enter(binding, arguments));
    let outer_sketch = context.sketch;
    if outer_sketch == Sketch::OutsideLocalFunctions {
        context.sketch = Sketch::Nowhere;
    }
    let summary = walker.summarise(binding);
    let context = walker.context();
    context.sketch = outer_sketch;
    context.purpose = outer_purpose;
    context.leave(scope);
    summary
}
