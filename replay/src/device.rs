//! Devices: creating one as recorded, calling it, and ending it with all that is left on it.

use std::cell::{Cell, RefCell};
use std::ffi::CStr;
use std::rc::Rc;
use std::time::Duration;

use ash::vk::{self, Handle};
use vkpin_common::{Functions, Gpu, ReplaySizes};
use vkpin_format::schema::{Arguments, Form, Item, Returns, Role, Word};
use vkpin_format::{Call, CommandId, DeviceInfo, Fact, slice};

use crate::edit::{edit, unchain};
use crate::gpu_choice::choose;
use crate::instance::{Instance, names};
use crate::objects::{Detail, Object, no_such};
use crate::pass::Pass;
use crate::queues::Queue;
use crate::stop::{Step, Stop, required};

/// Tools offer these, so they may be missing here without harm.
const TOOL_EXTENSIONS: &[&CStr] =
    &[ash::ext::debug_marker::NAME, ash::ext::tooling_info::NAME, ash::ext::validation_cache::NAME];

/// A killed application may have left work that waits for ever.
const LONGEST_FINAL_WAIT: Duration = Duration::from_secs(3);

pub struct Device {
    pub raw: ash::Device,
    pub functions: Functions,
    pub gpu: Gpu,
    pub sizes: ReplaySizes,
    /// Whether buffers are pinned by `VK_EXT_buffer_device_address`.
    pub uses_ext_addresses: bool,
    /// Whether it has `descriptorBufferCaptureReplay`.
    pub pins_descriptors: bool,
    /// Each family that it has queues of, with their flags and number.
    pub families: Vec<(u32, vk::DeviceQueueCreateFlags, u32)>,
    pub queues: RefCell<Vec<Queue>>,
    /// A wait has timed out, so that no other is worth trying.
    pub is_stuck: Cell<bool>,
    pub instance: Rc<Instance>,
}

impl Device {
    /// Makes a linked call, and returns what the driver returned.
    #[inline]
    pub fn invoke(&self, call: &Call) -> Step<u64> {
        // SAFETY: the decoder built the arguments, and linking put live handles in them.
        unsafe { self.invoke_with(call.spelling(), call.arguments()) }
    }

    /// # Safety
    /// `arguments` are valid for `command`.
    #[inline]
    pub unsafe fn invoke_with(&self, command: CommandId, arguments: &Arguments) -> Step<u64> {
        match self.functions.preferring(command) {
            // SAFETY: the function is the command's.
            Some(function) => Ok(unsafe { (command.info().invoke)(function, arguments) }),
            None if command.name().contains("Debug") => Ok(0),
            None => Err(missing(command)),
        }
    }

    #[inline]
    pub fn invoke_result(&self, call: &Call) -> Step<vk::Result> {
        let returned = self.invoke(call)?;
        Ok(if call.spelling().info().returns == Returns::Result {
            Word::from_word(returned)
        } else {
            vk::Result::SUCCESS
        })
    }

    /// Makes a linked call that must not fail.
    #[inline]
    pub fn invoke_ok(&self, call: &Call) -> Step {
        succeeded(self.invoke_result(call)?)
    }

    /// # Safety
    /// `F` is the command's `PFN_` type.
    pub unsafe fn function<F: Copy>(&self, command: CommandId) -> Step<F> {
        // SAFETY: by the caller's word.
        unsafe { self.functions.typed(command) }.ok_or_else(|| missing(command))
    }

    /// Waits a short while for all work. False if some is still running, or waiting for ever.
    pub fn settle(&self, timeout: Duration) -> bool {
        !self.is_stuck.get() && self.wait_for_queues(None, timeout.min(LONGEST_FINAL_WAIT)).is_ok()
    }

    fn destroy(&self, object: Object) {
        match object.detail {
            Detail::Swapchain(swapchain) => swapchain.destroy(self),
            Detail::SwapchainImage(_) => {}
            _ => {
                let mut arguments = Arguments::default();
                arguments[..2].copy_from_slice(&[self.raw.handle().as_raw(), object.handle]);
                // SAFETY: a destructor takes a device, its live and idle object, and a null allocator.
                _ = destructor(object.object_type)
                    .map(|command| unsafe { self.invoke_with(command, &arguments) });
            }
        }
    }
}

#[inline]
pub fn succeeded(result: vk::Result) -> Step {
    if result.as_raw() < 0 { Err(result.into()) } else { Ok(()) }
}

#[cold]
fn missing(command: CommandId) -> Stop {
    Stop::machine(format!(
        "the driver has no {}; replay with the driver that recorded the trace",
        command.name()
    ))
}

/// The command that destroys one object of this type, given only its device.
fn destructor(object_type: vk::ObjectType) -> Option<CommandId> {
    CommandId::all().find(|command| {
        matches!(command.info().fields, [_, field] if matches!((field.item, field.form),
            (Item::Handle(ended, Role::Ended), Form::Value) if ended == object_type.as_raw()))
    })
}

