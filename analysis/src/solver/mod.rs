//! What the three analyses share: Horn clauses and their projection, the shapes of types, and the solving of each
//! let-binding to a summary that its uses instantiate.

pub(crate) mod actions;
pub(crate) mod application;
mod body;
pub(crate) mod context;
pub(crate) mod evidence;
pub(crate) mod families;
pub(crate) mod formula;
pub(crate) mod graph;
mod higher_rank;
pub(crate) mod instances;
mod iteration;
pub(crate) mod lets;
pub(crate) mod print;
pub(crate) mod projection;
pub(crate) mod shape;
pub(crate) mod sorted_map;
mod specialisation;
#[cfg(test)]
mod tests;
pub(crate) mod variant;
pub(crate) mod walker;
mod when;

/// The most rounds that one fixed point takes before it is widened to the safe answer.
pub(crate) const MAX_ROUNDS: u32 = 24;

/// The most work that one analysis spends on one binding, in expressions visited and clauses made.
pub(crate) const MAX_WORK: u32 = 4_000_000;

/// Whether a bound cut an analysis short.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Outcome {
    #[default]
    Complete,
    /// Some facts were given up to keep a summary small or to end a fixed point.
    Widened,
    /// The work ran out, and only the safe defaults are left.
    Abandoned,
}
