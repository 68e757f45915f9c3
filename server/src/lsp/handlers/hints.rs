//! Inlay hints.

use thunkscope_analysis::{Cancelled, FileId, Hint, HintKind, Span};
use tower_lsp::lsp_types::{InlayHint, InlayHintKind, InlayHintLabel, InlayHintLabelPart, InlayHintParams};

use crate::lsp::requests::Answer;
use crate::lsp::settings::Settings;
use crate::lsp::snapshot::Snapshot;

pub(in crate::lsp) fn hints(snapshot: &Snapshot, file: FileId, params: &InlayHintParams) -> Answer<Vec<InlayHint>> {
    let range = snapshot.text_range(file, params.range)?;
    snapshot.analysis.prime_hints(file, Some(range))?;
    let mut hints = snapshot.analysis.hints(file, Some(range))?;
    hints.retain(|hint| range.contains_inclusive(hint.offset) && is_shown(hint, &snapshot.settings));
    Ok(Some(hints.iter().map(|hint| convert(snapshot, file, hint)).collect::<Result<_, _>>()?))
}

fn is_shown(hint: &Hint, settings: &Settings) -> bool {
    let is_wanted = match hint.kind {
        HintKind::Parameter => settings.parameter_hints,
        HintKind::Local => settings.local_hints,
        HintKind::Pattern => settings.pattern_hints,
        HintKind::Callees => return settings.callee_hints,
        _ => true,
    };
    let proves_nothing = || text(hint).split(|c: char| !c.is_alphanumeric()).all(|word| matches!(word, "Lω" | ""));
    is_wanted && !(settings.hide_unproven && proves_nothing())
}

fn text(hint: &Hint) -> String {
    hint.label.iter().map(Span::text).collect()
}

fn convert(snapshot: &Snapshot, file: FileId, hint: &Hint) -> Result<InlayHint, Cancelled> {
    let part = |span: &Span| {
        let location = if let Span::Link(_, place) = span { snapshot.location(*place)? } else { None };
        Ok(InlayHintLabelPart { value: snapshot.spell(span.text()), location, ..Default::default() })
    };
    let label = if hint.label.iter().any(|span| matches!(span, Span::Link(..))) {
        let spans = hint.label.iter().filter(|span| !span.text().is_empty());
        InlayHintLabel::LabelParts(spans.map(part).collect::<Result<_, Cancelled>>()?)
    } else {
        InlayHintLabel::String(snapshot.spell(&text(hint)))
    };
    Ok(InlayHint {
        position: snapshot.position(file, hint.offset)?,
        label,
        kind: Some(InlayHintKind::TYPE),
        padding_left: Some(true),
        padding_right: None,
        text_edits: None,
        tooltip: None,
        data: None,
    })
}
