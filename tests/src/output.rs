//! What a command left behind, and assertions about it.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::process::ExitStatus;

use serde_json::Value;

use crate::{Json, parse_address, validation};

/// A finished command. A failed assertion shows the command and what it printed.
#[derive(Debug)]
pub struct Output {
    /// How it ended.
    pub status: ExitStatus,
    /// Standard output, with bytes that are not UTF-8 replaced.
    pub stdout: String,
    /// Standard output as it was written.
    pub stdout_bytes: Vec<u8>,
    /// Standard error, with bytes that are not UTF-8 replaced.
    pub stderr: String,
    pub(crate) command: String,
    pub(crate) validation: Option<String>,
}

impl Output {
    /// Fails the test.
    #[track_caller]
    pub fn fail(&self, problem: impl Display) -> ! {
        let (stdout, stderr) = (abridge(&self.stdout), abridge(&self.stderr));
        panic!(
            "{problem}\n--- command\n{}\n--- {}\n--- stdout\n{stdout}\n--- stderr\n{stderr}",
            self.command, self.status
        )
    }

    /// Asserts something about the command.
    #[track_caller]
    pub fn check(&self, holds: bool, problem: impl Display) {
        if !holds {
            self.fail(problem);
        }
    }

    /// Asserts exit code 0.
    #[track_caller]
    pub fn ok(self) -> Self {
        self.exits(0)
    }

    /// Asserts the exit code.
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        self.check(self.status.code() == Some(code), format_args!("expected exit code {code}"));
        self
    }

    /// Whether either stream holds `text`.
    pub fn contains(&self, text: &str) -> bool {
        self.stdout.contains(text) || self.stderr.contains(text)
    }

    /// Asserts that either stream holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        self.check(self.contains(text), format_args!("expected {text:?} in the output"));
        self
    }

    /// Asserts that neither stream holds `text`.
    #[track_caller]
    pub fn never_says(self, text: &str) -> Self {
        self.check(!self.contains(text), format_args!("did not expect {text:?} in the output"));
        self
    }

    /// Standard output as one JSON value.
    #[track_caller]
    pub fn json(&self) -> Value {
        self.parse(&self.stdout)
    }

    /// Standard output as JSON Lines.
    #[track_caller]
    pub fn json_lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| self.parse(line)).collect()
    }

    /// The `address NAME 0x…` lines of a demo program, in order.
    pub fn addresses(&self) -> Vec<(String, u64)> {
        let named =
            self.stdout.lines().filter_map(|line| line.strip_prefix("address ")?.rsplit_once(' '));
        named.map(|(name, address)| (name.to_owned(), parse_address(address))).collect()
    }

    /// Asserts that `replay --json` checked something and found all of it identical, and returns its report.
    #[track_caller]
    pub fn identical(self) -> Value {
        let output = self.ok();
        let report = output.json();
        output.check(report["verdict"] == "identical", "expected the verdict \"identical\"");
        let mut total = 0;
        for kind in
            ["addresses", "results", "frames"].into_iter().filter(|kind| !report[kind].is_null())
        {
            let checked = report[kind].number("checked");
            output.check(
                report[kind].number("identical") == checked,
                format_args!("not all {kind} are identical"),
            );
            total += checked;
        }
        output.check(total > 0, "the replay checked nothing");
        report
    }

    /// Asserts that `replay --json` found and listed a difference, and returns its report.
    #[track_caller]
    pub fn different(self) -> Value {
        let output = self.exits(1);
        let report = output.json();
        output.check(report["verdict"] == "different", "expected the verdict \"different\"");
        output.check(!report.list("mismatches").is_empty(), "no mismatch is listed");
        report
    }

    /// The ids of the errors that the validation layer reported. Fails if the layer never ran.
    #[track_caller]
    pub fn vuids(&self) -> BTreeSet<String> {
        validation::errors(self.validation_log()).map(|(id, _)| id.to_owned()).collect()
    }

    /// Asserts that the validation layer reported no error that it did not report for `bare`.
    #[track_caller]
    pub fn no_vuids_beyond(self, bare: &Output) -> Self {
        let mut seen = bare.vuids();
        let new = validation::errors(self.validation_log())
            .filter(|(id, _)| seen.insert((*id).to_owned()));
        let messages: Vec<_> = new.map(|(_, message)| message).collect();
        self.check(
            messages.is_empty(),
            format_args!("validation found something new:\n{}", messages.join("\n")),
        );
        self
    }

    #[track_caller]
    fn validation_log(&self) -> &str {
        let Some(log) = &self.validation else { self.fail("this command was not `validated()`") };
        self.check(validation::was_active(log), "the validation layer was not loaded");
        log
    }

    #[track_caller]
    fn parse(&self, text: &str) -> Value {
        match serde_json::from_str(text) {
            Ok(value) => value,
            Err(error) => self.fail(format_args!("stdout is not JSON: {error}")),
        }
    }
}

/// The first and the last lines of a long text.
fn abridge(text: &str) -> String {
    const KEPT: usize = 30;
    let mut lines: Vec<String> =
        text.lines().map(|line| line.chars().take(3000).collect()).collect();
    if lines.len() > 2 * KEPT {
        let cut = KEPT..lines.len() - KEPT;
        let note = format!("[{} more lines]", cut.len());
        lines.splice(cut, [note]);
    }
    lines.join("\n")
}
