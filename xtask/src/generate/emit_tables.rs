//! Writes the registry's plain lists as Rust tables.

use std::collections::BTreeMap;

use vk_parse::{Format, FormatChild};

use super::model::Model;
use super::registry::Registry;
use super::selection::Selection;

/// The name of each value in an earlier output of [`enums`], by its enum and its number.
fn given_names<'a>(registry: &'a Registry, earlier: &'a str) -> BTreeMap<(&'a str, i64), &'a str> {
    let mut names = BTreeMap::new();
    for (owner, rows) in earlier.split("&[ // ").skip(1).filter_map(|list| list.split_once('\n')) {
        for (value, name) in
            rows.lines().filter_map(|row| row.trim().strip_prefix('(')?.split_once(", "))
        {
            let name = name.trim_matches(['"', ')', ',']);
            names.extend(value.parse().map(|value| ((registry.resolve(owner), value), name)));
        }
    }
    names
}

/// These names are in vkpin's JSON, so a value keeps the one that it has in the `earlier` output, even if the
/// registry has since renamed it.
pub fn enums(registry: &Registry, model: &Model, earlier: &str) -> String {
    let given = given_names(registry, earlier);
    let mut out = "pub mod id {\n    use crate::schema::EnumId;\n".to_owned();
    for (index, name) in model.enums.iter().enumerate() {
        out += &format!("    pub const {name}: EnumId = EnumId({index});\n");
    }
    out +=
        "}\n\n/// By `EnumId`, each sorted by value.\npub static NAMES: &[&[(i64, &str)]] = &[\n";
    for owner in &model.enums {
        out += &format!("    &[ // {owner}\n");
        for (&value, name) in registry.enums.get(owner).into_iter().flatten() {
            let name = given.get(&(owner.as_str(), value)).copied().unwrap_or(name);
            out += &format!("        ({value}, {name:?}),\n");
        }
        out += "    ],\n";
    }
    out + "];\n"
}

pub fn extensions(registry: &Registry, selection: &Selection) -> String {
    let mut out = "/// Sorted by name, each with the reason why it is not recorded.\n".to_owned();
    out += "pub static EXTENSIONS: &[(&str, Option<&str>)] = &[\n";
    out.extend(selection.extensions.iter().map(|row| format!("    {row:?},\n")));

    let is_hidden_feature = |name: &&String| {
        !selection.types.contains(registry.resolve(name))
            && (registry.structure(name))
                .is_some_and(|it| it.extends.iter().any(|base| base == "VkPhysicalDeviceFeatures2"))
    };
    let features: BTreeMap<_, _> = (registry.providers.iter().flat_map(|it| &it.types))
        .filter(is_hidden_feature)
        .filter_map(|name| Some((registry.structure_type(name)?, name)))
        .collect();
    out +=
        "];\n\n/// Sorted: the type of each struct of features that only a hidden extension has.\n";
    out += "pub static HIDDEN_FEATURES: &[i32] = &[\n";
    out.extend(features.iter().map(|(value, name)| format!("    {value}, // {name}\n")));
    out + "];\n"
}

pub fn texel_blocks(registry: &Registry) -> String {
    let block_size = |name: &str| {
        registry.formats.iter().find(|format| format.name == name).map_or(0, |it| it.blockSize)
    };
    let row = |format: &Format| {
        let extent = format.blockExtent.as_deref().unwrap_or("1,1,1").replace(',', ", ");
        let mut planes: Vec<_> = (format.children.iter())
            .filter_map(|child| match child {
                FormatChild::Plane { compatible, .. } => Some(block_size(compatible)),
                _ => None,
            })
            .collect();
        if planes.is_empty() {
            planes.push(format.blockSize);
        }
        let value = registry.value(&format.name).ok()?;
        Some((value, format!("    ({value}, [{extent}], &{planes:?}), // {}\n", format.name)))
    };
    let rows: BTreeMap<_, _> = registry.formats.iter().filter_map(row).collect();
    let mut out =
        "/// Sorted by format: a block's extent, and its bytes in each plane.\n".to_owned();
    out += "pub static TEXEL_BLOCKS: &[(i32, [u8; 3], &[u8])] = &[\n";
    out.extend(rows.into_values());
    out + "];\n"
}

pub fn structure_sizes(registry: &Registry) -> String {
    let sizes: BTreeMap<_, _> = (registry.types.keys())
        .filter(|name| registry.resolve(name) == *name)
        .filter_map(|name| {
            Some((registry.structure_type(name)?, (registry.layout(name).ok()?.size, name)))
        })
        .collect();
    let mut out =
        "/// The size of the structure of this type, if the registry has it.\n".to_owned();
    out += "#[rustfmt::skip]\npub fn structure_size(s_type: i32) -> Option<usize> {\n";
    out += "    Some(match s_type {\n";
    out.extend(
        sizes.iter().map(|(value, (size, name))| format!("        {value} => {size}, // {name}\n")),
    );
    out + "        _ => return None,\n    })\n}\n"
}
