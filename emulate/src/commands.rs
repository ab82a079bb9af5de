//! Which commands the layer intercepts, and which [`Device`] method each one calls.

use crate::device::{self, DEVICES, Device};
use crate::entry::{CommandResult, entry};
use crate::instance;
use crate::lavapipe::{OpaqueData, OpaqueKind};
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use std::ffi::{CStr, c_char, c_void};
use std::os::fd::RawFd;
use vkpin_bindings::vk;
use vkpin_layer::{DeviceKey, Dispatchable, void_function};
use vkpin_vulkan::{GET_UNPINNABLE_REASON, GetUnpinnableReason, Valid, slice};

/// # Safety
/// `handle` is alive.
#[inline]
unsafe fn on_device<A: CommandResult>(
    handle: impl Dispatchable<Key = DeviceKey>,
    body: impl FnOnce(&Device) -> A,
) -> A::Raw {
    // SAFETY: the handle is alive, so it points to its dispatch table.
    match unsafe { DEVICES.of(handle) }.and_then(|device| device.emulated.as_ref()) {
        Some(device) => entry(|| body(device)),
        None => A::ON_FAILURE,
    }
}

/// Turns a function into a result of `vkGet*ProcAddr`. It is not checked against its `PFN_` type, because
/// ours take references where Vulkan's take pointers that cannot be null. Some are to [`Valid`] structs,
/// as the valid usage of each command guarantees.
macro_rules! erased {
    ($function:path) => {
        // SAFETY: function pointers are all alike, and the receiver casts this one back.
        Some(unsafe {
            std::mem::transmute::<*const (), unsafe extern "system" fn()>($function as *const ())
        })
    };
}

