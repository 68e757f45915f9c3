//! Which fields of a value a claim of depth speaks of.

use rustc_hash::{FxHashMap, FxHashSet};

use super::claims::Extent;
use crate::names::ids::Symbol;
use crate::source::Db;
use crate::types;
use crate::types::ty::{Ty, TyKind, TyVar};

/// A newtype may wrap itself.
const MAX_NEWTYPE_LAYERS: usize = 32;

/// How much of a value must be evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Shape(u32);

impl Shape {
    pub(super) const HEAD: Self = Self(u32::MAX);
}

/// A value of type `ty` that is part of the spine of a `root`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Part {
    root: Symbol,
    ty: Ty,
    extent: Extent,
}

#[derive(Default)]
pub(super) struct Shapes {
    parts: Vec<Part>,
    numbers: FxHashMap<Part, Shape>,
    fields: FxHashMap<(Shape, u32), Vec<(usize, Shape)>>,
}

impl Shapes {
    pub(super) fn of_argument(&mut self, db: &dyn Db, mut ty: Ty, extent: Extent) -> Shape {
        for _ in 0..MAX_NEWTYPE_LAYERS {
            let TyKind::Con(root, args) = ty.kind() else { break };
            match wrapped(db, ty) {
                Some(inner) if !leads_to(db, *root, *root) => ty = inner,
                _ => {
                    // Whatever its parameters stand for is an element, even if that is the same type again.
                    let params: Vec<Ty> = (0..args.len() as u32).map(|index| Ty::var(TyVar(index))).collect();
                    return self.shape(db, Part { root: *root, ty: Ty::con(*root, &params), extent });
                }
            }
        }
        Shape::HEAD
    }

    /// The positions of the fields that must be evaluated in a value with this constructor, and how much of each.
    pub(super) fn fields(&mut self, db: &dyn Db, shape: Shape, tag: u32) -> &[(usize, Shape)] {
        let Some(part) = self.parts.get(shape.0 as usize).copied() else { return &[] };
        if !self.fields.contains_key(&(shape, tag)) {
            let fields = field_types(db, part.ty, tag).into_iter().enumerate().filter_map(|(position, ty)| {
                if is_recursive(db, part.root, ty, MAX_NEWTYPE_LAYERS) {
                    return Some((position, self.shape(db, Part { ty, ..part })));
                }
                (part.extent == Extent::Elements).then_some((position, Shape::HEAD))
            });
            let fields = fields.collect();
            self.fields.insert((shape, tag), fields);
        }
        &self.fields[&(shape, tag)]
    }

    fn shape(&mut self, db: &dyn Db, mut part: Part) -> Shape {
        part.ty = std::iter::successors(Some(part.ty), |ty| wrapped(db, *ty))
            .take(MAX_NEWTYPE_LAYERS)
            .last()
            .unwrap_or(part.ty);
        *self.numbers.entry(part).or_insert_with(|| {
            self.parts.push(part);
            Shape(self.parts.len() as u32 - 1)
        })
    }
}

fn field_types(db: &dyn Db, ty: Ty, tag: u32) -> Vec<Ty> {
    let TyKind::Con(symbol, args) = ty.kind() else { return Vec::new() };
    let constructor = types::data_info(db, *symbol).and_then(|data| data.constructors.get(tag as usize));
    constructor.iter().flat_map(|constructor| &constructor.fields).map(|field| field.ty.instantiate(args)).collect()
}

/// What a newtype is at run time.
fn wrapped(db: &dyn Db, ty: Ty) -> Option<Ty> {
    let TyKind::Con(symbol, _) = ty.kind() else { return None };
    types::data_info(db, *symbol).filter(|data| data.is_newtype)?;
    field_types(db, ty, 0).pop()
}

/// Whether a field of this type holds a `root`, or a type that is mutually recursive with it, at most inside lists,
/// tuples and `Maybe`.
fn is_recursive(db: &dyn Db, root: Symbol, ty: Ty, layers: usize) -> bool {
    let TyKind::Con(symbol, args) = ty.kind() else { return false };
    let is_container = symbol.is_base("[]") || symbol.is_base("Maybe") || symbol.tuple_size().is_some();
    *symbol == root
        || leads_to(db, *symbol, root)
        || is_container && args.iter().any(|arg| is_recursive(db, root, *arg, layers))
        || layers > 0 && wrapped(db, ty).is_some_and(|inner| is_recursive(db, root, inner, layers - 1))
}

/// Whether the declaration of `start` mentions `goal`, however indirectly, other than in a function type.
fn leads_to(db: &dyn Db, start: Symbol, goal: Symbol) -> bool {
    let declared = |symbol| {
        let constructors = types::data_info(db, symbol).into_iter().flat_map(|data| &data.constructors);
        constructors.flat_map(|constructor| &constructor.fields).map(|field| field.ty)
    };
    let (mut pending, mut seen): (Vec<Ty>, _) = (declared(start).collect(), FxHashSet::default());
    while let Some(ty) = pending.pop() {
        let TyKind::Con(symbol, args) = ty.kind() else { continue };
        if *symbol == goal {
            return true;
        }
        pending.extend(args);
        if seen.insert(*symbol) {
            pending.extend(declared(*symbol));
        }
    }
    false
}
