//! The folders of the checkout, and those that `cargo xtask setup` fills.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The root of the checkout.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("this crate is two folders below the root")
}

/// Cargo's target folder.
pub fn target() -> PathBuf {
    workspace().join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// Keeps from a cargo command the variables that cargo set for this process. Build scripts that watch
/// them would run again on each change of caller.
pub fn forget_calling_package(command: &mut Command) {
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
}

/// The folder of unpacked drivers and manifests: `$VKPIN_TEST_DRIVERS`, or else `target/drivers`.
pub fn folder() -> PathBuf {
    env::var_os("VKPIN_TEST_DRIVERS")
        .map_or_else(|| target().join("drivers"), |folder| workspace().join(folder))
}

/// Where the packages from bookworm-backports are unpacked.
pub fn backports() -> PathBuf {
    folder().join("backports")
}

/// The folder that holds the manifest of the system's validation layer, and no other.
pub fn validation_folder() -> PathBuf {
    folder().join("validation")
}

/// Where Debian keeps libraries, from the root of a system.
pub(crate) fn library_folder() -> String {
    format!("usr/lib/{}-linux-gnu", env::consts::ARCH)
}
