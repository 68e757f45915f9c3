//! Tests the claims about a top-level parameter by their meaning alone: pass ⊥, and see what the call does.
//!
//! This relies on the evaluator's results and not on its monitor. Each trial first makes the call with an ordinary
//! argument, and counts as exercising the claim only if that call succeeds.

use thunkscope_analysis::{ClaimKind, Depth, Usage};

use crate::ast::{Damage, Probe, Program};
use crate::judge::{Claims, Fault, FaultKind};
use crate::print::{Atom, Joined, PERFORMED, RAISED};
use crate::tally::{Count, Tally};

/// An action that makes one call several times, with different values for one parameter.
pub(crate) struct Trial {
    pub(crate) name: String,
    pub(crate) definition: String,
    subject: String,
    expectation: Expectation,
}

enum Expectation {
    /// Each call after the first is ⊥. `None` passes ⊥ itself.
    Bottom(Vec<Option<Damage>>),
    /// The second call, with ⊥, prints what the first does.
    Unchanged,
}

#[derive(PartialEq, Eq)]
pub(crate) struct Attempt<'a> {
    output: &'a str,
    pub(crate) was_performed: bool,
}

/// The actions that came to an end before the run did.
pub(crate) fn attempts(output: &str) -> impl Iterator<Item = Attempt<'_>> {
    let ended = output.split_inclusive([PERFORMED, RAISED]).filter(|it| it.ends_with([PERFORMED, RAISED]));
    ended.map(|output| Attempt { output, was_performed: output.ends_with(PERFORMED) })
}

pub(crate) fn trials(program: &Program, claims: &Claims) -> Vec<Trial> {
    let mut trials = Vec::new();
    for probe in &program.probes {
        // Without a signature the inferred type may have fewer arrows than the one that the generator had in mind.
        let Some((_, parameters)) = claims.iter().find(|(name, _)| **name == *probe.function) else { continue };
        let Some(claim) = parameters.get(probe.position) else { continue };
        if let Some(depth) = claim.strict {
            trials.push(Trial::for_strictness(trials.len(), probe, parameters.len(), depth));
        }
        if claim.usage == Usage::Never {
            let consumer = format!("{} . ", Atom(&probe.show));
            let call = format!("{consumer}{}", call_with_hole(probe, probe.arguments.len()));
            trials.push(Trial::new(trials.len(), probe, &call, Vec::new(), Expectation::Unchanged));
        }
    }
    trials
}

/// A function of the probed parameter alone.
fn call_with_hole(probe: &Probe, arity: usize) -> String {
    let mut arguments: Vec<String> = probe.arguments.iter().take(arity).map(|it| Atom(it).to_string()).collect();
    arguments[probe.position] = "hole".to_owned();
    format!("(\\hole -> ({} :: {}) {})", probe.function, probe.ty, Joined(&arguments, " "))
}

impl Trial {
    fn for_strictness(number: usize, probe: &Probe, arity: usize, depth: Depth) -> Self {
        let needs = |damage| if damage == Damage::Element { Depth::Elements } else { Depth::Spine };
        let damaged = probe.damaged.iter().filter(|(damage, _)| needs(*damage) <= depth);
        let damages = std::iter::once(None).chain(damaged.clone().map(|(damage, _)| Some(*damage))).collect();
        let call = format!("(`seq` return ()) . {}", call_with_hole(probe, arity));
        Self::new(
            number,
            probe,
            &call,
            damaged.map(|(_, value)| Atom(value).to_string()).collect(),
            Expectation::Bottom(damages),
        )
    }

    fn new(number: usize, probe: &Probe, action: &str, damaged: Vec<String>, expectation: Expectation) -> Self {
        let name = format!("probe{number}");
        let mut values = vec![Atom(&probe.arguments[probe.position]).to_string(), "undefined".to_owned()];
        values.extend(damaged);
        let definition =
            format!("{name} = foldr ((>>) . attempt . {action}) (return ()) [{}]\n", Joined(&values, ", "));
        Self {
            name,
            definition,
            subject: format!("argument {} of `{}`", probe.position + 1, probe.function),
            expectation,
        }
    }

    pub(crate) fn judge(&self, output: &str, tally: &mut Tally) -> Result<(), Fault> {
        let mut attempts = attempts(output);
        let Some(control) = attempts.next() else { return Ok(()) };
        let mut exercised = Vec::new();
        match &self.expectation {
            Expectation::Unchanged => match attempts.next() {
                Some(attempt) if attempt != control => {
                    return Err(self.refuted(ClaimKind::Never, "0, but ⊥ there changes the result"));
                }
                Some(_) => exercised.push(Count::ProbedNever),
                None => {}
            },
            Expectation::Bottom(damages) => {
                for damage in damages {
                    let (count, kind, complaint) = match damage {
                        None => (Count::ProbedStrict, ClaimKind::Strict, "S, but a call with ⊥ returned"),
                        Some(Damage::Element) => (
                            Count::ProbedElements,
                            ClaimKind::Depth,
                            "`elements`, but a call with a ⊥ element returned",
                        ),
                        Some(Damage::Spine) => {
                            (Count::ProbedSpine, ClaimKind::Depth, "`spine`, but a call with a broken spine returned")
                        }
                        Some(Damage::Infinite) => (
                            Count::ProbedSpine,
                            ClaimKind::Depth,
                            "`spine`, but a call with an infinite structure returned",
                        ),
                    };
                    exercised.push(count);
                    match attempts.next() {
                        Some(attempt) if attempt.was_performed => return Err(self.refuted(kind, complaint)),
                        Some(_) => {}
                        // It ran into the limit, as ⊥ may, and the later calls were never made.
                        None => break,
                    }
                }
            }
        }
        exercised.dedup();
        exercised.into_iter().for_each(|count| tally.add(count, u64::from(control.was_performed)));
        Ok(())
    }

    fn refuted(&self, kind: ClaimKind, complaint: &str) -> Fault {
        Fault::new(FaultKind::Refuted(kind), format!("{} is marked {complaint}, in `{}`", self.subject, self.name))
    }
}
