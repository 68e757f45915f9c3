//! The forms in which a polymorphic binding is summarised.
//!
//! A use at known types and instances gets a summary of its own, so that facts flow through whatever a type variable
//! turns out to be. Types are first cut down to what the analysis can tell apart, so that most uses share a summary
//! and there are finitely many.

use rustc_hash::FxHashSet;

use super::actions::{self, lacks_arguments};
use super::evidence::{self, MAX_INSTANCES};
use super::families::{MAX_STRICTNESS_FIELDS, any_part, declared_types, is_recursive, is_unfolded};
use super::specialisation::depth_within;
use crate::names::ids::{BindingId, Symbol};
use crate::source::Db;
use crate::types;
use crate::types::result::Instantiation;
use crate::types::ty::{Evidence, EvidenceKind, Ty, TyKind};

/// How many levels of a type argument a summary is specialised to.
pub(super) const MAX_TYPE_DEPTH: u32 = 3;

/// How many type constructors may nest in one, as the layers of a monad do.
const MAX_CONSTRUCTOR_DEPTH: u32 = 4;

/// What an analysis looks at in a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Detail {
    /// The ways in which a value can be undefined.
    Properties,
    Thunks,
    Functions,
}

/// A binding at some types and instances. An argument that is left out is unknown.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Variant {
    pub(crate) binding: BindingId,
    pub(crate) arguments: Instantiation,
}

key!(pub(crate) struct VariantSlot(Variant));
key!(pub(crate) struct DetailedTySlot((Ty, Detail)));
key!(pub(crate) struct CutTySlot((Ty, Detail, u32)));
key!(pub(crate) struct CutEvidenceSlot((Evidence, Detail, u32, u32)));

impl Variant {
    /// The binding for any type and an unknown instance, which is what its hints describe.
    pub(crate) fn generic(binding: BindingId) -> Self {
        Self { binding, arguments: Instantiation::default() }
    }
}

/// Cuts closed arguments down to their canonical form.
pub(crate) fn canonical(db: &dyn Db, arguments: &Instantiation, detail: Detail) -> Instantiation {
    canonical_to(db, arguments, detail, MAX_TYPE_DEPTH, MAX_INSTANCES)
}

/// The same, keeping only `depth` levels of the types of values, and so many instances for each constraint.
pub(super) fn canonical_to(
    db: &dyn Db,
    arguments: &Instantiation,
    detail: Detail,
    depth: u32,
    instances: u32,
) -> Instantiation {
    let mut types: Vec<Ty> = arguments.types.iter().map(|ty| skeleton_of(db, *ty, detail, depth).ty).collect();
    let pruned = |evidence: &Evidence| match evidence.kind() {
        EvidenceKind::Instance { types, context, .. } if types.is_empty() && context.is_empty() => *evidence,
        // The types in an instance lie one level down in the type that it is for.
        EvidenceKind::Instance { .. } => *pruned(db, (*evidence, detail, depth.saturating_sub(1), instances)),
        _ => Evidence::unknown(),
    };
    let mut evidence: Vec<Evidence> = arguments.evidence.iter().map(pruned).collect();
    while types.pop_if(|last| *last == Ty::unknown()).is_some() {}
    while evidence.pop_if(|last| *last == Evidence::unknown()).is_some() {}
    Instantiation { types: types.into(), evidence: evidence.into() }
}

query! {
    fn pruned((Evidence, Detail, u32, u32)) -> Evidence = |db, (evidence, detail, depth, instances)| {
        evidence::prune(evidence, instances, &|ty| skeleton_of(db, ty, detail, depth).ty)
    }
}

/// What is left of a type when it is cut.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Skeleton {
    ty: Ty,
    /// Its arrows and data types, not counting the layers of monads.
    parts: u32,
}

pub(super) fn parts_at(db: &dyn Db, ty: Ty, detail: Detail, depth: u32) -> u32 {
    skeleton_of(db, ty, detail, depth).parts
}

fn skeleton_of(db: &dyn Db, ty: Ty, detail: Detail, depth: u32) -> Skeleton {
    match ty.kind() {
        TyKind::Con(..) if depth > 0 || lacks_arguments(db, ty) => *skeleton(db, (ty, detail, depth)),
        TyKind::Fun(..) if depth > 0 => *skeleton(db, (ty, detail, depth)),
        _ => Skeleton { ty: Ty::unknown(), parts: 0 },
    }
}

