// Generated from vk.xml by `cargo xtask generate`. Do not edit.

entry_point!(w_nothing(a0: u64) -> ());
entry_point!(w_result(a0: u64) -> u32);
entry_point!(wf_nothing(a0: u64, a1: f32) -> ());
entry_point!(wff_nothing(a0: u64, a1: f32, a2: f32) -> ());
entry_point!(wfff_nothing(a0: u64, a1: f32, a2: f32, a3: f32) -> ());
entry_point!(wi_nothing(a0: u64, a1: u32) -> ());
entry_point!(wi_result(a0: u64, a1: u32) -> u32);
entry_point!(wih_nothing(a0: u64, a1: u32, a2: u16) -> ());
entry_point!(wii_nothing(a0: u64, a1: u32, a2: u32) -> ());
entry_point!(wiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32) -> ());
entry_point!(wiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32) -> ());
entry_point!(wiiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32) -> ());
entry_point!(wiiiiii_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u32) -> ());
entry_point!(wiiiiiw_result(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u64) -> u32);
entry_point!(wiiiiiww_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u32, a6: u64, a7: u64) -> ());
entry_point!(wiiiiwiwiw_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u32, a5: u64, a6: u32, a7: u64, a8: u32, a9: u64) -> ());
entry_point!(wiiiw_nothing(a0: u64, a1: u32, a2: u32, a3: u32, a4: u64) -> ());
entry_point!(wiiw_nothing(a0: u64, a1: u32, a2: u32, a3: u64) -> ());
entry_point!(wiiw_result(a0: u64, a1: u32, a2: u32, a3: u64) -> u32);
entry_point!(wiiww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64) -> ());
entry_point!(wiiwwii_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u32, a6: u32) -> ());
entry_point!(wiiwwiww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u32, a6: u64, a7: u64) -> ());
entry_point!(wiiwww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u64) -> ());
entry_point!(wiiwwww_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u64, a5: u64, a6: u64) -> ());
entry_point!(wiw_nothing(a0: u64, a1: u32, a2: u64) -> ());
entry_point!(wiw_result(a0: u64, a1: u32, a2: u64) -> u32);
entry_point!(wiw_u32(a0: u64, a1: u32, a2: u64) -> u32);
entry_point!(wiwi_nothing(a0: u64, a1: u32, a2: u64, a3: u32) -> ());
entry_point!(wiwi_u32(a0: u64, a1: u32, a2: u64, a3: u32) -> u32);
entry_point!(wiwiii_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32) -> ());
entry_point!(wiwiiiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32, a6: u64) -> ());
entry_point!(wiwiiiwiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u32, a6: u64, a7: u32, a8: u64, a9: u32, a10: u64) -> ());
entry_point!(wiwiiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64) -> ());
entry_point!(wiwiiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64, a6: u32, a7: u64) -> ());
entry_point!(wiwiiww_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u32, a5: u64, a6: u64) -> ());
entry_point!(wiwiw_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64) -> ());
entry_point!(wiwiw_result(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64) -> u32);
entry_point!(wiwiwi_nothing(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64, a5: u32) -> ());
entry_point!(wiwiwww_result(a0: u64, a1: u32, a2: u64, a3: u32, a4: u64, a5: u64, a6: u64) -> u32);
entry_point!(wiww_nothing(a0: u64, a1: u32, a2: u64, a3: u64) -> ());
entry_point!(wiww_result(a0: u64, a1: u32, a2: u64, a3: u64) -> u32);
entry_point!(wiww_u32(a0: u64, a1: u32, a2: u64, a3: u64) -> u32);
entry_point!(wiwwi_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u32) -> ());
entry_point!(wiwww_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64) -> ());
entry_point!(wiwww_result(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64) -> u32);
entry_point!(wiwwww_nothing(a0: u64, a1: u32, a2: u64, a3: u64, a4: u64, a5: u64) -> ());
entry_point!(ww_nothing(a0: u64, a1: u64) -> ());
entry_point!(ww_result(a0: u64, a1: u64) -> u32);
entry_point!(ww_u32(a0: u64, a1: u64) -> u32);
entry_point!(ww_u64(a0: u64, a1: u64) -> u64);
entry_point!(wwf_nothing(a0: u64, a1: u64, a2: f32) -> ());
entry_point!(wwi_nothing(a0: u64, a1: u64, a2: u32) -> ());
entry_point!(wwi_result(a0: u64, a1: u64, a2: u32) -> u32);
entry_point!(wwii_nothing(a0: u64, a1: u64, a2: u32, a3: u32) -> ());
entry_point!(wwii_u64(a0: u64, a1: u64, a2: u32, a3: u32) -> u64);
entry_point!(wwiii_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u32) -> ());
entry_point!(wwiiiw_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u32, a5: u64) -> ());
entry_point!(wwiiww_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64) -> u32);
entry_point!(wwiiwwwi_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> ());
entry_point!(wwiiwwwi_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> u32);
entry_point!(wwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64) -> ());
entry_point!(wwiw_result(a0: u64, a1: u64, a2: u32, a3: u64) -> u32);
entry_point!(wwiwiiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64) -> ());
entry_point!(wwiwiiwi_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64, a7: u32) -> ());
entry_point!(wwiwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u64) -> ());
entry_point!(wwiww_result(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64) -> u32);
entry_point!(wwiwww_result(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64, a5: u64) -> u32);
entry_point!(www_nothing(a0: u64, a1: u64, a2: u64) -> ());
entry_point!(www_result(a0: u64, a1: u64, a2: u64) -> u32);
entry_point!(wwwi_nothing(a0: u64, a1: u64, a2: u64, a3: u32) -> ());
entry_point!(wwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u32) -> ());
entry_point!(wwwiiw_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u32, a5: u64) -> ());
entry_point!(wwwiw_nothing(a0: u64, a1: u64, a2: u64, a3: u32, a4: u64) -> ());
entry_point!(wwwiwww_result(a0: u64, a1: u64, a2: u64, a3: u32, a4: u64, a5: u64, a6: u64) -> u32);
entry_point!(wwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64) -> ());
entry_point!(wwww_result(a0: u64, a1: u64, a2: u64, a3: u64) -> u32);
entry_point!(wwwwi_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32) -> ());
entry_point!(wwwwiw_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32, a5: u64) -> u32);
entry_point!(wwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64) -> ());
entry_point!(wwwwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32) -> ());
entry_point!(wwwwwiii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32, a7: u32) -> ());
entry_point!(wwwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> ());
entry_point!(wwwwww_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> u32);

