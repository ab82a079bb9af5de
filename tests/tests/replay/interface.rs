//! The public interface of vkpin-replay 0.1.0, which every later release must keep.
//!
//! If a change breaks this, it breaks users' programs: add to this file, and never alter what it states.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::ops::RangeInclusive;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::PathBuf;
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use vkpin_format::{DeviceInfo, ObjectId, Tag};
use vkpin_replay::{
    Failure, FailureKind, Mismatch, MismatchKind, Options, Order, PinTally, Progress, Report,
    Tally, Trace, Verdict, replay, replay_with_progress,
};

use crate::declare::{fields, implement, items};

#[test]
fn functions() {
    fn for_any<Text: Into<String>>() {
        items! { Failure::new => fn(FailureKind, Text) -> Failure; }
    }
    for_any::<&str>();
    items! {
        replay => fn(&Trace, &Options) -> Report;
        replay_with_progress => fn(&Trace, &Options, &Progress) -> Report;
        |trace| trace => fn(Trace) -> vkpin_format::Trace;
        Progress::current => fn(&Progress) -> Option<(u64, Tag)>;
        Report::failed => fn(Failure) -> Report;
        Report::exit_code => fn(&Report) -> u8;
    }
}

#[test]
fn options() {
    fields!(Options {
        order: Order,
        addresses_only: bool,
        ignore_opaque: bool,
        no_results: bool,
        validate: bool,
        frames: Option<PathBuf>,
        frame_range: RangeInclusive<u64>,
        device: Option<usize>,
        force: bool,
        timeout: Duration,
    } ..);
    let (Order::Recorded | Order::Reverse) = Order::default();
}

#[test]
fn reports() {
    const _: usize = Report::MOST_MISMATCHES;
    fields!(Report {
        schema: u32,
        verdict: Verdict,
        complete: bool,
        addresses: PinTally,
        results: Tally,
        mismatches: Vec<Mismatch>,
        mismatch_count: u64,
        frames: Tally,
        frames_written: u64,
        group_handles: PinTally,
        descriptors: PinTally,
        unpinnable: BTreeMap<String, u64>,
        devices: Vec<DeviceInfo>,
        notes: Vec<String>,
        validation: Vec<String>,
        error: Option<Failure>,
    } ..);
    let (Verdict::Identical | Verdict::Different | Verdict::Error) = Verdict::default();
    fields!(Tally { checked: u64, identical: u64 }..);
    fields!(PinTally { checked: u64, identical: u64, unpinnable: u64, unrequested: u64 }..);
    fields!(Mismatch {
        kind: MismatchKind,
        object: String,
        id: ObjectId,
        name: Option<String>,
        call: u64,
        command: String,
        recorded: Option<String>,
        replayed: Option<String>,
        submission: Option<u64>,
        range: Option<[u64; 2]>,
        detail: String,
    } ..);
    const _: [MismatchKind; 7] = [
        MismatchKind::Address,
        MismatchKind::Refused,
        MismatchKind::Invariant,
        MismatchKind::GroupHandle,
        MismatchKind::Descriptor,
        MismatchKind::Result,
        MismatchKind::Frame,
    ];
    fields!(Failure { kind: FailureKind, message: String }..);
}

#[test]
fn frame_boundaries() {
    fields!(Report { frame_boundaries: u64 }..);
}

#[test]
fn coverage_and_breakdowns() {
    use vkpin_replay::{Breakdown, DeviceLoss, Fault, Owner, Submissions, Uncompared};
    items! { Report::checked => fn(&Report) -> u64; }
    fields!(Options { strict: bool }..);
    fields!(Report {
        moved: Vec<ObjectId>,
        submissions: Submissions,
        uncompared: BTreeMap<Uncompared, u64>,
        device_lost: Option<DeviceLoss>,
        breakdown: Option<Breakdown>,
    } ..);
    fields!(Submissions { run: u64, compared: u64, empty: u64 }..);
    fields!(DeviceLoss { recorded: bool, replayed: Option<bool> }..);
    fields!(Breakdown {
        call: Option<u64>,
        command: Option<String>,
        submission: Option<u64>,
        labels: Vec<String>,
        description: Option<String>,
        faults: Vec<Fault>,
        backtrace: Vec<String>,
    } ..);
    fields!(Fault { kind: String, address: vkpin_format::DeviceAddress, precision: u64, owners: Vec<Owner> }..);
    fields!(Owner { object: String, id: ObjectId, name: Option<String>, offset: u64, size: u64, freed: Option<u64> }..);
    assert_eq!(Report::failed(Failure::new(FailureKind::Uncompared, "")).exit_code(), 4);
}

#[test]
fn a_report_of_the_first_release_still_parses() {
    let mut json = serde_json::to_value(Report::default()).unwrap();
    for newer in ["moved", "submissions", "uncompared", "device_lost", "breakdown"] {
        json.as_object_mut().unwrap().remove(newer).unwrap();
    }
    assert_eq!(serde_json::from_value::<Report>(json).unwrap(), Report::default());
}

#[test]
fn each_failure_keeps_its_exit_code() {
    for (kind, code) in [
        (FailureKind::Usage, 2),
        (FailureKind::Trace, 3),
        (FailureKind::OtherGpu, 4),
        (FailureKind::Machine, 4),
        (FailureKind::Replay, 5),
    ] {
        let report = Report::failed(Failure::new(kind, "the cause"));
        assert_eq!((report.verdict, report.exit_code()), (Verdict::Error, code));
        assert_eq!(report.error.unwrap().to_string(), "the cause");
    }
}

#[test]
fn progress_is_one_word_that_starts_as_zero() {
    // SAFETY: its documentation promises this, for the sake of shared memory.
    let progress = unsafe { std::mem::transmute::<u64, Progress>(0) };
    assert_eq!(progress.current(), None);
}

#[test]
fn cuts_and_rounds() {
    let mut options = Options::default();
    options.rounds = std::num::NonZeroU32::new(2);
    let report = Report::default();
    let round = |it: &vkpin_replay::Round| -> (f64, Verdict, u64) {
        (it.seconds, it.verdict, it.mismatch_count)
    };
    let originals =
        |it: &Mismatch| -> [Option<u64>; 2] { [it.original_submission, it.original_frame] };
    assert_eq!(report.rounds.first().map(round), None);
    assert_eq!(report.mismatches.first().map(originals), None);
    let cut: vkpin_format::Cut = report.cut.unwrap_or(vkpin_format::Cut::new([10, 2], [5, 1]));
    assert_eq!([cut.first_submission, cut.submissions, cut.first_frame, cut.frames], [10, 2, 5, 1]);
    assert_eq!([cut.original_submission(2), cut.original_frame(1)], [11, 5]);
}

#[test]
fn traits() {
    implement!(
        Failure, FailureKind, Mismatch, MismatchKind, PinTally, Report, Tally, Verdict
        => Clone + Debug + PartialEq + Serialize + DeserializeOwned
    );
    implement!(FailureKind, MismatchKind, Order, PinTally, Tally, Verdict => Copy + Eq);
    implement!(Options, Order, PinTally, Progress, Report, Tally, Verdict => Debug + Default);
    implement!(Options => Clone);
    implement!(Mismatch => Display);
    implement!(Failure => Error + From<vkpin_format::Error>);
    implement!(
        Failure, FailureKind, Mismatch, MismatchKind, Options, Order, PinTally, Progress, Report,
        Tally, Verdict
        => Send + Sync + Unpin + UnwindSafe + RefUnwindSafe
    );
}
