//! `vk.xml`, indexed by name, with the C layout of its types on 64-bit Linux.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use vk_parse as xml;

use super::declaration::{Declaration, list};

pub enum Type {
    Alias(String),
    Handle { object_type: String },
    Enum,
    FunctionPointer,
    Flags { size: usize, bits: Option<String> },
    Structure(Structure),
}

pub struct Structure {
    pub members: Vec<Declaration>,
    pub is_union: bool,
    pub returned_only: bool,
    pub extends: Vec<String>,
}

pub struct Command {
    pub returns: String,
    /// It is recorded into a command buffer.
    pub is_recorded: bool,
    pub can_lose_device: bool,
    pub parameters: Vec<Declaration>,
}

/// A core version or an extension.
#[derive(Default)]
pub struct Provider {
    pub name: String,
    pub is_core: bool,
    pub is_instance: bool,
    pub is_provisional: bool,
    pub platform: Option<String>,
    pub depends: Option<String>,
    pub commands: Vec<String>,
    pub types: Vec<String>,
}

pub struct Layout {
    pub size: usize,
    pub align: usize,
    /// Of each member, for a structure.
    pub offsets: Vec<usize>,
}

#[derive(Default)]
pub struct Registry {
    pub header_version: String,
    pub types: BTreeMap<String, Type>,
    pub commands: BTreeMap<String, Command>,
    pub command_aliases: BTreeMap<String, String>,
    pub providers: Vec<Provider>,
    pub enums: BTreeMap<String, BTreeMap<i64, String>>,
    pub formats: Vec<xml::Format>,
    values: BTreeMap<String, i64>,
    value_aliases: BTreeMap<String, String>,
    wide_enums: Vec<String>,
}

fn is_vulkan(api: Option<&String>) -> bool {
    api.is_none_or(|api| api.split(',').any(|api| api == "vulkan"))
}

/// The size and the codec's `Number` of a type that is not Vulkan's own, or is a plain typedef.
pub fn primitive(name: &str) -> Option<(usize, &'static str)> {
    Some(match name {
        "uint8_t" | "char" | "void" => (1, "U8"),
        "uint16_t" => (2, "U16"),
        "uint32_t" | "VkSampleMask" | "xcb_window_t" | "xcb_visualid_t" => (4, "U32"),
        "VkBool32" => (4, "Bool"),
        "int32_t" | "int" => (4, "I32"),
        "float" => (4, "F32"),
        "uint64_t" | "size_t" | "VkDeviceSize" | "Window" | "VisualID" => (8, "U64"),
        "int64_t" => (8, "I64"),
        "double" => (8, "F64"),
        "VkDeviceAddress" | "VkRemoteAddressNV" => (8, "Address"),
        _ => return None,
    })
}

impl Registry {
    pub fn parse(text: &str) -> Result<Self> {
        let (parsed, _) = xml::parse_stream(text.as_bytes())
            .map_err(|error| anyhow!("cannot read vk.xml: {error:?}"))?;
        let mut registry = Self::default();
        for child in parsed.0 {
            match child {
                xml::RegistryChild::Types(types) => {
                    for child in types.children {
                        if let xml::TypesChild::Type(definition) = child {
                            registry.add_type(definition);
                        }
                    }
                }
                xml::RegistryChild::Enums(enums) => registry.add_enums(&enums),
                xml::RegistryChild::Commands(commands) => {
                    commands.children.into_iter().for_each(|command| registry.add_command(command));
                }
                xml::RegistryChild::Feature(core) if is_vulkan(Some(&core.api)) => {
                    // Each version comes in parts: base, compute and graphics.
                    let version = core.name.rsplit("VERSION").next().unwrap_or_default();
                    let name = format!("VK_VERSION{version}");
                    let provider = (registry.providers.pop_if(|last| last.name == name))
                        .unwrap_or(Provider { name, is_core: true, ..Default::default() });
                    registry.add_provider(provider, 0, core.children);
                }
                xml::RegistryChild::Extensions(extensions) => {
                    extensions.children.into_iter().for_each(|one| registry.add_extension(one));
                }
                xml::RegistryChild::Formats(formats) => registry.formats = formats.children,
                _ => {}
            }
        }
        Ok(registry)
    }

