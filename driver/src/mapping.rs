//! Mapped device memory.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use ash::prelude::VkResult;
use ash::vk;

use crate::shared_bytes::SharedBytes;

/// A host-visible allocation that only this value and its clones map.
#[derive(Clone)]
pub struct Mappable {
    device: Arc<ash::Device>,
    memory: vk::DeviceMemory,
    size: u64,
    is_coherent: bool,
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
        let is_coherent = flags.contains(vk::MemoryPropertyFlags::HOST_COHERENT);
        Self { device: Arc::clone(device), memory, size, is_coherent, is_mapped: Arc::default() }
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
        Ok(Mapping { allocation: self.clone(), bytes })
    }

    /// A trace stores host writes as changed bytes, so capture and replay must begin from the same
    /// contents. Both do this to each new host-visible allocation.
    pub fn zero(&self) -> VkResult<()> {
        let mapping = self.map()?;
        mapping.bytes.zero();
        mapping.flush();
        mapping.unmap();
        Ok(())
    }
}

/// A whole allocation, mapped. Dropping this leaves the memory mapped until it is freed.
pub struct Mapping {
    allocation: Mappable,
    bytes: SharedBytes<'static>,
}

// SAFETY: mapped memory belongs to no thread.
unsafe impl Send for Mapping {}

impl Mapping {
    #[inline]
    pub fn bytes(&self) -> SharedBytes<'_> {
        self.bytes
    }

    pub fn unmap(self) {
        // SAFETY: by the promise made to `Mappable::new`.
        unsafe { self.allocation.device.unmap_memory(self.allocation.memory) };
        self.allocation.is_mapped.store(false, SeqCst);
    }

    /// Shows the device what the host wrote.
    pub fn flush(&self) {
        if !self.allocation.is_coherent {
            // SAFETY: by the promise made to `Mappable::new`.
            _ = unsafe { self.allocation.device.flush_mapped_memory_ranges(&[self.whole()]) };
        }
    }

    /// Shows the host what the device wrote.
    pub fn invalidate(&self) {
        if !self.allocation.is_coherent {
            // SAFETY: by the promise made to `Mappable::new`.
            _ = unsafe { self.allocation.device.invalidate_mapped_memory_ranges(&[self.whole()]) };
        }
    }

    fn whole(&self) -> vk::MappedMemoryRange<'static> {
        vk::MappedMemoryRange::default().memory(self.allocation.memory).size(vk::WHOLE_SIZE)
    }
}
