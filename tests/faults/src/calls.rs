//! Faults that work on any command: it is dropped, announced, crashes, hangs or fails.

use std::ffi::{CStr, CString};
use std::mem::transmute;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{ptr, thread};

use ash::vk::{self, Handle};
use vkpin_layer::warn;

use crate::entry::{any_hook, next_function, without_suffix};
use crate::faults::{Fault, call_faults};

pub const MAX_CALL_FAULTS: usize = 4;

#[derive(Clone, Copy)]
pub enum Action {
    Announce,
    Crash,
    Hang,
    Fail,
}

/// Something that happens on one use of a command or its aliases.
pub struct CallFault {
    action: Action,
    pub command: CString,
    ordinal: usize,
    uses: AtomicUsize,
}

impl CallFault {
    pub fn new(action: Action, command: CString, ordinal: usize) -> Self {
        Self { action, command, ordinal, uses: AtomicUsize::new(0) }
    }

    fn is_for(&self, name: &CStr) -> bool {
        without_suffix(&self.command) == without_suffix(name)
    }
}

/// Defines a function type that can stand in for every Vulkan command, and a function of that type.
///
/// In the 64-bit C calling conventions of Linux, integers and floats fill their own registers in
/// order, the rest takes one stack word each, and the caller cleans up. So a function that passes on
/// more of each than any command has passes on every command's arguments.
macro_rules! any_command {
    ($($argument:ident: $type:ty),+) => {
        type AnyCommand = unsafe extern "system" fn(u64, $($type),+) -> u64;

        unsafe extern "system" fn stand_in<const FAULT: usize>(handle: u64, $($argument: $type),+) -> u64 {
            let name = call_faults()[FAULT].command.as_c_str();
            if strike(name) {
                return u64::from(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY.as_raw().cast_unsigned());
            }
            // SAFETY: each command without a hook starts with a dispatchable handle; for the cast, see above.
            unsafe {
                let next = any_hook(name).or_else(|| next_function(vk::Device::from_raw(handle), without_suffix(name)));
                let next = transmute::<vk::PFN_vkVoidFunction, Option<AnyCommand>>(next);
                next.expect("a stand-in is given out only over a function")(handle, $($argument),+)
            }
        }
    };
}

any_command!(
    a: u64, b: u64, c: u64, d: u64, e: u64, f: u64, g: u64, h: u64, i: u64, j: u64, k: u64, l: u64, m: u64, n: u64,
    x: f64, y: f64, z: f64
);

/// The function to give out for a command that is dropped or has a [`CallFault`].
pub fn interceptor(name: &CStr) -> vk::PFN_vkVoidFunction {
    extern "system" fn do_nothing() {}

    let dropped = [
        (Fault::DropDispatches, "vkCmdDispatch"),
        (Fault::DropDispatches, "vkCmdExecuteGeneratedCommands"),
        (Fault::DropDraws, "vkCmdDraw"),
        (Fault::DropRayTraces, "vkCmdTraceRays"),
    ];
    if dropped
        .iter()
        .any(|(fault, prefix)| fault.is_on() && without_suffix(name).starts_with(prefix))
    {
        return Some(do_nothing);
    }
    let stand_ins: [AnyCommand; MAX_CALL_FAULTS] =
        [stand_in::<0>, stand_in::<1>, stand_in::<2>, stand_in::<3>];
    let stand_in = stand_ins[call_faults().iter().position(|fault| fault.is_for(name))?];
    // SAFETY: function pointers are all alike, and the receiver casts this one to a type that it can stand in for.
    unsafe { transmute::<AnyCommand, vk::PFN_vkVoidFunction>(stand_in) }
}

/// Counts a use of a command and carries out the faults that are due. Returns whether it is to fail.
fn strike(name: &CStr) -> bool {
    let mut fails = false;
    for fault in call_faults().iter().filter(|fault| fault.is_for(name)) {
        if fault.uses.fetch_add(1, Ordering::Relaxed) + 1 != fault.ordinal {
            continue;
        }
        match fault.action {
            Action::Announce => warn(format_args!("reached {}", name.to_string_lossy())),
            Action::Crash => crash(),
            Action::Hang => loop {
                thread::park();
            },
            Action::Fail => fails = true,
        }
    }
    fails
}

/// A real fault, since a raised signal can be blocked or handled and then returns.
fn crash() {
    // SAFETY: the write goes to a new page without access, so it changes nothing.
    unsafe {
        let page = libc::mmap(
            ptr::null_mut(),
            1,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANONYMOUS,
            -1,
            0,
        );
        page.cast::<u8>().write_volatile(0);
    }
}
