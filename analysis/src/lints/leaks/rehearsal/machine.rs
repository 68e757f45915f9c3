//! Runs core by call-by-need on unknown input, with one rule for each construct.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::chains::Chains;
use super::choices::Choices;
use super::heap::{Cell, CellId, Env, Heap, Holder, Source, Thunk};
use super::limits::{EXTENSIONS, ROUNDS, STEPS_PER_RUN};
use super::numbers::Number;
use super::primitives::Container;
use super::program::{Monads, Patch, Program, Site, Target, mentions};
use super::scenario::Scenario;
use super::summaries::Summaries;
use super::timeline::{Growth, Shape, Timeline};
use super::trials::Trial;
use super::unknowns::Consumer;
use crate::core::ir::{Binding, Case, Expr, ExprId, Literal, LocalId, Pattern};
use crate::names::ids::BindingId;
use crate::source::with_stack;
use crate::types::info::ConstructorId;
use crate::types::result::Instantiation;
use crate::types::ty::TyKind;

/// Why a run ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Raised,
    OutOfSteps,
    /// A trial has seen enough.
    Confirmed,
}

pub(crate) type Run<T> = Result<T, Stop>;

/// Arguments that wait for their function. The last is the next.
pub(crate) type Arguments = SmallVec<[CellId; 6]>;

/// What one step leaves.
pub(crate) enum Next {
    Value(CellId),
    Expr(ExprId, Env),
}

pub(crate) struct Machine<'a, 'db> {
    pub(crate) program: &'a mut Program<'db>,
    pub(crate) heap: Heap<'db>,
    pub(crate) choices: Choices<'a>,
    pub(crate) scenario: Scenario,
    pub(crate) timeline: Timeline,
    pub(crate) chains: Chains<'a>,
    pub(crate) summaries: Summaries,
    pub(crate) trial: Option<Trial>,
    pub(crate) steps_left: u32,
    extensions: u32,
    /// What the binding is called with, and what its action returned.
    pub(crate) arguments: Arguments,
    pub(crate) returned: Option<CellId>,
    /// The mutable cells that the run did not make.
    pub(crate) outer_cells: Vec<CellId>,
    /// When a thunk was last written to a mutable cell, and to which.
    pub(crate) last_lazy_write: Option<(CellId, CellId)>,
    pub(crate) monad_state: CellId,
    constants: FxHashMap<BindingId, CellId>,
}

impl<'a, 'db> Machine<'a, 'db> {
    pub(crate) fn new(
        program: &'a mut Program<'db>,
        scenario: Scenario,
        choices: Choices<'a>,
        chains: Chains<'a>,
    ) -> Self {
        let mut heap = Heap::default();
        let monad_state = heap.add(Cell::Unknown(Source { growth: Growth::Input, root: heap.now() }));
        Self {
            program,
            heap,
            choices,
            scenario,
            chains,
            monad_state,
            timeline: Timeline::default(),
            summaries: Summaries::default(),
            trial: None,
            steps_left: STEPS_PER_RUN,
            extensions: 0,
            arguments: Arguments::new(),
            returned: None,
            outer_cells: Vec::new(),
            last_lazy_write: None,
            constants: FxHashMap::default(),
        }
    }

    pub(crate) fn unknown(&mut self) -> CellId {
        self.heap.add(Cell::Unknown(Source { growth: Growth::Input, root: self.heap.now() }))
    }

    fn go_round(&mut self, mention: Site) {
        if self.trial.is_none() {
            self.timeline.go_round(self.heap.now(), mention);
        }
    }

    pub(crate) fn step(&mut self) -> Run<()> {
        if self.steps_left == 0 {
            if self.trial.is_some() || self.extensions == EXTENSIONS || !self.is_piling_up() {
                return Err(Stop::OutOfSteps);
            }
            (self.steps_left, self.extensions) = (STEPS_PER_RUN, self.extensions + 1);
        }
        self.steps_left -= 1;
        Ok(())
    }

    pub(crate) fn steps_taken(&self) -> u32 {
        (self.extensions + 1) * STEPS_PER_RUN - self.steps_left
    }

    /// Whether the user's own thunks, or stored ones, have been made in several rounds and never forced.
    fn is_piling_up(&self) -> bool {
        self.chains.piles.iter().any(|(site, pile)| {
            let is_own = pile.in_mutable_cell
                || self.scenario != Scenario::Once
                || self.program.call(site.call).binding.file() == self.program.root().file();
            is_own && pile.made == pile.unevaluated && (2 + self.extensions as usize..=ROUNDS).contains(&pile.made)
        })
    }

