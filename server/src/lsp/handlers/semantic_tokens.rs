//! Semantic tokens: local variables, with modifiers for what is proven of them.

use thunkscope_analysis::{self as analysis, BinderKind, FileId, Usage};
use tower_lsp::lsp_types::{
    Position, Range, SemanticToken, SemanticTokenModifier, SemanticTokenType, SemanticTokens, SemanticTokensLegend,
};

use crate::lsp::requests::Answer;
use crate::lsp::snapshot::Snapshot;

type Applies = fn(&analysis::SemanticToken) -> bool;

const MODIFIERS: [(&str, Applies); 5] = [
    ("declaration", |token| token.is_declaration),
    ("strict", |token| token.annotation.is_some_and(|it| it.strict.is_some())),
    ("lazy", |token| token.annotation.is_some_and(|it| it.strict.is_none())),
    ("once", |token| token.annotation.is_some_and(|it| it.usage == Usage::Once)),
    ("unused", |token| token.annotation.is_some_and(|it| it.usage == Usage::Never)),
];

pub(in crate::lsp) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: vec![SemanticTokenType::VARIABLE, SemanticTokenType::PARAMETER],
        token_modifiers: MODIFIERS.iter().map(|(name, _)| SemanticTokenModifier::new(name)).collect(),
    }
}

pub(in crate::lsp) fn tokens(snapshot: &Snapshot, file: FileId, range: &Option<Range>) -> Answer<SemanticTokens> {
    let range = range.map(|range| snapshot.text_range(file, range)).transpose()?;
    let mut data = Vec::new();
    let mut previous = Position::default();
    for token in snapshot.analysis.semantic_tokens(file, range)? {
        let Range { start, end } = snapshot.range(file, token.range)?;
        data.push(SemanticToken {
            delta_line: start.line - previous.line,
            delta_start: start.character - if start.line == previous.line { previous.character } else { 0 },
            length: end.character - start.character,
            token_type: u32::from(token.kind == BinderKind::Parameter),
            token_modifiers_bitset: (0..)
                .zip(MODIFIERS)
                .map(|(bit, (_, applies))| u32::from(applies(&token)) << bit)
                .sum(),
        });
        previous = start;
    }
    Ok(Some(SemanticTokens { result_id: None, data }))
}
