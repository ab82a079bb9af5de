//! The ways in which work writes mapped memory without a pointer. Each has submissions of its own, so that a tool that
//! overlooks one does not find its bytes by chance.

use anyhow::Result;
use ash::vk::{self, DescriptorType as Kind};
use vkpin_demo::{
    Arguments, Batch, Buffer, COLOR_FORMAT, Commands, Context, Descriptor, DescriptorSet, Job,
    MemoryKind, Setup, Stripes, check_eq, feature,
};

use crate::common::{BoundWorker, PAGE, check_answers};

type Way = fn(&Context) -> Result<()>;

const WAYS: &[(&str, Way)] = &[
    ("dynamic-offset", dynamic_offset),
    ("copied-descriptor", copied_descriptor),
    ("updated-after-bind", updated_after_bind),
    ("secondary", secondary),
    ("attachment", attachment),
    ("dedicated", dedicated),
    ("non-coherent", non_coherent),
];

const USAGE: vk::BufferUsageFlags = vk::BufferUsageFlags::STORAGE_BUFFER;
const JOB: Job = Job::small(1);

/// `written WAY`
pub fn written(mut arguments: Arguments) -> Result<()> {
    let way = arguments.scenario(WAYS)?;
    arguments.finish()?;
    let after_bind = feature!(
        vk::PhysicalDeviceVulkan12Features,
        descriptor_binding_storage_buffer_update_after_bind
    );
    let setup = Setup::new("mapped", vk::API_VERSION_1_3)?.device_addresses().dynamic_rendering();
    way(&setup.feature(after_bind).build()?)
}

fn inputs(context: &Context) -> Result<Buffer<'_>> {
    context.buffer_with("inputs", USAGE, &JOB.inputs())
}

fn zeroed<'a>(context: &'a Context, name: &str, size: u64) -> Result<Buffer<'a>> {
    context.buffer_with(name, USAGE, &vec![0u8; size as usize])
}

/// The answers lie some pages beyond the range that the descriptor names.
fn dynamic_offset(context: &Context) -> Result<()> {
    let (inputs, answers) = (inputs(context)?, zeroed(context, "answers", 8 * PAGE)?);
    let window = answers.info().offset(PAGE).range(JOB.size());
    let descriptors =
        [Descriptor::storage(&inputs), Descriptor::Buffer(Kind::STORAGE_BUFFER_DYNAMIC, window)];
    let set = context.descriptor_set("set", &descriptors)?;
    let pipeline = Job::bound_pipeline(context, *set.layout)?;
    for offset in [2 * PAGE, 5 * PAGE] {
        context.run(|commands| {
            let (point, layout) = (pipeline.bind_point, *pipeline.layout);
            let (handle, offsets) = (commands.handle, [offset as u32]);
            // SAFETY: the command buffer is recording, and the moved range lies within the buffer.
            unsafe {
                commands.device.cmd_bind_descriptor_sets(
                    handle,
                    point,
                    layout,
                    0,
                    &[*set],
                    &offsets,
                )
            };
            JOB.record_bound(commands, &pipeline);
        })?;
        check_answers(JOB, &answers, PAGE + offset)?;
    }
    Ok(())
}

fn copied_descriptor(context: &Context) -> Result<()> {
    let (inputs, decoy) = (inputs(context)?, zeroed(context, "decoy", PAGE)?);
    let answers = zeroed(context, "answers", PAGE)?;
    let worker = BoundWorker::new(context, &inputs, &decoy)?;
    let source = context.descriptor_set("source", &[Descriptor::storage(&answers)])?;
    let copy = vk::CopyDescriptorSet::default().src_set(*source).dst_set(*worker.set);
    // SAFETY: both bindings hold one storage buffer.
    unsafe {
        context.device.update_descriptor_sets(&[], &[copy.dst_binding(1).descriptor_count(1)])
    };
    context.run(|commands| worker.record(commands, JOB))?;
    check_answers(JOB, &answers, 0)
}

