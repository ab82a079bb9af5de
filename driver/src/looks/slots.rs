//! The objects that one look in flight takes, and their reuse.

use std::sync::atomic::{Ordering, fence};

use ash::prelude::VkResult;
use ash::vk;
use vkpin_format::{LookNumber, ObjectId};

use super::context::Context;
use super::scan::Pool;
use crate::mapping::Mapping;
use crate::own_buffer::{HostAccess, OwnBuffer};
use crate::own_commands::{Marker, OwnCommands};

/// The words at the start of a slot's buffer, as in the `List` of `scan.glsl`.
#[derive(Clone, Copy)]
pub enum Word {
    Started = 0,
    Done = 4,
    Count = 8,
}

/// Where the list of a scan begins.
pub const HEADER: usize = 16;
const SMALLEST_BUFFER: usize = 4096;
/// A larger buffer is not kept for a look that needs much less.
const LARGEST_IDLE_BUFFER: usize = 16 << 20;
const MOST_IDLE_SLOTS: usize = 32;

/// How far the submission of a look has come.
#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    /// Its submission has not returned yet, so another thread may be using its fence.
    Begun,
    Submitted,
    /// It was submitted, but its fence was not.
    Unfenced,
    /// It never reached the queue.
    Refused,
}

pub struct Slot {
    pub commands: OwnCommands,
    /// Cached memory, into which the device brings what it saw.
    staging: OwnBuffer,
    size: usize,
    pub descriptors: Option<Pool>,
    /// The allocations that must outlive its commands, in rising order.
    pub reads: Vec<ObjectId>,
    pub progress: Progress,
    /// Waiting for it has been in vain.
    pub is_stuck: bool,
}

impl Slot {
    pub fn buffer(&self) -> vk::Buffer {
        self.staging.handle()
    }

    /// `None` unless its fence has been submitted.
    pub fn marker(&self) -> Option<Marker> {
        (self.progress == Progress::Submitted).then(|| self.commands.marker().clone())
    }

    /// Whether the device may still use it. On a lost device nothing is in flight.
    pub fn is_in_flight(&self) -> bool {
        match self.progress {
            Progress::Begun | Progress::Unfenced => true,
            Progress::Submitted => self.commands.marker().is_reached() == Ok(false),
            Progress::Refused => false,
        }
    }

    pub fn mapping(&self) -> &Mapping {
        self.staging.mapping()
    }

    /// What the device wrote before this word can be read after it.
    pub fn word(&self, word: Word) -> u32 {
        let mut bytes = [0; 4];
        fence(Ordering::SeqCst);
        self.mapping().invalidate(Some(0..HEADER));
        self.mapping().bytes().read(word as usize, &mut bytes);
        fence(Ordering::SeqCst);
        u32::from_ne_bytes(bytes)
    }

    /// Fills a word with ones, once all that came before in the queue is done.
    ///
    /// # Safety
    /// `commands` is being recorded, and `buffer` is a slot's.
    pub unsafe fn record_word(
        device: &ash::Device,
        commands: vk::CommandBuffer,
        buffer: vk::Buffer,
        word: Word,
    ) {
        use vk::{AccessFlags as Access, PipelineStageFlags as Stage};
        let barrier = vk::MemoryBarrier::default()
            .src_access_mask(Access::MEMORY_WRITE | Access::HOST_WRITE)
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE | Access::HOST_READ);
        let (stages, none) = (Stage::ALL_COMMANDS | Stage::HOST, vk::DependencyFlags::empty());
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_pipeline_barrier(commands, stages, stages, none, &[barrier], &[], &[]);
            device.cmd_fill_buffer(commands, buffer, word as u64, 4, u32::MAX);
            device.cmd_pipeline_barrier(commands, stages, stages, none, &[barrier], &[], &[]);
        }
    }
}

#[derive(Default)]
pub struct Slots {
    idle: Vec<Slot>,
    /// Their looks are over, but their fences may not have been signalled yet.
    pub finishing: Vec<(LookNumber, Slot)>,
    /// The bytes of all buffers that are not idle.
    pub busy_bytes: usize,
}

impl Slots {
    /// One whose buffer has `size` bytes, and a header of zeros.
    pub fn take(&mut self, context: &Context, family: u32, size: usize) -> VkResult<Slot> {
        self.collect();
        let size = match size {
            ..=LARGEST_IDLE_BUFFER => size.next_power_of_two().max(SMALLEST_BUFFER),
            _ => size.next_multiple_of(LARGEST_IDLE_BUFFER),
        };
        let is_oversized = |slot: &Slot| slot.size > LARGEST_IDLE_BUFFER.max(4 * size);
        let fitting = self.idle.iter().enumerate().filter(|(_, slot)| {
            slot.commands.family() == family
                && slot.size >= size
                && !slot.commands.is_awaited()
                && !is_oversized(slot)
        });
        let slot = match fitting.min_by_key(|(_, slot)| slot.size).map(|(index, _)| index) {
            Some(index) => self.idle.remove(index),
            // SAFETY: the looker drops a slot only when it is not in flight, and before the context.
            None => unsafe {
                self.idle.retain(|slot| slot.size <= LARGEST_IDLE_BUFFER);
                let (commands, staging) =
                    (context.commands(family)?, context.buffer(size, HostAccess::Reads)?);
                Slot {
                    commands,
                    staging,
                    size,
                    descriptors: None,
                    reads: Vec::new(),
                    progress: Progress::Begun,
                    is_stuck: false,
                }
            },
        };
        slot.mapping().write(std::iter::once((0, &[0; HEADER][..])));
        self.busy_bytes += slot.size;
        Ok(slot)
    }

    /// For one that is not in flight.
    pub fn give_back(&mut self, mut slot: Slot) {
        self.busy_bytes -= slot.size;
        slot.reads.clear();
        (slot.progress, slot.is_stuck) = (Progress::Begun, false);
        if self.idle.len() == MOST_IDLE_SLOTS {
            self.idle.remove(0);
        }
        self.idle.push(slot);
    }

    /// Takes back those whose fences have been signalled.
    pub fn collect(&mut self) {
        let finished =
            Vec::from_iter(self.finishing.extract_if(.., |(_, slot)| !slot.is_in_flight()));
        finished.into_iter().for_each(|(_, slot)| self.give_back(slot));
    }
}
