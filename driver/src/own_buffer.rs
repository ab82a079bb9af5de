//! A mapped buffer of vkpin's own.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;

use crate::mapping::{Mappable, Mapping};

/// The first of the `allowed` memory types that has the first of `wishes` that any of them has.
pub fn memory_type(
    memory: &vk::PhysicalDeviceMemoryProperties,
    allowed: u32,
    wishes: &[vk::MemoryPropertyFlags],
) -> VkResult<u32> {
    let has = |index: u32, wish| {
        allowed >> index & 1 == 1
            && memory.memory_types[index as usize].property_flags.contains(wish)
    };
    (wishes.iter().find_map(|&wish| (0..memory.memory_type_count).find(|&index| has(index, wish))))
        .ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)
}

/// What the host does with the buffer.
#[derive(Clone, Copy)]
pub enum HostAccess {
    Reads,
    /// And the device sees that without a flush.
    Writes,
}

/// Neither it nor its memory has the capture-replay flag, or a device address unless its usage asks for one. A driver
/// keeps the addresses of such memory apart from those that can be requested, so it takes none of the application's.
pub struct OwnBuffer {
    device: Arc<ash::Device>,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    mapping: Option<Mapping>,
}

impl OwnBuffer {
    /// Transfers can write it and shaders can use it, besides the usage that `info` has.
    ///
    /// # Safety
    /// `device` has these memory types and outlives the result, which is not dropped while work uses it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        types: &vk::PhysicalDeviceMemoryProperties,
        info: vk::BufferCreateInfo,
        access: HostAccess,
    ) -> VkResult<Self> {
        use vk::MemoryPropertyFlags as Memory;
        let [cached, coherent] =
            [Memory::HOST_CACHED, Memory::HOST_COHERENT].map(|it| it | Memory::HOST_VISIBLE);
        let wishes: &[_] = match access {
            HostAccess::Reads => &[cached | coherent, cached, coherent],
            HostAccess::Writes => &[coherent | Memory::DEVICE_LOCAL, coherent],
        };
        let info = info.usage(
            info.usage | vk::BufferUsageFlags::TRANSFER_DST | vk::BufferUsageFlags::STORAGE_BUFFER,
        );
        let (buffer, memory) = Default::default();
        let mut own = Self { device: Arc::clone(device), buffer, memory, mapping: None };
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            own.buffer = device.create_buffer(&info, None)?;
            let needs = device.get_buffer_memory_requirements(own.buffer);
            let has_address = info.usage.contains(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS);
            let allocate = |wishes| {
                let index = memory_type(types, needs.memory_type_bits, wishes)?;
                let mut flags = vk::MemoryAllocateFlagsInfo::default()
                    .flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
                let mut info = vk::MemoryAllocateInfo::default().allocation_size(needs.size);
                if has_address {
                    info = info.push_next(&mut flags);
                }
                VkResult::Ok((device.allocate_memory(&info.memory_type_index(index), None)?, index))
            };
            // The best type may lie in a small heap.
            let (memory, index) = allocate(wishes).or_else(|_| allocate(&wishes[1..]))?;
            own.memory = memory;
            device.bind_buffer_memory(own.buffer, memory, 0)?;
            let flags = types.memory_types[index as usize].property_flags;
            own.mapping = Some(Mappable::new(device, memory, needs.size, flags).map()?);
        }
        Ok(own)
    }

    pub fn handle(&self) -> vk::Buffer {
        self.buffer
    }

    /// It may be larger than the buffer.
    pub fn mapping(&self) -> &Mapping {
        self.mapping.as_ref().expect("only a failed `new` leaves it unmapped")
    }
}

impl Drop for OwnBuffer {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`, and null handles are ignored.
        unsafe {
            self.device.destroy_buffer(self.buffer, None);
            self.device.free_memory(self.memory, None);
        }
    }
}
