//! `cargo xtask test`: sets up, builds, and runs every test.

use std::process::Command;

use anyhow::Result;
use vkpin_test_drivers::{Driver, target, workspace};

use crate::process::{Run, cargo};
use crate::{generate, registry, setup, shaders};

/// With `arguments` for the test runner, only the tests that they select are run.
pub fn run(arguments: &[String]) -> Result<()> {
    setup::run()?;
    generate::run(&registry::pinned()?, workspace(), true)?;
    shaders::run(true)?;
    cargo("build --locked --workspace --all-targets").run()?;
    // In this target folder, so that the tests find it beside the other programs.
    cargo("build --locked --manifest-path demo/wgpu/Cargo.toml --target-dir")
        .arg(target())
        .run()?;
    cargo("test --locked --workspace --no-fail-fast --").args(arguments).run()?;
    if arguments.is_empty() {
        Driver::ALL.into_iter().try_for_each(check_traces)?;
    }
    Ok(())
}

/// `cargo xtask baselines`, `cuts` and `installs`: the long tests of one `suite`.
pub fn survey(suite: &str) -> Result<()> {
    setup::run()?;
    cargo("build --locked --workspace").run()?;
    cargo("test --locked --package vkpin-tests --test").args([suite, "--", "--ignored"]).run()
}

/// Replays the committed traces that were made on `driver`.
fn check_traces(driver: Driver) -> Result<()> {
    eprintln!("Checking traces/{}", driver.name());
    driver
        .select(&mut Command::new(target().join("debug/vkpin")))
        .current_dir(workspace())
        .env_remove("VK_DRIVER_FILES")
        .env("XDG_CACHE_HOME", target().join("cache"))
        .arg("check")
        .arg(format!("traces/{}", driver.name()))
        .run()
}
