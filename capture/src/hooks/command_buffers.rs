//! Command buffers. A primary one's inheritance info is ignored, and may be garbage.

use ash::vk;
use vkpin_vulkan::parameters::{AllocateCommandBuffers, BeginCommandBuffer};
use vkpin_vulkan::{Args, Edit};

use super::pools;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::Details;

pub fn allocate(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<AllocateCommandBuffers>,
) {
    if args.allocate_info().level == vk::CommandBufferLevel::SECONDARY {
        call.details = Details::SecondaryCommandBuffer;
    }
    pools::allocate(device, full, call, args);
}

pub fn begin(
    device: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<BeginCommandBuffer>,
) {
    call.forward(args);
    let mut info = Edit::new(args.begin_info());
    if !matches!(device.table.details(args.command_buffer()), Details::SecondaryCommandBuffer) {
        info.members().clear_inheritance_info();
    }
    call.record(args.with_begin_info(info.finish()));
}
