//! The opaque data that the layer hands out for shader groups and descriptors.

use crate::REFUSED;
use ash::prelude::VkResult;
use ash::vk;
use std::ffi::c_void;
use vkpin_layer::Chain;

/// What a token's value means. Traces depend on these tags.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Kind {
    /// A buffer, image or structure. Its memory decides its descriptors, so the value is zero.
    Resource = u32::from_le_bytes(*b"vpRs"),
    /// The value is the number of the view's device.
    View = u32::from_le_bytes(*b"vpVw"),
    /// The value is the sampler's row in the driver's tables.
    Sampler = u32::from_le_bytes(*b"vpSm"),
    /// The value is the number in the group's handle.
    Group = u32::from_le_bytes(*b"vpGr"),
}

/// One that comes from the application is untrusted.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub struct Token {
    kind: u32,
    value: u32,
}

impl Token {
    pub fn new(kind: Kind, value: u32) -> Self {
        Self { kind: kind as u32, value }
    }

    pub fn value(self, kind: Kind) -> VkResult<u32> {
        if self.kind == kind as u32 { Ok(self.value) } else { Err(REFUSED) }
    }

    /// # Safety
    /// `data` is null or has a token's size.
    pub unsafe fn read(data: *const c_void) -> Option<Self> {
        // SAFETY: the caller's promise; any bytes are a token.
        (!data.is_null()).then(|| unsafe { data.cast::<Self>().read_unaligned() })
    }

    /// # Safety
    /// `out` has a token's size.
    pub unsafe fn write(self, out: *mut c_void) {
        // SAFETY: the caller's promise.
        unsafe { out.cast::<Self>().write_unaligned(self) }
    }

    /// Removes the request for descriptor data from a create-info's chain.
    ///
    /// # Safety
    /// The request's data has the size that the layer reports.
    #[inline]
    pub unsafe fn take(chain: &mut Chain) -> Option<Self> {
        let request = chain.remove::<vk::OpaqueCaptureDescriptorDataCreateInfoEXT>()?;
        // SAFETY: the caller's promise.
        unsafe { Self::read(request.opaque_capture_descriptor_data) }
    }
}
