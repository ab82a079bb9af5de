//! Writes the types, constants and function pointer types that ash lacks.
//!
//! Each type is the input of a macro in `bindings/src/macros.rs`.

use anyhow::Result;

use super::declaration::Declaration;
use super::registry::{Registry, Structure, Type};
use super::rust_types::{RustType, RustTypes};

pub fn bindings(registry: &Registry, types: &RustTypes) -> Result<String> {
    let mut out = "use std::ffi::{c_char, c_void};\nuse std::marker::PhantomData;\n\n\
        pub use ash::vk::*;\n\nuse crate::vk;\n\n"
        .to_owned();
    for (name, it) in types.added() {
        out += &match &registry.types[name] {
            Type::Handle { object_type } => {
                format!("handle!({}, {});\n", it.name, registry.value(object_type)?)
            }
            Type::Flags { size, .. } => format!("flags!({}, u{});\n", it.name, size * 8),
            Type::Structure(structure) => composite(registry, types, (name, it), structure)?,
            _ => format!("enumeration!({});\n", it.name),
        };
    }
    out += "\n";
    for (owner, values) in registry.enums.iter().filter(|(owner, _)| *owner != "VkStructureType") {
        let Some(it) = types.get(registry, owner) else { continue };
        let is_flags = owner.contains("FlagBits");
        for (&value, name) in values.iter().filter(|(value, _)| !it.values.contains(value)) {
            let raw = if is_flags { format!("{value:#x}") } else { value.to_string() };
            let (name, owner) = (&name["VK_".len()..], &it.name);
            out += &format!("pub const {name}: {owner} = {owner}::from_raw({raw});\n");
        }
    }
    out += "\n";
    for (name, command) in types.added_commands(registry) {
        let parameters: Vec<_> =
            command.parameters.iter().map(|it| types.parameter(registry, it, "'_")).collect();
        let (parameters, returns) = (parameters.join(", "), types.returned(registry, command));
        let returns = if returns == "()" { String::new() } else { format!(" -> {returns}") };
        out +=
            &format!("pub type PFN_{name} = unsafe extern \"system\" fn({parameters}){returns};\n");
    }
    Ok(out)
}

fn composite(
    registry: &Registry,
    types: &RustTypes,
    (name, it): (&str, &RustType),
    structure: &Structure,
) -> Result<String> {
    let mut fields = Vec::new();
    for (member, field) in structure.members.iter().zip(&it.fields) {
        fields.push(format!("{field}: {}", member_type(registry, types, member)?));
    }
    if it.has_lifetime && !structure.is_union {
        fields.push("_marker: PhantomData<&'a ()>".to_owned());
    }
    let keyword = if structure.is_union { "union" } else { "struct" };
    let lifetime = if it.has_lifetime { "<'a>" } else { "" };
    let tag = registry.structure_type(name).map(|tag| format!(" = {tag}")).unwrap_or_default();
    let (size, fields) = (registry.layout(name)?.size, fields.join(", "));
    let mut out =
        format!("composite!({keyword} {}{lifetime} [{size}]{tag} {{ {fields} }});\n", it.name);

    let markers: Vec<_> = (structure.extends.iter())
        .filter_map(|base| types.get(registry, base).filter(|base| base.is_extendable))
        .map(|base| format!("Extends{}", base.name))
        .collect();
    if !markers.is_empty() {
        out += &format!("extends!({}: {});\n", it.name, markers.join(", "));
    }
    Ok(out)
}

fn member_type(registry: &Registry, types: &RustTypes, member: &Declaration) -> Result<String> {
    let is_function = matches!(registry.types.get(&member.type_name), Some(Type::FunctionPointer));
    let pointer = if member.is_const { "*const " } else { "*mut " };
    let mut rust = pointer.repeat(member.pointers + usize::from(is_function))
        + &types.base(registry, &member.type_name, "'a");
    for bound in member.bounds.iter().rev() {
        rust = format!("[{rust}; {}]", registry.value(bound)?);
    }
    Ok(rust)
}
