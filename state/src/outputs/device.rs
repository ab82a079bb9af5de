//! Follows one device, and says which of its objects each submission can write.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ash::vk::{self, Handle, ObjectType};
use rangemap::{RangeMap, RangeSet};
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, ObjectId, Restore, SparseRegion, Target};
use vkpin_vulkan::AnyArgs;

use super::image::Image;
use super::images::{Images, Touched};
use crate::object::{Binding, Object};
use crate::state::State;
use crate::writes::{
    Code, Commands, Signal, Table, WriteKind, is_followed_after, is_followed_before, is_logged,
};

/// What a submission can write.
#[derive(Debug, Default, PartialEq)]
pub struct Written {
    /// In each buffer's own offsets.
    pub buffers: BTreeMap<ObjectId, RangeSet<u64>>,
    /// With those that it acquires from another queue family, which could not read them after its release.
    pub images: BTreeSet<ObjectId>,
    /// The buffers and images that it uses in the same bytes, in an order that is not known. Those bytes are left out.
    pub contested: BTreeSet<ObjectId>,
    /// It also writes timestamps or the like to memory.
    pub has_volatile: bool,
    /// It also writes what cannot be read from these: queries, or acceleration structures.
    pub has_others: bool,
    /// It can also write any buffer that has an address: see [`Outputs::add_addressed`].
    pub through_pointers: bool,
    /// Its shaders have atomic operations, which can put what they write in any order.
    pub has_atomics: bool,
}

pub struct Outputs {
    table: Table,
    logs: FxHashMap<ObjectId, Commands>,
    images: Images,
    /// The bytes of each allocation that were last an image's, an acceleration structure's or scratch memory.
    /// A buffer may lie over them, but what a pointer could reach there is in the driver's own layout.
    foreign: FxHashMap<ObjectId, RangeSet<u64>>,
    /// The memory of each sparse buffer.
    sparse: FxHashMap<ObjectId, RangeMap<u64, ObjectId>>,
}

impl Default for Outputs {
    fn default() -> Self {
        let (logs, images, foreign, sparse) = Default::default();
        Self { table: Table::by_object(), logs, images, foreign, sparse }
    }
}

fn handle<H: Handle>(id: ObjectId) -> H {
    H::from_raw(id.0)
}

fn moved(bytes: &Range<u64>, by: u64) -> Range<u64> {
    bytes.start.saturating_add(by)..bytes.end.saturating_add(by)
}

fn remove(set: &mut RangeSet<u64>, bytes: Range<u64>) {
    if !bytes.is_empty() {
        set.remove(bytes);
    }
}

impl Outputs {
    pub fn image(&self, id: ObjectId) -> Option<&Image> {
        self.images.get(id)
    }

    /// The bytes of its allocation that an image has.
    pub fn place_of_image(&self, id: ObjectId) -> Option<(ObjectId, Range<u64>)> {
        self.images.place(id)
    }

    /// The parts of these bytes of an allocation that were last an image's, or otherwise in the driver's own layout.
    pub fn foreign(&self, memory: ObjectId, bytes: Range<u64>) -> Vec<Range<u64>> {
        let parts = self.foreign.get(&memory).into_iter().flat_map(|it| it.overlapping(&bytes));
        parts.map(|it| it.start.max(bytes.start)..it.end.min(bytes.end)).collect()
    }

    /// Whether an acceleration structure has been built, and nothing is known to have overwritten it since.
    pub fn is_built(&self, structure: ObjectId) -> bool {
        self.table.is_built(handle(structure))
    }

    /// What a copy with these flags writes for each query of a pool.
    pub fn bytes_of_query(&self, pool: ObjectId, flags: vk::QueryResultFlags) -> Option<u64> {
        self.table.bytes_of_query(handle(pool), flags)
    }

    /// For a record that restores one of the device's objects.
    pub fn restore(&mut self, restore: &Restore) {
        match *restore {
            Restore::Layout(ref barrier) => self.images.restore(barrier),
            Restore::Contents { target: Target::Structure { structure, .. }, .. } => {
                if let Some((memory, bytes)) = self.table.note_built(handle(structure)) {
                    self.add_foreign(ObjectId::of(memory), bytes);
                }
            }
            Restore::Sparse { resource, ref binds } if self.images.get(resource).is_none() => {
                for bind in binds {
                    if let SparseRegion::Bytes { offset, size } = bind.region {
                        self.bind_pages(resource, (offset, size), bind.memory);
                    }
                }
            }
            _ => {}
        }
    }

