//! Writes the typed views: the parameters of each command, and safe access to each struct's pointers.
//!
//! Each line is the input of a macro in `vulkan/src/macros.rs`.

use std::collections::BTreeSet;

use anyhow::Result;

use super::declaration::Declaration;
use super::model::{Command, Model};
use super::names::{constant_name, snake_case, type_name, without_pointer_prefix};
use super::policy::{self, Relevance};
use super::registry::{Registry, Type};
use super::rust_types::{RustType, RustTypes};

pub struct Views<'a> {
    pub registry: &'a Registry,
    pub types: &'a RustTypes,
    pub model: &'a Model,
}

/// A command's parameters or a struct's members, with the Rust name of each.
struct Owner<'a> {
    name: &'a str,
    declarations: &'a [Declaration],
    fields: Vec<String>,
    /// The lifetime of `self` in an accessor, whose result lives for `'a`.
    receiver: &'static str,
}

impl Owner<'_> {
    fn sibling(&self, name: &str) -> Option<(&Declaration, &str)> {
        let index = self.declarations.iter().position(|it| it.name == name)?;
        Some((&self.declarations[index], &self.fields[index]))
    }

    /// Whether it tells how another member is to be read.
    fn is_steering(&self, member: &Declaration) -> bool {
        self.declarations.iter().any(|other| {
            other.lengths.iter().chain(&other.stride).any(|it| it.contains(&member.name))
                || matches!(policy::relevance(self.name, &other.name),
                    Some(Relevance::OneOf(by, _) | Relevance::Without(by, _)) if by == member.name)
        })
    }
}

