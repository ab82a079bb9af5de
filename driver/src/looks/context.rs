//! What looks need to know of their device.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::parameters::GetBufferDeviceAddress;
use vkpin_vulkan::{Command, Valid};

use crate::functions::Functions;
use crate::gpu::Gpu;
use crate::own_buffer::{HostAccess, OwnBuffer};
use crate::own_commands::{OwnCommands, SetLoaderData};

pub struct Context {
    pub(super) device: Arc<ash::Device>,
    set_loader_data: Option<SetLoaderData>,
    types: vk::PhysicalDeviceMemoryProperties,
    /// Those that the device has queues of.
    families: Vec<u32>,
    /// For each family of the GPU.
    abilities: Vec<vk::QueueFlags>,
    /// If it has `bufferDeviceAddress`.
    pub(super) get_address: Option<<GetBufferDeviceAddress as Command>::Function>,
    /// `maxStorageBufferRange`.
    pub(super) largest_descriptor: usize,
}

impl Context {
    /// # Safety
    /// `device` was created on `gpu` with `info`, has these `functions`, and outlives the result.
    pub unsafe fn new(
        (device, functions): (&Arc<ash::Device>, &Functions),
        gpu: &Gpu,
        info: &Valid<vk::DeviceCreateInfo>,
        set_loader_data: Option<SetLoaderData>,
    ) -> Self {
        let core =
            info.chained::<vk::PhysicalDeviceVulkan12Features>().map(|it| it.buffer_device_address);
        let own = info
            .chained::<vk::PhysicalDeviceBufferDeviceAddressFeatures>()
            .map(|it| it.buffer_device_address);
        let has_addresses = core.or(own).is_some_and(|it| it != 0);
        let mut families =
            Vec::from_iter(info.queue_create_infos().iter().map(|it| it.queue_family_index));
        families.sort_unstable();
        families.dedup();
        Self {
            device: Arc::clone(device),
            set_loader_data,
            types: gpu.memory,
            families,
            abilities: gpu.queue_families.iter().map(|it| it.queue_flags).collect(),
            get_address: functions.get::<GetBufferDeviceAddress>().filter(|_| has_addresses),
            largest_descriptor: gpu.properties.limits.max_storage_buffer_range as usize,
        }
    }

    pub(super) fn can_compute(&self, family: u32) -> bool {
        self.abilities.get(family as usize).is_some_and(|it| it.contains(vk::QueueFlags::COMPUTE))
    }

    /// For a buffer that each queue can use.
    pub(super) fn buffer_info(&self, size: usize) -> vk::BufferCreateInfo<'_> {
        let info = vk::BufferCreateInfo::default().size(size as u64);
        match self.families.len() {
            1 => info,
            _ => {
                info.sharing_mode(vk::SharingMode::CONCURRENT).queue_family_indices(&self.families)
            }
        }
    }

    /// # Safety
    /// The result is dropped before the context, and not while work uses it.
    pub(super) unsafe fn buffer(&self, size: usize, access: HostAccess) -> VkResult<OwnBuffer> {
        // SAFETY: by the promises made here and to `new`.
        unsafe { OwnBuffer::new(&self.device, &self.types, self.buffer_info(size), access) }
    }

    /// # Safety
    /// As for [`buffer`](Self::buffer).
    pub(super) unsafe fn commands(&self, family: u32) -> VkResult<OwnCommands> {
        if !self.families.contains(&family) {
            return Err(vk::Result::ERROR_INITIALIZATION_FAILED);
        }
        // SAFETY: by the promises made here and to `new`.
        unsafe { OwnCommands::new(&self.device, family, self.set_loader_data) }
    }
}
