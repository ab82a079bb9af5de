//! Programs that break Vulkan's rules and run all the same.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{assert_has, captured};

#[test]
fn only_the_dead_descriptors_of_a_write_are_left_out() {
    for driver in Driver::CPU_AND_GPU {
        for program in [
            "troubles dead-descriptors",
            "troubles dead-descriptors --push",
            "troubles dead-descriptors --immutable",
            "troubles dead-slot",
        ] {
            let test = Test::on(driver);
            // Whether a driver survives a dead handle is a matter of luck.
            test.capture(Depth::Full, program).faults("drop-destruction").ok();
            let report = test.replay("").identical();
            assert!(
                report.number("results.identical") > 0
                    && report["uncompared"]["invalid-call"].is_null()
            );
            assert_has(&report["notes"].to_string(), &["left those descriptors out"]);
            let vuids = test.replay("").validated().ok().vuids();
            assert!(
                vuids
                    .iter()
                    .all(|id| !id.contains("VkWriteDescriptorSet") && !id.contains("Info-")),
                "{vuids:?}"
            );
            test.replay("").faults("drop-dispatches").different();
        }
    }
}

#[test]
fn an_allocation_of_no_bytes_is_passed_over() {
    for driver in
        [Driver::Lavapipe22, Driver::Lavapipe25, Driver::Radv, Driver::Anv26, Driver::Discrete]
    {
        for depth in Depth::BOTH {
            let test = captured(driver, depth, "troubles no-bytes");
            for order in ["recorded", "reverse"] {
                assert_eq!(
                    test.replay(&format!("--order {order}"))
                        .identical()
                        .number("addresses.identical"),
                    1
                );
            }
        }
    }
}
