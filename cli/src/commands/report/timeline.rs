//! The submissions around the first that went wrong.

use serde_json::{Value, json};
use vkpin_format::Trace;
use vkpin_replay::{Report, Timeline};

use crate::text::plain;

const MOST_SHOWN: u64 = 2000;

pub fn describe(trace: &Trace, report: &Report) -> Value {
    let broken = report.breakdown.as_ref().and_then(|breakdown| breakdown.submission);
    let first_bad = report.mismatches.iter().filter_map(|it| it.submission).chain(broken).min();
    let skipped = first_bad.unwrap_or(0).saturating_sub(MOST_SHOWN / 2);
    let shown = Timeline::of(trace).skip(skipped as usize).take(MOST_SHOWN as usize).map(|it| {
        let labels = Vec::from_iter(it.labels.iter().map(|label| plain(label).into_owned()));
        // In the order that timeline.js reads.
        json!([it.submission, it.call, it.frame, labels])
    });
    let frames = report.frames.checked.saturating_add(report.frame_boundaries);
    json!({"firstBad": first_bad, "run": report.submissions.run, "frames": frames, "shown": Vec::from_iter(shown)})
}
