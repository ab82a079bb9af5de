//! `cargo xtask setup`: installs and unpacks what the tests need.

mod apt;
pub mod packages;
pub mod sid;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Value, json};
use vkpin_test_drivers::{
    DiscreteLayer, Driver, Tree, VALIDATION_LAYER, VALIDATION_LIBRARY, backports, target,
    validation_folder,
};

use crate::process::{Run, cargo};

/// Provides whatever is missing; does nothing when all is there.
pub fn run() -> Result<()> {
    packages::require(packages::FOR_TESTS)?;
    let unpacked = |driver: Driver| {
        driver.library().exists() && driver.kernel_shim().is_none_or(|shim| shim.exists())
    };
    if !Driver::MODERN.into_iter().all(unpacked) {
        apt::unpack("bookworm-backports", &["mesa-vulkan-drivers", "mesa-drm-shim"], &backports())?;
    }
    sid::provide(&Tree::drivers(), &[])?;
    build_own_libraries()?;
    write_manifest(&DiscreteLayer::manifest(), &discrete_manifest())?;

    for driver in Driver::EVERY {
        let api_version = match driver {
            Driver::Lavapipe22 | Driver::SwiftShader => "1.3.230",
            _ => "1.4.305",
        };
        let icd = json!({"library_path": driver.library(), "api_version": api_version});
        write_manifest(&driver.manifest(), &json!({"file_format_version": "1.0.0", "ICD": icd}))?;
        if let Some(file) = driver.missing_file() {
            anyhow::bail!("the packages for {} did not bring {}", driver.name(), file.display());
        }
    }
    write_manifest(&validation_folder().join("validation.json"), &validation_manifest())
}

/// Puts the Intel shim and the stand-in's layers among the drivers, where they are found whichever profile the tests
/// are built in. As a file of its own, the copy of the emulation layer shares no state with vkpin's.
fn build_own_libraries() -> Result<()> {
    cargo("build --quiet --locked -p vkpin-intel-shim -p vkpin-discrete -p vkpin-emulate").run()?;
    let shim = Driver::Anv26.kernel_shim().context("ANV runs on a shim")?;
    for copy in DiscreteLayer::BOTH.iter().map(DiscreteLayer::library).chain([shim]) {
        let built = target().join("debug").join(copy.file_name().context("a library has a name")?);
        write_if_changed(&copy, &fs::read(built)?)?;
    }
    Ok(())
}

fn discrete_manifest() -> Value {
    let layers = DiscreteLayer::BOTH.map(|layer| {
        json!({
            "name": layer.name,
            "type": "GLOBAL",
            "library_path": layer.library(),
            "api_version": "1.4.309",
            "implementation_version": "1",
            "description": "A part of the stand-in for a discrete GPU in vkpin's tests",
        })
    });
    json!({"file_format_version": "1.2.0", "layers": layers})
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

fn write_manifest(path: &Path, manifest: &Value) -> Result<()> {
    write_if_changed(path, format!("{manifest:#}\n").as_bytes())
}

/// Never writes into the old file, since a running test may be reading it or have it mapped.
fn write_if_changed(path: &Path, contents: &[u8]) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().context("a file lies in a folder")?)?;
    let new = path.with_extension("new");
    fs::write(&new, contents)
        .and_then(|()| fs::rename(&new, path))
        .with_context(|| format!("cannot write {}", path.display()))
}
