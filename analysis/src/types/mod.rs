//! Kinds, types and class evidence.

pub(crate) mod info;
pub(crate) mod result;
pub(crate) mod ty;

use line_index::TextRange;

use self::info::{ConstructorId, DataInfo, InstanceInfo, MethodInfo, Superclasses};
use self::result::Inference;
use self::ty::{Scheme, Ty, TyVar};
use crate::names::hir::BinderId;
use crate::names::ids::{BindingId, InstanceId, Symbol};
use crate::source::{Db, Diagnostic, FileId, Name};

/// One edit of the source that repairs a type error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fix {
    /// The range of the diagnostic that it repairs.
    pub(crate) range: TextRange,
    pub(crate) title: String,
    pub(crate) edits: Vec<(TextRange, String)>,
}

pub(crate) fn inference(_db: &dyn Db, _binding: BindingId) -> Option<&Inference> {
    None
}

query!(pub(crate) fn scheme(BindingId) -> Scheme = |_, _| Scheme { vars: Vec::new(), context: Vec::new(), ty: Ty::unknown() });

pub(crate) fn data_info(_db: &dyn Db, _data: Symbol) -> Option<&DataInfo> {
    None
}

pub(crate) fn constructor_id(_db: &dyn Db, _constructor: Symbol) -> Option<ConstructorId> {
    None
}

pub(crate) fn method_info(_db: &dyn Db, _method: Symbol) -> Option<&MethodInfo> {
    None
}

pub(crate) fn instance_info(_db: &dyn Db, _instance: InstanceId) -> Option<&InstanceInfo> {
    None
}

query!(pub(crate) fn superclasses(InstanceId) -> Superclasses = |_, _| Vec::new());

pub(crate) fn display_binder(_db: &dyn Db, _binding: BindingId, _binder: BinderId) -> String {
    String::new()
}

pub(crate) fn display_scheme(_db: &dyn Db, _binding: BindingId) -> String {
    String::new()
}

/// A variable that `names` does not know gets a letter of its own.
pub(crate) fn display_ty(_ty: Ty, _names: &dyn Fn(TyVar) -> Option<Name>) -> String {
    String::new()
}

pub(crate) fn diagnostics(_db: &dyn Db, _file: FileId) -> Vec<Diagnostic> {
    Vec::new()
}

pub(crate) fn fixes(_db: &dyn Db, _file: FileId) -> Vec<Fix> {
    Vec::new()
}
