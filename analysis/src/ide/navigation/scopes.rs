//! The local variables that can be named at a place in the syntax tree.

use line_index::{TextRange, TextSize};
use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{SyntaxKind as K, SyntaxNode};

use crate::names::declarations::TypeDecl;
use crate::names::ids::Symbol;
use crate::names::{self, Namespace};
use crate::source::{Db, FileId, Name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ide) struct Local {
    pub(in crate::ide) name: Name,
    /// Its name where it is first bound, or the `..` that binds it.
    pub(in crate::ide) range: TextRange,
}

#[derive(Clone, Copy)]
pub(in crate::ide) struct Scopes<'db> {
    pub(in crate::ide) db: &'db dyn Db,
    pub(in crate::ide) file: FileId,
}

pub(in crate::ide) fn name_of(name: &ast::Name) -> Name {
    name.with_parts(|_, text| Name::from(text))
}

fn local(name: &ast::Name) -> Local {
    Local { name: name_of(name), range: name.range() }
}

impl Scopes<'_> {
    /// The variables in scope at `offset`, which lies in `node` or just after it. The innermost come first.
    pub(in crate::ide) fn visible(self, node: &SyntaxNode, offset: TextSize) -> impl Iterator<Item = Local> {
        node.ancestors().flat_map(move |scope| self.bound_by(&scope, offset))
    }

    pub(in crate::ide) fn top_level(self, namespace: Namespace, name: &ast::Name) -> Option<Symbol> {
        let qualifier = name.with_parts(|qualifier, _| qualifier.map(Name::from));
        names::meaning(self.db, self.file, namespace, qualifier, name_of(name))
    }

    fn bound_by(self, scope: &SyntaxNode, offset: TextSize) -> Vec<Local> {
        let earlier = || scope.children().take_while(|child| child.text_range().end() <= offset);
        match scope.kind() {
            K::Rhs | K::LetExpr | K::LetStmt => self.bound_by_block_in(scope),
            K::Equation | K::LambdaExpr | K::Alt => {
                let params = ast::Equation::cast(scope.clone()).map(|equation| equation.params());
                let pats = params.unwrap_or_else(|| scope.children().filter_map(ast::Pat::cast).collect());
                // A view pattern sees the variables to its left.
                pats.iter().flat_map(|pat| self.bound_by_pattern(pat)).filter(|it| it.range.end() <= offset).collect()
            }
            K::DoExpr | K::GuardedExpr => self.bound_by_statements(earlier()),
            K::ListComprehension if earlier().next().is_some() => self.bound_by_statements(earlier()),
            // The head of a comprehension sees every qualifier, and so may any part of `mdo` or `proc`.
            K::ListComprehension | K::UnsupportedExpr => self.bound_by_statements(scope.children()),
            _ => Vec::new(),
        }
    }

    fn bound_by_statements(self, statements: impl Iterator<Item = SyntaxNode>) -> Vec<Local> {
        let bound_by = |node: SyntaxNode| match node.kind() {
            K::LetStmt => self.bound_by_block_in(&node),
            K::BindStmt => node.children().find_map(ast::Pat::cast).map_or(Vec::new(), |it| self.bound_by_pattern(&it)),
            _ => ast::Pat::cast(node).map_or(Vec::new(), |pat| self.bound_by_pattern(&pat)),
        };
        statements.collect::<Vec<_>>().into_iter().rev().flat_map(bound_by).collect()
    }

    /// What the `let` or `where` directly under `owner` declares. A function comes once for each equation.
    pub(in crate::ide) fn bound_by_block_in(self, owner: &SyntaxNode) -> Vec<Local> {
        let bound_by = |decl: ast::Decl| match decl {
            ast::Decl::Equation(equation) => equation.name().iter().map(local).collect(),
            ast::Decl::PatBind(binding) => binding.pat().map_or(Vec::new(), |pat| self.bound_by_pattern(&pat)),
            _ => Vec::new(),
        };
        owner.children().filter_map(ast::Decls::cast).flat_map(|block| block.decls()).flat_map(bound_by).collect()
    }

    fn bound_by_pattern(self, pat: &ast::Pat) -> Vec<Local> {
        let mut locals: Vec<Local> = pat.bound_names().iter().map(local).collect();
        for record in pat.syntax().descendants().filter(|node| node.kind() == K::RecordPat) {
            let Some((range, fields)) = self.wildcard(&record) else { continue };
            locals.extend(fields.iter().map(|field| Local { name: field.name, range }));
        }
        locals
    }

    /// The fields of the constructor that a record pattern or construction names.
    pub(in crate::ide) fn fields_of(self, record: &SyntaxNode) -> Option<Vec<Symbol>> {
        let head = record.first_child().filter(|head| matches!(head.kind(), K::Name | K::ConExpr))?;
        let constructor = self.top_level(Namespace::Value, &head.descendants().find_map(ast::Name::cast)?)?;
        let (owner, index) = names::constructor_owner(self.db, constructor)?;
        let TypeDecl::Data(data) = names::type_decl(self.db, owner) else { return None };
        let fields = data.constructors.get(index)?.fields.iter().filter_map(|field| field.name);
        Some(fields.map(|name| Symbol { file: owner.file, name }).collect())
    }

    /// The `..` of a record, and the fields that it stands for.
    pub(in crate::ide) fn wildcard(self, record: &SyntaxNode) -> Option<(TextRange, Vec<Symbol>)> {
        let dots = record.children_with_tokens().find(|element| element.kind() == K::DotDot)?;
        let given = record.children().filter(|child| matches!(child.kind(), K::FieldBind | K::FieldPat));
        let given: Vec<Name> =
            given.filter_map(|it| it.children().find_map(ast::Name::cast)).map(|it| name_of(&it)).collect();
        let mut fields = self.fields_of(record)?;
        fields.retain(|field| !given.contains(&field.name));
        Some((dots.text_range(), fields))
    }
}
