//! Saves the bytes of memory that the living objects, or those of the range, lie over.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ash::vk::{self, ObjectType};
use rangemap::RangeSet;
use vkpin_driver::{Alias, Span, Spans};
use vkpin_format::limits::RESTORED_BYTES;
use vkpin_format::{ObjectId, Target};
use vkpin_state::Object;

use super::Saver;
use crate::cut::Binding;
use crate::execute::hooks::memory::mapping;
use crate::execute::objects::Extra;
use crate::execute::own_work::keeping;
use crate::execute::reads::{self, cut};
use crate::stop::{Step, required};

/// Some bytes of an allocation, and perhaps a buffer that lies over them, with its offset.
type Part<'a> = (Option<(&'a Object, u64)>, Range<u64>);

/// Where a buffer or an acceleration structure lies.
fn place(object: &Object) -> Option<Span> {
    let binding = object.binding.as_ref().filter(|it| it.freed().is_none())?;
    Some(Span::of(binding.memory, binding.offset, object.size()))
}

fn bytes_of(span: Span) -> Range<u64> {
    span.start as u64..span.end as u64
}

impl<'a> Saver<'a, '_> {
    fn buffers(&self) -> impl Iterator<Item = (&'a Object, Span)> + use<'a> {
        self.own
            .iter()
            .filter(|it| it.object_type == ObjectType::BUFFER)
            .filter_map(|&it| Some((it, place(it)?)))
    }

    fn addressed_buffers(&self) -> impl Iterator<Item = Span> + use<'a> {
        self.buffers().filter(|it| it.0.address.is_some()).map(|it| it.1)
    }

    /// Where it is not known whether an image or a pointer has written last. A buffer over all of an allocation does not
    /// count, since engines have one to reach the other buffers by.
    pub(super) fn contested_bytes(&self) -> Spans {
        self.addressed_buffers()
            .filter(|it| {
                self.state.get(it.memory).is_some_and(|all| (it.size() as u64) < all.size())
            })
            .collect()
    }

    /// All but what these `images` and `structures` bring back themselves.
    pub(super) fn wanted_bytes(
        &self,
        images: &[&Object],
        structures: &[&Object],
        sparse: &[Binding],
    ) -> Spans {
        let outputs = &self.inspection.outputs;
        let place_of_image = |image: &&Object| outputs.place_of_image(image.id);
        let as_span =
            |memory, bytes: Range<u64>| Span::of(memory, bytes.start, bytes.end - bytes.start);
        let is_saved = |id| images.binary_search_by_key(&id, |it| it.id).is_ok();
        let mut wanted = Spans::from_iter(self.buffers().map(|it| it.1));
        wanted.extend(
            self.own
                .iter()
                .filter_map(place_of_image)
                .map(|(memory, bytes)| as_span(memory, bytes)),
        );
        wanted.extend(sparse.iter().filter(|it| !is_saved(it.resource)).filter_map(Binding::span));
        wanted.extend(self.survey.under_new_images.iter());
        for (memory, bytes) in images.iter().filter_map(place_of_image) {
            outputs
                .foreign(memory, bytes)
                .into_iter()
                .for_each(|it| wanted.remove(as_span(memory, it)));
        }
        // A store through a pointer may have taken the place of an image.
        wanted.extend(self.addressed_buffers());
        structures.iter().filter_map(|it| place(it)).for_each(|it| wanted.remove(it));
        wanted
    }

    /// The layouts of `images` come first, and may leave more than zeros in their memory.
    pub(super) fn save_memory(&mut self, wanted: &Spans, images: &[&Object]) -> Step {
        let changed =
            BTreeSet::from_iter(images.iter().filter_map(|it| Some(it.binding.as_ref()?.memory)));
        let mut buffers = BTreeMap::<_, Vec<_>>::new();
        self.buffers().for_each(|(buffer, place)| {
            buffers.entry(place.memory).or_default().push((buffer, place))
        });
        for &memory in self.own.iter().filter(|it| it.object_type == ObjectType::DEVICE_MEMORY) {
            let mut left = RangeSet::from_iter(
                wanted.inside(Span::of(memory.id, 0, memory.size())).map(bytes_of),
            );
            // Equal contents are found by their blocks, which so begin where the innermost buffer does.
            let mut own = buffers.remove(&memory.id).unwrap_or_default();
            own.sort_by_key(|(buffer, _)| buffer.size());
            let mut parts = Vec::new();
            for (buffer, place) in own.into_iter().filter(|it| it.1.size() > 0) {
                let inside = RangeSet::from([bytes_of(place)]);
                parts.extend(
                    left.intersection(&inside).map(|it| (Some((buffer, place.start as u64)), it)),
                );
                left.remove(bytes_of(place));
            }
            parts.extend(left.into_iter().map(|it| (None, it)));
            parts.sort_by_key(|(_, bytes)| bytes.start);
            if !parts.is_empty() {
                self.save_allocation(memory, &parts, !changed.contains(&memory.id))?;
            }
        }
        Ok(())
    }

    fn save_allocation(&mut self, memory: &Object, parts: &[Part], is_untouched: bool) -> Step {
        let Extra::Memory(extra) = self.objects.get(memory.index)?.extra() else {
            return required(None);
        };
        let (is_mappable, origin) = (extra.mappable.is_some(), extra.origin);
        let flags = self.device.gpu.memory_flags(origin.type_index).unwrap_or_default();
        let is_hidden = flags.intersects(
            vk::MemoryPropertyFlags::PROTECTED | vk::MemoryPropertyFlags::LAZILY_ALLOCATED,
        );
        // The host may need seconds for a few megabytes that are not cached.
        let is_by_device =
            self.executes && !is_hidden && !flags.contains(vk::MemoryPropertyFlags::HOST_CACHED);
        let info = vk::BufferCreateInfo::default()
            .size(memory.size())
            .usage(vk::BufferUsageFlags::TRANSFER_SRC);
        let handle = self.handle(memory)?;
        let alias = (is_by_device && parts.iter().any(|it| it.0.is_none()))
            // SAFETY: it is the device's, and is kept after a failure.
            .then(|| unsafe { Alias::new(&self.device.raw, (handle, origin), info, None) })
            .flatten();

        let mut reads = Vec::new();
        for (buffer, bytes) in parts.iter().cloned() {
            match (buffer, alias.as_ref().filter(|it| bytes.end <= it.size as u64)) {
                (Some((buffer, start)), _) if is_by_device => {
                    let handle = self.objects.get(buffer.index)?.handle();
                    reads.extend(reads::of_buffer(
                        buffer,
                        handle,
                        bytes.start - start..bytes.end - start,
                    ))
                }
                (None, Some(alias)) => {
                    reads.extend(reads::of_buffer(memory, vk::Handle::as_raw(alias.buffer), bytes))
                }
                _ if is_mappable => self.save_mapped(memory, bytes, is_untouched)?,
                _ if self.executes && !is_hidden && !origin.is_dedicated => {
                    _ = self.saved.lost.insert(memory.id)
                }
                _ => {}
            }
        }
        if reads.is_empty() {
            return Ok(());
        }
        let state = self.state;
        let outcome = self.read(self.queue, reads, |saved, read, bytes| {
            let (object, offset): (ObjectId, _) = match state.get(read.object).and_then(place) {
                Some(place) if is_mappable => (memory.id, place.start as u64 + read.bytes.start),
                _ => (read.object, read.bytes.start),
            };
            saved.restored.extend((object != memory.id).then_some(object));
            Ok(saved.spool.add_contents(
                Target::Bytes { object, offset },
                bytes,
                is_mappable && is_untouched,
            )?)
        });
        keeping(alias, outcome.map(drop)).map(drop)
    }

    fn save_mapped(&mut self, memory: &Object, bytes: Range<u64>, starts_zeroed: bool) -> Step {
        let mapping = mapping(self.objects, memory)?;
        for part in cut(0..bytes.end - bytes.start, RESTORED_BYTES as u64) {
            let (offset, size) = (bytes.start + part.start, (part.end - part.start) as usize);
            mapping.invalidate(Some(offset as usize..offset as usize + size));
            // SAFETY: all devices are idle, and only this thread writes memory.
            let contents = unsafe { mapping.bytes().part(offset as usize, size).at_rest() };
            self.saved.spool.add_contents(
                Target::Bytes { object: memory.id, offset },
                contents,
                starts_zeroed,
            )?;
        }
        Ok(())
    }
}
