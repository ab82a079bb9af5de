//! Tells a trace that gives a replay something to check from one that does not.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_format::command::{BEGIN_COMMAND_BUFFER, QUEUE_SUBMIT, QUEUE_SUBMIT2};
use vkpin_format::{CommandId, Summary, Tag};

/// Follows the kinds of record in a trace. A submission is work only once there are commands for it to hold.
#[derive(Default)]
pub struct WorkWatch {
    has_commands: AtomicBool,
}

impl WorkWatch {
    /// Whether the next record takes an address or submits commands.
    pub fn is_work(&self, tag: Tag) -> bool {
        match tag.command().map(CommandId::canonical) {
            Some(QUEUE_SUBMIT | QUEUE_SUBMIT2) => self.has_commands.load(Relaxed),
            Some(BEGIN_COMMAND_BUFFER) => {
                self.has_commands.store(true, Relaxed);
                false
            }
            _ => tag.takes_address(),
        }
    }
}

pub fn has_work(summary: &Summary) -> bool {
    let has_commands = summary.counts().any(|(tag, _)| tag == BEGIN_COMMAND_BUFFER.into());
    let watch = WorkWatch { has_commands: has_commands.into() };
    summary.counts().any(|(tag, _)| watch.is_work(tag))
}
