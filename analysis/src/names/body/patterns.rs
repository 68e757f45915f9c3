//! Lowers patterns. Their variables come into scope from left to right, as view patterns need.

use line_index::TextRange;
use thunkscope_syntax::ast::{self, AstNode, ChainItem};
use thunkscope_syntax::{Construct, Extension};

use super::Lowerer;
use super::build::arm;
use super::extensions::negated;
use super::locals::Scope;
use super::synonyms::synonym;
use crate::names::declarations::{FieldDecl, TypeDecl};
use crate::names::decls::type_decl;
use crate::names::fixity::{self, Fixity, Link, Operator};
use crate::names::hir::{BinderId, Expr, Literal, Pat, PatId};
use crate::names::ids::{Namespace, Symbol};
use crate::names::items::grouping::opening_range;
use crate::names::resolver::{counted, text_of, unsupported_message};
use crate::names::table::{Entity, Kind};
use crate::source::{Code, Name};

/// A constructor or a pattern synonym.
#[derive(Clone, Copy)]
pub(super) struct Constructor<'db> {
    pub(super) symbol: Symbol,
    pub(super) fields: &'db [FieldDecl],
    pub(super) entity: Entity,
    fixity: Fixity,
}

impl<'db> Lowerer<'db> {
    /// A whole parameter, alternative or binding, which `Strict` gives a bang unless it has a `~`.
    pub(super) fn outermost_pat(&mut self, written: Option<ast::Pat>, scope: Scope) -> PatId {
        let range = written.as_ref().map(|pat| pat.syntax().text_range()).unwrap_or_default();
        let pat = self.pat(written.clone(), scope);
        if !self.names.has(Extension::Strict) {
            return pat;
        }
        match self.pats[pat] {
            Pat::Bang(_) => pat,
            Pat::Lazy(inner) => {
                self.pats[pat] = Pat::Wildcard;
                inner
            }
            _ => {
                let banged = self.banged(pat, written.as_ref());
                self.add_pat(banged, range)
            }
        }
    }

    /// GHC 9.0 drops a bang on an overloaded list, whose `toList` need not force, so there it only may force.
    fn banged(&mut self, inner: PatId, written: Option<&ast::Pat>) -> Pat {
        let Pat::View(to_list, list) = self.pats[inner] else { return Pat::Bang(inner) };
        let is_list = self.names.has(Extension::OverloadedLists) && matches!(self.pats[list], Pat::List(_));
        let Some(written) = written.filter(|_| is_list) else { return Pat::Bang(inner) };
        let at = written.syntax().text_range().start();
        let (param, value) = self.made_variable("value", at);
        let again = self.made(self.exprs[value].clone(), at);
        let args = vec![value, self.call(to_list, vec![again], at)];
        let view = Expr::Lambda(vec![arm(vec![param], self.library_call("Thunkscope.Base", "maySeq", args, at))]);
        self.pats[inner] = Pat::Wildcard;
        let weak = Pat::View(self.made(view, at), list);
        if written.syntax().parent().and_then(ast::PatBind::cast).is_none() {
            return weak;
        }
        // A binding keeps its bang, which still forces the match.
        self.pats[inner] = weak;
        Pat::Bang(inner)
    }

    pub(super) fn pat(&mut self, pat: Option<ast::Pat>, scope: Scope) -> PatId {
        let Some(pat) = pat else { return self.add_pat(Pat::Unknown(Vec::new()), TextRange::default()) };
        let range = pat.syntax().text_range();
        let lowered = match &pat {
            ast::Pat::Paren(it) => {
                let inner = self.pat(it.inner(), scope);
                self.spans.parenthesised.insert(inner, self.names.span(range));
                return inner;
            }
            ast::Pat::Infix(it) => return self.pat_chain(it, scope),
            ast::Pat::Wildcard(_) => Some(Pat::Wildcard),
            ast::Pat::Var(it) => it.name().map(|name| Pat::Var(self.variable(&name, scope))),
            ast::Pat::As(it) => it.name().map(|name| Pat::As(self.variable(&name, scope), self.pat(it.inner(), scope))),
            ast::Pat::Lazy(it) => Some(Pat::Lazy(self.pat(it.inner(), scope))),
            ast::Pat::Bang(it) => {
                let inner = self.pat(it.inner(), scope);
                Some(self.banged(inner, Some(&pat)))
            }
            ast::Pat::Literal(it) => self.literal_pat(it),
            ast::Pat::NPlusK(it) => self.n_plus_k(it, scope),
            ast::Pat::Con(it) => self.constructor_pat(it, scope),
            ast::Pat::Record(it) => it.name().map(|name| self.record_pat(it, &name, scope)),
            ast::Pat::Tuple(it) => {
                let elements = self.pat_list(it.elements(), scope);
                Some(Pat::Constructor(Symbol::tuple(elements.len()), elements))
            }
            ast::Pat::List(it) => {
                let elements = self.pat_list(it.elements(), scope);
                Some(self.list_pat(elements, range))
            }
            ast::Pat::Typed(it) => Some(Pat::Annotated(self.pat(it.inner(), scope), self.ty(it.ty()))),
            ast::Pat::View(it) => Some(Pat::View(self.expr_in(it.view(), range), self.pat(it.inner(), scope))),
            ast::Pat::Unsupported(it) => {
                self.extension_pat(it, scope).or_else(|| Some(self.unsupported_pat(it, scope)))
            }
        };
        self.add_pat(lowered.unwrap_or(Pat::Unknown(Vec::new())), range)
    }

