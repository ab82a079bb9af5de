//! A replay's report in words.

use std::io::{self, Write};

use vkpin_replay::{
    Breakdown, Fault, PinTally, Report, Round, Submissions, Tally, Uncompared, Verdict,
};

use crate::output::{Tone, field};
use crate::text::{self, counted, plain};

pub const LISTED_MISMATCHES: usize = 20;

pub fn write(out: &mut impl Write, report: &Report) -> io::Result<()> {
    write_mismatches(out, report)?;
    for (label, value) in findings(report) {
        field(out, label, value)?;
    }
    write_rounds(out, &report.rounds)?;
    let tone = if report.verdict == Verdict::Identical { Tone::Good } else { Tone::Bad };
    writeln!(out, "{:<15}{}{}", "verdict", tone.paint(word(report.verdict)), caveat(report))
}

fn write_rounds(out: &mut impl Write, rounds: &[Round]) -> io::Result<()> {
    let time = |seconds: f64| format!("{:.3} ms", seconds * 1e3);
    for (number, round) in (1..).zip(rounds) {
        let count = (round.mismatch_count > 0)
            .then(|| format!(" ({})", counted(round.mismatch_count, "mismatch")));
        let outcome = format!(
            "{}, {}{}",
            time(round.seconds),
            word(round.verdict),
            count.unwrap_or_default()
        );
        field(out, &format!("round {number}"), outcome)?;
    }
    let mut times = Vec::from_iter(rounds.iter().map(|it| it.seconds));
    times.sort_by(f64::total_cmp);
    let [least, .., most] = times[..] else { return Ok(()) };
    let identical = rounds.iter().filter(|it| it.verdict == Verdict::Identical).count();
    let [least, median, most] = [least, times[times.len() / 2], most].map(time);
    field(
        out,
        "rounds",
        format!(
            "{identical} of {} identical; median {median}, from {least} to {most}",
            rounds.len()
        ),
    )
}

fn write_mismatches(out: &mut impl Write, report: &Report) -> io::Result<()> {
    let Some((first, rest)) = report.mismatches.split_first() else { return Ok(()) };
    writeln!(out, "{} {}", Tone::Bad.paint("first divergence:"), plain(&first.to_string()))?;
    let rest = &rest[..rest.len().min(LISTED_MISMATCHES - 1)];
    for mismatch in rest {
        writeln!(out, "  {}", plain(&mismatch.to_string()))?;
    }
    match report.mismatch_count.saturating_sub(1 + rest.len() as u64) {
        0 => writeln!(out),
        more => {
            writeln!(out, "  and {more} more; --json lists up to {}\n", Report::MOST_MISMATCHES)
        }
    }
}

pub fn word(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Identical => "identical",
        Verdict::Different => "different",
        Verdict::Error => "error",
    }
}

/// A qualification to print right after the verdict, or nothing.
pub fn caveat(report: &Report) -> String {
    let Submissions { run, compared, empty, .. } = report.submissions;
    let unchecked = run.saturating_sub(compared).saturating_sub(empty);
    match report.verdict {
        Verdict::Different => format!(" ({})", counted(report.mismatch_count, "mismatch")),
        Verdict::Identical if report.checked() == 0 => " (but there was nothing to check)".into(),
        Verdict::Identical if !report.complete => {
            " (as far as the trace goes: it is incomplete)".into()
        }
        Verdict::Identical if unchecked > 0 => {
            format!(" (but {unchecked} of {} had no result compared)", counted(run, "submission"))
        }
        Verdict::Identical if !report.uncompared.is_empty() => " (but not all was compared)".into(),
        _ => String::new(),
    }
}

