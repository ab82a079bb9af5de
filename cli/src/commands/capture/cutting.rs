//! Puts a cut in the place of a trace that has just been captured.

use std::path::Path;

use vkpin_replay::Excerpt;

use crate::commands::options::DEFAULT_TIMEOUT;
use crate::commands::trim::{self, Made};
use crate::error::{Result, SUCCESS};
use crate::input::Input;
use crate::launch;
use crate::output::say;
use crate::replayer::Job;
use crate::text::{self, byte_size, shell_path};

/// `shown` is the path as the user gave it.
pub fn replace(trace: &Path, shown: &Path, range: Excerpt) {
    let shown = shell_path(shown);
    say(format_args!(
        "cutting {} {range} out of {shown}; interrupting that keeps the whole trace",
        range.unit
    ));
    launch::accept_signals();
    match cut(trace, range) {
        Ok(Ok(outcome)) => say(format_args!("cut {shown} down to {outcome}")),
        Ok(Err(cause)) => kept(&shown, range, cause),
        Err(error) => kept(&shown, range, error.to_string()),
    }
}

fn kept(shown: &str, range: Excerpt, cause: String) {
    say(format_args!("cannot cut {} {range}: {cause}", range.unit));
    say(format_args!("{shown} is the whole trace; `vkpin trim` can cut it later"));
}

/// What it has become, or why it has not.
fn cut(trace: &Path, range: Excerpt) -> Result<Result<String, String>> {
    let input = Input { path: trace.to_owned(), allow_truncated: false };
    let Made { report, file } = trim::make(&Job::new(&input, DEFAULT_TIMEOUT), range, trace)?;
    let Some((file, cut)) = file.zip(report.cut).filter(|_| report.exit_code() == SUCCESS) else {
        let difference = report.mismatches.first().map(|it| format!("the replay differs: {it}"));
        return Ok(Err(report.error.map(|it| it.message).or(difference).unwrap_or_default()));
    };
    let size = file.persist(trace)?;
    trim::tell_if_wider(&report, range, None);
    Ok(Ok(format!("{} ({}), which replays identically", text::cut(&cut), byte_size(size))))
}
