//! `thunkscope check`: diagnostics for people and for CI.

use std::path::PathBuf;

use thunkscope_analysis::Severity;

use super::inputs::Inputs;
use super::report::{FileReport, INTERNAL_ERROR, Report, UNREADABLE_FILE};
use super::terminal::{self, Colour};
use super::{Status, excerpt, fix, sarif};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Haskell files, or folders to search for .hs and .lhs files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The form of the output
    #[arg(long, default_value = "text")]
    format: Format,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Exit with status 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// First apply the fixes that cannot change a result, in place
    #[arg(long)]
    fix: bool,
    /// When to colour the output
    #[arg(long = "color", value_name = "WHEN", default_value = "auto")]
    colour: Colour,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Messages with source excerpts, and a summary
    Text,
    /// The report of `annotate --json`
    Json,
    /// SARIF 2.1.0, for code scanning in CI
    Sarif,
}

pub(super) fn run(arguments: &Arguments) -> anyhow::Result<Status> {
    let mut inputs = Inputs::load(&arguments.paths);
    if arguments.fix {
        inputs.status = fix::apply(&mut inputs).max(inputs.status);
    }
    let format = if arguments.json { Format::Json } else { arguments.format };
    let reports = inputs.map(if matches!(format, Format::Json) { FileReport::complete } else { FileReport::diagnose });
    match format {
        Format::Json => terminal::print_json(&Report::new(&reports))?,
        Format::Sarif => terminal::print_json(&sarif::log(&reports))?,
        Format::Text => {
            let view = inputs.view();
            for report in &reports {
                terminal::print(&excerpt::render(&view, report, arguments.colour))?;
            }
            terminal::print(&summary(&reports))?;
        }
    }
    let denied = if arguments.deny_warnings { Severity::Warning } else { Severity::Error };
    let statuses = reports.iter().flat_map(|report| &report.diagnostics).map(|diagnostic| match diagnostic.code {
        INTERNAL_ERROR => Status::Unusable,
        _ if diagnostic.severity <= denied => Status::Failed,
        _ => Status::Done,
    });
    Ok(statuses.fold(inputs.status, Status::max))
}

fn summary(reports: &[FileReport]) -> String {
    let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let is_read = |report: &&FileReport| report.diagnostics.iter().all(|it| it.code != UNREADABLE_FILE);
    let read = || reports.iter().filter(is_read);
    let nouns = [
        (Severity::Error, "error"),
        (Severity::Warning, "warning"),
        (Severity::Information, "note"),
        (Severity::Hint, "hint"),
    ];
    let found: Vec<_> = (nouns.into_iter())
        .map(|(severity, noun)| {
            (read().flat_map(|it| &it.diagnostics).filter(|it| it.severity == severity).count(), noun)
        })
        .filter(|(count, _)| *count > 0)
        .map(|(count, noun)| counted(count, noun))
        .collect();
    let found = if found.is_empty() { "no problems".to_owned() } else { found.join(", ") };
    match (read().count(), reports.len() - read().count()) {
        (0, _) => String::new(),
        (done, 0) => format!("Checked {}: {found}.\n", counted(done, "file")),
        (done, unread) => {
            format!("Checked {}: {found}. Could not read {}.\n", counted(done, "file"), counted(unread, "file"))
        }
    }
}
