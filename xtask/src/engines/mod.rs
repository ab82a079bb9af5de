//! `cargo xtask engines`: installs real engines, then captures and replays them.
//!
//! [`Engine`] says how to run each. The checks are the tests in `tests/tests/engines`.

pub mod install;
mod model;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use vkpin_test_drivers::Engine;

use crate::process::{Run, cargo};
use crate::setup;

#[derive(clap::Args)]
pub struct Options {
    /// The engines [default: all]
    #[arg(value_name = "NAME", value_parser = engine_parser())]
    engines: Vec<Engine>,
    /// Only install them
    #[arg(long)]
    no_run: bool,
}

fn engine_parser() -> impl TypedValueParser<Value = Engine> {
    PossibleValuesParser::new(Engine::ALL.map(Engine::name)).try_map(|name| {
        Engine::ALL.into_iter().find(|engine| engine.name() == name).ok_or("no such engine")
    })
}

pub fn run(options: &Options) -> Result<()> {
    let engines = if options.engines.is_empty() { &Engine::ALL[..] } else { &options.engines };
    setup::run()?;
    install::run(engines)?;
    if options.no_run {
        return Ok(());
    }
    cargo("build --locked --package vkpin --package vkpin-faults").run()?;
    // One at a time: an engine keeps all cores busy, and Wine has one server for its prefix.
    cargo("test --locked --package vkpin-tests --test engines -- --ignored --test-threads=1")
        .args(engines.iter().map(|engine| format!("{}::", engine.name().replace('-', "_"))))
        .run()
}
