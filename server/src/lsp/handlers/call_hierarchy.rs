//! Call hierarchy. An item is found again by the start of its selection range.

use thunkscope_analysis::{CallEdge, Callable, Cancelled, FileId};
use tower_lsp::lsp_types::{
    CallHierarchyIncomingCall, CallHierarchyItem, CallHierarchyOutgoingCall, Position, Range, SymbolKind,
};

use crate::lsp::requests::{Answer, InWorkspace};
use crate::lsp::snapshot::Snapshot;

pub(in crate::lsp) fn prepare(snapshot: &Snapshot, file: FileId, at: &Position) -> Answer<Vec<CallHierarchyItem>> {
    let Some(callable) = callable_at(snapshot, file, *at)? else { return Ok(None) };
    Ok(item(snapshot, &callable)?.map(|item| vec![item]))
}

pub(in crate::lsp) fn incoming(
    snapshot: &Snapshot,
    on: InWorkspace<'_>,
    at: &Position,
) -> Answer<Vec<CallHierarchyIncomingCall>> {
    let Some(callee) = callable_at(snapshot, on.file, *at)? else { return Ok(None) };
    let mut calls = Vec::new();
    for edge in snapshot.analysis.incoming_calls(on.files, &callee)? {
        let from_ranges = sites(snapshot, edge.other.place.file, &edge)?;
        calls.extend(item(snapshot, &edge.other)?.map(|from| CallHierarchyIncomingCall { from, from_ranges }));
    }
    Ok(Some(calls))
}

pub(in crate::lsp) fn outgoing(
    snapshot: &Snapshot,
    file: FileId,
    at: &Position,
) -> Answer<Vec<CallHierarchyOutgoingCall>> {
    let Some(caller) = callable_at(snapshot, file, *at)? else { return Ok(None) };
    let mut calls = Vec::new();
    for edge in snapshot.analysis.outgoing_calls(&caller)? {
        let from_ranges = sites(snapshot, caller.place.file, &edge)?;
        calls.extend(item(snapshot, &edge.other)?.map(|to| CallHierarchyOutgoingCall { to, from_ranges }));
    }
    Ok(Some(calls))
}

fn callable_at(snapshot: &Snapshot, file: FileId, at: Position) -> Result<Option<Callable>, Cancelled> {
    snapshot.analysis.callable_at(file, snapshot.offset(file, at)?)
}

fn sites(snapshot: &Snapshot, caller_file: FileId, edge: &CallEdge) -> Result<Vec<Range>, Cancelled> {
    edge.sites.iter().map(|site| snapshot.range(caller_file, *site)).collect()
}

fn item(snapshot: &Snapshot, callable: &Callable) -> Result<Option<CallHierarchyItem>, Cancelled> {
    let range = snapshot.range(callable.place.file, callable.range)?;
    Ok(snapshot.location(callable.place)?.map(|location| CallHierarchyItem {
        name: callable.name.clone(),
        kind: SymbolKind::FUNCTION,
        detail: Some(callable.module.clone()),
        uri: location.uri,
        range,
        selection_range: location.range,
        tags: None,
        data: None,
    }))
}
