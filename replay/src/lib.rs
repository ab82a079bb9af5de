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

mod options;
mod progress;
mod report;

pub use options::{Options, Order};
pub use progress::Progress;
pub use report::{Failure, FailureKind, Mismatch, MismatchKind, PinTally, Report, Tally, Verdict};
pub use vkpin_format::Trace;

/// Replays `trace`.
pub fn replay(trace: &Trace, options: &Options) -> Report {
    replay_with_progress(trace, options, &Progress::default())
}

/// Replays `trace`, keeping `progress` up to date.
pub fn replay_with_progress(_trace: &Trace, _options: &Options, progress: &Progress) -> Report {
    progress.set(0, vkpin_format::Tag::START);
    progress.clear();
    Report::failed(Failure::new(FailureKind::Replay, "the replayer is not built yet"))
}
