//! What the probe learns of lavapipe's private data, by watching its own device create two samplers.

use super::internals::{BufferDescriptor, Internals, Release};
use ash::{ext, khr};
use std::ffi::{CStr, c_void};
use vkpin_bindings::vk;

const MAX_PLANES: usize = 3;

/// Room for any one descriptor, which may be an array with an element for each plane.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub struct DescriptorBytes(pub [u8; MAX_PLANES * 256]);

impl DescriptorBytes {
    pub const ZERO: Self = Self([0; _]);
}

/// Proof that a driver's private data is as [`Internals`] expects, with the facts that a new device
/// does not show.
#[derive(Clone, Copy)]
pub struct Layout {
    pub release: Release,
    pub sampler_size: usize,
    /// Which 32-bit word of a sampler descriptor is the row.
    row_word: usize,
    /// Present if the driver has descriptor heaps, with the same sampler descriptors.
    pub heaps: Option<HeapLimits>,
}

#[derive(Clone, Copy)]
pub struct HeapLimits {
    /// Of one plane's descriptor. It is not zero.
    pub image_size: usize,
    pub border_colors: u32,
}

impl Layout {
    /// The extensions of the device that [`Self::discover`] takes, for an application of this version.
    pub fn extensions(api_version: u32) -> impl Iterator<Item = &'static CStr> {
        let core_since = [
            (ext::descriptor_buffer::NAME, u32::MAX),
            (khr::synchronization2::NAME, vk::API_VERSION_1_3),
            (ext::descriptor_indexing::NAME, vk::API_VERSION_1_2),
            (khr::maintenance3::NAME, vk::API_VERSION_1_1),
        ];
        core_since.into_iter().filter(move |it| api_version < it.1).map(|it| it.0)
    }

    /// `sampler_size` is the driver's `samplerDescriptorSize`.
    ///
    /// # Safety
    /// The device is of this release, has `descriptorBuffer` and no sampler yet, and is the caller's alone.
    /// `find` finds its commands.
    pub unsafe fn discover(
        release: Release,
        device: &ash::Device,
        find: impl Fn(&CStr) -> *const c_void,
        sampler_size: usize,
    ) -> Option<Self> {
        let internals = Internals::locate(device.handle())?;
        let get = ext::descriptor_buffer::DeviceFn::load(find).get_descriptor_ext;
        DescriptorBytes::ZERO.0.get(..sampler_size)?;
        let describe = |mode| {
            let info = vk::SamplerCreateInfo::default().address_mode_u(mode);
            // SAFETY: the device has the feature, and the size is the driver's, which fits.
            unsafe {
                let sampler = device.create_sampler(&info, None).ok()?;
                let bytes = sampler_descriptor(device.handle(), get, sampler, sampler_size);
                device.destroy_sampler(sampler, None);
                Some(bytes)
            }
        };
        let first = describe(vk::SamplerAddressMode::CLAMP_TO_BORDER)?;
        let second = describe(vk::SamplerAddressMode::CLAMP_TO_EDGE)?;

        // The address mode is in the row's state, so the two descriptors differ in the row alone.
        let pairs = first.0.as_chunks::<4>().0.iter().zip(second.0.as_chunks::<4>().0);
        let differing: Vec<_> = pairs.enumerate().filter(|(_, (a, b))| a != b).collect();
        let [(row_word, _)] = differing[..] else { return None };
        let layout = Self { release, sampler_size, row_word, heaps: None };
        // SAFETY: the device is of a known release, and nobody else uses it.
        let states = unsafe { &*internals.sampler_states() };
        // Were a state wider, the second would not start where it does, with another mode in its low bits.
        let as_expected = matches!(states, [.., [a, 0], [b, 0]] if (1..8).contains(&(a ^ b)));
        let are_last =
            [first, second].map(|it| states.len().wrapping_sub(layout.row(&it))) == [2, 1];
        (as_expected && are_last).then_some(layout)
    }

    /// What [`Self::discover`] has learned, for [`Self::from_words`].
    pub fn words(self) -> [usize; 2] {
        [self.sampler_size, self.row_word]
    }

    pub fn from_words(release: Release, words: &mut impl Iterator<Item = usize>) -> Option<Self> {
        let (sampler_size, row_word) = (words.next()?, words.next()?);
        (sampler_size <= size_of::<DescriptorBytes>() && row_word < sampler_size / 4)
            .then_some(Self { release, sampler_size, row_word, heaps: None })
    }

    /// Adds descriptor heaps, if their descriptors have the sizes that the layer can handle.
    pub fn with_heaps(
        self,
        sizes: &vk::PhysicalDeviceDescriptorHeapPropertiesEXT,
        border_colors: u32,
    ) -> Self {
        let image_size = sizes.image_descriptor_size as usize;
        let is_expected = sizes.sampler_descriptor_size == self.sampler_size as u64
            && sizes.buffer_descriptor_size == size_of::<BufferDescriptor>() as u64
            && (1..=size_of::<DescriptorBytes>() / MAX_PLANES).contains(&image_size);
        Self { heaps: is_expected.then_some(HeapLimits { image_size, border_colors }), ..self }
    }

    pub fn row(&self, sampler: &DescriptorBytes) -> usize {
        u32::from_ne_bytes(sampler.0.as_chunks().0[self.row_word]) as usize
    }
}

/// # Safety
/// The sampler and `get` are the device's. `size` is that of a sampler descriptor, and fits the result.
pub unsafe fn sampler_descriptor(
    device: vk::Device,
    get: vk::PFN_vkGetDescriptorEXT,
    sampler: vk::Sampler,
    size: usize,
) -> DescriptorBytes {
    let info = vk::DescriptorGetInfoEXT::default().ty(vk::DescriptorType::SAMPLER);
    let info = info.data(vk::DescriptorDataEXT { p_sampler: &sampler });
    let mut bytes = DescriptorBytes::ZERO;
    // SAFETY: the sampler is alive, and the bytes have room for its descriptor.
    unsafe { get(device, &info, size, bytes.0.as_mut_ptr().cast()) };
    bytes
}
