//! Traces whose checksums are sound and whose contents are not, through the binary.

mod blame;
mod choices;
#[path = "../../../format/tests/forge/mod.rs"]
mod forge;
mod full_mutations;
mod ids;
mod limits;
mod mutations;
mod ranges;
mod restores;
mod script;
mod shared_timelines;

use std::os::unix::process::CommandExt;

use vkpin_tests::{Cmd, Test};

/// RADV and its LLVM take about half of this before any trace is read.
const ADDRESS_SPACE: u64 = 1536 << 20;
/// Only a hang should reach this, even on a busy machine.
const SECONDS: u64 = 60;

const ORDERS: [&str; 2] = ["--order recorded", "--order reverse"];
const INSPECTIONS: [&str; 6] = [
    "info t.vkpin --verify",
    "addresses t.vkpin",
    "dump t.vkpin",
    "resolve t.vkpin 0x1000",
    "diff t.vkpin t.vkpin",
    "report t.vkpin --no-replay -o t.html",
];

fn capped(command: Cmd) -> Cmd {
    // Each arena of glibc's reserves 64 MiB, and their number follows the machine's cores.
    let command = command.env("MALLOC_ARENA_MAX", "1").time_out(SECONDS);
    with_limit(command, libc::RLIMIT_AS, ADDRESS_SPACE, ADDRESS_SPACE)
}

fn with_limit(command: Cmd, resource: libc::__rlimit_resource_t, soft: u64, hard: u64) -> Cmd {
    let limit = libc::rlimit { rlim_cur: soft, rlim_max: hard };
    let set_limit = move || {
        // SAFETY: the pointer is to a live `rlimit`.
        let is_set = unsafe { libc::setrlimit(resource, &limit) } == 0;
        if is_set { Ok(()) } else { Err(std::io::Error::last_os_error()) }
    };
    // SAFETY: `setrlimit` may be called between `fork` and `exec`.
    command.with(|command| _ = unsafe { command.pre_exec(set_limit) })
}

/// Asserts that each command that only reads the trace gives an answer or calls it damaged.
#[track_caller]
fn assert_inspectable(test: &Test) {
    for line in INSPECTIONS {
        let output = capped(test.cmd(&format!("vkpin {line}"))).run();
        let is_refused = output.status.code() == Some(3) && output.contains("damaged at offset");
        output.check(output.status.success() || is_refused, "expected an answer or a refusal");
    }
}

/// Asserts that a replay in either order calls the trace damaged, with the place and `cause`.
#[track_caller]
fn assert_refused(test: &Test, cause: &str) {
    for order in ORDERS {
        capped(test.replay(order)).exits(3).says("damaged at offset").says(cause);
    }
    assert_inspectable(test);
}
