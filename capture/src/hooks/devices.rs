//! Creates and destroys devices.

use std::ffi::{CStr, c_void};
use std::sync::Arc;

use ash::vk;
use vkpin_driver::looks::{Context, Gate};
use vkpin_driver::{Functions, Gpu};
use vkpin_format::{DeviceInfo, Fact, Notice, ObjectId};
use vkpin_layer::{DeviceLink, Dispatchable};
use vkpin_log::warn;
use vkpin_vulkan::command::{CREATE_DEVICE, DESTROY_DEVICE};
use vkpin_vulkan::parameters::{CreateDevice, DestroyDevice};
use vkpin_vulkan::{
    Args, Edit, ExtensionNames, GET_UNPINNABLE_REASON, GetUnpinnableReason, Valid, Word,
    frame_boundary, is_known_extension,
};

use crate::call::Intercepted;
use crate::device::{DEVICES, Device};
use crate::features::{Additions, Mechanism, Request};
use crate::frame_boundaries::create_without;
use crate::full_depth::FullDepth;
use crate::handles::{Table, key_of};
use crate::hiding::Hidden;
use crate::instance::INSTANCES;
use crate::memory::Tracker;

pub fn create(args: Args<CreateDevice>) -> u64 {
    let (given, failed) = (args.create_info(), vk::Result::ERROR_INITIALIZATION_FAILED.to_word());
    // SAFETY: the loader passed this create-info, for a physical device of this instance.
    let (instance, link, gpu) = unsafe {
        let Some(instance) = INSTANCES.of(args.physical_device()) else { return failed };
        (
            instance,
            DeviceLink::take(instance.raw.handle(), given),
            instance.gpu(args.physical_device()),
        )
    };
    let (Some(link), process) = (link, instance.process) else { return failed };
    let hidden = if process.is_full() { Hidden::all(&gpu) } else { Vec::new() };
    let refusal = process.is_full().then(|| refusal(&gpu, given, &hidden)).flatten();
    let mut extensions = ExtensionNames::from(given.enabled_extension_names());

    let api_version = instance.api_version.min(gpu.properties.api_version);
    let mut additions = Additions::default();
    let mut info = Edit::new(given);
    let mut timelines = Default::default();
    let mut request =
        Request { gpu: &gpu, api_version, chain: &mut info.chain, extensions: &mut extensions };
    let pins = request.pin(process.is_full(), &mut additions);
    if process.is_full() && Gate::suits(&gpu, given) {
        request.enable_timelines(&mut timelines);
    }
    info.set_extensions(&extensions);
    let args = args.with_create_info(info.finish());
    let CreateDevice { physical_device, p_allocator, p_device, .. } = args.raw();
    // SAFETY: it gets the given create-info, with other features that the device has.
    let create = |info: &Valid<vk::DeviceCreateInfo>| unsafe {
        (link.create_device)(physical_device, &**info, p_allocator, p_device)
    };
    let adds_frame_boundaries = process.is_full() && !gpu.offers(frame_boundary::NAME);
    let result = match refusal {
        Some(error) => error,
        None if adds_frame_boundaries => create_without(args.create_info(), create),
        None => create(args.create_info()),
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
        storage_buffers: Default::default(),
        set_loader_data: link.set_loader_data,
        get_unpinnable_reason,
        strips_frame_boundaries: adds_frame_boundaries && extensions.contains(frame_boundary::NAME),
        full: None,
    };

    process.begin();
    let returned = device.dispatch().record_made(CREATE_DEVICE, result, |call| {
        let owner = instance.table.get(key_of(instance.raw.handle()));
        call.facts.extend(
            owner.map(|owner| Fact::Device { instance: owner.id, info: Box::new(identity) }),
        );
        call.record(args);
        record_gaps(call, hidden, &extensions, api_version);
    });
    device.full = process.is_full().then(|| full_depth(&device, args.create_info()));
    DEVICES.insert(key, device);
    returned
}

/// If the application demands something hidden, says so and gives the error that it gets.
fn refusal(gpu: &Gpu, info: &Valid<vk::DeviceCreateInfo>, hidden: &[Hidden]) -> Option<vk::Result> {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    let explain = |name: &str, reason: &str| {
        warn(format_args!(
            "vkCreateDevice fails because the application demands {name}, which --full hides: {reason}. \
             Turn that off in the application, or capture without --full"
        ));
    };
    let mut result = None;
    let wanted = info.enabled_extension_names();
    for it in
        hidden.iter().filter(|it| wanted.iter().any(|name| name.to_bytes() == it.name.as_bytes()))
    {
        explain(&it.name, it.reason);
        result = Some(vk::Result::ERROR_EXTENSION_NOT_PRESENT);
    }
    if info.chained::<Features>().is_some_and(|it| it.acceleration_structure_host_commands != 0)
        && gpu.features::<Features>().acceleration_structure_host_commands != 0
    {
        explain("accelerationStructureHostCommands", "a trace cannot follow their pointers");
        result = result.or(Some(vk::Result::ERROR_FEATURE_NOT_PRESENT));
    }
    result
}

fn record_gaps(
    call: &mut Intercepted,
    hidden: Vec<Hidden>,
    enabled: &ExtensionNames,
    api_version: u32,
) {
    for Hidden { name, reason } in hidden.iter().filter(|it| it.is_for_this_driver()) {
        if call.thread.process.is_new_remark(name) {
            let remark = format!("{name} is hidden from the application, because {reason}");
            warn(&remark);
            call.thread.remark(remark);
        }
    }
    if !hidden.is_empty() {
        call.thread
            .record(&Notice::HiddenExtensions(hidden.into_iter().map(|it| it.name).collect()));
    }
    for name in enabled.iter().map(CStr::to_string_lossy).filter(|name| !is_known_extension(name)) {
        call.thread.remark(format!(
            "the application enabled {name}, which is newer than vkpin's registry, so any address that it gives is not checked"
        ));
    }
    if call.thread.process.is_full() && vk::api_version_minor(api_version) > 4 {
        call.thread.remark(
            "the application uses a Vulkan newer than 1.4, whose new commands are not recorded"
                .to_owned(),
        );
    }
}

/// `info` is what the device was created with.
fn full_depth(device: &Device, info: &Valid<vk::DeviceCreateInfo>) -> FullDepth {
    let (id, writes) = (device.id_of(device.raw.handle()).unwrap_or(ObjectId(0)), Arc::default());
    // SAFETY: `FullDepth::close` drops both before the device is destroyed.
    let means = unsafe {
        (
            Context::new((&device.raw, &device.next), &device.gpu, info, device.set_loader_data),
            Gate::new((&device.raw, &device.next), &device.gpu, info),
        )
    };
    let tracker = Tracker::new(device.process, id, means, Arc::clone(&writes));
    FullDepth::new(tracker, writes, device.gpu.replay_sizes())
}

pub fn destroy(args: Args<DestroyDevice>) -> u64 {
    let hook = |device: &Device, call: &mut Intercepted| {
        device.full.iter().for_each(|full| full.close(call.thread));
        call.record_and_forward(args);
    };
    // SAFETY: the device is alive until the call is forwarded, and no other thread is using it.
    unsafe {
        let Some(device) = DEVICES.remove(args.device().key()) else { return 0 };
        device.dispatch().intercept(DESTROY_DEVICE, args, |call| hook(&device, call))
    }
}
