//! The bytes of each allocation that hold something which is no result.

use std::ops::Range;

use ash::vk;
use rangemap::RangeMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::resources::Span;
use super::set::WriteKind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Taint {
    Volatile,
    /// Opaque until it is overwritten.
    Lasting,
    /// The same, as long as this acceleration structure lives.
    Structure(vk::AccelerationStructureKHR),
    /// Opaque until a shader of a later batch than this can write it.
    Scratch {
        batch: u64,
        has_address: bool,
    },
}

impl Taint {
    pub fn kind(self) -> WriteKind {
        if self == Self::Volatile { WriteKind::Volatile } else { WriteKind::Opaque }
    }
}

#[derive(Default)]
pub struct Taints {
    /// None of the maps is empty.
    by_memory: FxHashMap<vk::DeviceMemory, RangeMap<u64, Taint>>,
    /// The allocations that may have scratch taint.
    with_scratch: FxHashSet<vk::DeviceMemory>,
    /// The number of the latest batch.
    batch: u64,
}

impl Taints {
    pub fn is_empty(&self) -> bool {
        self.by_memory.is_empty()
    }

    pub fn begin_batch(&mut self) {
        self.batch += 1;
    }

    /// For scratch bytes that the latest batch leaves in `span`.
    pub fn scratch(&self, span: &Span) -> Taint {
        Taint::Scratch { batch: self.batch, has_address: span.has_address }
    }

    pub fn add(&mut self, memory: vk::DeviceMemory, range: Range<u64>, taint: Taint) {
        if !range.is_empty() {
            self.by_memory.entry(memory).or_default().insert(range, taint);
            if matches!(taint, Taint::Scratch { .. }) {
                self.with_scratch.insert(memory);
            }
        }
    }

    pub fn clear(&mut self, memory: vk::DeviceMemory, range: Range<u64>) {
        if let Some(own) = self.by_memory.get_mut(&memory).filter(|_| !range.is_empty()) {
            own.remove(range);
            if own.is_empty() {
                self.forget(memory);
            }
        }
    }

    pub fn forget(&mut self, memory: vk::DeviceMemory) {
        self.by_memory.remove(&memory);
        self.with_scratch.remove(&memory);
    }

    /// The tainted parts of `range`.
    pub fn within(
        &self,
        memory: vk::DeviceMemory,
        range: Range<u64>,
    ) -> impl Iterator<Item = (Range<u64>, Taint)> {
        let Range { start, end } = range;
        let own = self.by_memory.get(&memory).filter(|_| start < end);
        (own.into_iter().flat_map(move |own| own.overlapping(start..end)))
            .map(move |(part, &taint)| (part.start.max(start)..part.end.min(end), taint))
    }

    /// What it leaves behind is like scratch memory. Another may have been built there since.
    pub fn end_structure(&mut self, structure: vk::AccelerationStructureKHR, span: &Span) {
        let all = self.within(span.memory, span.range.clone());
        let own: Vec<_> = all.filter(|it| it.1 == Taint::Structure(structure)).collect();
        own.into_iter().for_each(|(range, _)| self.add(span.memory, range, self.scratch(span)));
    }

    /// For bytes that the latest batch may write.
    pub fn reuse(&mut self, memory: vk::DeviceMemory, range: Range<u64>) {
        if self.with_scratch.contains(&memory) {
            self.clear_earlier_scratch(memory, range, |_| true);
        }
    }

    /// For a store through a pointer in the latest batch.
    pub fn reuse_all_with_addresses(&mut self) {
        for memory in std::mem::take(&mut self.with_scratch) {
            self.clear_earlier_scratch(memory, 0..u64::MAX, |has_address| has_address);
            if self.within(memory, 0..u64::MAX).any(|it| matches!(it.1, Taint::Scratch { .. })) {
                self.with_scratch.insert(memory);
            }
        }
    }

    fn clear_earlier_scratch(
        &mut self,
        memory: vk::DeviceMemory,
        range: Range<u64>,
        is_reached: impl Fn(bool) -> bool,
    ) {
        let ends = |taint| {
            matches!(taint, Taint::Scratch { batch, has_address }
                if batch < self.batch && is_reached(has_address))
        };
        let ended: Vec<_> = self.within(memory, range).filter(|it| ends(it.1)).collect();
        ended.into_iter().for_each(|(range, _)| self.clear(memory, range));
    }
}
