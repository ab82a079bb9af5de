//! Buffers: flags them for capture-replay, and follows where they are bound.

use vkpin_bindings::vk::{self, BufferUsageFlags2KHR as Usage};
use vkpin_driver::requirements;
use vkpin_format::{Fact, limits};
use vkpin_vulkan::parameters::{
    BindBufferMemory, BindBufferMemory2, CreateBuffer, DestroyBuffer,
    GetBufferOpaqueCaptureAddress, GetDeviceBufferMemoryRequirements,
};
use vkpin_vulkan::{Args, Edit};

use super::addresses::add_opaque_address;
use super::descriptors::add_descriptor_data;
use crate::call::Intercepted;
use crate::device::Device;
use crate::features::Mechanism;
use crate::full_depth::FullDepth;
use crate::handles::{Details, Entry, Origin, key_of};
use crate::memory::{Access, Resource};
use crate::thread::ThreadState;

const NO_FEATURE: &str = "the GPU has no address capture-replay";
const NOT_ENABLED: &str = "the application did not enable buffer device addresses";
const NO_USAGE: &str = "the buffer lacks device-address usage";

/// Makes a create-info of this `usage` what the driver is to see, and returns the usage that it has then.
#[inline(always)]
fn pin(device: &Device, info: &mut Edit<vk::BufferCreateInfo>, mut usage: Usage) -> Usage {
    if device.pins.buffers == Mechanism::Khr
        && usage.contains(Usage::ACCELERATION_STRUCTURE_STORAGE)
        && !usage.contains(Usage::SHADER_DEVICE_ADDRESS)
    {
        usage |= Usage::SHADER_DEVICE_ADDRESS;
        info.add_usage(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS);
    }
    if matches!(device.pins.buffers, Mechanism::Khr | Mechanism::Ext)
        && usage.contains(Usage::SHADER_DEVICE_ADDRESS)
    {
        *info.members().flags_mut() |= vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    }
    if device.pins.descriptors {
        *info.members().flags_mut() |= vk::BufferCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    usage
}

#[inline(always)]
pub fn create(device: &Device, call: &mut Intercepted, args: Args<CreateBuffer>) {
    let mut info = Edit::new(args.create_info());
    let usage = pin(device, &mut info, args.create_info().usage_in_force());
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        let (info, buffer) = (args.create_info(), args.buffer());
        let origin = match device.pins.buffers {
            Mechanism::Unused => Origin::Unpinnable(NOT_ENABLED),
            Mechanism::Unavailable => Origin::Unpinnable(NO_FEATURE),
            _ if !usage.contains(Usage::SHADER_DEVICE_ADDRESS) => Origin::Unpinnable(NO_USAGE),
            _ if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) => Origin::Pinned,
            _ => Origin::Unbound,
        };
        if device.pins.buffers == Mechanism::Khr
            && usage.contains(Usage::SHADER_DEVICE_ADDRESS)
            && let Some(get) = device.next.get::<GetBufferOpaqueCaptureAddress>()
        {
            let query = vk::BufferDeviceAddressInfo::default().buffer(buffer);
            // SAFETY: the buffer is new, and has the capture-replay flag.
            add_opaque_address(call, unsafe { get(args.device(), &query) });
        }
        add_descriptor_data(device, call, buffer);
        if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
            add_requirements(device, call, buffer);
        }
        call.details = Details::Buffer { origin, is_reported: false, size: info.size, usage };
    }
    call.record(args);
}

/// The flags that the layer adds can change what a buffer needs. So both depths intercept this, but
/// only `--full` records it.
pub fn get_requirements(
    device: &Device,
    call: &mut Intercepted,
    args: Args<GetDeviceBufferMemoryRequirements>,
) {
    let mut info = Edit::new(args.info().create_info());
    pin(device, &mut info, args.info().create_info().usage_in_force());
    let mut query = Edit::new(args.info());
    query.set_create_info(info.finish());
    let args = args.with_info(query.finish());
    call.forward(args);
    if device.full.is_some() {
        call.record(args);
    }
}

/// For a buffer that the call has just made or bound.
#[inline(always)]
fn add_requirements(device: &Device, call: &mut Intercepted, buffer: vk::Buffer) {
    // SAFETY: the driver has just accepted the buffer.
    call.facts.push(Fact::Requirements(unsafe { requirements::of_buffer(&device.raw, buffer) }));
}

#[inline(always)]
pub fn bind(device: &Device, call: &mut Intercepted, args: Args<BindBufferMemory>) {
    if call.forward(args) {
        add_requirements(device, call, args.buffer());
    }
    call.record(args);
    if call.has_succeeded() {
        note_binding(device, call.thread, args.buffer(), args.memory(), args.memory_offset());
    }
}

pub fn bind2(device: &Device, call: &mut Intercepted, args: Args<BindBufferMemory2>) {
    if call.forward(args) {
        let infos = args.bind_infos().iter().take(limits::FACTS - 1);
        infos.for_each(|info| add_requirements(device, call, info.buffer));
    }
    call.record(args);
    if call.has_succeeded() {
        for info in args.bind_infos() {
            note_binding(device, call.thread, info.buffer, info.memory, info.memory_offset);
        }
    }
}

#[inline]
fn note_binding(
    device: &Device,
    thread: &mut ThreadState,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    offset: u64,
) {
    let entry = device.table.update_entry(key_of(buffer), |entry| {
        if let Details::Buffer { origin: origin @ Origin::Unbound, .. } = &mut entry.details {
            *origin = Origin::Like(key_of(memory));
        }
        *entry
    });
    if let Some((full, entry)) = device.full.as_ref().zip(entry) {
        track(full, thread, (buffer, entry), (memory, offset));
    }
}

fn track(
    full: &FullDepth,
    thread: &mut ThreadState,
    (buffer, entry): (vk::Buffer, Entry),
    (memory, offset): (vk::DeviceMemory, u64),
) {
    let Details::Buffer { size, usage, .. } = entry.details else { return };
    let read_only = Usage::TRANSFER_SRC
        | Usage::UNIFORM_TEXEL_BUFFER
        | Usage::UNIFORM_BUFFER
        | Usage::INDEX_BUFFER
        | Usage::VERTEX_BUFFER
        | Usage::INDIRECT_BUFFER;
    let access = match usage {
        _ if usage.contains(Usage::SHADER_DEVICE_ADDRESS) => Access::Addressed,
        _ if read_only.contains(usage) => Access::ReadOnly,
        _ => Access::Writable,
    };
    let resource = Resource { id: entry.id, offset, size, access };
    full.memory.lock().bind(key_of(buffer), memory, resource, thread);
}

#[inline(always)]
pub fn destroy(device: &Device, call: &mut Intercepted, args: Args<DestroyBuffer>) {
    if device.pins.has_address_commands {
        device.storage_buffers.lock().remove(args.buffer());
    }
    if let Some(full) = &device.full {
        full.memory.unbind(key_of(args.buffer()), call.thread);
    }
    call.record_and_forward(args);
}
