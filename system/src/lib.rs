//! vkpin's interface to Linux and the C library: each call that `std` and `memmap2` do not offer.
//!
//! There is one module for each topic. A function is safe unless some argument could make it cause
//! undefined behaviour. Addresses that only the kernel follows are passed as plain numbers.
//!
//! Calls go through `rustix`, with structs and constants from `linux-raw-sys`. `rustix` enters the
//! kernel directly, so it leaves the application's `errno` alone, and a library in `LD_PRELOAD` does
//! not see the call. It is therefore never given a driver's file descriptor, which a shim may be
//! imitating. `libc` is used in three cases:
//!
//! - The state is the C library's: signal masks and dispositions, exit and fork handlers, `malloc`.
//! - `rustix` does not have the call.
//! - `rustix` assumes that the call cannot fail or return zero, which is untrue in some sandboxes.
#![warn(missing_docs)]

pub mod child;
pub mod crash;
pub mod file;
pub mod hiding;
pub mod library;
pub mod mapping;
pub mod memory;
pub mod process;
pub mod readable;
pub mod signal;
pub mod stack;
pub mod stderr;
pub mod thread;
pub mod time;
pub mod userfault;
pub mod write_tracking;
