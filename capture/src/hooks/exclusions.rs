//! Finds the ranges of buffers that the device fills with something that is no result.

use vkpin_bindings::vk;
use vkpin_vulkan::parameters::{
    CmdBindResourceHeapEXT, CmdBindSamplerHeapEXT, CmdBuildAccelerationStructuresIndirectKHR,
    CmdBuildAccelerationStructuresKHR, CmdCopyAccelerationStructureToMemoryKHR, CmdCopyBuffer,
    CmdCopyBuffer2, CmdCopyMemoryKHR, GetAccelerationStructureBuildSizesKHR,
};
use vkpin_vulkan::{AnyArgs, Args, Arguments, Valid};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::memory::Exclusion;

pub fn build(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdBuildAccelerationStructuresKHR>,
) {
    call.forward(args);
    for (info, ranges) in args.infos().iter().zip(args.build_range_infos()) {
        let counts: Vec<_> = ranges.iter().map(|range| range.primitive_count).collect();
        exclude_scratch(device, full, (call, args.untyped()), info, &counts);
    }
    call.record(args);
}

pub fn build_indirect(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdBuildAccelerationStructuresIndirectKHR>,
) {
    call.forward(args);
    for (info, counts) in args.infos().iter().zip(args.max_primitive_counts()) {
        exclude_scratch(device, full, (call, args.untyped()), info, counts);
    }
    call.record(args);
}

fn exclude_scratch(
    device: &Device,
    full: &FullDepth,
    (call, args): (&mut Intercepted, AnyArgs),
    info: &Valid<vk::AccelerationStructureBuildGeometryInfoKHR<'_>>,
    primitive_counts: &[u32],
) {
    let get_sizes = device.next.get::<GetAccelerationStructureBuildSizesKHR>();
    let Some(get_sizes) =
        get_sizes.filter(|_| primitive_counts.len() == info.geometry_count as usize)
    else {
        return;
    };
    let (on_device, build) =
        (vk::AccelerationStructureBuildTypeKHR::DEVICE, std::ptr::from_ref(info).cast());
    let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
    // SAFETY: the application is making this build, and there is a count for each of its geometries.
    unsafe {
        get_sizes(device.raw.handle(), on_device, build, primitive_counts.as_ptr(), &mut sizes)
    };
    let is_update = info.mode == vk::BuildAccelerationStructureModeKHR::UPDATE;
    let size = if is_update { sizes.update_scratch_size } else { sizes.build_scratch_size };
    full.writes
        .with_log(&mut call.thread.logs, args, |log| log.add_scratch(info.scratch_data(), size));
    full.memory.lock().exclusions.add_at(info.scratch_data(), size, Exclusion::Opaque);
}

/// Only the device knows how long a serialized acceleration structure is, so the rest of its buffer is left out.
pub fn serialize(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyAccelerationStructureToMemoryKHR>,
) {
    call.forward(args);
    full.memory.lock().exclusions.add_at(args.info().dst(), u64::MAX, Exclusion::Opaque);
    call.record(args);
}

/// Engines often resolve timestamps into one buffer and copy them to another that they can map.
pub fn copy_buffer(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyBuffer>,
) {
    call.forward(args);
    if full.memory.has_exclusions() {
        let exclusions = &mut full.memory.lock().exclusions;
        args.regions()
            .iter()
            .for_each(|region| exclusions.copy(args.src_buffer(), args.dst_buffer(), **region));
    }
    call.record(args);
}

pub fn copy_buffer2(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyBuffer2>,
) {
    call.forward(args);
    if full.memory.has_exclusions() {
        let (info, exclusions) = (args.copy_buffer_info(), &mut full.memory.lock().exclusions);
        for region in info.regions() {
            let vk::BufferCopy2 { src_offset, dst_offset, size, .. } = **region;
            exclusions.copy(
                info.src_buffer,
                info.dst_buffer,
                vk::BufferCopy { src_offset, dst_offset, size },
            );
        }
    }
    call.record(args);
}

pub fn copy_memory(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyMemoryKHR>,
) {
    call.forward(args);
    if let Some(info) = args.copy_memory_info().filter(|_| full.memory.has_exclusions()) {
        let exclusions = &mut full.memory.lock().exclusions;
        for region in info.regions() {
            exclusions.copy_at(
                region.src_range.address,
                region.dst_range.address,
                region.src_range.size,
            );
        }
    }
    call.record(args);
}

/// A part of each heap is reserved for the driver's own descriptors.
macro_rules! bind_heap {
    ($name:ident, $command:ty) => {
        pub fn $name(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<$command>) {
            let info = args.bind_info();
            let reserved = info.heap_range.address.saturating_add(info.reserved_range_offset);
            full.memory.lock().exclusions.add_at(
                reserved,
                info.reserved_range_size,
                Exclusion::Opaque,
            );
            call.forward_and_record(args);
        }
    };
}

bind_heap!(bind_sampler_heap, CmdBindSamplerHeapEXT);
bind_heap!(bind_resource_heap, CmdBindResourceHeapEXT);
