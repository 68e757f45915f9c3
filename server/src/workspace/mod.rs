//! Brings files into a [`Host`]: those asked for and what they import, and nothing else.

mod imports;
mod includes;
mod table;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use thunkscope_analysis::{Analysis, FileId, FileSettings, Host, ModuleHeader};

pub(crate) use self::table::FileTable;
use crate::disk::{self, Disk, ReadError};
use crate::project::{Context, Problem, Projects};

/// Its methods parse files in parallel, so call them from inside a [`threads::pool`](crate::threads::pool).
/// Every path is [normalised](disk::normalise).
#[derive(Default)]
pub(crate) struct Workspace {
    host: Host,
    disk: Disk,
    projects: Projects,
    table: Arc<FileTable>,
    modules: FxHashMap<FileId, Module>,
    /// Files whose imports may lead elsewhere than the host believes.
    unsettled: Vec<FileId>,
}

/// A loaded file that is not part of the bundled library.
struct Module {
    path: PathBuf,
    context: Context,
    /// The header for which the imports were last resolved.
    resolved: Option<ModuleHeader>,
}

impl Workspace {
    pub(crate) fn analysis(&self) -> Analysis {
        self.host.analysis()
    }

    pub(crate) fn host(&mut self) -> &mut Host {
        &mut self.host
    }

    pub(crate) fn table(&self) -> &Arc<FileTable> {
        &self.table
    }

    /// The files that were passed over since the last call, and why.
    pub(crate) fn take_problems(&mut self) -> Vec<Problem> {
        std::mem::take(&mut self.projects.problems)
    }

    /// Loads the files with everything that they import.
    pub(crate) fn load(&mut self, paths: &[PathBuf]) -> Vec<Result<FileId, ReadError>> {
        let files = self.read(paths);
        self.settle();
        files
    }

    fn read(&mut self, paths: &[PathBuf]) -> Vec<Result<FileId, ReadError>> {
        let (disk, table) = (&self.disk, &self.table);
        let texts: Vec<_> = paths.par_iter().map(|path| table.file(path).ok_or_else(|| disk.read(path))).collect();
        let add = |(path, text): (&PathBuf, Result<FileId, Result<disk::Text, ReadError>>)| {
            text.or_else(|unknown| Ok(self.put(path, unknown?.text)))
        };
        paths.iter().zip(texts).map(add).collect()
    }

    /// Gives the file at `path` this text. Its imports are followed by the next [`Self::settle`].
    fn put(&mut self, path: &Path, text: Arc<str>) -> FileId {
        let context = self.projects.context(&self.disk, path);
        // Wired-in names live in the embedded library, so a copy of one of its modules must be that module.
        if let Some(file) = FileId::of_library_text(&text) {
            self.table.insert(path, file, context.config);
            return file;
        }
        if let Some(file) = self.table.file(path) {
            return file;
        }
        let settings = self.settings(path, &text, &context);
        let file = self.host.add_file(text, settings);
        self.table.insert(path, file, context.config.clone());
        self.modules.insert(file, Module { path: path.to_owned(), context, resolved: None });
        self.unsettled.push(file);
        file
    }

    fn settings(&self, path: &Path, text: &str, context: &Context) -> FileSettings {
        let mut settings = FileSettings::default();
        settings.literate = disk::is_literate(path);
        settings.extensions.clone_from(&context.extensions);
        settings.defines.clone_from(&context.defines);
        settings.includes = includes::collect(&self.disk, path, text, context);
        settings
    }
}
