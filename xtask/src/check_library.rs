//! Holds the bundled library against the real one: its exports, its types and each strictness claim.

mod ghci;
mod ours;
mod real;
mod specialise;
mod types;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::{Result, ensure};

use self::ours::{Answer, Parameter, Probe};
use self::real::{Export, Library};
use self::specialise::Instances;
use self::types::Type;
use crate::repo::{self, Profile};

/// Rows of a name and why it differs from the one in GHC 9.0's libraries.
const DIFFERENCES: &str = include_str!("check_library/differences.tsv");

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Check only the modules whose names begin so
    #[arg(value_name = "PREFIX")]
    prefixes: Vec<String>,
    /// Also list what incomplete modules lack, and what could not be checked
    #[arg(long)]
    verbose: bool,
    /// Use this binary instead of building one
    #[arg(long)]
    binary: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Exported,
    Omitted,
    Missing,
    SameType,
    TypeNotCompared,
    WrongType,
    MissingInstance,
    ClaimHolds,
    ClaimNotExercised,
    FalseClaim,
    KnownDifference,
}

impl Outcome {
    fn label(self) -> &'static str {
        match self {
            Self::Exported => "export present",
            Self::Omitted => "export absent from an incomplete module",
            Self::Missing => "export missing",
            Self::SameType => "type agrees",
            Self::TypeNotCompared => "type not compared",
            Self::WrongType => "type differs",
            Self::MissingInstance => "instance missing",
            Self::ClaimHolds => "claim holds",
            Self::ClaimNotExercised => "claim not exercised",
            Self::FalseClaim => "claim false",
            Self::KnownDifference => "known difference",
        }
    }

    fn is_fault(self) -> bool {
        matches!(self, Self::Missing | Self::WrongType | Self::MissingInstance | Self::FalseClaim)
    }
}

struct Tally {
    counts: BTreeMap<Outcome, usize>,
    verbose: bool,
}

impl Tally {
    fn record(&mut self, outcome: Outcome, export: &Export, detail: &str) {
        let name = export.qualified();
        let listed = DIFFERENCES.lines().filter_map(|row| row.split_once('\t')).find(|(listed, _)| *listed == name);
        let (outcome, detail) = match listed {
            Some((_, reason)) if outcome.is_fault() && outcome != Outcome::FalseClaim => {
                (Outcome::KnownDifference, reason)
            }
            _ => (outcome, detail),
        };
        *self.counts.entry(outcome).or_default() += 1;
        let unchecked = matches!(outcome, Outcome::Omitted | Outcome::TypeNotCompared | Outcome::ClaimNotExercised);
        if outcome.is_fault() || outcome == Outcome::KnownDifference || (self.verbose && unchecked) {
            println!("{}: {name} {detail}", outcome.label());
        }
    }
}

/// A value that both libraries export.
struct Shared<'a> {
    export: &'a Export,
    real: Type,
    ours: Type,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let binary = options.binary.clone().map_or_else(|| repo::build_server(Profile::Release), Ok)?;
    let ours = ours::Server { binary };
    let library = Library::browse(&ours::public_modules()?)?;
    let wanted = |export: &&Export| {
        options.prefixes.is_empty() || options.prefixes.iter().any(|prefix| export.module.starts_with(prefix))
    };
    let exports: Vec<_> = library.exports.iter().filter(wanted).collect();
    ensure!(!exports.is_empty(), "no module to check");
    let mut tally = Tally { counts: BTreeMap::new(), verbose: options.verbose };
    let shared = check_exports(&ours, &library, &exports, &mut tally)?;
    check_types(&ours, &shared, &mut tally)?;
    check_claims(&ours, &shared, &mut tally)?;
    println!("\nmodules that this GHC lacks: {}", library.absent.join(" "));
    println!("{:>7} modules", exports.iter().map(|export| &export.module).collect::<BTreeSet<_>>().len());
    for (outcome, count) in &tally.counts {
        println!("{count:>7} {}", outcome.label());
    }
    ensure!(!tally.counts.keys().any(|outcome| outcome.is_fault()), "the bundled library differs from the real one");
    Ok(())
}

