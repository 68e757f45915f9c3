//! Real files for the bundled library, since an editor can follow a link only to a file.
//!
//! A module is written when a link to it is first made. Opening it leads back to the embedded module, because the
//! workspace recognises its text.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

use dashmap::DashMap;
use tempfile::NamedTempFile;

#[derive(Default)]
pub(super) struct LibraryFiles {
    written: DashMap<&'static str, PathBuf>,
    /// Used if the cache folder cannot be written.
    fallback: OnceLock<Option<PathBuf>>,
}

impl LibraryFiles {
    pub(super) fn path(&self, module: &'static str, text: &str) -> Option<PathBuf> {
        if let Some(path) = self.written.get(module).filter(|path| path.exists()) {
            return Some(path.clone());
        }
        let write_under = |folder: &Path| {
            let path = folder.join(module.split('.').collect::<PathBuf>()).with_extension("hs");
            write(&path, text).inspect_err(|error| tracing::warn!("cannot write {path:?}: {error}")).ok().map(|()| path)
        };
        let temporary = || tempfile::Builder::new().prefix("thunkscope-library-").tempdir().ok().map(|it| it.keep());
        let path = cache_folder()
            .and_then(|folder| write_under(&folder))
            .or_else(|| write_under(self.fallback.get_or_init(temporary).as_ref()?))?;
        self.written.insert(module, path.clone());
        Some(path)
    }
}

fn cache_folder() -> Option<PathBuf> {
    let absolute = |variable| env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    let below_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let cache = absolute("XDG_CACHE_HOME")
        .or_else(|| absolute("LOCALAPPDATA"))
        .or_else(|| Some(absolute("HOME")?.join(below_home)))?;
    Some(cache.join("thunkscope").join(concat!("library-", env!("CARGO_PKG_VERSION"))))
}

/// Atomic, since several servers may share the folder.
fn write(path: &Path, text: &str) -> io::Result<()> {
    if fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes()) {
        return Ok(());
    }
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(text.as_bytes())?;
    let file = file.persist(path)?;
    let mut permissions = file.metadata()?.permissions();
    permissions.set_readonly(true);
    fs::set_permissions(path, permissions)
}
