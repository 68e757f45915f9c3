//! One function for each request: from its parameters through one question to the analysis to its result.
//!
//! To add one, write it here, route it in the [`backend`](super::backend) and offer it in
//! [`capabilities`](super::capabilities).

pub(super) mod explain;
pub(super) mod hints;
pub(super) mod hover;
