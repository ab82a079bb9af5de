//! Descriptor sets that get their contents early, in roundabout ways.

use std::slice::from_ref;

use anyhow::Result;
use ash::vk::{self, DescriptorBindingFlags as Flags, DescriptorType as Kind};
use vkpin_demo::{
    Context, Descriptor, DescriptorSet, Job, Owned, POINTER_USAGE, Resources, check_eq, shader,
};

use crate::common::{Late, zeros};

/// The size of the uniform block of `gather.comp`.
const BLOCK: u32 = 32;

fn layout<'a>(
    context: &'a Context,
    name: &str,
    info: vk::DescriptorSetLayoutCreateInfo,
) -> Result<Owned<'a, vk::DescriptorSetLayout>> {
    // SAFETY: the create-info borrows all that it points to.
    context.own(name, unsafe { context.device.create_descriptor_set_layout(&info, None) }?)
}

/// Allocates the sets of `info` in one call, from a new pool that has room for four of this file's.
fn allocate<'a>(
    context: &'a Context,
    name: &str,
    info: vk::DescriptorSetAllocateInfo,
) -> Result<(Owned<'a, vk::DescriptorPool>, Vec<vk::DescriptorSet>)> {
    let sizes = [(Kind::STORAGE_BUFFER, 16), (Kind::INLINE_UNIFORM_BLOCK, 4 * BLOCK)]
        .map(|(ty, descriptor_count)| vk::DescriptorPoolSize { ty, descriptor_count });
    let mut blocks = vk::DescriptorPoolInlineUniformBlockCreateInfo::default()
        .max_inline_uniform_block_bindings(4);
    let pool = vk::DescriptorPoolCreateInfo::default()
        .flags(vk::DescriptorPoolCreateFlags::FREE_DESCRIPTOR_SET)
        .max_sets(4)
        .pool_sizes(&sizes)
        .push_next(&mut blocks);
    // SAFETY: the create-info borrows all that it points to.
    let pool = context.own(name, unsafe { context.device.create_descriptor_pool(&pool, None) }?)?;
    // SAFETY: the pool is alive, and the info borrows all that it points to.
    let sets = unsafe { context.device.allocate_descriptor_sets(&info.descriptor_pool(*pool)) }?;
    Ok((pool, sets))
}

/// A descriptor's set, binding and element.
type Place = (vk::DescriptorSet, u32, u32);

fn write_at<'a>((set, binding, element): Place, kind: Kind) -> vk::WriteDescriptorSet<'a> {
    let write = vk::WriteDescriptorSet::default().descriptor_type(kind);
    write.dst_set(set).dst_binding(binding).dst_array_element(element)
}

fn write_buffers(context: &Context, place: Place, buffers: &[vk::DescriptorBufferInfo]) {
    let write = write_at(place, Kind::STORAGE_BUFFER).buffer_info(buffers);
    // SAFETY: the write borrows all that it points to.
    unsafe { context.device.update_descriptor_sets(&[write], &[]) };
}

fn write_block(context: &Context, place: Place, words: &[u32]) {
    let bytes = bytemuck::cast_slice(words);
    let mut data = vk::WriteDescriptorSetInlineUniformBlock::default().data(bytes);
    let write = write_at(place, Kind::INLINE_UNIFORM_BLOCK).descriptor_count(bytes.len() as u32);
    // SAFETY: the write borrows all that it points to.
    unsafe { context.device.update_descriptor_sets(&[write.push_next(&mut data)], &[]) };
}

fn copy(context: &Context, from: Place, to: Place, count: u32) {
    let copy = (vk::CopyDescriptorSet::default().descriptor_count(count))
        .src_set(from.0)
        .src_binding(from.1)
        .src_array_element(from.2)
        .dst_set(to.0)
        .dst_binding(to.1)
        .dst_array_element(to.2);
    // SAFETY: both sets are alive.
    unsafe { context.device.update_descriptor_sets(&[], &[copy]) };
}

