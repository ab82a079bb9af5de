//! Options and kinds of value that several commands share.

use std::time::Duration;

#[derive(clap::Args)]
pub struct Timeout {
    /// Give up when one call or wait takes longer than this
    #[arg(long = "timeout", value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub duration: Duration,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    /// Short enough to be counted in nanoseconds, as Vulkan's waits are.
    const LONGEST: f64 = 1e9;
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::from_secs_f64(seconds.min(LONGEST))),
        _ => Err("give a number of seconds above 0, such as 90 or 0.5"),
    }
}

/// The first and the last of `A-B`, `A-` or `A`.
pub fn range(text: &str) -> Result<(u64, u64), &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let last = if last.is_empty() { Ok(u64::MAX) } else { last.trim().parse() };
    match (first.trim().parse(), last) {
        (Ok(first), Ok(last)) if first <= last => Ok((first, last)),
        _ => Err("give a number or a rising range, such as 7, 10-20 or 10-"),
    }
}
