//! Instances. Layers and callbacks are the replay's own choice, never the trace's.

use std::ffi::{CStr, c_void};
use std::sync::{Mutex, OnceLock};

use ash::vk;
use vkpin_driver::{Functions, Gpu};
use vkpin_format::Ids;
use vkpin_vulkan::{EMULATION_LAYER, Valid};

use super::gpu_av::message::{Inbox, Named};
use super::gpu_av::settings::{self, LAYER as VALIDATION_LAYER};
use crate::logbook::{Entry, Logbook, MOST_NOTES};
use crate::options::Options;
use crate::stop::{Step, Stop};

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
    /// Whether errors are listed, and whether pointers are checked.
    validate: bool,
    pointers: bool,
    inbox: Inbox,
}

pub struct Instance {
    entry: &'static ash::Entry,
    pub raw: ash::Instance,
    functions: Functions,
    api_version: u32,
    /// The layer checks the pointers only of the shader modules that are marked for it.
    pub selects_shaders: bool,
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

/// # Safety
/// The data is that of a callback that is running.
unsafe fn objects_of(data: &vk::DebugUtilsMessengerCallbackDataEXT) -> Vec<Named> {
    let object = |index| {
        // SAFETY: the index is below the count, and a name is null or a C string.
        let (object, name) = unsafe {
            let object = &*data.p_objects.add(index);
            (object, object.object_name_as_c_str())
        };
        let name = name.filter(|it| !it.is_empty()).map(|it| it.to_string_lossy().into_owned());
        (object.object_type, object.object_handle, name)
    };
    (0..data.object_count as usize).map(object).collect()
}

unsafe extern "system" fn collect(
    severity: vk::DebugUtilsMessageSeverityFlagsEXT,
    _kind: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    messages: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes valid data, and the instance's own messages, which outlive the messenger.
    let (id, text, messages) = unsafe {
        ((*data).message_id_number, (*data).message_as_c_str(), &*messages.cast::<Messages>())
    };
    let text = text.unwrap_or_default().to_string_lossy();
    if messages.pointers {
        // SAFETY: likewise.
        let (name, objects) = unsafe { ((*data).message_id_name_as_c_str(), objects_of(&*data)) };
        if messages.inbox.accept(&name.unwrap_or_default().to_string_lossy(), &text, &objects) {
            return vk::FALSE;
        }
        log::debug!("the validation layer says: {text}");
    }
    if messages.validate
        && severity == vk::DebugUtilsMessageSeverityFlagsEXT::ERROR
        && let Ok(mut list) = messages.list.lock()
        && list.len() < MOST_NOTES
        && list.iter().all(|&(known, _)| known != id)
    {
        let text = text.into_owned();
        messages.logbook.into_iter().for_each(|it| it.append(&Entry::Validation(text.clone())));
        list.push((id, text));
    }
    vk::FALSE
}

impl Instance {
    pub fn new(
        entry: &'static ash::Entry,
        recorded: &Valid<vk::InstanceCreateInfo, Ids>,
        &Options { validate, pointers, .. }: &Options,
        selects_shaders: bool,
        logbook: Option<&'static Logbook>,
    ) -> Step<Self> {
        let needs_layer = validate || pointers;
        // SAFETY: these queries take no argument of ours.
        let (offered_layers, offered) = unsafe {
            (
                entry.enumerate_instance_layer_properties()?,
                entry.enumerate_instance_extension_properties(None)?,
            )
        };
        let has_layer =
            |name| offered_layers.iter().any(|layer| layer.layer_name_as_c_str() == Ok(name));
        if needs_layer && !has_layer(VALIDATION_LAYER) {
            let option = if pointers { "--pointers" } else { "--validate" };
            return Err(Stop::machine(format!(
                "the validation layer is not installed; install it (Debian: vulkan-validationlayers, or the Vulkan SDK) or leave out {option}",
            )));
        }
        let layers = needs_layer
            .then_some(VALIDATION_LAYER)
            .into_iter()
            .chain(has_layer(EMULATION_LAYER).then_some(EMULATION_LAYER));
        let layers: Vec<_> = layers.map(CStr::as_ptr).collect();
        let mut wanted = recorded.enabled_extension_names();
        wanted.extend(needs_layer.then_some(ash::ext::debug_utils::NAME));
        let extensions: Vec<_> = (REPLAYED_EXTENSIONS.iter())
            .filter(|&&name| {
                wanted.contains(&name)
                    && offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name))
            })
            .map(|name| name.as_ptr())
            .collect();

        // The names stay, because drivers choose their workarounds by them.
        let application = recorded.application_info().map(|it| **it).unwrap_or_default();
        let mut application = vk::ApplicationInfo { p_next: std::ptr::null(), ..application };
        if pointers {
            // The least that the layer's check works with.
            application.api_version = application.api_version.max(vk::API_VERSION_1_1);
        }
        let settings = settings::all(validate, selects_shaders);
        let mut settings = vk::LayerSettingsCreateInfoEXT::default().settings(&settings);
        let info = (vk::InstanceCreateInfo::default()
            .flags(recorded.flags)
            .application_info(&application))
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions);
        let info = if pointers { info.push_next(&mut settings) } else { info };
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
        let (messenger, list, inbox) = Default::default();
        let messages = Box::new(Messages { list, logbook, validate, pointers, inbox });
        let mut instance = Self {
            entry,
            raw,
            functions,
            api_version: application.api_version,
            selects_shaders,
            messenger,
            messages,
        };
        if needs_layer {
            use vk::DebugUtilsMessageSeverityFlagsEXT as Severity;
            let info = (vk::DebugUtilsMessengerCreateInfoEXT::default()
                .pfn_user_callback(Some(collect)))
            .message_severity(Severity::ERROR | Severity::WARNING)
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

    /// What the layer says about pointers.
    pub fn inbox(&self) -> &Inbox {
        &self.messages.inbox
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
