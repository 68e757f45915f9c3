//! The words for the chains in one tuple, record or call.

use super::{Words, quoted};
use crate::lints::leaks::finding::{Cause, ChainProblem, Finding};
use crate::lints::leaks::rehearsal::chains::Nesting;
use crate::lints::leaks::rehearsal::timeline::Growth;
use crate::names::ids::Symbol;
use crate::source::wording::{list, quote};
use crate::source::{Db, FileRange, Severity};

pub(super) fn words(
    db: &dyn Db,
    places: &[FileRange],
    group: &[&Finding],
    first: &ChainProblem,
    advice: Option<String>,
) -> Words {
    let (growth, chains): (_, Vec<&ChainProblem>) =
        (group[0].growth, group.iter().filter_map(|it| it.chain()).collect());
    let advice = advice.as_deref().unwrap_or(match (first.nesting, first.cause) {
        (Nesting::Stages, _) => "Force the whole of the new list before it is kept, as `seq (length new) new` does",
        (_, Cause::LazyPattern) => "Match strictly (for a monad, import its `.Strict` module) and force each new value",
        _ if growth == Growth::Calls => "Force the new value before it is kept, with `$!`, `seq` or a bang",
        _ => "Force each new value before the next round, with `$!`, `seq` or a bang",
    });
    let (what, why) = (what_piles_up(db, places, &chains, growth), why(&chains, growth));
    let cost = if first.is_optimised { "" } else { cost(growth, group[0].severity) };

    let mut links: Vec<_> = group[1..].iter().map(|other| (other.place, "this builds a chain too")).collect();
    match first.looping {
        Some(updater) if growth == Growth::Calls => {
            links.push((updater.place, "other code can call this again and again"))
        }
        Some(looping) => {
            links.push((looping.definition.unwrap_or(looping.place), "the loop"));
            links.extend(looping.definition.map(|_| (looping.place, "it goes round here with the thunk unevaluated")));
        }
        None => {}
    }
    links.extend(first.readers.iter().map(|reader| (*reader, "the thunks stay until a read such as this")));
    let links = links.into_iter().map(|(place, text)| (place, text.to_owned())).collect();
    Words { message: format!("{what}{why}.{cost} {advice}."), links }
}

fn what_piles_up(db: &dyn Db, places: &[FileRange], chains: &[&ChainProblem], growth: Growth) -> String {
    let first = chains[0];
    let subjects: Vec<String> = match first.maker {
        Some(maker) => quoted([maker]),
        None => places.iter().map(|place| quote(db, *place)).collect(),
    };
    let variables = quoted(chains.iter().flat_map(|chain| chain.variables.iter().copied()));
    let previous = match (&variables[..], chains.len()) {
        ([], 1) if first.nesting == Nesting::Stages => "the previous list".to_owned(),
        ([], 1) => "the previous value".to_owned(),
        ([], _) => "their previous values".to_owned(),
        _ => list(&variables),
    };
    let rounds = match (first.looping.and_then(|looping| looping.name), growth) {
        (Some(name), Growth::Calls) => format!("on every call of `{name}`"),
        (None, Growth::Calls) => "each time that this handler runs".to_owned(),
        (Some(name), _) if Some(name) == first.maker => "for each element".to_owned(),
        (Some(name), _) => format!("on every round of `{name}`"),
        (None, _) => "on every round of the loop".to_owned(),
    };
    let verb = if subjects.len() == 1 { "wraps" } else { "wrap" };
    let lead = if first.is_optimised { "Without optimisation, as in GHCi, " } else { "" };
    format!("{lead}{} {verb} {previous} in one more thunk {rounds}", list(&subjects))
}

fn why(chains: &[&ChainProblem], growth: Growth) -> String {
    let (first, it) = (chains[0], if chains.len() == 1 { "it" } else { "them" });
    let round = if growth == Growth::Calls { "the call" } else { "the loop" };
    match first.cause {
        Cause::Unused => format!(", and nothing ever uses {it}"),
        _ if first.is_optimised => format!(", and nothing forces {it} until the loop has ended"),
        _ if first.nesting == Nesting::Stages => format!(": nothing in {round} walks the new list to its end"),
        Cause::Passed if growth == Growth::Calls => format!(", and nothing in the call forces {it}"),
        Cause::Passed => format!(", and the loop can go round without forcing {it}"),
        Cause::Field { constructor, .. } => {
            let fields = chains.iter().filter_map(|chain| match chain.cause {
                Cause::Field { field, .. } => field,
                _ => None,
            });
            let part = match (quoted(fields), constructor.tuple_size()) {
                (_, Some(_)) => "its parts".to_owned(),
                (fields, _) if fields.is_empty() => "what it holds".to_owned(),
                (fields, _) => format!("the lazy field{} {}", if fields.len() == 1 { "" } else { "s" }, list(&fields)),
            };
            format!(": forcing {} does not force {part}, and nothing else in {round} does", whole(constructor))
        }
        Cause::Stored { function } if Some(function) == first.maker => {
            format!(": it keeps the new value unevaluated, and nothing in {round} forces that")
        }
        Cause::Stored { function } => {
            format!(": `{function}` keeps {it} unevaluated, and nothing in {round} forces {it}")
        }
        Cause::Mutable => {
            format!(": the thunk is written to the mutable cell as it is, and nothing in {round} forces it")
        }
        Cause::LazyPattern => ": a lazy pattern puts off each round until the last value is needed".to_owned(),
    }
}

fn cost(growth: Growth, severity: Severity) -> &'static str {
    match (growth, severity) {
        (Growth::Calls, _) => " Memory grows with the calls, until something reads the value.",
        (_, Severity::Hint) => " The chain is about as long as data that is alive anyway.",
        (Growth::Time, _) => " Memory grows for as long as the loop runs.",
        (Growth::Count | Growth::Structure | Growth::Fixed, _) => " Memory grows with the number of rounds.",
        (Growth::Input | Growth::Stream, _) => " Memory grows with the length of the input.",
    }
}

fn whole(constructor: Symbol) -> String {
    match constructor.tuple_size() {
        Some(2) => "the pair".to_owned(),
        Some(_) => "the tuple".to_owned(),
        None if constructor.is_base(":") => "the list".to_owned(),
        None => format!("`{}`", constructor.name),
    }
}
