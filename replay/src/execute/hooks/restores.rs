//! The records of a cut's prologue.

use std::rc::Rc;

use ash::vk::{PipelineStageFlags as Stages, QueryType};
use vkpin_driver::BLOCK;
use vkpin_format::{Restore, Target};
use vkpin_state::{Object, State};

use super::memory;
use crate::execute::executor::Executor;
use crate::execute::objects::Extra;
use crate::execute::restore::{On, Restorer, sparse};
use crate::stop::{Step, Stop, required};
use crate::validate::CheckedRestore;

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
                Extra::Semaphore { is_timeline: false } => restorer.semaphore(on),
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
