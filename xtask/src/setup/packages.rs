//! The system packages that the tasks need.

use std::path::Path;

use anyhow::{Result, bail};
use vkpin_test_drivers::VALIDATION_LIBRARY;

use super::apt;
use crate::process::is_installed;

/// A Debian package, and the sign that it or another distribution's equivalent is installed.
#[derive(Clone, Copy)]
pub struct Package {
    name: &'static str,
    sign: Sign,
}

#[derive(Clone, Copy)]
enum Sign {
    Program(&'static str),
    Library(&'static str),
    File(&'static str),
}

/// zstd is compiled from C.
pub const C_COMPILER: Package = program("gcc", "cc");
pub const C_HEADERS: Package =
    Package { name: "libc6-dev", sign: Sign::File("/usr/include/stdlib.h") };
pub const LOADER: Package = library("libvulkan1", "libvulkan.so.1");
/// Also brings the libraries that the unpacked, newer Mesa needs.
pub const LAVAPIPE: Package = library("mesa-vulkan-drivers", "libvulkan_lvp.so");
pub const GLSLANG: Package = program("glslang-tools", "glslangValidator");
/// Fetches `vk.xml`.
pub const PIP: Package = program("python3-pip", "pip3");

pub const FOR_TESTS: &[Package] = &[
    C_COMPILER,
    C_HEADERS,
    LOADER,
    LAVAPIPE,
    GLSLANG,
    Package { name: "chromium-common", sign: Sign::File(VALIDATION_LIBRARY) },
    program("chromium", "chromium"),
    program("git", "git"),
    program("vulkan-tools", "vkcube"),
    program("xvfb", "Xvfb"),
    program("gfxreconstruct", "gfxrecon-replay"),
    program("renderdoccmd", "renderdoccmd"),
    program("vkd3d-demos", "vkd3d-gears"),
    program("glmark2-x11", "glmark2"),
    library("libgl1", "libGL.so.1"),
    library("libgl1-mesa-dri", "dri/zink_dri.so"),
];

const fn program(name: &'static str, program: &'static str) -> Package {
    Package { name, sign: Sign::Program(program) }
}

const fn library(name: &'static str, library: &'static str) -> Package {
    Package { name, sign: Sign::Library(library) }
}

impl Package {
    fn is_present(self) -> bool {
        let multiarch = format!("/usr/lib/{}-linux-gnu", std::env::consts::ARCH);
        match self.sign {
            Sign::Program(program) => is_installed(program),
            Sign::Library(file) => [&multiarch, "/usr/lib64", "/usr/lib"]
                .iter()
                .any(|folder| Path::new(folder).join(file).exists()),
            Sign::File(path) => Path::new(path).exists(),
        }
    }

    fn describe(self) -> String {
        let (Sign::Program(sign) | Sign::Library(sign) | Sign::File(sign)) = self.sign;
        format!("  {sign} (Debian's package: {})", self.name)
    }
}

/// Installs those of `packages` that are missing. Elsewhere than on Debian, it names them and fails.
pub fn require(packages: &[Package]) -> Result<()> {
    let missing: Vec<Package> =
        packages.iter().copied().filter(|package| !package.is_present()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    if !apt::is_debian() {
        let list: Vec<String> = missing.into_iter().map(Package::describe).collect();
        bail!(
            "install these with your system's package manager, then try again:\n{}",
            list.join("\n")
        );
    }
    apt::install(&missing.iter().map(|package| package.name).collect::<Vec<_>>())
}
