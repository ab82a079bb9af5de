//! Writes the code that takes each command to its hook, in capture and in replay.

use super::emit_schema::{signature_name, signatures};
use super::model::{Command, Level, Model};
use super::names::{constant_name, type_name};
use super::table::{Capture, Replay, Trait};

/// The type whose `Route` handles the command. See `capture/src/entry/routes.rs`.
fn route(command: &Command) -> String {
    let name = type_name(&command.canonical);
    match (&command.row.capture, command.level) {
        (Capture::Hook(_), _) => format!("p::{name}"),
        (_, Level::CommandBuffer) if command.returns == "Nothing" => {
            format!("InCommandBuffer<p::{name}>")
        }
        (_, Level::Instance) => "OnInstance".to_owned(),
        _ => "OnDevice".to_owned(),
    }
}

pub fn capture(model: &Model) -> String {
    let mut out = signatures(model, "entry_point") + "\n";
    for it in model.canonical_commands() {
        let Capture::Hook(hook) = &it.row.capture else { continue };
        let context = match it.level {
            _ if it.row.is(Trait::Dispatch) => "alone",
            Level::Instance => "instance",
            _ if it.row.decides_addresses => "device",
            _ => "full_depth",
        };
        out += &format!("hook!({context}, p::{}, hooks::{hook});\n", type_name(&it.name));
    }
    out += "\npub fn entry_point(id: u16) -> Option<*const ()> {\n    Some(match id {\n";
    for it in &model.commands {
        let (id, signature, route) = (it.id, signature_name(it), route(it));
        out +=
            &format!("        {id} => {signature}::<{id}, {route}> as *const (), // {}\n", it.name);
    }
    out + "        _ => return None,\n    })\n}\n"
}

pub fn replay(model: &Model) -> String {
    let lines = |is_frequent| -> String {
        let line = |it: &Command| match &it.row.replay {
            Replay::Hook(hook) if it.row.is(Trait::Frequent) == is_frequent => Some(format!(
                "        {} as {} => {hook},\n",
                constant_name(&it.name),
                type_name(&it.name)
            )),
            _ => None,
        };
        model.canonical_commands().filter_map(line).collect()
    };
    format!(
        "hooks! {{\n    frequent {{\n{}    }}\n    other {{\n{}    }}\n}}\n",
        lines(true),
        lines(false)
    )
}

/// The commands for which the replayer's stages are compiled one by one.
pub fn frequent(model: &Model) -> String {
    let lines: String = model
        .canonical_commands()
        .filter(|it| it.row.is(Trait::Frequent))
        .map(|it| format!("    {} as {},\n", constant_name(&it.name), type_name(&it.name)))
        .collect();
    format!("frequent! {{\n{lines}}}\n")
}
