//! Makes a few objects of one kind and asks for their addresses, as any application would.

use std::ffi::CStr;

use ash::prelude::VkResult;
use ash::{ext, khr};
use vkpin_bindings::vk;
use vkpin_driver::{DESCRIPTOR_HEAP, Gpu};

use super::subject::Subject;

/// Unequal, so that an allocator cannot give the same addresses in the reverse order by luck.
const SIZES: [u64; 3] = [4096, 300_000, 70_000];

/// A ray generation shader that does nothing, in SPIR-V 1.4.
#[rustfmt::skip]
const EMPTY_RAY_GENERATION: [u32; 35] = {
    const fn letters(text: &[u8; 4]) -> u32 { u32::from_le_bytes(*text) }
    [
        0x0723_0203, 0x0001_0400, 0, 5, 0,
        0x2_0011, 4479,                         // OpCapability RayTracingKHR
        0x6_000a, letters(b"SPV_"), letters(b"KHR_"), letters(b"ray_"), letters(b"trac"), letters(b"ing\0"),
        0x3_000e, 0, 1,                         // OpMemoryModel Logical GLSL450
        0x5_000f, 5313, 1, letters(b"main"), 0, // OpEntryPoint RayGenerationKHR %1
        0x2_0013, 2,                            // %2 = OpTypeVoid
        0x3_0021, 3, 2,                         // %3 = OpTypeFunction %2
        0x5_0036, 2, 1, 0, 3,                   // %1 = OpFunction %2 None %3
        0x2_00f8, 4,                            // %4 = OpLabel
        0x1_00fd, 0x1_0038,                     // OpReturn, OpFunctionEnd
    ]
};

/// # Safety
/// `gpu` belongs to `instance`, and has the subject's feature.
pub unsafe fn run(instance: &ash::Instance, gpu: &Gpu, subject: Subject) -> VkResult<()> {
    // SAFETY: the device is created with the features that the subject's method needs, and no size is zero.
    unsafe {
        let probe = Probe { instance, gpu, device: create_device(instance, gpu, subject)? };
        SIZES.into_iter().try_for_each(|size| match subject {
            Subject::Buffers => probe.buffer(size, vk::BufferUsageFlags::STORAGE_BUFFER).map(drop),
            Subject::AccelerationStructures => probe.acceleration_structure(size),
            Subject::GroupHandles => probe.group_handle(),
            Subject::Descriptors => {
                probe.buffer_descriptor(size).and_then(|()| probe.image_descriptor())
            }
            Subject::DescriptorHeaps => probe.heap_descriptors(size),
        })
    }
}

/// # Safety
/// As for [`run`].
unsafe fn create_device(
    instance: &ash::Instance,
    gpu: &Gpu,
    subject: Subject,
) -> VkResult<ash::Device> {
    let mut addresses =
        vk::PhysicalDeviceBufferDeviceAddressFeatures::default().buffer_device_address(true);
    let mut acceleration_structures =
        vk::PhysicalDeviceAccelerationStructureFeaturesKHR::default().acceleration_structure(true);
    let mut tracing =
        vk::PhysicalDeviceRayTracingPipelineFeaturesKHR::default().ray_tracing_pipeline(true);
    let mut descriptors =
        vk::PhysicalDeviceDescriptorBufferFeaturesEXT::default().descriptor_buffer(true);
    let mut heaps = vk::PhysicalDeviceDescriptorHeapFeaturesEXT {
        descriptor_heap: vk::TRUE,
        ..Default::default()
    };
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let mut info =
        vk::DeviceCreateInfo::default().queue_create_infos(&queues).push_next(&mut addresses);
    // With the extensions that these depend on before Vulkan 1.3.
    let mut extensions = vec![khr::buffer_device_address::NAME, ext::descriptor_indexing::NAME];
    if let Subject::AccelerationStructures | Subject::GroupHandles = subject {
        extensions.extend([khr::acceleration_structure::NAME, khr::deferred_host_operations::NAME]);
        info = info.push_next(&mut acceleration_structures);
    }
    if subject == Subject::GroupHandles {
        extensions.extend([
            khr::ray_tracing_pipeline::NAME,
            khr::spirv_1_4::NAME,
            khr::shader_float_controls::NAME,
        ]);
        info = info.push_next(&mut tracing);
    }
    if subject == Subject::Descriptors {
        extensions.extend([ext::descriptor_buffer::NAME, khr::synchronization2::NAME]);
        info = info.push_next(&mut descriptors);
    }
    if subject == Subject::DescriptorHeaps {
        extensions.extend([DESCRIPTOR_HEAP, khr::maintenance5::NAME]);
        info = info.push_next(&mut heaps);
    }
    let names: Vec<_> =
        extensions.iter().filter(|name| gpu.offers(name)).map(|name| name.as_ptr()).collect();
    // SAFETY: the create-info borrows all that it points to.
    unsafe { instance.create_device(gpu.handle(), &info.enabled_extension_names(&names), None) }
}