pub fn entry_point(id: u16) -> Option<*const ()> {
    Some(match id {
        16 => www_result::<16> as *const (), // vkAcquireNextImage2KHR
        17 => wwwwww_result::<17> as *const (), // vkAcquireNextImageKHR
        18 => www_result::<18> as *const (), // vkAllocateCommandBuffers
        19 => www_result::<19> as *const (), // vkAllocateDescriptorSets
        20 => wwww_result::<20> as *const (), // vkAllocateMemory
        21 => ww_result::<21> as *const (), // vkBeginCommandBuffer
        22 => wwww_result::<22> as *const (), // vkBindBufferMemory
        23 => wiw_result::<23> as *const (), // vkBindBufferMemory2
        24 => wiw_result::<24> as *const (), // vkBindBufferMemory2KHR
        25 => wwww_result::<25> as *const (), // vkBindImageMemory
        26 => wiw_result::<26> as *const (), // vkBindImageMemory2
        27 => wiw_result::<27> as *const (), // vkBindImageMemory2KHR
        28 => wwiww_result::<28> as *const (), // vkBuildAccelerationStructuresKHR
        29 => ww_nothing::<29> as *const (), // vkCmdBeginConditionalRenderingEXT
        30 => ww_nothing::<30> as *const (), // vkCmdBeginDebugUtilsLabelEXT
        31 => wwii_nothing::<31> as *const (), // vkCmdBeginQuery
        32 => wwiii_nothing::<32> as *const (), // vkCmdBeginQueryIndexedEXT
        33 => wwi_nothing::<33> as *const (), // vkCmdBeginRenderPass
        34 => www_nothing::<34> as *const (), // vkCmdBeginRenderPass2
        35 => www_nothing::<35> as *const (), // vkCmdBeginRenderPass2KHR
        36 => ww_nothing::<36> as *const (), // vkCmdBeginRendering
        37 => ww_nothing::<37> as *const (), // vkCmdBeginRenderingKHR
        38 => wiiww_nothing::<38> as *const (), // vkCmdBeginTransformFeedbackEXT
        39 => ww_nothing::<39> as *const (), // vkCmdBindDescriptorBufferEmbeddedSamplers2EXT
        40 => wiwi_nothing::<40> as *const (), // vkCmdBindDescriptorBufferEmbeddedSamplersEXT
        41 => wiw_nothing::<41> as *const (), // vkCmdBindDescriptorBuffersEXT
        42 => wiwiiwiw_nothing::<42> as *const (), // vkCmdBindDescriptorSets
        43 => ww_nothing::<43> as *const (), // vkCmdBindDescriptorSets2
        44 => ww_nothing::<44> as *const (), // vkCmdBindDescriptorSets2KHR
        45 => wwwi_nothing::<45> as *const (), // vkCmdBindIndexBuffer
        46 => wwwwi_nothing::<46> as *const (), // vkCmdBindIndexBuffer2
        47 => wwwwi_nothing::<47> as *const (), // vkCmdBindIndexBuffer2KHR
        48 => wiw_nothing::<48> as *const (), // vkCmdBindPipeline
        49 => wiww_nothing::<49> as *const (), // vkCmdBindShadersEXT
        50 => wiiwww_nothing::<50> as *const (), // vkCmdBindTransformFeedbackBuffersEXT
        51 => wiiww_nothing::<51> as *const (), // vkCmdBindVertexBuffers
        52 => wiiwwww_nothing::<52> as *const (), // vkCmdBindVertexBuffers2
        53 => wiiwwww_nothing::<53> as *const (), // vkCmdBindVertexBuffers2EXT
        54 => wwiwiiwi_nothing::<54> as *const (), // vkCmdBlitImage
        55 => ww_nothing::<55> as *const (), // vkCmdBlitImage2
        56 => ww_nothing::<56> as *const (), // vkCmdBlitImage2KHR
        57 => wiwwww_nothing::<57> as *const (), // vkCmdBuildAccelerationStructuresIndirectKHR
        58 => wiww_nothing::<58> as *const (), // vkCmdBuildAccelerationStructuresKHR
        59 => wiwiw_nothing::<59> as *const (), // vkCmdClearAttachments
        60 => wwiwiw_nothing::<60> as *const (), // vkCmdClearColorImage
        61 => wwiwiw_nothing::<61> as *const (), // vkCmdClearDepthStencilImage
        62 => ww_nothing::<62> as *const (), // vkCmdCopyAccelerationStructureKHR
        63 => ww_nothing::<63> as *const (), // vkCmdCopyAccelerationStructureToMemoryKHR
        64 => wwwiw_nothing::<64> as *const (), // vkCmdCopyBuffer
        65 => ww_nothing::<65> as *const (), // vkCmdCopyBuffer2
        66 => ww_nothing::<66> as *const (), // vkCmdCopyBuffer2KHR
        67 => wwwiiw_nothing::<67> as *const (), // vkCmdCopyBufferToImage
        68 => ww_nothing::<68> as *const (), // vkCmdCopyBufferToImage2
        69 => ww_nothing::<69> as *const (), // vkCmdCopyBufferToImage2KHR
        70 => wwiwiiw_nothing::<70> as *const (), // vkCmdCopyImage
        71 => ww_nothing::<71> as *const (), // vkCmdCopyImage2
        72 => ww_nothing::<72> as *const (), // vkCmdCopyImage2KHR
        73 => wwiwiw_nothing::<73> as *const (), // vkCmdCopyImageToBuffer
        74 => ww_nothing::<74> as *const (), // vkCmdCopyImageToBuffer2
        75 => ww_nothing::<75> as *const (), // vkCmdCopyImageToBuffer2KHR
        76 => ww_nothing::<76> as *const (), // vkCmdCopyMemoryToAccelerationStructureKHR
        77 => wwiiwwwi_nothing::<77> as *const (), // vkCmdCopyQueryPoolResults
        78 => ww_nothing::<78> as *const (), // vkCmdDebugMarkerBeginEXT
        79 => w_nothing::<79> as *const (), // vkCmdDebugMarkerEndEXT
        80 => ww_nothing::<80> as *const (), // vkCmdDebugMarkerInsertEXT
        81 => wiii_nothing::<81> as *const (), // vkCmdDispatch
        82 => wiiiiii_nothing::<82> as *const (), // vkCmdDispatchBase
        83 => wiiiiii_nothing::<83> as *const (), // vkCmdDispatchBaseKHR
        84 => www_nothing::<84> as *const (), // vkCmdDispatchIndirect
        85 => wiiii_nothing::<85> as *const (), // vkCmdDraw
        86 => wiiiii_nothing::<86> as *const (), // vkCmdDrawIndexed
        87 => wwwii_nothing::<87> as *const (), // vkCmdDrawIndexedIndirect
        88 => wwwwwii_nothing::<88> as *const (), // vkCmdDrawIndexedIndirectCount
        89 => wwwwwii_nothing::<89> as *const (), // vkCmdDrawIndexedIndirectCountAMD
        90 => wwwwwii_nothing::<90> as *const (), // vkCmdDrawIndexedIndirectCountKHR
        91 => wwwii_nothing::<91> as *const (), // vkCmdDrawIndirect
        92 => wiiwwii_nothing::<92> as *const (), // vkCmdDrawIndirectByteCountEXT
        93 => wwwwwii_nothing::<93> as *const (), // vkCmdDrawIndirectCount
        94 => wwwwwii_nothing::<94> as *const (), // vkCmdDrawIndirectCountAMD
        95 => wwwwwii_nothing::<95> as *const (), // vkCmdDrawIndirectCountKHR
        96 => wiii_nothing::<96> as *const (), // vkCmdDrawMeshTasksEXT
        97 => wwwwwii_nothing::<97> as *const (), // vkCmdDrawMeshTasksIndirectCountEXT
        98 => wwwii_nothing::<98> as *const (), // vkCmdDrawMeshTasksIndirectEXT
        99 => wiwiii_nothing::<99> as *const (), // vkCmdDrawMultiEXT
        100 => wiwiiiw_nothing::<100> as *const (), // vkCmdDrawMultiIndexedEXT
        101 => w_nothing::<101> as *const (), // vkCmdEndConditionalRenderingEXT
        102 => w_nothing::<102> as *const (), // vkCmdEndDebugUtilsLabelEXT
        103 => wwi_nothing::<103> as *const (), // vkCmdEndQuery
        104 => wwii_nothing::<104> as *const (), // vkCmdEndQueryIndexedEXT
        105 => w_nothing::<105> as *const (), // vkCmdEndRenderPass
        106 => ww_nothing::<106> as *const (), // vkCmdEndRenderPass2
        107 => ww_nothing::<107> as *const (), // vkCmdEndRenderPass2KHR
        108 => w_nothing::<108> as *const (), // vkCmdEndRendering
        109 => w_nothing::<109> as *const (), // vkCmdEndRenderingKHR
        110 => wiiww_nothing::<110> as *const (), // vkCmdEndTransformFeedbackEXT
        111 => wiw_nothing::<111> as *const (), // vkCmdExecuteCommands
        112 => wiw_nothing::<112> as *const (), // vkCmdExecuteGeneratedCommandsEXT
        113 => wwwwi_nothing::<113> as *const (), // vkCmdFillBuffer
        114 => ww_nothing::<114> as *const (), // vkCmdInsertDebugUtilsLabelEXT
        115 => wi_nothing::<115> as *const (), // vkCmdNextSubpass
        116 => www_nothing::<116> as *const (), // vkCmdNextSubpass2
        117 => www_nothing::<117> as *const (), // vkCmdNextSubpass2KHR
        118 => wiiiiwiwiw_nothing::<118> as *const (), // vkCmdPipelineBarrier
        119 => ww_nothing::<119> as *const (), // vkCmdPipelineBarrier2
        120 => ww_nothing::<120> as *const (), // vkCmdPipelineBarrier2KHR
        121 => www_nothing::<121> as *const (), // vkCmdPreprocessGeneratedCommandsEXT
        122 => wwiiiw_nothing::<122> as *const (), // vkCmdPushConstants
        123 => ww_nothing::<123> as *const (), // vkCmdPushConstants2
        124 => ww_nothing::<124> as *const (), // vkCmdPushConstants2KHR
        125 => wiwiiw_nothing::<125> as *const (), // vkCmdPushDescriptorSet
        126 => ww_nothing::<126> as *const (), // vkCmdPushDescriptorSet2
        127 => ww_nothing::<127> as *const (), // vkCmdPushDescriptorSet2KHR
        128 => wiwiiw_nothing::<128> as *const (), // vkCmdPushDescriptorSetKHR
        129 => wwwiw_nothing::<129> as *const (), // vkCmdPushDescriptorSetWithTemplate
        130 => ww_nothing::<130> as *const (), // vkCmdPushDescriptorSetWithTemplate2
        131 => ww_nothing::<131> as *const (), // vkCmdPushDescriptorSetWithTemplate2KHR
        132 => wwwiw_nothing::<132> as *const (), // vkCmdPushDescriptorSetWithTemplateKHR
        133 => wwi_nothing::<133> as *const (), // vkCmdResetEvent
        134 => www_nothing::<134> as *const (), // vkCmdResetEvent2
        135 => www_nothing::<135> as *const (), // vkCmdResetEvent2KHR
        136 => wwii_nothing::<136> as *const (), // vkCmdResetQueryPool
        137 => wwiwiiw_nothing::<137> as *const (), // vkCmdResolveImage
        138 => ww_nothing::<138> as *const (), // vkCmdResolveImage2
        139 => ww_nothing::<139> as *const (), // vkCmdResolveImage2KHR
        140 => wi_nothing::<140> as *const (), // vkCmdSetAlphaToCoverageEnableEXT
        141 => wi_nothing::<141> as *const (), // vkCmdSetAlphaToOneEnableEXT
        142 => wi_nothing::<142> as *const (), // vkCmdSetAttachmentFeedbackLoopEnableEXT
        143 => ww_nothing::<143> as *const (), // vkCmdSetBlendConstants
        144 => wiiw_nothing::<144> as *const (), // vkCmdSetColorBlendAdvancedEXT
        145 => wiiw_nothing::<145> as *const (), // vkCmdSetColorBlendEnableEXT
        146 => wiiw_nothing::<146> as *const (), // vkCmdSetColorBlendEquationEXT
        147 => wiw_nothing::<147> as *const (), // vkCmdSetColorWriteEnableEXT
        148 => wiiw_nothing::<148> as *const (), // vkCmdSetColorWriteMaskEXT
        149 => wi_nothing::<149> as *const (), // vkCmdSetConservativeRasterizationModeEXT
        150 => wi_nothing::<150> as *const (), // vkCmdSetCoverageModulationModeNV
        151 => wi_nothing::<151> as *const (), // vkCmdSetCoverageModulationTableEnableNV
        152 => wiw_nothing::<152> as *const (), // vkCmdSetCoverageModulationTableNV
        153 => wi_nothing::<153> as *const (), // vkCmdSetCoverageReductionModeNV
        154 => wi_nothing::<154> as *const (), // vkCmdSetCoverageToColorEnableNV
        155 => wi_nothing::<155> as *const (), // vkCmdSetCoverageToColorLocationNV
        156 => wi_nothing::<156> as *const (), // vkCmdSetCullMode
        157 => wi_nothing::<157> as *const (), // vkCmdSetCullModeEXT
        158 => wfff_nothing::<158> as *const (), // vkCmdSetDepthBias
        159 => ww_nothing::<159> as *const (), // vkCmdSetDepthBias2EXT
        160 => wi_nothing::<160> as *const (), // vkCmdSetDepthBiasEnable
        161 => wi_nothing::<161> as *const (), // vkCmdSetDepthBiasEnableEXT
        162 => wff_nothing::<162> as *const (), // vkCmdSetDepthBounds
        163 => wi_nothing::<163> as *const (), // vkCmdSetDepthBoundsTestEnable
        164 => wi_nothing::<164> as *const (), // vkCmdSetDepthBoundsTestEnableEXT
        165 => wi_nothing::<165> as *const (), // vkCmdSetDepthClampEnableEXT
        166 => wiw_nothing::<166> as *const (), // vkCmdSetDepthClampRangeEXT
        167 => wi_nothing::<167> as *const (), // vkCmdSetDepthClipEnableEXT
        168 => wi_nothing::<168> as *const (), // vkCmdSetDepthClipNegativeOneToOneEXT
        169 => wi_nothing::<169> as *const (), // vkCmdSetDepthCompareOp
        170 => wi_nothing::<170> as *const (), // vkCmdSetDepthCompareOpEXT
        171 => wi_nothing::<171> as *const (), // vkCmdSetDepthTestEnable
        172 => wi_nothing::<172> as *const (), // vkCmdSetDepthTestEnableEXT
        173 => wi_nothing::<173> as *const (), // vkCmdSetDepthWriteEnable
        174 => wi_nothing::<174> as *const (), // vkCmdSetDepthWriteEnableEXT
        175 => ww_nothing::<175> as *const (), // vkCmdSetDescriptorBufferOffsets2EXT
        176 => wiwiiww_nothing::<176> as *const (), // vkCmdSetDescriptorBufferOffsetsEXT
        177 => wi_nothing::<177> as *const (), // vkCmdSetDeviceMask
        178 => wi_nothing::<178> as *const (), // vkCmdSetDeviceMaskKHR
        179 => wiiw_nothing::<179> as *const (), // vkCmdSetDiscardRectangleEXT
        180 => wi_nothing::<180> as *const (), // vkCmdSetDiscardRectangleEnableEXT
        181 => wi_nothing::<181> as *const (), // vkCmdSetDiscardRectangleModeEXT
        182 => wwi_nothing::<182> as *const (), // vkCmdSetEvent
        183 => www_nothing::<183> as *const (), // vkCmdSetEvent2
        184 => www_nothing::<184> as *const (), // vkCmdSetEvent2KHR
        185 => wf_nothing::<185> as *const (), // vkCmdSetExtraPrimitiveOverestimationSizeEXT
        186 => www_nothing::<186> as *const (), // vkCmdSetFragmentShadingRateKHR
        187 => wi_nothing::<187> as *const (), // vkCmdSetFrontFace
        188 => wi_nothing::<188> as *const (), // vkCmdSetFrontFaceEXT
        189 => wi_nothing::<189> as *const (), // vkCmdSetLineRasterizationModeEXT
        190 => wih_nothing::<190> as *const (), // vkCmdSetLineStipple
        191 => wih_nothing::<191> as *const (), // vkCmdSetLineStippleEXT
        192 => wi_nothing::<192> as *const (), // vkCmdSetLineStippleEnableEXT
        193 => wih_nothing::<193> as *const (), // vkCmdSetLineStippleKHR
        194 => wf_nothing::<194> as *const (), // vkCmdSetLineWidth
        195 => wi_nothing::<195> as *const (), // vkCmdSetLogicOpEXT
        196 => wi_nothing::<196> as *const (), // vkCmdSetLogicOpEnableEXT
        197 => wi_nothing::<197> as *const (), // vkCmdSetPatchControlPointsEXT
        198 => wi_nothing::<198> as *const (), // vkCmdSetPolygonModeEXT
        199 => wi_nothing::<199> as *const (), // vkCmdSetPrimitiveRestartEnable
        200 => wi_nothing::<200> as *const (), // vkCmdSetPrimitiveRestartEnableEXT
        201 => wi_nothing::<201> as *const (), // vkCmdSetPrimitiveTopology
        202 => wi_nothing::<202> as *const (), // vkCmdSetPrimitiveTopologyEXT
        203 => wi_nothing::<203> as *const (), // vkCmdSetProvokingVertexModeEXT
        204 => wi_nothing::<204> as *const (), // vkCmdSetRasterizationSamplesEXT
        205 => wi_nothing::<205> as *const (), // vkCmdSetRasterizationStreamEXT
        206 => wi_nothing::<206> as *const (), // vkCmdSetRasterizerDiscardEnable
        207 => wi_nothing::<207> as *const (), // vkCmdSetRasterizerDiscardEnableEXT
        208 => wi_nothing::<208> as *const (), // vkCmdSetRayTracingPipelineStackSizeKHR
        209 => ww_nothing::<209> as *const (), // vkCmdSetRenderingAttachmentLocations
        210 => ww_nothing::<210> as *const (), // vkCmdSetRenderingAttachmentLocationsKHR
        211 => ww_nothing::<211> as *const (), // vkCmdSetRenderingInputAttachmentIndices
        212 => ww_nothing::<212> as *const (), // vkCmdSetRenderingInputAttachmentIndicesKHR
        213 => wi_nothing::<213> as *const (), // vkCmdSetRepresentativeFragmentTestEnableNV
        214 => ww_nothing::<214> as *const (), // vkCmdSetSampleLocationsEXT
        215 => wi_nothing::<215> as *const (), // vkCmdSetSampleLocationsEnableEXT
        216 => wiw_nothing::<216> as *const (), // vkCmdSetSampleMaskEXT
        217 => wiiw_nothing::<217> as *const (), // vkCmdSetScissor
        218 => wiw_nothing::<218> as *const (), // vkCmdSetScissorWithCount
        219 => wiw_nothing::<219> as *const (), // vkCmdSetScissorWithCountEXT
        220 => wi_nothing::<220> as *const (), // vkCmdSetShadingRateImageEnableNV
        221 => wii_nothing::<221> as *const (), // vkCmdSetStencilCompareMask
        222 => wiiiii_nothing::<222> as *const (), // vkCmdSetStencilOp
        223 => wiiiii_nothing::<223> as *const (), // vkCmdSetStencilOpEXT
        224 => wii_nothing::<224> as *const (), // vkCmdSetStencilReference
        225 => wi_nothing::<225> as *const (), // vkCmdSetStencilTestEnable
        226 => wi_nothing::<226> as *const (), // vkCmdSetStencilTestEnableEXT
        227 => wii_nothing::<227> as *const (), // vkCmdSetStencilWriteMask
        228 => wi_nothing::<228> as *const (), // vkCmdSetTessellationDomainOriginEXT
        229 => wiwiw_nothing::<229> as *const (), // vkCmdSetVertexInputEXT
        230 => wiiw_nothing::<230> as *const (), // vkCmdSetViewport
        231 => wiiw_nothing::<231> as *const (), // vkCmdSetViewportSwizzleNV
        232 => wi_nothing::<232> as *const (), // vkCmdSetViewportWScalingEnableNV
        233 => wiw_nothing::<233> as *const (), // vkCmdSetViewportWithCount
        234 => wiw_nothing::<234> as *const (), // vkCmdSetViewportWithCountEXT
        235 => ww_nothing::<235> as *const (), // vkCmdTraceRaysIndirect2KHR
        236 => wwwwww_nothing::<236> as *const (), // vkCmdTraceRaysIndirectKHR
        237 => wwwwwiii_nothing::<237> as *const (), // vkCmdTraceRaysKHR
        238 => wwwww_nothing::<238> as *const (), // vkCmdUpdateBuffer
        239 => wiwiiiwiwiw_nothing::<239> as *const (), // vkCmdWaitEvents
        240 => wiww_nothing::<240> as *const (), // vkCmdWaitEvents2
        241 => wiww_nothing::<241> as *const (), // vkCmdWaitEvents2KHR
        242 => wiwiwi_nothing::<242> as *const (), // vkCmdWriteAccelerationStructuresPropertiesKHR
        243 => wwwwi_nothing::<243> as *const (), // vkCmdWriteBufferMarker2AMD
        244 => wiwwi_nothing::<244> as *const (), // vkCmdWriteBufferMarkerAMD
        245 => wiwi_nothing::<245> as *const (), // vkCmdWriteTimestamp
        246 => wwwi_nothing::<246> as *const (), // vkCmdWriteTimestamp2
        247 => wwwi_nothing::<247> as *const (), // vkCmdWriteTimestamp2KHR
        248 => www_result::<248> as *const (), // vkCopyAccelerationStructureKHR
        249 => www_result::<249> as *const (), // vkCopyAccelerationStructureToMemoryKHR
        250 => ww_result::<250> as *const (), // vkCopyImageToImage
        251 => ww_result::<251> as *const (), // vkCopyImageToImageEXT
        252 => ww_result::<252> as *const (), // vkCopyImageToMemory
        253 => ww_result::<253> as *const (), // vkCopyImageToMemoryEXT
        254 => www_result::<254> as *const (), // vkCopyMemoryToAccelerationStructureKHR
        255 => ww_result::<255> as *const (), // vkCopyMemoryToImage
        256 => ww_result::<256> as *const (), // vkCopyMemoryToImageEXT
        257 => wwww_result::<257> as *const (), // vkCreateAccelerationStructureKHR
        258 => wwww_result::<258> as *const (), // vkCreateBuffer
        259 => wwww_result::<259> as *const (), // vkCreateBufferView
        260 => wwww_result::<260> as *const (), // vkCreateCommandPool
        261 => wwiwww_result::<261> as *const (), // vkCreateComputePipelines
        262 => wwww_result::<262> as *const (), // vkCreateDebugReportCallbackEXT
        263 => wwww_result::<263> as *const (), // vkCreateDebugUtilsMessengerEXT
        264 => www_result::<264> as *const (), // vkCreateDeferredOperationKHR
        265 => wwww_result::<265> as *const (), // vkCreateDescriptorPool
        266 => wwww_result::<266> as *const (), // vkCreateDescriptorSetLayout
        267 => wwww_result::<267> as *const (), // vkCreateDescriptorUpdateTemplate
        268 => wwww_result::<268> as *const (), // vkCreateDescriptorUpdateTemplateKHR
        269 => wwww_result::<269> as *const (), // vkCreateDevice
        270 => wwww_result::<270> as *const (), // vkCreateEvent
        271 => wwww_result::<271> as *const (), // vkCreateFence
        272 => wwww_result::<272> as *const (), // vkCreateFramebuffer
        273 => wwiwww_result::<273> as *const (), // vkCreateGraphicsPipelines
        274 => wwww_result::<274> as *const (), // vkCreateHeadlessSurfaceEXT
        275 => wwww_result::<275> as *const (), // vkCreateImage
        276 => wwww_result::<276> as *const (), // vkCreateImageView
        277 => wwww_result::<277> as *const (), // vkCreateIndirectCommandsLayoutEXT
        278 => wwww_result::<278> as *const (), // vkCreateIndirectExecutionSetEXT
        279 => www_result::<279> as *const (), // vkCreateInstance
        280 => wwww_result::<280> as *const (), // vkCreatePipelineCache
        281 => wwww_result::<281> as *const (), // vkCreatePipelineLayout
        282 => wwww_result::<282> as *const (), // vkCreatePrivateDataSlot
        283 => wwww_result::<283> as *const (), // vkCreatePrivateDataSlotEXT
        284 => wwww_result::<284> as *const (), // vkCreateQueryPool
        285 => wwwiwww_result::<285> as *const (), // vkCreateRayTracingPipelinesKHR
        286 => wwww_result::<286> as *const (), // vkCreateRenderPass
        287 => wwww_result::<287> as *const (), // vkCreateRenderPass2
        288 => wwww_result::<288> as *const (), // vkCreateRenderPass2KHR
        289 => wwww_result::<289> as *const (), // vkCreateSampler
        290 => wwww_result::<290> as *const (), // vkCreateSamplerYcbcrConversion
        291 => wwww_result::<291> as *const (), // vkCreateSamplerYcbcrConversionKHR
        292 => wwww_result::<292> as *const (), // vkCreateSemaphore
        293 => wwww_result::<293> as *const (), // vkCreateShaderModule
        294 => wiwww_result::<294> as *const (), // vkCreateShadersEXT
        295 => wwww_result::<295> as *const (), // vkCreateSwapchainKHR
        296 => wwww_result::<296> as *const (), // vkCreateWaylandSurfaceKHR
        297 => wwww_result::<297> as *const (), // vkCreateXcbSurfaceKHR
        298 => wwww_result::<298> as *const (), // vkCreateXlibSurfaceKHR
        299 => ww_result::<299> as *const (), // vkDebugMarkerSetObjectNameEXT
        300 => ww_result::<300> as *const (), // vkDebugMarkerSetObjectTagEXT
        301 => wiiwwiww_nothing::<301> as *const (), // vkDebugReportMessageEXT
        302 => ww_result::<302> as *const (), // vkDeferredOperationJoinKHR
        303 => www_nothing::<303> as *const (), // vkDestroyAccelerationStructureKHR
        304 => www_nothing::<304> as *const (), // vkDestroyBuffer
        305 => www_nothing::<305> as *const (), // vkDestroyBufferView
        306 => www_nothing::<306> as *const (), // vkDestroyCommandPool
        307 => www_nothing::<307> as *const (), // vkDestroyDebugReportCallbackEXT
        308 => www_nothing::<308> as *const (), // vkDestroyDebugUtilsMessengerEXT
        309 => www_nothing::<309> as *const (), // vkDestroyDeferredOperationKHR
        310 => www_nothing::<310> as *const (), // vkDestroyDescriptorPool
        311 => www_nothing::<311> as *const (), // vkDestroyDescriptorSetLayout
        312 => www_nothing::<312> as *const (), // vkDestroyDescriptorUpdateTemplate
        313 => www_nothing::<313> as *const (), // vkDestroyDescriptorUpdateTemplateKHR
        314 => ww_nothing::<314> as *const (), // vkDestroyDevice
        315 => www_nothing::<315> as *const (), // vkDestroyEvent
        316 => www_nothing::<316> as *const (), // vkDestroyFence
        317 => www_nothing::<317> as *const (), // vkDestroyFramebuffer
        318 => www_nothing::<318> as *const (), // vkDestroyImage
        319 => www_nothing::<319> as *const (), // vkDestroyImageView
        320 => www_nothing::<320> as *const (), // vkDestroyIndirectCommandsLayoutEXT
        321 => www_nothing::<321> as *const (), // vkDestroyIndirectExecutionSetEXT
        322 => ww_nothing::<322> as *const (), // vkDestroyInstance
        323 => www_nothing::<323> as *const (), // vkDestroyPipeline
        324 => www_nothing::<324> as *const (), // vkDestroyPipelineCache
        325 => www_nothing::<325> as *const (), // vkDestroyPipelineLayout
        326 => www_nothing::<326> as *const (), // vkDestroyPrivateDataSlot
        327 => www_nothing::<327> as *const (), // vkDestroyPrivateDataSlotEXT
        328 => www_nothing::<328> as *const (), // vkDestroyQueryPool
        329 => www_nothing::<329> as *const (), // vkDestroyRenderPass
        330 => www_nothing::<330> as *const (), // vkDestroySampler
        331 => www_nothing::<331> as *const (), // vkDestroySamplerYcbcrConversion
        332 => www_nothing::<332> as *const (), // vkDestroySamplerYcbcrConversionKHR
        333 => www_nothing::<333> as *const (), // vkDestroySemaphore
        334 => www_nothing::<334> as *const (), // vkDestroyShaderEXT
        335 => www_nothing::<335> as *const (), // vkDestroyShaderModule
        336 => www_nothing::<336> as *const (), // vkDestroySurfaceKHR
        337 => www_nothing::<337> as *const (), // vkDestroySwapchainKHR
        338 => w_result::<338> as *const (), // vkDeviceWaitIdle
        339 => w_result::<339> as *const (), // vkEndCommandBuffer
        340 => wwww_result::<340> as *const (), // vkEnumerateDeviceExtensionProperties
        341 => www_result::<341> as *const (), // vkEnumeratePhysicalDeviceGroups
        342 => www_result::<342> as *const (), // vkEnumeratePhysicalDeviceGroupsKHR
        343 => www_result::<343> as *const (), // vkEnumeratePhysicalDevices
        344 => wiw_result::<344> as *const (), // vkFlushMappedMemoryRanges
        345 => wwiw_nothing::<345> as *const (), // vkFreeCommandBuffers
        346 => wwiw_result::<346> as *const (), // vkFreeDescriptorSets
        347 => www_nothing::<347> as *const (), // vkFreeMemory
        348 => wiwww_nothing::<348> as *const (), // vkGetAccelerationStructureBuildSizesKHR
        349 => ww_u64::<349> as *const (), // vkGetAccelerationStructureDeviceAddressKHR
        350 => www_result::<350> as *const (), // vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT
        351 => ww_u64::<351> as *const (), // vkGetBufferDeviceAddress
        352 => ww_u64::<352> as *const (), // vkGetBufferDeviceAddressEXT
        353 => ww_u64::<353> as *const (), // vkGetBufferDeviceAddressKHR
        354 => www_nothing::<354> as *const (), // vkGetBufferMemoryRequirements
        355 => www_nothing::<355> as *const (), // vkGetBufferMemoryRequirements2
        356 => www_nothing::<356> as *const (), // vkGetBufferMemoryRequirements2KHR
        357 => ww_u64::<357> as *const (), // vkGetBufferOpaqueCaptureAddress
        358 => ww_u64::<358> as *const (), // vkGetBufferOpaqueCaptureAddressKHR
        359 => www_result::<359> as *const (), // vkGetBufferOpaqueCaptureDescriptorDataEXT
        360 => wiwww_result::<360> as *const (), // vkGetCalibratedTimestampsEXT
        361 => wiwww_result::<361> as *const (), // vkGetCalibratedTimestampsKHR
        362 => ww_u32::<362> as *const (), // vkGetDeferredOperationMaxConcurrencyKHR
        363 => ww_result::<363> as *const (), // vkGetDeferredOperationResultKHR
        364 => wwww_nothing::<364> as *const (), // vkGetDescriptorEXT
        365 => wwiw_nothing::<365> as *const (), // vkGetDescriptorSetLayoutBindingOffsetEXT
        366 => www_nothing::<366> as *const (), // vkGetDescriptorSetLayoutSizeEXT
        367 => www_nothing::<367> as *const (), // vkGetDescriptorSetLayoutSupport
        368 => www_nothing::<368> as *const (), // vkGetDescriptorSetLayoutSupportKHR
        369 => www_nothing::<369> as *const (), // vkGetDeviceAccelerationStructureCompatibilityKHR
        370 => www_nothing::<370> as *const (), // vkGetDeviceBufferMemoryRequirements
        371 => www_nothing::<371> as *const (), // vkGetDeviceBufferMemoryRequirementsKHR
        372 => wiiiw_nothing::<372> as *const (), // vkGetDeviceGroupPeerMemoryFeatures
        373 => wiiiw_nothing::<373> as *const (), // vkGetDeviceGroupPeerMemoryFeaturesKHR
        374 => ww_result::<374> as *const (), // vkGetDeviceGroupPresentCapabilitiesKHR
        375 => www_result::<375> as *const (), // vkGetDeviceGroupSurfacePresentModesKHR
        376 => www_nothing::<376> as *const (), // vkGetDeviceImageMemoryRequirements
        377 => www_nothing::<377> as *const (), // vkGetDeviceImageMemoryRequirementsKHR
        378 => wwww_nothing::<378> as *const (), // vkGetDeviceImageSparseMemoryRequirements
        379 => wwww_nothing::<379> as *const (), // vkGetDeviceImageSparseMemoryRequirementsKHR
        380 => www_nothing::<380> as *const (), // vkGetDeviceImageSubresourceLayout
        381 => www_nothing::<381> as *const (), // vkGetDeviceImageSubresourceLayoutKHR
        382 => www_nothing::<382> as *const (), // vkGetDeviceMemoryCommitment
        383 => ww_u64::<383> as *const (), // vkGetDeviceMemoryOpaqueCaptureAddress
        384 => ww_u64::<384> as *const (), // vkGetDeviceMemoryOpaqueCaptureAddressKHR
        385 => wiiw_nothing::<385> as *const (), // vkGetDeviceQueue
        386 => www_nothing::<386> as *const (), // vkGetDeviceQueue2
        387 => ww_result::<387> as *const (), // vkGetEventStatus
        388 => ww_result::<388> as *const (), // vkGetFenceStatus
        389 => www_nothing::<389> as *const (), // vkGetGeneratedCommandsMemoryRequirementsEXT
        390 => www_result::<390> as *const (), // vkGetImageDrmFormatModifierPropertiesEXT
        391 => www_nothing::<391> as *const (), // vkGetImageMemoryRequirements
        392 => www_nothing::<392> as *const (), // vkGetImageMemoryRequirements2
        393 => www_nothing::<393> as *const (), // vkGetImageMemoryRequirements2KHR
        394 => www_result::<394> as *const (), // vkGetImageOpaqueCaptureDescriptorDataEXT
        395 => wwww_nothing::<395> as *const (), // vkGetImageSparseMemoryRequirements
        396 => wwww_nothing::<396> as *const (), // vkGetImageSparseMemoryRequirements2
        397 => wwww_nothing::<397> as *const (), // vkGetImageSparseMemoryRequirements2KHR
        398 => wwww_nothing::<398> as *const (), // vkGetImageSubresourceLayout
        399 => wwww_nothing::<399> as *const (), // vkGetImageSubresourceLayout2
        400 => wwww_nothing::<400> as *const (), // vkGetImageSubresourceLayout2EXT
        401 => wwww_nothing::<401> as *const (), // vkGetImageSubresourceLayout2KHR
        402 => www_result::<402> as *const (), // vkGetImageViewOpaqueCaptureDescriptorDataEXT
        403 => www_result::<403> as *const (), // vkGetMemoryFdKHR
        404 => wiiw_result::<404> as *const (), // vkGetMemoryFdPropertiesKHR
        405 => wiww_result::<405> as *const (), // vkGetMemoryHostPointerPropertiesEXT
        406 => www_result::<406> as *const (), // vkGetPhysicalDeviceCalibrateableTimeDomainsEXT
        407 => www_result::<407> as *const (), // vkGetPhysicalDeviceCalibrateableTimeDomainsKHR
        408 => www_nothing::<408> as *const (), // vkGetPhysicalDeviceExternalBufferProperties
        409 => www_nothing::<409> as *const (), // vkGetPhysicalDeviceExternalBufferPropertiesKHR
        410 => www_nothing::<410> as *const (), // vkGetPhysicalDeviceExternalFenceProperties
        411 => www_nothing::<411> as *const (), // vkGetPhysicalDeviceExternalFencePropertiesKHR
        412 => www_nothing::<412> as *const (), // vkGetPhysicalDeviceExternalSemaphoreProperties
        413 => www_nothing::<413> as *const (), // vkGetPhysicalDeviceExternalSemaphorePropertiesKHR
        414 => ww_nothing::<414> as *const (), // vkGetPhysicalDeviceFeatures
        415 => ww_nothing::<415> as *const (), // vkGetPhysicalDeviceFeatures2
        416 => ww_nothing::<416> as *const (), // vkGetPhysicalDeviceFeatures2KHR
        417 => wiw_nothing::<417> as *const (), // vkGetPhysicalDeviceFormatProperties
        418 => wiw_nothing::<418> as *const (), // vkGetPhysicalDeviceFormatProperties2
        419 => wiw_nothing::<419> as *const (), // vkGetPhysicalDeviceFormatProperties2KHR
        420 => www_result::<420> as *const (), // vkGetPhysicalDeviceFragmentShadingRatesKHR
        421 => wiiiiiw_result::<421> as *const (), // vkGetPhysicalDeviceImageFormatProperties
        422 => www_result::<422> as *const (), // vkGetPhysicalDeviceImageFormatProperties2
        423 => www_result::<423> as *const (), // vkGetPhysicalDeviceImageFormatProperties2KHR
        424 => ww_nothing::<424> as *const (), // vkGetPhysicalDeviceMemoryProperties
        425 => ww_nothing::<425> as *const (), // vkGetPhysicalDeviceMemoryProperties2
        426 => ww_nothing::<426> as *const (), // vkGetPhysicalDeviceMemoryProperties2KHR
        427 => wiw_nothing::<427> as *const (), // vkGetPhysicalDeviceMultisamplePropertiesEXT
        428 => wwww_result::<428> as *const (), // vkGetPhysicalDevicePresentRectanglesKHR
        429 => ww_nothing::<429> as *const (), // vkGetPhysicalDeviceProperties
        430 => ww_nothing::<430> as *const (), // vkGetPhysicalDeviceProperties2
        431 => ww_nothing::<431> as *const (), // vkGetPhysicalDeviceProperties2KHR
        432 => www_nothing::<432> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties
        433 => www_nothing::<433> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties2
        434 => www_nothing::<434> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties2KHR
        435 => wiiiiiww_nothing::<435> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties
        436 => wwww_nothing::<436> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties2
        437 => wwww_nothing::<437> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties2KHR
        438 => www_result::<438> as *const (), // vkGetPhysicalDeviceSurfaceCapabilities2KHR
        439 => www_result::<439> as *const (), // vkGetPhysicalDeviceSurfaceCapabilitiesKHR
        440 => wwww_result::<440> as *const (), // vkGetPhysicalDeviceSurfaceFormats2KHR
        441 => wwww_result::<441> as *const (), // vkGetPhysicalDeviceSurfaceFormatsKHR
        442 => wwww_result::<442> as *const (), // vkGetPhysicalDeviceSurfacePresentModesKHR
        443 => wiww_result::<443> as *const (), // vkGetPhysicalDeviceSurfaceSupportKHR
        444 => www_result::<444> as *const (), // vkGetPhysicalDeviceToolProperties
        445 => www_result::<445> as *const (), // vkGetPhysicalDeviceToolPropertiesEXT
        446 => wiw_u32::<446> as *const (), // vkGetPhysicalDeviceWaylandPresentationSupportKHR
        447 => wiwi_u32::<447> as *const (), // vkGetPhysicalDeviceXcbPresentationSupportKHR
        448 => wiww_u32::<448> as *const (), // vkGetPhysicalDeviceXlibPresentationSupportKHR
        449 => wwww_result::<449> as *const (), // vkGetPipelineCacheData
        450 => wwww_result::<450> as *const (), // vkGetPipelineExecutableInternalRepresentationsKHR
        451 => wwww_result::<451> as *const (), // vkGetPipelineExecutablePropertiesKHR
        452 => wwww_result::<452> as *const (), // vkGetPipelineExecutableStatisticsKHR
        453 => wiwww_nothing::<453> as *const (), // vkGetPrivateData
        454 => wiwww_nothing::<454> as *const (), // vkGetPrivateDataEXT
        455 => wwiiwwwi_result::<455> as *const (), // vkGetQueryPoolResults
        456 => wwiiww_result::<456> as *const (), // vkGetRayTracingCaptureReplayShaderGroupHandlesKHR
        457 => wwiiww_result::<457> as *const (), // vkGetRayTracingShaderGroupHandlesKHR
        458 => wwii_u64::<458> as *const (), // vkGetRayTracingShaderGroupStackSizeKHR
        459 => www_nothing::<459> as *const (), // vkGetRenderAreaGranularity
        460 => www_nothing::<460> as *const (), // vkGetRenderingAreaGranularity
        461 => www_nothing::<461> as *const (), // vkGetRenderingAreaGranularityKHR
        462 => www_result::<462> as *const (), // vkGetSamplerOpaqueCaptureDescriptorDataEXT
        463 => www_result::<463> as *const (), // vkGetSemaphoreCounterValue
        464 => www_result::<464> as *const (), // vkGetSemaphoreCounterValueKHR
        465 => wwww_result::<465> as *const (), // vkGetShaderBinaryDataEXT
        466 => wwww_result::<466> as *const (), // vkGetSwapchainImagesKHR
        467 => wiw_result::<467> as *const (), // vkInvalidateMappedMemoryRanges
        468 => wwwwiw_result::<468> as *const (), // vkMapMemory
        469 => www_result::<469> as *const (), // vkMapMemory2
        470 => www_result::<470> as *const (), // vkMapMemory2KHR
        471 => wwiw_result::<471> as *const (), // vkMergePipelineCaches
        472 => ww_nothing::<472> as *const (), // vkQueueBeginDebugUtilsLabelEXT
        473 => wiww_result::<473> as *const (), // vkQueueBindSparse
        474 => w_nothing::<474> as *const (), // vkQueueEndDebugUtilsLabelEXT
        475 => ww_nothing::<475> as *const (), // vkQueueInsertDebugUtilsLabelEXT
        476 => ww_result::<476> as *const (), // vkQueuePresentKHR
        477 => wiww_result::<477> as *const (), // vkQueueSubmit
        478 => wiww_result::<478> as *const (), // vkQueueSubmit2
        479 => wiww_result::<479> as *const (), // vkQueueSubmit2KHR
        480 => w_result::<480> as *const (), // vkQueueWaitIdle
        481 => ww_result::<481> as *const (), // vkReleaseSwapchainImagesEXT
        482 => wi_result::<482> as *const (), // vkResetCommandBuffer
        483 => wwi_result::<483> as *const (), // vkResetCommandPool
        484 => wwi_result::<484> as *const (), // vkResetDescriptorPool
        485 => ww_result::<485> as *const (), // vkResetEvent
        486 => wiw_result::<486> as *const (), // vkResetFences
        487 => wwii_nothing::<487> as *const (), // vkResetQueryPool
        488 => wwii_nothing::<488> as *const (), // vkResetQueryPoolEXT
        489 => ww_result::<489> as *const (), // vkSetDebugUtilsObjectNameEXT
        490 => ww_result::<490> as *const (), // vkSetDebugUtilsObjectTagEXT
        491 => wwf_nothing::<491> as *const (), // vkSetDeviceMemoryPriorityEXT
        492 => ww_result::<492> as *const (), // vkSetEvent
        493 => wiwww_result::<493> as *const (), // vkSetPrivateData
        494 => wiwww_result::<494> as *const (), // vkSetPrivateDataEXT
        495 => ww_result::<495> as *const (), // vkSignalSemaphore
        496 => ww_result::<496> as *const (), // vkSignalSemaphoreKHR
        497 => wiiw_nothing::<497> as *const (), // vkSubmitDebugUtilsMessageEXT
        498 => wiw_result::<498> as *const (), // vkTransitionImageLayout
        499 => wiw_result::<499> as *const (), // vkTransitionImageLayoutEXT
        500 => wwi_nothing::<500> as *const (), // vkTrimCommandPool
        501 => wwi_nothing::<501> as *const (), // vkTrimCommandPoolKHR
        502 => ww_nothing::<502> as *const (), // vkUnmapMemory
        503 => ww_result::<503> as *const (), // vkUnmapMemory2
        504 => ww_result::<504> as *const (), // vkUnmapMemory2KHR
        505 => wwww_nothing::<505> as *const (), // vkUpdateDescriptorSetWithTemplate
        506 => wwww_nothing::<506> as *const (), // vkUpdateDescriptorSetWithTemplateKHR
        507 => wiwiw_nothing::<507> as *const (), // vkUpdateDescriptorSets
        508 => wwiw_nothing::<508> as *const (), // vkUpdateIndirectExecutionSetPipelineEXT
        509 => wwiw_nothing::<509> as *const (), // vkUpdateIndirectExecutionSetShaderEXT
        510 => wiwiw_result::<510> as *const (), // vkWaitForFences
        511 => wwww_result::<511> as *const (), // vkWaitForPresentKHR
        512 => www_result::<512> as *const (), // vkWaitSemaphores
        513 => www_result::<513> as *const (), // vkWaitSemaphoresKHR
        514 => wiwiwww_result::<514> as *const (), // vkWriteAccelerationStructuresPropertiesKHR
        _ => return None,
    })
}
