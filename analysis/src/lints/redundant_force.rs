//! `redundant-force`: a bang or a `seq` that evaluates nothing that would not be evaluated anyway.
//!
//! In a loop, forcing an argument that is strict anyway is not redundant: without optimisation it is what keeps the
//! thunks from piling up.

use std::cell::LazyCell;

use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

use crate::core::ir::{Core, Expr, ExprId, LocalId, Pattern};
use crate::core::{constructor_info, core};
use crate::names::hir::{self, Global, Node, Pat};
use crate::names::ids::{BindingId, Symbol};
use crate::solver::formula::Atom as _;
use crate::source::Db;
use crate::strictness::property::{Atom, Owner};
use crate::strictness::value::Value;
use crate::{names, strictness, types};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RedundantForce {
    /// The bang pattern, or the application of `seq`.
    pub(crate) at: Node,
    pub(crate) message: String,
}

query!(pub(crate) fn redundant_forces(BindingId) -> Vec<RedundantForce> = find);

fn is_seq(expr: &hir::Expr) -> bool {
    matches!(expr, hir::Expr::Global(Global::Value(symbol)) if symbol.is_base("seq"))
}

fn find(db: &dyn Db, binding: BindingId) -> Vec<RedundantForce> {
    let forces = |body: &&hir::Body| {
        body.pats.values().any(|pat| matches!(pat, Pat::Bang(_))) || body.exprs.values().any(is_seq)
    };
    // Under `Strict` every pattern has a bang that nobody wrote.
    let is_implicit =
        || names::module_info(db, binding.file()).extensions.contains(thunkscope_syntax::Extension::Strict);
    let Some(body) = names::body(db, binding).filter(forces).filter(|_| !is_implicit()) else { return Vec::new() };
    let Some(core) = core(db, binding) else { return Vec::new() };
    let trace = LazyCell::new(|| if is_recursive(db, binding) { None } else { strictness::trace(db, binding) });
    let mut search = Search {
        db,
        body,
        core,
        trace: &|| trace.as_ref(),
        copies: ArenaMap::default(),
        evaluated: Vec::new(),
        found: Vec::new(),
    };
    search.walk(core.root.value, false);
    let mut found = search.found;
    for (id, pat) in body.pats.iter() {
        let is_in_binding =
            || body.decls.values().any(|decl| matches!(decl, hir::Decl::Pattern { pat, .. } if *pat == id));
        if matches!(pat, Pat::Bang(inner) if inspects(db, &body.pats[*inner])) && !is_in_binding() {
            let message =
                "This bang does nothing: matching the pattern evaluates the value anyway. Remove it.".to_owned();
            found.push(RedundantForce { at: Node::Pat(id), message });
        }
    }
    found
}

fn inspects(db: &dyn Db, pat: &Pat) -> bool {
    match pat {
        Pat::List(_) => true,
        Pat::Constructor(symbol, _) => types::constructor_id(db, *symbol)
            .and_then(|id| types::data_info(db, id.data))
            .is_some_and(|data| !data.is_newtype),
        _ => false,
    }
}

/// A method may reach itself through its dictionary.
fn is_recursive(db: &dyn Db, binding: BindingId) -> bool {
    let BindingId::Value(own) = binding else { return true };
    let (mut seen, mut pending) = (FxHashSet::<Symbol>::default(), vec![own]);
    while let Some(symbol) = pending.pop().filter(|_| !seen.contains(&own)) {
        pending.extend(names::references(db, BindingId::Value(symbol)).iter().filter(|next| seen.insert(**next)));
    }
    seen.contains(&own)
}

struct Search<'a> {
    db: &'a dyn Db,
    body: &'a hir::Body,
    core: &'a Core,
    trace: &'a dyn Fn() -> Option<&'a ArenaMap<ExprId, Value>>,
    /// The local whose value each alias or temporary has.
    copies: ArenaMap<LocalId, LocalId>,
    /// What an enclosing match or a strict field has evaluated.
    evaluated: Vec<LocalId>,
    found: Vec<RedundantForce>,
}

