//! Sparse binding.

use anyhow::{Context as _, Result};
use ash::vk;

use crate::{Buffer, Context};

impl Context {
    /// Makes one `vkQueueBindSparse` on the first queue that can, and waits for it.
    pub fn bind_sparse(&self, info: vk::BindSparseInfo) -> Result<()> {
        let queue = self.queues.iter().find(|it| it.flags.contains(vk::QueueFlags::SPARSE_BINDING));
        let queue = queue.context("no queue does sparse binding")?;
        let bound = self.fence("bound")?;
        self.count_submission();
        // SAFETY: the queue is locked, and the info borrows all that it points to.
        unsafe { self.device.queue_bind_sparse(*queue.lock(), &[info], *bound) }?;
        self.wait(*bound)
    }

    /// As [`Context::bind_sparse`], for the pages of one buffer.
    pub fn bind_pages(&self, buffer: &Buffer, pages: &[vk::SparseMemoryBind]) -> Result<()> {
        let binds = [vk::SparseBufferMemoryBindInfo::default().buffer(**buffer).binds(pages)];
        self.bind_sparse(vk::BindSparseInfo::default().buffer_binds(&binds))
    }
}
