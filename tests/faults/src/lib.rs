//! A Vulkan layer that injects driver faults for tests.
