//! How a binding is called in a rehearsal: once, or again and again as the updater of some state.

use crate::core::core;
use crate::core::ir::{Core, Expr};
use crate::lints::leaks::rules::summary::has_summary;
use crate::lints::leaks::sizes::{data_type, has_instance, is_record, last_argument};
use crate::names::hir;
use crate::names::ids::{BindingId, Symbol};
use crate::solver::families::any_part;
use crate::source::{Db, FileId};
use crate::types::ty::{Evidence, Ty, TyKind};
use crate::{names, types};

/// How many helpers may lie between an entry point and the update that it makes.
const MAX_HELPERS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scenario {
    Once,
    Repeated(Updater),
}

/// A binding that code out of our sight may call for as long as the program runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Updater {
    /// The `Monad` instance whose `>>=` joins the calls, if they return actions.
    pub(crate) monad: Option<Evidence>,
    pub(crate) state: Option<State>,
    /// If not, its callers are in view, and they show its chains. It is repeated only to see what it leaves behind.
    pub(crate) is_entry_point: bool,
}

/// A parameter whose next value is in the result, as in `Event -> Model -> Model`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub(crate) parameter: usize,
    /// Its place, if the result is a tuple.
    pub(crate) component: Option<usize>,
}

pub(crate) fn scenarios(db: &dyn Db, binding: BindingId) -> impl Iterator<Item = Scenario> {
    std::iter::once(Scenario::Once).chain(updater(db, binding).map(Scenario::Repeated))
}

fn updater(db: &dyn Db, binding: BindingId) -> Option<Updater> {
    let core = core(db, binding).as_ref()?;
    let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
    let (monad, state) = match state(db, &parameters, result) {
        Some(state) if matches!(binding, BindingId::Value(_)) => (None, Some(state)),
        Some(_) => return None,
        None => {
            let state = state(db, &parameters, last_argument(result).unwrap_or(result));
            if state.is_none() && !reaches_update(db, binding, MAX_HELPERS) {
                return None;
            }
            (Some(monad(db, binding.file(), result)?), state)
        }
    };
    let is_entry_point = is_entry_point(db, binding);
    let may_leave_summary = || monad.is_some() && !parameters.is_empty() && has_summary(db, binding, core);
    (is_entry_point || may_leave_summary()).then_some(Updater { monad, state, is_entry_point })
}

/// With two parameters of its type, a function combines values and updates nothing. What is ordered or added up, such
/// as a point or an amount, is a value too.
fn state(db: &dyn Db, parameters: &[Ty], result: Ty) -> Option<State> {
    let of = |ty: Ty, component| {
        let mut positions = (0..parameters.len()).filter(|at| parameters[*at] == ty);
        let parameter = positions.next().filter(|_| positions.next().is_none())?;
        let data = data_type(ty).filter(|data| data.file.is_workspace() && is_record(db, ty))?;
        (!has_instance(db, data, "Ord") && !has_instance(db, data, "Num")).then_some(State { parameter, component })
    };
    match result.kind() {
        TyKind::Con(symbol, parts) if symbol.tuple_size().is_some() => {
            parts.iter().enumerate().find_map(|(index, part)| of(*part, Some(index)))
        }
        _ => of(result, None),
    }
}

/// An action is a function of some kind, so a list or a `Maybe` is none. The cells of `ST` end with its `runST`.
pub(crate) fn monad(db: &dyn Db, file: FileId, action: Ty) -> Option<Evidence> {
    match action.kind() {
        TyKind::Var(_, args) if !args.is_empty() => Some(Evidence::unknown()),
        TyKind::Unknown => Some(Evidence::unknown()),
        TyKind::Con(symbol, args) if types::data_info(db, *symbol)?.is_newtype => {
            let monad = Ty::con(*symbol, args.split_last()?.1).substitute(&|_| Some(Ty::unknown()));
            let is_st = |part: Ty| data_type(part).is_some_and(|it| it.file.is_bundled() && it.name == "ST");
            types::evidence_for(db, file, Symbol::base("Monad"), monad).filter(|_| !any_part(monad, &mut { is_st }))
        }
        _ => None,
    }
}