query! {
    fn skeleton((Ty, Detail, u32)) -> Skeleton = |db, (ty, detail, depth)| {
        let (ty, mut parts) = (Cutter { db, detail }.cut(ty, depth, MAX_CONSTRUCTOR_DEPTH), 0);
        any_part(ty, &mut |part| {
            parts += u32::from(part != Ty::unknown() && part != Ty::tuple(&[]) && !lacks_arguments(db, part));
            false
        });
        Skeleton { ty, parts }
    }
}

struct Cutter<'db> {
    db: &'db dyn Db,
    detail: Detail,
}

impl Cutter<'_> {
    /// Every type with nothing inside that the analysis looks at becomes one and the same. Type constructors, such as
    /// the monads of a stack, have a depth of their own, as without them nothing is known of a value's shape.
    fn cut(&self, ty: Ty, depth: u32, constructors: u32) -> Ty {
        let (db, detail) = (self.db, self.detail);
        match ty.kind() {
            TyKind::Con(symbol, args) if lacks_arguments(db, ty) => match constructors.checked_sub(1) {
                Some(constructors) => self.applied(ty, *symbol, args, depth, constructors),
                None if args.is_empty() => ty,
                None => Ty::unknown(),
            },
            _ if depth == 0 => Ty::unknown(),
            // Strictness and usage see no more in such a type than in an unknown one.
            TyKind::Con(..) if is_flat(db, ty, detail) => {
                if detail != Detail::Functions {
                    Ty::unknown()
                } else {
                    Ty::tuple(&[])
                }
            }
            TyKind::Con(symbol, args) if types::data_info(db, *symbol).is_some() => {
                if let Some(wrapped) = unwrapped(db, *symbol, args) {
                    self.cut(wrapped, depth, constructors)
                } else if let Some(alike) = stand_in(db, *symbol, args, detail) {
                    alike
                } else if let Some(fields) = as_tuple(db, *symbol, args) {
                    Ty::tuple(
                        &fields.into_iter().map(|field| self.cut(field, depth - 1, constructors)).collect::<Vec<_>>(),
                    )
                } else {
                    self.applied(ty, *symbol, args, depth, constructors)
                }
            }
            TyKind::Fun(from, to) => {
                // A few more arrows still fit, as a curried function is one level to its user.
                let result_depth =
                    if matches!(to.kind(), TyKind::Fun(..)) && arrows(*to) < 6 { depth } else { depth - 1 };
                Ty::fun(self.cut(*from, depth - 1, constructors), self.cut(*to, result_depth, constructors))
            }
            _ => Ty::unknown(),
        }
    }

    fn applied(&self, ty: Ty, symbol: Symbol, args: &[Ty], depth: u32, constructors: u32) -> Ty {
        let inner = depth.saturating_sub(1).min(depth_within(actions::stack(self.db, ty).layers));
        Ty::con(symbol, &args.iter().map(|arg| self.cut(*arg, inner, constructors)).collect::<Vec<_>>())
    }
}

/// What a newtype that is no action stands for. Core has no newtypes, so `Identity a` need not cost a level.
fn unwrapped(db: &dyn Db, symbol: Symbol, args: &[Ty]) -> Option<Ty> {
    let is_plain = || !is_recursive(db, symbol) && *actions::declared_stack(db, symbol) == actions::Stack::default();
    actions::wrapped(db, symbol).filter(|_| is_plain()).map(|wrapped| field_type(wrapped, args))
}

/// One type for all the data types that the analysis sees alike.
fn stand_in(db: &dyn Db, symbol: Symbol, args: &[Ty], detail: Detail) -> Option<Ty> {
    match detail {
        Detail::Properties => {
            let data = types::data_info(db, symbol).filter(|data| !data.is_newtype)?;
            match is_recursive(db, symbol) {
                true => args.is_empty().then(|| Ty::list(Ty::tuple(&[]))),
                false => (declared_types(data).count() > MAX_STRICTNESS_FIELDS).then(Ty::unknown),
            }
        }
        Detail::Thunks | Detail::Functions => (!is_unfolded(db, symbol)).then(Ty::unknown),
    }
}

