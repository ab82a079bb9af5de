//! Gives the findings their verdict.

use super::findings::Findings;
use crate::report::{Failure, FailureKind, Report, Verdict};

impl Findings {
    pub fn conclude(
        self,
        outcome: Result<(), Failure>,
        is_whole_trace: bool,
        is_strict: bool,
    ) -> Report {
        let Self { mut report, refusal, purpose, is_done, is_cut, .. } = self;
        let outcome =
            outcome.and_then(|()| purpose.finish(&report)).map(|note| report.notes.extend(note));
        // The addresses that can be pinned may come after the part that was replayed.
        let is_a_part = is_done || is_cut && report.submissions.run > 0;
        report.complete = is_whole_trace && outcome.is_ok();
        report.error = match outcome {
            Err(failure) => Some(failure),
            Ok(()) if report.mismatch_count > 0 => None,
            Ok(()) => (refusal.or_else(|| nothing_pinned(&report).filter(|_| !is_a_part)))
                .or_else(|| untested_loss(&report).filter(|_| !is_done))
                .or_else(|| is_strict.then(|| shortfall(&report)).flatten()),
        };
        report.verdict = match report.error {
            Some(_) => Verdict::Error,
            None if report.mismatch_count > 0 => Verdict::Different,
            None => Verdict::Identical,
        };
        report
    }
}

fn nothing_pinned(report: &Report) -> Option<Failure> {
    (report.addresses.checked == 0 && report.addresses.unpinnable > 0).then(|| {
        let reasons = report.unpinnable.keys().cloned().collect::<Vec<_>>().join("; ");
        let message = format!(
            "every address in the trace is unpinnable ({reasons}); `vkpin doctor` shows what each GPU can pin"
        );
        Failure::new(FailureKind::Machine, message)
    })
}

fn untested_loss(report: &Report) -> Option<Failure> {
    let message = "the device was lost in the recording, and only a replay of the work can tell whether that comes back; \
                   capture with --full, and replay without --addresses-only";
    report.device_lost.map(|_| Failure::new(FailureKind::Machine, message))
}

fn shortfall(report: &Report) -> Option<Failure> {
    let message = match report.left_out() {
        Some(left_out) => format!("--strict: these were not compared: {left_out}"),
        None if report.checked() == 0 => "--strict: the trace holds nothing to check".to_owned(),
        None => return None,
    };
    Some(Failure::new(FailureKind::Uncompared, message + "; leave out --strict to accept that"))
}
