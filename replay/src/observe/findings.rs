//! Gathers the report while the replay runs.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{
    CommandId, DeviceAddress, DeviceInfo, Digest, FrameNumber, ObjectId, Summary, Tag, Trace,
    object_kind,
};
use vkpin_state::State;

use super::credit::{Cause, Credit};
use super::png_file::Picture;
use super::purpose::Purpose;
use crate::logbook::{Entry, Logbook, MOST_NOTES};
use crate::options::Options;
use crate::report::{Failure, Mismatch, MismatchKind, PinTally, Report, Uncompared};

const LONGEST_NAME: usize = 1024;

/// The object that a finding is about. It may have been destroyed.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub state: &'a State,
    pub object_type: vk::ObjectType,
    pub id: ObjectId,
}

impl Subject<'_> {
    fn name(self) -> Option<String> {
        let name = self.state.get(self.id)?.name.as_deref()?.as_bytes();
        Some(String::from_utf8_lossy(&name[..name.len().min(LONGEST_NAME)]).into_owned())
    }
}

/// A frame as the replay rendered it.
pub(super) struct RenderedFrame {
    pub swapchain: ObjectId,
    /// Counting from 1.
    pub number: u64,
    /// `None` if the driver did not copy it.
    pub digest: Option<Digest>,
    /// The record of its presentation.
    pub at: (u64, Tag),
    pub cause: Cause,
    /// Only while a frame that differs is wanted.
    pub texels: Option<(Picture, Vec<u8>)>,
}

pub struct Findings {
    pub report: Report,
    /// The record being replayed.
    pub at: (u64, Tag),
    /// By presentations and by frame boundaries, so it is the number of the last.
    pub frames_ended: u64,
    /// When the pass began, or its prologue ended, and how long it took from there.
    range_began: Instant,
    pub range_time: Duration,
    /// No more work may run.
    pub has_work_ended: bool,
    /// No more records are needed.
    pub is_done: bool,
    pub(super) is_cut: bool,
    /// Something that the work relies on came back different.
    pub is_unpinned: bool,
    /// Why work was refused. The addresses are checked all the same, and a difference among them counts for more.
    pub(super) refusal: Option<Failure>,
    /// The application never took an address, so it cannot matter where memory or a buffer lies.
    pub needs_no_address: bool,
    /// Mismatches by object, since applications often name an object after taking its address.
    blamed: FxHashMap<ObjectId, Vec<usize>>,
    /// For a buffer, the address less the offset of the first generic acceleration structure in it.
    pub(super) generic_bases: FxHashMap<ObjectId, DeviceAddress>,
    /// Of each device's last submission with commands.
    pub(super) last_credits: FxHashMap<ObjectId, Credit>,
    /// The one whose result is being compared, if that is not the last.
    pub(super) blamed_submission: Option<u64>,
    /// The frames whose recorded digests are still to come.
    pub(super) awaited_frames: BTreeMap<FrameNumber, RenderedFrame>,
    /// The device that was created, or given a submission, last.
    pub(super) last_device: ObjectId,
    pub(super) purpose: Box<Purpose>,
    pub(super) ignored: BTreeSet<ObjectId>,
    /// The call, the submission and the object that were last compared with the baseline, and whether they were identical.
    pub(super) last_counted: Option<((u64, u64, ObjectId), bool)>,
    /// Where the next frame that differs goes.
    pub(super) differing_frame: Option<PathBuf>,
    /// Each change to the report goes here at once, since the next call may crash.
    pub logbook: Option<&'static Logbook>,
}

impl Findings {
    pub fn new(summary: &Summary, logbook: Option<&'static Logbook>) -> Self {
        let mut findings = Self {
            report: Report { schema: 1, ..Report::default() },
            at: (0, Tag::START),
            frames_ended: 0,
            range_began: Instant::now(),
            range_time: Duration::ZERO,
            has_work_ended: false,
            is_done: false,
            is_cut: summary.cut.is_some(),
            is_unpinned: false,
            refusal: None,
            needs_no_address: summary.never_took_an_address(),
            blamed: FxHashMap::default(),
            generic_bases: FxHashMap::default(),
            last_credits: FxHashMap::default(),
            blamed_submission: None,
            awaited_frames: BTreeMap::new(),
            last_device: ObjectId(0),
            purpose: Box::default(),
            ignored: BTreeSet::new(),
            last_counted: None,
            differing_frame: None,
            logbook,
        };
        if summary.lost_a_device() {
            findings.note_recorded_loss();
        }
        summary.remarks.iter().for_each(|remark| findings.note(remark));
        if let Some(reason) = &summary.stopped {
            findings.note(format!("the trace ends before the application did: {reason}"));
        }
        if summary.never_took_an_address() {
            findings.note("the application never took a device address");
        }
        findings
    }