impl Pass<'_> {
    #[cold]
    #[inline(never)]
    pub fn create_device(&mut self, call: &mut Call) -> Step {
        let id = self.objects.unused(required(call.created())?)?;
        let (instance, recorded) = required(call.facts().iter().find_map(|fact| match fact {
            Fact::Device { instance, info } => Some((*instance, info)),
            _ => None,
        }))?;
        let instance = (self.instances.get(&instance).cloned())
            .ok_or_else(|| no_such(vk::ObjectType::INSTANCE, instance))?;
        let gpu = choose(instance.gpus(), recorded, self.options, self.findings)?;
        if call
            .chained::<vk::DeviceCreateInfo, vk::DeviceGroupDeviceCreateInfo>()
            .is_some_and(|group| group.physical_device_count > 1)
        {
            return Err(Stop::machine(
                "the device was a group of several GPUs, which vkpin cannot replay",
            ));
        }
        for index in 0..call.handles().len() {
            let is_gpu = call.handles()[index].object_type == vk::ObjectType::PHYSICAL_DEVICE;
            call.set_handle(index, if is_gpu { gpu.handle.as_raw() } else { 0 });
        }

        let info = edit::<vk::DeviceCreateInfo>(call)?;
        // Its callback was the application's, and the trace has none.
        unchain::<vk::DeviceDeviceMemoryReportCreateInfoEXT>(&mut info.p_next);
        let info = *info;
        // SAFETY: the decoder built the create-info, and the GPU is the instance's.
        let (wanted, queues, families) = unsafe {
            (
                names(info.pp_enabled_extension_names, info.enabled_extension_count),
                slice(info.p_queue_create_infos, info.queue_create_info_count),
                instance.raw.get_physical_device_queue_family_properties(gpu.handle),
            )
        };
        let (extensions, lacking): (Vec<_>, Vec<_>) = wanted.partition(|name| gpu.offers(name));
        if let Some(name) = lacking.iter().find(|name| !TOOL_EXTENSIONS.contains(name)) {
            let hint = "on a CPU driver the emulation layer is needed too; `vkpin doctor` shows what this machine has";
            return Err(Stop::machine(format!("the device lacks the extension {name:?}; {hint}")));
        }
        let is_offered = |queue: &vk::DeviceQueueCreateInfo| {
            families
                .get(queue.queue_family_index as usize)
                .is_some_and(|family| queue.queue_count <= family.queue_count)
        };
        if !queues.iter().all(is_offered) {
            return Err(Stop::machine("the device lacks queues that the application used"));
        }
        let pointers: Vec<_> = extensions.iter().map(|name| name.as_ptr()).collect();
        // SAFETY: the create-info is the recorded one, with live handles.
        let raw = unsafe {
            instance.raw.create_device(gpu.handle, &info.enabled_extension_names(&pointers), None)
        }?;

        let (handle, get) = (raw.handle(), instance.raw.fp_v1_0().get_device_proc_addr);
        let functions = Functions::new(move |name| {
            // SAFETY: the functions are looked up only while the device lives.
            unsafe { get(handle, name.as_ptr()) }.map_or(std::ptr::null(), |it| it as _)
        });
        let emulated = !functions.lookup(vkpin_common::GET_UNPINNABLE_REASON).is_null();
        self.findings.note_device(DeviceInfo { emulated, ..gpu.info() });
        let device = Rc::new(Device {
            raw,
            functions,
            sizes: gpu.replay_sizes(),
            gpu,
            uses_ext_addresses: extensions.contains(&ash::ext::buffer_device_address::NAME),
            pins_descriptors: (call
                .chained::<vk::DeviceCreateInfo, vk::PhysicalDeviceDescriptorBufferFeaturesEXT>())
            .is_some_and(|features| features.descriptor_buffer_capture_replay != 0),
            families: queues
                .iter()
                .map(|queue| (queue.queue_family_index, queue.flags, queue.queue_count))
                .collect(),
            queues: RefCell::default(),
            is_stuck: Cell::new(false),
            instance,
        });
        self.devices.push(Rc::clone(&device));
        self.objects.insert(
            id,
            Object {
                object_type: vk::ObjectType::DEVICE,
                handle: handle.as_raw(),
                device,
                detail: Detail::None,
            },
        );
        Ok(())
    }

    /// Destroys what the application left behind too, so that the addresses are free for the next replay.
    pub fn end_device(&mut self, device: &Rc<Device>) {
        self.devices.retain(|other| !Rc::ptr_eq(other, device));
        let objects = self.objects.remove_all_of(device);
        if !device.settle(self.options.timeout) {
            // Destroying anything under running work could crash or hang.
            std::mem::forget((objects, Rc::clone(device)));
            return;
        }
        for (id, object) in objects {
            self.findings.forget(id);
            device.destroy(object);
        }
        // SAFETY: the device is idle, and nothing refers to it any more.
        unsafe { device.raw.destroy_device(None) };
    }
}
