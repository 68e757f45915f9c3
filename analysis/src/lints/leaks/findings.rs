//! The chains that one binding builds, described without offsets so that an edit elsewhere keeps them.

use super::Remedy;
use super::blame::{Blame, application_of, blame, hands_on_function, is_in_file, is_on_behalf, is_selector};
use super::chains::Chain;
use super::heap::Holder;
use super::program::{CallId, Patch, Program, Site, is_library};
use super::remedies::remedies;
use super::search::{Witness, is_always_forced, is_forced_now_and_then, search};
use crate::core::constructor_info;
use crate::core::ir::Expr;
use crate::names::hir::{self, Node};
use crate::names::ids::{BindingId, Symbol};
use crate::source::{Db, Name, Severity};
use crate::usage::Usage;
use crate::{facts, names};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub(super) binding: BindingId,
    pub(super) node: Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Loop {
    pub(super) name: Option<Name>,
    /// The user's recursive call, or their mention of the function that loops.
    pub(super) place: Place,
    /// Where the function that is called again is defined, if the user wrote it.
    pub(super) definition: Option<Place>,
}

/// Why nothing forces the new thunk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    /// It is handed from round to round as it is.
    Passed,
    Field {
        constructor: Symbol,
        field: Option<Name>,
    },
    /// A function that the user calls keeps it in its data.
    Stored {
        function: Name,
    },
    Mutable,
    /// Each round is itself put off by a lazy pattern.
    LazyPattern,
    /// Nothing ever uses it.
    Unused,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Finding {
    pub(super) place: Place,
    /// The tuple, record or call that it is a part of, or else itself.
    pub(super) parent: Place,
    /// The function that makes the thunk, if the expression at `place` only calls that.
    pub(super) maker: Option<Name>,
    /// The user's names for the previous value.
    pub(super) variables: Vec<Name>,
    pub(super) looping: Option<Loop>,
    pub(super) cause: Cause,
    pub(super) severity: Severity,
    pub(super) remedies: Vec<Remedy>,
    /// The binding that was rehearsed is the one that holds `place`.
    pub(super) seen_from_within: bool,
}

query!(pub(super) fn findings(BindingId) -> Vec<Finding> = find);

fn find(db: &dyn Db, binding: BindingId) -> Vec<Finding> {
    let Some(mut program) = Program::new(db, binding, Patch::None) else { return Vec::new() };
    let witnesses = search(&mut program);
    let (mut culprits, mut places) = (Vec::new(), Vec::new());
    for witness in &witnesses {
        if let Some(blame) = blame(&program, &witness.chain)
            && let Some(place) = place_of_call(&program, blame.site).filter(|place| !places.contains(place))
        {
            places.push(place);
            if !is_forced_now_and_then(&mut program, witness) {
                culprits.push((witness, blame, place));
            }
        }
    }
    culprits.iter().map(|(witness, blame, place)| describe(&mut program, witness, blame, *place, &places)).collect()
}

fn describe(program: &mut Program<'_>, witness: &Witness, blame: &Blame<'_>, place: Place, all: &[Place]) -> Finding {
    let (db, chain) = (program.db, &witness.chain);
    let is_direct = blame.site == blame.link.thunk.site;
    let core = program.call(blame.site.call).core;
    let variables = if is_direct { &blame.link.variables[..] } else { &[] };
    let is_unused = |local: &_| {
        facts::facts(db, place.binding).locals.get(*local).is_some_and(|facts| facts.own.usage == Usage::Never)
    };
    let is_boxed = chain.round.iter().any(|link| link.thunk.boxed);
    let cause = if !is_boxed && !variables.is_empty() && variables.iter().all(is_unused) {
        Cause::Unused
    } else {
        cause(program, witness, blame)
    };
    let is_hidden =
        is_boxed || is_in_own_state_loop(program, chain) || is_in_opaque_helper(program, blame.link.thunk.site);
    let is_optimised = cause == Cause::Unused || !is_hidden && is_always_forced(program, witness);
    let binders = variables.iter().filter_map(|local| core.locals[*local].binder);
    Finding {
        place,
        parent: if is_direct { parent(db, place) } else { place },
        maker: name_at(program, blame.site).filter(|name| !is_direct && name.starts_with(char::is_alphabetic)),
        variables: binders.filter_map(|binder| Some(names::body(db, place.binding)?.binders[binder].name)).collect(),
        looping: chain.recursion.and_then(|mention| looping(program, mention)),
        cause,
        severity: if is_optimised { Severity::Hint } else { Severity::Warning },
        remedies: remedies(program, chain, blame, &|left| left != place && all.contains(&left)),
        seen_from_within: place.binding == program.call(CallId::ROOT).binding,
    }
}

