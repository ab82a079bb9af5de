//! Where lavapipe keeps the data that decides its group handles and descriptors.
//!
//! The structs here are what all known releases have in common. The offsets that differ between releases
//! and builds are found in the live device.

use ash::vk::{self, Handle};
use std::mem::offset_of;
use std::sync::atomic::AtomicU32;
use vkpin_system::readable::copy_readable;

/// A release that is known, from its source or by testing it, to do what no look at its memory can show:
/// that a texture kind is reached only through the device's list and its users, that a sampler row has
/// no code until it is used, and that only a sparse buffer and its resource hold its address at first.
#[derive(Clone, Copy)]
pub struct Release {
    prefix: &'static [u8],
    /// How far apart the fixed addresses of texture kinds lie. Traces depend on it.
    pub kind_spacing: usize,
}

const RELEASES: [Release; 3] = [
    Release { prefix: b"Mesa 25.0.", kind_spacing: 64 << 10 },
    Release { prefix: b"Mesa 26.1.", kind_spacing: 4 << 10 },
    Release { prefix: b"Mesa 26.2.", kind_spacing: 4 << 10 },
];

impl Release {
    pub fn of(driver: &vk::PhysicalDeviceDriverProperties) -> Option<Self> {
        let name = driver.driver_info_as_c_str().unwrap_or_default().to_bytes();
        let release = RELEASES.into_iter().find(|known| name.starts_with(known.prefix));
        release.filter(|_| driver.driver_id == vk::DriverId::MESA_LLVMPIPE)
    }
}

/// The descriptor of a uniform or storage buffer starts with this (`lp_jit_buffer`).
#[repr(C)]
pub struct BufferDescriptor {
    pub base: usize,
    pub length: u32,
}

/// The bits of a sampler that affect compiled code (`lp_static_sampler_state`). The upper 30 are unused.
pub type SamplerState = [u32; 2];

/// The shape of a texture kind (`lp_texture_functions`), which lives as long as its device. It starts with
/// pointers to compiled code. Its *identity* follows, which never changes and is unique in the device, then
/// two flags that say what it has been prepared for, and last a pointer to the device's tables.
#[derive(Clone, Copy)]
pub struct KindShape {
    identity_end: usize,
    pub size: usize,
}

impl KindShape {
    const IDENTITY_START: usize = 48;
    pub const MAX_SIZE: usize = 1024;

    pub fn identity(self, kind: &[u8]) -> &[u8] {
        &kind[Self::IDENTITY_START..self.identity_end]
    }
}

/// The start of a device's list of texture kinds and sampler states (`lp_sampler_matrix`).
#[repr(C)]
struct RawTables {
    kinds: *mut usize,
    samplers: *mut SamplerState,
    kind_count: u32,
    sampler_count: u32,
}

/// Some adjacent members of `lvp_device`.
#[repr(C)]
struct DeviceMembers {
    /// For null textures and null images, the address of a pointer to the kind.
    null_handles: [usize; 2],
    empty_lists: [usize; 6],
    last_group: u32,
}

/// Reads a `T` from an address that may be wrong.
///
/// # Safety
/// Any bytes are a valid `T`.
pub(super) unsafe fn peek<T>(address: usize) -> Option<T> {
    let mut bytes = vec![0; size_of::<T>()];
    let complete = copy_readable(address, &mut bytes) == bytes.len();
    // SAFETY: the bytes are as many as a `T` has, and any bytes are a valid one.
    complete.then(|| unsafe { bytes.as_ptr().cast::<T>().read_unaligned() })
}

/// The words in as many of `size` bytes from `address` as can be read.
pub(super) fn peek_words(address: usize, size: usize) -> Vec<usize> {
    let mut bytes = vec![0; size];
    let readable = copy_readable(address, &mut bytes);
    bytes[..readable].as_chunks().0.iter().map(|&word| usize::from_ne_bytes(word)).collect()
}

/// Where one device's private data seems to be. Following these addresses is sound only if the device
/// is alive and its driver is a known [`Release`].
#[derive(Clone, Copy)]
pub struct Internals {
    last_group: usize,
    null_handles: [usize; 2],
    tables: usize,
    pub kind_shape: KindShape,
}

impl Internals {
    /// Finds the data in a device that has just been created. Nothing is assumed to be readable, so
    /// another layout, or a handle that a layer below has wrapped, gives `None`.
    pub fn locate(device: vk::Device) -> Option<Self> {
        const MAX_SIZE: usize = 32 << 10;
        const WORD: usize = size_of::<usize>();
        let start = device.as_raw() as usize;
        let words = peek_words(start, MAX_SIZE);
        // Each of Mesa's objects names its device in its header, and so does the device itself.
        words.iter().take(4).find(|&&word| word == start)?;
        let mut candidates = words.windows(size_of::<DeviceMembers>() / WORD).enumerate();
        candidates.find_map(|(index, members)| {
            // SAFETY: the window is as long as the struct, which is made of integers.
            let members = unsafe { members.as_ptr().cast::<DeviceMembers>().read() };
            Self::from_members(start + index * WORD, members)
        })
    }

