//! Create-infos and `pNext` chains that a tool has to edit.

use std::ffi::c_void;
use std::ptr;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Memory, POINTER_USAGE, feature, print_address};

use crate::common::setup;

/// Moves a value to read-only memory that ends where the value does. Writing to it, or reading beyond it, is a crash.
fn frozen<T>(value: T) -> *const T {
    // SAFETY: the value goes to the end of the first of two new pages, which are never unmapped.
    unsafe {
        let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let pages = libc::mmap(ptr::null_mut(), 2 * page, libc::PROT_NONE, flags, -1, 0);
        assert!(pages != libc::MAP_FAILED && libc::mprotect(pages, page, libc::PROT_WRITE) == 0);
        let place = pages.byte_add(page - size_of::<T>()).cast::<T>();
        place.write(value);
        assert_eq!(libc::mprotect(pages, page, libc::PROT_READ), 0);
        place
    }
}

/// A structure from an extension that does not exist yet.
#[repr(C)]
struct Future {
    s_type: i32,
    p_next: *const c_void,
    payload: [u64; 5],
}

/// Puts something, or nothing, in front of a chain.
type Link = fn(*const c_void) -> *const c_void;

const NOTHING: Link = |rest| rest;
const FUTURE: Link =
    |p_next| frozen(Future { s_type: 1_000_998_000, p_next, payload: [1, 2, 3, 4, 5] }).cast();

/// Creates a device and three buffers from read-only structures, using each more than once. `before` and `after`
/// surround the structures that a tool must change.
fn create_from_frozen(arguments: Arguments, before: Link, after: Link) -> Result<()> {
    let setup = setup(arguments)?;
    let features = vk::PhysicalDeviceVulkan12Features::default().buffer_device_address(true);
    let features =
        vk::PhysicalDeviceVulkan12Features { p_next: after(ptr::null()).cast_mut(), ..features };
    let queue = vk::DeviceQueueCreateInfo {
        queue_count: 1,
        p_queue_priorities: frozen(1.0),
        ..Default::default()
    };
    let device_info = frozen(vk::DeviceCreateInfo {
        p_next: before(frozen(features).cast()),
        queue_create_info_count: 1,
        p_queue_create_infos: frozen(queue),
        ..Default::default()
    });
    let buffer_info = frozen(vk::BufferCreateInfo {
        p_next: before(after(ptr::null())),
        ..vk::BufferCreateInfo::default().size(8192).usage(POINTER_USAGE)
    });
    let flags = frozen(vk::MemoryAllocateFlagsInfo {
        p_next: after(ptr::null()),
        ..vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS)
    });
    let memory_chain = before(flags.cast());

    // SAFETY: frozen structures live for ever, each buffer gets memory that suits it, and nothing is used once
    // it is destroyed.
    unsafe {
        setup.instance.create_device(setup.physical, &*device_info, None)?.destroy_device(None);
        let device = setup.instance.create_device(setup.physical, &*device_info, None)?;
        let mut alive = Vec::new();
        for index in 0..3 {
            let buffer = device.create_buffer(&*buffer_info, None)?;
            let requirements = device.get_buffer_memory_requirements(buffer);
            let memory_info = frozen(vk::MemoryAllocateInfo {
                p_next: memory_chain,
                allocation_size: requirements.size,
                memory_type_index: requirements.memory_type_bits.trailing_zeros(),
                ..Default::default()
            });
            let memory = device.allocate_memory(&*memory_info, None)?;
            let binding = vk::BindBufferMemoryInfo::default().buffer(buffer).memory(memory);
            device.bind_buffer_memory2(std::slice::from_ref(&*frozen(binding)))?;
            let query = frozen(vk::BufferDeviceAddressInfo::default().buffer(buffer));
            print_address(&format!("frozen.{index}"), device.get_buffer_device_address(&*query));
            alive.push((buffer, memory));
        }
        for (buffer, memory) in alive {
            device.destroy_buffer(buffer, None);
            device.free_memory(memory, None);
        }
        device.destroy_device(None);
    }
    Ok(())
}

pub fn read_only_infos(arguments: Arguments) -> Result<()> {
    create_from_frozen(arguments, NOTHING, NOTHING)
}

pub fn unknown_before(arguments: Arguments) -> Result<()> {
    create_from_frozen(arguments, FUTURE, NOTHING)
}

pub fn unknown_after(arguments: Arguments) -> Result<()> {
    create_from_frozen(arguments, NOTHING, FUTURE)
}

/// The opaque addresses of a buffer and of its memory. Zero asks for nothing.
#[derive(Clone, Copy, Default)]
struct Request {
    buffer: u64,
    memory: u64,
}

fn pinned<'a>(
    context: &'a Context,
    name: &str,
    size: u64,
    request: Request,
) -> Result<(Buffer<'a>, Memory<'a>)> {
    use vk::MemoryAllocateFlags as Flags;
    let mut opaque =
        vk::BufferOpaqueCaptureAddressCreateInfo::default().opaque_capture_address(request.buffer);
    let info = vk::BufferCreateInfo::default()
        .flags(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        .size(size)
        .usage(POINTER_USAGE)
        .push_next(&mut opaque);
    let buffer = context.buffer_from(name, &info)?;
    let requirements = buffer.requirements();
    let mut opaque = vk::MemoryOpaqueCaptureAddressAllocateInfo::default()
        .opaque_capture_address(request.memory);
    let mut flags = vk::MemoryAllocateFlagsInfo::default()
        .flags(Flags::DEVICE_ADDRESS | Flags::DEVICE_ADDRESS_CAPTURE_REPLAY);
    let info = vk::MemoryAllocateInfo::default()
        .allocation_size(requirements.size)
        .memory_type_index(context.memory_type(requirements.memory_type_bits)?)
        .push_next(&mut opaque)
        .push_next(&mut flags);
    let memory = context.allocate_from(&format!("{name}.memory"), &info)?;
    buffer.bind(&memory, 0)?;
    Ok((buffer, memory))
}

/// Does what a capture tool does: notes its buffers' opaque addresses, and asks for them again in reverse order.
pub fn own_requests(arguments: Arguments) -> Result<()> {
    let capture_replay =
        feature!(vk::PhysicalDeviceVulkan12Features, buffer_device_address_capture_replay);
    let context = setup(arguments)?.feature(capture_replay).build()?;
    let (mut alive, mut noted) = (Vec::new(), Vec::new());
    for size in [4096, 1 << 20, 70_000] {
        let (buffer, memory) =
            pinned(&context, &format!("first.{size}"), size, Request::default())?;
        let of_buffer = vk::BufferDeviceAddressInfo::default().buffer(*buffer);
        let of_memory = vk::DeviceMemoryOpaqueCaptureAddressInfo::default().memory(*memory);
        // SAFETY: both objects have the capture-replay flag.
        let request = unsafe {
            Request {
                buffer: context.device.get_buffer_opaque_capture_address(&of_buffer),
                memory: context.device.get_device_memory_opaque_capture_address(&of_memory),
            }
        };
        noted.push((size, request, buffer.address()));
        alive.push((buffer, memory));
    }
    alive.clear();
    for (size, request, address) in noted.into_iter().rev() {
        let (buffer, memory) = pinned(&context, &format!("again.{size}"), size, request)?;
        ensure!(buffer.address() == address, "{} did not get its address back", buffer.name);
        alive.push((buffer, memory));
    }
    Ok(())
}
