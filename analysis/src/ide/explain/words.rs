//! Answers and their reasons in English. Names stand in `backticks`.

use super::reason::{Cause, Condition, Holder, Obstacle, Reason, Site, Subject, Term, Unseen};
use crate::facts::{Annotation, Parameter, WhenRun};
use crate::ide::wording::{list, ordinal, quote, quote_name};
use crate::source::Db;
use crate::strictness::Depth;
use crate::usage::Usage;

/// What an annotation is about, which decides how it is worded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ide) enum About {
    Argument,
    Variable,
}

/// The verdict on strictness, and what it means.
pub(in crate::ide) fn strictness(annotation: Annotation, about: About) -> (&'static str, String) {
    let (verdict, meaning) = match (annotation.strict, about) {
        (None, _) if annotation.when_run == WhenRun::Strict => {
            ("strict when run", "running the action evaluates it, though making the action may not")
        }
        (None, _) if annotation.unknown => ("not proven strict", "it may be left unevaluated"),
        (None, _) if annotation.when_run == WhenRun::Lazy => {
            ("lazy", "even running the action may leave it unevaluated")
        }
        (None, About::Argument) => ("lazy", "a call may return without evaluating it"),
        (None, About::Variable) => ("lazy", "it may be left unevaluated"),
        (Some(Depth::Head), About::Argument) => ("strict", "every call that returns evaluates it"),
        (Some(Depth::Head), About::Variable) => ("strict", "it is always evaluated"),
        (Some(Depth::Spine), _) => {
            ("strict in its spine", "its whole structure is evaluated, though maybe not the elements")
        }
        (Some(Depth::Elements), _) => ("strict in its elements", "its whole structure is evaluated, and every element"),
    };
    let assumed = if annotation.assumed { " (assumed from a strictness signature, not proven)" } else { "" };
    (verdict, format!("{meaning}{assumed}"))
}

pub(in crate::ide) fn usage(usage: Usage) -> &'static str {
    match usage {
        Usage::Never => "never used",
        Usage::Once => "used at most once",
        Usage::Many => "may be used more than once",
    }
}

/// What the number of a lambda's calls means for floating a binding (Gedell 1.1.4).
pub(in crate::ide) fn lambda(calls: Usage) -> &'static str {
    match calls {
        Usage::Never => "This function is never called.",
        Usage::Once => {
            "This function is called at most once, so moving a binding into it or out of it does not change the work done."
        }
        Usage::Many => {
            "This function may be called more than once. A binding moved into it is computed again on each call; \
             one moved out of it is computed once and shared, but stays in memory."
        }
    }
}

/// "at `Integer`: strict, and used at most once", where that is better than what holds for any instance.
pub(in crate::ide) fn at_instance(annotation: Annotation) -> Option<String> {
    let mark = annotation.mark();
    let verdict = match (mark.strict, mark.when_run) {
        (true, true) => "strict when run",
        (true, false) => "strict",
        (false, _) => "lazy",
    };
    Some(format!("at `{}`: {verdict}, and {}", mark.instance?.type_name(), usage(mark.usage)))
}

/// "strict if `f` is strict; used once if `f` uses its argument once"
pub(in crate::ide) fn conditions(
    parameter: &Parameter,
    name_of: &dyn Fn(usize) -> String,
    arity_of: &dyn Fn(usize) -> usize,
) -> Option<String> {
    let strict = parameter.strict_if.iter().map(|needed| match arity_of(needed.function) {
        0 | 1 => format!("{} is strict", name_of(needed.function)),
        _ => format!("{} is strict in its {} argument", name_of(needed.function), ordinal(needed.argument)),
    });
    let once = parameter.once_if.iter().flat_map(|needed| {
        let functions = needed.functions.iter().map(|at| {
            format!("{} uses its {} once", name_of(*at), if arity_of(*at) > 1 { "arguments" } else { "argument" })
        });
        functions.chain(needed.result.then(|| "the result is used once".to_owned()))
    });
    let clause = |claim: &str, needs: Vec<String>| (!needs.is_empty()).then(|| format!("{claim} if {}", list(&needs)));
    let clauses: Vec<String> =
        clause("strict", strict.collect()).into_iter().chain(clause("used once", once.collect())).collect();
    (!clauses.is_empty()).then(|| clauses.join("; "))
}

impl Reason {
    /// A clause that starts in lower case.
    pub(in crate::ide) fn text(&self, db: &dyn Db) -> String {
        let within = self.within.map(|name| format!("in the definition of `{name}`, ")).unwrap_or_default();
        within + &cause(db, &self.cause)
    }
}

