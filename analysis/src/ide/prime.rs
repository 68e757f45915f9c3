//! Works a file out on every thread of the current rayon pool, so that the questions that follow find it ready.

use dashmap::DashSet;
use rayon::prelude::*;

use super::{Analysis, Cancelled};
use crate::names::ids::BindingId;
use crate::source::{self, Database, Db, FileId};
use crate::{lints, names, strictness, usage};

/// They share little but the binding's types, so even one large binding keeps several threads busy.
const JOBS: [fn(&dyn Db, BindingId); 3] = [
    |db, binding| _ = usage::usage_facts(db, binding),
    |db, binding| _ = strictness::strictness_facts(db, binding),
    lints::leaks::prime,
];

impl Analysis {
    /// Worth calling before asking about a whole file for the first time. The pool's threads need big stacks.
    pub fn prime(&self, file: FileId) -> Result<(), Cancelled> {
        self.ask(|db| {
            parse_imports(self.db.clone(), file, &DashSet::new());
            let jobs: Vec<_> = JOBS
                .iter()
                .flat_map(|job| names::bindings(db, file).iter().map(move |binding| (job, *binding)))
                .collect();
            jobs.into_par_iter().for_each_with(self.db.clone(), |db, (job, binding)| job(db, binding));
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
