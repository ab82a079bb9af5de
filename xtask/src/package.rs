//! `cargo xtask package`: builds a tarball and a Debian package in `target/package`.

use std::ffi::CStr;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use vkpin_test_drivers::{target, workspace};

use crate::process::{Run, cargo, is_installed};
use crate::setup::packages::{self, C_COMPILER, C_HEADERS};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const COMPLETIONS: [(&str, &str); 3] = [
    ("bash", "share/bash-completion/completions/vkpin"),
    ("zsh", "share/zsh/vendor-completions/_vkpin"),
    ("fish", "share/fish/vendor_completions.d/vkpin.fish"),
];

pub fn run() -> Result<()> {
    packages::require(&[C_COMPILER, C_HEADERS])?;
    cargo("build --locked --release --package vkpin").run()?;
    let output = target().join("package");
    fs::create_dir_all(&output)?;
    let staging = tempfile::tempdir_in(&output)?;

    let name = format!("vkpin-{VERSION}-{}-linux", std::env::consts::ARCH);
    let prefix = staging.path().join(&name);
    lay_out(&prefix)?;
    let tarball = output.join(format!("{name}.tar.gz"));
    Command::new("tar")
        .current_dir(staging.path())
        .args([
            "--create",
            "--gzip",
            "--sort=name",
            "--owner=0",
            "--group=0",
            "--numeric-owner",
            "--file",
        ])
        .arg(&tarball)
        .arg(name)
        .run()?;
    println!("{}", tarball.display());

    if !is_installed("dpkg-deb") {
        eprintln!("There is no dpkg-deb here, so no Debian package is built.");
        return Ok(());
    }
    let root = staging.path().join("debian");
    let architecture = Command::new("dpkg").arg("--print-architecture").read()?.trim().to_owned();
    write(&root.join("DEBIAN/control"), control(&architecture))?;
    fs::rename(&prefix, root.join("usr"))?;
    make_public(&root)?;
    let package = output.join(format!("vkpin_{VERSION}_{architecture}.deb"));
    Command::new("dpkg-deb")
        .args(["--root-owner-group", "-Zgzip", "--build"])
        .args([&root, &package])
        .read()?;
    println!("{}", package.display());
    Ok(())
}

/// Fills a folder that could be `/usr` or `~/.local`. The layers are inside the binary.
fn lay_out(prefix: &Path) -> Result<()> {
    let binary = target().join("release/vkpin");
    copy(&binary, &prefix.join("bin/vkpin"))?;

    let manual = prefix.join("share/man/man1/vkpin.1");
    write(&manual, Command::new(&binary).arg("man").read()?)?;
    Command::new("gzip").args(["--best", "--no-name"]).arg(manual).run()?;
    for (shell, path) in COMPLETIONS {
        write(&prefix.join(path), Command::new(&binary).args(["completions", shell]).read()?)?;
    }

    let documents = prefix.join("share/doc/vkpin");
    for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
        copy(&workspace().join(licence), &documents.join(licence))?;
    }
    let terms = "Copyright: The vkpin authors\nLicense: MIT or Apache-2.0; see LICENSE-MIT and LICENSE-APACHE\n";
    write(&documents.join("copyright"), terms)?;
    make_public(prefix)
}

fn control(architecture: &str) -> String {
    // SAFETY: glibc returns a static string.
    let glibc = unsafe { CStr::from_ptr(libc::gnu_get_libc_version()) }.to_string_lossy();
    format!(
        "Package: vkpin\n\
         Version: {VERSION}\n\
         Architecture: {architecture}\n\
         Maintainer: The vkpin authors\n\
         Depends: libc6 (>= {glibc}), libgcc-s1, libvulkan1\n\
         Recommends: mesa-vulkan-drivers | vulkan-icd\n\
         Section: devel\n\
         Priority: optional\n\
         Description: Vulkan capture and replay that proves GPU addresses come back\n \
         vkpin records an unmodified Vulkan application, replays it offline, and\n \
         checks that each device address and each result is the same again.\n"
    )
}

/// Undoes the builder's umask.
fn make_public(folder: &Path) -> Result<()> {
    Command::new("chmod").args(["-R", "u=rwX,go=rX"]).arg(folder).run()
}

fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    create_parent(path)?;
    fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    create_parent(to)?;
    fs::copy(from, to).map(drop).with_context(|| format!("cannot copy {}", from.display()))
}

fn create_parent(path: &Path) -> Result<()> {
    Ok(fs::create_dir_all(path.parent().context("a file lies in a folder")?)?)
}
