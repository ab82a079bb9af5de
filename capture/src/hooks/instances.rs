//! Creates and destroys instances.

use std::sync::Arc;

use ash::vk;
use vkpin_driver::Functions;
use vkpin_layer::{Dispatchable, InstanceLink};
use vkpin_vulkan::command::{CREATE_INSTANCE, DESTROY_INSTANCE};
use vkpin_vulkan::parameters::{CreateInstance, DestroyInstance};
use vkpin_vulkan::schema::Level;
use vkpin_vulkan::{Args, CommandId, Edit, ExtensionNames, Word, extension_obstacle};

use crate::handles::Table;
use crate::instance::{INSTANCES, Instance};
use crate::process::Process;
use crate::program::PROGRAM;

pub fn create(args: Args<CreateInstance>) -> u64 {
    let given = args.create_info();
    // SAFETY: the loader passed this create-info.
    let Some(link) = (unsafe { InstanceLink::take(given) }) else {
        return vk::Result::ERROR_INITIALIZATION_FAILED.to_word();
    };
    let process = Process::current();
    PROGRAM.announce(process.settings.session.as_ref());
    let api_version = given.application_info().map_or(0, |it| it.api_version);
    let mut extensions = ExtensionNames::from(given.enabled_extension_names());
    if api_version < vk::API_VERSION_1_1 {
        // To tell which driver this is, and to flag allocations. The loader provides both.
        extensions.add(ash::khr::get_physical_device_properties2::NAME);
        extensions.add(ash::khr::device_group_creation::NAME);
    }
    let mut info = Edit::new(given);
    info.set_extensions(&extensions);
    let edited = args.with_create_info(info.finish()).raw();
    // SAFETY: only the list of extensions differs from what was given.
    let result = unsafe {
        (link.create_instance)(edited.p_create_info, edited.p_allocator, edited.p_instance)
    };
    log::debug!("vkCreateInstance for Vulkan {api_version:#x} returned {result:?}");
    if result != vk::Result::SUCCESS {
        return result.to_word();
    }

    let handle = args.instance();
    // SAFETY: the instance has been made, and is alive whenever its functions are looked up.
    let (key, next, raw) = unsafe {
        let next = Functions::new(move |name| link.lookup(handle, name));
        let raw = ash::Instance::load_with(|name| next.lookup(name), handle);
        (handle.key(), next, raw)
    };
    // Now, because once this call returns the loader answers with the topmost layer's functions.
    CommandId::all()
        .filter(|command| command.info().level == Level::Instance)
        .for_each(|command| _ = next.named(command));
    let instance = Arc::new(Instance { process, raw, next, table: Table::new(), api_version });
    INSTANCES.insert(key, Arc::clone(&instance));

    // The chain holds callbacks and settings for layers, none of which a replay would use.
    info.chain.clear();
    instance.dispatch().record_made(CREATE_INSTANCE, result, |call| {
        call.record(args.with_create_info(info.finish()));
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

pub fn destroy(args: Args<DestroyInstance>) -> u64 {
    // SAFETY: the instance is alive until the call is forwarded, and no other thread is using it.
    unsafe {
        let Some(instance) = INSTANCES.remove(args.instance().key()) else { return 0 };
        instance
            .dispatch()
            .intercept(DESTROY_INSTANCE, args, |call| _ = call.record_and_forward(args))
    }
}
