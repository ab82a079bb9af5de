//! Reads what a [cut] needs from the devices, once they are at rest.
//!
//! Images go through transfers and acceleration structures are serialised, since only that has a meaning in Vulkan.
//! All else is bytes of memory. Objects can share memory, so the order in which they come back matters:
//!
//! 1. sparse bindings;
//! 2. the layouts of the images that are kept as bytes, since a new layout may destroy those;
//! 3. bytes;
//! 4. the other images, which have the last word where a buffer lies beneath them;
//! 5. acceleration structures, each top level after all bottom levels.

mod images;
mod memory;
mod structures;

use std::collections::BTreeSet;
use std::time::Duration;

use ash::vk::{self, Handle, ObjectType};
use rustc_hash::FxHashSet;

use vkpin_format::{ObjectId, Restore, limits};
use vkpin_state::outputs::Outputs;
use vkpin_state::{Kind, Object, State};

use super::device::Device;
use super::executor::Executor;
use super::inspection::Inspection;
use super::objects::Objects;
use super::own_work::keeping;
use super::queues::nanoseconds;
use super::readback::{Read, Readback, in_groups};
use crate::cut::{self, Ledger, QueryPlan, Snapshot, Spool, Survey};
use crate::progress::Progress;
use crate::stop::{Step, required};
use crate::task::Trimming;

const MOST_LISTED: usize = 5;

/// What is being gathered, from all devices.
struct Saved<'a> {
    spool: Spool<'a>,
    /// The objects that transfers are going to write.
    restored: FxHashSet<ObjectId>,
    /// Those whose contents cannot be read.
    lost: BTreeSet<ObjectId>,
}

/// Saves one device.
struct Saver<'a, 'b> {
    device: &'a Device,
    state: &'a State,
    objects: &'a mut Objects,
    inspection: &'a mut Inspection,
    ledger: &'a Ledger,
    survey: &'a Survey,
    /// By id.
    own: &'a [&'a Object],
    /// The one that can do most.
    queue: vk::Queue,
    timeout: Duration,
    /// Whether the driver does the work that it is given.
    executes: bool,
    saved: &'a mut Saved<'b>,
}

impl Executor<'_> {
    /// Writes the cut that begins after the last record.
    pub fn write_cut(
        &mut self,
        state: &State,
        (task, survey): (&Trimming, &Survey),
        progress: &Progress,
    ) -> Step {
        let (mut ledger, timeout) = (required(self.ledger.take())?, self.options.timeout);
        let spool = Spool::new(&task.spool, progress).map_err(cut::unwritable)?;
        let mut saved = Saved { spool, restored: FxHashSet::default(), lost: BTreeSet::new() };
        let (mut all, mut remarks) = (Vec::from_iter(state.objects()), Vec::new());
        all.sort_unstable_by_key(|it| it.id);
        self.devices.iter().try_for_each(|it| it.waited(it.queues.drain(timeout)))?;
        for device in &self.devices {
            let own =
                &Vec::from_iter(all.iter().copied().filter(|it| it.device == Some(device.id)));
            let (objects, inspection) =
                (&mut self.objects, required(self.inspections.get_mut(&device.id))?);
            let (queue, ledger, saved) = (device.ablest_queue()?, &ledger, &mut saved);
            let mut saver = Saver {
                device,
                state,
                objects,
                inspection,
                ledger,
                survey,
                own,
                queue,
                timeout,
                executes: true,
                saved,
            };
            saver.save()?;
            if !saver.executes {
                remarks.push("the driver that made this cut executes no work, so the cut has only what the host wrote".to_owned());
            }
        }
        remarks.extend(remark_on(&saved.lost, state));

        let Saved { mut spool, restored, .. } = saved;
        let prologue = ledger.prologue(state, &restored);
        let pools = all.iter().filter_map(|it| match it.kind {
            Kind::QueryPool { query_count } => Some((it.id, query_count)),
            _ => None,
        });
        let values =
            &mut |pool, query, flags| self.query_value(required(state.get(pool))?, query, flags);
        let range = (self.trace, &survey.bounds);
        let mut queries = QueryPlan::new(range, &prologue, pools.clone(), values)?;
        for (pool, _) in pools {
            let query_type = required(ledger.query_types.get(&pool))?.as_raw();
            let available = Vec::from_iter(queries.available.remove(&pool).unwrap_or_default());
            spool.add(&Restore::Queries { pool, query_type, available });
        }
        ledger.signals.records(state).for_each(|it| spool.add(&it));
        let snapshot = Snapshot { prologue, spool, queries, remarks };
        Ok(cut::write((self.trace, survey), snapshot, &task.output, progress)?)
    }

    fn query_value(
        &self,
        pool: &Object,
        query: u32,
        flags: vk::QueryResultFlags,
    ) -> Step<Option<Vec<u8>>> {
        let live = self.objects.get(pool.index)?;
        let outputs: &Outputs = &required(self.inspections.get(&live.device().id))?.outputs;
        let size = required(outputs.bytes_of_query(pool.id, flags))?;
        let (device, pool) = (&live.device().raw, vk::QueryPool::from_raw(live.handle()));
        // SAFETY: the pool is the device's, and only its own queries are asked for.
        let value = unsafe { vkpin_driver::query_value(device, (pool, query), flags) }?;
        Ok(value.map(|bytes| bytes.into_iter().take(size as usize).collect()))
    }
}

