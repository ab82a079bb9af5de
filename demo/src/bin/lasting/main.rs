//! `lasting SCENARIO`: state that early submissions set up, and that only the last few turn into results.
//!
//! Each scenario prints `late N`, where N is the number of its first late submission, counted from 1.

mod checksum;
mod common;
mod images;
mod structures;
mod uploads;

#[allow(dead_code)]
#[path = "../features/geometry.rs"]
mod geometry;
#[path = "../features/probe.rs"]
mod probe;
#[allow(dead_code)]
#[path = "../features/structure_copies.rs"]
mod structure_copies;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] =
    &[("uploads", uploads::run), ("images", images::run), ("structures", structures::run)];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
