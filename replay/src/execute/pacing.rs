//! Lets each submission finish before the next call, so that what it did can be told from what later work does.
//!
//! A [held](crate::holds) submission is waited for after the call that lets it run. Others may stand behind it by
//! then, so whatever is to be read of it is copied by a *tail*: a command buffer at the end of its last batch.

use std::collections::BTreeMap;
use std::rc::Rc;

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_driver::{Marker, OwnCommands};
use vkpin_format::{ObjectId, Tag, Trace};

use super::device::Device;
use super::readback::{Read, Readback};
use crate::holds::Holds;
use crate::observe::Cause;

/// Of the tails of one device together.
const MOST_TAIL_BYTES: u64 = 1 << 30;

pub struct Submitted {
    pub device: Rc<Device>,
    pub queue: vk::Queue,
    pub cause: Cause,
    /// Its record.
    pub at: (u64, Tag),
    pub reading: Reading,
}

pub enum Reading {
    /// No other work is in flight, so these can be read a few at a time, on this queue.
    AtRest(vk::Queue, Vec<Read>),
    /// Its marker is reached after the submission.
    Tail(Readback),
    /// Likewise, where there is nothing to read.
    Nothing(OwnCommands),
}

impl Reading {
    pub fn marker(&self) -> Option<&Marker> {
        match self {
            Self::AtRest(..) => None,
            Self::Tail(tail) => Some(tail.marker()),
            Self::Nothing(commands) => Some(commands.marker()),
        }
    }

    fn cost(&self) -> u64 {
        match self {
            // Each has an allocation, of which a device may allow only 4,096.
            Self::Tail(tail) => tail.capacity().max(MOST_TAIL_BYTES / 1024),
            _ => 0,
        }
    }
}

/// What one device has in flight.
#[derive(Default)]
struct Load {
    /// How many submissions each queue has, including those that never run.
    queues: FxHashMap<vk::Queue, u64>,
    tail_bytes: u64,
}

pub struct Pacing {
    pub holds: Holds,
    /// By the call after which each is waited for, and then by its own.
    unfinished: BTreeMap<(u64, u64), Submitted>,
    loads: FxHashMap<ObjectId, Load>,
}

impl Pacing {
    pub fn new(trace: &Trace) -> Self {
        Self { holds: Holds::new(trace), unfinished: BTreeMap::new(), loads: FxHashMap::default() }
    }

    pub fn has_unfinished(&self) -> bool {
        !self.unfinished.is_empty()
    }

    /// Whether all of a device's work has finished.
    pub fn is_at_rest(&self, device: ObjectId) -> bool {
        self.loads.get(&device).is_none_or(|load| load.queues.is_empty())
    }

    pub fn is_busy(&self, device: ObjectId, queue: vk::Queue) -> bool {
        self.loads.get(&device).is_some_and(|load| load.queues.contains_key(&queue))
    }

    pub fn is_another_busy(&self, device: ObjectId, queue: vk::Queue) -> bool {
        self.loads.get(&device).is_some_and(|load| load.queues.keys().any(|&it| it != queue))
    }

    /// The most that one more tail may copy.
    pub fn room(&self, device: ObjectId) -> u64 {
        MOST_TAIL_BYTES.saturating_sub(self.loads.get(&device).map_or(0, |load| load.tail_bytes))
    }

    /// For any submission. One that never runs needs no more.
    pub fn occupy(&mut self, device: ObjectId, queue: vk::Queue) {
        *self.loads.entry(device).or_default().queues.entry(queue).or_default() += 1;
    }

    pub fn add(&mut self, until: u64, submitted: Submitted) {
        self.occupy(submitted.device.id, submitted.queue);
        self.loads.entry(submitted.device.id).or_default().tail_bytes += submitted.reading.cost();
        self.unfinished.insert((until, submitted.at.0), submitted);
    }

    /// The first submission that can run to its end after call `now`.
    pub fn due(&self, now: u64) -> Option<&Submitted> {
        self.unfinished.first_key_value().filter(|(key, _)| key.0 <= now).map(|it| it.1)
    }

    /// For the one that was [due](Self::due), once it has finished.
    pub fn take_first(&mut self) -> Option<Submitted> {
        let (_, first) = self.unfinished.pop_first()?;
        let load = self.loads.get_mut(&first.device.id)?;
        load.tail_bytes -= first.reading.cost();
        load.queues.entry(first.queue).and_modify(|count| *count -= 1);
        load.queues.retain(|_, count| *count > 0);
        Some(first)
    }

    /// Takes out what a device that is ending has left unfinished.
    pub fn remove_all_of(&mut self, device: &Rc<Device>) -> Vec<Submitted> {
        self.loads.remove(&device.id);
        let all = std::mem::take(&mut self.unfinished).into_iter();
        let (own, others): (BTreeMap<_, _>, _) =
            all.partition(|(_, it)| Rc::ptr_eq(&it.device, device));
        self.unfinished = others;
        own.into_values().collect()
    }
}
