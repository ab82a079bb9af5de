//! The descriptors of a heap are identical in another process, and shaders can use the recorded bytes.

use crate::child::{Notes, round_trip, run_on};
use crate::pinned;
use anyhow::Result;
use ash::{ext, khr};
use std::ptr;
use vkpin_bindings::vk;
use vkpin_demo::{COLOR_FORMAT, Context, Image, Memory, Owned, feature, function, stage};
use vkpin_tests::Driver;

type Token = [u8; 8];
/// More than a descriptor takes. Each heap here is an array of these.
type Slot = [u8; 256];
type Type = vk::DescriptorType;
type Mode = vk::SamplerAddressMode;

const DRIVERS: [Driver; 1] = [Driver::Lavapipe26];
const TEXELS: [u32; 2] = [0x1122_3344, 0x5566_7788];
const UNTOUCHED: u8 = 0xee;

fn context() -> Result<Context> {
    type Features<'a> = vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'a>;
    type Colors<'a> = vk::PhysicalDeviceCustomBorderColorFeaturesEXT<'a>;
    (pinned::setup()?.extension(c"VK_EXT_descriptor_heap").extension(khr::maintenance5::NAME))
        .extension(ext::robustness2::NAME)
        .extension(ext::custom_border_color::NAME)
        .feature(feature!(vk::PhysicalDeviceMaintenance5FeaturesKHR, maintenance5))
        .feature(feature!(vk::PhysicalDeviceRobustness2FeaturesEXT, null_descriptor))
        .feature(feature!(Colors, custom_border_colors))
        .feature(feature!(Features, descriptor_heap))
        .feature(feature!(Features, descriptor_heap_capture_replay))
        .build()
}

fn range_of(bytes: &mut [u8]) -> vk::HostAddressRangeEXT<'static> {
    vk::HostAddressRangeEXT {
        address: bytes.as_mut_ptr().cast(),
        size: bytes.len(),
        ..Default::default()
    }
}

fn sampler_info(mode: Mode) -> vk::SamplerCreateInfo<'static> {
    vk::SamplerCreateInfo::default().address_mode_u(mode)
}

fn sampler_descriptors(context: &Context, infos: &[vk::SamplerCreateInfo]) -> Result<Vec<Slot>> {
    let mut slots = vec![[UNTOUCHED; 256]; infos.len()];
    let ranges: Vec<_> = slots.iter_mut().map(|slot| range_of(slot)).collect();
    let write =
        function!(context, vkWriteSamplerDescriptorsEXT: vk::PFN_vkWriteSamplerDescriptorsEXT)?;
    // SAFETY: each sampler has a range.
    unsafe {
        write(context.device.handle(), infos.len() as u32, infos.as_ptr(), ranges.as_ptr())
            .result()?;
    }
    Ok(slots)
}

/// `data` is null, or points to what this type of descriptor is made from.
fn resource_descriptor<T>(context: &Context, ty: Type, data: *const T) -> Result<Slot> {
    let data = vk::ResourceDescriptorDataEXT { p_image: data.cast() };
    let info = vk::ResourceDescriptorInfoEXT { ty, data, ..Default::default() };
    let mut slot = [UNTOUCHED; 256];
    let write =
        function!(context, vkWriteResourceDescriptorsEXT: vk::PFN_vkWriteResourceDescriptorsEXT)?;
    // SAFETY: each member of the union is a pointer.
    unsafe {
        write(context.device.handle(), 1, &info, &range_of(&mut slot)).result()?;
    }
    let sizes: vk::PhysicalDeviceDescriptorHeapPropertiesEXT = context.properties_of();
    let is_buffer = [Type::UNIFORM_BUFFER, Type::STORAGE_BUFFER].contains(&ty);
    let size = if is_buffer { sizes.buffer_descriptor_size } else { sizes.image_descriptor_size };
    assert!(slot[size as usize..].iter().all(|&byte| byte == UNTOUCHED), "{ty:?} overflows");
    Ok(slot)
}

