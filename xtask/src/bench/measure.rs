//! The time and the memory of one command.

use std::fs::{self, File};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{io, mem, thread};

use anyhow::{Context, Result, ensure};

use crate::process::describe;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sample {
    pub seconds: f64,
    /// User and system time, of the command and the descendants that it waited for.
    pub cpu_seconds: f64,
    /// The peak resident size of the largest process among the command and its descendants.
    pub peak_mib: f64,
    /// The size of the trace that it wrote, if it wrote one.
    pub trace_mb: f64,
}

pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    Some(values.get(values.len() / 2)?.midpoint(values[(values.len() - 1) / 2]))
}

/// Runs `command` with its output in `log`. Failing and timing out are errors.
pub fn measure(mut command: Command, log: &Path, time_out: Duration) -> Result<Sample> {
    let output = File::create(log)?;
    command.stdin(Stdio::null()).stdout(output.try_clone()?).stderr(output).process_group(0);
    let start = Instant::now();
    let child =
        command.spawn().with_context(|| format!("cannot start `{}`", describe(&command)))?;
    let pid = child.id().cast_signed();

    let (ended, end) = mpsc::channel::<()>();
    let watchdog = thread::spawn(move || {
        let late = end.recv_timeout(time_out) == Err(RecvTimeoutError::Timeout);
        if late {
            // SAFETY: `kill` takes no pointer.
            unsafe { libc::kill(-pid, libc::SIGKILL) };
        }
        late
    });
    let (status, usage) = wait(pid)?;
    let seconds = start.elapsed().as_secs_f64();
    drop(ended);

    ensure!(
        watchdog.join().is_ok_and(|late| !late),
        "timed out\n`{}` took over {time_out:?}",
        describe(&command)
    );
    ensure!(
        status.success(),
        "failed\n`{}` ended with {status}:\n{}",
        describe(&command),
        last_lines(log)
    );
    let cpu_times = [usage.ru_utime, usage.ru_stime];
    let cpu_seconds = cpu_times.iter().map(|it| it.tv_sec as f64 + it.tv_usec as f64 / 1e6).sum();
    Ok(Sample { seconds, cpu_seconds, peak_mib: usage.ru_maxrss as f64 / 1024.0, trace_mb: 0.0 })
}

fn wait(pid: libc::pid_t) -> io::Result<(ExitStatus, libc::rusage)> {
    let mut status = 0;
    // SAFETY: all zeroes is a valid `rusage`, and `wait4` writes only to the two variables.
    unsafe {
        let mut usage = mem::zeroed();
        if libc::wait4(pid, &mut status, 0, &mut usage) == -1 {
            return Err(io::Error::last_os_error());
        }
        Ok((ExitStatus::from_raw(status), usage))
    }
}

fn last_lines(log: &Path) -> String {
    let bytes = fs::read(log).unwrap_or_default();
    let text = String::from_utf8_lossy(&bytes);
    let lines: Vec<&str> = text.lines().collect();
    lines[lines.len().saturating_sub(8)..].join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shell(script: &str, time_out: Duration) -> Result<Sample> {
        let mut command = Command::new("sh");
        command.args(["-c", script]);
        measure(command, tempfile::NamedTempFile::new()?.path(), time_out)
    }

    #[test]
    fn a_descendants_memory_counts() {
        let script = "dd if=/dev/zero of=/dev/null bs=100M count=1; true";
        assert!(shell(script, Duration::from_secs(100)).unwrap().peak_mib >= 100.0);
    }

    #[test]
    fn a_descendants_processor_time_counts() {
        // The kernel ends the loop once it has had a second, however long that takes.
        let script = "(ulimit -t 1; while :; do :; done); true";
        assert!(shell(script, Duration::from_secs(100)).unwrap().cpu_seconds >= 0.5);
    }

    #[test]
    fn a_command_that_fails_or_hangs_gives_no_figure() {
        assert!(
            shell("exit 1", Duration::from_secs(100))
                .unwrap_err()
                .to_string()
                .starts_with("failed")
        );
        assert!(
            shell("sleep 100", Duration::ZERO).unwrap_err().to_string().starts_with("timed out")
        );
    }

    #[test]
    fn an_even_count_has_the_median_between_its_middle_values() {
        assert_eq!(median([9.0, 1.0, 2.0].into_iter()), Some(2.0));
        assert_eq!(median([9.0, 1.0, 2.0, 4.0].into_iter()), Some(3.0));
        assert_eq!(median([].into_iter()), None);
    }
}
