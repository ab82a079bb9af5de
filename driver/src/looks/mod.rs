//! Finds what the device wrote to mapped memory, batch by batch, in the same way for capture and replay.
//!
//! # A look
//!
//! Each watched allocation has a [`Reference`]: a copy of what is known to be in it. A batch that can write such
//! memory gets a *look*, whose [`Plan`] says where. The look's command buffer is the last of that batch. So it sees
//! all of the batch, none of any later work, and is over before the batch signals anything. *Merging* a finished look
//! brings what it saw into the references, and gives the changes as a [`Sight`].
//!
//! The host's writes go to the reference and the driver's mapping at once. Capture records writes and merges in the
//! order in which they happen, and a replay repeats them in that order. So both have the same references at each merge,
//! however their devices are timed.
//!
//! # Who looks
//!
//! On a GPU the device does, since the host may need a second to read a few megabytes of a mapping. It copies small
//! and exact ranges into cached memory. Large ones it scans with a compute pass, which keeps a hash of each block
//! and copies only those that differ.
//!
//! On a CPU driver the host does, since the kernel knows which pages were written. If more work is submitted before
//! that, a [`Gate`] holds it back for the moment that the host needs.
//!
//! # Writes in between
//!
//! A look first sets a word that says that it has started. If the host writes after that, the look has old bytes
//! there, which the merge passes over. If the host writes before, the look sees it, and any difference is the device's.
//!
//! # Reading the mapping after all
//!
//! The host reads the driver's mapping where a look cannot serve: when more changed than it had room for, when no
//! buffer of ours can be bound to the memory, or when another queue could write the same bytes meanwhile. The
//! application gets the right bytes all the same. But they may include later work, so they are not
//! [settled](Looker::is_settled) until a later merge.

mod by_device;
mod by_host;
mod context;
mod gate;
mod gated_signals;
mod host_writer;
mod looker;
mod merge;
mod packed;
mod pending;
mod plan;
mod reference;
mod scan;
mod slots;
mod submit;
mod tables;
mod watched;

pub use context::Context;
pub use gate::Gate;
pub use gated_signals::GatedSignals;
pub use looker::{Begun, Looker, Readers};
pub use merge::Sight;
pub use plan::Plan;
pub use reference::{Change, Reference};
pub use slots::Progress;
pub use submit::{Batches, submit_with_looks};
pub use watched::free_later;
