//! Images and their views: flags them for capture-replay, and follows where images are bound.

use vkpin_bindings::vk::{self, Handle};
use vkpin_driver::requirements;
use vkpin_format::{Fact, limits};
use vkpin_vulkan::parameters::{
    BindImageMemory, BindImageMemory2, CreateImage, CreateImageView, DestroyImage,
    GetDeviceImageMemoryRequirements,
};
use vkpin_vulkan::texels::ImageShape;
use vkpin_vulkan::{Args, Edit, Valid};

use super::descriptor_heaps::add_image_data;
use super::descriptors::add_descriptor_data;
use super::memory::is_imported;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::{Details, key_of};
use crate::memory::{Access, Resource};
use crate::thread::ThreadState;

/// Descriptor buffers and descriptor heaps share this bit.
pub const CAPTURE_REPLAY: vk::ImageCreateFlags =
    vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;

/// The swapchain whose memory an image is made to share.
fn swapchain_of(info: &Valid<vk::ImageCreateInfo>) -> Option<vk::SwapchainKHR> {
    Some(info.chained::<vk::ImageSwapchainCreateInfoKHR>()?.swapchain).filter(|it| !it.is_null())
}

/// The create-info that the driver is to see.
fn edited<'a, 'b>(
    device: &Device,
    full: &FullDepth,
    given: &'a Valid<vk::ImageCreateInfo<'b>>,
) -> Edit<'a, vk::ImageCreateInfo<'b>> {
    let mut info = Edit::new(given);
    match swapchain_of(given).and_then(|swapchain| full.swapchain(swapchain)) {
        // It must be created just as the swapchain's own images are.
        Some(swapchain) if swapchain.lock().is_transfer_source => {
            info.add_usage(vk::ImageUsageFlags::TRANSFER_SRC)
        }
        None if device.pins.flags_images() => info.add_flags(CAPTURE_REPLAY),
        _ => {}
    }
    info
}

pub fn create(device: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<CreateImage>) {
    let given = args.create_info();
    let is_presentable = swapchain_of(given).is_some();
    call.details = match is_presentable {
        true => Details::PresentableImage { given_usage: given.usage_in_force() },
        false => Details::Image {
            shape: ImageShape { format: given.format, layers: given.array_layers },
            is_readable: given.tiling != vk::ImageTiling::OPTIMAL,
            is_disjoint: given.flags_in_force().contains(vk::ImageCreateFlags::DISJOINT),
            is_imported: false,
        },
    };
    let mut info = edited(device, full, given);
    let args = args.with_create_info(info.finish());
    if call.forward(args) && !is_presentable {
        add_descriptor_data(device, call, args.image());
        if device.pins.descriptor_heaps {
            add_image_data(device, full, call, args.image());
        }
        let flags = given.flags_in_force();
        if flags.contains(vk::ImageCreateFlags::SPARSE_BINDING)
            && !flags.contains(vk::ImageCreateFlags::DISJOINT)
        {
            // SAFETY: the image is new, and in one piece.
            let needs = unsafe { requirements::of_image(&device.raw, args.image()) };
            call.facts.push(Fact::Requirements(needs));
        }
    }
    call.record(args);
}

/// The flag that the layer adds can change what an image needs.
pub fn get_requirements(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetDeviceImageMemoryRequirements>,
) {
    let mut info = edited(device, full, args.info().create_info());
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
    let (given, mut own_usage) = (args.create_info(), vk::ImageViewUsageCreateInfo::default());
    let mut info = Edit::new(given);
    let details = device.table.details(info.image);
    // A swapchain's image cannot have the flag.
    let is_presentable = !matches!(details, Details::Image { .. });
    call.details = match details {
        Details::Image { is_imported: true, .. } => Details::ImportedView,
        Details::Image { .. } => Details::None,
        _ => Details::PresentableView,
    };
    if !is_presentable && device.pins.descriptors {
        *info.members().flags_mut() |=
            vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    // An imageless framebuffer states its views' usage, so they must not inherit what the layer has added.
    if let Details::PresentableImage { given_usage } = details
        && device.pins.has_imageless_framebuffers
        && given.chained::<vk::ImageViewUsageCreateInfo>().is_none()
        && given.chained::<vk::ImageViewUsage2CreateInfoKHR>().is_none()
    {
        own_usage.usage = given_usage;
        info.chain.push(&mut own_usage);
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
    if !call.forward(args) {
        return call.record(args);
    }
    // SAFETY: the driver has just bound the image, and this command binds none that is disjoint.
    let needs = unsafe { requirements::of_image(&device.raw, args.image()) };
    call.facts.push(Fact::Requirements(needs));
    call.record(args);
    track(
        device,
        full,
        call.thread,
        args.image(),
        (args.memory(), args.memory_offset()),
        needs.size,
    );
}

pub fn bind2(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<BindImageMemory2>,
) {
    if !call.forward(args) {
        return call.record(args);
    }
    // An image that is bound to a swapchain has no memory of its own.
    let infos = args.bind_infos().iter().filter(|info| !info.memory.is_null());
    // SAFETY: the driver has just made these bindings.
    let needs_of =
        |info| unsafe { requirements::of_image_binding((&device.raw, &device.next), info) };
    let bindings: Vec<_> = infos.map(|info| (info, needs_of(info))).collect();
    let facts = bindings.iter().map(|&(_, needs)| Fact::Requirements(needs));
    call.facts.extend(facts.take(limits::FACTS - 1));
    call.record(args);
    for (info, needs) in bindings {
        track(device, full, call.thread, info.image, (info.memory, info.memory_offset), needs.size);
    }
}

fn track(
    device: &Device,
    full: &FullDepth,
    thread: &mut ThreadState,
    image: vk::Image,
    (memory, offset): (vk::DeviceMemory, u64),
    size: u64,
) {
    full.writes.bind_image(image, memory, offset..offset.saturating_add(size));
    let Some(entry) = device.table.get(key_of(image)) else { return };
    if is_imported(device, memory) {
        device.table.update(key_of(image), |details| {
            if let Details::Image { is_imported, .. } = details {
                *is_imported = true;
            }
        });
    }
    match entry.details {
        Details::Image { is_readable, is_disjoint: false, .. } => {
            let access = if is_readable { Access::Writable } else { Access::Tiled };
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
    full.memory.unbind(key_of(args.image()), call.thread);
    call.record_and_forward(args);
}
