//! Finds work that uses a buffer which is gone: by its address, or because it went while the work was in flight.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use ash::vk::ObjectType;
use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_format::command::GET_BUFFER_DEVICE_ADDRESS;
use vkpin_format::{Call, HostWrite, ObjectId};
use vkpin_state::{Kind, Object, State};

use super::in_flight::{InFlight, Submission};

/// Of the ranges of addresses, and of the pointers in memory. Beyond it, what is known is forgotten.
const MOST_ENTRIES: usize = 1 << 18;
/// Making sure of a suspicion takes a look at every object.
const MOST_SEARCHES: u32 = 64;
const POINTER: u64 = 8;

/// The buffer that had some addresses last.
#[derive(Clone, PartialEq, Eq)]
enum Owner {
    Live(ObjectId),
    /// With what it was and how it went.
    Gone(Rc<str>),
}

#[derive(Default)]
pub struct Freed {
    owners: RangeMap<u64, Owner>,
    /// The buffers with addresses that have been bound to each live allocation.
    by_memory: FxHashMap<ObjectId, Vec<ObjectId>>,
    /// The addresses that the host has written, by allocation and offset.
    stored: BTreeMap<(ObjectId, u64), u64>,
    searches: u32,
    /// The latest.
    pub cause: Option<String>,
}

fn addresses_of(object: &Object) -> Option<Range<u64>> {
    object.addresses().filter(|_| matches!(object.kind, Kind::Buffer(_)))
}

impl Freed {
    pub fn is_known(&self, address: u64) -> bool {
        self.owners.contains_key(&address)
    }

    pub fn follow(&mut self, number: u64, call: &Call, state: &State, in_flight: &InFlight) {
        if call.command() == GET_BUFFER_DEVICE_ADDRESS {
            let buffer = call.objects_of_type(ObjectType::BUFFER).find_map(|id| state.get(id));
            let is_new = |it: &&Object| it.address.as_ref().is_some_and(|it| it.taken == number);
            buffer.filter(is_new).into_iter().for_each(|buffer| self.add(buffer));
        }
        for object in state.ended() {
            if matches!(object.kind, Kind::Buffer(_)) {
                self.end(object, || format!("{object}, which call {number} destroyed"), in_flight);
            }
            let buffers = self.by_memory.remove(&object.id).into_iter().flatten();
            for buffer in buffers.filter_map(|id| state.get(id)) {
                self.end(
                    buffer,
                    || format!("{buffer}, whose memory call {number} freed"),
                    in_flight,
                );
            }
        }
    }

    fn add(&mut self, buffer: &Object) {
        let Some(addresses) = addresses_of(buffer) else { return };
        if self.owners.len() >= MOST_ENTRIES {
            self.owners.clear();
        }
        self.owners.insert(addresses, Owner::Live(buffer.id));
        if let Some(binding) = &buffer.binding {
            let buffers = self.by_memory.entry(binding.memory).or_default();
            if buffers.len() >= MOST_ENTRIES {
                buffers.clear();
            }
            buffers.push(buffer.id);
        }
    }

    fn end(&mut self, buffer: &Object, describe: impl Fn() -> String, in_flight: &InFlight) {
        let addresses = addresses_of(buffer).unwrap_or_default();
        let uses_it = |submission: &&Submission| {
            submission.commands.iter().any(|commands| {
                commands.buffers.contains(&buffer.id)
                    || commands.addresses.range(addresses.clone()).next().is_some()
            })
        };
        if let Some(Submission { number, .. }) = in_flight.work().find(uses_it) {
            self.cause = Some(format!(
                "submission {number} uses {} before the submission had been waited for",
                describe()
            ));
        }
        if self.owners.get(&addresses.start) == Some(&Owner::Live(buffer.id)) {
            self.owners.insert(addresses, Owner::Gone(describe().into()));
        }
    }

    /// What had `address` last, if no buffer has it now.
    fn gone_owner(&mut self, address: u64, state: &State) -> Option<Rc<str>> {
        let Owner::Gone(owner) = self.owners.get(&address)? else { return None };
        self.searches = Some(self.searches + 1).filter(|&searches| searches <= MOST_SEARCHES)?;
        let holds_it = |it: &Object| {
            it.has_memory() && addresses_of(it).is_some_and(|it| it.contains(&address))
        };
        (!state.objects().any(holds_it)).then(|| Rc::clone(owner))
    }

    pub fn submitted(&mut self, submission: &Submission, state: &State) {
        let mut addresses = submission.commands.iter().flat_map(|it| &it.addresses);
        if let Some(owner) = addresses.find_map(|&address| self.gone_owner(address, state)) {
            self.cause =
                Some(format!("submission {} is given an address in {owner}", submission.number));
        }
    }

    /// A write holds only the bytes that changed. The others of a word are taken to be as they were last seen.
    pub fn host_write(&mut self, write: HostWrite) {
        let ends = self.owners.first_range_value().zip(self.owners.last_range_value());
        let Some(known) = ends.map(|((first, _), (last, _))| first.start..last.end) else { return };
        // The word that the last run ended in.
        let mut partial = None;
        for (start, bytes) in write.runs().filter(|(_, bytes)| !bytes.is_empty()) {
            let (first, end) = (start - start % POINTER, start.saturating_add(bytes.len() as u64));
            let overwritten = self.stored.range((write.memory, first)..(write.memory, end));
            let mut before: BTreeMap<_, _> =
                overwritten.map(|(&(_, at), &word)| (at, word)).collect();
            before.keys().for_each(|&at| _ = self.stored.remove(&(write.memory, at)));
            before.extend(partial.filter(|&(at, _)| at == first));
            for at in (first..end).step_by(POINTER as usize) {
                let mut word = before.get(&at).copied().unwrap_or(0).to_le_bytes();
                let (from, to) = (at.max(start), at.saturating_add(POINTER).min(end));
                word[(from - at) as usize..(to - at) as usize]
                    .copy_from_slice(&bytes[(from - start) as usize..(to - start) as usize]);
                let word = u64::from_le_bytes(word);
                partial = Some((at, word));
                if known.contains(&word) && self.is_known(word) && self.stored.len() < MOST_ENTRIES
                {
                    self.stored.insert((write.memory, at), word);
                }
            }
        }
    }

    /// Looks for a stale pointer in memory. Sound programs leave those about too, so any other cause comes first.
    pub fn search_memory(&mut self, state: &State) {
        for ((memory, offset), address) in std::mem::take(&mut self.stored) {
            if self.cause.is_none()
                && let Some(memory) = state.get(memory)
                && let Some(owner) = self.gone_owner(address, state)
            {
                self.cause =
                    Some(format!("{memory} holds, at offset {offset}, an address in {owner}"));
            }
        }
    }
}
