//! The Vulkan layer that records a vkpin trace.
