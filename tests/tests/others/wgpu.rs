//! Ray queries through wgpu.

use vkpin_tests::{Depth, Driver, Json, Test};

const PROGRAM: &str = "wgpu-demo ray-query";
/// wgpu binds the top-level structure through a descriptor set, and never takes its address.
const STRUCTURES: [&str; 3] = ["triangle 0", "triangle 1", "triangle 2"];

#[test]
fn buffers_and_structures_get_their_addresses_back() {
    for test in Driver::MODERN.map(Test::on) {
        let bare = test.cmd(PROGRAM).ok();
        for depth in Depth::BOTH {
            assert_eq!(test.capture(depth, PROGRAM).ok().stdout, bare.stdout);
            let rows = test.addresses();
            let kinds = |name: &str| -> Vec<&str> {
                rows.iter().filter(|row| row["name"] == name).map(|row| row.text("kind")).collect()
            };
            assert_eq!(kinds("vertices 0"), ["buffer"], "{rows:#?}");
            for name in STRUCTURES {
                assert!(
                    kinds(name).iter().any(|kind| kind.contains("structure")),
                    "no {name} in {rows:#?}"
                );
            }
            for options in ["", "--addresses-only --order reverse"] {
                let report = test.replay(options).identical();
                assert!(report.number("addresses.checked") > STRUCTURES.len() as u64, "{report}");
                assert_eq!(report.number("addresses.unpinnable"), 0);
                assert!(report.at("notes").to_string().contains("not 256-aligned"), "{report}");
            }
        }
    }
}

#[test]
fn the_hits_are_computed_again() {
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        test.capture(Depth::Full, PROGRAM).ok();
        assert!(test.replay("").identical().number("results.checked") >= 3);
        test.replay("").faults("drop-dispatches").different();
    }
}

#[test]
fn validation_finds_nothing_new() {
    for test in Driver::MODERN.map(Test::on) {
        let bare = test.cmd(PROGRAM).validated().ok();
        for depth in Depth::BOTH {
            test.capture(depth, PROGRAM).validated().ok().no_vuids_beyond(&bare);
            test.replay("").validated().ok().no_vuids_beyond(&bare);
        }
    }
}
