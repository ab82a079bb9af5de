//! The Rust types of Vulkan's C types. ash is older than the registry, so its source tells which it has.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::declaration::Declaration;
use super::registry::{Registry, Type};
use crate::metadata;
use vkpin_test_drivers::workspace;

#[derive(Default)]
pub struct AshType {
    pub name: String,
    has_lifetime: bool,
    /// Of a struct or union, in the order of its C members.
    pub fields: Vec<String>,
}

impl AshType {
    pub fn path(&self, lifetime: &str) -> String {
        match self.has_lifetime {
            true => format!("vk::{}<{lifetime}>", self.name),
            false => format!("vk::{}", self.name),
        }
    }
}

/// By the registry's own name for each type, which ash may know under an alias.
pub struct AshTypes(BTreeMap<String, AshType>);

fn source_folder() -> Result<PathBuf> {
    let packages = metadata::locked(&workspace().join("Cargo.toml"))?.packages;
    let ash = packages.iter().find(|it| it.name == "ash").context("cargo knows no package ash")?;
    Ok(ash.manifest_path.with_file_name("src/vk"))
}

fn identifier(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
}

fn definitions(source: &str) -> Vec<AshType> {
    let mut types = Vec::new();
    for keyword in ["\npub struct ", "\npub union "] {
        for rest in source.split(keyword).skip(1) {
            let name = identifier(rest).to_owned();
            let head = rest.lines().next().unwrap_or_default();
            let body = rest.lines().take_while(|line| head.ends_with('{') && *line != "}");
            let fields = body.filter_map(|line| line.strip_prefix("    pub ")).map(identifier);
            let fields = fields.filter(|&field| field != "_marker").map(str::to_owned).collect();
            types.push(AshType { name, has_lifetime: head.contains("<'a>"), fields });
        }
    }
    for keyword in ["\ndefine_handle", "\nhandle_nondispatchable"] {
        for rest in source.split(keyword).skip(1) {
            let name = identifier(rest.trim_start_matches([' ', '!', '('])).to_owned();
            types.push(AshType { name, ..AshType::default() });
        }
    }
    types
}

fn primitive(name: &str) -> Option<&'static str> {
    Some(match name {
        "void" => "c_void",
        "char" => "c_char",
        "uint8_t" => "u8",
        "uint16_t" => "u16",
        "uint32_t" | "VkBool32" | "VkSampleMask" | "xcb_visualid_t" => "u32",
        "int32_t" | "int" => "i32",
        "uint64_t" | "VkDeviceSize" | "VkDeviceAddress" | "VisualID" => "u64",
        "size_t" => "usize",
        "float" => "f32",
        _ => return None,
    })
}

impl AshTypes {
    pub fn load(registry: &Registry) -> Result<Self> {
        let (folder, mut types) = (source_folder()?, BTreeMap::new());
        for file in ["definitions.rs", "enums.rs", "bitflags.rs"] {
            for definition in definitions(&fs::read_to_string(folder.join(file)).context(file)?) {
                let name = format!("Vk{}", definition.name);
                types.insert(registry.resolve(&name).to_owned(), definition);
            }
        }
        Ok(Self(types))
    }

    pub fn get(&self, registry: &Registry, name: &str) -> Option<&AshType> {
        // ash has one type for a set of flags and for its bits.
        self.0.get(registry.resolve(&registry.resolve(name).replace("FlagBits", "Flags")))
    }

    /// The type, without its pointers. Of those that ash lacks, a handle is generated, a number is a
    /// plain one and anything else is `c_void`.
    pub fn base(&self, registry: &Registry, name: &str, lifetime: &str) -> String {
        let name = registry.resolve(name);
        match (primitive(name), self.get(registry, name), registry.types.get(name)) {
            (Some(primitive), ..) => primitive.to_owned(),
            (_, Some(known), _) => known.path(lifetime),
            (_, _, Some(Type::Handle { .. })) => format!("handles::{}", &name["Vk".len()..]),
            (_, _, Some(Type::Enum | Type::Flags { .. })) => {
                format!("u{}", registry.layout(name).map_or(32, |layout| layout.size * 8))
            }
            _ => "c_void".to_owned(),
        }
    }

    /// The type of a command's parameter.
    pub fn parameter(&self, registry: &Registry, it: &Declaration) -> String {
        // C passes an array as a pointer.
        let pointers = it.pointers + usize::from(!it.bounds.is_empty());
        let pointer = if it.is_const { "*const " } else { "*mut " };
        pointer.repeat(pointers) + &self.base(registry, &it.type_name, "'static")
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn structs_and_handles_are_found_in_ash_s_source() {
        let source = "\npub struct A<'a> {\n    pub ty: u32,\n    #[deprecated]\n    pub p_b: *const B,\n    pub _marker: P,\n}\npub struct B(pub(crate) i32);\ndefine_handle!(\n    C,\n);\nhandle_nondispatchable ! (D , E);";
        let found: Vec<_> = super::definitions(source)
            .into_iter()
            .map(|it| (it.path("'x"), it.fields.join(" ")))
            .collect();
        let expected = [("vk::A<'x>", "ty p_b"), ("vk::B", ""), ("vk::C", ""), ("vk::D", "")];
        assert_eq!(found, expected.map(|(path, fields)| (path.to_owned(), fields.to_owned())));
    }
}
