//! `mapped SCENARIO`: the ways in which a program learns what the device wrote to its memory.

mod common;
mod external;
mod flags;
mod frames;
mod images;
mod lifetimes;
mod queries;
mod queues;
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
    ("late-pointer", lifetimes::late_pointer),
    ("beside-image", images::beside),
    ("frees", lifetimes::frees),
    ("unsettled", lifetimes::unsettled),
    ("zero", unchanged::zero),
    ("bystander", unchanged::bystander),
    ("ring", frames::ring),
    ("in-flight", frames::in_flight),
    ("burst", frames::burst),
    ("chain", frames::chain),
    ("present-behind-job", frames::present_behind_job),
    ("two-queues", queues::two),
    ("undone", queues::undone),
    ("former", structures::former),
    ("imported", external::imported),
    ("exportable", external::exportable),
    ("timestamps", queries::timestamps),
    ("late-timestamp", queries::mapped_late),
    ("some-queries", queries::some_available),
    ("written", ways::written),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
