//! Descriptor buffers: flags each object that a descriptor can name, and records its opaque data.

use std::ffi::c_void;

use ash::vk::{self, Handle, ObjectType, StructureType};
use vkpin_common::host_copy::ImageShape;
use vkpin_common::pools::Key;
use vkpin_format::Fact;
use vkpin_format::command::*;

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::{Note, key_of};

const PRESENTABLE: &str = "a replay stands other images in for a swapchain's";

/// The five `Vk*CaptureDescriptorDataInfoEXT` begin alike. That for structures has a second handle, left null.
#[repr(C)]
struct DataQuery {
    s_type: StructureType,
    p_next: *const c_void,
    handles: [u64; 2],
}

#[inline]
pub fn note_descriptor_data(device: &Device, call: &mut Intercepted, (object_type, handle): Key) {
    let Some(work) = device.work.as_ref().filter(|_| device.pins.descriptors) else { return };
    let (command, s_type) = match object_type {
        ObjectType::BUFFER => (
            GET_BUFFER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT,
            StructureType::BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT,
        ),
        ObjectType::IMAGE => (
            GET_IMAGE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT,
            StructureType::IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT,
        ),
        ObjectType::IMAGE_VIEW => (
            GET_IMAGE_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT,
            StructureType::IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT,
        ),
        ObjectType::SAMPLER => (
            GET_SAMPLER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT,
            StructureType::SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT,
        ),
        _ => (
            GET_ACCELERATION_STRUCTURE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT,
            StructureType::ACCELERATION_STRUCTURE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT,
        ),
    };
    let query = DataQuery { s_type, p_next: std::ptr::null(), handles: [handle, 0] };
    // Zeroed, since RADV leaves some of these unwritten.
    let mut data = vec![0u8; work.sizes.descriptor_data(object_type)];
    type Get = unsafe extern "system" fn(vk::Device, *const DataQuery, *mut u8) -> vk::Result;
    // SAFETY: the five commands have this shape, the object has the flag, and there is room for its data.
    let result = unsafe {
        device
            .next
            .typed::<Get>(command)
            .map(|get| get(device.raw.handle(), &query, data.as_mut_ptr()))
    };
    if result == Some(vk::Result::SUCCESS) {
        call.facts.push(Fact::DescriptorData(data));
    }
}

/// Forwards and records the creation of an `H` from `info`.
fn create<H: Handle + Copy, T>(
    device: &Device,
    call: &mut Intercepted,
    info: &T,
    is_flagged: bool,
) {
    // SAFETY: `info` is the edited create-info, and outlives the call.
    unsafe { call.replace(1, std::ptr::from_ref(info)) };
    if call.forward() && is_flagged {
        // SAFETY: the command's signature.
        note_descriptor_data(device, call, key_of(*unsafe { call.pointee::<H>(3) }));
    }
    call.record();
}

fn pinned_image<'a>(device: &Device, mut info: vk::ImageCreateInfo<'a>) -> vk::ImageCreateInfo<'a> {
    if device.pins.descriptors {
        info.flags |= vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    info
}

pub fn create_image(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    let info = pinned_image(device, *unsafe { call.pointee(1) });
    call.note = Note::Image {
        shape: ImageShape { format: info.format, layers: info.array_layers },
        is_readable: info.tiling != vk::ImageTiling::OPTIMAL,
        is_disjoint: info.flags.contains(vk::ImageCreateFlags::DISJOINT),
    };
    create::<vk::Image, _>(device, call, &info, true);
}

/// The flag that the layer adds can change what an image needs.
pub fn get_image_requirements(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature; the edited copies outlive the call.
    unsafe {
        let given = call.pointee::<vk::DeviceImageMemoryRequirements>(1);
        let info = pinned_image(device, *given.p_create_info);
        let query = given.create_info(&info);
        call.replace(1, &raw const query);
        call.forward_and_record();
    }
}

pub fn create_image_view(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    let mut info = *unsafe { call.pointee::<vk::ImageViewCreateInfo>(1) };
    // A swapchain's image has no note, and cannot have the flag.
    let is_presentable = !matches!(device.table.note(info.image), Note::Image { .. });
    if is_presentable {
        call.note = Note::PresentableView;
    } else if device.pins.descriptors {
        info.flags |= vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    create::<vk::ImageView, _>(device, call, &info, !is_presentable);
}

pub fn create_sampler(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    let mut info = *unsafe { call.pointee::<vk::SamplerCreateInfo>(1) };
    if device.pins.descriptors {
        info.flags |= vk::SamplerCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    create::<vk::Sampler, _>(device, call, &info, true);
}

/// Why a replay cannot get this descriptor's bytes again, if it cannot.
fn obstacle(device: &Device, work: &Work, info: &vk::DescriptorGetInfoEXT) -> Option<&'static str> {
    use vk::DescriptorType as Type;
    // SAFETY: the type selects the union's arm, whose pointer is null or valid.
    let address = unsafe {
        match info.ty {
            Type::COMBINED_IMAGE_SAMPLER
            | Type::SAMPLED_IMAGE
            | Type::STORAGE_IMAGE
            | Type::INPUT_ATTACHMENT => {
                let view = info.data.p_sampled_image.as_ref()?.image_view;
                let is_presentable = matches!(device.table.note(view), Note::PresentableView);
                return is_presentable
                    .then_some(PRESENTABLE)
                    .or_else(|| device.obstacle_below(key_of(view)));
            }
            Type::UNIFORM_TEXEL_BUFFER
            | Type::STORAGE_TEXEL_BUFFER
            | Type::UNIFORM_BUFFER
            | Type::STORAGE_BUFFER => info.data.p_storage_buffer.as_ref()?.address,
            Type::ACCELERATION_STRUCTURE_KHR => info.data.acceleration_structure,
            _ => return None,
        }
    };
    work.unpinnable.lock().get(&address).copied()
}

pub fn get_descriptor(device: &Device, work: &Work, call: &mut Intercepted) {
    call.forward();
    // SAFETY: the command's signature.
    let fact = match obstacle(device, work, unsafe { call.pointee(1) }) {
        Some(reason) => Fact::Unpinnable(reason.to_owned()),
        None => {
            // Asked for again into zeroed memory, since a driver may leave unused bytes alone.
            let size = call.argument::<u64>(2) as usize;
            let mut words = vec![0u64; size.div_ceil(8)];
            // SAFETY: there is room for the descriptor, and the recording does not look at this pointer.
            unsafe { call.replace(3, words.as_mut_ptr()) };
            call.forward();
            Fact::Descriptor(words.iter().flat_map(|word| word.to_le_bytes()).take(size).collect())
        }
    };
    call.facts.push(fact);
    call.record();
}
