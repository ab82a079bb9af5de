//! Threads inside somebody else's process.

use std::io;
use std::thread::{Builder, Thread};

use crate::signal::SignalSet;

/// The kernel's id of the calling thread, as a debugger shows it.
pub fn id() -> i32 {
    rustix::thread::gettid().as_raw_nonzero().get()
}

/// Starts a thread that takes none of the signals that are meant for the application.
pub fn spawn_without_signals(
    name: &str,
    body: impl FnOnce() + Send + 'static,
) -> io::Result<Thread> {
    // A new thread inherits the mask.
    let mask = SignalSet::all().block();
    let spawned = Builder::new().name(name.into()).spawn(body);
    mask.become_mask();
    spawned.map(|handle| handle.thread().clone())
}
