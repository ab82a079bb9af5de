//! Buffers, with memory of their own or without.

use std::ops::Deref;
use std::sync::OnceLock;

use anyhow::{Context as _, Result};
use ash::vk;
use bytemuck::Pod;

use crate::{Context, Memory, MemoryKind, Owned, print_address};

/// The usage of a buffer that shaders reach through a pointer or a descriptor, and that can be copied.
pub const POINTER_USAGE: vk::BufferUsageFlags = vk::BufferUsageFlags::from_raw(
    vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS.as_raw()
        | vk::BufferUsageFlags::STORAGE_BUFFER.as_raw()
        | vk::BufferUsageFlags::TRANSFER_SRC.as_raw()
        | vk::BufferUsageFlags::TRANSFER_DST.as_raw(),
);

/// Dereferences to its handle.
pub struct Buffer<'a> {
    handle: Owned<'a, vk::Buffer>,
    memory: Option<Memory<'a>>,
    address: OnceLock<vk::DeviceAddress>,
    pub name: String,
    pub size: u64,
}

fn allocate_flags(usage: vk::BufferUsageFlags) -> vk::MemoryAllocateFlags {
    match usage.contains(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS) {
        true => vk::MemoryAllocateFlags::DEVICE_ADDRESS,
        false => vk::MemoryAllocateFlags::empty(),
    }
}

impl Context {
    /// A buffer that is not bound to memory.
    pub fn buffer_from(&self, name: &str, info: &vk::BufferCreateInfo) -> Result<Buffer<'_>> {
        // SAFETY: the create-info borrows all that it points to.
        let handle = unsafe { self.device.create_buffer(info, None) }
            .with_context(|| format!("creating {name}"))?;
        let handle = self.own(name, handle)?;
        Ok(Buffer {
            handle,
            memory: None,
            address: OnceLock::new(),
            name: name.to_owned(),
            size: info.size,
        })
    }

    pub fn unbound_buffer(
        &self,
        name: &str,
        usage: vk::BufferUsageFlags,
        size: u64,
    ) -> Result<Buffer<'_>> {
        self.buffer_from(name, &vk::BufferCreateInfo::default().size(size).usage(usage))
    }

    /// A buffer in a host-visible allocation of its own, with undefined contents.
    pub fn buffer(&self, name: &str, usage: vk::BufferUsageFlags, size: u64) -> Result<Buffer<'_>> {
        self.unbound_buffer(name, usage, size)?.with_memory(allocate_flags(usage))
    }

    /// As [`Context::buffer`], in that kind of memory if the device has it.
    pub fn buffer_in(
        &self,
        kind: MemoryKind,
        name: &str,
        usage: vk::BufferUsageFlags,
        size: u64,
    ) -> Result<Buffer<'_>> {
        let buffer = self.unbound_buffer(name, usage, size)?;
        let requirements = self.prefer(kind, buffer.requirements());
        buffer.with_memory_for(requirements, allocate_flags(usage))
    }

    /// As [`Context::buffer`], filled by the host.
    pub fn buffer_with<T: Pod>(
        &self,
        name: &str,
        usage: vk::BufferUsageFlags,
        values: &[T],
    ) -> Result<Buffer<'_>> {
        let buffer = self.buffer(name, usage, size_of_val(values) as u64)?;
        buffer.write(0, values);
        Ok(buffer)
    }
}

impl<'a> Buffer<'a> {
    pub fn requirements(&self) -> vk::MemoryRequirements {
        // SAFETY: the buffer is alive.
        unsafe { self.handle.context.device.get_buffer_memory_requirements(**self) }
    }

    pub fn bind(&self, memory: &Memory, offset: u64) -> Result<()> {
        // SAFETY: both objects are alive.
        unsafe { self.handle.context.device.bind_buffer_memory(**self, **memory, offset) }
            .with_context(|| format!("binding {}", self.name))
    }

    /// Gives an unbound buffer an allocation of its own.
    pub fn with_memory(self, flags: vk::MemoryAllocateFlags) -> Result<Self> {
        let requirements = self.requirements();
        self.with_memory_for(requirements, flags)
    }

    fn with_memory_for(
        mut self,
        requirements: vk::MemoryRequirements,
        flags: vk::MemoryAllocateFlags,
    ) -> Result<Self> {
        let name = format!("{}.memory", self.name);
        let memory = self.handle.context.allocate(&name, requirements, flags)?;
        self.bind(&memory, 0)?;
        self.memory = Some(memory);
        Ok(self)
    }

    /// The buffer's own allocation. Panics if it has none.
    pub fn memory(&self) -> &Memory<'a> {
        self.memory.as_ref().expect("the buffer has an allocation of its own")
    }

    /// The first call asks `vkGetBufferDeviceAddress` and prints the answer.
    pub fn address(&self) -> vk::DeviceAddress {
        *self.address.get_or_init(|| {
            let info = vk::BufferDeviceAddressInfo::default().buffer(**self);
            // SAFETY: the buffer is alive.
            let address = unsafe { self.handle.context.device.get_buffer_device_address(&info) };
            print_address(&self.name, address);
            address
        })
    }

    pub fn write<T: Pod>(&self, offset: u64, values: &[T]) {
        self.memory().write(offset, values);
    }

    /// The whole contents.
    pub fn read<T: Pod>(&self) -> Vec<T> {
        self.memory().read(0, self.size as usize / size_of::<T>())
    }

    /// The whole buffer, for a descriptor.
    pub fn info(&self) -> vk::DescriptorBufferInfo {
        vk::DescriptorBufferInfo { buffer: **self, offset: 0, range: vk::WHOLE_SIZE }
    }
}

impl Deref for Buffer<'_> {
    type Target = vk::Buffer;

    fn deref(&self) -> &vk::Buffer {
        &self.handle
    }
}
