//! Why a trace cannot be read.

use std::io;

use crate::version::FORMAT_VERSION;

/// Why a trace cannot be read. The message reads well after the file's name and a colon.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file cannot be opened or read.
    #[error("cannot be read: {0}; check the path and its permissions")]
    Io(#[from] io::Error),
    /// The file is something else, which this describes.
    #[error("not a vkpin trace but {0}; make a trace with `vkpin capture -o FILE -- APP`")]
    NotATrace(&'static str),
    /// The file is compressed, or an archive. A trace may be inside.
    #[error(
        "not a vkpin trace but {format}; unpack it with `{unpacker}`, and use the trace inside"
    )]
    #[non_exhaustive]
    Packed {
        /// What the file is, such as "a gzip file".
        format: &'static str,
        /// The command that unpacks it.
        unpacker: &'static str,
    },
    /// A later vkpin wrote it, in this format version.
    #[error(
        "a trace in the newer format version {0}, and this vkpin reads up to version {FORMAT_VERSION}; upgrade vkpin"
    )]
    Newer(u32),
    /// The file ends too early.
    #[error(
        "cut short after offset {offset}; copy it again, or use its whole chunks with --allow-truncated"
    )]
    Truncated {
        /// Where the last whole part ends.
        offset: u64,
    },
    /// The file fails a check.
    #[error("damaged at offset {offset}: {cause}; copy or capture it again")]
    Damaged {
        /// Where the damaged part begins.
        offset: u64,
        /// The check that failed.
        cause: String,
    },
}

impl Error {
    #[doc(hidden)]
    pub fn damaged(offset: u64, cause: impl ToString) -> Self {
        Self::Damaged { offset, cause: cause.to_string() }
    }
}

/// What is wrong with some bytes, before it is known where in the file they lie.
pub(crate) type Malformed = Box<str>;

#[cold]
pub(crate) fn over_limit(what: &str) -> Malformed {
    format!("{what} is beyond the limit").into()
}
