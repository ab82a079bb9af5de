//! Writes the model as Rust tables.

use std::collections::BTreeMap;

use super::model::{Command, Model};
use super::policy::FREQUENT_COMMANDS;

const PRELUDE: &str = "use super::enums::id as e;\nuse crate::schema::vocabulary::*;\n";

fn field_list(fields: &[String]) -> String {
    format!("&[\n{}]", fields.iter().map(|field| format!("    {field},\n")).collect::<String>())
}

pub fn structures(model: &Model) -> String {
    let mut out = format!("{PRELUDE}\n");
    for it in &model.structures {
        let (name, fields) = (&it.name, field_list(&it.fields));
        let arguments = format!("{name:?}, {}, {:?}, {fields}", it.size, it.structure_type);
        out += &format!("pub static {name}: StructureInfo = structure({arguments});\n");
    }
    let mut sorted: Vec<_> = model.structures.iter().collect();
    sorted.sort_by_key(|it| it.structure_type);
    out += "\n/// Sorted by structure type.\npub static STRUCTURES: &[&StructureInfo] = &[\n";
    out.extend(sorted.iter().map(|it| format!("    &{},\n", it.name)));
    out + "];\n"
}

/// A name for the C signature, such as `wif_result`.
fn signature_name(command: &Command) -> String {
    let letter = |class: &&str| match *class {
        "u16" => 'h',
        "u32" => 'i',
        "f32" => 'f',
        _ => 'w',
    };
    let letters: String = command.parameters.iter().map(letter).collect();
    format!("{letters}_{}", command.returns.to_lowercase())
}

/// One line for each distinct signature, as the input of the macro `name`.
fn signatures(model: &Model, name: &str) -> String {
    let distinct: BTreeMap<_, _> =
        model.commands.iter().map(|it| (signature_name(it), it)).collect();
    let line = |(signature, command): (String, &Command)| {
        let parameters: Vec<_> = (command.parameters.iter().enumerate())
            .map(|(index, class)| format!("a{index}: {class}"))
            .collect();
        let returns = match command.returns {
            "Nothing" => "()",
            "U64" => "u64",
            _ => "u32",
        };
        format!("{name}!({signature}({}) -> {returns});\n", parameters.join(", "))
    };
    distinct.into_iter().map(line).collect()
}

fn constant_name(command: &str) -> String {
    let mut name = String::new();
    let mut previous = 'A';
    for letter in command["vk".len()..].chars() {
        if letter.is_uppercase() && !previous.is_uppercase() {
            name.push('_');
        }
        name.push(letter.to_ascii_uppercase());
        previous = letter;
    }
    name
}

pub fn commands(model: &Model) -> String {
    let mut out = format!("use super::command_ids as id;\nuse super::structures::*;\n{PRELUDE}\n");
    out += &signatures(model, "invoker");
    out += "\n";
    for it in model.commands.iter().filter(|it| it.name == it.canonical) {
        out += &format!("static {}: &[Field] = {};\n", it.name, field_list(&it.fields));
    }
    out += "\n/// In the order of their ids.\npub static COMMANDS: &[CommandInfo] = &[\n";
    for it in &model.commands {
        out += &format!(
            "    command(c{:?}, id::{}, Level::{}, Returns::{}, {}, {}),\n",
            it.name,
            constant_name(&it.canonical),
            it.level,
            it.returns,
            signature_name(it),
            it.canonical,
        );
    }
    out + "];\n"
}

pub fn command_ids(model: &Model) -> String {
    let mut out = "use crate::schema::CommandId;\n\n".to_owned();
    for it in &model.commands {
        out +=
            &format!("pub const {}: CommandId = CommandId({});\n", constant_name(&it.name), it.id);
    }
    out
}

pub fn entry_points(model: &Model) -> String {
    let mut out = signatures(model, "entry_point");
    out += "\npub fn entry_point(id: u16) -> Option<*const ()> {\n    Some(match id {\n";
    for it in &model.commands {
        let (id, signature) = (it.id, signature_name(it));
        out += &format!("        {id} => {signature}::<{id}> as *const (), // {}\n", it.name);
    }
    out + "        _ => return None,\n    })\n}\n"
}

pub fn unrolled(model: &Model) -> String {
    let mut out = "/// The member of the family `F` for a frequent command, by its canonical id.\n\
        ///\n/// On its own this compiles to a table; inlined, to a jump that is hard to predict.\n#[inline(never)]\n".to_owned();
    out +=
        "pub fn unrolled<F: crate::schema::unroll::PerCommand>(id: u16) -> Option<F::Function> {\n";
    out += "    Some(match id {\n";
    let is_frequent =
        |it: &&Command| it.level == "Recorded" || FREQUENT_COMMANDS.contains(&it.name.as_str());
    for it in model.commands.iter().filter(is_frequent).filter(|it| it.name == it.canonical) {
        out += &format!("        {0} => F::of::<{0}>(), // {1}\n", it.id, it.name);
    }
    out + "        _ => return None,\n    })\n}\n"
}
