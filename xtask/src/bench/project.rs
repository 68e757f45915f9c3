//! The cost of a real project: all of it, and one of its files in an editor.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use serde_json::Value;

use super::client::Client;
use super::editing::{PAUSE, SCREEN_LINES, type_new_names};
use super::{batch, percentile, timed};
use crate::repo;

const STARTS: usize = 5;
const TIMED_EDITS: usize = 100;

#[derive(clap::Args)]
#[group(id = "real")]
pub(super) struct Options {
    /// Time `annotate --json` on all of this folder
    #[arg(long, value_name = "FOLDER")]
    project: Option<PathBuf>,
    /// Time opening this file in an editor, and edits in its bodies
    #[arg(long)]
    file: Option<PathBuf>,
    /// With --file: also time its hints after OLD becomes NEW in another file, and back again
    #[arg(long, requires = "file", num_args = 3, value_names = ["OTHER", "OLD", "NEW"])]
    change: Vec<String>,
    /// With --file: also give the server's memory before and after this many edits that type new names
    #[arg(long, requires = "file", value_name = "EDITS")]
    new_names: Option<usize>,
    /// Measure this binary too, and give the ratios
    #[arg(long, value_name = "BINARY")]
    baseline: Option<PathBuf>,
    /// Give the baseline this folder in place of --project
    #[arg(long, requires = "baseline", value_name = "FOLDER")]
    baseline_project: Option<PathBuf>,
}

impl Options {
    pub(super) fn is_given(&self) -> bool {
        self.project.is_some() || self.file.is_some()
    }
}

/// A line, and a column in UTF-16 units.
type Place = (usize, usize);

pub(super) fn run(binary: &Path, options: &Options) -> Result<()> {
    let baseline = options.baseline.as_deref().map(Path::canonicalize).transpose()?;
    let compare = |what: &str, measure: &dyn Fn(&Path) -> Result<f64>| -> Result<()> {
        report(what, measure(binary)?, baseline.as_deref().map(measure).transpose()?, "ms");
        Ok(())
    };
    if let Some(project) = &options.project {
        let (time, memory) = batch::cost(binary, project)?;
        let other = options.baseline_project.as_ref().unwrap_or(project);
        let before = baseline.as_deref().map(|baseline| batch::cost(baseline, other)).transpose()?;
        report("whole project", time, before.map(|cost| cost.0), "ms");
        report("its peak memory", memory, before.map(|cost| cost.1), "MB");
    }
    let Some(file) = options.file.as_deref().map(Path::canonicalize).transpose()? else { return Ok(()) };
    let places = places_in_bodies(binary, &file)?;
    // A file's first lines are mostly its cheapest, and an editor opens it where it was left.
    let spread = |count: usize| -> Vec<Range<usize>> {
        (0..count).map(|at| screen(places[(2 * at + 1) * places.len() / (2 * count)].0)).collect()
    };
    let open = |binary: &Path, screens: &[Range<usize>]| {
        let times = screens.iter().map(|visible| timed(|| opened(binary, &file, visible.clone())));
        Ok(percentile(&times.collect::<Result<Vec<_>>>()?, 50))
    };
    compare("open to the first screen of hints (median)", &|binary| open(binary, &spread(STARTS)))?;
    compare("open to all hints (median)", &|binary| open(binary, &vec![whole(&file)?; STARTS]))?;
    compare("edit in a body to the screen's hints (p95)", &|binary| edits(binary, &file, &places))?;
    if let [other, old, new] = &options.change[..] {
        let other = Path::new(other).canonicalize()?;
        for (what, count) in [("first", 1), ("fourth", 4)] {
            compare(&format!("{what} change in another file to the screen's hints (median)"), &|binary| {
                let last_change = |visible: &Range<usize>| {
                    changes(&mut opened(binary, &file, visible.clone())?, (&other, [old, new]), &file, visible, count)
                };
                Ok(percentile(&spread(STARTS).iter().map(last_change).collect::<Result<Vec<_>>>()?, 50))
            })?;
        }
    }
    if let Some(edits) = options.new_names {
        let mut client = opened(binary, &file, whole(&file)?)?;
        type_new_names(&mut client, &file, 1)?;
        let before = client.peak_memory()?;
        type_new_names(&mut client, &file, edits)?;
        println!("server's peak memory: {before:.0} MB, and {:.0} MB after {edits} new names", client.peak_memory()?);
    }
    Ok(())
}

