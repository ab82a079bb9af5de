//! `mapped SCENARIO`: the ways in which a program learns what the device wrote to its memory.

mod common;
mod external;
mod flags;
mod frames;
mod lifetimes;
mod queries;
mod structures;
mod unchanged;
mod ways;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[
    ("flag", flags::spins),
    ("flag-before-event", flags::before_an_event),
    ("flag-before-batch", flags::before_a_batch),
    ("late-mapping", lifetimes::late_mapping),
    ("frees", lifetimes::frees),
    ("zero", unchanged::zero),
    ("bystander", unchanged::bystander),
    ("ring", frames::ring),
    ("in-flight", frames::in_flight),
    ("burst", frames::burst),
    ("former", structures::former),
    ("imported", external::imported),
    ("exportable", external::exportable),
    ("timestamps", queries::timestamps),
    ("some-queries", queries::some_available),
    ("written", ways::written),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
