//! Programs and tools that we did not write.

mod tools;
mod wgpu;
mod windows;
