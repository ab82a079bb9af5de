//! The short way for a `vkCmd*` that needs no hook: forward it, encode it, append it.

use ash::vk::{self, Handle};
use vkpin_format::journal::Order;
use vkpin_format::schema::{Arguments, Level, Returns};
use vkpin_format::{CommandId, Encoder};
use vkpin_layer::barrier;

use crate::device::DEVICES;
use crate::handles::{Identifier, Note};
use crate::hooks::has_command_buffer_hook;
use crate::thread::ThreadState;

pub const fn is_plain(command: CommandId) -> bool {
    matches!((command.info().level, command.info().returns), (Level::Recorded, Returns::Nothing))
        && !has_command_buffer_hook(command)
}

/// Each command has a copy of this, so that each indirect call in it has one target and is predicted.
/// `forward` makes the call, given the next layer's function.
///
/// # Safety
/// `arguments` are valid for the command.
#[inline(always)]
pub unsafe fn intercept<const ID: u16>(
    arguments: &Arguments,
    forward: impl FnOnce(*const ()),
) -> u64 {
    let command = CommandId::of::<ID>();
    // SAFETY: the first argument is a command buffer.
    let Some(device) = (unsafe { DEVICES.of(vk::CommandBuffer::from_raw(arguments[0])) }) else {
        return 0;
    };
    ThreadState::with(device.process, |thread| {
        thread.enter(command);
        if let Some(function) = device.next.preferring(command) {
            forward(function);
        }
        let has_finished = barrier(false, || {
            let ThreadState { process, body, cache, changed, .. } = thread;
            let mut identifier =
                Identifier { process, tables: device.tables(), cache, note: &Note::None, changed };
            // SAFETY: by the caller's word.
            let findings = unsafe { Encoder::call_of::<ID>(body, &mut identifier, arguments) };
            thread.commit_call(command, findings, Order::InCommandBuffer(arguments[0]));
            true
        });
        thread.leave(has_finished);
    });
    0
}
