//! `lasting SCENARIO`: state that early submissions set up, and that only the last few turn into results.
//!
//! Each scenario prints `late N`, where N is the number of its first late submission, counted from 1.

mod aliases;
mod bound;
mod checksum;
mod common;
mod images;
mod objects;
mod repeats;
mod signals;
mod sparse;
mod structures;
mod uploads;

#[allow(dead_code, reason = "the other program uses the rest")]
#[path = "../features/geometry.rs"]
mod geometry;
#[path = "../features/probe.rs"]
mod probe;
#[path = "../api/query_pool.rs"]
mod query_pool;
#[path = "../api/render_pass.rs"]
mod render_pass;
#[allow(dead_code, reason = "the other program uses the rest")]
#[path = "../features/structure_copies.rs"]
mod structure_copies;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[
    ("uploads", uploads::run),
    ("images", images::run),
    ("structures", structures::run),
    ("objects", objects::run),
    ("signals", signals::run),
    ("sparse", sparse::run),
    ("repeats", repeats::run),
    ("aliases", aliases::run),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
