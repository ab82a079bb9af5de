//! The drivers, and how to put a program on one.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use crate::discrete::DiscreteLayer;
use crate::layers::append_layer;
use crate::places::{backports, folder, library_folder, validation_folder};
use crate::tree::Tree;

/// A Vulkan driver that runs without a GPU. All but [`Discrete`](Self::Discrete) are real.
///
/// A GPU's driver runs on a *shim*, which stands in for the kernel: its address allocator and its memory types are
/// real, but submissions do nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Driver {
    /// RADV 25 as an RX 6800.
    Radv,
    /// lavapipe 22 (Vulkan 1.3).
    Lavapipe22,
    /// lavapipe 25 (Vulkan 1.4, ray tracing).
    Lavapipe25,
    /// SwiftShader (Vulkan 1.3).
    SwiftShader,
    /// ANV 25 as an Arc A770. With `I915_ID=7d55` it is a Meteor Lake, which has memory that is not coherent.
    Anv25,
    /// lavapipe 26 (descriptor heaps).
    Lavapipe26,
    /// RADV 26 as an RX 7900.
    Radv26,
    /// ANV 26, on the same chips as ANV 25.
    Anv26,
    /// NVK 26 as an RTX 4090.
    Nvk,
    /// Turnip 26 as an Adreno 740.
    Turnip,
    /// Honeykrisp 26 as an Apple M1.
    Honeykrisp,
    /// A stand-in for a discrete GPU: lavapipe 25 under the layer in `tests/discrete`, with a card's memory types.
    Discrete,
}

impl Driver {
    /// The drivers that most tests loop over, and that `traces/` has samples of.
    pub const ALL: [Self; 4] = [Self::Radv, Self::Lavapipe22, Self::Lavapipe25, Self::SwiftShader];
    /// Those of [`ALL`](Self::ALL) that run shaders, and need the emulation layer.
    pub const CPU: [Self; 3] = [Self::Lavapipe22, Self::Lavapipe25, Self::SwiftShader];
    /// Those of [`ALL`](Self::ALL) with ray tracing and the other recent extensions: one native, one emulated.
    pub const MODERN: [Self; 2] = [Self::Radv, Self::Lavapipe25];
    /// Those of [`CPU`](Self::CPU) and the stand-in, for a test of what the device computes.
    pub const COMPUTING: [Self; 4] =
        [Self::Lavapipe22, Self::Lavapipe25, Self::SwiftShader, Self::Discrete];
    /// lavapipe 25 as it is, and under the stand-in. vkpin finds the device's writes differently on each.
    pub const CPU_AND_GPU: [Self; 2] = [Self::Lavapipe25, Self::Discrete];
    /// The drivers of Mesa 26, which come with the current loader and validation layer.
    pub const MESA_26: [Self; 6] =
        [Self::Lavapipe26, Self::Radv26, Self::Anv26, Self::Nvk, Self::Turnip, Self::Honeykrisp];
    /// Every driver.
    pub const EVERY: [Self; 12] = [
        Self::Radv,
        Self::Lavapipe22,
        Self::Lavapipe25,
        Self::SwiftShader,
        Self::Anv25,
        Self::Lavapipe26,
        Self::Radv26,
        Self::Anv26,
        Self::Nvk,
        Self::Turnip,
        Self::Honeykrisp,
        Self::Discrete,
    ];

