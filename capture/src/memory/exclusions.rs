//! The ranges of buffers that the device writes and that are not compared.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use rangemap::RangeMap;
use rustc_hash::FxHashMap;

use crate::address_map::AddressMap;

/// Why a range of a buffer is not compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exclusion {
    /// Its layout is the driver's own: an acceleration structure, scratch memory, preprocessed commands.
    Opaque,
    /// It differs in each run, as a timestamp does. The replay is given the recorded bytes, because
    /// the host's later writes there are stored as changes to them.
    Volatile,
}

#[derive(Default)]
pub struct Exclusions {
    /// In each buffer's own offsets.
    by_buffer: FxHashMap<vk::Buffer, RangeMap<u64, Exclusion>>,
    /// Whether there has ever been one, to be read without the lock.
    pub(super) has_any: Arc<AtomicBool>,
    /// For the commands that name an address in place of a buffer.
    pub addresses: AddressMap,
}

impl Exclusions {
    pub fn of(&self, buffer: vk::Buffer) -> Option<&RangeMap<u64, Exclusion>> {
        self.by_buffer.get(&buffer)
    }

    pub fn add(&mut self, buffer: vk::Buffer, range: Range<u64>, why: Exclusion) {
        if !range.is_empty() {
            self.by_buffer.entry(buffer).or_default().insert(range, why);
            self.has_any.store(true, Relaxed);
        }
    }

    /// Excludes bytes that are given by their address, from each buffer that has it.
    pub fn add_at(&mut self, address: u64, size: u64, why: Exclusion) {
        for (buffer, offset) in self.addresses.holders(address, 1).collect::<Vec<_>>() {
            self.add(buffer, offset..offset.saturating_add(size), why);
        }
    }

    /// Like [`copy`](Self::copy), between addresses.
    pub fn copy_at(&mut self, source: u64, destination: u64, size: u64) {
        let holders = |address| self.addresses.holders(address, size).collect::<Vec<_>>();
        let (sources, destinations) = (holders(source), holders(destination));
        for (from, src_offset) in sources {
            for &(to, dst_offset) in &destinations {
                self.copy(from, to, vk::BufferCopy { src_offset, dst_offset, size });
            }
        }
    }

    /// What is copied from an excluded range is excluded too.
    pub fn copy(&mut self, from: vk::Buffer, to: vk::Buffer, region: vk::BufferCopy) {
        let source = region.src_offset..region.src_offset.saturating_add(region.size);
        let moved = |offset: u64| {
            (offset.clamp(source.start, source.end) - source.start)
                .saturating_add(region.dst_offset)
        };
        let copied =
            self.by_buffer.get(&from).into_iter().flat_map(|own| own.overlapping(source.clone()));
        for (range, why) in copied
            .map(|(range, &why)| (moved(range.start)..moved(range.end), why))
            .collect::<Vec<_>>()
        {
            self.add(to, range, why);
        }
    }

    /// Returns its exclusions.
    pub(super) fn forget_buffer(&mut self, buffer: vk::Buffer) -> Option<RangeMap<u64, Exclusion>> {
        self.addresses.remove(buffer);
        self.by_buffer.remove(&buffer)
    }
}
