//! The `ioctl` requests.

use std::ffi::c_void;
use std::{io, slice};

use crate::uapi::{self, request};
use crate::{memory, queries, timelines};

/// A request that is not named here only sets something or waits for something, and succeeds.
///
/// # Safety
///
/// `argument` points to the request's struct, whose own pointers are valid for their counts.
pub unsafe fn answer(number: u8, argument: *mut c_void) -> io::Result<()> {
    macro_rules! argument {
        ($type:ty) => {
            // SAFETY: each arm names the struct of its request, or the start of it.
            unsafe { &mut *argument.cast::<$type>() }
        };
    }
    match number {
        request::GET_CAP => argument!(uapi::GetCap).value = 1,
        request::GEM_GET_APERTURE => argument!([u64; 2]).fill(1 << 32),
        request::GEM_BUSY => argument!(uapi::Busy).busy = 0,
        request::GEM_CONTEXT_GETPARAM => {
            let parameter = argument!(uapi::ContextParam);
            parameter.value = queries::context_parameter(parameter.name);
        }
        request::GEM_CREATE | request::GEM_CREATE_EXT => {
            let object = argument!(uapi::Create);
            object.handle = memory::create(object.size)?;
        }
        request::GEM_USERPTR => {
            let object = argument!(uapi::UserPointer);
            object.handle = memory::create(object.size)?;
        }
        request::GEM_MMAP_OFFSET => {
            let mapping = argument!(uapi::MmapOffset);
            mapping.offset = memory::offset(mapping.handle)?;
        }
        request::GEM_CLOSE => memory::close(*argument!(u32))?,
        request::PRIME_HANDLE_TO_FD => {
            let shared = argument!(uapi::PrimeHandle);
            shared.file = memory::export(shared.handle)?;
        }
        request::PRIME_FD_TO_HANDLE => {
            let shared = argument!(uapi::PrimeHandle);
            shared.handle = memory::import(shared.file)?;
        }
        request::SYNCOBJ_CREATE | request::GEM_CONTEXT_CREATE => {
            *argument!(u32) = timelines::new_handle();
        }
        request::SYNCOBJ_DESTROY => timelines::destroy(*argument!(u32)),
        request::PERF_OPEN | request::SYNCOBJ_HANDLE_TO_FD => {
            return Err(io::Error::from_raw_os_error(libc::ENODEV));
        }
        // SAFETY: the caller's promise, here and in the arms below.
        request::VERSION => unsafe { version(&mut *argument.cast()) },
        // SAFETY: as above.
        request::GETPARAM => unsafe { get_parameter(&*argument.cast())? },
        // SAFETY: as above.
        request::QUERY => unsafe { query(&*argument.cast()) },
        // SAFETY: as above.
        request::SYNCOBJ_QUERY => unsafe { read_points(&*argument.cast()) },
        // SAFETY: as above.
        request::SYNCOBJ_TIMELINE_SIGNAL => unsafe { signal_points(&*argument.cast()) },
        // SAFETY: as above.
        request::GEM_EXECBUFFER2 => unsafe { submit(&*argument.cast()) },
        _ => {}
    }
    Ok(())
}

// Each function below requires that its argument's pointers are valid for their counts.

unsafe fn version(version: &mut uapi::Version) {
    version.numbers = [1, 6, 0];
    for (text, value) in version.texts.iter_mut().zip(["i915", "0", "vkpin's shim"]) {
        // SAFETY: the caller's promise.
        unsafe { fill(text.bytes, text.length, value.as_bytes()) };
        text.length = value.len();
    }
}

unsafe fn get_parameter(parameter: &uapi::GetParam) -> io::Result<()> {
    let value = queries::device_parameter(parameter.name)?;
    // SAFETY: the caller's promise.
    unsafe { parameter.value.write(value) };
    Ok(())
}

unsafe fn query(query: &uapi::Query) {
    // SAFETY: the caller's promise.
    for item in unsafe { slice::from_raw_parts_mut(query.items, query.count as usize) } {
        item.length = queries::item(item.id).map_or(-libc::EINVAL, |answer| {
            // SAFETY: the caller's promise.
            unsafe { fill(item.data, item.length.try_into().unwrap_or(0), &answer) };
            answer.len() as i32
        });
    }
}

unsafe fn read_points(array: &uapi::TimelineArray) {
    for index in 0..array.count as usize {
        // SAFETY: the caller's promise.
        unsafe { *array.points.add(index) = timelines::reached(*array.handles.add(index)) };
    }
}

unsafe fn signal_points(array: &uapi::TimelineArray) {
    for index in 0..array.count as usize {
        // SAFETY: the caller's promise.
        unsafe { timelines::signal(*array.handles.add(index), *array.points.add(index)) };
    }
}

unsafe fn submit(submission: &uapi::ExecBuffer) {
    if submission.flags & uapi::EXEC_USE_EXTENSIONS == 0 {
        return;
    }
    // SAFETY: the caller's promise.
    let Some(list) = (unsafe { submission.fences.as_ref() }) else { return };
    for index in 0..list.count {
        // SAFETY: the caller's promise.
        let (fence, point) = unsafe { (&*list.fences.add(index), *list.points.add(index)) };
        if fence.flags & uapi::EXEC_FENCE_SIGNAL != 0 {
            timelines::signal(fence.handle, point);
        }
    }
}

/// Copies as much as there is room for. A caller first asks with no room, to learn the length.
unsafe fn fill(destination: *mut u8, room: usize, bytes: &[u8]) {
    // SAFETY: the caller's promise; any pointer is valid for no bytes.
    unsafe { destination.copy_from_nonoverlapping(bytes.as_ptr(), room.min(bytes.len())) };
}
