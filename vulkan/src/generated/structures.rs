// Generated from vk.xml by `cargo xtask generate`. Do not edit.

use super::enums::id as e;
use crate::schema::vocabulary::*;

pub static VkAccelerationStructureBuildGeometryInfoKHR: StructureInfo = structure("VkAccelerationStructureBuildGeometryInfoKHR", 80, Some(1000150000), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkAccelerationStructureTypeKHR), Value),
    field("flags", 20, Flags(4, e::VkBuildAccelerationStructureFlagBitsKHR), Value),
    field("mode", 24, Enum(e::VkBuildAccelerationStructureModeKHR), Value),
    field("srcAccelerationStructure", 32, Handle(1000150000, Ignorable), Value),
    field("dstAccelerationStructure", 40, Handle(1000150000, Ignorable), Value),
    field("geometryCount", 48, Number(U32), Value),
    field("scratchData", 72, Number(Address), Value),
    field("pGeometries", 56, Structure(&VkAccelerationStructureGeometryKHR), Pointer(Count32(48))).optional(),
    field("ppGeometries", 64, Structure(&VkAccelerationStructureGeometryKHR), Rows(Count32(48), RowLength::One)).optional(),
]);
pub static VkAccelerationStructureBuildRangeInfoKHR: StructureInfo = structure("VkAccelerationStructureBuildRangeInfoKHR", 16, None, &[
    field("primitiveCount", 0, Number(U32), Value),
    field("primitiveOffset", 4, Number(U32), Value),
    field("firstVertex", 8, Number(U32), Value),
    field("transformOffset", 12, Number(U32), Value),
]);
pub static VkAccelerationStructureBuildSizesInfoKHR: StructureInfo = structure("VkAccelerationStructureBuildSizesInfoKHR", 40, Some(1000150020), &[
    field("pNext", 8, Number(U8), Chain),
    field("accelerationStructureSize", 16, Number(U64), Value),
    field("updateScratchSize", 24, Number(U64), Value),
    field("buildScratchSize", 32, Number(U64), Value),
]);
pub static VkAccelerationStructureCaptureDescriptorDataInfoEXT: StructureInfo = structure("VkAccelerationStructureCaptureDescriptorDataInfoEXT", 32, Some(1000316009), &[
    field("pNext", 8, Number(U8), Chain),
    field("accelerationStructure", 16, Handle(1000150000, Nullable), Value),
    field("accelerationStructureNV", 24, Handle(1000165000, Nullable), Value),
]);
pub static VkAccelerationStructureCreateInfo2KHR: StructureInfo = structure("VkAccelerationStructureCreateInfo2KHR", 48, Some(1000318015), &[
    field("pNext", 8, Number(U8), Chain),
    field("createFlags", 16, Flags(4, e::VkAccelerationStructureCreateFlagBitsKHR), Value),
    field("addressRange", 24, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 40, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("type", 44, Enum(e::VkAccelerationStructureTypeKHR), Value),
]);
pub static VkAccelerationStructureCreateInfoKHR: StructureInfo = structure("VkAccelerationStructureCreateInfoKHR", 64, Some(1000150017), &[
    field("pNext", 8, Number(U8), Chain),
    field("createFlags", 16, Flags(4, e::VkAccelerationStructureCreateFlagBitsKHR), Value),
    field("buffer", 24, Handle(9, Required), Value),
    field("offset", 32, Number(U64), Value),
    field("size", 40, Number(U64), Value),
    field("type", 48, Enum(e::VkAccelerationStructureTypeKHR), Value),
    field("deviceAddress", 56, Number(Address), Value),
]);
pub static VkAccelerationStructureDeviceAddressInfoKHR: StructureInfo = structure("VkAccelerationStructureDeviceAddressInfoKHR", 24, Some(1000150002), &[
    field("pNext", 8, Number(U8), Chain),
    field("accelerationStructure", 16, Handle(1000150000, Required), Value),
]);
pub static VkAccelerationStructureGeometryAabbsDataKHR: StructureInfo = structure("VkAccelerationStructureGeometryAabbsDataKHR", 32, Some(1000150003), &[
    field("pNext", 8, Number(U8), Chain),
    field("data", 16, Number(Address), Value),
    field("stride", 24, Number(U64), Value),
]);
pub static VkAccelerationStructureGeometryInstancesDataKHR: StructureInfo = structure("VkAccelerationStructureGeometryInstancesDataKHR", 32, Some(1000150004), &[
    field("pNext", 8, Number(U8), Chain),
    field("arrayOfPointers", 16, Number(Bool), Value),
    field("data", 24, Number(Address), Value),
]);
pub static VkAccelerationStructureGeometryKHR: StructureInfo = structure("VkAccelerationStructureGeometryKHR", 96, Some(1000150006), &[
    field("pNext", 8, Number(U8), Chain),
    field("geometryType", 16, Enum(e::VkGeometryTypeKHR), Value),
    field("geometry.triangles", 24, Structure(&VkAccelerationStructureGeometryTrianglesDataKHR), Value).when(OneOf(16, &[0])),
    field("geometry.aabbs", 24, Structure(&VkAccelerationStructureGeometryAabbsDataKHR), Value).when(OneOf(16, &[1])),
    field("geometry.instances", 24, Structure(&VkAccelerationStructureGeometryInstancesDataKHR), Value).when(OneOf(16, &[2])),
    field("flags", 88, Flags(4, e::VkGeometryFlagBitsKHR), Value),
]);
pub static VkAccelerationStructureGeometryLinearSweptSpheresDataNV: StructureInfo = structure("VkAccelerationStructureGeometryLinearSweptSpheresDataNV", 96, Some(1000429009), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexFormat", 16, Enum(e::VkFormat), Value),
    field("vertexData", 24, Number(Address), Value),
    field("vertexStride", 32, Number(U64), Value),
    field("radiusFormat", 40, Enum(e::VkFormat), Value),
    field("radiusData", 48, Number(Address), Value),
    field("radiusStride", 56, Number(U64), Value),
    field("indexType", 64, Enum(e::VkIndexType), Value),
    field("indexData", 72, Number(Address), Value),
    field("indexStride", 80, Number(U64), Value),
    field("indexingMode", 88, Enum(e::VkRayTracingLssIndexingModeNV), Value),
    field("endCapsMode", 92, Enum(e::VkRayTracingLssPrimitiveEndCapsModeNV), Value),
]);
pub static VkAccelerationStructureGeometryMicromapDataKHR: StructureInfo = structure("VkAccelerationStructureGeometryMicromapDataKHR", 64, Some(1000623002), &[
    field("pNext", 8, Number(U8), Chain),
    field("usageCountsCount", 16, Number(U32), Value),
    field("data", 40, Number(Address), Value),
    field("triangleArray", 48, Number(Address), Value),
    field("triangleArrayStride", 56, Number(U64), Value),
    field("pUsageCounts", 24, Structure(&VkMicromapUsageKHR), Pointer(Count32(16))).optional(),
    field("ppUsageCounts", 32, Structure(&VkMicromapUsageKHR), Rows(Count32(16), RowLength::One)).optional(),
]);
pub static VkAccelerationStructureGeometryMotionTrianglesDataNV: StructureInfo = structure("VkAccelerationStructureGeometryMotionTrianglesDataNV", 24, Some(1000327000), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexData", 16, Number(Address), Value),
]);
pub static VkAccelerationStructureGeometrySpheresDataNV: StructureInfo = structure("VkAccelerationStructureGeometrySpheresDataNV", 88, Some(1000429010), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexFormat", 16, Enum(e::VkFormat), Value),
    field("vertexData", 24, Number(Address), Value),
    field("vertexStride", 32, Number(U64), Value),
    field("radiusFormat", 40, Enum(e::VkFormat), Value),
    field("radiusData", 48, Number(Address), Value),
    field("radiusStride", 56, Number(U64), Value),
    field("indexType", 64, Enum(e::VkIndexType), Value),
    field("indexData", 72, Number(Address), Value),
    field("indexStride", 80, Number(U64), Value),
]);
pub static VkAccelerationStructureGeometryTrianglesDataKHR: StructureInfo = structure("VkAccelerationStructureGeometryTrianglesDataKHR", 64, Some(1000150005), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexFormat", 16, Enum(e::VkFormat), Value),
    field("vertexData", 24, Number(Address), Value),
    field("vertexStride", 32, Number(U64), Value),
    field("maxVertex", 40, Number(U32), Value),
    field("indexType", 44, Enum(e::VkIndexType), Value),
    field("indexData", 48, Number(Address), Value),
    field("transformData", 56, Number(Address), Value),
]);
pub static VkAccelerationStructureMotionInfoNV: StructureInfo = structure("VkAccelerationStructureMotionInfoNV", 24, Some(1000327002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxInstances", 16, Number(U32), Value),
    field("flags", 20, Flags(4, e::VkAccelerationStructureMotionInfoFlagsNV), Value),
]);
pub static VkAccelerationStructureTrianglesOpacityMicromapKHR: StructureInfo = structure("VkAccelerationStructureTrianglesOpacityMicromapKHR", 56, Some(1000623003), &[
    field("pNext", 8, Number(U8), Chain),
    field("indexType", 16, Enum(e::VkIndexType), Value),
    field("indexBuffer", 24, Number(Address), Value),
    field("indexStride", 32, Number(U64), Value),
    field("baseTriangle", 40, Number(U32), Value),
    field("micromap", 48, Handle(1000150000, Nullable), Value),
]);
pub static VkAccelerationStructureVersionInfoKHR: StructureInfo = structure("VkAccelerationStructureVersionInfoKHR", 24, Some(1000150009), &[
    field("pNext", 8, Number(U8), Chain),
    field("pVersionData", 16, Number(U8), Pointer(Fixed(32))),
]);
pub static VkAcquireNextImageInfoKHR: StructureInfo = structure("VkAcquireNextImageInfoKHR", 56, Some(1000060010), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchain", 16, Handle(1000001000, Required), Value),
    field("timeout", 24, Number(U64), Value),
    field("semaphore", 32, Handle(5, Nullable), Value),
    field("fence", 40, Handle(7, Nullable), Value),
    field("deviceMask", 48, Number(U32), Value),
]);
pub static VkAmigoProfilingSubmitInfoSEC: StructureInfo = structure("VkAmigoProfilingSubmitInfoSEC", 32, Some(1000485001), &[
    field("pNext", 8, Number(U8), Chain),
    field("firstDrawTimestamp", 16, Number(U64), Value),
    field("swapBufferTimestamp", 24, Number(U64), Value),
]);
pub static VkAntiLagDataAMD: StructureInfo = structure("VkAntiLagDataAMD", 32, Some(1000476001), &[
    field("pNext", 8, Number(U8), Chain),
    field("mode", 16, Enum(e::VkAntiLagModeAMD), Value),
    field("maxFPS", 20, Number(U32), Value),
    field("pPresentationInfo", 24, Structure(&VkAntiLagPresentationInfoAMD), Pointer(Fixed(1))).optional(),
]);
pub static VkAntiLagPresentationInfoAMD: StructureInfo = structure("VkAntiLagPresentationInfoAMD", 32, Some(1000476002), &[
    field("pNext", 8, Number(U8), Chain),
    field("stage", 16, Enum(e::VkAntiLagStageAMD), Value),
    field("frameIndex", 24, Number(U64), Value),
]);
pub static VkApplicationInfo: StructureInfo = structure("VkApplicationInfo", 48, Some(0), &[
    field("pNext", 8, Number(U8), Chain),
    field("pApplicationName", 16, Text, Value).optional(),
    field("applicationVersion", 24, Number(U32), Value),
    field("pEngineName", 32, Text, Value).optional(),
    field("engineVersion", 40, Number(U32), Value),
    field("apiVersion", 44, Number(U32), Value),
]);
pub static VkAttachmentDescription: StructureInfo = structure("VkAttachmentDescription", 36, None, &[
    field("flags", 0, Flags(4, e::VkAttachmentDescriptionFlagBits), Value),
    field("format", 4, Enum(e::VkFormat), Value),
    field("samples", 8, Flags(4, e::VkSampleCountFlagBits), Value),
    field("loadOp", 12, Enum(e::VkAttachmentLoadOp), Value),
    field("storeOp", 16, Enum(e::VkAttachmentStoreOp), Value),
    field("stencilLoadOp", 20, Enum(e::VkAttachmentLoadOp), Value),
    field("stencilStoreOp", 24, Enum(e::VkAttachmentStoreOp), Value),
    field("initialLayout", 28, Enum(e::VkImageLayout), Value),
    field("finalLayout", 32, Enum(e::VkImageLayout), Value),
]);
pub static VkAttachmentDescription2: StructureInfo = structure("VkAttachmentDescription2", 56, Some(1000109000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkAttachmentDescriptionFlagBits), Value),
    field("format", 20, Enum(e::VkFormat), Value),
    field("samples", 24, Flags(4, e::VkSampleCountFlagBits), Value),
    field("loadOp", 28, Enum(e::VkAttachmentLoadOp), Value),
    field("storeOp", 32, Enum(e::VkAttachmentStoreOp), Value),
    field("stencilLoadOp", 36, Enum(e::VkAttachmentLoadOp), Value),
    field("stencilStoreOp", 40, Enum(e::VkAttachmentStoreOp), Value),
    field("initialLayout", 44, Enum(e::VkImageLayout), Value),
    field("finalLayout", 48, Enum(e::VkImageLayout), Value),
]);
pub static VkAttachmentDescriptionStencilLayout: StructureInfo = structure("VkAttachmentDescriptionStencilLayout", 24, Some(1000241002), &[
    field("pNext", 8, Number(U8), Chain),
    field("stencilInitialLayout", 16, Enum(e::VkImageLayout), Value),
    field("stencilFinalLayout", 20, Enum(e::VkImageLayout), Value),
]);
pub static VkAttachmentFeedbackLoopInfoEXT: StructureInfo = structure("VkAttachmentFeedbackLoopInfoEXT", 24, Some(1000527001), &[
    field("pNext", 8, Number(U8), Chain),
    field("feedbackLoopEnable", 16, Number(Bool), Value),
]);
pub static VkAttachmentReference: StructureInfo = structure("VkAttachmentReference", 8, None, &[
    field("attachment", 0, Number(U32), Value),
    field("layout", 4, Enum(e::VkImageLayout), Value),
]);
pub static VkAttachmentReference2: StructureInfo = structure("VkAttachmentReference2", 32, Some(1000109001), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachment", 16, Number(U32), Value),
    field("layout", 20, Enum(e::VkImageLayout), Value),
    field("aspectMask", 24, Flags(4, e::VkImageAspectFlagBits), Value),
]);
pub static VkAttachmentReferenceStencilLayout: StructureInfo = structure("VkAttachmentReferenceStencilLayout", 24, Some(1000241001), &[
    field("pNext", 8, Number(U8), Chain),
    field("stencilLayout", 16, Enum(e::VkImageLayout), Value),
]);
pub static VkAttachmentSampleCountInfoAMD: StructureInfo = structure("VkAttachmentSampleCountInfoAMD", 40, Some(1000044008), &[
    field("pNext", 8, Number(U8), Chain),
    field("colorAttachmentCount", 16, Number(U32), Value),
    field("depthStencilAttachmentSamples", 32, Flags(4, e::VkSampleCountFlagBits), Value),
    field("pColorAttachmentSamples", 24, Flags(4, e::VkSampleCountFlagBits), Pointer(Count32(16))).optional(),
]);
pub static VkAttachmentSampleLocationsEXT: StructureInfo = structure("VkAttachmentSampleLocationsEXT", 48, None, &[
    field("attachmentIndex", 0, Number(U32), Value),
    field("sampleLocationsInfo", 8, Structure(&VkSampleLocationsInfoEXT), Value),
]);
pub static VkBeginCustomResolveInfoEXT: StructureInfo = structure("VkBeginCustomResolveInfoEXT", 16, Some(1000628001), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkBindBufferMemoryDeviceGroupInfo: StructureInfo = structure("VkBindBufferMemoryDeviceGroupInfo", 32, Some(1000060013), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceIndexCount", 16, Number(U32), Value),
    field("pDeviceIndices", 24, Number(U32), Pointer(Count32(16))),
]);
pub static VkBindBufferMemoryInfo: StructureInfo = structure("VkBindBufferMemoryInfo", 40, Some(1000157000), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
    field("memory", 24, Handle(8, Required), Value),
    field("memoryOffset", 32, Number(U64), Value),
]);
pub static VkBindDescriptorBufferEmbeddedSamplersInfoEXT: StructureInfo = structure("VkBindDescriptorBufferEmbeddedSamplersInfoEXT", 40, Some(1000545008), &[
    field("pNext", 8, Number(U8), Chain),
    field("stageFlags", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("layout", 24, Handle(17, Nullable), Value),
    field("set", 32, Number(U32), Value),
]);
pub static VkBindDescriptorSetsInfo: StructureInfo = structure("VkBindDescriptorSetsInfo", 64, Some(1000545003), &[
    field("pNext", 8, Number(U8), Chain),
    field("stageFlags", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("layout", 24, Handle(17, Nullable), Value),
    field("firstSet", 32, Number(U32), Value),
    field("descriptorSetCount", 36, Number(U32), Value),
    field("dynamicOffsetCount", 48, Number(U32), Value),
    field("pDescriptorSets", 40, Handle(23, Required), Pointer(Count32(36))),
    field("pDynamicOffsets", 56, Number(U32), Pointer(Count32(48))).optional(),
]);
pub static VkBindHeapInfoEXT: StructureInfo = structure("VkBindHeapInfoEXT", 48, Some(1000135003), &[
    field("pNext", 8, Number(U8), Chain),
    field("heapRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("reservedRangeOffset", 32, Number(U64), Value),
    field("reservedRangeSize", 40, Number(U64), Value),
]);
pub static VkBindImageMemoryDeviceGroupInfo: StructureInfo = structure("VkBindImageMemoryDeviceGroupInfo", 48, Some(1000060014), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceIndexCount", 16, Number(U32), Value),
    field("splitInstanceBindRegionCount", 32, Number(U32), Value),
    field("pDeviceIndices", 24, Number(U32), Pointer(Count32(16))),
    field("pSplitInstanceBindRegions", 40, Structure(&VkRect2D), Pointer(Count32(32))),
]);
pub static VkBindImageMemoryInfo: StructureInfo = structure("VkBindImageMemoryInfo", 40, Some(1000157001), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
    field("memory", 24, Handle(8, Ignorable), Value),
    field("memoryOffset", 32, Number(U64), Value),
]);
pub static VkBindImageMemorySwapchainInfoKHR: StructureInfo = structure("VkBindImageMemorySwapchainInfoKHR", 32, Some(1000060009), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchain", 16, Handle(1000001000, Required), Value),
    field("imageIndex", 24, Number(U32), Value),
]);
pub static VkBindImagePlaneMemoryInfo: StructureInfo = structure("VkBindImagePlaneMemoryInfo", 24, Some(1000156002), &[
    field("pNext", 8, Number(U8), Chain),
    field("planeAspect", 16, Flags(4, e::VkImageAspectFlagBits), Value),
]);
pub static VkBindIndexBuffer3InfoKHR: StructureInfo = structure("VkBindIndexBuffer3InfoKHR", 40, Some(1000318007), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("indexType", 36, Enum(e::VkIndexType), Value),
]);
pub static VkBindMemoryStatus: StructureInfo = structure("VkBindMemoryStatus", 24, Some(1000545002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pResult", 16, Enum(e::VkResult), Space(Fixed(1))),
]);
pub static VkBindSparseInfo: StructureInfo = structure("VkBindSparseInfo", 96, Some(7), &[
    field("pNext", 8, Number(U8), Chain),
    field("waitSemaphoreCount", 16, Number(U32), Value),
    field("bufferBindCount", 32, Number(U32), Value),
    field("imageOpaqueBindCount", 48, Number(U32), Value),
    field("imageBindCount", 64, Number(U32), Value),
    field("signalSemaphoreCount", 80, Number(U32), Value),
    field("pWaitSemaphores", 24, Handle(5, Required), Pointer(Count32(16))),
    field("pBufferBinds", 40, Structure(&VkSparseBufferMemoryBindInfo), Pointer(Count32(32))),
    field("pImageOpaqueBinds", 56, Structure(&VkSparseImageOpaqueMemoryBindInfo), Pointer(Count32(48))),
    field("pImageBinds", 72, Structure(&VkSparseImageMemoryBindInfo), Pointer(Count32(64))),
    field("pSignalSemaphores", 88, Handle(5, Required), Pointer(Count32(80))),
]);
pub static VkBindTransformFeedbackBuffer2InfoEXT: StructureInfo = structure("VkBindTransformFeedbackBuffer2InfoEXT", 40, Some(1000318013), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
]);
pub static VkBindVertexBuffer3InfoKHR: StructureInfo = structure("VkBindVertexBuffer3InfoKHR", 56, Some(1000318008), &[
    field("pNext", 8, Number(U8), Chain),
    field("setStride", 16, Number(Bool), Value),
    field("addressRange", 24, Structure(&VkStridedDeviceAddressRangeKHR), Value),
    field("addressFlags", 48, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
]);
pub static VkBlitImageCubicWeightsInfoQCOM: StructureInfo = structure("VkBlitImageCubicWeightsInfoQCOM", 24, Some(1000519002), &[
    field("pNext", 8, Number(U8), Chain),
    field("cubicWeights", 16, Enum(e::VkCubicFilterWeightsQCOM), Value),
]);
pub static VkBlitImageInfo2: StructureInfo = structure("VkBlitImageInfo2", 64, Some(1000337004), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcImage", 16, Handle(10, Required), Value),
    field("srcImageLayout", 24, Enum(e::VkImageLayout), Value),
    field("dstImage", 32, Handle(10, Required), Value),
    field("dstImageLayout", 40, Enum(e::VkImageLayout), Value),
    field("regionCount", 44, Number(U32), Value),
    field("filter", 56, Enum(e::VkFilter), Value),
    field("pRegions", 48, Structure(&VkImageBlit2), Pointer(Count32(44))),
]);
pub static VkBufferCaptureDescriptorDataInfoEXT: StructureInfo = structure("VkBufferCaptureDescriptorDataInfoEXT", 24, Some(1000316005), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
]);
pub static VkBufferCollectionBufferCreateInfoFUCHSIA: StructureInfo = structure("VkBufferCollectionBufferCreateInfoFUCHSIA", 32, Some(1000366005), &[
    field("pNext", 8, Number(U8), Chain),
    field("collection", 16, Handle(1000366000, Required), Value),
    field("index", 24, Number(U32), Value),
]);
pub static VkBufferCopy: StructureInfo = structure("VkBufferCopy", 24, None, &[
    field("srcOffset", 0, Number(U64), Value),
    field("dstOffset", 8, Number(U64), Value),
    field("size", 16, Number(U64), Value),
]);
pub static VkBufferCopy2: StructureInfo = structure("VkBufferCopy2", 40, Some(1000337006), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcOffset", 16, Number(U64), Value),
    field("dstOffset", 24, Number(U64), Value),
    field("size", 32, Number(U64), Value),
]);
pub static VkBufferCreateInfo: StructureInfo = structure("VkBufferCreateInfo", 56, Some(12), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkBufferCreateFlagBits), Value),
    field("size", 24, Number(U64), Value),
    field("usage", 32, Flags(4, e::VkBufferUsageFlagBits), Value),
    field("sharingMode", 36, Enum(e::VkSharingMode), Value),
    field("queueFamilyIndexCount", 40, Number(U32), Value),
    field("pQueueFamilyIndices", 48, Number(U32), Pointer(Count32(40))).when(OneOf(36, &[1])),
]);
pub static VkBufferDeviceAddressAlignmentAllocateInfoVALVE: StructureInfo = structure("VkBufferDeviceAddressAlignmentAllocateInfoVALVE", 24, Some(1000709002), &[
    field("pNext", 8, Number(U8), Chain),
    field("alignment", 16, Number(U32), Value),
]);
pub static VkBufferDeviceAddressCreateInfoEXT: StructureInfo = structure("VkBufferDeviceAddressCreateInfoEXT", 24, Some(1000244002), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceAddress", 16, Number(Address), Value),
]);
pub static VkBufferDeviceAddressInfo: StructureInfo = structure("VkBufferDeviceAddressInfo", 24, Some(1000244001), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
]);
pub static VkBufferImageCopy: StructureInfo = structure("VkBufferImageCopy", 56, None, &[
    field("bufferOffset", 0, Number(U64), Value),
    field("bufferRowLength", 8, Number(U32), Value),
    field("bufferImageHeight", 12, Number(U32), Value),
    field("imageSubresource", 16, Structure(&VkImageSubresourceLayers), Value),
    field("imageOffset", 32, Structure(&VkOffset3D), Value),
    field("imageExtent", 44, Structure(&VkExtent3D), Value),
]);
pub static VkBufferImageCopy2: StructureInfo = structure("VkBufferImageCopy2", 72, Some(1000337009), &[
    field("pNext", 8, Number(U8), Chain),
    field("bufferOffset", 16, Number(U64), Value),
    field("bufferRowLength", 24, Number(U32), Value),
    field("bufferImageHeight", 28, Number(U32), Value),
    field("imageSubresource", 32, Structure(&VkImageSubresourceLayers), Value),
    field("imageOffset", 48, Structure(&VkOffset3D), Value),
    field("imageExtent", 60, Structure(&VkExtent3D), Value),
]);
pub static VkBufferMemoryBarrier: StructureInfo = structure("VkBufferMemoryBarrier", 56, Some(44), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcAccessMask", 16, Flags(4, e::VkAccessFlagBits), Value),
    field("dstAccessMask", 20, Flags(4, e::VkAccessFlagBits), Value),
    field("srcQueueFamilyIndex", 24, Number(U32), Value),
    field("dstQueueFamilyIndex", 28, Number(U32), Value),
    field("buffer", 32, Handle(9, Required), Value),
    field("offset", 40, Number(U64), Value),
    field("size", 48, Number(U64), Value),
]);
pub static VkBufferMemoryBarrier2: StructureInfo = structure("VkBufferMemoryBarrier2", 80, Some(1000314001), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcStageMask", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("srcAccessMask", 24, Flags(8, e::VkAccessFlagBits2), Value),
    field("dstStageMask", 32, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstAccessMask", 40, Flags(8, e::VkAccessFlagBits2), Value),
    field("srcQueueFamilyIndex", 48, Number(U32), Value),
    field("dstQueueFamilyIndex", 52, Number(U32), Value),
    field("buffer", 56, Handle(9, Required), Value),
    field("offset", 64, Number(U64), Value),
    field("size", 72, Number(U64), Value),
]);
pub static VkBufferMemoryRequirementsInfo2: StructureInfo = structure("VkBufferMemoryRequirementsInfo2", 24, Some(1000146000), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
]);
pub static VkBufferOpaqueCaptureAddressCreateInfo: StructureInfo = structure("VkBufferOpaqueCaptureAddressCreateInfo", 24, Some(1000257002), &[
    field("pNext", 8, Number(U8), Chain),
    field("opaqueCaptureAddress", 16, Number(U64), Value),
]);
pub static VkBufferUsageFlags2CreateInfo: StructureInfo = structure("VkBufferUsageFlags2CreateInfo", 24, Some(1000470006), &[
    field("pNext", 8, Number(U8), Chain),
    field("usage", 16, Flags(8, e::VkBufferUsageFlagBits2), Value),
]);
pub static VkBufferViewCreateInfo: StructureInfo = structure("VkBufferViewCreateInfo", 56, Some(13), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkBufferViewCreateFlags), Value),
    field("buffer", 24, Handle(9, Required), Value),
    field("format", 32, Enum(e::VkFormat), Value),
    field("offset", 40, Number(U64), Value),
    field("range", 48, Number(U64), Value),
]);
pub static VkCalibratedTimestampInfoKHR: StructureInfo = structure("VkCalibratedTimestampInfoKHR", 24, Some(1000184000), &[
    field("pNext", 8, Number(U8), Chain),
    field("timeDomain", 16, Enum(e::VkTimeDomainKHR), Value),
]);
pub static VkClearAttachment: StructureInfo = structure("VkClearAttachment", 24, None, &[
    field("aspectMask", 0, Flags(4, e::VkImageAspectFlagBits), Value),
    field("colorAttachment", 4, Number(U32), Value),
    field("clearValue", 8, Number(U32), Inline(4, Fixed(4))),
]);
pub static VkClearDepthStencilValue: StructureInfo = structure("VkClearDepthStencilValue", 8, None, &[
    field("depth", 0, Number(F32), Value),
    field("stencil", 4, Number(U32), Value),
]);
pub static VkClearRect: StructureInfo = structure("VkClearRect", 24, None, &[
    field("rect", 0, Structure(&VkRect2D), Value),
    field("baseArrayLayer", 16, Number(U32), Value),
    field("layerCount", 20, Number(U32), Value),
]);
pub static VkCoarseSampleLocationNV: StructureInfo = structure("VkCoarseSampleLocationNV", 12, None, &[
    field("pixelX", 0, Number(U32), Value),
    field("pixelY", 4, Number(U32), Value),
    field("sample", 8, Number(U32), Value),
]);
pub static VkCoarseSampleOrderCustomNV: StructureInfo = structure("VkCoarseSampleOrderCustomNV", 24, None, &[
    field("shadingRate", 0, Enum(e::VkShadingRatePaletteEntryNV), Value),
    field("sampleCount", 4, Number(U32), Value),
    field("sampleLocationCount", 8, Number(U32), Value),
    field("pSampleLocations", 16, Structure(&VkCoarseSampleLocationNV), Pointer(Count32(8))),
]);
pub static VkColorBlendAdvancedEXT: StructureInfo = structure("VkColorBlendAdvancedEXT", 20, None, &[
    field("advancedBlendOp", 0, Enum(e::VkBlendOp), Value),
    field("srcPremultiplied", 4, Number(Bool), Value),
    field("dstPremultiplied", 8, Number(Bool), Value),
    field("blendOverlap", 12, Enum(e::VkBlendOverlapEXT), Value),
    field("clampResults", 16, Number(Bool), Value),
]);
pub static VkColorBlendEquationEXT: StructureInfo = structure("VkColorBlendEquationEXT", 24, None, &[
    field("srcColorBlendFactor", 0, Enum(e::VkBlendFactor), Value),
    field("dstColorBlendFactor", 4, Enum(e::VkBlendFactor), Value),
    field("colorBlendOp", 8, Enum(e::VkBlendOp), Value),
    field("srcAlphaBlendFactor", 12, Enum(e::VkBlendFactor), Value),
    field("dstAlphaBlendFactor", 16, Enum(e::VkBlendFactor), Value),
    field("alphaBlendOp", 20, Enum(e::VkBlendOp), Value),
]);
pub static VkCommandBufferAllocateInfo: StructureInfo = structure("VkCommandBufferAllocateInfo", 32, Some(40), &[
    field("pNext", 8, Number(U8), Chain),
    field("commandPool", 16, Handle(25, Required), Value),
    field("level", 24, Enum(e::VkCommandBufferLevel), Value),
    field("commandBufferCount", 28, Number(U32), Value),
]);
pub static VkCommandBufferBeginInfo: StructureInfo = structure("VkCommandBufferBeginInfo", 32, Some(42), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkCommandBufferUsageFlagBits), Value),
    field("pInheritanceInfo", 24, Structure(&VkCommandBufferInheritanceInfo), Pointer(Fixed(1))).optional(),
]);
pub static VkCommandBufferInheritanceConditionalRenderingInfoEXT: StructureInfo = structure("VkCommandBufferInheritanceConditionalRenderingInfoEXT", 24, Some(1000081000), &[
    field("pNext", 8, Number(U8), Chain),
    field("conditionalRenderingEnable", 16, Number(Bool), Value),
]);
pub static VkCommandBufferInheritanceDescriptorHeapInfoEXT: StructureInfo = structure("VkCommandBufferInheritanceDescriptorHeapInfoEXT", 32, Some(1000135010), &[
    field("pNext", 8, Number(U8), Chain),
    field("pSamplerHeapBindInfo", 16, Structure(&VkBindHeapInfoEXT), Pointer(Fixed(1))).optional(),
    field("pResourceHeapBindInfo", 24, Structure(&VkBindHeapInfoEXT), Pointer(Fixed(1))).optional(),
]);
pub static VkCommandBufferInheritanceInfo: StructureInfo = structure("VkCommandBufferInheritanceInfo", 56, Some(41), &[
    field("pNext", 8, Number(U8), Chain),
    field("renderPass", 16, Handle(18, Ignorable), Value),
    field("subpass", 24, Number(U32), Value),
    field("framebuffer", 32, Handle(24, Ignorable), Value),
    field("occlusionQueryEnable", 40, Number(Bool), Value),
    field("queryFlags", 44, Flags(4, e::VkQueryControlFlagBits), Value),
    field("pipelineStatistics", 48, Flags(4, e::VkQueryPipelineStatisticFlagBits), Value),
]);
pub static VkCommandBufferInheritanceRenderPassTransformInfoQCOM: StructureInfo = structure("VkCommandBufferInheritanceRenderPassTransformInfoQCOM", 40, Some(1000282000), &[
    field("pNext", 8, Number(U8), Chain),
    field("transform", 16, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
    field("renderArea", 20, Structure(&VkRect2D), Value),
]);
pub static VkCommandBufferInheritanceRenderingInfo: StructureInfo = structure("VkCommandBufferInheritanceRenderingInfo", 56, Some(1000044004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkRenderingFlagBits), Value),
    field("viewMask", 20, Number(U32), Value),
    field("colorAttachmentCount", 24, Number(U32), Value),
    field("depthAttachmentFormat", 40, Enum(e::VkFormat), Value),
    field("stencilAttachmentFormat", 44, Enum(e::VkFormat), Value),
    field("rasterizationSamples", 48, Flags(4, e::VkSampleCountFlagBits), Value),
    field("pColorAttachmentFormats", 32, Enum(e::VkFormat), Pointer(Count32(24))),
]);
pub static VkCommandBufferInheritanceViewportScissorInfoNV: StructureInfo = structure("VkCommandBufferInheritanceViewportScissorInfoNV", 32, Some(1000278001), &[
    field("pNext", 8, Number(U8), Chain),
    field("viewportScissor2D", 16, Number(Bool), Value),
    field("viewportDepthCount", 20, Number(U32), Value),
    field("pViewportDepths", 24, Structure(&VkViewport), Pointer(Fixed(1))).optional(),
]);
pub static VkCommandBufferSubmitInfo: StructureInfo = structure("VkCommandBufferSubmitInfo", 32, Some(1000314006), &[
    field("pNext", 8, Number(U8), Chain),
    field("commandBuffer", 16, Handle(6, Required), Value),
    field("deviceMask", 24, Number(U32), Value),
]);
pub static VkCommandPoolCreateInfo: StructureInfo = structure("VkCommandPoolCreateInfo", 24, Some(39), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkCommandPoolCreateFlagBits), Value),
    field("queueFamilyIndex", 20, Number(U32), Value),
]);
pub static VkComponentMapping: StructureInfo = structure("VkComponentMapping", 16, None, &[
    field("r", 0, Enum(e::VkComponentSwizzle), Value),
    field("g", 4, Enum(e::VkComponentSwizzle), Value),
    field("b", 8, Enum(e::VkComponentSwizzle), Value),
    field("a", 12, Enum(e::VkComponentSwizzle), Value),
]);
pub static VkComputeOccupancyPriorityParametersNV: StructureInfo = structure("VkComputeOccupancyPriorityParametersNV", 24, Some(1000645000), &[
    field("pNext", 8, Number(U8), Chain),
    field("occupancyPriority", 16, Number(F32), Value),
    field("occupancyThrottling", 20, Number(F32), Value),
]);
pub static VkComputePipelineCreateInfo: StructureInfo = structure("VkComputePipelineCreateInfo", 96, Some(29), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCreateFlagBits), Value),
    field("stage", 24, Structure(&VkPipelineShaderStageCreateInfo), Value),
    field("layout", 72, Handle(17, Nullable), Value),
    field("basePipelineHandle", 80, Handle(19, Ignorable), Value),
    field("basePipelineIndex", 88, Number(I32), Value),
]);
pub static VkConditionalRenderingBeginInfo2EXT: StructureInfo = structure("VkConditionalRenderingBeginInfo2EXT", 40, Some(1000318012), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("flags", 36, Flags(4, e::VkConditionalRenderingFlagBitsEXT), Value),
]);
pub static VkConditionalRenderingBeginInfoEXT: StructureInfo = structure("VkConditionalRenderingBeginInfoEXT", 40, Some(1000081002), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
    field("offset", 24, Number(U64), Value),
    field("flags", 32, Flags(4, e::VkConditionalRenderingFlagBitsEXT), Value),
]);
pub static VkConformanceVersion: StructureInfo = structure("VkConformanceVersion", 4, None, &[
    field("major", 0, Number(U8), Value),
    field("minor", 1, Number(U8), Value),
    field("subminor", 2, Number(U8), Value),
    field("patch", 3, Number(U8), Value),
]);
pub static VkCooperativeMatrixFlexibleDimensionsPropertiesNV: StructureInfo = structure("VkCooperativeMatrixFlexibleDimensionsPropertiesNV", 56, Some(1000593001), &[
    field("pNext", 8, Number(U8), Chain),
    field("MGranularity", 16, Number(U32), Value),
    field("NGranularity", 20, Number(U32), Value),
    field("KGranularity", 24, Number(U32), Value),
    field("AType", 28, Enum(e::VkComponentTypeKHR), Value),
    field("BType", 32, Enum(e::VkComponentTypeKHR), Value),
    field("CType", 36, Enum(e::VkComponentTypeKHR), Value),
    field("ResultType", 40, Enum(e::VkComponentTypeKHR), Value),
    field("saturatingAccumulation", 44, Number(Bool), Value),
    field("scope", 48, Enum(e::VkScopeKHR), Value),
    field("workgroupInvocations", 52, Number(U32), Value),
]);
pub static VkCooperativeMatrixProperties2EXT: StructureInfo = structure("VkCooperativeMatrixProperties2EXT", 48, Some(1000659002), &[
    field("pNext", 8, Number(U8), Chain),
    field("MGranularity", 16, Number(U32), Value),
    field("NGranularity", 20, Number(U32), Value),
    field("KGranularity", 24, Number(U32), Value),
    field("AType", 28, Enum(e::VkComponentTypeKHR), Value),
    field("BType", 32, Enum(e::VkComponentTypeKHR), Value),
    field("CType", 36, Enum(e::VkComponentTypeKHR), Value),
    field("ResultType", 40, Enum(e::VkComponentTypeKHR), Value),
]);
pub static VkCooperativeMatrixPropertiesKHR: StructureInfo = structure("VkCooperativeMatrixPropertiesKHR", 56, Some(1000506001), &[
    field("pNext", 8, Number(U8), Chain),
    field("MSize", 16, Number(U32), Value),
    field("NSize", 20, Number(U32), Value),
    field("KSize", 24, Number(U32), Value),
    field("AType", 28, Enum(e::VkComponentTypeKHR), Value),
    field("BType", 32, Enum(e::VkComponentTypeKHR), Value),
    field("CType", 36, Enum(e::VkComponentTypeKHR), Value),
    field("ResultType", 40, Enum(e::VkComponentTypeKHR), Value),
    field("saturatingAccumulation", 44, Number(Bool), Value),
    field("scope", 48, Enum(e::VkScopeKHR), Value),
]);
pub static VkCooperativeMatrixPropertiesNV: StructureInfo = structure("VkCooperativeMatrixPropertiesNV", 48, Some(1000249001), &[
    field("pNext", 8, Number(U8), Chain),
    field("MSize", 16, Number(U32), Value),
    field("NSize", 20, Number(U32), Value),
    field("KSize", 24, Number(U32), Value),
    field("AType", 28, Enum(e::VkComponentTypeKHR), Value),
    field("BType", 32, Enum(e::VkComponentTypeKHR), Value),
    field("CType", 36, Enum(e::VkComponentTypeKHR), Value),
    field("DType", 40, Enum(e::VkComponentTypeKHR), Value),
    field("scope", 44, Enum(e::VkScopeKHR), Value),
]);
pub static VkCopyAccelerationStructureInfoKHR: StructureInfo = structure("VkCopyAccelerationStructureInfoKHR", 40, Some(1000150010), &[
    field("pNext", 8, Number(U8), Chain),
    field("src", 16, Handle(1000150000, Required), Value),
    field("dst", 24, Handle(1000150000, Required), Value),
    field("mode", 32, Enum(e::VkCopyAccelerationStructureModeKHR), Value),
]);
pub static VkCopyAccelerationStructureToMemoryInfoKHR: StructureInfo = structure("VkCopyAccelerationStructureToMemoryInfoKHR", 40, Some(1000150011), &[
    field("pNext", 8, Number(U8), Chain),
    field("src", 16, Handle(1000150000, Required), Value),
    field("dst", 24, Number(Address), Value),
    field("mode", 32, Enum(e::VkCopyAccelerationStructureModeKHR), Value),
]);
pub static VkCopyBufferInfo2: StructureInfo = structure("VkCopyBufferInfo2", 48, Some(1000337000), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcBuffer", 16, Handle(9, Required), Value),
    field("dstBuffer", 24, Handle(9, Required), Value),
    field("regionCount", 32, Number(U32), Value),
    field("pRegions", 40, Structure(&VkBufferCopy2), Pointer(Count32(32))),
]);
pub static VkCopyBufferToImageInfo2: StructureInfo = structure("VkCopyBufferToImageInfo2", 48, Some(1000337002), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcBuffer", 16, Handle(9, Required), Value),
    field("dstImage", 24, Handle(10, Required), Value),
    field("dstImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 36, Number(U32), Value),
    field("pRegions", 40, Structure(&VkBufferImageCopy2), Pointer(Count32(36))),
]);
pub static VkCopyCommandTransformInfoQCOM: StructureInfo = structure("VkCopyCommandTransformInfoQCOM", 24, Some(1000333000), &[
    field("pNext", 8, Number(U8), Chain),
    field("transform", 16, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
]);
pub static VkCopyDescriptorSet: StructureInfo = structure("VkCopyDescriptorSet", 56, Some(36), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcSet", 16, Handle(23, Required), Value),
    field("srcBinding", 24, Number(U32), Value),
    field("srcArrayElement", 28, Number(U32), Value),
    field("dstSet", 32, Handle(23, Required), Value),
    field("dstBinding", 40, Number(U32), Value),
    field("dstArrayElement", 44, Number(U32), Value),
    field("descriptorCount", 48, Number(U32), Value),
]);
pub static VkCopyDeviceMemoryImageInfoKHR: StructureInfo = structure("VkCopyDeviceMemoryImageInfoKHR", 40, Some(1000318003), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
    field("regionCount", 24, Number(U32), Value),
    field("pRegions", 32, Structure(&VkDeviceMemoryImageCopyKHR), Pointer(Count32(24))),
]);
pub static VkCopyDeviceMemoryInfoKHR: StructureInfo = structure("VkCopyDeviceMemoryInfoKHR", 32, Some(1000318001), &[
    field("pNext", 8, Number(U8), Chain),
    field("regionCount", 16, Number(U32), Value),
    field("pRegions", 24, Structure(&VkDeviceMemoryCopyKHR), Pointer(Count32(16))),
]);
pub static VkCopyImageInfo2: StructureInfo = structure("VkCopyImageInfo2", 56, Some(1000337001), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcImage", 16, Handle(10, Required), Value),
    field("srcImageLayout", 24, Enum(e::VkImageLayout), Value),
    field("dstImage", 32, Handle(10, Required), Value),
    field("dstImageLayout", 40, Enum(e::VkImageLayout), Value),
    field("regionCount", 44, Number(U32), Value),
    field("pRegions", 48, Structure(&VkImageCopy2), Pointer(Count32(44))),
]);
pub static VkCopyImageToBufferInfo2: StructureInfo = structure("VkCopyImageToBufferInfo2", 56, Some(1000337003), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcImage", 16, Handle(10, Required), Value),
    field("srcImageLayout", 24, Enum(e::VkImageLayout), Value),
    field("dstBuffer", 32, Handle(9, Required), Value),
    field("regionCount", 40, Number(U32), Value),
    field("pRegions", 48, Structure(&VkBufferImageCopy2), Pointer(Count32(40))),
]);
pub static VkCopyImageToImageInfo: StructureInfo = structure("VkCopyImageToImageInfo", 64, Some(1000270007), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkHostImageCopyFlagBits), Value),
    field("srcImage", 24, Handle(10, Required), Value),
    field("srcImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("dstImage", 40, Handle(10, Required), Value),
    field("dstImageLayout", 48, Enum(e::VkImageLayout), Value),
    field("regionCount", 52, Number(U32), Value),
    field("pRegions", 56, Structure(&VkImageCopy2), Pointer(Count32(52))),
]);
pub static VkCopyImageToMemoryInfo: StructureInfo = structure("VkCopyImageToMemoryInfo", 48, Some(1000270004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkHostImageCopyFlagBits), Value),
    field("srcImage", 24, Handle(10, Required), Value),
    field("srcImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 36, Number(U32), Value),
    field("pRegions", 40, Structure(&VkImageToMemoryCopy), Pointer(Count32(36))),
]);
pub static VkCopyMemoryIndirectInfoKHR: StructureInfo = structure("VkCopyMemoryIndirectInfoKHR", 56, Some(1000549002), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcCopyFlags", 16, Flags(4, e::VkAddressCopyFlagBitsKHR), Value),
    field("dstCopyFlags", 20, Flags(4, e::VkAddressCopyFlagBitsKHR), Value),
    field("copyCount", 24, Number(U32), Value),
    field("copyAddressRange", 32, Structure(&VkStridedDeviceAddressRangeKHR), Value),
]);
pub static VkCopyMemoryToAccelerationStructureInfoKHR: StructureInfo = structure("VkCopyMemoryToAccelerationStructureInfoKHR", 40, Some(1000150012), &[
    field("pNext", 8, Number(U8), Chain),
    field("src", 16, Number(Address), Value),
    field("dst", 24, Handle(1000150000, Required), Value),
    field("mode", 32, Enum(e::VkCopyAccelerationStructureModeKHR), Value),
]);
pub static VkCopyMemoryToImageIndirectInfoKHR: StructureInfo = structure("VkCopyMemoryToImageIndirectInfoKHR", 72, Some(1000549003), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcCopyFlags", 16, Flags(4, e::VkAddressCopyFlagBitsKHR), Value),
    field("copyCount", 20, Number(U32), Value),
    field("copyAddressRange", 24, Structure(&VkStridedDeviceAddressRangeKHR), Value),
    field("dstImage", 48, Handle(10, Required), Value),
    field("dstImageLayout", 56, Enum(e::VkImageLayout), Value),
    field("pImageSubresources", 64, Structure(&VkImageSubresourceLayers), Pointer(Count32(20))),
]);
pub static VkCopyMemoryToImageInfo: StructureInfo = structure("VkCopyMemoryToImageInfo", 48, Some(1000270005), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkHostImageCopyFlagBits), Value),
    field("dstImage", 24, Handle(10, Required), Value),
    field("dstImageLayout", 32, Enum(e::VkImageLayout), Value),
    field("regionCount", 36, Number(U32), Value),
    field("pRegions", 40, Structure(&VkMemoryToImageCopy), Pointer(Count32(36))),
]);
pub static VkCustomResolveCreateInfoEXT: StructureInfo = structure("VkCustomResolveCreateInfoEXT", 40, Some(1000628002), &[
    field("pNext", 8, Number(U8), Chain),
    field("customResolve", 16, Number(Bool), Value),
    field("colorAttachmentCount", 20, Number(U32), Value),
    field("depthAttachmentFormat", 32, Enum(e::VkFormat), Value),
    field("stencilAttachmentFormat", 36, Enum(e::VkFormat), Value),
    field("pColorAttachmentFormats", 24, Enum(e::VkFormat), Pointer(Count32(20))).optional(),
]);
pub static VkDebugMarkerMarkerInfoEXT: StructureInfo = structure("VkDebugMarkerMarkerInfoEXT", 40, Some(1000022002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pMarkerName", 16, Text, Value),
    field("color", 24, Number(F32), Inline(4, Fixed(4))),
]);
pub static VkDebugMarkerObjectNameInfoEXT: StructureInfo = structure("VkDebugMarkerObjectNameInfoEXT", 40, Some(1000022000), &[
    field("pNext", 8, Number(U8), Chain),
    field("objectType", 16, Enum(e::VkDebugReportObjectTypeEXT), Value),
    field("object", 24, AnyHandle(16), Value),
    field("pObjectName", 32, Text, Value),
]);
pub static VkDebugMarkerObjectTagInfoEXT: StructureInfo = structure("VkDebugMarkerObjectTagInfoEXT", 56, Some(1000022001), &[
    field("pNext", 8, Number(U8), Chain),
    field("objectType", 16, Enum(e::VkDebugReportObjectTypeEXT), Value),
    field("object", 24, AnyHandle(16), Value),
    field("tagName", 32, Number(U64), Value),
    field("tagSize", 40, Number(U64), Value),
    field("pTag", 48, Number(U8), Pointer(Count64(40))),
]);
pub static VkDebugReportCallbackCreateInfoEXT: StructureInfo = structure("VkDebugReportCallbackCreateInfoEXT", 40, Some(1000011000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDebugReportFlagBitsEXT), Value),
]);
pub static VkDebugUtilsLabelEXT: StructureInfo = structure("VkDebugUtilsLabelEXT", 40, Some(1000128002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pLabelName", 16, Text, Value),
    field("color", 24, Number(F32), Inline(4, Fixed(4))),
]);
pub static VkDebugUtilsMessengerCallbackDataEXT: StructureInfo = structure("VkDebugUtilsMessengerCallbackDataEXT", 96, Some(1000128003), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDebugUtilsMessengerCallbackDataFlagsEXT), Value),
    field("pMessageIdName", 24, Text, Value).optional(),
    field("messageIdNumber", 32, Number(I32), Value),
    field("pMessage", 40, Text, Value).optional(),
    field("queueLabelCount", 48, Number(U32), Value),
    field("cmdBufLabelCount", 64, Number(U32), Value),
    field("objectCount", 80, Number(U32), Value),
    field("pQueueLabels", 56, Structure(&VkDebugUtilsLabelEXT), Pointer(Count32(48))),
    field("pCmdBufLabels", 72, Structure(&VkDebugUtilsLabelEXT), Pointer(Count32(64))),
    field("pObjects", 88, Structure(&VkDebugUtilsObjectNameInfoEXT), Pointer(Count32(80))),
]);
pub static VkDebugUtilsMessengerCreateInfoEXT: StructureInfo = structure("VkDebugUtilsMessengerCreateInfoEXT", 48, Some(1000128004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDebugUtilsMessengerCreateFlagsEXT), Value),
    field("messageSeverity", 20, Flags(4, e::VkDebugUtilsMessageSeverityFlagBitsEXT), Value),
    field("messageType", 24, Flags(4, e::VkDebugUtilsMessageTypeFlagBitsEXT), Value),
]);
pub static VkDebugUtilsObjectNameInfoEXT: StructureInfo = structure("VkDebugUtilsObjectNameInfoEXT", 40, Some(1000128000), &[
    field("pNext", 8, Number(U8), Chain),
    field("objectType", 16, Enum(e::VkObjectType), Value),
    field("objectHandle", 24, AnyHandle(16), Value),
    field("pObjectName", 32, Text, Value).optional(),
]);
pub static VkDebugUtilsObjectTagInfoEXT: StructureInfo = structure("VkDebugUtilsObjectTagInfoEXT", 56, Some(1000128001), &[
    field("pNext", 8, Number(U8), Chain),
    field("objectType", 16, Enum(e::VkObjectType), Value),
    field("objectHandle", 24, AnyHandle(16), Value),
    field("tagName", 32, Number(U64), Value),
    field("tagSize", 40, Number(U64), Value),
    field("pTag", 48, Number(U8), Pointer(Count64(40))),
]);
pub static VkDecompressMemoryInfoEXT: StructureInfo = structure("VkDecompressMemoryInfoEXT", 40, Some(1000550002), &[
    field("pNext", 8, Number(U8), Chain),
    field("decompressionMethod", 16, Flags(8, e::VkMemoryDecompressionMethodFlagBitsEXT), Value),
    field("regionCount", 24, Number(U32), Value),
    field("pRegions", 32, Structure(&VkDecompressMemoryRegionEXT), Pointer(Count32(24))),
]);
pub static VkDecompressMemoryRegionEXT: StructureInfo = structure("VkDecompressMemoryRegionEXT", 32, None, &[
    field("srcAddress", 0, Number(Address), Value),
    field("dstAddress", 8, Number(Address), Value),
    field("compressedSize", 16, Number(U64), Value),
    field("decompressedSize", 24, Number(U64), Value),
]);
pub static VkDecompressMemoryRegionNV: StructureInfo = structure("VkDecompressMemoryRegionNV", 40, None, &[
    field("srcAddress", 0, Number(Address), Value),
    field("dstAddress", 8, Number(Address), Value),
    field("compressedSize", 16, Number(U64), Value),
    field("decompressedSize", 24, Number(U64), Value),
    field("decompressionMethod", 32, Flags(8, e::VkMemoryDecompressionMethodFlagBitsEXT), Value),
]);
pub static VkDedicatedAllocationBufferCreateInfoNV: StructureInfo = structure("VkDedicatedAllocationBufferCreateInfoNV", 24, Some(1000026001), &[
    field("pNext", 8, Number(U8), Chain),
    field("dedicatedAllocation", 16, Number(Bool), Value),
]);
pub static VkDedicatedAllocationImageCreateInfoNV: StructureInfo = structure("VkDedicatedAllocationImageCreateInfoNV", 24, Some(1000026000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dedicatedAllocation", 16, Number(Bool), Value),
]);
pub static VkDedicatedAllocationMemoryAllocateInfoNV: StructureInfo = structure("VkDedicatedAllocationMemoryAllocateInfoNV", 32, Some(1000026002), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Nullable), Value),
    field("buffer", 24, Handle(9, Nullable), Value),
]);
pub static VkDependencyInfo: StructureInfo = structure("VkDependencyInfo", 64, Some(1000314003), &[
    field("pNext", 8, Number(U8), Chain),
    field("dependencyFlags", 16, Flags(4, e::VkDependencyFlagBits), Value),
    field("memoryBarrierCount", 20, Number(U32), Value),
    field("bufferMemoryBarrierCount", 32, Number(U32), Value),
    field("imageMemoryBarrierCount", 48, Number(U32), Value),
    field("pMemoryBarriers", 24, Structure(&VkMemoryBarrier2), Pointer(Count32(20))),
    field("pBufferMemoryBarriers", 40, Structure(&VkBufferMemoryBarrier2), Pointer(Count32(32))),
    field("pImageMemoryBarriers", 56, Structure(&VkImageMemoryBarrier2), Pointer(Count32(48))),
]);
pub static VkDepthBiasInfoEXT: StructureInfo = structure("VkDepthBiasInfoEXT", 32, Some(1000283001), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthBiasConstantFactor", 16, Number(F32), Value),
    field("depthBiasClamp", 20, Number(F32), Value),
    field("depthBiasSlopeFactor", 24, Number(F32), Value),
]);
pub static VkDepthBiasRepresentationInfoEXT: StructureInfo = structure("VkDepthBiasRepresentationInfoEXT", 24, Some(1000283002), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthBiasRepresentation", 16, Enum(e::VkDepthBiasRepresentationEXT), Value),
    field("depthBiasExact", 20, Number(Bool), Value),
]);
pub static VkDepthClampRangeEXT: StructureInfo = structure("VkDepthClampRangeEXT", 8, None, &[
    field("minDepthClamp", 0, Number(F32), Value),
    field("maxDepthClamp", 4, Number(F32), Value),
]);
pub static VkDescriptorAddressInfoEXT: StructureInfo = structure("VkDescriptorAddressInfoEXT", 40, Some(1000316003), &[
    field("pNext", 8, Number(U8), Chain),
    field("address", 16, Number(Address), Value),
    field("range", 24, Number(U64), Value),
    field("format", 32, Enum(e::VkFormat), Value),
]);
pub static VkDescriptorBufferBindingInfoEXT: StructureInfo = structure("VkDescriptorBufferBindingInfoEXT", 32, Some(1000316011), &[
    field("pNext", 8, Number(U8), Chain),
    field("address", 16, Number(Address), Value),
    field("usage", 24, Flags(4, e::VkBufferUsageFlagBits), Value),
]);
pub static VkDescriptorBufferBindingPushDescriptorBufferHandleEXT: StructureInfo = structure("VkDescriptorBufferBindingPushDescriptorBufferHandleEXT", 24, Some(1000316012), &[
    field("pNext", 8, Number(U8), Chain),
    field("buffer", 16, Handle(9, Required), Value),
]);
pub static VkDescriptorBufferInfo: StructureInfo = structure("VkDescriptorBufferInfo", 24, None, &[
    field("buffer", 0, Handle(9, Nullable), Value),
    field("offset", 8, Number(U64), Value),
    field("range", 16, Number(U64), Value),
]);
pub static VkDescriptorGetInfoEXT: StructureInfo = structure("VkDescriptorGetInfoEXT", 32, Some(1000316004), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkDescriptorType), Value),
    field("data.pSampler", 24, Handle(21, Required), Pointer(Fixed(1))).when(OneOf(16, &[0])),
    field("data.pCombinedImageSampler", 24, Structure(&VkDescriptorImageInfo), Pointer(Fixed(1))).when(OneOf(16, &[1])),
    field("data.pInputAttachmentImage", 24, Structure(&VkDescriptorImageInfo), Pointer(Fixed(1))).when(OneOf(16, &[10])),
    field("data.pSampledImage", 24, Structure(&VkDescriptorImageInfo), Pointer(Fixed(1))).optional().when(OneOf(16, &[2])),
    field("data.pStorageImage", 24, Structure(&VkDescriptorImageInfo), Pointer(Fixed(1))).optional().when(OneOf(16, &[3])),
    field("data.pUniformTexelBuffer", 24, Structure(&VkDescriptorAddressInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[4])),
    field("data.pStorageTexelBuffer", 24, Structure(&VkDescriptorAddressInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[5])),
    field("data.pUniformBuffer", 24, Structure(&VkDescriptorAddressInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[6])),
    field("data.pStorageBuffer", 24, Structure(&VkDescriptorAddressInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[7])),
    field("data.accelerationStructure", 24, Number(Address), Value).when(OneOf(16, &[1000150000, 1000165000])),
]);
pub static VkDescriptorImageInfo: StructureInfo = structure("VkDescriptorImageInfo", 24, None, &[
    field("sampler", 0, Handle(21, Ignorable), Value),
    field("imageView", 8, Handle(14, Ignorable), Value),
    field("imageLayout", 16, Enum(e::VkImageLayout), Value),
]);
pub static VkDescriptorMappingSourceConstantOffsetEXT: StructureInfo = structure("VkDescriptorMappingSourceConstantOffsetEXT", 24, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("heapArrayStride", 4, Number(U32), Value),
    field("pEmbeddedSampler", 8, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))).optional(),
    field("samplerHeapOffset", 16, Number(U32), Value),
    field("samplerHeapArrayStride", 20, Number(U32), Value),
]);
pub static VkDescriptorMappingSourceHeapDataEXT: StructureInfo = structure("VkDescriptorMappingSourceHeapDataEXT", 8, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("pushOffset", 4, Number(U32), Value),
]);
pub static VkDescriptorMappingSourceIndirectAddressEXT: StructureInfo = structure("VkDescriptorMappingSourceIndirectAddressEXT", 8, None, &[
    field("pushOffset", 0, Number(U32), Value),
    field("addressOffset", 4, Number(U32), Value),
]);
pub static VkDescriptorMappingSourceIndirectIndexArrayEXT: StructureInfo = structure("VkDescriptorMappingSourceIndirectIndexArrayEXT", 48, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("pushOffset", 4, Number(U32), Value),
    field("addressOffset", 8, Number(U32), Value),
    field("heapIndexStride", 12, Number(U32), Value),
    field("pEmbeddedSampler", 16, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))).optional(),
    field("useCombinedImageSamplerIndex", 24, Number(Bool), Value),
    field("samplerHeapOffset", 28, Number(U32), Value),
    field("samplerPushOffset", 32, Number(U32), Value),
    field("samplerAddressOffset", 36, Number(U32), Value),
    field("samplerHeapIndexStride", 40, Number(U32), Value),
]);
pub static VkDescriptorMappingSourceIndirectIndexEXT: StructureInfo = structure("VkDescriptorMappingSourceIndirectIndexEXT", 56, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("pushOffset", 4, Number(U32), Value),
    field("addressOffset", 8, Number(U32), Value),
    field("heapIndexStride", 12, Number(U32), Value),
    field("heapArrayStride", 16, Number(U32), Value),
    field("pEmbeddedSampler", 24, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))).optional(),
    field("useCombinedImageSamplerIndex", 32, Number(Bool), Value),
    field("samplerHeapOffset", 36, Number(U32), Value),
    field("samplerPushOffset", 40, Number(U32), Value),
    field("samplerAddressOffset", 44, Number(U32), Value),
    field("samplerHeapIndexStride", 48, Number(U32), Value),
    field("samplerHeapArrayStride", 52, Number(U32), Value),
]);
pub static VkDescriptorMappingSourcePushIndexEXT: StructureInfo = structure("VkDescriptorMappingSourcePushIndexEXT", 48, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("pushOffset", 4, Number(U32), Value),
    field("heapIndexStride", 8, Number(U32), Value),
    field("heapArrayStride", 12, Number(U32), Value),
    field("pEmbeddedSampler", 16, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))).optional(),
    field("useCombinedImageSamplerIndex", 24, Number(Bool), Value),
    field("samplerHeapOffset", 28, Number(U32), Value),
    field("samplerPushOffset", 32, Number(U32), Value),
    field("samplerHeapIndexStride", 36, Number(U32), Value),
    field("samplerHeapArrayStride", 40, Number(U32), Value),
]);
pub static VkDescriptorMappingSourceShaderRecordIndexEXT: StructureInfo = structure("VkDescriptorMappingSourceShaderRecordIndexEXT", 48, None, &[
    field("heapOffset", 0, Number(U32), Value),
    field("shaderRecordOffset", 4, Number(U32), Value),
    field("heapIndexStride", 8, Number(U32), Value),
    field("heapArrayStride", 12, Number(U32), Value),
    field("pEmbeddedSampler", 16, Structure(&VkSamplerCreateInfo), Pointer(Fixed(1))).optional(),
    field("useCombinedImageSamplerIndex", 24, Number(Bool), Value),
    field("samplerHeapOffset", 28, Number(U32), Value),
    field("samplerShaderRecordOffset", 32, Number(U32), Value),
    field("samplerHeapIndexStride", 36, Number(U32), Value),
    field("samplerHeapArrayStride", 40, Number(U32), Value),
]);
pub static VkDescriptorPoolCreateInfo: StructureInfo = structure("VkDescriptorPoolCreateInfo", 40, Some(33), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDescriptorPoolCreateFlagBits), Value),
    field("maxSets", 20, Number(U32), Value),
    field("poolSizeCount", 24, Number(U32), Value),
    field("pPoolSizes", 32, Structure(&VkDescriptorPoolSize), Pointer(Count32(24))),
]);
pub static VkDescriptorPoolInlineUniformBlockCreateInfo: StructureInfo = structure("VkDescriptorPoolInlineUniformBlockCreateInfo", 24, Some(1000138003), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxInlineUniformBlockBindings", 16, Number(U32), Value),
]);
pub static VkDescriptorPoolSize: StructureInfo = structure("VkDescriptorPoolSize", 8, None, &[
    field("type", 0, Enum(e::VkDescriptorType), Value),
    field("descriptorCount", 4, Number(U32), Value),
]);
pub static VkDescriptorSetAllocateInfo: StructureInfo = structure("VkDescriptorSetAllocateInfo", 40, Some(34), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorPool", 16, Handle(22, Required), Value),
    field("descriptorSetCount", 24, Number(U32), Value),
    field("pSetLayouts", 32, Handle(20, Required), Pointer(Count32(24))),
]);
pub static VkDescriptorSetAndBindingMappingEXT: StructureInfo = structure("VkDescriptorSetAndBindingMappingEXT", 96, Some(1000135005), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorSet", 16, Number(U32), Value),
    field("firstBinding", 20, Number(U32), Value),
    field("bindingCount", 24, Number(U32), Value),
    field("resourceMask", 28, Flags(4, e::VkSpirvResourceTypeFlagBitsEXT), Value),
    field("source", 32, Enum(e::VkDescriptorMappingSourceEXT), Value),
    field("sourceData.constantOffset", 40, Structure(&VkDescriptorMappingSourceConstantOffsetEXT), Value).when(OneOf(32, &[0])),
    field("sourceData.pushIndex", 40, Structure(&VkDescriptorMappingSourcePushIndexEXT), Value).when(OneOf(32, &[1])),
    field("sourceData.indirectIndex", 40, Structure(&VkDescriptorMappingSourceIndirectIndexEXT), Value).when(OneOf(32, &[2])),
    field("sourceData.indirectIndexArray", 40, Structure(&VkDescriptorMappingSourceIndirectIndexArrayEXT), Value).when(OneOf(32, &[3])),
    field("sourceData.heapData", 40, Structure(&VkDescriptorMappingSourceHeapDataEXT), Value).when(OneOf(32, &[4])),
    field("sourceData.pushDataOffset", 40, Number(U32), Value).when(OneOf(32, &[5])),
    field("sourceData.pushAddressOffset", 40, Number(U32), Value).when(OneOf(32, &[6])),
    field("sourceData.indirectAddress", 40, Structure(&VkDescriptorMappingSourceIndirectAddressEXT), Value).when(OneOf(32, &[7])),
    field("sourceData.shaderRecordIndex", 40, Structure(&VkDescriptorMappingSourceShaderRecordIndexEXT), Value).when(OneOf(32, &[8])),
    field("sourceData.shaderRecordDataOffset", 40, Number(U32), Value).when(OneOf(32, &[9])),
    field("sourceData.shaderRecordAddressOffset", 40, Number(U32), Value).when(OneOf(32, &[10])),
]);
pub static VkDescriptorSetLayoutBinding: StructureInfo = structure("VkDescriptorSetLayoutBinding", 24, None, &[
    field("binding", 0, Number(U32), Value),
    field("descriptorType", 4, Enum(e::VkDescriptorType), Value),
    field("descriptorCount", 8, Number(U32), Value),
    field("stageFlags", 12, Flags(4, e::VkShaderStageFlagBits), Value),
    field("pImmutableSamplers", 16, Handle(21, Ignorable), Pointer(Count32(8))).optional().when(OneOf(4, &[0, 1])),
]);
pub static VkDescriptorSetLayoutBindingFlagsCreateInfo: StructureInfo = structure("VkDescriptorSetLayoutBindingFlagsCreateInfo", 32, Some(1000161000), &[
    field("pNext", 8, Number(U8), Chain),
    field("bindingCount", 16, Number(U32), Value),
    field("pBindingFlags", 24, Flags(4, e::VkDescriptorBindingFlagBits), Pointer(Count32(16))),
]);
pub static VkDescriptorSetLayoutCreateInfo: StructureInfo = structure("VkDescriptorSetLayoutCreateInfo", 32, Some(32), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDescriptorSetLayoutCreateFlagBits), Value),
    field("bindingCount", 20, Number(U32), Value),
    field("pBindings", 24, Structure(&VkDescriptorSetLayoutBinding), Pointer(Count32(20))),
]);
pub static VkDescriptorSetLayoutSupport: StructureInfo = structure("VkDescriptorSetLayoutSupport", 24, Some(1000168001), &[
    field("pNext", 8, Number(U8), Chain),
    field("supported", 16, Number(Bool), Value),
]);
pub static VkDescriptorSetVariableDescriptorCountAllocateInfo: StructureInfo = structure("VkDescriptorSetVariableDescriptorCountAllocateInfo", 32, Some(1000161003), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorSetCount", 16, Number(U32), Value),
    field("pDescriptorCounts", 24, Number(U32), Pointer(Count32(16))),
]);
pub static VkDescriptorSetVariableDescriptorCountLayoutSupport: StructureInfo = structure("VkDescriptorSetVariableDescriptorCountLayoutSupport", 24, Some(1000161004), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxVariableDescriptorCount", 16, Number(U32), Value),
]);
pub static VkDescriptorUpdateTemplateCreateInfo: StructureInfo = structure("VkDescriptorUpdateTemplateCreateInfo", 72, Some(1000085000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDescriptorUpdateTemplateCreateFlags), Value),
    field("descriptorUpdateEntryCount", 20, Number(U32), Value),
    field("templateType", 32, Enum(e::VkDescriptorUpdateTemplateType), Value),
    field("descriptorSetLayout", 40, Handle(20, Ignorable), Value),
    field("pipelineBindPoint", 48, Enum(e::VkPipelineBindPoint), Value),
    field("pipelineLayout", 56, Handle(17, Ignorable), Value),
    field("set", 64, Number(U32), Value),
    field("pDescriptorUpdateEntries", 24, Structure(&VkDescriptorUpdateTemplateEntry), Pointer(Count32(20))),
]);
pub static VkDescriptorUpdateTemplateEntry: StructureInfo = structure("VkDescriptorUpdateTemplateEntry", 32, None, &[
    field("dstBinding", 0, Number(U32), Value),
    field("dstArrayElement", 4, Number(U32), Value),
    field("descriptorCount", 8, Number(U32), Value),
    field("descriptorType", 12, Enum(e::VkDescriptorType), Value),
    field("offset", 16, Number(U64), Value),
    field("stride", 24, Number(U64), Value),
]);
pub static VkDeviceAddressBindingCallbackDataEXT: StructureInfo = structure("VkDeviceAddressBindingCallbackDataEXT", 48, Some(1000354001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceAddressBindingFlagBitsEXT), Value),
    field("baseAddress", 24, Number(Address), Value),
    field("size", 32, Number(U64), Value),
    field("bindingType", 40, Enum(e::VkDeviceAddressBindingTypeEXT), Value),
]);
pub static VkDeviceAddressRangeKHR: StructureInfo = structure("VkDeviceAddressRangeKHR", 16, None, &[
    field("address", 0, Number(Address), Value),
    field("size", 8, Number(U64), Value),
]);
pub static VkDeviceBufferMemoryRequirements: StructureInfo = structure("VkDeviceBufferMemoryRequirements", 24, Some(1000413002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pCreateInfo", 16, Structure(&VkBufferCreateInfo), Pointer(Fixed(1))),
]);
pub static VkDeviceCreateInfo: StructureInfo = structure("VkDeviceCreateInfo", 72, Some(3), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceCreateFlags), Value),
    field("queueCreateInfoCount", 20, Number(U32), Value),
    field("enabledExtensionCount", 48, Number(U32), Value),
    field("pEnabledFeatures", 64, Structure(&VkPhysicalDeviceFeatures), Pointer(Fixed(1))).optional(),
    field("pQueueCreateInfos", 24, Structure(&VkDeviceQueueCreateInfo), Pointer(Count32(20))),
    field("ppEnabledExtensionNames", 56, Text, Pointer(Count32(48))),
]);
pub static VkDeviceDeviceMemoryReportCreateInfoEXT: StructureInfo = structure("VkDeviceDeviceMemoryReportCreateInfoEXT", 40, Some(1000284001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceMemoryReportFlagsEXT), Value),
]);
pub static VkDeviceDiagnosticsConfigCreateInfoNV: StructureInfo = structure("VkDeviceDiagnosticsConfigCreateInfoNV", 24, Some(1000300001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceDiagnosticsConfigFlagBitsNV), Value),
]);
pub static VkDeviceEventInfoEXT: StructureInfo = structure("VkDeviceEventInfoEXT", 24, Some(1000091001), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceEvent", 16, Enum(e::VkDeviceEventTypeEXT), Value),
]);
pub static VkDeviceFaultAddressInfoKHR: StructureInfo = structure("VkDeviceFaultAddressInfoKHR", 24, None, &[
    field("addressType", 0, Enum(e::VkDeviceFaultAddressTypeKHR), Value),
    field("reportedAddress", 8, Number(Address), Value),
    field("addressPrecision", 16, Number(U64), Value),
]);
pub static VkDeviceFaultCountsEXT: StructureInfo = structure("VkDeviceFaultCountsEXT", 32, Some(1000341001), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressInfoCount", 16, Number(U32), Value),
    field("vendorInfoCount", 20, Number(U32), Value),
    field("vendorBinarySize", 24, Number(U64), Value),
]);
pub static VkDeviceFaultDebugInfoKHR: StructureInfo = structure("VkDeviceFaultDebugInfoKHR", 32, Some(1000573003), &[
    field("pNext", 8, Number(U8), Chain),
    field("vendorBinarySize", 16, Number(U32), Value),
]);
pub static VkDeviceFaultInfoEXT: StructureInfo = structure("VkDeviceFaultInfoEXT", 296, Some(1000341002), &[
    field("pNext", 8, Number(U8), Chain),
    field("description", 16, Number(U8), InlineText(256)),
]);
pub static VkDeviceFaultInfoKHR: StructureInfo = structure("VkDeviceFaultInfoKHR", 608, Some(1000573002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceFaultFlagBitsKHR), Value),
    field("groupId", 24, Number(U64), Value),
    field("description", 32, Number(U8), InlineText(256)),
    field("faultAddressInfo", 288, Structure(&VkDeviceFaultAddressInfoKHR), Value),
    field("instructionAddressInfo", 312, Structure(&VkDeviceFaultAddressInfoKHR), Value),
    field("vendorInfo", 336, Structure(&VkDeviceFaultVendorInfoKHR), Value),
]);
pub static VkDeviceFaultShaderAbortMessageInfoKHR: StructureInfo = structure("VkDeviceFaultShaderAbortMessageInfoKHR", 32, Some(1000233001), &[
    field("pNext", 8, Number(U8), Chain),
    field("messageDataSize", 16, Number(U64), Value),
]);
pub static VkDeviceFaultVendorInfoKHR: StructureInfo = structure("VkDeviceFaultVendorInfoKHR", 272, None, &[
    field("description", 0, Number(U8), InlineText(256)),
    field("vendorFaultCode", 256, Number(U64), Value),
    field("vendorFaultData", 264, Number(U64), Value),
]);
pub static VkDeviceGroupBindSparseInfo: StructureInfo = structure("VkDeviceGroupBindSparseInfo", 24, Some(1000060006), &[
    field("pNext", 8, Number(U8), Chain),
    field("resourceDeviceIndex", 16, Number(U32), Value),
    field("memoryDeviceIndex", 20, Number(U32), Value),
]);
pub static VkDeviceGroupCommandBufferBeginInfo: StructureInfo = structure("VkDeviceGroupCommandBufferBeginInfo", 24, Some(1000060004), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceMask", 16, Number(U32), Value),
]);
pub static VkDeviceGroupDeviceCreateInfo: StructureInfo = structure("VkDeviceGroupDeviceCreateInfo", 32, Some(1000070001), &[
    field("pNext", 8, Number(U8), Chain),
    field("physicalDeviceCount", 16, Number(U32), Value),
    field("pPhysicalDevices", 24, Handle(2, Required), Pointer(Count32(16))),
]);
pub static VkDeviceGroupPresentCapabilitiesKHR: StructureInfo = structure("VkDeviceGroupPresentCapabilitiesKHR", 152, Some(1000060007), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentMask", 16, Number(U32), Inline(32, Fixed(32))),
    field("modes", 144, Flags(4, e::VkDeviceGroupPresentModeFlagBitsKHR), Value),
]);
pub static VkDeviceGroupPresentInfoKHR: StructureInfo = structure("VkDeviceGroupPresentInfoKHR", 40, Some(1000060011), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("mode", 32, Flags(4, e::VkDeviceGroupPresentModeFlagBitsKHR), Value),
    field("pDeviceMasks", 24, Number(U32), Pointer(Count32(16))),
]);
pub static VkDeviceGroupRenderPassBeginInfo: StructureInfo = structure("VkDeviceGroupRenderPassBeginInfo", 32, Some(1000060003), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceMask", 16, Number(U32), Value),
    field("deviceRenderAreaCount", 20, Number(U32), Value),
    field("pDeviceRenderAreas", 24, Structure(&VkRect2D), Pointer(Count32(20))),
]);
pub static VkDeviceGroupSubmitInfo: StructureInfo = structure("VkDeviceGroupSubmitInfo", 64, Some(1000060005), &[
    field("pNext", 8, Number(U8), Chain),
    field("waitSemaphoreCount", 16, Number(U32), Value),
    field("commandBufferCount", 32, Number(U32), Value),
    field("signalSemaphoreCount", 48, Number(U32), Value),
    field("pWaitSemaphoreDeviceIndices", 24, Number(U32), Pointer(Count32(16))),
    field("pCommandBufferDeviceMasks", 40, Number(U32), Pointer(Count32(32))),
    field("pSignalSemaphoreDeviceIndices", 56, Number(U32), Pointer(Count32(48))),
]);
pub static VkDeviceGroupSwapchainCreateInfoKHR: StructureInfo = structure("VkDeviceGroupSwapchainCreateInfoKHR", 24, Some(1000060012), &[
    field("pNext", 8, Number(U8), Chain),
    field("modes", 16, Flags(4, e::VkDeviceGroupPresentModeFlagBitsKHR), Value),
]);
pub static VkDeviceImageMemoryRequirements: StructureInfo = structure("VkDeviceImageMemoryRequirements", 32, Some(1000413003), &[
    field("pNext", 8, Number(U8), Chain),
    field("pCreateInfo", 16, Structure(&VkImageCreateInfo), Pointer(Fixed(1))),
    field("planeAspect", 24, Flags(4, e::VkImageAspectFlagBits), Value),
]);
pub static VkDeviceImageSubresourceInfo: StructureInfo = structure("VkDeviceImageSubresourceInfo", 32, Some(1000470004), &[
    field("pNext", 8, Number(U8), Chain),
    field("pCreateInfo", 16, Structure(&VkImageCreateInfo), Pointer(Fixed(1))),
    field("pSubresource", 24, Structure(&VkImageSubresource2), Pointer(Fixed(1))),
]);
pub static VkDeviceMemoryCopyKHR: StructureInfo = structure("VkDeviceMemoryCopyKHR", 64, Some(1000318000), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("srcFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("dstRange", 40, Structure(&VkDeviceAddressRangeKHR), Value),
    field("dstFlags", 56, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
]);
pub static VkDeviceMemoryImageCopyKHR: StructureInfo = structure("VkDeviceMemoryImageCopyKHR", 88, Some(1000318002), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("addressRowLength", 36, Number(U32), Value),
    field("addressImageHeight", 40, Number(U32), Value),
    field("imageSubresource", 44, Structure(&VkImageSubresourceLayers), Value),
    field("imageLayout", 60, Enum(e::VkImageLayout), Value),
    field("imageOffset", 64, Structure(&VkOffset3D), Value),
    field("imageExtent", 76, Structure(&VkExtent3D), Value),
]);
pub static VkDeviceMemoryOpaqueCaptureAddressInfo: StructureInfo = structure("VkDeviceMemoryOpaqueCaptureAddressInfo", 24, Some(1000257004), &[
    field("pNext", 8, Number(U8), Chain),
    field("memory", 16, Handle(8, Required), Value),
]);
pub static VkDeviceMemoryOverallocationCreateInfoAMD: StructureInfo = structure("VkDeviceMemoryOverallocationCreateInfoAMD", 24, Some(1000189000), &[
    field("pNext", 8, Number(U8), Chain),
    field("overallocationBehavior", 16, Enum(e::VkMemoryOverallocationBehaviorAMD), Value),
]);
pub static VkDevicePipelineBinaryInternalCacheControlKHR: StructureInfo = structure("VkDevicePipelineBinaryInternalCacheControlKHR", 24, Some(1000483008), &[
    field("pNext", 8, Number(U8), Chain),
    field("disableInternalCache", 16, Number(Bool), Value),
]);
pub static VkDevicePrivateDataCreateInfo: StructureInfo = structure("VkDevicePrivateDataCreateInfo", 24, Some(1000295001), &[
    field("pNext", 8, Number(U8), Chain),
    field("privateDataSlotRequestCount", 16, Number(U32), Value),
]);
pub static VkDeviceQueueCreateInfo: StructureInfo = structure("VkDeviceQueueCreateInfo", 40, Some(2), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceQueueCreateFlagBits), Value),
    field("queueFamilyIndex", 20, Number(U32), Value),
    field("queueCount", 24, Number(U32), Value),
    field("pQueuePriorities", 32, Number(F32), Pointer(Count32(24))),
]);
pub static VkDeviceQueueGlobalPriorityCreateInfo: StructureInfo = structure("VkDeviceQueueGlobalPriorityCreateInfo", 24, Some(1000174000), &[
    field("pNext", 8, Number(U8), Chain),
    field("globalPriority", 16, Enum(e::VkQueueGlobalPriority), Value),
]);
pub static VkDeviceQueueInfo2: StructureInfo = structure("VkDeviceQueueInfo2", 32, Some(1000145003), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDeviceQueueCreateFlagBits), Value),
    field("queueFamilyIndex", 20, Number(U32), Value),
    field("queueIndex", 24, Number(U32), Value),
]);
pub static VkDeviceQueueShaderCoreControlCreateInfoARM: StructureInfo = structure("VkDeviceQueueShaderCoreControlCreateInfoARM", 24, Some(1000417000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCoreCount", 16, Number(U32), Value),
]);
pub static VkDirectDriverLoadingInfoLUNARG: StructureInfo = structure("VkDirectDriverLoadingInfoLUNARG", 32, Some(1000459000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkDirectDriverLoadingFlagsLUNARG), Value),
]);
pub static VkDirectDriverLoadingListLUNARG: StructureInfo = structure("VkDirectDriverLoadingListLUNARG", 32, Some(1000459001), &[
    field("pNext", 8, Number(U8), Chain),
    field("mode", 16, Enum(e::VkDirectDriverLoadingModeLUNARG), Value),
    field("driverCount", 20, Number(U32), Value),
    field("pDrivers", 24, Structure(&VkDirectDriverLoadingInfoLUNARG), Pointer(Count32(20))),
]);
pub static VkDispatchIndirect2InfoKHR: StructureInfo = structure("VkDispatchIndirect2InfoKHR", 40, Some(1000318011), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 32, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
]);
pub static VkDispatchParametersARM: StructureInfo = structure("VkDispatchParametersARM", 32, Some(1000417003), &[
    field("pNext", 8, Number(U8), Chain),
    field("workGroupBatchSize", 16, Number(U32), Value),
    field("maxQueuedWorkGroupBatches", 20, Number(U32), Value),
    field("maxWarpsPerShaderCore", 24, Number(U32), Value),
]);
pub static VkDispatchTileInfoQCOM: StructureInfo = structure("VkDispatchTileInfoQCOM", 16, Some(1000309005), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkDisplayEventInfoEXT: StructureInfo = structure("VkDisplayEventInfoEXT", 24, Some(1000091002), &[
    field("pNext", 8, Number(U8), Chain),
    field("displayEvent", 16, Enum(e::VkDisplayEventTypeEXT), Value),
]);
pub static VkDisplayNativeHdrSurfaceCapabilitiesAMD: StructureInfo = structure("VkDisplayNativeHdrSurfaceCapabilitiesAMD", 24, Some(1000213000), &[
    field("pNext", 8, Number(U8), Chain),
    field("localDimmingSupport", 16, Number(Bool), Value),
]);
pub static VkDisplayPowerInfoEXT: StructureInfo = structure("VkDisplayPowerInfoEXT", 24, Some(1000091000), &[
    field("pNext", 8, Number(U8), Chain),
    field("powerState", 16, Enum(e::VkDisplayPowerStateEXT), Value),
]);
pub static VkDrawIndirect2InfoKHR: StructureInfo = structure("VkDrawIndirect2InfoKHR", 48, Some(1000318009), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkStridedDeviceAddressRangeKHR), Value),
    field("addressFlags", 40, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("drawCount", 44, Number(U32), Value),
]);
pub static VkDrawIndirectCount2InfoKHR: StructureInfo = structure("VkDrawIndirectCount2InfoKHR", 72, Some(1000318010), &[
    field("pNext", 8, Number(U8), Chain),
    field("addressRange", 16, Structure(&VkStridedDeviceAddressRangeKHR), Value),
    field("addressFlags", 40, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("countAddressRange", 48, Structure(&VkDeviceAddressRangeKHR), Value),
    field("countAddressFlags", 64, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("maxDrawCount", 68, Number(U32), Value),
]);
pub static VkDrmFormatModifierPropertiesList2EXT: StructureInfo = structure("VkDrmFormatModifierPropertiesList2EXT", 32, Some(1000158006), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifierCount", 16, Number(U32), Value),
]);
pub static VkDrmFormatModifierPropertiesListEXT: StructureInfo = structure("VkDrmFormatModifierPropertiesListEXT", 32, Some(1000158000), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifierCount", 16, Number(U32), Value),
]);
pub static VkEventCreateInfo: StructureInfo = structure("VkEventCreateInfo", 24, Some(10), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkEventCreateFlagBits), Value),
]);
pub static VkExportFenceCreateInfo: StructureInfo = structure("VkExportFenceCreateInfo", 24, Some(1000113000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
]);
pub static VkExportMemoryAllocateInfo: StructureInfo = structure("VkExportMemoryAllocateInfo", 24, Some(1000072002), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkExportMemoryAllocateInfoNV: StructureInfo = structure("VkExportMemoryAllocateInfoNV", 24, Some(1000056001), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBitsNV), Value),
]);
pub static VkExportMetalObjectCreateInfoEXT: StructureInfo = structure("VkExportMetalObjectCreateInfoEXT", 24, Some(1000311000), &[
    field("pNext", 8, Number(U8), Chain),
    field("exportObjectType", 16, Flags(4, e::VkExportMetalObjectTypeFlagBitsEXT), Value),
]);
pub static VkExportSemaphoreCreateInfo: StructureInfo = structure("VkExportSemaphoreCreateInfo", 24, Some(1000077000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
]);
pub static VkExtensionProperties: StructureInfo = structure("VkExtensionProperties", 260, None, &[
    field("extensionName", 0, Number(U8), InlineText(256)),
    field("specVersion", 256, Number(U32), Value),
]);
pub static VkExtent2D: StructureInfo = structure("VkExtent2D", 8, None, &[
    field("width", 0, Number(U32), Value),
    field("height", 4, Number(U32), Value),
]);
pub static VkExtent3D: StructureInfo = structure("VkExtent3D", 12, None, &[
    field("width", 0, Number(U32), Value),
    field("height", 4, Number(U32), Value),
    field("depth", 8, Number(U32), Value),
]);
pub static VkExternalBufferProperties: StructureInfo = structure("VkExternalBufferProperties", 32, Some(1000071003), &[
    field("pNext", 8, Number(U8), Chain),
    field("externalMemoryProperties", 16, Structure(&VkExternalMemoryProperties), Value),
]);
pub static VkExternalComputeQueueDeviceCreateInfoNV: StructureInfo = structure("VkExternalComputeQueueDeviceCreateInfoNV", 24, Some(1000556000), &[
    field("pNext", 8, Number(U8), Chain),
    field("reservedExternalQueues", 16, Number(U32), Value),
]);
pub static VkExternalFenceProperties: StructureInfo = structure("VkExternalFenceProperties", 32, Some(1000112001), &[
    field("pNext", 8, Number(U8), Chain),
    field("exportFromImportedHandleTypes", 16, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
    field("compatibleHandleTypes", 20, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
    field("externalFenceFeatures", 24, Flags(4, e::VkExternalFenceFeatureFlagBits), Value),
]);
pub static VkExternalImageFormatProperties: StructureInfo = structure("VkExternalImageFormatProperties", 32, Some(1000071001), &[
    field("pNext", 8, Number(U8), Chain),
    field("externalMemoryProperties", 16, Structure(&VkExternalMemoryProperties), Value),
]);
pub static VkExternalMemoryAcquireUnmodifiedEXT: StructureInfo = structure("VkExternalMemoryAcquireUnmodifiedEXT", 24, Some(1000453000), &[
    field("pNext", 8, Number(U8), Chain),
    field("acquireUnmodifiedMemory", 16, Number(Bool), Value),
]);
pub static VkExternalMemoryBufferCreateInfo: StructureInfo = structure("VkExternalMemoryBufferCreateInfo", 24, Some(1000072000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkExternalMemoryImageCreateInfo: StructureInfo = structure("VkExternalMemoryImageCreateInfo", 24, Some(1000072001), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkExternalMemoryImageCreateInfoNV: StructureInfo = structure("VkExternalMemoryImageCreateInfoNV", 24, Some(1000056000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleTypes", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBitsNV), Value),
]);
pub static VkExternalMemoryProperties: StructureInfo = structure("VkExternalMemoryProperties", 12, None, &[
    field("externalMemoryFeatures", 0, Flags(4, e::VkExternalMemoryFeatureFlagBits), Value),
    field("exportFromImportedHandleTypes", 4, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
    field("compatibleHandleTypes", 8, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkExternalSemaphoreProperties: StructureInfo = structure("VkExternalSemaphoreProperties", 32, Some(1000076001), &[
    field("pNext", 8, Number(U8), Chain),
    field("exportFromImportedHandleTypes", 16, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
    field("compatibleHandleTypes", 20, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
    field("externalSemaphoreFeatures", 24, Flags(4, e::VkExternalSemaphoreFeatureFlagBits), Value),
]);
pub static VkFenceCreateInfo: StructureInfo = structure("VkFenceCreateInfo", 24, Some(8), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkFenceCreateFlagBits), Value),
]);
pub static VkFenceGetFdInfoKHR: StructureInfo = structure("VkFenceGetFdInfoKHR", 32, Some(1000115001), &[
    field("pNext", 8, Number(U8), Chain),
    field("fence", 16, Handle(7, Required), Value),
    field("handleType", 24, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
]);
pub static VkFilterCubicImageViewImageFormatPropertiesEXT: StructureInfo = structure("VkFilterCubicImageViewImageFormatPropertiesEXT", 24, Some(1000170001), &[
    field("pNext", 8, Number(U8), Chain),
    field("filterCubic", 16, Number(Bool), Value),
    field("filterCubicMinmax", 20, Number(Bool), Value),
]);
pub static VkFormatProperties: StructureInfo = structure("VkFormatProperties", 12, None, &[
    field("linearTilingFeatures", 0, Flags(4, e::VkFormatFeatureFlagBits), Value),
    field("optimalTilingFeatures", 4, Flags(4, e::VkFormatFeatureFlagBits), Value),
    field("bufferFeatures", 8, Flags(4, e::VkFormatFeatureFlagBits), Value),
]);
pub static VkFormatProperties2: StructureInfo = structure("VkFormatProperties2", 32, Some(1000059002), &[
    field("pNext", 8, Number(U8), Chain),
    field("formatProperties", 16, Structure(&VkFormatProperties), Value),
]);
pub static VkFormatProperties3: StructureInfo = structure("VkFormatProperties3", 40, Some(1000360000), &[
    field("pNext", 8, Number(U8), Chain),
    field("linearTilingFeatures", 16, Flags(8, e::VkFormatFeatureFlagBits2), Value),
    field("optimalTilingFeatures", 24, Flags(8, e::VkFormatFeatureFlagBits2), Value),
    field("bufferFeatures", 32, Flags(8, e::VkFormatFeatureFlagBits2), Value),
]);
pub static VkFormatProperties4KHR: StructureInfo = structure("VkFormatProperties4KHR", 40, Some(1000668000), &[
    field("pNext", 8, Number(U8), Chain),
    field("linearTilingFeatures", 16, Flags(8, e::VkFormatFeatureFlagBits4KHR), Value),
    field("optimalTilingFeatures", 24, Flags(8, e::VkFormatFeatureFlagBits4KHR), Value),
    field("bufferFeatures", 32, Flags(8, e::VkFormatFeatureFlagBits4KHR), Value),
]);
pub static VkFragmentShadingRateAttachmentInfoKHR: StructureInfo = structure("VkFragmentShadingRateAttachmentInfoKHR", 32, Some(1000226000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pFragmentShadingRateAttachment", 16, Structure(&VkAttachmentReference2), Pointer(Fixed(1))).optional(),
    field("shadingRateAttachmentTexelSize", 24, Structure(&VkExtent2D), Value),
]);
pub static VkFrameBoundaryEXT: StructureInfo = structure("VkFrameBoundaryEXT", 88, Some(1000375001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkFrameBoundaryFlagBitsEXT), Value),
    field("frameID", 24, Number(U64), Value),
    field("imageCount", 32, Number(U32), Value),
    field("bufferCount", 48, Number(U32), Value),
    field("tagName", 64, Number(U64), Value),
    field("tagSize", 72, Number(U64), Value),
    field("pImages", 40, Handle(10, Ignorable), Pointer(Count32(32))).optional(),
    field("pBuffers", 56, Handle(9, Ignorable), Pointer(Count32(48))).optional(),
    field("pTag", 80, Number(U8), Pointer(Count64(72))).optional(),
]);
pub static VkFramebufferAttachmentImageInfo: StructureInfo = structure("VkFramebufferAttachmentImageInfo", 48, Some(1000108002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkImageCreateFlagBits), Value),
    field("usage", 20, Flags(4, e::VkImageUsageFlagBits), Value),
    field("width", 24, Number(U32), Value),
    field("height", 28, Number(U32), Value),
    field("layerCount", 32, Number(U32), Value),
    field("viewFormatCount", 36, Number(U32), Value),
    field("pViewFormats", 40, Enum(e::VkFormat), Pointer(Count32(36))),
]);
pub static VkFramebufferAttachmentsCreateInfo: StructureInfo = structure("VkFramebufferAttachmentsCreateInfo", 32, Some(1000108001), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentImageInfoCount", 16, Number(U32), Value),
    field("pAttachmentImageInfos", 24, Structure(&VkFramebufferAttachmentImageInfo), Pointer(Count32(16))),
]);
pub static VkFramebufferCreateInfo: StructureInfo = structure("VkFramebufferCreateInfo", 64, Some(37), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkFramebufferCreateFlagBits), Value),
    field("renderPass", 24, Handle(18, Required), Value),
    field("attachmentCount", 32, Number(U32), Value),
    field("width", 48, Number(U32), Value),
    field("height", 52, Number(U32), Value),
    field("layers", 56, Number(U32), Value),
    field("pAttachments", 40, Handle(14, Ignorable), Pointer(Count32(32))).when(Without(16, 1)),
]);
pub static VkFramebufferMixedSamplesCombinationNV: StructureInfo = structure("VkFramebufferMixedSamplesCombinationNV", 32, Some(1000250002), &[
    field("pNext", 8, Number(U8), Chain),
    field("coverageReductionMode", 16, Enum(e::VkCoverageReductionModeNV), Value),
    field("rasterizationSamples", 20, Flags(4, e::VkSampleCountFlagBits), Value),
    field("depthStencilSamples", 24, Flags(4, e::VkSampleCountFlagBits), Value),
    field("colorSamples", 28, Flags(4, e::VkSampleCountFlagBits), Value),
]);
pub static VkGeneratedCommandsInfoEXT: StructureInfo = structure("VkGeneratedCommandsInfoEXT", 96, Some(1000572004), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderStages", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("indirectExecutionSet", 24, Handle(1000572001, Nullable), Value),
    field("indirectCommandsLayout", 32, Handle(1000572000, Required), Value),
    field("indirectAddress", 40, Number(Address), Value),
    field("indirectAddressSize", 48, Number(U64), Value),
    field("preprocessAddress", 56, Number(Address), Value),
    field("preprocessSize", 64, Number(U64), Value),
    field("maxSequenceCount", 72, Number(U32), Value),
    field("sequenceCountAddress", 80, Number(Address), Value),
    field("maxDrawCount", 88, Number(U32), Value),
]);
pub static VkGeneratedCommandsMemoryRequirementsInfoEXT: StructureInfo = structure("VkGeneratedCommandsMemoryRequirementsInfoEXT", 40, Some(1000572002), &[
    field("pNext", 8, Number(U8), Chain),
    field("indirectExecutionSet", 16, Handle(1000572001, Nullable), Value),
    field("indirectCommandsLayout", 24, Handle(1000572000, Required), Value),
    field("maxSequenceCount", 32, Number(U32), Value),
    field("maxDrawCount", 36, Number(U32), Value),
]);
pub static VkGeneratedCommandsPipelineInfoEXT: StructureInfo = structure("VkGeneratedCommandsPipelineInfoEXT", 24, Some(1000572013), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipeline", 16, Handle(19, Required), Value),
]);
pub static VkGeneratedCommandsShaderInfoEXT: StructureInfo = structure("VkGeneratedCommandsShaderInfoEXT", 32, Some(1000572014), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCount", 16, Number(U32), Value),
    field("pShaders", 24, Handle(1000482000, Required), Pointer(Count32(16))),
]);
pub static VkGraphicsPipelineCreateInfo: StructureInfo = structure("VkGraphicsPipelineCreateInfo", 144, Some(28), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCreateFlagBits), Value),
    field("stageCount", 20, Number(U32), Value),
    field("pVertexInputState", 32, Structure(&VkPipelineVertexInputStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pInputAssemblyState", 40, Structure(&VkPipelineInputAssemblyStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pTessellationState", 48, Structure(&VkPipelineTessellationStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pViewportState", 56, Structure(&VkPipelineViewportStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pRasterizationState", 64, Structure(&VkPipelineRasterizationStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pMultisampleState", 72, Structure(&VkPipelineMultisampleStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pDepthStencilState", 80, Structure(&VkPipelineDepthStencilStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pColorBlendState", 88, Structure(&VkPipelineColorBlendStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("pDynamicState", 96, Structure(&VkPipelineDynamicStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("layout", 104, Handle(17, Ignorable), Value),
    field("renderPass", 112, Handle(18, Ignorable), Value),
    field("subpass", 120, Number(U32), Value),
    field("basePipelineHandle", 128, Handle(19, Ignorable), Value),
    field("basePipelineIndex", 136, Number(I32), Value),
    field("pStages", 24, Structure(&VkPipelineShaderStageCreateInfo), Pointer(Count32(20))).optional(),
]);
pub static VkGraphicsPipelineLibraryCreateInfoEXT: StructureInfo = structure("VkGraphicsPipelineLibraryCreateInfoEXT", 24, Some(1000320002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkGraphicsPipelineLibraryFlagBitsEXT), Value),
]);
pub static VkHdrMetadataEXT: StructureInfo = structure("VkHdrMetadataEXT", 64, Some(1000105000), &[
    field("pNext", 8, Number(U8), Chain),
    field("displayPrimaryRed", 16, Structure(&VkXYColorEXT), Value),
    field("displayPrimaryGreen", 24, Structure(&VkXYColorEXT), Value),
    field("displayPrimaryBlue", 32, Structure(&VkXYColorEXT), Value),
    field("whitePoint", 40, Structure(&VkXYColorEXT), Value),
    field("maxLuminance", 48, Number(F32), Value),
    field("minLuminance", 52, Number(F32), Value),
    field("maxContentLightLevel", 56, Number(F32), Value),
    field("maxFrameAverageLightLevel", 60, Number(F32), Value),
]);
pub static VkHdrSmpteSt209450GOOGLE: StructureInfo = structure("VkHdrSmpteSt209450GOOGLE", 40, Some(1000718001), &[
    field("pNext", 8, Number(U8), Chain),
    field("metadataSize", 16, Number(U64), Value),
    field("powerPreference", 32, Enum(e::VkHdrSmpteSt209450PowerPreferenceGOOGLE), Value),
    field("pMetadata", 24, Number(U8), Pointer(Count64(16))),
]);
pub static VkHdrVividDynamicMetadataHUAWEI: StructureInfo = structure("VkHdrVividDynamicMetadataHUAWEI", 32, Some(1000590001), &[
    field("pNext", 8, Number(U8), Chain),
    field("dynamicMetadataSize", 16, Number(U64), Value),
    field("pDynamicMetadata", 24, Number(U8), Pointer(Count64(16))),
]);
pub static VkHeadlessSurfaceCreateInfoEXT: StructureInfo = structure("VkHeadlessSurfaceCreateInfoEXT", 24, Some(1000256000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkHeadlessSurfaceCreateFlagsEXT), Value),
]);
pub static VkHostAddressRangeConstEXT: StructureInfo = structure("VkHostAddressRangeConstEXT", 16, None, &[
    field("size", 8, Number(U64), Value),
    field("address", 0, Number(U8), Pointer(Count64(8))),
]);
pub static VkHostAddressRangeEXT: StructureInfo = structure("VkHostAddressRangeEXT", 16, None, &[
    field("size", 8, Number(U64), Value),
]);
pub static VkHostImageCopyDevicePerformanceQuery: StructureInfo = structure("VkHostImageCopyDevicePerformanceQuery", 24, Some(1000270009), &[
    field("pNext", 8, Number(U8), Chain),
    field("optimalDeviceAccess", 16, Number(Bool), Value),
    field("identicalMemoryLayout", 20, Number(Bool), Value),
]);
pub static VkHostImageLayoutTransitionInfo: StructureInfo = structure("VkHostImageLayoutTransitionInfo", 56, Some(1000270006), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
    field("oldLayout", 24, Enum(e::VkImageLayout), Value),
    field("newLayout", 28, Enum(e::VkImageLayout), Value),
    field("subresourceRange", 32, Structure(&VkImageSubresourceRange), Value),
]);
pub static VkImageAlignmentControlCreateInfoMESA: StructureInfo = structure("VkImageAlignmentControlCreateInfoMESA", 24, Some(1000575002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maximumRequestedAlignment", 16, Number(U32), Value),
]);
pub static VkImageBlit: StructureInfo = structure("VkImageBlit", 80, None, &[
    field("srcSubresource", 0, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffsets", 16, Structure(&VkOffset3D), Inline(2, Fixed(2))),
    field("dstSubresource", 40, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffsets", 56, Structure(&VkOffset3D), Inline(2, Fixed(2))),
]);
pub static VkImageBlit2: StructureInfo = structure("VkImageBlit2", 96, Some(1000337008), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcSubresource", 16, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffsets", 32, Structure(&VkOffset3D), Inline(2, Fixed(2))),
    field("dstSubresource", 56, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffsets", 72, Structure(&VkOffset3D), Inline(2, Fixed(2))),
]);
pub static VkImageCaptureDescriptorDataInfoEXT: StructureInfo = structure("VkImageCaptureDescriptorDataInfoEXT", 24, Some(1000316006), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
]);
pub static VkImageCompressionControlEXT: StructureInfo = structure("VkImageCompressionControlEXT", 32, Some(1000338001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkImageCompressionFlagBitsEXT), Value),
    field("compressionControlPlaneCount", 20, Number(U32), Value),
    field("pFixedRateFlags", 24, Flags(4, e::VkImageCompressionFixedRateFlagBitsEXT), Pointer(Count32(20))).when(OneOf(16, &[2])),
]);
pub static VkImageCompressionPropertiesEXT: StructureInfo = structure("VkImageCompressionPropertiesEXT", 24, Some(1000338004), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageCompressionFlags", 16, Flags(4, e::VkImageCompressionFlagBitsEXT), Value),
    field("imageCompressionFixedRateFlags", 20, Flags(4, e::VkImageCompressionFixedRateFlagBitsEXT), Value),
]);
pub static VkImageCopy: StructureInfo = structure("VkImageCopy", 68, None, &[
    field("srcSubresource", 0, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffset", 16, Structure(&VkOffset3D), Value),
    field("dstSubresource", 28, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffset", 44, Structure(&VkOffset3D), Value),
    field("extent", 56, Structure(&VkExtent3D), Value),
]);
pub static VkImageCopy2: StructureInfo = structure("VkImageCopy2", 88, Some(1000337007), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcSubresource", 16, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffset", 32, Structure(&VkOffset3D), Value),
    field("dstSubresource", 44, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffset", 60, Structure(&VkOffset3D), Value),
    field("extent", 72, Structure(&VkExtent3D), Value),
]);
pub static VkImageCreateFlags2CreateInfoKHR: StructureInfo = structure("VkImageCreateFlags2CreateInfoKHR", 24, Some(1000668001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(8, e::VkImageCreateFlagBits2KHR), Value),
]);
pub static VkImageCreateInfo: StructureInfo = structure("VkImageCreateInfo", 88, Some(14), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkImageCreateFlagBits), Value),
    field("imageType", 20, Enum(e::VkImageType), Value),
    field("format", 24, Enum(e::VkFormat), Value),
    field("extent", 28, Structure(&VkExtent3D), Value),
    field("mipLevels", 40, Number(U32), Value),
    field("arrayLayers", 44, Number(U32), Value),
    field("samples", 48, Flags(4, e::VkSampleCountFlagBits), Value),
    field("tiling", 52, Enum(e::VkImageTiling), Value),
    field("usage", 56, Flags(4, e::VkImageUsageFlagBits), Value),
    field("sharingMode", 60, Enum(e::VkSharingMode), Value),
    field("queueFamilyIndexCount", 64, Number(U32), Value),
    field("initialLayout", 80, Enum(e::VkImageLayout), Value),
    field("pQueueFamilyIndices", 72, Number(U32), Pointer(Count32(64))).when(OneOf(60, &[1])),
]);
pub static VkImageDescriptorInfoEXT: StructureInfo = structure("VkImageDescriptorInfoEXT", 32, Some(1000135001), &[
    field("pNext", 8, Number(U8), Chain),
    field("pView", 16, Structure(&VkImageViewCreateInfo), Pointer(Fixed(1))),
    field("layout", 24, Enum(e::VkImageLayout), Value),
]);
pub static VkImageDrmFormatModifierExplicitCreateInfoEXT: StructureInfo = structure("VkImageDrmFormatModifierExplicitCreateInfoEXT", 40, Some(1000158004), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifier", 16, Number(U64), Value),
    field("drmFormatModifierPlaneCount", 24, Number(U32), Value),
    field("pPlaneLayouts", 32, Structure(&VkSubresourceLayout), Pointer(Count32(24))),
]);
pub static VkImageDrmFormatModifierListCreateInfoEXT: StructureInfo = structure("VkImageDrmFormatModifierListCreateInfoEXT", 32, Some(1000158003), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifierCount", 16, Number(U32), Value),
    field("pDrmFormatModifiers", 24, Number(U64), Pointer(Count32(16))),
]);
pub static VkImageDrmFormatModifierPropertiesEXT: StructureInfo = structure("VkImageDrmFormatModifierPropertiesEXT", 24, Some(1000158005), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifier", 16, Number(U64), Value),
]);
pub static VkImageFormatListCreateInfo: StructureInfo = structure("VkImageFormatListCreateInfo", 32, Some(1000147000), &[
    field("pNext", 8, Number(U8), Chain),
    field("viewFormatCount", 16, Number(U32), Value),
    field("pViewFormats", 24, Enum(e::VkFormat), Pointer(Count32(16))),
]);
pub static VkImageFormatProperties: StructureInfo = structure("VkImageFormatProperties", 32, None, &[
    field("maxExtent", 0, Structure(&VkExtent3D), Value),
    field("maxMipLevels", 12, Number(U32), Value),
    field("maxArrayLayers", 16, Number(U32), Value),
    field("sampleCounts", 20, Flags(4, e::VkSampleCountFlagBits), Value),
    field("maxResourceSize", 24, Number(U64), Value),
]);
pub static VkImageFormatProperties2: StructureInfo = structure("VkImageFormatProperties2", 48, Some(1000059003), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageFormatProperties", 16, Structure(&VkImageFormatProperties), Value),
]);
pub static VkImageMemoryBarrier: StructureInfo = structure("VkImageMemoryBarrier", 72, Some(45), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcAccessMask", 16, Flags(4, e::VkAccessFlagBits), Value),
    field("dstAccessMask", 20, Flags(4, e::VkAccessFlagBits), Value),
    field("oldLayout", 24, Enum(e::VkImageLayout), Value),
    field("newLayout", 28, Enum(e::VkImageLayout), Value),
    field("srcQueueFamilyIndex", 32, Number(U32), Value),
    field("dstQueueFamilyIndex", 36, Number(U32), Value),
    field("image", 40, Handle(10, Required), Value),
    field("subresourceRange", 48, Structure(&VkImageSubresourceRange), Value),
]);
pub static VkImageMemoryBarrier2: StructureInfo = structure("VkImageMemoryBarrier2", 96, Some(1000314002), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcStageMask", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("srcAccessMask", 24, Flags(8, e::VkAccessFlagBits2), Value),
    field("dstStageMask", 32, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstAccessMask", 40, Flags(8, e::VkAccessFlagBits2), Value),
    field("oldLayout", 48, Enum(e::VkImageLayout), Value),
    field("newLayout", 52, Enum(e::VkImageLayout), Value),
    field("srcQueueFamilyIndex", 56, Number(U32), Value),
    field("dstQueueFamilyIndex", 60, Number(U32), Value),
    field("image", 64, Handle(10, Required), Value),
    field("subresourceRange", 72, Structure(&VkImageSubresourceRange), Value),
]);
pub static VkImageMemoryRequirementsInfo2: StructureInfo = structure("VkImageMemoryRequirementsInfo2", 24, Some(1000146001), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
]);
pub static VkImagePlaneMemoryRequirementsInfo: StructureInfo = structure("VkImagePlaneMemoryRequirementsInfo", 24, Some(1000156003), &[
    field("pNext", 8, Number(U8), Chain),
    field("planeAspect", 16, Flags(4, e::VkImageAspectFlagBits), Value),
]);
pub static VkImageResolve: StructureInfo = structure("VkImageResolve", 68, None, &[
    field("srcSubresource", 0, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffset", 16, Structure(&VkOffset3D), Value),
    field("dstSubresource", 28, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffset", 44, Structure(&VkOffset3D), Value),
    field("extent", 56, Structure(&VkExtent3D), Value),
]);
pub static VkImageResolve2: StructureInfo = structure("VkImageResolve2", 88, Some(1000337010), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcSubresource", 16, Structure(&VkImageSubresourceLayers), Value),
    field("srcOffset", 32, Structure(&VkOffset3D), Value),
    field("dstSubresource", 44, Structure(&VkImageSubresourceLayers), Value),
    field("dstOffset", 60, Structure(&VkOffset3D), Value),
    field("extent", 72, Structure(&VkExtent3D), Value),
]);
pub static VkImageSparseMemoryRequirementsInfo2: StructureInfo = structure("VkImageSparseMemoryRequirementsInfo2", 24, Some(1000146002), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Required), Value),
]);
pub static VkImageStencilUsage2CreateInfoKHR: StructureInfo = structure("VkImageStencilUsage2CreateInfoKHR", 24, Some(1000668005), &[
    field("pNext", 8, Number(U8), Chain),
    field("stencilUsage", 16, Flags(8, e::VkImageUsageFlagBits2KHR), Value),
]);
pub static VkImageStencilUsageCreateInfo: StructureInfo = structure("VkImageStencilUsageCreateInfo", 24, Some(1000246000), &[
    field("pNext", 8, Number(U8), Chain),
    field("stencilUsage", 16, Flags(4, e::VkImageUsageFlagBits), Value),
]);
pub static VkImageSubresource: StructureInfo = structure("VkImageSubresource", 12, None, &[
    field("aspectMask", 0, Flags(4, e::VkImageAspectFlagBits), Value),
    field("mipLevel", 4, Number(U32), Value),
    field("arrayLayer", 8, Number(U32), Value),
]);
pub static VkImageSubresource2: StructureInfo = structure("VkImageSubresource2", 32, Some(1000338003), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageSubresource", 16, Structure(&VkImageSubresource), Value),
]);
pub static VkImageSubresourceLayers: StructureInfo = structure("VkImageSubresourceLayers", 16, None, &[
    field("aspectMask", 0, Flags(4, e::VkImageAspectFlagBits), Value),
    field("mipLevel", 4, Number(U32), Value),
    field("baseArrayLayer", 8, Number(U32), Value),
    field("layerCount", 12, Number(U32), Value),
]);
pub static VkImageSubresourceRange: StructureInfo = structure("VkImageSubresourceRange", 20, None, &[
    field("aspectMask", 0, Flags(4, e::VkImageAspectFlagBits), Value),
    field("baseMipLevel", 4, Number(U32), Value),
    field("levelCount", 8, Number(U32), Value),
    field("baseArrayLayer", 12, Number(U32), Value),
    field("layerCount", 16, Number(U32), Value),
]);
pub static VkImageSwapchainCreateInfoKHR: StructureInfo = structure("VkImageSwapchainCreateInfoKHR", 24, Some(1000060008), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchain", 16, Handle(1000001000, Nullable), Value),
]);
pub static VkImageTilingControlCreateInfoEXT: StructureInfo = structure("VkImageTilingControlCreateInfoEXT", 24, Some(1000687001), &[
    field("pNext", 8, Number(U8), Chain),
    field("tilingControl", 16, Enum(e::VkImageTilingControlEXT), Value),
]);
pub static VkImageToMemoryCopy: StructureInfo = structure("VkImageToMemoryCopy", 72, Some(1000270003), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryRowLength", 24, Number(U32), Value),
    field("memoryImageHeight", 28, Number(U32), Value),
    field("imageSubresource", 32, Structure(&VkImageSubresourceLayers), Value),
    field("imageOffset", 48, Structure(&VkOffset3D), Value),
    field("imageExtent", 60, Structure(&VkExtent3D), Value),
]);
pub static VkImageUsageFlags2CreateInfoKHR: StructureInfo = structure("VkImageUsageFlags2CreateInfoKHR", 24, Some(1000668002), &[
    field("pNext", 8, Number(U8), Chain),
    field("usage", 16, Flags(8, e::VkImageUsageFlagBits2KHR), Value),
]);
pub static VkImageViewASTCDecodeModeEXT: StructureInfo = structure("VkImageViewASTCDecodeModeEXT", 24, Some(1000067000), &[
    field("pNext", 8, Number(U8), Chain),
    field("decodeMode", 16, Enum(e::VkFormat), Value),
]);
pub static VkImageViewAddressPropertiesNVX: StructureInfo = structure("VkImageViewAddressPropertiesNVX", 32, Some(1000030001), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceAddress", 16, Number(Address), Value),
    field("size", 24, Number(U64), Value),
]);
pub static VkImageViewCaptureDescriptorDataInfoEXT: StructureInfo = structure("VkImageViewCaptureDescriptorDataInfoEXT", 24, Some(1000316007), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageView", 16, Handle(14, Required), Value),
]);
pub static VkImageViewCreateInfo: StructureInfo = structure("VkImageViewCreateInfo", 80, Some(15), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkImageViewCreateFlagBits), Value),
    field("image", 24, Handle(10, Required), Value),
    field("viewType", 32, Enum(e::VkImageViewType), Value),
    field("format", 36, Enum(e::VkFormat), Value),
    field("components", 40, Structure(&VkComponentMapping), Value),
    field("subresourceRange", 56, Structure(&VkImageSubresourceRange), Value),
]);
pub static VkImageViewMinLodCreateInfoEXT: StructureInfo = structure("VkImageViewMinLodCreateInfoEXT", 24, Some(1000391001), &[
    field("pNext", 8, Number(U8), Chain),
    field("minLod", 16, Number(F32), Value),
]);
pub static VkImageViewSampleWeightCreateInfoQCOM: StructureInfo = structure("VkImageViewSampleWeightCreateInfoQCOM", 40, Some(1000440002), &[
    field("pNext", 8, Number(U8), Chain),
    field("filterCenter", 16, Structure(&VkOffset2D), Value),
    field("filterSize", 24, Structure(&VkExtent2D), Value),
    field("numPhases", 32, Number(U32), Value),
]);
pub static VkImageViewSlicedCreateInfoEXT: StructureInfo = structure("VkImageViewSlicedCreateInfoEXT", 24, Some(1000418001), &[
    field("pNext", 8, Number(U8), Chain),
    field("sliceOffset", 16, Number(U32), Value),
    field("sliceCount", 20, Number(U32), Value),
]);
pub static VkImageViewUsage2CreateInfoKHR: StructureInfo = structure("VkImageViewUsage2CreateInfoKHR", 24, Some(1000668003), &[
    field("pNext", 8, Number(U8), Chain),
    field("usage", 16, Flags(8, e::VkImageUsageFlagBits2KHR), Value),
]);
pub static VkImageViewUsageCreateInfo: StructureInfo = structure("VkImageViewUsageCreateInfo", 24, Some(1000117002), &[
    field("pNext", 8, Number(U8), Chain),
    field("usage", 16, Flags(4, e::VkImageUsageFlagBits), Value),
]);
pub static VkImportFenceFdInfoKHR: StructureInfo = structure("VkImportFenceFdInfoKHR", 40, Some(1000115000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fence", 16, Handle(7, Required), Value),
    field("flags", 24, Flags(4, e::VkFenceImportFlagBits), Value),
    field("handleType", 28, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
    field("fd", 32, Number(I32), Value),
]);
pub static VkImportMemoryBufferCollectionFUCHSIA: StructureInfo = structure("VkImportMemoryBufferCollectionFUCHSIA", 32, Some(1000366001), &[
    field("pNext", 8, Number(U8), Chain),
    field("collection", 16, Handle(1000366000, Required), Value),
    field("index", 24, Number(U32), Value),
]);
pub static VkImportMemoryFdInfoKHR: StructureInfo = structure("VkImportMemoryFdInfoKHR", 24, Some(1000074000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
    field("fd", 20, Number(I32), Value),
]);
pub static VkImportMemoryHostPointerInfoEXT: StructureInfo = structure("VkImportMemoryHostPointerInfoEXT", 32, Some(1000178000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkImportMemoryMetalHandleInfoEXT: StructureInfo = structure("VkImportMemoryMetalHandleInfoEXT", 32, Some(1000602000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkImportSemaphoreFdInfoKHR: StructureInfo = structure("VkImportSemaphoreFdInfoKHR", 40, Some(1000079000), &[
    field("pNext", 8, Number(U8), Chain),
    field("semaphore", 16, Handle(5, Required), Value),
    field("flags", 24, Flags(4, e::VkSemaphoreImportFlagBits), Value),
    field("handleType", 28, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
    field("fd", 32, Number(I32), Value),
]);
pub static VkIndirectCommandsExecutionSetTokenEXT: StructureInfo = structure("VkIndirectCommandsExecutionSetTokenEXT", 8, None, &[
    field("type", 0, Enum(e::VkIndirectExecutionSetInfoTypeEXT), Value),
    field("shaderStages", 4, Flags(4, e::VkShaderStageFlagBits), Value),
]);
pub static VkIndirectCommandsIndexBufferTokenEXT: StructureInfo = structure("VkIndirectCommandsIndexBufferTokenEXT", 4, None, &[
    field("mode", 0, Flags(4, e::VkIndirectCommandsInputModeFlagBitsEXT), Value),
]);
pub static VkIndirectCommandsLayoutCreateInfoEXT: StructureInfo = structure("VkIndirectCommandsLayoutCreateInfoEXT", 56, Some(1000572006), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkIndirectCommandsLayoutUsageFlagBitsEXT), Value),
    field("shaderStages", 20, Flags(4, e::VkShaderStageFlagBits), Value),
    field("indirectStride", 24, Number(U32), Value),
    field("pipelineLayout", 32, Handle(17, Nullable), Value),
    field("tokenCount", 40, Number(U32), Value),
    field("pTokens", 48, Structure(&VkIndirectCommandsLayoutTokenEXT), Pointer(Count32(40))),
]);
pub static VkIndirectCommandsLayoutTokenEXT: StructureInfo = structure("VkIndirectCommandsLayoutTokenEXT", 40, Some(1000572007), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkIndirectCommandsTokenTypeEXT), Value),
    field("data.pPushConstant", 24, Structure(&VkIndirectCommandsPushConstantTokenEXT), Pointer(Fixed(1))).when(OneOf(16, &[1, 2, 1000135000, 1000135001])),
    field("data.pVertexBuffer", 24, Structure(&VkIndirectCommandsVertexBufferTokenEXT), Pointer(Fixed(1))).when(OneOf(16, &[4])),
    field("data.pIndexBuffer", 24, Structure(&VkIndirectCommandsIndexBufferTokenEXT), Pointer(Fixed(1))).when(OneOf(16, &[3])),
    field("data.pExecutionSet", 24, Structure(&VkIndirectCommandsExecutionSetTokenEXT), Pointer(Fixed(1))).when(OneOf(16, &[0])),
    field("offset", 32, Number(U32), Value),
]);
pub static VkIndirectCommandsPushConstantTokenEXT: StructureInfo = structure("VkIndirectCommandsPushConstantTokenEXT", 12, None, &[
    field("updateRange", 0, Structure(&VkPushConstantRange), Value),
]);
pub static VkIndirectCommandsVertexBufferTokenEXT: StructureInfo = structure("VkIndirectCommandsVertexBufferTokenEXT", 4, None, &[
    field("vertexBindingUnit", 0, Number(U32), Value),
]);
pub static VkIndirectExecutionSetCreateInfoEXT: StructureInfo = structure("VkIndirectExecutionSetCreateInfoEXT", 32, Some(1000572003), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkIndirectExecutionSetInfoTypeEXT), Value),
    field("info.pPipelineInfo", 24, Structure(&VkIndirectExecutionSetPipelineInfoEXT), Pointer(Fixed(1))).when(OneOf(16, &[0])),
    field("info.pShaderInfo", 24, Structure(&VkIndirectExecutionSetShaderInfoEXT), Pointer(Fixed(1))).when(OneOf(16, &[1])),
]);
pub static VkIndirectExecutionSetPipelineInfoEXT: StructureInfo = structure("VkIndirectExecutionSetPipelineInfoEXT", 32, Some(1000572010), &[
    field("pNext", 8, Number(U8), Chain),
    field("initialPipeline", 16, Handle(19, Required), Value),
    field("maxPipelineCount", 24, Number(U32), Value),
]);
pub static VkIndirectExecutionSetShaderInfoEXT: StructureInfo = structure("VkIndirectExecutionSetShaderInfoEXT", 56, Some(1000572011), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCount", 16, Number(U32), Value),
    field("maxShaderCount", 40, Number(U32), Value),
    field("pushConstantRangeCount", 44, Number(U32), Value),
    field("pInitialShaders", 24, Handle(1000482000, Required), Pointer(Count32(16))),
    field("pSetLayoutInfos", 32, Structure(&VkIndirectExecutionSetShaderLayoutInfoEXT), Pointer(Count32(16))).optional(),
    field("pPushConstantRanges", 48, Structure(&VkPushConstantRange), Pointer(Count32(44))),
]);
pub static VkIndirectExecutionSetShaderLayoutInfoEXT: StructureInfo = structure("VkIndirectExecutionSetShaderLayoutInfoEXT", 32, Some(1000572012), &[
    field("pNext", 8, Number(U8), Chain),
    field("setLayoutCount", 16, Number(U32), Value),
    field("pSetLayouts", 24, Handle(20, Nullable), Pointer(Count32(16))),
]);
pub static VkInputAttachmentAspectReference: StructureInfo = structure("VkInputAttachmentAspectReference", 12, None, &[
    field("subpass", 0, Number(U32), Value),
    field("inputAttachmentIndex", 4, Number(U32), Value),
    field("aspectMask", 8, Flags(4, e::VkImageAspectFlagBits), Value),
]);
pub static VkInstanceCreateInfo: StructureInfo = structure("VkInstanceCreateInfo", 64, Some(1), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkInstanceCreateFlagBits), Value),
    field("pApplicationInfo", 24, Structure(&VkApplicationInfo), Pointer(Fixed(1))).optional(),
    field("enabledExtensionCount", 48, Number(U32), Value),
    field("ppEnabledExtensionNames", 56, Text, Pointer(Count32(48))),
]);
pub static VkLayerSettingEXT: StructureInfo = structure("VkLayerSettingEXT", 32, None, &[
    field("pLayerName", 0, Text, Value),
    field("pSettingName", 8, Text, Value),
    field("type", 16, Enum(e::VkLayerSettingTypeEXT), Value),
    field("valueCount", 20, Number(U32), Value),
    field("pValues", 24, Number(U8), Pointer(Count32(20))).optional(),
]);
pub static VkLayerSettingsCreateInfoEXT: StructureInfo = structure("VkLayerSettingsCreateInfoEXT", 32, Some(1000496000), &[
    field("pNext", 8, Number(U8), Chain),
    field("settingCount", 16, Number(U32), Value),
    field("pSettings", 24, Structure(&VkLayerSettingEXT), Pointer(Count32(16))),
]);
pub static VkMappedMemoryRange: StructureInfo = structure("VkMappedMemoryRange", 40, Some(6), &[
    field("pNext", 8, Number(U8), Chain),
    field("memory", 16, Handle(8, Required), Value),
    field("offset", 24, Number(U64), Value),
    field("size", 32, Number(U64), Value),
]);
pub static VkMemoryAllocateFlagsInfo: StructureInfo = structure("VkMemoryAllocateFlagsInfo", 24, Some(1000060000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkMemoryAllocateFlagBits), Value),
    field("deviceMask", 20, Number(U32), Value),
]);
pub static VkMemoryAllocateInfo: StructureInfo = structure("VkMemoryAllocateInfo", 32, Some(5), &[
    field("pNext", 8, Number(U8), Chain),
    field("allocationSize", 16, Number(U64), Value),
    field("memoryTypeIndex", 24, Number(U32), Value),
]);
pub static VkMemoryBarrier: StructureInfo = structure("VkMemoryBarrier", 24, Some(46), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcAccessMask", 16, Flags(4, e::VkAccessFlagBits), Value),
    field("dstAccessMask", 20, Flags(4, e::VkAccessFlagBits), Value),
]);
pub static VkMemoryBarrier2: StructureInfo = structure("VkMemoryBarrier2", 48, Some(1000314000), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcStageMask", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("srcAccessMask", 24, Flags(8, e::VkAccessFlagBits2), Value),
    field("dstStageMask", 32, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstAccessMask", 40, Flags(8, e::VkAccessFlagBits2), Value),
]);
pub static VkMemoryBarrierAccessFlags3KHR: StructureInfo = structure("VkMemoryBarrierAccessFlags3KHR", 32, Some(1000574002), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcAccessMask3", 16, Flags(8, e::VkAccessFlagBits3KHR), Value),
    field("dstAccessMask3", 24, Flags(8, e::VkAccessFlagBits3KHR), Value),
]);
pub static VkMemoryDedicatedAllocateInfo: StructureInfo = structure("VkMemoryDedicatedAllocateInfo", 32, Some(1000127001), &[
    field("pNext", 8, Number(U8), Chain),
    field("image", 16, Handle(10, Nullable), Value),
    field("buffer", 24, Handle(9, Nullable), Value),
]);
pub static VkMemoryDedicatedAllocateInfoTensorARM: StructureInfo = structure("VkMemoryDedicatedAllocateInfoTensorARM", 24, Some(1000460014), &[
    field("pNext", 8, Number(U8), Chain),
    field("tensor", 16, Handle(1000460000, Required), Value),
]);
pub static VkMemoryDedicatedRequirements: StructureInfo = structure("VkMemoryDedicatedRequirements", 24, Some(1000127000), &[
    field("pNext", 8, Number(U8), Chain),
    field("prefersDedicatedAllocation", 16, Number(Bool), Value),
    field("requiresDedicatedAllocation", 20, Number(Bool), Value),
]);
pub static VkMemoryFdPropertiesKHR: StructureInfo = structure("VkMemoryFdPropertiesKHR", 24, Some(1000074001), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryTypeBits", 16, Number(U32), Value),
]);
pub static VkMemoryGetFdInfoKHR: StructureInfo = structure("VkMemoryGetFdInfoKHR", 32, Some(1000074002), &[
    field("pNext", 8, Number(U8), Chain),
    field("memory", 16, Handle(8, Required), Value),
    field("handleType", 24, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkMemoryGetRemoteAddressInfoNV: StructureInfo = structure("VkMemoryGetRemoteAddressInfoNV", 32, Some(1000371000), &[
    field("pNext", 8, Number(U8), Chain),
    field("memory", 16, Handle(8, Required), Value),
    field("handleType", 24, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkMemoryHeap: StructureInfo = structure("VkMemoryHeap", 16, None, &[
    field("size", 0, Number(U64), Value),
    field("flags", 8, Flags(4, e::VkMemoryHeapFlagBits), Value),
]);
pub static VkMemoryHostPointerPropertiesEXT: StructureInfo = structure("VkMemoryHostPointerPropertiesEXT", 24, Some(1000178001), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryTypeBits", 16, Number(U32), Value),
]);
pub static VkMemoryMapInfo: StructureInfo = structure("VkMemoryMapInfo", 48, Some(1000271000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkMemoryMapFlagBits), Value),
    field("memory", 24, Handle(8, Required), Value),
    field("offset", 32, Number(U64), Value),
    field("size", 40, Number(U64), Value),
]);
pub static VkMemoryMarkerInfoAMD: StructureInfo = structure("VkMemoryMarkerInfoAMD", 48, Some(1000318014), &[
    field("pNext", 8, Number(U8), Chain),
    field("stage", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstRange", 24, Structure(&VkDeviceAddressRangeKHR), Value),
    field("dstFlags", 40, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
    field("marker", 44, Number(U32), Value),
]);
pub static VkMemoryOpaqueCaptureAddressAllocateInfo: StructureInfo = structure("VkMemoryOpaqueCaptureAddressAllocateInfo", 24, Some(1000257003), &[
    field("pNext", 8, Number(U8), Chain),
    field("opaqueCaptureAddress", 16, Number(U64), Value),
]);
pub static VkMemoryPriorityAllocateInfoEXT: StructureInfo = structure("VkMemoryPriorityAllocateInfoEXT", 24, Some(1000238001), &[
    field("pNext", 8, Number(U8), Chain),
    field("priority", 16, Number(F32), Value),
]);
pub static VkMemoryRangeBarrierKHR: StructureInfo = structure("VkMemoryRangeBarrierKHR", 80, Some(1000318005), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcStageMask", 16, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("srcAccessMask", 24, Flags(8, e::VkAccessFlagBits2), Value),
    field("dstStageMask", 32, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("dstAccessMask", 40, Flags(8, e::VkAccessFlagBits2), Value),
    field("srcQueueFamilyIndex", 48, Number(U32), Value),
    field("dstQueueFamilyIndex", 52, Number(U32), Value),
    field("addressRange", 56, Structure(&VkDeviceAddressRangeKHR), Value),
    field("addressFlags", 72, Flags(4, e::VkAddressCommandFlagBitsKHR), Value),
]);
pub static VkMemoryRangeBarriersInfoKHR: StructureInfo = structure("VkMemoryRangeBarriersInfoKHR", 32, Some(1000318004), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryRangeBarrierCount", 16, Number(U32), Value),
    field("pMemoryRangeBarriers", 24, Structure(&VkMemoryRangeBarrierKHR), Pointer(Count32(16))),
]);
pub static VkMemoryRequirements: StructureInfo = structure("VkMemoryRequirements", 24, None, &[
    field("size", 0, Number(U64), Value),
    field("alignment", 8, Number(U64), Value),
    field("memoryTypeBits", 16, Number(U32), Value),
]);
pub static VkMemoryRequirements2: StructureInfo = structure("VkMemoryRequirements2", 40, Some(1000146003), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryRequirements", 16, Structure(&VkMemoryRequirements), Value),
]);
pub static VkMemoryToImageCopy: StructureInfo = structure("VkMemoryToImageCopy", 72, Some(1000270002), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryRowLength", 24, Number(U32), Value),
    field("memoryImageHeight", 28, Number(U32), Value),
    field("imageSubresource", 32, Structure(&VkImageSubresourceLayers), Value),
    field("imageOffset", 48, Structure(&VkOffset3D), Value),
    field("imageExtent", 60, Structure(&VkExtent3D), Value),
]);
pub static VkMemoryType: StructureInfo = structure("VkMemoryType", 8, None, &[
    field("propertyFlags", 0, Flags(4, e::VkMemoryPropertyFlagBits), Value),
    field("heapIndex", 4, Number(U32), Value),
]);
pub static VkMemoryUnmapInfo: StructureInfo = structure("VkMemoryUnmapInfo", 32, Some(1000271001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkMemoryUnmapFlagBits), Value),
    field("memory", 24, Handle(8, Required), Value),
]);
pub static VkMicromapUsageKHR: StructureInfo = structure("VkMicromapUsageKHR", 12, None, &[
    field("count", 0, Number(U32), Value),
    field("subdivisionLevel", 4, Number(U32), Value),
    field("format", 8, Enum(e::VkOpacityMicromapFormatKHR), Value),
]);
pub static VkMultiDrawIndexedInfoEXT: StructureInfo = structure("VkMultiDrawIndexedInfoEXT", 12, None, &[
    field("firstIndex", 0, Number(U32), Value),
    field("indexCount", 4, Number(U32), Value),
    field("vertexOffset", 8, Number(I32), Value),
]);
pub static VkMultiDrawInfoEXT: StructureInfo = structure("VkMultiDrawInfoEXT", 8, None, &[
    field("firstVertex", 0, Number(U32), Value),
    field("vertexCount", 4, Number(U32), Value),
]);
pub static VkMultisamplePropertiesEXT: StructureInfo = structure("VkMultisamplePropertiesEXT", 24, Some(1000143004), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxSampleLocationGridSize", 16, Structure(&VkExtent2D), Value),
]);
pub static VkMultisampledRenderToSingleSampledInfoEXT: StructureInfo = structure("VkMultisampledRenderToSingleSampledInfoEXT", 24, Some(1000376002), &[
    field("pNext", 8, Number(U8), Chain),
    field("multisampledRenderToSingleSampledEnable", 16, Number(Bool), Value),
    field("rasterizationSamples", 20, Flags(4, e::VkSampleCountFlagBits), Value),
]);
pub static VkMultiviewPerViewAttributesInfoNVX: StructureInfo = structure("VkMultiviewPerViewAttributesInfoNVX", 24, Some(1000044009), &[
    field("pNext", 8, Number(U8), Chain),
    field("perViewAttributes", 16, Number(Bool), Value),
    field("perViewAttributesPositionXOnly", 20, Number(Bool), Value),
]);
pub static VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM: StructureInfo = structure("VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM", 32, Some(1000510001), &[
    field("pNext", 8, Number(U8), Chain),
    field("perViewRenderAreaCount", 16, Number(U32), Value),
    field("pPerViewRenderAreas", 24, Structure(&VkRect2D), Pointer(Count32(16))),
]);
pub static VkMutableDescriptorTypeCreateInfoEXT: StructureInfo = structure("VkMutableDescriptorTypeCreateInfoEXT", 32, Some(1000351002), &[
    field("pNext", 8, Number(U8), Chain),
    field("mutableDescriptorTypeListCount", 16, Number(U32), Value),
    field("pMutableDescriptorTypeLists", 24, Structure(&VkMutableDescriptorTypeListEXT), Pointer(Count32(16))),
]);
pub static VkMutableDescriptorTypeListEXT: StructureInfo = structure("VkMutableDescriptorTypeListEXT", 16, None, &[
    field("descriptorTypeCount", 0, Number(U32), Value),
    field("pDescriptorTypes", 8, Enum(e::VkDescriptorType), Pointer(Count32(0))),
]);
pub static VkOffset2D: StructureInfo = structure("VkOffset2D", 8, None, &[
    field("x", 0, Number(I32), Value),
    field("y", 4, Number(I32), Value),
]);
pub static VkOffset3D: StructureInfo = structure("VkOffset3D", 12, None, &[
    field("x", 0, Number(I32), Value),
    field("y", 4, Number(I32), Value),
    field("z", 8, Number(I32), Value),
]);
pub static VkOpaqueCaptureDataCreateInfoEXT: StructureInfo = structure("VkOpaqueCaptureDataCreateInfoEXT", 24, Some(1000135007), &[
    field("pNext", 8, Number(U8), Chain),
    field("pData", 16, Structure(&VkHostAddressRangeConstEXT), Pointer(Fixed(1))).optional(),
]);
pub static VkOpaqueCaptureDescriptorDataCreateInfoEXT: StructureInfo = structure("VkOpaqueCaptureDescriptorDataCreateInfoEXT", 24, Some(1000316010), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkPastPresentationTimingGOOGLE: StructureInfo = structure("VkPastPresentationTimingGOOGLE", 40, None, &[
    field("presentID", 0, Number(U32), Value),
    field("desiredPresentTime", 8, Number(U64), Value),
    field("actualPresentTime", 16, Number(U64), Value),
    field("earliestPresentTime", 24, Number(U64), Value),
    field("presentMargin", 32, Number(U64), Value),
]);
pub static VkPastPresentationTimingInfoEXT: StructureInfo = structure("VkPastPresentationTimingInfoEXT", 32, Some(1000208005), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPastPresentationTimingFlagBitsEXT), Value),
    field("swapchain", 24, Handle(1000001000, Required), Value),
]);
pub static VkPastPresentationTimingPropertiesEXT: StructureInfo = structure("VkPastPresentationTimingPropertiesEXT", 48, Some(1000208006), &[
    field("pNext", 8, Number(U8), Chain),
    field("timingPropertiesCounter", 16, Number(U64), Value),
    field("timeDomainsCounter", 24, Number(U64), Value),
    field("presentationTimingCount", 32, Number(U32), Value),
]);
pub static VkPerTileBeginInfoQCOM: StructureInfo = structure("VkPerTileBeginInfoQCOM", 16, Some(1000309003), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkPerTileEndInfoQCOM: StructureInfo = structure("VkPerTileEndInfoQCOM", 16, Some(1000309004), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkPerfHintInfoQCOM: StructureInfo = structure("VkPerfHintInfoQCOM", 24, Some(1000302000), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkPerfHintTypeQCOM), Value),
    field("scale", 20, Number(U32), Value),
]);
pub static VkPhysicalDevice16BitStorageFeatures: StructureInfo = structure("VkPhysicalDevice16BitStorageFeatures", 32, Some(1000083000), &[
    field("pNext", 8, Number(U8), Chain),
    field("storageBuffer16BitAccess", 16, Number(Bool), Value),
    field("uniformAndStorageBuffer16BitAccess", 20, Number(Bool), Value),
    field("storagePushConstant16", 24, Number(Bool), Value),
    field("storageInputOutput16", 28, Number(Bool), Value),
]);
pub static VkPhysicalDevice4444FormatsFeaturesEXT: StructureInfo = structure("VkPhysicalDevice4444FormatsFeaturesEXT", 24, Some(1000340000), &[
    field("pNext", 8, Number(U8), Chain),
    field("formatA4R4G4B4", 16, Number(Bool), Value),
    field("formatA4B4G4R4", 20, Number(Bool), Value),
]);
pub static VkPhysicalDevice8BitStorageFeatures: StructureInfo = structure("VkPhysicalDevice8BitStorageFeatures", 32, Some(1000177000), &[
    field("pNext", 8, Number(U8), Chain),
    field("storageBuffer8BitAccess", 16, Number(Bool), Value),
    field("uniformAndStorageBuffer8BitAccess", 20, Number(Bool), Value),
    field("storagePushConstant8", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceASTCDecodeFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceASTCDecodeFeaturesEXT", 24, Some(1000067001), &[
    field("pNext", 8, Number(U8), Chain),
    field("decodeModeSharedExponent", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAccelerationStructureFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceAccelerationStructureFeaturesKHR", 40, Some(1000150013), &[
    field("pNext", 8, Number(U8), Chain),
    field("accelerationStructure", 16, Number(Bool), Value),
    field("accelerationStructureCaptureReplay", 20, Number(Bool), Value),
    field("accelerationStructureIndirectBuild", 24, Number(Bool), Value),
    field("accelerationStructureHostCommands", 28, Number(Bool), Value),
    field("descriptorBindingAccelerationStructureUpdateAfterBind", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAccelerationStructurePropertiesKHR: StructureInfo = structure("VkPhysicalDeviceAccelerationStructurePropertiesKHR", 64, Some(1000150014), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxGeometryCount", 16, Number(U64), Value),
    field("maxInstanceCount", 24, Number(U64), Value),
    field("maxPrimitiveCount", 32, Number(U64), Value),
    field("maxPerStageDescriptorAccelerationStructures", 40, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindAccelerationStructures", 44, Number(U32), Value),
    field("maxDescriptorSetAccelerationStructures", 48, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindAccelerationStructures", 52, Number(U32), Value),
    field("minAccelerationStructureScratchOffsetAlignment", 56, Number(U32), Value),
]);
pub static VkPhysicalDeviceAddressBindingReportFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceAddressBindingReportFeaturesEXT", 24, Some(1000354000), &[
    field("pNext", 8, Number(U8), Chain),
    field("reportAddressBinding", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAmigoProfilingFeaturesSEC: StructureInfo = structure("VkPhysicalDeviceAmigoProfilingFeaturesSEC", 24, Some(1000485000), &[
    field("pNext", 8, Number(U8), Chain),
    field("amigoProfiling", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAntiLagFeaturesAMD: StructureInfo = structure("VkPhysicalDeviceAntiLagFeaturesAMD", 24, Some(1000476000), &[
    field("pNext", 8, Number(U8), Chain),
    field("antiLag", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT", 24, Some(1000524000), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentFeedbackLoopDynamicState", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT", 24, Some(1000339000), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentFeedbackLoopLayout", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT", 24, Some(1000148000), &[
    field("pNext", 8, Number(U8), Chain),
    field("advancedBlendCoherentOperations", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT", 40, Some(1000148001), &[
    field("pNext", 8, Number(U8), Chain),
    field("advancedBlendMaxColorAttachments", 16, Number(U32), Value),
    field("advancedBlendIndependentBlend", 20, Number(Bool), Value),
    field("advancedBlendNonPremultipliedSrcColor", 24, Number(Bool), Value),
    field("advancedBlendNonPremultipliedDstColor", 28, Number(Bool), Value),
    field("advancedBlendCorrelatedOverlap", 32, Number(Bool), Value),
    field("advancedBlendAllOperations", 36, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBorderColorSwizzleFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceBorderColorSwizzleFeaturesEXT", 24, Some(1000411000), &[
    field("pNext", 8, Number(U8), Chain),
    field("borderColorSwizzle", 16, Number(Bool), Value),
    field("borderColorSwizzleFromImage", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE: StructureInfo = structure("VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE", 24, Some(1000709000), &[
    field("pNext", 8, Number(U8), Chain),
    field("bufferDeviceAddressAllocationAlignment", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE: StructureInfo = structure("VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE", 24, Some(1000709001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxBufferDeviceAddressAllocationAlignment", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceBufferDeviceAddressFeatures: StructureInfo = structure("VkPhysicalDeviceBufferDeviceAddressFeatures", 32, Some(1000257000), &[
    field("pNext", 8, Number(U8), Chain),
    field("bufferDeviceAddress", 16, Number(Bool), Value),
    field("bufferDeviceAddressCaptureReplay", 20, Number(Bool), Value),
    field("bufferDeviceAddressMultiDevice", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceBufferDeviceAddressFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceBufferDeviceAddressFeaturesEXT", 32, Some(1000244000), &[
    field("pNext", 8, Number(U8), Chain),
    field("bufferDeviceAddress", 16, Number(Bool), Value),
    field("bufferDeviceAddressCaptureReplay", 20, Number(Bool), Value),
    field("bufferDeviceAddressMultiDevice", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceClusterAccelerationStructureFeaturesNV: StructureInfo = structure("VkPhysicalDeviceClusterAccelerationStructureFeaturesNV", 24, Some(1000569000), &[
    field("pNext", 8, Number(U8), Chain),
    field("clusterAccelerationStructure", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI: StructureInfo = structure("VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI", 24, Some(1000404000), &[
    field("pNext", 8, Number(U8), Chain),
    field("clustercullingShader", 16, Number(Bool), Value),
    field("multiviewClusterCullingShader", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI: StructureInfo = structure("VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI", 56, Some(1000404001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxWorkGroupCount", 16, Number(U32), Inline(3, Fixed(3))),
    field("maxWorkGroupSize", 28, Number(U32), Inline(3, Fixed(3))),
    field("maxOutputClusterCount", 40, Number(U32), Value),
    field("indirectBufferOffsetAlignment", 48, Number(U64), Value),
]);
pub static VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: StructureInfo = structure("VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI", 24, Some(1000404002), &[
    field("pNext", 8, Number(U8), Chain),
    field("clusterShadingRate", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCoherentMemoryFeaturesAMD: StructureInfo = structure("VkPhysicalDeviceCoherentMemoryFeaturesAMD", 24, Some(1000229000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceCoherentMemory", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceColorWriteEnableFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceColorWriteEnableFeaturesEXT", 24, Some(1000381000), &[
    field("pNext", 8, Number(U8), Chain),
    field("colorWriteEnable", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCommandBufferInheritanceFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCommandBufferInheritanceFeaturesNV", 24, Some(1000559000), &[
    field("pNext", 8, Number(U8), Chain),
    field("commandBufferInheritance", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV: StructureInfo = structure("VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV", 24, Some(1000645001), &[
    field("pNext", 8, Number(U8), Chain),
    field("computeOccupancyPriority", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR", 24, Some(1000201000), &[
    field("pNext", 8, Number(U8), Chain),
    field("computeDerivativeGroupQuads", 16, Number(Bool), Value),
    field("computeDerivativeGroupLinear", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR", 24, Some(1000511000), &[
    field("pNext", 8, Number(U8), Chain),
    field("meshAndTaskShaderDerivatives", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceConditionalRenderingFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceConditionalRenderingFeaturesEXT", 24, Some(1000081001), &[
    field("pNext", 8, Number(U8), Chain),
    field("conditionalRendering", 16, Number(Bool), Value),
    field("inheritedConditionalRendering", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceConservativeRasterizationPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceConservativeRasterizationPropertiesEXT", 56, Some(1000101000), &[
    field("pNext", 8, Number(U8), Chain),
    field("primitiveOverestimationSize", 16, Number(F32), Value),
    field("maxExtraPrimitiveOverestimationSize", 20, Number(F32), Value),
    field("extraPrimitiveOverestimationSizeGranularity", 24, Number(F32), Value),
    field("primitiveUnderestimation", 28, Number(Bool), Value),
    field("conservativePointAndLineRasterization", 32, Number(Bool), Value),
    field("degenerateTrianglesRasterized", 36, Number(Bool), Value),
    field("degenerateLinesRasterized", 40, Number(Bool), Value),
    field("fullyCoveredFragmentShaderInputVariable", 44, Number(Bool), Value),
    field("conservativeRasterizationPostDepthCoverage", 48, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrix2FeaturesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrix2FeaturesNV", 48, Some(1000593000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixWorkgroupScope", 16, Number(Bool), Value),
    field("cooperativeMatrixFlexibleDimensions", 20, Number(Bool), Value),
    field("cooperativeMatrixReductions", 24, Number(Bool), Value),
    field("cooperativeMatrixConversions", 28, Number(Bool), Value),
    field("cooperativeMatrixPerElementOperations", 32, Number(Bool), Value),
    field("cooperativeMatrixTensorAddressing", 36, Number(Bool), Value),
    field("cooperativeMatrixBlockLoads", 40, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrix2PropertiesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrix2PropertiesNV", 32, Some(1000593002), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixWorkgroupScopeMaxWorkgroupSize", 16, Number(U32), Value),
    field("cooperativeMatrixFlexibleDimensionsMaxDimension", 20, Number(U32), Value),
    field("cooperativeMatrixWorkgroupScopeReservedSharedMemory", 24, Number(U32), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM", 24, Some(1000172000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixConversion", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV", 24, Some(1000689000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixDecodeVector", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixFeaturesKHR", 24, Some(1000506000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrix", 16, Number(Bool), Value),
    field("cooperativeMatrixRobustBufferAccess", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixFeaturesNV", 24, Some(1000249000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrix", 16, Number(Bool), Value),
    field("cooperativeMatrixRobustBufferAccess", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixInfo2EXT: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixInfo2EXT", 32, Some(1000659001), &[
    field("pNext", 8, Number(U8), Chain),
    field("scope", 16, Enum(e::VkScopeKHR), Value),
    field("invocations", 20, Number(U32), Value),
    field("subgroupSize", 24, Number(U32), Value),
    field("flags", 28, Flags(4, e::VkCooperativeMatrixFlagBitsEXT), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM", 24, Some(1000670000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixArmLayouts", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT", 40, Some(1000659000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixProperties2", 16, Number(Bool), Value),
    field("cooperativeMatrixReductions", 20, Number(Bool), Value),
    field("cooperativeMatrixConversions", 24, Number(Bool), Value),
    field("cooperativeMatrixPerElementOperations", 28, Number(Bool), Value),
    field("cooperativeMatrixGetCoordinate", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixPropertiesKHR", 24, Some(1000506002), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixSupportedStages", 16, Flags(4, e::VkShaderStageFlagBits), Value),
]);
pub static VkPhysicalDeviceCooperativeMatrixPropertiesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeMatrixPropertiesNV", 24, Some(1000249002), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeMatrixSupportedStages", 16, Flags(4, e::VkShaderStageFlagBits), Value),
]);
pub static VkPhysicalDeviceCooperativeVectorFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCooperativeVectorFeaturesNV", 24, Some(1000491000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cooperativeVector", 16, Number(Bool), Value),
    field("cooperativeVectorTraining", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR", 24, Some(1000549000), &[
    field("pNext", 8, Number(U8), Chain),
    field("indirectMemoryCopy", 16, Number(Bool), Value),
    field("indirectMemoryToImageCopy", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCopyMemoryIndirectFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCopyMemoryIndirectFeaturesNV", 24, Some(1000426000), &[
    field("pNext", 8, Number(U8), Chain),
    field("indirectCopy", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR", 24, Some(1000426001), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportedQueues", 16, Flags(4, e::VkQueueFlagBits), Value),
]);
pub static VkPhysicalDeviceCornerSampledImageFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCornerSampledImageFeaturesNV", 24, Some(1000050000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cornerSampledImage", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCoverageReductionModeFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCoverageReductionModeFeaturesNV", 24, Some(1000250000), &[
    field("pNext", 8, Number(U8), Chain),
    field("coverageReductionMode", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCubicClampFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceCubicClampFeaturesQCOM", 24, Some(1000521000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cubicRangeClamp", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCubicWeightsFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceCubicWeightsFeaturesQCOM", 24, Some(1000519001), &[
    field("pNext", 8, Number(U8), Chain),
    field("selectableCubicWeights", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCudaKernelLaunchFeaturesNV: StructureInfo = structure("VkPhysicalDeviceCudaKernelLaunchFeaturesNV", 24, Some(1000307003), &[
    field("pNext", 8, Number(U8), Chain),
    field("cudaKernelLaunchFeatures", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCustomBorderColorFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceCustomBorderColorFeaturesEXT", 24, Some(1000287002), &[
    field("pNext", 8, Number(U8), Chain),
    field("customBorderColors", 16, Number(Bool), Value),
    field("customBorderColorWithoutFormat", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceCustomBorderColorPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceCustomBorderColorPropertiesEXT", 24, Some(1000287001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxCustomBorderColorSamplers", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceCustomResolveFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceCustomResolveFeaturesEXT", 24, Some(1000628000), &[
    field("pNext", 8, Number(U8), Chain),
    field("customResolve", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDataGraphFeaturesARM: StructureInfo = structure("VkPhysicalDeviceDataGraphFeaturesARM", 40, Some(1000507006), &[
    field("pNext", 8, Number(U8), Chain),
    field("dataGraph", 16, Number(Bool), Value),
    field("dataGraphUpdateAfterBind", 20, Number(Bool), Value),
    field("dataGraphSpecializationConstants", 24, Number(Bool), Value),
    field("dataGraphDescriptorBuffer", 28, Number(Bool), Value),
    field("dataGraphShaderModule", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDataGraphModelFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceDataGraphModelFeaturesQCOM", 24, Some(1000629000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dataGraphModel", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM: StructureInfo = structure("VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM", 24, Some(1000676002), &[
    field("pNext", 8, Number(U8), Chain),
    field("dataGraphNeuralAcceleratorStatistics", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM: StructureInfo = structure("VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM", 24, Some(1000631000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dataGraphOpticalFlow", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV", 24, Some(1000240000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dedicatedAllocationImageAliasing", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX: StructureInfo = structure("VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX", 24, Some(1000478000), &[
    field("pNext", 8, Number(U8), Chain),
    field("denseGeometryFormat", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthBiasControlFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDepthBiasControlFeaturesEXT", 32, Some(1000283000), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthBiasControl", 16, Number(Bool), Value),
    field("leastRepresentableValueForceUnormRepresentation", 20, Number(Bool), Value),
    field("floatRepresentation", 24, Number(Bool), Value),
    field("depthBiasExact", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthClampControlFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDepthClampControlFeaturesEXT", 24, Some(1000582000), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthClampControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthClampZeroOneFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceDepthClampZeroOneFeaturesKHR", 24, Some(1000421000), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthClampZeroOne", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthClipControlFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDepthClipControlFeaturesEXT", 24, Some(1000355000), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthClipControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthClipEnableFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDepthClipEnableFeaturesEXT", 24, Some(1000102000), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthClipEnable", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDepthStencilResolveProperties: StructureInfo = structure("VkPhysicalDeviceDepthStencilResolveProperties", 32, Some(1000199000), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportedDepthResolveModes", 16, Flags(4, e::VkResolveModeFlagBits), Value),
    field("supportedStencilResolveModes", 20, Flags(4, e::VkResolveModeFlagBits), Value),
    field("independentResolveNone", 24, Number(Bool), Value),
    field("independentResolve", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT", 24, Some(1000316001), &[
    field("pNext", 8, Number(U8), Chain),
    field("combinedImageSamplerDensityMapDescriptorSize", 16, Number(U64), Value),
]);
pub static VkPhysicalDeviceDescriptorBufferFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDescriptorBufferFeaturesEXT", 32, Some(1000316002), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorBuffer", 16, Number(Bool), Value),
    field("descriptorBufferCaptureReplay", 20, Number(Bool), Value),
    field("descriptorBufferImageLayoutIgnored", 24, Number(Bool), Value),
    field("descriptorBufferPushDescriptors", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorBufferPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDescriptorBufferPropertiesEXT", 256, Some(1000316000), &[
    field("pNext", 8, Number(U8), Chain),
    field("combinedImageSamplerDescriptorSingleArray", 16, Number(Bool), Value),
    field("bufferlessPushDescriptors", 20, Number(Bool), Value),
    field("allowSamplerImageViewPostSubmitCreation", 24, Number(Bool), Value),
    field("descriptorBufferOffsetAlignment", 32, Number(U64), Value),
    field("maxDescriptorBufferBindings", 40, Number(U32), Value),
    field("maxResourceDescriptorBufferBindings", 44, Number(U32), Value),
    field("maxSamplerDescriptorBufferBindings", 48, Number(U32), Value),
    field("maxEmbeddedImmutableSamplerBindings", 52, Number(U32), Value),
    field("maxEmbeddedImmutableSamplers", 56, Number(U32), Value),
    field("bufferCaptureReplayDescriptorDataSize", 64, Number(U64), Value),
    field("imageCaptureReplayDescriptorDataSize", 72, Number(U64), Value),
    field("imageViewCaptureReplayDescriptorDataSize", 80, Number(U64), Value),
    field("samplerCaptureReplayDescriptorDataSize", 88, Number(U64), Value),
    field("accelerationStructureCaptureReplayDescriptorDataSize", 96, Number(U64), Value),
    field("samplerDescriptorSize", 104, Number(U64), Value),
    field("combinedImageSamplerDescriptorSize", 112, Number(U64), Value),
    field("sampledImageDescriptorSize", 120, Number(U64), Value),
    field("storageImageDescriptorSize", 128, Number(U64), Value),
    field("uniformTexelBufferDescriptorSize", 136, Number(U64), Value),
    field("robustUniformTexelBufferDescriptorSize", 144, Number(U64), Value),
    field("storageTexelBufferDescriptorSize", 152, Number(U64), Value),
    field("robustStorageTexelBufferDescriptorSize", 160, Number(U64), Value),
    field("uniformBufferDescriptorSize", 168, Number(U64), Value),
    field("robustUniformBufferDescriptorSize", 176, Number(U64), Value),
    field("storageBufferDescriptorSize", 184, Number(U64), Value),
    field("robustStorageBufferDescriptorSize", 192, Number(U64), Value),
    field("inputAttachmentDescriptorSize", 200, Number(U64), Value),
    field("accelerationStructureDescriptorSize", 208, Number(U64), Value),
    field("maxSamplerDescriptorBufferRange", 216, Number(U64), Value),
    field("maxResourceDescriptorBufferRange", 224, Number(U64), Value),
    field("samplerDescriptorBufferAddressSpaceSize", 232, Number(U64), Value),
    field("resourceDescriptorBufferAddressSpaceSize", 240, Number(U64), Value),
    field("descriptorBufferAddressSpaceSize", 248, Number(U64), Value),
]);
pub static VkPhysicalDeviceDescriptorBufferTensorFeaturesARM: StructureInfo = structure("VkPhysicalDeviceDescriptorBufferTensorFeaturesARM", 24, Some(1000460018), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorBufferTensorDescriptors", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorHeapFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDescriptorHeapFeaturesEXT", 24, Some(1000135009), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorHeap", 16, Number(Bool), Value),
    field("descriptorHeapCaptureReplay", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorHeapPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDescriptorHeapPropertiesEXT", 152, Some(1000135008), &[
    field("pNext", 8, Number(U8), Chain),
    field("samplerHeapAlignment", 16, Number(U64), Value),
    field("resourceHeapAlignment", 24, Number(U64), Value),
    field("maxSamplerHeapSize", 32, Number(U64), Value),
    field("maxResourceHeapSize", 40, Number(U64), Value),
    field("minSamplerHeapReservedRange", 48, Number(U64), Value),
    field("minSamplerHeapReservedRangeWithEmbedded", 56, Number(U64), Value),
    field("minResourceHeapReservedRange", 64, Number(U64), Value),
    field("samplerDescriptorSize", 72, Number(U64), Value),
    field("imageDescriptorSize", 80, Number(U64), Value),
    field("bufferDescriptorSize", 88, Number(U64), Value),
    field("samplerDescriptorAlignment", 96, Number(U64), Value),
    field("imageDescriptorAlignment", 104, Number(U64), Value),
    field("bufferDescriptorAlignment", 112, Number(U64), Value),
    field("maxPushDataSize", 120, Number(U64), Value),
    field("imageCaptureReplayOpaqueDataSize", 128, Number(U64), Value),
    field("maxDescriptorHeapEmbeddedSamplers", 136, Number(U32), Value),
    field("samplerYcbcrConversionCount", 140, Number(U32), Value),
    field("sparseDescriptorHeaps", 144, Number(Bool), Value),
    field("protectedDescriptorHeaps", 148, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorHeapTensorPropertiesARM: StructureInfo = structure("VkPhysicalDeviceDescriptorHeapTensorPropertiesARM", 40, Some(1000135014), &[
    field("pNext", 8, Number(U8), Chain),
    field("tensorDescriptorSize", 16, Number(U64), Value),
    field("tensorDescriptorAlignment", 24, Number(U64), Value),
    field("tensorCaptureReplayOpaqueDataSize", 32, Number(U64), Value),
]);
pub static VkPhysicalDeviceDescriptorIndexingFeatures: StructureInfo = structure("VkPhysicalDeviceDescriptorIndexingFeatures", 96, Some(1000161001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderInputAttachmentArrayDynamicIndexing", 16, Number(Bool), Value),
    field("shaderUniformTexelBufferArrayDynamicIndexing", 20, Number(Bool), Value),
    field("shaderStorageTexelBufferArrayDynamicIndexing", 24, Number(Bool), Value),
    field("shaderUniformBufferArrayNonUniformIndexing", 28, Number(Bool), Value),
    field("shaderSampledImageArrayNonUniformIndexing", 32, Number(Bool), Value),
    field("shaderStorageBufferArrayNonUniformIndexing", 36, Number(Bool), Value),
    field("shaderStorageImageArrayNonUniformIndexing", 40, Number(Bool), Value),
    field("shaderInputAttachmentArrayNonUniformIndexing", 44, Number(Bool), Value),
    field("shaderUniformTexelBufferArrayNonUniformIndexing", 48, Number(Bool), Value),
    field("shaderStorageTexelBufferArrayNonUniformIndexing", 52, Number(Bool), Value),
    field("descriptorBindingUniformBufferUpdateAfterBind", 56, Number(Bool), Value),
    field("descriptorBindingSampledImageUpdateAfterBind", 60, Number(Bool), Value),
    field("descriptorBindingStorageImageUpdateAfterBind", 64, Number(Bool), Value),
    field("descriptorBindingStorageBufferUpdateAfterBind", 68, Number(Bool), Value),
    field("descriptorBindingUniformTexelBufferUpdateAfterBind", 72, Number(Bool), Value),
    field("descriptorBindingStorageTexelBufferUpdateAfterBind", 76, Number(Bool), Value),
    field("descriptorBindingUpdateUnusedWhilePending", 80, Number(Bool), Value),
    field("descriptorBindingPartiallyBound", 84, Number(Bool), Value),
    field("descriptorBindingVariableDescriptorCount", 88, Number(Bool), Value),
    field("runtimeDescriptorArray", 92, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorIndexingProperties: StructureInfo = structure("VkPhysicalDeviceDescriptorIndexingProperties", 112, Some(1000161002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxUpdateAfterBindDescriptorsInAllPools", 16, Number(U32), Value),
    field("shaderUniformBufferArrayNonUniformIndexingNative", 20, Number(Bool), Value),
    field("shaderSampledImageArrayNonUniformIndexingNative", 24, Number(Bool), Value),
    field("shaderStorageBufferArrayNonUniformIndexingNative", 28, Number(Bool), Value),
    field("shaderStorageImageArrayNonUniformIndexingNative", 32, Number(Bool), Value),
    field("shaderInputAttachmentArrayNonUniformIndexingNative", 36, Number(Bool), Value),
    field("robustBufferAccessUpdateAfterBind", 40, Number(Bool), Value),
    field("quadDivergentImplicitLod", 44, Number(Bool), Value),
    field("maxPerStageDescriptorUpdateAfterBindSamplers", 48, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindUniformBuffers", 52, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindStorageBuffers", 56, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindSampledImages", 60, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindStorageImages", 64, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindInputAttachments", 68, Number(U32), Value),
    field("maxPerStageUpdateAfterBindResources", 72, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindSamplers", 76, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindUniformBuffers", 80, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindUniformBuffersDynamic", 84, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageBuffers", 88, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageBuffersDynamic", 92, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindSampledImages", 96, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageImages", 100, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindInputAttachments", 104, Number(U32), Value),
]);
pub static VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV", 24, Some(1000546000), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorPoolOverallocation", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: StructureInfo = structure("VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE", 24, Some(1000420000), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorSetHostMapping", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR", 24, Some(1000318006), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceAddressCommands", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV", 32, Some(1000428000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceGeneratedCompute", 16, Number(Bool), Value),
    field("deviceGeneratedComputePipelines", 20, Number(Bool), Value),
    field("deviceGeneratedComputeCaptureReplay", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT", 24, Some(1000572000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceGeneratedCommands", 16, Number(Bool), Value),
    field("dynamicGeneratedPipelineLayout", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV", 24, Some(1000277007), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceGeneratedCommands", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT", 64, Some(1000572001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxIndirectPipelineCount", 16, Number(U32), Value),
    field("maxIndirectShaderObjectCount", 20, Number(U32), Value),
    field("maxIndirectSequenceCount", 24, Number(U32), Value),
    field("maxIndirectCommandsTokenCount", 28, Number(U32), Value),
    field("maxIndirectCommandsTokenOffset", 32, Number(U32), Value),
    field("maxIndirectCommandsIndirectStride", 36, Number(U32), Value),
    field("supportedIndirectCommandsInputModes", 40, Flags(4, e::VkIndirectCommandsInputModeFlagBitsEXT), Value),
    field("supportedIndirectCommandsShaderStages", 44, Flags(4, e::VkShaderStageFlagBits), Value),
    field("supportedIndirectCommandsShaderStagesPipelineBinding", 48, Flags(4, e::VkShaderStageFlagBits), Value),
    field("supportedIndirectCommandsShaderStagesShaderBinding", 52, Flags(4, e::VkShaderStageFlagBits), Value),
    field("deviceGeneratedCommandsTransformFeedback", 56, Number(Bool), Value),
    field("deviceGeneratedCommandsMultiDrawIndirectCount", 60, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDeviceMemoryReportFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDeviceMemoryReportFeaturesEXT", 24, Some(1000284000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceMemoryReport", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDiagnosticsConfigFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDiagnosticsConfigFeaturesNV", 24, Some(1000300000), &[
    field("pNext", 8, Number(U8), Chain),
    field("diagnosticsConfig", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDiscardRectanglePropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDiscardRectanglePropertiesEXT", 24, Some(1000099000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxDiscardRectangles", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceDisplacementMicromapFeaturesNV: StructureInfo = structure("VkPhysicalDeviceDisplacementMicromapFeaturesNV", 24, Some(1000397000), &[
    field("pNext", 8, Number(U8), Chain),
    field("displacementMicromap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDriverProperties: StructureInfo = structure("VkPhysicalDeviceDriverProperties", 536, Some(1000196000), &[
    field("pNext", 8, Number(U8), Chain),
    field("driverID", 16, Enum(e::VkDriverId), Value),
    field("driverName", 20, Number(U8), InlineText(256)),
    field("driverInfo", 276, Number(U8), InlineText(256)),
    field("conformanceVersion", 532, Structure(&VkConformanceVersion), Value),
]);
pub static VkPhysicalDeviceDrmPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceDrmPropertiesEXT", 56, Some(1000353000), &[
    field("pNext", 8, Number(U8), Chain),
    field("hasPrimary", 16, Number(Bool), Value),
    field("hasRender", 20, Number(Bool), Value),
    field("primaryMajor", 24, Number(I64), Value),
    field("primaryMinor", 32, Number(I64), Value),
    field("renderMajor", 40, Number(I64), Value),
    field("renderMinor", 48, Number(I64), Value),
]);
pub static VkPhysicalDeviceDynamicRenderingFeatures: StructureInfo = structure("VkPhysicalDeviceDynamicRenderingFeatures", 24, Some(1000044003), &[
    field("pNext", 8, Number(U8), Chain),
    field("dynamicRendering", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDynamicRenderingLocalReadFeatures: StructureInfo = structure("VkPhysicalDeviceDynamicRenderingLocalReadFeatures", 24, Some(1000232000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dynamicRenderingLocalRead", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT", 24, Some(1000499000), &[
    field("pNext", 8, Number(U8), Chain),
    field("dynamicRenderingUnusedAttachments", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM", 24, Some(1000173000), &[
    field("pNext", 8, Number(U8), Chain),
    field("elapsedTimerQuery", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExclusiveScissorFeaturesNV: StructureInfo = structure("VkPhysicalDeviceExclusiveScissorFeaturesNV", 24, Some(1000205002), &[
    field("pNext", 8, Number(U8), Chain),
    field("exclusiveScissor", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedDynamicState2FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceExtendedDynamicState2FeaturesEXT", 32, Some(1000377000), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedDynamicState2", 16, Number(Bool), Value),
    field("extendedDynamicState2LogicOp", 20, Number(Bool), Value),
    field("extendedDynamicState2PatchControlPoints", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedDynamicState3FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceExtendedDynamicState3FeaturesEXT", 144, Some(1000455000), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedDynamicState3TessellationDomainOrigin", 16, Number(Bool), Value),
    field("extendedDynamicState3DepthClampEnable", 20, Number(Bool), Value),
    field("extendedDynamicState3PolygonMode", 24, Number(Bool), Value),
    field("extendedDynamicState3RasterizationSamples", 28, Number(Bool), Value),
    field("extendedDynamicState3SampleMask", 32, Number(Bool), Value),
    field("extendedDynamicState3AlphaToCoverageEnable", 36, Number(Bool), Value),
    field("extendedDynamicState3AlphaToOneEnable", 40, Number(Bool), Value),
    field("extendedDynamicState3LogicOpEnable", 44, Number(Bool), Value),
    field("extendedDynamicState3ColorBlendEnable", 48, Number(Bool), Value),
    field("extendedDynamicState3ColorBlendEquation", 52, Number(Bool), Value),
    field("extendedDynamicState3ColorWriteMask", 56, Number(Bool), Value),
    field("extendedDynamicState3RasterizationStream", 60, Number(Bool), Value),
    field("extendedDynamicState3ConservativeRasterizationMode", 64, Number(Bool), Value),
    field("extendedDynamicState3ExtraPrimitiveOverestimationSize", 68, Number(Bool), Value),
    field("extendedDynamicState3DepthClipEnable", 72, Number(Bool), Value),
    field("extendedDynamicState3SampleLocationsEnable", 76, Number(Bool), Value),
    field("extendedDynamicState3ColorBlendAdvanced", 80, Number(Bool), Value),
    field("extendedDynamicState3ProvokingVertexMode", 84, Number(Bool), Value),
    field("extendedDynamicState3LineRasterizationMode", 88, Number(Bool), Value),
    field("extendedDynamicState3LineStippleEnable", 92, Number(Bool), Value),
    field("extendedDynamicState3DepthClipNegativeOneToOne", 96, Number(Bool), Value),
    field("extendedDynamicState3ViewportWScalingEnable", 100, Number(Bool), Value),
    field("extendedDynamicState3ViewportSwizzle", 104, Number(Bool), Value),
    field("extendedDynamicState3CoverageToColorEnable", 108, Number(Bool), Value),
    field("extendedDynamicState3CoverageToColorLocation", 112, Number(Bool), Value),
    field("extendedDynamicState3CoverageModulationMode", 116, Number(Bool), Value),
    field("extendedDynamicState3CoverageModulationTableEnable", 120, Number(Bool), Value),
    field("extendedDynamicState3CoverageModulationTable", 124, Number(Bool), Value),
    field("extendedDynamicState3CoverageReductionMode", 128, Number(Bool), Value),
    field("extendedDynamicState3RepresentativeFragmentTestEnable", 132, Number(Bool), Value),
    field("extendedDynamicState3ShadingRateImageEnable", 136, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedDynamicState3PropertiesEXT: StructureInfo = structure("VkPhysicalDeviceExtendedDynamicState3PropertiesEXT", 24, Some(1000455001), &[
    field("pNext", 8, Number(U8), Chain),
    field("dynamicPrimitiveTopologyUnrestricted", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedDynamicStateFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceExtendedDynamicStateFeaturesEXT", 24, Some(1000267000), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedDynamicState", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedFlagsFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceExtendedFlagsFeaturesKHR", 24, Some(1000668004), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedFlags", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: StructureInfo = structure("VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV", 24, Some(1000492000), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedSparseAddressSpace", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV: StructureInfo = structure("VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV", 32, Some(1000492001), &[
    field("pNext", 8, Number(U8), Chain),
    field("extendedSparseAddressSpaceSize", 16, Number(U64), Value),
    field("extendedSparseImageUsageFlags", 24, Flags(4, e::VkImageUsageFlagBits), Value),
    field("extendedSparseBufferUsageFlags", 28, Flags(4, e::VkBufferUsageFlagBits), Value),
]);
pub static VkPhysicalDeviceExternalBufferInfo: StructureInfo = structure("VkPhysicalDeviceExternalBufferInfo", 32, Some(1000071002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkBufferCreateFlagBits), Value),
    field("usage", 20, Flags(4, e::VkBufferUsageFlagBits), Value),
    field("handleType", 24, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkPhysicalDeviceExternalFenceInfo: StructureInfo = structure("VkPhysicalDeviceExternalFenceInfo", 24, Some(1000112000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalFenceHandleTypeFlagBits), Value),
]);
pub static VkPhysicalDeviceExternalFormatResolveFeaturesANDROID: StructureInfo = structure("VkPhysicalDeviceExternalFormatResolveFeaturesANDROID", 24, Some(1000468000), &[
    field("pNext", 8, Number(U8), Chain),
    field("externalFormatResolve", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExternalImageFormatInfo: StructureInfo = structure("VkPhysicalDeviceExternalImageFormatInfo", 24, Some(1000071000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalMemoryHandleTypeFlagBits), Value),
]);
pub static VkPhysicalDeviceExternalMemoryHostPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceExternalMemoryHostPropertiesEXT", 24, Some(1000178002), &[
    field("pNext", 8, Number(U8), Chain),
    field("minImportedHostPointerAlignment", 16, Number(U64), Value),
]);
pub static VkPhysicalDeviceExternalMemoryRDMAFeaturesNV: StructureInfo = structure("VkPhysicalDeviceExternalMemoryRDMAFeaturesNV", 24, Some(1000371001), &[
    field("pNext", 8, Number(U8), Chain),
    field("externalMemoryRDMA", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: StructureInfo = structure("VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX", 24, Some(1000529004), &[
    field("pNext", 8, Number(U8), Chain),
    field("screenBufferImport", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceExternalSemaphoreInfo: StructureInfo = structure("VkPhysicalDeviceExternalSemaphoreInfo", 24, Some(1000076000), &[
    field("pNext", 8, Number(U8), Chain),
    field("handleType", 16, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
]);
pub static VkPhysicalDeviceFaultFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFaultFeaturesEXT", 24, Some(1000341000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceFault", 16, Number(Bool), Value),
    field("deviceFaultVendorBinary", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFaultFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceFaultFeaturesKHR", 32, Some(1000573000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceFault", 16, Number(Bool), Value),
    field("deviceFaultVendorBinary", 20, Number(Bool), Value),
    field("deviceFaultReportMasked", 24, Number(Bool), Value),
    field("deviceFaultDeviceLostOnMasked", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFaultPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceFaultPropertiesKHR", 24, Some(1000573001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxDeviceFaultCount", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceFeatures: StructureInfo = structure("VkPhysicalDeviceFeatures", 220, None, &[
    field("robustBufferAccess", 0, Number(Bool), Value),
    field("fullDrawIndexUint32", 4, Number(Bool), Value),
    field("imageCubeArray", 8, Number(Bool), Value),
    field("independentBlend", 12, Number(Bool), Value),
    field("geometryShader", 16, Number(Bool), Value),
    field("tessellationShader", 20, Number(Bool), Value),
    field("sampleRateShading", 24, Number(Bool), Value),
    field("dualSrcBlend", 28, Number(Bool), Value),
    field("logicOp", 32, Number(Bool), Value),
    field("multiDrawIndirect", 36, Number(Bool), Value),
    field("drawIndirectFirstInstance", 40, Number(Bool), Value),
    field("depthClamp", 44, Number(Bool), Value),
    field("depthBiasClamp", 48, Number(Bool), Value),
    field("fillModeNonSolid", 52, Number(Bool), Value),
    field("depthBounds", 56, Number(Bool), Value),
    field("wideLines", 60, Number(Bool), Value),
    field("largePoints", 64, Number(Bool), Value),
    field("alphaToOne", 68, Number(Bool), Value),
    field("multiViewport", 72, Number(Bool), Value),
    field("samplerAnisotropy", 76, Number(Bool), Value),
    field("textureCompressionETC2", 80, Number(Bool), Value),
    field("textureCompressionASTC_LDR", 84, Number(Bool), Value),
    field("textureCompressionBC", 88, Number(Bool), Value),
    field("occlusionQueryPrecise", 92, Number(Bool), Value),
    field("pipelineStatisticsQuery", 96, Number(Bool), Value),
    field("vertexPipelineStoresAndAtomics", 100, Number(Bool), Value),
    field("fragmentStoresAndAtomics", 104, Number(Bool), Value),
    field("shaderTessellationAndGeometryPointSize", 108, Number(Bool), Value),
    field("shaderImageGatherExtended", 112, Number(Bool), Value),
    field("shaderStorageImageExtendedFormats", 116, Number(Bool), Value),
    field("shaderStorageImageMultisample", 120, Number(Bool), Value),
    field("shaderStorageImageReadWithoutFormat", 124, Number(Bool), Value),
    field("shaderStorageImageWriteWithoutFormat", 128, Number(Bool), Value),
    field("shaderUniformBufferArrayDynamicIndexing", 132, Number(Bool), Value),
    field("shaderSampledImageArrayDynamicIndexing", 136, Number(Bool), Value),
    field("shaderStorageBufferArrayDynamicIndexing", 140, Number(Bool), Value),
    field("shaderStorageImageArrayDynamicIndexing", 144, Number(Bool), Value),
    field("shaderClipDistance", 148, Number(Bool), Value),
    field("shaderCullDistance", 152, Number(Bool), Value),
    field("shaderFloat64", 156, Number(Bool), Value),
    field("shaderInt64", 160, Number(Bool), Value),
    field("shaderInt16", 164, Number(Bool), Value),
    field("shaderResourceResidency", 168, Number(Bool), Value),
    field("shaderResourceMinLod", 172, Number(Bool), Value),
    field("sparseBinding", 176, Number(Bool), Value),
    field("sparseResidencyBuffer", 180, Number(Bool), Value),
    field("sparseResidencyImage2D", 184, Number(Bool), Value),
    field("sparseResidencyImage3D", 188, Number(Bool), Value),
    field("sparseResidency2Samples", 192, Number(Bool), Value),
    field("sparseResidency4Samples", 196, Number(Bool), Value),
    field("sparseResidency8Samples", 200, Number(Bool), Value),
    field("sparseResidency16Samples", 204, Number(Bool), Value),
    field("sparseResidencyAliased", 208, Number(Bool), Value),
    field("variableMultisampleRate", 212, Number(Bool), Value),
    field("inheritedQueries", 216, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFeatures2: StructureInfo = structure("VkPhysicalDeviceFeatures2", 240, Some(1000059000), &[
    field("pNext", 8, Number(U8), Chain),
    field("features", 16, Structure(&VkPhysicalDeviceFeatures), Value),
]);
pub static VkPhysicalDeviceFloatControlsProperties: StructureInfo = structure("VkPhysicalDeviceFloatControlsProperties", 88, Some(1000197000), &[
    field("pNext", 8, Number(U8), Chain),
    field("denormBehaviorIndependence", 16, Enum(e::VkShaderFloatControlsIndependence), Value),
    field("roundingModeIndependence", 20, Enum(e::VkShaderFloatControlsIndependence), Value),
    field("shaderSignedZeroInfNanPreserveFloat16", 24, Number(Bool), Value),
    field("shaderSignedZeroInfNanPreserveFloat32", 28, Number(Bool), Value),
    field("shaderSignedZeroInfNanPreserveFloat64", 32, Number(Bool), Value),
    field("shaderDenormPreserveFloat16", 36, Number(Bool), Value),
    field("shaderDenormPreserveFloat32", 40, Number(Bool), Value),
    field("shaderDenormPreserveFloat64", 44, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat16", 48, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat32", 52, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat64", 56, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat16", 60, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat32", 64, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat64", 68, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat16", 72, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat32", 76, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat64", 80, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFormatPackFeaturesARM: StructureInfo = structure("VkPhysicalDeviceFormatPackFeaturesARM", 24, Some(1000609000), &[
    field("pNext", 8, Number(U8), Chain),
    field("formatPack", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMap2FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMap2FeaturesEXT", 24, Some(1000332000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityMapDeferred", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMap2PropertiesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMap2PropertiesEXT", 32, Some(1000332001), &[
    field("pNext", 8, Number(U8), Chain),
    field("subsampledLoads", 16, Number(Bool), Value),
    field("subsampledCoarseReconstructionEarlyAccess", 20, Number(Bool), Value),
    field("maxSubsampledArrayLayers", 24, Number(U32), Value),
    field("maxDescriptorSetSubsampledSamplers", 28, Number(U32), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapFeaturesEXT", 32, Some(1000218000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityMap", 16, Number(Bool), Value),
    field("fragmentDensityMapDynamic", 20, Number(Bool), Value),
    field("fragmentDensityMapNonSubsampledImages", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE", 24, Some(1000611000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityMapLayered", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE", 24, Some(1000611001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxFragmentDensityMapLayers", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT", 24, Some(1000425000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityMapOffset", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT", 24, Some(1000425001), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityOffsetGranularity", 16, Structure(&VkExtent2D), Value),
]);
pub static VkPhysicalDeviceFragmentDensityMapPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentDensityMapPropertiesEXT", 40, Some(1000218001), &[
    field("pNext", 8, Number(U8), Chain),
    field("minFragmentDensityTexelSize", 16, Structure(&VkExtent2D), Value),
    field("maxFragmentDensityTexelSize", 24, Structure(&VkExtent2D), Value),
    field("fragmentDensityInvocations", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR", 24, Some(1000203000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentShaderBarycentric", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR", 24, Some(1000322000), &[
    field("pNext", 8, Number(U8), Chain),
    field("triStripVertexOrderIndependentOfProvokingVertex", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT", 32, Some(1000251000), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentShaderSampleInterlock", 16, Number(Bool), Value),
    field("fragmentShaderPixelInterlock", 20, Number(Bool), Value),
    field("fragmentShaderShadingRateInterlock", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV: StructureInfo = structure("VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV", 32, Some(1000326001), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentShadingRateEnums", 16, Number(Bool), Value),
    field("supersampleFragmentShadingRates", 20, Number(Bool), Value),
    field("noInvocationFragmentShadingRates", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV: StructureInfo = structure("VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV", 24, Some(1000326000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxFragmentShadingRateInvocationCount", 16, Flags(4, e::VkSampleCountFlagBits), Value),
]);
pub static VkPhysicalDeviceFragmentShadingRateFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceFragmentShadingRateFeaturesKHR", 32, Some(1000226003), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineFragmentShadingRate", 16, Number(Bool), Value),
    field("primitiveFragmentShadingRate", 20, Number(Bool), Value),
    field("attachmentFragmentShadingRate", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFragmentShadingRateKHR: StructureInfo = structure("VkPhysicalDeviceFragmentShadingRateKHR", 32, Some(1000226004), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampleCounts", 16, Flags(4, e::VkSampleCountFlagBits), Value),
    field("fragmentSize", 20, Structure(&VkExtent2D), Value),
]);
pub static VkPhysicalDeviceFragmentShadingRatePropertiesKHR: StructureInfo = structure("VkPhysicalDeviceFragmentShadingRatePropertiesKHR", 96, Some(1000226002), &[
    field("pNext", 8, Number(U8), Chain),
    field("minFragmentShadingRateAttachmentTexelSize", 16, Structure(&VkExtent2D), Value),
    field("maxFragmentShadingRateAttachmentTexelSize", 24, Structure(&VkExtent2D), Value),
    field("maxFragmentShadingRateAttachmentTexelSizeAspectRatio", 32, Number(U32), Value),
    field("primitiveFragmentShadingRateWithMultipleViewports", 36, Number(Bool), Value),
    field("layeredShadingRateAttachments", 40, Number(Bool), Value),
    field("fragmentShadingRateNonTrivialCombinerOps", 44, Number(Bool), Value),
    field("maxFragmentSize", 48, Structure(&VkExtent2D), Value),
    field("maxFragmentSizeAspectRatio", 56, Number(U32), Value),
    field("maxFragmentShadingRateCoverageSamples", 60, Number(U32), Value),
    field("maxFragmentShadingRateRasterizationSamples", 64, Flags(4, e::VkSampleCountFlagBits), Value),
    field("fragmentShadingRateWithShaderDepthStencilWrites", 68, Number(Bool), Value),
    field("fragmentShadingRateWithSampleMask", 72, Number(Bool), Value),
    field("fragmentShadingRateWithShaderSampleMask", 76, Number(Bool), Value),
    field("fragmentShadingRateWithConservativeRasterization", 80, Number(Bool), Value),
    field("fragmentShadingRateWithFragmentShaderInterlock", 84, Number(Bool), Value),
    field("fragmentShadingRateWithCustomSampleLocations", 88, Number(Bool), Value),
    field("fragmentShadingRateStrictMultiplyCombiner", 92, Number(Bool), Value),
]);
pub static VkPhysicalDeviceFrameBoundaryFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceFrameBoundaryFeaturesEXT", 24, Some(1000375000), &[
    field("pNext", 8, Number(U8), Chain),
    field("frameBoundary", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceGlobalPriorityQueryFeatures: StructureInfo = structure("VkPhysicalDeviceGlobalPriorityQueryFeatures", 24, Some(1000388000), &[
    field("pNext", 8, Number(U8), Chain),
    field("globalPriorityQuery", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceGpaFeaturesAMD: StructureInfo = structure("VkPhysicalDeviceGpaFeaturesAMD", 32, Some(1000133000), &[
    field("pNext", 8, Number(U8), Chain),
    field("perfCounters", 16, Number(Bool), Value),
    field("streamingPerfCounters", 20, Number(Bool), Value),
    field("sqThreadTracing", 24, Number(Bool), Value),
    field("clockModes", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT", 24, Some(1000320000), &[
    field("pNext", 8, Number(U8), Chain),
    field("graphicsPipelineLibrary", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT", 24, Some(1000320001), &[
    field("pNext", 8, Number(U8), Chain),
    field("graphicsPipelineLibraryFastLinking", 16, Number(Bool), Value),
    field("graphicsPipelineLibraryIndependentInterpolationDecoration", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceGroupProperties: StructureInfo = structure("VkPhysicalDeviceGroupProperties", 288, Some(1000070000), &[
    field("pNext", 8, Number(U8), Chain),
    field("physicalDeviceCount", 16, Number(U32), Value),
    field("subsetAllocation", 280, Number(Bool), Value),
    field("physicalDevices", 24, Handle(2, Fetched), Inline(32, Count32(16))),
]);
pub static VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE: StructureInfo = structure("VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE", 24, Some(1000718000), &[
    field("pNext", 8, Number(U8), Chain),
    field("hdrSmpteSt209450", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceHdrVividFeaturesHUAWEI: StructureInfo = structure("VkPhysicalDeviceHdrVividFeaturesHUAWEI", 24, Some(1000590000), &[
    field("pNext", 8, Number(U8), Chain),
    field("hdrVivid", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceHostImageCopyFeatures: StructureInfo = structure("VkPhysicalDeviceHostImageCopyFeatures", 24, Some(1000270000), &[
    field("pNext", 8, Number(U8), Chain),
    field("hostImageCopy", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceHostImageCopyProperties: StructureInfo = structure("VkPhysicalDeviceHostImageCopyProperties", 72, Some(1000270001), &[
    field("pNext", 8, Number(U8), Chain),
    field("copySrcLayoutCount", 16, Number(U32), Value),
    field("copyDstLayoutCount", 32, Number(U32), Value),
    field("optimalTilingLayoutUUID", 48, Number(U8), Inline(16, Fixed(16))),
    field("identicalMemoryTypeRequirements", 64, Number(Bool), Value),
    field("pCopySrcLayouts", 24, Enum(e::VkImageLayout), Space(Count32(16))).optional(),
    field("pCopyDstLayouts", 40, Enum(e::VkImageLayout), Space(Count32(32))).optional(),
]);
pub static VkPhysicalDeviceHostQueryResetFeatures: StructureInfo = structure("VkPhysicalDeviceHostQueryResetFeatures", 24, Some(1000261000), &[
    field("pNext", 8, Number(U8), Chain),
    field("hostQueryReset", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceIDProperties: StructureInfo = structure("VkPhysicalDeviceIDProperties", 64, Some(1000071004), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceUUID", 16, Number(U8), Inline(16, Fixed(16))),
    field("driverUUID", 32, Number(U8), Inline(16, Fixed(16))),
    field("deviceLUID", 48, Number(U8), Inline(8, Fixed(8))),
    field("deviceNodeMask", 56, Number(U32), Value),
    field("deviceLUIDValid", 60, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImage2DViewOf3DFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImage2DViewOf3DFeaturesEXT", 24, Some(1000393000), &[
    field("pNext", 8, Number(U8), Chain),
    field("image2DViewOf3D", 16, Number(Bool), Value),
    field("sampler2DViewOf3D", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageAlignmentControlFeaturesMESA: StructureInfo = structure("VkPhysicalDeviceImageAlignmentControlFeaturesMESA", 24, Some(1000575000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageAlignmentControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageAlignmentControlPropertiesMESA: StructureInfo = structure("VkPhysicalDeviceImageAlignmentControlPropertiesMESA", 24, Some(1000575001), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportedImageAlignmentMask", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceImageCompressionControlFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImageCompressionControlFeaturesEXT", 24, Some(1000338000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageCompressionControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT", 24, Some(1000437000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageCompressionControlSwapchain", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageDrmFormatModifierInfoEXT: StructureInfo = structure("VkPhysicalDeviceImageDrmFormatModifierInfoEXT", 40, Some(1000158002), &[
    field("pNext", 8, Number(U8), Chain),
    field("drmFormatModifier", 16, Number(U64), Value),
    field("sharingMode", 24, Enum(e::VkSharingMode), Value),
    field("queueFamilyIndexCount", 28, Number(U32), Value),
    field("pQueueFamilyIndices", 32, Number(U32), Pointer(Count32(28))).when(OneOf(24, &[1])),
]);
pub static VkPhysicalDeviceImageFormatInfo2: StructureInfo = structure("VkPhysicalDeviceImageFormatInfo2", 40, Some(1000059004), &[
    field("pNext", 8, Number(U8), Chain),
    field("format", 16, Enum(e::VkFormat), Value),
    field("type", 20, Enum(e::VkImageType), Value),
    field("tiling", 24, Enum(e::VkImageTiling), Value),
    field("usage", 28, Flags(4, e::VkImageUsageFlagBits), Value),
    field("flags", 32, Flags(4, e::VkImageCreateFlagBits), Value),
]);
pub static VkPhysicalDeviceImageProcessing2FeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceImageProcessing2FeaturesQCOM", 24, Some(1000518000), &[
    field("pNext", 8, Number(U8), Chain),
    field("textureBlockMatch2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageProcessing2PropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceImageProcessing2PropertiesQCOM", 24, Some(1000518001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxBlockMatchWindow", 16, Structure(&VkExtent2D), Value),
]);
pub static VkPhysicalDeviceImageProcessing3FeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceImageProcessing3FeaturesQCOM", 32, Some(1000303000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageGatherLinear", 16, Number(Bool), Value),
    field("imageGatherExtendedModes", 20, Number(Bool), Value),
    field("blockMatchExtendedClampToEdge", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageProcessingFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceImageProcessingFeaturesQCOM", 32, Some(1000440000), &[
    field("pNext", 8, Number(U8), Chain),
    field("textureSampleWeighted", 16, Number(Bool), Value),
    field("textureBoxFilter", 20, Number(Bool), Value),
    field("textureBlockMatch", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageProcessingPropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceImageProcessingPropertiesQCOM", 48, Some(1000440001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxWeightFilterPhases", 16, Number(U32), Value),
    field("maxWeightFilterDimension", 20, Structure(&VkExtent2D), Value),
    field("maxBlockMatchRegion", 28, Structure(&VkExtent2D), Value),
    field("maxBoxFilterBlockSize", 36, Structure(&VkExtent2D), Value),
]);
pub static VkPhysicalDeviceImageRobustnessFeatures: StructureInfo = structure("VkPhysicalDeviceImageRobustnessFeatures", 24, Some(1000335000), &[
    field("pNext", 8, Number(U8), Chain),
    field("robustImageAccess", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT", 24, Some(1000418000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageSlicedViewOf3D", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageTilingControlFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImageTilingControlFeaturesEXT", 24, Some(1000687000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageTilingControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImageViewImageFormatInfoEXT: StructureInfo = structure("VkPhysicalDeviceImageViewImageFormatInfoEXT", 24, Some(1000170000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageViewType", 16, Enum(e::VkImageViewType), Value),
]);
pub static VkPhysicalDeviceImageViewMinLodFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceImageViewMinLodFeaturesEXT", 24, Some(1000391000), &[
    field("pNext", 8, Number(U8), Chain),
    field("minLod", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceImagelessFramebufferFeatures: StructureInfo = structure("VkPhysicalDeviceImagelessFramebufferFeatures", 24, Some(1000108000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imagelessFramebuffer", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceIndexTypeUint8Features: StructureInfo = structure("VkPhysicalDeviceIndexTypeUint8Features", 24, Some(1000265000), &[
    field("pNext", 8, Number(U8), Chain),
    field("indexTypeUint8", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceInfoPropertiesINTEL: StructureInfo = structure("VkPhysicalDeviceInfoPropertiesINTEL", 32, Some(1000708000), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceIpVersionArch", 16, Number(U32), Value),
    field("deviceIpVersionRelease", 20, Number(U32), Value),
    field("deviceIpVersionRevision", 24, Number(U32), Value),
]);
pub static VkPhysicalDeviceInheritedViewportScissorFeaturesNV: StructureInfo = structure("VkPhysicalDeviceInheritedViewportScissorFeaturesNV", 24, Some(1000278000), &[
    field("pNext", 8, Number(U8), Chain),
    field("inheritedViewportScissor2D", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceInlineUniformBlockFeatures: StructureInfo = structure("VkPhysicalDeviceInlineUniformBlockFeatures", 24, Some(1000138000), &[
    field("pNext", 8, Number(U8), Chain),
    field("inlineUniformBlock", 16, Number(Bool), Value),
    field("descriptorBindingInlineUniformBlockUpdateAfterBind", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceInlineUniformBlockProperties: StructureInfo = structure("VkPhysicalDeviceInlineUniformBlockProperties", 40, Some(1000138001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxInlineUniformBlockSize", 16, Number(U32), Value),
    field("maxPerStageDescriptorInlineUniformBlocks", 20, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks", 24, Number(U32), Value),
    field("maxDescriptorSetInlineUniformBlocks", 28, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindInlineUniformBlocks", 32, Number(U32), Value),
]);
pub static VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR", 24, Some(1000504000), &[
    field("pNext", 8, Number(U8), Chain),
    field("internallySynchronizedQueues", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceInvocationMaskFeaturesHUAWEI: StructureInfo = structure("VkPhysicalDeviceInvocationMaskFeaturesHUAWEI", 24, Some(1000370000), &[
    field("pNext", 8, Number(U8), Chain),
    field("invocationMask", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceLayeredApiPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceLayeredApiPropertiesKHR", 288, Some(1000562003), &[
    field("pNext", 8, Number(U8), Chain),
    field("vendorID", 16, Number(U32), Value),
    field("deviceID", 20, Number(U32), Value),
    field("layeredAPI", 24, Enum(e::VkPhysicalDeviceLayeredApiKHR), Value),
    field("deviceName", 28, Number(U8), InlineText(256)),
]);
pub static VkPhysicalDeviceLayeredApiPropertiesListKHR: StructureInfo = structure("VkPhysicalDeviceLayeredApiPropertiesListKHR", 32, Some(1000562002), &[
    field("pNext", 8, Number(U8), Chain),
    field("layeredApiCount", 16, Number(U32), Value),
    field("pLayeredApis", 24, Structure(&VkPhysicalDeviceLayeredApiPropertiesKHR), Space(Count32(16))).optional(),
]);
pub static VkPhysicalDeviceLayeredApiVulkanPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceLayeredApiVulkanPropertiesKHR", 856, Some(1000562004), &[
    field("pNext", 8, Number(U8), Chain),
    field("properties", 16, Structure(&VkPhysicalDeviceProperties2), Value),
]);
pub static VkPhysicalDeviceLayeredDriverPropertiesMSFT: StructureInfo = structure("VkPhysicalDeviceLayeredDriverPropertiesMSFT", 24, Some(1000530000), &[
    field("pNext", 8, Number(U8), Chain),
    field("underlyingAPI", 16, Enum(e::VkLayeredDriverUnderlyingApiMSFT), Value),
]);
pub static VkPhysicalDeviceLegacyDitheringFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceLegacyDitheringFeaturesEXT", 24, Some(1000465000), &[
    field("pNext", 8, Number(U8), Chain),
    field("legacyDithering", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT", 24, Some(1000495000), &[
    field("pNext", 8, Number(U8), Chain),
    field("legacyVertexAttributes", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT", 24, Some(1000495001), &[
    field("pNext", 8, Number(U8), Chain),
    field("nativeUnalignedPerformance", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceLimits: StructureInfo = structure("VkPhysicalDeviceLimits", 504, None, &[
    field("maxImageDimension1D", 0, Number(U32), Value),
    field("maxImageDimension2D", 4, Number(U32), Value),
    field("maxImageDimension3D", 8, Number(U32), Value),
    field("maxImageDimensionCube", 12, Number(U32), Value),
    field("maxImageArrayLayers", 16, Number(U32), Value),
    field("maxTexelBufferElements", 20, Number(U32), Value),
    field("maxUniformBufferRange", 24, Number(U32), Value),
    field("maxStorageBufferRange", 28, Number(U32), Value),
    field("maxPushConstantsSize", 32, Number(U32), Value),
    field("maxMemoryAllocationCount", 36, Number(U32), Value),
    field("maxSamplerAllocationCount", 40, Number(U32), Value),
    field("bufferImageGranularity", 48, Number(U64), Value),
    field("sparseAddressSpaceSize", 56, Number(U64), Value),
    field("maxBoundDescriptorSets", 64, Number(U32), Value),
    field("maxPerStageDescriptorSamplers", 68, Number(U32), Value),
    field("maxPerStageDescriptorUniformBuffers", 72, Number(U32), Value),
    field("maxPerStageDescriptorStorageBuffers", 76, Number(U32), Value),
    field("maxPerStageDescriptorSampledImages", 80, Number(U32), Value),
    field("maxPerStageDescriptorStorageImages", 84, Number(U32), Value),
    field("maxPerStageDescriptorInputAttachments", 88, Number(U32), Value),
    field("maxPerStageResources", 92, Number(U32), Value),
    field("maxDescriptorSetSamplers", 96, Number(U32), Value),
    field("maxDescriptorSetUniformBuffers", 100, Number(U32), Value),
    field("maxDescriptorSetUniformBuffersDynamic", 104, Number(U32), Value),
    field("maxDescriptorSetStorageBuffers", 108, Number(U32), Value),
    field("maxDescriptorSetStorageBuffersDynamic", 112, Number(U32), Value),
    field("maxDescriptorSetSampledImages", 116, Number(U32), Value),
    field("maxDescriptorSetStorageImages", 120, Number(U32), Value),
    field("maxDescriptorSetInputAttachments", 124, Number(U32), Value),
    field("maxVertexInputAttributes", 128, Number(U32), Value),
    field("maxVertexInputBindings", 132, Number(U32), Value),
    field("maxVertexInputAttributeOffset", 136, Number(U32), Value),
    field("maxVertexInputBindingStride", 140, Number(U32), Value),
    field("maxVertexOutputComponents", 144, Number(U32), Value),
    field("maxTessellationGenerationLevel", 148, Number(U32), Value),
    field("maxTessellationPatchSize", 152, Number(U32), Value),
    field("maxTessellationControlPerVertexInputComponents", 156, Number(U32), Value),
    field("maxTessellationControlPerVertexOutputComponents", 160, Number(U32), Value),
    field("maxTessellationControlPerPatchOutputComponents", 164, Number(U32), Value),
    field("maxTessellationControlTotalOutputComponents", 168, Number(U32), Value),
    field("maxTessellationEvaluationInputComponents", 172, Number(U32), Value),
    field("maxTessellationEvaluationOutputComponents", 176, Number(U32), Value),
    field("maxGeometryShaderInvocations", 180, Number(U32), Value),
    field("maxGeometryInputComponents", 184, Number(U32), Value),
    field("maxGeometryOutputComponents", 188, Number(U32), Value),
    field("maxGeometryOutputVertices", 192, Number(U32), Value),
    field("maxGeometryTotalOutputComponents", 196, Number(U32), Value),
    field("maxFragmentInputComponents", 200, Number(U32), Value),
    field("maxFragmentOutputAttachments", 204, Number(U32), Value),
    field("maxFragmentDualSrcAttachments", 208, Number(U32), Value),
    field("maxFragmentCombinedOutputResources", 212, Number(U32), Value),
    field("maxComputeSharedMemorySize", 216, Number(U32), Value),
    field("maxComputeWorkGroupCount", 220, Number(U32), Inline(3, Fixed(3))),
    field("maxComputeWorkGroupInvocations", 232, Number(U32), Value),
    field("maxComputeWorkGroupSize", 236, Number(U32), Inline(3, Fixed(3))),
    field("subPixelPrecisionBits", 248, Number(U32), Value),
    field("subTexelPrecisionBits", 252, Number(U32), Value),
    field("mipmapPrecisionBits", 256, Number(U32), Value),
    field("maxDrawIndexedIndexValue", 260, Number(U32), Value),
    field("maxDrawIndirectCount", 264, Number(U32), Value),
    field("maxSamplerLodBias", 268, Number(F32), Value),
    field("maxSamplerAnisotropy", 272, Number(F32), Value),
    field("maxViewports", 276, Number(U32), Value),
    field("maxViewportDimensions", 280, Number(U32), Inline(2, Fixed(2))),
    field("viewportBoundsRange", 288, Number(F32), Inline(2, Fixed(2))),
    field("viewportSubPixelBits", 296, Number(U32), Value),
    field("minMemoryMapAlignment", 304, Number(U64), Value),
    field("minTexelBufferOffsetAlignment", 312, Number(U64), Value),
    field("minUniformBufferOffsetAlignment", 320, Number(U64), Value),
    field("minStorageBufferOffsetAlignment", 328, Number(U64), Value),
    field("minTexelOffset", 336, Number(I32), Value),
    field("maxTexelOffset", 340, Number(U32), Value),
    field("minTexelGatherOffset", 344, Number(I32), Value),
    field("maxTexelGatherOffset", 348, Number(U32), Value),
    field("minInterpolationOffset", 352, Number(F32), Value),
    field("maxInterpolationOffset", 356, Number(F32), Value),
    field("subPixelInterpolationOffsetBits", 360, Number(U32), Value),
    field("maxFramebufferWidth", 364, Number(U32), Value),
    field("maxFramebufferHeight", 368, Number(U32), Value),
    field("maxFramebufferLayers", 372, Number(U32), Value),
    field("framebufferColorSampleCounts", 376, Flags(4, e::VkSampleCountFlagBits), Value),
    field("framebufferDepthSampleCounts", 380, Flags(4, e::VkSampleCountFlagBits), Value),
    field("framebufferStencilSampleCounts", 384, Flags(4, e::VkSampleCountFlagBits), Value),
    field("framebufferNoAttachmentsSampleCounts", 388, Flags(4, e::VkSampleCountFlagBits), Value),
    field("maxColorAttachments", 392, Number(U32), Value),
    field("sampledImageColorSampleCounts", 396, Flags(4, e::VkSampleCountFlagBits), Value),
    field("sampledImageIntegerSampleCounts", 400, Flags(4, e::VkSampleCountFlagBits), Value),
    field("sampledImageDepthSampleCounts", 404, Flags(4, e::VkSampleCountFlagBits), Value),
    field("sampledImageStencilSampleCounts", 408, Flags(4, e::VkSampleCountFlagBits), Value),
    field("storageImageSampleCounts", 412, Flags(4, e::VkSampleCountFlagBits), Value),
    field("maxSampleMaskWords", 416, Number(U32), Value),
    field("timestampComputeAndGraphics", 420, Number(Bool), Value),
    field("timestampPeriod", 424, Number(F32), Value),
    field("maxClipDistances", 428, Number(U32), Value),
    field("maxCullDistances", 432, Number(U32), Value),
    field("maxCombinedClipAndCullDistances", 436, Number(U32), Value),
    field("discreteQueuePriorities", 440, Number(U32), Value),
    field("pointSizeRange", 444, Number(F32), Inline(2, Fixed(2))),
    field("lineWidthRange", 452, Number(F32), Inline(2, Fixed(2))),
    field("pointSizeGranularity", 460, Number(F32), Value),
    field("lineWidthGranularity", 464, Number(F32), Value),
    field("strictLines", 468, Number(Bool), Value),
    field("standardSampleLocations", 472, Number(Bool), Value),
    field("optimalBufferCopyOffsetAlignment", 480, Number(U64), Value),
    field("optimalBufferCopyRowPitchAlignment", 488, Number(U64), Value),
    field("nonCoherentAtomSize", 496, Number(U64), Value),
]);
pub static VkPhysicalDeviceLineRasterizationFeatures: StructureInfo = structure("VkPhysicalDeviceLineRasterizationFeatures", 40, Some(1000259000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rectangularLines", 16, Number(Bool), Value),
    field("bresenhamLines", 20, Number(Bool), Value),
    field("smoothLines", 24, Number(Bool), Value),
    field("stippledRectangularLines", 28, Number(Bool), Value),
    field("stippledBresenhamLines", 32, Number(Bool), Value),
    field("stippledSmoothLines", 36, Number(Bool), Value),
]);
pub static VkPhysicalDeviceLineRasterizationProperties: StructureInfo = structure("VkPhysicalDeviceLineRasterizationProperties", 24, Some(1000259002), &[
    field("pNext", 8, Number(U8), Chain),
    field("lineSubPixelPrecisionBits", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceLinearColorAttachmentFeaturesNV: StructureInfo = structure("VkPhysicalDeviceLinearColorAttachmentFeaturesNV", 24, Some(1000430000), &[
    field("pNext", 8, Number(U8), Chain),
    field("linearColorAttachment", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance10FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance10FeaturesKHR", 24, Some(1000630000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance10", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance10PropertiesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance10PropertiesKHR", 32, Some(1000630001), &[
    field("pNext", 8, Number(U8), Chain),
    field("rgba4OpaqueBlackSwizzled", 16, Number(Bool), Value),
    field("resolveSrgbFormatAppliesTransferFunction", 20, Number(Bool), Value),
    field("resolveSrgbFormatSupportsTransferFunctionControl", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance11FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance11FeaturesKHR", 24, Some(1000657000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance11", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance3Properties: StructureInfo = structure("VkPhysicalDeviceMaintenance3Properties", 32, Some(1000168000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxPerSetDescriptors", 16, Number(U32), Value),
    field("maxMemoryAllocationSize", 24, Number(U64), Value),
]);
pub static VkPhysicalDeviceMaintenance4Features: StructureInfo = structure("VkPhysicalDeviceMaintenance4Features", 24, Some(1000413000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance4", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance4Properties: StructureInfo = structure("VkPhysicalDeviceMaintenance4Properties", 24, Some(1000413001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxBufferSize", 16, Number(U64), Value),
]);
pub static VkPhysicalDeviceMaintenance5Features: StructureInfo = structure("VkPhysicalDeviceMaintenance5Features", 24, Some(1000470000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance5", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance5Properties: StructureInfo = structure("VkPhysicalDeviceMaintenance5Properties", 40, Some(1000470001), &[
    field("pNext", 8, Number(U8), Chain),
    field("earlyFragmentMultisampleCoverageAfterSampleCounting", 16, Number(Bool), Value),
    field("earlyFragmentSampleMaskTestBeforeSampleCounting", 20, Number(Bool), Value),
    field("depthStencilSwizzleOneSupport", 24, Number(Bool), Value),
    field("polygonModePointSize", 28, Number(Bool), Value),
    field("nonStrictSinglePixelWideLinesUseParallelogram", 32, Number(Bool), Value),
    field("nonStrictWideLinesUseParallelogram", 36, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance6Features: StructureInfo = structure("VkPhysicalDeviceMaintenance6Features", 24, Some(1000545000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance6", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance6Properties: StructureInfo = structure("VkPhysicalDeviceMaintenance6Properties", 32, Some(1000545001), &[
    field("pNext", 8, Number(U8), Chain),
    field("blockTexelViewCompatibleMultipleLayers", 16, Number(Bool), Value),
    field("maxCombinedImageSamplerDescriptorCount", 20, Number(U32), Value),
    field("fragmentShadingRateClampCombinerInputs", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance7FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance7FeaturesKHR", 24, Some(1000562000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance7", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance7PropertiesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance7PropertiesKHR", 48, Some(1000562001), &[
    field("pNext", 8, Number(U8), Chain),
    field("robustFragmentShadingRateAttachmentAccess", 16, Number(Bool), Value),
    field("separateDepthStencilAttachmentAccess", 20, Number(Bool), Value),
    field("maxDescriptorSetTotalUniformBuffersDynamic", 24, Number(U32), Value),
    field("maxDescriptorSetTotalStorageBuffersDynamic", 28, Number(U32), Value),
    field("maxDescriptorSetTotalBuffersDynamic", 32, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic", 36, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic", 40, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindTotalBuffersDynamic", 44, Number(U32), Value),
]);
pub static VkPhysicalDeviceMaintenance8FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance8FeaturesKHR", 24, Some(1000574000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance8", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance9FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance9FeaturesKHR", 24, Some(1000584000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maintenance9", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMaintenance9PropertiesKHR: StructureInfo = structure("VkPhysicalDeviceMaintenance9PropertiesKHR", 24, Some(1000584001), &[
    field("pNext", 8, Number(U8), Chain),
    field("image2DViewOf3DSparse", 16, Number(Bool), Value),
    field("defaultVertexAttributeValue", 20, Enum(e::VkDefaultVertexAttributeValueKHR), Value),
]);
pub static VkPhysicalDeviceMapMemoryPlacedFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMapMemoryPlacedFeaturesEXT", 32, Some(1000272000), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryMapPlaced", 16, Number(Bool), Value),
    field("memoryMapRangePlaced", 20, Number(Bool), Value),
    field("memoryUnmapReserve", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMemoryBudgetPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceMemoryBudgetPropertiesEXT", 272, Some(1000237000), &[
    field("pNext", 8, Number(U8), Chain),
    field("heapBudget", 16, Number(U64), Inline(16, Fixed(16))),
    field("heapUsage", 144, Number(U64), Inline(16, Fixed(16))),
]);
pub static VkPhysicalDeviceMemoryDecompressionFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMemoryDecompressionFeaturesEXT", 24, Some(1000427000), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryDecompression", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMemoryDecompressionPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceMemoryDecompressionPropertiesEXT", 32, Some(1000427001), &[
    field("pNext", 8, Number(U8), Chain),
    field("decompressionMethods", 16, Flags(8, e::VkMemoryDecompressionMethodFlagBitsEXT), Value),
    field("maxDecompressionIndirectCount", 24, Number(U64), Value),
]);
pub static VkPhysicalDeviceMemoryPriorityFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMemoryPriorityFeaturesEXT", 24, Some(1000238000), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryPriority", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMemoryProperties: StructureInfo = structure("VkPhysicalDeviceMemoryProperties", 520, None, &[
    field("memoryTypeCount", 0, Number(U32), Value),
    field("memoryHeapCount", 260, Number(U32), Value),
    field("memoryTypes", 4, Structure(&VkMemoryType), Inline(32, Count32(0))),
    field("memoryHeaps", 264, Structure(&VkMemoryHeap), Inline(16, Count32(260))),
]);
pub static VkPhysicalDeviceMemoryProperties2: StructureInfo = structure("VkPhysicalDeviceMemoryProperties2", 536, Some(1000059006), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryProperties", 16, Structure(&VkPhysicalDeviceMemoryProperties), Value),
]);
pub static VkPhysicalDeviceMeshShaderFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMeshShaderFeaturesEXT", 40, Some(1000328000), &[
    field("pNext", 8, Number(U8), Chain),
    field("taskShader", 16, Number(Bool), Value),
    field("meshShader", 20, Number(Bool), Value),
    field("multiviewMeshShader", 24, Number(Bool), Value),
    field("primitiveFragmentShadingRateMeshShader", 28, Number(Bool), Value),
    field("meshShaderQueries", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMeshShaderFeaturesNV: StructureInfo = structure("VkPhysicalDeviceMeshShaderFeaturesNV", 24, Some(1000202000), &[
    field("pNext", 8, Number(U8), Chain),
    field("taskShader", 16, Number(Bool), Value),
    field("meshShader", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMeshShaderPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceMeshShaderPropertiesEXT", 160, Some(1000328001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxTaskWorkGroupTotalCount", 16, Number(U32), Value),
    field("maxTaskWorkGroupCount", 20, Number(U32), Inline(3, Fixed(3))),
    field("maxTaskWorkGroupInvocations", 32, Number(U32), Value),
    field("maxTaskWorkGroupSize", 36, Number(U32), Inline(3, Fixed(3))),
    field("maxTaskPayloadSize", 48, Number(U32), Value),
    field("maxTaskSharedMemorySize", 52, Number(U32), Value),
    field("maxTaskPayloadAndSharedMemorySize", 56, Number(U32), Value),
    field("maxMeshWorkGroupTotalCount", 60, Number(U32), Value),
    field("maxMeshWorkGroupCount", 64, Number(U32), Inline(3, Fixed(3))),
    field("maxMeshWorkGroupInvocations", 76, Number(U32), Value),
    field("maxMeshWorkGroupSize", 80, Number(U32), Inline(3, Fixed(3))),
    field("maxMeshSharedMemorySize", 92, Number(U32), Value),
    field("maxMeshPayloadAndSharedMemorySize", 96, Number(U32), Value),
    field("maxMeshOutputMemorySize", 100, Number(U32), Value),
    field("maxMeshPayloadAndOutputMemorySize", 104, Number(U32), Value),
    field("maxMeshOutputComponents", 108, Number(U32), Value),
    field("maxMeshOutputVertices", 112, Number(U32), Value),
    field("maxMeshOutputPrimitives", 116, Number(U32), Value),
    field("maxMeshOutputLayers", 120, Number(U32), Value),
    field("maxMeshMultiviewViewCount", 124, Number(U32), Value),
    field("meshOutputPerVertexGranularity", 128, Number(U32), Value),
    field("meshOutputPerPrimitiveGranularity", 132, Number(U32), Value),
    field("maxPreferredTaskWorkGroupInvocations", 136, Number(U32), Value),
    field("maxPreferredMeshWorkGroupInvocations", 140, Number(U32), Value),
    field("prefersLocalInvocationVertexOutput", 144, Number(Bool), Value),
    field("prefersLocalInvocationPrimitiveOutput", 148, Number(Bool), Value),
    field("prefersCompactVertexOutput", 152, Number(Bool), Value),
    field("prefersCompactPrimitiveOutput", 156, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMeshShaderPropertiesNV: StructureInfo = structure("VkPhysicalDeviceMeshShaderPropertiesNV", 88, Some(1000202001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxDrawMeshTasksCount", 16, Number(U32), Value),
    field("maxTaskWorkGroupInvocations", 20, Number(U32), Value),
    field("maxTaskWorkGroupSize", 24, Number(U32), Inline(3, Fixed(3))),
    field("maxTaskTotalMemorySize", 36, Number(U32), Value),
    field("maxTaskOutputCount", 40, Number(U32), Value),
    field("maxMeshWorkGroupInvocations", 44, Number(U32), Value),
    field("maxMeshWorkGroupSize", 48, Number(U32), Inline(3, Fixed(3))),
    field("maxMeshTotalMemorySize", 60, Number(U32), Value),
    field("maxMeshOutputVertices", 64, Number(U32), Value),
    field("maxMeshOutputPrimitives", 68, Number(U32), Value),
    field("maxMeshMultiviewViewCount", 72, Number(U32), Value),
    field("meshOutputPerVertexGranularity", 76, Number(U32), Value),
    field("meshOutputPerPrimitiveGranularity", 80, Number(U32), Value),
]);
pub static VkPhysicalDeviceMultiDrawFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMultiDrawFeaturesEXT", 24, Some(1000392000), &[
    field("pNext", 8, Number(U8), Chain),
    field("multiDraw", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiDrawPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceMultiDrawPropertiesEXT", 24, Some(1000392001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxMultiDrawCount", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT", 24, Some(1000376000), &[
    field("pNext", 8, Number(U8), Chain),
    field("multisampledRenderToSingleSampled", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT", 24, Some(1000616000), &[
    field("pNext", 8, Number(U8), Chain),
    field("multisampledRenderToSwapchain", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiviewFeatures: StructureInfo = structure("VkPhysicalDeviceMultiviewFeatures", 32, Some(1000053001), &[
    field("pNext", 8, Number(U8), Chain),
    field("multiview", 16, Number(Bool), Value),
    field("multiviewGeometryShader", 20, Number(Bool), Value),
    field("multiviewTessellationShader", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: StructureInfo = structure("VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX", 24, Some(1000097000), &[
    field("pNext", 8, Number(U8), Chain),
    field("perViewPositionAllComponents", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM", 24, Some(1000510000), &[
    field("pNext", 8, Number(U8), Chain),
    field("multiviewPerViewRenderAreas", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM", 24, Some(1000488000), &[
    field("pNext", 8, Number(U8), Chain),
    field("multiviewPerViewViewports", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceMultiviewProperties: StructureInfo = structure("VkPhysicalDeviceMultiviewProperties", 24, Some(1000053002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxMultiviewViewCount", 16, Number(U32), Value),
    field("maxMultiviewInstanceIndex", 20, Number(U32), Value),
]);
pub static VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT", 24, Some(1000351000), &[
    field("pNext", 8, Number(U8), Chain),
    field("mutableDescriptorType", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceNestedCommandBufferFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceNestedCommandBufferFeaturesEXT", 32, Some(1000451000), &[
    field("pNext", 8, Number(U8), Chain),
    field("nestedCommandBuffer", 16, Number(Bool), Value),
    field("nestedCommandBufferRendering", 20, Number(Bool), Value),
    field("nestedCommandBufferSimultaneousUse", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceNestedCommandBufferPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceNestedCommandBufferPropertiesEXT", 24, Some(1000451001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxCommandBufferNestingLevel", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT", 24, Some(1000422000), &[
    field("pNext", 8, Number(U8), Chain),
    field("nonSeamlessCubeMap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceOpacityMicromapFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceOpacityMicromapFeaturesEXT", 32, Some(1000396005), &[
    field("pNext", 8, Number(U8), Chain),
    field("micromap", 16, Number(Bool), Value),
    field("micromapCaptureReplay", 20, Number(Bool), Value),
    field("micromapHostCommands", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceOpacityMicromapFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceOpacityMicromapFeaturesKHR", 24, Some(1000623000), &[
    field("pNext", 8, Number(U8), Chain),
    field("micromap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceOpacityMicromapPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceOpacityMicromapPropertiesKHR", 40, Some(1000623001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxOpacity2StateSubdivisionLevel", 16, Number(U32), Value),
    field("maxOpacity4StateSubdivisionLevel", 20, Number(U32), Value),
    field("maxOpacityLossy4StateSubdivisionLevel", 24, Number(U32), Value),
    field("maxMicromapTriangles", 32, Number(U64), Value),
]);
pub static VkPhysicalDeviceOpticalFlowFeaturesNV: StructureInfo = structure("VkPhysicalDeviceOpticalFlowFeaturesNV", 24, Some(1000464000), &[
    field("pNext", 8, Number(U8), Chain),
    field("opticalFlow", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePCIBusInfoPropertiesEXT: StructureInfo = structure("VkPhysicalDevicePCIBusInfoPropertiesEXT", 32, Some(1000212000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pciDomain", 16, Number(U32), Value),
    field("pciBus", 20, Number(U32), Value),
    field("pciDevice", 24, Number(U32), Value),
    field("pciFunction", 28, Number(U32), Value),
]);
pub static VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT", 24, Some(1000412000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pageableDeviceLocalMemory", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV: StructureInfo = structure("VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV", 24, Some(1000570000), &[
    field("pNext", 8, Number(U8), Chain),
    field("partitionedAccelerationStructure", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePerStageDescriptorSetFeaturesNV: StructureInfo = structure("VkPhysicalDevicePerStageDescriptorSetFeaturesNV", 24, Some(1000516000), &[
    field("pNext", 8, Number(U8), Chain),
    field("perStageDescriptorSet", 16, Number(Bool), Value),
    field("dynamicPipelineLayout", 20, Number(Bool), Value),
]);
pub static VkPhysicalDevicePerformanceCountersByRegionFeaturesARM: StructureInfo = structure("VkPhysicalDevicePerformanceCountersByRegionFeaturesARM", 24, Some(1000605000), &[
    field("pNext", 8, Number(U8), Chain),
    field("performanceCountersByRegion", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePerformanceQueryFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePerformanceQueryFeaturesKHR", 24, Some(1000116000), &[
    field("pNext", 8, Number(U8), Chain),
    field("performanceCounterQueryPools", 16, Number(Bool), Value),
    field("performanceCounterMultipleQueryPools", 20, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineBinaryFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePipelineBinaryFeaturesKHR", 24, Some(1000483000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineBinaries", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC: StructureInfo = structure("VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC", 24, Some(1000637000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineCacheIncrementalMode", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineCreationCacheControlFeatures: StructureInfo = structure("VkPhysicalDevicePipelineCreationCacheControlFeatures", 24, Some(1000297000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineCreationCacheControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR", 24, Some(1000269000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineExecutableInfo", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR", 24, Some(1000498000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineLibraryGroupHandles", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineOpacityMicromapFeaturesARM: StructureInfo = structure("VkPhysicalDevicePipelineOpacityMicromapFeaturesARM", 24, Some(1000596000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineOpacityMicromap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelinePropertiesFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePipelinePropertiesFeaturesEXT", 24, Some(1000372001), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelinePropertiesIdentifier", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineProtectedAccessFeatures: StructureInfo = structure("VkPhysicalDevicePipelineProtectedAccessFeatures", 24, Some(1000466000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineProtectedAccess", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineRobustnessFeatures: StructureInfo = structure("VkPhysicalDevicePipelineRobustnessFeatures", 24, Some(1000068001), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineRobustness", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePipelineRobustnessProperties: StructureInfo = structure("VkPhysicalDevicePipelineRobustnessProperties", 32, Some(1000068002), &[
    field("pNext", 8, Number(U8), Chain),
    field("defaultRobustnessStorageBuffers", 16, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessUniformBuffers", 20, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessVertexInputs", 24, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessImages", 28, Enum(e::VkPipelineRobustnessImageBehavior), Value),
]);
pub static VkPhysicalDevicePointClippingProperties: StructureInfo = structure("VkPhysicalDevicePointClippingProperties", 24, Some(1000117000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pointClippingBehavior", 16, Enum(e::VkPointClippingBehavior), Value),
]);
pub static VkPhysicalDevicePortabilitySubsetFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePortabilitySubsetFeaturesKHR", 80, Some(1000163000), &[
    field("pNext", 8, Number(U8), Chain),
    field("constantAlphaColorBlendFactors", 16, Number(Bool), Value),
    field("events", 20, Number(Bool), Value),
    field("imageViewFormatReinterpretation", 24, Number(Bool), Value),
    field("imageViewFormatSwizzle", 28, Number(Bool), Value),
    field("imageView2DOn3DImage", 32, Number(Bool), Value),
    field("multisampleArrayImage", 36, Number(Bool), Value),
    field("mutableComparisonSamplers", 40, Number(Bool), Value),
    field("pointPolygons", 44, Number(Bool), Value),
    field("samplerMipLodBias", 48, Number(Bool), Value),
    field("separateStencilMaskRef", 52, Number(Bool), Value),
    field("shaderSampleRateInterpolationFunctions", 56, Number(Bool), Value),
    field("tessellationIsolines", 60, Number(Bool), Value),
    field("tessellationPointMode", 64, Number(Bool), Value),
    field("triangleFans", 68, Number(Bool), Value),
    field("vertexAttributeAccessBeyondStride", 72, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentBarrierFeaturesNV: StructureInfo = structure("VkPhysicalDevicePresentBarrierFeaturesNV", 24, Some(1000292000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentBarrier", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentId2FeaturesKHR: StructureInfo = structure("VkPhysicalDevicePresentId2FeaturesKHR", 24, Some(1000479002), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentId2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentIdFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePresentIdFeaturesKHR", 24, Some(1000294001), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentId", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentMeteringFeaturesNV: StructureInfo = structure("VkPhysicalDevicePresentMeteringFeaturesNV", 24, Some(1000613001), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentMetering", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR", 24, Some(1000361000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentModeFifoLatestReady", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentTimingFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePresentTimingFeaturesEXT", 32, Some(1000208000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentTiming", 16, Number(Bool), Value),
    field("presentAtAbsoluteTime", 20, Number(Bool), Value),
    field("presentAtRelativeTime", 24, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentWait2FeaturesKHR: StructureInfo = structure("VkPhysicalDevicePresentWait2FeaturesKHR", 24, Some(1000480001), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentWait2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePresentWaitFeaturesKHR: StructureInfo = structure("VkPhysicalDevicePresentWaitFeaturesKHR", 24, Some(1000248000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentWait", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT", 24, Some(1000678000), &[
    field("pNext", 8, Number(U8), Chain),
    field("primitiveRestartIndex", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT", 24, Some(1000356000), &[
    field("pNext", 8, Number(U8), Chain),
    field("primitiveTopologyListRestart", 16, Number(Bool), Value),
    field("primitiveTopologyPatchListRestart", 20, Number(Bool), Value),
]);
pub static VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: StructureInfo = structure("VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT", 32, Some(1000382000), &[
    field("pNext", 8, Number(U8), Chain),
    field("primitivesGeneratedQuery", 16, Number(Bool), Value),
    field("primitivesGeneratedQueryWithRasterizerDiscard", 20, Number(Bool), Value),
    field("primitivesGeneratedQueryWithNonZeroStreams", 24, Number(Bool), Value),
]);
pub static VkPhysicalDevicePrivateDataBaseHandleFeaturesNV: StructureInfo = structure("VkPhysicalDevicePrivateDataBaseHandleFeaturesNV", 24, Some(1000707000), &[
    field("pNext", 8, Number(U8), Chain),
    field("privateDataBaseHandle", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePrivateDataFeatures: StructureInfo = structure("VkPhysicalDevicePrivateDataFeatures", 24, Some(1000295000), &[
    field("pNext", 8, Number(U8), Chain),
    field("privateData", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceProperties: StructureInfo = structure("VkPhysicalDeviceProperties", 824, None, &[
    field("apiVersion", 0, Number(U32), Value),
    field("driverVersion", 4, Number(U32), Value),
    field("vendorID", 8, Number(U32), Value),
    field("deviceID", 12, Number(U32), Value),
    field("deviceType", 16, Enum(e::VkPhysicalDeviceType), Value),
    field("deviceName", 20, Number(U8), InlineText(256)),
    field("pipelineCacheUUID", 276, Number(U8), Inline(16, Fixed(16))),
    field("limits", 296, Structure(&VkPhysicalDeviceLimits), Value),
    field("sparseProperties", 800, Structure(&VkPhysicalDeviceSparseProperties), Value),
]);
pub static VkPhysicalDeviceProperties2: StructureInfo = structure("VkPhysicalDeviceProperties2", 840, Some(1000059001), &[
    field("pNext", 8, Number(U8), Chain),
    field("properties", 16, Structure(&VkPhysicalDeviceProperties), Value),
]);
pub static VkPhysicalDeviceProtectedMemoryFeatures: StructureInfo = structure("VkPhysicalDeviceProtectedMemoryFeatures", 24, Some(1000145001), &[
    field("pNext", 8, Number(U8), Chain),
    field("protectedMemory", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceProtectedMemoryProperties: StructureInfo = structure("VkPhysicalDeviceProtectedMemoryProperties", 24, Some(1000145002), &[
    field("pNext", 8, Number(U8), Chain),
    field("protectedNoFault", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceProvokingVertexFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceProvokingVertexFeaturesEXT", 24, Some(1000254000), &[
    field("pNext", 8, Number(U8), Chain),
    field("provokingVertexLast", 16, Number(Bool), Value),
    field("transformFeedbackPreservesProvokingVertex", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceProvokingVertexPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceProvokingVertexPropertiesEXT", 24, Some(1000254002), &[
    field("pNext", 8, Number(U8), Chain),
    field("provokingVertexModePerPipeline", 16, Number(Bool), Value),
    field("transformFeedbackPreservesTriangleFanProvokingVertex", 20, Number(Bool), Value),
]);
pub static VkPhysicalDevicePushConstantBankFeaturesNV: StructureInfo = structure("VkPhysicalDevicePushConstantBankFeaturesNV", 24, Some(1000580001), &[
    field("pNext", 8, Number(U8), Chain),
    field("pushConstantBank", 16, Number(Bool), Value),
]);
pub static VkPhysicalDevicePushConstantBankPropertiesNV: StructureInfo = structure("VkPhysicalDevicePushConstantBankPropertiesNV", 32, Some(1000580002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxGraphicsPushConstantBanks", 16, Number(U32), Value),
    field("maxComputePushConstantBanks", 20, Number(U32), Value),
    field("maxGraphicsPushDataBanks", 24, Number(U32), Value),
    field("maxComputePushDataBanks", 28, Number(U32), Value),
]);
pub static VkPhysicalDevicePushDescriptorProperties: StructureInfo = structure("VkPhysicalDevicePushDescriptorProperties", 24, Some(1000080000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxPushDescriptors", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceQueuePerfHintFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceQueuePerfHintFeaturesQCOM", 24, Some(1000302001), &[
    field("pNext", 8, Number(U8), Chain),
    field("queuePerfHint", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceQueuePerfHintPropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceQueuePerfHintPropertiesQCOM", 24, Some(1000302002), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportedQueues", 16, Flags(4, e::VkQueueFlagBits), Value),
]);
pub static VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT", 24, Some(1000344000), &[
    field("pNext", 8, Number(U8), Chain),
    field("formatRgba10x6WithoutYCbCrSampler", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT", 32, Some(1000342000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rasterizationOrderColorAttachmentAccess", 16, Number(Bool), Value),
    field("rasterizationOrderDepthAttachmentAccess", 20, Number(Bool), Value),
    field("rasterizationOrderStencilAttachmentAccess", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRawAccessChainsFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRawAccessChainsFeaturesNV", 24, Some(1000555000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderRawAccessChains", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayQueryFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceRayQueryFeaturesKHR", 24, Some(1000348013), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayQuery", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT", 24, Some(1000581000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingInvocationReorder", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV", 24, Some(1000490000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingInvocationReorder", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT", 24, Some(1000581001), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingInvocationReorderReorderingHint", 16, Enum(e::VkRayTracingInvocationReorderModeEXT), Value),
    field("maxShaderBindingTableRecordIndex", 20, Number(U32), Value),
]);
pub static VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV: StructureInfo = structure("VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV", 24, Some(1000490001), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingInvocationReorderReorderingHint", 16, Enum(e::VkRayTracingInvocationReorderModeEXT), Value),
]);
pub static VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV", 24, Some(1000429008), &[
    field("pNext", 8, Number(U8), Chain),
    field("spheres", 16, Number(Bool), Value),
    field("linearSweptSpheres", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR", 24, Some(1000386000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingMaintenance1", 16, Number(Bool), Value),
    field("rayTracingPipelineTraceRaysIndirect2", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingMotionBlurFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRayTracingMotionBlurFeaturesNV", 24, Some(1000327001), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingMotionBlur", 16, Number(Bool), Value),
    field("rayTracingMotionBlurPipelineTraceRaysIndirect", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingPipelineFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceRayTracingPipelineFeaturesKHR", 40, Some(1000347000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingPipeline", 16, Number(Bool), Value),
    field("rayTracingPipelineShaderGroupHandleCaptureReplay", 20, Number(Bool), Value),
    field("rayTracingPipelineShaderGroupHandleCaptureReplayMixed", 24, Number(Bool), Value),
    field("rayTracingPipelineTraceRaysIndirect", 28, Number(Bool), Value),
    field("rayTraversalPrimitiveCulling", 32, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingPipelinePropertiesKHR: StructureInfo = structure("VkPhysicalDeviceRayTracingPipelinePropertiesKHR", 48, Some(1000347001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderGroupHandleSize", 16, Number(U32), Value),
    field("maxRayRecursionDepth", 20, Number(U32), Value),
    field("maxShaderGroupStride", 24, Number(U32), Value),
    field("shaderGroupBaseAlignment", 28, Number(U32), Value),
    field("shaderGroupHandleCaptureReplaySize", 32, Number(U32), Value),
    field("maxRayDispatchInvocationCount", 36, Number(U32), Value),
    field("shaderGroupHandleAlignment", 40, Number(U32), Value),
    field("maxRayHitAttributeSize", 44, Number(U32), Value),
]);
pub static VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR", 24, Some(1000481000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingPositionFetch", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRayTracingValidationFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRayTracingValidationFeaturesNV", 24, Some(1000568000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rayTracingValidation", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG: StructureInfo = structure("VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG", 24, Some(1000110000), &[
    field("pNext", 8, Number(U8), Chain),
    field("relaxedLineRasterization", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRenderPassStripedFeaturesARM: StructureInfo = structure("VkPhysicalDeviceRenderPassStripedFeaturesARM", 24, Some(1000424000), &[
    field("pNext", 8, Number(U8), Chain),
    field("renderPassStriped", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRenderPassStripedPropertiesARM: StructureInfo = structure("VkPhysicalDeviceRenderPassStripedPropertiesARM", 32, Some(1000424001), &[
    field("pNext", 8, Number(U8), Chain),
    field("renderPassStripeGranularity", 16, Structure(&VkExtent2D), Value),
    field("maxRenderPassStripes", 24, Number(U32), Value),
]);
pub static VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV: StructureInfo = structure("VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV", 24, Some(1000166000), &[
    field("pNext", 8, Number(U8), Chain),
    field("representativeFragmentTest", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRobustness2FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceRobustness2FeaturesKHR", 32, Some(1000286000), &[
    field("pNext", 8, Number(U8), Chain),
    field("robustBufferAccess2", 16, Number(Bool), Value),
    field("robustImageAccess2", 20, Number(Bool), Value),
    field("nullDescriptor", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceRobustness2PropertiesKHR: StructureInfo = structure("VkPhysicalDeviceRobustness2PropertiesKHR", 32, Some(1000286001), &[
    field("pNext", 8, Number(U8), Chain),
    field("robustStorageBufferAccessSizeAlignment", 16, Number(U64), Value),
    field("robustUniformBufferAccessSizeAlignment", 24, Number(U64), Value),
]);
pub static VkPhysicalDeviceSampleLocationsPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceSampleLocationsPropertiesEXT", 48, Some(1000143003), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampleLocationSampleCounts", 16, Flags(4, e::VkSampleCountFlagBits), Value),
    field("maxSampleLocationGridSize", 20, Structure(&VkExtent2D), Value),
    field("sampleLocationCoordinateRange", 28, Number(F32), Inline(2, Fixed(2))),
    field("sampleLocationSubPixelBits", 36, Number(U32), Value),
    field("variableSampleLocations", 40, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSamplerFilterMinmaxProperties: StructureInfo = structure("VkPhysicalDeviceSamplerFilterMinmaxProperties", 24, Some(1000130000), &[
    field("pNext", 8, Number(U8), Chain),
    field("filterMinmaxSingleComponentFormats", 16, Number(Bool), Value),
    field("filterMinmaxImageComponentMapping", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSamplerYcbcrConversionFeatures: StructureInfo = structure("VkPhysicalDeviceSamplerYcbcrConversionFeatures", 24, Some(1000156004), &[
    field("pNext", 8, Number(U8), Chain),
    field("samplerYcbcrConversion", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceScalarBlockLayoutFeatures: StructureInfo = structure("VkPhysicalDeviceScalarBlockLayoutFeatures", 24, Some(1000221000), &[
    field("pNext", 8, Number(U8), Chain),
    field("scalarBlockLayout", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM: StructureInfo = structure("VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM", 32, Some(1000417004), &[
    field("pNext", 8, Number(U8), Chain),
    field("schedulingControlsMaxWarpsCount", 16, Number(U32), Value),
    field("schedulingControlsMaxQueuedBatchesCount", 20, Number(U32), Value),
    field("schedulingControlsMaxWorkGroupBatchSize", 24, Number(U32), Value),
]);
pub static VkPhysicalDeviceSchedulingControlsFeaturesARM: StructureInfo = structure("VkPhysicalDeviceSchedulingControlsFeaturesARM", 24, Some(1000417001), &[
    field("pNext", 8, Number(U8), Chain),
    field("schedulingControls", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSchedulingControlsPropertiesARM: StructureInfo = structure("VkPhysicalDeviceSchedulingControlsPropertiesARM", 24, Some(1000417002), &[
    field("pNext", 8, Number(U8), Chain),
    field("schedulingControlsFlags", 16, Flags(8, e::VkPhysicalDeviceSchedulingControlsFlagBitsARM), Value),
]);
pub static VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures: StructureInfo = structure("VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures", 24, Some(1000241000), &[
    field("pNext", 8, Number(U8), Chain),
    field("separateDepthStencilLayouts", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShader64BitIndexingFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShader64BitIndexingFeaturesEXT", 24, Some(1000627000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shader64BitIndexing", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderAbortFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderAbortFeaturesKHR", 24, Some(1000233000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderAbort", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderAbortPropertiesKHR: StructureInfo = structure("VkPhysicalDeviceShaderAbortPropertiesKHR", 24, Some(1000233002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxShaderAbortMessageSize", 16, Number(U64), Value),
]);
pub static VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: StructureInfo = structure("VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV", 24, Some(1000563000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFloat16VectorAtomics", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT", 64, Some(1000273000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderBufferFloat16Atomics", 16, Number(Bool), Value),
    field("shaderBufferFloat16AtomicAdd", 20, Number(Bool), Value),
    field("shaderBufferFloat16AtomicMinMax", 24, Number(Bool), Value),
    field("shaderBufferFloat32AtomicMinMax", 28, Number(Bool), Value),
    field("shaderBufferFloat64AtomicMinMax", 32, Number(Bool), Value),
    field("shaderSharedFloat16Atomics", 36, Number(Bool), Value),
    field("shaderSharedFloat16AtomicAdd", 40, Number(Bool), Value),
    field("shaderSharedFloat16AtomicMinMax", 44, Number(Bool), Value),
    field("shaderSharedFloat32AtomicMinMax", 48, Number(Bool), Value),
    field("shaderSharedFloat64AtomicMinMax", 52, Number(Bool), Value),
    field("shaderImageFloat32AtomicMinMax", 56, Number(Bool), Value),
    field("sparseImageFloat32AtomicMinMax", 60, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderAtomicFloatFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderAtomicFloatFeaturesEXT", 64, Some(1000260000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderBufferFloat32Atomics", 16, Number(Bool), Value),
    field("shaderBufferFloat32AtomicAdd", 20, Number(Bool), Value),
    field("shaderBufferFloat64Atomics", 24, Number(Bool), Value),
    field("shaderBufferFloat64AtomicAdd", 28, Number(Bool), Value),
    field("shaderSharedFloat32Atomics", 32, Number(Bool), Value),
    field("shaderSharedFloat32AtomicAdd", 36, Number(Bool), Value),
    field("shaderSharedFloat64Atomics", 40, Number(Bool), Value),
    field("shaderSharedFloat64AtomicAdd", 44, Number(Bool), Value),
    field("shaderImageFloat32Atomics", 48, Number(Bool), Value),
    field("shaderImageFloat32AtomicAdd", 52, Number(Bool), Value),
    field("sparseImageFloat32Atomics", 56, Number(Bool), Value),
    field("sparseImageFloat32AtomicAdd", 60, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderAtomicInt64Features: StructureInfo = structure("VkPhysicalDeviceShaderAtomicInt64Features", 24, Some(1000180000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderBufferInt64Atomics", 16, Number(Bool), Value),
    field("shaderSharedInt64Atomics", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderBfloat16FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderBfloat16FeaturesKHR", 32, Some(1000141000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderBFloat16Type", 16, Number(Bool), Value),
    field("shaderBFloat16DotProduct", 20, Number(Bool), Value),
    field("shaderBFloat16CooperativeMatrix", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderClockFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderClockFeaturesKHR", 24, Some(1000181000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSubgroupClock", 16, Number(Bool), Value),
    field("shaderDeviceClock", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderConstantDataFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderConstantDataFeaturesKHR", 24, Some(1000231000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderConstantData", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM: StructureInfo = structure("VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM", 24, Some(1000497000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCoreBuiltins", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM: StructureInfo = structure("VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM", 32, Some(1000497001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCoreMask", 16, Number(U64), Value),
    field("shaderCoreCount", 24, Number(U32), Value),
    field("shaderWarpsPerCore", 28, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderCoreProperties2AMD: StructureInfo = structure("VkPhysicalDeviceShaderCoreProperties2AMD", 24, Some(1000227000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderCoreFeatures", 16, Flags(4, e::VkShaderCorePropertiesFlagBitsAMD), Value),
    field("activeComputeUnitCount", 20, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderCorePropertiesAMD: StructureInfo = structure("VkPhysicalDeviceShaderCorePropertiesAMD", 72, Some(1000185000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderEngineCount", 16, Number(U32), Value),
    field("shaderArraysPerEngineCount", 20, Number(U32), Value),
    field("computeUnitsPerShaderArray", 24, Number(U32), Value),
    field("simdPerComputeUnit", 28, Number(U32), Value),
    field("wavefrontsPerSimd", 32, Number(U32), Value),
    field("wavefrontSize", 36, Number(U32), Value),
    field("sgprsPerSimd", 40, Number(U32), Value),
    field("minSgprAllocation", 44, Number(U32), Value),
    field("maxSgprAllocation", 48, Number(U32), Value),
    field("sgprAllocationGranularity", 52, Number(U32), Value),
    field("vgprsPerSimd", 56, Number(U32), Value),
    field("minVgprAllocation", 60, Number(U32), Value),
    field("maxVgprAllocation", 64, Number(U32), Value),
    field("vgprAllocationGranularity", 68, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderCorePropertiesARM: StructureInfo = structure("VkPhysicalDeviceShaderCorePropertiesARM", 32, Some(1000415000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pixelRate", 16, Number(U32), Value),
    field("texelRate", 20, Number(U32), Value),
    field("fmaRate", 24, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures: StructureInfo = structure("VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures", 24, Some(1000276000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderDemoteToHelperInvocation", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderDrawParametersFeatures: StructureInfo = structure("VkPhysicalDeviceShaderDrawParametersFeatures", 24, Some(1000063000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderDrawParameters", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: StructureInfo = structure("VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD", 24, Some(1000321000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderEarlyAndLateFragmentTests", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderEnqueueFeaturesAMDX: StructureInfo = structure("VkPhysicalDeviceShaderEnqueueFeaturesAMDX", 24, Some(1000134000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderEnqueue", 16, Number(Bool), Value),
    field("shaderMeshEnqueue", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderExpectAssumeFeatures: StructureInfo = structure("VkPhysicalDeviceShaderExpectAssumeFeatures", 24, Some(1000544000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderExpectAssume", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderFloat16Int8Features: StructureInfo = structure("VkPhysicalDeviceShaderFloat16Int8Features", 24, Some(1000082000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFloat16", 16, Number(Bool), Value),
    field("shaderInt8", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderFloat8FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderFloat8FeaturesEXT", 24, Some(1000567000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFloat8", 16, Number(Bool), Value),
    field("shaderFloat8CooperativeMatrix", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderFloatControls2Features: StructureInfo = structure("VkPhysicalDeviceShaderFloatControls2Features", 24, Some(1000528000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFloatControls2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderFmaFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderFmaFeaturesKHR", 32, Some(1000579000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFmaFloat16", 16, Number(Bool), Value),
    field("shaderFmaFloat32", 20, Number(Bool), Value),
    field("shaderFmaFloat64", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT", 24, Some(1000234000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderImageInt64Atomics", 16, Number(Bool), Value),
    field("sparseImageInt64Atomics", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderImageFootprintFeaturesNV: StructureInfo = structure("VkPhysicalDeviceShaderImageFootprintFeaturesNV", 24, Some(1000204000), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageFootprint", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderInstrumentationFeaturesARM: StructureInfo = structure("VkPhysicalDeviceShaderInstrumentationFeaturesARM", 24, Some(1000607000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderInstrumentation", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderIntegerDotProductFeatures: StructureInfo = structure("VkPhysicalDeviceShaderIntegerDotProductFeatures", 24, Some(1000280000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderIntegerDotProduct", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderIntegerDotProductProperties: StructureInfo = structure("VkPhysicalDeviceShaderIntegerDotProductProperties", 136, Some(1000280001), &[
    field("pNext", 8, Number(U8), Chain),
    field("integerDotProduct8BitUnsignedAccelerated", 16, Number(Bool), Value),
    field("integerDotProduct8BitSignedAccelerated", 20, Number(Bool), Value),
    field("integerDotProduct8BitMixedSignednessAccelerated", 24, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedUnsignedAccelerated", 28, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedSignedAccelerated", 32, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedMixedSignednessAccelerated", 36, Number(Bool), Value),
    field("integerDotProduct16BitUnsignedAccelerated", 40, Number(Bool), Value),
    field("integerDotProduct16BitSignedAccelerated", 44, Number(Bool), Value),
    field("integerDotProduct16BitMixedSignednessAccelerated", 48, Number(Bool), Value),
    field("integerDotProduct32BitUnsignedAccelerated", 52, Number(Bool), Value),
    field("integerDotProduct32BitSignedAccelerated", 56, Number(Bool), Value),
    field("integerDotProduct32BitMixedSignednessAccelerated", 60, Number(Bool), Value),
    field("integerDotProduct64BitUnsignedAccelerated", 64, Number(Bool), Value),
    field("integerDotProduct64BitSignedAccelerated", 68, Number(Bool), Value),
    field("integerDotProduct64BitMixedSignednessAccelerated", 72, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitUnsignedAccelerated", 76, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitSignedAccelerated", 80, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated", 84, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated", 88, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated", 92, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated", 96, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitUnsignedAccelerated", 100, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitSignedAccelerated", 104, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated", 108, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitUnsignedAccelerated", 112, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitSignedAccelerated", 116, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated", 120, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitUnsignedAccelerated", 124, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitSignedAccelerated", 128, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated", 132, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: StructureInfo = structure("VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL", 24, Some(1000209000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderIntegerFunctions2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderLongVectorFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderLongVectorFeaturesEXT", 24, Some(1000635000), &[
    field("pNext", 8, Number(U8), Chain),
    field("longVector", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderLongVectorPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceShaderLongVectorPropertiesEXT", 24, Some(1000635001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxVectorComponents", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR", 24, Some(1000434000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderMaximalReconvergence", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE: StructureInfo = structure("VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE", 32, Some(1000673000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderMixedFloatDotProductFloat16AccFloat32", 16, Number(Bool), Value),
    field("shaderMixedFloatDotProductFloat16AccFloat16", 20, Number(Bool), Value),
    field("shaderMixedFloatDotProductBFloat16Acc", 24, Number(Bool), Value),
    field("shaderMixedFloatDotProductFloat8AccFloat32", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT", 24, Some(1000462000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderModuleIdentifier", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM", 24, Some(1000304000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderMultipleWaitQueues", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM", 24, Some(1000304001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxShaderWaitQueues", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT", 32, Some(1000672000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderFloat4", 16, Number(Bool), Value),
    field("shaderFloat6", 20, Number(Bool), Value),
    field("shaderFloat8UnsignedE8M0", 24, Number(Bool), Value),
    field("shaderMXInt8", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderObjectFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderObjectFeaturesEXT", 24, Some(1000482000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderObject", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderObjectPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceShaderObjectPropertiesEXT", 40, Some(1000482001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderBinaryUUID", 16, Number(U8), Inline(16, Fixed(16))),
    field("shaderBinaryVersion", 32, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderQuadControlFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderQuadControlFeaturesKHR", 24, Some(1000235000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderQuadControl", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR", 24, Some(1000558000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderRelaxedExtendedInstruction", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT", 24, Some(1000564000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderReplicatedComposites", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSMBuiltinsFeaturesNV: StructureInfo = structure("VkPhysicalDeviceShaderSMBuiltinsFeaturesNV", 24, Some(1000154000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSMBuiltins", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSMBuiltinsPropertiesNV: StructureInfo = structure("VkPhysicalDeviceShaderSMBuiltinsPropertiesNV", 24, Some(1000154001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSMCount", 16, Number(U32), Value),
    field("shaderWarpsPerSM", 20, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderSplitBarrierFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderSplitBarrierFeaturesEXT", 24, Some(1000305000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSplitBarrier", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSplitBarrierPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceShaderSplitBarrierPropertiesEXT", 24, Some(1000305001), &[
    field("pNext", 8, Number(U8), Chain),
    field("splitBarrierReservedSharedMemory", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures: StructureInfo = structure("VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures", 24, Some(1000175000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSubgroupExtendedTypes", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT", 24, Some(1000662000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSubgroupPartitioned", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSubgroupRotateFeatures: StructureInfo = structure("VkPhysicalDeviceShaderSubgroupRotateFeatures", 24, Some(1000416000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSubgroupRotate", 16, Number(Bool), Value),
    field("shaderSubgroupRotateClustered", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR", 24, Some(1000323000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderSubgroupUniformControlFlow", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderTerminateInvocationFeatures: StructureInfo = structure("VkPhysicalDeviceShaderTerminateInvocationFeatures", 24, Some(1000215000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderTerminateInvocation", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderTileImageFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderTileImageFeaturesEXT", 32, Some(1000395000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderTileImageColorReadAccess", 16, Number(Bool), Value),
    field("shaderTileImageDepthReadAccess", 20, Number(Bool), Value),
    field("shaderTileImageStencilReadAccess", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderTileImagePropertiesEXT: StructureInfo = structure("VkPhysicalDeviceShaderTileImagePropertiesEXT", 32, Some(1000395001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderTileImageCoherentReadAccelerated", 16, Number(Bool), Value),
    field("shaderTileImageReadSampleFromPixelRateInvocation", 20, Number(Bool), Value),
    field("shaderTileImageReadFromHelperInvocation", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT", 24, Some(1000642000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderUniformBufferUnsizedArray", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShaderUntypedPointersFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceShaderUntypedPointersFeaturesKHR", 24, Some(1000387000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderUntypedPointers", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShadingRateImageFeaturesNV: StructureInfo = structure("VkPhysicalDeviceShadingRateImageFeaturesNV", 24, Some(1000164001), &[
    field("pNext", 8, Number(U8), Chain),
    field("shadingRateImage", 16, Number(Bool), Value),
    field("shadingRateCoarseSampleOrder", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceShadingRateImagePropertiesNV: StructureInfo = structure("VkPhysicalDeviceShadingRateImagePropertiesNV", 32, Some(1000164002), &[
    field("pNext", 8, Number(U8), Chain),
    field("shadingRateTexelSize", 16, Structure(&VkExtent2D), Value),
    field("shadingRatePaletteSize", 24, Number(U32), Value),
    field("shadingRateMaxCoarseSamples", 28, Number(U32), Value),
]);
pub static VkPhysicalDeviceSparseImageFormatInfo2: StructureInfo = structure("VkPhysicalDeviceSparseImageFormatInfo2", 40, Some(1000059008), &[
    field("pNext", 8, Number(U8), Chain),
    field("format", 16, Enum(e::VkFormat), Value),
    field("type", 20, Enum(e::VkImageType), Value),
    field("samples", 24, Flags(4, e::VkSampleCountFlagBits), Value),
    field("usage", 28, Flags(4, e::VkImageUsageFlagBits), Value),
    field("tiling", 32, Enum(e::VkImageTiling), Value),
]);
pub static VkPhysicalDeviceSparseProperties: StructureInfo = structure("VkPhysicalDeviceSparseProperties", 20, None, &[
    field("residencyStandard2DBlockShape", 0, Number(Bool), Value),
    field("residencyStandard2DMultisampleBlockShape", 4, Number(Bool), Value),
    field("residencyStandard3DBlockShape", 8, Number(Bool), Value),
    field("residencyAlignedMipSize", 12, Number(Bool), Value),
    field("residencyNonResidentStrict", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSubgroupProperties: StructureInfo = structure("VkPhysicalDeviceSubgroupProperties", 32, Some(1000094000), &[
    field("pNext", 8, Number(U8), Chain),
    field("subgroupSize", 16, Number(U32), Value),
    field("supportedStages", 20, Flags(4, e::VkShaderStageFlagBits), Value),
    field("supportedOperations", 24, Flags(4, e::VkSubgroupFeatureFlagBits), Value),
    field("quadOperationsInAllStages", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSubgroupSizeControlFeatures: StructureInfo = structure("VkPhysicalDeviceSubgroupSizeControlFeatures", 24, Some(1000225002), &[
    field("pNext", 8, Number(U8), Chain),
    field("subgroupSizeControl", 16, Number(Bool), Value),
    field("computeFullSubgroups", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSubgroupSizeControlProperties: StructureInfo = structure("VkPhysicalDeviceSubgroupSizeControlProperties", 32, Some(1000225000), &[
    field("pNext", 8, Number(U8), Chain),
    field("minSubgroupSize", 16, Number(U32), Value),
    field("maxSubgroupSize", 20, Number(U32), Value),
    field("maxComputeWorkgroupSubgroups", 24, Number(U32), Value),
    field("requiredSubgroupSizeStages", 28, Flags(4, e::VkShaderStageFlagBits), Value),
]);
pub static VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT", 24, Some(1000458000), &[
    field("pNext", 8, Number(U8), Chain),
    field("subpassMergeFeedback", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSubpassShadingFeaturesHUAWEI: StructureInfo = structure("VkPhysicalDeviceSubpassShadingFeaturesHUAWEI", 24, Some(1000369001), &[
    field("pNext", 8, Number(U8), Chain),
    field("subpassShading", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSurfaceInfo2KHR: StructureInfo = structure("VkPhysicalDeviceSurfaceInfo2KHR", 24, Some(1000119000), &[
    field("pNext", 8, Number(U8), Chain),
    field("surface", 16, Handle(1000000000, Ignorable), Value),
]);
pub static VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR", 24, Some(1000275000), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainMaintenance1", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceSynchronization2Features: StructureInfo = structure("VkPhysicalDeviceSynchronization2Features", 24, Some(1000314007), &[
    field("pNext", 8, Number(U8), Chain),
    field("synchronization2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTensorFeaturesARM: StructureInfo = structure("VkPhysicalDeviceTensorFeaturesARM", 40, Some(1000460009), &[
    field("pNext", 8, Number(U8), Chain),
    field("tensorNonPacked", 16, Number(Bool), Value),
    field("shaderTensorAccess", 20, Number(Bool), Value),
    field("shaderStorageTensorArrayDynamicIndexing", 24, Number(Bool), Value),
    field("shaderStorageTensorArrayNonUniformIndexing", 28, Number(Bool), Value),
    field("descriptorBindingStorageTensorUpdateAfterBind", 32, Number(Bool), Value),
    field("tensors", 36, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT", 24, Some(1000281000), &[
    field("pNext", 8, Number(U8), Chain),
    field("texelBufferAlignment", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTexelBufferAlignmentProperties: StructureInfo = structure("VkPhysicalDeviceTexelBufferAlignmentProperties", 48, Some(1000281001), &[
    field("pNext", 8, Number(U8), Chain),
    field("storageTexelBufferOffsetAlignmentBytes", 16, Number(U64), Value),
    field("storageTexelBufferOffsetSingleTexelAlignment", 24, Number(Bool), Value),
    field("uniformTexelBufferOffsetAlignmentBytes", 32, Number(U64), Value),
    field("uniformTexelBufferOffsetSingleTexelAlignment", 40, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT", 24, Some(1000288000), &[
    field("pNext", 8, Number(U8), Chain),
    field("textureCompressionASTC_3D", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTextureCompressionASTCHDRFeatures: StructureInfo = structure("VkPhysicalDeviceTextureCompressionASTCHDRFeatures", 24, Some(1000066000), &[
    field("pNext", 8, Number(U8), Chain),
    field("textureCompressionASTC_HDR", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceThrottleHintFeaturesSEC: StructureInfo = structure("VkPhysicalDeviceThrottleHintFeaturesSEC", 24, Some(1000674000), &[
    field("pNext", 8, Number(U8), Chain),
    field("throttleHint", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTileMemoryHeapFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceTileMemoryHeapFeaturesQCOM", 24, Some(1000547000), &[
    field("pNext", 8, Number(U8), Chain),
    field("tileMemoryHeap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTileMemoryHeapPropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceTileMemoryHeapPropertiesQCOM", 24, Some(1000547001), &[
    field("pNext", 8, Number(U8), Chain),
    field("queueSubmitBoundary", 16, Number(Bool), Value),
    field("tileBufferTransfers", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTilePropertiesFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceTilePropertiesFeaturesQCOM", 24, Some(1000484000), &[
    field("pNext", 8, Number(U8), Chain),
    field("tileProperties", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTileShadingFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceTileShadingFeaturesQCOM", 72, Some(1000309000), &[
    field("pNext", 8, Number(U8), Chain),
    field("tileShading", 16, Number(Bool), Value),
    field("tileShadingFragmentStage", 20, Number(Bool), Value),
    field("tileShadingColorAttachments", 24, Number(Bool), Value),
    field("tileShadingDepthAttachments", 28, Number(Bool), Value),
    field("tileShadingStencilAttachments", 32, Number(Bool), Value),
    field("tileShadingInputAttachments", 36, Number(Bool), Value),
    field("tileShadingSampledAttachments", 40, Number(Bool), Value),
    field("tileShadingPerTileDraw", 44, Number(Bool), Value),
    field("tileShadingPerTileDispatch", 48, Number(Bool), Value),
    field("tileShadingDispatchTile", 52, Number(Bool), Value),
    field("tileShadingApron", 56, Number(Bool), Value),
    field("tileShadingAnisotropicApron", 60, Number(Bool), Value),
    field("tileShadingAtomicOps", 64, Number(Bool), Value),
    field("tileShadingImageProcessing", 68, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTileShadingPropertiesQCOM: StructureInfo = structure("VkPhysicalDeviceTileShadingPropertiesQCOM", 40, Some(1000309001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxApronSize", 16, Number(U32), Value),
    field("preferNonCoherent", 20, Number(Bool), Value),
    field("tileGranularity", 24, Structure(&VkExtent2D), Value),
    field("maxTileShadingRate", 32, Structure(&VkExtent2D), Value),
]);
pub static VkPhysicalDeviceTimelineSemaphoreFeatures: StructureInfo = structure("VkPhysicalDeviceTimelineSemaphoreFeatures", 24, Some(1000207000), &[
    field("pNext", 8, Number(U8), Chain),
    field("timelineSemaphore", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTimelineSemaphoreProperties: StructureInfo = structure("VkPhysicalDeviceTimelineSemaphoreProperties", 24, Some(1000207001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxTimelineSemaphoreValueDifference", 16, Number(U64), Value),
]);
pub static VkPhysicalDeviceToolProperties: StructureInfo = structure("VkPhysicalDeviceToolProperties", 1048, Some(1000245000), &[
    field("pNext", 8, Number(U8), Chain),
    field("name", 16, Number(U8), InlineText(256)),
    field("version", 272, Number(U8), InlineText(256)),
    field("purposes", 528, Flags(4, e::VkToolPurposeFlagBits), Value),
    field("description", 532, Number(U8), InlineText(256)),
    field("layer", 788, Number(U8), InlineText(256)),
]);
pub static VkPhysicalDeviceTransformFeedbackFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceTransformFeedbackFeaturesEXT", 24, Some(1000028000), &[
    field("pNext", 8, Number(U8), Chain),
    field("transformFeedback", 16, Number(Bool), Value),
    field("geometryStreams", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceTransformFeedbackPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceTransformFeedbackPropertiesEXT", 64, Some(1000028001), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxTransformFeedbackStreams", 16, Number(U32), Value),
    field("maxTransformFeedbackBuffers", 20, Number(U32), Value),
    field("maxTransformFeedbackBufferSize", 24, Number(U64), Value),
    field("maxTransformFeedbackStreamDataSize", 32, Number(U32), Value),
    field("maxTransformFeedbackBufferDataSize", 36, Number(U32), Value),
    field("maxTransformFeedbackBufferDataStride", 40, Number(U32), Value),
    field("transformFeedbackQueries", 44, Number(Bool), Value),
    field("transformFeedbackStreamsLinesTriangles", 48, Number(Bool), Value),
    field("transformFeedbackRasterizationStreamSelect", 52, Number(Bool), Value),
    field("transformFeedbackDraw", 56, Number(Bool), Value),
]);
pub static VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR", 24, Some(1000527000), &[
    field("pNext", 8, Number(U8), Chain),
    field("unifiedImageLayouts", 16, Number(Bool), Value),
    field("unifiedImageLayoutsVideo", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceUniformBufferStandardLayoutFeatures: StructureInfo = structure("VkPhysicalDeviceUniformBufferStandardLayoutFeatures", 24, Some(1000253000), &[
    field("pNext", 8, Number(U8), Chain),
    field("uniformBufferStandardLayout", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVariablePointersFeatures: StructureInfo = structure("VkPhysicalDeviceVariablePointersFeatures", 24, Some(1000120000), &[
    field("pNext", 8, Number(U8), Chain),
    field("variablePointersStorageBuffer", 16, Number(Bool), Value),
    field("variablePointers", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVertexAttributeDivisorFeatures: StructureInfo = structure("VkPhysicalDeviceVertexAttributeDivisorFeatures", 24, Some(1000190002), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexAttributeInstanceRateDivisor", 16, Number(Bool), Value),
    field("vertexAttributeInstanceRateZeroDivisor", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVertexAttributeDivisorProperties: StructureInfo = structure("VkPhysicalDeviceVertexAttributeDivisorProperties", 24, Some(1000525000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxVertexAttribDivisor", 16, Number(U32), Value),
    field("supportsNonZeroFirstInstance", 20, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT: StructureInfo = structure("VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT", 24, Some(1000190000), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxVertexAttribDivisor", 16, Number(U32), Value),
]);
pub static VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT", 24, Some(1000608000), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexAttributeRobustness", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT", 24, Some(1000352000), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexInputDynamicState", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoDecodeVP9FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoDecodeVP9FeaturesKHR", 24, Some(1000514000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoDecodeVP9", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoEncodeAV1FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoEncodeAV1FeaturesKHR", 24, Some(1000513004), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoEncodeAV1", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR", 24, Some(1000598000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoEncodeFeedback2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR", 24, Some(1000552004), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoEncodeIntraRefresh", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR", 24, Some(1000553009), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoEncodeQuantizationMap", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE: StructureInfo = structure("VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE", 24, Some(1000390000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoEncodeRgbConversion", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoMaintenance1FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoMaintenance1FeaturesKHR", 24, Some(1000515000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoMaintenance1", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVideoMaintenance2FeaturesKHR: StructureInfo = structure("VkPhysicalDeviceVideoMaintenance2FeaturesKHR", 24, Some(1000586000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoMaintenance2", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkan11Features: StructureInfo = structure("VkPhysicalDeviceVulkan11Features", 64, Some(49), &[
    field("pNext", 8, Number(U8), Chain),
    field("storageBuffer16BitAccess", 16, Number(Bool), Value),
    field("uniformAndStorageBuffer16BitAccess", 20, Number(Bool), Value),
    field("storagePushConstant16", 24, Number(Bool), Value),
    field("storageInputOutput16", 28, Number(Bool), Value),
    field("multiview", 32, Number(Bool), Value),
    field("multiviewGeometryShader", 36, Number(Bool), Value),
    field("multiviewTessellationShader", 40, Number(Bool), Value),
    field("variablePointersStorageBuffer", 44, Number(Bool), Value),
    field("variablePointers", 48, Number(Bool), Value),
    field("protectedMemory", 52, Number(Bool), Value),
    field("samplerYcbcrConversion", 56, Number(Bool), Value),
    field("shaderDrawParameters", 60, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkan11Properties: StructureInfo = structure("VkPhysicalDeviceVulkan11Properties", 112, Some(50), &[
    field("pNext", 8, Number(U8), Chain),
    field("deviceUUID", 16, Number(U8), Inline(16, Fixed(16))),
    field("driverUUID", 32, Number(U8), Inline(16, Fixed(16))),
    field("deviceLUID", 48, Number(U8), Inline(8, Fixed(8))),
    field("deviceNodeMask", 56, Number(U32), Value),
    field("deviceLUIDValid", 60, Number(Bool), Value),
    field("subgroupSize", 64, Number(U32), Value),
    field("subgroupSupportedStages", 68, Flags(4, e::VkShaderStageFlagBits), Value),
    field("subgroupSupportedOperations", 72, Flags(4, e::VkSubgroupFeatureFlagBits), Value),
    field("subgroupQuadOperationsInAllStages", 76, Number(Bool), Value),
    field("pointClippingBehavior", 80, Enum(e::VkPointClippingBehavior), Value),
    field("maxMultiviewViewCount", 84, Number(U32), Value),
    field("maxMultiviewInstanceIndex", 88, Number(U32), Value),
    field("protectedNoFault", 92, Number(Bool), Value),
    field("maxPerSetDescriptors", 96, Number(U32), Value),
    field("maxMemoryAllocationSize", 104, Number(U64), Value),
]);
pub static VkPhysicalDeviceVulkan12Features: StructureInfo = structure("VkPhysicalDeviceVulkan12Features", 208, Some(51), &[
    field("pNext", 8, Number(U8), Chain),
    field("samplerMirrorClampToEdge", 16, Number(Bool), Value),
    field("drawIndirectCount", 20, Number(Bool), Value),
    field("storageBuffer8BitAccess", 24, Number(Bool), Value),
    field("uniformAndStorageBuffer8BitAccess", 28, Number(Bool), Value),
    field("storagePushConstant8", 32, Number(Bool), Value),
    field("shaderBufferInt64Atomics", 36, Number(Bool), Value),
    field("shaderSharedInt64Atomics", 40, Number(Bool), Value),
    field("shaderFloat16", 44, Number(Bool), Value),
    field("shaderInt8", 48, Number(Bool), Value),
    field("descriptorIndexing", 52, Number(Bool), Value),
    field("shaderInputAttachmentArrayDynamicIndexing", 56, Number(Bool), Value),
    field("shaderUniformTexelBufferArrayDynamicIndexing", 60, Number(Bool), Value),
    field("shaderStorageTexelBufferArrayDynamicIndexing", 64, Number(Bool), Value),
    field("shaderUniformBufferArrayNonUniformIndexing", 68, Number(Bool), Value),
    field("shaderSampledImageArrayNonUniformIndexing", 72, Number(Bool), Value),
    field("shaderStorageBufferArrayNonUniformIndexing", 76, Number(Bool), Value),
    field("shaderStorageImageArrayNonUniformIndexing", 80, Number(Bool), Value),
    field("shaderInputAttachmentArrayNonUniformIndexing", 84, Number(Bool), Value),
    field("shaderUniformTexelBufferArrayNonUniformIndexing", 88, Number(Bool), Value),
    field("shaderStorageTexelBufferArrayNonUniformIndexing", 92, Number(Bool), Value),
    field("descriptorBindingUniformBufferUpdateAfterBind", 96, Number(Bool), Value),
    field("descriptorBindingSampledImageUpdateAfterBind", 100, Number(Bool), Value),
    field("descriptorBindingStorageImageUpdateAfterBind", 104, Number(Bool), Value),
    field("descriptorBindingStorageBufferUpdateAfterBind", 108, Number(Bool), Value),
    field("descriptorBindingUniformTexelBufferUpdateAfterBind", 112, Number(Bool), Value),
    field("descriptorBindingStorageTexelBufferUpdateAfterBind", 116, Number(Bool), Value),
    field("descriptorBindingUpdateUnusedWhilePending", 120, Number(Bool), Value),
    field("descriptorBindingPartiallyBound", 124, Number(Bool), Value),
    field("descriptorBindingVariableDescriptorCount", 128, Number(Bool), Value),
    field("runtimeDescriptorArray", 132, Number(Bool), Value),
    field("samplerFilterMinmax", 136, Number(Bool), Value),
    field("scalarBlockLayout", 140, Number(Bool), Value),
    field("imagelessFramebuffer", 144, Number(Bool), Value),
    field("uniformBufferStandardLayout", 148, Number(Bool), Value),
    field("shaderSubgroupExtendedTypes", 152, Number(Bool), Value),
    field("separateDepthStencilLayouts", 156, Number(Bool), Value),
    field("hostQueryReset", 160, Number(Bool), Value),
    field("timelineSemaphore", 164, Number(Bool), Value),
    field("bufferDeviceAddress", 168, Number(Bool), Value),
    field("bufferDeviceAddressCaptureReplay", 172, Number(Bool), Value),
    field("bufferDeviceAddressMultiDevice", 176, Number(Bool), Value),
    field("vulkanMemoryModel", 180, Number(Bool), Value),
    field("vulkanMemoryModelDeviceScope", 184, Number(Bool), Value),
    field("vulkanMemoryModelAvailabilityVisibilityChains", 188, Number(Bool), Value),
    field("shaderOutputViewportIndex", 192, Number(Bool), Value),
    field("shaderOutputLayer", 196, Number(Bool), Value),
    field("subgroupBroadcastDynamicId", 200, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkan12Properties: StructureInfo = structure("VkPhysicalDeviceVulkan12Properties", 736, Some(52), &[
    field("pNext", 8, Number(U8), Chain),
    field("driverID", 16, Enum(e::VkDriverId), Value),
    field("driverName", 20, Number(U8), InlineText(256)),
    field("driverInfo", 276, Number(U8), InlineText(256)),
    field("conformanceVersion", 532, Structure(&VkConformanceVersion), Value),
    field("denormBehaviorIndependence", 536, Enum(e::VkShaderFloatControlsIndependence), Value),
    field("roundingModeIndependence", 540, Enum(e::VkShaderFloatControlsIndependence), Value),
    field("shaderSignedZeroInfNanPreserveFloat16", 544, Number(Bool), Value),
    field("shaderSignedZeroInfNanPreserveFloat32", 548, Number(Bool), Value),
    field("shaderSignedZeroInfNanPreserveFloat64", 552, Number(Bool), Value),
    field("shaderDenormPreserveFloat16", 556, Number(Bool), Value),
    field("shaderDenormPreserveFloat32", 560, Number(Bool), Value),
    field("shaderDenormPreserveFloat64", 564, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat16", 568, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat32", 572, Number(Bool), Value),
    field("shaderDenormFlushToZeroFloat64", 576, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat16", 580, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat32", 584, Number(Bool), Value),
    field("shaderRoundingModeRTEFloat64", 588, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat16", 592, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat32", 596, Number(Bool), Value),
    field("shaderRoundingModeRTZFloat64", 600, Number(Bool), Value),
    field("maxUpdateAfterBindDescriptorsInAllPools", 604, Number(U32), Value),
    field("shaderUniformBufferArrayNonUniformIndexingNative", 608, Number(Bool), Value),
    field("shaderSampledImageArrayNonUniformIndexingNative", 612, Number(Bool), Value),
    field("shaderStorageBufferArrayNonUniformIndexingNative", 616, Number(Bool), Value),
    field("shaderStorageImageArrayNonUniformIndexingNative", 620, Number(Bool), Value),
    field("shaderInputAttachmentArrayNonUniformIndexingNative", 624, Number(Bool), Value),
    field("robustBufferAccessUpdateAfterBind", 628, Number(Bool), Value),
    field("quadDivergentImplicitLod", 632, Number(Bool), Value),
    field("maxPerStageDescriptorUpdateAfterBindSamplers", 636, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindUniformBuffers", 640, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindStorageBuffers", 644, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindSampledImages", 648, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindStorageImages", 652, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindInputAttachments", 656, Number(U32), Value),
    field("maxPerStageUpdateAfterBindResources", 660, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindSamplers", 664, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindUniformBuffers", 668, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindUniformBuffersDynamic", 672, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageBuffers", 676, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageBuffersDynamic", 680, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindSampledImages", 684, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindStorageImages", 688, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindInputAttachments", 692, Number(U32), Value),
    field("supportedDepthResolveModes", 696, Flags(4, e::VkResolveModeFlagBits), Value),
    field("supportedStencilResolveModes", 700, Flags(4, e::VkResolveModeFlagBits), Value),
    field("independentResolveNone", 704, Number(Bool), Value),
    field("independentResolve", 708, Number(Bool), Value),
    field("filterMinmaxSingleComponentFormats", 712, Number(Bool), Value),
    field("filterMinmaxImageComponentMapping", 716, Number(Bool), Value),
    field("maxTimelineSemaphoreValueDifference", 720, Number(U64), Value),
    field("framebufferIntegerColorSampleCounts", 728, Flags(4, e::VkSampleCountFlagBits), Value),
]);
pub static VkPhysicalDeviceVulkan13Features: StructureInfo = structure("VkPhysicalDeviceVulkan13Features", 80, Some(53), &[
    field("pNext", 8, Number(U8), Chain),
    field("robustImageAccess", 16, Number(Bool), Value),
    field("inlineUniformBlock", 20, Number(Bool), Value),
    field("descriptorBindingInlineUniformBlockUpdateAfterBind", 24, Number(Bool), Value),
    field("pipelineCreationCacheControl", 28, Number(Bool), Value),
    field("privateData", 32, Number(Bool), Value),
    field("shaderDemoteToHelperInvocation", 36, Number(Bool), Value),
    field("shaderTerminateInvocation", 40, Number(Bool), Value),
    field("subgroupSizeControl", 44, Number(Bool), Value),
    field("computeFullSubgroups", 48, Number(Bool), Value),
    field("synchronization2", 52, Number(Bool), Value),
    field("textureCompressionASTC_HDR", 56, Number(Bool), Value),
    field("shaderZeroInitializeWorkgroupMemory", 60, Number(Bool), Value),
    field("dynamicRendering", 64, Number(Bool), Value),
    field("shaderIntegerDotProduct", 68, Number(Bool), Value),
    field("maintenance4", 72, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkan13Properties: StructureInfo = structure("VkPhysicalDeviceVulkan13Properties", 216, Some(54), &[
    field("pNext", 8, Number(U8), Chain),
    field("minSubgroupSize", 16, Number(U32), Value),
    field("maxSubgroupSize", 20, Number(U32), Value),
    field("maxComputeWorkgroupSubgroups", 24, Number(U32), Value),
    field("requiredSubgroupSizeStages", 28, Flags(4, e::VkShaderStageFlagBits), Value),
    field("maxInlineUniformBlockSize", 32, Number(U32), Value),
    field("maxPerStageDescriptorInlineUniformBlocks", 36, Number(U32), Value),
    field("maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks", 40, Number(U32), Value),
    field("maxDescriptorSetInlineUniformBlocks", 44, Number(U32), Value),
    field("maxDescriptorSetUpdateAfterBindInlineUniformBlocks", 48, Number(U32), Value),
    field("maxInlineUniformTotalSize", 52, Number(U32), Value),
    field("integerDotProduct8BitUnsignedAccelerated", 56, Number(Bool), Value),
    field("integerDotProduct8BitSignedAccelerated", 60, Number(Bool), Value),
    field("integerDotProduct8BitMixedSignednessAccelerated", 64, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedUnsignedAccelerated", 68, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedSignedAccelerated", 72, Number(Bool), Value),
    field("integerDotProduct4x8BitPackedMixedSignednessAccelerated", 76, Number(Bool), Value),
    field("integerDotProduct16BitUnsignedAccelerated", 80, Number(Bool), Value),
    field("integerDotProduct16BitSignedAccelerated", 84, Number(Bool), Value),
    field("integerDotProduct16BitMixedSignednessAccelerated", 88, Number(Bool), Value),
    field("integerDotProduct32BitUnsignedAccelerated", 92, Number(Bool), Value),
    field("integerDotProduct32BitSignedAccelerated", 96, Number(Bool), Value),
    field("integerDotProduct32BitMixedSignednessAccelerated", 100, Number(Bool), Value),
    field("integerDotProduct64BitUnsignedAccelerated", 104, Number(Bool), Value),
    field("integerDotProduct64BitSignedAccelerated", 108, Number(Bool), Value),
    field("integerDotProduct64BitMixedSignednessAccelerated", 112, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitUnsignedAccelerated", 116, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitSignedAccelerated", 120, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated", 124, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated", 128, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated", 132, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated", 136, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitUnsignedAccelerated", 140, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitSignedAccelerated", 144, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated", 148, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitUnsignedAccelerated", 152, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitSignedAccelerated", 156, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated", 160, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitUnsignedAccelerated", 164, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitSignedAccelerated", 168, Number(Bool), Value),
    field("integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated", 172, Number(Bool), Value),
    field("storageTexelBufferOffsetAlignmentBytes", 176, Number(U64), Value),
    field("storageTexelBufferOffsetSingleTexelAlignment", 184, Number(Bool), Value),
    field("uniformTexelBufferOffsetAlignmentBytes", 192, Number(U64), Value),
    field("uniformTexelBufferOffsetSingleTexelAlignment", 200, Number(Bool), Value),
    field("maxBufferSize", 208, Number(U64), Value),
]);
pub static VkPhysicalDeviceVulkan14Features: StructureInfo = structure("VkPhysicalDeviceVulkan14Features", 104, Some(55), &[
    field("pNext", 8, Number(U8), Chain),
    field("globalPriorityQuery", 16, Number(Bool), Value),
    field("shaderSubgroupRotate", 20, Number(Bool), Value),
    field("shaderSubgroupRotateClustered", 24, Number(Bool), Value),
    field("shaderFloatControls2", 28, Number(Bool), Value),
    field("shaderExpectAssume", 32, Number(Bool), Value),
    field("rectangularLines", 36, Number(Bool), Value),
    field("bresenhamLines", 40, Number(Bool), Value),
    field("smoothLines", 44, Number(Bool), Value),
    field("stippledRectangularLines", 48, Number(Bool), Value),
    field("stippledBresenhamLines", 52, Number(Bool), Value),
    field("stippledSmoothLines", 56, Number(Bool), Value),
    field("vertexAttributeInstanceRateDivisor", 60, Number(Bool), Value),
    field("vertexAttributeInstanceRateZeroDivisor", 64, Number(Bool), Value),
    field("indexTypeUint8", 68, Number(Bool), Value),
    field("dynamicRenderingLocalRead", 72, Number(Bool), Value),
    field("maintenance5", 76, Number(Bool), Value),
    field("maintenance6", 80, Number(Bool), Value),
    field("pipelineProtectedAccess", 84, Number(Bool), Value),
    field("pipelineRobustness", 88, Number(Bool), Value),
    field("hostImageCopy", 92, Number(Bool), Value),
    field("pushDescriptor", 96, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkan14Properties: StructureInfo = structure("VkPhysicalDeviceVulkan14Properties", 144, Some(56), &[
    field("pNext", 8, Number(U8), Chain),
    field("lineSubPixelPrecisionBits", 16, Number(U32), Value),
    field("maxVertexAttribDivisor", 20, Number(U32), Value),
    field("supportsNonZeroFirstInstance", 24, Number(Bool), Value),
    field("maxPushDescriptors", 28, Number(U32), Value),
    field("dynamicRenderingLocalReadDepthStencilAttachments", 32, Number(Bool), Value),
    field("dynamicRenderingLocalReadMultisampledAttachments", 36, Number(Bool), Value),
    field("earlyFragmentMultisampleCoverageAfterSampleCounting", 40, Number(Bool), Value),
    field("earlyFragmentSampleMaskTestBeforeSampleCounting", 44, Number(Bool), Value),
    field("depthStencilSwizzleOneSupport", 48, Number(Bool), Value),
    field("polygonModePointSize", 52, Number(Bool), Value),
    field("nonStrictSinglePixelWideLinesUseParallelogram", 56, Number(Bool), Value),
    field("nonStrictWideLinesUseParallelogram", 60, Number(Bool), Value),
    field("blockTexelViewCompatibleMultipleLayers", 64, Number(Bool), Value),
    field("maxCombinedImageSamplerDescriptorCount", 68, Number(U32), Value),
    field("fragmentShadingRateClampCombinerInputs", 72, Number(Bool), Value),
    field("defaultRobustnessStorageBuffers", 76, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessUniformBuffers", 80, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessVertexInputs", 84, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("defaultRobustnessImages", 88, Enum(e::VkPipelineRobustnessImageBehavior), Value),
    field("copySrcLayoutCount", 92, Number(U32), Value),
    field("copyDstLayoutCount", 104, Number(U32), Value),
    field("optimalTilingLayoutUUID", 120, Number(U8), Inline(16, Fixed(16))),
    field("identicalMemoryTypeRequirements", 136, Number(Bool), Value),
]);
pub static VkPhysicalDeviceVulkanMemoryModelFeatures: StructureInfo = structure("VkPhysicalDeviceVulkanMemoryModelFeatures", 32, Some(1000211000), &[
    field("pNext", 8, Number(U8), Chain),
    field("vulkanMemoryModel", 16, Number(Bool), Value),
    field("vulkanMemoryModelDeviceScope", 20, Number(Bool), Value),
    field("vulkanMemoryModelAvailabilityVisibilityChains", 24, Number(Bool), Value),
]);
pub static VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: StructureInfo = structure("VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR", 32, Some(1000336000), &[
    field("pNext", 8, Number(U8), Chain),
    field("workgroupMemoryExplicitLayout", 16, Number(Bool), Value),
    field("workgroupMemoryExplicitLayoutScalarBlockLayout", 20, Number(Bool), Value),
    field("workgroupMemoryExplicitLayout8BitAccess", 24, Number(Bool), Value),
    field("workgroupMemoryExplicitLayout16BitAccess", 28, Number(Bool), Value),
]);
pub static VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT", 24, Some(1000330000), &[
    field("pNext", 8, Number(U8), Chain),
    field("ycbcr2plane444Formats", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceYcbcrDegammaFeaturesQCOM: StructureInfo = structure("VkPhysicalDeviceYcbcrDegammaFeaturesQCOM", 24, Some(1000520000), &[
    field("pNext", 8, Number(U8), Chain),
    field("ycbcrDegamma", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceYcbcrImageArraysFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceYcbcrImageArraysFeaturesEXT", 24, Some(1000252000), &[
    field("pNext", 8, Number(U8), Chain),
    field("ycbcrImageArrays", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT: StructureInfo = structure("VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT", 24, Some(1000620000), &[
    field("pNext", 8, Number(U8), Chain),
    field("zeroInitializeDeviceMemory", 16, Number(Bool), Value),
]);
pub static VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: StructureInfo = structure("VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures", 24, Some(1000325000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shaderZeroInitializeWorkgroupMemory", 16, Number(Bool), Value),
]);
pub static VkPipelineCacheCreateInfo: StructureInfo = structure("VkPipelineCacheCreateInfo", 40, Some(17), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCacheCreateFlagBits), Value),
]);
pub static VkPipelineColorBlendAdvancedStateCreateInfoEXT: StructureInfo = structure("VkPipelineColorBlendAdvancedStateCreateInfoEXT", 32, Some(1000148002), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcPremultiplied", 16, Number(Bool), Value),
    field("dstPremultiplied", 20, Number(Bool), Value),
    field("blendOverlap", 24, Enum(e::VkBlendOverlapEXT), Value),
]);
pub static VkPipelineColorBlendAttachmentState: StructureInfo = structure("VkPipelineColorBlendAttachmentState", 32, None, &[
    field("blendEnable", 0, Number(Bool), Value),
    field("srcColorBlendFactor", 4, Enum(e::VkBlendFactor), Value),
    field("dstColorBlendFactor", 8, Enum(e::VkBlendFactor), Value),
    field("colorBlendOp", 12, Enum(e::VkBlendOp), Value),
    field("srcAlphaBlendFactor", 16, Enum(e::VkBlendFactor), Value),
    field("dstAlphaBlendFactor", 20, Enum(e::VkBlendFactor), Value),
    field("alphaBlendOp", 24, Enum(e::VkBlendOp), Value),
    field("colorWriteMask", 28, Flags(4, e::VkColorComponentFlagBits), Value),
]);
pub static VkPipelineColorBlendStateCreateInfo: StructureInfo = structure("VkPipelineColorBlendStateCreateInfo", 56, Some(26), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineColorBlendStateCreateFlagBits), Value),
    field("logicOpEnable", 20, Number(Bool), Value),
    field("logicOp", 24, Enum(e::VkLogicOp), Value),
    field("attachmentCount", 28, Number(U32), Value),
    field("blendConstants", 40, Number(F32), Inline(4, Fixed(4))),
    field("pAttachments", 32, Structure(&VkPipelineColorBlendAttachmentState), Pointer(Count32(28))).optional(),
]);
pub static VkPipelineColorWriteCreateInfoEXT: StructureInfo = structure("VkPipelineColorWriteCreateInfoEXT", 32, Some(1000381001), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentCount", 16, Number(U32), Value),
    field("pColorWriteEnables", 24, Number(Bool), Pointer(Count32(16))),
]);
pub static VkPipelineCompilerControlCreateInfoAMD: StructureInfo = structure("VkPipelineCompilerControlCreateInfoAMD", 24, Some(1000183000), &[
    field("pNext", 8, Number(U8), Chain),
    field("compilerControlFlags", 16, Flags(4, e::VkPipelineCompilerControlFlagBitsAMD), Value),
]);
pub static VkPipelineCoverageModulationStateCreateInfoNV: StructureInfo = structure("VkPipelineCoverageModulationStateCreateInfoNV", 40, Some(1000152000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCoverageModulationStateCreateFlagsNV), Value),
    field("coverageModulationMode", 20, Enum(e::VkCoverageModulationModeNV), Value),
    field("coverageModulationTableEnable", 24, Number(Bool), Value),
    field("coverageModulationTableCount", 28, Number(U32), Value),
    field("pCoverageModulationTable", 32, Number(F32), Pointer(Count32(28))).optional(),
]);
pub static VkPipelineCoverageReductionStateCreateInfoNV: StructureInfo = structure("VkPipelineCoverageReductionStateCreateInfoNV", 24, Some(1000250001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCoverageReductionStateCreateFlagsNV), Value),
    field("coverageReductionMode", 20, Enum(e::VkCoverageReductionModeNV), Value),
]);
pub static VkPipelineCoverageToColorStateCreateInfoNV: StructureInfo = structure("VkPipelineCoverageToColorStateCreateInfoNV", 32, Some(1000149000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCoverageToColorStateCreateFlagsNV), Value),
    field("coverageToColorEnable", 20, Number(Bool), Value),
    field("coverageToColorLocation", 24, Number(U32), Value),
]);
pub static VkPipelineCreateFlags2CreateInfo: StructureInfo = structure("VkPipelineCreateFlags2CreateInfo", 24, Some(1000470005), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(8, e::VkPipelineCreateFlagBits2), Value),
]);
pub static VkPipelineCreationFeedback: StructureInfo = structure("VkPipelineCreationFeedback", 16, None, &[
    field("flags", 0, Flags(4, e::VkPipelineCreationFeedbackFlagBits), Value),
    field("duration", 8, Number(U64), Value),
]);
pub static VkPipelineCreationFeedbackCreateInfo: StructureInfo = structure("VkPipelineCreationFeedbackCreateInfo", 40, Some(1000192000), &[
    field("pNext", 8, Number(U8), Chain),
    field("pPipelineCreationFeedback", 16, Structure(&VkPipelineCreationFeedback), Space(Fixed(1))),
    field("pipelineStageCreationFeedbackCount", 24, Number(U32), Value),
    field("pPipelineStageCreationFeedbacks", 32, Structure(&VkPipelineCreationFeedback), Space(Count32(24))),
]);
pub static VkPipelineDepthStencilStateCreateInfo: StructureInfo = structure("VkPipelineDepthStencilStateCreateInfo", 104, Some(25), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineDepthStencilStateCreateFlagBits), Value),
    field("depthTestEnable", 20, Number(Bool), Value),
    field("depthWriteEnable", 24, Number(Bool), Value),
    field("depthCompareOp", 28, Enum(e::VkCompareOp), Value),
    field("depthBoundsTestEnable", 32, Number(Bool), Value),
    field("stencilTestEnable", 36, Number(Bool), Value),
    field("front", 40, Structure(&VkStencilOpState), Value),
    field("back", 68, Structure(&VkStencilOpState), Value),
    field("minDepthBounds", 96, Number(F32), Value),
    field("maxDepthBounds", 100, Number(F32), Value),
]);
pub static VkPipelineDiscardRectangleStateCreateInfoEXT: StructureInfo = structure("VkPipelineDiscardRectangleStateCreateInfoEXT", 40, Some(1000099001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineDiscardRectangleStateCreateFlagsEXT), Value),
    field("discardRectangleMode", 20, Enum(e::VkDiscardRectangleModeEXT), Value),
    field("discardRectangleCount", 24, Number(U32), Value),
    field("pDiscardRectangles", 32, Structure(&VkRect2D), Pointer(Count32(24))).optional(),
]);
pub static VkPipelineDynamicStateCreateInfo: StructureInfo = structure("VkPipelineDynamicStateCreateInfo", 32, Some(27), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineDynamicStateCreateFlags), Value),
    field("dynamicStateCount", 20, Number(U32), Value),
    field("pDynamicStates", 24, Enum(e::VkDynamicState), Pointer(Count32(20))),
]);
pub static VkPipelineExecutableInfoKHR: StructureInfo = structure("VkPipelineExecutableInfoKHR", 32, Some(1000269003), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipeline", 16, Handle(19, Required), Value),
    field("executableIndex", 24, Number(U32), Value),
]);
pub static VkPipelineExecutableInternalRepresentationKHR: StructureInfo = structure("VkPipelineExecutableInternalRepresentationKHR", 552, Some(1000269005), &[
    field("pNext", 8, Number(U8), Chain),
    field("name", 16, Number(U8), InlineText(256)),
    field("description", 272, Number(U8), InlineText(256)),
    field("isText", 528, Number(Bool), Value),
    field("dataSize", 536, Number(U64), Value),
]);
pub static VkPipelineExecutablePropertiesKHR: StructureInfo = structure("VkPipelineExecutablePropertiesKHR", 536, Some(1000269002), &[
    field("pNext", 8, Number(U8), Chain),
    field("stages", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("name", 20, Number(U8), InlineText(256)),
    field("description", 276, Number(U8), InlineText(256)),
    field("subgroupSize", 532, Number(U32), Value),
]);
pub static VkPipelineExecutableStatisticKHR: StructureInfo = structure("VkPipelineExecutableStatisticKHR", 544, Some(1000269004), &[
    field("pNext", 8, Number(U8), Chain),
    field("name", 16, Number(U8), InlineText(256)),
    field("description", 272, Number(U8), InlineText(256)),
    field("format", 528, Enum(e::VkPipelineExecutableStatisticFormatKHR), Value),
    field("value.b32", 536, Number(Bool), Value).when(OneOf(528, &[0])),
    field("value.i64", 536, Number(I64), Value).when(OneOf(528, &[1])),
    field("value.u64", 536, Number(U64), Value).when(OneOf(528, &[2])),
    field("value.f64", 536, Number(F64), Value).when(OneOf(528, &[3])),
]);
pub static VkPipelineFragmentDensityMapLayeredCreateInfoVALVE: StructureInfo = structure("VkPipelineFragmentDensityMapLayeredCreateInfoVALVE", 24, Some(1000611002), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxFragmentDensityMapLayers", 16, Number(U32), Value),
]);
pub static VkPipelineFragmentShadingRateEnumStateCreateInfoNV: StructureInfo = structure("VkPipelineFragmentShadingRateEnumStateCreateInfoNV", 32, Some(1000326002), &[
    field("pNext", 8, Number(U8), Chain),
    field("shadingRateType", 16, Enum(e::VkFragmentShadingRateTypeNV), Value),
    field("shadingRate", 20, Enum(e::VkFragmentShadingRateNV), Value),
    field("combinerOps", 24, Enum(e::VkFragmentShadingRateCombinerOpKHR), Inline(2, Fixed(2))),
]);
pub static VkPipelineFragmentShadingRateStateCreateInfoKHR: StructureInfo = structure("VkPipelineFragmentShadingRateStateCreateInfoKHR", 32, Some(1000226001), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentSize", 16, Structure(&VkExtent2D), Value),
    field("combinerOps", 24, Enum(e::VkFragmentShadingRateCombinerOpKHR), Inline(2, Fixed(2))),
]);
pub static VkPipelineIndirectDeviceAddressInfoNV: StructureInfo = structure("VkPipelineIndirectDeviceAddressInfoNV", 32, Some(1000428002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipelineBindPoint", 16, Enum(e::VkPipelineBindPoint), Value),
    field("pipeline", 24, Handle(19, Ignorable), Value),
]);
pub static VkPipelineInfoKHR: StructureInfo = structure("VkPipelineInfoKHR", 24, Some(1000269001), &[
    field("pNext", 8, Number(U8), Chain),
    field("pipeline", 16, Handle(19, Required), Value),
]);
pub static VkPipelineInputAssemblyStateCreateInfo: StructureInfo = structure("VkPipelineInputAssemblyStateCreateInfo", 32, Some(20), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineInputAssemblyStateCreateFlags), Value),
    field("topology", 20, Enum(e::VkPrimitiveTopology), Value),
    field("primitiveRestartEnable", 24, Number(Bool), Value),
]);
pub static VkPipelineLayoutCreateInfo: StructureInfo = structure("VkPipelineLayoutCreateInfo", 48, Some(30), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineLayoutCreateFlagBits), Value),
    field("setLayoutCount", 20, Number(U32), Value),
    field("pushConstantRangeCount", 32, Number(U32), Value),
    field("pSetLayouts", 24, Handle(20, Nullable), Pointer(Count32(20))),
    field("pPushConstantRanges", 40, Structure(&VkPushConstantRange), Pointer(Count32(32))),
]);
pub static VkPipelineLibraryCreateInfoKHR: StructureInfo = structure("VkPipelineLibraryCreateInfoKHR", 32, Some(1000290000), &[
    field("pNext", 8, Number(U8), Chain),
    field("libraryCount", 16, Number(U32), Value),
    field("pLibraries", 24, Handle(19, Required), Pointer(Count32(16))),
]);
pub static VkPipelineMultisampleStateCreateInfo: StructureInfo = structure("VkPipelineMultisampleStateCreateInfo", 48, Some(24), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineMultisampleStateCreateFlags), Value),
    field("rasterizationSamples", 20, Flags(4, e::VkSampleCountFlagBits), Value),
    field("sampleShadingEnable", 24, Number(Bool), Value),
    field("minSampleShading", 28, Number(F32), Value),
    field("alphaToCoverageEnable", 40, Number(Bool), Value),
    field("alphaToOneEnable", 44, Number(Bool), Value),
    field("pSampleMask", 32, Number(U32), Pointer(WordsOfBits(20))).optional(),
]);
pub static VkPipelineRasterizationConservativeStateCreateInfoEXT: StructureInfo = structure("VkPipelineRasterizationConservativeStateCreateInfoEXT", 32, Some(1000101001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineRasterizationConservativeStateCreateFlagsEXT), Value),
    field("conservativeRasterizationMode", 20, Enum(e::VkConservativeRasterizationModeEXT), Value),
    field("extraPrimitiveOverestimationSize", 24, Number(F32), Value),
]);
pub static VkPipelineRasterizationDepthClipStateCreateInfoEXT: StructureInfo = structure("VkPipelineRasterizationDepthClipStateCreateInfoEXT", 24, Some(1000102001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineRasterizationDepthClipStateCreateFlagsEXT), Value),
    field("depthClipEnable", 20, Number(Bool), Value),
]);
pub static VkPipelineRasterizationLineStateCreateInfo: StructureInfo = structure("VkPipelineRasterizationLineStateCreateInfo", 32, Some(1000259001), &[
    field("pNext", 8, Number(U8), Chain),
    field("lineRasterizationMode", 16, Enum(e::VkLineRasterizationMode), Value),
    field("stippledLineEnable", 20, Number(Bool), Value),
    field("lineStippleFactor", 24, Number(U32), Value),
    field("lineStipplePattern", 28, Number(U16), Value),
]);
pub static VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: StructureInfo = structure("VkPipelineRasterizationProvokingVertexStateCreateInfoEXT", 24, Some(1000254001), &[
    field("pNext", 8, Number(U8), Chain),
    field("provokingVertexMode", 16, Enum(e::VkProvokingVertexModeEXT), Value),
]);
pub static VkPipelineRasterizationStateCreateInfo: StructureInfo = structure("VkPipelineRasterizationStateCreateInfo", 64, Some(23), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineRasterizationStateCreateFlags), Value),
    field("depthClampEnable", 20, Number(Bool), Value),
    field("rasterizerDiscardEnable", 24, Number(Bool), Value),
    field("polygonMode", 28, Enum(e::VkPolygonMode), Value),
    field("cullMode", 32, Flags(4, e::VkCullModeFlagBits), Value),
    field("frontFace", 36, Enum(e::VkFrontFace), Value),
    field("depthBiasEnable", 40, Number(Bool), Value),
    field("depthBiasConstantFactor", 44, Number(F32), Value),
    field("depthBiasClamp", 48, Number(F32), Value),
    field("depthBiasSlopeFactor", 52, Number(F32), Value),
    field("lineWidth", 56, Number(F32), Value),
]);
pub static VkPipelineRasterizationStateRasterizationOrderAMD: StructureInfo = structure("VkPipelineRasterizationStateRasterizationOrderAMD", 24, Some(1000018000), &[
    field("pNext", 8, Number(U8), Chain),
    field("rasterizationOrder", 16, Enum(e::VkRasterizationOrderAMD), Value),
]);
pub static VkPipelineRasterizationStateStreamCreateInfoEXT: StructureInfo = structure("VkPipelineRasterizationStateStreamCreateInfoEXT", 24, Some(1000028002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineRasterizationStateStreamCreateFlagsEXT), Value),
    field("rasterizationStream", 20, Number(U32), Value),
]);
pub static VkPipelineRenderingCreateInfo: StructureInfo = structure("VkPipelineRenderingCreateInfo", 40, Some(1000044002), &[
    field("pNext", 8, Number(U8), Chain),
    field("viewMask", 16, Number(U32), Value),
    field("colorAttachmentCount", 20, Number(U32), Value),
    field("depthAttachmentFormat", 32, Enum(e::VkFormat), Value),
    field("stencilAttachmentFormat", 36, Enum(e::VkFormat), Value),
    field("pColorAttachmentFormats", 24, Enum(e::VkFormat), Pointer(Count32(20))).optional(),
]);
pub static VkPipelineRepresentativeFragmentTestStateCreateInfoNV: StructureInfo = structure("VkPipelineRepresentativeFragmentTestStateCreateInfoNV", 24, Some(1000166001), &[
    field("pNext", 8, Number(U8), Chain),
    field("representativeFragmentTestEnable", 16, Number(Bool), Value),
]);
pub static VkPipelineRobustnessCreateInfo: StructureInfo = structure("VkPipelineRobustnessCreateInfo", 32, Some(1000068000), &[
    field("pNext", 8, Number(U8), Chain),
    field("storageBuffers", 16, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("uniformBuffers", 20, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("vertexInputs", 24, Enum(e::VkPipelineRobustnessBufferBehavior), Value),
    field("images", 28, Enum(e::VkPipelineRobustnessImageBehavior), Value),
]);
pub static VkPipelineSampleLocationsStateCreateInfoEXT: StructureInfo = structure("VkPipelineSampleLocationsStateCreateInfoEXT", 64, Some(1000143002), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampleLocationsEnable", 16, Number(Bool), Value),
    field("sampleLocationsInfo", 24, Structure(&VkSampleLocationsInfoEXT), Value),
]);
pub static VkPipelineShaderStageCreateInfo: StructureInfo = structure("VkPipelineShaderStageCreateInfo", 48, Some(18), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineShaderStageCreateFlagBits), Value),
    field("stage", 20, Flags(4, e::VkShaderStageFlagBits), Value),
    field("module", 24, Handle(15, Nullable), Value),
    field("pName", 32, Text, Value),
    field("pSpecializationInfo", 40, Structure(&VkSpecializationInfo), Pointer(Fixed(1))).optional(),
]);
pub static VkPipelineShaderStageRequiredSubgroupSizeCreateInfo: StructureInfo = structure("VkPipelineShaderStageRequiredSubgroupSizeCreateInfo", 24, Some(1000225001), &[
    field("pNext", 8, Number(U8), Chain),
    field("requiredSubgroupSize", 16, Number(U32), Value),
]);
pub static VkPipelineTessellationDomainOriginStateCreateInfo: StructureInfo = structure("VkPipelineTessellationDomainOriginStateCreateInfo", 24, Some(1000117003), &[
    field("pNext", 8, Number(U8), Chain),
    field("domainOrigin", 16, Enum(e::VkTessellationDomainOrigin), Value),
]);
pub static VkPipelineTessellationStateCreateInfo: StructureInfo = structure("VkPipelineTessellationStateCreateInfo", 24, Some(21), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineTessellationStateCreateFlags), Value),
    field("patchControlPoints", 20, Number(U32), Value),
]);
pub static VkPipelineVertexInputDivisorStateCreateInfo: StructureInfo = structure("VkPipelineVertexInputDivisorStateCreateInfo", 32, Some(1000190001), &[
    field("pNext", 8, Number(U8), Chain),
    field("vertexBindingDivisorCount", 16, Number(U32), Value),
    field("pVertexBindingDivisors", 24, Structure(&VkVertexInputBindingDivisorDescription), Pointer(Count32(16))),
]);
pub static VkPipelineVertexInputStateCreateInfo: StructureInfo = structure("VkPipelineVertexInputStateCreateInfo", 48, Some(19), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineVertexInputStateCreateFlags), Value),
    field("vertexBindingDescriptionCount", 20, Number(U32), Value),
    field("vertexAttributeDescriptionCount", 32, Number(U32), Value),
    field("pVertexBindingDescriptions", 24, Structure(&VkVertexInputBindingDescription), Pointer(Count32(20))),
    field("pVertexAttributeDescriptions", 40, Structure(&VkVertexInputAttributeDescription), Pointer(Count32(32))),
]);
pub static VkPipelineViewportCoarseSampleOrderStateCreateInfoNV: StructureInfo = structure("VkPipelineViewportCoarseSampleOrderStateCreateInfoNV", 32, Some(1000164005), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampleOrderType", 16, Enum(e::VkCoarseSampleOrderTypeNV), Value),
    field("customSampleOrderCount", 20, Number(U32), Value),
    field("pCustomSampleOrders", 24, Structure(&VkCoarseSampleOrderCustomNV), Pointer(Count32(20))),
]);
pub static VkPipelineViewportDepthClampControlCreateInfoEXT: StructureInfo = structure("VkPipelineViewportDepthClampControlCreateInfoEXT", 32, Some(1000582001), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthClampMode", 16, Enum(e::VkDepthClampModeEXT), Value),
    field("pDepthClampRange", 24, Structure(&VkDepthClampRangeEXT), Pointer(Fixed(1))).optional(),
]);
pub static VkPipelineViewportDepthClipControlCreateInfoEXT: StructureInfo = structure("VkPipelineViewportDepthClipControlCreateInfoEXT", 24, Some(1000355001), &[
    field("pNext", 8, Number(U8), Chain),
    field("negativeOneToOne", 16, Number(Bool), Value),
]);
pub static VkPipelineViewportExclusiveScissorStateCreateInfoNV: StructureInfo = structure("VkPipelineViewportExclusiveScissorStateCreateInfoNV", 32, Some(1000205000), &[
    field("pNext", 8, Number(U8), Chain),
    field("exclusiveScissorCount", 16, Number(U32), Value),
    field("pExclusiveScissors", 24, Structure(&VkRect2D), Pointer(Count32(16))).optional(),
]);
pub static VkPipelineViewportShadingRateImageStateCreateInfoNV: StructureInfo = structure("VkPipelineViewportShadingRateImageStateCreateInfoNV", 32, Some(1000164000), &[
    field("pNext", 8, Number(U8), Chain),
    field("shadingRateImageEnable", 16, Number(Bool), Value),
    field("viewportCount", 20, Number(U32), Value),
    field("pShadingRatePalettes", 24, Structure(&VkShadingRatePaletteNV), Pointer(Count32(20))).optional(),
]);
pub static VkPipelineViewportStateCreateInfo: StructureInfo = structure("VkPipelineViewportStateCreateInfo", 48, Some(22), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineViewportStateCreateFlags), Value),
    field("viewportCount", 20, Number(U32), Value),
    field("scissorCount", 32, Number(U32), Value),
    field("pViewports", 24, Structure(&VkViewport), Pointer(Count32(20))).optional(),
    field("pScissors", 40, Structure(&VkRect2D), Pointer(Count32(32))).optional(),
]);
pub static VkPipelineViewportSwizzleStateCreateInfoNV: StructureInfo = structure("VkPipelineViewportSwizzleStateCreateInfoNV", 32, Some(1000098000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineViewportSwizzleStateCreateFlagsNV), Value),
    field("viewportCount", 20, Number(U32), Value),
    field("pViewportSwizzles", 24, Structure(&VkViewportSwizzleNV), Pointer(Count32(20))),
]);
pub static VkPipelineViewportWScalingStateCreateInfoNV: StructureInfo = structure("VkPipelineViewportWScalingStateCreateInfoNV", 32, Some(1000087000), &[
    field("pNext", 8, Number(U8), Chain),
    field("viewportWScalingEnable", 16, Number(Bool), Value),
    field("viewportCount", 20, Number(U32), Value),
    field("pViewportWScalings", 24, Structure(&VkViewportWScalingNV), Pointer(Count32(20))).optional(),
]);
pub static VkPresentId2KHR: StructureInfo = structure("VkPresentId2KHR", 32, Some(1000479001), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pPresentIds", 24, Number(U64), Pointer(Count32(16))).optional(),
]);
pub static VkPresentIdKHR: StructureInfo = structure("VkPresentIdKHR", 32, Some(1000294000), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pPresentIds", 24, Number(U64), Pointer(Count32(16))).optional(),
]);
pub static VkPresentInfoKHR: StructureInfo = structure("VkPresentInfoKHR", 64, Some(1000001001), &[
    field("pNext", 8, Number(U8), Chain),
    field("waitSemaphoreCount", 16, Number(U32), Value),
    field("swapchainCount", 32, Number(U32), Value),
    field("pWaitSemaphores", 24, Handle(5, Required), Pointer(Count32(16))),
    field("pSwapchains", 40, Handle(1000001000, Required), Pointer(Count32(32))),
    field("pImageIndices", 48, Number(U32), Pointer(Count32(32))),
    field("pResults", 56, Enum(e::VkResult), Space(Count32(32))).optional(),
]);
pub static VkPresentRegionKHR: StructureInfo = structure("VkPresentRegionKHR", 16, None, &[
    field("rectangleCount", 0, Number(U32), Value),
    field("pRectangles", 8, Structure(&VkRectLayerKHR), Pointer(Count32(0))).optional(),
]);
pub static VkPresentRegionsKHR: StructureInfo = structure("VkPresentRegionsKHR", 32, Some(1000084000), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pRegions", 24, Structure(&VkPresentRegionKHR), Pointer(Count32(16))).optional(),
]);
pub static VkPresentTimeGOOGLE: StructureInfo = structure("VkPresentTimeGOOGLE", 16, None, &[
    field("presentID", 0, Number(U32), Value),
    field("desiredPresentTime", 8, Number(U64), Value),
]);
pub static VkPresentTimesInfoGOOGLE: StructureInfo = structure("VkPresentTimesInfoGOOGLE", 32, Some(1000092000), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pTimes", 24, Structure(&VkPresentTimeGOOGLE), Pointer(Count32(16))).optional(),
]);
pub static VkPresentTimingInfoEXT: StructureInfo = structure("VkPresentTimingInfoEXT", 48, Some(1000208004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPresentTimingInfoFlagBitsEXT), Value),
    field("targetTime", 24, Number(U64), Value),
    field("timeDomainId", 32, Number(U64), Value),
    field("presentStageQueries", 40, Flags(4, e::VkPresentStageFlagBitsEXT), Value),
    field("targetTimeDomainPresentStage", 44, Flags(4, e::VkPresentStageFlagBitsEXT), Value),
]);
pub static VkPresentTimingSurfaceCapabilitiesEXT: StructureInfo = structure("VkPresentTimingSurfaceCapabilitiesEXT", 32, Some(1000208008), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentTimingSupported", 16, Number(Bool), Value),
    field("presentAtAbsoluteTimeSupported", 20, Number(Bool), Value),
    field("presentAtRelativeTimeSupported", 24, Number(Bool), Value),
    field("presentStageQueries", 28, Flags(4, e::VkPresentStageFlagBitsEXT), Value),
]);
pub static VkPresentTimingsInfoEXT: StructureInfo = structure("VkPresentTimingsInfoEXT", 32, Some(1000208003), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pTimingInfos", 24, Structure(&VkPresentTimingInfoEXT), Pointer(Count32(16))).optional(),
]);
pub static VkPresentWait2InfoKHR: StructureInfo = structure("VkPresentWait2InfoKHR", 32, Some(1000480002), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentId", 16, Number(U64), Value),
    field("timeout", 24, Number(U64), Value),
]);
pub static VkPrivateDataSlotCreateInfo: StructureInfo = structure("VkPrivateDataSlotCreateInfo", 24, Some(1000295002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPrivateDataSlotCreateFlagBits), Value),
]);
pub static VkProtectedSubmitInfo: StructureInfo = structure("VkProtectedSubmitInfo", 24, Some(1000145000), &[
    field("pNext", 8, Number(U8), Chain),
    field("protectedSubmit", 16, Number(Bool), Value),
]);
pub static VkPushConstantBankInfoNV: StructureInfo = structure("VkPushConstantBankInfoNV", 24, Some(1000580000), &[
    field("pNext", 8, Number(U8), Chain),
    field("bank", 16, Number(U32), Value),
]);
pub static VkPushConstantRange: StructureInfo = structure("VkPushConstantRange", 12, None, &[
    field("stageFlags", 0, Flags(4, e::VkShaderStageFlagBits), Value),
    field("offset", 4, Number(U32), Value),
    field("size", 8, Number(U32), Value),
]);
pub static VkPushConstantsInfo: StructureInfo = structure("VkPushConstantsInfo", 48, Some(1000545004), &[
    field("pNext", 8, Number(U8), Chain),
    field("layout", 16, Handle(17, Nullable), Value),
    field("stageFlags", 24, Flags(4, e::VkShaderStageFlagBits), Value),
    field("offset", 28, Number(U32), Value),
    field("size", 32, Number(U32), Value),
    field("pValues", 40, Number(U8), Pointer(Count32(32))),
]);
pub static VkPushDataInfoEXT: StructureInfo = structure("VkPushDataInfoEXT", 40, Some(1000135004), &[
    field("pNext", 8, Number(U8), Chain),
    field("offset", 16, Number(U32), Value),
    field("data", 24, Structure(&VkHostAddressRangeConstEXT), Value),
]);
pub static VkPushDescriptorSetInfo: StructureInfo = structure("VkPushDescriptorSetInfo", 48, Some(1000545005), &[
    field("pNext", 8, Number(U8), Chain),
    field("stageFlags", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("layout", 24, Handle(17, Nullable), Value),
    field("set", 32, Number(U32), Value),
    field("descriptorWriteCount", 36, Number(U32), Value),
    field("pDescriptorWrites", 40, Structure(&VkWriteDescriptorSet), Pointer(Count32(36))),
]);
pub static VkPushDescriptorSetWithTemplateInfo: StructureInfo = structure("VkPushDescriptorSetWithTemplateInfo", 48, Some(1000545006), &[
    field("pNext", 8, Number(U8), Chain),
    field("descriptorUpdateTemplate", 16, Handle(1000085000, Required), Value),
    field("layout", 24, Handle(17, Nullable), Value),
    field("set", 32, Number(U32), Value),
]);
pub static VkQueryLowLatencySupportNV: StructureInfo = structure("VkQueryLowLatencySupportNV", 24, Some(1000310000), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkQueryPoolCreateInfo: StructureInfo = structure("VkQueryPoolCreateInfo", 32, Some(11), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkQueryPoolCreateFlagBits), Value),
    field("queryType", 20, Enum(e::VkQueryType), Value),
    field("queryCount", 24, Number(U32), Value),
    field("pipelineStatistics", 28, Flags(4, e::VkQueryPipelineStatisticFlagBits), Value),
]);
pub static VkQueueFamilyGlobalPriorityProperties: StructureInfo = structure("VkQueueFamilyGlobalPriorityProperties", 88, Some(1000388001), &[
    field("pNext", 8, Number(U8), Chain),
    field("priorityCount", 16, Number(U32), Value),
    field("priorities", 20, Enum(e::VkQueueGlobalPriority), Inline(16, Count32(16))),
]);
pub static VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR: StructureInfo = structure("VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR", 32, Some(1000657001), &[
    field("pNext", 8, Number(U8), Chain),
    field("optimalImageTransferGranularity", 16, Structure(&VkExtent3D), Value),
]);
pub static VkQueueFamilyOwnershipTransferPropertiesKHR: StructureInfo = structure("VkQueueFamilyOwnershipTransferPropertiesKHR", 24, Some(1000584002), &[
    field("pNext", 8, Number(U8), Chain),
    field("optimalImageTransferToQueueFamilies", 16, Number(U32), Value),
]);
pub static VkQueueFamilyProperties: StructureInfo = structure("VkQueueFamilyProperties", 24, None, &[
    field("queueFlags", 0, Flags(4, e::VkQueueFlagBits), Value),
    field("queueCount", 4, Number(U32), Value),
    field("timestampValidBits", 8, Number(U32), Value),
    field("minImageTransferGranularity", 12, Structure(&VkExtent3D), Value),
]);
pub static VkQueueFamilyProperties2: StructureInfo = structure("VkQueueFamilyProperties2", 40, Some(1000059005), &[
    field("pNext", 8, Number(U8), Chain),
    field("queueFamilyProperties", 16, Structure(&VkQueueFamilyProperties), Value),
]);
pub static VkRayTracingPipelineCreateInfoKHR: StructureInfo = structure("VkRayTracingPipelineCreateInfoKHR", 104, Some(1000150015), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkPipelineCreateFlagBits), Value),
    field("stageCount", 20, Number(U32), Value),
    field("groupCount", 32, Number(U32), Value),
    field("maxPipelineRayRecursionDepth", 48, Number(U32), Value),
    field("pLibraryInfo", 56, Structure(&VkPipelineLibraryCreateInfoKHR), Pointer(Fixed(1))).optional(),
    field("pLibraryInterface", 64, Structure(&VkRayTracingPipelineInterfaceCreateInfoKHR), Pointer(Fixed(1))).optional(),
    field("pDynamicState", 72, Structure(&VkPipelineDynamicStateCreateInfo), Pointer(Fixed(1))).optional(),
    field("layout", 80, Handle(17, Nullable), Value),
    field("basePipelineHandle", 88, Handle(19, Ignorable), Value),
    field("basePipelineIndex", 96, Number(I32), Value),
    field("pStages", 24, Structure(&VkPipelineShaderStageCreateInfo), Pointer(Count32(20))),
    field("pGroups", 40, Structure(&VkRayTracingShaderGroupCreateInfoKHR), Pointer(Count32(32))),
]);
pub static VkRayTracingPipelineInterfaceCreateInfoKHR: StructureInfo = structure("VkRayTracingPipelineInterfaceCreateInfoKHR", 24, Some(1000150018), &[
    field("pNext", 8, Number(U8), Chain),
    field("maxPipelineRayPayloadSize", 16, Number(U32), Value),
    field("maxPipelineRayHitAttributeSize", 20, Number(U32), Value),
]);
pub static VkRayTracingShaderGroupCreateInfoKHR: StructureInfo = structure("VkRayTracingShaderGroupCreateInfoKHR", 48, Some(1000150016), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkRayTracingShaderGroupTypeKHR), Value),
    field("generalShader", 20, Number(U32), Value),
    field("closestHitShader", 24, Number(U32), Value),
    field("anyHitShader", 28, Number(U32), Value),
    field("intersectionShader", 32, Number(U32), Value),
]);
pub static VkRect2D: StructureInfo = structure("VkRect2D", 16, None, &[
    field("offset", 0, Structure(&VkOffset2D), Value),
    field("extent", 8, Structure(&VkExtent2D), Value),
]);
pub static VkRectLayerKHR: StructureInfo = structure("VkRectLayerKHR", 20, None, &[
    field("offset", 0, Structure(&VkOffset2D), Value),
    field("extent", 8, Structure(&VkExtent2D), Value),
    field("layer", 16, Number(U32), Value),
]);
pub static VkRefreshCycleDurationGOOGLE: StructureInfo = structure("VkRefreshCycleDurationGOOGLE", 8, None, &[
    field("refreshDuration", 0, Number(U64), Value),
]);
pub static VkReleaseSwapchainImagesInfoKHR: StructureInfo = structure("VkReleaseSwapchainImagesInfoKHR", 40, Some(1000275005), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchain", 16, Handle(1000001000, Required), Value),
    field("imageIndexCount", 24, Number(U32), Value),
    field("pImageIndices", 32, Number(U32), Pointer(Count32(24))),
]);
pub static VkRenderPassAttachmentBeginInfo: StructureInfo = structure("VkRenderPassAttachmentBeginInfo", 32, Some(1000108003), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentCount", 16, Number(U32), Value),
    field("pAttachments", 24, Handle(14, Required), Pointer(Count32(16))),
]);
pub static VkRenderPassBeginInfo: StructureInfo = structure("VkRenderPassBeginInfo", 64, Some(43), &[
    field("pNext", 8, Number(U8), Chain),
    field("renderPass", 16, Handle(18, Required), Value),
    field("framebuffer", 24, Handle(24, Required), Value),
    field("renderArea", 32, Structure(&VkRect2D), Value),
    field("clearValueCount", 48, Number(U32), Value),
    field("pClearValues", 56, Words(4), Pointer(Count32(48))).optional(),
]);
pub static VkRenderPassCreateInfo: StructureInfo = structure("VkRenderPassCreateInfo", 64, Some(38), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkRenderPassCreateFlagBits), Value),
    field("attachmentCount", 20, Number(U32), Value),
    field("subpassCount", 32, Number(U32), Value),
    field("dependencyCount", 48, Number(U32), Value),
    field("pAttachments", 24, Structure(&VkAttachmentDescription), Pointer(Count32(20))),
    field("pSubpasses", 40, Structure(&VkSubpassDescription), Pointer(Count32(32))),
    field("pDependencies", 56, Structure(&VkSubpassDependency), Pointer(Count32(48))),
]);
pub static VkRenderPassCreateInfo2: StructureInfo = structure("VkRenderPassCreateInfo2", 80, Some(1000109004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkRenderPassCreateFlagBits), Value),
    field("attachmentCount", 20, Number(U32), Value),
    field("subpassCount", 32, Number(U32), Value),
    field("dependencyCount", 48, Number(U32), Value),
    field("correlatedViewMaskCount", 64, Number(U32), Value),
    field("pAttachments", 24, Structure(&VkAttachmentDescription2), Pointer(Count32(20))),
    field("pSubpasses", 40, Structure(&VkSubpassDescription2), Pointer(Count32(32))),
    field("pDependencies", 56, Structure(&VkSubpassDependency2), Pointer(Count32(48))),
    field("pCorrelatedViewMasks", 72, Number(U32), Pointer(Count32(64))),
]);
pub static VkRenderPassCreationControlEXT: StructureInfo = structure("VkRenderPassCreationControlEXT", 24, Some(1000458001), &[
    field("pNext", 8, Number(U8), Chain),
    field("disallowMerging", 16, Number(Bool), Value),
]);
pub static VkRenderPassCreationFeedbackCreateInfoEXT: StructureInfo = structure("VkRenderPassCreationFeedbackCreateInfoEXT", 24, Some(1000458002), &[
    field("pNext", 8, Number(U8), Chain),
    field("pRenderPassFeedback", 16, Structure(&VkRenderPassCreationFeedbackInfoEXT), Space(Fixed(1))),
]);
pub static VkRenderPassCreationFeedbackInfoEXT: StructureInfo = structure("VkRenderPassCreationFeedbackInfoEXT", 4, None, &[
    field("postMergeSubpassCount", 0, Number(U32), Value),
]);
pub static VkRenderPassFragmentDensityMapCreateInfoEXT: StructureInfo = structure("VkRenderPassFragmentDensityMapCreateInfoEXT", 24, Some(1000218002), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityMapAttachment", 16, Structure(&VkAttachmentReference), Value),
]);
pub static VkRenderPassFragmentDensityMapOffsetEndInfoEXT: StructureInfo = structure("VkRenderPassFragmentDensityMapOffsetEndInfoEXT", 32, Some(1000425002), &[
    field("pNext", 8, Number(U8), Chain),
    field("fragmentDensityOffsetCount", 16, Number(U32), Value),
    field("pFragmentDensityOffsets", 24, Structure(&VkOffset2D), Pointer(Count32(16))),
]);
pub static VkRenderPassInputAttachmentAspectCreateInfo: StructureInfo = structure("VkRenderPassInputAttachmentAspectCreateInfo", 32, Some(1000117001), &[
    field("pNext", 8, Number(U8), Chain),
    field("aspectReferenceCount", 16, Number(U32), Value),
    field("pAspectReferences", 24, Structure(&VkInputAttachmentAspectReference), Pointer(Count32(16))),
]);
pub static VkRenderPassMultiviewCreateInfo: StructureInfo = structure("VkRenderPassMultiviewCreateInfo", 64, Some(1000053000), &[
    field("pNext", 8, Number(U8), Chain),
    field("subpassCount", 16, Number(U32), Value),
    field("dependencyCount", 32, Number(U32), Value),
    field("correlationMaskCount", 48, Number(U32), Value),
    field("pViewMasks", 24, Number(U32), Pointer(Count32(16))),
    field("pViewOffsets", 40, Number(I32), Pointer(Count32(32))),
    field("pCorrelationMasks", 56, Number(U32), Pointer(Count32(48))),
]);
pub static VkRenderPassSampleLocationsBeginInfoEXT: StructureInfo = structure("VkRenderPassSampleLocationsBeginInfoEXT", 48, Some(1000143001), &[
    field("pNext", 8, Number(U8), Chain),
    field("attachmentInitialSampleLocationsCount", 16, Number(U32), Value),
    field("postSubpassSampleLocationsCount", 32, Number(U32), Value),
    field("pAttachmentInitialSampleLocations", 24, Structure(&VkAttachmentSampleLocationsEXT), Pointer(Count32(16))),
    field("pPostSubpassSampleLocations", 40, Structure(&VkSubpassSampleLocationsEXT), Pointer(Count32(32))),
]);
pub static VkRenderPassStripeBeginInfoARM: StructureInfo = structure("VkRenderPassStripeBeginInfoARM", 32, Some(1000424002), &[
    field("pNext", 8, Number(U8), Chain),
    field("stripeInfoCount", 16, Number(U32), Value),
    field("pStripeInfos", 24, Structure(&VkRenderPassStripeInfoARM), Pointer(Count32(16))),
]);
pub static VkRenderPassStripeInfoARM: StructureInfo = structure("VkRenderPassStripeInfoARM", 32, Some(1000424003), &[
    field("pNext", 8, Number(U8), Chain),
    field("stripeArea", 16, Structure(&VkRect2D), Value),
]);
pub static VkRenderPassStripeSubmitInfoARM: StructureInfo = structure("VkRenderPassStripeSubmitInfoARM", 32, Some(1000424004), &[
    field("pNext", 8, Number(U8), Chain),
    field("stripeSemaphoreInfoCount", 16, Number(U32), Value),
    field("pStripeSemaphoreInfos", 24, Structure(&VkSemaphoreSubmitInfo), Pointer(Count32(16))),
]);
pub static VkRenderPassSubpassFeedbackCreateInfoEXT: StructureInfo = structure("VkRenderPassSubpassFeedbackCreateInfoEXT", 24, Some(1000458003), &[
    field("pNext", 8, Number(U8), Chain),
    field("pSubpassFeedback", 16, Structure(&VkRenderPassSubpassFeedbackInfoEXT), Space(Fixed(1))),
]);
pub static VkRenderPassSubpassFeedbackInfoEXT: StructureInfo = structure("VkRenderPassSubpassFeedbackInfoEXT", 264, None, &[
    field("subpassMergeStatus", 0, Enum(e::VkSubpassMergeStatusEXT), Value),
    field("description", 4, Number(U8), InlineText(256)),
    field("postMergeIndex", 260, Number(U32), Value),
]);
pub static VkRenderPassTileShadingCreateInfoQCOM: StructureInfo = structure("VkRenderPassTileShadingCreateInfoQCOM", 32, Some(1000309002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkTileShadingRenderPassFlagBitsQCOM), Value),
    field("tileApronSize", 20, Structure(&VkExtent2D), Value),
]);
pub static VkRenderPassTransformBeginInfoQCOM: StructureInfo = structure("VkRenderPassTransformBeginInfoQCOM", 24, Some(1000282001), &[
    field("pNext", 8, Number(U8), Chain),
    field("transform", 16, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
]);
pub static VkRenderingAreaInfo: StructureInfo = structure("VkRenderingAreaInfo", 40, Some(1000470003), &[
    field("pNext", 8, Number(U8), Chain),
    field("viewMask", 16, Number(U32), Value),
    field("colorAttachmentCount", 20, Number(U32), Value),
    field("depthAttachmentFormat", 32, Enum(e::VkFormat), Value),
    field("stencilAttachmentFormat", 36, Enum(e::VkFormat), Value),
    field("pColorAttachmentFormats", 24, Enum(e::VkFormat), Pointer(Count32(20))).optional(),
]);
pub static VkRenderingAttachmentFlagsInfoKHR: StructureInfo = structure("VkRenderingAttachmentFlagsInfoKHR", 24, Some(1000630002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkRenderingAttachmentFlagBitsKHR), Value),
]);
pub static VkRenderingAttachmentInfo: StructureInfo = structure("VkRenderingAttachmentInfo", 72, Some(1000044001), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageView", 16, Handle(14, Nullable), Value),
    field("imageLayout", 24, Enum(e::VkImageLayout), Value),
    field("resolveMode", 28, Flags(4, e::VkResolveModeFlagBits), Value),
    field("resolveImageView", 32, Handle(14, Ignorable), Value),
    field("resolveImageLayout", 40, Enum(e::VkImageLayout), Value),
    field("loadOp", 44, Enum(e::VkAttachmentLoadOp), Value),
    field("storeOp", 48, Enum(e::VkAttachmentStoreOp), Value),
    field("clearValue", 52, Number(U32), Inline(4, Fixed(4))),
]);
pub static VkRenderingAttachmentLocationInfo: StructureInfo = structure("VkRenderingAttachmentLocationInfo", 32, Some(1000232001), &[
    field("pNext", 8, Number(U8), Chain),
    field("colorAttachmentCount", 16, Number(U32), Value),
    field("pColorAttachmentLocations", 24, Number(U32), Pointer(Count32(16))).optional(),
]);
pub static VkRenderingEndInfoKHR: StructureInfo = structure("VkRenderingEndInfoKHR", 16, Some(1000619003), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkRenderingFragmentDensityMapAttachmentInfoEXT: StructureInfo = structure("VkRenderingFragmentDensityMapAttachmentInfoEXT", 32, Some(1000044007), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageView", 16, Handle(14, Required), Value),
    field("imageLayout", 24, Enum(e::VkImageLayout), Value),
]);
pub static VkRenderingFragmentShadingRateAttachmentInfoKHR: StructureInfo = structure("VkRenderingFragmentShadingRateAttachmentInfoKHR", 40, Some(1000044006), &[
    field("pNext", 8, Number(U8), Chain),
    field("imageView", 16, Handle(14, Nullable), Value),
    field("imageLayout", 24, Enum(e::VkImageLayout), Value),
    field("shadingRateAttachmentTexelSize", 28, Structure(&VkExtent2D), Value),
]);
pub static VkRenderingInfo: StructureInfo = structure("VkRenderingInfo", 72, Some(1000044000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkRenderingFlagBits), Value),
    field("renderArea", 20, Structure(&VkRect2D), Value),
    field("layerCount", 36, Number(U32), Value),
    field("viewMask", 40, Number(U32), Value),
    field("colorAttachmentCount", 44, Number(U32), Value),
    field("pDepthAttachment", 56, Structure(&VkRenderingAttachmentInfo), Pointer(Fixed(1))).optional(),
    field("pStencilAttachment", 64, Structure(&VkRenderingAttachmentInfo), Pointer(Fixed(1))).optional(),
    field("pColorAttachments", 48, Structure(&VkRenderingAttachmentInfo), Pointer(Count32(44))),
]);
pub static VkRenderingInputAttachmentIndexInfo: StructureInfo = structure("VkRenderingInputAttachmentIndexInfo", 48, Some(1000232002), &[
    field("pNext", 8, Number(U8), Chain),
    field("colorAttachmentCount", 16, Number(U32), Value),
    field("pDepthInputAttachmentIndex", 32, Number(U32), Pointer(Fixed(1))).optional(),
    field("pStencilInputAttachmentIndex", 40, Number(U32), Pointer(Fixed(1))).optional(),
    field("pColorAttachmentInputIndices", 24, Number(U32), Pointer(Count32(16))).optional(),
]);
pub static VkResolveImageInfo2: StructureInfo = structure("VkResolveImageInfo2", 56, Some(1000337005), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcImage", 16, Handle(10, Required), Value),
    field("srcImageLayout", 24, Enum(e::VkImageLayout), Value),
    field("dstImage", 32, Handle(10, Required), Value),
    field("dstImageLayout", 40, Enum(e::VkImageLayout), Value),
    field("regionCount", 44, Number(U32), Value),
    field("pRegions", 48, Structure(&VkImageResolve2), Pointer(Count32(44))),
]);
pub static VkResolveImageModeInfoKHR: StructureInfo = structure("VkResolveImageModeInfoKHR", 32, Some(1000630004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkResolveImageFlagBitsKHR), Value),
    field("resolveMode", 20, Flags(4, e::VkResolveModeFlagBits), Value),
    field("stencilResolveMode", 24, Flags(4, e::VkResolveModeFlagBits), Value),
]);
pub static VkResourceDescriptorInfoEXT: StructureInfo = structure("VkResourceDescriptorInfoEXT", 32, Some(1000135002), &[
    field("pNext", 8, Number(U8), Chain),
    field("type", 16, Enum(e::VkDescriptorType), Value),
    field("data.pImage", 24, Structure(&VkImageDescriptorInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[2, 3, 10, 1000440001, 1000440000])),
    field("data.pTexelBuffer", 24, Structure(&VkTexelBufferDescriptorInfoEXT), Pointer(Fixed(1))).optional().when(OneOf(16, &[4, 5])),
    field("data.pAddressRange", 24, Structure(&VkDeviceAddressRangeKHR), Pointer(Fixed(1))).optional().when(OneOf(16, &[1000150000, 6, 7])),
    field("data.pTensorARM", 24, Structure(&VkTensorViewCreateInfoARM), Pointer(Fixed(1))).optional().when(OneOf(16, &[1000460000])),
]);
pub static VkSampleLocationEXT: StructureInfo = structure("VkSampleLocationEXT", 8, None, &[
    field("x", 0, Number(F32), Value),
    field("y", 4, Number(F32), Value),
]);
pub static VkSampleLocationsInfoEXT: StructureInfo = structure("VkSampleLocationsInfoEXT", 40, Some(1000143000), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampleLocationsPerPixel", 16, Flags(4, e::VkSampleCountFlagBits), Value),
    field("sampleLocationGridSize", 20, Structure(&VkExtent2D), Value),
    field("sampleLocationsCount", 28, Number(U32), Value),
    field("pSampleLocations", 32, Structure(&VkSampleLocationEXT), Pointer(Count32(28))),
]);
pub static VkSamplerBlockMatchWindowCreateInfoQCOM: StructureInfo = structure("VkSamplerBlockMatchWindowCreateInfoQCOM", 32, Some(1000518002), &[
    field("pNext", 8, Number(U8), Chain),
    field("windowExtent", 16, Structure(&VkExtent2D), Value),
    field("windowCompareMode", 24, Enum(e::VkBlockMatchWindowCompareModeQCOM), Value),
]);
pub static VkSamplerBorderColorComponentMappingCreateInfoEXT: StructureInfo = structure("VkSamplerBorderColorComponentMappingCreateInfoEXT", 40, Some(1000411001), &[
    field("pNext", 8, Number(U8), Chain),
    field("components", 16, Structure(&VkComponentMapping), Value),
    field("srgb", 32, Number(Bool), Value),
]);
pub static VkSamplerCaptureDescriptorDataInfoEXT: StructureInfo = structure("VkSamplerCaptureDescriptorDataInfoEXT", 24, Some(1000316008), &[
    field("pNext", 8, Number(U8), Chain),
    field("sampler", 16, Handle(21, Required), Value),
]);
pub static VkSamplerCreateInfo: StructureInfo = structure("VkSamplerCreateInfo", 80, Some(31), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSamplerCreateFlagBits), Value),
    field("magFilter", 20, Enum(e::VkFilter), Value),
    field("minFilter", 24, Enum(e::VkFilter), Value),
    field("mipmapMode", 28, Enum(e::VkSamplerMipmapMode), Value),
    field("addressModeU", 32, Enum(e::VkSamplerAddressMode), Value),
    field("addressModeV", 36, Enum(e::VkSamplerAddressMode), Value),
    field("addressModeW", 40, Enum(e::VkSamplerAddressMode), Value),
    field("mipLodBias", 44, Number(F32), Value),
    field("anisotropyEnable", 48, Number(Bool), Value),
    field("maxAnisotropy", 52, Number(F32), Value),
    field("compareEnable", 56, Number(Bool), Value),
    field("compareOp", 60, Enum(e::VkCompareOp), Value),
    field("minLod", 64, Number(F32), Value),
    field("maxLod", 68, Number(F32), Value),
    field("borderColor", 72, Enum(e::VkBorderColor), Value),
    field("unnormalizedCoordinates", 76, Number(Bool), Value),
]);
pub static VkSamplerCubicWeightsCreateInfoQCOM: StructureInfo = structure("VkSamplerCubicWeightsCreateInfoQCOM", 24, Some(1000519000), &[
    field("pNext", 8, Number(U8), Chain),
    field("cubicWeights", 16, Enum(e::VkCubicFilterWeightsQCOM), Value),
]);
pub static VkSamplerCustomBorderColorCreateInfoEXT: StructureInfo = structure("VkSamplerCustomBorderColorCreateInfoEXT", 40, Some(1000287000), &[
    field("pNext", 8, Number(U8), Chain),
    field("customBorderColor", 16, Number(U32), Inline(4, Fixed(4))),
    field("format", 32, Enum(e::VkFormat), Value),
]);
pub static VkSamplerCustomBorderColorIndexCreateInfoEXT: StructureInfo = structure("VkSamplerCustomBorderColorIndexCreateInfoEXT", 24, Some(1000135011), &[
    field("pNext", 8, Number(U8), Chain),
    field("index", 16, Number(U32), Value),
]);
pub static VkSamplerReductionModeCreateInfo: StructureInfo = structure("VkSamplerReductionModeCreateInfo", 24, Some(1000130001), &[
    field("pNext", 8, Number(U8), Chain),
    field("reductionMode", 16, Enum(e::VkSamplerReductionMode), Value),
]);
pub static VkSamplerYcbcrConversionCreateInfo: StructureInfo = structure("VkSamplerYcbcrConversionCreateInfo", 64, Some(1000156000), &[
    field("pNext", 8, Number(U8), Chain),
    field("format", 16, Enum(e::VkFormat), Value),
    field("ycbcrModel", 20, Enum(e::VkSamplerYcbcrModelConversion), Value),
    field("ycbcrRange", 24, Enum(e::VkSamplerYcbcrRange), Value),
    field("components", 28, Structure(&VkComponentMapping), Value),
    field("xChromaOffset", 44, Enum(e::VkChromaLocation), Value),
    field("yChromaOffset", 48, Enum(e::VkChromaLocation), Value),
    field("chromaFilter", 52, Enum(e::VkFilter), Value),
    field("forceExplicitReconstruction", 56, Number(Bool), Value),
]);
pub static VkSamplerYcbcrConversionImageFormatProperties: StructureInfo = structure("VkSamplerYcbcrConversionImageFormatProperties", 24, Some(1000156005), &[
    field("pNext", 8, Number(U8), Chain),
    field("combinedImageSamplerDescriptorCount", 16, Number(U32), Value),
]);
pub static VkSamplerYcbcrConversionInfo: StructureInfo = structure("VkSamplerYcbcrConversionInfo", 24, Some(1000156001), &[
    field("pNext", 8, Number(U8), Chain),
    field("conversion", 16, Handle(1000156000, Required), Value),
]);
pub static VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM: StructureInfo = structure("VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM", 24, Some(1000520001), &[
    field("pNext", 8, Number(U8), Chain),
    field("enableYDegamma", 16, Number(Bool), Value),
    field("enableCbCrDegamma", 20, Number(Bool), Value),
]);
pub static VkSemaphoreCreateInfo: StructureInfo = structure("VkSemaphoreCreateInfo", 24, Some(9), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSemaphoreCreateFlags), Value),
]);
pub static VkSemaphoreGetFdInfoKHR: StructureInfo = structure("VkSemaphoreGetFdInfoKHR", 32, Some(1000079001), &[
    field("pNext", 8, Number(U8), Chain),
    field("semaphore", 16, Handle(5, Required), Value),
    field("handleType", 24, Flags(4, e::VkExternalSemaphoreHandleTypeFlagBits), Value),
]);
pub static VkSemaphoreSignalInfo: StructureInfo = structure("VkSemaphoreSignalInfo", 32, Some(1000207005), &[
    field("pNext", 8, Number(U8), Chain),
    field("semaphore", 16, Handle(5, Required), Value),
    field("value", 24, Number(U64), Value),
]);
pub static VkSemaphoreSubmitInfo: StructureInfo = structure("VkSemaphoreSubmitInfo", 48, Some(1000314005), &[
    field("pNext", 8, Number(U8), Chain),
    field("semaphore", 16, Handle(5, Required), Value),
    field("value", 24, Number(U64), Value),
    field("stageMask", 32, Flags(8, e::VkPipelineStageFlagBits2), Value),
    field("deviceIndex", 40, Number(U32), Value),
]);
pub static VkSemaphoreTypeCreateInfo: StructureInfo = structure("VkSemaphoreTypeCreateInfo", 32, Some(1000207002), &[
    field("pNext", 8, Number(U8), Chain),
    field("semaphoreType", 16, Enum(e::VkSemaphoreType), Value),
    field("initialValue", 24, Number(U64), Value),
]);
pub static VkSemaphoreWaitInfo: StructureInfo = structure("VkSemaphoreWaitInfo", 40, Some(1000207004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSemaphoreWaitFlagBits), Value),
    field("semaphoreCount", 20, Number(U32), Value),
    field("pSemaphores", 24, Handle(5, Required), Pointer(Count32(20))),
    field("pValues", 32, Number(U64), Pointer(Count32(20))),
]);
pub static VkSetDescriptorBufferOffsetsInfoEXT: StructureInfo = structure("VkSetDescriptorBufferOffsetsInfoEXT", 56, Some(1000545007), &[
    field("pNext", 8, Number(U8), Chain),
    field("stageFlags", 16, Flags(4, e::VkShaderStageFlagBits), Value),
    field("layout", 24, Handle(17, Nullable), Value),
    field("firstSet", 32, Number(U32), Value),
    field("setCount", 36, Number(U32), Value),
    field("pBufferIndices", 40, Number(U32), Pointer(Count32(36))),
    field("pOffsets", 48, Number(U64), Pointer(Count32(36))),
]);
pub static VkSetPresentConfigNV: StructureInfo = structure("VkSetPresentConfigNV", 24, Some(1000613000), &[
    field("pNext", 8, Number(U8), Chain),
    field("numFramesPerBatch", 16, Number(U32), Value),
    field("presentConfigFeedback", 20, Number(U32), Value),
]);
pub static VkShaderCreateInfoEXT: StructureInfo = structure("VkShaderCreateInfoEXT", 96, Some(1000482002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkShaderCreateFlagBitsEXT), Value),
    field("stage", 20, Flags(4, e::VkShaderStageFlagBits), Value),
    field("nextStage", 24, Flags(4, e::VkShaderStageFlagBits), Value),
    field("codeType", 28, Enum(e::VkShaderCodeTypeEXT), Value),
    field("codeSize", 32, Number(U64), Value),
    field("pName", 48, Text, Value).optional(),
    field("setLayoutCount", 56, Number(U32), Value),
    field("pushConstantRangeCount", 72, Number(U32), Value),
    field("pSpecializationInfo", 88, Structure(&VkSpecializationInfo), Pointer(Fixed(1))).optional(),
    field("pCode", 40, Number(U8), Pointer(Count64(32))),
    field("pSetLayouts", 64, Handle(20, Ignorable), Pointer(Count32(56))).optional(),
    field("pPushConstantRanges", 80, Structure(&VkPushConstantRange), Pointer(Count32(72))).optional(),
]);
pub static VkShaderDescriptorSetAndBindingMappingInfoEXT: StructureInfo = structure("VkShaderDescriptorSetAndBindingMappingInfoEXT", 32, Some(1000135006), &[
    field("pNext", 8, Number(U8), Chain),
    field("mappingCount", 16, Number(U32), Value),
    field("pMappings", 24, Structure(&VkDescriptorSetAndBindingMappingEXT), Pointer(Count32(16))),
]);
pub static VkShaderModuleCreateInfo: StructureInfo = structure("VkShaderModuleCreateInfo", 40, Some(16), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkShaderModuleCreateFlags), Value),
    field("codeSize", 24, Number(U64), Value),
    field("pCode", 32, Number(U32), Pointer(WordsOfBytes(24))),
]);
pub static VkShadingRatePaletteNV: StructureInfo = structure("VkShadingRatePaletteNV", 16, None, &[
    field("shadingRatePaletteEntryCount", 0, Number(U32), Value),
    field("pShadingRatePaletteEntries", 8, Enum(e::VkShadingRatePaletteEntryNV), Pointer(Count32(0))),
]);
pub static VkSharedPresentSurfaceCapabilities2KHR: StructureInfo = structure("VkSharedPresentSurfaceCapabilities2KHR", 24, Some(1000668006), &[
    field("pNext", 8, Number(U8), Chain),
    field("sharedPresentSupportedUsageFlags", 16, Flags(8, e::VkImageUsageFlagBits2KHR), Value),
]);
pub static VkSparseBufferMemoryBindInfo: StructureInfo = structure("VkSparseBufferMemoryBindInfo", 24, None, &[
    field("buffer", 0, Handle(9, Required), Value),
    field("bindCount", 8, Number(U32), Value),
    field("pBinds", 16, Structure(&VkSparseMemoryBind), Pointer(Count32(8))),
]);
pub static VkSparseImageFormatProperties: StructureInfo = structure("VkSparseImageFormatProperties", 20, None, &[
    field("aspectMask", 0, Flags(4, e::VkImageAspectFlagBits), Value),
    field("imageGranularity", 4, Structure(&VkExtent3D), Value),
    field("flags", 16, Flags(4, e::VkSparseImageFormatFlagBits), Value),
]);
pub static VkSparseImageFormatProperties2: StructureInfo = structure("VkSparseImageFormatProperties2", 40, Some(1000059007), &[
    field("pNext", 8, Number(U8), Chain),
    field("properties", 16, Structure(&VkSparseImageFormatProperties), Value),
]);
pub static VkSparseImageMemoryBind: StructureInfo = structure("VkSparseImageMemoryBind", 64, None, &[
    field("subresource", 0, Structure(&VkImageSubresource), Value),
    field("offset", 12, Structure(&VkOffset3D), Value),
    field("extent", 24, Structure(&VkExtent3D), Value),
    field("memory", 40, Handle(8, Nullable), Value),
    field("memoryOffset", 48, Number(U64), Value),
    field("flags", 56, Flags(4, e::VkSparseMemoryBindFlagBits), Value),
]);
pub static VkSparseImageMemoryBindInfo: StructureInfo = structure("VkSparseImageMemoryBindInfo", 24, None, &[
    field("image", 0, Handle(10, Required), Value),
    field("bindCount", 8, Number(U32), Value),
    field("pBinds", 16, Structure(&VkSparseImageMemoryBind), Pointer(Count32(8))),
]);
pub static VkSparseImageMemoryRequirements: StructureInfo = structure("VkSparseImageMemoryRequirements", 48, None, &[
    field("formatProperties", 0, Structure(&VkSparseImageFormatProperties), Value),
    field("imageMipTailFirstLod", 20, Number(U32), Value),
    field("imageMipTailSize", 24, Number(U64), Value),
    field("imageMipTailOffset", 32, Number(U64), Value),
    field("imageMipTailStride", 40, Number(U64), Value),
]);
pub static VkSparseImageMemoryRequirements2: StructureInfo = structure("VkSparseImageMemoryRequirements2", 64, Some(1000146004), &[
    field("pNext", 8, Number(U8), Chain),
    field("memoryRequirements", 16, Structure(&VkSparseImageMemoryRequirements), Value),
]);
pub static VkSparseImageOpaqueMemoryBindInfo: StructureInfo = structure("VkSparseImageOpaqueMemoryBindInfo", 24, None, &[
    field("image", 0, Handle(10, Required), Value),
    field("bindCount", 8, Number(U32), Value),
    field("pBinds", 16, Structure(&VkSparseMemoryBind), Pointer(Count32(8))),
]);
pub static VkSparseMemoryBind: StructureInfo = structure("VkSparseMemoryBind", 40, None, &[
    field("resourceOffset", 0, Number(U64), Value),
    field("size", 8, Number(U64), Value),
    field("memory", 16, Handle(8, Nullable), Value),
    field("memoryOffset", 24, Number(U64), Value),
    field("flags", 32, Flags(4, e::VkSparseMemoryBindFlagBits), Value),
]);
pub static VkSpecializationInfo: StructureInfo = structure("VkSpecializationInfo", 32, None, &[
    field("mapEntryCount", 0, Number(U32), Value),
    field("dataSize", 16, Number(U64), Value),
    field("pMapEntries", 8, Structure(&VkSpecializationMapEntry), Pointer(Count32(0))),
    field("pData", 24, Number(U8), Pointer(Count64(16))),
]);
pub static VkSpecializationMapEntry: StructureInfo = structure("VkSpecializationMapEntry", 16, None, &[
    field("constantID", 0, Number(U32), Value),
    field("offset", 4, Number(U32), Value),
    field("size", 8, Number(U64), Value),
]);
pub static VkStencilOpState: StructureInfo = structure("VkStencilOpState", 28, None, &[
    field("failOp", 0, Enum(e::VkStencilOp), Value),
    field("passOp", 4, Enum(e::VkStencilOp), Value),
    field("depthFailOp", 8, Enum(e::VkStencilOp), Value),
    field("compareOp", 12, Enum(e::VkCompareOp), Value),
    field("compareMask", 16, Number(U32), Value),
    field("writeMask", 20, Number(U32), Value),
    field("reference", 24, Number(U32), Value),
]);
pub static VkStridedDeviceAddressRangeKHR: StructureInfo = structure("VkStridedDeviceAddressRangeKHR", 24, None, &[
    field("address", 0, Number(Address), Value),
    field("size", 8, Number(U64), Value),
    field("stride", 16, Number(U64), Value),
]);
pub static VkStridedDeviceAddressRegionKHR: StructureInfo = structure("VkStridedDeviceAddressRegionKHR", 24, None, &[
    field("deviceAddress", 0, Number(Address), Value),
    field("stride", 8, Number(U64), Value),
    field("size", 16, Number(U64), Value),
]);
pub static VkSubmitInfo: StructureInfo = structure("VkSubmitInfo", 72, Some(4), &[
    field("pNext", 8, Number(U8), Chain),
    field("waitSemaphoreCount", 16, Number(U32), Value),
    field("commandBufferCount", 40, Number(U32), Value),
    field("signalSemaphoreCount", 56, Number(U32), Value),
    field("pWaitSemaphores", 24, Handle(5, Required), Pointer(Count32(16))),
    field("pWaitDstStageMask", 32, Flags(4, e::VkPipelineStageFlagBits), Pointer(Count32(16))),
    field("pCommandBuffers", 48, Handle(6, Required), Pointer(Count32(40))),
    field("pSignalSemaphores", 64, Handle(5, Required), Pointer(Count32(56))),
]);
pub static VkSubmitInfo2: StructureInfo = structure("VkSubmitInfo2", 64, Some(1000314004), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSubmitFlagBits), Value),
    field("waitSemaphoreInfoCount", 20, Number(U32), Value),
    field("commandBufferInfoCount", 32, Number(U32), Value),
    field("signalSemaphoreInfoCount", 48, Number(U32), Value),
    field("pWaitSemaphoreInfos", 24, Structure(&VkSemaphoreSubmitInfo), Pointer(Count32(20))),
    field("pCommandBufferInfos", 40, Structure(&VkCommandBufferSubmitInfo), Pointer(Count32(32))),
    field("pSignalSemaphoreInfos", 56, Structure(&VkSemaphoreSubmitInfo), Pointer(Count32(48))),
]);
pub static VkSubpassBeginInfo: StructureInfo = structure("VkSubpassBeginInfo", 24, Some(1000109005), &[
    field("pNext", 8, Number(U8), Chain),
    field("contents", 16, Enum(e::VkSubpassContents), Value),
]);
pub static VkSubpassDependency: StructureInfo = structure("VkSubpassDependency", 28, None, &[
    field("srcSubpass", 0, Number(U32), Value),
    field("dstSubpass", 4, Number(U32), Value),
    field("srcStageMask", 8, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dstStageMask", 12, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("srcAccessMask", 16, Flags(4, e::VkAccessFlagBits), Value),
    field("dstAccessMask", 20, Flags(4, e::VkAccessFlagBits), Value),
    field("dependencyFlags", 24, Flags(4, e::VkDependencyFlagBits), Value),
]);
pub static VkSubpassDependency2: StructureInfo = structure("VkSubpassDependency2", 48, Some(1000109003), &[
    field("pNext", 8, Number(U8), Chain),
    field("srcSubpass", 16, Number(U32), Value),
    field("dstSubpass", 20, Number(U32), Value),
    field("srcStageMask", 24, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("dstStageMask", 28, Flags(4, e::VkPipelineStageFlagBits), Value),
    field("srcAccessMask", 32, Flags(4, e::VkAccessFlagBits), Value),
    field("dstAccessMask", 36, Flags(4, e::VkAccessFlagBits), Value),
    field("dependencyFlags", 40, Flags(4, e::VkDependencyFlagBits), Value),
    field("viewOffset", 44, Number(I32), Value),
]);
pub static VkSubpassDescription: StructureInfo = structure("VkSubpassDescription", 72, None, &[
    field("flags", 0, Flags(4, e::VkSubpassDescriptionFlagBits), Value),
    field("pipelineBindPoint", 4, Enum(e::VkPipelineBindPoint), Value),
    field("inputAttachmentCount", 8, Number(U32), Value),
    field("colorAttachmentCount", 24, Number(U32), Value),
    field("pDepthStencilAttachment", 48, Structure(&VkAttachmentReference), Pointer(Fixed(1))).optional(),
    field("preserveAttachmentCount", 56, Number(U32), Value),
    field("pInputAttachments", 16, Structure(&VkAttachmentReference), Pointer(Count32(8))),
    field("pColorAttachments", 32, Structure(&VkAttachmentReference), Pointer(Count32(24))),
    field("pResolveAttachments", 40, Structure(&VkAttachmentReference), Pointer(Count32(24))).optional(),
    field("pPreserveAttachments", 64, Number(U32), Pointer(Count32(56))),
]);
pub static VkSubpassDescription2: StructureInfo = structure("VkSubpassDescription2", 88, Some(1000109002), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSubpassDescriptionFlagBits), Value),
    field("pipelineBindPoint", 20, Enum(e::VkPipelineBindPoint), Value),
    field("viewMask", 24, Number(U32), Value),
    field("inputAttachmentCount", 28, Number(U32), Value),
    field("colorAttachmentCount", 40, Number(U32), Value),
    field("pDepthStencilAttachment", 64, Structure(&VkAttachmentReference2), Pointer(Fixed(1))).optional(),
    field("preserveAttachmentCount", 72, Number(U32), Value),
    field("pInputAttachments", 32, Structure(&VkAttachmentReference2), Pointer(Count32(28))),
    field("pColorAttachments", 48, Structure(&VkAttachmentReference2), Pointer(Count32(40))),
    field("pResolveAttachments", 56, Structure(&VkAttachmentReference2), Pointer(Count32(40))).optional(),
    field("pPreserveAttachments", 80, Number(U32), Pointer(Count32(72))),
]);
pub static VkSubpassDescriptionDepthStencilResolve: StructureInfo = structure("VkSubpassDescriptionDepthStencilResolve", 32, Some(1000199001), &[
    field("pNext", 8, Number(U8), Chain),
    field("depthResolveMode", 16, Flags(4, e::VkResolveModeFlagBits), Value),
    field("stencilResolveMode", 20, Flags(4, e::VkResolveModeFlagBits), Value),
    field("pDepthStencilResolveAttachment", 24, Structure(&VkAttachmentReference2), Pointer(Fixed(1))).optional(),
]);
pub static VkSubpassEndInfo: StructureInfo = structure("VkSubpassEndInfo", 16, Some(1000109006), &[
    field("pNext", 8, Number(U8), Chain),
]);
pub static VkSubpassResolvePerformanceQueryEXT: StructureInfo = structure("VkSubpassResolvePerformanceQueryEXT", 24, Some(1000376001), &[
    field("pNext", 8, Number(U8), Chain),
    field("optimal", 16, Number(Bool), Value),
]);
pub static VkSubpassSampleLocationsEXT: StructureInfo = structure("VkSubpassSampleLocationsEXT", 48, None, &[
    field("subpassIndex", 0, Number(U32), Value),
    field("sampleLocationsInfo", 8, Structure(&VkSampleLocationsInfoEXT), Value),
]);
pub static VkSubresourceHostMemcpySize: StructureInfo = structure("VkSubresourceHostMemcpySize", 24, Some(1000270008), &[
    field("pNext", 8, Number(U8), Chain),
    field("size", 16, Number(U64), Value),
]);
pub static VkSubresourceLayout: StructureInfo = structure("VkSubresourceLayout", 40, None, &[
    field("offset", 0, Number(U64), Value),
    field("size", 8, Number(U64), Value),
    field("rowPitch", 16, Number(U64), Value),
    field("arrayPitch", 24, Number(U64), Value),
    field("depthPitch", 32, Number(U64), Value),
]);
pub static VkSubresourceLayout2: StructureInfo = structure("VkSubresourceLayout2", 56, Some(1000338002), &[
    field("pNext", 8, Number(U8), Chain),
    field("subresourceLayout", 16, Structure(&VkSubresourceLayout), Value),
]);
pub static VkSubsampledImageFormatPropertiesEXT: StructureInfo = structure("VkSubsampledImageFormatPropertiesEXT", 24, Some(1000135013), &[
    field("pNext", 8, Number(U8), Chain),
    field("subsampledImageDescriptorCount", 16, Number(U32), Value),
]);
pub static VkSurfaceCapabilities2KHR: StructureInfo = structure("VkSurfaceCapabilities2KHR", 72, Some(1000119001), &[
    field("pNext", 8, Number(U8), Chain),
    field("surfaceCapabilities", 16, Structure(&VkSurfaceCapabilitiesKHR), Value),
]);
pub static VkSurfaceCapabilitiesHdrSmpteSt209450GOOGLE: StructureInfo = structure("VkSurfaceCapabilitiesHdrSmpteSt209450GOOGLE", 24, Some(1000718002), &[
    field("pNext", 8, Number(U8), Chain),
    field("hdrSmpteSt209450Supported", 16, Number(Bool), Value),
]);
pub static VkSurfaceCapabilitiesKHR: StructureInfo = structure("VkSurfaceCapabilitiesKHR", 52, None, &[
    field("minImageCount", 0, Number(U32), Value),
    field("maxImageCount", 4, Number(U32), Value),
    field("currentExtent", 8, Structure(&VkExtent2D), Value),
    field("minImageExtent", 16, Structure(&VkExtent2D), Value),
    field("maxImageExtent", 24, Structure(&VkExtent2D), Value),
    field("maxImageArrayLayers", 32, Number(U32), Value),
    field("supportedTransforms", 36, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
    field("currentTransform", 40, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
    field("supportedCompositeAlpha", 44, Flags(4, e::VkCompositeAlphaFlagBitsKHR), Value),
    field("supportedUsageFlags", 48, Flags(4, e::VkImageUsageFlagBits), Value),
]);
pub static VkSurfaceCapabilitiesPresentBarrierNV: StructureInfo = structure("VkSurfaceCapabilitiesPresentBarrierNV", 24, Some(1000292001), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentBarrierSupported", 16, Number(Bool), Value),
]);
pub static VkSurfaceCapabilitiesPresentId2KHR: StructureInfo = structure("VkSurfaceCapabilitiesPresentId2KHR", 24, Some(1000479000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentId2Supported", 16, Number(Bool), Value),
]);
pub static VkSurfaceCapabilitiesPresentWait2KHR: StructureInfo = structure("VkSurfaceCapabilitiesPresentWait2KHR", 24, Some(1000480000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentWait2Supported", 16, Number(Bool), Value),
]);
pub static VkSurfaceFormat2KHR: StructureInfo = structure("VkSurfaceFormat2KHR", 24, Some(1000119002), &[
    field("pNext", 8, Number(U8), Chain),
    field("surfaceFormat", 16, Structure(&VkSurfaceFormatKHR), Value),
]);
pub static VkSurfaceFormatKHR: StructureInfo = structure("VkSurfaceFormatKHR", 8, None, &[
    field("format", 0, Enum(e::VkFormat), Value),
    field("colorSpace", 4, Enum(e::VkColorSpaceKHR), Value),
]);
pub static VkSurfacePresentModeCompatibilityKHR: StructureInfo = structure("VkSurfacePresentModeCompatibilityKHR", 32, Some(1000274002), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentModeCount", 16, Number(U32), Value),
    field("pPresentModes", 24, Enum(e::VkPresentModeKHR), Space(Count32(16))).optional(),
]);
pub static VkSurfacePresentModeKHR: StructureInfo = structure("VkSurfacePresentModeKHR", 24, Some(1000274000), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentMode", 16, Enum(e::VkPresentModeKHR), Value),
]);
pub static VkSurfacePresentScalingCapabilitiesKHR: StructureInfo = structure("VkSurfacePresentScalingCapabilitiesKHR", 48, Some(1000274001), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportedPresentScaling", 16, Flags(4, e::VkPresentScalingFlagBitsKHR), Value),
    field("supportedPresentGravityX", 20, Flags(4, e::VkPresentGravityFlagBitsKHR), Value),
    field("supportedPresentGravityY", 24, Flags(4, e::VkPresentGravityFlagBitsKHR), Value),
    field("minScaledImageExtent", 28, Structure(&VkExtent2D), Value),
    field("maxScaledImageExtent", 36, Structure(&VkExtent2D), Value),
]);
pub static VkSurfaceProtectedCapabilitiesKHR: StructureInfo = structure("VkSurfaceProtectedCapabilitiesKHR", 24, Some(1000239000), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportsProtected", 16, Number(Bool), Value),
]);
pub static VkSwapchainCalibratedTimestampInfoEXT: StructureInfo = structure("VkSwapchainCalibratedTimestampInfoEXT", 40, Some(1000208009), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchain", 16, Handle(1000001000, Required), Value),
    field("presentStage", 24, Flags(4, e::VkPresentStageFlagBitsEXT), Value),
    field("timeDomainId", 32, Number(U64), Value),
]);
pub static VkSwapchainCounterCreateInfoEXT: StructureInfo = structure("VkSwapchainCounterCreateInfoEXT", 24, Some(1000091003), &[
    field("pNext", 8, Number(U8), Chain),
    field("surfaceCounters", 16, Flags(4, e::VkSurfaceCounterFlagBitsEXT), Value),
]);
pub static VkSwapchainCreateInfoKHR: StructureInfo = structure("VkSwapchainCreateInfoKHR", 104, Some(1000001000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkSwapchainCreateFlagBitsKHR), Value),
    field("surface", 24, Handle(1000000000, Ignorable), Value),
    field("minImageCount", 32, Number(U32), Value),
    field("imageFormat", 36, Enum(e::VkFormat), Value),
    field("imageColorSpace", 40, Enum(e::VkColorSpaceKHR), Value),
    field("imageExtent", 44, Structure(&VkExtent2D), Value),
    field("imageArrayLayers", 52, Number(U32), Value),
    field("imageUsage", 56, Flags(4, e::VkImageUsageFlagBits), Value),
    field("imageSharingMode", 60, Enum(e::VkSharingMode), Value),
    field("queueFamilyIndexCount", 64, Number(U32), Value),
    field("preTransform", 80, Flags(4, e::VkSurfaceTransformFlagBitsKHR), Value),
    field("compositeAlpha", 84, Flags(4, e::VkCompositeAlphaFlagBitsKHR), Value),
    field("presentMode", 88, Enum(e::VkPresentModeKHR), Value),
    field("clipped", 92, Number(Bool), Value),
    field("oldSwapchain", 96, Handle(1000001000, Nullable), Value),
    field("pQueueFamilyIndices", 72, Number(U32), Pointer(Count32(64))).when(OneOf(60, &[1])),
]);
pub static VkSwapchainDisplayNativeHdrCreateInfoAMD: StructureInfo = structure("VkSwapchainDisplayNativeHdrCreateInfoAMD", 24, Some(1000213001), &[
    field("pNext", 8, Number(U8), Chain),
    field("localDimmingEnable", 16, Number(Bool), Value),
]);
pub static VkSwapchainFlagsSurfaceCapabilitiesEXT: StructureInfo = structure("VkSwapchainFlagsSurfaceCapabilitiesEXT", 24, Some(1000616001), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainSupportedFlags", 16, Flags(4, e::VkSwapchainCreateFlagBitsKHR), Value),
]);
pub static VkSwapchainPresentBarrierCreateInfoNV: StructureInfo = structure("VkSwapchainPresentBarrierCreateInfoNV", 24, Some(1000292002), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentBarrierEnable", 16, Number(Bool), Value),
]);
pub static VkSwapchainPresentFenceInfoKHR: StructureInfo = structure("VkSwapchainPresentFenceInfoKHR", 32, Some(1000275001), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pFences", 24, Handle(7, Nullable), Pointer(Count32(16))),
]);
pub static VkSwapchainPresentModeInfoKHR: StructureInfo = structure("VkSwapchainPresentModeInfoKHR", 32, Some(1000275003), &[
    field("pNext", 8, Number(U8), Chain),
    field("swapchainCount", 16, Number(U32), Value),
    field("pPresentModes", 24, Enum(e::VkPresentModeKHR), Pointer(Count32(16))),
]);
pub static VkSwapchainPresentModesCreateInfoKHR: StructureInfo = structure("VkSwapchainPresentModesCreateInfoKHR", 32, Some(1000275002), &[
    field("pNext", 8, Number(U8), Chain),
    field("presentModeCount", 16, Number(U32), Value),
    field("pPresentModes", 24, Enum(e::VkPresentModeKHR), Pointer(Count32(16))),
]);
pub static VkSwapchainPresentScalingCreateInfoKHR: StructureInfo = structure("VkSwapchainPresentScalingCreateInfoKHR", 32, Some(1000275004), &[
    field("pNext", 8, Number(U8), Chain),
    field("scalingBehavior", 16, Flags(4, e::VkPresentScalingFlagBitsKHR), Value),
    field("presentGravityX", 20, Flags(4, e::VkPresentGravityFlagBitsKHR), Value),
    field("presentGravityY", 24, Flags(4, e::VkPresentGravityFlagBitsKHR), Value),
]);
pub static VkSwapchainTimeDomainPropertiesEXT: StructureInfo = structure("VkSwapchainTimeDomainPropertiesEXT", 40, Some(1000208002), &[
    field("pNext", 8, Number(U8), Chain),
    field("timeDomainCount", 16, Number(U32), Value),
]);
pub static VkSwapchainTimingPropertiesEXT: StructureInfo = structure("VkSwapchainTimingPropertiesEXT", 32, Some(1000208001), &[
    field("pNext", 8, Number(U8), Chain),
    field("refreshDuration", 16, Number(U64), Value),
    field("refreshInterval", 24, Number(U64), Value),
]);
pub static VkTensorViewCreateInfoARM: StructureInfo = structure("VkTensorViewCreateInfoARM", 40, Some(1000460001), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(8, e::VkTensorViewCreateFlagBitsARM), Value),
    field("tensor", 24, Handle(1000460000, Required), Value),
    field("format", 32, Enum(e::VkFormat), Value),
]);
pub static VkTexelBufferDescriptorInfoEXT: StructureInfo = structure("VkTexelBufferDescriptorInfoEXT", 40, Some(1000135000), &[
    field("pNext", 8, Number(U8), Chain),
    field("format", 16, Enum(e::VkFormat), Value),
    field("addressRange", 24, Structure(&VkDeviceAddressRangeKHR), Value),
]);
pub static VkTextureLODGatherFormatPropertiesAMD: StructureInfo = structure("VkTextureLODGatherFormatPropertiesAMD", 24, Some(1000041000), &[
    field("pNext", 8, Number(U8), Chain),
    field("supportsTextureGatherLODBiasAMD", 16, Number(Bool), Value),
]);
pub static VkThrottleHintSubmitInfoSEC: StructureInfo = structure("VkThrottleHintSubmitInfoSEC", 24, Some(1000674001), &[
    field("pNext", 8, Number(U8), Chain),
    field("throttleHint", 16, Enum(e::VkThrottleHintTypeSEC), Value),
]);
pub static VkTileMemoryBindInfoQCOM: StructureInfo = structure("VkTileMemoryBindInfoQCOM", 24, Some(1000547003), &[
    field("pNext", 8, Number(U8), Chain),
    field("memory", 16, Handle(8, Required), Value),
]);
pub static VkTileMemoryRequirementsQCOM: StructureInfo = structure("VkTileMemoryRequirementsQCOM", 32, Some(1000547002), &[
    field("pNext", 8, Number(U8), Chain),
    field("size", 16, Number(U64), Value),
    field("alignment", 24, Number(U64), Value),
]);
pub static VkTileMemorySizeInfoQCOM: StructureInfo = structure("VkTileMemorySizeInfoQCOM", 24, Some(1000547004), &[
    field("pNext", 8, Number(U8), Chain),
    field("size", 16, Number(U64), Value),
]);
pub static VkTilePropertiesQCOM: StructureInfo = structure("VkTilePropertiesQCOM", 48, Some(1000484001), &[
    field("pNext", 8, Number(U8), Chain),
    field("tileSize", 16, Structure(&VkExtent3D), Value),
    field("apronSize", 28, Structure(&VkExtent2D), Value),
    field("origin", 36, Structure(&VkOffset2D), Value),
]);
pub static VkTimelineSemaphoreSubmitInfo: StructureInfo = structure("VkTimelineSemaphoreSubmitInfo", 48, Some(1000207003), &[
    field("pNext", 8, Number(U8), Chain),
    field("waitSemaphoreValueCount", 16, Number(U32), Value),
    field("signalSemaphoreValueCount", 32, Number(U32), Value),
    field("pWaitSemaphoreValues", 24, Number(U64), Pointer(Count32(16))).optional(),
    field("pSignalSemaphoreValues", 40, Number(U64), Pointer(Count32(32))).optional(),
]);
pub static VkValidationFeaturesEXT: StructureInfo = structure("VkValidationFeaturesEXT", 48, Some(1000247000), &[
    field("pNext", 8, Number(U8), Chain),
    field("enabledValidationFeatureCount", 16, Number(U32), Value),
    field("disabledValidationFeatureCount", 32, Number(U32), Value),
    field("pEnabledValidationFeatures", 24, Enum(e::VkValidationFeatureEnableEXT), Pointer(Count32(16))),
    field("pDisabledValidationFeatures", 40, Enum(e::VkValidationFeatureDisableEXT), Pointer(Count32(32))),
]);
pub static VkValidationFlagsEXT: StructureInfo = structure("VkValidationFlagsEXT", 32, Some(1000061000), &[
    field("pNext", 8, Number(U8), Chain),
    field("disabledValidationCheckCount", 16, Number(U32), Value),
    field("pDisabledValidationChecks", 24, Enum(e::VkValidationCheckEXT), Pointer(Count32(16))),
]);
pub static VkVertexInputAttributeDescription: StructureInfo = structure("VkVertexInputAttributeDescription", 16, None, &[
    field("location", 0, Number(U32), Value),
    field("binding", 4, Number(U32), Value),
    field("format", 8, Enum(e::VkFormat), Value),
    field("offset", 12, Number(U32), Value),
]);
pub static VkVertexInputAttributeDescription2EXT: StructureInfo = structure("VkVertexInputAttributeDescription2EXT", 32, Some(1000352002), &[
    field("pNext", 8, Number(U8), Chain),
    field("location", 16, Number(U32), Value),
    field("binding", 20, Number(U32), Value),
    field("format", 24, Enum(e::VkFormat), Value),
    field("offset", 28, Number(U32), Value),
]);
pub static VkVertexInputBindingDescription: StructureInfo = structure("VkVertexInputBindingDescription", 12, None, &[
    field("binding", 0, Number(U32), Value),
    field("stride", 4, Number(U32), Value),
    field("inputRate", 8, Enum(e::VkVertexInputRate), Value),
]);
pub static VkVertexInputBindingDescription2EXT: StructureInfo = structure("VkVertexInputBindingDescription2EXT", 32, Some(1000352001), &[
    field("pNext", 8, Number(U8), Chain),
    field("binding", 16, Number(U32), Value),
    field("stride", 20, Number(U32), Value),
    field("inputRate", 24, Enum(e::VkVertexInputRate), Value),
    field("divisor", 28, Number(U32), Value),
]);
pub static VkVertexInputBindingDivisorDescription: StructureInfo = structure("VkVertexInputBindingDivisorDescription", 8, None, &[
    field("binding", 0, Number(U32), Value),
    field("divisor", 4, Number(U32), Value),
]);
pub static VkVideoProfileInfoKHR: StructureInfo = structure("VkVideoProfileInfoKHR", 32, Some(1000023000), &[
    field("pNext", 8, Number(U8), Chain),
    field("videoCodecOperation", 16, Flags(4, e::VkVideoCodecOperationFlagBitsKHR), Value),
    field("chromaSubsampling", 20, Flags(4, e::VkVideoChromaSubsamplingFlagBitsKHR), Value),
    field("lumaBitDepth", 24, Flags(4, e::VkVideoComponentBitDepthFlagBitsKHR), Value),
    field("chromaBitDepth", 28, Flags(4, e::VkVideoComponentBitDepthFlagBitsKHR), Value),
]);
pub static VkVideoProfileListInfoKHR: StructureInfo = structure("VkVideoProfileListInfoKHR", 32, Some(1000023013), &[
    field("pNext", 8, Number(U8), Chain),
    field("profileCount", 16, Number(U32), Value),
    field("pProfiles", 24, Structure(&VkVideoProfileInfoKHR), Pointer(Count32(16))),
]);
pub static VkViewport: StructureInfo = structure("VkViewport", 24, None, &[
    field("x", 0, Number(F32), Value),
    field("y", 4, Number(F32), Value),
    field("width", 8, Number(F32), Value),
    field("height", 12, Number(F32), Value),
    field("minDepth", 16, Number(F32), Value),
    field("maxDepth", 20, Number(F32), Value),
]);
pub static VkViewportSwizzleNV: StructureInfo = structure("VkViewportSwizzleNV", 16, None, &[
    field("x", 0, Enum(e::VkViewportCoordinateSwizzleNV), Value),
    field("y", 4, Enum(e::VkViewportCoordinateSwizzleNV), Value),
    field("z", 8, Enum(e::VkViewportCoordinateSwizzleNV), Value),
    field("w", 12, Enum(e::VkViewportCoordinateSwizzleNV), Value),
]);
pub static VkViewportWScalingNV: StructureInfo = structure("VkViewportWScalingNV", 8, None, &[
    field("xcoeff", 0, Number(F32), Value),
    field("ycoeff", 4, Number(F32), Value),
]);
pub static VkWaylandSurfaceCreateInfoKHR: StructureInfo = structure("VkWaylandSurfaceCreateInfoKHR", 40, Some(1000006000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkWaylandSurfaceCreateFlagsKHR), Value),
]);
pub static VkWriteDescriptorSet: StructureInfo = structure("VkWriteDescriptorSet", 64, Some(35), &[
    field("pNext", 8, Number(U8), Chain),
    field("dstSet", 16, Handle(23, Ignorable), Value),
    field("dstBinding", 24, Number(U32), Value),
    field("dstArrayElement", 28, Number(U32), Value),
    field("descriptorCount", 32, Number(U32), Value),
    field("descriptorType", 36, Enum(e::VkDescriptorType), Value),
    field("pImageInfo", 40, Structure(&VkDescriptorImageInfo), Pointer(Count32(32))).when(OneOf(36, &[0, 1, 2, 3, 10, 1000440000, 1000440001])),
    field("pBufferInfo", 48, Structure(&VkDescriptorBufferInfo), Pointer(Count32(32))).when(OneOf(36, &[6, 7, 8, 9])),
    field("pTexelBufferView", 56, Handle(13, Ignorable), Pointer(Count32(32))).when(OneOf(36, &[4, 5])),
]);
pub static VkWriteDescriptorSetAccelerationStructureKHR: StructureInfo = structure("VkWriteDescriptorSetAccelerationStructureKHR", 32, Some(1000150007), &[
    field("pNext", 8, Number(U8), Chain),
    field("accelerationStructureCount", 16, Number(U32), Value),
    field("pAccelerationStructures", 24, Handle(1000150000, Nullable), Pointer(Count32(16))),
]);
pub static VkWriteDescriptorSetInlineUniformBlock: StructureInfo = structure("VkWriteDescriptorSetInlineUniformBlock", 32, Some(1000138002), &[
    field("pNext", 8, Number(U8), Chain),
    field("dataSize", 16, Number(U32), Value),
    field("pData", 24, Number(U8), Pointer(Count32(16))),
]);
pub static VkWriteIndirectExecutionSetPipelineEXT: StructureInfo = structure("VkWriteIndirectExecutionSetPipelineEXT", 32, Some(1000572008), &[
    field("pNext", 8, Number(U8), Chain),
    field("index", 16, Number(U32), Value),
    field("pipeline", 24, Handle(19, Required), Value),
]);
pub static VkWriteIndirectExecutionSetShaderEXT: StructureInfo = structure("VkWriteIndirectExecutionSetShaderEXT", 32, Some(1000572009), &[
    field("pNext", 8, Number(U8), Chain),
    field("index", 16, Number(U32), Value),
    field("shader", 24, Handle(1000482000, Required), Value),
]);
pub static VkXYColorEXT: StructureInfo = structure("VkXYColorEXT", 8, None, &[
    field("x", 0, Number(F32), Value),
    field("y", 4, Number(F32), Value),
]);
pub static VkXcbSurfaceCreateInfoKHR: StructureInfo = structure("VkXcbSurfaceCreateInfoKHR", 40, Some(1000005000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkXcbSurfaceCreateFlagsKHR), Value),
    field("window", 32, Number(U32), Value),
]);
pub static VkXlibSurfaceCreateInfoKHR: StructureInfo = structure("VkXlibSurfaceCreateInfoKHR", 40, Some(1000004000), &[
    field("pNext", 8, Number(U8), Chain),
    field("flags", 16, Flags(4, e::VkXlibSurfaceCreateFlagsKHR), Value),
    field("window", 32, Number(U64), Value),
]);

/// Sorted by structure type.
pub static STRUCTURES: &[&StructureInfo] = &[
    &VkAccelerationStructureBuildRangeInfoKHR,
    &VkAttachmentDescription,
    &VkAttachmentReference,
    &VkAttachmentSampleLocationsEXT,
    &VkBufferCopy,
    &VkBufferImageCopy,
    &VkClearAttachment,
    &VkClearDepthStencilValue,
    &VkClearRect,
    &VkCoarseSampleLocationNV,
    &VkCoarseSampleOrderCustomNV,
    &VkColorBlendAdvancedEXT,
    &VkColorBlendEquationEXT,
    &VkComponentMapping,
    &VkConformanceVersion,
    &VkDecompressMemoryRegionEXT,
    &VkDecompressMemoryRegionNV,
    &VkDepthClampRangeEXT,
    &VkDescriptorBufferInfo,
    &VkDescriptorImageInfo,
    &VkDescriptorMappingSourceConstantOffsetEXT,
    &VkDescriptorMappingSourceHeapDataEXT,
    &VkDescriptorMappingSourceIndirectAddressEXT,
    &VkDescriptorMappingSourceIndirectIndexArrayEXT,
    &VkDescriptorMappingSourceIndirectIndexEXT,
    &VkDescriptorMappingSourcePushIndexEXT,
    &VkDescriptorMappingSourceShaderRecordIndexEXT,
    &VkDescriptorPoolSize,
    &VkDescriptorSetLayoutBinding,
    &VkDescriptorUpdateTemplateEntry,
    &VkDeviceAddressRangeKHR,
    &VkDeviceFaultAddressInfoKHR,
    &VkDeviceFaultVendorInfoKHR,
    &VkExtensionProperties,
    &VkExtent2D,
    &VkExtent3D,
    &VkExternalMemoryProperties,
    &VkFormatProperties,
    &VkHostAddressRangeConstEXT,
    &VkHostAddressRangeEXT,
    &VkImageBlit,
    &VkImageCopy,
    &VkImageFormatProperties,
    &VkImageResolve,
    &VkImageSubresource,
    &VkImageSubresourceLayers,
    &VkImageSubresourceRange,
    &VkIndirectCommandsExecutionSetTokenEXT,
    &VkIndirectCommandsIndexBufferTokenEXT,
    &VkIndirectCommandsPushConstantTokenEXT,
    &VkIndirectCommandsVertexBufferTokenEXT,
    &VkInputAttachmentAspectReference,
    &VkLayerSettingEXT,
    &VkMemoryHeap,
    &VkMemoryRequirements,
    &VkMemoryType,
    &VkMicromapUsageKHR,
    &VkMultiDrawIndexedInfoEXT,
    &VkMultiDrawInfoEXT,
    &VkMutableDescriptorTypeListEXT,
    &VkOffset2D,
    &VkOffset3D,
    &VkPastPresentationTimingGOOGLE,
    &VkPhysicalDeviceFeatures,
    &VkPhysicalDeviceLimits,
    &VkPhysicalDeviceMemoryProperties,
    &VkPhysicalDeviceProperties,
    &VkPhysicalDeviceSparseProperties,
    &VkPipelineColorBlendAttachmentState,
    &VkPipelineCreationFeedback,
    &VkPresentRegionKHR,
    &VkPresentTimeGOOGLE,
    &VkPushConstantRange,
    &VkQueueFamilyProperties,
    &VkRect2D,
    &VkRectLayerKHR,
    &VkRefreshCycleDurationGOOGLE,
    &VkRenderPassCreationFeedbackInfoEXT,
    &VkRenderPassSubpassFeedbackInfoEXT,
    &VkSampleLocationEXT,
    &VkShadingRatePaletteNV,
    &VkSparseBufferMemoryBindInfo,
    &VkSparseImageFormatProperties,
    &VkSparseImageMemoryBind,
    &VkSparseImageMemoryBindInfo,
    &VkSparseImageMemoryRequirements,
    &VkSparseImageOpaqueMemoryBindInfo,
    &VkSparseMemoryBind,
    &VkSpecializationInfo,
    &VkSpecializationMapEntry,
    &VkStencilOpState,
    &VkStridedDeviceAddressRangeKHR,
    &VkStridedDeviceAddressRegionKHR,
    &VkSubpassDependency,
    &VkSubpassDescription,
    &VkSubpassSampleLocationsEXT,
    &VkSubresourceLayout,
    &VkSurfaceCapabilitiesKHR,
    &VkSurfaceFormatKHR,
    &VkVertexInputAttributeDescription,
    &VkVertexInputBindingDescription,
    &VkVertexInputBindingDivisorDescription,
    &VkViewport,
    &VkViewportSwizzleNV,
    &VkViewportWScalingNV,
    &VkXYColorEXT,
    &VkApplicationInfo,
    &VkInstanceCreateInfo,
    &VkDeviceQueueCreateInfo,
    &VkDeviceCreateInfo,
    &VkSubmitInfo,
    &VkMemoryAllocateInfo,
    &VkMappedMemoryRange,
    &VkBindSparseInfo,
    &VkFenceCreateInfo,
    &VkSemaphoreCreateInfo,
    &VkEventCreateInfo,
    &VkQueryPoolCreateInfo,
    &VkBufferCreateInfo,
    &VkBufferViewCreateInfo,
    &VkImageCreateInfo,
    &VkImageViewCreateInfo,
    &VkShaderModuleCreateInfo,
    &VkPipelineCacheCreateInfo,
    &VkPipelineShaderStageCreateInfo,
    &VkPipelineVertexInputStateCreateInfo,
    &VkPipelineInputAssemblyStateCreateInfo,
    &VkPipelineTessellationStateCreateInfo,
    &VkPipelineViewportStateCreateInfo,
    &VkPipelineRasterizationStateCreateInfo,
    &VkPipelineMultisampleStateCreateInfo,
    &VkPipelineDepthStencilStateCreateInfo,
    &VkPipelineColorBlendStateCreateInfo,
    &VkPipelineDynamicStateCreateInfo,
    &VkGraphicsPipelineCreateInfo,
    &VkComputePipelineCreateInfo,
    &VkPipelineLayoutCreateInfo,
    &VkSamplerCreateInfo,
    &VkDescriptorSetLayoutCreateInfo,
    &VkDescriptorPoolCreateInfo,
    &VkDescriptorSetAllocateInfo,
    &VkWriteDescriptorSet,
    &VkCopyDescriptorSet,
    &VkFramebufferCreateInfo,
    &VkRenderPassCreateInfo,
    &VkCommandPoolCreateInfo,
    &VkCommandBufferAllocateInfo,
    &VkCommandBufferInheritanceInfo,
    &VkCommandBufferBeginInfo,
    &VkRenderPassBeginInfo,
    &VkBufferMemoryBarrier,
    &VkImageMemoryBarrier,
    &VkMemoryBarrier,
    &VkPhysicalDeviceVulkan11Features,
    &VkPhysicalDeviceVulkan11Properties,
    &VkPhysicalDeviceVulkan12Features,
    &VkPhysicalDeviceVulkan12Properties,
    &VkPhysicalDeviceVulkan13Features,
    &VkPhysicalDeviceVulkan13Properties,
    &VkPhysicalDeviceVulkan14Features,
    &VkPhysicalDeviceVulkan14Properties,
    &VkSwapchainCreateInfoKHR,
    &VkPresentInfoKHR,
    &VkXlibSurfaceCreateInfoKHR,
    &VkXcbSurfaceCreateInfoKHR,
    &VkWaylandSurfaceCreateInfoKHR,
    &VkDebugReportCallbackCreateInfoEXT,
    &VkPipelineRasterizationStateRasterizationOrderAMD,
    &VkDebugMarkerObjectNameInfoEXT,
    &VkDebugMarkerObjectTagInfoEXT,
    &VkDebugMarkerMarkerInfoEXT,
    &VkVideoProfileInfoKHR,
    &VkVideoProfileListInfoKHR,
    &VkDedicatedAllocationImageCreateInfoNV,
    &VkDedicatedAllocationBufferCreateInfoNV,
    &VkDedicatedAllocationMemoryAllocateInfoNV,
    &VkPhysicalDeviceTransformFeedbackFeaturesEXT,
    &VkPhysicalDeviceTransformFeedbackPropertiesEXT,
    &VkPipelineRasterizationStateStreamCreateInfoEXT,
    &VkImageViewAddressPropertiesNVX,
    &VkTextureLODGatherFormatPropertiesAMD,
    &VkRenderingInfo,
    &VkRenderingAttachmentInfo,
    &VkPipelineRenderingCreateInfo,
    &VkPhysicalDeviceDynamicRenderingFeatures,
    &VkCommandBufferInheritanceRenderingInfo,
    &VkRenderingFragmentShadingRateAttachmentInfoKHR,
    &VkRenderingFragmentDensityMapAttachmentInfoEXT,
    &VkAttachmentSampleCountInfoAMD,
    &VkMultiviewPerViewAttributesInfoNVX,
    &VkPhysicalDeviceCornerSampledImageFeaturesNV,
    &VkRenderPassMultiviewCreateInfo,
    &VkPhysicalDeviceMultiviewFeatures,
    &VkPhysicalDeviceMultiviewProperties,
    &VkExternalMemoryImageCreateInfoNV,
    &VkExportMemoryAllocateInfoNV,
    &VkPhysicalDeviceFeatures2,
    &VkPhysicalDeviceProperties2,
    &VkFormatProperties2,
    &VkImageFormatProperties2,
    &VkPhysicalDeviceImageFormatInfo2,
    &VkQueueFamilyProperties2,
    &VkPhysicalDeviceMemoryProperties2,
    &VkSparseImageFormatProperties2,
    &VkPhysicalDeviceSparseImageFormatInfo2,
    &VkMemoryAllocateFlagsInfo,
    &VkDeviceGroupRenderPassBeginInfo,
    &VkDeviceGroupCommandBufferBeginInfo,
    &VkDeviceGroupSubmitInfo,
    &VkDeviceGroupBindSparseInfo,
    &VkDeviceGroupPresentCapabilitiesKHR,
    &VkImageSwapchainCreateInfoKHR,
    &VkBindImageMemorySwapchainInfoKHR,
    &VkAcquireNextImageInfoKHR,
    &VkDeviceGroupPresentInfoKHR,
    &VkDeviceGroupSwapchainCreateInfoKHR,
    &VkBindBufferMemoryDeviceGroupInfo,
    &VkBindImageMemoryDeviceGroupInfo,
    &VkValidationFlagsEXT,
    &VkPhysicalDeviceShaderDrawParametersFeatures,
    &VkPhysicalDeviceTextureCompressionASTCHDRFeatures,
    &VkImageViewASTCDecodeModeEXT,
    &VkPhysicalDeviceASTCDecodeFeaturesEXT,
    &VkPipelineRobustnessCreateInfo,
    &VkPhysicalDevicePipelineRobustnessFeatures,
    &VkPhysicalDevicePipelineRobustnessProperties,
    &VkPhysicalDeviceGroupProperties,
    &VkDeviceGroupDeviceCreateInfo,
    &VkPhysicalDeviceExternalImageFormatInfo,
    &VkExternalImageFormatProperties,
    &VkPhysicalDeviceExternalBufferInfo,
    &VkExternalBufferProperties,
    &VkPhysicalDeviceIDProperties,
    &VkExternalMemoryBufferCreateInfo,
    &VkExternalMemoryImageCreateInfo,
    &VkExportMemoryAllocateInfo,
    &VkImportMemoryFdInfoKHR,
    &VkMemoryFdPropertiesKHR,
    &VkMemoryGetFdInfoKHR,
    &VkPhysicalDeviceExternalSemaphoreInfo,
    &VkExternalSemaphoreProperties,
    &VkExportSemaphoreCreateInfo,
    &VkImportSemaphoreFdInfoKHR,
    &VkSemaphoreGetFdInfoKHR,
    &VkPhysicalDevicePushDescriptorProperties,
    &VkCommandBufferInheritanceConditionalRenderingInfoEXT,
    &VkPhysicalDeviceConditionalRenderingFeaturesEXT,
    &VkConditionalRenderingBeginInfoEXT,
    &VkPhysicalDeviceShaderFloat16Int8Features,
    &VkPhysicalDevice16BitStorageFeatures,
    &VkPresentRegionsKHR,
    &VkDescriptorUpdateTemplateCreateInfo,
    &VkPipelineViewportWScalingStateCreateInfoNV,
    &VkDisplayPowerInfoEXT,
    &VkDeviceEventInfoEXT,
    &VkDisplayEventInfoEXT,
    &VkSwapchainCounterCreateInfoEXT,
    &VkPresentTimesInfoGOOGLE,
    &VkPhysicalDeviceSubgroupProperties,
    &VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX,
    &VkPipelineViewportSwizzleStateCreateInfoNV,
    &VkPhysicalDeviceDiscardRectanglePropertiesEXT,
    &VkPipelineDiscardRectangleStateCreateInfoEXT,
    &VkPhysicalDeviceConservativeRasterizationPropertiesEXT,
    &VkPipelineRasterizationConservativeStateCreateInfoEXT,
    &VkPhysicalDeviceDepthClipEnableFeaturesEXT,
    &VkPipelineRasterizationDepthClipStateCreateInfoEXT,
    &VkHdrMetadataEXT,
    &VkPhysicalDeviceImagelessFramebufferFeatures,
    &VkFramebufferAttachmentsCreateInfo,
    &VkFramebufferAttachmentImageInfo,
    &VkRenderPassAttachmentBeginInfo,
    &VkAttachmentDescription2,
    &VkAttachmentReference2,
    &VkSubpassDescription2,
    &VkSubpassDependency2,
    &VkRenderPassCreateInfo2,
    &VkSubpassBeginInfo,
    &VkSubpassEndInfo,
    &VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG,
    &VkPhysicalDeviceExternalFenceInfo,
    &VkExternalFenceProperties,
    &VkExportFenceCreateInfo,
    &VkImportFenceFdInfoKHR,
    &VkFenceGetFdInfoKHR,
    &VkPhysicalDevicePerformanceQueryFeaturesKHR,
    &VkPhysicalDevicePointClippingProperties,
    &VkRenderPassInputAttachmentAspectCreateInfo,
    &VkImageViewUsageCreateInfo,
    &VkPipelineTessellationDomainOriginStateCreateInfo,
    &VkPhysicalDeviceSurfaceInfo2KHR,
    &VkSurfaceCapabilities2KHR,
    &VkSurfaceFormat2KHR,
    &VkPhysicalDeviceVariablePointersFeatures,
    &VkMemoryDedicatedRequirements,
    &VkMemoryDedicatedAllocateInfo,
    &VkDebugUtilsObjectNameInfoEXT,
    &VkDebugUtilsObjectTagInfoEXT,
    &VkDebugUtilsLabelEXT,
    &VkDebugUtilsMessengerCallbackDataEXT,
    &VkDebugUtilsMessengerCreateInfoEXT,
    &VkPhysicalDeviceSamplerFilterMinmaxProperties,
    &VkSamplerReductionModeCreateInfo,
    &VkPhysicalDeviceGpaFeaturesAMD,
    &VkPhysicalDeviceShaderEnqueueFeaturesAMDX,
    &VkTexelBufferDescriptorInfoEXT,
    &VkImageDescriptorInfoEXT,
    &VkResourceDescriptorInfoEXT,
    &VkBindHeapInfoEXT,
    &VkPushDataInfoEXT,
    &VkDescriptorSetAndBindingMappingEXT,
    &VkShaderDescriptorSetAndBindingMappingInfoEXT,
    &VkOpaqueCaptureDataCreateInfoEXT,
    &VkPhysicalDeviceDescriptorHeapPropertiesEXT,
    &VkPhysicalDeviceDescriptorHeapFeaturesEXT,
    &VkCommandBufferInheritanceDescriptorHeapInfoEXT,
    &VkSamplerCustomBorderColorIndexCreateInfoEXT,
    &VkSubsampledImageFormatPropertiesEXT,
    &VkPhysicalDeviceDescriptorHeapTensorPropertiesARM,
    &VkPhysicalDeviceInlineUniformBlockFeatures,
    &VkPhysicalDeviceInlineUniformBlockProperties,
    &VkWriteDescriptorSetInlineUniformBlock,
    &VkDescriptorPoolInlineUniformBlockCreateInfo,
    &VkPhysicalDeviceShaderBfloat16FeaturesKHR,
    &VkSampleLocationsInfoEXT,
    &VkRenderPassSampleLocationsBeginInfoEXT,
    &VkPipelineSampleLocationsStateCreateInfoEXT,
    &VkPhysicalDeviceSampleLocationsPropertiesEXT,
    &VkMultisamplePropertiesEXT,
    &VkProtectedSubmitInfo,
    &VkPhysicalDeviceProtectedMemoryFeatures,
    &VkPhysicalDeviceProtectedMemoryProperties,
    &VkDeviceQueueInfo2,
    &VkBufferMemoryRequirementsInfo2,
    &VkImageMemoryRequirementsInfo2,
    &VkImageSparseMemoryRequirementsInfo2,
    &VkMemoryRequirements2,
    &VkSparseImageMemoryRequirements2,
    &VkImageFormatListCreateInfo,
    &VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT,
    &VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT,
    &VkPipelineColorBlendAdvancedStateCreateInfoEXT,
    &VkPipelineCoverageToColorStateCreateInfoNV,
    &VkAccelerationStructureBuildGeometryInfoKHR,
    &VkAccelerationStructureDeviceAddressInfoKHR,
    &VkAccelerationStructureGeometryAabbsDataKHR,
    &VkAccelerationStructureGeometryInstancesDataKHR,
    &VkAccelerationStructureGeometryTrianglesDataKHR,
    &VkAccelerationStructureGeometryKHR,
    &VkWriteDescriptorSetAccelerationStructureKHR,
    &VkAccelerationStructureVersionInfoKHR,
    &VkCopyAccelerationStructureInfoKHR,
    &VkCopyAccelerationStructureToMemoryInfoKHR,
    &VkCopyMemoryToAccelerationStructureInfoKHR,
    &VkPhysicalDeviceAccelerationStructureFeaturesKHR,
    &VkPhysicalDeviceAccelerationStructurePropertiesKHR,
    &VkRayTracingPipelineCreateInfoKHR,
    &VkRayTracingShaderGroupCreateInfoKHR,
    &VkAccelerationStructureCreateInfoKHR,
    &VkRayTracingPipelineInterfaceCreateInfoKHR,
    &VkAccelerationStructureBuildSizesInfoKHR,
    &VkPipelineCoverageModulationStateCreateInfoNV,
    &VkPhysicalDeviceShaderSMBuiltinsFeaturesNV,
    &VkPhysicalDeviceShaderSMBuiltinsPropertiesNV,
    &VkSamplerYcbcrConversionCreateInfo,
    &VkSamplerYcbcrConversionInfo,
    &VkBindImagePlaneMemoryInfo,
    &VkImagePlaneMemoryRequirementsInfo,
    &VkPhysicalDeviceSamplerYcbcrConversionFeatures,
    &VkSamplerYcbcrConversionImageFormatProperties,
    &VkBindBufferMemoryInfo,
    &VkBindImageMemoryInfo,
    &VkDrmFormatModifierPropertiesListEXT,
    &VkPhysicalDeviceImageDrmFormatModifierInfoEXT,
    &VkImageDrmFormatModifierListCreateInfoEXT,
    &VkImageDrmFormatModifierExplicitCreateInfoEXT,
    &VkImageDrmFormatModifierPropertiesEXT,
    &VkDrmFormatModifierPropertiesList2EXT,
    &VkDescriptorSetLayoutBindingFlagsCreateInfo,
    &VkPhysicalDeviceDescriptorIndexingFeatures,
    &VkPhysicalDeviceDescriptorIndexingProperties,
    &VkDescriptorSetVariableDescriptorCountAllocateInfo,
    &VkDescriptorSetVariableDescriptorCountLayoutSupport,
    &VkPhysicalDevicePortabilitySubsetFeaturesKHR,
    &VkPipelineViewportShadingRateImageStateCreateInfoNV,
    &VkPhysicalDeviceShadingRateImageFeaturesNV,
    &VkPhysicalDeviceShadingRateImagePropertiesNV,
    &VkPipelineViewportCoarseSampleOrderStateCreateInfoNV,
    &VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV,
    &VkPipelineRepresentativeFragmentTestStateCreateInfoNV,
    &VkPhysicalDeviceMaintenance3Properties,
    &VkDescriptorSetLayoutSupport,
    &VkPhysicalDeviceImageViewImageFormatInfoEXT,
    &VkFilterCubicImageViewImageFormatPropertiesEXT,
    &VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM,
    &VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM,
    &VkDeviceQueueGlobalPriorityCreateInfo,
    &VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures,
    &VkPhysicalDevice8BitStorageFeatures,
    &VkImportMemoryHostPointerInfoEXT,
    &VkMemoryHostPointerPropertiesEXT,
    &VkPhysicalDeviceExternalMemoryHostPropertiesEXT,
    &VkPhysicalDeviceShaderAtomicInt64Features,
    &VkPhysicalDeviceShaderClockFeaturesKHR,
    &VkPipelineCompilerControlCreateInfoAMD,
    &VkCalibratedTimestampInfoKHR,
    &VkPhysicalDeviceShaderCorePropertiesAMD,
    &VkDeviceMemoryOverallocationCreateInfoAMD,
    &VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT,
    &VkPipelineVertexInputDivisorStateCreateInfo,
    &VkPhysicalDeviceVertexAttributeDivisorFeatures,
    &VkPipelineCreationFeedbackCreateInfo,
    &VkPhysicalDeviceDriverProperties,
    &VkPhysicalDeviceFloatControlsProperties,
    &VkPhysicalDeviceDepthStencilResolveProperties,
    &VkSubpassDescriptionDepthStencilResolve,
    &VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR,
    &VkPhysicalDeviceMeshShaderFeaturesNV,
    &VkPhysicalDeviceMeshShaderPropertiesNV,
    &VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR,
    &VkPhysicalDeviceShaderImageFootprintFeaturesNV,
    &VkPipelineViewportExclusiveScissorStateCreateInfoNV,
    &VkPhysicalDeviceExclusiveScissorFeaturesNV,
    &VkPhysicalDeviceTimelineSemaphoreFeatures,
    &VkPhysicalDeviceTimelineSemaphoreProperties,
    &VkSemaphoreTypeCreateInfo,
    &VkTimelineSemaphoreSubmitInfo,
    &VkSemaphoreWaitInfo,
    &VkSemaphoreSignalInfo,
    &VkPhysicalDevicePresentTimingFeaturesEXT,
    &VkSwapchainTimingPropertiesEXT,
    &VkSwapchainTimeDomainPropertiesEXT,
    &VkPresentTimingsInfoEXT,
    &VkPresentTimingInfoEXT,
    &VkPastPresentationTimingInfoEXT,
    &VkPastPresentationTimingPropertiesEXT,
    &VkPresentTimingSurfaceCapabilitiesEXT,
    &VkSwapchainCalibratedTimestampInfoEXT,
    &VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL,
    &VkPhysicalDeviceVulkanMemoryModelFeatures,
    &VkPhysicalDevicePCIBusInfoPropertiesEXT,
    &VkDisplayNativeHdrSurfaceCapabilitiesAMD,
    &VkSwapchainDisplayNativeHdrCreateInfoAMD,
    &VkPhysicalDeviceShaderTerminateInvocationFeatures,
    &VkPhysicalDeviceFragmentDensityMapFeaturesEXT,
    &VkPhysicalDeviceFragmentDensityMapPropertiesEXT,
    &VkRenderPassFragmentDensityMapCreateInfoEXT,
    &VkPhysicalDeviceScalarBlockLayoutFeatures,
    &VkPhysicalDeviceSubgroupSizeControlProperties,
    &VkPipelineShaderStageRequiredSubgroupSizeCreateInfo,
    &VkPhysicalDeviceSubgroupSizeControlFeatures,
    &VkFragmentShadingRateAttachmentInfoKHR,
    &VkPipelineFragmentShadingRateStateCreateInfoKHR,
    &VkPhysicalDeviceFragmentShadingRatePropertiesKHR,
    &VkPhysicalDeviceFragmentShadingRateFeaturesKHR,
    &VkPhysicalDeviceFragmentShadingRateKHR,
    &VkPhysicalDeviceShaderCoreProperties2AMD,
    &VkPhysicalDeviceCoherentMemoryFeaturesAMD,
    &VkPhysicalDeviceShaderConstantDataFeaturesKHR,
    &VkPhysicalDeviceDynamicRenderingLocalReadFeatures,
    &VkRenderingAttachmentLocationInfo,
    &VkRenderingInputAttachmentIndexInfo,
    &VkPhysicalDeviceShaderAbortFeaturesKHR,
    &VkDeviceFaultShaderAbortMessageInfoKHR,
    &VkPhysicalDeviceShaderAbortPropertiesKHR,
    &VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT,
    &VkPhysicalDeviceShaderQuadControlFeaturesKHR,
    &VkPhysicalDeviceMemoryBudgetPropertiesEXT,
    &VkPhysicalDeviceMemoryPriorityFeaturesEXT,
    &VkMemoryPriorityAllocateInfoEXT,
    &VkSurfaceProtectedCapabilitiesKHR,
    &VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV,
    &VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures,
    &VkAttachmentReferenceStencilLayout,
    &VkAttachmentDescriptionStencilLayout,
    &VkPhysicalDeviceBufferDeviceAddressFeaturesEXT,
    &VkBufferDeviceAddressInfo,
    &VkBufferDeviceAddressCreateInfoEXT,
    &VkPhysicalDeviceToolProperties,
    &VkImageStencilUsageCreateInfo,
    &VkValidationFeaturesEXT,
    &VkPhysicalDevicePresentWaitFeaturesKHR,
    &VkPhysicalDeviceCooperativeMatrixFeaturesNV,
    &VkCooperativeMatrixPropertiesNV,
    &VkPhysicalDeviceCooperativeMatrixPropertiesNV,
    &VkPhysicalDeviceCoverageReductionModeFeaturesNV,
    &VkPipelineCoverageReductionStateCreateInfoNV,
    &VkFramebufferMixedSamplesCombinationNV,
    &VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT,
    &VkPhysicalDeviceYcbcrImageArraysFeaturesEXT,
    &VkPhysicalDeviceUniformBufferStandardLayoutFeatures,
    &VkPhysicalDeviceProvokingVertexFeaturesEXT,
    &VkPipelineRasterizationProvokingVertexStateCreateInfoEXT,
    &VkPhysicalDeviceProvokingVertexPropertiesEXT,
    &VkHeadlessSurfaceCreateInfoEXT,
    &VkPhysicalDeviceBufferDeviceAddressFeatures,
    &VkBufferOpaqueCaptureAddressCreateInfo,
    &VkMemoryOpaqueCaptureAddressAllocateInfo,
    &VkDeviceMemoryOpaqueCaptureAddressInfo,
    &VkPhysicalDeviceLineRasterizationFeatures,
    &VkPipelineRasterizationLineStateCreateInfo,
    &VkPhysicalDeviceLineRasterizationProperties,
    &VkPhysicalDeviceShaderAtomicFloatFeaturesEXT,
    &VkPhysicalDeviceHostQueryResetFeatures,
    &VkPhysicalDeviceIndexTypeUint8Features,
    &VkPhysicalDeviceExtendedDynamicStateFeaturesEXT,
    &VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR,
    &VkPipelineInfoKHR,
    &VkPipelineExecutablePropertiesKHR,
    &VkPipelineExecutableInfoKHR,
    &VkPipelineExecutableStatisticKHR,
    &VkPipelineExecutableInternalRepresentationKHR,
    &VkPhysicalDeviceHostImageCopyFeatures,
    &VkPhysicalDeviceHostImageCopyProperties,
    &VkMemoryToImageCopy,
    &VkImageToMemoryCopy,
    &VkCopyImageToMemoryInfo,
    &VkCopyMemoryToImageInfo,
    &VkHostImageLayoutTransitionInfo,
    &VkCopyImageToImageInfo,
    &VkSubresourceHostMemcpySize,
    &VkHostImageCopyDevicePerformanceQuery,
    &VkMemoryMapInfo,
    &VkMemoryUnmapInfo,
    &VkPhysicalDeviceMapMemoryPlacedFeaturesEXT,
    &VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT,
    &VkSurfacePresentModeKHR,
    &VkSurfacePresentScalingCapabilitiesKHR,
    &VkSurfacePresentModeCompatibilityKHR,
    &VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR,
    &VkSwapchainPresentFenceInfoKHR,
    &VkSwapchainPresentModesCreateInfoKHR,
    &VkSwapchainPresentModeInfoKHR,
    &VkSwapchainPresentScalingCreateInfoKHR,
    &VkReleaseSwapchainImagesInfoKHR,
    &VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures,
    &VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV,
    &VkPhysicalDeviceInheritedViewportScissorFeaturesNV,
    &VkCommandBufferInheritanceViewportScissorInfoNV,
    &VkPhysicalDeviceShaderIntegerDotProductFeatures,
    &VkPhysicalDeviceShaderIntegerDotProductProperties,
    &VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT,
    &VkPhysicalDeviceTexelBufferAlignmentProperties,
    &VkCommandBufferInheritanceRenderPassTransformInfoQCOM,
    &VkRenderPassTransformBeginInfoQCOM,
    &VkPhysicalDeviceDepthBiasControlFeaturesEXT,
    &VkDepthBiasInfoEXT,
    &VkDepthBiasRepresentationInfoEXT,
    &VkPhysicalDeviceDeviceMemoryReportFeaturesEXT,
    &VkDeviceDeviceMemoryReportCreateInfoEXT,
    &VkPhysicalDeviceRobustness2FeaturesKHR,
    &VkPhysicalDeviceRobustness2PropertiesKHR,
    &VkSamplerCustomBorderColorCreateInfoEXT,
    &VkPhysicalDeviceCustomBorderColorPropertiesEXT,
    &VkPhysicalDeviceCustomBorderColorFeaturesEXT,
    &VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT,
    &VkPipelineLibraryCreateInfoKHR,
    &VkPhysicalDevicePresentBarrierFeaturesNV,
    &VkSurfaceCapabilitiesPresentBarrierNV,
    &VkSwapchainPresentBarrierCreateInfoNV,
    &VkPresentIdKHR,
    &VkPhysicalDevicePresentIdFeaturesKHR,
    &VkPhysicalDevicePrivateDataFeatures,
    &VkDevicePrivateDataCreateInfo,
    &VkPrivateDataSlotCreateInfo,
    &VkPhysicalDevicePipelineCreationCacheControlFeatures,
    &VkPhysicalDeviceDiagnosticsConfigFeaturesNV,
    &VkDeviceDiagnosticsConfigCreateInfoNV,
    &VkPerfHintInfoQCOM,
    &VkPhysicalDeviceQueuePerfHintFeaturesQCOM,
    &VkPhysicalDeviceQueuePerfHintPropertiesQCOM,
    &VkPhysicalDeviceImageProcessing3FeaturesQCOM,
    &VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM,
    &VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM,
    &VkPhysicalDeviceShaderSplitBarrierFeaturesEXT,
    &VkPhysicalDeviceShaderSplitBarrierPropertiesEXT,
    &VkPhysicalDeviceCudaKernelLaunchFeaturesNV,
    &VkPhysicalDeviceTileShadingFeaturesQCOM,
    &VkPhysicalDeviceTileShadingPropertiesQCOM,
    &VkRenderPassTileShadingCreateInfoQCOM,
    &VkPerTileBeginInfoQCOM,
    &VkPerTileEndInfoQCOM,
    &VkDispatchTileInfoQCOM,
    &VkQueryLowLatencySupportNV,
    &VkExportMetalObjectCreateInfoEXT,
    &VkMemoryBarrier2,
    &VkBufferMemoryBarrier2,
    &VkImageMemoryBarrier2,
    &VkDependencyInfo,
    &VkSubmitInfo2,
    &VkSemaphoreSubmitInfo,
    &VkCommandBufferSubmitInfo,
    &VkPhysicalDeviceSynchronization2Features,
    &VkPhysicalDeviceDescriptorBufferPropertiesEXT,
    &VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT,
    &VkPhysicalDeviceDescriptorBufferFeaturesEXT,
    &VkDescriptorAddressInfoEXT,
    &VkDescriptorGetInfoEXT,
    &VkBufferCaptureDescriptorDataInfoEXT,
    &VkImageCaptureDescriptorDataInfoEXT,
    &VkImageViewCaptureDescriptorDataInfoEXT,
    &VkSamplerCaptureDescriptorDataInfoEXT,
    &VkAccelerationStructureCaptureDescriptorDataInfoEXT,
    &VkOpaqueCaptureDescriptorDataCreateInfoEXT,
    &VkDescriptorBufferBindingInfoEXT,
    &VkDescriptorBufferBindingPushDescriptorBufferHandleEXT,
    &VkDeviceMemoryCopyKHR,
    &VkCopyDeviceMemoryInfoKHR,
    &VkDeviceMemoryImageCopyKHR,
    &VkCopyDeviceMemoryImageInfoKHR,
    &VkMemoryRangeBarriersInfoKHR,
    &VkMemoryRangeBarrierKHR,
    &VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR,
    &VkBindIndexBuffer3InfoKHR,
    &VkBindVertexBuffer3InfoKHR,
    &VkDrawIndirect2InfoKHR,
    &VkDrawIndirectCount2InfoKHR,
    &VkDispatchIndirect2InfoKHR,
    &VkConditionalRenderingBeginInfo2EXT,
    &VkBindTransformFeedbackBuffer2InfoEXT,
    &VkMemoryMarkerInfoAMD,
    &VkAccelerationStructureCreateInfo2KHR,
    &VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT,
    &VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT,
    &VkGraphicsPipelineLibraryCreateInfoEXT,
    &VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD,
    &VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR,
    &VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR,
    &VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures,
    &VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV,
    &VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV,
    &VkPipelineFragmentShadingRateEnumStateCreateInfoNV,
    &VkAccelerationStructureGeometryMotionTrianglesDataNV,
    &VkPhysicalDeviceRayTracingMotionBlurFeaturesNV,
    &VkAccelerationStructureMotionInfoNV,
    &VkPhysicalDeviceMeshShaderFeaturesEXT,
    &VkPhysicalDeviceMeshShaderPropertiesEXT,
    &VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT,
    &VkPhysicalDeviceFragmentDensityMap2FeaturesEXT,
    &VkPhysicalDeviceFragmentDensityMap2PropertiesEXT,
    &VkCopyCommandTransformInfoQCOM,
    &VkPhysicalDeviceImageRobustnessFeatures,
    &VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR,
    &VkCopyBufferInfo2,
    &VkCopyImageInfo2,
    &VkCopyBufferToImageInfo2,
    &VkCopyImageToBufferInfo2,
    &VkBlitImageInfo2,
    &VkResolveImageInfo2,
    &VkBufferCopy2,
    &VkImageCopy2,
    &VkImageBlit2,
    &VkBufferImageCopy2,
    &VkImageResolve2,
    &VkPhysicalDeviceImageCompressionControlFeaturesEXT,
    &VkImageCompressionControlEXT,
    &VkSubresourceLayout2,
    &VkImageSubresource2,
    &VkImageCompressionPropertiesEXT,
    &VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT,
    &VkPhysicalDevice4444FormatsFeaturesEXT,
    &VkPhysicalDeviceFaultFeaturesEXT,
    &VkDeviceFaultCountsEXT,
    &VkDeviceFaultInfoEXT,
    &VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT,
    &VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT,
    &VkPhysicalDeviceRayTracingPipelineFeaturesKHR,
    &VkPhysicalDeviceRayTracingPipelinePropertiesKHR,
    &VkPhysicalDeviceRayQueryFeaturesKHR,
    &VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT,
    &VkMutableDescriptorTypeCreateInfoEXT,
    &VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT,
    &VkVertexInputBindingDescription2EXT,
    &VkVertexInputAttributeDescription2EXT,
    &VkPhysicalDeviceDrmPropertiesEXT,
    &VkPhysicalDeviceAddressBindingReportFeaturesEXT,
    &VkDeviceAddressBindingCallbackDataEXT,
    &VkPhysicalDeviceDepthClipControlFeaturesEXT,
    &VkPipelineViewportDepthClipControlCreateInfoEXT,
    &VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT,
    &VkFormatProperties3,
    &VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR,
    &VkImportMemoryBufferCollectionFUCHSIA,
    &VkBufferCollectionBufferCreateInfoFUCHSIA,
    &VkPhysicalDeviceSubpassShadingFeaturesHUAWEI,
    &VkPhysicalDeviceInvocationMaskFeaturesHUAWEI,
    &VkMemoryGetRemoteAddressInfoNV,
    &VkPhysicalDeviceExternalMemoryRDMAFeaturesNV,
    &VkPhysicalDevicePipelinePropertiesFeaturesEXT,
    &VkPhysicalDeviceFrameBoundaryFeaturesEXT,
    &VkFrameBoundaryEXT,
    &VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT,
    &VkSubpassResolvePerformanceQueryEXT,
    &VkMultisampledRenderToSingleSampledInfoEXT,
    &VkPhysicalDeviceExtendedDynamicState2FeaturesEXT,
    &VkPhysicalDeviceColorWriteEnableFeaturesEXT,
    &VkPipelineColorWriteCreateInfoEXT,
    &VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT,
    &VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR,
    &VkPhysicalDeviceShaderUntypedPointersFeaturesKHR,
    &VkPhysicalDeviceGlobalPriorityQueryFeatures,
    &VkQueueFamilyGlobalPriorityProperties,
    &VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE,
    &VkPhysicalDeviceImageViewMinLodFeaturesEXT,
    &VkImageViewMinLodCreateInfoEXT,
    &VkPhysicalDeviceMultiDrawFeaturesEXT,
    &VkPhysicalDeviceMultiDrawPropertiesEXT,
    &VkPhysicalDeviceImage2DViewOf3DFeaturesEXT,
    &VkPhysicalDeviceShaderTileImageFeaturesEXT,
    &VkPhysicalDeviceShaderTileImagePropertiesEXT,
    &VkPhysicalDeviceOpacityMicromapFeaturesEXT,
    &VkPhysicalDeviceDisplacementMicromapFeaturesNV,
    &VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI,
    &VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI,
    &VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI,
    &VkPhysicalDeviceBorderColorSwizzleFeaturesEXT,
    &VkSamplerBorderColorComponentMappingCreateInfoEXT,
    &VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT,
    &VkPhysicalDeviceMaintenance4Features,
    &VkPhysicalDeviceMaintenance4Properties,
    &VkDeviceBufferMemoryRequirements,
    &VkDeviceImageMemoryRequirements,
    &VkPhysicalDeviceShaderCorePropertiesARM,
    &VkPhysicalDeviceShaderSubgroupRotateFeatures,
    &VkDeviceQueueShaderCoreControlCreateInfoARM,
    &VkPhysicalDeviceSchedulingControlsFeaturesARM,
    &VkPhysicalDeviceSchedulingControlsPropertiesARM,
    &VkDispatchParametersARM,
    &VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM,
    &VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT,
    &VkImageViewSlicedCreateInfoEXT,
    &VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE,
    &VkPhysicalDeviceDepthClampZeroOneFeaturesKHR,
    &VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT,
    &VkPhysicalDeviceRenderPassStripedFeaturesARM,
    &VkPhysicalDeviceRenderPassStripedPropertiesARM,
    &VkRenderPassStripeBeginInfoARM,
    &VkRenderPassStripeInfoARM,
    &VkRenderPassStripeSubmitInfoARM,
    &VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT,
    &VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT,
    &VkRenderPassFragmentDensityMapOffsetEndInfoEXT,
    &VkPhysicalDeviceCopyMemoryIndirectFeaturesNV,
    &VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR,
    &VkPhysicalDeviceMemoryDecompressionFeaturesEXT,
    &VkPhysicalDeviceMemoryDecompressionPropertiesEXT,
    &VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV,
    &VkPipelineIndirectDeviceAddressInfoNV,
    &VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV,
    &VkAccelerationStructureGeometryLinearSweptSpheresDataNV,
    &VkAccelerationStructureGeometrySpheresDataNV,
    &VkPhysicalDeviceLinearColorAttachmentFeaturesNV,
    &VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR,
    &VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT,
    &VkPhysicalDeviceImageProcessingFeaturesQCOM,
    &VkPhysicalDeviceImageProcessingPropertiesQCOM,
    &VkImageViewSampleWeightCreateInfoQCOM,
    &VkPhysicalDeviceNestedCommandBufferFeaturesEXT,
    &VkPhysicalDeviceNestedCommandBufferPropertiesEXT,
    &VkExternalMemoryAcquireUnmodifiedEXT,
    &VkPhysicalDeviceExtendedDynamicState3FeaturesEXT,
    &VkPhysicalDeviceExtendedDynamicState3PropertiesEXT,
    &VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT,
    &VkRenderPassCreationControlEXT,
    &VkRenderPassCreationFeedbackCreateInfoEXT,
    &VkRenderPassSubpassFeedbackCreateInfoEXT,
    &VkDirectDriverLoadingInfoLUNARG,
    &VkDirectDriverLoadingListLUNARG,
    &VkTensorViewCreateInfoARM,
    &VkPhysicalDeviceTensorFeaturesARM,
    &VkMemoryDedicatedAllocateInfoTensorARM,
    &VkPhysicalDeviceDescriptorBufferTensorFeaturesARM,
    &VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT,
    &VkPhysicalDeviceOpticalFlowFeaturesNV,
    &VkPhysicalDeviceLegacyDitheringFeaturesEXT,
    &VkPhysicalDevicePipelineProtectedAccessFeatures,
    &VkPhysicalDeviceExternalFormatResolveFeaturesANDROID,
    &VkPhysicalDeviceMaintenance5Features,
    &VkPhysicalDeviceMaintenance5Properties,
    &VkRenderingAreaInfo,
    &VkDeviceImageSubresourceInfo,
    &VkPipelineCreateFlags2CreateInfo,
    &VkBufferUsageFlags2CreateInfo,
    &VkPhysicalDeviceAntiLagFeaturesAMD,
    &VkAntiLagDataAMD,
    &VkAntiLagPresentationInfoAMD,
    &VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX,
    &VkSurfaceCapabilitiesPresentId2KHR,
    &VkPresentId2KHR,
    &VkPhysicalDevicePresentId2FeaturesKHR,
    &VkSurfaceCapabilitiesPresentWait2KHR,
    &VkPhysicalDevicePresentWait2FeaturesKHR,
    &VkPresentWait2InfoKHR,
    &VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR,
    &VkPhysicalDeviceShaderObjectFeaturesEXT,
    &VkPhysicalDeviceShaderObjectPropertiesEXT,
    &VkShaderCreateInfoEXT,
    &VkPhysicalDevicePipelineBinaryFeaturesKHR,
    &VkDevicePipelineBinaryInternalCacheControlKHR,
    &VkPhysicalDeviceTilePropertiesFeaturesQCOM,
    &VkTilePropertiesQCOM,
    &VkPhysicalDeviceAmigoProfilingFeaturesSEC,
    &VkAmigoProfilingSubmitInfoSEC,
    &VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM,
    &VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV,
    &VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV,
    &VkPhysicalDeviceCooperativeVectorFeaturesNV,
    &VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV,
    &VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV,
    &VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT,
    &VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT,
    &VkLayerSettingsCreateInfoEXT,
    &VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM,
    &VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM,
    &VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR,
    &VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT,
    &VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR,
    &VkPhysicalDeviceCooperativeMatrixFeaturesKHR,
    &VkCooperativeMatrixPropertiesKHR,
    &VkPhysicalDeviceCooperativeMatrixPropertiesKHR,
    &VkPhysicalDeviceDataGraphFeaturesARM,
    &VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM,
    &VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM,
    &VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR,
    &VkPhysicalDeviceVideoEncodeAV1FeaturesKHR,
    &VkPhysicalDeviceVideoDecodeVP9FeaturesKHR,
    &VkPhysicalDeviceVideoMaintenance1FeaturesKHR,
    &VkPhysicalDevicePerStageDescriptorSetFeaturesNV,
    &VkPhysicalDeviceImageProcessing2FeaturesQCOM,
    &VkPhysicalDeviceImageProcessing2PropertiesQCOM,
    &VkSamplerBlockMatchWindowCreateInfoQCOM,
    &VkSamplerCubicWeightsCreateInfoQCOM,
    &VkPhysicalDeviceCubicWeightsFeaturesQCOM,
    &VkBlitImageCubicWeightsInfoQCOM,
    &VkPhysicalDeviceYcbcrDegammaFeaturesQCOM,
    &VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM,
    &VkPhysicalDeviceCubicClampFeaturesQCOM,
    &VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT,
    &VkPhysicalDeviceVertexAttributeDivisorProperties,
    &VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR,
    &VkAttachmentFeedbackLoopInfoEXT,
    &VkPhysicalDeviceShaderFloatControls2Features,
    &VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX,
    &VkPhysicalDeviceLayeredDriverPropertiesMSFT,
    &VkPhysicalDeviceShaderExpectAssumeFeatures,
    &VkPhysicalDeviceMaintenance6Features,
    &VkPhysicalDeviceMaintenance6Properties,
    &VkBindMemoryStatus,
    &VkBindDescriptorSetsInfo,
    &VkPushConstantsInfo,
    &VkPushDescriptorSetInfo,
    &VkPushDescriptorSetWithTemplateInfo,
    &VkSetDescriptorBufferOffsetsInfoEXT,
    &VkBindDescriptorBufferEmbeddedSamplersInfoEXT,
    &VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV,
    &VkPhysicalDeviceTileMemoryHeapFeaturesQCOM,
    &VkPhysicalDeviceTileMemoryHeapPropertiesQCOM,
    &VkTileMemoryRequirementsQCOM,
    &VkTileMemoryBindInfoQCOM,
    &VkTileMemorySizeInfoQCOM,
    &VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR,
    &VkCopyMemoryIndirectInfoKHR,
    &VkCopyMemoryToImageIndirectInfoKHR,
    &VkDecompressMemoryInfoEXT,
    &VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR,
    &VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR,
    &VkPhysicalDeviceRawAccessChainsFeaturesNV,
    &VkExternalComputeQueueDeviceCreateInfoNV,
    &VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR,
    &VkPhysicalDeviceCommandBufferInheritanceFeaturesNV,
    &VkPhysicalDeviceMaintenance7FeaturesKHR,
    &VkPhysicalDeviceMaintenance7PropertiesKHR,
    &VkPhysicalDeviceLayeredApiPropertiesListKHR,
    &VkPhysicalDeviceLayeredApiPropertiesKHR,
    &VkPhysicalDeviceLayeredApiVulkanPropertiesKHR,
    &VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV,
    &VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT,
    &VkPhysicalDeviceShaderFloat8FeaturesEXT,
    &VkPhysicalDeviceRayTracingValidationFeaturesNV,
    &VkPhysicalDeviceClusterAccelerationStructureFeaturesNV,
    &VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV,
    &VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT,
    &VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
    &VkGeneratedCommandsMemoryRequirementsInfoEXT,
    &VkIndirectExecutionSetCreateInfoEXT,
    &VkGeneratedCommandsInfoEXT,
    &VkIndirectCommandsLayoutCreateInfoEXT,
    &VkIndirectCommandsLayoutTokenEXT,
    &VkWriteIndirectExecutionSetPipelineEXT,
    &VkWriteIndirectExecutionSetShaderEXT,
    &VkIndirectExecutionSetPipelineInfoEXT,
    &VkIndirectExecutionSetShaderInfoEXT,
    &VkIndirectExecutionSetShaderLayoutInfoEXT,
    &VkGeneratedCommandsPipelineInfoEXT,
    &VkGeneratedCommandsShaderInfoEXT,
    &VkPhysicalDeviceFaultFeaturesKHR,
    &VkPhysicalDeviceFaultPropertiesKHR,
    &VkDeviceFaultInfoKHR,
    &VkDeviceFaultDebugInfoKHR,
    &VkPhysicalDeviceMaintenance8FeaturesKHR,
    &VkMemoryBarrierAccessFlags3KHR,
    &VkPhysicalDeviceImageAlignmentControlFeaturesMESA,
    &VkPhysicalDeviceImageAlignmentControlPropertiesMESA,
    &VkImageAlignmentControlCreateInfoMESA,
    &VkPhysicalDeviceShaderFmaFeaturesKHR,
    &VkPushConstantBankInfoNV,
    &VkPhysicalDevicePushConstantBankFeaturesNV,
    &VkPhysicalDevicePushConstantBankPropertiesNV,
    &VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT,
    &VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT,
    &VkPhysicalDeviceDepthClampControlFeaturesEXT,
    &VkPipelineViewportDepthClampControlCreateInfoEXT,
    &VkPhysicalDeviceMaintenance9FeaturesKHR,
    &VkPhysicalDeviceMaintenance9PropertiesKHR,
    &VkQueueFamilyOwnershipTransferPropertiesKHR,
    &VkPhysicalDeviceVideoMaintenance2FeaturesKHR,
    &VkPhysicalDeviceHdrVividFeaturesHUAWEI,
    &VkHdrVividDynamicMetadataHUAWEI,
    &VkPhysicalDeviceCooperativeMatrix2FeaturesNV,
    &VkCooperativeMatrixFlexibleDimensionsPropertiesNV,
    &VkPhysicalDeviceCooperativeMatrix2PropertiesNV,
    &VkPhysicalDevicePipelineOpacityMicromapFeaturesARM,
    &VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR,
    &VkImportMemoryMetalHandleInfoEXT,
    &VkPhysicalDevicePerformanceCountersByRegionFeaturesARM,
    &VkPhysicalDeviceShaderInstrumentationFeaturesARM,
    &VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT,
    &VkPhysicalDeviceFormatPackFeaturesARM,
    &VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE,
    &VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE,
    &VkPipelineFragmentDensityMapLayeredCreateInfoVALVE,
    &VkSetPresentConfigNV,
    &VkPhysicalDevicePresentMeteringFeaturesNV,
    &VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT,
    &VkSwapchainFlagsSurfaceCapabilitiesEXT,
    &VkRenderingEndInfoKHR,
    &VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT,
    &VkPhysicalDeviceOpacityMicromapFeaturesKHR,
    &VkPhysicalDeviceOpacityMicromapPropertiesKHR,
    &VkAccelerationStructureGeometryMicromapDataKHR,
    &VkAccelerationStructureTrianglesOpacityMicromapKHR,
    &VkPhysicalDeviceShader64BitIndexingFeaturesEXT,
    &VkPhysicalDeviceCustomResolveFeaturesEXT,
    &VkBeginCustomResolveInfoEXT,
    &VkCustomResolveCreateInfoEXT,
    &VkPhysicalDeviceDataGraphModelFeaturesQCOM,
    &VkPhysicalDeviceMaintenance10FeaturesKHR,
    &VkPhysicalDeviceMaintenance10PropertiesKHR,
    &VkRenderingAttachmentFlagsInfoKHR,
    &VkResolveImageModeInfoKHR,
    &VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM,
    &VkPhysicalDeviceShaderLongVectorFeaturesEXT,
    &VkPhysicalDeviceShaderLongVectorPropertiesEXT,
    &VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC,
    &VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT,
    &VkComputeOccupancyPriorityParametersNV,
    &VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV,
    &VkPhysicalDeviceMaintenance11FeaturesKHR,
    &VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR,
    &VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT,
    &VkPhysicalDeviceCooperativeMatrixInfo2EXT,
    &VkCooperativeMatrixProperties2EXT,
    &VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT,
    &VkFormatProperties4KHR,
    &VkImageCreateFlags2CreateInfoKHR,
    &VkImageUsageFlags2CreateInfoKHR,
    &VkImageViewUsage2CreateInfoKHR,
    &VkPhysicalDeviceExtendedFlagsFeaturesKHR,
    &VkImageStencilUsage2CreateInfoKHR,
    &VkSharedPresentSurfaceCapabilities2KHR,
    &VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM,
    &VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT,
    &VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
    &VkPhysicalDeviceThrottleHintFeaturesSEC,
    &VkThrottleHintSubmitInfoSEC,
    &VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM,
    &VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT,
    &VkPhysicalDeviceImageTilingControlFeaturesEXT,
    &VkImageTilingControlCreateInfoEXT,
    &VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV,
    &VkPhysicalDevicePrivateDataBaseHandleFeaturesNV,
    &VkPhysicalDeviceInfoPropertiesINTEL,
    &VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE,
    &VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE,
    &VkBufferDeviceAddressAlignmentAllocateInfoVALVE,
    &VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE,
    &VkHdrSmpteSt209450GOOGLE,
    &VkSurfaceCapabilitiesHdrSmpteSt209450GOOGLE,
];
