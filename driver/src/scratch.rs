//! Only the driver can say how much scratch memory the build of an acceleration structure writes.

use vkpin_bindings::vk;
use vkpin_vulkan::parameters::{
    CmdBuildAccelerationStructuresIndirectKHR, CmdBuildAccelerationStructuresKHR,
    GetAccelerationStructureBuildSizesKHR,
};
use vkpin_vulkan::{Args, Command, Valid};

use crate::functions::Functions;

type Info<'a> = Valid<vk::AccelerationStructureBuildGeometryInfoKHR<'a>>;

/// A command that builds acceleration structures on the device.
pub trait Builds: Command {
    /// Each build, with the most primitives of each of its geometries.
    fn builds(args: Args<'_, Self>) -> Vec<(&Info<'_>, Vec<u32>)>;
}

impl Builds for CmdBuildAccelerationStructuresKHR {
    fn builds(args: Args<'_, Self>) -> Vec<(&Info<'_>, Vec<u32>)> {
        let ranges = args.build_range_infos().into_iter();
        let counts = ranges.map(|all| all.iter().map(|range| range.primitive_count).collect());
        args.infos().iter().zip(counts).collect()
    }
}

impl Builds for CmdBuildAccelerationStructuresIndirectKHR {
    fn builds(args: Args<'_, Self>) -> Vec<(&Info<'_>, Vec<u32>)> {
        let counts = args.max_primitive_counts().into_iter().map(<[u32]>::to_vec);
        args.infos().iter().zip(counts).collect()
    }
}

/// The address and the size of each build's scratch memory.
///
/// # Safety
/// `args` are for a command buffer of `device`, whose `functions` these are.
pub unsafe fn scratch_of<C: Builds>(
    (device, functions): (&ash::Device, &Functions),
    args: Args<C>,
) -> Vec<(u64, u64)> {
    let Some(get_sizes) = functions.get::<GetAccelerationStructureBuildSizesKHR>() else {
        return Vec::new();
    };
    let builds = C::builds(args).into_iter();
    let whole = builds.filter(|(info, counts)| counts.len() == info.geometry_count as usize);
    let scratch = whole.map(|(info, counts)| {
        let (on_device, build) =
            (vk::AccelerationStructureBuildTypeKHR::DEVICE, std::ptr::from_ref(info).cast());
        let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
        // SAFETY: by the caller's word, and there is a count for each of the build's geometries.
        unsafe { get_sizes(device.handle(), on_device, build, counts.as_ptr(), &mut sizes) };
        let is_update = info.mode == vk::BuildAccelerationStructureModeKHR::UPDATE;
        let size = if is_update { sizes.update_scratch_size } else { sizes.build_scratch_size };
        (info.scratch_data(), size)
    });
    scratch.collect()
}
