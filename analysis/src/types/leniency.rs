//! Where a failed check may be our fault, and so is a note instead of an error.

use thunkscope_syntax::Extension::{self, *};

use crate::names::hir::{Body, Expr, Global, Pat};
use crate::names::ids::BindingId;
use crate::names::{instance_decl, may_be_of_another_version, module_info};
use crate::source::{Db, FileId};

/// Extensions under which GHC accepts programs that our rules reject.
const NOT_MODELLED: &[Extension] = &[
    ImpredicativeTypes,
    QuantifiedConstraints,
    RebindableSyntax,
    ImplicitParams,
    TypeAbstractions,
    RequiredTypeArguments,
    PartialTypeSignatures,
    LiberalTypeSynonyms,
];

/// Why errors anywhere in this file are not to be trusted.
pub(super) fn file_excuse(db: &dyn Db, file: FileId) -> Option<String> {
    let extensions = module_info(db, file).extensions;
    match NOT_MODELLED.iter().find(|extension| extensions.contains(**extension)) {
        Some(extension) => Some(format!("`{}`", extension.name())),
        None => extensions.has_unknown().then(|| "an extension that is not known".to_owned()),
    }
}

/// Why errors in this binding are not to be trusted.
pub(super) fn excuse(db: &dyn Db, binding: BindingId, body: &Body) -> Option<String> {
    let is_unusual = match binding {
        BindingId::InstanceMethod(id, _) => instance_decl(db, id).is_none_or(|instance| instance.class.is_none()),
        _ => false,
    };
    file_excuse(db, binding.file()).or_else(|| {
        let refines = body.pats.values().any(|pat| matches!(pat, Pat::Unknown(_)));
        (is_unusual || refines || hides_code(body)).then(|| "a construct that is not analysed".to_owned())
    })
}

/// A function's constraints and a class's superclasses change between versions, as when `Hashable` gained `Eq`.
pub(super) fn version_excuse(db: &dyn Db, binding: BindingId, body: &Body) -> Option<String> {
    let may_differ = |expr: &Expr| match expr {
        Expr::Global(Global::Value(symbol) | Global::Method(symbol)) => {
            may_be_of_another_version(db, binding.file(), *symbol)
        }
        _ => false,
    };
    body.exprs.values().any(may_differ).then(|| "a dependency that may be built in another version".to_owned())
}

pub(super) fn hides_code(body: &Body) -> bool {
    body.exprs.values().any(|expr| matches!(expr, Expr::Unsupported(_)))
}

pub(super) fn note(excuse: &str) -> String {
    format!("The types here could not be checked, perhaps because of {excuse}. The safe answers are given.")
}
