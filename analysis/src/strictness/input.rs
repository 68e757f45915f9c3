//! The shape rules: the strictness type of a value of which only the type is known, with a variable for each property.
//!
//! A function parameter does not get one variable for its argument and one for its result, as in Spee 5.2, because all
//! its calls would share them. It gets variables such as "is strict", and each call applies those afresh.

use super::data::{self, Description};
use super::property::{Atom, Deep, Owner, Path, Property, Step};
use super::value::{Condition, Kind, Value};
use crate::core::ir::LocalId;
use crate::source::Db;
use crate::types::ty::{Ty, TyKind};

/// The most parts of one value that get variables, and how deep they may lie.
const MAX_PARTS: usize = 28;
const MAX_DEPTH: u32 = 3;

/// The most properties of one argument that a function parameter is described by.
const MAX_ARGUMENT_PROPERTIES: usize = 4;

pub(super) fn input(db: &dyn Db, local: LocalId, ty: Ty) -> Value {
    let owner = Owner::Local(local);
    if ty == Ty::unknown() {
        return Value::leaf(Condition::atom(Atom::bottom(owner)));
    }
    let own = |atom: Atom| if atom.owner() == Owner::Template { atom.with_owner(owner) } else { atom };
    template(db, ty).map(&mut |condition| condition.rename(own))
}

query!(fn template(Ty) -> Value = |db, ty| build(db, ty, MAX_DEPTH));

key!(pub(crate) struct NestedTySlot((Ty, u32)));

query! {
    /// The simplest properties of an argument of this type, down to this depth.
    fn argument_properties((Ty, u32)) -> Vec<Property> = |db, (ty, depth)| {
        let mut properties = Vec::new();
        build(db, ty, depth).conditions(&mut |condition| {
            properties.extend(condition.atoms().filter(|atom| atom.owner() == Owner::Template).map(Atom::property));
        });
        properties.sort_by_cached_key(|property| (property.length(), *property));
        properties.dedup();
        properties.iter().copied().take(MAX_ARGUMENT_PROPERTIES).collect()
    }
}

fn build(db: &dyn Db, ty: Ty, depth: u32) -> Value {
    Builder { db, room: MAX_PARTS }.value(ty, &[Route::default()], 0, depth)
}

/// One way to reach a part of the value. It may assume a property of one argument on the way, and before that one of
/// an argument that is a function: a lens needs its record only if it is given a strict function.
#[derive(Clone, Copy, Default)]
struct Route {
    path: Path,
    assuming: Option<Atom>,
    of_function: Option<Atom>,
}

struct Builder<'db> {
    db: &'db dyn Db,
    room: usize,
}

fn condition(routes: &[Route], end: Property) -> Condition {
    let clause = |route: &Route| {
        let own = Atom::new(Owner::Template, route.path.then(end)?);
        let assumed = route.of_function.into_iter().chain(route.assuming);
        Some(assumed.fold(Condition::atom(own), |all, assumed| all.and(&Condition::atom(assumed))))
    };
    routes.iter().filter_map(clause).fold(Condition::Never, |all, clause| all.or(&clause))
}

impl Builder<'_> {
    fn take_room(&mut self, parts: usize) -> bool {
        self.room.checked_sub(parts).map(|left| self.room = left).is_some()
    }

    fn value(&mut self, ty: Ty, routes: &[Route], arrows: usize, depth: u32) -> Value {
        let bottom = condition(routes, Property::BOTTOM);
        let (kind, children) = match data::representation(self.db, ty).kind() {
            _ if depth == 0 || routes.is_empty() => return Value::leaf(bottom),
            TyKind::Fun(from, to) if self.take_room(1) => {
                let routes = self.routes_through_arrow(routes, *from, arrows, depth);
                (Kind::Function, vec![self.value(*to, &routes, arrows + 1, depth)])
            }
            TyKind::Con(symbol, args) => match data::description(self.db, *symbol) {
                Description::Fields(starts) if self.take_room(starts[starts.len() - 1]) => {
                    let fields = data::all_field_types(self.db, *symbol, args).enumerate().map(|(index, field)| {
                        let step = |route: &Route| Some(Route { path: route.path.field(index)?, ..*route });
                        self.value(field, &routes.iter().filter_map(step).collect::<Vec<_>>(), arrows, depth - 1)
                    });
                    (Kind::Fields, fields.collect())
                }
                Description::Recursive(_) => {
                    let holds_recursive = |at: usize| {
                        depth > 1 && args.get(at).is_some_and(|arg| !data::claimable_depths(self.db, *arg).is_empty())
                    };
                    let deep = (0..Deep::COUNT).map(|index| match Deep::from_index(index) {
                        Deep::SpineOf(at) | Deep::ElementsOf(at) if !holds_recursive(at) => Deep::Spine,
                        deep => deep,
                    });
                    (Kind::Recursive, deep.map(|deep| Value::leaf(condition(routes, Property::deep(deep)))).collect())
                }
                _ => return Value::leaf(bottom),
            },
            _ => return Value::leaf(bottom),
        };
        let children = children.iter().map(|child: &Value| child.or_bottom(&bottom)).collect();
        Value::node(bottom, kind, children)
    }

    fn routes_through_arrow(&self, routes: &[Route], argument: Ty, index: usize, depth: u32) -> Vec<Route> {
        let properties = argument_properties(self.db, (argument, depth - 1));
        let mut next = Vec::new();
        for route in routes {
            next.extend(route.path.result(None).map(|path| Route { path, ..*route }));
            for property in properties.iter().filter(|_| route.assuming.is_none()) {
                let assuming = Some(Atom::new(Owner::Argument(index), *property));
                let is_first = index == 0 && matches!(property.step(), Step::Result(Some(_), _));
                let route =
                    if is_first { Route { of_function: assuming, ..*route } } else { Route { assuming, ..*route } };
                next.extend(route.path.result(Some(*property)).map(|path| Route { path, ..route }));
            }
        }
        next
    }
}
