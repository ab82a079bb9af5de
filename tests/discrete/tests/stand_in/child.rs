//! Runs a test's body in a process of its own on the stand-in, and gives it memory of each type.

use std::{env, process, thread};

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Buffer, Context, Memory, POINTER_USAGE, Setup, feature};
use vkpin_tests::{Cmd, Driver, Test};

pub const DEVICE_ONLY: u32 = 0;
pub const UNCACHED: [u32; 2] = [1, 2];
pub const NON_COHERENT: u32 = 3;
pub const CACHED: u32 = 4;
pub const ATOM: u64 = 256;

const IS_CHILD: &str = "VKPIN_TEST_CHILD";
const FINISHED: &str = "the child finished";

pub fn page() -> u64 {
    vkpin_system::memory::page_size() as u64
}

/// In a child, runs `body` and exits without destroying the device. In the test's own process, does nothing.
pub fn be_child(body: impl FnOnce(&Context) -> Result<()>) {
    if env::var_os(IS_CHILD).is_none() {
        return;
    }
    let pinning =
        feature!(vk::PhysicalDeviceVulkan12Features, buffer_device_address_capture_replay);
    let setup = Setup::new("child", vk::API_VERSION_1_3).unwrap().device_addresses();
    let context = setup.feature(pinning).build().unwrap();
    body(&context).unwrap();
    println!("{FINISHED}");
    process::exit(0);
}

/// The current test as a child of `launcher`, which takes a command line.
pub fn through(launcher: Cmd) -> Cmd {
    let child = launcher.arg(env::current_exe().unwrap()).env(IS_CHILD, "1");
    child.args(["--exact", thread::current().name().unwrap(), "--nocapture"])
}

pub fn finishes(command: Cmd) {
    command.ok().says(FINISHED);
}

pub fn run(body: impl FnOnce(&Context) -> Result<()>) {
    be_child(body);
    finishes(through(Test::on(Driver::Discrete).cmd("env")));
}

/// A buffer of sixteen pages, and its memory.
pub struct Block<'a> {
    context: &'a Context,
    pub buffer: Buffer<'a>,
    pub memory: Memory<'a>,
}

impl<'a> Block<'a> {
    /// A pinned one lies in the emulation's pages, and another in lavapipe's.
    pub fn new(context: &'a Context, memory_type: u32, is_pinned: bool) -> Result<Self> {
        let buffer = context.unbound_buffer("block", POINTER_USAGE, 16 * page())?;
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        if is_pinned {
            flags.flags |= vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        }
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(buffer.size)
            .memory_type_index(memory_type);
        let memory = context.allocate_from("memory", &info.push_next(&mut flags))?;
        buffer.bind(&memory, 0)?;
        Ok(Self { context, buffer, memory })
    }

    pub fn host_reads(&self, offset: u64) -> u32 {
        self.memory.read(offset, 1)[0]
    }

    pub fn host_writes(&self, offset: u64, value: u32) {
        self.memory.write(offset, &[value]);
    }

    pub fn device_reads(&self, offset: u64) -> Result<u32> {
        let copy = Self::new(self.context, CACHED, false)?;
        self.context.run(|commands| commands.copy(&self.buffer, &copy.buffer))?;
        Ok(copy.host_reads(offset))
    }

    pub fn device_writes(&self, offset: u64, value: u32) -> Result<()> {
        self.context.run(|commands| commands.fill(&self.buffer, offset, 4, value))
    }

    pub fn flush(&self, offset: u64, size: u64) -> Result<()> {
        // SAFETY: the memory is alive, and the stand-in checks the range.
        Ok(unsafe { self.context.device.flush_mapped_memory_ranges(&[self.range(offset, size)]) }?)
    }

    pub fn invalidate(&self, offset: u64, size: u64) -> Result<()> {
        // SAFETY: as for `flush`.
        Ok(unsafe {
            self.context.device.invalidate_mapped_memory_ranges(&[self.range(offset, size)])
        }?)
    }

    fn range(&self, offset: u64, size: u64) -> vk::MappedMemoryRange<'static> {
        vk::MappedMemoryRange::default().memory(*self.memory).offset(offset).size(size)
    }
}
