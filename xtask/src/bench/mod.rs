//! `cargo xtask bench`: times capture and replay, beside the bare program and GFXReconstruct.
//!
//! The tables go to standard output as Markdown, and progress to standard error.

mod baselines;
mod commands;
mod cuts;
mod loads;
mod mapped;
mod markdown;
mod measure;
mod pairs;
mod report;
mod revision;
mod rounds;
mod scale;
mod targets;

use std::fs;
use std::time::Duration;

use anyhow::{Result, ensure};
use vkpin_test_drivers::target;

use crate::process::{Run, cargo};
use crate::{engines, setup};
use commands::Bench;
use loads::{Kind, Load};
use targets::Targets;

#[derive(clap::Args)]
pub struct Options {
    /// The loads to run, by name or by the start of one [default: all]
    loads: Vec<String>,
    /// How often each command is timed [default: 5, or 1 with --scale]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: Option<u32>,
    /// Time the engines in place of the small loads (installs them: 4 GB)
    #[arg(long, group = "suite")]
    engines: bool,
    /// Measure how time and memory grow with very large programs (needs 10 GiB of disk)
    #[arg(long, group = "suite", conflicts_with = "against")]
    scale: bool,
    /// Time replays with and without a baseline, of the meshlets and the engines (installs those: 4 GB)
    #[arg(long, group = "suite", conflicts_with = "against")]
    baselines: bool,
    /// Time `vkpin trim` beside a replay, for some loads and the engines (installs those: 4 GB)
    #[arg(long, group = "suite", conflicts_with = "against")]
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
    let (loads, figures, growing) = match options {
        Options { engines: true, .. } => (loads::engines(), &[][..], &[][..]),
        Options { scale: true, .. } => (vec![scale::BIG_TRACE], &[][..], scale::GROWING),
        Options { baselines: true, .. } => (baselines::loads(), &[][..], &[][..]),
        Options { cuts: true, .. } => (cuts::loads(), &[][..], &[][..]),
        _ => (loads::SPEED.to_vec(), mapped::FIGURES, &[][..]),
    };
    let names = (loads.iter().chain(growing.iter().map(|it| &it.load)).map(|load| load.name))
        .chain(figures.iter().map(|figure| figure.name));
    let selected = loads::select(&Vec::from_iter(names), &options.loads)?;
    let bench = prepare(options, loads.iter().filter(|load| selected.contains(&load.name)))?;
    let rounds = options.rounds.unwrap_or(if options.scale { 1 } else { 5 });
    let (mut runs, mut targets) = (Runs { selected, failed: Vec::new() }, Targets::default());
    let (name, revision) = (|load: &Load| load.name, options.against.as_deref());

    println!("{}", report::conditions(rounds));
    if options.baselines {
        let rows = runs.each(&loads, name, |load| bench.time_baseline(load, rounds));
        print_unless_empty(&rows, |rows| report::baselines(rows, &mut targets));
    } else if options.cuts {
        let rows = runs.each(&loads, name, |load| bench.time_cut(load, rounds));
        print_unless_empty(&rows, |rows| report::cuts(rows, &mut targets));
    } else if options.scale {
        let rows = runs.each(growing, |it| it.load.name, |it| bench.time_growth(it, rounds));
        print_unless_empty(&rows, |rows| report::growth(rows, &mut targets));
        let rows = runs.each(&loads, name, |load| bench.time(load, rounds));
        print_unless_empty(&rows, |rows| report::big_trace(&rows[0], &mut targets));
    } else {
        let rows = runs.each(&loads, name, |load| bench.time(load, rounds));
        print_unless_empty(&rows, |rows| report::speed(rows, &mut targets));
        if let Some(revision) = revision {
            print_unless_empty(&rows, |rows| report::against(revision, rows));
        }
        let rows = runs.each(figures, |it| it.name, |figure| bench.read(figure, rounds));
        print_unless_empty(&rows, |rows| report::mapped(revision, rows, &mut targets));
    }
    print!("\n{}", targets.summary());
    ensure!(runs.failed.is_empty(), "these loads failed: {}", runs.failed.join(", "));
    Ok(())
}

/// Installs and builds what `loads` need.
fn prepare<'a>(options: &Options, loads: impl Iterator<Item = &'a Load>) -> Result<Bench> {
    setup::run()?;
    let mut engines = Vec::from_iter(loads.filter_map(|load| match load.kind {
        Kind::Engine(engine, _) => Some(engine),
        _ => None,
    }));
    engines.dedup();
    if !engines.is_empty() {
        engines::install::run(&engines)?;
    }
    if !options.no_build {
        cargo("build --locked --release --package vkpin --package vkpin-demo --bin vkpin --bin loads --bin meshlets --bin lasting --bin random").run()?;
    }
    let other = options.against.as_ref().map(|name| revision::binary(name, !options.no_build));
    // Not in /tmp, which may be memory.
    let folder = target().join("bench");
    fs::create_dir_all(&folder)?;
    let with_gfxr = !options.no_gfxr && !options.scale;
    let gfxr_time_out = with_gfxr.then(|| Duration::from_secs(options.gfxr_time_out));
    Bench::new(&folder, other.transpose()?, gfxr_time_out)
}

fn print_unless_empty<T>(rows: &[T], report: impl FnOnce(&[T]) -> String) {
    if !rows.is_empty() {
        print!("\n{}", report(rows));
    }
}

/// The names of the loads that are to run, and of those that have failed.
struct Runs {
    selected: Vec<&'static str>,
    failed: Vec<&'static str>,
}

impl Runs {
    /// Measures each load that is selected. One that fails is reported, and the others still run.
    fn each<'a, L, T>(
        &mut self,
        loads: &'a [L],
        name: impl Fn(&L) -> &'static str,
        measure: impl Fn(&L) -> Result<T>,
    ) -> Vec<(&'a L, T)> {
        let mut rows = Vec::new();
        for load in loads.iter().filter(|load| self.selected.contains(&name(load))) {
            match measure(load) {
                Ok(measured) => rows.push((load, measured)),
                Err(error) => {
                    eprintln!("error: {}: {error:#}", name(load));
                    self.failed.push(name(load));
                }
            }
        }
        rows
    }
}
