//! Puts the findings about one tuple, record or call into words.

use super::findings::{Cause, Finding, Place};
use super::{Leak, Remedy};
use crate::names::ids::Symbol;
use crate::source::wording::{list, ordinal, quote};
use crate::source::{Db, FileRange, Name, Related, Severity};
use crate::{names, types};

fn locate(db: &dyn Db, place: Place) -> Option<FileRange> {
    Some(FileRange { file: place.binding.file(), range: names::range_of(db, place.binding, place.node)? })
}

fn quoted(names: impl IntoIterator<Item = Name>) -> Vec<String> {
    let mut all = Vec::new();
    for name in names.into_iter().map(|name| format!("`{name}`")) {
        if !all.contains(&name) {
            all.push(name);
        }
    }
    all
}

pub(super) fn leak(db: &dyn Db, group: Vec<&Finding>) -> Option<Leak> {
    let mut placed: Vec<(FileRange, &Finding)> =
        group.into_iter().filter_map(|finding| Some((locate(db, finding.place)?, finding))).collect();
    placed.sort_by_key(|(place, _)| place.range.start());
    let (places, group): (Vec<FileRange>, Vec<&Finding>) = placed.into_iter().unzip();
    let (first, remedies) = (*group.first()?, common_remedies(&group));
    let (what, why, advice) = (what_piles_up(db, &places, &group), why(&group), advice(db, first, &remedies));

    let mut related = Vec::new();
    let mut relate = |place: Option<FileRange>, message: &str| {
        related.extend(place.map(|place| Related { place, message: message.to_owned() }));
    };
    places[1..].iter().for_each(|place| relate(Some(*place), "this builds a chain too"));
    if let Some(looping) = first.looping.filter(|looping| looping.place != first.place) {
        relate(locate(db, looping.definition.unwrap_or(looping.place)), "the loop");
        relate(looping.definition.and(locate(db, looping.place)), "it goes round here with the thunk unevaluated");
    }
    let message = format!("{what}{why}. {advice}.");
    Some(Leak {
        binding: first.place.binding,
        range: places[0].range,
        severity: first.severity,
        message,
        related,
        remedies,
    })
}

/// The remedies that every finding has, each widened to cover them all.
fn common_remedies(group: &[&Finding]) -> Vec<Remedy> {
    fn union<T: Clone + PartialEq>(left: &[T], right: &[T]) -> Vec<T> {
        left.iter().chain(right.iter().filter(|item| !left.contains(item))).cloned().collect()
    }
    let merge = |left: &Remedy, right: &Remedy| match (left, right) {
        (Remedy::BangVariable { binding, binders }, Remedy::BangVariable { binding: other, binders: more }) => {
            (binding == other).then(|| Remedy::BangVariable { binding: *binding, binders: union(binders, more) })
        }
        (Remedy::StrictField { constructor, fields }, Remedy::StrictField { constructor: other, fields: more }) => {
            (constructor == other)
                .then(|| Remedy::StrictField { constructor: *constructor, fields: union(fields, more) })
        }
        _ => (left == right).then(|| left.clone()),
    };
    let widen = |remedy: Remedy, finding: &&Finding| finding.remedies.iter().find_map(|other| merge(&remedy, other));
    group[0].remedies.iter().filter_map(|remedy| group[1..].iter().try_fold(remedy.clone(), widen)).collect()
}

fn what_piles_up(db: &dyn Db, places: &[FileRange], group: &[&Finding]) -> String {
    let first = group[0];
    let subjects: Vec<String> = match first.maker {
        Some(maker) => quoted([maker]),
        None => places.iter().map(|place| quote(db, *place)).collect(),
    };
    let variables = quoted(group.iter().flat_map(|finding| finding.variables.iter().copied()));
    let previous = match (&variables[..], group.len()) {
        ([], 1) => "the previous value".to_owned(),
        ([], _) => "their previous values".to_owned(),
        _ => list(&variables),
    };
    let rounds = match first.looping.and_then(|looping| looping.name) {
        Some(name) if Some(name) == first.maker => "for each element".to_owned(),
        Some(name) => format!("on every round of `{name}`"),
        None => "on every round of the loop".to_owned(),
    };
    let verb = if subjects.len() == 1 { "wraps" } else { "wrap" };
    let lead = if first.severity == Severity::Hint { "Without optimisation, as in GHCi, " } else { "" };
    format!("{lead}{} {verb} {previous} in one more thunk {rounds}", list(&subjects))
}

fn why(group: &[&Finding]) -> String {
    let (first, it) = (group[0], if group.len() == 1 { "it" } else { "them" });
    match first.cause {
        Cause::Unused => format!(", and nothing ever uses {it}"),
        _ if first.severity == Severity::Hint => format!(", and nothing forces {it} until the loop has ended"),
        Cause::Passed => format!(", and the loop can go round without forcing {it}"),
        Cause::Field { constructor, .. } => {
            let fields = group.iter().filter_map(|finding| match finding.cause {
                Cause::Field { field, .. } => field,
                _ => None,
            });
            let part = match (quoted(fields), constructor.tuple_size()) {
                (_, Some(_)) => "its parts".to_owned(),
                (fields, _) if fields.is_empty() => "what it holds".to_owned(),
                (fields, _) => format!("the lazy field{} {}", if fields.len() == 1 { "" } else { "s" }, list(&fields)),
            };
            format!(": forcing {} does not force {part}, and nothing else in the loop does", whole(constructor))
        }
        Cause::Stored { function } if Some(function) == first.maker => {
            ": it keeps the new value unevaluated, and nothing in the loop forces that".to_owned()
        }
        Cause::Stored { function } => {
            format!(": `{function}` keeps {it} unevaluated, and nothing in the loop forces {it}")
        }
        Cause::Mutable => {
            ": the thunk is written to the mutable cell as it is, and nothing in the loop forces it".to_owned()
        }
        Cause::LazyPattern => ": a lazy pattern puts off each round until the last value is needed".to_owned(),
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

fn advice(db: &dyn Db, finding: &Finding, remedies: &[Remedy]) -> String {
    let mut options: Vec<String> = remedies.iter().filter_map(|remedy| option(db, remedy)).collect();
    options.dedup();
    match (options.join(", or ").split_at_checked(1), finding.cause) {
        (Some((initial, rest)), _) => initial.to_uppercase() + rest,
        (None, Cause::LazyPattern) => {
            "Match strictly (for a monad, import its `.Strict` module) and force each new value".to_owned()
        }
        (None, _) => "Force each new value before the next round, with `$!`, `seq` or a bang".to_owned(),
    }
}

fn option(db: &dyn Db, remedy: &Remedy) -> Option<String> {
    Some(match remedy {
        Remedy::BangVariable { binding, binders } => {
            let body = names::body(db, *binding)?;
            format!("put a bang on {}", list(&quoted(binders.iter().map(|binder| body.binders[*binder].name))))
        }
        Remedy::StrictField { constructor, fields } => {
            let info = crate::core::constructor_info(db, types::constructor_id(db, *constructor)?)?;
            let noun = if fields.len() == 1 { "field" } else { "fields" };
            match fields.iter().map(|index| info.fields[*index].name).collect::<Option<Vec<Name>>>() {
                Some(named) => format!("make the {noun} {} strict", list(&quoted(named))),
                None => {
                    let positions: Vec<String> = fields.iter().copied().map(ordinal).collect();
                    format!("make the {} {noun} of `{}` strict", list(&positions), constructor.name)
                }
            }
        }
        Remedy::StrictVariant { variant, module, .. } => format!("use `{}` from `{module}`", variant.name),
    })
}
