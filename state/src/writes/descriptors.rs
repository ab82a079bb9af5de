//! The storage descriptors in each descriptor set.

use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_vulkan::Valid;

/// What can be written through a descriptor.
#[derive(Clone, Copy, Default)]
pub enum Descriptor {
    #[default]
    Nothing,
    Buffer(vk::DescriptorBufferInfo),
    Texels(vk::BufferView),
    Image(vk::ImageView),
}

pub fn is_storage(kind: Type) -> bool {
    matches!(
        kind,
        Type::STORAGE_BUFFER
            | Type::STORAGE_BUFFER_DYNAMIC
            | Type::STORAGE_TEXEL_BUFFER
            | Type::STORAGE_IMAGE
    )
}

impl Descriptor {
    pub fn all_of<'a>(write: &'a Valid<vk::WriteDescriptorSet>) -> impl Iterator<Item = Self> + 'a {
        (0..write.descriptor_count as usize).map(|index| {
            let found = match write.descriptor_type {
                Type::STORAGE_BUFFER | Type::STORAGE_BUFFER_DYNAMIC => {
                    write.buffer_info().get(index).map(|info| Self::Buffer(**info))
                }
                Type::STORAGE_TEXEL_BUFFER => {
                    write.texel_buffer_view().get(index).map(|&view| Self::Texels(view))
                }
                Type::STORAGE_IMAGE => {
                    write.image_info().get(index).map(|info| Self::Image(info.image_view))
                }
                _ => None,
            };
            found.unwrap_or_default()
        })
    }
}

pub struct Binding {
    pub number: u32,
    count: u32,
    /// The index of its first dynamic offset, among those of the set.
    pub first_offset: Option<usize>,
}

struct Layout {
    /// Those that can hold storage descriptors, by number. An update only runs over into bindings of the
    /// same type, so the others do not matter.
    bindings: Vec<Binding>,
    offset_count: usize,
    is_for_buffers: bool,
}

impl Layout {
    fn index_of(&self, binding: u32) -> Option<usize> {
        self.bindings.binary_search_by_key(&binding, |it| it.number).ok()
    }

    /// The binding's index and the element of each descriptor, from this one on.
    fn slots(&self, binding: u32, element: u32) -> impl Iterator<Item = (usize, usize)> {
        let first = self.index_of(binding).unwrap_or(self.bindings.len());
        let mut skipped = element;
        self.bindings.iter().enumerate().skip(first).flat_map(move |(index, it)| {
            let start = skipped.min(it.count);
            skipped -= start;
            (start..it.count).map(move |element| (index, element as usize))
        })
    }
}

pub struct Set {
    layout: Arc<Layout>,
    /// For each binding of the layout. They grow as they are written, since most large arrays stay empty.
    descriptors: Vec<Vec<Descriptor>>,
}

impl Set {
    pub fn offset_count(&self) -> usize {
        self.layout.offset_count
    }

    pub fn binding(&self, number: u32) -> Option<(&Binding, &[Descriptor])> {
        let index = self.layout.index_of(number)?;
        Some((&self.layout.bindings[index], self.descriptors.get(index)?))
    }

    pub fn binding_numbers(&self) -> impl Iterator<Item = u32> {
        self.layout.bindings.iter().map(|it| it.number)
    }

    fn write(&mut self, binding: u32, element: u32, new: impl Iterator<Item = Descriptor>) {
        for ((index, element), descriptor) in self.layout.slots(binding, element).zip(new) {
            self.descriptors.resize_with(self.layout.bindings.len(), Vec::new);
            let array = &mut self.descriptors[index];
            match (array.get_mut(element), descriptor) {
                (Some(old), _) => *old = descriptor,
                (None, Descriptor::Nothing) => {}
                (None, _) => {
                    array.resize(element, Descriptor::Nothing);
                    array.push(descriptor);
                }
            }
        }
    }

    fn read(&self, binding: u32, element: u32) -> impl Iterator<Item = Descriptor> {
        self.layout.slots(binding, element).map(|(index, element)| {
            self.descriptors.get(index).and_then(|it| it.get(element)).copied().unwrap_or_default()
        })
    }
}

