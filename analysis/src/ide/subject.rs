//! Finds what the cursor is on, for hover and for explanations.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::{SyntaxKind, ast};

use super::binding_view::{BindingView, Role, views_in};
use crate::names::hir::{self, BinderId, Global, Node};
use crate::names::ids::{BindingId, Symbol};
use crate::source::{self, Db, FileId, Name};

#[derive(Clone, Copy)]
pub(super) enum Subject {
    /// A variable where it is bound or used. The expression is the use.
    Variable(BinderId, Option<hir::ExprId>),
    /// A parameter that is written as a pattern.
    Parameter(BinderId, usize),
    /// A use of a top-level name.
    Global(hir::ExprId, Symbol, Option<BindingId>),
    /// A lambda or a right section.
    Lambda(hir::ExprId),
}

pub(super) struct Found<'db> {
    pub(super) view: BindingView<'db>,
    pub(super) subject: Subject,
    pub(super) range: TextRange,
}

pub(super) fn subject_at(db: &dyn Db, file: FileId, offset: TextSize) -> Option<Found<'_>> {
    let in_body = views_in(db, file, Some(TextRange::empty(offset))).find_map(|view| {
        let (subject, range) = innermost(&view, offset)?;
        Some(Found { view, subject, range })
    });
    in_body.or_else(|| in_signature(db, file, offset))
}

fn innermost(view: &BindingView<'_>, offset: TextSize) -> Option<(Subject, TextRange)> {
    let binders = view.written_binders().map(|(binder, range)| (Subject::Variable(binder, None), range));
    let patterns = view.parameter_patterns.iter().filter_map(|pattern| {
        Some((Subject::Parameter(pattern.function, pattern.index), view.source_map()?.outer_range(pattern.pat)?))
    });
    let exprs = view.body.exprs.iter().filter_map(|(id, expr)| {
        let range = view.range(Node::Expr(id)).filter(|range| range.contains_inclusive(offset))?;
        let global = |symbol: Symbol, binding: Option<BindingId>| (Subject::Global(id, symbol, binding), range);
        Some(match *expr {
            hir::Expr::Local(binder) => (Subject::Variable(binder, Some(id)), range),
            hir::Expr::Global(Global::Value(symbol)) => global(symbol, Some(BindingId::Value(symbol))),
            hir::Expr::Global(Global::Field(symbol)) => global(symbol, Some(BindingId::Field(symbol))),
            hir::Expr::Global(Global::Method(symbol)) => global(symbol, None),
            hir::Expr::Constructor(symbol) => global(symbol, Some(BindingId::Constructor(symbol))),
            // Only the opening character, so that a hover does not follow the cursor all over a long lambda.
            hir::Expr::Lambda(_) | hir::Expr::RightSection { .. } => {
                (Subject::Lambda(id), TextRange::at(range.start(), 1.into()))
            }
            _ => return None,
        })
    });
    let near = binders.chain(patterns).chain(exprs).filter(|(_, range)| range.contains_inclusive(offset));
    near.min_by_key(|(_, range)| (!range.contains(offset), range.len()))
}

/// The name in a type or strictness signature stands for its binding.
fn in_signature(db: &dyn Db, file: FileId, offset: TextSize) -> Option<Found<'_>> {
    let root = source::parse(db, file).syntax();
    let token = root
        .text_range()
        .contains_inclusive(offset)
        .then(|| root.token_at_offset(offset))?
        .find(|t| t.kind().is_name())?;
    let signature = token
        .parent()?
        .parent()
        .filter(|node| matches!(node.kind(), SyntaxKind::TypeSig | SyntaxKind::StrictnessSig))?;
    let (name, range) = (Name::from(&ast::token_text(&token)), token.text_range());
    if signature.parent()?.kind() == SyntaxKind::SourceFile {
        let view = BindingView::new(db, BindingId::Value(Symbol { file, name }))?;
        return Some(Found { subject: Subject::Variable(view.root_binder()?, None), view, range });
    }
    let block = signature.parent()?.text_range();
    views_in(db, file, Some(block)).find_map(|view| {
        let declared = view.written_binders().filter(|(binder, _)| matches!(view.role(*binder), Role::Declared(_)));
        let in_block =
            declared.filter(|(binder, at)| view.body.binders[*binder].name == name && block.contains_range(*at));
        let (binder, _) = in_block.min_by_key(|(_, at)| u32::from(at.start()).abs_diff(offset.into()))?;
        Some(Found { view, subject: Subject::Variable(binder, None), range })
    })
}
