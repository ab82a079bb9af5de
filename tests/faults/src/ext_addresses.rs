//! The capture-replay of `VK_EXT_buffer_device_address`, for a driver that never follows an address.
//!
//! That extension requests an address for a buffer and says nothing about its memory, so it cannot be
//! built on the KHR mechanism. The addresses are made up instead, from a base that differs in each
//! process: the only way to get one again is to request it.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

use ash::prelude::VkResult;
use ash::vk;

const ALIGNMENT: u64 = 1 << 16;

pub struct ExtAddresses {
    takes_requests: bool,
    unused: vk::DeviceAddress,
    buffers: HashMap<vk::Buffer, Range<vk::DeviceAddress>>,
}

impl ExtAddresses {
    pub fn new(takes_requests: bool) -> Self {
        let base = (1 << 46) + RandomState::new().hash_one(()) % (1 << 29) * ALIGNMENT;
        Self { takes_requests, unused: base, buffers: HashMap::new() }
    }

    /// Finds a range for a new buffer; `requested` is 0 for any.
    pub fn choose(
        &mut self,
        info: &vk::BufferCreateInfo,
        requested: vk::DeviceAddress,
    ) -> VkResult<Range<u64>> {
        if requested == 0 {
            let start = self.unused;
            self.unused += info.size.next_multiple_of(ALIGNMENT);
            return Ok(start..start + info.size);
        }
        let range = requested..requested.saturating_add(info.size);
        let allowed = self.takes_requests
            && info.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY);
        let taken =
            self.buffers.values().any(|other| other.start < range.end && range.start < other.end);
        if allowed && !taken {
            Ok(range)
        } else {
            Err(vk::Result::ERROR_INVALID_DEVICE_ADDRESS_EXT)
        }
    }

    pub fn insert(&mut self, buffer: vk::Buffer, range: Range<vk::DeviceAddress>) {
        self.buffers.insert(buffer, range);
    }

    pub fn remove(&mut self, buffer: vk::Buffer) {
        self.buffers.remove(&buffer);
    }

    pub fn address(&self, buffer: vk::Buffer) -> Option<vk::DeviceAddress> {
        self.buffers.get(&buffer).map(|range| range.start)
    }
}
