//! The commands that need thought. Every other one is forwarded and recorded.
//!
//! A hook is given only its own commands, so it knows the type of each argument: that is the reason
//! behind each "SAFETY: the command's signature" below.

mod addresses;
mod descriptors;
mod exclusions;
mod graphics_state;
mod host_copies;
mod mapping;
mod physical_device;
mod pipelines;
mod queues;
mod swapchain;
mod templates;

use std::sync::Arc;

use ash::vk;
use parking_lot::{Mutex, RwLock};
use rustc_hash::FxHashMap;
use vkpin_common::ReplaySizes;
use vkpin_common::pools::{Key, PoolEffect, Pools};
use vkpin_format::command::*;
use vkpin_format::journal::Order;
use vkpin_format::{CommandId, ObjectId};

pub use self::physical_device::{hidden_extensions, on_instance};
use crate::Intercepted;
use crate::device::Device;
use crate::handles::Note;
use crate::memory::Tracker;

/// What the full depth keeps for a device.
pub struct Work {
    memory: Arc<Tracker>,
    sizes: ReplaySizes,
    pools: Mutex<Pools<(Key, ObjectId)>>,
    templates: RwLock<FxHashMap<vk::DescriptorUpdateTemplate, Arc<templates::Template>>>,
    render_passes: RwLock<FxHashMap<vk::RenderPass, Vec<graphics_state::Attachments>>>,
    swapchains: Mutex<FxHashMap<vk::SwapchainKHR, Arc<Mutex<swapchain::Swapchain>>>>,
    /// Buffers whose descriptors cannot come back, and why.
    unpinnable: Mutex<rangemap::RangeMap<u64, &'static str>>,
}

impl Work {
    pub fn new(device: &Device) -> Self {
        let (pools, templates, render_passes, swapchains, unpinnable) = Default::default();
        Self {
            memory: Tracker::new(device),
            sizes: device.gpu.replay_sizes(),
            pools,
            templates,
            render_passes,
            swapchains,
            unpinnable,
        }
    }

    /// Destroys the layer's own objects, before the device is destroyed.
    pub fn close(&self) {
        self.memory.close();
        self.swapchains.lock().clear();
    }
}

/// Whether a `vkCmd*` has an arm in [`on_command_buffer`]. The others never come here.
pub const fn has_command_buffer_hook(command: CommandId) -> bool {
    matches!(
        command.info().canonical,
        CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE
            | CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2
            | CMD_BUILD_ACCELERATION_STRUCTURES_KHR
            | CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR
            | CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR
            | CMD_COPY_QUERY_POOL_RESULTS
            | CMD_COPY_BUFFER
            | CMD_COPY_BUFFER2
    )
}

fn on_command_buffer(device: &Device, work: &Work, call: &mut Intercepted) {
    call.forward();
    match call.command() {
        CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE | CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2 => {
            return templates::record_push(work, call);
        }
        CMD_BUILD_ACCELERATION_STRUCTURES_KHR | CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR => {
            exclusions::scratch(device, work, call)
        }
        CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR => exclusions::serialised(work, call),
        CMD_COPY_QUERY_POOL_RESULTS => exclusions::query_copy(device, work, call),
        CMD_COPY_BUFFER | CMD_COPY_BUFFER2 => exclusions::buffer_copy(work, call),
        _ => {}
    }
    call.record_in(Order::InCommandBuffer(call.argument(0)));
}

#[inline]
pub fn on_device(device: &Device, call: &mut Intercepted) {
    match call.command() {
        ALLOCATE_MEMORY => addresses::allocate_memory(device, call),
        CREATE_BUFFER => addresses::create_buffer(device, call),
        GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS => addresses::get_buffer_requirements(device, call),
        BIND_BUFFER_MEMORY | BIND_BUFFER_MEMORY2 => addresses::bind_buffers(device, call),
        GET_BUFFER_DEVICE_ADDRESS | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => {
            addresses::get_address(device, call)
        }
        CREATE_ACCELERATION_STRUCTURE_KHR => addresses::create_structure(device, call),
        SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => {
            addresses::name_object(device, call)
        }
        _ => match &device.work {
            Some(work) => on_work_command(device, work, call),
            None => _ = call.record_and_forward(),
        },
    }
}

