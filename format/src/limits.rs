//! The most that a trace may ask of its reader. Each is far above real use.

/// The bytes of one record.
pub const RECORD_BYTES: usize = 256 << 20;
/// The bytes of one chunk, before or after compression.
pub const CHUNK_BYTES: usize = RECORD_BYTES + (8 << 20);
/// The memory that one call's structures take once decoded.
pub const DECODED_BYTES: usize = RECORD_BYTES + (64 << 20);
/// The elements of one array of structures, handles or strings.
pub const ARRAY_ELEMENTS: usize = 1 << 22;
/// The structures in one `pNext` chain.
pub const CHAIN_LENGTH: usize = 512;
/// How deep structures nest.
pub const NESTING: usize = 16;
/// The facts on one call.
pub const FACTS: usize = 1 << 16;
/// The bytes of a text in a fact. Of a debug name, only so many count.
pub const TEXT_BYTES: usize = 4096;
/// The outputs and pieces of one record of results, together.
pub const RESULT_PARTS: usize = 1 << 22;
/// The bytes of a record of a look.
pub const LOOK_BYTES: usize = 4 << 20;
/// The parts, binds or queries of one record that restores state.
pub const RESTORE_PARTS: usize = 1 << 18;
/// The bytes that one such record restores.
pub const RESTORED_BYTES: usize = 16 << 20;
/// The bytes of a cut that are kept because they come again.
pub const SHARED_BYTES: usize = 1 << 30;
/// The bytes of the summary, of the start record, or of a notice.
pub const SUMMARY_BYTES: usize = 1 << 20;
/// The bytes of the index.
pub const INDEX_BYTES: usize = 16 << 20;
/// The values of one call that JSON shows; further array elements are only counted.
pub const JSON_ELEMENTS: usize = 1 << 19;
