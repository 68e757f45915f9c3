//! Finds the expression of the user's that is to blame for a chain.

use crate::core::ir::{Expr, ExprId, Literal};
use crate::lints::leaks::calls::Calls;
use crate::lints::leaks::places::{application_of, definition, is_in_file};
use crate::lints::leaks::rehearsal::chains::{Chain, Link, Nesting};
use crate::lints::leaks::rehearsal::heap::Holder;
use crate::lints::leaks::rehearsal::numbers::is_small_literal;
use crate::lints::leaks::rehearsal::outline::{holds_function, is_library};
use crate::lints::leaks::rehearsal::program::{Call, Program, Site, stream_tail};
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::sizes::{Size, is_list, is_optic, size};
use crate::names::hir::Node;
use crate::types::ty::{Ty, TyKind};

pub(super) struct Blame<'a> {
    /// The thunk that does the wrapping, wherever its code is.
    pub(super) link: &'a Link,
    /// The link's own site, or the mention of the helper or library function that it is inside of.
    pub(super) site: Site,
}

impl Blame<'_> {
    /// The user wrote the thunk's own expression.
    pub(super) fn is_direct(&self) -> bool {
        self.site == self.link.thunk.site
    }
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
    let site = if site == link.thunk.site { site } else { user_of_optic(program, site).unwrap_or(site) };
    if is_pipeline(program, chain, link) {
        return None;
    }
    let is_leak = match chain.recursion {
        // An updater in another module has a rehearsal of its own, and a library's is not the user's to mend.
        None if chain.growth == Growth::Calls => {
            !is_written_elsewhere(program, link)
                && !is_update_of_library(program, link)
                && !is_plumbing(program, link, site)
        }
        Some(recursion) => {
            !is_library_affair(program, link, recursion)
                && !is_reported_elsewhere(program, link, recursion)
                && !has_small_count(program, chain, recursion)
        }
        // On the way back from a recursion, lazy data is only being produced. Sums in a tuple or a reference pile up.
        None => {
            link.computes && !has_selectors && is_returned_total(program, link) && !is_written_elsewhere(program, link)
        }
    };
    is_leak.then_some(Blame { link, site })
}

/// A lens only says where an update goes. The function that it is given to makes the update: `%=` in `a . b %= f`.
fn user_of_optic(program: &Program<'_>, mention: Site) -> Option<Site> {
    let call = program.call(mention.call);
    let calls = Calls::new(program.db, call.binding, call.core);
    calls.type_of(mention.expr).filter(|ty| is_optic(*ty))?;
    // Core writes a composition of lenses out as a `let` for each.
    let composed =
        |inner: &ExprId| calls.parent(*inner).filter(|outer| matches!(call.core.exprs[*outer], Expr::Let { .. }));
    let (_, stages) = calls.receiver(std::iter::successors(Some(mention.expr), composed).last()?)?;
    Some(Site { expr: stages[0].function, ..mention })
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
    program.call(site.call).binding.file() != program.root().file()
}

fn is_returned_total(program: &Program<'_>, link: &Link) -> bool {
    match program.field(link.thunk.holder) {
        Some((constructor, _)) => constructor.data.tuple_size().is_some() && !link.thunk.boxed,
        None => matches!(link.thunk.holder, Some(Holder::Mutable(_))),
    }
}

/// Each stage of a pipeline of lists or streams waits on the one before it. That is how they are meant to work, unless
/// the stages are put on a list that is kept and never walked. Appending makes such a list longer in any case.
fn is_pipeline(program: &Program<'_>, chain: &Chain, link: &Link) -> bool {
    if chain.nesting == Nesting::Values {
        return program.field(link.thunk.holder).is_some_and(|(id, index)| stream_tail(program.db, id) == Some(index));
    }
    let call = program.call(link.thunk.site.call);
    let function = match call.core.exprs[link.thunk.site.expr] {
        Expr::Apply { head, .. } => &call.core.exprs[head],
        ref other => other,
    };
    let ty = match function {
        Expr::Global(binding, _) => crate::types::scheme(program.db, *binding).ty,
        Expr::Local(local, _) => call.core.locals[*local].ty,
        _ => return true,
    };
    let appends = ty.split_arrows().0.into_iter().filter(|ty| is_list(*ty)).count() != 1;
    appends || chain.growth < Growth::Count && !chain.is_in_mutable_cell()
}

