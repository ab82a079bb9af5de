//! Descriptor heaps: the opaque data of each image, and the descriptors that the application writes.

use vkpin_bindings::vk;
use vkpin_format::{Fact, limits};
use vkpin_vulkan::parameters::{
    GetImageOpaqueCaptureDataEXT, UnregisterCustomBorderColorEXT, WriteResourceDescriptorsEXT,
    WriteSamplerDescriptorsEXT,
};
use vkpin_vulkan::{Args, Valid, WriteDescriptors};

use super::descriptors::image_obstacle;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;

/// For an image that a hook has just made with the capture-replay flag.
pub fn add_image_data(device: &Device, full: &FullDepth, call: &mut Intercepted, image: vk::Image) {
    let Some(get) = device.next.get::<GetImageOpaqueCaptureDataEXT>() else { return };
    let mut data = vec![0u8; full.sizes.heap_image];
    let (address, size) = (data.as_mut_ptr().cast(), data.len());
    let mut room = vk::HostAddressRangeEXT { address, size, ..Default::default() };
    // SAFETY: the image is new and has the flag, and there is room for its data.
    if size > 0 && unsafe { get(device.raw.handle(), 1, &image, &mut room) } == vk::Result::SUCCESS
    {
        call.facts.push(Fact::ImageData(data));
    }
}

/// Once the driver has freed the index, another thread may be given it.
pub fn unregister_border_color(
    _: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<UnregisterCustomBorderColorEXT>,
) {
    call.record_and_forward(args);
}

pub fn write_samplers(
    device: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<WriteSamplerDescriptorsEXT>,
) {
    write(device, call, args, |_| None);
}

pub fn write_resources(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<WriteResourceDescriptorsEXT>,
) {
    write(device, call, args, |index| obstacle(device, full, &args.resources()[index]));
}

/// Why a replay cannot get this descriptor's bytes again, if it cannot.
fn obstacle(
    device: &Device,
    full: &FullDepth,
    info: &Valid<vk::ResourceDescriptorInfoEXT>,
) -> Option<&'static str> {
    if let Some(image) = info.data_image() {
        return image_obstacle(device, image.view().image);
    }
    let texels = info.data_texel_buffer().map(|it| it.address_range.address);
    let address = texels.or(info.data_address_range().map(|range| range.address))?;
    full.unpinnable.reason_at(address)
}

/// Each descriptor is asked for again, into zeroed memory, since a driver may leave unused bytes alone.
fn write<C: WriteDescriptors>(
    device: &Device,
    call: &mut Intercepted,
    args: Args<C>,
    obstacle: impl Fn(usize) -> Option<&'static str>,
) {
    if !call.forward(args) {
        return call.record(args);
    }
    let count = args.descriptor_count();
    // Each descriptor has a fact, and a record has room for only so many.
    for first in (0..count).step_by(limits::FACTS) {
        let part = first..count.min(first + limits::FACTS);
        call.facts.clear();
        for index in part.clone() {
            call.facts.push(match obstacle(index) {
                Some(reason) => Fact::Unpinnable(reason.to_owned()),
                None => {
                    Fact::Descriptor(args.write_apart(index, |one| {
                        // SAFETY: it is a part of the application's call, with room in another place.
                        _ = unsafe { device.next.call(C::ID, one) };
                    }))
                }
            });
        }
        call.record(args.only(part));
    }
}
