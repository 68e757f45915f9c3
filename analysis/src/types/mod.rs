//! Kinds, types and class evidence.

pub(crate) mod info;
pub(crate) mod result;
pub(crate) mod ty;
