//! Follows imports from file to file.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use thunkscope_analysis::{FileId, ModuleHeader};

use super::{Module, Workspace};
use crate::project::{Problem, ProblemKind};
use crate::threads::ask_undisturbed;

/// One import and the files that might answer it, best first.
struct Import {
    module: String,
    candidates: Vec<PathBuf>,
}

impl Workspace {
    /// Loads what the unsettled files import, in waves that are read and parsed in parallel.
    pub(crate) fn settle(&mut self) {
        while !self.unsettled.is_empty() {
            let mut wave = std::mem::take(&mut self.unsettled);
            wave.sort_unstable();
            wave.dedup();
            let mut changed = Vec::new();
            for (file, header) in wave.iter().zip(self.headers(&wave)) {
                let Some(module) = self.modules.get(file).filter(|it| it.resolved.as_ref() != Some(&header)) else {
                    continue;
                };
                changed.push((*file, self.imports(module, &header)));
                if module.resolved.as_ref().is_some_and(|earlier| earlier.name != header.name) {
                    self.unsettle_importers(&module.path.clone());
                }
                self.modules.entry(*file).and_modify(|module| module.resolved = Some(header));
            }

            let imports = changed.iter().flat_map(|(_, imports)| imports);
            let mut likely: Vec<_> = imports.filter_map(|import| import.candidates.first().cloned()).collect();
            likely.sort_unstable();
            likely.dedup();
            let likely: Vec<_> = self.read(&likely).into_iter().flatten().collect();
            self.headers(&likely);

            let mut resolve = |import: Import| self.resolve(&import).map(|target| (import.module, target));
            let targets: Vec<(FileId, Vec<_>)> = (changed.into_iter())
                .map(|(file, imports)| (file, imports.into_iter().filter_map(&mut resolve).collect()))
                .collect();
            for (file, targets) in targets {
                let files: Vec<_> = targets.iter().map(|(_, target)| *target).collect();
                if let Some(module) = self.modules.get_mut(&file).filter(|module| module.targets != files) {
                    module.targets = files;
                    self.changed.insert(file);
                }
                self.host.set_import_targets(file, targets);
            }
        }
    }

    /// A file came, went or changed its name, so each import that could mean it is resolved again.
    pub(super) fn unsettle_importers(&mut self, path: &Path) {
        let stem = path.file_stem().and_then(|stem| stem.to_str());
        let may_mean_it = |header: &mut ModuleHeader| header.imports.iter().any(|it| it.rsplit('.').next() == stem);
        for (file, module) in &mut self.modules {
            if module.resolved.take_if(may_mean_it).is_some() {
                self.unsettled.push(*file);
            }
        }
    }

    fn headers(&self, files: &[FileId]) -> Vec<ModuleHeader> {
        let headers = files.par_iter().map_with(self.analysis(), |analysis, &file| {
            ask_undisturbed(|| analysis.module_header(file)).unwrap_or_default()
        });
        headers.collect()
    }

    fn imports(&self, importer: &Module, header: &ModuleHeader) -> Vec<Import> {
        let mut roots = vec![own_source_root(&importer.path, header.name.as_deref())];
        for root in &importer.context.source_roots {
            if !roots.contains(&root.as_path()) {
                roots.push(root);
            }
        }
        let import = |module: &String| {
            let below: PathBuf = module.split('.').collect();
            let paths = roots.iter().flat_map(|root| ["hs", "lhs"].map(|it| root.join(&below).with_extension(it)));
            // A script called `List.hs` that imports `List` does not mean itself.
            let candidates = paths
                .filter(|path| *path != importer.path || header.name.as_ref() == Some(module))
                .filter(|path| self.table.file(path).is_some() || self.disk.is_file(path));
            Import { module: module.clone(), candidates: candidates.collect() }
        };
        header.imports.iter().map(import).collect()
    }

    /// The first candidate that does not call itself something else: `Data/List.hs` is not the module `List`.
    fn resolve(&mut self, import: &Import) -> Option<FileId> {
        import.candidates.iter().find_map(|path| {
            let file = match self.read(std::slice::from_ref(path)).pop()? {
                Ok(file) => file,
                Err(error) => {
                    let problem =
                        Problem { path: path.clone(), message: error.to_string(), kind: ProblemKind::Skipped };
                    if !self.projects.problems.contains(&problem) {
                        self.projects.problems.push(problem);
                    }
                    return None;
                }
            };
            let header = self.headers(&[file]).pop()?;
            header.name.is_none_or(|name| name == import.module).then_some(file)
        })
    }
}

/// The folder above `A/B/C.hs` for the module `A.B.C`; the file's own folder if name and place disagree.
fn own_source_root<'a>(path: &'a Path, module: Option<&str>) -> &'a Path {
    let folder = path.parent().unwrap_or(path);
    let mut qualifiers = module.unwrap_or_default().rsplit('.').skip(1);
    let above = |folder: &'a Path, qualifier| folder.parent().filter(|_| folder.ends_with(qualifier));
    qualifiers.try_fold(folder, above).unwrap_or(folder)
}
