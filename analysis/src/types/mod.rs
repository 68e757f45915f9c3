//! Kinds, types and class evidence.

mod blame;
mod checks;
mod declared;
mod deriving;
mod diagnostics;
mod display;
mod groups;
mod infer;
pub(crate) mod info;
mod instances;
mod kinds;
mod leniency;
mod lower;
mod restricted;
pub(crate) mod result;
mod synonyms;
#[cfg(test)]
mod tests;
pub(crate) mod ty;
mod walk;
mod wired;

pub(crate) use self::declared::{constructor_id, data_info, method_info};
pub(crate) use self::diagnostics::{diagnostics, fixes};
pub(crate) use self::display::{display_binder, display_scheme};
pub(crate) use self::groups::{inference, inference_cache, scheme};
pub(crate) use self::instances::{instance_info, superclasses};

/// The most constructors and variables in one type, written out. Later layers walk types as trees.
const MAX_TYPE_SIZE: u32 = 10_000;

fn type_size_message() -> String {
    format!("A type here has more than {MAX_TYPE_SIZE} parts, so it is not analysed.")
}
