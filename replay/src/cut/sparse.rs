//! The memory that is bound to each sparse resource.

use std::collections::BTreeMap;

use ash::vk;
use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_driver::Span;
use vkpin_format::{Call, ObjectId, SparseBind, SparseRegion};
use vkpin_state::State;

#[derive(Clone, Copy)]
pub struct Binding {
    pub resource: ObjectId,
    pub bind: SparseBind,
}

impl Binding {
    /// The bytes of its memory, unless it is of texels, whose size only the driver knows.
    pub fn span(&self) -> Option<Span> {
        let SparseRegion::Bytes { size, .. } = self.bind.region else { return None };
        Some(Span::of(self.bind.memory, self.bind.memory_offset, size))
    }
}

pub fn binds_of(call: &Call) -> Vec<Binding> {
    let binding = |resource,
                   region,
                   (memory, memory_offset): (vk::DeviceMemory, u64),
                   flags: vk::SparseMemoryBindFlags| {
        let memory = ObjectId::of(memory);
        Binding {
            resource,
            bind: SparseBind { region, memory, memory_offset, flags: flags.as_raw() },
        }
    };
    let bytes = |resource, it: &vk::SparseMemoryBind| {
        let region = SparseRegion::Bytes { offset: it.resource_offset, size: it.size };
        binding(resource, region, (it.memory, it.memory_offset), it.flags)
    };
    let texels = |resource, it: &vk::SparseImageMemoryBind| {
        let region = SparseRegion::Texels {
            aspects: it.subresource.aspect_mask.as_raw(),
            level: it.subresource.mip_level,
            layer: it.subresource.array_layer,
            offset: [it.offset.x, it.offset.y, it.offset.z],
            extent: [it.extent.width, it.extent.height, it.extent.depth],
        };
        binding(resource, region, (it.memory, it.memory_offset), it.flags)
    };
    let mut all = Vec::new();
    for info in call.arguments().structs::<vk::BindSparseInfo>() {
        for own in info.buffer_binds() {
            all.extend(own.binds().iter().map(|it| bytes(ObjectId::of(own.buffer), it)));
        }
        for own in info.image_opaque_binds() {
            all.extend(own.binds().iter().map(|it| bytes(ObjectId::of(own.image), it)));
        }
        for own in info.image_binds() {
            all.extend(own.binds().iter().map(|it| texels(ObjectId::of(own.image), it)));
        }
    }
    all
}

#[derive(Default)]
struct Resource {
    /// The memory, what to add to an offset to get the one in it, and the flags.
    bytes: RangeMap<u64, (ObjectId, u64, u32)>,
    /// The last bind of each region, with its turn.
    texels: FxHashMap<SparseRegion, (u64, SparseBind)>,
}

#[derive(Default)]
pub struct SparseBindings {
    resources: BTreeMap<ObjectId, Resource>,
    turns: u64,
}

impl SparseBindings {
    pub fn add(&mut self, Binding { resource, bind }: Binding) {
        let resource = self.resources.entry(resource).or_default();
        self.turns += 1;
        match bind.region {
            SparseRegion::Bytes { offset, size } => {
                let (bytes, shift) =
                    (offset..offset.saturating_add(size), bind.memory_offset.wrapping_sub(offset));
                resource.bytes.extend(
                    (!bytes.is_empty()).then_some((bytes, (bind.memory, shift, bind.flags))),
                );
            }
            region => _ = resource.texels.insert(region, (self.turns, bind)),
        }
    }

    pub fn forget(&mut self, resource: ObjectId) {
        self.resources.remove(&resource);
    }

    /// What gives each resource its memory again, in order. Memory that has been freed counts as none.
    pub fn all(&self, state: &State) -> Vec<Binding> {
        let mut all = Vec::new();
        for (&resource, own) in &self.resources {
            for (bytes, &(memory, shift, flags)) in
                own.bytes.iter().filter(|it| state.get(it.1.0).is_some())
            {
                let region =
                    SparseRegion::Bytes { offset: bytes.start, size: bytes.end - bytes.start };
                let memory_offset = bytes.start.wrapping_add(shift);
                all.push(Binding {
                    resource,
                    bind: SparseBind { region, memory, memory_offset, flags },
                });
            }
            for bind in BTreeMap::from_iter(own.texels.values().copied()).into_values() {
                let unbound = SparseBind { memory: ObjectId(0), memory_offset: 0, ..bind };
                all.push(Binding {
                    resource,
                    bind: state.get(bind.memory).map_or(unbound, |_| bind),
                });
            }
        }
        all
    }
}
