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

#[cfg(not(all(target_pointer_width = "64", target_endian = "little")))]
compile_error!("the generated structure layouts are those of 64-bit little-endian targets");

#[allow(missing_docs)]
mod codec;
mod container;
mod error;
mod generated;
pub mod limits;
mod record;
mod runs;
mod serial;
mod summary;
mod values;

// Shared with vkpin's own layer and replayer, and not part of the stable interface.
#[doc(hidden)]
pub mod journal;
#[doc(hidden)]
pub mod schema;

pub use codec::{Call, Decoder};
#[doc(hidden)]
pub use codec::{Encoder, Findings, HandleSlot, Handles, Lookup, chain_of, find_in_chain, slice};
pub use container::{FORMAT_VERSION, OLDEST_FORMAT_VERSION, RawRecord, Records, Trace, Writer};
pub use error::Error;
pub use record::{
    Depth, DeviceInfo, Event, Fact, GroupHandles, HostWrite, Notice, Output, Piece, Record,
    Results, Start, Tag,
};
pub use runs::{RunWriter, Runs};
pub use schema::CommandId;
pub use summary::{Count, Ending, Summary};
pub use values::{DeviceAddress, Digest, ObjectId, OpaqueAddress, object_kind};

/// The id of each Vulkan command: `CREATE_BUFFER` for `vkCreateBuffer`.
pub mod command {
    pub use crate::generated::command_ids::*;
}
