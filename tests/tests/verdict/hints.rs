//! Where the trace shows a likely cause, the report names it, and otherwise it names none.

use crate::{assert_has, full, likely_causes};

/// Ends the replay as the second submission is let through its gate.
const CRASH: &str = "crash=vkSignalSemaphore";

#[test]
fn a_freed_buffer_that_the_work_can_reach_is_named() {
    for (way, words) in [
        ("pushed", "submission 2 is given an address in"),
        ("stored", "holds, at offset 8, an address in"),
        ("in-flight", "before the submission had been waited for"),
    ] {
        let report =
            full(&format!("troubles dangling {way}")).replay("").faults(CRASH).exits(5).json();
        assert_has(&likely_causes(&report).join("\n"), &[words, r#""victim", which call"#]);
    }
    let report = full("troubles dangling never").replay("").faults(CRASH).exits(5).json();
    assert_eq!(likely_causes(&report), [""; 0]);
}

#[test]
fn a_host_write_to_memory_in_flight_is_named() {
    const RACE: [&str; 3] =
        ["the host wrote buffer", "slots", "submission 2 had not been waited for"];
    for way in ["fresh", "copied"] {
        let test = full(&format!("troubles races {way}"));
        assert_eq!(likely_causes(&test.replay("").identical()), [""; 0]);
        let crashed = test.replay("").faults("crash=vkCmdDispatch").exits(5).json();
        for report in [crashed, test.replay("").faults("drop-dispatches").different()] {
            assert_has(&likely_causes(&report).join("\n"), &RACE);
        }
    }
}

#[test]
fn sound_programs_get_no_hint() {
    let report = full("troubles races ring").replay("").faults("drop-dispatches").different();
    assert_eq!(likely_causes(&report), [""; 0]);
    for program in [
        "api sync",
        "api swapchain",
        "meshlets --frames 5",
        "cases polls fence",
        "cases polls semaphore",
        "cases polls event",
        "cases frames",
    ] {
        let report = full(program).replay("").faults("lose-device-quietly").exits(5).json();
        assert_eq!(likely_causes(&report), [""; 0], "{program}");
    }
}
