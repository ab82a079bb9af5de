//! Preloaded, this writes `culprit: FILE` to standard error as its process dies of a fault, an abort or its
//! limit on processor time. `FILE` holds the innermost code on the stack that is not the C or C++ runtime's.
//!
//! The handler allocates nothing, since the heap may be what is broken.

use std::ffi::{CStr, c_int, c_void};
use std::{mem, ptr};

const SIGNALS: [c_int; 7] = [
    libc::SIGSEGV,
    libc::SIGBUS,
    libc::SIGILL,
    libc::SIGTRAP,
    libc::SIGFPE,
    libc::SIGABRT,
    libc::SIGXCPU,
];
/// These only do what their callers ask.
const BYSTANDERS: [&str; 7] =
    ["libvkpin_culprit.", "libc.", "libm.", "libgcc_s.", "libstdc++.", "ld-linux", "linux-vdso."];
const SPARE_STACK_BYTES: usize = 256 << 10;

#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = install;

extern "C" fn install() {
    let spare = Vec::leak(vec![0u8; SPARE_STACK_BYTES]);
    let stack =
        libc::stack_t { ss_sp: spare.as_mut_ptr().cast(), ss_flags: 0, ss_size: spare.len() };
    // The first walk loads the unwinder, which allocates.
    walk(&mut [ptr::null_mut()]);
    // SAFETY: the stack is never freed, all zeroes is a valid `sigaction`, and the handler is of the type
    // that `SA_SIGINFO` asks for.
    unsafe {
        libc::sigaltstack(&stack, ptr::null_mut());
        let mut action: libc::sigaction = mem::zeroed();
        action.sa_sigaction = report as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK | libc::SA_RESETHAND;
        for signal in SIGNALS {
            libc::sigaction(signal, &action, ptr::null_mut());
        }
    }
}

extern "C" fn report(signal: c_int, _: *mut libc::siginfo_t, context: &libc::ucontext_t) {
    let mut frames = [ptr::null_mut(); 64];
    let culprit = match file_of(instruction(context)) {
        // A call through a bad pointer, from which no unwinder finds its way back.
        None => file_of(return_address(context)),
        Some(_) => walk(&mut frames)
            .iter()
            .filter_map(|frame| file_of(frame.addr()))
            .find(|file| !BYSTANDERS.iter().any(|name| file.starts_with(name.as_bytes()))),
    };
    for part in [b"\nculprit: ", culprit.unwrap_or(b"unknown"), b"\n"] {
        // SAFETY: the pointer and the length are those of one slice.
        unsafe { libc::write(libc::STDERR_FILENO, part.as_ptr().cast(), part.len()) };
    }
    // SAFETY: the call takes no pointer. The signal's action is the default again.
    unsafe { libc::raise(signal) };
}

fn walk(frames: &mut [*mut c_void]) -> &[*mut c_void] {
    // SAFETY: it writes no more entries than the slice has.
    let count = unsafe { libc::backtrace(frames.as_mut_ptr(), frames.len() as c_int) };
    &frames[..count as usize]
}

/// The name, without its folder, of the program or library that lies at `address`.
fn file_of(address: usize) -> Option<&'static [u8]> {
    // SAFETY: all zeroes is a valid `Dl_info`. `dladdr` only compares the address, and the name that it
    // gives lasts while the file is loaded, which is until this process has died.
    let path = unsafe {
        let mut info: libc::Dl_info = mem::zeroed();
        let is_found = libc::dladdr(ptr::without_provenance(address), &mut info) != 0;
        (is_found && !info.dli_fname.is_null()).then(|| CStr::from_ptr(info.dli_fname))?
    };
    path.to_bytes().rsplit(|&byte| byte == b'/').next()
}

#[cfg(target_arch = "x86_64")]
fn instruction(context: &libc::ucontext_t) -> usize {
    context.uc_mcontext.gregs[libc::REG_RIP as usize] as usize
}

/// Right only just after a call.
#[cfg(target_arch = "x86_64")]
fn return_address(context: &libc::ucontext_t) -> usize {
    let top = context.uc_mcontext.gregs[libc::REG_RSP as usize] as usize;
    // SAFETY: the call has just written there.
    unsafe { ptr::with_exposed_provenance::<usize>(top).read_unaligned() }
}

#[cfg(target_arch = "aarch64")]
fn instruction(context: &libc::ucontext_t) -> usize {
    context.uc_mcontext.pc as usize
}

/// Right only just after a call.
#[cfg(target_arch = "aarch64")]
fn return_address(context: &libc::ucontext_t) -> usize {
    context.uc_mcontext.regs[30] as usize
}
