//! From syntax to declarations and bodies in which every name is resolved. Nothing here holds a text offset except
//! the source maps, so an edit leaves every other declaration equal.

pub(crate) mod declarations;
pub(crate) mod hir;
pub(crate) mod ids;

mod api;

pub(crate) use self::api::*;
pub(crate) use self::ids::Namespace;
