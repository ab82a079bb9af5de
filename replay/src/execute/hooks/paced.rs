//! What a paced replay does around each submission.

use std::rc::Rc;

use ash::vk;
use vkpin_driver::OwnCommands;
use vkpin_state::State;

use super::pointer_checks;
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::pacing::Submitted;
use crate::observe::Cause;
use crate::stop::Step;

/// For a submission that has just gone to the driver.
pub fn submitted(
    executor: &mut Executor,
    (device, queue): (Rc<Device>, vk::Queue),
    cause: Cause,
) -> Step {
    let Some(pacing) = &mut executor.pacing else { return Ok(()) };
    let at = executor.findings.at;
    let Some(until) = pacing.holds.of(at.0).until else { return Ok(()) };
    let family = device.queues.family_of(queue)?;
    // SAFETY: the device has the queue, and the fence is new.
    let tail = (until > at.0).then(|| unsafe {
        let tail = OwnCommands::new(&device.raw, family, None)?;
        device.raw.queue_submit(queue, &[], tail.marker().fence()).map(|()| tail)
    });
    let submitted = Submitted { tail: tail.transpose()?, device, queue, cause, at };
    pacing.unfinished.insert((until, at.0), submitted);
    Ok(())
}

/// Waits for each submission that can run to its end after the current call.
pub fn finish_due(executor: &mut Executor, state: &State) -> Step {
    let (now, timeout) = (executor.findings.at.0, executor.options.timeout);
    while let Some(first) = executor.pacing.as_mut().and_then(|it| it.unfinished.first_entry())
        && first.key().0 <= now
        && !executor.findings.has_work_ended
    {
        let Submitted { device, queue, tail, .. } = first.get();
        match tail {
            Some(tail) => device.await_marker(tail.marker(), timeout)?,
            None => device.waited(device.queues.wait(Some(*queue), timeout))?,
        }
        let finished = first.remove();
        pointer_checks::collect(executor, state, &finished)?;
    }
    Ok(())
}
