//! Ordinary Vulkan programs: the demo, test cases and benchmark loads.
