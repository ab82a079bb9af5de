//! Where the drivers that vkpin is tested on are, and how to select one.
//!
//! `cargo xtask setup` puts the files in place; the tests and the benchmarks use them.

mod xvfb;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

pub use xvfb::{Xvfb, repeat_if_window_closed_early};

/// The Khronos validation layer as Chromium ships it, which knows newer headers than Debian's own.
pub const VALIDATION_LIBRARY: &str = "/usr/lib/chromium/libVkLayer_khronos_validation.so";
/// The name under which the loader knows the validation layer.
pub const VALIDATION_LAYER: &str = "VK_LAYER_KHRONOS_validation";

/// The variables that put an OpenGL program on Vulkan, through Mesa's Zink.
pub const ZINK: [(&str, &str); 3] = [
    ("LIBGL_ALWAYS_SOFTWARE", "1"),
    ("GALLIUM_DRIVER", "zink"),
    ("MESA_LOADER_DRIVER_OVERRIDE", "zink"),
];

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

/// A real Vulkan driver that runs without a GPU.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Driver {
    /// RADV 25 as an RX 6800 over a stand-in kernel: native capture-replay, but submissions do nothing.
    Radv,
    /// lavapipe 22 (Vulkan 1.3).
    Lavapipe22,
    /// lavapipe 25 (Vulkan 1.4, ray tracing).
    Lavapipe25,
    /// SwiftShader (Vulkan 1.3).
    SwiftShader,
}

impl Driver {
    /// Every driver.
    pub const ALL: [Self; 4] = [Self::Radv, Self::Lavapipe22, Self::Lavapipe25, Self::SwiftShader];
    /// The drivers that run shaders, and need the emulation layer.
    pub const CPU: [Self; 3] = [Self::Lavapipe22, Self::Lavapipe25, Self::SwiftShader];
    /// The drivers with ray tracing and the other recent extensions: one native, one emulated.
    pub const MODERN: [Self; 2] = [Self::Radv, Self::Lavapipe25];

    /// The name of its manifest, and of its folder in `traces/`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Radv => "radv",
            Self::Lavapipe22 => "lavapipe22",
            Self::Lavapipe25 => "lavapipe25",
            Self::SwiftShader => "swiftshader",
        }
    }

    /// Whether submitted work is carried out.
    pub fn runs_shaders(self) -> bool {
        self != Self::Radv
    }

    /// The driver's shared library.
    pub fn library(self) -> PathBuf {
        match self {
            Self::Radv => backports_libraries().join("libvulkan_radeon.so"),
            Self::Lavapipe22 => Path::new("/").join(library_folder()).join("libvulkan_lvp.so"),
            Self::Lavapipe25 => backports_libraries().join("libvulkan_lvp.so"),
            Self::SwiftShader => "/usr/lib/chromium/libvk_swiftshader.so".into(),
        }
    }

    /// The library that stands in for the kernel driver, where one is needed.
    pub fn kernel_shim(self) -> Option<PathBuf> {
        (self == Self::Radv).then(|| backports_libraries().join("libamdgpu_noop_drm_shim.so"))
    }

    /// The manifest that introduces it to the loader.
    pub fn manifest(self) -> PathBuf {
        folder().join(format!("{}.json", self.name()))
    }

    /// The first of its files that is not there.
    pub fn missing_file(self) -> Option<PathBuf> {
        [self.library(), self.manifest()]
            .into_iter()
            .chain(self.kernel_shim())
            .find(|file| !file.exists())
    }

    /// The variables that make it a process's only driver.
    pub fn environment(self) -> Vec<(&'static str, OsString)> {
        let mut variables = vec![("VK_ICD_FILENAMES", self.manifest().into())];
        if let Some(shim) = self.kernel_shim() {
            variables.push(("LD_PRELOAD", shim.into()));
            variables.push(("AMDGPU_GPU_ID", "navi21".into()));
        }
        if !self.runs_shaders() {
            variables.push(("VKPIN_DEMO_NO_CHECK", "1".into()));
        }
        variables
    }
}

/// The root of the checkout.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("this crate is two folders below the root")
}

/// Cargo's target folder.
pub fn target() -> PathBuf {
    workspace().join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// Keeps from a cargo command the variables that cargo set for this process. Build scripts that watch
/// them would run again on each change of caller.
pub fn forget_calling_package(command: &mut Command) {
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
}

/// The folder of unpacked drivers and manifests: `$VKPIN_TEST_DRIVERS`, or else `target/drivers`.
pub fn folder() -> PathBuf {
    env::var_os("VKPIN_TEST_DRIVERS")
        .map_or_else(|| target().join("drivers"), |folder| workspace().join(folder))
}

/// Where the packages from bookworm-backports are unpacked.
pub fn backports() -> PathBuf {
    folder().join("backports")
}

/// The folder that holds the validation layer's manifest, and no other.
pub fn validation_folder() -> PathBuf {
    folder().join("validation")
}

fn backports_libraries() -> PathBuf {
    backports().join(library_folder())
}

fn library_folder() -> String {
    format!("usr/lib/{}-linux-gnu", env::consts::ARCH)
}
