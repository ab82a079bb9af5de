//! The append-only table that gives each command its number in a trace.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};

/// Lower ids belong to the records that are not calls.
const FIRST_COMMAND_ID: usize = 16;

/// Appends the `wanted` commands that `table` lacks. Returns it, and the commands in id order.
pub fn extend(table: &str, wanted: &BTreeSet<String>) -> Result<(String, Vec<String>)> {
    let mut commands = Vec::new();
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        let (id, name) = line.split_once(' ').with_context(|| format!("bad id line {line:?}"))?;
        let id: usize = id.parse()?;
        if id >= FIRST_COMMAND_ID {
            ensure!(id == FIRST_COMMAND_ID + commands.len(), "id {id} is out of sequence");
            commands.push(name.to_owned());
        }
    }
    let mut table = table.to_owned();
    for name in wanted {
        if !commands.contains(name) {
            table += &format!("{} {name}\n", FIRST_COMMAND_ID + commands.len());
            commands.push(name.clone());
        }
    }
    Ok((table, commands))
}

pub fn id_of(index: usize) -> usize {
    FIRST_COMMAND_ID + index
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn new_commands_go_last_whatever_their_name() {
        let wanted = ["vkA", "vkZ"].map(String::from).into();
        let (table, commands) = extend("1 start\n16 vkZ\n", &wanted).unwrap();
        assert_eq!(table, "1 start\n16 vkZ\n17 vkA\n");
        assert_eq!(commands, ["vkZ", "vkA"]);
    }

    #[test]
    fn a_removed_line_is_refused() {
        assert!(extend("17 vkZ\n", &BTreeSet::new()).is_err());
    }
}
