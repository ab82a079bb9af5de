//! The manual's page on what `--full` records.

use super::model::Model;
use super::registry::Registry;
use super::selection::Selection;

/// As in `capture/src/hiding.rs`.
const NEED_CAPTURE_REPLAY: [&str; 2] = ["VK_EXT_descriptor_buffer", "VK_EXT_descriptor_heap"];

pub fn page(registry: &Registry, selection: &Selection, model: &Model) -> String {
    let mut out = format!(
        "<!-- Generated from vk.xml by `cargo xtask generate`. Do not edit. -->\n\
         # What `--full` records\n\n\
         Vulkan 1.0 to 1.4 and the extensions below, from registry 1.4.{}: {} commands (aliases \
         included) and {} structures. A device extension that is not recorded, or is newer than \
         the registry, is hidden from the application: its features read false, and `vkpin info` lists it. A layer cannot \
         hide an instance extension, so the trace notes its use. The default depth hides nothing.\n\n\
         | extension | commands | `--full` |\n|---|---:|---|\n",
        registry.header_version,
        model.commands.len(),
        model.structures.len(),
    );
    for (name, obstacle) in &selection.extensions {
        let Some(provider) = registry.providers.iter().find(|it| it.name == *name) else {
            continue;
        };
        let verdict = match obstacle {
            None if NEED_CAPTURE_REPLAY.contains(&name.as_str()) => {
                "recorded, but hidden on a driver that cannot pin its descriptors".to_owned()
            }
            None => "recorded".to_owned(),
            Some(reason) if provider.is_instance => format!("noted: {reason}"),
            Some(reason) => format!("hidden: {reason}"),
        };
        out += &format!("| `{name}` | {} | {verdict} |\n", provider.commands.len());
    }
    out
}
