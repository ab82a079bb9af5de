//! Why a baseline cannot be used.

use std::io;

/// Each message continues a sentence about the file.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot be read ({0})")]
    Io(#[from] io::Error),
    #[error("is not a vkpin baseline")]
    NotABaseline,
    #[error("has format {0}, which only a newer vkpin reads")]
    Newer(u32),
    #[error("is damaged: {0}")]
    Damaged(String),
    #[error("was made for another trace")]
    OtherTrace,
}

impl Error {
    pub(crate) fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }
}
