//! A buffer of our own over one of the application's allocations.

use std::sync::Arc;

use ash::vk::{self, Handle};
use vkpin_format::DeviceAddress;
use vkpin_vulkan::parameters::GetBufferDeviceAddress;
use vkpin_vulkan::{Command, Valid};

/// What binding a buffer of our own to an allocation depends on.
#[derive(Clone, Copy)]
pub struct Origin {
    pub type_index: u32,
    /// Those that it was imported as, or can be exported as.
    pub handle_types: vk::ExternalMemoryHandleTypeFlags,
    /// Then no other buffer may be bound to it.
    pub is_dedicated: bool,
    pub has_address: bool,
}

impl Origin {
    pub fn of(info: &Valid<vk::MemoryAllocateInfo>) -> Self {
        let from_file = info.chained::<vk::ImportMemoryFdInfoKHR>().map(|it| it.handle_type);
        let from_host =
            info.chained::<vk::ImportMemoryHostPointerInfoEXT>().map(|it| it.handle_type);
        let dedicated = info.chained::<vk::MemoryDedicatedAllocateInfo>();
        Self {
            type_index: info.memory_type_index,
            handle_types: from_file
                .or(from_host)
                .filter(|it| !it.is_empty())
                .unwrap_or(info.export_types()),
            has_address: (info.chained::<vk::MemoryAllocateFlagsInfo>())
                .is_some_and(|it| it.flags.contains(vk::MemoryAllocateFlags::DEVICE_ADDRESS)),
            is_dedicated: dedicated.is_some_and(|it| !it.buffer.is_null() || !it.image.is_null()),
        }
    }
}

/// The application's own buffers may lack a usage, be destroyed, or leave gaps.
pub struct Alias {
    device: Arc<ash::Device>,
    pub buffer: vk::Buffer,
    /// It may fall short of the allocation's.
    pub size: usize,
    /// That of the allocation, if it has one: the buffer takes none of its own.
    pub address: Option<DeviceAddress>,
}

impl Alias {
    /// `info` has the allocation's size. `None` if no buffer can be bound to it.
    ///
    /// # Safety
    /// `memory` is an allocation of `device`, of this origin. The device outlives the result, which is not dropped
    /// while work uses it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        (memory, origin): (vk::DeviceMemory, Origin),
        mut info: vk::BufferCreateInfo,
        get_address: Option<<GetBufferDeviceAddress as Command>::Function>,
    ) -> Option<Self> {
        let get_address = get_address.filter(|_| origin.has_address);
        if get_address.is_some() {
            info.usage |= vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        }
        let room = Some(info.size as usize).filter(|_| !origin.is_dedicated)?;
        let create = |size: usize| {
            let mut external =
                vk::ExternalMemoryBufferCreateInfo::default().handle_types(origin.handle_types);
            let mut info = info.size(size as u64);
            if !origin.handle_types.is_empty() {
                info = info.push_next(&mut external);
            }
            // SAFETY: the device is alive, and the buffer is new.
            unsafe {
                let buffer = device.create_buffer(&info, None).ok()?;
                let alias = Self { device: Arc::clone(device), buffer, size, address: None };
                Some((alias, device.get_buffer_memory_requirements(buffer)))
            }
        };
        let (mut alias, mut needs) = create(room)?;
        if needs.size as usize > room {
            let (excess, unit) = (needs.size as usize - room, needs.alignment.max(1) as usize);
            let aligned = room / unit * unit;
            let fits = |(_, needs): &(_, vk::MemoryRequirements)| needs.size as usize <= room;
            let sizes = [aligned, aligned.saturating_sub(excess.next_multiple_of(unit))];
            (alias, needs) =
                sizes.into_iter().filter(|&size| size > 0).filter_map(create).find(fits)?;
        }
        if needs.memory_type_bits >> origin.type_index & 1 == 0 {
            return None;
        }
        // SAFETY: by the caller's word, and the memory meets the buffer's needs.
        unsafe {
            device.bind_buffer_memory(alias.buffer, memory, 0).ok()?;
            let info = vk::BufferDeviceAddressInfo::default().buffer(alias.buffer);
            alias.address = get_address
                .map(|get| DeviceAddress(get(device.handle(), std::ptr::from_ref(&info).cast())));
        }
        Some(alias)
    }
}

impl Drop for Alias {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`.
        unsafe { self.device.destroy_buffer(self.buffer, None) };
    }
}