    /// Opens the files that `options` name.
    pub fn take_on(&mut self, trace: &Trace, options: &Options) -> Result<(), Failure> {
        (*self.purpose, self.ignored) = Purpose::new(trace, options)?;
        self.differing_frame.clone_from(&options.differing_frame);
        Ok(())
    }

    /// Whether it wants buffers and images read back after submissions.
    pub fn reads_back(&self) -> bool {
        self.purpose.reads_back()
    }

    pub fn begin_range(&mut self) {
        self.range_began = Instant::now();
    }

    pub fn end_range(&mut self) {
        self.range_time = self.range_began.elapsed();
    }

    /// Forgets what a second pass is going to count again.
    pub fn begin_again(&mut self) {
        self.report.addresses = PinTally::default();
        self.report.unpinnable.clear();
        self.report.uncompared.clear();
        self.generic_bases.clear();
        self.log(|| Entry::UnpinnableReasonsCleared);
        self.save_all_counts();
    }

    pub(super) fn log(&self, entry: impl FnOnce() -> Entry) {
        if let Some(logbook) = self.logbook {
            logbook.append(&entry());
        }
    }

    #[inline]
    pub(super) fn save_tallies(&mut self) {
        self.logbook.into_iter().for_each(|logbook| logbook.save_tallies(&mut self.report));
    }

    pub(super) fn save_all_counts(&mut self) {
        self.save_tallies();
        self.logbook.into_iter().for_each(|logbook| logbook.save_reasons(&self.report));
    }

    pub fn has_mismatches(&self) -> bool {
        self.report.mismatch_count > 0
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let (note, notes) = (note.into(), &self.report.notes);
        if notes.len() < MOST_NOTES && !notes.contains(&note) {
            self.log(|| Entry::Note(note.clone()));
            self.report.notes.push(note);
        }
    }

    pub fn note_work_skipped(&mut self) {
        self.note("no work was run after the first difference in an address, handle or descriptor, since it would follow stale pointers");
    }

    pub(super) fn end_work(&mut self, note: &str) {
        self.has_work_ended = true;
        self.note(note);
    }

    /// The submission at the current record must not run.
    pub fn refuse_work(&mut self, failure: Failure) {
        self.refusal = Some(failure);
        let next = self.report.submissions.run + 1;
        self.end_work(&format!("no work was run from submission {next} on"));
    }

    #[cold]
    pub fn note_invalid_call(&mut self, command: CommandId) {
        let name = command.name();
        self.note(format!("the application called {name} with a missing or unknown argument; such calls were skipped"));
        self.uncompared(Uncompared::InvalidCall);
    }

    /// For an unpinnable object that has another address than in the recording.
    pub fn note_moved(&mut self, id: ObjectId) {
        self.note("work that follows an unpinnable address can differ or crash; --addresses-only skips it");
        if self.report.moved.len() < MOST_NOTES {
            self.log(|| Entry::Moved(id));
            self.report.moved.push(id);
        }
    }

    pub fn note_device(&mut self, id: ObjectId, device: DeviceInfo) {
        self.last_device = id;
        if !self.report.devices.contains(&device) {
            self.log(|| Entry::Device(device.clone()));
            self.report.devices.push(device);
        }
    }

    pub fn note_validation_error(&mut self, text: String) {
        let known = &mut self.report.validation;
        if known.len() < MOST_NOTES && !known.contains(&text) {
            known.push(text);
        }
    }

    /// Gives an object's new name to the mismatches that it has had.
    pub fn renamed(&mut self, subject: Subject) {
        let Some(blamed) = self.blamed.get(&subject.id) else { return };
        blamed.iter().for_each(|&index| self.report.mismatches[index].name = subject.name());
        self.log(|| Entry::Renamed(subject.id, subject.name()));
    }

    /// Forgets an object that has ended.
    #[inline]
    pub fn forget(&mut self, id: ObjectId) {
        if !self.generic_bases.is_empty() {
            self.generic_bases.remove(&id);
        }
    }

    /// The driver refused to give `subject` what it had in the recording, which was asked for by `request`.
    pub fn refused(&mut self, subject: Subject, result: vk::Result, request: Option<u64>) {
        let detail = format!("the driver refused the recorded address with VK_{result:?}");
        self.mismatch(MismatchKind::Refused, subject, detail, |mismatch| {
            mismatch.recorded =
                request.filter(|&request| request != 0).map(|request| format!("{request:#x}"));
        });
    }

