//! The salsa database.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use salsa::Durability;

use super::{FileId, FileSettings, Origin, SourceFile, library};

#[salsa::db]
pub(crate) trait Db: salsa::Database {
    fn source(&self, file: FileId) -> SourceFile;
    fn identity(&self) -> Identity;
}

/// Tells databases apart. The clones of one share it, as they share their slots.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Identity(u64);

impl Default for Identity {
    fn default() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

#[salsa::db]
#[derive(Clone, Default)]
pub(crate) struct Database {
    storage: salsa::Storage<Self>,
    files: Arc<DashMap<FileId, SourceFile, FxBuildHasher>>,
    project_file_count: u32,
    identity: Identity,
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn identity(&self) -> Identity {
        self.identity
    }

    /// A library file becomes an input when it is first read, so that start-up does not pay for the whole library.
    fn source(&self, file: FileId) -> SourceFile {
        if let Some(known) = self.files.get(&file) {
            return *known;
        }
        *self.files.entry(file).or_insert_with(|| {
            let text = library::text(file).unwrap_or_default();
            SourceFile::builder(file, text.into(), FileSettings::default(), BTreeMap::new())
                .durability(Durability::NEVER_CHANGE)
                .new(self)
        })
    }
}

impl Database {
    /// A database that reports the name of each query it executes.
    #[cfg(test)]
    pub(crate) fn observed(on_execute: impl Fn(String) + Send + Sync + 'static) -> Self {
        let observer = move |event: salsa::Event| {
            if let salsa::EventKind::WillExecute { database_key } = event.kind {
                on_execute(format!("{database_key:?}"));
            }
        };
        Self { storage: salsa::Storage::new(Some(Box::new(observer))), ..Self::default() }
    }

    /// The same files, and none of the answers.
    pub(crate) fn with_inputs_alone(&self) -> Self {
        let fresh = Self { project_file_count: self.project_file_count, ..Self::default() };
        for entry in self.files.iter().filter(|entry| !entry.key().is_bundled()) {
            let (file, old) = (*entry.key(), *entry.value());
            let source = SourceFile::builder(
                file,
                old.text(self).clone(),
                old.settings(self).clone(),
                old.import_targets(self).clone(),
            );
            fresh.files.insert(
                file,
                source.given_imports(old.given_imports(self).clone()).durability(Durability::MEDIUM).new(&fresh),
            );
        }
        fresh
    }

    /// A new file has not been edited yet, so queries on it need not be checked again when another one is.
    pub(crate) fn add_file(&mut self, text: Arc<str>, settings: FileSettings) -> FileId {
        self.add_file_of(Origin::Workspace, text, settings)
    }

    pub(crate) fn add_file_of(&mut self, origin: Origin, text: Arc<str>, settings: FileSettings) -> FileId {
        let file = FileId::added(self.project_file_count, origin);
        self.project_file_count += 1;
        let source =
            SourceFile::builder(file, text, settings, BTreeMap::new()).durability(Durability::MEDIUM).new(self);
        self.files.insert(file, source);
        file
    }
}
