//! The claims of the three analyses about one binding, side by side.

mod at_instance;
mod unseen;

use la_arena::ArenaMap;

pub(crate) use self::at_instance::instance_dictionaries;
pub(crate) use self::unseen::{Unseen, UnseenKind};
pub(crate) use crate::closures::{Callees, callees};
use crate::core::core;
use crate::core::ir::{Core, Expr, LocalId};
use crate::names::ids::BindingId;
use crate::names::{self, hir};
use crate::solver::Outcome;
use crate::solver::context::{Context, Purpose};
use crate::solver::variant::{Detail, Variant};
use crate::source::{Db, Name};
pub use crate::strictness::WhenRun;
use crate::strictness::{self, Depth, Strict, StrictIn};
use crate::types::{self, ty::TyKind};
use crate::usage::{self, OnceIf, Usage};

/// What is proven of one thunk. It displays as a hint does: `S1`, `Lω`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotation {
    /// `None` is `L`: not proven strict.
    pub strict: Option<Depth>,
    pub usage: Usage,
    /// The strictness rests on a signature that inference could not confirm.
    pub assumed: bool,
    pub when_run: WhenRun,
    /// The facts of an overloaded binding at one named instance, where they are better.
    pub at_instance: Option<AtInstance>,
    /// The `L` or `ω` may be due to code that we cannot see, an error or a limit.
    pub unknown: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AtInstance {
    pub(crate) name: Name,
    pub strict: Option<Depth>,
    pub usage: Usage,
    /// The same at this instance, which may be the first to make the result an action.
    pub when_run: WhenRun,
}

impl AtInstance {
    /// What the constrained type variables stand for, in the order of the binding's type and apart by `, `.
    pub fn type_name(&self) -> &str {
        self.name.as_str()
    }
}

impl Annotation {
    /// What anything unknown or broken gets.
    pub(crate) const SAFE: Self = Self {
        strict: None,
        usage: Usage::Many,
        assumed: false,
        when_run: WhenRun::NoAction,
        at_instance: None,
        unknown: false,
    };

    fn new(strict: Option<Strict>, when_run: WhenRun, usage: Usage) -> Self {
        let (depth, assumed) = (strict.map(|it| it.depth), strict.is_some_and(|it| it.assumed));
        Self { strict: depth, usage, assumed, when_run, ..Self::SAFE }
    }

    fn is_default(&self) -> bool {
        self.strict.is_none() && self.usage == Usage::Many && self.when_run != WhenRun::Strict
    }

    /// Marks it if the unseen code could be why it is no better.
    fn doubt(&mut self, cause: Option<Unseen>) {
        let is_lazy = self.strict.is_none() && self.when_run != WhenRun::Strict && self.usage != Usage::Never;
        self.unknown = cause.is_some_and(|cause| self.usage == Usage::Many || is_lazy && cause.bears_on_strictness());
    }

    pub fn strictness(self) -> &'static str {
        if self.strict.is_some() { "S" } else { "L" }
    }
}

