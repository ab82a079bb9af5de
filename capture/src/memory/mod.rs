//! Tells the host's writes to mapped memory from the device's, to the byte.
//!
//! A replay must repeat the host's writes and must not repeat the device's: those it has to compute. Both
//! land in the same mapping, often in the same page, and neither goes through a Vulkan call.
//!
//! # Three copies
//!
//! Each allocation that the application maps gets a [`Mirror`](mirror::Mirror) of three copies:
//!
//! - The *real* one is the driver's mapping. Only the device and this layer touch it.
//! - The *shadow* is ordinary memory, and is what `vkMapMemory` gives the application.
//! - The *reference* holds what both had when they last agreed.
//!
//! So a byte in which the shadow differs from the reference was written by the host, and one in which the
//! real mapping differs was written by the device. All three begin as zeros: capture and replay both zero
//! each new host-visible allocation.
//!
//! # Pushing the host's writes
//!
//! Before the device may read memory, the shadow is compared with the reference. That is at a submission,
//! a signal, a host copy and an unmap. Each run of changed bytes goes to the reference, to the real mapping,
//! and into the trace as a host write. Short gaps between runs are filled in to save space, but only where
//! the device cannot be writing.
//!
//! # Pulling the device's writes
//!
//! Once the application can know that work is done, the real mapping is compared with the reference. That
//! is after a successful wait or poll, an invalidate and a host copy. Only the changed bytes are stored to
//! the shadow, because another thread may be writing their neighbours. For an application that just watches
//! a flag in memory, a thread does the same every 50 ms in which there was no wait, so the flag arrives
//! within about 0.1 s. Blocks in which nothing writable was ever bound are skipped; see [`layout`].
//!
//! # Results
//!
//! Memory is the same in every run only while the device is idle. A fence of the layer's own behind each
//! submission tells when that is; see [`submissions`]. The spans that the device changed are gathered until
//! then, and are recorded as digests for each buffer and linear image; see [`results`]. A wait that finds
//! the device still busy gives it a little longer, and less each time that this was in vain. What no replay
//! could repeat, such as a timestamp, is left out; see [`exclusions`].
//!
//! # Finding changed pages
//!
//! Comparing costs time for each mapped byte. Where it can, the kernel says which pages were written, and
//! only those are compared; see [`watch`]. It sees the host's writes on any driver, but the device's only
//! on a CPU driver.
//!
//! # Shared memory
//!
//! Others reach imported and exported memory without this layer, so it can have no shadow. The application
//! gets the real mapping, each change counts as the host's, and no result in it is compared. Memory that
//! only devices of this process reach is not looked at: see [`outsiders`].

mod allocations;
mod diff;
mod exclusions;
mod layout;
mod mirror;
mod omissions;
mod outsiders;
mod results;
mod submissions;
mod tracker;
mod watch;

pub use allocations::Sharing;
pub use exclusions::Exclusion;
pub use layout::{Access, Resource};
pub use outsiders::Outsiders;
pub use tracker::Tracker;
