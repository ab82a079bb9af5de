//! Gets records from the application's threads into the trace, quickly and whatever befalls the process.
//!
//! Each thread appends to a ring of its own in `TRACE.journal`, a file that it maps. The kernel keeps
//! those pages when the process dies, so a record is safe once it is stored, with no system call.
//! A background thread merges the rings into compressed chunks. [`finish`] moves what is left into
//! the trace and removes the journal; any process can do that, at any later time.
#![allow(missing_docs)]

mod file;
mod finish;
mod lane;
mod merge;
mod recording;
mod ring;
pub mod session;
#[cfg(test)]
mod tests;

pub use file::{LEAST_ROOM, path_of};
pub use finish::{Finish, finish};
pub use lane::{Lane, Order};
pub use recording::{Recording, spawn_without_signals};
