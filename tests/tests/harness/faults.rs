use std::os::unix::process::ExitStatusExt;

use vkpin_test_drivers::gfxreconstruct_environment;
use vkpin_tests::{Driver, Output, Test, Xvfb};

/// The value of each line of `vulkaninfo` that reads `name = value`.
fn values(output: &Output, name: &str) -> Vec<String> {
    let pairs = output.stdout.lines().filter_map(|line| line.split_once('='));
    let values: Vec<_> =
        pairs.filter(|(key, _)| key.trim() == name).map(|(_, value)| value.trim().into()).collect();
    output.check(!values.is_empty(), format_args!("no {name}"));
    values
}

#[test]
fn a_misspelt_fault_stops_the_program() {
    Test::on(Driver::Radv)
        .cmd("vulkaninfo")
        .faults("drop-drawz")
        .exits(1)
        .says("unknown fault \"drop-drawz\"");
}

#[test]
fn a_fault_changes_what_the_device_says_of_itself() {
    let test = Test::on(Driver::Radv);
    let bare = test.cmd("vulkaninfo").ok();
    for (fault, field) in [
        ("no-capture-replay", "bufferDeviceAddressCaptureReplay"),
        ("ext-capture-replay", "bufferDeviceAddressCaptureReplay"),
        ("no-structure-capture-replay", "accelerationStructureCaptureReplay"),
        ("no-group-handle-capture-replay", "rayTracingPipelineShaderGroupHandleCaptureReplay"),
        ("no-descriptor-capture-replay", "descriptorBufferCaptureReplay"),
        ("other-device-id", "deviceID"),
        ("other-driver-version", "driverVersion"),
    ] {
        assert_ne!(
            values(&test.cmd("vulkaninfo").faults(fault).ok(), field),
            values(&bare, field),
            "{fault}"
        );
    }
}

#[test]
fn only_the_chosen_address_is_wrong() {
    let test = Test::on(Driver::Radv);
    let bare = test.cmd("meshlets --frames 2").ok().addresses();
    let faulty = test.cmd("meshlets --frames 2").faults("wrong-buffer-address@3").ok().addresses();
    let errors: Vec<u64> =
        bare.iter().zip(&faulty).map(|(a, b)| b.1 - a.1).filter(|&error| error != 0).collect();
    assert_eq!(errors, [0x10000]);
}

#[test]
fn dropped_work_spoils_the_results() {
    let test = Test::on(Driver::Lavapipe25);
    test.cmd("meshlets --frames 2").faults("drop-ray-traces").ok();
    for fault in ["drop-dispatches", "drop-draws"] {
        let output = test.cmd("meshlets --frames 2").faults(fault).run();
        output.check(
            output.status.code().is_some_and(|code| code != 0),
            "the program's own check should fail",
        );
    }
}

#[test]
fn a_named_call_crashes_or_fails_on_its_turn_alone() {
    let test = Test::on(Driver::Lavapipe25);
    test.cmd("meshlets --frames 2")
        .faults("crash=vkCmdPipelineBarrier@9999,hang=vkCreateBuffer@9999,fail=vkMapMemory@9999")
        .ok();
    assert_eq!(
        test.cmd("meshlets --frames 2").faults("crash=vkCreateBuffer@2").run().status.signal(),
        Some(libc::SIGSEGV)
    );
    test.cmd("meshlets --frames 2")
        .faults("fail=vkAllocateMemory@2")
        .run()
        .says("device memory allocation has failed");
}

#[test]
#[should_panic(expected = "the command timed out")]
fn a_named_call_hangs() {
    Test::on(Driver::Radv).cmd("vulkaninfo").faults("hang=vkCreateDevice").time_out(2).run();
}

#[test]
fn a_program_presents_to_a_rearranged_swapchain() {
    let (test, server) = (Test::on(Driver::Lavapipe25), Xvfb::start().unwrap());
    let cube = || test.cmd("vkcube --c 10").display(&server).validated();
    cube()
        .faults("more-swapchain-images,reverse-swapchain-images")
        .ok()
        .no_vuids_beyond(&cube().ok());
}

#[test]
fn ext_addresses_differ_in_each_process() {
    let test = Test::on(Driver::Radv);
    let addresses = |faults| test.cmd("addresses ext").faults(faults).ok().addresses();
    assert_eq!(addresses(""), addresses(""));
    assert_ne!(addresses("ext-capture-replay"), addresses("ext-capture-replay"));
}

/// GFXReconstruct stands in for vkpin here, so that the two are not checked against each other.
#[test]
fn requests_are_unscrambled_or_refused() {
    let test = Test::on(Driver::Radv);
    let layers = ("VK_LAYER_PATH", "/usr/share/vulkan/explicit_layer.d");
    let odd = "scramble-opaque,zero-buffer-opaque";
    test.cmd("linked-list")
        .envs(gfxreconstruct_environment("t.gfxr"))
        .envs([layers])
        .faults(odd)
        .ok();
    let replay = |faults| test.cmd("gfxrecon-replay t.gfxr").faults(faults).run();
    replay(odd).ok();
    replay("").says("VK_ERROR_");
    replay("scramble-opaque,refuse-addresses@2").says("VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS");
    replay("refuse-addresses,taken-is-out-of-memory").says("VK_ERROR_OUT_OF_DEVICE_MEMORY");
}

#[test]
fn ray_tracing_and_descriptor_faults_spoil_the_results() {
    let test = Test::on(Driver::Lavapipe25);
    for (scenario, fault) in [
        ("ray-tracing", "drop-ray-traces"),
        ("ray-tracing", "demand-group-handles"),
        ("descriptor-buffers", "demand-descriptor-data"),
    ] {
        let output = test.cmd("features").arg(scenario).faults(fault).run();
        output.check(
            output.contains("wrong result") || output.status.signal().is_some(),
            "expected a wrong result or a crash",
        );
    }
}