/// Of four sets, one is the source of copies and is then freed with another. The last is never written.
pub fn piecemeal(context: &Context) -> Result<Late<'_>> {
    let kinds = [Kind::STORAGE_BUFFER, Kind::STORAGE_BUFFER, Kind::INLINE_UNIFORM_BLOCK];
    let mut bindings = DescriptorSet::bindings(&kinds);
    (bindings[0].descriptor_count, bindings[2].descriptor_count) = (3, BLOCK);
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    let layout = layout(context, "gather.set-layout", info)?;
    let pipeline = context.compute_pipeline("gather", shader!("gather.comp"), &[*layout])?;
    let layouts = [*layout; 4];
    let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&layouts);
    let (pool, sets) = allocate(context, "gather.pool", info)?;
    let (source, set) = (sets[0], sets[2]);
    context.name(set, "gather.set")?;

    // No device asks a larger alignment of an offset than these 64 words.
    let inputs =
        context.buffer_with("gather.inputs", POINTER_USAGE, &Vec::from_iter(100u32..356))?;
    let input = |index: u64| inputs.info().offset(256 * index).range(4);
    let results = zeros(context, "gather.results", u64::from(BLOCK) + 12)?;
    let decoy = zeros(context, "gather.decoy", results.size)?;
    write_buffers(context, (set, 0, 0), &[decoy.info(); 3]);
    write_buffers(context, (set, 1, 0), &[decoy.info()]);
    write_buffers(context, (set, 0, 0), &[input(3)]);
    // This one rolls over into binding 1.
    write_buffers(context, (set, 0, 2), &[input(1), results.info()]);
    write_buffers(context, (source, 0, 2), &[input(2)]);
    copy(context, (source, 0, 2), (set, 0, 1), 1);
    write_buffers(context, (source, 0, 2), &[input(0)]);
    write_block(context, (set, 2, 0), &[1, 2, 3, 4, 5, 6, 7, 8]);
    write_block(context, (set, 2, 8), &[30, 40]);
    write_block(context, (source, 2, 0), &[50, 60, 70]);
    copy(context, (source, 2, 4), (set, 2, 20), 8);
    // SAFETY: the pool allows it, and nothing uses the sets.
    unsafe { context.device.free_descriptor_sets(*pool, &sets[..2]) }?;

    Ok(Box::new(move || {
        let _alive = (pool, inputs);
        context.run(|commands| {
            commands.bind_set(&pipeline, set);
            commands.dispatch(&pipeline, &[], 1);
        })?;
        check_eq(&results.name, &results.read(), &[1u32, 2, 30, 40, 5, 60, 70, 8, 292, 228, 164])
    }))
}

/// Three of at most eight slots: one that the shader uses, one whose buffer is destroyed, and one never written.
pub fn variable(context: &Context) -> Result<Late<'_>> {
    let mut bindings = DescriptorSet::bindings(&[Kind::STORAGE_BUFFER; 2]);
    bindings[1].descriptor_count = 8;
    let flags = [Flags::empty(), Flags::VARIABLE_DESCRIPTOR_COUNT | Flags::PARTIALLY_BOUND];
    let mut flags = vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&flags);
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    let layout = layout(context, "variable.set-layout", info.push_next(&mut flags))?;
    let pipeline = Job::bound_pipeline(context, *layout)?;
    let mut counts =
        vk::DescriptorSetVariableDescriptorCountAllocateInfo::default().descriptor_counts(&[3]);
    let info = vk::DescriptorSetAllocateInfo::default().set_layouts(from_ref(&layout));
    let (pool, sets) = allocate(context, "variable.pool", info.push_next(&mut counts))?;

    let job = Job::small(2);
    let inputs = context.buffer_with("variable.inputs", POINTER_USAGE, &job.inputs())?;
    let answers = zeros(context, "variable.answers", job.size())?;
    let doomed = zeros(context, "variable.doomed", job.size())?;
    write_buffers(context, (sets[0], 0, 0), &[inputs.info()]);
    write_buffers(context, (sets[0], 1, 0), &[answers.info(), doomed.info()]);

    Ok(Box::new(move || {
        let _alive = (pool, inputs);
        context.run(|commands| {
            commands.bind_set(&pipeline, sets[0]);
            job.record_bound(commands, &pipeline);
        })?;
        job.check(&answers.read())
    }))
}

/// A descriptor of each kind, where both samplers come from the layout.
pub fn immutable(context: &Context) -> Result<Late<'_>> {
    const SAMPLER: usize = 5;
    const COMBINED: usize = 6;
    let resources = Resources::new(context, "immutable", 100)?;
    let mut bindings = DescriptorSet::bindings(&Resources::KINDS);
    bindings[SAMPLER] = bindings[SAMPLER].immutable_samplers(from_ref(&resources.repeating));
    bindings[COMBINED] = bindings[COMBINED].immutable_samplers(from_ref(&resources.clamping));
    let set = context.empty_set("immutable.set", &bindings)?;
    let mut descriptors = resources.descriptors();
    descriptors[COMBINED] = Descriptor::Image(
        Kind::COMBINED_IMAGE_SAMPLER,
        resources.combined.info(vk::Sampler::null()),
    );
    for (binding, descriptor) in descriptors.iter().enumerate().filter(|it| it.0 != SAMPLER) {
        set.write(binding as u32, descriptor);
    }
    let pipeline =
        context.compute_pipeline("each-kind", shader!("descriptors.comp"), &[*set.layout])?;

    Ok(Box::new(move || {
        context.run(|commands| {
            commands.bind_set(&pipeline, *set);
            resources.dispatch(commands, &pipeline);
        })?;
        resources.check()
    }))
}
