//! `-- thunkscope: ignore CODE…` silences diagnostics on the binding that it stands in or before.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{SyntaxKind as K, SyntaxNode, SyntaxToken};

use crate::source::{self, Db, Diagnostic, FileId, Severity};

pub(crate) const DIRECTIVE: &str = "thunkscope: ignore";

pub(crate) fn apply(db: &dyn Db, file: FileId, diagnostics: &mut Vec<Diagnostic>) {
    let text = db.source(file).text(db);
    for (start, _) in text.match_indices(DIRECTIVE) {
        let token = source::parse(db, file).syntax().token_at_offset(TextSize::of(&text[..start])).right_biased();
        let Some(comment) = token.filter(|token| token.kind() == K::Comment) else { continue };
        let rest = text[start + DIRECTIVE.len()..comment.text_range().end().into()].trim_end_matches("-}");
        let codes: Vec<&str> = rest.split([' ', ',', '\n', '\t']).filter(|word| !word.is_empty()).collect();
        let before = &text[..comment.text_range().start().into()];
        let stands_alone = matches!(before.rsplit('\n').next().unwrap_or_default().trim(), "" | ">");
        let ranges =
            binding_at(&comment, stands_alone).map(|declaration| same_binding(&declaration)).unwrap_or_default();
        diagnostics.retain(|diagnostic| {
            let is_named =
                codes.contains(&diagnostic.code.as_str()) || codes.is_empty() && diagnostic.severity != Severity::Error;
            !(is_named && ranges.iter().any(|range| range.contains_range(diagnostic.range)))
        });
    }
}

pub(crate) fn is_binding(node: &SyntaxNode) -> bool {
    matches!(node.kind(), K::Equation | K::PatBind | K::TypeSig | K::StrictnessSig)
}

/// A comment on a line of its own is about what follows, and one after code about that code.
fn binding_at(comment: &SyntaxToken, stands_alone: bool) -> Option<SyntaxNode> {
    let step = |token: &SyntaxToken| if stands_alone { token.next_token() } else { token.prev_token() };
    let code = std::iter::successors(step(comment), step).find(|token| !token.kind().is_trivia())?;
    code.parent_ancestors().find(is_binding)
}

fn declared_names(declaration: &SyntaxNode) -> Vec<String> {
    let names: Vec<ast::Name> = match ast::Equation::cast(declaration.clone()) {
        Some(equation) => equation.name().into_iter().collect(),
        None => declaration.children().filter_map(ast::Name::cast).collect(),
    };
    names.iter().map(|name| name.with_parts(|_, text| text.to_owned())).collect()
}

/// The declaration, and the signatures and other equations of what it declares.
fn same_binding(declaration: &SyntaxNode) -> Vec<TextRange> {
    let names = declared_names(declaration);
    let siblings = declaration.parent().into_iter().flat_map(|block| block.children()).filter(is_binding);
    let related =
        siblings.filter(|other| other == declaration || declared_names(other).iter().any(|name| names.contains(name)));
    related.map(|other| other.text_range()).collect()
}
