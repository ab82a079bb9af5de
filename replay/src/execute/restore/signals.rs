//! Restores semaphores, events and queries.

use ash::vk::{self, Handle, PipelineStageFlags as Stages, QueryType, QueueFlags};
use vkpin_state::Kind;

use super::restorer::{On, Restorer};
use crate::stop::{Step, required};

impl Restorer {
    pub fn semaphore(&self, on: &On) -> Step {
        let (semaphore, queues) = (vk::Semaphore::from_raw(on.handle), &on.device.queues);
        on.device.shared_semaphores.note_signalled(semaphore);
        // SAFETY: the semaphore is the device's.
        unsafe { queues.synchronize(queues.first()?, &[], &[semaphore], vk::Fence::null()) }
    }

    pub fn event(&mut self, on: &On, stages: Stages) -> Step {
        let event = vk::Event::from_raw(on.handle);
        if stages == Stages::HOST {
            // SAFETY: the event is the device's.
            return Ok(unsafe { on.device.raw.set_event(event) }?);
        }
        let upload = self.upload(on, on.device.ablest_queue()?)?;
        // SAFETY: likewise, and `follow` runs the upload before it can end.
        upload
            .add(move |device, commands| unsafe { device.cmd_set_event(commands, event, stages) });
        Ok(())
    }

    pub fn queries(&mut self, on: &On, query_type: QueryType, available: Vec<u32>) -> Step {
        let Kind::QueryPool { query_count } = on.object.kind else { return required(None) };
        let (pool, queue) = (vk::QueryPool::from_raw(on.handle), on.device.ablest_queue()?);
        // Then no command can use the pool.
        if !on
            .device
            .abilities(on.device.queues.family_of(queue)?)
            .intersects(QueueFlags::GRAPHICS | QueueFlags::COMPUTE)
        {
            return Ok(());
        }
        // SAFETY: validation has found that the pool has the queries, and `follow` runs the upload before it can end.
        self.upload(on, queue)?.add(move |device, commands| unsafe {
            device.cmd_reset_query_pool(commands, pool, 0, query_count);
            for query in available {
                match query_type {
                    QueryType::TIMESTAMP => {
                        device.cmd_write_timestamp(commands, Stages::BOTTOM_OF_PIPE, pool, query)
                    }
                    QueryType::OCCLUSION
                    | QueryType::PIPELINE_STATISTICS
                    | QueryType::TRANSFORM_FEEDBACK_STREAM_EXT
                    | QueryType::PRIMITIVES_GENERATED_EXT
                    | QueryType::MESH_PRIMITIVES_GENERATED_EXT => {
                        device.cmd_begin_query(commands, pool, query, Default::default());
                        device.cmd_end_query(commands, pool, query);
                    }
                    _ => {}
                }
            }
        });
        Ok(())
    }
}
