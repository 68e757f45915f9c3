//! Lines and columns as the client counts them. A position out of range is clamped.

use line_index::{LineIndex, WideEncoding};
use thunkscope_analysis::TextSize;
use tower_lsp::lsp_types::{Position, PositionEncodingKind};

/// The unit of columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    Utf8,
    Utf16,
}

impl Encoding {
    pub(super) fn kind(self) -> PositionEncodingKind {
        match self {
            Self::Utf8 => PositionEncodingKind::UTF8,
            Self::Utf16 => PositionEncodingKind::UTF16,
        }
    }

    /// The byte at which `column` of the line that starts `text` lies: the start of its character, or the line's end.
    pub(super) fn offset_in_line(self, text: &str, column: u32) -> usize {
        let mut units = 0;
        let is_reached = |c: char| {
            units += if self == Self::Utf8 { c.len_utf8() } else { c.len_utf16() };
            units > column as usize || c == '\n' || c == '\r'
        };
        text.find(is_reached).unwrap_or(text.len())
    }

    pub(super) fn offset(self, text: &str, lines: &LineIndex, position: Position) -> TextSize {
        let Some(line) = lines.line(position.line) else { return lines.len() };
        line.start() + TextSize::new(self.offset_in_line(&text[line], position.character) as u32)
    }

    pub(super) fn position(self, lines: &LineIndex, offset: TextSize) -> Position {
        let Some(bytes) = lines.try_line_col(offset.min(lines.len())) else { return Position::default() };
        let wide = || lines.to_wide(WideEncoding::Utf16, bytes).map_or(bytes.col, |wide| wide.col);
        Position::new(bytes.line, if self == Self::Utf8 { bytes.col } else { wide() })
    }
}
