//! `cargo xtask generate`: turns `vk.xml` into the tables that drive the codec.

mod command_ids;
mod coverage;
mod declaration;
mod emit_schema;
mod emit_tables;
mod fields;
mod model;
mod policy;
mod registry;
mod selection;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

const BANNER: &str = "// Generated from vk.xml by `cargo xtask generate`. Do not edit.\n\n";
const ID_TABLE: &str = "format/record-ids.txt";

/// Writes every generated file under `root`, or with `check` fails if one would change.
pub fn run(registry: &Path, root: &Path, check: bool) -> Result<()> {
    let registry = registry::Registry::load(registry)?;
    let selection = selection::Selection::new(&registry)?;
    let table = fs::read_to_string(root.join(ID_TABLE)).context(ID_TABLE)?;
    let (table, ids) = command_ids::extend(&table, &selection.commands)?;
    let model = model::Model::new(&registry, &selection, &ids)?;

    let rust = [
        ("format/src/generated/structures.rs", emit_schema::structures(&model)),
        ("format/src/generated/commands.rs", emit_schema::commands(&model)),
        ("format/src/generated/command_ids.rs", emit_schema::command_ids(&model)),
        ("format/src/generated/unrolled.rs", emit_schema::unrolled(&model)),
        ("format/src/generated/enums.rs", emit_tables::enums(&registry, &model)),
        ("format/src/generated/extensions.rs", emit_tables::extensions(&selection)),
        ("format/src/generated/texel_blocks.rs", emit_tables::texel_blocks(&registry)),
        ("capture/src/generated/entry_points.rs", emit_schema::entry_points(&model)),
        ("layer/src/generated/structure_sizes.rs", emit_tables::structure_sizes(&registry)),
    ];
    let files = rust.into_iter().map(|(path, text)| (path, format!("{BANNER}{text}"))).chain([
        (ID_TABLE, table),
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
