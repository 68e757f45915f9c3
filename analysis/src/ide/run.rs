//! Runs a program, and hands the evaluator the claims of the analyses to check.

pub(crate) mod entry;
#[cfg(test)]
mod tests;

use super::{Analysis, Cancelled};
use crate::eval::claims::{Bound, Claim, Claims, Extent, LocalClaims};
use crate::eval::interface::{Console, RunOptions, RunReport};
use crate::facts::{self, Annotation};
use crate::names::ids::{BindingId, Symbol};
use crate::source::{Db, FileId, Name};
use crate::strictness::Depth;
use crate::usage::Usage;
use crate::{eval, names};

impl Analysis {
    /// Performs a top-level binding of the file if it is an `IO` action, and otherwise evaluates it to weak head normal
    /// form. `None` if the file defines no such name. Each run starts from an empty heap.
    pub fn run(
        &self,
        file: FileId,
        name: &str,
        options: &RunOptions,
        console: &mut dyn Console,
    ) -> Result<Option<RunReport>, Cancelled> {
        self.ask(|db| Some(eval::run(db, top_level(db, file, name)?, &|binding| claims(db, binding), options, console)))
    }
}

fn top_level(db: &dyn Db, file: FileId, name: &str) -> Option<BindingId> {
    let symbol = Symbol { file, name: Name::from(name) };
    let binding = BindingId::Value(symbol);
    (names::body(db, binding).is_some() || names::pattern_of(db, symbol).is_some()).then_some(binding)
}

fn claims(db: &dyn Db, binding: BindingId) -> Claims {
    let locals = facts::facts(db, binding).locals.iter().map(|(local, facts)| {
        (local, LocalClaims { own: claim(&facts.own), parameters: facts.parameters.iter().map(claim).collect() })
    });
    let closed = facts::callees(db, binding).iter().filter(|(_, callees)| !callees.open);
    Claims {
        locals: locals.collect(),
        callees: closed.map(|(call, callees)| (*call, callees.functions.clone())).collect(),
    }
}

fn claim(annotation: &Annotation) -> Claim {
    let forced = annotation.strict.map(|depth| match depth {
        Depth::Head => Extent::Head,
        Depth::Spine => Extent::Spine,
        Depth::Elements => Extent::Elements,
    });
    let demands = match annotation.usage {
        Usage::Never => Some(Bound::Never),
        Usage::Once => Some(Bound::Once),
        Usage::Many => None,
    };
    Claim { forced, demands, assumed: annotation.assumed }
}
