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
//!
//! # How it works
//!
//! A *pass* is one run through the trace. Each record goes through these stages, which are private modules:
//!
//! | stage | what it does |
//! |---|---|
//! | `transform` | Leaves out the records that this pass does not need, and reverses the order if asked. |
//! | `validate` | Refuses a record that makes no sense, and keeps `vkpin_state` up to date with the rest. |
//! | `execute` | *Links* a call, which puts live handles in place of its ids, and gives it to the driver. |
//! | `observe` | Compares what the driver gave with what was recorded. |
//! | `report` | Turns the findings into a [`Report`] with a [`Verdict`]. |
//!
//! `cut` makes a trace of one range, from the state that a replay has at its start.
//!
//! If the replay breaks or a result differs, `hindsight` reads the trace once more and looks for the cause.
//!
//! Only `execute` calls a driver, and it takes nothing but what `validate` has passed. Validation comes
//! after the transform so that it sees the records in the order in which the driver will.
//!
//! For speed, a `vkCmd…` call takes a short route through `validate` and `execute`, since it makes and ends
//! nothing. Both stages are also compiled once for each command that `vulkan/commands.txt` marks `frequent`.
#![warn(missing_docs)]

mod batches;
mod cut;
mod execute;
mod hindsight;
mod holds;
mod logbook;
mod lookahead;
mod observe;
mod options;
mod pass;
mod pointers;
mod progress;
mod report;
mod scope;
mod selection;
mod stop;
#[allow(missing_docs)]
mod task;
mod transform;
mod validate;

use std::sync::{Mutex, PoisonError};

use vkpin_format::Depth;

use crate::observe::Findings;
use crate::scope::Scope;

#[doc(hidden)]
pub use execute::impose_pointer_settings;
#[doc(hidden)]
pub use hindsight::{Moment, Timeline, explain};
#[doc(hidden)]
pub use logbook::Logbook;
pub use options::{Options, Order};
#[doc(hidden)]
pub use progress::Activity;
pub use progress::Progress;
pub use report::{
    Access, AccessKind, Breakdown, DeviceLoss, Failure, FailureKind, Fault, Mismatch, MismatchKind,
    Owner, PinTally, Report, Round, Submissions, Tally, Uncompared, Verdict,
};
pub use selection::objects_named;
#[doc(hidden)]
pub use selection::{Candidate, candidates};
#[doc(hidden)]
pub use task::{Excerpt, Extraction, Sampling, Task, Trimming, Unit};
pub use vkpin_format::Trace;

/// Replays `trace`.
pub fn replay(trace: &Trace, options: &Options) -> Report {
    replay_with_progress(trace, options, &Progress::default())
}

/// Replays `trace`, keeping `progress` up to date.
pub fn replay_with_progress(trace: &Trace, options: &Options, progress: &Progress) -> Report {
    let mut report = replay_supervised(trace, options, progress, None);
    explain(&mut report, trace);
    report
}

/// For vkpin's own binary: also keeps the findings in `logbook`, and leaves it to the caller to [`explain`] them.
#[doc(hidden)]
pub fn replay_supervised(
    trace: &Trace,
    options: &Options,
    progress: &Progress,
    logbook: Option<&'static Logbook>,
) -> Report {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);

    vkpin_log::init("replay");
    let (mut rounds, mut worst) = (Vec::new(), None::<Report>);
    loop {
        logbook.into_iter().for_each(|it| it.begin_round(rounds.last()));
        let mut findings = Findings::new(trace.summary(), logbook);
        let outcome = (findings.take_on(trace, options))
            .and_then(|()| run_passes(trace, options, progress, &mut findings));
        progress.clear();
        let seconds = findings.range_time.as_secs_f64();
        let report = findings.conclude(outcome, trace.is_complete(), options.strict);
        let Some(count) = options.rounds else { return report };
        rounds.push(Round {
            seconds,
            verdict: report.verdict,
            mismatch_count: report.mismatch_count,
        });
        let is_last = report.error.is_some() || rounds.len() >= count.get() as usize;
        let report = worst
            .filter(|it| it.verdict == Verdict::Different && report.error.is_none())
            .unwrap_or(report);
        if is_last {
            return Report { rounds, ..report };
        }
        worst = Some(report);
    }
}

fn run_passes(
    trace: &Trace,
    options: &Options,
    progress: &Progress,
    findings: &mut Findings,
) -> Result<(), Failure> {
    if options.pointers && options.addresses_only {
        let message = "--pointers checks the work, which --addresses-only skips; leave one out";
        return Err(Failure::new(FailureKind::Usage, message));
    }
    if options.pointers && trace.summary().start.depth != Depth::Full {
        let message = "--pointers checks the work, and this trace has none; capture with --full";
        return Err(Failure::new(FailureKind::Machine, message));
    }
    // With no address pinned the verdict is known, and each pointer that the work followed would be stale.
    // A cut has only some of its session's addresses.
    let has_work = trace.summary().start.depth == Depth::Full
        && !options.addresses_only
        && (trace.summary().cut.is_some() || !lookahead::is_all_unpinnable(trace, progress)?);
    // Addresses are first checked without the validation layer, to tell the driver's faults from the layer's.
    let unchecked = Options { pointers: false, ..options.clone() };
    let pass = |scope, order, findings: &mut Findings| {
        let options = if scope == Scope::Addresses { &unchecked } else { options };
        pass::run(trace, options, (scope, order), progress, findings)
    };
    if options.order == Order::Reverse || options.pointers || !has_work {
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
    pass(Scope::Everything, Order::Recorded, findings)?;
    if options.pointers { findings.blame_layer_if_unpinned() } else { Ok(()) }
}
