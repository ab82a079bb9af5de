//! The capture-replay features that `vkpin doctor` tries.

use serde::{Deserialize, Serialize};

/// What a capture-replay feature applies to.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    Buffers,
    AccelerationStructures,
    GroupHandles,
    Descriptors,
}

impl Subject {
    pub const ALL: [Self; 4] =
        [Self::Buffers, Self::AccelerationStructures, Self::GroupHandles, Self::Descriptors];
}
