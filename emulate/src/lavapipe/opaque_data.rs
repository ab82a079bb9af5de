//! The opaque data that the layer hands out for shader groups and descriptors.

use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;
use std::ffi::c_void;
use vkpin_vulkan::Chain;

/// What the value in an [`OpaqueData`] means. Traces depend on these tags.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum OpaqueKind {
    /// A buffer, image or acceleration structure. Its memory decides its descriptors, so the value is zero.
    Resource = u32::from_le_bytes(*b"vpRs"),
    /// The value is the number of the view's device.
    View = u32::from_le_bytes(*b"vpVw"),
    /// The value is the sampler's row in the driver's tables.
    Sampler = u32::from_le_bytes(*b"vpSm"),
    /// The value is the number in the group's handle.
    Group = u32::from_le_bytes(*b"vpGr"),
}

/// The opaque capture data of a descriptor, or a shader group's capture-replay handle. One that comes
/// from the application is untrusted.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub struct OpaqueData {
    kind: u32,
    value: u32,
}

impl OpaqueData {
    pub fn new(kind: OpaqueKind, value: u32) -> Self {
        Self { kind: kind as u32, value }
    }

    pub fn value(self, kind: OpaqueKind) -> VkResult<u32> {
        if self.kind == kind as u32 { Ok(self.value) } else { Err(INVALID_OPAQUE_ADDRESS) }
    }

    /// # Safety
    /// `data` is null or points to `size_of::<Self>()` bytes.
    pub unsafe fn read(data: *const c_void) -> Option<Self> {
        // SAFETY: the bytes are readable, and any value of them is valid.
        (!data.is_null()).then(|| unsafe { data.cast::<Self>().read_unaligned() })
    }

    /// # Safety
    /// `out` points to `size_of::<Self>()` bytes.
    pub unsafe fn write(self, out: *mut c_void) {
        // SAFETY: `out` has room for it.
        unsafe { out.cast::<Self>().write_unaligned(self) }
    }

    /// Removes the request for descriptor data from a create-info's chain.
    ///
    /// # Safety
    /// The request's data has the size that the layer reports.
    #[inline]
    pub unsafe fn take(chain: &mut Chain) -> Option<Self> {
        let request = chain.remove::<vk::OpaqueCaptureDescriptorDataCreateInfoEXT>()?;
        // SAFETY: the data is null or has our size.
        unsafe { Self::read(request.opaque_capture_descriptor_data) }
    }
}
