//! `cargo xtask bench`: times capture and replay, beside the bare program and GFXReconstruct.
//!
//! The tables go to standard output as Markdown, and progress to standard error.

mod loads;
mod measure;
mod pairs;
mod report;
mod revision;
mod rounds;

use std::fs;
use std::time::Duration;

use anyhow::{Result, ensure};
use vkpin_test_drivers::target;

use crate::process::{Run, cargo};
use crate::setup;
use rounds::Bench;

#[derive(clap::Args)]
pub struct Options {
    /// The loads to run, by name or by the start of one [default: all]
    loads: Vec<String>,
    /// How often each command is timed [default: 5, or 1 with --scale]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: Option<u32>,
    /// Measure how time and memory grow with very large programs (needs 10 GiB of disk)
    #[arg(long)]
    scale: bool,
    /// Also time the vkpin of this git revision, and compare this tree's with it
    #[arg(long, value_name = "REV")]
    against: Option<String>,
    /// Leave GFXReconstruct out
    #[arg(long)]
    no_gfxr: bool,
    /// The seconds after which a command of GFXReconstruct is given up
    #[arg(long, default_value_t = 120)]
    gfxr_time_out: u64,
    /// Use the release binaries that are there, without building
    #[arg(long)]
    no_build: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let loads =
        loads::select(if options.scale { loads::SCALE } else { loads::SPEED }, &options.loads)?;
    setup::run()?;
    if !options.no_build {
        cargo("build --locked --release --package vkpin --package vkpin-demo --bin vkpin --bin loads --bin meshlets").run()?;
    }
    let other = options.against.as_ref().map(|name| revision::binary(name, !options.no_build));
    let other = other.transpose()?;
    // Not in /tmp, which may be memory.
    let folder = target().join("bench");
    fs::create_dir_all(&folder)?;
    let with_gfxr = !options.no_gfxr && !options.scale;
    let gfxr_time_out = with_gfxr.then(|| Duration::from_secs(options.gfxr_time_out));
    let bench = Bench::new(&folder, other, gfxr_time_out)?;
    let rounds = options.rounds.unwrap_or(if options.scale { 1 } else { 5 });

    let mut rows = Vec::new();
    let mut failed = Vec::new();
    for load in loads {
        match bench.time(load, rounds, !options.scale) {
            Ok(medians) => rows.push((load, medians)),
            Err(error) => {
                eprintln!("error: {}: {error:#}", load.name);
                failed.push(load.name);
            }
        }
    }
    println!("{}\n", report::conditions(rounds));
    print!("{}", if options.scale { report::scale(&rows) } else { report::speed(&rows) });
    if let Some(revision) = &options.against {
        print!("\n{}", report::against(revision, &rows));
    }
    ensure!(failed.is_empty(), "these loads failed: {}", failed.join(", "));
    Ok(())
}
