//! The monomorphism restriction at top level. In
//!
//! ```haskell
//! n = 10
//! firsts xs = take n xs
//! ```
//!
//! `n` is an `Int` because of its user, while the user's type depends on `n`. To break the circle, every group is
//! first inferred as a draft, in which such a type is a placeholder. A draft that has nothing to do with
//! placeholders is final. The others state what they know of them; these facts are solved for the whole module and
//! the rest is defaulted; then those groups alone are inferred again.

use rustc_hash::{FxHashMap, FxHashSet};
use thunkscope_syntax::{Extension, Extensions};

use super::groups::{definition, infer_draft, inferred_references, leader};
use super::infer::entail;
use super::leniency::hides_code;
use super::ty::{Predicate, Scheme, Ty, TyKind};
use crate::names::hir::Decl;
use crate::names::ids::{BindingId, Symbol};
use crate::names::{bindings, body, module_info, signature};
use crate::source::{Db, FileId, Name};

/// What one group knows of placeholders.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Facts {
    pub(super) equations: Vec<(Symbol, Ty)>,
    pub(super) constraints: Vec<Predicate>,
}

/// A placeholder is a type constructor whose name no program can write.
pub(super) fn placeholder(leader: BindingId, index: usize) -> Symbol {
    let Symbol { file, name } = leader.symbol();
    Symbol { file, name: Name::from(&format!(" {name} {index}")) }
}

pub(super) fn is_placeholder(symbol: Symbol) -> bool {
    symbol.name.as_bytes().first() == Some(&b' ')
}

/// For a declaration without a signature.
pub(super) fn is_restricted(decl: &Decl, extensions: Extensions) -> bool {
    match decl {
        Decl::Function { equations, .. } => {
            extensions.contains(Extension::MonomorphismRestriction) && equations.iter().all(|it| it.pats.is_empty())
        }
        Decl::Pattern { .. } => true,
        Decl::Declared { .. } => false,
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct DraftScheme {
    pub(super) scheme: Scheme,
    pub(super) is_provisional: bool,
}

query!(pub(super) fn draft_scheme(Symbol) -> DraftScheme = |db, variable| {
    let draft = infer_draft(db, leader(db, definition(db, variable)));
    let scheme = draft.schemes.get(&BindingId::Value(variable)).cloned().unwrap_or_else(Scheme::unknown);
    DraftScheme { scheme, is_provisional: draft.facts.is_some() }
});

query!(fn facts(BindingId) -> Option<Facts> = |db, leader| infer_draft(db, leader).facts.clone());

/// What the search for facts needs to know of a binding. It seldom changes when the body does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Outline {
    is_restricted: bool,
    hides_code: bool,
}

query!(fn outline(BindingId) -> Outline = |db, binding: BindingId| {
    let Some(body) = body(db, binding) else { return Outline::default() };
    let is_unsigned = match binding {
        BindingId::Value(symbol) => signature(db, symbol).is_none(),
        other => matches!(other, BindingId::Pattern(_)),
    };
    let is_restricted = is_unsigned && is_restricted(&body.decls[body.root], module_info(db, binding.file()).extensions);
    Outline { is_restricted, hides_code: hides_code(body) }
});

query!(fn decisions(FileId) -> FxHashMap<Symbol, Ty> = decide);

fn decide(db: &dyn Db, file: FileId) -> FxHashMap<Symbol, Ty> {
    let mut users: FxHashMap<BindingId, Vec<BindingId>> = FxHashMap::default();
    let mut pending = Vec::new();
    // A use that we cannot see could give the variable any type.
    let mut may_default = !module_info(db, file).extensions.contains(Extension::TemplateHaskell);
    for &binding in bindings(db, file) {
        let outline = outline(db, binding);
        may_default &= !outline.hides_code;
        pending.extend(outline.is_restricted.then_some(binding));
        for used in inferred_references(db, binding) {
            users.entry(*used).or_default().push(binding);
        }
    }
    let (mut seen, mut seen_groups) = (FxHashSet::default(), FxHashSet::default());
    let (mut found, mut next) = (Vec::new(), 0);
    while let Some(&binding) = pending.get(next) {
        next += 1;
        let leader = leader(db, binding);
        if let Some(facts) = facts(db, leader).as_ref().filter(|_| seen.insert(binding)) {
            found.extend(seen_groups.insert(leader).then_some(facts));
            pending.extend(users.get(&binding).into_iter().flatten());
        }
    }
    entail::decide(db, file, &found, may_default)
}

query!(
    /// The draft type of a restricted variable, with what the module decided filled in.
    pub(super) fn decided_type(Symbol) -> Option<Scheme> = |db, variable: Symbol| {
        let draft = &draft_scheme(db, variable).scheme;
        let is_open = draft.ty.any(&mut |part| matches!(part, TyKind::Con(symbol, _) if is_placeholder(*symbol)));
        is_open.then(|| Scheme { ty: fill(draft.ty, decisions(db, variable.file)), ..draft.clone() })
    }
);

fn fill(ty: Ty, decisions: &FxHashMap<Symbol, Ty>) -> Ty {
    let all = |types: &[Ty]| types.iter().map(|ty| fill(*ty, decisions)).collect::<Vec<_>>();
    match ty.kind() {
        TyKind::Con(symbol, args) => decisions.get(symbol).copied().unwrap_or(Ty::con(*symbol, &[])).apply(&all(args)),
        TyKind::Var(var, args) => Ty::var(*var).apply(&all(args)),
        TyKind::Fun(from, to) => Ty::fun(fill(*from, decisions), fill(*to, decisions)),
        TyKind::Forall(_) | TyKind::Unknown => ty,
    }
}