    /// For a call on the device or one of its objects, which `state` has applied.
    pub fn follow(&mut self, call: &Call, state: &State) {
        let command = call.command();
        // SAFETY: write sets only compare handles, so ids serve as well.
        let args = unsafe { AnyArgs::new(command, call.arguments().words()) };
        if is_logged(command) {
            self.logs.entry(ObjectId(args.dispatchable())).or_default().record(args);
        } else if is_followed_before(command) {
            self.table.before(args);
        } else if is_followed_after(command) {
            self.table.after(args, call.returned(), Code::read(args));
        }
        self.images.follow(call);
        match command {
            BEGIN_COMMAND_BUFFER => {
                self.logs.entry(ObjectId(args.dispatchable())).or_default().clear()
            }
            BIND_BUFFER_MEMORY | BIND_BUFFER_MEMORY2 => {
                for buffer in
                    call.objects_of_type(ObjectType::BUFFER).filter_map(|it| state.get(it))
                {
                    self.take_for_buffer(buffer, 0..buffer.size());
                }
            }
            BIND_IMAGE_MEMORY | BIND_IMAGE_MEMORY2 => self.bind_images(call, state),
            QUEUE_BIND_SPARSE => self.bind_sparse(call),
            _ => {}
        }
    }

    /// For any object that has ended.
    pub fn forget(&mut self, object: &Object) {
        match object.object_type {
            ObjectType::COMMAND_BUFFER => _ = self.logs.remove(&object.id),
            ObjectType::DEVICE_MEMORY => _ = self.foreign.remove(&object.id),
            ObjectType::BUFFER => _ = self.sparse.remove(&object.id),
            _ => {}
        }
        self.images.forget(object.object_type, object.id);
    }

    /// For the scratch memory of a build that `command_buffer` has just got.
    pub fn add_scratch(&mut self, command_buffer: ObjectId, address: u64, size: u64) {
        self.logs.entry(command_buffer).or_default().add_scratch(address, size);
    }

    pub fn note_host_write(&mut self, memory: ObjectId, bytes: Range<u64>) {
        self.table.note_host_write(handle(memory), bytes.clone());
        self.foreign.get_mut(&memory).into_iter().for_each(|set| remove(set, bytes.clone()));
    }

    /// The sizes are the recording's, so that they do not change with the driver. Format 1 has none.
    fn bind_images(&mut self, call: &Call, state: &State) {
        let (mut recorded, images) = (call.requirements(), call.objects_of_type(ObjectType::IMAGE));
        for (id, binding) in images.filter_map(|id| Some((id, state.get(id)?.binding.as_ref()?))) {
            let size = recorded.next().map(|it| it.size).or(self.images.get(id).map(Image::size));
            let bytes = moved(&(0..size.unwrap_or(0)), binding.offset);
            self.table.bind_image(handle(id), handle(binding.memory), bytes.clone());
            self.images.bind(id, binding.memory, bytes.clone());
            self.add_foreign(binding.memory, bytes);
        }
    }

    fn add_foreign(&mut self, memory: ObjectId, bytes: Range<u64>) {
        if !bytes.is_empty() {
            self.foreign.entry(memory).or_default().insert(bytes);
        }
    }

    fn take_for_buffer(&mut self, buffer: &Object, bytes: Range<u64>) {
        let Some(binding) = &buffer.binding else { return };
        let foreign = self.foreign.get_mut(&binding.memory);
        foreign.into_iter().for_each(|set| remove(set, moved(&bytes, binding.offset)));
    }

    fn bind_sparse(&mut self, call: &Call) {
        let infos = call.arguments().structs::<vk::BindSparseInfo>().iter();
        for info in infos.flat_map(|it| it.buffer_binds()) {
            for it in info.binds() {
                self.bind_pages(
                    ObjectId::of(info.buffer),
                    (it.resource_offset, it.size),
                    ObjectId::of(it.memory),
                );
            }
        }
    }

    fn bind_pages(&mut self, buffer: ObjectId, (offset, size): (u64, u64), memory: ObjectId) {
        let bytes = moved(&(0..size), offset);
        if !bytes.is_empty() {
            self.sparse.entry(buffer).or_default().insert(bytes, memory);
        }
    }

    /// Those of a buffer's `bytes` that have memory.
    pub fn with_memory(&self, state: &State, buffer: &Object, bytes: Range<u64>) -> RangeSet<u64> {
        if bytes.is_empty() || !buffer.has_memory() {
            return RangeSet::new();
        }
        if !buffer.is_sparse() {
            return RangeSet::from([bytes]);
        }
        let pages = self.sparse.get(&buffer.id).into_iter().flat_map(|it| it.overlapping(&bytes));
        let bound = pages.filter(|(_, memory)| state.get(**memory).is_some());
        bound.map(|(part, _)| part.start.max(bytes.start)..part.end.min(bytes.end)).collect()
    }

