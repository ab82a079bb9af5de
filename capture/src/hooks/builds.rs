//! Builds of acceleration structures: only the driver can say how much scratch memory they write.

use vkpin_bindings::vk;
use vkpin_vulkan::parameters::{
    CmdBuildAccelerationStructuresIndirectKHR, CmdBuildAccelerationStructuresKHR,
    GetAccelerationStructureBuildSizesKHR,
};
use vkpin_vulkan::{AnyArgs, Args, Arguments, Valid};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;

pub fn build(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdBuildAccelerationStructuresKHR>,
) {
    call.forward(args);
    for (info, ranges) in args.infos().iter().zip(args.build_range_infos()) {
        let counts: Vec<_> = ranges.iter().map(|range| range.primitive_count).collect();
        log_scratch(device, full, (call, args.untyped()), info, &counts);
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
        log_scratch(device, full, (call, args.untyped()), info, counts);
    }
    call.record(args);
}

fn log_scratch(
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
}
