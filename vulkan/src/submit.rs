//! What the commands that submit to a queue have in common.

use ash::vk;

use crate::frame_boundary::Bounded;
use crate::generated::parameters::{QueueBindSparse, QueueSubmit, QueueSubmit2};
use crate::stage::Stage;
use crate::valid::Valid;

/// The parameters of a command that gives a queue work, and perhaps a fence to signal after it.
///
/// # Safety
/// Each method reads or replaces the parameter of its name, and nothing else.
pub unsafe trait Submit: Bounded {
    fn queue(self) -> vk::Queue;

    fn fence(self) -> vk::Fence;

    fn with_fence(self, fence: vk::Fence) -> Self;
}

macro_rules! submit {
    ($($command:ty),*) => {$(
        // SAFETY: as written here.
        unsafe impl Submit for $command {
            fn queue(self) -> vk::Queue {
                self.queue
            }

            fn fence(self) -> vk::Fence {
                self.fence
            }

            fn with_fence(self, fence: vk::Fence) -> Self {
                Self { fence, ..self }
            }
        }
    )*};
}

submit!(QueueSubmit, QueueSubmit2, QueueBindSparse);

impl<S: Stage> Valid<vk::SemaphoreCreateInfo<'_>, S> {
    /// `None` for a binary semaphore.
    pub fn initial_value(&self) -> Option<u64> {
        let info = self.chained::<vk::SemaphoreTypeCreateInfo>()?;
        (info.semaphore_type == vk::SemaphoreType::TIMELINE).then_some(info.initial_value)
    }

    /// Otherwise the semaphore is binary.
    pub fn is_timeline(&self) -> bool {
        self.initial_value().is_some()
    }

    /// Whether it can be exported as an opaque file descriptor, with which another process can reach it.
    pub fn is_shared(&self) -> bool {
        self.chained::<vk::ExportSemaphoreCreateInfo>().is_some_and(|it| {
            it.handle_types.contains(vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD)
        })
    }
}
