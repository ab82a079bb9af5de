//! Writes to mapped memory that are hard to notice, or hard to tell from the device's.

use std::io::{self, Write};
use std::os::fd::AsRawFd;
use std::thread;
use std::time::Duration;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Memory, POINTER_USAGE, bytes, check_eq, shader};

use crate::common::setup;

/// Lets `write` put each of three messages across a page boundary of a mapping, and checks that the device sees it.
pub fn send_messages(
    context: &Context,
    write: impl Fn(&Memory, u64, &[u8]) -> Result<()>,
) -> Result<()> {
    const OFFSET: usize = 4090;
    let inbox = context.buffer_with("inbox", POINTER_USAGE, &[0u8; 8192])?;
    let copy = context.buffer("copy", POINTER_USAGE, inbox.size)?;
    inbox.address();
    // No two have the same letter in the same place, so each changes every byte.
    for message in [b"first-message", b"SECOND+LETTER", b"third_and_end"] {
        write(inbox.memory(), OFFSET as u64, message)?;
        context.run(|commands| commands.copy(&inbox, &copy))?;
        check_eq("the message", &copy.read::<u8>()[OFFSET..][..message.len()], message)?;
    }
    Ok(())
}

/// The kernel does the writing, and gives up with `EFAULT` on a page that a tool has protected.
pub fn reads_into_mapping(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    send_messages(&context, |memory, offset, message| {
        let (reader, mut writer) = io::pipe()?;
        writer.write_all(message)?;
        let target = memory.pointer().wrapping_add(offset as usize);
        // SAFETY: the mapping has room for the message.
        let read = unsafe { libc::read(reader.as_raw_fd(), target.cast(), message.len()) };
        ensure!(read == message.len() as isize, "read: {}", io::Error::last_os_error());
        Ok(())
    })
}

/// Groups of four words. The host writes words 0 and 2, and `case_neighbours.comp` the word after either.
struct SharedPage<'a> {
    buffer: Buffer<'a>,
    expected: Vec<u32>,
}

impl<'a> SharedPage<'a> {
    const GROUPS: u32 = 256;
    const DEVICE_MARK: u32 = 0xdede_0000;

    fn new(context: &'a Context) -> Result<Self> {
        let expected = vec![0; 4 * Self::GROUPS as usize];
        Ok(Self { buffer: context.buffer_with("page", POINTER_USAGE, &expected)?, expected })
    }

    fn host_writes(&mut self, word: u32, round: u32) {
        for group in 0..Self::GROUPS {
            let (index, value) = (4 * group + word, (round + 1) << 8 | (group % 128));
            self.buffer.write(4 * u64::from(index), &[value]);
            self.expected[index as usize] = value;
        }
    }

    fn device_wrote_after(&mut self, word: u32) -> Result<()> {
        for group in self.expected.chunks_mut(4) {
            group[word as usize + 1] = group[word as usize] | Self::DEVICE_MARK;
        }
        check_eq("the page", &self.buffer.read(), &self.expected)
    }
}

/// In each round the device reads one of the host's words, and the host writes the other for the next round:
/// `delay` after the submission and before the wait, or else after the wait.
fn share_a_page(arguments: Arguments, delay: fn(u32) -> Option<Duration>) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let pipeline = context.compute_pipeline("neighbours", shader!("case_neighbours.comp"), &[])?;
    let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
    let mut page = SharedPage::new(&context)?;
    page.host_writes(0, 0);
    for round in 0..6 {
        let (read, next) = if round % 2 == 0 { (0, 2) } else { (2, 0) };
        let constants = bytes![page.buffer.address(), read];
        let commands =
            [pool
                .record(|commands| commands.dispatch(&pipeline, &constants, SharedPage::GROUPS))?];
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        context.submit(context.queue(), submit, *done)?;
        if let Some(delay) = delay(round) {
            thread::sleep(delay);
            page.host_writes(next, round + 1);
            // A submission is where a tool looks for host writes, and here it finds the device's beside them.
            context.submit(context.queue(), vk::SubmitInfo::default(), vk::Fence::null())?;
            context.wait(*done)?;
        } else {
            context.wait(*done)?;
            page.host_writes(next, round + 1);
        }
        page.device_wrote_after(read)?;
    }
    Ok(())
}

pub fn shares_a_page(arguments: Arguments) -> Result<()> {
    share_a_page(arguments, |_| None)
}

/// The host writes before the device has begun in some rounds, and after it has finished in others.
pub fn shares_a_page_in_flight(arguments: Arguments) -> Result<()> {
    share_a_page(arguments, |round| Some(Duration::from_millis(20 * u64::from(round % 3))))
}

/// `remaps [--frames N]`: maps 256 MiB in each frame to change one byte, which the device then fetches.
pub fn remaps(mut arguments: Arguments) -> Result<()> {
    let frames = arguments.number("--frames", 6)?;
    let context = setup(arguments)?.build()?;
    let large = context.buffer("large", POINTER_USAGE, 256 << 20)?;
    let fetched = context.buffer("fetched", POINTER_USAGE, 1)?;
    large.address();
    let (device, memory) = (&context.device, **large.memory());
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..frames {
        let (offset, byte) = (random.u64(..large.size), random.u8(1..));
        // SAFETY: the memory is not mapped, the device is idle, and the offset lies within the buffer.
        unsafe {
            let mapping = device.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default())?;
            mapping.cast::<u8>().add(offset as usize).write(byte);
            device.unmap_memory(memory);
        }
        let region = [vk::BufferCopy::default().src_offset(offset).size(1)];
        // SAFETY: the region lies within both buffers.
        context.run(|commands| unsafe {
            device.cmd_copy_buffer(commands.handle, *large, *fetched, &region)
        })?;
        check_eq("the byte", &fetched.read(), &[byte])?;
    }
    Ok(())
}
