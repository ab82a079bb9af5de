//! Each check on an address can fail, and then says what differs.

use vkpin_tests::{Depth, Driver, Json};

use crate::{captured, has_note, kinds};

#[test]
fn without_the_opaque_values_reversed_objects_move() {
    for (driver, scenario) in [
        (Driver::Radv, "plain"),
        (Driver::Radv, "sparse"),
        (Driver::Radv, "structures"),
        (Driver::Lavapipe25, "plain"),
    ] {
        let test = captured(driver, Depth::Default, &format!("addresses {scenario}"));
        let report = test.replay("--ignore-opaque --order reverse").different();
        assert!(report.number("addresses.identical") < report.number("addresses.checked"));
    }
}

#[test]
fn short_lived_staging_buffers_do_not_undo_the_reversal() {
    let test = captured(Driver::Radv, Depth::Default, "features structures");
    test.replay("--ignore-opaque").identical();
    test.replay("--ignore-opaque --order reverse").different();
}

#[test]
fn a_wrong_address_names_the_object_the_call_and_both_addresses() {
    let test = captured(Driver::Radv, Depth::Default, "addresses plain");
    let row = &test.addresses()[1];
    let report = test.replay("").faults("wrong-buffer-address@2").different();
    assert_eq!(kinds(&report), ["address"]);
    let mismatch = report.at("mismatches.0");
    assert_eq!(
        (&mismatch["id"], &mismatch["name"], &mismatch["recorded"]),
        (&row["id"], &row["name"], &row["address"])
    );
    assert_eq!(mismatch.address("replayed"), row.address("address") + 0x10000);
    assert_eq!(mismatch["command"], "vkGetBufferDeviceAddress");
    assert_eq!(report.number("addresses.identical"), 5, "the replay goes on");
}

#[test]
fn a_wrong_structure_address_breaks_the_rule_of_generic_offsets_too() {
    let test = captured(Driver::Radv, Depth::Default, "addresses structures");
    let structures =
        test.addresses().iter().filter(|row| row["kind"] == "acceleration-structure").count();
    let reports: Vec<_> = (1..=structures)
        .map(|nth| test.replay("").faults(&format!("wrong-structure-address@{nth}")).different())
        .collect();
    assert!(
        reports.iter().all(|report| report.text("mismatches.0.object") == "acceleration-structure")
    );
    assert!(
        reports.iter().any(|report| report.to_string().contains("do not differ by their offsets"))
    );
}

#[test]
fn an_address_that_breaks_a_rule_fails_although_it_is_identical() {
    for (scenario, fault, words) in [
        ("plain", "misaligned-address", "not aligned"),
        ("structures", "misaligned-address", "aligned to 256 bytes"),
        ("plain", "zero-address", "is zero"),
    ] {
        let test = vkpin_tests::Test::on(Driver::Radv);
        test.capture(Depth::Default, &format!("addresses {scenario}")).faults(fault).run();
        let report = test
            .replay(if scenario == "plain" { "" } else { "--ignore-opaque" })
            .faults(fault)
            .different();
        assert!(
            kinds(&report).contains(&"invariant") && report.to_string().contains(words),
            "{report}"
        );
    }
}

#[test]
fn a_refused_address_is_a_difference_whatever_the_driver_calls_it() {
    let test = captured(Driver::Radv, Depth::Default, "addresses plain");
    for faults in ["refuse-addresses@2", "refuse-addresses@2,taken-is-out-of-memory"] {
        let report = test.replay("").faults(faults).different();
        assert_eq!((kinds(&report)[0], report.text("mismatches.0.object")), ("refused", "memory"));
        assert_eq!(report.number("addresses.checked"), 6, "the replay goes on");
    }
}

#[test]
fn no_work_runs_after_an_address_has_moved() {
    let test = captured(Driver::Lavapipe25, Depth::Full, "linked-list");
    let report = test.replay("").faults("wrong-buffer-address@1,crash=vkQueueSubmit").different();
    assert_eq!((report.number("addresses.checked"), report.number("results.checked")), (7, 0));
    assert!(has_note(&report, "no work was run"));
}

#[test]
fn a_refused_address_is_only_a_note_if_the_application_took_none() {
    let test = captured(Driver::Radv26, Depth::Full, "api swapchain-images");
    let report = test.replay("").faults("refuse-addresses").ok().json();
    assert!(
        crate::has_note(&report, "refused a recorded address, which the application never took"),
        "{report}"
    );
}
