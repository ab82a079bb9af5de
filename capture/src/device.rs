//! Devices.

use std::ffi::CStr;
use std::sync::Arc;

use ash::vk::{self, Handle};
use vkpin_common::pools::Key;
use vkpin_common::{Functions, Gpu};
use vkpin_format::command::{CREATE_DEVICE, DESTROY_DEVICE};
use vkpin_format::schema::{Arguments, Word};
use vkpin_format::{DeviceInfo, Fact, Notice, ObjectId};
use vkpin_layer::{
    Chain, DeviceKey, DeviceLink, DispatchMap, Dispatchable, ExtensionNames, GET_UNPINNABLE_REASON,
    GetUnpinnableReason, SetDeviceLoaderData, warn,
};

use crate::entry::run;
use crate::features::{Additions, Mechanism, Pins, Request};
use crate::handles::{Table, Tables, key_of};
use crate::hooks::{Work, hidden_extensions};
use crate::instance::Instance;
use crate::process::Process;

pub static DEVICES: DispatchMap<DeviceKey, Device> = DispatchMap::new();

pub struct Device {
    pub process: &'static Process,
    pub instance: Arc<Instance>,
    pub raw: ash::Device,
    pub next: Functions,
    pub table: Table,
    pub gpu: Gpu,
    pub pins: Pins,
    pub set_loader_data: Option<SetDeviceLoaderData>,
    get_unpinnable_reason: Option<GetUnpinnableReason>,
    /// At the full depth.
    pub work: Option<Work>,
}

// SAFETY: the only raw pointers in it are the null `pNext`s of property structures.
unsafe impl Send for Device {}
// SAFETY: likewise.
unsafe impl Sync for Device {}

impl Device {
    #[inline(always)]
    pub fn tables(&self) -> Tables<'_> {
        Tables { instance: &self.instance.table, device: &self.table }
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

/// # Safety
/// `arguments` are what the loader gave `vkCreateDevice`, for a physical device of `instance`.
pub unsafe fn create(instance: &Arc<Instance>, arguments: &Arguments) -> u64 {
    let (process, output) = (instance.process, <*mut vk::Device>::from_word(arguments[3]));
    let mut additions = Additions::default();
    // SAFETY: by the caller's word.
    let (given, link, gpu, mut chain, mut extensions) = unsafe {
        let given = &*<*const vk::DeviceCreateInfo>::from_word(arguments[1]);
        let link = DeviceLink::take(instance.raw.handle(), given);
        let extensions =
            ExtensionNames::new(given.pp_enabled_extension_names, given.enabled_extension_count);
        (
            given,
            link,
            instance.gpu(vk::PhysicalDevice::from_raw(arguments[0])),
            Chain::new(given.p_next),
            extensions,
        )
    };
    let Some(link) = link else { return vk::Result::ERROR_INITIALIZATION_FAILED.to_word() };
    let hidden = if process.is_full() { hidden_extensions(&gpu.extensions) } else { Vec::new() };
    let wants_hidden = extensions
        .iter()
        .any(|name| hidden.iter().any(|hidden| hidden.as_bytes() == name.to_bytes()));

    let api_version = instance.api_version.min(gpu.properties.api_version);
    let pins = Request { gpu: &gpu, api_version, chain: &mut chain, extensions: &mut extensions }
        .pin(process.is_full(), &mut additions);
    let pointers = extensions.pointers();
    let info =
        vk::DeviceCreateInfo { p_next: chain.head(), ..given.enabled_extension_names(&pointers) };
    let result = match wants_hidden {
        true => vk::Result::ERROR_EXTENSION_NOT_PRESENT,
        // SAFETY: it is the given create-info, with more of the features that the device has.
        false => unsafe {
            (link.create_device)(gpu.handle, &info, Word::from_word(arguments[2]), output)
        },
    };
    // SAFETY: the arguments stay valid, and the call is not forwarded again.
    let record = |tables, hook: &mut dyn FnMut(&mut crate::Intercepted)| unsafe {
        run(process, (CREATE_DEVICE, arguments), tables, &instance.next, |call| {
            call.answer(result);
            call.replace(1, &raw const info);
            hook(call);
        })
    };
    if result != vk::Result::SUCCESS {
        return record(instance.tables(), &mut |call| call.record());
    }

    // SAFETY: the device has been made, and is alive whenever its functions are looked up.
    let (key, next, raw, get_unpinnable_reason) = unsafe {
        let handle = *output;
        let next = Functions::new(move |name| link.lookup(handle, name));
        let raw = ash::Device::load_with(|name| next.lookup(name), handle);
        let reason = std::mem::transmute::<*const std::ffi::c_void, Option<GetUnpinnableReason>>(
            next.lookup(GET_UNPINNABLE_REASON),
        );
        (handle.key(), next, raw, reason)
    };
    let identity = DeviceInfo { emulated: get_unpinnable_reason.is_some(), ..gpu.info() };
    if pins.buffers == Mechanism::Unavailable && process.is_new_remark(&identity.name) {
        warn(format_args!(
            "{} has no address capture-replay and cannot be emulated, so its addresses are unpinnable; `vkpin doctor` says more",
            identity.name
        ));
    }
    let (table, set_loader_data) = (Table::new(), link.set_loader_data);
    let mut device = Device {
        process,
        instance: Arc::clone(instance),
        raw,
        next,
        table,
        gpu,
        pins,
        set_loader_data,
        get_unpinnable_reason,
        work: None,
    };

    process.begin();
    let returned = record(device.tables(), &mut |call| {
        let owner = instance.table.get(key_of(instance.raw.handle()));
        call.facts.extend(
            owner
                .map(|owner| Fact::Device { instance: owner.id, info: Box::new(identity.clone()) }),
        );
        call.record();
        if !hidden.is_empty() {
            call.thread.record(&Notice::HiddenExtensions(hidden.clone()));
        }
        if process.is_full() && vk::api_version_minor(api_version) > 4 {
            call.thread.remark(
                "the application uses a Vulkan newer than 1.4, whose new commands are not recorded"
                    .to_owned(),
            );
        }
    });
    device.work = process.is_full().then(|| Work::new(&device));
    DEVICES.insert(key, device);
    returned
}

/// # Safety
/// `arguments` are what the loader gave `vkDestroyDevice`.
pub unsafe fn destroy(arguments: &Arguments) -> u64 {
    // SAFETY: the device is alive until the call is forwarded, and no other thread is using it.
    unsafe {
        let Some(device) = DEVICES.remove(vk::Device::from_raw(arguments[0]).key()) else {
            return 0;
        };
        run(device.process, (DESTROY_DEVICE, arguments), device.tables(), &device.next, |call| {
            device.work.iter().for_each(Work::close);
            call.record_and_forward();
        })
    }
}
