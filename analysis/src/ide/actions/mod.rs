//! Code actions. Each keeps the file's layout and comments, and says what it can do to the program's behaviour.

mod editing;
mod forcing;
mod inline;
mod order;
mod repairs;
mod signatures;
#[cfg(test)]
mod tests;
mod writer;

use line_index::TextRange;

use self::editing::File;
use super::binding_view::bindings_in;
use super::navigation::Replacement;
use super::reindent::Edit;
use super::{Analysis, Cancelled, diagnostics};
use crate::lints::redundant_force::conditional::is_conditional;
use crate::source::{Code, Db, Diagnostic, FileId, FileRange};
use crate::{names, types};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ActionKind {
    Fix,
    Rewrite,
    Inline,
}

/// What applying an action can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// Nothing that the program does.
    None,
    /// It evaluates more, so the program may fail or loop where it did not.
    Termination,
    /// It is a guess at what was meant, or it hides or drops something.
    Judgement,
    /// It evaluates the same values earlier, so a program that fails may throw another exception.
    Order,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Action {
    pub title: String,
    pub kind: ActionKind,
    pub effect: Effect,
    /// The diagnostic that it answers.
    pub diagnostic: Option<Diagnostic>,
    /// In order, all in the file that was asked about, and none overlapping another.
    pub edits: Vec<Replacement>,
}

/// An action that does not know yet what it answers.
struct Offer {
    title: String,
    effect: Effect,
    edits: Vec<Edit>,
}

impl Offer {
    fn into_action(mut self, file: FileId, kind: ActionKind, diagnostic: Option<&Diagnostic>) -> Action {
        self.edits.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
        let edits = self
            .edits
            .into_iter()
            .map(|edit| Replacement { place: FileRange { file, range: edit.range }, text: edit.text });
        let caution = match self.effect {
            Effect::Termination => " (can change termination)",
            Effect::Order => " (can change which exception is thrown)",
            Effect::None | Effect::Judgement => "",
        };
        Action {
            title: self.title + caution,
            kind,
            effect: self.effect,
            diagnostic: diagnostic.cloned(),
            edits: edits.collect(),
        }
    }
}

impl Analysis {
    /// The fixes for the diagnostics that touch `range`, the best first, and then the rewrites at its start.
    pub fn actions(&self, file: FileId, range: TextRange) -> Result<Vec<Action>, Cancelled> {
        self.ask(|db| actions(db, file, range))
    }

    /// The fixes for one of the file's diagnostics, the best first.
    pub fn fixes(&self, file: FileId, diagnostic: &Diagnostic) -> Result<Vec<Action>, Cancelled> {
        self.ask(|db| fixes(File::new(db, file), diagnostic))
    }
}

fn actions(db: &dyn Db, id: FileId, range: TextRange) -> Vec<Action> {
    let (file, all) = (File::new(db, id), diagnostics::diagnostics(db, id));
    let touching = all.iter().filter(|diagnostic| diagnostic.range.intersect(range).is_some());
    let mut actions: Vec<Action> = touching.flat_map(|diagnostic| fixes(file, diagnostic)).collect();
    actions
        .extend(signatures::insert(file, range.start()).map(|offer| offer.into_action(id, ActionKind::Rewrite, None)));
    actions.extend(inline::inline(file, range.start()).map(|offer| offer.into_action(id, ActionKind::Inline, None)));
    actions
}

fn fixes(file: File<'_>, diagnostic: &Diagnostic) -> Vec<Action> {
    let offers = match diagnostic.code {
        Code::StrictnessUnproven | Code::StrictnessWeaker | Code::StrictnessArity => {
            signatures::correct(file, diagnostic).into_iter().collect()
        }
        Code::ThunkBuildup | Code::Retention | Code::StackGrowth => {
            forcing::stop_leak(file, diagnostic).into_iter().chain(repairs::silence(file, diagnostic)).collect()
        }
        Code::RedundantForce => forcing::remove_force(file, diagnostic).into_iter().collect(),
        Code::TypeError => repairs::type_error(file, diagnostic),
        Code::UnboundName => repairs::unbound_name(file, diagnostic),
        _ => Vec::new(),
    };
    let actions = offers.into_iter().map(|mut offer| {
        if offer.effect == Effect::None && !is_settled(file, diagnostic.range) {
            offer.effect = Effect::Judgement;
        }
        offer.into_action(file.id, ActionKind::Fix, Some(diagnostic))
    });
    actions.collect()
}

/// What we know of code with an error, or of one branch of the preprocessor, is too little to edit it unasked.
fn is_settled(file: File<'_>, range: TextRange) -> bool {
    bindings_in(file.db, file.id, Some(range)).all(|binding| {
        !is_conditional(file.db, binding)
            && names::body(file.db, binding).is_some_and(|body| !body.is_broken())
            && types::inference(file.db, binding).is_some_and(|inference| !inference.is_broken())
    })
}