/// Defines a function that finds commands by name. Each row gives the names, the parameters, and
/// what to do with the [`Device`], which is bound to the name between the bars.
macro_rules! commands {
    ($(#[$doc:meta])* fn $table:ident |$device:ident| {$(
        $names:pat => ($handle:ident: $owner:ty $(, $argument:ident: $type:ty)*) -> $result:ty
            $body:block
    )+}) => {
        $(#[$doc])*
        fn $table(name: &[u8]) -> vk::PFN_vkVoidFunction {
            match name {
                $($names => {
                    unsafe extern "system" fn command(
                        $handle: $owner $(, $argument: $type)*
                    ) -> <$result as CommandResult>::Raw {
                        log::trace!("{}", first_name(stringify!($names)));
                        // SAFETY: the application keeps to the valid usage of the command.
                        unsafe { on_device::<$result>($handle, |#[allow(unused)] $device| $body) }
                    }
                    erased!(command)
                })+
                _ => None,
            }
        }
    };
}

/// The first name in the source text of a row's pattern.
fn first_name(pattern: &str) -> &str {
    pattern.split('"').nth(1).unwrap_or(pattern)
}

type Status = VkResult<()>;
/// A `pAllocator` that is passed on as it is.
type Callbacks<'a> = *const vk::AllocationCallbacks<'a>;

commands! {
    /// Intercepted on each emulated device.
    fn address_command |it| {
        b"vkAllocateMemory" => (device: vk::Device, info: &Valid<vk::MemoryAllocateInfo>,
            allocator: Allocator, out: *mut vk::DeviceMemory) -> Status
            { it.allocate_memory(info, allocator).map(|memory| out.write(memory)) }
        b"vkFreeMemory" => (device: vk::Device, memory: vk::DeviceMemory, allocator: Allocator) -> ()
            { it.allocations.free(&it.next, memory, allocator) }
        b"vkGetDeviceMemoryOpaqueCaptureAddress" | b"vkGetDeviceMemoryOpaqueCaptureAddressKHR" =>
            (device: vk::Device, info: &vk::DeviceMemoryOpaqueCaptureAddressInfo) -> u64
            { it.allocations.opaque_address(info.memory).map_or(0, |opaque| opaque.0) }
        b"vkGetMemoryFdKHR" => (device: vk::Device, info: &vk::MemoryGetFdInfoKHR, out: &mut RawFd) -> Status
            { it.get_memory_fd(info, out) }
        b"vkQueueBindSparse" => (queue: vk::Queue, count: u32, infos: *const vk::BindSparseInfo,
            fence: vk::Fence) -> Status
            { it.bind_sparse(queue, slice(infos, count), fence) }
        b"vkCreateBuffer" => (device: vk::Device, info: &Valid<vk::BufferCreateInfo>, allocator: Allocator,
            out: *mut vk::Buffer) -> Status
            { it.create_buffer(info, allocator).map(|buffer| out.write(buffer)) }
        b"vkGetDeviceBufferMemoryRequirements" | b"vkGetDeviceBufferMemoryRequirementsKHR" => (device: vk::Device,
            query: &Valid<vk::DeviceBufferMemoryRequirements>, out: &mut vk::MemoryRequirements2) -> ()
            { it.get_buffer_requirements(query, out) }
        b"vkGetBufferOpaqueCaptureAddress" | b"vkGetBufferOpaqueCaptureAddressKHR" =>
            (device: vk::Device, info: &vk::BufferDeviceAddressInfo) -> u64
            { it.buffer_opaque_address(info.buffer).map_or(0, |opaque| opaque.0) }
        b"vkBindBufferMemory" => (device: vk::Device, buffer: vk::Buffer, memory: vk::DeviceMemory,
            offset: vk::DeviceSize) -> Status
            { it.unpinnable.inherit(buffer, memory); it.next.bind_buffer_memory(buffer, memory, offset) }
        b"vkBindBufferMemory2" | b"vkBindBufferMemory2KHR" =>
            (device: vk::Device, count: u32, binds: *const vk::BindBufferMemoryInfo) -> Status
            { it.bind_buffers(slice(binds, count)) }
        b"vkCreateImage" => (device: vk::Device, info: &Valid<vk::ImageCreateInfo>, allocator: Allocator,
            out: *mut vk::Image) -> Status
            { it.create_image(info, allocator).map(|image| out.write(image)) }
        b"vkCreateAccelerationStructureKHR" => (device: vk::Device,
            info: &Valid<vk::AccelerationStructureCreateInfoKHR>, allocator: Allocator,
            out: *mut vk::AccelerationStructureKHR) -> Status
            { it.create_acceleration_structure(info, allocator).map(|handle| out.write(handle)) }
        b"vkCreateAccelerationStructure2KHR" => (device: vk::Device,
            info: &Valid<vk::AccelerationStructureCreateInfo2KHR>, allocator: Allocator,
            out: *mut vk::AccelerationStructureKHR) -> Status
            { it.create_acceleration_structure2(info, allocator).map(|handle| out.write(handle)) }
    }
}

commands! {
    /// Intercepted where sparse buffers are pinned.
    fn sparse_command |it| {
        b"vkDestroyBuffer" => (device: vk::Device, buffer: vk::Buffer, allocator: Allocator) -> ()
            { it.sparse_buffers.iter().for_each(|all| all.destroy(&it.next, buffer, allocator)) }
    }
}

commands! {
    /// Intercepted where shader group handles are emulated.
    fn group_handle_command |it| {
        b"vkCreateRayTracingPipelinesKHR" => (device: vk::Device, operation: vk::DeferredOperationKHR,
            cache: vk::PipelineCache, count: u32, infos: *const vk::RayTracingPipelineCreateInfoKHR,
            allocator: Allocator, out: *mut vk::Pipeline) -> Status {
            let create = || it.group_handles()?.create(operation, cache, Valid::slice(infos, count), allocator, out);
            it.create_shaders(slice(infos, count), create)
        }
        b"vkDestroyPipeline" => (device: vk::Device, pipeline: vk::Pipeline, allocator: Allocator) -> ()
            { it.destroy_pipeline(pipeline, allocator) }
        b"vkGetRayTracingCaptureReplayShaderGroupHandlesKHR" => (device: vk::Device,
            pipeline: vk::Pipeline, first: u32, count: u32, size: usize, out: *mut c_void) -> Status
            { it.group_handles()?.write_replay_handles(pipeline, first, count, size, out) }
    }
}

commands! {
    /// Intercepted where the descriptors of buffers or heaps are emulated.
    fn table_command |it| {
        b"vkCreateSampler" => (device: vk::Device, info: &Valid<vk::SamplerCreateInfo>, allocator: Allocator,
            out: *mut vk::Sampler) -> Status
            { it.create_sampler(info, allocator).map(|sampler| out.write(sampler)) }
        b"vkCreateImageView" => (device: vk::Device, info: &Valid<vk::ImageViewCreateInfo>,
            allocator: Allocator, out: *mut vk::ImageView) -> Status
            { it.create_image_view(info, allocator).map(|view| out.write(view)) }
        b"vkCreateBufferView" => (device: vk::Device, info: &vk::BufferViewCreateInfo,
            allocator: Allocator, out: *mut vk::BufferView) -> Status
            { it.create_buffer_view(info, allocator).map(|view| out.write(view)) }
        b"vkGetDeviceImageMemoryRequirements" | b"vkGetDeviceImageMemoryRequirementsKHR" => (device: vk::Device,
            query: &Valid<vk::DeviceImageMemoryRequirements>, out: &mut vk::MemoryRequirements2) -> ()
            { it.get_image_requirements(query, out) }
        b"vkCreateFramebuffer" => (device: vk::Device, info: &Valid<vk::FramebufferCreateInfo>,
            allocator: Allocator, out: *mut vk::Framebuffer) -> Status
            { it.create_framebuffer(info, allocator).map(|framebuffer| out.write(framebuffer)) }
        b"vkBindImageMemory" => (device: vk::Device, image: vk::Image, memory: vk::DeviceMemory,
            offset: vk::DeviceSize) -> Status
            { it.unpinnable.inherit(image, memory); it.next.bind_image_memory(image, memory, offset) }
        b"vkBindImageMemory2" | b"vkBindImageMemory2KHR" =>
            (device: vk::Device, count: u32, binds: *const vk::BindImageMemoryInfo) -> Status
            { it.bind_images(Valid::slice(binds, count)) }
        b"vkGetSwapchainImagesKHR" => (device: vk::Device, swapchain: vk::SwapchainKHR,
            count: &mut u32, out: *mut vk::Image) -> Status
            { it.get_swapchain_images(swapchain, count, out) }
        b"vkCreateGraphicsPipelines" => (device: vk::Device, cache: vk::PipelineCache, count: u32,
            infos: *const vk::GraphicsPipelineCreateInfo, allocator: Callbacks, out: *mut vk::Pipeline) -> Status {
            let create = it.next.fp_v1_0().create_graphics_pipelines;
            it.create_shaders(slice(infos, count), || create(device, cache, count, infos, allocator, out)).result()
        }
        b"vkCreateComputePipelines" => (device: vk::Device, cache: vk::PipelineCache, count: u32,
            infos: *const vk::ComputePipelineCreateInfo, allocator: Callbacks, out: *mut vk::Pipeline) -> Status {
            let create = it.next.fp_v1_0().create_compute_pipelines;
            it.create_shaders(slice(infos, count), || create(device, cache, count, infos, allocator, out)).result()
        }
        b"vkCreateRayTracingPipelinesKHR" => (device: vk::Device, operation: vk::DeferredOperationKHR,
            cache: vk::PipelineCache, count: u32, infos: *const vk::RayTracingPipelineCreateInfoKHR,
            allocator: Callbacks, out: *mut vk::Pipeline) -> Status {
            let create = it.next_ray_tracing.create_ray_tracing_pipelines_khr;
            let create = || create(device, operation, cache, count, infos, allocator, out);
            it.create_shaders(slice(infos, count), create).result()
        }
        b"vkCreateShadersEXT" => (device: vk::Device, count: u32, infos: *const vk::ShaderCreateInfoEXT,
            allocator: Callbacks, out: *mut vk::ShaderEXT) -> Status {
            let create = it.next_shader_object.create_shaders_ext;
            it.create_shaders(slice(infos, count), || create(device, count, infos, allocator, out)).result()
        }
    }
}

commands! {
    /// Intercepted where descriptor heaps are emulated.
    fn heap_command |it| {
        b"vkWriteResourceDescriptorsEXT" => (device: vk::Device, count: u32,
            resources: *const vk::ResourceDescriptorInfoEXT, out: *const vk::HostAddressRangeEXT) -> Status
            { it.heaps()?.write_resources(slice(resources, count), slice(out, count)) }
        b"vkWriteSamplerDescriptorsEXT" => (device: vk::Device, count: u32,
            samplers: *const vk::SamplerCreateInfo, out: *const vk::HostAddressRangeEXT) -> Status
            { it.heaps()?.write_samplers(slice(samplers, count), slice(out, count)) }
        b"vkGetImageOpaqueCaptureDataEXT" => (device: vk::Device, count: u32, _images: *const vk::Image,
            out: *const vk::HostAddressRangeEXT) -> Status
            { it.heaps()?.write_image_data(slice(out, count)) }
        b"vkRegisterCustomBorderColorEXT" => (device: vk::Device, _color: *const c_void,
            is_requested: vk::Bool32, index: *mut u32) -> Status {
            let request = (is_requested != vk::FALSE).then(|| index.read());
            it.heaps()?.border_colors.register(request).map(|given| index.write(given))
        }
        b"vkUnregisterCustomBorderColorEXT" => (device: vk::Device, index: u32) -> ()
            { it.heaps.iter().for_each(|heaps| heaps.border_colors.unregister(index)) }
    }
}

commands! {
    /// Intercepted where descriptor buffers are emulated.
    fn descriptor_command |it| {
        b"vkGetDescriptorEXT" => (device: vk::Device, info: &vk::DescriptorGetInfoEXT, size: usize,
            out: *mut c_void) -> () { it.descriptors.iter().for_each(|all| all.get(info, size, out)) }
        b"vkGetSamplerOpaqueCaptureDescriptorDataEXT" => (device: vk::Device,
            info: &vk::SamplerCaptureDescriptorDataInfoEXT, out: *mut c_void) -> Status
            { it.descriptors().map(|all| all.sampler_opaque_data(info.sampler).write(out)) }
        b"vkGetImageViewOpaqueCaptureDescriptorDataEXT" =>
            (device: vk::Device, _info: *const c_void, out: *mut c_void) -> Status
            { it.tables().map(|all| all.view_opaque_data().write(out)) }
        b"vkGetBufferOpaqueCaptureDescriptorDataEXT"
        | b"vkGetImageOpaqueCaptureDescriptorDataEXT"
        | b"vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT" =>
            (device: vk::Device, _info: *const c_void, out: *mut c_void) -> Status
            { OpaqueData::new(OpaqueKind::Resource, 0).write(out); Ok(()) }
    }
}

/// # Safety
/// The device is alive.
unsafe extern "system" fn get_unpinnable_reason(
    device: vk::Device,
    object_type: vk::ObjectType,
    handle: u64,
) -> *const c_char {
    let sentence = |it: &Device| match it.unpinnable.reason(object_type, handle) {
        Some(reason) => reason.sentence().as_ptr(),
        None => std::ptr::null(),
    };
    // SAFETY: the device is alive.
    unsafe { on_device(device, sentence) }
}

/// # Safety
/// The valid usage of `vkAllocateMemory`.
unsafe extern "system" fn allocate_apart(
    device: vk::Device,
    info: &Valid<vk::MemoryAllocateInfo>,
    allocator: Allocator,
    out: *mut vk::DeviceMemory,
) -> vk::Result {
    // SAFETY: the device is alive, and the arguments are valid.
    entry(|| unsafe {
        let separation = DEVICES.of(device).and_then(|it| it.separation.as_ref());
        separation.ok_or(vk::Result::ERROR_UNKNOWN)?.allocate_memory(device, info, allocator, out)
    })
}

/// # Safety
/// The loader calls this as `vkCreateInstance`.
unsafe extern "system" fn create_instance(
    info: &Valid<vk::InstanceCreateInfo>,
    allocator: Allocator,
    out: &mut vk::Instance,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and the function is the one that this layer exports.
    entry(|| unsafe { instance::create(info, allocator, out, get_instance_proc_addr) })
}

/// # Safety
/// The loader calls this as `vkGetDeviceProcAddr`.
pub unsafe extern "system" fn get_device_proc_addr(
    handle: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are valid.
    let (name, device) = unsafe { (CStr::from_ptr(name), DEVICES.of(handle)?) };
    // SAFETY: the device is alive, and the name is a C string.
    let next = || unsafe { (device.get_device_proc_addr)(handle, name.as_ptr()) };
    match (name.to_bytes(), &device.emulated) {
        (b"vkGetDeviceProcAddr", _) => erased!(get_device_proc_addr),
        (b"vkDestroyDevice", _) => erased!(device::destroy),
        (b"vkAllocateMemory", None) if device.separation.is_some() => erased!(allocate_apart),
        (_, None) => next(),
        _ if name == GET_UNPINNABLE_REASON => {
            void_function!(get_unpinnable_reason as GetUnpinnableReason)
        }
        (name, Some(emulated)) => {
            let next = next()?;
            address_command(name)
                .or_else(|| emulated.sparse_buffers.as_ref().and_then(|_| sparse_command(name)))
                .or_else(|| {
                    emulated.group_handles.as_ref().and_then(|_| group_handle_command(name))
                })
                .or_else(|| emulated.descriptors.as_ref().and_then(|_| descriptor_command(name)))
                .or_else(|| emulated.heaps.as_ref().and_then(|_| heap_command(name)))
                .or_else(|| emulated.tables.as_ref().and_then(|_| table_command(name)))
                .or(Some(next))
        }
    }
}

/// The loader knows the layer by this function's address, so there must be only one copy of it.
///
/// # Safety
/// The loader calls this as `vkGetInstanceProcAddr`.
#[inline(never)]
pub unsafe extern "system" fn get_instance_proc_addr(
    handle: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    let known = || {
        let handle = Some(handle).filter(|&it| it != vk::Instance::null())?;
        // SAFETY: the instance is alive.
        unsafe { instance::INSTANCES.of(handle) }
    };
    // SAFETY: the arguments are valid.
    let next = || unsafe { (known()?.link.get_instance_proc_addr)(handle, name) };
    // SAFETY: the name is a C string.
    match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"vkGetInstanceProcAddr" => erased!(get_instance_proc_addr),
        b"vkGetDeviceProcAddr" => erased!(get_device_proc_addr),
        b"vkCreateInstance" => erased!(create_instance),
        b"vkDestroyInstance" => erased!(instance::destroy),
        b"vkCreateDevice" => erased!(device::create),
        b"vkGetPhysicalDeviceFeatures2" | b"vkGetPhysicalDeviceFeatures2KHR" => {
            next().and(erased!(instance::get_features))
        }
        b"vkGetPhysicalDeviceProperties2" | b"vkGetPhysicalDeviceProperties2KHR" => {
            next().and(erased!(instance::get_properties))
        }
        // The loader looks this up while it creates the probe's device. By then, asking the next layer
        // gives the topmost layer's function, which may expect a handle that it has wrapped. So answer
        // with the function that was found in `vkCreateInstance`.
        b"vkEnumerateDeviceExtensionProperties" => {
            let early = known()?.next.fp_v1_0().enumerate_device_extension_properties;
            void_function!(early as vk::PFN_vkEnumerateDeviceExtensionProperties)
        }
        _ => next(),
    }
}
