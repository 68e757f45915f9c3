//! Builds what a release ships.

use anyhow::Result;

use crate::repo::{self, Profile};

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The build of the server to ship
    #[arg(long, value_enum, default_value = "release")]
    profile: Profile,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let server = repo::build_server(options.profile)?;
    let folder = repo::target_dir().join("dist");
    std::fs::create_dir_all(&folder)?;
    std::fs::copy(&server, folder.join(format!("thunkscope{}", std::env::consts::EXE_SUFFIX)))?;
    Ok(())
}
