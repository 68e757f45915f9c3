//! Checks the claims of the analyses against random programs. `docs/soundness.md` gives the method.

mod ast;
mod generate;
mod judge;
mod print;
mod probe;
mod reference;
mod shrink;
mod tally;
#[cfg(test)]
mod tests;
mod ty;

use std::fmt;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use thunkscope_analysis::{Host, Verify};

use crate::ast::Program;
use crate::judge::{Fault, Judge, Method};
pub use crate::tally::{Count, Tally};

/// One seed in this many also has the library's claims checked.
const LIBRARY_SHARE: u64 = 8;
/// One seed in this many also makes a first-order program.
const FIRST_ORDER_SHARE: u64 = 5;

/// A seed alone decides its programs and what is done with them, however a batch is split.
#[derive(Clone, Debug)]
pub struct Batch {
    pub seeds: Range<u64>,
    pub jobs: NonZeroUsize,
    /// The batch stops after this many failures.
    pub max_failures: u64,
}

/// A false claim, or a valid program that was rejected or could not be run.
#[derive(Clone, Debug)]
pub struct Failure {
    pub seed: u64,
    pub message: String,
    /// Shrunk as far as it still fails.
    pub program: String,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "seed {}: {}\n{}", self.seed, self.message, self.program)
    }
}

/// The source text of a seed's main program.
pub fn source(seed: u64) -> String {
    generate::program(seed).to_string()
}

impl Batch {
    /// Calls `report` with each failure as it is found.
    pub fn run(&self, report: &(dyn Fn(Failure) + Sync)) -> std::io::Result<Tally> {
        let (seeds, failures, total) = (Mutex::new(self.seeds.clone()), AtomicU64::new(0), Mutex::default());
        let next_seed = || seeds.lock().ok()?.next().filter(|_| failures.load(Ordering::Relaxed) < self.max_failures);
        let work = || {
            let (mut judge, mut tally) = (Judge::new(), Tally::default());
            for failure in std::iter::from_fn(next_seed).flat_map(|seed| try_seed(&mut judge, seed, &mut tally)) {
                failures.fetch_add(1, Ordering::Relaxed);
                report(failure);
            }
            Tally::merge(&mut total.lock().expect("merging does not panic"), &tally);
        };
        std::thread::scope(|scope| {
            let start =
                |_| std::thread::Builder::new().stack_size(Host::STACK_SIZE).spawn_scoped(scope, work).map(drop);
            (0..self.jobs.get()).try_for_each(start)
        })?;
        Ok(total.into_inner().expect("merging does not panic"))
    }
}

fn try_seed(judge: &mut Judge, seed: u64, tally: &mut Tally) -> Vec<Failure> {
    let verify = if seed.is_multiple_of(LIBRARY_SHARE) { Verify::Everything } else { Verify::Project };
    let mut programs = vec![(generate::program(seed), Method::Run(verify))];
    if seed.is_multiple_of(FIRST_ORDER_SHARE) {
        programs.push((generate::first_order_program(seed), Method::CompareWithReference));
    }
    let failures = programs.into_iter().filter_map(|(program, method)| {
        let fault = judge.examine(&program, method, tally).err()?;
        tally.add(Count::Failures, 1);
        Some(minimise(judge, seed, program, method, fault))
    });
    failures.collect()
}

fn minimise(judge: &mut Judge, seed: u64, program: Program, method: Method, mut fault: Fault) -> Failure {
    let program = shrink::shrink(program, |candidate| match judge.examine(candidate, method, &mut Tally::default()) {
        Err(found) if found.is_like(&fault) => {
            fault = found;
            true
        }
        _ => false,
    });
    Failure { seed, message: fault.message, program: format!("{program}{}", fault.appendix) }
}
