//! Signals, which vkpin blocks and waits for. Only [`crash`](crate::crash) installs a handler.

use std::time::Duration;
use std::{mem, ptr};

pub use libc::{SIGCHLD, SIGHUP, SIGINT, SIGKILL, SIGPIPE, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
use rustix::process::{DumpableBehavior, set_dumpable_behavior};

/// The name of a signal that commonly ends a process, such as `SIGSEGV`.
pub fn name(signal: i32) -> Option<&'static str> {
    macro_rules! names {
        ($($name:ident)*) => { match signal { $(libc::$name => Some(stringify!($name)),)* _ => None } };
    }
    names!(SIGHUP SIGINT SIGQUIT SIGILL SIGTRAP SIGABRT SIGBUS SIGFPE SIGKILL SIGSEGV SIGPIPE SIGALRM SIGTERM SIGXFSZ)
}

/// Ends this process with `signal`, without a core file. Returns if that signal ends no process.
pub fn die_of(signal: i32) {
    _ = set_dumpable_behavior(DumpableBehavior::NotDumpable);
    // SAFETY: neither call takes a pointer, and the default disposition runs no code.
    unsafe {
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
    SignalSet::of([signal]).unblock();
}

/// A set of signals. The mask that its methods change is the calling thread's.
#[derive(Clone, Copy)]
pub struct SignalSet(libc::sigset_t);

impl SignalSet {
    /// Numbers that are no signal are left out.
    pub fn of(signals: impl IntoIterator<Item = i32>) -> Self {
        // SAFETY: a set is plain data, the pointers are to a live one, and each number is checked.
        unsafe {
            let mut set = mem::zeroed();
            libc::sigemptyset(&mut set);
            for signal in signals {
                libc::sigaddset(&mut set, signal);
            }
            Self(set)
        }
    }

    /// Every signal but those that the C library keeps for itself.
    pub fn all() -> Self {
        Self::of(1..=libc::SIGRTMAX())
    }

    /// Adds these to the mask, and returns the mask as it was.
    pub fn block(&self) -> Self {
        self.change_mask(libc::SIG_BLOCK)
    }

    /// Removes these from the mask.
    pub fn unblock(&self) {
        self.change_mask(libc::SIG_UNBLOCK);
    }

    /// Replaces the mask.
    pub fn become_mask(&self) {
        self.change_mask(libc::SIG_SETMASK);
    }

    fn change_mask(&self, how: libc::c_int) -> Self {
        let mut before = *self;
        // SAFETY: both pointers are to live sets.
        unsafe { libc::pthread_sigmask(how, &self.0, &mut before.0) };
        before
    }

    /// Waits for one of these signals, which must be blocked. `None` if interrupted or timed out.
    pub fn take(&self, timeout: Option<Duration>) -> Option<i32> {
        let timeout = timeout.map(|it| libc::timespec {
            tv_sec: it.as_secs() as _,
            tv_nsec: it.subsec_nanos().into(),
        });
        let timeout = timeout.as_ref().map_or(ptr::null(), ptr::from_ref);
        // SAFETY: the set is live, and the other pointers may be null.
        let signal = unsafe { libc::sigtimedwait(&self.0, ptr::null_mut(), timeout) };
        (signal > 0).then_some(signal)
    }
}
