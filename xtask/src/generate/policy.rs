//! What `vk.xml` cannot say about structs and their members. Commands are in `vulkan/commands.txt`.

/// The default depth records these under any extension, so it knows all that extends them.
pub const ADDRESS_STRUCTURES: &[&str] = &[
    "VkAccelerationStructureCreateInfo2KHR",
    "VkAccelerationStructureCreateInfoKHR",
    "VkBindBufferMemoryInfo",
    "VkBufferCreateInfo",
    "VkDeviceCreateInfo",
    "VkDeviceQueueCreateInfo",
    "VkMemoryAllocateInfo",
];

/// Released traces can hold these, though their extension has since gained commands and is now hidden.
pub const RELEASED_STRUCTURES: &[&str] = &["VkQueryLowLatencySupportNV"];

/// Whether an older registry let a pointer be null whatever its count, so that released traces can have it so.
pub fn was_optional(owner: &str, name: &str) -> bool {
    matches!(
        (owner, name),
        ("VkTimelineSemaphoreSubmitInfo", "pWaitSemaphoreValues" | "pSignalSemaphoreValues")
            | ("VkBindDescriptorSetsInfo", "pDynamicOffsets")
            | ("VkShaderCreateInfoEXT", "pSetLayouts" | "pPushConstantRanges")
    )
}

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
        || matches!(
            (owner, name),
            // Only the template knows the layout of this data.
            ("vkUpdateDescriptorSetWithTemplate", "pData")
                | ("vkCmdPushDescriptorSetWithTemplate", "pData")
                | ("VkPushDescriptorSetWithTemplateInfo", "pData")
                | ("VkWaylandSurfaceCreateInfoKHR", "display" | "surface")
                | ("vkGetPhysicalDeviceWaylandPresentationSupportKHR", "display")
        )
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
    // Displays, and some surfaces, come from extensions that are not recorded. A replay uses neither.
    matches!(type_name, "VkSurfaceKHR" | "VkDisplayKHR")
        || matches!(
            (owner, name),
            ("VkAccelerationStructureBuildGeometryInfoKHR", _)
                | ("VkRenderingAttachmentInfo", "resolveImageView")
                // They only tell a tool what a frame made, so the work does not depend on them.
                | ("VkFrameBoundaryEXT", "pImages" | "pBuffers")
                // The default depth records these sources of addresses, but not their objects.
                | ("vkGetImageViewAddressNVX", "imageView")
                | ("vkGetAccelerationStructureHandleNV", "accelerationStructure")
                | ("VkPipelineIndirectDeviceAddressInfoNV", "pipeline")
        )
}
