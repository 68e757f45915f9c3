//! Lists the Haskell files under `library/`, so that the binary embeds them.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Comes first, so that the names the compiler wires in have a constant file id.
const BASE_MODULE: &str = "Thunkscope.Base";

fn collect(folder: &Path, prefix: &str, modules: &mut Vec<(String, PathBuf)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = format!("{prefix}{}", path.file_stem().unwrap_or_default().to_string_lossy());
        if path.is_dir() {
            collect(&path, &format!("{name}."), modules)?;
        } else if path.extension().is_some_and(|extension| extension == "hs") {
            modules.push((name, path));
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=library");
    let mut modules = Vec::new();
    collect(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("library"), "", &mut modules)?;
    modules.sort_by_key(|(name, _)| (name != BASE_MODULE, name.clone()));
    let mut table = String::from("&[\n");
    for (name, path) in &modules {
        writeln!(table, "({name:?}, include_str!({path:?})),")?;
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("library.rs"), table + "]")?;
    Ok(())
}
