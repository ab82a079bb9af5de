//! However the application or vkpin ends, each call that had returned is in the trace.

use std::os::unix::process::ExitStatusExt;

use libc::{SIGABRT, SIGINT, SIGKILL, SIGSEGV, SIGTERM};
use vkpin_tests::{Depth, Driver, Json, Output, Running, TRACE, Test};

use crate::{assert_replays, everywhere, files, recorded, start};

#[track_caller]
fn assert_killed_by(test: &Test, program: &Output, signal: i32, name: &str) {
    program.check(program.status.signal() == Some(signal), format_args!("expected {name}"));
    assert_eq!(files(test, TRACE), [TRACE], "the trace is finished");
    assert_eq!(test.info()["signal"], signal);
    test.cmd("vkpin info").arg(TRACE).ok().says(name);
}

#[test]
fn an_application_that_is_killed_or_aborts_loses_no_call() {
    for (case, signal, name) in [
        ("killed", SIGKILL, "SIGKILL"),
        ("killed-with-work-stuck", SIGKILL, "SIGKILL"),
        ("aborts", SIGABRT, "SIGABRT"),
    ] {
        everywhere(|test, depth| {
            let program = test.capture(depth, "cases").arg(case).run();
            assert_killed_by(test, &program, signal, name);
            assert!(test.info().list("in_flight").is_empty());
            assert_replays(test, depth, &program);
        });
    }
}

#[test]
fn an_application_that_skips_its_exit_handlers_loses_no_call() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases exits-at-once").exits(7);
        assert_eq!(test.info()["exit_code"], 7);
        assert_replays(test, depth, &program);
    });
}

/// For a program that may have been stopped between a call's return and printing its answer.
#[track_caller]
fn assert_nothing_printed_is_lost(test: &Test, program: &Output) {
    let (printed, recorded) = (program.addresses(), recorded(test, TRACE));
    assert!(printed.len() > 100);
    let lost = printed.iter().find(|object| recorded.binary_search(object).is_err());
    assert_eq!(lost, None);
    assert_eq!(test.replay("").identical().number("addresses.identical"), recorded.len() as u64);
}

#[test]
fn an_application_that_is_killed_while_its_threads_record_loses_no_call() {
    everywhere(|test, depth| {
        let (running, application) = start(test, test.capture(depth, "cases endless"));
        // SAFETY: the call takes no pointer.
        unsafe { libc::kill(application, SIGKILL) };
        let program = running.wait();
        assert_killed_by(test, &program, SIGKILL, "SIGKILL");
        assert_nothing_printed_is_lost(test, &program);
    });
}

fn crash_in(test: &Test, depth: Depth, call: &str) {
    let program =
        test.capture(depth, "cases many-buffers").faults(&format!("crash={call}@12")).run();
    assert_killed_by(test, &program, SIGSEGV, "SIGSEGV");
    assert_eq!(test.info().list("in_flight"), [call]);
    test.cmd("vkpin info").arg(TRACE).ok().says(call);
    assert_replays(test, depth, &program);
}

#[test]
fn a_crash_in_the_driver_names_the_call() {
    // At full depth the layer allocates too, inside other calls.
    let call = |depth| if depth == Depth::Full { "vkDestroyFence" } else { "vkAllocateMemory" };
    everywhere(|test, depth| crash_in(test, depth, call(depth)));
}

#[test]
fn a_crash_in_each_kind_of_call_is_named() {
    for call in ["vkGetBufferDeviceAddress", "vkCmdDispatch", "vkQueueSubmit", "vkDestroyFence"] {
        crash_in(&Test::on(Driver::Lavapipe25), Depth::Full, call);
    }
}

/// A terminal sends Ctrl-C to the whole group, and `kill` sends SIGTERM to vkpin alone.
fn interrupt(running: Running, signal: i32) -> Output {
    if signal == SIGINT { running.signal_group(signal) } else { running.signal(signal) }.wait()
}

#[test]
fn ctrl_c_and_sigterm_end_the_application_and_leave_a_finished_trace() {
    for (signal, name) in [(SIGINT, "SIGINT"), (SIGTERM, "SIGTERM")] {
        everywhere(|test, depth| {
            let program = interrupt(start(test, test.capture(depth, "cases pauses")).0, signal);
            assert_killed_by(test, &program, signal, name);
            assert_replays(test, depth, &program);
        });
    }
}

#[test]
fn an_application_that_handles_ctrl_c_or_sigterm_is_recorded_to_its_end() {
    for signal in [SIGINT, SIGTERM] {
        everywhere(|test, depth| {
            let program = interrupt(start(test, test.capture(depth, "cases shuts-down")).0, signal);
            let program = program.ok().says(&format!("received signal {signal}\n")).says("after");
            assert_eq!(test.info()["exit_code"], 0);
            assert_replays(test, depth, &program);
        });
    }
}

/// Runs `action`, and waits for the end of a process that is not our child.
fn outlive<T>(process: libc::pid_t, action: impl FnOnce() -> T) -> T {
    // SAFETY: the call takes no pointer.
    let fd = unsafe { libc::syscall(libc::SYS_pidfd_open, process, 0) } as i32;
    let outcome = action();
    let mut ended = libc::pollfd { fd, events: libc::POLLIN, revents: 0 };
    // SAFETY: the pointer is to one entry, and the descriptor is ours.
    unsafe {
        assert!(fd >= 0 && libc::poll(&mut ended, 1, 120_000) == 1, "the application lives on");
        libc::close(fd);
    }
    outcome
}

#[test]
fn a_trace_replays_after_vkpin_was_killed_with_the_application() {
    everywhere(|test, depth| {
        let (running, application) = start(test, test.capture(depth, "cases endless"));
        let program = outlive(application, || running.signal_group(SIGKILL).wait());
        test.replay("").identical();
        assert_nothing_printed_is_lost(test, &program);
        assert_eq!(files(test, TRACE), [TRACE]);
    });
}

#[test]
fn the_application_outlives_vkpin_and_finishes_its_own_trace() {
    everywhere(|test, depth| {
        let (running, application) = start(test, test.capture(depth, "cases pauses"));
        let running = running.signal(SIGKILL);
        outlive(application, || test.write("go", ""));
        assert_eq!(files(test, TRACE), [TRACE]);
        assert_replays(test, depth, &running.wait().says("address after"));
    });
}
