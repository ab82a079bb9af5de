//! The memory types. Each is lavapipe's only one underneath.

use ash::vk::{self, MemoryPropertyFlags as Flags};

/// The largest that Vulkan allows, so that a guess at it fails.
pub const ATOM: usize = 256;

const DEVICE_HEAP: u32 = 0;
const HOST_HEAP: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    DeviceOnly,
    Uncached,
    DeviceUncached,
    NonCoherent,
    Cached,
}

impl Type {
    /// By index. Vulkan wants a type before those that have its flags and more.
    const ALL: [Self; 5] =
        [Self::DeviceOnly, Self::Uncached, Self::DeviceUncached, Self::NonCoherent, Self::Cached];
    /// The only one in which host memory can be imported.
    pub const OF_HOST_POINTERS: Self = Self::Cached;

    pub fn from_index(index: u32) -> Option<Self> {
        Self::ALL.get(index as usize).copied()
    }

    pub fn bit(self) -> u32 {
        1 << self as u32
    }

    pub fn is_uncached(self) -> bool {
        matches!(self, Self::Uncached | Self::DeviceUncached)
    }

    fn describe(self) -> vk::MemoryType {
        let coherent = Flags::HOST_VISIBLE | Flags::HOST_COHERENT;
        let (property_flags, heap_index) = match self {
            Self::DeviceOnly => (Flags::DEVICE_LOCAL, DEVICE_HEAP),
            Self::Uncached => (coherent, HOST_HEAP),
            Self::DeviceUncached => (coherent | Flags::DEVICE_LOCAL, DEVICE_HEAP),
            Self::NonCoherent => (Flags::HOST_VISIBLE | Flags::HOST_CACHED, HOST_HEAP),
            Self::Cached => (coherent | Flags::HOST_CACHED, HOST_HEAP),
        };
        vk::MemoryType { property_flags, heap_index }
    }
}

/// Turns lavapipe's `memoryTypeBits` into ours.
pub fn translate_bits(bits: &mut u32) {
    *bits = if *bits & 1 == 0 { 0 } else { Type::ALL.map(Type::bit).iter().sum() };
}

/// Turns lavapipe's types and heap into ours.
pub fn translate_properties(memory: &mut vk::PhysicalDeviceMemoryProperties) {
    let size = memory.memory_heaps[0].size;
    memory.memory_heap_count = 2;
    memory.memory_heaps[DEVICE_HEAP as usize] =
        vk::MemoryHeap { size, flags: vk::MemoryHeapFlags::DEVICE_LOCAL };
    memory.memory_heaps[HOST_HEAP as usize] = vk::MemoryHeap::default().size(size);
    memory.memory_type_count = Type::ALL.len() as u32;
    memory.memory_types[..Type::ALL.len()].copy_from_slice(&Type::ALL.map(Type::describe));
}
