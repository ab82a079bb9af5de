//! The file: a header, chunks of records, an index, a summary and an end mark.

mod block;
mod chunk;
mod frame;
mod reader;
mod records;
mod writer;

pub use frame::{FORMAT_VERSION, OLDEST_FORMAT_VERSION};
pub use reader::Trace;
pub use records::{RawRecord, Records};
pub use writer::Writer;
pub(crate) use writer::{Progress, check_size_limit};

/// Where a chunk of records lies, and the number of its first record.
#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
struct IndexEntry {
    offset: u64,
    first_record: u64,
}
