//! A package and its components, whichever file describes them.

use std::path::{Path, PathBuf};

use crate::disk::normalise;

pub(super) struct Package {
    pub(super) folder: PathBuf,
    pub(super) components: Vec<Component>,
}

/// A library, executable, test suite or benchmark.
#[derive(Clone, Debug, Default)]
pub(super) struct Component {
    /// The names under which others depend on it. Empty unless it is a library.
    pub(super) library_names: Vec<String>,
    pub(super) language: Option<String>,
    pub(super) extensions: Vec<String>,
    pub(super) defines: Vec<String>,
    pub(super) include_folders: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    /// Those of conditional branches that are not taken. A user may still open their files.
    inactive_folders: Vec<PathBuf>,
    /// Paths below a source folder, without extension.
    modules: Vec<PathBuf>,
    dependencies: Vec<String>,
}

/// Whether the conditions around a field hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Branch {
    Taken,
    NotTaken,
}

impl Branch {
    pub(super) fn and(self, holds: bool) -> Self {
        if holds { self } else { Self::NotTaken }
    }
}

impl Package {
    pub(super) fn libraries(&self) -> impl Iterator<Item = &Component> {
        self.components.iter().filter(|component| !component.library_names.is_empty())
    }

    /// The first component that lists the file, or else the one with the nearest source folder.
    pub(super) fn component_of(&self, file: &Path) -> Option<&Component> {
        let fit = |component: &Component| {
            let fit_under = |folder: &PathBuf| {
                let module = file.strip_prefix(folder).ok()?.with_extension("");
                Some((component.modules.contains(&module), folder.components().count()))
            };
            component.source_folders().filter_map(fit_under).max()
        };
        let fits = self.components.iter().rev().filter_map(|component| Some((fit(component)?, component)));
        fits.max_by_key(|(fit, _)| *fit).map(|(_, component)| component)
    }
}

impl Component {
    pub(super) fn source_folders(&self) -> impl Iterator<Item = &PathBuf> {
        self.folders.iter().chain(&self.inactive_folders)
    }

    /// Where the imports of `file` are looked for. A branch that is not taken often holds stand-ins for a dependency's
    /// modules, so only its own files see them.
    pub(super) fn import_folders(&self, file: &Path) -> impl Iterator<Item = &PathBuf> {
        let is_inactive = self.inactive_folders.iter().any(|folder| file.starts_with(folder));
        self.folders.iter().chain(self.inactive_folders.iter().filter(move |_| is_inactive))
    }

    pub(super) fn depends_on(&self, library: &Component) -> bool {
        library.library_names.iter().any(|name| self.dependencies.contains(name))
    }

    /// Takes in one field, by its name in a `.cabal` file or in a `package.yaml`.
    pub(super) fn add_field(&mut self, package: &Path, name: &str, value: &str, branch: Branch) {
        let words = || words(value);
        let folders = || words().map(|word| normalise(&package.join(word)));
        match name {
            "hs-source-dirs" | "hs-source-dir" | "source-dirs" => match branch {
                Branch::Taken => self.folders.extend(folders()),
                Branch::NotTaken => self.inactive_folders.extend(folders()),
            },
            "exposed-modules" | "other-modules" | "test-module" => {
                self.modules.extend(words().map(|module| module.split('.').collect::<PathBuf>()));
            }
            "main-is" | "main" => self.modules.extend(words().map(|file| Path::new(file).with_extension(""))),
            _ if branch == Branch::NotTaken => {}
            "default-language" | "language" => self.language = words().next().map(str::to_owned),
            "default-extensions" | "extensions" => self.extensions.extend(words().map(str::to_owned)),
            "include-dirs" => self.include_folders.extend(folders()),
            "cpp-options" | "ghc-options" => value.split_whitespace().for_each(|it| self.add_option(package, it)),
            "build-depends" | "dependencies" => {
                // `base >= 4, pkg:{a, b}`: any word may be a library's name, and a version never is.
                let names = value.split(|c: char| !c.is_alphanumeric() && c != '-');
                self.dependencies.extend(names.filter(|name| !name.is_empty()).map(str::to_owned));
            }
            _ => {}
        }
    }

    fn add_option(&mut self, package: &Path, option: &str) {
        let option = option.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(option);
        match option.split_at_checked(2) {
            _ if option == "-cpp" => self.extensions.push("CPP".to_owned()),
            Some(("-X", extension)) => self.extensions.push(extension.to_owned()),
            Some(("-D", definition)) => self.defines.push(definition.replace("\\\"", "\"")),
            Some(("-I", folder)) => self.include_folders.push(normalise(&package.join(folder))),
            _ => {}
        }
    }

    /// Without source folders, a component's modules lie in the package's own.
    pub(super) fn finish(mut self, package: &Path) -> Self {
        if self.folders.is_empty() {
            self.folders.push(package.to_owned());
        }
        self
    }
}

/// Items apart by commas or white space. One in double quotes may hold either.
pub(super) fn words(value: &str) -> impl Iterator<Item = &str> {
    let pieces = value.split('"').enumerate();
    let split = pieces.flat_map(|(n, piece)| piece.split(move |c: char| n % 2 == 0 && (c == ',' || c.is_whitespace())));
    split.filter(|word| !word.is_empty())
}