    fn add_type(&mut self, definition: xml::Type) {
        if !is_vulkan(definition.api.as_ref()) {
            return;
        }
        let (mut name, mut code) = (definition.name, "");
        if let xml::TypeSpec::Code(spec) = &definition.spec {
            code = &spec.code;
            for markup in &spec.markup {
                if let xml::TypeCodeMarkup::Name(found) = markup {
                    name = Some(found.clone());
                }
            }
        }
        if let xml::TypeSpec::Funcpointer(function) = &definition.spec {
            name = Some(function.proto.name.clone());
        }
        let Some(name) = name else { return };
        if name == "VK_HEADER_VERSION" {
            self.header_version = code.split_whitespace().last().unwrap_or_default().to_owned();
        }
        let parsed = match (definition.alias, definition.category.as_deref(), &definition.spec) {
            (Some(alias), ..) => Type::Alias(alias),
            (_, Some("handle"), _) => {
                Type::Handle { object_type: definition.objtypeenum.unwrap_or_default() }
            }
            (_, Some("enum"), _) => Type::Enum,
            (_, Some("funcpointer"), _) => Type::FunctionPointer,
            (_, Some("bitmask"), _) => Type::Flags {
                size: if code.contains("VkFlags64") { 8 } else { 4 },
                bits: definition.bitvalues.or(definition.requires),
            },
            (_, category, xml::TypeSpec::Members(members)) => Type::Structure(Structure {
                members: (members.iter())
                    .filter_map(|member| match member {
                        xml::TypeMember::Definition(member) if is_vulkan(member.api.as_ref()) => {
                            Some(Declaration::member(member))
                        }
                        _ => None,
                    })
                    .collect(),
                is_union: category == Some("union"),
                returned_only: definition.returnedonly.is_some(),
                extends: list(definition.structextends.as_ref()),
            }),
            _ => return,
        };
        self.types.insert(name, parsed);
    }

    fn add_enums(&mut self, enums: &xml::Enums) {
        let owner = enums.name.clone().unwrap_or_default();
        if enums.bitwidth == Some(64) {
            self.wide_enums.push(owner.clone());
        }
        for child in &enums.children {
            if let xml::EnumsChild::Enum(item) = child {
                self.add_value(item, &owner, 0);
            }
        }
    }

    fn add_value(&mut self, item: &xml::Enum, owner: &str, extension_number: i64) {
        let (value, extends) = match &item.spec {
            _ if !is_vulkan(item.api.as_ref()) => return,
            xml::EnumSpec::Alias { alias, .. } => {
                self.value_aliases.insert(item.name.clone(), alias.clone());
                return;
            }
            xml::EnumSpec::Offset { offset, extends, extnumber, dir } => {
                let value = 999_999_000 + extnumber.unwrap_or(extension_number) * 1000 + offset;
                (if *dir { value } else { -value }, Some(extends))
            }
            xml::EnumSpec::Bitpos { bitpos, extends } => (1 << bitpos, extends.as_ref()),
            xml::EnumSpec::Value { value, extends } => {
                let parsed = match value.strip_prefix("0x") {
                    Some(hex) => i64::from_str_radix(hex, 16),
                    None => value.parse(),
                };
                // Strings and floats size no array and name no enumerant.
                let Ok(parsed) = parsed else { return };
                (parsed, extends.as_ref())
            }
            _ => return,
        };
        self.values.insert(item.name.clone(), value);
        let names = self.enums.entry(extends.map_or(owner, |name| name).to_owned()).or_default();
        names.entry(value).or_insert_with(|| item.name.clone());
    }

    fn add_command(&mut self, command: xml::Command) {
        match command {
            xml::Command::Alias { name, alias } => {
                self.command_aliases.insert(name, alias);
            }
            xml::Command::Definition(command) if is_vulkan(command.api.as_ref()) => {
                let parameters = (command.params.iter())
                    .filter(|parameter| is_vulkan(parameter.api.as_ref()))
                    .map(Declaration::parameter)
                    .collect();
                let returns = command.proto.type_name.unwrap_or_default();
                let is_recorded = command.cmdbufferlevel.is_some();
                let can_lose_device =
                    command.errorcodes.is_some_and(|it| it.contains("VK_ERROR_DEVICE_LOST"));
                self.commands.insert(
                    command.proto.name,
                    Command { returns, is_recorded, can_lose_device, parameters },
                );
            }
            _ => {}
        }
    }

