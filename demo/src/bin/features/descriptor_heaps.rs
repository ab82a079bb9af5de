//! A descriptor of every kind in heaps, to which the shader's bindings are mapped. The driver writes the resources'
//! in place with one call, and the host copies the samplers'.

use anyhow::Result;
use vkpin_bindings::vk::{self, ResourceDescriptorDataEXT as Data};
use vkpin_demo::{
    Arguments, Buffer, COLOR_FORMAT, Context, Image, Pipeline, Resources, Setup, feature, function,
    shader,
};

use crate::common::setup;

/// Binding `n` has slot `n` of either heap. No driver's descriptor or alignment is larger.
const SLOT: usize = 256;
const SAMPLER_BINDINGS: [(usize, vk::SamplerAddressMode); 2] =
    [(5, vk::SamplerAddressMode::REPEAT), (6, vk::SamplerAddressMode::CLAMP_TO_EDGE)];

struct Heap<'a> {
    buffer: Buffer<'a>,
    /// Where in the buffer the heap begins.
    offset: u64,
    info: vk::BindHeapInfoEXT<'static>,
}

impl<'a> Heap<'a> {
    fn new(
        context: &'a Context,
        name: &str,
        alignment: u64,
        reserved_range_size: u64,
    ) -> Result<Self> {
        let reserved_range_offset = (SLOT * Resources::KINDS.len()) as u64;
        let size = reserved_range_offset + reserved_range_size;
        let usage =
            vk::BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let buffer = context.buffer_with(name, usage, &vec![0u8; (size + alignment) as usize])?;
        let heap_range = vk::DeviceAddressRangeKHR {
            address: buffer.address().next_multiple_of(alignment),
            size,
        };
        let info = vk::BindHeapInfoEXT {
            heap_range,
            reserved_range_offset,
            reserved_range_size,
            ..Default::default()
        };
        Ok(Self { offset: heap_range.address - buffer.address(), buffer, info })
    }
}

fn room(address: *mut u8) -> vk::HostAddressRangeEXT<'static> {
    vk::HostAddressRangeEXT { address: address.cast(), size: SLOT, ..Default::default() }
}

fn write_resources(context: &Context, resources: &Resources, heap: &Heap) -> Result<()> {
    let range = |buffer: &Buffer| vk::DeviceAddressRangeKHR {
        address: buffer.address(),
        size: buffer.size,
    };
    let plain = [&resources.uniforms, &resources.results].map(range);
    let texels = [&resources.texels, &resources.stored_texels].map(|buffer| {
        vk::TexelBufferDescriptorInfoEXT {
            format: vk::Format::R32_UINT,
            address_range: range(buffer),
            ..Default::default()
        }
    });
    let views = [&resources.sampled, &resources.combined, &resources.stored.image].map(|image| {
        let view =
            vk::ImageViewCreateInfo::default().image(**image).view_type(vk::ImageViewType::TYPE_2D);
        view.format(COLOR_FORMAT).subresource_range(Image::COLOR_RANGE)
    });
    let images = views.each_ref().map(|p_view| vk::ImageDescriptorInfoEXT {
        p_view,
        layout: vk::ImageLayout::GENERAL,
        ..Default::default()
    });
    let (infos, rooms): (Vec<_>, Vec<_>) = [
        (0, Data { p_address_range: &plain[0] }),
        (1, Data { p_address_range: &plain[1] }),
        (2, Data { p_texel_buffer: &texels[0] }),
        (3, Data { p_texel_buffer: &texels[1] }),
        (4, Data { p_image: &images[0] }),
        (6, Data { p_image: &images[1] }),
        (7, Data { p_image: &images[2] }),
    ]
    .into_iter()
    .map(|(binding, data)| {
        let ty = match Resources::KINDS[binding] {
            vk::DescriptorType::COMBINED_IMAGE_SAMPLER => vk::DescriptorType::SAMPLED_IMAGE,
            other => other,
        };
        let place =
            heap.buffer.memory().pointer().wrapping_add(heap.offset as usize + binding * SLOT);
        (vk::ResourceDescriptorInfoEXT { ty, data, ..Default::default() }, room(place))
    })
    .unzip();
    let write =
        function!(context, vkWriteResourceDescriptorsEXT: vk::PFN_vkWriteResourceDescriptorsEXT)?;
    // SAFETY: each `data` is the member for its type and points to a local, and each room is a slot of the mapping.
    Ok(unsafe {
        write(context.device.handle(), infos.len() as u32, infos.as_ptr(), rooms.as_ptr())
    }
    .result()?)
}

