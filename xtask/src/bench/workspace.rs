//! Generates workspaces of varied code: packages of modules that import one another, and two modules to open.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use fastrand::Rng;

const MODULE_LINES: usize = 500;
const MODULES_PER_PACKAGE: usize = 10;
pub(super) const LARGE_LINES: usize = 5_000;
pub(super) const SMALL_LINES: usize = 200;

/// Each piece defines `run@ :: Int -> Int`. `@` becomes its own suffix, `CALL` an earlier piece's function, and `#`
/// a number.
const PIECES: &str = include_str!("pieces.txt");

const IMPORTS: &str = "\
import Control.Monad
import Data.Char
import Data.List
import Data.Maybe
import qualified Data.Map.Strict as Map
";

pub(super) struct Workspace {
    pub(super) root: PathBuf,
    pub(super) files: Vec<PathBuf>,
    pub(super) large: PathBuf,
    pub(super) small: PathBuf,
    pub(super) lines: usize,
}

struct Module {
    name: String,
    functions: Vec<String>,
}

/// The first modules are the same at every size, so that only the surroundings of an edit differ.
pub(super) fn generate(root: &Path, lines: usize) -> Result<Workspace> {
    let (large, small) = (root.join("Large.hs"), root.join("Small.hs"));
    let mut workspace = Workspace { root: root.to_owned(), files: Vec::new(), large, small, lines: 0 };
    let mut modules: Vec<Module> = Vec::new();
    for index in 0..(lines.saturating_sub(LARGE_LINES + SMALL_LINES) / MODULE_LINES).max(MODULES_PER_PACKAGE - 1) {
        let mut rng = Rng::with_seed(index as u64);
        let (package, position) = (index / MODULES_PER_PACKAGE, index % MODULES_PER_PACKAGE);
        let neighbours = (0..position.min(2)).map(|back| &modules[index - 1 - back]);
        let shared = (package > 0).then(|| &modules[rng.usize(..MODULES_PER_PACKAGE)]);
        let imports: Vec<&Module> = neighbours.chain(shared).collect();
        modules.push(workspace.add(&format!("Package{package}.Part{position}"), MODULE_LINES, &imports, &mut rng)?);
    }
    let first: Vec<&Module> = modules.iter().take(MODULES_PER_PACKAGE - 1).collect();
    workspace.add("Large", LARGE_LINES, &first, &mut Rng::with_seed(1))?;
    workspace.add("Small", SMALL_LINES, &first[..3], &mut Rng::with_seed(2))?;
    Ok(workspace)
}

impl Workspace {
    fn add(&mut self, name: &str, lines: usize, imports: &[&Module], rng: &mut Rng) -> Result<Module> {
        let pieces: Vec<&str> = PIECES.split("\n----\n").collect();
        let mut text = format!("module {name} where\n\n{IMPORTS}");
        imports.iter().try_for_each(|import| writeln!(text, "import {}", import.name))?;
        let mut callable: Vec<String> = imports.iter().flat_map(|import| import.functions.clone()).collect();
        let (mut functions, mut written) = (Vec::new(), text.lines().count());
        while written < lines {
            let suffix = format!("{}_{}", name.replace("Package", "P").replace(".Part", "p"), functions.len());
            let mut piece = pieces[rng.usize(..pieces.len())].trim_end().replace('@', &suffix);
            while piece.contains("CALL") {
                piece = piece.replacen("CALL", rng.choice(&callable).map_or("abs", String::as_str), 1);
            }
            while piece.contains('#') {
                piece = piece.replacen('#', &rng.u32(100..1000).to_string(), 1);
            }
            writeln!(text, "\n{piece}")?;
            written += 1 + piece.lines().count();
            functions.push(format!("run{suffix}"));
            callable.push(format!("run{suffix}"));
        }
        let path = self.root.join(name.replace('.', "/")).with_extension("hs");
        fs::create_dir_all(path.parent().unwrap_or(&self.root))?;
        fs::write(&path, text)?;
        self.files.push(path);
        self.lines += written;
        Ok(Module { name: name.to_owned(), functions })
    }
}
