//! What a replay can ask of the emulation layer, through `VkLayerSettingsCreateInfoEXT`.

use std::ffi::CStr;

/// The emulation layer's name.
pub const EMULATION_LAYER: &CStr = c"VK_LAYER_VKPIN_emulate";

/// A `VkBool32`. Keeps allocations that lack the capture-replay flag away from the addresses of those that have it,
/// on a driver that would mix them.
pub const SEPARATE_UNFLAGGED_MEMORY: &CStr = c"separate_unflagged_memory";
