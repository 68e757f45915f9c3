//! The layer's queries.
#![allow(unused_variables)]

use line_index::{TextRange, TextSize};
pub(crate) use thunkscope_syntax::ast::Associativity;
use thunkscope_syntax::Extensions;

use super::declarations::*;
use super::hir::*;
use super::ids::*;
use crate::source::{Db, Diagnostic, FileId, Name};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fixity {
    pub(crate) associativity: Associativity,
    pub(crate) precedence: u8,
}

/// One way to write a top-level name in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NameInScope {
    pub(crate) qualifier: Option<Name>,
    pub(crate) namespace: Namespace,
    pub(crate) symbol: Symbol,
}

/// Where the nodes of one body stand in the file now.
pub(crate) struct SourceMap<'db>(&'db ());

impl SourceMap<'_> {
    pub(crate) fn range(&self, node: Node) -> Option<TextRange> { None }
    /// The pattern with any parentheses around it.
    pub(crate) fn outer_range(&self, pat: PatId) -> Option<TextRange> { None }
    /// Where the left-hand side of one equation of a `Decl::Function` ends.
    pub(crate) fn lhs_end(&self, decl: DeclId, equation: usize) -> Option<TextSize> { None }
}

pub(crate) fn module_info(db: &dyn Db, file: FileId) -> &ModuleInfo { unimplemented!() }
pub(crate) fn imported_modules(db: &dyn Db, file: FileId) -> &Vec<Name> { const { &Vec::new() } }
pub(crate) fn imported_files(db: &dyn Db, file: FileId) -> &Vec<FileId> { const { &Vec::new() } }
pub(crate) fn bindings(db: &dyn Db, file: FileId) -> &Vec<BindingId> { const { &Vec::new() } }
pub(crate) fn pattern_of(db: &dyn Db, variable: Symbol) -> Option<BindingId> { None }
pub(crate) fn body(db: &dyn Db, binding: BindingId) -> Option<&Body> { None }
/// `None` where there is no body, or a derived one.
pub(crate) fn source_map(db: &dyn Db, binding: BindingId) -> Option<SourceMap<'_>> { None }
pub(crate) fn range_of(db: &dyn Db, binding: BindingId, node: Node) -> Option<TextRange> { None }
pub(crate) fn binding_range(db: &dyn Db, binding: BindingId) -> Option<TextRange> { None }
pub(crate) fn signature(db: &dyn Db, value: Symbol) -> Option<&TypeExpr> { None }
pub(crate) fn references(db: &dyn Db, binding: BindingId) -> &Vec<Symbol> { const { &Vec::new() } }
pub(crate) fn type_decl(db: &dyn Db, symbol: Symbol) -> &TypeDecl { &TypeDecl::Unknown }
pub(crate) fn type_decls(db: &dyn Db, file: FileId) -> &Vec<Symbol> { const { &Vec::new() } }
pub(crate) fn constructor_owner(db: &dyn Db, constructor: Symbol) -> Option<(Symbol, usize)> { None }
pub(crate) fn field_owner(db: &dyn Db, field: Symbol) -> Option<Symbol> { None }
pub(crate) fn method_class(db: &dyn Db, method: Symbol) -> Option<Symbol> { None }
pub(crate) fn instances(db: &dyn Db, file: FileId) -> &Vec<InstanceDecl> { const { &Vec::new() } }
pub(crate) fn instance_decl(db: &dyn Db, instance: InstanceId) -> Option<&InstanceDecl> { None }
pub(crate) fn fixity(db: &dyn Db, operator: Symbol) -> Fixity { Fixity { associativity: Associativity::Left, precedence: 9 } }
/// `file` is the one that holds the declaration.
pub(crate) fn declaration_range(db: &dyn Db, file: FileId, place: DeclarationPlace) -> Option<TextRange> { None }
pub(crate) fn definition_range(db: &dyn Db, symbol: Symbol, namespace: Namespace) -> Option<TextRange> { None }
/// Whether its own module exports this value, constructor, field or method.
pub(crate) fn is_exported(db: &dyn Db, value: Symbol) -> bool { true }
pub(crate) fn exported(db: &dyn Db, file: FileId, namespace: Namespace, name: Name) -> Option<Symbol> { None }
pub(crate) fn names_in_scope(db: &dyn Db, file: FileId) -> Vec<NameInScope> { Vec::new() }
pub(crate) fn diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> { Vec::new() }
