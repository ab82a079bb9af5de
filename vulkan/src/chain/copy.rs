//! Copies one structure of a chain, even one of a type newer than our registry.

use ash::vk::{self, StructureType};
use vkpin_system::readable::copy_readable;

use crate::generated::structure_sizes::structure_size;

type Header = vk::BaseOutStructure<'static>;

/// How much of an unknown structure is copied: far more than any input structure so far.
const GENEROUS: usize = 4096;

/// The loader's own structs, which the registry does not describe: a header, a tag and a union.
fn loader_structure_size(s_type: StructureType) -> Option<usize> {
    let with_union_of = |pointers: usize| size_of::<Header>() + (1 + pointers) * size_of::<usize>();
    match s_type {
        StructureType::LOADER_INSTANCE_CREATE_INFO => Some(with_union_of(2)),
        StructureType::LOADER_DEVICE_CREATE_INFO => Some(with_union_of(1)),
        _ => None,
    }
}

/// Words, because no member of a Vulkan structure needs more alignment.
pub(super) struct StructureCopy(Vec<u64>);

impl StructureCopy {
    /// # Safety
    /// `original` is a valid structure, of `size` bytes if that is given.
    pub(super) unsafe fn new(original: *const Header, size: Option<usize>) -> Self {
        // SAFETY: the caller's promise.
        let s_type = unsafe { (*original).s_type };
        let size = size.or_else(|| loader_structure_size(s_type));
        let size = size.or_else(|| structure_size(s_type.as_raw()));
        let mut words = vec![0_u64; size.unwrap_or(GENEROUS).div_ceil(size_of::<u64>())];
        // SAFETY: any bytes are valid words.
        let (_, bytes, _) = unsafe { words.align_to_mut::<u8>() };
        let size = size.unwrap_or_else(|| match copy_readable(original.addr(), bytes) {
            // Without the kernel's help, only the rest of the page is known to be readable.
            0 => (GENEROUS - original.addr() % GENEROUS).max(size_of::<Header>()),
            _ => 0,
        });
        // SAFETY: `size` bytes are readable, and `words` has room for them.
        unsafe { bytes.as_mut_ptr().copy_from_nonoverlapping(original.cast(), size) };
        Self(words)
    }

    pub(super) fn header(&mut self) -> *mut Header {
        self.0.as_mut_ptr().cast()
    }
}
