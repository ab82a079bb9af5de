//! The commands and structures that the codec knows.

use std::collections::BTreeSet;

use anyhow::{Context, Result};

use super::command_ids::id_of;
use super::declaration::Declaration;
use super::fields::{Describer, FieldCode, Owner, OwnerKind};
use super::policy::{ADDRESS_STRUCTURES, RELEASED_STRUCTURES};
use super::registry::Registry;
use super::selection::Selection;
use super::table::{self, Row, Table, Trait};

/// As in `vkpin_vulkan::schema`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Instance,
    Device,
    CommandBuffer,
}

pub struct Command {
    pub name: String,
    pub id: usize,
    pub canonical: String,
    pub row: Row,
    pub level: Level,
    /// It is called on a device, and can return `VK_ERROR_DEVICE_LOST`.
    pub reports_loss: bool,
    pub returns: &'static str,
    /// How C passes each parameter: `u16`, `u32`, `u64` or `f32`.
    pub parameters: Vec<&'static str>,
    pub fields: Vec<FieldCode>,
}

pub struct Structure {
    pub name: String,
    pub size: usize,
    pub structure_type: Option<i64>,
    pub fields: Vec<FieldCode>,
}

pub struct Model {
    pub commands: Vec<Command>,
    pub structures: Vec<Structure>,
    pub enums: BTreeSet<String>,
}

impl Model {
    /// Each command once, under its core name.
    pub fn canonical_commands(&self) -> impl Iterator<Item = &Command> {
        self.commands.iter().filter(|it| it.name == it.canonical)
    }

    pub fn new(
        registry: &Registry,
        table: &Table,
        selection: &Selection,
        command_names: &[String],
    ) -> Result<Self> {
        let mut describer = Describer::new(registry);
        let commands = (command_names.iter().enumerate())
            .map(|(index, name)| command(registry, table, &mut describer, name, id_of(index)))
            .collect::<Result<_>>()?;
        RELEASED_STRUCTURES.iter().try_for_each(|name| describer.require(name))?;
        add_extending_structures(registry, selection, &mut describer)?;

        let mut enums = describer.enums;
        enums.extend(["VkResult", "VkObjectType", "VkStructureType"].map(String::from));
        let structures = (describer.structures.into_iter())
            .map(|(name, fields)| {
                let size = registry.layout(&name)?.size;
                Ok(Structure { size, structure_type: registry.structure_type(&name), name, fields })
            })
            .collect::<Result<_>>()?;
        Ok(Self { commands, structures, enums })
    }
}

fn command(
    registry: &Registry,
    table: &Table,
    describer: &mut Describer,
    name: &str,
    id: usize,
) -> Result<Command> {
    let canonical = registry.canonical_command(name);
    let definition = registry.commands.get(canonical).with_context(|| format!("no {name}"))?;
    let declarations = &definition.parameters;
    let offsets = (0..declarations.len()).map(|index| index * 8).collect();
    let row = (table.rows.get(canonical))
        .with_context(|| format!("traces can hold {name}, so {} needs its row", table::PATH))?;
    let kind = OwnerKind::Command { ends: row.is(Trait::Ends), fetches: row.is(Trait::Fetches) };
    let owner = Owner { name: canonical, declarations, offsets, kind };
    Ok(Command {
        name: name.to_owned(),
        id,
        canonical: canonical.to_owned(),
        row: row.clone(),
        reports_loss: definition.can_lose_device
            && matches!(declarations[0].type_name.as_str(), "VkDevice" | "VkQueue"),
        level: match declarations[0].type_name.as_str() {
            _ if definition.is_recorded => Level::CommandBuffer,
            "VkDevice" | "VkQueue" | "VkCommandBuffer" => Level::Device,
            _ => Level::Instance,
        },
        returns: match definition.returns.as_str() {
            "void" => "Nothing",
            "VkResult" => "Result",
            other if registry.layout(other)?.size == 8 => "U64",
            _ => "U32",
        },
        parameters: declarations.iter().map(|it| passed_as(registry, it)).collect::<Result<_>>()?,
        fields: describer.fields(&owner)?,
    })
}

fn passed_as(registry: &Registry, parameter: &Declaration) -> Result<&'static str> {
    if parameter.pointers > 0 || !parameter.bounds.is_empty() {
        return Ok("u64");
    }
    Ok(match registry.layout(&parameter.type_name)?.size {
        _ if parameter.type_name == "float" => "f32",
        2 => "u16",
        4 => "u32",
        _ => "u64",
    })
}

/// Adds what may stand in the `pNext` chains of the known structures, until nothing is new.
fn add_extending_structures(
    registry: &Registry,
    selection: &Selection,
    describer: &mut Describer,
) -> Result<()> {
    let provided: BTreeSet<_> = (registry.providers.iter().flat_map(|provider| &provider.types))
        .map(|name| registry.resolve(name))
        .collect();
    loop {
        let known = describer.structures.len();
        for &name in &provided {
            let Some(structure) = registry.structure(name) else { continue };
            let mut bases = structure.extends.iter().map(|base| registry.resolve(base));
            if selection.types.contains(name) {
                if bases.any(|base| describer.structures.contains_key(base)) {
                    describer.require(name)?;
                }
            } else if bases.any(|base| ADDRESS_STRUCTURES.contains(&base))
                && Describer::new(registry).require(name).is_ok()
            {
                describer.require(name)?;
            }
        }
        if describer.structures.len() == known {
            return Ok(());
        }
    }
}
