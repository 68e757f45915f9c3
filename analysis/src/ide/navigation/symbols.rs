//! The outline of a file, and the search for a declaration by name.

use line_index::TextRange;
use thunkscope_syntax::ast::{self, AstNode, Decl};
use thunkscope_syntax::{SyntaxKind, SyntaxNode};

use crate::source::{self, Db, FileId, FileRange};

const MAX_MATCHES: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Function,
    Variable,
    Method,
    Constructor,
    Field,
    Type,
    Class,
    Instance,
    Module,
    Keyword,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentSymbol {
    pub name: String,
    pub kind: SymbolKind,
    /// The type in its signature.
    pub detail: Option<String>,
    /// The whole declaration, with the signatures just before it.
    pub range: TextRange,
    pub name_range: TextRange,
    pub children: Vec<DocumentSymbol>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkspaceSymbol {
    pub name: String,
    pub kind: SymbolKind,
    /// Its module, or the type or class that it belongs to.
    pub container: String,
    pub place: FileRange,
}

query! {
    pub(super) fn document_symbols(FileId) -> Vec<DocumentSymbol> = |db, file| {
        block(source::parse(db, file).file().decls(), Block::Bindings)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Block {
    Bindings,
    /// A signature declares a method here.
    Class,
    Instance,
}

fn one_line(node: &SyntaxNode) -> String {
    let tokens = node.descendants_with_tokens().filter_map(|element| element.into_token());
    let text: String =
        tokens.map(|it| if it.kind().is_trivia() { " ".to_owned() } else { it.text().to_owned() }).collect();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn symbol(name: &ast::Name, kind: SymbolKind, node: &SyntaxNode) -> DocumentSymbol {
    DocumentSymbol {
        name: name.text(),
        kind,
        detail: None,
        range: node.text_range(),
        name_range: name.range(),
        children: Vec::new(),
    }
}

fn typed(ty: Option<ast::Type>, symbol: DocumentSymbol) -> DocumentSymbol {
    DocumentSymbol { detail: ty.map(|ty| one_line(ty.syntax())), ..symbol }
}

/// The signatures and equations of one name that stand together make one symbol.
fn block(decls: impl Iterator<Item = Decl>, block: Block) -> Vec<DocumentSymbol> {
    let mut groups: Vec<(DocumentSymbol, bool)> = Vec::new();
    for decl in decls {
        let is_signature = matches!(decl, Decl::TypeSig(_) | Decl::StrictnessSig(_));
        let is_value = is_signature || matches!(decl, Decl::Equation(_));
        for part in parts(&decl, block).into_iter().filter(|part| !part.name_range.is_empty() && !part.name.is_empty())
        {
            match groups.last_mut().filter(|(last, _)| is_value && last.name == part.name) {
                Some((last, is_defined)) => {
                    if !*is_defined && !is_signature {
                        (last.name_range, *is_defined) = (part.name_range, true);
                    }
                    if part.kind == SymbolKind::Function {
                        last.kind = part.kind;
                    }
                    last.range = last.range.cover(part.range);
                    last.detail = last.detail.take().or(part.detail);
                    last.children.extend(part.children);
                }
                None => groups.push((part, !is_signature || block == Block::Class)),
            }
        }
    }
    // A signature away from its equations is left out. One without any, as in an interface module, stays.
    let defined: rustc_hash::FxHashSet<_> =
        groups.iter().filter(|(_, is_defined)| *is_defined).map(|(it, _)| it.name.clone()).collect();
    groups.into_iter().filter(|(it, is_defined)| *is_defined || !defined.contains(&it.name)).map(|(it, _)| it).collect()
}

fn parts(decl: &Decl, within: Block) -> Vec<DocumentSymbol> {
    let node = decl.syntax();
    let value = |is_function: bool| match within {
        Block::Bindings if is_function => SymbolKind::Function,
        Block::Bindings => SymbolKind::Variable,
        Block::Class | Block::Instance => SymbolKind::Method,
    };
    let head = |kind, children| {
        let name = node.children().find_map(ast::DeclHead::cast).and_then(|head| head.name());
        name.map(|name| DocumentSymbol { children, ..symbol(&name, kind, node) }).into_iter().collect()
    };
    match decl {
        Decl::TypeSig(signature) => {
            let kind = value(node.descendants().any(|it| it.kind() == SyntaxKind::FunType));
            signature.names().map(|name| typed(signature.ty(), symbol(&name, kind, node))).collect()
        }
        Decl::StrictnessSig(signature) => signature.names().map(|name| symbol(&name, value(true), node)).collect(),
        Decl::Equation(equation) => {
            let locals = equation.rhs().and_then(|rhs| rhs.where_decls());
            let children = block(locals.iter().flat_map(|it| it.decls()), Block::Bindings);
            let kind = value(!equation.params().is_empty());
            equation.name().map(|name| DocumentSymbol { children, ..symbol(&name, kind, node) }).into_iter().collect()
        }
        Decl::PatBind(binding) => {
            binding.pat().iter().flat_map(ast::Pat::bound_names).map(|name| symbol(&name, value(false), node)).collect()
        }
        Decl::Foreign(foreign) if foreign.is_import() => {
            foreign.name().iter().map(|name| typed(foreign.ty(), symbol(name, SymbolKind::Function, node))).collect()
        }
        Decl::Data(_) => head(SymbolKind::Type, node.children().flat_map(|child| constructors(&child)).collect()),
        Decl::Synonym(_) | Decl::Unsupported(_) => head(SymbolKind::Type, Vec::new()),
        Decl::Class(class) => head(SymbolKind::Class, block(class.members(), Block::Class)),
        Decl::Instance(instance) => {
            let symbol = |ty: ast::Type| DocumentSymbol {
                name: one_line(ty.syntax()),
                kind: SymbolKind::Instance,
                detail: None,
                range: node.text_range(),
                name_range: ty.syntax().text_range(),
                children: block(instance.members(), Block::Instance),
            };
            instance.ty().map(symbol).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

fn constructors(node: &SyntaxNode) -> Vec<DocumentSymbol> {
    if !matches!(node.kind(), SyntaxKind::Constructor | SyntaxKind::GadtConstructor) {
        return Vec::new();
    }
    let field = |field: ast::FieldDecl| {
        field.names().map(move |name| typed(field.ty(), symbol(&name, SymbolKind::Field, field.syntax())))
    };
    let fields: Vec<_> = node.descendants().filter_map(ast::FieldDecl::cast).flat_map(field).collect();
    let constructor =
        |name| DocumentSymbol { children: fields.clone(), ..symbol(&name, SymbolKind::Constructor, node) };
    node.children().filter_map(ast::Name::cast).map(constructor).collect()
}

/// How well a name fits what the user typed, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Exact,
    Prefix,
    Part,
    /// The letters stand in it in order.
    Scattered,
}

pub(super) fn fit(name: &str, query: &str) -> Option<Fit> {
    let (name, query) = (name.to_lowercase(), query.to_lowercase());
    let mut letters = name.chars();
    match name.find(&query) {
        Some(0) if name == query => Some(Fit::Exact),
        Some(0) => Some(Fit::Prefix),
        Some(_) => Some(Fit::Part),
        None => query.chars().all(|wanted| letters.any(|letter| letter == wanted)).then_some(Fit::Scattered),
    }
}

pub(super) fn workspace_symbols(db: &dyn Db, files: &[FileId], query: &str) -> Vec<WorkspaceSymbol> {
    let mut matches = Vec::new();
    for &file in files {
        let module = crate::ide::loading::module_header(db, file).name.as_deref().unwrap_or("Main");
        let mut pending: Vec<_> = document_symbols(db, file).iter().rev().map(|symbol| (symbol, module)).collect();
        while let Some((symbol, container)) = pending.pop() {
            matches.extend(fit(&symbol.name, query).map(|fit| (fit, symbol, container, file)));
            if matches!(symbol.kind, SymbolKind::Type | SymbolKind::Class | SymbolKind::Constructor) {
                pending.extend(symbol.children.iter().rev().map(|child| (child, symbol.name.as_str())));
            }
        }
    }
    matches.sort_by_key(|(fit, ..)| *fit);
    let found = matches.into_iter().take(MAX_MATCHES).map(|(_, symbol, container, file)| WorkspaceSymbol {
        name: symbol.name.clone(),
        kind: symbol.kind,
        container: container.to_owned(),
        place: FileRange { file, range: symbol.name_range },
    });
    found.collect()
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;
    use crate::testing::with_file;

    const PROGRAM: &str = "\
module Shapes where
data Shape = Circle { radius :: Double } | Dot
type Scene = [Shape]
class Area a where
  area :: a -> Double
  area _ = 0
instance Area Shape where
  area Dot = 0
  area s = radius s
late, (<+>) :: Int
areas :: Scene
      -> [Double] -- one for each
areas : S
areas [] = []
areas (s : rest) = first : areas rest
  where first = area s
(low, high) = (0, 1)
late = 1
";

    fn outline(symbols: &[DocumentSymbol], indent: &str) -> String {
        let show = |it: &DocumentSymbol| {
            assert!(it.range.contains_range(it.name_range));
            let (lines, detail) = (PROGRAM[it.range].lines().count(), it.detail.as_deref().unwrap_or("-"));
            format!(
                "{indent}{:?} {}, {detail}, {lines}\n{}",
                it.kind,
                it.name,
                outline(&it.children, &format!("{indent}  "))
            )
        };
        symbols.iter().map(show).collect()
    }

    #[test]
    fn the_outline() {
        expect![[r#"
            Type Shape, -, 1
              Constructor Circle, -, 1
                Field radius, Double, 1
              Constructor Dot, -, 1
            Type Scene, -, 1
            Class Area, -, 3
              Method area, a -> Double, 2
            Instance Area Shape, -, 3
              Method area, -, 2
            Variable <+>, Int, 1
            Function areas, Scene -> [Double], 6
              Variable first, -, 1
            Variable low, -, 1
            Variable high, -, 1
            Variable late, -, 1
        "#]]
        .assert_eq(&with_file(PROGRAM, |db, file| outline(document_symbols(db, file), "")));
    }

    #[test]
    fn the_best_match_comes_first() {
        let show = |it: WorkspaceSymbol| format!("{} in {}\n", it.name, it.container);
        let found: String =
            with_file(PROGRAM, |db, file| workspace_symbols(db, &[file], "as").into_iter().map(show).collect());
        expect![[r#"
            areas in Shapes
            radius in Circle
            Area Shape in Shapes
        "#]]
        .assert_eq(&found);
    }
}
