//! What vkpin's Vulkan layers share.
