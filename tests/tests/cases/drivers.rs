//! Drivers that are unlike the ones at hand, played by the fault layer.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{at_both_depths, everywhere, files};

#[test]
fn opaque_values_may_be_unrelated_to_addresses_or_zero() {
    for faults in ["scramble-opaque", "zero-buffer-opaque", "scramble-opaque,zero-buffer-opaque"] {
        at_both_depths(Driver::Radv, |test, depth| {
            for program in ["addresses structures", "addresses sparse"] {
                let printed = test.capture(depth, program).faults(faults).ok().addresses();
                test.assert_recorded(&printed);
                let report = test.replay("--order reverse").faults(faults).identical();
                assert_eq!(report.number("addresses.identical"), printed.len() as u64);
                test.replay("--order reverse --ignore-opaque").faults(faults).different();
            }
        });
    }
}

#[test]
fn a_gpu_without_capture_replay_runs_the_program_with_one_warning() {
    const FAULT: &str = "no-capture-replay";
    everywhere(|test, depth| {
        // The program refuses to start unless it is offered device addresses.
        let program = test.capture(depth, "cases two-instances").faults(FAULT).ok();
        let warnings = program.stderr.lines().filter(|line| line.contains("capture-replay"));
        program.check(warnings.count() == 1, "expected one warning");
        test.assert_recorded(&program.addresses());
        assert!(test.addresses().iter().all(|row| row["unpinnable"].is_string()));

        let report = test.replay("").faults(FAULT).exits(4).json();
        assert_eq!(report.number("addresses.unpinnable"), 8, "{report}");
        assert_eq!(report.number("addresses.identical"), 0, "{report}");
    });
}

/// Captures and replays `cases frames`, each with its faults, and gives the frames as PNG files.
fn frames(capture_faults: &str, replay_faults: &str) -> Vec<Vec<u8>> {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "cases frames").faults(capture_faults).ok();
    let report = test.replay("--frames .").faults(replay_faults).identical();
    assert_eq!(report.number("frames.identical"), 8);
    files(&test, ".png").iter().map(|name| test.read(name)).collect()
}

const OTHER_SWAPCHAIN: &str = "more-swapchain-images,reverse-swapchain-images";

#[test]
fn another_order_or_number_of_swapchain_images_gives_the_same_frames() {
    let expected = frames("", "");
    assert!(expected.len() == 8 && expected.windows(2).all(|pair| pair[0] != pair[1]));
    assert!(frames("more-swapchain-images", "") == expected);
    assert!(frames("reverse-swapchain-images", "") == expected);
    assert!(frames("", OTHER_SWAPCHAIN) == expected);
}

#[test]
fn another_swapchain_does_not_move_addresses() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases frames").faults(OTHER_SWAPCHAIN).ok();
        crate::assert_replays(test, depth, &program);
    });
}
