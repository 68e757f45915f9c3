//! Rehearses one binding along one path after another, within a budget that is linear in its size.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::chains::{Chain, Chains, Forcing, Pile};
use super::choices::{Choices, Fork, Plan, Turn, WHOLE_TREE};
use super::limits::{DETOURS, FORK_DEPTH, LINKS, ROUNDS, steps_for};
use super::machine::{Machine, Stop};
use super::program::{CallId, Program, Site};
use super::scenario::{Scenario, scenarios};
use super::summaries::{Keeper, LateSummary};
use super::timeline::{Descent, Growth};

/// A chain, and the run in which it builds up.
pub(crate) struct Witness {
    pub(crate) chain: Chain,
    pub(crate) scenario: Scenario,
    plan: Plan,
}

/// What all the runs of a binding have shown.
#[derive(Default)]
pub(crate) struct Observations {
    pub(crate) chains: Vec<Witness>,
    pub(crate) summaries: Vec<LateSummary>,
    pub(crate) descents: Vec<Descent>,
    /// The expressions that have had several unevaluated thunks at once.
    pub(crate) waiting: FxHashSet<Site>,
}

struct Rehearsal {
    chains: Vec<Chain>,
    summaries: Vec<LateSummary>,
    descents: Vec<Descent>,
    piles: FxHashMap<Site, Pile>,
    forks: Vec<Fork>,
    latest_fork: Option<usize>,
    periodic: Vec<Site>,
    stop: Option<Stop>,
    steps: u32,
}

fn rehearse(program: &mut Program<'_>, scenario: Scenario, choices: Choices<'_>, known: &FxHashSet<Site>) -> Rehearsal {
    let mut machine = Machine::new(program, scenario, choices, Chains::new(known));
    let stop = machine.rehearse().err();
    let (steps, mut summaries) = (machine.steps_taken(), machine.late_summaries());
    let Machine { chains: Chains { found: mut chains, piles, .. }, timeline, choices, .. } = machine;
    let mut descents = Vec::new();
    if let Scenario::Repeated(updater) = scenario {
        chains.retain(|chain| updater.is_entry_point && chain.growth == Growth::Calls);
        summaries.retain(|it| it.keeper == Keeper::State && (updater.is_entry_point || it.is_one_of_many));
    } else {
        descents = timeline.descents();
    }
    // Some input can send a loop round for ever with nothing to decide and nothing to show. That is no leak to mend.
    if stop == Some(Stop::OutOfSteps) && !choices.forks.is_empty() && scenario == Scenario::Once {
        let last_event = choices.last_unknown.max(timeline.barrier);
        chains.retain(|chain| last_event > Some(chain.oldest) || chain.is_in_mutable_cell());
    }
    Rehearsal {
        chains,
        summaries,
        descents,
        piles,
        forks: choices.forks,
        latest_fork: choices.latest,
        periodic: choices.periodic,
        stop,
        steps,
    }
}

pub(crate) fn search(program: &mut Program<'_>) -> Observations {
    let mut seen = Observations::default();
    scenarios(program.db, program.root()).for_each(|scenario| explore(program, scenario, &mut seen));
    seen
}

/// Each way of each `case` is tried once from the run that met it, and once more from a run in which it is in a loop.
fn explore(program: &mut Program<'_>, scenario: Scenario, seen: &mut Observations) {
    let mut budget = steps_for(program.call(CallId::ROOT).core.exprs.len());
    let (mut known, mut tried) = (FxHashSet::default(), FxHashSet::default());
    let mut plans = BTreeMap::from([((0, 0), Plan::new())]);
    while let Some((_, plan)) = plans.pop_first().filter(|_| budget > 0) {
        let Rehearsal { chains, summaries, descents, piles, forks, latest_fork, steps, stop, .. } =
            rehearse(program, scenario, Choices::new(&plan, None), &known);
        budget = budget.saturating_sub(steps + plan.len() as u32);
        for chain in chains {
            known.extend(chain.round.iter().map(|link| link.thunk.site));
            seen.chains.push(Witness { chain, scenario, plan: plan.clone() });
        }
        seen.summaries.extend(summaries);
        seen.waiting.extend(piles.into_iter().filter(|(_, pile)| pile.trials > 0).map(|(site, _)| site));
        for descent in descents {
            seen.descents.extend((!seen.descents.contains(&descent)).then_some(descent));
        }
        // A run that failed most likely took a wrong turn just before.
        let way_out = shorter_list(&forks).into_iter().chain(latest_fork.and_then(|at| other_turns(&forks[at]).next()));
        for turn in way_out.filter(|_| stop == Some(Stop::Raised)) {
            if tried.insert((turn, false)) {
                plans.insert((0, tried.len()), [&plan[..], &[turn]].concat());
            }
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
}

/// Whether a test inside the loop has a branch that forces the chain and goes on, as a report of progress does.
pub(crate) fn is_forced_now_and_then(program: &mut Program<'_>, witness: &Witness) -> bool {
    let (known, site, scenario) = (FxHashSet::default(), witness.chain.site(), witness.scenario);
    let Rehearsal { forks, periodic, .. } = rehearse(program, scenario, Choices::new(&witness.plan, None), &known);
    let is_repeated = |fork: &&Fork| match scenario {
        Scenario::Once => fork.visits >= LINKS && !fork.walks,
        Scenario::Repeated(_) => periodic.contains(&fork.taken.site),
    };
    forks.iter().filter(is_repeated).flat_map(other_turns).take(DETOURS).any(|turn| {
        let plan = [&witness.plan[..], &[turn]].concat();
        let mut machine = Machine::new(program, scenario, Choices::new(&plan, None), Chains::new(&known));
        if machine.rehearse() != Err(Stop::Raised) && machine.chains.kept_in_check(site) {
            return true;
        }
        // A branch with a recursive call of its own counts only if it is sure to be taken, as `i `mod` 1000 == 0` is.
        periodic.contains(&turn.site) && {
            let choices = Choices::new(&witness.plan, Some(turn));
            let mut machine = Machine::new(program, scenario, choices, Chains::new(&known));
            _ = machine.rehearse();
            machine.choices.left_at.is_some_and(|time| machine.chains.forced_in_round(site, time, &machine.timeline))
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
    let is_near = call.library_depth <= FORK_DEPTH && (in_loop || call.depth <= FORK_DEPTH);
    let makes_empty = match call.library_depth {
        0 => fork.walks && fork.ways == 2,
        _ => fork.on_spine.is_some() && turn.way != WHOLE_TREE,
    };
    (is_near && !makes_empty).then_some(call.depth)
}

/// Whether every way out of the loop forces the chain in sight of a strictness analyser, or fails.
pub(crate) fn is_always_forced(program: &mut Program<'_>, witness: &Witness) -> bool {
    let (known, site) = (FxHashSet::default(), witness.chain.site());
    let mut run = |exit| rehearse(program, witness.scenario, Choices::new(&witness.plan, exit), &known);
    let forcing = |run: &Rehearsal| {
        let chain = run.chains.iter().find(|chain| chain.round.iter().any(|link| link.thunk.site == site))?;
        Some(chain.forcing).filter(|forcing| *forcing != Forcing::Never || run.stop != Some(Stop::Raised))
    };
    let first = run(None);
    let exits = first.forks.iter().filter(|fork| fork.visits >= LINKS - 1).flat_map(other_turns).take(DETOURS);
    let mut all =
        std::iter::once(forcing(&first)).chain(exits.map(|exit| forcing(&run(Some(exit))))).flatten().peekable();
    all.peek().is_some() && all.all(|forcing| forcing == Forcing::InSight)
}
