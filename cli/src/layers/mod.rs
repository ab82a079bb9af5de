//! The two layers that this binary carries.

mod cache;
mod environment;

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

pub use cache::Cache;
use serde_json::json;

use crate::output::say;

/// Where the loader looks for manifests, below each XDG data folder.
pub const MANIFEST_FOLDER: &str = "vulkan/explicit_layer.d";

/// A hash of both layers.
const KEY: &str = env!("VKPIN_LAYERS_KEY");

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

/// From the application down to the driver.
pub static BOTH: [&Layer; 2] = [&CAPTURE, &EMULATE];

impl Layer {
    /// Where its library lies in the data folder `data`.
    pub fn library_path(&self, data: &Path) -> PathBuf {
        data.join("vkpin").join(self.library_name)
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
    let entries = layers.iter().map(|layer| {
        json!({
            "name": layer.name,
            "type": "GLOBAL",
            "library_path": layer.library_path(data),
            "api_version": "1.4.309",
            "implementation_version": "1",
            "description": format!("{} (build {KEY})", layer.description),
        })
    });
    let manifest = json!({"file_format_version": "1.1.2", "layers": Vec::from_iter(entries)});
    format!("{manifest:#}\n")
}

/// The data folder of `vkpin layers install`.
pub fn user_data_folder() -> Option<PathBuf> {
    xdg_folder("XDG_DATA_HOME", ".local/share")
}

/// Of two layers with one name, some loaders take the first that they find and others the last.
fn warn_of_stale_install() {
    let installed =
        user_data_folder().and_then(|data| fs::read_to_string(manifest_path(&data)).ok());
    if installed.is_some_and(|manifest| !manifest.contains(KEY)) {
        say(
            "another vkpin's layers are installed, and the loader may prefer them; run `vkpin layers install` or `vkpin layers uninstall`",
        );
    }
}

/// Writes a file so that nobody sees a part of it, and whoever has the old one mapped keeps that.
pub fn replace_file(path: &Path, contents: &[u8], mode: u32) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    let mut file =
        tempfile::Builder::new().permissions(Permissions::from_mode(mode)).tempfile_in(folder)?;
    file.write_all(contents)?;
    fs::rename(file.path(), path)?;
    file.disable_cleanup(true);
    Ok(())
}

/// The folder that an XDG variable names, or else its default in the home folder.
fn xdg_folder(variable: &str, in_home: &str) -> Option<PathBuf> {
    absolute_variable(variable).or_else(|| Some(absolute_variable("HOME")?.join(in_home)))
}

fn absolute_variable(name: &str) -> Option<PathBuf> {
    std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute())
}
