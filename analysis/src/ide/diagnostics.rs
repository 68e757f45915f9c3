//! Every diagnostic of a file.

use super::answers::BinderKind;
use super::binding_view::BindingView;
use super::signatures;
use crate::facts;
use crate::lints::redundant_force::redundant_forces;
use crate::names::hir::{Decl, Node};
use crate::names::ids::BindingId;
use crate::solver::{MAX_ROUNDS, MAX_WORK, Outcome};
use crate::source::{Code, Db, Diagnostic, FileId};
use crate::usage::Usage;
use crate::{lints, names, types};

pub(super) fn language_diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    let mut all = names::diagnostics(db, file);
    all.extend(types::diagnostics(db, file));
    all
}

pub(super) fn diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    let mut all = language_diagnostics(db, file);
    for &binding in names::bindings(db, file).iter().filter(|binding| *needs_a_look(db, **binding)) {
        let Some(view) = BindingView::new(db, binding) else { continue };
        all.extend(signatures::check(&view));
        all.extend(abandoned(&view));
        all.extend(unused_arguments(&view));
        all.extend(redundant_forces(db, binding).iter().filter_map(|force| {
            Some(Diagnostic::new(Code::RedundantForce, view.range(force.at)?, force.message.clone()))
        }));
    }
    all.extend(lints::diagnostics(db, file));
    lints::silence::apply(db, file, &mut all);
    all.sort_by_key(|diagnostic| (diagnostic.range.start(), diagnostic.severity));
    all
}

query! {
    /// Spares a keystroke the work of placing every binding in the file.
    fn needs_a_look(BindingId) -> bool = |db, binding| {
        let is_signed = |decl: &Decl| {
            matches!(decl, Decl::Function { strictness: Some(_), .. } | Decl::Declared { strictness: Some(_), .. })
        };
        names::body(db, binding).is_some_and(|body| body.decls.values().any(is_signed))
            || facts::facts(db, binding).outcome == Outcome::Abandoned
            || facts::facts(db, binding).locals.values().flat_map(|local| &local.parameters).any(|it| it.usage == Usage::Never)
            || !redundant_forces(db, binding).is_empty()
    }
}

fn abandoned(view: &BindingView<'_>) -> Option<Diagnostic> {
    let range = view
        .root_binder()
        .and_then(|root| view.range(Node::Binder(root)))
        .or(names::binding_range(view.db, view.id))?;
    let message = format!(
        "`{}` is past the analysis limit of {MAX_WORK} steps, or of {MAX_ROUNDS} rounds for one recursion, so it gets \
         the safe answers. Moving its local functions to the top level usually helps.",
        view.id.symbol().name
    );
    (view.facts.outcome == Outcome::Abandoned).then(|| Diagnostic::new(Code::LimitExceeded, range, message))
}

/// A name that starts with `_` says that the author knows, and a method cannot choose its parameters.
fn unused_arguments(view: &BindingView<'_>) -> Vec<Diagnostic> {
    let mut reported = rustc_hash::FxHashSet::default();
    let unused = view.parameter_patterns.iter().filter(|pattern| {
        view.parameter(pattern.function, pattern.index).usage == Usage::Never
            && view.kind(pattern.function) != BinderKind::Method
    });
    let diagnostics = unused.filter_map(|pattern| {
        let variable = pattern.variable.filter(|variable| !view.name(*variable).starts_with('_'))?;
        let range =
            view.range(Node::Binder(variable)).filter(|_| reported.insert((pattern.function, pattern.index)))?;
        let message = format!(
            "`{}` never needs the value of `{1}`. Remove the parameter, or call it `_{1}` to say that this is meant.",
            view.name(pattern.function),
            view.name(variable)
        );
        Some(Diagnostic::new(Code::UnusedArgument, range, message))
    });
    diagnostics.collect()
}
