//! Finds the buffer that a device address lies in.

use std::collections::BTreeMap;
use std::ops::Range;

use ash::vk;
use rustc_hash::FxHashMap;

/// Buffers on overlapping memory can have overlapping addresses.
#[derive(Default)]
pub struct AddressMap {
    /// The end of each buffer, by its start.
    ends: BTreeMap<(u64, vk::Buffer), u64>,
    starts: FxHashMap<vk::Buffer, u64>,
    largest: u64,
}

impl AddressMap {
    pub fn insert(&mut self, buffer: vk::Buffer, addresses: Range<u64>) {
        self.remove(buffer);
        self.largest = self.largest.max(addresses.end - addresses.start);
        self.starts.insert(buffer, addresses.start);
        self.ends.insert((addresses.start, buffer), addresses.end);
    }

    pub fn remove(&mut self, buffer: vk::Buffer) {
        if let Some(start) = self.starts.remove(&buffer) {
            self.ends.remove(&(start, buffer));
        }
    }

    /// Each buffer that holds `size` bytes at `address`, with their offset in it.
    pub fn holders(&self, address: u64, size: u64) -> impl Iterator<Item = (vk::Buffer, u64)> {
        let first = |start| (start, vk::Buffer::null());
        (self
            .ends
            .range(first(address.saturating_sub(self.largest))..first(address.saturating_add(1))))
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
    }
}
