//! Sets our S/L beside GHC's demand signatures, argument by argument.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::programs::{self, Accepted, Program};
use crate::repo::{self, Profile};

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Folders to search for programs
    #[arg(required = true, value_name = "FOLDER")]
    folders: Vec<PathBuf>,
    /// Use this binary instead of building one
    #[arg(long)]
    binary: Option<PathBuf>,
}

/// What GHC says of one module: for each function, whether each argument is strict.
#[derive(Serialize, Deserialize)]
struct Signatures {
    path: PathBuf,
    functions: BTreeMap<String, Vec<bool>>,
}

#[derive(Deserialize)]
struct Report {
    files: Vec<FileReport>,
}

#[derive(Deserialize)]
struct FileReport {
    binders: Vec<Binder>,
}

#[derive(Deserialize)]
struct Binder {
    name: String,
    kind: String,
    line: u32,
    #[serde(rename = "type")]
    ty: String,
    parameters: Vec<Parameter>,
}

#[derive(Deserialize)]
struct Parameter {
    strictness: String,
}

#[derive(Default)]
struct Totals {
    programs: usize,
    rejected: usize,
    functions: usize,
    arguments: usize,
    both: usize,
    only_ghc: usize,
    only_ours: usize,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let binary = options.binary.clone().map_or_else(|| repo::build_server(Profile::Release), Ok)?;
    let mut totals = Totals::default();
    for folder in &options.folders {
        for program in programs::find(folder)? {
            match cached_signatures(&program)? {
                Some(modules) => compare(&binary, &program, &modules, &mut totals)?,
                None => totals.rejected += 1,
            }
        }
    }
    let Totals { programs, rejected, functions, arguments, both, only_ghc, only_ours } = totals;
    let share = 100.0 * both as f64 / (both + only_ghc).max(1) as f64;
    println!("\n{programs} programs ({rejected} more that GHC rejects), {functions} functions, {arguments} arguments");
    println!("strict for both: {both}, which is {share:.1}% of GHC's {}", both + only_ghc);
    println!("strict for GHC alone: {only_ghc}\nstrict for thunkscope alone: {only_ours}");
    Ok(())
}

fn compare(binary: &Path, program: &Program, modules: &[Signatures], totals: &mut Totals) -> Result<()> {
    let mut annotate = Command::new(binary);
    annotate.args(["annotate", "--json"]).args(modules.iter().map(|module| &module.path));
    let report: Report = serde_json::from_str(&repo::read(&mut annotate)?)?;
    totals.programs += 1;
    for (module, file) in modules.iter().zip(report.files) {
        for binder in file.binders.iter().filter(|binder| binder.kind == "top" && !binder.ty.contains("=>")) {
            // An argument past the type's arrows is IO's state token, or hidden in a newtype.
            let comparable = |ghc: &&Vec<bool>| (1..=binder.parameters.len()).contains(&ghc.len());
            let Some(ghc) = module.functions.get(&binder.name).filter(comparable) else { continue };
            totals.functions += 1;
            for (index, (ghc, ours)) in ghc.iter().zip(&binder.parameters).enumerate() {
                totals.arguments += 1;
                let (total, finder) = match (*ghc, ours.strictness == "S") {
                    (true, true) => (&mut totals.both, None),
                    (true, false) => (&mut totals.only_ghc, Some("GHC alone ")),
                    (false, true) => (&mut totals.only_ours, Some("ours alone")),
                    (false, false) => continue,
                };
                *total += 1;
                if let Some(finder) = finder {
                    let file = module.path.strip_prefix(program.folder()).unwrap_or(&module.path).display();
                    println!(
                        "{finder}  {}/{file}:{}  {}, argument {}",
                        program.name,
                        binder.line,
                        binder.name,
                        index + 1
                    );
                }
            }
        }
    }
    Ok(())
}

/// `ghc -O` takes minutes on a large folder, so its answers are kept until a source file changes.
fn cached_signatures(program: &Program) -> Result<Option<Vec<Signatures>>> {
    let mut hasher = DefaultHasher::new();
    for neighbour in programs::sources_below(program.folder())? {
        (&program.root, &neighbour, fs::read(&neighbour)?).hash(&mut hasher);
    }
    let folder = repo::target_dir().join("compare-ghc");
    let cache = folder.join(format!("{:016x}.json", hasher.finish()));
    if let Some(known) = fs::read(&cache).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()) {
        return Ok(known);
    }
    eprintln!("Compiling {}", program.name);
    let found = match program.accepted()? {
        Some(accepted) => signatures(program, &accepted, true)?
            .map_or_else(|| signatures(program, &accepted, false), |all| Ok(Some(all)))?,
        None => None,
    };
    fs::create_dir_all(folder)?;
    fs::write(cache, serde_json::to_vec(&found)?)?;
    Ok(found)
}

