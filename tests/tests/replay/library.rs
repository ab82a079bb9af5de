//! The replayer as a library: an address-stability check in a `#[test]`, as the manual shows it.

use vkpin_replay::{Options, Order, Trace, Verdict, objects_named, replay};
use vkpin_tests::{Driver, Test, workspace};

#[test]
#[ignore = "needs one driver's environment, in which the test below runs it"]
fn the_meshlets_keep_their_addresses() {
    let trace = Trace::open("meshlets.vkpin").unwrap();
    for order in [Order::Recorded, Order::Reverse] {
        let mut options = Options::default();
        options.order = order;
        let report = replay(&trace, &options);
        assert_eq!(report.verdict, Verdict::Identical, "{report:#?}");
        assert_eq!(report.addresses.identical, 65);
    }
}

#[test]
fn that_check_passes_natively_and_emulated_and_can_fail() {
    for (driver, launcher) in [(Driver::Radv, "env"), (Driver::Lavapipe25, "vkpin run --")] {
        let test = Test::on(driver);
        let sample = workspace().join("traces").join(driver.name()).join("v1-meshlets.vkpin");
        test.write("meshlets.vkpin", std::fs::read(sample).unwrap());
        let check = || {
            test.cmd(launcher)
                .arg(std::env::current_exe().unwrap())
                .args(["--ignored", "library::the_meshlets"])
        };
        check().ok().says("1 passed");
        if driver == Driver::Radv {
            check().faults("wrong-buffer-address@3").exits(101).says("meshlet.");
        }
    }
}

#[test]
#[ignore = "needs one driver's environment, in which the test below runs it"]
fn all_but_the_answers_are_as_in_the_baseline() {
    let path = workspace().join("traces/lavapipe25/v2-unseen-words-full.vkpin");
    let (trace, mut options) = (Trace::open(&path).unwrap(), Options::default());
    options.baseline = Some(path.with_extension("vkpin.baseline"));
    options.ignore = objects_named(&trace, "answers").unwrap();
    let report = replay(&trace, &options);
    assert_eq!((report.verdict, report.baseline.checked), (Verdict::Identical, 3), "{report:#?}");
}

#[test]
fn the_library_uses_a_baseline_and_ignores_objects() {
    let test = Test::on(Driver::Lavapipe25);
    let check = |fault| {
        let program = test.cmd("vkpin run --").arg(std::env::current_exe().unwrap());
        program.args(["--ignored", "library::all_but"]).faults(fault)
    };
    check("wrong-operand@4").ok().says("1 passed");
    check("wrong-operand@3").exits(101).says("differs from the baseline");
}
