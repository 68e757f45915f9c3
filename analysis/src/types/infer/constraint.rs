//! Constraints, where they come from, and how they fail.

use la_arena::ArenaMap;
use smallvec::SmallVec;

use super::store::{Goal, Level, MODULE, PolyId, Slot, Store, Type, Unknowns};
use super::unify::Clash;
use crate::names::hir::{BinderId, DeclId, ExprId, Node, PatId};
use crate::names::ids::InstanceId;
use crate::source::Code;
use crate::types::wired::WIRED;

/// Steps of solving that any group may take, and the further steps for each expression and pattern in it.
pub(super) const BASE_FUEL: u64 = 1_000_000;
pub(super) const FUEL_PER_NODE: u64 = 500;

/// A place in one of the group's bodies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::types) struct Origin {
    pub(in crate::types) member: usize,
    pub(in crate::types) node: Node,
}

impl Origin {
    /// For a constraint that no body asks for.
    pub(super) const NOWHERE: Self = Self { member: 0, node: Node::Other(u32::MAX) };
}

pub(super) struct Constraint {
    pub(super) rule: Rule,
    pub(super) origin: Origin,
}

pub(super) enum Rule {
    Equal {
        expected: Type,
        found: Type,
    },
    /// `ty` is a function. `parameter` and `result` are mentioned here first.
    Function {
        ty: Type,
        parameter: Type,
        result: Type,
        arrow: Arrow,
    },
    Class {
        goal: Goal,
        slot: Slot,
    },
    /// A use of a variable that a pattern binds. It is polymorphic only if its type is of higher rank.
    UseParameter {
        ty: Type,
        expected: Type,
    },
    /// Spee's instance constraints, explicit and implicit: `expected` is an instance of `body` under `poly`.
    UsePolymorphic {
        poly: PolyId,
        body: Type,
        expected: Type,
    },
    /// The only use of `e :: signature`.
    UseAnnotated {
        poly: PolyId,
        expected: Type,
    },
    TypeArgument {
        head: ExprId,
        position: usize,
        ty: Type,
    },
    /// `argument` is `parameter`, less its quantifiers, whose context is assumed until the `Release`.
    Argument {
        parameter: Type,
        argument: Type,
    },
    Assume(PolyId),
    Release,
    BeginGroup,
    Generalise(Box<GroupEnd>),
}

/// One of the arrows that a call or a definition asks of a type.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arrow {
    pub(super) whole: Type,
    pub(super) position: u32,
    pub(super) count: u32,
}

pub(super) struct GroupEnd {
    pub(super) poly: PolyId,
    pub(super) types: Vec<Type>,
    pub(super) is_top_level: bool,
    /// The monomorphism restriction applies.
    pub(super) is_restricted: bool,
    /// The type of `Main.main`, if the group defines it.
    pub(super) main: Option<Type>,
}

#[derive(Clone, Debug)]
pub(super) enum Proof {
    Unknown,
    Given,
    Same(Slot),
    Superclass(Slot, u32),
    Instance { id: InstanceId, types: Vec<Type>, context: Vec<Slot> },
}

pub(super) enum Use {
    Instance {
        types: Vec<Type>,
        evidence: SmallVec<[Slot; 2]>,
    },
    /// Inside the group that defines it.
    Recursive(PolyId),
}

/// `Inference` while its types are still in the store.
#[derive(Default)]
pub(super) struct Tables {
    pub(super) binder_types: ArenaMap<BinderId, Type>,
    pub(super) expr_types: ArenaMap<ExprId, Type>,
    pub(super) pat_types: ArenaMap<PatId, Type>,
    pub(super) declarations: ArenaMap<BinderId, DeclId>,
    pub(super) generalised: ArenaMap<DeclId, PolyId>,
    pub(super) uses: ArenaMap<ExprId, Use>,
    pub(super) pat_evidence: Vec<(PatId, Vec<Slot>)>,
    pub(super) pat_givens: Vec<(PatId, PolyId)>,
    pub(super) expr_givens: Vec<(ExprId, PolyId)>,
}

/// The constraints of one group, in the order in which they are solved.
pub(super) struct System {
    pub(super) store: Store,
    pub(super) constraints: Vec<Constraint>,
    pub(super) proofs: Vec<Proof>,
    /// One for each member.
    pub(super) tables: Vec<Tables>,
    /// Errors that need no solving.
    pub(super) errors: Vec<TypeError>,
    /// What the probe's detached node is expected to be, and what it is.
    pub(super) detached: Option<(Type, Type)>,
    /// It uses a binding whose type is only a draft.
    pub(super) is_provisional: bool,
}

impl System {
    pub(super) fn new(unknowns: Unknowns, size: usize) -> Self {
        Self {
            store: Store::new(unknowns, BASE_FUEL + FUEL_PER_NODE * size as u64),
            constraints: Vec::with_capacity(3 * size),
            proofs: Vec::new(),
            tables: Vec::new(),
            errors: Vec::new(),
            detached: None,
            is_provisional: false,
        }
    }

    pub(super) fn slot(&mut self, proof: Proof) -> Slot {
        self.proofs.push(proof);
        Slot(self.proofs.len() as u32 - 1)
    }

    /// Makes a dictionary for each constraint of `poly`.
    pub(super) fn give_dictionaries(&mut self, poly: PolyId) {
        let dicts = (0..self.store.poly(poly).context.len()).map(|_| self.slot(Proof::Given)).collect();
        self.store.poly_mut(poly).dicts = dicts;
    }
}

/// The level of the constraint at this position, and of the variables that it mentions first.
pub(super) fn level_at(position: usize) -> Level {
    MODULE + 1 + position as Level
}

#[derive(Clone, Debug)]
pub(in crate::types) struct TypeError {
    pub(in crate::types) origin: Origin,
    pub(super) failure: Failure,
    /// What we cannot see, or do not model, may make the program right.
    pub(super) excuse: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub(super) enum Failure {
    Mismatch {
        expected: Type,
        found: Type,
        clash: Clash,
    },
    NotAFunction(Arrow),
    MissingInstance(Goal),
    /// The type of this node is why another place misses an instance.
    Unfit {
        found: Type,
        goal: Goal,
    },
    Ambiguous(Goal),
    Other(Code, String),
}

impl TypeError {
    /// Whether constraints contradict each other. Leaving some out can cure that, but not any other error.
    pub(in crate::types) fn is_conflict(&self) -> bool {
        matches!(self.failure, Failure::Mismatch { .. } | Failure::NotAFunction(_) | Failure::MissingInstance(_))
    }

    pub(in crate::types) fn is_pattern_that_can_fail(&self) -> bool {
        matches!(&self.failure, Failure::MissingInstance(goal) if goal.class == WIRED.monad_fail)
    }

    pub(in crate::types) fn is_ambiguity(&self) -> bool {
        matches!(self.failure, Failure::Ambiguous(_))
    }

    pub(in crate::types) fn is_limit(&self) -> bool {
        self.code() == Code::LimitExceeded
    }

    pub(super) fn code(&self) -> Code {
        match self.failure {
            Failure::Other(code, _) => code,
            _ => Code::TypeError,
        }
    }
}
