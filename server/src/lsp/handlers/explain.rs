//! `thunkscope/explain`: what `thunkscope explain` prints, for the editors' command of that name.

use annotate_snippets::Renderer;
use serde::Serialize;
use thunkscope_analysis::FileId;
use tower_lsp::lsp_types::TextDocumentPositionParams;

use crate::cli::explain::render;
use crate::lsp::requests::Answer;
use crate::lsp::snapshot::Snapshot;

#[derive(Serialize)]
pub(in crate::lsp) struct Explained {
    text: String,
}

pub(in crate::lsp) fn explain(snapshot: &Snapshot, file: FileId, at: &TextDocumentPositionParams) -> Answer<Explained> {
    let Some(explanation) = snapshot.analysis.explain(file, snapshot.offset(file, at.position)?)? else {
        return Ok(None);
    };
    let path_of = |file: FileId| match snapshot.uri(file) {
        Some(uri) => uri.to_file_path().map_or_else(|()| uri.to_string(), |path| path.to_string_lossy().into_owned()),
        None => String::new(),
    };
    Ok(Some(Explained {
        text: snapshot.spell(&render(&snapshot.analysis, &explanation, &path_of, &Renderer::plain())),
    }))
}
