//! What an analysis knows while it walks one variant of one binding.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::application::Application;
use super::higher_rank::{self, HigherRank};
use super::instances::Instances;
use super::specialisation::{Outline, is_huge, outline};
use super::variant::{self, Detail, Variant};
use super::{MAX_WORK, Outcome, evidence};
use crate::core::ir::{Binding, Core, Expr, ExprId, LocalId};
use crate::core::methods;
use crate::names::hir;
use crate::names::ids::BindingId;
use crate::source::Db;
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Evidence, Ty, TyKind, TyVar};

/// Whether a walk also finds the facts of the user's variables, or only the summary.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    Summary,
    Facts,
}

/// Where a walk of a huge binding takes calls for unknown code, which is always safe.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sketch {
    Nowhere,
    /// For the summary of an action with dozens of equations, of which callers learn little but what it matches. It
    /// then rests on no other summary, so it ends a recursion, and an edit in an equation seldom changes it.
    Everywhere,
    /// For the facts of its local functions at an instance.
    OutsideLocalFunctions,
}

pub(crate) struct Context<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) core: &'db Core,
    pub(crate) variant: Variant,
    pub(crate) purpose: Purpose,
    pub(crate) outcome: Outcome,
    /// A walk for facts takes a recursive call's summary from the query, instead of iterating again.
    pub(crate) has_own_summary: bool,
    /// The instances at which a walk for facts describes overloaded functions.
    instances: Option<&'db Instances>,
    higher_rank: Option<&'db HigherRank>,
    pub(super) sketch: Sketch,
    detail: Detail,
    /// The innermost comes last.
    types: Vec<(u32, Ty)>,
    dicts: Vec<(DictVar, Evidence)>,
    closed: Closed,
    work: u32,
}

/// What has been closed under the variables now in scope. Monadic code repeats a few large types at every step.
#[derive(Default)]
struct Closed {
    types: RefCell<FxHashMap<Ty, Ty>>,
    evidence: RefCell<FxHashMap<Evidence, Evidence>>,
}

/// What each type and dictionary variable in scope stands for.
pub(super) type Substitution = (Vec<(u32, Ty)>, Vec<(DictVar, Evidence)>);

/// How many type and dictionary variables were in scope.
pub(crate) struct Scope(usize, usize);

impl<'db> Context<'db> {
    pub(crate) fn new(db: &'db dyn Db, variant: Variant, detail: Detail, purpose: Purpose) -> Option<Self> {
        let core = crate::core::core(db, variant.binding).as_ref()?;
        let (arguments, outcome) = (variant.arguments.clone(), Outcome::Complete);
        let (has_own_summary, types, dicts) = (purpose == Purpose::Facts, Vec::new(), Vec::new());
        let higher_rank = if detail == Detail::Functions { None } else { higher_rank::of(db, variant.binding, core) };
        let is_sketched = purpose == Purpose::Summary && is_huge(core) && outline(db, variant.binding).is_sketched;
        let mut context = Self {
            db,
            core,
            variant,
            purpose,
            outcome,
            has_own_summary,
            instances: None,
            higher_rank,
            sketch: if is_sketched { Sketch::Everywhere } else { Sketch::Nowhere },
            detail,
            types,
            dicts,
            closed: Closed::default(),
            work: 0,
        };
        context.enter(&core.root, &arguments);
        Some(context)
    }

    /// For a walk that finds facts: for any instance, or at the given ones.
    pub(crate) fn for_facts(
        db: &'db dyn Db,
        binding: BindingId,
        detail: Detail,
        instances: Option<&'db Instances>,
    ) -> Option<Self> {
        let core = crate::core::core(db, binding).as_ref()?;
        let root = core.root.local;
        let variant = match instances.and_then(|instances| instances.get(root)) {
            Some(arguments) => Variant::serving(db, binding, arguments.clone(), detail),
            None => Variant::generic(binding),
        };
        let is_local = is_huge(core) && instances.is_some_and(|instances| !instances.contains_idx(root));
        let sketch = if is_local { Sketch::OutsideLocalFunctions } else { Sketch::Nowhere };
        Some(Self { instances, sketch, ..Self::new(db, variant, detail, Purpose::Facts)? })
    }

    /// The arguments of the variant of a local function from which its facts are read.
    pub(super) fn reported_arguments(&self, binding: &Binding) -> Instantiation {
        let chosen = self.instances.and_then(|instances| instances.get(binding.local));
        chosen.map(|arguments| self.specialise(binding, arguments.clone())).unwrap_or_default()
    }

    pub(crate) fn application(&self, head: ExprId, args: &[ExprId], call: Option<hir::ExprId>) -> Application {
        Application::new(self.db, self.variant.binding, self.core, head, args, call)
    }

    pub(super) fn enter(&mut self, binding: &Binding, arguments: &Instantiation) -> Scope {
        self.bind(&binding.type_params, &binding.dict_params, arguments)
    }

