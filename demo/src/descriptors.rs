//! Descriptor sets in which binding `n` holds the `n`th descriptor.

use std::ops::Deref;
use std::slice::from_ref;

use anyhow::Result;
use ash::vk;

use crate::{Context, Owned};

#[derive(Clone, Copy)]
pub enum Descriptor {
    Buffer(vk::DescriptorType, vk::DescriptorBufferInfo),
    Image(vk::DescriptorType, vk::DescriptorImageInfo),
    Texels(vk::DescriptorType, vk::BufferView),
    Structure(vk::AccelerationStructureKHR),
}

impl Descriptor {
    pub fn storage(buffer: &crate::Buffer) -> Self {
        Self::Buffer(vk::DescriptorType::STORAGE_BUFFER, buffer.info())
    }

    /// A write that still lacks its set, and for an acceleration structure its chain.
    pub fn write(&self, binding: u32) -> vk::WriteDescriptorSet<'_> {
        let write =
            vk::WriteDescriptorSet::default().dst_binding(binding).descriptor_type(self.kind());
        match self {
            Self::Buffer(_, info) => write.buffer_info(from_ref(info)),
            Self::Image(_, info) => write.image_info(from_ref(info)),
            Self::Texels(_, view) => write.texel_buffer_view(from_ref(view)),
            Self::Structure(_) => write.descriptor_count(1),
        }
    }

    pub fn kind(&self) -> vk::DescriptorType {
        match *self {
            Self::Buffer(kind, _) | Self::Image(kind, _) | Self::Texels(kind, _) => kind,
            Self::Structure(_) => vk::DescriptorType::ACCELERATION_STRUCTURE_KHR,
        }
    }
}

/// A set with a layout and a pool of its own. Dereferences to its handle.
pub struct DescriptorSet<'a> {
    handle: vk::DescriptorSet,
    _pool: Owned<'a, vk::DescriptorPool>,
    pub layout: Owned<'a, vk::DescriptorSetLayout>,
}

impl Context {
    /// A layout for compute shaders alone: lavapipe 25 crashes on a descriptor buffer that is visible to all stages.
    pub fn set_layout(
        &self,
        name: &str,
        flags: vk::DescriptorSetLayoutCreateFlags,
        kinds: &[vk::DescriptorType],
    ) -> Result<Owned<'_, vk::DescriptorSetLayout>> {
        let mut bindings = DescriptorSet::bindings(kinds);
        bindings.iter_mut().for_each(|binding| binding.stage_flags = vk::ShaderStageFlags::COMPUTE);
        let info = vk::DescriptorSetLayoutCreateInfo::default().flags(flags).bindings(&bindings);
        // SAFETY: the create-info borrows all that it points to.
        self.own(name, unsafe { self.device.create_descriptor_set_layout(&info, None) }?)
    }

    /// A set that is not written yet.
    pub fn empty_set(
        &self,
        name: &str,
        bindings: &[vk::DescriptorSetLayoutBinding],
    ) -> Result<DescriptorSet<'_>> {
        let sizes: Vec<_> = bindings
            .iter()
            .map(|each| vk::DescriptorPoolSize {
                ty: each.descriptor_type,
                descriptor_count: each.descriptor_count,
            })
            .collect();
        let blocks =
            sizes.iter().filter(|size| size.ty == vk::DescriptorType::INLINE_UNIFORM_BLOCK).count()
                as u32;
        let mut inline = vk::DescriptorPoolInlineUniformBlockCreateInfo::default()
            .max_inline_uniform_block_bindings(blocks);
        let mut pool = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
        if blocks > 0 {
            pool = pool.push_next(&mut inline);
        }
        let layout = vk::DescriptorSetLayoutCreateInfo::default().bindings(bindings);
        // SAFETY: the infos borrow all that they point to, and the pool has room for exactly this set.
        unsafe {
            let layout = self.own(
                &format!("{name}.layout"),
                self.device.create_descriptor_set_layout(&layout, None)?,
            )?;
            let pool = self
                .own(&format!("{name}.pool"), self.device.create_descriptor_pool(&pool, None)?)?;
            let layouts = [*layout];
            let info = vk::DescriptorSetAllocateInfo::default()
                .descriptor_pool(*pool)
                .set_layouts(&layouts);
            let handle = self.device.allocate_descriptor_sets(&info)?[0];
            self.name(handle, name)?;
            Ok(DescriptorSet { handle, _pool: pool, layout })
        }
    }

    pub fn descriptor_set(
        &self,
        name: &str,
        descriptors: &[Descriptor],
    ) -> Result<DescriptorSet<'_>> {
        let kinds: Vec<_> = descriptors.iter().map(Descriptor::kind).collect();
        let set = self.empty_set(name, &DescriptorSet::bindings(&kinds))?;
        (0..).zip(descriptors).for_each(|(binding, descriptor)| set.write(binding, descriptor));
        Ok(set)
    }
}

impl DescriptorSet<'_> {
    pub fn bindings<'b>(kinds: &[vk::DescriptorType]) -> Vec<vk::DescriptorSetLayoutBinding<'b>> {
        let single = vk::DescriptorSetLayoutBinding::default()
            .descriptor_count(1)
            .stage_flags(vk::ShaderStageFlags::ALL);
        (0..)
            .zip(kinds)
            .map(|(binding, &kind)| single.binding(binding).descriptor_type(kind))
            .collect()
    }

    pub fn write(&self, binding: u32, descriptor: &Descriptor) {
        let mut structures = vk::WriteDescriptorSetAccelerationStructureKHR::default();
        let mut write = descriptor.write(binding).dst_set(self.handle);
        if let Descriptor::Structure(structure) = descriptor {
            structures = structures.acceleration_structures(from_ref(structure));
            write = write.push_next(&mut structures);
        }
        // SAFETY: the write borrows all that it points to.
        unsafe { self.layout.context.device.update_descriptor_sets(&[write], &[]) };
    }
}

impl Deref for DescriptorSet<'_> {
    type Target = vk::DescriptorSet;

    fn deref(&self) -> &vk::DescriptorSet {
        &self.handle
    }
}
