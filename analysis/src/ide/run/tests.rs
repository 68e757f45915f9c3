//! Source text in, what the run prints and reports out.
