//! Overruns a buffer on purpose, to see whether the layer reports that and skips it.
//!
//! The overrun stays inside the buffer's allocation, so it does no harm if the layer is asleep. That allocation lacks
//! the capture-replay flag, and is freed before the application's first, so it takes none of the recorded addresses.

use std::io::Cursor;
use std::time::Duration;

use ash::vk;
use vkpin_driver::{Mappable, memory_type};
use vkpin_format::DeviceAddress;
use vkpin_vulkan::parameters::GetBufferDeviceAddress;

use super::message::Inbox;
use super::selection;
use crate::execute::device::Device;
use crate::execute::own_work::keeping;
use crate::stop::{Step, required};

const SHADER: &[u8] = include_bytes!("../../../shaders/generated/trial.comp.spv");
const BUFFER_SIZE: u64 = 256;
/// More than the messages of one kind that the layer sends by default.
const OVERRUNS: usize = 12;

#[derive(Debug, PartialEq)]
pub enum Outcome {
    Caught,
    /// Some or all of the overruns were not reported.
    Missed,
    NotSkipped,
    /// The device takes work and does nothing, as a driver on a stand-in for its kernel does.
    NothingRan,
}

/// Null until it is made.
struct Objects<'a> {
    device: &'a Device,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    module: vk::ShaderModule,
    layout: vk::PipelineLayout,
    pipeline: vk::Pipeline,
}

impl Objects<'_> {
    /// Returns the buffer's address, and its memory, which is zeroed and goes on after it.
    fn make_buffer(&mut self) -> Step<(u64, Mappable)> {
        let (device, gpu) = (&self.device.raw, &self.device.gpu);
        let usage =
            vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS | vk::BufferUsageFlags::TRANSFER_DST;
        let info = vk::BufferCreateInfo::default().size(BUFFER_SIZE).usage(usage);
        // SAFETY: the device has a feature that allows this usage.
        let needs = unsafe {
            self.buffer = device.create_buffer(&info, None)?;
            device.get_buffer_memory_requirements(self.buffer)
        };
        let wish = vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        let index = memory_type(&gpu.memory, needs.memory_type_bits, &[wish])?;
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let size = needs.size + BUFFER_SIZE;
        let info = vk::MemoryAllocateInfo::default().allocation_size(size).memory_type_index(index);
        let info = if self.device.uses_ext_addresses { info } else { info.push_next(&mut flags) };
        let get_address = self.device.function::<GetBufferDeviceAddress>()?;
        let query = vk::BufferDeviceAddressInfo::default().buffer(self.buffer);
        // SAFETY: the memory is new, mappable, and meets the buffer's needs.
        let (address, memory) = unsafe {
            self.memory = device.allocate_memory(&info, None)?;
            device.bind_buffer_memory(self.buffer, self.memory, 0)?;
            (get_address(device.handle(), &query), Mappable::new(device, self.memory, size, wish))
        };
        memory.zero()?;
        Ok((address, memory))
    }

    fn make_pipeline(&mut self) -> Step {
        let (device, stage) = (&self.device.raw, vk::ShaderStageFlags::COMPUTE);
        let code = required(ash::util::read_spv(&mut Cursor::new(SHADER)).ok())?;
        let module = vk::ShaderModuleCreateInfo::default().code(&code);
        let ranges = [vk::PushConstantRange::default().stage_flags(stage).size(8)];
        let layout = vk::PipelineLayoutCreateInfo::default().push_constant_ranges(&ranges);
        // SAFETY: the device has the one feature that the shader needs.
        unsafe {
            self.module = device.create_shader_module(&module, None)?;
            self.layout = device.create_pipeline_layout(&layout, None)?;
        }
        if self.device.instance.selects_shaders {
            // SAFETY: the device has just made it.
            unsafe { selection::mark(self.device, self.module, true) }?;
        }
        let stage = vk::PipelineShaderStageCreateInfo::default().stage(stage).module(self.module);
        let info = vk::ComputePipelineCreateInfo::default().stage(stage.name(c"main"));
        // SAFETY: the layout is the shader's.
        let made = unsafe {
            device.create_compute_pipelines(Default::default(), &[info.layout(self.layout)], None)
        };
        self.pipeline = made.map_err(|(_, result)| result)?[0];
        Ok(())
    }

    /// Fills the buffer, which shows that the work ran, and writes to `beyond`.
    ///
    /// # Safety
    /// All has been made, and `commands` is being recorded for a queue that can compute.
    unsafe fn record(&self, commands: vk::CommandBuffer, beyond: u64) {
        let (device, stage) = (&self.device.raw, vk::ShaderStageFlags::COMPUTE);
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_fill_buffer(commands, self.buffer, 0, BUFFER_SIZE, u32::MAX);
            device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::COMPUTE, self.pipeline);
            device.cmd_push_constants(commands, self.layout, stage, 0, &beyond.to_ne_bytes());
            (0..OVERRUNS).for_each(|_| device.cmd_dispatch(commands, 1, 1, 1));
        }
    }
}

impl Drop for Objects<'_> {
    fn drop(&mut self) {
        let device = &self.device.raw;
        // SAFETY: `run` forgets them while work may use them, and null handles are ignored.
        unsafe {
            device.destroy_pipeline(self.pipeline, None);
            device.destroy_pipeline_layout(self.layout, None);
            device.destroy_shader_module(self.module, None);
            device.destroy_buffer(self.buffer, None);
            device.free_memory(self.memory, None);
        }
    }
}

/// # Safety
/// The device has `bufferDeviceAddress`, and `queue` is one of its queues that can compute.
pub unsafe fn run(
    (device, queue): (&Device, vk::Queue),
    inbox: &Inbox,
    timeout: Duration,
) -> Step<Outcome> {
    let (buffer, memory, module, layout, pipeline) = Default::default();
    let mut objects = Objects { device, buffer, memory, module, layout, pipeline };
    let (address, memory) = objects.make_buffer()?;
    let beyond = DeviceAddress(address + BUFFER_SIZE);
    objects.make_pipeline()?;
    // SAFETY: by the caller's word, and the objects are kept after a failure.
    let outcome =
        unsafe { device.run((queue, timeout), |_, commands| objects.record(commands, beyond.0)) };
    let (_objects, memory) = keeping((objects, memory), outcome)?;
    let reported = inbox.take_skipped(|it| it.access.address == beyond).len();
    let mapping = memory.map()?;
    // SAFETY: the work is done.
    let bytes = unsafe { mapping.bytes().at_rest() };
    let is_written = |offset: u64| bytes[offset as usize..][..4] != [0; 4];
    Ok(match reported {
        _ if !is_written(0) => Outcome::NothingRan,
        ..OVERRUNS => Outcome::Missed,
        _ if is_written(BUFFER_SIZE) => Outcome::NotSkipped,
        _ => Outcome::Caught,
    })
}
