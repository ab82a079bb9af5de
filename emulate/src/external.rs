//! Pins memory that can be exported as a file descriptor, and imports of it within the process.
//!
//! An import of the arena's pages cannot be exported. So the driver first makes the allocation that the
//! application asked for, which becomes a [twin](crate::twin): the block shows its pages, and
//! `vkGetMemoryFdKHR` is given it. If a later step fails, the application gets that allocation itself,
//! which works but is unpinnable. An import thus fails only while the descriptor is still the application's.
//!
//! The pages are never discarded, since a descriptor or another process may hold them.

use crate::allocations::External;
use crate::arena::{Block, OpaqueAddress, Zone};
use crate::device::Device;
use crate::exported_files;
use crate::import::import_block;
use crate::unpinnable::Reason;
use crate::vulkan::{Allocator, INVALID_OPAQUE_ADDRESS};
use ash::prelude::VkResult;
use ash::vk;
use std::os::fd::RawFd;
use std::sync::Arc;

impl Device {
    /// `flags` are those in `info`'s chain.
    ///
    /// # Safety
    /// `info` is a valid allocation with an export, and with no import and nothing of capture-replay.
    pub unsafe fn allocate_exportable(
        &self,
        info: &vk::MemoryAllocateInfo,
        flags: vk::MemoryAllocateFlags,
        request: Option<OpaqueAddress>,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        // SAFETY: the allocate-info is valid, and nobody else has seen the twin or the block.
        unsafe {
            let twin = self.next.allocate_memory(info, allocator)?;
            let block = Block::new(Zone::ExportableMemory, info.allocation_size, request);
            let pinned = block.and_then(|mut block| {
                self.show_in(&mut block, twin)?;
                let external = External { block: Arc::new(block), twin, is_import: false };
                self.stand_in_for(external, info.memory_type_index, flags, allocator)
            });
            match pinned {
                Err(_) if request.is_some() => self.next.free_memory(twin, allocator),
                Err(_) => {
                    self.unpinnable.set(twin, Some(Reason::Exported));
                    return Ok(twin);
                }
                Ok(_) => {}
            }
            pinned
        }
    }

    /// Imports a descriptor that was exported from `block`. `flags` are those in `info`'s chain.
    ///
    /// # Safety
    /// `info` is a valid import that fits in the block, with nothing of capture-replay.
    pub unsafe fn import_exported(
        &self,
        block: Arc<Block>,
        info: &vk::MemoryAllocateInfo,
        flags: vk::MemoryAllocateFlags,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        // SAFETY: the allocate-info is valid, and the twin has the file that the block shows.
        unsafe {
            let twin = self.next.allocate_memory(info, allocator)?;
            let external = External { block, twin, is_import: true };
            self.stand_in_for(external, info.memory_type_index, flags, allocator).or_else(|_| {
                self.unpinnable.set(twin, Some(Reason::Imported));
                Ok(twin)
            })
        }
    }

    /// # Safety
    /// The valid usage of `vkGetMemoryFdKHR`.
    pub unsafe fn get_memory_fd(
        &self,
        info: &vk::MemoryGetFdInfoKHR,
        out: &mut RawFd,
    ) -> VkResult<()> {
        let external = self.allocations.external(info.memory);
        let info = info.memory(external.as_ref().map_or(info.memory, |it| it.twin));
        // SAFETY: a twin was allocated with the application's export.
        unsafe { (self.next_memory_fd.get_memory_fd_khr)(self.next.handle(), &info, out) }
            .result()?;
        if let Some(external) = external {
            exported_files::remember(*out, &external.block);
        }
        Ok(())
    }

    /// Makes the block a second view of the twin's pages.
    ///
    /// # Safety
    /// The twin is alive and not mapped, and has as many pages as the block.
    unsafe fn show_in(&self, block: &mut Block, twin: vk::DeviceMemory) -> VkResult<()> {
        // SAFETY: all of a CPU driver's memory can be mapped, and the mapping is long enough.
        let aliased = unsafe {
            let pages = self.next.map_memory(twin, 0, vk::WHOLE_SIZE, Default::default())?;
            let aliased = block.alias(pages);
            self.next.unmap_memory(twin);
            aliased
        };
        aliased.map_err(|error| {
            log::debug!("cannot show exportable memory in the arena: {error}");
            INVALID_OPAQUE_ADDRESS
        })
    }

    /// Makes the allocation that the application gets. Only on success does that own the twin.
    ///
    /// # Safety
    /// The type, the flags and the allocator are those that the twin was allocated with.
    unsafe fn stand_in_for(
        &self,
        external: External,
        memory_type: u32,
        flags: vk::MemoryAllocateFlags,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        let flags = flags & vk::MemoryAllocateFlags::DEVICE_ADDRESS;
        let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(flags);
        let info = vk::MemoryAllocateInfo::default().memory_type_index(memory_type);
        let info = info.push_next(&mut flags);
        // SAFETY: the type and the flag are valid, and the block is kept until the free.
        let memory = unsafe { import_block(&self.next, &external.block, &info, allocator) }?;
        self.allocations.add_external(memory, external);
        self.unpinnable.set(memory, None);
        Ok(memory)
    }
}