impl Search<'_> {
    fn variable(&self, expr: ExprId) -> Option<LocalId> {
        let local = self.core.plain_local(expr)?;
        Some(self.copies.get(local).copied().unwrap_or(local))
    }

    fn walk(&mut self, id: ExprId, mut in_loop: bool) {
        let core = self.core;
        match &core.exprs[id] {
            Expr::Alias { local, target, .. } => {
                _ = self.copies.insert(*local, self.copies.get(*target).copied().unwrap_or(*target))
            }
            Expr::Let { bindings, recursive: true, body } => {
                bindings.iter().for_each(|binding| self.walk(binding.value, true));
                return self.walk(*body, in_loop);
            }
            Expr::Let { bindings, .. } => {
                let temporaries = bindings.iter().filter(|binding| core.locals[binding.local].binder.is_none());
                let copies: Vec<_> =
                    temporaries.filter_map(|binding| Some((binding.local, self.variable(binding.value)?))).collect();
                self.copies.extend(copies);
            }
            // A lambda that is passed along may be the step of someone else's loop.
            Expr::Lambda { label, .. } => in_loop |= matches!(label, crate::core::ir::Label::Anonymous(_)),
            Expr::Case(case) if case.alternatives.is_empty() => {
                if let (Some(bang), Some(rest)) = (self.bang_of(id), case.default) {
                    self.judge(Node::Pat(bang), "bang", case.scrutinee, rest, in_loop);
                }
            }
            Expr::Case(case) => {
                self.walk(case.scrutinee, in_loop);
                let outer = self.evaluated.len();
                self.evaluated.extend(self.variable(case.scrutinee));
                for alternative in &case.alternatives {
                    let Pattern::Constructor { constructor, fields, .. } = &alternative.pattern else { continue };
                    let declared = constructor_info(self.db, *constructor).into_iter().flat_map(|info| &info.fields);
                    self.evaluated
                        .extend(declared.zip(fields).filter(|(declared, _)| declared.strict).map(|(_, field)| *field));
                }
                case.branches().for_each(|branch| self.walk(branch, in_loop));
                return self.evaluated.truncate(outer);
            }
            Expr::Apply { args, .. } => {
                if let (Some(at @ Node::Expr(source)), &[forced, rest]) = (core.origins.get(id).copied(), &args[..])
                    && matches!(&self.body.exprs[source], hir::Expr::Apply { head, .. } if is_seq(&self.body.exprs[*head]))
                {
                    self.judge(at, "`seq`", forced, rest, in_loop);
                }
            }
            _ => {}
        }
        core.exprs[id].for_each_child(|child| self.walk(child, in_loop));
    }

    /// The bang pattern that a forcing case stands for.
    fn bang_of(&self, case: ExprId) -> Option<hir::PatId> {
        let origin = *self.core.origins.get(case)?;
        let is_origin = |inner: hir::PatId| match self.body.pats[inner] {
            Pat::Var(binder) => origin == Node::Pat(inner) || origin == Node::Binder(binder),
            _ => false,
        };
        self.body.pats.iter().find(|(_, pat)| matches!(pat, Pat::Bang(inner) if is_origin(*inner))).map(|(id, _)| id)
    }

    fn judge(&mut self, at: Node, what: &str, forced: ExprId, rest: ExprId, in_loop: bool) {
        let Some(variable) = self.variable(forced) else { return };
        let known = Atom::bottom(Owner::Local(variable));
        let is_forced_later = || {
            (self.trace)()
                .and_then(|trace| trace.get(rest))
                .is_some_and(|value| value.bottom.holds(|atom| known.implies(atom)))
        };
        let reason = match self.evaluated.contains(&variable) {
            true => "the value is already evaluated here",
            false if !in_loop && is_forced_later() => "what follows evaluates the value anyway",
            false => return,
        };
        self.found.push(RedundantForce { at, message: format!("This {what} is not needed: {reason}. Remove it.") });
    }
}
