//! The ranges of buffers that the device writes and that are not compared.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use rangemap::RangeMap;
use rustc_hash::FxHashMap;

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
    /// A buffer at each address, and where that begins.
    addresses: RangeMap<u64, (vk::Buffer, u64)>,
    address_ranges: FxHashMap<vk::Buffer, Range<u64>>,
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

    /// Excludes opaque bytes that are given by their address.
    pub fn add_at(&mut self, address: u64, size: u64) {
        if let Some(&(buffer, start)) = self.addresses.get(&address) {
            self.add(
                buffer,
                address - start..(address - start).saturating_add(size),
                Exclusion::Opaque,
            );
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

    pub fn note_address(&mut self, buffer: vk::Buffer, range: Range<u64>) {
        if !range.is_empty() {
            self.addresses.insert(range.clone(), (buffer, range.start));
            self.address_ranges.insert(buffer, range);
        }
    }

    /// Returns its exclusions.
    pub(super) fn forget_buffer(&mut self, buffer: vk::Buffer) -> Option<RangeMap<u64, Exclusion>> {
        if let Some(range) = self.address_ranges.remove(&buffer) {
            let own = self.addresses.overlapping(range).filter(|(_, owner)| owner.0 == buffer);
            own.map(|(range, _)| range.clone())
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|range| self.addresses.remove(range));
        }
        self.by_buffer.remove(&buffer)
    }
}
