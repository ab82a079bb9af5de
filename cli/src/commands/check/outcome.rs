//! Judges one trace.

use std::path::Path;
use std::time::Instant;

use serde::Serialize;
use vkpin_replay::{Failure, FailureKind, Report, Verdict};

use crate::error::{DIFFERENT, Exit, SUCCESS, UNFIT_MACHINE};
use crate::replayer::Job;
use crate::verdict;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Passed,
    Failed,
    Error,
    Skipped,
}

impl Status {
    pub const ALL: [Self; 4] = [Self::Passed, Self::Failed, Self::Error, Self::Skipped];

    pub fn count_in(self, outcomes: &[Outcome]) -> usize {
        outcomes.iter().filter(|outcome| outcome.status == self).count()
    }
}

#[derive(Serialize)]
pub struct Outcome {
    pub path: String,
    pub status: Status,
    /// Why it did not pass, or what a pass leaves out.
    pub reason: Option<String>,
    pub exit_code: Exit,
    /// How many replays were done. They stop at the first that does not pass.
    pub replays: u64,
    pub seconds: f64,
    /// Of the last replay.
    pub report: Report,
}

impl Outcome {
    pub fn of(job: &Job, repeat: u32, is_strict: bool) -> Self {
        let (start, planned, mut replays) = (Instant::now(), 2 * u64::from(repeat), 0);
        loop {
            let reverse = replays % 2 == 1;
            let mut outcome =
                Self::judge(job.trace.as_ref(), Job { reverse, ..job.clone() }.run(), replays == 0);
            replays += 1;
            if outcome.status == Status::Passed && replays < planned {
                continue;
            }
            if outcome.status == Status::Failed || (outcome.status == Status::Error && replays > 1)
            {
                let order = if reverse { "reverse" } else { "recorded" };
                let round = if repeat > 1 {
                    format!(", round {}", replays.div_ceil(2))
                } else {
                    String::new()
                };
                outcome.reason =
                    outcome.reason.map(|reason| format!("{order} order{round}: {reason}"));
            }
            if is_strict
                && (outcome.status == Status::Skipped
                    || (outcome.status == Status::Passed && !outcome.report.uncompared.is_empty()))
            {
                (outcome.status, outcome.exit_code) = (Status::Failed, UNFIT_MACHINE);
                outcome.reason = outcome.reason.map(|reason| format!("--strict: {reason}"));
            }
            return Self { replays, seconds: start.elapsed().as_secs_f64(), ..outcome };
        }
    }

    pub fn unreadable(path: &Path, failure: Failure) -> Self {
        Self::judge(path, Report::failed(failure), true)
    }

    /// Only a first replay can be skipped: after it, this machine is known to be able to replay the trace.
    fn judge(path: &Path, report: Report, is_first: bool) -> Self {
        let (status, exit_code, reason) = match (report.mismatches.first(), &report.error) {
            (Some(first), error) => {
                let then =
                    error.as_ref().map(|error| format!("; then {error}")).unwrap_or_default();
                (
                    Status::Failed,
                    DIFFERENT,
                    Some(format!("{first} (1 of {}){then}", report.mismatch_count)),
                )
            }
            (None, Some(error)) => {
                // If the recorded GPU has lost a feature, that is a regression, so it is not skipped.
                let is_only_unpinnable = report.complete && unpinnable(&report) > 0;
                let is_skipped = is_first
                    && (error.kind == FailureKind::OtherGpu || is_only_unpinnable)
                    && report.checked() == 0;
                (
                    if is_skipped { Status::Skipped } else { Status::Error },
                    report.exit_code(),
                    Some(error.to_string()),
                )
            }
            _ if report.verdict != Verdict::Identical => {
                (Status::Failed, DIFFERENT, Some("it differs".into()))
            }
            _ if report.checked() == 0 => (
                Status::Skipped,
                UNFIT_MACHINE,
                Some("it holds no address or result to check".into()),
            ),
            _ => (Status::Passed, SUCCESS, left_out(&report)),
        };
        Self {
            path: path.display().to_string(),
            status,
            reason,
            exit_code,
            replays: 0,
            seconds: 0.0,
            report,
        }
    }
}

fn unpinnable(report: &Report) -> u64 {
    [report.addresses, report.group_handles, report.descriptors]
        .iter()
        .map(|it| it.unpinnable)
        .sum()
}

fn left_out(report: &Report) -> Option<String> {
    let reasons = report.unpinnable.iter().map(|(why, count)| format!("{count} unpinnable: {why}"));
    let others = verdict::not_compared(report).map(|what| format!("not compared: {what}"));
    let incomplete = (!report.complete).then(|| "the trace is incomplete".into());
    let all: Vec<_> = reasons.chain(others).chain(incomplete).collect();
    (!all.is_empty()).then(|| all.join("; "))
}