    /// Under `OverloadedLists` it matches the result of `toList`.
    fn list_pat(&mut self, elements: Vec<PatId>, range: TextRange) -> Pat {
        if !self.names.has(Extension::OverloadedLists) {
            return Pat::List(elements);
        }
        Pat::View(self.library_value("GHC.Exts", "toList", range.start()), self.add_pat(Pat::List(elements), range))
    }

    fn pat_list(&mut self, pats: impl Iterator<Item = ast::Pat>, scope: Scope) -> Vec<PatId> {
        pats.map(|pat| self.pat(Some(pat), scope)).collect()
    }

    pub(super) fn variable(&mut self, name: &ast::Name, scope: Scope) -> BinderId {
        self.bind(text_of(name), name.range(), scope)
    }

    pub(super) fn bind(&mut self, name: Name, range: TextRange, scope: Scope) -> BinderId {
        if self.locals.bound_in(scope, name).is_some() {
            let message =
                format!("`{name}` is bound twice here. Rename one, and compare them with `==` if they must agree.");
            self.report(Code::DuplicateDefinition, range, message);
        }
        let binder = self.add_binder(name, range);
        self.locals.bind(name, binder);
        binder
    }

    pub(super) fn variable_pats(&mut self, names: &[ast::Name], scope: Scope) -> Vec<PatId> {
        let lower = |name: &ast::Name| {
            let binder = self.variable(name, scope);
            self.add_pat(Pat::Var(binder), name.range())
        };
        names.iter().map(lower).collect()
    }

    fn literal_pat(&mut self, pat: &ast::LiteralPat) -> Option<Pat> {
        let literal = self.literal(pat.value(), pat.syntax().text_range())?;
        if !pat.is_negative() {
            return Some(Pat::Literal(literal));
        }
        // A signed number cannot say that `-0` is a negation, nor that `- 1` is one where `-1` is not.
        let is_spaced =
            pat.syntax().first_token().and_then(|minus| minus.next_token()).is_some_and(|it| it.kind().is_trivia());
        let negative = negated(literal.clone());
        if negative != literal && !(is_spaced && self.has_negative_literals()) {
            return Some(Pat::Literal(negative));
        }
        let at = pat.syntax().text_range().start();
        let ((param, value), number) = (self.made_variable("value", at), self.made(Expr::Literal(literal), at));
        let args = vec![value, self.made(Expr::Negate(number), at)];
        let test = Expr::Lambda(vec![arm(vec![param], self.library_call("Prelude", "==", args, at))]);
        Some(Pat::View(self.made(test, at), self.made_pat(Pat::Constructor(Symbol::base("True"), Vec::new()), at)))
    }

    fn n_plus_k(&mut self, pat: &ast::NPlusKPat, scope: Scope) -> Option<Pat> {
        let (name, range) = (pat.name()?, pat.syntax().text_range());
        Some(match self.literal(pat.value(), range) {
            Some(Literal::Integer(k)) => Pat::NPlusK(self.variable(&name, scope), k),
            _ => Pat::Unknown(self.variable_pats(&[name], scope)),
        })
    }

