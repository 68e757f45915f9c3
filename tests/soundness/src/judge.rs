//! Puts one program to the test.

use std::panic::{AssertUnwindSafe, catch_unwind};

use thunkscope_analysis::{
    Annotation, BinderKind, ClaimKind, FailureKind, FileId, FileSettings, Host, Outcome, RunOptions, RunReport,
    Severity, TextRange, TextSize, Verify,
};

use crate::ast::Program;
use crate::print::START_OF_MAIN;
use crate::probe::{self, Trial};
use crate::reference;
use crate::tally::{Count, Tally};

const STEPS_FOR_MAIN: u64 = 30_000;
const STEPS_FOR_PROBE: u64 = 5_000;
/// The database keeps what it knew of earlier programs, so it is replaced after this many texts.
const TEXTS_PER_HOST: u32 = 2_000;
const NOT_CANCELLED: &str = "nothing changes the host while it is asked";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    /// Run `main` under verification, and then probe the top-level functions.
    Run(Verify),
    CompareWithReference,
}

/// Shrinking keeps the kind of a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    Rejected,
    /// The evaluator lacks something that the program needs.
    Stuck,
    Panicked,
    Violated(ClaimKind),
    Refuted(ClaimKind),
    Disagreed,
}

#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) kind: FaultKind,
    pub(crate) message: String,
    /// Text after the program's own that shows the fault.
    pub(crate) appendix: String,
}

impl Fault {
    pub(crate) fn new(kind: FaultKind, message: String) -> Self {
        Self { kind, message, appendix: String::new() }
    }

    /// A careless edit can make any program ill-typed, so a rejection has to keep its very words.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|fault| fault.message.split_once(' ').map(|(_place, words)| words));
        self.kind == other.kind && (self.kind != FaultKind::Rejected || own == others)
    }
}

/// The claims about the parameters of each top-level function.
pub(crate) type Claims = Vec<(String, Vec<Annotation>)>;

pub(crate) struct Judge {
    host: Host,
    file: FileId,
    texts: u32,
    /// Lets a test falsify claims, to see that they are caught.
    pub(crate) tamper: fn(&mut Annotation),
}

impl Judge {
    pub(crate) fn new() -> Self {
        let mut host = Host::default();
        let file = host.add_file("".into(), FileSettings::default());
        Self { host, file, texts: 0, tamper: |_| {} }
    }

