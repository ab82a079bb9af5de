//! Timelines whose other side is not in the trace. No driver here both blocks and shares one, so these traces are made up.

use ash::vk;
use vkpin_format::command::*;
use vkpin_tests::{Depth, Driver};

use crate::script::{FRESH, Script, handle, pointer};

const SHARED: u64 = FRESH;
const OTHER_SHARED: u64 = FRESH + 1;
const PRIVATE: u64 = FRESH + 2;

struct Timelines(Script);

impl Timelines {
    fn new() -> Self {
        let mut script =
            Script::captured(Driver::Lavapipe25, Depth::Full, "api short-lived-semaphores");
        script.records.truncate(script.position(CREATE_SEMAPHORE));
        for id in [SHARED, OTHER_SHARED, PRIVATE] {
            let mut kind =
                vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
            let mut export = vk::ExportSemaphoreCreateInfo::default()
                .handle_types(vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD);
            let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
            let info = if id == PRIVATE { info } else { info.push_next(&mut export) };
            script = script.create(CREATE_SEMAPHORE, script.device(), &info, id);
        }
        Self(script)
    }

    fn submit(&self, wait: (u64, u64), signal: (u64, u64)) -> Self {
        let (waits, signals, values) =
            ([handle(wait.0)], [handle(signal.0)], [[wait.1], [signal.1]]);
        let mut values = vk::TimelineSemaphoreSubmitInfo::default()
            .wait_semaphore_values(&values[0])
            .signal_semaphore_values(&values[1]);
        let info = vk::SubmitInfo::default()
            .wait_semaphores(&waits)
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS]);
        let info = info.signal_semaphores(&signals).push_next(&mut values);
        Self(self.0.call(QUEUE_SUBMIT, &[self.0.made_by(GET_DEVICE_QUEUE), 1, pointer(&info), 0]))
    }

    fn signal(&self, id: u64, value: u64) -> Self {
        let info = vk::SemaphoreSignalInfo::default().semaphore(handle(id)).value(value);
        Self(self.0.call(SIGNAL_SEMAPHORE, &[self.0.device(), pointer(&info)]))
    }

    fn wait(&self, flags: vk::SemaphoreWaitFlags, waits: &[(u64, u64)]) -> Self {
        let (semaphores, values): (Vec<vk::Semaphore>, Vec<_>) =
            waits.iter().map(|&(id, value)| (handle::<vk::Semaphore>(id), value)).unzip();
        let info =
            vk::SemaphoreWaitInfo::default().flags(flags).semaphores(&semaphores).values(&values);
        Self(self.0.call(WAIT_SEMAPHORES, &[self.0.device(), pointer(&info), u64::MAX]))
    }

    fn replay(&self) -> vkpin_tests::Cmd {
        self.0.call(DEVICE_WAIT_IDLE, &[self.0.device()]).write().replay("--timeout 2")
    }
}

const ALL: vk::SemaphoreWaitFlags = vk::SemaphoreWaitFlags::empty();

#[test]
fn a_wait_that_only_the_other_side_answers_does_not_hang() {
    let start = Timelines::new();
    start.submit((PRIVATE, 1), (SHARED, 1)).replay().exits(5);
    start
        .submit((SHARED, 1), (SHARED, 2))
        .submit((SHARED, 3), (PRIVATE, 1))
        .wait(ALL, &[(PRIVATE, 1), (SHARED, 4)])
        .replay()
        .ok();
    start.wait(vk::SemaphoreWaitFlags::ANY, &[(PRIVATE, 1), (SHARED, 1)]).replay().ok();
    // The application's own signal comes after the wait, and must still be valid.
    start.submit((SHARED, 1), (PRIVATE, 1)).signal(SHARED, 1).replay().ok();
    // The earlier work waits for the host.
    start
        .submit((PRIVATE, 1), (SHARED, 1))
        .submit((SHARED, 2), (SHARED, 3))
        .signal(PRIVATE, 1)
        .replay()
        .ok();
}

#[test]
fn the_work_before_such_a_wait_is_waited_for() {
    // The replay waits with a fence of its own, in a second submission.
    let work = Timelines::new()
        .submit((SHARED, 0), (SHARED, 1))
        .wait(ALL, &[(OTHER_SHARED, 1)])
        .signal(PRIVATE, 1);
    let output = work.replay().faults("announce=vkQueueSubmit@2,announce=vkSignalSemaphore").ok();
    let said = |words| output.stderr.find(words).unwrap();
    assert!(said("reached vkQueueSubmit") < said("reached vkSignalSemaphore"));
}
