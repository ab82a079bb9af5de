//! Importing the arena's pages makes no valid program invalid, as the current validation layer below sees it.

use crate::child::{self, run_on};
use crate::pinned;
use vkpin_bindings::vk;
use vkpin_demo::feature;
use vkpin_tests::{Driver, Test};

const DRIVERS: [Driver; 1] = [Driver::Lavapipe26];

pub fn image_info(format: vk::Format, usage: vk::ImageUsageFlags) -> vk::ImageCreateInfo<'static> {
    vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(format)
        .extent(vk::Extent3D { width: 16, height: 16, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(usage)
}

#[test]
fn pinned_memory_can_be_asked_for_zeroed() {
    type Features<'a> = vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT<'a>;
    run_on(&DRIVERS, || {
        let setup = pinned::setup()?.extension(c"VK_EXT_zero_initialize_device_memory");
        let context = setup.feature(feature!(Features, zero_initialize_device_memory)).build()?;
        for _ in 0..2 {
            let flags = pinned::FLAGS | vk::MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT;
            let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(flags);
            let info = vk::MemoryAllocateInfo::default().allocation_size(4096);
            let memory = context.allocate_from("zeroed", &info.push_next(&mut flags))?;
            assert_ne!(pinned::opaque(&context, &memory), 0);
            assert_eq!(memory.read::<u32>(0, 1), [0]);
            memory.write(0, &[1_u32]);
        }
        Ok(())
    });
}

#[test]
fn a_resource_that_declares_no_external_handle_type_can_have_pinned_memory() {
    run_on(&DRIVERS, || {
        let context = pinned::setup()?.build()?;
        let memory = pinned::allocate(&context, 1 << 16, 0)?;
        let mut none = vk::ExternalMemoryBufferCreateInfo::default();
        pinned::bound(&context, &pinned::buffer_info(256).push_next(&mut none), &memory, 0)?;
        let mut none = vk::ExternalMemoryImageCreateInfo::default();
        let info =
            image_info(vk::Format::R8_UNORM, vk::ImageUsageFlags::SAMPLED).push_next(&mut none);
        // SAFETY: the create-info is valid, and the memory is large enough.
        unsafe {
            let image = context.own("image", context.device.create_image(&info, None)?)?;
            Ok(context.device.bind_image_memory(*image, *memory, 0)?)
        }
    });
}

#[test]
fn each_class_of_image_can_have_pinned_memory() {
    type Usage = vk::ImageUsageFlags;
    run_on(&DRIVERS, || {
        let context = pinned::setup()?.build()?;
        let memory = pinned::allocate(&context, 1 << 20, 0)?;
        let color = image_info(vk::Format::R8G8B8A8_UNORM, Usage::COLOR_ATTACHMENT);
        for info in [
            color.samples(vk::SampleCountFlags::TYPE_4),
            color.tiling(vk::ImageTiling::LINEAR),
            color.flags(vk::ImageCreateFlags::CUBE_COMPATIBLE).array_layers(6).mip_levels(3),
            color.image_type(vk::ImageType::TYPE_3D).usage(Usage::STORAGE),
            image_info(vk::Format::D32_SFLOAT_S8_UINT, Usage::DEPTH_STENCIL_ATTACHMENT),
            image_info(vk::Format::BC1_RGB_UNORM_BLOCK, Usage::SAMPLED),
            image_info(vk::Format::G8_B8R8_2PLANE_420_UNORM, Usage::SAMPLED),
        ] {
            // SAFETY: the create-info is valid, and the memory is large enough.
            unsafe {
                let image = context.own("image", context.device.create_image(&info, None)?)?;
                context.device.bind_image_memory(*image, *memory, 0)?;
            }
        }
        Ok(())
    });
}

#[test]
fn requirements_can_be_asked_for_with_the_flags() {
    type Features<'a> = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'a>;
    run_on(&DRIVERS, || {
        let context = (pinned::setup()?.extension(ash::ext::descriptor_buffer::NAME))
            .feature(feature!(Features, descriptor_buffer))
            .feature(feature!(Features, descriptor_buffer_capture_replay))
            .feature(feature!(vk::PhysicalDeviceVulkan13Features, maintenance4))
            .build()?;
        let (device, buffer) = (&context.device, pinned::buffer_info(1000));
        let image = image_info(vk::Format::R8G8B8A8_UNORM, vk::ImageUsageFlags::COLOR_ATTACHMENT);
        let image = image.flags(vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
        let mut needs = vk::MemoryRequirements2::default();
        // SAFETY: the create-infos are valid.
        unsafe {
            let query = vk::DeviceBufferMemoryRequirements::default().create_info(&buffer);
            device.get_device_buffer_memory_requirements(&query, &mut needs);
            let made = context.buffer_from("buffer", &buffer)?;
            assert_eq!(
                needs.memory_requirements.size,
                device.get_buffer_memory_requirements(*made).size
            );

            let query = vk::DeviceImageMemoryRequirements::default().create_info(&image);
            device.get_device_image_memory_requirements(&query, &mut needs);
            let made = context.own("image", device.create_image(&image, None)?)?;
            assert_eq!(
                needs.memory_requirements.size,
                device.get_image_memory_requirements(*made).size
            );
        }
        Ok(())
    });
    // Neither lavapipe nor the validation layer minds the flags in these queries.
    for test in DRIVERS.map(Test::on) {
        child::finishes(child::command(&test, "record").faults("flags-need-more"));
    }
}
