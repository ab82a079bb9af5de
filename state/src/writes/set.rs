//! What a batch of command buffers can write.

use std::ops::Range;

use ash::vk;
use rustc_hash::FxHashSet;

/// All that a batch can write. When in doubt, it is larger.
#[derive(Default, Debug)]
pub struct WriteSet {
    /// Disjoint, and sorted by memory and start. Adjacent ones of one kind are joined.
    pub writes: Vec<Write>,
    /// Any buffer with device-address usage may be written. Those are not listed in `writes`.
    pub through_pointers: bool,
    /// A sparse resource or a disjoint image, whose memory is not followed, may be written.
    pub through_sparse: bool,
    /// What the host can see before the batch ends.
    pub signals: Vec<Signal>,
    /// It waits for an event with the host as its source stage, or for one that it has not set itself.
    pub waits_for_host: bool,
    /// The order of what it writes may be that of some atomic operations.
    pub has_atomics: bool,
    /// Only from a [`Table::by_object`](super::Table::by_object).
    pub named: Option<Named>,
}

/// The objects that a batch's commands and descriptors name as their destinations, in no order.
#[derive(Default, Debug)]
pub struct Named {
    /// In each buffer's own offsets. Volatile and opaque writes are left out.
    pub buffers: Vec<(vk::Buffer, Range<u64>)>,
    /// Without those that only change their layout.
    pub images: FxHashSet<vk::Image>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Write {
    pub memory: vk::DeviceMemory,
    /// In the allocation's offsets.
    pub range: Range<u64>,
    pub kind: WriteKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteKind {
    /// Every byte is written, the same in each run: a fill, an update, a copy, a marker.
    Whole,
    /// Some bytes may be written: storage descriptors, transform feedback, linear images, copies with gaps.
    Possible,
    /// It differs in each run: timestamps, pipeline statistics, queries that are copied without waiting,
    /// and copies of such bytes.
    Volatile,
    /// Its layout is the driver's own: acceleration structures, their scratch memory and serialized form,
    /// preprocess buffers, and copies of such bytes.
    Opaque,
    /// The memory of an optimally tiled image.
    Tiled,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Signal {
    Event(vk::Event),
    Queries(vk::QueryPool, Range<u32>),
}
