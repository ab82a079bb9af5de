//! Gathers what is known about one address, as objects stream past.

use serde::Serialize;
use vkpin_format::DeviceAddress;
use vkpin_state::{AddressedObject, Life};

/// A kernel reports the start of the faulting page, which may lie this far before the access.
pub const BEFORE: u64 = 64 << 10;

#[derive(Serialize)]
pub struct Owner {
    /// The address's offset in the object. It is 0 for an object that starts later in the page.
    pub offset: u64,
    pub state: Life,
    pub object: AddressedObject,
}

#[derive(Serialize)]
pub struct Neighbour {
    /// From the object's end to the address, or from the address to its start.
    pub distance: u64,
    pub state: Life,
    pub object: AddressedObject,
}

#[derive(Serialize)]
pub struct Answer {
    pub input: String,
    pub address: DeviceAddress,
    /// 1, or the size of the page that starts at the address.
    pub size: u64,
    pub at: Option<u64>,
    pub owners: Vec<Owner>,
    /// The object whose end it lies just beyond.
    pub beyond: Option<Neighbour>,
    /// The object whose start it lies just before.
    pub before: Option<Neighbour>,
}

impl Answer {
    pub fn new(input: String, address: u64, size: u64, at: Option<u64>) -> Self {
        Self {
            input,
            address: DeviceAddress(address),
            size,
            at,
            owners: Vec::new(),
            beyond: None,
            before: None,
        }
    }

    pub fn key(&self) -> u64 {
        self.address.without_sign_extension()
    }

    /// Takes note of an object that lies within reach of the address.
    pub fn consider(&mut self, object: &AddressedObject) {
        let (start, state) = (object.address.without_sign_extension(), object.life_at(self.at));
        let key = self.key();
        let (slot, distance) = match key.checked_sub(start) {
            Some(offset) if offset < object.size => {
                return self.owners.push(Owner { offset, state, object: object.clone() });
            }
            Some(offset) => (&mut self.beyond, offset - object.size),
            None if start - key < self.size => {
                return self.owners.push(Owner { offset: 0, state, object: object.clone() });
            }
            None => (&mut self.before, start.saturating_sub(key)),
        };
        let rank = |state, distance| (state != Life::Live, distance);
        if slot.as_ref().is_none_or(|best| rank(state, distance) <= rank(best.state, best.distance))
        {
            *slot = Some(Neighbour { distance, state, object: object.clone() });
        }
    }

    /// Sorts the owners, and drops the neighbours if there is a live owner or they were not alive themselves.
    pub fn finish(&mut self) {
        self.owners.sort_by_key(|owner| owner.object.created);
        let is_owned = self.owners.iter().any(|owner| owner.state == Life::Live);
        let is_any_time = self.at.is_none() && self.owners.is_empty();
        for slot in [&mut self.beyond, &mut self.before] {
            slot.take_if(|neighbour| is_owned || !(neighbour.state == Life::Live || is_any_time));
        }
    }
}
