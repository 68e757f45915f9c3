//! Strictness values as text, for people and for tests.

use super::property::{Atom, Deep, Owner, Property, Step};
use super::value::{Condition, Kind, Value};
use crate::core::ir::{Expr, LocalId};
use crate::names;
use crate::names::hir::Node;
use crate::names::ids::BindingId;
use crate::solver::print::{Printed, clause, parameter_names};
use crate::solver::variant::Variant;
use crate::source::Db;

/// The longest piece of source that names an expression.
const MAX_QUOTED: usize = 40;

/// The clauses say when each written call or `case` is ⊥. Each is solved as it is made, so none mentions another.
pub(crate) fn print(db: &dyn Db, binding: BindingId) -> Option<Printed> {
    let (context, trace) = (super::summarising(db, Variant::generic(binding))?.context, super::trace(db, binding)?);
    let (core, body, text) = (context.core, names::body(db, binding), db.source(binding.file()).text(db));
    let parameter = parameter_names(&context);
    let params = if let Expr::Lambda { params, .. } = &core.exprs[core.root.value] { &params[..] } else { &[] };
    let local = |local: LocalId| match (params.iter().position(|it| *it == local), core.locals[local].binder.zip(body))
    {
        (Some(index), _) => parameter(index),
        (None, Some((binder, body))) => body.binders[binder].name.to_string(),
        (None, None) => "_".to_owned(),
    };
    let atom = |atom: Atom| match atom.owner() {
        Owner::Argument(index) => property(&parameter(index), atom.property()),
        Owner::Local(owner) => property(&local(owner), atom.property()),
        Owner::Assumption | Owner::Template => "signatures hold".to_owned(),
    };
    let mut printed = Printed::default();
    for (id, value) in trace.iter().filter(|(id, _)| matches!(core.exprs[*id], Expr::Apply { .. } | Expr::Case(_))) {
        let Some(node @ Node::Expr(_)) = core.origins.get(id) else { continue };
        let Some(range) = names::range_of(db, binding, *node) else { continue };
        let written = text[range].split_whitespace().collect::<Vec<_>>().join(" ");
        let cut =
            written.char_indices().nth(MAX_QUOTED).map_or(written.clone(), |(at, _)| format!("{}…", &written[..at]));
        printed.clauses.extend(lines(&value.bottom, &Condition::Never, &format!("⊥({cut})"), &atom));
    }
    describe(&super::summary(db, Variant::generic(binding)), &Condition::Never, "result", &atom, &mut printed.summary);
    Some(printed)
}

/// Leaves out what the enclosing value's clauses already say.
fn lines(condition: &Condition, enclosing: &Condition, head: &str, atom: &dyn Fn(Atom) -> String) -> Vec<String> {
    let own = condition.bodies().iter().filter(|body| !enclosing.bodies().contains(body));
    let always = (*condition == Condition::Always).then(|| head.to_owned());
    own.map(|body| clause(body.iter().map(|it| atom(*it)), head)).chain(always).collect()
}

fn describe(value: &Value, enclosing: &Condition, name: &str, atom: &dyn Fn(Atom) -> String, all: &mut Vec<String>) {
    all.extend(lines(&value.bottom, enclosing, &format!("⊥({name})"), atom));
    for (kind, index, part) in value.parts() {
        match kind {
            Kind::Function => describe(part, &value.bottom, name, atom, all),
            Kind::Fields => describe(part, &value.bottom, &format!("{name}.{}", index + 1), atom, all),
            Kind::Constructors => {
                all.extend(lines(&part.bottom, &value.bottom, &property(name, Property::is_not(index)), atom));
            }
            Kind::Recursive => {
                let head = property(name, Property::deep(Deep::from_index(index)));
                let implied = if index == 0 { value.bottom.clone() } else { value.child(kind, 0).bottom };
                all.extend(lines(&part.bottom, &implied, &head, atom));
            }
        }
    }
}

fn property(name: &str, path: Property) -> String {
    match path.step() {
        Step::Bottom => format!("⊥({name})"),
        Step::Deep(Deep::Spine) => format!("spine⊥({name})"),
        Step::Deep(Deep::Elements) => format!("element⊥({name})"),
        Step::Deep(Deep::SpineOf(at)) => format!("spine⊥(in {name}, {})", at + 1),
        Step::Deep(Deep::ElementsOf(at)) => format!("element⊥(in {name}, {})", at + 1),
        Step::IsNot(index) => format!("not#{}({name})", index + 1),
        Step::Field(index, rest) => property(&format!("{name}.{}", index + 1), rest),
        Step::Result(None, rest) => property(&format!("{name} _"), rest),
        Step::Result(Some(Property::BOTTOM), rest) => property(&format!("{name} ⊥"), rest),
        Step::Result(Some(given), rest) => property(&format!("{name} {}", property("_", given)), rest),
    }
}