/// Everything but the mismatches and the verdict, as labels and values.
pub fn findings(report: &Report) -> Vec<(&'static str, String)> {
    let mut lines =
        Vec::from_iter(report.cut.map(|it| ("cut", text::cut(&it) + " of the original")));
    for device in &report.devices {
        lines.push(("device", text::device(device)));
        if device.emulated {
            lines.push((
                "emulation",
                "in use, since this driver has no capture-replay of its own".into(),
            ));
        }
    }
    let addresses =
        pins(report.addresses).or(report.error.is_none().then(|| "none in this trace".into()));
    let tallies = [
        ("addresses", addresses),
        ("submissions", submissions(report)),
        ("pointers", pointers(report)),
        ("results", tally(report.results)),
        ("frames", tally(report.frames)),
        ("boundaries", boundaries(report)),
        ("baseline", tally(report.baseline)),
        ("group handles", pins(report.group_handles)),
        ("descriptors", pins(report.descriptors)),
        ("written", (report.frames_written > 0).then(|| counted(report.frames_written, "frame"))),
    ];
    lines.extend(tallies.into_iter().filter_map(|(label, value)| Some((label, value?))));
    lines.extend(not_compared(report).map(|what| ("not compared", what)));
    lines.extend(
        report.unpinnable.iter().map(|(why, count)| ("unpinnable", format!("{count}: {why}"))),
    );
    lines
        .extend(report.validation.iter().map(|message| ("validation", message.replace('\n', " "))));
    lines.extend(report.breakdown.iter().flat_map(breakdown));
    lines.extend(report.notes.iter().map(|note| ("note", note.clone())));
    lines
}

/// What was left out, but for unpinnable values, which are listed with their own reasons.
pub fn not_compared(report: &Report) -> impl Iterator<Item = String> {
    let reasons = report.uncompared.iter().filter(|&(&reason, _)| reason != Uncompared::Unpinnable);
    reasons.map(|(reason, &count)| reason.counted(count).to_string())
}

fn submissions(report: &Report) -> Option<String> {
    let Submissions { run, compared, empty, .. } = report.submissions;
    match (run, empty) {
        (0, _) if report.verdict == Verdict::Identical => {
            Some("none was run, so nothing that the device computes was compared".into())
        }
        (0, _) => None,
        (_, 0) => Some(format!("{run} run, {compared} with a result compared")),
        _ => {
            Some(format!("{run} run, {compared} with a result compared, {empty} without commands"))
        }
    }
}

fn boundaries(report: &Report) -> Option<String> {
    let count = report.frame_boundaries;
    (count > 0).then(|| format!("{} ended without a presentation", counted(count, "frame")))
}

fn pointers(report: &Report) -> Option<String> {
    let checked = report.submissions.pointers_checked;
    let bad = report.mismatches.iter().filter(|it| it.access.is_some()).count();
    let bad = if bad == 0 { "none".into() } else { bad.to_string() };
    (checked > 0).then(|| format!("checked in {}, {bad} bad", counted(checked, "submission")))
}

fn breakdown(breakdown: &Breakdown) -> Vec<(&'static str, String)> {
    let labels =
        Vec::from_iter(breakdown.labels.iter().map(|label| format!("{label:?}"))).join(", ");
    let labels = if labels.is_empty() { labels } else { format!(", with the labels {labels}") };
    let original = breakdown
        .original_submission
        .map(|it| format!(" ({it} of the original)"))
        .unwrap_or_default();
    let last = breakdown
        .submission
        .map(|number| ("last work", format!("submission {number}{original}{labels}")));
    let faults =
        breakdown.description.iter().cloned().chain(breakdown.faults.iter().map(Fault::to_string));
    let frames = breakdown.backtrace.iter().enumerate();
    (last.into_iter().chain(faults.map(|fault| ("fault", fault))))
        .chain(frames.map(|(depth, frame)| ("backtrace", format!("#{depth} {frame}"))))
        .collect()
}

fn tally(tally: Tally) -> Option<String> {
    (tally.checked > 0).then(|| format!("{} of {} identical", tally.identical, tally.checked))
}

fn pins(tally: PinTally) -> Option<String> {
    let mut text = format!("{} of {} identical", tally.identical, tally.checked);
    if tally.unrequested > 0 {
        text += &format!(", {} compared but not requested from the driver", tally.unrequested);
    }
    if tally.unpinnable > 0 {
        text += &format!(", {} unpinnable", tally.unpinnable);
    }
    (tally != PinTally::default()).then_some(text)
}
