//! A copy of the findings that outlives the replay's process.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicU64, AtomicUsize};

use serde::{Deserialize, Serialize};
use vkpin_format::{DeviceInfo, ObjectId};

use crate::report::{DeviceLoss, Mismatch, Report, Round, Uncompared};

/// The most notes, reasons and validation errors that a report lists.
pub const MOST_NOTES: usize = 200;

const TALLIES: usize = 25;
const TEXT_BYTES: usize = 4 << 20;
/// Mismatches leave the rest to notes and validation errors.
const TEXT_BYTES_FOR_MISMATCHES: usize = TEXT_BYTES / 8 * 7;

/// The findings so far. It is atomics and all zeros is its start, so it can lie in memory that a supervising
/// process shares. Counts are overwritten in place, and all else is appended as lines of JSON.
#[repr(C)]
pub struct Logbook {
    tallies: [AtomicU64; TALLIES],
    uncompared: [AtomicU64; Uncompared::ALL.len()],
    /// In the order of their reasons.
    unpinnable: [AtomicU64; MOST_NOTES],
    length: AtomicUsize,
    /// Of the entries of the rounds that have ended, which come first.
    rounds_length: AtomicUsize,
    text: [AtomicU8; TEXT_BYTES],
}

/// A change to a report that is not a count.
#[derive(Serialize, Deserialize)]
pub enum Entry {
    Mismatch(Box<Mismatch>),
    Renamed(ObjectId, Option<String>),
    Note(String),
    Moved(ObjectId),
    Device(DeviceInfo),
    DeviceLoss(DeviceLoss),
    Validation(String),
    UnpinnableReason(String),
    UnpinnableReasonsCleared,
    Round(Round),
}

fn tallies(report: &mut Report) -> [&mut u64; TALLIES] {
    let Report { addresses, group_handles, descriptors, results, frames, submissions, .. } = report;
    [
        &mut addresses.checked,
        &mut addresses.identical,
        &mut addresses.unpinnable,
        &mut addresses.unrequested,
        &mut group_handles.checked,
        &mut group_handles.identical,
        &mut group_handles.unpinnable,
        &mut group_handles.unrequested,
        &mut descriptors.checked,
        &mut descriptors.identical,
        &mut descriptors.unpinnable,
        &mut descriptors.unrequested,
        &mut results.checked,
        &mut results.identical,
        &mut frames.checked,
        &mut frames.identical,
        &mut submissions.run,
        &mut submissions.compared,
        &mut submissions.empty,
        &mut report.baseline.checked,
        &mut report.baseline.identical,
        &mut submissions.pointers_checked,
        &mut report.mismatch_count,
        &mut report.frames_written,
        &mut report.frame_boundaries,
    ]
}

impl Logbook {
    #[inline]
    pub(crate) fn save_tallies(&self, report: &mut Report) {
        for (slot, tally) in self.tallies.iter().zip(tallies(report)) {
            slot.store(*tally, Relaxed);
        }
    }

    pub(crate) fn save_reasons(&self, report: &Report) {
        for (slot, reason) in self.uncompared.iter().zip(Uncompared::ALL) {
            slot.store(report.uncompared.get(reason).copied().unwrap_or(0), Relaxed);
        }
        for (slot, &count) in self.unpinnable.iter().zip(report.unpinnable.values()) {
            slot.store(count, Relaxed);
        }
    }

    /// Forgets all of the `last` round but its outcome.
    pub(crate) fn begin_round(&self, last: Option<&Round>) {
        let Some(&round) = last else { return };
        self.length.store(self.rounds_length.load(Relaxed), Release);
        self.append(&Entry::Round(round));
        self.rounds_length.store(self.length.load(Acquire), Relaxed);
        self.tallies.iter().chain(&self.uncompared).for_each(|slot| slot.store(0, Relaxed));
    }

    /// Any thread may call this. What finds no room is left out.
    pub(crate) fn append(&self, entry: &Entry) {
        let room = match entry {
            Entry::Mismatch(_) | Entry::Renamed(..) => TEXT_BYTES_FOR_MISMATCHES,
            _ => TEXT_BYTES,
        };
        let Ok(mut line) = serde_json::to_vec(entry) else { return };
        line.push(b'\n');
        let grown = |length: usize| Some(length + line.len()).filter(|&end| end <= room);
        if let Ok(start) = self.length.fetch_update(Release, Relaxed, grown) {
            self.text[start..].iter().zip(line).for_each(|(slot, byte)| slot.store(byte, Relaxed));
        }
    }

    /// The findings, without a verdict. A process that broke may have written anything here.
    pub fn read(&self) -> Report {
        let mut report = Report::default();
        let text = self.text.iter().take(self.length.load(Acquire));
        let text: Vec<_> = text.map(|byte| byte.load(Relaxed)).collect();
        for line in text.split(|&byte| byte == b'\n' || byte == 0) {
            serde_json::from_slice(line).into_iter().for_each(|entry| apply(&mut report, entry));
        }
        let counts = (tallies(&mut report).into_iter()).zip(&self.tallies);
        counts.for_each(|(count, slot)| *count = slot.load(Relaxed));
        let counts = report.unpinnable.values_mut().zip(&self.unpinnable);
        counts.for_each(|(count, slot)| *count = slot.load(Relaxed));
        let counts = self.uncompared.iter().map(|slot| slot.load(Relaxed));
        report.uncompared =
            Uncompared::ALL.iter().copied().zip(counts).filter(|&(_, count)| count > 0).collect();
        report
    }
}

fn apply(report: &mut Report, entry: Entry) {
    match entry {
        Entry::Mismatch(mismatch) => report.mismatches.push(*mismatch),
        Entry::Renamed(id, name) => {
            let own = report.mismatches.iter_mut().filter(|mismatch| mismatch.id == id);
            own.for_each(|mismatch| mismatch.name.clone_from(&name));
        }
        Entry::Note(note) => report.notes.push(note),
        Entry::Moved(id) => report.moved.push(id),
        Entry::Device(device) => report.devices.push(device),
        Entry::DeviceLoss(loss) => report.device_lost = Some(loss),
        Entry::Validation(text) if report.validation.contains(&text) => {}
        Entry::Validation(text) => report.validation.push(text),
        Entry::UnpinnableReason(reason) => _ = report.unpinnable.insert(reason, 0),
        Entry::UnpinnableReasonsCleared => report.unpinnable.clear(),
        Entry::Round(round) => report.rounds.push(round),
    }
}
