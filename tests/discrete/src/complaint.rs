//! How the stand-in says that it was misused, or cannot do its job.

use std::fmt::Display;

use ash::vk;

/// Writes the line that the harness looks for, and gives an error for the call.
pub fn complain(problem: impl Display) -> vk::Result {
    vkpin_system::stderr::write(format!("discrete stand-in: {problem}\n").as_bytes());
    vk::Result::ERROR_UNKNOWN
}
