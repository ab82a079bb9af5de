//! Creates and destroys instances and devices.

use std::cell::{Cell, RefCell};
use std::ffi::CStr;
use std::rc::Rc;
use std::sync::Arc;

use ash::vk::{self, Handle, ObjectType};
use vkpin_driver::looks::{Context, Gate};
use vkpin_driver::{Functions, Gpu};
use vkpin_format::{DeviceInfo, Fact, HandleSlot, ObjectId};
use vkpin_vulkan::parameters::{CreateDevice, CreateInstance, DestroyDevice, DestroyInstance};
use vkpin_vulkan::{Edit, ExtensionNames, GET_UNPINNABLE_REASON, Valid, frame_boundary};

use super::pointer_checks;
use crate::execute::device::Device;
use crate::execute::device_fault;
use crate::execute::executor::Executor;
use crate::execute::gpu_choice::choose;
use crate::execute::instance::{Instance, address_of};
use crate::execute::linked::Linked;
use crate::execute::looks::Looks;
use crate::execute::objects::{Extra, Live};
use crate::execute::queues::{Family, Queues};
use crate::execute::view_usages::ViewUsages;
use crate::stop::{Step, Stop, required};
use crate::validate::Checked;

/// Tools offer these, so they may be missing here without harm.
const TOOL_EXTENSIONS: &[&CStr] = &[
    ash::ext::debug_marker::NAME,
    ash::ext::tooling_info::NAME,
    ash::ext::validation_cache::NAME,
    frame_boundary::NAME,
];

pub fn create_instance(executor: &mut Executor, call: Checked<CreateInstance>) -> Step {
    let (options, logbook) = (executor.options, executor.findings.logbook);
    let selects_shaders = options.pointers && executor.pointer_log.selects_shaders(executor.trace);
    let info = call.args().create_info();
    let instance = Instance::new((executor.loader)()?, info, options, selects_shaders, logbook)?;
    executor.instances.insert(call.args().instance(), Rc::new(instance));
    Ok(())
}

pub fn destroy_instance(executor: &mut Executor, call: Checked<DestroyInstance>) -> Step {
    let instance = call.args().instance();
    executor.await_last_work(&executor.devices_of(instance))?;
    executor.end_instance(instance);
    Ok(())
}

pub fn create(executor: &mut Executor, call: Checked<CreateDevice>) -> Step {
    let (instance, recorded) = required(call.facts().iter().find_map(|fact| match fact {
        Fact::Device { instance, info } => {
            Some((Rc::clone(executor.instances.get(instance)?), info))
        }
        _ => None,
    }))?;
    let mut gpus = instance.gpus();
    let present: Vec<_> = gpus.iter().map(Gpu::info).collect();
    let index = choose(&present, recorded, executor.options, executor.findings)?;
    let gpu = gpus.swap_remove(index);

    let object = required(call.context().state.get(call.args().device()))?;
    let handle_of = |slot: &HandleSlot| {
        Step::Ok(if slot.object_type == ObjectType::PHYSICAL_DEVICE {
            gpu.handle().as_raw()
        } else {
            0
        })
    };
    // SAFETY: each handle becomes null or the GPU, which lives as long as its instance.
    let call = unsafe { call.into_call().link(handle_of) }?;
    let info = call.args::<CreateDevice>().create_info();
    let device = Rc::new(new_device(object.id, instance, gpu, info)?);

    let emulated = device.is_emulated;
    executor.findings.note_device(object.id, DeviceInfo { emulated, ..present[index].clone() });
    executor.devices.push(Rc::clone(&device));
    let handle = device.raw.handle().as_raw();
    // SAFETY: the handle is the device's own.
    let live = unsafe {
        Live::new((object.id, ObjectType::DEVICE), handle, Rc::clone(&device), Extra::None)
    };
    executor.objects.insert(object.index, live);
    if executor.options.pointers && has_addresses(info) {
        // SAFETY: it has the feature.
        unsafe { pointer_checks::try_out(executor, &device) }?;
    }
    Ok(())
}

fn has_addresses(info: &Valid<vk::DeviceCreateInfo>) -> bool {
    let features = [
        info.chained::<vk::PhysicalDeviceVulkan12Features>().map(|it| it.buffer_device_address),
        (info.chained::<vk::PhysicalDeviceBufferDeviceAddressFeatures>())
            .map(|it| it.buffer_device_address),
        (info.chained::<vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT>())
            .map(|it| it.buffer_device_address),
    ];
    features.contains(&Some(vk::TRUE))
}

