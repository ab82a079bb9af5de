//! Keeps unflagged allocations away from the addresses that a replay is going to request, on ANV.
//!
//! ANV places each allocation that has `VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT` at the low end of an address range,
//! whether or not it has the capture-replay flag, and all others at the high end. For memory that is not shared, the
//! bit decides nothing else: a buffer has a device address either way. So the layer drops the bit.

use crate::functions::{address_of, typed};
use crate::vulkan::Allocator;
use ash::RawPtr;
use ash::prelude::VkResult;
use vkpin_bindings::vk;
use vkpin_vulkan::{EMULATION_LAYER, Edit, SEPARATE_UNFLAGGED_MEMORY, Valid};

/// Whether the instance's creator has switched this on.
pub fn is_wanted(info: &Valid<vk::InstanceCreateInfo>) -> bool {
    let is_on = |setting: &Valid<vk::LayerSettingEXT>| {
        // SAFETY: the names of a valid setting are C strings.
        let names = unsafe { (setting.layer_name_as_c_str(), setting.setting_name_as_c_str()) };
        names == (Some(EMULATION_LAYER), Some(SEPARATE_UNFLAGGED_MEMORY))
            && setting.ty == vk::LayerSettingTypeEXT::BOOL32
            && setting.value_count > 0
            // SAFETY: it has a value of this type.
            && unsafe { setting.p_values.cast::<vk::Bool32>().read() } != vk::FALSE
    };
    info.chained::<vk::LayerSettingsCreateInfoEXT>()
        .is_some_and(|all| all.settings().iter().any(is_on))
}

/// Whether a device that is created with `info` can request addresses, and its driver would give those away.
///
/// # Safety
/// The physical device belongs to the instance.
pub unsafe fn is_needed(
    instance: &ash::Instance,
    physical_device: vk::PhysicalDevice,
    info: &Valid<vk::DeviceCreateInfo>,
) -> bool {
    let core = info.chained::<vk::PhysicalDeviceVulkan12Features>();
    let own = info.chained::<vk::PhysicalDeviceBufferDeviceAddressFeatures>();
    let can_request = core.is_some_and(|it| it.buffer_device_address_capture_replay != vk::FALSE)
        || own.is_some_and(|it| it.buffer_device_address_capture_replay != vk::FALSE);
    // SAFETY: the physical device is the instance's.
    let basics = unsafe { instance.get_physical_device_properties(physical_device) };
    if !can_request || basics.api_version < vk::API_VERSION_1_2 {
        return false;
    }
    let mut driver = vk::PhysicalDeviceDriverProperties::default();
    let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut driver);
    // SAFETY: the device's version covers the struct.
    unsafe { instance.get_physical_device_properties2(physical_device, &mut properties) };
    driver.driver_id == vk::DriverId::INTEL_OPEN_SOURCE_MESA
}

/// The state of a device whose unflagged allocations are kept apart.
pub struct Separation {
    next_allocate: vk::PFN_vkAllocateMemory,
}

impl Separation {
    /// # Safety
    /// `device` is alive, and `lookup` finds its commands.
    pub unsafe fn new(device: vk::Device, lookup: vk::PFN_vkGetDeviceProcAddr) -> Option<Self> {
        // SAFETY: by the caller's word, and the type is the command's.
        let next_allocate = unsafe { typed(address_of(lookup, device, c"vkAllocateMemory")) }?;
        Some(Self { next_allocate })
    }

    /// # Safety
    /// The valid usage of `vkAllocateMemory`, on the device that was given to `new`.
    pub unsafe fn allocate_memory(
        &self,
        device: vk::Device,
        given: &Valid<vk::MemoryAllocateInfo>,
        allocator: Allocator,
        out: *mut vk::DeviceMemory,
    ) -> VkResult<()> {
        type Flags = vk::MemoryAllocateFlags;
        // ANV refuses an import that disagrees with its exporter about the bit.
        let is_private = !given.is_import() && given.export_types().is_empty();
        let mut info = Edit::new(given);
        if is_private
            && let Some(mut found) = info.chain.find_mut::<vk::MemoryAllocateFlagsInfo>()
            && !found.flags_mut().contains(Flags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        {
            *found.flags_mut() &= !Flags::DEVICE_ADDRESS;
        }
        // SAFETY: the arguments are the caller's, less a bit that this driver does not need.
        unsafe { (self.next_allocate)(device, &**info.finish(), allocator.as_raw_ptr(), out) }
            .result()
    }
}
