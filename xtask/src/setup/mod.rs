//! `cargo xtask setup`: installs and unpacks what the tests need.

mod apt;
pub mod packages;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};
use vkpin_test_drivers::{
    Driver, VALIDATION_LAYER, VALIDATION_LIBRARY, backports, folder, validation_folder,
};

/// The Vulkan header version that the generated code is made from.
const REGISTRY_VERSION: &str = "309";

/// Provides whatever is missing; does nothing when all is there.
pub fn run() -> Result<()> {
    packages::require(packages::FOR_TESTS)?;
    let unpacked = |driver: Driver| {
        driver.library().exists() && driver.kernel_shim().is_none_or(|shim| shim.exists())
    };
    if !Driver::MODERN.into_iter().all(unpacked) {
        apt::unpack("bookworm-backports", &["mesa-vulkan-drivers", "mesa-drm-shim"], &backports())?;
    }
    registry()?;

    for driver in Driver::ALL {
        let api_version = if Driver::MODERN.contains(&driver) { "1.4.305" } else { "1.3.230" };
        let icd = json!({"library_path": driver.library(), "api_version": api_version});
        write_manifest(&driver.manifest(), &json!({"file_format_version": "1.0.0", "ICD": icd}))?;
        if let Some(file) = driver.missing_file() {
            anyhow::bail!("the packages for {} did not bring {}", driver.name(), file.display());
        }
    }
    write_manifest(&validation_folder().join("validation.json"), &validation_manifest())
}

/// The path of `vk.xml`, which is fetched if need be.
pub fn registry() -> Result<PathBuf> {
    let root = folder().join("registry");
    let path = root.join("usr/share/vulkan/registry/vk.xml");
    if !path.exists() {
        apt::unpack("trixie", &["libvulkan-dev"], &root)?;
    }
    let text =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        text.contains(&format!("<name>VK_HEADER_VERSION</name> {REGISTRY_VERSION}<")),
        "{} is not the registry of Vulkan 1.4.{REGISTRY_VERSION}; put that one in its place",
        path.display()
    );
    Ok(path)
}

fn validation_manifest() -> Value {
    let extension = |name: &str| json!({"name": name, "spec_version": "1"});
    json!({
        "file_format_version": "1.2.0",
        "layer": {
            "name": VALIDATION_LAYER,
            "type": "GLOBAL",
            "library_path": VALIDATION_LIBRARY,
            "api_version": "1.4.309",
            "implementation_version": "1",
            "description": "Khronos validation layer",
            "instance_extensions": (["VK_EXT_debug_report", "VK_EXT_debug_utils", "VK_EXT_layer_settings"].map(extension)),
        },
    })
}

/// Leaves a manifest alone if it is right, since a running test may be reading it.
fn write_manifest(path: &Path, manifest: &Value) -> Result<()> {
    let text = format!("{manifest:#}\n");
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().context("a manifest lies in a folder")?)?;
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}