    pub(super) fn constructor(&mut self, name: &ast::Name) -> Option<Constructor<'db>> {
        let entity = self.names.lookup(self.names.scoped(Namespace::Value, name), name.range())?;
        let fields = match entity.kind {
            Kind::Synonym { .. } => &synonym(self.names.db, entity.symbol).as_ref()?.fields,
            Kind::Constructor { index } if let TypeDecl::Data(data) = type_decl(self.names.db, entity.owner()?) => {
                &data.constructors.get(index)?.fields
            }
            _ => return None,
        };
        Some(Constructor { symbol: entity.symbol, fields, entity, fixity: entity.fixity? })
    }

    fn constructor_pat(&mut self, pat: &ast::ConPat, scope: Scope) -> Option<Pat> {
        let (constructor, range) = (self.constructor(&pat.name()?), pat.syntax().text_range());
        pat.type_args().for_each(|arg| self.hide_type_variables(arg.syntax()));
        let args = self.pat_list(pat.args(), scope);
        if self.names.has(Extension::OverloadedLists)
            && args.is_empty()
            && constructor.is_some_and(|it| it.symbol.is_base("[]"))
        {
            return Some(self.list_pat(args, range));
        }
        Some(self.saturated(constructor, args, range))
    }

    pub(super) fn saturated(&mut self, constructor: Option<Constructor>, args: Vec<PatId>, range: TextRange) -> Pat {
        let Some(Constructor { symbol, fields, entity, .. }) = constructor else { return Pat::Unknown(args) };
        if fields.len() == args.len() {
            return if entity.is_bundlable() {
                self.synonym_pat(symbol, args, range)
            } else {
                Pat::Constructor(symbol, args)
            };
        }
        let (name, fields, given) = (symbol.name, counted(fields.len(), "field"), args.len());
        let advice = if given == 0 { "Put it in parentheses with a pattern for each." } else { "Write one for each." };
        self.report(
            Code::TypeError,
            range,
            format!("`{name}` has {fields}, but this pattern gives it {given}. {advice}"),
        );
        Pat::Unknown(args)
    }

    fn pat_chain(&mut self, chain: &ast::InfixPat, scope: Scope) -> PatId {
        let mut links = Vec::new();
        let mut operands = Vec::new();
        let mut is_known = true;
        for item in chain.items() {
            match item {
                ChainItem::Operand(operand) => {
                    let range = operand.syntax().text_range();
                    let pat = self.pat(Some(operand), scope);
                    operands.push(pat);
                    links.push(Link::Operand((pat, range)));
                }
                ChainItem::Operator(name) => match self.constructor(&name) {
                    Some(it) => links.push(Link::Infix(
                        Operator { name: it.symbol.name, range: name.range(), fixity: it.fixity },
                        it,
                    )),
                    None => is_known = false,
                },
                ChainItem::Negation(_) => is_known = false,
            }
        }
        let grouped = match is_known.then(|| fixity::postfix(&links)) {
            Some(Ok(postfix)) => fixity::fold(postfix, std::convert::identity, |left, _, constructor, right| {
                let range = left.1.cover(right.1);
                let pat = self.saturated(Some(constructor), vec![left.0, right.0], range);
                (self.add_pat(pat, range), range)
            }),
            Some(Err(conflict)) => {
                self.report(Code::SyntaxError, conflict.second.range, conflict.message());
                None
            }
            None => None,
        };
        grouped.map_or_else(|| self.add_pat(Pat::Unknown(operands), chain.syntax().text_range()), |(pat, _)| pat)
    }

    fn unsupported_pat(&mut self, pat: &ast::UnsupportedPat, scope: Scope) -> Pat {
        let (node, range) = (pat.syntax(), pat.syntax().text_range());
        self.report(Code::Unsupported, opening_range(node), unsupported_message(pat.description()));
        let is_splice = matches!(pat.construct(), Construct::Splice | Construct::QuasiQuote);
        let mut parts = Vec::new();
        if is_splice || node.descendants().any(|inner| ast::ViewPat::can_cast(inner.kind())) {
            let (view, result) = (self.opaque(node), self.add_pat(Pat::Unknown(Vec::new()), range));
            parts.push(self.add_pat(Pat::View(view, result), range));
        }
        if is_splice || node.descendants().filter_map(ast::RecordPat::cast).any(|record| record.has_wildcard()) {
            self.locals.veil(scope);
        }
        parts.extend(self.variable_pats(&pat.bound_names(), scope));
        Pat::Unknown(parts)
    }
}
