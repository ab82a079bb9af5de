//! Vulkan's types for Rust. [`vk`] is `ash::vk`, plus all that the registry has gained since ash was released.
//!
//! The added types are named and laid out as ash's, with two differences:
//!
//! - A struct has no builder methods. Write `vk::PushDataInfoEXT { offset, ..Default::default() }`.
//! - A new value of an enum or of flags is a free constant, named as in C without `VK_`, such as
//!   [`vk::BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT`]. Only ash itself could add one to its types.

#[macro_use]
mod macros;

/// Every type, constant and function pointer type of the registry.
#[rustfmt::skip]
#[allow(non_camel_case_types, non_upper_case_globals)]
#[path = "generated/vk.rs"]
pub mod vk;
