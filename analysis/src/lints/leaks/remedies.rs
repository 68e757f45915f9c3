//! Edits that stop thunks from piling up. Each is offered only if the pile is gone when the binding is rehearsed with it.

use super::Remedy;
use super::finding::Place;
use super::places::{application_of, definition, is_in_file, nearest_in_file};
use super::rehearsal::heap::{Holder, Thunk};
use super::rehearsal::program::{Patch, Program, Site};
use super::rehearsal::search::search;
use super::rules::piles;
use crate::core::constructor_info;
use crate::core::ir::{Expr, ExprId, LocalId};
use crate::names::hir::{self, Node};
use crate::names::ids::{BindingId, Symbol};
use crate::names::{self, Namespace};
use crate::source::{Db, FileId, Name, resolve_import};
use crate::types;
use crate::types::ty::Scheme;

/// Where `base` keeps the relatives of the Prelude's functions, which older Preludes do not export.
const PRELUDE_NEIGHBOURS: [&str; 2] = ["Data.List", "Data.Foldable"];

type Candidate = (Patch, Remedy);

/// How many calls around a culprit are asked for a strict variant: `alter` in `alter (Just . succ)`.
const MAX_ENCLOSING_CALLS: usize = 3;

/// A thunk that should have been forced.
pub(super) struct Culprit<'a> {
    /// The thunk's own site, or the user's call of the function that makes it.
    pub(super) site: Site,
    pub(super) thunk: Thunk,
    /// The variables by which the thunk reaches the previous value.
    pub(super) variables: &'a [LocalId],
    pub(super) recursion: Option<Site>,
}

/// `may_remain` tells the other piles of the binding, which a remedy need not stop. It must not start a new one.
pub(super) fn remedies(
    program: &Program<'_>,
    culprit: &Culprit<'_>,
    may_remain: &dyn Fn(Place) -> bool,
) -> Vec<Remedy> {
    let holder = culprit.thunk.holder;
    let keeper = holder.map(|(Holder::Field(site, ..) | Holder::Mutable(site) | Holder::State(site))| site);
    let enclosing = std::iter::successors(Some(culprit.site), |inner| enclosing_function(program, *inner));
    let mut mentions: Vec<Site> = Vec::new();
    for site in enclosing.take(1 + MAX_ENCLOSING_CALLS).chain(keeper).chain(culprit.recursion) {
        mentions.extend(nearest_in_file(program, site).filter(|mention| !mentions.contains(mention)));
    }
    let variants = mentions.into_iter().filter_map(|mention| strict_variant(program, mention));
    let candidates = variants.chain(bang(program, culprit)).chain(strict_field(program, holder));
    candidates.filter(|(patch, _)| cures(program, patch, may_remain)).map(|(_, remedy)| remedy).collect()
}

/// The function that is given this expression, or its call, as an argument or as the body of one.
fn enclosing_function(program: &Program<'_>, site: Site) -> Option<Site> {
    let core = program.call(site.call).core;
    let inner = application_of(core, site.expr);
    let is_inner =
        |arg: &ExprId| *arg == inner || matches!(core.exprs[*arg], Expr::Lambda { body, .. } if body == inner);
    core.exprs.values().find_map(|expr| match expr {
        Expr::Apply { head, args, .. } if args.iter().any(is_inner) => Some(Site { expr: *head, ..site }),
        _ => None,
    })
}

fn cures(original: &Program<'_>, patch: &Patch, may_remain: &dyn Fn(Place) -> bool) -> bool {
    Program::new(original.db, original.root(), patch.clone()).is_some_and(|mut program| {
        let seen = search(&mut program);
        // A strict field is no help while the construction itself is put off.
        let is_put_off = |site: &Site| {
            matches!((patch, program.expr(*site)), (Patch::StrictField(patched, _), Expr::Construct { constructor, .. }) if patched == constructor)
        };
        piles(&program, &seen).into_iter().all(may_remain) && !seen.waiting.iter().any(is_put_off)
    })
}