#[derive(Default)]
pub struct Descriptors {
    layouts: FxHashMap<vk::DescriptorSetLayout, Arc<Layout>>,
    /// Only those that can hold storage descriptors, or take dynamic offsets.
    sets: FxHashMap<vk::DescriptorSet, Set>,
    pools: FxHashMap<vk::DescriptorPool, FxHashSet<vk::DescriptorSet>>,
}

impl Descriptors {
    pub fn set(&self, set: vk::DescriptorSet) -> Option<&Set> {
        self.sets.get(&set)
    }

    pub fn is_for_buffers(&self, layout: vk::DescriptorSetLayout) -> bool {
        self.layouts.get(&layout).is_some_and(|it| it.is_for_buffers)
    }

    pub fn add_layout(
        &mut self,
        handle: vk::DescriptorSetLayout,
        info: &Valid<vk::DescriptorSetLayoutCreateInfo>,
    ) {
        let mut given: Vec<_> = info.bindings().iter().collect();
        given.sort_by_key(|it| it.binding);
        let (mut bindings, mut offset_count) = (Vec::new(), 0);
        for it in given {
            let (kind, count) = (it.descriptor_type, it.descriptor_count);
            let is_dynamic =
                matches!(kind, Type::UNIFORM_BUFFER_DYNAMIC | Type::STORAGE_BUFFER_DYNAMIC);
            if is_storage(kind) || kind == Type::MUTABLE_EXT {
                let first_offset = is_dynamic.then_some(offset_count);
                bindings.push(Binding { number: it.binding, count, first_offset });
            }
            offset_count += if is_dynamic { count as usize } else { 0 };
        }
        let is_for_buffers =
            info.flags.contains(vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT);
        self.layouts.insert(handle, Arc::new(Layout { bindings, offset_count, is_for_buffers }));
    }

    pub fn remove_layout(&mut self, layout: vk::DescriptorSetLayout) {
        self.layouts.remove(&layout);
    }

    pub fn allocate(
        &mut self,
        info: &Valid<vk::DescriptorSetAllocateInfo>,
        sets: &[vk::DescriptorSet],
    ) {
        for (&set, layout) in sets.iter().zip(info.set_layouts()) {
            let Some(layout) = self.layouts.get(layout) else { continue };
            if !layout.bindings.is_empty() || layout.offset_count > 0 {
                self.sets.insert(set, Set { layout: layout.clone(), descriptors: Vec::new() });
                self.pools.entry(info.descriptor_pool).or_default().insert(set);
            }
        }
    }

    pub fn free(&mut self, pool: vk::DescriptorPool, sets: &[vk::DescriptorSet]) {
        let Some(members) = self.pools.get_mut(&pool) else { return };
        sets.iter().filter(|set| members.remove(set)).for_each(|set| _ = self.sets.remove(set));
    }

    pub fn empty(&mut self, pool: vk::DescriptorPool) {
        self.pools.remove(&pool).iter().flatten().for_each(|set| _ = self.sets.remove(set));
    }

    pub fn write(&mut self, write: &Valid<vk::WriteDescriptorSet>) {
        if let Some(set) = self.sets.get_mut(&write.dst_set) {
            set.write(write.dst_binding, write.dst_array_element, Descriptor::all_of(write));
        }
    }

    pub fn copy(&mut self, copy: &vk::CopyDescriptorSet) {
        let source = self.sets.get(&copy.src_set).into_iter();
        let count = copy.descriptor_count as usize;
        let read = source.flat_map(|set| set.read(copy.src_binding, copy.src_array_element));
        let copied: Vec<_> = read.take(count).collect();
        if let Some(set) = self.sets.get_mut(&copy.dst_set) {
            // A mutable descriptor can be replaced by one of a type that is not kept.
            let padded = copied.into_iter().chain(std::iter::repeat(Descriptor::Nothing));
            set.write(copy.dst_binding, copy.dst_array_element, padded.take(count));
        }
    }
}
