//! Rehearses one binding along one path after another, within a budget that is linear in its size.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::chains::{Chain, Fate, LINKS, Lookout};
use super::choices::{Choices, Fork, Plan, ROUNDS, Turn, WHOLE_TREE};
use super::machine::{Machine, Stop};
use super::program::{CallId, Program, Site};

const STEPS_PER_RUN: u32 = 4_000;

/// The steps for all the runs of one binding.
const BASE_STEPS: u32 = 7_000;
const STEPS_PER_EXPRESSION: u32 = 30;

/// How many other ways through a loop, or out of it, are tried once it has shown a chain.
const MAX_DETOURS: usize = 24;

/// A `case` that is more calls away than this goes only its first way, unless it is in a loop.
const MAX_DEPTH: u32 = 2;

/// A chain, and the plan on which it builds up.
pub(super) struct Witness {
    pub(super) chain: Chain,
    plan: Plan,
}

struct Rehearsal {
    chains: Vec<Chain>,
    forks: Vec<Fork>,
    periodic: Vec<Site>,
    stop: Option<Stop>,
    steps: u32,
}

fn rehearse(program: &mut Program<'_>, plan: &[Turn], exit: Option<Turn>, settled: &FxHashSet<Site>) -> Rehearsal {
    let mut machine = Machine::new(program, Choices::new(plan, exit), Lookout::new(settled), STEPS_PER_RUN);
    let stop = machine.rehearse().err();
    let steps = STEPS_PER_RUN - machine.steps_left;
    let Machine { lookout: Lookout { found: mut chains, barrier, .. }, choices, .. } = machine;
    // Some input can send a loop round for ever with nothing to decide and nothing to show. That is no leak to mend.
    if stop == Some(Stop::OutOfSteps) && !choices.forks.is_empty() {
        chains.retain(|chain| choices.last_unknown.max(barrier) > Some(chain.oldest) || chain.is_in_mutable_cell());
    }
    Rehearsal { chains, forks: choices.forks, periodic: choices.periodic, stop, steps }
}

/// Each way of each `case` is tried once from the run that met it, and once more from a run in which it is in a loop.
pub(super) fn search(program: &mut Program<'_>) -> Vec<Witness> {
    let size = program.call(CallId::ROOT).core.exprs.len() as u32;
    let mut budget = BASE_STEPS.saturating_add(size.saturating_mul(STEPS_PER_EXPRESSION));
    let (mut witnesses, mut settled, mut tried) = (Vec::new(), FxHashSet::default(), FxHashSet::default());
    let mut plans = BTreeMap::from([((0, 0), Plan::new())]);
    while let Some((_, plan)) = plans.pop_first().filter(|_| budget > 0) {
        let Rehearsal { chains, forks, steps, stop, .. } = rehearse(program, &plan, None, &settled);
        budget = budget.saturating_sub(steps + plan.len() as u32);
        for chain in chains {
            settled.extend(chain.round.iter().map(|link| link.thunk.site));
            witnesses.push(Witness { chain, plan: plan.clone() });
        }
        if let Some(turn) =
            shorter_list(&forks).filter(|turn| stop == Some(Stop::Raised) && tried.insert((*turn, false)))
        {
            plans.insert((program.call(turn.site.call).depth, tried.len()), [&plan[..], &[turn]].concat());
        }
        for fork in &forks {
            let in_loop = fork.visits >= LINKS;
            tried.insert((fork.taken, in_loop));
            for turn in other_turns(fork) {
                if let Some(priority) = priority(program, fork, turn, in_loop)
                    && tried.insert((turn, in_loop))
                {
                    plans.insert((priority, tried.len()), [&plan[..], &[turn]].concat());
                }
            }
        }
    }
    witnesses
}

/// Whether a test inside the loop has a branch that forces the chain and goes on, as a report of progress does.
pub(super) fn is_forced_now_and_then(program: &mut Program<'_>, witness: &Witness) -> bool {
    let (settled, site) = (FxHashSet::default(), witness.chain.site());
    let Rehearsal { forks, periodic, .. } = rehearse(program, &witness.plan, None, &settled);
    let turns = forks.iter().filter(|fork| fork.visits >= LINKS && !fork.walks).flat_map(other_turns);
    turns.take(MAX_DETOURS).any(|turn| {
        let plan = [&witness.plan[..], &[turn]].concat();
        let mut machine = Machine::new(program, Choices::new(&plan, None), Lookout::new(&settled), STEPS_PER_RUN);
        if machine.rehearse() != Err(Stop::Raised) && machine.lookout.kept_in_check(site) {
            return true;
        }
        // A branch with a recursive call of its own counts only if it is sure to be taken, as `i `mod` 1000 == 0` is.
        periodic.contains(&turn.site) && {
            let choices = Choices::new(&witness.plan, Some(turn));
            let mut machine = Machine::new(program, choices, Lookout::new(&settled), STEPS_PER_RUN);
            _ = machine.rehearse();
            machine.choices.left_at.is_some_and(|time| machine.lookout.forced_in_round(site, time))
        }
    })
}

fn other_turns(fork: &Fork) -> impl Iterator<Item = Turn> {
    (0..fork.ways).filter(|way| *way != fork.taken.way).map(|way| Turn { way, ..fork.taken })
}

/// A run that failed may have wanted a list to end, as in `[size] <- getArgs`.
fn shorter_list(forks: &[Fork]) -> Option<Turn> {
    let last = forks.iter().filter(|fork| fork.on_spine.is_some()).max_by_key(|fork| fork.on_spine)?;
    Some(Turn { rounds: last.visits.checked_sub(1).filter(|rounds| *rounds < ROUNDS)?, ..last.taken })
}

/// Lower is sooner. What a loop walks over is never made empty for good: real input is not like that.
fn priority(program: &Program<'_>, fork: &Fork, turn: Turn, in_loop: bool) -> Option<u32> {
    let call = program.call(turn.site.call);
    let is_near = call.library_depth <= MAX_DEPTH && (in_loop || call.depth <= MAX_DEPTH);
    let makes_empty = match call.library_depth {
        0 => fork.walks && fork.ways == 2,
        _ => fork.on_spine.is_some() && turn.way != WHOLE_TREE,
    };
    (is_near && !makes_empty).then_some(call.depth)
}

/// Whether every way out of the loop forces the chain in sight of a strictness analyser, or fails.
pub(super) fn is_always_forced(program: &mut Program<'_>, witness: &Witness) -> bool {
    let (settled, site) = (FxHashSet::default(), witness.chain.site());
    let fate = |run: &Rehearsal| {
        let chain = run.chains.iter().find(|chain| chain.round.iter().any(|link| link.thunk.site == site))?;
        Some(chain.fate).filter(|fate| *fate != Fate::Unforced || run.stop != Some(Stop::Raised))
    };
    let first = rehearse(program, &witness.plan, None, &settled);
    let exits = first.forks.iter().filter(|fork| fork.visits >= LINKS - 1).flat_map(other_turns).take(MAX_DETOURS);
    let others = exits.map(|exit| fate(&rehearse(program, &witness.plan, Some(exit), &settled)));
    let mut fates = std::iter::once(fate(&first)).chain(others).flatten().peekable();
    fates.peek().is_some() && fates.all(|fate| fate == Fate::ForcedInSight)
}
