//! Which properties the values of a data type have, and how those of a recursive type follow from its fields.

use super::property::{Deep, MAX_CONSTRUCTORS, Path, Property};
use crate::names::ids::Symbol;
use crate::solver::families::{MAX_STRICTNESS_FIELDS, any_part, are_family, declared_types, held_types, is_recursive};
use crate::solver::variant::field_type;
use crate::source::Db;
use crate::types;
use crate::types::info::DataInfo;
use crate::types::ty::{Ty, TyKind};

/// How many non-recursive types may stand between a field and the recursive occurrence in it.
const MAX_WRAPPERS: u32 = 3;

/// One way for a constructor's value to have a deep property: this field has this property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Way {
    pub(super) field: usize,
    pub(super) property: Property,
}

/// A value has the deep property exactly if one of `known` holds, or, unless `complete`, for a reason we cannot follow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Ways {
    pub(super) known: Vec<Way>,
    pub(super) complete: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Description {
    /// Only whether it is ⊥.
    Plain,
    /// So many constructors, none with a field.
    Enumeration(usize),
    /// The position of each constructor's first field, and then the number of all fields.
    Fields(Vec<usize>),
    /// For each constructor and each deep property.
    Recursive(Vec<[Ways; Deep::COUNT]>),
}

query!(pub(super) fn description(Symbol) -> Description = describe);

fn field_starts(data: &DataInfo) -> Option<Vec<usize>> {
    let mut starts = vec![0];
    for constructor in &data.constructors {
        starts.push(starts[starts.len() - 1] + constructor.fields.len());
    }
    (1..=MAX_STRICTNESS_FIELDS).contains(&starts[starts.len() - 1]).then_some(starts)
}

fn describe(db: &dyn Db, symbol: Symbol) -> Description {
    let Some(data) = types::data_info(db, symbol).filter(|data| !data.is_newtype) else { return Description::Plain };
    if (2..=MAX_CONSTRUCTORS).contains(&data.constructors.len()) && declared_types(data).next().is_none() {
        return Description::Enumeration(data.constructors.len());
    }
    if !is_recursive(db, symbol) {
        return field_starts(data).map_or(Description::Plain, Description::Fields);
    }
    let family = Family { db, symbol };
    let ways = data.constructors.iter().map(|constructor| {
        std::array::from_fn(|index| {
            let mut ways = Ways { known: Vec::new(), complete: true };
            for (field, declared) in constructor.fields.iter().enumerate() {
                let mut found = |property: Option<Property>| match property {
                    Some(property) => ways.known.push(Way { field, property }),
                    None => ways.complete = false,
                };
                family.ways(Deep::from_index(index), declared.ty, Path::default(), MAX_WRAPPERS, &mut found);
            }
            ways
        })
    });
    Description::Recursive(ways.collect())
}

/// A recursive type and those that it is mutually recursive with.
struct Family<'db> {
    db: &'db dyn Db,
    symbol: Symbol,
}

