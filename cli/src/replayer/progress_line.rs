//! The line that shows how far a replay is, on a terminal only.

use std::io::{self, Write};

use vkpin_replay::{Activity, Progress};

use crate::output::is_capable_terminal;
use crate::text::byte_size;

/// The line is erased when this is dropped.
#[derive(Default)]
pub struct ProgressLine {
    is_shown: bool,
}

impl ProgressLine {
    pub fn show(&mut self, stage: &str, progress: &Progress, records: u64) {
        // The debug log writes to the same stream, and its lines would mix with this one.
        if !is_capable_terminal(io::stderr()) || log::log_enabled!(log::Level::Debug) {
            return;
        }
        self.is_shown = true;
        let place: String = match (progress.current(), progress.activity()) {
            _ if records == 0 => "checking the trace".into(),
            (_, Some((Activity::Finding, number))) => {
                format!("looking for the range, at call {number} of {records}")
            }
            (_, Some((Activity::Saving, bytes))) => {
                format!("saving the state, {} so far", byte_size(bytes))
            }
            (_, Some((Activity::Writing, _))) => "writing".into(),
            (Some((number, _)), _) => {
                format!("replaying call {number} of {records} ({}%)", number * 100 / records)
            }
            (None, _) => "replaying".into(),
        };
        draw(&format!("{stage}{place}"));
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.is_shown {
            draw("");
        }
    }
}

/// Leaves the cursor at the start, so that a driver's message overwrites the line.
fn draw(text: &str) {
    _ = io::stderr().write_all(format!("{text}\x1b[K\r").as_bytes());
}
