//! `addresses SCENARIO`: takes device addresses in each of the ways that Vulkan allows, and runs no shader.

mod entry_points;
mod placement;
mod structures;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Setup};

/// Below a page, odd, and up to several megabytes, since allocators treat these differently.
const SIZES: [u64; 6] = [256, 70_000, 4096, 3 << 20, 12, 1 << 18];

type Scenario = fn() -> Result<()>;

const SCENARIOS: &[(&str, Scenario)] = &[
    ("plain", placement::plain),
    ("suballocated", placement::suballocated),
    ("aliased", placement::aliased),
    ("dedicated", placement::dedicated),
    ("bind2", entry_points::bind2),
    ("usage2", entry_points::usage2),
    ("khr", entry_points::khr),
    ("ext", entry_points::ext),
    ("sparse", placement::sparse),
    ("structures", structures::run),
    ("reuse", placement::reuse),
];

fn setup() -> Result<Setup> {
    Ok(Setup::new("addresses", vk::API_VERSION_1_2)?.device_addresses())
}

/// Makes something of each size from a name and the size, and keeps them all alive.
fn each_size<T>(prefix: &str, mut make: impl FnMut(&str, u64) -> Result<T>) -> Result<Vec<T>> {
    SIZES
        .iter()
        .enumerate()
        .map(|(index, &size)| make(&format!("{prefix}.{index}"), size))
        .collect()
}

fn take_addresses(buffers: &[Buffer]) {
    for buffer in buffers {
        buffer.address();
    }
}

/// One allocation for all the buffers, and an offset for each, with gaps before and between them.
fn arena<'a>(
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

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    let scenario = arguments.scenario(SCENARIOS)?;
    arguments.finish()?;
    scenario()
}