fn cause(db: &dyn Db, cause: &Cause) -> String {
    let name = |named: &Term| term(db, *named);
    match cause {
        Cause::NeverReturns => "this never returns, which counts as strict".into(),
        Cause::OwnPattern => "its own pattern forces it".into(),
        Cause::Bang => "a bang forces it".into(),
        Cause::Called => "it is called".into(),
        Cause::Result => "it is the result".into(),
        Cause::Run => "it is the action that is run".into(),
        Cause::Matched => "it is matched against a pattern".into(),
        Cause::Tested => "it is tested".into(),
        Cause::Updated => "a record update takes it apart".into(),
        Cause::StrictField(constructor) => format!("it goes into a strict field of {}", name(constructor)),
        Cause::ForcedBy(callee) => format!("it is passed to {}, which forces it", name(callee)),
        Cause::NeededFor(value) => format!("it is needed for {}", name(value)),
        Cause::Needed => "it is needed here".into(),

        Cause::NotNeeded(conditions) if conditions.is_empty() => "it is not needed for this result".into(),
        Cause::NotNeeded(conditions) => {
            let conditions: Vec<String> = conditions.iter().map(|each| condition(db, each)).collect();
            format!("it is not needed when {}", list(&conditions))
        }
        Cause::OnlyInFunction(function) => format!("it is used inside {}, which may never be called", name(function)),
        Cause::Stored(holder, constructor) => {
            format!("{} is stored unevaluated in {}", held(db, Subject::Variable, *holder), name(constructor))
        }
        Cause::Returned(holder) => format!("{} is returned unevaluated", held(db, Subject::Variable, *holder)),
        Cause::NotForcedBy { holder, callee, index } => format!(
            "{} is passed to {}, which does not always force its {} argument",
            held(db, Subject::Variable, *holder),
            name(callee),
            ordinal(*index)
        ),
        Cause::InStatement(None) => "it is needed by a statement that running the block may not reach".into(),
        Cause::InStatement(Some(obstacle)) => format!("it is used by a statement {}", in_monad(*obstacle)),
        Cause::EvaluatedWithout(value) => format!("{} may be evaluated without it", name(value)),
        Cause::NotProven => "we cannot prove that this use is always reached".into(),

        Cause::Used { subject, site: at } => format!("{} is used {}", pronoun(*subject), site(db, *at)),
        Cause::UsedAgain(at) => format!("and again {}", site(db, *at)),
        Cause::Captured(function) => format!("it is captured by {}", name(function)),
        Cause::Recursive => "which calls itself".into(),
        Cause::ForEachElement => "which runs for each element".into(),
        Cause::InAction(subject, None) => {
            format!("{} is used by an action that may be run more than once", pronoun(*subject))
        }
        Cause::InAction(subject, Some(obstacle)) => {
            format!("{} is used by a statement {}", pronoun(*subject), in_monad(*obstacle))
        }
        Cause::SharedBy(subject, callee) => {
            format!("{} is passed to {}, which may use it again or share it", pronoun(*subject), name(callee))
        }
        Cause::SharedIn(subject, constructor) => {
            format!("{} is stored in {}, whose users may read it again", pronoun(*subject), name(constructor))
        }
        Cause::SharedResult(subject) => format!("{} is part of a result that may be used again", pronoun(*subject)),
        Cause::InRepeatedCode => "it is used in code that may run more than once".into(),

        Cause::Obstructed { subject, holder, callee, obstacle } => {
            format!("{} is passed to {}, {}", held(db, *subject, *holder), name(callee), of_function(*obstacle))
        }
        Cause::Unseen(subject, Unseen::Error(_)) => {
            format!("{} is in reach of an error, whose correction may use it in any way", pronoun(*subject))
        }
        Cause::Unseen(subject, _) => format!("{} is used by code that we cannot see", pronoun(*subject)),
    }
}

fn pronoun(subject: Subject) -> &'static str {
    if subject == Subject::Variable { "it" } else { "which" }
}

fn held(db: &dyn Db, subject: Subject, holder: Holder) -> String {
    match holder {
        Holder::Itself => pronoun(subject).into(),
        Holder::Expression(whole) => format!("it is part of {}, and that", term(db, whole)),
        Holder::Local(name) => format!("it is used by `{name}`, and that"),
    }
}

fn term(db: &dyn Db, term: Term) -> String {
    match term {
        Term::Name(name) => format!("`{name}`"),
        Term::Function(place) => quote_name(db, place),
        Term::CallOf(place) => format!("a call of {}", quote_name(db, place)),
        Term::Source(place) => quote(db, place),
        Term::Argument(index) => format!("the {} argument", ordinal(index)),
        Term::Tuple => "a tuple".into(),
        Term::List => "a list".into(),
        Term::Lambda => "a lambda".into(),
        Term::Section(place) => format!("the section {}", quote(db, place)),
        Term::Comprehension => "a comprehension".into(),
        Term::Statements => "a `do` block".into(),
        Term::Value => "the value".into(),
    }
}

fn site(db: &dyn Db, site: Site) -> String {
    match site {
        Site::In(expr) => format!("in {}", term(db, expr)),
        Site::Bang => "by its bang".into(),
        Site::Pattern => "to match a pattern".into(),
        Site::Test => "to choose a branch".into(),
        Site::Update => "in a record update".into(),
        Site::Here => "here".into(),
    }
}

fn condition(db: &dyn Db, condition: &Condition) -> String {
    match *condition {
        Condition::Is(test, holds) => format!("{} is {}", term(db, test), if holds { "True" } else { "False" }),
        Condition::Empty(list) => format!("{} is empty", term(db, list)),
        Condition::Matches(value, pattern) => format!("{} matches {}", term(db, value), quote(db, pattern)),
        Condition::DoesNotMatch(value, pattern) => format!("{} does not match {}", term(db, value), quote(db, pattern)),
        Condition::NoEarlierMatch => "no earlier case applies".into(),
    }
}

fn of_function(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::AnyFunction => "which could be any function",
        Obstacle::AnyInstance => "whose instance is not known here",
        Obstacle::Unseen(Unseen::Instance(_) | Unseen::InstanceWithoutCode(..)) => "whose instance we cannot see",
        Obstacle::Unseen(
            Unseen::Name(..) | Unseen::Pattern(_) | Unseen::NoBody(_) | Unseen::Interface(_) | Unseen::Code(_),
        ) => "whose code we cannot see",
        Obstacle::Unseen(Unseen::Error(_)) => "where there is an error",
        Obstacle::Unseen(Unseen::Broken(_)) => "which has an error or is unsupported",
        Obstacle::Unseen(Unseen::Limit(_) | Unseen::Continuations) => "which is past the analysis limit",
    }
}

fn in_monad(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::Unseen(_) => "in a monad whose code we cannot see",
        Obstacle::AnyFunction | Obstacle::AnyInstance => {
            "in a monad that is not known here, which may skip or repeat it"
        }
    }
}
