//! Lowers the top-level declaration of a body.

use thunkscope_syntax::ast::{self, AstNode};
use thunkscope_syntax::{Certainty, Extension, Extensions, SyntaxKind, SyntaxNode, SyntaxToken};

use super::decls::{Part, unguarded};
use super::source_map::DeclSpans;
use super::synonyms::as_synonym;
use super::{Lowered, Lowerer};
use crate::names::decls::signature;
use crate::names::hir::{BinderId, Decl, DeclId, Equation, Foreign, Pat};
use crate::names::ids::{BindingId, Namespace, Symbol};
use crate::names::items::grouping::{is_broken, opening_range, tokens};
use crate::names::items::{GUESSED_MESSAGE, ItemSyntax, dialect};
use crate::names::modules::has_meaning;
use crate::names::resolver::{Resolver, text_of, unsupported_message};
use crate::source::{Code, Name};

/// The parts are the binding's equations or its one declaration, then the signatures that belong to its body.
pub(super) fn lower_item(mut names: Resolver<'_>, binding: BindingId, syntax: &ItemSyntax) -> Lowered {
    if syntax.is_generated {
        names.extensions = Extensions::default();
    }
    let mut lowerer = Lowerer::new(names);
    let parts: Vec<Part> = (0..).zip(syntax.parts()).map(|(index, node)| Part { index, node }).collect();
    let unparsed = syntax.is_contested || parts.iter().any(|part| is_broken(&part.node));
    let is_opaque = unparsed || lowerer.is_guessed(syntax.certainty, &parts) || lowerer.is_rebound(&parts[0].node);
    let name = binding.symbol().name;
    let root = match ast::Decl::cast(parts[0].node.clone()) {
        _ if let Some(synonym) = as_synonym(&parts[0].node) => lowerer.root_synonym(name, &synonym, &parts),
        Some(ast::Decl::PatBind(written)) if matches!(binding, BindingId::Pattern(_)) => {
            lowerer.root_pattern(&written, is_opaque)
        }
        Some(ast::Decl::TypeSig(_) | ast::Decl::StrictnessSig(_)) => lowerer.root_declared(name, &parts, None),
        Some(ast::Decl::Foreign(foreign)) => lowerer.root_declared(name, &parts, foreign_code(&foreign, name)),
        _ => lowerer.root_function(name, &parts, is_opaque),
    };
    if syntax.is_generated {
        lowerer.binders.values_mut().for_each(|binder| binder.written = false);
    }
    lowerer.finish(root, unparsed)
}

pub(in crate::names) fn lower_derived(names: Resolver<'_>, method: Name, equation: SyntaxNode) -> Lowered {
    let mut lowerer = Lowerer::new(names);
    let root = lowerer.root_function(method, &[Part { index: 0, node: equation }], false);
    lowerer.finish(root, false)
}

fn foreign_code(written: &ast::ForeignDecl, name: Name) -> Option<Foreign> {
    match (written.convention()?.as_str(), written.entity()) {
        ("prim", entity) => Some(Foreign::Primitive(entity.map_or(name, |entity| Name::from(&entity)))),
        // It only keeps its function for C to call.
        (_, Some(entity)) if entity.trim() == "wrapper" => None,
        ("ccall" | "capi" | "stdcall", _) => Some(Foreign::Marshalled),
        _ => None,
    }
}

fn find(parts: &[Part], kind: SyntaxKind) -> Option<&Part> {
    parts.iter().find(|part| part.node.kind() == kind)
}

