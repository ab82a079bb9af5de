//! `--full`: the device computes the same bytes and the same frames.

use std::fs::{self, File};
use std::io::BufReader;

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{captured, kinds};

#[test]
fn pointers_in_data_still_work_on_each_driver_that_computes() {
    for driver in Driver::COMPUTING {
        for program in ["meshlets --frames 2", "linked-list"] {
            let test = captured(driver, Depth::Full, program);
            let [recorded, reverse] =
                ["", "--order reverse"].map(|options| test.replay(options).identical());
            assert!(recorded.number("results.checked") >= 7, "{program} on {driver:?}: {recorded}");
            assert_eq!(
                (&recorded["results"], &recorded["addresses"]),
                (&reverse["results"], &reverse["addresses"])
            );
        }
    }
}

#[test]
fn both_ways_of_finding_writes_give_the_same_results() {
    for driver in Driver::CPU_AND_GPU {
        let [kernel, compare] = ["kernel", "compare"].map(|tracking| {
            let test = Test::on(driver);
            test.cmd(&format!(
                "vkpin capture -o t.vkpin --full --write-tracking {tracking} -- meshlets --frames 2"
            ))
            .ok()
            .never_says("not available");
            test.replay("").identical()
        });
        assert_eq!(kernel["results"], compare["results"]);
    }
}

#[test]
fn a_full_trace_replays_on_radv() {
    let report = captured(Driver::Radv, Depth::Full, "meshlets --frames 2").replay("").identical();
    assert_eq!(report.number("addresses.checked"), 65);
}

#[test]
fn the_corners_of_the_api() {
    use Driver::*;
    let everywhere = [&Driver::ALL[..], &[Discrete]].concat();
    let scenarios: [(&str, &[Driver]); 10] = [
        ("ignored-pointers", &everywhere),
        ("ignored-vertex-input", &[Radv, Lavapipe22, Lavapipe25, Discrete]),
        ("secondary", &everywhere),
        ("pipeline-cache", &everywhere),
        ("queries", &everywhere),
        ("sync", &everywhere),
        ("templates", &Driver::COMPUTING),
        ("multi-draw", &[Radv, Lavapipe22, Lavapipe25, Discrete]),
        ("swapchain", &[Radv, Lavapipe25, SwiftShader, Discrete]),
        ("host-image-copy", &[Lavapipe25, SwiftShader, Discrete]),
    ];
    for (scenario, drivers) in scenarios {
        for &driver in drivers {
            let report =
                captured(driver, Depth::Full, &format!("api {scenario}")).replay("").identical();
            assert!(
                report.number("results.checked") > 0 || !driver.runs_shaders(),
                "{scenario} on {driver:?}"
            );
        }
    }
}

#[test]
fn dropped_dispatches_are_reported_by_submission_object_name_and_range() {
    for driver in Driver::COMPUTING {
        let report = captured(driver, Depth::Full, "linked-list")
            .replay("")
            .faults("drop-dispatches")
            .different();
        let first = report.at("mismatches.0");
        assert_eq!(
            (first.text("kind"), first.text("object"), first.number("submission")),
            ("result", "buffer", 1)
        );
        assert!(
            !first.text("name").is_empty() && first.number("range.0") < first.number("range.1")
        );
        assert_eq!(report.at("addresses.checked"), report.at("addresses.identical"));
    }
}

#[test]
fn dropped_draws_change_frames_and_query_results() {
    for driver in Driver::CPU_AND_GPU {
        let report = captured(driver, Depth::Full, "meshlets --frames 2")
            .replay("")
            .faults("drop-draws")
            .different();
        assert_eq!((report.number("frames.checked"), report.number("frames.identical")), (2, 0));
        assert!(kinds(&report).contains(&"frame"));
        let report = captured(driver, Depth::Full, "api queries")
            .replay("")
            .faults("drop-draws")
            .different();
        assert!(
            report.list("mismatches").iter().any(|mismatch| mismatch["object"] == "query-pool"),
            "{report}"
        );
    }
}

#[test]
fn no_results_runs_the_work_and_addresses_only_does_not() {
    let test = captured(Driver::Lavapipe25, Depth::Full, "linked-list");
    let output = test
        .replay("--no-results")
        .faults("drop-dispatches,announce=vkQueueSubmit")
        .ok()
        .says("reached vkQueueSubmit");
    assert_eq!(output.identical().number("results.checked"), 0);
    let report = test.replay("--addresses-only").faults("crash=vkCreateShaderModule").identical();
    assert_eq!((report.number("addresses.checked"), report.number("results.checked")), (7, 0));
}

#[test]
fn written_frames_are_the_pictures_that_the_program_drew() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, Depth::Full, "meshlets --frames 3 --png own.png");
        assert_eq!(
            test.replay("--frames out --frame-range 2-3").identical().number("frames_written"),
            2
        );
        assert_eq!(fs::read_dir(test.path("out")).unwrap().count(), 2);
        let colours = |name: &str| {
            let mut reader =
                png::Decoder::new(BufReader::new(File::open(test.path(name)).unwrap()))
                    .read_info()
                    .unwrap();
            let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
            let samples = reader.next_frame(&mut bytes).unwrap().color_type.samples();
            bytes.chunks(samples).flat_map(|texel| texel[..3].to_vec()).collect::<Vec<_>>()
        };
        assert!(colours("out/frame-000003.png") == colours("own.png"));
        assert!(colours("out/frame-000002.png") != colours("own.png"));
    }
}
