//! Threads that race, and threads that wait for each other.

use std::collections::VecDeque;
use std::sync::Barrier;
use std::thread;
use std::time::Duration;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Context, Numbers, POINTER_USAGE, Setup, Stripes, Surface, shader};

use crate::common::{TIMELINES, setup};

/// Few sizes and short lives, so that each thread gets handles and addresses that another has just given up.
pub fn eight_threads(arguments: Arguments) -> Result<()> {
    const THREADS: usize = 8;
    let context = setup(arguments)?.build()?;
    let start = Barrier::new(THREADS);
    let churn = |thread: usize| -> Result<()> {
        let mut random = fastrand::Rng::with_seed(thread as u64);
        let mut alive = VecDeque::new();
        start.wait();
        for n in 0..25 {
            let size = 4096 << random.u32(..3);
            let buffer = context.buffer(&format!("thread.{thread}.{n}"), POINTER_USAGE, size)?;
            buffer.address();
            alive.push_front(buffer);
            alive.truncate(random.usize(..3));
            thread::yield_now();
        }
        Ok(())
    };
    thread::scope(|scope| {
        let threads: Vec<_> = (0..THREADS).map(|n| scope.spawn(move || churn(n))).collect();
        threads.into_iter().try_for_each(|thread| thread.join().expect("no thread panics"))
    })
}

/// Blocks in `wait`, while another thread makes a buffer, which a tool must record, and then calls `release`.
fn while_blocked(
    context: &Context,
    name: &str,
    wait: impl FnOnce() -> Result<()>,
    release: impl FnOnce() -> Result<()> + Send,
) -> Result<()> {
    thread::scope(|scope| {
        let releaser = scope.spawn(|| {
            thread::sleep(Duration::from_millis(30));
            Numbers::new(context, &format!("{name}.meanwhile"), 0)?.buffer.address();
            release()
        });
        wait()?;
        releaser.join().expect("no thread panics")
    })
}

/// Submits work that waits for the host, and blocks in each way that Vulkan has. Only then does another thread
/// write the work's input and let it start.
pub fn waits_for_a_signal(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.feature(TIMELINES).build()?;
    let (device, queue) = (&context.device, context.queue());
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let pool = context.command_pool("pool", queue)?;
    for way in ["fence", "semaphore", "queue", "device"] {
        let numbers = Numbers::new(&context, way, 0)?;
        let timeline = context.semaphore("timeline", vk::SemaphoreType::TIMELINE)?;
        let done = context.fence("done")?;
        let (semaphores, commands) =
            ([*timeline], [pool.record(|commands| numbers.apply(commands, &scale, 3))?]);
        let mut values = vk::TimelineSemaphoreSubmitInfo::default()
            .wait_semaphore_values(&[1])
            .signal_semaphore_values(&[2]);
        let submit = vk::SubmitInfo::default()
            .wait_semaphores(&semaphores)
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS])
            .command_buffers(&commands)
            .signal_semaphores(&semaphores)
            .push_next(&mut values);
        context.submit(queue, submit, *done)?;

        let finished = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&[2]);
        // SAFETY: the objects are alive, and the other thread leaves the queue alone.
        let wait = || unsafe {
            Ok(match way {
                "fence" => device.wait_for_fences(&[*done], true, u64::MAX),
                "semaphore" => device.wait_semaphores(&finished, u64::MAX),
                "queue" => device.queue_wait_idle(*queue.lock()),
                _ => device.device_wait_idle(),
            }?)
        };
        while_blocked(&context, way, wait, || {
            numbers.buffer.write(0, &Vec::from_iter(100..100 + Numbers::COUNT));
            let start = vk::SemaphoreSignalInfo::default().semaphore(*timeline).value(1);
            // SAFETY: the value is above the semaphore's, and below the one that is pending.
            Ok(unsafe { device.signal_semaphore(&start) }?)
        })?;
        numbers.check(|number| (number + 100) * 3)?;
        context.wait(*done)?;
        // lavapipe still touches the timeline just after it has signalled the fence.
        // SAFETY: the queue is locked.
        unsafe { device.queue_wait_idle(*queue.lock()) }?;
    }
    Ok(())
}

/// Acquires each image, and waits until another thread has drawn and presented it.
pub fn waits_for_a_present(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let setup = Setup::presenting("cases", vk::API_VERSION_1_3, true)?;
    let context = setup.device_addresses().dynamic_rendering().feature(TIMELINES).build()?;
    let presented = context.semaphore("presented", vk::SemaphoreType::TIMELINE)?;
    let stripes = Stripes::new(&context, "stripes")?;
    let pipeline = context.graphics_pipeline("stripes", Stripes::GRAPHICS)?;
    let acquired = context.semaphore("acquired", vk::SemaphoreType::BINARY)?;
    let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
    let surface = Surface::new(&context)?;
    let swapchain = surface.swapchain("swapchain", Stripes::EXTENT, None)?;
    for frame in 0..4 {
        stripes.recolor(frame);
        let index = swapchain.acquire(*acquired)?;
        let commands = pool.record(|commands| {
            stripes.render(commands, &pipeline, || commands.draw(6 * Stripes::COUNT, 1));
            swapchain.blit(commands, &stripes.target.image, index);
        })?;
        let (semaphores, value) = ([*presented], [u64::from(frame) + 1]);
        let until = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&value);
        // SAFETY: the semaphore is alive.
        let wait = || Ok(unsafe { context.device.wait_semaphores(&until, u64::MAX) }?);
        let present = || {
            swapchain.submit(index, *acquired, commands, *done)?;
            let signal = vk::SemaphoreSignalInfo::default().semaphore(*presented).value(value[0]);
            // SAFETY: the value is above the semaphore's.
            Ok(unsafe { context.device.signal_semaphore(&signal) }?)
        };
        while_blocked(&context, &format!("frame.{frame}"), wait, present)?;
        context.wait(*done)?;
        stripes.check(0xff)?;
    }
    Ok(())
}
