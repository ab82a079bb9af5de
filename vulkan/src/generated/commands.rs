// Generated from vk.xml by `cargo xtask generate`. Do not edit.

use super::command_ids as id;
use super::structures::*;
use super::enums::id as e;
use crate::schema::vocabulary::*;

invoker!(w_nothing(a0: u64) -> ());
invoker!(w_result(a0: u64) -> u32);
invoker!(wf_nothing(a0: u64, a1: f32) -> ());
invoker!(wff_nothing(a0: u64, a1: f32, a2: f32) -> ());
invoker!(wfff_nothing(a0: u64, a1: f32, a2: f32, a3: f32) -> ());
invoker!(wi_nothing(a0: u64, a1: u32) -> ());
invoker!(wi_result(a0: u64, a1: u32) -> u32);
invoker!(wi_u64(a0: u64, a1: u32) -> u64);
invoker!(wih_nothing(a0: u64, a1: u32, a2: u16) -> ());
invoker!(wii_nothing(a0: u64, a1: u32, a2: u32) -> ());
invoker!(wiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32) -> ());
invoker!(wiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32) -> ());
invoker!(wiiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32) -> ());
invoker!(wiiiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u32) -> ());
invoker!(wiiiiiw_result(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u64) -> u32);
invoker!(wiiiiiww_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u64, a7: u64) -> ());
invoker!(wiiiiwiwiw_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u64, a6: u32, a7: u64, a8: u32, a9: u64) -> ());
invoker!(wiiiw_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u64) -> ());
invoker!(wiiw_nothing(a0: u64, a1: u32, a2: u32, a3: u64) -> ());
invoker!(wiiw_result(a0: u64, a1: u32, a2: u32, a3: u64) -> u32);
invoker!(wiiwii_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u32, a5: u32) -> ());
invoker!(wiiww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64) -> ());
invoker!(wiiwwii_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u32, a6: u32) -> ());
invoker!(wiiwwiww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u32, a6: u64, a7: u64) -> ());
invoker!(wiiwww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u64) -> ());
invoker!(wiiwwww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u64, a6: u64) -> ());
invoker!(wiw_nothing(a0: u64, a1: u32, a2: u64) -> ());
invoker!(wiw_result(a0: u64, a1: u32, a2: u64) -> u32);
invoker!(wiw_u32(a0: u64, a1: u32, a2: u64) -> u32);
invoker!(wiwi_nothing(a0: u64, a1: u32, a2: u64, a3: u32) -> ());
invoker!(wiwi_u32(a0: u64, a1: u32, a2: u64, a3: u32) -> u32);
invoker!(wiwiii_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32) -> ());
invoker!(wiwiiiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32, a6: u64) -> ());
invoker!(wiwiiiwiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32, a6: u64, a7: u32, a8: u64, a9: u32, a10: u64) -> ());
invoker!(wiwiiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64) -> ());
invoker!(wiwiiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64, a6: u32, a7: u64) -> ());
invoker!(wiwiiww_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64, a6: u64) -> ());
invoker!(wiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64) -> ());
invoker!(wiwiw_result(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64) -> u32);
invoker!(wiwiwi_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64, a5: u32) -> ());
invoker!(wiwiwww_result(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64, a5: u64, a6: u64) -> u32);
invoker!(wiww_nothing(a0: u64, a1: u32, a2: u64, a3: u64) -> ());
invoker!(wiww_result(a0: u64, a1: u32, a2: u64, a3: u64) -> u32);
invoker!(wiww_u32(a0: u64, a1: u32, a2: u64, a3: u64) -> u32);
invoker!(wiwwi_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u32) -> ());
invoker!(wiwww_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64) -> ());
invoker!(wiwww_result(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64) -> u32);
invoker!(wiwwww_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64, a5: u64) -> ());
invoker!(ww_nothing(a0: u64, a1: u64) -> ());
invoker!(ww_result(a0: u64, a1: u64) -> u32);
invoker!(ww_u32(a0: u64, a1: u64) -> u32);
invoker!(ww_u64(a0: u64, a1: u64) -> u64);
invoker!(wwf_nothing(a0: u64, a1: u64, a2: f32) -> ());
invoker!(wwi_nothing(a0: u64, a1: u64, a2: u32) -> ());
invoker!(wwi_result(a0: u64, a1: u64, a2: u32) -> u32);
invoker!(wwii_nothing(a0: u64, a1: u64, a2: u32, a3: u32) -> ());
invoker!(wwii_u64(a0: u64, a1: u64, a2: u32, a3: u32) -> u64);
invoker!(wwiii_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u32) -> ());
invoker!(wwiiiw_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u32, a5: u64) -> ());
invoker!(wwiiwii_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u32, a6: u32) -> ());
invoker!(wwiiwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u32, a6: u64) -> ());
invoker!(wwiiww_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64) -> u32);
invoker!(wwiiwwwi_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> ());
invoker!(wwiiwwwi_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> u32);
invoker!(wwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64) -> ());
invoker!(wwiw_result(a0: u64, a1: u64, a2: u32, a3: u64) -> u32);
invoker!(wwiwiiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64) -> ());
invoker!(wwiwiiwi_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64, a7: u32) -> ());
invoker!(wwiwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u64) -> ());
invoker!(wwiww_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64) -> ());
invoker!(wwiww_result(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64) -> u32);
invoker!(wwiwww_result(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64, a5: u64) -> u32);
invoker!(www_nothing(a0: u64, a1: u64, a2: u64) -> ());
invoker!(www_result(a0: u64, a1: u64, a2: u64) -> u32);
invoker!(wwwi_nothing(a0: u64, a1: u64, a2: u64, a3: u32) -> ());
invoker!(wwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u32) -> ());
invoker!(wwwiiw_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u32, a5: u64) -> ());
invoker!(wwwiw_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u64) -> ());
invoker!(wwwiwww_result(a0: u64, a1: u64, a2: u64, a3: u32, a4: u64, a5: u64, a6: u64) -> u32);
invoker!(wwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64) -> ());
invoker!(wwww_result(a0: u64, a1: u64, a2: u64, a3: u64) -> u32);
invoker!(wwwwi_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32) -> ());
invoker!(wwwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32, a5: u32) -> ());
invoker!(wwwwiw_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32, a5: u64) -> u32);
invoker!(wwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64) -> ());
invoker!(wwwww_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64) -> u32);
invoker!(wwwwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32) -> ());
invoker!(wwwwwiii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32, a7: u32) -> ());
invoker!(wwwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> ());
invoker!(wwwwww_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> u32);

