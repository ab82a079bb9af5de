//! A look between its submission and its merge.

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{LookNumber, ObjectId};

use super::plan::Plan;
use super::scan::{Route, WINDOW_RECORD};
use super::slots::{Progress, Slot, Word};
use crate::spans::{Span, Spans};

/// A block, by its allocation and its index.
pub type BlockKey = (ObjectId, usize);

/// Blocks of one allocation that are scanned together. The last of an allocation may be short.
#[derive(Clone, Copy)]
pub struct Window {
    pub span: Span,
    /// What the list calls its first block.
    pub ordinal: usize,
    pub route: Route,
}

/// Where the device has put what it saw, in the slot's buffer.
#[derive(Default)]
pub struct Layout {
    /// Each with the offset of its copy.
    pub copies: Vec<(Span, usize)>,
    /// In rising order.
    pub scanned: Vec<Window>,
    /// Where the record of each of those lies.
    pub windows_at: usize,
    /// Where the copies of the listed blocks begin, and for how many there is room.
    pub blocks_at: usize,
    pub capacity: usize,
}

/// What the host copied on a CPU driver: parts of blocks, one after the other.
#[derive(Default)]
pub struct Snapshot {
    pub spans: Vec<Span>,
    pub bytes: Vec<u8>,
}

/// Who looks, and how far that has come.
pub enum Sighting {
    ByDevice(Layout),
    /// The host has yet to.
    ByHost,
    Taken(Snapshot),
}

pub struct Pending {
    pub number: LookNumber,
    pub queue: vk::Queue,
    pub plan: Plan,
    pub slot: Slot,
    pub sighting: Sighting,
    /// What the host has written since the look started. There the look has old bytes.
    pub overwritten: FxHashMap<BlockKey, Vec<Span>>,
    /// What it does not bring, or may bring older than the reference. That is read from the mapping in the end.
    pub doubts: Spans,
    /// Work on another queue could write the same bytes meanwhile, so it may have seen half of that.
    pub is_entangled: bool,
    pub called_off: Vec<ObjectId>,
}

impl Pending {
    /// Unless it has, it is going to see all that the host has written so far.
    pub fn has_started(&self) -> bool {
        match self.sighting {
            Sighting::ByDevice(_) => self.slot.word(Word::Started) != 0,
            Sighting::ByHost => false,
            Sighting::Taken(_) => true,
        }
    }

    /// A driver that only pretends signals the fence without this.
    pub fn has_run(&self) -> bool {
        self.slot.word(Word::Done) != 0
    }

    /// The word is set before the batch signals anything, and the fence perhaps only after.
    pub fn is_finished(&self) -> Result<bool, vk::Result> {
        match self.slot.progress {
            Progress::Refused => Ok(true),
            _ if self.has_run() => Ok(true),
            Progress::Submitted => self.slot.commands.marker().is_reached(),
            Progress::Begun | Progress::Unfenced => Ok(false),
        }
    }

    pub fn scans(&self, memory: ObjectId) -> bool {
        matches!(&self.sighting, Sighting::ByDevice(layout)
            if layout.scanned.binary_search_by_key(&memory, |window| window.span.memory).is_ok())
    }

    /// Keeps it from reading an allocation by address. If that comes too late, the slot counts as reading it.
    pub fn call_off(&mut self, memory: ObjectId) {
        let Sighting::ByDevice(layout) = &self.sighting else { return };
        if !self.scans(memory) || self.called_off.contains(&memory) {
            return;
        }
        self.called_off.push(memory);
        let windows =
            layout.scanned.iter().enumerate().filter(|(_, window)| window.span.memory == memory);
        let addresses =
            windows.map(|(index, _)| (layout.windows_at + WINDOW_RECORD * index, &[0; 8][..]));
        self.slot.mapping().write(addresses);
        if self.has_started()
            && let Err(index) = self.slot.reads.binary_search(&memory)
        {
            self.slot.reads.insert(index, memory);
        }
    }
}
