//! What a batch has covered.

use std::fmt;

macro_rules! counts {
    ($($count:ident = $label:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Count {
            $($count,)*
        }

        impl Count {
            const LABELS: &[&str] = &[$($label,)*];
        }
    };
}

counts! {
    Programs = "programs",
    Finished = "  ran to the end",
    Limited = "  stopped at a limit",
    Rejected = "  rejected by thunkscope",
    WithLibrary = "  run with the library's claims checked too",
    Actions = "actions of `main` that were performed",
    Exceptions = "actions of `main` that raised an exception",
    WatchedStrict = "claims exercised in runs: S",
    WatchedDepth = "  spine or elements",
    WatchedOnce = "  1",
    WatchedNever = "  0",
    WatchedCallees = "  closed set of callees",
    ProbedStrict = "claims exercised by passing ⊥: S",
    ProbedSpine = "  spine",
    ProbedElements = "  elements",
    ProbedNever = "  0",
    FirstOrderPrograms = "first-order programs",
    AgreedStrict = "  parameters on which the reference agrees: S",
    AgreedLazy = "  parameters on which the reference agrees: L",
    Failures = "failures",
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally([u64; Count::LABELS.len()]);

impl Tally {
    pub fn get(&self, count: Count) -> u64 {
        self.0[count as usize]
    }

    pub(crate) fn add(&mut self, count: Count, amount: u64) {
        self.0[count as usize] += amount;
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(own, others)| *own += others);
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Count::LABELS.iter().zip(self.0).try_for_each(|(label, count)| writeln!(out, "{label:<48}{count:>10}"))
    }
}