    pub(crate) fn examine(&mut self, program: &Program, method: Method, tally: &mut Tally) -> Result<(), Fault> {
        if self.texts > TEXTS_PER_HOST {
            *self = Self { tamper: self.tamper, ..Self::new() };
        }
        let verdict = catch_unwind(AssertUnwindSafe(|| match method {
            Method::Run(verify) => self.run_and_probe(program, verify, tally),
            Method::CompareWithReference => self.compare(program, tally),
        }));
        verdict.unwrap_or_else(|payload| {
            self.texts = u32::MAX;
            let message = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref().copied());
            Err(Fault::new(FaultKind::Panicked, format!("panic: {}", message.unwrap_or("no message"))))
        })
    }

    fn load(&mut self, text: &str) {
        self.texts += 1;
        self.host.set_text(self.file, text.into());
    }

    fn check(&self) -> Result<(), Fault> {
        let diagnostics = self.host.analysis().language_diagnostics(self.file).expect(NOT_CANCELLED);
        match diagnostics.iter().find(|it| matches!(it.severity, Severity::Error | Severity::Information)) {
            Some(error) => {
                let place = self.position(self.file, error.range.start());
                Err(Fault::new(FaultKind::Rejected, format!("{place}: {}: {}", error.code.as_str(), error.message)))
            }
            None => Ok(()),
        }
    }

    fn position(&self, file: FileId, offset: TextSize) -> String {
        let at = self.host.analysis().line_index(file).expect(NOT_CANCELLED).line_col(offset);
        format!("{}:{}:{}", file.library_module().unwrap_or("Main"), at.line + 1, at.col + 1)
    }

    fn claims(&self) -> Claims {
        let analysis = self.host.analysis();
        let text = analysis.text(self.file);
        let functions = TextRange::up_to(TextSize::of(text.split(START_OF_MAIN).next().unwrap_or(&text)));
        let binders = analysis.annotations(self.file, Some(functions)).expect(NOT_CANCELLED).binders;
        let top_level = binders.into_iter().filter(|binder| binder.kind == BinderKind::Top);
        let mut claims: Claims = top_level.map(|binder| (binder.name, binder.parameters)).collect();
        claims.iter_mut().flat_map(|(_, parameters)| parameters).for_each(self.tamper);
        claims
    }

    fn run(&self, name: &str, verify: Verify, steps: u64) -> Result<(RunReport, String), Fault> {
        let options = RunOptions { verify, max_steps: Some(steps), max_heap: 1 << 26, ..RunOptions::default() };
        let mut output = Vec::new();
        let report = self.host.analysis().run(self.file, name, &options, &mut output).expect(NOT_CANCELLED);
        let report = report.ok_or_else(|| Fault::new(FaultKind::Stuck, format!("`{name}` is not defined")))?;
        if let Outcome::Failed(failure) = &report.outcome
            && !matches!(failure.kind, FailureKind::StepLimit | FailureKind::HeapLimit | FailureKind::Loop)
        {
            self.check()?;
            return Err(Fault::new(FaultKind::Stuck, format!("`{name}` failed: {}", failure.message)));
        }
        Ok((report, String::from_utf8_lossy(&output).into_owned()))
    }

    fn run_and_probe(&mut self, program: &Program, verify: Verify, tally: &mut Tally) -> Result<(), Fault> {
        tally.add(Count::Programs, 1);
        self.load(&program.to_string());
        self.check().inspect_err(|_| tally.add(Count::Rejected, 1))?;
        self.watch_main(verify, tally)?;
        let trials = probe::trials(program, &self.claims());
        let definitions = Program { actions: Vec::new(), probes: Vec::new(), ..program.clone() }.to_string();
        self.load(&trials.iter().fold(definitions, |text, trial| text + &trial.definition));
        trials.iter().try_for_each(|trial| {
            self.try_out(trial, tally).map_err(|fault| Fault { appendix: trial.definition.clone(), ..fault })
        })
    }

    fn watch_main(&self, verify: Verify, tally: &mut Tally) -> Result<(), Fault> {
        let (report, output) = self.run("main", verify, STEPS_FOR_MAIN)?;
        tally.add(if report.outcome == Outcome::Finished { Count::Finished } else { Count::Limited }, 1);
        tally.add(Count::WithLibrary, u64::from(verify == Verify::Everything));
        for attempt in probe::attempts(&output) {
            tally.add(if attempt.was_performed { Count::Actions } else { Count::Exceptions }, 1);
        }
        // The library's claims are the same few in every program, so they would only inflate the figures.
        for exercised in report.exercised.iter().filter(|_| verify == Verify::Project) {
            let count = match exercised.kind {
                ClaimKind::Strict => Count::WatchedStrict,
                ClaimKind::Depth => Count::WatchedDepth,
                ClaimKind::Once => Count::WatchedOnce,
                ClaimKind::Never => Count::WatchedNever,
                ClaimKind::Callees => Count::WatchedCallees,
            };
            tally.add(count, exercised.claims);
        }
        let Some(violation) = report.violations.first() else { return Ok(()) };
        let [claim, witness] = [violation.claim, violation.witness]
            .map(|place| place.map_or_else(|| "?".to_owned(), |place| self.position(place.file, place.range.start())));
        Err(Fault::new(FaultKind::Violated(violation.kind), format!("{claim}: {} (at {witness})", violation.message)))
    }

    fn try_out(&self, trial: &Trial, tally: &mut Tally) -> Result<(), Fault> {
        let (_, output) = self.run(&trial.name, Verify::Nothing, STEPS_FOR_PROBE)?;
        trial.judge(&output, tally)
    }

    fn compare(&mut self, program: &Program, tally: &mut Tally) -> Result<(), Fault> {
        tally.add(Count::FirstOrderPrograms, 1);
        self.load(&program.to_string());
        self.check()?;
        let claims = self.claims();
        for (function, expected) in reference::strictness(program) {
            let parameters = claims.iter().filter(|(name, _)| **name == *function).flat_map(|(_, claims)| claims);
            let found: Vec<bool> = parameters.map(|claim| claim.strict.is_some()).collect();
            if found != expected {
                let [found, expected] = [found, expected]
                    .map(|row| row.into_iter().map(|is_strict| if is_strict { 'S' } else { 'L' }).collect::<String>());
                let message = format!("`{function}` is marked {found}, but abstract interpretation finds {expected}");
                return Err(Fault::new(FaultKind::Disagreed, message));
            }
            for is_strict in expected {
                tally.add(if is_strict { Count::AgreedStrict } else { Count::AgreedLazy }, 1);
            }
        }
        Ok(())
    }
}