/// GHC prints signatures for exported functions only, so it gets a copy that exports them all, if that still compiles.
fn signatures(program: &Program, accepted: &Accepted, export_all: bool) -> Result<Option<Vec<Signatures>>> {
    let (sources, output) = (tempfile::tempdir()?, tempfile::tempdir()?);
    for (name, path) in &accepted.modules {
        let copy = sources.path().join(path.strip_prefix(program.folder())?);
        let text = String::from_utf8_lossy(&fs::read(path)?).into_owned();
        fs::create_dir_all(copy.parent().unwrap_or(sources.path()))?;
        fs::write(copy, if export_all { exporting_all(&text, name) } else { text })?;
    }
    let dump =
        program.ghc(sources.path(), output.path(), accepted.flags).args(["-O", "-ddump-str-signatures"]).output()?;
    let text = String::from_utf8_lossy(&dump.stdout);
    let module =
        |(name, path): &(String, PathBuf)| Signatures { path: path.clone(), functions: parse_dump(&text, name) };
    Ok(dump.status.success().then(|| accepted.modules.iter().map(module).collect()))
}

/// Where the first line whose code starts with `word` has it.
fn line_starting_with(text: &str, word: &str) -> Option<usize> {
    let is_code = |at: &usize| text[..*at].rsplit('\n').next().is_some_and(|before| matches!(before.trim(), "" | ">"));
    text.match_indices(word).map(|(at, _)| at).find(is_code)
}

fn exporting_all(text: &str, module: &str) -> String {
    let header = text.match_indices("module").map(|(at, _)| at).find(|at| {
        let line_start = text[..*at].rfind('\n').map_or(0, |newline| newline + 1);
        line_starting_with(&text[line_start..at + "module".len()], "module").is_some()
            && text[at + "module".len()..].trim_start().starts_with(module)
    });
    let (at, addition) = match header {
        Some(header) => match text[header..].find("where").and_then(|end| text[header..header + end].find('(')) {
            Some(list) => (header + list + 1, format!("module {module}, ")),
            None => (0, String::new()),
        },
        None => match line_starting_with(text, "import ") {
            Some(import) => {
                (import, format!("module Main where\n{}", text[..import].rsplit('\n').next().unwrap_or("")))
            }
            None => (0, String::new()),
        },
    };
    [&text[..at], &addition, &text[at..]].concat()
}

/// `Main.f: <S,1*U(U)><L,U>`, possibly over several lines. GHC prints a module twice; the first time is the analysis
/// proper, and the second only redoes usage.
fn parse_dump(dump: &str, module: &str) -> BTreeMap<String, Vec<bool>> {
    let (mut functions, prefix) = (BTreeMap::new(), format!("{module}."));
    for entry in dump.replace("\n ", " ").lines() {
        let Some((name, signature)) = entry.strip_prefix(&prefix).and_then(|rest| rest.rsplit_once(": ")) else {
            continue;
        };
        let arguments = signature.split('{').next().unwrap_or_default().split('<').skip(1);
        functions
            .entry(name.to_owned())
            .or_insert_with(|| arguments.map(|demand| demand.starts_with(['S', 'C', 'B'])).collect());
    }
    functions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_first_signature_of_each_function() {
        let dump = "M.f: <S,1*U(U)><L,U>\nM.+++:\n    <C(S),1*C1(U)><B,A>b\nN.g: <S,U>\nM.f: <L,U><L,U>\n";
        let expected = [("+++".to_owned(), vec![true, true]), ("f".to_owned(), vec![true, false])];
        assert_eq!(parse_dump(dump, "M"), BTreeMap::from(expected));
    }

    #[test]
    fn widens_an_export_list_or_adds_a_header() {
        assert_eq!(exporting_all("module M (f) where\n", "M"), "module M (module M, f) where\n");
        assert_eq!(
            exporting_all("A module.\n\n> import X\n", "Main"),
            "A module.\n\n> module Main where\n> import X\n"
        );
    }
}
