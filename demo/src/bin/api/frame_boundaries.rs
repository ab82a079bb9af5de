//! Frames that `VK_EXT_frame_boundary` ends. Few drivers have it, so these run under a tool that offers it.

use anyhow::{Context as _, Result, ensure};
use ash::vk::{self, Handle};
use vkpin_demo::{Arguments, Context, Numbers, Setup, Stripes, Surface, feature, shader};

const END: vk::FrameBoundaryFlagsEXT = vk::FrameBoundaryFlagsEXT::FRAME_END;

fn with_boundaries(setup: Setup) -> Result<Setup> {
    const NAME: &std::ffi::CStr = ash::ext::frame_boundary::NAME;
    ensure!(
        setup.offers(NAME),
        "VK_EXT_frame_boundary is not offered: run this under `vkpin capture --full`"
    );
    let feature = feature!(vk::PhysicalDeviceFrameBoundaryFeaturesEXT, frame_boundary);
    Ok(setup.device_addresses().extension(NAME).feature(feature))
}

fn part_of<'a>(frame: u32) -> vk::FrameBoundaryEXT<'a> {
    vk::FrameBoundaryEXT::default().frame_id(frame.into())
}

fn submit(
    context: &Context,
    (commands, mut boundary): (vk::CommandBuffer, Option<vk::FrameBoundaryEXT>),
    fence: vk::Fence,
) -> Result<()> {
    let commands = [commands];
    let batch = vk::SubmitInfo::default().command_buffers(&commands);
    context.submit(
        context.queue(),
        boundary.iter_mut().fold(batch, |it, next| it.push_next(next)),
        fence,
    )
}

fn submit2(
    context: &Context,
    (commands, mut boundary): (vk::CommandBuffer, Option<vk::FrameBoundaryEXT>),
    fence: vk::Fence,
) -> Result<()> {
    let commands = [vk::CommandBufferSubmitInfo::default().command_buffer(commands)];
    let batch = vk::SubmitInfo2::default().command_buffer_infos(&commands);
    let batch = boundary.iter_mut().fold(batch, |it, next| it.push_next(next));
    // SAFETY: the queue is locked, and the batch borrows all that it points to.
    unsafe { context.device.queue_submit2(*context.queue().lock(), &[batch], fence) }
        .context("vkQueueSubmit2")
}

