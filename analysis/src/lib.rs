//! Incremental queries from source text to editor answers. No I/O and no LSP types.
//!
//! Each folder is a layer that imports only those before it:
//! `source → names → types → core → solver → strictness, usage, closures → lints → ide`, and `core → eval`.

#[macro_use]
mod source;
mod core;
mod ide;
mod names;
#[cfg(test)]
mod testing;
mod types;

pub use line_index::{TextRange, TextSize};

pub use crate::ide::answers::*;
pub use crate::ide::{Analysis, Cancelled, Host};
pub use crate::source::{Code, Diagnostic, FileId, FileRange, FileSettings, Related, Severity};
