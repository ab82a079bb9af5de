//! The Rust type of each of Vulkan's C types: ash's, or one that is generated because ash lacks it.

use std::collections::{BTreeMap, BTreeSet};

use super::ash_source::AshSource;
pub use super::ash_source::RustType;
use super::declaration::Declaration;
use super::names::snake_case;
use super::registry::{Command, Provider, Registry, Type};

pub struct RustTypes {
    /// By the registry's own name for each type, which ash may know under an alias.
    by_name: BTreeMap<String, RustType>,
    added: BTreeSet<String>,
    ash_commands: BTreeSet<String>,
}

fn primitive(name: &str) -> Option<&'static str> {
    Some(match name {
        "void" => "c_void",
        "char" => "c_char",
        "uint8_t" => "u8",
        "uint16_t" => "u16",
        "uint32_t" | "VkBool32" | "VkSampleMask" | "xcb_visualid_t" => "u32",
        "int32_t" | "int" => "i32",
        "uint64_t" | "VkDeviceSize" | "VkDeviceAddress" | "VkRemoteAddressNV" | "VisualID" => "u64",
        "int64_t" => "i64",
        "size_t" => "usize",
        "float" => "f32",
        "double" => "f64",
        _ => return None,
    })
}

fn on_linux(registry: &Registry) -> impl Iterator<Item = &Provider> {
    registry.providers.iter().filter(|it| it.platform.is_none() || it.is_provisional)
}

impl RustTypes {
    pub fn new(registry: &Registry, ash: &AshSource) -> Self {
        let by_name = (ash.types().into_iter())
            .map(|it| (registry.resolve(&format!("Vk{}", it.name)).to_owned(), it))
            .collect();
        let mut types = Self { by_name, added: BTreeSet::new(), ash_commands: ash.commands() };
        on_linux(registry).flat_map(|it| &it.types).for_each(|name| types.add(registry, name));
        types
    }

    /// Adds a type that ash lacks, and those of its members. One with a bit field or a foreign type is left out.
    fn add(&mut self, registry: &Registry, name: &str) {
        let name = Self::key(registry, name);
        if self.by_name.contains_key(&name)
            || matches!(registry.types.get(&name), None | Some(Type::FunctionPointer))
            || registry.layout(&name).is_err()
            || !self.added.insert(name.clone())
        {
            return;
        }
        let mut new = RustType { name: name["Vk".len()..].to_owned(), ..RustType::default() };
        if let Some(structure) = registry.structure(&name) {
            for member in &structure.members {
                self.add(registry, &member.type_name);
                // A union cannot have a marker, so only a member's type can use its lifetime.
                new.has_lifetime |= (member.pointers > 0 && !structure.is_union)
                    || self.get(registry, &member.type_name).is_some_and(|it| it.has_lifetime);
                new.fields.push(snake_case(&member.name));
            }
        }
        self.by_name.insert(name, new);
    }

    /// A set of flags and its bits have one type.
    fn key(registry: &Registry, name: &str) -> String {
        registry.resolve(&registry.resolve(name).replace("FlagBits", "Flags")).to_owned()
    }

    pub fn get(&self, registry: &Registry, name: &str) -> Option<&RustType> {
        self.by_name.get(&Self::key(registry, name))
    }

    /// The types that ash lacks.
    pub fn added(&self) -> impl Iterator<Item = (&str, &RustType)> {
        self.added.iter().map(|name| (name.as_str(), &self.by_name[name]))
    }

    /// The commands that ash has under none of their names.
    pub fn added_commands<'a>(&self, registry: &'a Registry) -> BTreeMap<&'a str, &'a Command> {
        let known: BTreeSet<_> =
            self.ash_commands.iter().map(|name| registry.canonical_command(name)).collect();
        (on_linux(registry).flat_map(|it| &it.commands))
            .map(|name| registry.canonical_command(name))
            .filter(|name| !known.contains(name))
            .map(|name| (name, &registry.commands[name]))
            .collect()
    }

    /// The type, without its pointers. A foreign one is `c_void`.
    pub fn base(&self, registry: &Registry, name: &str, lifetime: &str) -> String {
        match (primitive(registry.resolve(name)), self.get(registry, name)) {
            (Some(primitive), _) => primitive.to_owned(),
            (_, Some(known)) => known.path(lifetime),
            _ => "c_void".to_owned(),
        }
    }

    /// The type of a command's parameter.
    pub fn parameter(&self, registry: &Registry, it: &Declaration, lifetime: &str) -> String {
        // C passes an array as a pointer.
        let pointers = it.pointers + usize::from(!it.bounds.is_empty());
        let pointer = if it.is_const { "*const " } else { "*mut " };
        pointer.repeat(pointers) + &self.base(registry, &it.type_name, lifetime)
    }

    pub fn returned(&self, registry: &Registry, command: &Command) -> String {
        match command.returns.as_str() {
            "void" => "()".to_owned(),
            other => self.base(registry, other, ""),
        }
    }
}
