//! `addresses SCENARIO`: takes device addresses in each of the ways that Vulkan allows, and runs no shader.

mod common;
mod entry_points;
mod placement;
mod ranges;
mod structures;

use anyhow::Result;
use vkpin_demo::Arguments;

type Scenario = fn() -> Result<()>;

const SCENARIOS: &[(&str, Scenario)] = &[
    ("plain", placement::plain),
    ("suballocated", placement::suballocated),
    ("aliased", placement::aliased),
    ("dedicated", placement::dedicated),
    ("bind2", entry_points::bind2),
    ("usage2", entry_points::usage2),
    ("khr", entry_points::khr),
    ("ext", entry_points::ext),
    ("sparse", placement::sparse),
    ("structures", structures::run),
    ("ranges", ranges::structures),
    ("image-view", ranges::image_view),
    ("reuse", placement::reuse),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    let scenario = arguments.scenario(SCENARIOS)?;
    arguments.finish()?;
    scenario()
}
