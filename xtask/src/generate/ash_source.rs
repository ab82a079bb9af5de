//! What ash defines. It is older than the registry, so its source is read to tell.

use std::collections::BTreeSet;
use std::fs;

use anyhow::{Context, Result};
use vkpin_test_drivers::workspace;

use crate::metadata;

const FILES: [&str; 6] =
    ["definitions", "enums", "bitflags", "features", "feature_extensions", "extensions"];

/// A type of `vkpin_bindings::vk`.
#[derive(Default)]
pub struct RustType {
    pub name: String,
    pub has_lifetime: bool,
    /// Of a struct or union, in the order of its C members.
    pub fields: Vec<String>,
    /// Of an enum or flags: those for which ash has a constant.
    pub values: BTreeSet<i64>,
    /// ash has a trait for the structs that can be in its chain.
    pub is_extendable: bool,
}

impl RustType {
    pub fn path(&self, lifetime: &str) -> String {
        match self.has_lifetime {
            true => format!("vk::{}<{lifetime}>", self.name),
            false => format!("vk::{}", self.name),
        }
    }
}

pub struct AshSource(String);

fn identifier(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
}

/// The lines of the block that begins on the first line of `text`.
fn block(text: &str) -> impl Iterator<Item = &str> {
    let is_open = text.lines().next().is_some_and(|head| head.ends_with('{'));
    text.lines().take_while(move |line| is_open && *line != "}")
}

fn number(literal: &str) -> Option<i64> {
    let digits = literal.replace('_', "");
    match digits.strip_prefix("0b") {
        Some(binary) => u64::from_str_radix(binary, 2).ok().map(u64::cast_signed),
        None => digits.parse().ok(),
    }
}

impl AshSource {
    pub fn load() -> Result<Self> {
        let packages = metadata::locked(&workspace().join("Cargo.toml"))?.packages;
        let ash =
            packages.iter().find(|it| it.name == "ash").context("cargo knows no package ash")?;
        let folder = ash.manifest_path.with_file_name("src/vk");
        let read = |name| fs::read_to_string(folder.join(format!("{name}.rs"))).context(name);
        FILES.into_iter().map(read).collect::<Result<_>>().map(Self)
    }

    /// The text that follows each occurrence of `keyword`.
    fn after(&self, keyword: &'static str) -> impl Iterator<Item = &str> {
        self.0.split(keyword).skip(1)
    }

    /// The commands that have a function pointer type.
    pub fn commands(&self) -> BTreeSet<String> {
        self.after("\npub type PFN_").map(|rest| identifier(rest).to_owned()).collect()
    }

    pub fn types(&self) -> Vec<RustType> {
        let extendable: BTreeSet<_> =
            self.after("\npub unsafe trait Extends").map(identifier).collect();
        let mut types = Vec::new();
        for rest in self.after("\npub struct ").chain(self.after("\npub union ")) {
            let name = identifier(rest);
            let fields =
                block(rest).filter_map(|line| line.strip_prefix("    pub ")).map(identifier);
            types.push(RustType {
                name: name.to_owned(),
                has_lifetime: rest[name.len()..].starts_with("<'a>"),
                fields: fields.filter(|&field| field != "_marker").map(str::to_owned).collect(),
                values: BTreeSet::new(),
                is_extendable: extendable.contains(name),
            });
        }
        for rest in self.after("\ndefine_handle").chain(self.after("\nhandle_nondispatchable")) {
            let name = identifier(rest.trim_start_matches([' ', '!', '('])).to_owned();
            types.push(RustType { name, ..RustType::default() });
        }
        for rest in self.after("\nimpl ") {
            let literals =
                block(rest).filter_map(|line| line.split_once("Self(")?.1.strip_suffix(");"));
            let name = identifier(rest);
            if let Some(owner) = types.iter_mut().find(|it| it.name == name) {
                owner.values.extend(literals.filter_map(number));
            }
        }
        types
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn structs_handles_and_values_are_found_in_ash_s_source() {
        let source = "\npub struct A<'a> {\n    pub ty: u32,\n    #[deprecated]\n    pub p_b: *const B,\n    pub _marker: P,\n}\npub struct B(pub(crate) i32);\nimpl B {\n    pub const X: Self = Self(0b1_0000);\n    pub const Y: Self = Self(-1_000);\n}\ndefine_handle!(\n    C,\n);\nhandle_nondispatchable ! (D , E);";
        let types = super::AshSource(source.to_owned()).types();
        let found: Vec<_> = types.iter().map(|it| (it.path("'x"), it.fields.join(" "))).collect();
        let expected = [("vk::A<'x>", "ty p_b"), ("vk::B", ""), ("vk::C", ""), ("vk::D", "")];
        assert_eq!(found, expected.map(|(path, fields)| (path.to_owned(), fields.to_owned())));
        assert_eq!(types[1].values, [-1000, 16].into());
    }
}