/// Two texels in a row.
fn image<'a>(
    context: &'a Context,
    usage: vk::ImageUsageFlags,
    request: Option<&[u8]>,
) -> Result<Owned<'a, vk::Image>> {
    let range = request.map(|it| vk::HostAddressRangeConstEXT {
        address: it.as_ptr().cast(),
        size: it.len(),
        ..Default::default()
    });
    let p_data = range.as_ref().map_or(ptr::null(), ptr::from_ref);
    let mut request = vk::OpaqueCaptureDataCreateInfoEXT { p_data, ..Default::default() };
    // Heaps share this flag with descriptor buffers.
    let info = vk::ImageCreateInfo::default()
        .flags(vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT)
        .image_type(vk::ImageType::TYPE_2D)
        .format(COLOR_FORMAT)
        .extent(vk::Extent3D { width: 2, height: 1, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .tiling(vk::ImageTiling::LINEAR)
        .usage(usage)
        .push_next(&mut request);
    // SAFETY: the create-info points to live values.
    context.own("image", unsafe { context.device.create_image(&info, None) }?)
}

fn opaque_data(context: &Context, image: vk::Image) -> Result<Token> {
    let sizes: vk::PhysicalDeviceDescriptorHeapPropertiesEXT = context.properties_of();
    let mut token = Token::default();
    assert_eq!(sizes.image_capture_replay_opaque_data_size, token.len());
    let get =
        function!(context, vkGetImageOpaqueCaptureDataEXT: vk::PFN_vkGetImageOpaqueCaptureDataEXT)?;
    // SAFETY: the range has the size that the layer reports.
    unsafe {
        get(context.device.handle(), 1, &image, &mut range_of(&mut token)).result()?;
    }
    Ok(token)
}

struct Texture<'a> {
    descriptor: Slot,
    image: Owned<'a, vk::Image>,
    memory: Memory<'a>,
}

fn texture<'a>(context: &'a Context, notes: &mut Notes, ty: Type) -> Result<Texture<'a>> {
    let name = format!("{ty:?} data");
    let usage = match ty {
        Type::SAMPLED_IMAGE => vk::ImageUsageFlags::SAMPLED,
        _ => vk::ImageUsageFlags::STORAGE,
    };
    let memory = pinned::noted(context, notes, &name, 1 << 16)?;
    let image = image(context, usage, notes.request::<Token>(&name).as_ref().map(|it| &it[..]))?;
    notes.keep(&name, opaque_data(context, *image)?);
    // SAFETY: the memory is large enough.
    unsafe { context.device.bind_image_memory(*image, *memory, 0) }?;
    let view = vk::ImageViewCreateInfo::default()
        .image(*image)
        .view_type(vk::ImageViewType::TYPE_2D)
        .format(COLOR_FORMAT)
        .subresource_range(Image::COLOR_RANGE);
    let info = vk::ImageDescriptorInfoEXT {
        p_view: &view,
        layout: vk::ImageLayout::GENERAL,
        ..Default::default()
    };
    Ok(Texture { descriptor: resource_descriptor(context, ty, &info)?, image, memory })
}

/// Each binding has the slot of its number in the heap of resources. The combined image has the first
/// sampler of the other heap, and the separate sampler is embedded.
fn pipeline(context: &Context) -> Result<Owned<'_, vk::Pipeline>> {
    let embedded = sampler_info(Mode::REPEAT);
    let mappings = [0, 1, 2, 3, 4, 5, 6, 7].map(|binding| {
        let constant_offset = vk::DescriptorMappingSourceConstantOffsetEXT {
            heap_offset: binding * size_of::<Slot>() as u32,
            p_embedded_sampler: if binding == 5 { &embedded } else { ptr::null() },
            ..Default::default()
        };
        vk::DescriptorSetAndBindingMappingEXT {
            first_binding: binding,
            binding_count: 1,
            resource_mask: vk::SPIRV_RESOURCE_TYPE_ALL_EXT,
            source: vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT,
            source_data: vk::DescriptorMappingSourceDataEXT { constant_offset },
            ..Default::default()
        }
    });
    let mut mappings = vk::ShaderDescriptorSetAndBindingMappingInfoEXT {
        mapping_count: mappings.len() as u32,
        p_mappings: mappings.as_ptr(),
        ..Default::default()
    };
    let module = context.shader_module("all", shader!("descriptors.comp"))?;
    let mut flags = vk::PipelineCreateFlags2CreateInfoKHR::default()
        .flags(vk::PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT);
    let stage = stage(vk::ShaderStageFlags::COMPUTE, *module).push_next(&mut mappings);
    let info = vk::ComputePipelineCreateInfo::default().stage(stage).push_next(&mut flags);
    context.own("all", context.create_compute(Default::default(), info)?)
}

