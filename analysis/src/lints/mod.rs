//! Diagnostics that follow from the analyses.

pub(crate) mod leaks;
pub(crate) mod redundant_force;
pub(crate) mod silence;

use crate::source::{Db, Diagnostic, FileId};

pub(crate) fn diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    leaks::leaks(db, file).into_iter().map(leaks::Leak::into_diagnostic).collect()
}
