//! How far each binding is specialised to its uses.
//!
//! Each binding has a budget, which is smaller the more it costs to walk. Monadic code uses a few combinators at
//! thousands of types, so what returns an action is told apart by its monads and instances, and hardly by the types of
//! the values that pass through. The choice depends on the use alone, never on what was asked before.

use super::actions::{self, MANY_LAYERS, Stack};
use super::variant::{self, Detail, MAX_TYPE_DEPTH, Variant};
use crate::core::core;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types;
use crate::types::result::Instantiation;
use crate::types::ty::{Evidence, Ty, TyVar};

/// The expressions of about a hundred lines.
const HUGE: usize = 1_000;

/// By the number of expressions in a binding's core.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Size {
    /// A combinator such as `.`, which is nothing but the types that it is used at.
    #[default]
    Tiny,
    Small,
    Medium,
    Large,
}

/// The most that one variant may say.
#[derive(Clone, Copy)]
struct Budget {
    /// Constructors and arrows, over all its type arguments.
    type_parts: u32,
    /// Instances in the evidence for each constraint.
    instances: u32,
}

impl Size {
    fn of(core: &Core) -> Self {
        match core.exprs.len() {
            0..=12 => Self::Tiny,
            13..=40 => Self::Small,
            41..=150 => Self::Medium,
            _ => Self::Large,
        }
    }

    /// Usage and closures cost more for each type, and lose less without it. Larger budgets find no more on nofib.
    fn budget(self, detail: Detail) -> Budget {
        let (type_parts, instances) = match (detail, self) {
            (Detail::Properties, Self::Tiny) => (8, 16),
            (Detail::Properties, Self::Small) => (6, 8),
            (Detail::Properties, Self::Medium) => (3, 4),
            (Detail::Properties, Self::Large) => (2, 3),
            (_, Self::Tiny) => (6, 16),
            (_, Self::Small) => (3, 6),
            (_, Self::Medium) => (1, 1),
            (_, Self::Large) => (0, 0),
        };
        Budget { type_parts, instances }
    }
}

/// What a use must know of a binding before it asks for a summary. Few edits change it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Outline {
    layers: u8,
    /// The position of the type parameter that is the monad of its result.
    monad: Option<usize>,
    size: Size,
    /// The positions of the constraints whose instance it is not specialised to.
    ignored_constraints: Vec<usize>,
    pub(super) plumbing: Plumbing,
    /// It is an action of so many lines that its summary is only sketched: see [`Sketch`](super::context::Sketch).
    pub(super) is_sketched: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Plumbing {
    #[default]
    None,
    /// It is `\x -> x`, as the field of a newtype is.
    Identity,
    /// It is `\f x -> f x`, as `$` is.
    Application,
}

query! {
    pub(super) fn outline(BindingId) -> Outline = |db, binding| {
        let Some(core) = core(db, binding) else { return Outline::default() };
        let size = Size::of(core);
        // A program's own classes tend to stand for whole phases of it, which its large functions are generic in.
        let constraints = (size == Size::Large).then(|| &types::scheme(db, binding).context).into_iter().flatten();
        let ignored = constraints.enumerate().filter(|(_, constraint)| !constraint.class.file.is_bundled());
        let typed = Outline::of_type(db, core.locals[core.root.local].ty, &core.root.type_params);
        Outline {
            size,
            is_sketched: is_huge(core) && typed.returns_action(),
            ignored_constraints: ignored.map(|(position, _)| position).collect(),
            plumbing: plumbing(core),
            ..typed
        }
    }
}

pub(super) fn is_huge(core: &Core) -> bool {
    core.exprs.len() > HUGE
}

fn plumbing(core: &Core) -> Plumbing {
    let (Expr::Lambda { params, body, .. }, None) = (&core.exprs[core.root.value], &core.root.signature) else {
        return Plumbing::None;
    };
    let is = |expr: &ExprId, param: &LocalId| core.plain_local(*expr) == Some(*param);
    match (&params[..], &core.exprs[*body]) {
        ([only], _) if is(body, only) => Plumbing::Identity,
        ([function, argument], Expr::Apply { head, args, .. })
            if is(head, function) && matches!(&args[..], [only] if is(only, argument)) =>
        {
            Plumbing::Application
        }
        _ => Plumbing::None,
    }
}

impl Outline {
    pub(super) fn of_type(db: &dyn Db, ty: Ty, type_params: &[TyVar]) -> Self {
        let Stack { layers, over, .. } = actions::stack(db, ty.split_arrows().1);
        Self { layers, monad: type_params.iter().position(|var| Some(*var) == over), ..Self::default() }
    }

    pub(super) fn returns_action(&self) -> bool {
        self.layers > 0 || self.monad.is_some()
    }

    /// Cuts closed arguments down to those of the summary that this use shares.
    pub(super) fn specialise(&self, db: &dyn Db, mut arguments: Instantiation, detail: Detail) -> Instantiation {
        let budget = self.size.budget(detail);
        if budget.instances == 0 || self.is_sketched {
            return Instantiation::default();
        }
        for position in &self.ignored_constraints {
            arguments.evidence.get_mut(*position).into_iter().for_each(|evidence| *evidence = Evidence::unknown());
        }
        let below = self.monad.map_or(0, |position| match arguments.types.get(position) {
            Some(monad) if *monad != Ty::unknown() => actions::stack(db, *monad).layers,
            _ => MANY_LAYERS,
        });
        let parts =
            |depth: &u32| arguments.types.iter().map(|ty| variant::parts_at(db, *ty, detail, *depth)).sum::<u32>();
        let mut depths = (1..=depth_within(self.layers.saturating_add(below))).rev();
        let depth = depths.find(|depth| parts(depth) <= budget.type_parts).unwrap_or(0);
        variant::canonical_to(db, &arguments, detail, depth, budget.instances)
    }
}

/// How many levels of a value's type count inside an action with this many layers.
pub(super) fn depth_within(layers: u8) -> u32 {
    match layers {
        0 => MAX_TYPE_DEPTH,
        1 => 1,
        _ => 0,
    }
}

impl Variant {
    /// The variant that serves a use with these closed arguments.
    pub(crate) fn serving(db: &dyn Db, binding: BindingId, arguments: Instantiation, detail: Detail) -> Self {
        if arguments == Instantiation::default() {
            return Self::generic(binding);
        }
        Self { binding, arguments: outline(db, binding).specialise(db, arguments, detail) }
    }
}
