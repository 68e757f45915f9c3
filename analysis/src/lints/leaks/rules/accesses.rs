//! Where the text touches a piece of long-lived state: a mutable cell, or a field of a record.

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::ir::{Expr, ExprId, LocalId, Pattern};
use crate::core::{constructor_info, core, methods};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::finding::Place;
use crate::lints::leaks::places::{is_written, place, subtree};
use crate::lints::leaks::sizes::{data_type, is_cell, is_optic, last_argument};
use crate::names::ids::{BindingId, Symbol};
use crate::solver::families::any_part;
use crate::source::Db;
use crate::types::info::ConstructorId;
use crate::types::ty::{Ty, TyKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum State {
    /// With the field or the top-level name that it is kept under, where the text shows one.
    Cell(Ty, Option<Symbol>),
    Field(Symbol),
}

impl State {
    pub(crate) fn may_be(self, other: Self) -> bool {
        match (self, other) {
            (Self::Cell(_, Some(name)), Self::Cell(_, Some(other))) => name == other,
            (Self::Cell(ty, _), Self::Cell(other, _)) => ty == other,
            _ => self == other,
        }
    }

    pub(super) fn name(self) -> Option<Symbol> {
        match self {
            Self::Cell(_, name) => name,
            Self::Field(name) => Some(name),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// The value goes somewhere other than into the next one.
    Read,
    /// A read on whose answer the program decides something.
    Test,
    /// An update that forces the new value.
    StrictChange,
    Change,
}

impl Kind {
    pub(super) fn reads(self) -> bool {
        matches!(self, Self::Read | Self::Test)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Access {
    pub(super) state: State,
    pub(super) kind: Kind,
    pub(super) expr: ExprId,
    pub(super) place: Place,
}

query!(pub(super) fn accesses(BindingId) -> Vec<Access> = find);

/// What each variable of a binding has to do with fields, worked out in one pass.
struct Variables<'db> {
    calls: Calls<'db>,
    /// The field that a pattern binds to it, and the field that it is put in.
    matched: ArenaMap<LocalId, Symbol>,
    stored: ArenaMap<LocalId, Symbol>,
    /// What it is defined as, or the action whose result it names.
    sources: ArenaMap<LocalId, ExprId>,
    /// For an action, the mentions of the variable that names its result.
    uses: FxHashMap<ExprId, Vec<ExprId>>,
}

impl<'db> Variables<'db> {
    fn new(db: &'db dyn Db, binding: BindingId) -> Option<Self> {
        let calls = Calls::new(db, binding, core(db, binding).as_ref()?);
        let core = calls.core;
        let (mut matched, mut stored) = (ArenaMap::default(), ArenaMap::default());
        let (mut sources, mut actions) = (ArenaMap::default(), ArenaMap::default());
        // An outer expression is met first, so an alias finds what is known of its target.
        for id in subtree(core, core.root.value) {
            match &core.exprs[id] {
                Expr::Case(case) => case.alternatives.iter().for_each(|alternative| {
                    if let Pattern::Constructor { constructor, fields, .. } = &alternative.pattern {
                        matched.extend(named(db, *constructor, fields.iter().copied().map(Some)));
                    }
                }),
                Expr::Construct { constructor, fields, .. } => {
                    stored.extend(named(db, *constructor, fields.iter().map(|field| core.plain_local(*field))));
                }
                Expr::Let { bindings, .. } => sources.extend(bindings.iter().map(|it| (it.local, it.value))),
                Expr::Alias { local, target, .. } => {
                    matched.extend(matched.get(*target).map(|field| (*local, *field)));
                    actions.extend(actions.get(*target).map(|action| (*local, *action)));
                }
                _ => {
                    if let Some([action, rest]) = calls.operands(id, ">>=")
                        && let Expr::Lambda { params, .. } = &core.exprs[rest]
                    {
                        actions.extend(params.first().map(|result| (*result, action)));
                    }
                }
            }
        }
        let mut uses = FxHashMap::<ExprId, Vec<ExprId>>::default();
        for (id, _) in core.exprs.iter() {
            let variable = core.plain_local(id).filter(|it| core.locals[*it].binder.is_some());
            if let Some(action) = variable.and_then(|it| actions.get(it)) {
                uses.entry(*action).or_default().push(id);
            }
        }
        sources.extend(actions);
        Some(Self { calls, matched, stored, sources, uses })
    }
}

fn named(
    db: &dyn Db,
    constructor: ConstructorId,
    variables: impl Iterator<Item = Option<LocalId>>,
) -> impl Iterator<Item = (LocalId, Symbol)> {
    variables.enumerate().filter_map(move |(index, variable)| variable.zip(field_name(db, constructor, index)))
}

fn find(db: &dyn Db, binding: BindingId) -> Vec<Access> {
    let Some(variables) = is_written(db, binding).then(|| Variables::new(db, binding)).flatten() else {
        return Vec::new();
    };
    let calls = &variables.calls;
    let found = calls.core.exprs.iter().flat_map(|(id, _)| [cell_access(&variables, id), field_access(&variables, id)]);
    let mut all: Vec<Access> = found.flatten().collect();
    let written: FxHashSet<State> = all.iter().filter(|it| it.kind != Kind::Read).map(|it| it.state).collect();
    for access in all.iter_mut().filter(|it| it.kind == Kind::Read) {
        let mut outwards = std::iter::successors(Some(access.expr), |inner| calls.parent(*inner));
        let uses = outwards.find_map(|action| variables.uses.get(&action)).map_or(&[][..], Vec::as_slice);
        if uses.iter().chain([&access.expr]).any(|it| calls.is_tested(*it)) {
            access.kind = Kind::Test;
        } else if uses.len() == 1 && written.contains(&access.state) {
            // As in `old <- readIORef ref; writeIORef ref (old + 1)`.
            access.kind = Kind::Change;
        }
    }
    all
}

/// The expression is a cell, and a function of a library is given it.
fn cell_access(variables: &Variables<'_>, cell: ExprId) -> Option<Access> {
    let calls = &variables.calls;
    let is_mention = matches!(calls.core.exprs[cell], Expr::Local(..) | Expr::Global(..) | Expr::Apply { .. });
    let ty = is_mention.then(|| calls.type_of(cell)).flatten().filter(|ty| is_cell(calls.db, *ty))?;
    let (call, stages) = calls.receiver(cell)?;
    let function = stages[0].function;
    let name = match calls.core.exprs[function] {
        // The user's own function shows its accesses by itself, unless it is for cells of any type.
        Expr::Global(callee, _)
            if callee.file().is_workspace() && calls.type_of(function) != calls.declared_type(function) =>
        {
            callee.symbol().name
        }
        Expr::Global(callee, _) if !callee.file().is_workspace() => callee.symbol().name,
        Expr::Method(method, _) => method.name,
        _ => return None,
    };
    let (parameters, result) = calls.type_of(function)?.split_arrows();
    let holds_value = |whole: Ty| any_part(whole, &mut |part| Some(part) == last_argument(ty));
    let is_change = |parameter: &Ty| match parameter.kind() {
        TyKind::Fun(_, to) => holds_value(*to),
        _ => Some(*parameter) == last_argument(ty),
    };
    let kind = match parameters.iter().any(is_change) {
        true if name.ends_with('\'') => Kind::StrictChange,
        true => Kind::Change,
        false if any_part(result, &mut |part| part == ty) => return None,
        false => Kind::Read,
    };
    let state = State::Cell(ty.substitute(&|_| Some(Ty::unknown())), name_of_cell(variables, cell));
    Some(Access { state, kind, expr: call, place: place(calls.db, calls.binding, calls.core, call)? })
}

fn name_of_cell(variables: &Variables<'_>, cell: ExprId) -> Option<Symbol> {
    let calls = &variables.calls;
    match &calls.core.exprs[cell] {
        Expr::Global(binding, _) => Some(binding.symbol()),
        Expr::Local(local, _) => {
            variables.matched.get(*local).or(variables.stored.get(*local)).copied().or_else(|| {
                let source = *variables.sources.get(*local)?;
                let gives_cell = |part: &ExprId| {
                    calls.type_of(*part).is_some_and(|it| it.split_arrows().1 == calls.core.locals[*local].ty)
                };
                subtree(calls.core, source).filter(gives_cell).find_map(|part| selected_field(calls, part))
            })
        }
        Expr::Apply { head, .. } => selected_field(calls, *head),
        _ => None,
    }
}

fn selected_field(calls: &Calls<'_>, function: ExprId) -> Option<Symbol> {
    let selector = match &calls.core.exprs[function] {
        Expr::Global(binding, _) => *binding,
        Expr::Method(method, used) if method.is_base("getField") => methods::implementation(calls.db, *method, used)?.0,
        _ => return None,
    };
    if let BindingId::Field(field) = selector { Some(field) } else { None }
}

pub(super) fn field_name(db: &dyn Db, constructor: ConstructorId, index: usize) -> Option<Symbol> {
    Some(Symbol { file: constructor.data.file, name: constructor_info(db, constructor)?.fields.get(index)?.name? })
}

fn field_access(variables: &Variables<'_>, expr: ExprId) -> Option<Access> {
    let calls = &variables.calls;
    let field = mentioned_field(variables, expr).or_else(|| viewed_field(calls, expr))?;
    let is_update = is_optic(calls.core.locals[calls.core.root.local].ty) || goes_into(variables, expr, field);
    let kind = if is_update { Kind::Change } else { Kind::Read };
    Some(Access { state: State::Field(field), kind, expr, place: place(calls.db, calls.binding, calls.core, expr)? })
}

/// The expression is a field's selector, or a variable that a pattern has bound to a field.
fn mentioned_field(variables: &Variables<'_>, expr: ExprId) -> Option<Symbol> {
    let calls = &variables.calls;
    let variable = calls.core.plain_local(expr).filter(|it| calls.core.locals[*it].binder.is_some());
    variable.map_or_else(|| selected_field(calls, expr), |it| variables.matched.get(it).copied())
}

/// The expression is a lens onto a field, and is used to look at that.
fn viewed_field(calls: &Calls<'_>, expr: ExprId) -> Option<Symbol> {
    let Expr::Global(lens, _) = calls.core.exprs[expr] else { return None };
    let (_, result) = calls.type_of(expr).filter(|ty| is_optic(*ty))?.split_arrows();
    data_type(result).filter(|functor| functor.file.is_bundled() && functor.name == "Const")?;
    let own = Variables::new(calls.db, lens)?;
    let core = own.calls.core;
    core.exprs.values().find_map(|expr| match expr {
        Expr::Apply { head, args, .. } if core.plain_local(*head).is_some() => {
            subtree(core, *args.first()?).find_map(|part| mentioned_field(&own, part))
        }
        _ => None,
    })
}

/// Whether the expression is a part of what the same field becomes.
fn goes_into(variables: &Variables<'_>, expr: ExprId, field: Symbol) -> bool {
    let calls = &variables.calls;
    let mut outwards = std::iter::successors(Some(expr), |inner| calls.parent(*inner));
    outwards.any(|part| match calls.parent(part).map(|whole| &calls.core.exprs[whole]) {
        Some(Expr::Construct { constructor, fields, .. }) => {
            fields.iter().position(|it| *it == part).and_then(|at| field_name(calls.db, *constructor, at))
                == Some(field)
        }
        Some(Expr::Let { bindings, .. }) => {
            bindings.iter().any(|it| it.value == part && variables.stored.get(it.local) == Some(&field))
        }
        _ => false,
    })
}