    pub fn refused_border_color(&mut self, device: Subject, index: u32) {
        let detail =
            format!("the driver refused the recorded index {index} for a custom border colour");
        self.mismatch(MismatchKind::Refused, device, detail, |_| {});
    }

    /// Adds a mismatch at the current record, which `complete` fills in.
    #[cold]
    pub(super) fn mismatch(
        &mut self,
        kind: MismatchKind,
        subject: Subject,
        detail: impl Into<String>,
        complete: impl FnOnce(&mut Mismatch),
    ) {
        let is_result = kind.is_result();
        let is_harmless = matches!(
            kind,
            MismatchKind::Invariant | MismatchKind::DeviceLoss | MismatchKind::Pointer
        );
        if !is_result && !is_harmless {
            self.is_unpinned = true;
            self.has_work_ended = true;
        }
        self.report.mismatch_count += 1;
        self.save_tallies();
        let listed = self.report.mismatches.len();
        if listed < Report::MOST_MISMATCHES {
            let mut mismatch = Mismatch {
                kind,
                object: object_kind(subject.object_type),
                id: subject.id,
                name: subject.name(),
                call: self.at.0,
                command: self.at.1.name().to_owned(),
                recorded: None,
                replayed: None,
                submission: is_result
                    .then_some(self.blamed_submission.unwrap_or(self.report.submissions.run)),
                range: None,
                detail: detail.into(),
                labels: Vec::new(),
                frame: None,
                access: None,
                original_submission: None,
                original_frame: None,
            };
            complete(&mut mismatch);
            log::debug!("{mismatch}");
            self.blamed.entry(subject.id).or_default().push(listed);
            self.log(|| Entry::Mismatch(mismatch.clone().into()));
            self.report.mismatches.push(mismatch);
        }
    }

    fn tally(&mut self, kind: MismatchKind) -> &mut PinTally {
        match kind {
            MismatchKind::GroupHandle => &mut self.report.group_handles,
            MismatchKind::Descriptor => &mut self.report.descriptors,
            _ => &mut self.report.addresses,
        }
    }

    pub fn unpinnable(&mut self, kind: MismatchKind, reason: &str) {
        self.tally(kind).unpinnable += 1;
        let reasons = &mut self.report.unpinnable;
        if let Some(count) = reasons.get_mut(reason) {
            *count += 1;
        } else if reasons.len() < MOST_NOTES {
            reasons.insert(reason.to_owned(), 1);
            self.log(|| Entry::UnpinnableReason(reason.to_owned()));
        }
        self.uncompared(Uncompared::Unpinnable);
    }

    /// Compares an address, a group handle or a descriptor, each as little-endian bytes.
    #[inline]
    pub fn compare_pinned(
        &mut self,
        kind: MismatchKind,
        subject: Subject,
        is_requested: bool,
        [recorded, replayed]: [&[u8]; 2],
    ) {
        let tally = self.tally(kind);
        tally.checked += 1;
        tally.unrequested += u64::from(!is_requested);
        if recorded == replayed {
            tally.identical += 1;
            return self.save_tallies();
        }
        let what = match kind {
            MismatchKind::GroupHandle => "a shader group's handle differs",
            MismatchKind::Descriptor => "a descriptor differs",
            _ => "the address differs",
        };
        let why = if is_requested {
            ""
        } else {
            " (the driver has no capture-replay for it, so it was not requested)"
        };
        self.mismatch(kind, subject, format!("{what}{why}"), |mismatch| {
            (mismatch.recorded, mismatch.replayed) =
                (Some(hexadecimal(recorded)), Some(hexadecimal(replayed)));
        });
    }

    /// Compares the digests of one result.
    pub fn compare_result(
        &mut self,
        kind: MismatchKind,
        subject: Subject,
        detail: &str,
        complete: impl FnOnce(&mut Mismatch),
        [recorded, replayed]: [Digest; 2],
    ) {
        let is_frame = kind == MismatchKind::Frame;
        let Report { results, frames, .. } = &mut self.report;
        for tally in std::iter::once(results).chain(is_frame.then_some(frames)) {
            tally.checked += 1;
            tally.identical += u64::from(recorded == replayed);
        }
        self.save_tallies();
        if recorded != replayed {
            self.mismatch(kind, subject, detail, |mismatch| {
                (mismatch.recorded, mismatch.replayed) =
                    (Some(recorded.to_string()), Some(replayed.to_string()));
                complete(mismatch);
            });
        }
    }
}

fn hexadecimal(little_endian: &[u8]) -> String {
    let digits: String = little_endian.iter().rev().map(|byte| format!("{byte:02x}")).collect();
    format!("0x{:0>1}", digits.trim_start_matches('0'))
}
