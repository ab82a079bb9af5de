//! A query pool, and both ways to get its results.

use anyhow::Result;
use ash::vk::{
    self, QueryPipelineStatisticFlags as Statistic, QueryResultFlags as Flags, QueryType,
};
use bytemuck::Pod;
use vkpin_demo::{Commands, Context, Owned, Stripes, check};

pub const SAMPLES_IN_STRIPE: u32 = Stripes::EXTENT.width / Stripes::COUNT * Stripes::EXTENT.height;

pub struct Pool<'a> {
    context: &'a Context,
    pub handle: Owned<'a, vk::QueryPool>,
    name: &'static str,
    kind: QueryType,
    count: u32,
}

impl<'a> Pool<'a> {
    /// A statistics query counts vertices and compute invocations.
    pub fn new(
        context: &'a Context,
        name: &'static str,
        kind: QueryType,
        count: u32,
    ) -> Result<Self> {
        let mut info = vk::QueryPoolCreateInfo::default().query_type(kind).query_count(count);
        if kind == QueryType::PIPELINE_STATISTICS {
            info.pipeline_statistics =
                Statistic::INPUT_ASSEMBLY_VERTICES | Statistic::COMPUTE_SHADER_INVOCATIONS;
        }
        // SAFETY: the create-info points to nothing.
        let handle =
            context.own(name, unsafe { context.device.create_query_pool(&info, None) }?)?;
        Ok(Self { context, handle, name, kind, count })
    }

    pub fn reset(&self, commands: &Commands) {
        // SAFETY: the command buffer is recording.
        unsafe {
            commands.device.cmd_reset_query_pool(commands.handle, *self.handle, 0, self.count)
        };
    }

    /// Runs a query, which has been reset, around `work`.
    pub fn count(&self, commands: &Commands, query: u32, work: impl FnOnce()) {
        let precise = self.kind == QueryType::OCCLUSION;
        let flags = if precise { vk::QueryControlFlags::PRECISE } else { Default::default() };
        // SAFETY: the command buffer is recording.
        unsafe { commands.device.cmd_begin_query(commands.handle, *self.handle, query, flags) };
        work();
        // SAFETY: the query began above.
        unsafe { commands.device.cmd_end_query(commands.handle, *self.handle, query) };
    }

    /// Asks the host side for one `T` a query. It does not wait, since on some drivers no result ever comes.
    pub fn results<T: Pod>(&self, flags: Flags) -> Result<Vec<T>> {
        self.first_results(self.count, flags)
    }

    /// As [`Pool::results`], for the first `count` queries.
    pub fn first_results<T: Pod>(&self, count: u32, flags: Flags) -> Result<Vec<T>> {
        let mut results = bytemuck::zeroed_vec(count as usize);
        // SAFETY: callers choose a `T` that holds what the flags ask for.
        let outcome = unsafe {
            self.context.device.get_query_pool_results(*self.handle, 0, &mut results, flags)
        };
        check(&format!("the {} are ready", self.name), outcome.is_ok())?;
        Ok(results)
    }

    /// Has the device copy one `T` a query, in 64-bit values, into a mapped buffer.
    pub fn copied<T: Pod>(&self, flags: Flags) -> Result<Vec<T>> {
        self.first_copied(self.count, flags)
    }

    /// As [`Pool::copied`], for the first `count` queries.
    pub fn first_copied<T: Pod>(&self, count: u32, flags: Flags) -> Result<Vec<T>> {
        let zeros = bytemuck::zeroed_vec::<T>(count as usize);
        let buffer = self.context.buffer_with(
            &format!("{}.copy", self.name),
            vk::BufferUsageFlags::TRANSFER_DST,
            &zeros,
        )?;
        let (flags, stride) = (flags | Flags::TYPE_64 | Flags::WAIT, size_of::<T>() as u64);
        // SAFETY: those queries have ended, and the buffer has a `T` for each.
        self.context.run(|commands| unsafe {
            commands.device.cmd_copy_query_pool_results(
                commands.handle,
                *self.handle,
                0,
                count,
                *buffer,
                0,
                stride,
                flags,
            );
        })?;
        Ok(buffer.read())
    }
}
