//! What `--full` keeps from the application, and what the user is told about it.

use std::fs;

use vkpin_tests::{Depth, Driver, Json, Test, workspace};

use crate::has_note;

#[test]
fn at_most_five_extensions_are_hidden_each_for_a_stated_reason() {
    let coverage = fs::read_to_string(workspace().join("docs/generated/coverage.md")).unwrap();
    for driver in Driver::EVERY {
        let info = crate::captured(driver, Depth::Full, "addresses plain").info();
        let hidden = info.list("hidden_extensions");
        assert!(hidden.len() <= 5, "{driver:?}: {hidden:?}");
        for name in hidden.iter().map(|name| name.as_str().unwrap()) {
            let row = coverage.lines().find(|row| row.starts_with(&format!("| `{name}` ")));
            let is_explained =
                row.is_some_and(|row| row.contains("hidden") && !row.contains("not supported yet"));
            assert!(is_explained, "{name} on {driver:?}: {row:?}");
        }
    }
}

#[test]
fn only_the_full_depth_hides_an_extension_and_then_its_features_read_false() {
    let test = Test::on(Driver::Radv26);
    let (shown, hidden) = (
        test.capture(Depth::Default, "features ask").ok(),
        test.capture(Depth::Full, "features ask").ok(),
    );
    for name in ["VK_KHR_pipeline_binary", "VK_EXT_map_memory_placed"] {
        assert!(shown.contains(&format!("{name} offered=true feature=true")));
        assert!(hidden.contains(&format!("{name} offered=false feature=false")));
        test.cmd("vkpin info t.vkpin").ok().says(name);
    }
    hidden
        .says("VK_EXT_descriptor_buffer offered=true feature=true")
        .says("VK_EXT_descriptor_heap offered=true feature=true");
}

#[test]
fn descriptors_that_the_driver_cannot_pin_are_hidden_and_the_user_is_told() {
    for (driver, faults, name) in [
        (Driver::Nvk, "", "VK_EXT_descriptor_buffer"),
        (Driver::Radv26, "no-descriptor-capture-replay", "VK_EXT_descriptor_heap"),
    ] {
        let test = Test::on(driver);
        let remark =
            format!("{name} is hidden from the application, because this driver cannot pin");
        let ask = |depth| test.capture(depth, "features ask").faults(faults).ok();
        ask(Depth::Default).says(&format!("{name} offered=true feature=true")).never_says(&remark);
        ask(Depth::Full).says(&format!("{name} offered=false feature=false")).says(&remark);
        assert!(has_note(&test.replay("").ok().json(), &remark));
    }
}

#[test]
fn a_hidden_extension_that_is_demanded_is_named() {
    // The oldest loader and the newest.
    for driver in [Driver::Radv, Driver::Radv26] {
        let (test, demand) =
            (Test::on(driver), "features demand --extension VK_KHR_pipeline_binary");
        test.capture(Depth::Default, demand).ok();
        (test.capture(Depth::Full, demand).exits(1))
            .says("demands VK_KHR_pipeline_binary, which --full hides: the trace would lack the shaders")
            .says("capture without --full");
        test.capture(Depth::Full, "features demand --extension VK_EXT_absent")
            .exits(1)
            .never_says("demands");
    }
}

#[test]
fn an_application_that_misses_one_in_the_list_and_gives_up_gets_a_hint() {
    let test = Test::on(Driver::Nvk);
    let output = test.capture(Depth::Full, "features descriptor-buffers").exits(1);
    output.says("--full hid these extensions from it: VK_EXT_descriptor_buffer, ");
    test.capture(Depth::Full, "addresses plain").ok().never_says("--full hid these");
}
