//! What the files around a source file say about it: where its imports lie and how to read it.

mod cabal;
mod condition;
mod config;
mod hpack;
mod members;
mod package;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(crate) use self::config::Config;
use self::package::{Component, Package};
use crate::disk::Disk;

/// The files that describe a project, besides `*.cabal`.
pub(crate) const FILE_NAMES: [&str; 4] = [config::FILE_NAME, "package.yaml", "cabal.project", "stack.yaml"];

/// How one source file is built.
#[derive(Default)]
pub(crate) struct Context {
    /// Where imports are looked for after the file's own source root, in order.
    pub(crate) source_roots: Vec<PathBuf>,
    pub(crate) extensions: Vec<String>,
    pub(crate) defines: Vec<String>,
    pub(crate) include_folders: Vec<PathBuf>,
    /// The folder of the whole project, if the file is part of a package.
    pub(crate) boundary: Option<PathBuf>,
    pub(crate) config: Arc<Config>,
}

/// A project file that could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub(crate) path: PathBuf,
    pub(crate) message: String,
    pub(crate) kind: ProblemKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProblemKind {
    /// Our own configuration is wrong, so the user does not get what they asked for.
    Configuration,
    /// We go on without the file, and the answers may be weaker.
    Skipped,
}

/// Reads each project file once.
#[derive(Default)]
pub(crate) struct Projects {
    surroundings: FxHashMap<PathBuf, Surroundings>,
    packages: FxHashMap<PathBuf, Option<Arc<Package>>>,
    pub(crate) problems: Vec<Problem>,
}

/// The nearest project files at or above a folder.
#[derive(Clone, Default)]
struct Surroundings {
    config: Arc<Config>,
    package: Option<Arc<Package>>,
    project: Option<Arc<MultiPackage>>,
}

/// A `cabal.project` or `stack.yaml`.
struct MultiPackage {
    folder: PathBuf,
    members: Vec<PathBuf>,
}

impl Projects {
    pub(crate) fn context(&mut self, disk: &Disk, file: &Path) -> Context {
        let Surroundings { config, package, project } = self.surroundings(disk, file.parent().unwrap_or(file));
        let mut context = Context::default();
        let component = package.as_ref().and_then(|package| package.component_of(file));
        if let Some(component) = component {
            context.source_roots.extend(component.import_folders(file).cloned());
            context.extensions.extend(component.language.iter().chain(&component.extensions).cloned());
            context.defines.clone_from(&component.defines);
            context.include_folders.clone_from(&component.include_folders);
        }
        context.source_roots.extend_from_slice(&config.source_roots);
        context.extensions.extend_from_slice(&config.extensions);

        let members = project.iter().flat_map(|project| &project.members);
        let siblings: Vec<_> = members.filter_map(|folder| self.package(disk, folder)).collect();
        for library in package.iter().chain(&siblings).flat_map(|package| package.libraries()) {
            if component.is_none_or(|component| component.depends_on(library)) {
                context.source_roots.extend(library.import_folders(file).cloned());
            }
        }
        if let Some(package) = &package {
            context.include_folders.push(package.folder.clone());
            let outer = project.as_ref().map(|project| &project.folder).filter(|it| package.folder.starts_with(it));
            context.boundary = Some(outer.unwrap_or(&package.folder).clone());
        }
        context.source_roots.extend_from_slice(&config.interfaces);
        Context { config, ..context }
    }

    /// Whether a change of this file or folder may change a [`Context`].
    pub(crate) fn depend_on(&self, disk: &Disk, path: &Path) -> bool {
        let is_named = |name: &&str| path.ends_with(name);
        let gained_a_package = || matches!(self.packages.get(path), Some(None)) && cabal_file(disk, path).is_some();
        FILE_NAMES.iter().any(is_named) || is_cabal_file(path) || gained_a_package()
    }

    fn surroundings(&mut self, disk: &Disk, folder: &Path) -> Surroundings {
        if let Some(known) = self.surroundings.get(folder) {
            return known.clone();
        }
        let mut found = folder.parent().map(|parent| self.surroundings(disk, parent)).unwrap_or_default();
        let path = folder.join(config::FILE_NAME);
        if disk.is_file(&path) {
            let config = self.load(disk, &path, ProblemKind::Configuration, |text| Config::parse(text, folder));
            found.config = Arc::new(config.unwrap_or_default());
        }
        if let Some(members) = self.members(disk, folder) {
            found.project = Some(Arc::new(MultiPackage { folder: folder.to_owned(), members }));
        }
        found.package = self.package(disk, folder).or(found.package);
        self.surroundings.insert(folder.to_owned(), found.clone());
        found
    }

    fn members(&mut self, disk: &Disk, folder: &Path) -> Option<Vec<PathBuf>> {
        let cabal = |text: &str| Ok(cabal::project_packages(text));
        let patterns = (self.load(disk, &folder.join("cabal.project"), ProblemKind::Skipped, cabal))
            .or_else(|| self.load(disk, &folder.join("stack.yaml"), ProblemKind::Skipped, hpack::stack_packages))?;
        Some(patterns.iter().flat_map(|pattern| members::expand(disk, folder, pattern)).collect())
    }

    /// A `package.yaml` is the source of the `.cabal` file beside it, so it is the fresher one, unless it draws on
    /// other files.
    fn package(&mut self, disk: &Disk, folder: &Path) -> Option<Arc<Package>> {
        if let Some(known) = self.packages.get(folder) {
            return known.clone();
        }
        let hpack = self.load(disk, &folder.join("package.yaml"), ProblemKind::Skipped, |it| hpack::parse(it, folder));
        let components = match hpack {
            Some(description) if description.is_self_contained => Some(description.components),
            partial => self.cabal_components(disk, folder).or(partial.map(|description| description.components)),
        };
        let package = components.map(|components| Arc::new(Package { folder: folder.to_owned(), components }));
        self.packages.insert(folder.to_owned(), package.clone());
        package
    }

    fn cabal_components(&mut self, disk: &Disk, folder: &Path) -> Option<Vec<Component>> {
        self.load(disk, &cabal_file(disk, folder)?, ProblemKind::Skipped, |text| Ok(cabal::parse(text, folder)))
    }

    fn load<T>(
        &mut self,
        disk: &Disk,
        path: &Path,
        kind: ProblemKind,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        if !disk.is_file(path) {
            return None;
        }
        let parsed = disk.read(path).map_err(|error| error.to_string()).and_then(|file| parse(&file.text));
        parsed.map_err(|message| self.problems.push(Problem { path: path.to_owned(), message, kind })).ok()
    }
}

fn is_cabal_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "cabal")
}

fn cabal_file(disk: &Disk, folder: &Path) -> Option<PathBuf> {
    disk.list(folder).into_iter().find(|path| is_cabal_file(path))
}
