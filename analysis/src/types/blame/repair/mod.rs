//! Edits that may repair an error. Each is made on a copy of the body, and counts only if that then solves.

mod parameters;
mod parts;

use rustc_hash::FxHashSet;

use super::search::{Session, Site, Suspect};
use super::siblings;
use super::splice::{Piece, Repair, Splice};
use crate::names::fixity;
use crate::names::hir::{Body, Expr, ExprId, Global, Literal, Node, Notation, Pat, PatId};
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::types::infer::name_of;
use crate::types::result::Inference;
use crate::types::walk::Part;
use crate::types::wired::WIRED;

/// Edits are tried around this many suspects, and this far up from each.
const MAX_SUSPECTS: usize = 8;
const MAX_DISTANCE: usize = 3;

/// From the edit that says most about the mistake to the one that would mend almost anything.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likelihood {
    Reordering,
    Sibling,
    Grouping,
    Removal,
    UnusedParameter,
    Conversion,
    Placeholder,
}

pub(super) struct Proposal {
    pub(super) site: Site,
    pub(super) repair: Repair,
    pub(super) change: Box<dyn Fn(&mut Body)>,
    likelihood: Likelihood,
}

/// The edits that leave the fewest errors, and at most `allowed`. The likeliest comes first.
pub(super) fn verified(session: &Session<'_>, suspects: &[Suspect], allowed: usize) -> Vec<Proposal> {
    let count_errors = |proposal: &Proposal| {
        let is_exact = session.is_whole() && proposal.likelihood != Likelihood::Placeholder;
        let errors = session.errors_after(proposal.site.member, &proposal.change)?;
        Some(errors.iter().filter(|error| is_exact || error.is_conflict()).count())
    };
    let counted = proposals(session, suspects).into_iter().filter_map(|it| Some((count_errors(&it)?, it)));
    let counted: Vec<_> = counted.collect();
    let fewest = counted.iter().map(|(errors, _)| *errors).min().unwrap_or(0).min(allowed);
    let mut best: Vec<_> = counted.into_iter().filter(|(errors, _)| *errors == fewest).map(|(_, it)| it).collect();
    if let Some((first, likelihood)) = best.first().map(|proposal| (proposal.site, proposal.likelihood)) {
        best.retain(|proposal| proposal.likelihood < Likelihood::Placeholder || likelihood == Likelihood::Placeholder);
        // While errors remain, an edit elsewhere may be about another of them.
        best.retain(|proposal| fewest == 0 || proposal.site == first);
    }
    let mut advised = FxHashSet::default();
    best.retain(|proposal| advised.insert(proposal.repair.advice.clone()));
    best
}

fn proposals(session: &Session<'_>, suspects: &[Suspect]) -> Vec<Proposal> {
    let (mut seen, mut proposals) = (FxHashSet::default(), Vec::new());
    for suspect in suspects.iter().take(MAX_SUSPECTS) {
        let (member, path) = (session.member(suspect.origin.member), &suspect.path);
        let Some(inference) = session.types.inferences.get(&member.binding) else { continue };
        let declaration = path.iter().rposition(|part| matches!(part, Part::Decl(_)));
        for depth in (0..path.len()).rev().take(MAX_DISTANCE + 1).chain(declaration) {
            let site = Site { member: suspect.origin.member, part: path[depth] };
            if seen.insert(site) {
                let (db, binding, body, around) = (session.db, member.binding, member.body, &path[..depth]);
                let is_suspect = suspects.iter().any(|it| it.is_inside(site) && it.path.len() == depth + 1);
                Proposer { db, binding, body, inference, site, is_suspect, around, proposals: &mut proposals }
                    .propose();
            }
        }
    }
    proposals.sort_by_key(|proposal| proposal.likelihood);
    proposals
}

struct Proposer<'a> {
    db: &'a dyn Db,
    binding: BindingId,
    body: &'a Body,
    inference: &'a Inference,
    site: Site,
    /// The site itself may be at fault, and not only a part of it.
    is_suspect: bool,
    /// The parts that hold the site, from the root down.
    around: &'a [Part],
    proposals: &'a mut Vec<Proposal>,
}

impl<'a> Proposer<'a> {
    fn propose(&mut self) {
        match self.site.part {
            Part::Expr(expr) => self.expression(expr),
            Part::Pat(pat) => self.pattern(pat),
            Part::Decl(decl) => self.parameters(decl),
        }
    }

