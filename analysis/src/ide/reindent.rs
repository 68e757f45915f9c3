//! Keeps the layout of a file under edits within its lines.
//!
//! ```haskell
//! run x = do print x
//!            print x
//! ```
//!
//! The block takes its column from its first statement, so a longer name for `run` must move the second line too.

use std::collections::BTreeMap;

use line_index::{TextRange, TextSize};
use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{Parse, SyntaxKind as K, SyntaxNode};

use crate::source::{self, Db, FileId};

const TAB_STOP: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Edit {
    pub(super) range: TextRange,
    pub(super) text: String,
}

/// The edits, none of which spans lines, with those to indentation that they need, in order. `None` if the file's
/// blocks would be read differently all the same.
pub(super) fn keeping_layout(db: &dyn Db, file: FileId, edits: Vec<Edit>) -> Option<Vec<Edit>> {
    let (text, parse) = (db.source(file).text(db), source::parse(db, file));
    let mut lines = Lines { text, edits: edits.into_iter().map(|edit| (key(edit.range), edit)).collect() };
    // Outer blocks come first, so an inner one starts from where its line has moved to.
    for block in parse.syntax().descendants() {
        let mut items = block.children().filter(|child| is_item(&block, child));
        let Some(first) = items.next().map(|first| first.text_range()) else { continue };
        let range = first.cover(items.last().map_or(first, |last| last.text_range()));
        if lines.is_replaced(range.start()) {
            continue;
        }
        let shift = lines.shift_at(range.start())?;
        if shift != 0 || lines.is_edited(range) {
            lines.indent(&block, range, shift);
        }
    }
    let edited = lines.edited(TextRange::up_to(TextSize::of(&**text)))?;
    let after = thunkscope_syntax::parse(&edited, &source::parse_options(db, file));
    (shape(&after) == shape(parse)).then(|| lines.edits.into_values().collect())
}

pub(super) fn is_item(block: &SyntaxNode, child: &SyntaxNode) -> bool {
    match child.kind() {
        K::Alt => true,
        K::GuardedExpr => block.kind() == K::MultiIfExpr,
        kind if ast::Stmt::can_cast(kind) => matches!(block.kind(), K::DoExpr | K::UnsupportedExpr),
        _ => block.kind() == K::Decls,
    }
}

/// How many items each block has, and how many errors the file.
fn shape(parse: &Parse) -> (Vec<usize>, usize) {
    let items =
        |block: SyntaxNode| block.children().filter(|it| block.kind() == K::SourceFile || is_item(&block, it)).count();
    (parse.syntax().descendants().map(items).filter(|&count| count > 0).collect(), parse.errors.len())
}

fn key(range: TextRange) -> (TextSize, TextSize) {
    (range.start(), range.end())
}

pub(super) fn width(text: &str) -> usize {
    text.chars().fold(0, |column, c| if c == '\t' { (column / TAB_STOP + 1) * TAB_STOP } else { column + 1 })
}

struct Lines<'a> {
    text: &'a str,
    edits: BTreeMap<(TextSize, TextSize), Edit>,
}

impl Lines<'_> {
    fn line_before(&self, offset: TextSize) -> TextRange {
        let start = self.text[..offset.into()].rfind('\n').map_or(0, |at| at + 1);
        TextRange::new(TextSize::of(&self.text[..start]), offset)
    }

    fn edits_in(&self, range: TextRange) -> impl Iterator<Item = &Edit> {
        self.edits.range((range.start(), range.start())..=(range.end(), range.end())).map(|(_, edit)| edit)
    }

    fn is_edited(&self, range: TextRange) -> bool {
        self.edits_in(range).next().is_some()
    }

    fn is_replaced(&self, offset: TextSize) -> bool {
        self.edits_in(self.line_before(offset)).any(|edit| edit.range.end() > offset)
    }

    /// `None` if edits overlap one another or the end of the range.
    fn edited(&self, range: TextRange) -> Option<String> {
        let mut result = String::new();
        let mut copied = usize::from(range.start());
        for edit in self.edits_in(range) {
            result.extend([self.text.get(copied..edit.range.start().into())?, &edit.text]);
            copied = edit.range.end().into();
        }
        Some(result + self.text.get(copied..range.end().into())?)
    }

    /// By how many columns the edits move what stands at the offset.
    fn shift_at(&self, offset: TextSize) -> Option<isize> {
        let before = self.line_before(offset);
        Some(width(&self.edited(before)?) as isize - width(&self.text[before]) as isize)
    }

    /// Moves each line that starts within `range` by `shift` columns from where it stood at first.
    fn indent(&mut self, block: &SyntaxNode, range: TextRange, shift: isize) {
        let tokens = block.descendants_with_tokens().filter_map(|element| element.into_token());
        for token in
            tokens.filter(|it| !it.kind().is_trivia() || matches!(it.kind(), K::Comment | K::Pragma | K::MacroUse))
        {
            let start = token.text_range().start();
            if start <= range.start() || start >= range.end() {
                continue;
            }
            let code = self.text[..start.into()].trim_end_matches([' ', '\t']);
            // A literate line starts with `>`.
            let margin = usize::from(code.ends_with("\n>"));
            if !code[..code.len() - margin].ends_with('\n') {
                continue;
            }
            let blank = TextRange::new(TextSize::of(code), start);
            let column = width(&self.text[self.line_before(start)]).saturating_add_signed(shift);
            match shift {
                0 => self.edits.remove(&key(blank)),
                _ => self
                    .edits
                    .insert(key(blank), Edit { range: blank, text: " ".repeat(column.saturating_sub(margin)) }),
            };
        }
    }
}
