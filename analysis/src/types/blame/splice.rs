//! Edits that name their places by nodes, so that they stay equal while the text around them moves.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::SyntaxKind;

use crate::names::hir::{DeclId, Node};
use crate::names::ids::BindingId;
use crate::names::{range_of, source_map};
use crate::source::{Db, Name, parse};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::types) struct Repair {
    pub(super) binding: BindingId,
    /// What to do, as the end of a sentence.
    pub(super) advice: String,
    pub(super) splices: Vec<Splice>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Splice {
    pub(super) from: Anchor,
    pub(super) to: Anchor,
    pub(super) text: Vec<Piece>,
}

/// A node's start and end lie outside its parentheses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start(Node),
    End(Node),
    /// The end of the left-hand side of this equation.
    Patterns(DeclId, usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    Text(String),
    Copy(Node),
    /// A copy in parentheses, unless it has them.
    Enclosed(Node),
    /// A name, written infix if what it replaces is.
    Name(Name),
}

impl Splice {
    pub(super) fn replace(node: Node, text: Vec<Piece>) -> Self {
        Self { from: Anchor::Start(node), to: Anchor::End(node), text }
    }

    pub(super) fn insert(at: Anchor, text: impl Into<String>) -> Self {
        Self { from: at, to: at, text: vec![Piece::Text(text.into())] }
    }

    pub(super) fn delete(from: Anchor, to: Anchor) -> Self {
        Self { from, to, text: Vec::new() }
    }
}

impl Repair {
    pub(in crate::types) fn title(&self) -> String {
        let mut letters = self.advice.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
    }

    /// `None` if it touches something that is not in the text, such as what an earlier repair added.
    pub(in crate::types) fn edits(&self, db: &dyn Db) -> Option<Vec<(TextRange, String)>> {
        let source = Source { db, binding: self.binding, text: db.source(self.binding.file()).text(db) };
        let mut edits: Vec<(TextRange, String)> = Vec::new();
        for splice in &self.splices {
            // Editors disagree on the order of insertions at one place.
            match (source.edit(splice)?, edits.last_mut()) {
                ((range, text), Some((last, earlier))) if *last == range => *earlier += &text,
                (edit, _) => edits.push(edit),
            }
        }
        Some(edits)
    }
}

struct Source<'db> {
    db: &'db dyn Db,
    binding: BindingId,
    text: &'db str,
}

struct Extent {
    range: TextRange,
    has_parentheses: bool,
}

impl Source<'_> {
    fn edit(&self, splice: &Splice) -> Option<(TextRange, String)> {
        let (start, end) = (self.offset(splice.from)?, self.offset(splice.to)?);
        let range = (start <= end).then(|| TextRange::new(start, end))?;
        let old = self.slice(range)?;
        Some((range, splice.text.iter().map(|piece| self.piece(piece, old)).collect::<Option<_>>()?))
    }

    fn slice(&self, range: TextRange) -> Option<&str> {
        self.text.get(std::ops::Range::<usize>::from(range))
    }

    fn piece(&self, piece: &Piece, old: &str) -> Option<String> {
        Some(match piece {
            Piece::Text(text) => text.clone(),
            Piece::Copy(node) | Piece::Enclosed(node) => {
                let extent = self.extent(*node)?;
                let text = self.slice(extent.range)?;
                if matches!(piece, Piece::Copy(_)) || extent.has_parentheses {
                    text.to_owned()
                } else {
                    format!("({text})")
                }
            }
            Piece::Name(name) => {
                let is_word = |text: &str| text.ends_with(|last: char| last.is_alphanumeric() || "_'".contains(last));
                let is_infix = !old.starts_with('(') && !is_word(old);
                match (is_infix, is_word(name)) {
                    (true, true) => format!("`{name}`"),
                    (false, false) => format!("({name})"),
                    _ => name.to_string(),
                }
            }
        })
    }

    fn offset(&self, anchor: Anchor) -> Option<TextSize> {
        match anchor {
            Anchor::Start(node) => Some(self.extent(node)?.range.start()),
            Anchor::End(node) => Some(self.extent(node)?.range.end()),
            Anchor::Patterns(decl, equation) => source_map(self.db, self.binding)?.lhs_end(decl, equation),
        }
    }

    fn extent(&self, node: Node) -> Option<Extent> {
        let range = range_of(self.db, self.binding, node)?;
        let root = parse(self.db, self.binding.file()).syntax();
        let mut extent = Extent { range, has_parentheses: false };
        let covering = root.text_range().contains_range(range).then(|| root.covering_element(range))?;
        for outer in covering.ancestors() {
            if matches!(outer.kind(), SyntaxKind::ParenExpr | SyntaxKind::ParenPat) {
                extent = Extent { range: outer.text_range(), has_parentheses: true };
            } else if outer.text_range() != extent.range {
                break;
            }
        }
        Some(extent)
    }
}
