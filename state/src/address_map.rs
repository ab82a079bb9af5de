//! Finds the buffer that a device address lies in.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

use ash::vk;
use rustc_hash::FxHashMap;

/// Buffers on overlapping memory can have overlapping addresses.
#[derive(Default)]
pub struct AddressMap {
    by_buffer: FxHashMap<vk::Buffer, Range<u64>>,
    /// The end of each buffer, by its start. Most programs never need it, so it is made for the first question.
    ends: OnceCell<BTreeMap<(u64, vk::Buffer), u64>>,
    largest: u64,
}

impl AddressMap {
    pub fn insert(&mut self, buffer: vk::Buffer, addresses: Range<u64>) {
        self.largest = self.largest.max(addresses.end - addresses.start);
        let earlier = self.by_buffer.insert(buffer, addresses.clone());
        if let Some(ends) = self.ends.get_mut() {
            earlier.into_iter().for_each(|earlier| _ = ends.remove(&(earlier.start, buffer)));
            ends.insert((addresses.start, buffer), addresses.end);
        }
    }

    pub fn remove(&mut self, buffer: vk::Buffer) {
        if let Some((addresses, ends)) = self.by_buffer.remove(&buffer).zip(self.ends.get_mut()) {
            ends.remove(&(addresses.start, buffer));
        }
    }

    /// Each buffer that holds `size` bytes at `address`, with their offset in it.
    pub fn holders(&self, address: u64, size: u64) -> impl Iterator<Item = (vk::Buffer, u64)> {
        let first = |start| (start, vk::Buffer::null());
        let ends = self.ends.get_or_init(|| {
            self.by_buffer.iter().map(|(&buffer, it)| ((it.start, buffer), it.end)).collect()
        });
        (ends.range(first(address.saturating_sub(self.largest))..first(address.saturating_add(1))))
            .rev()
            .filter(move |&(_, &end)| address.saturating_add(size) <= end)
            .map(move |(&(start, buffer), _)| (buffer, address - start))
    }
}

#[cfg(test)]
mod tests {
    use ash::vk::Handle;

    use super::*;

    #[test]
    fn a_buffer_is_found_beneath_another_and_after_it() {
        let [large, small] = [1, 2].map(vk::Buffer::from_raw);
        let mut map = AddressMap::default();
        map.insert(large, 1000..2000);
        map.insert(small, 1200..1300);
        let holders = |map: &AddressMap, at, size| map.holders(at, size).collect::<Vec<_>>();
        assert_eq!(holders(&map, 1250, 50), [(small, 50), (large, 250)]);
        assert_eq!(holders(&map, 1250, 51), [(large, 250)]);
        assert_eq!(holders(&map, 999, 2), []);
        map.remove(small);
        assert_eq!(holders(&map, 1250, 1), [(large, 250)]);
        map.insert(large, 3000..4000);
        assert_eq!(holders(&map, 1250, 1), []);
        assert_eq!(holders(&map, 3250, 1), [(large, 250)]);
    }
}