/// Whether a dependency piles up thunks in state of its own, with no function of the user's taking part.
fn is_update_of_library(program: &Program<'_>, link: &Link) -> bool {
    let mut sites = program.outwards(link.thunk.site).take_while(|site| program.is_in_library(*site));
    let Some(entry) = sites.by_ref().last().map(|site| program.call(site.call)) else { return false };
    let (parameters, _) = entry.core.locals[entry.core.root.local].ty.split_arrows();
    !entry.binding.file().is_bundled() && !parameters.iter().any(|ty| matches!(ty.kind(), TyKind::Fun(..)))
}

/// The `>>=` of a library's monad makes it, between two statements or between two calls.
fn is_plumbing(program: &Program<'_>, link: &Link, site: Site) -> bool {
    let is_bind =
        matches!(program.expr(site), Expr::Method(method, _) if method.is_base(">>=") || method.is_base(">>"));
    site != link.thunk.site && (is_bind || site == program.between_calls())
}

/// Whether a function loops, and is given a small literal for its count: `replicateM_ 3`, `applyN negate 3 1`.
fn has_small_count(program: &Program<'_>, chain: &Chain, recursion: Site) -> bool {
    let helper =
        program.outwards(recursion).find(|site| !program.is_in_library(*site)).map(|site| program.call(site.call));
    let callee = program.call(recursion.call);
    callee.library_depth == 1 && given_counts(program, callee).contains(&true)
        // The user's may take its first value as a number too, or count up to a bound of its own.
        || chain.growth != Growth::Time && helper.is_some_and(|helper| {
            let (counts, mut exprs) = (given_counts(program, helper), helper.core.exprs.values());
            let is_bound = |expr: &Expr| match expr {
                Expr::Literal(literal) => !matches!(literal, Literal::String(_)) && !is_small_literal(expr),
                Expr::Global(binding, _) => !is_library(*binding) && *binding != helper.binding,
                _ => false,
            };
            let (parameters, _) = helper.core.locals[helper.core.root.local].ty.split_arrows();
            let takes_data = parameters.iter().any(|ty| *size(program.db, *ty) == Size::Large);
            !counts.is_empty() && !counts.contains(&false) && !takes_data && !exprs.any(is_bound)
        })
}

/// For each number that the call takes, whether it is given a small literal.
fn given_counts(program: &Program<'_>, callee: &Call<'_>) -> Vec<bool> {
    let Some(mention) = callee.mention else { return Vec::new() };
    let caller = program.call(mention.call).core;
    let Expr::Apply { args, .. } = &caller.exprs[application_of(caller, mention.expr)] else { return Vec::new() };
    let scheme = crate::types::scheme(program.db, callee.binding);
    let is_count = |ty: Ty| {
        let mut classes = scheme.context.iter().filter(|it| it.types[..] == [ty]).map(|it| it.class);
        let is_own_number = ty == Ty::base("Integer") || classes.any(|it| it.is_base("Num") || it.is_base("Integral"));
        ty == Ty::base("Int") || is_own_number && !is_library(callee.binding)
    };
    let counts = scheme.ty.split_arrows().0.into_iter().enumerate().filter(|(_, ty)| is_count(*ty));
    counts.map(|(at, _)| args.get(at).is_some_and(|arg| is_small_literal(&caller.exprs[*arg]))).collect()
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

/// Whether a helper only applies a function that its caller gave it, as `f acc x` in a fold does, or hands it on.
pub(super) fn is_on_behalf(program: &Program<'_>, site: Site) -> bool {
    let call = program.call(site.call);
    let Expr::Apply { head, .. } = call.core.exprs[application_of(call.core, site.expr)] else { return false };
    let applies = call.core.plain_local(head).is_some_and(|local| definition(call.core, local).is_none());
    call.mention.is_some() && (applies || head == site.expr && hands_on_function(program, site))
}

pub(super) fn hands_on_function(program: &Program<'_>, site: Site) -> bool {
    let core = program.call(site.call).core;
    let Expr::Apply { args, .. } = &core.exprs[application_of(core, site.expr)] else { return false };
    let mut locals = args.iter().filter_map(|arg| core.plain_local(*arg));
    locals.any(|local| holds_function(program.db, core.locals[local].ty) && definition(core, local).is_none())
}
