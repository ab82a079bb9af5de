//! `troubles SCENARIO`: programs for which a plain "identical" would say too much, or whose replay can break.

mod bindings;
mod common;
mod hazards;
mod overruns;
mod sharing;
mod sloppy;
mod stray;
mod work;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[
    ("unread", work::unread),
    ("labelled", work::labelled),
    ("rereads", work::rereads),
    ("images", bindings::images),
    ("buffers", bindings::buffers),
    ("sparse", bindings::sparse),
    ("shared", sharing::between_devices),
    ("shared-mapping", sharing::through_a_mapping),
    ("exportable", sharing::exportable),
    ("imported", sharing::imported),
    ("imported-image", sharing::imported_image),
    ("dangling", hazards::dangling),
    ("races", hazards::races),
    ("overrun", overruns::run),
    ("stray", stray::run),
    ("dead-descriptors", sloppy::dead_descriptors),
    ("dead-slot", sloppy::dead_slot),
    ("no-bytes", sloppy::no_bytes),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
