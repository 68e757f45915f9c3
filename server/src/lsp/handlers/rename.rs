//! Rename.

use std::collections::HashMap;

use thunkscope_analysis::{FileId, Refusal, Replacement};
use tower_lsp::lsp_types::{Position, PrepareRenameResponse, RenameParams, TextEdit, Url, WorkspaceEdit};

use crate::lsp::requests::{Answer, Failure, InWorkspace};
use crate::lsp::snapshot::Snapshot;

fn refused(Refusal(reason): Refusal) -> Failure {
    Failure::Refused(reason)
}

pub(in crate::lsp) fn prepare(snapshot: &Snapshot, file: FileId, at: &Position) -> Answer<PrepareRenameResponse> {
    let range = snapshot.analysis.prepare_rename(file, snapshot.offset(file, *at)?)?.map_err(refused)?;
    Ok(Some(PrepareRenameResponse::Range(snapshot.range(file, range)?)))
}

pub(in crate::lsp) fn rename(snapshot: &Snapshot, on: InWorkspace<'_>, params: &RenameParams) -> Answer<WorkspaceEdit> {
    let offset = snapshot.offset(on.file, params.text_document_position.position)?;
    let replacements = snapshot.analysis.rename(on.files, on.file, offset, &params.new_name)?.map_err(refused)?;
    let mut changes: HashMap<Url, Vec<TextEdit>> = HashMap::new();
    for Replacement { place, text } in replacements {
        let location = snapshot.location(place)?.ok_or(Failure::Cancelled)?;
        changes.entry(location.uri).or_default().push(TextEdit::new(location.range, text));
    }
    Ok(Some(WorkspaceEdit::new(changes)))
}
