//! The index, which lists the chunks of records.

use serde::{Deserialize, Serialize};

/// Where a chunk of records lies, and the number of its first record.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct IndexEntry {
    pub offset: u64,
    pub first_record: u64,
}
