//! Finds the expression of the user's that is to blame for a chain.

use super::chains::{Chain, Link};
use super::heap::Holder;
use super::numbers::Number;
use super::program::{CallId, Program, Site, holds_function, is_library, stream_tail};
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::names::hir::Node;
use crate::names::ids::BindingId;
use crate::types::ty::{Ty, TyKind};

pub(super) struct Blame<'a> {
    /// The thunk that does the wrapping, wherever its code is.
    pub(super) link: &'a Link,
    /// The link's own site, or the mention of the helper or library function that it is inside of.
    pub(super) site: Site,
}

pub(super) fn blame<'a>(program: &Program<'_>, chain: &'a Chain) -> Option<Blame<'a>> {
    let has_selectors = chain.round.iter().any(|link| is_selector(program, link));
    let rank = |link: &Link| {
        let is_written = is_in_file(program, link.thunk.site) && !is_on_behalf(program, link.thunk.site);
        match (is_written, link.piled_up, link.inspects) {
            (true, true, _) => 0,
            (_, true, true) => 1,
            (true, _, true) => 2,
            (_, _, true) => 3,
            _ => 4,
        }
    };
    // Without a computation, lazy patterns are only streaming a result or handing a state along.
    let candidates = chain.round.iter().filter(|link| !has_selectors || link.computes && !is_selector(program, link));
    let link = candidates.min_by_key(|link| rank(link))?;
    let is_culprit = |site: &Site| is_in_file(program, *site) && !is_on_behalf(program, *site);
    let site = program.outwards(link.thunk.site).find(is_culprit)?;
    let is_leak = match chain.recursion {
        Some(recursion) => {
            !is_lazy_tail(program, link)
                && !is_library_affair(program, link, recursion)
                && !is_reported_elsewhere(program, link, recursion)
                && !has_small_count(program, recursion)
        }
        // On the way back from a recursion, lazy data is only being produced. Sums in a tuple or a reference pile up.
        None => {
            link.computes && !has_selectors && is_returned_total(program, link) && !is_written_elsewhere(program, link)
        }
    };
    is_leak.then_some(Blame { link, site })
}

/// Whether both the loop and the computation are in other modules of the user's, whose diagnostics say so.
fn is_reported_elsewhere(program: &Program<'_>, link: &Link, recursion: Site) -> bool {
    let mention = program.outwards(recursion).find(|site| !program.is_in_library(*site));
    is_written_elsewhere(program, link) && mention.is_some_and(|site| is_elsewhere(program, site))
}

fn is_written_elsewhere(program: &Program<'_>, link: &Link) -> bool {
    let author =
        program.outwards(link.thunk.site).find(|site| !program.is_in_library(*site) && !is_on_behalf(program, *site));
    author.is_some_and(|site| is_elsewhere(program, site))
}

fn is_elsewhere(program: &Program<'_>, site: Site) -> bool {
    program.call(site.call).binding.file() != program.call(CallId::ROOT).binding.file()
}

fn is_returned_total(program: &Program<'_>, link: &Link) -> bool {
    match program.field(link.thunk.holder) {
        Some((constructor, _)) => constructor.data.tuple_size().is_some() && !link.thunk.boxed,
        None => matches!(link.thunk.holder, Some(Holder::Mutable(_))),
    }
}

/// Each stage of a pipeline of lists or streams waits on the one before it. That is how they are meant to work.
fn is_lazy_tail(program: &Program<'_>, link: &Link) -> bool {
    program.field(link.thunk.holder).is_some_and(|(id, index)| stream_tail(program.db, id) == Some(index))
}

/// Whether a library function loops, and is given a small literal for its `Int`: `replicateM_ 3`.
fn has_small_count(program: &Program<'_>, recursion: Site) -> bool {
    let callee = program.call(recursion.call);
    let Some(mention) = callee.mention.filter(|_| callee.library_depth == 1) else { return false };
    let caller = program.call(mention.call).core;
    let Expr::Apply { args, .. } = &caller.exprs[application_of(caller, mention.expr)] else { return false };
    let (parameters, _) = callee.core.locals[callee.core.root.local].ty.split_arrows();
    let mut counts = args.iter().zip(parameters).filter(|(_, ty)| *ty == Ty::base("Int"));
    counts.any(|(arg, _)| matches!(&caller.exprs[*arg], Expr::Literal(literal) if Number::written(literal).is_some_and(Number::is_small_literal)))
}

/// Whether both the loop and the computation belong to one library function, whose real code may be stricter.
fn is_library_affair(program: &Program<'_>, link: &Link, recursion: Site) -> bool {
    let entry = |site| {
        program.outwards(site).map(|site| site.call).take_while(|call| is_library(program.call(*call).binding)).last()
    };
    let Some(call) = entry(link.thunk.site).filter(|call| Some(*call) == entry(recursion)) else { return false };
    let core = program.call(call).core;
    let takes_function =
        core.locals[core.root.local].ty.split_arrows().0.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)));
    !(takes_function && is_on_behalf(program, link.thunk.site))
}

/// A thunk that a lazy pattern makes, to take a value apart later.
pub(super) fn is_selector(program: &Program<'_>, link: &Link) -> bool {
    matches!(program.origin(link.thunk.site), Some(Node::Pat(_)))
        && matches!(program.expr(link.thunk.site), Expr::Case(_) | Expr::Let { .. } | Expr::Try { .. })
}

/// Whether the site is written in the file that is being looked at.
pub(super) fn is_in_file(program: &Program<'_>, site: Site) -> bool {
    let (db, binding) = (program.db, program.call(site.call).binding);
    binding.file() == program.call(CallId::ROOT).binding.file()
        && program.origin(site).is_some()
        && *is_written(db, binding)
}

query! {
    /// False for derived code. A query, because the source map changes with every edit above the binding.
    fn is_written(BindingId) -> bool = |db, binding| crate::names::source_map(db, binding).is_some()
}

/// Whether a helper only applies a function that its caller gave it, as `f acc x` in a fold does, or hands it on.
pub(super) fn is_on_behalf(program: &Program<'_>, site: Site) -> bool {
    let call = program.call(site.call);
    let Expr::Apply { head, .. } = call.core.exprs[application_of(call.core, site.expr)] else { return false };
    let applies = call.core.plain_local(head).is_some_and(|local| !is_let_bound(call.core, local));
    call.mention.is_some() && (applies || head == site.expr && hands_on_function(program, site))
}

pub(super) fn hands_on_function(program: &Program<'_>, site: Site) -> bool {
    let core = program.call(site.call).core;
    let Expr::Apply { args, .. } = &core.exprs[application_of(core, site.expr)] else { return false };
    let mut locals = args.iter().filter_map(|arg| core.plain_local(*arg));
    locals.any(|local| holds_function(program.db, core.locals[local].ty) && !is_let_bound(core, local))
}

/// The application that has this expression as its head, or else the expression.
pub(super) fn application_of(core: &Core, expr: ExprId) -> ExprId {
    let found = core.exprs.iter().find(|(_, each)| matches!(each, Expr::Apply { head, .. } if *head == expr));
    found.map_or(expr, |(application, _)| application)
}

pub(super) fn is_let_bound(core: &Core, local: LocalId) -> bool {
    let binds =
        |expr: &Expr| matches!(expr, Expr::Let { bindings, .. } if bindings.iter().any(|each| each.local == local));
    core.exprs.values().any(binds)
}
