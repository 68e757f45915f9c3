//! Which path is which file. Query threads read this while the workspace adds to it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use thunkscope_analysis::FileId;

use crate::project::Config;

#[derive(Default)]
pub(crate) struct FileTable {
    files: DashMap<PathBuf, FileId, FxBuildHasher>,
    entries: DashMap<FileId, Entry, FxBuildHasher>,
}

struct Entry {
    path: PathBuf,
    config: Arc<Config>,
}

impl FileTable {
    pub(super) fn insert(&self, path: &Path, file: FileId, config: Arc<Config>) {
        self.files.insert(path.to_owned(), file);
        self.entries.insert(file, Entry { path: path.to_owned(), config });
    }

    pub(super) fn remove(&self, path: &Path) -> Option<FileId> {
        let (_, file) = self.files.remove(path)?;
        self.entries.remove_if(&file, |_, entry| entry.path == path);
        Some(file)
    }

    pub(crate) fn file(&self, path: &Path) -> Option<FileId> {
        self.files.get(path).map(|file| *file)
    }

    /// `None` for a module of the bundled library, unless a copy of it was loaded.
    pub(crate) fn path(&self, file: FileId) -> Option<PathBuf> {
        self.entries.get(&file).map(|entry| entry.path.clone())
    }

    pub(crate) fn config(&self, file: FileId) -> Arc<Config> {
        self.entries.get(&file).map(|entry| entry.config.clone()).unwrap_or_default()
    }
}
