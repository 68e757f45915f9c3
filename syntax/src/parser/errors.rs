//! What the parser says when it cannot go on.

use super::{Mark, Parser, Shape};
use crate::SyntaxKind::{self, *};
use crate::lexer::Problem;
use crate::{ErrorKind, MAX_NESTING, ParseError, TextRange};

const LONGEST_QUOTE: usize = 30;

impl Parser<'_> {
    /// Breaks the current declaration, unless it is broken already.
    fn fail_with(&mut self, kind: ErrorKind, range: TextRange, message: impl Into<std::string::String>) {
        if self.failure.is_none() {
            self.failure = Some(ParseError { kind, range, message: message.into() });
            self.limit = 0;
        }
    }

    /// Breaks the current declaration with a message about the current token.
    pub(crate) fn fail_here(&mut self, message: &str) {
        self.fail_with(ErrorKind::Syntax, self.tokens[self.position].range, message);
    }

    /// Breaks the current declaration, because the current token is not what was `expected`.
    pub(crate) fn fail(&mut self, expected: &str) {
        if self.failure.is_some() {
            return;
        }
        let token = &self.tokens[self.position];
        if !self.at(End) {
            return match token.problem {
                Some(problem) => self.fail_on(problem),
                None if token.kind == Tick => self.fail_here(
                    "This `'` starts no character literal. A character looks like `'a'`; text goes in double quotes.",
                ),
                None => self.fail_here(&format!("Expected {expected}, but found {}.", self.quote(self.position))),
            };
        }
        let previous = self.position.saturating_sub(1);
        let ending = match token.kind {
            End => "the file ends here",
            _ if token.column == 1 || self.position >= self.limit => "the declaration ends here",
            _ => "the next line is not indented far enough to continue this one",
        };
        let message = format!("Expected {expected} after {}, but {ending}.", self.quote(previous));
        self.fail_with(ErrorKind::Syntax, self.tokens[previous].range, message);
    }

    /// Takes the bracket that closes the one at `opener`.
    pub(crate) fn expect_closer(&mut self, opener: Mark, closer: SyntaxKind) {
        if self.eat(closer) || self.failure.is_some() {
            return;
        }
        let wanted = match closer {
            RParen => "`)`",
            RBracket => "`]`",
            RBrace => "`}`",
            RUnboxed => "`#)`",
            _ => "`|]`",
        };
        let index = opener.token as usize;
        let opening = self.quote(index);
        if self.at(End) && self.partners[index] == 0 {
            let message = format!("This {opening} is never closed. Add a {wanted}.");
            self.fail_with(ErrorKind::Syntax, self.tokens[index].range, message);
        } else {
            self.fail(&format!("{wanted} to close the {opening}"));
        }
    }

    fn fail_on(&mut self, problem: Problem) {
        let mut range = self.tokens[self.position].range;
        let message = match problem {
            Problem::StrayCharacter => {
                let code = self.text_of(self.position).chars().next().map_or(0, u32::from);
                return self
                    .fail_here(&format!("The character U+{code:04X} cannot appear outside strings and comments."));
            }
            Problem::ExpansionTooLarge => {
                let message = "This macro expands to too much text or nests too deeply, so its declaration is skipped.";
                return self.fail_with(ErrorKind::Limit, range, message);
            }
            Problem::UnclosedString => "This string is not closed before the end of its line. Add a `\"`.",
            Problem::BadEscape => "This literal has a malformed escape. A backslash itself is written `\\\\`.",
            Problem::UnclosedQuasiQuote => "This quasi-quote is never closed. Add a `|]`.",
            Problem::UnclosedComment => {
                if self.tokens[self.position].spelling.is_none() {
                    range = TextRange::at(range.start(), 2.into());
                }
                "This comment is never closed. Add a `-}`."
            }
        };
        self.fail_with(ErrorKind::Syntax, range, message);
    }

    pub(super) fn fail_too_deep(&mut self) {
        let message = format!("This declaration nests more than {MAX_NESTING} levels deep, so it is skipped.");
        self.fail_with(ErrorKind::Limit, self.tokens[self.position].range, message);
    }

    fn quote(&self, index: usize) -> std::string::String {
        let text = self.text_of(index);
        match self.tokens[index].kind {
            Backtick => "a backtick".to_owned(),
            String => "a string".to_owned(),
            QuasiQuote => "a quasi-quote".to_owned(),
            _ if text.len() > LONGEST_QUOTE => format!("`{}…`", &text[..text.floor_char_boundary(LONGEST_QUOTE)]),
            _ => format!("`{text}`"),
        }
    }

    /// Reports the strictness comments that no block claimed, except in the skipped part of a broken declaration.
    pub(super) fn report_stray_comments(&mut self) {
        let comments = &self.lexed.strictness_comments;
        let mut is_settled = vec![false; comments.len()];
        let first_after = |token: u32| comments.partition_point(|comment| comment.next_token <= token as usize);
        for node in self.nodes.in_post_order.iter().take_while(|_| !comments.is_empty()) {
            match node.shape {
                Shape::StrictnessComment(index) => is_settled[index as usize] = true,
                Shape::Plain(Error) => {
                    is_settled[first_after(node.start.token.max(1) - 1)..first_after(node.end)].fill(true)
                }
                _ => {}
            }
        }
        let message = "This strictness signature is ignored, because no declaration can stand here. \
                       Put it on a line of its own, lined up with its function.";
        for (comment, _) in comments.iter().zip(is_settled).filter(|(_, is_settled)| !is_settled) {
            let (kind, range) = (ErrorKind::StrictnessComment, comment.range);
            self.errors.push(ParseError { kind, range, message: message.to_owned() });
        }
    }
}
