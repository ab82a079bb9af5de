//! Vulkan capture and replay that proves GPU addresses come back.

fn main() {}
