//! Lets pinned memory be bound sparsely.
//!
//! lavapipe binds sparsely by mapping an allocation's file descriptor, which imported memory lacks. So
//! the driver makes an ordinary allocation of the same size, the *twin*, and the arena's block is remapped
//! to show the twin's pages. Both then hold the same bytes, and `vkQueueBindSparse` is given the twin.
//!
//! Exportable memory has a twin from the start, which [`crate::external`] makes.

use crate::arena::Block;
use ash::prelude::VkResult;
use ash::vk;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Each twin costs up to three of the process's 65,530 mappings. Past this many, an allocation gets
/// its twin only when it is first bound sparsely.
const TWINS_IN_ADVANCE: usize = 8192;
static TWINS: AtomicUsize = AtomicUsize::new(0);

/// What a block holds once it has its twin.
#[derive(Clone, Copy)]
pub enum Contents {
    Zero,
    /// What it held before, which is copied.
    Kept,
}

pub struct Twin(vk::DeviceMemory);

impl Twin {
    /// Whether the process can afford one that may never be needed.
    pub fn is_affordable() -> bool {
        TWINS.load(Relaxed) < TWINS_IN_ADVANCE
    }

    /// # Safety
    /// The device is alive and is a CPU device. The memory type and the flags are valid for it.
    pub unsafe fn new(
        device: &ash::Device,
        block: &mut Block,
        memory_type: u32,
        flags: vk::MemoryAllocateFlags,
        contents: Contents,
    ) -> VkResult<Self> {
        let flags = flags & vk::MemoryAllocateFlags::DEVICE_ADDRESS;
        let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(flags);
        let info = vk::MemoryAllocateInfo::default().allocation_size(block.size());
        let info = info.memory_type_index(memory_type).push_next(&mut flags);
        // SAFETY: the type and the flag are valid, all of a CPU driver's memory can be mapped, and the
        // twin is as long as the block.
        let memory = unsafe {
            let memory = device.allocate_memory(&info, None)?;
            let pages = device.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default());
            let aliased = pages.and_then(|pages| {
                if let Contents::Kept = contents {
                    pages.copy_from_nonoverlapping(block.pointer(), block.size() as usize);
                }
                block.alias(pages).map_err(|_| vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)
            });
            aliased.inspect_err(|_| device.free_memory(memory, None))?;
            memory
        };
        // lavapipe hands out the pages of freed allocations without clearing them.
        if let Contents::Zero = contents {
            block.discard_shared();
        }
        TWINS.fetch_add(1, Relaxed);
        Ok(Self(memory))
    }

    pub fn handle(&self) -> vk::DeviceMemory {
        self.0
    }
}

impl Drop for Twin {
    fn drop(&mut self) {
        TWINS.fetch_sub(1, Relaxed);
    }
}
