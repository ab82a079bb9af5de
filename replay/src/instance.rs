//! Instances. Layers and callbacks are the replay's own choice, never the trace's.

use std::ffi::{CStr, c_void};
use std::rc::Rc;
use std::sync::{Mutex, OnceLock};

use ash::vk;
use vkpin_common::{Functions, Gpu};
use vkpin_format::{Call, ObjectId, slice};

use crate::pass::Pass;
use crate::stop::{Step, Stop, required};

const EMULATION_LAYER: &CStr = c"VK_LAYER_VKPIN_emulate";
const VALIDATION_LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";
const MOST_MESSAGES: usize = 200;

/// The recorded instance extensions that a device's work can depend on. Others could need a display,
/// or make the loader load something.
const REPLAYED_EXTENSIONS: &[&CStr] = &[
    ash::ext::debug_report::NAME,
    ash::ext::debug_utils::NAME,
    ash::ext::surface_maintenance1::NAME,
    ash::ext::swapchain_colorspace::NAME,
    ash::ext::display_surface_counter::NAME,
    ash::khr::device_group_creation::NAME,
    ash::khr::display::NAME,
    ash::khr::external_fence_capabilities::NAME,
    ash::khr::external_memory_capabilities::NAME,
    ash::khr::external_semaphore_capabilities::NAME,
    ash::khr::get_physical_device_properties2::NAME,
    ash::khr::get_surface_capabilities2::NAME,
    ash::khr::portability_enumeration::NAME,
    ash::khr::surface::NAME,
    c"VK_KHR_surface_maintenance1",
];

/// The validation layer's errors: each one's id and text.
type Messages = Mutex<Vec<(i32, String)>>;

pub struct Instance {
    pub raw: ash::Instance,
    functions: Functions,
    api_version: u32,
    messenger: vk::DebugUtilsMessengerEXT,
    messages: Box<Messages>,
}

/// Never unloaded: a device that hangs is left running, and its threads need their code.
fn loader() -> Step<&'static ash::Entry> {
    static ENTRY: OnceLock<Result<ash::Entry, String>> = OnceLock::new();
    // SAFETY: loading the system's Vulkan loader runs no code but its initialisers.
    let entry =
        ENTRY.get_or_init(|| unsafe { ash::Entry::load() }.map_err(|error| error.to_string()));
    entry.as_ref().map_err(|error| {
        Stop::machine(format!(
            "there is no Vulkan loader ({error}); install one, such as Debian's libvulkan1"
        ))
    })
}

/// The names in a decoded create-info.
///
/// # Safety
/// `names` points to `count` C strings that live for `'a`.
pub unsafe fn names<'a>(
    names: *const *const std::ffi::c_char,
    count: u32,
) -> impl Iterator<Item = &'a CStr> {
    // SAFETY: by the caller's word.
    unsafe { slice(names, count).iter().map(|&name| CStr::from_ptr(name)) }
}

unsafe extern "system" fn collect(
    _severity: vk::DebugUtilsMessageSeverityFlagsEXT,
    _kind: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    messages: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes valid data, and the instance's own messages, which outlive the messenger.
    let (id, text, messages) = unsafe {
        ((*data).message_id_number, (*data).message_as_c_str(), &*messages.cast::<Messages>())
    };
    if let Ok(mut messages) = messages.lock()
        && messages.len() < MOST_MESSAGES
        && messages.iter().all(|&(known, _)| known != id)
    {
        messages.push((id, text.unwrap_or_default().to_string_lossy().into_owned()));
    }
    vk::FALSE
}

