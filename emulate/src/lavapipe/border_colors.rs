//! The indices of `vkRegisterCustomBorderColorEXT`.
//!
//! lavapipe keeps a border colour in the sampler's descriptor, and has no use for an index: its command does
//! nothing, and does not even write one. So the layer keeps the register, and the driver is not called.

use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::Mutex;

/// Whether each index is registered.
pub struct BorderColors(Mutex<Vec<bool>>);

impl BorderColors {
    pub fn new(limit: u32) -> Self {
        Self(Mutex::new(vec![false; limit as usize]))
    }

    /// Registers the requested index, or else the lowest that is free.
    pub fn register(&self, request: Option<u32>) -> VkResult<u32> {
        let mut taken = self.0.lock();
        let lowest = || taken.iter().position(|taken| !taken);
        let index = request.map(|it| it as usize).or_else(lowest);
        let index = index.ok_or(vk::Result::ERROR_TOO_MANY_OBJECTS)?;
        *taken.get_mut(index).filter(|taken| !**taken).ok_or(INVALID_OPAQUE_ADDRESS)? = true;
        Ok(index as u32)
    }

    pub fn unregister(&self, index: u32) {
        if let Some(taken) = self.0.lock().get_mut(index as usize) {
            *taken = false;
        }
    }
}
