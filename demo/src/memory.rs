//! Allocations, and the host's view of them.

use std::ops::Deref;
use std::sync::OnceLock;

use anyhow::{Context as _, Result};
use ash::vk;
use bytemuck::Pod;

use crate::{Context, Owned};

/// An allocation. The first read or write maps it for good.
pub struct Memory<'a> {
    handle: Owned<'a, vk::DeviceMemory>,
    pub size: u64,
    mapping: OnceLock<usize>,
}

impl Context {
    /// The first of the memory types in `allowed` that is host-visible and coherent, or else the first at all.
    pub fn memory_type(&self, allowed: u32) -> Result<u32> {
        let wanted = vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        (0..self.memory_properties.memory_type_count)
            .filter(|index| allowed & (1 << index) != 0)
            .min_by_key(|&index| {
                !self.memory_properties.memory_types[index as usize].property_flags.contains(wanted)
            })
            .context("no memory type suits")
    }

    /// Host-visible memory wherever the requirements allow it.
    pub fn allocate(
        &self,
        name: &str,
        requirements: vk::MemoryRequirements,
        flags: vk::MemoryAllocateFlags,
    ) -> Result<Memory<'_>> {
        let mut flags_info = vk::MemoryAllocateFlagsInfo::default().flags(flags);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(requirements.size)
            .memory_type_index(self.memory_type(requirements.memory_type_bits)?);
        self.allocate_from(
            name,
            &if flags.is_empty() { info } else { info.push_next(&mut flags_info) },
        )
    }

    pub fn allocate_from(&self, name: &str, info: &vk::MemoryAllocateInfo) -> Result<Memory<'_>> {
        // SAFETY: the allocate-info borrows all that it points to.
        let handle = unsafe { self.device.allocate_memory(info, None) }
            .with_context(|| format!("allocating {name}"))?;
        Ok(Memory {
            handle: self.own(name, handle)?,
            size: info.allocation_size,
            mapping: OnceLock::new(),
        })
    }
}

impl Memory<'_> {
    /// The start of the mapping. Panics if the memory cannot be mapped.
    pub fn pointer(&self) -> *mut u8 {
        let address = self.mapping.get_or_init(|| {
            let device = &self.handle.context.device;
            // SAFETY: this is the only place that maps the allocation, and it runs once.
            let mapped =
                unsafe { device.map_memory(**self, 0, vk::WHOLE_SIZE, Default::default()) };
            mapped.expect("vkMapMemory").expose_provenance()
        });
        std::ptr::with_exposed_provenance_mut(*address)
    }

    fn range(&self, offset: u64, length: usize) -> *mut u8 {
        assert!(
            offset.saturating_add(length as u64) <= self.size,
            "access beyond the end of an allocation"
        );
        self.pointer().wrapping_add(offset as usize)
    }

    pub fn write<T: Pod>(&self, offset: u64, values: &[T]) {
        let bytes: &[u8] = bytemuck::cast_slice(values);
        // SAFETY: `range` checks the bounds, and no reference into the mapping exists.
        unsafe {
            self.range(offset, bytes.len()).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len())
        };
    }

    pub fn read<T: Pod>(&self, offset: u64, count: usize) -> Vec<T> {
        let mut values = bytemuck::zeroed_vec(count);
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut values);
        // SAFETY: `range` checks the bounds, and any bytes are a valid `T`.
        unsafe {
            self.range(offset, bytes.len()).copy_to_nonoverlapping(bytes.as_mut_ptr(), bytes.len())
        };
        values
    }
}

impl Deref for Memory<'_> {
    type Target = vk::DeviceMemory;

    fn deref(&self) -> &vk::DeviceMemory {
        &self.handle
    }
}
