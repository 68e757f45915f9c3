//! Runs a list of commands in GHCi and separates the replies.

use std::fs::{self, File};
use std::process::Command;

use anyhow::{Context, Result, bail};

const PROMPT: &str = "<<ready>>";

const FLAGS: [&str; 8] = [
    "--interactive",
    "-ignore-dot-ghci",
    "-w",
    "-dppr-cols=100000",
    "-XNoImplicitPrelude",
    "-XFlexibleContexts",
    "-XRankNTypes",
    "-XMagicHash",
];

/// One reply for each command. Only the exports of `Probe.hs` are in scope unqualified.
pub(super) fn run(commands: &[String]) -> Result<Vec<String>> {
    let scratch = tempfile::tempdir()?;
    let (script, transcript) = (scratch.path().join("script"), scratch.path().join("transcript"));
    fs::write(scratch.path().join("Probe.hs"), include_str!("Probe.hs"))?;
    fs::write(&script, format!(":load Probe\n:module Probe\n:set prompt {PROMPT:?}\n{}\n", commands.join("\n")))?;
    let output = File::create(&transcript)?;
    let mut ghci = Command::new("ghc");
    ghci.args(FLAGS).current_dir(scratch.path()).env("LC_ALL", "C.UTF-8");
    ghci.stdin(File::open(script)?).stdout(output.try_clone()?).stderr(output);
    ghci.status().context("cannot run `ghc`; this task needs it on PATH")?;
    let transcript = String::from_utf8_lossy(&fs::read(transcript)?).into_owned();
    let mut replies = transcript.split(PROMPT).map(str::to_owned);
    if let Some(greeting) = replies.next().filter(|greeting| is_error(greeting)) {
        bail!("GHCi cannot load the probes:\n{greeting}");
    }
    let mut replies: Vec<_> = replies.collect();
    if replies.len() <= commands.len() {
        bail!("GHCi stopped at {:?}", commands.get(replies.len().saturating_sub(1)));
    }
    replies.truncate(commands.len());
    Ok(replies)
}

pub(super) fn is_error(reply: &str) -> bool {
    reply.contains(": error:")
}
