//! How a layer finds the next one down, while an instance or a device is being created.

use crate::export::GetPhysicalDeviceProcAddr;
use ash::vk;
use std::ffi::{CStr, c_void};
use std::mem::transmute;
use vkpin_system::library;
use vkpin_vulkan::chain;

/// Initialises a queue or command buffer that a layer obtained for itself.
pub type SetDeviceLoaderData = unsafe extern "system" fn(vk::Device, *mut c_void) -> vk::Result;

/// `VkLayerFunction`: what a [`LoaderCreateInfo`] carries.
#[derive(Clone, Copy)]
enum Payload {
    Link = 0,
    LoaderDataCallback = 1,
    DeviceCallbacks = 2,
}

/// The common start of `VkLayerInstanceCreateInfo` and `VkLayerDeviceCreateInfo`.
#[repr(C)]
struct LoaderCreateInfo {
    header: vk::BaseInStructure<'static>,
    function: i32,
    payload: *mut c_void,
}

/// `VkLayerInstanceLink` and `VkLayerDeviceLink`, which differ in their last function.
#[repr(C)]
#[derive(Clone, Copy)]
struct RawLink<F> {
    next: *mut c_void,
    get_instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    last: Option<F>,
}

/// # Safety
/// `head` is a valid chain, and `s_type` is that of one of the loader's structs.
unsafe fn find_payload(
    head: *const c_void,
    s_type: vk::StructureType,
    wanted: Payload,
) -> Option<*mut *mut c_void> {
    // SAFETY: the chain is valid, and a struct with this `sType` starts as a `LoaderCreateInfo`.
    unsafe {
        chain::iter(head)
            .filter(|node| node.s_type() == s_type)
            .map(|node| node.as_ptr().cast::<LoaderCreateInfo>().cast_mut())
            .find(|&info| (*info).function == wanted as i32)
            .map(|info| &raw mut (*info).payload)
    }
}

/// Takes this layer's link and leaves the next layer's in its place. This is the one write to a
/// chain that the protocol asks for, and the struct is the loader's.
///
/// # Safety
/// `head` is the chain that the loader passed, and `F` is the last member of its links.
unsafe fn take_link<F: Copy>(head: *const c_void, s_type: vk::StructureType) -> Option<RawLink<F>> {
    // SAFETY: the loader's struct is writable, and its payload is null or points to a link.
    unsafe {
        let payload = find_payload(head, s_type, Payload::Link)?;
        let link = *(*payload).cast::<RawLink<F>>().as_ref()?;
        *payload = link.next;
        Some(link)
    }
}

/// How the loader lets a layer have a device of its own, which only the layers below it see.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceCallbacks {
    /// Takes the layer's own `vkGetInstanceProcAddr`, and gives the next `vkGetDeviceProcAddr`.
    pub create: unsafe extern "system" fn(
        vk::Instance,
        vk::PhysicalDevice,
        &vk::DeviceCreateInfo,
        Option<&vk::AllocationCallbacks>,
        &mut vk::Device,
        vk::PFN_vkGetInstanceProcAddr,
        &mut Option<vk::PFN_vkGetDeviceProcAddr>,
    ) -> vk::Result,
    /// Takes the next layer's `vkDestroyDevice`.
    pub destroy: unsafe extern "system" fn(
        vk::Device,
        Option<&vk::AllocationCallbacks>,
        vk::PFN_vkDestroyDevice,
    ),
}

/// The next layer down, as `vkCreateInstance` finds it.
#[derive(Clone, Copy)]
pub struct InstanceLink {
    pub get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    pub get_physical_device_proc_addr: Option<GetPhysicalDeviceProcAddr>,
    pub create_instance: vk::PFN_vkCreateInstance,
    pub device_callbacks: Option<DeviceCallbacks>,
}

impl InstanceLink {
    /// Whether it is certain that no layer lies below.
    pub fn ends_in_loader(&self) -> bool {
        let next = library::containing(self.get_instance_proc_addr as *const ());
        let loader =
            self.device_callbacks.and_then(|it| library::containing(it.create as *const ()));
        next.is_some() && next == loader
    }

    /// Call it once, before editing the chain.
    ///
    /// # Safety
    /// `info` is what the layer's `vkCreateInstance` was given.
    pub unsafe fn take(info: &vk::InstanceCreateInfo) -> Option<Self> {
        let s_type = vk::StructureType::LOADER_INSTANCE_CREATE_INFO;
        // SAFETY: the chain is the loader's. The command's name and the payload's tag give their types.
        unsafe {
            let link = take_link(info.p_next, s_type)?;
            let callbacks = find_payload(info.p_next, s_type, Payload::DeviceCallbacks);
            let find = link.get_instance_proc_addr?;
            let create = find(vk::Instance::null(), c"vkCreateInstance".as_ptr())?;
            Some(Self {
                get_instance_proc_addr: find,
                get_physical_device_proc_addr: link.last,
                create_instance: transmute::<VoidFunction, vk::PFN_vkCreateInstance>(create),
                device_callbacks: callbacks.map(|at| *at.cast::<DeviceCallbacks>()),
            })
        }
    }

    /// The next layer's command as ash's `load` functions want it; null if there is none.
    ///
    /// # Safety
    /// `instance` was created through this link and is alive.
    pub unsafe fn lookup(&self, instance: vk::Instance, name: &CStr) -> *const c_void {
        // SAFETY: the instance is alive, and the name is a C string.
        address_of(unsafe { (self.get_instance_proc_addr)(instance, name.as_ptr()) })
    }
}

/// The next layer down, as `vkCreateDevice` finds it.
#[derive(Clone, Copy)]
pub struct DeviceLink {
    pub get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    pub get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    pub create_device: vk::PFN_vkCreateDevice,
    pub set_loader_data: Option<SetDeviceLoaderData>,
}

impl DeviceLink {
    /// Call it once, before editing the chain.
    ///
    /// # Safety
    /// `info` is what the layer's `vkCreateDevice` was given, for a device of `instance`.
    pub unsafe fn take(instance: vk::Instance, info: &vk::DeviceCreateInfo) -> Option<Self> {
        let s_type = vk::StructureType::LOADER_DEVICE_CREATE_INFO;
        // SAFETY: the chain is the loader's. The command's name and the payload's tag give their types.
        unsafe {
            let link = take_link(info.p_next, s_type)?;
            let find = link.get_instance_proc_addr?;
            let create = find(instance, c"vkCreateDevice".as_ptr())?;
            let callback = find_payload(info.p_next, s_type, Payload::LoaderDataCallback);
            Some(Self {
                get_instance_proc_addr: find,
                get_device_proc_addr: link.last?,
                create_device: transmute::<VoidFunction, vk::PFN_vkCreateDevice>(create),
                set_loader_data: callback.and_then(|at| *at.cast::<Option<SetDeviceLoaderData>>()),
            })
        }
    }

    /// The next layer's command as ash's `load` functions want it; null if there is none.
    ///
    /// # Safety
    /// `device` was created through this link and is alive.
    pub unsafe fn lookup(&self, device: vk::Device, name: &CStr) -> *const c_void {
        // SAFETY: the device is alive, and the name is a C string.
        address_of(unsafe { (self.get_device_proc_addr)(device, name.as_ptr()) })
    }
}

type VoidFunction = unsafe extern "system" fn();

fn address_of(function: Option<VoidFunction>) -> *const c_void {
    function.map_or(std::ptr::null(), |function| function as *const c_void)
}
