//! What a rehearsal makes of code that it does not run.
//!
//! That is taken to force all that it is given, so a chain is reported only if it builds up for the best of them.

use super::heap::{Cell, CellId, Source};
use super::limits::CELLS_PER_VALUE;
use super::machine::{Arguments, Machine, Run, Stop};
use super::outline::{Body, Outline, Returns, Skip, has_bit};
use super::program::{CallId, Callee, Site};
use super::scenario::Scenario;
use super::timeline::Growth;

/// Whose code uses up a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Consumer {
    /// The binding's caller.
    Caller,
    /// Unknown code, which may keep a function and call it again.
    Unknown,
    /// Code that we know of and do not run. It calls a function once.
    Library,
}

/// What fails when it is forced, such as the `undefined` in `typeOf undefined`, is evidently not forced.
fn unless_raised<T>(outcome: Run<T>) -> Run<()> {
    outcome.map(drop).or_else(|stop| if stop == Stop::Raised { Ok(()) } else { Err(stop) })
}

impl Machine<'_, '_> {
    /// Forces a value and all of its parts from left to right, and calls its functions.
    pub(crate) fn consume(&mut self, cell: CellId, consumer: Consumer) -> Run<()> {
        let (mut pending, mut is_inside) = (Arguments::from_slice(&[cell]), false);
        for _ in 0..CELLS_PER_VALUE {
            let Some(cell) = pending.pop() else { break };
            let value = self.inspect(cell)?;
            match self.heap.get(value) {
                function if function.is_function() => {
                    let is_handler = consumer == Consumer::Unknown || consumer == Consumer::Caller && is_inside;
                    pending.push(self.call_back(value, is_handler && self.scenario == Scenario::Once)?);
                }
                Cell::Data { constructor, fields, guessed: None } => {
                    self.timeline.barrier = Some(self.heap.now());
                    if consumer == Consumer::Caller {
                        self.timeline.yielded = Some(self.heap.now());
                        if !is_inside && constructor.data == self.program.done {
                            self.returned = Some(self.heap.field(fields, 0));
                        }
                    }
                    is_inside = true;
                    pending.extend((0..fields.len()).rev().map(|index| self.heap.field(fields, index)));
                }
                Cell::Mutable(contents) => pending.push(contents),
                _ => {}
            }
        }
        Ok(())
    }

    /// A trial asks what is surely forced, so there unknown code forces nothing, unless the pile is stored.
    pub(crate) fn unknown_code(&mut self, arguments: &[CellId], consumer: Consumer) -> Run<CellId> {
        match self.trial.as_ref().map(|trial| trial.is_stored) {
            Some(true) => arguments.iter().try_for_each(|argument| unless_raised(self.compute_with(*argument)))?,
            Some(false) => {}
            None => {
                let outer = self.timeline.barrier.replace(self.heap.now());
                arguments.iter().try_for_each(|argument| unless_raised(self.consume(*argument, consumer)))?;
                self.timeline.barrier = outer;
            }
        }
        Ok(self.unknown())
    }

    /// The `+` of an unknown `Num` is taken to be strict, as that of every number is.
    pub(crate) fn unknown_method(&mut self, arguments: &[CellId]) -> Run<CellId> {
        for argument in arguments {
            unless_raised(self.compute_with(*argument))?;
            if self.trial.is_none() {
                unless_raised(self.consume(*argument, Consumer::Library))?;
            }
        }
        Ok(self.unknown())
    }

