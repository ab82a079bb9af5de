//! The vkpin trace format: the container, its records and their codec.
//!
//! This crate makes no Vulkan call. `docs/format.md` specifies the bytes.
//!
//! ```no_run
//! use vkpin_format::{Decoder, Record, Trace, command};
//!
//! let trace = Trace::open("session.vkpin")?;
//! let (mut records, mut decoder) = (trace.records(), Decoder::new());
//! while let Some(raw) = records.read()? {
//!     if let Record::Call(call) = raw.parse(&mut decoder)?
//!         && call.command() == command::GET_BUFFER_DEVICE_ADDRESS
//!     {
//!         println!("call {} returned {:#x}", raw.number, call.returned());
//!     }
//! }
//! # Ok::<(), vkpin_format::Error>(())
//! ```
#![warn(missing_docs)]

#[allow(missing_docs)]
mod codec;
mod container;
mod error;
mod events;
mod facts;
pub mod limits;
mod looks;
mod record;
mod restore;
mod runs;
mod summary;
mod tag;
mod values;
mod version;

// Shared with vkpin's own layer, journal and replayer, and not part of the stable interface.
#[doc(hidden)]
pub mod serial;

pub use codec::{Call, Decoder};
#[doc(hidden)]
pub use codec::{Encoder, Findings, HandleSlot, Handles, Lookup};
#[doc(hidden)]
pub use container::Progress;
pub use container::{RawRecord, Records, Trace, Writer};
pub use error::Error;
pub use events::{
    Depth, DeviceLost, Event, HostWrite, Notice, Omission, Output, Piece, Results, Start,
};
pub use facts::{DeviceInfo, Fact, GroupHandles, Requirements};
pub use looks::{FrameNumber, Look, LookNumber, Mark, MemoryRange, SharedWrite};
pub use record::Record;
pub use restore::{Cut, Layout, Part, Restore, SparseBind, SparseRegion, Target, Texels};
pub use runs::{RunWriter, Runs};
pub use summary::{Count, Ending, Summary};
pub use tag::Tag;
#[doc(hidden)]
pub use values::Ids;
pub use values::{DeviceAddress, Digest, ObjectId, OpaqueAddress, object_kind};
pub use version::{FORMAT_VERSION, OLDEST_FORMAT_VERSION};
pub use vkpin_vulkan::{CommandId, command};
