//! `cargo xtask bench`: times capture and replay, beside the bare program and GFXReconstruct.
//!
//! The tables go to standard output as Markdown, and progress to standard error.

mod baselines;
mod cuts;
mod loads;
mod mapped;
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
use crate::{engines, setup};
use loads::Kind;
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
    /// Time replays with and without a baseline, of the meshlets and the engines (installs those: 4 GB)
    #[arg(long, conflicts_with_all = ["scale", "against"])]
    baselines: bool,
    /// Time `vkpin trim` beside a replay, for some loads and the engines (installs those: 4 GB)
    #[arg(long, conflicts_with_all = ["scale", "against", "baselines"])]
    cuts: bool,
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
    let traced = if options.cuts { cuts::loads() } else { baselines::loads() };
    let (loads, figures) = match (options.scale, options.baselines || options.cuts) {
        (true, _) => (loads::SCALE, &[][..]),
        (_, true) => (&traced[..], &[][..]),
        _ => (loads::SPEED, mapped::FIGURES),
    };
    let names = loads.iter().map(|load| load.name).chain(figures.iter().map(|figure| figure.name));
    let selected = loads::select(&Vec::from_iter(names), &options.loads)?;
    setup::run()?;
    let loads = Vec::from_iter(loads.iter().filter(|load| selected.contains(&load.name)));
    let engines = loads.iter().filter_map(|load| match load.kind {
        Kind::Engine(engine) => Some(engine),
        _ => None,
    });
    Some(Vec::from_iter(engines))
        .iter()
        .filter(|it| !it.is_empty())
        .try_for_each(|it| engines::install::run(it))?;
    if !options.no_build {
        cargo("build --locked --release --package vkpin --package vkpin-demo --bin vkpin --bin loads --bin meshlets --bin lasting --bin random").run()?;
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

    let mut failed = Vec::new();
    let (with_baselines, with_cuts, loads) = match (options.baselines, options.cuts) {
        (true, _) => (loads, Vec::new(), Vec::new()),
        (_, true) => (Vec::new(), loads, Vec::new()),
        _ => (Vec::new(), Vec::new(), loads),
    };
    let with_cuts = Vec::from_iter(with_cuts.into_iter().filter_map(|load| {
        Some((load, unless_failed(load.name, bench.time_cut(load, rounds), &mut failed)?))
    }));
    let with_baselines = Vec::from_iter(with_baselines.into_iter().filter_map(|load| {
        Some((load, unless_failed(load.name, bench.time_baseline(load, rounds), &mut failed)?))
    }));
    let rows = Vec::from_iter(loads.into_iter().filter_map(|load| {
        Some((
            load,
            unless_failed(load.name, bench.time(load, rounds, !options.scale), &mut failed)?,
        ))
    }));
    let figures = Vec::from_iter(
        figures.iter().filter(|it| selected.contains(&it.name)).filter_map(|figure| {
            Some((figure, unless_failed(figure.name, bench.read(figure, rounds), &mut failed)?))
        }),
    );
    println!("{}", report::conditions(rounds));
    if !rows.is_empty() {
        print!("\n{}", if options.scale { report::scale(&rows) } else { report::speed(&rows) });
        if let Some(revision) = &options.against {
            print!("\n{}", report::against(revision, &rows));
        }
    }
    if !figures.is_empty() {
        print!("\n{}", report::mapped(options.against.as_deref(), &figures));
    }
    if !with_baselines.is_empty() {
        print!("\n{}", report::baselines(&with_baselines));
    }
    if !with_cuts.is_empty() {
        print!("\n{}", report::cuts(&with_cuts));
    }
    ensure!(failed.is_empty(), "these loads failed: {}", failed.join(", "));
    Ok(())
}

/// Reports a load's failure and notes its name, so that the others still run.
fn unless_failed<T>(name: &'static str, outcome: Result<T>, failed: &mut Vec<&str>) -> Option<T> {
    if let Err(error) = &outcome {
        eprintln!("error: {name}: {error:#}");
        failed.push(name);
    }
    outcome.ok()
}
