//! Brings files into a [`Host`]: those asked for and what they import, and nothing else.

mod changes;
mod imports;
mod includes;
mod scope;
mod table;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use thunkscope_analysis::{
    Analysis, FileId, FileSettings, Host, ImportRequest, ImportTarget, ModuleHeader, Origin, included_names,
};

pub(crate) use self::table::FileTable;
use crate::disk::{Disk, ReadError};
use crate::project::{Context, Problem, Projects, Unit};

/// Its methods parse files in parallel, so call them from inside a [`threads::pool`](crate::threads::pool).
/// Every path is [normalised](disk::normalise).
pub(crate) struct Workspace {
    host: Host,
    disk: Arc<Disk>,
    projects: Projects,
    table: Arc<FileTable>,
    modules: FxHashMap<FileId, Module>,
    /// For a file that components compile in different ways, the modules besides the one in the table.
    other_readings: FxHashMap<PathBuf, Vec<FileId>>,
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
    targets: Vec<(ImportRequest, ImportTarget)>,
    has_includes: bool,
    preprocessor: Option<String>,
}

impl Default for Workspace {
    fn default() -> Self {
        let disk = Arc::<Disk>::default();
        Self {
            host: Host::default(),
            projects: Projects::new(disk.clone()),
            disk,
            table: Arc::default(),
            modules: FxHashMap::default(),
            other_readings: FxHashMap::default(),
            unsettled: Vec::new(),
            overlaid: FxHashSet::default(),
            retired: FxHashMap::default(),
            changed: FxHashSet::default(),
        }
    }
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
        self.projects.take_problems()
    }

    /// Makes the packages of these files the user's own, even if they lie among the dependencies. Call it before
    /// anything is loaded.
    pub(crate) fn claim(&mut self, paths: &[PathBuf]) {
        paths.iter().for_each(|path| self.projects.claim(path));
    }

    /// Loads the files with everything that they import.
    pub(crate) fn load(&mut self, paths: &[PathBuf]) -> Vec<Result<FileId, ReadError>> {
        let files = self.read(&paths.iter().map(|path| (path.as_path(), None)).collect::<Vec<_>>());
        self.settle();
        files
    }

    /// The position of each of these files, and of what they import, in an order in which imports come first.
    pub(crate) fn import_order(&self, files: impl Iterator<Item = FileId>) -> FxHashMap<FileId, usize> {
        let imports = |file: FileId| self.modules.get(&file).into_iter().flat_map(Module::imported_files);
        let (mut order, mut seen) = (FxHashMap::default(), FxHashSet::default());
        for start in files {
            let mut path = Vec::from_iter(seen.insert(start).then(|| (start, imports(start))));
            while let Some((file, rest)) = path.last_mut() {
                match rest.find(|import| seen.insert(*import)) {
                    Some(import) => path.push((import, imports(import))),
                    None => {
                        order.insert(*file, order.len());
                        path.pop();
                    }
                }
            }
        }
        order
    }

    /// Each path comes with the component among whose modules an import found it.
    fn read(&mut self, paths: &[(&Path, Option<&Unit>)]) -> Vec<Result<FileId, ReadError>> {
        let (disk, table) = (&self.disk, &self.table);
        let texts: Vec<_> = paths.par_iter().map(|(path, _)| table.file(path).ok_or_else(|| disk.read(path))).collect();
        let mut files = Vec::new();
        for (&(path, unit), text) in paths.iter().zip(texts) {
            files.push(text.or_else(|unknown| Ok(self.put(path, unknown?.text, unit))));
        }
        files
    }

    /// Gives the file at `path` this text. Its imports are followed by the next [`Self::settle`].
    fn put(&mut self, path: &Path, text: Arc<str>, unit: Option<&Unit>) -> FileId {
        let current = self.table.file(path);
        // Wired-in names live in the embedded library, so a copy of one of its modules must be that module.
        let bundled = FileId::of_library_text(&text);
        if let Some(file) = current.filter(|file| bundled.is_none() && self.modules.contains_key(file)) {
            if self.host.analysis().text(file) != text {
                self.readings(path).into_iter().for_each(|reading| self.set_text(reading, &text));
            }
            return file;
        }
        if current.is_some() && current != bundled {
            self.remove(path);
        }
        let context = match unit {
            Some(unit) => self.projects.context_as_imported(path, &text, unit),
            None => self.projects.context(path, &text),
        };
        let config = context.config.clone();
        let retired = self.retired.remove(path);
        let file = bundled.unwrap_or_else(|| self.add_module(Module::new(path, context), text, retired));
        self.table.insert(path, file, config);
        file
    }

    fn set_text(&mut self, file: FileId, text: &Arc<str>) {
        let Some(module) = self.modules.get_mut(&file) else { return };
        if !module.context.fits_header_of(text) {
            module.context = self.projects.context(&module.path, text);
            module.resolved = None;
        }
        let preprocessor = module.preprocessor.clone();
        self.host.set_text(file, text.clone());
        self.host.set_settings(file, module.settings(&self.disk, text));
        self.changed.insert(file);
        self.unsettled.push(file);
        if let Some(path) = (module.preprocessor != preprocessor).then(|| module.path.clone()) {
            self.unsettle_importers(&path);
        }
    }

    /// Every module that the file at `path` is, the one of the table first.
    fn readings(&self, path: &Path) -> Vec<FileId> {
        self.table.file(path).into_iter().chain(self.other_readings.get(path).into_iter().flatten().copied()).collect()
    }

    fn add_reading(&mut self, path: &Path, first: FileId, unit: &Unit) -> FileId {
        let context = self.projects.context_in(path, unit);
        let (config, text) = (context.config.clone(), self.host.analysis().text(first));
        let file = self.add_module(Module::new(path, context), text, None);
        self.table.describe(path, file, config);
        self.other_readings.entry(path.to_owned()).or_default().push(file);
        file
    }

    fn add_module(&mut self, mut module: Module, text: Arc<str>, retired: Option<FileId>) -> FileId {
        let settings = module.settings(&self.disk, &text);
        let file = match retired.filter(|file| file.origin() == module.context.origin) {
            Some(file) => {
                self.host.set_text(file, text);
                self.host.set_settings(file, settings);
                file
            }
            None if module.context.origin == Origin::Dependency => self.host.add_dependency_file(text, settings),
            None => self.host.add_file(text, settings),
        };
        self.modules.insert(file, module);
        self.unsettled.push(file);
        file
    }
}

impl Module {
    fn new(path: &Path, context: Context) -> Self {
        let path = path.to_owned();
        Self { path, context, resolved: None, targets: Vec::new(), has_includes: false, preprocessor: None }
    }

    fn settings(&mut self, disk: &Disk, text: &str) -> FileSettings {
        let included = included_names(text);
        self.has_includes = !included.is_empty();
        let settings =
            self.context.settings(&self.path, text, includes::collect(disk, &self.path, included, &self.context));
        self.preprocessor.clone_from(&settings.preprocessor);
        settings
    }

    fn imported_files(&self) -> impl Iterator<Item = FileId> {
        self.targets.iter().filter_map(|(_, target)| target.file())
    }
}