    /// The same, without tainted bytes and `others` of its memory.
    fn results_in(
        &self,
        (state, buffer): (&State, &Object),
        bytes: Range<u64>,
        others: Option<&RangeSet<u64>>,
    ) -> RangeSet<u64> {
        let mut own = self.with_memory(state, buffer, bytes.clone());
        let Some(binding) = buffer.binding.as_ref().filter(|_| !own.is_empty()) else { return own };
        let in_memory = moved(&bytes, binding.offset);
        let others = others.into_iter().flat_map(|it| it.overlapping(&in_memory).cloned());
        for part in self.table.tainted(handle(binding.memory), in_memory.clone()).chain(others) {
            let [start, end] = [part.start, part.end].map(|it| it.saturating_sub(binding.offset));
            remove(&mut own, start..end);
        }
        own
    }

    /// Submissions must be given in order. This one goes to a queue of `family`.
    pub fn submit(&mut self, state: &State, command_buffers: &[ObjectId], family: u32) -> Written {
        let handles = Vec::from_iter(command_buffers.iter().map(|&id| handle(id)));
        let set = self.table.submit(&handles, |it| self.logs.get(&ObjectId::of(it)));
        let (named, mut written) = (set.named.unwrap_or_default(), Written::default());
        let mut touched = Touched::default();
        command_buffers.iter().for_each(|&it| self.images.execute(it, family, &mut touched));
        written.images.extend(named.images.into_iter().map(ObjectId::of));
        written.images.difference(&touched.stored).for_each(|&id| self.images.undiscard(id));
        written.images.extend(&touched.acquired);
        written.has_others = set.signals.iter().any(|it| matches!(it, Signal::Queries(..)));
        (written.has_atomics, written.through_pointers) = (set.has_atomics, set.through_pointers);
        for write in set.writes {
            written.has_volatile |= write.kind == WriteKind::Volatile;
            written.has_others |= write.kind == WriteKind::Opaque;
            if let WriteKind::Opaque | WriteKind::Tiled = write.kind {
                self.add_foreign(ObjectId::of(write.memory), write.range);
            }
        }
        let mut buffers = BTreeMap::<_, RangeSet<_>>::new();
        for (buffer, bytes) in named.buffers {
            buffers.entry(ObjectId::of(buffer)).or_default().insert(bytes);
        }
        for (buffer, all) in buffers.into_iter().filter_map(|(id, all)| Some((state.get(id)?, all)))
        {
            let own = all.into_iter().flat_map(|it| self.results_in((state, buffer), it, None));
            let mut own = RangeSet::from_iter(own);
            self.claim(buffer, &mut own, &touched, &mut written);
            written.buffers.extend((!own.is_empty()).then_some((buffer.id, own)));
        }
        written
    }

    /// Takes the bytes that a submission writes through a buffer from the images that were there.
    fn claim(
        &mut self,
        buffer: &Object,
        own: &mut RangeSet<u64>,
        touched: &Touched,
        written: &mut Written,
    ) {
        let Some(&Binding { memory, offset, .. }) = buffer.binding.as_ref() else { return };
        let occupants = own.iter().flat_map(|it| self.images.occupants(memory, &moved(it, offset)));
        for (image, bytes) in Vec::from_iter(occupants) {
            let was_written = written.images.remove(&image);
            written.contested.extend(was_written.then_some(image));
            if touched.transitioned.contains(&image) {
                written.contested.insert(buffer.id);
                remove(own, bytes.start.saturating_sub(offset)..bytes.end.saturating_sub(offset));
            } else {
                self.images.evict(memory, (image, bytes));
            }
        }
        own.iter().for_each(|bytes| self.take_for_buffer(buffer, bytes.clone()));
    }

    /// Adds all that a pointer can reach. Where buffers overlap, the smallest has the bytes.
    pub fn add_addressed(&self, state: &State, buffers: &mut BTreeMap<ObjectId, RangeSet<u64>>) {
        let addressed = self.table.addressed_buffers().filter_map(|it| state.get(ObjectId::of(it)));
        let (mut addressed, mut taken) = (Vec::from_iter(addressed), FxHashMap::default());
        addressed.sort_unstable_by_key(|buffer| (buffer.size(), buffer.id));
        for buffer in addressed {
            let mut taken = buffer.binding.as_ref().map(|binding| {
                let set: &mut RangeSet<u64> = taken.entry(binding.memory).or_insert_with(|| {
                    let mut foreign =
                        self.foreign.get(&binding.memory).cloned().unwrap_or_default();
                    foreign
                        .extend(self.images.in_memory(binding.memory).filter(|it| !it.is_empty()));
                    foreign
                });
                (set, moved(&(0..buffer.size()), binding.offset))
            });
            let own =
                self.results_in((state, buffer), 0..buffer.size(), taken.as_ref().map(|it| &*it.0));
            own.into_iter().for_each(|bytes| buffers.entry(buffer.id).or_default().insert(bytes));
            if let Some((set, bytes)) = taken.take().filter(|(_, bytes)| !bytes.is_empty()) {
                set.insert(bytes);
            }
        }
    }
}
