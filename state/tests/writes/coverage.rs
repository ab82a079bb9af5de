//! Each command of a command buffer is either logged or listed here, so a new one needs a decision.

use vkpin_state::writes::is_logged;
use vkpin_vulkan::CommandId;

/// They write through what was bound or begun before them, which is logged.
const DRAWS: &str = "
    ClearAttachments Draw DrawClusterHUAWEI DrawClusterIndirectHUAWEI DrawIndexed
    DrawIndexedIndirect DrawIndexedIndirect2KHR DrawIndexedIndirectCount
    DrawIndexedIndirectCount2KHR DrawIndirect DrawIndirect2KHR DrawIndirectByteCount2EXT
    DrawIndirectByteCountEXT DrawIndirectCount DrawIndirectCount2KHR DrawMeshTasksEXT
    DrawMeshTasksIndirect2EXT DrawMeshTasksIndirectCount2EXT DrawMeshTasksIndirectCountEXT
    DrawMeshTasksIndirectCountNV DrawMeshTasksIndirectEXT DrawMeshTasksIndirectNV DrawMeshTasksNV
    DrawMultiEXT DrawMultiIndexedEXT";

/// Capture logs these as the writes of descriptors that they stand for.
const TEMPLATES: &str = "
    PushDescriptorSetWithTemplate PushDescriptorSetWithTemplate2";

const DYNAMIC_STATE: &str = "
    SetAlphaToCoverageEnableEXT SetAlphaToOneEnableEXT SetAttachmentFeedbackLoopEnableEXT
    SetBlendConstants SetCoarseSampleOrderNV SetColorBlendAdvancedEXT SetColorBlendEnableEXT
    SetColorBlendEquationEXT SetColorWriteEnableEXT SetColorWriteMaskEXT
    SetComputeOccupancyPriorityNV SetConservativeRasterizationModeEXT SetCoverageModulationModeNV
    SetCoverageModulationTableEnableNV SetCoverageModulationTableNV SetCoverageReductionModeNV
    SetCoverageToColorEnableNV SetCoverageToColorLocationNV SetCullMode SetDepthBias
    SetDepthBias2EXT SetDepthBiasEnable SetDepthBounds SetDepthBoundsTestEnable
    SetDepthClampEnableEXT SetDepthClampRangeEXT SetDepthClipEnableEXT
    SetDepthClipNegativeOneToOneEXT SetDepthCompareOp SetDepthTestEnable SetDepthWriteEnable
    SetDescriptorBufferOffsets2EXT SetDescriptorBufferOffsetsEXT SetDeviceMask
    SetDiscardRectangleEXT SetDiscardRectangleEnableEXT SetDiscardRectangleModeEXT
    SetDispatchParametersARM SetExclusiveScissorEnableNV SetExclusiveScissorNV
    SetExtraPrimitiveOverestimationSizeEXT SetFragmentShadingRateEnumNV SetFragmentShadingRateKHR
    SetFrontFace SetLineRasterizationModeEXT SetLineStipple SetLineStippleEnableEXT SetLineWidth
    SetLogicOpEXT SetLogicOpEnableEXT SetPatchControlPointsEXT SetPolygonModeEXT
    SetPrimitiveRestartEnable SetPrimitiveRestartIndexEXT SetPrimitiveTopology
    SetProvokingVertexModeEXT SetRasterizationSamplesEXT SetRasterizationStreamEXT
    SetRasterizerDiscardEnable SetRayTracingPipelineStackSizeKHR SetRenderingAttachmentLocations
    SetRenderingInputAttachmentIndices SetRepresentativeFragmentTestEnableNV SetSampleLocationsEXT
    SetSampleLocationsEnableEXT SetSampleMaskEXT SetScissor SetScissorWithCount
    SetShadingRateImageEnableNV SetStencilCompareMask SetStencilOp SetStencilReference
    SetStencilTestEnable SetStencilWriteMask SetTessellationDomainOriginEXT SetVertexInputEXT
    SetViewport SetViewportShadingRatePaletteNV SetViewportSwizzleNV SetViewportWScalingEnableNV
    SetViewportWScalingNV SetViewportWithCount";

/// They write nothing, or only what the command that begins or ends their scope is logged for.
const OTHERS: &str = "
    BeginConditionalRendering2EXT BeginConditionalRenderingEXT BeginCustomResolveEXT
    BeginDebugUtilsLabelEXT BeginPerTileExecutionQCOM BeginQuery BeginQueryIndexedEXT
    BeginTransformFeedback2EXT BeginTransformFeedbackEXT BindDescriptorBufferEmbeddedSamplers2EXT
    BindDescriptorBufferEmbeddedSamplersEXT BindDescriptorBuffersEXT BindIndexBuffer
    BindIndexBuffer2 BindIndexBuffer3KHR BindInvocationMaskHUAWEI BindShadingRateImageNV
    BindTileMemoryQCOM BindVertexBuffers BindVertexBuffers2 BindVertexBuffers3KHR
    DebugMarkerBeginEXT DebugMarkerEndEXT DebugMarkerInsertEXT EndConditionalRenderingEXT
    EndDebugUtilsLabelEXT EndPerTileExecutionQCOM EndRenderPass EndRenderPass2 EndRendering
    EndRendering2KHR InsertDebugUtilsLabelEXT NextSubpass NextSubpass2 PushConstants PushConstants2
    PushDataEXT ResetQueryPool";

#[test]
fn each_command_is_logged_or_known_to_need_no_entry() {
    let listed = [DRAWS, TEMPLATES, DYNAMIC_STATE, OTHERS].map(str::split_whitespace);
    let mut listed: Vec<_> = listed.into_iter().flatten().collect();
    for command in CommandId::all().filter(|&it| it == it.canonical() && !is_logged(it)) {
        let Some(name) = command.name().strip_prefix("vkCmd") else { continue };
        let index = listed.iter().position(|&it| it == name);
        listed.swap_remove(index.unwrap_or_else(|| panic!("what does vkCmd{name} write?")));
    }
    assert!(listed.is_empty(), "these are logged, or are no commands: {listed:?}");
}
