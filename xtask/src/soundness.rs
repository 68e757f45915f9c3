//! The long run of random programs. The harness is a crate of its own, so that `xtask` builds without the analyses.

use std::env;
use std::ffi::OsString;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::repo;

#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub(crate) struct Options {
    /// Passed to the harness, which lists them under `--help`
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(repo::root()).args(["run", "--release", "--package", "thunkscope-soundness", "--"]);
    let status = cargo.args(&options.arguments).status().context("cannot run cargo")?;
    ensure!(status.success(), "the soundness run failed: {status}");
    Ok(())
}