    fn evaluate(&mut self, expr: ExprId, env: Env) -> Run<CellId> {
        self.proceed(Next::Expr(expr, env), Arguments::new())
    }

    pub(crate) fn proceed(&mut self, next: Next, arguments: Arguments) -> Run<CellId> {
        with_stack(|| self.run(next, arguments))
    }

    fn run(&mut self, mut next: Next, mut arguments: Arguments) -> Run<CellId> {
        let mut fallbacks = SmallVec::<[(ExprId, Env); 4]>::new();
        loop {
            self.step()?;
            let (expr, env) = match next {
                Next::Expr(expr, env) => (expr, env),
                Next::Value(value) if arguments.is_empty() => return Ok(value),
                Next::Value(function) => {
                    fallbacks.clear();
                    next = self.application(function, &mut arguments)?;
                    continue;
                }
            };
            let site = Site { call: env.call, expr };
            next = match self.program.expr(site) {
                Expr::Local(local, used) => self.local(site, *local, used, env)?,
                Expr::Global(..) | Expr::Method(..) => self.global(site, &mut arguments)?,
                Expr::Literal(literal) => Next::Value(self.literal(literal)),
                Expr::Lambda { .. } => Next::Value(self.heap.add(Cell::Function { site, env, given: 0 })),
                Expr::Apply { head, args, .. } => {
                    let first = arguments.len();
                    for arg in args {
                        arguments.push(self.pass(*arg, env)?);
                    }
                    arguments[first..].reverse();
                    self.look_for_return(Site { expr: *head, ..site }, &arguments[first..]);
                    Next::Expr(*head, env)
                }
                Expr::Let { bindings, recursive, body } => {
                    Next::Expr(*body, self.let_group(bindings, *recursive, env)?)
                }
                Expr::Alias { local, target, body } => {
                    let cell = self.variable(env, *target);
                    Next::Expr(*body, self.bind_pattern_variable(env, *local, cell)?)
                }
                Expr::Case(case) => self.case(site, case, env, fallbacks.last().map(|(fallback, _)| *fallback))?,
                Expr::Construct { constructor, fields, .. } => {
                    Next::Value(self.construction(site, *constructor, fields, env)?)
                }
                Expr::Try { body, fallback } => {
                    fallbacks.push((*fallback, env));
                    Next::Expr(*body, env)
                }
                Expr::Fail => fallbacks.pop().map(|(expr, env)| Next::Expr(expr, env)).ok_or(Stop::Raised)?,
                Expr::Raise(_) => return Err(Stop::Raised),
                Expr::Primitive { primitive, args } => Next::Value(self.primitive(site, *primitive, args, env)?),
                Expr::Unknown(parts) => {
                    let cells = parts.iter().map(|part| self.delay(*part, env)).collect::<Run<Arguments>>()?;
                    Next::Value(self.unknown_code(&cells, Consumer::Library)?)
                }
                Expr::Overloaded { dicts, body, .. } => Next::Value(self.heap.add(Cell::Overloaded(dicts, *body, env))),
            };
        }
    }

    pub(crate) fn force(&mut self, cell: CellId) -> Run<CellId> {
        let value = match self.heap.get(cell) {
            Cell::Forward(value) => value,
            Cell::Thunk(thunk) => self.enter(cell, thunk)?,
            Cell::Running => self.unknown(),
            _ => cell,
        };
        self.note_use(value);
        Ok(value)
    }

    fn enter(&mut self, cell: CellId, thunk: Thunk) -> Run<CellId> {
        let is_summary = match &mut self.trial {
            Some(trial) => trial.enter(cell, thunk, self.timeline.waiting).map(|()| false)?,
            None => self.note_forced(cell, thunk),
        };
        self.heap.set(cell, Cell::Running);
        self.summaries.running += u32::from(is_summary);
        let outcome = self.evaluate(thunk.site.expr, thunk.env);
        self.summaries.running -= u32::from(is_summary);
        if outcome != Err(Stop::Confirmed) {
            self.trial.iter_mut().for_each(Trial::leave);
        }
        outcome.inspect(|value| self.heap.set(cell, Cell::Forward(*value)))
    }

    /// Forces a thunk whose value is needed to go on, and is not simply returned.
    pub(crate) fn inspect(&mut self, cell: CellId) -> Run<CellId> {
        self.timeline.waiting.inspections += 1;
        let value = self.force(cell);
        self.timeline.waiting.inspections -= 1;
        value
    }

