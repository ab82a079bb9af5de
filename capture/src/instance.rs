//! What the layer keeps for an instance.

use std::sync::Arc;

use ash::vk;
use vkpin_driver::{Functions, Gpu};
use vkpin_layer::{DispatchMap, InstanceKey};

use crate::call::Dispatch;
use crate::handles::{Table, Tables};
use crate::process::Process;

pub static INSTANCES: DispatchMap<InstanceKey, Arc<Instance>> = DispatchMap::new();

pub struct Instance {
    pub process: &'static Process,
    pub raw: ash::Instance,
    pub next: Functions,
    pub table: Table,
    pub api_version: u32,
}

impl Instance {
    /// # Safety
    /// `handle` is one of its physical devices, and the result is not used once the instance is destroyed.
    pub unsafe fn gpu(&self, handle: vk::PhysicalDevice) -> Gpu {
        let is_core = self.api_version >= vk::API_VERSION_1_1;
        // SAFETY: the caller's promise. An instance from before Vulkan 1.1 was given the extension that `Gpu` needs.
        unsafe { Gpu::new(&self.raw, &self.next, is_core, handle) }
    }

    pub fn dispatch(&self) -> Dispatch<'_> {
        let tables = Tables { instance: &self.table, device: &self.table };
        Dispatch { process: self.process, tables, next: &self.next }
    }
}
