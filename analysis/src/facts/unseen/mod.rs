//! Which variables reach code that we cannot see, so that their `L` or `ω` may say more of us than of the program.
//!
//! No guarantee rests on this. It follows variables through calls, local bindings and functions given as arguments.

mod walk;

use la_arena::ArenaMap;

use crate::core::core;
use crate::core::ir::{Expr, LocalId};
use crate::names::hir;
use crate::names::ids::BindingId;
use crate::solver::MAX_ROUNDS;
use crate::source::{Db, Name};
use crate::usage;

/// The first explains most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum UnseenKind {
    /// An unknown name, or a construct that is broken or not supported.
    Code,
    /// The binding has an error that leaves nothing to analyse.
    Error,
    Limit,
    /// The instance of a class or of a method is not known.
    Instance,
    /// The binding has only a type.
    NoBody,
    /// The binding has only a type and a strictness signature, so just its usage is not known.
    Interface,
    /// The rest of a parser counts as run many times.
    Continuations,
}

/// It holds no place in a body, so an edit there leaves the callers' answers alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Unseen {
    pub(crate) kind: UnseenKind,
    /// The unknown name, method or class.
    pub(crate) name: Option<Name>,
    /// The binding that is, or that mentions, what we cannot see.
    pub(crate) binding: BindingId,
}

impl Unseen {
    pub(super) fn whole(kind: UnseenKind, binding: BindingId) -> Self {
        Self { kind, name: None, binding }
    }

    pub(super) fn bears_on_strictness(self) -> bool {
        self.kind < UnseenKind::Interface
    }

    /// Where `binding` first mentions it.
    pub(crate) fn node(self, db: &dyn Db) -> Option<hir::Node> {
        let core = core(db, self.binding).as_ref()?;
        let is_it = |(id, expr): &(_, &Expr)| match (self.kind, expr) {
            (UnseenKind::Code, Expr::Unknown(_)) => walk::unknown_name(db, self.binding, core, *id) == self.name,
            (UnseenKind::Instance, Expr::Method(..) | Expr::Global(..)) => {
                walk::unknown_instance(db, expr) == self.name
            }
            _ => false,
        };
        core.origins.get(core.exprs.iter().find(is_it)?.0).copied()
    }
}

fn either(left: Option<Unseen>, right: Option<Unseen>) -> Option<Unseen> {
    left.into_iter().chain(right).min()
}

/// The unseen code that each argument of a function reaches.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Reach {
    first: Vec<Option<Unseen>>,
    /// For all the arguments after those.
    others: Option<Unseen>,
}

impl Reach {
    fn all(cause: Unseen) -> Self {
        Self { first: Vec::new(), others: Some(cause) }
    }

    fn new(mut first: Vec<Option<Unseen>>, others: Option<Unseen>) -> Self {
        while first.pop_if(|last| *last == others).is_some() {}
        Self { first, others }
    }

    pub(super) fn of(&self, argument: usize) -> Option<Unseen> {
        self.first.get(argument).copied().unwrap_or(self.others)
    }

    fn any(&self) -> Option<Unseen> {
        self.first.iter().copied().fold(self.others, either)
    }

    fn join(&self, other: &Self) -> Self {
        let first = (0..self.first.len().max(other.first.len())).map(|at| either(self.of(at), other.of(at)));
        Self::new(first.collect(), either(self.others, other.others))
    }
}

/// What each local's thunk reaches, and what the arguments of each local function do.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Locals {
    pub(super) thunks: ArenaMap<LocalId, Unseen>,
    pub(super) functions: ArenaMap<LocalId, Reach>,
}

query! {
    fn unseen_summary(BindingId) -> Reach = |db, binding| walk::walk(db, binding).0,
    cycle_initial = |_, _, _, _| Reach::default(),
    cycle_fn = |_, cycle: &salsa::Cycle<'_>, old: &Reach, new: Reach, _| {
        if cycle.iteration() > MAX_ROUNDS { old.clone() } else { old.join(&new) }
    }
}

pub(super) fn locals(db: &dyn Db, binding: BindingId) -> Locals {
    let mut found = walk::walk(db, binding).1;
    for local in usage::repeated_by_parsers(db, binding) {
        found.thunks.entry(*local).or_insert(Unseen::whole(UnseenKind::Continuations, binding));
    }
    found
}