/// The fields of a record, which every analysis sees as it sees a tuple of them.
fn as_tuple(db: &dyn Db, symbol: Symbol, args: &[Ty]) -> Option<Vec<Ty>> {
    let data = types::data_info(db, symbol).filter(|_| symbol.tuple_size().is_none() && !is_recursive(db, symbol))?;
    let [only] = &data.constructors[..] else { return None };
    let fields = only.fields.iter().map(|field| field_type(field.ty, args));
    (only.existentials == 0 && only.fields.len() > 1 && *is_unfolded(db, symbol)).then(|| fields.collect())
}

fn arrows(ty: Ty) -> usize {
    std::iter::successors(Some(ty), |ty| if let TyKind::Fun(_, to) = ty.kind() { Some(*to) } else { None }).count() - 1
}

/// Whether a value of the type holds nothing that the analysis looks at.
///
/// An abstract type is flat: only code that we cannot see puts things in or takes them out.
pub(crate) fn is_flat(db: &dyn Db, ty: Ty, detail: Detail) -> bool {
    match (detail, ty.kind()) {
        (Detail::Properties | Detail::Thunks, TyKind::Con(symbol, _)) => types::data_info(db, *symbol)
            .is_some_and(|data| data.constructors.iter().all(|constructor| constructor.fields.is_empty())),
        (Detail::Functions, TyKind::Con(symbol, args)) => {
            !declares_function(db, *symbol) && args.iter().all(|arg| is_flat(db, *arg, detail))
        }
        _ => false,
    }
}

query! {
    /// Whether a value of this data type can hold a function, whatever its parameters are.
    fn declares_function(Symbol) -> bool = reaches_function
}

fn reaches_function(db: &dyn Db, start: Symbol) -> bool {
    let (mut seen, mut pending) = (FxHashSet::from_iter([start]), vec![start]);
    while let Some(symbol) = pending.pop() {
        let Some(data) = types::data_info(db, symbol) else { return true };
        let mut types: Vec<Ty> = data.constructors.iter().flat_map(|each| &each.fields).map(|field| field.ty).collect();
        while let Some(ty) = types.pop() {
            match ty.kind() {
                TyKind::Con(symbol, args) => {
                    pending.extend(seen.insert(*symbol).then_some(*symbol));
                    types.extend(args);
                }
                TyKind::Var(var, args) if (var.0 as usize) < data.arity => types.extend(args),
                _ => return true,
            }
        }
    }
    false
}

/// Replaces the variables of a type, the unknown ones by `Unknown`, down to the depth that any analysis reads.
pub(crate) fn close_type(ty: Ty, lookup: &dyn Fn(u32) -> Option<Ty>) -> Ty {
    close_within(ty, lookup, 8)
}

fn close_within(ty: Ty, lookup: &dyn Fn(u32) -> Option<Ty>, depth: u32) -> Ty {
    let all = |args: &[Ty]| -> smallvec::SmallVec<[Ty; 4]> {
        args.iter().map(|arg| close_within(*arg, lookup, depth - 1)).collect()
    };
    match ty.kind() {
        TyKind::Con(_, args) if args.is_empty() => ty,
        _ if depth == 0 => Ty::unknown(),
        TyKind::Con(symbol, args) => match all(args) {
            closed if closed[..] == args[..] => ty,
            closed => Ty::con(*symbol, &closed),
        },
        TyKind::Var(var, args) => lookup(var.0).map_or_else(Ty::unknown, |head| head.apply(&all(args))),
        TyKind::Fun(from, to) => match (close_within(*from, lookup, depth - 1), close_within(*to, lookup, depth)) {
            closed if closed == (*from, *to) => ty,
            (from, to) => Ty::fun(from, to),
        },
        TyKind::Forall(scheme) if scheme.context.is_empty() => {
            let outer = |var: u32| if scheme.vars.iter().any(|(own, _)| own.0 == var) { None } else { lookup(var) };
            close_within(scheme.ty, &outer, depth)
        }
        TyKind::Forall(_) | TyKind::Unknown => Ty::unknown(),
    }
}

/// The type of a field in a value whose type has these arguments.
pub(crate) fn field_type(declared: Ty, args: &[Ty]) -> Ty {
    close_type(declared, &|var| args.get(var as usize).copied())
}
