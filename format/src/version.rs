//! The versions of the format.

/// The format version that this vkpin writes.
pub const FORMAT_VERSION: u32 = 2;
/// The oldest format version that this vkpin reads.
pub const OLDEST_FORMAT_VERSION: u32 = 1;
