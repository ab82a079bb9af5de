//! Late work that never runs, and late answers that differ, unless each signal has kept its state.

use anyhow::Result;
use ash::vk::{self, PipelineStageFlags as Stage, SemaphoreType};
use vkpin_demo::{Batch, Context, Numbers, check_eq, shader};

use crate::common::Late;

pub fn semaphores_and_fences(context: &Context) -> Result<Late<'_>> {
    let numbers = Numbers::new(context, "semaphores.numbers", 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let pool = context.command_pool("semaphores.pool", context.queue())?;
    let binary = |name| context.semaphore(name, SemaphoreType::BINARY);
    let (signalled, consumed) = (binary("binary.signalled")?, binary("binary.consumed")?);
    let (by_device, by_host) =
        (context.timeline("timeline.device")?, context.timeline("timeline.host")?);
    let born_signalled = |name| {
        let info = vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED);
        // SAFETY: the create-info points to nothing.
        context.own(name, unsafe { context.device.create_fence(&info, None) }?)
    };
    let fences = [
        context.fence("fence.signalled")?,
        born_signalled("fence.born-signalled")?,
        context.fence("fence.used")?,
        born_signalled("fence.reset")?,
    ];
    let [passed, born, used, reset] = fences.each_ref().map(|fence| **fence);

    let (queue, stages, empty) =
        (context.queue(), [Stage::ALL_COMMANDS], vk::SubmitInfo::default());
    context.submit(queue, empty.signal_semaphores(&[*signalled, *consumed]), passed)?;
    context.submit(
        queue,
        empty.wait_dst_stage_mask(&stages).wait_semaphores(&[*consumed]),
        used,
    )?;
    context.wait(used)?;
    context.wait(reset)?;
    by_host.signal(1 << 33)?;
    let double = pool.record(|commands| numbers.apply(commands, &scale, 2))?;
    context.submit_batches(&[Batch::of(double).signals(&by_device, 7)], vk::Fence::null())?;
    context.wait_idle()?;

    Ok(Box::new(move || {
        let _alive = fences;
        let times = |factor| pool.record(|commands| numbers.apply(commands, &scale, factor));
        let (commands, waits, signals) = ([times(3)?], [*signalled], [*consumed]);
        let submit = vk::SubmitInfo::default()
            .wait_dst_stage_mask(&stages)
            .wait_semaphores(&waits)
            .command_buffers(&commands)
            .signal_semaphores(&signals);
        context.submit(queue, submit, vk::Fence::null())?;

        // SAFETY: the fences are alive.
        let status = |fence| unsafe { context.device.get_fence_status(fence) };
        let states = [status(passed)?, status(born)?, status(used)?, status(reset)?];
        check_eq("the fences", &states, &[true, true, false, false])?;
        check_eq("the timelines", &[by_device.value()?, by_host.value()?], &[7, 1 << 33])?;
        context.wait(passed)?;
        context.wait(born)?;
        by_device.wait(7)?;

        let batches = [
            Batch::of(times(5)?).after(&by_device, 7),
            Batch::of(times(7)?).after(&by_host, 1 << 33).signals(&by_device, 8),
        ];
        context.submit_batches(&batches, used)?;
        context.wait(used)?;
        numbers.check(|number| 210 * number)
    }))
}

pub fn events(context: &Context) -> Result<Late<'_>> {
    let device = &context.device;
    let numbers = Numbers::new(context, "events.numbers", 1)?;
    let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    // SAFETY: the default create-info is valid.
    let event =
        |name| context.own(name, unsafe { device.create_event(&Default::default(), None) }?);
    let events = [event("event.host")?, event("event.device")?, event("event.reset")?];
    let [by_host, by_device, reset] = events.each_ref().map(|event| **event);
    for event in [by_host, reset] {
        // SAFETY: the event is alive, and nothing waits for it.
        unsafe { device.set_event(event) }?;
    }
    context.run(|commands| {
        numbers.apply(commands, &offset, 10);
        // SAFETY: the command buffer is recording.
        unsafe {
            device.cmd_set_event(commands.handle, by_device, Stage::COMPUTE_SHADER);
            device.cmd_reset_event(commands.handle, reset, Stage::COMPUTE_SHADER);
        }
    })?;

    Ok(Box::new(move || {
        let _alive = events;
        context.run(|commands| {
            for (event, set_in) in [(by_host, Stage::HOST), (by_device, Stage::COMPUTE_SHADER)] {
                let (raw, before) = (commands.handle, Stage::COMPUTE_SHADER);
                // SAFETY: the command buffer is recording, and the event was set in that stage.
                unsafe { device.cmd_wait_events(raw, &[event], set_in, before, &[], &[], &[]) };
                numbers.apply(commands, &offset, 200);
            }
        })?;
        // SAFETY: the events are alive.
        let status = |event| unsafe { device.get_event_status(event) };
        let states = [status(by_host)?, status(by_device)?, status(reset)?];
        check_eq("the events", &states, &[true, true, false])?;
        numbers.check(|number| number + 410)
    }))
}