fn report(what: &str, own: f64, baseline: Option<f64>, unit: &str) {
    let beside = baseline.map(|theirs| format!("; baseline {theirs:.0} {unit}, {:.2} times as much", theirs / own));
    println!("{what}: {own:.0} {unit}{}", beside.unwrap_or_default());
}

fn screen(middle: usize) -> Range<usize> {
    middle.saturating_sub(SCREEN_LINES / 2)..middle + SCREEN_LINES / 2
}

fn whole(file: &Path) -> Result<Range<usize>> {
    Ok(0..fs::read_to_string(file)?.lines().count())
}

fn opened(binary: &Path, file: &Path, visible: Range<usize>) -> Result<Client> {
    let mut client = Client::start(binary, file.parent().context("the file has no folder")?)?;
    client.open(file)?;
    client.hints(file, visible)?;
    Ok(client)
}

/// After each local name that a line defines with ` = `, where an expression starts and ends on that line.
fn places_in_bodies(binary: &Path, file: &Path) -> Result<Vec<Place>> {
    let mut annotate = std::process::Command::new(binary);
    let report: Value = serde_json::from_str(&repo::read(annotate.args(["annotate", "--json"]).arg(file))?)?;
    let (text, binders) = (fs::read_to_string(file)?, report["files"][0]["binders"].as_array().context("no binders")?);
    let lines: Vec<&str> = text.lines().collect();
    let place = |binder: &Value| {
        let line = usize::try_from(binder["line"].as_u64()?).ok()? - 1;
        let (before, after) = [" <- ", " = "].iter().find_map(|sign| {
            lines[line].split_once(sign).map(|(before, after)| (before.encode_utf16().count() + sign.len(), after))
        })?;
        // Text that is put before a block would move it.
        let opens_block = after.split_whitespace().any(|word| ["do", "of", "let", "where", "\\case"].contains(&word));
        (binder["kind"] != "top" && !opens_block).then_some((line, before))
    };
    let mut places: Vec<Place> = binders.iter().filter_map(place).collect();
    places.dedup();
    ensure!(!places.is_empty(), "{} has no one-line definition to edit", file.display());
    Ok(places)
}

/// Each edit puts `id $` before an expression, or takes it away again. That changes the core and keeps the summary.
fn edits(binary: &Path, file: &Path, places: &[Place]) -> Result<f64> {
    const TYPED: &str = "id $ ";
    let (mut client, mut rng, mut times) = (opened(binary, file, whole(file)?)?, Rng::with_seed(7), Vec::new());
    while times.len() < TIMED_EDITS {
        let (line, column) = places[rng.usize(..places.len())];
        for (width, text) in [(0, TYPED), (TYPED.len(), "")] {
            std::thread::sleep(PAUSE);
            times.push(timed(|| {
                client.replace(file, line, column..column + width, text)?;
                client.hints(file, screen(line))
            })?);
        }
    }
    Ok(percentile(&times, 95))
}

/// The time of the last of so many.
fn changes(
    client: &mut Client,
    (other, versions): (&Path, [&String; 2]),
    file: &Path,
    visible: &Range<usize>,
    count: usize,
) -> Result<f64> {
    let find =
        |(line, text): (usize, &str)| Some((line, text[..text.find(versions[0].as_str())?].encode_utf16().count()));
    let (line, column) =
        fs::read_to_string(other)?.lines().enumerate().find_map(find).context("OLD is not in that file")?;
    client.open(other)?;
    client.hints(file, visible.clone())?;
    let mut change = |round: usize| {
        let (from, to) = (versions[round % 2], versions[1 - round % 2]);
        std::thread::sleep(PAUSE);
        timed(|| {
            client.replace(other, line, column..column + from.encode_utf16().count(), to)?;
            client.hints(file, visible.clone())
        })
    };
    (0..count).try_fold(0.0, |_, round| change(round))
}
