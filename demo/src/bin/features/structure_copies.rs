//! The three ways to copy an acceleration structure.

use anyhow::Result;
use ash::vk::{
    self, AccelerationStructureTypeKHR as Kind, CopyAccelerationStructureModeKHR as Mode,
};
use vkpin_demo::{Context, Structure, check, checks_results};

use crate::geometry::{ALIGNMENT, Built, INPUT_USAGE, source};

/// The device's answer, or a generous guess on a driver that runs nothing.
fn query_size(context: &Context, built: &Built, query: vk::QueryType) -> Result<u64> {
    let info = vk::QueryPoolCreateInfo::default().query_type(query).query_count(1);
    let functions = context.structure_functions();
    let mut size = [0u64];
    // SAFETY: the one query is reset before it is written, and the structure is built.
    let answered = unsafe {
        let pool = context.own("size", context.device.create_query_pool(&info, None)?)?;
        context.run(|commands| {
            context.device.cmd_reset_query_pool(commands.handle, *pool, 0, 1);
            functions.cmd_write_acceleration_structures_properties(
                commands.handle,
                &[*built.structure],
                query,
                *pool,
                0,
            );
        })?;
        context.device.get_query_pool_results(*pool, 0, &mut size, vk::QueryResultFlags::TYPE_64)
    };
    check(&format!("the query {query:?} gives a size"), answered.is_ok() && size[0] > 0)?;
    Ok(if checks_results() { size[0] } else { built.size + 1024 })
}

fn copy<'a>(
    context: &'a Context,
    from: &Built,
    to: Structure<'a>,
    mode: Mode,
) -> Result<Structure<'a>> {
    let info =
        vk::CopyAccelerationStructureInfoKHR::default().src(*from.structure).dst(*to).mode(mode);
    // SAFETY: the source is built, and the destination is large enough for this mode.
    context.run(|commands| unsafe {
        context.structure_functions().cmd_copy_acceleration_structure(commands.handle, &info)
    })?;
    Ok(to)
}

pub fn cloned<'a>(
    context: &'a Context,
    name: &str,
    kind: Kind,
    from: &Built,
) -> Result<Structure<'a>> {
    copy(context, from, context.structure(name, kind, from.size)?, Mode::CLONE)
}

pub fn compacted<'a>(
    context: &'a Context,
    name: &str,
    kind: Kind,
    from: &Built,
) -> Result<Structure<'a>> {
    let size = query_size(context, from, vk::QueryType::ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR)?;
    copy(context, from, context.structure(name, kind, size)?, Mode::COMPACT)
}

/// Serialises a structure, carries the bytes to another buffer on the host, and deserialises them.
pub fn reloaded<'a>(
    context: &'a Context,
    name: &str,
    kind: Kind,
    from: &Built,
) -> Result<Structure<'a>> {
    let functions = context.structure_functions();
    let size =
        query_size(context, from, vk::QueryType::ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR)?;
    // The offset depends on the address, so both buffers have room for any.
    let staging = |role| {
        let buffer = context.buffer(&format!("{name}.{role}"), INPUT_USAGE, size + ALIGNMENT)?;
        let aligned = buffer.address().next_multiple_of(ALIGNMENT);
        anyhow::Ok((aligned, aligned - buffer.address(), buffer))
    };

    let (device_address, offset, saved) = staging("saved")?;
    let save = vk::CopyAccelerationStructureToMemoryInfoKHR::default()
        .src(*from.structure)
        .dst(vk::DeviceOrHostAddressKHR { device_address })
        .mode(Mode::SERIALIZE);
    // SAFETY: the structure is built, and the buffer has the size that the device asked for.
    context.run(|commands| unsafe {
        functions.cmd_copy_acceleration_structure_to_memory(commands.handle, &save)
    })?;
    let blob = saved.memory().read::<u8>(offset, size as usize);

    let version =
        vk::AccelerationStructureVersionInfoKHR::default().version_data(blob[..32].try_into()?);
    // SAFETY: the version is the blob's first two UUIDs.
    let compatibility =
        unsafe { functions.get_device_acceleration_structure_compatibility(&version) };
    check(
        "a device accepts its own blob",
        compatibility == vk::AccelerationStructureCompatibilityKHR::COMPATIBLE,
    )?;

    let (address, offset, loaded) = staging("loaded")?;
    loaded.write(offset, &blob);
    let structure = context.structure(name, kind, from.size)?;
    let load = vk::CopyMemoryToAccelerationStructureInfoKHR::default()
        .src(source(address))
        .dst(*structure)
        .mode(Mode::DESERIALIZE);
    // SAFETY: the blob is compatible, and the destination is as large as the original.
    context.run(|commands| unsafe {
        functions.cmd_copy_memory_to_acceleration_structure(commands.handle, &load)
    })?;
    Ok(structure)
}
