//! The search for the parts of a group without which it has fewer conflicts.

use std::borrow::Cow;
use std::cell::Cell;

use rustc_hash::FxHashSet;

use crate::names::hir::{Body, Decl, Expr, ExprId, Node, Pat};
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types::infer::{GroupTypes, Job, Member, Origin, Probe, Solver, Stage, TypeError};
use crate::types::walk::{Part, children};

/// How many expressions and patterns may be solved again for one group, all probes together.
const BUDGET: usize = 300_000;
/// What a probe costs besides its nodes.
const OVERHEAD: usize = 20;

/// A part of one of the group's bodies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Site {
    pub(super) member: usize,
    pub(super) part: Part,
}

pub(super) struct Suspect {
    pub(super) origin: Origin,
    /// From the root of the body down to the suspect. A signature's path ends at its declaration.
    pub(super) path: Vec<Part>,
    /// The conflicts that are left without it.
    pub(super) remaining: Vec<Origin>,
    /// The application whose function it is, or the definition whose signature it is.
    serves: Option<Node>,
}

impl Suspect {
    pub(super) fn is_inside(&self, site: Site) -> bool {
        self.origin.member == site.member && self.path.contains(&site.part)
    }

    /// The call, if the suspect is the function in one.
    pub(super) fn with_arguments(&self) -> Origin {
        Origin { node: self.serves.unwrap_or(self.origin.node), ..self.origin }
    }

    /// Whether an error met at `origin` already speaks of this suspect.
    pub(super) fn is_at(&self, origin: Origin) -> bool {
        origin.member == self.origin.member && (origin.node == self.origin.node || Some(origin.node) == self.serves)
    }
}

/// The group, with the errors explained so far repaired or left out.
pub(super) struct Session<'db> {
    pub(super) db: &'db dyn Db,
    /// What inference made of the group as written.
    pub(super) types: &'db GroupTypes,
    members: Vec<(BindingId, Cow<'db, Body>)>,
    erased: FxHashSet<Origin>,
    budget: Cell<usize>,
    has_unknowns: bool,
}

impl<'db> Session<'db> {
    pub(super) fn new(db: &'db dyn Db, job: &Job<'db>, types: &'db GroupTypes) -> Self {
        let members = job.members.iter().map(|member| (member.binding, Cow::Borrowed(member.body))).collect();
        let has_unknowns = job.solve(db).met_unknown();
        Self { db, types, members, erased: FxHashSet::default(), budget: Cell::new(BUDGET), has_unknowns }
    }

    pub(super) fn binding(&self, origin: Origin) -> BindingId {
        self.members[origin.member].0
    }

    pub(super) fn member(&self, member: usize) -> Member<'_> {
        Member { binding: self.members[member].0, body: &self.members[member].1 }
    }

    pub(super) fn body_mut(&mut self, member: usize) -> &mut Body {
        self.members[member].1.to_mut()
    }

    pub(super) fn erase(&mut self, origin: Origin) {
        self.erased.insert(origin);
    }

    pub(super) fn is_whole(&self) -> bool {
        self.erased.is_empty()
    }

    pub(super) fn job(&self, also_erased: &[Origin], detached: Option<Origin>) -> Job<'_> {
        let probe = Probe { erased: self.erased.iter().chain(also_erased).copied().collect(), detached };
        Job { members: (0..self.members.len()).map(|member| self.member(member)).collect(), stage: Stage::Final, probe }
    }

    /// `None` once the budget is spent.
    fn solve(&self, job: &Job<'_>) -> Option<Solver<'db>> {
        self.budget.set(self.budget.get().saturating_sub(job.size() + OVERHEAD));
        let solver = (!self.is_spent()).then(|| job.solve(self.db))?;
        if solver.errors.iter().any(TypeError::is_limit) {
            self.budget.set(0);
            return None;
        }
        Some(solver)
    }

    fn is_spent(&self) -> bool {
        self.budget.get() == 0
    }

    pub(super) fn conflicts(&self, also_erased: &[Origin]) -> Option<Vec<Origin>> {
        let errors = self.solve(&self.job(also_erased, None))?.errors;
        Some(errors.iter().filter(|error| error.is_conflict()).map(|error| error.origin).collect())
    }

    /// The errors of the group after an edit of one body. `None` if the edit leads where we cannot follow.
    pub(super) fn errors_after(&self, member: usize, change: &dyn Fn(&mut Body)) -> Option<Vec<TypeError>> {
        let mut job = self.job(&[], None);
        let mut body = (!self.is_spent()).then(|| job.members[member].body.clone())?;
        change(&mut body);
        job.members[member].body = &body;
        self.solve(&job).filter(|solver| self.has_unknowns || !solver.met_unknown()).map(|solver| solver.errors)
    }

    /// The likeliest first.
    pub(super) fn suspects(&self, conflicts: &[Origin]) -> Vec<Suspect> {
        let mut found = Vec::new();
        for member in 0..self.members.len() {
            let body = self.member(member).body;
            let mut search = Search { session: self, member, body, baseline: conflicts.len(), path: Vec::new(), found };
            search.among(&[Part::Decl(body.root)]);
            found = search.found;
        }
        // A search that was cut short has not reached the smallest parts.
        if self.is_spent() {
            return Vec::new();
        }
        // Among equals: trust a signature, agree with the solver, trust a function over its argument, and blame the
        // later of two places.
        found.reverse();
        found.sort_by_key(|suspect| {
            let was_met = conflicts.iter().any(|origin| suspect.is_at(*origin) && !suspect.remaining.contains(origin));
            let is_signature = matches!(suspect.origin.node, Node::Signature(_));
            (suspect.remaining.len(), is_signature, !was_met, suspect.serves.is_some())
        });
        found
    }
}