    fn from_members(at: usize, members: DeviceMembers) -> Option<Self> {
        if members.last_group != 1 || members.empty_lists != [0; 6] {
            return None;
        }
        let null_handles = members.null_handles;
        // SAFETY: any bytes are an address.
        let [texture, image] = null_handles.map(|handle| unsafe { peek::<usize>(handle) });
        let (tables, kind_shape) = find_tables(texture?)?;
        // SAFETY: any bytes are an address.
        let of_image: usize = unsafe { peek(image?.checked_add(kind_shape.size - 8)?) }?;
        let last_group = at + offset_of!(DeviceMembers, last_group);
        (of_image == tables).then_some(Self { last_group, null_handles, tables, kind_shape })
    }

    /// The number in the latest group handle. Each new group gets the next.
    ///
    /// # Safety
    /// The device is alive while the result is in use, and its driver is a known release.
    pub unsafe fn last_group(&self) -> &AtomicU32 {
        // SAFETY: `locate` found it in the live device, and the driver too accesses it atomically.
        unsafe { AtomicU32::from_ptr(self.last_group as *mut u32) }
    }

    /// The two places outside the list where the device keeps the address of a kind, for null descriptors.
    pub fn null_kinds(&self) -> [*mut usize; 2] {
        self.null_handles.map(|handle| handle as *mut usize)
    }

    /// The address of each kind, in order of creation.
    ///
    /// # Safety
    /// As for [`Self::last_group`], and meanwhile no call adds a kind or a sampler row.
    pub unsafe fn kinds(&self) -> *mut [usize] {
        let tables = self.tables as *const RawTables;
        // SAFETY: `locate` found the tables, and no call is moving them.
        unsafe {
            std::ptr::slice_from_raw_parts_mut((*tables).kinds, (*tables).kind_count as usize)
        }
    }

    /// The state that each row is for. A new sampler gets the first row with its state, or a new one.
    ///
    /// # Safety
    /// As for [`Self::kinds`]. Shaders may be reading the rows of existing samplers.
    pub unsafe fn sampler_states(&self) -> *mut [SamplerState] {
        let tables = self.tables as *const RawTables;
        // SAFETY: `locate` found the tables, and no call is moving them.
        unsafe {
            std::ptr::slice_from_raw_parts_mut((*tables).samplers, (*tables).sampler_count as usize)
        }
    }
}

/// Finds the end of a new device's first kind: the pointer to tables whose list starts with that kind.
/// Since Mesa 26.2, a new device has a sampler row already.
fn find_tables(kind: usize) -> Option<(usize, KindShape)> {
    let lists_kind = |&address: &usize| {
        // SAFETY: these types are made of integers and raw pointers.
        unsafe { peek::<RawTables>(address) }.is_some_and(|tables| {
            // SAFETY: any bytes are an address.
            let first = unsafe { peek(tables.kinds as usize) };
            first == Some(kind) && (1..=2).contains(&tables.kind_count) && tables.sampler_count <= 1
        })
    };
    let words = peek_words(kind, KindShape::MAX_SIZE);
    let last = words.iter().position(lists_kind).filter(|it| it * 8 > KindShape::IDENTITY_START)?;
    // The flags start one half of the word before, and the first is set: this kind is for sampling.
    let before = words[last - 1].to_ne_bytes();
    let flags = [4, 0].into_iter().find(|&at| matches!(before[at..at + 4], [1, 0 | 1, 0, 0]))?;
    Some((words[last], KindShape { identity_end: (last - 1) * 8 + flags, size: (last + 1) * 8 }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_known_releases_of_lavapipe_are_described() {
        let is_known = |id, info| {
            let driver = vk::PhysicalDeviceDriverProperties::default().driver_id(id);
            Release::of(&driver.driver_info(info).unwrap()).is_some()
        };
        assert!(is_known(vk::DriverId::MESA_LLVMPIPE, c"Mesa 25.0.7 (LLVM 15.0.6)"));
        assert!(is_known(vk::DriverId::MESA_LLVMPIPE, c"Mesa 26.2.6-1 (LLVM 22.1.0)"));
        assert!(!is_known(vk::DriverId::MESA_LLVMPIPE, c"Mesa 25.1.0 (LLVM 15.0.6)"));
        assert!(!is_known(vk::DriverId::MESA_LLVMPIPE, c"Mesa 26.20.0"));
        assert!(!is_known(vk::DriverId::MESA_RADV, c"Mesa 25.0.7"));
    }

    #[test]
    fn a_look_alike_with_wild_pointers_is_not_taken_for_a_device() {
        let mut words = [0, 8, 8, 0, 0, 0, 0, 0, 0, 1, 0_usize];
        words[0] = words.as_ptr().addr();
        assert!(Internals::locate(vk::Device::from_raw(words.as_ptr() as u64)).is_none());
    }
}
