//! Tells a signal for the whole process group from one for vkpin alone.
//!
//! A signal to the group, such as Ctrl-C, reaches the application by itself. One to vkpin alone must be
//! passed on. Nothing in a signal says which it is, so an idle process in the same group, the
//! *witness*, is asked whether it got one too.

use std::io::{self, Read, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use vkpin_system::signal::SignalSet;

/// It does not contain "vkpin", so that killing vkpin by name does not look like a group's signal.
const NAME: &str = "signal-witness";
/// The kernel signals the members of a group one after another.
const TIMEOUT: Duration = Duration::from_millis(50);

pub struct Witness(Child);

impl Witness {
    /// The witness inherits the caller's blocked signals, and ends when the caller does.
    pub fn start() -> io::Result<Self> {
        let mut command = Command::new("/proc/self/exe");
        command.arg0(NAME).env_clear();
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().map(Self)
    }

    pub fn also_got(&mut self, signal: i32) -> bool {
        let (Some(question), Some(answer)) = (&mut self.0.stdin, &mut self.0.stdout) else {
            return false;
        };
        let mut byte = [signal as u8];
        question.write_all(&byte).and_then(|()| answer.read_exact(&mut byte)).is_ok() && byte == [1]
    }
}

impl Drop for Witness {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

pub fn is_this_process() -> bool {
    std::env::args_os().next().is_some_and(|name| name == NAME)
}

pub fn serve() {
    let (mut signal, mut out) = ([0], io::stdout());
    while io::stdin().read_exact(&mut signal).is_ok() {
        let got = SignalSet::of([signal[0].into()]).take(Some(TIMEOUT)).is_some();
        _ = out.write_all(&[got.into()]).and_then(|()| out.flush());
    }
}
