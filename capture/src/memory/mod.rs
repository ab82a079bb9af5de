//! Tells the host's writes to mapped memory from the device's, to the byte.
//!
//! A replay must repeat the host's writes and must not repeat the device's: those it has to compute. Both
//! land in the same mapping, often in the same page, and neither goes through a Vulkan call.
//!
//! # Three copies
//!
//! Each allocation that the application maps has three copies:
//!
//! - The *real* one is the driver's mapping. Only the device and this layer touch it.
//! - The *shadow* is ordinary memory, and is what `vkMapMemory` gives the application; see [`shadows`].
//! - The *reference* holds what both had when they last agreed.
//!
//! All three begin as zeros: capture and replay both zero each new host-visible allocation, unless the emulation layer
//! gives it zeros anyway.
//!
//! # The host's writes
//!
//! Before the device may read memory, the pages of the shadow that the kernel found written are compared with the
//! reference. That is at a submission, a signal, a host copy and an unmap. Each run of changed bytes goes to the
//! reference, to the real mapping, and into the trace; see [`host_writes`].
//!
//! # The device's writes
//!
//! Each batch that can write host-visible memory gets a [look](vkpin_driver::looks), over its
//! [write set](vkpin_state::writes); see [`planning`]. A finished look is merged after a successful wait or poll, or
//! else by the layer's own thread; see [`courier`]. Its changes go into the trace as digests, and to the shadow; see
//! [`results`] and [`publish`]. What no replay could repeat, such as a timestamp, is left out; see [`ledger`].
//!
//! Looks cover only memory that has been mapped. What the device wrote before that is read when it is; see [`reads`].
//!
//! # Shared memory
//!
//! Others reach imported and exported memory without this layer, so it can have no shadow. The application gets the
//! real mapping, and the write sets tell whose a change is. Where both could have made it, the replay decides. Memory
//! that only devices of this process reach is not looked at: see [`outsiders`].

mod allocation;
mod allocations;
mod courier;
mod frames;
mod host_writes;
mod layout;
mod ledger;
mod omissions;
mod outsiders;
mod pace;
mod planning;
mod publish;
mod reads;
mod recorder;
mod results;
mod shadows;
mod tracker;

pub use allocations::Sharing;
pub use frames::{UNREAD_FRAMES, new_frame_number};
pub use layout::{Access, Resource};
pub use outsiders::Outsiders;
pub use planning::Queue;
pub use tracker::Tracker;
