//! Allocations. A flagged one becomes a block of the arena, which the driver imports.

use crate::arena::{Block, Opaque};
use crate::device::Device;
use crate::twin::Twin;
use crate::unpinnable::Reason;
use crate::{Allocator, REFUSED};
use ash::prelude::VkResult;
use ash::vk;
use vkpin_layer::Chain;

pub const HOST_ALLOCATION: vk::ExternalMemoryHandleTypeFlags =
    vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT;

/// A pinned allocation.
pub struct Allocation {
    pub block: Block,
    pub memory_type: u32,
    pub flags: vk::MemoryAllocateFlags,
    pub twin: Option<Twin>,
}

/// Allocates as `info` says, but with the block as the memory.
///
/// # Safety
/// `info` is valid for an import, and the block outlives the allocation.
pub unsafe fn import(
    device: &ash::Device,
    block: &Block,
    info: &vk::MemoryAllocateInfo,
    allocator: Allocator,
) -> VkResult<vk::DeviceMemory> {
    let import = vk::ImportMemoryHostPointerInfoEXT { p_next: info.p_next, ..Default::default() };
    let import = import.handle_type(HOST_ALLOCATION).host_pointer(block.pointer());
    let info = vk::MemoryAllocateInfo { p_next: (&raw const import).cast(), ..*info };
    // SAFETY: the caller's promise.
    unsafe { device.allocate_memory(&info.allocation_size(block.size()), allocator) }
}

/// Memory that is imported or exported cannot also be an import of our pages.
fn obstacle(chain: &Chain) -> Option<Reason> {
    let any =
        |types: Option<vk::ExternalMemoryHandleTypeFlags>| types.is_some_and(|it| !it.is_empty());
    let android = chain.find::<vk::ImportAndroidHardwareBufferInfoANDROID>();
    let imported = any(chain.find::<vk::ImportMemoryFdInfoKHR>().map(|it| it.handle_type))
        || any(chain.find::<vk::ImportMemoryHostPointerInfoEXT>().map(|it| it.handle_type))
        || android.is_some_and(|it| !it.buffer.is_null());
    let exported = any(chain.find::<vk::ExportMemoryAllocateInfo>().map(|it| it.handle_types));
    imported.then_some(Reason::Imported).or(exported.then_some(Reason::Exported))
}

impl Device {
    /// # Safety
    /// The valid usage of `vkAllocateMemory`. The opaque address may be anything.
    pub unsafe fn allocate_memory(
        &self,
        info: &vk::MemoryAllocateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        const PIN: vk::MemoryAllocateFlags = vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        // SAFETY: the caller's promise.
        let mut chain = unsafe { Chain::new(info.p_next) };
        let request = chain.remove::<vk::MemoryOpaqueCaptureAddressAllocateInfo>();
        let request = request.map(|it| Opaque(it.opaque_capture_address)).filter(|it| it.0 != 0);
        let mut flags_info = chain.remove::<vk::MemoryAllocateFlagsInfo>();
        let flags = flags_info.map(|it| it.flags).unwrap_or_default();
        if let Some(flags_info) = &mut flags_info {
            flags_info.flags &= !PIN;
            chain.push(flags_info);
        }

        let reason = obstacle(&chain);
        if flags.contains(PIN) && reason.is_none() && info.allocation_size != 0 {
            // SAFETY: the caller's promise.
            return unsafe { self.allocate_pinned(info, chain, flags, request, allocator) };
        }
        if request.is_some() {
            return Err(REFUSED);
        }
        let info = vk::MemoryAllocateInfo { p_next: chain.head(), ..*info };
        // SAFETY: the caller's promise.
        let memory = unsafe { self.next.allocate_memory(&info, allocator) }?;
        self.unpinnable.set(memory, reason);
        Ok(memory)
    }

    /// # Safety
    /// `info` with `chain` is a valid allocation with no import or export.
    unsafe fn allocate_pinned(
        &self,
        info: &vk::MemoryAllocateInfo,
        mut chain: Chain,
        flags: vk::MemoryAllocateFlags,
        request: Option<Opaque>,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        let with = |chain: &Chain| vk::MemoryAllocateInfo { p_next: chain.head(), ..*info };
        // An import never runs out of memory, so ask the driver whether it would have.
        if info.allocation_size > self.support.max_allocation_size {
            // SAFETY: the caller's promise.
            unsafe { self.next.free_memory(self.next.allocate_memory(&with(&chain), None)?, None) };
        }
        let block = Block::new(info.allocation_size, request)?;
        let mut allocation =
            Allocation { block, memory_type: info.memory_type_index, flags, twin: None };
        // An import cannot be dedicated, and these drivers never require it.
        let dedicated = chain.remove::<vk::MemoryDedicatedAllocateInfo>().unwrap_or_default();
        if dedicated.buffer == vk::Buffer::null() && dedicated.image == vk::Image::null() {
            self.prepare_for_sparse_binding(&mut allocation);
        }

        // SAFETY: nothing that forbids an import is left, and the block is kept until the free.
        match unsafe { import(&self.next, &allocation.block, &with(&chain), allocator) } {
            Ok(memory) => {
                self.allocations.lock().insert(memory, allocation);
                self.unpinnable.set(memory, None);
                Ok(memory)
            }
            Err(error) => {
                self.release(allocation);
                Err(error)
            }
        }
    }

    /// # Safety
    /// The valid usage of `vkFreeMemory`.
    pub unsafe fn free_memory(&self, memory: vk::DeviceMemory, allocator: Allocator) {
        // First, because another thread may get the same handle as soon as the driver has freed it.
        let allocation = self.allocations.lock().remove(&memory);
        // SAFETY: the caller's promise.
        unsafe { self.next.free_memory(memory, allocator) };
        if let Some(allocation) = allocation {
            self.release(allocation);
        }
    }

    pub fn opaque_address(&self, memory: vk::DeviceMemory) -> Option<Opaque> {
        self.allocations.lock().get(&memory).map(|allocation| allocation.block.opaque())
    }
}
