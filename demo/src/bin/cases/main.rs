//! `cases CASE`: small programs that each do one of the things that break capture tools.

mod chains;
mod common;
mod endings;
mod half_floats;
mod host_writes;
mod memory;
mod odd;
mod processes;
mod reuse;
mod signals;
mod threads;
mod waiting;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

use crate::common::{setup, work};

const CASES: &[Scenario] = &[
    ("plain", plain),
    ("killed", endings::killed),
    ("killed-with-work-stuck", endings::killed_with_work_stuck),
    ("aborts", endings::aborts),
    ("exits-at-once", endings::exits_at_once),
    ("many-buffers", endings::many_buffers),
    ("endless", endings::endless),
    ("pauses", endings::pauses),
    ("fills-disk", endings::fills_disk),
    ("forks", processes::forks),
    ("forks-a-renderer", processes::forks_a_renderer),
    ("leaves-a-child", processes::leaves_a_child),
    ("starts-helpers", processes::starts_helpers),
    ("execs", processes::execs),
    ("probe", processes::probe),
    ("two-instances", processes::two_instances),
    ("eight-threads", threads::eight_threads),
    ("waits-for-a-signal", threads::waits_for_a_signal),
    ("waits-for-a-present", threads::waits_for_a_present),
    ("unknown-before", chains::unknown_before),
    ("unknown-after", chains::unknown_after),
    ("read-only-infos", chains::read_only_infos),
    ("own-requests", chains::own_requests),
    ("aliases", memory::aliases),
    ("dead-handle", memory::dead_handle),
    ("imports", memory::imports),
    ("exports", memory::exports),
    ("own-handler", signals::own_handler),
    ("blocks-signals", signals::blocks_signals),
    ("shuts-down", signals::shuts_down),
    ("reads-into-mapping", host_writes::reads_into_mapping),
    ("shares-a-page", host_writes::shares_a_page),
    ("shares-a-page-in-flight", host_writes::shares_a_page_in_flight),
    ("remaps", host_writes::remaps),
    ("writes-over-an-image", reuse::writes_over_an_image),
    ("frees-while-busy", reuse::frees_while_busy),
    ("half-exp", half_floats::half_exp),
    ("polls", waiting::polls),
    ("frames", waiting::frames),
    ("failing-calls", odd::failing_calls),
    ("no-vulkan", Arguments::finish),
    ("no-address", odd::no_address),
    ("odd-names", odd::odd_names),
];

/// `plain [--name NAME]`: nothing unusual, for when the driver or the surroundings are.
fn plain(mut arguments: Arguments) -> Result<()> {
    let name = arguments.value("--name")?.unwrap_or("plain".into());
    let context = setup(arguments)?.build()?;
    let _first = work(&context, &format!("{}.0", name.display()))?;
    work(&context, &format!("{}.1", name.display())).map(drop)
}

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(CASES)?(arguments)
}
