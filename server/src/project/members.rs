//! The package folders that a pattern in `cabal.project` or `stack.yaml` names.

use std::path::{Path, PathBuf};

use globset::Glob;

use crate::disk::{Disk, normalise};

/// A pattern names folders or `.cabal` files, with wildcards in any part: `libs/*/`, `*/*.cabal`.
pub(super) fn expand(disk: &Disk, base: &Path, pattern: &str) -> Vec<PathBuf> {
    let mut folders = vec![base.to_owned()];
    for part in pattern.split('/').filter(|part| !part.is_empty() && !part.ends_with(".cabal")) {
        folders = match Glob::new(part).ok().filter(|_| part.contains(['*', '{'])) {
            Some(glob) => {
                let matcher = glob.compile_matcher();
                let matches = |path: &PathBuf| path.file_name().is_some_and(|it| matcher.is_match(it)) && path.is_dir();
                folders.iter().flat_map(|folder| disk.list(folder)).filter(matches).collect()
            }
            None => folders.iter().map(|folder| normalise(&folder.join(part))).collect(),
        };
    }
    folders
}
