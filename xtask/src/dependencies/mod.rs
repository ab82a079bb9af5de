//! Checks each locked package's licence, and the Rust that it asks for.

mod licences;
mod rust_version;

use std::path::Path;

use anyhow::{Result, ensure};

use crate::metadata;

pub fn check(manifest: &Path) -> Result<()> {
    let mut problems = Vec::new();
    for package in metadata::locked(manifest)?.packages {
        for outcome in [licences::check(&package), rust_version::check(&package)] {
            if let Err(error) = outcome {
                problems.push(format!("{} {}: {error:#}", package.name, package.version));
            }
        }
    }
    ensure!(problems.is_empty(), "some packages cannot be used:\n{}", problems.join("\n"));
    Ok(())
}
