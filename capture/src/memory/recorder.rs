//! Writes the records of changed bytes.

use vkpin_driver::looks::{Change, Reference};
use vkpin_format::{HostWrite, ObjectId, RunWriter, SharedWrite};

use crate::thread::ThreadState;

/// A record of host writes is ended at about this size, so that it fits a thread's ring.
const RECORD_BYTES: usize = 128 << 10;

/// Gathers runs, in rising order, into records of host writes.
pub struct Recorder {
    memory: ObjectId,
    runs: RunWriter,
}

impl Recorder {
    pub fn new(memory: ObjectId) -> Self {
        Self { memory, runs: RunWriter::default() }
    }

    #[inline]
    pub fn add(&mut self, thread: &mut ThreadState, offset: usize, bytes: &[u8]) {
        self.runs.push(offset as u64, bytes);
        if self.runs.as_bytes().len() >= RECORD_BYTES {
            self.finish(thread);
        }
    }

    pub fn finish(&mut self, thread: &mut ThreadState) {
        if !self.runs.as_bytes().is_empty() {
            thread.record(&HostWrite { memory: self.memory, encoded_runs: self.runs.as_bytes() });
            self.runs.clear();
        }
    }
}

/// Records a change that the host or the device may have made, in whole words. `reference` has the new bytes.
pub fn record_shared(thread: &mut ThreadState, change: &Change, reference: &Reference) {
    let (Some(old), block) = (&change.old, change.block_start()) else { return };
    let words =
        change.span.start / 4 * 4..change.span.end.next_multiple_of(4).min(reference.size());
    let mut runs = RunWriter::default();
    let both =
        [&old[words.start - block..words.end - block], &reference.bytes(words.clone())].concat();
    runs.push(2 * words.start as u64, &both);
    thread.record(&SharedWrite { memory: change.span.memory, encoded_runs: runs.as_bytes() });
}