/// A program's `Main` exports nothing to anyone.
fn is_entry_point(db: &dyn Db, binding: BindingId) -> bool {
    match binding {
        BindingId::Value(symbol) => {
            names::module_info(db, symbol.file).name != "Main" && names::is_exported(db, symbol)
                || names::bindings(db, symbol.file).iter().any(|user| handed_over(db, *user).contains(&symbol))
        }
        _ => matches!(binding, BindingId::InstanceMethod(..)),
    }
}

query! {
    /// The values of its own file that a binding gives to code out of sight, as a handler is registered.
    fn handed_over(BindingId) -> Vec<Symbol> = |db, binding: BindingId| {
        let Some(body) = names::body(db, binding) else { return Vec::new() };
        let is_foreign = |file: FileId| file != binding.file() && !file.is_bundled();
        let is_out_of_sight = |head: hir::ExprId| match body.exprs[head] {
            hir::Expr::Global(hir::Global::Value(symbol)) | hir::Expr::Constructor(symbol) => is_foreign(symbol.file),
            ref other => matches!(other, hir::Expr::Unknown(_)),
        };
        let given = body.exprs.values().flat_map(|expr| match expr {
            hir::Expr::Apply { head, args, .. } if is_out_of_sight(*head) => args.clone(),
            hir::Expr::Record(head, fields) if is_out_of_sight(*head) => fields.iter().flatten().copied().collect(),
            hir::Expr::Update(_, fields, _) => fields.iter().filter(|it| is_foreign(it.0.file)).map(|it| it.1).collect(),
            _ => Vec::new(),
        });
        let function = |expr: hir::ExprId| if let hir::Expr::Apply { head, .. } = body.exprs[expr] { head } else { expr };
        let own_value = |expr| match body.exprs[function(expr)] {
            hir::Expr::Global(hir::Global::Value(symbol)) if symbol.file == binding.file() => Some(symbol),
            _ => None,
        };
        given.filter_map(own_value).collect()
    }
}

/// Only saves work: an action that updates nothing would show nothing when it is repeated.
fn reaches_update(db: &dyn Db, binding: BindingId, helpers: usize) -> bool {
    let through = |helper: &Symbol| reaches_update(db, BindingId::Value(*helper), helpers - 1);
    *updates(db, binding) || helpers > 0 && names::references(db, binding).iter().any(through)
}

query!(fn updates(BindingId) -> bool = |db, binding| core(db, binding).as_ref().is_some_and(|core| mentions_setter(db, core)));

fn mentions_setter(db: &dyn Db, core: &Core) -> bool {
    core.exprs.values().any(|expr| match expr {
        Expr::Global(callee, _) => *is_setter(db, *callee),
        Expr::Method(method, _) => types::method_info(db, *method).is_some_and(|it| has_setter_type(it.scheme.ty)),
        _ => false,
    })
}

query!(fn is_setter(BindingId) -> bool = |db, binding| has_setter_type(types::scheme(db, binding).ty));

/// It returns an action, and takes a change such as `s -> s` or `s -> (a, s)`, or a new value of any type.
fn has_setter_type(ty: Ty) -> bool {
    let (parameters, result) = ty.split_arrows();
    let Some(returned) = last_argument(result) else { return false };
    let is_change = |ty: &Ty| match ty.kind() {
        TyKind::Fun(from, to) => any_part(*to, &mut |part| part == *from),
        _ => false,
    };
    let is_any = |ty: &Ty| matches!(ty.kind(), TyKind::Var(_, args) if args.is_empty());
    let is_unit = data_type(returned).and_then(Symbol::tuple_size) == Some(0);
    parameters.iter().any(is_change) || is_unit && parameters.iter().any(is_any)
}