impl std::fmt::Display for Annotation {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            formatter,
            "{}{}{}",
            self.strictness(),
            self.usage.as_str(),
            if self.assumed { " (assumed)" } else { "" }
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LocalFacts {
    /// About its thunk, each time it is bound.
    pub(crate) own: Annotation,
    /// For the root and for what a `Let` binds: one for each arrow of its type, about one call with all arguments.
    pub(crate) parameters: Vec<Annotation>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Facts {
    /// The root, and each local that is a user's variable. They hold for every instance and type it is used at.
    pub(crate) locals: ArenaMap<LocalId, LocalFacts>,
    /// False where an error, unknown code or a limit left only the safe defaults.
    pub(crate) analysed: bool,
    pub(crate) outcome: Outcome,
}

/// A parameter's annotation, and what a caller can do to improve on it.
pub(crate) struct Parameter {
    pub(crate) annotation: Annotation,
    pub(crate) strict_if: Vec<StrictIn>,
    pub(crate) once_if: Option<OnceIf>,
}

query!(pub(crate) fn facts(BindingId) -> Facts = gather);

fn gather(db: &dyn Db, binding: BindingId) -> Facts {
    let (Some(core), Some(strict), Some(used)) =
        (core(db, binding), strictness::strictness_facts(db, binding), usage::usage_facts(db, binding))
    else {
        return Facts::default();
    };
    let (mut locals, outcome) = (combine_locals(core, strict, used), strict.outcome.max(used.outcome));
    if is_declared(db, binding) {
        let declared = parameters_of_variant(db, Variant::generic(binding));
        locals[core.root.local].parameters = declared.into_iter().map(|parameter| parameter.annotation).collect();
    }
    let only_defaults =
        locals.values().all(|facts| facts.parameters.iter().chain([&facts.own]).all(Annotation::is_default));
    let (at_instance, unseen) = (at_instance::facts_at_instance(db, binding), unseen::locals(db, binding));
    for (local, facts) in locals.iter_mut() {
        if let Some((name, better)) = at_instance.get(local) {
            facts.improve(*name, better);
        }
        let cause = |parameter| cause_in(&unseen, binding, outcome, local, parameter);
        facts.own.doubt(cause(None));
        facts.parameters.iter_mut().enumerate().for_each(|(index, parameter)| parameter.doubt(cause(Some(index))));
    }
    locals.shrink_to_fit();
    let is_lost = only_defaults && uses_unknown_code(db, binding) && !is_plain_constant(db, binding, core);
    Facts { locals, analysed: outcome != Outcome::Abandoned && !is_lost, outcome }
}

/// It surely has no parameter and no variable, so it would get the same answers if all that it uses were known.
fn is_plain_constant(db: &dyn Db, binding: BindingId, core: &Core) -> bool {
    let is_sound = || {
        names::body(db, binding).is_some_and(|body| !body.is_broken() && body.binders.len() == 1)
            && types::inference(db, binding).is_some_and(|inference| !inference.is_broken())
    };
    let is_data = |symbol| types::data_info(db, symbol).is_some();
    matches!(core.locals[core.root.local].ty.kind(), TyKind::Con(symbol, _) if is_data(*symbol))
        && !is_declared(db, binding)
        && is_sound()
}

fn combine_locals(core: &Core, strict: &strictness::Facts, used: &usage::Facts) -> ArenaMap<LocalId, LocalFacts> {
    let reported = core.locals.iter().filter(|(id, local)| local.binder.is_some() || *id == core.root.local);
    let combined = reported.map(|(id, local)| {
        let (strict, used) = (strict.locals.get(id), used.locals.get(id));
        let (depth, when_run) = strict.map(|facts| (facts.own, facts.when_run)).unwrap_or_default();
        let mut own = Annotation::new(depth, when_run, used.map_or(Usage::Many, |facts| facts.own));
        if local.forced {
            // The match made one demand before the variable had its name.
            own.usage = if own.usage == Usage::Never { Usage::Once } else { Usage::Many };
            own.strict = own.strict.or(Some(Depth::Head));
            own.when_run = if when_run == WhenRun::NoAction { when_run } else { WhenRun::Strict };
        }
        let parameters = combine(strict.map_or(&[], |it| &it.parameters), used.map_or(&[], |it| &it.parameters));
        (id, LocalFacts { own, parameters: parameters.into_iter().map(|parameter| parameter.annotation).collect() })
    });
    combined.collect()
}

fn cause_in(
    found: &unseen::Locals,
    binding: BindingId,
    outcome: Outcome,
    local: LocalId,
    parameter: Option<usize>,
) -> Option<Unseen> {
    match parameter {
        _ if outcome == Outcome::Abandoned => Some(Unseen::whole(UnseenKind::Limit, binding)),
        Some(index) => found.functions.get(local)?.of(index),
        None => found.thunks.get(local).copied(),
    }
}

/// Why a local, or one of its parameters, is marked `unknown`.
pub(crate) fn unseen_behind(
    db: &dyn Db,
    binding: BindingId,
    local: LocalId,
    parameter: Option<usize>,
) -> Option<Unseen> {
    cause_in(&unseen::locals(db, binding), binding, facts(db, binding).outcome, local, parameter)
}

fn uses_unknown_code(db: &dyn Db, binding: BindingId) -> bool {
    let is_unknown = |expr: &hir::Expr| matches!(expr, hir::Expr::Unknown(_) | hir::Expr::Unsupported(_));
    names::body(db, binding).is_some_and(|body| is_declared(db, binding) || body.exprs.values().any(is_unknown))
}

/// Whether the binding has a type but no code: a foreign import, or an entry of an interface module.
pub(crate) fn is_declared(db: &dyn Db, binding: BindingId) -> bool {
    names::body(db, binding).is_some_and(|body| matches!(body.decls[body.root], hir::Decl::Declared { .. }))
}

fn combine(strict: &[strictness::Parameter], used: &[usage::Parameter]) -> Vec<Parameter> {
    let parameter = |index: usize| {
        let (strict, used) =
            (strict.get(index).cloned().unwrap_or_default(), used.get(index).cloned().unwrap_or_default());
        Parameter {
            annotation: Annotation::new(strict.strict, strict.when_run, used.usage),
            strict_if: strict.strict_if,
            once_if: used.once_if,
        }
    };
    (0..strict.len().max(used.len())).map(parameter).collect()
}

/// The parameters of a binding, or of one of its local bindings.
pub(crate) fn parameters(db: &dyn Db, binding: BindingId, local: LocalId) -> Vec<Parameter> {
    let mut parameters = if is_declared(db, binding) {
        parameters_of_variant(db, Variant::generic(binding))
    } else {
        let strict = strictness::strictness_facts(db, binding).as_ref().and_then(|facts| facts.locals.get(local));
        let used = usage::usage_facts(db, binding).as_ref().and_then(|facts| facts.locals.get(local));
        combine(strict.map_or(&[], |facts| &facts.parameters), used.map_or(&[], |facts| &facts.parameters))
    };
    let marked = facts(db, binding).locals.get(local).into_iter().flat_map(|facts| &facts.parameters);
    parameters.iter_mut().zip(marked).for_each(|(parameter, marked)| parameter.annotation = *marked);
    parameters
}

/// The parameters of a binding as its callers see them, its strictness signature included.
pub(crate) fn parameters_of_variant(db: &dyn Db, variant: Variant) -> Vec<Parameter> {
    combine(&strictness::parameters(db, variant.clone()), &usage::parameters(db, variant))
}

/// What a use of a top-level function or a method runs, when the binding around it is called at unknown instances.
pub(crate) fn target(db: &dyn Db, user: BindingId, used: &Expr) -> Option<Variant> {
    Context::new(db, Variant::generic(user), Detail::Properties, Purpose::Summary)?.target(used)
}
