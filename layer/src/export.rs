//! How the loader finds a layer's functions: version 2 of its layer interface.

use ash::vk;
use std::ffi::{c_char, c_void};

const INTERFACE_VERSION: u32 = 2;

/// `vk_layerGetPhysicalDeviceProcAddr`, which finds physical-device commands unknown to the loader.
pub type GetPhysicalDeviceProcAddr =
    unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;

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
