//! Plays the code that calls the binding, and the monad of a binding that works in any.

use super::heap::{Cell, CellId, Env, Holder, Source, StandIn};
use super::limits::{ARGUMENTS_PER_CALL, ROUNDS};
use super::machine::{Arguments, Machine, Next, Run};
use super::primitives::Container;
use super::program::{CallId, Site};
use super::scenario::{Scenario, State, Updater};
use super::timeline::Growth;
use super::unknowns::Consumer;
use crate::lints::leaks::sizes::{is_syntax, may_hold_cell};
use crate::types::ty::Ty;

impl Machine<'_, '_> {
    /// Calls the binding with unknown arguments, and uses up its result.
    pub(crate) fn rehearse(&mut self) -> Run<()> {
        self.arguments = self.parameters().into_iter().map(|ty| self.argument(ty)).collect();
        let result = match self.scenario {
            Scenario::Once => self.call_binding()?,
            Scenario::Repeated(updater) => self.call_again(updater, 0)?,
        };
        self.consume(result, Consumer::Caller)
    }

    fn parameters(&self) -> Vec<Ty> {
        let core = self.program.call(CallId::ROOT).core;
        core.locals[core.root.local].ty.split_arrows().0
    }

    fn argument(&mut self, ty: Ty) -> CellId {
        let growth = if *is_syntax(self.program.db, ty) { Growth::Structure } else { Growth::Input };
        self.heap.add(Cell::Unknown(Source { growth, root: self.heap.now() }))
    }

    fn call_binding(&mut self) -> Run<CellId> {
        let root = self.program.call(CallId::ROOT).core.root.value;
        self.proceed(Next::Expr(root, Env::empty(CallId::ROOT)), self.arguments.iter().rev().copied().collect())
    }

    /// All the calls from this one on, as one action or one last state. Each gets the same handles and new data.
    fn call_again(&mut self, updater: Updater, calls: usize) -> Run<CellId> {
        if calls == ROUNDS {
            self.end_calls()?;
            if let Some(state) = updater.state {
                self.consume(self.arguments[state.parameter], Consumer::Library)?;
            }
            return Ok(self.unknown());
        }
        self.timeline.last_call = Some(self.heap.now());
        self.choices.start_call();
        for (index, ty) in self.parameters().into_iter().enumerate() {
            if updater.state.is_none_or(|state| state.parameter != index) && !may_hold_cell(self.program.db, ty) {
                self.arguments[index] = self.argument(ty);
            }
        }
        let result = self.call_binding()?;
        let Some(monad) = updater.monad else { return self.after_call(updater, calls + 1, result) };
        let Some(bind) = self.program.bind(monad) else { return Ok(result) };
        let rest = self.heap.add(Cell::StandIn(StandIn::AfterCall(calls + 1)));
        let code = Next::Expr(self.program.call(bind).core.root.value, Env::empty(bind));
        self.proceed(code, Arguments::from_slice(&[rest, result]))
    }

    /// A careful caller forces the new state to its constructor, and uses all else that a call returns.
    fn after_call(&mut self, updater: Updater, calls: usize, result: CellId) -> Run<CellId> {
        match updater.state {
            None => self.consume(result, Consumer::Library)?,
            Some(State { parameter, component: None }) => self.arguments[parameter] = self.inspect(result)?,
            Some(State { parameter, component: Some(component) }) => {
                let tuple = self.inspect(result)?;
                let Cell::Data { fields, .. } = self.heap.get(tuple) else { return Ok(tuple) };
                for index in 0..fields.len() {
                    match self.heap.field(fields, index) {
                        state if index == component => self.arguments[parameter] = self.inspect(state)?,
                        other => self.consume(other, Consumer::Library)?,
                    }
                }
            }
        }
        self.call_again(updater, calls)
    }

    /// At last somebody reads the state.
    fn end_calls(&mut self) -> Run<()> {
        self.timeline.calls_ended = Some(self.heap.now());
        self.outer_cells.clone().into_iter().try_for_each(|cell| self.consume(cell, Consumer::Library))
    }

    /// Calls a function that has been handed to unknown code. One that leaves a thunk in a cell which outlives the call
    /// is a handler, and is called again and again.
    pub(crate) fn call_back(&mut self, function: CellId, may_repeat: bool) -> Run<CellId> {
        let start = self.heap.now();
        let result = self.call_fully(function)?;
        let outlives = |cell: CellId| cell < start || self.outer_cells.contains(&cell);
        if may_repeat && self.last_lazy_write.take().is_some_and(|(time, cell)| time > start && outlives(cell)) {
            let outer = self.timeline.last_call;
            for _ in 1..ROUNDS {
                self.timeline.last_call = Some(self.heap.now());
                let result = self.call_fully(function)?;
                self.consume(result, Consumer::Library)?;
            }
            (self.timeline.last_call, self.last_lazy_write) = (outer, None);
        }
        Ok(result)
    }

    /// Gives a function all its arguments, and runs the action that it returns.
    fn call_fully(&mut self, function: CellId) -> Run<CellId> {
        let mut value = function;
        for _ in 0..ARGUMENTS_PER_CALL {
            let argument = self.unknown();
            value = self.proceed(Next::Value(value), Arguments::from_slice(&[argument]))?;
            if !self.heap.get(value).is_function() {
                break;
            }
        }
        Ok(value)
    }

    /// An unknown monad is played by `IO`, with its state in a cell of its own. This applies one to its next argument.
    pub(crate) fn apply_stand_in(&mut self, stand_in: StandIn, argument: CellId) -> Run<CellId> {
        Ok(match (stand_in, self.scenario) {
            (StandIn::AfterCall(calls), Scenario::Repeated(updater)) if self.trial.is_none() => {
                self.after_call(updater, calls, argument)?
            }
            (StandIn::AfterCall(_) | StandIn::Blind, _) => self.unknown(),
            (StandIn::Get, _) => {
                let state = self.contents(self.monad_state);
                self.done(state)
            }
            (StandIn::Put(site, None), _) => self.heap.add(Cell::StandIn(StandIn::Put(site, Some(argument)))),
            (StandIn::State(site, None), _) => self.heap.add(Cell::StandIn(StandIn::State(site, Some(argument)))),
            (StandIn::Put(site, Some(state)), _) => {
                self.set_state(site, state);
                self.done(argument)
            }
            (StandIn::State(site, Some(step)), _) => {
                let (step, old) = (self.inspect(step)?, self.contents(self.monad_state));
                let pair = self.proceed(Next::Value(step), Arguments::from_slice(&[old]))?;
                let (result, state) = match self.heap.get(pair) {
                    Cell::Data { fields, .. } if fields.len() == 2 => {
                        (self.heap.field(fields, 0), self.heap.field(fields, 1))
                    }
                    _ => (self.unknown(), self.unknown()),
                };
                self.set_state(site, state);
                self.done(result)
            }
        })
    }

    fn set_state(&mut self, site: Site, state: CellId) {
        self.put_away(state, Holder::State(site), Container::Boxed);
        self.heap.set(self.monad_state, Cell::Mutable(state));
    }
}
