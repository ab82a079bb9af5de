//! What `vk.xml` cannot say, and which extensions have had the thought that they need.

/// Extensions with commands that `--full` records. One without commands needs no entry.
pub const RECORDED_EXTENSIONS: &str = "
    AMD_buffer_marker AMD_draw_indirect_count
    EXT_attachment_feedback_loop_dynamic_state EXT_buffer_device_address EXT_calibrated_timestamps
    EXT_color_write_enable EXT_conditional_rendering EXT_debug_marker EXT_debug_report
    EXT_debug_utils EXT_depth_bias_control EXT_depth_clamp_control EXT_descriptor_buffer
    EXT_device_generated_commands EXT_discard_rectangles EXT_extended_dynamic_state
    EXT_extended_dynamic_state2 EXT_extended_dynamic_state3 EXT_external_memory_host
    EXT_headless_surface EXT_host_image_copy EXT_host_query_reset EXT_image_compression_control
    EXT_image_drm_format_modifier EXT_line_rasterization EXT_mesh_shader EXT_multi_draw
    EXT_pageable_device_local_memory EXT_private_data EXT_sample_locations EXT_shader_object
    EXT_swapchain_maintenance1 EXT_tooling_info EXT_transform_feedback EXT_vertex_input_dynamic_state
    KHR_acceleration_structure KHR_bind_memory2 KHR_buffer_device_address KHR_calibrated_timestamps
    KHR_copy_commands2 KHR_create_renderpass2 KHR_deferred_host_operations
    KHR_descriptor_update_template KHR_device_group KHR_device_group_creation KHR_draw_indirect_count
    KHR_dynamic_rendering KHR_dynamic_rendering_local_read KHR_external_fence_capabilities
    KHR_external_memory_capabilities KHR_external_memory_fd KHR_external_semaphore_capabilities
    KHR_fragment_shading_rate KHR_get_memory_requirements2 KHR_get_physical_device_properties2
    KHR_get_surface_capabilities2 KHR_line_rasterization KHR_maintenance1 KHR_maintenance3
    KHR_maintenance4 KHR_maintenance5 KHR_maintenance6 KHR_map_memory2
    KHR_pipeline_executable_properties KHR_present_wait KHR_push_descriptor
    KHR_ray_tracing_maintenance1 KHR_ray_tracing_pipeline KHR_sampler_ycbcr_conversion KHR_surface
    KHR_swapchain KHR_synchronization2 KHR_timeline_semaphore KHR_wayland_surface KHR_xcb_surface
    KHR_xlib_surface";

/// Extensions that a replay could not honour, with the reason.
pub const HIDDEN_EXTENSIONS: &[(&str, &str)] = &[
    ("VK_EXT_device_memory_report", "it calls back into the application"),
    ("VK_EXT_display_control", "a replay has no display"),
    ("VK_EXT_map_memory_placed", "capture chooses where mappings lie"),
    ("VK_EXT_shader_module_identifier", "the trace would lack the shaders"),
    ("VK_KHR_external_fence_fd", "a replay cannot wait for another process"),
    ("VK_KHR_external_semaphore_fd", "a replay cannot wait for another process"),
    ("VK_KHR_performance_query", "counters differ in each run"),
    ("VK_KHR_pipeline_binary", "the trace would lack the shaders"),
];

/// Commands that the loader answers itself.
pub const LOADER_COMMANDS: &[&str] = &[
    "vkEnumerateDeviceLayerProperties",
    "vkEnumerateInstanceExtensionProperties",
    "vkEnumerateInstanceLayerProperties",
    "vkEnumerateInstanceVersion",
    "vkGetDeviceProcAddr",
    "vkGetInstanceProcAddr",
];

/// Like each `vkCmd*`, these get a codec of their own, for speed.
pub const FREQUENT_COMMANDS: &[&str] =
    &["vkBindBufferMemory", "vkCreateBuffer", "vkDestroyBuffer", "vkGetBufferDeviceAddress"];

