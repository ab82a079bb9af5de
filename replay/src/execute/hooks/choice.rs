//! Chooses what to read back after a submission: all that it can write, or the object that is to be extracted.

use std::collections::BTreeSet;

use ash::vk::{self, ImageAspectFlags as Aspect, ObjectType};
use vkpin_state::outputs::{Owner, Written};
use vkpin_state::{Object, State};

use crate::batches::Batch;
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::inspection::Inspection;
use crate::execute::objects::Objects;
use crate::execute::readback::Read;
use crate::execute::reads::{self, Obstacle, Reader};
use crate::holds::{Hold, Holds};
use crate::observe::Findings;
use crate::report::Uncompared;
use crate::stop::{Step, Stop, required};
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
    holds: &'a Holds,
    in_tail: InTail<'a>,
    /// Other queues may be at work while this one's tail runs.
    has_company: bool,
}

fn reader_of(device: &Device, queue: vk::Queue) -> Step<Reader> {
    let family = device.queues.family_of(queue)?;
    Ok(Reader { family, abilities: device.abilities(family) })
}

pub fn choose(
    executor: &mut Executor,
    state: &State,
    (device, queue): (&Device, vk::Queue),
    batches: &[Batch],
    in_tail: InTail,
) -> Step<Choice> {
    let Executor { inspections, objects, findings, options, pacing, .. } = executor;
    let nothing = Choice { queue, reads: Vec::new(), is_void: false };
    let (Some(inspection), Some(pacing)) = (inspections.get_mut(&device.id), pacing) else {
        return Ok(nothing);
    };
    let reader = reader_of(device, queue)?;
    let command_buffers = Vec::from_iter(batches.iter().flat_map(|it| it.command_buffers.clone()));
    let written = inspection.outputs.submit(state, &command_buffers, reader.family);
    let has_company =
        in_tail.is_some_and(|it| it.0.has_other_queues || pacing.is_another_busy(device.id, queue));
    if has_company && written.through_pointers && !matches!(options.task, Some(Task::Extract(_))) {
        let owed = inspection.owed.get_or_insert_default();
        (owed.through_pointers, owed.has_atomics) = (true, owed.has_atomics || written.has_atomics);
    }
    let chooser =
        Chooser { has_company, state, objects, device, inspection, holds: &pacing.holds, in_tail };
    match &options.task {
        Some(Task::Extract(it)) if it.submission == findings.report.submissions.run + 1 => {
            chooser.for_extraction(it, queue)
        }
        Some(Task::Extract(_)) => Ok(nothing),
        _ => {
            let is_void = written == Written::default();
            Ok(Choice { queue, reads: chooser.all(written, reader, findings), is_void })
        }
    }
}

/// What could not be read while several queues had work, if the device has come to rest since.
pub fn choose_owed(
    executor: &mut Executor,
    state: &State,
    (device, queue): (&Device, vk::Queue),
) -> Step<Vec<Read>> {
    let Executor { inspections, objects, findings, pacing, .. } = executor;
    let pacing = pacing.as_ref().filter(|it| it.is_at_rest(device.id));
    let (Some(inspection), Some(pacing)) = (inspections.get_mut(&device.id), pacing) else {
        return Ok(Vec::new());
    };
    let Some(owed) = inspection.owed.take() else { return Ok(Vec::new()) };
    let (holds, in_tail, has_company) = (&pacing.holds, None, false);
    let chooser = Chooser { state, objects, device, inspection, holds, in_tail, has_company };
    Ok(chooser.all(owed, reader_of(device, queue)?, findings))
}

impl Chooser<'_> {
    /// Its handle, if it can be read.
    fn handle_of(&self, object: &Object) -> Option<u64> {
        let live = self.objects.get(object.index).ok()?;
        let memory = object.binding.as_ref().map(|binding| binding.memory);
        let lasts = self.in_tail.is_none_or(|(hold, _)| {
            let mut all = [Some(object.id), object.parent, memory].into_iter().flatten();
            !object.is_sparse() && !all.any(|id| self.holds.ends_during(hold, id))
        });
        // Queues that release each other do not run in the order of submission, which layouts are followed in.
        let has_known_layout = object.object_type != ObjectType::IMAGE || !self.has_company;
        let is_usable =
            object.device == Some(self.device.id) && (object.has_memory() || live.is_stand_in());
        (lasts && has_known_layout && is_usable && self.inspection.is_readable(object))
            .then(|| live.handle())
    }

    /// `None` if it cannot be read.
    fn reads_of(&self, object: &Object, written: &Written, reader: Reader) -> Option<Vec<Read>> {
        let handle = self.handle_of(object).filter(|_| reader.can_copy())?;
        let Some(bytes) = written.buffers.get(&object.id) else {
            return reads::of_image(
                (object, handle, self.inspection.outputs.image(object.id)?),
                reader,
            );
        };
        let reads = bytes.iter().flat_map(|it| reads::of_buffer(object, handle, it.clone()));
        Some(reads.map(|read| Read { is_after_atomics: written.has_atomics, ..read }).collect())
    }

    fn all(&self, mut written: Written, reader: Reader, findings: &mut Findings) -> Vec<Read> {
        if written.has_volatile {
            findings.uncompared(Uncompared::Volatile);
        }
        if written.through_pointers {
            if !self.has_company {
                self.inspection.outputs.add_addressed(self.state, &mut written.buffers);
            }
            if self.has_company || self.in_tail.is_some_and(|it| it.0.has_new_addresses) {
                findings.uncompared(Uncompared::Unread);
            }
        }
        let (mut all, mut room) = (Vec::new(), self.in_tail.map_or(u64::MAX, |it| it.1));
        let ids = BTreeSet::from_iter(
            written.buffers.keys().chain(&written.images).chain(&written.contested),
        );
        for object in ids.into_iter().filter_map(|&id| self.state.get(id)) {
            if findings.leaves_out(self.state, object.id) {
                continue;
            }
            let is_listed =
                written.buffers.contains_key(&object.id) || written.images.contains(&object.id);
            let reads = is_listed.then(|| self.reads_of(object, &written, reader)).flatten();
            let size = |reads: &[Read]| reads.iter().map(Read::room).sum::<u64>();
            let reads = reads.filter(|reads| size(reads) <= room);
            if reads.is_none() || written.contested.contains(&object.id) {
                findings.uncompared(Uncompared::Unread);
            }
            room -= reads.as_deref().map_or(0, size);
            all.extend(reads.into_iter().flatten());
        }
        all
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
            Owner::Family(family) => required(self.device.queues.of_family(|it| it == family))?,
            _ => self.device.ablest_queue(),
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
