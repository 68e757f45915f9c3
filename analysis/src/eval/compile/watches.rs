//! Turns claims into the sites that the monitor watches.

use super::{Compiler, Piece, Var};
use crate::core::ir::{Binding, LocalId};
use crate::eval::claims::{Claim, Extent};
use crate::eval::code::{Op, Slot};
use crate::eval::monitor::{Check, Contract, SiteId, Subject};
use crate::eval::program::Origin;
use crate::names;
use crate::names::hir::{self, Node};
use crate::types::ty::Ty;

impl<'a> Compiler<'_, 'a> {
    pub(super) fn watch(&mut self, slot: Slot, sites: Vec<SiteId>, mut body: Piece<'a>) -> Piece<'a> {
        if sites.is_empty() {
            return body;
        }
        body.live.insert(slot);
        self.piece(Op::Watch { slot, sites: sites.into(), body: body.code }, body.live)
    }

    /// For a parameter or a pattern variable.
    pub(super) fn watch_variable(&mut self, local: LocalId, body: Piece<'a>) -> Piece<'a> {
        let mut sites = self.own_sites(local);
        sites.extend(self.profile_site(local, false));
        if sites.is_empty() {
            return body;
        }
        let slot = self.slot(Var::Local(local));
        self.watch(slot, sites, body)
    }

    pub(super) fn let_sites(&mut self, binding: &Binding) -> Vec<SiteId> {
        let mut sites = self.own_sites(binding.local);
        if !self.core.is_function(binding) {
            sites.extend(self.profile_site(binding.local, true));
        }
        sites
    }

    /// A top-level binding has no scope to be strict in, so only its usage can be checked.
    pub(super) fn root_site(&mut self) -> Option<SiteId> {
        let root = self.core.root.local;
        let bound = self.own_claim(root).demands.filter(|_| self.program.verifies(self.binding))?;
        let subject = self.subject(root, None, false);
        Some(self.program.monitor.add_site(subject, Check::AtMost(bound)))
    }

    /// How many arguments the claims about a call of this binding speak of, if there are any to check.
    pub(super) fn claimed_arity(&self, binding: &Binding) -> Option<usize> {
        let parameters = &self.claims.locals.get(binding.local)?.parameters;
        let has_claims = self.program.verifies(self.binding) && !parameters.iter().all(|claim| claim.is_empty());
        has_claims.then_some(parameters.len())
    }

    pub(super) fn contract(&mut self, binding: &Binding) -> Contract {
        let (types, _) = self.core.locals[binding.local].ty.split_arrows();
        let positions = 0..self.claimed_arity(binding).unwrap_or(0);
        let sites = positions.map(|position| {
            let claim = self.claims.locals[binding.local].parameters[position];
            let subject = self.subject(binding.local, Some(position), claim.assumed);
            self.sites(subject, claim, types.get(position).copied().unwrap_or_else(Ty::unknown), Check::Demanded)
        });
        sites.collect()
    }

    pub(super) fn callee_site(&mut self, call: hir::ExprId) -> Option<SiteId> {
        let callees = self.claims.callees.get(&call).filter(|_| self.program.verifies(self.binding))?;
        let origin = Origin { binding: self.binding, node: Some(Node::Expr(call)) };
        let subject = Subject { origin, name: self.binding.symbol().name, parameter: None, assumed: false };
        Some(self.program.monitor.add_site(subject, Check::Callees(callees.clone())))
    }

    fn own_claim(&self, local: LocalId) -> Claim {
        self.claims.locals.get(local).map(|claims| claims.own).unwrap_or_default()
    }

    fn own_sites(&mut self, local: LocalId) -> Vec<SiteId> {
        let claim = self.own_claim(local);
        if claim.is_empty() || !self.program.verifies(self.binding) {
            return Vec::new();
        }
        let head = if self.evaluated.contains(&local) { Check::Evaluated } else { Check::Demanded };
        self.sites(self.subject(local, None, claim.assumed), claim, self.core.locals[local].ty, head)
    }

    fn sites(&mut self, subject: Subject, claim: Claim, ty: Ty, head: Check) -> Vec<SiteId> {
        let monitor = &mut self.program.monitor;
        let deep = claim.forced.filter(|extent| *extent != Extent::Head);
        let deep = deep.map(|extent| Check::Deep(extent, monitor.shapes.of_argument(self.program.db, ty, extent)));
        let checks = [deep, claim.demands.map(Check::AtMost), claim.forced.map(|_| head)];
        checks.into_iter().flatten().map(|check| monitor.add_site(subject, check)).collect()
    }

    fn profile_site(&mut self, local: LocalId, is_let: bool) -> Option<SiteId> {
        let binder = self.core.locals[local].binder.filter(|_| self.program.profiles(self.binding))?;
        names::body(self.program.db, self.binding).filter(|body| body.binders[binder].written)?;
        let (subject, claim) = (self.subject(local, None, false), self.own_claim(local));
        Some(self.program.monitor.add_site(subject, Check::Profile { claim, is_let }))
    }

    fn subject(&self, local: LocalId, parameter: Option<usize>, assumed: bool) -> Subject {
        let binder = self.core.locals[local].binder;
        let origin = Origin { binding: self.binding, node: binder.map(Node::Binder) };
        Subject { origin, name: self.binder_name(binder), parameter, assumed }
    }
}
