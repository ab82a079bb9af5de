//! Gathers the writes of one batch, and keeps the taint in step with them.

use std::collections::BTreeMap;
use std::ops::Range;

use ash::vk;
use rangemap::RangeMap;
use rustc_hash::FxHashSet;

use super::descriptors::Descriptor;
use super::resources::{Missing, Place, Resources, Span};
use super::set::{Named, Write, WriteKind, WriteSet};
use super::taint::{Taint, Taints};

/// The writes to one allocation. Each member takes precedence over those before it.
#[derive(Default)]
struct Layers {
    tiled: Vec<Range<u64>>,
    possible: Vec<Range<u64>>,
    certain: RangeMap<u64, WriteKind>,
}

pub struct Written<'a> {
    resources: &'a Resources,
    taints: &'a mut Taints,
    layers: BTreeMap<vk::DeviceMemory, Layers>,
    images: FxHashSet<vk::Image>,
    has_all_storage_images: bool,
    has_pointer_store: bool,
    /// All but its `writes`.
    pub set: WriteSet,
}

impl<'a> Written<'a> {
    pub fn new(resources: &'a Resources, taints: &'a mut Taints) -> Self {
        let (layers, images, has_all_storage_images, has_pointer_store) = Default::default();
        let set =
            WriteSet { named: resources.is_by_object.then(Named::default), ..Default::default() };
        Self { resources, taints, layers, images, has_all_storage_images, has_pointer_store, set }
    }

    pub fn finish(mut self) -> WriteSet {
        for (memory, Layers { tiled, possible, mut certain }) in self.layers {
            for (ranges, kind) in [(possible, WriteKind::Possible), (tiled, WriteKind::Tiled)] {
                for range in joined(ranges) {
                    let gaps: Vec<_> = certain.gaps(&range).collect();
                    certain.extend(gaps.into_iter().map(|gap| (gap, kind)));
                }
            }
            let writes = certain.into_iter().map(|(range, kind)| Write { memory, range, kind });
            self.set.writes.extend(writes);
        }
        self.set
    }

    /// The bytes that are written, if they are known. Otherwise the set says that they are not.
    fn target(&mut self, span: Result<Span, Missing>) -> Option<Span> {
        self.set.through_sparse |= matches!(span, Err(Missing::Unfollowed));
        self.set.through_pointers |= matches!(span, Err(Missing::Address));
        span.ok().filter(|span| !span.range.is_empty())
    }

    fn target_at(&mut self, place: Place, size: u64) -> Option<Span> {
        if size == 0 { None } else { self.target(self.resources.span(place, size)) }
    }

    /// The same for bytes that are a result.
    fn result_at(&mut self, place: Place, size: u64) -> Option<Span> {
        if let Some(named) = &mut self.set.named {
            let bytes = self.resources.in_buffer(place, size);
            named.buffers.extend(bytes.filter(|it| named.buffers.last() != Some(it)));
        }
        self.target_at(place, size)
    }

    fn replace(&mut self, memory: vk::DeviceMemory, range: Range<u64>, taint: Option<Taint>) {
        if range.is_empty() {
            return;
        }
        let kind = taint.map_or(WriteKind::Whole, Taint::kind);
        self.layers.entry(memory).or_default().certain.insert(range.clone(), kind);
        match taint {
            Some(taint) => self.taints.add(memory, range, taint),
            None => self.taints.clear(memory, range),
        }
    }

    fn perhaps(&mut self, Span { memory, range, .. }: Span) {
        self.taints.reuse(memory, range.clone());
        let possible = &mut self.layers.entry(memory).or_default().possible;
        if possible.last() != Some(&range) {
            possible.push(range);
        }
    }

    pub fn whole(&mut self, place: Place, size: u64) {
        if let Some(Span { memory, mut range, .. }) = self.result_at(place, size) {
            // A fill of the rest of a buffer stops at its last whole word.
            if size == vk::WHOLE_SIZE {
                range.end -= (range.end - range.start) % 4;
            }
            self.replace(memory, range, None);
        }
    }

