//! Signals that are waited for instead of handled.

use std::time::Duration;
use std::{mem, ptr};

#[derive(Clone, Copy)]
pub struct SignalSet(libc::sigset_t);

impl SignalSet {
    pub fn of(signals: impl IntoIterator<Item = libc::c_int>) -> Self {
        // SAFETY: a set is plain data, and the pointers are to a live one.
        unsafe {
            let mut set = mem::zeroed();
            libc::sigemptyset(&mut set);
            for signal in signals {
                libc::sigaddset(&mut set, signal);
            }
            Self(set)
        }
    }

    /// Returns the mask as it was.
    pub fn block(&self) -> Self {
        self.change_mask(libc::SIG_BLOCK)
    }

    pub fn unblock(&self) {
        self.change_mask(libc::SIG_UNBLOCK);
    }

    pub fn become_mask(&self) {
        self.change_mask(libc::SIG_SETMASK);
    }

    fn change_mask(&self, how: libc::c_int) -> Self {
        let mut before = *self;
        // SAFETY: both pointers are to live sets.
        unsafe { libc::pthread_sigmask(how, &self.0, &mut before.0) };
        before
    }

    /// Waits for one of these blocked signals; `None` if interrupted or out of patience.
    pub fn take(&self, patience: Option<Duration>) -> Option<libc::c_int> {
        let patience = patience.map(|it| libc::timespec {
            tv_sec: it.as_secs() as _,
            tv_nsec: it.subsec_nanos().into(),
        });
        let patience = patience.as_ref().map_or(ptr::null(), ptr::from_ref);
        // SAFETY: the set is live, and the other pointers may be null.
        let signal = unsafe { libc::sigtimedwait(&self.0, ptr::null_mut(), patience) };
        (signal > 0).then_some(signal)
    }
}