/// A device with `bufferDeviceAddress`, and the instance and the GPU that it belongs to.
struct Probe<'a> {
    instance: &'a ash::Instance,
    gpu: &'a Gpu,
    device: ash::Device,
}

impl Probe<'_> {
    /// # Safety
    /// `needs` are those of a resource of this device.
    unsafe fn allocate(&self, needs: vk::MemoryRequirements) -> VkResult<vk::DeviceMemory> {
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(needs.size)
            .memory_type_index(needs.memory_type_bits.trailing_zeros())
            .push_next(&mut flags);
        // SAFETY: the allocate-info borrows all that it points to.
        unsafe { self.device.allocate_memory(&info, None) }
    }

    /// # Safety
    /// `size` is not zero, and the device has the features that `usage` needs.
    unsafe fn buffer(
        &self,
        size: u64,
        usage: vk::BufferUsageFlags,
    ) -> VkResult<(vk::Buffer, vk::DeviceAddress)> {
        let info = vk::BufferCreateInfo::default()
            .size(size)
            .usage(usage | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS);
        // SAFETY: the buffer is bound to memory that meets its requirements before it is asked about.
        unsafe {
            let buffer = self.device.create_buffer(&info, None)?;
            let memory = self.allocate(self.device.get_buffer_memory_requirements(buffer))?;
            self.device.bind_buffer_memory(buffer, memory, 0)?;
            let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
            let address = match self.gpu.offers(khr::buffer_device_address::NAME) {
                true => khr::buffer_device_address::Device::new(self.instance, &self.device)
                    .get_buffer_device_address(&info),
                false => self.device.get_buffer_device_address(&info),
            };
            Ok((buffer, address))
        }
    }

    /// # Safety
    /// The device has `accelerationStructure`, and `size` is one of [`SIZES`].
    unsafe fn acceleration_structure(&self, size: u64) -> VkResult<()> {
        let functions = khr::acceleration_structure::Device::new(self.instance, &self.device);
        let usage = vk::BufferUsageFlags::ACCELERATION_STRUCTURE_STORAGE_KHR;
        let info = vk::AccelerationStructureCreateInfoKHR::default()
            .ty(vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL)
            .offset(256)
            .size(size);
        // SAFETY: the feature is enabled, and the acceleration structure lies within its bound buffer.
        unsafe {
            let (buffer, _) = self.buffer(size + 256, usage)?;
            let handle = functions.create_acceleration_structure(&info.buffer(buffer), None)?;
            let info = vk::AccelerationStructureDeviceAddressInfoKHR::default()
                .acceleration_structure(handle);
            functions.get_acceleration_structure_device_address(&info);
        }
        Ok(())
    }

    /// # Safety
    /// The device has `rayTracingPipeline`.
    unsafe fn group_handle(&self) -> VkResult<()> {
        let functions = khr::ray_tracing_pipeline::Device::new(self.instance, &self.device);
        let groups = [vk::RayTracingShaderGroupCreateInfoKHR::default()
            .closest_hit_shader(vk::SHADER_UNUSED_KHR)
            .any_hit_shader(vk::SHADER_UNUSED_KHR)
            .intersection_shader(vk::SHADER_UNUSED_KHR)];
        let code = vk::ShaderModuleCreateInfo::default().code(&EMPTY_RAY_GENERATION);
        // SAFETY: the shader is valid, and the one group is that of the one stage.
        unsafe {
            let stages = [vk::PipelineShaderStageCreateInfo::default()
                .stage(vk::ShaderStageFlags::RAYGEN_KHR)
                .module(self.device.create_shader_module(&code, None)?)
                .name(c"main")];
            let info = vk::RayTracingPipelineCreateInfoKHR::default()
                .stages(&stages)
                .groups(&groups)
                .max_pipeline_ray_recursion_depth(1)
                .layout(self.device.create_pipeline_layout(&Default::default(), None)?);
            let made = functions.create_ray_tracing_pipelines(
                Default::default(),
                Default::default(),
                &[info],
                None,
            );
            let pipeline = made.map_err(|(_, error)| error)?[0];
            functions
                .get_ray_tracing_shader_group_handles(
                    pipeline,
                    0,
                    1,
                    self.gpu.replay_sizes().group_handle,
                )
                .map(drop)
        }
    }

    /// # Safety
    /// The device has `descriptorBuffer`, and `size` is not zero.
    unsafe fn buffer_descriptor(&self, size: u64) -> VkResult<()> {
        // SAFETY: the range is that of a bound buffer, and the data and the size are those of the type.
        unsafe {
            let (_, address) = self.buffer(size, vk::BufferUsageFlags::STORAGE_BUFFER)?;
            let range = vk::DescriptorAddressInfoEXT::default().address(address).range(size);
            let info = vk::DescriptorGetInfoEXT::default()
                .ty(vk::DescriptorType::STORAGE_BUFFER)
                .data(vk::DescriptorDataEXT { p_storage_buffer: &range });
            self.get_descriptor(
                &info,
                self.gpu.descriptor_buffer_properties().storage_buffer_descriptor_size,
            )
        };
        Ok(())
    }

    /// Makes and binds an image that can be sampled, and describes a view of it.
    fn image(&self) -> VkResult<vk::ImageViewCreateInfo<'static>> {
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(vk::Format::R8G8B8A8_UNORM)
            .extent(vk::Extent3D { width: 64, height: 64, depth: 1 })
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(vk::ImageUsageFlags::SAMPLED);
        let whole = vk::ImageSubresourceRange::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .level_count(1)
            .layer_count(1);
        let view = vk::ImageViewCreateInfo::default()
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(info.format)
            .subresource_range(whole);
        // SAFETY: each device can make this image, and the memory meets its requirements.
        unsafe {
            let image = self.device.create_image(&info, None)?;
            self.device.bind_image_memory(
                image,
                self.allocate(self.device.get_image_memory_requirements(image))?,
                0,
            )?;
            Ok(view.image(image))
        }
    }

    /// # Safety
    /// The device has `descriptorBuffer`.
    unsafe fn image_descriptor(&self) -> VkResult<()> {
        // SAFETY: the image is bound, and the data and the size are those of the type.
        unsafe {
            let sampled = vk::DescriptorImageInfo::default()
                .sampler(self.device.create_sampler(&Default::default(), None)?)
                .image_view(self.device.create_image_view(&self.image()?, None)?)
                .image_layout(vk::ImageLayout::GENERAL);
            let info = vk::DescriptorGetInfoEXT::default()
                .ty(vk::DescriptorType::COMBINED_IMAGE_SAMPLER)
                .data(vk::DescriptorDataEXT { p_combined_image_sampler: &sampled });
            self.get_descriptor(
                &info,
                self.gpu.descriptor_buffer_properties().combined_image_sampler_descriptor_size,
            );
        }
        Ok(())
    }

    /// Writes the descriptors of a buffer, an image and a sampler.
    ///
    /// # Safety
    /// The device has `descriptorHeap`, and `size` is not zero.
    unsafe fn heap_descriptors(&self, size: u64) -> VkResult<()> {
        // SAFETY: the size is not zero.
        let (_, address) = unsafe { self.buffer(size, vk::BufferUsageFlags::STORAGE_BUFFER) }?;
        let (range, view) = (vk::DeviceAddressRangeKHR { address, size }, self.image()?);
        let image = vk::ImageDescriptorInfoEXT {
            p_view: &view,
            layout: vk::ImageLayout::GENERAL,
            ..Default::default()
        };
        let resources = [
            (
                vk::DescriptorType::STORAGE_BUFFER,
                vk::ResourceDescriptorDataEXT { p_address_range: &range },
            ),
            (vk::DescriptorType::SAMPLED_IMAGE, vk::ResourceDescriptorDataEXT { p_image: &image }),
        ];
        let resources = resources.map(|(ty, data)| vk::ResourceDescriptorInfoEXT {
            ty,
            data,
            ..Default::default()
        });
        let sizes = self.gpu.descriptor_heap_properties();
        let largest = (sizes.sampler_descriptor_size.max(sizes.image_descriptor_size))
            .max(sizes.buffer_descriptor_size);
        let mut room = vec![0_u8; largest as usize];
        let (address, size) = (room.as_mut_ptr().cast(), room.len());
        let out = vk::HostAddressRangeEXT { address, size, ..Default::default() };
        let device = self.device.handle();
        // SAFETY: each name gives its type, the resources are bound, and any descriptor fits the room.
        unsafe {
            let write: vk::PFN_vkWriteResourceDescriptorsEXT =
                self.command(c"vkWriteResourceDescriptorsEXT")?;
            resources.iter().try_for_each(|resource| write(device, 1, resource, &out).result())?;
            let write: vk::PFN_vkWriteSamplerDescriptorsEXT =
                self.command(c"vkWriteSamplerDescriptorsEXT")?;
            write(device, 1, &Default::default(), &out).result()
        }
    }

    /// A command that ash has no table for.
    ///
    /// # Safety
    /// `F` is its `PFN_` type.
    unsafe fn command<F: Copy>(&self, name: &CStr) -> VkResult<F> {
        // SAFETY: the device is alive, and function pointers are all alike.
        unsafe {
            let found = self.instance.get_device_proc_addr(self.device.handle(), name.as_ptr());
            Ok(std::mem::transmute_copy(&found.ok_or(vk::Result::ERROR_EXTENSION_NOT_PRESENT)?))
        }
    }

    /// # Safety
    /// `info` is valid, and `size` is that of its type of descriptor.
    unsafe fn get_descriptor(&self, info: &vk::DescriptorGetInfoEXT, size: usize) {
        let functions = ext::descriptor_buffer::Device::new(self.instance, &self.device);
        // SAFETY: `info` is valid, and the output has the descriptor's size.
        unsafe { functions.get_descriptor(info, &mut vec![0; size]) };
    }
}
