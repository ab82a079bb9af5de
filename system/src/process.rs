//! This process: its user, and what happens when it forks or exits.

/// The effective user id.
pub fn user_id() -> u32 {
    rustix::process::geteuid().as_raw()
}

/// When this process began, in clock ticks since the boot. An `exec` does not change it.
pub fn start_time() -> Option<u64> {
    let status = std::fs::read("/proc/self/stat").ok()?;
    // It is field 22. Field 2 is a name in brackets, which can hold any byte.
    let after_name = status.rsplit(|&byte| byte == b')').next()?;
    str::from_utf8(after_name).ok()?.split_whitespace().nth(19)?.parse().ok()
}

/// Has `exit` call `handler`. Handlers run in the reverse order of their registration.
pub fn at_exit(handler: extern "C" fn()) {
    // SAFETY: the handler is safe to call at any time, and the C library runs it early rather than
    // keep a pointer into a library that is unloaded.
    unsafe { libc::atexit(handler) };
}

/// Has `fork` call `handler` in the child.
///
/// # Safety
/// The handler is async-signal-safe: other threads vanish in a fork, with their work half done.
pub unsafe fn at_fork_in_child(handler: extern "C" fn()) {
    // SAFETY: the caller vouches for the handler.
    unsafe { libc::pthread_atfork(None, None, Some(handler)) };
}

/// Flushes the C library's streams and exits with code 0, without running any exit handler.
pub fn exit_without_handlers() -> ! {
    // SAFETY: a null stream means all of them, and nothing runs afterwards.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(0)
    }
}
