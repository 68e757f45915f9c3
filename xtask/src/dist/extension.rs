//! The VS Code extension, with the server inside.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};
use serde_json::Value;

use super::{EXECUTABLE, LICENCES, VERSION, copy};
use crate::repo;

const FILES: [&str; 6] = [
    "package.json",
    "README.md",
    "language-configuration.json",
    "syntaxes",
    "out/extension.js",
    "out/THIRD-PARTY-NOTICES.txt",
];

pub(crate) fn sources() -> PathBuf {
    repo::root().join("editors/vscode")
}

/// Builds the extension, writes the `.vsix` into `folder` and returns its path.
pub(crate) fn package(server: &Path, folder: &Path) -> Result<PathBuf> {
    let platform = platform()?;
    let manifest: Value = serde_json::from_slice(&fs::read(sources().join("package.json"))?)?;
    ensure!(manifest["version"] == VERSION, "editors/vscode/package.json must have the server's version, {VERSION}");
    install_dependencies()?;
    repo::run(npm().args(["run", "--silent", "build"]))?;

    let stage = tempfile::tempdir()?;
    let contents = stage.path();
    copy(server, &contents.join("server").join(EXECUTABLE))?;
    for file in FILES {
        copy(&sources().join(file), &contents.join(file))?;
    }
    for licence in LICENCES {
        copy(&repo::root().join(licence), &contents.join(licence))?;
    }
    // The stage holds exactly what ships, but vsce warns without this file.
    fs::write(contents.join(".vscodeignore"), "")?;

    let vsix = folder.join(format!("thunkscope-{VERSION}-{platform}.vsix"));
    let mut vsce = Command::new("node");
    vsce.current_dir(contents).arg(sources().join("node_modules/@vscode/vsce/vsce"));
    // `--skip-license`, as vsce recognises only a single file named LICENSE.
    vsce.args(["package", "--no-dependencies", "--allow-missing-repository", "--skip-license", "--target", &platform]);
    repo::read(vsce.arg("--out").arg(&vsix))?;
    Ok(vsix)
}

fn install_dependencies() -> Result<()> {
    let modified = |file| fs::metadata(sources().join(file)).and_then(|it| it.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        repo::run(npm().args(["ci", "--ignore-scripts", "--prefer-offline"]))?;
    }
    Ok(())
}

fn npm() -> Command {
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.current_dir(sources());
    npm
}

/// This platform, as VS Code names it.
fn platform() -> Result<String> {
    let system = match OS {
        "linux" if cfg!(target_env = "musl") => "alpine",
        "linux" => "linux",
        "macos" => "darwin",
        "windows" => "win32",
        other => bail!("VS Code does not run on {other}"),
    };
    let processor = match ARCH {
        "x86_64" => "x64",
        "aarch64" => "arm64",
        "arm" => "armhf",
        other => bail!("VS Code does not run on {other}"),
    };
    Ok(format!("{system}-{processor}"))
}