    fn add(
        &mut self,
        likelihood: Likelihood,
        advice: String,
        splices: Vec<Splice>,
        change: impl Fn(&mut Body) + 'static,
    ) {
        let repair = Repair { binding: self.binding, advice, splices };
        self.proposals.push(Proposal { site: self.site, repair, change: Box::new(change), likelihood });
    }

    fn expression(&mut self, id: ExprId) {
        match &self.body.exprs[id] {
            Expr::Apply { head, args, notation } => {
                self.composition(id);
                self.sibling_function(*head, Some(id));
                self.application(id, *head, args, *notation);
            }
            Expr::RightSection { operator, .. } => self.sibling_function(*operator, Some(id)),
            Expr::Tuple(parts) if parts.iter().all(Option::is_some) => {
                self.tuple(id, &parts.iter().flatten().copied().collect::<Vec<_>>());
            }
            Expr::Literal(literal) => {
                self.sibling_literal(Node::Expr(id), literal, move |body, it| body.exprs[id] = Expr::Literal(it));
            }
            Expr::Global(_) | Expr::Constructor(_) if !self.is_applied(id) => self.sibling_function(id, None),
            _ => {}
        }
        if !self.is_applied(id) {
            self.conversions(id);
        }
    }

    fn parent(&self) -> Option<&'a Expr> {
        if let Some(Part::Expr(parent)) = self.around.last() { Some(&self.body.exprs[*parent]) } else { None }
    }

    fn is_applied(&self, id: ExprId) -> bool {
        matches!(self.parent(), Some(Expr::Apply { head, .. } | Expr::RightSection { operator: head, .. }) if *head == id)
    }

    /// A function of the library that the body can name.
    fn library(&self, name: &str) -> Option<Symbol> {
        let is_shadowed = self.body.binders.values().any(|binder| binder.name == name);
        siblings::library_symbol(self.db, self.binding.file(), name).filter(|_| !is_shadowed)
    }

    fn sibling_function(&mut self, id: ExprId, application: Option<ExprId>) {
        let Some(symbol) = symbol_of(&self.body.exprs[id]) else { return };
        // Among other operators, one of another fixity would be given other operands.
        let is_among_operators = application.is_some_and(|application| match &self.body.exprs[application] {
            Expr::Apply { args, notation: Notation::Infix, .. } => {
                args.iter().map(|arg| &self.body.exprs[*arg]).chain(self.parent()).any(is_operation)
            }
            _ => false,
        });
        for sibling in siblings::of_function(symbol).filter_map(|name| self.library(name)).collect::<Vec<_>>() {
            if !is_among_operators || fixity(self.db, sibling) == fixity(self.db, symbol) {
                let advice = format!("use `{}` instead of `{}`", sibling.name, symbol.name);
                let splice = Splice::replace(Node::Expr(id), vec![Piece::Name(sibling.name)]);
                let reference = siblings::reference(self.db, sibling);
                self.add(Likelihood::Sibling, advice, vec![splice], move |body| body.exprs[id] = reference.clone());
            }
        }
    }

    /// `f . g . h x` is meant as `f . g $ h x`, which has the type of `f $ g $ h x`.
    fn composition(&mut self, id: ExprId) {
        let (mut dots, mut rest) = (Vec::new(), id);
        while let Expr::Apply { head, args, notation: Notation::Infix } = &self.body.exprs[rest]
            && symbol_of(&self.body.exprs[*head]).is_some_and(|symbol| symbol.is_one_of(&["."]))
            && let [_, right] = args[..]
        {
            dots.push(*head);
            rest = right;
        }
        let is_after_dollar = |parent: &Expr| match parent {
            Expr::Apply { head, args, .. } => {
                args.last() == Some(&id) && name_of(self.body, *head).is_some_and(|it| it == "$")
            }
            _ => false,
        };
        let is_whole = self.parent().is_none_or(|parent| !is_operation(parent) || is_after_dollar(parent));
        if let Some(&last) = dots.last().filter(|_| is_whole)
            && let Some(dollar) = self.library("$")
        {
            let splice = Splice::replace(Node::Expr(last), vec![Piece::Name(dollar.name)]);
            let advice = format!("use `$` instead of {}`.`", if dots.len() > 1 { "the last " } else { "" });
            self.add(Likelihood::Sibling, advice, vec![splice], move |body| {
                dots.iter().for_each(|dot| body.exprs[*dot] = Expr::Global(Global::Value(dollar)));
            });
        }
    }

    fn sibling_literal(&mut self, at: Node, literal: &Literal, set: impl Fn(&mut Body, Literal) + 'static) {
        if let Some(sibling) = siblings::of_literal(literal) {
            let advice = format!("write the {} `{}`", sibling.kind, sibling.text);
            let splice = Splice::replace(at, vec![Piece::Text(sibling.text)]);
            self.add(Likelihood::Sibling, advice, vec![splice], move |body| set(body, sibling.literal.clone()));
        }
    }

    /// A number of another type, and a plain value at the end of a `do` block.
    fn conversions(&mut self, id: ExprId) {
        let is_named = matches!(self.body.exprs[id], Expr::Local(_) | Expr::Global(_) | Expr::Apply { .. });
        let is_last_statement = matches!(self.parent(), Some(Expr::Do(_, last)) if *last == id);
        for name in [is_named.then_some("fromIntegral"), is_last_statement.then_some("return")].into_iter().flatten() {
            let Some(function) = self.library(name).map(|symbol| siblings::reference(self.db, symbol)) else {
                continue;
            };
            let is_argument = matches!(self.parent(), Some(Expr::Apply { notation: Notation::Prefix, .. }));
            let (open, close) = if is_argument { ("(", ")") } else { ("", "") };
            let text = vec![Piece::Text(format!("{open}{name} ")), self.as_argument(id), Piece::Text(close.to_owned())];
            let advice = format!("apply `{name}` to {}", self.call_it(id));
            self.add(Likelihood::Conversion, advice, vec![Splice::replace(Node::Expr(id), text)], move |body| {
                let (head, inner) = (body.exprs.alloc(function.clone()), body.exprs.alloc(body.exprs[id].clone()));
                body.exprs[id] = Expr::Apply { head, args: vec![inner], notation: Notation::Prefix };
            });
        }
    }

    fn call_it(&self, id: ExprId) -> String {
        let name = match self.body.exprs[id] {
            Expr::Apply { head, .. } => name_of(self.body, head).map(|name| format!("the result of `{name}`")),
            _ => name_of(self.body, id).map(|name| format!("`{name}`")),
        };
        name.unwrap_or_else(|| "it".to_owned())
    }

    fn as_argument(&self, id: ExprId) -> Piece {
        if is_atomic(&self.body.exprs[id]) { Piece::Copy(Node::Expr(id)) } else { Piece::Enclosed(Node::Expr(id)) }
    }

    fn pattern(&mut self, id: PatId) {
        let is_cons = |pat: PatId| matches!(self.body.pats[pat], Pat::Constructor(symbol, _) if symbol == WIRED.cons);
        match &self.body.pats[id] {
            Pat::Literal(literal) => {
                self.sibling_literal(Node::Pat(id), literal, move |body, it| body.pats[id] = Pat::Literal(it));
            }
            Pat::List(elements) if elements.len() == 1 && is_cons(elements[0]) => {
                let inner = elements[0];
                let splice = Splice::replace(Node::Pat(id), vec![Piece::Enclosed(Node::Pat(inner))]);
                let change = move |body: &mut Body| body.pats[id] = body.pats[inner].clone();
                self.add(Likelihood::Grouping, "use parentheses instead of brackets".to_owned(), vec![splice], change);
            }
            Pat::Constructor(symbol, parts) if symbol.tuple_size().is_some() => self.tuple_pattern(id, *symbol, parts),
            _ => {}
        }
    }
}

fn symbol_of(expr: &Expr) -> Option<Symbol> {
    match expr {
        Expr::Global(Global::Value(symbol) | Global::Method(symbol)) | Expr::Constructor(symbol) => Some(*symbol),
        _ => None,
    }
}

fn is_operation(expr: &Expr) -> bool {
    match expr {
        Expr::Apply { notation, args, .. } => *notation == Notation::Infix && args.len() == 2,
        _ => matches!(expr, Expr::Negate(_)),
    }
}

/// Whether it can stand as an argument without parentheses.
fn is_atomic(expr: &Expr) -> bool {
    match expr {
        Expr::Local(_) | Expr::Global(_) | Expr::Constructor(_) | Expr::Unknown(_) | Expr::Literal(_) => true,
        Expr::Tuple(_) | Expr::List(_) | Expr::Range { .. } | Expr::Comprehension(..) | Expr::RightSection { .. } => {
            true
        }
        Expr::Apply { notation, args, .. } => *notation == Notation::Infix && args.len() == 1,
        _ => false,
    }
}
