//! Work whose results come out right only in the order that its synchronisation gives it.

use std::time::{Duration, Instant};

use anyhow::Result;
use ash::vk::{self, PipelineStageFlags as Stage, SemaphoreType};
use vkpin_demo::{
    Context, Numbers, POINTER_USAGE, Pipeline, check, check_eq, checks_results, feature, shader,
};

use crate::common::setup;

struct Work<'a> {
    context: &'a Context,
    scale: Pipeline<'a>,
    offset: Pipeline<'a>,
}

/// Asks until the answer is yes. On a driver that runs nothing it may never be, so that is asked just once.
fn poll(what: &str, mut ask: impl FnMut() -> ash::prelude::VkResult<bool>) -> Result<()> {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !ask()? {
        if !checks_results() || Instant::now() > deadline {
            return check(what, false);
        }
        std::thread::sleep(Duration::from_micros(200));
    }
    Ok(())
}

impl Work<'_> {
    /// The queues of the last family: several where the device has them, and of one family so that they can share.
    fn queue(&self, index: usize) -> &vkpin_demo::Queue {
        let queues = &self.context.queues;
        let family: Vec<_> =
            queues.iter().filter(|queue| queue.family == queues[queues.len() - 1].family).collect();
        family[index % family.len()]
    }

    /// Threads record and submit at the same time, each to a queue of its own as far as there are any.
    fn threads(&self) -> Result<()> {
        let context = self.context;
        let job = |index: u32| {
            let queue = &context.queues[index as usize % context.queues.len()];
            let numbers = Numbers::new(context, &format!("thread.{index}"), 100 * index)?;
            let pool = context.command_pool(&format!("thread.{index}.pool"), queue)?;
            let done = context.fence(&format!("thread.{index}.done"))?;
            for round in 1..=8 {
                let commands =
                    [pool
                        .record(|commands| numbers.apply(commands, &self.offset, round + index))?];
                context.submit(
                    queue,
                    vk::SubmitInfo::default().command_buffers(&commands),
                    *done,
                )?;
                context.wait(*done)?;
            }
            numbers.check(|number| number + 36 + 8 * index)
        };
        std::thread::scope(|scope| {
            let threads: Vec<_> = (0..4).map(|index| scope.spawn(move || job(index))).collect();
            threads.into_iter().try_for_each(|thread| thread.join().expect("a thread panicked"))
        })
    }

    /// A chain of steps that do not commute, handed from queue to queue by binary semaphores.
    fn binary_semaphores(&self) -> Result<()> {
        let context = self.context;
        let numbers = Numbers::new(context, "chain", 1)?;
        let pool = context.command_pool("chain.pool", self.queue(0))?;
        let links =
            (0..3).map(|index| context.semaphore(&format!("chain.{index}"), SemaphoreType::BINARY));
        let links = links.collect::<Result<Vec<_>>>()?;
        let done = context.fence("chain.done")?;
        for (index, pipeline) in
            [&self.scale, &self.offset, &self.scale, &self.offset].into_iter().enumerate()
        {
            let commands =
                [pool.record(|commands| numbers.apply(commands, pipeline, 2 + index as u32))?];
            let before = Vec::from_iter(index.checked_sub(1).map(|previous| *links[previous]));
            let after = Vec::from_iter(links.get(index).map(|link| **link));
            let submit = vk::SubmitInfo::default()
                .wait_dst_stage_mask(&[Stage::ALL_COMMANDS])
                .wait_semaphores(&before)
                .command_buffers(&commands)
                .signal_semaphores(&after);
            context.submit(
                self.queue(index),
                submit,
                if after.is_empty() { *done } else { vk::Fence::null() },
            )?;
        }
        // SAFETY: the fence is alive.
        poll("the chain ends", || unsafe { context.device.get_fence_status(*done) })?;
        numbers.check(|number| (number * 2 + 3) * 4 + 5)
    }

    /// Work is submitted before its input exists. Another thread then writes that and signals, while this one waits.
    fn wait_before_signal(&self) -> Result<()> {
        let context = self.context;
        let numbers = Numbers::new(context, "late", 0)?;
        let timeline = context.semaphore("timeline", SemaphoreType::TIMELINE)?;
        let pool = context.command_pool("late.pool", context.queue())?;
        let commands = pool.record(|commands| numbers.apply(commands, &self.scale, 6))?;
        let commands = [vk::CommandBufferSubmitInfo::default().command_buffer(commands)];
        let point = vk::SemaphoreSubmitInfo::default()
            .semaphore(*timeline)
            .stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS);
        let (before, after) = ([point.value(1)], [point.value(2)]);
        let submit = vk::SubmitInfo2::default()
            .wait_semaphore_infos(&before)
            .command_buffer_infos(&commands)
            .signal_semaphore_infos(&after);
        // SAFETY: the queue is locked, and the submit-info borrows all that it points to.
        unsafe {
            context.device.queue_submit2(*context.queue().lock(), &[submit], vk::Fence::null())
        }?;

        std::thread::scope(|scope| {
            let writer = scope.spawn(|| {
                std::thread::sleep(Duration::from_millis(10));
                numbers.buffer.write(0, &Vec::from_iter(500..500 + Numbers::COUNT));
                // SAFETY: the value is above the semaphore's, and below the one that the queue will signal.
                unsafe {
                    context.device.signal_semaphore(
                        &vk::SemaphoreSignalInfo::default().semaphore(*timeline).value(1),
                    )
                }
            });
            // A driver that runs nothing ends the wait at once, after which it would be too late to signal.
            while !checks_results() && !writer.is_finished() {
                std::thread::yield_now();
            }
            let semaphores = [*timeline];
            let wait = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&[2]);
            // SAFETY: the semaphore is alive.
            let waited = unsafe { context.device.wait_semaphores(&wait, 60_000_000_000) };
            writer.join().expect("a thread panicked").and(waited)
        })?;
        numbers.check(|number| 6 * (500 + number))
    }

    /// The device waits for an event that the host has set, and sets one that the host polls.
    fn events(&self) -> Result<()> {
        let (context, device) = (self.context, &self.context.device);
        let numbers = Numbers::new(context, "evented", 0)?;
        // SAFETY: the default create-info is valid.
        let event =
            |name| context.own(name, unsafe { device.create_event(&Default::default(), None) }?);
        let (written, computed) = (event("written")?, event("computed")?);
        let pool = context.command_pool("evented.pool", context.queue())?;
        let done = context.fence("evented.done")?;
        let input = [vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::HOST_WRITE)
            .dst_access_mask(vk::AccessFlags::SHADER_READ)];
        // SAFETY: the command buffer is recording, and the host sets the event before each submission.
        let commands = [pool.record(|commands| unsafe {
            device.cmd_wait_events(
                commands.handle,
                &[*written],
                Stage::HOST,
                Stage::COMPUTE_SHADER,
                &input,
                &[],
                &[],
            );
            numbers.apply(commands, &self.scale, 2);
            device.cmd_set_event(commands.handle, *computed, Stage::ALL_COMMANDS);
        })?];
        for first in [40, 900] {
            numbers.buffer.write(0, &Vec::from_iter(first..first + Numbers::COUNT));
            // SAFETY: no submitted work uses the events.
            unsafe { device.reset_event(*computed).and(device.set_event(*written)) }?;
            context.submit(
                context.queue(),
                vk::SubmitInfo::default().command_buffers(&commands),
                *done,
            )?;
            // SAFETY: the event is alive.
            poll("the device sets its event", || unsafe { device.get_event_status(*computed) })?;
            numbers.check(|number| 2 * (first + number))?;
            context.wait(*done)?;
        }
        Ok(())
    }

    /// Three frames are in flight. Their slots share a page, which the host writes while the device does.
    fn frames_in_flight(&self) -> Result<()> {
        const SLOTS: u32 = 3;
        const FRAMES: u32 = 24;
        let context = self.context;
        let offset_of = |slot: u32| u64::from(4 * Numbers::COUNT * slot);
        let input = |frame: u32| 1000 * frame..1000 * frame + Numbers::COUNT;
        let ring = context.buffer("ring", POINTER_USAGE, offset_of(SLOTS))?;
        let pool = context.command_pool("ring.pool", context.queue())?;
        let slot = |slot| {
            let constants = vkpin_demo::bytes![ring.address() + offset_of(slot), 3u32];
            let commands =
                pool.record(|commands| commands.dispatch(&self.scale, &constants, Numbers::COUNT))?;
            anyhow::Ok(([commands], context.fence(&format!("ring.done.{slot}"))?))
        };
        let slots = (0..SLOTS).map(slot).collect::<Result<Vec<_>>>()?;
        for frame in 0..FRAMES + SLOTS {
            let ((commands, done), offset) =
                (&slots[(frame % SLOTS) as usize], offset_of(frame % SLOTS));
            if let Some(earlier) = frame.checked_sub(SLOTS) {
                context.wait(**done)?;
                let expected: Vec<_> = input(earlier).map(|number| 3 * number).collect();
                check_eq(
                    &format!("frame {earlier}"),
                    &ring.memory().read(offset, expected.len()),
                    &expected,
                )?;
            }
            if frame < FRAMES {
                ring.write(offset, &Vec::from_iter(input(frame)));
                context.submit(
                    context.queue(),
                    vk::SubmitInfo::default().command_buffers(commands),
                    **done,
                )?;
            }
        }
        Ok(())
    }
}

pub fn run() -> Result<()> {
    let context = &setup()?
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore))
        .feature(feature!(vk::PhysicalDeviceVulkan13Features, synchronization2))
        .all_queues()
        .build()?;
    let work = Work {
        context,
        scale: context.compute_pipeline("scale", shader!("scale.comp"), &[])?,
        offset: context.compute_pipeline("offset", shader!("offset.comp"), &[])?,
    };
    work.threads()?;
    work.binary_semaphores()?;
    work.wait_before_signal()?;
    work.events()?;
    work.frames_in_flight()
}
