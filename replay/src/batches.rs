//! The batches of a submission, whichever command made it.

use ash::vk;
use vkpin_format::{Call, ObjectId};

/// Each semaphore comes with its value, which counts only for a timeline.
pub struct Batch {
    pub waits: Vec<(ObjectId, u64)>,
    pub command_buffers: Vec<ObjectId>,
    pub signals: Vec<(ObjectId, u64)>,
}

fn paired(semaphores: &[vk::Semaphore], values: Option<&[u64]>) -> Vec<(ObjectId, u64)> {
    let values = values.unwrap_or_default().iter().copied().chain(std::iter::repeat(0));
    semaphores.iter().copied().map(ObjectId::of).zip(values).collect()
}

pub fn batches_of(call: &Call) -> Vec<Batch> {
    let args = call.arguments();
    let submits = (args.structs::<vk::SubmitInfo>().iter()).map(|it| {
        (it.wait_semaphores(), it.command_buffers(), it.signal_semaphores(), it.chained())
    });
    let binds = (args.structs::<vk::BindSparseInfo>().iter())
        .map(|it| (it.wait_semaphores(), &[][..], it.signal_semaphores(), it.chained()));
    let older = submits.chain(binds).map(|(waits, command_buffers, signals, values)| {
        let values: Option<&vkpin_vulkan::Valid<vk::TimelineSemaphoreSubmitInfo, _>> = values;
        Batch {
            waits: paired(waits, values.map(|it| it.wait_semaphore_values())),
            command_buffers: command_buffers.iter().copied().map(ObjectId::of).collect(),
            signals: paired(signals, values.map(|it| it.signal_semaphore_values())),
        }
    });
    let newer = args.structs::<vk::SubmitInfo2>().iter().map(|info| {
        let [waits, signals] = [info.wait_semaphore_infos(), info.signal_semaphore_infos()]
            .map(|all| all.iter().map(|it| (ObjectId::of(it.semaphore), it.value)).collect());
        let command_buffers =
            info.command_buffer_infos().iter().map(|it| ObjectId::of(it.command_buffer)).collect();
        Batch { waits, command_buffers, signals }
    });
    older.chain(newer).collect()
}
