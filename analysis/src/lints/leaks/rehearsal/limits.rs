//! How far a rehearsal goes. None of these decides whether something is a leak: past one, less is found.

/// How many thunks of one expression, or frames of one recursion, show that they pile up.
pub(super) const LINKS: usize = 4;

/// The first rounds of a loop may only set it up.
pub(super) const ROUNDS: usize = LINKS + 2;

/// So many rounds are sure to lie between the oldest link of a chain and the newest.
pub(super) const ROUNDS_WITHIN_CHAIN: usize = LINKS - 2;

/// How many unevaluated thunks of one expression bring it to trial. Its first thunks may not be links, and a round may
/// make one for each element of a list.
pub(super) const PILES: [usize; 4] = [LINKS, LINKS + 2, 3 * LINKS + 1, 6 * LINKS + 2];

pub(super) const STEPS_PER_RUN: u32 = 3_000;

/// How often a run gets that many steps again while thunks are piling up. A large function has long rounds.
pub(super) const EXTENSIONS: u32 = 3;
pub(super) const STEPS_PER_TRIAL: u32 = 1_200;

/// The steps for all the runs of one binding in one scenario.
pub(super) fn steps_for(expressions: usize) -> u32 {
    (expressions as u32).saturating_mul(30).saturating_add(5_000)
}

/// How many other ways through a loop, or out of it, are tried once it has shown a chain.
pub(super) const DETOURS: usize = 24;

/// A `case` that is more calls away than this goes only its first way, unless it is in a loop.
pub(super) const FORK_DEPTH: u32 = 2;

/// How many cells of one value are looked at, which ends an infinite one.
pub(super) const CELLS_PER_VALUE: usize = 96;

/// A function of another module with more core expressions than this is not run: it would use up the steps.
pub(super) const CALLEE_SIZE: usize = 250;

/// How many arguments a function of unknown type is given in one call, which ends a function that returns itself.
pub(super) const ARGUMENTS_PER_CALL: usize = 8;
