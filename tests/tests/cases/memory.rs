//! Addresses with several owners, with none, or that no driver can give again.

use vkpin_tests::{Depth, Driver, Json, TRACE, Test};

use crate::{
    assert_addresses_replay, assert_replays, at_both_depths, everywhere, has_results, round_trip,
};

#[track_caller]
fn row(test: &Test, name: &str) -> serde_json::Value {
    test.addresses().into_iter().find(|row| row["name"] == name).expect("a row of that name")
}

#[test]
fn the_surviving_alias_keeps_the_address_and_owns_it() {
    everywhere(|test, depth| {
        round_trip(test, depth, "cases aliases");
        test.replay("--order reverse").identical();
        let (survivor, doomed) = (row(test, "survivor"), row(test, "doomed"));
        assert_eq!(survivor["address"], doomed["address"]);

        let resolve = |call: u64| {
            let address = survivor.text("address");
            test.cmd(&format!("vkpin resolve {TRACE} {address} --at {call}")).ok()
        };
        resolve(doomed.number("destroyed") - 1).says("survivor").says("doomed");
        resolve(row(test, "newcomer").number("created")).says("survivor").never_says("doomed");
    });
}

#[test]
fn a_structures_address_outlives_its_handle() {
    everywhere(|test, depth| {
        assert_replays(test, depth, &test.capture(depth, "cases dead-handle").ok());
        assert!(row(test, "bottom").number("destroyed") < row(test, "top").number("created"));
        test.replay("--order reverse").identical();
    });
}

#[test]
fn dedicated_allocations_get_their_addresses_back() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "addresses dedicated").ok();
        assert_eq!(assert_addresses_replay(test, &program).number("addresses.unpinnable"), 0);
    });
}

/// Each program has one ordinary buffer, and one in external memory from which the device copies twice.
fn external(test: &Test, depth: Depth, case: &str, reason: Option<&str>) {
    test.assert_recorded(&test.capture(depth, case).ok().addresses());
    let replay = test.replay("").validated().ok();
    assert_eq!(replay.vuids(), [].into());
    let report = replay.identical();
    let unpinnable = u64::from(reason.is_some());
    assert_eq!(report.number("addresses.unpinnable"), unpinnable, "{report}");
    assert_eq!(report.number("addresses.identical"), 2 - unpinnable, "{report}");
    assert_eq!(report.number("results.identical") >= 3, has_results(test, depth), "{report}");
    if let Some(reason) = reason {
        assert!(report["unpinnable"].to_string().contains(reason), "{report}");
        assert!(row(test, "external").text("unpinnable").contains(reason));
    }
}

/// Not on RADV: its stand-in kernel gives an import no handle, and libdrm then sizes a table by stack garbage.
#[test]
fn imported_memory_works_and_is_unpinnable() {
    for driver in Driver::CPU_AND_GPU {
        at_both_depths(driver, |test, depth| {
            external(test, depth, "cases imports", Some("import"));
        });
    }
}

#[test]
fn exported_memory_works_and_is_pinned() {
    everywhere(|test, depth| {
        external(test, depth, "cases exports", None);
    });
}
