//! Makes a trace of one range of another. It calls no driver: `execute::snapshot` reads what only the device knows.
//!
//! # The range
//!
//! A cut begins where the device can come to rest: no submission is [held](crate::holds), and no look is half
//! recorded. [`bounds`] finds the last such place before the first submission that was asked for, and likewise the end.
//!
//! The results of the last submissions may come much later in the trace. So the *body*, which is copied whole, is
//! followed by a *tail*, from which [`sieve`] takes only those results and the host writes that their digests cover.
//! It also drops the results of work from before the range. [`survey`] reads both parts once in advance, to learn what
//! they need of the state.
//!
//! # The prologue
//!
//! The trace is replayed up to the start, while the [`ledger`] keeps the calls that made the living objects. They go
//! into the cut in their old order. An object that has ended stays, with the call that ended it, for as long as a kept
//! call names it. So the prologue is a part of the session's own history, and no two of its objects can want the same
//! address at once.
//!
//! All that calls cannot bring back follows as [`Restore`](vkpin_format::Restore) records. Contents go through the
//! [`spool`], which leaves out zeros and repetitions.

mod bounds;
mod descriptor_bytes;
mod descriptor_sets;
mod kept;
mod ledger;
mod narrow;
mod output;
mod queries;
mod sieve;
mod signals;
mod sparse;
mod spool;
mod survey;
#[cfg(test)]
mod tests;

use vkpin_format::Trace;

pub use self::ledger::Ledger;
pub use self::output::{Snapshot, write};
pub use self::queries::QueryPlan;
pub use self::sparse::Binding;
pub use self::spool::{Spool, unwritable};
pub use self::survey::{Survey, span};
use crate::progress::Progress;
use crate::report::Failure;
use crate::task::Trimming;

/// All that is gathered for a cut on the way to its start.
pub struct Cutter {
    pub survey: Survey,
    pub ledger: Ledger,
}

impl Cutter {
    pub fn new(trace: &Trace, task: &Trimming, progress: &Progress) -> Result<Self, Failure> {
        let survey = Survey::of(trace, bounds::find(trace, task.range, progress)?, progress)?;
        Ok(Self { ledger: Ledger::new(survey.recorded_earlier.clone()), survey })
    }
}
