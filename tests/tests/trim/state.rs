//! Each kind of state comes back, and the cut differs without it.

use serde_json::Value;
use vkpin_format::{Decoder, Ending, Record, Restore, Target, Trace, Writer};
use vkpin_tests::scenarios::DROPPED;
use vkpin_tests::{CUT, Depth, Driver, Json, TRACE, Test};

use crate::captured;

/// Captures a scenario of `lasting`, and gives the range of its late submissions.
fn lasting(driver: Driver, scenario: &str) -> (Test, String) {
    let test = Test::on(driver);
    let output = test.capture(Depth::Full, &format!("lasting {scenario}")).ok();
    let late = output.stdout.lines().find_map(|line| line.strip_prefix("late ")).unwrap();
    let range = format!("--submissions {late}-");
    (test, range)
}

fn assert_lasts(driver: Driver, scenario: &str) -> Test {
    let (test, range) = lasting(driver, scenario);
    let report = test.assert_cut_holds(&range, DROPPED);
    assert!(!report["notes"].to_string().contains("lacks"), "{report}");
    // A cut of the cut has to get all of that from its records.
    let again = format!("vkpin trim {CUT} --submissions 1- -o again.vkpin --json");
    assert_eq!(test.cmd(&again).ok().json()["report"]["results"], report["results"]);
    test
}

/// Replays the cut without the records that `is_left_out`.
fn replay_without(test: &Test, is_left_out: impl Fn(&Restore) -> bool) -> vkpin_tests::Output {
    let (mut records, mut decoder) =
        (Trace::open(test.path(CUT)).unwrap().records(), Decoder::new());
    let (mut writer, mut left_out) = (Writer::create(test.path("less.vkpin")).unwrap(), 0);
    while let Some(raw) = records.read().unwrap() {
        match raw.parse(&mut decoder).unwrap() {
            Record::Restore(restore) if is_left_out(&restore) => left_out += 1,
            _ => writer.push(raw.tag, raw.body).unwrap(),
        }
    }
    writer.finish(Ending::Exited(0)).unwrap();
    assert!(left_out > 0, "the cut has no such record");
    test.cmd("vkpin replay less.vkpin --json --timeout 2").run()
}

fn size(test: &Test, name: &str) -> u64 {
    test.path(name).metadata().unwrap().len()
}

#[test]
fn five_uploads_of_four_hundred_take_a_fortieth() {
    for driver in [Driver::Lavapipe25, Driver::SwiftShader] {
        let test = captured(driver, "lasting uploads --count 400 --kib 32 --in-flight 3");
        let report = test.assert_cut_holds("--submissions 300-304", "drop-dispatches");
        assert_eq!(
            [report.number("submissions.run"), report.number("submissions.compared")],
            [5, 5]
        );
        assert!(
            size(&test, CUT) * 40 < size(&test, TRACE),
            "the cut has {} bytes",
            size(&test, CUT)
        );
        test.replay_cut("--strict --order reverse").identical();
        replay_without(&test, |it| matches!(it, Restore::Contents { .. })).check_fails();
    }
}

#[test]
fn a_driver_that_executes_nothing_keeps_the_addresses() {
    for (driver, scenario) in [
        (Driver::Radv, "uploads --count 400 --kib 4"),
        (Driver::Radv, "structures"),
        (Driver::Anv26, "objects"),
    ] {
        let (test, range) = lasting(driver, scenario);
        test.trim(&range).ok().says("executes no work");
        let place = |row: &Value| (row.number("id"), row["name"].clone(), row["address"].clone());
        let whole = Vec::from_iter(test.addresses().iter().map(place));
        let kept = test.cmd(&format!("vkpin addresses {CUT} --json")).ok().json_lines();
        assert!(kept.len() > 2 && kept.iter().all(|it| whole.contains(&place(it))), "{kept:?}");
        assert!(test.replay_cut("--order reverse").identical().number("addresses.identical") > 2);
        test.replay_cut("").faults("wrong-buffer-address").different();
    }
}

#[test]
fn images_keep_their_texels_samples_and_layouts() {
    for driver in [Driver::Lavapipe26, Driver::SwiftShader, Driver::Discrete] {
        let test = assert_lasts(driver, "images");
        replay_without(&test, |it| {
            matches!(it, Restore::Contents { target: Target::Texels(_), .. })
        })
        .different();
    }
}