impl Family<'_> {
    fn includes(&self, symbol: Symbol) -> bool {
        are_family(self.db, self.symbol, symbol)
    }

    /// An occurrence of a family member at its own parameters. Any other makes the type irregular.
    fn is_regular_occurrence(&self, ty: Ty) -> bool {
        let TyKind::Con(symbol, args) = ty.kind() else { return false };
        let is_own = |(at, arg): (usize, &Ty)| matches!(arg.kind(), TyKind::Var(var, more) if var.0 as usize == at && more.is_empty());
        let is_data = types::data_info(self.db, *symbol).is_some_and(|data| !data.is_newtype);
        is_data && self.includes(*symbol) && args.iter().enumerate().all(is_own)
    }

    /// Whether the deep property can be due to something inside a value of this type, not counting that it is ⊥.
    fn looks_inside(&self, deep: Deep, ty: Ty) -> bool {
        any_part(ty, &mut |part| match (part.kind(), deep) {
            (TyKind::Con(symbol, _), _) => self.includes(*symbol),
            (TyKind::Var(var, _), Deep::SpineOf(at) | Deep::ElementsOf(at)) => var.0 as usize == at,
            _ => false,
        })
    }

    /// Reports each property of a field of type `ty` that gives the whole the deep property; `None` for one that we
    /// cannot express.
    fn ways(&self, deep: Deep, ty: Ty, path: Path, wrappers: u32, found: &mut dyn FnMut(Option<Property>)) {
        let mut report = |deep: Deep| found(path.then(Property::deep(deep)));
        if !self.looks_inside(deep, ty) {
            if deep == Deep::Elements {
                found(path.then(Property::BOTTOM));
            }
            return;
        }
        let (symbol, args) = match (ty.kind(), deep) {
            _ if self.is_regular_occurrence(ty) => return report(deep),
            (TyKind::Var(_, args), Deep::SpineOf(_)) if args.is_empty() => return report(Deep::Spine),
            (TyKind::Var(_, args), Deep::ElementsOf(_)) if args.is_empty() => return report(Deep::Elements),
            (TyKind::Con(symbol, args), _) => (*symbol, args),
            _ => return found(None),
        };
        let Some(data) = types::data_info(self.db, symbol).filter(|_| wrappers > 0) else { return found(None) };
        let declared = |field: Ty| field.instantiate(args);
        if data.is_newtype {
            return declared_types(data).for_each(|field| self.ways(deep, declared(field), path, wrappers - 1, found));
        }
        if self.includes(symbol) {
            return found(None);
        }
        if is_recursive(self.db, symbol) {
            // A container of family members, such as the list in a rose tree.
            for (at, arg) in args.iter().enumerate().filter(|(_, arg)| self.looks_inside(deep, **arg)) {
                let fits = at < Deep::PARAMETERS && self.is_regular_occurrence(*arg);
                match deep {
                    Deep::Spine if fits => report(Deep::SpineOf(at)),
                    Deep::Elements if fits => [Deep::ElementsOf(at), Deep::Elements].into_iter().for_each(&mut report),
                    _ => return found(None),
                }
            }
            return;
        }
        if field_starts(data).is_none() || data.constructors.iter().any(|constructor| constructor.existentials > 0) {
            return found(None);
        }
        // A wrapper such as `Maybe` or a pair, which lies on the spine if it can hold a family member.
        if self.looks_inside(Deep::Spine, ty) {
            found(path.then(Property::BOTTOM));
        }
        for (at, field) in declared_types(data).enumerate() {
            match path.field(at) {
                Some(path) => self.ways(deep, declared(field), path, wrappers - 1, found),
                None => found(None),
            }
        }
    }
}

/// A type with its newtypes taken off.
pub(super) fn representation(db: &dyn Db, mut ty: Ty) -> Ty {
    for _ in 0..8 {
        let TyKind::Con(symbol, args) = ty.kind() else { return ty };
        match types::data_info(db, *symbol).filter(|data| data.is_newtype).and_then(|data| declared_types(data).next())
        {
            Some(wrapped) => ty = field_type(wrapped, args),
            None => return ty,
        }
    }
    Ty::unknown()
}

/// The types of all the fields of a value, over all constructors.
pub(super) fn all_field_types<'a>(db: &'a dyn Db, symbol: Symbol, args: &'a [Ty]) -> impl Iterator<Item = Ty> + 'a {
    types::data_info(db, symbol).into_iter().flat_map(declared_types).map(move |declared| field_type(declared, args))
}

/// The deep properties that are worth claiming of a parameter of this type, the strongest claim first.
pub(super) fn claimable_depths(db: &dyn Db, ty: Ty) -> &'static [Deep] {
    match representation(db, ty).kind() {
        TyKind::Con(symbol, _) if matches!(description(db, *symbol), Description::Recursive(_)) => {
            if *has_elements(db, *symbol) { &[Deep::Elements, Deep::Spine] } else { &[Deep::Spine] }
        }
        _ => &[],
    }
}

query! {
    /// False for a type that is all spine, such as the natural numbers.
    fn has_elements(Symbol) -> bool = |db, symbol| {
        let family = Family { db, symbol };
        let is_element = &mut |part: Ty| match part.kind() {
            TyKind::Con(symbol, args) => args.is_empty() && !family.includes(*symbol),
            _ => true,
        };
        let members = held_types(db, symbol).iter().filter(|member| family.includes(**member));
        members.filter_map(|member| types::data_info(db, *member)).flat_map(declared_types).any(|ty| any_part(ty, is_element))
    }
}
