//! Instances. Layers and callbacks are the replay's own choice, never the trace's.

use std::ffi::{CStr, c_void};
use std::sync::{Mutex, OnceLock};

use ash::vk;
use vkpin_driver::{Functions, Gpu};
use vkpin_format::Ids;
use vkpin_vulkan::Valid;

use crate::logbook::{Entry, Logbook, MOST_NOTES};
use crate::stop::{Step, Stop};

const EMULATION_LAYER: &CStr = c"VK_LAYER_VKPIN_emulate";
const VALIDATION_LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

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

/// The validation layer's errors.
struct Messages {
    /// Each one's id and text.
    list: Mutex<Vec<(i32, String)>>,
    /// The call that an error is about may go on to crash.
    logbook: Option<&'static Logbook>,
}

pub struct Instance {
    entry: &'static ash::Entry,
    pub raw: ash::Instance,
    functions: Functions,
    api_version: u32,
    messenger: vk::DebugUtilsMessengerEXT,
    messages: Box<Messages>,
}

/// Gives the Vulkan loader, when the first instance needs it.
pub type Loader = fn() -> Step<&'static ash::Entry>;

/// lavapipe compiles some shaders into calls such as `exp2f`, and looks for those among the process's global
/// symbols. Nearly every application links libm, but a replayer may not, and the loader keeps a driver's libraries local.
fn offer_libm() {
    if !vkpin_system::library::load_libm_globally() {
        log::debug!("there is no libm to load");
    }
}

/// Never unloaded: a device that hangs is left running, and its threads need their code.
pub fn system_loader() -> Step<&'static ash::Entry> {
    static ENTRY: OnceLock<Result<ash::Entry, String>> = OnceLock::new();
    let entry = ENTRY.get_or_init(|| {
        offer_libm();
        // SAFETY: loading the system's Vulkan loader runs no code but its initialisers.
        unsafe { ash::Entry::load() }.map_err(|error| error.to_string())
    });
    entry.as_ref().map_err(|error| {
        Stop::machine(format!(
            "there is no Vulkan loader ({error}); install one, such as Debian's libvulkan1"
        ))
    })
}

pub fn address_of(function: vk::PFN_vkVoidFunction) -> *const c_void {
    function.map_or(std::ptr::null(), |function| function as _)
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
    if let Ok(mut list) = messages.list.lock()
        && list.len() < MOST_NOTES
        && list.iter().all(|&(known, _)| known != id)
    {
        let text = text.unwrap_or_default().to_string_lossy().into_owned();
        messages.logbook.into_iter().for_each(|it| it.append(&Entry::Validation(text.clone())));
        list.push((id, text));
    }
    vk::FALSE
}

impl Instance {
    pub fn new(
        entry: &'static ash::Entry,
        recorded: &Valid<vk::InstanceCreateInfo, Ids>,
        validate: bool,
        logbook: Option<&'static Logbook>,
    ) -> Step<Self> {
        // SAFETY: these queries take no argument of ours.
        let (offered_layers, offered) = unsafe {
            (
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
        let mut wanted = recorded.enabled_extension_names();
        wanted.extend(validate.then_some(ash::ext::debug_utils::NAME));
        let extensions: Vec<_> = (REPLAYED_EXTENSIONS.iter())
            .filter(|&&name| {
                wanted.contains(&name)
                    && offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name))
            })
            .map(|name| name.as_ptr())
            .collect();

        // The names stay, because drivers choose their workarounds by them.
        let application = recorded.application_info().map(|it| **it).unwrap_or_default();
        let application = vk::ApplicationInfo { p_next: std::ptr::null(), ..application };
        let info = (vk::InstanceCreateInfo::default()
            .flags(recorded.flags)
            .application_info(&application))
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions);
        // SAFETY: all that `info` points to is alive, and functions are looked up only while the instance lives.
        let (raw, functions) = unsafe {
            let raw = entry.create_instance(&info, None)?;
            let handle = raw.handle();
            (
                raw,
                Functions::new(move |name| {
                    address_of(entry.get_instance_proc_addr(handle, name.as_ptr()))
                }),
            )
        };
        let (messenger, messages) =
            (Default::default(), Box::new(Messages { list: Mutex::default(), logbook }));
        let mut instance = Self {
            entry,
            raw,
            functions,
            api_version: application.api_version,
            messenger,
            messages,
        };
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

    pub fn take_validation_errors(&self) -> impl Iterator<Item = String> + use<> {
        let messages = self.messages.list.lock().map(|mut messages| std::mem::take(&mut *messages));
        messages.unwrap_or_default().into_iter().map(|(_, text)| text)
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
            if self.messenger != vk::DebugUtilsMessengerEXT::null() {
                ash::ext::debug_utils::Instance::new(self.entry, &self.raw)
                    .destroy_debug_utils_messenger(self.messenger, None);
            }
            self.raw.destroy_instance(None);
        }
    }
}
