//! Writes the model as Rust tables.

use std::collections::BTreeMap;

use super::model::{Command, Level, Model};
use super::names::{constant_name, type_name};
use super::table::{Replay, Trait};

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
pub fn signature_name(command: &Command) -> String {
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
pub fn signatures(model: &Model, name: &str) -> String {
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

/// The command's row of the table, as a `Handling`.
fn handling(command: &Command) -> String {
    let row = &command.row;
    let replay = match &row.replay {
        Replay::Call => "Call".to_owned(),
        Replay::Hook(_) => "Hook".to_owned(),
        Replay::Skip => "Skip".to_owned(),
        Replay::Refuse(reason) => format!("Refuse({reason:?})"),
    };
    let traits = [
        (row.decides_addresses, ".deciding_addresses()"),
        (row.is(Trait::Ends), ".ending()"),
        (row.is(Trait::Partial), ".partial()"),
        (row.is(Trait::Optional), ".optional()"),
        (command.reports_loss, ".reporting_loss()"),
    ];
    let traits: String = traits.iter().filter(|(has, _)| *has).map(|(_, call)| *call).collect();
    format!("handling(Replay::{replay}){traits}")
}

pub fn commands(model: &Model) -> String {
    let mut out = format!("use super::command_ids as id;\nuse super::structures::*;\n{PRELUDE}\n");
    out += &signatures(model, "invoker");
    out += "\n";
    for it in model.canonical_commands() {
        out += &format!("static {}: &[Field] = {};\n", it.name, field_list(&it.fields));
    }
    out += "\n/// In the order of their ids.\npub static COMMANDS: &[CommandInfo] = &[\n";
    for it in &model.commands {
        out += &format!(
            "    command(c{:?}, id::{}, Level::{:?}, Returns::{}, {}, {}, {}),\n",
            it.name,
            constant_name(&it.canonical),
            it.level,
            it.returns,
            signature_name(it),
            it.canonical,
            handling(it),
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

pub fn unrolled(model: &Model) -> String {
    let mut out = "use super::parameters as p;\nuse crate::unroll::PerCommand;\n\n\
        /// The member of the family `F` for a frequent command, by its canonical id.\n///\n\
        /// On its own this compiles to a table; inlined, to a jump that is hard to predict.\n\
        #[inline(never)]\n\
        pub fn unrolled<F: PerCommand>(id: u16) -> Option<F::Function> {\n    Some(match id {\n"
        .to_owned();
    let is_frequent =
        |it: &&Command| it.level == Level::CommandBuffer || it.row.is(Trait::Frequent);
    for it in model.canonical_commands().filter(is_frequent) {
        out += &format!("        {} => F::of::<p::{}>(),\n", it.id, type_name(&it.name));
    }
    out + "        _ => return None,\n    })\n}\n"
}
