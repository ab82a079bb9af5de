//! The descriptors in each descriptor set.

use std::collections::{BTreeMap, BTreeSet};
use std::ptr::{from_ref, null};
use std::rc::Rc;

use ash::vk::{self, DescriptorType as Type, Handle, ObjectType};
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, Ids, ObjectId};
use vkpin_state::{Object, State};
use vkpin_vulkan::{Valid, parameters as p};

use super::kept::{Kept, handle};

type Structures<'a> = vk::WriteDescriptorSetAccelerationStructureKHR<'a>;
type Inline<'a> = vk::WriteDescriptorSetInlineUniformBlock<'a>;
/// A binding, and an element of it.
type Slot = (u32, u32);
/// The number and the descriptor count of each binding, in order, and whether its samplers are immutable.
type Layout = Rc<[(u32, u32, bool)]>;

#[derive(Clone, Copy)]
enum Value {
    Image(vk::DescriptorImageInfo),
    Buffer(vk::DescriptorBufferInfo),
    Texels(vk::BufferView),
    Structure(vk::AccelerationStructureKHR),
    /// Of an inline uniform block.
    Byte(u8),
}

#[derive(Clone, Copy)]
struct Descriptor {
    descriptor_type: Type,
    value: Value,
    /// The call that wrote it. It is written there again, since an update can make a command buffer invalid.
    number: u64,
}

struct Set {
    layout: Layout,
    descriptors: BTreeMap<Slot, Descriptor>,
}

/// An update runs over from the end of one binding into the next.
fn slots(layout: &[(u32, u32, bool)], (binding, mut skipped): Slot) -> impl Iterator<Item = Slot> {
    layout[layout.partition_point(|it| it.0 < binding)..].iter().flat_map(
        move |&(binding, count, _)| {
            let first = skipped.min(count);
            skipped -= first;
            (first..count).map(move |element| (binding, element))
        },
    )
}

fn values_of<'a>(
    write: &'a Valid<vk::WriteDescriptorSet, Ids>,
) -> impl Iterator<Item = Value> + 'a {
    let structures =
        write.chained::<Structures>().map_or(&[][..], |it| it.acceleration_structures());
    let bytes = write.chained::<Inline>().map_or(&[][..], |it| it.data());
    (write.image_info().iter().map(|it| Value::Image(**it)))
        .chain(write.buffer_info().iter().map(|it| Value::Buffer(**it)))
        .chain(write.texel_buffer_view().iter().copied().map(Value::Texels))
        .chain(structures.iter().copied().map(Value::Structure))
        .chain(bytes.iter().copied().map(Value::Byte))
        .take(write.descriptor_count as usize)
}

impl Descriptor {
    /// Without the objects that have ended. `None` if no shader can use it without those.
    fn living(mut self, state: &State, has_immutable_sampler: bool) -> Option<Self> {
        let has_ended = |raw: u64| raw != 0 && state.get(ObjectId(raw)).is_none();
        let resource = match &mut self.value {
            Value::Image(it) if self.descriptor_type == Type::SAMPLER => {
                it.image_view = Default::default();
                it.sampler.as_raw()
            }
            Value::Image(it) => {
                if has_ended(it.sampler.as_raw()) {
                    (has_immutable_sampler || self.descriptor_type != Type::COMBINED_IMAGE_SAMPLER)
                        .then_some(())?;
                    it.sampler = Default::default();
                }
                it.image_view.as_raw()
            }
            Value::Buffer(it) => it.buffer.as_raw(),
            Value::Texels(it) => it.as_raw(),
            Value::Structure(it) => it.as_raw(),
            Value::Byte(_) => 0,
        };
        (!has_ended(resource)).then_some(self)
    }
}

#[derive(Default)]
pub struct DescriptorSets {
    layouts: FxHashMap<ObjectId, Layout>,
    sets: FxHashMap<ObjectId, Set>,
}

impl DescriptorSets {
    pub fn follow(&mut self, number: u64, call: &Call) {
        match call.command() {
            CREATE_DESCRIPTOR_SET_LAYOUT => {
                let args = call.args::<p::CreateDescriptorSetLayout>();
                let bindings = args.create_info().bindings().iter().map(|it| {
                    (it.binding, it.descriptor_count, !it.immutable_samplers().is_empty())
                });
                self.layouts
                    .insert(args.set_layout(), BTreeSet::from_iter(bindings).into_iter().collect());
            }
            ALLOCATE_DESCRIPTOR_SETS => {
                let args = call.args::<p::AllocateDescriptorSets>();
                for (set, &layout) in
                    args.descriptor_sets().into_iter().zip(args.allocate_info().set_layouts())
                {
                    let layout =
                        self.layouts.get(&ObjectId::of(layout)).cloned().unwrap_or_default();
                    self.sets
                        .insert(ObjectId::of(set), Set { layout, descriptors: BTreeMap::new() });
                }
            }
            UPDATE_DESCRIPTOR_SETS => {
                let args = call.args::<p::UpdateDescriptorSets>();
                args.descriptor_writes().iter().for_each(|write| _ = self.write(number, write));
                args.descriptor_copies().iter().for_each(|copy| _ = self.copy(number, copy));
            }
            _ => {}
        }
    }

