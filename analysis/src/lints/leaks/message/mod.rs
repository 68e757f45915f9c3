//! Puts findings into words: what grows, with what, what keeps it alive, and what to do.

mod chain;

use super::finding::{Finding, Place, Problem};
use super::rehearsal::summaries::Keeper;
use super::{Leak, Remedy};
use crate::names::ids::Symbol;
use crate::source::wording::{list, ordinal, quote};
use crate::source::{Db, FileRange, Name, Related};
use crate::{names, types};

/// A message, and its links.
struct Words {
    message: String,
    links: Vec<(Place, String)>,
}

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

/// Only chains come in groups of more than one.
pub(super) fn leak(db: &dyn Db, group: Vec<&Finding>) -> Option<Leak> {
    let mut placed: Vec<(FileRange, &Finding)> =
        group.into_iter().filter_map(|finding| Some((locate(db, finding.place)?, finding))).collect();
    placed.sort_by_key(|(place, _)| place.range.start());
    let (places, group): (Vec<FileRange>, Vec<&Finding>) = placed.into_iter().unzip();
    let (first, remedies) = (*group.first()?, common_remedies(&group));
    let (advice, subject) = (advice(db, &remedies), quote(db, places[0]));
    let function = |name: Option<Name>| name.map_or_else(|| subject.clone(), |name| format!("`{name}`"));
    let Words { message, links } = match first.problem {
        Problem::Chain(ref problem) => chain::words(db, &places, &group, problem, advice),
        Problem::StoredThunk { large, keeper } => stored_thunk(&subject, large, keeper, advice),
        Problem::SecondWalk { list, is_top_level, walks, producer } => second_walk(list, is_top_level, walks, producer),
        Problem::DeepRecursion { function: name } => deep_recursion(&function(name)),
        Problem::DroppedResults { function: name, dropped_at } => dropped_results(&function(name), dropped_at, advice),
        Problem::PendingLog { monad } => pending_log(db, monad, advice),
    };
    let link = |(place, message)| Some(Related { place: locate(db, place)?, message });
    Some(Leak {
        code: first.code(),
        binding: first.place.binding,
        range: places[0].range,
        severity: first.severity,
        message,
        related: links.into_iter().filter(|(place, _)| *place != first.place).filter_map(link).collect(),
        remedies,
    })
}

fn stored_thunk(subject: &str, large: Option<(Name, Place)>, keeper: Keeper, advice: Option<String>) -> Words {
    let (kept, cost) = match keeper {
        Keeper::Collection => ("is gathered unevaluated", "Memory grows by one such value on every round of the loop"),
        Keeper::State => ("is stored unevaluated", "It stays until something reads that part of the state"),
        Keeper::Result => ("is returned unevaluated", "It stays for as long as the caller puts off using the result"),
    };
    let (value, general) = match large {
        Some((name, _)) => (format!("`{name}`"), "Force it first, with `$!`, `seq` or a bang"),
        None => ("what the action gave".to_owned(), "Force it first, as `<$!>` does"),
    };
    let advice = advice.as_deref().unwrap_or(general);
    Words {
        message: format!(
            "{subject} {kept}, and keeps all of {value} alive, which nothing else needs. {cost}. {advice}."
        ),
        links: large.iter().map(|(_, binder)| (*binder, "the value that is kept".to_owned())).collect(),
    }
}

fn second_walk(list: Name, is_top_level: bool, [first, second]: [Place; 2], producer: Option<Place>) -> Words {
    let message = if is_top_level {
        format!(
            "`{list}` is a top-level list that is walked twice, so its name keeps every cell that the first walk makes. \
             Memory grows with the length of the walk. Do the work in one pass, or make the list from an argument for each."
        )
    } else {
        format!(
            "`{list}` is walked twice, so the second walk keeps every cell that the first has passed. Memory grows with \
             the length of the list. Work both results out in one strict fold."
        )
    };
    let links =
        [(Some(first), "one walk"), (Some(second), "another walk"), (producer, "this list need never be whole")];
    Words { message, links: links.into_iter().filter_map(|(place, text)| Some((place?, text.to_owned()))).collect() }
}

fn deep_recursion(function: &str) -> Words {
    let message = format!(
        "{function} keeps a stack frame for each element, since each step waits for the result of the rest. The stack \
         grows with the length of the list. Use a strict left fold, or an accumulator with a bang."
    );
    Words { message, links: Vec::new() }
}

fn dropped_results(function: &str, dropped_at: Place, advice: Option<String>) -> Words {
    let advice = advice.unwrap_or_else(|| "Use a loop that gathers nothing, such as `mapM_`".to_owned());
    let message = format!(
        "{function} keeps a stack frame and a result for each element, and the results are then dropped. Memory grows \
         with the length of the list. {advice}."
    );
    Words { message, links: vec![(dropped_at, "the results are dropped here".to_owned())] }
}

fn pending_log(db: &dyn Db, monad: Symbol, advice: Option<String>) -> Words {
    let home = names::module_info(db, monad.file).name;
    let advice = match advice {
        Some(advice) => format!("{advice} if the log is cheap to append to, or keep the log in a strict state"),
        None => "Keep the log in a strict state".to_owned(),
    };
    let message = format!(
        "This runs in the `{}` of `{home}`, whose every bind waits for the rest of the computation and then leaves a \
         thunk to append the logs. Memory grows with the number of actions, even those that log nothing. {advice}.",
        monad.name
    );
    Words { message, links: Vec::new() }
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

fn advice(db: &dyn Db, remedies: &[Remedy]) -> Option<String> {
    let mut options: Vec<String> = remedies.iter().filter_map(|remedy| option(db, remedy)).collect();
    options.dedup();
    options.join(", or ").split_at_checked(1).map(|(initial, rest)| initial.to_uppercase() + rest)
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
        Remedy::OtherMonad { monad, module } => format!("use the `{}` of `{module}`", monad.name),
    })
}
