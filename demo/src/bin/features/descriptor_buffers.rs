//! Three sets with a descriptor of every kind share one descriptor buffer. The driver writes the first in place, the
//! host copies the second there, and the device copies the third.

use anyhow::Result;
use ash::ext;
use ash::vk::{self, DescriptorDataEXT as Data};
use vkpin_demo::{Arguments, Buffer, Owned, Resources, feature, shader};

use crate::common::setup;

struct Layout<'a> {
    handle: Owned<'a, vk::DescriptorSetLayout>,
    functions: ext::descriptor_buffer::Device,
    properties: vk::PhysicalDeviceDescriptorBufferPropertiesEXT<'static>,
}

impl Layout<'_> {
    /// Has the driver write a set's descriptors.
    fn describe(&self, resources: &Resources, set: &mut [u8]) {
        let span = |buffer: &Buffer, format| {
            vk::DescriptorAddressInfoEXT::default()
                .address(buffer.address())
                .range(buffer.size)
                .format(format)
        };
        let plain = [&resources.uniforms, &resources.results]
            .map(|buffer| span(buffer, vk::Format::UNDEFINED));
        let texels = [&resources.texels, &resources.stored_texels]
            .map(|buffer| span(buffer, vk::Format::R32_UINT));
        let images = [&resources.sampled, &resources.stored.image]
            .map(|image| image.info(vk::Sampler::null()));
        let combined = resources.combined.info(*resources.clamping);
        let sizes = &self.properties;
        let descriptors = [
            (Data { p_uniform_buffer: &plain[0] }, sizes.uniform_buffer_descriptor_size),
            (Data { p_storage_buffer: &plain[1] }, sizes.storage_buffer_descriptor_size),
            (
                Data { p_uniform_texel_buffer: &texels[0] },
                sizes.uniform_texel_buffer_descriptor_size,
            ),
            (
                Data { p_storage_texel_buffer: &texels[1] },
                sizes.storage_texel_buffer_descriptor_size,
            ),
            (Data { p_sampled_image: &images[0] }, sizes.sampled_image_descriptor_size),
            (Data { p_sampler: &*resources.repeating }, sizes.sampler_descriptor_size),
            (
                Data { p_combined_image_sampler: &combined },
                sizes.combined_image_sampler_descriptor_size,
            ),
            (Data { p_storage_image: &images[1] }, sizes.storage_image_descriptor_size),
        ];
        for (binding, (kind, (data, size))) in
            (0..).zip(Resources::KINDS.into_iter().zip(descriptors))
        {
            let info = vk::DescriptorGetInfoEXT::default().ty(kind).data(data);
            // SAFETY: `data` is the member for `kind` and points to a local, and the slice has that kind's size.
            unsafe {
                let offset =
                    self.functions.get_descriptor_set_layout_binding_offset(*self.handle, binding);
                self.functions.get_descriptor(&info, &mut set[offset as usize..][..size]);
            }
        }
    }
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .extension(ext::descriptor_buffer::NAME)
        .feature(feature!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer))
        .build()?;
    let layout = Layout {
        handle: context.set_layout(
            "layout",
            vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT,
            &Resources::KINDS,
        )?,
        functions: ext::descriptor_buffer::Device::new(&context.instance, &context.device),
        properties: context.properties_of(),
    };
    let pipeline = context.compute_pipeline_with(
        "descriptors",
        shader!("descriptors.comp"),
        &[*layout.handle],
        |info| {
            context.create_compute(
                vk::PipelineCache::null(),
                info.flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT),
            )
        },
    )?;
    let sets = [
        Resources::new(&context, "in-place", 0x1122_3300)?,
        Resources::new(&context, "host-copy", 0x4455_6600)?,
        Resources::new(&context, "device-copy", 0x7788_9900)?,
    ];

    // SAFETY: the layout was made for descriptor buffers.
    let size = unsafe { layout.functions.get_descriptor_set_layout_size(*layout.handle) };
    let stride = size.next_multiple_of(layout.properties.descriptor_buffer_offset_alignment);
    let usage = vk::BufferUsageFlags::RESOURCE_DESCRIPTOR_BUFFER_EXT
        | vk::BufferUsageFlags::SAMPLER_DESCRIPTOR_BUFFER_EXT
        | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS
        | vk::BufferUsageFlags::TRANSFER_DST;
    let heap = context.buffer_with("heap", usage, &vec![0u8; 3 * stride as usize])?;
    // SAFETY: the mapping holds three zeroed sets, and nothing else uses it during the call.
    layout.describe(&sets[0], unsafe {
        std::slice::from_raw_parts_mut(heap.memory().pointer(), size as usize)
    });
    let on_host = |set: &Resources| {
        let mut bytes = vec![0; size as usize];
        layout.describe(set, &mut bytes);
        bytes
    };
    heap.write(stride, &on_host(&sets[1]));
    let staged =
        context.buffer_with("staged", vk::BufferUsageFlags::TRANSFER_SRC, &on_host(&sets[2]))?;

    let binding =
        vk::DescriptorBufferBindingInfoEXT::default().address(heap.address()).usage(usage);
    let copy = vk::BufferCopy { src_offset: 0, dst_offset: 2 * stride, size };
    // SAFETY: the copy and each set's offset lie within the heap.
    context.run(|commands| unsafe {
        context.device.cmd_copy_buffer(commands.handle, *staged, *heap, &[copy]);
        commands.barrier();
        layout.functions.cmd_bind_descriptor_buffers(commands.handle, &[binding]);
        for (index, set) in (0..).zip(&sets) {
            let (point, offset) = (pipeline.bind_point, [index * stride]);
            layout.functions.cmd_set_descriptor_buffer_offsets(
                commands.handle,
                point,
                *pipeline.layout,
                0,
                &[0],
                &offset,
            );
            set.dispatch(commands, &pipeline);
        }
    })?;
    sets.iter().try_for_each(Resources::check)
}
