//! Asks thunkscope about library names, through small modules that mention them.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::real::Export;
use super::types::{Type, split_qualifier};
use crate::{programs, repo};

pub(super) struct Server {
    pub(super) binary: PathBuf,
}

pub(super) struct Probe<'a> {
    pub(super) export: &'a Export,
    pub(super) signature: Option<&'a Type>,
}

pub(super) enum Answer {
    /// Both are empty for a type or a class.
    Accepted {
        ty: String,
        parameters: Vec<Parameter>,
    },
    /// Something in the probe is absent from a module marked `INCOMPLETE`.
    Unknown,
    Rejected(String),
}

#[derive(Clone, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Parameter {
    /// `None` for a lazy one.
    pub(super) depth: Option<String>,
}

#[derive(Deserialize)]
struct Report {
    files: Vec<FileReport>,
}

#[derive(Deserialize)]
struct FileReport {
    diagnostics: Vec<Diagnostic>,
    binders: Vec<Binder>,
}

#[derive(Deserialize)]
struct Diagnostic {
    severity: String,
    message: String,
    line: usize,
}

#[derive(Deserialize)]
struct Binder {
    line: usize,
    #[serde(rename = "type")]
    ty: String,
    parameters: Vec<Parameter>,
}

pub(super) fn public_modules() -> Result<Vec<String>> {
    let top = repo::root().join("analysis/library");
    let name = |file: &Path| {
        let parts = file.strip_prefix(&top).unwrap_or(file).with_extension("");
        parts.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join(".")
    };
    let files = programs::sources_below(&top)?;
    Ok(files.iter().map(|file| name(file)).filter(|module| !module.starts_with("Thunkscope.")).collect())
}

impl Server {
    /// One answer for each probe.
    pub(super) fn ask(&self, probes: &[Probe]) -> Result<Vec<Answer>> {
        let scratch = tempfile::tempdir()?;
        let alike = |left: &Probe, right: &Probe| left.export.module == right.export.module;
        let groups: Vec<_> = probes.chunk_by(alike).collect();
        let mut command = Command::new(&self.binary);
        command.args(["annotate", "--json"]).current_dir(scratch.path());
        for (index, group) in groups.iter().enumerate() {
            let file = format!("Probes{index}.hs");
            fs::write(scratch.path().join(&file), source(index, group))?;
            command.arg(file);
        }
        let report: Report = serde_json::from_str(&repo::read(&mut command)?)?;
        let mut answers = Vec::new();
        for (group, file) in groups.iter().zip(&report.files) {
            let header = file.diagnostics.iter().find(|diagnostic| diagnostic.line == 1);
            ensure!(header.is_none(), "{}: {:?}", group[0].export.module, header.map(|it| &it.message));
            answers.extend((0..group.len()).map(|index| file.answer([2 + index, 2 + group.len() + index])));
        }
        Ok(answers)
    }
}

/// A line of header, a line for each probe's import, and a line for each probe's binding.
fn source(index: usize, probes: &[Probe]) -> String {
    let names = probes.iter().filter_map(|probe| probe.signature).flat_map(|signature| &signature.tokens);
    let mut modules: BTreeSet<_> = names.map(|name| split_qualifier(name).0).filter(|it| !it.is_empty()).collect();
    modules.extend(probes.iter().map(|probe| probe.export.module.as_str()));
    let imports: String = modules.iter().map(|module| format!("import qualified {module}; ")).collect();
    let pragma = "{-# LANGUAGE NoMonomorphismRestriction, FlexibleContexts, RankNTypes, MagicHash #-}";
    let mut lines = vec![format!("{pragma} module Probes{index} where {{ {imports}")];
    lines.extend(probes.iter().map(|Probe { export, .. }| match export.ty {
        None => format!("import {} ({});", export.module, export.written("")),
        Some(_) => String::new(),
    }));
    lines.extend(probes.iter().enumerate().map(|(number, Probe { export, signature })| {
        match (&export.ty, signature) {
            (None, _) => String::new(),
            (Some(_), None) => format!("probe{number} = {};", export.qualified()),
            (Some(_), Some(ty)) => format!("probe{number} :: {ty}; probe{number} = {};", export.qualified()),
        }
    }));
    lines.join("\n") + "\n}\n"
}

impl FileReport {
    fn answer(&self, lines: [usize; 2]) -> Answer {
        let diagnostic =
            |severity| self.diagnostics.iter().find(|it| lines.contains(&it.line) && it.severity == severity);
        if let Some(error) = diagnostic("error") {
            return Answer::Rejected(error.message.lines().next().unwrap_or_default().to_owned());
        }
        match self.binders.iter().find(|binder| lines.contains(&binder.line)) {
            _ if diagnostic("information").is_some() => Answer::Unknown,
            Some(binder) if binder.ty == "_" => Answer::Unknown,
            Some(binder) => Answer::Accepted { ty: binder.ty.clone(), parameters: binder.parameters.clone() },
            None => Answer::Accepted { ty: String::new(), parameters: Vec::new() },
        }
    }
}
