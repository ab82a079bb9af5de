// Generated from vk.xml by `cargo xtask generate`. Do not edit.

entry_point!(w_nothing(a0: u64) -> ());
entry_point!(w_result(a0: u64) -> u32);
entry_point!(wf_nothing(a0: u64, a1: f32) -> ());
entry_point!(wff_nothing(a0: u64, a1: f32, a2: f32) -> ());
entry_point!(wfff_nothing(a0: u64, a1: f32, a2: f32, a3: f32) -> ());
entry_point!(wi_nothing(a0: u64, a1: u32) -> ());
entry_point!(wi_result(a0: u64, a1: u32) -> u32);
entry_point!(wi_u64(a0: u64, a1: u32) -> u64);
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
entry_point!(wiiwii_nothing(a0: u64, a1: u32, a2: u32, a3: u64, a4: u32, a5: u32) -> ());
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
entry_point!(wwiiwii_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u32, a6: u32) -> ());
entry_point!(wwiiwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u32, a6: u64) -> ());
entry_point!(wwiiww_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64) -> u32);
entry_point!(wwiiwwwi_nothing(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> ());
entry_point!(wwiiwwwi_result(a0: u64, a1: u64, a2: u32, a3: u32, a4: u64, a5: u64, a6: u64, a7: u32) -> u32);
entry_point!(wwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64) -> ());
entry_point!(wwiw_result(a0: u64, a1: u64, a2: u32, a3: u64) -> u32);
entry_point!(wwiwiiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64) -> ());
entry_point!(wwiwiiwi_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u32, a6: u64, a7: u32) -> ());
entry_point!(wwiwiw_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u32, a5: u64) -> ());
entry_point!(wwiww_nothing(a0: u64, a1: u64, a2: u32, a3: u64, a4: u64) -> ());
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
entry_point!(wwwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32, a5: u32) -> ());
entry_point!(wwwwiw_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u32, a5: u64) -> u32);
entry_point!(wwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64) -> ());
entry_point!(wwwww_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64) -> u32);
entry_point!(wwwwwii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32) -> ());
entry_point!(wwwwwiii_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u32, a6: u32, a7: u32) -> ());
entry_point!(wwwwww_nothing(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> ());
entry_point!(wwwwww_result(a0: u64, a1: u64, a2: u64, a3: u64, a4: u64, a5: u64) -> u32);

hook!(full_depth, p::AllocateCommandBuffers, hooks::command_buffers::allocate);
hook!(full_depth, p::AllocateDescriptorSets, hooks::pools::allocate);
hook!(device, p::AllocateMemory, hooks::memory::allocate);
hook!(full_depth, p::BeginCommandBuffer, hooks::command_buffers::begin);
hook!(device, p::BindBufferMemory, hooks::buffers::bind);
hook!(device, p::BindBufferMemory2, hooks::buffers::bind2);
hook!(full_depth, p::BindImageMemory, hooks::images::bind);
hook!(full_depth, p::BindImageMemory2, hooks::images::bind2);
hook!(full_depth, p::CmdBuildAccelerationStructuresIndirectKHR, hooks::builds::build);
hook!(full_depth, p::CmdBuildAccelerationStructuresKHR, hooks::builds::build);
hook!(full_depth, p::CmdPushDescriptorSetWithTemplate, hooks::templates::push);
hook!(full_depth, p::CmdPushDescriptorSetWithTemplate2, hooks::templates::push2);
hook!(full_depth, p::CopyImageToImage, hooks::host_copies::between_images);
hook!(full_depth, p::CopyImageToMemory, hooks::host_copies::to_memory);
hook!(full_depth, p::CopyMemoryToImage, hooks::host_copies::to_image);
hook!(device, p::CreateAccelerationStructureKHR, hooks::acceleration_structures::create);
hook!(device, p::CreateBuffer, hooks::buffers::create);
hook!(full_depth, p::CreateDescriptorUpdateTemplate, hooks::templates::create);
hook!(alone, p::CreateDevice, hooks::devices::create);
hook!(full_depth, p::CreateFramebuffer, hooks::framebuffers::create);
hook!(full_depth, p::CreateGraphicsPipelines, hooks::graphics_pipelines::create);
hook!(full_depth, p::CreateImage, hooks::images::create);
hook!(full_depth, p::CreateImageView, hooks::images::create_view);
hook!(alone, p::CreateInstance, hooks::instances::create);
hook!(full_depth, p::CreateQueryPool, hooks::queries::create_pool);
hook!(full_depth, p::CreateRayTracingPipelinesKHR, hooks::ray_tracing_pipelines::create);
hook!(full_depth, p::CreateRenderPass, hooks::render_passes::create);
hook!(full_depth, p::CreateRenderPass2, hooks::render_passes::create2);
hook!(full_depth, p::CreateSampler, hooks::descriptors::create_sampler);
hook!(full_depth, p::CreateSemaphore, hooks::queues::create_semaphore);
hook!(full_depth, p::CreateSwapchainKHR, hooks::swapchains::create);
hook!(device, p::DebugMarkerSetObjectNameEXT, hooks::names::set_debug_marker);
hook!(device, p::DestroyBuffer, hooks::buffers::destroy);
hook!(full_depth, p::DestroyCommandPool, hooks::pools::release);
hook!(full_depth, p::DestroyDescriptorPool, hooks::pools::release);
hook!(full_depth, p::DestroyDescriptorUpdateTemplate, hooks::templates::destroy);
hook!(alone, p::DestroyDevice, hooks::devices::destroy);
hook!(full_depth, p::DestroyImage, hooks::images::destroy);
hook!(alone, p::DestroyInstance, hooks::instances::destroy);
hook!(full_depth, p::DestroyRenderPass, hooks::render_passes::destroy);
hook!(full_depth, p::DestroySwapchainKHR, hooks::swapchains::destroy);
hook!(full_depth, p::DeviceWaitIdle, hooks::queues::wait);
hook!(instance, p::EnumerateDeviceExtensionProperties, hooks::physical_devices::enumerate_extensions);
hook!(full_depth, p::FreeCommandBuffers, hooks::pools::release);
hook!(full_depth, p::FreeDescriptorSets, hooks::pools::release);
hook!(device, p::FreeMemory, hooks::memory::free);
hook!(device, p::GetAccelerationStructureDeviceAddressKHR, hooks::addresses::of_acceleration_structure);
hook!(device, p::GetBufferDeviceAddress, hooks::addresses::of_buffer);
hook!(full_depth, p::GetDescriptorEXT, hooks::descriptors::get);
hook!(device, p::GetDeviceBufferMemoryRequirements, hooks::buffers::get_requirements);
hook!(full_depth, p::GetDeviceImageMemoryRequirements, hooks::images::get_requirements);
hook!(full_depth, p::GetDeviceQueue, hooks::queues::get);
hook!(full_depth, p::GetDeviceQueue2, hooks::queues::get2);
hook!(full_depth, p::GetEventStatus, hooks::queues::poll_event);
hook!(full_depth, p::GetFenceStatus, hooks::queues::wait);
hook!(full_depth, p::GetMemoryFdKHR, hooks::memory::export);
hook!(instance, p::GetPhysicalDeviceFeatures2, hooks::physical_devices::get_features);
hook!(full_depth, p::GetQueryPoolResults, hooks::queries::get_results);
hook!(full_depth, p::GetSemaphoreCounterValue, hooks::queues::wait);
hook!(full_depth, p::GetSwapchainImagesKHR, hooks::swapchains::get_images);
hook!(full_depth, p::InvalidateMappedMemoryRanges, hooks::memory::invalidate);
hook!(full_depth, p::MapMemory, hooks::memory::map);
hook!(full_depth, p::MapMemory2, hooks::memory::map2);
hook!(full_depth, p::QueueBindSparse, hooks::queues::bind_sparse);
hook!(full_depth, p::QueuePresentKHR, hooks::swapchains::present);
hook!(full_depth, p::QueueSubmit, hooks::queues::submit);
hook!(full_depth, p::QueueSubmit2, hooks::queues::submit);
hook!(full_depth, p::QueueWaitIdle, hooks::queues::wait);
hook!(full_depth, p::ResetDescriptorPool, hooks::pools::release);
hook!(device, p::SetDebugUtilsObjectNameEXT, hooks::names::set_debug_utils);
hook!(full_depth, p::SetEvent, hooks::queues::signal);
hook!(full_depth, p::SignalSemaphore, hooks::queues::signal);
hook!(full_depth, p::UnmapMemory, hooks::memory::unmap);
hook!(full_depth, p::UnmapMemory2, hooks::memory::unmap2);
hook!(full_depth, p::UpdateDescriptorSetWithTemplate, hooks::templates::update);
hook!(full_depth, p::WaitForFences, hooks::queues::wait);
hook!(full_depth, p::WaitForPresentKHR, hooks::queues::wait);
hook!(full_depth, p::WaitSemaphores, hooks::queues::wait);
hook!(device, p::CreateAccelerationStructure2KHR, hooks::acceleration_structures::create2);
hook!(device, p::GetAccelerationStructureHandleNV, hooks::addresses::unpinnable);
hook!(full_depth, p::GetFenceFdKHR, hooks::queues::export_fence);
hook!(device, p::GetImageViewAddressNVX, hooks::addresses::unpinnable);
hook!(device, p::GetMemoryRemoteAddressNV, hooks::addresses::unpinnable);
hook!(device, p::GetPipelineIndirectDeviceAddressNV, hooks::addresses::unpinnable);
hook!(full_depth, p::GetSemaphoreFdKHR, hooks::queues::export_semaphore);
hook!(full_depth, p::UnregisterCustomBorderColorEXT, hooks::descriptor_heaps::unregister_border_color);
hook!(full_depth, p::WaitForPresent2KHR, hooks::queues::wait);
hook!(full_depth, p::WriteResourceDescriptorsEXT, hooks::descriptor_heaps::write_resources);
hook!(full_depth, p::WriteSamplerDescriptorsEXT, hooks::descriptor_heaps::write_samplers);

pub fn entry_point(id: u16) -> Option<*const ()> {
    Some(match id {
        16 => www_result::<16, OnDevice> as *const (), // vkAcquireNextImage2KHR
        17 => wwwwww_result::<17, OnDevice> as *const (), // vkAcquireNextImageKHR
        18 => www_result::<18, p::AllocateCommandBuffers> as *const (), // vkAllocateCommandBuffers
        19 => www_result::<19, p::AllocateDescriptorSets> as *const (), // vkAllocateDescriptorSets
        20 => wwww_result::<20, p::AllocateMemory> as *const (), // vkAllocateMemory
        21 => ww_result::<21, p::BeginCommandBuffer> as *const (), // vkBeginCommandBuffer
        22 => wwww_result::<22, p::BindBufferMemory> as *const (), // vkBindBufferMemory
        23 => wiw_result::<23, p::BindBufferMemory2> as *const (), // vkBindBufferMemory2
        24 => wiw_result::<24, p::BindBufferMemory2> as *const (), // vkBindBufferMemory2KHR
        25 => wwww_result::<25, p::BindImageMemory> as *const (), // vkBindImageMemory
        26 => wiw_result::<26, p::BindImageMemory2> as *const (), // vkBindImageMemory2
        27 => wiw_result::<27, p::BindImageMemory2> as *const (), // vkBindImageMemory2KHR
        28 => wwiww_result::<28, OnDevice> as *const (), // vkBuildAccelerationStructuresKHR
        29 => ww_nothing::<29, InCommandBuffer<p::CmdBeginConditionalRenderingEXT>> as *const (), // vkCmdBeginConditionalRenderingEXT
        30 => ww_nothing::<30, InCommandBuffer<p::CmdBeginDebugUtilsLabelEXT>> as *const (), // vkCmdBeginDebugUtilsLabelEXT
        31 => wwii_nothing::<31, InCommandBuffer<p::CmdBeginQuery>> as *const (), // vkCmdBeginQuery
        32 => wwiii_nothing::<32, InCommandBuffer<p::CmdBeginQueryIndexedEXT>> as *const (), // vkCmdBeginQueryIndexedEXT
        33 => wwi_nothing::<33, InCommandBuffer<p::CmdBeginRenderPass>> as *const (), // vkCmdBeginRenderPass
        34 => www_nothing::<34, InCommandBuffer<p::CmdBeginRenderPass2>> as *const (), // vkCmdBeginRenderPass2
        35 => www_nothing::<35, InCommandBuffer<p::CmdBeginRenderPass2>> as *const (), // vkCmdBeginRenderPass2KHR
        36 => ww_nothing::<36, InCommandBuffer<p::CmdBeginRendering>> as *const (), // vkCmdBeginRendering
        37 => ww_nothing::<37, InCommandBuffer<p::CmdBeginRendering>> as *const (), // vkCmdBeginRenderingKHR
        38 => wiiww_nothing::<38, InCommandBuffer<p::CmdBeginTransformFeedbackEXT>> as *const (), // vkCmdBeginTransformFeedbackEXT
        39 => ww_nothing::<39, InCommandBuffer<p::CmdBindDescriptorBufferEmbeddedSamplers2EXT>> as *const (), // vkCmdBindDescriptorBufferEmbeddedSamplers2EXT
        40 => wiwi_nothing::<40, InCommandBuffer<p::CmdBindDescriptorBufferEmbeddedSamplersEXT>> as *const (), // vkCmdBindDescriptorBufferEmbeddedSamplersEXT
        41 => wiw_nothing::<41, InCommandBuffer<p::CmdBindDescriptorBuffersEXT>> as *const (), // vkCmdBindDescriptorBuffersEXT
        42 => wiwiiwiw_nothing::<42, InCommandBuffer<p::CmdBindDescriptorSets>> as *const (), // vkCmdBindDescriptorSets
        43 => ww_nothing::<43, InCommandBuffer<p::CmdBindDescriptorSets2>> as *const (), // vkCmdBindDescriptorSets2
        44 => ww_nothing::<44, InCommandBuffer<p::CmdBindDescriptorSets2>> as *const (), // vkCmdBindDescriptorSets2KHR
        45 => wwwi_nothing::<45, InCommandBuffer<p::CmdBindIndexBuffer>> as *const (), // vkCmdBindIndexBuffer
        46 => wwwwi_nothing::<46, InCommandBuffer<p::CmdBindIndexBuffer2>> as *const (), // vkCmdBindIndexBuffer2
        47 => wwwwi_nothing::<47, InCommandBuffer<p::CmdBindIndexBuffer2>> as *const (), // vkCmdBindIndexBuffer2KHR
        48 => wiw_nothing::<48, InCommandBuffer<p::CmdBindPipeline>> as *const (), // vkCmdBindPipeline
        49 => wiww_nothing::<49, InCommandBuffer<p::CmdBindShadersEXT>> as *const (), // vkCmdBindShadersEXT
        50 => wiiwww_nothing::<50, InCommandBuffer<p::CmdBindTransformFeedbackBuffersEXT>> as *const (), // vkCmdBindTransformFeedbackBuffersEXT
        51 => wiiww_nothing::<51, InCommandBuffer<p::CmdBindVertexBuffers>> as *const (), // vkCmdBindVertexBuffers
        52 => wiiwwww_nothing::<52, InCommandBuffer<p::CmdBindVertexBuffers2>> as *const (), // vkCmdBindVertexBuffers2
        53 => wiiwwww_nothing::<53, InCommandBuffer<p::CmdBindVertexBuffers2>> as *const (), // vkCmdBindVertexBuffers2EXT
        54 => wwiwiiwi_nothing::<54, InCommandBuffer<p::CmdBlitImage>> as *const (), // vkCmdBlitImage
        55 => ww_nothing::<55, InCommandBuffer<p::CmdBlitImage2>> as *const (), // vkCmdBlitImage2
        56 => ww_nothing::<56, InCommandBuffer<p::CmdBlitImage2>> as *const (), // vkCmdBlitImage2KHR
        57 => wiwwww_nothing::<57, p::CmdBuildAccelerationStructuresIndirectKHR> as *const (), // vkCmdBuildAccelerationStructuresIndirectKHR
        58 => wiww_nothing::<58, p::CmdBuildAccelerationStructuresKHR> as *const (), // vkCmdBuildAccelerationStructuresKHR
        59 => wiwiw_nothing::<59, InCommandBuffer<p::CmdClearAttachments>> as *const (), // vkCmdClearAttachments
        60 => wwiwiw_nothing::<60, InCommandBuffer<p::CmdClearColorImage>> as *const (), // vkCmdClearColorImage
        61 => wwiwiw_nothing::<61, InCommandBuffer<p::CmdClearDepthStencilImage>> as *const (), // vkCmdClearDepthStencilImage
        62 => ww_nothing::<62, InCommandBuffer<p::CmdCopyAccelerationStructureKHR>> as *const (), // vkCmdCopyAccelerationStructureKHR
        63 => ww_nothing::<63, InCommandBuffer<p::CmdCopyAccelerationStructureToMemoryKHR>> as *const (), // vkCmdCopyAccelerationStructureToMemoryKHR
        64 => wwwiw_nothing::<64, InCommandBuffer<p::CmdCopyBuffer>> as *const (), // vkCmdCopyBuffer
        65 => ww_nothing::<65, InCommandBuffer<p::CmdCopyBuffer2>> as *const (), // vkCmdCopyBuffer2
        66 => ww_nothing::<66, InCommandBuffer<p::CmdCopyBuffer2>> as *const (), // vkCmdCopyBuffer2KHR
        67 => wwwiiw_nothing::<67, InCommandBuffer<p::CmdCopyBufferToImage>> as *const (), // vkCmdCopyBufferToImage
        68 => ww_nothing::<68, InCommandBuffer<p::CmdCopyBufferToImage2>> as *const (), // vkCmdCopyBufferToImage2
        69 => ww_nothing::<69, InCommandBuffer<p::CmdCopyBufferToImage2>> as *const (), // vkCmdCopyBufferToImage2KHR
        70 => wwiwiiw_nothing::<70, InCommandBuffer<p::CmdCopyImage>> as *const (), // vkCmdCopyImage
        71 => ww_nothing::<71, InCommandBuffer<p::CmdCopyImage2>> as *const (), // vkCmdCopyImage2
        72 => ww_nothing::<72, InCommandBuffer<p::CmdCopyImage2>> as *const (), // vkCmdCopyImage2KHR
        73 => wwiwiw_nothing::<73, InCommandBuffer<p::CmdCopyImageToBuffer>> as *const (), // vkCmdCopyImageToBuffer
        74 => ww_nothing::<74, InCommandBuffer<p::CmdCopyImageToBuffer2>> as *const (), // vkCmdCopyImageToBuffer2
        75 => ww_nothing::<75, InCommandBuffer<p::CmdCopyImageToBuffer2>> as *const (), // vkCmdCopyImageToBuffer2KHR
        76 => ww_nothing::<76, InCommandBuffer<p::CmdCopyMemoryToAccelerationStructureKHR>> as *const (), // vkCmdCopyMemoryToAccelerationStructureKHR
        77 => wwiiwwwi_nothing::<77, InCommandBuffer<p::CmdCopyQueryPoolResults>> as *const (), // vkCmdCopyQueryPoolResults
        78 => ww_nothing::<78, InCommandBuffer<p::CmdDebugMarkerBeginEXT>> as *const (), // vkCmdDebugMarkerBeginEXT
        79 => w_nothing::<79, InCommandBuffer<p::CmdDebugMarkerEndEXT>> as *const (), // vkCmdDebugMarkerEndEXT
        80 => ww_nothing::<80, InCommandBuffer<p::CmdDebugMarkerInsertEXT>> as *const (), // vkCmdDebugMarkerInsertEXT
        81 => wiii_nothing::<81, InCommandBuffer<p::CmdDispatch>> as *const (), // vkCmdDispatch
        82 => wiiiiii_nothing::<82, InCommandBuffer<p::CmdDispatchBase>> as *const (), // vkCmdDispatchBase
        83 => wiiiiii_nothing::<83, InCommandBuffer<p::CmdDispatchBase>> as *const (), // vkCmdDispatchBaseKHR
        84 => www_nothing::<84, InCommandBuffer<p::CmdDispatchIndirect>> as *const (), // vkCmdDispatchIndirect
        85 => wiiii_nothing::<85, InCommandBuffer<p::CmdDraw>> as *const (), // vkCmdDraw
        86 => wiiiii_nothing::<86, InCommandBuffer<p::CmdDrawIndexed>> as *const (), // vkCmdDrawIndexed
        87 => wwwii_nothing::<87, InCommandBuffer<p::CmdDrawIndexedIndirect>> as *const (), // vkCmdDrawIndexedIndirect
        88 => wwwwwii_nothing::<88, InCommandBuffer<p::CmdDrawIndexedIndirectCount>> as *const (), // vkCmdDrawIndexedIndirectCount
        89 => wwwwwii_nothing::<89, InCommandBuffer<p::CmdDrawIndexedIndirectCount>> as *const (), // vkCmdDrawIndexedIndirectCountAMD
        90 => wwwwwii_nothing::<90, InCommandBuffer<p::CmdDrawIndexedIndirectCount>> as *const (), // vkCmdDrawIndexedIndirectCountKHR
        91 => wwwii_nothing::<91, InCommandBuffer<p::CmdDrawIndirect>> as *const (), // vkCmdDrawIndirect
        92 => wiiwwii_nothing::<92, InCommandBuffer<p::CmdDrawIndirectByteCountEXT>> as *const (), // vkCmdDrawIndirectByteCountEXT
        93 => wwwwwii_nothing::<93, InCommandBuffer<p::CmdDrawIndirectCount>> as *const (), // vkCmdDrawIndirectCount
        94 => wwwwwii_nothing::<94, InCommandBuffer<p::CmdDrawIndirectCount>> as *const (), // vkCmdDrawIndirectCountAMD
        95 => wwwwwii_nothing::<95, InCommandBuffer<p::CmdDrawIndirectCount>> as *const (), // vkCmdDrawIndirectCountKHR
        96 => wiii_nothing::<96, InCommandBuffer<p::CmdDrawMeshTasksEXT>> as *const (), // vkCmdDrawMeshTasksEXT
        97 => wwwwwii_nothing::<97, InCommandBuffer<p::CmdDrawMeshTasksIndirectCountEXT>> as *const (), // vkCmdDrawMeshTasksIndirectCountEXT
        98 => wwwii_nothing::<98, InCommandBuffer<p::CmdDrawMeshTasksIndirectEXT>> as *const (), // vkCmdDrawMeshTasksIndirectEXT
        99 => wiwiii_nothing::<99, InCommandBuffer<p::CmdDrawMultiEXT>> as *const (), // vkCmdDrawMultiEXT
        100 => wiwiiiw_nothing::<100, InCommandBuffer<p::CmdDrawMultiIndexedEXT>> as *const (), // vkCmdDrawMultiIndexedEXT
        101 => w_nothing::<101, InCommandBuffer<p::CmdEndConditionalRenderingEXT>> as *const (), // vkCmdEndConditionalRenderingEXT
        102 => w_nothing::<102, InCommandBuffer<p::CmdEndDebugUtilsLabelEXT>> as *const (), // vkCmdEndDebugUtilsLabelEXT
        103 => wwi_nothing::<103, InCommandBuffer<p::CmdEndQuery>> as *const (), // vkCmdEndQuery
        104 => wwii_nothing::<104, InCommandBuffer<p::CmdEndQueryIndexedEXT>> as *const (), // vkCmdEndQueryIndexedEXT
        105 => w_nothing::<105, InCommandBuffer<p::CmdEndRenderPass>> as *const (), // vkCmdEndRenderPass
        106 => ww_nothing::<106, InCommandBuffer<p::CmdEndRenderPass2>> as *const (), // vkCmdEndRenderPass2
        107 => ww_nothing::<107, InCommandBuffer<p::CmdEndRenderPass2>> as *const (), // vkCmdEndRenderPass2KHR
        108 => w_nothing::<108, InCommandBuffer<p::CmdEndRendering>> as *const (), // vkCmdEndRendering
        109 => w_nothing::<109, InCommandBuffer<p::CmdEndRendering>> as *const (), // vkCmdEndRenderingKHR
        110 => wiiww_nothing::<110, InCommandBuffer<p::CmdEndTransformFeedbackEXT>> as *const (), // vkCmdEndTransformFeedbackEXT
        111 => wiw_nothing::<111, InCommandBuffer<p::CmdExecuteCommands>> as *const (), // vkCmdExecuteCommands
        112 => wiw_nothing::<112, InCommandBuffer<p::CmdExecuteGeneratedCommandsEXT>> as *const (), // vkCmdExecuteGeneratedCommandsEXT
        113 => wwwwi_nothing::<113, InCommandBuffer<p::CmdFillBuffer>> as *const (), // vkCmdFillBuffer
        114 => ww_nothing::<114, InCommandBuffer<p::CmdInsertDebugUtilsLabelEXT>> as *const (), // vkCmdInsertDebugUtilsLabelEXT
        115 => wi_nothing::<115, InCommandBuffer<p::CmdNextSubpass>> as *const (), // vkCmdNextSubpass
        116 => www_nothing::<116, InCommandBuffer<p::CmdNextSubpass2>> as *const (), // vkCmdNextSubpass2
        117 => www_nothing::<117, InCommandBuffer<p::CmdNextSubpass2>> as *const (), // vkCmdNextSubpass2KHR
        118 => wiiiiwiwiw_nothing::<118, InCommandBuffer<p::CmdPipelineBarrier>> as *const (), // vkCmdPipelineBarrier
        119 => ww_nothing::<119, InCommandBuffer<p::CmdPipelineBarrier2>> as *const (), // vkCmdPipelineBarrier2
        120 => ww_nothing::<120, InCommandBuffer<p::CmdPipelineBarrier2>> as *const (), // vkCmdPipelineBarrier2KHR
        121 => www_nothing::<121, InCommandBuffer<p::CmdPreprocessGeneratedCommandsEXT>> as *const (), // vkCmdPreprocessGeneratedCommandsEXT
        122 => wwiiiw_nothing::<122, InCommandBuffer<p::CmdPushConstants>> as *const (), // vkCmdPushConstants
        123 => ww_nothing::<123, InCommandBuffer<p::CmdPushConstants2>> as *const (), // vkCmdPushConstants2
        124 => ww_nothing::<124, InCommandBuffer<p::CmdPushConstants2>> as *const (), // vkCmdPushConstants2KHR
        125 => wiwiiw_nothing::<125, InCommandBuffer<p::CmdPushDescriptorSet>> as *const (), // vkCmdPushDescriptorSet
        126 => ww_nothing::<126, InCommandBuffer<p::CmdPushDescriptorSet2>> as *const (), // vkCmdPushDescriptorSet2
        127 => ww_nothing::<127, InCommandBuffer<p::CmdPushDescriptorSet2>> as *const (), // vkCmdPushDescriptorSet2KHR
        128 => wiwiiw_nothing::<128, InCommandBuffer<p::CmdPushDescriptorSet>> as *const (), // vkCmdPushDescriptorSetKHR
        129 => wwwiw_nothing::<129, p::CmdPushDescriptorSetWithTemplate> as *const (), // vkCmdPushDescriptorSetWithTemplate
        130 => ww_nothing::<130, p::CmdPushDescriptorSetWithTemplate2> as *const (), // vkCmdPushDescriptorSetWithTemplate2
        131 => ww_nothing::<131, p::CmdPushDescriptorSetWithTemplate2> as *const (), // vkCmdPushDescriptorSetWithTemplate2KHR
        132 => wwwiw_nothing::<132, p::CmdPushDescriptorSetWithTemplate> as *const (), // vkCmdPushDescriptorSetWithTemplateKHR
        133 => wwi_nothing::<133, InCommandBuffer<p::CmdResetEvent>> as *const (), // vkCmdResetEvent
        134 => www_nothing::<134, InCommandBuffer<p::CmdResetEvent2>> as *const (), // vkCmdResetEvent2
        135 => www_nothing::<135, InCommandBuffer<p::CmdResetEvent2>> as *const (), // vkCmdResetEvent2KHR
        136 => wwii_nothing::<136, InCommandBuffer<p::CmdResetQueryPool>> as *const (), // vkCmdResetQueryPool
        137 => wwiwiiw_nothing::<137, InCommandBuffer<p::CmdResolveImage>> as *const (), // vkCmdResolveImage
        138 => ww_nothing::<138, InCommandBuffer<p::CmdResolveImage2>> as *const (), // vkCmdResolveImage2
        139 => ww_nothing::<139, InCommandBuffer<p::CmdResolveImage2>> as *const (), // vkCmdResolveImage2KHR
        140 => wi_nothing::<140, InCommandBuffer<p::CmdSetAlphaToCoverageEnableEXT>> as *const (), // vkCmdSetAlphaToCoverageEnableEXT
        141 => wi_nothing::<141, InCommandBuffer<p::CmdSetAlphaToOneEnableEXT>> as *const (), // vkCmdSetAlphaToOneEnableEXT
        142 => wi_nothing::<142, InCommandBuffer<p::CmdSetAttachmentFeedbackLoopEnableEXT>> as *const (), // vkCmdSetAttachmentFeedbackLoopEnableEXT
        143 => ww_nothing::<143, InCommandBuffer<p::CmdSetBlendConstants>> as *const (), // vkCmdSetBlendConstants
        144 => wiiw_nothing::<144, InCommandBuffer<p::CmdSetColorBlendAdvancedEXT>> as *const (), // vkCmdSetColorBlendAdvancedEXT
        145 => wiiw_nothing::<145, InCommandBuffer<p::CmdSetColorBlendEnableEXT>> as *const (), // vkCmdSetColorBlendEnableEXT
        146 => wiiw_nothing::<146, InCommandBuffer<p::CmdSetColorBlendEquationEXT>> as *const (), // vkCmdSetColorBlendEquationEXT
        147 => wiw_nothing::<147, InCommandBuffer<p::CmdSetColorWriteEnableEXT>> as *const (), // vkCmdSetColorWriteEnableEXT
        148 => wiiw_nothing::<148, InCommandBuffer<p::CmdSetColorWriteMaskEXT>> as *const (), // vkCmdSetColorWriteMaskEXT
        149 => wi_nothing::<149, InCommandBuffer<p::CmdSetConservativeRasterizationModeEXT>> as *const (), // vkCmdSetConservativeRasterizationModeEXT
        150 => wi_nothing::<150, InCommandBuffer<p::CmdSetCoverageModulationModeNV>> as *const (), // vkCmdSetCoverageModulationModeNV
        151 => wi_nothing::<151, InCommandBuffer<p::CmdSetCoverageModulationTableEnableNV>> as *const (), // vkCmdSetCoverageModulationTableEnableNV
        152 => wiw_nothing::<152, InCommandBuffer<p::CmdSetCoverageModulationTableNV>> as *const (), // vkCmdSetCoverageModulationTableNV
        153 => wi_nothing::<153, InCommandBuffer<p::CmdSetCoverageReductionModeNV>> as *const (), // vkCmdSetCoverageReductionModeNV
        154 => wi_nothing::<154, InCommandBuffer<p::CmdSetCoverageToColorEnableNV>> as *const (), // vkCmdSetCoverageToColorEnableNV
        155 => wi_nothing::<155, InCommandBuffer<p::CmdSetCoverageToColorLocationNV>> as *const (), // vkCmdSetCoverageToColorLocationNV
        156 => wi_nothing::<156, InCommandBuffer<p::CmdSetCullMode>> as *const (), // vkCmdSetCullMode
        157 => wi_nothing::<157, InCommandBuffer<p::CmdSetCullMode>> as *const (), // vkCmdSetCullModeEXT
        158 => wfff_nothing::<158, InCommandBuffer<p::CmdSetDepthBias>> as *const (), // vkCmdSetDepthBias
        159 => ww_nothing::<159, InCommandBuffer<p::CmdSetDepthBias2EXT>> as *const (), // vkCmdSetDepthBias2EXT
        160 => wi_nothing::<160, InCommandBuffer<p::CmdSetDepthBiasEnable>> as *const (), // vkCmdSetDepthBiasEnable
        161 => wi_nothing::<161, InCommandBuffer<p::CmdSetDepthBiasEnable>> as *const (), // vkCmdSetDepthBiasEnableEXT
        162 => wff_nothing::<162, InCommandBuffer<p::CmdSetDepthBounds>> as *const (), // vkCmdSetDepthBounds
        163 => wi_nothing::<163, InCommandBuffer<p::CmdSetDepthBoundsTestEnable>> as *const (), // vkCmdSetDepthBoundsTestEnable
        164 => wi_nothing::<164, InCommandBuffer<p::CmdSetDepthBoundsTestEnable>> as *const (), // vkCmdSetDepthBoundsTestEnableEXT
        165 => wi_nothing::<165, InCommandBuffer<p::CmdSetDepthClampEnableEXT>> as *const (), // vkCmdSetDepthClampEnableEXT
        166 => wiw_nothing::<166, InCommandBuffer<p::CmdSetDepthClampRangeEXT>> as *const (), // vkCmdSetDepthClampRangeEXT
        167 => wi_nothing::<167, InCommandBuffer<p::CmdSetDepthClipEnableEXT>> as *const (), // vkCmdSetDepthClipEnableEXT
        168 => wi_nothing::<168, InCommandBuffer<p::CmdSetDepthClipNegativeOneToOneEXT>> as *const (), // vkCmdSetDepthClipNegativeOneToOneEXT
        169 => wi_nothing::<169, InCommandBuffer<p::CmdSetDepthCompareOp>> as *const (), // vkCmdSetDepthCompareOp
        170 => wi_nothing::<170, InCommandBuffer<p::CmdSetDepthCompareOp>> as *const (), // vkCmdSetDepthCompareOpEXT
        171 => wi_nothing::<171, InCommandBuffer<p::CmdSetDepthTestEnable>> as *const (), // vkCmdSetDepthTestEnable
        172 => wi_nothing::<172, InCommandBuffer<p::CmdSetDepthTestEnable>> as *const (), // vkCmdSetDepthTestEnableEXT
        173 => wi_nothing::<173, InCommandBuffer<p::CmdSetDepthWriteEnable>> as *const (), // vkCmdSetDepthWriteEnable
        174 => wi_nothing::<174, InCommandBuffer<p::CmdSetDepthWriteEnable>> as *const (), // vkCmdSetDepthWriteEnableEXT
        175 => ww_nothing::<175, InCommandBuffer<p::CmdSetDescriptorBufferOffsets2EXT>> as *const (), // vkCmdSetDescriptorBufferOffsets2EXT
        176 => wiwiiww_nothing::<176, InCommandBuffer<p::CmdSetDescriptorBufferOffsetsEXT>> as *const (), // vkCmdSetDescriptorBufferOffsetsEXT
        177 => wi_nothing::<177, InCommandBuffer<p::CmdSetDeviceMask>> as *const (), // vkCmdSetDeviceMask
        178 => wi_nothing::<178, InCommandBuffer<p::CmdSetDeviceMask>> as *const (), // vkCmdSetDeviceMaskKHR
        179 => wiiw_nothing::<179, InCommandBuffer<p::CmdSetDiscardRectangleEXT>> as *const (), // vkCmdSetDiscardRectangleEXT
        180 => wi_nothing::<180, InCommandBuffer<p::CmdSetDiscardRectangleEnableEXT>> as *const (), // vkCmdSetDiscardRectangleEnableEXT
        181 => wi_nothing::<181, InCommandBuffer<p::CmdSetDiscardRectangleModeEXT>> as *const (), // vkCmdSetDiscardRectangleModeEXT
        182 => wwi_nothing::<182, InCommandBuffer<p::CmdSetEvent>> as *const (), // vkCmdSetEvent
        183 => www_nothing::<183, InCommandBuffer<p::CmdSetEvent2>> as *const (), // vkCmdSetEvent2
        184 => www_nothing::<184, InCommandBuffer<p::CmdSetEvent2>> as *const (), // vkCmdSetEvent2KHR
        185 => wf_nothing::<185, InCommandBuffer<p::CmdSetExtraPrimitiveOverestimationSizeEXT>> as *const (), // vkCmdSetExtraPrimitiveOverestimationSizeEXT
        186 => www_nothing::<186, InCommandBuffer<p::CmdSetFragmentShadingRateKHR>> as *const (), // vkCmdSetFragmentShadingRateKHR
        187 => wi_nothing::<187, InCommandBuffer<p::CmdSetFrontFace>> as *const (), // vkCmdSetFrontFace
        188 => wi_nothing::<188, InCommandBuffer<p::CmdSetFrontFace>> as *const (), // vkCmdSetFrontFaceEXT
        189 => wi_nothing::<189, InCommandBuffer<p::CmdSetLineRasterizationModeEXT>> as *const (), // vkCmdSetLineRasterizationModeEXT
        190 => wih_nothing::<190, InCommandBuffer<p::CmdSetLineStipple>> as *const (), // vkCmdSetLineStipple
        191 => wih_nothing::<191, InCommandBuffer<p::CmdSetLineStipple>> as *const (), // vkCmdSetLineStippleEXT
        192 => wi_nothing::<192, InCommandBuffer<p::CmdSetLineStippleEnableEXT>> as *const (), // vkCmdSetLineStippleEnableEXT
        193 => wih_nothing::<193, InCommandBuffer<p::CmdSetLineStipple>> as *const (), // vkCmdSetLineStippleKHR
        194 => wf_nothing::<194, InCommandBuffer<p::CmdSetLineWidth>> as *const (), // vkCmdSetLineWidth
        195 => wi_nothing::<195, InCommandBuffer<p::CmdSetLogicOpEXT>> as *const (), // vkCmdSetLogicOpEXT
        196 => wi_nothing::<196, InCommandBuffer<p::CmdSetLogicOpEnableEXT>> as *const (), // vkCmdSetLogicOpEnableEXT
        197 => wi_nothing::<197, InCommandBuffer<p::CmdSetPatchControlPointsEXT>> as *const (), // vkCmdSetPatchControlPointsEXT
        198 => wi_nothing::<198, InCommandBuffer<p::CmdSetPolygonModeEXT>> as *const (), // vkCmdSetPolygonModeEXT
        199 => wi_nothing::<199, InCommandBuffer<p::CmdSetPrimitiveRestartEnable>> as *const (), // vkCmdSetPrimitiveRestartEnable
        200 => wi_nothing::<200, InCommandBuffer<p::CmdSetPrimitiveRestartEnable>> as *const (), // vkCmdSetPrimitiveRestartEnableEXT
        201 => wi_nothing::<201, InCommandBuffer<p::CmdSetPrimitiveTopology>> as *const (), // vkCmdSetPrimitiveTopology
        202 => wi_nothing::<202, InCommandBuffer<p::CmdSetPrimitiveTopology>> as *const (), // vkCmdSetPrimitiveTopologyEXT
        203 => wi_nothing::<203, InCommandBuffer<p::CmdSetProvokingVertexModeEXT>> as *const (), // vkCmdSetProvokingVertexModeEXT
        204 => wi_nothing::<204, InCommandBuffer<p::CmdSetRasterizationSamplesEXT>> as *const (), // vkCmdSetRasterizationSamplesEXT
        205 => wi_nothing::<205, InCommandBuffer<p::CmdSetRasterizationStreamEXT>> as *const (), // vkCmdSetRasterizationStreamEXT
        206 => wi_nothing::<206, InCommandBuffer<p::CmdSetRasterizerDiscardEnable>> as *const (), // vkCmdSetRasterizerDiscardEnable
        207 => wi_nothing::<207, InCommandBuffer<p::CmdSetRasterizerDiscardEnable>> as *const (), // vkCmdSetRasterizerDiscardEnableEXT
        208 => wi_nothing::<208, InCommandBuffer<p::CmdSetRayTracingPipelineStackSizeKHR>> as *const (), // vkCmdSetRayTracingPipelineStackSizeKHR
        209 => ww_nothing::<209, InCommandBuffer<p::CmdSetRenderingAttachmentLocations>> as *const (), // vkCmdSetRenderingAttachmentLocations
        210 => ww_nothing::<210, InCommandBuffer<p::CmdSetRenderingAttachmentLocations>> as *const (), // vkCmdSetRenderingAttachmentLocationsKHR
        211 => ww_nothing::<211, InCommandBuffer<p::CmdSetRenderingInputAttachmentIndices>> as *const (), // vkCmdSetRenderingInputAttachmentIndices
        212 => ww_nothing::<212, InCommandBuffer<p::CmdSetRenderingInputAttachmentIndices>> as *const (), // vkCmdSetRenderingInputAttachmentIndicesKHR
        213 => wi_nothing::<213, InCommandBuffer<p::CmdSetRepresentativeFragmentTestEnableNV>> as *const (), // vkCmdSetRepresentativeFragmentTestEnableNV
        214 => ww_nothing::<214, InCommandBuffer<p::CmdSetSampleLocationsEXT>> as *const (), // vkCmdSetSampleLocationsEXT
        215 => wi_nothing::<215, InCommandBuffer<p::CmdSetSampleLocationsEnableEXT>> as *const (), // vkCmdSetSampleLocationsEnableEXT
        216 => wiw_nothing::<216, InCommandBuffer<p::CmdSetSampleMaskEXT>> as *const (), // vkCmdSetSampleMaskEXT
        217 => wiiw_nothing::<217, InCommandBuffer<p::CmdSetScissor>> as *const (), // vkCmdSetScissor
        218 => wiw_nothing::<218, InCommandBuffer<p::CmdSetScissorWithCount>> as *const (), // vkCmdSetScissorWithCount
        219 => wiw_nothing::<219, InCommandBuffer<p::CmdSetScissorWithCount>> as *const (), // vkCmdSetScissorWithCountEXT
        220 => wi_nothing::<220, InCommandBuffer<p::CmdSetShadingRateImageEnableNV>> as *const (), // vkCmdSetShadingRateImageEnableNV
        221 => wii_nothing::<221, InCommandBuffer<p::CmdSetStencilCompareMask>> as *const (), // vkCmdSetStencilCompareMask
        222 => wiiiii_nothing::<222, InCommandBuffer<p::CmdSetStencilOp>> as *const (), // vkCmdSetStencilOp
        223 => wiiiii_nothing::<223, InCommandBuffer<p::CmdSetStencilOp>> as *const (), // vkCmdSetStencilOpEXT
        224 => wii_nothing::<224, InCommandBuffer<p::CmdSetStencilReference>> as *const (), // vkCmdSetStencilReference
        225 => wi_nothing::<225, InCommandBuffer<p::CmdSetStencilTestEnable>> as *const (), // vkCmdSetStencilTestEnable
        226 => wi_nothing::<226, InCommandBuffer<p::CmdSetStencilTestEnable>> as *const (), // vkCmdSetStencilTestEnableEXT
        227 => wii_nothing::<227, InCommandBuffer<p::CmdSetStencilWriteMask>> as *const (), // vkCmdSetStencilWriteMask
        228 => wi_nothing::<228, InCommandBuffer<p::CmdSetTessellationDomainOriginEXT>> as *const (), // vkCmdSetTessellationDomainOriginEXT
        229 => wiwiw_nothing::<229, InCommandBuffer<p::CmdSetVertexInputEXT>> as *const (), // vkCmdSetVertexInputEXT
        230 => wiiw_nothing::<230, InCommandBuffer<p::CmdSetViewport>> as *const (), // vkCmdSetViewport
        231 => wiiw_nothing::<231, InCommandBuffer<p::CmdSetViewportSwizzleNV>> as *const (), // vkCmdSetViewportSwizzleNV
        232 => wi_nothing::<232, InCommandBuffer<p::CmdSetViewportWScalingEnableNV>> as *const (), // vkCmdSetViewportWScalingEnableNV
        233 => wiw_nothing::<233, InCommandBuffer<p::CmdSetViewportWithCount>> as *const (), // vkCmdSetViewportWithCount
        234 => wiw_nothing::<234, InCommandBuffer<p::CmdSetViewportWithCount>> as *const (), // vkCmdSetViewportWithCountEXT
        235 => ww_nothing::<235, InCommandBuffer<p::CmdTraceRaysIndirect2KHR>> as *const (), // vkCmdTraceRaysIndirect2KHR
        236 => wwwwww_nothing::<236, InCommandBuffer<p::CmdTraceRaysIndirectKHR>> as *const (), // vkCmdTraceRaysIndirectKHR
        237 => wwwwwiii_nothing::<237, InCommandBuffer<p::CmdTraceRaysKHR>> as *const (), // vkCmdTraceRaysKHR
        238 => wwwww_nothing::<238, InCommandBuffer<p::CmdUpdateBuffer>> as *const (), // vkCmdUpdateBuffer
        239 => wiwiiiwiwiw_nothing::<239, InCommandBuffer<p::CmdWaitEvents>> as *const (), // vkCmdWaitEvents
        240 => wiww_nothing::<240, InCommandBuffer<p::CmdWaitEvents2>> as *const (), // vkCmdWaitEvents2
        241 => wiww_nothing::<241, InCommandBuffer<p::CmdWaitEvents2>> as *const (), // vkCmdWaitEvents2KHR
        242 => wiwiwi_nothing::<242, InCommandBuffer<p::CmdWriteAccelerationStructuresPropertiesKHR>> as *const (), // vkCmdWriteAccelerationStructuresPropertiesKHR
        243 => wwwwi_nothing::<243, InCommandBuffer<p::CmdWriteBufferMarker2AMD>> as *const (), // vkCmdWriteBufferMarker2AMD
        244 => wiwwi_nothing::<244, InCommandBuffer<p::CmdWriteBufferMarkerAMD>> as *const (), // vkCmdWriteBufferMarkerAMD
        245 => wiwi_nothing::<245, InCommandBuffer<p::CmdWriteTimestamp>> as *const (), // vkCmdWriteTimestamp
        246 => wwwi_nothing::<246, InCommandBuffer<p::CmdWriteTimestamp2>> as *const (), // vkCmdWriteTimestamp2
        247 => wwwi_nothing::<247, InCommandBuffer<p::CmdWriteTimestamp2>> as *const (), // vkCmdWriteTimestamp2KHR
        248 => www_result::<248, OnDevice> as *const (), // vkCopyAccelerationStructureKHR
        249 => www_result::<249, OnDevice> as *const (), // vkCopyAccelerationStructureToMemoryKHR
        250 => ww_result::<250, p::CopyImageToImage> as *const (), // vkCopyImageToImage
        251 => ww_result::<251, p::CopyImageToImage> as *const (), // vkCopyImageToImageEXT
        252 => ww_result::<252, p::CopyImageToMemory> as *const (), // vkCopyImageToMemory
        253 => ww_result::<253, p::CopyImageToMemory> as *const (), // vkCopyImageToMemoryEXT
        254 => www_result::<254, OnDevice> as *const (), // vkCopyMemoryToAccelerationStructureKHR
        255 => ww_result::<255, p::CopyMemoryToImage> as *const (), // vkCopyMemoryToImage
        256 => ww_result::<256, p::CopyMemoryToImage> as *const (), // vkCopyMemoryToImageEXT
        257 => wwww_result::<257, p::CreateAccelerationStructureKHR> as *const (), // vkCreateAccelerationStructureKHR
        258 => wwww_result::<258, p::CreateBuffer> as *const (), // vkCreateBuffer
        259 => wwww_result::<259, OnDevice> as *const (), // vkCreateBufferView
        260 => wwww_result::<260, OnDevice> as *const (), // vkCreateCommandPool
        261 => wwiwww_result::<261, OnDevice> as *const (), // vkCreateComputePipelines
        262 => wwww_result::<262, OnInstance> as *const (), // vkCreateDebugReportCallbackEXT
        263 => wwww_result::<263, OnInstance> as *const (), // vkCreateDebugUtilsMessengerEXT
        264 => www_result::<264, OnDevice> as *const (), // vkCreateDeferredOperationKHR
        265 => wwww_result::<265, OnDevice> as *const (), // vkCreateDescriptorPool
        266 => wwww_result::<266, OnDevice> as *const (), // vkCreateDescriptorSetLayout
        267 => wwww_result::<267, p::CreateDescriptorUpdateTemplate> as *const (), // vkCreateDescriptorUpdateTemplate
        268 => wwww_result::<268, p::CreateDescriptorUpdateTemplate> as *const (), // vkCreateDescriptorUpdateTemplateKHR
        269 => wwww_result::<269, p::CreateDevice> as *const (), // vkCreateDevice
        270 => wwww_result::<270, OnDevice> as *const (), // vkCreateEvent
        271 => wwww_result::<271, OnDevice> as *const (), // vkCreateFence
        272 => wwww_result::<272, p::CreateFramebuffer> as *const (), // vkCreateFramebuffer
        273 => wwiwww_result::<273, p::CreateGraphicsPipelines> as *const (), // vkCreateGraphicsPipelines
        274 => wwww_result::<274, OnInstance> as *const (), // vkCreateHeadlessSurfaceEXT
        275 => wwww_result::<275, p::CreateImage> as *const (), // vkCreateImage
        276 => wwww_result::<276, p::CreateImageView> as *const (), // vkCreateImageView
        277 => wwww_result::<277, OnDevice> as *const (), // vkCreateIndirectCommandsLayoutEXT
        278 => wwww_result::<278, OnDevice> as *const (), // vkCreateIndirectExecutionSetEXT
        279 => www_result::<279, p::CreateInstance> as *const (), // vkCreateInstance
        280 => wwww_result::<280, OnDevice> as *const (), // vkCreatePipelineCache
        281 => wwww_result::<281, OnDevice> as *const (), // vkCreatePipelineLayout
        282 => wwww_result::<282, OnDevice> as *const (), // vkCreatePrivateDataSlot
        283 => wwww_result::<283, OnDevice> as *const (), // vkCreatePrivateDataSlotEXT
        284 => wwww_result::<284, p::CreateQueryPool> as *const (), // vkCreateQueryPool
        285 => wwwiwww_result::<285, p::CreateRayTracingPipelinesKHR> as *const (), // vkCreateRayTracingPipelinesKHR
        286 => wwww_result::<286, p::CreateRenderPass> as *const (), // vkCreateRenderPass
        287 => wwww_result::<287, p::CreateRenderPass2> as *const (), // vkCreateRenderPass2
        288 => wwww_result::<288, p::CreateRenderPass2> as *const (), // vkCreateRenderPass2KHR
        289 => wwww_result::<289, p::CreateSampler> as *const (), // vkCreateSampler
        290 => wwww_result::<290, OnDevice> as *const (), // vkCreateSamplerYcbcrConversion
        291 => wwww_result::<291, OnDevice> as *const (), // vkCreateSamplerYcbcrConversionKHR
        292 => wwww_result::<292, p::CreateSemaphore> as *const (), // vkCreateSemaphore
        293 => wwww_result::<293, OnDevice> as *const (), // vkCreateShaderModule
        294 => wiwww_result::<294, OnDevice> as *const (), // vkCreateShadersEXT
        295 => wwww_result::<295, p::CreateSwapchainKHR> as *const (), // vkCreateSwapchainKHR
        296 => wwww_result::<296, OnInstance> as *const (), // vkCreateWaylandSurfaceKHR
        297 => wwww_result::<297, OnInstance> as *const (), // vkCreateXcbSurfaceKHR
        298 => wwww_result::<298, OnInstance> as *const (), // vkCreateXlibSurfaceKHR
        299 => ww_result::<299, p::DebugMarkerSetObjectNameEXT> as *const (), // vkDebugMarkerSetObjectNameEXT
        300 => ww_result::<300, OnDevice> as *const (), // vkDebugMarkerSetObjectTagEXT
        301 => wiiwwiww_nothing::<301, OnInstance> as *const (), // vkDebugReportMessageEXT
        302 => ww_result::<302, OnDevice> as *const (), // vkDeferredOperationJoinKHR
        303 => www_nothing::<303, OnDevice> as *const (), // vkDestroyAccelerationStructureKHR
        304 => www_nothing::<304, p::DestroyBuffer> as *const (), // vkDestroyBuffer
        305 => www_nothing::<305, OnDevice> as *const (), // vkDestroyBufferView
        306 => www_nothing::<306, p::DestroyCommandPool> as *const (), // vkDestroyCommandPool
        307 => www_nothing::<307, OnInstance> as *const (), // vkDestroyDebugReportCallbackEXT
        308 => www_nothing::<308, OnInstance> as *const (), // vkDestroyDebugUtilsMessengerEXT
        309 => www_nothing::<309, OnDevice> as *const (), // vkDestroyDeferredOperationKHR
        310 => www_nothing::<310, p::DestroyDescriptorPool> as *const (), // vkDestroyDescriptorPool
        311 => www_nothing::<311, OnDevice> as *const (), // vkDestroyDescriptorSetLayout
        312 => www_nothing::<312, p::DestroyDescriptorUpdateTemplate> as *const (), // vkDestroyDescriptorUpdateTemplate
        313 => www_nothing::<313, p::DestroyDescriptorUpdateTemplate> as *const (), // vkDestroyDescriptorUpdateTemplateKHR
        314 => ww_nothing::<314, p::DestroyDevice> as *const (), // vkDestroyDevice
        315 => www_nothing::<315, OnDevice> as *const (), // vkDestroyEvent
        316 => www_nothing::<316, OnDevice> as *const (), // vkDestroyFence
        317 => www_nothing::<317, OnDevice> as *const (), // vkDestroyFramebuffer
        318 => www_nothing::<318, p::DestroyImage> as *const (), // vkDestroyImage
        319 => www_nothing::<319, OnDevice> as *const (), // vkDestroyImageView
        320 => www_nothing::<320, OnDevice> as *const (), // vkDestroyIndirectCommandsLayoutEXT
        321 => www_nothing::<321, OnDevice> as *const (), // vkDestroyIndirectExecutionSetEXT
        322 => ww_nothing::<322, p::DestroyInstance> as *const (), // vkDestroyInstance
        323 => www_nothing::<323, OnDevice> as *const (), // vkDestroyPipeline
        324 => www_nothing::<324, OnDevice> as *const (), // vkDestroyPipelineCache
        325 => www_nothing::<325, OnDevice> as *const (), // vkDestroyPipelineLayout
        326 => www_nothing::<326, OnDevice> as *const (), // vkDestroyPrivateDataSlot
        327 => www_nothing::<327, OnDevice> as *const (), // vkDestroyPrivateDataSlotEXT
        328 => www_nothing::<328, OnDevice> as *const (), // vkDestroyQueryPool
        329 => www_nothing::<329, p::DestroyRenderPass> as *const (), // vkDestroyRenderPass
        330 => www_nothing::<330, OnDevice> as *const (), // vkDestroySampler
        331 => www_nothing::<331, OnDevice> as *const (), // vkDestroySamplerYcbcrConversion
        332 => www_nothing::<332, OnDevice> as *const (), // vkDestroySamplerYcbcrConversionKHR
        333 => www_nothing::<333, OnDevice> as *const (), // vkDestroySemaphore
        334 => www_nothing::<334, OnDevice> as *const (), // vkDestroyShaderEXT
        335 => www_nothing::<335, OnDevice> as *const (), // vkDestroyShaderModule
        336 => www_nothing::<336, OnInstance> as *const (), // vkDestroySurfaceKHR
        337 => www_nothing::<337, p::DestroySwapchainKHR> as *const (), // vkDestroySwapchainKHR
        338 => w_result::<338, p::DeviceWaitIdle> as *const (), // vkDeviceWaitIdle
        339 => w_result::<339, OnDevice> as *const (), // vkEndCommandBuffer
        340 => wwww_result::<340, p::EnumerateDeviceExtensionProperties> as *const (), // vkEnumerateDeviceExtensionProperties
        341 => www_result::<341, OnInstance> as *const (), // vkEnumeratePhysicalDeviceGroups
        342 => www_result::<342, OnInstance> as *const (), // vkEnumeratePhysicalDeviceGroupsKHR
        343 => www_result::<343, OnInstance> as *const (), // vkEnumeratePhysicalDevices
        344 => wiw_result::<344, OnDevice> as *const (), // vkFlushMappedMemoryRanges
        345 => wwiw_nothing::<345, p::FreeCommandBuffers> as *const (), // vkFreeCommandBuffers
        346 => wwiw_result::<346, p::FreeDescriptorSets> as *const (), // vkFreeDescriptorSets
        347 => www_nothing::<347, p::FreeMemory> as *const (), // vkFreeMemory
        348 => wiwww_nothing::<348, OnDevice> as *const (), // vkGetAccelerationStructureBuildSizesKHR
        349 => ww_u64::<349, p::GetAccelerationStructureDeviceAddressKHR> as *const (), // vkGetAccelerationStructureDeviceAddressKHR
        350 => www_result::<350, OnDevice> as *const (), // vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT
        351 => ww_u64::<351, p::GetBufferDeviceAddress> as *const (), // vkGetBufferDeviceAddress
        352 => ww_u64::<352, p::GetBufferDeviceAddress> as *const (), // vkGetBufferDeviceAddressEXT
        353 => ww_u64::<353, p::GetBufferDeviceAddress> as *const (), // vkGetBufferDeviceAddressKHR
        354 => www_nothing::<354, OnDevice> as *const (), // vkGetBufferMemoryRequirements
        355 => www_nothing::<355, OnDevice> as *const (), // vkGetBufferMemoryRequirements2
        356 => www_nothing::<356, OnDevice> as *const (), // vkGetBufferMemoryRequirements2KHR
        357 => ww_u64::<357, OnDevice> as *const (), // vkGetBufferOpaqueCaptureAddress
        358 => ww_u64::<358, OnDevice> as *const (), // vkGetBufferOpaqueCaptureAddressKHR
        359 => www_result::<359, OnDevice> as *const (), // vkGetBufferOpaqueCaptureDescriptorDataEXT
        360 => wiwww_result::<360, OnDevice> as *const (), // vkGetCalibratedTimestampsEXT
        361 => wiwww_result::<361, OnDevice> as *const (), // vkGetCalibratedTimestampsKHR
        362 => ww_u32::<362, OnDevice> as *const (), // vkGetDeferredOperationMaxConcurrencyKHR
        363 => ww_result::<363, OnDevice> as *const (), // vkGetDeferredOperationResultKHR
        364 => wwww_nothing::<364, p::GetDescriptorEXT> as *const (), // vkGetDescriptorEXT
        365 => wwiw_nothing::<365, OnDevice> as *const (), // vkGetDescriptorSetLayoutBindingOffsetEXT
        366 => www_nothing::<366, OnDevice> as *const (), // vkGetDescriptorSetLayoutSizeEXT
        367 => www_nothing::<367, OnDevice> as *const (), // vkGetDescriptorSetLayoutSupport
        368 => www_nothing::<368, OnDevice> as *const (), // vkGetDescriptorSetLayoutSupportKHR
        369 => www_nothing::<369, OnDevice> as *const (), // vkGetDeviceAccelerationStructureCompatibilityKHR
        370 => www_nothing::<370, p::GetDeviceBufferMemoryRequirements> as *const (), // vkGetDeviceBufferMemoryRequirements
        371 => www_nothing::<371, p::GetDeviceBufferMemoryRequirements> as *const (), // vkGetDeviceBufferMemoryRequirementsKHR
        372 => wiiiw_nothing::<372, OnDevice> as *const (), // vkGetDeviceGroupPeerMemoryFeatures
        373 => wiiiw_nothing::<373, OnDevice> as *const (), // vkGetDeviceGroupPeerMemoryFeaturesKHR
        374 => ww_result::<374, OnDevice> as *const (), // vkGetDeviceGroupPresentCapabilitiesKHR
        375 => www_result::<375, OnDevice> as *const (), // vkGetDeviceGroupSurfacePresentModesKHR
        376 => www_nothing::<376, p::GetDeviceImageMemoryRequirements> as *const (), // vkGetDeviceImageMemoryRequirements
        377 => www_nothing::<377, p::GetDeviceImageMemoryRequirements> as *const (), // vkGetDeviceImageMemoryRequirementsKHR
        378 => wwww_nothing::<378, OnDevice> as *const (), // vkGetDeviceImageSparseMemoryRequirements
        379 => wwww_nothing::<379, OnDevice> as *const (), // vkGetDeviceImageSparseMemoryRequirementsKHR
        380 => www_nothing::<380, OnDevice> as *const (), // vkGetDeviceImageSubresourceLayout
        381 => www_nothing::<381, OnDevice> as *const (), // vkGetDeviceImageSubresourceLayoutKHR
        382 => www_nothing::<382, OnDevice> as *const (), // vkGetDeviceMemoryCommitment
        383 => ww_u64::<383, OnDevice> as *const (), // vkGetDeviceMemoryOpaqueCaptureAddress
        384 => ww_u64::<384, OnDevice> as *const (), // vkGetDeviceMemoryOpaqueCaptureAddressKHR
        385 => wiiw_nothing::<385, p::GetDeviceQueue> as *const (), // vkGetDeviceQueue
        386 => www_nothing::<386, p::GetDeviceQueue2> as *const (), // vkGetDeviceQueue2
        387 => ww_result::<387, p::GetEventStatus> as *const (), // vkGetEventStatus
        388 => ww_result::<388, p::GetFenceStatus> as *const (), // vkGetFenceStatus
        389 => www_nothing::<389, OnDevice> as *const (), // vkGetGeneratedCommandsMemoryRequirementsEXT
        390 => www_result::<390, OnDevice> as *const (), // vkGetImageDrmFormatModifierPropertiesEXT
        391 => www_nothing::<391, OnDevice> as *const (), // vkGetImageMemoryRequirements
        392 => www_nothing::<392, OnDevice> as *const (), // vkGetImageMemoryRequirements2
        393 => www_nothing::<393, OnDevice> as *const (), // vkGetImageMemoryRequirements2KHR
        394 => www_result::<394, OnDevice> as *const (), // vkGetImageOpaqueCaptureDescriptorDataEXT
        395 => wwww_nothing::<395, OnDevice> as *const (), // vkGetImageSparseMemoryRequirements
        396 => wwww_nothing::<396, OnDevice> as *const (), // vkGetImageSparseMemoryRequirements2
        397 => wwww_nothing::<397, OnDevice> as *const (), // vkGetImageSparseMemoryRequirements2KHR
        398 => wwww_nothing::<398, OnDevice> as *const (), // vkGetImageSubresourceLayout
        399 => wwww_nothing::<399, OnDevice> as *const (), // vkGetImageSubresourceLayout2
        400 => wwww_nothing::<400, OnDevice> as *const (), // vkGetImageSubresourceLayout2EXT
        401 => wwww_nothing::<401, OnDevice> as *const (), // vkGetImageSubresourceLayout2KHR
        402 => www_result::<402, OnDevice> as *const (), // vkGetImageViewOpaqueCaptureDescriptorDataEXT
        403 => www_result::<403, p::GetMemoryFdKHR> as *const (), // vkGetMemoryFdKHR
        404 => wiiw_result::<404, OnDevice> as *const (), // vkGetMemoryFdPropertiesKHR
        405 => wiww_result::<405, OnDevice> as *const (), // vkGetMemoryHostPointerPropertiesEXT
        406 => www_result::<406, OnInstance> as *const (), // vkGetPhysicalDeviceCalibrateableTimeDomainsEXT
        407 => www_result::<407, OnInstance> as *const (), // vkGetPhysicalDeviceCalibrateableTimeDomainsKHR
        408 => www_nothing::<408, OnInstance> as *const (), // vkGetPhysicalDeviceExternalBufferProperties
        409 => www_nothing::<409, OnInstance> as *const (), // vkGetPhysicalDeviceExternalBufferPropertiesKHR
        410 => www_nothing::<410, OnInstance> as *const (), // vkGetPhysicalDeviceExternalFenceProperties
        411 => www_nothing::<411, OnInstance> as *const (), // vkGetPhysicalDeviceExternalFencePropertiesKHR
        412 => www_nothing::<412, OnInstance> as *const (), // vkGetPhysicalDeviceExternalSemaphoreProperties
        413 => www_nothing::<413, OnInstance> as *const (), // vkGetPhysicalDeviceExternalSemaphorePropertiesKHR
        414 => ww_nothing::<414, OnInstance> as *const (), // vkGetPhysicalDeviceFeatures
        415 => ww_nothing::<415, p::GetPhysicalDeviceFeatures2> as *const (), // vkGetPhysicalDeviceFeatures2
        416 => ww_nothing::<416, p::GetPhysicalDeviceFeatures2> as *const (), // vkGetPhysicalDeviceFeatures2KHR
        417 => wiw_nothing::<417, OnInstance> as *const (), // vkGetPhysicalDeviceFormatProperties
        418 => wiw_nothing::<418, OnInstance> as *const (), // vkGetPhysicalDeviceFormatProperties2
        419 => wiw_nothing::<419, OnInstance> as *const (), // vkGetPhysicalDeviceFormatProperties2KHR
        420 => www_result::<420, OnInstance> as *const (), // vkGetPhysicalDeviceFragmentShadingRatesKHR
        421 => wiiiiiw_result::<421, OnInstance> as *const (), // vkGetPhysicalDeviceImageFormatProperties
        422 => www_result::<422, OnInstance> as *const (), // vkGetPhysicalDeviceImageFormatProperties2
        423 => www_result::<423, OnInstance> as *const (), // vkGetPhysicalDeviceImageFormatProperties2KHR
        424 => ww_nothing::<424, OnInstance> as *const (), // vkGetPhysicalDeviceMemoryProperties
        425 => ww_nothing::<425, OnInstance> as *const (), // vkGetPhysicalDeviceMemoryProperties2
        426 => ww_nothing::<426, OnInstance> as *const (), // vkGetPhysicalDeviceMemoryProperties2KHR
        427 => wiw_nothing::<427, OnInstance> as *const (), // vkGetPhysicalDeviceMultisamplePropertiesEXT
        428 => wwww_result::<428, OnInstance> as *const (), // vkGetPhysicalDevicePresentRectanglesKHR
        429 => ww_nothing::<429, OnInstance> as *const (), // vkGetPhysicalDeviceProperties
        430 => ww_nothing::<430, OnInstance> as *const (), // vkGetPhysicalDeviceProperties2
        431 => ww_nothing::<431, OnInstance> as *const (), // vkGetPhysicalDeviceProperties2KHR
        432 => www_nothing::<432, OnInstance> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties
        433 => www_nothing::<433, OnInstance> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties2
        434 => www_nothing::<434, OnInstance> as *const (), // vkGetPhysicalDeviceQueueFamilyProperties2KHR
        435 => wiiiiiww_nothing::<435, OnInstance> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties
        436 => wwww_nothing::<436, OnInstance> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties2
        437 => wwww_nothing::<437, OnInstance> as *const (), // vkGetPhysicalDeviceSparseImageFormatProperties2KHR
        438 => www_result::<438, OnInstance> as *const (), // vkGetPhysicalDeviceSurfaceCapabilities2KHR
        439 => www_result::<439, OnInstance> as *const (), // vkGetPhysicalDeviceSurfaceCapabilitiesKHR
        440 => wwww_result::<440, OnInstance> as *const (), // vkGetPhysicalDeviceSurfaceFormats2KHR
        441 => wwww_result::<441, OnInstance> as *const (), // vkGetPhysicalDeviceSurfaceFormatsKHR
        442 => wwww_result::<442, OnInstance> as *const (), // vkGetPhysicalDeviceSurfacePresentModesKHR
        443 => wiww_result::<443, OnInstance> as *const (), // vkGetPhysicalDeviceSurfaceSupportKHR
        444 => www_result::<444, OnInstance> as *const (), // vkGetPhysicalDeviceToolProperties
        445 => www_result::<445, OnInstance> as *const (), // vkGetPhysicalDeviceToolPropertiesEXT
        446 => wiw_u32::<446, OnInstance> as *const (), // vkGetPhysicalDeviceWaylandPresentationSupportKHR
        447 => wiwi_u32::<447, OnInstance> as *const (), // vkGetPhysicalDeviceXcbPresentationSupportKHR
        448 => wiww_u32::<448, OnInstance> as *const (), // vkGetPhysicalDeviceXlibPresentationSupportKHR
        449 => wwww_result::<449, OnDevice> as *const (), // vkGetPipelineCacheData
        450 => wwww_result::<450, OnDevice> as *const (), // vkGetPipelineExecutableInternalRepresentationsKHR
        451 => wwww_result::<451, OnDevice> as *const (), // vkGetPipelineExecutablePropertiesKHR
        452 => wwww_result::<452, OnDevice> as *const (), // vkGetPipelineExecutableStatisticsKHR
        453 => wiwww_nothing::<453, OnDevice> as *const (), // vkGetPrivateData
        454 => wiwww_nothing::<454, OnDevice> as *const (), // vkGetPrivateDataEXT
        455 => wwiiwwwi_result::<455, p::GetQueryPoolResults> as *const (), // vkGetQueryPoolResults
        456 => wwiiww_result::<456, OnDevice> as *const (), // vkGetRayTracingCaptureReplayShaderGroupHandlesKHR
        457 => wwiiww_result::<457, OnDevice> as *const (), // vkGetRayTracingShaderGroupHandlesKHR
        458 => wwii_u64::<458, OnDevice> as *const (), // vkGetRayTracingShaderGroupStackSizeKHR
        459 => www_nothing::<459, OnDevice> as *const (), // vkGetRenderAreaGranularity
        460 => www_nothing::<460, OnDevice> as *const (), // vkGetRenderingAreaGranularity
        461 => www_nothing::<461, OnDevice> as *const (), // vkGetRenderingAreaGranularityKHR
        462 => www_result::<462, OnDevice> as *const (), // vkGetSamplerOpaqueCaptureDescriptorDataEXT
        463 => www_result::<463, p::GetSemaphoreCounterValue> as *const (), // vkGetSemaphoreCounterValue
        464 => www_result::<464, p::GetSemaphoreCounterValue> as *const (), // vkGetSemaphoreCounterValueKHR
        465 => wwww_result::<465, OnDevice> as *const (), // vkGetShaderBinaryDataEXT
        466 => wwww_result::<466, p::GetSwapchainImagesKHR> as *const (), // vkGetSwapchainImagesKHR
        467 => wiw_result::<467, p::InvalidateMappedMemoryRanges> as *const (), // vkInvalidateMappedMemoryRanges
        468 => wwwwiw_result::<468, p::MapMemory> as *const (), // vkMapMemory
        469 => www_result::<469, p::MapMemory2> as *const (), // vkMapMemory2
        470 => www_result::<470, p::MapMemory2> as *const (), // vkMapMemory2KHR
        471 => wwiw_result::<471, OnDevice> as *const (), // vkMergePipelineCaches
        472 => ww_nothing::<472, OnDevice> as *const (), // vkQueueBeginDebugUtilsLabelEXT
        473 => wiww_result::<473, p::QueueBindSparse> as *const (), // vkQueueBindSparse
        474 => w_nothing::<474, OnDevice> as *const (), // vkQueueEndDebugUtilsLabelEXT
        475 => ww_nothing::<475, OnDevice> as *const (), // vkQueueInsertDebugUtilsLabelEXT
        476 => ww_result::<476, p::QueuePresentKHR> as *const (), // vkQueuePresentKHR
        477 => wiww_result::<477, p::QueueSubmit> as *const (), // vkQueueSubmit
        478 => wiww_result::<478, p::QueueSubmit2> as *const (), // vkQueueSubmit2
        479 => wiww_result::<479, p::QueueSubmit2> as *const (), // vkQueueSubmit2KHR
        480 => w_result::<480, p::QueueWaitIdle> as *const (), // vkQueueWaitIdle
        481 => ww_result::<481, OnDevice> as *const (), // vkReleaseSwapchainImagesEXT
        482 => wi_result::<482, OnDevice> as *const (), // vkResetCommandBuffer
        483 => wwi_result::<483, OnDevice> as *const (), // vkResetCommandPool
        484 => wwi_result::<484, p::ResetDescriptorPool> as *const (), // vkResetDescriptorPool
        485 => ww_result::<485, OnDevice> as *const (), // vkResetEvent
        486 => wiw_result::<486, OnDevice> as *const (), // vkResetFences
        487 => wwii_nothing::<487, OnDevice> as *const (), // vkResetQueryPool
        488 => wwii_nothing::<488, OnDevice> as *const (), // vkResetQueryPoolEXT
        489 => ww_result::<489, p::SetDebugUtilsObjectNameEXT> as *const (), // vkSetDebugUtilsObjectNameEXT
        490 => ww_result::<490, OnDevice> as *const (), // vkSetDebugUtilsObjectTagEXT
        491 => wwf_nothing::<491, OnDevice> as *const (), // vkSetDeviceMemoryPriorityEXT
        492 => ww_result::<492, p::SetEvent> as *const (), // vkSetEvent
        493 => wiwww_result::<493, OnDevice> as *const (), // vkSetPrivateData
        494 => wiwww_result::<494, OnDevice> as *const (), // vkSetPrivateDataEXT
        495 => ww_result::<495, p::SignalSemaphore> as *const (), // vkSignalSemaphore
        496 => ww_result::<496, p::SignalSemaphore> as *const (), // vkSignalSemaphoreKHR
        497 => wiiw_nothing::<497, OnInstance> as *const (), // vkSubmitDebugUtilsMessageEXT
        498 => wiw_result::<498, OnDevice> as *const (), // vkTransitionImageLayout
        499 => wiw_result::<499, OnDevice> as *const (), // vkTransitionImageLayoutEXT
        500 => wwi_nothing::<500, OnDevice> as *const (), // vkTrimCommandPool
        501 => wwi_nothing::<501, OnDevice> as *const (), // vkTrimCommandPoolKHR
        502 => ww_nothing::<502, p::UnmapMemory> as *const (), // vkUnmapMemory
        503 => ww_result::<503, p::UnmapMemory2> as *const (), // vkUnmapMemory2
        504 => ww_result::<504, p::UnmapMemory2> as *const (), // vkUnmapMemory2KHR
        505 => wwww_nothing::<505, p::UpdateDescriptorSetWithTemplate> as *const (), // vkUpdateDescriptorSetWithTemplate
        506 => wwww_nothing::<506, p::UpdateDescriptorSetWithTemplate> as *const (), // vkUpdateDescriptorSetWithTemplateKHR
        507 => wiwiw_nothing::<507, OnDevice> as *const (), // vkUpdateDescriptorSets
        508 => wwiw_nothing::<508, OnDevice> as *const (), // vkUpdateIndirectExecutionSetPipelineEXT
        509 => wwiw_nothing::<509, OnDevice> as *const (), // vkUpdateIndirectExecutionSetShaderEXT
        510 => wiwiw_result::<510, p::WaitForFences> as *const (), // vkWaitForFences
        511 => wwww_result::<511, p::WaitForPresentKHR> as *const (), // vkWaitForPresentKHR
        512 => www_result::<512, p::WaitSemaphores> as *const (), // vkWaitSemaphores
        513 => www_result::<513, p::WaitSemaphores> as *const (), // vkWaitSemaphoresKHR
        514 => wiwiwww_result::<514, OnDevice> as *const (), // vkWriteAccelerationStructuresPropertiesKHR
        515 => ww_nothing::<515, OnDevice> as *const (), // vkAntiLagUpdateAMD
        516 => ww_nothing::<516, InCommandBuffer<p::CmdBeginConditionalRendering2EXT>> as *const (), // vkCmdBeginConditionalRendering2EXT
        517 => ww_nothing::<517, InCommandBuffer<p::CmdBeginCustomResolveEXT>> as *const (), // vkCmdBeginCustomResolveEXT
        518 => ww_nothing::<518, InCommandBuffer<p::CmdBeginPerTileExecutionQCOM>> as *const (), // vkCmdBeginPerTileExecutionQCOM
        519 => wiiw_nothing::<519, InCommandBuffer<p::CmdBeginTransformFeedback2EXT>> as *const (), // vkCmdBeginTransformFeedback2EXT
        520 => ww_nothing::<520, InCommandBuffer<p::CmdBindIndexBuffer3KHR>> as *const (), // vkCmdBindIndexBuffer3KHR
        521 => wwi_nothing::<521, InCommandBuffer<p::CmdBindInvocationMaskHUAWEI>> as *const (), // vkCmdBindInvocationMaskHUAWEI
        522 => ww_nothing::<522, InCommandBuffer<p::CmdBindResourceHeapEXT>> as *const (), // vkCmdBindResourceHeapEXT
        523 => ww_nothing::<523, InCommandBuffer<p::CmdBindSamplerHeapEXT>> as *const (), // vkCmdBindSamplerHeapEXT
        524 => wwi_nothing::<524, InCommandBuffer<p::CmdBindShadingRateImageNV>> as *const (), // vkCmdBindShadingRateImageNV
        525 => ww_nothing::<525, InCommandBuffer<p::CmdBindTileMemoryQCOM>> as *const (), // vkCmdBindTileMemoryQCOM
        526 => wiiw_nothing::<526, InCommandBuffer<p::CmdBindTransformFeedbackBuffers2EXT>> as *const (), // vkCmdBindTransformFeedbackBuffers2EXT
        527 => wiiw_nothing::<527, InCommandBuffer<p::CmdBindVertexBuffers3KHR>> as *const (), // vkCmdBindVertexBuffers3KHR
        528 => ww_nothing::<528, InCommandBuffer<p::CmdCopyImageToMemoryKHR>> as *const (), // vkCmdCopyImageToMemoryKHR
        529 => ww_nothing::<529, InCommandBuffer<p::CmdCopyMemoryIndirectKHR>> as *const (), // vkCmdCopyMemoryIndirectKHR
        530 => wwii_nothing::<530, InCommandBuffer<p::CmdCopyMemoryIndirectNV>> as *const (), // vkCmdCopyMemoryIndirectNV
        531 => ww_nothing::<531, InCommandBuffer<p::CmdCopyMemoryKHR>> as *const (), // vkCmdCopyMemoryKHR
        532 => ww_nothing::<532, InCommandBuffer<p::CmdCopyMemoryToImageIndirectKHR>> as *const (), // vkCmdCopyMemoryToImageIndirectKHR
        533 => wwiiwiw_nothing::<533, InCommandBuffer<p::CmdCopyMemoryToImageIndirectNV>> as *const (), // vkCmdCopyMemoryToImageIndirectNV
        534 => ww_nothing::<534, InCommandBuffer<p::CmdCopyMemoryToImageKHR>> as *const (), // vkCmdCopyMemoryToImageKHR
        535 => wwiiwii_nothing::<535, InCommandBuffer<p::CmdCopyQueryPoolResultsToMemoryKHR>> as *const (), // vkCmdCopyQueryPoolResultsToMemoryKHR
        536 => ww_nothing::<536, InCommandBuffer<p::CmdDecompressMemoryEXT>> as *const (), // vkCmdDecompressMemoryEXT
        537 => wwwwii_nothing::<537, InCommandBuffer<p::CmdDecompressMemoryIndirectCountEXT>> as *const (), // vkCmdDecompressMemoryIndirectCountEXT
        538 => wwwi_nothing::<538, InCommandBuffer<p::CmdDecompressMemoryIndirectCountNV>> as *const (), // vkCmdDecompressMemoryIndirectCountNV
        539 => wiw_nothing::<539, InCommandBuffer<p::CmdDecompressMemoryNV>> as *const (), // vkCmdDecompressMemoryNV
        540 => ww_nothing::<540, InCommandBuffer<p::CmdDispatchIndirect2KHR>> as *const (), // vkCmdDispatchIndirect2KHR
        541 => ww_nothing::<541, InCommandBuffer<p::CmdDispatchTileQCOM>> as *const (), // vkCmdDispatchTileQCOM
        542 => wiii_nothing::<542, InCommandBuffer<p::CmdDrawClusterHUAWEI>> as *const (), // vkCmdDrawClusterHUAWEI
        543 => www_nothing::<543, InCommandBuffer<p::CmdDrawClusterIndirectHUAWEI>> as *const (), // vkCmdDrawClusterIndirectHUAWEI
        544 => ww_nothing::<544, InCommandBuffer<p::CmdDrawIndexedIndirect2KHR>> as *const (), // vkCmdDrawIndexedIndirect2KHR
        545 => ww_nothing::<545, InCommandBuffer<p::CmdDrawIndexedIndirectCount2KHR>> as *const (), // vkCmdDrawIndexedIndirectCount2KHR
        546 => ww_nothing::<546, InCommandBuffer<p::CmdDrawIndirect2KHR>> as *const (), // vkCmdDrawIndirect2KHR
        547 => wiiwii_nothing::<547, InCommandBuffer<p::CmdDrawIndirectByteCount2EXT>> as *const (), // vkCmdDrawIndirectByteCount2EXT
        548 => ww_nothing::<548, InCommandBuffer<p::CmdDrawIndirectCount2KHR>> as *const (), // vkCmdDrawIndirectCount2KHR
        549 => ww_nothing::<549, InCommandBuffer<p::CmdDrawMeshTasksIndirect2EXT>> as *const (), // vkCmdDrawMeshTasksIndirect2EXT
        550 => ww_nothing::<550, InCommandBuffer<p::CmdDrawMeshTasksIndirectCount2EXT>> as *const (), // vkCmdDrawMeshTasksIndirectCount2EXT
        551 => wwwwwii_nothing::<551, InCommandBuffer<p::CmdDrawMeshTasksIndirectCountNV>> as *const (), // vkCmdDrawMeshTasksIndirectCountNV
        552 => wwwii_nothing::<552, InCommandBuffer<p::CmdDrawMeshTasksIndirectNV>> as *const (), // vkCmdDrawMeshTasksIndirectNV
        553 => wii_nothing::<553, InCommandBuffer<p::CmdDrawMeshTasksNV>> as *const (), // vkCmdDrawMeshTasksNV
        554 => ww_nothing::<554, InCommandBuffer<p::CmdEndPerTileExecutionQCOM>> as *const (), // vkCmdEndPerTileExecutionQCOM
        555 => ww_nothing::<555, InCommandBuffer<p::CmdEndRendering2KHR>> as *const (), // vkCmdEndRendering2EXT
        556 => ww_nothing::<556, InCommandBuffer<p::CmdEndRendering2KHR>> as *const (), // vkCmdEndRendering2KHR
        557 => wiiw_nothing::<557, InCommandBuffer<p::CmdEndTransformFeedback2EXT>> as *const (), // vkCmdEndTransformFeedback2EXT
        558 => wwii_nothing::<558, InCommandBuffer<p::CmdFillMemoryKHR>> as *const (), // vkCmdFillMemoryKHR
        559 => ww_nothing::<559, InCommandBuffer<p::CmdPushDataEXT>> as *const (), // vkCmdPushDataEXT
        560 => wiiw_nothing::<560, InCommandBuffer<p::CmdSetCoarseSampleOrderNV>> as *const (), // vkCmdSetCoarseSampleOrderNV
        561 => ww_nothing::<561, InCommandBuffer<p::CmdSetComputeOccupancyPriorityNV>> as *const (), // vkCmdSetComputeOccupancyPriorityNV
        562 => ww_nothing::<562, InCommandBuffer<p::CmdSetDispatchParametersARM>> as *const (), // vkCmdSetDispatchParametersARM
        563 => wiiw_nothing::<563, InCommandBuffer<p::CmdSetExclusiveScissorEnableNV>> as *const (), // vkCmdSetExclusiveScissorEnableNV
        564 => wiiw_nothing::<564, InCommandBuffer<p::CmdSetExclusiveScissorNV>> as *const (), // vkCmdSetExclusiveScissorNV
        565 => wiw_nothing::<565, InCommandBuffer<p::CmdSetFragmentShadingRateEnumNV>> as *const (), // vkCmdSetFragmentShadingRateEnumNV
        566 => wi_nothing::<566, InCommandBuffer<p::CmdSetPrimitiveRestartIndexEXT>> as *const (), // vkCmdSetPrimitiveRestartIndexEXT
        567 => wiiw_nothing::<567, InCommandBuffer<p::CmdSetViewportShadingRatePaletteNV>> as *const (), // vkCmdSetViewportShadingRatePaletteNV
        568 => wiiw_nothing::<568, InCommandBuffer<p::CmdSetViewportWScalingNV>> as *const (), // vkCmdSetViewportWScalingNV
        569 => wwiww_nothing::<569, InCommandBuffer<p::CmdUpdateMemoryKHR>> as *const (), // vkCmdUpdateMemoryKHR
        570 => ww_nothing::<570, InCommandBuffer<p::CmdWriteMarkerToMemoryAMD>> as *const (), // vkCmdWriteMarkerToMemoryAMD
        571 => wwww_result::<571, p::CreateAccelerationStructure2KHR> as *const (), // vkCreateAccelerationStructure2KHR
        572 => www_result::<572, OnDevice> as *const (), // vkDisplayPowerControlEXT
        573 => wwww_result::<573, p::GetAccelerationStructureHandleNV> as *const (), // vkGetAccelerationStructureHandleNV
        574 => ww_result::<574, OnDevice> as *const (), // vkGetDeviceFaultDebugInfoKHR
        575 => www_result::<575, OnDevice> as *const (), // vkGetDeviceFaultInfoEXT
        576 => wwww_result::<576, OnDevice> as *const (), // vkGetDeviceFaultReportsKHR
        577 => www_result::<577, OnDevice> as *const (), // vkGetDynamicRenderingTilePropertiesQCOM
        578 => www_result::<578, p::GetFenceFdKHR> as *const (), // vkGetFenceFdKHR
        579 => wwww_result::<579, OnDevice> as *const (), // vkGetFramebufferTilePropertiesQCOM
        580 => wiww_result::<580, OnDevice> as *const (), // vkGetImageOpaqueCaptureDataEXT
        581 => www_result::<581, p::GetImageViewAddressNVX> as *const (), // vkGetImageViewAddressNVX
        582 => www_result::<582, p::GetMemoryRemoteAddressNV> as *const (), // vkGetMemoryRemoteAddressNV
        583 => www_result::<583, OnDevice> as *const (), // vkGetPastPresentationTimingEXT
        584 => wwww_result::<584, OnDevice> as *const (), // vkGetPastPresentationTimingGOOGLE
        585 => www_result::<585, OnInstance> as *const (), // vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV
        586 => wwww_result::<586, OnInstance> as *const (), // vkGetPhysicalDeviceCooperativeMatrixProperties2EXT
        587 => www_result::<587, OnInstance> as *const (), // vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR
        588 => www_result::<588, OnInstance> as *const (), // vkGetPhysicalDeviceCooperativeMatrixPropertiesNV
        589 => wi_u64::<589, OnInstance> as *const (), // vkGetPhysicalDeviceDescriptorSizeEXT
        590 => www_result::<590, OnInstance> as *const (), // vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV
        591 => ww_u64::<591, p::GetPipelineIndirectDeviceAddressNV> as *const (), // vkGetPipelineIndirectDeviceAddressNV
        592 => www_result::<592, OnDevice> as *const (), // vkGetRefreshCycleDurationGOOGLE
        593 => www_result::<593, p::GetSemaphoreFdKHR> as *const (), // vkGetSemaphoreFdKHR
        594 => wwiiww_result::<594, OnDevice> as *const (), // vkGetShaderInfoAMD
        595 => wwiw_result::<595, OnDevice> as *const (), // vkGetSwapchainCounterEXT
        596 => wwww_result::<596, OnDevice> as *const (), // vkGetSwapchainTimeDomainPropertiesEXT
        597 => wwww_result::<597, OnDevice> as *const (), // vkGetSwapchainTimingPropertiesEXT
        598 => wiww_result::<598, OnDevice> as *const (), // vkGetTensorOpaqueCaptureDataARM
        599 => ww_result::<599, OnDevice> as *const (), // vkImportFenceFdKHR
        600 => ww_result::<600, OnDevice> as *const (), // vkImportSemaphoreFdKHR
        601 => ww_result::<601, OnDevice> as *const (), // vkQueueSetPerfHintQCOM
        602 => wwiw_result::<602, OnDevice> as *const (), // vkRegisterCustomBorderColorEXT
        603 => wwww_result::<603, OnDevice> as *const (), // vkRegisterDeviceEventEXT
        604 => wwwww_result::<604, OnDevice> as *const (), // vkRegisterDisplayEventEXT
        605 => ww_result::<605, OnDevice> as *const (), // vkReleaseSwapchainImagesKHR
        606 => wiww_nothing::<606, OnDevice> as *const (), // vkSetHdrMetadataEXT
        607 => wwi_nothing::<607, OnDevice> as *const (), // vkSetLocalDimmingAMD
        608 => wwi_result::<608, OnDevice> as *const (), // vkSetSwapchainPresentTimingQueueSizeEXT
        609 => wi_nothing::<609, p::UnregisterCustomBorderColorEXT> as *const (), // vkUnregisterCustomBorderColorEXT
        610 => www_result::<610, p::WaitForPresent2KHR> as *const (), // vkWaitForPresent2KHR
        611 => wiww_result::<611, p::WriteResourceDescriptorsEXT> as *const (), // vkWriteResourceDescriptorsEXT
        612 => wiww_result::<612, p::WriteSamplerDescriptorsEXT> as *const (), // vkWriteSamplerDescriptorsEXT
        _ => return None,
    })
}
