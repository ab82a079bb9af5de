//! Where the drivers and engines that vkpin is tested on are, and how to run them.
//!
//! `cargo xtask setup` puts the files in place; the tests and the benchmarks use them.

mod discrete;
mod driver;
mod engine;
mod layers;
mod places;
mod tree;
mod xvfb;

pub use discrete::{DiscreteLayer, Traffic};
pub use driver::Driver;
pub use engine::{Engine, WINE, WINE_SERVER, ZINK};
pub use layers::append_layer;
pub use places::{backports, folder, forget_calling_package, target, validation_folder, workspace};
pub use tree::Tree;
pub use xvfb::{Xvfb, repeat_if_window_closed_early};

/// The Khronos validation layer as Chromium ships it, which knows newer headers than Debian's own.
pub const VALIDATION_LIBRARY: &str = "/usr/lib/chromium/libVkLayer_khronos_validation.so";
/// The name under which the loader knows the validation layer.
pub const VALIDATION_LAYER: &str = "VK_LAYER_KHRONOS_validation";

/// Put directly before a program, runs it under RenderDoc, which switches itself off for its children.
///
/// The loader unloads a layer after each use. RenderDoc then gives its server thread 50 ms to end and does
/// not join it, so on a busy machine that thread wakes in unmapped code. A preloaded library is never unmapped.
pub const UNDER_RENDERDOC: &str =
    "env ENABLE_VULKAN_RENDERDOC_CAPTURE=1 LD_PRELOAD=librenderdoc.so";

/// The variables that make GFXReconstruct record a program into `trace`.
pub fn gfxreconstruct_environment(trace: &str) -> [(&str, &str); 3] {
    [
        ("VK_INSTANCE_LAYERS", "VK_LAYER_LUNARG_gfxreconstruct"),
        ("GFXRECON_CAPTURE_FILE", trace),
        ("GFXRECON_CAPTURE_FILE_TIMESTAMP", "false"),
    ]
}
