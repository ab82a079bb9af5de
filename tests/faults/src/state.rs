//! What the faults remember about a device.

use std::collections::{HashMap, HashSet};
use std::sync::atomic::{AtomicBool, AtomicU64};

use ash::vk;
use parking_lot::Mutex;

use crate::ext_addresses::ExtAddresses;

#[derive(Default)]
pub struct DeviceState {
    /// Present on a device that uses `VK_EXT_buffer_device_address` under `ext-capture-replay`.
    pub ext_addresses: Option<Mutex<ExtAddresses>>,
    pub sparse_buffers: Mutex<HashSet<vk::Buffer>>,
    pub group_handles: Requests,
    pub descriptor_data: Requests,
    pub image_data: Requests,
    pub has_clipped_swapchain: AtomicBool,
    pub is_lost: AtomicBool,
    /// The first eight bytes of the last push constants.
    pub last_pointer: AtomicU64,
    /// The command buffers whose next operand is to be wrong.
    pub spoiled: Mutex<HashMap<vk::CommandBuffer, u32>>,
    /// The handles that have had a debug name.
    pub named: Mutex<HashSet<u64>>,
    pub last_signalled: Mutex<Vec<vk::Semaphore>>,
    pub image_counts: Mutex<HashMap<vk::SwapchainKHR, u32>>,
}

/// Whether a device's objects of one kind came with captured data.
#[derive(Default)]
pub struct Requests {
    pub some_with: AtomicBool,
    pub some_without: AtomicBool,
}
