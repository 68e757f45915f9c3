//! What a type tells of how much memory its values can take.

use crate::names;
use crate::names::ids::Symbol;
use crate::solver::families::{any_part, are_family, declared_types, held_types, is_recursive};
use crate::source::Db;
use crate::types;
use crate::types::ty::{Ty, TyKind};

const MIN_FORMS_OF_NODE: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Size {
    /// A number, or a record of such: an evaluated value has a fixed size.
    Small,
    Unknown,
    /// It holds a list, a tree, an array or text.
    Large,
}

query!(pub(super) fn size(Ty) -> Size = measure);

fn measure(db: &dyn Db, ty: Ty) -> Size {
    let TyKind::Con(symbol, args) = ty.kind() else { return Size::Unknown };
    args.iter().map(|arg| *size(db, *arg)).fold(*declared_size(db, *symbol), Size::max)
}

query! {
    /// Whatever its parameters are.
    fn declared_size(Symbol) -> Size = |db, symbol| {
        let held = held_types(db, symbol).iter().chain([&symbol]);
        held.map(|held| if is_block(*held) { Size::Large } else { own_size(db, *held) }).fold(Size::Small, Size::max)
    }
}

/// The primitive behind every kind of array.
fn is_block(symbol: Symbol) -> bool {
    symbol.file.is_bundled() && symbol.name == "Cells"
}

/// A reference, an `MVar` or a `TVar`, or a wrapper of one, whose last argument is what it holds.
pub(super) fn is_cell(db: &dyn Db, ty: Ty) -> bool {
    let is_reference = |symbol: &Symbol| symbol.file.is_bundled() && symbol.name == "Ref";
    let is_wrapper = |symbol: Symbol| {
        types::data_info(db, symbol)
            .is_some_and(|data| data.is_newtype && !declared_types(data).any(|ty| matches!(ty.kind(), TyKind::Fun(..))))
    };
    last_argument(ty).is_some()
        && data_type(ty)
            .is_some_and(|it| !it.file.is_workspace() && is_wrapper(it) && held_types(db, it).iter().any(is_reference))
}

/// An array of the library or of a dependency.
pub(super) fn is_array(db: &dyn Db, ty: Ty) -> bool {
    data_type(ty).is_some_and(|it| !it.file.is_workspace() && held_types(db, it).iter().copied().any(is_block))
}

fn own_size(db: &dyn Db, symbol: Symbol) -> Size {
    let Some(data) = types::data_info(db, symbol) else { return Size::Unknown };
    let is_opaque = |part: Ty| matches!(part.kind(), TyKind::Fun(..) | TyKind::Forall(_) | TyKind::Unknown);
    let has = |class| has_instance(db, symbol, class);
    // An abstract type shows what it is by its instances: numbers are enumerated, and text is appended. The library's
    // text is a slice of a buffer, whose fields do not show its size.
    let is_slice =
        symbol.file.is_bundled() && data.arity == 0 && data.constructors.iter().any(|it| it.fields.len() > 1);
    match data.constructors.is_empty() {
        true if has("Enum") => Size::Small,
        true if has("Monoid") => Size::Large,
        true => Size::Unknown,
        false if is_recursive(db, symbol) || is_slice && has("Monoid") => Size::Large,
        false if declared_types(data).any(|ty| any_part(ty, &mut { is_opaque })) => Size::Unknown,
        false => Size::Small,
    }
}

/// Whether the type's own module has an instance of this class of the Prelude for it.
pub(super) fn has_instance(db: &dyn Db, symbol: Symbol, class: &str) -> bool {
    names::instances_of(db, symbol.file, Symbol::base(class)).any(|instance| {
        let head = types::instance_info(db, instance.id).map(|info| &info.head.types[..]);
        matches!(head, Some([ty]) if data_type(*ty) == Some(symbol))
    })
}

pub(super) fn data_type(ty: Ty) -> Option<Symbol> {
    if let TyKind::Con(symbol, _) = ty.kind() { Some(*symbol) } else { None }
}

pub(super) fn is_number(db: &dyn Db, ty: Ty) -> bool {
    data_type(ty).is_some_and(|symbol| has_instance(db, symbol, "Num"))
}

