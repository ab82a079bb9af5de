//! What the loads share.

use std::time::Duration;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, CommandPool, Commands, Context, Owned, Setup};

pub fn context(arguments: Arguments) -> Result<Context> {
    arguments.finish()?;
    Setup::new("loads", vk::API_VERSION_1_2)?.device_addresses().build()
}

pub fn address(context: &Context, buffer: vk::Buffer) -> vk::DeviceAddress {
    let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
    // SAFETY: the loads ask only about bound buffers with device-address usage.
    unsafe { context.device.get_buffer_device_address(&info) }
}

/// Tells the benchmark how long the part that matters took.
pub fn print_seconds(time: Duration) {
    println!("seconds {}", time.as_secs_f64());
}

/// A command buffer and a fence that serve one submission after another.
pub struct Frames<'a> {
    context: &'a Context,
    pool: CommandPool<'a>,
    commands: vk::CommandBuffer,
    done: Owned<'a, vk::Fence>,
}

impl<'a> Frames<'a> {
    pub fn new(context: &'a Context) -> Result<Self> {
        let pool = context.command_pool("frames", context.queue())?;
        let commands = pool.allocate(vk::CommandBufferLevel::PRIMARY)?;
        Ok(Self { context, pool, commands, done: context.fence("frames.done")? })
    }

    /// Records, submits and waits.
    pub fn run(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        self.submit(record)?;
        self.wait()
    }

    /// Records and submits, once the last submission has been waited for.
    pub fn submit(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        let once = vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT;
        let begin = vk::CommandBufferBeginInfo::default().flags(once);
        self.pool.record_into(self.commands, &begin, record)?;
        let commands = [self.commands];
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        self.context.submit(self.context.queue(), submit, *self.done)
    }

    pub fn wait(&self) -> Result<()> {
        self.context.wait(*self.done)
    }
}
