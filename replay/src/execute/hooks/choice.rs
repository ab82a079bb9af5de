//! Chooses what to read back after a submission: all that it can write, or the object that is to be extracted.

use ash::vk::{self, ImageAspectFlags as Aspect, ObjectType, QueueFlags};
use vkpin_state::outputs::{Owner, Written};
use vkpin_state::{Object, State};

use crate::batches::Batch;
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::inspection::Inspection;
use crate::execute::objects::Objects;
use crate::execute::readback::Read;
use crate::execute::reads::{self, Obstacle, Reader};
use crate::holds::Hold;
use crate::observe::Findings;
use crate::report::Uncompared;
use crate::stop::{Step, Stop};
use crate::task::{Extraction, Task};

pub struct Choice {
    /// The queue that is to copy them.
    pub queue: vk::Queue,
    pub reads: Vec<Read>,
    /// The submission writes nothing.
    pub is_void: bool,
}

/// For a submission that needs a tail: what happens before it runs, and the most bytes that the tail may copy.
type InTail<'a> = Option<(&'a Hold, u64)>;

struct Chooser<'a> {
    state: &'a State,
    objects: &'a Objects,
    device: &'a Device,
    inspection: &'a Inspection,
    in_tail: InTail<'a>,
}

fn reader_of(device: &Device, queue: vk::Queue) -> Step<Reader> {
    let family = device.queues.family_of(queue)?;
    Ok(Reader { family, abilities: device.gpu.queue_families[family as usize].queue_flags })
}

pub fn choose(
    executor: &mut Executor,
    state: &State,
    (device, queue): (&Device, vk::Queue),
    batches: &[Batch],
    in_tail: InTail,
) -> Step<Choice> {
    let Executor { inspections, objects, findings, options, .. } = executor;
    let nothing = Choice { queue, reads: Vec::new(), is_void: false };
    let Some(inspection) = inspections.get_mut(&device.id) else { return Ok(nothing) };
    let reader = reader_of(device, queue)?;
    let command_buffers = Vec::from_iter(batches.iter().flat_map(|it| it.command_buffers.clone()));
    let written = inspection.outputs.submit(state, &command_buffers, reader.family);
    inspection.after_atomics.extend(written.buffers.keys().filter(|_| written.has_atomics));
    let submission = findings.report.submissions.run + 1;
    let is_extracting = matches!(options.task, Some(Task::Extract(_)));
    if written.through_pointers
        && !is_extracting
        && in_tail.is_some_and(|it| it.0.has_new_addresses)
    {
        findings.uncompared(Uncompared::Unread);
    }
    let chooser = Chooser { state, objects, device, inspection, in_tail };
    match &options.task {
        Some(Task::Extract(it)) if it.submission == submission => chooser.for_extraction(it, queue),
        Some(Task::Extract(_)) => Ok(nothing),
        _ => {
            let is_void = written == Written::default();
            Ok(Choice { queue, reads: chooser.all(written, reader, findings)?, is_void })
        }
    }
}

