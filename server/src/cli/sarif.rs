//! Diagnostics in SARIF 2.1.0, which code-scanning services read.

use std::collections::BTreeSet;
use std::path::{MAIN_SEPARATOR, Path};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
use thunkscope_analysis::Severity;
use tower_lsp::lsp_types::Url;

use super::report::{Diagnostic, FileReport, Related, Span};

const ESCAPED_IN_URI: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

pub(super) fn log(reports: &[FileReport]) -> Value {
    let found = || reports.iter().flat_map(|report| report.diagnostics.iter().map(move |it| (report, it)));
    let codes: BTreeSet<_> = found().map(|(_, diagnostic)| diagnostic.code).collect();
    let rules: Vec<_> = codes.iter().map(|code| json!({ "id": code })).collect();
    let results: Vec<_> = found().map(|(report, diagnostic)| result(&report.path, diagnostic)).collect();
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "thunkscope", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    })
}

fn result(path: &str, diagnostic: &Diagnostic) -> Value {
    let level = match diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Information | Severity::Hint => "note",
    };
    let related = |(id, it): (usize, &Related)| json!({ "id": id, "physicalLocation": location(&it.path, &it.span), "message": message(&it.message) });
    json!({
        "ruleId": diagnostic.code,
        "level": level,
        "message": message(&diagnostic.message),
        "locations": [{ "physicalLocation": location(path, &diagnostic.span) }],
        "relatedLocations": diagnostic.related.iter().enumerate().map(related).collect::<Vec<_>>(),
    })
}

/// In SARIF's plain text, `[text](target)` is a link. `[a]` alone is far more often a list type, and stays.
fn message(text: &str) -> Value {
    json!({ "text": text.replace("](", "\\](") })
}

fn location(path: &str, span: &Span) -> Value {
    let relative = || utf8_percent_encode(&path.replace(MAIN_SEPARATOR, "/"), ESCAPED_IN_URI).to_string();
    let uri = Url::from_file_path(Path::new(path)).map_or_else(|()| relative(), String::from);
    json!({
        "artifactLocation": { "uri": uri },
        "region": {
            "startLine": span.start.line,
            "startColumn": span.start.column,
            "endLine": span.end_line,
            "endColumn": span.end_column,
        },
    })
}
