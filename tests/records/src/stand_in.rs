//! Takes the place of the Vulkan loader, with just enough for memory and buffers, and notes each call.
//!
//! It has one GPU for each thread. An allocation lies at its requested opaque address, and a buffer at
//! its offset in its memory. An address that is in use is refused.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::{CStr, c_char, c_void};
use std::sync::LazyLock;

use ash::vk::{self, Handle};
use vkpin_format::DeviceInfo;
use vkpin_vulkan::Valid;

const VENDOR: u32 = 0x7e57;
const ALIGNMENT: u64 = 256;
/// Handles begin here, so that none is mistaken for an id.
const FIRST_HANDLE: u64 = 1000;

#[derive(Default)]
struct Gpu {
    calls: Vec<String>,
    handles: u64,
    /// Of each allocation and bound buffer.
    addresses: HashMap<u64, u64>,
}

impl Gpu {
    fn new_handle<H: Handle>(&mut self) -> H {
        self.handles += 1;
        H::from_raw(FIRST_HANDLE + self.handles - 1)
    }
}

thread_local!(static GPU: RefCell<Gpu> = RefCell::default());

pub fn gpu() -> DeviceInfo {
    DeviceInfo { vendor_id: VENDOR, ..DeviceInfo::default() }
}

/// This thread's calls on a device since the last time, each with its handles and requests.
pub fn take_calls() -> Vec<String> {
    GPU.with_borrow_mut(|gpu| std::mem::take(&mut gpu.calls))
}

/// Makes an address look as if something else had it.
pub fn occupy(address: u64) {
    GPU.with_borrow_mut(|gpu| gpu.addresses.insert(0, address));
}

pub fn entry() -> &'static ash::Entry {
    // SAFETY: `look_up` gives functions of the right signatures.
    static ENTRY: LazyLock<ash::Entry> = LazyLock::new(|| unsafe {
        ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr: look_up })
    });
    &ENTRY
}

/// Defines `look_up`, and a function for each command.
macro_rules! commands {
    ($gpu:ident; $($name:literal ($($parameter:tt: $type:ty),*) $(-> $returns:ty)? $body:block)*) => {
        unsafe extern "system" fn look_up(_: vk::Instance, name: *const c_char) -> vk::PFN_vkVoidFunction {
            // SAFETY: the caller passes a name, and gives the function the type of that command.
            unsafe {
                match CStr::from_ptr(name).to_str() {
                    Ok("vkGetDeviceProcAddr") => std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(look_up as _),
                    $(Ok($name) => {
                        #[allow(unused_variables, unused_unsafe)]
                        unsafe extern "system" fn command($($parameter: $type),*) $(-> $returns)? {
                            // SAFETY: the caller's pointers are as Vulkan asks.
                            GPU.with_borrow_mut(|$gpu| unsafe { $body })
                        }
                        std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(command as _)
                    })*
                    _ => None,
                }
            }
        }
    };
}

type Unused = *const c_void;

fn none(count: &mut u32) -> vk::Result {
    *count = 0;
    vk::Result::SUCCESS
}

commands! { gpu;
    "vkEnumerateInstanceLayerProperties"(count: &mut u32, _: Unused) -> vk::Result { none(count) }
    "vkEnumerateInstanceExtensionProperties"(_: Unused, count: &mut u32, _: Unused) -> vk::Result { none(count) }
    "vkEnumerateDeviceExtensionProperties"(_: u64, _: Unused, count: &mut u32, _: Unused) -> vk::Result { none(count) }
    "vkGetPhysicalDeviceQueueFamilyProperties"(_: u64, count: &mut u32, _: Unused) { *count = 0 }
    "vkCreateInstance"(_: Unused, _: Unused, instance: *mut u64) -> vk::Result {
        instance.write(1);
        vk::Result::SUCCESS
    }
    "vkDestroyInstance"(_: u64, _: Unused) {}
    "vkEnumeratePhysicalDevices"(_: u64, count: &mut u32, devices: *mut u64) -> vk::Result {
        *count = 1;
        if !devices.is_null() {
            devices.write(1);
        }
        vk::Result::SUCCESS
    }
    "vkGetPhysicalDeviceProperties"(_: u64, properties: *mut vk::PhysicalDeviceProperties) {
        properties.write(vk::PhysicalDeviceProperties::default().vendor_id(VENDOR))
    }
    "vkGetPhysicalDeviceMemoryProperties"(_: u64, memory: *mut vk::PhysicalDeviceMemoryProperties) {
        memory.write(vk::PhysicalDeviceMemoryProperties { memory_type_count: 1, ..Default::default() })
    }
    "vkCreateDevice"(_: u64, _: Unused, _: Unused, device: *mut vk::Device) -> vk::Result {
        device.write(gpu.new_handle());
        vk::Result::SUCCESS
    }
    "vkDestroyDevice"(device: u64, _: Unused) { gpu.calls.push(format!("destroy device {device}")) }
    "vkAllocateMemory"(_: u64, info: &vk::MemoryAllocateInfo, _: Unused, memory: *mut vk::DeviceMemory) -> vk::Result {
        let request = Valid::<_>::new(info).chained::<vk::MemoryOpaqueCaptureAddressAllocateInfo>();
        let request = request.map(|request| request.opaque_capture_address);
        gpu.calls.push(format!("allocate at {request:x?}"));
        if gpu.addresses.values().any(|&address| Some(address) == request) {
            return vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS;
        }
        memory.write(gpu.new_handle());
        let handle = (*memory).as_raw();
        gpu.addresses.insert(handle, request.unwrap_or(handle << 48));
        vk::Result::SUCCESS
    }
    "vkFreeMemory"(_: u64, memory: u64, _: Unused) {
        gpu.calls.push(format!("free {memory}"));
        gpu.addresses.remove(&memory);
    }
    "vkCreateBuffer"(_: u64, info: &vk::BufferCreateInfo, _: Unused, buffer: *mut vk::Buffer) -> vk::Result {
        let request = Valid::<_>::new(info).chained::<vk::BufferOpaqueCaptureAddressCreateInfo>();
        gpu.calls.push(format!("create buffer at {:x?}", request.map(|it| it.opaque_capture_address)));
        buffer.write(gpu.new_handle());
        vk::Result::SUCCESS
    }
    "vkDestroyBuffer"(_: u64, buffer: u64, _: Unused) {
        gpu.calls.push(format!("destroy buffer {buffer}"));
        gpu.addresses.remove(&buffer);
    }
    "vkBindBufferMemory"(_: u64, buffer: u64, memory: u64, offset: u64) -> vk::Result {
        gpu.calls.push(format!("bind {buffer} to {memory}"));
        gpu.addresses.insert(buffer, gpu.addresses[&memory] + offset);
        vk::Result::SUCCESS
    }
    "vkGetBufferDeviceAddress"(_: u64, info: &vk::BufferDeviceAddressInfo) -> u64 {
        gpu.addresses[&info.buffer.as_raw()]
    }
    "vkGetBufferMemoryRequirements"(_: u64, _: u64, needs: *mut vk::MemoryRequirements) {
        needs.write(vk::MemoryRequirements::default().alignment(ALIGNMENT))
    }
}
