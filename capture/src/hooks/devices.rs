//! Creates and destroys devices.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk;
use vkpin_driver::{Functions, Gpu};
use vkpin_format::{DeviceInfo, Fact, Notice, ObjectId};
use vkpin_layer::{DeviceLink, Dispatchable};
use vkpin_log::warn;
use vkpin_vulkan::command::{CREATE_DEVICE, DESTROY_DEVICE};
use vkpin_vulkan::parameters::{CreateDevice, DestroyDevice};
use vkpin_vulkan::{Args, Edit, ExtensionNames, GET_UNPINNABLE_REASON, GetUnpinnableReason, Word};

use super::physical_devices::hidden_extensions;
use crate::call::Intercepted;
use crate::device::{DEVICES, Device};
use crate::features::{Additions, Mechanism, Request};
use crate::full_depth::FullDepth;
use crate::handles::{Table, key_of};
use crate::instance::INSTANCES;
use crate::memory::Tracker;

pub fn create(args: Args<CreateDevice>) -> u64 {
    let (given, failed) = (args.create_info(), vk::Result::ERROR_INITIALIZATION_FAILED.to_word());
    // SAFETY: the loader passed this create-info, for a physical device of this instance. An instance
    // from before Vulkan 1.1 was given the extension that `Gpu` needs.
    let (instance, link, gpu) = unsafe {
        let Some(instance) = INSTANCES.of(args.physical_device()) else { return failed };
        let is_core = instance.api_version >= vk::API_VERSION_1_1;
        let link = DeviceLink::take(instance.raw.handle(), given);
        (instance, link, Gpu::new(&instance.raw, &instance.next, is_core, args.physical_device()))
    };
    let (Some(link), process) = (link, instance.process) else { return failed };
    let hidden = if process.is_full() { hidden_extensions(&gpu.extensions) } else { Vec::new() };
    let mut extensions = ExtensionNames::from(given.enabled_extension_names());
    let wants_hidden =
        extensions.iter().any(|name| hidden.iter().any(|it| it.as_bytes() == name.to_bytes()));

    let api_version = instance.api_version.min(gpu.properties.api_version);
    let mut additions = Additions::default();
    let mut info = Edit::new(given);
    let pins =
        Request { gpu: &gpu, api_version, chain: &mut info.chain, extensions: &mut extensions }
            .pin(process.is_full(), &mut additions);
    info.set_extensions(&extensions);
    let args = args.with_create_info(info.finish());
    let CreateDevice { physical_device, p_create_info, p_allocator, p_device } = args.raw();
    let result = match wants_hidden {
        true => vk::Result::ERROR_EXTENSION_NOT_PRESENT,
        // SAFETY: it is the given create-info, with more of the features that the device has.
        false => unsafe {
            (link.create_device)(physical_device, p_create_info, p_allocator, p_device)
        },
    };
    log::debug!(
        "vkCreateDevice returned {result:?}, with {pins:?} and {} hidden extensions",
        hidden.len()
    );
    if result != vk::Result::SUCCESS {
        return instance.dispatch().record_made(CREATE_DEVICE, result, |call| call.record(args));
    }

    let handle = args.device();
    // SAFETY: the device has been made, and is alive whenever its functions are looked up.
    let (key, next, raw, get_unpinnable_reason) = unsafe {
        let next = Functions::new(move |name| link.lookup(handle, name));
        let raw = ash::Device::load_with(|name| next.lookup(name), handle);
        let get = next.lookup(GET_UNPINNABLE_REASON);
        (
            handle.key(),
            next,
            raw,
            std::mem::transmute::<*const c_void, Option<GetUnpinnableReason>>(get),
        )
    };
    let identity = DeviceInfo { emulated: get_unpinnable_reason.is_some(), ..gpu.info() };
    if pins.buffers == Mechanism::Unavailable && process.is_new_remark(&identity.name) {
        warn(format_args!(
            "{} has no address capture-replay and cannot be emulated, so its addresses are unpinnable; `vkpin doctor` says more",
            identity.name
        ));
    }
    let mut device = Device {
        process,
        instance: Arc::clone(instance),
        raw: Arc::new(raw),
        next,
        table: Table::new(),
        gpu,
        pins,
        set_loader_data: link.set_loader_data,
        get_unpinnable_reason,
        full: None,
    };

    process.begin();
    let returned = device.dispatch().record_made(CREATE_DEVICE, result, |call| {
        let owner = instance.table.get(key_of(instance.raw.handle()));
        call.facts.extend(
            owner.map(|owner| Fact::Device { instance: owner.id, info: Box::new(identity) }),
        );
        call.record(args);
        record_gaps(call, hidden, api_version);
    });
    device.full = process.is_full().then(|| full_depth(&device));
    DEVICES.insert(key, device);
    returned
}

fn record_gaps(call: &mut Intercepted, hidden: Vec<String>, api_version: u32) {
    if !hidden.is_empty() {
        call.thread.record(&Notice::HiddenExtensions(hidden));
    }
    if call.thread.process.is_full() && vk::api_version_minor(api_version) > 4 {
        call.thread.remark(
            "the application uses a Vulkan newer than 1.4, whose new commands are not recorded"
                .to_owned(),
        );
    }
}

fn full_depth(device: &Device) -> FullDepth {
    let id = device.id_of(device.raw.handle()).unwrap_or(ObjectId(0));
    let tracker = Tracker::new(device.process, &device.raw, id, device.gpu.properties.device_type);
    FullDepth::new(tracker, device.gpu.replay_sizes())
}

pub fn destroy(args: Args<DestroyDevice>) -> u64 {
    let hook = |device: &Device, call: &mut Intercepted| {
        device.full.iter().for_each(FullDepth::close);
        call.record_and_forward(args);
    };
    // SAFETY: the device is alive until the call is forwarded, and no other thread is using it.
    unsafe {
        let Some(device) = DEVICES.remove(args.device().key()) else { return 0 };
        device.dispatch().intercept(DESTROY_DEVICE, args, |call| hook(&device, call))
    }
}