impl Chooser<'_> {
    /// Its handle, if it can be read.
    fn handle_of(&self, object: &Object) -> Option<u64> {
        let memory = object.binding.as_ref().map(|binding| binding.memory);
        let is_safe = self.in_tail.is_none_or(|(Hold { ended, .. }, _)| {
            let lasts = [Some(object.id), object.parent, memory]
                .iter()
                .flatten()
                .all(|it| !ended.contains(it));
            // Queues that release each other do not run in the order of submission, which layouts are followed in.
            let has_known_layout =
                object.object_type != ObjectType::IMAGE || self.device.queues.count() == 1;
            lasts && has_known_layout && !object.is_sparse()
        });
        let has_memory = object.has_memory() || self.objects.get(object.index).ok()?.is_stand_in();
        let is_own = object.device == Some(self.device.id);
        (is_safe && has_memory && is_own && self.inspection.is_readable(object))
            .then(|| self.objects.get(object.index).ok().map(|it| it.handle()))?
    }

    fn all(
        &self,
        mut written: Written,
        reader: Reader,
        findings: &mut Findings,
    ) -> Step<Vec<Read>> {
        let (mut all, mut room) = (Vec::new(), self.in_tail.map_or(u64::MAX, |it| it.1));
        if written.has_volatile {
            findings.uncompared(Uncompared::Volatile);
        }
        written.images.extend(written.buffers.keys());
        for object in written.images.iter().filter_map(|&id| self.state.get(id)) {
            if findings.leaves_out(self.state, object.id) {
                continue;
            }
            let reads =
                self.handle_of(object).filter(|_| reader.can_copy()).and_then(
                    |handle| match written.buffers.get(&object.id) {
                        Some(bytes) => Some(Vec::from_iter(
                            bytes
                                .iter()
                                .flat_map(|it| reads::of_buffer(object, handle, it.clone())),
                        )),
                        None => reads::of_image(
                            (object, handle, self.inspection.outputs.image(object.id)?),
                            reader,
                        ),
                    },
                );
            let left =
                reads.as_ref().and_then(|it| room.checked_sub(it.iter().map(Read::room).sum()));
            match reads.zip(left) {
                Some((reads, left)) => {
                    all.extend(reads);
                    room = left;
                }
                None => findings.uncompared(Uncompared::Unread),
            }
        }
        Ok(all)
    }

    fn for_extraction(&self, task: &Extraction, given: vk::Queue) -> Step<Choice> {
        let refusal = |why: &str| {
            let object = self.state.get(task.object).map_or("the object".into(), Object::to_string);
            Stop::usage(format!(
                "cannot extract {object} after submission {}: {why}",
                task.submission
            ))
        };
        let object = self.state.get(task.object).filter(|it| it.device == Some(self.device.id));
        let object = object
            .ok_or_else(|| refusal("that goes to another device; choose another submission"))?;
        let unreadable = || match self.in_tail {
            Some(_) => refusal(
                "it cannot be read while work waits for later calls; choose another submission",
            ),
            None => refusal("no transfer can read it; extract what it is copied or resolved to"),
        };
        let handle = self.handle_of(object).ok_or_else(unreadable)?;
        let queue_for = |owner: Owner| match owner {
            _ if self.in_tail.is_some() => Ok(given),
            Owner::Family(family) => self.device.queues.best(|it| it == family),
            _ => {
                let families = &self.device.gpu.queue_families;
                let draws =
                    |it: u32| families[it as usize].queue_flags.contains(QueueFlags::GRAPHICS);
                self.device.queues.best(draws)
            }
        };
        let (queue, reads) = match self.inspection.outputs.image(object.id) {
            None => {
                let bound =
                    self.inspection.outputs.with_memory(self.state, object, 0..object.size());
                let reads = bound.into_iter().flat_map(|it| reads::of_buffer(object, handle, it));
                (queue_for(Owner::Any)?, Vec::from_iter(reads))
            }
            Some(image) => {
                let aspect = if task.is_stencil { Aspect::STENCIL } else { image.aspects()[0] };
                let (layer, slice) =
                    if image.layers == 1 { (0, task.layer) } else { (task.layer, 0) };
                image.subresources().next().ok_or_else(unreadable)?;
                let found = image.subresources().find(|it| {
                    (it.aspect, it.level, it.layer) == (aspect, task.level, layer)
                        && slice < it.extent.depth
                });
                let subresource = found.ok_or_else(|| {
                    let (levels, layers) = (image.levels, image.layers.max(image.extent.depth));
                    refusal(&format!(
                        "it has the format {:?}, {levels} levels and {layers} layers; check --level, --layer and --stencil",
                        image.format
                    ))
                })?;
                let owner = image.condition(aspect, task.level, layer).map(|it| it.owner);
                let queue = queue_for(owner.unwrap_or(Owner::Any))?;
                let reader = reader_of(self.device, queue)?;
                let reads = reads::of_subresource(
                    (object, handle, image),
                    subresource,
                    slice..slice + 1,
                    reader,
                );
                let reads = reads.map_err(|obstacle| match obstacle {
                    Obstacle::Undefined => {
                        refusal("its layout is undefined then; choose another submission")
                    }
                    Obstacle::OtherOwner => {
                        refusal("it is between two queue families then; choose a later submission")
                    }
                    Obstacle::Impossible => unreadable(),
                })?;
                (queue, reads)
            }
        };
        let size: u64 = reads.iter().map(Read::room).sum();
        match reader_of(self.device, queue)?.can_copy()
            && self.in_tail.is_none_or(|it| size <= it.1)
        {
            true => Ok(Choice { queue, reads, is_void: false }),
            false => Err(unreadable()),
        }
    }
}
