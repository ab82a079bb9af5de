//! Builds of acceleration structures, whose scratch memory goes into the write set.

use vkpin_driver::{Builds, scratch_of};
use vkpin_vulkan::{Args, Arguments};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;

pub fn build<C: Builds>(device: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<C>) {
    call.forward(args);
    // SAFETY: the application is making this call on the device.
    let scratch = unsafe { scratch_of((&device.raw, &device.next), args) };
    full.writes.with_log(&mut call.thread.logs, args.untyped(), |log| {
        scratch.into_iter().for_each(|(address, size)| log.add_scratch(address, size))
    });
    call.record(args);
}
