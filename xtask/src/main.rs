//! Development tasks, run as `cargo xtask TASK`.

mod dist;
mod editors;
mod repo;

use anyhow::Result;
use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Development tasks of thunkscope")]
enum Task {
    /// Build the release archive and the VS Code extension for this platform
    Dist(dist::Options),
    /// Install Neovim and VS Code under target/, and test the clients in them
    Editors(editors::Options),
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Dist(options) => dist::run(&options),
        Task::Editors(options) => editors::run(&options),
    }
}
