//! `cargo xtask generate`: turns `vk.xml` and `vulkan/commands.txt` into the codec's tables, the typed
//! views, and the code that takes each command to its hook.

mod address_sources;
mod ash_source;
mod command_ids;
mod coverage;
mod declaration;
mod emit_bindings;
mod emit_routes;
mod emit_schema;
mod emit_tables;
mod emit_views;
mod fields;
mod model;
mod names;
mod policy;
mod registry;
mod rust_types;
mod selection;
mod table;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

const BANNER: &str = "// Generated from vk.xml by `cargo xtask generate`. Do not edit.\n\n";
const ENUMS: &str = "vulkan/src/generated/enums.rs";
const ID_TABLE: &str = "format/record-ids.txt";

/// Writes every generated file under `root`, or with `check` fails if one would change.
pub fn run(registry: &Path, root: &Path, check: bool) -> Result<()> {
    let registry = registry::Registry::parse(&fs::read_to_string(registry)?)?;
    let read = |name: &'static str| fs::read_to_string(root.join(name)).context(name);
    let table = table::Table::parse(&read(table::PATH)?)?;
    let selection = selection::Selection::new(&registry, &table)?;
    let (id_table, ids) = command_ids::extend(&read(ID_TABLE)?, &selection.commands)?;
    let model = model::Model::new(&registry, &table, &selection, &ids)?;
    let types = rust_types::RustTypes::new(&registry, &ash_source::AshSource::load()?);
    let views = emit_views::Views { registry: &registry, types: &types, model: &model };

    let rust = [
        ("bindings/src/generated/vk.rs", emit_bindings::bindings(&registry, &types)?),
        ("vulkan/src/generated/structures.rs", emit_schema::structures(&model)),
        ("vulkan/src/generated/commands.rs", emit_schema::commands(&model)),
        ("vulkan/src/generated/command_ids.rs", emit_schema::command_ids(&model)),
        ("vulkan/src/generated/unrolled.rs", emit_schema::unrolled(&model)),
        (ENUMS, emit_tables::enums(&registry, &model, &read(ENUMS)?)),
        ("vulkan/src/generated/extensions.rs", emit_tables::extensions(&registry, &selection)),
        ("vulkan/src/generated/texel_blocks.rs", emit_tables::texel_blocks(&registry)),
        ("vulkan/src/generated/structure_sizes.rs", emit_tables::structure_sizes(&registry)),
        ("vulkan/src/generated/words.rs", views.words()),
        ("vulkan/src/generated/parameters.rs", views.parameters()?),
        ("vulkan/src/generated/members.rs", views.members()?),
        ("capture/src/generated/entry_points.rs", emit_routes::capture(&model)),
        ("replay/src/generated/frequent.rs", emit_routes::frequent(&model)),
        ("replay/src/generated/hooks.rs", emit_routes::replay(&model)),
    ];
    let files = rust.into_iter().map(|(path, text)| (path, format!("{BANNER}{text}"))).chain([
        (ID_TABLE, id_table),
        ("docs/generated/coverage.md", coverage::page(&registry, &selection, &model)),
    ]);
    for (name, text) in files {
        let path = root.join(name);
        if fs::read_to_string(&path).is_ok_and(|old| old == text) {
            continue;
        }
        ensure!(!check, "{name} is out of date: run `cargo xtask generate` and commit the result");
        fs::create_dir_all(path.parent().unwrap_or(root))?;
        fs::write(&path, text).context(name)?;
        eprintln!("wrote {name}");
    }
    Ok(())
}
