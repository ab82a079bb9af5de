//! Write sets: what each submission can write.
//!
//! All of this is fed with linked arguments, and calls no driver.
//!
//! - [`Commands`] is the log of one command buffer. Appending to it looks nothing up, so threads that record
//!   share nothing. Draws are not logged: graphics shaders are paired with descriptors whenever either is bound.
//! - A [`Table`] follows the objects of one device.
//! - [`Table::submit`] resolves logs against the table, which gives a [`WriteSet`]. That happens at submission,
//!   because descriptors can be updated after they are bound.
//!
//! A write that is missing from a set is lost to its user, so each doubt makes the set larger.
//!
//! # Overlaps
//!
//! Of `Whole`, `Volatile` and `Opaque` writes, the last in command order wins. `Possible` holds where there
//! is none of those, and `Tiled` where there is nothing else.
//!
//! # Taint
//!
//! Bytes that a `Volatile` or `Opaque` write has left are *tainted*, and a later copy between buffers passes
//! their kind on. Taint ends with a `Whole` write, a write of the host's, or the end of the buffer or memory.
//! That of scratch memory and of destroyed acceleration structures also ends when a later submission's
//! shader can write there, since applications use such memory again for their results.

mod batch;
mod bound;
mod commands;
mod descriptors;
mod extents;
mod log;
mod resources;
mod set;
mod shaders;
mod spirv;
mod table;
mod taint;
mod written;

pub use commands::is_logged;
pub use extents::is_deterministic;
pub use log::Commands;
pub use set::{Named, Signal, Write, WriteKind, WriteSet};
pub use shaders::Code;
pub use spirv::ShaderWrites;
pub use table::{Table, is_followed_after, is_followed_before};
