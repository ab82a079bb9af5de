//! Programs that have their own use for signals.

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, AtomicPtr, Ordering::SeqCst};
use std::time::Duration;
use std::{mem, ptr, thread};

use anyhow::{Result, ensure};
use vkpin_demo::Arguments;

use crate::common::{announce, setup, work};
use crate::host_writes::send_messages;

/// Installs a handler, and returns the one before it.
fn handle(signal: c_int, handler: extern "C" fn(c_int)) -> libc::sighandler_t {
    // SAFETY: the handlers in this file do only what a handler may.
    unsafe { libc::signal(signal, handler as libc::sighandler_t) }
}

/// Like a garbage collector, faults on a page of its own before each write, and expects no other fault.
pub fn own_handler(arguments: Arguments) -> Result<()> {
    static EXPECTED: AtomicPtr<libc::c_void> = AtomicPtr::new(ptr::null_mut());
    extern "C" fn on_fault(_: c_int) {
        let page = EXPECTED.swap(ptr::null_mut(), SeqCst);
        // SAFETY: the page is ours, and both calls are safe in a handler.
        unsafe {
            if page.is_null() || libc::mprotect(page, 1, libc::PROT_WRITE) != 0 {
                libc::_exit(99);
            }
        }
    }

    handle(libc::SIGSEGV, on_fault);
    let context = setup(arguments)?.build()?;
    send_messages(&context, |memory, offset, message| {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: the page is new, and the handler makes it writable.
        unsafe {
            let page = libc::mmap(ptr::null_mut(), 1, libc::PROT_NONE, flags, -1, 0);
            EXPECTED.store(page, SeqCst);
            page.cast::<u8>().write_volatile(1);
        }
        ensure!(EXPECTED.load(SeqCst).is_null(), "the fault did not reach the handler");
        memory.write(offset, message);
        Ok(())
    })?;
    let ours = handle(libc::SIGSEGV, on_fault) == handle(libc::SIGSEGV, on_fault);
    ensure!(ours, "the handler has been replaced");
    Ok(())
}

/// `blocks-signals [--late]`: blocks every signal, and sends itself one that is fatal if another thread takes it.
/// With `--late` the device comes first, so threads that it starts must block signals by themselves; lavapipe's
/// own do not.
pub fn blocks_signals(mut arguments: Arguments) -> Result<()> {
    let late = arguments.flag("--late");
    let setup = setup(arguments)?;
    let early_device = late.then(|| setup.build());
    // SAFETY: the set is filled before it is read.
    let all = unsafe {
        let mut all = mem::zeroed();
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_BLOCK, &all, ptr::null_mut());
        all
    };
    let context = early_device.unwrap_or_else(|| setup.build())?;
    send_messages(&context, |memory, offset, message| {
        memory.write(offset, message);
        let mut taken = 0;
        // SAFETY: the signal is blocked, and `taken` is writable.
        unsafe {
            libc::kill(libc::getpid(), libc::SIGUSR1);
            libc::sigwait(&all, &mut taken);
        }
        ensure!(taken == libc::SIGUSR1, "signal {taken} arrived");
        Ok(())
    })
}

/// Waits for SIGINT or SIGTERM, says which came, and goes on using Vulkan on its way out.
pub fn shuts_down(arguments: Arguments) -> Result<()> {
    static RECEIVED: AtomicI32 = AtomicI32::new(0);
    extern "C" fn on_signal(signal: c_int) {
        RECEIVED.store(signal, SeqCst);
    }

    let context = setup(arguments)?.build()?;
    let _before = work(&context, "before")?;
    handle(libc::SIGINT, on_signal);
    handle(libc::SIGTERM, on_signal);
    announce()?;
    while RECEIVED.load(SeqCst) == 0 {
        thread::sleep(Duration::from_millis(5));
    }
    println!("received signal {}", RECEIVED.load(SeqCst));
    work(&context, "after").map(drop)
}
