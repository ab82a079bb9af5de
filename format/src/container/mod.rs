//! The file: a header, chunks of records, an index, a summary and an end mark.

mod block;
mod chunk;
mod frame;
mod index;
mod reader;
mod records;
mod writer;

pub use reader::Trace;
pub use records::{RawRecord, Records};
pub use writer::{Progress, Writer};
