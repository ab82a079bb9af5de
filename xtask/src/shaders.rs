//! `cargo xtask shaders`: compiles the shaders.
//!
//! The SPIR-V is committed, so that building takes no shader compiler.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use vkpin_test_drivers::workspace;

use crate::process::Run;
use crate::setup::packages;

/// Each folder of sources, with the oldest Vulkan that has to run them.
const SOURCES: [(&str, &str); 3] = [
    ("demo/shaders", "vulkan1.2"),
    ("driver/shaders", "vulkan1.0"),
    ("replay/shaders", "vulkan1.0"),
];

pub fn run(check: bool) -> Result<()> {
    packages::require(&[packages::GLSLANG])?;
    SOURCES.into_iter().try_for_each(|(folder, target)| compile(folder, target, check))
}

fn compile(folder: &str, target: &str, check: bool) -> Result<()> {
    let generated = workspace().join(folder).join("generated");
    fs::create_dir_all(&generated)?;
    let fresh = tempfile::tempdir()?;
    for mut name in files(&workspace().join(folder))? {
        let source = Path::new(folder).join(&name);
        // These are only included by the others.
        if source.extension().is_some_and(|extension| extension == "glsl") {
            continue;
        }
        name.push(".spv");
        Command::new("glslangValidator")
            .current_dir(workspace())
            .args(["--quiet", "--target-env", target, "-o"])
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
