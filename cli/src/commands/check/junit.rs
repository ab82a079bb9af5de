//! Writes outcomes as JUnit XML, with a test case for each trace.

use std::io::{self, Write};

use super::outcome::{Outcome, Status};
use crate::text::plain;
use crate::verdict;

pub fn write(out: &mut impl Write, outcomes: &[Outcome]) -> io::Result<()> {
    let [_, failures, errors, skipped] = Status::ALL.map(|status| status.count_in(outcomes));
    let (tests, seconds) = (outcomes.len(), outcomes.iter().map(|it| it.seconds).sum::<f64>());
    let totals = format!(
        r#"name="vkpin check" tests="{tests}" failures="{failures}" errors="{errors}" time="{seconds:.3}""#
    );
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, "<testsuites {totals}>\n  <testsuite {totals} skipped=\"{skipped}\">")?;
    outcomes.iter().try_for_each(|outcome| write_case(out, outcome))?;
    writeln!(out, "  </testsuite>\n</testsuites>")
}

fn write_case(out: &mut impl Write, outcome: &Outcome) -> io::Result<()> {
    let (name, seconds) = (escape(&outcome.path), outcome.seconds);
    writeln!(out, r#"    <testcase classname="vkpin" name="{name}" time="{seconds:.3}">"#)?;
    let report = &outcome.report;
    let mismatches =
        report.mismatches.iter().take(verdict::LISTED_MISMATCHES).map(ToString::to_string);
    let findings =
        verdict::findings(report).into_iter().map(|(label, value)| format!("{label}: {value}"));
    let details =
        mismatches.chain(findings).map(|line| escape(&line)).collect::<Vec<_>>().join("\n");
    let message =
        format!(r#" message="{}""#, escape(outcome.reason.as_deref().unwrap_or_default()));
    let (element, attributes) = match outcome.status {
        Status::Passed => ("system-out", ""),
        Status::Failed => ("failure", &*message),
        Status::Error => ("error", &*message),
        Status::Skipped => ("skipped", &*message),
    };
    writeln!(out, "      <{element}{attributes}>{details}</{element}>\n    </testcase>")
}

/// XML 1.0 has no way at all to hold most control characters, so those are spelled out.
fn escape(text: &str) -> String {
    plain(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
