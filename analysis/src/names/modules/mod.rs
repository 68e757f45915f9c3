//! Modules: what each imports and exports, and what a top-level name means in it.

mod exports;
mod graph;
mod header;
mod imports;
mod scope;
mod versions;

use thunkscope_syntax::Extensions;

pub(super) use self::exports::{export_reports, exports};
pub(crate) use self::exports::{exported, is_exported};
pub(crate) use self::graph::{imported_files, imported_modules, module_requests, unseen_modules};
pub(super) use self::imports::{import_reports, unbundled_message};
pub(super) use self::scope::{Resolution, ScopedName, is_in_scope, is_qualifier, may_name_unseen_field, resolve};
pub(crate) use self::scope::{has_meaning, meaning, names_in_scope, unseen_imports};
pub(crate) use self::versions::may_be_of_another_version;
use self::{graph::import_targets, header::header};
use super::declarations::TypeExpr;
use super::decls::defaults;
use super::items::{dialect, outline};
use crate::source::{Db, FileId, Name};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ModuleInfo {
    pub(crate) name: Name,
    pub(crate) extensions: Extensions,
    pub(crate) is_interface: bool,
    pub(crate) is_incomplete: bool,
    /// True for a file without a header too, which exports `main` alone.
    pub(crate) has_export_list: bool,
    /// Code that we cannot see may declare names or instances: here, or in a module imported however indirectly.
    pub(crate) has_unknown_imports: bool,
    pub(crate) defaults: Option<Vec<TypeExpr>>,
}

query! {
    pub(crate) fn module_info(FileId) -> ModuleInfo = describe
}

fn describe(db: &dyn Db, file: FileId) -> ModuleInfo {
    let (header, dialect) = (header(db, file), dialect(db, file));
    let hides_code = |target: &graph::Target| match target.file() {
        Some(imported) => !imported.is_bundled() && module_info(db, imported).has_unknown_imports,
        None => true,
    };
    ModuleInfo {
        name: header.name,
        extensions: dialect.extensions,
        is_interface: dialect.is_interface,
        is_incomplete: dialect.is_incomplete,
        has_export_list: !matches!(header.exports, header::Exports::Everything | header::Exports::Unreadable),
        has_unknown_imports: outline(db, file).may_hide_instances || import_targets(db, file).iter().any(hides_code),
        defaults: defaults(db, file).as_ref().map(|defaults| defaults.value.clone()),
    }
}

/// Unlike `module_info`, this reads nothing but the header.
pub(super) fn module_name(db: &dyn Db, file: FileId) -> Name {
    header(db, file).name
}