fn remark_on(lost: &BTreeSet<ObjectId>, state: &State) -> Option<String> {
    let named =
        lost.iter().filter_map(|&id| state.get(id)).take(MOST_LISTED).map(Object::to_string);
    let more = lost.len().checked_sub(MOST_LISTED + 1).map(|count| format!("{} more", count + 1));
    let list = Vec::from_iter(named.chain(more)).join(", ");
    (!lost.is_empty())
        .then(|| format!("the cut lacks contents that no transfer could read: {list}"))
}

impl Saver<'_, '_> {
    fn save(&mut self) -> Step {
        self.await_fences()?;
        self.executes = self.read(self.queue, vec![], |_, _, _| Ok(()))?;
        let sparse = Vec::from_iter(
            self.ledger.sparse.all(self.state).into_iter().filter(|it| self.is_own(it.resource)),
        );
        for own in sparse.chunk_by(|one, next| one.resource == next.resource) {
            for some in own.chunks(limits::RESTORE_PARTS) {
                let binds = some.iter().map(|it| it.bind).collect();
                self.saved.spool.add(&Restore::Sparse { resource: own[0].resource, binds });
            }
        }
        let (as_bytes, by_transfer) = self.sort_images()?;
        as_bytes.iter().try_for_each(|image| self.save_image(image, false))?;
        let structures = self.built_structures();
        let mut wanted = self.wanted_bytes(&by_transfer, &structures, &sparse);
        wanted.extend(self.survey.under_new_buffers.iter());
        self.save_memory(&wanted, &as_bytes)?;
        by_transfer.iter().try_for_each(|image| self.save_image(image, true))?;
        self.save_structures(&structures)?;
        let unsteady = &self.device.looks.borrow().unsteady;
        let memories = self.own.iter().filter(|it| it.object_type == ObjectType::DEVICE_MEMORY);
        memories
            .flat_map(|it| self.ledger.marks.of(it, unsteady))
            .for_each(|it| self.saved.spool.add(&it));
        Ok(())
    }

    fn is_own(&self, id: ObjectId) -> bool {
        self.state.get(id).is_some_and(|it| it.device == Some(self.device.id))
    }

    fn handle<H: Handle>(&self, object: &Object) -> Step<H> {
        Ok(H::from_raw(self.objects.get(object.index)?.handle()))
    }

    /// Only its own fence tells when a sparse binding is done.
    fn await_fences(&self) -> Step {
        let due = self.own.iter().filter(|it| self.ledger.signals.is_signalled(it));
        let due = due.map(|it| self.handle(it)).collect::<Step<Vec<vk::Fence>>>()?;
        if due.is_empty() {
            return Ok(());
        }
        // SAFETY: the fences are the device's.
        self.device.waited(unsafe {
            self.device.raw.wait_for_fences(&due, true, nanoseconds(self.timeout))
        })
    }

    /// Has `queue` copy `reads`, and gives `take` each with its bytes. Returns whether the driver did the work.
    fn read(
        &mut self,
        queue: vk::Queue,
        reads: Vec<Read>,
        mut take: impl FnMut(&mut Saved, &Read, &[u8]) -> Step,
    ) -> Step<bool> {
        let (device, family) = (self.device, self.device.queues.family_of(queue)?);
        let probe = reads.is_empty().then(Vec::new);
        for some in in_groups(reads).chain(probe) {
            // SAFETY: the reads were chosen for this queue, and the readback is kept after a failure.
            unsafe {
                let mut readback =
                    Readback::for_reads(device, family, &some, &mut self.inspection.spare)?;
                let commands = readback.record(device, some)?;
                let outcome =
                    device.submit_and_wait((queue, self.timeout), commands, readback.marker());
                let readback = keeping(readback, outcome)?;
                if !readback.has_run() {
                    return Ok(false);
                }
                readback.results().try_for_each(|(read, bytes)| {
                    take(self.saved, read, &bytes.unwrap_or_default())
                })?;
                self.inspection.spare.push(readback);
            }
        }
        Ok(true)
    }
}
