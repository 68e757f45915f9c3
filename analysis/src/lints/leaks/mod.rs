//! `thunk-buildup`: expressions that wrap a loop's previous value in a new thunk on every round.

use line_index::TextRange;

use crate::names::hir;
use crate::names::ids::{BindingId, Symbol};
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

pub(crate) fn leaks(_db: &dyn Db, _file: FileId) -> Vec<Leak> {
    Vec::new()
}
