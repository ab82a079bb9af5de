//! Gathers the report while the replay runs.

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{DeviceInfo, Digest, ObjectId, Tag, Trace, object_kind};

use crate::{Failure, FailureKind, Mismatch, MismatchKind, PinTally, Report, Verdict};

const MOST_NOTES: usize = 200;
const LONGEST_NAME: usize = 1024;
/// Beyond this, objects go unnamed. A name can come before its object, so none is checked.
const MOST_NAME_BYTES: usize = 128 << 20;
/// What a name costs besides its text.
const NAME_OVERHEAD: usize = 64;

pub struct Findings {
    pub report: Report,
    /// The record being replayed.
    pub at: (u64, Tag),
    pub submissions: u64,
    /// Something that the work relies on came back different.
    pub is_unpinned: bool,
    names: FxHashMap<ObjectId, Box<str>>,
    name_bytes: usize,
    /// Mismatches by object, since applications often name an object after taking its address.
    blamed: FxHashMap<ObjectId, Vec<usize>>,
}

pub type Subject = (vk::ObjectType, ObjectId);

impl Findings {
    pub fn new(trace: &Trace) -> Self {
        let (names, blamed) = Default::default();
        let report = Report { schema: 1, ..Report::default() };
        let mut findings = Self {
            report,
            at: (0, Tag::START),
            submissions: 0,
            is_unpinned: false,
            names,
            name_bytes: 0,
            blamed,
        };
        let summary = trace.summary();
        summary.remarks.iter().for_each(|remark| findings.note(remark));
        if let Some(reason) = &summary.stopped {
            findings.note(format!("the trace ends before the application did: {reason}"));
        }
        if summary.never_took_an_address() {
            findings.note("the application never took a device address");
        }
        findings
    }

    /// Forgets what a second pass is going to count again.
    pub fn begin_again(&mut self) {
        self.report.addresses = PinTally::default();
        self.report.unpinnable.clear();
        self.names.clear();
        self.name_bytes = 0;
    }

    pub fn has_mismatches(&self) -> bool {
        self.report.mismatch_count > 0
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let (note, notes) = (note.into(), &mut self.report.notes);
        if notes.len() < MOST_NOTES && !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub fn note_work_skipped(&mut self) {
        self.note("no work was run after the first difference in an address, handle or descriptor, since it would follow stale pointers");
    }

    pub fn note_device(&mut self, device: DeviceInfo) {
        if !self.report.devices.contains(&device) {
            self.report.devices.push(device);
        }
    }

    pub fn name(&mut self, object: ObjectId, name: &[u8]) {
        let name = String::from_utf8_lossy(&name[..name.len().min(LONGEST_NAME)]);
        for &index in self.blamed.get(&object).into_iter().flatten() {
            self.report.mismatches[index].name = Some(name.to_string());
        }
        self.forget(object);
        if self.name_bytes < MOST_NAME_BYTES {
            self.name_bytes += name.len() + NAME_OVERHEAD;
            self.names.insert(object, name.into());
        }
    }

    #[inline]
    pub fn forget(&mut self, object: ObjectId) {
        if !self.names.is_empty()
            && let Some(name) = self.names.remove(&object)
        {
            self.name_bytes -= name.len() + NAME_OVERHEAD;
        }
    }

    /// Adds a mismatch at the current record, which `complete` fills in.
    #[cold]
    pub fn mismatch(
        &mut self,
        kind: MismatchKind,
        (object_type, id): Subject,
        detail: impl Into<String>,
        complete: impl FnOnce(&mut Mismatch),
    ) {
        let is_result = matches!(kind, MismatchKind::Result | MismatchKind::Frame);
        self.is_unpinned |= !is_result && kind != MismatchKind::Invariant;
        self.report.mismatch_count += 1;
        let listed = &mut self.report.mismatches;
        if listed.len() < Report::MOST_MISMATCHES {
            let mut mismatch = Mismatch {
                kind,
                object: object_kind(object_type),
                id,
                name: self.names.get(&id).map(|name| name.to_string()),
                call: self.at.0,
                command: self.at.1.name().to_owned(),
                recorded: None,
                replayed: None,
                submission: is_result.then_some(self.submissions),
                range: None,
                detail: detail.into(),
            };
            complete(&mut mismatch);
            self.blamed.entry(id).or_default().push(listed.len());
            listed.push(mismatch);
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
        }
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
            return;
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
        range: Option<[u64; 2]>,
        [recorded, replayed]: [Digest; 2],
    ) {
        let is_frame = kind == MismatchKind::Frame;
        let Report { results, frames, .. } = &mut self.report;
        for tally in std::iter::once(results).chain(is_frame.then_some(frames)) {
            tally.checked += 1;
            tally.identical += u64::from(recorded == replayed);
        }
        if recorded != replayed {
            self.mismatch(kind, subject, detail, |mismatch| {
                (mismatch.recorded, mismatch.replayed) =
                    (Some(recorded.to_string()), Some(replayed.to_string()));
                mismatch.range = range;
            });
        }
    }

    pub fn into_report(self, outcome: Result<(), Failure>, is_whole_trace: bool) -> Report {
        let mut report = self.report;
        report.complete = is_whole_trace && outcome.is_ok();
        report.error = outcome.err();
        let addresses = report.addresses;
        if report.error.is_none()
            && report.mismatch_count == 0
            && addresses.checked == 0
            && addresses.unpinnable > 0
        {
            let reasons = report.unpinnable.keys().cloned().collect::<Vec<_>>().join("; ");
            let message = format!(
                "every address in the trace is unpinnable ({reasons}); `vkpin doctor` shows what each GPU can pin"
            );
            report.error = Some(Failure::new(FailureKind::Machine, message));
        }
        report.verdict = match report.error {
            Some(_) => Verdict::Error,
            None if report.mismatch_count > 0 => Verdict::Different,
            None => Verdict::Identical,
        };
        report
    }
}

fn hexadecimal(little_endian: &[u8]) -> String {
    let digits: String = little_endian.iter().rev().map(|byte| format!("{byte:02x}")).collect();
    format!("0x{:0>1}", digits.trim_start_matches('0'))
}
