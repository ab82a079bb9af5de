//! Re-creates a vkpin trace on this machine's GPU and gives a verdict.
//!
//! An address-stability check in a test:
//!
//! ```no_run
//! use vkpin_replay::{Options, Order, Trace, Verdict, replay};
//!
//! let trace = Trace::open("traces/level-1.vkpin").unwrap();
//! let mut options = Options::default();
//! options.order = Order::Reverse;
//! let report = replay(&trace, &options);
//! assert_eq!(report.verdict, Verdict::Identical, "{report:#?}");
//! assert!(report.addresses.checked > 0);
//! ```
//!
//! The replay runs in the calling process, so a crash in the driver is the caller's; the `vkpin`
//! binary uses a child process. Replays in one process take turns, since they may need the same
//! addresses. On a CPU driver the loader must be able to find the emulation layer: run the tests
//! under `vkpin run`, or after `vkpin layers install`.
#![warn(missing_docs)]

mod addresses;
mod agreement;
mod descriptors;
mod device;
mod edit;
mod findings;
mod gpu_choice;
mod host_copies;
mod instance;
mod lookahead;
mod memory;
mod objects;
mod options;
mod pass;
mod pipelines;
mod png_file;
mod progress;
mod queues;
mod report;
mod reverse;
mod stop;
mod swapchain;
mod waits;

use std::sync::{Mutex, PoisonError};

use vkpin_format::Depth;

use crate::findings::Findings;
use crate::pass::{Pass, Scope};

pub use options::{Options, Order};
pub use progress::Progress;
pub use report::{Failure, FailureKind, Mismatch, MismatchKind, PinTally, Report, Tally, Verdict};
pub use vkpin_format::Trace;

/// Replays `trace`.
pub fn replay(trace: &Trace, options: &Options) -> Report {
    replay_with_progress(trace, options, &Progress::default())
}

/// Replays `trace`, keeping `progress` up to date.
pub fn replay_with_progress(trace: &Trace, options: &Options, progress: &Progress) -> Report {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);

    let mut findings = Findings::new(trace);
    let outcome = run_passes(trace, options, progress, &mut findings);
    progress.clear();
    findings.into_report(outcome, trace.is_complete())
}

fn run_passes(
    trace: &Trace,
    options: &Options,
    progress: &Progress,
    findings: &mut Findings,
) -> Result<(), Failure> {
    // With no address pinned the verdict is known, and each pointer that the work followed would be stale.
    let has_work = trace.summary().start.depth == Depth::Full
        && !options.addresses_only
        && !lookahead::is_all_unpinnable(trace, progress)?;
    let pass = |scope, order, findings: &mut Findings| {
        Pass::new(trace, options, scope, findings).run(order, progress)
    };
    if options.order == Order::Reverse || !has_work {
        pass(Scope::Addresses, options.order, findings)?;
        if !has_work {
            return Ok(());
        }
        if findings.has_mismatches() {
            findings.note_work_skipped();
            return Ok(());
        }
        findings.begin_again();
    }
    pass(Scope::Work, Order::Recorded, findings)
}
