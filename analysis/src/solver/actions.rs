//! Actions: `IO`, `ST`, and the newtypes over functions and over other monads, such as `StateT` and parsers.

use super::families::declared_types;
use super::variant::field_type;
use crate::names::ids::Symbol;
use crate::source::Db;
use crate::types;
use crate::types::ty::{Ty, TyKind, TyVar};

/// How many newtypes are looked through. They may be recursive.
const MAX_NEWTYPES: u32 = 12;

/// What a monad that we do not know counts as, and one that passes continuations.
pub(crate) const MANY_LAYERS: u8 = 2;

/// How a type is built from monads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stack {
    /// One for `IO` or `State s`, two for `StateT s IO`, and none for a type that is no action.
    pub(crate) layers: u8,
    /// The monad at the bottom, if it is a variable.
    pub(crate) over: Option<TyVar>,
    /// It takes several continuations, as the parsers of `parsec` do.
    pub(crate) has_continuations: bool,
}

impl Stack {
    fn on(self, inner: Self) -> Self {
        Self { layers: self.layers.saturating_add(inner.layers), over: inner.over, ..self }
    }
}

query! {
    /// Over the type's own parameters.
    pub(crate) fn declared_stack(Symbol) -> Stack = |db, symbol| unwrap(db, symbol, MAX_NEWTYPES)
}

pub(crate) fn wrapped(db: &dyn Db, symbol: Symbol) -> Option<Ty> {
    declared_types(types::data_info(db, symbol).filter(|data| data.is_newtype)?).next()
}

fn unwrap(db: &dyn Db, symbol: Symbol, newtypes: u32) -> Stack {
    let Some(mut ty) = wrapped(db, symbol).filter(|_| newtypes > 0) else { return Stack::default() };
    if let TyKind::Forall(scheme) = ty.kind() {
        ty = scheme.ty;
    }
    let (parameters, result) = ty.split_arrows();
    let inner = stack_with(result, &|symbol| unwrap(db, symbol, newtypes - 1));
    match parameters.iter().filter(|parameter| matches!(parameter.kind(), TyKind::Fun(..))).count() {
        2.. => Stack { layers: MANY_LAYERS, over: None, has_continuations: true },
        _ if parameters.is_empty() => inner,
        _ => Stack { layers: 1, ..Stack::default() }.on(inner),
    }
}

fn stack_with(ty: Ty, declared: &dyn Fn(Symbol) -> Stack) -> Stack {
    match ty.kind() {
        TyKind::Var(var, args) if !args.is_empty() => Stack { over: Some(*var), ..Stack::default() },
        TyKind::Con(symbol, args) => {
            let outer = declared(*symbol);
            let Some(parameter) = outer.over else { return outer };
            outer.on(args.get(parameter.0 as usize).map_or_else(Stack::default, |inner| match inner.kind() {
                TyKind::Var(var, _) => Stack { over: Some(*var), ..Stack::default() },
                TyKind::Con(..) => stack_with(*inner, declared),
                TyKind::Fun(..) | TyKind::Forall(_) | TyKind::Unknown => {
                    Stack { layers: MANY_LAYERS, ..Stack::default() }
                }
            }))
        }
        _ => Stack::default(),
    }
}

/// The type may lack its last arguments, as a monad does.
pub(crate) fn stack(db: &dyn Db, ty: Ty) -> Stack {
    stack_with(ty, &|symbol| *declared_stack(db, symbol))
}

/// How many arguments run an action of this type: one for `IO`, two for `StateT s IO`. `None` if it is no action.
pub(crate) fn run_arrows(db: &dyn Db, ty: Ty) -> Option<usize> {
    let TyKind::Con(symbol, _) = ty.kind() else { return None };
    if *declared_stack(db, *symbol) == Stack::default() { None } else { *count_arrows(db, monads_only(db, ty)) }
}

query! {
    fn count_arrows(Ty) -> Option<usize> = |db, mut ty: Ty| {
        let (mut arrows, mut seen) = (0, Vec::new());
        while seen.len() < MAX_NEWTYPES as usize && !seen.contains(&ty) {
            let TyKind::Con(symbol, args) = ty.kind() else { break };
            let Some(inner) = wrapped(db, *symbol) else { break };
            let (parameters, result) = field_type(inner, args).split_arrows();
            seen.push(std::mem::replace(&mut ty, monads_only(db, result)));
            arrows += parameters.len();
        }
        (arrows > 0).then_some(arrows)
    }
}

/// Forgets the arguments that are types of values. Running `Reader r (Int -> Int)` does not apply what it returns.
fn monads_only(db: &dyn Db, ty: Ty) -> Ty {
    let TyKind::Con(symbol, args) = ty.kind() else { return Ty::unknown() };
    let kept = |arg: &Ty| if lacks_arguments(db, *arg) { monads_only(db, *arg) } else { Ty::unknown() };
    Ty::con(*symbol, &args.iter().map(kept).collect::<Vec<_>>())
}

/// Whether it is a type constructor such as `Maybe` or `StateT s IO`, and not the type of any value.
pub(super) fn lacks_arguments(db: &dyn Db, ty: Ty) -> bool {
    let TyKind::Con(symbol, args) = ty.kind() else { return false };
    types::data_info(db, *symbol).map_or_else(|| symbol.is_base("->"), |data| args.len() < data.arity)
}
