//! Each write of the host's is in the trace, and none of the device's, however they are tracked.

use vkpin_format::{Decoder, Record, Trace};
use vkpin_tests::{Depth, Driver, Json, Output, TRACE, Test};

use crate::{assert_replays, round_trip};

const DRIVERS: [Driver; 3] = [Driver::Radv, Driver::Lavapipe25, Driver::Discrete];

/// Captures and replays `cases CASE` at the default depth and with each way of tracking writes, and lets `check`
/// look at each full trace.
fn with_each_tracking(drivers: &[Driver], case: &str, check: impl Fn(&Test)) {
    for &driver in drivers {
        round_trip(&Test::on(driver), Depth::Default, &format!("cases {case}"));
        for tracking in ["kernel", "compare"] {
            println!("on {driver:?}, tracking by {tracking}");
            let test = Test::on(driver);
            assert_replays(&test, Depth::Full, &capture(&test, tracking, case));
            check(&test);
        }
    }
}

fn capture(test: &Test, tracking: &str, case: &str) -> Output {
    let options = format!("-o {TRACE} --full --write-tracking {tracking}");
    test.cmd(&format!("vkpin capture {options} -- cases {case}")).ok()
}

/// The bytes of each host write in the trace, with its runs joined.
fn host_writes(test: &Test) -> Vec<Vec<u8>> {
    let trace = Trace::open(test.path(TRACE)).unwrap();
    let (mut records, mut decoder, mut writes) = (trace.records(), Decoder::new(), Vec::new());
    while let Some(raw) = records.read().unwrap() {
        if let Record::HostWrite(write) = raw.parse(&mut decoder).unwrap() {
            writes.push(write.runs().flat_map(|(_, bytes)| bytes).copied().collect());
        }
    }
    writes
}

fn holds(writes: &[Vec<u8>], bytes: &[u8]) -> bool {
    writes.iter().any(|write| write.windows(bytes.len()).any(|window| window == bytes))
}

fn assert_messages_are_recorded(test: &Test) {
    let writes = host_writes(test);
    for message in ["first-message", "SECOND+LETTER", "third_and_end"] {
        assert!(holds(&writes, message.as_bytes()), "{message} is not in the trace");
    }
}

#[test]
fn an_applications_sigsegv_handler_sees_only_its_own_faults() {
    with_each_tracking(&DRIVERS, "own-handler", assert_messages_are_recorded);
}

#[test]
fn blocked_signals_stay_pending_and_writes_are_still_found() {
    with_each_tracking(&[Driver::Radv], "blocks-signals --late", assert_messages_are_recorded);
    with_each_tracking(&Driver::CPU_AND_GPU, "blocks-signals", assert_messages_are_recorded);
}

#[test]
fn the_kernel_can_read_into_a_mapping() {
    with_each_tracking(&DRIVERS, "reads-into-mapping", assert_messages_are_recorded);
}

/// The program checks the whole page after each of its six rounds, so its success shows what it read back.
fn assert_device_writes_are_only_results(test: &Test) {
    assert!(!holds(&host_writes(test), &[0xde, 0xde]), "the device's words are in the trace");
    if test.driver().runs_shaders() {
        let report = test.replay("").faults("drop-dispatches").different();
        assert!(report.number("results.checked") >= 6, "{report}");
        assert_eq!(report.number("results.identical"), 0, "{report}");
        assert_eq!(report.text("mismatches.0.name"), "page");
    }
}

#[test]
fn host_and_device_write_neighbouring_words() {
    with_each_tracking(&DRIVERS, "shares-a-page", assert_device_writes_are_only_results);
}

#[test]
fn host_and_device_write_neighbouring_words_at_the_same_time() {
    let case = "shares-a-page-in-flight";
    with_each_tracking(&DRIVERS, case, assert_device_writes_are_only_results);
}

#[test]
fn remapping_256_mib_for_one_byte_costs_the_trace_one_byte() {
    with_each_tracking(&DRIVERS, "remaps --frames 3", |test| {
        let writes = host_writes(test);
        assert_eq!(writes.len(), 3);
        assert!(writes.iter().all(|write| write.len() <= 64));
        assert!(test.info().number("file_bytes") < 16 << 10);
    });
}

#[test]
fn what_the_host_writes_over_a_dead_image_reaches_the_device() {
    with_each_tracking(&Driver::CPU_AND_GPU, "writes-over-an-image", |test| {
        assert_eq!(test.replay("").identical().number("results.checked"), 1);
    });
}

#[test]
fn a_result_is_compared_although_its_buffer_is_destroyed_while_the_queue_is_busy() {
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        capture(&test, "auto", "frees-while-busy");
        assert_eq!(test.replay("--strict").identical().number("results.checked"), 1);
    }
}