fn write_samplers(context: &Context, heap: &Heap) -> Result<()> {
    let write =
        function!(context, vkWriteSamplerDescriptorsEXT: vk::PFN_vkWriteSamplerDescriptorsEXT)?;
    for (binding, mode) in SAMPLER_BINDINGS {
        let info = vk::SamplerCreateInfo::default().address_mode_u(mode).address_mode_v(mode);
        let mut slot = [0u64; SLOT / 8];
        // SAFETY: there is room for one descriptor.
        unsafe { write(context.device.handle(), 1, &info, &room(slot.as_mut_ptr().cast())) }
            .result()?;
        heap.buffer.write(heap.offset + (binding * SLOT) as u64, &slot);
    }
    Ok(())
}

fn pipeline(context: &Context) -> Result<Pipeline<'_>> {
    let mappings = (0..Resources::KINDS.len() as u32).map(|first_binding| {
        let heap_offset = first_binding * SLOT as u32;
        let constant_offset = vk::DescriptorMappingSourceConstantOffsetEXT {
            heap_offset,
            sampler_heap_offset: heap_offset,
            ..Default::default()
        };
        vk::DescriptorSetAndBindingMappingEXT {
            first_binding,
            binding_count: 1,
            resource_mask: vk::SPIRV_RESOURCE_TYPE_ALL_EXT,
            source: vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT,
            source_data: vk::DescriptorMappingSourceDataEXT { constant_offset },
            ..Default::default()
        }
    });
    let mappings: Vec<_> = mappings.collect();
    context.compute_pipeline_with("descriptors", shader!("descriptors.comp"), &[], |info| {
        let mut mapping = vk::ShaderDescriptorSetAndBindingMappingInfoEXT {
            mapping_count: mappings.len() as u32,
            p_mappings: mappings.as_ptr(),
            ..Default::default()
        };
        let mut flags = vk::PipelineCreateFlags2CreateInfoKHR::default()
            .flags(vk::PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT);
        let info = vk::ComputePipelineCreateInfo::default()
            .stage(info.stage.push_next(&mut mapping))
            .push_next(&mut flags);
        context.create_compute(vk::PipelineCache::null(), info)
    })
}

pub fn setup_with_heaps(arguments: Arguments) -> Result<Setup> {
    Ok(setup(arguments)?
        .extension(ash::khr::maintenance5::NAME)
        .feature(feature!(vk::PhysicalDeviceMaintenance5FeaturesKHR, maintenance5))
        .extension(c"VK_EXT_descriptor_heap")
        .feature(feature!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap)))
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup_with_heaps(arguments)?.build()?;
    let limits: vk::PhysicalDeviceDescriptorHeapPropertiesEXT = context.properties_of();
    let resource_heap = Heap::new(
        &context,
        "resource-heap",
        limits.resource_heap_alignment,
        limits.min_resource_heap_reserved_range,
    )?;
    let sampler_heap = Heap::new(
        &context,
        "sampler-heap",
        limits.sampler_heap_alignment,
        limits.min_sampler_heap_reserved_range,
    )?;
    let (pipeline, resources) =
        (pipeline(&context)?, Resources::new(&context, "set", 0x1122_3300)?);
    write_resources(&context, &resources, &resource_heap)?;
    write_samplers(&context, &sampler_heap)?;

    let bind_resources =
        function!(context, vkCmdBindResourceHeapEXT: vk::PFN_vkCmdBindResourceHeapEXT)?;
    let bind_samplers =
        function!(context, vkCmdBindSamplerHeapEXT: vk::PFN_vkCmdBindSamplerHeapEXT)?;
    // SAFETY: each heap lies in a buffer that has the usage, and has its reserved range.
    context.run(|commands| unsafe {
        bind_resources(commands.handle, &resource_heap.info);
        bind_samplers(commands.handle, &sampler_heap.info);
        resources.dispatch(commands, &pipeline);
    })?;
    resources.check()
}
