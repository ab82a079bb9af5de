//! Shaders that follow bad pointers, and some that only seem to.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Memory, POINTER_USAGE, Pipeline, bytes, feature};

use crate::common::{checked_work, scale, setup};

/// One allocation, which outlives the buffers in it, so that a stray access harms nothing.
struct Ground<'a> {
    context: &'a Context,
    scale: &'a Pipeline<'a>,
    memory: Memory<'a>,
}

type Way = fn(Ground) -> Result<()>;

const WAYS: &[(&str, Way)] = &[
    ("--aliased", aliased),
    ("--repeated", repeated),
    ("--destroyed", destroyed),
    ("--freed", freed),
    ("--overrun", overrun),
    ("--straddling", straddling),
    ("--reused", reused),
    ("--shrunk", shrunk),
    ("--misaligned", misaligned),
    ("--held", held),
    ("--after-event", after_event),
    ("--null", null),
    ("--wild", wild),
];

/// `stray [--WAY]...`: one sound submission, and then each of the ways that are named, in the order of [`WAYS`].
pub fn run(mut arguments: Arguments) -> Result<()> {
    let ways = Vec::from_iter(WAYS.iter().filter(|(flag, _)| arguments.flag(flag)));
    let context = setup(arguments)?
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore))
        .optional(
            ash::khr::synchronization2::NAME,
            Some(feature!(vk::PhysicalDeviceSynchronization2Features, synchronization2)),
        )
        .build()?;
    let (numbers, scale) = (checked_work(&context, "numbers")?, scale(&context)?);
    // All are allocated first, so that no way inherits the addresses of another.
    let grounds = ways.iter().map(|_| {
        let needs = numbers.buffer.requirements().size(1 << 16);
        let memory = context.allocate("ground", needs, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
        memory.write(0, &[0u32; 1 << 10]);
        Ok(Ground { context: &context, scale: &scale, memory })
    });
    let grounds = grounds.collect::<Result<Vec<_>>>()?;
    ways.iter().zip(grounds).try_for_each(|((_, way), ground)| way(ground))
}

impl<'a> Ground<'a> {
    fn buffer(&self, name: &str, offset: u64, size: u64) -> Result<Buffer<'a>> {
        let buffer = self.context.unbound_buffer(name, POINTER_USAGE, size)?;
        buffer.bind(&self.memory, offset)?;
        buffer.address();
        Ok(buffer)
    }

    /// One submission, which reads and writes `words` words from `address` on.
    fn touch(&self, address: u64, words: u32) -> Result<()> {
        self.context.run(|commands| commands.dispatch(self.scale, &bytes![address, 2u32], words))
    }
}

/// No mistake: another buffer still has the destroyed one's addresses.
fn aliased(ground: Ground) -> Result<()> {
    let _whole = ground.buffer("whole", 0, 1024)?;
    let address = ground.buffer("part", 256, 256)?.address();
    ground.touch(address, 64)
}

fn repeated(ground: Ground) -> Result<()> {
    let address = ground.buffer("repeated", 0, 256)?.address();
    (0..4).try_for_each(|_| {
        ground.context.run(|commands| {
            (0..100).for_each(|_| commands.dispatch(ground.scale, &bytes![address, 2u32], 64))
        })
    })
}

fn destroyed(ground: Ground) -> Result<()> {
    let address = ground.buffer("destroyed", 0, 256)?.address();
    ground.touch(address + 16, 1)
}

/// The buffer outlives its memory.
fn freed(ground: Ground) -> Result<()> {
    let buffer = ground.buffer("freed", 0, 256)?;
    let Ground { context, scale, memory } = ground;
    drop(memory);
    context.run(|commands| commands.dispatch(scale, &bytes![buffer.address(), 2u32], 1))
}

fn overrun(ground: Ground) -> Result<()> {
    ground.touch(ground.buffer("overrun", 0, 256)?.address(), 65)
}

/// The last word begins inside the buffer and ends outside.
fn straddling(ground: Ground) -> Result<()> {
    ground.touch(ground.buffer("straddling", 0, 258)?.address(), 65)
}

/// Three buffers have the address in turn: two before the access, and one after it.
fn reused(ground: Ground) -> Result<()> {
    ground.buffer("earlier", 0, 256)?;
    let address = ground.buffer("reused", 0, 256)?.address();
    ground.touch(address, 1)?;
    ground.buffer("later", 0, 256).map(drop)
}

/// An overrun into what an earlier and larger buffer had.
fn shrunk(ground: Ground) -> Result<()> {
    ground.buffer("larger", 0, 1024)?;
    ground.touch(ground.buffer("shrunk", 0, 256)?.address(), 65)
}

fn misaligned(ground: Ground) -> Result<()> {
    ground.touch(ground.buffer("misaligned", 0, 256)?.address() + 2, 1)
}

/// One signal releases three submissions, of which the second is at fault.
fn held(ground: Ground) -> Result<()> {
    let (context, sound) = (ground.context, ground.buffer("sound", 1024, 256)?);
    let dead = ground.buffer("held", 0, 256)?.address();
    let pool = context.command_pool("held", context.queue())?;
    let (gate, done) =
        (context.semaphore("gate", vk::SemaphoreType::TIMELINE)?, context.fence("done")?);
    let null = vk::Fence::null();
    for (address, fence) in [(sound.address(), null), (dead, null), (sound.address(), *done)] {
        let commands = [pool.record(|it| it.dispatch(ground.scale, &bytes![address, 2u32], 1))?];
        let mut values = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&[1]);
        let (waits, stages) = ([*gate], [vk::PipelineStageFlags::ALL_COMMANDS]);
        let info = vk::SubmitInfo::default().wait_semaphores(&waits).wait_dst_stage_mask(&stages);
        let info = info.command_buffers(&commands).push_next(&mut values);
        context.submit(context.queue(), info, fence)?;
    }
    let signal = vk::SemaphoreSignalInfo::default().semaphore(*gate).value(1);
    // SAFETY: the semaphore is a timeline at zero.
    unsafe { context.device.signal_semaphore(&signal) }?;
    context.wait(*done)
}

/// The access follows a `vkCmdWaitEvents2` for the host.
fn after_event(ground: Ground) -> Result<()> {
    let (context, address) = (ground.context, ground.buffer("after-event", 0, 256)?.address());
    let device = ash::khr::synchronization2::Device::new(&context.instance, &context.device);
    // SAFETY: the default create-info is valid.
    let event = unsafe { context.device.create_event(&Default::default(), None) }?;
    let event = context.own("event", event)?;
    // SAFETY: no work uses the event.
    unsafe { context.device.set_event(*event) }?;
    let barriers = [vk::MemoryBarrier2::default()
        .src_stage_mask(vk::PipelineStageFlags2::HOST)
        .dst_stage_mask(vk::PipelineStageFlags2::COMPUTE_SHADER)];
    let info = vk::DependencyInfo::default().memory_barriers(&barriers);
    context.run(|commands| {
        // SAFETY: the command buffer is recording, and the host has set the event.
        unsafe { device.cmd_wait_events2(commands.handle, &[*event], &[info]) };
        commands.dispatch(ground.scale, &bytes![address, 2u32], 1)
    })
}

fn null(ground: Ground) -> Result<()> {
    ground.touch(0, 1)
}

fn wild(ground: Ground) -> Result<()> {
    ground.touch(0x1234_5678_0000, 64)
}
