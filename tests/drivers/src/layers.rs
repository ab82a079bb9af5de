//! Putting a layer below those that a command already has.

use std::env;
use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;

/// Enables `layer`, whose manifest is in `folder`, nearer the driver than the command's other layers.
///
/// Loader 1.3.239 stacks layers in the order in which it finds their manifests, and later loaders in
/// the order of their names, so a layer goes last in both lists.
pub fn append_layer(command: &mut Command, layer: &str, folder: &Path) {
    let search = match variable(command, "VK_LAYER_PATH") {
        Some(_) => "VK_LAYER_PATH",
        None => "VK_ADD_LAYER_PATH",
    };
    for (name, item) in [("VK_INSTANCE_LAYERS", Path::new(layer)), (search, folder)] {
        let others = variable(command, name).into_iter().flat_map(env::split_paths);
        let items = others.filter(|other| other != item).chain([item.to_owned()]);
        let list = env::join_paths(items).expect("a layer's folder has no colon in its path");
        command.env(name, list);
    }
}

fn variable<'a>(command: &'a Command, name: &str) -> Option<&'a OsStr> {
    command.get_envs().find(|(key, _)| *key == name)?.1
}
