//! What keeps the analyses from knowing a function.

use super::reason::{Obstacle, Unseen};
use super::tree::Tree;
use crate::core::ir::{Expr, ExprId};
use crate::facts;
use crate::names;
use crate::names::declarations::InstanceOrigin;
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::solver::Outcome;
use crate::source::{Db, FileRange};
use crate::types::ty::{Evidence, EvidenceKind};

impl Tree<'_> {
    /// What an `Unknown` stands for.
    pub(super) fn unseen_code(&self, unknown: ExprId) -> Option<Unseen> {
        let place = self.place(unknown)?;
        Some(match (self.source(unknown), self.core.origins.get(unknown)) {
            (Some(hir::Expr::Unknown(name)), _) => Unseen::Name(place, *name),
            _ if self.view.has_error() => Unseen::Error(place),
            (_, Some(Node::Pat(_))) => Unseen::Pattern(place),
            _ => Unseen::Code(place),
        })
    }

    /// An instance that a use of a function or a method needs, and that we cannot see.
    pub(super) fn unseen_instance(&self, used: ExprId) -> Option<Unseen> {
        let (Expr::Global(_, at) | Expr::Method(_, at)) = &self.core.exprs[used] else { return None };
        at.evidence.iter().find_map(|evidence| unseen_in(self.view.db, *evidence, self.place(used)?))
    }

    /// Why nothing is known of a function, if that is so.
    pub(super) fn obstacle(&self, head: ExprId) -> Option<Obstacle> {
        let (db, head) = (self.view.db, self.through_temporaries(head));
        let callee = match &self.core.exprs[head] {
            Expr::Unknown(_) => return self.unseen_code(head).map(Obstacle::Unseen),
            Expr::Local(local, _) => return (!self.is_defined(*local)).then_some(Obstacle::AnyFunction),
            used @ (Expr::Global(..) | Expr::Method(..)) => facts::target(db, self.view.id, used).map(|it| it.binding),
            _ => return None,
        };
        Some(Obstacle::Unseen(match callee {
            None => return Some(self.unseen_instance(head).map_or(Obstacle::AnyInstance, Obstacle::Unseen)),
            Some(callee) if crate::core::core(db, callee).is_none() => Unseen::Broken(callee),
            Some(callee) if has_no_body(db, callee) => Unseen::NoBody(callee),
            Some(callee) if callee.file().is_bundled() => {
                self.unseen_instance(head).filter(|unseen| matches!(unseen, Unseen::Instance(_)))?
            }
            Some(callee) if facts::facts(db, callee).outcome == Outcome::Abandoned => Unseen::Limit(callee),
            Some(_) => return None,
        }))
    }
}

fn unseen_in(db: &dyn Db, evidence: Evidence, place: FileRange) -> Option<Unseen> {
    match evidence.kind() {
        EvidenceKind::Unknown => Some(Unseen::Instance(place)),
        EvidenceKind::Superclass(inner, _) => unseen_in(db, *inner, place),
        EvidenceKind::Instance { id, context, .. } => match names::instance_decl(db, *id) {
            Some(instance) if instance.origin == InstanceOrigin::Opaque => {
                Some(Unseen::InstanceWithoutCode(place, *id))
            }
            _ => context.iter().find_map(|inner| unseen_in(db, *inner, place)),
        },
        EvidenceKind::Given(_) => None,
    }
}

/// A primitive has none either, but we know what it does.
fn has_no_body(db: &dyn Db, binding: BindingId) -> bool {
    let root = names::body(db, binding).map(|body| &body.decls[body.root]);
    matches!(root, Some(hir::Decl::Declared { foreign: None, .. }))
}
