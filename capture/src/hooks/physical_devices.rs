//! With `--full`, keeps the application from seeing what could not be recorded.

use ash::vk;
use vkpin_vulkan::chain::find_output;
use vkpin_vulkan::parameters::{EnumerateDeviceExtensionProperties, GetPhysicalDeviceFeatures2};
use vkpin_vulkan::{Args, extension_obstacle};

use crate::call::Intercepted;
use crate::instance::Instance;

fn name_if_hidden(extension: &vk::ExtensionProperties) -> Option<String> {
    let name = extension.extension_name_as_c_str().ok()?.to_string_lossy();
    extension_obstacle(&name).map(|_| name.into_owned())
}

pub fn hidden_extensions(offered: &[vk::ExtensionProperties]) -> Vec<String> {
    offered.iter().filter_map(name_if_hidden).collect()
}

pub fn enumerate_extensions(
    instance: &Instance,
    call: &mut Intercepted,
    args: Args<EnumerateDeviceExtensionProperties>,
) {
    if args.layer_name().is_some() {
        call.forward_and_record(args);
        return;
    }
    let EnumerateDeviceExtensionProperties {
        physical_device, p_property_count, p_properties, ..
    } = args.raw();
    // SAFETY: the physical device is the instance's, and the outputs are the application's.
    let result = unsafe {
        instance.raw.enumerate_device_extension_properties(physical_device).map(|mut offered| {
            offered.retain(|extension| name_if_hidden(extension).is_none());
            vkpin_layer::fill(&offered, &mut *p_property_count, p_properties)
        })
    };
    call.answer(result.unwrap_or_else(|error| error));
    call.record(args);
}

/// A host build reads the application's memory through pointers that a trace cannot follow.
pub fn get_features(_: &Instance, call: &mut Intercepted, args: Args<GetPhysicalDeviceFeatures2>) {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    call.forward(args);
    // SAFETY: it is the application's output chain.
    let features = unsafe { find_output::<Features>(args.raw().p_features.cast()) };
    if features.is_some_and(|it| std::mem::take(&mut it.acceleration_structure_host_commands) != 0)
    {
        call.thread.remark(
            "the feature accelerationStructureHostCommands was hidden from the application"
                .to_owned(),
        );
    }
    call.record(args);
}
