//! What `cargo metadata` says about a workspace.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;

use crate::process::{Run, cargo};

#[derive(Default, Deserialize)]
pub struct Package {
    pub name: String,
    pub version: String,
    pub license: Option<String>,
    pub rust_version: Option<String>,
    /// `None` for one of ours.
    pub source: Option<String>,
    pub manifest_path: PathBuf,
    pub targets: Vec<Target>,
}

#[derive(Deserialize)]
pub struct Target {
    pub src_path: PathBuf,
}

#[derive(Deserialize)]
pub struct Metadata {
    pub packages: Vec<Package>,
    pub workspace_root: PathBuf,
}

/// With the workspace's own packages.
pub fn members(manifest: &Path) -> Result<Metadata> {
    read(manifest, "--no-deps")
}

/// With every package that the workspace can build, for any platform.
pub fn locked(manifest: &Path) -> Result<Metadata> {
    read(manifest, "--locked --all-features")
}

fn read(manifest: &Path, options: &str) -> Result<Metadata> {
    let arguments = format!("metadata --format-version 1 {options} --manifest-path");
    let json = cargo(&arguments).arg(manifest).read()?;
    serde_json::from_str(&json).context("cannot read cargo's metadata")
}
