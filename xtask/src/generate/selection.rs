//! Decides which extensions `--full` records, and so which commands and structures it needs.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::fields::Describer;
use super::policy;
use super::registry::{Provider, Registry};

pub struct Selection {
    /// Each extension, with the reason why it is not recorded if it is not.
    pub extensions: BTreeMap<String, Option<&'static str>>,
    pub commands: BTreeSet<String>,
    /// The types of the core versions and the recorded extensions.
    pub types: BTreeSet<String>,
}

impl Selection {
    pub fn new(registry: &Registry) -> Result<Self> {
        let mut extensions: BTreeMap<_, _> = (registry.providers.iter())
            .filter(|provider| !provider.is_core)
            .map(|provider| (provider.name.clone(), own_obstacle(registry, provider)))
            .collect();
        while let Some(orphan) = registry.providers.iter().find(|provider| {
            let is_recorded = |name: &str| extensions.get(name).is_none_or(Option::is_none);
            is_recorded(&provider.name)
                && provider.depends.as_ref().is_some_and(|needs| !holds(needs, &is_recorded))
        }) {
            extensions.insert(orphan.name.clone(), Some("it needs a hidden extension"));
        }
        for short in policy::RECORDED_EXTENSIONS.split_whitespace() {
            let verdict = extensions.get(&format!("VK_{short}"));
            ensure!(verdict == Some(&None), "VK_{short} cannot be recorded: {verdict:?}");
        }

        let recorded = || {
            (registry.providers.iter())
                .filter(|provider| extensions.get(&provider.name).is_none_or(Option::is_none))
        };
        let commands = (recorded().flat_map(|provider| &provider.commands))
            .flat_map(|name| [name.clone(), registry.canonical_command(name).to_owned()])
            .filter(|name| !policy::LOADER_COMMANDS.contains(&name.as_str()))
            .collect();
        let types = (recorded().flat_map(|provider| &provider.types))
            .map(|name| registry.resolve(name).to_owned())
            .collect();
        Ok(Self { extensions, commands, types })
    }
}

fn own_obstacle(registry: &Registry, extension: &Provider) -> Option<&'static str> {
    let is_listed = (policy::RECORDED_EXTENSIONS.split_whitespace())
        .any(|short| extension.name.strip_prefix("VK_") == Some(short));
    let hidden = policy::HIDDEN_EXTENSIONS.iter().find(|(name, _)| *name == extension.name);
    let has_odd_structure = || {
        (extension.types.iter().filter(|name| registry.structure_type(name).is_some()))
            .any(|name| Describer::new(registry).require(name).is_err())
    };
    match hidden {
        Some((_, reason)) => Some(reason),
        None if is_listed => None,
        None if extension.is_provisional => Some("it is provisional"),
        None if extension.platform.is_some() => Some("it belongs to another platform"),
        None if !extension.commands.is_empty() => Some("its commands are not supported yet"),
        None if has_odd_structure() => Some("its structures are not supported yet"),
        None => None,
    }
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
    #[test]
    fn dependency_expressions() {
        let holds = |expression| super::holds(expression, &|name| name == "yes");
        assert!(holds("(no,yes)+yes") && holds("(no+yes),yes"));
        assert!(!holds("(no,yes)+no") && !holds("yes+(no,(yes+no))"));
    }
}