    /// Goes into an argument of higher rank at the one instance at which its callee uses it, if there is one.
    pub(crate) fn enter_overloaded(&mut self, id: ExprId) -> Option<Scope> {
        let Expr::Overloaded { types, dicts, .. } = &self.core.exprs[id] else { return None };
        let arguments = self.close_arguments(self.higher_rank?.arguments.get(&id)?);
        Some(self.bind(types, dicts, &arguments))
    }

    fn bind(&mut self, type_params: &[TyVar], dict_params: &[DictVar], arguments: &Instantiation) -> Scope {
        let scope = Scope(self.types.len(), self.dicts.len());
        let types = arguments.types.iter().copied().chain(std::iter::repeat(Ty::unknown()));
        let evidence = arguments.evidence.iter().copied().chain(std::iter::repeat(Evidence::unknown()));
        self.types.extend(type_params.iter().map(|var| var.0).zip(types));
        self.dicts.extend(dict_params.iter().copied().zip(evidence));
        self.forget_closed(&scope);
        scope
    }

    pub(crate) fn leave(&mut self, scope: Scope) {
        self.forget_closed(&scope);
        self.types.truncate(scope.0);
        self.dicts.truncate(scope.1);
    }

    fn forget_closed(&mut self, outer: &Scope) {
        if self.types.len() > outer.0 || self.dicts.len() > outer.1 {
            self.closed = Closed::default();
        }
    }

    pub(super) fn detail(&self) -> Detail {
        self.detail
    }

    pub(super) fn substitution(&self) -> Substitution {
        (self.types.clone(), self.dicts.clone())
    }

    /// Counts work. Once this is false, the walk should unwind quickly: its result is thrown away.
    pub(crate) fn spend(&mut self, amount: u32) -> bool {
        self.work = self.work.saturating_add(amount);
        if self.work > MAX_WORK {
            self.outcome = Outcome::Abandoned;
        }
        self.outcome != Outcome::Abandoned
    }

    pub(crate) fn close(&self, ty: Ty) -> Ty {
        let lookup = |wanted| self.types.iter().rev().find(|(var, _)| *var == wanted).map(|(_, ty)| *ty);
        match ty.kind() {
            TyKind::Con(_, args) | TyKind::Var(_, args) if args.is_empty() => variant::close_type(ty, &lookup),
            _ => *self.closed.types.borrow_mut().entry(ty).or_insert_with(|| variant::close_type(ty, &lookup)),
        }
    }

    pub(crate) fn type_of(&self, local: LocalId) -> Ty {
        let narrowed = self.higher_rank.and_then(|higher_rank| higher_rank.types.get(&local));
        self.close(narrowed.copied().unwrap_or(self.core.locals[local].ty))
    }

    /// Whether this walk reports on the local.
    pub(crate) fn reports(&self, local: LocalId) -> bool {
        self.purpose == Purpose::Facts && self.core.locals[local].binder.is_some()
    }

    fn close_arguments(&self, used: &Instantiation) -> Instantiation {
        let given = |wanted: DictVar| {
            self.dicts.iter().rev().find(|(dict, _)| *dict == wanted).map_or_else(Evidence::unknown, |found| found.1)
        };
        let mut known = self.closed.evidence.borrow_mut();
        let close = |open: &Evidence| {
            *known.entry(*open).or_insert_with(|| evidence::close(self.db, *open, &|ty| self.close(ty), &given))
        };
        let types = used.types.iter().map(|ty| self.close(*ty)).collect();
        Instantiation { types, evidence: used.evidence.iter().map(close).collect() }
    }

    /// The arguments of the variant that serves a use of a local function.
    pub(super) fn arguments(&self, binding: &Binding, used: &Instantiation) -> Instantiation {
        self.specialise(binding, self.close_arguments(used))
    }

    fn specialise(&self, binding: &Binding, closed: Instantiation) -> Instantiation {
        Outline::of_type(self.db, self.core.locals[binding.local].ty, &binding.type_params).specialise(
            self.db,
            closed,
            self.detail,
        )
    }

    /// The same as [`Self::target`], unless this part of the walk is a sketch.
    pub(crate) fn callee(&self, expr: &Expr) -> Option<Variant> {
        if self.sketch == Sketch::Nowhere {
            return self.target(expr);
        }
        // The guards of an equation are part of what it matches.
        let is_plain = |callee: BindingId| match callee {
            BindingId::Field(_) | BindingId::Constructor(_) => true,
            _ => callee.file().is_bundled() && !outline(self.db, callee).returns_action(),
        };
        (self.detail == Detail::Properties).then(|| self.target(expr))?.filter(|variant| is_plain(variant.binding))
    }

    /// What a `Global` or a `Method` runs here. `None` for a method of an instance that we cannot see.
    pub(crate) fn target(&self, expr: &Expr) -> Option<Variant> {
        let (binding, arguments) = match expr {
            Expr::Global(binding, used) => (*binding, self.close_arguments(used)),
            Expr::Method(method, used) => methods::implementation(self.db, *method, &self.close_arguments(used))?,
            _ => return None,
        };
        Some(Variant::serving(self.db, binding, arguments, self.detail))
    }
}
