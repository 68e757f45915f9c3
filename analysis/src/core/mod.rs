//! The small typed language that the three analyses and the evaluator read.

pub(crate) mod ir;
