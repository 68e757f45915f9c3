//! From the nodes of a body to ranges of its file.

use la_arena::ArenaMap;
use line_index::{TextRange, TextSize};
use rustc_hash::FxHashMap;

use super::{Lowered, written};
use crate::names::hir::{BinderId, DeclId, ExprId, Node, PatId};
use crate::names::ids::BindingId;
use crate::names::items::{Item, ItemId, Span, item};
use crate::source::Db;

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Spans {
    pub(super) exprs: ArenaMap<ExprId, Span>,
    pub(super) pats: ArenaMap<PatId, Span>,
    pub(super) binders: ArenaMap<BinderId, Span>,
    pub(super) parenthesised: FxHashMap<PatId, Span>,
    pub(super) decls: ArenaMap<DeclId, DeclSpans>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct DeclSpans {
    pub(super) left_hand_sides: Vec<Span>,
    /// The type of the signature.
    pub(super) signature: Option<Span>,
    pub(super) strictness: Option<Span>,
    pub(super) strictness_entries: Vec<Span>,
}

impl Spans {
    pub(super) fn shrink_to_fit(&mut self) {
        self.exprs.shrink_to_fit();
        self.pats.shrink_to_fit();
        self.binders.shrink_to_fit();
        self.decls.shrink_to_fit();
    }
}

/// Where the nodes of one body stand in the file now.
#[derive(Clone, Copy)]
pub(crate) struct SourceMap<'db> {
    lowered: &'db Lowered,
    item: &'db Item,
}

impl SourceMap<'_> {
    /// An expression or a pattern stands without the parentheses around it, unless it is a tuple or a section.
    pub(crate) fn range(&self, node: Node) -> Option<TextRange> {
        let spans = &self.lowered.spans;
        let span = match node {
            Node::Expr(expr) => *spans.exprs.get(expr)?,
            Node::Pat(pat) => *spans.pats.get(pat)?,
            Node::Binder(binder) => *spans.binders.get(binder)?,
            Node::Signature(decl) => spans.decls.get(decl)?.signature?,
            Node::Strictness(decl, None) => spans.decls.get(decl)?.strictness?,
            Node::Strictness(decl, Some(entry)) => *spans.decls.get(decl)?.strictness_entries.get(entry as usize)?,
            Node::Other(index) => self.lowered.reports.get(index as usize)?.span,
        };
        self.item.locate(span)
    }

    /// The pattern with any parentheses around it.
    pub(crate) fn outer_range(&self, pat: PatId) -> Option<TextRange> {
        let spans = &self.lowered.spans;
        self.item.locate(*spans.parenthesised.get(&pat).or(spans.pats.get(pat))?)
    }

    /// Where the left-hand side of one equation of a `Decl::Function` ends.
    pub(crate) fn lhs_end(&self, decl: DeclId, equation: usize) -> Option<TextSize> {
        let span = *self.lowered.spans.decls.get(decl)?.left_hand_sides.get(equation)?;
        Some(self.item.locate(span)?.end())
    }
}

/// `None` where there is no body, or a derived one.
pub(crate) fn source_map(db: &dyn Db, binding: BindingId) -> Option<SourceMap<'_>> {
    Some(SourceMap { lowered: written(db, binding).as_ref()?, item: item(db, ItemId::Binding(binding))? })
}

pub(crate) fn range_of(db: &dyn Db, binding: BindingId, node: Node) -> Option<TextRange> {
    source_map(db, binding)?.range(node)
}

/// From the first equation to the last.
pub(crate) fn binding_range(db: &dyn Db, binding: BindingId) -> Option<TextRange> {
    Some(item(db, ItemId::Binding(binding))?.range)
}
