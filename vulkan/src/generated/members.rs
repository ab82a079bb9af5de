// Generated from vk.xml by `cargo xtask generate`. Do not edit.

use std::ffi::c_char;

use vkpin_bindings::vk;

members!(vk::AccelerationStructureBuildGeometryInfoKHR<'_> {
    structs!('a, geometries: vk::AccelerationStructureGeometryKHR<'a>, |it| it.p_geometries, it.geometry_count);
    pointers!('a, geometries_by_pointer: vk::AccelerationStructureGeometryKHR<'a>, |it| it.pp_geometries, it.geometry_count);
    address!(scratch_data, |it| it.scratch_data.device_address, true);
});
editable!(vk::AccelerationStructureBuildGeometryInfoKHR<'_> { flags_mut = flags: vk::BuildAccelerationStructureFlagsKHR });
clearable!(vk::AccelerationStructureBuildGeometryInfoKHR<'_> { clear_geometries = p_geometries });
editable!(vk::AccelerationStructureCreateInfo2KHR<'_> { create_flags_mut = create_flags: vk::AccelerationStructureCreateFlagsKHR, address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
editable!(vk::AccelerationStructureCreateInfoKHR<'_> { create_flags_mut = create_flags: vk::AccelerationStructureCreateFlagsKHR, device_address_mut = device_address: u64 });
members!(vk::AccelerationStructureGeometryAabbsDataKHR<'_> {
    address!(data, |it| it.data.device_address, true);
});
members!(vk::AccelerationStructureGeometryInstancesDataKHR<'_> {
    address!(data, |it| it.data.device_address, true);
});
editable!(vk::AccelerationStructureGeometryInstancesDataKHR<'_> { array_of_pointers_mut = array_of_pointers: u32 });
editable!(vk::AccelerationStructureGeometryKHR<'_> { flags_mut = flags: vk::GeometryFlagsKHR });
members!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV<'_> {
    address!(vertex_data, |it| it.vertex_data.device_address, true);
    address!(radius_data, |it| it.radius_data.device_address, true);
    address!(index_data, |it| it.index_data.device_address, true);
});
members!(vk::AccelerationStructureGeometryMicromapDataKHR<'_> {
    structs!('a, usage_counts: vk::MicromapUsageKHR, |it| it.p_usage_counts, it.usage_counts_count);
    pointers!('a, usage_counts_by_pointer: vk::MicromapUsageKHR, |it| it.pp_usage_counts, it.usage_counts_count);
});
editable!(vk::AccelerationStructureGeometryMicromapDataKHR<'_> { data_mut = data: u64, triangle_array_mut = triangle_array: u64 });
clearable!(vk::AccelerationStructureGeometryMicromapDataKHR<'_> { clear_usage_counts = p_usage_counts });
members!(vk::AccelerationStructureGeometryMotionTrianglesDataNV<'_> {
    address!(vertex_data, |it| it.vertex_data.device_address, true);
});
members!(vk::AccelerationStructureGeometrySpheresDataNV<'_> {
    address!(vertex_data, |it| it.vertex_data.device_address, true);
    address!(radius_data, |it| it.radius_data.device_address, true);
    address!(index_data, |it| it.index_data.device_address, true);
});
members!(vk::AccelerationStructureGeometryTrianglesDataKHR<'_> {
    address!(vertex_data, |it| it.vertex_data.device_address, true);
    address!(index_data, |it| it.index_data.device_address, true);
    address!(transform_data, |it| it.transform_data.device_address, true);
});
editable!(vk::AccelerationStructureMotionInfoNV<'_> { flags_mut = flags: vk::AccelerationStructureMotionInfoFlagsNV });
flat!(vk::AccelerationStructureMotionInfoNV<'_>);
editable!(vk::AccelerationStructureTrianglesOpacityMicromapKHR<'_> { index_buffer_mut = index_buffer: u64 });
editable!(vk::AcquireNextImageInfoKHR<'_> { timeout_mut = timeout: u64 });
editable!(vk::AmigoProfilingSubmitInfoSEC<'_> { first_draw_timestamp_mut = first_draw_timestamp: u64, swap_buffer_timestamp_mut = swap_buffer_timestamp: u64 });
flat!(vk::AmigoProfilingSubmitInfoSEC<'_>);
members!(vk::AntiLagDataAMD<'_> {
    optional!('a, presentation_info: vk::AntiLagPresentationInfoAMD<'a>, |it| it.p_presentation_info, 1);
});
clearable!(vk::AntiLagDataAMD<'_> { clear_presentation_info = p_presentation_info });
editable!(vk::AntiLagPresentationInfoAMD<'_> { frame_index_mut = frame_index: u64 });
flat!(vk::AntiLagPresentationInfoAMD<'_>);
members!(vk::ApplicationInfo<'_> {
    text!('a, application_name: c_char, |it| it.p_application_name, 1);
    text!('a, engine_name: c_char, |it| it.p_engine_name, 1);
});
clearable!(vk::ApplicationInfo<'_> { clear_application_name = p_application_name, clear_engine_name = p_engine_name });
editable!(vk::AttachmentDescription2<'_> { flags_mut = flags: vk::AttachmentDescriptionFlags });
flat!(vk::AttachmentDescription2<'_>);
flat!(vk::AttachmentDescriptionStencilLayout<'_>);
editable!(vk::AttachmentFeedbackLoopInfoEXT<'_> { feedback_loop_enable_mut = feedback_loop_enable: u32 });
flat!(vk::AttachmentFeedbackLoopInfoEXT<'_>);
editable!(vk::AttachmentReference2<'_> { aspect_mask_mut = aspect_mask: vk::ImageAspectFlags });
flat!(vk::AttachmentReference2<'_>);
flat!(vk::AttachmentReferenceStencilLayout<'_>);
members!(vk::AttachmentSampleCountInfoAMD<'_> {
    array!('a, color_attachment_samples: vk::SampleCountFlags, |it| it.p_color_attachment_samples, it.color_attachment_count);
});
clearable!(vk::AttachmentSampleCountInfoAMD<'_> { clear_color_attachment_samples = p_color_attachment_samples });
members!(vk::AttachmentSampleLocationsEXT<'_> {
    inner!(sample_locations_info: vk::SampleLocationsInfoEXT<'a>);
});
flat!(vk::BeginCustomResolveInfoEXT<'_>);
members!(vk::BindBufferMemoryDeviceGroupInfo<'_> {
    array!('a, device_indices: u32, |it| it.p_device_indices, it.device_index_count);
});
editable!(vk::BindDescriptorBufferEmbeddedSamplersInfoEXT<'_> { stage_flags_mut = stage_flags: vk::ShaderStageFlags });
members!(vk::BindDescriptorSetsInfoKHR<'_> {
    array!('a, descriptor_sets: vk::DescriptorSet, |it| it.p_descriptor_sets, it.descriptor_set_count);
    array!('a, dynamic_offsets: u32, |it| it.p_dynamic_offsets, it.dynamic_offset_count);
});
editable!(vk::BindDescriptorSetsInfoKHR<'_> { stage_flags_mut = stage_flags: vk::ShaderStageFlags });
members!(vk::BindImageMemoryDeviceGroupInfo<'_> {
    array!('a, device_indices: u32, |it| it.p_device_indices, it.device_index_count);
    structs!('a, split_instance_bind_regions: vk::Rect2D, |it| it.p_split_instance_bind_regions, it.split_instance_bind_region_count);
});
flat!(vk::BindImagePlaneMemoryInfo<'_>);
editable!(vk::BindIndexBuffer3InfoKHR<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
members!(vk::BindSparseInfo<'_> {
    array!('a, wait_semaphores: vk::Semaphore, |it| it.p_wait_semaphores, it.wait_semaphore_count);
    structs!('a, buffer_binds: vk::SparseBufferMemoryBindInfo<'a>, |it| it.p_buffer_binds, it.buffer_bind_count);
    structs!('a, image_opaque_binds: vk::SparseImageOpaqueMemoryBindInfo<'a>, |it| it.p_image_opaque_binds, it.image_opaque_bind_count);
    structs!('a, image_binds: vk::SparseImageMemoryBindInfo<'a>, |it| it.p_image_binds, it.image_bind_count);
    array!('a, signal_semaphores: vk::Semaphore, |it| it.p_signal_semaphores, it.signal_semaphore_count);
});
editable!(vk::BindTransformFeedbackBuffer2InfoEXT<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
editable!(vk::BindVertexBuffer3InfoKHR<'_> { set_stride_mut = set_stride: u32, address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
flat!(vk::BlitImageCubicWeightsInfoQCOM<'_>);
members!(vk::BlitImageInfo2<'_> {
    structs!('a, regions: vk::ImageBlit2<'a>, |it| it.p_regions, it.region_count);
});
flat!(vk::BufferCopy2<'_>);
members!(vk::BufferCreateInfo<'_> {
    array!('a, queue_family_indices: u32, |it| it.p_queue_family_indices, if [1].contains(&it.sharing_mode.as_raw()) { it.queue_family_index_count } else { 0 });
});
editable!(vk::BufferCreateInfo<'_> { flags_mut = flags: vk::BufferCreateFlags, usage_mut = usage: vk::BufferUsageFlags });
clearable!(vk::BufferCreateInfo<'_> { clear_queue_family_indices = p_queue_family_indices });
flat!(vk::BufferDeviceAddressAlignmentAllocateInfoVALVE<'_>);
editable!(vk::BufferDeviceAddressCreateInfoEXT<'_> { device_address_mut = device_address: u64 });
flat!(vk::BufferDeviceAddressCreateInfoEXT<'_>);
editable!(vk::BufferMemoryBarrier<'_> { src_access_mask_mut = src_access_mask: vk::AccessFlags, dst_access_mask_mut = dst_access_mask: vk::AccessFlags });
editable!(vk::BufferMemoryBarrier2<'_> { src_stage_mask_mut = src_stage_mask: vk::PipelineStageFlags2, src_access_mask_mut = src_access_mask: vk::AccessFlags2, dst_stage_mask_mut = dst_stage_mask: vk::PipelineStageFlags2, dst_access_mask_mut = dst_access_mask: vk::AccessFlags2 });
editable!(vk::BufferOpaqueCaptureAddressCreateInfo<'_> { opaque_capture_address_mut = opaque_capture_address: u64 });
flat!(vk::BufferOpaqueCaptureAddressCreateInfo<'_>);
editable!(vk::BufferUsageFlags2CreateInfoKHR<'_> { usage_mut = usage: vk::BufferUsageFlags2KHR });
flat!(vk::BufferUsageFlags2CreateInfoKHR<'_>);
editable!(vk::BufferViewCreateInfo<'_> { flags_mut = flags: vk::BufferViewCreateFlags });
flat!(vk::CalibratedTimestampInfoKHR<'_>);
members!(vk::CoarseSampleOrderCustomNV<'_> {
    structs!('a, sample_locations: vk::CoarseSampleLocationNV, |it| it.p_sample_locations, it.sample_location_count);
});
members!(vk::CommandBufferBeginInfo<'_> {
    optional!('a, inheritance_info: vk::CommandBufferInheritanceInfo<'a>, |it| it.p_inheritance_info, 1);
});
editable!(vk::CommandBufferBeginInfo<'_> { flags_mut = flags: vk::CommandBufferUsageFlags });
clearable!(vk::CommandBufferBeginInfo<'_> { clear_inheritance_info = p_inheritance_info });
editable!(vk::CommandBufferInheritanceConditionalRenderingInfoEXT<'_> { conditional_rendering_enable_mut = conditional_rendering_enable: u32 });
flat!(vk::CommandBufferInheritanceConditionalRenderingInfoEXT<'_>);
members!(vk::CommandBufferInheritanceDescriptorHeapInfoEXT<'_> {
    optional!('a, sampler_heap_bind_info: vk::BindHeapInfoEXT<'a>, |it| it.p_sampler_heap_bind_info, 1);
    optional!('a, resource_heap_bind_info: vk::BindHeapInfoEXT<'a>, |it| it.p_resource_heap_bind_info, 1);
});
clearable!(vk::CommandBufferInheritanceDescriptorHeapInfoEXT<'_> { clear_sampler_heap_bind_info = p_sampler_heap_bind_info, clear_resource_heap_bind_info = p_resource_heap_bind_info });
editable!(vk::CommandBufferInheritanceInfo<'_> { occlusion_query_enable_mut = occlusion_query_enable: u32, query_flags_mut = query_flags: vk::QueryControlFlags, pipeline_statistics_mut = pipeline_statistics: vk::QueryPipelineStatisticFlags });
members!(vk::CommandBufferInheritanceRenderingInfo<'_> {
    array!('a, color_attachment_formats: vk::Format, |it| it.p_color_attachment_formats, it.color_attachment_count);
});
editable!(vk::CommandBufferInheritanceRenderingInfo<'_> { flags_mut = flags: vk::RenderingFlags });
members!(vk::CommandBufferInheritanceViewportScissorInfoNV<'_> {
    optional!('a, viewport_depths: vk::Viewport, |it| it.p_viewport_depths, 1);
});
editable!(vk::CommandBufferInheritanceViewportScissorInfoNV<'_> { viewport_scissor2_d_mut = viewport_scissor2_d: u32 });
clearable!(vk::CommandBufferInheritanceViewportScissorInfoNV<'_> { clear_viewport_depths = p_viewport_depths });
editable!(vk::CommandPoolCreateInfo<'_> { flags_mut = flags: vk::CommandPoolCreateFlags });
flat!(vk::CommandPoolCreateInfo<'_>);
flat!(vk::ComputeOccupancyPriorityParametersNV<'_>);
members!(vk::ComputePipelineCreateInfo<'_> {
    inner!(stage: vk::PipelineShaderStageCreateInfo<'a>);
});
editable!(vk::ComputePipelineCreateInfo<'_> { flags_mut = flags: vk::PipelineCreateFlags });
editable!(vk::ConditionalRenderingBeginInfo2EXT<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR, flags_mut = flags: vk::ConditionalRenderingFlagsEXT });
editable!(vk::ConditionalRenderingBeginInfoEXT<'_> { flags_mut = flags: vk::ConditionalRenderingFlagsEXT });
members!(vk::CopyAccelerationStructureToMemoryInfoKHR<'_> {
    address!(dst, |it| it.dst.device_address, true);
});
members!(vk::CopyBufferInfo2<'_> {
    structs!('a, regions: vk::BufferCopy2<'a>, |it| it.p_regions, it.region_count);
});
members!(vk::CopyBufferToImageInfo2<'_> {
    structs!('a, regions: vk::BufferImageCopy2<'a>, |it| it.p_regions, it.region_count);
});
flat!(vk::CopyCommandTransformInfoQCOM<'_>);
members!(vk::CopyDeviceMemoryImageInfoKHR<'_> {
    structs!('a, regions: vk::DeviceMemoryImageCopyKHR<'a>, |it| it.p_regions, it.region_count);
});
members!(vk::CopyDeviceMemoryInfoKHR<'_> {
    structs!('a, regions: vk::DeviceMemoryCopyKHR<'a>, |it| it.p_regions, it.region_count);
});
members!(vk::CopyImageInfo2<'_> {
    structs!('a, regions: vk::ImageCopy2<'a>, |it| it.p_regions, it.region_count);
});
members!(vk::CopyImageToBufferInfo2<'_> {
    structs!('a, regions: vk::BufferImageCopy2<'a>, |it| it.p_regions, it.region_count);
});
members!(vk::CopyImageToImageInfoEXT<'_> {
    structs!('a, regions: vk::ImageCopy2<'a>, |it| it.p_regions, it.region_count);
});
editable!(vk::CopyImageToImageInfoEXT<'_> { flags_mut = flags: vk::HostImageCopyFlagsEXT });
members!(vk::CopyImageToMemoryInfoEXT<'_> {
    structs!('a, regions: vk::ImageToMemoryCopyEXT<'a>, |it| it.p_regions, it.region_count);
});
editable!(vk::CopyImageToMemoryInfoEXT<'_> { flags_mut = flags: vk::HostImageCopyFlagsEXT });
editable!(vk::CopyMemoryIndirectInfoKHR<'_> { src_copy_flags_mut = src_copy_flags: vk::AddressCopyFlagsKHR, dst_copy_flags_mut = dst_copy_flags: vk::AddressCopyFlagsKHR });
members!(vk::CopyMemoryToAccelerationStructureInfoKHR<'_> {
    address!(src, |it| it.src.device_address, true);
});
members!(vk::CopyMemoryToImageIndirectInfoKHR<'_> {
    structs!('a, image_subresources: vk::ImageSubresourceLayers, |it| it.p_image_subresources, it.copy_count);
});
editable!(vk::CopyMemoryToImageIndirectInfoKHR<'_> { src_copy_flags_mut = src_copy_flags: vk::AddressCopyFlagsKHR });
members!(vk::CopyMemoryToImageInfoEXT<'_> {
    structs!('a, regions: vk::MemoryToImageCopyEXT<'a>, |it| it.p_regions, it.region_count);
});
editable!(vk::CopyMemoryToImageInfoEXT<'_> { flags_mut = flags: vk::HostImageCopyFlagsEXT });
members!(vk::CustomResolveCreateInfoEXT<'_> {
    array!('a, color_attachment_formats: vk::Format, |it| it.p_color_attachment_formats, it.color_attachment_count);
});
editable!(vk::CustomResolveCreateInfoEXT<'_> { custom_resolve_mut = custom_resolve: u32 });
clearable!(vk::CustomResolveCreateInfoEXT<'_> { clear_color_attachment_formats = p_color_attachment_formats });
members!(vk::DebugMarkerMarkerInfoEXT<'_> {
    text!('a, marker_name: c_char, |it| it.p_marker_name, 1);
});
members!(vk::DebugMarkerObjectNameInfoEXT<'_> {
    text!('a, object_name: c_char, |it| it.p_object_name, 1);
});
members!(vk::DebugMarkerObjectTagInfoEXT<'_> {
    array!('a, tag: u8, |it| it.p_tag, it.tag_size);
});
editable!(vk::DebugMarkerObjectTagInfoEXT<'_> { tag_name_mut = tag_name: u64 });
editable!(vk::DebugReportCallbackCreateInfoEXT<'_> { flags_mut = flags: vk::DebugReportFlagsEXT });
members!(vk::DebugUtilsLabelEXT<'_> {
    text!('a, label_name: c_char, |it| it.p_label_name, 1);
});
members!(vk::DebugUtilsMessengerCallbackDataEXT<'_> {
    text!('a, message_id_name: c_char, |it| it.p_message_id_name, 1);
    text!('a, message: c_char, |it| it.p_message, 1);
    structs!('a, queue_labels: vk::DebugUtilsLabelEXT<'a>, |it| it.p_queue_labels, it.queue_label_count);
    structs!('a, cmd_buf_labels: vk::DebugUtilsLabelEXT<'a>, |it| it.p_cmd_buf_labels, it.cmd_buf_label_count);
    structs!('a, objects: vk::DebugUtilsObjectNameInfoEXT<'a>, |it| it.p_objects, it.object_count);
});
editable!(vk::DebugUtilsMessengerCallbackDataEXT<'_> { flags_mut = flags: vk::DebugUtilsMessengerCallbackDataFlagsEXT });
clearable!(vk::DebugUtilsMessengerCallbackDataEXT<'_> { clear_message_id_name = p_message_id_name, clear_message = p_message });
editable!(vk::DebugUtilsMessengerCreateInfoEXT<'_> { flags_mut = flags: vk::DebugUtilsMessengerCreateFlagsEXT, message_severity_mut = message_severity: vk::DebugUtilsMessageSeverityFlagsEXT, message_type_mut = message_type: vk::DebugUtilsMessageTypeFlagsEXT });
members!(vk::DebugUtilsObjectNameInfoEXT<'_> {
    text!('a, object_name: c_char, |it| it.p_object_name, 1);
});
clearable!(vk::DebugUtilsObjectNameInfoEXT<'_> { clear_object_name = p_object_name });
members!(vk::DebugUtilsObjectTagInfoEXT<'_> {
    array!('a, tag: u8, |it| it.p_tag, it.tag_size);
});
editable!(vk::DebugUtilsObjectTagInfoEXT<'_> { tag_name_mut = tag_name: u64 });
members!(vk::DecompressMemoryInfoEXT<'_> {
    structs!('a, regions: vk::DecompressMemoryRegionEXT, |it| it.p_regions, it.region_count);
});
editable!(vk::DecompressMemoryInfoEXT<'_> { decompression_method_mut = decompression_method: vk::MemoryDecompressionMethodFlagsNV });
editable!(vk::DedicatedAllocationBufferCreateInfoNV<'_> { dedicated_allocation_mut = dedicated_allocation: u32 });
flat!(vk::DedicatedAllocationBufferCreateInfoNV<'_>);
editable!(vk::DedicatedAllocationImageCreateInfoNV<'_> { dedicated_allocation_mut = dedicated_allocation: u32 });
flat!(vk::DedicatedAllocationImageCreateInfoNV<'_>);
members!(vk::DependencyInfo<'_> {
    structs!('a, memory_barriers: vk::MemoryBarrier2<'a>, |it| it.p_memory_barriers, it.memory_barrier_count);
    structs!('a, buffer_memory_barriers: vk::BufferMemoryBarrier2<'a>, |it| it.p_buffer_memory_barriers, it.buffer_memory_barrier_count);
    structs!('a, image_memory_barriers: vk::ImageMemoryBarrier2<'a>, |it| it.p_image_memory_barriers, it.image_memory_barrier_count);
});
editable!(vk::DependencyInfo<'_> { dependency_flags_mut = dependency_flags: vk::DependencyFlags });
flat!(vk::DepthBiasInfoEXT<'_>);
editable!(vk::DepthBiasRepresentationInfoEXT<'_> { depth_bias_exact_mut = depth_bias_exact: u32 });
flat!(vk::DepthBiasRepresentationInfoEXT<'_>);
editable!(vk::DescriptorAddressInfoEXT<'_> { address_mut = address: u64 });
flat!(vk::DescriptorAddressInfoEXT<'_>);
editable!(vk::DescriptorBufferBindingInfoEXT<'_> { address_mut = address: u64, usage_mut = usage: vk::BufferUsageFlags });
flat!(vk::DescriptorBufferBindingInfoEXT<'_>);
members!(vk::DescriptorGetInfoEXT<'_> {
    optional_value!('a, data_sampler: vk::Sampler, |it| it.data.p_sampler, if [0].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_combined_image_sampler: vk::DescriptorImageInfo, |it| it.data.p_combined_image_sampler, if [1].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_input_attachment_image: vk::DescriptorImageInfo, |it| it.data.p_input_attachment_image, if [10].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_sampled_image: vk::DescriptorImageInfo, |it| it.data.p_sampled_image, if [2].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_storage_image: vk::DescriptorImageInfo, |it| it.data.p_storage_image, if [3].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_uniform_texel_buffer: vk::DescriptorAddressInfoEXT<'a>, |it| it.data.p_uniform_texel_buffer, if [4].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_storage_texel_buffer: vk::DescriptorAddressInfoEXT<'a>, |it| it.data.p_storage_texel_buffer, if [5].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_uniform_buffer: vk::DescriptorAddressInfoEXT<'a>, |it| it.data.p_uniform_buffer, if [6].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_storage_buffer: vk::DescriptorAddressInfoEXT<'a>, |it| it.data.p_storage_buffer, if [7].contains(&it.ty.as_raw()) { 1 } else { 0 });
    address!(data_acceleration_structure, |it| it.data.acceleration_structure, [1000150000, 1000165000].contains(&it.ty.as_raw()));
});
members!(vk::DescriptorMappingSourceConstantOffsetEXT<'_> {
    optional!('a, embedded_sampler: vk::SamplerCreateInfo<'a>, |it| it.p_embedded_sampler, 1);
});
members!(vk::DescriptorMappingSourceIndirectIndexArrayEXT<'_> {
    optional!('a, embedded_sampler: vk::SamplerCreateInfo<'a>, |it| it.p_embedded_sampler, 1);
});
members!(vk::DescriptorMappingSourceIndirectIndexEXT<'_> {
    optional!('a, embedded_sampler: vk::SamplerCreateInfo<'a>, |it| it.p_embedded_sampler, 1);
});
members!(vk::DescriptorMappingSourcePushIndexEXT<'_> {
    optional!('a, embedded_sampler: vk::SamplerCreateInfo<'a>, |it| it.p_embedded_sampler, 1);
});
members!(vk::DescriptorMappingSourceShaderRecordIndexEXT<'_> {
    optional!('a, embedded_sampler: vk::SamplerCreateInfo<'a>, |it| it.p_embedded_sampler, 1);
});
members!(vk::DescriptorPoolCreateInfo<'_> {
    structs!('a, pool_sizes: vk::DescriptorPoolSize, |it| it.p_pool_sizes, it.pool_size_count);
});
editable!(vk::DescriptorPoolCreateInfo<'_> { flags_mut = flags: vk::DescriptorPoolCreateFlags });
flat!(vk::DescriptorPoolInlineUniformBlockCreateInfo<'_>);
members!(vk::DescriptorSetAllocateInfo<'_> {
    array!('a, set_layouts: vk::DescriptorSetLayout, |it| it.p_set_layouts, it.descriptor_set_count);
});
editable!(vk::DescriptorSetAndBindingMappingEXT<'_> { resource_mask_mut = resource_mask: vk::SpirvResourceTypeFlagsEXT });
members!(vk::DescriptorSetLayoutBinding<'_> {
    array!('a, immutable_samplers: vk::Sampler, |it| it.p_immutable_samplers, if [0, 1].contains(&it.descriptor_type.as_raw()) { it.descriptor_count } else { 0 });
});
members!(vk::DescriptorSetLayoutBindingFlagsCreateInfo<'_> {
    array!('a, binding_flags: vk::DescriptorBindingFlags, |it| it.p_binding_flags, it.binding_count);
});
members!(vk::DescriptorSetLayoutCreateInfo<'_> {
    structs!('a, bindings: vk::DescriptorSetLayoutBinding<'a>, |it| it.p_bindings, it.binding_count);
});
editable!(vk::DescriptorSetLayoutCreateInfo<'_> { flags_mut = flags: vk::DescriptorSetLayoutCreateFlags });
members!(vk::DescriptorSetVariableDescriptorCountAllocateInfo<'_> {
    array!('a, descriptor_counts: u32, |it| it.p_descriptor_counts, it.descriptor_set_count);
});
members!(vk::DescriptorUpdateTemplateCreateInfo<'_> {
    structs!('a, descriptor_update_entries: vk::DescriptorUpdateTemplateEntry, |it| it.p_descriptor_update_entries, it.descriptor_update_entry_count);
});
editable!(vk::DescriptorUpdateTemplateCreateInfo<'_> { flags_mut = flags: vk::DescriptorUpdateTemplateCreateFlags });
editable!(vk::DeviceAddressBindingCallbackDataEXT<'_> { flags_mut = flags: vk::DeviceAddressBindingFlagsEXT, base_address_mut = base_address: u64 });
flat!(vk::DeviceAddressBindingCallbackDataEXT<'_>);
members!(vk::DeviceBufferMemoryRequirements<'_> {
    required!('a, create_info: vk::BufferCreateInfo<'a>, |it| it.p_create_info, 1);
});
members!(vk::DeviceCreateInfo<'_> {
    structs!('a, queue_create_infos: vk::DeviceQueueCreateInfo<'a>, |it| it.p_queue_create_infos, it.queue_create_info_count);
    texts!('a, enabled_extension_names: c_char, |it| it.pp_enabled_extension_names, it.enabled_extension_count);
    optional!('a, enabled_features: vk::PhysicalDeviceFeatures, |it| it.p_enabled_features, 1);
});
editable!(vk::DeviceCreateInfo<'_> { flags_mut = flags: vk::DeviceCreateFlags });
clearable!(vk::DeviceCreateInfo<'_> { clear_enabled_features = p_enabled_features });
editable!(vk::DeviceDeviceMemoryReportCreateInfoEXT<'_> { flags_mut = flags: vk::DeviceMemoryReportFlagsEXT });
editable!(vk::DeviceDiagnosticsConfigCreateInfoNV<'_> { flags_mut = flags: vk::DeviceDiagnosticsConfigFlagsNV });
flat!(vk::DeviceDiagnosticsConfigCreateInfoNV<'_>);
flat!(vk::DeviceEventInfoEXT<'_>);
flat!(vk::DeviceFaultCountsEXT<'_>);
flat!(vk::DeviceGroupBindSparseInfo<'_>);
flat!(vk::DeviceGroupCommandBufferBeginInfo<'_>);
members!(vk::DeviceGroupDeviceCreateInfo<'_> {
    array!('a, physical_devices: vk::PhysicalDevice, |it| it.p_physical_devices, it.physical_device_count);
});
members!(vk::DeviceGroupPresentInfoKHR<'_> {
    array!('a, device_masks: u32, |it| it.p_device_masks, it.swapchain_count);
});
members!(vk::DeviceGroupRenderPassBeginInfo<'_> {
    structs!('a, device_render_areas: vk::Rect2D, |it| it.p_device_render_areas, it.device_render_area_count);
});
members!(vk::DeviceGroupSubmitInfo<'_> {
    array!('a, wait_semaphore_device_indices: u32, |it| it.p_wait_semaphore_device_indices, it.wait_semaphore_count);
    array!('a, command_buffer_device_masks: u32, |it| it.p_command_buffer_device_masks, it.command_buffer_count);
    array!('a, signal_semaphore_device_indices: u32, |it| it.p_signal_semaphore_device_indices, it.signal_semaphore_count);
});
editable!(vk::DeviceGroupSwapchainCreateInfoKHR<'_> { modes_mut = modes: vk::DeviceGroupPresentModeFlagsKHR });
flat!(vk::DeviceGroupSwapchainCreateInfoKHR<'_>);
members!(vk::DeviceImageMemoryRequirements<'_> {
    required!('a, create_info: vk::ImageCreateInfo<'a>, |it| it.p_create_info, 1);
});
members!(vk::DeviceImageSubresourceInfoKHR<'_> {
    required!('a, create_info: vk::ImageCreateInfo<'a>, |it| it.p_create_info, 1);
    required!('a, subresource: vk::ImageSubresource2KHR<'a>, |it| it.p_subresource, 1);
});
editable!(vk::DeviceMemoryCopyKHR<'_> { src_flags_mut = src_flags: vk::AddressCommandFlagsKHR, dst_flags_mut = dst_flags: vk::AddressCommandFlagsKHR });
editable!(vk::DeviceMemoryImageCopyKHR<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
flat!(vk::DeviceMemoryOverallocationCreateInfoAMD<'_>);
editable!(vk::DevicePipelineBinaryInternalCacheControlKHR<'_> { disable_internal_cache_mut = disable_internal_cache: u32 });
flat!(vk::DevicePipelineBinaryInternalCacheControlKHR<'_>);
flat!(vk::DevicePrivateDataCreateInfo<'_>);
members!(vk::DeviceQueueCreateInfo<'_> {
    array!('a, queue_priorities: f32, |it| it.p_queue_priorities, it.queue_count);
});
editable!(vk::DeviceQueueCreateInfo<'_> { flags_mut = flags: vk::DeviceQueueCreateFlags });
flat!(vk::DeviceQueueGlobalPriorityCreateInfoKHR<'_>);
editable!(vk::DeviceQueueInfo2<'_> { flags_mut = flags: vk::DeviceQueueCreateFlags });
flat!(vk::DeviceQueueInfo2<'_>);
flat!(vk::DeviceQueueShaderCoreControlCreateInfoARM<'_>);
editable!(vk::DirectDriverLoadingInfoLUNARG<'_> { flags_mut = flags: vk::DirectDriverLoadingFlagsLUNARG });
members!(vk::DirectDriverLoadingListLUNARG<'_> {
    structs!('a, drivers: vk::DirectDriverLoadingInfoLUNARG<'a>, |it| it.p_drivers, it.driver_count);
});
editable!(vk::DispatchIndirect2InfoKHR<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
flat!(vk::DispatchParametersARM<'_>);
flat!(vk::DispatchTileInfoQCOM<'_>);
flat!(vk::DisplayEventInfoEXT<'_>);
flat!(vk::DisplayPowerInfoEXT<'_>);
editable!(vk::DrawIndirect2InfoKHR<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
editable!(vk::DrawIndirectCount2InfoKHR<'_> { address_flags_mut = address_flags: vk::AddressCommandFlagsKHR, count_address_flags_mut = count_address_flags: vk::AddressCommandFlagsKHR });
editable!(vk::EventCreateInfo<'_> { flags_mut = flags: vk::EventCreateFlags });
flat!(vk::EventCreateInfo<'_>);
editable!(vk::ExportFenceCreateInfo<'_> { handle_types_mut = handle_types: vk::ExternalFenceHandleTypeFlags });
flat!(vk::ExportFenceCreateInfo<'_>);
editable!(vk::ExportMemoryAllocateInfo<'_> { handle_types_mut = handle_types: vk::ExternalMemoryHandleTypeFlags });
flat!(vk::ExportMemoryAllocateInfo<'_>);
editable!(vk::ExportMemoryAllocateInfoNV<'_> { handle_types_mut = handle_types: vk::ExternalMemoryHandleTypeFlagsNV });
flat!(vk::ExportMemoryAllocateInfoNV<'_>);
flat!(vk::ExportMetalObjectCreateInfoEXT<'_>);
editable!(vk::ExportSemaphoreCreateInfo<'_> { handle_types_mut = handle_types: vk::ExternalSemaphoreHandleTypeFlags });
flat!(vk::ExportSemaphoreCreateInfo<'_>);
flat!(vk::ExternalComputeQueueDeviceCreateInfoNV<'_>);
editable!(vk::ExternalMemoryAcquireUnmodifiedEXT<'_> { acquire_unmodified_memory_mut = acquire_unmodified_memory: u32 });
flat!(vk::ExternalMemoryAcquireUnmodifiedEXT<'_>);
editable!(vk::ExternalMemoryBufferCreateInfo<'_> { handle_types_mut = handle_types: vk::ExternalMemoryHandleTypeFlags });
flat!(vk::ExternalMemoryBufferCreateInfo<'_>);
editable!(vk::ExternalMemoryImageCreateInfo<'_> { handle_types_mut = handle_types: vk::ExternalMemoryHandleTypeFlags });
flat!(vk::ExternalMemoryImageCreateInfo<'_>);
editable!(vk::ExternalMemoryImageCreateInfoNV<'_> { handle_types_mut = handle_types: vk::ExternalMemoryHandleTypeFlagsNV });
flat!(vk::ExternalMemoryImageCreateInfoNV<'_>);
editable!(vk::FenceCreateInfo<'_> { flags_mut = flags: vk::FenceCreateFlags });
flat!(vk::FenceCreateInfo<'_>);
members!(vk::FragmentShadingRateAttachmentInfoKHR<'_> {
    optional!('a, fragment_shading_rate_attachment: vk::AttachmentReference2<'a>, |it| it.p_fragment_shading_rate_attachment, 1);
});
clearable!(vk::FragmentShadingRateAttachmentInfoKHR<'_> { clear_fragment_shading_rate_attachment = p_fragment_shading_rate_attachment });
members!(vk::FrameBoundaryEXT<'_> {
    array!('a, images: vk::Image, |it| it.p_images, it.image_count);
    array!('a, buffers: vk::Buffer, |it| it.p_buffers, it.buffer_count);
    array!('a, tag: u8, |it| it.p_tag, it.tag_size);
});
editable!(vk::FrameBoundaryEXT<'_> { flags_mut = flags: vk::FrameBoundaryFlagsEXT, frame_id_mut = frame_id: u64, tag_name_mut = tag_name: u64 });
clearable!(vk::FrameBoundaryEXT<'_> { clear_images = p_images, clear_buffers = p_buffers, clear_tag = p_tag });
members!(vk::FramebufferAttachmentImageInfo<'_> {
    array!('a, view_formats: vk::Format, |it| it.p_view_formats, it.view_format_count);
});
editable!(vk::FramebufferAttachmentImageInfo<'_> { flags_mut = flags: vk::ImageCreateFlags, usage_mut = usage: vk::ImageUsageFlags });
members!(vk::FramebufferAttachmentsCreateInfo<'_> {
    structs!('a, attachment_image_infos: vk::FramebufferAttachmentImageInfo<'a>, |it| it.p_attachment_image_infos, it.attachment_image_info_count);
});
members!(vk::FramebufferCreateInfo<'_> {
    array!('a, attachments: vk::ImageView, |it| it.p_attachments, if it.flags.as_raw() & 1 == 0 { it.attachment_count } else { 0 });
});
clearable!(vk::FramebufferCreateInfo<'_> { clear_attachments = p_attachments });
editable!(vk::GeneratedCommandsInfoEXT<'_> { shader_stages_mut = shader_stages: vk::ShaderStageFlags, indirect_address_mut = indirect_address: u64, preprocess_address_mut = preprocess_address: u64, sequence_count_address_mut = sequence_count_address: u64 });
members!(vk::GeneratedCommandsShaderInfoEXT<'_> {
    array!('a, shaders: vk::ShaderEXT, |it| it.p_shaders, it.shader_count);
});
members!(vk::GraphicsPipelineCreateInfo<'_> {
    structs!('a, stages: vk::PipelineShaderStageCreateInfo<'a>, |it| it.p_stages, it.stage_count);
    optional!('a, vertex_input_state: vk::PipelineVertexInputStateCreateInfo<'a>, |it| it.p_vertex_input_state, 1);
    optional!('a, input_assembly_state: vk::PipelineInputAssemblyStateCreateInfo<'a>, |it| it.p_input_assembly_state, 1);
    optional!('a, tessellation_state: vk::PipelineTessellationStateCreateInfo<'a>, |it| it.p_tessellation_state, 1);
    optional!('a, viewport_state: vk::PipelineViewportStateCreateInfo<'a>, |it| it.p_viewport_state, 1);
    optional!('a, rasterization_state: vk::PipelineRasterizationStateCreateInfo<'a>, |it| it.p_rasterization_state, 1);
    optional!('a, multisample_state: vk::PipelineMultisampleStateCreateInfo<'a>, |it| it.p_multisample_state, 1);
    optional!('a, depth_stencil_state: vk::PipelineDepthStencilStateCreateInfo<'a>, |it| it.p_depth_stencil_state, 1);
    optional!('a, color_blend_state: vk::PipelineColorBlendStateCreateInfo<'a>, |it| it.p_color_blend_state, 1);
    optional!('a, dynamic_state: vk::PipelineDynamicStateCreateInfo<'a>, |it| it.p_dynamic_state, 1);
});
editable!(vk::GraphicsPipelineCreateInfo<'_> { flags_mut = flags: vk::PipelineCreateFlags });
clearable!(vk::GraphicsPipelineCreateInfo<'_> { clear_stages = p_stages, clear_vertex_input_state = p_vertex_input_state, clear_input_assembly_state = p_input_assembly_state, clear_tessellation_state = p_tessellation_state, clear_viewport_state = p_viewport_state, clear_rasterization_state = p_rasterization_state, clear_multisample_state = p_multisample_state, clear_depth_stencil_state = p_depth_stencil_state, clear_color_blend_state = p_color_blend_state, clear_dynamic_state = p_dynamic_state });
editable!(vk::GraphicsPipelineLibraryCreateInfoEXT<'_> { flags_mut = flags: vk::GraphicsPipelineLibraryFlagsEXT });
flat!(vk::GraphicsPipelineLibraryCreateInfoEXT<'_>);
members!(vk::HdrSmpteSt209450GOOGLE<'_> {
    array!('a, metadata: u8, |it| it.p_metadata, it.metadata_size);
});
members!(vk::HdrVividDynamicMetadataHUAWEI<'_> {
    array!('a, dynamic_metadata: u8, |it| it.p_dynamic_metadata, it.dynamic_metadata_size);
});
editable!(vk::HeadlessSurfaceCreateInfoEXT<'_> { flags_mut = flags: vk::HeadlessSurfaceCreateFlagsEXT });
flat!(vk::HeadlessSurfaceCreateInfoEXT<'_>);
members!(vk::HostAddressRangeConstEXT<'_> {
    array!('a, address: u8, |it| it.address, it.size);
});
flat!(vk::ImageAlignmentControlCreateInfoMESA<'_>);
editable!(vk::ImageCreateFlags2CreateInfoKHR<'_> { flags_mut = flags: vk::ImageCreateFlags2KHR });
flat!(vk::ImageCreateFlags2CreateInfoKHR<'_>);
members!(vk::ImageCreateInfo<'_> {
    array!('a, queue_family_indices: u32, |it| it.p_queue_family_indices, if [1].contains(&it.sharing_mode.as_raw()) { it.queue_family_index_count } else { 0 });
});
editable!(vk::ImageCreateInfo<'_> { flags_mut = flags: vk::ImageCreateFlags, usage_mut = usage: vk::ImageUsageFlags });
clearable!(vk::ImageCreateInfo<'_> { clear_queue_family_indices = p_queue_family_indices });
members!(vk::ImageDescriptorInfoEXT<'_> {
    required!('a, view: vk::ImageViewCreateInfo<'a>, |it| it.p_view, 1);
});
members!(vk::ImageDrmFormatModifierExplicitCreateInfoEXT<'_> {
    structs!('a, plane_layouts: vk::SubresourceLayout, |it| it.p_plane_layouts, it.drm_format_modifier_plane_count);
});
members!(vk::ImageDrmFormatModifierListCreateInfoEXT<'_> {
    array!('a, drm_format_modifiers: u64, |it| it.p_drm_format_modifiers, it.drm_format_modifier_count);
});
members!(vk::ImageFormatListCreateInfo<'_> {
    array!('a, view_formats: vk::Format, |it| it.p_view_formats, it.view_format_count);
});
editable!(vk::ImageMemoryBarrier<'_> { src_access_mask_mut = src_access_mask: vk::AccessFlags, dst_access_mask_mut = dst_access_mask: vk::AccessFlags });
editable!(vk::ImageMemoryBarrier2<'_> { src_stage_mask_mut = src_stage_mask: vk::PipelineStageFlags2, src_access_mask_mut = src_access_mask: vk::AccessFlags2, dst_stage_mask_mut = dst_stage_mask: vk::PipelineStageFlags2, dst_access_mask_mut = dst_access_mask: vk::AccessFlags2 });
flat!(vk::ImagePlaneMemoryRequirementsInfo<'_>);
editable!(vk::ImageStencilUsage2CreateInfoKHR<'_> { stencil_usage_mut = stencil_usage: vk::ImageUsageFlags2KHR });
flat!(vk::ImageStencilUsage2CreateInfoKHR<'_>);
editable!(vk::ImageStencilUsageCreateInfo<'_> { stencil_usage_mut = stencil_usage: vk::ImageUsageFlags });
flat!(vk::ImageStencilUsageCreateInfo<'_>);
flat!(vk::ImageTilingControlCreateInfoEXT<'_>);
editable!(vk::ImageUsageFlags2CreateInfoKHR<'_> { usage_mut = usage: vk::ImageUsageFlags2KHR });
flat!(vk::ImageUsageFlags2CreateInfoKHR<'_>);
flat!(vk::ImageViewASTCDecodeModeEXT<'_>);
editable!(vk::ImageViewCreateInfo<'_> { flags_mut = flags: vk::ImageViewCreateFlags });
flat!(vk::ImageViewMinLodCreateInfoEXT<'_>);
flat!(vk::ImageViewSlicedCreateInfoEXT<'_>);
editable!(vk::ImageViewUsage2CreateInfoKHR<'_> { usage_mut = usage: vk::ImageUsageFlags2KHR });
flat!(vk::ImageViewUsage2CreateInfoKHR<'_>);
editable!(vk::ImageViewUsageCreateInfo<'_> { usage_mut = usage: vk::ImageUsageFlags });
flat!(vk::ImageViewUsageCreateInfo<'_>);
editable!(vk::ImportFenceFdInfoKHR<'_> { flags_mut = flags: vk::FenceImportFlags });
flat!(vk::ImportMemoryFdInfoKHR<'_>);
editable!(vk::ImportSemaphoreFdInfoKHR<'_> { flags_mut = flags: vk::SemaphoreImportFlags });
members!(vk::IndirectCommandsLayoutCreateInfoEXT<'_> {
    structs!('a, tokens: vk::IndirectCommandsLayoutTokenEXT<'a>, |it| it.p_tokens, it.token_count);
});
editable!(vk::IndirectCommandsLayoutCreateInfoEXT<'_> { flags_mut = flags: vk::IndirectCommandsLayoutUsageFlagsEXT, shader_stages_mut = shader_stages: vk::ShaderStageFlags });
members!(vk::IndirectCommandsLayoutTokenEXT<'_> {
    optional!('a, data_push_constant: vk::IndirectCommandsPushConstantTokenEXT, |it| it.data.p_push_constant, if [1, 2, 1000135000, 1000135001].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_vertex_buffer: vk::IndirectCommandsVertexBufferTokenEXT, |it| it.data.p_vertex_buffer, if [4].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_index_buffer: vk::IndirectCommandsIndexBufferTokenEXT, |it| it.data.p_index_buffer, if [3].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_execution_set: vk::IndirectCommandsExecutionSetTokenEXT, |it| it.data.p_execution_set, if [0].contains(&it.ty.as_raw()) { 1 } else { 0 });
});
members!(vk::IndirectExecutionSetCreateInfoEXT<'_> {
    optional!('a, info_pipeline_info: vk::IndirectExecutionSetPipelineInfoEXT<'a>, |it| it.info.p_pipeline_info, if [0].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, info_shader_info: vk::IndirectExecutionSetShaderInfoEXT<'a>, |it| it.info.p_shader_info, if [1].contains(&it.ty.as_raw()) { 1 } else { 0 });
});
members!(vk::IndirectExecutionSetShaderInfoEXT<'_> {
    array!('a, initial_shaders: vk::ShaderEXT, |it| it.p_initial_shaders, it.shader_count);
    structs!('a, set_layout_infos: vk::IndirectExecutionSetShaderLayoutInfoEXT<'a>, |it| it.p_set_layout_infos, it.shader_count);
    structs!('a, push_constant_ranges: vk::PushConstantRange, |it| it.p_push_constant_ranges, it.push_constant_range_count);
});
clearable!(vk::IndirectExecutionSetShaderInfoEXT<'_> { clear_set_layout_infos = p_set_layout_infos });
members!(vk::IndirectExecutionSetShaderLayoutInfoEXT<'_> {
    array!('a, set_layouts: vk::DescriptorSetLayout, |it| it.p_set_layouts, it.set_layout_count);
});
members!(vk::InstanceCreateInfo<'_> {
    optional!('a, application_info: vk::ApplicationInfo<'a>, |it| it.p_application_info, 1);
    texts!('a, enabled_extension_names: c_char, |it| it.pp_enabled_extension_names, it.enabled_extension_count);
});
editable!(vk::InstanceCreateInfo<'_> { flags_mut = flags: vk::InstanceCreateFlags });
clearable!(vk::InstanceCreateInfo<'_> { clear_application_info = p_application_info });
members!(vk::LayerSettingEXT<'_> {
    text!('a, layer_name: c_char, |it| it.p_layer_name, 1);
    text!('a, setting_name: c_char, |it| it.p_setting_name, 1);
    array!('a, values: u8, |it| it.p_values, it.value_count);
});
members!(vk::LayerSettingsCreateInfoEXT<'_> {
    structs!('a, settings: vk::LayerSettingEXT<'a>, |it| it.p_settings, it.setting_count);
});
editable!(vk::MemoryAllocateFlagsInfo<'_> { flags_mut = flags: vk::MemoryAllocateFlags });
flat!(vk::MemoryAllocateFlagsInfo<'_>);
flat!(vk::MemoryAllocateInfo<'_>);
editable!(vk::MemoryBarrier<'_> { src_access_mask_mut = src_access_mask: vk::AccessFlags, dst_access_mask_mut = dst_access_mask: vk::AccessFlags });
flat!(vk::MemoryBarrier<'_>);
editable!(vk::MemoryBarrier2<'_> { src_stage_mask_mut = src_stage_mask: vk::PipelineStageFlags2, src_access_mask_mut = src_access_mask: vk::AccessFlags2, dst_stage_mask_mut = dst_stage_mask: vk::PipelineStageFlags2, dst_access_mask_mut = dst_access_mask: vk::AccessFlags2 });
flat!(vk::MemoryBarrier2<'_>);
editable!(vk::MemoryBarrierAccessFlags3KHR<'_> { src_access_mask3_mut = src_access_mask3: vk::AccessFlags3KHR, dst_access_mask3_mut = dst_access_mask3: vk::AccessFlags3KHR });
flat!(vk::MemoryBarrierAccessFlags3KHR<'_>);
editable!(vk::MemoryMapInfoKHR<'_> { flags_mut = flags: vk::MemoryMapFlags });
editable!(vk::MemoryMarkerInfoAMD<'_> { stage_mut = stage: vk::PipelineStageFlags2, dst_flags_mut = dst_flags: vk::AddressCommandFlagsKHR });
editable!(vk::MemoryOpaqueCaptureAddressAllocateInfo<'_> { opaque_capture_address_mut = opaque_capture_address: u64 });
flat!(vk::MemoryOpaqueCaptureAddressAllocateInfo<'_>);
flat!(vk::MemoryPriorityAllocateInfoEXT<'_>);
editable!(vk::MemoryRangeBarrierKHR<'_> { src_stage_mask_mut = src_stage_mask: vk::PipelineStageFlags2, src_access_mask_mut = src_access_mask: vk::AccessFlags2, dst_stage_mask_mut = dst_stage_mask: vk::PipelineStageFlags2, dst_access_mask_mut = dst_access_mask: vk::AccessFlags2, address_flags_mut = address_flags: vk::AddressCommandFlagsKHR });
members!(vk::MemoryRangeBarriersInfoKHR<'_> {
    structs!('a, memory_range_barriers: vk::MemoryRangeBarrierKHR<'a>, |it| it.p_memory_range_barriers, it.memory_range_barrier_count);
});
editable!(vk::MemoryUnmapInfoKHR<'_> { flags_mut = flags: vk::MemoryUnmapFlagsKHR });
editable!(vk::MultisampledRenderToSingleSampledInfoEXT<'_> { multisampled_render_to_single_sampled_enable_mut = multisampled_render_to_single_sampled_enable: u32 });
flat!(vk::MultisampledRenderToSingleSampledInfoEXT<'_>);
editable!(vk::MultiviewPerViewAttributesInfoNVX<'_> { per_view_attributes_mut = per_view_attributes: u32, per_view_attributes_position_x_only_mut = per_view_attributes_position_x_only: u32 });
flat!(vk::MultiviewPerViewAttributesInfoNVX<'_>);
members!(vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM<'_> {
    structs!('a, per_view_render_areas: vk::Rect2D, |it| it.p_per_view_render_areas, it.per_view_render_area_count);
});
members!(vk::MutableDescriptorTypeCreateInfoEXT<'_> {
    structs!('a, mutable_descriptor_type_lists: vk::MutableDescriptorTypeListEXT<'a>, |it| it.p_mutable_descriptor_type_lists, it.mutable_descriptor_type_list_count);
});
members!(vk::MutableDescriptorTypeListEXT<'_> {
    array!('a, descriptor_types: vk::DescriptorType, |it| it.p_descriptor_types, it.descriptor_type_count);
});
members!(vk::OpaqueCaptureDataCreateInfoEXT<'_> {
    optional!('a, data: vk::HostAddressRangeConstEXT<'a>, |it| it.p_data, 1);
});
clearable!(vk::OpaqueCaptureDataCreateInfoEXT<'_> { clear_data = p_data });
editable!(vk::PastPresentationTimingInfoEXT<'_> { flags_mut = flags: vk::PastPresentationTimingFlagsEXT });
flat!(vk::PerTileBeginInfoQCOM<'_>);
flat!(vk::PerTileEndInfoQCOM<'_>);
flat!(vk::PerfHintInfoQCOM<'_>);
editable!(vk::PhysicalDevice16BitStorageFeatures<'_> { storage_buffer16_bit_access_mut = storage_buffer16_bit_access: u32, uniform_and_storage_buffer16_bit_access_mut = uniform_and_storage_buffer16_bit_access: u32, storage_push_constant16_mut = storage_push_constant16: u32, storage_input_output16_mut = storage_input_output16: u32 });
flat!(vk::PhysicalDevice16BitStorageFeatures<'_>);
editable!(vk::PhysicalDevice4444FormatsFeaturesEXT<'_> { format_a4r4g4b4_mut = format_a4r4g4b4: u32, format_a4b4g4r4_mut = format_a4b4g4r4: u32 });
flat!(vk::PhysicalDevice4444FormatsFeaturesEXT<'_>);
editable!(vk::PhysicalDevice8BitStorageFeatures<'_> { storage_buffer8_bit_access_mut = storage_buffer8_bit_access: u32, uniform_and_storage_buffer8_bit_access_mut = uniform_and_storage_buffer8_bit_access: u32, storage_push_constant8_mut = storage_push_constant8: u32 });
flat!(vk::PhysicalDevice8BitStorageFeatures<'_>);
editable!(vk::PhysicalDeviceASTCDecodeFeaturesEXT<'_> { decode_mode_shared_exponent_mut = decode_mode_shared_exponent: u32 });
flat!(vk::PhysicalDeviceASTCDecodeFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'_> { acceleration_structure_mut = acceleration_structure: u32, acceleration_structure_capture_replay_mut = acceleration_structure_capture_replay: u32, acceleration_structure_indirect_build_mut = acceleration_structure_indirect_build: u32, acceleration_structure_host_commands_mut = acceleration_structure_host_commands: u32, descriptor_binding_acceleration_structure_update_after_bind_mut = descriptor_binding_acceleration_structure_update_after_bind: u32 });
flat!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceAddressBindingReportFeaturesEXT<'_> { report_address_binding_mut = report_address_binding: u32 });
flat!(vk::PhysicalDeviceAddressBindingReportFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceAmigoProfilingFeaturesSEC<'_> { amigo_profiling_mut = amigo_profiling: u32 });
flat!(vk::PhysicalDeviceAmigoProfilingFeaturesSEC<'_>);
editable!(vk::PhysicalDeviceAntiLagFeaturesAMD<'_> { anti_lag_mut = anti_lag: u32 });
flat!(vk::PhysicalDeviceAntiLagFeaturesAMD<'_>);
editable!(vk::PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT<'_> { attachment_feedback_loop_dynamic_state_mut = attachment_feedback_loop_dynamic_state: u32 });
flat!(vk::PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT<'_> { attachment_feedback_loop_layout_mut = attachment_feedback_loop_layout: u32 });
flat!(vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceBlendOperationAdvancedFeaturesEXT<'_> { advanced_blend_coherent_operations_mut = advanced_blend_coherent_operations: u32 });
flat!(vk::PhysicalDeviceBlendOperationAdvancedFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT<'_> { border_color_swizzle_mut = border_color_swizzle: u32, border_color_swizzle_from_image_mut = border_color_swizzle_from_image: u32 });
flat!(vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE<'_> { buffer_device_address_allocation_alignment_mut = buffer_device_address_allocation_alignment: u32 });
flat!(vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE<'_>);
flat!(vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE<'_>);
editable!(vk::PhysicalDeviceBufferDeviceAddressFeatures<'_> { buffer_device_address_mut = buffer_device_address: u32, buffer_device_address_capture_replay_mut = buffer_device_address_capture_replay: u32, buffer_device_address_multi_device_mut = buffer_device_address_multi_device: u32 });
flat!(vk::PhysicalDeviceBufferDeviceAddressFeatures<'_>);
editable!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT<'_> { buffer_device_address_mut = buffer_device_address: u32, buffer_device_address_capture_replay_mut = buffer_device_address_capture_replay: u32, buffer_device_address_multi_device_mut = buffer_device_address_multi_device: u32 });
flat!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceClusterAccelerationStructureFeaturesNV<'_> { cluster_acceleration_structure_mut = cluster_acceleration_structure: u32 });
flat!(vk::PhysicalDeviceClusterAccelerationStructureFeaturesNV<'_>);
editable!(vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI<'_> { clusterculling_shader_mut = clusterculling_shader: u32, multiview_cluster_culling_shader_mut = multiview_cluster_culling_shader: u32 });
flat!(vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI<'_>);
editable!(vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI<'_> { cluster_shading_rate_mut = cluster_shading_rate: u32 });
flat!(vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI<'_>);
editable!(vk::PhysicalDeviceCoherentMemoryFeaturesAMD<'_> { device_coherent_memory_mut = device_coherent_memory: u32 });
flat!(vk::PhysicalDeviceCoherentMemoryFeaturesAMD<'_>);
editable!(vk::PhysicalDeviceColorWriteEnableFeaturesEXT<'_> { color_write_enable_mut = color_write_enable: u32 });
flat!(vk::PhysicalDeviceColorWriteEnableFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceCommandBufferInheritanceFeaturesNV<'_> { command_buffer_inheritance_mut = command_buffer_inheritance: u32 });
flat!(vk::PhysicalDeviceCommandBufferInheritanceFeaturesNV<'_>);
editable!(vk::PhysicalDeviceComputeOccupancyPriorityFeaturesNV<'_> { compute_occupancy_priority_mut = compute_occupancy_priority: u32 });
flat!(vk::PhysicalDeviceComputeOccupancyPriorityFeaturesNV<'_>);
editable!(vk::PhysicalDeviceComputeShaderDerivativesFeaturesNV<'_> { compute_derivative_group_quads_mut = compute_derivative_group_quads: u32, compute_derivative_group_linear_mut = compute_derivative_group_linear: u32 });
flat!(vk::PhysicalDeviceComputeShaderDerivativesFeaturesNV<'_>);
editable!(vk::PhysicalDeviceConditionalRenderingFeaturesEXT<'_> { conditional_rendering_mut = conditional_rendering: u32, inherited_conditional_rendering_mut = inherited_conditional_rendering: u32 });
flat!(vk::PhysicalDeviceConditionalRenderingFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV<'_> { cooperative_matrix_workgroup_scope_mut = cooperative_matrix_workgroup_scope: u32, cooperative_matrix_flexible_dimensions_mut = cooperative_matrix_flexible_dimensions: u32, cooperative_matrix_reductions_mut = cooperative_matrix_reductions: u32, cooperative_matrix_conversions_mut = cooperative_matrix_conversions: u32, cooperative_matrix_per_element_operations_mut = cooperative_matrix_per_element_operations: u32, cooperative_matrix_tensor_addressing_mut = cooperative_matrix_tensor_addressing: u32, cooperative_matrix_block_loads_mut = cooperative_matrix_block_loads: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM<'_> { cooperative_matrix_conversion_mut = cooperative_matrix_conversion: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV<'_> { cooperative_matrix_decode_vector_mut = cooperative_matrix_decode_vector: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixFeaturesKHR<'_> { cooperative_matrix_mut = cooperative_matrix: u32, cooperative_matrix_robust_buffer_access_mut = cooperative_matrix_robust_buffer_access: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixFeaturesNV<'_> { cooperative_matrix_mut = cooperative_matrix: u32, cooperative_matrix_robust_buffer_access_mut = cooperative_matrix_robust_buffer_access: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT<'_> { flags_mut = flags: vk::CooperativeMatrixFlagsEXT });
flat!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM<'_> { cooperative_matrix_arm_layouts_mut = cooperative_matrix_arm_layouts: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM<'_>);
editable!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT<'_> { cooperative_matrix_properties2_mut = cooperative_matrix_properties2: u32, cooperative_matrix_reductions_mut = cooperative_matrix_reductions: u32, cooperative_matrix_conversions_mut = cooperative_matrix_conversions: u32, cooperative_matrix_per_element_operations_mut = cooperative_matrix_per_element_operations: u32, cooperative_matrix_get_coordinate_mut = cooperative_matrix_get_coordinate: u32 });
flat!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceCooperativeVectorFeaturesNV<'_> { cooperative_vector_mut = cooperative_vector: u32, cooperative_vector_training_mut = cooperative_vector_training: u32 });
flat!(vk::PhysicalDeviceCooperativeVectorFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR<'_> { indirect_memory_copy_mut = indirect_memory_copy: u32, indirect_memory_to_image_copy_mut = indirect_memory_to_image_copy: u32 });
flat!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesNV<'_> { indirect_copy_mut = indirect_copy: u32 });
flat!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCornerSampledImageFeaturesNV<'_> { corner_sampled_image_mut = corner_sampled_image: u32 });
flat!(vk::PhysicalDeviceCornerSampledImageFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCoverageReductionModeFeaturesNV<'_> { coverage_reduction_mode_mut = coverage_reduction_mode: u32 });
flat!(vk::PhysicalDeviceCoverageReductionModeFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCubicClampFeaturesQCOM<'_> { cubic_range_clamp_mut = cubic_range_clamp: u32 });
flat!(vk::PhysicalDeviceCubicClampFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceCubicWeightsFeaturesQCOM<'_> { selectable_cubic_weights_mut = selectable_cubic_weights: u32 });
flat!(vk::PhysicalDeviceCubicWeightsFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceCudaKernelLaunchFeaturesNV<'_> { cuda_kernel_launch_features_mut = cuda_kernel_launch_features: u32 });
flat!(vk::PhysicalDeviceCudaKernelLaunchFeaturesNV<'_>);
editable!(vk::PhysicalDeviceCustomBorderColorFeaturesEXT<'_> { custom_border_colors_mut = custom_border_colors: u32, custom_border_color_without_format_mut = custom_border_color_without_format: u32 });
flat!(vk::PhysicalDeviceCustomBorderColorFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceCustomResolveFeaturesEXT<'_> { custom_resolve_mut = custom_resolve: u32 });
flat!(vk::PhysicalDeviceCustomResolveFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDataGraphFeaturesARM<'_> { data_graph_mut = data_graph: u32, data_graph_update_after_bind_mut = data_graph_update_after_bind: u32, data_graph_specialization_constants_mut = data_graph_specialization_constants: u32, data_graph_descriptor_buffer_mut = data_graph_descriptor_buffer: u32, data_graph_shader_module_mut = data_graph_shader_module: u32 });
flat!(vk::PhysicalDeviceDataGraphFeaturesARM<'_>);
editable!(vk::PhysicalDeviceDataGraphModelFeaturesQCOM<'_> { data_graph_model_mut = data_graph_model: u32 });
flat!(vk::PhysicalDeviceDataGraphModelFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM<'_> { data_graph_neural_accelerator_statistics_mut = data_graph_neural_accelerator_statistics: u32 });
flat!(vk::PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM<'_>);
editable!(vk::PhysicalDeviceDataGraphOpticalFlowFeaturesARM<'_> { data_graph_optical_flow_mut = data_graph_optical_flow: u32 });
flat!(vk::PhysicalDeviceDataGraphOpticalFlowFeaturesARM<'_>);
editable!(vk::PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV<'_> { dedicated_allocation_image_aliasing_mut = dedicated_allocation_image_aliasing: u32 });
flat!(vk::PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDenseGeometryFormatFeaturesAMDX<'_> { dense_geometry_format_mut = dense_geometry_format: u32 });
flat!(vk::PhysicalDeviceDenseGeometryFormatFeaturesAMDX<'_>);
editable!(vk::PhysicalDeviceDepthBiasControlFeaturesEXT<'_> { depth_bias_control_mut = depth_bias_control: u32, least_representable_value_force_unorm_representation_mut = least_representable_value_force_unorm_representation: u32, float_representation_mut = float_representation: u32, depth_bias_exact_mut = depth_bias_exact: u32 });
flat!(vk::PhysicalDeviceDepthBiasControlFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDepthClampControlFeaturesEXT<'_> { depth_clamp_control_mut = depth_clamp_control: u32 });
flat!(vk::PhysicalDeviceDepthClampControlFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDepthClampZeroOneFeaturesEXT<'_> { depth_clamp_zero_one_mut = depth_clamp_zero_one: u32 });
flat!(vk::PhysicalDeviceDepthClampZeroOneFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDepthClipControlFeaturesEXT<'_> { depth_clip_control_mut = depth_clip_control: u32 });
flat!(vk::PhysicalDeviceDepthClipControlFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDepthClipEnableFeaturesEXT<'_> { depth_clip_enable_mut = depth_clip_enable: u32 });
flat!(vk::PhysicalDeviceDepthClipEnableFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'_> { descriptor_buffer_mut = descriptor_buffer: u32, descriptor_buffer_capture_replay_mut = descriptor_buffer_capture_replay: u32, descriptor_buffer_image_layout_ignored_mut = descriptor_buffer_image_layout_ignored: u32, descriptor_buffer_push_descriptors_mut = descriptor_buffer_push_descriptors: u32 });
flat!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDescriptorBufferTensorFeaturesARM<'_> { descriptor_buffer_tensor_descriptors_mut = descriptor_buffer_tensor_descriptors: u32 });
flat!(vk::PhysicalDeviceDescriptorBufferTensorFeaturesARM<'_>);
editable!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'_> { descriptor_heap_mut = descriptor_heap: u32, descriptor_heap_capture_replay_mut = descriptor_heap_capture_replay: u32 });
flat!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDescriptorIndexingFeatures<'_> { shader_input_attachment_array_dynamic_indexing_mut = shader_input_attachment_array_dynamic_indexing: u32, shader_uniform_texel_buffer_array_dynamic_indexing_mut = shader_uniform_texel_buffer_array_dynamic_indexing: u32, shader_storage_texel_buffer_array_dynamic_indexing_mut = shader_storage_texel_buffer_array_dynamic_indexing: u32, shader_uniform_buffer_array_non_uniform_indexing_mut = shader_uniform_buffer_array_non_uniform_indexing: u32, shader_sampled_image_array_non_uniform_indexing_mut = shader_sampled_image_array_non_uniform_indexing: u32, shader_storage_buffer_array_non_uniform_indexing_mut = shader_storage_buffer_array_non_uniform_indexing: u32, shader_storage_image_array_non_uniform_indexing_mut = shader_storage_image_array_non_uniform_indexing: u32, shader_input_attachment_array_non_uniform_indexing_mut = shader_input_attachment_array_non_uniform_indexing: u32, shader_uniform_texel_buffer_array_non_uniform_indexing_mut = shader_uniform_texel_buffer_array_non_uniform_indexing: u32, shader_storage_texel_buffer_array_non_uniform_indexing_mut = shader_storage_texel_buffer_array_non_uniform_indexing: u32, descriptor_binding_uniform_buffer_update_after_bind_mut = descriptor_binding_uniform_buffer_update_after_bind: u32, descriptor_binding_sampled_image_update_after_bind_mut = descriptor_binding_sampled_image_update_after_bind: u32, descriptor_binding_storage_image_update_after_bind_mut = descriptor_binding_storage_image_update_after_bind: u32, descriptor_binding_storage_buffer_update_after_bind_mut = descriptor_binding_storage_buffer_update_after_bind: u32, descriptor_binding_uniform_texel_buffer_update_after_bind_mut = descriptor_binding_uniform_texel_buffer_update_after_bind: u32, descriptor_binding_storage_texel_buffer_update_after_bind_mut = descriptor_binding_storage_texel_buffer_update_after_bind: u32, descriptor_binding_update_unused_while_pending_mut = descriptor_binding_update_unused_while_pending: u32, descriptor_binding_partially_bound_mut = descriptor_binding_partially_bound: u32, descriptor_binding_variable_descriptor_count_mut = descriptor_binding_variable_descriptor_count: u32, runtime_descriptor_array_mut = runtime_descriptor_array: u32 });
flat!(vk::PhysicalDeviceDescriptorIndexingFeatures<'_>);
editable!(vk::PhysicalDeviceDescriptorPoolOverallocationFeaturesNV<'_> { descriptor_pool_overallocation_mut = descriptor_pool_overallocation: u32 });
flat!(vk::PhysicalDeviceDescriptorPoolOverallocationFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE<'_> { descriptor_set_host_mapping_mut = descriptor_set_host_mapping: u32 });
flat!(vk::PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE<'_>);
editable!(vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR<'_> { device_address_commands_mut = device_address_commands: u32 });
flat!(vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV<'_> { device_generated_compute_mut = device_generated_compute: u32, device_generated_compute_pipelines_mut = device_generated_compute_pipelines: u32, device_generated_compute_capture_replay_mut = device_generated_compute_capture_replay: u32 });
flat!(vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT<'_> { device_generated_commands_mut = device_generated_commands: u32, dynamic_generated_pipeline_layout_mut = dynamic_generated_pipeline_layout: u32 });
flat!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesNV<'_> { device_generated_commands_mut = device_generated_commands: u32 });
flat!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT<'_> { device_memory_report_mut = device_memory_report: u32 });
flat!(vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceDiagnosticsConfigFeaturesNV<'_> { diagnostics_config_mut = diagnostics_config: u32 });
flat!(vk::PhysicalDeviceDiagnosticsConfigFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDisplacementMicromapFeaturesNV<'_> { displacement_micromap_mut = displacement_micromap: u32 });
flat!(vk::PhysicalDeviceDisplacementMicromapFeaturesNV<'_>);
editable!(vk::PhysicalDeviceDynamicRenderingFeatures<'_> { dynamic_rendering_mut = dynamic_rendering: u32 });
flat!(vk::PhysicalDeviceDynamicRenderingFeatures<'_>);
editable!(vk::PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR<'_> { dynamic_rendering_local_read_mut = dynamic_rendering_local_read: u32 });
flat!(vk::PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT<'_> { dynamic_rendering_unused_attachments_mut = dynamic_rendering_unused_attachments: u32 });
flat!(vk::PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceElapsedTimerQueryFeaturesQCOM<'_> { elapsed_timer_query_mut = elapsed_timer_query: u32 });
flat!(vk::PhysicalDeviceElapsedTimerQueryFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceExclusiveScissorFeaturesNV<'_> { exclusive_scissor_mut = exclusive_scissor: u32 });
flat!(vk::PhysicalDeviceExclusiveScissorFeaturesNV<'_>);
editable!(vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT<'_> { extended_dynamic_state2_mut = extended_dynamic_state2: u32, extended_dynamic_state2_logic_op_mut = extended_dynamic_state2_logic_op: u32, extended_dynamic_state2_patch_control_points_mut = extended_dynamic_state2_patch_control_points: u32 });
flat!(vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT<'_> { extended_dynamic_state3_tessellation_domain_origin_mut = extended_dynamic_state3_tessellation_domain_origin: u32, extended_dynamic_state3_depth_clamp_enable_mut = extended_dynamic_state3_depth_clamp_enable: u32, extended_dynamic_state3_polygon_mode_mut = extended_dynamic_state3_polygon_mode: u32, extended_dynamic_state3_rasterization_samples_mut = extended_dynamic_state3_rasterization_samples: u32, extended_dynamic_state3_sample_mask_mut = extended_dynamic_state3_sample_mask: u32, extended_dynamic_state3_alpha_to_coverage_enable_mut = extended_dynamic_state3_alpha_to_coverage_enable: u32, extended_dynamic_state3_alpha_to_one_enable_mut = extended_dynamic_state3_alpha_to_one_enable: u32, extended_dynamic_state3_logic_op_enable_mut = extended_dynamic_state3_logic_op_enable: u32, extended_dynamic_state3_color_blend_enable_mut = extended_dynamic_state3_color_blend_enable: u32, extended_dynamic_state3_color_blend_equation_mut = extended_dynamic_state3_color_blend_equation: u32, extended_dynamic_state3_color_write_mask_mut = extended_dynamic_state3_color_write_mask: u32, extended_dynamic_state3_rasterization_stream_mut = extended_dynamic_state3_rasterization_stream: u32, extended_dynamic_state3_conservative_rasterization_mode_mut = extended_dynamic_state3_conservative_rasterization_mode: u32, extended_dynamic_state3_extra_primitive_overestimation_size_mut = extended_dynamic_state3_extra_primitive_overestimation_size: u32, extended_dynamic_state3_depth_clip_enable_mut = extended_dynamic_state3_depth_clip_enable: u32, extended_dynamic_state3_sample_locations_enable_mut = extended_dynamic_state3_sample_locations_enable: u32, extended_dynamic_state3_color_blend_advanced_mut = extended_dynamic_state3_color_blend_advanced: u32, extended_dynamic_state3_provoking_vertex_mode_mut = extended_dynamic_state3_provoking_vertex_mode: u32, extended_dynamic_state3_line_rasterization_mode_mut = extended_dynamic_state3_line_rasterization_mode: u32, extended_dynamic_state3_line_stipple_enable_mut = extended_dynamic_state3_line_stipple_enable: u32, extended_dynamic_state3_depth_clip_negative_one_to_one_mut = extended_dynamic_state3_depth_clip_negative_one_to_one: u32, extended_dynamic_state3_viewport_w_scaling_enable_mut = extended_dynamic_state3_viewport_w_scaling_enable: u32, extended_dynamic_state3_viewport_swizzle_mut = extended_dynamic_state3_viewport_swizzle: u32, extended_dynamic_state3_coverage_to_color_enable_mut = extended_dynamic_state3_coverage_to_color_enable: u32, extended_dynamic_state3_coverage_to_color_location_mut = extended_dynamic_state3_coverage_to_color_location: u32, extended_dynamic_state3_coverage_modulation_mode_mut = extended_dynamic_state3_coverage_modulation_mode: u32, extended_dynamic_state3_coverage_modulation_table_enable_mut = extended_dynamic_state3_coverage_modulation_table_enable: u32, extended_dynamic_state3_coverage_modulation_table_mut = extended_dynamic_state3_coverage_modulation_table: u32, extended_dynamic_state3_coverage_reduction_mode_mut = extended_dynamic_state3_coverage_reduction_mode: u32, extended_dynamic_state3_representative_fragment_test_enable_mut = extended_dynamic_state3_representative_fragment_test_enable: u32, extended_dynamic_state3_shading_rate_image_enable_mut = extended_dynamic_state3_shading_rate_image_enable: u32 });
flat!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceExtendedDynamicStateFeaturesEXT<'_> { extended_dynamic_state_mut = extended_dynamic_state: u32 });
flat!(vk::PhysicalDeviceExtendedDynamicStateFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceExtendedFlagsFeaturesKHR<'_> { extended_flags_mut = extended_flags: u32 });
flat!(vk::PhysicalDeviceExtendedFlagsFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV<'_> { extended_sparse_address_space_mut = extended_sparse_address_space: u32 });
flat!(vk::PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV<'_>);
editable!(vk::PhysicalDeviceExternalBufferInfo<'_> { flags_mut = flags: vk::BufferCreateFlags, usage_mut = usage: vk::BufferUsageFlags });
flat!(vk::PhysicalDeviceExternalBufferInfo<'_>);
flat!(vk::PhysicalDeviceExternalFenceInfo<'_>);
editable!(vk::PhysicalDeviceExternalFormatResolveFeaturesANDROID<'_> { external_format_resolve_mut = external_format_resolve: u32 });
flat!(vk::PhysicalDeviceExternalFormatResolveFeaturesANDROID<'_>);
flat!(vk::PhysicalDeviceExternalImageFormatInfo<'_>);
editable!(vk::PhysicalDeviceExternalMemoryRDMAFeaturesNV<'_> { external_memory_rdma_mut = external_memory_rdma: u32 });
flat!(vk::PhysicalDeviceExternalMemoryRDMAFeaturesNV<'_>);
editable!(vk::PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX<'_> { screen_buffer_import_mut = screen_buffer_import: u32 });
flat!(vk::PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX<'_>);
flat!(vk::PhysicalDeviceExternalSemaphoreInfo<'_>);
editable!(vk::PhysicalDeviceFaultFeaturesEXT<'_> { device_fault_mut = device_fault: u32, device_fault_vendor_binary_mut = device_fault_vendor_binary: u32 });
flat!(vk::PhysicalDeviceFaultFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceFaultFeaturesKHR<'_> { device_fault_mut = device_fault: u32, device_fault_vendor_binary_mut = device_fault_vendor_binary: u32, device_fault_report_masked_mut = device_fault_report_masked: u32, device_fault_device_lost_on_masked_mut = device_fault_device_lost_on_masked: u32 });
flat!(vk::PhysicalDeviceFaultFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceFormatPackFeaturesARM<'_> { format_pack_mut = format_pack: u32 });
flat!(vk::PhysicalDeviceFormatPackFeaturesARM<'_>);
editable!(vk::PhysicalDeviceFragmentDensityMap2FeaturesEXT<'_> { fragment_density_map_deferred_mut = fragment_density_map_deferred: u32 });
flat!(vk::PhysicalDeviceFragmentDensityMap2FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceFragmentDensityMapFeaturesEXT<'_> { fragment_density_map_mut = fragment_density_map: u32, fragment_density_map_dynamic_mut = fragment_density_map_dynamic: u32, fragment_density_map_non_subsampled_images_mut = fragment_density_map_non_subsampled_images: u32 });
flat!(vk::PhysicalDeviceFragmentDensityMapFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE<'_> { fragment_density_map_layered_mut = fragment_density_map_layered: u32 });
flat!(vk::PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE<'_>);
editable!(vk::PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM<'_> { fragment_density_map_offset_mut = fragment_density_map_offset: u32 });
flat!(vk::PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceFragmentShaderBarycentricFeaturesKHR<'_> { fragment_shader_barycentric_mut = fragment_shader_barycentric: u32 });
flat!(vk::PhysicalDeviceFragmentShaderBarycentricFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT<'_> { fragment_shader_sample_interlock_mut = fragment_shader_sample_interlock: u32, fragment_shader_pixel_interlock_mut = fragment_shader_pixel_interlock: u32, fragment_shader_shading_rate_interlock_mut = fragment_shader_shading_rate_interlock: u32 });
flat!(vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV<'_> { fragment_shading_rate_enums_mut = fragment_shading_rate_enums: u32, supersample_fragment_shading_rates_mut = supersample_fragment_shading_rates: u32, no_invocation_fragment_shading_rates_mut = no_invocation_fragment_shading_rates: u32 });
flat!(vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV<'_>);
editable!(vk::PhysicalDeviceFragmentShadingRateFeaturesKHR<'_> { pipeline_fragment_shading_rate_mut = pipeline_fragment_shading_rate: u32, primitive_fragment_shading_rate_mut = primitive_fragment_shading_rate: u32, attachment_fragment_shading_rate_mut = attachment_fragment_shading_rate: u32 });
flat!(vk::PhysicalDeviceFragmentShadingRateFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceFrameBoundaryFeaturesEXT<'_> { frame_boundary_mut = frame_boundary: u32 });
flat!(vk::PhysicalDeviceFrameBoundaryFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceGlobalPriorityQueryFeaturesKHR<'_> { global_priority_query_mut = global_priority_query: u32 });
flat!(vk::PhysicalDeviceGlobalPriorityQueryFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceGpaFeaturesAMD<'_> { perf_counters_mut = perf_counters: u32, streaming_perf_counters_mut = streaming_perf_counters: u32, sq_thread_tracing_mut = sq_thread_tracing: u32, clock_modes_mut = clock_modes: u32 });
flat!(vk::PhysicalDeviceGpaFeaturesAMD<'_>);
editable!(vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT<'_> { graphics_pipeline_library_mut = graphics_pipeline_library: u32 });
flat!(vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE<'_> { hdr_smpte_st209450_mut = hdr_smpte_st209450: u32 });
flat!(vk::PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE<'_>);
editable!(vk::PhysicalDeviceHdrVividFeaturesHUAWEI<'_> { hdr_vivid_mut = hdr_vivid: u32 });
flat!(vk::PhysicalDeviceHdrVividFeaturesHUAWEI<'_>);
editable!(vk::PhysicalDeviceHostImageCopyFeaturesEXT<'_> { host_image_copy_mut = host_image_copy: u32 });
flat!(vk::PhysicalDeviceHostImageCopyFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceHostImageCopyPropertiesEXT<'_> { identical_memory_type_requirements_mut = identical_memory_type_requirements: u32 });
editable!(vk::PhysicalDeviceHostQueryResetFeatures<'_> { host_query_reset_mut = host_query_reset: u32 });
flat!(vk::PhysicalDeviceHostQueryResetFeatures<'_>);
editable!(vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT<'_> { image2_d_view_of3_d_mut = image2_d_view_of3_d: u32, sampler2_d_view_of3_d_mut = sampler2_d_view_of3_d: u32 });
flat!(vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceImageAlignmentControlFeaturesMESA<'_> { image_alignment_control_mut = image_alignment_control: u32 });
flat!(vk::PhysicalDeviceImageAlignmentControlFeaturesMESA<'_>);
editable!(vk::PhysicalDeviceImageCompressionControlFeaturesEXT<'_> { image_compression_control_mut = image_compression_control: u32 });
flat!(vk::PhysicalDeviceImageCompressionControlFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT<'_> { image_compression_control_swapchain_mut = image_compression_control_swapchain: u32 });
flat!(vk::PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT<'_>);
members!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT<'_> {
    array!('a, queue_family_indices: u32, |it| it.p_queue_family_indices, if [1].contains(&it.sharing_mode.as_raw()) { it.queue_family_index_count } else { 0 });
});
editable!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT<'_> { drm_format_modifier_mut = drm_format_modifier: u64 });
clearable!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT<'_> { clear_queue_family_indices = p_queue_family_indices });
editable!(vk::PhysicalDeviceImageFormatInfo2<'_> { usage_mut = usage: vk::ImageUsageFlags, flags_mut = flags: vk::ImageCreateFlags });
flat!(vk::PhysicalDeviceImageFormatInfo2<'_>);
editable!(vk::PhysicalDeviceImageProcessing2FeaturesQCOM<'_> { texture_block_match2_mut = texture_block_match2: u32 });
flat!(vk::PhysicalDeviceImageProcessing2FeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceImageProcessing3FeaturesQCOM<'_> { image_gather_linear_mut = image_gather_linear: u32, image_gather_extended_modes_mut = image_gather_extended_modes: u32, block_match_extended_clamp_to_edge_mut = block_match_extended_clamp_to_edge: u32 });
flat!(vk::PhysicalDeviceImageProcessing3FeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceImageProcessingFeaturesQCOM<'_> { texture_sample_weighted_mut = texture_sample_weighted: u32, texture_box_filter_mut = texture_box_filter: u32, texture_block_match_mut = texture_block_match: u32 });
flat!(vk::PhysicalDeviceImageProcessingFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceImageRobustnessFeatures<'_> { robust_image_access_mut = robust_image_access: u32 });
flat!(vk::PhysicalDeviceImageRobustnessFeatures<'_>);
editable!(vk::PhysicalDeviceImageSlicedViewOf3DFeaturesEXT<'_> { image_sliced_view_of3_d_mut = image_sliced_view_of3_d: u32 });
flat!(vk::PhysicalDeviceImageSlicedViewOf3DFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceImageTilingControlFeaturesEXT<'_> { image_tiling_control_mut = image_tiling_control: u32 });
flat!(vk::PhysicalDeviceImageTilingControlFeaturesEXT<'_>);
flat!(vk::PhysicalDeviceImageViewImageFormatInfoEXT<'_>);
editable!(vk::PhysicalDeviceImageViewMinLodFeaturesEXT<'_> { min_lod_mut = min_lod: u32 });
flat!(vk::PhysicalDeviceImageViewMinLodFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceImagelessFramebufferFeatures<'_> { imageless_framebuffer_mut = imageless_framebuffer: u32 });
flat!(vk::PhysicalDeviceImagelessFramebufferFeatures<'_>);
editable!(vk::PhysicalDeviceIndexTypeUint8FeaturesKHR<'_> { index_type_uint8_mut = index_type_uint8: u32 });
flat!(vk::PhysicalDeviceIndexTypeUint8FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceInheritedViewportScissorFeaturesNV<'_> { inherited_viewport_scissor2_d_mut = inherited_viewport_scissor2_d: u32 });
flat!(vk::PhysicalDeviceInheritedViewportScissorFeaturesNV<'_>);
editable!(vk::PhysicalDeviceInlineUniformBlockFeatures<'_> { inline_uniform_block_mut = inline_uniform_block: u32, descriptor_binding_inline_uniform_block_update_after_bind_mut = descriptor_binding_inline_uniform_block_update_after_bind: u32 });
flat!(vk::PhysicalDeviceInlineUniformBlockFeatures<'_>);
editable!(vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR<'_> { internally_synchronized_queues_mut = internally_synchronized_queues: u32 });
flat!(vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceInvocationMaskFeaturesHUAWEI<'_> { invocation_mask_mut = invocation_mask: u32 });
flat!(vk::PhysicalDeviceInvocationMaskFeaturesHUAWEI<'_>);
editable!(vk::PhysicalDeviceLegacyDitheringFeaturesEXT<'_> { legacy_dithering_mut = legacy_dithering: u32 });
flat!(vk::PhysicalDeviceLegacyDitheringFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceLegacyVertexAttributesFeaturesEXT<'_> { legacy_vertex_attributes_mut = legacy_vertex_attributes: u32 });
flat!(vk::PhysicalDeviceLegacyVertexAttributesFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceLineRasterizationFeaturesKHR<'_> { rectangular_lines_mut = rectangular_lines: u32, bresenham_lines_mut = bresenham_lines: u32, smooth_lines_mut = smooth_lines: u32, stippled_rectangular_lines_mut = stippled_rectangular_lines: u32, stippled_bresenham_lines_mut = stippled_bresenham_lines: u32, stippled_smooth_lines_mut = stippled_smooth_lines: u32 });
flat!(vk::PhysicalDeviceLineRasterizationFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceLinearColorAttachmentFeaturesNV<'_> { linear_color_attachment_mut = linear_color_attachment: u32 });
flat!(vk::PhysicalDeviceLinearColorAttachmentFeaturesNV<'_>);
editable!(vk::PhysicalDeviceMaintenance10FeaturesKHR<'_> { maintenance10_mut = maintenance10: u32 });
flat!(vk::PhysicalDeviceMaintenance10FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance11FeaturesKHR<'_> { maintenance11_mut = maintenance11: u32 });
flat!(vk::PhysicalDeviceMaintenance11FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance4Features<'_> { maintenance4_mut = maintenance4: u32 });
flat!(vk::PhysicalDeviceMaintenance4Features<'_>);
editable!(vk::PhysicalDeviceMaintenance5FeaturesKHR<'_> { maintenance5_mut = maintenance5: u32 });
flat!(vk::PhysicalDeviceMaintenance5FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance6FeaturesKHR<'_> { maintenance6_mut = maintenance6: u32 });
flat!(vk::PhysicalDeviceMaintenance6FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance7FeaturesKHR<'_> { maintenance7_mut = maintenance7: u32 });
flat!(vk::PhysicalDeviceMaintenance7FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance8FeaturesKHR<'_> { maintenance8_mut = maintenance8: u32 });
flat!(vk::PhysicalDeviceMaintenance8FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMaintenance9FeaturesKHR<'_> { maintenance9_mut = maintenance9: u32 });
flat!(vk::PhysicalDeviceMaintenance9FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT<'_> { memory_map_placed_mut = memory_map_placed: u32, memory_map_range_placed_mut = memory_map_range_placed: u32, memory_unmap_reserve_mut = memory_unmap_reserve: u32 });
flat!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMemoryDecompressionFeaturesNV<'_> { memory_decompression_mut = memory_decompression: u32 });
flat!(vk::PhysicalDeviceMemoryDecompressionFeaturesNV<'_>);
editable!(vk::PhysicalDeviceMemoryPriorityFeaturesEXT<'_> { memory_priority_mut = memory_priority: u32 });
flat!(vk::PhysicalDeviceMemoryPriorityFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMeshShaderFeaturesEXT<'_> { task_shader_mut = task_shader: u32, mesh_shader_mut = mesh_shader: u32, multiview_mesh_shader_mut = multiview_mesh_shader: u32, primitive_fragment_shading_rate_mesh_shader_mut = primitive_fragment_shading_rate_mesh_shader: u32, mesh_shader_queries_mut = mesh_shader_queries: u32 });
flat!(vk::PhysicalDeviceMeshShaderFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMeshShaderFeaturesNV<'_> { task_shader_mut = task_shader: u32, mesh_shader_mut = mesh_shader: u32 });
flat!(vk::PhysicalDeviceMeshShaderFeaturesNV<'_>);
editable!(vk::PhysicalDeviceMultiDrawFeaturesEXT<'_> { multi_draw_mut = multi_draw: u32 });
flat!(vk::PhysicalDeviceMultiDrawFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT<'_> { multisampled_render_to_single_sampled_mut = multisampled_render_to_single_sampled: u32 });
flat!(vk::PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT<'_> { multisampled_render_to_swapchain_mut = multisampled_render_to_swapchain: u32 });
flat!(vk::PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceMultiviewFeatures<'_> { multiview_mut = multiview: u32, multiview_geometry_shader_mut = multiview_geometry_shader: u32, multiview_tessellation_shader_mut = multiview_tessellation_shader: u32 });
flat!(vk::PhysicalDeviceMultiviewFeatures<'_>);
editable!(vk::PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM<'_> { multiview_per_view_render_areas_mut = multiview_per_view_render_areas: u32 });
flat!(vk::PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM<'_> { multiview_per_view_viewports_mut = multiview_per_view_viewports: u32 });
flat!(vk::PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT<'_> { mutable_descriptor_type_mut = mutable_descriptor_type: u32 });
flat!(vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceNestedCommandBufferFeaturesEXT<'_> { nested_command_buffer_mut = nested_command_buffer: u32, nested_command_buffer_rendering_mut = nested_command_buffer_rendering: u32, nested_command_buffer_simultaneous_use_mut = nested_command_buffer_simultaneous_use: u32 });
flat!(vk::PhysicalDeviceNestedCommandBufferFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT<'_> { non_seamless_cube_map_mut = non_seamless_cube_map: u32 });
flat!(vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceOpacityMicromapFeaturesEXT<'_> { micromap_mut = micromap: u32, micromap_capture_replay_mut = micromap_capture_replay: u32, micromap_host_commands_mut = micromap_host_commands: u32 });
flat!(vk::PhysicalDeviceOpacityMicromapFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceOpacityMicromapFeaturesKHR<'_> { micromap_mut = micromap: u32 });
flat!(vk::PhysicalDeviceOpacityMicromapFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceOpticalFlowFeaturesNV<'_> { optical_flow_mut = optical_flow: u32 });
flat!(vk::PhysicalDeviceOpticalFlowFeaturesNV<'_>);
editable!(vk::PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT<'_> { pageable_device_local_memory_mut = pageable_device_local_memory: u32 });
flat!(vk::PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePartitionedAccelerationStructureFeaturesNV<'_> { partitioned_acceleration_structure_mut = partitioned_acceleration_structure: u32 });
flat!(vk::PhysicalDevicePartitionedAccelerationStructureFeaturesNV<'_>);
editable!(vk::PhysicalDevicePerStageDescriptorSetFeaturesNV<'_> { per_stage_descriptor_set_mut = per_stage_descriptor_set: u32, dynamic_pipeline_layout_mut = dynamic_pipeline_layout: u32 });
flat!(vk::PhysicalDevicePerStageDescriptorSetFeaturesNV<'_>);
editable!(vk::PhysicalDevicePerformanceCountersByRegionFeaturesARM<'_> { performance_counters_by_region_mut = performance_counters_by_region: u32 });
flat!(vk::PhysicalDevicePerformanceCountersByRegionFeaturesARM<'_>);
editable!(vk::PhysicalDevicePerformanceQueryFeaturesKHR<'_> { performance_counter_query_pools_mut = performance_counter_query_pools: u32, performance_counter_multiple_query_pools_mut = performance_counter_multiple_query_pools: u32 });
flat!(vk::PhysicalDevicePerformanceQueryFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePipelineBinaryFeaturesKHR<'_> { pipeline_binaries_mut = pipeline_binaries: u32 });
flat!(vk::PhysicalDevicePipelineBinaryFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC<'_> { pipeline_cache_incremental_mode_mut = pipeline_cache_incremental_mode: u32 });
flat!(vk::PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC<'_>);
editable!(vk::PhysicalDevicePipelineCreationCacheControlFeatures<'_> { pipeline_creation_cache_control_mut = pipeline_creation_cache_control: u32 });
flat!(vk::PhysicalDevicePipelineCreationCacheControlFeatures<'_>);
editable!(vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR<'_> { pipeline_executable_info_mut = pipeline_executable_info: u32 });
flat!(vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT<'_> { pipeline_library_group_handles_mut = pipeline_library_group_handles: u32 });
flat!(vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePipelineOpacityMicromapFeaturesARM<'_> { pipeline_opacity_micromap_mut = pipeline_opacity_micromap: u32 });
flat!(vk::PhysicalDevicePipelineOpacityMicromapFeaturesARM<'_>);
editable!(vk::PhysicalDevicePipelinePropertiesFeaturesEXT<'_> { pipeline_properties_identifier_mut = pipeline_properties_identifier: u32 });
flat!(vk::PhysicalDevicePipelinePropertiesFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePipelineProtectedAccessFeaturesEXT<'_> { pipeline_protected_access_mut = pipeline_protected_access: u32 });
flat!(vk::PhysicalDevicePipelineProtectedAccessFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_> { pipeline_robustness_mut = pipeline_robustness: u32 });
flat!(vk::PhysicalDevicePipelineRobustnessFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR<'_> { constant_alpha_color_blend_factors_mut = constant_alpha_color_blend_factors: u32, events_mut = events: u32, image_view_format_reinterpretation_mut = image_view_format_reinterpretation: u32, image_view_format_swizzle_mut = image_view_format_swizzle: u32, image_view2_d_on3_d_image_mut = image_view2_d_on3_d_image: u32, multisample_array_image_mut = multisample_array_image: u32, mutable_comparison_samplers_mut = mutable_comparison_samplers: u32, point_polygons_mut = point_polygons: u32, sampler_mip_lod_bias_mut = sampler_mip_lod_bias: u32, separate_stencil_mask_ref_mut = separate_stencil_mask_ref: u32, shader_sample_rate_interpolation_functions_mut = shader_sample_rate_interpolation_functions: u32, tessellation_isolines_mut = tessellation_isolines: u32, tessellation_point_mode_mut = tessellation_point_mode: u32, triangle_fans_mut = triangle_fans: u32, vertex_attribute_access_beyond_stride_mut = vertex_attribute_access_beyond_stride: u32 });
flat!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePresentBarrierFeaturesNV<'_> { present_barrier_mut = present_barrier: u32 });
flat!(vk::PhysicalDevicePresentBarrierFeaturesNV<'_>);
editable!(vk::PhysicalDevicePresentId2FeaturesKHR<'_> { present_id2_mut = present_id2: u32 });
flat!(vk::PhysicalDevicePresentId2FeaturesKHR<'_>);
editable!(vk::PhysicalDevicePresentIdFeaturesKHR<'_> { present_id_mut = present_id: u32 });
flat!(vk::PhysicalDevicePresentIdFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePresentMeteringFeaturesNV<'_> { present_metering_mut = present_metering: u32 });
flat!(vk::PhysicalDevicePresentMeteringFeaturesNV<'_>);
editable!(vk::PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR<'_> { present_mode_fifo_latest_ready_mut = present_mode_fifo_latest_ready: u32 });
flat!(vk::PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePresentTimingFeaturesEXT<'_> { present_timing_mut = present_timing: u32, present_at_absolute_time_mut = present_at_absolute_time: u32, present_at_relative_time_mut = present_at_relative_time: u32 });
flat!(vk::PhysicalDevicePresentTimingFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePresentWait2FeaturesKHR<'_> { present_wait2_mut = present_wait2: u32 });
flat!(vk::PhysicalDevicePresentWait2FeaturesKHR<'_>);
editable!(vk::PhysicalDevicePresentWaitFeaturesKHR<'_> { present_wait_mut = present_wait: u32 });
flat!(vk::PhysicalDevicePresentWaitFeaturesKHR<'_>);
editable!(vk::PhysicalDevicePrimitiveRestartIndexFeaturesEXT<'_> { primitive_restart_index_mut = primitive_restart_index: u32 });
flat!(vk::PhysicalDevicePrimitiveRestartIndexFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT<'_> { primitive_topology_list_restart_mut = primitive_topology_list_restart: u32, primitive_topology_patch_list_restart_mut = primitive_topology_patch_list_restart: u32 });
flat!(vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT<'_> { primitives_generated_query_mut = primitives_generated_query: u32, primitives_generated_query_with_rasterizer_discard_mut = primitives_generated_query_with_rasterizer_discard: u32, primitives_generated_query_with_non_zero_streams_mut = primitives_generated_query_with_non_zero_streams: u32 });
flat!(vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePrivateDataBaseHandleFeaturesNV<'_> { private_data_base_handle_mut = private_data_base_handle: u32 });
flat!(vk::PhysicalDevicePrivateDataBaseHandleFeaturesNV<'_>);
editable!(vk::PhysicalDevicePrivateDataFeatures<'_> { private_data_mut = private_data: u32 });
flat!(vk::PhysicalDevicePrivateDataFeatures<'_>);
editable!(vk::PhysicalDeviceProtectedMemoryFeatures<'_> { protected_memory_mut = protected_memory: u32 });
flat!(vk::PhysicalDeviceProtectedMemoryFeatures<'_>);
editable!(vk::PhysicalDeviceProvokingVertexFeaturesEXT<'_> { provoking_vertex_last_mut = provoking_vertex_last: u32, transform_feedback_preserves_provoking_vertex_mut = transform_feedback_preserves_provoking_vertex: u32 });
flat!(vk::PhysicalDeviceProvokingVertexFeaturesEXT<'_>);
editable!(vk::PhysicalDevicePushConstantBankFeaturesNV<'_> { push_constant_bank_mut = push_constant_bank: u32 });
flat!(vk::PhysicalDevicePushConstantBankFeaturesNV<'_>);
editable!(vk::PhysicalDeviceQueuePerfHintFeaturesQCOM<'_> { queue_perf_hint_mut = queue_perf_hint: u32 });
flat!(vk::PhysicalDeviceQueuePerfHintFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceRGBA10X6FormatsFeaturesEXT<'_> { format_rgba10x6_without_y_cb_cr_sampler_mut = format_rgba10x6_without_y_cb_cr_sampler: u32 });
flat!(vk::PhysicalDeviceRGBA10X6FormatsFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT<'_> { rasterization_order_color_attachment_access_mut = rasterization_order_color_attachment_access: u32, rasterization_order_depth_attachment_access_mut = rasterization_order_depth_attachment_access: u32, rasterization_order_stencil_attachment_access_mut = rasterization_order_stencil_attachment_access: u32 });
flat!(vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceRawAccessChainsFeaturesNV<'_> { shader_raw_access_chains_mut = shader_raw_access_chains: u32 });
flat!(vk::PhysicalDeviceRawAccessChainsFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRayQueryFeaturesKHR<'_> { ray_query_mut = ray_query: u32 });
flat!(vk::PhysicalDeviceRayQueryFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesEXT<'_> { ray_tracing_invocation_reorder_mut = ray_tracing_invocation_reorder: u32 });
flat!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesNV<'_> { ray_tracing_invocation_reorder_mut = ray_tracing_invocation_reorder: u32 });
flat!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV<'_> { spheres_mut = spheres: u32, linear_swept_spheres_mut = linear_swept_spheres: u32 });
flat!(vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR<'_> { ray_tracing_maintenance1_mut = ray_tracing_maintenance1: u32, ray_tracing_pipeline_trace_rays_indirect2_mut = ray_tracing_pipeline_trace_rays_indirect2: u32 });
flat!(vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV<'_> { ray_tracing_motion_blur_mut = ray_tracing_motion_blur: u32, ray_tracing_motion_blur_pipeline_trace_rays_indirect_mut = ray_tracing_motion_blur_pipeline_trace_rays_indirect: u32 });
flat!(vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'_> { ray_tracing_pipeline_mut = ray_tracing_pipeline: u32, ray_tracing_pipeline_shader_group_handle_capture_replay_mut = ray_tracing_pipeline_shader_group_handle_capture_replay: u32, ray_tracing_pipeline_shader_group_handle_capture_replay_mixed_mut = ray_tracing_pipeline_shader_group_handle_capture_replay_mixed: u32, ray_tracing_pipeline_trace_rays_indirect_mut = ray_tracing_pipeline_trace_rays_indirect: u32, ray_traversal_primitive_culling_mut = ray_traversal_primitive_culling: u32 });
flat!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceRayTracingPositionFetchFeaturesKHR<'_> { ray_tracing_position_fetch_mut = ray_tracing_position_fetch: u32 });
flat!(vk::PhysicalDeviceRayTracingPositionFetchFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceRayTracingValidationFeaturesNV<'_> { ray_tracing_validation_mut = ray_tracing_validation: u32 });
flat!(vk::PhysicalDeviceRayTracingValidationFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRelaxedLineRasterizationFeaturesIMG<'_> { relaxed_line_rasterization_mut = relaxed_line_rasterization: u32 });
flat!(vk::PhysicalDeviceRelaxedLineRasterizationFeaturesIMG<'_>);
editable!(vk::PhysicalDeviceRenderPassStripedFeaturesARM<'_> { render_pass_striped_mut = render_pass_striped: u32 });
flat!(vk::PhysicalDeviceRenderPassStripedFeaturesARM<'_>);
editable!(vk::PhysicalDeviceRepresentativeFragmentTestFeaturesNV<'_> { representative_fragment_test_mut = representative_fragment_test: u32 });
flat!(vk::PhysicalDeviceRepresentativeFragmentTestFeaturesNV<'_>);
editable!(vk::PhysicalDeviceRobustness2FeaturesEXT<'_> { robust_buffer_access2_mut = robust_buffer_access2: u32, robust_image_access2_mut = robust_image_access2: u32, null_descriptor_mut = null_descriptor: u32 });
flat!(vk::PhysicalDeviceRobustness2FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceSamplerYcbcrConversionFeatures<'_> { sampler_ycbcr_conversion_mut = sampler_ycbcr_conversion: u32 });
flat!(vk::PhysicalDeviceSamplerYcbcrConversionFeatures<'_>);
editable!(vk::PhysicalDeviceScalarBlockLayoutFeatures<'_> { scalar_block_layout_mut = scalar_block_layout: u32 });
flat!(vk::PhysicalDeviceScalarBlockLayoutFeatures<'_>);
editable!(vk::PhysicalDeviceSchedulingControlsFeaturesARM<'_> { scheduling_controls_mut = scheduling_controls: u32 });
flat!(vk::PhysicalDeviceSchedulingControlsFeaturesARM<'_>);
editable!(vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures<'_> { separate_depth_stencil_layouts_mut = separate_depth_stencil_layouts: u32 });
flat!(vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures<'_>);
editable!(vk::PhysicalDeviceShader64BitIndexingFeaturesEXT<'_> { shader64_bit_indexing_mut = shader64_bit_indexing: u32 });
flat!(vk::PhysicalDeviceShader64BitIndexingFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderAbortFeaturesKHR<'_> { shader_abort_mut = shader_abort: u32 });
flat!(vk::PhysicalDeviceShaderAbortFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderAbortPropertiesKHR<'_> { max_shader_abort_message_size_mut = max_shader_abort_message_size: u64 });
flat!(vk::PhysicalDeviceShaderAbortPropertiesKHR<'_>);
editable!(vk::PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV<'_> { shader_float16_vector_atomics_mut = shader_float16_vector_atomics: u32 });
flat!(vk::PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV<'_>);
editable!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT<'_> { shader_buffer_float16_atomics_mut = shader_buffer_float16_atomics: u32, shader_buffer_float16_atomic_add_mut = shader_buffer_float16_atomic_add: u32, shader_buffer_float16_atomic_min_max_mut = shader_buffer_float16_atomic_min_max: u32, shader_buffer_float32_atomic_min_max_mut = shader_buffer_float32_atomic_min_max: u32, shader_buffer_float64_atomic_min_max_mut = shader_buffer_float64_atomic_min_max: u32, shader_shared_float16_atomics_mut = shader_shared_float16_atomics: u32, shader_shared_float16_atomic_add_mut = shader_shared_float16_atomic_add: u32, shader_shared_float16_atomic_min_max_mut = shader_shared_float16_atomic_min_max: u32, shader_shared_float32_atomic_min_max_mut = shader_shared_float32_atomic_min_max: u32, shader_shared_float64_atomic_min_max_mut = shader_shared_float64_atomic_min_max: u32, shader_image_float32_atomic_min_max_mut = shader_image_float32_atomic_min_max: u32, sparse_image_float32_atomic_min_max_mut = sparse_image_float32_atomic_min_max: u32 });
flat!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT<'_> { shader_buffer_float32_atomics_mut = shader_buffer_float32_atomics: u32, shader_buffer_float32_atomic_add_mut = shader_buffer_float32_atomic_add: u32, shader_buffer_float64_atomics_mut = shader_buffer_float64_atomics: u32, shader_buffer_float64_atomic_add_mut = shader_buffer_float64_atomic_add: u32, shader_shared_float32_atomics_mut = shader_shared_float32_atomics: u32, shader_shared_float32_atomic_add_mut = shader_shared_float32_atomic_add: u32, shader_shared_float64_atomics_mut = shader_shared_float64_atomics: u32, shader_shared_float64_atomic_add_mut = shader_shared_float64_atomic_add: u32, shader_image_float32_atomics_mut = shader_image_float32_atomics: u32, shader_image_float32_atomic_add_mut = shader_image_float32_atomic_add: u32, sparse_image_float32_atomics_mut = sparse_image_float32_atomics: u32, sparse_image_float32_atomic_add_mut = sparse_image_float32_atomic_add: u32 });
flat!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderAtomicInt64Features<'_> { shader_buffer_int64_atomics_mut = shader_buffer_int64_atomics: u32, shader_shared_int64_atomics_mut = shader_shared_int64_atomics: u32 });
flat!(vk::PhysicalDeviceShaderAtomicInt64Features<'_>);
editable!(vk::PhysicalDeviceShaderBfloat16FeaturesKHR<'_> { shader_bfloat16_type_mut = shader_bfloat16_type: u32, shader_bfloat16_dot_product_mut = shader_bfloat16_dot_product: u32, shader_bfloat16_cooperative_matrix_mut = shader_bfloat16_cooperative_matrix: u32 });
flat!(vk::PhysicalDeviceShaderBfloat16FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderClockFeaturesKHR<'_> { shader_subgroup_clock_mut = shader_subgroup_clock: u32, shader_device_clock_mut = shader_device_clock: u32 });
flat!(vk::PhysicalDeviceShaderClockFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderConstantDataFeaturesKHR<'_> { shader_constant_data_mut = shader_constant_data: u32 });
flat!(vk::PhysicalDeviceShaderConstantDataFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM<'_> { shader_core_builtins_mut = shader_core_builtins: u32 });
flat!(vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM<'_>);
editable!(vk::PhysicalDeviceShaderDemoteToHelperInvocationFeatures<'_> { shader_demote_to_helper_invocation_mut = shader_demote_to_helper_invocation: u32 });
flat!(vk::PhysicalDeviceShaderDemoteToHelperInvocationFeatures<'_>);
editable!(vk::PhysicalDeviceShaderDrawParametersFeatures<'_> { shader_draw_parameters_mut = shader_draw_parameters: u32 });
flat!(vk::PhysicalDeviceShaderDrawParametersFeatures<'_>);
editable!(vk::PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD<'_> { shader_early_and_late_fragment_tests_mut = shader_early_and_late_fragment_tests: u32 });
flat!(vk::PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD<'_>);
editable!(vk::PhysicalDeviceShaderExpectAssumeFeaturesKHR<'_> { shader_expect_assume_mut = shader_expect_assume: u32 });
flat!(vk::PhysicalDeviceShaderExpectAssumeFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderFloat16Int8Features<'_> { shader_float16_mut = shader_float16: u32, shader_int8_mut = shader_int8: u32 });
flat!(vk::PhysicalDeviceShaderFloat16Int8Features<'_>);
editable!(vk::PhysicalDeviceShaderFloat8FeaturesEXT<'_> { shader_float8_mut = shader_float8: u32, shader_float8_cooperative_matrix_mut = shader_float8_cooperative_matrix: u32 });
flat!(vk::PhysicalDeviceShaderFloat8FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderFloatControls2FeaturesKHR<'_> { shader_float_controls2_mut = shader_float_controls2: u32 });
flat!(vk::PhysicalDeviceShaderFloatControls2FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderFmaFeaturesKHR<'_> { shader_fma_float16_mut = shader_fma_float16: u32, shader_fma_float32_mut = shader_fma_float32: u32, shader_fma_float64_mut = shader_fma_float64: u32 });
flat!(vk::PhysicalDeviceShaderFmaFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT<'_> { shader_image_int64_atomics_mut = shader_image_int64_atomics: u32, sparse_image_int64_atomics_mut = sparse_image_int64_atomics: u32 });
flat!(vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderImageFootprintFeaturesNV<'_> { image_footprint_mut = image_footprint: u32 });
flat!(vk::PhysicalDeviceShaderImageFootprintFeaturesNV<'_>);
editable!(vk::PhysicalDeviceShaderInstrumentationFeaturesARM<'_> { shader_instrumentation_mut = shader_instrumentation: u32 });
flat!(vk::PhysicalDeviceShaderInstrumentationFeaturesARM<'_>);
editable!(vk::PhysicalDeviceShaderIntegerDotProductFeatures<'_> { shader_integer_dot_product_mut = shader_integer_dot_product: u32 });
flat!(vk::PhysicalDeviceShaderIntegerDotProductFeatures<'_>);
editable!(vk::PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL<'_> { shader_integer_functions2_mut = shader_integer_functions2: u32 });
flat!(vk::PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL<'_>);
editable!(vk::PhysicalDeviceShaderLongVectorFeaturesEXT<'_> { long_vector_mut = long_vector: u32 });
flat!(vk::PhysicalDeviceShaderLongVectorFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR<'_> { shader_maximal_reconvergence_mut = shader_maximal_reconvergence: u32 });
flat!(vk::PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE<'_> { shader_mixed_float_dot_product_float16_acc_float32_mut = shader_mixed_float_dot_product_float16_acc_float32: u32, shader_mixed_float_dot_product_float16_acc_float16_mut = shader_mixed_float_dot_product_float16_acc_float16: u32, shader_mixed_float_dot_product_bfloat16_acc_mut = shader_mixed_float_dot_product_bfloat16_acc: u32, shader_mixed_float_dot_product_float8_acc_float32_mut = shader_mixed_float_dot_product_float8_acc_float32: u32 });
flat!(vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE<'_>);
editable!(vk::PhysicalDeviceShaderModuleIdentifierFeaturesEXT<'_> { shader_module_identifier_mut = shader_module_identifier: u32 });
flat!(vk::PhysicalDeviceShaderModuleIdentifierFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM<'_> { shader_multiple_wait_queues_mut = shader_multiple_wait_queues: u32 });
flat!(vk::PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT<'_> { shader_float4_mut = shader_float4: u32, shader_float6_mut = shader_float6: u32, shader_float8_unsigned_e8_m0_mut = shader_float8_unsigned_e8_m0: u32, shader_mxint8_mut = shader_mxint8: u32 });
flat!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderObjectFeaturesEXT<'_> { shader_object_mut = shader_object: u32 });
flat!(vk::PhysicalDeviceShaderObjectFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderQuadControlFeaturesKHR<'_> { shader_quad_control_mut = shader_quad_control: u32 });
flat!(vk::PhysicalDeviceShaderQuadControlFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR<'_> { shader_relaxed_extended_instruction_mut = shader_relaxed_extended_instruction: u32 });
flat!(vk::PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderReplicatedCompositesFeaturesEXT<'_> { shader_replicated_composites_mut = shader_replicated_composites: u32 });
flat!(vk::PhysicalDeviceShaderReplicatedCompositesFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderSMBuiltinsFeaturesNV<'_> { shader_sm_builtins_mut = shader_sm_builtins: u32 });
flat!(vk::PhysicalDeviceShaderSMBuiltinsFeaturesNV<'_>);
editable!(vk::PhysicalDeviceShaderSplitBarrierFeaturesEXT<'_> { shader_split_barrier_mut = shader_split_barrier: u32 });
flat!(vk::PhysicalDeviceShaderSplitBarrierFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderSubgroupExtendedTypesFeatures<'_> { shader_subgroup_extended_types_mut = shader_subgroup_extended_types: u32 });
flat!(vk::PhysicalDeviceShaderSubgroupExtendedTypesFeatures<'_>);
editable!(vk::PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT<'_> { shader_subgroup_partitioned_mut = shader_subgroup_partitioned: u32 });
flat!(vk::PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderSubgroupRotateFeaturesKHR<'_> { shader_subgroup_rotate_mut = shader_subgroup_rotate: u32, shader_subgroup_rotate_clustered_mut = shader_subgroup_rotate_clustered: u32 });
flat!(vk::PhysicalDeviceShaderSubgroupRotateFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR<'_> { shader_subgroup_uniform_control_flow_mut = shader_subgroup_uniform_control_flow: u32 });
flat!(vk::PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShaderTerminateInvocationFeatures<'_> { shader_terminate_invocation_mut = shader_terminate_invocation: u32 });
flat!(vk::PhysicalDeviceShaderTerminateInvocationFeatures<'_>);
editable!(vk::PhysicalDeviceShaderTileImageFeaturesEXT<'_> { shader_tile_image_color_read_access_mut = shader_tile_image_color_read_access: u32, shader_tile_image_depth_read_access_mut = shader_tile_image_depth_read_access: u32, shader_tile_image_stencil_read_access_mut = shader_tile_image_stencil_read_access: u32 });
flat!(vk::PhysicalDeviceShaderTileImageFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT<'_> { shader_uniform_buffer_unsized_array_mut = shader_uniform_buffer_unsized_array: u32 });
flat!(vk::PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceShaderUntypedPointersFeaturesKHR<'_> { shader_untyped_pointers_mut = shader_untyped_pointers: u32 });
flat!(vk::PhysicalDeviceShaderUntypedPointersFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceShadingRateImageFeaturesNV<'_> { shading_rate_image_mut = shading_rate_image: u32, shading_rate_coarse_sample_order_mut = shading_rate_coarse_sample_order: u32 });
flat!(vk::PhysicalDeviceShadingRateImageFeaturesNV<'_>);
editable!(vk::PhysicalDeviceSparseImageFormatInfo2<'_> { usage_mut = usage: vk::ImageUsageFlags });
flat!(vk::PhysicalDeviceSparseImageFormatInfo2<'_>);
editable!(vk::PhysicalDeviceSubgroupSizeControlFeatures<'_> { subgroup_size_control_mut = subgroup_size_control: u32, compute_full_subgroups_mut = compute_full_subgroups: u32 });
flat!(vk::PhysicalDeviceSubgroupSizeControlFeatures<'_>);
editable!(vk::PhysicalDeviceSubpassMergeFeedbackFeaturesEXT<'_> { subpass_merge_feedback_mut = subpass_merge_feedback: u32 });
flat!(vk::PhysicalDeviceSubpassMergeFeedbackFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceSubpassShadingFeaturesHUAWEI<'_> { subpass_shading_mut = subpass_shading: u32 });
flat!(vk::PhysicalDeviceSubpassShadingFeaturesHUAWEI<'_>);
editable!(vk::PhysicalDeviceSwapchainMaintenance1FeaturesEXT<'_> { swapchain_maintenance1_mut = swapchain_maintenance1: u32 });
flat!(vk::PhysicalDeviceSwapchainMaintenance1FeaturesEXT<'_>);
editable!(vk::PhysicalDeviceSynchronization2Features<'_> { synchronization2_mut = synchronization2: u32 });
flat!(vk::PhysicalDeviceSynchronization2Features<'_>);
editable!(vk::PhysicalDeviceTensorFeaturesARM<'_> { tensor_non_packed_mut = tensor_non_packed: u32, shader_tensor_access_mut = shader_tensor_access: u32, shader_storage_tensor_array_dynamic_indexing_mut = shader_storage_tensor_array_dynamic_indexing: u32, shader_storage_tensor_array_non_uniform_indexing_mut = shader_storage_tensor_array_non_uniform_indexing: u32, descriptor_binding_storage_tensor_update_after_bind_mut = descriptor_binding_storage_tensor_update_after_bind: u32, tensors_mut = tensors: u32 });
flat!(vk::PhysicalDeviceTensorFeaturesARM<'_>);
editable!(vk::PhysicalDeviceTexelBufferAlignmentFeaturesEXT<'_> { texel_buffer_alignment_mut = texel_buffer_alignment: u32 });
flat!(vk::PhysicalDeviceTexelBufferAlignmentFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceTextureCompressionASTC3DFeaturesEXT<'_> { texture_compression_astc_3_d_mut = texture_compression_astc_3_d: u32 });
flat!(vk::PhysicalDeviceTextureCompressionASTC3DFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceTextureCompressionASTCHDRFeatures<'_> { texture_compression_astc_hdr_mut = texture_compression_astc_hdr: u32 });
flat!(vk::PhysicalDeviceTextureCompressionASTCHDRFeatures<'_>);
editable!(vk::PhysicalDeviceThrottleHintFeaturesSEC<'_> { throttle_hint_mut = throttle_hint: u32 });
flat!(vk::PhysicalDeviceThrottleHintFeaturesSEC<'_>);
editable!(vk::PhysicalDeviceTileMemoryHeapFeaturesQCOM<'_> { tile_memory_heap_mut = tile_memory_heap: u32 });
flat!(vk::PhysicalDeviceTileMemoryHeapFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM<'_> { queue_submit_boundary_mut = queue_submit_boundary: u32, tile_buffer_transfers_mut = tile_buffer_transfers: u32 });
flat!(vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM<'_>);
editable!(vk::PhysicalDeviceTilePropertiesFeaturesQCOM<'_> { tile_properties_mut = tile_properties: u32 });
flat!(vk::PhysicalDeviceTilePropertiesFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceTileShadingFeaturesQCOM<'_> { tile_shading_mut = tile_shading: u32, tile_shading_fragment_stage_mut = tile_shading_fragment_stage: u32, tile_shading_color_attachments_mut = tile_shading_color_attachments: u32, tile_shading_depth_attachments_mut = tile_shading_depth_attachments: u32, tile_shading_stencil_attachments_mut = tile_shading_stencil_attachments: u32, tile_shading_input_attachments_mut = tile_shading_input_attachments: u32, tile_shading_sampled_attachments_mut = tile_shading_sampled_attachments: u32, tile_shading_per_tile_draw_mut = tile_shading_per_tile_draw: u32, tile_shading_per_tile_dispatch_mut = tile_shading_per_tile_dispatch: u32, tile_shading_dispatch_tile_mut = tile_shading_dispatch_tile: u32, tile_shading_apron_mut = tile_shading_apron: u32, tile_shading_anisotropic_apron_mut = tile_shading_anisotropic_apron: u32, tile_shading_atomic_ops_mut = tile_shading_atomic_ops: u32, tile_shading_image_processing_mut = tile_shading_image_processing: u32 });
flat!(vk::PhysicalDeviceTileShadingFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceTimelineSemaphoreFeatures<'_> { timeline_semaphore_mut = timeline_semaphore: u32 });
flat!(vk::PhysicalDeviceTimelineSemaphoreFeatures<'_>);
editable!(vk::PhysicalDeviceTransformFeedbackFeaturesEXT<'_> { transform_feedback_mut = transform_feedback: u32, geometry_streams_mut = geometry_streams: u32 });
flat!(vk::PhysicalDeviceTransformFeedbackFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR<'_> { unified_image_layouts_mut = unified_image_layouts: u32, unified_image_layouts_video_mut = unified_image_layouts_video: u32 });
flat!(vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceUniformBufferStandardLayoutFeatures<'_> { uniform_buffer_standard_layout_mut = uniform_buffer_standard_layout: u32 });
flat!(vk::PhysicalDeviceUniformBufferStandardLayoutFeatures<'_>);
editable!(vk::PhysicalDeviceVariablePointersFeatures<'_> { variable_pointers_storage_buffer_mut = variable_pointers_storage_buffer: u32, variable_pointers_mut = variable_pointers: u32 });
flat!(vk::PhysicalDeviceVariablePointersFeatures<'_>);
editable!(vk::PhysicalDeviceVertexAttributeDivisorFeaturesKHR<'_> { vertex_attribute_instance_rate_divisor_mut = vertex_attribute_instance_rate_divisor: u32, vertex_attribute_instance_rate_zero_divisor_mut = vertex_attribute_instance_rate_zero_divisor: u32 });
flat!(vk::PhysicalDeviceVertexAttributeDivisorFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVertexAttributeRobustnessFeaturesEXT<'_> { vertex_attribute_robustness_mut = vertex_attribute_robustness: u32 });
flat!(vk::PhysicalDeviceVertexAttributeRobustnessFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT<'_> { vertex_input_dynamic_state_mut = vertex_input_dynamic_state: u32 });
flat!(vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceVideoDecodeVP9FeaturesKHR<'_> { video_decode_vp9_mut = video_decode_vp9: u32 });
flat!(vk::PhysicalDeviceVideoDecodeVP9FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoEncodeAV1FeaturesKHR<'_> { video_encode_av1_mut = video_encode_av1: u32 });
flat!(vk::PhysicalDeviceVideoEncodeAV1FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoEncodeFeedback2FeaturesKHR<'_> { video_encode_feedback2_mut = video_encode_feedback2: u32 });
flat!(vk::PhysicalDeviceVideoEncodeFeedback2FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR<'_> { video_encode_intra_refresh_mut = video_encode_intra_refresh: u32 });
flat!(vk::PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR<'_> { video_encode_quantization_map_mut = video_encode_quantization_map: u32 });
flat!(vk::PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE<'_> { video_encode_rgb_conversion_mut = video_encode_rgb_conversion: u32 });
flat!(vk::PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE<'_>);
editable!(vk::PhysicalDeviceVideoMaintenance1FeaturesKHR<'_> { video_maintenance1_mut = video_maintenance1: u32 });
flat!(vk::PhysicalDeviceVideoMaintenance1FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVideoMaintenance2FeaturesKHR<'_> { video_maintenance2_mut = video_maintenance2: u32 });
flat!(vk::PhysicalDeviceVideoMaintenance2FeaturesKHR<'_>);
editable!(vk::PhysicalDeviceVulkan11Features<'_> { storage_buffer16_bit_access_mut = storage_buffer16_bit_access: u32, uniform_and_storage_buffer16_bit_access_mut = uniform_and_storage_buffer16_bit_access: u32, storage_push_constant16_mut = storage_push_constant16: u32, storage_input_output16_mut = storage_input_output16: u32, multiview_mut = multiview: u32, multiview_geometry_shader_mut = multiview_geometry_shader: u32, multiview_tessellation_shader_mut = multiview_tessellation_shader: u32, variable_pointers_storage_buffer_mut = variable_pointers_storage_buffer: u32, variable_pointers_mut = variable_pointers: u32, protected_memory_mut = protected_memory: u32, sampler_ycbcr_conversion_mut = sampler_ycbcr_conversion: u32, shader_draw_parameters_mut = shader_draw_parameters: u32 });
flat!(vk::PhysicalDeviceVulkan11Features<'_>);
editable!(vk::PhysicalDeviceVulkan12Features<'_> { sampler_mirror_clamp_to_edge_mut = sampler_mirror_clamp_to_edge: u32, draw_indirect_count_mut = draw_indirect_count: u32, storage_buffer8_bit_access_mut = storage_buffer8_bit_access: u32, uniform_and_storage_buffer8_bit_access_mut = uniform_and_storage_buffer8_bit_access: u32, storage_push_constant8_mut = storage_push_constant8: u32, shader_buffer_int64_atomics_mut = shader_buffer_int64_atomics: u32, shader_shared_int64_atomics_mut = shader_shared_int64_atomics: u32, shader_float16_mut = shader_float16: u32, shader_int8_mut = shader_int8: u32, descriptor_indexing_mut = descriptor_indexing: u32, shader_input_attachment_array_dynamic_indexing_mut = shader_input_attachment_array_dynamic_indexing: u32, shader_uniform_texel_buffer_array_dynamic_indexing_mut = shader_uniform_texel_buffer_array_dynamic_indexing: u32, shader_storage_texel_buffer_array_dynamic_indexing_mut = shader_storage_texel_buffer_array_dynamic_indexing: u32, shader_uniform_buffer_array_non_uniform_indexing_mut = shader_uniform_buffer_array_non_uniform_indexing: u32, shader_sampled_image_array_non_uniform_indexing_mut = shader_sampled_image_array_non_uniform_indexing: u32, shader_storage_buffer_array_non_uniform_indexing_mut = shader_storage_buffer_array_non_uniform_indexing: u32, shader_storage_image_array_non_uniform_indexing_mut = shader_storage_image_array_non_uniform_indexing: u32, shader_input_attachment_array_non_uniform_indexing_mut = shader_input_attachment_array_non_uniform_indexing: u32, shader_uniform_texel_buffer_array_non_uniform_indexing_mut = shader_uniform_texel_buffer_array_non_uniform_indexing: u32, shader_storage_texel_buffer_array_non_uniform_indexing_mut = shader_storage_texel_buffer_array_non_uniform_indexing: u32, descriptor_binding_uniform_buffer_update_after_bind_mut = descriptor_binding_uniform_buffer_update_after_bind: u32, descriptor_binding_sampled_image_update_after_bind_mut = descriptor_binding_sampled_image_update_after_bind: u32, descriptor_binding_storage_image_update_after_bind_mut = descriptor_binding_storage_image_update_after_bind: u32, descriptor_binding_storage_buffer_update_after_bind_mut = descriptor_binding_storage_buffer_update_after_bind: u32, descriptor_binding_uniform_texel_buffer_update_after_bind_mut = descriptor_binding_uniform_texel_buffer_update_after_bind: u32, descriptor_binding_storage_texel_buffer_update_after_bind_mut = descriptor_binding_storage_texel_buffer_update_after_bind: u32, descriptor_binding_update_unused_while_pending_mut = descriptor_binding_update_unused_while_pending: u32, descriptor_binding_partially_bound_mut = descriptor_binding_partially_bound: u32, descriptor_binding_variable_descriptor_count_mut = descriptor_binding_variable_descriptor_count: u32, runtime_descriptor_array_mut = runtime_descriptor_array: u32, sampler_filter_minmax_mut = sampler_filter_minmax: u32, scalar_block_layout_mut = scalar_block_layout: u32, imageless_framebuffer_mut = imageless_framebuffer: u32, uniform_buffer_standard_layout_mut = uniform_buffer_standard_layout: u32, shader_subgroup_extended_types_mut = shader_subgroup_extended_types: u32, separate_depth_stencil_layouts_mut = separate_depth_stencil_layouts: u32, host_query_reset_mut = host_query_reset: u32, timeline_semaphore_mut = timeline_semaphore: u32, buffer_device_address_mut = buffer_device_address: u32, buffer_device_address_capture_replay_mut = buffer_device_address_capture_replay: u32, buffer_device_address_multi_device_mut = buffer_device_address_multi_device: u32, vulkan_memory_model_mut = vulkan_memory_model: u32, vulkan_memory_model_device_scope_mut = vulkan_memory_model_device_scope: u32, vulkan_memory_model_availability_visibility_chains_mut = vulkan_memory_model_availability_visibility_chains: u32, shader_output_viewport_index_mut = shader_output_viewport_index: u32, shader_output_layer_mut = shader_output_layer: u32, subgroup_broadcast_dynamic_id_mut = subgroup_broadcast_dynamic_id: u32 });
flat!(vk::PhysicalDeviceVulkan12Features<'_>);
editable!(vk::PhysicalDeviceVulkan13Features<'_> { robust_image_access_mut = robust_image_access: u32, inline_uniform_block_mut = inline_uniform_block: u32, descriptor_binding_inline_uniform_block_update_after_bind_mut = descriptor_binding_inline_uniform_block_update_after_bind: u32, pipeline_creation_cache_control_mut = pipeline_creation_cache_control: u32, private_data_mut = private_data: u32, shader_demote_to_helper_invocation_mut = shader_demote_to_helper_invocation: u32, shader_terminate_invocation_mut = shader_terminate_invocation: u32, subgroup_size_control_mut = subgroup_size_control: u32, compute_full_subgroups_mut = compute_full_subgroups: u32, synchronization2_mut = synchronization2: u32, texture_compression_astc_hdr_mut = texture_compression_astc_hdr: u32, shader_zero_initialize_workgroup_memory_mut = shader_zero_initialize_workgroup_memory: u32, dynamic_rendering_mut = dynamic_rendering: u32, shader_integer_dot_product_mut = shader_integer_dot_product: u32, maintenance4_mut = maintenance4: u32 });
flat!(vk::PhysicalDeviceVulkan13Features<'_>);
editable!(vk::PhysicalDeviceVulkan14Features<'_> { global_priority_query_mut = global_priority_query: u32, shader_subgroup_rotate_mut = shader_subgroup_rotate: u32, shader_subgroup_rotate_clustered_mut = shader_subgroup_rotate_clustered: u32, shader_float_controls2_mut = shader_float_controls2: u32, shader_expect_assume_mut = shader_expect_assume: u32, rectangular_lines_mut = rectangular_lines: u32, bresenham_lines_mut = bresenham_lines: u32, smooth_lines_mut = smooth_lines: u32, stippled_rectangular_lines_mut = stippled_rectangular_lines: u32, stippled_bresenham_lines_mut = stippled_bresenham_lines: u32, stippled_smooth_lines_mut = stippled_smooth_lines: u32, vertex_attribute_instance_rate_divisor_mut = vertex_attribute_instance_rate_divisor: u32, vertex_attribute_instance_rate_zero_divisor_mut = vertex_attribute_instance_rate_zero_divisor: u32, index_type_uint8_mut = index_type_uint8: u32, dynamic_rendering_local_read_mut = dynamic_rendering_local_read: u32, maintenance5_mut = maintenance5: u32, maintenance6_mut = maintenance6: u32, pipeline_protected_access_mut = pipeline_protected_access: u32, pipeline_robustness_mut = pipeline_robustness: u32, host_image_copy_mut = host_image_copy: u32, push_descriptor_mut = push_descriptor: u32 });
flat!(vk::PhysicalDeviceVulkan14Features<'_>);
editable!(vk::PhysicalDeviceVulkanMemoryModelFeatures<'_> { vulkan_memory_model_mut = vulkan_memory_model: u32, vulkan_memory_model_device_scope_mut = vulkan_memory_model_device_scope: u32, vulkan_memory_model_availability_visibility_chains_mut = vulkan_memory_model_availability_visibility_chains: u32 });
flat!(vk::PhysicalDeviceVulkanMemoryModelFeatures<'_>);
editable!(vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR<'_> { workgroup_memory_explicit_layout_mut = workgroup_memory_explicit_layout: u32, workgroup_memory_explicit_layout_scalar_block_layout_mut = workgroup_memory_explicit_layout_scalar_block_layout: u32, workgroup_memory_explicit_layout8_bit_access_mut = workgroup_memory_explicit_layout8_bit_access: u32, workgroup_memory_explicit_layout16_bit_access_mut = workgroup_memory_explicit_layout16_bit_access: u32 });
flat!(vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR<'_>);
editable!(vk::PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT<'_> { ycbcr2plane444_formats_mut = ycbcr2plane444_formats: u32 });
flat!(vk::PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceYcbcrDegammaFeaturesQCOM<'_> { ycbcr_degamma_mut = ycbcr_degamma: u32 });
flat!(vk::PhysicalDeviceYcbcrDegammaFeaturesQCOM<'_>);
editable!(vk::PhysicalDeviceYcbcrImageArraysFeaturesEXT<'_> { ycbcr_image_arrays_mut = ycbcr_image_arrays: u32 });
flat!(vk::PhysicalDeviceYcbcrImageArraysFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT<'_> { zero_initialize_device_memory_mut = zero_initialize_device_memory: u32 });
flat!(vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT<'_>);
editable!(vk::PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures<'_> { shader_zero_initialize_workgroup_memory_mut = shader_zero_initialize_workgroup_memory: u32 });
flat!(vk::PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures<'_>);
editable!(vk::PipelineCacheCreateInfo<'_> { flags_mut = flags: vk::PipelineCacheCreateFlags });
editable!(vk::PipelineColorBlendAdvancedStateCreateInfoEXT<'_> { src_premultiplied_mut = src_premultiplied: u32, dst_premultiplied_mut = dst_premultiplied: u32 });
flat!(vk::PipelineColorBlendAdvancedStateCreateInfoEXT<'_>);
members!(vk::PipelineColorBlendStateCreateInfo<'_> {
    structs!('a, attachments: vk::PipelineColorBlendAttachmentState, |it| it.p_attachments, it.attachment_count);
});
editable!(vk::PipelineColorBlendStateCreateInfo<'_> { flags_mut = flags: vk::PipelineColorBlendStateCreateFlags, logic_op_enable_mut = logic_op_enable: u32 });
clearable!(vk::PipelineColorBlendStateCreateInfo<'_> { clear_attachments = p_attachments });
members!(vk::PipelineColorWriteCreateInfoEXT<'_> {
    array!('a, color_write_enables: u32, |it| it.p_color_write_enables, it.attachment_count);
});
editable!(vk::PipelineCompilerControlCreateInfoAMD<'_> { compiler_control_flags_mut = compiler_control_flags: vk::PipelineCompilerControlFlagsAMD });
flat!(vk::PipelineCompilerControlCreateInfoAMD<'_>);
members!(vk::PipelineCoverageModulationStateCreateInfoNV<'_> {
    array!('a, coverage_modulation_table: f32, |it| it.p_coverage_modulation_table, it.coverage_modulation_table_count);
});
editable!(vk::PipelineCoverageModulationStateCreateInfoNV<'_> { flags_mut = flags: vk::PipelineCoverageModulationStateCreateFlagsNV, coverage_modulation_table_enable_mut = coverage_modulation_table_enable: u32 });
clearable!(vk::PipelineCoverageModulationStateCreateInfoNV<'_> { clear_coverage_modulation_table = p_coverage_modulation_table });
editable!(vk::PipelineCoverageReductionStateCreateInfoNV<'_> { flags_mut = flags: vk::PipelineCoverageReductionStateCreateFlagsNV });
flat!(vk::PipelineCoverageReductionStateCreateInfoNV<'_>);
editable!(vk::PipelineCoverageToColorStateCreateInfoNV<'_> { flags_mut = flags: vk::PipelineCoverageToColorStateCreateFlagsNV, coverage_to_color_enable_mut = coverage_to_color_enable: u32 });
flat!(vk::PipelineCoverageToColorStateCreateInfoNV<'_>);
editable!(vk::PipelineCreateFlags2CreateInfoKHR<'_> { flags_mut = flags: vk::PipelineCreateFlags2KHR });
flat!(vk::PipelineCreateFlags2CreateInfoKHR<'_>);
editable!(vk::PipelineDepthStencilStateCreateInfo<'_> { flags_mut = flags: vk::PipelineDepthStencilStateCreateFlags, depth_test_enable_mut = depth_test_enable: u32, depth_write_enable_mut = depth_write_enable: u32, depth_bounds_test_enable_mut = depth_bounds_test_enable: u32, stencil_test_enable_mut = stencil_test_enable: u32 });
members!(vk::PipelineDiscardRectangleStateCreateInfoEXT<'_> {
    structs!('a, discard_rectangles: vk::Rect2D, |it| it.p_discard_rectangles, it.discard_rectangle_count);
});
editable!(vk::PipelineDiscardRectangleStateCreateInfoEXT<'_> { flags_mut = flags: vk::PipelineDiscardRectangleStateCreateFlagsEXT });
clearable!(vk::PipelineDiscardRectangleStateCreateInfoEXT<'_> { clear_discard_rectangles = p_discard_rectangles });
members!(vk::PipelineDynamicStateCreateInfo<'_> {
    array!('a, dynamic_states: vk::DynamicState, |it| it.p_dynamic_states, it.dynamic_state_count);
});
editable!(vk::PipelineDynamicStateCreateInfo<'_> { flags_mut = flags: vk::PipelineDynamicStateCreateFlags });
flat!(vk::PipelineFragmentDensityMapLayeredCreateInfoVALVE<'_>);
flat!(vk::PipelineFragmentShadingRateEnumStateCreateInfoNV<'_>);
editable!(vk::PipelineInputAssemblyStateCreateInfo<'_> { flags_mut = flags: vk::PipelineInputAssemblyStateCreateFlags, primitive_restart_enable_mut = primitive_restart_enable: u32 });
flat!(vk::PipelineInputAssemblyStateCreateInfo<'_>);
members!(vk::PipelineLayoutCreateInfo<'_> {
    array!('a, set_layouts: vk::DescriptorSetLayout, |it| it.p_set_layouts, it.set_layout_count);
    structs!('a, push_constant_ranges: vk::PushConstantRange, |it| it.p_push_constant_ranges, it.push_constant_range_count);
});
editable!(vk::PipelineLayoutCreateInfo<'_> { flags_mut = flags: vk::PipelineLayoutCreateFlags });
members!(vk::PipelineLibraryCreateInfoKHR<'_> {
    array!('a, libraries: vk::Pipeline, |it| it.p_libraries, it.library_count);
});
editable!(vk::PipelineMultisampleStateCreateInfo<'_> { flags_mut = flags: vk::PipelineMultisampleStateCreateFlags, sample_shading_enable_mut = sample_shading_enable: u32, alpha_to_coverage_enable_mut = alpha_to_coverage_enable: u32, alpha_to_one_enable_mut = alpha_to_one_enable: u32 });
clearable!(vk::PipelineMultisampleStateCreateInfo<'_> { clear_sample_mask = p_sample_mask });
editable!(vk::PipelineRasterizationConservativeStateCreateInfoEXT<'_> { flags_mut = flags: vk::PipelineRasterizationConservativeStateCreateFlagsEXT });
flat!(vk::PipelineRasterizationConservativeStateCreateInfoEXT<'_>);
editable!(vk::PipelineRasterizationDepthClipStateCreateInfoEXT<'_> { flags_mut = flags: vk::PipelineRasterizationDepthClipStateCreateFlagsEXT, depth_clip_enable_mut = depth_clip_enable: u32 });
flat!(vk::PipelineRasterizationDepthClipStateCreateInfoEXT<'_>);
editable!(vk::PipelineRasterizationLineStateCreateInfoKHR<'_> { stippled_line_enable_mut = stippled_line_enable: u32 });
flat!(vk::PipelineRasterizationLineStateCreateInfoKHR<'_>);
flat!(vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT<'_>);
editable!(vk::PipelineRasterizationStateCreateInfo<'_> { flags_mut = flags: vk::PipelineRasterizationStateCreateFlags, depth_clamp_enable_mut = depth_clamp_enable: u32, rasterizer_discard_enable_mut = rasterizer_discard_enable: u32, cull_mode_mut = cull_mode: vk::CullModeFlags, depth_bias_enable_mut = depth_bias_enable: u32 });
flat!(vk::PipelineRasterizationStateCreateInfo<'_>);
flat!(vk::PipelineRasterizationStateRasterizationOrderAMD<'_>);
editable!(vk::PipelineRasterizationStateStreamCreateInfoEXT<'_> { flags_mut = flags: vk::PipelineRasterizationStateStreamCreateFlagsEXT });
flat!(vk::PipelineRasterizationStateStreamCreateInfoEXT<'_>);
members!(vk::PipelineRenderingCreateInfo<'_> {
    array!('a, color_attachment_formats: vk::Format, |it| it.p_color_attachment_formats, it.color_attachment_count);
});
clearable!(vk::PipelineRenderingCreateInfo<'_> { clear_color_attachment_formats = p_color_attachment_formats });
editable!(vk::PipelineRepresentativeFragmentTestStateCreateInfoNV<'_> { representative_fragment_test_enable_mut = representative_fragment_test_enable: u32 });
flat!(vk::PipelineRepresentativeFragmentTestStateCreateInfoNV<'_>);
flat!(vk::PipelineRobustnessCreateInfoEXT<'_>);
members!(vk::PipelineSampleLocationsStateCreateInfoEXT<'_> {
    inner!(sample_locations_info: vk::SampleLocationsInfoEXT<'a>);
});
editable!(vk::PipelineSampleLocationsStateCreateInfoEXT<'_> { sample_locations_enable_mut = sample_locations_enable: u32 });
members!(vk::PipelineShaderStageCreateInfo<'_> {
    text!('a, name: c_char, |it| it.p_name, 1);
    optional!('a, specialization_info: vk::SpecializationInfo<'a>, |it| it.p_specialization_info, 1);
});
editable!(vk::PipelineShaderStageCreateInfo<'_> { flags_mut = flags: vk::PipelineShaderStageCreateFlags });
clearable!(vk::PipelineShaderStageCreateInfo<'_> { clear_specialization_info = p_specialization_info });
flat!(vk::PipelineShaderStageRequiredSubgroupSizeCreateInfo<'_>);
flat!(vk::PipelineTessellationDomainOriginStateCreateInfo<'_>);
editable!(vk::PipelineTessellationStateCreateInfo<'_> { flags_mut = flags: vk::PipelineTessellationStateCreateFlags });
flat!(vk::PipelineTessellationStateCreateInfo<'_>);
members!(vk::PipelineVertexInputDivisorStateCreateInfoKHR<'_> {
    structs!('a, vertex_binding_divisors: vk::VertexInputBindingDivisorDescriptionKHR, |it| it.p_vertex_binding_divisors, it.vertex_binding_divisor_count);
});
members!(vk::PipelineVertexInputStateCreateInfo<'_> {
    structs!('a, vertex_binding_descriptions: vk::VertexInputBindingDescription, |it| it.p_vertex_binding_descriptions, it.vertex_binding_description_count);
    structs!('a, vertex_attribute_descriptions: vk::VertexInputAttributeDescription, |it| it.p_vertex_attribute_descriptions, it.vertex_attribute_description_count);
});
editable!(vk::PipelineVertexInputStateCreateInfo<'_> { flags_mut = flags: vk::PipelineVertexInputStateCreateFlags });
members!(vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV<'_> {
    structs!('a, custom_sample_orders: vk::CoarseSampleOrderCustomNV<'a>, |it| it.p_custom_sample_orders, it.custom_sample_order_count);
});
members!(vk::PipelineViewportDepthClampControlCreateInfoEXT<'_> {
    optional!('a, depth_clamp_range: vk::DepthClampRangeEXT, |it| it.p_depth_clamp_range, 1);
});
clearable!(vk::PipelineViewportDepthClampControlCreateInfoEXT<'_> { clear_depth_clamp_range = p_depth_clamp_range });
editable!(vk::PipelineViewportDepthClipControlCreateInfoEXT<'_> { negative_one_to_one_mut = negative_one_to_one: u32 });
flat!(vk::PipelineViewportDepthClipControlCreateInfoEXT<'_>);
members!(vk::PipelineViewportExclusiveScissorStateCreateInfoNV<'_> {
    structs!('a, exclusive_scissors: vk::Rect2D, |it| it.p_exclusive_scissors, it.exclusive_scissor_count);
});
clearable!(vk::PipelineViewportExclusiveScissorStateCreateInfoNV<'_> { clear_exclusive_scissors = p_exclusive_scissors });
members!(vk::PipelineViewportShadingRateImageStateCreateInfoNV<'_> {
    structs!('a, shading_rate_palettes: vk::ShadingRatePaletteNV<'a>, |it| it.p_shading_rate_palettes, it.viewport_count);
});
editable!(vk::PipelineViewportShadingRateImageStateCreateInfoNV<'_> { shading_rate_image_enable_mut = shading_rate_image_enable: u32 });
clearable!(vk::PipelineViewportShadingRateImageStateCreateInfoNV<'_> { clear_shading_rate_palettes = p_shading_rate_palettes });
members!(vk::PipelineViewportStateCreateInfo<'_> {
    structs!('a, viewports: vk::Viewport, |it| it.p_viewports, it.viewport_count);
    structs!('a, scissors: vk::Rect2D, |it| it.p_scissors, it.scissor_count);
});
editable!(vk::PipelineViewportStateCreateInfo<'_> { flags_mut = flags: vk::PipelineViewportStateCreateFlags });
clearable!(vk::PipelineViewportStateCreateInfo<'_> { clear_viewports = p_viewports, clear_scissors = p_scissors });
members!(vk::PipelineViewportSwizzleStateCreateInfoNV<'_> {
    structs!('a, viewport_swizzles: vk::ViewportSwizzleNV, |it| it.p_viewport_swizzles, it.viewport_count);
});
editable!(vk::PipelineViewportSwizzleStateCreateInfoNV<'_> { flags_mut = flags: vk::PipelineViewportSwizzleStateCreateFlagsNV });
members!(vk::PipelineViewportWScalingStateCreateInfoNV<'_> {
    structs!('a, viewport_w_scalings: vk::ViewportWScalingNV, |it| it.p_viewport_w_scalings, it.viewport_count);
});
editable!(vk::PipelineViewportWScalingStateCreateInfoNV<'_> { viewport_w_scaling_enable_mut = viewport_w_scaling_enable: u32 });
clearable!(vk::PipelineViewportWScalingStateCreateInfoNV<'_> { clear_viewport_w_scalings = p_viewport_w_scalings });
members!(vk::PresentId2KHR<'_> {
    array!('a, present_ids: u64, |it| it.p_present_ids, it.swapchain_count);
});
clearable!(vk::PresentId2KHR<'_> { clear_present_ids = p_present_ids });
members!(vk::PresentIdKHR<'_> {
    array!('a, present_ids: u64, |it| it.p_present_ids, it.swapchain_count);
});
clearable!(vk::PresentIdKHR<'_> { clear_present_ids = p_present_ids });
members!(vk::PresentInfoKHR<'_> {
    array!('a, wait_semaphores: vk::Semaphore, |it| it.p_wait_semaphores, it.wait_semaphore_count);
    array!('a, swapchains: vk::SwapchainKHR, |it| it.p_swapchains, it.swapchain_count);
    array!('a, image_indices: u32, |it| it.p_image_indices, it.swapchain_count);
});
members!(vk::PresentRegionKHR<'_> {
    structs!('a, rectangles: vk::RectLayerKHR, |it| it.p_rectangles, it.rectangle_count);
});
members!(vk::PresentRegionsKHR<'_> {
    structs!('a, regions: vk::PresentRegionKHR<'a>, |it| it.p_regions, it.swapchain_count);
});
clearable!(vk::PresentRegionsKHR<'_> { clear_regions = p_regions });
members!(vk::PresentTimesInfoGOOGLE<'_> {
    structs!('a, times: vk::PresentTimeGOOGLE, |it| it.p_times, it.swapchain_count);
});
clearable!(vk::PresentTimesInfoGOOGLE<'_> { clear_times = p_times });
editable!(vk::PresentTimingInfoEXT<'_> { flags_mut = flags: vk::PresentTimingInfoFlagsEXT, target_time_mut = target_time: u64, time_domain_id_mut = time_domain_id: u64, present_stage_queries_mut = present_stage_queries: vk::PresentStageFlagsEXT, target_time_domain_present_stage_mut = target_time_domain_present_stage: vk::PresentStageFlagsEXT });
flat!(vk::PresentTimingInfoEXT<'_>);
members!(vk::PresentTimingsInfoEXT<'_> {
    structs!('a, timing_infos: vk::PresentTimingInfoEXT<'a>, |it| it.p_timing_infos, it.swapchain_count);
});
clearable!(vk::PresentTimingsInfoEXT<'_> { clear_timing_infos = p_timing_infos });
editable!(vk::PresentWait2InfoKHR<'_> { present_id_mut = present_id: u64, timeout_mut = timeout: u64 });
flat!(vk::PresentWait2InfoKHR<'_>);
editable!(vk::PrivateDataSlotCreateInfo<'_> { flags_mut = flags: vk::PrivateDataSlotCreateFlags });
flat!(vk::PrivateDataSlotCreateInfo<'_>);
editable!(vk::ProtectedSubmitInfo<'_> { protected_submit_mut = protected_submit: u32 });
flat!(vk::ProtectedSubmitInfo<'_>);
flat!(vk::PushConstantBankInfoNV<'_>);
members!(vk::PushConstantsInfoKHR<'_> {
    array!('a, values: u8, |it| it.p_values, it.size);
});
editable!(vk::PushConstantsInfoKHR<'_> { stage_flags_mut = stage_flags: vk::ShaderStageFlags });
members!(vk::PushDescriptorSetInfoKHR<'_> {
    structs!('a, descriptor_writes: vk::WriteDescriptorSet<'a>, |it| it.p_descriptor_writes, it.descriptor_write_count);
});
editable!(vk::PushDescriptorSetInfoKHR<'_> { stage_flags_mut = stage_flags: vk::ShaderStageFlags });
editable!(vk::QueryPoolCreateInfo<'_> { flags_mut = flags: vk::QueryPoolCreateFlags, pipeline_statistics_mut = pipeline_statistics: vk::QueryPipelineStatisticFlags });
flat!(vk::QueryPoolCreateInfo<'_>);
members!(vk::RayTracingPipelineCreateInfoKHR<'_> {
    structs!('a, stages: vk::PipelineShaderStageCreateInfo<'a>, |it| it.p_stages, it.stage_count);
    structs!('a, groups: vk::RayTracingShaderGroupCreateInfoKHR<'a>, |it| it.p_groups, it.group_count);
    optional!('a, library_info: vk::PipelineLibraryCreateInfoKHR<'a>, |it| it.p_library_info, 1);
    optional!('a, library_interface: vk::RayTracingPipelineInterfaceCreateInfoKHR<'a>, |it| it.p_library_interface, 1);
    optional!('a, dynamic_state: vk::PipelineDynamicStateCreateInfo<'a>, |it| it.p_dynamic_state, 1);
});
editable!(vk::RayTracingPipelineCreateInfoKHR<'_> { flags_mut = flags: vk::PipelineCreateFlags });
clearable!(vk::RayTracingPipelineCreateInfoKHR<'_> { clear_library_info = p_library_info, clear_library_interface = p_library_interface, clear_dynamic_state = p_dynamic_state });
flat!(vk::RayTracingPipelineInterfaceCreateInfoKHR<'_>);
clearable!(vk::RayTracingShaderGroupCreateInfoKHR<'_> { clear_shader_group_capture_replay_handle = p_shader_group_capture_replay_handle });
members!(vk::ReleaseSwapchainImagesInfoEXT<'_> {
    array!('a, image_indices: u32, |it| it.p_image_indices, it.image_index_count);
});
members!(vk::RenderPassAttachmentBeginInfo<'_> {
    array!('a, attachments: vk::ImageView, |it| it.p_attachments, it.attachment_count);
});
members!(vk::RenderPassBeginInfo<'_> {
    structs!('a, clear_values: vk::ClearValue, |it| it.p_clear_values, it.clear_value_count);
});
clearable!(vk::RenderPassBeginInfo<'_> { clear_clear_values = p_clear_values });
members!(vk::RenderPassCreateInfo<'_> {
    structs!('a, attachments: vk::AttachmentDescription, |it| it.p_attachments, it.attachment_count);
    structs!('a, subpasses: vk::SubpassDescription<'a>, |it| it.p_subpasses, it.subpass_count);
    structs!('a, dependencies: vk::SubpassDependency, |it| it.p_dependencies, it.dependency_count);
});
editable!(vk::RenderPassCreateInfo<'_> { flags_mut = flags: vk::RenderPassCreateFlags });
members!(vk::RenderPassCreateInfo2<'_> {
    structs!('a, attachments: vk::AttachmentDescription2<'a>, |it| it.p_attachments, it.attachment_count);
    structs!('a, subpasses: vk::SubpassDescription2<'a>, |it| it.p_subpasses, it.subpass_count);
    structs!('a, dependencies: vk::SubpassDependency2<'a>, |it| it.p_dependencies, it.dependency_count);
    array!('a, correlated_view_masks: u32, |it| it.p_correlated_view_masks, it.correlated_view_mask_count);
});
editable!(vk::RenderPassCreateInfo2<'_> { flags_mut = flags: vk::RenderPassCreateFlags });
editable!(vk::RenderPassCreationControlEXT<'_> { disallow_merging_mut = disallow_merging: u32 });
flat!(vk::RenderPassCreationControlEXT<'_>);
members!(vk::SubpassFragmentDensityMapOffsetEndInfoQCOM<'_> {
    structs!('a, fragment_density_offsets: vk::Offset2D, |it| it.p_fragment_density_offsets, it.fragment_density_offset_count);
});
members!(vk::RenderPassInputAttachmentAspectCreateInfo<'_> {
    structs!('a, aspect_references: vk::InputAttachmentAspectReference, |it| it.p_aspect_references, it.aspect_reference_count);
});
members!(vk::RenderPassMultiviewCreateInfo<'_> {
    array!('a, view_masks: u32, |it| it.p_view_masks, it.subpass_count);
    array!('a, view_offsets: i32, |it| it.p_view_offsets, it.dependency_count);
    array!('a, correlation_masks: u32, |it| it.p_correlation_masks, it.correlation_mask_count);
});
members!(vk::RenderPassSampleLocationsBeginInfoEXT<'_> {
    structs!('a, attachment_initial_sample_locations: vk::AttachmentSampleLocationsEXT<'a>, |it| it.p_attachment_initial_sample_locations, it.attachment_initial_sample_locations_count);
    structs!('a, post_subpass_sample_locations: vk::SubpassSampleLocationsEXT<'a>, |it| it.p_post_subpass_sample_locations, it.post_subpass_sample_locations_count);
});
members!(vk::RenderPassStripeBeginInfoARM<'_> {
    structs!('a, stripe_infos: vk::RenderPassStripeInfoARM<'a>, |it| it.p_stripe_infos, it.stripe_info_count);
});
members!(vk::RenderPassStripeSubmitInfoARM<'_> {
    structs!('a, stripe_semaphore_infos: vk::SemaphoreSubmitInfo<'a>, |it| it.p_stripe_semaphore_infos, it.stripe_semaphore_info_count);
});
editable!(vk::RenderPassTileShadingCreateInfoQCOM<'_> { flags_mut = flags: vk::TileShadingRenderPassFlagsQCOM });
flat!(vk::RenderPassTransformBeginInfoQCOM<'_>);
members!(vk::RenderingAreaInfoKHR<'_> {
    array!('a, color_attachment_formats: vk::Format, |it| it.p_color_attachment_formats, it.color_attachment_count);
});
clearable!(vk::RenderingAreaInfoKHR<'_> { clear_color_attachment_formats = p_color_attachment_formats });
editable!(vk::RenderingAttachmentFlagsInfoKHR<'_> { flags_mut = flags: vk::RenderingAttachmentFlagsKHR });
flat!(vk::RenderingAttachmentFlagsInfoKHR<'_>);
members!(vk::RenderingAttachmentLocationInfoKHR<'_> {
    array!('a, color_attachment_locations: u32, |it| it.p_color_attachment_locations, it.color_attachment_count);
});
clearable!(vk::RenderingAttachmentLocationInfoKHR<'_> { clear_color_attachment_locations = p_color_attachment_locations });
flat!(vk::RenderingEndInfoKHR<'_>);
members!(vk::RenderingInfo<'_> {
    structs!('a, color_attachments: vk::RenderingAttachmentInfo<'a>, |it| it.p_color_attachments, it.color_attachment_count);
    optional!('a, depth_attachment: vk::RenderingAttachmentInfo<'a>, |it| it.p_depth_attachment, 1);
    optional!('a, stencil_attachment: vk::RenderingAttachmentInfo<'a>, |it| it.p_stencil_attachment, 1);
});
editable!(vk::RenderingInfo<'_> { flags_mut = flags: vk::RenderingFlags });
clearable!(vk::RenderingInfo<'_> { clear_depth_attachment = p_depth_attachment, clear_stencil_attachment = p_stencil_attachment });
members!(vk::RenderingInputAttachmentIndexInfoKHR<'_> {
    array!('a, color_attachment_input_indices: u32, |it| it.p_color_attachment_input_indices, it.color_attachment_count);
    optional_value!('a, depth_input_attachment_index: u32, |it| it.p_depth_input_attachment_index, 1);
    optional_value!('a, stencil_input_attachment_index: u32, |it| it.p_stencil_input_attachment_index, 1);
});
clearable!(vk::RenderingInputAttachmentIndexInfoKHR<'_> { clear_color_attachment_input_indices = p_color_attachment_input_indices, clear_depth_input_attachment_index = p_depth_input_attachment_index, clear_stencil_input_attachment_index = p_stencil_input_attachment_index });
members!(vk::ResolveImageInfo2<'_> {
    structs!('a, regions: vk::ImageResolve2<'a>, |it| it.p_regions, it.region_count);
});
editable!(vk::ResolveImageModeInfoKHR<'_> { flags_mut = flags: vk::ResolveImageFlagsKHR });
flat!(vk::ResolveImageModeInfoKHR<'_>);
members!(vk::ResourceDescriptorInfoEXT<'_> {
    optional!('a, data_image: vk::ImageDescriptorInfoEXT<'a>, |it| it.data.p_image, if [2, 3, 10, 1000440001, 1000440000].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_texel_buffer: vk::TexelBufferDescriptorInfoEXT<'a>, |it| it.data.p_texel_buffer, if [4, 5].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_address_range: vk::DeviceAddressRangeKHR, |it| it.data.p_address_range, if [1000150000, 6, 7].contains(&it.ty.as_raw()) { 1 } else { 0 });
    optional!('a, data_tensor_arm: vk::TensorViewCreateInfoARM<'a>, |it| it.data.p_tensor_arm, if [1000460000].contains(&it.ty.as_raw()) { 1 } else { 0 });
});
members!(vk::SampleLocationsInfoEXT<'_> {
    structs!('a, sample_locations: vk::SampleLocationEXT, |it| it.p_sample_locations, it.sample_locations_count);
});
editable!(vk::SamplerBorderColorComponentMappingCreateInfoEXT<'_> { srgb_mut = srgb: u32 });
editable!(vk::SamplerCreateInfo<'_> { flags_mut = flags: vk::SamplerCreateFlags, anisotropy_enable_mut = anisotropy_enable: u32, compare_enable_mut = compare_enable: u32, unnormalized_coordinates_mut = unnormalized_coordinates: u32 });
flat!(vk::SamplerCreateInfo<'_>);
flat!(vk::SamplerCubicWeightsCreateInfoQCOM<'_>);
flat!(vk::SamplerCustomBorderColorIndexCreateInfoEXT<'_>);
flat!(vk::SamplerReductionModeCreateInfo<'_>);
editable!(vk::SamplerYcbcrConversionCreateInfo<'_> { force_explicit_reconstruction_mut = force_explicit_reconstruction: u32 });
editable!(vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM<'_> { enable_y_degamma_mut = enable_y_degamma: u32, enable_cb_cr_degamma_mut = enable_cb_cr_degamma: u32 });
flat!(vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM<'_>);
editable!(vk::SemaphoreCreateInfo<'_> { flags_mut = flags: vk::SemaphoreCreateFlags });
flat!(vk::SemaphoreCreateInfo<'_>);
editable!(vk::SemaphoreSignalInfo<'_> { value_mut = value: u64 });
editable!(vk::SemaphoreSubmitInfo<'_> { value_mut = value: u64, stage_mask_mut = stage_mask: vk::PipelineStageFlags2 });
editable!(vk::SemaphoreTypeCreateInfo<'_> { initial_value_mut = initial_value: u64 });
flat!(vk::SemaphoreTypeCreateInfo<'_>);
members!(vk::SemaphoreWaitInfo<'_> {
    array!('a, semaphores: vk::Semaphore, |it| it.p_semaphores, it.semaphore_count);
    array!('a, values: u64, |it| it.p_values, it.semaphore_count);
});
editable!(vk::SemaphoreWaitInfo<'_> { flags_mut = flags: vk::SemaphoreWaitFlags });
members!(vk::SetDescriptorBufferOffsetsInfoEXT<'_> {
    array!('a, buffer_indices: u32, |it| it.p_buffer_indices, it.set_count);
    array!('a, offsets: u64, |it| it.p_offsets, it.set_count);
});
editable!(vk::SetDescriptorBufferOffsetsInfoEXT<'_> { stage_flags_mut = stage_flags: vk::ShaderStageFlags });
flat!(vk::SetPresentConfigNV<'_>);
members!(vk::ShaderCreateInfoEXT<'_> {
    array!('a, code: u8, |it| it.p_code, it.code_size);
    text!('a, name: c_char, |it| it.p_name, 1);
    array!('a, set_layouts: vk::DescriptorSetLayout, |it| it.p_set_layouts, it.set_layout_count);
    structs!('a, push_constant_ranges: vk::PushConstantRange, |it| it.p_push_constant_ranges, it.push_constant_range_count);
    optional!('a, specialization_info: vk::SpecializationInfo<'a>, |it| it.p_specialization_info, 1);
});
editable!(vk::ShaderCreateInfoEXT<'_> { flags_mut = flags: vk::ShaderCreateFlagsEXT, next_stage_mut = next_stage: vk::ShaderStageFlags });
clearable!(vk::ShaderCreateInfoEXT<'_> { clear_name = p_name, clear_set_layouts = p_set_layouts, clear_specialization_info = p_specialization_info });
members!(vk::ShaderDescriptorSetAndBindingMappingInfoEXT<'_> {
    structs!('a, mappings: vk::DescriptorSetAndBindingMappingEXT<'a>, |it| it.p_mappings, it.mapping_count);
});
editable!(vk::ShaderModuleCreateInfo<'_> { flags_mut = flags: vk::ShaderModuleCreateFlags });
members!(vk::ShadingRatePaletteNV<'_> {
    array!('a, shading_rate_palette_entries: vk::ShadingRatePaletteEntryNV, |it| it.p_shading_rate_palette_entries, it.shading_rate_palette_entry_count);
});
members!(vk::SparseBufferMemoryBindInfo<'_> {
    structs!('a, binds: vk::SparseMemoryBind, |it| it.p_binds, it.bind_count);
});
members!(vk::SparseImageMemoryBindInfo<'_> {
    structs!('a, binds: vk::SparseImageMemoryBind, |it| it.p_binds, it.bind_count);
});
members!(vk::SparseImageOpaqueMemoryBindInfo<'_> {
    structs!('a, binds: vk::SparseMemoryBind, |it| it.p_binds, it.bind_count);
});
members!(vk::SpecializationInfo<'_> {
    structs!('a, map_entries: vk::SpecializationMapEntry, |it| it.p_map_entries, it.map_entry_count);
    array!('a, data: u8, |it| it.p_data, it.data_size);
});
members!(vk::SubmitInfo<'_> {
    array!('a, wait_semaphores: vk::Semaphore, |it| it.p_wait_semaphores, it.wait_semaphore_count);
    array!('a, wait_dst_stage_mask: vk::PipelineStageFlags, |it| it.p_wait_dst_stage_mask, it.wait_semaphore_count);
    array!('a, command_buffers: vk::CommandBuffer, |it| it.p_command_buffers, it.command_buffer_count);
    array!('a, signal_semaphores: vk::Semaphore, |it| it.p_signal_semaphores, it.signal_semaphore_count);
});
members!(vk::SubmitInfo2<'_> {
    structs!('a, wait_semaphore_infos: vk::SemaphoreSubmitInfo<'a>, |it| it.p_wait_semaphore_infos, it.wait_semaphore_info_count);
    structs!('a, command_buffer_infos: vk::CommandBufferSubmitInfo<'a>, |it| it.p_command_buffer_infos, it.command_buffer_info_count);
    structs!('a, signal_semaphore_infos: vk::SemaphoreSubmitInfo<'a>, |it| it.p_signal_semaphore_infos, it.signal_semaphore_info_count);
});
editable!(vk::SubmitInfo2<'_> { flags_mut = flags: vk::SubmitFlags });
flat!(vk::SubpassBeginInfo<'_>);
editable!(vk::SubpassDependency2<'_> { src_stage_mask_mut = src_stage_mask: vk::PipelineStageFlags, dst_stage_mask_mut = dst_stage_mask: vk::PipelineStageFlags, src_access_mask_mut = src_access_mask: vk::AccessFlags, dst_access_mask_mut = dst_access_mask: vk::AccessFlags, dependency_flags_mut = dependency_flags: vk::DependencyFlags });
flat!(vk::SubpassDependency2<'_>);
members!(vk::SubpassDescription<'_> {
    structs!('a, input_attachments: vk::AttachmentReference, |it| it.p_input_attachments, it.input_attachment_count);
    structs!('a, color_attachments: vk::AttachmentReference, |it| it.p_color_attachments, it.color_attachment_count);
    structs!('a, resolve_attachments: vk::AttachmentReference, |it| it.p_resolve_attachments, it.color_attachment_count);
    optional!('a, depth_stencil_attachment: vk::AttachmentReference, |it| it.p_depth_stencil_attachment, 1);
    array!('a, preserve_attachments: u32, |it| it.p_preserve_attachments, it.preserve_attachment_count);
});
members!(vk::SubpassDescription2<'_> {
    structs!('a, input_attachments: vk::AttachmentReference2<'a>, |it| it.p_input_attachments, it.input_attachment_count);
    structs!('a, color_attachments: vk::AttachmentReference2<'a>, |it| it.p_color_attachments, it.color_attachment_count);
    structs!('a, resolve_attachments: vk::AttachmentReference2<'a>, |it| it.p_resolve_attachments, it.color_attachment_count);
    optional!('a, depth_stencil_attachment: vk::AttachmentReference2<'a>, |it| it.p_depth_stencil_attachment, 1);
    array!('a, preserve_attachments: u32, |it| it.p_preserve_attachments, it.preserve_attachment_count);
});
editable!(vk::SubpassDescription2<'_> { flags_mut = flags: vk::SubpassDescriptionFlags });
clearable!(vk::SubpassDescription2<'_> { clear_resolve_attachments = p_resolve_attachments, clear_depth_stencil_attachment = p_depth_stencil_attachment });
members!(vk::SubpassDescriptionDepthStencilResolve<'_> {
    optional!('a, depth_stencil_resolve_attachment: vk::AttachmentReference2<'a>, |it| it.p_depth_stencil_resolve_attachment, 1);
});
clearable!(vk::SubpassDescriptionDepthStencilResolve<'_> { clear_depth_stencil_resolve_attachment = p_depth_stencil_resolve_attachment });
flat!(vk::SubpassEndInfo<'_>);
members!(vk::SubpassSampleLocationsEXT<'_> {
    inner!(sample_locations_info: vk::SampleLocationsInfoEXT<'a>);
});
flat!(vk::SubsampledImageFormatPropertiesEXT<'_>);
editable!(vk::SurfaceCapabilitiesPresentId2KHR<'_> { present_id2_supported_mut = present_id2_supported: u32 });
flat!(vk::SurfaceCapabilitiesPresentId2KHR<'_>);
editable!(vk::SurfaceCapabilitiesPresentWait2KHR<'_> { present_wait2_supported_mut = present_wait2_supported: u32 });
flat!(vk::SurfaceCapabilitiesPresentWait2KHR<'_>);
flat!(vk::SurfacePresentModeEXT<'_>);
editable!(vk::SurfacePresentScalingCapabilitiesEXT<'_> { supported_present_scaling_mut = supported_present_scaling: vk::PresentScalingFlagsEXT, supported_present_gravity_x_mut = supported_present_gravity_x: vk::PresentGravityFlagsEXT, supported_present_gravity_y_mut = supported_present_gravity_y: vk::PresentGravityFlagsEXT });
editable!(vk::SwapchainCalibratedTimestampInfoEXT<'_> { present_stage_mut = present_stage: vk::PresentStageFlagsEXT, time_domain_id_mut = time_domain_id: u64 });
editable!(vk::SwapchainCounterCreateInfoEXT<'_> { surface_counters_mut = surface_counters: vk::SurfaceCounterFlagsEXT });
flat!(vk::SwapchainCounterCreateInfoEXT<'_>);
members!(vk::SwapchainCreateInfoKHR<'_> {
    array!('a, queue_family_indices: u32, |it| it.p_queue_family_indices, if [1].contains(&it.image_sharing_mode.as_raw()) { it.queue_family_index_count } else { 0 });
});
editable!(vk::SwapchainCreateInfoKHR<'_> { flags_mut = flags: vk::SwapchainCreateFlagsKHR, image_usage_mut = image_usage: vk::ImageUsageFlags, clipped_mut = clipped: u32 });
clearable!(vk::SwapchainCreateInfoKHR<'_> { clear_queue_family_indices = p_queue_family_indices });
editable!(vk::SwapchainDisplayNativeHdrCreateInfoAMD<'_> { local_dimming_enable_mut = local_dimming_enable: u32 });
flat!(vk::SwapchainDisplayNativeHdrCreateInfoAMD<'_>);
editable!(vk::SwapchainPresentBarrierCreateInfoNV<'_> { present_barrier_enable_mut = present_barrier_enable: u32 });
flat!(vk::SwapchainPresentBarrierCreateInfoNV<'_>);
members!(vk::SwapchainPresentFenceInfoEXT<'_> {
    array!('a, fences: vk::Fence, |it| it.p_fences, it.swapchain_count);
});
members!(vk::SwapchainPresentModeInfoEXT<'_> {
    array!('a, present_modes: vk::PresentModeKHR, |it| it.p_present_modes, it.swapchain_count);
});
members!(vk::SwapchainPresentModesCreateInfoEXT<'_> {
    array!('a, present_modes: vk::PresentModeKHR, |it| it.p_present_modes, it.present_mode_count);
});
editable!(vk::SwapchainPresentScalingCreateInfoEXT<'_> { scaling_behavior_mut = scaling_behavior: vk::PresentScalingFlagsEXT, present_gravity_x_mut = present_gravity_x: vk::PresentGravityFlagsEXT, present_gravity_y_mut = present_gravity_y: vk::PresentGravityFlagsEXT });
flat!(vk::SwapchainPresentScalingCreateInfoEXT<'_>);
editable!(vk::TensorViewCreateInfoARM<'_> { flags_mut = flags: vk::TensorViewCreateFlagsARM });
flat!(vk::ThrottleHintSubmitInfoSEC<'_>);
flat!(vk::TileMemoryRequirementsQCOM<'_>);
flat!(vk::TileMemorySizeInfoQCOM<'_>);
members!(vk::TimelineSemaphoreSubmitInfo<'_> {
    array!('a, wait_semaphore_values: u64, |it| it.p_wait_semaphore_values, it.wait_semaphore_value_count);
    array!('a, signal_semaphore_values: u64, |it| it.p_signal_semaphore_values, it.signal_semaphore_value_count);
});
members!(vk::ValidationFeaturesEXT<'_> {
    array!('a, enabled_validation_features: vk::ValidationFeatureEnableEXT, |it| it.p_enabled_validation_features, it.enabled_validation_feature_count);
    array!('a, disabled_validation_features: vk::ValidationFeatureDisableEXT, |it| it.p_disabled_validation_features, it.disabled_validation_feature_count);
});
members!(vk::ValidationFlagsEXT<'_> {
    array!('a, disabled_validation_checks: vk::ValidationCheckEXT, |it| it.p_disabled_validation_checks, it.disabled_validation_check_count);
});
flat!(vk::VertexInputAttributeDescription2EXT<'_>);
flat!(vk::VertexInputBindingDescription2EXT<'_>);
editable!(vk::VideoProfileInfoKHR<'_> { chroma_subsampling_mut = chroma_subsampling: vk::VideoChromaSubsamplingFlagsKHR, luma_bit_depth_mut = luma_bit_depth: vk::VideoComponentBitDepthFlagsKHR, chroma_bit_depth_mut = chroma_bit_depth: vk::VideoComponentBitDepthFlagsKHR });
flat!(vk::VideoProfileInfoKHR<'_>);
members!(vk::VideoProfileListInfoKHR<'_> {
    structs!('a, profiles: vk::VideoProfileInfoKHR<'a>, |it| it.p_profiles, it.profile_count);
});
editable!(vk::WaylandSurfaceCreateInfoKHR<'_> { flags_mut = flags: vk::WaylandSurfaceCreateFlagsKHR });
members!(vk::WriteDescriptorSet<'_> {
    structs!('a, image_info: vk::DescriptorImageInfo, |it| it.p_image_info, if [0, 1, 2, 3, 10, 1000440000, 1000440001].contains(&it.descriptor_type.as_raw()) { it.descriptor_count } else { 0 });
    structs!('a, buffer_info: vk::DescriptorBufferInfo, |it| it.p_buffer_info, if [6, 7, 8, 9].contains(&it.descriptor_type.as_raw()) { it.descriptor_count } else { 0 });
    array!('a, texel_buffer_view: vk::BufferView, |it| it.p_texel_buffer_view, if [4, 5].contains(&it.descriptor_type.as_raw()) { it.descriptor_count } else { 0 });
});
clearable!(vk::WriteDescriptorSet<'_> { clear_image_info = p_image_info, clear_buffer_info = p_buffer_info, clear_texel_buffer_view = p_texel_buffer_view });
members!(vk::WriteDescriptorSetAccelerationStructureKHR<'_> {
    array!('a, acceleration_structures: vk::AccelerationStructureKHR, |it| it.p_acceleration_structures, it.acceleration_structure_count);
});
members!(vk::WriteDescriptorSetInlineUniformBlock<'_> {
    array!('a, data: u8, |it| it.p_data, it.data_size);
});
editable!(vk::XcbSurfaceCreateInfoKHR<'_> { flags_mut = flags: vk::XcbSurfaceCreateFlagsKHR });
editable!(vk::XlibSurfaceCreateInfoKHR<'_> { flags_mut = flags: vk::XlibSurfaceCreateFlagsKHR });