    /// The name of its manifest, and of its folder in `traces/` if it has one.
    pub fn name(self) -> &'static str {
        match self {
            Self::Radv => "radv",
            Self::Lavapipe22 => "lavapipe22",
            Self::Lavapipe25 => "lavapipe25",
            Self::SwiftShader => "swiftshader",
            Self::Anv25 => "anv25",
            Self::Lavapipe26 => "lavapipe26",
            Self::Radv26 => "radv26",
            Self::Anv26 => "anv26",
            Self::Nvk => "nvk",
            Self::Turnip => "turnip",
            Self::Honeykrisp => "honeykrisp",
            Self::Discrete => "discrete",
        }
    }

    /// Whether submitted work is carried out.
    pub fn runs_shaders(self) -> bool {
        self.kernel_shim().is_none()
    }

    /// Makes this the only driver of `command` and its children. A variable that `command` already sets wins,
    /// but the stand-in's layers are added below those that it names.
    ///
    /// # Panics
    ///
    /// If the driver is not set up.
    #[track_caller]
    pub fn select(self, command: &mut Command) -> &mut Command {
        if let Some(file) = self.missing_file() {
            panic!("{self:?} lacks {}: run `cargo xtask setup`", file.display());
        }
        for layer in self.layers() {
            append_layer(command, layer.name, &DiscreteLayer::folder());
        }
        set_defaults(command, self.environment());
        match self.tree() {
            Some(tree) => tree.enter(command),
            None => command,
        }
    }

    /// Like [`select`](Self::select), for a driver of Mesa 26 and a program of another tree. That tree's own build
    /// of the driver is used, since it may have been unpacked on another day.
    #[track_caller]
    pub fn select_in<'a>(self, tree: &Tree, command: &'a mut Command) -> &'a mut Command {
        let own = self.tree().expect("only the drivers of Mesa 26 are in every tree");
        let moved = |path: PathBuf| match path.strip_prefix(own.root()) {
            Ok(rest) => tree.root().join(rest),
            Err(_) => path,
        };
        let library = self.library();
        let name =
            library.file_stem().unwrap_or_default().to_string_lossy().replace("libvulkan_", "");
        let manifest = tree.root().join(format!("usr/share/vulkan/icd.d/{name}_icd.json"));
        assert!(manifest.exists(), "there is no {}: run `cargo xtask engines`", manifest.display());
        set_defaults(command, [("VK_ICD_FILENAMES", manifest.into())]);
        set_defaults(command, self.kernel_shim().map(|shim| ("LD_PRELOAD", moved(shim).into())));
        set_defaults(command, self.environment());
        tree.enter(command)
    }

    /// The tree that its processes run in, unless it works with the system's libraries.
    pub fn tree(self) -> Option<Tree> {
        Self::MESA_26.contains(&self).then(Tree::drivers)
    }

    /// The driver's shared library.
    pub fn library(self) -> PathBuf {
        self.libraries().join(match self {
            Self::Lavapipe22 | Self::Lavapipe25 | Self::Lavapipe26 | Self::Discrete => {
                "libvulkan_lvp.so"
            }
            Self::SwiftShader => "libvk_swiftshader.so",
            Self::Radv | Self::Radv26 => "libvulkan_radeon.so",
            Self::Anv25 | Self::Anv26 => "libvulkan_intel.so",
            Self::Nvk => "libvulkan_nouveau.so",
            Self::Turnip => "libvulkan_freedreno.so",
            Self::Honeykrisp => "libvulkan_asahi.so",
        })
    }

    /// The library that stands in for the kernel driver, where one is needed.
    pub fn kernel_shim(self) -> Option<PathBuf> {
        let kernel = match self {
            Self::Lavapipe22
            | Self::Lavapipe25
            | Self::Lavapipe26
            | Self::SwiftShader
            | Self::Discrete => {
                return None;
            }
            Self::Anv25 | Self::Anv26 => return Some(folder().join("libvkpin_intel_shim.so")),
            Self::Radv | Self::Radv26 => "amdgpu",
            Self::Nvk => "nouveau",
            Self::Turnip => "freedreno",
            Self::Honeykrisp => "asahi",
        };
        Some(self.libraries().join(format!("lib{kernel}_noop_drm_shim.so")))
    }

    /// The manifest that introduces it to the loader.
    pub fn manifest(self) -> PathBuf {
        folder().join(format!("{}.json", self.name()))
    }

    /// The folder that holds the manifest of the validation layer that goes with it, and no other.
    pub fn validation_folder(self) -> PathBuf {
        match self.tree() {
            Some(tree) => tree.validation_folder(),
            None => validation_folder(),
        }
    }

    /// The first of its files that is not there.
    pub fn missing_file(self) -> Option<PathBuf> {
        [self.library(), self.manifest()]
            .into_iter()
            .chain(self.kernel_shim())
            .chain(self.layers().iter().flat_map(|it| [it.library(), DiscreteLayer::manifest()]))
            .find(|file| !file.exists())
    }

    /// The variables that [`select`](Self::select) sets. They are enough for a driver that has no tree.
    pub fn environment(self) -> Vec<(&'static str, OsString)> {
        let mut variables = vec![("VK_ICD_FILENAMES", self.manifest().into())];
        if let Some(shim) = self.kernel_shim() {
            variables.push(("LD_PRELOAD", shim.into()));
            variables.push(("VKPIN_DEMO_NO_CHECK", "1".into()));
            if self.tree().is_some() {
                // A shim cannot share an image with the X server, so the host copies it.
                let copies = if self == Self::Radv26 { "sw,noshm,linear" } else { "sw" };
                variables.push(("MESA_VK_WSI_DEBUG", copies.into()));
            }
        }
        variables.extend(self.chip().map(|(name, chip)| (name, chip.into())));
        if self == Self::Discrete {
            let names = DiscreteLayer::BOTH.map(|layer| layer.name).join(":");
            variables.push(("VK_INSTANCE_LAYERS", names.into()));
            variables.push(("VK_ADD_LAYER_PATH", DiscreteLayer::folder().into()));
        }
        variables
    }

    /// The layers that are a part of it.
    fn layers(self) -> &'static [DiscreteLayer] {
        if self == Self::Discrete { &DiscreteLayer::BOTH } else { &[] }
    }

    /// The variable that tells the shim which GPU to be.
    fn chip(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Radv => Some(("AMDGPU_GPU_ID", "navi21")),
            Self::Radv26 => Some(("AMDGPU_GPU_ID", "navi31")),
            Self::Anv25 | Self::Anv26 => Some(("I915_ID", "56a0")),
            Self::Nvk => Some(("NOUVEAU_CHIPSET", "192")),
            Self::Turnip => Some(("FD_GPU_ID", "740")),
            _ => None,
        }
    }

    fn libraries(self) -> PathBuf {
        let root = match self {
            Self::SwiftShader => return "/usr/lib/chromium".into(),
            Self::Lavapipe22 => "/".into(),
            _ => self.tree().map_or_else(backports, |tree| tree.root().to_owned()),
        };
        root.join(library_folder())
    }
}

fn set_defaults(
    command: &mut Command,
    variables: impl IntoIterator<Item = (&'static str, OsString)>,
) {
    for (name, value) in variables {
        if !command.get_envs().any(|(key, value)| key == name && value.is_some()) {
            command.env(name, value);
        }
    }
}
