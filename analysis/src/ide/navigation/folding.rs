//! The stretches of a file that an editor can fold away.

use line_index::TextRange;
use thunkscope_syntax::SyntaxKind as K;
use thunkscope_syntax::ast::{self, AstNode};

use super::occurrences::all_tokens;
use crate::source::{self, Db, FileId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fold {
    pub range: TextRange,
    pub kind: FoldKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldKind {
    Code,
    Comment,
    Imports,
}

/// Each spans several lines, and no two start on the same one.
pub(super) fn folds(db: &dyn Db, file: FileId) -> Vec<Fold> {
    let (text, root) = (db.source(file).text(db), source::parse(db, file).file());
    let mut folds = comments(db, file);
    let imports = root.imports().map(|import| import.syntax().text_range()).reduce(TextRange::cover);
    folds.extend(imports.map(|range| Fold { range, kind: FoldKind::Imports }));
    let mut add = |range| folds.push(Fold { range, kind: FoldKind::Code });
    for node in root.syntax().descendants() {
        match node.kind() {
            K::SourceFile | K::Decls => {
                functions(node.children().filter_map(ast::Equation::cast)).into_iter().for_each(&mut add)
            }
            K::Rhs => {
                let keyword = node.children_with_tokens().find(|element| element.kind() == K::WhereKw);
                keyword.into_iter().for_each(|keyword| add(keyword.text_range().cover_offset(node.text_range().end())));
            }
            K::ItemList
            | K::RecordFields
            | K::RecordExpr
            | K::ListExpr
            | K::ListComprehension
            | K::Alt
            | K::LetStmt
            | K::DoExpr
            | K::CaseExpr
            | K::LambdaCaseExpr
            | K::LetExpr
            | K::MultiIfExpr => add(node.text_range()),
            kind if ast::Decl::can_cast(kind) => add(node.text_range()),
            _ => {}
        }
    }
    folds.retain(|fold| text[fold.range].contains('\n'));
    folds.sort_by_key(|fold| (fold.range.start(), std::cmp::Reverse(fold.range.end())));
    folds.dedup_by(|later, earlier| !text[TextRange::new(earlier.range.start(), later.range.start())].contains('\n'));
    folds
}

/// From the first equation of each function to its last.
fn functions(equations: impl Iterator<Item = ast::Equation>) -> Vec<TextRange> {
    let named: Vec<_> = equations.map(|it| (it.name().map(|name| name.text()), it.syntax().text_range())).collect();
    named
        .chunk_by(|a, b| a.0 == b.0)
        .filter_map(|group| group.iter().map(|(_, range)| *range).reduce(TextRange::cover))
        .collect()
}

/// Comments on lines that follow each other fold as one.
fn comments(db: &dyn Db, file: FileId) -> Vec<Fold> {
    let text = db.source(file).text(db);
    let mut folds: Vec<Fold> = Vec::new();
    for range in all_tokens(db, file).filter(|token| token.kind() == K::Comment).map(|token| token.text_range()) {
        let before = text[..range.start().into()].trim_end_matches([' ', '\t']);
        match folds.last_mut() {
            Some(last) if before.strip_suffix('\n').is_some_and(|it| it.len() == last.range.end().into()) => {
                last.range = last.range.cover(range);
            }
            _ if before.is_empty() || before.ends_with('\n') => folds.push(Fold { range, kind: FoldKind::Comment }),
            _ => {}
        }
    }
    folds
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::with_file;

    #[test]
    fn declarations_blocks_imports_and_comments() {
        let text = "\
module M (
  f) where
import Data.Char
import Data.List
-- One,
-- two.
f 0 = 1 -- three
f n = case n of
    1 -> a
    _ -> b
  where
    a = 1
    b = 2

g = 1
";
        let line = |offset: line_index::TextSize| text[..offset.into()].matches('\n').count() + 1;
        let show = |it: super::Fold| format!("{:?} {}-{}\n", it.kind, line(it.range.start()), line(it.range.end()));
        expect![[r#"
            Code 1-2
            Imports 3-4
            Comment 5-6
            Code 7-13
            Code 8-13
            Code 11-13
        "#]]
        .assert_eq(&with_file(text, |db, file| super::folds(db, file).into_iter().map(show).collect::<String>()));
    }
}
