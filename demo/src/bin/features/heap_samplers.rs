//! What descriptor heaps need for unusual sampling. No shader runs.

use std::thread;

use anyhow::Result;
use vkpin_bindings::vk;
use vkpin_demo::{Arguments, Image, feature, function};

use crate::descriptor_heaps::setup_with_heaps;

/// Threads that take and free the indices of custom border colours, and so get each other's.
pub fn border_colors(arguments: Arguments) -> Result<()> {
    let context = setup_with_heaps(arguments)?
        .extension(ash::ext::custom_border_color::NAME)
        .feature(feature!(vk::PhysicalDeviceCustomBorderColorFeaturesEXT, custom_border_colors))
        .build()?;
    let register =
        function!(context, vkRegisterCustomBorderColorEXT: vk::PFN_vkRegisterCustomBorderColorEXT)?;
    let unregister = function!(context, vkUnregisterCustomBorderColorEXT: vk::PFN_vkUnregisterCustomBorderColorEXT)?;
    let churn = || {
        let color =
            vk::SamplerCustomBorderColorCreateInfoEXT::default().format(vkpin_demo::COLOR_FORMAT);
        for _ in 0..2000 {
            let mut index = 0;
            // SAFETY: the index is this thread's from the one call to the other.
            unsafe {
                register(context.device.handle(), &color, vk::FALSE, &mut index).result()?;
                unregister(context.device.handle(), index);
            }
        }
        Ok(())
    };
    thread::scope(|scope| {
        [(); 4]
            .map(|()| scope.spawn(churn))
            .into_iter()
            .try_for_each(|it| it.join().expect("a thread panicked"))
    })
}

/// A view of an image with three planes, which takes several descriptors.
pub fn planes(arguments: Arguments) -> Result<()> {
    const FORMAT: vk::Format = vk::Format::G8_B8_R8_3PLANE_420_UNORM;
    let context = setup_with_heaps(arguments)?
        .feature(feature!(vk::PhysicalDeviceVulkan11Features, sampler_ycbcr_conversion))
        .build()?;
    let write =
        function!(context, vkWriteResourceDescriptorsEXT: vk::PFN_vkWriteResourceDescriptorsEXT)?;
    let conversion = vk::SamplerYcbcrConversionCreateInfo::default().format(FORMAT);
    let image = vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D).format(FORMAT);
    let image = image
        .extent(vk::Extent3D { width: 16, height: 16, depth: 1 })
        .mip_levels(1)
        .array_layers(1);
    let image = image.samples(vk::SampleCountFlags::TYPE_1).usage(vk::ImageUsageFlags::SAMPLED);
    let mut room = [0u64; 128];
    // SAFETY: the image is bound before it is described, and there is room for all its descriptors.
    unsafe {
        let conversion = context.own(
            "conversion",
            context.device.create_sampler_ycbcr_conversion(&conversion, None)?,
        )?;
        let image = context.own("video", context.device.create_image(&image, None)?)?;
        let memory = context.allocate(
            "video.memory",
            context.device.get_image_memory_requirements(*image),
            Default::default(),
        )?;
        context.device.bind_image_memory(*image, *memory, 0)?;
        let mut converted = vk::SamplerYcbcrConversionInfo::default().conversion(*conversion);
        let view = vk::ImageViewCreateInfo::default()
            .image(*image)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(FORMAT);
        let view = view.subresource_range(Image::COLOR_RANGE).push_next(&mut converted);
        let described = vk::ImageDescriptorInfoEXT {
            p_view: &view,
            layout: vk::ImageLayout::GENERAL,
            ..Default::default()
        };
        let data = vk::ResourceDescriptorDataEXT { p_image: &described };
        let info = vk::ResourceDescriptorInfoEXT {
            ty: vk::DescriptorType::SAMPLED_IMAGE,
            data,
            ..Default::default()
        };
        let room = vk::HostAddressRangeEXT {
            address: room.as_mut_ptr().cast(),
            size: size_of_val(&room),
            ..Default::default()
        };
        Ok(write(context.device.handle(), 1, &info, &room).result()?)
    }
}
