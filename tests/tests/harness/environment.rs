use std::process::Command;

use vkpin_tests::{Driver, Test, Xvfb};

#[test]
fn each_driver_is_the_only_one_and_no_layer_is_found() {
    for driver in Driver::EVERY {
        let (name, version) = match driver {
            Driver::Radv => ("RADV NAVI21", "Mesa 25.0"),
            Driver::Lavapipe22 => ("llvmpipe", "Mesa 22.3"),
            Driver::Lavapipe25 => ("llvmpipe", "Mesa 25.0"),
            Driver::SwiftShader => ("SwiftShader", "1.3."),
            Driver::Anv25 => ("A770", "Mesa 25.0"),
            Driver::Lavapipe26 => ("llvmpipe", "Mesa 26."),
            Driver::Radv26 => ("RADV NAVI31", "Mesa 26."),
            Driver::Anv26 => ("A770", "Mesa 26."),
            Driver::Nvk => ("MESA_NVK", "Mesa 26."),
            Driver::Turnip => ("Adreno (TM) 740", "Mesa 26."),
            Driver::Honeykrisp => ("Apple M1", "Mesa 26."),
            Driver::Discrete => ("Stand-in for a discrete GPU", "Mesa 25.0"),
        };
        let output = Test::on(driver)
            .cmd("vulkaninfo --summary")
            .ok()
            .says(name)
            .says(version)
            .never_says("GPU1");
        let mut layers = output.stdout.split_whitespace().filter(|it| it.contains("VK_LAYER_"));
        let is_its_own = |name: &str| driver == Driver::Discrete && name.contains("VKPIN_discrete");
        output.check(layers.all(is_its_own), "another layer was found");
    }
}

#[test]
fn a_window_opens_only_on_a_given_display() {
    let test = Test::on(Driver::Lavapipe25);
    test.cmd("vkcube --c 2").exits(1);
    test.cmd("vkcube --c 2").display(&Xvfb::start().unwrap()).ok();
}

#[test]
#[should_panic(expected = "validation found something new:\nVUID-")]
fn a_new_validation_error_fails_the_test() {
    let test = Test::on(Driver::Lavapipe25);
    let server = Xvfb::start().unwrap();
    let valid = test.cmd("vkcube --c 2").display(&server).validated().ok();
    test.cmd("vkcube --c 2 --force_errors")
        .display(&server)
        .validated()
        .run()
        .no_vuids_beyond(&valid);
}

#[test]
#[should_panic(expected = "the validation layer was not loaded")]
fn silence_from_a_layer_that_never_ran_is_no_pass() {
    Test::on(Driver::Lavapipe25).cmd("true").validated().ok().vuids();
}

#[test]
#[should_panic(expected = "the command timed out")]
fn a_hang_fails_the_test() {
    Test::on(Driver::Lavapipe25).cmd("sleep 100").time_out(0).run();
}

#[test]
fn validation_adds_nothing_to_standard_output() {
    for driver in [Driver::Radv, Driver::Radv26] {
        let test = Test::on(driver);
        assert_eq!(
            test.cmd("linked-list").validated().ok().stdout,
            test.cmd("linked-list").ok().stdout
        );
    }
}

#[test]
fn mesa_26_comes_with_a_validation_layer_that_finds_errors() {
    let test = Test::on(Driver::Lavapipe26);
    let server = Xvfb::start().unwrap();
    let errors = |line| test.cmd(line).display(&server).validated().run().vuids();
    assert_eq!(errors("vkcube --c 2"), [].into());
    assert_ne!(errors("vkcube --c 2 --force_errors"), [].into());
}

#[test]
fn the_fault_layer_works_on_mesa_26() {
    let test = Test::on(Driver::Lavapipe26);
    test.cmd("meshlets --frames 1").ok();
    test.cmd("meshlets --frames 1").faults("drop-dispatches").exits(1);
}

#[test]
fn a_plain_command_on_mesa_26_finds_no_implicit_layer() {
    let mut command = Command::new("vulkaninfo");
    let output = Driver::Lavapipe26.select(command.env_clear().arg("--summary")).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(text.contains("Mesa 26.") && !text.contains("VK_LAYER_MESA"), "{text}");
}

#[test]
fn the_intel_shim_is_the_chip_that_it_is_told_to_be() {
    for driver in [Driver::Anv25, Driver::Anv26] {
        let test = Test::on(driver);
        let on = |chip| test.cmd("vulkaninfo --summary").env("I915_ID", chip).run();
        on("56a0").ok().says("DISCRETE_GPU");
        on("7d55").ok().says("INTEGRATED_GPU").says("(MTL)");
        on("1234").exits(1).says("knows no I915_ID=1234");
    }
}
