//! Allocations, and the host's view of them.

use std::ops::Deref;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, ensure};
use ash::vk;
use bytemuck::Pod;

use crate::{Context, Owned, checks_results};

/// An allocation. The first read or write maps it for good.
pub struct Memory<'a> {
    handle: Owned<'a, vk::DeviceMemory>,
    pub size: u64,
    mapping: OnceLock<usize>,
}

/// What a program wants of a memory type, on a device that has a choice.
#[derive(Clone, Copy)]
pub enum MemoryKind {
    /// Cached and coherent, for the host to read.
    Cached,
    /// Device-local and mappable. On a discrete GPU it is uncached.
    Video,
    /// Not mappable.
    Private,
    /// Mappable, and in need of flushes.
    NonCoherent,
}

impl MemoryKind {
    fn suits(self, flags: vk::MemoryPropertyFlags) -> bool {
        use vk::MemoryPropertyFlags as Flags;
        let (mappable, coherent) = (Flags::HOST_VISIBLE, Flags::HOST_COHERENT);
        match self {
            Self::Cached => flags.contains(coherent | Flags::HOST_CACHED),
            Self::Video => flags.contains(coherent | Flags::DEVICE_LOCAL),
            Self::Private => !flags.contains(mappable),
            Self::NonCoherent => flags & (mappable | coherent) == mappable,
        }
    }
}

impl Context {
    /// Leaves only the memory types of that kind, if there are any.
    pub fn prefer(
        &self,
        kind: MemoryKind,
        needs: vk::MemoryRequirements,
    ) -> vk::MemoryRequirements {
        let types = self.memory_properties.memory_types_as_slice().iter().enumerate();
        let suitable = types.filter(|(_, each)| kind.suits(each.property_flags));
        match suitable.fold(0, |bits, (index, _)| bits | 1 << index) & needs.memory_type_bits {
            0 => needs,
            bits => needs.memory_type_bits(bits),
        }
    }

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

    /// Reads a word that the device or another thread may be writing.
    pub fn load(&self, offset: u64) -> u32 {
        assert_eq!(offset % 4, 0);
        // SAFETY: `range` checks the bounds, and a mapping is aligned for words.
        unsafe { AtomicU32::from_ptr(self.range(offset, 4).cast()) }.load(Ordering::Acquire)
    }

    /// Watches a word until it has `value`, and makes no Vulkan call meanwhile.
    pub fn spin_until(&self, offset: u64, value: u32) -> Result<()> {
        let deadline = Instant::now() + Duration::from_secs(10);
        while self.load(offset) != value && checks_results() {
            ensure!(Instant::now() < deadline, "wrong result: the flag {value} never arrived");
            thread::yield_now();
        }
        Ok(())
    }

    /// Flushes all of it, which must be mapped.
    pub fn flush(&self) -> Result<()> {
        // SAFETY: the range is the whole mapping.
        Ok(unsafe { self.handle.context.device.flush_mapped_memory_ranges(&self.whole()) }?)
    }

    /// Invalidates all of it, which must be mapped.
    pub fn invalidate(&self) -> Result<()> {
        // SAFETY: the range is the whole mapping.
        Ok(unsafe { self.handle.context.device.invalidate_mapped_memory_ranges(&self.whole()) }?)
    }

    fn whole(&self) -> [vk::MappedMemoryRange<'static>; 1] {
        [vk::MappedMemoryRange::default().memory(**self).size(vk::WHOLE_SIZE)]
    }
}

impl Deref for Memory<'_> {
    type Target = vk::DeviceMemory;

    fn deref(&self) -> &vk::DeviceMemory {
        &self.handle
    }
}
