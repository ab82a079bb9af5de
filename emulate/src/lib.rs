//! A Vulkan layer that gives CPU drivers address capture-replay.
