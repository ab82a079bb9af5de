//! `unseen SCENARIO`: work whose results stay in device memory, where only a baseline sees them.

mod chain;
mod common;
mod images;
mod noise;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[
    ("chain", chain::run),
    ("words", noise::words),
    ("clock", noise::clock),
    ("tickets", noise::tickets),
    ("images", images::run),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
