//! Every diagnostic of a file.

use super::binding_view::BindingView;
use super::signatures;
use crate::facts;
use crate::names::hir::{Decl, Node};
use crate::names::ids::BindingId;
use crate::solver::{MAX_ROUNDS, MAX_WORK, Outcome};
use crate::source::{Code, Db, Diagnostic, FileId};
use crate::{lints, names, types};

pub(super) fn diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    let mut all = names::diagnostics(db, file);
    all.extend(types::diagnostics(db, file));
    for &binding in names::bindings(db, file).iter().filter(|binding| *needs_a_look(db, **binding)) {
        let Some(view) = BindingView::new(db, binding) else { continue };
        all.extend(signatures::check(&view));
        all.extend(abandoned(&view));
    }
    all.extend(lints::diagnostics(db, file));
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
