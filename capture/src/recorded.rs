//! The short way for a `vkCmd*` that needs no hook: forward it, encode it, append it.

use ash::vk::{self, Handle};
use vkpin_format::journal::Order;
use vkpin_format::schema::{Arguments, Level, Returns};
use vkpin_format::{CommandId, Encoder};
use vkpin_layer::barrier;

use crate::call::forward;
use crate::device::DEVICES;
use crate::handles::{Identifier, Note};
use crate::hooks::has_command_buffer_hook;
use crate::thread::ThreadState;

pub const fn is_plain(command: CommandId) -> bool {
    matches!((command.info().level, command.info().returns), (Level::Recorded, Returns::Nothing))
        && !has_command_buffer_hook(command)
}

/// # Safety
/// `arguments` are valid for `command`.
#[inline(never)]
pub unsafe fn intercept(command: CommandId, arguments: &Arguments) -> u64 {
    // SAFETY: the first argument is a command buffer.
    let Some(device) = (unsafe { DEVICES.of(vk::CommandBuffer::from_raw(arguments[0])) }) else {
        return 0;
    };
    ThreadState::with(device.process, |thread| {
        thread.enter(command);
        // SAFETY: by the caller's word.
        unsafe { forward(&device.next, command, arguments) };
        let has_finished = barrier(false, || {
            let ThreadState { process, body, cache, changed, .. } = thread;
            let mut identifier =
                Identifier { process, tables: device.tables(), cache, note: &Note::None, changed };
            // SAFETY: likewise.
            let findings =
                unsafe { Encoder::call(body, &mut identifier, command, arguments, 0, true) };
            thread.commit_call(command, findings, Order::InCommandBuffer(arguments[0]));
            true
        });
        thread.leave(has_finished);
    });
    0
}
