//! Tells a trace that gives a replay something to check from one that does not.

use vkpin_format::command::*;
use vkpin_format::{Summary, Tag};

/// Whether a record of this kind takes an address or submits commands.
pub fn is_work(tag: Tag) -> bool {
    tag.command().is_some_and(|command| {
        matches!(
            command.canonical(),
            QUEUE_SUBMIT
                | QUEUE_SUBMIT2
                | GET_BUFFER_DEVICE_ADDRESS
                | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR
                | GET_ACCELERATION_STRUCTURE_HANDLE_NV
                | GET_IMAGE_VIEW_ADDRESS_NVX
                | GET_MEMORY_REMOTE_ADDRESS_NV
                | GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV
        )
    })
}

pub fn has_work(summary: &Summary) -> bool {
    summary.has_addresses() || summary.counts().any(|(tag, _)| is_work(tag))
}
