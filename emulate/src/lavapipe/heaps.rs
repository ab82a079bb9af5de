//! The commands of `VK_EXT_descriptor_heap`: each byte of a descriptor is the same in another process.
//!
//! Only images carry opaque data here. A sampler's descriptor must follow from its create-info alone, so
//! the device's [`Tables`] give each sampler state a row by its hash.

use super::border_colors::BorderColors;
use super::internals::BufferDescriptor;
use super::layout::{DescriptorBytes, HeapLimits};
use super::opaque_data::OpaqueData;
use super::samplers::SamplerCalls;
use super::tables::Tables;
use crate::functions::typed;
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use std::ffi::{CStr, c_void};
use std::sync::Arc;
use vkpin_bindings::vk;
use vkpin_vulkan::Chain;

const NO_COMMAND: vk::Result = vk::Result::ERROR_FEATURE_NOT_PRESENT;

pub struct Heaps {
    device: vk::Device,
    write_resources: Option<vk::PFN_vkWriteResourceDescriptorsEXT>,
    write_samplers: Option<vk::PFN_vkWriteSamplerDescriptorsEXT>,
    tables: Arc<Tables>,
    image_size: usize,
    pub border_colors: BorderColors,
}

impl Heaps {
    /// # Safety
    /// `tables`, `limits` and `find` are those of `device`, which is alive whenever a method is called.
    pub unsafe fn new(
        device: vk::Device,
        tables: Arc<Tables>,
        limits: HeapLimits,
        find: impl Fn(&CStr) -> *const c_void,
    ) -> Self {
        // SAFETY: each name gives its command's type.
        let (write_resources, write_samplers) = unsafe {
            (
                typed(find(c"vkWriteResourceDescriptorsEXT")),
                typed(find(c"vkWriteSamplerDescriptorsEXT")),
            )
        };
        let (image_size, border_colors) =
            (limits.image_size, BorderColors::new(limits.border_colors));
        Self { device, write_resources, write_samplers, tables, image_size, border_colors }
    }

    /// # Safety
    /// The valid usage of `vkWriteResourceDescriptorsEXT`.
    pub unsafe fn write_resources(
        &self,
        resources: &[vk::ResourceDescriptorInfoEXT],
        destinations: &[vk::HostAddressRangeEXT],
    ) -> VkResult<()> {
        type Type = vk::DescriptorType;
        let write = self.write_resources.ok_or(NO_COMMAND)?;
        for (resource, destination) in resources.iter().zip(destinations) {
            // SAFETY: the resource is the application's, and each range has room for its descriptor.
            let write_to =
                |range: &vk::HostAddressRangeEXT| unsafe { write(self.device, 1, resource, range) };
            match resource.ty {
                Type::STORAGE_BUFFER | Type::ACCELERATION_STRUCTURE_KHR => {
                    write_to(destination).result()?
                }
                Type::UNIFORM_BUFFER => {
                    let mut bytes = in_zeroes(write_to)?;
                    self.tables.fix_empty_uniform_buffer(&mut bytes);
                    // SAFETY: the destination is the application's.
                    unsafe { copy_out(&bytes.0[..size_of::<BufferDescriptor>()], destination) };
                }
                _ => {
                    let bytes = self.tables.with_fixed_kind(|| in_zeroes(write_to), drop)?;
                    // Each plane has the address of its kind. What lies beyond the last is the application's.
                    let planes = bytes.0.chunks_exact(self.image_size);
                    let planes = planes.take_while(|it| it.iter().any(|&byte| byte != 0)).count();
                    // SAFETY: the destination is the application's.
                    unsafe { copy_out(&bytes.0[..planes * self.image_size], destination) };
                }
            }
        }
        Ok(())
    }

    /// # Safety
    /// The valid usage of `vkWriteSamplerDescriptorsEXT`.
    pub unsafe fn write_samplers(
        &self,
        samplers: &[vk::SamplerCreateInfo],
        destinations: &[vk::HostAddressRangeEXT],
    ) -> VkResult<()> {
        let (write, layout) = (self.write_samplers.ok_or(NO_COMMAND)?, &self.tables.layout);
        for (sampler, destination) in samplers.iter().zip(destinations) {
            // SAFETY: the sampler and the destination are the application's, and the calls are on this device.
            unsafe {
                let describe = || in_zeroes(|range| write(self.device, 1, sampler, range));
                let create = &|| describe().map(|bytes| (bytes, layout.row(&bytes)));
                let bytes = self.tables.in_row(None, SamplerCalls { create, destroy: &drop })?;
                copy_out(&bytes.0[..layout.sampler_size], destination);
            }
        }
        Ok(())
    }

    /// Does `vkGetImageOpaqueCaptureDataEXT`. An image's memory decides the rest of its descriptors.
    ///
    /// # Safety
    /// Each range is writable.
    pub unsafe fn write_image_data(&self, ranges: &[vk::HostAddressRangeEXT]) -> VkResult<()> {
        for range in ranges {
            if range.size < size_of::<OpaqueData>() {
                return Err(vk::Result::ERROR_UNKNOWN);
            }
            // SAFETY: the range has room for it.
            unsafe { self.tables.view_opaque_data().write(range.address) };
        }
        Ok(())
    }

    /// Takes an image's opaque data out of its chain, and refuses any that this device did not give.
    pub fn check_image_data(&self, chain: &mut Chain) -> VkResult<()> {
        type Request<'a> = vk::OpaqueCaptureDataCreateInfoEXT<'a>;
        let is_ours = chain.find::<Request>().and_then(|it| it.data()).is_none_or(|range| {
            range.size == size_of::<OpaqueData>()
                // SAFETY: the range is valid, and has our size.
                && unsafe { OpaqueData::read(range.address) } == Some(self.tables.view_opaque_data())
        });
        chain.remove::<Request>();
        if is_ours { Ok(()) } else { Err(INVALID_OPAQUE_ADDRESS) }
    }
}

/// Has the driver write a descriptor over zeroes, since it leaves some bytes of later planes alone.
fn in_zeroes(
    write: impl FnOnce(&vk::HostAddressRangeEXT) -> vk::Result,
) -> VkResult<DescriptorBytes> {
    let mut bytes = DescriptorBytes::ZERO;
    let (address, size) = (bytes.0.as_mut_ptr().cast(), bytes.0.len());
    write(&vk::HostAddressRangeEXT { address, size, ..Default::default() }).result()?;
    Ok(bytes)
}

/// # Safety
/// The range is writable.
unsafe fn copy_out(descriptor: &[u8], range: &vk::HostAddressRangeEXT) {
    let size = descriptor.len().min(range.size);
    // SAFETY: both have at least `size` bytes.
    unsafe { range.address.copy_from_nonoverlapping(descriptor.as_ptr().cast(), size) };
}