/// Each frame multiplies the numbers that the last one left, and adds to them. An odd frame is two calls of
/// `vkQueueSubmit`. An even one is three of `vkQueueSubmit2`, and its second has no boundary.
pub fn run(mut arguments: Arguments) -> Result<()> {
    let frames = arguments.number("--frames", 6)?;
    arguments.finish()?;
    let context = with_boundaries(Setup::new("api", vk::API_VERSION_1_3)?)?
        .feature(feature!(vk::PhysicalDeviceVulkan13Features, synchronization2))
        .build()?;
    let numbers = Numbers::new(&context, "numbers", 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    let (done, results) = (context.fence("done")?, [*numbers.buffer]);

    // So far each number has been multiplied by the first, and then the second has been added.
    let (mut factor, mut term) = (1_u32, 0_u32);
    for frame in 1..=frames {
        let pool = context.command_pool("frame", context.queue())?;
        let is_even = frame % 2 == 0;
        let steps = [
            Some((true, 3, Some(part_of(frame)))),
            is_even.then_some((false, 1000, None)),
            Some((false, frame, Some(part_of(frame).flags(END).buffers(&results)))),
        ];
        for (multiplies, operand, boundary) in steps.into_iter().flatten() {
            let pipeline = if multiplies { &scale } else { &offset };
            let commands = pool.record(|commands| numbers.apply(commands, pipeline, operand))?;
            let submit = if is_even { submit2 } else { submit };
            submit(&context, (commands, boundary), *done)?;
            context.wait(*done)?;
            (factor, term) = match multiplies {
                true => (factor.wrapping_mul(operand), term.wrapping_mul(operand)),
                false => (factor, term.wrapping_add(operand)),
            };
            numbers.check(|number| number.wrapping_mul(factor).wrapping_add(term))?;
        }
    }
    Ok(())
}

/// Frames 1 and 2 end in one submission, frame 3 in a sparse binding, and frame 4 in a presentation.
pub fn corners() -> Result<()> {
    let context = with_boundaries(Setup::presenting("api", vk::API_VERSION_1_3, true)?)?
        .dynamic_rendering()
        .feature(feature!(sparse_binding))
        .queues_with(vk::QueueFlags::SPARSE_BINDING)
        .build()?;
    end_two_frames(&context)?;
    end_with_binding(&context)?;
    end_with_presentation(&context)
}

/// The first boundary lies between two other structs. The second names objects that do not exist.
fn end_two_frames(context: &Context) -> Result<()> {
    let numbers = Numbers::new(context, "numbers", 1)?;
    let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    let (pool, done) = (context.command_pool("two", context.queue())?, context.fence("done")?);
    let commands = [pool.record(|commands| numbers.apply(commands, &offset, 5))?];
    let more_commands = [pool.record(|commands| numbers.apply(commands, &offset, 70))?];
    let destroyed = *context.unbound_buffer("gone", vk::BufferUsageFlags::TRANSFER_DST, 4)?;
    let (buffers, images) = ([destroyed, *numbers.buffer], [vk::Image::from_raw(0xdead_0000)]);

    let mut behind = vk::ProtectedSubmitInfo::default();
    let mut first = part_of(1).flags(END).tag_name(7).tag(b"tag");
    let mut ahead = vk::TimelineSemaphoreSubmitInfo::default();
    let mut second = part_of(2).flags(END).buffers(&buffers).images(&images);
    let batches = [
        (vk::SubmitInfo::default().command_buffers(&commands))
            .push_next(&mut behind)
            .push_next(&mut first)
            .push_next(&mut ahead),
        vk::SubmitInfo::default().command_buffers(&more_commands).push_next(&mut second),
    ];
    let heads = batches.map(|batch| batch.p_next);
    // SAFETY: the queue is locked, and the batches borrow all that they point to.
    unsafe { context.device.queue_submit(*context.queue().lock(), &batches, *done) }?;
    let is_intact =
        batches.map(|batch| batch.p_next) == heads && ahead.p_next == (&raw const first).cast();
    ensure!(is_intact, "vkQueueSubmit has written to its arguments");
    context.wait(*done)?;
    numbers.check(|number| number + 75)
}

fn end_with_binding(context: &Context) -> Result<()> {
    let queue = context.queues.iter().find(|it| it.flags.contains(vk::QueueFlags::SPARSE_BINDING));
    let queue = queue.context("no queue does sparse binding")?;
    let (mut boundary, done) = (part_of(3).flags(END), context.fence("bound")?);
    let batch = vk::BindSparseInfo::default().push_next(&mut boundary);
    // SAFETY: the queue is locked, and the batch binds nothing.
    unsafe { context.device.queue_bind_sparse(*queue.lock(), &[batch], *done) }?;
    context.wait(*done)
}

fn end_with_presentation(context: &Context) -> Result<()> {
    let surface = Surface::new(context)?;
    let stripes = Stripes::new(context, "stripes")?;
    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let (pool, done) = (context.command_pool("draw", context.queue())?, context.fence("drawn")?);
    let acquired = context.semaphore("acquired", vk::SemaphoreType::BINARY)?;
    let swapchain = surface.swapchain("swapchain", Stripes::EXTENT, None)?;
    let index = swapchain.acquire(*acquired)?;
    let commands = pool.record(|commands| {
        stripes.render(commands, &pipeline, || commands.draw(6 * Stripes::COUNT, 1));
        swapchain.blit(commands, &stripes.target.image, index);
    })?;
    let mut boundary = part_of(4).flags(END);
    let chained = vk::PresentInfoKHR::default().push_next(&mut boundary);
    swapchain.submit_with(chained, index, *acquired, commands, *done)?;
    context.wait(*done)?;
    stripes.check(u8::MAX)
}
