//! The Horn variables that stand for functions and for questions.

use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::core::ir::FunctionId;
use crate::names::hir;
use crate::names::ids::BindingId;
use crate::solver::graph::Var;

/// A position whose functions we want to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Sink {
    Call(hir::ExprId),
    /// What a use gives to this port of another binding of the same module.
    Input(BindingId, u32),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Meaning {
    Function(FunctionId),
    Sink(Sink),
}

#[derive(Default)]
struct Table {
    numbers: FxHashMap<Meaning, u32>,
    meanings: Vec<Meaning>,
}

/// Shared by all summaries, so that instantiating one need not rename its labels.
static TABLE: LazyLock<Mutex<Table>> = LazyLock::new(Mutex::default);

pub(super) fn var(meaning: Meaning) -> Var {
    let Table { numbers, meanings } = &mut *TABLE.lock().unwrap_or_else(PoisonError::into_inner);
    Var::named(*numbers.entry(meaning).or_insert_with(|| {
        meanings.push(meaning);
        meanings.len() as u32 - 1
    }))
}

pub(super) fn meaning(var: Var) -> Option<Meaning> {
    let number = var.as_named()?;
    Some(TABLE.lock().unwrap_or_else(PoisonError::into_inner).meanings[number as usize])
}
