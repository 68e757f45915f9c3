//! Finds the Haskell programs in a folder, and the flags under which GHC accepts each.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Old programs keep their flags in a Makefile, which we do not read.
const FLAG_SETS: [&[&str]; 2] = [&[], &["-cpp", "-fglasgow-exts"]];

/// A folder with a `Main` module, or a file in a folder without one.
pub(crate) struct Program {
    /// Its path below the folder that was searched.
    pub(crate) name: String,
    pub(crate) root: PathBuf,
}

/// A program that GHC accepts.
pub(crate) struct Accepted {
    pub(crate) flags: &'static [&'static str],
    /// Each module that the root imports, and the root.
    pub(crate) modules: Vec<(String, PathBuf)>,
}

pub(crate) fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs")
}

pub(crate) fn find(top: &Path) -> Result<Vec<Program>> {
    let top = top.canonicalize().with_context(|| format!("cannot open {}", top.display()))?;
    let (mut programs, mut pending) = (Vec::new(), vec![top.clone()]);
    while let Some(folder) = pending.pop() {
        let entries: Vec<PathBuf> = fs::read_dir(&folder)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
        let name = |path: &Path| {
            let below = path.strip_prefix(top.parent().unwrap_or(&top)).unwrap_or(path);
            below.to_string_lossy().into_owned()
        };
        match entries.iter().find(|path| is_haskell(path) && path.file_stem().is_some_and(|stem| stem == "Main")) {
            Some(main) => programs.push(Program { name: name(&folder), root: main.clone() }),
            None => {
                let files = entries.iter().filter(|path| is_haskell(path));
                programs.extend(files.map(|file| Program { name: name(file), root: file.clone() }));
                pending.extend(entries.into_iter().filter(|path| path.is_dir() && !path.is_symlink()));
            }
        }
    }
    ensure!(!programs.is_empty(), "no Haskell files in {}", top.display());
    programs.sort_by(|left, right| left.name.cmp(&right.name));
    Ok(programs)
}

impl Program {
    pub(crate) fn folder(&self) -> &Path {
        self.root.parent().expect("a file is in a folder")
    }

    /// Without GHC to say which modules it imports, a program is its whole folder.
    pub(crate) fn files(&self) -> Result<Vec<PathBuf>> {
        if self.root.file_stem().is_some_and(|stem| stem == "Main") {
            sources_below(self.folder())
        } else {
            Ok(vec![self.root.clone()])
        }
    }

    /// `ghc --make` on the program as it stands in `sources`, writing only to `output`.
    pub(crate) fn ghc(&self, sources: &Path, output: &Path, flags: &[&str]) -> Command {
        let mut ghc = Command::new("ghc");
        ghc.current_dir(sources).args(["--make", "-no-link", "-w", "-outputdir"]).arg(output).args(flags);
        ghc.arg(format!("-I{}", self.folder().display())).args(self.root.file_name()).stderr(Stdio::null());
        ghc
    }

    /// `None` if GHC rejects the program.
    pub(crate) fn accepted(&self) -> Result<Option<Accepted>> {
        let scratch = tempfile::tempdir()?;
        for flags in FLAG_SETS {
            let output = self.ghc(self.folder(), scratch.path(), flags).arg("-fno-code").output();
            let output = output.context("cannot run `ghc`; this task needs it on PATH")?;
            if output.status.success() {
                // [1 of 2] Compiling Queue ( Queue.lhs, nothing )
                let module = |line: &str| {
                    let (name, rest) = line.split_once("] Compiling ")?.1.split_once('(')?;
                    Some((name.trim().to_owned(), self.folder().join(rest.split_once(',')?.0.trim())))
                };
                let modules = String::from_utf8_lossy(&output.stdout).lines().filter_map(module).collect();
                return Ok(Some(Accepted { flags, modules }));
            }
        }
        Ok(None)
    }
}

/// The Haskell files in a folder and below it, sorted.
pub(crate) fn sources_below(top: &Path) -> Result<Vec<PathBuf>> {
    let (mut files, mut pending) = (Vec::new(), vec![top.to_owned()]);
    while let Some(folder) = pending.pop() {
        for entry in fs::read_dir(folder)? {
            match entry?.path() {
                path if path.is_dir() && !path.is_symlink() => pending.push(path),
                path => files.extend(is_haskell(&path).then_some(path)),
            }
        }
    }
    files.sort();
    Ok(files)
}
