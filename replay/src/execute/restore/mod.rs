//! Brings back the state that a [cut](crate::cut) begins with.
//!
//! What the device must do is gathered in an [`Upload`], which runs when it is full or a record needs something else.

mod contents;
mod images;
mod sparse;
mod structures;
mod upload;

use std::rc::Rc;

use ash::vk::{self, Handle, PipelineStageFlags as Stages, QueryType, QueueFlags};
use vkpin_driver::{BLOCK, SampleCopier};
use vkpin_format::{Call, Fact, Restore, Target};
use vkpin_state::outputs::Images;
use vkpin_state::{Kind, Object, State};

use self::contents::SharedParts;
pub use self::images::barrier_of;
use self::upload::Upload;
use super::device::Device;
use super::executor::Executor;
use super::hooks::memory;
use super::objects::Extra;
use crate::stop::{Step, Stop, required};
use crate::validate::CheckedRestore;

/// What is needed only during a prologue.
#[derive(Default)]
pub struct Restorer {
    /// For their shapes.
    images: Images,
    shared: SharedParts,
    /// The serialised form of an acceleration structure, as far as it has come.
    serialised: Vec<u8>,
    upload: Option<Upload>,
    samples: Option<(Rc<Device>, SampleCopier)>,
}

/// Whether transfers must be able to write what `call` creates.
pub fn is_restored<S>(call: &Call<S>) -> bool {
    call.facts().last() == Some(&Fact::Restored)
}

impl Restorer {
    /// For a call that is about to go to the driver. It may end what the gathered work uses.
    pub fn follow(&mut self, call: &Call) -> Step {
        self.images.follow(call);
        self.samples = None;
        self.flush()
    }

    fn flush(&mut self) -> Step {
        self.upload.take().map_or(Ok(()), |mut upload| upload.run())
    }

    /// One for `queue`. Any other runs first.
    fn upload(&mut self, on: &On, queue: vk::Queue) -> Step<&mut Upload> {
        if self.upload.as_ref().is_some_and(|it| it.queue() != queue) {
            self.flush()?;
        }
        Ok(self.upload.get_or_insert_with(|| Upload::new(&on.device, (queue, on.timeout))))
    }
}

/// The object that a record is about.
struct On<'a> {
    object: &'a Object,
    handle: u64,
    device: Rc<Device>,
    timeout: std::time::Duration,
}

impl On<'_> {
    fn queue_of(&self, family: u32) -> Step<vk::Queue> {
        let found = self.device.queues.of_family(|it| it == family);
        found.unwrap_or_else(|| {
            Err(Stop::nonsense(format!("the device has no queue of family {family}")))
        })
    }
}

impl Executor<'_> {
    pub fn restore(&mut self, CheckedRestore { restore, state, object }: CheckedRestore) -> Step {
        if let Restore::Begin(_) = restore {
            (self.restorer, self.is_following) = (Some(Box::default()), true);
            return Ok(());
        }
        let mut restorer = self
            .restorer
            .take()
            .ok_or_else(|| Stop::nonsense("it stands outside a cut's prologue"))?;
        let Some(object) = object else {
            restorer.flush()?;
            self.is_following = self.pacing.is_some() || self.ledger.is_some();
            self.findings.begin_range();
            return Ok(());
        };
        let outcome = self.restore_object(&mut restorer, restore, (state, object));
        self.restorer = Some(restorer);
        self.inspections
            .get_mut(&required(object.device)?)
            .into_iter()
            .for_each(|it| it.outputs.restore(restore));
        self.ledger.iter_mut().for_each(|it| it.restore(restore));
        outcome
    }

    fn restore_object(
        &mut self,
        restorer: &mut Restorer,
        restore: &Restore,
        (state, object): (&State, &Object),
    ) -> Step {
        let live = self.objects.get(object.index)?;
        let on = &On {
            object,
            handle: live.handle(),
            device: Rc::clone(live.device()),
            timeout: self.options.timeout,
        };
        match *restore {
            Restore::Contents { target, ref parts } => {
                let bytes = restorer.shared.join(parts)?;
                match target {
                    Target::Bytes { offset, .. } => {
                        self.restore_bytes(restorer, on, offset, &bytes)
                    }
                    Target::Texels(texels) => restorer.texels(on, texels, &bytes),
                    Target::Structure { offset, size, .. } => {
                        restorer.structure(on, (offset, size), &bytes)
                    }
                    _ => required(None),
                }
            }
            Restore::Layout(barrier) => restorer.layout(on, barrier),
            Restore::Sparse { ref binds, .. } => {
                restorer.flush()?;
                sparse::bind(on, binds, (&self.objects, state))
            }
            Restore::Semaphore(_) => match live.extra() {
                Extra::Semaphore { is_timeline: false } => signal(on),
                _ => Err(Stop::nonsense("only a binary semaphore is signalled like this")),
            },
            Restore::Event { stages, .. } => restorer.event(on, Stages::from_raw(stages)),
            Restore::Queries { query_type, ref available, .. } => {
                restorer.queries(on, QueryType::from_raw(query_type), available.clone())
            }
            _ => required(None),
        }
    }

    fn restore_bytes(
        &mut self,
        restorer: &mut Restorer,
        on: &On,
        offset: u64,
        bytes: &[u8],
    ) -> Step {
        if offset.checked_add(bytes.len() as u64).is_none_or(|end| end > on.object.size()) {
            return Err(Stop::nonsense(format!("the bytes lie outside {}", on.object)));
        }
        let origin = match self.objects.get(on.object.index)?.extra() {
            Extra::Memory(memory) if memory.mappable.is_some() => {
                restorer.flush()?;
                let mapping = memory::mapping(&mut self.objects, on.object)?;
                mapping.invalidate(Some(offset as usize..offset as usize + bytes.len()));
                // Pages that are left alone cost nothing.
                let is_there = |at: u64, block: &[u8]| {
                    mapping.is_cached()
                        && *block == [0; BLOCK][..block.len()]
                        && mapping.bytes().part(at as usize, block.len()).is_zero()
                };
                let runs = (offset..)
                    .step_by(BLOCK)
                    .zip(bytes.chunks(BLOCK))
                    .filter(|&(at, block)| !is_there(at, block));
                return memory::write_runs(self, on.object, Vec::from_iter(runs).into_iter());
            }
            Extra::Memory(memory) => Some(memory.origin),
            _ => None,
        };
        let upload = restorer.upload(on, on.device.ablest_queue()?)?;
        // SAFETY: the handle is the live object's, which has these bytes, and `follow` runs the upload before it can end.
        unsafe { upload.add_bytes((on.object, on.handle, origin), offset, bytes) }
    }
}

fn signal(on: &On) -> Step {
    let (semaphore, queues) = (vk::Semaphore::from_raw(on.handle), &on.device.queues);
    on.device.shared_semaphores.note_signalled(semaphore);
    // SAFETY: the semaphore is the device's.
    unsafe { queues.synchronize(queues.first()?, &[], &[semaphore], vk::Fence::null()) }
}

impl Restorer {
    fn event(&mut self, on: &On, stages: Stages) -> Step {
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

    fn queries(&mut self, on: &On, query_type: QueryType, available: Vec<u32>) -> Step {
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
