//! Preprocessor lines, macro uses and included files.

use super::scan::is_name_start;
use super::{Lexer, Origin, Problem};
use crate::cpp::{self, Directive, TooLarge};
use crate::{ErrorKind, Extension, MissingInclude, SyntaxKind, TextRange};

const MAX_INCLUDE_DEPTH: u32 = 32;

impl Lexer<'_, '_> {
    pub(super) fn directive_here(&self) -> Option<Directive> {
        let before = &self.text[..self.position];
        let starts_line = before.is_empty() || before == "\u{feff}" || before.ends_with(['\n', '\r']);
        let (directive, _) = Directive::of(self.rest())?;
        (starts_line && !matches!(self.origin, Origin::Macro { .. })).then_some(directive)
    }

    /// Reads the directive line at the current position. Returns its kind, its argument and its range.
    fn directive_line(&mut self) -> (Directive, String, TextRange) {
        let start = self.position;
        let line = &self.rest()[..cpp::logical_line_length(self.rest())];
        let (directive, argument) = Directive::of(line).unwrap_or((Directive::Ignored, ""));
        self.position += line.len();
        // A C comment may run on past the end of the line.
        if argument.rsplit_once("/*").is_some_and(|(_, comment)| !comment.contains("*/") && !comment.contains('"')) {
            self.position += self.search(0, "*/").unwrap_or(0);
        }
        self.push_trivia(SyntaxKind::Directive, start);
        (directive, cpp::join_lines(argument), self.file_range(start))
    }

    pub(super) fn directive(&mut self) {
        let (directive, argument, range) = self.directive_line();
        if directive != Directive::Ignored {
            self.shared.output.extensions.insert(Extension::CPP);
        }
        let macros = &mut self.shared.macros;
        match directive {
            Directive::If | Directive::Ifdef | Directive::Ifndef => {
                let condition = match directive {
                    Directive::Ifdef => format!("defined {}", cpp::split_word(&argument).0),
                    Directive::Ifndef => format!("!defined {}", cpp::split_word(&argument).0),
                    _ => argument,
                };
                self.conditionals.push(range);
                if !cpp::holds(&condition, macros) {
                    self.skip_branches(Wanted::FirstTrueBranch);
                }
            }
            Directive::Elif | Directive::Else | Directive::Endif if self.conditionals.is_empty() => {
                self.report(ErrorKind::Syntax, range, "This line has no `#if` before it.");
            }
            Directive::Elif | Directive::Else => self.skip_branches(Wanted::Endif),
            Directive::Endif => _ = self.conditionals.pop(),
            Directive::Define => macros.define(&argument),
            Directive::Undef => macros.undefine(cpp::split_word(&argument).0),
            Directive::Include => self.include(cpp::included_name(&argument).unwrap_or(&argument), range),
            Directive::Ignored => {}
        }
    }

    fn skip_branches(&mut self, wanted: Wanted) {
        let mut start = self.position;
        let mut depth = 0u32;
        while !self.rest().is_empty() {
            self.position = self.text.ceil_char_boundary(self.position + 1);
            match self.directive_here() {
                Some(Directive::If | Directive::Ifdef | Directive::Ifndef) => depth += 1,
                Some(Directive::Endif) if depth > 0 => depth -= 1,
                Some(Directive::Elif | Directive::Else | Directive::Endif) if depth == 0 => {
                    self.push_trivia(SyntaxKind::Inactive, start);
                    match self.directive_line() {
                        (Directive::Endif, ..) => {
                            self.conditionals.pop();
                            return;
                        }
                        _ if wanted == Wanted::Endif => {}
                        (Directive::Else, ..) => return,
                        (_, condition, _) if cpp::holds(&condition, &self.shared.macros) => return,
                        _ => {}
                    }
                    start = self.position;
                }
                _ => {}
            }
            self.skip_to_line_end();
        }
        self.push_trivia(SyntaxKind::Inactive, start);
    }

    pub(super) fn report_open_conditional(&mut self) {
        if let Some(range) = self.conditionals.pop() {
            self.report(ErrorKind::Syntax, range, "This conditional is never closed. Add an `#endif` line.");
        }
    }

    fn include(&mut self, name: &str, directive: TextRange) {
        let given = self.shared.options.includes.iter().find(|file| file.name == name);
        let Some(text) = given.map(|file| &*file.text).or_else(|| cpp::system_header(name)) else {
            return self.shared.output.missing_includes.push(MissingInclude { name: name.into(), range: directive });
        };
        let depth = if let Origin::Include { depth, .. } = self.origin { depth + 1 } else { 1 };
        if depth > MAX_INCLUDE_DEPTH || self.shared.macros.charge(text.len() + 1).is_err() {
            if self.shared.output.missing_includes.last().is_none_or(|last| last.range != directive) {
                self.shared.output.missing_includes.push(MissingInclude { name: name.into(), range: directive });
                let message =
                    format!("Includes nest more than {MAX_INCLUDE_DEPTH} deep here, or add up to too much text.");
                self.report(ErrorKind::Limit, directive, message);
            }
            return;
        }
        let token_count = self.shared.output.tokens.len();
        Lexer::new(self.shared, text, Origin::Include { directive, depth }, 1).run();
        self.shared.output.has_included_code |= self.shared.output.tokens.len() > token_count;
    }

    /// The preprocessor joins lines that end in a backslash, which can make a string of what was none.
    pub(super) fn splice_string(&mut self, start: usize) -> bool {
        let line = &self.text[start..start + cpp::logical_line_length(&self.text[start..])];
        if matches!(self.origin, Origin::Macro { .. }) || !line.starts_with('"') || !line.contains(['\n', '\r']) {
            return false;
        }
        self.position = start + line.len();
        self.replace_by(&cpp::join_lines(line), start);
        true
    }

    fn replace_by(&mut self, expansion: &str, start: usize) {
        let (column, usage) = (self.column_at(start), self.file_range(start));
        self.push_trivia(SyntaxKind::MacroUse, start);
        Lexer::new(self.shared, expansion, Origin::Macro { usage }, column).run();
    }

    /// If the name just scanned is a macro, takes its arguments too and lexes its expansion in its place.
    pub(super) fn expand_macro(&mut self, start: usize) -> bool {
        let word = &self.text[start..self.position];
        if matches!(self.origin, Origin::Macro { .. }) || !word.starts_with(is_name_start) {
            return false;
        }
        let name = word.rsplit('.').next().unwrap_or(word);
        let Some(length) = self.shared.macros.arguments_length(name, self.rest()) else { return false };
        self.position += length;
        match self.shared.macros.expand(&self.text[start..self.position]) {
            Ok(expansion) if length == 0 && expansion == word => return false,
            Ok(expansion) => self.replace_by(&expansion, start),
            Err(TooLarge) => self.push_bad(Problem::ExpansionTooLarge, start),
        }
        true
    }
}

/// What ends a run of inactive lines.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    FirstTrueBranch,
    Endif,
}