impl Views<'_> {
    fn kind(&self, it: &Declaration) -> Option<&Type> {
        self.registry.types.get(self.registry.resolve(&it.type_name))
    }

    /// Whether it is a struct that begins with a type and a chain.
    fn is_tagged(&self, it: &Declaration) -> bool {
        let name = self.registry.resolve(&it.type_name);
        self.model
            .structures
            .iter()
            .any(|known| known.name == name && known.structure_type.is_some())
    }

    fn base(&self, it: &Declaration, lifetime: &str) -> String {
        self.types.base(self.registry, &it.type_name, lifetime)
    }

    fn canonical_commands(&self) -> impl Iterator<Item = (&Command, &[Declaration])> {
        let canonical = self.model.canonical_commands();
        canonical.map(|it| (it, self.registry.commands[&it.name].parameters.as_slice()))
    }

    /// How each of Vulkan's types that is passed by value fits a word.
    pub fn words(&self) -> String {
        let by_value = (self.canonical_commands().flat_map(|(_, parameters)| parameters))
            .filter(|it| it.pointers == 0 && it.bounds.is_empty())
            .map(|it| self.base(it, ""));
        let types: BTreeSet<_> = by_value.filter(|name| name.contains("::")).collect();
        let lines: String = types.iter().map(|name| format!("word!({name});\n")).collect();
        format!("use vkpin_bindings::vk::{{self, Handle}};\n\n{lines}")
    }

    pub fn parameters(&self) -> Result<String> {
        let mut out = "use std::ffi::{c_char, c_void};\n\nuse vkpin_bindings::vk;\n".to_owned();
        for (command, declarations) in self.canonical_commands() {
            let fields = declarations.iter().map(|it| snake_case(&it.name)).collect();
            let owner = Owner { name: &command.name, declarations, fields, receiver: "'_" };
            let signature: Vec<_> = (declarations.iter().zip(&owner.fields))
                .map(|(it, field)| {
                    format!("{field}: {}", self.types.parameter(self.registry, it, "'static"))
                })
                .collect();
            let returns =
                self.types.returned(self.registry, &self.registry.commands[&command.name]);
            let (name, id) = (type_name(&command.name), constant_name(&command.name));
            let (count, signature) = (declarations.len(), signature.join(", "));
            out += &format!("\ncommand!({name} = {id}, {count}, fn({signature}) -> {returns});\n");
            out += &format!("accessors!({name} {{\n");
            for (it, field) in declarations.iter().zip(&owner.fields) {
                out.extend(self.parameter(&owner, it, field)?.map(|line| format!("    {line};\n")));
            }
            out += "});\n";
        }
        Ok(out)
    }

    fn parameter(&self, owner: &Owner, it: &Declaration, field: &str) -> Result<Option<String>> {
        let (base, name) = (self.base(it, "'a"), without_pointer_prefix(field));
        let is_handle = matches!(self.kind(it), Some(Type::Handle { .. }));
        let is_struct = matches!(self.kind(it), Some(Type::Structure(_)));
        Ok(match it.pointers {
            _ if !it.bounds.is_empty() => None,
            // The driver finds its functions through the first, so that one cannot be left out.
            0 if is_handle && it.is_optional(0) && field != owner.fields[0] => Some(format!(
                "handle_value!({field}: {base});\n    without!(without_{field} = {field})"
            )),
            0 if is_handle => Some(format!("handle_value!({field}: {base})")),
            0 => Some(format!("value!({field}: {base})")),
            1 if !it.is_const && !is_struct && base != "c_void" => {
                let macro_name = if is_handle { "handle_output" } else { "output" };
                match self.count(owner, it) {
                    _ if it.lengths.is_empty() => {
                        Some(format!("{macro_name}!({name}: {base} = {field})"))
                    }
                    count => count
                        .map(|count| format!("outputs!({name}: {base} = {field}, |it| {count})")),
                }
            }
            2 if !it.is_const && it.type_name == "void" => {
                Some(format!("pointer_output!(set_{name} = {field})"))
            }
            2 if it.lengths.len() == 1 && it.is_const && owner.sibling("pInfos").is_some() => {
                Some(format!("geometry_rows!({name}: {base} = {field})"))
            }
            _ => self.pointer(owner, it, field, None)?,
        })
    }

    /// The length of an array as a Rust expression, in which `it` is the owner.
    fn count(&self, owner: &Owner, it: &Declaration) -> Option<String> {
        let length = it.lengths.first()?;
        let (count, member) =
            length.split_once("->").map_or((length.as_str(), None), |it| (it.0, Some(it.1)));
        let (declaration, field) = owner.sibling(count)?;
        Some(match (declaration.pointers, member) {
            (0, _) => format!("it.{field}"),
            (_, None) => format!("it.{field}.as_ref().map_or(0, |count| *count)"),
            (_, Some(member)) => {
                format!("it.{field}.as_ref().map_or(0, |info| info.{})", snake_case(member))
            }
        })
    }

    /// When Vulkan reads a member at all, as a Rust expression.
    fn condition(&self, owner: &Owner, it: &Declaration) -> Result<Option<String>> {
        let field = |name| owner.sibling(name).map_or("", |(_, field)| field);
        Ok(match policy::relevance(owner.name, &it.name) {
            Some(Relevance::OneOf(by, values)) => {
                Some(self.one_of(field(by), values.iter().copied())?)
            }
            Some(Relevance::Without(by, bit)) => {
                Some(format!("it.{}.as_raw() & {} == 0", field(by), self.registry.value(bit)?))
            }
            None => None,
        })
    }

    fn one_of<'v>(&self, field: &str, names: impl Iterator<Item = &'v str>) -> Result<String> {
        let values: Vec<_> = names.map(|name| self.registry.value(name)).collect::<Result<_>>()?;
        Ok(format!("{values:?}.contains(&it.{field}.as_raw())"))
    }

    /// The accessor of an input pointer, if its length is plain enough for one.
    fn pointer(
        &self,
        owner: &Owner,
        it: &Declaration,
        field: &str,
        selection: Option<String>,
    ) -> Result<Option<String>> {
        if !it.is_const || it.stride.is_some() || policy::is_omitted(owner.name, &it.name) {
            return Ok(None);
        }
        let name = field.split('.').map(without_pointer_prefix).collect::<Vec<_>>().join("_");
        let is_struct = matches!(self.kind(it), Some(Type::Structure(_)));
        let base = match self.base(it, "'a") {
            _ if it.type_name == "void" => "u8".to_owned(),
            base if base == "c_void" => return Ok(None),
            base => base,
        };
        let condition = selection.or(self.condition(owner, it)?);
        let may_be_null = it.is_optional(0) || it.no_auto_validity || condition.is_some();
        let (form, count) = match (it.pointers, self.count(owner, it)) {
            (1, _) if it.type_name == "char" => ("text", "1".to_owned()),
            (1, _) if it.lengths.is_empty() && it.type_name != "void" => match is_struct {
                true if may_be_null => ("optional", "1".to_owned()),
                true => ("required", "1".to_owned()),
                false => ("optional_value", "1".to_owned()),
            },
            (1, Some(count)) => (if is_struct { "structs" } else { "array" }, count),
            (2, Some(count)) if it.type_name == "char" => ("texts", count),
            (2, Some(count)) if is_struct && it.lengths.get(1).is_some_and(|it| it == "1") => {
                ("pointers", count)
            }
            _ => return Ok(None),
        };
        let count = match condition {
            Some(condition) => format!("if {condition} {{ {count} }} else {{ 0 }}"),
            None => count,
        };
        // `ppGeometries` stands beside `pGeometries`.
        let name = if form == "pointers" { format!("{name}_by_pointer") } else { name };
        let receiver = owner.receiver;
        let getter = format!("{form}!({receiver}, {name}: {base}, |it| it.{field}, {count})");
        let is_replaceable = form == "required" && receiver == "'_" && !owner.is_steering(it);
        let is_batch = form == "structs" && receiver == "'_" && name == "create_infos";
        Ok(Some(match () {
            () if is_replaceable => {
                format!("{getter};\n    replace!(with_{name}: {base} = {field})")
            }
            () if is_batch => {
                format!("{getter};\n    replace_all!(with_{name}: {base} = {field}, {name})")
            }
            () => getter,
        }))
    }

    pub fn members(&self) -> Result<String> {
        let mut out = "use std::ffi::c_char;\n\nuse vkpin_bindings::vk;\n\n".to_owned();
        for structure in &self.model.structures {
            let (Some(known), Some(definition)) = (
                self.types.get(self.registry, &structure.name),
                self.registry.structure(&structure.name),
            ) else {
                continue;
            };
            let declarations = definition.members.as_slice();
            if definition.returned_only || known.fields.len() != declarations.len() {
                continue;
            }
            let fields = known.fields.clone();
            let owner = Owner { name: &structure.name, declarations, fields, receiver: "'a" };
            out += &self.pointer_members(&owner, known)?;
            if structure.structure_type.is_some() {
                out += &self.editable_members(&owner, known);
            }
        }
        Ok(out)
    }

    fn pointer_members(&self, owner: &Owner, known: &RustType) -> Result<String> {
        let mut lines = Vec::new();
        for (it, field) in owner.declarations.iter().zip(&owner.fields) {
            match (&it.selector, policy::plain_union(&it.type_name)) {
                (Some(selector), _) => lines.extend(self.union_arms(owner, it, field, selector)?),
                (_, Some(("VkDeviceAddress", _))) => {
                    lines.push(format!("address!({field}, |it| it.{field}.device_address, true)"));
                }
                _ if it.pointers == 0 && it.bounds.is_empty() && self.is_tagged(it) => {
                    lines.push(format!("inner!({field}: {})", self.base(it, "'a")));
                }
                _ if it.pointers > 0 && it.name != "pNext" => {
                    lines.extend(self.pointer(owner, it, field, None)?);
                }
                _ => {}
            }
        }
        let lines: String = lines.iter().map(|line| format!("    {line};\n")).collect();
        Ok(match lines.is_empty() {
            true => lines,
            false => format!("members!({} {{\n{lines}}});\n", known.path("'_")),
        })
    }

    fn union_arms(
        &self,
        owner: &Owner,
        union: &Declaration,
        field: &str,
        selector: &str,
    ) -> Result<Vec<String>> {
        let (Some(known), Some(definition), Some((_, selector))) = (
            self.types.get(self.registry, &union.type_name),
            self.registry.structure(&union.type_name),
            owner.sibling(selector),
        ) else {
            return Ok(Vec::new());
        };
        let mut lines = Vec::new();
        for (arm, name) in definition.members.iter().zip(&known.fields) {
            let Some(selection) = &arm.selection else { continue };
            let (selected, path) =
                (self.one_of(selector, selection.split(','))?, format!("{field}.{name}"));
            if arm.pointers > 0 {
                lines.extend(self.pointer(owner, arm, &path, Some(selected))?);
            } else if arm.type_name == "VkDeviceAddress" {
                lines.push(format!("address!({field}_{name}, |it| it.{path}, {selected})"));
            }
        }
        Ok(lines)
    }

    /// The flags, booleans and 64-bit numbers on which no pointer depends, the pointers that may be null,
    /// and whether it has nothing but plain members.
    fn editable_members(&self, owner: &Owner, known: &RustType) -> String {
        let is_editable = |it: &Declaration| {
            let is_number =
                ["VkBool32", "uint64_t", "VkDeviceAddress"].contains(&it.type_name.as_str());
            (is_number || matches!(self.kind(it), Some(Type::Flags { .. })))
                && it.pointers == 0
                && it.bounds.is_empty()
                && it.object_type.is_none()
                && !owner.is_steering(it)
        };
        let editable: Vec<_> = (owner.declarations.iter().zip(&owner.fields))
            .filter(|(it, _)| is_editable(it))
            .map(|(it, field)| format!("{field}_mut = {field}: {}", self.base(it, "")))
            .collect();
        let is_flat = owner.declarations.iter().filter(|it| it.name != "pNext").all(|it| {
            let is_plain = matches!(self.kind(it), None | Some(Type::Enum | Type::Flags { .. }));
            is_plain && it.pointers == 0 && it.object_type.is_none()
        });
        let (path, mut out) = (known.path("'_"), String::new());
        if !editable.is_empty() {
            out += &format!("editable!({path} {{ {} }});\n", editable.join(", "));
        }
        let clearable: Vec<_> = (owner.declarations.iter().zip(&owner.fields))
            .filter(|(it, _)| it.pointers == 1 && it.is_const && it.name != "pNext")
            .filter(|(it, _)| it.is_optional(0) || it.no_auto_validity)
            .map(|(_, field)| format!("clear_{} = {field}", without_pointer_prefix(field)))
            .collect();
        if !clearable.is_empty() {
            out += &format!("clearable!({path} {{ {} }});\n", clearable.join(", "));
        }
        if is_flat {
            out += &format!("flat!({path});\n");
        }
        out
    }
}
