//! The functions that the loader calls.

use std::ffi::{CStr, c_char, c_void};

use ash::vk::{self, Handle};
use vkpin_common::Functions;
use vkpin_format::CommandId;
use vkpin_format::command::*;
use vkpin_format::schema::{Arguments, Level, Word};
use vkpin_layer::{barrier, void_function};

use crate::call::forward;
use crate::device::{self, DEVICES};
use crate::handles::Tables;
use crate::instance::{self, INSTANCES};
use crate::process::Process;
use crate::thread::ThreadState;
use crate::{Intercepted, hooks, recorded};

/// Defines the entry point of each command of one C signature.
macro_rules! entry_point {
    ($name:ident($($argument:ident: $class:ty),*) -> $returns:ty) => {
        #[allow(clippy::unused_unit)]
        unsafe extern "system" fn $name<const ID: u16>($($argument: $class),*) -> $returns {
            let given = [$($argument.to_word()),*];
            let mut arguments = Arguments::default();
            arguments[..given.len()].copy_from_slice(&given);
            // SAFETY: the application passes valid arguments.
            Word::from_word(unsafe {
                if const { recorded::is_plain(CommandId::of::<ID>()) } {
                    recorded::intercept::<ID>(&arguments, |next| {
                        type Function = unsafe extern "system" fn($($class),*) -> $returns;
                        std::mem::transmute::<*const (), Function>(next)($($argument),*);
                    })
                } else {
                    intercept(ID, &arguments)
                }
            })
        }
    };
}

mod generated {
    use super::{Arguments, CommandId, Word, intercept, recorded};
    include!("generated/entry_points.rs");
}

const FAILED: u64 = vk::Result::ERROR_INITIALIZATION_FAILED.as_raw() as u32 as u64;

/// # Safety
/// `arguments` are valid for the command of this `id`.
#[inline(never)]
unsafe fn intercept(id: u16, arguments: &Arguments) -> u64 {
    let Some(command) = CommandId::from_number(id) else { return FAILED };
    if command.info().level == Level::Instance {
        // SAFETY: by the caller's word.
        return unsafe { intercept_on_instance(command, arguments) };
    }
    // SAFETY: the first argument is a device, or a queue or command buffer, which has the same key.
    unsafe {
        match DEVICES.of(vk::Device::from_raw(arguments[0])) {
            _ if command == DESTROY_DEVICE => barrier(0, || device::destroy(arguments)),
            Some(device) => {
                run(device.process, (command, arguments), device.tables(), &device.next, |call| {
                    hooks::on_device(device, call)
                })
            }
            None => FAILED,
        }
    }
}

#[cold]
unsafe fn intercept_on_instance(command: CommandId, arguments: &Arguments) -> u64 {
    // SAFETY: but for `vkCreateInstance`, the first argument is an instance, or has the key of one.
    unsafe {
        if command == CREATE_INSTANCE {
            return barrier(FAILED, || instance::create(arguments));
        }
        match INSTANCES.of(vk::Instance::from_raw(arguments[0])) {
            _ if command == DESTROY_INSTANCE => barrier(0, || instance::destroy(arguments)),
            Some(instance) if command == CREATE_DEVICE => {
                barrier(FAILED, || device::create(instance, arguments))
            }
            Some(instance) => run(
                instance.process,
                (command, arguments),
                instance.tables(),
                &instance.next,
                |call| hooks::on_instance(instance, call),
            ),
            None => FAILED,
        }
    }
}

/// Gives a call to `hook`. Should that panic, recording stops and the call is still made.
///
/// # Safety
/// As for [`Intercepted::new`].
#[inline(always)]
pub unsafe fn run(
    process: &'static Process,
    (command, arguments): (CommandId, &Arguments),
    tables: Tables,
    next: &Functions,
    hook: impl FnOnce(&mut Intercepted),
) -> u64 {
    ThreadState::with(process, |thread| {
        thread.enter(command);
        // Word by word, as they were stored a moment ago: a wider load would stall on those stores.
        // SAFETY: it reads from a reference.
        let mut edited =
            std::array::from_fn(|index| unsafe { std::ptr::read_volatile(&arguments[index]) });
        // SAFETY: by the caller's word.
        let mut call = unsafe { Intercepted::new(command, &mut edited, thread, tables, next) };
        let has_finished = barrier(false, || {
            hook(&mut call);
            true
        });

        // SAFETY: likewise.
        let returned =
            call.returned.unwrap_or_else(|| unsafe { forward(next, command, arguments) });
        call.thread.leave(has_finished);
        returned
    })
}

/// Our function for the command `name` if this depth intercepts it, otherwise `next`.
fn choose(
    process: &Process,
    name: &CStr,
    next: *const c_void,
    is_offered: impl FnOnce(CommandId) -> bool,
) -> vk::PFN_vkVoidFunction {
    let is_intercepted = |command: &CommandId| {
        process.is_full()
            || command.decides_addresses()
            || command.canonical() == GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS
    };
    let ours = CommandId::from_name(name)
        .filter(is_intercepted)
        .filter(|&command| !next.is_null() || is_offered(command));
    let function =
        ours.and_then(|command| generated::entry_point(command.number())).unwrap_or(next.cast());
    // SAFETY: it is null or a function, which the caller casts to its real type.
    unsafe { std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(function) }
}

pub unsafe extern "system" fn get_instance_proc_addr(
    handle: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    barrier(None, || {
        // SAFETY: the loader passes a C string, and null or a live instance.
        let (name, instance) = unsafe {
            (CStr::from_ptr(name), (!handle.is_null()).then(|| INSTANCES.of(handle)).flatten())
        };
        match name.to_bytes() {
            b"vkGetInstanceProcAddr" => {
                void_function!(get_instance_proc_addr as vk::PFN_vkGetInstanceProcAddr)
            }
            b"vkGetDeviceProcAddr" => {
                void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
            }
            b"vkCreateInstance" | b"vkCreateDevice" => {
                choose(Process::current(), name, std::ptr::null(), |_| true)
            }
            _ => choose(instance?.process, name, instance?.next.lookup(name), |_| false),
        }
    })
}

pub unsafe extern "system" fn get_device_proc_addr(
    handle: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    barrier(None, || {
        // SAFETY: the loader passes a C string and a live device.
        let (name, device) = unsafe { (CStr::from_ptr(name), DEVICES.of(handle)?) };
        match name.to_bytes() {
            b"vkGetDeviceProcAddr" => {
                void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
            }
            _ => choose(device.process, name, device.next.lookup(name), |command| {
                command == GET_BUFFER_DEVICE_ADDRESS_EXT && device.pins.stands_in_for_ext
            }),
        }
    })
}
