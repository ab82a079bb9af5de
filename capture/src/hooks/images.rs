//! Images and their views: flags them for descriptor buffers, and follows where images are bound.

use ash::vk::{self, Handle};
use vkpin_vulkan::parameters::{
    BindImageMemory, BindImageMemory2, CreateImage, CreateImageView, DestroyImage,
    GetDeviceImageMemoryRequirements,
};
use vkpin_vulkan::texels::ImageShape;
use vkpin_vulkan::{Args, Edit, Valid};

use super::descriptors::add_descriptor_data;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::{Details, key_of};
use crate::memory::{Access, Resource};
use crate::thread::ThreadState;

fn pinned<'a, 'b>(
    device: &Device,
    given: &'a Valid<vk::ImageCreateInfo<'b>>,
) -> Edit<'a, vk::ImageCreateInfo<'b>> {
    let mut info = Edit::new(given);
    if device.pins.descriptors {
        *info.members().flags_mut() |= vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    info
}

pub fn create(device: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<CreateImage>) {
    let mut info = pinned(device, args.create_info());
    call.details = Details::Image {
        shape: ImageShape { format: info.format, layers: info.array_layers },
        is_readable: info.tiling != vk::ImageTiling::OPTIMAL,
        is_disjoint: info.flags.contains(vk::ImageCreateFlags::DISJOINT),
    };
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        add_descriptor_data(device, call, args.image());
    }
    call.record(args);
}

/// The flag that the layer adds can change what an image needs.
pub fn get_requirements(
    device: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetDeviceImageMemoryRequirements>,
) {
    let mut info = pinned(device, args.info().create_info());
    let mut query = Edit::new(args.info());
    query.set_create_info(info.finish());
    call.forward_and_record(args.with_info(query.finish()));
}

pub fn create_view(
    device: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateImageView>,
) {
    let mut info = Edit::new(args.create_info());
    // A swapchain's image has no details, and cannot have the flag.
    let is_presentable = !matches!(device.table.details(info.image), Details::Image { .. });
    if is_presentable {
        call.details = Details::PresentableView;
    } else if device.pins.descriptors {
        *info.members().flags_mut() |=
            vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    let args = args.with_create_info(info.finish());
    if call.forward(args) && !is_presentable {
        add_descriptor_data(device, call, args.view());
    }
    call.record(args);
}

pub fn bind(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<BindImageMemory>,
) {
    if call.forward_and_record(args) {
        track(device, full, call.thread, args.image(), (args.memory(), args.memory_offset()));
    }
}

pub fn bind2(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<BindImageMemory2>,
) {
    if call.forward_and_record(args) {
        for info in args.bind_infos() {
            track(device, full, call.thread, info.image, (info.memory, info.memory_offset));
        }
    }
}

fn track(
    device: &Device,
    full: &FullDepth,
    thread: &mut ThreadState,
    image: vk::Image,
    (memory, offset): (vk::DeviceMemory, u64),
) {
    let Some(entry) = device.table.get(key_of(image)).filter(|_| !memory.is_null()) else { return };
    match entry.details {
        Details::Image { is_readable, is_disjoint: false, .. } => {
            // SAFETY: the image is in the table, so it is alive, and it is in one piece.
            let size = unsafe { device.raw.get_image_memory_requirements(image) }.size;
            let access = if is_readable { Access::Writable } else { Access::Opaque };
            full.memory.lock().bind(
                key_of(image),
                memory,
                Resource { id: entry.id, offset, size, access },
                thread,
            );
        }
        _ => full.memory.lock().note_unseen_binding(memory),
    }
}

pub fn destroy(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<DestroyImage>) {
    full.memory.lock_to_release(call.thread).unbind(key_of(args.image()), call.thread);
    call.record_and_forward(args);
}
