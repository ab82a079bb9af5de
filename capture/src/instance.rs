//! Instances.

use std::sync::Arc;

use ash::vk::{self, Handle};
use vkpin_common::{Functions, Gpu};
use vkpin_format::CommandId;
use vkpin_format::command::{CREATE_INSTANCE, DESTROY_INSTANCE};
use vkpin_format::schema::{Arguments, Level, Word, extension_obstacle};
use vkpin_layer::{DispatchMap, Dispatchable, ExtensionNames, InstanceKey, InstanceLink};

use crate::entry::run;
use crate::handles::{Table, Tables};
use crate::process::Process;

pub static INSTANCES: DispatchMap<InstanceKey, Arc<Instance>> = DispatchMap::new();

pub struct Instance {
    pub process: &'static Process,
    pub raw: ash::Instance,
    pub next: Functions,
    pub table: Table,
    pub api_version: u32,
}

impl Instance {
    #[inline]
    pub fn tables(&self) -> Tables<'_> {
        Tables { instance: &self.table, device: &self.table }
    }

    /// # Safety
    /// `handle` is one of this instance's, and the result is dropped before the instance is.
    pub unsafe fn gpu(&self, handle: vk::PhysicalDevice) -> Gpu {
        // SAFETY: by the caller's word; `create` has enabled the extension if the version needs it.
        unsafe { Gpu::new(&self.raw, &self.next, self.api_version >= vk::API_VERSION_1_1, handle) }
    }
}

/// # Safety
/// `arguments` are what the loader gave `vkCreateInstance`.
pub unsafe fn create(arguments: &Arguments) -> u64 {
    let output = <*mut vk::Instance>::from_word(arguments[2]);
    // SAFETY: by the caller's word.
    let (given, link, mut extensions, api_version) = unsafe {
        let given = &*<*const vk::InstanceCreateInfo>::from_word(arguments[0]);
        let extensions =
            ExtensionNames::new(given.pp_enabled_extension_names, given.enabled_extension_count);
        (
            given,
            InstanceLink::take(given),
            extensions,
            given.p_application_info.as_ref().map_or(0, |it| it.api_version),
        )
    };
    let Some(link) = link else { return vk::Result::ERROR_INITIALIZATION_FAILED.to_word() };
    let process = Process::current();
    process.settings.session.iter().for_each(|session| session.note_instance());
    if api_version < vk::API_VERSION_1_1 {
        // To tell which driver this is, and to flag allocations. The loader provides both.
        extensions.add(ash::khr::get_physical_device_properties2::NAME);
        extensions.add(ash::khr::device_group_creation::NAME);
    }
    let pointers = extensions.pointers();
    let info = given.enabled_extension_names(&pointers);
    // SAFETY: only the list of extensions differs from what was given.
    let (result, handle) =
        unsafe { ((link.create_instance)(&info, Word::from_word(arguments[1]), output), *output) };
    if result != vk::Result::SUCCESS {
        return result.to_word();
    }

    // SAFETY: the instance is alive whenever its functions are looked up.
    let next = Functions::new(move |name| unsafe { link.lookup(handle, name) });
    // Now, because once this call returns the loader answers with the topmost layer's functions.
    CommandId::all()
        .filter(|command| command.info().level == Level::Instance)
        .for_each(|command| _ = next.named(command));
    // SAFETY: these are the instance's functions.
    let raw = unsafe { ash::Instance::load_with(|name| next.lookup(name), handle) };
    let instance = Arc::new(Instance { process, raw, next, table: Table::new(), api_version });
    // SAFETY: the instance is alive.
    INSTANCES.insert(unsafe { handle.key() }, Arc::clone(&instance));

    // The chain holds callbacks and settings for layers, none of which a replay would use.
    let recorded = vk::InstanceCreateInfo { p_next: std::ptr::null(), ..info };
    // SAFETY: the arguments stay valid, and the call is not forwarded again.
    unsafe {
        run(process, (CREATE_INSTANCE, arguments), instance.tables(), &instance.next, |call| {
            call.answer(result);
            call.replace(0, &raw const recorded);
            call.record();
            for name in
                extensions.iter().map(|name| name.to_string_lossy()).filter(|_| process.is_full())
            {
                if extension_obstacle(&name).is_some() {
                    call.thread.remark(format!(
                        "the application enabled {name}, whose commands are not recorded"
                    ));
                }
            }
        })
    }
}

/// # Safety
/// `arguments` are what the loader gave `vkDestroyInstance`.
pub unsafe fn destroy(arguments: &Arguments) -> u64 {
    // SAFETY: the instance is alive until the call is forwarded, and no other thread is using it.
    unsafe {
        let Some(instance) = INSTANCES.remove(vk::Instance::from_raw(arguments[0]).key()) else {
            return 0;
        };
        run(
            instance.process,
            (DESTROY_INSTANCE, arguments),
            instance.tables(),
            &instance.next,
            |call| _ = call.record_and_forward(),
        )
    }
}