/// Returns each shared value once, however many modules export it.
fn check_exports<'a>(
    ours: &ours::Server,
    library: &Library,
    exports: &[&'a Export],
    tally: &mut Tally,
) -> Result<Vec<Shared<'a>>> {
    let probes: Vec<_> = exports.iter().map(|export| Probe { export, signature: None }).collect();
    let (mut shared, mut seen) = (Vec::new(), BTreeSet::new());
    for (export, answer) in exports.iter().zip(ours.ask(&probes)?) {
        match answer {
            Answer::Rejected(message) => tally.record(Outcome::Missing, export, &message),
            Answer::Unknown => tally.record(Outcome::Omitted, export, ""),
            Answer::Accepted { ty, parameters } => {
                tally.record(Outcome::Exported, export, "");
                let Some(original) = &export.ty else { continue };
                if !seen.insert((&export.original, ty.clone(), parameters)) {
                    continue;
                }
                let ours = library.qualify(&Type::parse(&ty), original, &export.module);
                match library.publish(original, &export.module).zip(ours) {
                    Some((real, ours)) => shared.push(Shared { export, real, ours }),
                    None => tally.record(Outcome::TypeNotCompared, export, &format!(":: {ty}, really {original}")),
                }
            }
        }
    }
    Ok(shared)
}

/// Two types are the same if each side accepts the other's as a signature.
fn check_types(ours: &ours::Server, shared: &[Shared], tally: &mut Tally) -> Result<()> {
    let probes: Vec<_> = shared.iter().map(|it| Probe { export: it.export, signature: Some(&it.real) }).collect();
    let commands: Vec<_> = shared.iter().map(|it| format!(":type {} :: {}", it.export.qualified(), it.ours)).collect();
    for ((it, answer), reply) in shared.iter().zip(ours.ask(&probes)?).zip(ghci::run(&commands)?) {
        let outcome = match answer {
            _ if ghci::is_error(&reply) => Outcome::WrongType,
            Answer::Rejected(_) => Outcome::WrongType,
            Answer::Unknown => Outcome::TypeNotCompared,
            Answer::Accepted { .. } => Outcome::SameType,
        };
        tally.record(outcome, it.export, &format!(":: {}, really {}", it.ours, it.real));
    }
    Ok(())
}

/// Asks for our claims at several instances of each type, and has GHC look for a call that refutes one.
fn check_claims(ours: &ours::Server, shared: &[Shared], tally: &mut Tally) -> Result<()> {
    let instances = Instances::ask_ghc()?;
    let variants: Vec<(&Export, Type)> =
        shared.iter().flat_map(|it| instances.specialise(&it.real).into_iter().map(|ty| (it.export, ty))).collect();
    let probes: Vec<_> = variants.iter().map(|(export, ty)| Probe { export, signature: Some(ty) }).collect();
    let answers = ours.ask(&probes)?;
    let command = |((export, ty), answer): (&(&Export, Type), &Answer)| match answer {
        Answer::Accepted { parameters, .. } => experiment(export, ty, parameters),
        Answer::Rejected(_) => format!(":type {} :: {ty}", export.qualified()),
        Answer::Unknown => String::new(),
    };
    let replies = ghci::run(&variants.iter().zip(&answers).map(command).collect::<Vec<_>>())?;
    for (((export, ty), answer), reply) in variants.iter().zip(&answers).zip(replies) {
        match answer {
            Answer::Accepted { parameters, .. } => {
                let mut verdicts = reply.lines().filter_map(|line| line.strip_prefix("verdict "));
                for (index, depth) in claims(parameters) {
                    let outcome = match verdicts.next() {
                        Some("Holds") => Outcome::ClaimHolds,
                        Some("Refuted") => Outcome::FalseClaim,
                        _ => Outcome::ClaimNotExercised,
                    };
                    tally.record(outcome, export, &format!("parameter {} ({depth}) at {ty}", index + 1));
                }
            }
            Answer::Rejected(message) if !ghci::is_error(&reply) => {
                tally.record(Outcome::MissingInstance, export, &format!("at {ty}: {message}"));
            }
            Answer::Rejected(_) | Answer::Unknown => {}
        }
    }
    Ok(())
}

/// The position and depth of each strict parameter.
fn claims(parameters: &[Parameter]) -> impl Iterator<Item = (usize, &str)> {
    parameters.iter().enumerate().filter_map(|(index, parameter)| Some((index, parameter.depth.as_deref()?)))
}

/// A GHCi command that prints one verdict for each claim; `Probe.hs` defines its words.
fn experiment(export: &Export, ty: &Type, parameters: &[Parameter]) -> String {
    let calls = |(strict, depth): (usize, &str)| {
        let argument = |index| if index == strict { format!(" <*> {depth}Bottoms") } else { " <*> samples".to_owned() };
        format!("calls ([f]{})", (0..parameters.len()).map(argument).collect::<String>())
    };
    let calls: Vec<_> = claims(parameters).map(calls).collect();
    // An unchecked index would crash GHCi.
    let is_unchecked = export.module.starts_with("Data.Array") && export.name().starts_with("unsafe");
    if calls.is_empty() || is_unchecked {
        return String::new();
    }
    format!("let {{ f :: {ty}; f = {} }} in judge [{}]", export.qualified(), calls.join(", "))
}
