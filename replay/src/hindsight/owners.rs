//! Finds the buffer that a shader's bad access was meant for.

use ash::vk::ObjectType;
use vkpin_format::Trace;
use vkpin_state::{AddressedObject, History, JUST_BEYOND};

use super::faults::{Rank, rank};
use crate::report::{Access, AccessKind};

/// Up to this far past a live buffer's end, or its own size if that is less, an overrun is as good an explanation as a dead buffer.
const NEAR: u64 = 4096;
const LONGEST_NAME: usize = 1024;

/// Every buffer of a trace whose address was taken.
pub struct Owners {
    /// By address.
    buffers: Vec<AddressedObject>,
    largest: u64,
}

/// Why an access is bad.
pub struct Blame<'a> {
    pub kind: AccessKind,
    pub buffer: Option<&'a AddressedObject>,
    /// Another that it could have been meant for.
    pub rival: Option<&'a AddressedObject>,
}

fn start_of(buffer: &AddressedObject) -> u64 {
    buffer.address.without_sign_extension()
}

impl Owners {
    /// Damage just ends the reading.
    pub fn read(trace: &Trace) -> Self {
        let objects = History::of(trace).map_while(Result::ok).flatten();
        Self::new(objects.filter(|it| it.kind.0 == ObjectType::BUFFER))
    }

    fn new(buffers: impl Iterator<Item = AddressedObject>) -> Self {
        let shorten = |name: String| name.chars().take(LONGEST_NAME).collect();
        let mut buffers =
            Vec::from_iter(buffers.map(|it| AddressedObject { name: it.name.map(shorten), ..it }));
        buffers.sort_by_key(start_of);
        Self { largest: buffers.iter().map(|it| it.size).max().unwrap_or(0), buffers }
    }

    /// Those that begin at or before `address`, and may reach it or end just before it.
    fn around(&self, address: u64) -> &[AddressedObject] {
        let lowest = address.saturating_sub(self.largest).saturating_sub(JUST_BEYOND);
        let first = self.buffers.partition_point(|it| start_of(it) < lowest);
        &self.buffers[first..self.buffers.partition_point(|it| start_of(it) <= address)]
    }

    /// A buffer that holds all of the access, and is alive at some time from call `first` to call `last`.
    pub fn holder(&self, access: &Access, [first, last]: [u64; 2]) -> Option<&AddressedObject> {
        let address = access.address.without_sign_extension();
        self.around(address).iter().find(|it| {
            (address - start_of(it)).saturating_add(access.size.unwrap_or(1)) <= it.size
                && it.created <= last
                && it.ended().is_none_or(|ended| ended > first)
        })
    }

    /// For an access of the submission at `call`.
    pub fn blame(&self, access: &Access, call: u64) -> Blame<'_> {
        let address = access.address.without_sign_extension();
        let best = |is_wanted: fn(Rank) -> bool| {
            let ranked = self.around(address).iter().filter_map(|it| {
                Some((rank(it, (address, 1), call).filter(|&rank| is_wanted(rank))?, it))
            });
            ranked.min_by_key(|&(rank, it)| (rank, it.size, it.id))
        };
        let live = best(|it| it == Rank::Live).map(|(_, it)| it);
        let dead = best(|it| matches!(it, Rank::Freed(_))).map(|(_, it)| it);
        let before = best(|it| matches!(it, Rank::Beyond(_)));
        let near =
            before.filter(|&(rank, it)| rank < Rank::Beyond(NEAR.min(it.size))).map(|(_, it)| it);
        let (kind, buffer, rival) = match (dead, near) {
            _ if access.kind == AccessKind::Misaligned && live.is_some() => {
                (access.kind, live, None)
            }
            _ if live.is_some() => (AccessKind::PastEnd, live, None),
            // Where addresses are reused, most overruns land on some buffer of the past. The later event decides.
            (Some(dead), Some(near)) if dead.ended() < Some(near.created) => {
                (AccessKind::PastEnd, Some(near), Some(dead))
            }
            (Some(dead), _) if dead.memory_freed.is_some() => {
                (AccessKind::MemoryFreed, Some(dead), near)
            }
            (Some(dead), _) => (AccessKind::Destroyed, Some(dead), near),
            _ if before.is_some() => (AccessKind::PastEnd, before.map(|(_, it)| it), None),
            _ => (AccessKind::NoBuffer, None, None),
        };
        Blame { kind, buffer, rival }
    }
}

#[cfg(test)]
mod tests {
    use vkpin_format::{DeviceAddress, ObjectId};

    use super::*;

    /// Each buffer is its address, its size, its creation and its destruction. Their ids count from 0.
    fn blame(buffers: &[(u64, u64, u64, Option<u64>)], address: u64) -> (AccessKind, [i64; 2]) {
        let buffers = buffers.iter().zip(0..).map(|(&(address, size, created, destroyed), id)| {
            let new = AddressedObject::new(ObjectType::BUFFER, ObjectId(id), size, created);
            AddressedObject { address: DeviceAddress(address), destroyed, ..new }
        });
        let (stage, pipeline, ended, ended_after_submission) = Default::default();
        let access = Access {
            kind: AccessKind::NoBuffer,
            address: DeviceAddress(address),
            size: Some(4),
            is_write: false,
            stage,
            pipeline,
            ended,
            ended_after_submission,
        };
        let owners = Owners::new(buffers);
        let Blame { kind, buffer, rival } = owners.blame(&access, 100);
        (kind, [buffer, rival].map(|it| it.map_or(-1, |it| it.id.0 as i64)))
    }

    #[test]
    fn between_a_dead_buffer_and_a_live_neighbour_the_later_event_decides() {
        let dead = (2000, 500, 1, Some(50));
        assert_eq!(blame(&[dead, (1000, 1000, 2, None)], 2000), (AccessKind::Destroyed, [0, 1]));
        assert_eq!(blame(&[dead, (1000, 1000, 60, None)], 2000), (AccessKind::PastEnd, [1, 0]));
    }

    #[test]
    fn buffers_of_the_future_and_distant_ones_are_not_blamed() {
        let nobody = (AccessKind::NoBuffer, [-1, -1]);
        assert_eq!(blame(&[(1000, 8, 101, None)], 1000), nobody);
        assert_eq!(blame(&[(1000, 8, 1, None)], 1008 + JUST_BEYOND), nobody);
        assert_eq!(blame(&[(1000, u64::MAX, 1, None)], 0), nobody);
    }
}
