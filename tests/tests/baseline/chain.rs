//! The first submission that goes wrong is named.

use serde_json::json;
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{BASELINE, baseline, captured, first, with_baseline};

#[test]
fn a_wrong_dispatch_at_a_random_place_of_a_random_chain_is_named() {
    let mut random = fastrand::Rng::with_seed(14);
    for options in ["", "--bound", "--gated", "--bound --gated", "--read"] {
        let (length, driver) = (random.u64(2..24), Driver::Discrete);
        let test = with_baseline(driver, &format!("unseen chain --length {length} {options}"));
        for job in [random.u64(1..=length), random.u64(1..=length)] {
            let report = test.replay("").faults(&format!("wrong-operand@{job}")).different();
            assert_eq!(first(&report), (job, &*format!("link {job}")), "{options}: {report}");
            let mismatch = report.at("mismatches.0");
            assert_eq!(mismatch["labels"], json!([format!("job {job}")]));
            assert_eq!((mismatch.text("kind"), &mismatch["range"]), ("result", &json!([0, 4096])));
        }
    }
}

#[test]
fn without_its_baseline_the_fault_shows_late_or_never() {
    for driver in [Driver::Lavapipe22, Driver::SwiftShader] {
        let test = with_baseline(driver, "unseen chain --read");
        let replay = |options| test.replay(options).faults("wrong-operand@3").different();
        assert_eq!(first(&replay("--order reverse")), (3, "link 3"));
        assert_eq!(first(&replay("--no-baseline")), (9, "copy"));
    }
    let test = with_baseline(Driver::Discrete, "unseen chain");
    for options in ["--no-baseline", "--no-results", "--addresses-only"] {
        let report = test.replay(options).faults("wrong-operand@3").identical();
        assert_eq!(report.number("baseline.checked"), 0, "{options}");
    }
}

#[test]
fn a_baseline_counts_as_coverage() {
    let test = captured(Driver::Discrete, "unseen chain --bound");
    test.replay("--strict").exits(4);
    baseline(&test, "").ok();
    let report = test.replay("--strict").identical();
    assert_eq!([report.number("submissions.compared"), report.number("baseline.checked")], [8, 8]);
    test.cmd("vkpin check . --strict").ok();
    test.cmd("vkpin check . --strict --no-baseline").exits(4);
}

#[test]
fn the_text_and_junit_carry_the_first_mismatch() {
    let test = with_baseline(Driver::Lavapipe25, "unseen chain --bound");
    let words =
        ["link 5", "differs from the baseline in bytes 0..4096 after submission 5", "job 5"];
    let text = test.cmd("vkpin replay t.vkpin").faults("wrong-operand@5").exits(1);
    let line = text.stdout.lines().next().unwrap();
    assert!(
        line.starts_with("first divergence") && words.iter().all(|it| line.contains(it)),
        "{line}"
    );
    text.says("4 of 8 identical").says("--submission 5 -o FILE");

    test.cmd("vkpin check . --junit out.xml").faults("wrong-operand@5").exits(1);
    let junit = String::from_utf8(test.read("out.xml")).unwrap();
    let message = junit.split_once("<failure message=\"").unwrap().1.split_once('"').unwrap().0;
    assert!(words.iter().all(|it| message.contains(it)), "{junit}");
}

#[test]
fn a_wrong_part_of_an_image_is_named_with_its_place() {
    let places = [
        "level 1, layer 2, rows 0..4",
        "level 0, slice 3, rows 0..8",
        "level 0, layer 0, rows 0..8",
    ];
    for driver in [Driver::Discrete, Driver::SwiftShader] {
        let test = with_baseline(driver, "unseen images");
        for (job, (name, place)) in (1..).zip(["array", "volume", "blocks"].into_iter().zip(places))
        {
            let report = test.replay("").faults(&format!("wrong-operand@{job}")).different();
            assert_eq!(first(&report), (2, name));
            assert!(report.text("mismatches.0.detail").contains(place), "{report}");
        }
        // All but `replaced` in the first submission, and then three images and a buffer.
        assert_eq!(test.replay("--strict").identical().number("baseline.checked"), 10);
    }
}