pub(super) fn is_list(ty: Ty) -> bool {
    data_type(ty).is_some_and(|symbol| symbol.is_base("[]"))
}

/// The `a` of `m a` or `[a]`.
pub(super) fn last_argument(ty: Ty) -> Option<Ty> {
    match ty.kind() {
        TyKind::Con(_, args) | TyKind::Var(_, args) => args.last().copied(),
        _ => None,
    }
}

/// A string of any kind. Most are names, so one counts as large only where it is known to come from input.
pub(super) fn is_text(db: &dyn Db, ty: Ty) -> bool {
    match ty.kind() {
        TyKind::Con(symbol, args) if args.is_empty() => symbol.file.is_bundled() && *size(db, ty) == Size::Large,
        _ => is_list(ty) && last_argument(ty).and_then(data_type).is_some_and(|element| element.is_base("Char")),
    }
}

/// A list, a map or the like, or a newtype of one.
pub(super) fn is_collection(db: &dyn Db, ty: Ty) -> bool {
    let Some(symbol) = data_type(ty) else { return false };
    let is_newtype = types::data_info(db, symbol).is_some_and(|data| data.is_newtype);
    (is_recursive(db, symbol) && !is_record(db, ty) || is_newtype && *declared_size(db, symbol) == Size::Large)
        && !*is_grammar(db, symbol)
}

query! {
    /// Text, or something made of syntax trees: a loop over it is as long as one name, or one node's children.
    pub(super) fn is_syntax(Ty) -> bool = |db, ty: Ty| {
        let is_tree = |symbol: &Symbol| *is_grammar(db, *symbol);
        is_text(db, ty)
            || any_part(ty, &mut |part| data_type(part).is_some_and(|symbol| is_tree(&symbol) || held_types(db, symbol).iter().any(is_tree)))
    }
}

query! {
    /// A recursive type with many forms of node, unlike a search tree or a record that may refer to another.
    fn is_grammar(Symbol) -> bool = |db, symbol: Symbol| {
        if symbol.file.is_bundled() || !is_recursive(db, symbol) {
            return false;
        }
        let is_kin = |ty: Ty| any_part(ty, &mut |part| data_type(part).is_some_and(|other| are_family(db, symbol, other)));
        let family = held_types(db, symbol).iter().filter(|other| are_family(db, symbol, **other));
        let constructors = family.filter_map(|member| types::data_info(db, *member)).flat_map(|data| &data.constructors);
        constructors.filter(|it| it.fields.iter().any(|field| is_kin(field.ty))).count() >= MIN_FORMS_OF_NODE
    }
}

/// Whether a value of the type can be, or hold, a handle to something mutable.
pub(super) fn may_hold_cell(db: &dyn Db, ty: Ty) -> bool {
    let is_cell = |symbol: &Symbol| own_size(db, *symbol) == Size::Unknown;
    !is_text(db, ty)
        && any_part(ty, &mut |part| {
            data_type(part).is_none_or(|symbol| is_cell(&symbol) || held_types(db, symbol).iter().any(is_cell))
        })
}

/// A type with one constructor and several fields, other than a tuple.
pub(super) fn is_record(db: &dyn Db, ty: Ty) -> bool {
    let data = data_type(ty).filter(|symbol| symbol.tuple_size().is_none()).and_then(|it| types::data_info(db, it));
    data.is_some_and(|data| matches!(&data.constructors[..], [only] if only.fields.len() > 1))
}

/// Like a record, but there may be other constructors, such as one for the empty case.
pub(super) fn has_several_fields(db: &dyn Db, ty: Ty) -> bool {
    let data = data_type(ty).filter(|symbol| symbol.tuple_size().is_none()).and_then(|it| types::data_info(db, it));
    data.is_some_and(|data| data.constructors.iter().any(|it| it.fields.len() > 1))
}

/// `(a -> f a) -> s -> f s`: a lens, a traversal or the like.
pub(super) fn is_optic(ty: Ty) -> bool {
    let (parameters, result) = ty.split_arrows();
    let [change, whole] = parameters[..] else { return false };
    last_argument(result) == Some(whole)
        && matches!(*change.kind(), TyKind::Fun(part, changed) if last_argument(changed) == Some(part))
}
