//! Trees of Debian sid, which has the current Mesa, loader and validation layer.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use vkpin_test_drivers::Tree;

use super::apt;
use crate::process::Run;

/// The major version that the drivers' names, the known failures and the docs speak of.
const MESA: &str = "26";

/// What every tree has.
const BASE: &[&str] = &[
    "mesa-vulkan-drivers",
    "mesa-drm-shim",
    "libvulkan1",
    "vulkan-validationlayers",
    "vulkan-tools",
    // The tree hides the system's programs, and tests run some of these.
    "bash",
    "coreutils",
    "dash",
    "grep",
    "util-linux",
];

/// The file that says what a tree was made of.
const CONTENTS: &str = "packages.txt";

/// Makes `tree` from the base and `packages`, unless it has them all.
pub fn provide(tree: &Tree, packages: &[&str]) -> Result<()> {
    let wanted = [BASE, packages].concat();
    let present = fs::read_to_string(tree.root().join(CONTENTS)).unwrap_or_default();
    if !wanted.iter().all(|package| present.lines().any(|line| line == *package)) {
        apt::unpack_with_dependencies("sid", &wanted, tree.root(), |root| {
            check_mesa(&mesa_version(root)?)?;
            keep_only_the_validation_layer(root)?;
            Ok(fs::write(root.join(CONTENTS), wanted.join("\n"))?)
        })?;
    }
    tree.enter(&mut Command::new("true")).run().with_context(|| {
        format!(
            "cannot put {}/usr in the place of /usr for one process. That takes the right to mount, or user \
             namespaces: allow one of them, in the container's options if this is one",
            tree.root().display()
        )
    })
}

/// The first line of the package's change log is `mesa (26.2.6-1) unstable; …`.
fn mesa_version(root: &Path) -> Result<String> {
    let log = root.join("usr/share/doc/mesa-vulkan-drivers/changelog.Debian.gz");
    let text = Command::new("gzip").arg("-dc").arg(&log).read()?;
    let version = text.split(['(', ')']).nth(1);
    version.map(str::to_owned).with_context(|| format!("{} names no version", log.display()))
}

fn check_mesa(version: &str) -> Result<()> {
    ensure!(
        version.split('.').next() == Some(MESA),
        "Debian sid now has Mesa {version}, and the tests are written for Mesa {MESA}. In {}, name a suite that \
         has Mesa {MESA}, or move the tests and their known failures to the new version",
        file!()
    );
    Ok(())
}

/// Mesa's implicit layers would load into every test, and a test must be able to name the validation layer's
/// folder without getting others.
fn keep_only_the_validation_layer(root: &Path) -> Result<()> {
    let manifests = root.join("usr/share/vulkan");
    fs::remove_dir_all(manifests.join("implicit_layer.d"))?;
    for entry in fs::read_dir(manifests.join("explicit_layer.d"))? {
        let manifest = entry?.path();
        if !manifest.ends_with("VkLayer_khronos_validation.json") {
            fs::remove_file(manifest)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_mesa_is_refused_by_name() {
        assert!(check_mesa("26.2.6-1").is_ok());
        let error = check_mesa("27.0.1-1").unwrap_err().to_string();
        assert!(error.contains("now has Mesa 27.0.1-1"), "{error}");
    }
}
