//! The primitives that move thunks about, and the marks that a stored thunk gets.

use super::heap::{Cell, CellId, Env, Holder};
use super::limits::CELLS_PER_VALUE;
use super::machine::{Arguments, Machine, Next, Run, Stop};
use super::program::Site;
use super::unknowns::Consumer;
use crate::core::ir::LocalId;
use crate::core::primitive::Primitive;
use crate::lints::leaks::sizes::data_type;
use crate::names::hir::Strictness;
use crate::types::info::ConstructorId;

/// How far into nested constructors a thunk counts as being inside what holds them.
const MAX_NESTING: u32 = 4;

/// What a value is put into.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Container {
    /// A type with one constructor, which an optimiser sees through.
    Record,
    Boxed,
    /// As one of its elements.
    Collection,
}

impl Machine<'_, '_> {
    pub(crate) fn primitive(
        &mut self,
        site: Site,
        primitive: Primitive,
        args: &[(LocalId, Strictness)],
        env: Env,
    ) -> Run<CellId> {
        if primitive.never_returns() {
            return Err(Stop::Raised);
        }
        let (mut cells, mut lazy) = (Arguments::new(), Arguments::new());
        for (local, strictness) in args {
            let cell = self.variable(env, *local);
            cells.push(if *strictness == Strictness::Strict { self.compute_with(cell)? } else { cell });
            lazy.extend((*strictness == Strictness::Lazy).then_some(cell));
        }
        if let Some(result) = self.calculate(primitive, &cells) {
            return Ok(result);
        }
        let result = match (primitive, &cells[..]) {
            (Primitive::NewRef, [contents, _]) | (Primitive::NewCells, [_, contents, _]) => {
                self.heap.add(Cell::Mutable(*contents))
            }
            (Primitive::ReadRef | Primitive::ReadCell, [mutable, ..]) => self.contents(*mutable),
            (Primitive::CopyCells, [mutable, _]) => {
                let contents = self.contents(*mutable);
                self.heap.add(Cell::Mutable(contents))
            }
            (Primitive::WriteRef, [mutable, contents, _]) | (Primitive::WriteCell, [mutable, _, contents, _]) => {
                let is_array = primitive == Primitive::WriteCell;
                self.write(site, *mutable, *contents, if is_array { Container::Collection } else { Container::Boxed });
                if is_array && self.trial.is_none() {
                    self.timeline.last_array_write = Some(self.heap.now());
                }
                self.unknown()
            }
            // The library's body is the one that today's packages have.
            (Primitive::Inexact, _) => return Ok(self.data(ConstructorId { data: self.program.bool, index: 0 }, &[])),
            (Primitive::Identity, [value]) => return self.force(*value),
            // Nothing is thrown.
            (Primitive::Catch, [action, .., world]) => {
                self.timeline.barrier = Some(self.heap.now());
                let action = self.inspect(*action)?;
                return self.proceed(Next::Value(action), Arguments::from_slice(&[*world]));
            }
            // What was stored under a type is asked for at that type.
            (Primitive::Cast, [value]) => {
                return Ok(self.data(ConstructorId { data: self.program.maybe, index: 1 }, &[*value]));
            }
            _ => {
                let locals = &self.program.call(site.call).core.locals;
                if args.last().and_then(|(last, _)| data_type(locals[*last].ty)).is_some_and(|it| it.is_base("World")) {
                    self.timeline.barrier = Some(self.heap.now());
                }
                return self.unknown_code(&lazy, Consumer::Library);
            }
        };
        Ok(self.done(result))
    }

    /// The result of an `IO` action.
    pub(crate) fn done(&mut self, result: CellId) -> CellId {
        self.data(ConstructorId { data: self.program.done, index: 0 }, &[result])
    }

    pub(crate) fn contents(&mut self, mutable: CellId) -> CellId {
        if let Cell::Mutable(contents) = self.heap.get(mutable) {
            return contents;
        }
        let contents = self.unknown();
        self.set_contents(mutable, contents);
        contents
    }

    fn write(&mut self, site: Site, mutable: CellId, contents: CellId, container: Container) {
        let is_lazy = self.put_away(contents, Holder::Mutable(site), container) && self.trial.is_none();
        if is_lazy {
            self.last_lazy_write = Some((self.heap.now(), mutable));
        }
        self.set_contents(mutable, contents);
        if self.trial.is_none() && self.outer_cells.contains(&mutable) {
            self.timeline.last_outer_write = Some(self.heap.now());
            self.timeline.lazy_outer_write = is_lazy.then_some(site).or(self.timeline.lazy_outer_write);
        }
    }

    fn set_contents(&mut self, mutable: CellId, contents: CellId) {
        if self.trial.is_none() && !matches!(self.heap.get(mutable), Cell::Mutable(_)) {
            self.outer_cells.push(mutable);
        }
        self.heap.set(mutable, Cell::Mutable(contents));
    }

    /// Notes where a thunk goes, for the message and the severity. Unless that is a record, says whether the cell holds
    /// any thunk.
    pub(crate) fn put_away(&mut self, cell: CellId, holder: Holder, container: Container) -> bool {
        if let Cell::Thunk(mut thunk) = self.heap.get(cell) {
            thunk.holder = thunk.holder.or(Some(holder));
            self.heap.set(cell, Cell::Thunk(thunk));
        }
        let written_at = if let Holder::Mutable(site) = holder { Some(site) } else { None };
        let mut marks = Marks { written_at, gathers: container == Container::Collection, cells_left: CELLS_PER_VALUE };
        container != Container::Record && self.mark(cell, &mut marks, MAX_NESTING)
    }

    fn mark(&mut self, cell: CellId, marks: &mut Marks, depth: u32) -> bool {
        marks.cells_left = marks.cells_left.saturating_sub(1);
        let (value, is_mutable) = (self.heap.follow(cell), marks.written_at.is_some());
        if (is_mutable || marks.gathers && depth < MAX_NESTING) && self.trial.is_none() {
            self.summaries.note_kept(value);
        }
        match self.heap.get(value) {
            Cell::Thunk(mut thunk) => {
                thunk.boxed = true;
                thunk.written_at = thunk.written_at.or(marks.written_at);
                thunk.is_gathered |= marks.gathers;
                self.heap.set(cell, Cell::Thunk(thunk));
                if is_mutable && let Some(pile) = self.chains.piles.get_mut(&thunk.site) {
                    pile.in_mutable_cell = true;
                }
                true
            }
            Cell::Data { fields, guessed: None, constructor }
                if depth > 0 && marks.cells_left > 0 && (is_mutable || marks.gathers || constructor.index == 0) =>
            {
                let mut any = false;
                for index in 0..fields.len() {
                    any |= self.mark(self.heap.field(fields, index), marks, depth - 1);
                }
                any
            }
            _ => false,
        }
    }
}

struct Marks {
    written_at: Option<Site>,
    gathers: bool,
    cells_left: usize,
}
