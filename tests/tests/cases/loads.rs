//! The benchmark's loads, cut short: a load that does not replay measures nothing.

use vkpin_tests::{Depth, Driver, Json, Test};

#[test]
fn each_load_replays() {
    for (load, depth, addresses, results) in [
        ("calls --count 2", Depth::Full, 1, 2),
        ("calls-two-threads --count 2", Depth::Full, 2, 2),
        ("stream --count 2", Depth::Full, 2, 2),
        ("suballocate --count 500", Depth::Default, 500, 0),
        ("churn --count 500", Depth::Default, 500, 0),
        ("alive --count 500", Depth::Default, 500, 0),
    ] {
        let drivers =
            if depth == Depth::Full { &Driver::CPU_AND_GPU[..] } else { &[Driver::Lavapipe25] };
        for test in drivers.iter().copied().map(Test::on) {
            test.capture(depth, &format!("loads {load}")).ok();
            let report = test.replay("").identical();
            assert_eq!(report.number("addresses.identical"), addresses, "{load}");
            assert_eq!(report.number("results.identical"), results, "{load}");
        }
    }
}
