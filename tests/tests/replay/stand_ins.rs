//! What the replay stands in for: the window system, other processes, and the application's pauses.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{captured, kinds};

#[test]
fn frames_that_are_drawn_through_the_application_s_own_images_are_compared() {
    let test = captured(Driver::Lavapipe26, Depth::Full, "api swapchain-images");
    assert_eq!(test.replay("").identical().number("frames.identical"), 6);
    assert!(kinds(&test.replay("").faults("drop-render-passes").different()).contains(&"frame"));
}

#[test]
fn a_covered_window_does_not_change_a_frame() {
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        test.capture(Depth::Full, "api swapchain").faults("covered-window").ok();
        assert_eq!(test.replay("").identical().number("frames.identical"), 18);
    }
}

#[test]
fn a_semaphore_whose_other_side_is_not_in_the_trace_does_not_hang_the_replay() {
    for (driver, program) in
        [(Driver::SwiftShader, "api opaque-semaphores"), (Driver::Lavapipe26, "api sync-files")]
    {
        let test = captured(driver, Depth::Full, program);
        assert!(test.replay("--timeout 20").identical().number("results.checked") >= 3);
        test.replay("").faults("drop-dispatches").different();
    }
}

#[test]
fn semaphores_outlive_the_driver_s_use_of_them() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, Depth::Full, "api short-lived-semaphores");
        let bare = test.cmd("api short-lived-semaphores").faults("late-semaphore-use").run();
        bare.check(bare.status.code().is_none(), "the fault does not strike");
        test.replay("").faults("late-semaphore-use").ok();
    }
}
