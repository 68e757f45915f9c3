//! What type inference records about one body, for the translation to core and for the editor.

use la_arena::ArenaMap;
use rustc_hash::FxHashMap;

use super::ty::{DictVar, Evidence, Predicate, Ty, TyVar};
use crate::names::hir::{BinderId, DeclId, ExprId, PatId, Problem};
use crate::source::Name;

/// A type that is missing from a table is unknown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Inference {
    /// For a generalised binder, the type under its quantifiers.
    pub(crate) binder_types: ArenaMap<BinderId, Ty>,
    pub(crate) expr_types: ArenaMap<ExprId, Ty>,
    /// The type of the value that each pattern is matched against.
    pub(crate) pat_types: ArenaMap<PatId, Ty>,
    /// What each function declaration abstracts over, the root included, in the order of its scheme.
    pub(crate) generalised: ArenaMap<DeclId, Generalisation>,
    /// The arguments of each use of a variable or constructor, in the order of its scheme. A recursive use inside a
    /// group passes the group's own variables and dictionaries along. For other syntax, only evidence:
    ///
    /// | Expression | Evidence |
    /// | --- | --- |
    /// | number | `Num` or `Fractional` |
    /// | overloaded string | `IsString` |
    /// | `Negate` | `Num` |
    /// | `Range` | `Enum` |
    /// | `Do` that binds | `Monad`, then `MonadFail` if a pattern can fail |
    pub(crate) uses: ArenaMap<ExprId, Instantiation>,
    /// For a number or an overloaded string `Eq`, then the evidence of the literal. For n+k `Ord`, then `Num`.
    pub(crate) pat_evidence: FxHashMap<PatId, Vec<Evidence>>,
    /// The dictionaries that matching an existential constructor brings into scope.
    pub(crate) pat_givens: FxHashMap<PatId, Vec<DictVar>>,
    /// The types and dictionaries that an argument or field of higher rank takes.
    pub(crate) expr_givens: FxHashMap<ExprId, Generalisation>,
    /// The declaration of each `let`-bound or top-level binder.
    pub(crate) declarations: ArenaMap<BinderId, DeclId>,
    /// The variables that a signature names, and those of the root's scheme.
    pub(crate) var_names: FxHashMap<TyVar, Name>,
    /// Each error where the solver met it. `diagnostics` looks for where it comes from.
    pub(crate) problems: Vec<Problem>,
    /// Some binding of its group has a problem.
    pub(super) in_broken_group: bool,
}

impl Inference {
    /// It has an error or hit a limit, so the analyses must not trust it.
    pub(crate) fn is_broken(&self) -> bool {
        self.in_broken_group
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Generalisation {
    pub(crate) vars: Vec<TyVar>,
    pub(crate) dicts: Vec<(DictVar, Predicate)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Instantiation {
    pub(crate) types: Box<[Ty]>,
    pub(crate) evidence: Box<[Evidence]>,
}
