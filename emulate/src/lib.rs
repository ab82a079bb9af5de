//! A Vulkan layer that gives CPU drivers address capture-replay.
//!
//! On these drivers a device address is a host pointer. The layer places each flagged allocation in
//! an [`arena`] at a fixed address and has the driver import it. `docs/emulation.md` has the rest.

mod arena;
mod commands;
mod device;
mod features;
mod instance;
mod lavapipe;
mod memory;
mod probe;
mod resources;
mod twin;
mod unpinnable;

/// The answer to a request for an address or handle that cannot be given.
const REFUSED: ash::vk::Result = ash::vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS;

/// A command's `pAllocator`.
type Allocator<'a> = Option<&'a ash::vk::AllocationCallbacks<'a>>;

vkpin_layer::export_layer!(commands::get_instance_proc_addr, commands::get_device_proc_addr);
