//! At the full depth, keeps the application from seeing what could not be recorded.

use ash::vk;
use vkpin_format::command::{ENUMERATE_DEVICE_EXTENSION_PROPERTIES, GET_PHYSICAL_DEVICE_FEATURES2};
use vkpin_format::schema::extension_obstacle;
use vkpin_layer::chain::find_output;

use crate::Intercepted;
use crate::instance::Instance;

fn name_if_hidden(extension: &vk::ExtensionProperties) -> Option<String> {
    let name = extension.extension_name_as_c_str().ok()?.to_string_lossy();
    extension_obstacle(&name).map(|_| name.into_owned())
}

pub fn hidden_extensions(offered: &[vk::ExtensionProperties]) -> Vec<String> {
    offered.iter().filter_map(name_if_hidden).collect()
}

pub fn on_instance(instance: &Instance, call: &mut Intercepted) {
    match call.command() {
        ENUMERATE_DEVICE_EXTENSION_PROPERTIES if call.argument::<u64>(1) == 0 => {
            // SAFETY: the command's signature.
            let result = unsafe {
                instance.raw.enumerate_device_extension_properties(call.handle(0)).map(
                    |mut offered| {
                        offered.retain(|extension| name_if_hidden(extension).is_none());
                        vkpin_layer::fill(
                            &offered,
                            &mut *call.argument::<*mut u32>(2),
                            call.argument(3),
                        )
                    },
                )
            };
            call.answer(result.unwrap_or_else(|error| error));
        }
        GET_PHYSICAL_DEVICE_FEATURES2 => {
            call.forward();
            // A host build reads the application's memory through pointers that a trace cannot follow.
            // SAFETY: the command's signature.
            let structures = unsafe {
                find_output::<vk::PhysicalDeviceAccelerationStructureFeaturesKHR>(call.argument(1))
            };
            if structures
                .is_some_and(|it| std::mem::take(&mut it.acceleration_structure_host_commands) != 0)
            {
                call.thread.remark(
                    "the feature accelerationStructureHostCommands was hidden from the application"
                        .to_owned(),
                );
            }
        }
        _ if call.spelling.ends_objects() => {
            call.record_and_forward();
            return;
        }
        _ => _ = call.forward(),
    }
    call.record();
}
