//! The batches of a submission, whichever command made it.

use ash::vk;
use vkpin_format::{Call, Ids, ObjectId};
use vkpin_vulkan::Valid;

/// Each semaphore comes with its value, which counts only for a timeline.
pub struct Batch {
    pub waits: Vec<(ObjectId, u64)>,
    pub command_buffers: Vec<ObjectId>,
    pub signals: Vec<(ObjectId, u64)>,
    pub is_protected: bool,
}

fn paired(semaphores: &[vk::Semaphore], values: Option<&[u64]>) -> Vec<(ObjectId, u64)> {
    let values = values.unwrap_or_default().iter().copied().chain(std::iter::repeat(0));
    semaphores.iter().copied().map(ObjectId::of).zip(values).collect()
}

/// Of a `VkSubmitInfo` or a `VkBindSparseInfo`.
fn older<T: vk::TaggedStructure>(
    info: &Valid<T, Ids>,
    [waits, signals]: [&[vk::Semaphore]; 2],
    command_buffers: &[vk::CommandBuffer],
) -> Batch {
    let values = info.chained::<vk::TimelineSemaphoreSubmitInfo>();
    let protection = info.chained::<vk::ProtectedSubmitInfo>();
    Batch {
        waits: paired(waits, values.map(|it| it.wait_semaphore_values())),
        command_buffers: command_buffers.iter().copied().map(ObjectId::of).collect(),
        signals: paired(signals, values.map(|it| it.signal_semaphore_values())),
        is_protected: protection.is_some_and(|it| it.protected_submit != 0),
    }
}

fn newer(info: &Valid<vk::SubmitInfo2, Ids>) -> Batch {
    let [waits, signals] = [info.wait_semaphore_infos(), info.signal_semaphore_infos()]
        .map(|all| all.iter().map(|it| (ObjectId::of(it.semaphore), it.value)).collect());
    let command_buffers =
        info.command_buffer_infos().iter().map(|it| ObjectId::of(it.command_buffer)).collect();
    let is_protected = info.flags.contains(vk::SubmitFlags::PROTECTED);
    Batch { waits, command_buffers, signals, is_protected }
}

pub fn batches_of(call: &Call) -> Vec<Batch> {
    let args = call.arguments();
    let submits = (args.structs::<vk::SubmitInfo>().iter())
        .map(|it| older(it, [it.wait_semaphores(), it.signal_semaphores()], it.command_buffers()));
    let binds = (args.structs::<vk::BindSparseInfo>().iter())
        .map(|it| older(it, [it.wait_semaphores(), it.signal_semaphores()], &[]));
    submits.chain(binds).chain(args.structs().iter().map(newer)).collect()
}