    fn add_extension(&mut self, extension: xml::Extension) {
        if is_vulkan(extension.supported.as_ref()) {
            let provider = Provider {
                name: extension.name,
                is_instance: extension.ext_type.as_deref() == Some("instance"),
                is_provisional: extension.provisional,
                platform: extension.platform,
                depends: extension.depends,
                ..Default::default()
            };
            self.add_provider(provider, extension.number.unwrap_or(0), extension.children);
        }
    }

    fn add_provider(
        &mut self,
        mut provider: Provider,
        number: i64,
        blocks: Vec<xml::ExtensionChild>,
    ) {
        for block in blocks {
            let xml::ExtensionChild::Require { api, items, .. } = block else { continue };
            for item in items.into_iter().filter(|_| is_vulkan(api.as_ref())) {
                match item {
                    xml::InterfaceItem::Type { name, .. } => provider.types.push(name),
                    xml::InterfaceItem::Command { name, .. } => provider.commands.push(name),
                    xml::InterfaceItem::Enum(item) => self.add_value(&item, "", number),
                    _ => {}
                }
            }
        }
        self.providers.push(provider);
    }

    /// The value of a number, a constant or an enumerant.
    pub fn value(&self, name: &str) -> Result<i64> {
        match self.value_aliases.get(name) {
            Some(alias) => self.value(alias),
            None => (name.parse().ok().or_else(|| self.values.get(name).copied()))
                .with_context(|| format!("unknown constant {name}")),
        }
    }

    pub fn resolve<'a>(&'a self, name: &'a str) -> &'a str {
        match self.types.get(name) {
            Some(Type::Alias(alias)) => self.resolve(alias),
            _ => name,
        }
    }

    pub fn structure(&self, name: &str) -> Option<&Structure> {
        match self.types.get(self.resolve(name)) {
            Some(Type::Structure(structure)) => Some(structure),
            _ => None,
        }
    }

    pub fn structure_type(&self, name: &str) -> Option<i64> {
        self.value(self.structure(name)?.members.first()?.structure_type.as_ref()?).ok()
    }

    pub fn canonical_command<'a>(&'a self, name: &'a str) -> &'a str {
        self.command_aliases.get(name).map_or(name, |alias| self.canonical_command(alias))
    }

    /// How many elements a declaration's array bounds make; 1 without any.
    pub fn element_count(&self, declaration: &Declaration) -> Result<usize> {
        declaration.bounds.iter().map(|bound| Ok(self.value(bound)? as usize)).product()
    }

    pub fn layout(&self, name: &str) -> Result<Layout> {
        let name = self.resolve(name);
        let size = match (primitive(name), self.types.get(name)) {
            (Some((size, _)), _) | (_, Some(&Type::Flags { size, .. })) => size,
            (_, Some(Type::Enum)) if self.wide_enums.iter().any(|wide| wide == name) => 8,
            (_, Some(Type::Enum)) => 4,
            (_, Some(Type::Handle { .. } | Type::FunctionPointer)) => 8,
            (_, Some(Type::Structure(structure))) => return self.structure_layout(structure),
            _ => bail!("{name} is a foreign type"),
        };
        Ok(Layout { size, align: size, offsets: Vec::new() })
    }

    fn structure_layout(&self, structure: &Structure) -> Result<Layout> {
        let mut whole = Layout { size: 0, align: 1, offsets: Vec::new() };
        for member in &structure.members {
            ensure!(!member.is_bitfield, "{} is a bit field", member.name);
            let one =
                self.layout(if member.pointers > 0 { "size_t" } else { &member.type_name })?;
            let offset =
                if structure.is_union { 0 } else { whole.size.next_multiple_of(one.align) };
            whole.offsets.push(offset);
            whole.size = whole.size.max(offset + one.size * self.element_count(member)?);
            whole.align = whole.align.max(one.align);
        }
        whole.size = whole.size.next_multiple_of(whole.align);
        Ok(whole)
    }
}