    pub(crate) fn variable(&mut self, env: Env, local: LocalId) -> CellId {
        self.heap.lookup(env, local).map_or_else(|| self.unknown(), |variable| variable.cell)
    }

    fn local(&mut self, site: Site, local: LocalId, used: &Instantiation, env: Env) -> Run<Next> {
        let Some(variable) = self.heap.lookup(env, local) else { return Ok(Next::Value(self.unknown())) };
        if let Some(mention) =
            variable.recursive.then_some(site).or_else(|| self.timeline.knots.get(&variable.cell).copied())
        {
            self.go_round(mention);
        }
        let value = self.force(variable.cell)?;
        Ok(match self.heap.get(value) {
            Cell::Overloaded(dicts, body, scope) if !used.evidence.is_empty() => {
                Next::Expr(body, scope.within(self.program.local_call(site, used, dicts, scope.call)))
            }
            _ => Next::Value(value),
        })
    }

    fn global(&mut self, site: Site, arguments: &mut Arguments) -> Run<Next> {
        let monads = if self.scenario == Scenario::Once { Monads::Unknown } else { Monads::PlayedByIo };
        Ok(match self.program.target(site, monads) {
            Target::Code(callee) => {
                if callee.outline.performs_io() {
                    self.timeline.barrier = Some(self.heap.now());
                }
                if let Some(result) = self.skip_call(site, callee, arguments)? {
                    return Ok(Next::Value(result));
                }
                if callee.goes_back {
                    self.go_round(site);
                }
                Next::Expr(self.program.call(callee.call).core.root.value, Env::empty(callee.call))
            }
            Target::StandIn(stand_in) => Next::Value(self.heap.add(Cell::StandIn(stand_in))),
            Target::Number(number) => Next::Value(self.heap.add(Cell::Number(number))),
            Target::Constant(binding, growth) => Next::Value(match self.constants.get(&binding) {
                Some(known) => *known,
                None => {
                    let cell = self.heap.add(Cell::Unknown(Source { growth, root: self.heap.now() }));
                    // A trial's cells do not outlive it.
                    self.constants.extend(self.trial.is_none().then_some((binding, cell)));
                    cell
                }
            }),
            Target::UnknownMethod => Next::Value(self.heap.add(Cell::UnknownMethod)),
            Target::Unknown => {
                let cells: Arguments = arguments.drain(..).rev().collect();
                let is_own = matches!(self.program.expr(site), Expr::Global(callee, _) if callee.file().is_workspace());
                Next::Value(self.unknown_code(&cells, if is_own { Consumer::Library } else { Consumer::Unknown })?)
            }
        })
    }

    /// A string stands for itself with one character, which is all that a loop over it could show.
    fn literal(&mut self, literal: &Literal) -> CellId {
        let Literal::String(text) = literal else {
            return match Number::written(literal) {
                Some(number) => self.heap.add(Cell::Number(number)),
                None => self.unknown(),
            };
        };
        let data = self.program.list;
        let nil = self.data(ConstructorId { data, index: 0 }, &[]);
        if text.is_empty() {
            return nil;
        }
        let first = self.unknown();
        let (constructor, fields) = (ConstructorId { data, index: 1 }, self.heap.add_fields(&[first, nil]));
        let guessed = Some(Source { growth: Growth::Fixed, root: self.heap.now() });
        self.heap.add(Cell::Data { constructor, fields, guessed })
    }

    pub(crate) fn data(&mut self, constructor: ConstructorId, fields: &[CellId]) -> CellId {
        let fields = self.heap.add_fields(fields);
        self.heap.add(Cell::Data { constructor, fields, guessed: None })
    }

    /// The cell of an argument or a field.
    fn pass(&mut self, expr: ExprId, env: Env) -> Run<CellId> {
        let cell = self.delay(expr, env)?;
        if self.trial.is_none() {
            self.chains.note_passed(cell, &self.heap);
        }
        Ok(cell)
    }

    /// What is a value already needs no thunk.
    fn delay(&mut self, expr: ExprId, env: Env) -> Run<CellId> {
        let site = Site { call: env.call, expr };
        match self.program.expr(site) {
            Expr::Local(local, used) if used.evidence.is_empty() => {
                let Some(variable) = self.heap.lookup(env, *local) else { return Ok(self.unknown()) };
                if variable.recursive {
                    self.go_round(site);
                }
                return Ok(variable.cell);
            }
            Expr::Literal(literal) => return Ok(self.literal(literal)),
            Expr::Lambda { .. } => return Ok(self.heap.add(Cell::Function { site, env, given: 0 })),
            Expr::Construct { constructor, fields, .. }
                if fields.is_empty() || self.strict_fields(*constructor).is_empty() =>
            {
                self.step()?;
                return self.construction(site, *constructor, fields, env);
            }
            _ => {}
        }
        let cell = self.heap.add(self.thunk(site, env));
        if self.trial.is_none() {
            self.look_for_chain(cell, site);
        }
        Ok(cell)
    }

