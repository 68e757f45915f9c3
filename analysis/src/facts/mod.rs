//! The claims of the three analyses about one binding, side by side.

use la_arena::ArenaMap;
use rustc_hash::FxHashMap;

use crate::core::ir::{FunctionId, LocalId};
use crate::names::hir;
use crate::names::ids::BindingId;
use crate::strictness::Depth;
use crate::usage::Usage;

/// What is proven of one thunk. It displays as a hint does: `S1`, `Lω`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotation {
    /// `None` is `L`: not proven strict.
    pub strict: Option<Depth>,
    pub usage: Usage,
    /// The strictness rests on a signature that inference could not confirm.
    pub assumed: bool,
}

impl Annotation {
    /// What anything unknown or broken gets.
    pub(crate) const SAFE: Self = Self { strict: None, usage: Usage::Many, assumed: false };

    pub fn strictness(self) -> &'static str {
        if self.strict.is_some() { "S" } else { "L" }
    }
}

impl std::fmt::Display for Annotation {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}{}{}", self.strictness(), self.usage.as_str(), if self.assumed { "?" } else { "" })
    }
}


#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LocalFacts {
    /// About its thunk, each time it is bound.
    pub(crate) own: Annotation,
    /// For the root and for what a `Let` binds: one for each arrow of its type, about one call with all arguments.
    pub(crate) parameters: Vec<Annotation>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Facts {
    /// The root, and each local that is a user's variable. They hold for every instance and type it is used at.
    pub(crate) locals: ArenaMap<LocalId, LocalFacts>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Callees {
    pub(crate) open: bool,
    pub(crate) functions: Vec<FunctionId>,
}

query!(pub(crate) fn facts(BindingId) -> Facts = |_, _| Facts::default());

query! {
    /// By the `call` of each `Apply`: what its head may evaluate to.
    pub(crate) fn callees(BindingId) -> FxHashMap<hir::ExprId, Callees> = |_, _| FxHashMap::default()
}
