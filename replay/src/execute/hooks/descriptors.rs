//! Descriptor buffers: objects are re-created from their opaque data, and descriptors compared.

use vkpin_bindings::vk::{self, ObjectType};
use vkpin_format::{Fact, ObjectId};
use vkpin_vulkan::parameters::{CreateImageView, CreateSampler, GetDescriptorEXT};
use vkpin_vulkan::{Args, Edit, LARGEST_DESCRIPTOR};

use super::requests::{DescriptorRequest, create_requesting};
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::report::MismatchKind;
use crate::stop::{Step, required};
use crate::validate::Checked;

pub fn create_image_view(executor: &mut Executor, call: Checked<CreateImageView>) -> Step {
    let image = required(call.context().state.get(ObjectId::of(call.args().create_info().image)))?;
    let call = Linked::new(&mut executor.objects, call)?;
    let (given, mut descriptor) =
        (call.args().create_info(), DescriptorRequest::of(&call, executor.options)?);
    let inherits_usage = given.chained::<vk::ImageViewUsageCreateInfo>().is_none()
        && given.chained::<vk::ImageViewUsage2CreateInfoKHR>().is_none();
    let usage = call.device().view_usages.of(image).filter(|_| inherits_usage);
    create_requesting(
        executor.findings,
        &call,
        descriptor.is_some().then_some(0),
        |is_requesting| {
            let mut own_usage = usage.map(|it| vk::ImageViewUsageCreateInfo::default().usage(it));
            let mut info = Edit::new(given);
            own_usage.iter_mut().for_each(|it| info.chain.push(it));
            if is_requesting {
                descriptor.add_to(&mut info.chain);
            }
            call.result_with(call.args().with_create_info(info.finish()))
        },
    )?;
    call.adopt(Extra::None)
}

pub fn create_sampler(executor: &mut Executor, call: Checked<CreateSampler>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let mut descriptor = DescriptorRequest::of(&call, executor.options)?;
    create_requesting(
        executor.findings,
        &call,
        descriptor.is_some().then_some(0),
        |is_requesting| {
            let mut info = Edit::new(call.args().create_info());
            if is_requesting {
                descriptor.add_to(&mut info.chain);
            }
            call.result_with(call.args().with_create_info(info.finish()))
        },
    )?;
    call.adopt(Extra::None)
}

pub fn get(executor: &mut Executor, call: Checked<GetDescriptorEXT>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    // A trace may state too small a size, and the driver write a whole descriptor all the same.
    let mut room = [0u64; LARGEST_DESCRIPTOR / 8];
    let parameters =
        GetDescriptorEXT { p_descriptor: room.as_mut_ptr().cast(), ..call.args().raw() };
    // SAFETY: these are the linked arguments, with more room than validation lets them state.
    call.invoke_with(unsafe { Args::<_>::new(parameters) })?;
    let replayed = &bytemuck::cast_slice(&room)[..parameters.data_size];
    if let Some(reason) = call.unpinnable_reason() {
        executor.findings.unpinnable(MismatchKind::Descriptor, reason);
    } else if let [Fact::Descriptor(recorded)] = call.facts() {
        // Blames the resource. A buffer's descriptor names only an address, which leaves the device.
        let (object_type, id) = call.objects().last().unwrap_or((ObjectType::DEVICE, ObjectId(0)));
        let (subject, is_requested) =
            (call.subject(object_type, id), call.device().pins_descriptors);
        executor.findings.compare_pinned(
            MismatchKind::Descriptor,
            subject,
            is_requested,
            [recorded, replayed],
        );
    }
    Ok(())
}
