//! `cargo xtask demo`: captures and replays the meshlet demo.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};
use vkpin_test_drivers::target;

use crate::process::{Run, cargo, describe};
use crate::setup::packages::{self, C_COMPILER, C_HEADERS, LAVAPIPE, LOADER};

pub fn run() -> Result<()> {
    packages::require(&[C_COMPILER, C_HEADERS])?;
    cargo("build --locked --package vkpin --package vkpin-demo --bin vkpin --bin meshlets")
        .run()?;
    let folder = target().join("demo");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;

    let meshlets = target().join("debug/meshlets");
    let run_bare = || Command::new(&meshlets).current_dir(&folder).read();
    if run_bare().is_err() {
        eprintln!("No Vulkan driver here runs the demo; lavapipe runs it on the CPU.");
        packages::require(&[LOADER, LAVAPIPE])?;
        run_bare().context("the demo does not run, even without vkpin")?;
    }

    let vkpin = |arguments: &[&str]| {
        let mut command = Command::new(target().join("debug/vkpin"));
        command.current_dir(&folder).args(arguments);
        println!("\n$ {}", describe(Command::new("vkpin").args(arguments)));
        command
    };
    // The program's own list of addresses would push the verdict off the screen.
    vkpin(&[
        "capture",
        "--full",
        "-o",
        "meshlets.vkpin",
        "--",
        "../debug/meshlets",
        "--png",
        "frame.png",
    ])
    .stdout(fs::File::create(folder.join("meshlets.txt"))?)
    .run()?;
    vkpin(&["replay", "meshlets.vkpin", "--frames", "frames"]).run()?;
    println!("\nIn {}:", folder.display());
    println!("  meshlets.vkpin  the trace");
    println!("  meshlets.txt    the addresses that the program printed");
    println!("  frame.png       the program's last frame, whose bytes the replay computed again");
    // A driver without VK_EXT_headless_surface, such as lavapipe 22, has nothing to present to.
    if folder.join("frames").exists() {
        println!("  frames/         each presented frame, as the replay drew it");
    }
    Ok(())
}