#[test]
fn reading_back_is_valid_vulkan() {
    let programs = [
        (Driver::Discrete, "unseen images"),
        (Driver::Discrete, "unseen chain --bound --gated"),
        (Driver::Lavapipe26, "api swapchain-images"),
        (Driver::Lavapipe25, "meshlets --frames 2"),
        (Driver::Lavapipe25, "mapped frees gated"),
    ];
    for (driver, program) in programs {
        let test = with_baseline(driver, program);
        let bare = test.cmd(program).validated().ok();
        let report = test.replay("").validated().run().no_vuids_beyond(&bare).identical();
        assert!(report.number("baseline.checked") > 0, "{program}: {report}");
    }
}

#[test]
fn a_driver_that_runs_nothing_gives_no_coverage_and_keeps_its_addresses() {
    for (driver, program) in
        [(Driver::Radv, "features descriptor-buffers"), (Driver::Anv25, "unseen chain")]
    {
        let test = Test::on(driver);
        test.capture(Depth::Full, program).ok();
        assert_eq!(baseline(&test, "").ok().json().number("totals.regions"), 0);
        let report = test.replay("--order reverse").identical();
        assert!(report.number("uncompared.unread") > 0 && report.number("baseline.checked") == 0);
        test.replay("--strict").exits(4);
    }
}

#[test]
fn a_driver_that_has_stopped_running_work_differs() {
    let test = with_baseline(Driver::Lavapipe25, "unseen chain --bound");
    let report = test.replay("").faults("drop-updates").different();
    assert!(report.text("mismatches.0.detail").contains("never copied"), "{report}");
}

#[test]
fn an_ignored_object_is_left_out_by_name_or_id() {
    let test = with_baseline(Driver::Lavapipe25, "unseen chain --bound");
    let last = test.replay("").faults("wrong-operand@8").different().number("mismatches.0.id");
    for object in ["link 8", &last.to_string()] {
        let report = test.replay("--ignore").arg(object).faults("wrong-operand@8").identical();
        assert_eq!(report.number("uncompared.ignored"), 1);
    }
    let report = test.replay("--ignore").arg("link 7").faults("wrong-operand@7").different();
    assert_eq!(first(&report), (8, "link 8"));
    test.replay("--ignore nothing").exits(2).says("no object with the id or name");
    test.cmd("vkpin check . --ignore nothing --ignore")
        .arg("link 8")
        .faults("wrong-operand@8")
        .ok();

    // The baseline remembers it.
    std::fs::remove_file(test.path(BASELINE)).unwrap();
    baseline(&test, "--ignore").arg("link 8").ok();
    assert_eq!(
        test.replay("").faults("wrong-operand@8").identical().number("uncompared.ignored"),
        1
    );
}

#[test]
fn the_results_of_the_trace_can_be_ignored_without_a_baseline() {
    let test = captured(Driver::Lavapipe25, "unseen chain --read");
    test.replay("").faults("wrong-operand@2").different();
    test.replay("--ignore copy").faults("wrong-operand@2").identical();
}

#[test]
fn what_a_submission_could_write_and_is_not_read_is_counted() {
    for program in [
        "mapped late-pointer",
        "mapped frees gated",
        "unseen chain --gated --abandoned",
        "unseen images --release",
    ] {
        let test = Test::on(Driver::Lavapipe25);
        test.capture(Depth::Full, program).run();
        baseline(&test, "").ok();
        assert!(test.replay("").identical().number("uncompared.unread") > 0, "{program}");
    }
}

#[test]
fn an_address_that_differs_while_work_is_held_is_a_difference_and_no_time_out() {
    let test = with_baseline(Driver::Lavapipe25, "mapped late-pointer");
    let replays =
        ["", "--no-baseline"].map(|it| test.replay(it).faults("wrong-buffer-address@2").spawn());
    for replay in replays {
        assert_eq!(replay.wait().different().number("uncompared.unfinished"), 1);
    }
}
