//! The layer's diagnostics and fixes for one file, with their places in its text.

use line_index::TextRange;

use super::blame::{Explanation, explanations};
use super::checks::check_declarations;
use super::groups::{inference, leader};
use super::leniency;
use super::result::Inference;
use crate::names::declarations::{DeclarationPlace, InstanceHead};
use crate::names::hir::Node;
use crate::names::ids::BindingId;
use crate::names::{binding_range, bindings, body, declaration_range, instance_decl, range_of};
use crate::source::{Code, Db, Diagnostic, FileId, FileRange, Related};

/// One edit of the source that repairs a type error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fix {
    /// The range of the diagnostic that it repairs.
    pub(crate) range: TextRange,
    pub(crate) title: String,
    pub(crate) edits: Vec<(TextRange, String)>,
}

pub(crate) fn diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for finding in check_declarations(db, file) {
        let range = declaration_range(db, file, finding.place).unwrap_or_default();
        diagnostics.push(match leniency::file_excuse(db, file).filter(|_| finding.code != Code::LimitExceeded) {
            Some(excuse) => Diagnostic::new(Code::Unsupported, range, leniency::note(&excuse)),
            None => Diagnostic::new(finding.code, range, &finding.message),
        });
    }
    for Explanation { binding, problem, related, .. } in explained(db, file) {
        let related = related.iter().map(|other| Related {
            place: FileRange { file, range: place(db, other.binding, other.at) },
            message: other.message.clone(),
        });
        let diagnostic = Diagnostic::new(problem.code, place(db, *binding, problem.at), &problem.message);
        diagnostics.push(Diagnostic { related: related.collect(), ..diagnostic });
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
    diagnostics.dedup();
    diagnostics
}

/// The repairs of each error, the likeliest first.
pub(crate) fn fixes(db: &dyn Db, file: FileId) -> Vec<Fix> {
    let mut fixes = Vec::new();
    for Explanation { binding, problem, repairs, .. } in explained(db, file) {
        let range = place(db, *binding, problem.at);
        for repair in repairs {
            fixes.extend(repair.edits(db).map(|edits| Fix { range, title: repair.title(), edits }));
        }
    }
    fixes
}

fn explained(db: &dyn Db, file: FileId) -> impl Iterator<Item = &Explanation> {
    let broken = bindings(db, file).iter().filter(move |binding| *leads_broken_group(db, **binding));
    broken.flat_map(move |leader| explanations(db, *leader))
}

query! {
    /// Spares the questions about a whole file the types, which may have been evicted.
    fn leads_broken_group(BindingId) -> bool = |db, binding| {
        // What is wrong with a `deriving` clause is said once, of the clause.
        let is_written = match binding {
            BindingId::InstanceMethod(instance, _) => {
                instance_decl(db, instance).is_some_and(|it| matches!(it.head, InstanceHead::Written { .. }))
            }
            _ => true,
        };
        is_written && inference(db, binding).is_some_and(Inference::is_broken) && leader(db, binding) == binding
    }
}

fn place(db: &dyn Db, binding: BindingId, node: Node) -> TextRange {
    let of_instance = || match binding {
        BindingId::InstanceMethod(id, _) => declaration_range(db, id.file, DeclarationPlace::Instance(id)),
        _ => None,
    };
    let of_signature = match (binding, node) {
        (BindingId::Value(symbol), Node::Signature(decl)) if body(db, binding).is_some_and(|it| it.root == decl) => {
            declaration_range(db, symbol.file, DeclarationPlace::Signature(symbol))
        }
        _ => None,
    };
    of_signature
        .or_else(|| range_of(db, binding, node))
        .or_else(|| binding_range(db, binding))
        .or_else(of_instance)
        .unwrap_or_default()
}
