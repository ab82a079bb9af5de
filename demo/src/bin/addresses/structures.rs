//! Acceleration structures of all three types, which are created but never built.

use anyhow::{Result, ensure};
use ash::vk::{self, AccelerationStructureTypeKHR as Kind};
use vkpin_demo::STRUCTURE_USAGE;

use crate::common::setup;

pub fn run() -> Result<()> {
    let context = setup()?.structures().build()?;
    let _top = context.structure("top", Kind::TOP_LEVEL, 4096)?;
    let _bottom = context.structure("bottom", Kind::BOTTOM_LEVEL, 300_000)?;
    let _generic = context.structure("generic", Kind::GENERIC, 20_000)?;

    let pool = context.buffer("pool", STRUCTURE_USAGE, 1 << 20)?;
    pool.address();
    let _pooled_bottom = context.structure_in("pool.bottom", Kind::BOTTOM_LEVEL, &pool, 0, 5000)?;
    let _pooled_top = context.structure_in("pool.top", Kind::TOP_LEVEL, &pool, 0x1500, 2048)?;
    let first = context.structure_in("pool.generic.0", Kind::GENERIC, &pool, 0x4000, 70_000)?;
    let second = context.structure_in("pool.generic.1", Kind::GENERIC, &pool, 0x8_0100, 1024)?;
    ensure!(
        second.address - first.address == 0x8_0100 - 0x4000,
        "generic structures do not differ by their offsets"
    );

    // Older editions of the specification allowed storage without device-address usage, and applications still do
    // it. Today it breaks VUID-vkGetAccelerationStructureDeviceAddressKHR-pInfo-09542.
    let bare = context.buffer(
        "bare.storage",
        vk::BufferUsageFlags::ACCELERATION_STRUCTURE_STORAGE_KHR,
        1 << 16,
    )?;
    context.structure_in("bare", Kind::BOTTOM_LEVEL, &bare, 256, 8192).map(drop)
}
