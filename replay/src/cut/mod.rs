//! Makes a trace of one range of another. It calls no driver: `execute::snapshot` reads what only the device knows.
//!
//! # The range
//!
//! A cut begins and ends where the device can be at rest: the submissions up to some one have ended, and the others have
//! done nothing. Those others are [held](crate::holds). At the start they are not run, and go into the cut behind its
//! prologue. At the end they are left out. [`walk`] tells such places, and [`bounds`] takes the nearest around the range.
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
mod marks;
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
mod walk;

pub use self::ledger::Ledger;
pub use self::output::{Snapshot, write};
pub use self::queries::QueryPlan;
pub use self::sparse::Binding;
pub use self::spool::{Spool, unwritable};
pub use self::survey::Survey;
