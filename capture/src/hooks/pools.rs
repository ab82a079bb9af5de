//! Objects that end with their pool or swapchain, without being named in any call.

use vkpin_state::PoolEffect;
use vkpin_vulkan::LinkedArguments;

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;

/// Updates the pools with the objects that the call, which has just been recorded, returned or freed.
pub fn update(device: &Device, full: &FullDepth, call: &Intercepted, args: impl LinkedArguments) {
    let Some(effect) = PoolEffect::of(args.untyped()) else { return };
    let ended = full.pools.lock().apply(effect, call.thread.changed.iter().copied());
    ended.into_iter().for_each(|(key, id)| _ = device.table.remove(key, Some(id)));
}

pub fn allocate(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: impl LinkedArguments,
) {
    if call.forward_and_record(args) {
        update(device, full, call, args);
    }
}

/// The objects leave the table first: once the driver has freed a handle, another thread may be given it.
pub fn release(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: impl LinkedArguments,
) {
    let args = args.untyped();
    call.record_before(args, |call| {
        update(device, full, call, args);
        call.forward(args)
    });
}
