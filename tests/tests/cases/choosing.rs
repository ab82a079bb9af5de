//! `--process` records one program, and leaves the others alone.

use vkpin_tests::{Cmd, Depth, Driver, TRACE, Test};

use crate::{assert_replays, capture, everywhere, files, recorded};

/// Captures a script, in which `named NAME COMMAND` runs a command with that first argument.
fn choose(test: &Test, depth: Depth, name: &str, script: &str) -> Cmd {
    let script = format!("named() {{ (exec -a \"$@\"); }}; set -e; {script}");
    capture(test, depth).args(["-o", TRACE, "--process", name, "--", "bash", "-c", &script])
}

#[test]
fn only_the_chosen_program_is_recorded() {
    everywhere(|test, depth| {
        let script = "linked-list > other; cases plain; named other linked-list > other";
        let program = choose(test, depth, "cases", script).ok();
        assert_eq!(files(test, "vkpin"), [TRACE]);
        assert_replays(test, depth, &program);
    });
}

#[test]
fn a_program_goes_by_its_executable_its_first_argument_and_its_windows_name() {
    let test = Test::on(Driver::Radv);
    let script = r"addresses aliased; named 'C:\My Games\Game.exe' cases plain";
    for name in ["cases", "./bin/cases", "Game.exe", "GAME.EXE", "game", r"D:\Game.exe"] {
        choose(&test, Depth::Default, name, script).ok().says("wrote t.vkpin");
        assert_eq!(recorded(&test, TRACE)[0].0, "plain.0", "{name}");
        assert_eq!(files(&test, "vkpin"), [TRACE]);
    }
    for name in ["case", "CASES", "My Games", "exe"] {
        choose(&test, Depth::Default, name, script).ok().says("no trace was written");
    }
    choose(&test, Depth::Default, "", script).exits(2).says("give the name of a program");
}

#[test]
fn a_name_that_matches_nothing_gets_the_programs_listed_and_the_older_trace_named() {
    let test = Test::on(Driver::Radv);
    let script = r"addresses plain; cases no-vulkan; named 'Z:\a\My Game.exe' cases probe";
    let run = || choose(&test, Depth::Default, "gmae", script).ok();
    let output = run().says("no program named gmae used Vulkan").never_says("older");
    output.says("those that did: 'My Game.exe', addresses\n");
    assert!(files(&test, "vkpin").is_empty());

    test.capture(Depth::Default, "cases plain").ok();
    let before = test.read(TRACE);
    run().says("t.vkpin is an older file");
    test.capture(Depth::Default, "true").ok().says("t.vkpin is an older file");
    assert!(test.read(TRACE) == before);
}

#[test]
fn without_a_choice_the_list_gives_the_names_to_choose_from() {
    let test = Test::on(Driver::Radv);
    test.write("launch", "addresses plain; cases plain");
    // The variable stands for the flag only where there is no vkpin.
    let capture = test.capture(Depth::Default, "sh launch").env("VKPIN_PROCESS", "cases");
    capture.ok().says("for addresses, process").says("for cases, process").says("--process");
}

#[test]
fn other_programs_lose_no_extension_and_can_unload_the_loader() {
    let test = Test::on(Driver::Radv26);
    let script = "features ask; cases two-instances > other";
    let bare = test.cmd("features ask").ok().says("VK_KHR_pipeline_binary offered=true");
    let other = choose(&test, Depth::Full, "addresses", script).ok().never_says("hid");
    assert_eq!(other.stdout, bare.stdout);
    choose(&test, Depth::Full, "features", script)
        .ok()
        .says("VK_KHR_pipeline_binary offered=false");
}

#[test]
fn a_variable_chooses_where_there_is_no_vkpin() {
    let test = Test::on(Driver::Radv);
    test.cmd("vkpin layers install").ok();
    let script = test.cmd("sh -c").arg("cases plain && addresses aliased").envs([
        ("VK_INSTANCE_LAYERS", "VK_LAYER_VKPIN_capture:VK_LAYER_VKPIN_emulate"),
        ("VKPIN_OUTPUT", TRACE),
        ("VKPIN_PROCESS", "cases"),
    ]);
    script.ok().says("not recording \"addresses\"");
    assert_eq!(recorded(&test, TRACE)[0].0, "plain.0");
}
