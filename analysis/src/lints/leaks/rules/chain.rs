//! `thunk-buildup`: an expression wraps the previous value of a loop or of some state in one more thunk each time.
//!
//! ```haskell
//! foldl' (\(s, n) x -> (s + x, n + 1)) (0, 0)
//! travel (Odometer ref) km = modifyIORef ref (+ km)
//! ```

use super::blame::{Blame, blame, is_selector};
use super::cost::matters;
use super::loop_cost::is_streaming;
use super::optimiser::is_removed;
use super::payload::{Payload, payload};
use super::readers::{rare_readers, state};
use crate::core::constructor_info;
use crate::core::ir::Expr;
use crate::lints::leaks::finding::{Cause, ChainProblem, Finding, Loop, Place, Problem, warning_if};
use crate::lints::leaks::places::{
    is_in_file, name_at, name_of_variable, nearest_in_file, place_of_call, place_of_variable,
};
use crate::lints::leaks::rehearsal::chains::{Chain, Nesting};
use crate::lints::leaks::rehearsal::heap::Holder;
use crate::lints::leaks::rehearsal::program::{CallId, Program, Site};
use crate::lints::leaks::rehearsal::scenario::Scenario;
use crate::lints::leaks::rehearsal::search::{Witness, is_forced_now_and_then};
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::remedies::{Culprit, remedies};
use crate::lints::leaks::sizes::is_list;
use crate::names::hir::{self, Node};
use crate::source::Db;
use crate::usage::Usage;
use crate::{facts, names};

pub(super) fn findings(program: &mut Program<'_>, witnesses: &[Witness], piles: &[Place]) -> Vec<Finding> {
    let (mut all, mut judged) = (Vec::new(), Vec::new());
    for witness in witnesses {
        if let Some(blame) = blame(program, &witness.chain)
            && let Some(place) = place_of_call(program, blame.site)
            && !judged.contains(&(place, witness.scenario))
        {
            judged.push((place, witness.scenario));
            if !is_streaming(program, &witness.chain, &blame) && !is_forced_now_and_then(program, witness) {
                all.push(describe(program, witness, &blame, place, piles));
            }
        }
    }
    all
}

fn describe(program: &mut Program<'_>, witness: &Witness, blame: &Blame<'_>, place: Place, piles: &[Place]) -> Finding {
    let (db, chain, core) = (program.db, &witness.chain, program.call(blame.site.call).core);
    let variables = if blame.is_direct() { &blame.link.variables[..] } else { &[] };
    let is_unused = |local: &_| {
        facts::facts(db, place.binding).locals.get(*local).is_some_and(|facts| facts.own.usage == Usage::Never)
    };
    let is_boxed = chain.round.iter().any(|link| link.thunk.boxed);
    let cause = if !is_boxed && !variables.is_empty() && variables.iter().all(is_unused) {
        Cause::Unused
    } else {
        cause(program, chain, blame)
    };
    let is_optimised = cause == Cause::Unused || is_removed(program, witness, blame);
    let payload = payload(program, blame);
    let matters = !is_optimised && matters(program, witness, blame, payload, cause);
    let is_lasting =
        matters && (chain.growth == Growth::Calls || chain.growth == Growth::Time && chain.is_in_mutable_cell());
    let state = is_lasting.then(|| state(program, chain, blame)).flatten();
    let readers = if is_lasting { rare_readers(program, chain, blame, payload, state) } else { Some(Vec::new()) };
    let severity = warning_if(matters && readers.is_some());
    // Forcing a call that gives a list leaves the rest of that list to be worked out.
    let is_stage = blame.is_direct() && matches!(payload, Payload::Collection(ty) if is_list(ty));
    let problem = ChainProblem {
        parent: if blame.is_direct() { parent(db, place) } else { place },
        maker: name_at(program, blame.site).filter(|name| !blame.is_direct() && name.starts_with(char::is_alphabetic)),
        variables: variables.iter().filter_map(|local| name_of_variable(db, place.binding, core, *local)).collect(),
        looping: match witness.scenario {
            Scenario::Once => chain.recursion.and_then(|mention| looping(program, mention)),
            Scenario::Repeated(_) => updater(program),
        },
        helper: nearest_in_file(program, blame.link.thunk.site)
            .and_then(|site| place_of_call(program, site))
            .filter(|it| *it != place),
        nesting: if is_stage { Nesting::Stages } else { chain.nesting },
        is_total: payload == Payload::Total,
        cause,
        is_optimised,
        state,
        readers: readers.unwrap_or_default(),
    };
    let culprit = Culprit {
        site: blame.site,
        thunk: blame.link.thunk,
        variables: &blame.link.variables,
        recursion: chain.recursion,
    };
    Finding {
        place,
        problem: Problem::Chain(problem),
        growth: chain.growth,
        severity,
        remedies: if is_stage {
            Vec::new()
        } else {
            remedies(program, &culprit, &|left| left != place && piles.contains(&left))
        },
        seen_from_within: place.binding == program.root(),
    }
}

