//! `cargo xtask shaders`: compiles the demo's shaders.
//!
//! The SPIR-V is committed, so that building the demo takes no shader compiler.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use vkpin_test_drivers::workspace;

use crate::process::Run;
use crate::setup::packages;

const SOURCES: &str = "demo/shaders";

pub fn run(check: bool) -> Result<()> {
    packages::require(&[packages::GLSLANG])?;
    let generated = workspace().join(SOURCES).join("generated");
    fs::create_dir_all(&generated)?;
    let fresh = tempfile::tempdir()?;
    for mut name in files(&workspace().join(SOURCES))? {
        let source = Path::new(SOURCES).join(&name);
        // These are only included by the others.
        if source.extension().is_some_and(|extension| extension == "glsl") {
            continue;
        }
        name.push(".spv");
        Command::new("glslangValidator")
            .current_dir(workspace())
            .args(["--quiet", "--target-env", "vulkan1.2", "-o"])
            .args([fresh.path().join(name), source])
            .read()?;
    }

    let mut stale = Vec::new();
    for name in files(fresh.path())?.union(&files(&generated)?) {
        let (wanted, committed) = (fs::read(fresh.path().join(name)).ok(), generated.join(name));
        match wanted {
            _ if wanted == fs::read(&committed).ok() => {}
            _ if check => stale.push(name.to_string_lossy().into_owned()),
            Some(code) => fs::write(committed, code)?,
            None => fs::remove_file(committed)?,
        }
    }
    ensure!(stale.is_empty(), "out of date: {}; run `cargo xtask shaders`", stale.join(", "));
    Ok(())
}

fn files(folder: &Path) -> Result<BTreeSet<OsString>> {
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?;
    Ok(entries
        .flatten()
        .filter(|entry| entry.path().is_file())
        .map(|entry| entry.file_name())
        .collect())
}