    fn thunk(&self, site: Site, env: Env) -> Cell<'db> {
        let stack_depth = self.timeline.waiting.inspections;
        let (holder, written_at) = (None, None);
        Cell::Thunk(Thunk { site, env, holder, boxed: false, written_at, is_gathered: false, serial: 0, stack_depth })
    }

    fn let_group(&mut self, bindings: &'db [Binding], recursive: bool, mut env: Env) -> Run<Env> {
        if let ([only], false) = (bindings, recursive) {
            let is_overloaded = !only.dict_params.is_empty();
            let cell = if is_overloaded {
                self.heap.add(Cell::Overloaded(&only.dict_params, only.value, env))
            } else {
                self.delay(only.value, env)?
            };
            return Ok(self.heap.bind(env, only.local, cell, false));
        }
        let cells: Arguments = bindings.iter().map(|_| self.heap.add(Cell::Running)).collect();
        for (binding, cell) in bindings.iter().zip(&cells) {
            env = self.heap.bind(env, binding.local, *cell, true);
        }
        for (binding, cell) in bindings.iter().zip(cells) {
            let site = Site { call: env.call, expr: binding.value };
            let contents = match self.program.expr(site) {
                _ if !binding.dict_params.is_empty() => Cell::Overloaded(&binding.dict_params, binding.value, env),
                Expr::Lambda { .. } => Cell::Function { site, env, given: 0 },
                _ => {
                    self.timeline.knots.extend(self.trial.is_none().then_some((cell, site)));
                    self.thunk(site, env)
                }
            };
            self.heap.set(cell, contents);
        }
        Ok(env)
    }

    fn bind_pattern_variable(&mut self, env: Env, local: LocalId, cell: CellId) -> Run<Env> {
        if self.is_banged(env, local) {
            self.inspect(cell)?;
        }
        Ok(self.heap.bind(env, local, cell, false))
    }

    fn is_banged(&self, env: Env, local: LocalId) -> bool {
        matches!(&self.program.patch, Patch::Bang(binding, locals)
            if locals.contains(&local) && *binding == self.program.call(env.call).binding)
    }

    fn application(&mut self, function: CellId, arguments: &mut Arguments) -> Run<Next> {
        let (site, mut env, given) = match self.heap.get(function) {
            Cell::Function { site, env, given } => (site, env, given),
            Cell::Overloaded(_, body, scope) => return Ok(Next::Expr(body, scope)),
            Cell::StandIn(stand_in) => {
                let argument = arguments.pop().ok_or(Stop::Raised)?;
                return self.apply_stand_in(stand_in, argument).map(Next::Value);
            }
            other => {
                let cells: Arguments = arguments.drain(..).rev().collect();
                let result = match other {
                    Cell::UnknownMethod => self.unknown_method(&cells)?,
                    _ => self.unknown_code(&cells, Consumer::Unknown)?,
                };
                // Running an action that reads gives a stream.
                if let Cell::Unknown(Source { growth: Growth::Stream, .. }) = other {
                    self.heap.set(result, Cell::Unknown(Source { growth: Growth::Stream, root: result }));
                }
                return Ok(Next::Value(result));
            }
        };
        let Expr::Lambda { params, body, .. } = self.program.expr(site) else { return Err(Stop::Raised) };
        for (given, param) in (0..).zip(params).skip(given as usize) {
            let Some(argument) = arguments.pop() else {
                return Ok(Next::Value(self.heap.add(Cell::Function { site, env, given })));
            };
            env = self.heap.bind(env, *param, argument, false);
        }
        for param in params {
            if self.is_banged(env, *param) {
                let cell = self.variable(env, *param);
                self.inspect(cell)?;
            }
        }
        Ok(Next::Expr(*body, env))
    }

    fn case(&mut self, site: Site, case: &'db Case, mut env: Env, fallback: Option<ExprId>) -> Run<Next> {
        self.timeline.waiting.inspections += 1;
        let value = self.evaluate(case.scrutinee, env);
        self.timeline.waiting.inspections -= 1;
        let value = value?;
        self.choices.note_scrutinee(site, self.heap.get(value), self.heap.now());
        if let (Some(only), false) = (case.only_branch, matches!(self.heap.get(value), Cell::Data { .. })) {
            return Ok(Next::Expr(only, env));
        }
        let Some(first) = case.alternatives.first() else {
            return case.default.map(|body| Next::Expr(body, env)).ok_or(Stop::Raised);
        };
        let Pattern::Constructor { constructor: ConstructorId { data, .. }, .. } = first.pattern else {
            return self.match_number(site, case, value).map(|body| Next::Expr(body, env)).ok_or(Stop::Raised);
        };
        if !matches!(self.heap.get(value), Cell::Data { .. }) {
            self.guess(site, case, data, value, env, fallback);
        }
        let Cell::Data { constructor, fields, .. } = self.heap.get(value) else { return Err(Stop::Raised) };
        if self.trial.is_none() && fields.len() > 0 {
            self.note_step(value, constructor);
        }
        for alternative in &case.alternatives {
            if let Pattern::Constructor { constructor: wanted, fields: locals, .. } = &alternative.pattern
                && *wanted == constructor
            {
                for (index, local) in locals.iter().enumerate().take(fields.len()) {
                    env = self.bind_pattern_variable(env, *local, self.heap.field(fields, index))?;
                }
                return Ok(Next::Expr(alternative.body, env));
            }
        }
        case.default.map(|body| Next::Expr(body, env)).ok_or(Stop::Raised)
    }

    /// Notes a match on one more cell of a list or a tree that the run did not build.
    fn note_step(&mut self, value: CellId, constructor: ConstructorId) {
        let Some(source) = self.heap.source(value).or_else(|| self.timeline.literal_cells.remove(&value)) else {
            return;
        };
        let info =
            self.program.data_info(constructor.data).and_then(|data| data.constructors.get(constructor.index as usize));
        if info.is_some_and(|info| info.fields.iter().any(|field| mentions(field.ty, constructor.data))) {
            let shape = if constructor.data == self.program.list { Shape::List } else { Shape::Tree };
            self.timeline.step(self.heap.now(), source, shape);
        }
    }

    fn strict_fields(&mut self, constructor: ConstructorId) -> SmallVec<[usize; 6]> {
        let info =
            self.program.data_info(constructor.data).and_then(|data| data.constructors.get(constructor.index as usize));
        let declared =
            info.into_iter().flat_map(|info| info.fields.iter().enumerate()).filter(|(_, field)| field.strict);
        let patched = match self.program.patch {
            Patch::StrictField(patched, index) if patched == constructor => Some(index),
            _ => None,
        };
        declared.map(|(index, _)| index).chain(patched).collect()
    }

    fn construction(&mut self, site: Site, constructor: ConstructorId, fields: &[ExprId], env: Env) -> Run<CellId> {
        if fields.is_empty() {
            return Ok(self.data(constructor, &[]));
        }
        let cells = fields.iter().map(|field| self.pass(*field, env)).collect::<Run<Arguments>>()?;
        for cell in self.strict_fields(constructor).into_iter().filter_map(|index| cells.get(index)) {
            self.inspect(*cell)?;
        }
        let constructors = self.program.data_info(constructor.data).map_or(&[][..], |data| &data.constructors[..]);
        let declared = constructors.get(constructor.index as usize).map_or(&[][..], |it| &it.fields[..]);
        let is_node = constructors.len() > 1 && declared.iter().any(|field| mentions(field.ty, constructor.data));
        for (index, (cell, field)) in cells.iter().zip(declared).enumerate() {
            let container = match constructors.len() {
                1 => Container::Record,
                _ if is_node && matches!(field.ty.kind(), TyKind::Var(..)) => Container::Collection,
                _ => Container::Boxed,
            };
            self.put_away(*cell, Holder::Field(site, index as u32), container);
        }
        let value = self.data(constructor, &cells);
        if let (Some(tail), Some(cell)) = (fields.last(), cells.last())
            && matches!(self.program.expr(Site { expr: *tail, ..site }), Expr::Construct { constructor: inner, .. } if inner.data == constructor.data)
            && self.trial.is_none()
        {
            // The cells of a literal are made from the last to the first, and all have the last one's root.
            let source =
                self.timeline.literal_cells.get(cell).copied().unwrap_or(Source { growth: Growth::Fixed, root: value });
            self.timeline.literal_cells.insert(value, source);
        }
        Ok(value)
    }
}
