//! `thunkscope run`: evaluates a program, and can check every hint against what happens.

mod console;
mod tables;

use std::ops::Range;
use std::path::PathBuf;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use anyhow::{Context, bail};
use thunkscope_analysis::{
    ClaimKind, Entry, EntryError, FileId, FileRange, Outcome, RunFailure, RunOptions, Severity, TextRange, Verify,
    Violation,
};

use self::console::Process;
use super::Status;
use super::excerpt::{self, Mark};
use super::inputs::{Inputs, View};
use super::terminal::{self, printable};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The Haskell file whose `main` is run
    file: PathBuf,
    /// Run or print this expression, in the module's scope, instead of `main`
    #[arg(long, value_name = "EXPR", allow_hyphen_values = true)]
    eval: Option<String>,
    /// Check every strictness, usage and callee claim against the run
    #[arg(long)]
    verify: bool,
    /// The same as --verify, for the bundled library's code too
    #[arg(long)]
    verify_library: bool,
    /// Count how often the thunks of each variable are demanded
    #[arg(long)]
    profile: bool,
    /// Stop after this many steps [default: no limit]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Stop when live data and the stack take more than this, such as 500K, 64M or 2G
    #[arg(long, value_name = "SIZE", default_value = "1G", value_parser = parse_size)]
    max_heap: usize,
    /// What `getArgs` returns
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<String>,
}

fn parse_size(text: &str) -> Result<usize, String> {
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let scale: Option<usize> = match unit.to_ascii_uppercase().as_str() {
        "" | "B" => Some(1),
        "K" | "KB" | "KIB" => Some(1 << 10),
        "M" | "MB" | "MIB" => Some(1 << 20),
        "G" | "GB" | "GIB" => Some(1 << 30),
        _ => None,
    };
    let size = scale.and_then(|scale| number.parse::<usize>().ok()?.checked_mul(scale)).filter(|size| *size > 0);
    size.ok_or_else(|| "expected a size such as 500K, 64M or 2G".to_owned())
}

impl Arguments {
    fn options(&self) -> RunOptions {
        RunOptions {
            program_name: self.file.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            arguments: self.arguments.clone(),
            verify: match (self.verify_library, self.verify) {
                (true, _) => Verify::Everything,
                (false, true) => Verify::Project,
                (false, false) => Verify::Nothing,
            },
            profile: self.profile,
            max_steps: self.max_steps,
            max_heap: self.max_heap,
        }
    }
}

pub(super) fn run(arguments: &Arguments) -> anyhow::Result<Status> {
    let path = arguments.file.display();
    if arguments.file.is_dir() {
        bail!("{path}: this is a folder; name the file that holds `main`");
    }
    let mut inputs = Inputs::load(std::slice::from_ref(&arguments.file));
    if inputs.status != Status::Done {
        return Ok(inputs.status);
    }
    let file = *inputs.files[0].file.as_ref().map_err(|error| anyhow::anyhow!("{path}: {error}"))?;
    let entry = match inputs.host().prepare_run(file, arguments.eval.as_deref()) {
        Ok(entry) => entry,
        Err(error) => {
            explain_entry_error(arguments, &error);
            return Ok(Status::Failed);
        }
    };
    let (view, options, mut process) = (inputs.view(), arguments.options(), Process::default());
    let report = view.analysis.run(file, &entry.name, &options, &mut process).ok().flatten();
    let report = report.context("the run did not start")?;
    let closed = process.finish();

    let sources = Sources { view, file, entry, expression: arguments.eval.as_deref() };
    let mut status = match &report.outcome {
        Outcome::Finished | Outcome::Exited(0) => Status::Done,
        // As in `thunkscope run Main.hs | head`.
        Outcome::Failed(_) if process.lost_its_reader() => Status::Done,
        Outcome::Failed(failure) => {
            sources.explain_failure(failure);
            Status::Failed
        }
        Outcome::Exited(code) => {
            terminal::error(&format!("the program exited with status {code}"));
            Status::Failed
        }
    };
    if let Err(error) = closed {
        terminal::error(&format!("cannot write the program's output: {error}"));
        status = Status::Failed;
    }
    for violation in &report.violations {
        sources.explain_violation(violation);
        status = Status::Failed;
    }
    if options.verify != Verify::Nothing {
        terminal::say(&tables::verification(&report));
    }
    if options.profile {
        terminal::say(&tables::profile(&report.profile, &|place| sources.position(place)));
    }
    Ok(status)
}