/// `gpu` is one of the instance's.
fn new_device(
    id: ObjectId,
    instance: Rc<Instance>,
    gpu: Gpu,
    recorded: &Valid<vk::DeviceCreateInfo>,
) -> Step<Device> {
    if recorded
        .chained::<vk::DeviceGroupDeviceCreateInfo>()
        .is_some_and(|it| it.physical_device_count > 1)
    {
        return Err(Stop::machine(
            "the device was a group of several GPUs, which vkpin cannot replay",
        ));
    }
    let (extensions, lacking): (Vec<_>, Vec<_>) =
        recorded.enabled_extension_names().into_iter().partition(|name| gpu.offers(name));
    if let Some(name) = lacking.iter().find(|name| !TOOL_EXTENSIONS.contains(name)) {
        let hint = "on a CPU driver the emulation layer is needed too; `vkpin doctor` shows what this machine has";
        return Err(Stop::machine(format!("the device lacks the extension {name:?}; {hint}")));
    }
    let families: Vec<_> = (recorded.queue_create_infos().iter())
        .map(|it| Family {
            index: it.queue_family_index,
            flags: it.flags,
            queue_count: it.queue_count,
        })
        .collect();
    let is_offered = |family: &Family| {
        gpu.queue_families
            .get(family.index as usize)
            .is_some_and(|it| family.queue_count <= it.queue_count)
    };
    if !families.iter().all(is_offered) {
        return Err(Stop::machine("the device lacks queues that the application used"));
    }

    let mut extensions = ExtensionNames::from(extensions);
    let mut fault_features = device_fault::Features::default().device_fault(true);
    let mut info = Edit::new(recorded);
    let reports_faults = device_fault::is_offered(&gpu);
    if reports_faults {
        extensions.add(ash::ext::device_fault::NAME);
        match info.chain.find_mut::<device_fault::Features>() {
            Some(mut features) => *features.device_fault_mut() = vk::TRUE,
            None => info.chain.push(&mut fault_features),
        }
    }
    // Its callback was the application's, and the trace has none.
    info.chain.remove_all::<vk::DeviceDeviceMemoryReportCreateInfoEXT>();
    let takes_frame_boundaries = extensions.contains(frame_boundary::NAME);
    if !takes_frame_boundaries {
        info.chain.remove_all::<frame_boundary::Features>();
    }
    info.set_extensions(&extensions);
    let (info, get) = (info.finish(), instance.raw.fp_v1_0().get_device_proc_addr);
    // SAFETY: the create-info is the recorded one, linked. Functions and queues are used only while the device lives.
    let (functions, queues, raw) = unsafe {
        let raw = Arc::new(instance.raw.create_device(gpu.handle(), info, None)?);
        let handle = raw.handle();
        (
            Functions::new(move |name| address_of(get(handle, name.as_ptr()))),
            Queues::new(&raw, families),
            raw,
        )
    };
    // SAFETY: the looks are closed before the device is destroyed.
    let looks = unsafe {
        Looks::new(
            Context::new((&raw, &functions), &gpu, info, None),
            Gate::new((&raw, &functions), &gpu, info),
        )
    };
    let gated_signals = looks.looker().gated_signals();
    Ok(Device {
        id,
        raw,
        is_emulated: !functions.lookup(GET_UNPINNABLE_REASON).is_null(),
        functions,
        sizes: gpu.replay_sizes(),
        gpu,
        uses_ext_addresses: extensions.contains(ash::ext::buffer_device_address::NAME),
        pins_descriptors: (recorded.chained::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>())
            .is_some_and(|features| features.descriptor_buffer_capture_replay != 0),
        has_null_descriptors: (recorded.chained::<vk::PhysicalDeviceRobustness2FeaturesEXT>())
            .is_some_and(|features| features.null_descriptor != 0),
        has_immutable_samplers: Cell::new(false),
        reports_faults,
        takes_frame_boundaries,
        some_sampler: Cell::new(ObjectId(0)),
        queues,
        looks: RefCell::new(looks),
        gated_signals,
        shared_semaphores: Default::default(),
        view_usages: ViewUsages::new(recorded),
        is_stuck: Cell::new(false),
        instance,
    })
}

pub fn destroy(executor: &mut Executor, call: Checked<DestroyDevice>) -> Step {
    let device = Rc::clone(Linked::new(&mut executor.objects, call)?.device());
    executor.await_last_work(std::slice::from_ref(&device))?;
    executor.end_device(&device);
    Ok(())
}
