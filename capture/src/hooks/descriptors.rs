//! Descriptor buffers: the opaque data of each object that a descriptor can name, and the descriptors.

use ash::vk::{self, Handle};
use vkpin_format::Fact;
use vkpin_vulkan::parameters::{self as p, CreateSampler, GetDescriptorEXT};
use vkpin_vulkan::{Args, Edit, Valid};

use super::memory::IMPORTED;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::{Details, key_of};

const PRESENTABLE: &str = "a replay stands other images in for a swapchain's";

/// A type of object that has opaque capture descriptor data.
pub trait Described: Handle {
    /// For an object that a hook has just made with `DESCRIPTOR_BUFFER_CAPTURE_REPLAY`.
    fn descriptor_data(self, device: &Device, full: &FullDepth) -> Option<Vec<u8>>;
}

macro_rules! described {
    ($($handle:ident: $command:ident, $query:ident.$member:ident;)*) => {$(
        impl Described for vk::$handle {
            fn descriptor_data(self, device: &Device, full: &FullDepth) -> Option<Vec<u8>> {
                let (get, query) = (device.next.get::<p::$command>()?, vk::$query::default().$member(self));
                // Zeroed, since RADV leaves some of these unwritten.
                let mut data = vec![0u8; full.sizes.descriptor_data(Self::TYPE)];
                // SAFETY: the object is new and has the flag, and there is room for its data.
                let result = unsafe { get(device.raw.handle(), &query, data.as_mut_ptr().cast()) };
                (result == vk::Result::SUCCESS).then_some(data)
            }
        }
    )*};
}

described! {
    Buffer: GetBufferOpaqueCaptureDescriptorDataEXT, BufferCaptureDescriptorDataInfoEXT.buffer;
    Image: GetImageOpaqueCaptureDescriptorDataEXT, ImageCaptureDescriptorDataInfoEXT.image;
    ImageView: GetImageViewOpaqueCaptureDescriptorDataEXT, ImageViewCaptureDescriptorDataInfoEXT.image_view;
    Sampler: GetSamplerOpaqueCaptureDescriptorDataEXT, SamplerCaptureDescriptorDataInfoEXT.sampler;
    AccelerationStructureKHR: GetAccelerationStructureOpaqueCaptureDescriptorDataEXT,
        AccelerationStructureCaptureDescriptorDataInfoEXT.acceleration_structure;
}

#[inline]
pub fn add_descriptor_data(device: &Device, call: &mut Intercepted, object: impl Described) {
    if let Some(full) = device.full.as_ref().filter(|_| device.pins.descriptors) {
        call.facts.extend(object.descriptor_data(device, full).map(Fact::DescriptorData));
    }
}

pub fn create_sampler(
    device: &Device,
    _: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateSampler>,
) {
    let mut info = Edit::new(args.create_info());
    if device.pins.descriptors {
        *info.members().flags_mut() |= vk::SamplerCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        add_descriptor_data(device, call, args.sampler());
    }
    call.record(args);
}

/// Why a replay cannot get the bytes of this image's descriptors again, if it cannot.
pub fn image_obstacle(device: &Device, image: vk::Image) -> Option<&'static str> {
    match device.table.details(image) {
        Details::PresentableImage { .. } => Some(PRESENTABLE),
        Details::Image { is_imported: true, .. } => Some(IMPORTED),
        _ => device.obstacle_below(key_of(image)),
    }
}

/// Why a replay cannot get this descriptor's bytes again, if it cannot.
fn obstacle(
    device: &Device,
    full: &FullDepth,
    info: &Valid<vk::DescriptorGetInfoEXT>,
) -> Option<&'static str> {
    // The descriptor's type selects one arm of the union, and the others give nothing.
    let image = (info.data_combined_image_sampler().or(info.data_sampled_image()))
        .or(info.data_storage_image().or(info.data_input_attachment_image()));
    if let Some(view) = image.map(|image| image.image_view) {
        return match device.table.details(view) {
            Details::PresentableView => Some(PRESENTABLE),
            Details::ImportedView => Some(IMPORTED),
            _ => device.obstacle_below(key_of(view)),
        };
    }
    let buffer = (info.data_uniform_texel_buffer().or(info.data_storage_texel_buffer()))
        .or(info.data_uniform_buffer().or(info.data_storage_buffer()));
    let address = match info.ty {
        vk::DescriptorType::ACCELERATION_STRUCTURE_KHR => info.data_acceleration_structure(),
        _ => buffer?.address,
    };
    full.unpinnable.reason_at(address)
}

/// Asks for a descriptor again, into zeroed memory, since a driver may leave unused bytes alone.
fn read_again(device: &Device, args: Args<GetDescriptorEXT>) -> Vec<u8> {
    let size = args.data_size();
    let mut words = vec![0u64; size.div_ceil(8)];
    if let Some(get) = device.next.get::<GetDescriptorEXT>() {
        // SAFETY: it is the application's call, with as much room in another place.
        unsafe {
            get(args.device(), args.raw().p_descriptor_info, size, words.as_mut_ptr().cast())
        };
    }
    bytemuck::cast_slice(&words)[..size].to_vec()
}

pub fn get(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetDescriptorEXT>,
) {
    call.forward(args);
    call.facts.push(match obstacle(device, full, args.descriptor_info()) {
        Some(reason) => Fact::Unpinnable(reason.to_owned()),
        None => Fact::Descriptor(read_again(device, args)),
    });
    call.record(args);
}