#[test]
fn acceleration_structures_outlive_their_inputs_and_their_handles() {
    for (driver, scenario) in [
        (Driver::Lavapipe25, "structures --orphan"),
        (Driver::Lavapipe26, "structures"),
        (Driver::Discrete, "structures --orphan"),
    ] {
        let test = assert_lasts(driver, scenario);
        replay_without(&test, |it| {
            matches!(it, Restore::Contents { target: Target::Structure { .. }, .. })
        })
        .check_fails();
    }
}

#[test]
fn shader_group_handles_and_descriptors_stay() {
    for (driver, program, kind) in [
        (Driver::Lavapipe25, "features ray-tracing", "group_handles"),
        (Driver::Lavapipe25, "features descriptor-buffers", "descriptors"),
        (Driver::Lavapipe26, "features descriptor-heaps", "descriptors"),
    ] {
        let test = captured(driver, program);
        let last = test.replay("").identical().number("submissions.run");
        let report = test.assert_cut_holds(
            &format!("--submissions {}-", last.saturating_sub(2).max(2)),
            DROPPED,
        );
        assert!(report[kind].number("identical") > 0, "{report}");
    }
}

#[test]
fn pipelines_descriptor_sets_and_command_buffers_stay() {
    for driver in [Driver::Lavapipe25, Driver::SwiftShader, Driver::Discrete] {
        assert_lasts(driver, "objects");
    }
}

#[test]
fn semaphores_fences_events_and_queries_stay() {
    assert_lasts(Driver::SwiftShader, "signals");
    let test = assert_lasts(Driver::Lavapipe25, "signals");
    assert_eq!(test.replay_cut("").identical()["uncompared"]["before-cut"], 1);
    replay_without(&test, |it| matches!(it, Restore::Semaphore(_))).check_fails();
    replay_without(&test, |it| matches!(it, Restore::Event { .. })).check_fails();
    // The counts of the early queries reach the buffer through updates.
    test.replay_cut("").faults("drop-updates").different();
}

#[test]
fn a_buffer_keeps_what_a_pointer_has_stored_over_an_image() {
    for driver in Driver::CPU_AND_GPU {
        assert_lasts(driver, "aliases");
    }
}

#[test]
fn sparse_resources_keep_their_pages() {
    let test = assert_lasts(Driver::Lavapipe25, "sparse");
    replay_without(&test, |it| matches!(it, Restore::Sparse { .. })).check_fails();
}

#[test]
fn zeros_repetitions_and_dead_objects_take_no_room() {
    for driver in [Driver::Lavapipe25, Driver::Discrete] {
        let (test, range) = lasting(driver, "repeats");
        test.trim(&range).ok();
        // Nine objects have the same 2 MiB.
        assert!(
            (2 << 20..(2 << 20) + (64 << 10)).contains(&size(&test, CUT)),
            "{}",
            size(&test, CUT)
        );
    }
}

#[test]
fn late_frames_of_the_demo_are_identical() {
    let test = captured(Driver::Lavapipe25, "meshlets --frames 10");
    let report = test.assert_cut_holds("--frames 8-10", "drop-dispatches");
    assert_eq!([report.number("frames.identical"), report.number("addresses.identical")], [3, 65]);
    let test = captured(Driver::Lavapipe25, "api swapchain");
    assert_eq!(test.assert_cut_holds("--frames 12-14", DROPPED).number("frames.identical"), 3);
}

#[test]
fn random_programs_are_identical_wherever_they_are_cut() {
    for (seed, driver) in
        (1..=6).zip([Driver::Lavapipe25, Driver::Discrete, Driver::Radv].into_iter().cycle())
    {
        let test = captured(driver, &format!("random --seed {seed} --steps 600 --work"));
        let (count, mut random) =
            (test.replay("").identical().number("submissions.run"), fastrand::Rng::with_seed(seed));
        assert!(count > 20, "seed {seed} does too little");
        for _ in 0..4 {
            let first = random.u64(1..=count);
            let last = random.u64(first..=count.min(first + 8));
            let made = test.trim(&format!("--submissions {first}-{last} --json")).ok().json();
            assert_eq!(
                [made.number("cut.first_submission"), made.number("report.submissions.run")],
                [first, last - first + 1]
            );
            test.replay_cut("--order reverse").identical();
        }
    }
}

trait Fails {
    fn check_fails(self);
}

impl Fails for vkpin_tests::Output {
    /// Without its state, work may also crash or wait for ever.
    #[track_caller]
    fn check_fails(self) {
        self.check(
            matches!(self.status.code(), Some(1 | 5)),
            "expected a difference or a broken replay",
        );
    }
}
