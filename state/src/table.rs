//! Where the objects are kept, and how one is found by its id.
//!
//! A replay looks up several ids for each call, so the usual lookup is two array reads. Capture hands out
//! ids in order, which spreads the live ones over an array by their low bits. An id whose place there is
//! taken goes to a hash map. An object that has ended stays at its index until another overwrites it.

use std::mem::ManuallyDrop;

use foldhash::HashMap;
use vkpin_format::ObjectId;

use crate::object::Object;

const PLACES: usize = 1 << 14;
const VACANT: u32 = u32::MAX;

pub struct Table {
    /// By [`Object::index`]. Those that no id leads to have ended.
    objects: Vec<Object>,
    by_low_bits: Box<[u32; PLACES]>,
    /// Its hasher is seeded, so that a trace cannot choose ids that collide.
    displaced: HashMap<ObjectId, u32>,
    /// The indices that new objects can take.
    unused: Vec<u32>,
    /// The indices of the objects that have ended but are not yet forgotten.
    ended: Vec<u32>,
}

impl Default for Table {
    fn default() -> Self {
        let (objects, displaced, unused, ended) = Default::default();
        Self { objects, by_low_bits: Box::new([VACANT; PLACES]), displaced, unused, ended }
    }
}

#[inline(always)]
fn place(id: ObjectId) -> usize {
    id.0 as usize % PLACES
}

impl Table {
    #[inline(always)]
    pub fn get(&self, id: ObjectId) -> Option<&Object> {
        match self.objects.get(self.by_low_bits[place(id)] as usize) {
            Some(object) if object.id == id => Some(object),
            _ if self.displaced.is_empty() => None,
            _ => self.get_displaced(id),
        }
    }

    #[inline(never)]
    fn get_displaced(&self, id: ObjectId) -> Option<&Object> {
        self.displaced.get(&id).map(|&index| &self.objects[index as usize])
    }

    #[inline(always)]
    pub fn get_mut(&mut self, id: ObjectId) -> Option<&mut Object> {
        let index = self.get(id)?.index;
        self.objects.get_mut(index as usize)
    }

    pub fn alive(&self) -> impl Iterator<Item = &Object> {
        self.objects.iter().filter(|it| self.get(it.id).is_some_and(|live| live.index == it.index))
    }

    /// Gives an object its index and adds it. It overwrites a live one that has its id.
    #[inline(always)]
    pub fn insert(&mut self, object: Object) {
        // With nothing to drop in a panic, it can be built in its place instead of being copied there.
        let (id, object) = (object.id, ManuallyDrop::new(object));
        let index = self.get(id).map(|live| live.index).unwrap_or_else(|| {
            let index = self.unused.pop().unwrap_or(self.objects.len() as u32);
            match &mut self.by_low_bits[place(id)] {
                vacant @ &mut VACANT => *vacant = index,
                _ => _ = self.displaced.insert(id, index),
            }
            index
        });
        let object = || Object { index, ..ManuallyDrop::into_inner(object) };
        match self.objects.get_mut(index as usize) {
            Some(old) => *old = object(),
            None => self.objects.push(object()),
        }
    }

    /// Moves a live object to the [`ended`](Self::ended) ones, and returns it.
    #[inline(always)]
    pub fn end(&mut self, id: ObjectId) -> Option<&Object> {
        let index = self.get(id)?.index;
        match &mut self.by_low_bits[place(id)] {
            own if *own == index => *own = VACANT,
            _ => _ = self.displaced.remove(&id),
        }
        self.ended.push(index);
        self.objects.get(index as usize)
    }

    #[inline(always)]
    pub fn ended(&self) -> impl ExactSizeIterator<Item = &Object> {
        self.ended.iter().map(|&index| &self.objects[index as usize])
    }

    /// Frees the ended objects' indices for new objects, after a last look at each.
    #[inline(always)]
    pub fn forget_ended(&mut self, mut last_look: impl FnMut(&mut Object)) {
        while let Some(index) = self.ended.pop() {
            last_look(&mut self.objects[index as usize]);
            self.unused.push(index);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::Kind;

    #[test]
    fn it_agrees_with_a_map_when_ids_share_their_low_bits() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut table, mut model) = (Table::default(), BTreeMap::new());
        for now in 0..5000 {
            let id = ObjectId(random.u64(1..4) + random.u64(..5) * PLACES as u64);
            if random.bool() {
                table.insert(Object {
                    created: now,
                    ..Object::new(Default::default(), id, None, Kind::Other)
                });
                model.insert(id, now);
            } else {
                assert_eq!(table.end(id).map(|it| it.created), model.remove(&id));
            }
            assert_eq!(table.get(id).map(|it| it.created), model.get(&id).copied());
            assert_eq!(table.alive().count(), model.len());
            assert!(table.alive().all(|it| model[&it.id] == it.created));
            table.forget_ended(|_| {});
        }
        assert!(table.objects.len() <= 15, "indices are used again");
    }
}
