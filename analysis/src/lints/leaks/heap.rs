//! The heap of a rehearsal: cells, environments, and a trail that takes back a trial.

use super::numbers::Number;
use super::program::{CallId, Site};
use crate::core::ir::{Binding, LocalId};
use crate::types::info::ConstructorId;

/// Cells are numbered as they are made, so a number also tells the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct CellId(u32);

const NO_VARIABLE: u32 = u32::MAX;

/// The variables in scope, as the position of the innermost, and the call that they belong to.
#[derive(Clone, Copy)]
pub(super) struct Env {
    pub(super) call: CallId,
    innermost: u32,
}

/// Where a thunk was first put away.
#[derive(Clone, Copy)]
pub(super) enum Holder {
    /// The construction, and the position of the field.
    Field(Site, u32),
    Mutable(Site),
}

#[derive(Clone, Copy)]
pub(super) struct Thunk {
    pub(super) site: Site,
    pub(super) env: Env,
    pub(super) holder: Option<Holder>,
    /// It has been inside a mutable cell or a type with several constructors, where no optimiser follows it.
    pub(super) boxed: bool,
    /// How many evaluations were waiting on the stack when it was made.
    pub(super) stack_depth: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Fields {
    start: u32,
    len: u32,
}

#[derive(Clone, Copy)]
pub(super) enum Cell<'db> {
    Thunk(Thunk),
    Running,
    /// An evaluated thunk.
    Forward(CellId),
    /// Any value that holds no thunk of ours.
    Unknown,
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
        guessed: bool,
    },
    /// A lambda that has been given this many arguments.
    Function {
        site: Site,
        env: Env,
        given: u32,
    },
    /// A binding that waits for dictionaries.
    Overloaded(&'db Binding, Env),
    /// A reference, or all the cells of an array as one.
    Mutable(CellId),
}

#[derive(Clone, Copy)]
pub(super) struct Variable {
    local: LocalId,
    pub(super) cell: CellId,
    /// Bound by a recursive `let`.
    pub(super) recursive: bool,
    outer: u32,
}

/// The sizes to go back to.
pub(super) struct Snapshot {
    variables: usize,
    fields: usize,
}

#[derive(Default)]
pub(super) struct Heap<'db> {
    cells: Vec<Cell<'db>>,
    variables: Vec<Variable>,
    fields: Vec<CellId>,
    /// The cells below this number are older than the snapshot, so a change of one goes on the trail.
    protected: u32,
    trail: Vec<(CellId, Cell<'db>)>,
}

impl Env {
    pub(super) fn empty(call: CallId) -> Self {
        Self { call, innermost: NO_VARIABLE }
    }

    pub(super) fn within(self, call: CallId) -> Self {
        Self { call, ..self }
    }
}

impl Fields {
    pub(super) fn len(self) -> usize {
        self.len as usize
    }
}

impl<'db> Heap<'db> {
    /// The number that the next cell will get.
    pub(super) fn now(&self) -> CellId {
        CellId(self.cells.len() as u32)
    }

    pub(super) fn add(&mut self, cell: Cell<'db>) -> CellId {
        let id = self.now();
        self.cells.push(cell);
        id
    }

    pub(super) fn get(&self, id: CellId) -> Cell<'db> {
        self.cells[id.0 as usize]
    }

    pub(super) fn set(&mut self, id: CellId, cell: Cell<'db>) {
        let old = std::mem::replace(&mut self.cells[id.0 as usize], cell);
        if id.0 < self.protected {
            self.trail.push((id, old));
        }
    }

    /// The value of an evaluated thunk, and any other cell itself.
    pub(super) fn follow(&self, id: CellId) -> CellId {
        if let Cell::Forward(value) = self.get(id) { value } else { id }
    }

    pub(super) fn add_fields(&mut self, cells: &[CellId]) -> Fields {
        let start = self.fields.len() as u32;
        self.fields.extend(cells);
        Fields { start, len: cells.len() as u32 }
    }

    pub(super) fn field(&self, fields: Fields, index: usize) -> CellId {
        self.fields[fields.start as usize + index]
    }

    pub(super) fn bind(&mut self, env: Env, local: LocalId, cell: CellId, recursive: bool) -> Env {
        self.variables.push(Variable { local, cell, recursive, outer: env.innermost });
        Env { innermost: self.variables.len() as u32 - 1, ..env }
    }

    pub(super) fn lookup(&self, env: Env, local: LocalId) -> Option<Variable> {
        let at = |index: u32| self.variables.get(index as usize);
        std::iter::successors(at(env.innermost), |inner| at(inner.outer)).find(|each| each.local == local).copied()
    }

    /// Only one snapshot exists at a time.
    pub(super) fn snapshot(&mut self) -> Snapshot {
        self.protected = self.now().0;
        Snapshot { variables: self.variables.len(), fields: self.fields.len() }
    }

    pub(super) fn restore(&mut self, snapshot: &Snapshot) {
        for (id, old) in self.trail.drain(..).rev() {
            self.cells[id.0 as usize] = old;
        }
        self.cells.truncate(std::mem::take(&mut self.protected) as usize);
        self.variables.truncate(snapshot.variables);
        self.fields.truncate(snapshot.fields);
    }
}
