//! Notes where a process crashes, for another process to read. Only vkpin's own processes may use this.

use std::ffi::{c_int, c_void};
use std::fmt::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU8, AtomicU64, AtomicUsize};
use std::{mem, ptr};

use crate::library::Place;

const SIGNALS: [c_int; 6] =
    [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGTRAP, libc::SIGFPE, libc::SIGABRT];
const MOST_FRAMES: usize = 48;
const STACK_BYTES: usize = 256 << 10;

/// It is atomics and all zeros is its start, so it can lie in shared memory.
#[repr(C)]
pub struct CrashSite {
    /// Plus one, so that zero is none.
    address: AtomicU64,
    length: AtomicUsize,
    /// A line for each frame.
    text: [AtomicU8; 8 << 10],
}

/// The site, and what each of [`SIGNALS`] did before.
static HANDLER: OnceLock<(&CrashSite, [libc::sigaction; SIGNALS.len()])> = OnceLock::new();

impl CrashSite {
    /// From now on a crash is noted here, and then takes its usual course. Only the first call has an effect.
    pub fn watch(&'static self) {
        // SAFETY: all zeros is a valid `sigaction`, and each pointer is null or to a live value. The stack is
        // never freed, and the handler is of the type that `SA_SIGINFO` asks for.
        unsafe {
            let before = SIGNALS.map(|signal| {
                let mut action = mem::zeroed();
                libc::sigaction(signal, ptr::null(), &mut action);
                action
            });
            if HANDLER.set((self, before)).is_err() {
                return;
            }
            // The first walk loads the unwinder, which allocates.
            libc::backtrace([ptr::null_mut()].as_mut_ptr(), 1);
            let stack = Vec::<u8>::with_capacity(STACK_BYTES).leak().as_mut_ptr().cast();
            let stack = libc::stack_t { ss_sp: stack, ss_flags: 0, ss_size: STACK_BYTES };
            libc::sigaltstack(&stack, ptr::null_mut());
            let mut action: libc::sigaction = mem::zeroed();
            action.sa_sigaction = handle as *const () as usize;
            action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
            libc::sigfillset(&mut action.sa_mask);
            SIGNALS.into_iter().for_each(|it| _ = libc::sigaction(it, &action, ptr::null_mut()));
        }
    }

    /// The address whose access failed, if that is how the process crashed.
    pub fn address(&self) -> Option<u64> {
        self.address.load(Relaxed).checked_sub(1)
    }

    /// The frames of the thread that crashed, innermost first.
    pub fn backtrace(&self) -> Vec<String> {
        let text = self.text.iter().take(self.length.load(Relaxed));
        let text = Vec::from_iter(text.map(|byte| byte.load(Relaxed)));
        String::from_utf8_lossy(&text).lines().map(str::to_owned).collect()
    }

    /// Allocates nothing, since the heap may be what is broken.
    fn note(&self, signal: c_int, info: &libc::siginfo_t, instruction: usize) {
        // The kernel gives no address for one that is not canonical.
        if matches!(signal, libc::SIGSEGV | libc::SIGBUS)
            && (1..libc::SI_KERNEL).contains(&info.si_code)
        {
            // SAFETY: these signals have that member.
            self.address.store((unsafe { info.si_addr() }.addr() as u64).wrapping_add(1), Relaxed);
        }
        // Generated code has no unwind tables, and the unwinder would crash on a wild address.
        if self.add_frame(instruction) {
            let mut frames = [ptr::null_mut(); MOST_FRAMES];
            // SAFETY: there is room for so many.
            let count = unsafe { libc::backtrace(frames.as_mut_ptr(), MOST_FRAMES as c_int) };
            let frames = frames.iter().take(count as usize).map(|frame| frame.addr());
            frames
                .skip_while(|&it| it != instruction)
                .skip(1)
                .for_each(|it| _ = self.add_frame(it));
        }
    }

    /// Returns whether the address lies in a program or library.
    fn add_frame(&self, address: usize) -> bool {
        // SAFETY: a library stays loaded while it has a frame on the stack.
        let Place { base, file, function } = unsafe { Place::of(address) };
        let [file, function] = [file, function].map(|it| Some(it?.to_str().unwrap_or("?")));
        let (name, offset) = (file.and_then(|path| path.rsplit('/').next()), address - base);
        _ = match (name, function) {
            (Some(name), Some(function)) => writeln!(Text(self), "{name}+{offset:#x} ({function})"),
            (Some(name), None) => writeln!(Text(self), "{name}+{offset:#x}"),
            (None, _) => writeln!(
                Text(self),
                "{address:#x}, in no library: a shader on a CPU driver, or a wild jump"
            ),
        };
        name.is_some()
    }
}

struct Text<'a>(&'a CrashSite);

impl Write for Text<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = self.0.length.load(Relaxed);
        let room =
            self.0.text.get(start..).and_then(|it| it.get(..text.len())).ok_or(fmt::Error)?;
        room.iter().zip(text.bytes()).for_each(|(slot, byte)| slot.store(byte, Relaxed));
        self.0.length.store(start + text.len(), Relaxed);
        Ok(())
    }
}

extern "C" fn handle(signal: c_int, info: *mut libc::siginfo_t, context: *mut c_void) {
    static HAS_BEGUN: AtomicBool = AtomicBool::new(false);
    static IS_DONE: AtomicBool = AtomicBool::new(false);
    let Some((site, before)) = HANDLER.get() else { return };
    // SAFETY: the kernel passes both.
    let (info, context) = unsafe { (&*info, &*context.cast::<libc::ucontext_t>()) };
    if !HAS_BEGUN.swap(true, SeqCst) {
        site.note(signal, info, instruction(context));
        IS_DONE.store(true, SeqCst);
    }
    // A CPU driver's threads crash together, and the first is not to be cut short.
    while !IS_DONE.load(SeqCst) {
        std::thread::yield_now();
    }
    // SAFETY: these are the actions that the signals had. A fault comes again by itself on return.
    unsafe {
        for (&signal, action) in SIGNALS.iter().zip(before) {
            libc::sigaction(signal, action, ptr::null_mut());
        }
        if info.si_code <= 0 || signal == libc::SIGTRAP {
            libc::raise(signal);
        }
    }
}

#[cfg(target_arch = "x86_64")]
fn instruction(context: &libc::ucontext_t) -> usize {
    context.uc_mcontext.gregs[libc::REG_RIP as usize] as usize
}

#[cfg(target_arch = "aarch64")]
fn instruction(context: &libc::ucontext_t) -> usize {
    context.uc_mcontext.pc as usize
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn instruction(_: &libc::ucontext_t) -> usize {
    0
}
