//! The layers' libraries, and their manifests.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

/// Where the loader looks for manifests, below each XDG data folder.
pub const MANIFEST_FOLDER: &str = "vulkan/explicit_layer.d";

/// A hash of both layers.
pub const KEY: &str = env!("VKPIN_LAYERS_KEY");

pub struct Layer {
    pub name: &'static str,
    pub library_name: &'static str,
    pub library: &'static [u8],
    description: &'static str,
}

pub static CAPTURE: Layer = Layer {
    name: "VK_LAYER_VKPIN_capture",
    library_name: "libvkpin_capture.so",
    library: include_bytes!(concat!(env!("OUT_DIR"), "/libvkpin_capture.so")),
    description: "Records a vkpin trace",
};

pub static EMULATE: Layer = Layer {
    name: "VK_LAYER_VKPIN_emulate",
    library_name: "libvkpin_emulate.so",
    library: include_bytes!(concat!(env!("OUT_DIR"), "/libvkpin_emulate.so")),
    description: "Gives CPU drivers address capture-replay",
};

/// In their order from the application down to the driver.
pub static BOTH: [&Layer; 2] = [&CAPTURE, &EMULATE];

impl Layer {
    /// Where its library lies in the data folder `data`.
    pub fn library_path(&self, data: &Path) -> PathBuf {
        data.join("vkpin").join(self.library_name)
    }

    /// Its part of a manifest.
    fn entry(&self, data: &Path) -> Value {
        json!({
            "name": self.name,
            "type": "GLOBAL",
            "library_path": self.library_path(data),
            "api_version": "1.4.366",
            "implementation_version": "1",
            "description": format!("{} (build {KEY})", self.description),
        })
    }
}

/// Where the manifest lies in the data folder `data`.
pub fn manifest_path(data: &Path) -> PathBuf {
    data.join(MANIFEST_FOLDER).join("vkpin.json")
}

/// One manifest for `layers`, which fixes their order for loaders that stack them as they find them.
///
/// Without a data folder, or with one that JSON cannot name, the libraries' paths are relative.
pub fn manifest(layers: &[&Layer], data: Option<&Path>) -> String {
    let data = data.filter(|data| data.to_str().is_some()).unwrap_or(Path::new("../.."));
    document(layers.iter().map(|layer| layer.entry(data)))
}

/// Where the manifest of implicit layers lies in the data folder `data`.
pub fn implicit_manifest_path(data: &Path) -> PathBuf {
    data.join("vulkan/implicit_layer.d/vkpin.json")
}

/// Makes both layers implicit. Its data folder lies beside theirs, which have the layers' names.
pub fn implicit_manifest() -> String {
    document(BOTH.iter().map(|layer| {
        let mut entry = layer.entry(&Path::new("../../..").join(layer.name));
        // The loader ignores an implicit layer that has no such variable.
        entry["disable_environment"] = json!({"VKPIN_NO_IMPLICIT_LAYERS": "1"});
        entry
    }))
}

fn document(entries: impl Iterator<Item = Value>) -> String {
    let manifest = json!({"file_format_version": "1.1.2", "layers": Vec::from_iter(entries)});
    format!("{manifest:#}\n")
}