fn cause(program: &Program<'_>, chain: &Chain, blame: &Blame<'_>) -> Cause {
    if !blame.link.piled_up && chain.round.iter().any(|link| is_selector(program, link)) {
        return Cause::LazyPattern;
    }
    match blame.link.thunk.holder.or_else(|| chain.round.iter().find_map(|link| link.thunk.holder)) {
        None => Cause::Passed,
        Some(Holder::Mutable(_)) => Cause::Mutable,
        holder @ Some(Holder::Field(site, _)) if is_in_file(program, site) => {
            let field = |(id, index): (_, usize)| {
                let info = constructor_info(program.db, id)?;
                Some(Cause::Field { constructor: info.symbol, field: info.fields[index].name })
            };
            program.field(holder).and_then(field).unwrap_or(Cause::Passed)
        }
        Some(Holder::Field(site, ..) | Holder::State(site)) => {
            let function = nearest_in_file(program, site).and_then(|mention| name_at(program, mention));
            function.map_or(Cause::Passed, |function| Cause::Stored { function })
        }
    }
}

fn updater(program: &Program<'_>) -> Option<Loop> {
    let (binding, core) = (program.root(), program.call(CallId::ROOT).core);
    let place = place_of_variable(binding, core, core.root.local)?;
    Some(Loop { name: Some(binding.symbol().name), place, definition: None })
}

fn looping(program: &Program<'_>, recursion: Site) -> Option<Loop> {
    let (db, mention) = (program.db, nearest_in_file(program, recursion)?);
    let call = program.call(mention.call);
    let definition = match program.expr(mention) {
        _ if mention != recursion => None,
        Expr::Local(local, _) => place_of_variable(call.binding, call.core, *local),
        Expr::Global(binding, _) if binding.file() == call.binding.file() => {
            crate::core::core(db, *binding).as_ref().and_then(|core| place_of_variable(*binding, core, core.root.local))
        }
        _ => None,
    };
    Some(Loop { name: name_at(program, mention), place: place_of_call(program, mention)?, definition })
}

fn parent(db: &dyn Db, place: Place) -> Place {
    let (Some(body), Node::Expr(child)) = (names::body(db, place.binding), place.node) else { return place };
    let holds = |expr: &hir::Expr| match expr {
        hir::Expr::Apply { args, .. } => args.contains(&child),
        hir::Expr::Tuple(parts) | hir::Expr::Record(_, parts) => parts.contains(&Some(child)),
        hir::Expr::Update(_, fields, _) => fields.iter().any(|(_, value)| *value == child),
        _ => false,
    };
    body.exprs.iter().find(|(_, expr)| holds(expr)).map_or(place, |(id, _)| Place { node: Node::Expr(id), ..place })
}
