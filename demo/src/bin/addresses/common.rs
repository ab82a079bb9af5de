//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Buffer, Context, Setup};

/// Below a page, odd, and up to several megabytes, since allocators treat these differently.
const SIZES: [u64; 6] = [256, 70_000, 4096, 3 << 20, 12, 1 << 18];

pub fn setup() -> Result<Setup> {
    Ok(Setup::new("addresses", vk::API_VERSION_1_2)?.device_addresses())
}

/// Makes something of each size from a name and the size, and keeps them all alive.
pub fn each_size<T>(prefix: &str, mut make: impl FnMut(&str, u64) -> Result<T>) -> Result<Vec<T>> {
    SIZES
        .iter()
        .enumerate()
        .map(|(index, &size)| make(&format!("{prefix}.{index}"), size))
        .collect()
}

pub fn take_addresses(buffers: &[Buffer]) {
    for buffer in buffers {
        buffer.address();
    }
}

/// One allocation for all the buffers, and an offset for each, with gaps before and between them.
pub fn arena<'a>(
    context: &'a Context,
    name: &str,
    buffers: &[Buffer],
) -> Result<(vkpin_demo::Memory<'a>, Vec<u64>)> {
    let mut whole = vk::MemoryRequirements::default().memory_type_bits(!0);
    let mut offsets = Vec::new();
    for part in buffers.iter().map(Buffer::requirements) {
        let offset = (whole.size + 1).next_multiple_of(part.alignment);
        offsets.push(offset);
        whole.size = offset + part.size;
        whole.memory_type_bits &= part.memory_type_bits;
    }
    Ok((context.allocate(name, whole, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?, offsets))
}
