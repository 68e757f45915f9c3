//! Works a file out on every thread of the current rayon pool, so that the questions that follow find it ready.

use dashmap::DashSet;
use line_index::TextRange;
use rayon::prelude::*;

use super::binding_view::bindings_in;
use super::{Analysis, Cancelled};
use crate::names::ids::BindingId;
use crate::source::{self, Database, Db, FileId};
use crate::{closures, lints, names, strictness, usage};

type Job = fn(&dyn Db, BindingId);

/// What the hints need. They share little but the binding's types, so even one large binding keeps several threads busy.
const ANALYSES: [Job; 3] = [
    |db, binding| _ = usage::usage_facts(db, binding),
    |db, binding| _ = closures::callees(db, binding),
    |db, binding| _ = strictness::strictness_facts(db, binding),
];

impl Analysis {
    /// Worth calling before asking about a whole file for the first time. The pool's threads need big stacks.
    pub fn prime(&self, file: FileId) -> Result<(), Cancelled> {
        self.run_jobs(file, None, &[&ANALYSES[..], &[lints::leaks::prime]].concat())
    }

    /// The same for [`Self::hints`] alone.
    pub fn prime_hints(&self, file: FileId, range: Option<TextRange>) -> Result<(), Cancelled> {
        self.run_jobs(file, range, &ANALYSES)
    }

    fn run_jobs(&self, file: FileId, range: Option<TextRange>, jobs: &[Job]) -> Result<(), Cancelled> {
        self.ask(|db| {
            parse_imports(self.db.clone(), file, &DashSet::new());
            let bindings: Vec<BindingId> = bindings_in(db, file, range).collect();
            // Threads that went the same way through the file would wait for one another's types.
            let in_order = |(position, job): (usize, &Job)| {
                let mut tasks: Vec<_> = bindings.iter().map(|binding| (*job, *binding)).collect();
                if position == ANALYSES.len() - 1 {
                    tasks.reverse();
                }
                tasks
            };
            let tasks: Vec<_> = jobs.iter().enumerate().flat_map(in_order).collect();
            tasks.into_par_iter().for_each_with(self.db.clone(), |db, (job, binding)| job(db, binding));
        })
    }
}

/// The project's own files were parsed when they were loaded, but those of the library were not.
fn parse_imports(db: Database, file: FileId, seen: &DashSet<FileId>) {
    let imports =
        names::imported_modules(&db, file).iter().filter_map(|module| source::resolve_import(&db, file, *module));
    let new: Vec<FileId> = imports.filter(|import| import.library_module().is_some() && seen.insert(*import)).collect();
    new.into_par_iter().for_each_with(db, |db, import| parse_imports(db.clone(), import, seen));
}
