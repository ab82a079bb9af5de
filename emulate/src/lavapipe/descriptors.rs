//! Descriptors whose every byte is the same in another process.
//!
//! The addresses in them come back with their memory. That leaves the bytes that lavapipe does not
//! write, its pointers to its own data ([`mirrors`](super::mirrors)) and its sampler numbering
//! ([`samplers`]).

use super::internals::Descriptor;
use super::mirrors::Mirrors;
use super::samplers::{self, SamplerCalls};
use super::{Internals, Kind, Token};
use crate::Allocator;
use ash::prelude::VkResult;
use ash::{ext, vk};
use parking_lot::{Mutex, RwLock};
use std::ffi::{CStr, c_void};
use vkpin_layer::Chain;

/// A descriptor of a multi-planar image is one for each plane.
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
    pub fn new(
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
        // The kinds of null descriptors exist already.
        descriptors.growing(|| ());
        Ok(descriptors)
    }

    /// Makes a call that may add a texture kind or a sampler row, and mirrors what it added.
    pub fn growing<T>(&self, call: impl FnOnce() -> T) -> T {
        let _alone = self.tables.lock();
        let result = call();
        // SAFETY: each call that changes the kinds comes through here, and we hold the lock.
        unsafe { self.mirrors.write().update(self.internals.texture_kinds()) };
        result
    }

    /// # Safety
    /// The valid usage of `vkGetDescriptorEXT`.
    pub unsafe fn get(&self, info: &vk::DescriptorGetInfoEXT, size: usize, out: *mut c_void) {
        type Type = vk::DescriptorType;
        let size = size.min(MAX_PLANES * size_of::<Descriptor>());
        // SAFETY: the caller's promise.
        let ask = || unsafe { self.ask_driver(info, size) };
        let mut planes = match info.ty {
            Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => self.growing(ask),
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
        // SAFETY: the caller's promise.
        unsafe { (self.get_descriptor)(self.device, info, size, planes.as_mut_ptr().cast()) };
        planes
    }

    /// # Safety
    /// The valid usage of `vkCreateSampler`. The opaque data may be anything.
    pub unsafe fn create_sampler(
        &self,
        next: &ash::Device,
        info: &vk::SamplerCreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::Sampler> {
        // SAFETY: the caller's promise; `growing` keeps other calls away from the tables.
        unsafe {
            let mut chain = Chain::new(info.p_next);
            let row =
                Token::take(&mut chain).map(|token| token.value(Kind::Sampler)).transpose()?;
            let flags = info.flags & !vk::SamplerCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
            let info = vk::SamplerCreateInfo { p_next: chain.head(), flags, ..*info };
            let calls = SamplerCalls {
                create: || {
                    next.create_sampler(&info, allocator).map(|it| (it, self.row(it) as usize))
                },
                destroy: |sampler| next.destroy_sampler(sampler, allocator),
            };
            self.growing(|| {
                samplers::create_in_row(&self.internals, row.map(|it| it as usize), calls)
            })
        }
    }

    /// # Safety
    /// The sampler is alive.
    unsafe fn row(&self, sampler: vk::Sampler) -> u32 {
        let info = vk::DescriptorGetInfoEXT::default().ty(vk::DescriptorType::SAMPLER);
        let info = info.data(vk::DescriptorDataEXT { p_sampler: &sampler });
        // SAFETY: the caller's promise.
        unsafe { self.ask_driver(&info, size_of::<Descriptor>())[0].sampler_row }
    }

    /// # Safety
    /// The sampler is alive.
    pub unsafe fn sampler_token(&self, sampler: vk::Sampler) -> Token {
        // SAFETY: the caller's promise.
        Token::new(Kind::Sampler, unsafe { self.row(sampler) })
    }

    pub fn view_token(&self) -> Token {
        Token::new(Kind::View, self.mirrors.read().device_number())
    }
}