static vkAcquireNextImage2KHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pAcquireInfo", 8, Structure(&VkAcquireNextImageInfoKHR), Pointer(Fixed(1))),
    field("pImageIndex", 16, Number(U32), Pointer(Fixed(1))).output(),
];
static vkAcquireNextImageKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("timeout", 16, Number(U64), Value),
    field("semaphore", 24, Handle(5, Nullable), Value),
    field("fence", 32, Handle(7, Nullable), Value),
    field("pImageIndex", 40, Number(U32), Pointer(Fixed(1))).output(),
];
static vkAllocateCommandBuffers: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pAllocateInfo", 8, Structure(&VkCommandBufferAllocateInfo), Pointer(Fixed(1))),
    field("pCommandBuffers", 16, Handle(6, Made), Pointer(Behind(8, 28))).output(),
];
static vkAllocateDescriptorSets: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pAllocateInfo", 8, Structure(&VkDescriptorSetAllocateInfo), Pointer(Fixed(1))),
    field("pDescriptorSets", 16, Handle(23, Made), Pointer(Behind(8, 24))).output(),
];
static vkAllocateMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pAllocateInfo", 8, Structure(&VkMemoryAllocateInfo), Pointer(Fixed(1))),
    field("pMemory", 24, Handle(8, Made), Pointer(Fixed(1))).output(),
];
static vkBeginCommandBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBeginInfo", 8, Structure(&VkCommandBufferBeginInfo), Pointer(Fixed(1))),
];
static vkBindBufferMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("memory", 16, Handle(8, Required), Value),
    field("memoryOffset", 24, Number(U64), Value),
];
static vkBindBufferMemory2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("bindInfoCount", 8, Number(U32), Value),
    field("pBindInfos", 16, Structure(&VkBindBufferMemoryInfo), Pointer(Count32(8))),
];
static vkBindImageMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("memory", 16, Handle(8, Required), Value),
    field("memoryOffset", 24, Number(U64), Value),
];
static vkBindImageMemory2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("bindInfoCount", 8, Number(U32), Value),
    field("pBindInfos", 16, Structure(&VkBindImageMemoryInfo), Pointer(Count32(8))),
];
static vkBuildAccelerationStructuresKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("deferredOperation", 8, Handle(1000268000, Nullable), Value),
    field("infoCount", 16, Number(U32), Value),
    field("pInfos", 24, Structure(&VkAccelerationStructureBuildGeometryInfoKHR), Pointer(Count32(16))),
    field("ppBuildRangeInfos", 32, Structure(&VkAccelerationStructureBuildRangeInfoKHR), Rows(Count32(16), RowLength::Parallel { array: 24, stride: 80, member: 48 })),
];
static vkCmdBeginConditionalRenderingEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pConditionalRenderingBegin", 8, Structure(&VkConditionalRenderingBeginInfoEXT), Pointer(Fixed(1))),
];
static vkCmdBeginDebugUtilsLabelEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pLabelInfo", 8, Structure(&VkDebugUtilsLabelEXT), Pointer(Fixed(1))),
];
static vkCmdBeginQuery: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("query", 16, Number(U32), Value),
    field("flags", 24, Flags(4, e::VkQueryControlFlagBits), Value),
];
static vkCmdBeginQueryIndexedEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("query", 16, Number(U32), Value),
    field("flags", 24, Flags(4, e::VkQueryControlFlagBits), Value),
    field("index", 32, Number(U32), Value),
];
static vkCmdBeginRenderPass: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRenderPassBegin", 8, Structure(&VkRenderPassBeginInfo), Pointer(Fixed(1))),
    field("contents", 16, Enum(e::VkSubpassContents), Value),
];
static vkCmdBeginRenderPass2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRenderPassBegin", 8, Structure(&VkRenderPassBeginInfo), Pointer(Fixed(1))),
    field("pSubpassBeginInfo", 16, Structure(&VkSubpassBeginInfo), Pointer(Fixed(1))),
];
static vkCmdBeginRendering: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRenderingInfo", 8, Structure(&VkRenderingInfo), Pointer(Fixed(1))),
];
static vkCmdBeginTransformFeedbackEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstCounterBuffer", 8, Number(U32), Value),
    field("counterBufferCount", 16, Number(U32), Value),
    field("pCounterBuffers", 24, Handle(9, Ignorable), Pointer(Count32(16))).optional(),
    field("pCounterBufferOffsets", 32, Number(U64), Pointer(Count32(16))).optional(),
];
static vkCmdBindDescriptorBufferEmbeddedSamplers2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBindDescriptorBufferEmbeddedSamplersInfo", 8, Structure(&VkBindDescriptorBufferEmbeddedSamplersInfoEXT), Pointer(Fixed(1))),
];
static vkCmdBindDescriptorBufferEmbeddedSamplersEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineBindPoint", 8, Enum(e::VkPipelineBindPoint), Value),
    field("layout", 16, Handle(17, Required), Value),
    field("set", 24, Number(U32), Value),
];
static vkCmdBindDescriptorBuffersEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("bufferCount", 8, Number(U32), Value),
    field("pBindingInfos", 16, Structure(&VkDescriptorBufferBindingInfoEXT), Pointer(Count32(8))),
];
static vkCmdBindDescriptorSets: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineBindPoint", 8, Enum(e::VkPipelineBindPoint), Value),
    field("layout", 16, Handle(17, Required), Value),
    field("firstSet", 24, Number(U32), Value),
    field("descriptorSetCount", 32, Number(U32), Value),
    field("dynamicOffsetCount", 48, Number(U32), Value),
    field("pDescriptorSets", 40, Handle(23, Nullable), Pointer(Count32(32))),
    field("pDynamicOffsets", 56, Number(U32), Pointer(Count32(48))),
];
static vkCmdBindDescriptorSets2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBindDescriptorSetsInfo", 8, Structure(&VkBindDescriptorSetsInfo), Pointer(Fixed(1))),
];
static vkCmdBindIndexBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Nullable), Value),
    field("offset", 16, Number(U64), Value),
    field("indexType", 24, Enum(e::VkIndexType), Value),
];
static vkCmdBindIndexBuffer2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Nullable), Value),
    field("offset", 16, Number(U64), Value),
    field("size", 24, Number(U64), Value),
    field("indexType", 32, Enum(e::VkIndexType), Value),
];
static vkCmdBindPipeline: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineBindPoint", 8, Enum(e::VkPipelineBindPoint), Value),
    field("pipeline", 16, Handle(19, Required), Value),
];
static vkCmdBindShadersEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("stageCount", 8, Number(U32), Value),
    field("pStages", 16, Flags(4, e::VkShaderStageFlagBits), Pointer(Count32(8))),
    field("pShaders", 24, Handle(1000482000, Nullable), Pointer(Count32(8))).optional(),
];
static vkCmdBindTransformFeedbackBuffersEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstBinding", 8, Number(U32), Value),
    field("bindingCount", 16, Number(U32), Value),
    field("pBuffers", 24, Handle(9, Required), Pointer(Count32(16))),
    field("pOffsets", 32, Number(U64), Pointer(Count32(16))),
    field("pSizes", 40, Number(U64), Pointer(Count32(16))).optional(),
];
static vkCmdBindVertexBuffers: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstBinding", 8, Number(U32), Value),
    field("bindingCount", 16, Number(U32), Value),
    field("pBuffers", 24, Handle(9, Nullable), Pointer(Count32(16))),
    field("pOffsets", 32, Number(U64), Pointer(Count32(16))),
];
static vkCmdBindVertexBuffers2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstBinding", 8, Number(U32), Value),
    field("bindingCount", 16, Number(U32), Value),
    field("pBuffers", 24, Handle(9, Nullable), Pointer(Count32(16))),
    field("pOffsets", 32, Number(U64), Pointer(Count32(16))),
    field("pSizes", 40, Number(U64), Pointer(Count32(16))).optional(),
    field("pStrides", 48, Number(U64), Pointer(Count32(16))).optional(),
];
static vkCmdBlitImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcImage", 8, Handle(10, Required), Value),
    field("srcImageLayout", 16, Enum(e::VkImageLayout), Value),
    field("dstImage", 24, Handle(10, Required), Value),
    field("dstImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 40, Number(U32), Value),
    field("filter", 56, Enum(e::VkFilter), Value),
    field("pRegions", 48, Structure(&VkImageBlit), Pointer(Count32(40))),
];
static vkCmdBlitImage2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBlitImageInfo", 8, Structure(&VkBlitImageInfo2), Pointer(Fixed(1))),
];
static vkCmdBuildAccelerationStructuresIndirectKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("infoCount", 8, Number(U32), Value),
    field("pInfos", 16, Structure(&VkAccelerationStructureBuildGeometryInfoKHR), Pointer(Count32(8))),
    field("pIndirectDeviceAddresses", 24, Number(Address), Pointer(Count32(8))),
    field("pIndirectStrides", 32, Number(U32), Pointer(Count32(8))),
    field("ppMaxPrimitiveCounts", 40, Number(U32), Rows(Count32(8), RowLength::Parallel { array: 16, stride: 80, member: 48 })),
];
static vkCmdBuildAccelerationStructuresKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("infoCount", 8, Number(U32), Value),
    field("pInfos", 16, Structure(&VkAccelerationStructureBuildGeometryInfoKHR), Pointer(Count32(8))),
    field("ppBuildRangeInfos", 24, Structure(&VkAccelerationStructureBuildRangeInfoKHR), Rows(Count32(8), RowLength::Parallel { array: 16, stride: 80, member: 48 })),
];
static vkCmdClearAttachments: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("attachmentCount", 8, Number(U32), Value),
    field("rectCount", 24, Number(U32), Value),
    field("pAttachments", 16, Structure(&VkClearAttachment), Pointer(Count32(8))),
    field("pRects", 32, Structure(&VkClearRect), Pointer(Count32(24))),
];
static vkCmdClearColorImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("imageLayout", 16, Enum(e::VkImageLayout), Value),
    field("pColor", 24, Words(4), Pointer(Fixed(1))).optional(),
    field("rangeCount", 32, Number(U32), Value),
    field("pRanges", 40, Structure(&VkImageSubresourceRange), Pointer(Count32(32))),
];
static vkCmdClearDepthStencilImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("imageLayout", 16, Enum(e::VkImageLayout), Value),
    field("pDepthStencil", 24, Structure(&VkClearDepthStencilValue), Pointer(Fixed(1))),
    field("rangeCount", 32, Number(U32), Value),
    field("pRanges", 40, Structure(&VkImageSubresourceRange), Pointer(Count32(32))),
];
static vkCmdCopyAccelerationStructureKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkCopyAccelerationStructureInfoKHR), Pointer(Fixed(1))),
];
static vkCmdCopyAccelerationStructureToMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkCopyAccelerationStructureToMemoryInfoKHR), Pointer(Fixed(1))),
];
static vkCmdCopyBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcBuffer", 8, Handle(9, Required), Value),
    field("dstBuffer", 16, Handle(9, Required), Value),
    field("regionCount", 24, Number(U32), Value),
    field("pRegions", 32, Structure(&VkBufferCopy), Pointer(Count32(24))),
];
static vkCmdCopyBuffer2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyBufferInfo", 8, Structure(&VkCopyBufferInfo2), Pointer(Fixed(1))),
];
static vkCmdCopyBufferToImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcBuffer", 8, Handle(9, Required), Value),
    field("dstImage", 16, Handle(10, Required), Value),
    field("dstImageLayout", 24, Enum(e::VkImageLayout), Value),
    field("regionCount", 32, Number(U32), Value),
    field("pRegions", 40, Structure(&VkBufferImageCopy), Pointer(Count32(32))),
];
static vkCmdCopyBufferToImage2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyBufferToImageInfo", 8, Structure(&VkCopyBufferToImageInfo2), Pointer(Fixed(1))),
];
static vkCmdCopyImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcImage", 8, Handle(10, Required), Value),
    field("srcImageLayout", 16, Enum(e::VkImageLayout), Value),
    field("dstImage", 24, Handle(10, Required), Value),
    field("dstImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 40, Number(U32), Value),
    field("pRegions", 48, Structure(&VkImageCopy), Pointer(Count32(40))),
];
static vkCmdCopyImage2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyImageInfo", 8, Structure(&VkCopyImageInfo2), Pointer(Fixed(1))),
];
static vkCmdCopyImageToBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcImage", 8, Handle(10, Required), Value),
    field("srcImageLayout", 16, Enum(e::VkImageLayout), Value),
    field("dstBuffer", 24, Handle(9, Required), Value),
    field("regionCount", 32, Number(U32), Value),
    field("pRegions", 40, Structure(&VkBufferImageCopy), Pointer(Count32(32))),
];
static vkCmdCopyImageToBuffer2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyImageToBufferInfo", 8, Structure(&VkCopyImageToBufferInfo2), Pointer(Fixed(1))),
];
static vkCmdCopyMemoryToAccelerationStructureKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkCopyMemoryToAccelerationStructureInfoKHR), Pointer(Fixed(1))),
];
static vkCmdCopyQueryPoolResults: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("firstQuery", 16, Number(U32), Value),
    field("queryCount", 24, Number(U32), Value),
    field("dstBuffer", 32, Handle(9, Required), Value),
    field("dstOffset", 40, Number(U64), Value),
    field("stride", 48, Number(U64), Value),
    field("flags", 56, Flags(4, e::VkQueryResultFlagBits), Value),
];
static vkCmdDebugMarkerBeginEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pMarkerInfo", 8, Structure(&VkDebugMarkerMarkerInfoEXT), Pointer(Fixed(1))),
];
static vkCmdDebugMarkerEndEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkCmdDebugMarkerInsertEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pMarkerInfo", 8, Structure(&VkDebugMarkerMarkerInfoEXT), Pointer(Fixed(1))),
];
static vkCmdDispatch: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("groupCountX", 8, Number(U32), Value),
    field("groupCountY", 16, Number(U32), Value),
    field("groupCountZ", 24, Number(U32), Value),
];
static vkCmdDispatchBase: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("baseGroupX", 8, Number(U32), Value),
    field("baseGroupY", 16, Number(U32), Value),
    field("baseGroupZ", 24, Number(U32), Value),
    field("groupCountX", 32, Number(U32), Value),
    field("groupCountY", 40, Number(U32), Value),
    field("groupCountZ", 48, Number(U32), Value),
];
static vkCmdDispatchIndirect: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
];
static vkCmdDraw: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("vertexCount", 8, Number(U32), Value),
    field("instanceCount", 16, Number(U32), Value),
    field("firstVertex", 24, Number(U32), Value),
    field("firstInstance", 32, Number(U32), Value),
];
static vkCmdDrawIndexed: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("indexCount", 8, Number(U32), Value),
    field("instanceCount", 16, Number(U32), Value),
    field("firstIndex", 24, Number(U32), Value),
    field("vertexOffset", 32, Number(I32), Value),
    field("firstInstance", 40, Number(U32), Value),
];
static vkCmdDrawIndexedIndirect: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("drawCount", 24, Number(U32), Value),
    field("stride", 32, Number(U32), Value),
];
static vkCmdDrawIndexedIndirectCount: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("countBuffer", 24, Handle(9, Required), Value),
    field("countBufferOffset", 32, Number(U64), Value),
    field("maxDrawCount", 40, Number(U32), Value),
    field("stride", 48, Number(U32), Value),
];
static vkCmdDrawIndirect: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("drawCount", 24, Number(U32), Value),
    field("stride", 32, Number(U32), Value),
];
static vkCmdDrawIndirectByteCountEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("instanceCount", 8, Number(U32), Value),
    field("firstInstance", 16, Number(U32), Value),
    field("counterBuffer", 24, Handle(9, Required), Value),
    field("counterBufferOffset", 32, Number(U64), Value),
    field("counterOffset", 40, Number(U32), Value),
    field("vertexStride", 48, Number(U32), Value),
];
static vkCmdDrawIndirectCount: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("countBuffer", 24, Handle(9, Required), Value),
    field("countBufferOffset", 32, Number(U64), Value),
    field("maxDrawCount", 40, Number(U32), Value),
    field("stride", 48, Number(U32), Value),
];
static vkCmdDrawMeshTasksEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("groupCountX", 8, Number(U32), Value),
    field("groupCountY", 16, Number(U32), Value),
    field("groupCountZ", 24, Number(U32), Value),
];
static vkCmdDrawMeshTasksIndirectCountEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("countBuffer", 24, Handle(9, Required), Value),
    field("countBufferOffset", 32, Number(U64), Value),
    field("maxDrawCount", 40, Number(U32), Value),
    field("stride", 48, Number(U32), Value),
];
static vkCmdDrawMeshTasksIndirectEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("drawCount", 24, Number(U32), Value),
    field("stride", 32, Number(U32), Value),
];
static vkCmdDrawMultiEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("drawCount", 8, Number(U32), Value),
    field("instanceCount", 24, Number(U32), Value),
    field("firstInstance", 32, Number(U32), Value),
    field("stride", 40, Number(U32), Value),
    field("pVertexInfo", 16, Structure(&VkMultiDrawInfoEXT), Strided(Count32(8), 40)).optional(),
];
static vkCmdDrawMultiIndexedEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("drawCount", 8, Number(U32), Value),
    field("instanceCount", 24, Number(U32), Value),
    field("firstInstance", 32, Number(U32), Value),
    field("stride", 40, Number(U32), Value),
    field("pVertexOffset", 48, Number(I32), Pointer(Fixed(1))).optional(),
    field("pIndexInfo", 16, Structure(&VkMultiDrawIndexedInfoEXT), Strided(Count32(8), 40)).optional(),
];
static vkCmdEndConditionalRenderingEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkCmdEndDebugUtilsLabelEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkCmdEndQuery: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("query", 16, Number(U32), Value),
];
static vkCmdEndQueryIndexedEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("query", 16, Number(U32), Value),
    field("index", 24, Number(U32), Value),
];
static vkCmdEndRenderPass: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkCmdEndRenderPass2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pSubpassEndInfo", 8, Structure(&VkSubpassEndInfo), Pointer(Fixed(1))),
];
static vkCmdEndRendering: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkCmdEndTransformFeedbackEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstCounterBuffer", 8, Number(U32), Value),
    field("counterBufferCount", 16, Number(U32), Value),
    field("pCounterBuffers", 24, Handle(9, Ignorable), Pointer(Count32(16))).optional(),
    field("pCounterBufferOffsets", 32, Number(U64), Pointer(Count32(16))).optional(),
];
static vkCmdExecuteCommands: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("commandBufferCount", 8, Number(U32), Value),
    field("pCommandBuffers", 16, Handle(6, Required), Pointer(Count32(8))),
];
static vkCmdExecuteGeneratedCommandsEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("isPreprocessed", 8, Number(Bool), Value),
    field("pGeneratedCommandsInfo", 16, Structure(&VkGeneratedCommandsInfoEXT), Pointer(Fixed(1))),
];
static vkCmdFillBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("dstBuffer", 8, Handle(9, Required), Value),
    field("dstOffset", 16, Number(U64), Value),
    field("size", 24, Number(U64), Value),
    field("data", 32, Number(U32), Value),
];
static vkCmdInsertDebugUtilsLabelEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pLabelInfo", 8, Structure(&VkDebugUtilsLabelEXT), Pointer(Fixed(1))),
];
static vkCmdNextSubpass: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("contents", 8, Enum(e::VkSubpassContents), Value),
];
static vkCmdNextSubpass2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pSubpassBeginInfo", 8, Structure(&VkSubpassBeginInfo), Pointer(Fixed(1))),
    field("pSubpassEndInfo", 16, Structure(&VkSubpassEndInfo), Pointer(Fixed(1))),
];
static vkCmdPipelineBarrier: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcStageMask", 8, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dstStageMask", 16, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dependencyFlags", 24, Flags(4, e::VkDependencyFlagBits), Value),
    field("memoryBarrierCount", 32, Number(U32), Value),
    field("bufferMemoryBarrierCount", 48, Number(U32), Value),
    field("imageMemoryBarrierCount", 64, Number(U32), Value),
    field("pMemoryBarriers", 40, Structure(&VkMemoryBarrier), Pointer(Count32(32))),
    field("pBufferMemoryBarriers", 56, Structure(&VkBufferMemoryBarrier), Pointer(Count32(48))),
    field("pImageMemoryBarriers", 72, Structure(&VkImageMemoryBarrier), Pointer(Count32(64))),
];
static vkCmdPipelineBarrier2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDependencyInfo", 8, Structure(&VkDependencyInfo), Pointer(Fixed(1))),
];
static vkCmdPreprocessGeneratedCommandsEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pGeneratedCommandsInfo", 8, Structure(&VkGeneratedCommandsInfoEXT), Pointer(Fixed(1))),
    field("stateCommandBuffer", 16, Handle(6, Required), Value),
];
static vkCmdPushConstants: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("layout", 8, Handle(17, Required), Value),
    field("stageFlags", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("offset", 24, Number(U32), Value),
    field("size", 32, Number(U32), Value),
    field("pValues", 40, Number(U8), Pointer(Count32(32))),
];
static vkCmdPushConstants2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPushConstantsInfo", 8, Structure(&VkPushConstantsInfo), Pointer(Fixed(1))),
];
static vkCmdPushDescriptorSet: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineBindPoint", 8, Enum(e::VkPipelineBindPoint), Value),
    field("layout", 16, Handle(17, Required), Value),
    field("set", 24, Number(U32), Value),
    field("descriptorWriteCount", 32, Number(U32), Value),
    field("pDescriptorWrites", 40, Structure(&VkWriteDescriptorSet), Pointer(Count32(32))),
];
static vkCmdPushDescriptorSet2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPushDescriptorSetInfo", 8, Structure(&VkPushDescriptorSetInfo), Pointer(Fixed(1))),
];
static vkCmdPushDescriptorSetWithTemplate: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("descriptorUpdateTemplate", 8, Handle(1000085000, Required), Value),
    field("layout", 16, Handle(17, Required), Value),
    field("set", 24, Number(U32), Value),
];
static vkCmdPushDescriptorSetWithTemplate2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPushDescriptorSetWithTemplateInfo", 8, Structure(&VkPushDescriptorSetWithTemplateInfo), Pointer(Fixed(1))),
];
static vkCmdResetEvent: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("event", 8, Handle(11, Required), Value),
    field("stageMask", 16, Flags(4, e::VkPipelineStageFlagBits), Value),
];
static vkCmdResetEvent2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("event", 8, Handle(11, Required), Value),
    field("stageMask", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
];
static vkCmdResetQueryPool: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("firstQuery", 16, Number(U32), Value),
    field("queryCount", 24, Number(U32), Value),
];
static vkCmdResolveImage: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("srcImage", 8, Handle(10, Required), Value),
    field("srcImageLayout", 16, Enum(e::VkImageLayout), Value),
    field("dstImage", 24, Handle(10, Required), Value),
    field("dstImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 40, Number(U32), Value),
    field("pRegions", 48, Structure(&VkImageResolve), Pointer(Count32(40))),
];
static vkCmdResolveImage2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pResolveImageInfo", 8, Structure(&VkResolveImageInfo2), Pointer(Fixed(1))),
];
static vkCmdSetAlphaToCoverageEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("alphaToCoverageEnable", 8, Number(Bool), Value),
];
static vkCmdSetAlphaToOneEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("alphaToOneEnable", 8, Number(Bool), Value),
];
static vkCmdSetAttachmentFeedbackLoopEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("aspectMask", 8, Flags(4, e::VkImageAspectFlagBits), Value),
];
static vkCmdSetBlendConstants: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("blendConstants", 8, Number(F32), Pointer(Fixed(4))),
];
static vkCmdSetColorBlendAdvancedEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstAttachment", 8, Number(U32), Value),
    field("attachmentCount", 16, Number(U32), Value),
    field("pColorBlendAdvanced", 24, Structure(&VkColorBlendAdvancedEXT), Pointer(Count32(16))),
];
static vkCmdSetColorBlendEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstAttachment", 8, Number(U32), Value),
    field("attachmentCount", 16, Number(U32), Value),
    field("pColorBlendEnables", 24, Number(Bool), Pointer(Count32(16))),
];
static vkCmdSetColorBlendEquationEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstAttachment", 8, Number(U32), Value),
    field("attachmentCount", 16, Number(U32), Value),
    field("pColorBlendEquations", 24, Structure(&VkColorBlendEquationEXT), Pointer(Count32(16))),
];
static vkCmdSetColorWriteEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("attachmentCount", 8, Number(U32), Value),
    field("pColorWriteEnables", 16, Number(Bool), Pointer(Count32(8))),
];
static vkCmdSetColorWriteMaskEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstAttachment", 8, Number(U32), Value),
    field("attachmentCount", 16, Number(U32), Value),
    field("pColorWriteMasks", 24, Flags(4, e::VkColorComponentFlagBits), Pointer(Count32(16))),
];
static vkCmdSetConservativeRasterizationModeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("conservativeRasterizationMode", 8, Enum(e::VkConservativeRasterizationModeEXT), Value),
];
static vkCmdSetCoverageModulationModeNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageModulationMode", 8, Enum(e::VkCoverageModulationModeNV), Value),
];
static vkCmdSetCoverageModulationTableEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageModulationTableEnable", 8, Number(Bool), Value),
];
static vkCmdSetCoverageModulationTableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageModulationTableCount", 8, Number(U32), Value),
    field("pCoverageModulationTable", 16, Number(F32), Pointer(Count32(8))),
];
static vkCmdSetCoverageReductionModeNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageReductionMode", 8, Enum(e::VkCoverageReductionModeNV), Value),
];
static vkCmdSetCoverageToColorEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageToColorEnable", 8, Number(Bool), Value),
];
static vkCmdSetCoverageToColorLocationNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("coverageToColorLocation", 8, Number(U32), Value),
];
static vkCmdSetCullMode: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("cullMode", 8, Flags(4, e::VkCullModeFlagBits), Value),
];
static vkCmdSetDepthBias: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthBiasConstantFactor", 8, Number(F32), Value),
    field("depthBiasClamp", 16, Number(F32), Value),
    field("depthBiasSlopeFactor", 24, Number(F32), Value),
];
static vkCmdSetDepthBias2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDepthBiasInfo", 8, Structure(&VkDepthBiasInfoEXT), Pointer(Fixed(1))),
];
static vkCmdSetDepthBiasEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthBiasEnable", 8, Number(Bool), Value),
];
static vkCmdSetDepthBounds: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("minDepthBounds", 8, Number(F32), Value),
    field("maxDepthBounds", 16, Number(F32), Value),
];
static vkCmdSetDepthBoundsTestEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthBoundsTestEnable", 8, Number(Bool), Value),
];
static vkCmdSetDepthClampEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthClampEnable", 8, Number(Bool), Value),
];
static vkCmdSetDepthClampRangeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthClampMode", 8, Enum(e::VkDepthClampModeEXT), Value),
    field("pDepthClampRange", 16, Structure(&VkDepthClampRangeEXT), Pointer(Fixed(1))).optional(),
];
static vkCmdSetDepthClipEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthClipEnable", 8, Number(Bool), Value),
];
static vkCmdSetDepthClipNegativeOneToOneEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("negativeOneToOne", 8, Number(Bool), Value),
];
static vkCmdSetDepthCompareOp: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthCompareOp", 8, Enum(e::VkCompareOp), Value),
];
static vkCmdSetDepthTestEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthTestEnable", 8, Number(Bool), Value),
];
static vkCmdSetDepthWriteEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("depthWriteEnable", 8, Number(Bool), Value),
];
static vkCmdSetDescriptorBufferOffsets2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pSetDescriptorBufferOffsetsInfo", 8, Structure(&VkSetDescriptorBufferOffsetsInfoEXT), Pointer(Fixed(1))),
];
static vkCmdSetDescriptorBufferOffsetsEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineBindPoint", 8, Enum(e::VkPipelineBindPoint), Value),
    field("layout", 16, Handle(17, Required), Value),
    field("firstSet", 24, Number(U32), Value),
    field("setCount", 32, Number(U32), Value),
    field("pBufferIndices", 40, Number(U32), Pointer(Count32(32))),
    field("pOffsets", 48, Number(U64), Pointer(Count32(32))),
];
static vkCmdSetDeviceMask: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("deviceMask", 8, Number(U32), Value),
];
static vkCmdSetDiscardRectangleEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstDiscardRectangle", 8, Number(U32), Value),
    field("discardRectangleCount", 16, Number(U32), Value),
    field("pDiscardRectangles", 24, Structure(&VkRect2D), Pointer(Count32(16))),
];
static vkCmdSetDiscardRectangleEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("discardRectangleEnable", 8, Number(Bool), Value),
];
static vkCmdSetDiscardRectangleModeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("discardRectangleMode", 8, Enum(e::VkDiscardRectangleModeEXT), Value),
];
static vkCmdSetEvent: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("event", 8, Handle(11, Required), Value),
    field("stageMask", 16, Flags(4, e::VkPipelineStageFlagBits), Value),
];
static vkCmdSetEvent2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("event", 8, Handle(11, Required), Value),
    field("pDependencyInfo", 16, Structure(&VkDependencyInfo), Pointer(Fixed(1))),
];
static vkCmdSetExtraPrimitiveOverestimationSizeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("extraPrimitiveOverestimationSize", 8, Number(F32), Value),
];
static vkCmdSetFragmentShadingRateKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pFragmentSize", 8, Structure(&VkExtent2D), Pointer(Fixed(1))),
    field("combinerOps", 16, Enum(e::VkFragmentShadingRateCombinerOpKHR), Pointer(Fixed(2))),
];
static vkCmdSetFrontFace: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("frontFace", 8, Enum(e::VkFrontFace), Value),
];
static vkCmdSetLineRasterizationModeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("lineRasterizationMode", 8, Enum(e::VkLineRasterizationMode), Value),
];
static vkCmdSetLineStipple: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("lineStippleFactor", 8, Number(U32), Value),
    field("lineStipplePattern", 16, Number(U16), Value),
];
static vkCmdSetLineStippleEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("stippledLineEnable", 8, Number(Bool), Value),
];
static vkCmdSetLineWidth: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("lineWidth", 8, Number(F32), Value),
];
static vkCmdSetLogicOpEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("logicOp", 8, Enum(e::VkLogicOp), Value),
];
static vkCmdSetLogicOpEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("logicOpEnable", 8, Number(Bool), Value),
];
static vkCmdSetPatchControlPointsEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("patchControlPoints", 8, Number(U32), Value),
];
static vkCmdSetPolygonModeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("polygonMode", 8, Enum(e::VkPolygonMode), Value),
];
static vkCmdSetPrimitiveRestartEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("primitiveRestartEnable", 8, Number(Bool), Value),
];
static vkCmdSetPrimitiveTopology: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("primitiveTopology", 8, Enum(e::VkPrimitiveTopology), Value),
];
static vkCmdSetProvokingVertexModeEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("provokingVertexMode", 8, Enum(e::VkProvokingVertexModeEXT), Value),
];
static vkCmdSetRasterizationSamplesEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("rasterizationSamples", 8, Flags(4, e::VkSampleCountFlagBits), Value),
];
static vkCmdSetRasterizationStreamEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("rasterizationStream", 8, Number(U32), Value),
];
static vkCmdSetRasterizerDiscardEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("rasterizerDiscardEnable", 8, Number(Bool), Value),
];
static vkCmdSetRayTracingPipelineStackSizeKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineStackSize", 8, Number(U32), Value),
];
static vkCmdSetRenderingAttachmentLocations: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pLocationInfo", 8, Structure(&VkRenderingAttachmentLocationInfo), Pointer(Fixed(1))),
];
static vkCmdSetRenderingInputAttachmentIndices: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInputAttachmentIndexInfo", 8, Structure(&VkRenderingInputAttachmentIndexInfo), Pointer(Fixed(1))),
];
static vkCmdSetRepresentativeFragmentTestEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("representativeFragmentTestEnable", 8, Number(Bool), Value),
];
static vkCmdSetSampleLocationsEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pSampleLocationsInfo", 8, Structure(&VkSampleLocationsInfoEXT), Pointer(Fixed(1))),
];
static vkCmdSetSampleLocationsEnableEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("sampleLocationsEnable", 8, Number(Bool), Value),
];
static vkCmdSetSampleMaskEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("samples", 8, Flags(4, e::VkSampleCountFlagBits), Value),
    field("pSampleMask", 16, Number(U32), Pointer(WordsOfBits(8))).optional(),
];
static vkCmdSetScissor: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstScissor", 8, Number(U32), Value),
    field("scissorCount", 16, Number(U32), Value),
    field("pScissors", 24, Structure(&VkRect2D), Pointer(Count32(16))),
];
static vkCmdSetScissorWithCount: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("scissorCount", 8, Number(U32), Value),
    field("pScissors", 16, Structure(&VkRect2D), Pointer(Count32(8))),
];
static vkCmdSetShadingRateImageEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("shadingRateImageEnable", 8, Number(Bool), Value),
];
static vkCmdSetStencilCompareMask: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("faceMask", 8, Flags(4, e::VkStencilFaceFlagBits), Value),
    field("compareMask", 16, Number(U32), Value),
];
static vkCmdSetStencilOp: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("faceMask", 8, Flags(4, e::VkStencilFaceFlagBits), Value),
    field("failOp", 16, Enum(e::VkStencilOp), Value),
    field("passOp", 24, Enum(e::VkStencilOp), Value),
    field("depthFailOp", 32, Enum(e::VkStencilOp), Value),
    field("compareOp", 40, Enum(e::VkCompareOp), Value),
];
static vkCmdSetStencilReference: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("faceMask", 8, Flags(4, e::VkStencilFaceFlagBits), Value),
    field("reference", 16, Number(U32), Value),
];
static vkCmdSetStencilTestEnable: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("stencilTestEnable", 8, Number(Bool), Value),
];
static vkCmdSetStencilWriteMask: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("faceMask", 8, Flags(4, e::VkStencilFaceFlagBits), Value),
    field("writeMask", 16, Number(U32), Value),
];
static vkCmdSetTessellationDomainOriginEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("domainOrigin", 8, Enum(e::VkTessellationDomainOrigin), Value),
];
static vkCmdSetVertexInputEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("vertexBindingDescriptionCount", 8, Number(U32), Value),
    field("vertexAttributeDescriptionCount", 24, Number(U32), Value),
    field("pVertexBindingDescriptions", 16, Structure(&VkVertexInputBindingDescription2EXT), Pointer(Count32(8))),
    field("pVertexAttributeDescriptions", 32, Structure(&VkVertexInputAttributeDescription2EXT), Pointer(Count32(24))),
];
static vkCmdSetViewport: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstViewport", 8, Number(U32), Value),
    field("viewportCount", 16, Number(U32), Value),
    field("pViewports", 24, Structure(&VkViewport), Pointer(Count32(16))),
];
static vkCmdSetViewportSwizzleNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstViewport", 8, Number(U32), Value),
    field("viewportCount", 16, Number(U32), Value),
    field("pViewportSwizzles", 24, Structure(&VkViewportSwizzleNV), Pointer(Count32(16))),
];
static vkCmdSetViewportWScalingEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("viewportWScalingEnable", 8, Number(Bool), Value),
];
static vkCmdSetViewportWithCount: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("viewportCount", 8, Number(U32), Value),
    field("pViewports", 16, Structure(&VkViewport), Pointer(Count32(8))),
];
static vkCmdTraceRaysIndirect2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("indirectDeviceAddress", 8, Number(Address), Value),
];
static vkCmdTraceRaysIndirectKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRaygenShaderBindingTable", 8, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pMissShaderBindingTable", 16, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pHitShaderBindingTable", 24, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pCallableShaderBindingTable", 32, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("indirectDeviceAddress", 40, Number(Address), Value),
];
static vkCmdTraceRaysKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRaygenShaderBindingTable", 8, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pMissShaderBindingTable", 16, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pHitShaderBindingTable", 24, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("pCallableShaderBindingTable", 32, Structure(&VkStridedDeviceAddressRegionKHR), Pointer(Fixed(1))),
    field("width", 40, Number(U32), Value),
    field("height", 48, Number(U32), Value),
    field("depth", 56, Number(U32), Value),
];
static vkCmdUpdateBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("dstBuffer", 8, Handle(9, Required), Value),
    field("dstOffset", 16, Number(U64), Value),
    field("dataSize", 24, Number(U64), Value),
    field("pData", 32, Number(U8), Pointer(Count64(24))),
];
static vkCmdWaitEvents: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("eventCount", 8, Number(U32), Value),
    field("srcStageMask", 24, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dstStageMask", 32, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("memoryBarrierCount", 40, Number(U32), Value),
    field("bufferMemoryBarrierCount", 56, Number(U32), Value),
    field("imageMemoryBarrierCount", 72, Number(U32), Value),
    field("pEvents", 16, Handle(11, Required), Pointer(Count32(8))),
    field("pMemoryBarriers", 48, Structure(&VkMemoryBarrier), Pointer(Count32(40))),
    field("pBufferMemoryBarriers", 64, Structure(&VkBufferMemoryBarrier), Pointer(Count32(56))),
    field("pImageMemoryBarriers", 80, Structure(&VkImageMemoryBarrier), Pointer(Count32(72))),
];
static vkCmdWaitEvents2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("eventCount", 8, Number(U32), Value),
    field("pEvents", 16, Handle(11, Required), Pointer(Count32(8))),
    field("pDependencyInfos", 24, Structure(&VkDependencyInfo), Pointer(Count32(8))),
];
static vkCmdWriteAccelerationStructuresPropertiesKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("accelerationStructureCount", 8, Number(U32), Value),
    field("queryType", 24, Enum(e::VkQueryType), Value),
    field("queryPool", 32, Handle(12, Required), Value),
    field("firstQuery", 40, Number(U32), Value),
    field("pAccelerationStructures", 16, Handle(1000150000, Required), Pointer(Count32(8))),
];
static vkCmdWriteBufferMarker2AMD: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("stage", 8, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstBuffer", 16, Handle(9, Required), Value),
    field("dstOffset", 24, Number(U64), Value),
    field("marker", 32, Number(U32), Value),
];
static vkCmdWriteBufferMarkerAMD: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineStage", 8, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dstBuffer", 16, Handle(9, Required), Value),
    field("dstOffset", 24, Number(U64), Value),
    field("marker", 32, Number(U32), Value),
];
static vkCmdWriteTimestamp: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pipelineStage", 8, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("queryPool", 16, Handle(12, Required), Value),
    field("query", 24, Number(U32), Value),
];
static vkCmdWriteTimestamp2: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("stage", 8, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("queryPool", 16, Handle(12, Required), Value),
    field("query", 24, Number(U32), Value),
];
static vkCopyAccelerationStructureKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("deferredOperation", 8, Handle(1000268000, Nullable), Value),
    field("pInfo", 16, Structure(&VkCopyAccelerationStructureInfoKHR), Pointer(Fixed(1))),
];
static vkCopyAccelerationStructureToMemoryKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("deferredOperation", 8, Handle(1000268000, Nullable), Value),
    field("pInfo", 16, Structure(&VkCopyAccelerationStructureToMemoryInfoKHR), Pointer(Fixed(1))),
];
static vkCopyImageToImage: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCopyImageToImageInfo", 8, Structure(&VkCopyImageToImageInfo), Pointer(Fixed(1))),
];
static vkCopyImageToMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCopyImageToMemoryInfo", 8, Structure(&VkCopyImageToMemoryInfo), Pointer(Fixed(1))),
];
static vkCopyMemoryToAccelerationStructureKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("deferredOperation", 8, Handle(1000268000, Nullable), Value),
    field("pInfo", 16, Structure(&VkCopyMemoryToAccelerationStructureInfoKHR), Pointer(Fixed(1))),
];
static vkCopyMemoryToImage: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCopyMemoryToImageInfo", 8, Structure(&VkCopyMemoryToImageInfo), Pointer(Fixed(1))),
];
static vkCreateAccelerationStructureKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkAccelerationStructureCreateInfoKHR), Pointer(Fixed(1))),
    field("pAccelerationStructure", 24, Handle(1000150000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateBuffer: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkBufferCreateInfo), Pointer(Fixed(1))),
    field("pBuffer", 24, Handle(9, Made), Pointer(Fixed(1))).output(),
];
static vkCreateBufferView: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkBufferViewCreateInfo), Pointer(Fixed(1))),
    field("pView", 24, Handle(13, Made), Pointer(Fixed(1))).output(),
];
static vkCreateCommandPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkCommandPoolCreateInfo), Pointer(Fixed(1))),
    field("pCommandPool", 24, Handle(25, Made), Pointer(Fixed(1))).output(),
];
static vkCreateComputePipelines: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipelineCache", 8, Handle(16, Nullable), Value),
    field("createInfoCount", 16, Number(U32), Value),
    field("pCreateInfos", 24, Structure(&VkComputePipelineCreateInfo), Pointer(Count32(16))),
    field("pPipelines", 40, Handle(19, Made), Pointer(Count32(16))).output(),
];
static vkCreateDebugReportCallbackEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDebugReportCallbackCreateInfoEXT), Pointer(Fixed(1))),
    field("pCallback", 24, Handle(1000011000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDebugUtilsMessengerEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDebugUtilsMessengerCreateInfoEXT), Pointer(Fixed(1))),
    field("pMessenger", 24, Handle(1000128000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDeferredOperationKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pDeferredOperation", 16, Handle(1000268000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDescriptorPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDescriptorPoolCreateInfo), Pointer(Fixed(1))),
    field("pDescriptorPool", 24, Handle(22, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDescriptorSetLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDescriptorSetLayoutCreateInfo), Pointer(Fixed(1))),
    field("pSetLayout", 24, Handle(20, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDescriptorUpdateTemplate: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDescriptorUpdateTemplateCreateInfo), Pointer(Fixed(1))),
    field("pDescriptorUpdateTemplate", 24, Handle(1000085000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateDevice: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDeviceCreateInfo), Pointer(Fixed(1))),
    field("pDevice", 24, Handle(3, Made), Pointer(Fixed(1))).output(),
];
static vkCreateEvent: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkEventCreateInfo), Pointer(Fixed(1))),
    field("pEvent", 24, Handle(11, Made), Pointer(Fixed(1))).output(),
];
static vkCreateFence: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkFenceCreateInfo), Pointer(Fixed(1))),
    field("pFence", 24, Handle(7, Made), Pointer(Fixed(1))).output(),
];
static vkCreateFramebuffer: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkFramebufferCreateInfo), Pointer(Fixed(1))),
    field("pFramebuffer", 24, Handle(24, Made), Pointer(Fixed(1))).output(),
];
static vkCreateGraphicsPipelines: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipelineCache", 8, Handle(16, Nullable), Value),
    field("createInfoCount", 16, Number(U32), Value),
    field("pCreateInfos", 24, Structure(&VkGraphicsPipelineCreateInfo), Pointer(Count32(16))),
    field("pPipelines", 40, Handle(19, Made), Pointer(Count32(16))).output(),
];
static vkCreateHeadlessSurfaceEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkHeadlessSurfaceCreateInfoEXT), Pointer(Fixed(1))),
    field("pSurface", 24, Handle(1000000000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateImage: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkImageCreateInfo), Pointer(Fixed(1))),
    field("pImage", 24, Handle(10, Made), Pointer(Fixed(1))).output(),
];
static vkCreateImageView: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkImageViewCreateInfo), Pointer(Fixed(1))),
    field("pView", 24, Handle(14, Made), Pointer(Fixed(1))).output(),
];
static vkCreateIndirectCommandsLayoutEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkIndirectCommandsLayoutCreateInfoEXT), Pointer(Fixed(1))),
    field("pIndirectCommandsLayout", 24, Handle(1000572000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateIndirectExecutionSetEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkIndirectExecutionSetCreateInfoEXT), Pointer(Fixed(1))),
    field("pIndirectExecutionSet", 24, Handle(1000572001, Made), Pointer(Fixed(1))).output(),
];
static vkCreateInstance: &[Field] = &[
    field("pCreateInfo", 0, Structure(&VkInstanceCreateInfo), Pointer(Fixed(1))),
    field("pInstance", 16, Handle(1, Made), Pointer(Fixed(1))).output(),
];
static vkCreatePipelineCache: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkPipelineCacheCreateInfo), Pointer(Fixed(1))),
    field("pPipelineCache", 24, Handle(16, Made), Pointer(Fixed(1))).output(),
];
static vkCreatePipelineLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkPipelineLayoutCreateInfo), Pointer(Fixed(1))),
    field("pPipelineLayout", 24, Handle(17, Made), Pointer(Fixed(1))).output(),
];
static vkCreatePrivateDataSlot: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkPrivateDataSlotCreateInfo), Pointer(Fixed(1))),
    field("pPrivateDataSlot", 24, Handle(1000295000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateQueryPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkQueryPoolCreateInfo), Pointer(Fixed(1))),
    field("pQueryPool", 24, Handle(12, Made), Pointer(Fixed(1))).output(),
];
static vkCreateRayTracingPipelinesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("deferredOperation", 8, Handle(1000268000, Nullable), Value),
    field("pipelineCache", 16, Handle(16, Nullable), Value),
    field("createInfoCount", 24, Number(U32), Value),
    field("pCreateInfos", 32, Structure(&VkRayTracingPipelineCreateInfoKHR), Pointer(Count32(24))),
    field("pPipelines", 48, Handle(19, Made), Pointer(Count32(24))).output(),
];
static vkCreateRenderPass: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkRenderPassCreateInfo), Pointer(Fixed(1))),
    field("pRenderPass", 24, Handle(18, Made), Pointer(Fixed(1))).output(),
];
static vkCreateRenderPass2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkRenderPassCreateInfo2), Pointer(Fixed(1))),
    field("pRenderPass", 24, Handle(18, Made), Pointer(Fixed(1))).output(),
];
static vkCreateSampler: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))),
    field("pSampler", 24, Handle(21, Made), Pointer(Fixed(1))).output(),
];
static vkCreateSamplerYcbcrConversion: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkSamplerYcbcrConversionCreateInfo), Pointer(Fixed(1))),
    field("pYcbcrConversion", 24, Handle(1000156000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateSemaphore: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkSemaphoreCreateInfo), Pointer(Fixed(1))),
    field("pSemaphore", 24, Handle(5, Made), Pointer(Fixed(1))).output(),
];
static vkCreateShaderModule: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkShaderModuleCreateInfo), Pointer(Fixed(1))),
    field("pShaderModule", 24, Handle(15, Made), Pointer(Fixed(1))).output(),
];
static vkCreateShadersEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("createInfoCount", 8, Number(U32), Value),
    field("pCreateInfos", 16, Structure(&VkShaderCreateInfoEXT), Pointer(Count32(8))),
    field("pShaders", 32, Handle(1000482000, Made), Pointer(Count32(8))).output(),
];
static vkCreateSwapchainKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkSwapchainCreateInfoKHR), Pointer(Fixed(1))),
    field("pSwapchain", 24, Handle(1000001000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateWaylandSurfaceKHR: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkWaylandSurfaceCreateInfoKHR), Pointer(Fixed(1))),
    field("pSurface", 24, Handle(1000000000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateXcbSurfaceKHR: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkXcbSurfaceCreateInfoKHR), Pointer(Fixed(1))),
    field("pSurface", 24, Handle(1000000000, Made), Pointer(Fixed(1))).output(),
];
static vkCreateXlibSurfaceKHR: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pCreateInfo", 8, Structure(&VkXlibSurfaceCreateInfoKHR), Pointer(Fixed(1))),
    field("pSurface", 24, Handle(1000000000, Made), Pointer(Fixed(1))).output(),
];
static vkDebugMarkerSetObjectNameEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pNameInfo", 8, Structure(&VkDebugMarkerObjectNameInfoEXT), Pointer(Fixed(1))),
];
static vkDebugMarkerSetObjectTagEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pTagInfo", 8, Structure(&VkDebugMarkerObjectTagInfoEXT), Pointer(Fixed(1))),
];
static vkDebugReportMessageEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("flags", 8, Flags(4, e::VkDebugReportFlagBitsEXT), Value),
    field("objectType", 16, Enum(e::VkDebugReportObjectTypeEXT), Value),
    field("object", 24, AnyHandle(16), Value),
    field("location", 32, Number(U64), Value),
    field("messageCode", 40, Number(I32), Value),
    field("pLayerPrefix", 48, Text, Value),
    field("pMessage", 56, Text, Value),
];
static vkDeferredOperationJoinKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("operation", 8, Handle(1000268000, Required), Value),
];
static vkDestroyAccelerationStructureKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("accelerationStructure", 8, Handle(1000150000, Ended), Value),
];
static vkDestroyBuffer: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("buffer", 8, Handle(9, Ended), Value),
];
static vkDestroyBufferView: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("bufferView", 8, Handle(13, Ended), Value),
];
static vkDestroyCommandPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("commandPool", 8, Handle(25, Ended), Value),
];
static vkDestroyDebugReportCallbackEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("callback", 8, Handle(1000011000, Ended), Value),
];
static vkDestroyDebugUtilsMessengerEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("messenger", 8, Handle(1000128000, Ended), Value),
];
static vkDestroyDeferredOperationKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("operation", 8, Handle(1000268000, Ended), Value),
];
static vkDestroyDescriptorPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorPool", 8, Handle(22, Ended), Value),
];
static vkDestroyDescriptorSetLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorSetLayout", 8, Handle(20, Ended), Value),
];
static vkDestroyDescriptorUpdateTemplate: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorUpdateTemplate", 8, Handle(1000085000, Ended), Value),
];
static vkDestroyDevice: &[Field] = &[
    field("device", 0, Handle(3, Ended), Value),
];
static vkDestroyEvent: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("event", 8, Handle(11, Ended), Value),
];
static vkDestroyFence: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("fence", 8, Handle(7, Ended), Value),
];
static vkDestroyFramebuffer: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("framebuffer", 8, Handle(24, Ended), Value),
];
static vkDestroyImage: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Ended), Value),
];
static vkDestroyImageView: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("imageView", 8, Handle(14, Ended), Value),
];
static vkDestroyIndirectCommandsLayoutEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("indirectCommandsLayout", 8, Handle(1000572000, Ended), Value),
];
static vkDestroyIndirectExecutionSetEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("indirectExecutionSet", 8, Handle(1000572001, Ended), Value),
];
static vkDestroyInstance: &[Field] = &[
    field("instance", 0, Handle(1, Ended), Value),
];
static vkDestroyPipeline: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipeline", 8, Handle(19, Ended), Value),
];
static vkDestroyPipelineCache: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipelineCache", 8, Handle(16, Ended), Value),
];
static vkDestroyPipelineLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipelineLayout", 8, Handle(17, Ended), Value),
];
static vkDestroyPrivateDataSlot: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("privateDataSlot", 8, Handle(1000295000, Ended), Value),
];
static vkDestroyQueryPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("queryPool", 8, Handle(12, Ended), Value),
];
static vkDestroyRenderPass: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("renderPass", 8, Handle(18, Ended), Value),
];
static vkDestroySampler: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("sampler", 8, Handle(21, Ended), Value),
];
static vkDestroySamplerYcbcrConversion: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("ycbcrConversion", 8, Handle(1000156000, Ended), Value),
];
static vkDestroySemaphore: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("semaphore", 8, Handle(5, Ended), Value),
];
static vkDestroyShaderEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("shader", 8, Handle(1000482000, Ended), Value),
];
static vkDestroyShaderModule: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("shaderModule", 8, Handle(15, Ended), Value),
];
static vkDestroySurfaceKHR: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("surface", 8, Handle(1000000000, Ended), Value),
];
static vkDestroySwapchainKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Ended), Value),
];
static vkDeviceWaitIdle: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
];
static vkEndCommandBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
];
static vkEnumerateDeviceExtensionProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pLayerName", 8, Text, Value).optional(),
    field("pPropertyCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 24, Structure(&VkExtensionProperties), Pointer(Behind(16, 0))).optional().output(),
];
static vkEnumeratePhysicalDeviceGroups: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pPhysicalDeviceGroupCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pPhysicalDeviceGroupProperties", 16, Structure(&VkPhysicalDeviceGroupProperties), Pointer(Behind(8, 0))).optional().output(),
];
static vkEnumeratePhysicalDevices: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("pPhysicalDeviceCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pPhysicalDevices", 16, Handle(2, Fetched), Pointer(Behind(8, 0))).optional().output(),
];
static vkFlushMappedMemoryRanges: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memoryRangeCount", 8, Number(U32), Value),
    field("pMemoryRanges", 16, Structure(&VkMappedMemoryRange), Pointer(Count32(8))),
];
static vkFreeCommandBuffers: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("commandPool", 8, Handle(25, Required), Value),
    field("commandBufferCount", 16, Number(U32), Value),
    field("pCommandBuffers", 24, Handle(6, Ended), Pointer(Count32(16))).optional(),
];
static vkFreeDescriptorSets: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorPool", 8, Handle(22, Required), Value),
    field("descriptorSetCount", 16, Number(U32), Value),
    field("pDescriptorSets", 24, Handle(23, Ended), Pointer(Count32(16))).optional(),
];
static vkFreeMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memory", 8, Handle(8, Ended), Value),
];
static vkGetAccelerationStructureBuildSizesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("buildType", 8, Enum(e::VkAccelerationStructureBuildTypeKHR), Value),
    field("pBuildInfo", 16, Structure(&VkAccelerationStructureBuildGeometryInfoKHR), Pointer(Fixed(1))),
    field("pSizeInfo", 32, Structure(&VkAccelerationStructureBuildSizesInfoKHR), Pointer(Fixed(1))).output(),
    field("pMaxPrimitiveCounts", 24, Number(U32), Pointer(Behind(16, 48))).optional(),
];
static vkGetAccelerationStructureDeviceAddressKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkAccelerationStructureDeviceAddressInfoKHR), Pointer(Fixed(1))),
];
static vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkAccelerationStructureCaptureDescriptorDataInfoEXT), Pointer(Fixed(1))),
];
static vkGetBufferDeviceAddress: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkBufferDeviceAddressInfo), Pointer(Fixed(1))),
];
static vkGetBufferMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements), Pointer(Fixed(1))).output(),
];
static vkGetBufferMemoryRequirements2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkBufferMemoryRequirementsInfo2), Pointer(Fixed(1))),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements2), Pointer(Fixed(1))).output(),
];
static vkGetBufferOpaqueCaptureAddress: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkBufferDeviceAddressInfo), Pointer(Fixed(1))),
];
static vkGetBufferOpaqueCaptureDescriptorDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkBufferCaptureDescriptorDataInfoEXT), Pointer(Fixed(1))),
];
static vkGetCalibratedTimestampsKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("timestampCount", 8, Number(U32), Value),
    field("pMaxDeviation", 32, Number(U64), Pointer(Fixed(1))).output(),
    field("pTimestampInfos", 16, Structure(&VkCalibratedTimestampInfoKHR), Pointer(Count32(8))),
    field("pTimestamps", 24, Number(U64), Pointer(Count32(8))).output(),
];
static vkGetDeferredOperationMaxConcurrencyKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("operation", 8, Handle(1000268000, Required), Value),
];
static vkGetDeferredOperationResultKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("operation", 8, Handle(1000268000, Required), Value),
];
static vkGetDescriptorEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pDescriptorInfo", 8, Structure(&VkDescriptorGetInfoEXT), Pointer(Fixed(1))),
    field("dataSize", 16, Number(U64), Value),
];
static vkGetDescriptorSetLayoutBindingOffsetEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("layout", 8, Handle(20, Required), Value),
    field("binding", 16, Number(U32), Value),
    field("pOffset", 24, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetDescriptorSetLayoutSizeEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("layout", 8, Handle(20, Required), Value),
    field("pLayoutSizeInBytes", 16, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetDescriptorSetLayoutSupport: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkDescriptorSetLayoutCreateInfo), Pointer(Fixed(1))),
    field("pSupport", 16, Structure(&VkDescriptorSetLayoutSupport), Pointer(Fixed(1))).output(),
];
static vkGetDeviceAccelerationStructureCompatibilityKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pVersionInfo", 8, Structure(&VkAccelerationStructureVersionInfoKHR), Pointer(Fixed(1))),
    field("pCompatibility", 16, Enum(e::VkAccelerationStructureCompatibilityKHR), Pointer(Fixed(1))).output(),
];
static vkGetDeviceBufferMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkDeviceBufferMemoryRequirements), Pointer(Fixed(1))),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements2), Pointer(Fixed(1))).output(),
];
static vkGetDeviceGroupPeerMemoryFeatures: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("heapIndex", 8, Number(U32), Value),
    field("localDeviceIndex", 16, Number(U32), Value),
    field("remoteDeviceIndex", 24, Number(U32), Value),
    field("pPeerMemoryFeatures", 32, Flags(4, e::VkPeerMemoryFeatureFlagBits), Pointer(Fixed(1))).output(),
];
static vkGetDeviceGroupPresentCapabilitiesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pDeviceGroupPresentCapabilities", 8, Structure(&VkDeviceGroupPresentCapabilitiesKHR), Pointer(Fixed(1))).output(),
];
static vkGetDeviceGroupSurfacePresentModesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("surface", 8, Handle(1000000000, Ignorable), Value),
    field("pModes", 16, Flags(4, e::VkDeviceGroupPresentModeFlagBitsKHR), Pointer(Fixed(1))).output(),
];
static vkGetDeviceImageMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkDeviceImageMemoryRequirements), Pointer(Fixed(1))),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements2), Pointer(Fixed(1))).output(),
];
static vkGetDeviceImageSparseMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkDeviceImageMemoryRequirements), Pointer(Fixed(1))),
    field("pSparseMemoryRequirementCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSparseMemoryRequirements", 24, Structure(&VkSparseImageMemoryRequirements2), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetDeviceImageSubresourceLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkDeviceImageSubresourceInfo), Pointer(Fixed(1))),
    field("pLayout", 16, Structure(&VkSubresourceLayout2), Pointer(Fixed(1))).output(),
];
static vkGetDeviceMemoryCommitment: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memory", 8, Handle(8, Required), Value),
    field("pCommittedMemoryInBytes", 16, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetDeviceMemoryOpaqueCaptureAddress: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkDeviceMemoryOpaqueCaptureAddressInfo), Pointer(Fixed(1))),
];
static vkGetDeviceQueue: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("queueFamilyIndex", 8, Number(U32), Value),
    field("queueIndex", 16, Number(U32), Value),
    field("pQueue", 24, Handle(4, Fetched), Pointer(Fixed(1))).output(),
];
static vkGetDeviceQueue2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pQueueInfo", 8, Structure(&VkDeviceQueueInfo2), Pointer(Fixed(1))),
    field("pQueue", 16, Handle(4, Fetched), Pointer(Fixed(1))).output(),
];
static vkGetEventStatus: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("event", 8, Handle(11, Required), Value),
];
static vkGetFenceStatus: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("fence", 8, Handle(7, Required), Value),
];
static vkGetGeneratedCommandsMemoryRequirementsEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkGeneratedCommandsMemoryRequirementsInfoEXT), Pointer(Fixed(1))),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements2), Pointer(Fixed(1))).output(),
];
static vkGetImageDrmFormatModifierPropertiesEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("pProperties", 16, Structure(&VkImageDrmFormatModifierPropertiesEXT), Pointer(Fixed(1))).output(),
];
static vkGetImageMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements), Pointer(Fixed(1))).output(),
];
static vkGetImageMemoryRequirements2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkImageMemoryRequirementsInfo2), Pointer(Fixed(1))),
    field("pMemoryRequirements", 16, Structure(&VkMemoryRequirements2), Pointer(Fixed(1))).output(),
];
static vkGetImageOpaqueCaptureDescriptorDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkImageCaptureDescriptorDataInfoEXT), Pointer(Fixed(1))),
];
static vkGetImageSparseMemoryRequirements: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("pSparseMemoryRequirementCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSparseMemoryRequirements", 24, Structure(&VkSparseImageMemoryRequirements), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetImageSparseMemoryRequirements2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkImageSparseMemoryRequirementsInfo2), Pointer(Fixed(1))),
    field("pSparseMemoryRequirementCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSparseMemoryRequirements", 24, Structure(&VkSparseImageMemoryRequirements2), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetImageSubresourceLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("pSubresource", 16, Structure(&VkImageSubresource), Pointer(Fixed(1))),
    field("pLayout", 24, Structure(&VkSubresourceLayout), Pointer(Fixed(1))).output(),
];
static vkGetImageSubresourceLayout2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("image", 8, Handle(10, Required), Value),
    field("pSubresource", 16, Structure(&VkImageSubresource2), Pointer(Fixed(1))),
    field("pLayout", 24, Structure(&VkSubresourceLayout2), Pointer(Fixed(1))).output(),
];
static vkGetImageViewOpaqueCaptureDescriptorDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkImageViewCaptureDescriptorDataInfoEXT), Pointer(Fixed(1))),
];
static vkGetMemoryFdKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pGetFdInfo", 8, Structure(&VkMemoryGetFdInfoKHR), Pointer(Fixed(1))),
    field("pFd", 16, Number(I32), Pointer(Fixed(1))).output(),
];
static vkGetMemoryFdPropertiesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("handleType", 8, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
    field("fd", 16, Number(I32), Value),
    field("pMemoryFdProperties", 24, Structure(&VkMemoryFdPropertiesKHR), Pointer(Fixed(1))).output(),
];
static vkGetMemoryHostPointerPropertiesEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("handleType", 8, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
    field("pMemoryHostPointerProperties", 24, Structure(&VkMemoryHostPointerPropertiesEXT), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceCalibrateableTimeDomainsKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pTimeDomainCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pTimeDomains", 16, Enum(e::VkTimeDomainKHR), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceExternalBufferProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pExternalBufferInfo", 8, Structure(&VkPhysicalDeviceExternalBufferInfo), Pointer(Fixed(1))),
    field("pExternalBufferProperties", 16, Structure(&VkExternalBufferProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceExternalFenceProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pExternalFenceInfo", 8, Structure(&VkPhysicalDeviceExternalFenceInfo), Pointer(Fixed(1))),
    field("pExternalFenceProperties", 16, Structure(&VkExternalFenceProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceExternalSemaphoreProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pExternalSemaphoreInfo", 8, Structure(&VkPhysicalDeviceExternalSemaphoreInfo), Pointer(Fixed(1))),
    field("pExternalSemaphoreProperties", 16, Structure(&VkExternalSemaphoreProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceFeatures: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pFeatures", 8, Structure(&VkPhysicalDeviceFeatures), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceFeatures2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pFeatures", 8, Structure(&VkPhysicalDeviceFeatures2), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceFormatProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("format", 8, Enum(e::VkFormat), Value),
    field("pFormatProperties", 16, Structure(&VkFormatProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceFormatProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("format", 8, Enum(e::VkFormat), Value),
    field("pFormatProperties", 16, Structure(&VkFormatProperties2), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceFragmentShadingRatesKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pFragmentShadingRateCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pFragmentShadingRates", 16, Structure(&VkPhysicalDeviceFragmentShadingRateKHR), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceImageFormatProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("format", 8, Enum(e::VkFormat), Value),
    field("type", 16, Enum(e::VkImageType), Value),
    field("tiling", 24, Enum(e::VkImageTiling), Value),
    field("usage", 32, Flags(4, e::VkImageUsageFlagBits), Value),
    field("flags", 40, Flags(4, e::VkImageCreateFlagBits), Value),
    field("pImageFormatProperties", 48, Structure(&VkImageFormatProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceImageFormatProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pImageFormatInfo", 8, Structure(&VkPhysicalDeviceImageFormatInfo2), Pointer(Fixed(1))),
    field("pImageFormatProperties", 16, Structure(&VkImageFormatProperties2), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceMemoryProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pMemoryProperties", 8, Structure(&VkPhysicalDeviceMemoryProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceMemoryProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pMemoryProperties", 8, Structure(&VkPhysicalDeviceMemoryProperties2), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceMultisamplePropertiesEXT: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("samples", 8, Flags(4, e::VkSampleCountFlagBits), Value),
    field("pMultisampleProperties", 16, Structure(&VkMultisamplePropertiesEXT), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDevicePresentRectanglesKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("surface", 8, Handle(1000000000, Ignorable), Value),
    field("pRectCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pRects", 24, Structure(&VkRect2D), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pProperties", 8, Structure(&VkPhysicalDeviceProperties), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pProperties", 8, Structure(&VkPhysicalDeviceProperties2), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceQueueFamilyProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pQueueFamilyPropertyCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pQueueFamilyProperties", 16, Structure(&VkQueueFamilyProperties), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceQueueFamilyProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pQueueFamilyPropertyCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pQueueFamilyProperties", 16, Structure(&VkQueueFamilyProperties2), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceSparseImageFormatProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("format", 8, Enum(e::VkFormat), Value),
    field("type", 16, Enum(e::VkImageType), Value),
    field("samples", 24, Flags(4, e::VkSampleCountFlagBits), Value),
    field("usage", 32, Flags(4, e::VkImageUsageFlagBits), Value),
    field("tiling", 40, Enum(e::VkImageTiling), Value),
    field("pPropertyCount", 48, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 56, Structure(&VkSparseImageFormatProperties), Pointer(Behind(48, 0))).optional().output(),
];
static vkGetPhysicalDeviceSparseImageFormatProperties2: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pFormatInfo", 8, Structure(&VkPhysicalDeviceSparseImageFormatInfo2), Pointer(Fixed(1))),
    field("pPropertyCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 24, Structure(&VkSparseImageFormatProperties2), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceSurfaceCapabilities2KHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pSurfaceInfo", 8, Structure(&VkPhysicalDeviceSurfaceInfo2KHR), Pointer(Fixed(1))),
    field("pSurfaceCapabilities", 16, Structure(&VkSurfaceCapabilities2KHR), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceSurfaceCapabilitiesKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("surface", 8, Handle(1000000000, Ignorable), Value),
    field("pSurfaceCapabilities", 16, Structure(&VkSurfaceCapabilitiesKHR), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceSurfaceFormats2KHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pSurfaceInfo", 8, Structure(&VkPhysicalDeviceSurfaceInfo2KHR), Pointer(Fixed(1))),
    field("pSurfaceFormatCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSurfaceFormats", 24, Structure(&VkSurfaceFormat2KHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceSurfaceFormatsKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("surface", 8, Handle(1000000000, Ignorable), Value),
    field("pSurfaceFormatCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSurfaceFormats", 24, Structure(&VkSurfaceFormatKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceSurfacePresentModesKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("surface", 8, Handle(1000000000, Ignorable), Value),
    field("pPresentModeCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pPresentModes", 24, Enum(e::VkPresentModeKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceSurfaceSupportKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("queueFamilyIndex", 8, Number(U32), Value),
    field("surface", 16, Handle(1000000000, Ignorable), Value),
    field("pSupported", 24, Number(Bool), Pointer(Fixed(1))).output(),
];
static vkGetPhysicalDeviceToolProperties: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pToolCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pToolProperties", 16, Structure(&VkPhysicalDeviceToolProperties), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceWaylandPresentationSupportKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("queueFamilyIndex", 8, Number(U32), Value),
];
static vkGetPhysicalDeviceXcbPresentationSupportKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("queueFamilyIndex", 8, Number(U32), Value),
    field("visual_id", 24, Number(U32), Value),
];
static vkGetPhysicalDeviceXlibPresentationSupportKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("queueFamilyIndex", 8, Number(U32), Value),
    field("visualID", 24, Number(U64), Value),
];
static vkGetPipelineCacheData: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipelineCache", 8, Handle(16, Required), Value),
    field("pDataSize", 16, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetPipelineExecutableInternalRepresentationsKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pExecutableInfo", 8, Structure(&VkPipelineExecutableInfoKHR), Pointer(Fixed(1))),
    field("pInternalRepresentationCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pInternalRepresentations", 24, Structure(&VkPipelineExecutableInternalRepresentationKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPipelineExecutablePropertiesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pPipelineInfo", 8, Structure(&VkPipelineInfoKHR), Pointer(Fixed(1))),
    field("pExecutableCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 24, Structure(&VkPipelineExecutablePropertiesKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPipelineExecutableStatisticsKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pExecutableInfo", 8, Structure(&VkPipelineExecutableInfoKHR), Pointer(Fixed(1))),
    field("pStatisticCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pStatistics", 24, Structure(&VkPipelineExecutableStatisticKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPrivateData: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("objectType", 8, Enum(e::VkObjectType), Value),
    field("objectHandle", 16, AnyHandle(8), Value),
    field("privateDataSlot", 24, Handle(1000295000, Required), Value),
    field("pData", 32, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetQueryPoolResults: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("firstQuery", 16, Number(U32), Value),
    field("queryCount", 24, Number(U32), Value),
    field("dataSize", 32, Number(U64), Value),
    field("stride", 48, Number(U64), Value),
    field("flags", 56, Flags(4, e::VkQueryResultFlagBits), Value),
];
static vkGetRayTracingCaptureReplayShaderGroupHandlesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipeline", 8, Handle(19, Required), Value),
    field("firstGroup", 16, Number(U32), Value),
    field("groupCount", 24, Number(U32), Value),
    field("dataSize", 32, Number(U64), Value),
];
static vkGetRayTracingShaderGroupHandlesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipeline", 8, Handle(19, Required), Value),
    field("firstGroup", 16, Number(U32), Value),
    field("groupCount", 24, Number(U32), Value),
    field("dataSize", 32, Number(U64), Value),
];
static vkGetRayTracingShaderGroupStackSizeKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipeline", 8, Handle(19, Required), Value),
    field("group", 16, Number(U32), Value),
    field("groupShader", 24, Enum(e::VkShaderGroupShaderKHR), Value),
];
static vkGetRenderAreaGranularity: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("renderPass", 8, Handle(18, Required), Value),
    field("pGranularity", 16, Structure(&VkExtent2D), Pointer(Fixed(1))).output(),
];
static vkGetRenderingAreaGranularity: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pRenderingAreaInfo", 8, Structure(&VkRenderingAreaInfo), Pointer(Fixed(1))),
    field("pGranularity", 16, Structure(&VkExtent2D), Pointer(Fixed(1))).output(),
];
static vkGetSamplerOpaqueCaptureDescriptorDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkSamplerCaptureDescriptorDataInfoEXT), Pointer(Fixed(1))),
];
static vkGetSemaphoreCounterValue: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("semaphore", 8, Handle(5, Required), Value),
    field("pValue", 16, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetShaderBinaryDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("shader", 8, Handle(1000482000, Required), Value),
    field("pDataSize", 16, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetSwapchainImagesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pSwapchainImageCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pSwapchainImages", 24, Handle(10, Fetched), Pointer(Behind(16, 0))).optional().output(),
];
static vkInvalidateMappedMemoryRanges: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memoryRangeCount", 8, Number(U32), Value),
    field("pMemoryRanges", 16, Structure(&VkMappedMemoryRange), Pointer(Count32(8))),
];
static vkMapMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memory", 8, Handle(8, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("size", 24, Number(U64), Value),
    field("flags", 32, Flags(4, e::VkMemoryMapFlagBits), Value),
];
static vkMapMemory2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pMemoryMapInfo", 8, Structure(&VkMemoryMapInfo), Pointer(Fixed(1))),
];
static vkMergePipelineCaches: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("dstCache", 8, Handle(16, Required), Value),
    field("srcCacheCount", 16, Number(U32), Value),
    field("pSrcCaches", 24, Handle(16, Required), Pointer(Count32(16))),
];
static vkQueueBeginDebugUtilsLabelEXT: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("pLabelInfo", 8, Structure(&VkDebugUtilsLabelEXT), Pointer(Fixed(1))),
];
static vkQueueBindSparse: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("bindInfoCount", 8, Number(U32), Value),
    field("fence", 24, Handle(7, Nullable), Value),
    field("pBindInfo", 16, Structure(&VkBindSparseInfo), Pointer(Count32(8))),
];
static vkQueueEndDebugUtilsLabelEXT: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
];
static vkQueueInsertDebugUtilsLabelEXT: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("pLabelInfo", 8, Structure(&VkDebugUtilsLabelEXT), Pointer(Fixed(1))),
];
static vkQueuePresentKHR: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("pPresentInfo", 8, Structure(&VkPresentInfoKHR), Pointer(Fixed(1))),
];
static vkQueueSubmit: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("submitCount", 8, Number(U32), Value),
    field("fence", 24, Handle(7, Nullable), Value),
    field("pSubmits", 16, Structure(&VkSubmitInfo), Pointer(Count32(8))),
];
static vkQueueSubmit2: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("submitCount", 8, Number(U32), Value),
    field("fence", 24, Handle(7, Nullable), Value),
    field("pSubmits", 16, Structure(&VkSubmitInfo2), Pointer(Count32(8))),
];
static vkQueueWaitIdle: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
];
static vkResetCommandBuffer: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("flags", 8, Flags(4, e::VkCommandBufferResetFlagBits), Value),
];
static vkResetCommandPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("commandPool", 8, Handle(25, Required), Value),
    field("flags", 16, Flags(4, e::VkCommandPoolResetFlagBits), Value),
];
static vkResetDescriptorPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorPool", 8, Handle(22, Required), Value),
    field("flags", 16, Flags(4, e::VkDescriptorPoolResetFlags), Value),
];
static vkResetEvent: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("event", 8, Handle(11, Required), Value),
];
static vkResetFences: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("fenceCount", 8, Number(U32), Value),
    field("pFences", 16, Handle(7, Required), Pointer(Count32(8))),
];
static vkResetQueryPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("firstQuery", 16, Number(U32), Value),
    field("queryCount", 24, Number(U32), Value),
];
static vkSetDebugUtilsObjectNameEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pNameInfo", 8, Structure(&VkDebugUtilsObjectNameInfoEXT), Pointer(Fixed(1))),
];
static vkSetDebugUtilsObjectTagEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pTagInfo", 8, Structure(&VkDebugUtilsObjectTagInfoEXT), Pointer(Fixed(1))),
];
static vkSetDeviceMemoryPriorityEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memory", 8, Handle(8, Required), Value),
    field("priority", 16, Number(F32), Value),
];
static vkSetEvent: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("event", 8, Handle(11, Required), Value),
];
static vkSetPrivateData: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("objectType", 8, Enum(e::VkObjectType), Value),
    field("objectHandle", 16, AnyHandle(8), Value),
    field("privateDataSlot", 24, Handle(1000295000, Required), Value),
    field("data", 32, Number(U64), Value),
];
static vkSignalSemaphore: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pSignalInfo", 8, Structure(&VkSemaphoreSignalInfo), Pointer(Fixed(1))),
];
static vkSubmitDebugUtilsMessageEXT: &[Field] = &[
    field("instance", 0, Handle(1, Required), Value),
    field("messageSeverity", 8, Flags(4, e::VkDebugUtilsMessageSeverityFlagBitsEXT), Value),
    field("messageTypes", 16, Flags(4, e::VkDebugUtilsMessageTypeFlagBitsEXT), Value),
    field("pCallbackData", 24, Structure(&VkDebugUtilsMessengerCallbackDataEXT), Pointer(Fixed(1))),
];
static vkTransitionImageLayout: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("transitionCount", 8, Number(U32), Value),
    field("pTransitions", 16, Structure(&VkHostImageLayoutTransitionInfo), Pointer(Count32(8))),
];
static vkTrimCommandPool: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("commandPool", 8, Handle(25, Required), Value),
    field("flags", 16, Flags(4, e::VkCommandPoolTrimFlags), Value),
];
static vkUnmapMemory: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("memory", 8, Handle(8, Required), Value),
];
static vkUnmapMemory2: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pMemoryUnmapInfo", 8, Structure(&VkMemoryUnmapInfo), Pointer(Fixed(1))),
];
static vkUpdateDescriptorSetWithTemplate: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorSet", 8, Handle(23, Required), Value),
    field("descriptorUpdateTemplate", 16, Handle(1000085000, Required), Value),
];
static vkUpdateDescriptorSets: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("descriptorWriteCount", 8, Number(U32), Value),
    field("descriptorCopyCount", 24, Number(U32), Value),
    field("pDescriptorWrites", 16, Structure(&VkWriteDescriptorSet), Pointer(Count32(8))),
    field("pDescriptorCopies", 32, Structure(&VkCopyDescriptorSet), Pointer(Count32(24))),
];
static vkUpdateIndirectExecutionSetPipelineEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("indirectExecutionSet", 8, Handle(1000572001, Required), Value),
    field("executionSetWriteCount", 16, Number(U32), Value),
    field("pExecutionSetWrites", 24, Structure(&VkWriteIndirectExecutionSetPipelineEXT), Pointer(Count32(16))),
];
static vkUpdateIndirectExecutionSetShaderEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("indirectExecutionSet", 8, Handle(1000572001, Required), Value),
    field("executionSetWriteCount", 16, Number(U32), Value),
    field("pExecutionSetWrites", 24, Structure(&VkWriteIndirectExecutionSetShaderEXT), Pointer(Count32(16))),
];
static vkWaitForFences: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("fenceCount", 8, Number(U32), Value),
    field("waitAll", 24, Number(Bool), Value),
    field("timeout", 32, Number(U64), Value),
    field("pFences", 16, Handle(7, Required), Pointer(Count32(8))),
];
static vkWaitForPresentKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("presentId", 16, Number(U64), Value),
    field("timeout", 24, Number(U64), Value),
];
static vkWaitSemaphores: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pWaitInfo", 8, Structure(&VkSemaphoreWaitInfo), Pointer(Fixed(1))),
    field("timeout", 16, Number(U64), Value),
];
static vkWriteAccelerationStructuresPropertiesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("accelerationStructureCount", 8, Number(U32), Value),
    field("queryType", 24, Enum(e::VkQueryType), Value),
    field("dataSize", 32, Number(U64), Value),
    field("stride", 48, Number(U64), Value),
    field("pAccelerationStructures", 16, Handle(1000150000, Required), Pointer(Count32(8))),
];
static vkAntiLagUpdateAMD: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pData", 8, Structure(&VkAntiLagDataAMD), Pointer(Fixed(1))),
];
static vkCmdBeginConditionalRendering2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pConditionalRenderingBegin", 8, Structure(&VkConditionalRenderingBeginInfo2EXT), Pointer(Fixed(1))),
];
static vkCmdBeginCustomResolveEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBeginCustomResolveInfo", 8, Structure(&VkBeginCustomResolveInfoEXT), Pointer(Fixed(1))).optional(),
];
static vkCmdBeginPerTileExecutionQCOM: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPerTileBeginInfo", 8, Structure(&VkPerTileBeginInfoQCOM), Pointer(Fixed(1))),
];
static vkCmdBeginTransformFeedback2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstCounterRange", 8, Number(U32), Value),
    field("counterRangeCount", 16, Number(U32), Value),
    field("pCounterInfos", 24, Structure(&VkBindTransformFeedbackBuffer2InfoEXT), Pointer(Count32(16))).optional(),
];
static vkCmdBindIndexBuffer3KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkBindIndexBuffer3InfoKHR), Pointer(Fixed(1))),
];
static vkCmdBindInvocationMaskHUAWEI: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("imageView", 8, Handle(14, Nullable), Value),
    field("imageLayout", 16, Enum(e::VkImageLayout), Value),
];
static vkCmdBindResourceHeapEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBindInfo", 8, Structure(&VkBindHeapInfoEXT), Pointer(Fixed(1))),
];
static vkCmdBindSamplerHeapEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pBindInfo", 8, Structure(&VkBindHeapInfoEXT), Pointer(Fixed(1))),
];
static vkCmdBindShadingRateImageNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("imageView", 8, Handle(14, Nullable), Value),
    field("imageLayout", 16, Enum(e::VkImageLayout), Value),
];
static vkCmdBindTileMemoryQCOM: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pTileMemoryBindInfo", 8, Structure(&VkTileMemoryBindInfoQCOM), Pointer(Fixed(1))).optional(),
];
static vkCmdBindTransformFeedbackBuffers2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstBinding", 8, Number(U32), Value),
    field("bindingCount", 16, Number(U32), Value),
    field("pBindingInfos", 24, Structure(&VkBindTransformFeedbackBuffer2InfoEXT), Pointer(Count32(16))).optional(),
];
static vkCmdBindVertexBuffers3KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstBinding", 8, Number(U32), Value),
    field("bindingCount", 16, Number(U32), Value),
    field("pBindingInfos", 24, Structure(&VkBindVertexBuffer3InfoKHR), Pointer(Count32(16))),
];
static vkCmdCopyImageToMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyMemoryInfo", 8, Structure(&VkCopyDeviceMemoryImageInfoKHR), Pointer(Fixed(1))).optional(),
];
static vkCmdCopyMemoryIndirectKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyMemoryIndirectInfo", 8, Structure(&VkCopyMemoryIndirectInfoKHR), Pointer(Fixed(1))),
];
static vkCmdCopyMemoryIndirectNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("copyBufferAddress", 8, Number(Address), Value),
    field("copyCount", 16, Number(U32), Value),
    field("stride", 24, Number(U32), Value),
];
static vkCmdCopyMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyMemoryInfo", 8, Structure(&VkCopyDeviceMemoryInfoKHR), Pointer(Fixed(1))).optional(),
];
static vkCmdCopyMemoryToImageIndirectKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyMemoryToImageIndirectInfo", 8, Structure(&VkCopyMemoryToImageIndirectInfoKHR), Pointer(Fixed(1))),
];
static vkCmdCopyMemoryToImageIndirectNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("copyBufferAddress", 8, Number(Address), Value),
    field("copyCount", 16, Number(U32), Value),
    field("stride", 24, Number(U32), Value),
    field("dstImage", 32, Handle(10, Required), Value),
    field("dstImageLayout", 40, Enum(e::VkImageLayout), Value),
    field("pImageSubresources", 48, Structure(&VkImageSubresourceLayers), Pointer(Count32(16))),
];
static vkCmdCopyMemoryToImageKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pCopyMemoryInfo", 8, Structure(&VkCopyDeviceMemoryImageInfoKHR), Pointer(Fixed(1))).optional(),
];
static vkCmdCopyQueryPoolResultsToMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("queryPool", 8, Handle(12, Required), Value),
    field("firstQuery", 16, Number(U32), Value),
    field("queryCount", 24, Number(U32), Value),
    field("pDstRange", 32, Structure(&VkStridedDeviceAddressRangeKHR), Pointer(Fixed(1))),
    field("dstFlags", 40, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("queryResultFlags", 48, Flags(4, e::VkQueryResultFlagBits), Value),
];
static vkCmdDecompressMemoryEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDecompressMemoryInfoEXT", 8, Structure(&VkDecompressMemoryInfoEXT), Pointer(Fixed(1))),
];
static vkCmdDecompressMemoryIndirectCountEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("decompressionMethod", 8, Flags(8, e::VkMemoryDecompressionMethodFlagBitsEXT), Value),
    field("indirectCommandsAddress", 16, Number(Address), Value),
    field("indirectCommandsCountAddress", 24, Number(Address), Value),
    field("maxDecompressionCount", 32, Number(U32), Value),
    field("stride", 40, Number(U32), Value),
];
static vkCmdDecompressMemoryIndirectCountNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("indirectCommandsAddress", 8, Number(Address), Value),
    field("indirectCommandsCountAddress", 16, Number(Address), Value),
    field("stride", 24, Number(U32), Value),
];
static vkCmdDecompressMemoryNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("decompressRegionCount", 8, Number(U32), Value),
    field("pDecompressMemoryRegions", 16, Structure(&VkDecompressMemoryRegionNV), Pointer(Count32(8))),
];
static vkCmdDispatchIndirect2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDispatchIndirect2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDispatchTileQCOM: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDispatchTileInfo", 8, Structure(&VkDispatchTileInfoQCOM), Pointer(Fixed(1))),
];
static vkCmdDrawClusterHUAWEI: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("groupCountX", 8, Number(U32), Value),
    field("groupCountY", 16, Number(U32), Value),
    field("groupCountZ", 24, Number(U32), Value),
];
static vkCmdDrawClusterIndirectHUAWEI: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
];
static vkCmdDrawIndexedIndirect2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirect2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawIndexedIndirectCount2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirectCount2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawIndirect2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirect2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawIndirectByteCount2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("instanceCount", 8, Number(U32), Value),
    field("firstInstance", 16, Number(U32), Value),
    field("pCounterInfo", 24, Structure(&VkBindTransformFeedbackBuffer2InfoEXT), Pointer(Fixed(1))),
    field("counterOffset", 32, Number(U32), Value),
    field("vertexStride", 40, Number(U32), Value),
];
static vkCmdDrawIndirectCount2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirectCount2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawMeshTasksIndirect2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirect2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawMeshTasksIndirectCount2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkDrawIndirectCount2InfoKHR), Pointer(Fixed(1))),
];
static vkCmdDrawMeshTasksIndirectCountNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("countBuffer", 24, Handle(9, Required), Value),
    field("countBufferOffset", 32, Number(U64), Value),
    field("maxDrawCount", 40, Number(U32), Value),
    field("stride", 48, Number(U32), Value),
];
static vkCmdDrawMeshTasksIndirectNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("buffer", 8, Handle(9, Required), Value),
    field("offset", 16, Number(U64), Value),
    field("drawCount", 24, Number(U32), Value),
    field("stride", 32, Number(U32), Value),
];
static vkCmdDrawMeshTasksNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("taskCount", 8, Number(U32), Value),
    field("firstTask", 16, Number(U32), Value),
];
static vkCmdEndPerTileExecutionQCOM: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPerTileEndInfo", 8, Structure(&VkPerTileEndInfoQCOM), Pointer(Fixed(1))),
];
static vkCmdEndRendering2KHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pRenderingEndInfo", 8, Structure(&VkRenderingEndInfoKHR), Pointer(Fixed(1))).optional(),
];
static vkCmdEndTransformFeedback2EXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstCounterRange", 8, Number(U32), Value),
    field("counterRangeCount", 16, Number(U32), Value),
    field("pCounterInfos", 24, Structure(&VkBindTransformFeedbackBuffer2InfoEXT), Pointer(Count32(16))).optional(),
];
static vkCmdFillMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDstRange", 8, Structure(&VkDeviceAddressRangeKHR), Pointer(Fixed(1))),
    field("dstFlags", 16, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("data", 24, Number(U32), Value),
];
static vkCmdPushDataEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pPushDataInfo", 8, Structure(&VkPushDataInfoEXT), Pointer(Fixed(1))),
];
static vkCmdSetCoarseSampleOrderNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("sampleOrderType", 8, Enum(e::VkCoarseSampleOrderTypeNV), Value),
    field("customSampleOrderCount", 16, Number(U32), Value),
    field("pCustomSampleOrders", 24, Structure(&VkCoarseSampleOrderCustomNV), Pointer(Count32(16))),
];
static vkCmdSetComputeOccupancyPriorityNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pParameters", 8, Structure(&VkComputeOccupancyPriorityParametersNV), Pointer(Fixed(1))),
];
static vkCmdSetDispatchParametersARM: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDispatchParameters", 8, Structure(&VkDispatchParametersARM), Pointer(Fixed(1))),
];
static vkCmdSetExclusiveScissorEnableNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstExclusiveScissor", 8, Number(U32), Value),
    field("exclusiveScissorCount", 16, Number(U32), Value),
    field("pExclusiveScissorEnables", 24, Number(Bool), Pointer(Count32(16))),
];
static vkCmdSetExclusiveScissorNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstExclusiveScissor", 8, Number(U32), Value),
    field("exclusiveScissorCount", 16, Number(U32), Value),
    field("pExclusiveScissors", 24, Structure(&VkRect2D), Pointer(Count32(16))),
];
static vkCmdSetFragmentShadingRateEnumNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("shadingRate", 8, Enum(e::VkFragmentShadingRateNV), Value),
    field("combinerOps", 16, Enum(e::VkFragmentShadingRateCombinerOpKHR), Pointer(Fixed(2))),
];
static vkCmdSetPrimitiveRestartIndexEXT: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("primitiveRestartIndex", 8, Number(U32), Value),
];
static vkCmdSetViewportShadingRatePaletteNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstViewport", 8, Number(U32), Value),
    field("viewportCount", 16, Number(U32), Value),
    field("pShadingRatePalettes", 24, Structure(&VkShadingRatePaletteNV), Pointer(Count32(16))),
];
static vkCmdSetViewportWScalingNV: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("firstViewport", 8, Number(U32), Value),
    field("viewportCount", 16, Number(U32), Value),
    field("pViewportWScalings", 24, Structure(&VkViewportWScalingNV), Pointer(Count32(16))),
];
static vkCmdUpdateMemoryKHR: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pDstRange", 8, Structure(&VkDeviceAddressRangeKHR), Pointer(Fixed(1))),
    field("dstFlags", 16, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("dataSize", 24, Number(U64), Value),
    field("pData", 32, Number(U8), Pointer(Count64(24))),
];
static vkCmdWriteMarkerToMemoryAMD: &[Field] = &[
    field("commandBuffer", 0, Handle(6, Required), Value),
    field("pInfo", 8, Structure(&VkMemoryMarkerInfoAMD), Pointer(Fixed(1))),
];
static vkCreateAccelerationStructure2KHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pCreateInfo", 8, Structure(&VkAccelerationStructureCreateInfo2KHR), Pointer(Fixed(1))),
    field("pAccelerationStructure", 24, Handle(1000150000, Made), Pointer(Fixed(1))).output(),
];
static vkDisplayPowerControlEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("display", 8, Handle(1000002000, Ignorable), Value),
    field("pDisplayPowerInfo", 16, Structure(&VkDisplayPowerInfoEXT), Pointer(Fixed(1))),
];
static vkGetAccelerationStructureHandleNV: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("accelerationStructure", 8, Handle(1000165000, Ignorable), Value),
    field("dataSize", 16, Number(U64), Value),
];
static vkGetDeviceFaultDebugInfoKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pDebugInfo", 8, Structure(&VkDeviceFaultDebugInfoKHR), Pointer(Fixed(1))).output(),
];
static vkGetDeviceFaultInfoEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pFaultCounts", 8, Structure(&VkDeviceFaultCountsEXT), Pointer(Fixed(1))).output(),
    field("pFaultInfo", 16, Structure(&VkDeviceFaultInfoEXT), Pointer(Fixed(1))).optional().output(),
];
static vkGetDeviceFaultReportsKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("timeout", 8, Number(U64), Value),
    field("pFaultCounts", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pFaultInfo", 24, Structure(&VkDeviceFaultInfoKHR), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetDynamicRenderingTilePropertiesQCOM: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pRenderingInfo", 8, Structure(&VkRenderingInfo), Pointer(Fixed(1))),
    field("pProperties", 16, Structure(&VkTilePropertiesQCOM), Pointer(Fixed(1))).output(),
];
static vkGetFenceFdKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pGetFdInfo", 8, Structure(&VkFenceGetFdInfoKHR), Pointer(Fixed(1))),
    field("pFd", 16, Number(I32), Pointer(Fixed(1))).output(),
];
static vkGetFramebufferTilePropertiesQCOM: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("framebuffer", 8, Handle(24, Required), Value),
    field("pPropertiesCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 24, Structure(&VkTilePropertiesQCOM), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetImageOpaqueCaptureDataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("imageCount", 8, Number(U32), Value),
    field("pImages", 16, Handle(10, Required), Pointer(Count32(8))),
    field("pDatas", 24, Structure(&VkHostAddressRangeEXT), Pointer(Count32(8))).output(),
];
static vkGetImageViewAddressNVX: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("imageView", 8, Handle(14, Ignorable), Value),
    field("pProperties", 16, Structure(&VkImageViewAddressPropertiesNVX), Pointer(Fixed(1))).output(),
];
static vkGetMemoryRemoteAddressNV: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pMemoryGetRemoteAddressInfo", 8, Structure(&VkMemoryGetRemoteAddressInfoNV), Pointer(Fixed(1))),
    field("pAddress", 16, Number(Address), Pointer(Fixed(1))).output(),
];
static vkGetPastPresentationTimingEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pPastPresentationTimingInfo", 8, Structure(&VkPastPresentationTimingInfoEXT), Pointer(Fixed(1))),
    field("pPastPresentationTimingProperties", 16, Structure(&VkPastPresentationTimingPropertiesEXT), Pointer(Fixed(1))).output(),
];
static vkGetPastPresentationTimingGOOGLE: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pPresentationTimingCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pPresentationTimings", 24, Structure(&VkPastPresentationTimingGOOGLE), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pPropertyCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 16, Structure(&VkCooperativeMatrixFlexibleDimensionsPropertiesNV), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceCooperativeMatrixProperties2EXT: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pCooperativeMatrixInfo", 8, Structure(&VkPhysicalDeviceCooperativeMatrixInfo2EXT), Pointer(Fixed(1))),
    field("pPropertyCount", 16, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 24, Structure(&VkCooperativeMatrixProperties2EXT), Pointer(Behind(16, 0))).optional().output(),
];
static vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pPropertyCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 16, Structure(&VkCooperativeMatrixPropertiesKHR), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceCooperativeMatrixPropertiesNV: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pPropertyCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pProperties", 16, Structure(&VkCooperativeMatrixPropertiesNV), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPhysicalDeviceDescriptorSizeEXT: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("descriptorType", 8, Enum(e::VkDescriptorType), Value),
];
static vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV: &[Field] = &[
    field("physicalDevice", 0, Handle(2, Required), Value),
    field("pCombinationCount", 8, Number(U32), Pointer(Fixed(1))).output(),
    field("pCombinations", 16, Structure(&VkFramebufferMixedSamplesCombinationNV), Pointer(Behind(8, 0))).optional().output(),
];
static vkGetPipelineIndirectDeviceAddressNV: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pInfo", 8, Structure(&VkPipelineIndirectDeviceAddressInfoNV), Pointer(Fixed(1))),
];
static vkGetRefreshCycleDurationGOOGLE: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pDisplayTimingProperties", 16, Structure(&VkRefreshCycleDurationGOOGLE), Pointer(Fixed(1))).output(),
];
static vkGetSemaphoreFdKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pGetFdInfo", 8, Structure(&VkSemaphoreGetFdInfoKHR), Pointer(Fixed(1))),
    field("pFd", 16, Number(I32), Pointer(Fixed(1))).output(),
];
static vkGetShaderInfoAMD: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pipeline", 8, Handle(19, Required), Value),
    field("shaderStage", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("infoType", 24, Enum(e::VkShaderInfoTypeAMD), Value),
    field("pInfoSize", 32, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetSwapchainCounterEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("counter", 16, Flags(4, e::VkSurfaceCounterFlagBitsEXT), Value),
    field("pCounterValue", 24, Number(U64), Pointer(Fixed(1))).output(),
];
static vkGetSwapchainTimeDomainPropertiesEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pSwapchainTimeDomainProperties", 16, Structure(&VkSwapchainTimeDomainPropertiesEXT), Pointer(Fixed(1))).output(),
    field("pTimeDomainsCounter", 24, Number(U64), Pointer(Fixed(1))).optional().output(),
];
static vkGetSwapchainTimingPropertiesEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pSwapchainTimingProperties", 16, Structure(&VkSwapchainTimingPropertiesEXT), Pointer(Fixed(1))).output(),
    field("pSwapchainTimingPropertiesCounter", 24, Number(U64), Pointer(Fixed(1))).optional().output(),
];
static vkGetTensorOpaqueCaptureDataARM: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("tensorCount", 8, Number(U32), Value),
    field("pTensors", 16, Handle(1000460000, Required), Pointer(Count32(8))),
    field("pDatas", 24, Structure(&VkHostAddressRangeEXT), Pointer(Count32(8))).output(),
];
static vkImportFenceFdKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pImportFenceFdInfo", 8, Structure(&VkImportFenceFdInfoKHR), Pointer(Fixed(1))),
];
static vkImportSemaphoreFdKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pImportSemaphoreFdInfo", 8, Structure(&VkImportSemaphoreFdInfoKHR), Pointer(Fixed(1))),
];
static vkQueueSetPerfHintQCOM: &[Field] = &[
    field("queue", 0, Handle(4, Required), Value),
    field("pPerfHintInfo", 8, Structure(&VkPerfHintInfoQCOM), Pointer(Fixed(1))),
];
static vkRegisterCustomBorderColorEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pBorderColor", 8, Structure(&VkSamplerCustomBorderColorCreateInfoEXT), Pointer(Fixed(1))),
    field("requestIndex", 16, Number(Bool), Value),
    field("pIndex", 24, Number(U32), Pointer(Fixed(1))).output(),
];
static vkRegisterDeviceEventEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pDeviceEventInfo", 8, Structure(&VkDeviceEventInfoEXT), Pointer(Fixed(1))),
    field("pFence", 24, Handle(7, Made), Pointer(Fixed(1))).output(),
];
static vkRegisterDisplayEventEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("display", 8, Handle(1000002000, Ignorable), Value),
    field("pDisplayEventInfo", 16, Structure(&VkDisplayEventInfoEXT), Pointer(Fixed(1))),
    field("pFence", 32, Handle(7, Made), Pointer(Fixed(1))).output(),
];
static vkReleaseSwapchainImagesKHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("pReleaseInfo", 8, Structure(&VkReleaseSwapchainImagesInfoKHR), Pointer(Fixed(1))),
];
static vkSetHdrMetadataEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchainCount", 8, Number(U32), Value),
    field("pSwapchains", 16, Handle(1000001000, Required), Pointer(Count32(8))),
    field("pMetadata", 24, Structure(&VkHdrMetadataEXT), Pointer(Count32(8))),
];
static vkSetLocalDimmingAMD: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapChain", 8, Handle(1000001000, Required), Value),
    field("localDimmingEnable", 16, Number(Bool), Value),
];
static vkSetSwapchainPresentTimingQueueSizeEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("size", 16, Number(U32), Value),
];
static vkUnregisterCustomBorderColorEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("index", 8, Number(U32), Value),
];
static vkWaitForPresent2KHR: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("swapchain", 8, Handle(1000001000, Required), Value),
    field("pPresentWait2Info", 16, Structure(&VkPresentWait2InfoKHR), Pointer(Fixed(1))),
];
static vkWriteResourceDescriptorsEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("resourceCount", 8, Number(U32), Value),
    field("pResources", 16, Structure(&VkResourceDescriptorInfoEXT), Pointer(Count32(8))),
    field("pDescriptors", 24, Structure(&VkHostAddressRangeEXT), Pointer(Count32(8))),
];
static vkWriteSamplerDescriptorsEXT: &[Field] = &[
    field("device", 0, Handle(3, Required), Value),
    field("samplerCount", 8, Number(U32), Value),
    field("pSamplers", 16, Structure(&VkSamplerCreateInfo), Pointer(Count32(8))),
    field("pDescriptors", 24, Structure(&VkHostAddressRangeEXT), Pointer(Count32(8))),
];

