//! Reads the claims that users see off a summary.

use la_arena::ArenaMap;

use super::summary::Summary;
use crate::core::ir::LocalId;
use crate::solver::Outcome;
use crate::solver::graph::Var;
use crate::solver::shape::{Role, Shape, layout};
use crate::solver::variant::Detail;
use crate::source::Db;

/// An upper bound on how often a thunk is demanded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Usage {
    Never,
    Once,
    #[default]
    Many,
}

impl Usage {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Never => "0",
            Self::Once => "1",
            Self::Many => "ω",
        }
    }

    pub(super) fn new(used: bool, many: bool) -> Self {
        match (used, many) {
            (false, _) => Self::Never,
            (true, false) => Self::Once,
            (true, true) => Self::Many,
        }
    }
}

/// What a caller must see to for a parameter to be used at most once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct OnceIf {
    /// The positions of the parameters, all functions, that must use what they are given at most once.
    pub(crate) functions: Vec<usize>,
    /// Each part of the result must be used at most once.
    pub(crate) result: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Parameter {
    pub(crate) usage: Usage,
    pub(crate) once_if: Option<OnceIf>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LocalFacts {
    pub(crate) own: Usage,
    pub(crate) parameters: Vec<Parameter>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Facts {
    pub(crate) locals: ArenaMap<LocalId, LocalFacts>,
    pub(crate) outcome: Outcome,
}

/// The "used again" variable of each cell of a shape.
fn repeats(shape: Shape<'_>) -> Vec<Var> {
    let mut found = Vec::new();
    shape.zip(Shape::UNSEEN, Role::Owned, Detail::Thunks, &mut |cell, _, _| found.push(cell.plus(1)));
    found
}

/// One call with all arguments: no partial application is shared, and every other input is at its worst.
pub(super) fn parameters(db: &dyn Db, summary: &Summary, count: usize) -> Vec<Parameter> {
    let mut shape = layout(db, summary.ty, Detail::Thunks).at(Var::port(0));
    let mut arrows = Vec::new();
    while arrows.len() < count && shape.is_function() {
        arrows.push(shape.arrow());
        shape = arrows[arrows.len() - 1].result;
    }
    let result = repeats(shape);
    // In a recursive newtype the result shares cells with the arrows before it, and those stay at their worst.
    let unshared: Vec<Var> =
        arrows.iter().map(|arrow| arrow.call.plus(1)).filter(|var| !result.contains(var)).collect();
    let holds = |head: Var, spared: &[Var]| {
        let formula = summary.clauses.get(&head);
        formula.is_some_and(|formula| formula.holds(|var| !unshared.contains(&var) && !spared.contains(&var)))
    };
    let functions: Vec<usize> = (0..arrows.len()).filter(|at| arrows[*at].argument.value.is_function()).collect();

    let once_if = |index: usize, many: Var| {
        let suffices = |condition: &OnceIf| {
            let mut spared: Vec<Var> =
                condition.functions.iter().flat_map(|at| repeats(arrows[*at].argument.value)).collect();
            spared.extend(result.iter().filter(|_| condition.result));
            !holds(many, &spared)
        };
        let others = functions.iter().copied().filter(|at| *at != index).collect();
        let mut condition = Some(OnceIf { functions: others, result: true }).filter(suffices)?;
        let without = |condition: &OnceIf, function: Option<usize>| OnceIf {
            functions: condition.functions.iter().copied().filter(|at| Some(*at) != function).collect(),
            result: condition.result && function.is_some(),
        };
        for dropped in std::iter::once(None).chain(functions.iter().copied().map(Some)) {
            condition = Some(without(&condition, dropped)).filter(suffices).unwrap_or(condition);
        }
        Some(condition)
    };
    let parameter = |index: usize| {
        let Some(cell) = arrows.get(index).map(|arrow| arrow.argument.cell) else { return Parameter::default() };
        let usage = Usage::new(holds(cell, &[]), holds(cell.plus(1), &[]));
        Parameter { usage, once_if: if usage == Usage::Many { once_if(index, cell.plus(1)) } else { None } }
    };
    (0..count).map(parameter).collect()
}
