//! The benchmark's loads for mapped memory, cut short: a load that does not replay measures nothing.

use vkpin_tests::{Depth, Driver, Test};

use crate::assert_identical;

#[test]
fn each_load_is_valid_and_replays() {
    for load in [
        "weights pointer --mib 1 --count 1",
        "weights descriptor --mib 1 --count 1 --private",
        "weights storing --mib 1 --count 1",
        "in-flight --count 4",
        "flag-delay --count 2",
        "many-mappings --live 50 --count 2",
        "vast-mappings --mib 32 --count 2",
        "upload --mib 1",
    ] {
        let (test, program) = (Test::on(Driver::Lavapipe25), format!("loads {load}"));
        assert_eq!(test.cmd(&program).validated().ok().vuids(), [].into(), "{load}");
        test.capture(Depth::Full, &program).ok();
        assert_identical(&test);
    }
}
