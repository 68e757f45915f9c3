//! What the type and the strictness summary tell of a callee, which decides whether a call is run.

use super::limits::CALLEE_SIZE;
use super::numbers::{self, Number};
use crate::core::core;
use crate::core::ir::{Core, Expr};
use crate::lints::leaks::sizes::{Size, data_type, is_list, is_text, last_argument, size};
use crate::names::ids::{BindingId, Symbol};
use crate::solver::families::{any_part, is_recursive};
use crate::solver::variant::{Detail, Variant, close_type, is_flat};
use crate::source::{Db, with_stack};
use crate::strictness;
use crate::types::ty::{Scheme, Ty, TyKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Outline {
    pub(crate) parameters: usize,
    pub(crate) skip: Skip,
    pub(crate) body: Body,
    pub(crate) returns: Returns,
    /// It turns data into large data of another type, as a printer does, so it is no step of a loop.
    pub(crate) converts: bool,
    /// One bit for each parameter that is not a plain value, such as a number.
    pub(crate) structures: u32,
}

/// When a call whose arguments hold no thunk has nothing to show, and need not be run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Skip {
    Never,
    Always,
    /// The user's function on data. Outside a loop, its own rehearsal shows all that a call could.
    OutsideLoops,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    Code,
    /// Too much code to run on behalf of another module.
    Long,
    /// A foreign import, or an entry of an interface.
    Missing,
    /// The same, where the function knows nothing of its arguments but their types: `typeOf`.
    Blind,
    Literal(Number),
    /// A list literal, or a short range.
    ShortList,
    /// A small library function on numbers, which is worth running if they are known.
    Arithmetic,
    Remainder,
    /// A library function on data that calls itself in an operand of arithmetic. Only a run shows how deep that goes.
    Counting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Returns {
    /// One of the library's `IO` actions.
    Action,
    /// Such an action that reads text.
    Input,
    Text,
    List,
    /// A strict `Text` or `ByteString`, that the library makes of data.
    Packed,
    Other,
}

impl Outline {
    pub(crate) fn performs_io(self) -> bool {
        matches!(self.returns, Returns::Action | Returns::Input)
    }

    pub(crate) fn returns_list(self) -> bool {
        matches!(self.returns, Returns::List | Returns::Text)
    }
}

/// Bundled, or of a dependency: not the user's to change.
pub(crate) fn is_library(binding: BindingId) -> bool {
    !binding.file().is_workspace()
}

query! {
    /// `None` where there is no code to trust. A caller that skips the call depends on nothing else of the callee.
    pub(crate) fn outline(BindingId) -> Option<Outline> = describe
}

fn describe(db: &dyn Db, binding: BindingId) -> Option<Outline> {
    let core = core(db, binding).as_ref()?;
    let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
    let is_io = data_type(result).is_some_and(|symbol| symbol.is_base("IO"));
    let returns = if is_io && binding.file().is_bundled() && matches!(binding, BindingId::Value(_)) {
        if last_argument(result).is_some_and(|ty| is_text(db, ty)) { Returns::Input } else { Returns::Action }
    } else if is_list(result) {
        if is_text(db, result) { Returns::Text } else { Returns::List }
    } else if is_packed(db, result)
        && binding.file().is_bundled()
        && parameters.iter().all(|ty| !holds_function(db, *ty))
        && matches!(binding, BindingId::Value(_) | BindingId::InstanceMethod(..))
    {
        Returns::Packed
    } else {
        Returns::Other
    };
    let skip = when_to_skip(db, binding, core, returns);
    let is_skipped_library = skip == Skip::Always && is_library(binding);
    let body = match inner_body(core) {
        Expr::Unknown(_) if is_blind(db, binding, &parameters) => Body::Blind,
        Expr::Unknown(_) => Body::Missing,
        Expr::Literal(literal) => Number::written(literal).map_or(Body::Code, Body::Literal),
        value if returns == Returns::List && parameters.is_empty() && is_short(core, value) => Body::ShortList,
        _ if is_skipped_library && numbers::is_arithmetic(db, core, &parameters, result) => {
            if numbers::takes_remainder(db, core) { Body::Remainder } else { Body::Arithmetic }
        }
        _ if is_skipped_library && *size(db, result) != Size::Large && counts(binding, core) => Body::Counting,
        _ if core.exprs.len() > CALLEE_SIZE && !binding.file().is_bundled() => Body::Long,
        _ => Body::Code,
    };
    let structures = bits(parameters.iter().map(|ty| *size(db, *ty) != Size::Small && !is_variable(*ty)));
    let skip = if body == Body::Counting { Skip::Never } else { skip };
    let is_given = |symbol| parameters.iter().any(|ty| any_part(*ty, &mut |part| data_type(part) == Some(symbol)));
    let converts = !binding.file().is_bundled()
        && skip != Skip::Never
        && structures != 0
        && !is_list(result)
        && *size(db, result) == Size::Large
        && !any_part(result, &mut |part| data_type(part).is_none_or(|it| !it.file.is_bundled() && is_given(it)))
        && data_type(result).is_some_and(|symbol| !is_given(symbol));
    Some(Outline { parameters: parameters.len(), skip, body, returns, converts, structures })
}

fn is_packed(db: &dyn Db, ty: Ty) -> bool {
    is_text(db, ty) && data_type(ty).is_some_and(|symbol| !is_recursive(db, symbol))
}

fn is_short(core: &Core, list: &Expr) -> bool {
    match list {
        Expr::Construct { fields, .. } => {
            fields.last().is_none_or(|rest| with_stack(|| is_short(core, &core.exprs[*rest])))
        }
        Expr::Apply { head, args, .. } => {
            matches!(core.exprs[*head], Expr::Method(it, _) if it.is_base("enumFromTo") || it.is_base("enumFromThenTo"))
                && args.iter().all(|bound| numbers::is_small_literal(&core.exprs[*bound]))
        }
        _ => false,
    }
}

fn is_blind(db: &dyn Db, binding: BindingId, parameters: &[Ty]) -> bool {
    let scheme = crate::types::scheme(db, binding);
    binding.file().is_bundled()
        && matches!(&scheme.context[..], [only] if only.class.name == "Typeable")
        && matches!(scheme.ty.split_arrows().1.kind(), TyKind::Con(_, args) if args.is_empty())
        && parameters.len() == 1
}

fn inner_body(core: &Core) -> &Expr {
    match core.exprs[core.root.value] {
        Expr::Lambda { body, .. } => &core.exprs[body],
        ref value => value,
    }
}

/// A library function is skipped unless functions or mutable cells go in or out. The user's own may build the first
/// link of a chain inside the data that they return, so only those that return a plain value, such as a number, are.
fn when_to_skip(db: &dyn Db, binding: BindingId, core: &Core, returns: Returns) -> Skip {
    if matches!(binding, BindingId::Constructor(_) | BindingId::Field(_))
        || matches!(inner_body(core), Expr::Primitive { .. })
    {
        return Skip::Never;
    }
    let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
    let takes_data = parameters.iter().all(|ty| !holds_function(db, *ty));
    let is_first_order = takes_data && !holds_function(db, result);
    let always = match (is_library(binding), parameters.is_empty()) {
        _ if matches!(returns, Returns::Action | Returns::Input) => takes_data && core.root.type_params.is_empty(),
        (true, true) => is_first_order && !binding.file().is_bundled() && core.root.dict_params.is_empty(),
        (true, false) => is_first_order,
        (false, true) => is_first_order && core.root.dict_params.is_empty(),
        (false, false) => is_flat(db, result, Detail::Thunks) || grows_tree(db, &parameters, result),
    };
    match always {
        true => Skip::Always,
        false if is_first_order && !is_library(binding) => Skip::OutsideLoops,
        false => Skip::Never,
    }
}

/// It makes a tree from numbers alone, which would take all the steps of a run.
fn grows_tree(db: &dyn Db, parameters: &[Ty], result: Ty) -> bool {
    let is_tree = |symbol: Symbol| symbol.file.is_workspace() && is_recursive(db, symbol);
    data_type(result).is_some_and(is_tree) && parameters.iter().all(|ty| *size(db, *ty) == Size::Small)
}

fn counts(binding: BindingId, core: &Core) -> bool {
    let head = |expr: &Expr| if let Expr::Apply { head, .. } = expr { Some(&core.exprs[*head]) } else { None };
    let is_itself = |expr: &Expr| matches!(head(expr), Some(Expr::Global(callee, _)) if *callee == binding);
    let takes_list = core.locals[core.root.local].ty.split_arrows().0.into_iter().any(is_list);
    takes_list
        && core.exprs.values().any(|expr| match (expr, head(expr)) {
            (Expr::Apply { args, .. }, Some(Expr::Method(..))) => args.iter().any(|arg| is_itself(&core.exprs[*arg])),
            _ => false,
        })
}

query! {
    /// One bit for each parameter that may be forced in place of running the call.
    pub(crate) fn strict_parameters(Variant) -> u32 = |db, variant: Variant| {
        let Some(core) = core(db, variant.binding) else { return 0 };
        let (parameters, result) = core.locals[core.root.local].ty.split_arrows();
        // An argument that may simply be returned, as that of `seq` is, could be the rest of the loop.
        let may_be_result = |ty: Ty| ty == result && is_variable(ty) && !matches!(inner_body(core), Expr::Unknown(_));
        let summary = strictness::parameters(db, variant);
        bits(summary.iter().zip(parameters).map(|(parameter, ty)| parameter.strict.is_some() && !may_be_result(ty)))
    }
}

/// It promises a result of any type, and is given nothing of that type and no action to repeat.
pub(crate) fn never_returns(scheme: &Scheme) -> bool {
    let (parameters, result) = scheme.ty.split_arrows();
    let result = last_argument(result).unwrap_or(result);
    let constrained = scheme.context.iter().flat_map(|predicate| &predicate.types);
    let may_give = |ty: &Ty| {
        any_part(*ty, &mut |part| part == result || matches!(part.kind(), TyKind::Var(_, args) if !args.is_empty()))
    };
    is_variable(result) && !parameters.is_empty() && !parameters.iter().chain(constrained).any(may_give)
}

fn is_variable(ty: Ty) -> bool {
    matches!(ty.kind(), TyKind::Var(_, args) if args.is_empty())
}

fn bits(flags: impl Iterator<Item = bool>) -> u32 {
    flags.zip(0..u32::BITS).map(|(flag, index)| u32::from(flag) << index).sum()
}

pub(crate) fn has_bit(bits: u32, index: usize) -> bool {
    bits.checked_shr(index as u32).is_some_and(|bits| bits & 1 == 1)
}

/// Whether a value of the type holds functions other than through its plain variables. An `m a` may.
pub(crate) fn holds_function(db: &dyn Db, ty: Ty) -> bool {
    fn applies_variable(ty: Ty) -> bool {
        match ty.kind() {
            TyKind::Var(_, args) => !args.is_empty(),
            TyKind::Con(_, args) => args.iter().copied().any(applies_variable),
            _ => true,
        }
    }
    applies_variable(ty) || !is_flat(db, close_type(ty, &|_| Some(Ty::tuple(&[]))), Detail::Functions)
}
