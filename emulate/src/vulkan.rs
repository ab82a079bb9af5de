//! Short names for some of Vulkan's long ones.

use ash::vk;

/// The result of a request for an address or a handle that cannot be given.
pub const INVALID_OPAQUE_ADDRESS: vk::Result = vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS;

/// The ways in which memory can be imported or exported.
pub type HandleTypes = vk::ExternalMemoryHandleTypeFlags;

/// A command's `pAllocator`.
pub type Allocator<'a> = Option<&'a vk::AllocationCallbacks<'a>>;
