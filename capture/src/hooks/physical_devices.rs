//! With `--full`, keeps the application from seeing what could not be recorded.

use ash::vk;
use vkpin_vulkan::Args;
use vkpin_vulkan::chain::{find_output, output};
use vkpin_vulkan::parameters::{EnumerateDeviceExtensionProperties, GetPhysicalDeviceFeatures2};

use crate::call::Intercepted;
use crate::hiding::{Hidden, hides_features};
use crate::instance::Instance;

pub fn enumerate_extensions(
    instance: &Instance,
    call: &mut Intercepted,
    args: Args<EnumerateDeviceExtensionProperties>,
) {
    if args.layer_name().is_some() {
        call.forward_and_record(args);
        return;
    }
    // SAFETY: the physical device is the instance's.
    let gpu = unsafe { instance.gpu(args.physical_device()) };
    let visible = gpu.extensions.iter().filter(|extension| Hidden::of(&gpu, extension).is_none());
    let visible: Vec<_> = visible.copied().collect();
    let EnumerateDeviceExtensionProperties { p_property_count, p_properties, .. } = args.raw();
    // SAFETY: the outputs are the application's.
    call.answer(unsafe { vkpin_layer::fill(&visible, &mut *p_property_count, p_properties) });
    call.record(args);
}

pub fn get_features(
    instance: &Instance,
    call: &mut Intercepted,
    args: Args<GetPhysicalDeviceFeatures2>,
) {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    let chain = args.raw().p_features.cast();
    // SAFETY: it is the application's output chain, and the physical device is the instance's.
    let features = unsafe {
        output::without_unknown(chain, || call.forward(args));
        output::clear(chain, |s_type| {
            hides_features(s_type, || instance.gpu(args.physical_device()))
        });
        find_output::<Features>(chain)
    };
    // A host build reads the application's memory through pointers that a trace cannot follow.
    if features.is_some_and(|it| std::mem::take(&mut it.acceleration_structure_host_commands) != 0)
    {
        call.thread.remark(
            "the feature accelerationStructureHostCommands was hidden from the application"
                .to_owned(),
        );
    }
    call.record(args);
}
