//! `vkAllocateMemory`: decides whether an allocation is pinned, and hides the request from the driver.

use crate::arena::{Block, OpaqueAddress};
use crate::device::Device;
use crate::unpinnable::Reason;
use crate::vulkan::{Allocator, INVALID_OPAQUE_ADDRESS};
use ash::prelude::VkResult;
use vkpin_bindings::vk;
use vkpin_vulkan::{Chain, Edit, Valid};

/// Memory that is imported or exported cannot also be an import of our pages.
fn unpinnable_reason(chain: &Chain) -> Option<Reason> {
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
        info: &Valid<vk::MemoryAllocateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        const PIN: vk::MemoryAllocateFlags = vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        let mut info = Edit::new(info);
        let request = info.chain.remove::<vk::MemoryOpaqueCaptureAddressAllocateInfo>();
        let request =
            request.map(|it| OpaqueAddress(it.opaque_capture_address)).filter(|it| it.0 != 0);
        let mut flags_info = info.chain.remove::<vk::MemoryAllocateFlagsInfo>();
        let flags = flags_info.map(|it| it.flags).unwrap_or_default();
        let reason = unpinnable_reason(&info.chain);
        let is_pinned = flags.contains(PIN) && reason.is_none() && info.allocation_size != 0;
        if let Some(flags_info) = &mut flags_info {
            flags_info.flags &= !PIN;
            if is_pinned {
                // An import may not ask for it, and the arena's pages are zero anyway.
                flags_info.flags &= !vk::MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT;
            }
            info.chain.push(flags_info);
        }

        if is_pinned {
            // SAFETY: the allocate-info is valid, and neither imports nor exports.
            return unsafe { self.allocate_pinned(info, flags, request, allocator) };
        }
        if let Some(OpaqueAddress(address)) = request {
            log::debug!("refused opaque address {address:#x}: the allocation cannot be pinned");
            return Err(INVALID_OPAQUE_ADDRESS);
        }
        // SAFETY: the allocate-info is valid, and only capture-replay has been taken out of it.
        let memory = unsafe { self.next.allocate_memory(info.finish(), allocator) }?;
        self.unpinnable.set(memory, reason);
        Ok(memory)
    }

    /// # Safety
    /// `info` is a valid allocation with no import or export.
    unsafe fn allocate_pinned(
        &self,
        mut info: Edit<vk::MemoryAllocateInfo>,
        flags: vk::MemoryAllocateFlags,
        request: Option<OpaqueAddress>,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        // An import never runs out of memory, so ask the driver whether it would have.
        if info.allocation_size > self.support.max_allocation_size {
            // SAFETY: the allocate-info is valid, and nobody else sees this allocation.
            unsafe { self.next.free_memory(self.next.allocate_memory(info.finish(), None)?, None) };
        }
        let block = Block::new(info.allocation_size, request)?;
        // An import cannot be dedicated, and these drivers never require it.
        let dedicated = info.chain.remove::<vk::MemoryDedicatedAllocateInfo>().unwrap_or_default();
        let may_be_bound_sparsely = self.sparse_binding
            && dedicated.buffer == vk::Buffer::null()
            && dedicated.image == vk::Image::null();
        let (device, info) = (&self.next, info.finish());
        // SAFETY: nothing that forbids an import is left in the chain, and only CPU devices are emulated.
        let memory = unsafe {
            self.allocations.allocate(device, block, info, flags, may_be_bound_sparsely, allocator)
        }?;
        self.unpinnable.set(memory, None);
        Ok(memory)
    }
}