/// Leaving out a part cures no more than leaving out all around it, so the search goes down only where that helps.
struct Search<'a> {
    session: &'a Session<'a>,
    member: usize,
    body: &'a Body,
    baseline: usize,
    path: Vec<Part>,
    found: Vec<Suspect>,
}

impl Search<'_> {
    /// The conflicts that remain without these nodes, if they are fewer.
    fn without(&self, nodes: impl IntoIterator<Item = Node>) -> Option<Vec<Origin>> {
        let erased: Vec<_> = nodes.into_iter().map(|node| Origin { member: self.member, node }).collect();
        self.session.conflicts(&erased).filter(|remaining| remaining.len() < self.baseline)
    }

    /// The outermost nodes of `part` that can be left out.
    fn nodes(&self, part: Part) -> Vec<Node> {
        match part {
            Part::Expr(expr) => vec![Node::Expr(expr)],
            Part::Pat(pat) => vec![Node::Pat(pat)],
            Part::Decl(decl) => {
                let inside = children(self.body, part).into_iter().flat_map(|child| self.nodes(child));
                inside.chain([Node::Signature(decl)]).collect()
            }
        }
    }

    fn among(&mut self, parts: &[Part]) {
        if parts.len() <= 3 {
            return parts.iter().for_each(|part| self.inside(*part));
        }
        for half in parts.chunks(parts.len().div_ceil(2)) {
            if self.without(half.iter().flat_map(|part| self.nodes(*part))).is_some() {
                self.among(half);
            }
        }
    }

    fn inside(&mut self, part: Part) {
        let (node, serves) = match part {
            // A variable matches anything, so the fault is with a use or with the argument.
            Part::Pat(pat) if matches!(self.body.pats[pat], Pat::Var(_) | Pat::Wildcard) => return,
            Part::Pat(pat) => (Node::Pat(pat), None),
            Part::Expr(expr) => (Node::Expr(expr), self.application_of(expr)),
            Part::Decl(decl) => match self.body.decls[decl] {
                Decl::Function { binder, .. } => (Node::Signature(decl), Some(Node::Binder(binder))),
                _ => (Node::Signature(decl), None),
            },
        };
        let remaining = self.without([node]);
        if remaining.is_none() && !matches!(part, Part::Decl(_)) {
            return;
        }
        self.path.push(part);
        let before = self.found.len();
        self.among(&children(self.body, part));
        if let Some(remaining) = remaining.filter(|_| self.found.len() == before || matches!(part, Part::Decl(_))) {
            let origin = Origin { member: self.member, node };
            self.found.push(Suspect { origin, path: self.path.clone(), remaining, serves });
        }
        self.path.pop();
    }

    fn application_of(&self, function: ExprId) -> Option<Node> {
        let Some(&Part::Expr(parent)) = self.path.last() else { return None };
        matches!(self.body.exprs[parent], Expr::Apply { head, .. } if head == function).then_some(Node::Expr(parent))
    }
}
