//! Faults in shader group handles and descriptors.
//!
//! RADV tends to give the same ones again whether or not they were requested, so merely withholding
//! a request shows nothing. These faults change the bytes that a missing request could have changed.

use std::ffi::c_void;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_bindings::vk;
use vkpin_vulkan::{chain, slice};

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;
use crate::state::Requests;

hooks! {
    "vkCreateRayTracingPipelines" => create_pipelines as PFN_vkCreateRayTracingPipelinesKHR,
    "vkGetRayTracingShaderGroupHandles" => get_group_handles as PFN_vkGetRayTracingShaderGroupHandlesKHR,
    "vkCreateImage" => create_image as PFN_vkCreateImage,
    "vkCreateImageView" => create_image_view as PFN_vkCreateImageView,
    "vkCreateSampler" => create_sampler as PFN_vkCreateSampler,
    "vkCreateAccelerationStructure" => create_structure as PFN_vkCreateAccelerationStructureKHR,
    "vkGetDescriptor" => get_descriptor as PFN_vkGetDescriptorEXT,
    "vkRegisterCustomBorderColor" => register_border_color as PFN_vkRegisterCustomBorderColorEXT,
    "vkWriteResourceDescriptors" => write_resource_descriptors as PFN_vkWriteResourceDescriptorsEXT,
}

impl Requests {
    fn note(&self, requested: bool) {
        if requested { &self.some_with } else { &self.some_without }.store(true, Relaxed);
    }

    /// Changes the driver's answer if a fault calls for it.
    ///
    /// # Safety
    /// `data` points to `size` writable bytes.
    unsafe fn enforce(&self, demand: Fault, ignore: Fault, data: *mut c_void, size: usize) {
        let all_requested = self.some_with.load(Relaxed) && !self.some_without.load(Relaxed);
        if ignore.is_on() || (demand.is_on() && !all_requested) {
            // SAFETY: the caller's promise.
            unsafe { std::slice::from_raw_parts_mut(data.cast::<u8>(), size) }
                .iter_mut()
                .for_each(|byte| *byte ^= 0x40);
        }
    }
}

/// # Safety
/// `device` is alive and `head` is a valid chain.
pub unsafe fn note_descriptor_request(device: vk::Device, flagged: bool, head: *const c_void) {
    if flagged {
        // SAFETY: the caller's promise.
        unsafe {
            let request = chain::find::<vk::OpaqueCaptureDescriptorDataCreateInfoEXT>(head);
            state(device).descriptor_data.note(request.is_some());
            let request = chain::find::<vk::OpaqueCaptureDataCreateInfoEXT>(head);
            state(device).image_data.note(request.is_some_and(|it| !it.p_data.is_null()));
        }
    }
}

/// For a resource with a capture-replay flag.
///
/// # Safety
/// `head` is a valid chain.
pub unsafe fn is_refused_import(head: *const c_void) -> bool {
    // SAFETY: the caller's promise.
    let types = unsafe {
        (chain::find::<vk::ExternalMemoryBufferCreateInfo>(head).map(|it| it.handle_types))
            .or(chain::find::<vk::ExternalMemoryImageCreateInfo>(head).map(|it| it.handle_types))
    };
    Fault::RefuseFlaggedImports.is_on()
        && types == Some(vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT)
}

