//! The commands of `VK_EXT_descriptor_buffer`: each byte of a descriptor is the same in another process.
//!
//! The addresses in them come back with their memory. That leaves the bytes that lavapipe does not
//! write, and what it takes from its [`Tables`].

use super::layout::{DescriptorBytes, sampler_descriptor};
use super::opaque_data::{OpaqueData, OpaqueKind};
use super::samplers::SamplerCalls;
use super::tables::Tables;
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::{ext, vk};
use std::ffi::{CStr, c_void};
use std::sync::Arc;
use vkpin_vulkan::{Edit, Valid};

pub struct Descriptors {
    device: vk::Device,
    get_descriptor: vk::PFN_vkGetDescriptorEXT,
    tables: Arc<Tables>,
}

impl Descriptors {
    /// # Safety
    /// `tables` and `find` are those of `device`, which is alive whenever a method is called.
    pub unsafe fn new(
        device: vk::Device,
        tables: Arc<Tables>,
        find: impl Fn(&CStr) -> *const c_void,
    ) -> Self {
        let get_descriptor = ext::descriptor_buffer::DeviceFn::load(find).get_descriptor_ext;
        Self { device, get_descriptor, tables }
    }

    /// # Safety
    /// The valid usage of `vkGetDescriptorEXT`.
    pub unsafe fn get(&self, info: &vk::DescriptorGetInfoEXT, size: usize, out: *mut c_void) {
        type Type = vk::DescriptorType;
        let size = size.min(size_of::<DescriptorBytes>());
        let ask = || {
            // The driver leaves alone the bytes that it does not need.
            let mut bytes = DescriptorBytes::ZERO;
            // SAFETY: the arguments are the application's, and the bytes are at least `size`.
            unsafe { (self.get_descriptor)(self.device, info, size, bytes.0.as_mut_ptr().cast()) };
            bytes
        };
        let mut bytes = match info.ty {
            Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => {
                self.tables.with_fixed_kind(|| Ok(ask()), drop).unwrap_or(DescriptorBytes::ZERO)
            }
            _ => ask(),
        };
        if info.ty == Type::UNIFORM_BUFFER {
            self.tables.fix_empty_uniform_buffer(&mut bytes);
        }
        // SAFETY: both have at least `size` bytes.
        unsafe { out.copy_from_nonoverlapping(bytes.0.as_ptr().cast(), size) };
    }

    /// # Safety
    /// The valid usage of `vkCreateSampler`. The opaque data may be anything.
    pub unsafe fn create_sampler(
        &self,
        next: &ash::Device,
        info: &Valid<vk::SamplerCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::Sampler> {
        let mut info = Edit::new(info);
        *info.members().flags_mut() &=
            !vk::SamplerCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        // SAFETY: the create-info is valid, and its opaque data has the size that the layer reports.
        unsafe {
            let request = OpaqueData::take(&mut info.chain);
            let row = request.map(|data| data.value(OpaqueKind::Sampler)).transpose()?;
            let info = info.finish();
            let calls = SamplerCalls {
                create: &|| next.create_sampler(info, allocator).map(|it| (it, self.row(it))),
                destroy: &|sampler| next.destroy_sampler(sampler, allocator),
            };
            self.tables.in_row(row.map(|it| it as usize), calls)
        }
    }

    /// # Safety
    /// The sampler is alive.
    unsafe fn row(&self, sampler: vk::Sampler) -> usize {
        let (layout, get) = (&self.tables.layout, self.get_descriptor);
        // SAFETY: the sampler is alive, and the probe has used the same size.
        layout.row(&unsafe { sampler_descriptor(self.device, get, sampler, layout.sampler_size) })
    }

    /// # Safety
    /// The sampler is alive.
    pub unsafe fn sampler_opaque_data(&self, sampler: vk::Sampler) -> OpaqueData {
        // SAFETY: the sampler is alive.
        OpaqueData::new(OpaqueKind::Sampler, unsafe { self.row(sampler) } as u32)
    }
}
