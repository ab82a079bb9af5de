//! The function of each command, generated from `vulkan/commands.txt` in terms of these two macros.

use vkpin_vulkan::{AnyArgs, CommandId, Word, parameters as p};

use super::routes::{Arrival, InCommandBuffer, OnDevice, OnInstance, Route, following};
use crate::hooks;

/// Defines the function of each command of one C signature.
macro_rules! entry_point {
    ($name:ident($($argument:ident: $class:ty),*) -> $returns:ty) => {
        #[allow(clippy::unused_unit)]
        unsafe extern "system" fn $name<const ID: u16, R: Route>($($argument: $class),*) -> $returns {
            let (spelling, command) = const { (CommandId::of::<ID>(), CommandId::of::<ID>().canonical()) };
            let words = [$($argument.to_word()),*];
            // SAFETY: the loader is passing on the application's call of this command, which is valid.
            // The two commands that `Valid` names as exceptions have hooks.
            let arrival = unsafe { Arrival::new(spelling, AnyArgs::new(command, &words)) };
            Word::from_word(R::take(arrival))
        }
    };
}

/// Makes `$hook` the route of a command. The first word says what the hook is given.
macro_rules! hook {
    ($context:ident, $command:ty, $hook:path) => {
        impl Route for $command {
            // Inlined, the words stay in registers. Copying them just after they were stored would stall.
            #[inline(always)]
            fn take(arrival: Arrival) -> u64 {
                let args = arrival.args().typed::<Self>();
                hook!(@$context, arrival, args, $hook)
            }
        }
    };
    (@alone, $arrival:ident, $args:ident, $hook:path) => {
        $arrival.alone(|| $hook($args))
    };
    (@instance, $arrival:ident, $args:ident, $hook:path) => {
        $arrival.on_instance(|instance, call| $hook(instance, call, $args))
    };
    (@device, $arrival:ident, $args:ident, $hook:path) => {
        $arrival.on_device(|device, call| {
            following(device, call, $args, |call| $hook(device, call, $args));
        })
    };
    (@full_depth, $arrival:ident, $args:ident, $hook:path) => {
        $arrival.on_device(|device, call| {
            if let Some(full) = &device.full {
                following(device, call, $args, |call| $hook(device, full, call, $args));
            }
        })
    };
}

include!("../generated/entry_points.rs");
