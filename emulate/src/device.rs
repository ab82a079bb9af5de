//! Creating and destroying devices, and the state of one that is emulated.

use crate::allocations::Allocations;
use crate::entry::entry;
use crate::features::EmulatedFeatures;
use crate::functions::{address_of, load, typed};
use crate::import::add_import_extensions;
use crate::instance::INSTANCES;
use crate::lavapipe::{Descriptors, GroupHandles, Heaps, Internals, SparseBuffers, Tables};
use crate::probe::Support;
use crate::separation::{self, Separation};
use crate::unpinnable::Unpinnable;
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::{RawPtr, ext, khr};
use std::ffi::CStr;
use std::sync::Arc;
use vkpin_bindings::vk;
use vkpin_layer::{DeviceKey, DeviceLink, DispatchMap, Dispatchable, barrier};
use vkpin_vulkan::{Edit, ExtensionNames, Valid};

pub static DEVICES: DispatchMap<DeviceKey, AnyDevice> = DispatchMap::new();

/// What is kept for each device, emulated or not.
pub struct AnyDevice {
    pub get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    destroy: vk::PFN_vkDestroyDevice,
    pub emulated: Option<Device>,
    /// Only on a device that is not emulated.
    pub separation: Option<Separation>,
}

/// A device on which the application enabled a feature that the layer emulates.
///
/// Its commands are unsafe methods, spread over the modules by subject.
pub struct Device {
    pub next: ash::Device,
    pub next_acceleration_structure: khr::acceleration_structure::DeviceFn,
    pub next_create_structure2: Option<vk::PFN_vkCreateAccelerationStructure2KHR>,
    pub next_memory_fd: khr::external_memory_fd::DeviceFn,
    pub next_ray_tracing: khr::ray_tracing_pipeline::DeviceFn,
    pub next_shader_object: ext::shader_object::DeviceFn,
    pub next_swapchain: khr::swapchain::DeviceFn,
    pub support: Support,
    pub sparse_binding: bool,
    pub allocations: Allocations,
    /// Present where sparse buffers can be created and pinned.
    pub sparse_buffers: Option<SparseBuffers>,
    pub unpinnable: Unpinnable,
    pub group_handles: Option<GroupHandles>,
    /// Present where any descriptors are emulated.
    pub tables: Option<Arc<Tables>>,
    pub descriptors: Option<Descriptors>,
    pub heaps: Option<Heaps>,
}

impl Device {
    pub fn tables(&self) -> VkResult<&Tables> {
        self.tables.as_deref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }

    pub fn descriptors(&self) -> VkResult<&Descriptors> {
        self.descriptors.as_ref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }

    pub fn heaps(&self) -> VkResult<&Heaps> {
        self.heaps.as_ref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }

    pub fn group_handles(&self) -> VkResult<&GroupHandles> {
        self.group_handles.as_ref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }

    /// # Safety
    /// The valid usage of `vkDestroyPipeline`.
    pub unsafe fn destroy_pipeline(&self, pipeline: vk::Pipeline, allocator: Allocator) {
        if let Some(group_handles) = &self.group_handles {
            group_handles.forget(pipeline);
        }
        // SAFETY: the arguments are the application's, unchanged.
        unsafe { self.next.destroy_pipeline(pipeline, allocator) }
    }

    /// # Safety
    /// `handle` is a new device with the import extensions, and `lookup` finds its commands.
    /// `emulated` is a part of what `support` offers. No method is called once the device is destroyed.
    unsafe fn new(
        handle: vk::Device,
        lookup: vk::PFN_vkGetDeviceProcAddr,
        support: Support,
        emulated: EmulatedFeatures,
        sparse_binding: bool,
    ) -> VkResult<Self> {
        // SAFETY: the device is new, and the features that need the internals are offered only on
        // the driver that those describe.
        unsafe {
            let find = |name: &CStr| address_of(lookup, handle, name);
            let next = load(handle, lookup);
            const UNKNOWN: vk::Result = vk::Result::ERROR_FEATURE_NOT_PRESENT;
            let internals = || Internals::locate(handle).ok_or(UNKNOWN);
            let group_handles = || Ok(GroupHandles::new(handle, internals()?, find));
            let group_handles = emulated.group_handles.then(group_handles).transpose()?;
            // Nothing may fail after this, for the tables must be given back.
            let tables =
                || Tables::new(&next, internals()?, support.layout.ok_or(UNKNOWN)?, emulated.heaps);
            let tables =
                (emulated.descriptors || emulated.heaps).then(tables).transpose()?.map(Arc::new);
            let tables_if = |is_emulated: bool| tables.clone().filter(|_| is_emulated);
            let heaps = tables_if(emulated.heaps).zip(support.layout.and_then(|it| it.heaps));
            Ok(Self {
                next,
                next_acceleration_structure: khr::acceleration_structure::DeviceFn::load(find),
                next_create_structure2: typed(find(c"vkCreateAccelerationStructure2KHR")),
                next_memory_fd: khr::external_memory_fd::DeviceFn::load(find),
                next_ray_tracing: khr::ray_tracing_pipeline::DeviceFn::load(find),
                next_shader_object: ext::shader_object::DeviceFn::load(find),
                next_swapchain: khr::swapchain::DeviceFn::load(find),
                support,
                sparse_binding,
                allocations: Allocations::default(),
                sparse_buffers: support
                    .buffer_shape
                    .filter(|_| sparse_binding)
                    .map(SparseBuffers::new),
                unpinnable: Unpinnable::default(),
                group_handles,
                descriptors: tables_if(emulated.descriptors)
                    .map(|it| Descriptors::new(handle, it, find)),
                heaps: heaps.map(|(tables, limits)| Heaps::new(handle, tables, limits, find)),
                tables,
            })
        }
    }
}

