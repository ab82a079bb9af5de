//! The loader's layer interface, version 2.

use crate::chain;
use ash::vk;
use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;

const INTERFACE_VERSION: u32 = 2;

/// `vk_layerGetPhysicalDeviceProcAddr`, which finds physical-device commands unknown to the loader.
pub type GetPhysicalDeviceProcAddr =
    unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;

/// Initialises a queue or command buffer that a layer obtained for itself.
pub type SetDeviceLoaderData = unsafe extern "system" fn(vk::Device, *mut c_void) -> vk::Result;

/// `VkNegotiateLayerInterface`.
#[repr(C)]
pub struct NegotiateLayerInterface {
    s_type: i32,
    p_next: *mut c_void,
    version: u32,
    get_instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
    get_physical_device_proc_addr: Option<GetPhysicalDeviceProcAddr>,
}

/// The functions through which the loader finds all others of a layer.
pub struct EntryPoints {
    pub get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    pub get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    pub get_physical_device_proc_addr: Option<GetPhysicalDeviceProcAddr>,
}

impl EntryPoints {
    /// Answers the loader; see [`export_layer`](crate::export_layer).
    pub fn negotiate(self, interface: Option<&mut NegotiateLayerInterface>) -> vk::Result {
        let Some(interface) = interface.filter(|it| it.version >= INTERFACE_VERSION) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        interface.version = INTERFACE_VERSION;
        interface.get_instance_proc_addr = Some(self.get_instance_proc_addr);
        interface.get_device_proc_addr = Some(self.get_device_proc_addr);
        interface.get_physical_device_proc_addr = self.get_physical_device_proc_addr;
        vk::Result::SUCCESS
    }
}

/// Exports `vkNegotiateLoaderLayerInterfaceVersion`, given the layer's `vkGetInstanceProcAddr`,
/// its `vkGetDeviceProcAddr` and, optionally, its `vk_layerGetPhysicalDeviceProcAddr`.
#[macro_export]
macro_rules! export_layer {
    ($instance:path, $device:path $(, $physical_device:path)? $(,)?) => {
        /// The layer's only exported symbol.
        #[unsafe(export_name = "vkNegotiateLoaderLayerInterfaceVersion")]
        pub extern "system" fn negotiate_with_loader(
            interface: Option<&mut $crate::NegotiateLayerInterface>,
        ) -> ::ash::vk::Result {
            $crate::EntryPoints {
                get_instance_proc_addr: $instance,
                get_device_proc_addr: $device,
                get_physical_device_proc_addr: None$(.or(Some($physical_device as _)))?,
            }
            .negotiate(interface)
        }
    };
}

/// Checks a function against its `PFN_` type and turns it into an answer of `vkGet*ProcAddr`:
/// `void_function!(create_buffer as vk::PFN_vkCreateBuffer)`.
#[macro_export]
macro_rules! void_function {
    ($function:path as $pfn:ty) => {{
        let typed: $pfn = $function;
        // SAFETY: function pointers are all alike, and the receiver casts this one back.
        #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
        Some(unsafe { ::std::mem::transmute::<$pfn, unsafe extern "system" fn()>(typed) })
    }};
}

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

/// The size of the loader's own structures, which the registry does not describe.
pub(crate) fn structure_size(s_type: vk::StructureType) -> Option<usize> {
    let common = size_of::<LoaderCreateInfo>();
    match s_type {
        // The largest member of its union is a pair of callbacks.
        vk::StructureType::LOADER_INSTANCE_CREATE_INFO => Some(common + size_of::<usize>()),
        vk::StructureType::LOADER_DEVICE_CREATE_INFO => Some(common),
        _ => None,
    }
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
/// `head` is a valid chain.
unsafe fn find_payload(
    head: *const c_void,
    s_type: vk::StructureType,
    wanted: Payload,
) -> Option<*mut *mut c_void> {
    // SAFETY: the caller's promise; the type tag vouches for each cast.
    unsafe {
        chain::iter(head)
            .filter(|node| node.s_type() == s_type)
            .map(|node| node.as_ptr().cast::<LoaderCreateInfo>().cast_mut())
            .find(|&info| (*info).function == wanted as i32)
            .map(|info| &raw mut (*info).payload)
    }
}

/// Takes this layer's link and leaves the next layer's in its place. This is the one write to a
/// chain that the protocol asks for, and the structure is the loader's.
///
/// # Safety
/// `head` is the chain that the loader passed, and `F` is the last member of its links.
unsafe fn take_link<F: Copy>(head: *const c_void, s_type: vk::StructureType) -> Option<RawLink<F>> {
    // SAFETY: the caller's promise.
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
    /// Call it once, before editing the chain.
    ///
    /// # Safety
    /// `info` is what the layer's `vkCreateInstance` was given.
    pub unsafe fn take(info: &vk::InstanceCreateInfo) -> Option<Self> {
        let s_type = vk::StructureType::LOADER_INSTANCE_CREATE_INFO;
        // SAFETY: the caller's promise; the command's name and the payload's tag vouch for the types.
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
        // SAFETY: the caller's promise.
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
        // SAFETY: the caller's promise; the command's name and the payload's tag vouch for the types.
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
        // SAFETY: the caller's promise.
        address_of(unsafe { (self.get_device_proc_addr)(device, name.as_ptr()) })
    }
}

type VoidFunction = unsafe extern "system" fn();

fn address_of(function: Option<VoidFunction>) -> *const c_void {
    function.map_or(std::ptr::null(), |function| function as *const c_void)
}
