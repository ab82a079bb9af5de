//! The layer edits create-infos without harming them, or what it does not know in them.

use std::collections::BTreeSet;
use vkpin_tests::{Depth, Driver, Json, TRACE, Test};

use crate::{assert_addresses_replay, dumped, everywhere, recorded};

/// The type of the structure that `cases` makes up.
const UNKNOWN_TYPE: &str = "1000998000";

#[test]
fn an_unknown_structure_is_forwarded_and_noted() {
    for case in ["cases unknown-before", "cases unknown-after"] {
        everywhere(|test, depth| {
            let program = test.capture(depth, case).validated().ok();
            // The validation layer does not know it either, and so tells where it arrived.
            let arrivals = ["BufferCreateInfo", "DeviceCreateInfo", "MemoryAllocateInfo"];
            let expected = arrivals.map(|info| format!("VUID-Vk{info}-pNext-pNext"));
            assert_eq!(program.vuids(), expected.into());
            let remarks = test.info()["remarks"].to_string();
            assert!(remarks.contains(UNKNOWN_TYPE), "{remarks}");
            assert_addresses_replay(test, &program);
        });
    }
}

/// Any write to them would crash the program, even one that is undone.
#[test]
fn create_infos_in_read_only_memory_are_used_again_and_again() {
    everywhere(|test, depth| {
        assert_addresses_replay(test, &test.capture(depth, "cases read-only-infos").ok());
        test.replay("--order reverse").identical();
    });
}

#[test]
fn an_applications_own_requests_are_kept_and_not_doubled() {
    everywhere(|test, depth| {
        // The program fails unless its requests are met, and validation if a chain has a type twice.
        let program = test.capture(depth, "cases own-requests").validated().ok();
        assert_eq!(program.vuids(), [].into());
        let allocations = dumped(test, "\"vkAllocateMemory\"");
        assert_eq!(allocations.len(), 6);
        for allocation in allocations {
            for kind in ["MEMORY_ALLOCATE_FLAGS_INFO", "OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO"] {
                assert!(allocation.matches(kind).count() <= 1, "{allocation}");
            }
        }
        assert_addresses_replay(test, &program);
        test.replay("--order reverse").validated().ok().no_vuids_beyond(&program);
    });
}

#[test]
fn a_replay_can_be_captured_and_replayed() {
    let addresses = |test: &Test, trace| {
        BTreeSet::from_iter(recorded(test, trace).into_iter().map(|(_, address)| address))
    };
    everywhere(|test, depth| {
        test.cmd("vkpin capture -o inner.vkpin --full -- cases plain").ok();
        let order = if depth == Depth::Full { "recorded" } else { "reverse --addresses-only" };
        test.capture(depth, &format!("vkpin replay inner.vkpin --json --order {order}"))
            .identical();
        assert_eq!(addresses(test, TRACE), addresses(test, "inner.vkpin"));
        let report = test.replay("").identical();
        // A replay on a GPU looks at each allocation through a buffer of its own.
        let has_more =
            depth == Depth::Full && matches!(test.driver(), Driver::Radv | Driver::Discrete);
        assert_eq!(report.number("addresses.identical"), if has_more { 4 } else { 2 });
        assert_eq!(report.at("devices.0.emulated"), test.driver() != Driver::Radv);
    });
}
