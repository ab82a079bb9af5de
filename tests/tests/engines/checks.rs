//! What must hold for every engine.

use std::io::{self, Write};

use serde_json::Value;
use vkpin_tests::{CUT, Depth, Driver, Engine, Json, Step, TRACE};

use crate::session::Session;

/// If the engine runs bare, the driver is asked for each of its addresses and gives it back. A known failure
/// ends the check.
pub fn addresses(engine: Engine, driver: Driver, depths: &[Depth]) {
    let session = Session::new(engine, driver);
    let (test, name) = (&session.test, engine.name());
    let Some(bare) = test.step(name, Step::Bare, || session.bare()) else {
        return show("known not to run bare");
    };
    for &depth in depths {
        let report = test.step(name, Step::RoundTrip(depth), || {
            let captured = session.capture(depth);
            // On a shim, the answer is made of memory that nothing wrote.
            assert!(
                captured == bare || !driver.runs_shaders(),
                "{captured:?} was {bare:?} without vkpin"
            );
            // Without descriptor buffers, which a driver may lack or `--full` hide, Zink needs no address.
            let took_none = engine == Engine::Zink
                && matches!((driver, depth), (Driver::Honeykrisp, _) | (Driver::Nvk, Depth::Full));
            let report = test.replay("").ok().json();
            assert_pinned(&report);
            assert!(report.number("addresses.checked") > 0 || took_none, "no address in {report}");
            // A baseline's replay gives buffers and images more usage, which must change nothing.
            if depth == Depth::Full {
                let output = test.cmd("vkpin baseline t.vkpin").run();
                // On Honeykrisp any memory of the replay's own can take a recorded address.
                let is_crowded_out =
                    driver == Driver::Honeykrisp && output.contains("refused the recorded address");
                output.check(output.status.success() || is_crowded_out, "no baseline was made");
                let middle = report.number("submissions.run").div_ceil(2);
                let output = test.trim(&format!("--submissions {middle}")).run();
                let is_crowded_out =
                    driver == Driver::Honeykrisp && output.contains("refused the recorded address");
                output.check(output.status.success() || is_crowded_out, "no cut was made");
            }
            report
        });
        let Some(report) = report else { return show(&format!("{depth:?}: known to fail")) };
        show(&format!("{depth:?}: {}", counts(&report)));
    }
}

/// On lavapipe 26 all that the engine computes and presents comes back, and does not if the driver drops the work.
pub fn work(engine: Engine) {
    let session = Session::new(engine, Driver::Lavapipe26);
    let test = &session.test;
    assert_eq!(session.bare(), session.capture(Depth::Full), "capture changed the answer");
    if let Some(command) = usual_binding(engine) {
        test.cmd("vkpin dump t.vkpin").ok().says(command);
    }

    let report = test.replay("").identical();
    assert_pinned(&report);
    let (kind, least, fault) = match engine.frames() {
        0 => ("results", 1, "drop-dispatches"),
        frames => ("frames", frames, "drop-draws"),
    };
    assert!(report[kind].number("checked") >= least, "too few {kind} in {report}");

    let idle = test.replay("").faults(fault).different();
    let differing = idle[kind].number("checked") - idle[kind].number("identical");
    assert!(differing >= least, "only {differing} {kind} differ in {idle}");
    show(&format!("{}; {differing} {kind} differ with {fault}", counts(&report)));
}

/// It passes its own baseline five times running, and fails it if the driver drops the work.
pub fn baseline(engine: Engine) {
    let session = Session::new(engine, Driver::Lavapipe26);
    let test = &session.test;
    session.capture(Depth::Full);
    let totals = &test.cmd("vkpin baseline t.vkpin --json").time_out(900).ok().json()["totals"];
    let reports = [(); 5].map(|()| test.replay("").identical());
    let fault = if engine.frames() == 0 { "drop-dispatches" } else { "drop-draws" };
    let idle = test.replay("").faults(fault).different();
    assert!(idle.text("mismatches.0.detail").contains("baseline"), "{}", idle["mismatches"][0]);

    let errors = |options| test.replay(options).validated().run();
    errors("").no_vuids_beyond(&errors("--no-baseline")).ok();
    let (first, left_out) = (idle.number("mismatches.0.submission"), &reports[0]["uncompared"]);
    show(&format!("{totals}, without {left_out}; submission {first} differs with {fault}"));
}

/// Its last three frames or submissions are identical when cut, and as valid as the whole trace.
pub fn cut(engine: Engine) {
    let session = Session::new(engine, Driver::Lavapipe26);
    let test = &session.test;
    session.capture(Depth::Full);
    let whole = test.replay("").identical();
    let (unit, last, fault) = match engine.frames() {
        0 => ("submissions", whole.number("submissions.run"), "drop-dispatches"),
        _ => ("frames", whole.number("frames.checked"), "drop-draws"),
    };
    let report = test.assert_cut_holds(&format!("--{unit} {}-{last}", last - 2), fault);
    assert_pinned(&report);
    assert_eq!(report["cut"][unit], 3, "{report}");
    let [cut, whole] = [CUT, TRACE].map(|it| test.read(it).len() >> 10);
    show(&format!("{}; {cut} of {whole} KiB", counts(&report)));
}

/// How it binds descriptors when it runs bare. It would fall back to descriptor sets if capture hid that way.
fn usual_binding(engine: Engine) -> Option<&'static str> {
    match engine {
        Engine::DxvkNative => Some("vkCmdBindResourceHeapEXT"),
        Engine::DxvkWine | Engine::Zink => Some("vkCmdBindDescriptorBuffersEXT"),
        Engine::GodotForward | Engine::GodotMobile | Engine::Llama => None,
    }
}

fn assert_pinned(report: &Value) {
    let by_luck = report.number("addresses.unpinnable") + report.number("addresses.unrequested");
    assert!(by_luck == 0, "{by_luck} addresses were not requested in {report}");
    assert_eq!(report["complete"], true, "{report}");
}

fn counts(report: &Value) -> String {
    let count = |kind| format!("{} {kind}", report[kind]["checked"].as_u64().unwrap_or(0));
    ["addresses", "results", "frames"].map(count).join(", ")
}

/// Adds to the test's line, past the runner, which would show it only on a failure.
fn show(finding: &str) {
    let mut out = io::stdout().lock();
    write!(out, "{finding}; ").and_then(|()| out.flush()).unwrap();
}