fn explain_entry_error(arguments: &Arguments, error: &EntryError) {
    let path = arguments.file.display();
    match (error, &arguments.eval) {
        (EntryError::NoMain, _) => terminal::error(&format!("{path} has no `main`; name what to run with --eval")),
        (EntryError::NoPrint, _) => {
            terminal::error(&format!("cannot print the value, because {path} does not import the Prelude's `print`"));
        }
        (EntryError::Invalid(errors), _) if errors.is_empty() => {
            terminal::error(&format!("cannot evaluate anything in the scope of {path}; try `thunkscope check` on it"));
        }
        (EntryError::Invalid(errors), None) => {
            terminal::error(&format!("`main` is no IO action and cannot be printed: {}", errors[0].message));
        }
        (EntryError::Invalid(errors), Some(expression)) => {
            for error in errors {
                let snippet = expression_snippet(expression, error.range, AnnotationKind::Primary, None);
                show(titled(Level::ERROR, Some(error.code.as_str()), &error.message, [snippet]));
            }
        }
    }
}

type Excerpt = Snippet<'static, Annotation<'static>>;

fn expression_snippet(expression: &str, range: TextRange, kind: AnnotationKind, label: Option<&str>) -> Excerpt {
    let Range { start, end } = Range::<usize>::from(range);
    let span = kind.span(expression.floor_char_boundary(start)..expression.floor_char_boundary(end));
    Snippet::source(printable(expression).into_owned()).path("--eval").annotation(span.label(label.map(str::to_owned)))
}

fn titled(
    level: Level<'static>,
    code: Option<&'static str>,
    message: &str,
    excerpts: impl IntoIterator<Item = Excerpt>,
) -> Group<'static> {
    let title = level.primary_title(printable(message.trim_end()).into_owned());
    Group::with_title(if let Some(code) = code { title.id(code) } else { title }).elements(excerpts)
}

fn show(group: Group<'_>) {
    terminal::say(&Renderer::plain().render(&[group]));
}

/// The program's files, and the expression that was added to one of them.
struct Sources<'a> {
    view: View,
    file: FileId,
    entry: Entry,
    expression: Option<&'a str>,
}

impl Sources<'_> {
    fn added_range(&self, place: FileRange) -> Option<TextRange> {
        self.entry.range_in_expression(place.range).filter(|_| place.file == self.file)
    }

    fn excerpt(&self, place: Option<FileRange>, kind: AnnotationKind, label: Option<&str>) -> Option<Excerpt> {
        match self.added_range(place?) {
            Some(range) => Some(expression_snippet(self.expression?, range, kind, label)),
            None => excerpt::snippet(
                &self.view.analysis,
                &self.view.path(place?.file),
                &[Mark { place: place?, kind, label }],
            ),
        }
    }

    fn position(&self, place: FileRange) -> String {
        if self.added_range(place).is_some() {
            return "--eval".to_owned();
        }
        let position = self.view.position(place.file, place.range.start());
        format!("{}:{}:{}", self.view.path(place.file), position.line, position.column)
    }

    fn explain_failure(&self, failure: &RunFailure) {
        show(titled(Level::ERROR, None, &failure.message, self.excerpt(failure.place, AnnotationKind::Primary, None)));
        let Some(FileRange { file, range: definition }) = failure.definition else { return };
        for error in self.view.analysis.diagnostics(file).unwrap_or_default() {
            if error.severity == Severity::Error && error.range.intersect(definition).is_some() {
                let excerpt = self.excerpt(Some(FileRange { file, range: error.range }), AnnotationKind::Primary, None);
                show(titled(Level::ERROR, Some(error.code.as_str()), &error.message, excerpt));
            }
        }
    }

    fn explain_violation(&self, violation: &Violation) {
        let witness = match violation.kind {
            ClaimKind::Once | ClaimKind::Never => "demanded here",
            ClaimKind::Strict | ClaimKind::Depth => "the result comes from here",
            ClaimKind::Callees => "the function that was applied",
        };
        let excerpts = [
            self.excerpt(violation.claim, AnnotationKind::Primary, Some("the claim is about this")),
            self.excerpt(violation.witness, AnnotationKind::Context, Some(witness)),
        ];
        let code = if violation.assumed { "failed-assumption" } else { "violated-claim" };
        show(titled(Level::ERROR, Some(code), &violation.message, excerpts.into_iter().flatten()));
    }
}
