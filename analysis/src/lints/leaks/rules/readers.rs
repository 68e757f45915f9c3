//! Who reads a piece of state. Each read ends its chain, so one grows long only where reads are rare.
//!
//! No text says how often code runs. State that many places read, or a loop, or a test, is taken to be read often. The
//! leaks that people ship are in statistics, logs and registries, which one report or one way of shutting down reads.

use super::accesses::{Access, Kind, State, accesses, field_name};
use super::blame::Blame;
use super::lookups::is_consulted;
use super::payload::{Payload, calculates};
use super::streams::is_open_loop;
use crate::core::core;
use crate::core::ir::{Expr, ExprId};
use crate::lints::leaks::calls::{Calls, callers, calls_itself};
use crate::lints::leaks::finding::Place;
use crate::lints::leaks::places::{is_in_file, subtree};
use crate::lints::leaks::rehearsal::chains::Chain;
use crate::lints::leaks::rehearsal::program::Program;
use crate::lints::leaks::sizes::{is_number, last_argument};
use crate::names;
use crate::names::ids::BindingId;
use crate::source::{Db, FileId, resolve_import};

/// How many places may read state that still counts as seldom read.
const MAX_READERS: usize = 2;

/// What would have to be read to force the chain: the innermost field that holds it, or else its cell.
pub(super) fn state(program: &Program<'_>, chain: &Chain, blame: &Blame<'_>) -> Option<State> {
    let field = program.field(blame.link.thunk.holder).filter(|(constructor, _)| constructor.data.file.is_workspace());
    let field = field.and_then(|(constructor, index)| field_name(program.db, constructor, index));
    field.map(State::Field).or_else(|| Some(write(program, chain)?.state))
}

/// The user's update of the cell.
fn write(program: &Program<'_>, chain: &Chain) -> Option<Access> {
    let mentions = program.outwards(chain.written_at?).filter(|site| is_in_file(program, *site));
    let mut found = mentions.filter_map(|site| {
        let call = program.call(site.call);
        let whole = Calls::new(program.db, call.binding, call.core).whole_call(site.expr);
        let is_update = |it: &&Access| matches!(it.state, State::Cell(..)) && !it.kind.reads();
        let updates = || accesses(program.db, call.binding).iter().filter(is_update);
        let is_around = |it: &&Access| subtree(call.core, it.expr).any(|part| part == site.expr);
        subtree(call.core, whole)
            .find_map(|part| updates().find(|it| it.expr == part))
            .or_else(|| updates().rfind(is_around))
    });
    found.next().copied()
}

/// `None` if the state is read often.
pub(super) fn rare_readers(
    program: &Program<'_>,
    chain: &Chain,
    blame: &Blame<'_>,
    payload: Payload,
    state: Option<State>,
) -> Option<Vec<Place>> {
    let (db, file) = (program.db, program.root().file());
    if chain.is_in_mutable_cell() && matches!(payload, Payload::Collection(ty) if is_consulted(db, file, ty)) {
        return None;
    }
    // Only a counter is likely to have no reader that matters among those out of view.
    if state.is_some_and(|state| is_read_elsewhere(db, file, state)) && !calculates(program, blame) {
        return None;
    }
    // One `IORef Int` without a name is likely to be another than the next.
    let is_told_apart =
        !matches!(state, Some(State::Cell(ty, None)) if last_argument(ty).is_some_and(|it| is_number(db, it)));
    // A strict update that leaves this chain behind is no better in other places.
    let is_forced_by_update = is_told_apart && write(program, chain).is_none_or(|it| it.kind != Kind::StrictChange);
    let forces = |it: &Access| it.kind.reads() || it.kind == Kind::StrictChange && is_forced_by_update;
    let touching = state.map(|state| accesses_in_view(db, file, state)).unwrap_or_default();
    let (mut readers, mut places) = (Vec::new(), 0);
    for access in touching.into_iter().filter(forces) {
        let callers = callers(db, access.place.binding);
        places += callers.len().max(1);
        let mut mentions = callers.into_iter().chain([(access.place.binding, access.expr)]);
        if places > MAX_READERS
            || access.kind == Kind::Test
            || mentions.any(|(user, mention)| is_in_loop(db, user, mention))
        {
            return None;
        }
        readers.push(access.place);
    }
    Some(readers)
}

/// Another module declares it, or this one hands it out to the rest of a project and reads no part of it.
fn is_read_elsewhere(db: &dyn Db, file: FileId, state: State) -> bool {
    let is_part = |other: State| match (state, other) {
        (State::Field(field), State::Field(other)) => names::field_owner(db, field) == names::field_owner(db, other),
        _ => other.may_be(state),
    };
    let mut all = names::bindings(db, file).iter().flat_map(|binding| accesses(db, *binding));
    match state.name() {
        Some(name) if name.file != file => true,
        Some(name) if !names::is_exported(db, name) => false,
        _ => imports(db, file).any(FileId::is_workspace) && !all.any(|it| it.kind.reads() && is_part(it.state)),
    }
}

fn imports(db: &dyn Db, file: FileId) -> impl Iterator<Item = FileId> {
    names::imported_modules(db, file).iter().filter_map(move |module| resolve_import(db, file, *module))
}

fn accesses_in_view(db: &dyn Db, file: FileId, state: State) -> Vec<Access> {
    let bindings = files_in_view(db, file, state).flat_map(|file| names::bindings(db, file));
    bindings.flat_map(|binding| accesses(db, *binding)).filter(|it| it.state.may_be(state)).copied().collect()
}

/// The file, and those of its imports that spell the name of the state or of its lens.
fn files_in_view(db: &dyn Db, file: FileId, state: State) -> impl Iterator<Item = FileId> {
    let foreign = state.name().filter(|name| name.file != file);
    let spells_name = move |other: &FileId| {
        foreign.is_some_and(|it| {
            other.is_workspace() && db.source(*other).text(db).contains(it.name.trim_start_matches('_'))
        })
    };
    std::iter::once(file).chain(imports(db, file).filter(spells_name))
}

/// It stands in a recursive function, or in what `forever` or the like is given.
fn is_in_loop(db: &dyn Db, binding: BindingId, expr: ExprId) -> bool {
    let Some(core) = core(db, binding) else { return false };
    let calls = Calls::new(db, binding, core);
    let is_round = |part: ExprId| match calls.parent(part).map(|whole| &core.exprs[whole]) {
        Some(Expr::Let { bindings, recursive: true, .. }) => {
            bindings.iter().any(|it| it.value == part && core.locals[it.local].binder.is_some())
        }
        _ => {
            calls.receiver(part).is_some_and(|(_, stages)| stages.iter().any(|it| is_open_loop(db, core, it.function)))
        }
    };
    calls_itself(db, binding) || std::iter::successors(Some(expr), |inner| calls.parent(*inner)).any(is_round)
}
