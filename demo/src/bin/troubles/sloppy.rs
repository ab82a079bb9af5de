//! Invalid Vulkan that drivers put up with.

use anyhow::Result;
use ash::{khr, vk};
use vkpin_demo::{
    Arguments, Descriptor, DescriptorSet, POINTER_USAGE, Resources, check_eq, shader,
};

use crate::common::{checked_work, setup};

/// `dead-descriptors [--push] [--immutable]`: one call writes every binding of a set. Each is an array whose first descriptor
/// is read, and whose second is of a destroyed object. With `--immutable`, another layout has such a sampler.
pub fn dead_descriptors(mut arguments: Arguments) -> Result<()> {
    let pushes = arguments.flag("--push");
    let has_immutable = arguments.flag("--immutable");
    let setup = setup(arguments)?;
    let context =
        if pushes { setup.extension(khr::push_descriptor::NAME) } else { setup }.build()?;
    let (live, doomed) =
        (Resources::new(&context, "live", 100)?, Resources::new(&context, "doomed", 200)?);
    live.results.address();
    let immutable = [*live.clamping];
    let other = DescriptorSet::bindings(&[vk::DescriptorType::COMBINED_IMAGE_SAMPLER])[0];
    let _other = context.empty_set(
        "other",
        &[if has_immutable { other.immutable_samplers(&immutable) } else { other }],
    )?;
    let mut bindings = DescriptorSet::bindings(&Resources::KINDS);
    for binding in &mut bindings {
        *binding = binding.descriptor_count(2).stage_flags(vk::ShaderStageFlags::COMPUTE);
    }
    let set = context.empty_set("table", &bindings)?;
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    let flags = vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR;
    // SAFETY: the create-info borrows all that it points to.
    let pushed = pushes
        .then(|| unsafe { context.device.create_descriptor_set_layout(&info.flags(flags), None) });
    let pushed = pushed.map(|layout| context.own("pushed", layout?)).transpose()?;
    let layout = **pushed.as_ref().unwrap_or(&set.layout);
    let pipeline =
        context.compute_pipeline("descriptors", shader!("descriptors.comp"), &[layout])?;
    let pairs: Vec<_> =
        live.descriptors().into_iter().zip(doomed.descriptors()).map(Pair::of).collect();
    let writes: Vec<_> =
        (0..).zip(&pairs).map(|(binding, pair)| pair.write(binding).dst_set(*set)).collect();
    drop(doomed);

    let push = khr::push_descriptor::Device::new(&context.instance, &context.device);
    // SAFETY: none; the driver reads objects that it has freed, and no shader uses what it finds there.
    context.run(|commands| unsafe {
        if pushes {
            push.cmd_push_descriptor_set(
                commands.handle,
                pipeline.bind_point,
                *pipeline.layout,
                0,
                &writes,
            );
        } else {
            context.device.update_descriptor_sets(&writes, &[]);
            commands.bind_set(&pipeline, *set);
        }
        live.dispatch(commands, &pipeline);
    })?;
    live.check()
}

/// Writes a table of three buffers, the second of which is destroyed, and uses the other two.
pub fn dead_slot(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let slot = |value: u32| context.buffer_with(&format!("slot.{value}"), POINTER_USAGE, &[value]);
    let (first, dead, last) = (slot(1)?, slot(20)?, slot(300)?);
    let infos = [first.info(), dead.info(), last.info()];
    let binding =
        DescriptorSet::bindings(&[vk::DescriptorType::STORAGE_BUFFER])[0].descriptor_count(3);
    let set = context.empty_set("table", &[binding])?;
    let pipeline = context.compute_pipeline("ends", shader!("table_ends.comp"), &[*set.layout])?;
    let write =
        vk::WriteDescriptorSet::default().dst_set(*set).descriptor_type(binding.descriptor_type);
    drop(dead);
    // SAFETY: none, as above.
    unsafe { context.device.update_descriptor_sets(&[write.buffer_info(&infos)], &[]) };
    context.run(|commands| {
        commands.bind_set(&pipeline, *set);
        commands.dispatch(&pipeline, &[], 1);
    })?;
    check_eq("the sum", &first.read(), &[301u32])
}

/// Two descriptors of one type.
struct Pair {
    kind: vk::DescriptorType,
    buffers: Vec<vk::DescriptorBufferInfo>,
    images: Vec<vk::DescriptorImageInfo>,
    views: Vec<vk::BufferView>,
}

impl Pair {
    fn of((first, second): (Descriptor, Descriptor)) -> Self {
        let mut pair =
            Self { kind: first.kind(), buffers: Vec::new(), images: Vec::new(), views: Vec::new() };
        for descriptor in [first, second] {
            match descriptor {
                Descriptor::Buffer(_, info) => pair.buffers.push(info),
                Descriptor::Image(_, info) => pair.images.push(info),
                Descriptor::Texels(_, view) => pair.views.push(view),
                Descriptor::Structure(_) => {}
            }
        }
        pair
    }

    fn write(&self, binding: u32) -> vk::WriteDescriptorSet<'_> {
        let write =
            vk::WriteDescriptorSet::default().dst_binding(binding).descriptor_type(self.kind);
        write
            .buffer_info(&self.buffers)
            .image_info(&self.images)
            .texel_buffer_view(&self.views)
            .descriptor_count(2)
    }
}

/// Allocates no bytes, with the flag that makes capture ask about the memory, and frees what it gets.
pub fn no_bytes(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let mut flags =
        vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let info = vk::MemoryAllocateInfo::default().memory_type_index(context.memory_type(!0)?);
    // SAFETY: none; Mesa answers with a null handle.
    let nothing = unsafe { context.device.allocate_memory(&info.push_next(&mut flags), None) };
    checked_work(&context, "numbers")?;
    // SAFETY: it is null or the device's.
    unsafe { context.device.free_memory(nothing.unwrap_or_default(), None) };
    Ok(())
}
