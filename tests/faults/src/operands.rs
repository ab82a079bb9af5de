//! The operands of commands. A wrong one needs a label, which vkpin's own commands do not have.

use std::ffi::c_void;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk::{self, Handle};
use vkpin_vulkan::slice;

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;

hooks! {
    "vkCmdInsertDebugUtilsLabel" => insert_label as PFN_vkCmdInsertDebugUtilsLabelEXT,
    "vkSetDebugUtilsObjectName" => set_name as PFN_vkSetDebugUtilsObjectNameEXT,
    "vkCmdCopyBuffer" => copy_buffer as PFN_vkCmdCopyBuffer,
    "vkCmdFillBuffer" => fill_buffer as PFN_vkCmdFillBuffer,
    "vkCmdPushConstants" => push_constants as PFN_vkCmdPushConstants,
}

unsafe extern "system" fn insert_label(
    commands: vk::CommandBuffer,
    label: *const vk::DebugUtilsLabelEXT,
) {
    // SAFETY: valid arguments.
    unsafe {
        let name = (*label).label_name_as_c_str().and_then(|name| name.to_str().ok());
        let job = name.and_then(|name| name.strip_prefix("job ")?.parse().ok());
        static JOBS: AtomicUsize = AtomicUsize::new(1);
        let is_passing = || Fault::PassingOperand.hits(JOBS.fetch_add(1, Relaxed));
        if job.is_some_and(|job| is_passing() || Fault::WrongOperand.hits(job)) {
            state(commands).spoiled.lock().insert(commands, 1);
        } else if job.is_some_and(|job| Fault::RandomOperand.hits(job)) {
            state(commands).spoiled.lock().insert(commands, std::process::id());
        }
        let insert: vk::PFN_vkCmdInsertDebugUtilsLabelEXT =
            next(commands, "vkCmdInsertDebugUtilsLabel");
        insert(commands, label);
    }
}

unsafe extern "system" fn set_name(
    device: vk::Device,
    info: *const vk::DebugUtilsObjectNameInfoEXT,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        if Fault::DropNamedCopies.is_on() {
            state(device).named.lock().insert((*info).object_handle);
        }
        let set: vk::PFN_vkSetDebugUtilsObjectNameEXT = next(device, "vkSetDebugUtilsObjectName");
        set(device, info)
    }
}

unsafe extern "system" fn copy_buffer(
    commands: vk::CommandBuffer,
    source: vk::Buffer,
    destination: vk::Buffer,
    count: u32,
    regions: *const vk::BufferCopy,
) {
    // SAFETY: valid arguments.
    unsafe {
        if !state(commands).named.lock().contains(&destination.as_raw()) {
            let copy: vk::PFN_vkCmdCopyBuffer = next(commands, "vkCmdCopyBuffer");
            copy(commands, source, destination, count, regions);
        }
    }
}

/// What to add to the operand that is being recorded.
///
/// # Safety
/// `commands` is alive, and was created through this layer.
unsafe fn take_error(commands: vk::CommandBuffer) -> u32 {
    // SAFETY: the caller's promise.
    unsafe { state(commands) }.spoiled.lock().remove(&commands).unwrap_or(0)
}

unsafe extern "system" fn fill_buffer(
    commands: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: u64,
    size: u64,
    value: u32,
) {
    // SAFETY: valid arguments.
    unsafe {
        let fill: vk::PFN_vkCmdFillBuffer = next(commands, "vkCmdFillBuffer");
        fill(commands, buffer, offset, size, value.wrapping_add(take_error(commands)));
    }
}

unsafe extern "system" fn push_constants(
    commands: vk::CommandBuffer,
    layout: vk::PipelineLayout,
    stages: vk::ShaderStageFlags,
    offset: u32,
    size: u32,
    values: *const c_void,
) {
    // SAFETY: valid arguments, and the copy is as long as the original.
    unsafe {
        let mut values = slice(values.cast::<u8>(), size).to_vec();
        // The demo pushes to all stages, and vkpin's own scan to one.
        if let Some(&pointer) = values.first_chunk().filter(|_| stages == vk::ShaderStageFlags::ALL)
        {
            state(commands).last_pointer.store(u64::from_le_bytes(pointer), Relaxed);
        }
        if let Some(last) = values.last_chunk_mut() {
            *last = u32::from_le_bytes(*last).wrapping_add(take_error(commands)).to_le_bytes();
        }
        let push: vk::PFN_vkCmdPushConstants = next(commands, "vkCmdPushConstants");
        push(commands, layout, stages, offset, size, values.as_ptr().cast());
    }
}