    /// The result of a call that need not be run: the strictness summary says all that it does to our thunks.
    pub(crate) fn skip_call(
        &mut self,
        mention: Site,
        callee: Callee,
        arguments: &mut Arguments,
    ) -> Run<Option<CellId>> {
        let outline = callee.outline;

        if (callee.makes_text || outline.converts && !callee.goes_back && !self.timeline.rounds.is_empty())
            && self.trial.is_none()
            && outline.parameters <= arguments.len()
        {
            return self.skip_side_work(outline, arguments).map(Some);
        }
        if outline.returns == Returns::Packed && self.trial.is_some() && outline.parameters <= arguments.len() {
            return self.pack(outline, arguments).map(Some);
        }
        // What the binding does with a list that it asks for may decide whether a chain builds up inside.
        let is_aside = self.timeline.rounds.is_empty()
            && self.timeline.last_call.is_none()
            && !(outline.returns_list() && mention.call == CallId::ROOT);
        let is_missing = outline.body == Body::Missing;
        let may_skip = outline.parameters <= arguments.len()
            && (outline.skip == Skip::Always || outline.skip == Skip::OutsideLoops && is_aside);
        if !may_skip && !is_missing {
            return Ok(None);
        }
        let given: Arguments = arguments.iter().rev().take(outline.parameters).copied().collect();
        // Only a run shows how deep a recursion of the user's goes along a stream.
        let is_stream = |cell: &CellId| self.heap.source(*cell).is_some_and(|it| it.growth == Growth::Stream);
        if callee.goes_back && !self.program.is_in_library(mention) && given.iter().any(is_stream) {
            return Ok(None);
        }
        if !given.iter().all(|cell| self.holds_no_thunk(*cell)) {
            let strict = self.program.strict_parameters(callee);
            let is_covered = |(index, cell): (usize, &CellId)| has_bit(strict, index) || self.holds_no_thunk(*cell);
            if !is_missing && !given.iter().enumerate().all(is_covered) {
                return Ok(None);
            }
            for (_, cell) in given.iter().enumerate().filter(|(index, _)| has_bit(strict, *index)) {
                _ = if outline.returns_list() { self.inspect(*cell)? } else { self.compute_with(*cell)? };
                if !is_missing && !self.holds_no_thunk(*cell) {
                    return Ok(None);
                }
            }
        }
        if is_missing && !(may_skip && given.iter().all(|cell| self.holds_no_thunk(*cell)))
            || outline.body == Body::Arithmetic && given.iter().all(|cell| self.is_operand(*cell))
        {
            return Ok(None);
        }
        arguments.truncate(arguments.len() - given.len());
        given.iter().for_each(|cell| self.note_use(self.heap.follow(*cell)));
        let is_periodic = |cell: &CellId| matches!(self.heap.get(self.heap.follow(*cell)), Cell::Periodic);
        let result = match outline.body {
            Body::Remainder => Cell::Periodic,
            Body::Arithmetic if given.iter().any(is_periodic) => Cell::Periodic,
            _ => Cell::Unknown(Source { growth: self.growth_of_result(outline, &given), root: self.heap.now() }),
        };
        Ok(Some(self.heap.add(result)))
    }

    /// Such calls would use up the steps of a large function before its loop had gone round.
    fn skip_side_work(&mut self, outline: Outline, arguments: &mut Arguments) -> Run<CellId> {
        let given: Arguments = arguments.drain(arguments.len() - outline.parameters..).rev().collect();
        self.unknown_code(&given, Consumer::Library)?;
        Ok(self
            .heap
            .add(Cell::Unknown(Source { growth: self.growth_of_result(outline, &given), root: self.heap.now() })))
    }

    /// A buffer is made from all of its pieces at once, by code that would use up the steps of a trial.
    fn pack(&mut self, outline: Outline, arguments: &mut Arguments) -> Run<CellId> {
        let mut pending: Arguments = arguments.drain(arguments.len() - outline.parameters..).collect();
        for _ in 0..CELLS_PER_VALUE {
            let Some(cell) = pending.pop() else { break };
            let value = self.inspect(cell)?;
            if let Cell::Data { constructor, fields, guessed: None } = self.heap.get(value)
                && constructor.data == self.program.list
            {
                pending.extend((0..fields.len()).rev().map(|index| self.heap.field(fields, index)));
            }
        }
        Ok(self.unknown())
    }

    /// What is made from numbers alone is a stream. What is made from other data is as long as that.
    fn growth_of_result(&self, outline: Outline, given: &[CellId]) -> Growth {
        let structures = given.iter().enumerate().filter(|(index, _)| has_bit(outline.structures, *index));
        let sources = structures.map(|(_, cell)| self.heap.source(*cell).map_or(Growth::Input, |it| it.growth));
        // One literal among the arguments, as in `xs ++ "."`, does not make the result short.
        match (outline.returns, sources.min_by_key(|growth| (*growth == Growth::Fixed, *growth))) {
            (Returns::Input, _) => Growth::Stream,
            (Returns::Action, _) => Growth::Input,
            (Returns::Text, None | Some(Growth::Input)) => Growth::Structure,
            (_, Some(growth)) => growth.max(Growth::Structure),
            // `[1 .. 10]` is short, and `[1 ..]` is not.
            (Returns::List, None) if given.len() > 1 && given.iter().all(|it| self.is_small_literal(*it)) => {
                Growth::Fixed
            }
            (_, None) => Growth::Stream,
        }
    }

    /// Forces an operand of arithmetic or the like, whose result holds on to nothing.
    pub(crate) fn compute_with(&mut self, cell: CellId) -> Run<CellId> {
        self.timeline.waiting.computations += 1;
        let value = self.inspect(cell);
        self.timeline.waiting.computations -= 1;
        value
    }

    fn holds_no_thunk(&self, cell: CellId) -> bool {
        match self.heap.get(self.heap.follow(cell)) {
            Cell::Unknown(_) | Cell::Periodic | Cell::Number(_) | Cell::Unlike(_) => true,
            Cell::Data { fields, guessed, .. } => guessed.is_some() || fields.len() == 0,
            _ => false,
        }
    }
}
