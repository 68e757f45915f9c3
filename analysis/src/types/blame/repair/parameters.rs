//! Edits of the parameters of a function whose type is stated: one more or one less, in every equation.

use super::parts::{MAX_PARTS, ordinal};
use super::{Likelihood, Proposer};
use crate::names::hir::{BinderId, Body, Decl, DeclId, Equation, Node, Pat, PatId};
use crate::types::blame::splice::{Anchor, Splice};
use crate::types::groups::stated_scheme;
use crate::types::walk::{Part, mentioned};

impl Proposer<'_> {
    pub(super) fn parameters(&mut self, id: DeclId) {
        let Decl::Function { binder, equations, .. } = &self.body.decls[id] else { return };
        let (name, count) = (self.body.binders[*binder].name, equations.first().map_or(0, |first| first.pats.len()));
        let is_operator = !name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if is_operator || count > MAX_PARTS || !self.is_stated(id) || equations.iter().any(|it| it.pats.len() != count)
        {
            return;
        }
        for position in (0..=count).rev() {
            let insert = |(index, equation): (usize, &Equation)| match equation.pats.get(position) {
                Some(next) => Splice::insert(Anchor::Start(Node::Pat(*next)), "_ "),
                None => Splice::insert(Anchor::Patterns(id, index), " _"),
            };
            let splices = equations.iter().enumerate().map(insert).collect();
            let advice = format!("give `{name}` a {} parameter", ordinal(position));
            self.add(Likelihood::Placeholder, advice, splices, move |body| {
                let wildcard = body.pats.alloc(Pat::Wildcard);
                edit_patterns(body, id, |pats| pats.insert(position, wildcard));
            });
        }
        let (body, used) = (self.body, mentioned(self.body, Part::Decl(id)));
        let is_idle = |pat: PatId| match body.pats[pat] {
            Pat::Var(binder) => !used.contains(&binder),
            ref other => *other == Pat::Wildcard,
        };
        let may_go =
            |at: &usize| (count > 1 || equations.len() == 1) && equations.iter().all(|it| is_idle(it.pats[*at]));
        for position in (0..count).rev().filter(may_go) {
            let splices = equations.iter().map(|equation| removal(*binder, &equation.pats, position)).collect();
            let advice = format!("remove the {} parameter of `{name}`", ordinal(position));
            let change = move |body: &mut Body| edit_patterns(body, id, |pats| _ = pats.remove(position));
            self.add(Likelihood::Conversion, advice, splices, change);
        }
    }

    /// Whether a signature or a class says what type the declaration has.
    pub(super) fn is_stated(&self, decl: DeclId) -> bool {
        match self.body.decls[decl] {
            _ if decl == self.body.root => stated_scheme(self.db, self.binding).is_some(),
            ref local => matches!(local, Decl::Function { signature: Some(_), .. }),
        }
    }

    /// The parameters of the equations around the site that nothing uses. One may be the missing argument.
    pub(super) fn unused_parameters(&self) -> Vec<BinderId> {
        let mut unused = Vec::new();
        for (part, inner) in self.around.iter().zip(self.around.iter().skip(1).chain([&self.site.part])) {
            let (Part::Decl(decl), Part::Expr(inner)) = (*part, *inner) else { continue };
            let Decl::Function { equations, .. } = &self.body.decls[decl] else { continue };
            let used = mentioned(self.body, *part);
            let own = equations.iter().filter(|it| it.rhs.branches.iter().any(|branch| branch.body == inner));
            for pat in own.flat_map(|equation| &equation.pats) {
                let Pat::Var(binder) = self.body.pats[*pat] else { continue };
                let is_namesake = |pat: &&PatId| matches!(self.body.pats[**pat], Pat::Var(it) if self.body.binders[it] == self.body.binders[binder]);
                let namesakes = self.body.binders.values().filter(|it| **it == self.body.binders[binder]).count();
                let is_shadowed = namesakes > equations.iter().flat_map(|it| &it.pats).filter(is_namesake).count();
                unused.extend((!used.contains(&binder) && !is_shadowed).then_some(binder));
            }
        }
        unused
    }
}

fn edit_patterns(body: &mut Body, decl: DeclId, edit: impl Fn(&mut Vec<PatId>)) {
    if let Decl::Function { equations, .. } = &mut body.decls[decl] {
        equations.iter_mut().for_each(|equation| edit(&mut equation.pats));
    }
}

fn removal(function: BinderId, pats: &[PatId], position: usize) -> Splice {
    let own = Node::Pat(pats[position]);
    match (position.checked_sub(1), pats.get(position + 1)) {
        (Some(before), _) => Splice::delete(Anchor::End(Node::Pat(pats[before])), Anchor::End(own)),
        (None, Some(next)) => Splice::delete(Anchor::Start(own), Anchor::Start(Node::Pat(*next))),
        (None, None) => Splice::delete(Anchor::End(Node::Binder(function)), Anchor::End(own)),
    }
}