impl Instance {
    fn new(recorded: &vk::InstanceCreateInfo, validate: bool) -> Step<Self> {
        let entry = loader()?;
        // SAFETY: the decoder built `recorded`, and the loader's own queries take no argument of ours.
        let (application, wanted, offered_layers, offered) = unsafe {
            (
                recorded.p_application_info.as_ref().copied().unwrap_or_default(),
                names(recorded.pp_enabled_extension_names, recorded.enabled_extension_count),
                entry.enumerate_instance_layer_properties()?,
                entry.enumerate_instance_extension_properties(None)?,
            )
        };
        let has_layer =
            |name| offered_layers.iter().any(|layer| layer.layer_name_as_c_str() == Ok(name));
        if validate && !has_layer(VALIDATION_LAYER) {
            return Err(Stop::machine(
                "the validation layer is not installed; install it (Debian: vulkan-validationlayers) or leave out --validate",
            ));
        }
        let layers = validate
            .then_some(VALIDATION_LAYER)
            .into_iter()
            .chain(has_layer(EMULATION_LAYER).then_some(EMULATION_LAYER));
        let layers: Vec<_> = layers.map(CStr::as_ptr).collect();
        let wanted: Vec<_> =
            wanted.chain(validate.then_some(ash::ext::debug_utils::NAME)).collect();
        let extensions: Vec<_> = (REPLAYED_EXTENSIONS.iter())
            .filter(|&&name| {
                wanted.contains(&name)
                    && offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name))
            })
            .map(|name| name.as_ptr())
            .collect();

        // The names stay, because drivers choose their workarounds by them.
        let application = vk::ApplicationInfo { p_next: std::ptr::null(), ..application };
        let info = (vk::InstanceCreateInfo::default()
            .flags(recorded.flags)
            .application_info(&application))
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions);
        // SAFETY: all that `info` points to is alive.
        let raw = unsafe { entry.create_instance(&info, None) }?;
        let handle = raw.handle();
        // SAFETY: the functions are looked up only while the instance lives.
        let lookup =
            move |name: &CStr| unsafe { entry.get_instance_proc_addr(handle, name.as_ptr()) };
        let functions = Functions::new(move |name| {
            lookup(name).map_or(std::ptr::null(), |function| function as _)
        });
        let (messenger, messages) = Default::default();
        let mut instance =
            Self { raw, functions, api_version: application.api_version, messenger, messages };
        if validate {
            let info = (vk::DebugUtilsMessengerCreateInfoEXT::default()
                .pfn_user_callback(Some(collect)))
            .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR)
            .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
            .user_data(std::ptr::from_ref(&*instance.messages).cast_mut().cast());
            // SAFETY: the extension is enabled, and the messages outlive the messenger.
            instance.messenger = unsafe {
                ash::ext::debug_utils::Instance::new(entry, &instance.raw)
                    .create_debug_utils_messenger(&info, None)
            }?;
        }
        Ok(instance)
    }

    pub fn gpus(&self) -> Vec<Gpu> {
        let is_core = self.api_version >= vk::API_VERSION_1_1;
        // SAFETY: each device holds its instance, which thus outlives the device's `Gpu`.
        unsafe {
            let handles = self.raw.enumerate_physical_devices().unwrap_or_default();
            handles
                .into_iter()
                .map(|handle| Gpu::new(&self.raw, &self.functions, is_core, handle))
                .collect()
        }
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: each device holds its instance, so none is left.
        unsafe {
            if let (true, Ok(entry)) =
                (self.messenger != vk::DebugUtilsMessengerEXT::null(), loader())
            {
                ash::ext::debug_utils::Instance::new(entry, &self.raw)
                    .destroy_debug_utils_messenger(self.messenger, None);
            }
            self.raw.destroy_instance(None);
        }
    }
}

impl Pass<'_> {
    #[cold]
    #[inline(never)]
    pub fn create_instance(&mut self, call: &Call) -> Step {
        let id = required(call.created())?;
        if self.instances.contains_key(&id) {
            return Err(Stop::nonsense(format!("id {id} is in use")));
        }
        let instance = Instance::new(required(call.structure())?, self.options.validate)?;
        self.instances.insert(id, Rc::new(instance));
        Ok(())
    }

    pub fn end_instance(&mut self, id: ObjectId) {
        let Some(instance) = self.instances.remove(&id) else { return };
        while let Some(device) =
            self.devices.iter().find(|device| Rc::ptr_eq(&device.instance, &instance)).cloned()
        {
            self.end_device(&device);
        }
        let known = &mut self.findings.report.validation;
        for (_, text) in instance
            .messages
            .lock()
            .map(|mut messages| std::mem::take(&mut *messages))
            .unwrap_or_default()
        {
            if known.len() < MOST_MESSAGES && !known.contains(&text) {
                known.push(text);
            }
        }
    }
}
