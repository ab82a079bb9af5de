//! Works out from the table which extensions `--full` records, and so which commands and structs it needs.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::address_sources;
use super::fields::Describer;
use super::registry::{Provider, Registry};
use super::table::{self, Capture, Table, Trait};

pub struct Selection {
    /// Each extension, with the reason why it is not recorded if it is not.
    pub extensions: BTreeMap<String, Option<String>>,
    pub commands: BTreeSet<String>,
    /// The types of the core versions and the recorded extensions.
    pub types: BTreeSet<String>,
}

impl Selection {
    pub fn new(registry: &Registry, table: &Table) -> Result<Self> {
        let undecided = undecided(registry, table);
        ensure!(
            undecided.is_empty(),
            "{} needs a decision:\n{}",
            table::PATH,
            undecided.join("\n")
        );

        let mut extensions: BTreeMap<_, _> = (registry.providers.iter())
            .filter(|provider| !provider.is_core)
            .map(|provider| (provider.name.clone(), own_obstacle(registry, table, provider)))
            .collect();
        while let Some(orphan) = registry.providers.iter().find(|provider| {
            let is_recorded = |name: &str| extensions.get(name).is_none_or(Option::is_none);
            // A layer cannot hide an instance extension.
            let is_visible = |name: &str| {
                is_recorded(name)
                    || registry.providers.iter().any(|it| it.is_instance && it.name == name)
            };
            is_recorded(&provider.name)
                && provider.depends.as_ref().is_some_and(|needs| !holds(needs, &is_visible))
        }) {
            let name = &orphan.name;
            ensure!(!table.sections.contains_key(name), "{name} needs an extension that is hidden");
            extensions.insert(name.clone(), Some("it needs a hidden extension".to_owned()));
        }

        let recorded = || {
            (registry.providers.iter())
                .filter(|provider| extensions.get(&provider.name).is_none_or(Option::is_none))
        };
        let commands = (recorded().flat_map(|provider| &provider.commands))
            .flat_map(|name| [name.clone(), registry.canonical_command(name).to_owned()])
            .filter(|name| table.rows[registry.canonical_command(name)].capture != Capture::Skip)
            .chain(
                table
                    .rows
                    .iter()
                    .filter(|(_, row)| row.is(Trait::Source))
                    .map(|(name, _)| name.clone()),
            )
            .collect();
        let types = (recorded().flat_map(|provider| &provider.types))
            .map(|name| registry.resolve(name).to_owned())
            .collect();
        Ok(Self { extensions, commands, types })
    }
}

/// A line for each thing on which the table and the registry do not agree.
fn undecided(registry: &Registry, table: &Table) -> Vec<String> {
    let mut lines = address_sources::unclassified(registry, table);
    let commands_of = |provider: &Provider| -> Vec<String> {
        provider.commands.iter().map(|name| registry.canonical_command(name).to_owned()).collect()
    };
    for provider in &registry.providers {
        let name = &provider.name;
        match table.sections.get(name) {
            Some(None) => lines.extend(
                (commands_of(provider).iter().filter(|&command| !table.rows.contains_key(command)))
                    .map(|command| format!("  {command} of {name} has no row")),
            ),
            None if !provider.commands.is_empty() && registry_obstacle(provider).is_none() => {
                let commands = provider.commands.join(" ");
                lines.push(format!(
                    "  {name} has commands, and is neither recorded nor refused: {commands}"
                ));
            }
            _ => {}
        }
    }
    let provider = |name: &str| registry.providers.iter().find(|it| it.name == name);
    for name in table.sections.keys().filter(|name| provider(name).is_none()) {
        lines.push(format!("  the registry has no {name}"));
    }
    for (command, row) in &table.rows {
        if provider(&row.section).is_some_and(|it| !commands_of(it).contains(command)) {
            lines.push(format!("  {command} is not the core name of a command of {}", row.section));
        }
    }
    lines
}

fn registry_obstacle(extension: &Provider) -> Option<&'static str> {
    match () {
        () if extension.is_provisional => Some("it is provisional"),
        () if extension.platform.is_some() => Some("it belongs to another platform"),
        () => None,
    }
}

fn own_obstacle(registry: &Registry, table: &Table, extension: &Provider) -> Option<String> {
    if let Some(decision) = table.sections.get(&extension.name) {
        return decision.clone();
    }
    let has_odd_structure = || {
        (extension.types.iter().filter(|name| registry.structure_type(name).is_some()))
            .any(|name| Describer::new(registry).require(name).is_err())
    };
    registry_obstacle(extension)
        .or_else(|| has_odd_structure().then_some("its structures are not supported yet"))
        .map(str::to_owned)
}

/// Evaluates a `depends` expression: `+` is and, `,` is or, both left to right.
fn holds(expression: &str, is_true: &dyn Fn(&str) -> bool) -> bool {
    let mut depth = 0;
    for (at, symbol) in expression.char_indices().rev() {
        match symbol {
            ')' => depth += 1,
            '(' => depth -= 1,
            '+' | ',' if depth == 0 => {
                let left = holds(&expression[..at], is_true);
                let right = holds(&expression[at + 1..], is_true);
                return if symbol == '+' { left && right } else { left || right };
            }
            _ => {}
        }
    }
    match expression.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(inner) => holds(inner, is_true),
        None => is_true(expression),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dependency_expressions() {
        let holds = |expression| super::holds(expression, &|name| name == "yes");
        assert!(holds("(no,yes)+yes") && holds("(no+yes),yes"));
        assert!(!holds("(no,yes)+no") && !holds("yes+(no,(yes+no))"));
    }

    #[test]
    fn a_command_that_nobody_has_classified_fails_generation() {
        let mut registry = Registry::default();
        let commands = vec!["vkOld".to_owned(), "vkNew".to_owned()];
        registry.providers.push(Provider { name: "A".into(), commands, ..Default::default() });
        let select = |text| {
            let selection = Selection::new(&registry, &Table::parse(text).unwrap());
            selection.map(|it| it.commands.len()).map_err(|error| error.to_string())
        };
        let refusal = |text| select(text).unwrap_err();
        assert!(refusal("").contains("A has commands, and is neither recorded nor refused"));
        assert!(refusal("[A]\nvkOld full record call").contains("vkNew of A has no row"));
        assert!(refusal("[A]\nvkTypo full record call").contains("vkTypo is not the core name"));
        assert!(refusal("[B]").contains("the registry has no B"));
        assert_eq!(select("[A]\nvkOld full record call\nvkNew full record skip"), Ok(2));
        assert_eq!(select("[A] refuse -- no display"), Ok(0));
    }
}
