//! Holds calls back, to make them in the opposite order wherever lifetimes allow.
//!
//! Creating an object late only shortens its life, so it cannot collide with another that had the same
//! address. Each destruction therefore stays in its place, and first releases the held calls from its
//! object's creation on. Older ones stay held, so a short-lived staging buffer reverses only itself.
//!
//! Calls are released from the last to the first, but each after those that it *needs*: the creation and
//! the binding of each object that it names. An object's debug names follow its creation, in their order.

use std::collections::BTreeMap;

use ash::vk::ObjectType;
use vkpin_format::command::{CREATE_DEVICE, CREATE_INSTANCE, DESTROY_DEVICE, DESTROY_INSTANCE};
use vkpin_format::{Call, Decoder, RawRecord, Tag};
use vkpin_state::{Placement, State};
use vkpin_vulkan::schema::Replay;

use crate::report::Failure;

/// Beyond this the held calls are released, so that memory follows the live objects.
const MOST_HELD_BYTES: usize = 96 << 20;
/// What a held call costs besides its body.
const OVERHEAD: usize = 192;

/// The next stage.
type Next<'a> = dyn FnMut(RawRecord) -> Result<(), Failure> + 'a;

struct OwnedRecord {
    number: u64,
    tag: Tag,
    body: Box<[u8]>,
    chunk_offset: u64,
}

impl OwnedRecord {
    fn new(RawRecord { number, tag, body, chunk_offset }: RawRecord) -> Self {
        Self { number, tag, body: body.into(), chunk_offset }
    }

    fn raw(&self) -> RawRecord<'_> {
        RawRecord {
            number: self.number,
            tag: self.tag,
            body: &self.body,
            chunk_offset: self.chunk_offset,
        }
    }
}

struct Held {
    record: OwnedRecord,
    /// Earlier calls that must be made first, in rising order.
    needs: Vec<u64>,
    /// The calls that name what this one creates.
    names: Vec<OwnedRecord>,
}

#[derive(Default)]
struct HeldCalls {
    by_number: BTreeMap<u64, Held>,
    bytes: usize,
}

pub struct Reverser {
    /// In the recorded order, so it is ahead of the calls that have been released.
    state: State,
    held: HeldCalls,
    decoder: Decoder,
}

impl Default for Reverser {
    fn default() -> Self {
        let state = State::with_room_for_names(0);
        Self { state, held: HeldCalls::default(), decoder: Decoder::new() }
    }
}

impl Reverser {
    /// Takes the next record, and hands `next` those that are due.
    pub fn admit(&mut self, record: RawRecord, next: &mut Next) -> Result<(), Failure> {
        let Self { state, held, decoder } = self;
        let is_replayed =
            |call: &Call| call.took_effect() && call.info().handling.replay != Replay::Skip;
        let Some(call) = record.parse_call(decoder)?.filter(is_replayed) else {
            return next(record);
        };
        let creation = |id| state.get(id).map(|object| object.created);
        let is_held = match call.command() {
            CREATE_INSTANCE | CREATE_DEVICE => false,
            DESTROY_INSTANCE | DESTROY_DEVICE => held.release_from(0, next).map(|()| false)?,
            _ if call.info().handling.ends_objects => {
                let first = call.destroyed().and_then(creation);
                first.map_or(Ok(()), |first| held.release_from(first, next)).map(|()| false)?
            }
            _ => match call.naming() {
                Some((id, _)) => {
                    creation(id).is_some_and(|created| held.hold_name(record, created))
                }
                None => {
                    held.hold(record, needs(state, &call));
                    true
                }
            },
        };
        state.apply(record.number, &call);
        match is_held {
            true if held.bytes > MOST_HELD_BYTES => held.release_from(0, next),
            true => Ok(()),
            false => next(record),
        }
    }

    /// Hands `next` all that is still held.
    pub fn finish(&mut self, next: &mut Next) -> Result<(), Failure> {
        self.held.release_from(0, next)
    }
}

fn needs(state: &State, call: &Call) -> Vec<u64> {
    let objects = (call.objects().filter(|&(object_type, _)| object_type != ObjectType::DEVICE))
        .map(|(_, id)| id)
        .chain(Placement::of(call).map(|placement| placement.buffer))
        .filter_map(|id| state.get(id));
    let mut needs: Vec<_> = objects.flat_map(|object| [object.created, object.ready()]).collect();
    needs.sort_unstable();
    needs.dedup();
    needs
}

impl HeldCalls {
    fn hold(&mut self, record: RawRecord, needs: Vec<u64>) {
        self.bytes += record.body.len() + OVERHEAD;
        self.by_number.insert(
            record.number,
            Held { record: OwnedRecord::new(record), needs, names: Vec::new() },
        );
    }

    /// False if the call that `created` its object is not held.
    fn hold_name(&mut self, record: RawRecord, created: u64) -> bool {
        let Some(creation) = self.by_number.get_mut(&created) else { return false };
        self.bytes += record.body.len() + OVERHEAD;
        creation.names.push(OwnedRecord::new(record));
        true
    }

    /// Hands `next` the held calls from number `first` on, the last first, each after those that it needs.
    fn release_from(&mut self, first: u64, next: &mut Next) -> Result<(), Failure> {
        let mut stack = Vec::new();
        while let Some(last) = self.by_number.last_entry().filter(|last| *last.key() >= first) {
            stack.push(last.remove());
            while let Some(held) = stack.last_mut() {
                if let Some(needed) = held.needs.pop() {
                    stack.extend(self.by_number.remove(&needed));
                    continue;
                }
                for record in std::iter::once(&held.record).chain(&held.names) {
                    self.bytes -= record.body.len() + OVERHEAD;
                    next(record.raw())?;
                }
                stack.pop();
            }
        }
        Ok(())
    }
}
