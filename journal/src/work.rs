//! Tells a trace that gives a replay something to check from one that does not.

use vkpin_format::command::{QUEUE_SUBMIT, QUEUE_SUBMIT2};
use vkpin_format::{Summary, Tag};

/// Whether a record of this kind takes an address or submits commands.
pub fn is_work(tag: Tag) -> bool {
    tag.takes_address()
        || tag.command().is_some_and(|it| matches!(it.canonical(), QUEUE_SUBMIT | QUEUE_SUBMIT2))
}

pub fn has_work(summary: &Summary) -> bool {
    summary.counts().any(|(tag, _)| is_work(tag))
}
