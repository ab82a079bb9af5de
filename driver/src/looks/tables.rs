//! The hashes by which a scan knows an unchanged block.
//!
//! An entry says what its block held at the last scan on one queue. A block whose reference has changed in any other
//! way must not pass for unchanged when the device writes the old bytes back, so its entry is renewed or spoilt.

use std::ops::Range;
use std::sync::atomic::{Ordering, fence};

use ash::vk;
use rangemap::RangeSet;

use super::context::Context;
use crate::own_buffer::{HostAccess, OwnBuffer};
use crate::shared_bytes::SharedBytes;

/// The size of an `Entry` in `scan.glsl`.
pub const ENTRY: usize = 32;
/// Where its `epoch` lies.
const EPOCH: usize = 16;
/// Tables share buffers of so many entries, since a device allows few allocations.
const SHARED_ENTRIES: usize = 1 << 16;

/// As in `scan.glsl`. It is zero for a block of zeros, and each step can be undone, so it differs if one word does.
fn hash_of(block: &[u8]) -> [u32; 4] {
    block.as_chunks::<4>().0.as_chunks::<4>().0.iter().fold([0; 4], |hash, words| {
        let [x, y, z, w] = std::array::from_fn(|lane| {
            let mixed = (hash[lane] ^ u32::from_ne_bytes(words[lane])).wrapping_mul(0x9e37_79b1);
            mixed ^ mixed >> 15
        });
        [y.wrapping_add(w), z, w, x.wrapping_add(z)]
    })
}

/// An entry for each block of one allocation, for one queue.
pub struct Table {
    pub queue: vk::Queue,
    buffer: usize,
    entries: Range<usize>,
    /// Blocks whose entries are to be put right before the next scan.
    pub outdated: RangeSet<usize>,
}

impl Table {
    pub fn entry_of(&self, block: usize) -> usize {
        self.entries.start + block
    }

    /// Those of `blocks` that have an entry.
    pub fn clip(&self, blocks: Range<usize>) -> Range<usize> {
        blocks.start.min(self.entries.len())..blocks.end.min(self.entries.len())
    }

    pub fn outdate(&mut self, blocks: Range<usize>) {
        let blocks = self.clip(blocks);
        if !blocks.is_empty() {
            self.outdated.insert(blocks);
        }
    }
}

#[derive(Default)]
pub struct Tables {
    /// Each with its free entries.
    buffers: Vec<(OwnBuffer, RangeSet<usize>)>,
    last_epoch: u32,
    /// How many more blocks the next scan will send because their entries were spoilt.
    pub spoilt: usize,
}

impl Tables {
    /// One that takes all blocks for zeros.
    pub fn allocate(
        &mut self,
        context: &Context,
        queue: vk::Queue,
        blocks: usize,
    ) -> Option<Table> {
        let room_in =
            |free: &RangeSet<usize>| Some(free.iter().find(|it| it.len() >= blocks)?.start);
        let found = self
            .buffers
            .iter()
            .enumerate()
            .find_map(|(index, (_, free))| Some((index, room_in(free)?)));
        let (buffer, start) = found.or_else(|| {
            let entries = blocks.max(SHARED_ENTRIES);
            let size = Some(entries * ENTRY).filter(|&size| size <= context.largest_descriptor)?;
            // SAFETY: the looker drops its tables when no look is in flight.
            let buffer = unsafe { context.buffer(size, HostAccess::Writes) }.ok()?;
            self.buffers.push((buffer, std::iter::once(0..entries).collect()));
            Some((self.buffers.len() - 1, 0))
        })?;
        let table =
            Table { queue, buffer, entries: start..start + blocks, outdated: RangeSet::new() };
        self.buffers[buffer].1.remove(table.entries.clone());
        (0..blocks).for_each(|block| self.entry(&table, block).write(0, &[0; ENTRY]));
        Some(table)
    }

    /// For one that no look in flight uses.
    pub fn free(&mut self, table: Table) {
        self.buffers[table.buffer].1.insert(table.entries);
    }

    pub fn buffer_of(&self, table: &Table) -> vk::Buffer {
        self.buffers[table.buffer].0.handle()
    }

    fn entry(&self, table: &Table, block: usize) -> SharedBytes<'_> {
        self.buffers[table.buffer].0.mapping().bytes().part(table.entry_of(block) * ENTRY, ENTRY)
    }

    /// Has the next scan that begins send these blocks. One may be running.
    pub fn spoil(&mut self, table: &Table, blocks: Range<usize>) {
        let blocks = table.clip(blocks);
        self.last_epoch = self.last_epoch.wrapping_add(1).max(1);
        self.spoilt += blocks.len();
        fence(Ordering::SeqCst);
        blocks.for_each(|block| {
            self.entry(table, block).write(EPOCH, &self.last_epoch.to_ne_bytes())
        });
    }

    /// Spares the device sending back a block whose bytes the host knows. No scan of it may be in flight.
    pub fn renew(&self, table: &Table, block: usize, bytes: &[u8]) {
        let mut entry = [0_u32; ENTRY / 4];
        entry[..4].copy_from_slice(&hash_of(bytes));
        self.entry(table, block).write(0, bytemuck::bytes_of(&entry));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shared_bytes::BLOCK;

    #[test]
    fn zeros_have_the_hash_of_a_new_entry_and_no_single_bit_does() {
        assert_eq!(hash_of(&[0; BLOCK]), [0; 4]);
        let hashes = (0..BLOCK).step_by(7).map(|at| {
            let mut block = [0; BLOCK];
            block[at] = 0x80;
            hash_of(&block)
        });
        let distinct = std::collections::BTreeSet::from_iter(hashes.chain([[0; 4]]));
        assert_eq!(distinct.len(), BLOCK.div_ceil(7) + 1);
    }
}
