//! Memory that is imported or can be exported.

use std::os::fd::{FromRawFd, OwnedFd};

use anyhow::Result;
use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType};
use ash::{ext, khr};

use crate::{Buffer, Context, Memory, POINTER_USAGE};

/// The size of an external buffer. No device asks imported host memory for a coarser alignment.
pub const EXTERNAL_SIZE: u64 = 1 << 16;

impl Context {
    /// Memory for buffers with addresses, of one of the allowed types, that is allocated with `sharing`.
    pub fn external_memory(
        &self,
        name: &str,
        (size, allowed_types): (u64, u32),
        sharing: &mut impl vk::ExtendsMemoryAllocateInfo,
    ) -> Result<Memory<'_>> {
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(size)
            .memory_type_index(self.memory_type(allowed_types)?)
            .push_next(&mut flags)
            .push_next(sharing);
        self.allocate_from(&format!("{name}.memory"), &info)
    }

    /// A buffer that is bound to [`Context::external_memory`].
    pub fn external_buffer(
        &self,
        name: &str,
        (handle_type, allowed_types): (HandleType, u32),
        sharing: &mut impl vk::ExtendsMemoryAllocateInfo,
    ) -> Result<(Buffer<'_>, Memory<'_>)> {
        let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(handle_type);
        let info = vk::BufferCreateInfo::default().size(EXTERNAL_SIZE).usage(POINTER_USAGE);
        let buffer = self.buffer_from(name, &info.push_next(&mut external))?;
        let allowed_types = allowed_types & buffer.requirements().memory_type_bits;
        let memory = self.external_memory(name, (EXTERNAL_SIZE, allowed_types), sharing)?;
        buffer.bind(&memory, 0)?;
        Ok((buffer, memory))
    }

    /// A buffer whose memory [`Context::export`] takes.
    pub fn exportable_buffer(&self, name: &str) -> Result<(Buffer<'_>, Memory<'_>)> {
        let mut export =
            vk::ExportMemoryAllocateInfo::default().handle_types(HandleType::OPAQUE_FD);
        self.external_buffer(name, (HandleType::OPAQUE_FD, !0), &mut export)
    }

    pub fn export(&self, memory: &Memory) -> Result<OwnedFd> {
        let functions = khr::external_memory_fd::Device::new(&self.instance, &self.device);
        let info =
            vk::MemoryGetFdInfoKHR::default().memory(**memory).handle_type(HandleType::OPAQUE_FD);
        // SAFETY: the memory was allocated for this export, which gives us a descriptor of our own.
        Ok(unsafe { OwnedFd::from_raw_fd(functions.get_memory_fd(&info)?) })
    }

    /// Zeroed host memory that is never freed, and the memory types that can import it.
    pub fn host_pages(
        &self,
        size: u64,
    ) -> Result<(vk::ImportMemoryHostPointerInfoEXT<'static>, u32)> {
        #[derive(Clone)]
        #[repr(align(65536))]
        struct Block(
            #[allow(dead_code, reason = "reached by pointer")] [u8; EXTERNAL_SIZE as usize],
        );

        let blocks =
            vec![Block([0; EXTERNAL_SIZE as usize]); size.div_ceil(EXTERNAL_SIZE) as usize];
        let pages = blocks.leak().as_mut_ptr().cast();
        let functions = ext::external_memory_host::Device::new(&self.instance, &self.device);
        let (handle_type, mut properties) = (HandleType::HOST_ALLOCATION_EXT, Default::default());
        let query = functions.fp().get_memory_host_pointer_properties_ext;
        // SAFETY: the pages are aligned for any device.
        unsafe { query(functions.device(), handle_type, pages, &mut properties) }.result()?;
        let import = vk::ImportMemoryHostPointerInfoEXT::default().handle_type(handle_type);
        Ok((import.host_pointer(pages), properties.memory_type_bits))
    }
}
