//! Keeps the work from following a pointer that did not come back.
//!
//! An unpinnable address may be different in the replay. That does no harm until the application hands the
//! recorded one to the device, so calls and host writes are searched for it. A pointer that is stored in pieces,
//! or in another encoding, is not found.

use std::ops::Range;

use rangemap::RangeMap;
use vkpin_driver::SharedBytes;
use vkpin_format::{Call, ObjectId};
use vkpin_state::Object;

use crate::pointers;

/// The live objects whose addresses are not the recorded ones.
#[derive(Default)]
pub struct MovedObjects {
    /// By their recorded addresses.
    objects: RangeMap<u64, ObjectId>,
    /// Holds all of those, and rules most numbers out at once.
    bounds: Range<u64>,
    /// The first whose address the device has been given, and the record that gave it.
    handed_over: Option<(ObjectId, u64)>,
}

fn recorded_addresses(object: &Object) -> Option<Range<u64>> {
    let start = object.address.as_ref()?.value.0;
    Some(start..start.saturating_add(object.size())).filter(|range| start > 0 && !range.is_empty())
}

impl MovedObjects {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    pub fn handed_over(&self) -> Option<(ObjectId, u64)> {
        self.handed_over
    }

    pub fn insert(&mut self, object: &Object) {
        if let Some(addresses) = recorded_addresses(object) {
            self.objects.insert(addresses, object.id);
            self.update_bounds();
        }
    }

    #[inline(never)]
    pub fn remove(&mut self, object: &Object) {
        let Some(addresses) = recorded_addresses(object) else { return };
        let own = self.objects.overlapping(addresses).filter(|&(_, &id)| id == object.id);
        for range in own.map(|(range, _)| range.clone()).collect::<Vec<_>>() {
            self.objects.remove(range);
        }
        self.handed_over.take_if(|(id, _)| *id == object.id);
        self.update_bounds();
    }

    fn update_bounds(&mut self) {
        let ends = self.objects.first_range_value().zip(self.objects.last_range_value());
        self.bounds = ends.map_or(0..0, |((first, _), (last, _))| first.start..last.end);
    }

    #[inline]
    fn look_at(&mut self, number: u64, record: u64) {
        if self.bounds.contains(&number) && self.handed_over.is_none() {
            self.handed_over = self.objects.get(&number).map(|&id| (id, record));
        }
    }

    #[inline(never)]
    pub fn search_call(&mut self, call: &Call, record: u64) {
        // These name an object by its address, and give nothing to the work.
        if !call.info().handling.decides_addresses {
            pointers::in_call(call, &mut |number| self.look_at(number, record));
        }
    }

    /// For bytes of `memory` that the host has just changed. The rest of a pointer may have been there before.
    pub fn search_memory(&mut self, memory: SharedBytes, changed: Range<usize>, record: u64) {
        const REACH: usize = size_of::<u64>() - 1;
        let start = changed.start.saturating_sub(REACH).next_multiple_of(pointers::ALIGNMENT);
        let mut bytes = vec![0; (changed.end + REACH).min(memory.size()).saturating_sub(start)];
        if !bytes.is_empty() {
            memory.read(start, &mut bytes);
        }
        pointers::in_bytes(&bytes).for_each(|number| self.look_at(number, record));
    }
}