fn dispatch(
    context: &Context,
    pipeline: vk::Pipeline,
    resources: &[Slot],
    samplers: &[Slot],
) -> Result<()> {
    let usage =
        vk::BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
    let heaps = [
        (
            function!(context, vkCmdBindResourceHeapEXT: vk::PFN_vkCmdBindResourceHeapEXT)?,
            context.buffer_with("resources", usage, resources)?,
        ),
        (
            function!(context, vkCmdBindSamplerHeapEXT: vk::PFN_vkCmdBindSamplerHeapEXT)?,
            context.buffer_with("samplers", usage, samplers)?,
        ),
    ];
    // SAFETY: the heaps hold what the pipeline maps.
    context.run(|commands| unsafe {
        for (bind, heap) in &heaps {
            let heap_range = vk::DeviceAddressRangeKHR { address: heap.address(), size: heap.size };
            bind(commands.handle, &vk::BindHeapInfoEXT { heap_range, ..Default::default() });
        }
        context.device.cmd_bind_pipeline(commands.handle, vk::PipelineBindPoint::COMPUTE, pipeline);
        context.device.cmd_dispatch(commands.handle, 1, 1, 1);
    })
}

fn every_kind(notes: &mut Notes) -> Result<()> {
    let context = context()?;
    // The embedded sampler and the sampler object take rows of the driver's too, and only a replay has them first.
    let early = notes.replaying().then(|| pipeline(&context)).transpose()?;
    if notes.replaying() {
        // SAFETY: the create-info is valid.
        context.own("object", unsafe {
            context.device.create_sampler(&sampler_info(Mode::CLAMP_TO_EDGE), None)
        }?)?;
    }
    let modes = [Mode::CLAMP_TO_EDGE, Mode::REPEAT, Mode::MIRRORED_REPEAT, Mode::CLAMP_TO_BORDER];
    let order = notes.order(modes.len());
    let infos: Vec<_> = order.iter().map(|&index| sampler_info(modes[index])).collect();
    let mut samplers = [[0; 256]; 4];
    for (index, slot) in order.into_iter().zip(sampler_descriptors(&context, &infos)?) {
        notes.same(&format!("sampler {index}"), slot)?;
        samplers[index] = slot;
    }

    let mut textures = [None, None];
    for index in notes.order(2) {
        textures[index] =
            Some(texture(&context, notes, [Type::SAMPLED_IMAGE, Type::STORAGE_IMAGE][index])?);
    }
    let [sampled, stored] = textures.map(Option::unwrap);
    let memory = pinned::noted(&context, notes, "data", 1024)?;
    let mut info = pinned::buffer_info(1024);
    info.usage |= vk::BufferUsageFlags::UNIFORM_BUFFER
        | vk::BufferUsageFlags::UNIFORM_TEXEL_BUFFER
        | vk::BufferUsageFlags::STORAGE_TEXEL_BUFFER;
    let data = pinned::bound(&context, &info, &memory, 0)?;
    let part =
        |index: u64| vk::DeviceAddressRangeKHR { address: data.address() + 256 * index, size: 256 };
    let texels = |index| vk::TexelBufferDescriptorInfoEXT {
        format: vk::Format::R32_UINT,
        address_range: part(index),
        ..Default::default()
    };
    let of_buffer = |ty, index| resource_descriptor(&context, ty, &part(index)).map(|it| (ty, it));
    let of_texels =
        |ty, index| resource_descriptor(&context, ty, &texels(index)).map(|it| (ty, it));
    let resources = [
        of_buffer(Type::UNIFORM_BUFFER, 0)?,
        of_buffer(Type::STORAGE_BUFFER, 1)?,
        of_texels(Type::UNIFORM_TEXEL_BUFFER, 2)?,
        of_texels(Type::STORAGE_TEXEL_BUFFER, 3)?,
        (Type::SAMPLED_IMAGE, sampled.descriptor),
        (Type::SAMPLED_IMAGE, sampled.descriptor),
        (Type::SAMPLED_IMAGE, sampled.descriptor),
        (Type::STORAGE_IMAGE, stored.descriptor),
    ];
    for (ty, slot) in resources {
        notes.same(&format!("{ty:?}"), slot)?;
        notes
            .same(&format!("null {ty:?}"), resource_descriptor(&context, ty, ptr::null::<()>())?)?;
    }

    let pipeline = early.map_or_else(|| pipeline(&context), Ok)?;
    let layouts = [vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL];
    let images = [*sampled.image, *stored.image];
    context.run(|commands| {
        images.iter().for_each(|&it| commands.transition(it, Image::COLOR_RANGE, layouts))
    })?;
    memory.write(0, &[100_u32]);
    memory.write(512, &[0_u32, 200]);
    sampled.memory.write(0, &TEXELS);
    // The driver replaces its code for a texture after the first use, and each sampler has its own.
    for (sampler, texel) in [(0, TEXELS[1]), (1, TEXELS[0]), (0, TEXELS[1])] {
        dispatch(&context, *pipeline, &resources.map(|it| it.1), &samplers[sampler..])?;
        assert_eq!(memory.read::<u32>(256, 4), [100, 200, TEXELS[0], texel]);
    }
    assert_eq!(memory.read::<u32>(768, 1), [101]);
    assert_eq!(stored.memory.read::<u32>(0, 1), [102]);
    Ok(())
}

