//! Finding one's way around a program. These features read the syntax tree, so they also work in declarations that
//! are broken or that the analyses do not support.

mod call_hierarchy;
mod completion;
mod definition;
#[cfg(test)]
mod fixture;
mod folding;
mod occurrences;
mod references;
mod rename;
pub(super) mod scopes;
mod semantic_tokens;
mod symbols;

use line_index::{TextRange, TextSize};

pub use self::call_hierarchy::{CallEdge, Callable};
pub use self::completion::{Completion, CompletionDetail, Completions};
pub use self::folding::{Fold, FoldKind};
pub use self::references::{Reference, ReferenceKind};
pub use self::rename::{Refusal, Replacement};
pub use self::semantic_tokens::SemanticToken;
pub use self::symbols::{DocumentSymbol, SymbolKind, WorkspaceSymbol};
use super::{Analysis, Cancelled};
use crate::source::{FileId, FileRange};

/// Where a method takes `files`, they are the project's files to search.
impl Analysis {
    /// Where the name or module at the offset is defined.
    pub fn definition(&self, file: FileId, offset: TextSize) -> Result<Vec<FileRange>, Cancelled> {
        self.ask(|db| definition::definition(db, file, offset))
    }

    /// The functions that a variable may stand for, or the instances of a class or method.
    pub fn implementations(
        &self,
        files: &[FileId],
        file: FileId,
        offset: TextSize,
    ) -> Result<Vec<FileRange>, Cancelled> {
        self.ask(|db| definition::implementations(db, files, file, offset))
    }

    /// Every mention of the name at the offset, in `file` and in `files`.
    pub fn references(&self, files: &[FileId], file: FileId, offset: TextSize) -> Result<Vec<Reference>, Cancelled> {
        self.ask(|db| references::references(db, files, file, offset))
    }

    /// The name that [`Self::rename`] would change, if there is one at the offset.
    pub fn prepare_rename(&self, file: FileId, offset: TextSize) -> Result<Result<TextRange, Refusal>, Cancelled> {
        self.ask(|db| rename::prepare(db, file, offset).map(|found| found.range))
    }

    /// The replacements are grouped by file, in source order, and do not overlap.
    pub fn rename(
        &self,
        files: &[FileId],
        file: FileId,
        offset: TextSize,
        new_name: &str,
    ) -> Result<Result<Vec<Replacement>, Refusal>, Cancelled> {
        self.ask(|db| rename::rename(db, files, file, offset, new_name))
    }

    pub fn document_symbols(&self, file: FileId) -> Result<&[DocumentSymbol], Cancelled> {
        self.ask(|db| symbols::document_symbols(db, file).as_slice())
    }

    /// The best matches, best first.
    pub fn workspace_symbols(&self, files: &[FileId], query: &str) -> Result<Vec<WorkspaceSymbol>, Cancelled> {
        self.ask(|db| symbols::workspace_symbols(db, files, query))
    }

    pub fn completions(&self, file: FileId, offset: TextSize) -> Result<Option<Completions>, Cancelled> {
        self.ask(|db| completion::completions(db, file, offset))
    }

    /// The type and the annotations of one of the completions at the offset.
    pub fn completion_detail(
        &self,
        file: FileId,
        offset: TextSize,
        name: &str,
    ) -> Result<Option<CompletionDetail>, Cancelled> {
        self.ask(|db| completion::detail(db, file, offset, name))
    }

    pub fn folds(&self, file: FileId) -> Result<Vec<Fold>, Cancelled> {
        self.ask(|db| folding::folds(db, file))
    }

    /// The function that is named or written at the offset.
    pub fn callable_at(&self, file: FileId, offset: TextSize) -> Result<Option<Callable>, Cancelled> {
        self.ask(|db| call_hierarchy::callable_at(db, file, offset))
    }

    pub fn incoming_calls(&self, files: &[FileId], callee: &Callable) -> Result<Vec<CallEdge>, Cancelled> {
        self.ask(|db| call_hierarchy::incoming(db, files, callee))
    }

    pub fn outgoing_calls(&self, caller: &Callable) -> Result<Vec<CallEdge>, Cancelled> {
        self.ask(|db| call_hierarchy::outgoing(db, caller))
    }

    /// The local variables of the declarations that touch `range`, or of the whole file, in source order.
    pub fn semantic_tokens(&self, file: FileId, range: Option<TextRange>) -> Result<Vec<SemanticToken>, Cancelled> {
        self.ask(|db| semantic_tokens::tokens(db, file, range))
    }
}
