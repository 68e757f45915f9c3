//! The inside of `{- STRICTNESS f : S -> L -}`.

use super::scan::{is_name_char, is_name_start, is_symbol, prefix_length};
use super::{Lexer, Span, range};
use crate::SyntaxKind::{self, *};
use crate::{ErrorKind, TextRange};

/// A well-formed strictness comment. It stays a comment unless a block of declarations claims it.
pub(crate) struct StrictnessComment {
    /// The index of the token after it.
    pub(crate) next_token: usize,
    pub(crate) column: u32,
    pub(crate) range: TextRange,
    /// Its tokens, without white space.
    pub(crate) parts: Vec<Span>,
}

impl Lexer<'_, '_> {
    /// Looks at the comment that runs from `start` to the current position.
    pub(super) fn strictness_comment(&mut self, start: usize) {
        let end = self.position - 2;
        let Some(body) = self.text[start + 2..end].trim_start().strip_prefix("STRICTNESS") else { return };
        if body.starts_with(|c: char| !c.is_whitespace()) {
            return;
        }
        let mut reader = Reader { rest: body, end, parts: Vec::new() };
        reader.parts.push(Span { kind: StrictnessOpen, range: range(start, end - body.len()) });
        let whole = range(start, self.position);
        match reader.signature() {
            Ok(()) => {
                let mut parts = reader.parts;
                parts.push(Span { kind: StrictnessClose, range: range(end, self.position) });
                let (next_token, column) = (self.shared.output.tokens.len(), self.column_at(start));
                self.shared.output.strictness_comments.push(StrictnessComment {
                    next_token,
                    column,
                    range: whole,
                    parts,
                });
            }
            Err(expected) => {
                let word = reader.rest.split_whitespace().next();
                let at = end - reader.rest.trim_start().len();
                let message = format!(
                    "Expected {expected} in this strictness signature, so it is ignored. \
                     Write it like `{{- STRICTNESS f : S -> L -}}`."
                );
                self.report(
                    ErrorKind::StrictnessComment,
                    word.map_or(whole, |word| range(at, at + word.len())),
                    message,
                );
            }
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    /// Where `rest` ends in the file.
    end: usize,
    parts: Vec<Span>,
}

impl Reader<'_> {
    /// On failure, says what was expected.
    fn signature(&mut self) -> Result<(), &'static str> {
        loop {
            let is_named = if self.eat("(", LParen) {
                self.take(prefix_length(self.rest.trim_start(), is_symbol), VarSym) && self.eat(")", RParen)
            } else {
                let rest = self.rest.trim_start();
                rest.starts_with(|c| is_name_start(c) && !c.is_uppercase())
                    && self.take(prefix_length(rest, |c| is_name_char(c) || c == '#'), VarId)
            };
            if !is_named {
                return Err("the name of a function");
            } else if !self.eat(",", Comma) {
                break;
            }
        }
        if self.rest.trim_start().starts_with("::") || !self.eat(":", ConSym) {
            return Err("a single `:`");
        }
        loop {
            let word_length = prefix_length(self.rest.trim_start(), is_name_char);
            if word_length != 1 || !(self.eat("S", StrictEntry) || self.eat("L", LazyEntry)) {
                return Err("`S` or `L`");
            } else if self.rest.trim_start().is_empty() {
                return Ok(());
            } else if !(self.eat("->", RightArrow) || self.eat("→", RightArrow)) {
                return Err("`->`");
            }
        }
    }

    fn eat(&mut self, text: &str, kind: SyntaxKind) -> bool {
        self.rest.trim_start().starts_with(text) && self.take(text.len(), kind)
    }

    fn take(&mut self, length: usize, kind: SyntaxKind) -> bool {
        self.rest = self.rest.trim_start();
        let start = self.end - self.rest.len();
        self.parts.push(Span { kind, range: range(start, start + length) });
        self.rest = &self.rest[length..];
        length > 0
    }
}
