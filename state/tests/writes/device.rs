//! A device without a driver. Each buffer has an allocation of its own, with the same handle.

use std::collections::HashMap;
use std::ops::Range;
use std::ptr::null;

use vkpin_bindings::vk::{self, Handle};
use vkpin_state::writes::{Code, Commands, Table, WriteKind, WriteSet};
use vkpin_vulkan::{AnyArgs, CommandId};

pub struct Call(CommandId, Vec<u64>);

impl Call {
    /// # Safety
    /// As for [`AnyArgs::new`].
    pub unsafe fn new(command: CommandId, words: Vec<u64>) -> Self {
        Self(command, words)
    }

    pub fn args(&self) -> AnyArgs<'_> {
        // SAFETY: by the promise made to `new`.
        unsafe { AnyArgs::new(self.0, &self.1) }
    }
}

/// The arguments of a command, in their order, without the first.
macro_rules! args {
    ($command:ident($($argument:expr),*)) => {
        // SAFETY: each test passes pointers to values that outlive the statement.
        unsafe {
            crate::device::Call::new(
                <vkpin_vulkan::parameters::$command as vkpin_vulkan::Command>::ID,
                vec![0, $(vkpin_vulkan::Word::to_word($argument)),*],
            )
        }
        .args()
    };
}

pub const SIZE: u64 = 1024;
/// Where each buffer and image is bound.
pub const BASE: u64 = 4096;
pub const NULL: *const u8 = null();

pub fn at<T>(value: &T) -> *const T {
    value
}

pub fn address_of(buffer: vk::Buffer) -> u64 {
    buffer.as_raw() << 20
}

pub fn memory_of(resource: impl Handle) -> vk::DeviceMemory {
    vk::DeviceMemory::from_raw(resource.as_raw())
}

/// The writes to one buffer or image, in its own offsets.
pub fn writes_to(set: &WriteSet, resource: impl Handle) -> Vec<(Range<u64>, WriteKind)> {
    let memory = memory_of(resource);
    let own = set.writes.iter().filter(|it| it.memory == memory);
    own.map(|it| (it.range.start - BASE..it.range.end - BASE, it.kind)).collect()
}

#[derive(Default)]
pub struct Device {
    pub table: Table,
    logs: HashMap<vk::CommandBuffer, Commands>,
    last_handle: u64,
}

impl Device {
    pub fn handle<H: Handle>(&mut self) -> H {
        self.last_handle += 1;
        H::from_raw(self.last_handle)
    }

    pub fn call(&mut self, args: AnyArgs) {
        self.table.before(args);
        self.table.after(args, 0, Code::read(args));
    }

    pub fn record(&mut self, record: impl FnOnce(&mut Commands)) -> vk::CommandBuffer {
        let handle = self.handle();
        record(self.logs.entry(handle).or_default());
        handle
    }

    pub fn submit(&mut self, batch: &[vk::CommandBuffer]) -> WriteSet {
        self.table.submit(batch, |handle| self.logs.get(&handle))
    }

    pub fn run(&mut self, record: impl FnOnce(&mut Commands)) -> WriteSet {
        let handle = self.record(record);
        self.submit(&[handle])
    }

    pub fn unbound_buffer(&mut self) -> vk::Buffer {
        let usage = vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let (info, buffer) =
            (vk::BufferCreateInfo::default().size(SIZE).usage(usage), self.handle());
        self.call(args!(CreateBuffer(at(&info), NULL, at(&buffer))));
        buffer
    }

    pub fn buffer(&mut self) -> vk::Buffer {
        let buffer = self.unbound_buffer();
        self.call(args!(BindBufferMemory(buffer, memory_of(buffer), BASE)));
        let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
        let address = address_of(buffer);
        self.table.after(args!(GetBufferDeviceAddress(at(&info))), address, Code::default());
        buffer
    }

    pub fn image(&mut self, tiling: vk::ImageTiling) -> (vk::Image, vk::ImageView) {
        let info = vk::ImageCreateInfo::default().format(vk::Format::R8G8B8A8_UNORM);
        let info = info.tiling(tiling).array_layers(2).usage(vk::ImageUsageFlags::STORAGE);
        let (image, view) = (self.handle(), self.handle());
        self.call(args!(CreateImage(at(&info), NULL, at(&image))));
        self.table.bind_image(image, memory_of(image), BASE..BASE + SIZE);
        let info = vk::ImageViewCreateInfo::default().image(image);
        self.call(args!(CreateImageView(at(&info), NULL, at(&view))));
        (image, view)
    }

    pub fn query_pool(&mut self, kind: vk::QueryType) -> vk::QueryPool {
        let statistics = vk::QueryPipelineStatisticFlags::from_raw(0b111);
        let info = vk::QueryPoolCreateInfo::default().query_type(kind).query_count(8);
        let (info, pool) = (info.pipeline_statistics(statistics), self.handle());
        self.call(args!(CreateQueryPool(at(&info), NULL, at(&pool))));
        pool
    }

    /// A compute pipeline.
    pub fn pipeline(&mut self, code: &[u32], flags: vk::PipelineCreateFlags) -> vk::Pipeline {
        let (info, module) = (vk::ShaderModuleCreateInfo::default().code(code), self.handle());
        self.call(args!(CreateShaderModule(at(&info), NULL, at(&module))));
        let stage = vk::PipelineShaderStageCreateInfo::default().module(module);
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).flags(flags);
        let pipeline = self.handle();
        self.call(args!(CreateComputePipelines(0u64, 1u32, at(&info), NULL, at(&pipeline))));
        self.call(args!(DestroyShaderModule(module, NULL)));
        pipeline
    }
}

pub fn fill(log: &mut Commands, buffer: vk::Buffer, offset: u64, size: u64) {
    log.record(args!(CmdFillBuffer(buffer, offset, size, 0u32)));
}

pub fn copy(log: &mut Commands, from: (vk::Buffer, u64), to: (vk::Buffer, u64), size: u64) {
    let region = vk::BufferCopy { src_offset: from.1, dst_offset: to.1, size };
    log.record(args!(CmdCopyBuffer(from.0, to.0, 1u32, at(&region))));
}

pub fn dispatch(log: &mut Commands, pipeline: vk::Pipeline) {
    log.record(args!(CmdBindPipeline(vk::PipelineBindPoint::COMPUTE, pipeline)));
    log.record(args!(CmdDispatch(1u32, 1u32, 1u32)));
}
