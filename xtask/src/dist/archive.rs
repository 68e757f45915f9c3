//! The release archive.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::{EXECUTABLE, LICENCES, VERSION, copy};
use crate::repo;

/// Each shell, and the file name under which it looks for completions.
const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "thunkscope.bash"),
    ("zsh", "_thunkscope"),
    ("fish", "thunkscope.fish"),
    ("powershell", "thunkscope.ps1"),
];

/// Writes the archive into `folder` and returns its path.
pub(super) fn package(server: &Path, folder: &Path) -> Result<PathBuf> {
    let name = format!("thunkscope-{VERSION}-{ARCH}-{OS}");
    let stage = tempfile::tempdir()?;
    let contents = stage.path().join(&name);

    copy(server, &contents.join(EXECUTABLE))?;
    for file in LICENCES.into_iter().chain(["README.md", "docs", "examples"]) {
        copy(&repo::root().join(file), &contents.join(file))?;
    }
    let completions = contents.join("completions");
    fs::create_dir(&completions)?;
    for (shell, file) in COMPLETIONS {
        fs::write(completions.join(file), repo::read(Command::new(server).args(["completions", shell]))?)?;
    }

    let archive = folder.join(format!("{name}.tar.gz"));
    repo::run(Command::new("tar").arg("-czf").arg(&archive).arg(&name).current_dir(&stage))?;
    Ok(archive)
}
