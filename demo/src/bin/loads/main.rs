//! `loads LOAD`: the programs that the benchmark times. They print nothing.
//!
//! | load | what it does |
//! |---|---|
//! | `calls [--count 200]` | submissions, each of 20,000 16-byte push constants and one dispatch |
//! | `calls-two-threads [--count 200]` | the same submissions, shared between two threads |
//! | `stream [--count 500]` | submissions; before each, 64 bytes change in 500 pages of a 256 MiB mapping |
//! | `big-trace [--gib 4.5]` | fills a 64 MiB mapping with noise before each submission |
//! | `suballocate [--count 500000]` | buffers created, bound into one allocation, addressed and destroyed |
//! | `churn [--count 50000]` | buffers of 4 to 128 KiB with an allocation each, 64 alive at a time |
//! | `alive [--count 100000]` | buffers with an allocation each, all alive at once |

mod buffers;
mod calls;
mod stream;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, CommandPool, Commands, Context, Owned, Scenario, Setup};

const LOADS: &[Scenario] = &[
    ("calls", |arguments| calls::run(arguments, 1)),
    ("calls-two-threads", |arguments| calls::run(arguments, 2)),
    ("stream", stream::scattered),
    ("big-trace", stream::whole),
    ("suballocate", buffers::suballocate),
    ("churn", buffers::churn),
    ("alive", buffers::alive),
];

fn context(arguments: Arguments) -> Result<Context> {
    arguments.finish()?;
    Setup::new("loads", vk::API_VERSION_1_2)?.device_addresses().build()
}

fn address(context: &Context, buffer: vk::Buffer) -> vk::DeviceAddress {
    let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
    // SAFETY: the loads ask only about bound buffers with device-address usage.
    unsafe { context.device.get_buffer_device_address(&info) }
}

/// A command buffer and a fence that serve one submission after another.
struct Frames<'a> {
    context: &'a Context,
    pool: CommandPool<'a>,
    commands: vk::CommandBuffer,
    done: Owned<'a, vk::Fence>,
}

impl<'a> Frames<'a> {
    fn new(context: &'a Context) -> Result<Self> {
        let pool = context.command_pool("frames", context.queue())?;
        let commands = pool.allocate(vk::CommandBufferLevel::PRIMARY)?;
        Ok(Self { context, pool, commands, done: context.fence("frames.done")? })
    }

    /// Records, submits and waits.
    fn run(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        let once = vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT;
        let begin = vk::CommandBufferBeginInfo::default().flags(once);
        self.pool.record_into(self.commands, &begin, record)?;
        let commands = [self.commands];
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        self.context.submit(self.context.queue(), submit, *self.done)?;
        self.context.wait(*self.done)
    }
}

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(LOADS)?(arguments)
}