/// In the order of their ids.
pub static COMMANDS: &[CommandInfo] = &[
    command(c"vkAcquireNextImage2KHR", id::ACQUIRE_NEXT_IMAGE2_KHR, Level::Device, Returns::Result, www_result, vkAcquireNextImage2KHR, handling(Replay::Hook).reporting_loss()),
    command(c"vkAcquireNextImageKHR", id::ACQUIRE_NEXT_IMAGE_KHR, Level::Device, Returns::Result, wwwwww_result, vkAcquireNextImageKHR, handling(Replay::Hook).reporting_loss()),
    command(c"vkAllocateCommandBuffers", id::ALLOCATE_COMMAND_BUFFERS, Level::Device, Returns::Result, www_result, vkAllocateCommandBuffers, handling(Replay::Call)),
    command(c"vkAllocateDescriptorSets", id::ALLOCATE_DESCRIPTOR_SETS, Level::Device, Returns::Result, www_result, vkAllocateDescriptorSets, handling(Replay::Call)),
    command(c"vkAllocateMemory", id::ALLOCATE_MEMORY, Level::Device, Returns::Result, wwww_result, vkAllocateMemory, handling(Replay::Hook).deciding_addresses()),
    command(c"vkBeginCommandBuffer", id::BEGIN_COMMAND_BUFFER, Level::Device, Returns::Result, ww_result, vkBeginCommandBuffer, handling(Replay::Call)),
    command(c"vkBindBufferMemory", id::BIND_BUFFER_MEMORY, Level::Device, Returns::Result, wwww_result, vkBindBufferMemory, handling(Replay::Hook).deciding_addresses()),
    command(c"vkBindBufferMemory2", id::BIND_BUFFER_MEMORY2, Level::Device, Returns::Result, wiw_result, vkBindBufferMemory2, handling(Replay::Hook).deciding_addresses()),
    command(c"vkBindBufferMemory2KHR", id::BIND_BUFFER_MEMORY2, Level::Device, Returns::Result, wiw_result, vkBindBufferMemory2, handling(Replay::Hook).deciding_addresses()),
    command(c"vkBindImageMemory", id::BIND_IMAGE_MEMORY, Level::Device, Returns::Result, wwww_result, vkBindImageMemory, handling(Replay::Hook)),
    command(c"vkBindImageMemory2", id::BIND_IMAGE_MEMORY2, Level::Device, Returns::Result, wiw_result, vkBindImageMemory2, handling(Replay::Hook)),
    command(c"vkBindImageMemory2KHR", id::BIND_IMAGE_MEMORY2, Level::Device, Returns::Result, wiw_result, vkBindImageMemory2, handling(Replay::Hook)),
    command(c"vkBuildAccelerationStructuresKHR", id::BUILD_ACCELERATION_STRUCTURES_KHR, Level::Device, Returns::Result, wwiww_result, vkBuildAccelerationStructuresKHR, handling(Replay::Refuse("host commands on acceleration structures are never recorded"))),
    command(c"vkCmdBeginConditionalRenderingEXT", id::CMD_BEGIN_CONDITIONAL_RENDERING_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginConditionalRenderingEXT, handling(Replay::Call)),
    command(c"vkCmdBeginDebugUtilsLabelEXT", id::CMD_BEGIN_DEBUG_UTILS_LABEL_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkCmdBeginQuery", id::CMD_BEGIN_QUERY, Level::CommandBuffer, Returns::Nothing, wwii_nothing, vkCmdBeginQuery, handling(Replay::Call)),
    command(c"vkCmdBeginQueryIndexedEXT", id::CMD_BEGIN_QUERY_INDEXED_EXT, Level::CommandBuffer, Returns::Nothing, wwiii_nothing, vkCmdBeginQueryIndexedEXT, handling(Replay::Call)),
    command(c"vkCmdBeginRenderPass", id::CMD_BEGIN_RENDER_PASS, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdBeginRenderPass, handling(Replay::Call)),
    command(c"vkCmdBeginRenderPass2", id::CMD_BEGIN_RENDER_PASS2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdBeginRenderPass2, handling(Replay::Call)),
    command(c"vkCmdBeginRenderPass2KHR", id::CMD_BEGIN_RENDER_PASS2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdBeginRenderPass2, handling(Replay::Call)),
    command(c"vkCmdBeginRendering", id::CMD_BEGIN_RENDERING, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginRendering, handling(Replay::Call)),
    command(c"vkCmdBeginRenderingKHR", id::CMD_BEGIN_RENDERING, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginRendering, handling(Replay::Call)),
    command(c"vkCmdBeginTransformFeedbackEXT", id::CMD_BEGIN_TRANSFORM_FEEDBACK_EXT, Level::CommandBuffer, Returns::Nothing, wiiww_nothing, vkCmdBeginTransformFeedbackEXT, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorBufferEmbeddedSamplers2EXT", id::CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorBufferEmbeddedSamplersEXT", id::CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_EXT, Level::CommandBuffer, Returns::Nothing, wiwi_nothing, vkCmdBindDescriptorBufferEmbeddedSamplersEXT, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorBuffersEXT", id::CMD_BIND_DESCRIPTOR_BUFFERS_EXT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdBindDescriptorBuffersEXT, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorSets", id::CMD_BIND_DESCRIPTOR_SETS, Level::CommandBuffer, Returns::Nothing, wiwiiwiw_nothing, vkCmdBindDescriptorSets, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorSets2", id::CMD_BIND_DESCRIPTOR_SETS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindDescriptorSets2, handling(Replay::Call)),
    command(c"vkCmdBindDescriptorSets2KHR", id::CMD_BIND_DESCRIPTOR_SETS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindDescriptorSets2, handling(Replay::Call)),
    command(c"vkCmdBindIndexBuffer", id::CMD_BIND_INDEX_BUFFER, Level::CommandBuffer, Returns::Nothing, wwwi_nothing, vkCmdBindIndexBuffer, handling(Replay::Call)),
    command(c"vkCmdBindIndexBuffer2", id::CMD_BIND_INDEX_BUFFER2, Level::CommandBuffer, Returns::Nothing, wwwwi_nothing, vkCmdBindIndexBuffer2, handling(Replay::Call)),
    command(c"vkCmdBindIndexBuffer2KHR", id::CMD_BIND_INDEX_BUFFER2, Level::CommandBuffer, Returns::Nothing, wwwwi_nothing, vkCmdBindIndexBuffer2, handling(Replay::Call)),
    command(c"vkCmdBindPipeline", id::CMD_BIND_PIPELINE, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdBindPipeline, handling(Replay::Call)),
    command(c"vkCmdBindShadersEXT", id::CMD_BIND_SHADERS_EXT, Level::CommandBuffer, Returns::Nothing, wiww_nothing, vkCmdBindShadersEXT, handling(Replay::Call)),
    command(c"vkCmdBindTransformFeedbackBuffersEXT", id::CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS_EXT, Level::CommandBuffer, Returns::Nothing, wiiwww_nothing, vkCmdBindTransformFeedbackBuffersEXT, handling(Replay::Call)),
    command(c"vkCmdBindVertexBuffers", id::CMD_BIND_VERTEX_BUFFERS, Level::CommandBuffer, Returns::Nothing, wiiww_nothing, vkCmdBindVertexBuffers, handling(Replay::Call)),
    command(c"vkCmdBindVertexBuffers2", id::CMD_BIND_VERTEX_BUFFERS2, Level::CommandBuffer, Returns::Nothing, wiiwwww_nothing, vkCmdBindVertexBuffers2, handling(Replay::Call)),
    command(c"vkCmdBindVertexBuffers2EXT", id::CMD_BIND_VERTEX_BUFFERS2, Level::CommandBuffer, Returns::Nothing, wiiwwww_nothing, vkCmdBindVertexBuffers2, handling(Replay::Call)),
    command(c"vkCmdBlitImage", id::CMD_BLIT_IMAGE, Level::CommandBuffer, Returns::Nothing, wwiwiiwi_nothing, vkCmdBlitImage, handling(Replay::Call)),
    command(c"vkCmdBlitImage2", id::CMD_BLIT_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBlitImage2, handling(Replay::Call)),
    command(c"vkCmdBlitImage2KHR", id::CMD_BLIT_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBlitImage2, handling(Replay::Call)),
    command(c"vkCmdBuildAccelerationStructuresIndirectKHR", id::CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR, Level::CommandBuffer, Returns::Nothing, wiwwww_nothing, vkCmdBuildAccelerationStructuresIndirectKHR, handling(Replay::Hook)),
    command(c"vkCmdBuildAccelerationStructuresKHR", id::CMD_BUILD_ACCELERATION_STRUCTURES_KHR, Level::CommandBuffer, Returns::Nothing, wiww_nothing, vkCmdBuildAccelerationStructuresKHR, handling(Replay::Hook)),
    command(c"vkCmdClearAttachments", id::CMD_CLEAR_ATTACHMENTS, Level::CommandBuffer, Returns::Nothing, wiwiw_nothing, vkCmdClearAttachments, handling(Replay::Call)),
    command(c"vkCmdClearColorImage", id::CMD_CLEAR_COLOR_IMAGE, Level::CommandBuffer, Returns::Nothing, wwiwiw_nothing, vkCmdClearColorImage, handling(Replay::Call)),
    command(c"vkCmdClearDepthStencilImage", id::CMD_CLEAR_DEPTH_STENCIL_IMAGE, Level::CommandBuffer, Returns::Nothing, wwiwiw_nothing, vkCmdClearDepthStencilImage, handling(Replay::Call)),
    command(c"vkCmdCopyAccelerationStructureKHR", id::CMD_COPY_ACCELERATION_STRUCTURE_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyAccelerationStructureKHR, handling(Replay::Call)),
    command(c"vkCmdCopyAccelerationStructureToMemoryKHR", id::CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyAccelerationStructureToMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdCopyBuffer", id::CMD_COPY_BUFFER, Level::CommandBuffer, Returns::Nothing, wwwiw_nothing, vkCmdCopyBuffer, handling(Replay::Call)),
    command(c"vkCmdCopyBuffer2", id::CMD_COPY_BUFFER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyBuffer2, handling(Replay::Call)),
    command(c"vkCmdCopyBuffer2KHR", id::CMD_COPY_BUFFER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyBuffer2, handling(Replay::Call)),
    command(c"vkCmdCopyBufferToImage", id::CMD_COPY_BUFFER_TO_IMAGE, Level::CommandBuffer, Returns::Nothing, wwwiiw_nothing, vkCmdCopyBufferToImage, handling(Replay::Call)),
    command(c"vkCmdCopyBufferToImage2", id::CMD_COPY_BUFFER_TO_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyBufferToImage2, handling(Replay::Call)),
    command(c"vkCmdCopyBufferToImage2KHR", id::CMD_COPY_BUFFER_TO_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyBufferToImage2, handling(Replay::Call)),
    command(c"vkCmdCopyImage", id::CMD_COPY_IMAGE, Level::CommandBuffer, Returns::Nothing, wwiwiiw_nothing, vkCmdCopyImage, handling(Replay::Call)),
    command(c"vkCmdCopyImage2", id::CMD_COPY_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyImage2, handling(Replay::Call)),
    command(c"vkCmdCopyImage2KHR", id::CMD_COPY_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyImage2, handling(Replay::Call)),
    command(c"vkCmdCopyImageToBuffer", id::CMD_COPY_IMAGE_TO_BUFFER, Level::CommandBuffer, Returns::Nothing, wwiwiw_nothing, vkCmdCopyImageToBuffer, handling(Replay::Call)),
    command(c"vkCmdCopyImageToBuffer2", id::CMD_COPY_IMAGE_TO_BUFFER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyImageToBuffer2, handling(Replay::Call)),
    command(c"vkCmdCopyImageToBuffer2KHR", id::CMD_COPY_IMAGE_TO_BUFFER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyImageToBuffer2, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryToAccelerationStructureKHR", id::CMD_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyMemoryToAccelerationStructureKHR, handling(Replay::Call)),
    command(c"vkCmdCopyQueryPoolResults", id::CMD_COPY_QUERY_POOL_RESULTS, Level::CommandBuffer, Returns::Nothing, wwiiwwwi_nothing, vkCmdCopyQueryPoolResults, handling(Replay::Call)),
    command(c"vkCmdDebugMarkerBeginEXT", id::CMD_DEBUG_MARKER_BEGIN_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDebugMarkerBeginEXT, handling(Replay::Call).optional()),
    command(c"vkCmdDebugMarkerEndEXT", id::CMD_DEBUG_MARKER_END_EXT, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdDebugMarkerEndEXT, handling(Replay::Call).optional()),
    command(c"vkCmdDebugMarkerInsertEXT", id::CMD_DEBUG_MARKER_INSERT_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDebugMarkerInsertEXT, handling(Replay::Call).optional()),
    command(c"vkCmdDispatch", id::CMD_DISPATCH, Level::CommandBuffer, Returns::Nothing, wiii_nothing, vkCmdDispatch, handling(Replay::Call)),
    command(c"vkCmdDispatchBase", id::CMD_DISPATCH_BASE, Level::CommandBuffer, Returns::Nothing, wiiiiii_nothing, vkCmdDispatchBase, handling(Replay::Call)),
    command(c"vkCmdDispatchBaseKHR", id::CMD_DISPATCH_BASE, Level::CommandBuffer, Returns::Nothing, wiiiiii_nothing, vkCmdDispatchBase, handling(Replay::Call)),
    command(c"vkCmdDispatchIndirect", id::CMD_DISPATCH_INDIRECT, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdDispatchIndirect, handling(Replay::Call)),
    command(c"vkCmdDraw", id::CMD_DRAW, Level::CommandBuffer, Returns::Nothing, wiiii_nothing, vkCmdDraw, handling(Replay::Call)),
    command(c"vkCmdDrawIndexed", id::CMD_DRAW_INDEXED, Level::CommandBuffer, Returns::Nothing, wiiiii_nothing, vkCmdDrawIndexed, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirect", id::CMD_DRAW_INDEXED_INDIRECT, Level::CommandBuffer, Returns::Nothing, wwwii_nothing, vkCmdDrawIndexedIndirect, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirectCount", id::CMD_DRAW_INDEXED_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndexedIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirectCountAMD", id::CMD_DRAW_INDEXED_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndexedIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirectCountKHR", id::CMD_DRAW_INDEXED_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndexedIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawIndirect", id::CMD_DRAW_INDIRECT, Level::CommandBuffer, Returns::Nothing, wwwii_nothing, vkCmdDrawIndirect, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectByteCountEXT", id::CMD_DRAW_INDIRECT_BYTE_COUNT_EXT, Level::CommandBuffer, Returns::Nothing, wiiwwii_nothing, vkCmdDrawIndirectByteCountEXT, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectCount", id::CMD_DRAW_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectCountAMD", id::CMD_DRAW_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectCountKHR", id::CMD_DRAW_INDIRECT_COUNT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawIndirectCount, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksEXT", id::CMD_DRAW_MESH_TASKS_EXT, Level::CommandBuffer, Returns::Nothing, wiii_nothing, vkCmdDrawMeshTasksEXT, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirectCountEXT", id::CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_EXT, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawMeshTasksIndirectCountEXT, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirectEXT", id::CMD_DRAW_MESH_TASKS_INDIRECT_EXT, Level::CommandBuffer, Returns::Nothing, wwwii_nothing, vkCmdDrawMeshTasksIndirectEXT, handling(Replay::Call)),
    command(c"vkCmdDrawMultiEXT", id::CMD_DRAW_MULTI_EXT, Level::CommandBuffer, Returns::Nothing, wiwiii_nothing, vkCmdDrawMultiEXT, handling(Replay::Call)),
    command(c"vkCmdDrawMultiIndexedEXT", id::CMD_DRAW_MULTI_INDEXED_EXT, Level::CommandBuffer, Returns::Nothing, wiwiiiw_nothing, vkCmdDrawMultiIndexedEXT, handling(Replay::Call)),
    command(c"vkCmdEndConditionalRenderingEXT", id::CMD_END_CONDITIONAL_RENDERING_EXT, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdEndConditionalRenderingEXT, handling(Replay::Call)),
    command(c"vkCmdEndDebugUtilsLabelEXT", id::CMD_END_DEBUG_UTILS_LABEL_EXT, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdEndDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkCmdEndQuery", id::CMD_END_QUERY, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdEndQuery, handling(Replay::Call)),
    command(c"vkCmdEndQueryIndexedEXT", id::CMD_END_QUERY_INDEXED_EXT, Level::CommandBuffer, Returns::Nothing, wwii_nothing, vkCmdEndQueryIndexedEXT, handling(Replay::Call)),
    command(c"vkCmdEndRenderPass", id::CMD_END_RENDER_PASS, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdEndRenderPass, handling(Replay::Call)),
    command(c"vkCmdEndRenderPass2", id::CMD_END_RENDER_PASS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdEndRenderPass2, handling(Replay::Call)),
    command(c"vkCmdEndRenderPass2KHR", id::CMD_END_RENDER_PASS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdEndRenderPass2, handling(Replay::Call)),
    command(c"vkCmdEndRendering", id::CMD_END_RENDERING, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdEndRendering, handling(Replay::Call)),
    command(c"vkCmdEndRenderingKHR", id::CMD_END_RENDERING, Level::CommandBuffer, Returns::Nothing, w_nothing, vkCmdEndRendering, handling(Replay::Call)),
    command(c"vkCmdEndTransformFeedbackEXT", id::CMD_END_TRANSFORM_FEEDBACK_EXT, Level::CommandBuffer, Returns::Nothing, wiiww_nothing, vkCmdEndTransformFeedbackEXT, handling(Replay::Call)),
    command(c"vkCmdExecuteCommands", id::CMD_EXECUTE_COMMANDS, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdExecuteCommands, handling(Replay::Call)),
    command(c"vkCmdExecuteGeneratedCommandsEXT", id::CMD_EXECUTE_GENERATED_COMMANDS_EXT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdExecuteGeneratedCommandsEXT, handling(Replay::Call)),
    command(c"vkCmdFillBuffer", id::CMD_FILL_BUFFER, Level::CommandBuffer, Returns::Nothing, wwwwi_nothing, vkCmdFillBuffer, handling(Replay::Call)),
    command(c"vkCmdInsertDebugUtilsLabelEXT", id::CMD_INSERT_DEBUG_UTILS_LABEL_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdInsertDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkCmdNextSubpass", id::CMD_NEXT_SUBPASS, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdNextSubpass, handling(Replay::Call)),
    command(c"vkCmdNextSubpass2", id::CMD_NEXT_SUBPASS2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdNextSubpass2, handling(Replay::Call)),
    command(c"vkCmdNextSubpass2KHR", id::CMD_NEXT_SUBPASS2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdNextSubpass2, handling(Replay::Call)),
    command(c"vkCmdPipelineBarrier", id::CMD_PIPELINE_BARRIER, Level::CommandBuffer, Returns::Nothing, wiiiiwiwiw_nothing, vkCmdPipelineBarrier, handling(Replay::Call)),
    command(c"vkCmdPipelineBarrier2", id::CMD_PIPELINE_BARRIER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPipelineBarrier2, handling(Replay::Call)),
    command(c"vkCmdPipelineBarrier2KHR", id::CMD_PIPELINE_BARRIER2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPipelineBarrier2, handling(Replay::Call)),
    command(c"vkCmdPreprocessGeneratedCommandsEXT", id::CMD_PREPROCESS_GENERATED_COMMANDS_EXT, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdPreprocessGeneratedCommandsEXT, handling(Replay::Call)),
    command(c"vkCmdPushConstants", id::CMD_PUSH_CONSTANTS, Level::CommandBuffer, Returns::Nothing, wwiiiw_nothing, vkCmdPushConstants, handling(Replay::Call)),
    command(c"vkCmdPushConstants2", id::CMD_PUSH_CONSTANTS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushConstants2, handling(Replay::Call)),
    command(c"vkCmdPushConstants2KHR", id::CMD_PUSH_CONSTANTS2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushConstants2, handling(Replay::Call)),
    command(c"vkCmdPushDescriptorSet", id::CMD_PUSH_DESCRIPTOR_SET, Level::CommandBuffer, Returns::Nothing, wiwiiw_nothing, vkCmdPushDescriptorSet, handling(Replay::Hook)),
    command(c"vkCmdPushDescriptorSet2", id::CMD_PUSH_DESCRIPTOR_SET2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushDescriptorSet2, handling(Replay::Hook)),
    command(c"vkCmdPushDescriptorSet2KHR", id::CMD_PUSH_DESCRIPTOR_SET2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushDescriptorSet2, handling(Replay::Hook)),
    command(c"vkCmdPushDescriptorSetKHR", id::CMD_PUSH_DESCRIPTOR_SET, Level::CommandBuffer, Returns::Nothing, wiwiiw_nothing, vkCmdPushDescriptorSet, handling(Replay::Hook)),
    command(c"vkCmdPushDescriptorSetWithTemplate", id::CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE, Level::CommandBuffer, Returns::Nothing, wwwiw_nothing, vkCmdPushDescriptorSetWithTemplate, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkCmdPushDescriptorSetWithTemplate2", id::CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushDescriptorSetWithTemplate2, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkCmdPushDescriptorSetWithTemplate2KHR", id::CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushDescriptorSetWithTemplate2, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkCmdPushDescriptorSetWithTemplateKHR", id::CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE, Level::CommandBuffer, Returns::Nothing, wwwiw_nothing, vkCmdPushDescriptorSetWithTemplate, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkCmdResetEvent", id::CMD_RESET_EVENT, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdResetEvent, handling(Replay::Call)),
    command(c"vkCmdResetEvent2", id::CMD_RESET_EVENT2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdResetEvent2, handling(Replay::Call)),
    command(c"vkCmdResetEvent2KHR", id::CMD_RESET_EVENT2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdResetEvent2, handling(Replay::Call)),
    command(c"vkCmdResetQueryPool", id::CMD_RESET_QUERY_POOL, Level::CommandBuffer, Returns::Nothing, wwii_nothing, vkCmdResetQueryPool, handling(Replay::Call)),
    command(c"vkCmdResolveImage", id::CMD_RESOLVE_IMAGE, Level::CommandBuffer, Returns::Nothing, wwiwiiw_nothing, vkCmdResolveImage, handling(Replay::Call)),
    command(c"vkCmdResolveImage2", id::CMD_RESOLVE_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdResolveImage2, handling(Replay::Call)),
    command(c"vkCmdResolveImage2KHR", id::CMD_RESOLVE_IMAGE2, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdResolveImage2, handling(Replay::Call)),
    command(c"vkCmdSetAlphaToCoverageEnableEXT", id::CMD_SET_ALPHA_TO_COVERAGE_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetAlphaToCoverageEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetAlphaToOneEnableEXT", id::CMD_SET_ALPHA_TO_ONE_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetAlphaToOneEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetAttachmentFeedbackLoopEnableEXT", id::CMD_SET_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetAttachmentFeedbackLoopEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetBlendConstants", id::CMD_SET_BLEND_CONSTANTS, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetBlendConstants, handling(Replay::Call)),
    command(c"vkCmdSetColorBlendAdvancedEXT", id::CMD_SET_COLOR_BLEND_ADVANCED_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetColorBlendAdvancedEXT, handling(Replay::Call)),
    command(c"vkCmdSetColorBlendEnableEXT", id::CMD_SET_COLOR_BLEND_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetColorBlendEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetColorBlendEquationEXT", id::CMD_SET_COLOR_BLEND_EQUATION_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetColorBlendEquationEXT, handling(Replay::Call)),
    command(c"vkCmdSetColorWriteEnableEXT", id::CMD_SET_COLOR_WRITE_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetColorWriteEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetColorWriteMaskEXT", id::CMD_SET_COLOR_WRITE_MASK_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetColorWriteMaskEXT, handling(Replay::Call)),
    command(c"vkCmdSetConservativeRasterizationModeEXT", id::CMD_SET_CONSERVATIVE_RASTERIZATION_MODE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetConservativeRasterizationModeEXT, handling(Replay::Call)),
    command(c"vkCmdSetCoverageModulationModeNV", id::CMD_SET_COVERAGE_MODULATION_MODE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCoverageModulationModeNV, handling(Replay::Call)),
    command(c"vkCmdSetCoverageModulationTableEnableNV", id::CMD_SET_COVERAGE_MODULATION_TABLE_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCoverageModulationTableEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetCoverageModulationTableNV", id::CMD_SET_COVERAGE_MODULATION_TABLE_NV, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetCoverageModulationTableNV, handling(Replay::Call)),
    command(c"vkCmdSetCoverageReductionModeNV", id::CMD_SET_COVERAGE_REDUCTION_MODE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCoverageReductionModeNV, handling(Replay::Call)),
    command(c"vkCmdSetCoverageToColorEnableNV", id::CMD_SET_COVERAGE_TO_COLOR_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCoverageToColorEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetCoverageToColorLocationNV", id::CMD_SET_COVERAGE_TO_COLOR_LOCATION_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCoverageToColorLocationNV, handling(Replay::Call)),
    command(c"vkCmdSetCullMode", id::CMD_SET_CULL_MODE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCullMode, handling(Replay::Call)),
    command(c"vkCmdSetCullModeEXT", id::CMD_SET_CULL_MODE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetCullMode, handling(Replay::Call)),
    command(c"vkCmdSetDepthBias", id::CMD_SET_DEPTH_BIAS, Level::CommandBuffer, Returns::Nothing, wfff_nothing, vkCmdSetDepthBias, handling(Replay::Call)),
    command(c"vkCmdSetDepthBias2EXT", id::CMD_SET_DEPTH_BIAS2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetDepthBias2EXT, handling(Replay::Call)),
    command(c"vkCmdSetDepthBiasEnable", id::CMD_SET_DEPTH_BIAS_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthBiasEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthBiasEnableEXT", id::CMD_SET_DEPTH_BIAS_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthBiasEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthBounds", id::CMD_SET_DEPTH_BOUNDS, Level::CommandBuffer, Returns::Nothing, wff_nothing, vkCmdSetDepthBounds, handling(Replay::Call)),
    command(c"vkCmdSetDepthBoundsTestEnable", id::CMD_SET_DEPTH_BOUNDS_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthBoundsTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthBoundsTestEnableEXT", id::CMD_SET_DEPTH_BOUNDS_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthBoundsTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthClampEnableEXT", id::CMD_SET_DEPTH_CLAMP_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthClampEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetDepthClampRangeEXT", id::CMD_SET_DEPTH_CLAMP_RANGE_EXT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetDepthClampRangeEXT, handling(Replay::Call)),
    command(c"vkCmdSetDepthClipEnableEXT", id::CMD_SET_DEPTH_CLIP_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthClipEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetDepthClipNegativeOneToOneEXT", id::CMD_SET_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthClipNegativeOneToOneEXT, handling(Replay::Call)),
    command(c"vkCmdSetDepthCompareOp", id::CMD_SET_DEPTH_COMPARE_OP, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthCompareOp, handling(Replay::Call)),
    command(c"vkCmdSetDepthCompareOpEXT", id::CMD_SET_DEPTH_COMPARE_OP, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthCompareOp, handling(Replay::Call)),
    command(c"vkCmdSetDepthTestEnable", id::CMD_SET_DEPTH_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthTestEnableEXT", id::CMD_SET_DEPTH_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthWriteEnable", id::CMD_SET_DEPTH_WRITE_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthWriteEnable, handling(Replay::Call)),
    command(c"vkCmdSetDepthWriteEnableEXT", id::CMD_SET_DEPTH_WRITE_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDepthWriteEnable, handling(Replay::Call)),
    command(c"vkCmdSetDescriptorBufferOffsets2EXT", id::CMD_SET_DESCRIPTOR_BUFFER_OFFSETS2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetDescriptorBufferOffsets2EXT, handling(Replay::Call)),
    command(c"vkCmdSetDescriptorBufferOffsetsEXT", id::CMD_SET_DESCRIPTOR_BUFFER_OFFSETS_EXT, Level::CommandBuffer, Returns::Nothing, wiwiiww_nothing, vkCmdSetDescriptorBufferOffsetsEXT, handling(Replay::Call)),
    command(c"vkCmdSetDeviceMask", id::CMD_SET_DEVICE_MASK, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDeviceMask, handling(Replay::Call)),
    command(c"vkCmdSetDeviceMaskKHR", id::CMD_SET_DEVICE_MASK, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDeviceMask, handling(Replay::Call)),
    command(c"vkCmdSetDiscardRectangleEXT", id::CMD_SET_DISCARD_RECTANGLE_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetDiscardRectangleEXT, handling(Replay::Call)),
    command(c"vkCmdSetDiscardRectangleEnableEXT", id::CMD_SET_DISCARD_RECTANGLE_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDiscardRectangleEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetDiscardRectangleModeEXT", id::CMD_SET_DISCARD_RECTANGLE_MODE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetDiscardRectangleModeEXT, handling(Replay::Call)),
    command(c"vkCmdSetEvent", id::CMD_SET_EVENT, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdSetEvent, handling(Replay::Call)),
    command(c"vkCmdSetEvent2", id::CMD_SET_EVENT2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdSetEvent2, handling(Replay::Call)),
    command(c"vkCmdSetEvent2KHR", id::CMD_SET_EVENT2, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdSetEvent2, handling(Replay::Call)),
    command(c"vkCmdSetExtraPrimitiveOverestimationSizeEXT", id::CMD_SET_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT, Level::CommandBuffer, Returns::Nothing, wf_nothing, vkCmdSetExtraPrimitiveOverestimationSizeEXT, handling(Replay::Call)),
    command(c"vkCmdSetFragmentShadingRateKHR", id::CMD_SET_FRAGMENT_SHADING_RATE_KHR, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdSetFragmentShadingRateKHR, handling(Replay::Call)),
    command(c"vkCmdSetFrontFace", id::CMD_SET_FRONT_FACE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetFrontFace, handling(Replay::Call)),
    command(c"vkCmdSetFrontFaceEXT", id::CMD_SET_FRONT_FACE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetFrontFace, handling(Replay::Call)),
    command(c"vkCmdSetLineRasterizationModeEXT", id::CMD_SET_LINE_RASTERIZATION_MODE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetLineRasterizationModeEXT, handling(Replay::Call)),
    command(c"vkCmdSetLineStipple", id::CMD_SET_LINE_STIPPLE, Level::CommandBuffer, Returns::Nothing, wih_nothing, vkCmdSetLineStipple, handling(Replay::Call)),
    command(c"vkCmdSetLineStippleEXT", id::CMD_SET_LINE_STIPPLE, Level::CommandBuffer, Returns::Nothing, wih_nothing, vkCmdSetLineStipple, handling(Replay::Call)),
    command(c"vkCmdSetLineStippleEnableEXT", id::CMD_SET_LINE_STIPPLE_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetLineStippleEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetLineStippleKHR", id::CMD_SET_LINE_STIPPLE, Level::CommandBuffer, Returns::Nothing, wih_nothing, vkCmdSetLineStipple, handling(Replay::Call)),
    command(c"vkCmdSetLineWidth", id::CMD_SET_LINE_WIDTH, Level::CommandBuffer, Returns::Nothing, wf_nothing, vkCmdSetLineWidth, handling(Replay::Call)),
    command(c"vkCmdSetLogicOpEXT", id::CMD_SET_LOGIC_OP_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetLogicOpEXT, handling(Replay::Call)),
    command(c"vkCmdSetLogicOpEnableEXT", id::CMD_SET_LOGIC_OP_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetLogicOpEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetPatchControlPointsEXT", id::CMD_SET_PATCH_CONTROL_POINTS_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPatchControlPointsEXT, handling(Replay::Call)),
    command(c"vkCmdSetPolygonModeEXT", id::CMD_SET_POLYGON_MODE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPolygonModeEXT, handling(Replay::Call)),
    command(c"vkCmdSetPrimitiveRestartEnable", id::CMD_SET_PRIMITIVE_RESTART_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPrimitiveRestartEnable, handling(Replay::Call)),
    command(c"vkCmdSetPrimitiveRestartEnableEXT", id::CMD_SET_PRIMITIVE_RESTART_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPrimitiveRestartEnable, handling(Replay::Call)),
    command(c"vkCmdSetPrimitiveTopology", id::CMD_SET_PRIMITIVE_TOPOLOGY, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPrimitiveTopology, handling(Replay::Call)),
    command(c"vkCmdSetPrimitiveTopologyEXT", id::CMD_SET_PRIMITIVE_TOPOLOGY, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPrimitiveTopology, handling(Replay::Call)),
    command(c"vkCmdSetProvokingVertexModeEXT", id::CMD_SET_PROVOKING_VERTEX_MODE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetProvokingVertexModeEXT, handling(Replay::Call)),
    command(c"vkCmdSetRasterizationSamplesEXT", id::CMD_SET_RASTERIZATION_SAMPLES_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRasterizationSamplesEXT, handling(Replay::Call)),
    command(c"vkCmdSetRasterizationStreamEXT", id::CMD_SET_RASTERIZATION_STREAM_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRasterizationStreamEXT, handling(Replay::Call)),
    command(c"vkCmdSetRasterizerDiscardEnable", id::CMD_SET_RASTERIZER_DISCARD_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRasterizerDiscardEnable, handling(Replay::Call)),
    command(c"vkCmdSetRasterizerDiscardEnableEXT", id::CMD_SET_RASTERIZER_DISCARD_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRasterizerDiscardEnable, handling(Replay::Call)),
    command(c"vkCmdSetRayTracingPipelineStackSizeKHR", id::CMD_SET_RAY_TRACING_PIPELINE_STACK_SIZE_KHR, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRayTracingPipelineStackSizeKHR, handling(Replay::Call)),
    command(c"vkCmdSetRenderingAttachmentLocations", id::CMD_SET_RENDERING_ATTACHMENT_LOCATIONS, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetRenderingAttachmentLocations, handling(Replay::Call)),
    command(c"vkCmdSetRenderingAttachmentLocationsKHR", id::CMD_SET_RENDERING_ATTACHMENT_LOCATIONS, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetRenderingAttachmentLocations, handling(Replay::Call)),
    command(c"vkCmdSetRenderingInputAttachmentIndices", id::CMD_SET_RENDERING_INPUT_ATTACHMENT_INDICES, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetRenderingInputAttachmentIndices, handling(Replay::Call)),
    command(c"vkCmdSetRenderingInputAttachmentIndicesKHR", id::CMD_SET_RENDERING_INPUT_ATTACHMENT_INDICES, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetRenderingInputAttachmentIndices, handling(Replay::Call)),
    command(c"vkCmdSetRepresentativeFragmentTestEnableNV", id::CMD_SET_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetRepresentativeFragmentTestEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetSampleLocationsEXT", id::CMD_SET_SAMPLE_LOCATIONS_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetSampleLocationsEXT, handling(Replay::Call)),
    command(c"vkCmdSetSampleLocationsEnableEXT", id::CMD_SET_SAMPLE_LOCATIONS_ENABLE_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetSampleLocationsEnableEXT, handling(Replay::Call)),
    command(c"vkCmdSetSampleMaskEXT", id::CMD_SET_SAMPLE_MASK_EXT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetSampleMaskEXT, handling(Replay::Call)),
    command(c"vkCmdSetScissor", id::CMD_SET_SCISSOR, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetScissor, handling(Replay::Call)),
    command(c"vkCmdSetScissorWithCount", id::CMD_SET_SCISSOR_WITH_COUNT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetScissorWithCount, handling(Replay::Call)),
    command(c"vkCmdSetScissorWithCountEXT", id::CMD_SET_SCISSOR_WITH_COUNT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetScissorWithCount, handling(Replay::Call)),
    command(c"vkCmdSetShadingRateImageEnableNV", id::CMD_SET_SHADING_RATE_IMAGE_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetShadingRateImageEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetStencilCompareMask", id::CMD_SET_STENCIL_COMPARE_MASK, Level::CommandBuffer, Returns::Nothing, wii_nothing, vkCmdSetStencilCompareMask, handling(Replay::Call)),
    command(c"vkCmdSetStencilOp", id::CMD_SET_STENCIL_OP, Level::CommandBuffer, Returns::Nothing, wiiiii_nothing, vkCmdSetStencilOp, handling(Replay::Call)),
    command(c"vkCmdSetStencilOpEXT", id::CMD_SET_STENCIL_OP, Level::CommandBuffer, Returns::Nothing, wiiiii_nothing, vkCmdSetStencilOp, handling(Replay::Call)),
    command(c"vkCmdSetStencilReference", id::CMD_SET_STENCIL_REFERENCE, Level::CommandBuffer, Returns::Nothing, wii_nothing, vkCmdSetStencilReference, handling(Replay::Call)),
    command(c"vkCmdSetStencilTestEnable", id::CMD_SET_STENCIL_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetStencilTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetStencilTestEnableEXT", id::CMD_SET_STENCIL_TEST_ENABLE, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetStencilTestEnable, handling(Replay::Call)),
    command(c"vkCmdSetStencilWriteMask", id::CMD_SET_STENCIL_WRITE_MASK, Level::CommandBuffer, Returns::Nothing, wii_nothing, vkCmdSetStencilWriteMask, handling(Replay::Call)),
    command(c"vkCmdSetTessellationDomainOriginEXT", id::CMD_SET_TESSELLATION_DOMAIN_ORIGIN_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetTessellationDomainOriginEXT, handling(Replay::Call)),
    command(c"vkCmdSetVertexInputEXT", id::CMD_SET_VERTEX_INPUT_EXT, Level::CommandBuffer, Returns::Nothing, wiwiw_nothing, vkCmdSetVertexInputEXT, handling(Replay::Call)),
    command(c"vkCmdSetViewport", id::CMD_SET_VIEWPORT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetViewport, handling(Replay::Call)),
    command(c"vkCmdSetViewportSwizzleNV", id::CMD_SET_VIEWPORT_SWIZZLE_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetViewportSwizzleNV, handling(Replay::Call)),
    command(c"vkCmdSetViewportWScalingEnableNV", id::CMD_SET_VIEWPORT_WSCALING_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetViewportWScalingEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetViewportWithCount", id::CMD_SET_VIEWPORT_WITH_COUNT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetViewportWithCount, handling(Replay::Call)),
    command(c"vkCmdSetViewportWithCountEXT", id::CMD_SET_VIEWPORT_WITH_COUNT, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetViewportWithCount, handling(Replay::Call)),
    command(c"vkCmdTraceRaysIndirect2KHR", id::CMD_TRACE_RAYS_INDIRECT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdTraceRaysIndirect2KHR, handling(Replay::Call)),
    command(c"vkCmdTraceRaysIndirectKHR", id::CMD_TRACE_RAYS_INDIRECT_KHR, Level::CommandBuffer, Returns::Nothing, wwwwww_nothing, vkCmdTraceRaysIndirectKHR, handling(Replay::Call)),
    command(c"vkCmdTraceRaysKHR", id::CMD_TRACE_RAYS_KHR, Level::CommandBuffer, Returns::Nothing, wwwwwiii_nothing, vkCmdTraceRaysKHR, handling(Replay::Call)),
    command(c"vkCmdUpdateBuffer", id::CMD_UPDATE_BUFFER, Level::CommandBuffer, Returns::Nothing, wwwww_nothing, vkCmdUpdateBuffer, handling(Replay::Call)),
    command(c"vkCmdWaitEvents", id::CMD_WAIT_EVENTS, Level::CommandBuffer, Returns::Nothing, wiwiiiwiwiw_nothing, vkCmdWaitEvents, handling(Replay::Hook)),
    command(c"vkCmdWaitEvents2", id::CMD_WAIT_EVENTS2, Level::CommandBuffer, Returns::Nothing, wiww_nothing, vkCmdWaitEvents2, handling(Replay::Hook)),
    command(c"vkCmdWaitEvents2KHR", id::CMD_WAIT_EVENTS2, Level::CommandBuffer, Returns::Nothing, wiww_nothing, vkCmdWaitEvents2, handling(Replay::Hook)),
    command(c"vkCmdWriteAccelerationStructuresPropertiesKHR", id::CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, Level::CommandBuffer, Returns::Nothing, wiwiwi_nothing, vkCmdWriteAccelerationStructuresPropertiesKHR, handling(Replay::Call)),
    command(c"vkCmdWriteBufferMarker2AMD", id::CMD_WRITE_BUFFER_MARKER2_AMD, Level::CommandBuffer, Returns::Nothing, wwwwi_nothing, vkCmdWriteBufferMarker2AMD, handling(Replay::Call)),
    command(c"vkCmdWriteBufferMarkerAMD", id::CMD_WRITE_BUFFER_MARKER_AMD, Level::CommandBuffer, Returns::Nothing, wiwwi_nothing, vkCmdWriteBufferMarkerAMD, handling(Replay::Call)),
    command(c"vkCmdWriteTimestamp", id::CMD_WRITE_TIMESTAMP, Level::CommandBuffer, Returns::Nothing, wiwi_nothing, vkCmdWriteTimestamp, handling(Replay::Call)),
    command(c"vkCmdWriteTimestamp2", id::CMD_WRITE_TIMESTAMP2, Level::CommandBuffer, Returns::Nothing, wwwi_nothing, vkCmdWriteTimestamp2, handling(Replay::Call)),
    command(c"vkCmdWriteTimestamp2KHR", id::CMD_WRITE_TIMESTAMP2, Level::CommandBuffer, Returns::Nothing, wwwi_nothing, vkCmdWriteTimestamp2, handling(Replay::Call)),
    command(c"vkCopyAccelerationStructureKHR", id::COPY_ACCELERATION_STRUCTURE_KHR, Level::Device, Returns::Result, www_result, vkCopyAccelerationStructureKHR, handling(Replay::Refuse("host commands on acceleration structures are never recorded"))),
    command(c"vkCopyAccelerationStructureToMemoryKHR", id::COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, Level::Device, Returns::Result, www_result, vkCopyAccelerationStructureToMemoryKHR, handling(Replay::Refuse("host commands on acceleration structures are never recorded"))),
    command(c"vkCopyImageToImage", id::COPY_IMAGE_TO_IMAGE, Level::Device, Returns::Result, ww_result, vkCopyImageToImage, handling(Replay::Call)),
    command(c"vkCopyImageToImageEXT", id::COPY_IMAGE_TO_IMAGE, Level::Device, Returns::Result, ww_result, vkCopyImageToImage, handling(Replay::Call)),
    command(c"vkCopyImageToMemory", id::COPY_IMAGE_TO_MEMORY, Level::Device, Returns::Result, ww_result, vkCopyImageToMemory, handling(Replay::Hook)),
    command(c"vkCopyImageToMemoryEXT", id::COPY_IMAGE_TO_MEMORY, Level::Device, Returns::Result, ww_result, vkCopyImageToMemory, handling(Replay::Hook)),
    command(c"vkCopyMemoryToAccelerationStructureKHR", id::COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, Level::Device, Returns::Result, www_result, vkCopyMemoryToAccelerationStructureKHR, handling(Replay::Refuse("host commands on acceleration structures are never recorded"))),
    command(c"vkCopyMemoryToImage", id::COPY_MEMORY_TO_IMAGE, Level::Device, Returns::Result, ww_result, vkCopyMemoryToImage, handling(Replay::Hook)),
    command(c"vkCopyMemoryToImageEXT", id::COPY_MEMORY_TO_IMAGE, Level::Device, Returns::Result, ww_result, vkCopyMemoryToImage, handling(Replay::Hook)),
    command(c"vkCreateAccelerationStructureKHR", id::CREATE_ACCELERATION_STRUCTURE_KHR, Level::Device, Returns::Result, wwww_result, vkCreateAccelerationStructureKHR, handling(Replay::Hook).deciding_addresses()),
    command(c"vkCreateBuffer", id::CREATE_BUFFER, Level::Device, Returns::Result, wwww_result, vkCreateBuffer, handling(Replay::Hook).deciding_addresses()),
    command(c"vkCreateBufferView", id::CREATE_BUFFER_VIEW, Level::Device, Returns::Result, wwww_result, vkCreateBufferView, handling(Replay::Call)),
    command(c"vkCreateCommandPool", id::CREATE_COMMAND_POOL, Level::Device, Returns::Result, wwww_result, vkCreateCommandPool, handling(Replay::Call)),
    command(c"vkCreateComputePipelines", id::CREATE_COMPUTE_PIPELINES, Level::Device, Returns::Result, wwiwww_result, vkCreateComputePipelines, handling(Replay::Hook).partial()),
    command(c"vkCreateDebugReportCallbackEXT", id::CREATE_DEBUG_REPORT_CALLBACK_EXT, Level::Instance, Returns::Result, wwww_result, vkCreateDebugReportCallbackEXT, handling(Replay::Skip)),
    command(c"vkCreateDebugUtilsMessengerEXT", id::CREATE_DEBUG_UTILS_MESSENGER_EXT, Level::Instance, Returns::Result, wwww_result, vkCreateDebugUtilsMessengerEXT, handling(Replay::Skip)),
    command(c"vkCreateDeferredOperationKHR", id::CREATE_DEFERRED_OPERATION_KHR, Level::Device, Returns::Result, www_result, vkCreateDeferredOperationKHR, handling(Replay::Call)),
    command(c"vkCreateDescriptorPool", id::CREATE_DESCRIPTOR_POOL, Level::Device, Returns::Result, wwww_result, vkCreateDescriptorPool, handling(Replay::Call)),
    command(c"vkCreateDescriptorSetLayout", id::CREATE_DESCRIPTOR_SET_LAYOUT, Level::Device, Returns::Result, wwww_result, vkCreateDescriptorSetLayout, handling(Replay::Hook)),
    command(c"vkCreateDescriptorUpdateTemplate", id::CREATE_DESCRIPTOR_UPDATE_TEMPLATE, Level::Device, Returns::Result, wwww_result, vkCreateDescriptorUpdateTemplate, handling(Replay::Call)),
    command(c"vkCreateDescriptorUpdateTemplateKHR", id::CREATE_DESCRIPTOR_UPDATE_TEMPLATE, Level::Device, Returns::Result, wwww_result, vkCreateDescriptorUpdateTemplate, handling(Replay::Call)),
    command(c"vkCreateDevice", id::CREATE_DEVICE, Level::Instance, Returns::Result, wwww_result, vkCreateDevice, handling(Replay::Hook).deciding_addresses()),
    command(c"vkCreateEvent", id::CREATE_EVENT, Level::Device, Returns::Result, wwww_result, vkCreateEvent, handling(Replay::Call)),
    command(c"vkCreateFence", id::CREATE_FENCE, Level::Device, Returns::Result, wwww_result, vkCreateFence, handling(Replay::Call)),
    command(c"vkCreateFramebuffer", id::CREATE_FRAMEBUFFER, Level::Device, Returns::Result, wwww_result, vkCreateFramebuffer, handling(Replay::Call)),
    command(c"vkCreateGraphicsPipelines", id::CREATE_GRAPHICS_PIPELINES, Level::Device, Returns::Result, wwiwww_result, vkCreateGraphicsPipelines, handling(Replay::Hook).partial()),
    command(c"vkCreateHeadlessSurfaceEXT", id::CREATE_HEADLESS_SURFACE_EXT, Level::Instance, Returns::Result, wwww_result, vkCreateHeadlessSurfaceEXT, handling(Replay::Skip)),
    command(c"vkCreateImage", id::CREATE_IMAGE, Level::Device, Returns::Result, wwww_result, vkCreateImage, handling(Replay::Hook)),
    command(c"vkCreateImageView", id::CREATE_IMAGE_VIEW, Level::Device, Returns::Result, wwww_result, vkCreateImageView, handling(Replay::Hook)),
    command(c"vkCreateIndirectCommandsLayoutEXT", id::CREATE_INDIRECT_COMMANDS_LAYOUT_EXT, Level::Device, Returns::Result, wwww_result, vkCreateIndirectCommandsLayoutEXT, handling(Replay::Call)),
    command(c"vkCreateIndirectExecutionSetEXT", id::CREATE_INDIRECT_EXECUTION_SET_EXT, Level::Device, Returns::Result, wwww_result, vkCreateIndirectExecutionSetEXT, handling(Replay::Call)),
    command(c"vkCreateInstance", id::CREATE_INSTANCE, Level::Instance, Returns::Result, www_result, vkCreateInstance, handling(Replay::Hook).deciding_addresses()),
    command(c"vkCreatePipelineCache", id::CREATE_PIPELINE_CACHE, Level::Device, Returns::Result, wwww_result, vkCreatePipelineCache, handling(Replay::Call)),
    command(c"vkCreatePipelineLayout", id::CREATE_PIPELINE_LAYOUT, Level::Device, Returns::Result, wwww_result, vkCreatePipelineLayout, handling(Replay::Call)),
    command(c"vkCreatePrivateDataSlot", id::CREATE_PRIVATE_DATA_SLOT, Level::Device, Returns::Result, wwww_result, vkCreatePrivateDataSlot, handling(Replay::Call)),
    command(c"vkCreatePrivateDataSlotEXT", id::CREATE_PRIVATE_DATA_SLOT, Level::Device, Returns::Result, wwww_result, vkCreatePrivateDataSlot, handling(Replay::Call)),
    command(c"vkCreateQueryPool", id::CREATE_QUERY_POOL, Level::Device, Returns::Result, wwww_result, vkCreateQueryPool, handling(Replay::Call)),
    command(c"vkCreateRayTracingPipelinesKHR", id::CREATE_RAY_TRACING_PIPELINES_KHR, Level::Device, Returns::Result, wwwiwww_result, vkCreateRayTracingPipelinesKHR, handling(Replay::Hook).partial()),
    command(c"vkCreateRenderPass", id::CREATE_RENDER_PASS, Level::Device, Returns::Result, wwww_result, vkCreateRenderPass, handling(Replay::Call)),
    command(c"vkCreateRenderPass2", id::CREATE_RENDER_PASS2, Level::Device, Returns::Result, wwww_result, vkCreateRenderPass2, handling(Replay::Call)),
    command(c"vkCreateRenderPass2KHR", id::CREATE_RENDER_PASS2, Level::Device, Returns::Result, wwww_result, vkCreateRenderPass2, handling(Replay::Call)),
    command(c"vkCreateSampler", id::CREATE_SAMPLER, Level::Device, Returns::Result, wwww_result, vkCreateSampler, handling(Replay::Hook)),
    command(c"vkCreateSamplerYcbcrConversion", id::CREATE_SAMPLER_YCBCR_CONVERSION, Level::Device, Returns::Result, wwww_result, vkCreateSamplerYcbcrConversion, handling(Replay::Call)),
    command(c"vkCreateSamplerYcbcrConversionKHR", id::CREATE_SAMPLER_YCBCR_CONVERSION, Level::Device, Returns::Result, wwww_result, vkCreateSamplerYcbcrConversion, handling(Replay::Call)),
    command(c"vkCreateSemaphore", id::CREATE_SEMAPHORE, Level::Device, Returns::Result, wwww_result, vkCreateSemaphore, handling(Replay::Hook)),
    command(c"vkCreateShaderModule", id::CREATE_SHADER_MODULE, Level::Device, Returns::Result, wwww_result, vkCreateShaderModule, handling(Replay::Call)),
    command(c"vkCreateShadersEXT", id::CREATE_SHADERS_EXT, Level::Device, Returns::Result, wiwww_result, vkCreateShadersEXT, handling(Replay::Call)),
    command(c"vkCreateSwapchainKHR", id::CREATE_SWAPCHAIN_KHR, Level::Device, Returns::Result, wwww_result, vkCreateSwapchainKHR, handling(Replay::Hook).reporting_loss()),
    command(c"vkCreateWaylandSurfaceKHR", id::CREATE_WAYLAND_SURFACE_KHR, Level::Instance, Returns::Result, wwww_result, vkCreateWaylandSurfaceKHR, handling(Replay::Skip)),
    command(c"vkCreateXcbSurfaceKHR", id::CREATE_XCB_SURFACE_KHR, Level::Instance, Returns::Result, wwww_result, vkCreateXcbSurfaceKHR, handling(Replay::Skip)),
    command(c"vkCreateXlibSurfaceKHR", id::CREATE_XLIB_SURFACE_KHR, Level::Instance, Returns::Result, wwww_result, vkCreateXlibSurfaceKHR, handling(Replay::Skip)),
    command(c"vkDebugMarkerSetObjectNameEXT", id::DEBUG_MARKER_SET_OBJECT_NAME_EXT, Level::Device, Returns::Result, ww_result, vkDebugMarkerSetObjectNameEXT, handling(Replay::Hook).deciding_addresses().optional()),
    command(c"vkDebugMarkerSetObjectTagEXT", id::DEBUG_MARKER_SET_OBJECT_TAG_EXT, Level::Device, Returns::Result, ww_result, vkDebugMarkerSetObjectTagEXT, handling(Replay::Skip)),
    command(c"vkDebugReportMessageEXT", id::DEBUG_REPORT_MESSAGE_EXT, Level::Instance, Returns::Nothing, wiiwwiww_nothing, vkDebugReportMessageEXT, handling(Replay::Skip)),
    command(c"vkDeferredOperationJoinKHR", id::DEFERRED_OPERATION_JOIN_KHR, Level::Device, Returns::Result, ww_result, vkDeferredOperationJoinKHR, handling(Replay::Skip)),
    command(c"vkDestroyAccelerationStructureKHR", id::DESTROY_ACCELERATION_STRUCTURE_KHR, Level::Device, Returns::Nothing, www_nothing, vkDestroyAccelerationStructureKHR, handling(Replay::Call).deciding_addresses().ending()),
    command(c"vkDestroyBuffer", id::DESTROY_BUFFER, Level::Device, Returns::Nothing, www_nothing, vkDestroyBuffer, handling(Replay::Call).deciding_addresses().ending()),
    command(c"vkDestroyBufferView", id::DESTROY_BUFFER_VIEW, Level::Device, Returns::Nothing, www_nothing, vkDestroyBufferView, handling(Replay::Call).ending()),
    command(c"vkDestroyCommandPool", id::DESTROY_COMMAND_POOL, Level::Device, Returns::Nothing, www_nothing, vkDestroyCommandPool, handling(Replay::Call).ending()),
    command(c"vkDestroyDebugReportCallbackEXT", id::DESTROY_DEBUG_REPORT_CALLBACK_EXT, Level::Instance, Returns::Nothing, www_nothing, vkDestroyDebugReportCallbackEXT, handling(Replay::Skip).ending()),
    command(c"vkDestroyDebugUtilsMessengerEXT", id::DESTROY_DEBUG_UTILS_MESSENGER_EXT, Level::Instance, Returns::Nothing, www_nothing, vkDestroyDebugUtilsMessengerEXT, handling(Replay::Skip).ending()),
    command(c"vkDestroyDeferredOperationKHR", id::DESTROY_DEFERRED_OPERATION_KHR, Level::Device, Returns::Nothing, www_nothing, vkDestroyDeferredOperationKHR, handling(Replay::Call).ending()),
    command(c"vkDestroyDescriptorPool", id::DESTROY_DESCRIPTOR_POOL, Level::Device, Returns::Nothing, www_nothing, vkDestroyDescriptorPool, handling(Replay::Call).ending()),
    command(c"vkDestroyDescriptorSetLayout", id::DESTROY_DESCRIPTOR_SET_LAYOUT, Level::Device, Returns::Nothing, www_nothing, vkDestroyDescriptorSetLayout, handling(Replay::Call).ending()),
    command(c"vkDestroyDescriptorUpdateTemplate", id::DESTROY_DESCRIPTOR_UPDATE_TEMPLATE, Level::Device, Returns::Nothing, www_nothing, vkDestroyDescriptorUpdateTemplate, handling(Replay::Call).ending()),
    command(c"vkDestroyDescriptorUpdateTemplateKHR", id::DESTROY_DESCRIPTOR_UPDATE_TEMPLATE, Level::Device, Returns::Nothing, www_nothing, vkDestroyDescriptorUpdateTemplate, handling(Replay::Call).ending()),
    command(c"vkDestroyDevice", id::DESTROY_DEVICE, Level::Device, Returns::Nothing, ww_nothing, vkDestroyDevice, handling(Replay::Hook).deciding_addresses().ending()),
    command(c"vkDestroyEvent", id::DESTROY_EVENT, Level::Device, Returns::Nothing, www_nothing, vkDestroyEvent, handling(Replay::Call).ending()),
    command(c"vkDestroyFence", id::DESTROY_FENCE, Level::Device, Returns::Nothing, www_nothing, vkDestroyFence, handling(Replay::Call).ending()),
    command(c"vkDestroyFramebuffer", id::DESTROY_FRAMEBUFFER, Level::Device, Returns::Nothing, www_nothing, vkDestroyFramebuffer, handling(Replay::Call).ending()),
    command(c"vkDestroyImage", id::DESTROY_IMAGE, Level::Device, Returns::Nothing, www_nothing, vkDestroyImage, handling(Replay::Hook).ending()),
    command(c"vkDestroyImageView", id::DESTROY_IMAGE_VIEW, Level::Device, Returns::Nothing, www_nothing, vkDestroyImageView, handling(Replay::Call).ending()),
    command(c"vkDestroyIndirectCommandsLayoutEXT", id::DESTROY_INDIRECT_COMMANDS_LAYOUT_EXT, Level::Device, Returns::Nothing, www_nothing, vkDestroyIndirectCommandsLayoutEXT, handling(Replay::Call).ending()),
    command(c"vkDestroyIndirectExecutionSetEXT", id::DESTROY_INDIRECT_EXECUTION_SET_EXT, Level::Device, Returns::Nothing, www_nothing, vkDestroyIndirectExecutionSetEXT, handling(Replay::Call).ending()),
    command(c"vkDestroyInstance", id::DESTROY_INSTANCE, Level::Instance, Returns::Nothing, ww_nothing, vkDestroyInstance, handling(Replay::Hook).deciding_addresses().ending()),
    command(c"vkDestroyPipeline", id::DESTROY_PIPELINE, Level::Device, Returns::Nothing, www_nothing, vkDestroyPipeline, handling(Replay::Call).ending()),
    command(c"vkDestroyPipelineCache", id::DESTROY_PIPELINE_CACHE, Level::Device, Returns::Nothing, www_nothing, vkDestroyPipelineCache, handling(Replay::Call).ending()),
    command(c"vkDestroyPipelineLayout", id::DESTROY_PIPELINE_LAYOUT, Level::Device, Returns::Nothing, www_nothing, vkDestroyPipelineLayout, handling(Replay::Call).ending()),
    command(c"vkDestroyPrivateDataSlot", id::DESTROY_PRIVATE_DATA_SLOT, Level::Device, Returns::Nothing, www_nothing, vkDestroyPrivateDataSlot, handling(Replay::Call).ending()),
    command(c"vkDestroyPrivateDataSlotEXT", id::DESTROY_PRIVATE_DATA_SLOT, Level::Device, Returns::Nothing, www_nothing, vkDestroyPrivateDataSlot, handling(Replay::Call).ending()),
    command(c"vkDestroyQueryPool", id::DESTROY_QUERY_POOL, Level::Device, Returns::Nothing, www_nothing, vkDestroyQueryPool, handling(Replay::Call).ending()),
    command(c"vkDestroyRenderPass", id::DESTROY_RENDER_PASS, Level::Device, Returns::Nothing, www_nothing, vkDestroyRenderPass, handling(Replay::Call).ending()),
    command(c"vkDestroySampler", id::DESTROY_SAMPLER, Level::Device, Returns::Nothing, www_nothing, vkDestroySampler, handling(Replay::Call).ending()),
    command(c"vkDestroySamplerYcbcrConversion", id::DESTROY_SAMPLER_YCBCR_CONVERSION, Level::Device, Returns::Nothing, www_nothing, vkDestroySamplerYcbcrConversion, handling(Replay::Call).ending()),
    command(c"vkDestroySamplerYcbcrConversionKHR", id::DESTROY_SAMPLER_YCBCR_CONVERSION, Level::Device, Returns::Nothing, www_nothing, vkDestroySamplerYcbcrConversion, handling(Replay::Call).ending()),
    command(c"vkDestroySemaphore", id::DESTROY_SEMAPHORE, Level::Device, Returns::Nothing, www_nothing, vkDestroySemaphore, handling(Replay::Hook).ending()),
    command(c"vkDestroyShaderEXT", id::DESTROY_SHADER_EXT, Level::Device, Returns::Nothing, www_nothing, vkDestroyShaderEXT, handling(Replay::Call).ending()),
    command(c"vkDestroyShaderModule", id::DESTROY_SHADER_MODULE, Level::Device, Returns::Nothing, www_nothing, vkDestroyShaderModule, handling(Replay::Call).ending()),
    command(c"vkDestroySurfaceKHR", id::DESTROY_SURFACE_KHR, Level::Instance, Returns::Nothing, www_nothing, vkDestroySurfaceKHR, handling(Replay::Skip).ending()),
    command(c"vkDestroySwapchainKHR", id::DESTROY_SWAPCHAIN_KHR, Level::Device, Returns::Nothing, www_nothing, vkDestroySwapchainKHR, handling(Replay::Hook).ending()),
    command(c"vkDeviceWaitIdle", id::DEVICE_WAIT_IDLE, Level::Device, Returns::Result, w_result, vkDeviceWaitIdle, handling(Replay::Hook).reporting_loss()),
    command(c"vkEndCommandBuffer", id::END_COMMAND_BUFFER, Level::Device, Returns::Result, w_result, vkEndCommandBuffer, handling(Replay::Call)),
    command(c"vkEnumerateDeviceExtensionProperties", id::ENUMERATE_DEVICE_EXTENSION_PROPERTIES, Level::Instance, Returns::Result, wwww_result, vkEnumerateDeviceExtensionProperties, handling(Replay::Skip)),
    command(c"vkEnumeratePhysicalDeviceGroups", id::ENUMERATE_PHYSICAL_DEVICE_GROUPS, Level::Instance, Returns::Result, www_result, vkEnumeratePhysicalDeviceGroups, handling(Replay::Skip)),
    command(c"vkEnumeratePhysicalDeviceGroupsKHR", id::ENUMERATE_PHYSICAL_DEVICE_GROUPS, Level::Instance, Returns::Result, www_result, vkEnumeratePhysicalDeviceGroups, handling(Replay::Skip)),
    command(c"vkEnumeratePhysicalDevices", id::ENUMERATE_PHYSICAL_DEVICES, Level::Instance, Returns::Result, www_result, vkEnumeratePhysicalDevices, handling(Replay::Skip)),
    command(c"vkFlushMappedMemoryRanges", id::FLUSH_MAPPED_MEMORY_RANGES, Level::Device, Returns::Result, wiw_result, vkFlushMappedMemoryRanges, handling(Replay::Skip)),
    command(c"vkFreeCommandBuffers", id::FREE_COMMAND_BUFFERS, Level::Device, Returns::Nothing, wwiw_nothing, vkFreeCommandBuffers, handling(Replay::Call).ending()),
    command(c"vkFreeDescriptorSets", id::FREE_DESCRIPTOR_SETS, Level::Device, Returns::Result, wwiw_result, vkFreeDescriptorSets, handling(Replay::Call).ending()),
    command(c"vkFreeMemory", id::FREE_MEMORY, Level::Device, Returns::Nothing, www_nothing, vkFreeMemory, handling(Replay::Hook).deciding_addresses().ending()),
    command(c"vkGetAccelerationStructureBuildSizesKHR", id::GET_ACCELERATION_STRUCTURE_BUILD_SIZES_KHR, Level::Device, Returns::Nothing, wiwww_nothing, vkGetAccelerationStructureBuildSizesKHR, handling(Replay::Skip)),
    command(c"vkGetAccelerationStructureDeviceAddressKHR", id::GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR, Level::Device, Returns::U64, ww_u64, vkGetAccelerationStructureDeviceAddressKHR, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT", id::GET_ACCELERATION_STRUCTURE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, Level::Device, Returns::Result, www_result, vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT, handling(Replay::Skip)),
    command(c"vkGetBufferDeviceAddress", id::GET_BUFFER_DEVICE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetBufferDeviceAddress, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetBufferDeviceAddressEXT", id::GET_BUFFER_DEVICE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetBufferDeviceAddress, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetBufferDeviceAddressKHR", id::GET_BUFFER_DEVICE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetBufferDeviceAddress, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetBufferMemoryRequirements", id::GET_BUFFER_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetBufferMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetBufferMemoryRequirements2", id::GET_BUFFER_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, www_nothing, vkGetBufferMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetBufferMemoryRequirements2KHR", id::GET_BUFFER_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, www_nothing, vkGetBufferMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetBufferOpaqueCaptureAddress", id::GET_BUFFER_OPAQUE_CAPTURE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetBufferOpaqueCaptureAddress, handling(Replay::Skip)),
    command(c"vkGetBufferOpaqueCaptureAddressKHR", id::GET_BUFFER_OPAQUE_CAPTURE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetBufferOpaqueCaptureAddress, handling(Replay::Skip)),
    command(c"vkGetBufferOpaqueCaptureDescriptorDataEXT", id::GET_BUFFER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, Level::Device, Returns::Result, www_result, vkGetBufferOpaqueCaptureDescriptorDataEXT, handling(Replay::Skip)),
    command(c"vkGetCalibratedTimestampsEXT", id::GET_CALIBRATED_TIMESTAMPS_KHR, Level::Device, Returns::Result, wiwww_result, vkGetCalibratedTimestampsKHR, handling(Replay::Skip)),
    command(c"vkGetCalibratedTimestampsKHR", id::GET_CALIBRATED_TIMESTAMPS_KHR, Level::Device, Returns::Result, wiwww_result, vkGetCalibratedTimestampsKHR, handling(Replay::Skip)),
    command(c"vkGetDeferredOperationMaxConcurrencyKHR", id::GET_DEFERRED_OPERATION_MAX_CONCURRENCY_KHR, Level::Device, Returns::U32, ww_u32, vkGetDeferredOperationMaxConcurrencyKHR, handling(Replay::Skip)),
    command(c"vkGetDeferredOperationResultKHR", id::GET_DEFERRED_OPERATION_RESULT_KHR, Level::Device, Returns::Result, ww_result, vkGetDeferredOperationResultKHR, handling(Replay::Skip)),
    command(c"vkGetDescriptorEXT", id::GET_DESCRIPTOR_EXT, Level::Device, Returns::Nothing, wwww_nothing, vkGetDescriptorEXT, handling(Replay::Hook)),
    command(c"vkGetDescriptorSetLayoutBindingOffsetEXT", id::GET_DESCRIPTOR_SET_LAYOUT_BINDING_OFFSET_EXT, Level::Device, Returns::Nothing, wwiw_nothing, vkGetDescriptorSetLayoutBindingOffsetEXT, handling(Replay::Skip)),
    command(c"vkGetDescriptorSetLayoutSizeEXT", id::GET_DESCRIPTOR_SET_LAYOUT_SIZE_EXT, Level::Device, Returns::Nothing, www_nothing, vkGetDescriptorSetLayoutSizeEXT, handling(Replay::Skip)),
    command(c"vkGetDescriptorSetLayoutSupport", id::GET_DESCRIPTOR_SET_LAYOUT_SUPPORT, Level::Device, Returns::Nothing, www_nothing, vkGetDescriptorSetLayoutSupport, handling(Replay::Skip)),
    command(c"vkGetDescriptorSetLayoutSupportKHR", id::GET_DESCRIPTOR_SET_LAYOUT_SUPPORT, Level::Device, Returns::Nothing, www_nothing, vkGetDescriptorSetLayoutSupport, handling(Replay::Skip)),
    command(c"vkGetDeviceAccelerationStructureCompatibilityKHR", id::GET_DEVICE_ACCELERATION_STRUCTURE_COMPATIBILITY_KHR, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceAccelerationStructureCompatibilityKHR, handling(Replay::Skip)),
    command(c"vkGetDeviceBufferMemoryRequirements", id::GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceBufferMemoryRequirements, handling(Replay::Skip).deciding_addresses()),
    command(c"vkGetDeviceBufferMemoryRequirementsKHR", id::GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceBufferMemoryRequirements, handling(Replay::Skip).deciding_addresses()),
    command(c"vkGetDeviceGroupPeerMemoryFeatures", id::GET_DEVICE_GROUP_PEER_MEMORY_FEATURES, Level::Device, Returns::Nothing, wiiiw_nothing, vkGetDeviceGroupPeerMemoryFeatures, handling(Replay::Skip)),
    command(c"vkGetDeviceGroupPeerMemoryFeaturesKHR", id::GET_DEVICE_GROUP_PEER_MEMORY_FEATURES, Level::Device, Returns::Nothing, wiiiw_nothing, vkGetDeviceGroupPeerMemoryFeatures, handling(Replay::Skip)),
    command(c"vkGetDeviceGroupPresentCapabilitiesKHR", id::GET_DEVICE_GROUP_PRESENT_CAPABILITIES_KHR, Level::Device, Returns::Result, ww_result, vkGetDeviceGroupPresentCapabilitiesKHR, handling(Replay::Skip)),
    command(c"vkGetDeviceGroupSurfacePresentModesKHR", id::GET_DEVICE_GROUP_SURFACE_PRESENT_MODES_KHR, Level::Device, Returns::Result, www_result, vkGetDeviceGroupSurfacePresentModesKHR, handling(Replay::Skip)),
    command(c"vkGetDeviceImageMemoryRequirements", id::GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceImageMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetDeviceImageMemoryRequirementsKHR", id::GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceImageMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetDeviceImageSparseMemoryRequirements", id::GET_DEVICE_IMAGE_SPARSE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, wwww_nothing, vkGetDeviceImageSparseMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetDeviceImageSparseMemoryRequirementsKHR", id::GET_DEVICE_IMAGE_SPARSE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, wwww_nothing, vkGetDeviceImageSparseMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetDeviceImageSubresourceLayout", id::GET_DEVICE_IMAGE_SUBRESOURCE_LAYOUT, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceImageSubresourceLayout, handling(Replay::Skip)),
    command(c"vkGetDeviceImageSubresourceLayoutKHR", id::GET_DEVICE_IMAGE_SUBRESOURCE_LAYOUT, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceImageSubresourceLayout, handling(Replay::Skip)),
    command(c"vkGetDeviceMemoryCommitment", id::GET_DEVICE_MEMORY_COMMITMENT, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceMemoryCommitment, handling(Replay::Skip)),
    command(c"vkGetDeviceMemoryOpaqueCaptureAddress", id::GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetDeviceMemoryOpaqueCaptureAddress, handling(Replay::Skip)),
    command(c"vkGetDeviceMemoryOpaqueCaptureAddressKHR", id::GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS, Level::Device, Returns::U64, ww_u64, vkGetDeviceMemoryOpaqueCaptureAddress, handling(Replay::Skip)),
    command(c"vkGetDeviceQueue", id::GET_DEVICE_QUEUE, Level::Device, Returns::Nothing, wiiw_nothing, vkGetDeviceQueue, handling(Replay::Hook)),
    command(c"vkGetDeviceQueue2", id::GET_DEVICE_QUEUE2, Level::Device, Returns::Nothing, www_nothing, vkGetDeviceQueue2, handling(Replay::Hook)),
    command(c"vkGetEventStatus", id::GET_EVENT_STATUS, Level::Device, Returns::Result, ww_result, vkGetEventStatus, handling(Replay::Hook).reporting_loss()),
    command(c"vkGetFenceStatus", id::GET_FENCE_STATUS, Level::Device, Returns::Result, ww_result, vkGetFenceStatus, handling(Replay::Hook).reporting_loss()),
    command(c"vkGetGeneratedCommandsMemoryRequirementsEXT", id::GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_EXT, Level::Device, Returns::Nothing, www_nothing, vkGetGeneratedCommandsMemoryRequirementsEXT, handling(Replay::Skip)),
    command(c"vkGetImageDrmFormatModifierPropertiesEXT", id::GET_IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT, Level::Device, Returns::Result, www_result, vkGetImageDrmFormatModifierPropertiesEXT, handling(Replay::Skip)),
    command(c"vkGetImageMemoryRequirements", id::GET_IMAGE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, www_nothing, vkGetImageMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetImageMemoryRequirements2", id::GET_IMAGE_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, www_nothing, vkGetImageMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetImageMemoryRequirements2KHR", id::GET_IMAGE_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, www_nothing, vkGetImageMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetImageOpaqueCaptureDescriptorDataEXT", id::GET_IMAGE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, Level::Device, Returns::Result, www_result, vkGetImageOpaqueCaptureDescriptorDataEXT, handling(Replay::Skip)),
    command(c"vkGetImageSparseMemoryRequirements", id::GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSparseMemoryRequirements, handling(Replay::Skip)),
    command(c"vkGetImageSparseMemoryRequirements2", id::GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSparseMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetImageSparseMemoryRequirements2KHR", id::GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS2, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSparseMemoryRequirements2, handling(Replay::Skip)),
    command(c"vkGetImageSubresourceLayout", id::GET_IMAGE_SUBRESOURCE_LAYOUT, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSubresourceLayout, handling(Replay::Skip)),
    command(c"vkGetImageSubresourceLayout2", id::GET_IMAGE_SUBRESOURCE_LAYOUT2, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSubresourceLayout2, handling(Replay::Skip)),
    command(c"vkGetImageSubresourceLayout2EXT", id::GET_IMAGE_SUBRESOURCE_LAYOUT2, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSubresourceLayout2, handling(Replay::Skip)),
    command(c"vkGetImageSubresourceLayout2KHR", id::GET_IMAGE_SUBRESOURCE_LAYOUT2, Level::Device, Returns::Nothing, wwww_nothing, vkGetImageSubresourceLayout2, handling(Replay::Skip)),
    command(c"vkGetImageViewOpaqueCaptureDescriptorDataEXT", id::GET_IMAGE_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, Level::Device, Returns::Result, www_result, vkGetImageViewOpaqueCaptureDescriptorDataEXT, handling(Replay::Skip)),
    command(c"vkGetMemoryFdKHR", id::GET_MEMORY_FD_KHR, Level::Device, Returns::Result, www_result, vkGetMemoryFdKHR, handling(Replay::Skip)),
    command(c"vkGetMemoryFdPropertiesKHR", id::GET_MEMORY_FD_PROPERTIES_KHR, Level::Device, Returns::Result, wiiw_result, vkGetMemoryFdPropertiesKHR, handling(Replay::Skip)),
    command(c"vkGetMemoryHostPointerPropertiesEXT", id::GET_MEMORY_HOST_POINTER_PROPERTIES_EXT, Level::Device, Returns::Result, wiww_result, vkGetMemoryHostPointerPropertiesEXT, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceCalibrateableTimeDomainsEXT", id::GET_PHYSICAL_DEVICE_CALIBRATEABLE_TIME_DOMAINS_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceCalibrateableTimeDomainsKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceCalibrateableTimeDomainsKHR", id::GET_PHYSICAL_DEVICE_CALIBRATEABLE_TIME_DOMAINS_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceCalibrateableTimeDomainsKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalBufferProperties", id::GET_PHYSICAL_DEVICE_EXTERNAL_BUFFER_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalBufferProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalBufferPropertiesKHR", id::GET_PHYSICAL_DEVICE_EXTERNAL_BUFFER_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalBufferProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalFenceProperties", id::GET_PHYSICAL_DEVICE_EXTERNAL_FENCE_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalFenceProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalFencePropertiesKHR", id::GET_PHYSICAL_DEVICE_EXTERNAL_FENCE_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalFenceProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalSemaphoreProperties", id::GET_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalSemaphoreProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceExternalSemaphorePropertiesKHR", id::GET_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceExternalSemaphoreProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFeatures", id::GET_PHYSICAL_DEVICE_FEATURES, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceFeatures, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFeatures2", id::GET_PHYSICAL_DEVICE_FEATURES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceFeatures2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFeatures2KHR", id::GET_PHYSICAL_DEVICE_FEATURES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceFeatures2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFormatProperties", id::GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES, Level::Instance, Returns::Nothing, wiw_nothing, vkGetPhysicalDeviceFormatProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFormatProperties2", id::GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES2, Level::Instance, Returns::Nothing, wiw_nothing, vkGetPhysicalDeviceFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFormatProperties2KHR", id::GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES2, Level::Instance, Returns::Nothing, wiw_nothing, vkGetPhysicalDeviceFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceFragmentShadingRatesKHR", id::GET_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATES_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceFragmentShadingRatesKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceImageFormatProperties", id::GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES, Level::Instance, Returns::Result, wiiiiiw_result, vkGetPhysicalDeviceImageFormatProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceImageFormatProperties2", id::GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES2, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceImageFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceImageFormatProperties2KHR", id::GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES2, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceImageFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceMemoryProperties", id::GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceMemoryProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceMemoryProperties2", id::GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceMemoryProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceMemoryProperties2KHR", id::GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceMemoryProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceMultisamplePropertiesEXT", id::GET_PHYSICAL_DEVICE_MULTISAMPLE_PROPERTIES_EXT, Level::Instance, Returns::Nothing, wiw_nothing, vkGetPhysicalDeviceMultisamplePropertiesEXT, handling(Replay::Skip)),
    command(c"vkGetPhysicalDevicePresentRectanglesKHR", id::GET_PHYSICAL_DEVICE_PRESENT_RECTANGLES_KHR, Level::Instance, Returns::Result, wwww_result, vkGetPhysicalDevicePresentRectanglesKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceProperties", id::GET_PHYSICAL_DEVICE_PROPERTIES, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceProperties2", id::GET_PHYSICAL_DEVICE_PROPERTIES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceProperties2KHR", id::GET_PHYSICAL_DEVICE_PROPERTIES2, Level::Instance, Returns::Nothing, ww_nothing, vkGetPhysicalDeviceProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceQueueFamilyProperties", id::GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceQueueFamilyProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceQueueFamilyProperties2", id::GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES2, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceQueueFamilyProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceQueueFamilyProperties2KHR", id::GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES2, Level::Instance, Returns::Nothing, www_nothing, vkGetPhysicalDeviceQueueFamilyProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSparseImageFormatProperties", id::GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES, Level::Instance, Returns::Nothing, wiiiiiww_nothing, vkGetPhysicalDeviceSparseImageFormatProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSparseImageFormatProperties2", id::GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES2, Level::Instance, Returns::Nothing, wwww_nothing, vkGetPhysicalDeviceSparseImageFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSparseImageFormatProperties2KHR", id::GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES2, Level::Instance, Returns::Nothing, wwww_nothing, vkGetPhysicalDeviceSparseImageFormatProperties2, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfaceCapabilities2KHR", id::GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceSurfaceCapabilities2KHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfaceCapabilitiesKHR", id::GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceSurfaceCapabilitiesKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfaceFormats2KHR", id::GET_PHYSICAL_DEVICE_SURFACE_FORMATS2_KHR, Level::Instance, Returns::Result, wwww_result, vkGetPhysicalDeviceSurfaceFormats2KHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfaceFormatsKHR", id::GET_PHYSICAL_DEVICE_SURFACE_FORMATS_KHR, Level::Instance, Returns::Result, wwww_result, vkGetPhysicalDeviceSurfaceFormatsKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfacePresentModesKHR", id::GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES_KHR, Level::Instance, Returns::Result, wwww_result, vkGetPhysicalDeviceSurfacePresentModesKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSurfaceSupportKHR", id::GET_PHYSICAL_DEVICE_SURFACE_SUPPORT_KHR, Level::Instance, Returns::Result, wiww_result, vkGetPhysicalDeviceSurfaceSupportKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceToolProperties", id::GET_PHYSICAL_DEVICE_TOOL_PROPERTIES, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceToolProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceToolPropertiesEXT", id::GET_PHYSICAL_DEVICE_TOOL_PROPERTIES, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceToolProperties, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceWaylandPresentationSupportKHR", id::GET_PHYSICAL_DEVICE_WAYLAND_PRESENTATION_SUPPORT_KHR, Level::Instance, Returns::U32, wiw_u32, vkGetPhysicalDeviceWaylandPresentationSupportKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceXcbPresentationSupportKHR", id::GET_PHYSICAL_DEVICE_XCB_PRESENTATION_SUPPORT_KHR, Level::Instance, Returns::U32, wiwi_u32, vkGetPhysicalDeviceXcbPresentationSupportKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceXlibPresentationSupportKHR", id::GET_PHYSICAL_DEVICE_XLIB_PRESENTATION_SUPPORT_KHR, Level::Instance, Returns::U32, wiww_u32, vkGetPhysicalDeviceXlibPresentationSupportKHR, handling(Replay::Skip)),
    command(c"vkGetPipelineCacheData", id::GET_PIPELINE_CACHE_DATA, Level::Device, Returns::Result, wwww_result, vkGetPipelineCacheData, handling(Replay::Skip)),
    command(c"vkGetPipelineExecutableInternalRepresentationsKHR", id::GET_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATIONS_KHR, Level::Device, Returns::Result, wwww_result, vkGetPipelineExecutableInternalRepresentationsKHR, handling(Replay::Skip)),
    command(c"vkGetPipelineExecutablePropertiesKHR", id::GET_PIPELINE_EXECUTABLE_PROPERTIES_KHR, Level::Device, Returns::Result, wwww_result, vkGetPipelineExecutablePropertiesKHR, handling(Replay::Skip)),
    command(c"vkGetPipelineExecutableStatisticsKHR", id::GET_PIPELINE_EXECUTABLE_STATISTICS_KHR, Level::Device, Returns::Result, wwww_result, vkGetPipelineExecutableStatisticsKHR, handling(Replay::Skip)),
    command(c"vkGetPrivateData", id::GET_PRIVATE_DATA, Level::Device, Returns::Nothing, wiwww_nothing, vkGetPrivateData, handling(Replay::Skip)),
    command(c"vkGetPrivateDataEXT", id::GET_PRIVATE_DATA, Level::Device, Returns::Nothing, wiwww_nothing, vkGetPrivateData, handling(Replay::Skip)),
    command(c"vkGetQueryPoolResults", id::GET_QUERY_POOL_RESULTS, Level::Device, Returns::Result, wwiiwwwi_result, vkGetQueryPoolResults, handling(Replay::Hook).reporting_loss()),
    command(c"vkGetRayTracingCaptureReplayShaderGroupHandlesKHR", id::GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR, Level::Device, Returns::Result, wwiiww_result, vkGetRayTracingCaptureReplayShaderGroupHandlesKHR, handling(Replay::Skip)),
    command(c"vkGetRayTracingShaderGroupHandlesKHR", id::GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR, Level::Device, Returns::Result, wwiiww_result, vkGetRayTracingShaderGroupHandlesKHR, handling(Replay::Skip)),
    command(c"vkGetRayTracingShaderGroupStackSizeKHR", id::GET_RAY_TRACING_SHADER_GROUP_STACK_SIZE_KHR, Level::Device, Returns::U64, wwii_u64, vkGetRayTracingShaderGroupStackSizeKHR, handling(Replay::Skip)),
    command(c"vkGetRenderAreaGranularity", id::GET_RENDER_AREA_GRANULARITY, Level::Device, Returns::Nothing, www_nothing, vkGetRenderAreaGranularity, handling(Replay::Skip)),
    command(c"vkGetRenderingAreaGranularity", id::GET_RENDERING_AREA_GRANULARITY, Level::Device, Returns::Nothing, www_nothing, vkGetRenderingAreaGranularity, handling(Replay::Skip)),
    command(c"vkGetRenderingAreaGranularityKHR", id::GET_RENDERING_AREA_GRANULARITY, Level::Device, Returns::Nothing, www_nothing, vkGetRenderingAreaGranularity, handling(Replay::Skip)),
    command(c"vkGetSamplerOpaqueCaptureDescriptorDataEXT", id::GET_SAMPLER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, Level::Device, Returns::Result, www_result, vkGetSamplerOpaqueCaptureDescriptorDataEXT, handling(Replay::Skip)),
    command(c"vkGetSemaphoreCounterValue", id::GET_SEMAPHORE_COUNTER_VALUE, Level::Device, Returns::Result, www_result, vkGetSemaphoreCounterValue, handling(Replay::Hook).reporting_loss()),
    command(c"vkGetSemaphoreCounterValueKHR", id::GET_SEMAPHORE_COUNTER_VALUE, Level::Device, Returns::Result, www_result, vkGetSemaphoreCounterValue, handling(Replay::Hook).reporting_loss()),
    command(c"vkGetShaderBinaryDataEXT", id::GET_SHADER_BINARY_DATA_EXT, Level::Device, Returns::Result, wwww_result, vkGetShaderBinaryDataEXT, handling(Replay::Skip)),
    command(c"vkGetSwapchainImagesKHR", id::GET_SWAPCHAIN_IMAGES_KHR, Level::Device, Returns::Result, wwww_result, vkGetSwapchainImagesKHR, handling(Replay::Hook)),
    command(c"vkInvalidateMappedMemoryRanges", id::INVALIDATE_MAPPED_MEMORY_RANGES, Level::Device, Returns::Result, wiw_result, vkInvalidateMappedMemoryRanges, handling(Replay::Skip)),
    command(c"vkMapMemory", id::MAP_MEMORY, Level::Device, Returns::Result, wwwwiw_result, vkMapMemory, handling(Replay::Skip)),
    command(c"vkMapMemory2", id::MAP_MEMORY2, Level::Device, Returns::Result, www_result, vkMapMemory2, handling(Replay::Skip)),
    command(c"vkMapMemory2KHR", id::MAP_MEMORY2, Level::Device, Returns::Result, www_result, vkMapMemory2, handling(Replay::Skip)),
    command(c"vkMergePipelineCaches", id::MERGE_PIPELINE_CACHES, Level::Device, Returns::Result, wwiw_result, vkMergePipelineCaches, handling(Replay::Call)),
    command(c"vkQueueBeginDebugUtilsLabelEXT", id::QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT, Level::Device, Returns::Nothing, ww_nothing, vkQueueBeginDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkQueueBindSparse", id::QUEUE_BIND_SPARSE, Level::Device, Returns::Result, wiww_result, vkQueueBindSparse, handling(Replay::Hook).reporting_loss()),
    command(c"vkQueueEndDebugUtilsLabelEXT", id::QUEUE_END_DEBUG_UTILS_LABEL_EXT, Level::Device, Returns::Nothing, w_nothing, vkQueueEndDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkQueueInsertDebugUtilsLabelEXT", id::QUEUE_INSERT_DEBUG_UTILS_LABEL_EXT, Level::Device, Returns::Nothing, ww_nothing, vkQueueInsertDebugUtilsLabelEXT, handling(Replay::Call).optional()),
    command(c"vkQueuePresentKHR", id::QUEUE_PRESENT_KHR, Level::Device, Returns::Result, ww_result, vkQueuePresentKHR, handling(Replay::Hook).reporting_loss()),
    command(c"vkQueueSubmit", id::QUEUE_SUBMIT, Level::Device, Returns::Result, wiww_result, vkQueueSubmit, handling(Replay::Hook).reporting_loss()),
    command(c"vkQueueSubmit2", id::QUEUE_SUBMIT2, Level::Device, Returns::Result, wiww_result, vkQueueSubmit2, handling(Replay::Hook).reporting_loss()),
    command(c"vkQueueSubmit2KHR", id::QUEUE_SUBMIT2, Level::Device, Returns::Result, wiww_result, vkQueueSubmit2, handling(Replay::Hook).reporting_loss()),
    command(c"vkQueueWaitIdle", id::QUEUE_WAIT_IDLE, Level::Device, Returns::Result, w_result, vkQueueWaitIdle, handling(Replay::Hook).reporting_loss()),
    command(c"vkReleaseSwapchainImagesEXT", id::RELEASE_SWAPCHAIN_IMAGES_KHR, Level::Device, Returns::Result, ww_result, vkReleaseSwapchainImagesKHR, handling(Replay::Skip)),
    command(c"vkResetCommandBuffer", id::RESET_COMMAND_BUFFER, Level::Device, Returns::Result, wi_result, vkResetCommandBuffer, handling(Replay::Call)),
    command(c"vkResetCommandPool", id::RESET_COMMAND_POOL, Level::Device, Returns::Result, wwi_result, vkResetCommandPool, handling(Replay::Call)),
    command(c"vkResetDescriptorPool", id::RESET_DESCRIPTOR_POOL, Level::Device, Returns::Result, wwi_result, vkResetDescriptorPool, handling(Replay::Call)),
    command(c"vkResetEvent", id::RESET_EVENT, Level::Device, Returns::Result, ww_result, vkResetEvent, handling(Replay::Call)),
    command(c"vkResetFences", id::RESET_FENCES, Level::Device, Returns::Result, wiw_result, vkResetFences, handling(Replay::Call)),
    command(c"vkResetQueryPool", id::RESET_QUERY_POOL, Level::Device, Returns::Nothing, wwii_nothing, vkResetQueryPool, handling(Replay::Call)),
    command(c"vkResetQueryPoolEXT", id::RESET_QUERY_POOL, Level::Device, Returns::Nothing, wwii_nothing, vkResetQueryPool, handling(Replay::Call)),
    command(c"vkSetDebugUtilsObjectNameEXT", id::SET_DEBUG_UTILS_OBJECT_NAME_EXT, Level::Device, Returns::Result, ww_result, vkSetDebugUtilsObjectNameEXT, handling(Replay::Hook).deciding_addresses().optional()),
    command(c"vkSetDebugUtilsObjectTagEXT", id::SET_DEBUG_UTILS_OBJECT_TAG_EXT, Level::Device, Returns::Result, ww_result, vkSetDebugUtilsObjectTagEXT, handling(Replay::Skip)),
    command(c"vkSetDeviceMemoryPriorityEXT", id::SET_DEVICE_MEMORY_PRIORITY_EXT, Level::Device, Returns::Nothing, wwf_nothing, vkSetDeviceMemoryPriorityEXT, handling(Replay::Call)),
    command(c"vkSetEvent", id::SET_EVENT, Level::Device, Returns::Result, ww_result, vkSetEvent, handling(Replay::Call)),
    command(c"vkSetPrivateData", id::SET_PRIVATE_DATA, Level::Device, Returns::Result, wiwww_result, vkSetPrivateData, handling(Replay::Skip)),
    command(c"vkSetPrivateDataEXT", id::SET_PRIVATE_DATA, Level::Device, Returns::Result, wiwww_result, vkSetPrivateData, handling(Replay::Skip)),
    command(c"vkSignalSemaphore", id::SIGNAL_SEMAPHORE, Level::Device, Returns::Result, ww_result, vkSignalSemaphore, handling(Replay::Call)),
    command(c"vkSignalSemaphoreKHR", id::SIGNAL_SEMAPHORE, Level::Device, Returns::Result, ww_result, vkSignalSemaphore, handling(Replay::Call)),
    command(c"vkSubmitDebugUtilsMessageEXT", id::SUBMIT_DEBUG_UTILS_MESSAGE_EXT, Level::Instance, Returns::Nothing, wiiw_nothing, vkSubmitDebugUtilsMessageEXT, handling(Replay::Skip)),
    command(c"vkTransitionImageLayout", id::TRANSITION_IMAGE_LAYOUT, Level::Device, Returns::Result, wiw_result, vkTransitionImageLayout, handling(Replay::Call)),
    command(c"vkTransitionImageLayoutEXT", id::TRANSITION_IMAGE_LAYOUT, Level::Device, Returns::Result, wiw_result, vkTransitionImageLayout, handling(Replay::Call)),
    command(c"vkTrimCommandPool", id::TRIM_COMMAND_POOL, Level::Device, Returns::Nothing, wwi_nothing, vkTrimCommandPool, handling(Replay::Call)),
    command(c"vkTrimCommandPoolKHR", id::TRIM_COMMAND_POOL, Level::Device, Returns::Nothing, wwi_nothing, vkTrimCommandPool, handling(Replay::Call)),
    command(c"vkUnmapMemory", id::UNMAP_MEMORY, Level::Device, Returns::Nothing, ww_nothing, vkUnmapMemory, handling(Replay::Skip)),
    command(c"vkUnmapMemory2", id::UNMAP_MEMORY2, Level::Device, Returns::Result, ww_result, vkUnmapMemory2, handling(Replay::Skip)),
    command(c"vkUnmapMemory2KHR", id::UNMAP_MEMORY2, Level::Device, Returns::Result, ww_result, vkUnmapMemory2, handling(Replay::Skip)),
    command(c"vkUpdateDescriptorSetWithTemplate", id::UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE, Level::Device, Returns::Nothing, wwww_nothing, vkUpdateDescriptorSetWithTemplate, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkUpdateDescriptorSetWithTemplateKHR", id::UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE, Level::Device, Returns::Nothing, wwww_nothing, vkUpdateDescriptorSetWithTemplate, handling(Replay::Refuse("pData is shorter than the driver will read"))),
    command(c"vkUpdateDescriptorSets", id::UPDATE_DESCRIPTOR_SETS, Level::Device, Returns::Nothing, wiwiw_nothing, vkUpdateDescriptorSets, handling(Replay::Hook)),
    command(c"vkUpdateIndirectExecutionSetPipelineEXT", id::UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT, Level::Device, Returns::Nothing, wwiw_nothing, vkUpdateIndirectExecutionSetPipelineEXT, handling(Replay::Call)),
    command(c"vkUpdateIndirectExecutionSetShaderEXT", id::UPDATE_INDIRECT_EXECUTION_SET_SHADER_EXT, Level::Device, Returns::Nothing, wwiw_nothing, vkUpdateIndirectExecutionSetShaderEXT, handling(Replay::Call)),
    command(c"vkWaitForFences", id::WAIT_FOR_FENCES, Level::Device, Returns::Result, wiwiw_result, vkWaitForFences, handling(Replay::Hook).reporting_loss()),
    command(c"vkWaitForPresentKHR", id::WAIT_FOR_PRESENT_KHR, Level::Device, Returns::Result, wwww_result, vkWaitForPresentKHR, handling(Replay::Skip).reporting_loss()),
    command(c"vkWaitSemaphores", id::WAIT_SEMAPHORES, Level::Device, Returns::Result, www_result, vkWaitSemaphores, handling(Replay::Hook).reporting_loss()),
    command(c"vkWaitSemaphoresKHR", id::WAIT_SEMAPHORES, Level::Device, Returns::Result, www_result, vkWaitSemaphores, handling(Replay::Hook).reporting_loss()),
    command(c"vkWriteAccelerationStructuresPropertiesKHR", id::WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, Level::Device, Returns::Result, wiwiwww_result, vkWriteAccelerationStructuresPropertiesKHR, handling(Replay::Refuse("host commands on acceleration structures are never recorded"))),
    command(c"vkAntiLagUpdateAMD", id::ANTI_LAG_UPDATE_AMD, Level::Device, Returns::Nothing, ww_nothing, vkAntiLagUpdateAMD, handling(Replay::Skip)),
    command(c"vkCmdBeginConditionalRendering2EXT", id::CMD_BEGIN_CONDITIONAL_RENDERING2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginConditionalRendering2EXT, handling(Replay::Call)),
    command(c"vkCmdBeginCustomResolveEXT", id::CMD_BEGIN_CUSTOM_RESOLVE_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginCustomResolveEXT, handling(Replay::Call)),
    command(c"vkCmdBeginPerTileExecutionQCOM", id::CMD_BEGIN_PER_TILE_EXECUTION_QCOM, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBeginPerTileExecutionQCOM, handling(Replay::Call)),
    command(c"vkCmdBeginTransformFeedback2EXT", id::CMD_BEGIN_TRANSFORM_FEEDBACK2_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdBeginTransformFeedback2EXT, handling(Replay::Call)),
    command(c"vkCmdBindIndexBuffer3KHR", id::CMD_BIND_INDEX_BUFFER3_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindIndexBuffer3KHR, handling(Replay::Call)),
    command(c"vkCmdBindInvocationMaskHUAWEI", id::CMD_BIND_INVOCATION_MASK_HUAWEI, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdBindInvocationMaskHUAWEI, handling(Replay::Call)),
    command(c"vkCmdBindResourceHeapEXT", id::CMD_BIND_RESOURCE_HEAP_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindResourceHeapEXT, handling(Replay::Call)),
    command(c"vkCmdBindSamplerHeapEXT", id::CMD_BIND_SAMPLER_HEAP_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindSamplerHeapEXT, handling(Replay::Call)),
    command(c"vkCmdBindShadingRateImageNV", id::CMD_BIND_SHADING_RATE_IMAGE_NV, Level::CommandBuffer, Returns::Nothing, wwi_nothing, vkCmdBindShadingRateImageNV, handling(Replay::Call)),
    command(c"vkCmdBindTileMemoryQCOM", id::CMD_BIND_TILE_MEMORY_QCOM, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdBindTileMemoryQCOM, handling(Replay::Call)),
    command(c"vkCmdBindTransformFeedbackBuffers2EXT", id::CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS2_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdBindTransformFeedbackBuffers2EXT, handling(Replay::Call)),
    command(c"vkCmdBindVertexBuffers3KHR", id::CMD_BIND_VERTEX_BUFFERS3_KHR, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdBindVertexBuffers3KHR, handling(Replay::Call)),
    command(c"vkCmdCopyImageToMemoryKHR", id::CMD_COPY_IMAGE_TO_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyImageToMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryIndirectKHR", id::CMD_COPY_MEMORY_INDIRECT_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyMemoryIndirectKHR, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryIndirectNV", id::CMD_COPY_MEMORY_INDIRECT_NV, Level::CommandBuffer, Returns::Nothing, wwii_nothing, vkCmdCopyMemoryIndirectNV, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryKHR", id::CMD_COPY_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryToImageIndirectKHR", id::CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyMemoryToImageIndirectKHR, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryToImageIndirectNV", id::CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_NV, Level::CommandBuffer, Returns::Nothing, wwiiwiw_nothing, vkCmdCopyMemoryToImageIndirectNV, handling(Replay::Call)),
    command(c"vkCmdCopyMemoryToImageKHR", id::CMD_COPY_MEMORY_TO_IMAGE_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdCopyMemoryToImageKHR, handling(Replay::Call)),
    command(c"vkCmdCopyQueryPoolResultsToMemoryKHR", id::CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, wwiiwii_nothing, vkCmdCopyQueryPoolResultsToMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdDecompressMemoryEXT", id::CMD_DECOMPRESS_MEMORY_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDecompressMemoryEXT, handling(Replay::Call)),
    command(c"vkCmdDecompressMemoryIndirectCountEXT", id::CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_EXT, Level::CommandBuffer, Returns::Nothing, wwwwii_nothing, vkCmdDecompressMemoryIndirectCountEXT, handling(Replay::Call)),
    command(c"vkCmdDecompressMemoryIndirectCountNV", id::CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_NV, Level::CommandBuffer, Returns::Nothing, wwwi_nothing, vkCmdDecompressMemoryIndirectCountNV, handling(Replay::Call)),
    command(c"vkCmdDecompressMemoryNV", id::CMD_DECOMPRESS_MEMORY_NV, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdDecompressMemoryNV, handling(Replay::Call)),
    command(c"vkCmdDispatchIndirect2KHR", id::CMD_DISPATCH_INDIRECT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDispatchIndirect2KHR, handling(Replay::Call)),
    command(c"vkCmdDispatchTileQCOM", id::CMD_DISPATCH_TILE_QCOM, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDispatchTileQCOM, handling(Replay::Call)),
    command(c"vkCmdDrawClusterHUAWEI", id::CMD_DRAW_CLUSTER_HUAWEI, Level::CommandBuffer, Returns::Nothing, wiii_nothing, vkCmdDrawClusterHUAWEI, handling(Replay::Call)),
    command(c"vkCmdDrawClusterIndirectHUAWEI", id::CMD_DRAW_CLUSTER_INDIRECT_HUAWEI, Level::CommandBuffer, Returns::Nothing, www_nothing, vkCmdDrawClusterIndirectHUAWEI, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirect2KHR", id::CMD_DRAW_INDEXED_INDIRECT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawIndexedIndirect2KHR, handling(Replay::Call)),
    command(c"vkCmdDrawIndexedIndirectCount2KHR", id::CMD_DRAW_INDEXED_INDIRECT_COUNT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawIndexedIndirectCount2KHR, handling(Replay::Call)),
    command(c"vkCmdDrawIndirect2KHR", id::CMD_DRAW_INDIRECT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawIndirect2KHR, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectByteCount2EXT", id::CMD_DRAW_INDIRECT_BYTE_COUNT2_EXT, Level::CommandBuffer, Returns::Nothing, wiiwii_nothing, vkCmdDrawIndirectByteCount2EXT, handling(Replay::Call)),
    command(c"vkCmdDrawIndirectCount2KHR", id::CMD_DRAW_INDIRECT_COUNT2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawIndirectCount2KHR, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirect2EXT", id::CMD_DRAW_MESH_TASKS_INDIRECT2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawMeshTasksIndirect2EXT, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirectCount2EXT", id::CMD_DRAW_MESH_TASKS_INDIRECT_COUNT2_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdDrawMeshTasksIndirectCount2EXT, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirectCountNV", id::CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_NV, Level::CommandBuffer, Returns::Nothing, wwwwwii_nothing, vkCmdDrawMeshTasksIndirectCountNV, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksIndirectNV", id::CMD_DRAW_MESH_TASKS_INDIRECT_NV, Level::CommandBuffer, Returns::Nothing, wwwii_nothing, vkCmdDrawMeshTasksIndirectNV, handling(Replay::Call)),
    command(c"vkCmdDrawMeshTasksNV", id::CMD_DRAW_MESH_TASKS_NV, Level::CommandBuffer, Returns::Nothing, wii_nothing, vkCmdDrawMeshTasksNV, handling(Replay::Call)),
    command(c"vkCmdEndPerTileExecutionQCOM", id::CMD_END_PER_TILE_EXECUTION_QCOM, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdEndPerTileExecutionQCOM, handling(Replay::Call)),
    command(c"vkCmdEndRendering2EXT", id::CMD_END_RENDERING2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdEndRendering2KHR, handling(Replay::Call)),
    command(c"vkCmdEndRendering2KHR", id::CMD_END_RENDERING2_KHR, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdEndRendering2KHR, handling(Replay::Call)),
    command(c"vkCmdEndTransformFeedback2EXT", id::CMD_END_TRANSFORM_FEEDBACK2_EXT, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdEndTransformFeedback2EXT, handling(Replay::Call)),
    command(c"vkCmdFillMemoryKHR", id::CMD_FILL_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, wwii_nothing, vkCmdFillMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdPushDataEXT", id::CMD_PUSH_DATA_EXT, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdPushDataEXT, handling(Replay::Call)),
    command(c"vkCmdSetCoarseSampleOrderNV", id::CMD_SET_COARSE_SAMPLE_ORDER_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetCoarseSampleOrderNV, handling(Replay::Call)),
    command(c"vkCmdSetComputeOccupancyPriorityNV", id::CMD_SET_COMPUTE_OCCUPANCY_PRIORITY_NV, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetComputeOccupancyPriorityNV, handling(Replay::Call)),
    command(c"vkCmdSetDispatchParametersARM", id::CMD_SET_DISPATCH_PARAMETERS_ARM, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdSetDispatchParametersARM, handling(Replay::Call)),
    command(c"vkCmdSetExclusiveScissorEnableNV", id::CMD_SET_EXCLUSIVE_SCISSOR_ENABLE_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetExclusiveScissorEnableNV, handling(Replay::Call)),
    command(c"vkCmdSetExclusiveScissorNV", id::CMD_SET_EXCLUSIVE_SCISSOR_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetExclusiveScissorNV, handling(Replay::Call)),
    command(c"vkCmdSetFragmentShadingRateEnumNV", id::CMD_SET_FRAGMENT_SHADING_RATE_ENUM_NV, Level::CommandBuffer, Returns::Nothing, wiw_nothing, vkCmdSetFragmentShadingRateEnumNV, handling(Replay::Call)),
    command(c"vkCmdSetPrimitiveRestartIndexEXT", id::CMD_SET_PRIMITIVE_RESTART_INDEX_EXT, Level::CommandBuffer, Returns::Nothing, wi_nothing, vkCmdSetPrimitiveRestartIndexEXT, handling(Replay::Call)),
    command(c"vkCmdSetViewportShadingRatePaletteNV", id::CMD_SET_VIEWPORT_SHADING_RATE_PALETTE_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetViewportShadingRatePaletteNV, handling(Replay::Call)),
    command(c"vkCmdSetViewportWScalingNV", id::CMD_SET_VIEWPORT_WSCALING_NV, Level::CommandBuffer, Returns::Nothing, wiiw_nothing, vkCmdSetViewportWScalingNV, handling(Replay::Call)),
    command(c"vkCmdUpdateMemoryKHR", id::CMD_UPDATE_MEMORY_KHR, Level::CommandBuffer, Returns::Nothing, wwiww_nothing, vkCmdUpdateMemoryKHR, handling(Replay::Call)),
    command(c"vkCmdWriteMarkerToMemoryAMD", id::CMD_WRITE_MARKER_TO_MEMORY_AMD, Level::CommandBuffer, Returns::Nothing, ww_nothing, vkCmdWriteMarkerToMemoryAMD, handling(Replay::Call)),
    command(c"vkCreateAccelerationStructure2KHR", id::CREATE_ACCELERATION_STRUCTURE2_KHR, Level::Device, Returns::Result, wwww_result, vkCreateAccelerationStructure2KHR, handling(Replay::Hook).deciding_addresses()),
    command(c"vkDisplayPowerControlEXT", id::DISPLAY_POWER_CONTROL_EXT, Level::Device, Returns::Result, www_result, vkDisplayPowerControlEXT, handling(Replay::Skip)),
    command(c"vkGetAccelerationStructureHandleNV", id::GET_ACCELERATION_STRUCTURE_HANDLE_NV, Level::Device, Returns::Result, wwww_result, vkGetAccelerationStructureHandleNV, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetDeviceFaultDebugInfoKHR", id::GET_DEVICE_FAULT_DEBUG_INFO_KHR, Level::Device, Returns::Result, ww_result, vkGetDeviceFaultDebugInfoKHR, handling(Replay::Skip)),
    command(c"vkGetDeviceFaultInfoEXT", id::GET_DEVICE_FAULT_INFO_EXT, Level::Device, Returns::Result, www_result, vkGetDeviceFaultInfoEXT, handling(Replay::Skip)),
    command(c"vkGetDeviceFaultReportsKHR", id::GET_DEVICE_FAULT_REPORTS_KHR, Level::Device, Returns::Result, wwww_result, vkGetDeviceFaultReportsKHR, handling(Replay::Skip)),
    command(c"vkGetDynamicRenderingTilePropertiesQCOM", id::GET_DYNAMIC_RENDERING_TILE_PROPERTIES_QCOM, Level::Device, Returns::Result, www_result, vkGetDynamicRenderingTilePropertiesQCOM, handling(Replay::Skip)),
    command(c"vkGetFenceFdKHR", id::GET_FENCE_FD_KHR, Level::Device, Returns::Result, www_result, vkGetFenceFdKHR, handling(Replay::Hook)),
    command(c"vkGetFramebufferTilePropertiesQCOM", id::GET_FRAMEBUFFER_TILE_PROPERTIES_QCOM, Level::Device, Returns::Result, wwww_result, vkGetFramebufferTilePropertiesQCOM, handling(Replay::Skip)),
    command(c"vkGetImageOpaqueCaptureDataEXT", id::GET_IMAGE_OPAQUE_CAPTURE_DATA_EXT, Level::Device, Returns::Result, wiww_result, vkGetImageOpaqueCaptureDataEXT, handling(Replay::Skip)),
    command(c"vkGetImageViewAddressNVX", id::GET_IMAGE_VIEW_ADDRESS_NVX, Level::Device, Returns::Result, www_result, vkGetImageViewAddressNVX, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetMemoryRemoteAddressNV", id::GET_MEMORY_REMOTE_ADDRESS_NV, Level::Device, Returns::Result, www_result, vkGetMemoryRemoteAddressNV, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetPastPresentationTimingEXT", id::GET_PAST_PRESENTATION_TIMING_EXT, Level::Device, Returns::Result, www_result, vkGetPastPresentationTimingEXT, handling(Replay::Skip).reporting_loss()),
    command(c"vkGetPastPresentationTimingGOOGLE", id::GET_PAST_PRESENTATION_TIMING_GOOGLE, Level::Device, Returns::Result, wwww_result, vkGetPastPresentationTimingGOOGLE, handling(Replay::Skip).reporting_loss()),
    command(c"vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV", id::GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceCooperativeMatrixProperties2EXT", id::GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES2_EXT, Level::Instance, Returns::Result, wwww_result, vkGetPhysicalDeviceCooperativeMatrixProperties2EXT, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR", id::GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceCooperativeMatrixPropertiesNV", id::GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceCooperativeMatrixPropertiesNV, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceDescriptorSizeEXT", id::GET_PHYSICAL_DEVICE_DESCRIPTOR_SIZE_EXT, Level::Instance, Returns::U64, wi_u64, vkGetPhysicalDeviceDescriptorSizeEXT, handling(Replay::Skip)),
    command(c"vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV", id::GET_PHYSICAL_DEVICE_SUPPORTED_FRAMEBUFFER_MIXED_SAMPLES_COMBINATIONS_NV, Level::Instance, Returns::Result, www_result, vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV, handling(Replay::Skip)),
    command(c"vkGetPipelineIndirectDeviceAddressNV", id::GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV, Level::Device, Returns::U64, ww_u64, vkGetPipelineIndirectDeviceAddressNV, handling(Replay::Hook).deciding_addresses()),
    command(c"vkGetRefreshCycleDurationGOOGLE", id::GET_REFRESH_CYCLE_DURATION_GOOGLE, Level::Device, Returns::Result, www_result, vkGetRefreshCycleDurationGOOGLE, handling(Replay::Skip).reporting_loss()),
    command(c"vkGetSemaphoreFdKHR", id::GET_SEMAPHORE_FD_KHR, Level::Device, Returns::Result, www_result, vkGetSemaphoreFdKHR, handling(Replay::Hook)),
    command(c"vkGetShaderInfoAMD", id::GET_SHADER_INFO_AMD, Level::Device, Returns::Result, wwiiww_result, vkGetShaderInfoAMD, handling(Replay::Skip)),
    command(c"vkGetSwapchainCounterEXT", id::GET_SWAPCHAIN_COUNTER_EXT, Level::Device, Returns::Result, wwiw_result, vkGetSwapchainCounterEXT, handling(Replay::Skip).reporting_loss()),
    command(c"vkGetSwapchainTimeDomainPropertiesEXT", id::GET_SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT, Level::Device, Returns::Result, wwww_result, vkGetSwapchainTimeDomainPropertiesEXT, handling(Replay::Skip)),
    command(c"vkGetSwapchainTimingPropertiesEXT", id::GET_SWAPCHAIN_TIMING_PROPERTIES_EXT, Level::Device, Returns::Result, wwww_result, vkGetSwapchainTimingPropertiesEXT, handling(Replay::Skip)),
    command(c"vkGetTensorOpaqueCaptureDataARM", id::GET_TENSOR_OPAQUE_CAPTURE_DATA_ARM, Level::Device, Returns::Result, wiww_result, vkGetTensorOpaqueCaptureDataARM, handling(Replay::Skip)),
    command(c"vkImportFenceFdKHR", id::IMPORT_FENCE_FD_KHR, Level::Device, Returns::Result, ww_result, vkImportFenceFdKHR, handling(Replay::Hook)),
    command(c"vkImportSemaphoreFdKHR", id::IMPORT_SEMAPHORE_FD_KHR, Level::Device, Returns::Result, ww_result, vkImportSemaphoreFdKHR, handling(Replay::Hook)),
    command(c"vkQueueSetPerfHintQCOM", id::QUEUE_SET_PERF_HINT_QCOM, Level::Device, Returns::Result, ww_result, vkQueueSetPerfHintQCOM, handling(Replay::Skip).reporting_loss()),
    command(c"vkRegisterCustomBorderColorEXT", id::REGISTER_CUSTOM_BORDER_COLOR_EXT, Level::Device, Returns::Result, wwiw_result, vkRegisterCustomBorderColorEXT, handling(Replay::Hook)),
    command(c"vkRegisterDeviceEventEXT", id::REGISTER_DEVICE_EVENT_EXT, Level::Device, Returns::Result, wwww_result, vkRegisterDeviceEventEXT, handling(Replay::Hook)),
    command(c"vkRegisterDisplayEventEXT", id::REGISTER_DISPLAY_EVENT_EXT, Level::Device, Returns::Result, wwwww_result, vkRegisterDisplayEventEXT, handling(Replay::Hook)),
    command(c"vkReleaseSwapchainImagesKHR", id::RELEASE_SWAPCHAIN_IMAGES_KHR, Level::Device, Returns::Result, ww_result, vkReleaseSwapchainImagesKHR, handling(Replay::Skip)),
    command(c"vkSetHdrMetadataEXT", id::SET_HDR_METADATA_EXT, Level::Device, Returns::Nothing, wiww_nothing, vkSetHdrMetadataEXT, handling(Replay::Skip)),
    command(c"vkSetLocalDimmingAMD", id::SET_LOCAL_DIMMING_AMD, Level::Device, Returns::Nothing, wwi_nothing, vkSetLocalDimmingAMD, handling(Replay::Skip)),
    command(c"vkSetSwapchainPresentTimingQueueSizeEXT", id::SET_SWAPCHAIN_PRESENT_TIMING_QUEUE_SIZE_EXT, Level::Device, Returns::Result, wwi_result, vkSetSwapchainPresentTimingQueueSizeEXT, handling(Replay::Skip)),
    command(c"vkUnregisterCustomBorderColorEXT", id::UNREGISTER_CUSTOM_BORDER_COLOR_EXT, Level::Device, Returns::Nothing, wi_nothing, vkUnregisterCustomBorderColorEXT, handling(Replay::Call)),
    command(c"vkWaitForPresent2KHR", id::WAIT_FOR_PRESENT2_KHR, Level::Device, Returns::Result, www_result, vkWaitForPresent2KHR, handling(Replay::Skip).reporting_loss()),
    command(c"vkWriteResourceDescriptorsEXT", id::WRITE_RESOURCE_DESCRIPTORS_EXT, Level::Device, Returns::Result, wiww_result, vkWriteResourceDescriptorsEXT, handling(Replay::Hook)),
    command(c"vkWriteSamplerDescriptorsEXT", id::WRITE_SAMPLER_DESCRIPTORS_EXT, Level::Device, Returns::Result, wiww_result, vkWriteSamplerDescriptorsEXT, handling(Replay::Hook)),
];
