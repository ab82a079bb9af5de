//! With `--full`, keeps the application from seeing what could not be recorded, and shows it what the layer adds.

use ash::vk;
use vkpin_vulkan::Args;
use vkpin_vulkan::chain::{find_output, output};
use vkpin_vulkan::parameters::{EnumerateDeviceExtensionProperties, GetPhysicalDeviceFeatures2};

use crate::call::Intercepted;
use crate::frame_boundaries;
use crate::hiding::{Hidden, hides_features};
use crate::instance::Instance;

/// Whether the loader is asking for itself, to check the extensions of a `vkCreateDevice`. It must see them all,
/// or else it would refuse a hidden one before the layer could say why.
///
/// Only the stack tells: there is nothing but the loader between this layer and that command.
fn is_loader_checking() -> bool {
    let mut callers = vkpin_system::stack::callers(32).peekable();
    let ours = callers.peek().map(|caller| caller.module);
    let mut outside = callers.skip_while(|caller| Some(caller.module) == ours).peekable();
    let loader = outside.peek().map(|caller| caller.module);
    outside
        .take_while(|caller| Some(caller.module) == loader)
        .any(|caller| caller.function.as_deref() == Some(c"vkCreateDevice"))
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
    // SAFETY: the physical device is the instance's.
    let gpu = unsafe { instance.gpu(args.physical_device()) };
    let (mut visible, mut hidden) = (Vec::new(), Vec::new());
    let hides = !is_loader_checking();
    for extension in &gpu.extensions {
        match Hidden::of(&gpu, extension).filter(|_| hides) {
            Some(it) => hidden.push(it.name),
            None => visible.push(*extension),
        }
    }
    // The loader accepts it in `vkCreateDevice` because it is listed here. A manifest would offer it at each depth.
    visible.extend(frame_boundaries::added_extension(&gpu));
    if hides {
        instance.process.settings.session.iter().for_each(|session| session.note_hidden(&hidden));
    }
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
        let gpu = || instance.gpu(args.physical_device());
        output::without_unknown(chain, || {
            frame_boundaries::query_features(chain, gpu, || _ = call.forward(args))
        });
        output::clear(chain, |s_type| hides_features(s_type, gpu));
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
