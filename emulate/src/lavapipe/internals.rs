//! Where lavapipe 25.0 keeps the data that decides its group handles and descriptors.

use ash::vk::{self, Handle};
use std::sync::atomic::AtomicU32;
use vkpin_system::readable::copy_readable;

/// The releases whose private layouts are the ones below. Before adding one, read its source.
const KNOWN_RELEASES: [&[u8]; 1] = [b"Mesa 25.0."];

/// One plane's descriptor (`lp_descriptor`).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Descriptor {
    /// The address of the texels or of the buffer.
    pub base: usize,
    /// For a buffer, its length.
    pub extent: u32,
    layout: [u8; 200],
    /// The sampler's row in each [`TextureKind::rows`].
    pub sampler_row: u32,
    sampler: [u8; 32],
    /// The heap address of a [`TextureKind`], for images and texel buffers.
    pub kind: usize,
}

impl Descriptor {
    pub const ZERO: Self =
        Self { base: 0, extent: 0, layout: [0; 200], sampler_row: 0, sampler: [0; 32], kind: 0 };
}

/// The compiled code for all textures of one format, shape and swizzle (`lp_texture_functions`).
/// It lives as long as the device.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct TextureKind {
    /// The address of an array with a pointer for each sampler. The array moves as it grows; what
    /// its elements point to does not.
    pub rows: usize,
    pub row_count: u32,
    other_functions: [usize; 4],
    /// Format, shape and swizzle, which never change and are unique in a device.
    pub identity: [u8; 12],
    /// Whether it has been prepared for sampling and for storage.
    pub uses: [u8; 2],
    tables: usize,
}

/// The bits of a sampler that affect compiled code (`lp_static_sampler_state`). The upper 30 are unused.
pub type SamplerState = [u32; 2];

/// The start of a device's list of texture kinds and sampler states (`lp_sampler_matrix`).
#[repr(C)]
struct RawTables {
    kinds: *const *const TextureKind,
    samplers: *mut SamplerState,
    kind_count: u32,
    sampler_count: u32,
}

/// The last members of `lvp_device`.
#[repr(C)]
struct DeviceTail {
    /// Each leads to a pointer to a [`TextureKind`].
    null_texture: usize,
    null_image: usize,
    empty_lists: [usize; 6],
    last_group: u32,
}

const _: () = assert!(size_of::<Descriptor>() == 256 && size_of::<TextureKind>() == 72);

/// Reads a `T` from an address that may be wrong.
///
/// # Safety
/// Any bytes are a valid `T`.
unsafe fn peek<T>(address: usize) -> Option<T> {
    let mut bytes = vec![0; size_of::<T>()];
    let complete = copy_readable(address, &mut bytes) == bytes.len();
    // SAFETY: the bytes are as many as a `T` has, and any bytes are a valid one.
    complete.then(|| unsafe { bytes.as_ptr().cast::<T>().read_unaligned() })
}

/// Where one device's private data seems to be. Following these addresses is sound only if the device
/// is alive and its driver is one that this module [describes](Self::describes).
#[derive(Clone, Copy)]
pub struct Internals {
    last_group: usize,
    tables: usize,
}

impl Internals {
    /// Whether the driver is a release of lavapipe that has these layouts.
    pub fn describes(driver: &vk::PhysicalDeviceDriverProperties) -> bool {
        let release = driver.driver_info_as_c_str().unwrap_or_default().to_bytes();
        driver.driver_id == vk::DriverId::MESA_LLVMPIPE
            && KNOWN_RELEASES.iter().any(|known| release.starts_with(known))
    }

    /// Finds the data in a device that has just been created. Nothing is assumed to be readable, so
    /// another layout, or a handle that a layer below has wrapped, gives `None`.
    pub fn locate(device: vk::Device) -> Option<Self> {
        // The size of `lvp_device` depends on build options, but it holds a pointer to its own end.
        const MAX_SIZE: usize = 32 << 10;
        let start = device.as_raw() as usize;
        let mut bytes = vec![0; MAX_SIZE];
        let readable = copy_readable(start, &mut bytes);
        let words = bytes[..readable].as_chunks().0.iter().map(|&word| usize::from_ne_bytes(word));
        let plausible = start + size_of::<DeviceTail>()..start + readable;
        words.filter(|end| plausible.contains(end)).find_map(Self::ending_at)
    }

    fn ending_at(end: usize) -> Option<Self> {
        let at = end - size_of::<DeviceTail>();
        // SAFETY: each of these types is made of integers and raw pointers.
        unsafe {
            let tail: DeviceTail = peek(at)?;
            if tail.last_group != 1 || tail.empty_lists != [0; 6] {
                return None;
            }
            let (texture, image): (usize, usize) =
                (peek(tail.null_texture)?, peek(tail.null_image)?);
            let tables = peek::<TextureKind>(texture)?.tables;
            let raw: RawTables = peek(tables)?;
            let consistent = peek::<TextureKind>(image)?.tables == tables
                && peek::<usize>(raw.kinds as usize)? == texture
                && (1..=2).contains(&raw.kind_count)
                && raw.sampler_count == 0;
            let last_group = at + std::mem::offset_of!(DeviceTail, last_group);
            consistent.then_some(Self { last_group, tables })
        }
    }

    /// The number in the latest group handle. Each new group gets the next.
    ///
    /// # Safety
    /// The device is alive while the result is in use, and its driver is a known release.
    pub unsafe fn last_group(&self) -> &AtomicU32 {
        // SAFETY: `locate` found it in the live device, and the driver too accesses it atomically.
        unsafe { AtomicU32::from_ptr(self.last_group as *mut u32) }
    }

    /// # Safety
    /// As for [`Self::last_group`], and meanwhile no call creates a sampler, a view or a texel buffer descriptor.
    pub unsafe fn texture_kinds(&self) -> &[*const TextureKind] {
        let tables = self.tables as *const RawTables;
        // SAFETY: `locate` found the tables, and no call is moving them.
        unsafe { vkpin_vulkan::slice((*tables).kinds, (*tables).kind_count) }
    }

    /// The state that each row is for. A new sampler gets the first row with its state, or a new one.
    ///
    /// # Safety
    /// As for [`Self::texture_kinds`]. Shaders may be reading the rows of existing samplers.
    pub unsafe fn sampler_states(&self) -> *mut [SamplerState] {
        let tables = self.tables as *const RawTables;
        // SAFETY: `locate` found the tables, and no call is moving them.
        unsafe {
            std::ptr::slice_from_raw_parts_mut((*tables).samplers, (*tables).sampler_count as usize)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_known_release_of_lavapipe_is_described() {
        let describes = |id, info| {
            let driver = vk::PhysicalDeviceDriverProperties::default().driver_id(id);
            Internals::describes(&driver.driver_info(info).unwrap())
        };
        assert!(describes(vk::DriverId::MESA_LLVMPIPE, c"Mesa 25.0.7 (LLVM 15.0.6)"));
        assert!(!describes(vk::DriverId::MESA_LLVMPIPE, c"Mesa 25.1.0 (LLVM 15.0.6)"));
        assert!(!describes(vk::DriverId::MESA_RADV, c"Mesa 25.0.7"));
    }

    #[test]
    fn a_look_alike_with_wild_pointers_is_not_taken_for_a_device() {
        let mut words = [0, 8, 8, 0, 0, 0, 0, 0, 0, 1, 0_usize];
        words[0] = (&raw const words[10]).addr();
        assert!(Internals::locate(vk::Device::from_raw(words.as_ptr() as u64)).is_none());
    }
}
