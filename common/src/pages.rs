//! Mapped device memory, without touching pages that nobody has.
//!
//! A trace stores host writes as changed bytes, so capture and replay must begin from the same
//! contents. Both zero each host-visible allocation.

use std::ops::Range;

use ash::prelude::VkResult;
use ash::vk;

/// The unit in which memory is compared. Every page size is a multiple of it.
pub const BLOCK: usize = 4096;

pub fn page_size() -> usize {
    // SAFETY: no pointer is involved.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

/// The whole pages around a range of addresses.
pub fn enclosing_pages(start: *const u8, size: usize) -> Range<usize> {
    let page = page_size();
    start.addr() / page * page..(start.addr() + size).next_multiple_of(page)
}

/// The offsets in a mapping that may hold anything but zero.
///
/// Ordinary memory that the kernel has not backed yet is zero. `None` for a GPU's own pages.
pub fn possibly_used(start: *const u8, size: usize) -> Option<Vec<Range<usize>>> {
    let (pages, page) = (enclosing_pages(start, size), page_size());
    let mut resident = vec![0u8; pages.len() / page];
    // SAFETY: neither call changes the contents of memory, and `resident` has a byte for each page.
    let is_known = unsafe {
        // This advice is refused for device memory, and by kernels that are too old to tell.
        libc::madvise(pages.start as _, page, libc::MADV_POPULATE_READ) == 0
            && libc::mincore(pages.start as _, pages.len(), resident.as_mut_ptr()) == 0
    };
    if !is_known {
        return None;
    }
    if has_swap() {
        resident.fill(1);
    }
    let offset = |index: usize| (pages.start + index * page).saturating_sub(start.addr()).min(size);
    let mut index = 0;
    let runs = resident.chunk_by(|a, b| a & 1 == b & 1).filter_map(|run| {
        index += run.len();
        (run[0] & 1 == 1).then(|| offset(index - run.len())..offset(index))
    });
    Some(runs.collect())
}

/// A page that was swapped out is not resident either.
fn has_swap() -> bool {
    // SAFETY: the structure is plain data, which the call fills.
    unsafe {
        let mut system: libc::sysinfo = std::mem::zeroed();
        libc::sysinfo(&mut system) != 0 || system.freeswap != system.totalswap
    }
}

fn zero(bytes: &mut [u8]) {
    // A GPU's memory is far quicker to write than to read.
    let Some(used) = possibly_used(bytes.as_ptr(), bytes.len()) else { return bytes.fill(0) };
    for used in used {
        // Reading first leaves alone the pages that are still shared with the kernel's zero page.
        bytes[used]
            .chunks_mut(BLOCK)
            .filter(|block| **block != [0; BLOCK][..block.len()])
            .for_each(|block| block.fill(0));
    }
}

/// A host-visible allocation, mapped whole.
pub struct Mapping {
    pub memory: vk::DeviceMemory,
    pub start: *mut u8,
    pub size: usize,
    is_coherent: bool,
}

// SAFETY: mapped memory belongs to no thread.
unsafe impl Send for Mapping {}

impl Mapping {
    /// # Safety
    /// `memory` is an unmapped allocation of `device` with this size and these flags. It stays
    /// allocated while the mapping is used, always with the same `device`.
    pub unsafe fn new(
        device: &ash::Device,
        memory: vk::DeviceMemory,
        size: u64,
        flags: vk::MemoryPropertyFlags,
    ) -> VkResult<Self> {
        // SAFETY: by the caller's word.
        let start =
            unsafe { device.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default()) }?.cast();
        Ok(Self {
            memory,
            start,
            size: size as usize,
            is_coherent: flags.contains(vk::MemoryPropertyFlags::HOST_COHERENT),
        })
    }

    /// Zeroes the memory, which nothing is using yet, and unmaps it.
    pub fn zero_and_unmap(self, device: &ash::Device) {
        // SAFETY: the whole allocation is mapped, by the promise made to `new`.
        zero(unsafe { std::slice::from_raw_parts_mut(self.start, self.size) });
        self.flush(device);
        // SAFETY: likewise.
        unsafe { device.unmap_memory(self.memory) };
    }

    /// Shows the device what the host wrote.
    pub fn flush(&self, device: &ash::Device) {
        if !self.is_coherent {
            // SAFETY: by the promise made to `new`.
            _ = unsafe { device.flush_mapped_memory_ranges(&[self.whole()]) };
        }
    }

    /// Shows the host what the device wrote.
    pub fn invalidate(&self, device: &ash::Device) {
        if !self.is_coherent {
            // SAFETY: by the promise made to `new`.
            _ = unsafe { device.invalidate_mapped_memory_ranges(&[self.whole()]) };
        }
    }

    /// `None` unless `size` bytes at `offset` lie inside the allocation.
    #[inline]
    pub fn address_of(&self, offset: u64, size: usize) -> Option<*mut u8> {
        ((offset as usize).checked_add(size)? <= self.size)
            .then(|| self.start.wrapping_add(offset as usize))
    }

    fn whole(&self) -> vk::MappedMemoryRange<'static> {
        vk::MappedMemoryRange::default().memory(self.memory).size(vk::WHOLE_SIZE)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn zeroing_covers_an_unaligned_range_and_nothing_else() {
        let mut memory = memmap2::MmapMut::map_anon(1 << 20).unwrap();
        let marks = [99, 100, 70_000, 899_999, 900_000];
        marks.iter().for_each(|&at| memory[at] = 7);
        super::zero(&mut memory[100..900_000]);
        assert_eq!(marks.map(|at| memory[at]), [7, 0, 0, 0, 7]);
    }
}
