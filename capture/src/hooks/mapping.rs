//! Tells the memory tracker what is allocated, bound and mapped.

use std::ffi::c_void;

use ash::vk::{self, BufferUsageFlags2KHR as Usage, Handle};
use vkpin_format::command::*;

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::{Note, key_of};
use crate::memory::{Access, Exclusion, Resource, Sharing};
use crate::thread::ThreadState;

/// `VK_BUFFER_USAGE_2_PREPROCESS_BUFFER_BIT_EXT`, which is newer than ash.
const PREPROCESS: Usage = Usage::from_raw(1 << 31);

pub fn note_allocation(
    device: &Device,
    work: &Work,
    call: &mut Intercepted,
    (memory, info): (vk::DeviceMemory, &vk::MemoryAllocateInfo),
    sharing: Sharing,
) {
    if sharing != Sharing::Private {
        call.thread.remark("the application imported or exported memory: every change to it counts as the host's, so no result in it is compared".to_owned());
    }
    let flags = device
        .gpu
        .memory_flags(info.memory_type_index)
        .filter(|flags| flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE));
    if let (Some(flags), Some(id)) = (flags, device.id_of(memory)) {
        // SAFETY: the allocation is new, and `release` tells the tracker before it is freed.
        unsafe { work.memory.add_allocation(memory, id, (info.allocation_size, flags), sharing) };
    }
}

pub fn note_buffer(
    device: &Device,
    work: &Work,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    offset: u64,
    thread: &mut ThreadState,
) {
    let Some(entry) = device.table.get(key_of(buffer)) else { return };
    let Note::Buffer { size, usage, .. } = entry.note else { return };
    let read_only = Usage::TRANSFER_SRC
        | Usage::UNIFORM_TEXEL_BUFFER
        | Usage::UNIFORM_BUFFER
        | Usage::INDEX_BUFFER
        | Usage::VERTEX_BUFFER
        | Usage::INDIRECT_BUFFER;
    let access = if read_only.contains(usage) { Access::ReadOnly } else { Access::Writable };
    let mut state = work.memory.lock();
    state.bind(key_of(buffer), memory, Resource { id: entry.id, offset, size, access }, thread);
    if usage.contains(PREPROCESS) {
        state.exclude(buffer, 0..size, Exclusion::Opaque);
    }
}

pub fn bind_images(device: &Device, work: &Work, call: &mut Intercepted) {
    if !call.forward_and_record() {
        return;
    }
    let bind = |image: vk::Image, memory: vk::DeviceMemory, offset, thread: &mut ThreadState| {
        let Some(entry) = device.table.get(key_of(image)).filter(|_| !memory.is_null()) else {
            return;
        };
        match entry.note {
            Note::Image { is_readable, is_disjoint: false, .. } => {
                // SAFETY: the image is alive, and in one piece.
                let size = unsafe { device.raw.get_image_memory_requirements(image) }.size;
                let access = if is_readable { Access::Writable } else { Access::Opaque };
                work.memory.lock().bind(
                    key_of(image),
                    memory,
                    Resource { id: entry.id, offset, size, access },
                    thread,
                );
            }
            _ => work.memory.lock().note_unseen_binding(memory),
        }
    };
    if call.command() == BIND_IMAGE_MEMORY {
        return bind(call.handle(1), call.handle(2), call.argument(3), call.thread);
    }
    // SAFETY: the command's signature.
    unsafe { call.array::<vk::BindImageMemoryInfo>(2) }
        .iter()
        .for_each(|info| bind(info.image, info.memory, info.memory_offset, call.thread));
}

pub fn release(work: &Work, call: &mut Intercepted) {
    let mut state = work.memory.lock();
    // The last chance for results that had to wait for an idle device.
    if state.has_unrecorded_results() {
        state.record_results_if_idle(call.thread);
    }
    match call.command() {
        FREE_MEMORY => state.remove_allocation(call.handle(1), call.thread),
        DESTROY_BUFFER => state.unbind(key_of(call.handle::<vk::Buffer>(1)), call.thread),
        _ => state.unbind(key_of(call.handle::<vk::Image>(1)), call.thread),
    }
    drop(state);
    call.record_and_forward();
}

pub fn map(work: &Work, call: &mut Intercepted) {
    let (memory, offset, size, output) = if call.command() == MAP_MEMORY {
        (call.handle(1), call.argument(2), call.argument(3), 5)
    } else {
        // SAFETY: the command's signature.
        let info = unsafe { call.pointee::<vk::MemoryMapInfoKHR>(1) };
        (info.memory, info.offset, info.size, 2)
    };
    let (is_first, mapped) = {
        let mut state = work.memory.lock();
        (!state.is_mirrored(memory), state.map(memory, offset, size))
    };
    match mapped {
        Some(pointer) => {
            // SAFETY: the command's signature.
            unsafe { call.argument::<*mut *mut c_void>(output).write(pointer.cast()) };
            call.answer(vk::Result::SUCCESS);
        }
        None if call.forward() => {
            call.thread.process.stop("there is no room to follow the writes to a mapping")
        }
        None => {}
    }
    call.record();
    // The first mapping uncovers what the device wrote before.
    if is_first && work.memory.lock().has_unrecorded_results() {
        work.memory.collect(call.thread);
    }
}

pub fn unmap(work: &Work, call: &mut Intercepted) {
    let memory = if call.command() == UNMAP_MEMORY {
        call.handle(1)
    } else {
        // SAFETY: the command's signature.
        unsafe { call.pointee::<vk::MemoryUnmapInfoKHR>(1) }.memory
    };
    if work.memory.lock().unmap(memory, call.thread) {
        call.answer(vk::Result::SUCCESS);
    } else {
        call.forward();
    }
    call.record();
}

pub fn invalidate(work: &Work, call: &mut Intercepted) {
    call.forward_and_record();
    work.memory.collect_if_idle(call.thread);
}