/// Apart, so that the frequent commands above are found by a few comparisons and not by an indirect jump.
#[inline(never)]
fn on_work_command(device: &Device, work: &Work, call: &mut Intercepted) {
    match call.command() {
        MAP_MEMORY | MAP_MEMORY2 => mapping::map(work, call),
        UNMAP_MEMORY | UNMAP_MEMORY2 => mapping::unmap(work, call),
        INVALIDATE_MAPPED_MEMORY_RANGES => mapping::invalidate(work, call),
        BIND_IMAGE_MEMORY | BIND_IMAGE_MEMORY2 => mapping::bind_images(device, work, call),
        FREE_MEMORY | DESTROY_BUFFER | DESTROY_IMAGE => mapping::release(work, call),

        GET_DEVICE_QUEUE | GET_DEVICE_QUEUE2 => queues::get_queue(call),
        QUEUE_SUBMIT | QUEUE_SUBMIT2 | QUEUE_BIND_SPARSE => queues::submit(device, work, call),
        SIGNAL_SEMAPHORE | SET_EVENT => queues::signal(work, call),
        WAIT_FOR_FENCES
        | GET_FENCE_STATUS
        | WAIT_SEMAPHORES
        | GET_SEMAPHORE_COUNTER_VALUE
        | GET_EVENT_STATUS
        | QUEUE_WAIT_IDLE
        | DEVICE_WAIT_IDLE
        | WAIT_FOR_PRESENT_KHR
        | GET_QUERY_POOL_RESULTS => queues::wait(device, work, call),
        CREATE_QUERY_POOL => queues::create_query_pool(call),

        CREATE_IMAGE => descriptors::create_image(device, call),
        GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS => descriptors::get_image_requirements(device, call),
        CREATE_IMAGE_VIEW => descriptors::create_image_view(device, call),
        CREATE_SAMPLER => descriptors::create_sampler(device, call),
        GET_DESCRIPTOR_EXT => descriptors::get_descriptor(device, work, call),
        CREATE_DESCRIPTOR_UPDATE_TEMPLATE => templates::create(work, call),
        UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE => templates::update(work, call),

        CREATE_RENDER_PASS | CREATE_RENDER_PASS2 => graphics_state::create_render_pass(work, call),
        CREATE_GRAPHICS_PIPELINES => graphics_state::create_pipelines(work, call),
        CREATE_RAY_TRACING_PIPELINES_KHR => pipelines::create_tracing_pipelines(device, work, call),
        BEGIN_COMMAND_BUFFER => begin_command_buffer(device, call),
        COPY_MEMORY_TO_IMAGE | COPY_IMAGE_TO_MEMORY | COPY_IMAGE_TO_IMAGE => {
            host_copies::copy(device, work, call)
        }

        CREATE_SWAPCHAIN_KHR => swapchain::create(device, work, call),
        QUEUE_PRESENT_KHR => swapchain::present(device, work, call),
        command if has_command_buffer_hook(command) => on_command_buffer(device, work, call),
        _ => plain(device, work, call),
    }
}

/// Forwards and records, and keeps up with what is created and destroyed.
fn plain(device: &Device, work: &Work, call: &mut Intercepted) {
    match call.command() {
        DESTROY_RENDER_PASS => _ = work.render_passes.write().remove(&call.handle(1)),
        DESTROY_DESCRIPTOR_UPDATE_TEMPLATE => _ = work.templates.write().remove(&call.handle(1)),
        DESTROY_SWAPCHAIN_KHR => _ = work.swapchains.lock().remove(&call.handle(1)),
        ALLOCATE_COMMAND_BUFFERS => {
            // SAFETY: the command's signature.
            let info = unsafe { call.pointee::<vk::CommandBufferAllocateInfo>(1) };
            if info.level == vk::CommandBufferLevel::SECONDARY {
                call.note = Note::SecondaryCommandBuffer;
            }
        }
        _ => {}
    }
    // SAFETY: the arguments are valid.
    let pool_effect = unsafe { PoolEffect::of(call.command(), call.arguments()) };
    let update_pools = |call: &Intercepted| {
        let ended = pool_effect
            .map(|effect| work.pools.lock().apply(effect, call.thread.changed.iter().copied()));
        ended.into_iter().flatten().for_each(|(key, id)| _ = device.table.remove(key, Some(id)));
    };
    // Once the driver has freed a handle, another thread may be given it.
    if call.spelling.ends_objects() || call.command() == RESET_DESCRIPTOR_POOL {
        call.record_around(|call| {
            update_pools(call);
            call.forward()
        });
    } else {
        if call.forward() && call.command() == GET_SWAPCHAIN_IMAGES_KHR {
            swapchain::note_images(device, work, call);
        }
        call.record();
        if call.has_succeeded() {
            update_pools(call);
        }
    }
}

/// A primary command buffer's inheritance info is ignored, and may be garbage.
fn begin_command_buffer(device: &Device, call: &mut Intercepted) {
    call.forward();
    // SAFETY: the command's signature.
    let mut info = *unsafe { call.pointee::<vk::CommandBufferBeginInfo>(1) };
    if !matches!(
        device.table.note(call.handle::<vk::CommandBuffer>(0)),
        Note::SecondaryCommandBuffer
    ) {
        info.p_inheritance_info = std::ptr::null();
    }
    // SAFETY: the copy outlives the recording.
    unsafe { call.replace(1, &raw const info) };
    call.record();
}
