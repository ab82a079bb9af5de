//! What vkpin says on standard error from inside any process: warnings, and the debug log.
//!
//! A [warning](warn) is for the user, and is always written. The debug log is for finding out what
//! vkpin did, and is off unless `VKPIN_LOG` turns it on:
//!
//! | `VKPIN_LOG` | what is written |
//! |---|---|
//! | unset, empty, `0`, `off` | nothing |
//! | `1`, `debug` | decisions and their reasons: each `log::debug!` |
//! | `trace` | also every call: each `log::trace!` |
//!
//! Code logs with the macros of the `log` crate. Each layer and the binary has its own copy of that
//! crate's state, so each calls [`init`]. A line names the component, the process and the thread:
//!
//! ```text
//! vkpin[capture 1234:1236] message
//! ```
//!
//! Each line is one write, so that lines from several threads and processes do not mix. Nothing here
//! panics or writes to standard output, and a closed stream is ignored.
#![warn(missing_docs)]

use std::fmt::{Display, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Once, OnceLock};

use log::{LevelFilter, Log, Metadata, Record};
use vkpin_system::{stderr, thread};

const VARIABLE: &str = "VKPIN_LOG";
const PREFIX: &str = "vkpin[";
const LEVELS: [(&str, LevelFilter); 5] = [
    ("0", LevelFilter::Off),
    ("off", LevelFilter::Off),
    ("1", LevelFilter::Debug),
    ("debug", LevelFilter::Debug),
    ("trace", LevelFilter::Trace),
];

/// Writes `vkpin: MESSAGE` to standard error in one piece. A closed or full stream is ignored.
pub fn warn(message: impl Display) {
    stderr::write(format!("vkpin: {}\n", text_of(message)).as_bytes());
}

/// Turns the debug log on if `VKPIN_LOG` asks for it. Only the first call has an effect.
///
/// If the program has installed a logger of its own, that logger and its level stay.
pub fn init(component: &'static str) {
    static INIT: Once = Once::new();
    static LOGGER: OnceLock<Logger> = OnceLock::new();
    INIT.call_once(|| {
        let value = std::env::var_os(VARIABLE).unwrap_or_default();
        let value = value.to_string_lossy();
        let level = level_named(&value).unwrap_or_else(|| {
            let names = LEVELS.map(|(name, _)| name).join(", ");
            warn(format_args!("{VARIABLE} is {value:?}, not one of {names}; using debug"));
            LevelFilter::Debug
        });
        if level != LevelFilter::Off
            && log::set_logger(LOGGER.get_or_init(|| Logger { component })).is_ok()
        {
            log::set_max_level(level);
        }
    });
}

/// Whether a line of another process's standard error belongs to its debug log.
pub fn is_log_line(line: &str) -> bool {
    line.starts_with(PREFIX)
}

fn level_named(value: &str) -> Option<LevelFilter> {
    let value = value.trim();
    let named = LEVELS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(value));
    named.map(|(_, level)| level).or(value.is_empty().then_some(LevelFilter::Off))
}

/// As much of a message as can be formatted.
fn text_of(message: impl Display) -> String {
    let mut text = String::new();
    _ = catch_unwind(AssertUnwindSafe(|| write!(text, "{message}")));
    text
}

struct Logger {
    component: &'static str,
}

impl Logger {
    fn line(&self, message: impl Display) -> String {
        let mut line =
            format!("{PREFIX}{} {}:{}] ", self.component, std::process::id(), thread::id());
        // A message may quote a trace, which must not be able to end the line or command the terminal.
        for character in text_of(message).chars() {
            match character.is_control() {
                true => line.extend(character.escape_default()),
                false => line.push(character),
            }
        }
        line + "\n"
    }
}

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record) {
        stderr::write(self.line(record.args()).as_bytes());
    }

    fn flush(&self) {}
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_is_named_in_any_case_and_with_any_padding() {
        use LevelFilter::{Debug, Off, Trace};
        assert_eq!(["", " ", "0", "OFF"].map(level_named), [Some(Off); 4]);
        assert_eq!(["1", " Debug\n"].map(level_named), [Some(Debug); 2]);
        assert_eq!(["trace", "yes"].map(level_named), [Some(Trace), None]);
    }

    #[test]
    fn a_message_is_one_line_that_names_its_source() {
        let source = format!("vkpin[test {}:{}]", std::process::id(), thread::id());
        let line = Logger { component: "test" }.line("a\nb\x1b[2J");
        assert_eq!(line, format!("{source} a\\nb\\u{{1b}}[2J\n"));
    }

    #[test]
    fn a_message_that_panics_is_cut_short() {
        struct Broken;
        impl Display for Broken {
            fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result {
                panic!("on purpose")
            }
        }
        assert_eq!(text_of(format_args!("before {Broken} after")), "before ");
    }
}
