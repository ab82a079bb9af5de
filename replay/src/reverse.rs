//! Holds calls back, to make them in the opposite order wherever lifetimes allow.
//!
//! Creating an object late only shortens its life, so it cannot collide with another that had the same
//! address. Each destruction therefore stays in its place, and releases the held calls from the first
//! that concerns its object. Older ones stay held, so a short-lived staging buffer reverses only itself.

use std::collections::BTreeMap;

use ash::vk::ObjectType;
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, Decoder, ObjectId, RawRecord, Record, Tag};

use crate::Failure;

/// Beyond this the held calls are released, so that memory follows the live objects.
const MOST_HELD_BYTES: usize = 96 << 20;
/// What a held call costs besides its body.
const OVERHEAD: usize = 192;

type Replay<'a> = dyn FnMut(RawRecord) -> Result<(), Failure> + 'a;

struct Held {
    tag: Tag,
    body: Box<[u8]>,
    chunk_offset: u64,
    /// Earlier calls that must be made first, in rising order.
    needs: Vec<u64>,
}

#[derive(Default)]
struct Lifetime {
    /// The call after which the object is ready for use: its creation, or a buffer's binding.
    ready_after: u64,
    /// The first held call that needs it.
    first_use: Option<u64>,
    /// A buffer's memory, or a structure's buffer.
    backing: Option<ObjectId>,
}

#[derive(Default)]
pub struct Reverser {
    held: BTreeMap<u64, Held>,
    held_bytes: usize,
    lifetimes: FxHashMap<ObjectId, Lifetime>,
    decoder: Decoder,
}

impl Reverser {
    /// Takes the next record, and hands `replay` those that are due.
    pub fn admit(&mut self, record: RawRecord, replay: &mut Replay) -> Result<(), Failure> {
        let mut decoder = std::mem::take(&mut self.decoder);
        let outcome = match record.parse(&mut decoder)? {
            Record::Call(call) if call.took_effect() => self.admit_call(record, &call, replay),
            _ => replay(record),
        };
        self.decoder = decoder;
        outcome
    }

    fn admit_call(
        &mut self,
        record: RawRecord,
        call: &Call,
        replay: &mut Replay,
    ) -> Result<(), Failure> {
        let release_from = match call.command() {
            CREATE_INSTANCE
            | CREATE_DEVICE
            | SET_DEBUG_UTILS_OBJECT_NAME_EXT
            | DEBUG_MARKER_SET_OBJECT_NAME_EXT => None,
            DESTROY_INSTANCE | DESTROY_DEVICE => Some(0),
            FREE_MEMORY | DESTROY_BUFFER | DESTROY_ACCELERATION_STRUCTURE_KHR => {
                call.destroyed().and_then(|id| self.lifetimes.remove(&id)?.first_use)
            }
            _ => {
                self.hold(record, call);
                return if self.held_bytes > MOST_HELD_BYTES {
                    self.release_from(0, replay)
                } else {
                    Ok(())
                };
            }
        };
        if let Some(first) = release_from {
            self.release_from(first, replay)?;
        }
        replay(record)
    }

    fn hold(&mut self, record: RawRecord, call: &Call) {
        let of_type = |wanted| {
            call.objects().filter(move |&(object_type, _)| object_type == wanted).map(|(_, id)| id)
        };
        let mut needs = Vec::new();
        for (_, id) in call.objects().skip(1) {
            needs.extend(self.lifetimes.get(&id).map(|lifetime| lifetime.ready_after));
            self.note_use(id, record.number);
        }
        needs.sort_unstable();

        if let Some(created) = call.created() {
            let backing = of_type(ObjectType::BUFFER)
                .next()
                .filter(|_| call.command() == CREATE_ACCELERATION_STRUCTURE_KHR);
            self.lifetimes.insert(
                created,
                Lifetime { ready_after: record.number, first_use: Some(record.number), backing },
            );
        } else {
            for (buffer, memory) in
                of_type(ObjectType::BUFFER).zip(of_type(ObjectType::DEVICE_MEMORY))
            {
                if let Some(lifetime) = self.lifetimes.get_mut(&buffer) {
                    (lifetime.ready_after, lifetime.backing) = (record.number, Some(memory));
                }
            }
        }
        self.held_bytes += record.body.len() + OVERHEAD;
        self.held.insert(
            record.number,
            Held {
                tag: record.tag,
                body: record.body.into(),
                chunk_offset: record.chunk_offset,
                needs,
            },
        );
    }

    /// A use of a structure is one of its buffer too, and of that one's memory.
    fn note_use(&mut self, id: ObjectId, number: u64) {
        let mut next = Some(id);
        for _ in 0..3 {
            let Some(lifetime) = next.and_then(|id| self.lifetimes.get_mut(&id)) else { return };
            lifetime.first_use.get_or_insert(number);
            next = lifetime.backing;
        }
    }

    /// Makes the held calls from number `first` on, the last first, each after those that it needs.
    pub fn release_from(&mut self, first: u64, replay: &mut Replay) -> Result<(), Failure> {
        let mut stack: Vec<(u64, Held)> = Vec::new();
        while let Some(last) = self.held.last_entry().filter(|last| *last.key() >= first) {
            stack.push(last.remove_entry());
            while let Some((number, held)) = stack.last_mut() {
                match held.needs.pop() {
                    Some(needed) => stack.extend(self.held.remove_entry(&needed)),
                    None => {
                        self.held_bytes -= held.body.len() + OVERHEAD;
                        replay(RawRecord {
                            number: *number,
                            tag: held.tag,
                            body: &held.body,
                            chunk_offset: held.chunk_offset,
                        })?;
                        stack.pop();
                    }
                }
            }
        }
        Ok(())
    }
}
