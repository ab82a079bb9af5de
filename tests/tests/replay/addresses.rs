//! Every address comes back, in both orders.

use vkpin_tests::{Depth, Driver, Json, Test};

fn round_trip(driver: Driver, program: &str, faults: &str) {
    let test = Test::on(driver);
    let under_faults = |command: vkpin_tests::Cmd| {
        if faults.is_empty() { command } else { command.faults(faults) }
    };
    let printed = under_faults(test.capture(Depth::Default, program)).ok().addresses();
    test.assert_recorded(&printed);
    for order in ["recorded", "reverse"] {
        let report = under_faults(test.replay(&format!("--order {order}"))).identical();
        assert_eq!(
            report.number("addresses.checked"),
            printed.len() as u64,
            "{program} on {driver:?}"
        );
        assert_eq!(
            report.number("addresses.unpinnable") + report.number("addresses.unrequested"),
            0
        );
        assert_eq!(report.at("devices.0.emulated"), driver != Driver::Radv);
        assert_eq!(report["complete"], true);
    }
}

#[test]
fn buffers_on_every_driver() {
    for driver in Driver::ALL {
        for scenario in ["plain", "suballocated", "aliased", "dedicated", "bind2", "reuse"] {
            round_trip(driver, &format!("addresses {scenario}"), "");
        }
        round_trip(driver, "meshlets --frames 1", "");
    }
}

#[test]
fn the_khr_entry_points() {
    [Driver::Radv, Driver::Lavapipe22, Driver::Lavapipe25]
        .into_iter()
        .for_each(|driver| round_trip(driver, "addresses khr", ""));
}

#[test]
fn structures_and_usage_in_a_chained_structure() {
    for driver in Driver::MODERN {
        round_trip(driver, "addresses structures", "");
        round_trip(driver, "addresses usage2", "");
        round_trip(driver, "features ray-tracing", "");
    }
}

#[test]
fn sparse_buffers_on_radv() {
    round_trip(Driver::Radv, "addresses sparse", "");
}

#[test]
fn sparse_buffers_on_lavapipe_are_unpinnable() {
    let report = crate::captured(Driver::Lavapipe25, Depth::Default, "addresses sparse")
        .replay("")
        .exits(4)
        .json();
    assert_eq!((report.number("addresses.checked"), report.number("addresses.unpinnable")), (0, 6));
    assert!(report.text("error.message").contains("sparse"));
}

#[test]
fn the_ext_extension_runs_on_the_khr_mechanism() {
    round_trip(Driver::Radv, "addresses ext", "");
    crate::captured(Driver::Radv, Depth::Default, "addresses ext")
        .replay("--ignore-opaque --order reverse")
        .different();
}

#[test]
fn the_ext_extension_uses_its_own_capture_replay_where_there_is_one() {
    let faults = "ext-capture-replay,no-capture-replay";
    round_trip(Driver::Radv, "addresses ext", faults);
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "addresses ext").faults(faults).ok();
    test.replay("--ignore-opaque").faults(faults).different();
}

#[test]
fn the_default_depth_records_no_work() {
    let test = crate::captured(Driver::Lavapipe25, Depth::Default, "meshlets --frames 1");
    test.cmd("vkpin dump t.vkpin")
        .ok()
        .says("vkCreateBuffer")
        .never_says("vkCmd")
        .never_says("vkQueueSubmit");
}
