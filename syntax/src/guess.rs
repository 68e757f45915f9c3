//! Extensions that a file seems to use although nothing we can see turns them on, as when a makefile passes the flag.
//!
//! They are tried only on a file that is invalid without them, so they never change what a valid program means.

use crate::Extension;
use crate::SyntaxKind::*;
use crate::lexer::{Lexed, Token};

/// The extensions that are off, and whose syntax the tokens resemble.
pub(crate) fn likely_extensions(source: &str, lexed: &Lexed) -> Vec<Extension> {
    let mut likely = Vec::new();
    for pair in lexed.tokens.windows(2) {
        let hinted = hint(&pair[0], &pair[1], |token| lexed.text(token, source));
        for &extension in hinted {
            if !lexed.extensions.contains(extension) && !likely.contains(&extension) {
                likely.push(extension);
            }
        }
    }
    likely
}

/// False only if no tokens of the text can be a `hint`.
pub(crate) fn may_have_hints(text: &str) -> bool {
    let is_pragma = |at: usize| text[..at].ends_with("{-") || text[at..].starts_with("#-}");
    text.match_indices('#').any(|(at, _)| !is_pragma(at))
        || text
            .match_indices("pattern")
            .any(|(at, _)| text[..at].trim_end_matches([' ', '\t']).ends_with(['\n', '\r', '}', '\u{feff}']) || at == 0)
        || ["∷", "→", "←", "⇒", "∀", "|]", "mdo", "-<"].iter().any(|spelling| text.contains(spelling))
}

fn hint<'a>(first: &Token, second: &Token, text: impl Fn(&Token) -> &'a str) -> &'static [Extension] {
    let is_hash = || text(second).starts_with('#') && first.range.end() >= second.range.start();
    match (first.kind, second.kind) {
        (ConId | QConId | Integer, VarSym) if is_hash() => &[Extension::MagicHash],
        (VarSym, RParen) if text(first) == "#" => &[Extension::MagicHash, Extension::UnboxedTuples],
        (VarSym, _) if matches!(text(first), "∷" | "→" | "←" | "⇒" | "∀") => &[Extension::UnicodeSyntax],
        (VarId, ConId) if first.starts_line && text(first) == "pattern" => &[Extension::PatternSynonyms],
        (Pipe, RBracket) => &[Extension::QuasiQuotes, Extension::TemplateHaskellQuotes],
        (VarId, _) if text(first) == "mdo" => &[Extension::RecursiveDo],
        (VarSym, _) if text(first) == "-<" => &[Extension::Arrows],
        _ => &[],
    }
}