macro_rules! create_with_descriptor_data {
    ($($function:ident: $name:literal as $pfn:ident($info:ident.$field:ident: $flags:ident) -> $object:ident;)+) => {$(
        unsafe extern "system" fn $function(
            device: vk::Device,
            info: *const vk::$info,
            allocator: *const vk::AllocationCallbacks,
            object: *mut vk::$object,
        ) -> vk::Result {
            // SAFETY: valid arguments.
            unsafe {
                let flagged = (*info).$field.contains(vk::$flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
                if flagged && is_refused_import((*info).p_next) {
                    return vk::Result::ERROR_UNKNOWN;
                }
                note_descriptor_request(device, flagged, (*info).p_next);
                next::<vk::$pfn>(device, $name)(device, info, allocator, object)
            }
        }
    )+};
}

create_with_descriptor_data! {
    create_image: "vkCreateImage" as PFN_vkCreateImage(ImageCreateInfo.flags: ImageCreateFlags) -> Image;
    create_image_view: "vkCreateImageView"
        as PFN_vkCreateImageView(ImageViewCreateInfo.flags: ImageViewCreateFlags) -> ImageView;
    create_sampler: "vkCreateSampler" as PFN_vkCreateSampler(SamplerCreateInfo.flags: SamplerCreateFlags) -> Sampler;
    create_structure: "vkCreateAccelerationStructure" as PFN_vkCreateAccelerationStructureKHR(
        AccelerationStructureCreateInfoKHR.create_flags: AccelerationStructureCreateFlagsKHR
    ) -> AccelerationStructureKHR;
}

unsafe extern "system" fn get_descriptor(
    device: vk::Device,
    info: *const vk::DescriptorGetInfoEXT,
    size: usize,
    data: *mut c_void,
) {
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkGetDescriptorEXT>(device, "vkGetDescriptor")(device, info, size, data);
        state(device).descriptor_data.enforce(
            Fault::DemandDescriptorData,
            Fault::IgnoreDescriptorData,
            data,
            size,
        );
    }
}

unsafe extern "system" fn write_resource_descriptors(
    device: vk::Device,
    count: u32,
    infos: *const vk::ResourceDescriptorInfoEXT,
    rooms: *const vk::HostAddressRangeEXT,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let write: vk::PFN_vkWriteResourceDescriptorsEXT =
            next(device, "vkWriteResourceDescriptors");
        let result = write(device, count, infos, rooms);
        for (info, room) in slice(infos, count).iter().zip(slice(rooms, count)) {
            if matches!(
                info.ty,
                vk::DescriptorType::SAMPLED_IMAGE | vk::DescriptorType::STORAGE_IMAGE
            ) {
                state(device).image_data.enforce(
                    Fault::DemandImageData,
                    Fault::IgnoreImageData,
                    room.address,
                    room.size,
                );
            }
        }
        result
    }
}

unsafe extern "system" fn register_border_color(
    device: vk::Device,
    color: *const vk::SamplerCustomBorderColorCreateInfoEXT,
    is_requested: vk::Bool32,
    index: *mut u32,
) -> vk::Result {
    if is_requested != 0 && Fault::RefuseBorderColors.is_on() {
        return vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS;
    }
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkRegisterCustomBorderColorEXT>(device, "vkRegisterCustomBorderColor")(
            device,
            color,
            is_requested,
            index,
        )
    }
}

unsafe extern "system" fn create_pipelines(
    device: vk::Device,
    operation: vk::DeferredOperationKHR,
    cache: vk::PipelineCache,
    count: u32,
    infos: *const vk::RayTracingPipelineCreateInfoKHR,
    allocator: *const vk::AllocationCallbacks,
    pipelines: *mut vk::Pipeline,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        for group in
            slice(infos, count).iter().flat_map(|info| slice(info.p_groups, info.group_count))
        {
            state(device).group_handles.note(!group.p_shader_group_capture_replay_handle.is_null());
        }
        let create: vk::PFN_vkCreateRayTracingPipelinesKHR =
            next(device, "vkCreateRayTracingPipelines");
        create(device, operation, cache, count, infos, allocator, pipelines)
    }
}

unsafe extern "system" fn get_group_handles(
    device: vk::Device,
    pipeline: vk::Pipeline,
    first: u32,
    count: u32,
    size: usize,
    data: *mut c_void,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let get: vk::PFN_vkGetRayTracingShaderGroupHandlesKHR =
            next(device, "vkGetRayTracingShaderGroupHandles");
        let result = get(device, pipeline, first, count, size, data);
        state(device).group_handles.enforce(
            Fault::DemandGroupHandles,
            Fault::IgnoreGroupHandles,
            data,
            size,
        );
        result
    }
}
