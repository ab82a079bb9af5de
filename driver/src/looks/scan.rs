//! The compute pass of `scan.glsl`.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;

/// How a scan gets at the memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    Descriptor,
    /// The commands name no object on the memory, so the application can free it while they are in flight.
    Address,
}

impl Route {
    fn code(self) -> &'static [u8] {
        match self {
            Self::Descriptor => {
                include_bytes!("../../shaders/generated/scan_by_descriptor.comp.spv")
            }
            Self::Address => include_bytes!("../../shaders/generated/scan_by_address.comp.spv"),
        }
    }
}

/// What one dispatch reads, writes and is told.
pub struct Dispatch {
    pub route: Route,
    /// By binding.
    pub buffers: [vk::DescriptorBufferInfo; BINDINGS],
    /// The shader's `Pass`, which begins with the number of blocks.
    pub pass: [u32; 5],
}

/// The unit in which a scan reads.
pub const VECTOR: usize = 16;
/// The size of a `Window` in `scan_by_address.comp`, which begins with its address.
pub const WINDOW_RECORD: usize = 24;
/// Every device takes so many in one dispatch.
pub const MOST_BLOCKS: usize = 65_535 * LOCAL_SIZE as usize;
const BINDINGS: usize = 4;
const LOCAL_SIZE: u32 = 64;
const STORAGE: vk::DescriptorType = vk::DescriptorType::STORAGE_BUFFER;

pub struct Pipeline {
    device: Arc<ash::Device>,
    set_layout: vk::DescriptorSetLayout,
    layout: vk::PipelineLayout,
    pipeline: vk::Pipeline,
}

impl Pipeline {
    /// # Safety
    /// `device` has what the route needs, and outlives the result, which is not dropped while work uses it.
    pub unsafe fn new(device: &Arc<ash::Device>, route: Route) -> VkResult<Self> {
        let code =
            Vec::from_iter(route.code().as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)));
        let stage = vk::ShaderStageFlags::COMPUTE;
        let bindings: [_; BINDINGS] = std::array::from_fn(|index| {
            let binding = vk::DescriptorSetLayoutBinding::default().binding(index as u32);
            binding.descriptor_type(STORAGE).descriptor_count(1).stage_flags(stage)
        });
        let constants = [vk::PushConstantRange::default().stage_flags(stage).size(20)];
        let (set_layout, layout, pipeline) = Default::default();
        let mut own = Self { device: Arc::clone(device), set_layout, layout, pipeline };
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            own.set_layout = device.create_descriptor_set_layout(&info, None)?;
            let info = vk::PipelineLayoutCreateInfo::default().push_constant_ranges(&constants);
            own.layout =
                device.create_pipeline_layout(&info.set_layouts(&[own.set_layout]), None)?;
            let module = device
                .create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)?;
            let stage = vk::PipelineShaderStageCreateInfo::default()
                .stage(stage)
                .module(module)
                .name(c"main");
            let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(own.layout);
            let made = device.create_compute_pipelines(vk::PipelineCache::null(), &[info], None);
            device.destroy_shader_module(module, None);
            own.pipeline = made.map_err(|(_, error)| error)?[0];
        }
        Ok(own)
    }

    /// A set for each dispatch of either route, from `pool`, which is replaced if it is too small.
    ///
    /// # Safety
    /// No work uses the pool's sets, and the buffers are this device's.
    pub unsafe fn describe(
        &self,
        pool: &mut Option<Pool>,
        dispatches: &[Dispatch],
    ) -> VkResult<Vec<vk::DescriptorSet>> {
        let (device, layouts) = (&self.device, vec![self.set_layout; dispatches.len()]);
        let pool = match pool.take().filter(|pool| pool.set_count >= layouts.len()) {
            Some(kept) => pool.insert(kept),
            None => pool.insert(Pool::new(device, layouts.len().next_power_of_two())?),
        };
        // SAFETY: by the caller's word.
        unsafe {
            device.reset_descriptor_pool(pool.handle, Default::default())?;
            let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool.handle);
            let sets = device.allocate_descriptor_sets(&info.set_layouts(&layouts))?;
            let writes = sets.iter().zip(dispatches).map(|(&set, dispatch)| {
                let write = vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(STORAGE);
                write.buffer_info(&dispatch.buffers)
            });
            device.update_descriptor_sets(&Vec::from_iter(writes), &[]);
            Ok(sets)
        }
    }

    /// # Safety
    /// `commands` is being recorded for a queue that can compute, and each dispatch has its set.
    pub unsafe fn record<'a>(
        &self,
        commands: vk::CommandBuffer,
        dispatches: impl Iterator<Item = (&'a Dispatch, vk::DescriptorSet)>,
    ) {
        let (device, point, stage) =
            (&self.device, vk::PipelineBindPoint::COMPUTE, vk::ShaderStageFlags::COMPUTE);
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_bind_pipeline(commands, point, self.pipeline);
            for (Dispatch { pass, .. }, set) in dispatches {
                device.cmd_bind_descriptor_sets(commands, point, self.layout, 0, &[set], &[]);
                device.cmd_push_constants(
                    commands,
                    self.layout,
                    stage,
                    0,
                    bytemuck::bytes_of(pass),
                );
                device.cmd_dispatch(commands, pass[0].div_ceil(LOCAL_SIZE), 1, 1);
            }
        }
    }
}

impl Drop for Pipeline {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`, and null handles are ignored.
        unsafe {
            self.device.destroy_pipeline(self.pipeline, None);
            self.device.destroy_pipeline_layout(self.layout, None);
            self.device.destroy_descriptor_set_layout(self.set_layout, None);
        }
    }
}

/// The descriptor sets of one look.
pub struct Pool {
    device: Arc<ash::Device>,
    handle: vk::DescriptorPool,
    set_count: usize,
}

impl Pool {
    fn new(device: &Arc<ash::Device>, set_count: usize) -> VkResult<Self> {
        let sizes = [vk::DescriptorPoolSize {
            ty: STORAGE,
            descriptor_count: (set_count * BINDINGS) as u32,
        }];
        let info =
            vk::DescriptorPoolCreateInfo::default().max_sets(set_count as u32).pool_sizes(&sizes);
        // SAFETY: the device outlives the pipeline, and so the looker's pools.
        let handle = unsafe { device.create_descriptor_pool(&info, None) }?;
        Ok(Self { device: Arc::clone(device), handle, set_count })
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        // SAFETY: it goes with its slot, which is kept while that is in flight.
        unsafe { self.device.destroy_descriptor_pool(self.handle, None) };
    }
}
