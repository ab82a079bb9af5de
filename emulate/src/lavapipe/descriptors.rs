//! Makes each byte of a descriptor the same in another process.
//!
//! The addresses in them come back with their memory. That leaves the bytes that lavapipe does not
//! write, its pointers to its own data ([`mirrors`](super::mirrors)) and its sampler numbering
//! ([`samplers`]).

use super::internals::{Descriptor, Internals};
use super::mirrors::Mirrors;
use super::opaque_data::{OpaqueData, OpaqueKind};
use super::samplers::{self, SamplerCalls};
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::{ext, vk};
use parking_lot::{Mutex, RwLock};
use std::ffi::{CStr, c_void};
use vkpin_vulkan::{Edit, Valid};

/// The descriptor of a multi-planar image is an array with one for each plane.
const MAX_PLANES: usize = 3;

pub struct Descriptors {
    device: vk::Device,
    get_descriptor: vk::PFN_vkGetDescriptorEXT,
    internals: Internals,
    /// Held during each call that can move the driver's tables. The driver serialises them anyway.
    tables: Mutex<()>,
    /// Never held during a call to the driver.
    mirrors: RwLock<Mirrors>,
}

impl Descriptors {
    /// # Safety
    /// `internals` and `find` are those of `device`, a lavapipe device that is alive whenever a method is
    /// called. Each call on it that can change its tables goes through [`Self::with_tables_locked`].
    pub unsafe fn new(
        device: vk::Device,
        internals: Internals,
        find: impl Fn(&CStr) -> *const c_void,
    ) -> VkResult<Self> {
        let mirrors = Mirrors::new().map_err(|_| vk::Result::ERROR_OUT_OF_HOST_MEMORY)?;
        let descriptors = Self {
            device,
            get_descriptor: ext::descriptor_buffer::DeviceFn::load(find).get_descriptor_ext,
            internals,
            tables: Mutex::new(()),
            mirrors: RwLock::new(mirrors),
        };
        // Mirrors the texture kinds of null descriptors, which the driver made with the device.
        descriptors.with_tables_locked(|| ());
        Ok(descriptors)
    }

    /// Makes a call that may add a texture kind or a sampler row, and mirrors what it added.
    pub fn with_tables_locked<T>(&self, call: impl FnOnce() -> T) -> T {
        let _alone = self.tables.lock();
        let result = call();
        // SAFETY: by the promise made to `new`, the device is alive, and the lock keeps its tables still.
        unsafe { self.mirrors.write().update(self.internals.texture_kinds()) };
        result
    }

    /// # Safety
    /// The valid usage of `vkGetDescriptorEXT`.
    pub unsafe fn get(&self, info: &vk::DescriptorGetInfoEXT, size: usize, out: *mut c_void) {
        type Type = vk::DescriptorType;
        let size = size.min(MAX_PLANES * size_of::<Descriptor>());
        // SAFETY: the arguments are the application's, and `size` fits the planes.
        let ask = || unsafe { self.ask_driver(info, size) };
        let mut planes = match info.ty {
            Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => self.with_tables_locked(ask),
            _ => ask(),
        };
        let mirrors = self.mirrors.read();
        for plane in planes.iter_mut().filter(|plane| plane.kind != 0) {
            plane.kind = mirrors.stable_address(plane.kind);
        }
        // lavapipe points an empty uniform buffer at zeroes in its own library, which moves.
        if info.ty == Type::UNIFORM_BUFFER && planes[0].extent == 0 {
            planes[0].base = mirrors.zeroes();
        }
        // SAFETY: `out` has at least `size` bytes, and so have the planes.
        unsafe { out.copy_from_nonoverlapping(planes.as_ptr().cast(), size) };
    }

    /// The driver's descriptor, with zero in the bytes that it leaves alone.
    ///
    /// # Safety
    /// `info` and `size` are valid for `vkGetDescriptorEXT`, and `size` fits the result.
    unsafe fn ask_driver(
        &self,
        info: &vk::DescriptorGetInfoEXT,
        size: usize,
    ) -> [Descriptor; MAX_PLANES] {
        let mut planes = [Descriptor::ZERO; MAX_PLANES];
        // SAFETY: the arguments are valid, and the planes have `size` bytes.
        unsafe { (self.get_descriptor)(self.device, info, size, planes.as_mut_ptr().cast()) };
        planes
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
        // SAFETY: the create-info is valid, its opaque data has the size that the layer reports, and the
        // lock keeps other calls away from the tables.
        unsafe {
            let request = OpaqueData::take(&mut info.chain);
            let row = request.map(|data| data.value(OpaqueKind::Sampler)).transpose()?;
            let info = info.finish();
            let calls = SamplerCalls {
                create: || {
                    next.create_sampler(info, allocator).map(|it| (it, self.row(it) as usize))
                },
                destroy: |sampler| next.destroy_sampler(sampler, allocator),
            };
            self.with_tables_locked(|| {
                samplers::create_in_row(&self.internals, row.map(|it| it as usize), calls)
            })
        }
    }

    /// # Safety
    /// The sampler is alive.
    unsafe fn row(&self, sampler: vk::Sampler) -> u32 {
        let info = vk::DescriptorGetInfoEXT::default().ty(vk::DescriptorType::SAMPLER);
        let info = info.data(vk::DescriptorDataEXT { p_sampler: &sampler });
        // SAFETY: the sampler is alive, and one plane is the size of its descriptor.
        unsafe { self.ask_driver(&info, size_of::<Descriptor>())[0].sampler_row }
    }

    /// # Safety
    /// The sampler is alive.
    pub unsafe fn sampler_opaque_data(&self, sampler: vk::Sampler) -> OpaqueData {
        // SAFETY: the sampler is alive.
        OpaqueData::new(OpaqueKind::Sampler, unsafe { self.row(sampler) })
    }

    pub fn view_opaque_data(&self) -> OpaqueData {
        OpaqueData::new(OpaqueKind::View, self.mirrors.read().device_number())
    }
}
