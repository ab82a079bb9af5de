//! What the probe reports when it cannot do its task.

use std::fmt::{self, Display, Formatter};

use ash::vk;
use serde::{Deserialize, Serialize};

/// Each number is a `VkResult`.
#[derive(Serialize, Deserialize)]
pub enum Problem {
    /// With the dynamic linker's reason.
    NoLoader(String),
    NoInstance(i32),
    NoDevice,
    /// The device of the task is gone, or has lost the feature.
    DeviceChanged,
    CallFailed(i32),
}

impl Display for Problem {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let named = |result: &i32| vk::Result::from_raw(*result);
        match self {
            Self::NoLoader(why) => write!(out, "there is no Vulkan loader ({why})"),
            Self::NoInstance(result) => write!(out, "Vulkan does not start ({:?})", named(result)),
            Self::NoDevice => write!(out, "there is no Vulkan device"),
            Self::DeviceChanged => write!(out, "the device or its feature has gone"),
            Self::CallFailed(result) => write!(out, "a call returned {:?}", named(result)),
        }
    }
}
