//! Mapped device memory.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use ash::prelude::VkResult;
use ash::vk;

use crate::shared_bytes::SharedBytes;

/// No device has a larger `nonCoherentAtomSize`.
const LARGEST_ATOM: usize = 256;

/// A host-visible allocation that only this value and its clones map.
#[derive(Clone)]
pub struct Mappable {
    device: Arc<ash::Device>,
    memory: vk::DeviceMemory,
    size: u64,
    flags: vk::MemoryPropertyFlags,
    atom: usize,
    is_mapped: Arc<AtomicBool>,
}

impl Mappable {
    /// # Safety
    /// `memory` is an allocation of `device` with this size and these flags. While the result or a
    /// [`Mapping`] of it is in use, the memory stays allocated and nobody else maps it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        memory: vk::DeviceMemory,
        size: u64,
        flags: vk::MemoryPropertyFlags,
    ) -> Self {
        let (device, is_mapped) = (Arc::clone(device), Arc::default());
        Self { device, memory, size, flags, atom: LARGEST_ATOM, is_mapped }
    }

    /// Keeps flushes as narrow as these limits allow, since the device may be writing next to them.
    pub fn with_limits(self, limits: &vk::PhysicalDeviceLimits) -> Self {
        Self { atom: (limits.non_coherent_atom_size as usize).max(1), ..self }
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    /// Maps all of it. That fails if it is mapped already.
    pub fn map(&self) -> VkResult<Mapping> {
        if self.is_mapped.swap(true, SeqCst) {
            return Err(vk::Result::ERROR_MEMORY_MAP_FAILED);
        }
        // SAFETY: by the promise made to `new`, and it is not mapped.
        let bytes = unsafe {
            let start = self.device.map_memory(self.memory, 0, vk::WHOLE_SIZE, Default::default());
            start.map(|start| SharedBytes::new(start.cast(), self.size as usize))
        };
        let bytes = bytes.inspect_err(|_| self.is_mapped.store(false, SeqCst))?;
        Ok(Mapping { allocation: self.clone(), bytes, is_lent: false })
    }

    /// A trace stores host writes as changed bytes, so capture and replay must begin from the same
    /// contents. Both do this to each new host-visible allocation.
    pub fn zero(&self) -> VkResult<()> {
        let mapping = self.map()?;
        mapping.flush(mapping.bytes.zero(mapping.is_cached()));
        mapping.unmap();
        Ok(())
    }
}

/// A whole allocation, mapped. Dropping this leaves the memory mapped until it is freed.
pub struct Mapping {
    allocation: Mappable,
    bytes: SharedBytes<'static>,
    /// The application writes through it too, and may not have flushed that yet.
    is_lent: bool,
}

// SAFETY: mapped memory belongs to no thread.
unsafe impl Send for Mapping {}
// SAFETY: its bytes are only ever copied, as others may write them anyway.
unsafe impl Sync for Mapping {}

impl Mapping {
    #[inline]
    pub fn bytes(&self) -> SharedBytes<'_> {
        self.bytes
    }

    /// For one whose pointer the application may get.
    pub fn lent(self, is_lent: bool) -> Self {
        Self { is_lent, ..self }
    }

    pub fn unmap(self) {
        // SAFETY: by the promise made to `Mappable::new`.
        unsafe { self.allocation.device.unmap_memory(self.allocation.memory) };
        self.allocation.is_mapped.store(false, SeqCst);
    }

    pub fn memory(&self) -> vk::DeviceMemory {
        self.allocation.memory
    }

    pub fn is_coherent(&self) -> bool {
        self.allocation.flags.contains(vk::MemoryPropertyFlags::HOST_COHERENT)
    }

    /// Unless it is, each read crosses the bus.
    pub fn is_cached(&self) -> bool {
        self.allocation.flags.contains(vk::MemoryPropertyFlags::HOST_CACHED)
    }

    /// Writes runs of bytes at their offsets, and shows them to the device.
    pub fn write<'a>(&self, runs: impl Iterator<Item = (usize, &'a [u8])> + Clone) {
        let ranges = runs.clone().map(|(offset, bytes)| offset..offset + bytes.len());
        // The rest of a stale cache line would be written back over what the device has put there.
        self.invalidate(ranges.clone());
        runs.for_each(|(offset, bytes)| self.bytes.write(offset, bytes));
        self.flush(ranges);
    }

    /// Shows the device what the host wrote in these ranges.
    pub fn flush(&self, ranges: impl IntoIterator<Item = Range<usize>>) {
        if let Some(atoms) = self.atoms(ranges) {
            // SAFETY: by the promise made to `Mappable::new`.
            _ = unsafe { self.allocation.device.flush_mapped_memory_ranges(&atoms) };
        }
    }

    /// Shows the host what the device wrote in these ranges.
    pub fn invalidate(&self, ranges: impl IntoIterator<Item = Range<usize>>) {
        if let Some(atoms) = self.atoms(ranges) {
            // SAFETY: by the promise made to `Mappable::new`.
            unsafe {
                if self.is_lent {
                    _ = self.allocation.device.flush_mapped_memory_ranges(&atoms);
                }
                _ = self.allocation.device.invalidate_mapped_memory_ranges(&atoms);
            }
        }
    }

    /// All of its offsets.
    pub fn whole(&self) -> Option<Range<usize>> {
        Some(0..self.bytes.size())
    }

    /// `None` if the driver need not be told.
    fn atoms(
        &self,
        ranges: impl IntoIterator<Item = Range<usize>>,
    ) -> Option<Vec<vk::MappedMemoryRange<'static>>> {
        if self.is_coherent() {
            return None;
        }
        let (atom, mut atoms) = (self.allocation.atom, Vec::<vk::MappedMemoryRange>::new());
        for range in ranges.into_iter().filter(|range| !range.is_empty()) {
            let start = (range.start / atom * atom) as u64;
            let end = range.end.next_multiple_of(atom).min(self.bytes.size()) as u64;
            match atoms.last_mut() {
                Some(last) if (last.offset..=last.offset + last.size).contains(&start) => {
                    last.size = last.size.max(end - last.offset)
                }
                _ => atoms.push(
                    vk::MappedMemoryRange::default()
                        .memory(self.memory())
                        .offset(start)
                        .size(end - start),
                ),
            }
        }
        Some(atoms).filter(|atoms| !atoms.is_empty())
    }
}