/// One command buffer is submitted twice, and its descriptor names another buffer each time.
fn updated_after_bind(context: &Context) -> Result<()> {
    let (device, inputs) = (&context.device, inputs(context)?);
    let bindings = DescriptorSet::bindings(&[Kind::STORAGE_BUFFER; 2]);
    let flags = [vk::DescriptorBindingFlags::UPDATE_AFTER_BIND; 2];
    let mut flags = vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&flags);
    let layout = vk::DescriptorSetLayoutCreateInfo::default()
        .flags(vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL)
        .bindings(&bindings)
        .push_next(&mut flags);
    let sizes = [vk::DescriptorPoolSize { ty: Kind::STORAGE_BUFFER, descriptor_count: 2 }];
    let pool = vk::DescriptorPoolCreateInfo::default()
        .flags(vk::DescriptorPoolCreateFlags::UPDATE_AFTER_BIND)
        .max_sets(1)
        .pool_sizes(&sizes);
    // SAFETY: the infos borrow all that they point to, and the pool has room for this set.
    let (layout, _pool, set) = unsafe {
        let layout = context.own("layout", device.create_descriptor_set_layout(&layout, None)?)?;
        let pool = context.own("sets", device.create_descriptor_pool(&pool, None)?)?;
        let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(*pool);
        let set = device.allocate_descriptor_sets(&info.set_layouts(&[*layout]))?[0];
        (layout, pool, set)
    };
    let write = |binding, buffer: &Buffer| {
        let descriptor = Descriptor::storage(buffer);
        // SAFETY: the write borrows all that it points to, and no work is pending.
        unsafe { device.update_descriptor_sets(&[descriptor.write(binding).dst_set(set)], &[]) };
    };
    let pipeline = Job::bound_pipeline(context, *layout)?;
    let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
    let commands = pool.record(|commands| {
        commands.bind_set(&pipeline, set);
        JOB.record_bound(commands, &pipeline);
    })?;
    write(0, &inputs);
    for answers in &[zeroed(context, "answers", PAGE)?, zeroed(context, "later", PAGE)?] {
        write(1, answers);
        context.submit_batches(&[Batch::of(commands)], *done)?;
        context.wait(*done)?;
        check_answers(JOB, answers, 0)?;
    }
    Ok(())
}

fn secondary(context: &Context) -> Result<()> {
    let (inputs, answers) = (inputs(context)?, zeroed(context, "answers", PAGE)?);
    let mark = context.buffer_with("mark", vk::BufferUsageFlags::TRANSFER_DST, &[0u32])?;
    let worker = BoundWorker::new(context, &inputs, &answers)?;
    let pool = context.command_pool("pool", context.queue())?;
    let secondary = pool.allocate(vk::CommandBufferLevel::SECONDARY)?;
    let inheritance = vk::CommandBufferInheritanceInfo::default();
    let begin = vk::CommandBufferBeginInfo::default().inheritance_info(&inheritance);
    pool.record_into(secondary, &begin, |commands| {
        worker.record(commands, JOB);
        commands.fill(&mark, 0, 4, 3);
    })?;
    // SAFETY: the command buffer is recording, and the secondary one is complete.
    context.run(|Commands { device, handle }| unsafe {
        device.cmd_execute_commands(*handle, &[secondary])
    })?;
    check_answers(JOB, &answers, 0)?;
    check_eq("the mark", &mark.read(), &[3u32])
}

/// Draws to a linear image in mapped memory, and also copies that image to a buffer.
fn attachment(context: &Context) -> Result<()> {
    let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::TRANSFER_SRC;
    let (mut stripes, extent) = (Stripes::new(context, "stripes")?, Stripes::EXTENT);
    stripes.target.image =
        context.tiled_image("linear", (COLOR_FORMAT, vk::ImageTiling::LINEAR), extent, usage)?;
    let (image, pixels) = (&stripes.target.image, &stripes.target.pixels);
    let color = vk::ImageSubresource::default().aspect_mask(vk::ImageAspectFlags::COLOR);
    // SAFETY: the image is linear, and has this subresource.
    let layout = unsafe { context.device.get_image_subresource_layout(**image, color) };
    image.memory.pointer();
    pixels.memory().pointer();
    let pipeline = context.graphics_pipeline("stripes", Stripes::GRAPHICS)?;
    context.run(|it| stripes.render(it, &pipeline, || it.draw(6 * Stripes::COUNT, 1)))?;
    stripes.check(0xff)?;
    let rows = (0..extent.height.into()).map(|row: u64| layout.offset + row * layout.row_pitch);
    let texels = rows.flat_map(|row| image.memory.read::<u32>(row, extent.width as usize));
    check_eq("the image", &Vec::from_iter(texels), &pixels.read())
}

fn dedicated(context: &Context) -> Result<()> {
    let (inputs, answers) = (inputs(context)?, context.unbound_buffer("answers", USAGE, PAGE)?);
    let needs = answers.requirements();
    let mut owner = vk::MemoryDedicatedAllocateInfo::default().buffer(*answers);
    let info = vk::MemoryAllocateInfo::default()
        .allocation_size(needs.size)
        .memory_type_index(context.memory_type(needs.memory_type_bits)?);
    let memory = context.allocate_from("answers.memory", &info.push_next(&mut owner))?;
    answers.bind(&memory, 0)?;
    memory.pointer();
    let worker = BoundWorker::new(context, &inputs, &answers)?;
    context.run(|commands| worker.record(commands, JOB))?;
    JOB.check(&memory.read(0, JOB.words as usize))
}

fn non_coherent(context: &Context) -> Result<()> {
    let buffer = |name| context.buffer_in(MemoryKind::NonCoherent, name, USAGE, PAGE);
    let (inputs, answers) = (buffer("inputs")?, buffer("answers")?);
    let worker = BoundWorker::new(context, &inputs, &answers)?;
    answers.memory().pointer();
    for job in [1, 2].map(Job::small) {
        inputs.write(0, &job.inputs());
        inputs.memory().flush()?;
        context.run(|commands| worker.record(commands, job))?;
        answers.memory().invalidate()?;
        check_answers(job, &answers, 0)?;
    }
    Ok(())
}
