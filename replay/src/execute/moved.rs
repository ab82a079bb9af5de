//! Keeps the work from following a pointer that did not come back.
//!
//! An unpinnable address may be different in the replay. That does no harm until the application hands the
//! recorded one to the device, so calls and host writes are searched for it. A pointer that is stored in pieces,
//! or in another encoding, is not found.

use std::collections::BTreeMap;
use std::ops::Range;

use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_driver::SharedBytes;
use vkpin_format::{Call, ObjectId};
use vkpin_state::{Object, State};

use crate::pointers;
use crate::validate::Context;

/// The live objects whose addresses are not the recorded ones, by device.
#[derive(Default)]
pub struct MovedObjects(FxHashMap<ObjectId, OnDevice>);

#[derive(Default)]
struct OnDevice {
    /// By their recorded addresses.
    objects: RangeMap<u64, ObjectId>,
    /// Holds all of those, and rules most numbers out at once.
    bounds: Range<u64>,
    /// Those whose addresses the device has been given, each with the first record that did so.
    handed_over: BTreeMap<ObjectId, u64>,
}

fn device_of(call: &Call, state: &State) -> Option<ObjectId> {
    state.get(call.handles().first()?.id)?.device
}

impl MovedObjects {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// One whose address the device of `call` has been given, and the record that gave it.
    pub fn handed_over<'a>(&self, call: &Call, state: &'a State) -> Option<(&'a Object, u64)> {
        let (&id, &record) = self.0.get(&device_of(call, state)?)?.handed_over.first_key_value()?;
        Some((state.get(id)?, record))
    }

    pub fn insert(&mut self, object: &Object) {
        if let Some((device, addresses)) = object.device.zip(object.addresses()) {
            let moved = self.0.entry(device).or_default();
            moved.objects.insert(addresses, object.id);
            moved.update_bounds();
        }
    }

    #[inline(never)]
    pub fn remove(&mut self, object: &Object) {
        let Some((device, addresses)) = object.device.zip(object.addresses()) else { return };
        let Some(moved) = self.0.get_mut(&device) else { return };
        let own = moved.objects.overlapping(addresses).filter(|&(_, &id)| id == object.id);
        for range in own.map(|(range, _)| range.clone()).collect::<Vec<_>>() {
            moved.objects.remove(range);
        }
        moved.handed_over.remove(&object.id);
        moved.update_bounds();
        if moved.objects.is_empty() && moved.handed_over.is_empty() {
            self.0.remove(&device);
        }
    }

    #[inline(never)]
    pub fn search_call(&mut self, call: &Call, context: Context) {
        // These name an object by its address, and give nothing to the work.
        if !call.info().handling.decides_addresses
            && let Some(moved) = device_of(call, context.state).and_then(|it| self.0.get_mut(&it))
        {
            pointers::in_call(call, &mut |number| moved.look_at(number, context.number));
        }
    }

    /// For bytes of `memory` that the host has just changed. The rest of a pointer may have been there before.
    pub fn search_memory(
        &mut self,
        (memory, contents): (&Object, SharedBytes),
        changed: Range<usize>,
        record: u64,
    ) {
        const REACH: usize = size_of::<u64>() - 1;
        let Some(moved) = memory.device.and_then(|device| self.0.get_mut(&device)) else { return };
        let start = changed.start.saturating_sub(REACH).next_multiple_of(pointers::ALIGNMENT);
        let mut bytes = vec![0; (changed.end + REACH).min(contents.size()).saturating_sub(start)];
        if !bytes.is_empty() {
            contents.read(start, &mut bytes);
        }
        pointers::in_bytes(&bytes).for_each(|number| moved.look_at(number, record));
    }
}

impl OnDevice {
    fn update_bounds(&mut self) {
        let ends = self.objects.first_range_value().zip(self.objects.last_range_value());
        self.bounds = ends.map_or(0..0, |((first, _), (last, _))| first.start..last.end);
    }

    #[inline]
    fn look_at(&mut self, number: u64, record: u64) {
        if self.bounds.contains(&number)
            && let Some(&id) = self.objects.get(&number)
        {
            self.handed_over.entry(id).or_insert(record);
        }
    }
}