fn bang(program: &Program<'_>, culprit: &Culprit<'_>) -> Option<Candidate> {
    let site = Some(culprit.thunk.site).filter(|site| is_in_file(program, *site))?;
    let call = program.call(site.call);
    let body = names::body(program.db, call.binding)?;
    let binder = |local: &LocalId| {
        let binder = call.core.locals[*local].binder.filter(|binder| body.binders[*binder].written)?;
        let is_plain = body.pats.values().any(|pat| *pat == hir::Pat::Var(binder));
        (is_plain && definition(call.core, *local).is_none()).then_some((*local, binder))
    };
    let (locals, binders): (Vec<_>, Vec<_>) = culprit.variables.iter().filter_map(binder).unzip();
    let remedy = Remedy::BangVariable { binding: call.binding, binders };
    (!locals.is_empty()).then_some((Patch::Bang(call.binding, locals), remedy))
}

fn strict_field(program: &Program<'_>, holder: Option<Holder>) -> Option<Candidate> {
    let (id, index) = program.field(holder)?;
    let constructor = constructor_info(program.db, id)?.symbol;
    (constructor.file == program.root().file())
        .then(|| (Patch::StrictField(id, index), Remedy::StrictField { constructor, fields: vec![index] }))
}

/// The primed name in the module that the function came from, or the same name in that module's `.Strict` sibling.
fn strict_variant(program: &Program<'_>, mention: Site) -> Option<Candidate> {
    let names = |home: Name, name: Name| {
        let strict = Name::from(&format!("{}.Strict", home.trim_end_matches(".Lazy")));
        vec![(home, Name::from(&format!("{name}'"))), (strict, name)]
    };
    variant(program, mention, names, |lazy, variant| has_same_type(program.db, lazy, variant))
}

/// The library names the twin of a loop that gathers no results with an underscore: `mapM_`.
pub(super) fn discarding_variant(program: &Program<'_>, mention: Site) -> Option<Remedy> {
    let names = |home: Name, name: Name| vec![(home, Name::from(&format!("{name}_")))];
    variant(program, mention, names, |_, variant| variant.file.is_bundled()).map(|(_, remedy)| remedy)
}

/// `names` gives the modules and names to try for a function that a module exports.
fn variant(
    program: &Program<'_>,
    mention: Site,
    names: impl Fn(Name, Name) -> Vec<(Name, Name)>,
    fits: impl Fn(Symbol, Symbol) -> bool,
) -> Option<Candidate> {
    let (db, binding) = (program.db, program.call(mention.call).binding);
    let (Expr::Global(BindingId::Value(old), _) | Expr::Method(old, _)) = *program.expr(mention) else { return None };
    let Node::Expr(function) = program.origin(mention)? else { return None };
    if !matches!(names::body(db, binding)?.exprs[function], hir::Expr::Global(_)) {
        return None;
    }
    let file = binding.file();
    let (prelude, imported): (Vec<Name>, Vec<Name>) =
        names::imported_modules(db, file).iter().partition(|module| **module == "Prelude");
    let neighbours = PRELUDE_NEIGHBOURS.into_iter().map(Name::from);
    let (module, variant) = (imported.into_iter().chain(neighbours).chain(prelude))
        .filter(|home| exported(db, file, *home, old.name) == Some(old))
        .flat_map(|home| names(home, old.name))
        .filter_map(|(module, name)| Some((module, exported(db, file, module, name)?)))
        .find(|(_, variant)| *variant != old && fits(old, *variant))?;
    Some((Patch::Replace(binding, mention.expr, variant), Remedy::StrictVariant { binding, function, variant, module }))
}

fn exported(db: &dyn Db, importer: FileId, module: Name, name: Name) -> Option<Symbol> {
    names::exported(db, resolve_import(db, importer, module)?, Namespace::Value, name)
}

fn has_same_type(db: &dyn Db, left: Symbol, right: Symbol) -> bool {
    let scheme = |symbol| -> (Option<Symbol>, &Scheme) {
        match types::method_info(db, symbol) {
            Some(method) => (Some(method.class), &method.scheme),
            None => (None, types::scheme(db, BindingId::Value(symbol))),
        }
    };
    let ((left_class, left), (right_class, right)) = (scheme(left), scheme(right));
    left_class == right_class && left.ty == right.ty && left.context == right.context
}