impl Lowerer<'_> {
    /// It is not in scope: the binding's own uses are global.
    fn root_binder(&mut self, name: Name, first: &SyntaxNode) -> BinderId {
        let written = match ast::Equation::cast(first.clone()) {
            Some(equation) => equation.name(),
            None => first.children().filter_map(ast::Name::cast).find(|written| text_of(written) == name),
        };
        self.add_binder(name, written.map_or_else(|| opening_range(first), |written| written.range()))
    }

    fn root_declared(&mut self, name: Name, parts: &[Part], foreign: Option<Foreign>) -> DeclId {
        let binder = self.root_binder(name, &parts[0].node);
        let mut spans = DeclSpans::default();
        let strictness = self.strictness(find(parts, SyntaxKind::StrictnessSig), &mut spans);
        self.add_decl(Decl::Declared { binder, strictness, foreign }, spans)
    }

    fn root_function(&mut self, name: Name, parts: &[Part], is_opaque: bool) -> DeclId {
        let binder = self.root_binder(name, &parts[0].node);
        let is_equation = |part: &&Part| {
            matches!(part.node.kind(), SyntaxKind::Equation | SyntaxKind::PatBind | SyntaxKind::UnknownDecl)
        };
        let written = &parts[..parts.iter().take_while(is_equation).count()];
        let mut spans = DeclSpans::default();
        let equations = if is_opaque {
            vec![Equation { pats: Vec::new(), rhs: unguarded(self.opaque_equations(written)) }]
        } else {
            self.equations(name, written, &mut spans)
        };
        let signature = self.signature(find(parts, SyntaxKind::TypeSig), &mut spans);
        let strictness = self.strictness(find(parts, SyntaxKind::StrictnessSig), &mut spans);
        self.add_decl(Decl::Function { binder, equations, signature, strictness }, spans)
    }

    fn root_pattern(&mut self, written: &ast::PatBind, is_opaque: bool) -> DeclId {
        let range = written.syntax().text_range();
        let scope = self.locals.enter();
        let pat = match written.pat() {
            Some(pat) if !is_opaque => self.pat(Some(pat), scope),
            pat => {
                let variables = self.variable_pats(&pat.map(|pat| pat.bound_names()).unwrap_or_default(), scope);
                self.add_pat(Pat::Unknown(variables), range)
            }
        };
        // The item tree has reported any repeated variable.
        self.names.reports.retain(|report| report.code != Code::DuplicateDefinition);
        let (db, file) = (self.names.db, self.names.file);
        let declared = |(name, binder)| Some((binder, signature(db, Symbol { file, name })?.clone()));
        let signatures = self.locals.bound_since(scope).into_iter().filter_map(declared).collect();
        self.locals.leave(scope);
        let rhs = if is_opaque { unguarded(self.opaque(written.syntax())) } else { self.rhs(written.rhs(), range) };
        self.add_decl(Decl::Pattern { pat, rhs, signatures }, DeclSpans::default())
    }

    /// Whether the real build may see other code here.
    fn is_guessed(&mut self, certainty: Certainty, parts: &[Part]) -> bool {
        let (db, file) = (self.names.db, self.names.file);
        let may_be_macro = |token: SyntaxToken| {
            let name = Name::from(&ast::token_text(&token));
            let is_missing = |namespace| !has_meaning(db, file, namespace, None, name);
            token.kind() == SyntaxKind::ConId
                && name.len() > 1
                && !name.contains(char::is_lowercase)
                && is_missing(Namespace::Value)
                && is_missing(Namespace::Type)
        };
        let uses_macro =
            || dialect(db, file).has_missing_include && parts.iter().flat_map(|it| tokens(&it.node)).any(may_be_macro);
        let is_guessed = certainty == Certainty::Guessed || uses_macro();
        self.unseen.may_be_any |= is_guessed;
        if is_guessed && !self.names.extensions.has_preprocessor() {
            self.report(Code::Unsupported, opening_range(&parts[0].node), GUESSED_MESSAGE);
        }
        is_guessed
    }

    /// Under `RebindableSyntax`, literals, `do`, `if` and ranges mean whatever is in scope.
    fn is_rebound(&mut self, decl: &SyntaxNode) -> bool {
        let is_rebound = self.names.has(Extension::RebindableSyntax)
            && matches!(decl.kind(), SyntaxKind::Equation | SyntaxKind::PatBind);
        if is_rebound {
            self.unseen.may_be_any = true;
            let range = opening_range(decl);
            self.report(Code::Unsupported, range, unsupported_message("a definition under `RebindableSyntax`"));
        }
        is_rebound
    }
}
