//! The validation layer, below capture and below replay, reports nothing that the bare program does not.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::LEGACY_SPARSE;
use crate::features::SCENARIOS;

fn finds_nothing_new(driver: Driver, depth: Depth, program: &str) {
    let test = Test::on(driver);
    let run = |command: vkpin_tests::Cmd| command.envs([LEGACY_SPARSE]).validated().ok();
    let bare = run(test.cmd(program));
    let captured = run(test.capture(depth, program));
    if driver == Driver::SwiftShader {
        // During capture the harness's layer lies below emulation too. SwiftShader imports host
        // memory, which is how it is emulated, but does not list it as importable.
        let new: Vec<_> = captured
            .vuids()
            .difference(&bare.vuids())
            .map(|id| id[id.len() - 5..].to_owned())
            .collect();
        let for_images = (depth == Depth::Full).then_some("00990");
        assert_eq!(
            new,
            [Some("00920"), for_images, Some("09861")].into_iter().flatten().collect::<Vec<_>>()
        );
    } else {
        captured.no_vuids_beyond(&bare);
    }
    run(test.replay(if depth == Depth::Default { "--order reverse" } else { "" }))
        .no_vuids_beyond(&bare);
}

#[test]
fn addresses() {
    for driver in Driver::ALL {
        finds_nothing_new(driver, Depth::Default, "addresses suballocated");
    }
    for driver in Driver::MODERN {
        for scenario in ["dedicated", "bind2", "usage2", "khr", "structures"] {
            finds_nothing_new(driver, Depth::Default, &format!("addresses {scenario}"));
        }
    }
    finds_nothing_new(Driver::Radv, Depth::Default, "addresses sparse");
    finds_nothing_new(Driver::Radv, Depth::Default, "addresses ext");
}

#[test]
fn work() {
    for driver in Driver::ALL.into_iter().chain([Driver::Discrete]) {
        finds_nothing_new(driver, Depth::Full, "meshlets --frames 2");
    }
    for scenario in [
        "ignored-pointers",
        "templates",
        "secondary",
        "pipeline-cache",
        "queries",
        "sync",
        "swapchain",
        "host-image-copy",
    ] {
        for driver in Driver::CPU_AND_GPU {
            finds_nothing_new(driver, Depth::Full, &format!("api {scenario}"));
        }
    }
}

#[test]
fn features_on_lavapipe() {
    SCENARIOS.into_iter().for_each(|scenario| {
        finds_nothing_new(Driver::Lavapipe25, Depth::Full, &format!("features {scenario}"))
    });
}

#[test]
fn features_on_the_stand_in_for_a_discrete_gpu() {
    SCENARIOS.into_iter().for_each(|scenario| {
        finds_nothing_new(Driver::Discrete, Depth::Full, &format!("features {scenario}"))
    });
}

#[test]
fn features_on_radv() {
    SCENARIOS.into_iter().for_each(|scenario| {
        finds_nothing_new(Driver::Radv, Depth::Full, &format!("features {scenario}"))
    });
}

#[test]
fn under_the_current_layer() {
    for program in [
        "addresses ranges",
        "api swapchain",
        "api swapchain-images",
        "api sync-files",
        "features address-commands",
        "features descriptor-buffers",
        "features descriptor-heaps",
        "features ray-tracing",
        "features shader-objects",
    ] {
        finds_nothing_new(Driver::Lavapipe26, Depth::Full, program);
    }
    for program in ["api swapchain-images", "api opaque-semaphores", "features descriptor-heaps"] {
        finds_nothing_new(Driver::Radv26, Depth::Full, program);
    }
}

#[test]
fn the_validate_option_reports_what_the_layer_finds() {
    let test = Test::on(Driver::Radv);
    let validate =
        || test.replay("--validate").env("VK_LAYER_PATH", vkpin_test_drivers::validation_folder());
    test.capture(Depth::Default, "addresses structures").ok();
    assert!(validate().identical().list("validation").is_empty());
    test.replay("--validate")
        .env("VK_LAYER_PATH", test.path(""))
        .exits(4)
        .says("validation layer is not installed");

    // Without the feature capture cannot mend the storage buffer, which this program leaves without address usage.
    test.capture(Depth::Default, "addresses structures").faults("no-capture-replay").ok();
    assert!(validate().exits(4).json().at("validation").to_string().contains("09542"));
}
