//! Which branch a rehearsal takes when it does not know the scrutinee.
//!
//! A `case` goes the same way each time, so that a loop goes round, until it has done so often enough to show a
//! chain. Then it goes other ways, so that the loop ends.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::heap::{Cell, CellId, Env, Source};
use super::limits::{ROUNDS, ROUNDS_WITHIN_CHAIN};
use super::machine::{Arguments, Machine};
use super::program::{Site, mentions};
use super::scenario::Scenario;
use super::timeline::Growth;
use crate::core::ir::{Alternative, Case, Expr, ExprId, Pattern};
use crate::lints::leaks::sizes::is_syntax;
use crate::names::ids::Symbol;
use crate::types::info::{ConstructorId, ConstructorInfo};
use crate::types::ty::Ty;

/// One of the library's trees is first taken to be a single node, which keeps merging short. This third way lets it grow.
pub(crate) const WHOLE_TREE: usize = 2;

/// One way for a `case` to go. Way 0 is the one most likely to keep a loop going.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Turn {
    pub(crate) site: Site,
    pub(crate) way: usize,
    /// How often it goes that way before it tries to leave.
    pub(crate) rounds: usize,
}

/// The turns that a run takes in place of way 0. Of two at one site, the later holds.
pub(crate) type Plan = Vec<Turn>;

/// A `case` that a run has had to decide.
pub(crate) struct Fork {
    pub(crate) taken: Turn,
    pub(crate) ways: usize,
    pub(crate) visits: usize,
    /// It asks whether a list or a tree goes on, and last did so at this time.
    pub(crate) on_spine: Option<CellId>,
    /// It has asked that of a part of what it was given before.
    pub(crate) walks: bool,
    last_parts: Range<CellId>,
    trial_visits: usize,
}

#[derive(Default)]
pub(crate) struct Choices<'a> {
    plan: &'a [Turn],
    /// Taken once a chain is confirmed, to see what becomes of the chain that way.
    exit: Option<Turn>,
    pub(crate) forks: Vec<Fork>,
    positions: FxHashMap<Site, usize>,
    /// The cases that have tested a remainder.
    pub(crate) periodic: Vec<Site>,
    /// The position of the fork that was decided last.
    pub(crate) latest: Option<usize>,
    /// When the exit was first taken.
    pub(crate) left_at: Option<CellId>,
    /// When a `case` last looked at something unknown.
    pub(crate) last_unknown: Option<CellId>,
    /// A trial is walking a list, which no count may cut short.
    pub(crate) walks_on: bool,
}

impl<'a> Choices<'a> {
    pub(crate) fn new(plan: &'a [Turn], exit: Option<Turn>) -> Self {
        Self { plan, exit, ..Self::default() }
    }

    pub(crate) fn note_scrutinee(&mut self, site: Site, value: Cell<'_>, now: CellId) {
        if !matches!(value, Cell::Data { .. } | Cell::Number(_)) {
            self.last_unknown = Some(now);
        }
        if matches!(value, Cell::Periodic) && !self.periodic.contains(&site) {
            self.periodic.push(site);
        }
    }

    /// Each call of an updater goes the same way.
    pub(crate) fn start_call(&mut self) {
        self.forks.iter_mut().for_each(|fork| fork.visits = 0);
    }

    pub(crate) fn start_trial(&mut self) {
        self.forks.iter_mut().for_each(|fork| fork.trial_visits = 0);
    }
}

fn children(constructor: &ConstructorInfo, data: Symbol) -> usize {
    constructor.fields.iter().filter(|field| mentions(field.ty, data)).count()
}

impl Machine<'_, '_> {
    /// Past its rounds, a `case` goes its own way once after leaving once for each of its `children`. So an inner
    /// loop still has one round each time that it starts.
    fn choose(&mut self, site: Site, ways: usize, children: usize) -> usize {
        if ways < 2 {
            return 0;
        }
        let Choices { plan, exit, forks, positions, latest, left_at, walks_on, .. } = &mut self.choices;
        let position = *positions.entry(site).or_insert_with(|| {
            // An updater's own loops are kept too short for a chain: they have had their rehearsal.
            let rounds = if self.scenario == Scenario::Once { ROUNDS } else { ROUNDS_WITHIN_CHAIN };
            let usual = Turn { site, way: 0, rounds };
            let (taken, now) = (plan.iter().rfind(|turn| turn.site == site).copied().unwrap_or(usual), self.heap.now());
            forks.push(Fork {
                taken,
                ways,
                visits: 0,
                on_spine: None,
                walks: false,
                last_parts: now..now,
                trial_visits: 0,
            });
            forks.len() - 1
        });
        let (fork, on_trial) = (&mut forks[position], self.trial.is_some());
        if !on_trial {
            *latest = Some(position);
        }
        let visits = if on_trial { &mut fork.trial_visits } else { &mut fork.visits };
        *visits += 1;
        if let Some(exit) = exit.filter(|exit| exit.site == site && !on_trial && !self.chains.found.is_empty()) {
            left_at.get_or_insert(self.heap.now());
            return exit.way;
        }
        if *walks_on && children == 0 {
            return fork.taken.way;
        }
        let period = children.max(1) + 1;
        // A trial passes the same guard in each link.
        let rounds = if on_trial && children == 0 { ROUNDS } else { fork.taken.rounds };
        match visits.saturating_sub(rounds) {
            extra if extra % period == 0 => fork.taken.way,
            extra => (fork.taken.way + 1 + extra / period % (ways - 1)) % ways,
        }
    }

