//! Gathers commands for one queue, with the bytes that they copy.

use std::rc::Rc;
use std::time::Duration;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;
use vkpin_driver::{Alias, HostAccess, Origin, OwnBuffer};
use vkpin_format::limits::RESTORED_BYTES;
use vkpin_state::Object;

use crate::execute::device::Device;
use crate::execute::own_work::keeping;
use crate::stop::{Step, Stop};

const MOST_COMMANDS: usize = 4096;

type Command = Box<dyn FnOnce(&ash::Device, vk::CommandBuffer)>;

/// None of its commands is in flight.
pub struct Upload {
    commands: Vec<Command>,
    staging: Option<OwnBuffer>,
    used: usize,
    /// By the handle of their memory.
    aliases: FxHashMap<u64, Alias>,
    on: (vk::Queue, Duration),
    device: Rc<Device>,
}

impl Upload {
    pub fn new(device: &Rc<Device>, on: (vk::Queue, Duration)) -> Self {
        let (commands, staging, used, aliases) = Default::default();
        Self { commands, staging, used, aliases, on, device: Rc::clone(device) }
    }

    pub fn queue(&self) -> vk::Queue {
        self.on.0
    }

    /// `command` records something that is valid until [`run`](Self::run).
    pub fn add(&mut self, command: impl FnOnce(&ash::Device, vk::CommandBuffer) + 'static) {
        self.commands.push(Box::new(command));
    }

    /// Where the next command finds these bytes, which are at most [`RESTORED_BYTES`].
    pub fn stage(&mut self, bytes: &[u8], alignment: usize) -> Step<(vk::Buffer, u64)> {
        if self.used.next_multiple_of(alignment) + bytes.len() > RESTORED_BYTES
            || self.commands.len() >= MOST_COMMANDS
        {
            self.run()?;
        }
        let info = vk::BufferCreateInfo::default()
            .size(RESTORED_BYTES as u64)
            .usage(vk::BufferUsageFlags::TRANSFER_SRC);
        let staging = match self.staging.take() {
            Some(staging) => staging,
            // SAFETY: the restorer is dropped before any device, and `run` keeps it after a failure.
            None => unsafe {
                OwnBuffer::new(&self.device.raw, &self.device.gpu.memory, info, HostAccess::Writes)
            }?,
        };
        let (staging, offset) =
            (self.staging.insert(staging), self.used.next_multiple_of(alignment));
        staging.mapping().write(std::iter::once((offset, bytes)));
        self.used = offset + bytes.len();
        Ok((staging.handle(), offset as u64))
    }

    /// For a buffer, or for an allocation with its origin.
    ///
    /// # Safety
    /// The handle is that object's, which has room for the bytes and lives until [`run`](Self::run).
    pub unsafe fn add_bytes(
        &mut self,
        (object, handle, origin): (&Object, u64, Option<Origin>),
        dst_offset: u64,
        bytes: &[u8],
    ) -> Step {
        let ((source, src_offset), size) = (self.stage(bytes, 4)?, bytes.len() as u64);
        let destination = match origin {
            None => vk::Buffer::from_raw(handle),
            Some(origin) => {
                let info = vk::BufferCreateInfo::default()
                    .size(object.size())
                    .usage(vk::BufferUsageFlags::TRANSFER_DST);
                let memory = (vk::DeviceMemory::from_raw(handle), origin);
                // SAFETY: by the caller's word.
                let alias = self
                    .aliases
                    .remove(&handle)
                    .or_else(|| unsafe { Alias::new(&self.device.raw, memory, info, None) });
                let alias = alias.ok_or_else(|| {
                    Stop::machine(format!(
                        "this driver lets no transfer write {object}; cut the trace again with it"
                    ))
                })?;
                let alias = self.aliases.entry(handle).or_insert(alias);
                if dst_offset + size > alias.size as u64 {
                    return Err(Stop::machine(format!(
                        "this driver lets no transfer write the end of {object}"
                    )));
                }
                alias.buffer
            }
        };
        let region = vk::BufferCopy { src_offset, dst_offset, size };
        // SAFETY: both buffers have these bytes.
        self.add(move |device, commands| unsafe {
            device.cmd_copy_buffer(commands, source, destination, &[region])
        });
        Ok(())
    }

    /// Runs the commands so far, and waits for them.
    pub fn run(&mut self) -> Step {
        let all = std::mem::take(&mut self.commands);
        // SAFETY: by the promises made to `add`.
        let outcome = unsafe {
            self.device.run(self.on, |device, commands| {
                all.into_iter().for_each(|it| it(device, commands))
            })
        };
        (self.staging, _) =
            keeping((self.staging.take(), std::mem::take(&mut self.aliases)), outcome)?;
        self.used = 0;
        Ok(())
    }
}
