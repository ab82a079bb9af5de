//! `vkAllocateMemory`: decides whether an allocation is pinned, and hides the request from the driver.

use crate::arena::{Block, OpaqueAddress, Zone};
use crate::device::Device;
use crate::exported_files;
use crate::unpinnable::Reason;
use crate::vulkan::{Allocator, HandleTypes, INVALID_OPAQUE_ADDRESS};
use ash::prelude::VkResult;
use std::os::fd::RawFd;
use vkpin_bindings::vk;
use vkpin_vulkan::{Chain, Edit, Valid};

/// What an allocation shares with the world outside its device.
#[derive(Clone, Copy)]
enum Sharing {
    Nothing,
    ExportsFd,
    ExportsOther,
    ImportsFd(RawFd),
    ImportsOther,
}

impl Sharing {
    fn of(chain: &Chain) -> Self {
        let fd = chain.find::<vk::ImportMemoryFdInfoKHR>();
        if let Some(import) = fd.filter(|it| !it.handle_type.is_empty()) {
            return Self::ImportsFd(import.fd);
        }
        let host = chain.find::<vk::ImportMemoryHostPointerInfoEXT>();
        let android = chain.find::<vk::ImportAndroidHardwareBufferInfoANDROID>();
        if host.is_some_and(|it| !it.handle_type.is_empty())
            || android.is_some_and(|it| !it.buffer.is_null())
        {
            return Self::ImportsOther;
        }
        let export = chain.find::<vk::ExportMemoryAllocateInfo>();
        match export.map(|it| it.handle_types).filter(|types| !types.is_empty()) {
            None => Self::Nothing,
            Some(types) if (HandleTypes::OPAQUE_FD | HandleTypes::DMA_BUF_EXT).contains(types) => {
                Self::ExportsFd
            }
            Some(_) => Self::ExportsOther,
        }
    }

    /// For an allocation that is left to the driver.
    fn unpinnable_reason(self) -> Option<Reason> {
        match self {
            Self::Nothing => None,
            Self::ExportsFd | Self::ExportsOther => Some(Reason::Exported),
            Self::ImportsFd(_) | Self::ImportsOther => Some(Reason::Imported),
        }
    }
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
        let sharing = Sharing::of(&info.chain);
        let wants_pin = flags.contains(PIN) && info.allocation_size != 0;
        let is_ordinary = matches!(sharing, Sharing::Nothing);
        if let Some(flags_info) = &mut flags_info {
            flags_info.flags &= !PIN;
            if wants_pin && is_ordinary {
                // An import may not ask for it, and the arena's pages are zero anyway.
                flags_info.flags &= !vk::MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT;
            }
            info.chain.push(flags_info);
        }

        if wants_pin && is_ordinary {
            // SAFETY: the allocate-info is valid, and neither imports nor exports.
            return unsafe { self.allocate_pinned(info, flags, request, allocator) };
        }
        if wants_pin && matches!(sharing, Sharing::ExportsFd) {
            // SAFETY: the allocate-info is valid, and only exports.
            return unsafe { self.allocate_exportable(info.finish(), flags, request, allocator) };
        }
        if let Some(OpaqueAddress(address)) = request {
            log::debug!("refused opaque address {address:#x}: the allocation cannot be pinned");
            return Err(INVALID_OPAQUE_ADDRESS);
        }
        if let Sharing::ImportsFd(fd) = sharing
            && let Some(block) = exported_files::block_of(fd)
            && info.allocation_size <= block.size()
        {
            // SAFETY: the allocate-info is valid, and the block is large enough.
            return unsafe { self.import_exported(block, info.finish(), flags, allocator) };
        }
        // SAFETY: the allocate-info is valid, and only capture-replay has been taken out of it.
        let memory = unsafe { self.next.allocate_memory(info.finish(), allocator) }?;
        self.unpinnable.set(memory, sharing.unpinnable_reason());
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
        let block = Block::new(Zone::Memory, info.allocation_size, request)?;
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
