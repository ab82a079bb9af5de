//! Descriptor heaps: each descriptor is written again and compared. The heap itself is filled by the
//! recorded host writes.

use vkpin_bindings::vk::{self, ObjectType};
use vkpin_driver::ReplaySizes;
use vkpin_format::{Fact, ObjectId};
use vkpin_vulkan::parameters::{
    RegisterCustomBorderColorEXT, WriteResourceDescriptorsEXT, WriteSamplerDescriptorsEXT,
};
use vkpin_vulkan::{Args, WriteDescriptors, without_trailing_zeros};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::report::MismatchKind;
use crate::stop::{Step, required, succeeded};
use crate::validate::Checked;

pub fn write_samplers(executor: &mut Executor, call: Checked<WriteSamplerDescriptorsEXT>) -> Step {
    write(executor, call, &[], |sizes| sizes.heap_sampler)
}

pub fn write_resources(
    executor: &mut Executor,
    call: Checked<WriteResourceDescriptorsEXT>,
) -> Step {
    let images: Vec<_> = (call.args().resources().iter())
        .map(|resource| Some(ObjectId::of(resource.data_image()?.view().image)))
        .collect();
    write(executor, call, &images, |_| usize::MAX)
}

/// A difference is blamed on that descriptor's one of `images`. Others name no object, which leaves the device.
fn write<C: WriteDescriptors>(
    executor: &mut Executor,
    call: Checked<C>,
    images: &[Option<ObjectId>],
    compared_bytes: fn(&ReplaySizes) -> usize,
) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, device) = (call.args(), call.device());
    let owner = required(call.objects().next())?;
    for (index, fact) in call.facts().iter().enumerate().take(args.descriptor_count()) {
        let mut result = Ok(vk::Result::SUCCESS);
        let replayed = args.write_apart(index, |one| result = call.result_with(one));
        succeeded(result?)?;
        match fact {
            Fact::Unpinnable(reason) => {
                executor.findings.unpinnable(MismatchKind::Descriptor, reason)
            }
            Fact::Descriptor(recorded) => {
                let image = images.get(index).copied().flatten();
                let (object_type, id) = image.map_or(owner, |image| (ObjectType::IMAGE, image));
                let subject = call.subject(object_type, id);
                executor.findings.compare_pinned(
                    MismatchKind::Descriptor,
                    subject,
                    true,
                    [recorded, &replayed].map(|bytes| {
                        without_trailing_zeros(
                            &bytes[..bytes.len().min(compared_bytes(&device.sizes))],
                        )
                    }),
                );
            }
            _ => return required(None),
        }
    }
    Ok(())
}

/// The recorded index stands in the application's sampler descriptors, so it is requested.
pub fn register_border_color(
    executor: &mut Executor,
    call: Checked<RegisterCustomBorderColorEXT>,
) -> Step {
    let (device, index) = (call.args().device(), call.args().index());
    let call = Linked::new(&mut executor.objects, call)?;
    let parameters = RegisterCustomBorderColorEXT { request_index: vk::TRUE, ..call.args().raw() };
    // SAFETY: these are the linked arguments, whose output holds the index that the application got.
    match call.result_with(unsafe { Args::<_>::new(parameters) })? {
        vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS => {
            executor.findings.refused_border_color(call.subject(ObjectType::DEVICE, device), index);
            Ok(())
        }
        result => succeeded(result),
    }
}
