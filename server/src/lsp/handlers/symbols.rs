//! Document symbols, workspace symbols and folding.

use thunkscope_analysis::{self as analysis, Cancelled, FileId, FileRange, Fold, FoldKind};
use tower_lsp::lsp_types::{
    DocumentSymbol, DocumentSymbolResponse, FoldingRange, FoldingRangeKind, SymbolInformation, SymbolKind,
};

use crate::lsp::requests::Answer;
use crate::lsp::snapshot::Snapshot;

fn kind(kind: analysis::SymbolKind) -> SymbolKind {
    match kind {
        analysis::SymbolKind::Function => SymbolKind::FUNCTION,
        analysis::SymbolKind::Variable | analysis::SymbolKind::Keyword => SymbolKind::VARIABLE,
        analysis::SymbolKind::Method => SymbolKind::METHOD,
        analysis::SymbolKind::Constructor => SymbolKind::CONSTRUCTOR,
        analysis::SymbolKind::Field => SymbolKind::FIELD,
        analysis::SymbolKind::Type => SymbolKind::ENUM,
        analysis::SymbolKind::Class => SymbolKind::INTERFACE,
        analysis::SymbolKind::Instance => SymbolKind::CLASS,
        analysis::SymbolKind::Module => SymbolKind::MODULE,
    }
}

pub(in crate::lsp) fn of_document(snapshot: &Snapshot, file: FileId, (): &()) -> Answer<DocumentSymbolResponse> {
    let symbols = snapshot.analysis.document_symbols(file)?;
    if snapshot.abilities().nested_symbols {
        return Ok(Some(nested(snapshot, file, symbols)?.into()));
    }
    let mut flat = Vec::new();
    let mut pending: Vec<_> = symbols.iter().rev().map(|symbol| (symbol, None)).collect();
    while let Some((symbol, container)) = pending.pop() {
        flat.extend(information(
            snapshot,
            &symbol.name,
            symbol.kind,
            container,
            FileRange { file, range: symbol.range },
        )?);
        pending.extend(symbol.children.iter().rev().map(|child| (child, Some(symbol.name.as_str()))));
    }
    Ok(Some(flat.into()))
}

#[expect(deprecated, reason = "the protocol's type has a field that must be named all the same")]
fn nested(
    snapshot: &Snapshot,
    file: FileId,
    symbols: &[analysis::DocumentSymbol],
) -> Result<Vec<DocumentSymbol>, Cancelled> {
    let convert = |symbol: &analysis::DocumentSymbol| {
        Ok(DocumentSymbol {
            name: symbol.name.clone(),
            detail: symbol.detail.clone(),
            kind: kind(symbol.kind),
            range: snapshot.range(file, symbol.range)?,
            selection_range: snapshot.range(file, symbol.name_range)?,
            children: Some(nested(snapshot, file, &symbol.children)?).filter(|children| !children.is_empty()),
            tags: None,
            deprecated: None,
        })
    };
    symbols.iter().map(convert).collect()
}

#[expect(deprecated, reason = "the protocol's type has a field that must be named all the same")]
fn information(
    snapshot: &Snapshot,
    name: &str,
    symbol_kind: analysis::SymbolKind,
    container: Option<&str>,
    place: FileRange,
) -> Result<Option<SymbolInformation>, Cancelled> {
    Ok(snapshot.location(place)?.map(|location| SymbolInformation {
        name: name.to_owned(),
        kind: kind(symbol_kind),
        container_name: container.map(str::to_owned),
        location,
        tags: None,
        deprecated: None,
    }))
}

pub(in crate::lsp) fn of_workspace(
    snapshot: &Snapshot,
    files: &[FileId],
    query: &str,
) -> Answer<Vec<SymbolInformation>> {
    let found = snapshot.analysis.workspace_symbols(files, query)?;
    let converted = found
        .iter()
        .filter_map(|it| information(snapshot, &it.name, it.kind, Some(&it.container), it.place).transpose());
    Ok(Some(converted.collect::<Result<_, Cancelled>>()?))
}

/// Whole lines, which every client can fold.
pub(in crate::lsp) fn folds(snapshot: &Snapshot, file: FileId, (): &()) -> Answer<Vec<FoldingRange>> {
    let convert = |fold: Fold| {
        let range = snapshot.range(file, fold.range)?;
        let kind = match fold.kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Imports => Some(FoldingRangeKind::Imports),
        };
        Ok(FoldingRange { start_line: range.start.line, end_line: range.end.line, kind, ..Default::default() })
    };
    Ok(Some(snapshot.analysis.folds(file)?.into_iter().map(convert).collect::<Result<_, Cancelled>>()?))
}
