//! Edits that stop a chain. Each is offered only if the chain is gone when the binding is rehearsed with it.

use super::Remedy;
use super::blame::{Blame, application_of, blame, is_let_bound};
use super::chains::Chain;
use super::findings::{Place, nearest_in_file, place_of_call};
use super::heap::Holder;
use super::program::{CallId, Patch, Program, Site};
use super::search::search;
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

/// `may_remain` tells the other chains of the binding, which a remedy need not stop. It must not start a new one.
pub(super) fn remedies(
    program: &Program<'_>,
    chain: &Chain,
    culprit: &Blame<'_>,
    may_remain: &dyn Fn(Place) -> bool,
) -> Vec<Remedy> {
    let holder = culprit.link.thunk.holder;
    let keeper = holder.map(|(Holder::Field(site, ..) | Holder::Mutable(site))| site);
    let enclosing = std::iter::successors(Some(culprit.site), |inner| enclosing_function(program, *inner));
    let mut mentions: Vec<Site> = Vec::new();
    for site in enclosing.take(1 + MAX_ENCLOSING_CALLS).chain(keeper).chain(chain.recursion) {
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
    Program::new(original.db, original.call(CallId::ROOT).binding, patch.clone()).is_some_and(|mut program| {
        let witnesses = search(&mut program);
        let culprits = witnesses.iter().filter_map(|witness| blame(&program, &witness.chain));
        culprits.filter_map(|culprit| place_of_call(&program, culprit.site)).all(may_remain)
    })
}

fn bang(program: &Program<'_>, culprit: &Blame<'_>) -> Option<Candidate> {
    let site = nearest_in_file(program, culprit.link.thunk.site).filter(|site| *site == culprit.link.thunk.site)?;
    let call = program.call(site.call);
    let body = names::body(program.db, call.binding)?;
    let binder = |local: &LocalId| {
        let binder = call.core.locals[*local].binder.filter(|binder| body.binders[*binder].written)?;
        let is_plain = body.pats.values().any(|pat| *pat == hir::Pat::Var(binder));
        (is_plain && !is_let_bound(call.core, *local)).then_some((*local, binder))
    };
    let (locals, binders): (Vec<_>, Vec<_>) = culprit.link.variables.iter().filter_map(binder).unzip();
    let remedy = Remedy::BangVariable { binding: call.binding, binders };
    (!locals.is_empty()).then_some((Patch::Bang(call.binding, locals), remedy))
}

fn strict_field(program: &Program<'_>, holder: Option<Holder>) -> Option<Candidate> {
    let (id, index) = program.field(holder)?;
    let constructor = constructor_info(program.db, id)?.symbol;
    (constructor.file == program.call(CallId::ROOT).binding.file())
        .then(|| (Patch::StrictField(id, index), Remedy::StrictField { constructor, fields: vec![index] }))
}

/// The primed name in the module that the function came from, or the same name in that module's `.Strict` sibling.
fn strict_variant(program: &Program<'_>, mention: Site) -> Option<Candidate> {
    let (db, binding) = (program.db, program.call(mention.call).binding);
    let (Expr::Global(BindingId::Value(lazy), _) | Expr::Method(lazy, _)) = *program.expr(mention) else { return None };
    let Node::Expr(function) = program.origin(mention)? else { return None };
    if !matches!(names::body(db, binding)?.exprs[function], hir::Expr::Global(_)) {
        return None;
    }
    let file = binding.file();
    let (prelude, imported): (Vec<Name>, Vec<Name>) =
        names::imported_modules(db, file).iter().partition(|module| **module == "Prelude");
    let neighbours = PRELUDE_NEIGHBOURS.into_iter().map(Name::from);
    let homes = imported.into_iter().chain(neighbours).chain(prelude);
    let primed = Name::from(&format!("{}'", lazy.name));
    let (module, variant) = homes
        .filter(|home| exported(db, file, *home, lazy.name) == Some(lazy))
        .flat_map(|home| {
            [(home, primed), (Name::from(&format!("{}.Strict", home.trim_end_matches(".Lazy"))), lazy.name)]
        })
        .filter_map(|(module, name)| Some((module, exported(db, file, module, name)?)))
        .find(|(_, variant)| *variant != lazy && has_same_type(db, lazy, *variant))?;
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