/// # Safety
/// The loader calls this as `vkCreateDevice`.
pub unsafe extern "system" fn create(
    physical_device: vk::PhysicalDevice,
    info: &Valid<vk::DeviceCreateInfo>,
    allocator: Allocator,
    out: &mut vk::Device,
) -> vk::Result {
    const BROKEN_LINK: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;
    // SAFETY: the arguments are valid, and so is the new device when it is used.
    entry(|| unsafe {
        let instance = INSTANCES.of(physical_device).ok_or(BROKEN_LINK)?;
        let link = DeviceLink::take(instance.next.handle(), info).ok_or(BROKEN_LINK)?;
        let mut extensions = ExtensionNames::from(info.enabled_extension_names());
        let mut edit = Edit::new(info);
        let emulated =
            EmulatedFeatures::take_requests(&mut edit.chain, || instance.offer(physical_device));
        let support = emulated.addresses.then(|| instance.support(physical_device)).flatten();
        if let Some(support) = support {
            add_import_extensions(&mut extensions, support.api_version);
        }
        edit.set_extensions(&extensions);
        (link.create_device)(physical_device, &**edit.finish(), allocator.as_raw_ptr(), out)
            .result()?;

        let (handle, lookup) = (*out, link.get_device_proc_addr);
        let destroy = lookup(handle, c"vkDestroyDevice".as_ptr()).ok_or(BROKEN_LINK)?;
        let destroy =
            std::mem::transmute::<unsafe extern "system" fn(), vk::PFN_vkDestroyDevice>(destroy);
        let features = info.chained::<vk::PhysicalDeviceFeatures2>().map(|it| &it.features);
        let features = features.or(info.enabled_features().map(|it| &**it));
        let sparse_binding = features.is_some_and(|it| it.sparse_binding != vk::FALSE);
        match support {
            Some(_) => log::debug!("device {handle:?} is emulated: {emulated:?}"),
            None => {
                log::debug!("device {handle:?} is passed through: it enables no emulated feature")
            }
        }
        let emulated = support.map(|it| Device::new(handle, lookup, it, emulated, sparse_binding));
        let emulated =
            emulated.transpose().inspect_err(|_| destroy(handle, allocator.as_raw_ptr()))?;
        let separates = instance.wants_separation
            && separation::is_needed(&instance.next, physical_device, info);
        let separation = separates.then(|| Separation::new(handle, lookup)).flatten();
        if separation.is_some() {
            log::debug!("device {handle:?} keeps its unflagged allocations apart");
        }
        let device = AnyDevice { get_device_proc_addr: lookup, destroy, emulated, separation };
        DEVICES.insert(handle.key(), device);
        Ok(())
    })
}

/// # Safety
/// The loader calls this as `vkDestroyDevice`.
pub unsafe extern "system" fn destroy(handle: vk::Device, allocator: Allocator) {
    // SAFETY: nobody else uses a device that is being destroyed.
    barrier((), || unsafe {
        // Our state is dropped last, because the driver may use the arena's pages until it is done.
        if let Some(device) = DEVICES.remove(handle.key()) {
            if let Some(tables) = device.emulated.as_ref().and_then(|it| it.tables.as_ref()) {
                tables.give_back();
            }
            (device.destroy)(handle, allocator.as_raw_ptr());
        }
    })
}