    pub fn possible(&mut self, place: Place, size: u64) {
        if let Some(span) = self.result_at(place, size) {
            self.perhaps(span);
        }
    }

    pub fn tainted(&mut self, place: Place, size: u64, taint: Taint) {
        if let Some(span) = self.target_at(place, size) {
            self.replace(span.memory, span.range, Some(taint));
        }
    }

    pub fn scratch(&mut self, place: Place, size: u64) {
        if let Some(span) = self.target_at(place, size) {
            let taint = self.taints.scratch(&span);
            self.replace(span.memory, span.range, Some(taint));
        }
    }

    pub fn structure(&mut self, structure: vk::AccelerationStructureKHR) {
        if let Some(span) = self.target(self.resources.span_of_structure(structure)) {
            self.replace(span.memory, span.range, Some(Taint::Structure(structure)));
        }
    }

    pub fn copy(&mut self, from: Place, to: Place, size: u64) {
        let Some(target) = self.result_at(to, size) else { return };
        let mut carried = Vec::new();
        if !self.taints.is_empty()
            && let Ok(source) = self.resources.span(from, target.range.end - target.range.start)
        {
            let moved = |offset: u64| offset - source.range.start + target.range.start;
            let parts = self.taints.within(source.memory, source.range.clone());
            carried.extend(parts.map(|(part, taint)| (moved(part.start)..moved(part.end), taint)));
        }
        self.replace(target.memory, target.range.clone(), None);
        for (range, taint) in carried {
            let taint = match taint {
                Taint::Structure(_) => Taint::Lasting,
                Taint::Scratch { .. } => self.taints.scratch(&target),
                other => other,
            };
            self.replace(target.memory, range, Some(taint));
        }
    }

    pub fn image(&mut self, handle: vk::Image) {
        if let Some(named) = &mut self.set.named {
            named.images.insert(handle);
        }
        self.memory_of_image(handle);
    }

    pub fn memory_of_image(&mut self, handle: vk::Image) {
        if self.images.insert(handle)
            && let Some(image) = self.resources.image(handle)
            && let Some(span) = self.target(self.resources.span_of_image(image))
        {
            match image.is_tiled {
                true => self.layers.entry(span.memory).or_default().tiled.push(span.range),
                false => self.perhaps(span),
            }
        }
    }

    pub fn view(&mut self, view: vk::ImageView) {
        if let Some(&image) = self.resources.image_views.get(&view) {
            self.image(image);
        }
    }

    pub fn descriptor(&mut self, descriptor: Descriptor, dynamic_offset: u32) {
        match descriptor {
            Descriptor::Nothing => {}
            Descriptor::Buffer(it) => {
                let offset = it.offset.saturating_add(dynamic_offset.into());
                self.possible(Place::Buffer(it.buffer, offset), it.range);
            }
            Descriptor::Texels(view) => {
                if let Some(&(place, size)) = self.resources.buffer_views.get(&view) {
                    self.possible(place, size);
                }
            }
            Descriptor::Image(view) => self.view(view),
        }
    }

    pub fn through_pointers(&mut self) {
        self.set.through_pointers = true;
        if !std::mem::replace(&mut self.has_pointer_store, true) {
            self.taints.reuse_all_with_addresses();
        }
    }

    /// Descriptors in descriptor buffers and heaps name their buffers by address.
    pub fn through_descriptors_in_memory(&mut self) {
        self.through_pointers();
        if !std::mem::replace(&mut self.has_all_storage_images, true) {
            self.resources.storage_images().for_each(|image| self.image(image));
        }
    }
}

fn joined(mut ranges: Vec<Range<u64>>) -> Vec<Range<u64>> {
    ranges.sort_unstable_by_key(|range| range.start);
    ranges.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        if touches {
            kept.end = kept.end.max(next.end);
        }
        touches
    });
    ranges
}
