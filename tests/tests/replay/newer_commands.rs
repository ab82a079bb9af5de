//! Descriptor heaps, and the commands that take or give addresses without naming a buffer.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::features::is_pinned;
use crate::{captured, kinds};

const DRIVERS: [Driver; 3] = [Driver::Lavapipe26, Driver::Radv26, Driver::Anv26];

#[test]
fn acceleration_structures_from_ranges_come_back_at_both_depths() {
    for driver in DRIVERS {
        for depth in [Depth::Default, Depth::Full] {
            let test = Test::on(driver);
            let printed = test.capture(depth, "addresses ranges").ok().addresses();
            test.assert_recorded(&printed);
            for order in ["recorded", "reverse"] {
                let report = test.replay(&format!("--order {order}")).identical();
                assert!(
                    is_pinned(&report, "addresses") && report.number("addresses.checked") == 9,
                    "{report}"
                );
                assert!(report.list("notes").is_empty(), "{report}");
            }
        }
    }
}

#[test]
fn one_that_moves_is_named_whether_the_driver_or_its_buffer_is_the_cause() {
    let test = captured(Driver::Radv26, Depth::Default, "addresses ranges");
    let report = test.replay("").faults("wrong-structure-address@3").different();
    assert_eq!(
        (report.number("mismatch_count"), report.text("mismatches.0.name")),
        (1, "pool.generic")
    );

    let report = test.replay("").faults("wrong-buffer-address").different();
    assert!(
        report.list("mismatches").iter().any(|it| it["object"] == "acceleration-structure"),
        "{report}"
    );
}

#[test]
fn an_address_that_cannot_be_requested_is_counted() {
    let report =
        captured(Driver::Nvk, Depth::Default, "addresses image-view").replay("").identical();
    assert_eq!((report.number("addresses.checked"), report.number("addresses.unpinnable")), (1, 1));
    assert!(report["unpinnable"].to_string().contains("vkGetImageViewAddressNVX"), "{report}");
}

#[test]
fn work_on_ranges_of_addresses_replays_and_its_timestamps_are_left_out() {
    for driver in DRIVERS {
        let test = captured(driver, Depth::Full, "features address-commands");
        let report = test.replay("").identical();
        if driver.runs_shaders() {
            // The four buffers that the device changes, less the two that get the timestamp.
            assert_eq!(report.number("results.checked"), 4, "{report}");
            assert!(
                kinds(&test.replay("").faults("drop-dispatches").different()).contains(&"result")
            );
        }
    }
}

#[test]
fn descriptor_heaps_come_back() {
    for driver in DRIVERS {
        let test = captured(driver, Depth::Full, "features descriptor-heaps");
        let report = test.replay("").identical();
        assert!(
            is_pinned(&report, "descriptors") && report.number("descriptors.checked") == 9,
            "{report}"
        );
        if driver.runs_shaders() {
            assert!(
                kinds(&test.replay("").faults("drop-dispatches").different()).contains(&"result")
            );
        }
    }
}

#[test]
fn a_heap_s_descriptors_are_requested_and_compared() {
    let test = captured(Driver::Radv26, Depth::Full, "features descriptor-heaps");
    test.replay("").faults("demand-image-data").identical();
    let report = test.replay("").faults("ignore-image-data").different();
    assert_eq!(
        (kinds(&report)[0], report.text("mismatches.0.name")),
        ("descriptor", "set.sampled")
    );
}

#[test]
fn border_colors_get_their_indices_back_whichever_thread_freed_them() {
    let test = captured(Driver::Radv26, Depth::Full, "features border-colors");
    test.replay("").ok();
    let report = test.replay("").faults("refuse-border-colors").different();
    assert!(report.text("mismatches.0.detail").contains("custom border colour"), "{report}");
}

#[test]
fn each_plane_of_a_view_is_recorded() {
    let test = captured(Driver::Radv26, Depth::Full, "features planes");
    assert!(test.replay("").validated().ok().vuids().is_empty());
    let records = test.cmd("vkpin dump t.vkpin").ok().json_lines();
    let write = records.iter().find(|it| it["name"] == "vkWriteResourceDescriptorsEXT").unwrap();
    // RADV takes 32 bytes for each of the three.
    assert!(write.text("facts.0.descriptor").len() / 2 > 64, "{write}");
}
