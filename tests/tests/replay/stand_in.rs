//! To a driver, the replay's process is like the application's.

use std::fs;

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::captured;

#[test]
fn lavapipe_finds_libm() {
    for driver in [Driver::Lavapipe25, Driver::Lavapipe26] {
        let test = captured(driver, Depth::Full, "cases half-exp");
        assert!(test.replay("").identical().number("results.checked") > 0);
        test.replay("").faults("drop-dispatches").different();
    }
}

/// Captures a program that starts as `first_argument`, while Mesa hides the GPU's vendor from `executable`, as it
/// does for some games. A replay without that workaround finds only another GPU.
fn captured_with_workaround(driver: Driver, first_argument: &str, executable: &str) -> Test {
    let test = Test::on(driver);
    let drirc = format!(
        r#"<driconf><device><application name="test" executable="{executable}">
             <option name="force_vk_vendor" value="4660"/>
           </application></device></driconf>"#
    );
    fs::write(test.home().join(".drirc"), drirc).unwrap();
    let script = r#"exec -a "$0" addresses plain"#;
    test.capture(Depth::Default, "bash -c").args([script, first_argument]).ok();
    test.cmd("vkpin info t.vkpin").ok().says("[1234:56a0]");
    test
}

#[test]
fn mesa_applies_the_workarounds_of_the_application() {
    for driver in [Driver::Anv25, Driver::Anv26] {
        for (path, name) in [("/games/a game", "a game"), (r"C:\Games\Game.exe", "Game.exe")] {
            let test = captured_with_workaround(driver, path, name);
            test.replay("").identical();
            test.cmd("vkpin check t.vkpin").ok().says("1 passed");
        }
    }
}

#[test]
fn a_name_that_the_user_gives_mesa_wins() {
    let test = captured_with_workaround(Driver::Anv26, "game", "game");
    for variable in ["MESA_DRICONF_EXECUTABLE_OVERRIDE", "MESA_PROCESS_NAME"] {
        test.replay("").env(variable, "game").identical();
        test.replay("").env(variable, "other").exits(4).says("vendor 0x8086");
    }
}
