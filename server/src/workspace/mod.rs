//! Brings files into a [`Host`]: those asked for and what they import, and nothing else.

mod changes;
mod imports;
mod includes;
mod table;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use thunkscope_analysis::{Analysis, FileId, FileSettings, Host, ModuleHeader, included_names};

pub(crate) use self::table::FileTable;
use crate::disk::{self, Disk, ReadError};
use crate::project::{Context, Problem, Projects};

/// Its methods parse files in parallel, so call them from inside a [`threads::pool`](crate::threads::pool).
/// Every path is [normalised](disk::normalise).
#[derive(Default)]
pub(crate) struct Workspace {
    host: Host,
    disk: Arc<Disk>,
    projects: Projects,
    table: Arc<FileTable>,
    modules: FxHashMap<FileId, Module>,
    /// Files whose imports may lead elsewhere than the host believes.
    unsettled: Vec<FileId>,
    /// Paths whose text is the editor's and not the disk's.
    overlaid: FxHashSet<PathBuf>,
    /// The host never forgets a file, so one that comes back gets its old id.
    retired: FxHashMap<PathBuf, FileId>,
    /// Files whose text, settings or imports changed since [`Self::take_affected`].
    changed: FxHashSet<FileId>,
}

/// A loaded file that is not part of the bundled library.
struct Module {
    path: PathBuf,
    context: Context,
    /// The header for which the imports were last resolved.
    resolved: Option<ModuleHeader>,
    targets: Vec<FileId>,
    has_includes: bool,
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
        let current = self.table.file(path);
        // Wired-in names live in the embedded library, so a copy of one of its modules must be that module.
        let bundled = FileId::of_library_text(&text);
        if let Some(file) = current.filter(|_| bundled.is_none())
            && let Some(module) = self.modules.get_mut(&file)
        {
            if self.host.analysis().text(file) != text {
                self.host.set_text(file, text.clone());
                self.host.set_settings(file, module.settings(&self.disk, &text));
                self.changed.insert(file);
                self.unsettled.push(file);
            }
            return file;
        }
        if current.is_some() && current != bundled {
            self.remove(path);
        }
        let context = self.projects.context(&self.disk, path);
        let config = context.config.clone();
        let file = bundled.unwrap_or_else(|| self.add_module(Module::new(path, context), text));
        self.table.insert(path, file, config);
        file
    }

    fn add_module(&mut self, mut module: Module, text: Arc<str>) -> FileId {
        let settings = module.settings(&self.disk, &text);
        let file = match self.retired.remove(&module.path) {
            Some(file) => {
                self.host.set_text(file, text);
                self.host.set_settings(file, settings);
                file
            }
            None => self.host.add_file(text, settings),
        };
        self.modules.insert(file, module);
        self.unsettled.push(file);
        file
    }
}

impl Module {
    fn new(path: &Path, context: Context) -> Self {
        Self { path: path.to_owned(), context, resolved: None, targets: Vec::new(), has_includes: false }
    }

    fn settings(&mut self, disk: &Disk, text: &str) -> FileSettings {
        let included = included_names(text);
        self.has_includes = !included.is_empty();
        let mut settings = FileSettings::default();
        settings.literate = disk::is_literate(&self.path);
        settings.extensions.clone_from(&self.context.extensions);
        settings.defines.clone_from(&self.context.defines);
        settings.includes = includes::collect(disk, &self.path, included, &self.context);
        settings
    }
}
