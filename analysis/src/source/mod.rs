//! The inputs: the text of each file, how it is to be read, and where its imports lead.

#[macro_use]
mod query;

mod database;
mod diagnostic;
mod imports;
pub(crate) mod library;
mod name;
mod origin;
mod parse;
mod slots;
mod stack;
pub(crate) mod wording;

use std::collections::BTreeMap;
use std::sync::Arc;

use line_index::TextRange;
pub use thunkscope_syntax::SourceForm;

pub(crate) use self::database::{Database, Db};
pub use self::diagnostic::{Code, Diagnostic, Related, Severity};
pub use self::imports::ImportTarget;
pub(crate) use self::imports::{given_target, resolve_import};
pub(crate) use self::name::Name;
pub use self::origin::Origin;
pub(crate) use self::parse::{parse, parse_options};
pub(crate) use self::query::Key;
pub(crate) use self::slots::RecentSlots;
pub(crate) use self::stack::with_stack;

/// A file known to a [`Host`](crate::Host). The bundled library's files have the lowest ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(u32);

key!(pub(crate) struct FileSlot(FileId));

/// A stretch of one file, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileRange {
    pub file: FileId,
    pub range: TextRange,
}

/// What a file's project says about how to read it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileSettings {
    pub literate: bool,
    /// Language extensions that are on without a pragma, by name.
    pub extensions: Vec<String>,
    /// Predefined macros, as written after `-D`.
    pub defines: Vec<String>,
    /// The text of each `#include`d file, by the name in the directive.
    pub includes: BTreeMap<String, Arc<str>>,
    /// The name and version of the package that the file belongs to, as in `parsec-3.1.14.0`.
    pub package: Option<String>,
    /// The build may use another release of the package, so a name that the file does not export may still exist.
    pub may_be_another_version: bool,
    pub form: SourceForm,
    /// The program of `-F -pgmF`, which rewrites the file before it is compiled.
    pub preprocessor: Option<String>,
}

#[salsa::input]
pub(crate) struct SourceFile {
    #[returns(copy)]
    pub(crate) id: FileId,
    pub(crate) text: Arc<str>,
    /// The tree of `text`, where the last edit could reuse most of the one before.
    #[default]
    pub(crate) reparsed: Option<thunkscope_syntax::Parse>,
    /// An earlier tree that differs from today's in one equation at most, so that its items can be carried over.
    #[default]
    pub(crate) anchor: Option<thunkscope_syntax::Parse>,
    pub(crate) settings: FileSettings,
    /// The project's files that this one imports. Other modules are looked for in the bundled library.
    pub(crate) import_targets: BTreeMap<Name, FileId>,
    /// By module and package qualifier. These go before `import_targets`.
    #[default]
    pub(crate) given_imports: BTreeMap<(Name, Option<Name>), ImportTarget>,
}
