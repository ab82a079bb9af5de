//! Child processes that run this binary again, to keep a driver out of the parent.

use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::{self, Child, Command, ExitStatus};
use std::time::Duration;
use std::{env, io};

/// Runs a subcommand in a process that dies with this one.
pub fn command(subcommand: &str) -> io::Result<Command> {
    let (mut command, parent) = (Command::new(env::current_exe()?), process::id());
    // SAFETY: the closure makes only calls that are safe after a fork.
    unsafe {
        command.arg(subcommand).pre_exec(move || {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong);
            match libc::getppid().cast_unsigned() == parent {
                true => Ok(()),
                false => Err(io::Error::from_raw_os_error(libc::ESRCH)),
            }
        })
    };
    Ok(command)
}

/// Ends a child. A driver's exit handlers could hang on the objects that it leaves.
pub fn leave() -> ! {
    // SAFETY: a null stream means all of them, and nothing runs afterwards.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(0)
    }
}

/// A running child, which is killed when this goes.
pub struct Helper {
    child: Child,
    /// Readable once the child has ended. Kernels before 5.3 have none.
    ended: Option<OwnedFd>,
}

impl Helper {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        super::keep_children();
        let child = command.spawn()?;
        // SAFETY: the call takes no pointer, and nothing else owns the descriptor that it makes.
        let ended = unsafe {
            let descriptor = libc::syscall(libc::SYS_pidfd_open, child.id(), 0) as libc::c_int;
            (descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor))
        };
        Ok(Self { child, ended })
    }

    /// How it ended, if it does so within `patience`, rounded up to a tenth of a second.
    pub fn wait_for(&mut self, patience: Duration) -> io::Result<Option<ExitStatus>> {
        /// Without a descriptor, `poll` only sleeps, so it must not do that for long.
        const STEP: Duration = Duration::from_millis(100);
        let fd = self.ended.as_ref().map_or(-1, AsRawFd::as_raw_fd);
        let mut entry = libc::pollfd { fd, events: libc::POLLIN, revents: 0 };
        for _ in 0..patience.as_millis().div_ceil(STEP.as_millis()) {
            // SAFETY: the pointer is to one live entry.
            unsafe { libc::poll(&mut entry, 1, STEP.as_millis() as libc::c_int) };
            if let Some(exit) = self.child.try_wait()? {
                return Ok(Some(exit));
            }
        }
        Ok(None)
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            _ = self.child.kill();
            // Not for ever: a process that is stuck in a kernel driver may never go.
            _ = self.wait_for(Duration::from_secs(5));
        }
    }
}
