// Generated from vk.xml by `cargo xtask generate`. Do not edit.

use std::ffi::{c_char, c_void};

use vkpin_bindings::vk;

command!(AcquireNextImage2KHR = ACQUIRE_NEXT_IMAGE2_KHR, 3, fn(device: vk::Device, p_acquire_info: *const vk::AcquireNextImageInfoKHR<'static>, p_image_index: *mut u32) -> vk::Result);
accessors!(AcquireNextImage2KHR {
    handle_value!(device: vk::Device);
    required!('_, acquire_info: vk::AcquireNextImageInfoKHR<'a>, |it| it.p_acquire_info, 1);
    replace!(with_acquire_info: vk::AcquireNextImageInfoKHR<'a> = p_acquire_info);
    output!(image_index: u32 = p_image_index);
});

command!(AcquireNextImageKHR = ACQUIRE_NEXT_IMAGE_KHR, 6, fn(device: vk::Device, swapchain: vk::SwapchainKHR, timeout: u64, semaphore: vk::Semaphore, fence: vk::Fence, p_image_index: *mut u32) -> vk::Result);
accessors!(AcquireNextImageKHR {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    value!(timeout: u64);
    handle_value!(semaphore: vk::Semaphore);
    without!(without_semaphore = semaphore);
    handle_value!(fence: vk::Fence);
    without!(without_fence = fence);
    output!(image_index: u32 = p_image_index);
});

command!(AllocateCommandBuffers = ALLOCATE_COMMAND_BUFFERS, 3, fn(device: vk::Device, p_allocate_info: *const vk::CommandBufferAllocateInfo<'static>, p_command_buffers: *mut vk::CommandBuffer) -> vk::Result);
accessors!(AllocateCommandBuffers {
    handle_value!(device: vk::Device);
    required!('_, allocate_info: vk::CommandBufferAllocateInfo<'a>, |it| it.p_allocate_info, 1);
    outputs!(command_buffers: vk::CommandBuffer = p_command_buffers, |it| it.p_allocate_info.as_ref().map_or(0, |info| info.command_buffer_count));
});

command!(AllocateDescriptorSets = ALLOCATE_DESCRIPTOR_SETS, 3, fn(device: vk::Device, p_allocate_info: *const vk::DescriptorSetAllocateInfo<'static>, p_descriptor_sets: *mut vk::DescriptorSet) -> vk::Result);
accessors!(AllocateDescriptorSets {
    handle_value!(device: vk::Device);
    required!('_, allocate_info: vk::DescriptorSetAllocateInfo<'a>, |it| it.p_allocate_info, 1);
    outputs!(descriptor_sets: vk::DescriptorSet = p_descriptor_sets, |it| it.p_allocate_info.as_ref().map_or(0, |info| info.descriptor_set_count));
});

command!(AllocateMemory = ALLOCATE_MEMORY, 4, fn(device: vk::Device, p_allocate_info: *const vk::MemoryAllocateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_memory: *mut vk::DeviceMemory) -> vk::Result);
accessors!(AllocateMemory {
    handle_value!(device: vk::Device);
    required!('_, allocate_info: vk::MemoryAllocateInfo<'a>, |it| it.p_allocate_info, 1);
    replace!(with_allocate_info: vk::MemoryAllocateInfo<'a> = p_allocate_info);
    handle_output!(memory: vk::DeviceMemory = p_memory);
});

command!(BeginCommandBuffer = BEGIN_COMMAND_BUFFER, 2, fn(command_buffer: vk::CommandBuffer, p_begin_info: *const vk::CommandBufferBeginInfo<'static>) -> vk::Result);
accessors!(BeginCommandBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, begin_info: vk::CommandBufferBeginInfo<'a>, |it| it.p_begin_info, 1);
    replace!(with_begin_info: vk::CommandBufferBeginInfo<'a> = p_begin_info);
});

command!(BindBufferMemory = BIND_BUFFER_MEMORY, 4, fn(device: vk::Device, buffer: vk::Buffer, memory: vk::DeviceMemory, memory_offset: u64) -> vk::Result);
accessors!(BindBufferMemory {
    handle_value!(device: vk::Device);
    handle_value!(buffer: vk::Buffer);
    handle_value!(memory: vk::DeviceMemory);
    value!(memory_offset: u64);
});

command!(BindBufferMemory2 = BIND_BUFFER_MEMORY2, 3, fn(device: vk::Device, bind_info_count: u32, p_bind_infos: *const vk::BindBufferMemoryInfo<'static>) -> vk::Result);
accessors!(BindBufferMemory2 {
    handle_value!(device: vk::Device);
    value!(bind_info_count: u32);
    structs!('_, bind_infos: vk::BindBufferMemoryInfo<'a>, |it| it.p_bind_infos, it.bind_info_count);
});

command!(BindImageMemory = BIND_IMAGE_MEMORY, 4, fn(device: vk::Device, image: vk::Image, memory: vk::DeviceMemory, memory_offset: u64) -> vk::Result);
accessors!(BindImageMemory {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
    handle_value!(memory: vk::DeviceMemory);
    value!(memory_offset: u64);
});

command!(BindImageMemory2 = BIND_IMAGE_MEMORY2, 3, fn(device: vk::Device, bind_info_count: u32, p_bind_infos: *const vk::BindImageMemoryInfo<'static>) -> vk::Result);
accessors!(BindImageMemory2 {
    handle_value!(device: vk::Device);
    value!(bind_info_count: u32);
    structs!('_, bind_infos: vk::BindImageMemoryInfo<'a>, |it| it.p_bind_infos, it.bind_info_count);
});

command!(BuildAccelerationStructuresKHR = BUILD_ACCELERATION_STRUCTURES_KHR, 5, fn(device: vk::Device, deferred_operation: vk::DeferredOperationKHR, info_count: u32, p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR<'static>, pp_build_range_infos: *const *const vk::AccelerationStructureBuildRangeInfoKHR) -> vk::Result);
accessors!(BuildAccelerationStructuresKHR {
    handle_value!(device: vk::Device);
    handle_value!(deferred_operation: vk::DeferredOperationKHR);
    without!(without_deferred_operation = deferred_operation);
    value!(info_count: u32);
    structs!('_, infos: vk::AccelerationStructureBuildGeometryInfoKHR<'a>, |it| it.p_infos, it.info_count);
    geometry_rows!(build_range_infos: vk::AccelerationStructureBuildRangeInfoKHR = pp_build_range_infos);
});

command!(CmdBeginConditionalRenderingEXT = CMD_BEGIN_CONDITIONAL_RENDERING_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_conditional_rendering_begin: *const vk::ConditionalRenderingBeginInfoEXT<'static>) -> ());
accessors!(CmdBeginConditionalRenderingEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, conditional_rendering_begin: vk::ConditionalRenderingBeginInfoEXT<'a>, |it| it.p_conditional_rendering_begin, 1);
    replace!(with_conditional_rendering_begin: vk::ConditionalRenderingBeginInfoEXT<'a> = p_conditional_rendering_begin);
});

command!(CmdBeginDebugUtilsLabelEXT = CMD_BEGIN_DEBUG_UTILS_LABEL_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_label_info: *const vk::DebugUtilsLabelEXT<'static>) -> ());
accessors!(CmdBeginDebugUtilsLabelEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, label_info: vk::DebugUtilsLabelEXT<'a>, |it| it.p_label_info, 1);
    replace!(with_label_info: vk::DebugUtilsLabelEXT<'a> = p_label_info);
});

command!(CmdBeginQuery = CMD_BEGIN_QUERY, 4, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, query: u32, flags: vk::QueryControlFlags) -> ());
accessors!(CmdBeginQuery {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
    value!(flags: vk::QueryControlFlags);
});

command!(CmdBeginQueryIndexedEXT = CMD_BEGIN_QUERY_INDEXED_EXT, 5, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, query: u32, flags: vk::QueryControlFlags, index: u32) -> ());
accessors!(CmdBeginQueryIndexedEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
    value!(flags: vk::QueryControlFlags);
    value!(index: u32);
});

command!(CmdBeginRenderPass = CMD_BEGIN_RENDER_PASS, 3, fn(command_buffer: vk::CommandBuffer, p_render_pass_begin: *const vk::RenderPassBeginInfo<'static>, contents: vk::SubpassContents) -> ());
accessors!(CmdBeginRenderPass {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, render_pass_begin: vk::RenderPassBeginInfo<'a>, |it| it.p_render_pass_begin, 1);
    replace!(with_render_pass_begin: vk::RenderPassBeginInfo<'a> = p_render_pass_begin);
    value!(contents: vk::SubpassContents);
});

command!(CmdBeginRenderPass2 = CMD_BEGIN_RENDER_PASS2, 3, fn(command_buffer: vk::CommandBuffer, p_render_pass_begin: *const vk::RenderPassBeginInfo<'static>, p_subpass_begin_info: *const vk::SubpassBeginInfo<'static>) -> ());
accessors!(CmdBeginRenderPass2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, render_pass_begin: vk::RenderPassBeginInfo<'a>, |it| it.p_render_pass_begin, 1);
    replace!(with_render_pass_begin: vk::RenderPassBeginInfo<'a> = p_render_pass_begin);
    required!('_, subpass_begin_info: vk::SubpassBeginInfo<'a>, |it| it.p_subpass_begin_info, 1);
    replace!(with_subpass_begin_info: vk::SubpassBeginInfo<'a> = p_subpass_begin_info);
});

command!(CmdBeginRendering = CMD_BEGIN_RENDERING, 2, fn(command_buffer: vk::CommandBuffer, p_rendering_info: *const vk::RenderingInfo<'static>) -> ());
accessors!(CmdBeginRendering {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, rendering_info: vk::RenderingInfo<'a>, |it| it.p_rendering_info, 1);
    replace!(with_rendering_info: vk::RenderingInfo<'a> = p_rendering_info);
});

command!(CmdBeginTransformFeedbackEXT = CMD_BEGIN_TRANSFORM_FEEDBACK_EXT, 5, fn(command_buffer: vk::CommandBuffer, first_counter_buffer: u32, counter_buffer_count: u32, p_counter_buffers: *const vk::Buffer, p_counter_buffer_offsets: *const u64) -> ());
accessors!(CmdBeginTransformFeedbackEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_counter_buffer: u32);
    value!(counter_buffer_count: u32);
    array!('_, counter_buffers: vk::Buffer, |it| it.p_counter_buffers, it.counter_buffer_count);
    array!('_, counter_buffer_offsets: u64, |it| it.p_counter_buffer_offsets, it.counter_buffer_count);
});

command!(CmdBindDescriptorBufferEmbeddedSamplers2EXT = CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_bind_descriptor_buffer_embedded_samplers_info: *const vk::BindDescriptorBufferEmbeddedSamplersInfoEXT<'static>) -> ());
accessors!(CmdBindDescriptorBufferEmbeddedSamplers2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, bind_descriptor_buffer_embedded_samplers_info: vk::BindDescriptorBufferEmbeddedSamplersInfoEXT<'a>, |it| it.p_bind_descriptor_buffer_embedded_samplers_info, 1);
    replace!(with_bind_descriptor_buffer_embedded_samplers_info: vk::BindDescriptorBufferEmbeddedSamplersInfoEXT<'a> = p_bind_descriptor_buffer_embedded_samplers_info);
});

command!(CmdBindDescriptorBufferEmbeddedSamplersEXT = CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_EXT, 4, fn(command_buffer: vk::CommandBuffer, pipeline_bind_point: vk::PipelineBindPoint, layout: vk::PipelineLayout, set: u32) -> ());
accessors!(CmdBindDescriptorBufferEmbeddedSamplersEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_bind_point: vk::PipelineBindPoint);
    handle_value!(layout: vk::PipelineLayout);
    value!(set: u32);
});

command!(CmdBindDescriptorBuffersEXT = CMD_BIND_DESCRIPTOR_BUFFERS_EXT, 3, fn(command_buffer: vk::CommandBuffer, buffer_count: u32, p_binding_infos: *const vk::DescriptorBufferBindingInfoEXT<'static>) -> ());
accessors!(CmdBindDescriptorBuffersEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(buffer_count: u32);
    structs!('_, binding_infos: vk::DescriptorBufferBindingInfoEXT<'a>, |it| it.p_binding_infos, it.buffer_count);
});

command!(CmdBindDescriptorSets = CMD_BIND_DESCRIPTOR_SETS, 8, fn(command_buffer: vk::CommandBuffer, pipeline_bind_point: vk::PipelineBindPoint, layout: vk::PipelineLayout, first_set: u32, descriptor_set_count: u32, p_descriptor_sets: *const vk::DescriptorSet, dynamic_offset_count: u32, p_dynamic_offsets: *const u32) -> ());
accessors!(CmdBindDescriptorSets {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_bind_point: vk::PipelineBindPoint);
    handle_value!(layout: vk::PipelineLayout);
    value!(first_set: u32);
    value!(descriptor_set_count: u32);
    array!('_, descriptor_sets: vk::DescriptorSet, |it| it.p_descriptor_sets, it.descriptor_set_count);
    value!(dynamic_offset_count: u32);
    array!('_, dynamic_offsets: u32, |it| it.p_dynamic_offsets, it.dynamic_offset_count);
});

command!(CmdBindDescriptorSets2 = CMD_BIND_DESCRIPTOR_SETS2, 2, fn(command_buffer: vk::CommandBuffer, p_bind_descriptor_sets_info: *const vk::BindDescriptorSetsInfoKHR<'static>) -> ());
accessors!(CmdBindDescriptorSets2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, bind_descriptor_sets_info: vk::BindDescriptorSetsInfoKHR<'a>, |it| it.p_bind_descriptor_sets_info, 1);
    replace!(with_bind_descriptor_sets_info: vk::BindDescriptorSetsInfoKHR<'a> = p_bind_descriptor_sets_info);
});

command!(CmdBindIndexBuffer = CMD_BIND_INDEX_BUFFER, 4, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, index_type: vk::IndexType) -> ());
accessors!(CmdBindIndexBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    without!(without_buffer = buffer);
    value!(offset: u64);
    value!(index_type: vk::IndexType);
});

command!(CmdBindIndexBuffer2 = CMD_BIND_INDEX_BUFFER2, 5, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, size: u64, index_type: vk::IndexType) -> ());
accessors!(CmdBindIndexBuffer2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    without!(without_buffer = buffer);
    value!(offset: u64);
    value!(size: u64);
    value!(index_type: vk::IndexType);
});

command!(CmdBindPipeline = CMD_BIND_PIPELINE, 3, fn(command_buffer: vk::CommandBuffer, pipeline_bind_point: vk::PipelineBindPoint, pipeline: vk::Pipeline) -> ());
accessors!(CmdBindPipeline {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_bind_point: vk::PipelineBindPoint);
    handle_value!(pipeline: vk::Pipeline);
});

command!(CmdBindShadersEXT = CMD_BIND_SHADERS_EXT, 4, fn(command_buffer: vk::CommandBuffer, stage_count: u32, p_stages: *const vk::ShaderStageFlags, p_shaders: *const vk::ShaderEXT) -> ());
accessors!(CmdBindShadersEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(stage_count: u32);
    array!('_, stages: vk::ShaderStageFlags, |it| it.p_stages, it.stage_count);
    array!('_, shaders: vk::ShaderEXT, |it| it.p_shaders, it.stage_count);
});

command!(CmdBindTransformFeedbackBuffersEXT = CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS_EXT, 6, fn(command_buffer: vk::CommandBuffer, first_binding: u32, binding_count: u32, p_buffers: *const vk::Buffer, p_offsets: *const u64, p_sizes: *const u64) -> ());
accessors!(CmdBindTransformFeedbackBuffersEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_binding: u32);
    value!(binding_count: u32);
    array!('_, buffers: vk::Buffer, |it| it.p_buffers, it.binding_count);
    array!('_, offsets: u64, |it| it.p_offsets, it.binding_count);
    array!('_, sizes: u64, |it| it.p_sizes, it.binding_count);
});

command!(CmdBindVertexBuffers = CMD_BIND_VERTEX_BUFFERS, 5, fn(command_buffer: vk::CommandBuffer, first_binding: u32, binding_count: u32, p_buffers: *const vk::Buffer, p_offsets: *const u64) -> ());
accessors!(CmdBindVertexBuffers {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_binding: u32);
    value!(binding_count: u32);
    array!('_, buffers: vk::Buffer, |it| it.p_buffers, it.binding_count);
    array!('_, offsets: u64, |it| it.p_offsets, it.binding_count);
});

command!(CmdBindVertexBuffers2 = CMD_BIND_VERTEX_BUFFERS2, 7, fn(command_buffer: vk::CommandBuffer, first_binding: u32, binding_count: u32, p_buffers: *const vk::Buffer, p_offsets: *const u64, p_sizes: *const u64, p_strides: *const u64) -> ());
accessors!(CmdBindVertexBuffers2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_binding: u32);
    value!(binding_count: u32);
    array!('_, buffers: vk::Buffer, |it| it.p_buffers, it.binding_count);
    array!('_, offsets: u64, |it| it.p_offsets, it.binding_count);
    array!('_, sizes: u64, |it| it.p_sizes, it.binding_count);
    array!('_, strides: u64, |it| it.p_strides, it.binding_count);
});

command!(CmdBlitImage = CMD_BLIT_IMAGE, 8, fn(command_buffer: vk::CommandBuffer, src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout, region_count: u32, p_regions: *const vk::ImageBlit, filter: vk::Filter) -> ());
accessors!(CmdBlitImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_image: vk::Image);
    value!(src_image_layout: vk::ImageLayout);
    handle_value!(dst_image: vk::Image);
    value!(dst_image_layout: vk::ImageLayout);
    value!(region_count: u32);
    structs!('_, regions: vk::ImageBlit, |it| it.p_regions, it.region_count);
    value!(filter: vk::Filter);
});

command!(CmdBlitImage2 = CMD_BLIT_IMAGE2, 2, fn(command_buffer: vk::CommandBuffer, p_blit_image_info: *const vk::BlitImageInfo2<'static>) -> ());
accessors!(CmdBlitImage2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, blit_image_info: vk::BlitImageInfo2<'a>, |it| it.p_blit_image_info, 1);
    replace!(with_blit_image_info: vk::BlitImageInfo2<'a> = p_blit_image_info);
});

command!(CmdBuildAccelerationStructuresIndirectKHR = CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR, 6, fn(command_buffer: vk::CommandBuffer, info_count: u32, p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR<'static>, p_indirect_device_addresses: *const u64, p_indirect_strides: *const u32, pp_max_primitive_counts: *const *const u32) -> ());
accessors!(CmdBuildAccelerationStructuresIndirectKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(info_count: u32);
    structs!('_, infos: vk::AccelerationStructureBuildGeometryInfoKHR<'a>, |it| it.p_infos, it.info_count);
    array!('_, indirect_device_addresses: u64, |it| it.p_indirect_device_addresses, it.info_count);
    array!('_, indirect_strides: u32, |it| it.p_indirect_strides, it.info_count);
    geometry_rows!(max_primitive_counts: u32 = pp_max_primitive_counts);
});

command!(CmdBuildAccelerationStructuresKHR = CMD_BUILD_ACCELERATION_STRUCTURES_KHR, 4, fn(command_buffer: vk::CommandBuffer, info_count: u32, p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR<'static>, pp_build_range_infos: *const *const vk::AccelerationStructureBuildRangeInfoKHR) -> ());
accessors!(CmdBuildAccelerationStructuresKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(info_count: u32);
    structs!('_, infos: vk::AccelerationStructureBuildGeometryInfoKHR<'a>, |it| it.p_infos, it.info_count);
    geometry_rows!(build_range_infos: vk::AccelerationStructureBuildRangeInfoKHR = pp_build_range_infos);
});

command!(CmdClearAttachments = CMD_CLEAR_ATTACHMENTS, 5, fn(command_buffer: vk::CommandBuffer, attachment_count: u32, p_attachments: *const vk::ClearAttachment, rect_count: u32, p_rects: *const vk::ClearRect) -> ());
accessors!(CmdClearAttachments {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(attachment_count: u32);
    structs!('_, attachments: vk::ClearAttachment, |it| it.p_attachments, it.attachment_count);
    value!(rect_count: u32);
    structs!('_, rects: vk::ClearRect, |it| it.p_rects, it.rect_count);
});

command!(CmdClearColorImage = CMD_CLEAR_COLOR_IMAGE, 6, fn(command_buffer: vk::CommandBuffer, image: vk::Image, image_layout: vk::ImageLayout, p_color: *const vk::ClearColorValue, range_count: u32, p_ranges: *const vk::ImageSubresourceRange) -> ());
accessors!(CmdClearColorImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(image: vk::Image);
    value!(image_layout: vk::ImageLayout);
    optional!('_, color: vk::ClearColorValue, |it| it.p_color, 1);
    value!(range_count: u32);
    structs!('_, ranges: vk::ImageSubresourceRange, |it| it.p_ranges, it.range_count);
});

command!(CmdClearDepthStencilImage = CMD_CLEAR_DEPTH_STENCIL_IMAGE, 6, fn(command_buffer: vk::CommandBuffer, image: vk::Image, image_layout: vk::ImageLayout, p_depth_stencil: *const vk::ClearDepthStencilValue, range_count: u32, p_ranges: *const vk::ImageSubresourceRange) -> ());
accessors!(CmdClearDepthStencilImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(image: vk::Image);
    value!(image_layout: vk::ImageLayout);
    required!('_, depth_stencil: vk::ClearDepthStencilValue, |it| it.p_depth_stencil, 1);
    replace!(with_depth_stencil: vk::ClearDepthStencilValue = p_depth_stencil);
    value!(range_count: u32);
    structs!('_, ranges: vk::ImageSubresourceRange, |it| it.p_ranges, it.range_count);
});

command!(CmdCopyAccelerationStructureKHR = CMD_COPY_ACCELERATION_STRUCTURE_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::CopyAccelerationStructureInfoKHR<'static>) -> ());
accessors!(CmdCopyAccelerationStructureKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::CopyAccelerationStructureInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyAccelerationStructureInfoKHR<'a> = p_info);
});

command!(CmdCopyAccelerationStructureToMemoryKHR = CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::CopyAccelerationStructureToMemoryInfoKHR<'static>) -> ());
accessors!(CmdCopyAccelerationStructureToMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::CopyAccelerationStructureToMemoryInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyAccelerationStructureToMemoryInfoKHR<'a> = p_info);
});

command!(CmdCopyBuffer = CMD_COPY_BUFFER, 5, fn(command_buffer: vk::CommandBuffer, src_buffer: vk::Buffer, dst_buffer: vk::Buffer, region_count: u32, p_regions: *const vk::BufferCopy) -> ());
accessors!(CmdCopyBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_buffer: vk::Buffer);
    handle_value!(dst_buffer: vk::Buffer);
    value!(region_count: u32);
    structs!('_, regions: vk::BufferCopy, |it| it.p_regions, it.region_count);
});

command!(CmdCopyBuffer2 = CMD_COPY_BUFFER2, 2, fn(command_buffer: vk::CommandBuffer, p_copy_buffer_info: *const vk::CopyBufferInfo2<'static>) -> ());
accessors!(CmdCopyBuffer2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_buffer_info: vk::CopyBufferInfo2<'a>, |it| it.p_copy_buffer_info, 1);
    replace!(with_copy_buffer_info: vk::CopyBufferInfo2<'a> = p_copy_buffer_info);
});

command!(CmdCopyBufferToImage = CMD_COPY_BUFFER_TO_IMAGE, 6, fn(command_buffer: vk::CommandBuffer, src_buffer: vk::Buffer, dst_image: vk::Image, dst_image_layout: vk::ImageLayout, region_count: u32, p_regions: *const vk::BufferImageCopy) -> ());
accessors!(CmdCopyBufferToImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_buffer: vk::Buffer);
    handle_value!(dst_image: vk::Image);
    value!(dst_image_layout: vk::ImageLayout);
    value!(region_count: u32);
    structs!('_, regions: vk::BufferImageCopy, |it| it.p_regions, it.region_count);
});

command!(CmdCopyBufferToImage2 = CMD_COPY_BUFFER_TO_IMAGE2, 2, fn(command_buffer: vk::CommandBuffer, p_copy_buffer_to_image_info: *const vk::CopyBufferToImageInfo2<'static>) -> ());
accessors!(CmdCopyBufferToImage2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_buffer_to_image_info: vk::CopyBufferToImageInfo2<'a>, |it| it.p_copy_buffer_to_image_info, 1);
    replace!(with_copy_buffer_to_image_info: vk::CopyBufferToImageInfo2<'a> = p_copy_buffer_to_image_info);
});

command!(CmdCopyImage = CMD_COPY_IMAGE, 7, fn(command_buffer: vk::CommandBuffer, src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout, region_count: u32, p_regions: *const vk::ImageCopy) -> ());
accessors!(CmdCopyImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_image: vk::Image);
    value!(src_image_layout: vk::ImageLayout);
    handle_value!(dst_image: vk::Image);
    value!(dst_image_layout: vk::ImageLayout);
    value!(region_count: u32);
    structs!('_, regions: vk::ImageCopy, |it| it.p_regions, it.region_count);
});

command!(CmdCopyImage2 = CMD_COPY_IMAGE2, 2, fn(command_buffer: vk::CommandBuffer, p_copy_image_info: *const vk::CopyImageInfo2<'static>) -> ());
accessors!(CmdCopyImage2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_image_info: vk::CopyImageInfo2<'a>, |it| it.p_copy_image_info, 1);
    replace!(with_copy_image_info: vk::CopyImageInfo2<'a> = p_copy_image_info);
});

command!(CmdCopyImageToBuffer = CMD_COPY_IMAGE_TO_BUFFER, 6, fn(command_buffer: vk::CommandBuffer, src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_buffer: vk::Buffer, region_count: u32, p_regions: *const vk::BufferImageCopy) -> ());
accessors!(CmdCopyImageToBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_image: vk::Image);
    value!(src_image_layout: vk::ImageLayout);
    handle_value!(dst_buffer: vk::Buffer);
    value!(region_count: u32);
    structs!('_, regions: vk::BufferImageCopy, |it| it.p_regions, it.region_count);
});

command!(CmdCopyImageToBuffer2 = CMD_COPY_IMAGE_TO_BUFFER2, 2, fn(command_buffer: vk::CommandBuffer, p_copy_image_to_buffer_info: *const vk::CopyImageToBufferInfo2<'static>) -> ());
accessors!(CmdCopyImageToBuffer2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_image_to_buffer_info: vk::CopyImageToBufferInfo2<'a>, |it| it.p_copy_image_to_buffer_info, 1);
    replace!(with_copy_image_to_buffer_info: vk::CopyImageToBufferInfo2<'a> = p_copy_image_to_buffer_info);
});

command!(CmdCopyMemoryToAccelerationStructureKHR = CMD_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::CopyMemoryToAccelerationStructureInfoKHR<'static>) -> ());
accessors!(CmdCopyMemoryToAccelerationStructureKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::CopyMemoryToAccelerationStructureInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyMemoryToAccelerationStructureInfoKHR<'a> = p_info);
});

command!(CmdCopyQueryPoolResults = CMD_COPY_QUERY_POOL_RESULTS, 8, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, first_query: u32, query_count: u32, dst_buffer: vk::Buffer, dst_offset: u64, stride: u64, flags: vk::QueryResultFlags) -> ());
accessors!(CmdCopyQueryPoolResults {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
    value!(query_count: u32);
    handle_value!(dst_buffer: vk::Buffer);
    value!(dst_offset: u64);
    value!(stride: u64);
    value!(flags: vk::QueryResultFlags);
});

command!(CmdDebugMarkerBeginEXT = CMD_DEBUG_MARKER_BEGIN_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_marker_info: *const vk::DebugMarkerMarkerInfoEXT<'static>) -> ());
accessors!(CmdDebugMarkerBeginEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, marker_info: vk::DebugMarkerMarkerInfoEXT<'a>, |it| it.p_marker_info, 1);
    replace!(with_marker_info: vk::DebugMarkerMarkerInfoEXT<'a> = p_marker_info);
});

command!(CmdDebugMarkerEndEXT = CMD_DEBUG_MARKER_END_EXT, 1, fn(command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdDebugMarkerEndEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdDebugMarkerInsertEXT = CMD_DEBUG_MARKER_INSERT_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_marker_info: *const vk::DebugMarkerMarkerInfoEXT<'static>) -> ());
accessors!(CmdDebugMarkerInsertEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, marker_info: vk::DebugMarkerMarkerInfoEXT<'a>, |it| it.p_marker_info, 1);
    replace!(with_marker_info: vk::DebugMarkerMarkerInfoEXT<'a> = p_marker_info);
});

command!(CmdDispatch = CMD_DISPATCH, 4, fn(command_buffer: vk::CommandBuffer, group_count_x: u32, group_count_y: u32, group_count_z: u32) -> ());
accessors!(CmdDispatch {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(group_count_x: u32);
    value!(group_count_y: u32);
    value!(group_count_z: u32);
});

command!(CmdDispatchBase = CMD_DISPATCH_BASE, 7, fn(command_buffer: vk::CommandBuffer, base_group_x: u32, base_group_y: u32, base_group_z: u32, group_count_x: u32, group_count_y: u32, group_count_z: u32) -> ());
accessors!(CmdDispatchBase {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(base_group_x: u32);
    value!(base_group_y: u32);
    value!(base_group_z: u32);
    value!(group_count_x: u32);
    value!(group_count_y: u32);
    value!(group_count_z: u32);
});

command!(CmdDispatchIndirect = CMD_DISPATCH_INDIRECT, 3, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64) -> ());
accessors!(CmdDispatchIndirect {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
});

command!(CmdDraw = CMD_DRAW, 5, fn(command_buffer: vk::CommandBuffer, vertex_count: u32, instance_count: u32, first_vertex: u32, first_instance: u32) -> ());
accessors!(CmdDraw {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(vertex_count: u32);
    value!(instance_count: u32);
    value!(first_vertex: u32);
    value!(first_instance: u32);
});

command!(CmdDrawIndexed = CMD_DRAW_INDEXED, 6, fn(command_buffer: vk::CommandBuffer, index_count: u32, instance_count: u32, first_index: u32, vertex_offset: i32, first_instance: u32) -> ());
accessors!(CmdDrawIndexed {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(index_count: u32);
    value!(instance_count: u32);
    value!(first_index: u32);
    value!(vertex_offset: i32);
    value!(first_instance: u32);
});

command!(CmdDrawIndexedIndirect = CMD_DRAW_INDEXED_INDIRECT, 5, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawIndexedIndirect {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    value!(draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawIndexedIndirectCount = CMD_DRAW_INDEXED_INDIRECT_COUNT, 7, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, count_buffer: vk::Buffer, count_buffer_offset: u64, max_draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawIndexedIndirectCount {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    handle_value!(count_buffer: vk::Buffer);
    value!(count_buffer_offset: u64);
    value!(max_draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawIndirect = CMD_DRAW_INDIRECT, 5, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawIndirect {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    value!(draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawIndirectByteCountEXT = CMD_DRAW_INDIRECT_BYTE_COUNT_EXT, 7, fn(command_buffer: vk::CommandBuffer, instance_count: u32, first_instance: u32, counter_buffer: vk::Buffer, counter_buffer_offset: u64, counter_offset: u32, vertex_stride: u32) -> ());
accessors!(CmdDrawIndirectByteCountEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(instance_count: u32);
    value!(first_instance: u32);
    handle_value!(counter_buffer: vk::Buffer);
    value!(counter_buffer_offset: u64);
    value!(counter_offset: u32);
    value!(vertex_stride: u32);
});

command!(CmdDrawIndirectCount = CMD_DRAW_INDIRECT_COUNT, 7, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, count_buffer: vk::Buffer, count_buffer_offset: u64, max_draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawIndirectCount {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    handle_value!(count_buffer: vk::Buffer);
    value!(count_buffer_offset: u64);
    value!(max_draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawMeshTasksEXT = CMD_DRAW_MESH_TASKS_EXT, 4, fn(command_buffer: vk::CommandBuffer, group_count_x: u32, group_count_y: u32, group_count_z: u32) -> ());
accessors!(CmdDrawMeshTasksEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(group_count_x: u32);
    value!(group_count_y: u32);
    value!(group_count_z: u32);
});

command!(CmdDrawMeshTasksIndirectCountEXT = CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_EXT, 7, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, count_buffer: vk::Buffer, count_buffer_offset: u64, max_draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawMeshTasksIndirectCountEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    handle_value!(count_buffer: vk::Buffer);
    value!(count_buffer_offset: u64);
    value!(max_draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawMeshTasksIndirectEXT = CMD_DRAW_MESH_TASKS_INDIRECT_EXT, 5, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawMeshTasksIndirectEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    value!(draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawMultiEXT = CMD_DRAW_MULTI_EXT, 6, fn(command_buffer: vk::CommandBuffer, draw_count: u32, p_vertex_info: *const vk::MultiDrawInfoEXT, instance_count: u32, first_instance: u32, stride: u32) -> ());
accessors!(CmdDrawMultiEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(draw_count: u32);
    value!(instance_count: u32);
    value!(first_instance: u32);
    value!(stride: u32);
});

command!(CmdDrawMultiIndexedEXT = CMD_DRAW_MULTI_INDEXED_EXT, 7, fn(command_buffer: vk::CommandBuffer, draw_count: u32, p_index_info: *const vk::MultiDrawIndexedInfoEXT, instance_count: u32, first_instance: u32, stride: u32, p_vertex_offset: *const i32) -> ());
accessors!(CmdDrawMultiIndexedEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(draw_count: u32);
    value!(instance_count: u32);
    value!(first_instance: u32);
    value!(stride: u32);
    optional_value!('_, vertex_offset: i32, |it| it.p_vertex_offset, 1);
});

command!(CmdEndConditionalRenderingEXT = CMD_END_CONDITIONAL_RENDERING_EXT, 1, fn(command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdEndConditionalRenderingEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdEndDebugUtilsLabelEXT = CMD_END_DEBUG_UTILS_LABEL_EXT, 1, fn(command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdEndDebugUtilsLabelEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdEndQuery = CMD_END_QUERY, 3, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, query: u32) -> ());
accessors!(CmdEndQuery {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
});

command!(CmdEndQueryIndexedEXT = CMD_END_QUERY_INDEXED_EXT, 4, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, query: u32, index: u32) -> ());
accessors!(CmdEndQueryIndexedEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
    value!(index: u32);
});

command!(CmdEndRenderPass = CMD_END_RENDER_PASS, 1, fn(command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdEndRenderPass {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdEndRenderPass2 = CMD_END_RENDER_PASS2, 2, fn(command_buffer: vk::CommandBuffer, p_subpass_end_info: *const vk::SubpassEndInfo<'static>) -> ());
accessors!(CmdEndRenderPass2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, subpass_end_info: vk::SubpassEndInfo<'a>, |it| it.p_subpass_end_info, 1);
    replace!(with_subpass_end_info: vk::SubpassEndInfo<'a> = p_subpass_end_info);
});

command!(CmdEndRendering = CMD_END_RENDERING, 1, fn(command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdEndRendering {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdEndTransformFeedbackEXT = CMD_END_TRANSFORM_FEEDBACK_EXT, 5, fn(command_buffer: vk::CommandBuffer, first_counter_buffer: u32, counter_buffer_count: u32, p_counter_buffers: *const vk::Buffer, p_counter_buffer_offsets: *const u64) -> ());
accessors!(CmdEndTransformFeedbackEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_counter_buffer: u32);
    value!(counter_buffer_count: u32);
    array!('_, counter_buffers: vk::Buffer, |it| it.p_counter_buffers, it.counter_buffer_count);
    array!('_, counter_buffer_offsets: u64, |it| it.p_counter_buffer_offsets, it.counter_buffer_count);
});

command!(CmdExecuteCommands = CMD_EXECUTE_COMMANDS, 3, fn(command_buffer: vk::CommandBuffer, command_buffer_count: u32, p_command_buffers: *const vk::CommandBuffer) -> ());
accessors!(CmdExecuteCommands {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(command_buffer_count: u32);
    array!('_, command_buffers: vk::CommandBuffer, |it| it.p_command_buffers, it.command_buffer_count);
});

command!(CmdExecuteGeneratedCommandsEXT = CMD_EXECUTE_GENERATED_COMMANDS_EXT, 3, fn(command_buffer: vk::CommandBuffer, is_preprocessed: u32, p_generated_commands_info: *const vk::GeneratedCommandsInfoEXT<'static>) -> ());
accessors!(CmdExecuteGeneratedCommandsEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(is_preprocessed: u32);
    required!('_, generated_commands_info: vk::GeneratedCommandsInfoEXT<'a>, |it| it.p_generated_commands_info, 1);
    replace!(with_generated_commands_info: vk::GeneratedCommandsInfoEXT<'a> = p_generated_commands_info);
});

command!(CmdFillBuffer = CMD_FILL_BUFFER, 5, fn(command_buffer: vk::CommandBuffer, dst_buffer: vk::Buffer, dst_offset: u64, size: u64, data: u32) -> ());
accessors!(CmdFillBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(dst_buffer: vk::Buffer);
    value!(dst_offset: u64);
    value!(size: u64);
    value!(data: u32);
});

command!(CmdInsertDebugUtilsLabelEXT = CMD_INSERT_DEBUG_UTILS_LABEL_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_label_info: *const vk::DebugUtilsLabelEXT<'static>) -> ());
accessors!(CmdInsertDebugUtilsLabelEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, label_info: vk::DebugUtilsLabelEXT<'a>, |it| it.p_label_info, 1);
    replace!(with_label_info: vk::DebugUtilsLabelEXT<'a> = p_label_info);
});

command!(CmdNextSubpass = CMD_NEXT_SUBPASS, 2, fn(command_buffer: vk::CommandBuffer, contents: vk::SubpassContents) -> ());
accessors!(CmdNextSubpass {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(contents: vk::SubpassContents);
});

command!(CmdNextSubpass2 = CMD_NEXT_SUBPASS2, 3, fn(command_buffer: vk::CommandBuffer, p_subpass_begin_info: *const vk::SubpassBeginInfo<'static>, p_subpass_end_info: *const vk::SubpassEndInfo<'static>) -> ());
accessors!(CmdNextSubpass2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, subpass_begin_info: vk::SubpassBeginInfo<'a>, |it| it.p_subpass_begin_info, 1);
    replace!(with_subpass_begin_info: vk::SubpassBeginInfo<'a> = p_subpass_begin_info);
    required!('_, subpass_end_info: vk::SubpassEndInfo<'a>, |it| it.p_subpass_end_info, 1);
    replace!(with_subpass_end_info: vk::SubpassEndInfo<'a> = p_subpass_end_info);
});

command!(CmdPipelineBarrier = CMD_PIPELINE_BARRIER, 10, fn(command_buffer: vk::CommandBuffer, src_stage_mask: vk::PipelineStageFlags, dst_stage_mask: vk::PipelineStageFlags, dependency_flags: vk::DependencyFlags, memory_barrier_count: u32, p_memory_barriers: *const vk::MemoryBarrier<'static>, buffer_memory_barrier_count: u32, p_buffer_memory_barriers: *const vk::BufferMemoryBarrier<'static>, image_memory_barrier_count: u32, p_image_memory_barriers: *const vk::ImageMemoryBarrier<'static>) -> ());
accessors!(CmdPipelineBarrier {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(src_stage_mask: vk::PipelineStageFlags);
    value!(dst_stage_mask: vk::PipelineStageFlags);
    value!(dependency_flags: vk::DependencyFlags);
    value!(memory_barrier_count: u32);
    structs!('_, memory_barriers: vk::MemoryBarrier<'a>, |it| it.p_memory_barriers, it.memory_barrier_count);
    value!(buffer_memory_barrier_count: u32);
    structs!('_, buffer_memory_barriers: vk::BufferMemoryBarrier<'a>, |it| it.p_buffer_memory_barriers, it.buffer_memory_barrier_count);
    value!(image_memory_barrier_count: u32);
    structs!('_, image_memory_barriers: vk::ImageMemoryBarrier<'a>, |it| it.p_image_memory_barriers, it.image_memory_barrier_count);
});

command!(CmdPipelineBarrier2 = CMD_PIPELINE_BARRIER2, 2, fn(command_buffer: vk::CommandBuffer, p_dependency_info: *const vk::DependencyInfo<'static>) -> ());
accessors!(CmdPipelineBarrier2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, dependency_info: vk::DependencyInfo<'a>, |it| it.p_dependency_info, 1);
    replace!(with_dependency_info: vk::DependencyInfo<'a> = p_dependency_info);
});

command!(CmdPreprocessGeneratedCommandsEXT = CMD_PREPROCESS_GENERATED_COMMANDS_EXT, 3, fn(command_buffer: vk::CommandBuffer, p_generated_commands_info: *const vk::GeneratedCommandsInfoEXT<'static>, state_command_buffer: vk::CommandBuffer) -> ());
accessors!(CmdPreprocessGeneratedCommandsEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, generated_commands_info: vk::GeneratedCommandsInfoEXT<'a>, |it| it.p_generated_commands_info, 1);
    replace!(with_generated_commands_info: vk::GeneratedCommandsInfoEXT<'a> = p_generated_commands_info);
    handle_value!(state_command_buffer: vk::CommandBuffer);
});

command!(CmdPushConstants = CMD_PUSH_CONSTANTS, 6, fn(command_buffer: vk::CommandBuffer, layout: vk::PipelineLayout, stage_flags: vk::ShaderStageFlags, offset: u32, size: u32, p_values: *const c_void) -> ());
accessors!(CmdPushConstants {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(layout: vk::PipelineLayout);
    value!(stage_flags: vk::ShaderStageFlags);
    value!(offset: u32);
    value!(size: u32);
    array!('_, values: u8, |it| it.p_values, it.size);
});

command!(CmdPushConstants2 = CMD_PUSH_CONSTANTS2, 2, fn(command_buffer: vk::CommandBuffer, p_push_constants_info: *const vk::PushConstantsInfoKHR<'static>) -> ());
accessors!(CmdPushConstants2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, push_constants_info: vk::PushConstantsInfoKHR<'a>, |it| it.p_push_constants_info, 1);
    replace!(with_push_constants_info: vk::PushConstantsInfoKHR<'a> = p_push_constants_info);
});

command!(CmdPushDescriptorSet = CMD_PUSH_DESCRIPTOR_SET, 6, fn(command_buffer: vk::CommandBuffer, pipeline_bind_point: vk::PipelineBindPoint, layout: vk::PipelineLayout, set: u32, descriptor_write_count: u32, p_descriptor_writes: *const vk::WriteDescriptorSet<'static>) -> ());
accessors!(CmdPushDescriptorSet {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_bind_point: vk::PipelineBindPoint);
    handle_value!(layout: vk::PipelineLayout);
    value!(set: u32);
    value!(descriptor_write_count: u32);
    structs!('_, descriptor_writes: vk::WriteDescriptorSet<'a>, |it| it.p_descriptor_writes, it.descriptor_write_count);
});

command!(CmdPushDescriptorSet2 = CMD_PUSH_DESCRIPTOR_SET2, 2, fn(command_buffer: vk::CommandBuffer, p_push_descriptor_set_info: *const vk::PushDescriptorSetInfoKHR<'static>) -> ());
accessors!(CmdPushDescriptorSet2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, push_descriptor_set_info: vk::PushDescriptorSetInfoKHR<'a>, |it| it.p_push_descriptor_set_info, 1);
    replace!(with_push_descriptor_set_info: vk::PushDescriptorSetInfoKHR<'a> = p_push_descriptor_set_info);
});

command!(CmdPushDescriptorSetWithTemplate = CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE, 5, fn(command_buffer: vk::CommandBuffer, descriptor_update_template: vk::DescriptorUpdateTemplate, layout: vk::PipelineLayout, set: u32, p_data: *const c_void) -> ());
accessors!(CmdPushDescriptorSetWithTemplate {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(descriptor_update_template: vk::DescriptorUpdateTemplate);
    handle_value!(layout: vk::PipelineLayout);
    value!(set: u32);
});

command!(CmdPushDescriptorSetWithTemplate2 = CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2, 2, fn(command_buffer: vk::CommandBuffer, p_push_descriptor_set_with_template_info: *const vk::PushDescriptorSetWithTemplateInfoKHR<'static>) -> ());
accessors!(CmdPushDescriptorSetWithTemplate2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, push_descriptor_set_with_template_info: vk::PushDescriptorSetWithTemplateInfoKHR<'a>, |it| it.p_push_descriptor_set_with_template_info, 1);
    replace!(with_push_descriptor_set_with_template_info: vk::PushDescriptorSetWithTemplateInfoKHR<'a> = p_push_descriptor_set_with_template_info);
});

command!(CmdResetEvent = CMD_RESET_EVENT, 3, fn(command_buffer: vk::CommandBuffer, event: vk::Event, stage_mask: vk::PipelineStageFlags) -> ());
accessors!(CmdResetEvent {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(event: vk::Event);
    value!(stage_mask: vk::PipelineStageFlags);
});

command!(CmdResetEvent2 = CMD_RESET_EVENT2, 3, fn(command_buffer: vk::CommandBuffer, event: vk::Event, stage_mask: vk::PipelineStageFlags2) -> ());
accessors!(CmdResetEvent2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(event: vk::Event);
    value!(stage_mask: vk::PipelineStageFlags2);
});

command!(CmdResetQueryPool = CMD_RESET_QUERY_POOL, 4, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, first_query: u32, query_count: u32) -> ());
accessors!(CmdResetQueryPool {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
    value!(query_count: u32);
});

command!(CmdResolveImage = CMD_RESOLVE_IMAGE, 7, fn(command_buffer: vk::CommandBuffer, src_image: vk::Image, src_image_layout: vk::ImageLayout, dst_image: vk::Image, dst_image_layout: vk::ImageLayout, region_count: u32, p_regions: *const vk::ImageResolve) -> ());
accessors!(CmdResolveImage {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(src_image: vk::Image);
    value!(src_image_layout: vk::ImageLayout);
    handle_value!(dst_image: vk::Image);
    value!(dst_image_layout: vk::ImageLayout);
    value!(region_count: u32);
    structs!('_, regions: vk::ImageResolve, |it| it.p_regions, it.region_count);
});

command!(CmdResolveImage2 = CMD_RESOLVE_IMAGE2, 2, fn(command_buffer: vk::CommandBuffer, p_resolve_image_info: *const vk::ResolveImageInfo2<'static>) -> ());
accessors!(CmdResolveImage2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, resolve_image_info: vk::ResolveImageInfo2<'a>, |it| it.p_resolve_image_info, 1);
    replace!(with_resolve_image_info: vk::ResolveImageInfo2<'a> = p_resolve_image_info);
});

command!(CmdSetAlphaToCoverageEnableEXT = CMD_SET_ALPHA_TO_COVERAGE_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, alpha_to_coverage_enable: u32) -> ());
accessors!(CmdSetAlphaToCoverageEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(alpha_to_coverage_enable: u32);
});

command!(CmdSetAlphaToOneEnableEXT = CMD_SET_ALPHA_TO_ONE_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, alpha_to_one_enable: u32) -> ());
accessors!(CmdSetAlphaToOneEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(alpha_to_one_enable: u32);
});

command!(CmdSetAttachmentFeedbackLoopEnableEXT = CMD_SET_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, aspect_mask: vk::ImageAspectFlags) -> ());
accessors!(CmdSetAttachmentFeedbackLoopEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(aspect_mask: vk::ImageAspectFlags);
});

command!(CmdSetBlendConstants = CMD_SET_BLEND_CONSTANTS, 2, fn(command_buffer: vk::CommandBuffer, blend_constants: *const f32) -> ());
accessors!(CmdSetBlendConstants {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(CmdSetColorBlendAdvancedEXT = CMD_SET_COLOR_BLEND_ADVANCED_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_attachment: u32, attachment_count: u32, p_color_blend_advanced: *const vk::ColorBlendAdvancedEXT) -> ());
accessors!(CmdSetColorBlendAdvancedEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_attachment: u32);
    value!(attachment_count: u32);
    structs!('_, color_blend_advanced: vk::ColorBlendAdvancedEXT, |it| it.p_color_blend_advanced, it.attachment_count);
});

command!(CmdSetColorBlendEnableEXT = CMD_SET_COLOR_BLEND_ENABLE_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_attachment: u32, attachment_count: u32, p_color_blend_enables: *const u32) -> ());
accessors!(CmdSetColorBlendEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_attachment: u32);
    value!(attachment_count: u32);
    array!('_, color_blend_enables: u32, |it| it.p_color_blend_enables, it.attachment_count);
});

command!(CmdSetColorBlendEquationEXT = CMD_SET_COLOR_BLEND_EQUATION_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_attachment: u32, attachment_count: u32, p_color_blend_equations: *const vk::ColorBlendEquationEXT) -> ());
accessors!(CmdSetColorBlendEquationEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_attachment: u32);
    value!(attachment_count: u32);
    structs!('_, color_blend_equations: vk::ColorBlendEquationEXT, |it| it.p_color_blend_equations, it.attachment_count);
});

command!(CmdSetColorWriteEnableEXT = CMD_SET_COLOR_WRITE_ENABLE_EXT, 3, fn(command_buffer: vk::CommandBuffer, attachment_count: u32, p_color_write_enables: *const u32) -> ());
accessors!(CmdSetColorWriteEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(attachment_count: u32);
    array!('_, color_write_enables: u32, |it| it.p_color_write_enables, it.attachment_count);
});

command!(CmdSetColorWriteMaskEXT = CMD_SET_COLOR_WRITE_MASK_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_attachment: u32, attachment_count: u32, p_color_write_masks: *const vk::ColorComponentFlags) -> ());
accessors!(CmdSetColorWriteMaskEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_attachment: u32);
    value!(attachment_count: u32);
    array!('_, color_write_masks: vk::ColorComponentFlags, |it| it.p_color_write_masks, it.attachment_count);
});

command!(CmdSetConservativeRasterizationModeEXT = CMD_SET_CONSERVATIVE_RASTERIZATION_MODE_EXT, 2, fn(command_buffer: vk::CommandBuffer, conservative_rasterization_mode: vk::ConservativeRasterizationModeEXT) -> ());
accessors!(CmdSetConservativeRasterizationModeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(conservative_rasterization_mode: vk::ConservativeRasterizationModeEXT);
});

command!(CmdSetCoverageModulationModeNV = CMD_SET_COVERAGE_MODULATION_MODE_NV, 2, fn(command_buffer: vk::CommandBuffer, coverage_modulation_mode: vk::CoverageModulationModeNV) -> ());
accessors!(CmdSetCoverageModulationModeNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_modulation_mode: vk::CoverageModulationModeNV);
});

command!(CmdSetCoverageModulationTableEnableNV = CMD_SET_COVERAGE_MODULATION_TABLE_ENABLE_NV, 2, fn(command_buffer: vk::CommandBuffer, coverage_modulation_table_enable: u32) -> ());
accessors!(CmdSetCoverageModulationTableEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_modulation_table_enable: u32);
});

command!(CmdSetCoverageModulationTableNV = CMD_SET_COVERAGE_MODULATION_TABLE_NV, 3, fn(command_buffer: vk::CommandBuffer, coverage_modulation_table_count: u32, p_coverage_modulation_table: *const f32) -> ());
accessors!(CmdSetCoverageModulationTableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_modulation_table_count: u32);
    array!('_, coverage_modulation_table: f32, |it| it.p_coverage_modulation_table, it.coverage_modulation_table_count);
});

command!(CmdSetCoverageReductionModeNV = CMD_SET_COVERAGE_REDUCTION_MODE_NV, 2, fn(command_buffer: vk::CommandBuffer, coverage_reduction_mode: vk::CoverageReductionModeNV) -> ());
accessors!(CmdSetCoverageReductionModeNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_reduction_mode: vk::CoverageReductionModeNV);
});

command!(CmdSetCoverageToColorEnableNV = CMD_SET_COVERAGE_TO_COLOR_ENABLE_NV, 2, fn(command_buffer: vk::CommandBuffer, coverage_to_color_enable: u32) -> ());
accessors!(CmdSetCoverageToColorEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_to_color_enable: u32);
});

command!(CmdSetCoverageToColorLocationNV = CMD_SET_COVERAGE_TO_COLOR_LOCATION_NV, 2, fn(command_buffer: vk::CommandBuffer, coverage_to_color_location: u32) -> ());
accessors!(CmdSetCoverageToColorLocationNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(coverage_to_color_location: u32);
});

command!(CmdSetCullMode = CMD_SET_CULL_MODE, 2, fn(command_buffer: vk::CommandBuffer, cull_mode: vk::CullModeFlags) -> ());
accessors!(CmdSetCullMode {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(cull_mode: vk::CullModeFlags);
});

command!(CmdSetDepthBias = CMD_SET_DEPTH_BIAS, 4, fn(command_buffer: vk::CommandBuffer, depth_bias_constant_factor: f32, depth_bias_clamp: f32, depth_bias_slope_factor: f32) -> ());
accessors!(CmdSetDepthBias {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_bias_constant_factor: f32);
    value!(depth_bias_clamp: f32);
    value!(depth_bias_slope_factor: f32);
});

command!(CmdSetDepthBias2EXT = CMD_SET_DEPTH_BIAS2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_depth_bias_info: *const vk::DepthBiasInfoEXT<'static>) -> ());
accessors!(CmdSetDepthBias2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, depth_bias_info: vk::DepthBiasInfoEXT<'a>, |it| it.p_depth_bias_info, 1);
    replace!(with_depth_bias_info: vk::DepthBiasInfoEXT<'a> = p_depth_bias_info);
});

command!(CmdSetDepthBiasEnable = CMD_SET_DEPTH_BIAS_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, depth_bias_enable: u32) -> ());
accessors!(CmdSetDepthBiasEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_bias_enable: u32);
});

command!(CmdSetDepthBounds = CMD_SET_DEPTH_BOUNDS, 3, fn(command_buffer: vk::CommandBuffer, min_depth_bounds: f32, max_depth_bounds: f32) -> ());
accessors!(CmdSetDepthBounds {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(min_depth_bounds: f32);
    value!(max_depth_bounds: f32);
});

command!(CmdSetDepthBoundsTestEnable = CMD_SET_DEPTH_BOUNDS_TEST_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, depth_bounds_test_enable: u32) -> ());
accessors!(CmdSetDepthBoundsTestEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_bounds_test_enable: u32);
});

command!(CmdSetDepthClampEnableEXT = CMD_SET_DEPTH_CLAMP_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, depth_clamp_enable: u32) -> ());
accessors!(CmdSetDepthClampEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_clamp_enable: u32);
});

command!(CmdSetDepthClampRangeEXT = CMD_SET_DEPTH_CLAMP_RANGE_EXT, 3, fn(command_buffer: vk::CommandBuffer, depth_clamp_mode: vk::DepthClampModeEXT, p_depth_clamp_range: *const vk::DepthClampRangeEXT) -> ());
accessors!(CmdSetDepthClampRangeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_clamp_mode: vk::DepthClampModeEXT);
    optional!('_, depth_clamp_range: vk::DepthClampRangeEXT, |it| it.p_depth_clamp_range, 1);
});

command!(CmdSetDepthClipEnableEXT = CMD_SET_DEPTH_CLIP_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, depth_clip_enable: u32) -> ());
accessors!(CmdSetDepthClipEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_clip_enable: u32);
});

command!(CmdSetDepthClipNegativeOneToOneEXT = CMD_SET_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT, 2, fn(command_buffer: vk::CommandBuffer, negative_one_to_one: u32) -> ());
accessors!(CmdSetDepthClipNegativeOneToOneEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(negative_one_to_one: u32);
});

command!(CmdSetDepthCompareOp = CMD_SET_DEPTH_COMPARE_OP, 2, fn(command_buffer: vk::CommandBuffer, depth_compare_op: vk::CompareOp) -> ());
accessors!(CmdSetDepthCompareOp {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_compare_op: vk::CompareOp);
});

command!(CmdSetDepthTestEnable = CMD_SET_DEPTH_TEST_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, depth_test_enable: u32) -> ());
accessors!(CmdSetDepthTestEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_test_enable: u32);
});

command!(CmdSetDepthWriteEnable = CMD_SET_DEPTH_WRITE_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, depth_write_enable: u32) -> ());
accessors!(CmdSetDepthWriteEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(depth_write_enable: u32);
});

command!(CmdSetDescriptorBufferOffsets2EXT = CMD_SET_DESCRIPTOR_BUFFER_OFFSETS2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_set_descriptor_buffer_offsets_info: *const vk::SetDescriptorBufferOffsetsInfoEXT<'static>) -> ());
accessors!(CmdSetDescriptorBufferOffsets2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, set_descriptor_buffer_offsets_info: vk::SetDescriptorBufferOffsetsInfoEXT<'a>, |it| it.p_set_descriptor_buffer_offsets_info, 1);
    replace!(with_set_descriptor_buffer_offsets_info: vk::SetDescriptorBufferOffsetsInfoEXT<'a> = p_set_descriptor_buffer_offsets_info);
});

command!(CmdSetDescriptorBufferOffsetsEXT = CMD_SET_DESCRIPTOR_BUFFER_OFFSETS_EXT, 7, fn(command_buffer: vk::CommandBuffer, pipeline_bind_point: vk::PipelineBindPoint, layout: vk::PipelineLayout, first_set: u32, set_count: u32, p_buffer_indices: *const u32, p_offsets: *const u64) -> ());
accessors!(CmdSetDescriptorBufferOffsetsEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_bind_point: vk::PipelineBindPoint);
    handle_value!(layout: vk::PipelineLayout);
    value!(first_set: u32);
    value!(set_count: u32);
    array!('_, buffer_indices: u32, |it| it.p_buffer_indices, it.set_count);
    array!('_, offsets: u64, |it| it.p_offsets, it.set_count);
});

command!(CmdSetDeviceMask = CMD_SET_DEVICE_MASK, 2, fn(command_buffer: vk::CommandBuffer, device_mask: u32) -> ());
accessors!(CmdSetDeviceMask {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(device_mask: u32);
});

command!(CmdSetDiscardRectangleEXT = CMD_SET_DISCARD_RECTANGLE_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_discard_rectangle: u32, discard_rectangle_count: u32, p_discard_rectangles: *const vk::Rect2D) -> ());
accessors!(CmdSetDiscardRectangleEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_discard_rectangle: u32);
    value!(discard_rectangle_count: u32);
    structs!('_, discard_rectangles: vk::Rect2D, |it| it.p_discard_rectangles, it.discard_rectangle_count);
});

command!(CmdSetDiscardRectangleEnableEXT = CMD_SET_DISCARD_RECTANGLE_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, discard_rectangle_enable: u32) -> ());
accessors!(CmdSetDiscardRectangleEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(discard_rectangle_enable: u32);
});

command!(CmdSetDiscardRectangleModeEXT = CMD_SET_DISCARD_RECTANGLE_MODE_EXT, 2, fn(command_buffer: vk::CommandBuffer, discard_rectangle_mode: vk::DiscardRectangleModeEXT) -> ());
accessors!(CmdSetDiscardRectangleModeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(discard_rectangle_mode: vk::DiscardRectangleModeEXT);
});

command!(CmdSetEvent = CMD_SET_EVENT, 3, fn(command_buffer: vk::CommandBuffer, event: vk::Event, stage_mask: vk::PipelineStageFlags) -> ());
accessors!(CmdSetEvent {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(event: vk::Event);
    value!(stage_mask: vk::PipelineStageFlags);
});

command!(CmdSetEvent2 = CMD_SET_EVENT2, 3, fn(command_buffer: vk::CommandBuffer, event: vk::Event, p_dependency_info: *const vk::DependencyInfo<'static>) -> ());
accessors!(CmdSetEvent2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(event: vk::Event);
    required!('_, dependency_info: vk::DependencyInfo<'a>, |it| it.p_dependency_info, 1);
    replace!(with_dependency_info: vk::DependencyInfo<'a> = p_dependency_info);
});

command!(CmdSetExtraPrimitiveOverestimationSizeEXT = CMD_SET_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT, 2, fn(command_buffer: vk::CommandBuffer, extra_primitive_overestimation_size: f32) -> ());
accessors!(CmdSetExtraPrimitiveOverestimationSizeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(extra_primitive_overestimation_size: f32);
});

command!(CmdSetFragmentShadingRateKHR = CMD_SET_FRAGMENT_SHADING_RATE_KHR, 3, fn(command_buffer: vk::CommandBuffer, p_fragment_size: *const vk::Extent2D, combiner_ops: *const vk::FragmentShadingRateCombinerOpKHR) -> ());
accessors!(CmdSetFragmentShadingRateKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, fragment_size: vk::Extent2D, |it| it.p_fragment_size, 1);
    replace!(with_fragment_size: vk::Extent2D = p_fragment_size);
});

command!(CmdSetFrontFace = CMD_SET_FRONT_FACE, 2, fn(command_buffer: vk::CommandBuffer, front_face: vk::FrontFace) -> ());
accessors!(CmdSetFrontFace {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(front_face: vk::FrontFace);
});

command!(CmdSetLineRasterizationModeEXT = CMD_SET_LINE_RASTERIZATION_MODE_EXT, 2, fn(command_buffer: vk::CommandBuffer, line_rasterization_mode: vk::LineRasterizationModeKHR) -> ());
accessors!(CmdSetLineRasterizationModeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(line_rasterization_mode: vk::LineRasterizationModeKHR);
});

command!(CmdSetLineStipple = CMD_SET_LINE_STIPPLE, 3, fn(command_buffer: vk::CommandBuffer, line_stipple_factor: u32, line_stipple_pattern: u16) -> ());
accessors!(CmdSetLineStipple {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(line_stipple_factor: u32);
    value!(line_stipple_pattern: u16);
});

command!(CmdSetLineStippleEnableEXT = CMD_SET_LINE_STIPPLE_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, stippled_line_enable: u32) -> ());
accessors!(CmdSetLineStippleEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(stippled_line_enable: u32);
});

command!(CmdSetLineWidth = CMD_SET_LINE_WIDTH, 2, fn(command_buffer: vk::CommandBuffer, line_width: f32) -> ());
accessors!(CmdSetLineWidth {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(line_width: f32);
});

command!(CmdSetLogicOpEXT = CMD_SET_LOGIC_OP_EXT, 2, fn(command_buffer: vk::CommandBuffer, logic_op: vk::LogicOp) -> ());
accessors!(CmdSetLogicOpEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(logic_op: vk::LogicOp);
});

command!(CmdSetLogicOpEnableEXT = CMD_SET_LOGIC_OP_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, logic_op_enable: u32) -> ());
accessors!(CmdSetLogicOpEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(logic_op_enable: u32);
});

command!(CmdSetPatchControlPointsEXT = CMD_SET_PATCH_CONTROL_POINTS_EXT, 2, fn(command_buffer: vk::CommandBuffer, patch_control_points: u32) -> ());
accessors!(CmdSetPatchControlPointsEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(patch_control_points: u32);
});

command!(CmdSetPolygonModeEXT = CMD_SET_POLYGON_MODE_EXT, 2, fn(command_buffer: vk::CommandBuffer, polygon_mode: vk::PolygonMode) -> ());
accessors!(CmdSetPolygonModeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(polygon_mode: vk::PolygonMode);
});

command!(CmdSetPrimitiveRestartEnable = CMD_SET_PRIMITIVE_RESTART_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, primitive_restart_enable: u32) -> ());
accessors!(CmdSetPrimitiveRestartEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(primitive_restart_enable: u32);
});

command!(CmdSetPrimitiveTopology = CMD_SET_PRIMITIVE_TOPOLOGY, 2, fn(command_buffer: vk::CommandBuffer, primitive_topology: vk::PrimitiveTopology) -> ());
accessors!(CmdSetPrimitiveTopology {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(primitive_topology: vk::PrimitiveTopology);
});

command!(CmdSetProvokingVertexModeEXT = CMD_SET_PROVOKING_VERTEX_MODE_EXT, 2, fn(command_buffer: vk::CommandBuffer, provoking_vertex_mode: vk::ProvokingVertexModeEXT) -> ());
accessors!(CmdSetProvokingVertexModeEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(provoking_vertex_mode: vk::ProvokingVertexModeEXT);
});

command!(CmdSetRasterizationSamplesEXT = CMD_SET_RASTERIZATION_SAMPLES_EXT, 2, fn(command_buffer: vk::CommandBuffer, rasterization_samples: vk::SampleCountFlags) -> ());
accessors!(CmdSetRasterizationSamplesEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(rasterization_samples: vk::SampleCountFlags);
});

command!(CmdSetRasterizationStreamEXT = CMD_SET_RASTERIZATION_STREAM_EXT, 2, fn(command_buffer: vk::CommandBuffer, rasterization_stream: u32) -> ());
accessors!(CmdSetRasterizationStreamEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(rasterization_stream: u32);
});

command!(CmdSetRasterizerDiscardEnable = CMD_SET_RASTERIZER_DISCARD_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, rasterizer_discard_enable: u32) -> ());
accessors!(CmdSetRasterizerDiscardEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(rasterizer_discard_enable: u32);
});

command!(CmdSetRayTracingPipelineStackSizeKHR = CMD_SET_RAY_TRACING_PIPELINE_STACK_SIZE_KHR, 2, fn(command_buffer: vk::CommandBuffer, pipeline_stack_size: u32) -> ());
accessors!(CmdSetRayTracingPipelineStackSizeKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_stack_size: u32);
});

command!(CmdSetRenderingAttachmentLocations = CMD_SET_RENDERING_ATTACHMENT_LOCATIONS, 2, fn(command_buffer: vk::CommandBuffer, p_location_info: *const vk::RenderingAttachmentLocationInfoKHR<'static>) -> ());
accessors!(CmdSetRenderingAttachmentLocations {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, location_info: vk::RenderingAttachmentLocationInfoKHR<'a>, |it| it.p_location_info, 1);
    replace!(with_location_info: vk::RenderingAttachmentLocationInfoKHR<'a> = p_location_info);
});

command!(CmdSetRenderingInputAttachmentIndices = CMD_SET_RENDERING_INPUT_ATTACHMENT_INDICES, 2, fn(command_buffer: vk::CommandBuffer, p_input_attachment_index_info: *const vk::RenderingInputAttachmentIndexInfoKHR<'static>) -> ());
accessors!(CmdSetRenderingInputAttachmentIndices {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, input_attachment_index_info: vk::RenderingInputAttachmentIndexInfoKHR<'a>, |it| it.p_input_attachment_index_info, 1);
    replace!(with_input_attachment_index_info: vk::RenderingInputAttachmentIndexInfoKHR<'a> = p_input_attachment_index_info);
});

command!(CmdSetRepresentativeFragmentTestEnableNV = CMD_SET_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV, 2, fn(command_buffer: vk::CommandBuffer, representative_fragment_test_enable: u32) -> ());
accessors!(CmdSetRepresentativeFragmentTestEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(representative_fragment_test_enable: u32);
});

command!(CmdSetSampleLocationsEXT = CMD_SET_SAMPLE_LOCATIONS_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_sample_locations_info: *const vk::SampleLocationsInfoEXT<'static>) -> ());
accessors!(CmdSetSampleLocationsEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, sample_locations_info: vk::SampleLocationsInfoEXT<'a>, |it| it.p_sample_locations_info, 1);
    replace!(with_sample_locations_info: vk::SampleLocationsInfoEXT<'a> = p_sample_locations_info);
});

command!(CmdSetSampleLocationsEnableEXT = CMD_SET_SAMPLE_LOCATIONS_ENABLE_EXT, 2, fn(command_buffer: vk::CommandBuffer, sample_locations_enable: u32) -> ());
accessors!(CmdSetSampleLocationsEnableEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(sample_locations_enable: u32);
});

command!(CmdSetSampleMaskEXT = CMD_SET_SAMPLE_MASK_EXT, 3, fn(command_buffer: vk::CommandBuffer, samples: vk::SampleCountFlags, p_sample_mask: *const u32) -> ());
accessors!(CmdSetSampleMaskEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(samples: vk::SampleCountFlags);
});

command!(CmdSetScissor = CMD_SET_SCISSOR, 4, fn(command_buffer: vk::CommandBuffer, first_scissor: u32, scissor_count: u32, p_scissors: *const vk::Rect2D) -> ());
accessors!(CmdSetScissor {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_scissor: u32);
    value!(scissor_count: u32);
    structs!('_, scissors: vk::Rect2D, |it| it.p_scissors, it.scissor_count);
});

command!(CmdSetScissorWithCount = CMD_SET_SCISSOR_WITH_COUNT, 3, fn(command_buffer: vk::CommandBuffer, scissor_count: u32, p_scissors: *const vk::Rect2D) -> ());
accessors!(CmdSetScissorWithCount {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(scissor_count: u32);
    structs!('_, scissors: vk::Rect2D, |it| it.p_scissors, it.scissor_count);
});

command!(CmdSetShadingRateImageEnableNV = CMD_SET_SHADING_RATE_IMAGE_ENABLE_NV, 2, fn(command_buffer: vk::CommandBuffer, shading_rate_image_enable: u32) -> ());
accessors!(CmdSetShadingRateImageEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(shading_rate_image_enable: u32);
});

command!(CmdSetStencilCompareMask = CMD_SET_STENCIL_COMPARE_MASK, 3, fn(command_buffer: vk::CommandBuffer, face_mask: vk::StencilFaceFlags, compare_mask: u32) -> ());
accessors!(CmdSetStencilCompareMask {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(face_mask: vk::StencilFaceFlags);
    value!(compare_mask: u32);
});

command!(CmdSetStencilOp = CMD_SET_STENCIL_OP, 6, fn(command_buffer: vk::CommandBuffer, face_mask: vk::StencilFaceFlags, fail_op: vk::StencilOp, pass_op: vk::StencilOp, depth_fail_op: vk::StencilOp, compare_op: vk::CompareOp) -> ());
accessors!(CmdSetStencilOp {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(face_mask: vk::StencilFaceFlags);
    value!(fail_op: vk::StencilOp);
    value!(pass_op: vk::StencilOp);
    value!(depth_fail_op: vk::StencilOp);
    value!(compare_op: vk::CompareOp);
});

command!(CmdSetStencilReference = CMD_SET_STENCIL_REFERENCE, 3, fn(command_buffer: vk::CommandBuffer, face_mask: vk::StencilFaceFlags, reference: u32) -> ());
accessors!(CmdSetStencilReference {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(face_mask: vk::StencilFaceFlags);
    value!(reference: u32);
});

command!(CmdSetStencilTestEnable = CMD_SET_STENCIL_TEST_ENABLE, 2, fn(command_buffer: vk::CommandBuffer, stencil_test_enable: u32) -> ());
accessors!(CmdSetStencilTestEnable {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(stencil_test_enable: u32);
});

command!(CmdSetStencilWriteMask = CMD_SET_STENCIL_WRITE_MASK, 3, fn(command_buffer: vk::CommandBuffer, face_mask: vk::StencilFaceFlags, write_mask: u32) -> ());
accessors!(CmdSetStencilWriteMask {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(face_mask: vk::StencilFaceFlags);
    value!(write_mask: u32);
});

command!(CmdSetTessellationDomainOriginEXT = CMD_SET_TESSELLATION_DOMAIN_ORIGIN_EXT, 2, fn(command_buffer: vk::CommandBuffer, domain_origin: vk::TessellationDomainOrigin) -> ());
accessors!(CmdSetTessellationDomainOriginEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(domain_origin: vk::TessellationDomainOrigin);
});

command!(CmdSetVertexInputEXT = CMD_SET_VERTEX_INPUT_EXT, 5, fn(command_buffer: vk::CommandBuffer, vertex_binding_description_count: u32, p_vertex_binding_descriptions: *const vk::VertexInputBindingDescription2EXT<'static>, vertex_attribute_description_count: u32, p_vertex_attribute_descriptions: *const vk::VertexInputAttributeDescription2EXT<'static>) -> ());
accessors!(CmdSetVertexInputEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(vertex_binding_description_count: u32);
    structs!('_, vertex_binding_descriptions: vk::VertexInputBindingDescription2EXT<'a>, |it| it.p_vertex_binding_descriptions, it.vertex_binding_description_count);
    value!(vertex_attribute_description_count: u32);
    structs!('_, vertex_attribute_descriptions: vk::VertexInputAttributeDescription2EXT<'a>, |it| it.p_vertex_attribute_descriptions, it.vertex_attribute_description_count);
});

command!(CmdSetViewport = CMD_SET_VIEWPORT, 4, fn(command_buffer: vk::CommandBuffer, first_viewport: u32, viewport_count: u32, p_viewports: *const vk::Viewport) -> ());
accessors!(CmdSetViewport {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_viewport: u32);
    value!(viewport_count: u32);
    structs!('_, viewports: vk::Viewport, |it| it.p_viewports, it.viewport_count);
});

command!(CmdSetViewportSwizzleNV = CMD_SET_VIEWPORT_SWIZZLE_NV, 4, fn(command_buffer: vk::CommandBuffer, first_viewport: u32, viewport_count: u32, p_viewport_swizzles: *const vk::ViewportSwizzleNV) -> ());
accessors!(CmdSetViewportSwizzleNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_viewport: u32);
    value!(viewport_count: u32);
    structs!('_, viewport_swizzles: vk::ViewportSwizzleNV, |it| it.p_viewport_swizzles, it.viewport_count);
});

command!(CmdSetViewportWScalingEnableNV = CMD_SET_VIEWPORT_WSCALING_ENABLE_NV, 2, fn(command_buffer: vk::CommandBuffer, viewport_wscaling_enable: u32) -> ());
accessors!(CmdSetViewportWScalingEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(viewport_wscaling_enable: u32);
});

command!(CmdSetViewportWithCount = CMD_SET_VIEWPORT_WITH_COUNT, 3, fn(command_buffer: vk::CommandBuffer, viewport_count: u32, p_viewports: *const vk::Viewport) -> ());
accessors!(CmdSetViewportWithCount {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(viewport_count: u32);
    structs!('_, viewports: vk::Viewport, |it| it.p_viewports, it.viewport_count);
});

command!(CmdTraceRaysIndirect2KHR = CMD_TRACE_RAYS_INDIRECT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, indirect_device_address: u64) -> ());
accessors!(CmdTraceRaysIndirect2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(indirect_device_address: u64);
});

command!(CmdTraceRaysIndirectKHR = CMD_TRACE_RAYS_INDIRECT_KHR, 6, fn(command_buffer: vk::CommandBuffer, p_raygen_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_miss_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_hit_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_callable_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, indirect_device_address: u64) -> ());
accessors!(CmdTraceRaysIndirectKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, raygen_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_raygen_shader_binding_table, 1);
    replace!(with_raygen_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_raygen_shader_binding_table);
    required!('_, miss_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_miss_shader_binding_table, 1);
    replace!(with_miss_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_miss_shader_binding_table);
    required!('_, hit_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_hit_shader_binding_table, 1);
    replace!(with_hit_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_hit_shader_binding_table);
    required!('_, callable_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_callable_shader_binding_table, 1);
    replace!(with_callable_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_callable_shader_binding_table);
    value!(indirect_device_address: u64);
});

command!(CmdTraceRaysKHR = CMD_TRACE_RAYS_KHR, 8, fn(command_buffer: vk::CommandBuffer, p_raygen_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_miss_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_hit_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, p_callable_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR, width: u32, height: u32, depth: u32) -> ());
accessors!(CmdTraceRaysKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, raygen_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_raygen_shader_binding_table, 1);
    replace!(with_raygen_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_raygen_shader_binding_table);
    required!('_, miss_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_miss_shader_binding_table, 1);
    replace!(with_miss_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_miss_shader_binding_table);
    required!('_, hit_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_hit_shader_binding_table, 1);
    replace!(with_hit_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_hit_shader_binding_table);
    required!('_, callable_shader_binding_table: vk::StridedDeviceAddressRegionKHR, |it| it.p_callable_shader_binding_table, 1);
    replace!(with_callable_shader_binding_table: vk::StridedDeviceAddressRegionKHR = p_callable_shader_binding_table);
    value!(width: u32);
    value!(height: u32);
    value!(depth: u32);
});

command!(CmdUpdateBuffer = CMD_UPDATE_BUFFER, 5, fn(command_buffer: vk::CommandBuffer, dst_buffer: vk::Buffer, dst_offset: u64, data_size: u64, p_data: *const c_void) -> ());
accessors!(CmdUpdateBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(dst_buffer: vk::Buffer);
    value!(dst_offset: u64);
    value!(data_size: u64);
    array!('_, data: u8, |it| it.p_data, it.data_size);
});

command!(CmdWaitEvents = CMD_WAIT_EVENTS, 11, fn(command_buffer: vk::CommandBuffer, event_count: u32, p_events: *const vk::Event, src_stage_mask: vk::PipelineStageFlags, dst_stage_mask: vk::PipelineStageFlags, memory_barrier_count: u32, p_memory_barriers: *const vk::MemoryBarrier<'static>, buffer_memory_barrier_count: u32, p_buffer_memory_barriers: *const vk::BufferMemoryBarrier<'static>, image_memory_barrier_count: u32, p_image_memory_barriers: *const vk::ImageMemoryBarrier<'static>) -> ());
accessors!(CmdWaitEvents {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(event_count: u32);
    array!('_, events: vk::Event, |it| it.p_events, it.event_count);
    value!(src_stage_mask: vk::PipelineStageFlags);
    value!(dst_stage_mask: vk::PipelineStageFlags);
    value!(memory_barrier_count: u32);
    structs!('_, memory_barriers: vk::MemoryBarrier<'a>, |it| it.p_memory_barriers, it.memory_barrier_count);
    value!(buffer_memory_barrier_count: u32);
    structs!('_, buffer_memory_barriers: vk::BufferMemoryBarrier<'a>, |it| it.p_buffer_memory_barriers, it.buffer_memory_barrier_count);
    value!(image_memory_barrier_count: u32);
    structs!('_, image_memory_barriers: vk::ImageMemoryBarrier<'a>, |it| it.p_image_memory_barriers, it.image_memory_barrier_count);
});

command!(CmdWaitEvents2 = CMD_WAIT_EVENTS2, 4, fn(command_buffer: vk::CommandBuffer, event_count: u32, p_events: *const vk::Event, p_dependency_infos: *const vk::DependencyInfo<'static>) -> ());
accessors!(CmdWaitEvents2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(event_count: u32);
    array!('_, events: vk::Event, |it| it.p_events, it.event_count);
    structs!('_, dependency_infos: vk::DependencyInfo<'a>, |it| it.p_dependency_infos, it.event_count);
});

command!(CmdWriteAccelerationStructuresPropertiesKHR = CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, 6, fn(command_buffer: vk::CommandBuffer, acceleration_structure_count: u32, p_acceleration_structures: *const vk::AccelerationStructureKHR, query_type: vk::QueryType, query_pool: vk::QueryPool, first_query: u32) -> ());
accessors!(CmdWriteAccelerationStructuresPropertiesKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(acceleration_structure_count: u32);
    array!('_, acceleration_structures: vk::AccelerationStructureKHR, |it| it.p_acceleration_structures, it.acceleration_structure_count);
    value!(query_type: vk::QueryType);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
});

command!(CmdWriteBufferMarker2AMD = CMD_WRITE_BUFFER_MARKER2_AMD, 5, fn(command_buffer: vk::CommandBuffer, stage: vk::PipelineStageFlags2, dst_buffer: vk::Buffer, dst_offset: u64, marker: u32) -> ());
accessors!(CmdWriteBufferMarker2AMD {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(stage: vk::PipelineStageFlags2);
    handle_value!(dst_buffer: vk::Buffer);
    value!(dst_offset: u64);
    value!(marker: u32);
});

command!(CmdWriteBufferMarkerAMD = CMD_WRITE_BUFFER_MARKER_AMD, 5, fn(command_buffer: vk::CommandBuffer, pipeline_stage: vk::PipelineStageFlags, dst_buffer: vk::Buffer, dst_offset: u64, marker: u32) -> ());
accessors!(CmdWriteBufferMarkerAMD {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_stage: vk::PipelineStageFlags);
    handle_value!(dst_buffer: vk::Buffer);
    value!(dst_offset: u64);
    value!(marker: u32);
});

command!(CmdWriteTimestamp = CMD_WRITE_TIMESTAMP, 4, fn(command_buffer: vk::CommandBuffer, pipeline_stage: vk::PipelineStageFlags, query_pool: vk::QueryPool, query: u32) -> ());
accessors!(CmdWriteTimestamp {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(pipeline_stage: vk::PipelineStageFlags);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
});

command!(CmdWriteTimestamp2 = CMD_WRITE_TIMESTAMP2, 4, fn(command_buffer: vk::CommandBuffer, stage: vk::PipelineStageFlags2, query_pool: vk::QueryPool, query: u32) -> ());
accessors!(CmdWriteTimestamp2 {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(stage: vk::PipelineStageFlags2);
    handle_value!(query_pool: vk::QueryPool);
    value!(query: u32);
});

command!(CopyAccelerationStructureKHR = COPY_ACCELERATION_STRUCTURE_KHR, 3, fn(device: vk::Device, deferred_operation: vk::DeferredOperationKHR, p_info: *const vk::CopyAccelerationStructureInfoKHR<'static>) -> vk::Result);
accessors!(CopyAccelerationStructureKHR {
    handle_value!(device: vk::Device);
    handle_value!(deferred_operation: vk::DeferredOperationKHR);
    without!(without_deferred_operation = deferred_operation);
    required!('_, info: vk::CopyAccelerationStructureInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyAccelerationStructureInfoKHR<'a> = p_info);
});

command!(CopyAccelerationStructureToMemoryKHR = COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, 3, fn(device: vk::Device, deferred_operation: vk::DeferredOperationKHR, p_info: *const vk::CopyAccelerationStructureToMemoryInfoKHR<'static>) -> vk::Result);
accessors!(CopyAccelerationStructureToMemoryKHR {
    handle_value!(device: vk::Device);
    handle_value!(deferred_operation: vk::DeferredOperationKHR);
    without!(without_deferred_operation = deferred_operation);
    required!('_, info: vk::CopyAccelerationStructureToMemoryInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyAccelerationStructureToMemoryInfoKHR<'a> = p_info);
});

command!(CopyImageToImage = COPY_IMAGE_TO_IMAGE, 2, fn(device: vk::Device, p_copy_image_to_image_info: *const vk::CopyImageToImageInfoEXT<'static>) -> vk::Result);
accessors!(CopyImageToImage {
    handle_value!(device: vk::Device);
    required!('_, copy_image_to_image_info: vk::CopyImageToImageInfoEXT<'a>, |it| it.p_copy_image_to_image_info, 1);
    replace!(with_copy_image_to_image_info: vk::CopyImageToImageInfoEXT<'a> = p_copy_image_to_image_info);
});

command!(CopyImageToMemory = COPY_IMAGE_TO_MEMORY, 2, fn(device: vk::Device, p_copy_image_to_memory_info: *const vk::CopyImageToMemoryInfoEXT<'static>) -> vk::Result);
accessors!(CopyImageToMemory {
    handle_value!(device: vk::Device);
    required!('_, copy_image_to_memory_info: vk::CopyImageToMemoryInfoEXT<'a>, |it| it.p_copy_image_to_memory_info, 1);
    replace!(with_copy_image_to_memory_info: vk::CopyImageToMemoryInfoEXT<'a> = p_copy_image_to_memory_info);
});

command!(CopyMemoryToAccelerationStructureKHR = COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, 3, fn(device: vk::Device, deferred_operation: vk::DeferredOperationKHR, p_info: *const vk::CopyMemoryToAccelerationStructureInfoKHR<'static>) -> vk::Result);
accessors!(CopyMemoryToAccelerationStructureKHR {
    handle_value!(device: vk::Device);
    handle_value!(deferred_operation: vk::DeferredOperationKHR);
    without!(without_deferred_operation = deferred_operation);
    required!('_, info: vk::CopyMemoryToAccelerationStructureInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::CopyMemoryToAccelerationStructureInfoKHR<'a> = p_info);
});

command!(CopyMemoryToImage = COPY_MEMORY_TO_IMAGE, 2, fn(device: vk::Device, p_copy_memory_to_image_info: *const vk::CopyMemoryToImageInfoEXT<'static>) -> vk::Result);
accessors!(CopyMemoryToImage {
    handle_value!(device: vk::Device);
    required!('_, copy_memory_to_image_info: vk::CopyMemoryToImageInfoEXT<'a>, |it| it.p_copy_memory_to_image_info, 1);
    replace!(with_copy_memory_to_image_info: vk::CopyMemoryToImageInfoEXT<'a> = p_copy_memory_to_image_info);
});

command!(CreateAccelerationStructureKHR = CREATE_ACCELERATION_STRUCTURE_KHR, 4, fn(device: vk::Device, p_create_info: *const vk::AccelerationStructureCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_acceleration_structure: *mut vk::AccelerationStructureKHR) -> vk::Result);
accessors!(CreateAccelerationStructureKHR {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::AccelerationStructureCreateInfoKHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::AccelerationStructureCreateInfoKHR<'a> = p_create_info);
    handle_output!(acceleration_structure: vk::AccelerationStructureKHR = p_acceleration_structure);
});

command!(CreateBuffer = CREATE_BUFFER, 4, fn(device: vk::Device, p_create_info: *const vk::BufferCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_buffer: *mut vk::Buffer) -> vk::Result);
accessors!(CreateBuffer {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::BufferCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::BufferCreateInfo<'a> = p_create_info);
    handle_output!(buffer: vk::Buffer = p_buffer);
});

command!(CreateBufferView = CREATE_BUFFER_VIEW, 4, fn(device: vk::Device, p_create_info: *const vk::BufferViewCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_view: *mut vk::BufferView) -> vk::Result);
accessors!(CreateBufferView {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::BufferViewCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::BufferViewCreateInfo<'a> = p_create_info);
    handle_output!(view: vk::BufferView = p_view);
});

command!(CreateCommandPool = CREATE_COMMAND_POOL, 4, fn(device: vk::Device, p_create_info: *const vk::CommandPoolCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_command_pool: *mut vk::CommandPool) -> vk::Result);
accessors!(CreateCommandPool {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::CommandPoolCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::CommandPoolCreateInfo<'a> = p_create_info);
    handle_output!(command_pool: vk::CommandPool = p_command_pool);
});

command!(CreateComputePipelines = CREATE_COMPUTE_PIPELINES, 6, fn(device: vk::Device, pipeline_cache: vk::PipelineCache, create_info_count: u32, p_create_infos: *const vk::ComputePipelineCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_pipelines: *mut vk::Pipeline) -> vk::Result);
accessors!(CreateComputePipelines {
    handle_value!(device: vk::Device);
    handle_value!(pipeline_cache: vk::PipelineCache);
    without!(without_pipeline_cache = pipeline_cache);
    value!(create_info_count: u32);
    structs!('_, create_infos: vk::ComputePipelineCreateInfo<'a>, |it| it.p_create_infos, it.create_info_count);
    replace_all!(with_create_infos: vk::ComputePipelineCreateInfo<'a> = p_create_infos, create_infos);
    outputs!(pipelines: vk::Pipeline = p_pipelines, |it| it.create_info_count);
});

command!(CreateDebugReportCallbackEXT = CREATE_DEBUG_REPORT_CALLBACK_EXT, 4, fn(instance: vk::Instance, p_create_info: *const vk::DebugReportCallbackCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_callback: *mut vk::DebugReportCallbackEXT) -> vk::Result);
accessors!(CreateDebugReportCallbackEXT {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::DebugReportCallbackCreateInfoEXT<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DebugReportCallbackCreateInfoEXT<'a> = p_create_info);
    handle_output!(callback: vk::DebugReportCallbackEXT = p_callback);
});

command!(CreateDebugUtilsMessengerEXT = CREATE_DEBUG_UTILS_MESSENGER_EXT, 4, fn(instance: vk::Instance, p_create_info: *const vk::DebugUtilsMessengerCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_messenger: *mut vk::DebugUtilsMessengerEXT) -> vk::Result);
accessors!(CreateDebugUtilsMessengerEXT {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::DebugUtilsMessengerCreateInfoEXT<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DebugUtilsMessengerCreateInfoEXT<'a> = p_create_info);
    handle_output!(messenger: vk::DebugUtilsMessengerEXT = p_messenger);
});

command!(CreateDeferredOperationKHR = CREATE_DEFERRED_OPERATION_KHR, 3, fn(device: vk::Device, p_allocator: *const vk::AllocationCallbacks<'static>, p_deferred_operation: *mut vk::DeferredOperationKHR) -> vk::Result);
accessors!(CreateDeferredOperationKHR {
    handle_value!(device: vk::Device);
    handle_output!(deferred_operation: vk::DeferredOperationKHR = p_deferred_operation);
});

command!(CreateDescriptorPool = CREATE_DESCRIPTOR_POOL, 4, fn(device: vk::Device, p_create_info: *const vk::DescriptorPoolCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_descriptor_pool: *mut vk::DescriptorPool) -> vk::Result);
accessors!(CreateDescriptorPool {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::DescriptorPoolCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DescriptorPoolCreateInfo<'a> = p_create_info);
    handle_output!(descriptor_pool: vk::DescriptorPool = p_descriptor_pool);
});

command!(CreateDescriptorSetLayout = CREATE_DESCRIPTOR_SET_LAYOUT, 4, fn(device: vk::Device, p_create_info: *const vk::DescriptorSetLayoutCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_set_layout: *mut vk::DescriptorSetLayout) -> vk::Result);
accessors!(CreateDescriptorSetLayout {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::DescriptorSetLayoutCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DescriptorSetLayoutCreateInfo<'a> = p_create_info);
    handle_output!(set_layout: vk::DescriptorSetLayout = p_set_layout);
});

command!(CreateDescriptorUpdateTemplate = CREATE_DESCRIPTOR_UPDATE_TEMPLATE, 4, fn(device: vk::Device, p_create_info: *const vk::DescriptorUpdateTemplateCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_descriptor_update_template: *mut vk::DescriptorUpdateTemplate) -> vk::Result);
accessors!(CreateDescriptorUpdateTemplate {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::DescriptorUpdateTemplateCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DescriptorUpdateTemplateCreateInfo<'a> = p_create_info);
    handle_output!(descriptor_update_template: vk::DescriptorUpdateTemplate = p_descriptor_update_template);
});

command!(CreateDevice = CREATE_DEVICE, 4, fn(physical_device: vk::PhysicalDevice, p_create_info: *const vk::DeviceCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_device: *mut vk::Device) -> vk::Result);
accessors!(CreateDevice {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, create_info: vk::DeviceCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DeviceCreateInfo<'a> = p_create_info);
    handle_output!(device: vk::Device = p_device);
});

command!(CreateEvent = CREATE_EVENT, 4, fn(device: vk::Device, p_create_info: *const vk::EventCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_event: *mut vk::Event) -> vk::Result);
accessors!(CreateEvent {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::EventCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::EventCreateInfo<'a> = p_create_info);
    handle_output!(event: vk::Event = p_event);
});

command!(CreateFence = CREATE_FENCE, 4, fn(device: vk::Device, p_create_info: *const vk::FenceCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_fence: *mut vk::Fence) -> vk::Result);
accessors!(CreateFence {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::FenceCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::FenceCreateInfo<'a> = p_create_info);
    handle_output!(fence: vk::Fence = p_fence);
});

command!(CreateFramebuffer = CREATE_FRAMEBUFFER, 4, fn(device: vk::Device, p_create_info: *const vk::FramebufferCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_framebuffer: *mut vk::Framebuffer) -> vk::Result);
accessors!(CreateFramebuffer {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::FramebufferCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::FramebufferCreateInfo<'a> = p_create_info);
    handle_output!(framebuffer: vk::Framebuffer = p_framebuffer);
});

command!(CreateGraphicsPipelines = CREATE_GRAPHICS_PIPELINES, 6, fn(device: vk::Device, pipeline_cache: vk::PipelineCache, create_info_count: u32, p_create_infos: *const vk::GraphicsPipelineCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_pipelines: *mut vk::Pipeline) -> vk::Result);
accessors!(CreateGraphicsPipelines {
    handle_value!(device: vk::Device);
    handle_value!(pipeline_cache: vk::PipelineCache);
    without!(without_pipeline_cache = pipeline_cache);
    value!(create_info_count: u32);
    structs!('_, create_infos: vk::GraphicsPipelineCreateInfo<'a>, |it| it.p_create_infos, it.create_info_count);
    replace_all!(with_create_infos: vk::GraphicsPipelineCreateInfo<'a> = p_create_infos, create_infos);
    outputs!(pipelines: vk::Pipeline = p_pipelines, |it| it.create_info_count);
});

command!(CreateHeadlessSurfaceEXT = CREATE_HEADLESS_SURFACE_EXT, 4, fn(instance: vk::Instance, p_create_info: *const vk::HeadlessSurfaceCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_surface: *mut vk::SurfaceKHR) -> vk::Result);
accessors!(CreateHeadlessSurfaceEXT {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::HeadlessSurfaceCreateInfoEXT<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::HeadlessSurfaceCreateInfoEXT<'a> = p_create_info);
    handle_output!(surface: vk::SurfaceKHR = p_surface);
});

command!(CreateImage = CREATE_IMAGE, 4, fn(device: vk::Device, p_create_info: *const vk::ImageCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_image: *mut vk::Image) -> vk::Result);
accessors!(CreateImage {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::ImageCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::ImageCreateInfo<'a> = p_create_info);
    handle_output!(image: vk::Image = p_image);
});

command!(CreateImageView = CREATE_IMAGE_VIEW, 4, fn(device: vk::Device, p_create_info: *const vk::ImageViewCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_view: *mut vk::ImageView) -> vk::Result);
accessors!(CreateImageView {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::ImageViewCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::ImageViewCreateInfo<'a> = p_create_info);
    handle_output!(view: vk::ImageView = p_view);
});

command!(CreateIndirectCommandsLayoutEXT = CREATE_INDIRECT_COMMANDS_LAYOUT_EXT, 4, fn(device: vk::Device, p_create_info: *const vk::IndirectCommandsLayoutCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_indirect_commands_layout: *mut vk::IndirectCommandsLayoutEXT) -> vk::Result);
accessors!(CreateIndirectCommandsLayoutEXT {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::IndirectCommandsLayoutCreateInfoEXT<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::IndirectCommandsLayoutCreateInfoEXT<'a> = p_create_info);
    handle_output!(indirect_commands_layout: vk::IndirectCommandsLayoutEXT = p_indirect_commands_layout);
});

command!(CreateIndirectExecutionSetEXT = CREATE_INDIRECT_EXECUTION_SET_EXT, 4, fn(device: vk::Device, p_create_info: *const vk::IndirectExecutionSetCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_indirect_execution_set: *mut vk::IndirectExecutionSetEXT) -> vk::Result);
accessors!(CreateIndirectExecutionSetEXT {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::IndirectExecutionSetCreateInfoEXT<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::IndirectExecutionSetCreateInfoEXT<'a> = p_create_info);
    handle_output!(indirect_execution_set: vk::IndirectExecutionSetEXT = p_indirect_execution_set);
});

command!(CreateInstance = CREATE_INSTANCE, 3, fn(p_create_info: *const vk::InstanceCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_instance: *mut vk::Instance) -> vk::Result);
accessors!(CreateInstance {
    required!('_, create_info: vk::InstanceCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::InstanceCreateInfo<'a> = p_create_info);
    handle_output!(instance: vk::Instance = p_instance);
});

command!(CreatePipelineCache = CREATE_PIPELINE_CACHE, 4, fn(device: vk::Device, p_create_info: *const vk::PipelineCacheCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_pipeline_cache: *mut vk::PipelineCache) -> vk::Result);
accessors!(CreatePipelineCache {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::PipelineCacheCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::PipelineCacheCreateInfo<'a> = p_create_info);
    handle_output!(pipeline_cache: vk::PipelineCache = p_pipeline_cache);
});

command!(CreatePipelineLayout = CREATE_PIPELINE_LAYOUT, 4, fn(device: vk::Device, p_create_info: *const vk::PipelineLayoutCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_pipeline_layout: *mut vk::PipelineLayout) -> vk::Result);
accessors!(CreatePipelineLayout {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::PipelineLayoutCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::PipelineLayoutCreateInfo<'a> = p_create_info);
    handle_output!(pipeline_layout: vk::PipelineLayout = p_pipeline_layout);
});

command!(CreatePrivateDataSlot = CREATE_PRIVATE_DATA_SLOT, 4, fn(device: vk::Device, p_create_info: *const vk::PrivateDataSlotCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_private_data_slot: *mut vk::PrivateDataSlot) -> vk::Result);
accessors!(CreatePrivateDataSlot {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::PrivateDataSlotCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::PrivateDataSlotCreateInfo<'a> = p_create_info);
    handle_output!(private_data_slot: vk::PrivateDataSlot = p_private_data_slot);
});

command!(CreateQueryPool = CREATE_QUERY_POOL, 4, fn(device: vk::Device, p_create_info: *const vk::QueryPoolCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_query_pool: *mut vk::QueryPool) -> vk::Result);
accessors!(CreateQueryPool {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::QueryPoolCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::QueryPoolCreateInfo<'a> = p_create_info);
    handle_output!(query_pool: vk::QueryPool = p_query_pool);
});

command!(CreateRayTracingPipelinesKHR = CREATE_RAY_TRACING_PIPELINES_KHR, 7, fn(device: vk::Device, deferred_operation: vk::DeferredOperationKHR, pipeline_cache: vk::PipelineCache, create_info_count: u32, p_create_infos: *const vk::RayTracingPipelineCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_pipelines: *mut vk::Pipeline) -> vk::Result);
accessors!(CreateRayTracingPipelinesKHR {
    handle_value!(device: vk::Device);
    handle_value!(deferred_operation: vk::DeferredOperationKHR);
    without!(without_deferred_operation = deferred_operation);
    handle_value!(pipeline_cache: vk::PipelineCache);
    without!(without_pipeline_cache = pipeline_cache);
    value!(create_info_count: u32);
    structs!('_, create_infos: vk::RayTracingPipelineCreateInfoKHR<'a>, |it| it.p_create_infos, it.create_info_count);
    replace_all!(with_create_infos: vk::RayTracingPipelineCreateInfoKHR<'a> = p_create_infos, create_infos);
    outputs!(pipelines: vk::Pipeline = p_pipelines, |it| it.create_info_count);
});

command!(CreateRenderPass = CREATE_RENDER_PASS, 4, fn(device: vk::Device, p_create_info: *const vk::RenderPassCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_render_pass: *mut vk::RenderPass) -> vk::Result);
accessors!(CreateRenderPass {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::RenderPassCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::RenderPassCreateInfo<'a> = p_create_info);
    handle_output!(render_pass: vk::RenderPass = p_render_pass);
});

command!(CreateRenderPass2 = CREATE_RENDER_PASS2, 4, fn(device: vk::Device, p_create_info: *const vk::RenderPassCreateInfo2<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_render_pass: *mut vk::RenderPass) -> vk::Result);
accessors!(CreateRenderPass2 {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::RenderPassCreateInfo2<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::RenderPassCreateInfo2<'a> = p_create_info);
    handle_output!(render_pass: vk::RenderPass = p_render_pass);
});

command!(CreateSampler = CREATE_SAMPLER, 4, fn(device: vk::Device, p_create_info: *const vk::SamplerCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_sampler: *mut vk::Sampler) -> vk::Result);
accessors!(CreateSampler {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::SamplerCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::SamplerCreateInfo<'a> = p_create_info);
    handle_output!(sampler: vk::Sampler = p_sampler);
});

command!(CreateSamplerYcbcrConversion = CREATE_SAMPLER_YCBCR_CONVERSION, 4, fn(device: vk::Device, p_create_info: *const vk::SamplerYcbcrConversionCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_ycbcr_conversion: *mut vk::SamplerYcbcrConversion) -> vk::Result);
accessors!(CreateSamplerYcbcrConversion {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::SamplerYcbcrConversionCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::SamplerYcbcrConversionCreateInfo<'a> = p_create_info);
    handle_output!(ycbcr_conversion: vk::SamplerYcbcrConversion = p_ycbcr_conversion);
});

command!(CreateSemaphore = CREATE_SEMAPHORE, 4, fn(device: vk::Device, p_create_info: *const vk::SemaphoreCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_semaphore: *mut vk::Semaphore) -> vk::Result);
accessors!(CreateSemaphore {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::SemaphoreCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::SemaphoreCreateInfo<'a> = p_create_info);
    handle_output!(semaphore: vk::Semaphore = p_semaphore);
});

command!(CreateShaderModule = CREATE_SHADER_MODULE, 4, fn(device: vk::Device, p_create_info: *const vk::ShaderModuleCreateInfo<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_shader_module: *mut vk::ShaderModule) -> vk::Result);
accessors!(CreateShaderModule {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::ShaderModuleCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::ShaderModuleCreateInfo<'a> = p_create_info);
    handle_output!(shader_module: vk::ShaderModule = p_shader_module);
});

command!(CreateShadersEXT = CREATE_SHADERS_EXT, 5, fn(device: vk::Device, create_info_count: u32, p_create_infos: *const vk::ShaderCreateInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_shaders: *mut vk::ShaderEXT) -> vk::Result);
accessors!(CreateShadersEXT {
    handle_value!(device: vk::Device);
    value!(create_info_count: u32);
    structs!('_, create_infos: vk::ShaderCreateInfoEXT<'a>, |it| it.p_create_infos, it.create_info_count);
    replace_all!(with_create_infos: vk::ShaderCreateInfoEXT<'a> = p_create_infos, create_infos);
    outputs!(shaders: vk::ShaderEXT = p_shaders, |it| it.create_info_count);
});

command!(CreateSwapchainKHR = CREATE_SWAPCHAIN_KHR, 4, fn(device: vk::Device, p_create_info: *const vk::SwapchainCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_swapchain: *mut vk::SwapchainKHR) -> vk::Result);
accessors!(CreateSwapchainKHR {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::SwapchainCreateInfoKHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::SwapchainCreateInfoKHR<'a> = p_create_info);
    handle_output!(swapchain: vk::SwapchainKHR = p_swapchain);
});

command!(CreateWaylandSurfaceKHR = CREATE_WAYLAND_SURFACE_KHR, 4, fn(instance: vk::Instance, p_create_info: *const vk::WaylandSurfaceCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_surface: *mut vk::SurfaceKHR) -> vk::Result);
accessors!(CreateWaylandSurfaceKHR {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::WaylandSurfaceCreateInfoKHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::WaylandSurfaceCreateInfoKHR<'a> = p_create_info);
    handle_output!(surface: vk::SurfaceKHR = p_surface);
});

command!(CreateXcbSurfaceKHR = CREATE_XCB_SURFACE_KHR, 4, fn(instance: vk::Instance, p_create_info: *const vk::XcbSurfaceCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_surface: *mut vk::SurfaceKHR) -> vk::Result);
accessors!(CreateXcbSurfaceKHR {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::XcbSurfaceCreateInfoKHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::XcbSurfaceCreateInfoKHR<'a> = p_create_info);
    handle_output!(surface: vk::SurfaceKHR = p_surface);
});

command!(CreateXlibSurfaceKHR = CREATE_XLIB_SURFACE_KHR, 4, fn(instance: vk::Instance, p_create_info: *const vk::XlibSurfaceCreateInfoKHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_surface: *mut vk::SurfaceKHR) -> vk::Result);
accessors!(CreateXlibSurfaceKHR {
    handle_value!(instance: vk::Instance);
    required!('_, create_info: vk::XlibSurfaceCreateInfoKHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::XlibSurfaceCreateInfoKHR<'a> = p_create_info);
    handle_output!(surface: vk::SurfaceKHR = p_surface);
});

command!(DebugMarkerSetObjectNameEXT = DEBUG_MARKER_SET_OBJECT_NAME_EXT, 2, fn(device: vk::Device, p_name_info: *const vk::DebugMarkerObjectNameInfoEXT<'static>) -> vk::Result);
accessors!(DebugMarkerSetObjectNameEXT {
    handle_value!(device: vk::Device);
    required!('_, name_info: vk::DebugMarkerObjectNameInfoEXT<'a>, |it| it.p_name_info, 1);
    replace!(with_name_info: vk::DebugMarkerObjectNameInfoEXT<'a> = p_name_info);
});

command!(DebugMarkerSetObjectTagEXT = DEBUG_MARKER_SET_OBJECT_TAG_EXT, 2, fn(device: vk::Device, p_tag_info: *const vk::DebugMarkerObjectTagInfoEXT<'static>) -> vk::Result);
accessors!(DebugMarkerSetObjectTagEXT {
    handle_value!(device: vk::Device);
    required!('_, tag_info: vk::DebugMarkerObjectTagInfoEXT<'a>, |it| it.p_tag_info, 1);
    replace!(with_tag_info: vk::DebugMarkerObjectTagInfoEXT<'a> = p_tag_info);
});

command!(DebugReportMessageEXT = DEBUG_REPORT_MESSAGE_EXT, 8, fn(instance: vk::Instance, flags: vk::DebugReportFlagsEXT, object_type: vk::DebugReportObjectTypeEXT, object: u64, location: usize, message_code: i32, p_layer_prefix: *const c_char, p_message: *const c_char) -> ());
accessors!(DebugReportMessageEXT {
    handle_value!(instance: vk::Instance);
    value!(flags: vk::DebugReportFlagsEXT);
    value!(object_type: vk::DebugReportObjectTypeEXT);
    value!(object: u64);
    value!(location: usize);
    value!(message_code: i32);
    text!('_, layer_prefix: c_char, |it| it.p_layer_prefix, 1);
    text!('_, message: c_char, |it| it.p_message, 1);
});

command!(DeferredOperationJoinKHR = DEFERRED_OPERATION_JOIN_KHR, 2, fn(device: vk::Device, operation: vk::DeferredOperationKHR) -> vk::Result);
accessors!(DeferredOperationJoinKHR {
    handle_value!(device: vk::Device);
    handle_value!(operation: vk::DeferredOperationKHR);
});

command!(DestroyAccelerationStructureKHR = DESTROY_ACCELERATION_STRUCTURE_KHR, 3, fn(device: vk::Device, acceleration_structure: vk::AccelerationStructureKHR, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyAccelerationStructureKHR {
    handle_value!(device: vk::Device);
    handle_value!(acceleration_structure: vk::AccelerationStructureKHR);
    without!(without_acceleration_structure = acceleration_structure);
});

command!(DestroyBuffer = DESTROY_BUFFER, 3, fn(device: vk::Device, buffer: vk::Buffer, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyBuffer {
    handle_value!(device: vk::Device);
    handle_value!(buffer: vk::Buffer);
    without!(without_buffer = buffer);
});

command!(DestroyBufferView = DESTROY_BUFFER_VIEW, 3, fn(device: vk::Device, buffer_view: vk::BufferView, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyBufferView {
    handle_value!(device: vk::Device);
    handle_value!(buffer_view: vk::BufferView);
    without!(without_buffer_view = buffer_view);
});

command!(DestroyCommandPool = DESTROY_COMMAND_POOL, 3, fn(device: vk::Device, command_pool: vk::CommandPool, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyCommandPool {
    handle_value!(device: vk::Device);
    handle_value!(command_pool: vk::CommandPool);
    without!(without_command_pool = command_pool);
});

command!(DestroyDebugReportCallbackEXT = DESTROY_DEBUG_REPORT_CALLBACK_EXT, 3, fn(instance: vk::Instance, callback: vk::DebugReportCallbackEXT, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDebugReportCallbackEXT {
    handle_value!(instance: vk::Instance);
    handle_value!(callback: vk::DebugReportCallbackEXT);
    without!(without_callback = callback);
});

command!(DestroyDebugUtilsMessengerEXT = DESTROY_DEBUG_UTILS_MESSENGER_EXT, 3, fn(instance: vk::Instance, messenger: vk::DebugUtilsMessengerEXT, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDebugUtilsMessengerEXT {
    handle_value!(instance: vk::Instance);
    handle_value!(messenger: vk::DebugUtilsMessengerEXT);
    without!(without_messenger = messenger);
});

command!(DestroyDeferredOperationKHR = DESTROY_DEFERRED_OPERATION_KHR, 3, fn(device: vk::Device, operation: vk::DeferredOperationKHR, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDeferredOperationKHR {
    handle_value!(device: vk::Device);
    handle_value!(operation: vk::DeferredOperationKHR);
    without!(without_operation = operation);
});

command!(DestroyDescriptorPool = DESTROY_DESCRIPTOR_POOL, 3, fn(device: vk::Device, descriptor_pool: vk::DescriptorPool, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDescriptorPool {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_pool: vk::DescriptorPool);
    without!(without_descriptor_pool = descriptor_pool);
});

command!(DestroyDescriptorSetLayout = DESTROY_DESCRIPTOR_SET_LAYOUT, 3, fn(device: vk::Device, descriptor_set_layout: vk::DescriptorSetLayout, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDescriptorSetLayout {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_set_layout: vk::DescriptorSetLayout);
    without!(without_descriptor_set_layout = descriptor_set_layout);
});

command!(DestroyDescriptorUpdateTemplate = DESTROY_DESCRIPTOR_UPDATE_TEMPLATE, 3, fn(device: vk::Device, descriptor_update_template: vk::DescriptorUpdateTemplate, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDescriptorUpdateTemplate {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_update_template: vk::DescriptorUpdateTemplate);
    without!(without_descriptor_update_template = descriptor_update_template);
});

command!(DestroyDevice = DESTROY_DEVICE, 2, fn(device: vk::Device, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyDevice {
    handle_value!(device: vk::Device);
});

command!(DestroyEvent = DESTROY_EVENT, 3, fn(device: vk::Device, event: vk::Event, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyEvent {
    handle_value!(device: vk::Device);
    handle_value!(event: vk::Event);
    without!(without_event = event);
});

command!(DestroyFence = DESTROY_FENCE, 3, fn(device: vk::Device, fence: vk::Fence, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyFence {
    handle_value!(device: vk::Device);
    handle_value!(fence: vk::Fence);
    without!(without_fence = fence);
});

command!(DestroyFramebuffer = DESTROY_FRAMEBUFFER, 3, fn(device: vk::Device, framebuffer: vk::Framebuffer, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyFramebuffer {
    handle_value!(device: vk::Device);
    handle_value!(framebuffer: vk::Framebuffer);
    without!(without_framebuffer = framebuffer);
});

command!(DestroyImage = DESTROY_IMAGE, 3, fn(device: vk::Device, image: vk::Image, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyImage {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
    without!(without_image = image);
});

command!(DestroyImageView = DESTROY_IMAGE_VIEW, 3, fn(device: vk::Device, image_view: vk::ImageView, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyImageView {
    handle_value!(device: vk::Device);
    handle_value!(image_view: vk::ImageView);
    without!(without_image_view = image_view);
});

command!(DestroyIndirectCommandsLayoutEXT = DESTROY_INDIRECT_COMMANDS_LAYOUT_EXT, 3, fn(device: vk::Device, indirect_commands_layout: vk::IndirectCommandsLayoutEXT, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyIndirectCommandsLayoutEXT {
    handle_value!(device: vk::Device);
    handle_value!(indirect_commands_layout: vk::IndirectCommandsLayoutEXT);
    without!(without_indirect_commands_layout = indirect_commands_layout);
});

command!(DestroyIndirectExecutionSetEXT = DESTROY_INDIRECT_EXECUTION_SET_EXT, 3, fn(device: vk::Device, indirect_execution_set: vk::IndirectExecutionSetEXT, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyIndirectExecutionSetEXT {
    handle_value!(device: vk::Device);
    handle_value!(indirect_execution_set: vk::IndirectExecutionSetEXT);
    without!(without_indirect_execution_set = indirect_execution_set);
});

command!(DestroyInstance = DESTROY_INSTANCE, 2, fn(instance: vk::Instance, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyInstance {
    handle_value!(instance: vk::Instance);
});

command!(DestroyPipeline = DESTROY_PIPELINE, 3, fn(device: vk::Device, pipeline: vk::Pipeline, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyPipeline {
    handle_value!(device: vk::Device);
    handle_value!(pipeline: vk::Pipeline);
    without!(without_pipeline = pipeline);
});

command!(DestroyPipelineCache = DESTROY_PIPELINE_CACHE, 3, fn(device: vk::Device, pipeline_cache: vk::PipelineCache, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyPipelineCache {
    handle_value!(device: vk::Device);
    handle_value!(pipeline_cache: vk::PipelineCache);
    without!(without_pipeline_cache = pipeline_cache);
});

command!(DestroyPipelineLayout = DESTROY_PIPELINE_LAYOUT, 3, fn(device: vk::Device, pipeline_layout: vk::PipelineLayout, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyPipelineLayout {
    handle_value!(device: vk::Device);
    handle_value!(pipeline_layout: vk::PipelineLayout);
    without!(without_pipeline_layout = pipeline_layout);
});

command!(DestroyPrivateDataSlot = DESTROY_PRIVATE_DATA_SLOT, 3, fn(device: vk::Device, private_data_slot: vk::PrivateDataSlot, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyPrivateDataSlot {
    handle_value!(device: vk::Device);
    handle_value!(private_data_slot: vk::PrivateDataSlot);
    without!(without_private_data_slot = private_data_slot);
});

command!(DestroyQueryPool = DESTROY_QUERY_POOL, 3, fn(device: vk::Device, query_pool: vk::QueryPool, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyQueryPool {
    handle_value!(device: vk::Device);
    handle_value!(query_pool: vk::QueryPool);
    without!(without_query_pool = query_pool);
});

command!(DestroyRenderPass = DESTROY_RENDER_PASS, 3, fn(device: vk::Device, render_pass: vk::RenderPass, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyRenderPass {
    handle_value!(device: vk::Device);
    handle_value!(render_pass: vk::RenderPass);
    without!(without_render_pass = render_pass);
});

command!(DestroySampler = DESTROY_SAMPLER, 3, fn(device: vk::Device, sampler: vk::Sampler, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroySampler {
    handle_value!(device: vk::Device);
    handle_value!(sampler: vk::Sampler);
    without!(without_sampler = sampler);
});

command!(DestroySamplerYcbcrConversion = DESTROY_SAMPLER_YCBCR_CONVERSION, 3, fn(device: vk::Device, ycbcr_conversion: vk::SamplerYcbcrConversion, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroySamplerYcbcrConversion {
    handle_value!(device: vk::Device);
    handle_value!(ycbcr_conversion: vk::SamplerYcbcrConversion);
    without!(without_ycbcr_conversion = ycbcr_conversion);
});

command!(DestroySemaphore = DESTROY_SEMAPHORE, 3, fn(device: vk::Device, semaphore: vk::Semaphore, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroySemaphore {
    handle_value!(device: vk::Device);
    handle_value!(semaphore: vk::Semaphore);
    without!(without_semaphore = semaphore);
});

command!(DestroyShaderEXT = DESTROY_SHADER_EXT, 3, fn(device: vk::Device, shader: vk::ShaderEXT, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyShaderEXT {
    handle_value!(device: vk::Device);
    handle_value!(shader: vk::ShaderEXT);
    without!(without_shader = shader);
});

command!(DestroyShaderModule = DESTROY_SHADER_MODULE, 3, fn(device: vk::Device, shader_module: vk::ShaderModule, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroyShaderModule {
    handle_value!(device: vk::Device);
    handle_value!(shader_module: vk::ShaderModule);
    without!(without_shader_module = shader_module);
});

command!(DestroySurfaceKHR = DESTROY_SURFACE_KHR, 3, fn(instance: vk::Instance, surface: vk::SurfaceKHR, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroySurfaceKHR {
    handle_value!(instance: vk::Instance);
    handle_value!(surface: vk::SurfaceKHR);
    without!(without_surface = surface);
});

command!(DestroySwapchainKHR = DESTROY_SWAPCHAIN_KHR, 3, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(DestroySwapchainKHR {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    without!(without_swapchain = swapchain);
});

command!(DeviceWaitIdle = DEVICE_WAIT_IDLE, 1, fn(device: vk::Device) -> vk::Result);
accessors!(DeviceWaitIdle {
    handle_value!(device: vk::Device);
});

command!(EndCommandBuffer = END_COMMAND_BUFFER, 1, fn(command_buffer: vk::CommandBuffer) -> vk::Result);
accessors!(EndCommandBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
});

command!(EnumerateDeviceExtensionProperties = ENUMERATE_DEVICE_EXTENSION_PROPERTIES, 4, fn(physical_device: vk::PhysicalDevice, p_layer_name: *const c_char, p_property_count: *mut u32, p_properties: *mut vk::ExtensionProperties) -> vk::Result);
accessors!(EnumerateDeviceExtensionProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    text!('_, layer_name: c_char, |it| it.p_layer_name, 1);
    output!(property_count: u32 = p_property_count);
});

command!(EnumeratePhysicalDeviceGroups = ENUMERATE_PHYSICAL_DEVICE_GROUPS, 3, fn(instance: vk::Instance, p_physical_device_group_count: *mut u32, p_physical_device_group_properties: *mut vk::PhysicalDeviceGroupProperties<'static>) -> vk::Result);
accessors!(EnumeratePhysicalDeviceGroups {
    handle_value!(instance: vk::Instance);
    output!(physical_device_group_count: u32 = p_physical_device_group_count);
});

command!(EnumeratePhysicalDevices = ENUMERATE_PHYSICAL_DEVICES, 3, fn(instance: vk::Instance, p_physical_device_count: *mut u32, p_physical_devices: *mut vk::PhysicalDevice) -> vk::Result);
accessors!(EnumeratePhysicalDevices {
    handle_value!(instance: vk::Instance);
    output!(physical_device_count: u32 = p_physical_device_count);
    outputs!(physical_devices: vk::PhysicalDevice = p_physical_devices, |it| it.p_physical_device_count.as_ref().map_or(0, |count| *count));
});

command!(FlushMappedMemoryRanges = FLUSH_MAPPED_MEMORY_RANGES, 3, fn(device: vk::Device, memory_range_count: u32, p_memory_ranges: *const vk::MappedMemoryRange<'static>) -> vk::Result);
accessors!(FlushMappedMemoryRanges {
    handle_value!(device: vk::Device);
    value!(memory_range_count: u32);
    structs!('_, memory_ranges: vk::MappedMemoryRange<'a>, |it| it.p_memory_ranges, it.memory_range_count);
});

command!(FreeCommandBuffers = FREE_COMMAND_BUFFERS, 4, fn(device: vk::Device, command_pool: vk::CommandPool, command_buffer_count: u32, p_command_buffers: *const vk::CommandBuffer) -> ());
accessors!(FreeCommandBuffers {
    handle_value!(device: vk::Device);
    handle_value!(command_pool: vk::CommandPool);
    value!(command_buffer_count: u32);
    array!('_, command_buffers: vk::CommandBuffer, |it| it.p_command_buffers, it.command_buffer_count);
});

command!(FreeDescriptorSets = FREE_DESCRIPTOR_SETS, 4, fn(device: vk::Device, descriptor_pool: vk::DescriptorPool, descriptor_set_count: u32, p_descriptor_sets: *const vk::DescriptorSet) -> vk::Result);
accessors!(FreeDescriptorSets {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_pool: vk::DescriptorPool);
    value!(descriptor_set_count: u32);
    array!('_, descriptor_sets: vk::DescriptorSet, |it| it.p_descriptor_sets, it.descriptor_set_count);
});

command!(FreeMemory = FREE_MEMORY, 3, fn(device: vk::Device, memory: vk::DeviceMemory, p_allocator: *const vk::AllocationCallbacks<'static>) -> ());
accessors!(FreeMemory {
    handle_value!(device: vk::Device);
    handle_value!(memory: vk::DeviceMemory);
    without!(without_memory = memory);
});

command!(GetAccelerationStructureBuildSizesKHR = GET_ACCELERATION_STRUCTURE_BUILD_SIZES_KHR, 5, fn(device: vk::Device, build_type: vk::AccelerationStructureBuildTypeKHR, p_build_info: *const vk::AccelerationStructureBuildGeometryInfoKHR<'static>, p_max_primitive_counts: *const u32, p_size_info: *mut vk::AccelerationStructureBuildSizesInfoKHR<'static>) -> ());
accessors!(GetAccelerationStructureBuildSizesKHR {
    handle_value!(device: vk::Device);
    value!(build_type: vk::AccelerationStructureBuildTypeKHR);
    required!('_, build_info: vk::AccelerationStructureBuildGeometryInfoKHR<'a>, |it| it.p_build_info, 1);
    array!('_, max_primitive_counts: u32, |it| it.p_max_primitive_counts, it.p_build_info.as_ref().map_or(0, |info| info.geometry_count));
});

command!(GetAccelerationStructureDeviceAddressKHR = GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR, 2, fn(device: vk::Device, p_info: *const vk::AccelerationStructureDeviceAddressInfoKHR<'static>) -> u64);
accessors!(GetAccelerationStructureDeviceAddressKHR {
    handle_value!(device: vk::Device);
    required!('_, info: vk::AccelerationStructureDeviceAddressInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::AccelerationStructureDeviceAddressInfoKHR<'a> = p_info);
});

command!(GetAccelerationStructureOpaqueCaptureDescriptorDataEXT = GET_ACCELERATION_STRUCTURE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, 3, fn(device: vk::Device, p_info: *const vk::AccelerationStructureCaptureDescriptorDataInfoEXT<'static>, p_data: *mut c_void) -> vk::Result);
accessors!(GetAccelerationStructureOpaqueCaptureDescriptorDataEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::AccelerationStructureCaptureDescriptorDataInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::AccelerationStructureCaptureDescriptorDataInfoEXT<'a> = p_info);
});

command!(GetBufferDeviceAddress = GET_BUFFER_DEVICE_ADDRESS, 2, fn(device: vk::Device, p_info: *const vk::BufferDeviceAddressInfo<'static>) -> u64);
accessors!(GetBufferDeviceAddress {
    handle_value!(device: vk::Device);
    required!('_, info: vk::BufferDeviceAddressInfo<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::BufferDeviceAddressInfo<'a> = p_info);
});

command!(GetBufferMemoryRequirements = GET_BUFFER_MEMORY_REQUIREMENTS, 3, fn(device: vk::Device, buffer: vk::Buffer, p_memory_requirements: *mut vk::MemoryRequirements) -> ());
accessors!(GetBufferMemoryRequirements {
    handle_value!(device: vk::Device);
    handle_value!(buffer: vk::Buffer);
});

command!(GetBufferMemoryRequirements2 = GET_BUFFER_MEMORY_REQUIREMENTS2, 3, fn(device: vk::Device, p_info: *const vk::BufferMemoryRequirementsInfo2<'static>, p_memory_requirements: *mut vk::MemoryRequirements2<'static>) -> ());
accessors!(GetBufferMemoryRequirements2 {
    handle_value!(device: vk::Device);
    required!('_, info: vk::BufferMemoryRequirementsInfo2<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::BufferMemoryRequirementsInfo2<'a> = p_info);
});

command!(GetBufferOpaqueCaptureAddress = GET_BUFFER_OPAQUE_CAPTURE_ADDRESS, 2, fn(device: vk::Device, p_info: *const vk::BufferDeviceAddressInfo<'static>) -> u64);
accessors!(GetBufferOpaqueCaptureAddress {
    handle_value!(device: vk::Device);
    required!('_, info: vk::BufferDeviceAddressInfo<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::BufferDeviceAddressInfo<'a> = p_info);
});

command!(GetBufferOpaqueCaptureDescriptorDataEXT = GET_BUFFER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, 3, fn(device: vk::Device, p_info: *const vk::BufferCaptureDescriptorDataInfoEXT<'static>, p_data: *mut c_void) -> vk::Result);
accessors!(GetBufferOpaqueCaptureDescriptorDataEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::BufferCaptureDescriptorDataInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::BufferCaptureDescriptorDataInfoEXT<'a> = p_info);
});

command!(GetCalibratedTimestampsKHR = GET_CALIBRATED_TIMESTAMPS_KHR, 5, fn(device: vk::Device, timestamp_count: u32, p_timestamp_infos: *const vk::CalibratedTimestampInfoKHR<'static>, p_timestamps: *mut u64, p_max_deviation: *mut u64) -> vk::Result);
accessors!(GetCalibratedTimestampsKHR {
    handle_value!(device: vk::Device);
    value!(timestamp_count: u32);
    structs!('_, timestamp_infos: vk::CalibratedTimestampInfoKHR<'a>, |it| it.p_timestamp_infos, it.timestamp_count);
    outputs!(timestamps: u64 = p_timestamps, |it| it.timestamp_count);
    output!(max_deviation: u64 = p_max_deviation);
});

command!(GetDeferredOperationMaxConcurrencyKHR = GET_DEFERRED_OPERATION_MAX_CONCURRENCY_KHR, 2, fn(device: vk::Device, operation: vk::DeferredOperationKHR) -> u32);
accessors!(GetDeferredOperationMaxConcurrencyKHR {
    handle_value!(device: vk::Device);
    handle_value!(operation: vk::DeferredOperationKHR);
});

command!(GetDeferredOperationResultKHR = GET_DEFERRED_OPERATION_RESULT_KHR, 2, fn(device: vk::Device, operation: vk::DeferredOperationKHR) -> vk::Result);
accessors!(GetDeferredOperationResultKHR {
    handle_value!(device: vk::Device);
    handle_value!(operation: vk::DeferredOperationKHR);
});

command!(GetDescriptorEXT = GET_DESCRIPTOR_EXT, 4, fn(device: vk::Device, p_descriptor_info: *const vk::DescriptorGetInfoEXT<'static>, data_size: usize, p_descriptor: *mut c_void) -> ());
accessors!(GetDescriptorEXT {
    handle_value!(device: vk::Device);
    required!('_, descriptor_info: vk::DescriptorGetInfoEXT<'a>, |it| it.p_descriptor_info, 1);
    replace!(with_descriptor_info: vk::DescriptorGetInfoEXT<'a> = p_descriptor_info);
    value!(data_size: usize);
});

command!(GetDescriptorSetLayoutBindingOffsetEXT = GET_DESCRIPTOR_SET_LAYOUT_BINDING_OFFSET_EXT, 4, fn(device: vk::Device, layout: vk::DescriptorSetLayout, binding: u32, p_offset: *mut u64) -> ());
accessors!(GetDescriptorSetLayoutBindingOffsetEXT {
    handle_value!(device: vk::Device);
    handle_value!(layout: vk::DescriptorSetLayout);
    value!(binding: u32);
    output!(offset: u64 = p_offset);
});

command!(GetDescriptorSetLayoutSizeEXT = GET_DESCRIPTOR_SET_LAYOUT_SIZE_EXT, 3, fn(device: vk::Device, layout: vk::DescriptorSetLayout, p_layout_size_in_bytes: *mut u64) -> ());
accessors!(GetDescriptorSetLayoutSizeEXT {
    handle_value!(device: vk::Device);
    handle_value!(layout: vk::DescriptorSetLayout);
    output!(layout_size_in_bytes: u64 = p_layout_size_in_bytes);
});

command!(GetDescriptorSetLayoutSupport = GET_DESCRIPTOR_SET_LAYOUT_SUPPORT, 3, fn(device: vk::Device, p_create_info: *const vk::DescriptorSetLayoutCreateInfo<'static>, p_support: *mut vk::DescriptorSetLayoutSupport<'static>) -> ());
accessors!(GetDescriptorSetLayoutSupport {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::DescriptorSetLayoutCreateInfo<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::DescriptorSetLayoutCreateInfo<'a> = p_create_info);
});

command!(GetDeviceAccelerationStructureCompatibilityKHR = GET_DEVICE_ACCELERATION_STRUCTURE_COMPATIBILITY_KHR, 3, fn(device: vk::Device, p_version_info: *const vk::AccelerationStructureVersionInfoKHR<'static>, p_compatibility: *mut vk::AccelerationStructureCompatibilityKHR) -> ());
accessors!(GetDeviceAccelerationStructureCompatibilityKHR {
    handle_value!(device: vk::Device);
    required!('_, version_info: vk::AccelerationStructureVersionInfoKHR<'a>, |it| it.p_version_info, 1);
    replace!(with_version_info: vk::AccelerationStructureVersionInfoKHR<'a> = p_version_info);
    output!(compatibility: vk::AccelerationStructureCompatibilityKHR = p_compatibility);
});

command!(GetDeviceBufferMemoryRequirements = GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS, 3, fn(device: vk::Device, p_info: *const vk::DeviceBufferMemoryRequirements<'static>, p_memory_requirements: *mut vk::MemoryRequirements2<'static>) -> ());
accessors!(GetDeviceBufferMemoryRequirements {
    handle_value!(device: vk::Device);
    required!('_, info: vk::DeviceBufferMemoryRequirements<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DeviceBufferMemoryRequirements<'a> = p_info);
});

command!(GetDeviceGroupPeerMemoryFeatures = GET_DEVICE_GROUP_PEER_MEMORY_FEATURES, 5, fn(device: vk::Device, heap_index: u32, local_device_index: u32, remote_device_index: u32, p_peer_memory_features: *mut vk::PeerMemoryFeatureFlags) -> ());
accessors!(GetDeviceGroupPeerMemoryFeatures {
    handle_value!(device: vk::Device);
    value!(heap_index: u32);
    value!(local_device_index: u32);
    value!(remote_device_index: u32);
    output!(peer_memory_features: vk::PeerMemoryFeatureFlags = p_peer_memory_features);
});

command!(GetDeviceGroupPresentCapabilitiesKHR = GET_DEVICE_GROUP_PRESENT_CAPABILITIES_KHR, 2, fn(device: vk::Device, p_device_group_present_capabilities: *mut vk::DeviceGroupPresentCapabilitiesKHR<'static>) -> vk::Result);
accessors!(GetDeviceGroupPresentCapabilitiesKHR {
    handle_value!(device: vk::Device);
});

command!(GetDeviceGroupSurfacePresentModesKHR = GET_DEVICE_GROUP_SURFACE_PRESENT_MODES_KHR, 3, fn(device: vk::Device, surface: vk::SurfaceKHR, p_modes: *mut vk::DeviceGroupPresentModeFlagsKHR) -> vk::Result);
accessors!(GetDeviceGroupSurfacePresentModesKHR {
    handle_value!(device: vk::Device);
    handle_value!(surface: vk::SurfaceKHR);
    output!(modes: vk::DeviceGroupPresentModeFlagsKHR = p_modes);
});

command!(GetDeviceImageMemoryRequirements = GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS, 3, fn(device: vk::Device, p_info: *const vk::DeviceImageMemoryRequirements<'static>, p_memory_requirements: *mut vk::MemoryRequirements2<'static>) -> ());
accessors!(GetDeviceImageMemoryRequirements {
    handle_value!(device: vk::Device);
    required!('_, info: vk::DeviceImageMemoryRequirements<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DeviceImageMemoryRequirements<'a> = p_info);
});

command!(GetDeviceImageSparseMemoryRequirements = GET_DEVICE_IMAGE_SPARSE_MEMORY_REQUIREMENTS, 4, fn(device: vk::Device, p_info: *const vk::DeviceImageMemoryRequirements<'static>, p_sparse_memory_requirement_count: *mut u32, p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements2<'static>) -> ());
accessors!(GetDeviceImageSparseMemoryRequirements {
    handle_value!(device: vk::Device);
    required!('_, info: vk::DeviceImageMemoryRequirements<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DeviceImageMemoryRequirements<'a> = p_info);
    output!(sparse_memory_requirement_count: u32 = p_sparse_memory_requirement_count);
});

command!(GetDeviceImageSubresourceLayout = GET_DEVICE_IMAGE_SUBRESOURCE_LAYOUT, 3, fn(device: vk::Device, p_info: *const vk::DeviceImageSubresourceInfoKHR<'static>, p_layout: *mut vk::SubresourceLayout2KHR<'static>) -> ());
accessors!(GetDeviceImageSubresourceLayout {
    handle_value!(device: vk::Device);
    required!('_, info: vk::DeviceImageSubresourceInfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DeviceImageSubresourceInfoKHR<'a> = p_info);
});

command!(GetDeviceMemoryCommitment = GET_DEVICE_MEMORY_COMMITMENT, 3, fn(device: vk::Device, memory: vk::DeviceMemory, p_committed_memory_in_bytes: *mut u64) -> ());
accessors!(GetDeviceMemoryCommitment {
    handle_value!(device: vk::Device);
    handle_value!(memory: vk::DeviceMemory);
    output!(committed_memory_in_bytes: u64 = p_committed_memory_in_bytes);
});

command!(GetDeviceMemoryOpaqueCaptureAddress = GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS, 2, fn(device: vk::Device, p_info: *const vk::DeviceMemoryOpaqueCaptureAddressInfo<'static>) -> u64);
accessors!(GetDeviceMemoryOpaqueCaptureAddress {
    handle_value!(device: vk::Device);
    required!('_, info: vk::DeviceMemoryOpaqueCaptureAddressInfo<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DeviceMemoryOpaqueCaptureAddressInfo<'a> = p_info);
});

command!(GetDeviceQueue = GET_DEVICE_QUEUE, 4, fn(device: vk::Device, queue_family_index: u32, queue_index: u32, p_queue: *mut vk::Queue) -> ());
accessors!(GetDeviceQueue {
    handle_value!(device: vk::Device);
    value!(queue_family_index: u32);
    value!(queue_index: u32);
    handle_output!(queue: vk::Queue = p_queue);
});

command!(GetDeviceQueue2 = GET_DEVICE_QUEUE2, 3, fn(device: vk::Device, p_queue_info: *const vk::DeviceQueueInfo2<'static>, p_queue: *mut vk::Queue) -> ());
accessors!(GetDeviceQueue2 {
    handle_value!(device: vk::Device);
    required!('_, queue_info: vk::DeviceQueueInfo2<'a>, |it| it.p_queue_info, 1);
    replace!(with_queue_info: vk::DeviceQueueInfo2<'a> = p_queue_info);
    handle_output!(queue: vk::Queue = p_queue);
});

command!(GetEventStatus = GET_EVENT_STATUS, 2, fn(device: vk::Device, event: vk::Event) -> vk::Result);
accessors!(GetEventStatus {
    handle_value!(device: vk::Device);
    handle_value!(event: vk::Event);
});

command!(GetFenceStatus = GET_FENCE_STATUS, 2, fn(device: vk::Device, fence: vk::Fence) -> vk::Result);
accessors!(GetFenceStatus {
    handle_value!(device: vk::Device);
    handle_value!(fence: vk::Fence);
});

command!(GetGeneratedCommandsMemoryRequirementsEXT = GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_EXT, 3, fn(device: vk::Device, p_info: *const vk::GeneratedCommandsMemoryRequirementsInfoEXT<'static>, p_memory_requirements: *mut vk::MemoryRequirements2<'static>) -> ());
accessors!(GetGeneratedCommandsMemoryRequirementsEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::GeneratedCommandsMemoryRequirementsInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::GeneratedCommandsMemoryRequirementsInfoEXT<'a> = p_info);
});

command!(GetImageDrmFormatModifierPropertiesEXT = GET_IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT, 3, fn(device: vk::Device, image: vk::Image, p_properties: *mut vk::ImageDrmFormatModifierPropertiesEXT<'static>) -> vk::Result);
accessors!(GetImageDrmFormatModifierPropertiesEXT {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
});

command!(GetImageMemoryRequirements = GET_IMAGE_MEMORY_REQUIREMENTS, 3, fn(device: vk::Device, image: vk::Image, p_memory_requirements: *mut vk::MemoryRequirements) -> ());
accessors!(GetImageMemoryRequirements {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
});

command!(GetImageMemoryRequirements2 = GET_IMAGE_MEMORY_REQUIREMENTS2, 3, fn(device: vk::Device, p_info: *const vk::ImageMemoryRequirementsInfo2<'static>, p_memory_requirements: *mut vk::MemoryRequirements2<'static>) -> ());
accessors!(GetImageMemoryRequirements2 {
    handle_value!(device: vk::Device);
    required!('_, info: vk::ImageMemoryRequirementsInfo2<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::ImageMemoryRequirementsInfo2<'a> = p_info);
});

command!(GetImageOpaqueCaptureDescriptorDataEXT = GET_IMAGE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, 3, fn(device: vk::Device, p_info: *const vk::ImageCaptureDescriptorDataInfoEXT<'static>, p_data: *mut c_void) -> vk::Result);
accessors!(GetImageOpaqueCaptureDescriptorDataEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::ImageCaptureDescriptorDataInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::ImageCaptureDescriptorDataInfoEXT<'a> = p_info);
});

command!(GetImageSparseMemoryRequirements = GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS, 4, fn(device: vk::Device, image: vk::Image, p_sparse_memory_requirement_count: *mut u32, p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements) -> ());
accessors!(GetImageSparseMemoryRequirements {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
    output!(sparse_memory_requirement_count: u32 = p_sparse_memory_requirement_count);
});

command!(GetImageSparseMemoryRequirements2 = GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS2, 4, fn(device: vk::Device, p_info: *const vk::ImageSparseMemoryRequirementsInfo2<'static>, p_sparse_memory_requirement_count: *mut u32, p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements2<'static>) -> ());
accessors!(GetImageSparseMemoryRequirements2 {
    handle_value!(device: vk::Device);
    required!('_, info: vk::ImageSparseMemoryRequirementsInfo2<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::ImageSparseMemoryRequirementsInfo2<'a> = p_info);
    output!(sparse_memory_requirement_count: u32 = p_sparse_memory_requirement_count);
});

command!(GetImageSubresourceLayout = GET_IMAGE_SUBRESOURCE_LAYOUT, 4, fn(device: vk::Device, image: vk::Image, p_subresource: *const vk::ImageSubresource, p_layout: *mut vk::SubresourceLayout) -> ());
accessors!(GetImageSubresourceLayout {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
    required!('_, subresource: vk::ImageSubresource, |it| it.p_subresource, 1);
    replace!(with_subresource: vk::ImageSubresource = p_subresource);
});

command!(GetImageSubresourceLayout2 = GET_IMAGE_SUBRESOURCE_LAYOUT2, 4, fn(device: vk::Device, image: vk::Image, p_subresource: *const vk::ImageSubresource2KHR<'static>, p_layout: *mut vk::SubresourceLayout2KHR<'static>) -> ());
accessors!(GetImageSubresourceLayout2 {
    handle_value!(device: vk::Device);
    handle_value!(image: vk::Image);
    required!('_, subresource: vk::ImageSubresource2KHR<'a>, |it| it.p_subresource, 1);
    replace!(with_subresource: vk::ImageSubresource2KHR<'a> = p_subresource);
});

command!(GetImageViewOpaqueCaptureDescriptorDataEXT = GET_IMAGE_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, 3, fn(device: vk::Device, p_info: *const vk::ImageViewCaptureDescriptorDataInfoEXT<'static>, p_data: *mut c_void) -> vk::Result);
accessors!(GetImageViewOpaqueCaptureDescriptorDataEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::ImageViewCaptureDescriptorDataInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::ImageViewCaptureDescriptorDataInfoEXT<'a> = p_info);
});

command!(GetMemoryFdKHR = GET_MEMORY_FD_KHR, 3, fn(device: vk::Device, p_get_fd_info: *const vk::MemoryGetFdInfoKHR<'static>, p_fd: *mut i32) -> vk::Result);
accessors!(GetMemoryFdKHR {
    handle_value!(device: vk::Device);
    required!('_, get_fd_info: vk::MemoryGetFdInfoKHR<'a>, |it| it.p_get_fd_info, 1);
    replace!(with_get_fd_info: vk::MemoryGetFdInfoKHR<'a> = p_get_fd_info);
    output!(fd: i32 = p_fd);
});

command!(GetMemoryFdPropertiesKHR = GET_MEMORY_FD_PROPERTIES_KHR, 4, fn(device: vk::Device, handle_type: vk::ExternalMemoryHandleTypeFlags, fd: i32, p_memory_fd_properties: *mut vk::MemoryFdPropertiesKHR<'static>) -> vk::Result);
accessors!(GetMemoryFdPropertiesKHR {
    handle_value!(device: vk::Device);
    value!(handle_type: vk::ExternalMemoryHandleTypeFlags);
    value!(fd: i32);
});

command!(GetMemoryHostPointerPropertiesEXT = GET_MEMORY_HOST_POINTER_PROPERTIES_EXT, 4, fn(device: vk::Device, handle_type: vk::ExternalMemoryHandleTypeFlags, p_host_pointer: *const c_void, p_memory_host_pointer_properties: *mut vk::MemoryHostPointerPropertiesEXT<'static>) -> vk::Result);
accessors!(GetMemoryHostPointerPropertiesEXT {
    handle_value!(device: vk::Device);
    value!(handle_type: vk::ExternalMemoryHandleTypeFlags);
});

command!(GetPhysicalDeviceCalibrateableTimeDomainsKHR = GET_PHYSICAL_DEVICE_CALIBRATEABLE_TIME_DOMAINS_KHR, 3, fn(physical_device: vk::PhysicalDevice, p_time_domain_count: *mut u32, p_time_domains: *mut vk::TimeDomainKHR) -> vk::Result);
accessors!(GetPhysicalDeviceCalibrateableTimeDomainsKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(time_domain_count: u32 = p_time_domain_count);
    outputs!(time_domains: vk::TimeDomainKHR = p_time_domains, |it| it.p_time_domain_count.as_ref().map_or(0, |count| *count));
});

command!(GetPhysicalDeviceExternalBufferProperties = GET_PHYSICAL_DEVICE_EXTERNAL_BUFFER_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, p_external_buffer_info: *const vk::PhysicalDeviceExternalBufferInfo<'static>, p_external_buffer_properties: *mut vk::ExternalBufferProperties<'static>) -> ());
accessors!(GetPhysicalDeviceExternalBufferProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, external_buffer_info: vk::PhysicalDeviceExternalBufferInfo<'a>, |it| it.p_external_buffer_info, 1);
    replace!(with_external_buffer_info: vk::PhysicalDeviceExternalBufferInfo<'a> = p_external_buffer_info);
});

command!(GetPhysicalDeviceExternalFenceProperties = GET_PHYSICAL_DEVICE_EXTERNAL_FENCE_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, p_external_fence_info: *const vk::PhysicalDeviceExternalFenceInfo<'static>, p_external_fence_properties: *mut vk::ExternalFenceProperties<'static>) -> ());
accessors!(GetPhysicalDeviceExternalFenceProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, external_fence_info: vk::PhysicalDeviceExternalFenceInfo<'a>, |it| it.p_external_fence_info, 1);
    replace!(with_external_fence_info: vk::PhysicalDeviceExternalFenceInfo<'a> = p_external_fence_info);
});

command!(GetPhysicalDeviceExternalSemaphoreProperties = GET_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, p_external_semaphore_info: *const vk::PhysicalDeviceExternalSemaphoreInfo<'static>, p_external_semaphore_properties: *mut vk::ExternalSemaphoreProperties<'static>) -> ());
accessors!(GetPhysicalDeviceExternalSemaphoreProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, external_semaphore_info: vk::PhysicalDeviceExternalSemaphoreInfo<'a>, |it| it.p_external_semaphore_info, 1);
    replace!(with_external_semaphore_info: vk::PhysicalDeviceExternalSemaphoreInfo<'a> = p_external_semaphore_info);
});

command!(GetPhysicalDeviceFeatures = GET_PHYSICAL_DEVICE_FEATURES, 2, fn(physical_device: vk::PhysicalDevice, p_features: *mut vk::PhysicalDeviceFeatures) -> ());
accessors!(GetPhysicalDeviceFeatures {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceFeatures2 = GET_PHYSICAL_DEVICE_FEATURES2, 2, fn(physical_device: vk::PhysicalDevice, p_features: *mut vk::PhysicalDeviceFeatures2<'static>) -> ());
accessors!(GetPhysicalDeviceFeatures2 {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceFormatProperties = GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, format: vk::Format, p_format_properties: *mut vk::FormatProperties) -> ());
accessors!(GetPhysicalDeviceFormatProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(format: vk::Format);
});

command!(GetPhysicalDeviceFormatProperties2 = GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES2, 3, fn(physical_device: vk::PhysicalDevice, format: vk::Format, p_format_properties: *mut vk::FormatProperties2<'static>) -> ());
accessors!(GetPhysicalDeviceFormatProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(format: vk::Format);
});

command!(GetPhysicalDeviceFragmentShadingRatesKHR = GET_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATES_KHR, 3, fn(physical_device: vk::PhysicalDevice, p_fragment_shading_rate_count: *mut u32, p_fragment_shading_rates: *mut vk::PhysicalDeviceFragmentShadingRateKHR<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceFragmentShadingRatesKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(fragment_shading_rate_count: u32 = p_fragment_shading_rate_count);
});

command!(GetPhysicalDeviceImageFormatProperties = GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES, 7, fn(physical_device: vk::PhysicalDevice, format: vk::Format, ty: vk::ImageType, tiling: vk::ImageTiling, usage: vk::ImageUsageFlags, flags: vk::ImageCreateFlags, p_image_format_properties: *mut vk::ImageFormatProperties) -> vk::Result);
accessors!(GetPhysicalDeviceImageFormatProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(format: vk::Format);
    value!(ty: vk::ImageType);
    value!(tiling: vk::ImageTiling);
    value!(usage: vk::ImageUsageFlags);
    value!(flags: vk::ImageCreateFlags);
});

command!(GetPhysicalDeviceImageFormatProperties2 = GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES2, 3, fn(physical_device: vk::PhysicalDevice, p_image_format_info: *const vk::PhysicalDeviceImageFormatInfo2<'static>, p_image_format_properties: *mut vk::ImageFormatProperties2<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceImageFormatProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, image_format_info: vk::PhysicalDeviceImageFormatInfo2<'a>, |it| it.p_image_format_info, 1);
    replace!(with_image_format_info: vk::PhysicalDeviceImageFormatInfo2<'a> = p_image_format_info);
});

command!(GetPhysicalDeviceMemoryProperties = GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES, 2, fn(physical_device: vk::PhysicalDevice, p_memory_properties: *mut vk::PhysicalDeviceMemoryProperties) -> ());
accessors!(GetPhysicalDeviceMemoryProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceMemoryProperties2 = GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES2, 2, fn(physical_device: vk::PhysicalDevice, p_memory_properties: *mut vk::PhysicalDeviceMemoryProperties2<'static>) -> ());
accessors!(GetPhysicalDeviceMemoryProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceMultisamplePropertiesEXT = GET_PHYSICAL_DEVICE_MULTISAMPLE_PROPERTIES_EXT, 3, fn(physical_device: vk::PhysicalDevice, samples: vk::SampleCountFlags, p_multisample_properties: *mut vk::MultisamplePropertiesEXT<'static>) -> ());
accessors!(GetPhysicalDeviceMultisamplePropertiesEXT {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(samples: vk::SampleCountFlags);
});

command!(GetPhysicalDevicePresentRectanglesKHR = GET_PHYSICAL_DEVICE_PRESENT_RECTANGLES_KHR, 4, fn(physical_device: vk::PhysicalDevice, surface: vk::SurfaceKHR, p_rect_count: *mut u32, p_rects: *mut vk::Rect2D) -> vk::Result);
accessors!(GetPhysicalDevicePresentRectanglesKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    handle_value!(surface: vk::SurfaceKHR);
    output!(rect_count: u32 = p_rect_count);
});

command!(GetPhysicalDeviceProperties = GET_PHYSICAL_DEVICE_PROPERTIES, 2, fn(physical_device: vk::PhysicalDevice, p_properties: *mut vk::PhysicalDeviceProperties) -> ());
accessors!(GetPhysicalDeviceProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceProperties2 = GET_PHYSICAL_DEVICE_PROPERTIES2, 2, fn(physical_device: vk::PhysicalDevice, p_properties: *mut vk::PhysicalDeviceProperties2<'static>) -> ());
accessors!(GetPhysicalDeviceProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
});

command!(GetPhysicalDeviceQueueFamilyProperties = GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, p_queue_family_property_count: *mut u32, p_queue_family_properties: *mut vk::QueueFamilyProperties) -> ());
accessors!(GetPhysicalDeviceQueueFamilyProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(queue_family_property_count: u32 = p_queue_family_property_count);
});

command!(GetPhysicalDeviceQueueFamilyProperties2 = GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES2, 3, fn(physical_device: vk::PhysicalDevice, p_queue_family_property_count: *mut u32, p_queue_family_properties: *mut vk::QueueFamilyProperties2<'static>) -> ());
accessors!(GetPhysicalDeviceQueueFamilyProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(queue_family_property_count: u32 = p_queue_family_property_count);
});

command!(GetPhysicalDeviceSparseImageFormatProperties = GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES, 8, fn(physical_device: vk::PhysicalDevice, format: vk::Format, ty: vk::ImageType, samples: vk::SampleCountFlags, usage: vk::ImageUsageFlags, tiling: vk::ImageTiling, p_property_count: *mut u32, p_properties: *mut vk::SparseImageFormatProperties) -> ());
accessors!(GetPhysicalDeviceSparseImageFormatProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(format: vk::Format);
    value!(ty: vk::ImageType);
    value!(samples: vk::SampleCountFlags);
    value!(usage: vk::ImageUsageFlags);
    value!(tiling: vk::ImageTiling);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceSparseImageFormatProperties2 = GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES2, 4, fn(physical_device: vk::PhysicalDevice, p_format_info: *const vk::PhysicalDeviceSparseImageFormatInfo2<'static>, p_property_count: *mut u32, p_properties: *mut vk::SparseImageFormatProperties2<'static>) -> ());
accessors!(GetPhysicalDeviceSparseImageFormatProperties2 {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, format_info: vk::PhysicalDeviceSparseImageFormatInfo2<'a>, |it| it.p_format_info, 1);
    replace!(with_format_info: vk::PhysicalDeviceSparseImageFormatInfo2<'a> = p_format_info);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceSurfaceCapabilities2KHR = GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_KHR, 3, fn(physical_device: vk::PhysicalDevice, p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR<'static>, p_surface_capabilities: *mut vk::SurfaceCapabilities2KHR<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceSurfaceCapabilities2KHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, surface_info: vk::PhysicalDeviceSurfaceInfo2KHR<'a>, |it| it.p_surface_info, 1);
    replace!(with_surface_info: vk::PhysicalDeviceSurfaceInfo2KHR<'a> = p_surface_info);
});

command!(GetPhysicalDeviceSurfaceCapabilitiesKHR = GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR, 3, fn(physical_device: vk::PhysicalDevice, surface: vk::SurfaceKHR, p_surface_capabilities: *mut vk::SurfaceCapabilitiesKHR) -> vk::Result);
accessors!(GetPhysicalDeviceSurfaceCapabilitiesKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    handle_value!(surface: vk::SurfaceKHR);
});

command!(GetPhysicalDeviceSurfaceFormats2KHR = GET_PHYSICAL_DEVICE_SURFACE_FORMATS2_KHR, 4, fn(physical_device: vk::PhysicalDevice, p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR<'static>, p_surface_format_count: *mut u32, p_surface_formats: *mut vk::SurfaceFormat2KHR<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceSurfaceFormats2KHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, surface_info: vk::PhysicalDeviceSurfaceInfo2KHR<'a>, |it| it.p_surface_info, 1);
    replace!(with_surface_info: vk::PhysicalDeviceSurfaceInfo2KHR<'a> = p_surface_info);
    output!(surface_format_count: u32 = p_surface_format_count);
});

command!(GetPhysicalDeviceSurfaceFormatsKHR = GET_PHYSICAL_DEVICE_SURFACE_FORMATS_KHR, 4, fn(physical_device: vk::PhysicalDevice, surface: vk::SurfaceKHR, p_surface_format_count: *mut u32, p_surface_formats: *mut vk::SurfaceFormatKHR) -> vk::Result);
accessors!(GetPhysicalDeviceSurfaceFormatsKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    handle_value!(surface: vk::SurfaceKHR);
    without!(without_surface = surface);
    output!(surface_format_count: u32 = p_surface_format_count);
});

command!(GetPhysicalDeviceSurfacePresentModesKHR = GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES_KHR, 4, fn(physical_device: vk::PhysicalDevice, surface: vk::SurfaceKHR, p_present_mode_count: *mut u32, p_present_modes: *mut vk::PresentModeKHR) -> vk::Result);
accessors!(GetPhysicalDeviceSurfacePresentModesKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    handle_value!(surface: vk::SurfaceKHR);
    without!(without_surface = surface);
    output!(present_mode_count: u32 = p_present_mode_count);
    outputs!(present_modes: vk::PresentModeKHR = p_present_modes, |it| it.p_present_mode_count.as_ref().map_or(0, |count| *count));
});

command!(GetPhysicalDeviceSurfaceSupportKHR = GET_PHYSICAL_DEVICE_SURFACE_SUPPORT_KHR, 4, fn(physical_device: vk::PhysicalDevice, queue_family_index: u32, surface: vk::SurfaceKHR, p_supported: *mut u32) -> vk::Result);
accessors!(GetPhysicalDeviceSurfaceSupportKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(queue_family_index: u32);
    handle_value!(surface: vk::SurfaceKHR);
    output!(supported: u32 = p_supported);
});

command!(GetPhysicalDeviceToolProperties = GET_PHYSICAL_DEVICE_TOOL_PROPERTIES, 3, fn(physical_device: vk::PhysicalDevice, p_tool_count: *mut u32, p_tool_properties: *mut vk::PhysicalDeviceToolProperties<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceToolProperties {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(tool_count: u32 = p_tool_count);
});

command!(GetPhysicalDeviceWaylandPresentationSupportKHR = GET_PHYSICAL_DEVICE_WAYLAND_PRESENTATION_SUPPORT_KHR, 3, fn(physical_device: vk::PhysicalDevice, queue_family_index: u32, display: *mut c_void) -> u32);
accessors!(GetPhysicalDeviceWaylandPresentationSupportKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(queue_family_index: u32);
});

command!(GetPhysicalDeviceXcbPresentationSupportKHR = GET_PHYSICAL_DEVICE_XCB_PRESENTATION_SUPPORT_KHR, 4, fn(physical_device: vk::PhysicalDevice, queue_family_index: u32, connection: *mut c_void, visual_id: u32) -> u32);
accessors!(GetPhysicalDeviceXcbPresentationSupportKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(queue_family_index: u32);
    value!(visual_id: u32);
});

command!(GetPhysicalDeviceXlibPresentationSupportKHR = GET_PHYSICAL_DEVICE_XLIB_PRESENTATION_SUPPORT_KHR, 4, fn(physical_device: vk::PhysicalDevice, queue_family_index: u32, dpy: *mut c_void, visual_id: u64) -> u32);
accessors!(GetPhysicalDeviceXlibPresentationSupportKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(queue_family_index: u32);
    value!(visual_id: u64);
});

command!(GetPipelineCacheData = GET_PIPELINE_CACHE_DATA, 4, fn(device: vk::Device, pipeline_cache: vk::PipelineCache, p_data_size: *mut usize, p_data: *mut c_void) -> vk::Result);
accessors!(GetPipelineCacheData {
    handle_value!(device: vk::Device);
    handle_value!(pipeline_cache: vk::PipelineCache);
    output!(data_size: usize = p_data_size);
});

command!(GetPipelineExecutableInternalRepresentationsKHR = GET_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATIONS_KHR, 4, fn(device: vk::Device, p_executable_info: *const vk::PipelineExecutableInfoKHR<'static>, p_internal_representation_count: *mut u32, p_internal_representations: *mut vk::PipelineExecutableInternalRepresentationKHR<'static>) -> vk::Result);
accessors!(GetPipelineExecutableInternalRepresentationsKHR {
    handle_value!(device: vk::Device);
    required!('_, executable_info: vk::PipelineExecutableInfoKHR<'a>, |it| it.p_executable_info, 1);
    replace!(with_executable_info: vk::PipelineExecutableInfoKHR<'a> = p_executable_info);
    output!(internal_representation_count: u32 = p_internal_representation_count);
});

command!(GetPipelineExecutablePropertiesKHR = GET_PIPELINE_EXECUTABLE_PROPERTIES_KHR, 4, fn(device: vk::Device, p_pipeline_info: *const vk::PipelineInfoKHR<'static>, p_executable_count: *mut u32, p_properties: *mut vk::PipelineExecutablePropertiesKHR<'static>) -> vk::Result);
accessors!(GetPipelineExecutablePropertiesKHR {
    handle_value!(device: vk::Device);
    required!('_, pipeline_info: vk::PipelineInfoKHR<'a>, |it| it.p_pipeline_info, 1);
    replace!(with_pipeline_info: vk::PipelineInfoKHR<'a> = p_pipeline_info);
    output!(executable_count: u32 = p_executable_count);
});

command!(GetPipelineExecutableStatisticsKHR = GET_PIPELINE_EXECUTABLE_STATISTICS_KHR, 4, fn(device: vk::Device, p_executable_info: *const vk::PipelineExecutableInfoKHR<'static>, p_statistic_count: *mut u32, p_statistics: *mut vk::PipelineExecutableStatisticKHR<'static>) -> vk::Result);
accessors!(GetPipelineExecutableStatisticsKHR {
    handle_value!(device: vk::Device);
    required!('_, executable_info: vk::PipelineExecutableInfoKHR<'a>, |it| it.p_executable_info, 1);
    replace!(with_executable_info: vk::PipelineExecutableInfoKHR<'a> = p_executable_info);
    output!(statistic_count: u32 = p_statistic_count);
});

command!(GetPrivateData = GET_PRIVATE_DATA, 5, fn(device: vk::Device, object_type: vk::ObjectType, object_handle: u64, private_data_slot: vk::PrivateDataSlot, p_data: *mut u64) -> ());
accessors!(GetPrivateData {
    handle_value!(device: vk::Device);
    value!(object_type: vk::ObjectType);
    value!(object_handle: u64);
    handle_value!(private_data_slot: vk::PrivateDataSlot);
    output!(data: u64 = p_data);
});

command!(GetQueryPoolResults = GET_QUERY_POOL_RESULTS, 8, fn(device: vk::Device, query_pool: vk::QueryPool, first_query: u32, query_count: u32, data_size: usize, p_data: *mut c_void, stride: u64, flags: vk::QueryResultFlags) -> vk::Result);
accessors!(GetQueryPoolResults {
    handle_value!(device: vk::Device);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
    value!(query_count: u32);
    value!(data_size: usize);
    value!(stride: u64);
    value!(flags: vk::QueryResultFlags);
});

command!(GetRayTracingCaptureReplayShaderGroupHandlesKHR = GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR, 6, fn(device: vk::Device, pipeline: vk::Pipeline, first_group: u32, group_count: u32, data_size: usize, p_data: *mut c_void) -> vk::Result);
accessors!(GetRayTracingCaptureReplayShaderGroupHandlesKHR {
    handle_value!(device: vk::Device);
    handle_value!(pipeline: vk::Pipeline);
    value!(first_group: u32);
    value!(group_count: u32);
    value!(data_size: usize);
});

command!(GetRayTracingShaderGroupHandlesKHR = GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR, 6, fn(device: vk::Device, pipeline: vk::Pipeline, first_group: u32, group_count: u32, data_size: usize, p_data: *mut c_void) -> vk::Result);
accessors!(GetRayTracingShaderGroupHandlesKHR {
    handle_value!(device: vk::Device);
    handle_value!(pipeline: vk::Pipeline);
    value!(first_group: u32);
    value!(group_count: u32);
    value!(data_size: usize);
});

command!(GetRayTracingShaderGroupStackSizeKHR = GET_RAY_TRACING_SHADER_GROUP_STACK_SIZE_KHR, 4, fn(device: vk::Device, pipeline: vk::Pipeline, group: u32, group_shader: vk::ShaderGroupShaderKHR) -> u64);
accessors!(GetRayTracingShaderGroupStackSizeKHR {
    handle_value!(device: vk::Device);
    handle_value!(pipeline: vk::Pipeline);
    value!(group: u32);
    value!(group_shader: vk::ShaderGroupShaderKHR);
});

command!(GetRenderAreaGranularity = GET_RENDER_AREA_GRANULARITY, 3, fn(device: vk::Device, render_pass: vk::RenderPass, p_granularity: *mut vk::Extent2D) -> ());
accessors!(GetRenderAreaGranularity {
    handle_value!(device: vk::Device);
    handle_value!(render_pass: vk::RenderPass);
});

command!(GetRenderingAreaGranularity = GET_RENDERING_AREA_GRANULARITY, 3, fn(device: vk::Device, p_rendering_area_info: *const vk::RenderingAreaInfoKHR<'static>, p_granularity: *mut vk::Extent2D) -> ());
accessors!(GetRenderingAreaGranularity {
    handle_value!(device: vk::Device);
    required!('_, rendering_area_info: vk::RenderingAreaInfoKHR<'a>, |it| it.p_rendering_area_info, 1);
    replace!(with_rendering_area_info: vk::RenderingAreaInfoKHR<'a> = p_rendering_area_info);
});

command!(GetSamplerOpaqueCaptureDescriptorDataEXT = GET_SAMPLER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, 3, fn(device: vk::Device, p_info: *const vk::SamplerCaptureDescriptorDataInfoEXT<'static>, p_data: *mut c_void) -> vk::Result);
accessors!(GetSamplerOpaqueCaptureDescriptorDataEXT {
    handle_value!(device: vk::Device);
    required!('_, info: vk::SamplerCaptureDescriptorDataInfoEXT<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::SamplerCaptureDescriptorDataInfoEXT<'a> = p_info);
});

command!(GetSemaphoreCounterValue = GET_SEMAPHORE_COUNTER_VALUE, 3, fn(device: vk::Device, semaphore: vk::Semaphore, p_value: *mut u64) -> vk::Result);
accessors!(GetSemaphoreCounterValue {
    handle_value!(device: vk::Device);
    handle_value!(semaphore: vk::Semaphore);
    output!(value: u64 = p_value);
});

command!(GetShaderBinaryDataEXT = GET_SHADER_BINARY_DATA_EXT, 4, fn(device: vk::Device, shader: vk::ShaderEXT, p_data_size: *mut usize, p_data: *mut c_void) -> vk::Result);
accessors!(GetShaderBinaryDataEXT {
    handle_value!(device: vk::Device);
    handle_value!(shader: vk::ShaderEXT);
    output!(data_size: usize = p_data_size);
});

command!(GetSwapchainImagesKHR = GET_SWAPCHAIN_IMAGES_KHR, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_swapchain_image_count: *mut u32, p_swapchain_images: *mut vk::Image) -> vk::Result);
accessors!(GetSwapchainImagesKHR {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    output!(swapchain_image_count: u32 = p_swapchain_image_count);
    outputs!(swapchain_images: vk::Image = p_swapchain_images, |it| it.p_swapchain_image_count.as_ref().map_or(0, |count| *count));
});

command!(InvalidateMappedMemoryRanges = INVALIDATE_MAPPED_MEMORY_RANGES, 3, fn(device: vk::Device, memory_range_count: u32, p_memory_ranges: *const vk::MappedMemoryRange<'static>) -> vk::Result);
accessors!(InvalidateMappedMemoryRanges {
    handle_value!(device: vk::Device);
    value!(memory_range_count: u32);
    structs!('_, memory_ranges: vk::MappedMemoryRange<'a>, |it| it.p_memory_ranges, it.memory_range_count);
});

command!(MapMemory = MAP_MEMORY, 6, fn(device: vk::Device, memory: vk::DeviceMemory, offset: u64, size: u64, flags: vk::MemoryMapFlags, pp_data: *mut *mut c_void) -> vk::Result);
accessors!(MapMemory {
    handle_value!(device: vk::Device);
    handle_value!(memory: vk::DeviceMemory);
    value!(offset: u64);
    value!(size: u64);
    value!(flags: vk::MemoryMapFlags);
    pointer_output!(set_data = pp_data);
});

command!(MapMemory2 = MAP_MEMORY2, 3, fn(device: vk::Device, p_memory_map_info: *const vk::MemoryMapInfoKHR<'static>, pp_data: *mut *mut c_void) -> vk::Result);
accessors!(MapMemory2 {
    handle_value!(device: vk::Device);
    required!('_, memory_map_info: vk::MemoryMapInfoKHR<'a>, |it| it.p_memory_map_info, 1);
    replace!(with_memory_map_info: vk::MemoryMapInfoKHR<'a> = p_memory_map_info);
    pointer_output!(set_data = pp_data);
});

command!(MergePipelineCaches = MERGE_PIPELINE_CACHES, 4, fn(device: vk::Device, dst_cache: vk::PipelineCache, src_cache_count: u32, p_src_caches: *const vk::PipelineCache) -> vk::Result);
accessors!(MergePipelineCaches {
    handle_value!(device: vk::Device);
    handle_value!(dst_cache: vk::PipelineCache);
    value!(src_cache_count: u32);
    array!('_, src_caches: vk::PipelineCache, |it| it.p_src_caches, it.src_cache_count);
});

command!(QueueBeginDebugUtilsLabelEXT = QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT, 2, fn(queue: vk::Queue, p_label_info: *const vk::DebugUtilsLabelEXT<'static>) -> ());
accessors!(QueueBeginDebugUtilsLabelEXT {
    handle_value!(queue: vk::Queue);
    required!('_, label_info: vk::DebugUtilsLabelEXT<'a>, |it| it.p_label_info, 1);
    replace!(with_label_info: vk::DebugUtilsLabelEXT<'a> = p_label_info);
});

command!(QueueBindSparse = QUEUE_BIND_SPARSE, 4, fn(queue: vk::Queue, bind_info_count: u32, p_bind_info: *const vk::BindSparseInfo<'static>, fence: vk::Fence) -> vk::Result);
accessors!(QueueBindSparse {
    handle_value!(queue: vk::Queue);
    value!(bind_info_count: u32);
    structs!('_, bind_info: vk::BindSparseInfo<'a>, |it| it.p_bind_info, it.bind_info_count);
    handle_value!(fence: vk::Fence);
    without!(without_fence = fence);
});

command!(QueueEndDebugUtilsLabelEXT = QUEUE_END_DEBUG_UTILS_LABEL_EXT, 1, fn(queue: vk::Queue) -> ());
accessors!(QueueEndDebugUtilsLabelEXT {
    handle_value!(queue: vk::Queue);
});

command!(QueueInsertDebugUtilsLabelEXT = QUEUE_INSERT_DEBUG_UTILS_LABEL_EXT, 2, fn(queue: vk::Queue, p_label_info: *const vk::DebugUtilsLabelEXT<'static>) -> ());
accessors!(QueueInsertDebugUtilsLabelEXT {
    handle_value!(queue: vk::Queue);
    required!('_, label_info: vk::DebugUtilsLabelEXT<'a>, |it| it.p_label_info, 1);
    replace!(with_label_info: vk::DebugUtilsLabelEXT<'a> = p_label_info);
});

command!(QueuePresentKHR = QUEUE_PRESENT_KHR, 2, fn(queue: vk::Queue, p_present_info: *const vk::PresentInfoKHR<'static>) -> vk::Result);
accessors!(QueuePresentKHR {
    handle_value!(queue: vk::Queue);
    required!('_, present_info: vk::PresentInfoKHR<'a>, |it| it.p_present_info, 1);
    replace!(with_present_info: vk::PresentInfoKHR<'a> = p_present_info);
});

command!(QueueSubmit = QUEUE_SUBMIT, 4, fn(queue: vk::Queue, submit_count: u32, p_submits: *const vk::SubmitInfo<'static>, fence: vk::Fence) -> vk::Result);
accessors!(QueueSubmit {
    handle_value!(queue: vk::Queue);
    value!(submit_count: u32);
    structs!('_, submits: vk::SubmitInfo<'a>, |it| it.p_submits, it.submit_count);
    handle_value!(fence: vk::Fence);
    without!(without_fence = fence);
});

command!(QueueSubmit2 = QUEUE_SUBMIT2, 4, fn(queue: vk::Queue, submit_count: u32, p_submits: *const vk::SubmitInfo2<'static>, fence: vk::Fence) -> vk::Result);
accessors!(QueueSubmit2 {
    handle_value!(queue: vk::Queue);
    value!(submit_count: u32);
    structs!('_, submits: vk::SubmitInfo2<'a>, |it| it.p_submits, it.submit_count);
    handle_value!(fence: vk::Fence);
    without!(without_fence = fence);
});

command!(QueueWaitIdle = QUEUE_WAIT_IDLE, 1, fn(queue: vk::Queue) -> vk::Result);
accessors!(QueueWaitIdle {
    handle_value!(queue: vk::Queue);
});

command!(ResetCommandBuffer = RESET_COMMAND_BUFFER, 2, fn(command_buffer: vk::CommandBuffer, flags: vk::CommandBufferResetFlags) -> vk::Result);
accessors!(ResetCommandBuffer {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(flags: vk::CommandBufferResetFlags);
});

command!(ResetCommandPool = RESET_COMMAND_POOL, 3, fn(device: vk::Device, command_pool: vk::CommandPool, flags: vk::CommandPoolResetFlags) -> vk::Result);
accessors!(ResetCommandPool {
    handle_value!(device: vk::Device);
    handle_value!(command_pool: vk::CommandPool);
    value!(flags: vk::CommandPoolResetFlags);
});

command!(ResetDescriptorPool = RESET_DESCRIPTOR_POOL, 3, fn(device: vk::Device, descriptor_pool: vk::DescriptorPool, flags: vk::DescriptorPoolResetFlags) -> vk::Result);
accessors!(ResetDescriptorPool {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_pool: vk::DescriptorPool);
    value!(flags: vk::DescriptorPoolResetFlags);
});

command!(ResetEvent = RESET_EVENT, 2, fn(device: vk::Device, event: vk::Event) -> vk::Result);
accessors!(ResetEvent {
    handle_value!(device: vk::Device);
    handle_value!(event: vk::Event);
});

command!(ResetFences = RESET_FENCES, 3, fn(device: vk::Device, fence_count: u32, p_fences: *const vk::Fence) -> vk::Result);
accessors!(ResetFences {
    handle_value!(device: vk::Device);
    value!(fence_count: u32);
    array!('_, fences: vk::Fence, |it| it.p_fences, it.fence_count);
});

command!(ResetQueryPool = RESET_QUERY_POOL, 4, fn(device: vk::Device, query_pool: vk::QueryPool, first_query: u32, query_count: u32) -> ());
accessors!(ResetQueryPool {
    handle_value!(device: vk::Device);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
    value!(query_count: u32);
});

command!(SetDebugUtilsObjectNameEXT = SET_DEBUG_UTILS_OBJECT_NAME_EXT, 2, fn(device: vk::Device, p_name_info: *const vk::DebugUtilsObjectNameInfoEXT<'static>) -> vk::Result);
accessors!(SetDebugUtilsObjectNameEXT {
    handle_value!(device: vk::Device);
    required!('_, name_info: vk::DebugUtilsObjectNameInfoEXT<'a>, |it| it.p_name_info, 1);
    replace!(with_name_info: vk::DebugUtilsObjectNameInfoEXT<'a> = p_name_info);
});

command!(SetDebugUtilsObjectTagEXT = SET_DEBUG_UTILS_OBJECT_TAG_EXT, 2, fn(device: vk::Device, p_tag_info: *const vk::DebugUtilsObjectTagInfoEXT<'static>) -> vk::Result);
accessors!(SetDebugUtilsObjectTagEXT {
    handle_value!(device: vk::Device);
    required!('_, tag_info: vk::DebugUtilsObjectTagInfoEXT<'a>, |it| it.p_tag_info, 1);
    replace!(with_tag_info: vk::DebugUtilsObjectTagInfoEXT<'a> = p_tag_info);
});

command!(SetDeviceMemoryPriorityEXT = SET_DEVICE_MEMORY_PRIORITY_EXT, 3, fn(device: vk::Device, memory: vk::DeviceMemory, priority: f32) -> ());
accessors!(SetDeviceMemoryPriorityEXT {
    handle_value!(device: vk::Device);
    handle_value!(memory: vk::DeviceMemory);
    value!(priority: f32);
});

command!(SetEvent = SET_EVENT, 2, fn(device: vk::Device, event: vk::Event) -> vk::Result);
accessors!(SetEvent {
    handle_value!(device: vk::Device);
    handle_value!(event: vk::Event);
});

command!(SetPrivateData = SET_PRIVATE_DATA, 5, fn(device: vk::Device, object_type: vk::ObjectType, object_handle: u64, private_data_slot: vk::PrivateDataSlot, data: u64) -> vk::Result);
accessors!(SetPrivateData {
    handle_value!(device: vk::Device);
    value!(object_type: vk::ObjectType);
    value!(object_handle: u64);
    handle_value!(private_data_slot: vk::PrivateDataSlot);
    value!(data: u64);
});

command!(SignalSemaphore = SIGNAL_SEMAPHORE, 2, fn(device: vk::Device, p_signal_info: *const vk::SemaphoreSignalInfo<'static>) -> vk::Result);
accessors!(SignalSemaphore {
    handle_value!(device: vk::Device);
    required!('_, signal_info: vk::SemaphoreSignalInfo<'a>, |it| it.p_signal_info, 1);
    replace!(with_signal_info: vk::SemaphoreSignalInfo<'a> = p_signal_info);
});

command!(SubmitDebugUtilsMessageEXT = SUBMIT_DEBUG_UTILS_MESSAGE_EXT, 4, fn(instance: vk::Instance, message_severity: vk::DebugUtilsMessageSeverityFlagsEXT, message_types: vk::DebugUtilsMessageTypeFlagsEXT, p_callback_data: *const vk::DebugUtilsMessengerCallbackDataEXT<'static>) -> ());
accessors!(SubmitDebugUtilsMessageEXT {
    handle_value!(instance: vk::Instance);
    value!(message_severity: vk::DebugUtilsMessageSeverityFlagsEXT);
    value!(message_types: vk::DebugUtilsMessageTypeFlagsEXT);
    required!('_, callback_data: vk::DebugUtilsMessengerCallbackDataEXT<'a>, |it| it.p_callback_data, 1);
    replace!(with_callback_data: vk::DebugUtilsMessengerCallbackDataEXT<'a> = p_callback_data);
});

command!(TransitionImageLayout = TRANSITION_IMAGE_LAYOUT, 3, fn(device: vk::Device, transition_count: u32, p_transitions: *const vk::HostImageLayoutTransitionInfoEXT<'static>) -> vk::Result);
accessors!(TransitionImageLayout {
    handle_value!(device: vk::Device);
    value!(transition_count: u32);
    structs!('_, transitions: vk::HostImageLayoutTransitionInfoEXT<'a>, |it| it.p_transitions, it.transition_count);
});

command!(TrimCommandPool = TRIM_COMMAND_POOL, 3, fn(device: vk::Device, command_pool: vk::CommandPool, flags: vk::CommandPoolTrimFlags) -> ());
accessors!(TrimCommandPool {
    handle_value!(device: vk::Device);
    handle_value!(command_pool: vk::CommandPool);
    value!(flags: vk::CommandPoolTrimFlags);
});

command!(UnmapMemory = UNMAP_MEMORY, 2, fn(device: vk::Device, memory: vk::DeviceMemory) -> ());
accessors!(UnmapMemory {
    handle_value!(device: vk::Device);
    handle_value!(memory: vk::DeviceMemory);
});

command!(UnmapMemory2 = UNMAP_MEMORY2, 2, fn(device: vk::Device, p_memory_unmap_info: *const vk::MemoryUnmapInfoKHR<'static>) -> vk::Result);
accessors!(UnmapMemory2 {
    handle_value!(device: vk::Device);
    required!('_, memory_unmap_info: vk::MemoryUnmapInfoKHR<'a>, |it| it.p_memory_unmap_info, 1);
    replace!(with_memory_unmap_info: vk::MemoryUnmapInfoKHR<'a> = p_memory_unmap_info);
});

command!(UpdateDescriptorSetWithTemplate = UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE, 4, fn(device: vk::Device, descriptor_set: vk::DescriptorSet, descriptor_update_template: vk::DescriptorUpdateTemplate, p_data: *const c_void) -> ());
accessors!(UpdateDescriptorSetWithTemplate {
    handle_value!(device: vk::Device);
    handle_value!(descriptor_set: vk::DescriptorSet);
    handle_value!(descriptor_update_template: vk::DescriptorUpdateTemplate);
});

command!(UpdateDescriptorSets = UPDATE_DESCRIPTOR_SETS, 5, fn(device: vk::Device, descriptor_write_count: u32, p_descriptor_writes: *const vk::WriteDescriptorSet<'static>, descriptor_copy_count: u32, p_descriptor_copies: *const vk::CopyDescriptorSet<'static>) -> ());
accessors!(UpdateDescriptorSets {
    handle_value!(device: vk::Device);
    value!(descriptor_write_count: u32);
    structs!('_, descriptor_writes: vk::WriteDescriptorSet<'a>, |it| it.p_descriptor_writes, it.descriptor_write_count);
    value!(descriptor_copy_count: u32);
    structs!('_, descriptor_copies: vk::CopyDescriptorSet<'a>, |it| it.p_descriptor_copies, it.descriptor_copy_count);
});

command!(UpdateIndirectExecutionSetPipelineEXT = UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT, 4, fn(device: vk::Device, indirect_execution_set: vk::IndirectExecutionSetEXT, execution_set_write_count: u32, p_execution_set_writes: *const vk::WriteIndirectExecutionSetPipelineEXT<'static>) -> ());
accessors!(UpdateIndirectExecutionSetPipelineEXT {
    handle_value!(device: vk::Device);
    handle_value!(indirect_execution_set: vk::IndirectExecutionSetEXT);
    value!(execution_set_write_count: u32);
    structs!('_, execution_set_writes: vk::WriteIndirectExecutionSetPipelineEXT<'a>, |it| it.p_execution_set_writes, it.execution_set_write_count);
});

command!(UpdateIndirectExecutionSetShaderEXT = UPDATE_INDIRECT_EXECUTION_SET_SHADER_EXT, 4, fn(device: vk::Device, indirect_execution_set: vk::IndirectExecutionSetEXT, execution_set_write_count: u32, p_execution_set_writes: *const vk::WriteIndirectExecutionSetShaderEXT<'static>) -> ());
accessors!(UpdateIndirectExecutionSetShaderEXT {
    handle_value!(device: vk::Device);
    handle_value!(indirect_execution_set: vk::IndirectExecutionSetEXT);
    value!(execution_set_write_count: u32);
    structs!('_, execution_set_writes: vk::WriteIndirectExecutionSetShaderEXT<'a>, |it| it.p_execution_set_writes, it.execution_set_write_count);
});

command!(WaitForFences = WAIT_FOR_FENCES, 5, fn(device: vk::Device, fence_count: u32, p_fences: *const vk::Fence, wait_all: u32, timeout: u64) -> vk::Result);
accessors!(WaitForFences {
    handle_value!(device: vk::Device);
    value!(fence_count: u32);
    array!('_, fences: vk::Fence, |it| it.p_fences, it.fence_count);
    value!(wait_all: u32);
    value!(timeout: u64);
});

command!(WaitForPresentKHR = WAIT_FOR_PRESENT_KHR, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, present_id: u64, timeout: u64) -> vk::Result);
accessors!(WaitForPresentKHR {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    value!(present_id: u64);
    value!(timeout: u64);
});

command!(WaitSemaphores = WAIT_SEMAPHORES, 3, fn(device: vk::Device, p_wait_info: *const vk::SemaphoreWaitInfo<'static>, timeout: u64) -> vk::Result);
accessors!(WaitSemaphores {
    handle_value!(device: vk::Device);
    required!('_, wait_info: vk::SemaphoreWaitInfo<'a>, |it| it.p_wait_info, 1);
    replace!(with_wait_info: vk::SemaphoreWaitInfo<'a> = p_wait_info);
    value!(timeout: u64);
});

command!(WriteAccelerationStructuresPropertiesKHR = WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, 7, fn(device: vk::Device, acceleration_structure_count: u32, p_acceleration_structures: *const vk::AccelerationStructureKHR, query_type: vk::QueryType, data_size: usize, p_data: *mut c_void, stride: usize) -> vk::Result);
accessors!(WriteAccelerationStructuresPropertiesKHR {
    handle_value!(device: vk::Device);
    value!(acceleration_structure_count: u32);
    array!('_, acceleration_structures: vk::AccelerationStructureKHR, |it| it.p_acceleration_structures, it.acceleration_structure_count);
    value!(query_type: vk::QueryType);
    value!(data_size: usize);
    value!(stride: usize);
});

command!(AntiLagUpdateAMD = ANTI_LAG_UPDATE_AMD, 2, fn(device: vk::Device, p_data: *const vk::AntiLagDataAMD<'static>) -> ());
accessors!(AntiLagUpdateAMD {
    handle_value!(device: vk::Device);
    required!('_, data: vk::AntiLagDataAMD<'a>, |it| it.p_data, 1);
    replace!(with_data: vk::AntiLagDataAMD<'a> = p_data);
});

command!(CmdBeginConditionalRendering2EXT = CMD_BEGIN_CONDITIONAL_RENDERING2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_conditional_rendering_begin: *const vk::ConditionalRenderingBeginInfo2EXT<'static>) -> ());
accessors!(CmdBeginConditionalRendering2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, conditional_rendering_begin: vk::ConditionalRenderingBeginInfo2EXT<'a>, |it| it.p_conditional_rendering_begin, 1);
    replace!(with_conditional_rendering_begin: vk::ConditionalRenderingBeginInfo2EXT<'a> = p_conditional_rendering_begin);
});

command!(CmdBeginCustomResolveEXT = CMD_BEGIN_CUSTOM_RESOLVE_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_begin_custom_resolve_info: *const vk::BeginCustomResolveInfoEXT<'static>) -> ());
accessors!(CmdBeginCustomResolveEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, begin_custom_resolve_info: vk::BeginCustomResolveInfoEXT<'a>, |it| it.p_begin_custom_resolve_info, 1);
});

command!(CmdBeginPerTileExecutionQCOM = CMD_BEGIN_PER_TILE_EXECUTION_QCOM, 2, fn(command_buffer: vk::CommandBuffer, p_per_tile_begin_info: *const vk::PerTileBeginInfoQCOM<'static>) -> ());
accessors!(CmdBeginPerTileExecutionQCOM {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, per_tile_begin_info: vk::PerTileBeginInfoQCOM<'a>, |it| it.p_per_tile_begin_info, 1);
    replace!(with_per_tile_begin_info: vk::PerTileBeginInfoQCOM<'a> = p_per_tile_begin_info);
});

command!(CmdBeginTransformFeedback2EXT = CMD_BEGIN_TRANSFORM_FEEDBACK2_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_counter_range: u32, counter_range_count: u32, p_counter_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT<'static>) -> ());
accessors!(CmdBeginTransformFeedback2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_counter_range: u32);
    value!(counter_range_count: u32);
    structs!('_, counter_infos: vk::BindTransformFeedbackBuffer2InfoEXT<'a>, |it| it.p_counter_infos, it.counter_range_count);
});

command!(CmdBindIndexBuffer3KHR = CMD_BIND_INDEX_BUFFER3_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::BindIndexBuffer3InfoKHR<'static>) -> ());
accessors!(CmdBindIndexBuffer3KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::BindIndexBuffer3InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::BindIndexBuffer3InfoKHR<'a> = p_info);
});

command!(CmdBindInvocationMaskHUAWEI = CMD_BIND_INVOCATION_MASK_HUAWEI, 3, fn(command_buffer: vk::CommandBuffer, image_view: vk::ImageView, image_layout: vk::ImageLayout) -> ());
accessors!(CmdBindInvocationMaskHUAWEI {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(image_view: vk::ImageView);
    without!(without_image_view = image_view);
    value!(image_layout: vk::ImageLayout);
});

command!(CmdBindResourceHeapEXT = CMD_BIND_RESOURCE_HEAP_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_bind_info: *const vk::BindHeapInfoEXT<'static>) -> ());
accessors!(CmdBindResourceHeapEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, bind_info: vk::BindHeapInfoEXT<'a>, |it| it.p_bind_info, 1);
    replace!(with_bind_info: vk::BindHeapInfoEXT<'a> = p_bind_info);
});

command!(CmdBindSamplerHeapEXT = CMD_BIND_SAMPLER_HEAP_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_bind_info: *const vk::BindHeapInfoEXT<'static>) -> ());
accessors!(CmdBindSamplerHeapEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, bind_info: vk::BindHeapInfoEXT<'a>, |it| it.p_bind_info, 1);
    replace!(with_bind_info: vk::BindHeapInfoEXT<'a> = p_bind_info);
});

command!(CmdBindShadingRateImageNV = CMD_BIND_SHADING_RATE_IMAGE_NV, 3, fn(command_buffer: vk::CommandBuffer, image_view: vk::ImageView, image_layout: vk::ImageLayout) -> ());
accessors!(CmdBindShadingRateImageNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(image_view: vk::ImageView);
    without!(without_image_view = image_view);
    value!(image_layout: vk::ImageLayout);
});

command!(CmdBindTileMemoryQCOM = CMD_BIND_TILE_MEMORY_QCOM, 2, fn(command_buffer: vk::CommandBuffer, p_tile_memory_bind_info: *const vk::TileMemoryBindInfoQCOM<'static>) -> ());
accessors!(CmdBindTileMemoryQCOM {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, tile_memory_bind_info: vk::TileMemoryBindInfoQCOM<'a>, |it| it.p_tile_memory_bind_info, 1);
});

command!(CmdBindTransformFeedbackBuffers2EXT = CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS2_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_binding: u32, binding_count: u32, p_binding_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT<'static>) -> ());
accessors!(CmdBindTransformFeedbackBuffers2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_binding: u32);
    value!(binding_count: u32);
    structs!('_, binding_infos: vk::BindTransformFeedbackBuffer2InfoEXT<'a>, |it| it.p_binding_infos, it.binding_count);
});

command!(CmdBindVertexBuffers3KHR = CMD_BIND_VERTEX_BUFFERS3_KHR, 4, fn(command_buffer: vk::CommandBuffer, first_binding: u32, binding_count: u32, p_binding_infos: *const vk::BindVertexBuffer3InfoKHR<'static>) -> ());
accessors!(CmdBindVertexBuffers3KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_binding: u32);
    value!(binding_count: u32);
    structs!('_, binding_infos: vk::BindVertexBuffer3InfoKHR<'a>, |it| it.p_binding_infos, it.binding_count);
});

command!(CmdCopyImageToMemoryKHR = CMD_COPY_IMAGE_TO_MEMORY_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_copy_memory_info: *const vk::CopyDeviceMemoryImageInfoKHR<'static>) -> ());
accessors!(CmdCopyImageToMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, copy_memory_info: vk::CopyDeviceMemoryImageInfoKHR<'a>, |it| it.p_copy_memory_info, 1);
});

command!(CmdCopyMemoryIndirectKHR = CMD_COPY_MEMORY_INDIRECT_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_copy_memory_indirect_info: *const vk::CopyMemoryIndirectInfoKHR<'static>) -> ());
accessors!(CmdCopyMemoryIndirectKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_memory_indirect_info: vk::CopyMemoryIndirectInfoKHR<'a>, |it| it.p_copy_memory_indirect_info, 1);
    replace!(with_copy_memory_indirect_info: vk::CopyMemoryIndirectInfoKHR<'a> = p_copy_memory_indirect_info);
});

command!(CmdCopyMemoryIndirectNV = CMD_COPY_MEMORY_INDIRECT_NV, 4, fn(command_buffer: vk::CommandBuffer, copy_buffer_address: u64, copy_count: u32, stride: u32) -> ());
accessors!(CmdCopyMemoryIndirectNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(copy_buffer_address: u64);
    value!(copy_count: u32);
    value!(stride: u32);
});

command!(CmdCopyMemoryKHR = CMD_COPY_MEMORY_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_copy_memory_info: *const vk::CopyDeviceMemoryInfoKHR<'static>) -> ());
accessors!(CmdCopyMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, copy_memory_info: vk::CopyDeviceMemoryInfoKHR<'a>, |it| it.p_copy_memory_info, 1);
});

command!(CmdCopyMemoryToImageIndirectKHR = CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_copy_memory_to_image_indirect_info: *const vk::CopyMemoryToImageIndirectInfoKHR<'static>) -> ());
accessors!(CmdCopyMemoryToImageIndirectKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, copy_memory_to_image_indirect_info: vk::CopyMemoryToImageIndirectInfoKHR<'a>, |it| it.p_copy_memory_to_image_indirect_info, 1);
    replace!(with_copy_memory_to_image_indirect_info: vk::CopyMemoryToImageIndirectInfoKHR<'a> = p_copy_memory_to_image_indirect_info);
});

command!(CmdCopyMemoryToImageIndirectNV = CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_NV, 7, fn(command_buffer: vk::CommandBuffer, copy_buffer_address: u64, copy_count: u32, stride: u32, dst_image: vk::Image, dst_image_layout: vk::ImageLayout, p_image_subresources: *const vk::ImageSubresourceLayers) -> ());
accessors!(CmdCopyMemoryToImageIndirectNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(copy_buffer_address: u64);
    value!(copy_count: u32);
    value!(stride: u32);
    handle_value!(dst_image: vk::Image);
    value!(dst_image_layout: vk::ImageLayout);
    structs!('_, image_subresources: vk::ImageSubresourceLayers, |it| it.p_image_subresources, it.copy_count);
});

command!(CmdCopyMemoryToImageKHR = CMD_COPY_MEMORY_TO_IMAGE_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_copy_memory_info: *const vk::CopyDeviceMemoryImageInfoKHR<'static>) -> ());
accessors!(CmdCopyMemoryToImageKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, copy_memory_info: vk::CopyDeviceMemoryImageInfoKHR<'a>, |it| it.p_copy_memory_info, 1);
});

command!(CmdCopyQueryPoolResultsToMemoryKHR = CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR, 7, fn(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, first_query: u32, query_count: u32, p_dst_range: *const vk::StridedDeviceAddressRangeKHR, dst_flags: vk::AddressCommandFlagsKHR, query_result_flags: vk::QueryResultFlags) -> ());
accessors!(CmdCopyQueryPoolResultsToMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(query_pool: vk::QueryPool);
    value!(first_query: u32);
    value!(query_count: u32);
    required!('_, dst_range: vk::StridedDeviceAddressRangeKHR, |it| it.p_dst_range, 1);
    replace!(with_dst_range: vk::StridedDeviceAddressRangeKHR = p_dst_range);
    value!(dst_flags: vk::AddressCommandFlagsKHR);
    value!(query_result_flags: vk::QueryResultFlags);
});

command!(CmdDecompressMemoryEXT = CMD_DECOMPRESS_MEMORY_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_decompress_memory_info_ext: *const vk::DecompressMemoryInfoEXT<'static>) -> ());
accessors!(CmdDecompressMemoryEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, decompress_memory_info_ext: vk::DecompressMemoryInfoEXT<'a>, |it| it.p_decompress_memory_info_ext, 1);
    replace!(with_decompress_memory_info_ext: vk::DecompressMemoryInfoEXT<'a> = p_decompress_memory_info_ext);
});

command!(CmdDecompressMemoryIndirectCountEXT = CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_EXT, 6, fn(command_buffer: vk::CommandBuffer, decompression_method: vk::MemoryDecompressionMethodFlagsNV, indirect_commands_address: u64, indirect_commands_count_address: u64, max_decompression_count: u32, stride: u32) -> ());
accessors!(CmdDecompressMemoryIndirectCountEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(decompression_method: vk::MemoryDecompressionMethodFlagsNV);
    value!(indirect_commands_address: u64);
    value!(indirect_commands_count_address: u64);
    value!(max_decompression_count: u32);
    value!(stride: u32);
});

command!(CmdDecompressMemoryIndirectCountNV = CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_NV, 4, fn(command_buffer: vk::CommandBuffer, indirect_commands_address: u64, indirect_commands_count_address: u64, stride: u32) -> ());
accessors!(CmdDecompressMemoryIndirectCountNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(indirect_commands_address: u64);
    value!(indirect_commands_count_address: u64);
    value!(stride: u32);
});

command!(CmdDecompressMemoryNV = CMD_DECOMPRESS_MEMORY_NV, 3, fn(command_buffer: vk::CommandBuffer, decompress_region_count: u32, p_decompress_memory_regions: *const vk::DecompressMemoryRegionNV) -> ());
accessors!(CmdDecompressMemoryNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(decompress_region_count: u32);
    structs!('_, decompress_memory_regions: vk::DecompressMemoryRegionNV, |it| it.p_decompress_memory_regions, it.decompress_region_count);
});

command!(CmdDispatchIndirect2KHR = CMD_DISPATCH_INDIRECT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DispatchIndirect2InfoKHR<'static>) -> ());
accessors!(CmdDispatchIndirect2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DispatchIndirect2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DispatchIndirect2InfoKHR<'a> = p_info);
});

command!(CmdDispatchTileQCOM = CMD_DISPATCH_TILE_QCOM, 2, fn(command_buffer: vk::CommandBuffer, p_dispatch_tile_info: *const vk::DispatchTileInfoQCOM<'static>) -> ());
accessors!(CmdDispatchTileQCOM {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, dispatch_tile_info: vk::DispatchTileInfoQCOM<'a>, |it| it.p_dispatch_tile_info, 1);
    replace!(with_dispatch_tile_info: vk::DispatchTileInfoQCOM<'a> = p_dispatch_tile_info);
});

command!(CmdDrawClusterHUAWEI = CMD_DRAW_CLUSTER_HUAWEI, 4, fn(command_buffer: vk::CommandBuffer, group_count_x: u32, group_count_y: u32, group_count_z: u32) -> ());
accessors!(CmdDrawClusterHUAWEI {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(group_count_x: u32);
    value!(group_count_y: u32);
    value!(group_count_z: u32);
});

command!(CmdDrawClusterIndirectHUAWEI = CMD_DRAW_CLUSTER_INDIRECT_HUAWEI, 3, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64) -> ());
accessors!(CmdDrawClusterIndirectHUAWEI {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
});

command!(CmdDrawIndexedIndirect2KHR = CMD_DRAW_INDEXED_INDIRECT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirect2InfoKHR<'static>) -> ());
accessors!(CmdDrawIndexedIndirect2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirect2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirect2InfoKHR<'a> = p_info);
});

command!(CmdDrawIndexedIndirectCount2KHR = CMD_DRAW_INDEXED_INDIRECT_COUNT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirectCount2InfoKHR<'static>) -> ());
accessors!(CmdDrawIndexedIndirectCount2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirectCount2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirectCount2InfoKHR<'a> = p_info);
});

command!(CmdDrawIndirect2KHR = CMD_DRAW_INDIRECT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirect2InfoKHR<'static>) -> ());
accessors!(CmdDrawIndirect2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirect2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirect2InfoKHR<'a> = p_info);
});

command!(CmdDrawIndirectByteCount2EXT = CMD_DRAW_INDIRECT_BYTE_COUNT2_EXT, 6, fn(command_buffer: vk::CommandBuffer, instance_count: u32, first_instance: u32, p_counter_info: *const vk::BindTransformFeedbackBuffer2InfoEXT<'static>, counter_offset: u32, vertex_stride: u32) -> ());
accessors!(CmdDrawIndirectByteCount2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(instance_count: u32);
    value!(first_instance: u32);
    required!('_, counter_info: vk::BindTransformFeedbackBuffer2InfoEXT<'a>, |it| it.p_counter_info, 1);
    replace!(with_counter_info: vk::BindTransformFeedbackBuffer2InfoEXT<'a> = p_counter_info);
    value!(counter_offset: u32);
    value!(vertex_stride: u32);
});

command!(CmdDrawIndirectCount2KHR = CMD_DRAW_INDIRECT_COUNT2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirectCount2InfoKHR<'static>) -> ());
accessors!(CmdDrawIndirectCount2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirectCount2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirectCount2InfoKHR<'a> = p_info);
});

command!(CmdDrawMeshTasksIndirect2EXT = CMD_DRAW_MESH_TASKS_INDIRECT2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirect2InfoKHR<'static>) -> ());
accessors!(CmdDrawMeshTasksIndirect2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirect2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirect2InfoKHR<'a> = p_info);
});

command!(CmdDrawMeshTasksIndirectCount2EXT = CMD_DRAW_MESH_TASKS_INDIRECT_COUNT2_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::DrawIndirectCount2InfoKHR<'static>) -> ());
accessors!(CmdDrawMeshTasksIndirectCount2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::DrawIndirectCount2InfoKHR<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::DrawIndirectCount2InfoKHR<'a> = p_info);
});

command!(CmdDrawMeshTasksIndirectCountNV = CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_NV, 7, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, count_buffer: vk::Buffer, count_buffer_offset: u64, max_draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawMeshTasksIndirectCountNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    handle_value!(count_buffer: vk::Buffer);
    value!(count_buffer_offset: u64);
    value!(max_draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawMeshTasksIndirectNV = CMD_DRAW_MESH_TASKS_INDIRECT_NV, 5, fn(command_buffer: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, draw_count: u32, stride: u32) -> ());
accessors!(CmdDrawMeshTasksIndirectNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    handle_value!(buffer: vk::Buffer);
    value!(offset: u64);
    value!(draw_count: u32);
    value!(stride: u32);
});

command!(CmdDrawMeshTasksNV = CMD_DRAW_MESH_TASKS_NV, 3, fn(command_buffer: vk::CommandBuffer, task_count: u32, first_task: u32) -> ());
accessors!(CmdDrawMeshTasksNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(task_count: u32);
    value!(first_task: u32);
});

command!(CmdEndPerTileExecutionQCOM = CMD_END_PER_TILE_EXECUTION_QCOM, 2, fn(command_buffer: vk::CommandBuffer, p_per_tile_end_info: *const vk::PerTileEndInfoQCOM<'static>) -> ());
accessors!(CmdEndPerTileExecutionQCOM {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, per_tile_end_info: vk::PerTileEndInfoQCOM<'a>, |it| it.p_per_tile_end_info, 1);
    replace!(with_per_tile_end_info: vk::PerTileEndInfoQCOM<'a> = p_per_tile_end_info);
});

command!(CmdEndRendering2KHR = CMD_END_RENDERING2_KHR, 2, fn(command_buffer: vk::CommandBuffer, p_rendering_end_info: *const vk::RenderingEndInfoKHR<'static>) -> ());
accessors!(CmdEndRendering2KHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    optional!('_, rendering_end_info: vk::RenderingEndInfoKHR<'a>, |it| it.p_rendering_end_info, 1);
});

command!(CmdEndTransformFeedback2EXT = CMD_END_TRANSFORM_FEEDBACK2_EXT, 4, fn(command_buffer: vk::CommandBuffer, first_counter_range: u32, counter_range_count: u32, p_counter_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT<'static>) -> ());
accessors!(CmdEndTransformFeedback2EXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_counter_range: u32);
    value!(counter_range_count: u32);
    structs!('_, counter_infos: vk::BindTransformFeedbackBuffer2InfoEXT<'a>, |it| it.p_counter_infos, it.counter_range_count);
});

command!(CmdFillMemoryKHR = CMD_FILL_MEMORY_KHR, 4, fn(command_buffer: vk::CommandBuffer, p_dst_range: *const vk::DeviceAddressRangeKHR, dst_flags: vk::AddressCommandFlagsKHR, data: u32) -> ());
accessors!(CmdFillMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, dst_range: vk::DeviceAddressRangeKHR, |it| it.p_dst_range, 1);
    replace!(with_dst_range: vk::DeviceAddressRangeKHR = p_dst_range);
    value!(dst_flags: vk::AddressCommandFlagsKHR);
    value!(data: u32);
});

command!(CmdPushDataEXT = CMD_PUSH_DATA_EXT, 2, fn(command_buffer: vk::CommandBuffer, p_push_data_info: *const vk::PushDataInfoEXT<'static>) -> ());
accessors!(CmdPushDataEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, push_data_info: vk::PushDataInfoEXT<'a>, |it| it.p_push_data_info, 1);
    replace!(with_push_data_info: vk::PushDataInfoEXT<'a> = p_push_data_info);
});

command!(CmdSetCoarseSampleOrderNV = CMD_SET_COARSE_SAMPLE_ORDER_NV, 4, fn(command_buffer: vk::CommandBuffer, sample_order_type: vk::CoarseSampleOrderTypeNV, custom_sample_order_count: u32, p_custom_sample_orders: *const vk::CoarseSampleOrderCustomNV<'static>) -> ());
accessors!(CmdSetCoarseSampleOrderNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(sample_order_type: vk::CoarseSampleOrderTypeNV);
    value!(custom_sample_order_count: u32);
    structs!('_, custom_sample_orders: vk::CoarseSampleOrderCustomNV<'a>, |it| it.p_custom_sample_orders, it.custom_sample_order_count);
});

command!(CmdSetComputeOccupancyPriorityNV = CMD_SET_COMPUTE_OCCUPANCY_PRIORITY_NV, 2, fn(command_buffer: vk::CommandBuffer, p_parameters: *const vk::ComputeOccupancyPriorityParametersNV<'static>) -> ());
accessors!(CmdSetComputeOccupancyPriorityNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, parameters: vk::ComputeOccupancyPriorityParametersNV<'a>, |it| it.p_parameters, 1);
    replace!(with_parameters: vk::ComputeOccupancyPriorityParametersNV<'a> = p_parameters);
});

command!(CmdSetDispatchParametersARM = CMD_SET_DISPATCH_PARAMETERS_ARM, 2, fn(command_buffer: vk::CommandBuffer, p_dispatch_parameters: *const vk::DispatchParametersARM<'static>) -> ());
accessors!(CmdSetDispatchParametersARM {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, dispatch_parameters: vk::DispatchParametersARM<'a>, |it| it.p_dispatch_parameters, 1);
    replace!(with_dispatch_parameters: vk::DispatchParametersARM<'a> = p_dispatch_parameters);
});

command!(CmdSetExclusiveScissorEnableNV = CMD_SET_EXCLUSIVE_SCISSOR_ENABLE_NV, 4, fn(command_buffer: vk::CommandBuffer, first_exclusive_scissor: u32, exclusive_scissor_count: u32, p_exclusive_scissor_enables: *const u32) -> ());
accessors!(CmdSetExclusiveScissorEnableNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_exclusive_scissor: u32);
    value!(exclusive_scissor_count: u32);
    array!('_, exclusive_scissor_enables: u32, |it| it.p_exclusive_scissor_enables, it.exclusive_scissor_count);
});

command!(CmdSetExclusiveScissorNV = CMD_SET_EXCLUSIVE_SCISSOR_NV, 4, fn(command_buffer: vk::CommandBuffer, first_exclusive_scissor: u32, exclusive_scissor_count: u32, p_exclusive_scissors: *const vk::Rect2D) -> ());
accessors!(CmdSetExclusiveScissorNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_exclusive_scissor: u32);
    value!(exclusive_scissor_count: u32);
    structs!('_, exclusive_scissors: vk::Rect2D, |it| it.p_exclusive_scissors, it.exclusive_scissor_count);
});

command!(CmdSetFragmentShadingRateEnumNV = CMD_SET_FRAGMENT_SHADING_RATE_ENUM_NV, 3, fn(command_buffer: vk::CommandBuffer, shading_rate: vk::FragmentShadingRateNV, combiner_ops: *const vk::FragmentShadingRateCombinerOpKHR) -> ());
accessors!(CmdSetFragmentShadingRateEnumNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(shading_rate: vk::FragmentShadingRateNV);
});

command!(CmdSetPrimitiveRestartIndexEXT = CMD_SET_PRIMITIVE_RESTART_INDEX_EXT, 2, fn(command_buffer: vk::CommandBuffer, primitive_restart_index: u32) -> ());
accessors!(CmdSetPrimitiveRestartIndexEXT {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(primitive_restart_index: u32);
});

command!(CmdSetViewportShadingRatePaletteNV = CMD_SET_VIEWPORT_SHADING_RATE_PALETTE_NV, 4, fn(command_buffer: vk::CommandBuffer, first_viewport: u32, viewport_count: u32, p_shading_rate_palettes: *const vk::ShadingRatePaletteNV<'static>) -> ());
accessors!(CmdSetViewportShadingRatePaletteNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_viewport: u32);
    value!(viewport_count: u32);
    structs!('_, shading_rate_palettes: vk::ShadingRatePaletteNV<'a>, |it| it.p_shading_rate_palettes, it.viewport_count);
});

command!(CmdSetViewportWScalingNV = CMD_SET_VIEWPORT_WSCALING_NV, 4, fn(command_buffer: vk::CommandBuffer, first_viewport: u32, viewport_count: u32, p_viewport_wscalings: *const vk::ViewportWScalingNV) -> ());
accessors!(CmdSetViewportWScalingNV {
    handle_value!(command_buffer: vk::CommandBuffer);
    value!(first_viewport: u32);
    value!(viewport_count: u32);
    structs!('_, viewport_wscalings: vk::ViewportWScalingNV, |it| it.p_viewport_wscalings, it.viewport_count);
});

command!(CmdUpdateMemoryKHR = CMD_UPDATE_MEMORY_KHR, 5, fn(command_buffer: vk::CommandBuffer, p_dst_range: *const vk::DeviceAddressRangeKHR, dst_flags: vk::AddressCommandFlagsKHR, data_size: u64, p_data: *const c_void) -> ());
accessors!(CmdUpdateMemoryKHR {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, dst_range: vk::DeviceAddressRangeKHR, |it| it.p_dst_range, 1);
    replace!(with_dst_range: vk::DeviceAddressRangeKHR = p_dst_range);
    value!(dst_flags: vk::AddressCommandFlagsKHR);
    value!(data_size: u64);
    array!('_, data: u8, |it| it.p_data, it.data_size);
});

command!(CmdWriteMarkerToMemoryAMD = CMD_WRITE_MARKER_TO_MEMORY_AMD, 2, fn(command_buffer: vk::CommandBuffer, p_info: *const vk::MemoryMarkerInfoAMD<'static>) -> ());
accessors!(CmdWriteMarkerToMemoryAMD {
    handle_value!(command_buffer: vk::CommandBuffer);
    required!('_, info: vk::MemoryMarkerInfoAMD<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::MemoryMarkerInfoAMD<'a> = p_info);
});

command!(CreateAccelerationStructure2KHR = CREATE_ACCELERATION_STRUCTURE2_KHR, 4, fn(device: vk::Device, p_create_info: *const vk::AccelerationStructureCreateInfo2KHR<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_acceleration_structure: *mut vk::AccelerationStructureKHR) -> vk::Result);
accessors!(CreateAccelerationStructure2KHR {
    handle_value!(device: vk::Device);
    required!('_, create_info: vk::AccelerationStructureCreateInfo2KHR<'a>, |it| it.p_create_info, 1);
    replace!(with_create_info: vk::AccelerationStructureCreateInfo2KHR<'a> = p_create_info);
    handle_output!(acceleration_structure: vk::AccelerationStructureKHR = p_acceleration_structure);
});

command!(DisplayPowerControlEXT = DISPLAY_POWER_CONTROL_EXT, 3, fn(device: vk::Device, display: vk::DisplayKHR, p_display_power_info: *const vk::DisplayPowerInfoEXT<'static>) -> vk::Result);
accessors!(DisplayPowerControlEXT {
    handle_value!(device: vk::Device);
    handle_value!(display: vk::DisplayKHR);
    required!('_, display_power_info: vk::DisplayPowerInfoEXT<'a>, |it| it.p_display_power_info, 1);
    replace!(with_display_power_info: vk::DisplayPowerInfoEXT<'a> = p_display_power_info);
});

command!(GetAccelerationStructureHandleNV = GET_ACCELERATION_STRUCTURE_HANDLE_NV, 4, fn(device: vk::Device, acceleration_structure: vk::AccelerationStructureNV, data_size: usize, p_data: *mut c_void) -> vk::Result);
accessors!(GetAccelerationStructureHandleNV {
    handle_value!(device: vk::Device);
    handle_value!(acceleration_structure: vk::AccelerationStructureNV);
    value!(data_size: usize);
});

command!(GetDeviceFaultDebugInfoKHR = GET_DEVICE_FAULT_DEBUG_INFO_KHR, 2, fn(device: vk::Device, p_debug_info: *mut vk::DeviceFaultDebugInfoKHR<'static>) -> vk::Result);
accessors!(GetDeviceFaultDebugInfoKHR {
    handle_value!(device: vk::Device);
});

command!(GetDeviceFaultInfoEXT = GET_DEVICE_FAULT_INFO_EXT, 3, fn(device: vk::Device, p_fault_counts: *mut vk::DeviceFaultCountsEXT<'static>, p_fault_info: *mut vk::DeviceFaultInfoEXT<'static>) -> vk::Result);
accessors!(GetDeviceFaultInfoEXT {
    handle_value!(device: vk::Device);
});

command!(GetDeviceFaultReportsKHR = GET_DEVICE_FAULT_REPORTS_KHR, 4, fn(device: vk::Device, timeout: u64, p_fault_counts: *mut u32, p_fault_info: *mut vk::DeviceFaultInfoKHR<'static>) -> vk::Result);
accessors!(GetDeviceFaultReportsKHR {
    handle_value!(device: vk::Device);
    value!(timeout: u64);
    output!(fault_counts: u32 = p_fault_counts);
});

command!(GetDynamicRenderingTilePropertiesQCOM = GET_DYNAMIC_RENDERING_TILE_PROPERTIES_QCOM, 3, fn(device: vk::Device, p_rendering_info: *const vk::RenderingInfo<'static>, p_properties: *mut vk::TilePropertiesQCOM<'static>) -> vk::Result);
accessors!(GetDynamicRenderingTilePropertiesQCOM {
    handle_value!(device: vk::Device);
    required!('_, rendering_info: vk::RenderingInfo<'a>, |it| it.p_rendering_info, 1);
    replace!(with_rendering_info: vk::RenderingInfo<'a> = p_rendering_info);
});

command!(GetFenceFdKHR = GET_FENCE_FD_KHR, 3, fn(device: vk::Device, p_get_fd_info: *const vk::FenceGetFdInfoKHR<'static>, p_fd: *mut i32) -> vk::Result);
accessors!(GetFenceFdKHR {
    handle_value!(device: vk::Device);
    required!('_, get_fd_info: vk::FenceGetFdInfoKHR<'a>, |it| it.p_get_fd_info, 1);
    replace!(with_get_fd_info: vk::FenceGetFdInfoKHR<'a> = p_get_fd_info);
    output!(fd: i32 = p_fd);
});

command!(GetFramebufferTilePropertiesQCOM = GET_FRAMEBUFFER_TILE_PROPERTIES_QCOM, 4, fn(device: vk::Device, framebuffer: vk::Framebuffer, p_properties_count: *mut u32, p_properties: *mut vk::TilePropertiesQCOM<'static>) -> vk::Result);
accessors!(GetFramebufferTilePropertiesQCOM {
    handle_value!(device: vk::Device);
    handle_value!(framebuffer: vk::Framebuffer);
    output!(properties_count: u32 = p_properties_count);
});

command!(GetImageOpaqueCaptureDataEXT = GET_IMAGE_OPAQUE_CAPTURE_DATA_EXT, 4, fn(device: vk::Device, image_count: u32, p_images: *const vk::Image, p_datas: *mut vk::HostAddressRangeEXT<'static>) -> vk::Result);
accessors!(GetImageOpaqueCaptureDataEXT {
    handle_value!(device: vk::Device);
    value!(image_count: u32);
    array!('_, images: vk::Image, |it| it.p_images, it.image_count);
});

command!(GetImageViewAddressNVX = GET_IMAGE_VIEW_ADDRESS_NVX, 3, fn(device: vk::Device, image_view: vk::ImageView, p_properties: *mut vk::ImageViewAddressPropertiesNVX<'static>) -> vk::Result);
accessors!(GetImageViewAddressNVX {
    handle_value!(device: vk::Device);
    handle_value!(image_view: vk::ImageView);
});

command!(GetMemoryRemoteAddressNV = GET_MEMORY_REMOTE_ADDRESS_NV, 3, fn(device: vk::Device, p_memory_get_remote_address_info: *const vk::MemoryGetRemoteAddressInfoNV<'static>, p_address: *mut u64) -> vk::Result);
accessors!(GetMemoryRemoteAddressNV {
    handle_value!(device: vk::Device);
    required!('_, memory_get_remote_address_info: vk::MemoryGetRemoteAddressInfoNV<'a>, |it| it.p_memory_get_remote_address_info, 1);
    replace!(with_memory_get_remote_address_info: vk::MemoryGetRemoteAddressInfoNV<'a> = p_memory_get_remote_address_info);
    output!(address: u64 = p_address);
});

command!(GetPastPresentationTimingEXT = GET_PAST_PRESENTATION_TIMING_EXT, 3, fn(device: vk::Device, p_past_presentation_timing_info: *const vk::PastPresentationTimingInfoEXT<'static>, p_past_presentation_timing_properties: *mut vk::PastPresentationTimingPropertiesEXT<'static>) -> vk::Result);
accessors!(GetPastPresentationTimingEXT {
    handle_value!(device: vk::Device);
    required!('_, past_presentation_timing_info: vk::PastPresentationTimingInfoEXT<'a>, |it| it.p_past_presentation_timing_info, 1);
    replace!(with_past_presentation_timing_info: vk::PastPresentationTimingInfoEXT<'a> = p_past_presentation_timing_info);
});

command!(GetPastPresentationTimingGOOGLE = GET_PAST_PRESENTATION_TIMING_GOOGLE, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_presentation_timing_count: *mut u32, p_presentation_timings: *mut vk::PastPresentationTimingGOOGLE) -> vk::Result);
accessors!(GetPastPresentationTimingGOOGLE {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    output!(presentation_timing_count: u32 = p_presentation_timing_count);
});

command!(GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV = GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV, 3, fn(physical_device: vk::PhysicalDevice, p_property_count: *mut u32, p_properties: *mut vk::CooperativeMatrixFlexibleDimensionsPropertiesNV<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceCooperativeMatrixProperties2EXT = GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES2_EXT, 4, fn(physical_device: vk::PhysicalDevice, p_cooperative_matrix_info: *const vk::PhysicalDeviceCooperativeMatrixInfo2EXT<'static>, p_property_count: *mut u32, p_properties: *mut vk::CooperativeMatrixProperties2EXT<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceCooperativeMatrixProperties2EXT {
    handle_value!(physical_device: vk::PhysicalDevice);
    required!('_, cooperative_matrix_info: vk::PhysicalDeviceCooperativeMatrixInfo2EXT<'a>, |it| it.p_cooperative_matrix_info, 1);
    replace!(with_cooperative_matrix_info: vk::PhysicalDeviceCooperativeMatrixInfo2EXT<'a> = p_cooperative_matrix_info);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceCooperativeMatrixPropertiesKHR = GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR, 3, fn(physical_device: vk::PhysicalDevice, p_property_count: *mut u32, p_properties: *mut vk::CooperativeMatrixPropertiesKHR<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceCooperativeMatrixPropertiesKHR {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceCooperativeMatrixPropertiesNV = GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV, 3, fn(physical_device: vk::PhysicalDevice, p_property_count: *mut u32, p_properties: *mut vk::CooperativeMatrixPropertiesNV<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceCooperativeMatrixPropertiesNV {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(property_count: u32 = p_property_count);
});

command!(GetPhysicalDeviceDescriptorSizeEXT = GET_PHYSICAL_DEVICE_DESCRIPTOR_SIZE_EXT, 2, fn(physical_device: vk::PhysicalDevice, descriptor_type: vk::DescriptorType) -> u64);
accessors!(GetPhysicalDeviceDescriptorSizeEXT {
    handle_value!(physical_device: vk::PhysicalDevice);
    value!(descriptor_type: vk::DescriptorType);
});

command!(GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV = GET_PHYSICAL_DEVICE_SUPPORTED_FRAMEBUFFER_MIXED_SAMPLES_COMBINATIONS_NV, 3, fn(physical_device: vk::PhysicalDevice, p_combination_count: *mut u32, p_combinations: *mut vk::FramebufferMixedSamplesCombinationNV<'static>) -> vk::Result);
accessors!(GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV {
    handle_value!(physical_device: vk::PhysicalDevice);
    output!(combination_count: u32 = p_combination_count);
});

command!(GetPipelineIndirectDeviceAddressNV = GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV, 2, fn(device: vk::Device, p_info: *const vk::PipelineIndirectDeviceAddressInfoNV<'static>) -> u64);
accessors!(GetPipelineIndirectDeviceAddressNV {
    handle_value!(device: vk::Device);
    required!('_, info: vk::PipelineIndirectDeviceAddressInfoNV<'a>, |it| it.p_info, 1);
    replace!(with_info: vk::PipelineIndirectDeviceAddressInfoNV<'a> = p_info);
});

command!(GetRefreshCycleDurationGOOGLE = GET_REFRESH_CYCLE_DURATION_GOOGLE, 3, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_display_timing_properties: *mut vk::RefreshCycleDurationGOOGLE) -> vk::Result);
accessors!(GetRefreshCycleDurationGOOGLE {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
});

command!(GetSemaphoreFdKHR = GET_SEMAPHORE_FD_KHR, 3, fn(device: vk::Device, p_get_fd_info: *const vk::SemaphoreGetFdInfoKHR<'static>, p_fd: *mut i32) -> vk::Result);
accessors!(GetSemaphoreFdKHR {
    handle_value!(device: vk::Device);
    required!('_, get_fd_info: vk::SemaphoreGetFdInfoKHR<'a>, |it| it.p_get_fd_info, 1);
    replace!(with_get_fd_info: vk::SemaphoreGetFdInfoKHR<'a> = p_get_fd_info);
    output!(fd: i32 = p_fd);
});

command!(GetShaderInfoAMD = GET_SHADER_INFO_AMD, 6, fn(device: vk::Device, pipeline: vk::Pipeline, shader_stage: vk::ShaderStageFlags, info_type: vk::ShaderInfoTypeAMD, p_info_size: *mut usize, p_info: *mut c_void) -> vk::Result);
accessors!(GetShaderInfoAMD {
    handle_value!(device: vk::Device);
    handle_value!(pipeline: vk::Pipeline);
    value!(shader_stage: vk::ShaderStageFlags);
    value!(info_type: vk::ShaderInfoTypeAMD);
    output!(info_size: usize = p_info_size);
});

command!(GetSwapchainCounterEXT = GET_SWAPCHAIN_COUNTER_EXT, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, counter: vk::SurfaceCounterFlagsEXT, p_counter_value: *mut u64) -> vk::Result);
accessors!(GetSwapchainCounterEXT {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    value!(counter: vk::SurfaceCounterFlagsEXT);
    output!(counter_value: u64 = p_counter_value);
});

command!(GetSwapchainTimeDomainPropertiesEXT = GET_SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_swapchain_time_domain_properties: *mut vk::SwapchainTimeDomainPropertiesEXT<'static>, p_time_domains_counter: *mut u64) -> vk::Result);
accessors!(GetSwapchainTimeDomainPropertiesEXT {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    output!(time_domains_counter: u64 = p_time_domains_counter);
});

command!(GetSwapchainTimingPropertiesEXT = GET_SWAPCHAIN_TIMING_PROPERTIES_EXT, 4, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_swapchain_timing_properties: *mut vk::SwapchainTimingPropertiesEXT<'static>, p_swapchain_timing_properties_counter: *mut u64) -> vk::Result);
accessors!(GetSwapchainTimingPropertiesEXT {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    output!(swapchain_timing_properties_counter: u64 = p_swapchain_timing_properties_counter);
});

command!(GetTensorOpaqueCaptureDataARM = GET_TENSOR_OPAQUE_CAPTURE_DATA_ARM, 4, fn(device: vk::Device, tensor_count: u32, p_tensors: *const vk::TensorARM, p_datas: *mut vk::HostAddressRangeEXT<'static>) -> vk::Result);
accessors!(GetTensorOpaqueCaptureDataARM {
    handle_value!(device: vk::Device);
    value!(tensor_count: u32);
    array!('_, tensors: vk::TensorARM, |it| it.p_tensors, it.tensor_count);
});

command!(ImportFenceFdKHR = IMPORT_FENCE_FD_KHR, 2, fn(device: vk::Device, p_import_fence_fd_info: *const vk::ImportFenceFdInfoKHR<'static>) -> vk::Result);
accessors!(ImportFenceFdKHR {
    handle_value!(device: vk::Device);
    required!('_, import_fence_fd_info: vk::ImportFenceFdInfoKHR<'a>, |it| it.p_import_fence_fd_info, 1);
    replace!(with_import_fence_fd_info: vk::ImportFenceFdInfoKHR<'a> = p_import_fence_fd_info);
});

command!(ImportSemaphoreFdKHR = IMPORT_SEMAPHORE_FD_KHR, 2, fn(device: vk::Device, p_import_semaphore_fd_info: *const vk::ImportSemaphoreFdInfoKHR<'static>) -> vk::Result);
accessors!(ImportSemaphoreFdKHR {
    handle_value!(device: vk::Device);
    required!('_, import_semaphore_fd_info: vk::ImportSemaphoreFdInfoKHR<'a>, |it| it.p_import_semaphore_fd_info, 1);
    replace!(with_import_semaphore_fd_info: vk::ImportSemaphoreFdInfoKHR<'a> = p_import_semaphore_fd_info);
});

command!(QueueSetPerfHintQCOM = QUEUE_SET_PERF_HINT_QCOM, 2, fn(queue: vk::Queue, p_perf_hint_info: *const vk::PerfHintInfoQCOM<'static>) -> vk::Result);
accessors!(QueueSetPerfHintQCOM {
    handle_value!(queue: vk::Queue);
    required!('_, perf_hint_info: vk::PerfHintInfoQCOM<'a>, |it| it.p_perf_hint_info, 1);
    replace!(with_perf_hint_info: vk::PerfHintInfoQCOM<'a> = p_perf_hint_info);
});

command!(RegisterCustomBorderColorEXT = REGISTER_CUSTOM_BORDER_COLOR_EXT, 4, fn(device: vk::Device, p_border_color: *const vk::SamplerCustomBorderColorCreateInfoEXT<'static>, request_index: u32, p_index: *mut u32) -> vk::Result);
accessors!(RegisterCustomBorderColorEXT {
    handle_value!(device: vk::Device);
    required!('_, border_color: vk::SamplerCustomBorderColorCreateInfoEXT<'a>, |it| it.p_border_color, 1);
    replace!(with_border_color: vk::SamplerCustomBorderColorCreateInfoEXT<'a> = p_border_color);
    value!(request_index: u32);
    output!(index: u32 = p_index);
});

command!(RegisterDeviceEventEXT = REGISTER_DEVICE_EVENT_EXT, 4, fn(device: vk::Device, p_device_event_info: *const vk::DeviceEventInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_fence: *mut vk::Fence) -> vk::Result);
accessors!(RegisterDeviceEventEXT {
    handle_value!(device: vk::Device);
    required!('_, device_event_info: vk::DeviceEventInfoEXT<'a>, |it| it.p_device_event_info, 1);
    replace!(with_device_event_info: vk::DeviceEventInfoEXT<'a> = p_device_event_info);
    handle_output!(fence: vk::Fence = p_fence);
});

command!(RegisterDisplayEventEXT = REGISTER_DISPLAY_EVENT_EXT, 5, fn(device: vk::Device, display: vk::DisplayKHR, p_display_event_info: *const vk::DisplayEventInfoEXT<'static>, p_allocator: *const vk::AllocationCallbacks<'static>, p_fence: *mut vk::Fence) -> vk::Result);
accessors!(RegisterDisplayEventEXT {
    handle_value!(device: vk::Device);
    handle_value!(display: vk::DisplayKHR);
    required!('_, display_event_info: vk::DisplayEventInfoEXT<'a>, |it| it.p_display_event_info, 1);
    replace!(with_display_event_info: vk::DisplayEventInfoEXT<'a> = p_display_event_info);
    handle_output!(fence: vk::Fence = p_fence);
});

command!(ReleaseSwapchainImagesKHR = RELEASE_SWAPCHAIN_IMAGES_KHR, 2, fn(device: vk::Device, p_release_info: *const vk::ReleaseSwapchainImagesInfoEXT<'static>) -> vk::Result);
accessors!(ReleaseSwapchainImagesKHR {
    handle_value!(device: vk::Device);
    required!('_, release_info: vk::ReleaseSwapchainImagesInfoEXT<'a>, |it| it.p_release_info, 1);
    replace!(with_release_info: vk::ReleaseSwapchainImagesInfoEXT<'a> = p_release_info);
});

command!(SetHdrMetadataEXT = SET_HDR_METADATA_EXT, 4, fn(device: vk::Device, swapchain_count: u32, p_swapchains: *const vk::SwapchainKHR, p_metadata: *const vk::HdrMetadataEXT<'static>) -> ());
accessors!(SetHdrMetadataEXT {
    handle_value!(device: vk::Device);
    value!(swapchain_count: u32);
    array!('_, swapchains: vk::SwapchainKHR, |it| it.p_swapchains, it.swapchain_count);
    structs!('_, metadata: vk::HdrMetadataEXT<'a>, |it| it.p_metadata, it.swapchain_count);
});

command!(SetLocalDimmingAMD = SET_LOCAL_DIMMING_AMD, 3, fn(device: vk::Device, swap_chain: vk::SwapchainKHR, local_dimming_enable: u32) -> ());
accessors!(SetLocalDimmingAMD {
    handle_value!(device: vk::Device);
    handle_value!(swap_chain: vk::SwapchainKHR);
    value!(local_dimming_enable: u32);
});

command!(SetSwapchainPresentTimingQueueSizeEXT = SET_SWAPCHAIN_PRESENT_TIMING_QUEUE_SIZE_EXT, 3, fn(device: vk::Device, swapchain: vk::SwapchainKHR, size: u32) -> vk::Result);
accessors!(SetSwapchainPresentTimingQueueSizeEXT {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    value!(size: u32);
});

command!(UnregisterCustomBorderColorEXT = UNREGISTER_CUSTOM_BORDER_COLOR_EXT, 2, fn(device: vk::Device, index: u32) -> ());
accessors!(UnregisterCustomBorderColorEXT {
    handle_value!(device: vk::Device);
    value!(index: u32);
});

command!(WaitForPresent2KHR = WAIT_FOR_PRESENT2_KHR, 3, fn(device: vk::Device, swapchain: vk::SwapchainKHR, p_present_wait2_info: *const vk::PresentWait2InfoKHR<'static>) -> vk::Result);
accessors!(WaitForPresent2KHR {
    handle_value!(device: vk::Device);
    handle_value!(swapchain: vk::SwapchainKHR);
    required!('_, present_wait2_info: vk::PresentWait2InfoKHR<'a>, |it| it.p_present_wait2_info, 1);
    replace!(with_present_wait2_info: vk::PresentWait2InfoKHR<'a> = p_present_wait2_info);
});

command!(WriteResourceDescriptorsEXT = WRITE_RESOURCE_DESCRIPTORS_EXT, 4, fn(device: vk::Device, resource_count: u32, p_resources: *const vk::ResourceDescriptorInfoEXT<'static>, p_descriptors: *const vk::HostAddressRangeEXT<'static>) -> vk::Result);
accessors!(WriteResourceDescriptorsEXT {
    handle_value!(device: vk::Device);
    value!(resource_count: u32);
    structs!('_, resources: vk::ResourceDescriptorInfoEXT<'a>, |it| it.p_resources, it.resource_count);
    structs!('_, descriptors: vk::HostAddressRangeEXT<'a>, |it| it.p_descriptors, it.resource_count);
});

command!(WriteSamplerDescriptorsEXT = WRITE_SAMPLER_DESCRIPTORS_EXT, 4, fn(device: vk::Device, sampler_count: u32, p_samplers: *const vk::SamplerCreateInfo<'static>, p_descriptors: *const vk::HostAddressRangeEXT<'static>) -> vk::Result);
accessors!(WriteSamplerDescriptorsEXT {
    handle_value!(device: vk::Device);
    value!(sampler_count: u32);
    structs!('_, samplers: vk::SamplerCreateInfo<'a>, |it| it.p_samplers, it.sampler_count);
    structs!('_, descriptors: vk::HostAddressRangeEXT<'a>, |it| it.p_descriptors, it.sampler_count);
});
