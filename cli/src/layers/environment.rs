//! The variables that make the loader find and stack the layers.
//!
//! Loader 1.3.239 stacks the layers of `VK_INSTANCE_LAYERS` in the order in which it finds their
//! manifests, and 1.4 in the order of their names, so both orders are set. Manifests are sought in
//! `VK_LAYER_PATH` alone if that is set, and otherwise first in `VK_ADD_LAYER_PATH` and last in
//! `XDG_DATA_DIRS`.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::process::Command;

use super::cache::Cache;
use super::embedded::{BOTH, EMULATE, Layer, MANIFEST_FOLDER};

const ENABLED: &str = "VK_INSTANCE_LAYERS";
const ONLY_PATH: &str = "VK_LAYER_PATH";
const DATA_FOLDERS: &str = "XDG_DATA_DIRS";
const DEFAULT_DATA_FOLDERS: &str = "/usr/local/share:/usr/share";

#[derive(Clone, Copy, PartialEq)]
enum End {
    /// Nearest the application.
    First,
    /// Nearest the driver.
    Last,
}

impl Cache {
    /// Capture above emulation, and the user's layers below both.
    pub fn enable_capture(&self, command: &mut Command) {
        self.add_to_search_path(command, &BOTH, End::First);
        enable(command, &BOTH, End::First);
    }

    /// The same, even below a script that overwrites the loader's variables.
    ///
    /// No script is likely to overwrite them all, so the layers are also offered as the last implicit
    /// ones, which lie above all that a script can name.
    pub fn enable_capture_through_scripts(&self, command: &mut Command) {
        self.enable_capture(command);
        let implicit = [self.implicit_data_folder()].into_iter();
        extend(command, DATA_FOLDERS, DEFAULT_DATA_FOLDERS, implicit, End::Last);
        force(command, &BOTH);
    }

    /// Emulation below the user's layers.
    pub fn enable_emulation(&self, command: &mut Command) {
        self.offer_emulation(command);
        enable(command, &[&EMULATE], End::Last);
    }

    /// Lets the program enable emulation by itself.
    pub fn offer_emulation(&self, command: &mut Command) {
        self.add_to_search_path(command, &[&EMULATE], End::Last);
    }

    fn add_to_search_path(&self, command: &mut Command, layers: &[&Layer], end: End) {
        command.env(vkpin_session::PROBES_VARIABLE, self.data_folder(&EMULATE));
        let data = layers.iter().map(|layer| self.data_folder(layer));
        let manifests = data.clone().map(|folder| folder.join(MANIFEST_FOLDER));
        match end {
            _ if env::var_os(ONLY_PATH).is_some() => extend(command, ONLY_PATH, "", manifests, end),
            End::First => extend(command, "VK_ADD_LAYER_PATH", "", manifests, end),
            End::Last => extend(command, DATA_FOLDERS, DEFAULT_DATA_FOLDERS, data, end),
        }
    }
}

fn enable(command: &mut Command, layers: &[&Layer], end: End) {
    extend(command, ENABLED, "", layers.iter().map(|layer| layer.name), end);
    if env::var_os("VK_LOADER_LAYERS_DISABLE").is_some() {
        force(command, layers);
    }
}

/// The loader's disable filter overrides `VK_INSTANCE_LAYERS`, and its enable filter overrides that.
fn force(command: &mut Command, layers: &[&Layer]) {
    let mut filter = env::var_os("VK_LOADER_LAYERS_ENABLE").unwrap_or_default();
    for layer in layers {
        filter.extend([if filter.is_empty() { "" } else { "," }, layer.name].map(OsStr::new));
    }
    command.env("VK_LOADER_LAYERS_ENABLE", filter);
}

/// Puts `ours` at one end of the user's colon-separated list, and nowhere else in it.
fn extend(
    command: &mut Command,
    variable: &str,
    default: &str,
    ours: impl Iterator<Item: Into<OsString>>,
    end: End,
) {
    let ours: Vec<Vec<u8>> = ours.map(|item| item.into().into_vec()).collect();
    let list = env::var_os(variable).filter(|list| !list.is_empty()).unwrap_or(default.into());
    let theirs = list.as_bytes().split(|&byte| byte == b':').map(<[u8]>::to_vec);
    let mut items: Vec<_> =
        theirs.filter(|item| !item.is_empty() && !ours.contains(item)).collect();
    let at = if end == End::First { 0 } else { items.len() };
    items.splice(at..at, ours);
    command.env(variable, OsString::from_vec(items.join(&b':')));
}
