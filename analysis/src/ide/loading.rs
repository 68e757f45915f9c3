//! What whoever loads the files must know before the analysis can start.

use super::{Analysis, Cancelled};
use crate::names;
use crate::source::{Db, FileId, library, parse};

/// What a module calls itself and which modules it needs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModuleHeader {
    /// `None` for a file without a `module` line.
    pub name: Option<String>,
    /// The implicit `Prelude` included.
    pub imports: Vec<String>,
}

query! {
    /// Memoised, so that asking again does not bring back an evicted tree.
    pub(super) fn module_header(FileId) -> ModuleHeader = read_header
}

fn read_header(db: &dyn Db, file: FileId) -> ModuleHeader {
    let name = parse(db, file).file().header().and_then(|header| header.name()).map(|name| name.text());
    ModuleHeader { name, imports: names::imported_modules(db, file).iter().map(ToString::to_string).collect() }
}

/// The file names in the `#include` lines of `text`.
pub fn included_names(text: &str) -> Vec<String> {
    thunkscope_syntax::includes(text)
}

impl Analysis {
    pub fn module_header(&self, file: FileId) -> Result<ModuleHeader, Cancelled> {
        self.ask(|db| module_header(db, file).clone())
    }
}

impl FileId {
    /// The module of the bundled library that has exactly this text.
    pub fn of_library_text(text: &str) -> Option<FileId> {
        library::files().find(|&file| library::text(file) == Some(text))
    }
}