#[test]
fn every_kind_of_descriptor_is_identical_and_works() {
    round_trip(&DRIVERS, "SAMPLED_IMAGE", every_kind);
}

#[test]
fn image_data_of_another_device_or_of_none_is_refused() {
    run_on(&DRIVERS, || {
        let (first, second, usage) = (context()?, context()?, vk::ImageUsageFlags::SAMPLED);
        let token = opaque_data(&first, *image(&first, usage, None)?)?;
        image(&first, usage, Some(&token))?;
        assert!(pinned::is_refusal(image(&second, usage, Some(&token))));
        assert!(pinned::is_refusal(image(&first, usage, Some(&[0xab; 8]))));
        assert!(pinned::is_refusal(image(&first, usage, Some(&token[..4]))));
        Ok(())
    });
}

#[test]
fn a_border_colour_gets_a_free_index_or_the_requested_one() {
    run_on(&DRIVERS, || {
        let context = context()?;
        let device = context.device.handle();
        let register = |request: Option<u32>| -> Result<u32> {
            let color = vk::SamplerCustomBorderColorCreateInfoEXT::default().format(COLOR_FORMAT);
            let mut index = request.unwrap_or(u32::MAX);
            let register = function!(context, vkRegisterCustomBorderColorEXT: vk::PFN_vkRegisterCustomBorderColorEXT)?;
            // SAFETY: the arguments point to live values.
            unsafe {
                register(device, &color, request.is_some().into(), &mut index).result()?;
            }
            Ok(index)
        };
        assert_eq!([register(Some(1))?, register(None)?, register(None)?], [1, 0, 2]);
        assert!(
            pinned::is_refusal(register(Some(2))) && pinned::is_refusal(register(Some(u32::MAX)))
        );
        let unregister = function!(context, vkUnregisterCustomBorderColorEXT: vk::PFN_vkUnregisterCustomBorderColorEXT)?;
        // SAFETY: no sampler has the index.
        unsafe { unregister(device, 2) };
        assert_eq!(register(Some(2))?, 2);
        Ok(())
    });
}
