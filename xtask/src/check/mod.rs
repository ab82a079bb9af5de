//! `cargo xtask check`: everything that a change must pass, apart from the tests.

#[cfg(test)]
mod tests;
mod tools;

use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use vkpin_test_drivers::{target, workspace};

use crate::{circles, dependencies};

const WORKSPACES: [&str; 3] = [".", "demo/wgpu", "format/fuzz"];

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Check {
    /// rustfmt would change nothing
    Format,
    /// Each locked package has an allowed licence, and asks for no Rust after the oldest supported
    Dependencies,
    /// No files import each other in a circle
    Circles,
    /// clippy has no warning, and sees no use of a standard library after the oldest supported
    Clippy,
    /// rustdoc has no warning, for private items either
    Doc,
}

impl Check {
    /// `target` is cargo's target folder.
    fn run(self, manifest: &Path, target: &Path) -> Result<()> {
        match self {
            Self::Format => tools::format(manifest),
            Self::Dependencies => dependencies::check(manifest),
            Self::Circles => circles::check(manifest),
            Self::Clippy => tools::clippy(manifest, target),
            Self::Doc => tools::doc(manifest, target),
        }
    }
}

/// Runs the `chosen` checks, or all if there is none.
pub fn run(chosen: &[Check]) -> Result<()> {
    let checks = if chosen.is_empty() { Check::value_variants() } else { chosen };
    run_each(checks, workspace(), &WORKSPACES, &target())
}

/// Goes on after a failure, so that one run shows them all.
fn run_each(checks: &[Check], root: &Path, workspaces: &[&str], target: &Path) -> Result<()> {
    let mut failed = Vec::new();
    for check in checks {
        for folder in workspaces {
            let what = format!("{check:?} in {folder}").to_lowercase();
            eprintln!("Checking {what}");
            if let Err(error) = check.run(&root.join(folder).join("Cargo.toml"), target) {
                eprintln!("error: {error:#}");
                failed.push(what);
            }
        }
    }
    ensure!(failed.is_empty(), "these checks failed: {}", failed.join(", "));
    Ok(())
}
