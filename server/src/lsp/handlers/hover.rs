//! Hover.

use thunkscope_analysis::{Block, FileId};
use tower_lsp::lsp_types::{Hover, HoverContents, TextDocumentPositionParams};

use crate::lsp::markup;
use crate::lsp::requests::Answer;
use crate::lsp::snapshot::Snapshot;

pub(in crate::lsp) fn hover(snapshot: &Snapshot, file: FileId, at: &TextDocumentPositionParams) -> Answer<Hover> {
    let Some(hover) = snapshot.analysis.hover(file, snapshot.offset(file, at.position)?)? else { return Ok(None) };
    let blocks = match hover.blocks.as_slice() {
        // A hover opens with the plain type, which the other server shows already.
        [Block::Haskell(_), rest @ ..] if snapshot.settings.companion => rest,
        all => all,
    };
    if blocks.is_empty() {
        return Ok(None);
    }
    let contents = HoverContents::Markup(markup::render(snapshot, blocks, &snapshot.abilities().hover_format)?);
    Ok(Some(Hover { contents, range: Some(snapshot.range(file, hover.range)?) }))
}
