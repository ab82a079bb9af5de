//! What the layer keeps for a device.

use std::ffi::CStr;
use std::sync::Arc;

use ash::vk::Handle;
use parking_lot::Mutex;
use vkpin_driver::{Functions, Gpu};
use vkpin_format::ObjectId;
use vkpin_layer::{DeviceKey, DispatchMap, SetDeviceLoaderData};
use vkpin_state::Key;
use vkpin_state::address_map::AddressMap;
use vkpin_vulkan::GetUnpinnableReason;

use crate::call::Dispatch;
use crate::features::Pins;
use crate::full_depth::FullDepth;
use crate::handles::{Table, Tables, key_of};
use crate::instance::Instance;
use crate::process::Process;

pub static DEVICES: DispatchMap<DeviceKey, Device> = DispatchMap::new();

pub struct Device {
    pub process: &'static Process,
    pub instance: Arc<Instance>,
    pub raw: Arc<ash::Device>,
    pub next: Functions,
    pub table: Table,
    pub gpu: Gpu,
    pub pins: Pins,
    /// The buffers that can hold acceleration structures, if the device has commands that take addresses.
    pub storage_buffers: Mutex<AddressMap>,
    pub set_loader_data: Option<SetDeviceLoaderData>,
    /// Only an emulated device has this.
    pub get_unpinnable_reason: Option<GetUnpinnableReason>,
    /// The application has enabled `VK_EXT_frame_boundary`, which the driver lacks.
    pub strips_frame_boundaries: bool,
    /// With `--full`.
    pub full: Option<FullDepth>,
}

impl Device {
    #[inline(always)]
    pub fn dispatch(&self) -> Dispatch<'_> {
        let tables = Tables { instance: &self.instance.table, device: &self.table };
        Dispatch { process: self.process, tables, next: &self.next }
    }

    pub fn id_of(&self, handle: impl Handle) -> Option<ObjectId> {
        self.table.get(key_of(handle)).map(|entry| entry.id)
    }

    /// Why a layer below cannot give this object's address again, if one says so.
    #[inline]
    pub fn obstacle_below(&self, (object_type, handle): Key) -> Option<&'static str> {
        // SAFETY: the layer only looks the handle up, and returns null or a static string.
        unsafe {
            let reason = self.get_unpinnable_reason?(self.raw.handle(), object_type, handle);
            (!reason.is_null()).then(|| {
                CStr::from_ptr(reason).to_str().unwrap_or("the driver cannot give it again")
            })
        }
    }
}
