//! `retention`: a small expression about a large value is stored unevaluated, and nothing else needs that value.
//!
//! ```haskell
//! forM paths $ \path -> do { body <- load path; return $! Digest path (count ' ' body) }
//! ```
//!
//! The thunk keeps all of `body` alive for the sake of one number.

use super::summary::{Bulk, Form, Summary};
use crate::lints::leaks::finding::{Finding, Place, Problem};
use crate::lints::leaks::places::{
    is_in_file, is_program, name_of_variable, nearest_in_file, place_of_call, place_of_variable,
};
use crate::lints::leaks::rehearsal::program::Program;
use crate::lints::leaks::rehearsal::summaries::{Keeper, LateSummary};
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::lints::leaks::remedies::{Culprit, remedies};
use crate::lints::leaks::sizes::is_list;
use crate::source::Severity;

/// `None` where the large value is most likely alive anyway, or only a name.
fn severity(program: &Program<'_>, late: &LateSummary) -> Option<Severity> {
    let Summary { form, is_fetched, is_text, bulk, .. } = late.summary;
    // A list that is worked out mostly shares its elements with another.
    let is_own =
        is_fetched || late.is_made && !is_list(program.call(late.thunk.site.call).core.locals[late.summary.large].ty);
    // In a library, `Text` is mostly a name or a line.
    let is_weighty = matches!(bulk, Bulk::Heavy | Bulk::Laden) && !late.summary.is_prose;
    let is_program = is_program(program.db, program.root().file());
    let matters = match late.keeper {
        _ if form == Form::Field && bulk == Bulk::Record => false,
        // It stays until somebody reads the state, which may be never. One record that stays is a fixed cost.
        Keeper::State => {
            let is_single = matches!(bulk, Bulk::Record | Bulk::Laden) && !late.is_one_of_many;
            match late.thunk.written_at {
                Some(_) => !is_single && (is_fetched || !is_text || late.is_one_of_many),
                None => is_own && late.is_one_of_many && bulk == Bulk::Heavy,
            }
        }
        Keeper::Collection if late.thunk.written_at.is_some() && bulk == Bulk::Heavy => true,
        Keeper::Collection if !is_program && !is_weighty => false,
        // Without it, the loop would need one large value at a time.
        Keeper::Collection => match late.growth {
            Growth::Fixed => false,
            // The structure that the loop walks may be the one that it fills.
            Growth::Structure => late.thunk.is_gathered && is_program && is_fetched && bulk == Bulk::Heavy,
            Growth::Stream if is_fetched || !is_text => true,
            // What an action gives and the code does not even name is mostly the answer to a small question.
            _ if !is_in_file(program, late.thunk.site) => late.outlasts_io && bulk == Bulk::Heavy,
            _ => late.outlasts_io && is_fetched && bulk != Bulk::Lazy,
        },
        // A caller soon looks at a number or a flag.
        Keeper::Result => {
            is_fetched && form == Form::Statistics && bulk == Bulk::Heavy && is_in_file(program, late.thunk.site)
        }
    };
    if matters {
        Some(Severity::Warning)
    } else {
        (is_fetched && (late.keeper != Keeper::Result || form == Form::Statistics)).then_some(Severity::Hint)
    }
}

pub(super) fn findings(program: &Program<'_>, summaries: &[LateSummary], piles: &[Place]) -> Vec<Finding> {
    let mut summaries: Vec<_> = summaries.iter().filter_map(|late| Some((severity(program, late)?, late))).collect();
    summaries.sort_by_key(|(severity, _)| *severity);
    let mut all: Vec<Finding> = Vec::new();
    for (severity, late) in summaries {
        let Some(site) = nearest_in_file(program, late.thunk.site) else { continue };
        let (binding, core) = (program.call(site.call).binding, program.call(site.call).core);
        if let Some(place) = place_of_call(program, site).filter(|place| all.iter().all(|it| it.place != *place)) {
            let variable = Some(late.summary.large).filter(|_| site == late.thunk.site);
            let large = variable.and_then(|it| {
                name_of_variable(program.db, binding, core, it).zip(place_of_variable(binding, core, it))
            });
            // The fields of one record that all keep the same value are mended together.
            let is_repeated = large.is_some()
                && all.iter().any(|it| it.problem == Problem::StoredThunk { large, keeper: late.keeper });
            let culprit = Culprit { site, thunk: late.thunk, variables: &[], recursion: None };
            all.push(Finding {
                place,
                problem: Problem::StoredThunk { large, keeper: late.keeper },
                growth: late.growth,
                severity: if is_repeated { Severity::Hint } else { severity },
                remedies: remedies(program, &culprit, &|left| left != place && piles.contains(&left)),
                seen_from_within: binding == program.root(),
            });
        }
    }
    all
}
