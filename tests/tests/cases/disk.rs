//! There is nowhere to write the trace, or no room for all of it.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::ptr;

use vkpin_tests::{Cmd, Depth, Driver, Json, TRACE, Test};

use crate::{at_both_depths, capture, everywhere, files, recorded, start};

/// Makes file permissions bind root too. For anybody else the call fails, and is not needed.
fn without_override(command: Cmd) -> Cmd {
    const CAP_DAC_OVERRIDE: libc::c_ulong = 1;
    // SAFETY: the closure makes one system call, which takes no pointer.
    command.with(|command| unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
            Ok(())
        });
    })
}

#[test]
fn a_missing_or_read_only_folder_is_an_error_before_the_launch() {
    at_both_depths(Driver::Lavapipe25, |test, depth| {
        fs::create_dir(test.path("locked")).unwrap();
        fs::set_permissions(test.path("locked"), Permissions::from_mode(0o555)).unwrap();
        for (output, cause) in [("absent/t", "does not exist"), ("locked/t", "is not writable")] {
            let command = capture(test, depth).args(["-o", output, "--", "touch", "launched"]);
            without_override(command).exits(125).says(output).says(cause);
        }
        assert_eq!(files(test, ""), ["locked"]);
    });
}

#[test]
fn the_application_lives_if_the_folder_vanishes_after_the_launch() {
    everywhere(|test, depth| {
        fs::create_dir(test.path("doomed")).unwrap();
        let script = ["-o", "doomed/t", "--", "sh", "-c", "rmdir doomed && cases plain"];
        let program = capture(test, depth).args(script).ok();
        program.says("address plain.1").says("doomed/t").says("no trace was written");
    });
}

/// Lets neither vkpin nor the application grow a file beyond `limit`, once the application has its device.
/// Before that, the limit would also hit the files in memory that drivers allocate from.
fn capture_with_room_for(test: &Test, depth: Depth, limit: u64) {
    let (running, application) = start(test, test.capture(depth, "cases fills-disk"));
    for process in [running.pid(), application] {
        let limit = libc::rlimit { rlim_cur: limit, rlim_max: limit };
        // SAFETY: the new limit is readable, and the old one is not asked for.
        let result = unsafe { libc::prlimit(process, libc::RLIMIT_FSIZE, &limit, ptr::null_mut()) };
        assert_eq!(result, 0);
    }
    test.write("go", "");
    running.wait().ok().says("address after").says("recording stopped").says("File too large");
}

#[test]
fn a_full_disk_spares_the_application_and_what_was_written_replays() {
    everywhere(|test, depth| {
        capture_with_room_for(test, depth, 3 << 20);
        assert_eq!(files(test, TRACE), [TRACE]);
        assert!(test.info().text("stopped").contains("File too large"));
        let kept = recorded(test, TRACE).len() as u64;
        assert!((20..256).contains(&kept), "{kept} addresses were kept");
        let report = test.replay("--allow-truncated").identical();
        assert_eq!(report.number("addresses.identical"), kept);
        assert_eq!(report["complete"], false);
    });
}
