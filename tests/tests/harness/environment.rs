use vkpin_tests::{Driver, Test, Xvfb};

#[test]
fn each_driver_is_the_only_one_and_no_layer_is_found() {
    let names = ["RADV NAVI21", "Mesa 22.3", "Mesa 25.0", "SwiftShader"];
    for (driver, name) in Driver::ALL.into_iter().zip(names) {
        Test::on(driver)
            .cmd("vulkaninfo --summary")
            .ok()
            .says(name)
            .never_says("GPU1")
            .never_says("VK_LAYER_");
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
    let test = Test::on(Driver::Radv);
    assert_eq!(
        test.cmd("linked-list").validated().ok().stdout,
        test.cmd("linked-list").ok().stdout
    );
}