/// GHC fuses `mapM_` with the pairs that one of the library's monads hands along, but not a loop of the user's own.
fn is_in_own_state_loop(program: &Program<'_>, chain: &Chain) -> bool {
    let is_state = |holder: Option<Holder>| {
        matches!(holder, Some(Holder::Field(site, _)) if program.is_in_library(site))
            && program.field(holder).is_some_and(|(constructor, _)| constructor.data.tuple_size().is_some())
    };
    chain.recursion.is_some_and(|mention| !program.is_in_library(mention))
        && chain.round.iter().any(|link| is_state(link.thunk.holder))
}

/// GHC makes no copy of a recursive function for each function that it is given, so it cannot see that one is strict.
fn is_in_opaque_helper(program: &Program<'_>, site: Site) -> bool {
    let call = program.call(site.call);
    call.is_recursive && !is_library(call.binding) && (is_on_behalf(program, site) || hands_on_function(program, site))
}

fn cause(program: &Program<'_>, witness: &Witness, blame: &Blame<'_>) -> Cause {
    let round = &witness.chain.round;
    if !blame.link.piled_up && round.iter().any(|link| is_selector(program, link)) {
        return Cause::LazyPattern;
    }
    match blame.link.thunk.holder.or_else(|| round.iter().find_map(|link| link.thunk.holder)) {
        None => Cause::Passed,
        Some(Holder::Mutable(_)) => Cause::Mutable,
        holder @ Some(Holder::Field(site, _)) if is_in_file(program, site) => {
            let field = |(id, index): (_, usize)| {
                let info = constructor_info(program.db, id)?;
                Some(Cause::Field { constructor: info.symbol, field: info.fields[index].name })
            };
            program.field(holder).and_then(field).unwrap_or(Cause::Passed)
        }
        Some(Holder::Field(site, ..)) => {
            let function = nearest_in_file(program, site).and_then(|mention| name_at(program, mention));
            function.map_or(Cause::Passed, |function| Cause::Stored { function })
        }
    }
}

pub(super) fn nearest_in_file(program: &Program<'_>, site: Site) -> Option<Site> {
    program.outwards(site).find(|site| is_in_file(program, *site))
}

/// The whole call, if the site is the function of one.
pub(super) fn place_of_call(program: &Program<'_>, site: Site) -> Option<Place> {
    let call = program.call(site.call);
    Some(Place { binding: call.binding, node: *call.core.origins.get(application_of(call.core, site.expr))? })
}

/// The variable that the user wrote at a site.
fn name_at(program: &Program<'_>, site: Site) -> Option<Name> {
    let (body, Node::Expr(expr)) = (names::body(program.db, program.call(site.call).binding)?, program.origin(site)?)
    else {
        return None;
    };
    match (&body.exprs[expr], program.expr(site)) {
        (hir::Expr::Local(binder), Expr::Local(local, _))
            if program.call(site.call).core.locals[*local].binder == Some(*binder) =>
        {
            Some(body.binders[*binder].name)
        }
        (hir::Expr::Global(_), Expr::Global(binding, _)) => Some(binding.symbol().name),
        (hir::Expr::Global(_), Expr::Method(method, _)) => Some(method.name),
        _ => None,
    }
}

fn looping(program: &Program<'_>, recursion: Site) -> Option<Loop> {
    let (db, mention) = (program.db, nearest_in_file(program, recursion)?);
    let call = program.call(mention.call);
    let definition = match program.expr(mention) {
        _ if mention != recursion => None,
        Expr::Local(local, _) => call.core.locals[*local].binder.map(|binder| (call.binding, binder)),
        Expr::Global(binding, _) if binding.file() == call.binding.file() => {
            match names::body(db, *binding).map(|body| &body.decls[body.root]) {
                Some(hir::Decl::Function { binder, .. }) => Some((*binding, *binder)),
                _ => None,
            }
        }
        _ => None,
    };
    Some(Loop {
        name: name_at(program, mention),
        place: place_of_call(program, mention)?,
        definition: definition.map(|(binding, binder)| Place { binding, node: Node::Binder(binder) }),
    })
}

fn parent(db: &dyn Db, place: Place) -> Place {
    let (Some(body), Node::Expr(child)) = (names::body(db, place.binding), place.node) else { return place };
    let holds = |expr: &hir::Expr| match expr {
        hir::Expr::Apply { args, .. } => args.contains(&child),
        hir::Expr::Tuple(parts) | hir::Expr::Record(_, parts) => parts.contains(&Some(child)),
        hir::Expr::Update(_, fields) => fields.iter().any(|(_, value)| *value == child),
        _ => false,
    };
    body.exprs.iter().find(|(_, expr)| holds(expr)).map_or(place, |(id, _)| Place { node: Node::Expr(id), ..place })
}
