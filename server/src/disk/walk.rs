//! The Haskell files under a folder.

use std::path::{Path, PathBuf};

use ignore::{DirEntry, WalkBuilder};

const BUILD_FOLDERS: &[&str] = &["dist-newstyle", ".stack-work"];

pub(crate) struct Walk {
    /// Sorted.
    pub(crate) files: Vec<PathBuf>,
    /// One message for each folder that could not be read.
    pub(crate) failures: Vec<String>,
}

pub(crate) fn is_source(path: &Path) -> bool {
    is_literate(path) || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("hs"))
}

pub(crate) fn is_literate(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lhs"))
}

/// Skips hidden entries, build folders and what git ignores. A link to a file counts; a link to a folder is not
/// entered, so links can neither loop nor multiply the work.
pub(crate) fn source_files(folder: &Path) -> Walk {
    let is_wanted = |entry: &DirEntry| !BUILD_FOLDERS.iter().any(|name| entry.file_name() == *name);
    let mut walk = Walk { files: Vec::new(), failures: Vec::new() };
    for entry in WalkBuilder::new(folder).require_git(is_in_repository(folder)).filter_entry(is_wanted).build() {
        match entry {
            Ok(entry) if is_source(entry.path()) && !entry.path().is_dir() => walk.files.push(entry.into_path()),
            Ok(_) => {}
            Err(error) if error.is_io() => walk.failures.push(error.to_string()),
            Err(error) => tracing::warn!("{error}"),
        }
    }
    walk.files.sort();
    walk
}

/// Inside a repository, ignore files above its root do not count. An unpacked archive has no root, but its
/// `.gitignore` still says what is generated.
fn is_in_repository(folder: &Path) -> bool {
    super::normalise(folder).ancestors().any(|ancestor| ancestor.join(".git").exists())
}