/// The default depth records these under any extension, so it knows all that extends them.
pub const ADDRESS_STRUCTURES: &[&str] = &[
    "VkAccelerationStructureCreateInfoKHR",
    "VkBindBufferMemoryInfo",
    "VkBufferCreateInfo",
    "VkDeviceCreateInfo",
    "VkDeviceQueueCreateInfo",
    "VkMemoryAllocateInfo",
];

/// Whether a member is left out of the trace, and so is zero in a replay.
pub fn is_omitted(owner: &str, name: &str) -> bool {
    // They mean something only in the recorded process. What matters of them is kept as a fact.
    const LOCAL: &[&str] = &[
        "pAllocator",
        "pUserData",
        "pHostPointer",
        "pShaderGroupCaptureReplayHandle",
        "opaqueCaptureDescriptorData",
        "ppData",
        "dpy",
        "connection",
    ];
    // A trace does not choose layers, nor hand the driver a cache to parse.
    const UNTRUSTED: &[&str] =
        &["enabledLayerCount", "ppEnabledLayerNames", "initialDataSize", "pInitialData"];
    LOCAL.contains(&name)
        || UNTRUSTED.contains(&name)
        || (name == "pData" && owner.contains("WithTemplate"))
        || (owner.contains("Wayland") && ["display", "surface"].contains(&name))
}

/// When a member is read at all; otherwise it may hold garbage.
pub enum Relevance {
    /// A sibling has one of these values.
    OneOf(&'static str, &'static [&'static str]),
    /// A sibling lacks this bit.
    Without(&'static str, &'static str),
}

pub fn relevance(owner: &str, name: &str) -> Option<Relevance> {
    const SAMPLER: &str = "VK_DESCRIPTOR_TYPE_SAMPLER";
    const COMBINED: &str = "VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER";
    let descriptor = |types| Some(Relevance::OneOf("descriptorType", types));
    match (owner, name) {
        ("VkWriteDescriptorSet", "pImageInfo") => descriptor(&[
            SAMPLER,
            COMBINED,
            "VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE",
            "VK_DESCRIPTOR_TYPE_STORAGE_IMAGE",
            "VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT",
            "VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM",
            "VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM",
        ]),
        ("VkWriteDescriptorSet", "pBufferInfo") => descriptor(&[
            "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER",
            "VK_DESCRIPTOR_TYPE_STORAGE_BUFFER",
            "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC",
            "VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC",
        ]),
        ("VkWriteDescriptorSet", "pTexelBufferView") => descriptor(&[
            "VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER",
            "VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER",
        ]),
        ("VkDescriptorSetLayoutBinding", "pImmutableSamplers") => descriptor(&[SAMPLER, COMBINED]),
        ("VkSwapchainCreateInfoKHR", "pQueueFamilyIndices") => {
            Some(Relevance::OneOf("imageSharingMode", &["VK_SHARING_MODE_CONCURRENT"]))
        }
        (_, "pQueueFamilyIndices") => {
            Some(Relevance::OneOf("sharingMode", &["VK_SHARING_MODE_CONCURRENT"]))
        }
        ("VkFramebufferCreateInfo", "pAttachments") => {
            Some(Relevance::Without("flags", "VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT"))
        }
        ("VkImageCompressionControlEXT", "pFixedRateFlags") => {
            Some(Relevance::OneOf("flags", &["VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT"]))
        }
        _ => None,
    }
}

/// A union with no selector is stored as so many of a plain type.
pub fn plain_union(name: &str) -> Option<(&'static str, usize)> {
    match name {
        "VkClearValue" | "VkClearColorValue" => Some(("uint32_t", 4)),
        // Host builds are switched off, so only the device address is ever meant.
        "VkDeviceOrHostAddressKHR" | "VkDeviceOrHostAddressConstKHR" => {
            Some(("VkDeviceAddress", 1))
        }
        _ => None,
    }
}

/// Handles that may be stale or unknown although the registry does not say so.
pub fn is_ignorable_handle(owner: &str, name: &str, type_name: &str) -> bool {
    // Surfaces also come from display extensions, and a replay uses none.
    type_name == "VkSurfaceKHR"
        || matches!(
            (owner, name),
            ("VkAccelerationStructureBuildGeometryInfoKHR", _)
                | ("VkRenderingAttachmentInfo", "resolveImageView")
        )
}
