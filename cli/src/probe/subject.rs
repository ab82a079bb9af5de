//! The capture-replay features that `vkpin doctor` tries.

use serde::{Deserialize, Serialize};

/// What a capture-replay feature applies to.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    Buffers,
    AccelerationStructures,
    GroupHandles,
    /// Those of descriptor buffers.
    Descriptors,
    DescriptorHeaps,
}

impl Subject {
    pub const ALL: [Self; 5] = [
        Self::Buffers,
        Self::AccelerationStructures,
        Self::GroupHandles,
        Self::Descriptors,
        Self::DescriptorHeaps,
    ];

    /// Whether a capture at the default depth records it.
    pub fn is_address(self) -> bool {
        matches!(self, Self::Buffers | Self::AccelerationStructures)
    }

    /// Vulkan's names for the feature and for its capture-replay.
    pub fn feature_names(self) -> [&'static str; 2] {
        match self {
            Self::Buffers => ["bufferDeviceAddress", "bufferDeviceAddressCaptureReplay"],
            Self::AccelerationStructures => {
                ["accelerationStructure", "accelerationStructureCaptureReplay"]
            }
            Self::GroupHandles => {
                ["rayTracingPipeline", "rayTracingPipelineShaderGroupHandleCaptureReplay"]
            }
            Self::Descriptors => ["descriptorBuffer", "descriptorBufferCaptureReplay"],
            Self::DescriptorHeaps => ["descriptorHeap", "descriptorHeapCaptureReplay"],
        }
    }
}
