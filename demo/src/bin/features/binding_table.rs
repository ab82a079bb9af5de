//! Shader groups and shader binding tables.

use anyhow::Result;
use ash::{khr, vk};
use vkpin_demo::{Buffer, Commands, Context, Pipeline, Setup, feature};

pub fn enable_ray_tracing(setup: Setup) -> Setup {
    setup
        .structures()
        .extension(khr::ray_tracing_pipeline::NAME)
        .feature(feature!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR, ray_tracing_pipeline))
}

pub fn functions(context: &Context) -> khr::ray_tracing_pipeline::Device {
    khr::ray_tracing_pipeline::Device::new(&context.instance, &context.device)
}

/// A group with no shader yet.
pub fn group<'a>(
    kind: vk::RayTracingShaderGroupTypeKHR,
) -> vk::RayTracingShaderGroupCreateInfoKHR<'a> {
    vk::RayTracingShaderGroupCreateInfoKHR::default()
        .ty(kind)
        .general_shader(vk::SHADER_UNUSED_KHR)
        .closest_hit_shader(vk::SHADER_UNUSED_KHR)
        .any_hit_shader(vk::SHADER_UNUSED_KHR)
        .intersection_shader(vk::SHADER_UNUSED_KHR)
}

pub fn general_group<'a>(stage: u32) -> vk::RayTracingShaderGroupCreateInfoKHR<'a> {
    group(vk::RayTracingShaderGroupTypeKHR::GENERAL).general_shader(stage)
}

/// Creates a pipeline without deferring.
pub fn compile(
    context: &Context,
    info: vk::RayTracingPipelineCreateInfoKHR,
) -> Result<vk::Pipeline> {
    let (operation, cache) = Default::default();
    // SAFETY: the create-info borrows all that it points to.
    Ok(unsafe { functions(context).create_ray_tracing_pipelines(operation, cache, &[info], None) }
        .map_err(|(_, error)| error)?[0])
}

/// The index of a shader group, and the address that follows its handle.
pub type Record = (usize, vk::DeviceAddress);

pub struct BindingTable<'a> {
    _buffer: Buffer<'a>,
    pub functions: khr::ray_tracing_pipeline::Device,
    /// Ray generation, miss, hit and callable.
    pub regions: [vk::StridedDeviceAddressRegionKHR; 4],
}

impl<'a> BindingTable<'a> {
    pub fn new(
        context: &'a Context,
        name: &str,
        pipeline: &Pipeline,
        records: [&[Record]; 4],
    ) -> Result<Self> {
        let limits: vk::PhysicalDeviceRayTracingPipelinePropertiesKHR = context.properties_of();
        let handle_size = limits.shader_group_handle_size as usize;
        let alignment = u64::from(limits.shader_group_base_alignment);
        let stride = (handle_size as u64 + 8).next_multiple_of(alignment);
        let all = records.concat();
        let groups = all.iter().map(|&(group, _)| group + 1).max().unwrap_or(0);
        let functions = functions(context);
        // SAFETY: the records name groups of this pipeline.
        let handles = unsafe {
            functions.get_ray_tracing_shader_group_handles(
                *pipeline.handle,
                0,
                groups as u32,
                groups * handle_size,
            )
        }?;

        let usage = vk::BufferUsageFlags::SHADER_BINDING_TABLE_KHR
            | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let buffer = context.buffer(name, usage, stride * all.len() as u64 + alignment)?;
        let mut next = buffer.address().next_multiple_of(alignment);
        let regions = records.map(|region| {
            let device_address = if region.is_empty() { 0 } else { next };
            for &(group, address) in region {
                let handle = &handles[group * handle_size..][..handle_size];
                buffer.write(next - buffer.address(), &[handle, &address.to_ne_bytes()].concat());
                next += stride;
            }
            vk::StridedDeviceAddressRegionKHR {
                device_address,
                stride,
                size: stride * region.len() as u64,
            }
        });
        Ok(Self { _buffer: buffer, functions, regions })
    }

    pub fn trace(&self, commands: &Commands, width: u32, height: u32) {
        let [generation, miss, hit, callable] = &self.regions;
        // SAFETY: the command buffer is recording, and the regions lie in the table's buffer.
        unsafe {
            self.functions.cmd_trace_rays(
                commands.handle,
                generation,
                miss,
                hit,
                callable,
                width,
                height,
                1,
            )
        };
    }

    /// `size` is the address of a `VkTraceRaysIndirectCommandKHR`.
    pub fn trace_indirect(&self, commands: &Commands, size: vk::DeviceAddress) {
        let [generation, miss, hit, callable] = &self.regions;
        // SAFETY: as in `trace`.
        unsafe {
            self.functions.cmd_trace_rays_indirect(
                commands.handle,
                generation,
                miss,
                hit,
                callable,
                size,
            )
        };
    }
}
