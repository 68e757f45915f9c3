//! From the paths on the command line to loaded files.

use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use line_index::WideEncoding;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use thunkscope_analysis::{Analysis, FileId, Host, TextSize};

use super::Status;
use super::terminal::{self, Progress};
use crate::disk::{self, ReadError};
use crate::project::ProblemKind;
use crate::workspace::{FileTable, Workspace};

const FILES_PER_BATCH: usize = 64;
/// Between batches of this many, the trees and bodies of the files that are done are freed.
const FILES_PER_THREAD: usize = 16;
const FEW_FILES: usize = 64;

/// The files that a command was asked about.
pub(super) struct Inputs {
    pub(super) files: Vec<Input>,
    /// What loading alone means for the exit status. Its errors have been printed.
    pub(super) status: Status,
    /// Freeing the database would only delay the exit.
    workspace: ManuallyDrop<Workspace>,
    names: Arc<Names>,
}

pub(super) struct Input {
    /// As the user wrote it.
    pub(super) path: String,
    pub(super) file: Result<FileId, ReadError>,
}

struct Names {
    asked: FxHashMap<FileId, String>,
    working_folder: PathBuf,
}

/// What one thread needs to answer about the inputs.
#[derive(Clone)]
pub(super) struct View {
    pub(super) analysis: Analysis,
    pub(super) table: Arc<FileTable>,
    names: Arc<Names>,
}

/// Counted from 1, the column in characters.
#[derive(Clone, Copy, Serialize)]
pub(super) struct Position {
    pub(super) line: u32,
    pub(super) column: u32,
}

impl Position {
    pub(super) const START: Self = Self { line: 1, column: 1 };
}

impl Inputs {
    pub(super) fn load(arguments: &[PathBuf]) -> Self {
        let mut status = Status::Done;
        let mut workspace = ManuallyDrop::new(Workspace::default());
        let mut written: Vec<_> = arguments.iter().flat_map(|it| expand(&mut workspace, it, &mut status)).collect();
        let mut seen = FxHashSet::default();
        written.retain(|path| seen.insert(disk::normalise(path)));
        let paths: Vec<_> = written.iter().map(|path| disk::normalise(path)).collect();

        workspace.claim(&paths);
        let mut loaded = Vec::new();
        let progress = Progress::new(paths.len());
        for batch in paths.chunks(FILES_PER_BATCH) {
            loaded.extend(workspace.load(batch));
            progress.advance("Reading", batch.len());
        }
        drop(progress);

        let input = |(path, file): (&PathBuf, _)| Input { path: path.to_string_lossy().into_owned(), file };
        let files: Vec<_> = written.iter().zip(loaded).map(input).collect();
        let asked = files.iter().filter_map(|it| Some((*it.file.as_ref().ok()?, it.path.clone()))).collect();
        let names = Names { asked, working_folder: disk::normalise(Path::new(".")) };
        for Input { path, file } in &files {
            if let Some(error) = file.as_ref().err().filter(|error| !matches!(error, ReadError::TooLarge)) {
                terminal::error(&format!("{path}: {error}"));
                status = Status::Unusable;
            }
        }
        for problem in workspace.take_problems() {
            let message = format!("{}: {}", names.shorten(&problem.path), problem.message);
            match problem.kind {
                ProblemKind::Configuration => {
                    terminal::error(&message);
                    status = Status::Unusable;
                }
                ProblemKind::Skipped if seen.contains(&problem.path) => {}
                ProblemKind::Skipped => terminal::say(&format!("warning: {message}")),
            }
        }
        Self { files, status, workspace, names: Arc::new(names) }
    }

    /// A change waits until every `View` is dropped.
    pub(super) fn host(&mut self) -> &mut Host {
        self.workspace.host()
    }

    pub(super) fn view(&self) -> View {
        View { analysis: self.workspace.analysis(), table: self.workspace.table().clone(), names: self.names.clone() }
    }

    /// Does the job for each file, in parallel, and keeps their order.
    pub(super) fn map<T: Send>(&mut self, job: impl Fn(&View, &Input) -> T + Sync) -> Vec<T> {
        let progress = Progress::new(self.files.len());
        let batch =
            if self.files.len() < FEW_FILES { FEW_FILES } else { FILES_PER_THREAD * rayon::current_num_threads() };
        let mut results = Vec::with_capacity(self.files.len());
        // A module's trees and types are then still in memory when those that import it need them.
        let order =
            self.workspace.import_order(self.files.iter().filter_map(|input| input.file.as_ref().ok().copied()));
        let mut queue: Vec<(usize, &Input)> = self.files.iter().enumerate().collect();
        queue.sort_by_key(|(_, input)| input.file.as_ref().ok().and_then(|file| order.get(file)));
        for inputs in queue.chunks(batch) {
            if !results.is_empty() {
                self.workspace.host().trim();
            }
            results.par_extend(inputs.par_iter().with_max_len(1).map_with(self.view(), |view, &(position, input)| {
                // A thread that has run out of files helps here. A panic comes again in the job, which reports it.
                if let Ok(file) = &input.file {
                    _ = crate::threads::fenced(|| view.analysis.prime(*file));
                }
                let result = job(view, input);
                progress.advance("Analysing", 1);
                (position, result)
            }));
        }
        results.sort_by_key(|(position, _)| *position);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

fn expand(workspace: &mut Workspace, argument: &Path, status: &mut Status) -> Vec<PathBuf> {
    if !argument.is_dir() {
        return vec![argument.to_owned()];
    }
    let mut walk = workspace.source_files(argument);
    if walk.files.is_empty() && walk.failures.is_empty() {
        walk.failures.push(format!("{}: no .hs or .lhs files in this folder", argument.display()));
    }
    for failure in &walk.failures {
        terminal::error(failure);
        *status = Status::Unusable;
    }
    walk.files.iter().map(|path| path.strip_prefix(".").unwrap_or(path).to_owned()).collect()
}

impl Names {
    fn shorten(&self, path: &Path) -> String {
        path.strip_prefix(&self.working_folder).unwrap_or(path).to_string_lossy().into_owned()
    }
}

impl View {
    /// The path by which the output calls a file.
    pub(super) fn path(&self, file: FileId) -> String {
        let loaded = || self.table.path(file).map(|path| self.names.shorten(&path));
        let bundled = || format!("<library>/{}.hs", file.library_module().unwrap_or_default().replace('.', "/"));
        self.names.asked.get(&file).cloned().or_else(loaded).unwrap_or_else(bundled)
    }

    pub(super) fn position(&self, file: FileId, offset: TextSize) -> Position {
        let position = self
            .analysis
            .line_index(file)
            .ok()
            .and_then(|index| index.to_wide(WideEncoding::Utf32, index.try_line_col(offset.min(index.len()))?));
        position.map_or(Position::START, |it| Position { line: it.line + 1, column: it.col + 1 })
    }
}
