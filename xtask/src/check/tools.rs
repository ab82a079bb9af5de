//! The checks that Rust's own tools make. Their errors hold what the tool printed.

use std::path::Path;
use std::process::Command;

use anyhow::Result;
use vkpin_test_drivers::workspace;

use crate::process::{Run, cargo};

pub fn format(manifest: &Path) -> Result<()> {
    cargo("fmt --all --check --manifest-path").arg(manifest).read().map(drop)
}

pub fn clippy(manifest: &Path, target: &Path) -> Result<()> {
    let mut clippy = on_each_package("clippy --all-targets", manifest, target);
    clippy.args(["--", "--deny=warnings", "--deny=clippy::incompatible_msrv"]);
    clippy.env("CLIPPY_CONF_DIR", workspace()).read().map(drop)
}

pub fn doc(manifest: &Path, target: &Path) -> Result<()> {
    let mut doc = on_each_package("doc --no-deps --document-private-items", manifest, target);
    // No other source of flags overrides this one.
    doc.env("CARGO_ENCODED_RUSTDOCFLAGS", "--deny=warnings").read().map(drop)
}

fn on_each_package(arguments: &str, manifest: &Path, target: &Path) -> Command {
    let mut command = cargo(&format!("{arguments} --quiet --locked --workspace --keep-going"));
    command.arg("--manifest-path").arg(manifest).arg("--target-dir").arg(target);
    command
}
