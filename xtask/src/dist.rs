//! Builds what a release ships: an archive and a VS Code extension, both for this platform.

mod archive;
pub(crate) mod extension;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::repo::{self, Profile};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];
const EXECUTABLE: &str = if cfg!(windows) { "thunkscope.exe" } else { "thunkscope" };

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The build of the server to ship
    #[arg(long, value_enum, default_value = "release")]
    profile: Profile,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let server = repo::build_server(options.profile)?;
    let folder = repo::target_dir().join("dist");
    fs::create_dir_all(&folder)?;
    println!("{}", archive::package(&server, &folder)?.display());
    println!("{}", extension::package(&server, &folder)?.display());
    Ok(())
}

/// Copies a file or a whole folder, and creates the folders that lead to the copy.
fn copy(from: &Path, to: &Path) -> Result<()> {
    if from.is_dir() {
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            copy(&from.join(&name), &to.join(&name))?;
        }
    } else {
        fs::create_dir_all(to.parent().context("a copy needs a folder")?)?;
        fs::copy(from, to).with_context(|| format!("cannot copy {}", from.display()))?;
    }
    Ok(())
}
