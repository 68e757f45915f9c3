//! Measures whether the memory that GHC's build of a program needs grows with its input.

use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::repo;

/// Each program runs at both sizes.
const SIZES: [u64; 2] = [100_000, 400_000];

/// Growth by less than this for each further element is noise: a thunk takes at least 24 bytes.
const BYTES_PER_ELEMENT: u64 = 4;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// A folder of one-file programs, each of which takes the size of its input as its argument
    folder: PathBuf,
    /// Build with -O0 in place of -O
    #[arg(long)]
    unoptimised: bool,
    /// Also write the table to residency.tsv in the folder
    #[arg(long)]
    save: bool,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let entries = fs::read_dir(&options.folder).with_context(|| format!("cannot read {}", options.folder.display()))?;
    let mut programs = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<PathBuf>>>()?;
    programs.retain(|path| path.extension().is_some_and(|extension| extension == "hs"));
    programs.sort();
    ensure!(!programs.is_empty(), "{} holds no .hs file", options.folder.display());

    let scratch = tempfile::tempdir()?;
    let binary = build(&programs, scratch.path(), if options.unoptimised { "-O0" } else { "-O" })?;
    let mut table = format!("program\tbytes at {}\tbytes at {}\tresidency\n", SIZES[0], SIZES[1]);
    for (index, program) in programs.iter().enumerate() {
        let measure = |size| residency(&binary, index, size).with_context(|| format!("in {}", program.display()));
        let (small, large) = (measure(SIZES[0])?, measure(SIZES[1])?);
        let grows = large.saturating_sub(small) > BYTES_PER_ELEMENT * (SIZES[1] - SIZES[0]);
        let name = program.file_name().unwrap_or_default().to_string_lossy();
        writeln!(table, "{name}\t{small}\t{large}\t{}", if grows { "growing" } else { "flat" })?;
    }
    print!("{table}");
    if options.save {
        fs::write(options.folder.join("residency.tsv"), table)?;
    }
    Ok(())
}

/// Links all the programs into one binary, whose first argument chooses among them.
fn build(programs: &[PathBuf], scratch: &Path, level: &str) -> Result<PathBuf> {
    let (mut imports, mut mains) = (String::new(), Vec::new());
    for (index, program) in programs.iter().enumerate() {
        let module = format!("Program{index}");
        let source = fs::read_to_string(program).with_context(|| format!("cannot read {}", program.display()))?;
        let renamed =
            rename(&source, &module).with_context(|| format!("{} has no line `module Main`", program.display()))?;
        fs::write(scratch.join(format!("{module}.hs")), renamed)?;
        writeln!(imports, "import qualified {module}")?;
        mains.push(format!("{module}.main"));
    }
    let main = format!("main = getArgs >>= \\(which : rest) -> withArgs rest ([{}] !! read which)", mains.join(", "));
    fs::write(scratch.join("Main.hs"), format!("import System.Environment\n{imports}{main}\n"))?;
    repo::read(Command::new("ghc").current_dir(scratch).args([level, "-v0", "-rtsopts", "Main.hs", "-o", "programs"]))?;
    Ok(scratch.join("programs"))
}

fn rename(source: &str, module: &str) -> Option<String> {
    let (start, header) =
        source.match_indices("module Main").find(|(start, _)| *start == 0 || source[..*start].ends_with('\n'))?;
    Some(format!("{}module {module}{}", &source[..start], &source[start + header.len()..]))
}

/// With one generation every collection samples the live heap, so a short peak is not missed.
fn residency(binary: &Path, program: usize, size: u64) -> Result<u64> {
    let mut command = Command::new(binary);
    command.args([program.to_string(), size.to_string()]).args(["+RTS", "-G1", "-M1g", "-t", "--machine-readable"]);
    let output = command.stdin(Stdio::null()).stdout(Stdio::null()).output()?;
    let statistics = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "the run failed: {statistics}");
    let bytes = statistics.split_once("\"max_bytes_used\", \"").and_then(|(_, rest)| rest.split('"').next());
    Ok(bytes.context("the runtime reported no residency")?.parse()?)
}
