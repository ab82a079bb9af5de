//! Where the application saw that work was done, by waiting or by polling, the replay waits.
//! A poll that saw nothing is passed over.

use std::time::{Duration, Instant};

use ash::prelude::VkResult;
use ash::vk::{self, Handle};
use vkpin_common::read_query_results;
use vkpin_format::command::{GET_FENCE_STATUS, GET_SEMAPHORE_COUNTER_VALUE, WAIT_SEMAPHORES};
use vkpin_format::schema::Word;
use vkpin_format::{Call, Fact, ObjectId};

use crate::MismatchKind;
use crate::device::Device;
use crate::pass::Pass;
use crate::queues::nanoseconds;
use crate::stop::{Step, Stop, required};

const POLL_INTERVAL: Duration = Duration::from_micros(200);

/// Repeats `look` until it sees something. `None` if the device has run out of work that could change that.
fn poll<T>(
    device: &Device,
    timeout: Duration,
    mut look: impl FnMut() -> VkResult<Option<T>>,
) -> Step<Option<T>> {
    let began = Instant::now();
    loop {
        if let Some(seen) = look()? {
            return Ok(Some(seen));
        }
        match device.wait_for_queues(None, POLL_INTERVAL) {
            Ok(()) => return Ok(look()?),
            Err(vk::Result::TIMEOUT) if began.elapsed() < timeout => {}
            Err(result) => return device.waited(Err(result)),
        }
    }
}

impl Pass<'_> {
    pub fn wait_for_fences(&mut self, call: &mut Call) -> Step {
        if call.result() != vk::Result::SUCCESS {
            return Ok(());
        }
        let device = self.objects.link(call, None)?;
        let mut fences = Vec::new();
        for index in 1..call.handles().len() {
            // Another thread may have reset the fence between this wait's end and its record.
            if *self.objects.fence(call.handles()[index].id)? {
                fences.push(vk::Fence::from_raw(call.handle(index)));
            }
        }
        let waits_for_all = call.command() == GET_FENCE_STATUS || call.argument(3) != 0;
        if fences.is_empty() {
            return Ok(());
        }
        // SAFETY: the fences are linked.
        device.waited(unsafe {
            device.raw.wait_for_fences(&fences, waits_for_all, nanoseconds(self.options.timeout))
        })
    }

    pub fn wait_for_semaphores(&mut self, call: &mut Call) -> Step {
        if call.result() != vk::Result::SUCCESS {
            return Ok(());
        }
        let device = self.objects.link(call, None)?;
        let (semaphore, value);
        let info = if call.command() == GET_SEMAPHORE_COUNTER_VALUE {
            semaphore = [vk::Semaphore::from_raw(call.argument(1))];
            // SAFETY: the decoder made the output, which holds the recorded value.
            value = [*required(unsafe { <*const u64>::from_word(call.argument(2)).as_ref() })?];
            vk::SemaphoreWaitInfo::default().semaphores(&semaphore).values(&value)
        } else {
            *required(call.structure())?
        };
        // SAFETY: the type is the command's, and the semaphores are linked.
        device.waited(unsafe {
            let wait: vk::PFN_vkWaitSemaphores = device.function(WAIT_SEMAPHORES)?;
            wait(device.raw.handle(), &info, nanoseconds(self.options.timeout)).result()
        })
    }

    pub fn wait_for_event(&mut self, call: &mut Call) -> Step {
        if call.result() != vk::Result::EVENT_SET {
            return Ok(());
        }
        let device = self.objects.link(call, None)?;
        let event = vk::Event::from_raw(call.argument(1));
        let seen = poll(&device, self.options.timeout, || {
            // SAFETY: the event is linked.
            Ok(unsafe { device.raw.get_event_status(event) }?.then_some(()))
        })?;
        if seen.is_none() {
            self.findings.note(
                "an event that the application saw set was not, once the replay's work was done",
            );
        }
        Ok(())
    }

    /// The pool of a call that reads or resets queries on the host, if it has those queries.
    pub fn queried_pool(&mut self, call: &Call) -> Step<ObjectId> {
        let pool = ObjectId(call.argument(1));
        if call.argument(2) + call.argument(3) > (*self.objects.query_count(pool)?).into() {
            return Err(Stop::nonsense("it reaches beyond its query pool"));
        }
        Ok(pool)
    }

    pub fn check_queries(&mut self, call: &mut Call) -> Step {
        if call.result() != vk::Result::SUCCESS {
            return Ok(());
        }
        let pool = self.queried_pool(call)?;
        let device = self.objects.link(call, None)?;
        let replayed = poll(&device, self.options.timeout, || {
            // SAFETY: the pool is linked, and has the queries.
            match unsafe { read_query_results(&device.raw, call.arguments()) } {
                Err(vk::Result::NOT_READY) => Ok(None),
                other => other.map(Some),
            }
        })?;
        if let [Fact::Digest(Some(recorded))] = *call.facts()
            && !self.options.no_results
        {
            let (detail, replayed) = match replayed {
                Some(digest) => ("the query results differ", digest),
                None => ("the query results never became available", vkpin_format::Digest(0)),
            };
            self.findings.compare_result(
                MismatchKind::Result,
                (vk::ObjectType::QUERY_POOL, pool),
                detail,
                None,
                [recorded, replayed],
            );
        }
        Ok(())
    }
}
