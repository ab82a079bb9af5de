//! Finds the commands through which an application can come by a device address.
//!
//! The default depth hides no extension. So each of these needs a row, whether or not `--full` records its
//! extension, or else an address could go unchecked in a replay that is called identical.

use std::collections::BTreeSet;

use super::registry::{Command, Registry};
use super::table::{Capture, Replay, Table, Trait};

const ADDRESSES: [&str; 2] = ["VkDeviceAddress", "VkRemoteAddressNV"];
/// The objects whose creation decides an address.
const ADDRESSED: [&str; 3] = ["VkAccelerationStructureKHR", "VkBuffer", "VkDeviceMemory"];

/// The address types, and each struct that has one in it or in its chain.
fn holders(registry: &Registry) -> BTreeSet<&str> {
    let mut holders = BTreeSet::from(ADDRESSES);
    loop {
        let known = holders.len();
        for name in registry.types.keys() {
            let Some(structure) = registry.structure(name) else { continue };
            if structure.members.iter().any(|it| holders.contains(registry.resolve(&it.type_name)))
            {
                holders.insert(name);
            }
            if holders.contains(name.as_str()) && structure.returned_only {
                holders.extend(structure.extends.iter().map(|base| registry.resolve(base)));
            }
        }
        if holders.len() == known {
            return holders;
        }
    }
}

/// A line for each source of an address that the table does not classify as one.
pub fn unclassified(registry: &Registry, table: &Table) -> Vec<String> {
    let holders = holders(registry);
    let is_source = |command: &Command| {
        let outputs = command.parameters.iter().filter(|it| it.pointers > 0 && !it.is_const);
        (outputs.map(|it| &it.type_name).chain([&command.returns]))
            .map(|name| registry.resolve(name))
            .any(|name| holders.contains(name) || ADDRESSED.contains(&name))
    };
    let is_classified = |name: &str| {
        table.rows.get(name).is_some_and(|row| {
            let is_followed = row.decides_addresses
                && matches!((&row.capture, &row.replay), (Capture::Hook(_), Replay::Hook(_)));
            row.is(Trait::Echoes) || (row.is(Trait::Source) && is_followed)
        })
    };
    let provided = registry.providers.iter().flat_map(|provider| &provider.commands);
    (provided.map(|name| registry.canonical_command(name)).collect::<BTreeSet<_>>().into_iter())
        .filter(|&name| registry.commands.get(name).is_some_and(is_source) && !is_classified(name))
        .map(|name| {
            format!(
                "  {name} gives an address, or makes an object that has one: its row needs the depth \
                 `addresses`, two hooks and the trait `source`, or else the trait `echoes`"
            )
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::table::PATH;

    fn complaints(
        edit_registry: impl Fn(String) -> String,
        edit_table: impl Fn(String) -> String,
    ) -> String {
        let read = |path| std::fs::read_to_string(path).unwrap();
        let registry =
            Registry::parse(&edit_registry(read(crate::registry::pinned().unwrap()))).unwrap();
        let table = edit_table(read(vkpin_test_drivers::workspace().join(PATH)));
        unclassified(&registry, &Table::parse(&table).unwrap()).join("\n")
    }

    #[test]
    fn a_registry_that_gains_a_source_of_addresses_fails_generation() {
        assert_eq!(complaints(|xml| xml, |table| table), "");
        // In a recorded extension, in a struct that is chained to an output, and in a hidden extension.
        let gain = |xml: String| {
            [
                (
                    "<type>uint32_t</type> <name>vkGetDeferredOperationMaxConcurrencyKHR<",
                    "uint32_t",
                    "VkDeviceAddress",
                ),
                (
                    "<name>prefersDedicatedAllocation</name></member>",
                    "</member>",
                    "</member><member><type>VkDeviceAddress</type> <name>at</name></member>",
                ),
                (
                    "<type>VkVideoSessionKHR</type>* <name>pVideoSession<",
                    "VkVideoSessionKHR",
                    "VkBuffer",
                ),
            ]
            .iter()
            .fold(xml, |xml, (place, old, new)| xml.replace(place, &place.replace(old, new)))
        };
        let found = complaints(gain, |table| table);
        for name in
            ["MaxConcurrencyKHR", "vkGetBufferMemoryRequirements2", "vkCreateVideoSessionKHR"]
        {
            assert!(found.contains(&format!("{name} gives an address")), "{name} in {found}");
        }
    }

    #[test]
    fn a_source_that_only_full_depth_records_fails_generation() {
        let found = complaints(
            |xml| xml,
            |table| table.replace(" addresses hook(acceleration", " full hook(acceleration"),
        );
        assert!(found.contains("vkCreateAccelerationStructure2KHR gives"), "{found}");
    }
}
