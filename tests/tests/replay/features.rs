//! The other places where an address hides.

use serde_json::Value;
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{LEGACY_SPARSE, captured, has_note, kinds};

pub const SCENARIOS: [&str; 9] = [
    "structures",
    "ray-tracing",
    "ray-tracing-threads",
    "descriptor-buffers",
    "generated-commands",
    "mesh-shader",
    "shader-objects",
    "specialisation",
    "sparse",
];

pub fn is_pinned(report: &Value, tally: &str) -> bool {
    let count = |field: &str| report[tally].number(field);
    count("checked") > 0
        && count("identical") == count("checked")
        && count("unrequested") + count("unpinnable") == 0
}

#[test]
fn each_comes_back_and_does_not_without_the_opaque_values() {
    for driver in [Driver::Radv, Driver::Lavapipe25, Driver::Lavapipe26, Driver::Discrete] {
        for scenario in SCENARIOS {
            let test = captured(driver, Depth::Full, &format!("features {scenario}"));
            let report = test.replay("").envs([LEGACY_SPARSE]).identical();
            assert!(report.number("results.checked") > 0 || !driver.runs_shaders(), "{scenario}");
            assert_eq!(
                is_pinned(&report, "group_handles"),
                scenario.starts_with("ray-tracing"),
                "{report}"
            );
            assert_eq!(
                is_pinned(&report, "descriptors"),
                scenario == "descriptor-buffers",
                "{report}"
            );
            assert_eq!(report.number("addresses.unpinnable"), 0);

            // There, neither the sparse buffer nor the ordinary one has another of its kind to change places with.
            if scenario != "sparse" || !driver.runs_shaders() {
                test.replay("--ignore-opaque --order reverse").envs([LEGACY_SPARSE]).different();
            }
        }
    }
}

fn pointers_come_back(driver: Driver, scenario: &str) {
    let test = captured(driver, Depth::Full, &format!("features {scenario}"));
    let recorded = test.replay("").identical();
    assert!(recorded.number("results.checked") > 0, "{recorded}");
    for report in [recorded, test.replay("--order reverse").identical()] {
        assert!(is_pinned(&report, "addresses"), "{report}");
        assert_eq!(report.number("addresses.checked"), 2, "{report}");
    }
    test.replay("--ignore-opaque --order reverse").different();
    test.replay("").faults("drop-dispatches").different();
}

#[test]
fn pointers_into_exportable_memory_come_back() {
    for driver in Driver::EVERY.into_iter().filter(|it| it.runs_shaders()) {
        pointers_come_back(driver, "exportable-pointers");
    }
}

#[test]
fn pointers_into_sparse_buffers_come_back() {
    for driver in [Driver::Lavapipe25, Driver::Lavapipe26, Driver::Discrete] {
        pointers_come_back(driver, "sparse-pointers");
    }
}

#[test]
fn each_result_depends_on_the_replayed_work() {
    for driver in Driver::CPU_AND_GPU {
        for scenario in SCENARIOS {
            let test = captured(driver, Depth::Full, &format!("features {scenario}"));
            let report =
                test.replay("").faults("drop-dispatches,drop-draws,drop-ray-traces").different();
            assert!(kinds(&report).contains(&"result"), "{scenario}");
        }
    }
}

#[test]
fn handles_and_descriptors_are_requested_and_compared() {
    for (scenario, what, kind) in [
        ("ray-tracing", "group-handles", "group-handle"),
        ("descriptor-buffers", "descriptor-data", "descriptor"),
    ] {
        let test = captured(Driver::Radv, Depth::Full, &format!("features {scenario}"));
        test.replay("").faults(&format!("demand-{what}")).identical();
        let withheld = test.replay("--ignore-opaque").faults(&format!("demand-{what}")).different();
        let ignored = test.replay("").faults(&format!("ignore-{what}")).different();
        assert_eq!((kinds(&withheld)[0], kinds(&ignored)[0]), (kind, kind));
    }
}

#[test]
fn descriptors_and_handles_come_back_on_the_other_gpus() {
    use Driver::{Anv25, Anv26, Radv26, Turnip};
    for (drivers, scenario, tally) in [
        (&[Radv26, Anv25, Anv26, Turnip][..], "descriptor-buffers", "descriptors"),
        (&[Radv26, Anv26], "ray-tracing", "group_handles"),
    ] {
        for &driver in drivers {
            let report = captured(driver, Depth::Full, &format!("features {scenario}"))
                .replay("")
                .identical();
            assert!(is_pinned(&report, tally), "{driver:?}: {report}");
        }
    }
}

#[test]
fn image_descriptors_on_lavapipe_need_their_opaque_data() {
    let test = captured(Driver::Lavapipe25, Depth::Full, "features descriptor-buffers");
    test.replay("--order reverse").identical();
    assert_eq!(
        kinds(&test.replay("").faults("ignore-descriptor-data").different())[0],
        "descriptor"
    );
}

#[test]
fn what_the_driver_cannot_be_asked_for_is_compared_all_the_same() {
    let lacks = "no-structure-capture-replay";
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Full, "features ray-tracing").faults(lacks).ok();
    let structures =
        test.addresses().iter().filter(|row| row["kind"] == "acceleration-structure").count()
            as u64;
    let report = test.replay("").faults(lacks).identical();
    assert!(structures > 0 && report.number("addresses.checked") > structures);
    assert_eq!(report.number("addresses.unrequested"), structures);
    assert!(is_pinned(&report, "group_handles"));

    let report = test.replay("").faults(&format!("{lacks},wrong-structure-address")).different();
    assert!(report.text("mismatches.0.detail").contains("was not requested"));
}

#[test]
fn a_group_handle_that_was_never_requested_is_no_mismatch() {
    let test = captured(Driver::Anv25, Depth::Full, "features ray-tracing-threads");
    let report = test.replay("").faults("ignore-group-handles").identical();
    assert!(
        report.number("group_handles.unpinnable") > 0
            && report.number("group_handles.checked") == 0,
        "{report}"
    );
    assert!(has_note(&report, "unpinnable shader group handle"));
}