    fn write(&mut self, number: u64, write: &Valid<vk::WriteDescriptorSet, Ids>) -> Option<()> {
        let Set { layout, descriptors } = self.sets.get_mut(&ObjectId::of(write.dst_set))?;
        let new = values_of(write).map(|value| Descriptor {
            descriptor_type: write.descriptor_type,
            value,
            number,
        });
        descriptors.extend(slots(layout, (write.dst_binding, write.dst_array_element)).zip(new));
        Some(())
    }

    fn copy(&mut self, number: u64, copy: &vk::CopyDescriptorSet) -> Option<()> {
        /// No device allows a set more, and a trace could ask for any number.
        const MOST_DESCRIPTORS: u32 = 1 << 24;
        let source = self.sets.get(&ObjectId::of(copy.src_set))?;
        let from = slots(&source.layout, (copy.src_binding, copy.src_array_element));
        let from = from.take(copy.descriptor_count.min(MOST_DESCRIPTORS) as usize);
        let copied = Vec::from_iter(from.map(|slot| source.descriptors.get(&slot).copied()));
        let Set { layout, descriptors } = self.sets.get_mut(&ObjectId::of(copy.dst_set))?;
        for (slot, descriptor) in
            slots(layout, (copy.dst_binding, copy.dst_array_element)).zip(copied)
        {
            match descriptor {
                Some(descriptor) => descriptors.insert(slot, Descriptor { number, ..descriptor }),
                None => descriptors.remove(&slot),
            };
        }
        Some(())
    }

    pub fn forget(&mut self, object: &Object) {
        match object.object_type {
            ObjectType::DESCRIPTOR_SET => _ = self.sets.remove(&object.id),
            ObjectType::DESCRIPTOR_SET_LAYOUT => _ = self.layouts.remove(&object.id),
            _ => {}
        }
    }

    /// The calls that fill each set again.
    pub fn updates(&self, state: &State) -> Vec<Kept> {
        let mut all = Vec::new();
        for (&id, set) in BTreeMap::from_iter(&self.sets) {
            let Some(device) = state.get(id).and_then(|it| it.device) else { continue };
            let is_immutable = |binding| {
                set.layout
                    .binary_search_by_key(&binding, |it| it.0)
                    .is_ok_and(|it| set.layout[it].2)
            };
            let living = set
                .descriptors
                .iter()
                .filter_map(|(&slot, it)| Some((slot, it.living(state, is_immutable(slot.0))?)));
            let living = Vec::from_iter(living);
            let runs = living.chunk_by(|((binding, element), one), (slot, next)| {
                *slot == (*binding, element + 1)
                    && (one.number, one.descriptor_type) == (next.number, next.descriptor_type)
            });
            all.extend(runs.filter_map(|run| update(device, id, run)));
        }
        all
    }
}

/// For neighbours of one type, which one call has written.
fn update(device: ObjectId, set: ObjectId, run: &[(Slot, Descriptor)]) -> Option<Kept> {
    let ((dst_binding, dst_array_element), Descriptor { descriptor_type, number, .. }) = run[0];
    let (mut images, mut buffers, mut texels, mut structures, mut bytes) =
        (vec![], vec![], vec![], vec![], vec![]);
    for (_, descriptor) in run {
        match descriptor.value {
            Value::Image(it) => images.push(it),
            Value::Buffer(it) => buffers.push(it),
            Value::Texels(it) => texels.push(it),
            Value::Structure(it) => structures.push(it),
            Value::Byte(it) => bytes.push(it),
        }
    }
    // Only a write that chains a struct of another type mixes them.
    [images.len(), buffers.len(), texels.len(), structures.len(), bytes.len()]
        .contains(&run.len())
        .then_some(())?;
    fn first<T>(all: &[T]) -> *const T {
        all.first().map_or(null(), |_| all.as_ptr())
    }
    let (list, block) = (
        Structures::default().acceleration_structures(&structures),
        Inline::default().data(&bytes),
    );
    let write = vk::WriteDescriptorSet {
        p_next: match run[0].1.value {
            Value::Structure(_) => from_ref(&list).cast(),
            Value::Byte(_) => from_ref(&block).cast(),
            _ => null(),
        },
        dst_set: handle(set),
        dst_binding,
        dst_array_element,
        descriptor_count: run.len() as u32,
        descriptor_type,
        p_image_info: first(&images),
        p_buffer_info: first(&buffers),
        p_texel_buffer_view: first(&texels),
        ..Default::default()
    };
    let parameters = p::UpdateDescriptorSets {
        device: handle(device),
        descriptor_write_count: 1,
        p_descriptor_writes: from_ref(&write).cast(),
        descriptor_copy_count: 0,
        p_descriptor_copies: null(),
    };
    // SAFETY: each array is null or has the whole run.
    Some(unsafe { Kept::new((number, UPDATE_DESCRIPTOR_SETS), parameters, []) })
}
