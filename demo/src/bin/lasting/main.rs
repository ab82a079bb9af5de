//! `lasting SCENARIO`: state that early submissions set up, and that only the last few turn into results.
//!
//! Each scenario prints `late N`, where N is the number of its first late submission, counted from 1.

mod checksum;
mod common;
mod uploads;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[("uploads", uploads::run)];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
