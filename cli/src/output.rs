//! Standard output and standard error.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::path::Path;
use std::{env, sync::LazyLock};

use serde::Serialize;

use crate::error::{Error, Result};
use crate::text::plain;

pub type Out = BufWriter<StdoutLock<'static>>;

/// Gives `write` the standard output. A closed pipe ends it early, and is not an error.
pub fn print(write: impl FnOnce(&mut Out) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, io::stdout().lock());
    match write(&mut out).and_then(|()| Ok(out.flush()?)) {
        Err(Error::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

/// For a path that is to be written.
pub fn refuse_trace(path: &Path) -> Result<()> {
    use vkpin_format::Error::{Io, NotATrace};
    match vkpin_format::Trace::peek(path) {
        Err(Io(_) | NotATrace(_)) => Ok(()),
        _ => Err(Error::usage(format!(
            "{} is a trace; choose another path for the output",
            path.display()
        ))),
    }
}

/// Creates a file for output, unless that would destroy a trace.
pub fn create_file(path: &Path) -> Result<BufWriter<File>> {
    refuse_trace(path)?;
    File::create(path).map(BufWriter::new).map_err(|error| Error::unwritable(path, &error))
}

/// Writes `value` as one line of JSON.
pub fn json_line(out: &mut impl Write, value: &impl Serialize) -> Result<()> {
    let mut serializer = serde_json::Serializer::with_formatter(&mut *out, TerminalSafe);
    value.serialize(&mut serializer).map_err(io::Error::from)?;
    Ok(out.write_all(b"\n")?)
}

/// JSON lets some characters through that a terminal would obey. This escapes those too.
struct TerminalSafe;

impl serde_json::ser::Formatter for TerminalSafe {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let mut done = 0;
        for (at, found) in text.char_indices().filter(|&(_, it)| crate::text::is_unprintable(it)) {
            write!(out, "{}\\u{:04x}", &text[done..at], u32::from(found))?;
            done = at + found.len_utf8();
        }
        out.write_all(&text.as_bytes()[done..])
    }
}

/// Tells the user something on standard error.
pub fn say(message: impl Display) {
    vkpin_log::warn(plain(&message.to_string()));
}

/// Whether `stream` is a terminal that understands escape sequences.
pub fn is_capable_terminal(stream: impl IsTerminal) -> bool {
    stream.is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// How a word on standard output stands out.
#[derive(Clone, Copy)]
pub enum Tone {
    Good,
    Bad,
    Warning,
    Strong,
}

impl Tone {
    pub fn paint(self, text: impl Display) -> String {
        static HAS_COLOUR: LazyLock<bool> = LazyLock::new(|| {
            is_capable_terminal(io::stdout())
                && env::var_os("NO_COLOR").is_none_or(|it| it.is_empty())
        });
        let code = match self {
            Self::Good => "1;32",
            Self::Bad => "1;31",
            Self::Warning => "1;33",
            Self::Strong => "1",
        };
        if *HAS_COLOUR { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_string() }
    }
}

/// Writes one line of a list of labelled values. The value may come from a trace.
pub fn field(out: &mut impl Write, label: &str, value: impl Display) -> io::Result<()> {
    writeln!(out, "{label:<15}{}", plain(&value.to_string()))
}
