//! The heap of a rehearsal: cells, environments, and a trail that takes back a trial.

use super::numbers::Number;
use super::program::{CallId, Site};
use super::timeline::Growth;
use crate::core::ir::{ExprId, LocalId};
use crate::types::info::ConstructorId;
use crate::types::ty::DictVar;

/// Cells are numbered as they are made, so a number also tells the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CellId(u32);

impl CellId {
    pub(crate) const LAST: Self = Self(u32::MAX);

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where data that the run did not build comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Source {
    /// What a loop over it grows with.
    pub(crate) growth: Growth,
    /// The first cell of the list or tree that it is a part of.
    pub(crate) root: CellId,
}

/// A function that has no core.
#[derive(Clone, Copy)]
pub(crate) enum StandIn {
    /// What a caller does with the result of this many calls of an updater.
    AfterCall(usize),
    /// A function that cannot look at its argument.
    Blind,
    /// The methods of an unknown `MonadState`, with their mention and their argument so far.
    Get,
    Put(Site, Option<CellId>),
    State(Site, Option<CellId>),
}

const NO_VARIABLE: u32 = u32::MAX;

/// The variables in scope, as the position of the innermost, and the call that they belong to.
#[derive(Clone, Copy)]
pub(crate) struct Env {
    pub(crate) call: CallId,
    innermost: u32,
}

/// Where a thunk was first put away.
#[derive(Clone, Copy)]
pub(crate) enum Holder {
    /// The construction, and the position of the field.
    Field(Site, u32),
    Mutable(Site),
    /// The state of an unknown monad.
    State(Site),
}

#[derive(Clone, Copy)]
pub(crate) struct Thunk {
    pub(crate) site: Site,
    pub(crate) env: Env,
    pub(crate) holder: Option<Holder>,
    /// It has been inside a mutable cell or a type with several constructors, where no optimiser follows it.
    pub(crate) boxed: bool,
    /// The write that put it, or what holds it, into a mutable cell.
    pub(crate) written_at: Option<Site>,
    /// It is an element of a list, a tree or an array, or lies inside one.
    pub(crate) is_gathered: bool,
    /// How many thunks its site had made before.
    pub(crate) serial: u32,
    /// How many evaluations were waiting on the stack when it was made.
    pub(crate) stack_depth: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Fields {
    start: u32,
    len: u32,
}

#[derive(Clone, Copy)]
pub(crate) enum Cell<'db> {
    Thunk(Thunk),
    Running,
    /// An evaluated thunk.
    Forward(CellId),
    /// Any value that holds no thunk of ours.
    Unknown(Source),
    Number(Number),
    /// A remainder, or what is worked out from one. It takes each of its values now and then.
    Periodic,
    /// A number of which we know only that it has failed to match this one.
    Unlike(i32),
    /// A method of an instance that we cannot see.
    UnknownMethod,
    /// `guessed` if it took the place of an `Unknown`.
    Data {
        constructor: ConstructorId,
        fields: Fields,
        guessed: Option<Source>,
    },
    /// A lambda that has been given this many arguments.
    Function {
        site: Site,
        env: Env,
        given: u32,
    },
    StandIn(StandIn),
    /// A binding, or a value of higher rank, that waits for these dictionaries.
    Overloaded(&'db [DictVar], ExprId, Env),
    /// A reference, or all the cells of an array as one.
    Mutable(CellId),
}

#[derive(Clone, Copy)]
pub(crate) struct Variable {
    local: LocalId,
    pub(crate) cell: CellId,
    /// Bound by a recursive `let`.
    pub(crate) recursive: bool,
    outer: u32,
}

/// The sizes to go back to.
pub(crate) struct Snapshot {
    variables: usize,
    fields: usize,
}

#[derive(Default)]
pub(crate) struct Heap<'db> {
    cells: Vec<Cell<'db>>,
    variables: Vec<Variable>,
    fields: Vec<CellId>,
    /// The cells below this number are older than the snapshot, so a change of one goes on the trail.
    protected: u32,
    trail: Vec<(CellId, Cell<'db>)>,
}

impl Env {
    pub(crate) fn empty(call: CallId) -> Self {
        Self { call, innermost: NO_VARIABLE }
    }

    pub(crate) fn within(self, call: CallId) -> Self {
        Self { call, ..self }
    }
}

impl Cell<'_> {
    pub(crate) fn is_function(self) -> bool {
        matches!(self, Self::Function { .. } | Self::Overloaded(..) | Self::StandIn(_))
    }
}

impl Fields {
    pub(crate) fn len(self) -> usize {
        self.len as usize
    }
}

impl<'db> Heap<'db> {
    /// The number that the next cell will get.
    pub(crate) fn now(&self) -> CellId {
        CellId(self.cells.len() as u32)
    }

    pub(crate) fn add(&mut self, cell: Cell<'db>) -> CellId {
        let id = self.now();
        self.cells.push(cell);
        id
    }

    pub(crate) fn get(&self, id: CellId) -> Cell<'db> {
        self.cells[id.0 as usize]
    }

    /// For a cell that is younger than any snapshot.
    pub(crate) fn get_mut(&mut self, id: CellId) -> &mut Cell<'db> {
        &mut self.cells[id.index()]
    }

    pub(crate) fn source(&self, id: CellId) -> Option<Source> {
        match self.get(self.follow(id)) {
            Cell::Unknown(source) => Some(source),
            Cell::Data { guessed, .. } => guessed,
            _ => None,
        }
    }

    pub(crate) fn set(&mut self, id: CellId, cell: Cell<'db>) {
        let old = std::mem::replace(&mut self.cells[id.0 as usize], cell);
        if id.0 < self.protected {
            self.trail.push((id, old));
        }
    }

    /// The value of an evaluated thunk, and any other cell itself.
    pub(crate) fn follow(&self, id: CellId) -> CellId {
        if let Cell::Forward(value) = self.get(id) { value } else { id }
    }

    pub(crate) fn add_fields(&mut self, cells: &[CellId]) -> Fields {
        let start = self.fields.len() as u32;
        self.fields.extend(cells);
        Fields { start, len: cells.len() as u32 }
    }

    pub(crate) fn field(&self, fields: Fields, index: usize) -> CellId {
        self.fields[fields.start as usize + index]
    }

    pub(crate) fn bind(&mut self, env: Env, local: LocalId, cell: CellId, recursive: bool) -> Env {
        self.variables.push(Variable { local, cell, recursive, outer: env.innermost });
        Env { innermost: self.variables.len() as u32 - 1, ..env }
    }

    pub(crate) fn lookup(&self, env: Env, local: LocalId) -> Option<Variable> {
        let at = |index: u32| self.variables.get(index as usize);
        std::iter::successors(at(env.innermost), |inner| at(inner.outer)).find(|each| each.local == local).copied()
    }

    /// Only one snapshot exists at a time.
    pub(crate) fn snapshot(&mut self) -> Snapshot {
        self.protected = self.now().0;
        Snapshot { variables: self.variables.len(), fields: self.fields.len() }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot) {
        for (id, old) in self.trail.drain(..).rev() {
            self.cells[id.0 as usize] = old;
        }
        self.cells.truncate(std::mem::take(&mut self.protected) as usize);
        self.variables.truncate(snapshot.variables);
        self.fields.truncate(snapshot.fields);
    }
}
