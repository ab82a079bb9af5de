//! Builds the two layers for the binary to carry, since `cargo install` installs no shared library.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const LIBRARIES: [&str; 2] = ["libvkpin_capture.so", "libvkpin_emulate.so"];
const WRAPPER: &str = "RUSTC_WORKSPACE_WRAPPER";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-env-changed={WRAPPER}");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo sets OUT_DIR")?);
    let is_only_linted = env::var(WRAPPER).is_ok_and(|wrapper| wrapper.contains("clippy"));
    let built = if is_only_linted { None } else { Some(build_layers(&out)?) };

    let mut key = xxhash_rust::xxh3::Xxh3::new();
    // That file writes the manifests, which lie under the same key.
    key.update(include_bytes!("src/layers/embedded.rs"));
    for name in LIBRARIES {
        let mut bytes = Vec::new();
        if let Some(folder) = &built {
            watch_sources(&folder.join(name))?;
            bytes = fs::read(folder.join(name))?;
        }
        key.update(&bytes);
        fs::write(out.join(name), bytes)?;
    }
    println!("cargo::rustc-env=VKPIN_LAYERS_KEY={:016x}", key.digest());
    Ok(())
}

/// Returns the folder that holds the libraries.
fn build_layers(out: &Path) -> Result<PathBuf> {
    // The outer cargo holds the lock of its own folder. One beside `build` outlives this script's hash.
    let build = out.ancestors().find(|folder| folder.ends_with("build"));
    let mut folder = build.and_then(Path::parent).unwrap_or(out).join("layers");
    let (profile, target) = (env::var("PROFILE")?, env::var("TARGET")?);

    let mut cargo = Command::new(env::var_os("CARGO").ok_or("cargo sets CARGO")?);
    cargo.args(["build", "--locked", "--package=vkpin-capture", "--package=vkpin-emulate"]);
    cargo.arg("--target-dir").arg(&folder).env("CARGO_BUILD_BUILD_DIR", &folder);
    cargo.env_remove("CARGO_BUILD_TARGET").env_remove("CARGO_BUILD_DEP_INFO_BASEDIR");
    if profile == "release" {
        cargo.arg("--release");
    }
    if target != env::var("HOST")? {
        cargo.args(["--target", &target]);
        folder.push(target);
    }
    match cargo.stdout(io::stderr()).status()?.success() {
        true => Ok(folder.join(profile)),
        false => Err("the layers did not build; cargo's messages are above".into()),
    }
}

/// Has this script run again when a source of `library` changes, or a manifest above one.
fn watch_sources(library: &Path) -> Result<()> {
    let rule = fs::read_to_string(library.with_extension("d"))?.replace("\\ ", "\0");
    let mut files = BTreeSet::new();
    for source in rule.split_whitespace().skip(1) {
        let source = PathBuf::from(source.replace('\0', " "));
        for folder in source.ancestors().skip(1) {
            files.extend(["Cargo.toml", "Cargo.lock"].map(|name| folder.join(name)));
        }
        files.insert(source);
    }
    for file in files.iter().filter(|file| file.exists()) {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    Ok(())
}
