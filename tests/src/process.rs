//! A command that has started.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command};
use std::time::{Duration, Instant};
use std::{mem, thread};

use vkpin_test_drivers::DiscreteLayer;

use crate::Output;
use crate::validation::ValidationLog;

const POLL_INTERVAL: Duration = Duration::from_millis(3);

/// A command in a process group of its own. What is left of the group is killed when this goes.
pub struct Running {
    child: Child,
    reaped: bool,
    description: String,
    folder: PathBuf,
    deadline: Instant,
    validation: Option<ValidationLog>,
}

impl Running {
    #[track_caller]
    pub(crate) fn start(
        mut command: Command,
        folder: PathBuf,
        input: &[u8],
        time_out: Duration,
        validation: Option<ValidationLog>,
    ) -> Self {
        // In full, so that a failure can be run again by hand.
        let description = format!("{command:?}");
        fs::write(folder.join("stdin"), input).expect("write the command's input");
        command
            .stdin(File::open(folder.join("stdin")).expect("open the command's input"))
            .stdout(File::create(folder.join("stdout")).expect("create a file for stdout"))
            .stderr(File::create(folder.join("stderr")).expect("create a file for stderr"))
            .process_group(0);
        match command.spawn() {
            Ok(child) => Self {
                child,
                reaped: false,
                description,
                folder,
                deadline: Instant::now() + time_out,
                validation,
            },
            Err(error) => panic!(
                "cannot start {:?}: {error}; `cargo xtask test` installs and builds what the tests need",
                command.get_program()
            ),
        }
    }

    /// The process id, which is also the group's.
    pub fn pid(&self) -> libc::pid_t {
        self.child.id().cast_signed()
    }

    /// Sends a signal to the command alone, as `kill` does.
    pub fn signal(self, signal: libc::c_int) -> Self {
        send(self.pid(), signal);
        self
    }

    /// Sends a signal to the command and all that it started, as a terminal does for Ctrl-C.
    pub fn signal_group(self, signal: libc::c_int) -> Self {
        send(-self.pid(), signal);
        self
    }

    /// Waits until the command has printed `text` on either stream.
    #[track_caller]
    pub fn wait_for(self, text: &str) -> Self {
        let folder = self.folder.clone();
        self.wait_until(&format!("it printed {text:?}"), || {
            ["stdout", "stderr"].iter().any(|stream| read_text(folder.join(stream)).contains(text))
        })
    }

    /// Waits until `condition` holds, and fails if the command ends first.
    #[track_caller]
    pub fn wait_until(mut self, what: &str, mut condition: impl FnMut() -> bool) -> Self {
        loop {
            let over = self.has_ended() || Instant::now() > self.deadline;
            if condition() {
                return self;
            }
            if over {
                self.finish().fail(format_args!("the command ended or timed out before {what}"));
            }
            thread::sleep(POLL_INTERVAL);
        }
    }

    /// Waits for the command's end.
    #[track_caller]
    pub fn wait(mut self) -> Output {
        while !self.has_ended() {
            if Instant::now() > self.deadline {
                self.finish().fail("the command timed out");
            }
            thread::sleep(POLL_INTERVAL);
        }
        let output = self.finish();
        // vkpin may ignore the error that comes with a complaint.
        let complained = output.stderr.contains(DiscreteLayer::COMPLAINT);
        output.check(!complained, "the stand-in for a discrete GPU complained");
        output
    }

    /// Leaves the child unreaped, so that its id stays ours until the group has been killed.
    fn has_ended(&self) -> bool {
        // SAFETY: all zeroes is a valid `siginfo_t`, which `waitid` only writes to; `si_pid` is then the
        // child's id or still zero.
        unsafe {
            let mut info: libc::siginfo_t = mem::zeroed();
            libc::waitid(
                libc::P_PID,
                self.child.id(),
                &mut info,
                libc::WEXITED | libc::WNOHANG | libc::WNOWAIT,
            );
            info.si_pid() != 0
        }
    }

    fn finish(&mut self) -> Output {
        send(-self.pid(), libc::SIGKILL);
        self.reaped = true;
        let mut stdout = read_text(self.folder.join("stdout"));
        if let Some(log) = &self.validation {
            stdout = stdout.replace(&log.notice(), "");
        }
        Output {
            status: self.child.wait().expect("wait for the command"),
            stdout,
            stdout_bytes: fs::read(self.folder.join("stdout")).expect("read the command's output"),
            stderr: read_text(self.folder.join("stderr")),
            command: mem::take(&mut self.description),
            validation: self.validation.take().map(ValidationLog::finish),
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if !self.reaped {
            send(-self.pid(), libc::SIGKILL);
            let _ = self.child.wait();
        }
    }
}

fn send(target: libc::pid_t, signal: libc::c_int) {
    // SAFETY: `kill` takes no pointer.
    unsafe { libc::kill(target, signal) };
}

fn read_text(path: PathBuf) -> String {
    String::from_utf8_lossy(&fs::read(path).expect("read the command's output")).into_owned()
}
