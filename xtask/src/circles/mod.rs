//! Checks that no files of a crate import each other in a circle.
//!
//! A file imports what its `use` items and its paths name, from the file that defines it. A parent's
//! `mod` and `pub use` are no imports by themselves, and `#[cfg(test)]` code is left out. A method call
//! names no path, so it is not seen.

mod graph;
mod imports;
mod modules;
#[cfg(test)]
mod tests;

use std::fmt::Write;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::metadata;

const MOST_NAMES_SHOWN: usize = 4;

/// Checks each library, program, test and build script of a workspace.
pub fn check(manifest: &Path) -> Result<()> {
    let workspace = metadata::members(manifest)?;
    let targets = workspace.packages.iter().flat_map(|package| &package.targets);
    let roots: Vec<&Path> = targets.map(|target| target.src_path.as_path()).collect();
    check_crates(&roots, &workspace.workspace_root)
}

/// Takes each crate's `lib.rs` or `main.rs`. The error names files from `base`.
fn check_crates(roots: &[&Path], base: &Path) -> Result<()> {
    let short = |file: &Path| file.strip_prefix(base).unwrap_or(file).display().to_string();
    let mut text = String::new();
    for root in roots {
        let modules = modules::read(root)?;
        let imports = imports::between_files(&modules);
        for circle in graph::circles(&imports.keys().copied().collect::<Vec<_>>()) {
            let files: Vec<String> = circle.iter().map(|file| short(file)).collect();
            write!(text, "\n\n{} files: {}", files.len(), files.join(", "))?;
            for ((from, to), names) in &imports {
                if circle.contains(from) && circle.contains(to) {
                    let shown: Vec<&str> = names.iter().copied().take(MOST_NAMES_SHOWN).collect();
                    let more = if names.len() > shown.len() { ", …" } else { "" };
                    write!(
                        text,
                        "\n  {} -> {} ({}{more})",
                        short(from),
                        short(to),
                        shown.join(", ")
                    )?;
                }
            }
        }
    }
    ensure!(text.is_empty(), "these files import each other in a circle:{text}");
    Ok(())
}
