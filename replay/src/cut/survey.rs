//! Reads a range in advance, for what it needs of the state at its start.

use ash::vk::{self, ObjectType};
use rustc_hash::FxHashSet;
use vkpin_driver::{Span, Spans};
use vkpin_format::command::*;
use vkpin_format::serial::take_varint;
use vkpin_format::{Call, Decoder, Error, ObjectId, RawRecord, Trace};
use vkpin_state::has_effect;
use vkpin_vulkan::parameters as p;
use vkpin_vulkan::schema::Level;

use super::bounds::{self, Bounds};
use super::sieve::{Fate, Sieve};
use super::sparse::binds_of;
use crate::progress::{Activity, Progress};
use crate::report::Failure;
use crate::task::Excerpt;

pub struct Survey {
    pub bounds: Bounds,
    /// The command buffers that the range submits, executes or goes on recording before it begins them.
    pub recorded_earlier: FxHashSet<ObjectId>,
    /// What the range binds buffers to. They find there what was left, and a host write has only the bytes that it changed.
    pub under_new_buffers: Spans,
    /// Likewise for images.
    pub under_new_images: Spans,
    /// What the results in the tail have digests of.
    pub digested_late: Spans,
}

/// Gives `visit` each record from `first` on, until it returns false.
pub fn read_from<E: From<Error>>(
    trace: &Trace,
    first: u64,
    mut visit: impl FnMut(&RawRecord) -> Result<bool, E>,
) -> Result<(), E> {
    let mut records = trace.records_near(first);
    while let Some(raw) = records.read()?
        && (raw.number < first || visit(&raw)?)
    {}
    Ok(())
}

impl Survey {
    pub fn of(trace: &Trace, range: Excerpt, progress: &Progress) -> Result<Self, Failure> {
        let bounds = bounds::find(trace, range, progress)?;
        let (mut sieve, mut decoder, mut needs) =
            (Sieve::new(&bounds), Decoder::new(), Needs::default());
        let mut digested_late = Spans::default();
        read_from(trace, bounds.first(), |raw| {
            progress.set_activity(Activity::Finding, raw.number);
            match sieve.judge(raw, &mut decoder)? {
                Fate::Kept => needs.follow(raw, &mut decoder)?,
                Fate::Results(results) => {
                    digested_late.extend(results.outputs.iter().flat_map(|output| {
                        let at = |offset| output.memory_offset.saturating_add(offset);
                        output
                            .pieces
                            .iter()
                            .map(move |it| Span::of(output.memory, at(it.offset), it.size.into()))
                    }))
                }
                _ => {}
            }
            Ok::<_, Error>(sieve.needs(raw.number + 1))
        })?;
        let Needs { recorded_earlier, under_new_buffers, under_new_images, .. } = needs;
        Ok(Self { bounds, recorded_earlier, under_new_buffers, under_new_images, digested_late })
    }
}

#[derive(Default)]
struct Needs {
    begun: FxHashSet<ObjectId>,
    recorded_earlier: FxHashSet<ObjectId>,
    under_new_buffers: Spans,
    under_new_images: Spans,
}

impl Needs {
    fn follow(&mut self, raw: &RawRecord, decoder: &mut Decoder) -> Result<(), Error> {
        let Some(command) = raw.tag.command().map(|it| it.canonical()) else { return Ok(()) };
        match command {
            BEGIN_COMMAND_BUFFER | END_COMMAND_BUFFER | CMD_EXECUTE_COMMANDS | QUEUE_SUBMIT
            | QUEUE_SUBMIT2 | QUEUE_BIND_SPARSE | BIND_BUFFER_MEMORY | BIND_BUFFER_MEMORY2
            | BIND_IMAGE_MEMORY | BIND_IMAGE_MEMORY2 => raw
                .parse_call(decoder)?
                .filter(has_effect)
                .into_iter()
                .for_each(|it| self.call(&it)),
            // These come by the million, and their command buffer comes first.
            _ if command.info().level == Level::CommandBuffer => {
                let mut parameters =
                    raw.body.get(command.info().returns.size()..).unwrap_or_default();
                take_varint(&mut parameters).into_iter().for_each(|id| self.uses(ObjectId(id)))
            }
            _ => {}
        }
        Ok(())
    }

    fn uses(&mut self, command_buffer: ObjectId) {
        if !self.begun.contains(&command_buffer) {
            self.recorded_earlier.insert(command_buffer);
        }
    }

    fn call(&mut self, call: &Call) {
        let command_buffers = call.objects_of_type(ObjectType::COMMAND_BUFFER);
        // Format 1 has no requirements.
        let mut sizes = call.requirements().map(|it| it.size).chain(std::iter::repeat(u64::MAX));
        let mut bound = |memory, offset| Span::of(memory, offset, sizes.next().unwrap_or(0));
        match call.command() {
            BEGIN_COMMAND_BUFFER => self.begun.extend(command_buffers),
            BIND_BUFFER_MEMORY => {
                let args = call.args::<p::BindBufferMemory>();
                self.under_new_buffers.insert(bound(args.memory(), args.memory_offset()))
            }
            BIND_IMAGE_MEMORY => {
                let args = call.args::<p::BindImageMemory>();
                self.under_new_images.insert(bound(args.memory(), args.memory_offset()))
            }
            BIND_BUFFER_MEMORY2 => {
                let infos = call.structures::<vk::BindBufferMemoryInfo>().iter();
                self.under_new_buffers
                    .extend(infos.map(|it| bound(ObjectId::of(it.memory), it.memory_offset)))
            }
            BIND_IMAGE_MEMORY2 => {
                let infos = call.structures::<vk::BindImageMemoryInfo>().iter();
                let infos = infos.filter(|it| it.memory != vk::DeviceMemory::null());
                self.under_new_images
                    .extend(infos.map(|it| bound(ObjectId::of(it.memory), it.memory_offset)))
            }
            QUEUE_BIND_SPARSE => {
                self.under_new_buffers.extend(binds_of(call).iter().filter_map(|it| it.span()))
            }
            _ => command_buffers.for_each(|it| self.uses(it)),
        }
    }
}
