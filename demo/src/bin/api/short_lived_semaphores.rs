//! Destroys timeline semaphores after the submission that signals them. The pause hides a race in lavapipe,
//! whose thread still touches them just after it has signalled the fence.

use std::time::Duration;

use anyhow::Result;
use ash::vk;
use vkpin_demo::feature;

use crate::common::setup;

const ROUNDS: usize = 20;
const SEMAPHORES: usize = 32;

pub fn run() -> Result<()> {
    let context = setup()?
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore))
        .build()?;
    let done = context.fence("done")?;
    for _ in 0..ROUNDS {
        let timelines =
            (0..SEMAPHORES).map(|_| context.semaphore("timeline", vk::SemaphoreType::TIMELINE));
        let timelines = timelines.collect::<Result<Vec<_>>>()?;
        let handles: Vec<_> = timelines.iter().map(|timeline| **timeline).collect();
        let mut values =
            vk::TimelineSemaphoreSubmitInfo::default().signal_semaphore_values(&[1; SEMAPHORES]);
        context.submit(
            context.queue(),
            vk::SubmitInfo::default().signal_semaphores(&handles).push_next(&mut values),
            *done,
        )?;
        context.wait(*done)?;
        std::thread::sleep(Duration::from_millis(50));
    }
    Ok(())
}
