//! Starting, signalling and waiting for child processes.

use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{self, Pid, PidfdFlags, Signal};

use crate::signal::SignalSet;

/// Has the kernel kill the command's process when the thread that started it ends.
pub fn kill_with_parent(command: &mut Command) {
    let parent = process::getpid();
    let in_child = move || {
        _ = process::set_parent_process_death_signal(Some(Signal::KILL));
        // The parent may have died before the request was made.
        if process::getppid() == Some(parent) { Ok(()) } else { Err(Errno::SRCH.into()) }
    };
    // SAFETY: the closure makes two system calls, and neither allocates nor locks.
    unsafe { command.pre_exec(in_child) };
}

/// What this process did on `SIGCHLD` before [`keep_exit_statuses`].
#[derive(Clone, Copy)]
pub struct Disposition(libc::sighandler_t);

/// Resets `SIGCHLD` to its default. If it is inherited as ignored, children cannot be waited for.
pub fn keep_exit_statuses() -> Disposition {
    // SAFETY: the default disposition installs no handler.
    Disposition(unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) })
}

/// Starts the command's process with this signal mask and this disposition of `SIGCHLD`.
pub fn restore_signals(command: &mut Command, mask: SignalSet, on_child: Disposition) {
    // SAFETY: both calls are async-signal-safe, and the disposition is one that this process had.
    unsafe {
        command.pre_exec(move || {
            libc::signal(libc::SIGCHLD, on_child.0);
            mask.become_mask();
            Ok(())
        })
    };
}

/// Whether the child is in this process's process group.
pub fn is_in_our_group(child: &Child) -> bool {
    // Not rustix: the id is zero for a group whose leader is outside our PID namespace.
    // SAFETY: neither call takes a pointer.
    unsafe { libc::getpgid(child.id().cast_signed()) == libc::getpgrp() }
}

/// Sends one of the standard signals to a child that has not been waited for.
pub fn send_signal(child: &Child, signal: i32) -> io::Result<()> {
    let signal = Signal::from_named_raw(signal).ok_or(Errno::INVAL)?;
    Ok(process::kill_process(Pid::from_child(child), signal)?)
}

/// A way to sleep until a child ends. It is a pidfd, which kernels before 5.3 do not have.
pub struct ExitWatch(Option<OwnedFd>);

impl ExitWatch {
    /// Watches a child that has not been waited for.
    pub fn new(child: &Child) -> Self {
        Self(process::pidfd_open(Pid::from_child(child), PidfdFlags::empty()).ok())
    }

    /// Sleeps until the child ends, for at most `timeout`. An old kernel sleeps for all of it.
    pub fn sleep(&self, timeout: Duration) {
        let mut entry = self.0.as_ref().map(|pidfd| PollFd::new(pidfd, PollFlags::IN));
        _ = poll(entry.as_mut_slice(), Timespec::try_from(timeout).ok().as_ref());
    }
}