    /// The position of a branch. A loop tends to end at a literal, so the default comes first.
    pub(crate) fn choose_literal(&mut self, site: Site, case: &Case) -> usize {
        let ways = case.branches().count();
        ways - 1 - self.choose(site, ways, 0)
    }

    /// Decides which constructor an unknown value has, for the rest of the run.
    pub(crate) fn guess(
        &mut self,
        site: Site,
        case: &Case,
        data: Symbol,
        value: CellId,
        env: Env,
        fallback: Option<ExprId>,
    ) {
        let Some(info) = self.program.data_info(data) else { return };
        let listed = case.alternatives.iter().filter_map(|alternative| match alternative.pattern {
            Pattern::Constructor { constructor, .. } => Some(constructor.index as usize),
            Pattern::Literal(_) => None,
        });
        let mut ways: smallvec::SmallVec<[usize; 4]> = listed.collect();
        if case.default.is_some_and(|expr| !matches!(self.program.expr(Site { expr, ..site }), Expr::Raise(_))) {
            let others = (0..info.constructors.len()).filter(|index| !ways.contains(index));
            let other = others.max_by_key(|index| children(&info.constructors[*index], data) > 0);
            ways.extend(other);
        }
        // A list goes on, a lookup succeeds, keys are equal, and a guard falls through.
        let is_ordering = data.is_base("Ordering");
        ways.sort_by_key(|&index| {
            let constructor = &info.constructors[index];
            let position = if constructor.fields.is_empty() { index } else { info.constructors.len() - index };
            (children(constructor, data) == 0, constructor.fields.is_empty(), is_ordering && index != 1, position)
        });
        if ways.len() > 1 && self.leads_to_failure(site, case, ways[0], env, fallback) {
            ways.rotate_left(1);
        }
        let most_children = ways.iter().map(|index| children(&info.constructors[*index], data)).max().unwrap_or(0);
        let leaf = info.constructors.iter().position(|constructor| constructor.fields.is_empty());
        let leaf = leaf.filter(|_| {
            most_children > 1 && ways.len() == WHOLE_TREE && self.program.call(site.call).library_depth > 0
        });
        let way = self.choose(site, ways.len() + usize::from(leaf.is_some()), most_children);
        let Some(&index) = ways.get(way).or(ways.first()) else { return };
        let start = self.heap.now();
        let source = self.heap.source(value).unwrap_or(Source { growth: Growth::Input, root: value });
        if data == self.program.done {
            self.timeline.last_io = Some(start);
            self.timeline.effects += u32::from(self.trial.is_none());
        }
        let mut cells = Arguments::new();
        for field in &info.constructors[index].fields {
            cells.push(match leaf.filter(|_| way != WHOLE_TREE && mentions(field.ty, data)) {
                Some(leaf) => self.data(ConstructorId { data, index: leaf as u32 }, &[]),
                None => self.heap.add(Cell::Unknown(self.source_of_field(source, data, field.ty))),
            });
        }
        if let (Some(position), true) = (self.choices.positions.get(&site), most_children > 0) {
            let fork = &mut self.choices.forks[*position];
            fork.walks |= fork.last_parts.contains(&value);
            (fork.on_spine, fork.last_parts) = (Some(start), start..self.heap.now());
        }
        let (constructor, fields) = (ConstructorId { data, index: index as u32 }, self.heap.add_fields(&cells));
        // Calls on a single node are run, as skipping one would give back a tree of any size.
        let guessed = (leaf.is_none() || way == WHOLE_TREE).then_some(source);
        self.heap.set(value, Cell::Data { constructor, fields, guessed });
    }

    /// Also sees the failure in `unless ok (error "…")`, where the branch is a variable.
    fn leads_to_failure(
        &mut self,
        site: Site,
        case: &Case,
        constructor: usize,
        env: Env,
        fallback: Option<ExprId>,
    ) -> bool {
        let matches = |it: &&Alternative| matches!(it.pattern, Pattern::Constructor { constructor: id, .. } if id.index as usize == constructor);
        let Some(expr) = case.alternatives.iter().find(matches).map(|it| it.body).or(case.default) else {
            return false;
        };
        let is_fail = matches!(self.program.expr(Site { expr, ..site }), Expr::Fail);
        let mut branch = Site { expr: fallback.filter(|_| is_fail).unwrap_or(expr), ..site };
        if let Expr::Local(local, _) = self.program.expr(branch)
            && let Some(Cell::Thunk(thunk)) = self.heap.lookup(env, *local).map(|it| self.heap.get(it.cell))
        {
            branch = thunk.site;
        }
        self.program.fails(branch)
    }

    /// The rest of a list or a tree is more of the same. Any other field starts a structure of its own.
    fn source_of_field(&self, whole: Source, data: Symbol, field: Ty) -> Source {
        let growth = match whole.growth {
            _ if mentions(field, data) || data == self.program.done => return whole,
            Growth::Fixed | Growth::Structure => Growth::Structure,
            _ if *is_syntax(self.program.db, field) => Growth::Structure,
            _ => Growth::Input,
        };
        Source { growth, root: self.heap.now() }
    }
}
